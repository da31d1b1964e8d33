r"""
The roots of a Lie superalgebra for one Borel subalgebra, and what follows from them.

The data are the positive and the simple roots, their parities, and the invariant form. From these
come the coroots and the Kac-Dynkin labels, the Weyl group of the even part, and
`\rho = \rho_0 - \rho_1`, the half-sum of the positive even roots less that of the odd ones. A
weight `\Lambda` is typical if no isotropic root is orthogonal to `\Lambda + \rho`. An ordinary Lie
algebra is the case with no odd roots.

``RootData`` states each definition once, by linear algebra or as a sum over the roots. A family of
unbounded rank overrides the costly ones by closed forms. ``ListedRoots`` serves the exceptional
algebras, ordinary or super, where even the finite-dimensional highest weights and the central
characters can be found from the list of the roots.

.. SEEALSO::

    ``roots/osp_borel.py`` and ``roots/exceptional_borel.py``, for the roots themselves

REFERENCES:

- [Kac1977]_ for root systems, and the labels of the finite-dimensional modules
- [Kac1978]_ for typical weights and their dimension formula
- [Mus2012]_ for odd reflections and central characters
"""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from heapq import heappop, heappush
from math import floor
from typing import TypeVar

from sage.matrix.constructor import matrix
from sage.matrix.special import identity_matrix
from sage.modules.free_module_element import vector
from sage.rings.integer_ring import ZZ
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import Matrix

from ..rings.form import NO_SYMBOLS, Symbols
from ..support.size_limits import Counted
from ..support.type_aliases import Number, SageType, WeightInput
from .coordinates import (
    HALF,
    Coordinates,
    Reader,
    Root,
    format_coordinates,
    read_number,
    read_sequence,
    read_weight,
    shifted,
    sparse,
    typeset,
)
from .names import AlgebraName
from .weyl_orbits import SimpleReflections

Data = TypeVar("Data", bound="RootData")


def _times_matrix(row: Sequence[Number], right: Matrix) -> Coordinates:
    """The product of a row, whose entries may be forms or lie in a ring, and a rational matrix."""
    if all(isinstance(x, (int, Rational)) for x in row):
        return tuple(vector(QQ, row) * right)
    return tuple(sum(x * c for x, c in zip(row, column)) for column in right.columns())


def dot(root: Root, weight: Coordinates) -> Number:
    """
    The sum of the products of the coordinates.

    A root that is not isotropic lies among basis vectors of one norm. So a ratio of two pairings
    with it is that of these sums, which hold no symbol even where the invariant form does.
    """
    return sum(value * weight[i] for i, value in root.items())


def coroot_label(root: Root, weight: Coordinates) -> Number:
    """
    2 (root, weight) / (root, root), for a root that is not isotropic.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.root_data import coroot_label
        sage: coroot_label({1: 2}, (5, 3)), coroot_label({0: 1, 1: -1}, (5, 3))
        (3, 2)
    """
    return dot(root, weight) * (QQ(2) / sum(value * value for value in root.values()))


class RootData:
    """
    The roots of a finite-dimensional contragredient Lie superalgebra, with a choice of simple ones.

    A weight is a tuple of coordinates in an orthogonal basis: ``l`` epsilons, then ``k`` deltas. A
    root is a dictionary of its nonzero coordinates. Nodes are given by their position, from 0.
    Each family fills in the attributes and the methods that are left open here.
    """

    name: AlgebraName
    # Sage's or ours, if there is one and these are its simple roots.
    cartan_type: SageType | None = None
    # The names of the nodes, which are consecutive integers.
    nodes: Sequence[int]
    l: int
    k: int
    # The norm of each basis vector.
    form: Sequence[Number]
    simple_roots: list[Root]
    # The multiple of an isotropic simple root whose pairing with a weight is Kac's label.
    grey_coroot: Number = 1
    # The symbols in the form, which only D(2,1;a) can have.
    symbols: Symbols = NO_SYMBOLS

    def positive_roots(self) -> Iterator[Root]:
        r"""
        The positive roots, even and odd.

        EXAMPLES:

        The roots `\delta` and `2 \delta` of osp(1|2)::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(1|2)"))
            sage: list(g.positive_roots())
            [{0: 1}, {0: 2}]
        """
        raise NotImplementedError

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """The condition that makes the simple module infinite-dimensional, if there is one."""
        raise NotImplementedError

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        """The finite-dimensional highest weights with coordinates at most ``bound`` in size."""
        raise NotImplementedError

    def convert(self: Data, weight: Coordinates, target: Data) -> Coordinates:
        """The highest weight, for ``target``, of the simple module with this one for ``self``."""
        raise NotImplementedError

    def from_partition(self, partition: Iterable[int]) -> Coordinates:
        """The highest weight of the tensors with a Young symmetry."""
        raise ValueError(
            f"partitions name modules of osp(m|n) and gl(m|n) only: for {self.name} give "
            "coordinates or Kac-Dynkin labels"
        )

    def central_character(self, weight: Coordinates) -> Hashable:
        """A value that two weights share exactly when their central characters agree."""
        raise NotImplementedError

    def position(self, node: int) -> int:
        """
        The position, from 0, of the node that a user names.

        EXAMPLES:

        Sage gives the odd node of gl(m|n) the number 0::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|2)"))
            sage: list(g.nodes), g.position(0)
            ([-1, 0, 1], 1)
        """
        nodes = self.nodes
        if node not in nodes:
            known = f"its nodes are {nodes[0]} to {nodes[-1]}" if nodes else "it has none"
            raise ValueError(f"{node!r} is not a node of {self.name}: {known}")
        return int(node) - int(nodes[0])

    def infinite_dimensional(self, weight: object, reason: str) -> ValueError:
        """The error for a highest weight that has a :meth:`finiteness_obstruction`."""
        return ValueError(
            f"the simple {self.name} module of highest weight {weight} "
            f"is infinite-dimensional: {reason}"
        )

    def pair(self, root: Root, weight: Coordinates) -> Number:
        r"""
        The invariant form, on a root and a weight.

        EXAMPLES:

        For a simple root, `2 (\alpha, \rho) = (\alpha, \alpha)`::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: [(2 * g.pair(a, g.rho), g.pair_roots(a, a)) for a in g.simple_roots]
            [(0, 0), (1, 1)]
        """
        return sum(self.form[i] * value * weight[i] for i, value in root.items())

    def pair_roots(self, left: Root, right: Root) -> Number:
        """
        The invariant form, on two roots.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: [[g.pair_roots(a, b) for b in g.simple_roots] for a in g.simple_roots]
            [[2, -1], [-1, 0]]
        """
        return sum([self.form[i] * value * right[i] for i, value in left.items() if i in right])

    def casimir(self, weight: Coordinates) -> Number:
        r"""
        The eigenvalue `(\Lambda, \Lambda + 2 \rho)` of the classical quadratic Casimir element.

        EXAMPLES:

        For osp(m|n) it is m - n - 1 on the vector module, and 2 (m - n - 2) on the adjoint::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(7|2)"))
            sage: g.casimir(g.default_weight), g.casimir(g.adjoint_weight)
            (4, 6)
        """
        return sum(f * a * (a + 2 * r) for f, a, r in zip(self.form, weight, self.rho) if a)

    @cached_property
    def grading(self) -> Root:
        """
        The sum of the deltas.

        A weight is odd when the integer part of its dot product with this is.
        """
        return dict.fromkeys(range(self.l, self.l + self.k), 1)

    def parity(self, weight: Root) -> int:
        r"""
        0 for an even weight and 1 for an odd one; the weight is given as a root is.

        EXAMPLES:

        The roots `\epsilon`, `\delta` and `2 \delta`::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.parity({0: 1}), g.parity({1: 1}), g.parity({1: 2})
            (0, 1, 0)
        """
        return floor(sum(self.grading.get(i, 0) * value for i, value in weight.items())) % 2

    @cached_property
    def node_parities(self) -> list[int]:
        """The parities of the simple roots."""
        return [self.parity(root) for root in self.simple_roots]

    def zero(self) -> Coordinates:
        """The weight of the trivial module."""
        return (0,) * (self.l + self.k)

    def is_root(self, weight: Root) -> bool:
        """
        Whether the weight, given by its nonzero coordinates, is a root.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.is_root({0: -1, 2: 1}), g.is_root({0: 1, 2: 1})
            (True, False)
        """
        opposite = {i: -value for i, value in weight.items()}
        return any(root in (weight, opposite) for root in self.positive_roots())

    def _matrix_of(self, roots: list[Root]) -> Matrix:
        return matrix(QQ, len(roots), self.l + self.k, [shifted(self.zero(), a) for a in roots])

    def _fundamental_weights(self, roots: list[Root]) -> Matrix:
        """
        The rows are the combinations of the roots that are dual to their coroots.

        EXAMPLES:

        The vector and the spin weight of so(5)::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("B2"))
            sage: g._fundamental_weights(g.simple_roots).rows()
            [(1, 0), (1/2, 1/2)]
        """
        cartan = matrix(QQ, [self._labels_for(roots, a) for a in roots])
        return ~cartan * self._matrix_of(roots)

    @cached_property
    def _dual_basis(self) -> Matrix:
        """A right inverse of the matrix of the simple roots."""
        roots = self._matrix_of(self.simple_roots)
        return roots.solve_right(identity_matrix(QQ, roots.nrows()))

    def root_coordinates(self, weight: Coordinates) -> Coordinates:
        """
        The coefficients on the simple roots of a weight in their span.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.root_coordinates((2, -1, -1))
            (2, 1)
        """
        return _times_matrix(weight, self._dual_basis)

    @cached_property
    def constraints(self) -> list[Root]:
        """
        The linear functions of the coordinates that vanish on every weight.

        EXAMPLES:

        The three coordinates of a weight of G2 add up to 0::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("G2"))
            sage: g.constraints
            [{0: 1, 1: 1, 2: 1}]
        """
        return []

    def check_weight(self, coordinates: Coordinates) -> None:
        """Refuse coordinates that break the :attr:`constraints`."""
        if any(sum(c * coordinates[i] for i, c in row.items()) for row in self.constraints):
            raise ValueError(
                f"{self.format(coordinates)} is no weight of {self.name}, as it is outside the "
                "span of the roots: see QuantumCasimir.from_kac_dynkin_labels"
            )

    def entries(self, weight: WeightInput, read: Reader) -> Coordinates:
        """The coordinates of a user's weight, each read by a function, and not yet checked."""
        algebra = self.name if self.cartan_type is None else self.cartan_type
        return read_weight(weight, algebra, self.l, self.k, read)

    def read(self, weight: WeightInput) -> Coordinates:
        """
        The coordinates of a user's weight, which must be rational.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("G(3)"))
            sage: g.read("(1,0,-1|3)")
            (1, 0, -1, 3)
            sage: g.read([1, 0, 0, 3])
            Traceback (most recent call last):
            ...
            ValueError: (1,0,0|3) is no weight of G(3), as it is outside the span of the roots: ...
        """
        coordinates = self.entries(weight, read_number)
        self.check_weight(coordinates)
        return coordinates

    def on_simple_roots(self, weight: Root) -> Coordinates:
        """The :meth:`root_coordinates` of a user's weight, which is refused if it has none."""
        coordinates = shifted(self.zero(), weight)
        self.check_weight(coordinates)
        return self.root_coordinates(coordinates)

    @cached_property
    def _heights(self) -> Coordinates:
        return tuple(sum(row) for row in self._dual_basis.rows())

    def height(self, weight: Coordinates) -> Number:
        """
        A linear function that is 1 on each simple root.

        EXAMPLES:

        The height of the highest root is one less than the Coxeter number::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("G2"))
            sage: g.height(g.adjoint_weight)
            5
        """
        return self.height_of_root(sparse(weight))

    def height_of_root(self, root: Root) -> Number:
        """The :meth:`height` of a weight that is given by its nonzero coordinates."""
        return sum(self._heights[i] * value for i, value in root.items())

    def coroot(self, root: Root) -> Root:
        r"""
        2 root / (root, root); for an isotropic root, the multiple that gives Kac's label.

        EXAMPLES:

        The coroots of `\epsilon`, of `2 \delta`, whose norm is -4, and of `\delta - \epsilon`::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.coroot({0: 1}), g.coroot({1: 2}), g.coroot({0: -1, 1: 1})
            ({0: 2}, {1: -1}, {0: 1, 1: -1})
        """
        norm = self.pair_roots(root, root)
        scale = QQ(2) / norm if norm else self.grey_coroot
        return {i: scale * value for i, value in root.items()}

    @cached_property
    def simple_coroots(self) -> list[Root]:
        """The coroots of the simple roots."""
        return [self.coroot(root) for root in self.simple_roots]

    def labels(self, weight: Root) -> list[Number]:
        """
        The Kac-Dynkin labels, which are the pairings of a weight with the simple coroots.

        EXAMPLES:

        The spin module has a fraction on the grey node::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.labels({0: 1/2, 1: 1})
            [3/2, 1]
        """
        # A norm with a symbol has no inverse among the forms, so there are no coroots to keep.
        if self.symbols:
            return self._labels_for(self.simple_roots, weight)
        return [self.pair_roots(coroot, weight) for coroot in self.simple_coroots]

    def _labels_for(self, roots: list[Root], weight: Root) -> list[Number]:
        """The pairings with the coroots of some roots, with no division by a norm."""
        coordinates = shifted(self.zero(), weight)
        return [
            coroot_label(root, coordinates)
            if self.pair_roots(root, root)
            else self.grey_coroot * self.pair(root, coordinates)
            for root in roots
        ]

    def with_labels(self, labels: Sequence[Number]) -> Coordinates:
        """
        The combination of roots with the given Kac-Dynkin labels.

        EXAMPLES:

        The fundamental weight of sl(2) is half its root::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("A1"))
            sage: g.with_labels([1])
            (1/2, -1/2)
        """
        return _times_matrix(labels, self._fundamental_weights(self.simple_roots))

    def from_labels(self, labels: Sequence[Number], read: Reader = read_number) -> Coordinates:
        """The combination of roots with the given Kac-Dynkin labels."""
        labels = read_sequence(labels, len(self.nodes), f"Kac-Dynkin labels for {self.name}", read)
        return tuple(map(read, self.with_labels(labels)))

    @cached_property
    def adjoint_weight(self) -> Coordinates:
        """
        A highest root.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.adjoint_weight
            (1, 0, -1)
        """
        return shifted(self.zero(), max(self.positive_roots(), key=self.height_of_root))

    @cached_property
    def even_simple_roots(self) -> list[Root]:
        r"""
        The simple roots of the even part: the even roots on which `\rho_0` has the label 1.

        EXAMPLES:

        In osp(3|2), the root `2 \delta` is simple only for the even part::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.even_simple_roots
            [{1: 2}, {0: 1}]
        """
        even = (root for root in self.positive_roots() if not self.parity(root))
        return [a for a in even if coroot_label(a, self.even_rho) == 1]

    @cached_property
    def even_reflections(self) -> SimpleReflections:
        """The generators of the even Weyl group."""
        return SimpleReflections(tuple(root.items()) for root in self.even_simple_roots)

    def is_dominant(self, weight: Coordinates) -> bool:
        """
        Whether the weight is in the dominant chamber of the even part.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.is_dominant((1, 0, 5)), g.is_dominant((0, 1, 0))
            (True, False)
        """
        return all(dot(root, weight) >= 0 for root in self.even_simple_roots)

    def orbit(self, dominant: Coordinates) -> Iterator[Coordinates]:
        """
        The orbit of a dominant weight under the even Weyl group.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: sorted(g.orbit((1, 2)))
            [(-1, -2), (-1, 2), (1, -2), (1, 2)]
        """
        return self.even_reflections.orbit(dominant)

    @cached_property
    def _even_fundamental_weights(self) -> list[Root]:
        return list(map(as_root, self._fundamental_weights(self.even_simple_roots)))

    def orbit_average(self, weight: Coordinates) -> Coordinates:
        """
        The part of a weight that the even Weyl group fixes.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.orbit_average((3, 1, 5))
            (2, 2, 5)
        """
        for root, fundamental in zip(self.even_simple_roots, self._even_fundamental_weights):
            weight = shifted(weight, fundamental, -coroot_label(root, weight))
        return weight

    @cached_property
    def rho(self) -> Coordinates:
        r"""
        The graded half-sum of the positive roots.

        EXAMPLES:

        If `\epsilon > \delta` in osp(3|2), then `2 \rho_0 = \epsilon + 2 \delta` and `2 \rho_1 = 2
        \epsilon + \delta`::

            sage: from sage_osp_casimir.roots.osp_borel import OspBorel
            sage: b = OspBorel(3, 2, "ed")
            sage: b.rho
            (-1/2, 1/2)
        """
        twice = list(self.zero())
        for root in self.positive_roots():
            for i, value in root.items():
                twice[i] += -value if self.parity(root) else value
        return tuple(HALF * value for value in twice)

    @cached_property
    def even_rho(self) -> Coordinates:
        """
        Half the sum of the positive even roots.

        EXAMPLES:

        The even part of D(2,1;a) is three copies of sl(2)::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: g.even_rho, g.rho
            ((1, 1, 1), (1, 1, -1))
        """
        rho = self.rho
        for root in filter(self.parity, self.positive_roots()):
            rho = shifted(rho, root, HALF)
        return rho

    def atypical_roots(self, weight: Coordinates) -> Iterator[Root]:
        """
        The positive isotropic roots that are orthogonal to weight + rho.

        EXAMPLES:

        A weight of gl(1|1) is atypical when its coordinates add up to 0::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(1|1)"))
            sage: list(g.atypical_roots((3, -3))), list(g.atypical_roots((3, 0)))
            ([{0: 1, 1: -1}], [])
        """
        point = shifted(weight, sparse(self.rho))
        isotropic = (root for root in self.positive_roots() if not self.pair_roots(root, root))
        return (root for root in isotropic if not self.pair(root, point))

    def atypicality(self, weight: Coordinates) -> int:
        """
        The largest number of mutually orthogonal atypical roots; all maximal sets have it.

        EXAMPLES:

        The trivial and the adjoint module are atypical::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: [g.atypicality((0, 0, c)) for c in (0, 2, 3)]
            [1, 1, 0]
        """
        chosen: list[Root] = []
        for root in self.atypical_roots(weight):
            if not any(self.pair_roots(root, other) for other in chosen):
                chosen.append(root)
        return len(chosen)

    def typical_dimension(self, weight: Coordinates) -> int:
        r"""
        The dimension of a typical finite-dimensional simple module, by Kac's formula.

        That is Weyl's formula for the even part at `\Lambda - \rho_1`, times 2 for each positive
        odd root.

        EXAMPLES:

        A Kac module of gl(2|1) is four times as large as the module of gl(2) that induces it::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.typical_dimension((3, 1, 0))
            12
        """
        dimension, point = QQ.one(), shifted(weight, sparse(self.rho))
        for root in self.positive_roots():
            if self.parity(root):
                dimension *= 2
            else:
                dimension *= QQ(dot(root, point)) / dot(root, self.even_rho)
        return int(dimension)

    def format(self, weight: Coordinates, is_latex: bool = False) -> str:
        """
        The weight in a name: as (epsilon|delta), but with no bar for an ordinary type.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: [describe(read_algebra(name)).format((1, 0)) for name in ("gl(1|1)", "B2")]
            ['(1|0)', '(1,0)']
        """
        text = format_coordinates(typeset(weight) if is_latex else weight, self.l)
        return text.replace("|", "") if len(self.name.family) == 1 else text


def as_root(coordinates: Sequence[Number]) -> Root:
    """The nonzero coordinates, with Python's integers."""
    return sparse(tuple(map(read_number, coordinates)))


class ListedRoots(RootData):
    """An algebra that is small enough to be given by the list of its roots."""

    def _set_roots(self, simple: list[Root], positive: list[Root]) -> None:
        self.simple_roots, self._positive_roots = simple, positive
        self.nodes = range(1, len(simple) + 1)

    def positive_roots(self) -> Iterator[Root]:
        return iter(self._positive_roots)

    @cached_property
    def constraints(self) -> list[Root]:
        return list(map(as_root, self._matrix_of(self.simple_roots).right_kernel_matrix()))

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """
        The condition that makes the simple module infinite-dimensional, if there is one.

        ALGORITHM:

        A simple root that is not isotropic gives a subalgebra sl(2) or osp(1|2), for which the
        highest weight must be that of a finite-dimensional module. This is tested for every Borel
        subalgebra. That suffices, because each simple root of the even part, or its half, is simple
        for one of them.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: g.finiteness_obstruction((1, 0, 1)) is None
            True
            sage: g.finiteness_obstruction((0, 0, 1))
            'it is not, after odd reflections, dominant integral for the root (0,0|2)'
        """
        for borel, highest in self._for_each_borel(weight):
            for root in borel.simple_roots:
                if self.pair_roots(root, root):
                    # The label must be a natural number, and an even one for an odd root.
                    steps = coroot_label(root, highest) / QQ(1 + self.parity(root))
                    if steps not in ZZ or steps < 0:
                        is_ours = borel.simple_roots == self.simple_roots
                        after = "" if is_ours else ", after odd reflections,"
                        name = self.format(shifted(self.zero(), root))
                        return f"it is not{after} dominant integral for the root {name}"
        return None

    def _for_each_borel(self, weight: Coordinates) -> Iterator[tuple[RootData, Coordinates]]:
        """Each Borel, with the highest weight that a simple module has for it."""
        yield self, weight

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        """
        The finite-dimensional highest weights with coordinates at most ``bound``, shortest first.

        EXAMPLES:

        The modules of G2 of dimensions 1, 7, 14 and 27::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("G2"))
            sage: list(g.highest_weights(2, True))
            [(0, 0, 0), (1, 0, -1), (2, -1, -1), (2, 0, -2)]
        """
        multiples = bound // max(map(abs, self.adjoint_weight))
        return Counted(self._by_length(bound), max(multiples // 2, 1))

    def _by_length(self, bound: Number) -> Iterator[Coordinates]:
        """Sums of the even part's fundamental weights, which lengthen as they are added."""
        waiting = [(0, self.zero(), 0)]
        while waiting and waiting[0][0] <= len(self.zero()) * bound**2:
            _, weight, first = heappop(waiting)
            if max(map(abs, weight)) <= bound and not self.finiteness_obstruction(weight):
                yield tuple(map(read_number, weight))
            for i, step in enumerate(self._even_fundamental_weights[first:], first):
                larger = shifted(weight, step)
                heappush(waiting, (sum(value**2 for value in larger), larger, i))

    def central_character(self, weight: Coordinates) -> Coordinates:
        r"""
        A normal form of `\Lambda + \rho`, followed by the atypicality, which is 0 or 1.

        The central character is constant on the orbits of the Weyl group, and along an isotropic
        root that is orthogonal to `\Lambda + \rho`.

        EXAMPLES:

        The adjoint module of D(2,1;a) is in the block of the trivial one::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: g.central_character((0, 0, 0)), g.central_character((0, 0, 2))
            ((0, 0, 0, 1), (0, 0, 0, 1))
            sage: g.central_character((0, 0, 3))
            (1, 1, 2, 0)
        """
        point = shifted(weight, sparse(self.rho))
        root = next(self.atypical_roots(weight), None)
        if root is not None:
            # Move along that root until the delta coordinate is 0.
            point = shifted(point, root, -point[-1] / QQ(root[self.l]))
        return (*self.even_reflections.straighten(point)[0], int(root is not None))
