"""
Sparse vectors and operators as dictionaries.

Over function fields Sage's sparse product visits every pair of a row and a column, and its echelon
form is dense. The matrices here have a handful of entries in each of thousands of columns.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from sage.matrix.constructor import matrix

# Index -> nonzero entry.
Vector = dict[int, Any]
# The columns.
Operator = list[Vector]
# (block row, block column) -> operator.
Blocks = dict[tuple[int, int], Operator]


def add_multiple(target: Vector, scalar: Any, source: Vector) -> None:
    """target += scalar * source."""
    for index, value in source.items():
        value = scalar * value
        if index in target:
            value += target.pop(index)
        if value:
            target[index] = value


def combine(size: int, terms: Iterable[tuple[Any, Operator]]) -> Operator:
    """The sum of scalar * operator."""
    total: Operator = [{} for _ in range(size)]
    for scalar, operator in terms:
        for target, column in zip(total, operator):
            add_multiple(target, scalar, column)
    return total


def add_product(total: Operator, left: Operator, right: Operator) -> None:
    """total += left * right."""
    for target, column in zip(total, right):
        for index, value in column.items():
            add_multiple(target, value, left[index])


def product(left: Operator, right: Operator) -> Operator:
    """left * right."""
    total: Operator = [{} for _ in right]
    add_product(total, left, right)
    return total


def diagonal(entries: Iterable[Any]) -> Operator:
    """The diagonal operator with the given nonzero entries."""
    return [{index: value} for index, value in enumerate(entries)]


def map_entries(function: Callable[[Any], Any], operator: Operator) -> Operator:
    """Apply a function to the nonzero entries."""
    return [
        {index: image for index, value in column.items() if (image := function(value))}
        for column in operator
    ]


def to_matrix(coefficients: Any, blocks: Blocks, count: int, size: int) -> Any:
    """The immutable Sage matrix made of ``count`` by ``count`` blocks of the given size."""
    entries = {
        (a * size + i, b * size + j): coefficients.publish(value)
        for (a, b), block in blocks.items()
        for j, column in enumerate(block)
        for i, value in column.items()
    }
    result = matrix(coefficients.public_ring, count * size, count * size, entries, sparse=True)
    result.set_immutable()
    return result


class Span:
    """The span of labelled vectors over a field, kept in echelon form."""

    def __init__(self, one: Any, cost: Callable[[Any], int]) -> None:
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
