"""The relations among many vectors at once."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from .operator import Vector, add_multiple, scaled


def reduced_rows(rows: Iterable[Vector]) -> dict[int, Vector]:
    """The reduced echelon form, as each pivot with the rest of its row."""
    reduced: dict[int, Vector] = {}
    # Short rows first: they fill in least.
    for row in sorted(rows, key=len):
        rest = {column: value for column, value in row.items() if column not in reduced}
        for column, value in row.items():
            if column in reduced:
                add_multiple(rest, -value, reduced[column])
        if rest:
            pivot = min(rest)
            rest = scaled(1 / rest.pop(pivot), rest)
            for other in reduced.values():
                if pivot in other:
                    add_multiple(other, -other.pop(pivot), rest)
            reduced[pivot] = rest
    return reduced


def relations(vectors: list[Vector]) -> list[Vector | None]:
    """For each vector, ``None`` if the earlier ones do not span it, and else its coefficients."""
    rows: dict[int, Vector] = defaultdict(dict)
    for column, vector in enumerate(vectors):
        for index, value in vector.items():
            rows[index][column] = value
    reduced = reduced_rows(rows.values())
    found: list[Vector | None] = [None if n in reduced else {} for n in range(len(vectors))]
    for pivot, row in reduced.items():
        for column, value in row.items():
            found[column][pivot] = value  # type: ignore[index]
    return found
