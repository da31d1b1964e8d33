"""Jordan blocks, from the ranks of powers."""

from __future__ import annotations

from sage.combinat.partition import Partition

from ..arithmetic.fast_fraction import Scalar
from .echelon import basis, span
from .operator import Operator, Vector, add_multiple


def jordan_sizes(
    operator: Operator, eigenvalue: Scalar, spaces: list[list[int]], multiplicity: int
) -> list[int]:
    """
    The sizes of the Jordan blocks for one eigenvalue, whose algebraic multiplicity is known.

    For N = operator - eigenvalue, rank N^(k - 1) - rank N^k is the number of blocks of size at
    least k. These drops add up to the multiplicity, and their conjugate partition is the sizes. The
    operator must preserve the span of each list in ``spaces``, so that ranks are found space by
    space.
    """
    one = eigenvalue**0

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
