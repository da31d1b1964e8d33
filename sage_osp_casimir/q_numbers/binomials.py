"""
The factors q^y - 1 of a sum of powers of q, where y is rational or holds symbols.

As q^y - 1 is q^(y/2) (q - 1/q) [y/2], these are its q-numbers. A cyclotomic polynomial is a product
of binomials u^n - 1 and their inverses, and in only one way, by Möbius inversion. So the largest
factor that is made of q-numbers is that of all the cyclotomic polynomials in powers of q.

ALGORITHM:

The exponents are points of a lattice, with an axis for each product of symbols and one for the
constants. A polynomial in u = q^v divides the sum exactly when it divides the part on each line
that is parallel to v. So only gcds in one variable are needed, and nothing is factored. No such
line can hold a single point, which leaves few directions v to try.
"""

from __future__ import annotations

from collections import defaultdict
from math import gcd
from operator import sub

from sage.misc.misc_c import prod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ

from ..rings.form import Exponent, collected, denominator, terms_of
from ..rings.rational_function import POLYNOMIALS, inflate
from ..support.progress import watched
from ..support.size_limits import check_limit
from ..support.type_aliases import Number

# A sum of c q^x, as a dictionary from x to the nonzero rational c. Here the x have constants.
Powers = dict[Exponent, Number]
# The product of the (q^y - 1)^e, as a dictionary from y to e. Each y begins with a positive term.
Binomials = dict[Exponent, int]
# An exponent, by its coordinates in the lattice.
LatticePoint = tuple[int, ...]
# So many points, beside four corners, are asked which directions lead from them to others.
_PROBES = 6


def cyclotomic_part(f: Polynomial) -> Polynomial:
    """
    The product of the cyclotomic factors of a polynomial over ZZ that does not vanish at 0.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.binomials import POLYNOMIALS, cyclotomic_part
        sage: u = POLYNOMIALS.gen()
        sage: cyclotomic_part(6 * (u^2 + 1)^2 * (u^2 + 3*u + 1)) == (u^2 + 1)^2
        True
    """
    parts = f.gcd(f.reverse()).squarefree_decomposition()
    found = (_roots_of_unity(part) ** power for part, power in parts if part.degree())
    return prod(found, POLYNOMIALS.one())


def _roots_of_unity(f: Polynomial) -> Polynomial:
    """
    The cyclotomic part of a polynomial with no repeated root.

    A finite set of nonzero numbers that z -> z^2 or z -> -z^2 preserves holds only roots of unity.
    The largest such sets hold all whose order is no multiple of 4. The others come in pairs z and
    -z, and are found from their squares. Sage's ``cyclotomic_part`` has this method too, but puts
    in u^2 by Horner's rule, which takes quadratic time.
    """

    def reflected(g: Polynomial) -> Polynomial:
        return POLYNOMIALS([-c if n % 2 else c for n, c in enumerate(g.list())])

    found = POLYNOMIALS.one()
    for is_negated in (False, True):
        closed, previous = f, None
        while closed != previous:
            image = inflate(reflected(closed) if is_negated else closed, 2)
            closed, previous = closed.gcd(image), closed
        found, f = found * closed, f // closed
    even = f.gcd(reflected(f))
    if even.degree():
        found *= inflate(_roots_of_unity(POLYNOMIALS(even.list()[::2])), 2)
    return found // found.leading_coefficient()


def binomial_exponents(f: Polynomial) -> dict[int, int]:
    """
    The e_n for which a product of cyclotomic polynomials is that of the (u^n - 1)^(e_n).

    The coefficient of u^k in -u f'/f is the sum of n e_n over the divisors n of k. It is inverted
    for ever more k, until the product is f.

    EXAMPLES:

    u^2 - u + 1 is (u - 1)(u^6 - 1) / ((u^2 - 1)(u^3 - 1))::

        sage: from sage_osp_casimir.q_numbers.binomials import POLYNOMIALS, binomial_exponents
        sage: binomial_exponents(POLYNOMIALS([1, -1, 1]))
        {1: 1, 2: -1, 3: -1, 6: 1}
    """
    length = 32
    while True:
        series = f.derivative().multiplication_trunc(f.inverse_series_trunc(length), length)
        sums, exponents = [0, *(-int(c) for c in series.padded_list(length))], {}
        for n in range(1, length + 1):
            if sums[n]:
                exponents[n] = sums[n] // n
                for multiple in range(2 * n, length + 1, n):
                    sums[multiple] -= sums[n]
        if sum(n * e for n, e in exponents.items()) == f.degree():
            above, below = (
                prod(POLYNOMIALS({n: 1, 0: -1}) ** max(sign * e, 0) for n, e in exponents.items())
                for sign in (1, -1)
            )
            if above == f * below:
                return exponents
        length *= 4


def _primitive(vector: LatticePoint) -> LatticePoint:
    """The shortest parallel vector whose first nonzero coordinate is positive."""
    divisor = gcd(*vector) if vector > (0,) * len(vector) else -gcd(*vector)
    return tuple(x // divisor for x in vector)


def _reversed(point: LatticePoint) -> LatticePoint:
    return point[::-1]


def _directions(points: list[LatticePoint]) -> list[LatticePoint]:
    """
    Some directions, among them all in which every point has a neighbour.

    EXAMPLES:

    The corners of a square have none along a diagonal::

        sage: from sage_osp_casimir.q_numbers.binomials import _directions
        sage: _directions([(0, 0), (0, 2), (2, 0), (2, 2)])
        [(0, 1), (1, 0)]
    """
    if len(points[0]) == 1:
        return [(1,)]
    # The corners of the polytope have the fewest directions.
    corners = [choose(points, key=key) for choose in (min, max) for key in (tuple, _reversed)]
    probes = {*corners, *sorted(points)[:: len(points) // _PROBES + 1]}
    seen = (
        {_primitive(tuple(map(sub, point, probe))) for point in points if point != probe}
        for probe in watched("powers of q", probes)
    )
    return sorted(set.intersection(*seen))


def _divided_along(
    terms: dict[LatticePoint, int], vector: LatticePoint
) -> tuple[dict[int, int], dict[LatticePoint, int]]:
    """
    The exponents of the u^n - 1 in a sum, where u is the monomial of a vector; and the quotient.

    EXAMPLES:

    With u = x y, the sum x^2 y^2 - 1 + 3 x^3 y^2 - 3 x is (u^2 - 1)(1 + 3 x)::

        sage: from sage_osp_casimir.q_numbers.binomials import _divided_along
        sage: _divided_along({(2, 2): 1, (0, 0): -1, (3, 2): 3, (1, 0): -3}, (1, 1))
        ({2: 1}, {(0, 0): 1, (1, 0): 3})
    """

    def moved(point: LatticePoint, steps: int) -> LatticePoint:
        return tuple(x + steps * v for x, v in zip(point, vector))

    axis = next(i for i, v in enumerate(vector) if v)
    lines: dict[LatticePoint, dict[int, int]] = defaultdict(dict)
    for point, c in watched("powers of q", terms.items()):
        place = point[axis] // vector[axis]
        lines[moved(point, -place)][place] = c
    if min(map(len, lines.values())) == 1:
        return {}, terms
    starts = {origin: min(line) for origin, line in lines.items()}
    step = gcd(*(place - starts[origin] for origin, line in lines.items() for place in line))
    size = sum(max(line) - starts[origin] for origin, line in lines.items()) // step
    check_limit("max_terms", size, "the search for q-numbers runs over {} powers of q")
    parts, common = {}, POLYNOMIALS.zero()
    for origin, line in watched("lines", lines.items()):
        part = POLYNOMIALS({(place - starts[origin]) // step: c for place, c in line.items()})
        parts[moved(origin, starts[origin])], common = part, common.gcd(part)
    factor = cyclotomic_part(common)
    quotient = {
        moved(start, int(n) * step): c
        for start, part in parts.items()
        for n, c in (part // factor).dict().items()
    }
    return {n * step: e for n, e in binomial_exponents(factor).items()}, quotient


def binomial_factors(terms: Powers, whole: bool = False) -> tuple[Binomials, Powers]:
    """
    The largest factor of a nonzero sum that is a product of binomials, and the remainder.

    If ``whole``, it has only those q^y - 1 in which y/2 has integer coefficients.

    EXAMPLES:

    (q + 1)(q^2 + 1) is [2][1]/[1/2] up to a power of q, and so has the whole q-number [2]::

        sage: from sage_osp_casimir.q_numbers.binomials import binomial_factors
        sage: binomial_factors({3: 1, 2: 1, 1: 1, 0: 1})
        ({1: -1, 4: 1}, {0: 1})
        sage: binomial_factors({3: 1, 2: 1, 1: 1, 0: 1}, whole=True)
        ({2: -1, 4: 1}, {0: 1, 1: 1})

    With a symbol, q^(2a) - q^(a + 1) - 2 q^a + 2 q is (q^(a - 1) - 1)(q^(a + 1) - 2 q)::

        sage: from sage_osp_casimir.rings.form import symbol
        sage: a = symbol("a")
        sage: binomials, remainder = binomial_factors({2 * a: 1, a + 1: -1, a: -2, 1: 2})
        sage: binomials, sorted(remainder.items())
        ({a - 1: 1}, [(1, -2), (a + 1, 1)])
    """
    rows = [dict(terms_of(x)) for x in terms]
    # In the order in which a form lists its terms.
    axes = sorted({(), *(product for row in rows for product in row)}, key=lambda m: (-len(m), m))
    scale = denominator(c for row in rows for c in row.values())
    divisor = denominator(terms.values())
    points = {
        tuple(int(scale * row.get(m, 0)) for m in axes): ZZ(c * divisor)
        for row, c in zip(rows, terms.values())
    }

    def exponent(point: LatticePoint, times: int = 1) -> Exponent:
        return collected((m, QQ((times * x, scale))) for m, x in zip(axes, point))

    binomials = {}
    for direction in _directions(list(points)):
        vector = tuple(2 * scale * x for x in direction) if whole else direction
        found, points = _divided_along(points, vector)
        binomials.update({exponent(vector, n): e for n, e in found.items()})
    return binomials, {exponent(point): QQ((c, divisor)) for point, c in points.items()}
