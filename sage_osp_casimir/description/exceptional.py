"""The descriptions of G2, F4, E6, E7 and E8, and of the superalgebras F(4), G(3) and D(2,1;a)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from heapq import heappop, heappush
from itertools import product

from sage.combinat.root_system.cartan_type import CartanType
from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..root_data.coordinates import Coordinates, read_number
from ..root_data.names import AlgebraName
from ..root_data.vectors import HALF, Root, shifted, sparse
from ..support.counted_iterator import Counted
from ..support.type_aliases import Number
from .superalgebra import Superalgebra

# The node of the fundamental weight of the smallest module.
_SMALLEST = {"G2": 1, "F4": 4, "E6": 1, "E7": 7, "E8": 8}


def _root(coordinates: Sequence[Number]) -> Root:
    return sparse(tuple(map(read_number, coordinates)))


class Exceptional(Superalgebra):
    """An algebra that is small enough to be given by the list of its roots."""

    def _set_roots(self, simple: list[Root], positive: list[Root]) -> None:
        self.simple_roots, self._positive_roots = simple, positive
        self.nodes = range(1, len(simple) + 1)

    def positive_roots(self) -> Iterator[Root]:
        return iter(self._positive_roots)

    def constraints(self) -> list[Root]:
        return self._normals

    @cached_property
    def _normals(self) -> list[Root]:
        return list(map(_root, self._root_matrix.right_kernel_matrix()))

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """The top must be that of an sl(2) or osp(1|2) module at each node of every Borel."""
        borels = [(self.simple_roots, weight)]
        for roots, top in borels:
            for root in roots:
                norm, value = self.pair_roots(root, root), self.pair(root, top)
                if not norm:
                    reflected = [self._odd_reflection(root, other) for other in roots]
                    if not any(all(r in known for r in reflected) for known, _ in borels):
                        borels.append((reflected, shifted(top, root, -1) if value else top))
                # 2 (top, root) / (root, root) must be a natural number, and even for an odd root.
                elif (steps := value / QQ(norm) * (2 - self.parity(root))) not in ZZ or steps < 0:
                    after = "" if roots is self.simple_roots else ", after odd reflections,"
                    name = self.format(shifted(self.zero(), root))
                    return f"it is not{after} dominant integral for the root {name}"
        return None

    def _odd_reflection(self, isotropic: Root, root: Root) -> Root:
        if root == isotropic:
            return {i: -value for i, value in root.items()}
        if not self.pair_roots(isotropic, root):
            return root
        return sparse(shifted(shifted(self.zero(), root), isotropic))

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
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

    @cached_property
    def _even_fundamental_weights(self) -> list[Root]:
        roots = self.even_simple_roots
        cartan = matrix(
            QQ,
            [[2 * QQ(self.pair_roots(a, b)) / self.pair_roots(b, b) for b in roots] for a in roots],
        )
        return list(map(_root, ~cartan * matrix(QQ, [shifted(self.zero(), a) for a in roots])))

    def central_character(self, weight: Coordinates) -> Coordinates:
        """weight + rho up to the Weyl group and to its one atypical direction, if it has one."""
        point = shifted(weight, sparse(self.rho))
        isotropic = [root for root in self._positive_roots if not self.pair_roots(root, root)]
        root = next((root for root in isotropic if not self.pair(root, point)), None)
        if root is not None:
            # On the line along that root, take the point with no delta part.
            point = shifted(point, root, -point[-1] / QQ(root[self.l]))
        return (*self.dominant(point), int(root is not None))


class ExceptionalLie(Exceptional):
    """One of Sage's types, in the coordinates and with the form of its ambient space."""

    def __init__(self, name: AlgebraName) -> None:
        self.name, self.cartan_type = name, CartanType([name.family, name.m])
        space = self.cartan_type.root_system().ambient_space()
        self.l, self.k = int(space.dimension()), 0
        self.form, self.grading = (1,) * self.l, {}
        simple, positive = (
            [_root(root.to_vector()) for root in roots]
            for roots in (space.simple_roots(), space.positive_roots())
        )
        self._set_roots(simple, positive)
        smallest = space.fundamental_weight(_SMALLEST[str(name)])
        self.default_weight = tuple(map(read_number, smallest.to_vector()))

    def latex(self) -> str:
        return f"{self.name.family}_{{{self.name.m}}}"


class ExceptionalSuper(Exceptional):
    """
    The even part is some Lie algebra, on the epsilons, times sl(2), with the root 2 delta.

    The positive odd roots are delta plus the weights of a module of the former. Node 1 is grey.
    """

    cartan_type = None

    def __init__(self, name: AlgebraName) -> None:
        self.name = name
        simple: list[Coordinates]
        even: list[Coordinates]
        odd: list[Coordinates]
        if name.family == "F(4)":
            # so(7) and its spin module.
            self.form = (1, 1, 1, -QQ(3) / 4)
            simple = [(0, 0, 1), (0, 1, -1), (1, -1, 0)]
            even = [*simple, (1, 0, 0), (0, 1, 0), (1, 0, -1), (1, 1, 0), (1, 0, 1), (0, 1, 1)]
            odd = list(product((-HALF, HALF), repeat=3))
        elif name.family == "G(3)":
            # G2, in Sage's coordinates, and its module of dimension 7.
            self.form = (1, 1, 1, -2)
            simple = [(0, 1, -1), (1, -2, 1)]
            short = [(1, 0, -1), (1, -1, 0), (0, 1, -1)]
            even = [*short, (1, -2, 1), (1, 1, -2), (2, -1, -1)]
            odd = [*(tuple(-value for value in root) for root in short), (0, 0, 0), *short]
        else:
            # sl(2) x sl(2) and the product of their vector modules.
            a = QQ(name.a)
            self.form = (HALF, HALF * a, -HALF * (1 + a))
            even = simple = [(2, 0), (0, 2)]
            odd = list(product((-1, 1), repeat=2))
        self.l, self.k = len(self.form) - 1, 1
        self.grading = {self.l: 1}
        self.default_weight = (0,) * self.l + (2,)
        odd_roots = [_root((*weight, 1)) for weight in odd]
        positive = [*map(_root, even), *odd_roots, sparse(self.default_weight)]
        self._set_roots([odd_roots[0], *map(_root, simple)], positive)
        # Kac's label on the grey node gives the Cartan matrix the entry 1 beside it.
        self.grey_coroot = 1 / QQ(self.pair_roots(*self.simple_roots[:2]))

    def latex(self) -> str:
        return str(self.name) if self.name.a is None else f"D(2,1;{latex(self.name.a)})"
