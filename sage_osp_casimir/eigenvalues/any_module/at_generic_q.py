"""
The sum over weights for a generic q, by power series in t.

The moment p_j, the eigenvalue of str q^(2 rho) (R^T R)^j, is a sum of rational functions that adds
up to a Laurent polynomial. Its negative powers are found by expanding each term at t = 0, and its
positive powers by expanding at infinity. So each series is short, and no common denominator is ever
formed. The eigenvalues are then the repeated differences of the moments, over powers of q - 1/q.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from math import gcd

from sage.arith.misc import bernoulli, factorial
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial_univariate as Laurent
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ...scalars.rational_function import LAURENT, POLYNOMIALS, RationalFunction, inflate
from ...support.progress import Progress
from .weight_sum import Scale, Term, pole_order, valuation

_RATIONAL = POLYNOMIALS.change_ring(QQ)
# Both expansions give the powers up to this size, and must agree on them.
_OVERLAP = 4


def eigenvalues(terms: list[Term], orders: Sequence[int], scale: Scale) -> list[RationalFunction]:
    """The eigenvalues of the given orders, which ascend."""
    terms, last = [term for term in terms if pole_order(term) >= 0], orders[-1]
    with Progress("expansions", 2 * len(terms)) as progress:
        at_zero = _low_powers(terms, last, progress)
        at_infinity = _low_powers(list(map(_inverted, terms)), last, progress)
    moments, shared = [], 2 * _OVERLAP + 1
    for low, high in zip(at_zero, at_infinity):
        if low[-shared:] != high[: -shared - 1 : -1]:
            raise ArithmeticError("the poles of the terms do not cancel: please report this")
        polynomial = POLYNOMIALS(low + high[-shared - 1 :: -1] * (len(high) > shared))
        moments.append(LAURENT.element_class(LAURENT, polynomial, _OVERLAP + 1 - len(low)))
    values = []
    for order in range(last + 1):
        if order in orders:
            values.append(over_gap(moments[0], order, scale))
        # The next row of the table of differences.
        moments = [later - earlier for earlier, later in zip(moments, moments[1:])]
    return values


def _inverted(term: Term) -> Term:
    """The term at 1/t, in a moment."""
    factors = {(-a, speed): power for (a, speed), power in term.factors.items()}
    return term._replace(shift=-term.shift, factors=factors, root=-term.root)


def _low_powers(terms: list[Term], last: int, progress: Progress) -> list[list[Rational]]:
    """For each moment, its coefficients from t^-_OVERLAP or lower up to t^_OVERLAP."""
    lowest = min([-_OVERLAP, *map(valuation, terms)])
    # p_j is the sum over (root, n) of j^n t^(j root + lowest) times one series.
    series: dict[tuple[int, int], Polynomial] = defaultdict(_RATIONAL.zero)
    for term in terms:
        precision = _OVERLAP + 1 - valuation(term) - last * min(term.root, 0)
        if precision > 0:
            for n, part in enumerate(_constant_term(term, precision)):
                series[term.root, n] += part.shift(valuation(term) - lowest)
        progress.advance()
    least_root, moments = min([0, *(root for root, _ in series)]), []
    for j in range(last + 1):
        total, length = _RATIONAL.zero(), _OVERLAP + 1 - lowest - j * least_root
        for (root, n), part in series.items():
            if (start := j * (root - least_root)) < length:
                total += j**n * part.truncate(length - start).shift(start)
        moments.append(total.padded_list(length))
    return moments


def over_gap(value: Laurent, power: int, scale: Scale) -> RationalFunction:
    """value / (q - 1/q)^power, in lowest terms."""
    numerator, shift = value.polynomial_construction()
    divisor = POLYNOMIALS({2 * scale.unit: 1, 0: -1}) ** power
    common = divisor if scale.is_laurent else numerator.gcd(divisor)
    quotient, remainder = numerator.quo_rem(common)
    if remainder:
        raise ArithmeticError("this value should be a Laurent polynomial: please report this")
    rest = None if scale.is_laurent else divisor // common
    return RationalFunction(quotient, shift + scale.unit * power, rest)


def _constant_term(term: Term, precision: int) -> list[Polynomial]:
    """
    The coefficient of h^0 of one term of the moments, as power series in t.

    In p_j the term has the factor (t^root e^(speed h))^j, and nothing else depends on j. If the
    rest is t^valuation times a series in h with a pole, the coefficient of h^0 is

        t^(j root + valuation) sum_n j^n S_n,

    where S_n is speed^n / n! times the coefficient of h^-n in that series. The S_n are returned.
    The series in h is a product of many factors, so it is found as the exponential of a sum of
    logarithms.
    """
    # The series are in t^step. Each factor is brought to the form 1 - t^a e^(speed h), a >= 0.
    step = gcd(*(a for a, _ in term.factors)) or 1
    precision, order = -(-precision // step), pole_order(term)
    constant, drift = QQ(term.multiplicity), 0
    factors: dict[int, list[tuple[int, int]]] = defaultdict(list)
    for (a, speed), power in term.factors.items():
        if a < 0:
            # 1 - x = -x (1 - 1/x)
            constant, drift = -constant if power % 2 else constant, drift + power * speed
        elif a == 0:
            # The leading term of 1 - e^(speed h).
            constant *= QQ(-speed) ** power
        if abs(a) < precision * step:
            factors[abs(a) // step].append((-speed if a < 0 else speed, power))

    # The term is h^-order constant (top / bottom) exp(sum_n L_n h^n).
    top = bottom = POLYNOMIALS.one()
    for a, pairs in factors.items():
        excess = sum(power for _, power in pairs) if a else 0
        for _ in range(excess):
            top -= top.truncate(precision - a).shift(a)
        for _ in range(-excess):
            bottom -= bottom.truncate(precision - a).shift(a)
    quotient = top.multiplication_trunc(bottom.inverse_series_trunc(precision), precision)
    expansion = [constant * _RATIONAL(quotient)]
    # By the differential equation of the exponential, with slopes[n] = n L_n.
    slopes = [_RATIONAL.zero()]
    for n in range(1, order + 1):
        slopes.append(n * _logarithm(factors, n, precision) + drift * (n == 1))
        products = (
            slopes[i].multiplication_trunc(expansion[n - i], precision) for i in range(1, n + 1)
        )
        expansion.append(_RATIONAL.sum(products) * QQ((1, n)))
    return [
        inflate(term.speed**n / factorial(n) * expansion[order - n], step) for n in range(order + 1)
    ]


def _logarithm(factors: dict[int, list[tuple[int, int]]], n: int, precision: int) -> Polynomial:
    """The coefficient of h^n in the logarithm of the product, with its powers of h taken out."""
    coefficients = [0] * precision
    for a, pairs in factors.items():
        total = sum(power * speed**n for speed, power in pairs)
        if a:
            # log(1 - x) = -sum_m x^m / m
            for m in range(1, (precision - 1) // a + 1):
                coefficients[a * m] -= total * m ** (n - 1)
        else:
            # log((e^x - 1) / x) = x/2 + sum_(n > 1) B_n x^n / (n n!)
            coefficients[0] += total * (QQ((1, 2)) if n == 1 else bernoulli(n) / n)
    return _RATIONAL(coefficients) * (1 / factorial(n))
