"""What eigenvalues and modules need to know of a Lie superalgebra, on plain coordinates."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from math import floor, lcm
from numbers import Integral
from typing import NamedTuple

from sage.matrix.constructor import matrix
from sage.modules.free_module_element import vector
from sage.rings.rational_field import QQ

from ..aliases import Number, SageType, Weight, WeightInput
from ..counted import Counted
from ..roots.borel import Root
from ..roots.coordinates import (
    Coordinates,
    PrintedWeight,
    format_coordinates,
    node_position,
    read_weight,
)
from ..roots.names import AlgebraName


class Step(NamedTuple):
    """An entry of a raising generator on the vector module: it takes ``lower`` to ``upper``."""

    upper: int
    lower: int
    entry: int


class SimpleSigma(NamedTuple):
    """The paper's sigma = sign q^exponent e q^(h/2), for the generator e at a position."""

    position: int
    sign: int
    exponent: Number


class VectorModule(NamedTuple):
    """The module on which a classical algebra is made of matrices."""

    # From the highest down, each as (position of a coordinate, multiple of that basis vector).
    weights: list[tuple[int, int]]
    # The raising generator of each node.
    steps: list[list[Step]]
    # 1 if an invariant form is supersymmetric, -1 if it is antisymmetric, and 0 if there is none.
    twist: int
    # Where the paper's recursion for the Lax operator starts, if it applies.
    sigmas: dict[tuple[int, int], SimpleSigma] | None = None


def sparse(weight: Coordinates) -> Root:
    """The nonzero coordinates, by position."""
    return {i: value for i, value in enumerate(weight) if value}


def shifted(weight: Coordinates, root: Root, times: Number = 1) -> Coordinates:
    """weight + times * root."""
    values = list(weight)
    for i, value in root.items():
        values[i] += times * value
    return tuple(values)


def denominator(values: Iterable[Number]) -> int:
    """The least common denominator."""
    return lcm(*(int(QQ(value).denominator()) for value in values if type(value) is not int))


class Superalgebra:
    """
    A finite-dimensional contragredient Lie superalgebra with a choice of Borel subalgebra.

    A weight is a tuple of coordinates in an orthogonal basis: ``l`` epsilons, then ``k`` deltas. A
    root is a dictionary of its nonzero coordinates. Nodes are given by their position, from 0.
    Each family fills in the attributes and the four methods that are left open here.
    """

    name: AlgebraName
    # Sage's or ours, if there is one.
    cartan_type: SageType | None
    # The names of the nodes, which are consecutive integers.
    nodes: Sequence[int]
    l: int
    k: int
    # The norm of each basis vector.
    form: Sequence[Number]
    # A weight is odd when the integer part of its dot product with this is.
    grading: Root
    simple_roots: list[Root]
    # The graded half-sum of the positive roots.
    rho: Coordinates
    vector: VectorModule | None = None

    def positive_roots(self) -> Iterator[Root]:
        """Even and odd."""
        raise NotImplementedError

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """The condition that makes the simple module infinite-dimensional, if there is one."""
        raise NotImplementedError

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        """The finite-dimensional highest weights with coordinates at most ``bound`` in size."""
        raise NotImplementedError

    def latex(self) -> str:
        """The name, typeset."""
        raise NotImplementedError

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Superalgebra) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def pair(self, root: Root, weight: Coordinates) -> Number:
        """The invariant form."""
        return sum(self.form[i] * value * weight[i] for i, value in root.items())

    def pair_roots(self, left: Root, right: Root) -> Number:
        """The invariant form."""
        return sum(self.form[i] * value * right.get(i, 0) for i, value in left.items())

    def casimir(self, weight: Coordinates) -> Number:
        """(weight, weight + 2 rho)."""
        return sum(f * a * (a + 2 * r) for f, a, r in zip(self.form, weight, self.rho) if a)

    def parity(self, weight: Root) -> int:
        """0 or 1."""
        return floor(sum(self.grading.get(i, 0) * value for i, value in weight.items())) % 2

    @cached_property
    def node_parities(self) -> list[int]:
        """The parities of the simple roots."""
        return [self.parity(root) for root in self.simple_roots]

    def relation_sign(self, position: int) -> int:
        """The s in [e, f] = s (K - 1/K) / (q - 1/q): -1 on even nodes of negative norm."""
        root = self.simple_roots[position]
        return -1 if self.pair_roots(root, root) < 0 and not self.parity(root) else 1

    def position(self, node: int) -> int:
        """The position of the node that a user names."""
        return node_position(self.name, self.nodes, node)

    def zero(self) -> Coordinates:
        """The weight of the trivial module."""
        return (0,) * (self.l + self.k)

    @cached_property
    def default_weight(self) -> Coordinates:
        """The highest weight of the module from which invariants are made by default."""
        assert self.vector is not None
        return shifted(self.zero(), dict(self.vector.weights[:1]))

    def unit(self, weight: Coordinates) -> int:
        """The d for which the simple module and its Lax operator need no more than q^(1/2d)."""
        roots = [*self.simple_roots, sparse(self.default_weight)]
        pairings = [self.pair(root, weight) for root in roots]
        return lcm(denominator([*weight, *pairings]), self.root_unit)

    @cached_property
    def root_unit(self) -> int:
        """The common denominator of the form on the roots."""
        roots = self.simple_roots
        if denominator([*self.form, *(value for root in roots for value in root.values())]) == 1:
            return 1
        return denominator(self.pair_roots(a, b) for a in roots for b in roots)

    def height(self, weight: Coordinates) -> Number:
        """A linear function that is 1 on each simple root."""
        return sum(a * b for a, b in zip(self._heights, weight))

    @cached_property
    def _heights(self) -> Coordinates:
        rows = [shifted(self.zero(), root) for root in self.simple_roots]
        return tuple(
            matrix(QQ, len(rows), len(self.zero()), rows).solve_right(vector(QQ, [1] * len(rows)))
        )

    @cached_property
    def even_rho(self) -> Coordinates:
        """Half the sum of the positive even roots."""
        rho = self.rho
        for root in filter(self.parity, self.positive_roots()):
            rho = shifted(rho, root, QQ((1, 2)))
        return rho

    def even_dimension(self, weight: Coordinates, enough: Number | None = None) -> int:
        """The dimension of the even part's module on the top; it stops early past ``enough``."""
        dimension = QQ.one()
        for root in self.positive_roots() if any(weight) else ():
            if (label := self.pair(root, weight)) and not self.parity(root):
                dimension *= 1 + label / QQ(self.pair(root, self.even_rho))
                if enough is not None and dimension > enough:
                    break
        return int(dimension.ceil())

    def is_typical(self, weight: Coordinates) -> bool:
        """Whether no isotropic root is orthogonal to weight + rho."""
        return all(
            self.pair_roots(root, root) or self.pair(root, weight) + self.pair(root, self.rho)
            for root in self.positive_roots()
        )

    def check_finite_dimensional(self, weight: Coordinates) -> None:
        """Refuse the highest weight of an infinite-dimensional module."""
        if reason := self.finiteness_obstruction(weight):
            raise ValueError(
                f"the simple {self.name} module of highest weight {self.display(weight)} "
                f"is infinite-dimensional: {reason}"
            )

    def read(self, weight: WeightInput, symbolic: bool = False) -> Coordinates:
        """The coordinates of a user's weight."""
        algebra = self.name if self.cartan_type is None else self.cartan_type
        return read_weight(weight, algebra, self.l, self.k, symbolic)

    def sage_weight(self, weight: Coordinates) -> Weight:
        """The weight in the ambient space of the Cartan type, or else as an immutable vector."""
        if self.cartan_type is None:
            return vector(QQ, weight, immutable=True)
        space = self.cartan_type.root_system().ambient_space()
        keys = self._ambient_keys
        return space._from_dict({keys[i]: QQ(value) for i, value in sparse(weight).items()})

    def convert(self, weight: WeightInput) -> Weight:
        """A user's weight, or 0, as :meth:`sage_weight` gives it."""
        is_zero = isinstance(weight, Integral) and not weight
        return self.sage_weight(self.zero() if is_zero else self.read(weight))

    @cached_property
    def _ambient_keys(self) -> list[int]:
        assert self.cartan_type is not None
        return list(self.cartan_type.root_system().ambient_space().basis().keys())

    def format(self, weight: Coordinates) -> str:
        """The weight in a name: as (epsilon|delta), but with no bar for an ordinary type."""
        text = format_coordinates(weight, self.l)
        return text.replace("|", "") if len(self.name.family) == 1 else text

    def display(self, weight: Coordinates) -> Weight | PrintedWeight | Coordinates:
        """The weight as it should appear in a table or a message."""
        return PrintedWeight(format_coordinates(weight, self.l)) if self.k else weight

    def listed(self, weight: Coordinates) -> Weight | Coordinates:
        """The weight as it should appear in a list of highest weights."""
        return weight
