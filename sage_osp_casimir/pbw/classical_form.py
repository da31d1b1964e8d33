"""
Products at q = 1, in the enveloping algebra of the Lie superalgebra.

A monomial is F_u h^n E_v. The words u and v are those of any other q. In the place of the weight of
a K stand the exponents n of the elements of the ``cartan_basis``, with zeros after them up to the
length of a weight.

ALGORITHM:

That of ``normal_form.py``, with the same root vectors and the same straightening. Two things
differ. Two root vectors commute up to their bracket, which ``structure_constants.py`` has. And an h
that passes a root vector is not multiplied by a scalar, but has one added to it.

REFERENCES:

- [Mus2012]_, for the Poincare-Birkhoff-Witt theorem of a Lie superalgebra
"""

from __future__ import annotations

from functools import cache
from itertools import product
from math import comb, prod
from operator import add

from ..rings.fast_fraction import Scalar
from ..rings.scalar_ring import ScalarRing
from ..rings.sparse import add_multiple
from ..roots.coordinates import Coordinates, Root, shifted
from ..roots.superalgebra import Superalgebra
from ..support.size_limits import check_limit
from .normal_form import Monomial, NormalForm, Terms
from .straightening import Combination, Word
from .structure_constants import CARTAN, LOWERING, RAISING, Letter, LieTerms, StructureConstants

# A polynomial in the h, by the exponents of its terms.
_Polynomial = dict[Coordinates, Scalar]


class ClassicalForm(NormalForm):
    """
    The multiplication at q = 1.

    EXAMPLES:

    For osp(1|2), e f = -f e + h. The simple root has norm -1, and so e h = (h + 1) e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: form = QuantumSupergroup("osp(1|2)", q=1).normal_form
        sage: e, f, h = {((), (0,), (0,)): 1}, {((0,), (0,), ()): 1}, {((), (1,), ()): 1}
        sage: form.product(e, f)
        {((), (1,), ()): 1, ((0,), (0,), (0,)): -1}
        sage: form.product(e, h)
        {((), (0,), (0,)): 1, ((), (1,), (0,)): 1}
    """

    cartan_basis: list[Root]

    def __init__(self, algebra: Superalgebra, ring: ScalarRing) -> None:
        super().__init__(
            algebra, ring.power, ring.specialization_of_rules(algebra.form_denominator)
        )
        self.cartan_basis, self._number = algebra.cartan_basis, ring.number
        self.constants = StructureConstants(algebra, self.roots, ring.number)
        self._moved = cache(self._new_moved)

    def monomial(self, x: Letter) -> Monomial:
        """That of one element of the basis of the Lie superalgebra."""
        word, zero = (x.place,), self._zero_weight
        cartan = shifted(zero, {x.place: 1}) if x.kind == CARTAN else zero
        return word * (x.kind == LOWERING), cartan, word * (x.kind == RAISING)

    def lifted(self, x: LieTerms) -> Terms:
        """An element of the Lie superalgebra, in the enveloping algebra."""
        return {self.monomial(letter): c for letter, c in x.items()}

    def h(self, weight: Root) -> Terms:
        return self.lifted(self.constants.cartan(weight))

    def K(self, weight: Root) -> Terms:
        return {((), self._zero_weight, ()): self._one}

    def _rule(self, left: int, right: int) -> Combination:
        """x y = (-1)^([x][y]) y x + [x, y]. For an odd x = y this says that x^2 = [x, x] / 2."""
        bracket = self.constants.bracket(Letter(RAISING, left), Letter(RAISING, right))
        if left == right:
            return {(z.place,): c / 2 for z, c in bracket.items()}
        return {(right, left): self._sign(left, right)} | {
            (z.place,): c for z, c in bracket.items()
        }

    def _commutation_of_root_vectors(self, upper: int, lower: int) -> Terms:
        bracket = self.constants.bracket(Letter(RAISING, upper), Letter(LOWERING, lower))
        exchanged = (lower,), self._zero_weight, (upper,)
        return {exchanged: self._sign(upper, lower)} | self.lifted(bracket)

    def _new_moved(self, exponents: Coordinates, word: Word) -> _Polynomial:
        """
        The P in h^n F_word = F_word P and in E_word h^n = P E_word.

        Each h_mu becomes h_mu - (mu, wt E_word), and the powers are expanded.

        EXAMPLES:

        For osp(1|2), e h^2 = (h + 1)^2 e::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("osp(1|2)", q=1).normal_form._new_moved((2,), (0,))
            {(0,): 1, (1,): 2, (2,): 1}
        """
        size = prod(n + 1 for n in exponents) * sum(exponents)
        check_limit("max_terms", size, "moving these h past a root vector takes {} factors")
        weight, expansions = self.weight(((), exponents, word)), []
        for place, n in enumerate(exponents):
            shift = n and -self._number(self.algebra.pair(self.cartan_basis[place], weight))
            powers = range(n + 1) if shift else [n]
            expansions.append([(k, comb(n, k) * shift ** (n - k)) for k in powers])
        terms = (zip(*choice) for choice in product(*expansions))
        return {key: prod(factors, start=self._one) for key, factors in terms}

    def _add_product(self, total: Terms, scalar: Scalar, x: Monomial, y: Monomial) -> None:
        """As for any other q, but the two h^n become polynomials as they move to the middle."""
        (left_lower, m, left_upper), (right_lower, n, right_upper) = x, y
        has_left, has_right = any(m), any(n)
        for (lower, middle, upper), value in self._commutation(left_upper, right_lower).items():
            cartan = {middle: scalar * value}
            if has_left:
                cartan = _times(cartan, self._moved(m, lower) if lower else {m: self._one})
            if has_right:
                cartan = _times(cartan, self._moved(n, upper) if upper else {n: self._one})
            uppers = self._raising.product(upper, right_upper)
            for u, a in self._raising.product(lower, left_lower).items():
                for v, b in uppers.items():
                    factor = a * b
                    for exponents, c in cartan.items():
                        key, term = (u, exponents, v), factor * c
                        known = total.get(key)
                        total[key] = term if known is None else known + term


def _times(left: _Polynomial, right: _Polynomial) -> _Polynomial:
    total: _Polynomial = {}
    for m, a in left.items():
        add_multiple(total, a, {tuple(map(add, m, n)): b for n, b in right.items()})
    return total
