"""Eigenvalues for many weights, here or on an executor."""

from __future__ import annotations

from concurrent.futures import as_completed
from typing import Any

from sage.misc.table import table
from sage.structure.sage_object import SageObject

from ..progress import Progress
from ..roots.coordinates import Coordinates
from ..size_limits import LIMIT_NAMES, limits

# Enough tasks to balance the load and move the bar; few enough that sending them costs little.
_TASKS = 128


def _rows(
    casimir: Any, weights: list[Coordinates], orders: list[int], settings: dict[str, Any]
) -> list[list[Any]]:
    # A worker in another process knows nothing of the limits that the user has set.
    limits(**settings)
    return [casimir._eigenvalues(weight, orders) for weight in weights]


def sweep(
    casimir: Any,
    weights: list[Coordinates],
    orders: list[int],
    executor: Any,
    show_progress: bool | None,
) -> list[list[Any]]:
    """One list of eigenvalues for each weight."""
    if hasattr(executor, "get_executor"):
        executor = executor.get_executor()
    if executor is not None and not hasattr(executor, "submit"):
        raise TypeError(f"executor must be a concurrent.futures executor, not {executor!r}")
    with Progress("weights", len(weights), show_progress) as progress:
        if executor is None:
            rows = []
            for weight in weights:
                rows.append(casimir._eigenvalues(weight, orders))
                progress.advance()
            return rows
        settings = {name: limits[name] for name in LIMIT_NAMES}
        size, futures = len(weights) // _TASKS + 1, []
        try:
            for start in range(0, len(weights), size):
                batch = weights[start : start + size]
                futures.append(executor.submit(_rows, casimir, batch, orders, settings))
            for future in as_completed(futures):
                progress.advance(len(future.result()))
        finally:
            for future in futures:
                future.cancel()
        return [row for future in futures for row in future.result()]


class InvariantName(SageObject):
    """A column heading that is typeset where the table is, and plain in a terminal."""

    def __init__(self, order: int) -> None:
        self._order = order

    def __reduce__(self) -> tuple[Any, ...]:
        return InvariantName, (self._order,)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, InvariantName) and self._order == other._order

    def __hash__(self) -> int:
        return hash(self._order)

    def _repr_(self) -> str:
        return f"C_{self._order}"

    def _latex_(self) -> str:
        return f"C_{{{self._order}}}"


def make_table(orders: list[int], rows: list[list[Any]]) -> Any:
    """The rows, each a weight and its eigenvalues, under their headings."""
    return table([["weight", *map(InvariantName, orders)], *rows], header_row=True)
