"""
The rules that reorder two root vectors, for generic q, with no list of Serre relations.

The skew derivations d_k of the algebra of the e_i are defined by d_k(e_i) = delta_ki and

    d_k(x y) = x d_k(y) + (-1)^([e_k][y]) q^(alpha_k, wt y) d_k(x) y,

where [y] is the parity of y. They are the coefficients of a Cartan element in the commutator with
f_k. A polynomial in the e_i without constant term is zero exactly when all its d_k are.

ALGORITHM:

To write the product of two root vectors as a combination of ordered words, it is enough to solve
the linear system that their derivatives give. Derivatives have lower height, so by induction their
normal forms are known. To find the rules in this way is our choice; see ``docs/elements.rst``.

REFERENCES:

- [Lus1993]_ and [Jan1996]_, for the skew derivations and this test for zero, in the case of a Lie
  algebra
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from functools import cache
from operator import add, sub

from ..rings.echelon import relations
from ..rings.indeterminate import read_parameter
from ..rings.scalar_ring import ScalarRing, scalar_ring_for
from ..rings.sparse import Vector, add_multiple
from ..roots.superalgebra import Superalgebra
from .root_vectors import Bracket, Counts, RootVector
from .straightening import Combination, Straightening, Word

# The nonzero d_k, by the position k.
_Derivatives = dict[int, Combination]


def _nodes(counts: Counts) -> int:
    """The nodes that occur, as the bits of an integer."""
    return sum(1 << position for position, count in enumerate(counts) if count)


def generic_ring(algebra: Superalgebra) -> ScalarRing:
    """The coefficients of the algebra for the default q. For D(2,1;a) they include q^a."""
    return scalar_ring_for(read_parameter(None), 2 * algebra.form_denominator, algebra.symbols)


class Relations:
    """
    The rules of one algebra, each found when it is first needed.

    Coefficients lie in the :func:`generic_ring`, and need only q^(1/form_denominator).

    EXAMPLES:

    For gl(2|1), where E_1 = E_0 E_2 - q^-1 E_2 E_0, the Serre relations appear as E_1 E_0 =
    q^-1 E_0 E_1 and E_2^2 = 0::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("gl(2|1)")
        sage: relations = U.normal_form.relations
        sage: def show(x):
        ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
        sage: show(relations.rule(1, 0)), show(relations.rule(2, 2))
        ({(0, 1): q^-1}, {})
    """

    def __init__(self, algebra: Superalgebra, roots: list[RootVector]) -> None:
        self._algebra, self._roots = algebra, roots
        self._places = {root.counts: place for place, root in enumerate(roots)}
        self._nodes = [_nodes(root.counts) for root in roots]
        self._power = generic_ring(algebra).power
        self._one = self._power(0)
        self._straightening = Straightening(roots, self._one, self._solve)
        self._derivatives = cache(self._differentiate)

    def rule(self, left: int, right: int) -> Combination:
        """
        The normal form of the product of two root vectors.

        EXAMPLES:

        For osp(1|2), where E_1 = (1 + q) E_0^2, the square of the odd generator is not zero::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: relations = U.normal_form.relations
            sage: def show(x):
            ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
            sage: show(relations.rule(0, 0)), show(relations.rule(1, 0))
            ({(1,): 1/(q + 1)}, {(0, 1): 1})
        """
        return self._straightening.product((left,), (right,))

    def _solve(self, left: int, right: int) -> Combination:
        """
        The rule for two root vectors that are out of order.

        The weight space may be large, but a rule has few factors in each term. So ordered words are
        added by length, until the derivatives of the product are a combination of theirs. If the
        words turn out to be dependent, or never suffice, they are no basis, and that is an error.

        EXAMPLES:

        For gl(2|1) this recovers the definition E_1 = E_0 E_2 - q^-1 E_2 E_0::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("gl(2|1)")
            sage: relations = U.normal_form.relations
            sage: def show(x):
            ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
            sage: show(relations._solve(2, 0))
            {(0, 2): q, (1,): -q}
        """
        counts = tuple(map(add, self._roots[left].counts, self._roots[right].counts))
        rows: dict[tuple[int, Word], int] = {}

        def column(word: Word) -> Vector:
            return {
                rows.setdefault((k, term), len(rows)): value
                for k, derivative in self._derivatives(word).items()
                for term, value in derivative.items()
            }

        # The Lyndon order is convex: the factors in a rule lie between the two root vectors, or
        # just outside if they are the half or the double of one.
        is_convex = self._algebra.vector is None
        allowed = range(max(right - 1, 0), left + 2) if is_convex else range(len(self._roots))
        # In a large algebra most roots have a node that the product lacks.
        lacking = ~_nodes(counts)
        places = [p for p in allowed if p < len(self._roots) and not self._nodes[p] & lacking]
        target, words = column((left, right)), list[Word]()
        for length in range(1, sum(counts) + 1):
            words += self._ordered_words(counts, length, places)
            *among_words, solution = relations([*map(column, words), target])
            if any(relation is not None for relation in among_words):
                break
            if solution is not None:
                return {words[n]: value for n, value in solution.items()}
        raise ArithmeticError(f"the ordered words of weight {counts} are no basis: please report")

    def _ordered_words(self, counts: Counts, length: int, places: list[int]) -> Iterator[Word]:
        """
        The ordered words of a weight and a length, in the given places.

        EXAMPLES:

        For gl(2|1), the weight 2 alpha_1 + alpha_2 has E_0 E_1 and E_0^2 E_2::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: relations = QuantumSupergroup("gl(2|1)").normal_form.relations
            sage: [list(relations._ordered_words((2, 1), n, [0, 1, 2])) for n in (1, 2, 3)]
            [[], [(0, 1)], [(0, 0, 2)]]
        """
        if length == 1:
            if self._places.get(counts) in places:
                yield (self._places[counts],)
            return
        for n, place in enumerate(places):
            root = self._roots[place]
            rest = tuple(map(sub, counts, root.counts))
            if min(rest) >= 0:
                for word in self._ordered_words(rest, length - 1, places[n + root.parity :]):
                    yield (place, *word)

    def _differentiate(self, word: Word) -> _Derivatives:
        """
        The nonzero d_k of a word that is ordered, except perhaps for its last factor.

        EXAMPLES:

        For sl(2), the derivative of e^3 is (1 + q^2 + q^4) e^2::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: relations = U.normal_form.relations
            sage: def show(x):
            ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
            sage: show(relations._differentiate((0, 0, 0))[0])
            {(0, 0): 1 + q^2 + q^4}
        """
        found = self._of_root_vector(word[0]) if len(word) == 1 else self._by_leibniz(word)
        return {k: derivative for k, derivative in found.items() if derivative}

    def _of_root_vector(self, place: int) -> _Derivatives:
        """
        The d_k of a root vector, from those of the two products in its bracket.

        EXAMPLES:

        For gl(2|1), the exponent in E_0 E_2 - q^-1 E_2 E_0 is the one for which d_0 gives zero::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("gl(2|1)")
            sage: relations = U.normal_form.relations
            sage: def show(x):
            ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
            sage: {k: show(x) for k, x in relations._of_root_vector(1).items()}
            {0: {}, 1: {(0,): -q^-2 + 1}}
        """
        definition = self._roots[place].definition
        if not isinstance(definition, Bracket):
            return {definition: {(): self._one}}
        left, right, sign, exponent = definition
        total = self._by_leibniz((left, right))
        for k, derivative in self._by_leibniz((right, left)).items():
            add_multiple(total[k], -sign * self._power(exponent), derivative)
        return total

    def _by_leibniz(self, word: Word) -> _Derivatives:
        """
        The d_k of x y, where y is the last factor of the word, by the rule above.

        EXAMPLES:

        For the isotropic generator of gl(1|1) the two terms cancel, and so e^2 = 0::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("gl(1|1)")
            sage: relations = U.normal_form.relations
            sage: def show(x):
            ....:     return {word: U.scalar_ring.publish(c) for word, c in x.items()}
            sage: show(relations._by_leibniz((0, 0))[0])
            {}
        """
        algebra, times = self._algebra, self._straightening.times
        head, last, root = word[:-1], word[-1:], self._roots[word[-1]]
        total: _Derivatives = defaultdict(dict)
        for k, derivative in self._derivatives(last).items():
            total[k] = times({head: self._one}, derivative)
        for k, derivative in self._derivatives(head).items():
            twist = self._power(algebra.pair(algebra.simple_roots[k], root.weight))
            sign = -self._one if root.parity and algebra.node_parities[k] else self._one
            add_multiple(total[k], sign, times(derivative, {last: twist}))
        return total
