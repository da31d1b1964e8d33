"""Gaussian elimination, one vector at a time."""

from __future__ import annotations

from collections.abc import Callable

from sage.structure.element import RingElement

from .operator import Vector, add_multiple


def no_cost(value: RingElement) -> int:
    """For fields in which all pivots are equally good."""
    return 0


class Span:
    """The span of labelled vectors over a field, kept in echelon form."""

    def __init__(self, one: RingElement, cost: Callable[[RingElement], int] = no_cost) -> None:
        self._one, self._cost = one, cost
        # Each is (pivot, the rest of a vector that has 1 there, how that vector was made).
        self._rows: list[tuple[int, Vector, Vector]] = []

    def add(self, vector: Vector, label: int) -> Vector | None:
        """Add an independent vector; for any other, return its coefficients on the labels."""
        rest = dict(vector)
        used: Vector = {}
        for pivot, row, recipe in self._rows:
            if pivot in rest:
                value = rest.pop(pivot)
                add_multiple(rest, -value, row)
                add_multiple(used, value, recipe)
        if not rest:
            return used
        pivot = min(rest, key=lambda index: (self._cost(rest[index]), index))
        inverse = self._one / rest.pop(pivot)
        row = {index: inverse * value for index, value in rest.items()}
        recipe = {index: -inverse * value for index, value in used.items()}
        self._rows.append((pivot, row, {**recipe, label: inverse}))
        return None
