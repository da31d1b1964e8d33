"""A module with its parities reversed."""

from __future__ import annotations

from ..linear.construction import Generators
from .representation import MatricesFromOriginal


class ShiftedMatrices(MatricesFromOriginal):
    """W # (the odd trivial line). No generator passes that line, so no matrix gains a sign."""

    def _build(self) -> Generators:
        generators = self.original.action.generators
        return generators._replace(parities=[1 - parity for parity in generators.parities])
