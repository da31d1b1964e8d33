"""
The action on a Verma module and on its simple quotient, as plain data over an exact field.

Let v be the highest weight vector, of weight Lambda. By the Poincaré-Birkhoff-Witt theorem the
F_u v are a basis of the Verma module, where u runs through the ordered words of root vectors. A
word lists the places of its root vectors, and its last letter is the leftmost factor. A vector is a
dictionary from words to coefficients. The *depth* of a weight mu is Lambda - mu, given by its
coefficients on the simple roots.

Unless q is a root of unity, Shapovalov's determinant says where the contravariant form degenerates.
At the depth eta it is a product of powers of the quantum numbers

    [(Lambda + rho, beta) - n (beta, beta) / 2]_q,

over some positive roots beta and integers n > 0 with n beta <= eta. An even root that is not twice
an odd one takes every n, an odd root of nonzero norm the odd n, and an isotropic root n = 1. Each
of these factors occurs at the depth n beta. For an odd root of nonzero norm, an even n gives
q^x + q^-x in the place of [x]_q, which never vanishes. The sources below treat Lie superalgebras
and quantum groups apart. For quantum supergroups the formula is checked, at small depths, in
``tests/modules/verma/test_verma_modules.py``.

ALGORITHM:

The f_i act by reordering, and their rules are the mirror images of those of the e_i: the product
F_u F_w is omega(E_w E_u), for the anti-automorphism omega that takes e_i to f_i. An e_i is moved to
the right by the Leibniz rule, until it kills v. Only the quantum numbers [x]_q enter, and never
q - 1/q by itself, so q may be 1.

Below the highest weight, a vector is zero in the simple quotient exactly when all its images under
the e_i are. So the quotient is built one weight space after another. The images give the relations
among the ordered words, and those words that do not depend on earlier ones are the basis.

REFERENCES:

- [Sha1972]_, for the determinant of a semisimple Lie algebra
- [DK1990]_, for that of a quantum group
- [Mus2012]_, for Verma modules and the determinant of a Lie superalgebra
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, cached_property
from itertools import product
from math import prod
from operator import le, sub
from typing import cast

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ...pbw.normal_form import Monomial, NormalForm, Terms
from ...pbw.root_vectors import Bracket
from ...pbw.straightening import Combination, Straightening, Word
from ...rings.echelon import basis, kernel, relations
from ...rings.fast_fraction import Scalar
from ...rings.scalar_ring import RingMap, ScalarRing
from ...rings.sparse import Vector, add_multiple
from ...roots.coordinates import Coordinates, Depth, shifted, sparse
from ...support.progress import Progress, tracked
from ...support.size_limits import check_limit
from ...support.type_aliases import Number
from ..actions.special_values import is_root_of_unity


class VermaAction:
    """
    The Verma module with the highest weight ``highest``, over a ring that is an exact field.

    It keeps what it has computed. The caller must not change a combination that it returns.

    EXAMPLES:

    The root vectors of sl(3) have the places 0, 1 and 2::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: action = QuantumSupergroup("A2").verma_module([0, 0, 0]).action
        sage: [root.counts for root in action.roots]
        [(1, 0), (1, 1), (0, 1)]
        sage: action.words((1, 1))
        [(0, 2), (1,)]
    """

    def __init__(self, form: NormalForm, ring: ScalarRing, highest: Coordinates) -> None:
        self.algebra, self.roots, self.simple = form.algebra, form.roots, form.simple
        self.ring, self.highest, self.one = ring, highest, ring.power(0)
        self._relations, self._cartan_basis = form.relations, form.cartan_basis
        self._specialize = ring.specialization_of_rules(self.algebra.form_denominator)
        self._straightening = Straightening(self.roots, self.one, self._rule)
        self._by_generator: dict[tuple[int, Word], Combination] = {}
        self._forms: dict[tuple[Word, Word], Scalar] = {((), ()): self.one}
        self._number, self._commutator = cache(ring.number), cache(self._new_commutator)
        self._by_root_vector = cache(self._new_root_vector)
        self.words = cache(self._words)

    def _rule(self, left: int, right: int) -> Combination:
        """
        E_left E_right in ordered words, at our q, for two places that are out of order.

        EXAMPLES:

        In sl(3), e_2 e_1 = e_1 e_2 - [e_1, e_2]::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([0, 0, 0]).action
            sage: sorted(action._rule(2, 0).items())
            [((0, 2), 1), ((1,), -1)]
        """
        generic = self._relations.rule(left, right)
        return {word: image for word, c in generic.items() if (image := self._specialize(c))}

    # Weight spaces

    def depth(self, word: Word) -> Depth:
        """
        The sum of the roots of a word, by its coefficients on the simple roots.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A2").verma_module([0, 0, 0]).action.depth((0, 0, 1))
            (3, 1)
        """
        runs = [(self.roots[place].counts, word.count(place)) for place in set(word)]
        return tuple(sum(counts[i] * n for counts, n in runs) for i in range(len(self.simple)))

    def weight(self, word: Word) -> Coordinates:
        """
        The weight of the vector of a word.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A2").verma_module([var("a"), 0, 0]).action.weight((0, 0, 1))
            (a - 3, 2, 1)
        """
        weight = self.highest
        for root, count in zip(self.algebra.simple_roots, self.depth(word)):
            weight = shifted(weight, root, -count)
        return weight

    def _words(self, depth: Depth) -> list[Word]:
        """
        The basis at a depth, sorted. A weight space that is too large is refused.

        EXAMPLES:

        Their number is Kostant's partition function. In gl(2|1) the roots at the places 1 and 2 are
        odd, and so are not repeated::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A2").verma_module([0, 0, 0]).action.words((2, 2))
            [(0, 0, 2, 2), (0, 1, 2), (1, 1)]
            sage: QuantumSupergroup("gl(2|1)").verma_module([0, 0, 0]).action.words((2, 2))
            [(0, 1, 2)]
        """
        check_limit("max_terms", sum(depth), "a monomial of this weight has up to {} factors")
        words: list[Word] = []
        odd = [i for i, parity in enumerate(self.algebra.node_parities) if parity]
        with Progress("monomials", 2) as progress:
            for tried, (chosen, rest) in enumerate(self._without_generators(depth)):
                check_limit("max_terms", tried, "listing this weight space takes at least {} steps")
                # The generators make up the rest, unless an odd one would come twice.
                if all(rest[i] < 2 for i in odd):
                    generators = (self.simple[i] for i, n in enumerate(rest) for _ in range(n))
                    words.append(tuple(sorted([*chosen, *generators])))
                    size, factors = len(words), len(words) * sum(depth)
                    check_limit(
                        "max_dimension", size, "this weight space has dimension at least {}"
                    )
                    check_limit("max_terms", factors, "its basis has about {} factors or more")
                progress.advance()
        return sorted(words)

    def _without_generators(self, depth: Depth) -> Iterator[tuple[Word, Depth]]:
        """
        Each ordered word with no simple root that fits into the depth, and what it leaves.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2").verma_module([0, 0, 0]).action
            sage: list(action._without_generators((3, 2)))
            [((), (3, 2)), ((1,), (2, 1)), ((1, 1), (1, 0))]
        """
        fitting = [
            (place, root)
            for place, root in enumerate(self.roots)
            if sum(root.counts) > 1 and all(map(le, root.counts, depth))
        ]
        waiting = [(0, Word(), depth)]
        while waiting:
            first, word, rest = waiting.pop()
            yield word, rest
            for n, (place, root) in enumerate(fitting[first:], first):
                if all(map(le, root.counts, rest)):
                    left = tuple(map(sub, rest, root.counts))
                    waiting.append((n + root.parity, (*word, place), left))

    def reduced(self, vector: Combination) -> Combination:
        """A combination of any ordered words, written in the basis."""
        return vector

    @cached_property
    def degenerate_depths(self) -> list[Depth] | None:
        """
        The n beta whose factors vanish, or ``None`` at a q for which they are not known.

        EXAMPLES:

        For osp(1|2) the weight k delta has n = 2k + 1, which counts only if it is odd::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: [U.verma_module([k]).action.degenerate_depths for k in (0, 1/2, 1, -1)]
            [[(1,)], [], [(3,)], []]

        For gl(1|1) the weight (a|b) is atypical if a + b = 0::

            sage: U, a = QuantumSupergroup("gl(1|1)"), var("a")
            sage: [U.verma_module([a, b]).action.degenerate_depths for b in (a, -a)]
            [[], [(1,)]]
        """
        if is_root_of_unity(self.ring.parameter) or self.ring.working_ring.characteristic():
            return None
        doubles = {tuple(2 * n for n in root.counts) for root in self.roots if root.parity}
        point, depths = shifted(self.highest, sparse(self.algebra.rho)), []
        for root in (root for root in self.roots if root.counts not in doubles):
            beta = sparse(root.weight)
            norm, label = self.algebra.pair_roots(beta, beta), self.algebra.pair(beta, point)
            n = 2 * label / QQ(norm) if norm else int(label == 0)
            if n in ZZ and n > 0 and (ZZ(n) % 2 or not root.parity):
                depths.append(tuple(int(n) * count for count in root.counts))
        return depths

    def may_have_radical(self, depth: Depth) -> bool:
        """
        False if the contravariant form of the Verma module is known to have full rank there.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1").verma_module([2, 0]).action
            sage: [n for n in range(6) if action.may_have_radical((n,))]
            [3, 4, 5]
        """
        if self.degenerate_depths is None:
            return any(depth)
        return any(all(map(le, least, depth)) for least in self.degenerate_depths)

    # The action

    def _times(self, left: Combination, right: Combination) -> Combination:
        """
        The product of two combinations of the F_u.

        EXAMPLES:

        In sl(3), f_1 f_2 = f_2 f_1 - [f_2, f_1]::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([0, 0, 0]).action
            sage: sorted(action._times({(0,): 1}, {(2,): 1}).items())
            [((0, 2), 1), ((1,), -1)]
        """
        return self._straightening.times(right, left)

    def _new_commutator(self, i: int, place: int, label: Number) -> Combination:
        """
        The combination of the F_u that [e_i, F_place] is on a vector with (alpha_i, mu) = label.

        For a bracket, [e, X Y] = [e, X] Y + (-1)^([e][X]) X [e, Y], where Y changes the label.

        EXAMPLES:

        In sl(3), [e_1, f_1] = h_1 and [e_1, [f_2, f_1]] = [f_2, h_1] = -f_2::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([0, 0, 0]).action
            sage: [action._new_commutator(0, place, 5) for place in range(3)]
            [{(): 5}, {(2,): -1}, {}]
        """
        algebra, definition = self.algebra, self.roots[place].definition
        if not self.roots[place].counts[i]:
            return {}
        if not isinstance(definition, Bracket):
            number = algebra.relation_sign(i) * self._number(label)
            return {(): number} if number else {}
        left, right, sign, exponent = definition
        total: Combination = {}
        scalars = self.one, -sign * self.ring.power(exponent)
        for (x, y), scalar in zip(((right, left), (left, right)), scalars):
            add_multiple(
                total, scalar, self._leibniz(i, x, (y,), label, self._commutator(i, y, label))
            )
        return total

    def _leibniz(
        self, i: int, x: int, word: Word, label: Number, known: Combination
    ) -> Combination:
        """
        [e_i, F_x F_word] on a vector with that label, where [e_i, F_word] is known.

        EXAMPLES:

        In sl(2), [e, f f] = h f + f h is (3 + 5) f on a vector with h = 5::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1", q=1).verma_module([0, 0]).action
            sage: action._leibniz(0, 0, (0,), 5, {(): 5})
            {(0,): 8}
        """
        algebra, alpha = self.algebra, self.algebra.simple_roots[i]
        lowered = label - sum(
            word.count(p) * algebra.pair(alpha, self.roots[p].weight) for p in set(word)
        )
        total = self._times(self._commutator(i, x, lowered), {word: self.one})
        is_negated = algebra.node_parities[i] and self.roots[x].parity
        add_multiple(
            total, -self.one if is_negated else self.one, self._times({(x,): self.one}, known)
        )
        return total

    def _by_e(self, i: int, word: Word) -> Combination:
        """
        e_i F_word v, from the same for each beginning of the word, which is a vector nearer to v.

        EXAMPLES:

        In sl(2), e f^3 v = [3] [a - 2] f^2 v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1").verma_module([var("a"), 0]).action
            sage: number, (a, _) = action.ring.number, action.highest
            sage: action._by_e(0, (0, 0, 0)) == {(0, 0): number(3) * number(a - 2)}
            True
        """
        known, length = self._by_generator, len(word)
        while length and (i, word[:length]) not in known:
            length -= 1
        image = known[i, word[:length]] if length else {}
        label = self.algebra.pair(self.algebra.simple_roots[i], self.highest)
        for n in tracked("factors", range(length, len(word))):
            image = known[i, word[: n + 1]] = self._leibniz(i, word[n], word[:n], label, image)
        return image

    def _new_root_vector(self, place: int, word: Word) -> Combination:
        """
        E_place F_word v. A root vector that is a bracket acts through its two parts.

        EXAMPLES:

        For the highest root theta of sl(3), E F v = (Lambda, theta) v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([7, 3, 2]).action
            sage: action._new_root_vector(1, (1,))
            {(): 5}
        """
        definition = self.roots[place].definition
        if not isinstance(definition, Bracket):
            return self._by_e(definition, word)
        if not all(map(le, self.roots[place].counts, self.depth(word))):
            return {}
        left, right, sign, exponent = definition
        total = self._raised((left, right), {word: self.one})
        add_multiple(
            total, -sign * self.ring.power(exponent), self._raised((right, left), {word: self.one})
        )
        return total

    def _raised(self, places: Word, vector: Combination) -> Combination:
        """
        The product of the E at some places, applied to a vector of the Verma module.

        EXAMPLES:

        In sl(2), e^2 f^2 v = 2 a (a - 1) v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1", q=1).verma_module([var("a"), 0]).action
            sage: action._raised((0, 0), {(0, 0): 1})
            {(): 2*a^2 - 2*a}
        """
        for place in reversed(places):
            vector, previous = {}, vector
            for word, c in previous.items():
                add_multiple(vector, c, self._by_root_vector(place, word))
        return vector

    def image(self, terms: Terms, vector: Combination, convert: RingMap) -> Combination:
        """
        Some terms times a vector. ``convert`` leads into the ring of their coefficients.

        EXAMPLES:

        (e + 2 f) f v in sl(2), with the coefficients taken modulo 3::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1", q=1).verma_module([7, 0]).action
            sage: e, f = ((), (0, 0), (0,)), ((0,), (0, 0), ())
            sage: sorted(action.image({e: 1, f: 2}, {(0,): 1}, GF(3)).items())
            [((), 1), ((0, 0), 2)]
        """
        total: Combination = {}
        for monomial, scalar in tracked("the action", terms.items()):
            for word, c in vector.items():
                if image := self._by_monomial(monomial, word):
                    add_multiple(total, scalar * c, {u: convert(x) for u, x in image.items()})
        return total

    def _by_monomial(self, monomial: Monomial, word: Word) -> Combination:
        """
        F_u K_mu E_w, applied to the vector of a word.

        EXAMPLES:

        In sl(2), f K e takes f v to q^2 [2] f v if v has the label 2. At q = 4 that is 68::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1", q=4).verma_module([2, 0]).action
            sage: action._by_monomial(((0,), (1, -1), (0,)), (0,))
            {(0,): 68}
        """
        lower, mu, upper = monomial
        vector = self._raised(upper, {word: self.one})
        if not vector:
            return {}
        scalar = self._cartan_value(mu, self.weight(next(iter(vector)))) if any(mu) else self.one
        return self.reduced(self._times({lower: scalar}, vector))

    def _cartan_value(self, middle: Coordinates, weight: Coordinates) -> Scalar:
        """The value at a weight of the K in a monomial, or at q = 1 of its product of h."""
        if self._cartan_basis is not None:
            check_limit("max_terms", sum(middle), "a monomial has {} factors")
            values = (self._number(self.algebra.pair(mu, weight)) for mu in self._cartan_basis)
            return prod(map(pow, values, middle), start=self.one)
        exponent = self.algebra.pair(sparse(middle), weight)
        wide = self.ring.holding([exponent])
        return self.ring.conversion(wide)(wide.power(exponent))

    def form(self, left: Word, right: Word) -> Scalar:
        """
        (F_u v, F_w v). The leftmost factor of F_u passes to the other side as its E.

        EXAMPLES:

        The norm of f^n v in sl(2) is n! a (a - 1) ... (a - n + 1)::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A1", q=1).verma_module([var("a"), 0]).action
            sage: action.form((0, 0, 0), (0, 0, 0)), action.form((0,), (0, 0))
            (6*a^3 - 18*a^2 + 12*a, 0)
        """
        zero, known = 0 * self.one, self._forms
        if self.depth(left) != self.depth(right):
            return zero
        # First the pairs that are needed, from this one up to (v, v); then their values.
        levels, words = [], {right}
        for length in range(len(left), 0, -1):
            words = {w for w in words if (left[:length], w) not in known}
            levels.append({w: self._by_root_vector(left[length - 1], w) for w in words})
            words = {u for image in levels[-1].values() for u in image}
        for length, images in enumerate(tracked("factors", levels[::-1]), 1):
            for w, image in images.items():
                terms = (c * known[left[: length - 1], u] for u, c in image.items())
                known[left[:length], w] = known[w, left[:length]] = sum(terms, zero)
        return known[left, right]

    def singular_vectors(self, depth: Depth) -> list[Combination]:
        """
        A basis of the vectors at a depth that every e_i kills.

        EXAMPLES:

        In sl(3), with the labels x and y, the vector (x + 1) f_2 f_1 v - x f_1 f_2 v is singular if
        x + y + 1 = 0. For x = 2 it is f_2 f_1 v + 2 [f_2, f_1] v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([2, 0, 3]).action
            sage: (vector,) = action.singular_vectors((1, 1))
            sage: vector[(1,)] / vector[0, 2]
            2
        """
        if any(depth) and not self.may_have_radical(depth):
            return []
        words = self.words(depth)
        found = basis(kernel(dict(enumerate(self._images(words)))), self.one)
        return [{words[n]: c for n, c in vector.items()} for vector in found]

    def _images(self, words: list[Word]) -> list[Vector]:
        """
        The sum of the e_i F_u v, for each word u. The summands have different weights.

        EXAMPLES:

        In sl(3), with the labels x = 2 and y = 5, e_1 takes f_2 f_1 v to x f_2 v, and e_2 takes it
        to (y + 1) f_1 v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).verma_module([7, 5, 0]).action
            sage: sorted(action._images([(0, 2)])[0].items())
            [((0,), 6), ((2,), 2)]
        """
        nodes = range(len(self.algebra.simple_roots))
        images = [
            {u: c for i in nodes for u, c in self.reduced(self._by_e(i, word)).items()}
            for word in tracked("basis vectors", words)
        ]
        # To find relations, words serve as indices as well as numbers do.
        return cast("list[Vector]", images)


class SimpleAction(VermaAction):
    """
    The simple quotient: the action on the Verma module, followed by the projection.

    EXAMPLES:

    Like a symmetric power of the vector module, V(a,0,0) of sl(3) has no multiple weights::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: action = QuantumSupergroup("A2").simple_module([var("a"), 0, 0]).action
        sage: [action.words((2, n)) for n in range(4)]
        [[(0, 0)], [(0, 0, 2)], [(0, 0, 2, 2)], []]
    """

    @cached_property
    def _dependent(self) -> dict[Depth, dict[Word, Combination]]:
        """At each depth that has been built, the words outside the basis, written in the basis."""
        return {}

    def _relations_at(self, depth: Depth) -> dict[Word, Combination]:
        """
        The words outside the basis at a depth, written in the basis.

        EXAMPLES:

        In V(a,0,0) of sl(3), f_2 v = 0. So [f_2, f_1] v = f_2 f_1 v::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: action = QuantumSupergroup("A2", q=1).simple_module([var("a"), 0, 0]).action
            sage: action._relations_at((0, 1)), action._relations_at((1, 1))
            ({(2,): {}}, {(1,): {(0, 2): 1}})
        """
        if depth in self._dependent:
            return self._dependent[depth]
        if not self.may_have_radical(depth):
            return {}
        what = (
            "this needs the module down to there, where the Verma module has dimension at least {}"
        )
        check_limit("max_dimension", prod(side + 1 for side in depth), what)
        # This order has each weight space after all those above it.
        box, spaces, size = product(*(range(side + 1) for side in depth)), {}, 0
        for above in box:
            if above not in self._dependent and self.may_have_radical(above):
                spaces[above] = super()._words(above)
                check_limit("max_dimension", size := size + len(spaces[above]), what)
        for above, words in tracked("weight spaces", spaces.items()):
            found = relations(self._images(words))
            self._dependent[above] = {
                word: {words[n]: c for n, c in relation.items()}
                for word, relation in zip(words, found)
                if relation is not None
            }
        return self._dependent[depth]

    def _words(self, depth: Depth) -> list[Word]:
        dependent = self._relations_at(depth)
        return [word for word in super()._words(depth) if word not in dependent]

    def reduced(self, vector: Combination) -> Combination:
        total: Combination = {}
        for word, c in vector.items():
            add_multiple(total, c, self._relations_at(self.depth(word)).get(word, {word: self.one}))
        return total

    def singular_vectors(self, depth: Depth) -> list[Combination]:
        return [] if any(depth) else [{(): self.one}]
