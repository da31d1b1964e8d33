"""The memory that an explicit module, and the operators on it, take."""

from __future__ import annotations

from typing import NamedTuple

from ..scalars.parameter import Parameter
from .of_values import (
    DICTIONARY,
    OBJECT,
    SCRATCH,
    SLOT,
    Shape,
    value,
)


class Extent(NamedTuple):
    """What the size of the entries of a module depends on."""

    exponent: int  # the largest pairing of a weight with a basis vector
    multiplicity: int  # the largest dimension of a weight space
    unit: int  # the index of the root of q

    def beside(self, other: Extent) -> Extent:
        """That of a tensor product, whose entries are those of its factors times powers of q."""
        return Extent(self.exponent + other.exponent, *map(max, self[1:], other[1:]))

    def shape(self, factors: int) -> Shape:
        """An entry of a product of generators. Elimination lengthens it with the multiplicity."""
        length = factors + self.multiplicity.bit_length() // 4
        bits = factors * (self.exponent + 1).bit_length() + 4 * self.multiplicity.bit_length()
        return Shape(2 * self.unit * self.exponent * length, bits, self.unit)

    def of_link(self, crossings: int, families: int) -> Shape:
        """
        A value in a state sum, for modules from that many families with symbols.

        Each crossing adds about one symbolic power of q for each family. The terms then spread
        over those powers, so that each has a shorter coefficient than there would be without.
        """
        shape = self.shape(crossings)
        if not families:
            return shape
        return Shape(shape.powers // 4, 1, self.unit, 1 + families * crossings)


def module(parameter: Parameter, extent: Extent, dimension: int, rank: int, entries: int) -> int:
    """The weights and generators of a module, and the Sage matrices made from them."""
    skeleton = (
        dimension * (4 * OBJECT + 12 * rank) + min(entries, 2 * rank * dimension) * DICTIONARY
    )
    return skeleton + (entries + 2 * SCRATCH) * (value(parameter, extent.shape(1)) + 4 * SLOT)


def dense_matrix(rows: int, columns: int) -> int:
    """A pointer for each entry, and two copies made on the way."""
    return 24 * rows * columns


def lax_operator(parameter: Parameter, extent: Extent, order: int, entries: int) -> int:
    """R, R^T, A and two powers of A, each with at most that many entries."""
    first, power = (value(parameter, extent.shape(2 * n)) + 4 * SLOT for n in (1, order // 2 + 1))
    return 2 * entries * (first + power * (order > 2)) + SCRATCH * value(
        parameter, extent.shape(2 * order)
    )


def gram_matrix(parameter: Parameter, shape: Shape, height: int, dimension: int) -> int:
    """A weight space of that dimension. The shorter values at each height above it are kept too."""
    return (height // 4 + 1) * dimension * (dimension // 8 + 1) * value(parameter, shape)


def diagram(edges: int) -> int:
    """A link diagram, with its components and faces."""
    return edges * 10 * SLOT


def state_sum(parameter: Parameter, shape: Shape, states: int) -> int:
    """The states of a link diagram before and after a crossing."""
    return (2 * states + SCRATCH) * (value(parameter, shape) + 4 * SLOT)


def chain_states(length: int, count: int) -> int:
    """The states of a chain, and the tree of their prefixes."""
    return count * length * 2 * OBJECT


def chain_operator(parameter: Parameter, entries: int, factors: int = 1, terms: int = 1) -> int:
    """A Sage matrix whose entries have that many terms in z, and factors from R in each."""
    return entries * (value(parameter, Shape(4 * factors, factors, 2, terms)) + 2 * SLOT)
