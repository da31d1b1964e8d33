"""What eigenvalues and modules need to know of a Lie superalgebra, on plain coordinates."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from math import floor, lcm
from operator import itemgetter
from typing import NamedTuple

from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.sets_cat import Sets
from sage.matrix.constructor import matrix
from sage.matrix.special import identity_matrix
from sage.modules.free_module_element import vector
from sage.rings.rational_field import QQ
from sage.structure.element import Matrix
from sage.structure.parent import Parent
from sage.structure.sage_object import SageObject

from ..root_data.coordinates import (
    Coordinates,
    PrintedWeight,
    Reader,
    format_coordinates,
    node_position,
    read_number,
    read_sequence,
    read_weight,
    typeset,
)
from ..root_data.names import AlgebraName
from ..root_data.vectors import Root, denominator, shifted, sparse
from ..support.counted_iterator import Counted
from ..support.type_aliases import Number, SageType, Weight, WeightInput
from ..symbols.form import in_sage_ring, symbols_of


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
    form_sign: int
    # Where the paper's recursion for the Lax operator starts, if it applies.
    sigmas: dict[tuple[int, int], SimpleSigma] | None = None


@lru_cache(maxsize=64)
def _extended_space(system: SageObject, ring: Parent) -> Parent:
    """The ambient space over a larger ring. Sage's own would not take the roots that users have."""
    space = system.ambient_space(ring)

    def extend(weight: Weight) -> Weight:
        return space.sum_of_terms((key, ring(c)) for key, c in weight)

    # Sage asserts that it knows no such map, and has not looked for one.
    with suppress(AssertionError):
        space.register_coercion(SetMorphism(Hom(system.ambient_space(), space, Sets()), extend))
    return space


def _times_matrix(row: Sequence[Number], right: Matrix) -> Coordinates:
    """The product of a row, whose entries may be forms, and a rational matrix."""
    if not symbols_of(row):
        return tuple(vector(QQ, row) * right)
    return tuple(sum(x * c for x, c in zip(row, column)) for column in right.columns())


class Superalgebra:
    """
    A finite-dimensional contragredient Lie superalgebra with a choice of Borel subalgebra.

    A weight is a tuple of coordinates in an orthogonal basis: ``l`` epsilons, then ``k`` deltas. A
    root is a dictionary of its nonzero coordinates. Nodes are given by their position, from 0.
    Each family fills in the attributes and the methods that are left open here.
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
    # The multiple of an isotropic simple root whose pairing with a weight is Kac's label.
    grey_coroot: Number | None = None
    vector: VectorModule | None = None
    spin_weight: Coordinates | None = None
    # For even m, two typical modules that are mirror images. The difference of their C_1 is the
    # Pfaffian, the invariant that sees the sign of the last epsilon coordinate.
    pfaffian_weights: tuple[Coordinates, ...] = ()
    # For gl(m|n) and osp(2|n), the position of the odd node, from which Kac modules are induced.
    kac_node: int | None = None

    def positive_roots(self) -> Iterator[Root]:
        """Even and odd."""
        raise NotImplementedError

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """The condition that makes the simple module infinite-dimensional, if there is one."""
        raise NotImplementedError

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        """The finite-dimensional highest weights with coordinates at most ``bound`` in size."""
        raise NotImplementedError

    def central_character(self, weight: Coordinates) -> Hashable:
        """A value that two weights share exactly when their central characters agree."""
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
        return lcm(denominator([*weight, *pairings]), self.form_denominator)

    @cached_property
    def form_denominator(self) -> int:
        """The common denominator of the form on the roots."""
        roots = self.simple_roots
        if denominator([*self.form, *(value for root in roots for value in root.values())]) == 1:
            return 1
        return denominator(self.pair_roots(a, b) for a in roots for b in roots)

    @property
    def root_step(self) -> Number:
        """The form on the roots takes its values in the multiples of this."""
        return 1 if self.form_denominator == 1 else QQ((1, self.form_denominator))

    @cached_property
    def _root_matrix(self) -> Matrix:
        rows = [shifted(self.zero(), root) for root in self.simple_roots]
        return matrix(QQ, len(rows), len(self.zero()), rows)

    @cached_property
    def _dual_basis(self) -> Matrix:
        """A right inverse of the matrix of the simple roots."""
        roots = self._root_matrix
        return roots.solve_right(identity_matrix(QQ, roots.nrows()))

    def root_coordinates(self, weight: Coordinates) -> Coordinates:
        """The coefficients on the simple roots of a weight in their span."""
        return _times_matrix(weight, self._dual_basis)

    def constraints(self) -> list[Root]:
        """The linear functions of the coordinates that vanish on every weight."""
        return []

    @cached_property
    def _heights(self) -> Coordinates:
        return tuple(sum(row) for row in self._dual_basis.rows())

    def height(self, weight: Coordinates) -> Number:
        """A linear function that is 1 on each simple root."""
        return self.height_of_root(sparse(weight))

    def height_of_root(self, root: Root) -> Number:
        """The same function."""
        return sum(self._heights[i] * value for i, value in root.items())

    def from_labels(self, labels: Sequence[Number], read: Reader = read_number) -> Coordinates:
        """The combination of roots with the given Kac-Dynkin labels."""
        roots = self.simple_roots
        if self.grey_coroot is None and not all(self.pair_roots(a, a) for a in roots):
            raise ValueError(f"labels do not determine a weight of {self.name}: give coordinates")
        labels = read_sequence(labels, len(roots), f"Kac-Dynkin labels for {self.name}", read)
        scales = [
            2 / QQ(norm) if (norm := self.pair_roots(a, a)) else QQ(self.grey_coroot) for a in roots
        ]
        cartan = matrix(
            QQ, [[s * self.pair_roots(a, b) for s, b in zip(scales, roots)] for a in roots]
        )
        return tuple(map(read, _times_matrix(labels, ~cartan * self._root_matrix)))

    @cached_property
    def adjoint_weight(self) -> Coordinates:
        """A highest root."""
        return shifted(self.zero(), max(self.positive_roots(), key=self.height_of_root))

    def adjoint_factors(self) -> dict[Coordinates, int]:
        """The highest weights of the composition factors of the algebra itself."""
        return {self.adjoint_weight: 1}

    @cached_property
    def even_simple_roots(self) -> list[Root]:
        """The simple roots of the even part."""
        even = (root for root in self.positive_roots() if not self.parity(root))
        return [a for a in even if 2 * self.pair(a, self.even_rho) == self.pair_roots(a, a)]

    def _reflections(self, weight: Coordinates) -> Iterator[tuple[Number, Coordinates]]:
        """The label at each even simple root, and the reflection in it."""
        for root in self.even_simple_roots:
            label = 2 * self.pair(root, weight) / QQ(self.pair_roots(root, root))
            yield label, shifted(weight, root, -label)

    def is_dominant(self, weight: Coordinates) -> bool:
        """Whether the weight is in the dominant chamber of the even part."""
        roots = self.even_simple_roots
        return all(self.pair(a, weight) * self.pair_roots(a, a) >= 0 for a in roots)

    def dominant(self, weight: Coordinates) -> Coordinates:
        """The dominant weight in an orbit of the even Weyl group."""
        while True:
            higher = next((image for label, image in self._reflections(weight) if label < 0), None)
            if higher is None:
                return weight
            weight = higher

    def orbit(self, dominant: Coordinates) -> Iterator[Coordinates]:
        """The orbit of a dominant weight."""
        layer = {dominant}
        while layer:
            yield from layer
            layer = {image for w in layer for label, image in self._reflections(w) if label > 0}

    def orbit_average(self, weight: Coordinates) -> Coordinates:
        """The part of a weight that the even Weyl group fixes."""
        roots = self.even_simple_roots
        gram = matrix(QQ, len(roots), len(roots), lambda i, j: self.pair_roots(roots[i], roots[j]))
        for root, c in zip(roots, _times_matrix([self.pair(a, weight) for a in roots], ~gram)):
            weight = shifted(weight, root, -c)
        return weight

    @cached_property
    def even_rho(self) -> Coordinates:
        """Half the sum of the positive even roots."""
        rho = self.rho
        for root in filter(self.parity, self.positive_roots()):
            rho = shifted(rho, root, QQ((1, 2)))
        return rho

    def top_component_dimension(self, weight: Coordinates, enough: Number | None = None) -> int:
        """The dimension of the even part's module on the top; it stops early past ``enough``."""
        dimension = QQ.one()
        for root in self.positive_roots() if any(weight) else ():
            if (label := self.pair(root, weight)) and not self.parity(root):
                dimension *= 1 + label / QQ(self.pair(root, self.even_rho))
                if enough is not None and dimension > enough:
                    break
        return int(dimension.ceil())

    def least_number_of_weights(self, weight: Coordinates) -> int:
        """A lower bound on the number of distinct weights of a finite-dimensional simple module."""
        orbit, strings = QQ.one(), []
        for root in self.positive_roots():
            if (value := self.pair(root, weight)) and not self.parity(root):
                # Macdonald's product over the heights of the coroots.
                norm = QQ(self.pair_roots(root, root))
                orbit *= 1 + norm / (2 * self.pair(root, self.even_rho))
                strings.append((2 * value / norm + 1, root))
        # The strings along mutually orthogonal roots span a box of weights.
        box, chosen = 1, list[Root]()
        for length, root in sorted(strings, key=itemgetter(0), reverse=True):
            if not any(self.pair_roots(root, other) for other in chosen):
                box *= length
                chosen.append(root)
        return int(max(orbit, box))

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

    def entries(self, weight: WeightInput, read: Reader) -> Coordinates:
        """The coordinates of a user's weight, each read by a function, and not yet checked."""
        algebra = self.name if self.cartan_type is None else self.cartan_type
        return read_weight(weight, algebra, self.l, self.k, read)

    def check_weight(self, coordinates: Coordinates) -> None:
        """Refuse coordinates that break the :meth:`constraints`."""
        if any(sum(c * coordinates[i] for i, c in row.items()) for row in self.constraints()):
            raise ValueError(
                f"{self.format(coordinates)} is no weight of {self.name}, as it is outside the "
                "span of the roots: see QuantumCasimir.from_kac_dynkin_labels"
            )

    def read(self, weight: WeightInput) -> Coordinates:
        """The coordinates of a user's weight, which must be rational."""
        coordinates = self.entries(weight, read_number)
        self.check_weight(coordinates)
        return coordinates

    def sage_weight(self, weight: Coordinates) -> Weight:
        """
        The weight in the ambient space of the Cartan type, or else as an immutable vector.

        Its base ring is QQ, the polynomials in its symbols, or the floats.
        """
        ring, values = in_sage_ring(weight)
        if self.cartan_type is None:
            return vector(ring, values, immutable=True)
        system, keys = self.cartan_type.root_system(), self._ambient_keys
        space = system.ambient_space() if ring is QQ else _extended_space(system, ring)
        return space._from_dict({keys[i]: ring(value) for i, value in sparse(values).items()})

    @cached_property
    def _ambient_keys(self) -> list[int]:
        assert self.cartan_type is not None
        return list(self.cartan_type.root_system().ambient_space().basis().keys())

    def format(self, weight: Coordinates, is_latex: bool = False) -> str:
        """The weight in a name: as (epsilon|delta), but with no bar for an ordinary type."""
        text = format_coordinates(typeset(weight) if is_latex else weight, self.l)
        return text.replace("|", "") if len(self.name.family) == 1 else text

    def display(self, weight: Coordinates) -> Weight | PrintedWeight | Coordinates:
        """The weight as it should appear in a table or a message."""
        return PrintedWeight(format_coordinates(weight, self.l)) if self.k else weight

    def listed(self, weight: Coordinates) -> Weight | Coordinates:
        """The weight as it should appear in a list of highest weights."""
        return weight
