"""
Products in the whole algebra, in the basis F_u K_mu E_v of its triangular decomposition.

Here E_v is the product of the root vectors in the ordered word v, and K_mu = q^(h_mu). Let omega be
the map that exchanges e_i and f_i, fixes K_mu and reverses products, with no graded sign. It
preserves the relations, and F_u is defined as omega(E_u). So the factors of F_u descend, and each
rule for the E gives one for the F.

ALGORITHM:

In a product of two monomials, the E of the first are commuted past the F of the second, by
induction down to the relation between e_i and f_j. The K then move to the middle, and the words on
either side are put in order by ``pbw/straightening.py``.

REFERENCES:

- [DGL2005]_, for the relations between the generators
- [Jan1996]_, for the triangular decomposition, in the case of a Lie algebra
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product
from math import prod
from operator import add, mul

from ..rings.fast_fraction import Scalar
from ..rings.scalar_ring import ScalarRing
from ..rings.sparse import add_multiple, add_to, scaled, unchanged
from ..roots.coordinates import Coordinates, Root, read_number, shifted, sparse
from ..roots.superalgebra import Superalgebra
from ..support.progress import tracked, watched
from ..support.size_limits import check_limit
from ..support.type_aliases import Number
from .relations import Relations
from .root_vectors import Bracket, root_vectors
from .straightening import Combination, Straightening, Word

# F_u K_mu E_v, as (u, mu, v).
Monomial = tuple[Word, Coordinates, Word]
Terms = dict[Monomial, Scalar]
# An element of a tensor power, with one monomial for each factor.
TensorTerms = dict[tuple[Monomial, ...], Scalar]


@lru_cache(maxsize=2**15)
def _sum_of_weights(mu: Coordinates, nu: Coordinates) -> Coordinates:
    """
    mu + nu, as a tuple that many monomials share.

    A long product has few different K. With a new tuple of Sage's rationals in each monomial, much
    of the time would go to making and comparing those, and to the garbage collector's visits.
    """
    return _shared(tuple(map(add, mu, nu)))


@lru_cache(maxsize=2**15)
def _shared(weight: Coordinates) -> Coordinates:
    return tuple(map(read_number, weight))


class NormalForm:
    """
    The multiplication over one field, which finds its rules as it needs them.

    If it ``is_scaled``, each E and F stands for q - 1/q times the root vector. The Lax operator is
    a polynomial in those, and so are most rules. The invariants are then found with short
    coefficients that have no denominators.

    EXAMPLES:

    For osp(1|2) at q = 4, e f = -f e + (K - K^-1) / (q - 1/q)::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
        sage: e, f = {((), (0,), (0,)): QQ(1)}, {((0,), (0,), ()): QQ(1)}
        sage: form.product(e, f)
        {((), (-1,), ()): -4/15, ((), (1,), ()): 4/15, ((0,), (0,), (0,)): -1}
    """

    # At q = 1 the middle of a monomial is no K, but holds the exponents of the h of these weights.
    cartan_basis: list[Root] | None = None

    def __init__(
        self,
        algebra: Superalgebra,
        power: Callable[[Number], Scalar],
        specialize: Callable[[Scalar], Scalar],
        is_scaled: bool = False,
    ) -> None:
        # ``power`` gives the powers of q, and ``specialize`` takes a generic coefficient there.
        self.algebra, self.power, self._specialize = algebra, power, specialize
        self.roots = root_vectors(algebra)
        # The place of each node's generator among the root vectors.
        self.simple = {
            root.definition: place
            for place, root in enumerate(self.roots)
            if not isinstance(root.definition, Bracket)
        }
        self._one, self._zero_weight = power(0), algebra.zero()
        self.scale = power(1) - power(-1) if is_scaled else self._one
        self.relations = Relations(algebra, self.roots)
        self._raising = Straightening(self.roots, self._one, self._rule)
        self._commutation = cache(self._new_commutation)
        self._pairing = cache(self._new_pairing)

    def in_scaled_root_vectors(self, generic: ScalarRing | None = None) -> NormalForm:
        """
        The scaled form. It shares the generic rules, which are slow to find in a large rank.

        It is for this q, unless a ring of the ``generic`` q is given.

        EXAMPLES:

        For osp(1|2) at q = 4, the scaled generators have e f = -f e + (q - 1/q) (K - K^-1)::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: e, f = {((), (0,), (0,)): QQ(1)}, {((0,), (0,), ()): QQ(1)}
            sage: form.in_scaled_root_vectors().product(e, f)
            {((), (-1,), ()): -15/4, ((), (1,), ()): 15/4, ((0,), (0,), (0,)): -1}
        """
        scalars = (self.power, self._specialize) if generic is None else (generic.power, unchanged)
        scaled_form = NormalForm(self.algebra, *scalars, is_scaled=True)
        scaled_form.relations = self.relations
        return scaled_form

    def K(self, weight: Root) -> Terms:
        """K_weight."""
        return {((), shifted(self._zero_weight, weight), ()): self._one}

    def h(self, weight: Root) -> Terms:
        """h_weight, which only the algebra at q = 1 has."""
        raise ValueError("the h are elements only at q = 1: for another q see K() and cartan()")

    def _rule(self, left: int, right: int) -> Combination:
        """
        The generic rule for two root vectors, at this q and in this scaling.

        EXAMPLES:

        For osp(1|2) at q = 4, E_0^2 = E_1 / (1 + q). Scaling multiplies that by q - 1/q::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: form._rule(0, 0), form.in_scaled_root_vectors()._rule(0, 0)
            ({(1,): 1/5}, {(1,): 3/4})
        """
        generic = self.relations.rule(left, right)
        images = ((word, self._specialize(c)) for word, c in generic.items())
        # The left side of a rule has two scaled factors, and a term on the right has len(word).
        return {word: c * self.scale ** (2 - len(word)) for word, c in images if c}

    def weight(self, monomial: Monomial) -> Coordinates:
        """
        The weight in the adjoint action.

        EXAMPLES:

        For osp(1|2), the F of delta times the square of the E of 2 delta has weight 3 delta::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: form.weight(((0,), (0,), (1, 1)))
            (3,)
        """
        (lower, _, upper), weight = monomial, self._zero_weight
        for word, sign in ((upper, 1), (lower, -1)):
            for place in set(word):
                weight = shifted(weight, sparse(self.roots[place].weight), sign * word.count(place))
        return weight

    def parity(self, monomial: Monomial) -> int:
        """
        The number of odd root vectors, modulo 2.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: form.parity(((0,), (0,), (1, 1))), form.parity(((0,), (0,), (0,)))
            (1, 0)
        """
        lower, _, upper = monomial
        return sum(self.roots[place].parity for place in lower + upper) % 2

    def _new_pairing(self, mu: Coordinates, word: Word) -> Number:
        """(mu, the weight of E_word)."""
        return self.algebra.pair(sparse(mu), self.weight(((), mu, word)))

    def product(self, left: Terms, right: Terms) -> Terms:
        """
        The product of two elements.

        EXAMPLES:

        For osp(1|2) at q = 4, e K = q K e, as the simple root has norm -1::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: e, K = {((), (0,), (0,)): QQ(1)}, {((), (1,), ()): QQ(1)}
            sage: form.product(K, e), form.product(e, K)
            ({((), (1,), (0,)): 1}, {((), (1,), (0,)): 4})
        """
        check_limit("max_terms", len(left) * len(right), "the product has {} pairs of terms")
        return self._product(left, right)

    def _product(self, left: Terms, right: Terms) -> Terms:
        total: Terms = {}
        for x, a in watched("the product", left.items()):
            for y, b in watched("terms", right.items()) if len(right) > 1 else right.items():
                self._add_product(total, a * b, x, y)
            if len(total) > 1000:
                check_limit("max_terms", len(total), "the product has at least {} terms")
        # Few terms cancel, and to copy the others would hash them again.
        for monomial in [monomial for monomial, value in total.items() if not value]:
            del total[monomial]
        return total

    def product_of_tensors(self, left: TensorTerms, right: TensorTerms) -> TensorTerms:
        """
        The product in a tensor power, with a sign -1 each time one odd factor passes another.

        EXAMPLES:

        For an odd e, (1 # e) (e # 1) = -e # e::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: one, e = ((), (0,), ()), ((), (0,), (0,))
            sage: form.product_of_tensors({(one, e): QQ(1)}, {(e, one): QQ(1)}) == {(e, e): -1}
            True
            sage: form.product_of_tensors({(e, one): QQ(1)}, {(one, e): QQ(1)}) == {(e, e): 1}
            True
        """
        one, parity, total = self._one, cache(self.parity), TensorTerms()
        times = cache(lambda x, y: self.product({x: one}, {y: one}))
        for xs, a in tracked("the product", left.items()):
            passed = [sum(map(parity, xs[i + 1 :])) for i in range(len(xs))]
            for ys, b in watched("terms", right.items()):
                is_negated = sum(map(mul, passed, map(parity, ys))) % 2
                terms: TensorTerms = {}
                for choice in product(*(times(*pair).items() for pair in zip(xs, ys))):
                    monomials, values = zip(*choice)
                    terms[monomials] = prod(values, start=one)
                add_multiple(total, -a * b if is_negated else a * b, terms)
        return total

    def _add_product(self, total: Terms, scalar: Scalar, x: Monomial, y: Monomial) -> None:
        """
        Add scalar x y to the total, for the monomials x = F_u K_mu E_v and y = F_u' K_nu E_v'.

        First E_v F_u' is written as a sum of monomials F_a K_m E_b, with the signs of passing an E
        across an F. Then the K move to the middle, by

            K_mu F_a = q^-(mu, wt E_a) F_a K_mu,    E_b K_nu = q^-(nu, wt E_b) K_nu E_b.

        Last, by the reordering rules, which hold the other signs, E_b E_v' is put in order, and so
        is F_u F_a = omega(E_a E_u).

        EXAMPLES:

        For osp(1|2) at q = 4, (K e) (K e) = q K^2 e^2, and e^2 = E_1 / (1 + q)::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: total, Ke = {}, ((), (1,), (0,))
            sage: form._add_product(total, QQ(1), Ke, Ke); total
            {((), (2,), (1,)): 4/5}
        """
        (left_lower, mu, left_upper), (right_lower, nu, right_upper) = x, y
        outer, one, pairing = _sum_of_weights(mu, nu), self._one, self._pairing
        for (lower, middle, upper), value in self._commutation(left_upper, right_lower).items():
            if exponent := pairing(mu, lower) + pairing(nu, upper):
                value = value * self.power(-exponent)
            cartan = outer if middle is self._zero_weight else _sum_of_weights(outer, middle)
            uppers = self._raising.product(upper, right_upper)
            for u, a in self._raising.product(lower, left_lower).items():
                partial = value if a is one else value * a
                for v, b in uppers.items():
                    # The scalar comes last: it may be long, while products of short ones recur.
                    key, term = (u, cartan, v), scalar * (partial if b is one else partial * b)
                    known = total.get(key)
                    total[key] = term if known is None else known + term

    def _new_commutation(self, upper: Word, lower: Word) -> Terms:
        """
        E_upper F_lower, by induction down to two root vectors.

        By omega, the two words can change places, so let ``upper`` be the more complex. A word of
        several root vectors is cut in two.

        EXAMPLES:

        For sl(2) at q = 4, e^2 f = f e^2 + ((1 + q^-2) K - (1 + q^2) K^-1) e / (q - 1/q)::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: form = QuantumSupergroup("A1", q=4).normal_form
            sage: form._new_commutation((0, 0), (0,))
            {((), (-1, 1), (0,)): -68/15, ((), (1, -1), (0,)): 17/60, ((0,), (0, 0), (0, 0)): 1}
        """
        if not (upper and lower):
            return {(lower, self._zero_weight, upper): self._one}
        if self._complexity(lower) > self._complexity(upper):
            return {(v, mu, u): c for (u, mu, v), c in self._commutation(lower, upper).items()}
        if middle := len(upper) // 2:
            return self._in_turn(self._one, upper[:middle], upper[middle:], lower)
        return self._commutation_of_root_vectors(upper[0], lower[0])

    def _in_turn(self, scalar: Scalar, first: Word, second: Word, lower: Word) -> Terms:
        """scalar E_first (E_second F_lower)."""
        rest = self._commutation(second, lower)
        return self._product({((), self._zero_weight, first): scalar}, rest)

    def _commutation_of_root_vectors(self, upper: int, lower: int) -> Terms:
        """
        E F for two root vectors, where F is no higher. The E is written as its bracket, down to

            e_i f_j = (-1)^([e_i][f_j]) f_j e_i + delta_ij s_i (K_i - K_i^-1) / (q - 1/q).
        """
        root = self.roots[upper]
        if isinstance(root.definition, Bracket):
            left, right, sign, exponent = root.definition
            total = self._in_turn(self._one, (left,), (right,), (lower,))
            add_to(total, self._in_turn(-sign * self.power(exponent), (right,), (left,), (lower,)))
            return scaled(1 / self.scale, total)
        total = {((lower,), self._zero_weight, (upper,)): self._sign(upper, lower)}
        if upper == lower:
            q_difference = self.power(1) - self.power(-1)
            scalar = self.algebra.relation_sign(root.definition) * self.scale**2 / q_difference
            total[(), root.weight, ()] = scalar
            total[(), tuple(-value for value in root.weight), ()] = -scalar
        return total

    def _sign(self, left: int, right: int) -> Scalar:
        """The sign of exchanging two root vectors, which is -1 if both are odd."""
        return -self._one if self.roots[left].parity and self.roots[right].parity else self._one

    def _complexity(self, word: Word) -> tuple[int, int]:
        return len(word), sum(self.roots[word[0]].counts)
