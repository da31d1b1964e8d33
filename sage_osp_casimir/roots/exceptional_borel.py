r"""
The roots of F(4), G(3) and D(2,1;a), for each Borel subalgebra.

The even parts are so(7), G2 and sl(2) x sl(2), each times one more sl(2). The odd part is the
vector module of that sl(2) times a module of dimension 8, 7 and 4. ``docs/algebras.rst`` lists the
form and the distinguished simple roots.

ALGORITHM:

The other Borel subalgebras are reached by odd reflections. That in an isotropic simple root
`\alpha` replaces `\alpha` by `-\alpha` among the positive roots, and adds `\alpha` to each simple
root that is not orthogonal to it. The highest weight `\Lambda` of a simple module becomes
`\Lambda - \alpha`, unless `(\Lambda, \alpha) = 0`, when it stays.

REFERENCES:

- [Kac1977]_ for the roots and the distinguished Cartan matrices
- [Mus2012]_ for odd reflections
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import product
from typing import cast

from sage.rings.rational_field import QQ

from ..rings.form import Exponent, symbols_of
from .coordinates import HALF, Coordinates, Root, is_sequence, shifted, sparse
from .names import AlgebraName
from .root_data import ListedRoots, as_root

# The nodes at which odd reflections lead, one after another, from the distinguished Borel.
Path = tuple[int, ...]


class ExceptionalBorel(ListedRoots):
    """
    The even part is some Lie algebra, on the epsilons, times sl(2), with the root 2 delta.

    For the distinguished Borel, the positive odd roots are delta plus the weights of a module of
    the former, and node 1 is grey. Every other Borel with the same even part is reached by a path
    of odd reflections, in which each simple root keeps its node.
    """

    def __init__(self, name: AlgebraName, path: Sequence[int] = ()) -> None:
        """
        Start from the distinguished Borel, and reflect at the nodes of ``path``.

        EXAMPLES:

        G(3) has rank 3 and dimension (17|14)::

            sage: from sage_osp_casimir.roots.exceptional_borel import ExceptionalBorel
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: b = ExceptionalBorel(read_algebra("G(3)"))
            sage: parities = [b.parity(root) for root in b.positive_roots()]
            sage: 3 + 2 * parities.count(0), 2 * parities.count(1)
            (17, 14)
        """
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
            a, self.symbols = cast(Exponent, name.a), symbols_of([name.a])
            self.form = (HALF, HALF * a, -HALF * (1 + a))
            even = simple = [(2, 0), (0, 2)]
            odd = list(product((-1, 1), repeat=2))
        self.l, self.k = len(self.form) - 1, 1
        odd_roots = [as_root((*weight, 1)) for weight in odd]
        positive = [*map(as_root, even), *odd_roots, {self.l: 2}]
        self._set_roots([odd_roots[0], *map(as_root, simple)], positive)
        # Kac's label on the grey node gives the Cartan matrix the entry 1 beside it.
        self.grey_coroot = 1 / QQ(self.pair_roots(*self.simple_roots[:2]))
        self.path: Path = ()
        # The roots in which the path reflects.
        self.mirrors: list[Root] = []
        if not is_sequence(path):
            raise TypeError(
                f"a Borel of {name} is a tuple of the nodes at which to reflect, such as (1, 2), "
                f"not {path!r}: see borels()"
            )
        for node in path:
            self._reflect(self.position(node))

    def _reflect(self, position: int) -> None:
        """
        The odd reflection at a node.

        EXAMPLES:

        After one, all three simple roots of D(2,1;a) are odd::

            sage: from sage_osp_casimir.roots.exceptional_borel import ExceptionalBorel
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: b = ExceptionalBorel(read_algebra("D(2,1;2)"))
            sage: b._reflect(0)
            sage: b.simple_roots
            [{0: 1, 1: 1, 2: -1}, {0: 1, 1: -1, 2: 1}, {0: -1, 1: 1, 2: 1}]
        """
        mirror = self.simple_roots[position]
        if self.pair_roots(mirror, mirror):
            raise ValueError(
                f"node {position + 1} is not grey in the Borel {self.path} of {self.name}, so it "
                "has no odd reflection: see borels()"
            )
        opposite = {i: -value for i, value in mirror.items()}
        simple = [
            sparse(shifted(shifted(self.zero(), root), mirror))
            if self.pair_roots(mirror, root)
            else root
            for root in self.simple_roots
        ]
        simple[position] = opposite
        self._set_roots(simple, [opposite if a == mirror else a for a in self._positive_roots])
        self.path += (position + 1,)
        self.mirrors.append(mirror)

    @cached_property
    def all_borels(self) -> list[ExceptionalBorel]:
        """
        Those with this even part. They form a tree, so only a step back leads to a known one.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: [borel.path for borel in g.all_borels]
            [(), (1,), (1, 2), (1, 3)]
        """
        borels = [ExceptionalBorel(self.name)]
        for borel in borels:
            for node, root in zip(self.nodes, borel.simple_roots):
                if not self.pair_roots(root, root) and borel.path[-1:] != (node,):
                    borels.append(ExceptionalBorel(self.name, (*borel.path, node)))
        return borels

    def convert(self, weight: Coordinates, target: ExceptionalBorel) -> Coordinates:
        """
        The highest weight of the same simple module for ``target``, by odd reflections.

        EXAMPLES:

        The highest root is that of each sl(2) in turn, or else odd::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("D(2,1;2)"))
            sage: [g.convert((0, 0, 2), borel) for borel in g.all_borels]
            [(0, 0, 2), (1, 1, 1), (0, 2, 0), (2, 0, 0)]
        """
        # Reflecting in an isotropic simple root subtracts it, unless it is orthogonal.
        for mirrors, direction in ((self.mirrors[::-1], 1), (target.mirrors, -1)):
            for root in mirrors:
                if self.pair(root, weight):
                    weight = shifted(weight, root, direction)
        return weight

    def _for_each_borel(
        self, weight: Coordinates
    ) -> Iterator[tuple[ExceptionalBorel, Coordinates]]:
        return ((borel, self.convert(weight, borel)) for borel in self.all_borels)
