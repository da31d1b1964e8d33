"""
What a Casimir invariant costs as an element, known before any of the work is done.

The cost is counted in terms of the products on the way. These are rules that fit measured times,
and no bounds; see ``docs/elements.rst``.
"""

from __future__ import annotations

from collections import Counter
from math import comb

from ..characters.simple_weights import check_simple_dimension, simple_weights
from ..pbw.root_vectors import root_vectors
from ..roots.coordinates import Coordinates, shifted, sparse
from ..roots.root_data import coroot_label
from ..roots.superalgebra import Superalgebra
from ..support.size_limits import check_limit


def _check(terms: int) -> None:
    check_limit("max_terms", terms, "this takes about {} terms")


def _monomials(algebra: Superalgebra, degree: int) -> int:
    """The ordered monomials of at most this degree, counted by their number k of odd factors."""
    parities = list(map(algebra.parity, algebra.positive_roots()))
    even, odd = len(algebra.zero()) + 2 * parities.count(0), 2 * parities.count(1)
    return sum(comb(odd, k) * comb(degree - k + even, even) for k in range(degree + 1))


def check_terms(algebra: Superalgebra, order: int) -> None:
    """
    Refuse an invariant of the vector module, or for order 1 the Lax operator, that takes too long.

    EXAMPLES:

    For gl(2|1) there are 51 ordered monomials of degree at most 2, and each entry of R is a
    monomial::

        sage: from sage_osp_casimir import QuantumSupergroup, limits
        sage: from sage_osp_casimir.algebra.casimir_cost import check_terms
        sage: algebra = QuantumSupergroup("gl(2|1)").description
        sage: limits.max_terms = 50
        sage: check_terms(algebra, 2)
        Traceback (most recent call last):
        ...
        ValueError: this takes about 51 terms, past the limit max_terms = 50: ...
        sage: limits._reset()
        sage: check_terms(algebra, 2)
    """
    assert algebra.vector is not None
    size, rank = len(algebra.vector.weights), len(algebra.nodes)
    has_form = bool(algebra.vector.form_sign)
    # The long coefficients of a high order, the rules of a large algebra, and the terms of C_1.
    _check(max(order**4, size**6 // 10**5, 4**rank * has_form))
    # With a form, the entries past the antidiagonal double in length with each node. The longest
    # has 2^(rank - 1) terms, or half as many again if the size is odd.
    longest = max(((2 + size % 2) << rank) // 4, 1) if has_form else 1
    _check(_monomials(algebra, order) * longest**order)


def check_terms_of_module(algebra: Superalgebra, highest: Coordinates, order: int) -> None:
    """
    Refuse an invariant of any other simple module that would take too long.

    An entry of R has about one term for each way down from one weight of the module to another, by
    positive roots in the order of its factors. C_1 multiplies each entry of R by one of R^T. For a
    higher order, let a column of R have r terms on average. Each of the 2 l factors of (R^T R)^l
    multiplies the work by r, until so many terms coincide that it grows as a power of l.
    A long string of weights makes every term dearer, by the length of its q-factorials, and so
    does a symbol for a.

    EXAMPLES:

    For the spin 2 of sl(2), R is a triangle of 15 monomials. So r = 3, and 5 r^4 = 405::

        sage: from sage_osp_casimir import QuantumSupergroup, limits
        sage: from sage_osp_casimir.algebra.casimir_cost import check_terms_of_module
        sage: algebra = QuantumSupergroup("A1").description
        sage: limits.max_terms = 404
        sage: check_terms_of_module(algebra, (4, 0), 2)
        Traceback (most recent call last):
        ...
        ValueError: this takes at least 405 terms, past the limit max_terms = 404: ...
        sage: limits._reset()
    """
    _check(max(order**4, len(algebra.zero()) ** 6 // 10**5))
    check_simple_dimension(algebra, highest)
    weights = simple_weights(algebra, highest)
    roots = [(sparse(x.weight), x.parity) for x in root_vectors(algebra, is_convex=True)[::-1]]
    size, degree = sum(weights.values()), 3 + sum(2 - parity for _, parity in roots)
    string = max((abs(coroot_label(a, highest)) for a, is_odd in roots if not is_odd), default=0)
    price = (1 + int(string) ** 3 // 1000) * (20 if algebra.symbols else 1)
    terms = squares = 0
    # The highest columns are the longest, and show soonest that there are too many terms.
    for top in sorted(weights, key=algebra.height, reverse=True):
        ways = Counter({top: 1})
        for root, is_odd in roots:
            for weight, count in list(ways.items()):
                while (weight := shifted(weight, root, -1)) in weights:
                    ways[weight] += count
                    if is_odd:
                        break
        terms += weights[top] * sum(weights[weight] * n for weight, n in ways.items())
        squares += weights[top] * sum(weights[weight] * n**2 for weight, n in ways.items())
        paths = terms ** (2 * order) // size ** (2 * order - 1)
        collected = terms**4 * order**degree // (size**3 * 2**degree)
        cost = price * max(squares, min(paths, collected) if order > 1 else 0)
        check_limit("max_terms", cost, "this takes at least {} terms")


def check_classical_terms(algebra: Superalgebra, highest: Coordinates, order: int) -> None:
    """
    Refuse an invariant of any simple module that would take too long at q = 1.

    Let a column of A have r terms on average. Each power multiplies the work by r, until a column
    holds every monomial that it can.

    EXAMPLES:

    For the vector module of gl(3), r = 3::

        sage: from sage_osp_casimir import QuantumSupergroup, limits
        sage: from sage_osp_casimir.algebra.casimir_cost import check_classical_terms
        sage: limits.max_terms = 100
        sage: check_classical_terms(QuantumSupergroup("A2").description, (1, 0, 0), 4)
        Traceback (most recent call last):
        ...
        ValueError: this takes about 162 terms, past the limit max_terms = 100: ...
        sage: limits._reset()
    """
    _check(max(order, len(algebra.zero())) ** 3)
    check_simple_dimension(algebra, highest)
    weights, roots = simple_weights(algebra, highest), list(algebra.positive_roots())
    size = sum(weights.values())
    _check(size * len(roots))
    steps = sum(n for w, n in weights.items() for root in roots if shifted(w, root) in weights)
    paths = 2 * (size + 2 * steps) ** (order - 1) // size ** (order - 2) if order > 1 else 0
    _check(min(paths, size * _monomials(algebra, order)))
