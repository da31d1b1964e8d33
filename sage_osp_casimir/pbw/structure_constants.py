"""
The Lie superalgebra itself: the brackets of its basis, and its invariant form.

At q = 1 the root vectors of ``root_vectors.py`` are iterated superbrackets. With the F, which are
their images under omega, and the h of the ``cartan_basis``, they are a basis of the algebra. Here
h_mu multiplies a vector of weight nu by (mu, nu), and

    [e_i, f_j] = delta_ij s_i h_i,    omega [x, y] = [omega y, omega x].

ALGORITHM:

All brackets follow from those by Jacobi's identity, by induction on the height. In the bracket of
an E with an F, the higher of the two is written as the bracket that defines it. That of two E is a
multiple of one root vector, as the root spaces have dimension 1. The multiple is found by taking
the bracket of both with some f_k. So, as in ``relations.py``, no Serre relation is listed.

REFERENCES:

- [Kac1977]_, for contragredient Lie superalgebras and their invariant forms
"""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from operator import add, sub
from typing import NamedTuple

from ..rings.fast_fraction import Scalar
from ..rings.sparse import add_multiple, scaled
from ..roots.coordinates import Coordinates, Root, shifted, sparse
from ..roots.superalgebra import Superalgebra
from ..support.type_aliases import Number
from .root_vectors import Bracket, RootVector

LOWERING, CARTAN, RAISING = -1, 0, 1
# The steps of the induction that are taken in one stage.
_DEPTH = 30


class Letter(NamedTuple):
    """An F or an E by the place of its root, or an h by its place in the ``cartan_basis``."""

    kind: int
    place: int

    def mirrored(self) -> Letter:
        """The image under omega."""
        return Letter(-self.kind, self.place)


# An element of the Lie superalgebra.
LieTerms = dict[Letter, Scalar]
_Brackets = Callable[[Letter, Letter], LieTerms]


class _TooDeep(Exception):
    """The induction needs the bracket of these two letters, at more than ``_DEPTH`` steps."""


class StructureConstants:
    """
    The brackets of one algebra, each found when it is first needed.

    ``number`` turns a value of the form into a scalar, which for D(2,1;a) can hold a.

    EXAMPLES:

    In osp(1|2) the second root vector is [e, e], and its bracket with f is 2 e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.structure_constants import Letter
        sage: constants = QuantumSupergroup("osp(1|2)", q=1).normal_form.constants
        sage: e, f, E = Letter(1, 0), Letter(-1, 0), Letter(1, 1)
        sage: constants.bracket(e, e), constants.bracket(E, f)
        ({Letter(kind=1, place=1): 1}, {Letter(kind=1, place=0): 2})
    """

    def __init__(
        self, algebra: Superalgebra, roots: list[RootVector], number: Callable[[Number], Scalar]
    ) -> None:
        self._algebra, self._roots, self._number = algebra, roots, number
        self._places = {root.counts: place for place, root in enumerate(roots)}
        self._lowering = [
            Letter(LOWERING, p) for counts, p in self._places.items() if sum(counts) == 1
        ]
        self._known: dict[tuple[Letter, Letter], LieTerms] = {}

    def parity(self, x: Letter) -> int:
        """0 or 1."""
        return 0 if x.kind == CARTAN else self._roots[x.place].parity

    def weight(self, x: Letter) -> Coordinates:
        """The root, or zero."""
        zero = self._algebra.zero()
        return (
            zero if x.kind == CARTAN else shifted(zero, sparse(self._roots[x.place].weight), x.kind)
        )

    def cartan(self, weight: Root) -> LieTerms:
        """h_weight."""
        coefficients = sparse(self._algebra.on_cartan_basis(weight))
        return {Letter(CARTAN, place): self._number(c) for place, c in coefficients.items()}

    def _sign(self, x: Letter, y: Letter) -> int:
        return -1 if self.parity(x) and self.parity(y) else 1

    def bracket(self, x: Letter, y: Letter) -> LieTerms:
        """[x, y]. The caller must not change it."""
        # In a large rank the induction is too deep for Python's stack, so it goes in stages.
        waiting = [(x, y)]
        while (x, y) not in self._known:
            try:
                self._at_depth(*waiting[-1], 0)
                waiting.pop()
            except _TooDeep as needed:
                waiting.append(needed.args)
        return self._known[x, y]

    def _at_depth(self, x: Letter, y: Letter, depth: int) -> LieTerms:
        if (x, y) not in self._known:
            if depth > _DEPTH:
                raise _TooDeep(x, y)
            self._known[x, y] = self._new_bracket(x, y, partial(self._at_depth, depth=depth + 1))
        return self._known[x, y]

    def _new_bracket(self, x: Letter, y: Letter, known: _Brackets) -> LieTerms:
        """One step of the induction, which takes the brackets that it needs from ``known``."""
        if x.kind == CARTAN:
            value = self._algebra.pair(self._algebra.cartan_basis[x.place], self.weight(y))
            return {y: self._number(value)} if value else {}
        if y.kind == CARTAN or (x.kind, y.kind) == (LOWERING, RAISING):
            return scaled(self._number(-self._sign(x, y)), known(y, x))
        left, right = self._roots[x.place], self._roots[y.place]
        if x.kind == y.kind == RAISING:
            return self._of_raising(x, y, known)
        if x.kind == LOWERING or sum(left.counts) < sum(right.counts):
            return {z.mirrored(): c for z, c in known(y.mirrored(), x.mirrored()).items()}
        if left is not right and tuple(map(sub, left.counts, right.counts)) not in self._places:
            return {}
        if isinstance(left.definition, Bracket):
            first, second = (Letter(RAISING, place) for place in left.definition[:2])
            return self._by_jacobi(first, second, y, known)
        sign = self._algebra.relation_sign(left.definition)
        return scaled(self._number(sign), self.cartan(sparse(left.weight)))

    def _by_jacobi(self, x: Letter, y: Letter, z: Letter, known: _Brackets) -> LieTerms:
        """[[x, y], z] = [x, [y, z]] - (-1)^([x][y]) [y, [x, z]]."""
        total: LieTerms = {}
        for outer, inner, sign in ((x, y, 1), (y, x, -self._sign(x, y))):
            for letter, c in known(inner, z).items():
                add_multiple(total, sign * c, known(outer, letter))
        return total

    def _of_raising(self, x: Letter, y: Letter, known: _Brackets) -> LieTerms:
        """The bracket of two E, from its bracket with an f_k that does not kill the root vector."""
        counts = tuple(map(add, self._roots[x.place].counts, self._roots[y.place].counts))
        if counts not in self._places:
            return {}
        z = Letter(RAISING, self._places[counts])
        f = next(f for f in self._lowering if known(z, f))
        ((lower, c),) = known(z, f).items()
        return {z: value / c} if (value := self._by_jacobi(x, y, f, known).get(lower)) else {}

    def form(self, x: Letter, y: Letter) -> Scalar:
        """
        The invariant form, on two elements of opposite weights. It vanishes on all other pairs.

        It is even and supersymmetric, and has (h_mu, h_nu) = (mu, nu). By its invariance,
        [x, y] = (x, y) h_b for root vectors x and y of the roots b and -b.

        EXAMPLES:

        It is antisymmetric on the odd part::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.pbw.structure_constants import Letter
            sage: constants = QuantumSupergroup("osp(1|2)", q=1).normal_form.constants
            sage: e, f = Letter(1, 0), Letter(-1, 0)
            sage: constants.form(e, f), constants.form(f, e)
            (1, -1)
        """
        if x.kind == y.kind == CARTAN:
            basis = self._algebra.cartan_basis
            return self._number(self._algebra.pair_roots(basis[x.place], basis[y.place]))
        h, c = next(iter(self.cartan(sparse(self.weight(x))).items()))
        return self.bracket(x, y)[h] / c
