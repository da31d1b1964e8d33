"""The dual of a module."""

from __future__ import annotations

from ..linear.construction import Generators
from ..linear.operator import Operator
from ..roots.borel import HALF
from .representation import Action, MatricesFromOriginal


def dual_generators(action: Action, is_inverse: bool = False) -> Generators:
    """
    The dual, on which (x phi)(v) = +- phi(S(x) v); or the module whose dual this one is.

    The antipode is S(x) = -K^(-1/2) x K^(1/2), a multiple of x for a generator x.
    """
    algebra, parities = action.algebra, action.parities

    def dual(position: int, operator: Operator, direction: int) -> Operator:
        root, is_odd = algebra.simple_roots[position], algebra.node_parities[position]
        exponent = direction * HALF * algebra.pair_roots(root, root)
        scalar = -action.power(exponent if is_inverse else -exponent)
        return Operator.from_entries(
            (j, i, -scalar * x if is_odd and parities[j if is_inverse else i] else scalar * x)
            for i, j, x in operator.entries()
        )

    return Generators(
        [tuple(-value for value in weight) for weight in action.weights],
        parities,
        [dual(position, x, 1) for position, x in enumerate(action.generators.e)],
        [dual(position, x, -1) for position, x in enumerate(action.generators.f)],
    )


class DualMatrices(MatricesFromOriginal):
    """The dual, in the dual basis."""

    def _build(self) -> Generators:
        return dual_generators(self.original.action)
