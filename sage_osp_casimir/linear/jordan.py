"""Jordan blocks, from the ranks of powers."""

from __future__ import annotations

from sage.combinat.partition import Partition
from sage.structure.element import RingElement

from .echelon import basis, span
from .operator import Operator, Vector, add_multiple


def jordan_sizes(
    operator: Operator, eigenvalue: RingElement, spaces: list[list[int]], multiplicity: int
) -> list[int]:
    """The blocks for an eigenvalue of known multiplicity; the operator preserves each space."""
    one = eigenvalue.parent().one()

    def shifted(vector: Vector) -> Vector:
        image = operator(vector)
        add_multiple(image, -eigenvalue, vector)
        return image

    images, drops = [[{index: one} for index in space] for space in spaces], list[int]()
    while sum(drops) < multiplicity:
        rank = sum(map(len, images))
        images = [basis(span(map(shifted, vectors)), one) for vectors in images]
        drops.append(rank - sum(map(len, images)))
        if not drops[-1]:
            raise ArithmeticError("the operator lacks a predicted eigenvalue: please report this")
    return list(Partition(drops).conjugate())
