"""The cyclotomic factors, against Sage's factorisation."""

import pytest
from sage.all import QQ, ZZ, cyclotomic_polynomial, prod

from sage_osp_casimir import PowerField, limits
from sage_osp_casimir.q_numbers.binomials import (
    POLYNOMIALS,
    binomial_exponents,
    binomial_factors,
    cyclotomic_part,
)
from sage_osp_casimir.rings.exponential_sums import times
from sage_osp_casimir.rings.form import symbol

u, a, b = POLYNOMIALS.gen(), symbol("a"), symbol("b")


def test_the_cyclotomic_part_is_that_of_the_factorisation(rng):
    for _ in range(150):
        f = prod(cyclotomic_polynomial(rng.randint(1, 48))(u) for _ in range(rng.randint(0, 5)))
        other = POLYNOMIALS([rng.choice([-2, -1, 1, 1, 3]) for _ in range(rng.randint(1, 5))])
        other = other(rng.choice([u, -u, u**2, u**4]))
        f *= other * rng.choice([1, other.reverse(), other(u**2), other(-(u**2))])
        expected = prod(p**e for p, e in (u * f).factor() if p.degree() and p.is_cyclotomic())
        assert cyclotomic_part(f) == expected
        exponents = binomial_exponents(POLYNOMIALS(expected))
        assert prod((u**n - 1) ** e for n, e in exponents.items()) == expected


def test_a_beginning_of_the_right_degree_is_not_taken_for_the_whole():
    # The sixth power of the 180th cyclotomic polynomial, times u^36 - 1. The first pass sees the
    # exponents up to 32, and the rest add nothing to the degree.
    exponents = {180: 6, 90: -6, 60: -6, 36: -5, 30: 6, 18: 6, 12: 6, 6: -6}
    f = POLYNOMIALS(prod((u**n - 1) ** e for n, e in exponents.items()))
    assert binomial_exponents(f) == exponents


def test_binomials_with_symbols_are_all_found(rng):
    K = PowerField()
    for _ in range(40):
        rest = {0: QQ(3) / 2, a + 1: 1, 2 * b: -5} if rng.random() < 0.5 else {a: ZZ(7)}
        terms, expected = rest, {}
        for _ in range(rng.randint(1, 4)):
            y = rng.choice([a, 2 * a, a - b, a * b + a, b / 2, 5]) + QQ(rng.randint(-4, 4)) / 2
            terms, expected[y] = times(terms, {y: 1, 0: -1}), expected.get(y, 0) + 1
        assert binomial_factors(terms) == (expected, rest)
        whole, remainder = binomial_factors(terms, whole=True)
        product = prod((K.power(y) - 1) ** e for y, e in whole.items())
        assert product * K(remainder.items(), [(0, 1)]) == K(terms.items(), [(0, 1)])
        assert all((y / 2).terms[0][1] in ZZ for y in whole if y not in QQ)


def test_a_long_line_is_refused():
    limits.max_terms = 1000
    assert binomial_factors({10**9 * a: 1, 0: -1}) == ({10**9 * a: 1}, {0: 1})
    with pytest.raises(ValueError, match="max_terms"):
        binomial_factors({10**9 * a: 1, a: 1, 0: -2})
