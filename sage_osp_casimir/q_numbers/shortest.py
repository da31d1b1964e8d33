"""
The shortest of a few ways to write a quotient of sums of powers of q.

A value that is a product of q-numbers, and of powers of q and of q - 1/q, is always written as that
product, which is unique. Any other is such a product times a remainder. An accidental factor can
make the remainder far longer, so three choices are tried: all q-numbers, the whole ones, and none.

The remainder is written in powers of q, or by these identities, in which s is q - 1/q:

    q^x - q^-x = s [x],
    q^(x + k) + q^(-x - k) = s^2 [x/2] [x/2 + k] + q^k + q^-k,
    q^x = s q^(x/2) [x/2] + 1.

With symbols, x is the part of an exponent that has them. What the last two leave over is then the
value where the symbols are 0, which for an eigenvalue is often 0 too. The choice among all these
is ours, and is by the length of the text. Every one of them has the same value.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache

from sage.misc.misc_c import prod
from sage.rings.rational_field import QQ

from ..rings.exponential_sums import added
from ..rings.form import Exponent, constant_of, for_large_symbols, symbolic_part, symbols_of
from ..support.progress import watched
from ..support.type_aliases import Number
from .binomials import Binomials, Powers, binomial_factors
from .terms import Notation, Product, is_negative, q_number, sum_of

_HALF = QQ((1, 2))
_DIFFERENCE = Product(differences=1)


def shortest(
    numerator: Powers, denominator: Powers | None = None, is_part: bool = False
) -> Product:
    """
    A quotient in lowest terms, written in q-numbers.

    If it ``is_part`` of a longer expression, a product is no better than a shorter sum.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.shortest import Notation, shortest
        sage: Notation().write(shortest({4: 1, 2: 2, 0: 2, -2: 2, -4: 1}))
        '[2][4]'
        sage: Notation().write(shortest({4: 1, 2: 1, 0: 3, -2: 1, -4: 1}, {1: 1, -1: -1}))
        '([5] + 2)/(q - 1/q)'
    """
    if not numerator:
        return Product(0)
    below = _times_sum(Product(), denominator or {0: 1}, False)
    return _times_sum(below**-1, numerator, is_part)


def _times_sum(outer: Product, terms: Powers, is_part: bool) -> Product:
    """The shortest way to write a product times a nonzero sum."""
    binomials, remainder = binomial_factors(terms)
    if len(remainder) == 1 and not is_part:
        return outer * _as_numbers(binomials) * _in_powers(remainder)
    choices = [(binomials, remainder)]
    if binomials:
        choices += [binomial_factors(terms, whole=True), ({}, terms)]
    choices += [_sparser(*choice) for choice in choices]
    distinct = {frozenset(taken.items()): (taken, rest) for taken, rest in choices}.values()
    # No way of writing a sum saves so many terms that a far longer one could win.
    most = 8 * min(len(rest) for _, rest in distinct)
    ways = (
        way
        for taken, rest in distinct
        if len(rest) <= most
        for way in _ways(outer * _as_numbers(taken), rest)
    )
    return min(ways, key=lambda way: len(Notation().write(way)))


def _as_numbers(binomials: Binomials) -> Product:
    """Each q^y - 1 is q^(y/2) (q - 1/q) [y/2]."""
    factors = ((Product(1, y * _HALF, 1) * q_number(y * _HALF)) ** e for y, e in binomials.items())
    return prod(factors, Product())


def _times_binomial(terms: Powers, y: Exponent) -> Powers:
    """The product with q^y - 1."""
    return added(_moved(terms, y), ((x, -c) for x, c in terms.items()))


def _sparser(binomials: Binomials, remainder: Powers) -> tuple[Binomials, Powers]:
    """
    The same value, with those binomials put back that leave the remainder fewer terms.

    The binomial q^2 - 1, which is q (q - 1/q), is multiplied in even if it was never taken out. It
    then appears in the denominator.

    EXAMPLES:

    (q - 1)(q^3 + q^2 + q + 2) is q^4 + q - 2::

        sage: from sage_osp_casimir.q_numbers.shortest import _sparser
        sage: _sparser({1: 1}, {3: 1, 2: 1, 1: 1, 0: 2})
        ({}, {0: -2, 1: 1, 4: 1})
    """
    kept: Binomials = {2: 0, **binomials}
    for y in watched("q-numbers", list(kept)):
        while kept[y] > 0 or y == 2:
            if len(product := _times_binomial(remainder, y)) >= len(remainder):
                break
            kept[y], remainder = kept[y] - 1, product
    return {y: e for y, e in kept.items() if e}, remainder


def _moved(terms: Powers, shift: Exponent) -> Powers:
    """The product with q^shift."""
    return {x + shift: c for x, c in terms.items()}


def _descending(exponents: Iterable[Exponent]) -> list[Exponent]:
    """From the highest down, for large symbols. The order respects sums."""
    return sorted(exponents, key=for_large_symbols, reverse=True)


def _ways(outer: Product, remainder: Powers) -> Iterator[Product]:
    """Each way to write a product times a sum, with a power of q moved between the two."""
    if len(remainder) == 1:
        yield outer * _in_powers(remainder)
        return
    highest, *_, lowest = _descending(remainder)
    for shift in dict.fromkeys([outer.power, -(highest + lowest) * _HALF, -lowest]):
        front, terms = replace(outer, power=outer.power - shift), _moved(remainder, shift)
        if symbols_of(terms):
            yield front * _by_symbols(terms, is_relative=True)
            yield front * _by_symbols(terms, is_relative=False)
        elif all(terms.get(-x) == -c for x, c in terms.items()):
            yield front * _DIFFERENCE * _over_difference(terms)
        elif all(terms.get(-x) == c for x, c in terms.items()):
            yield front * _over_difference(_moved(_times_binomial(terms, 2), -1))
            if not sum(terms.values()):
                yield front * _DIFFERENCE**2 * _in_pairs(terms)
        yield front * _in_powers(terms)


def _in_powers(terms: Powers) -> Product:
    """The sum as it stands, from the highest power down."""
    return sum_of(Product(terms[x], x) for x in _descending(terms))


def _over_difference(terms: Powers) -> Product:
    """A sum that changes its sign under q -> 1/q, over q - 1/q: a sum of q-numbers."""
    return sum_of(Product(terms[x]) * q_number(x) for x in _descending(terms) if x > 0)


def _in_pairs(terms: Powers) -> Product:
    """
    A sum that q -> 1/q fixes and that vanishes at q = 1, over (q - 1/q)^2: a sum of [x][y].

    Each positive term meets the highest negative one that is left.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.shortest import Notation, _in_pairs
        sage: Notation().write(_in_pairs({9: 1, -9: 1, 6: 1, -6: 1, 1: -1, -1: -1, 0: -2}))
        '[4][5] + [3]^2'
    """
    # The coefficients of the q^x + q^-x.
    left = {x: c if x else c * _HALF for x, c in terms.items() if x >= 0}
    positive, negative = (sorted(x for x in left if sign * left[x] > 0) for sign in (1, -1))
    found = []
    while positive:
        x, y = positive[-1], negative[-1]
        c = min(left[x], -left[y])
        found.append(Product(c) * q_number((x + y) * _HALF) * q_number((x - y) * _HALF))
        left[x], left[y] = left[x] - c, left[y] + c
        for waiting in (positive, negative):
            if not left[waiting[-1]]:
                waiting.pop()
    return sum_of(found)


@lru_cache(maxsize=1024)
def _coefficient(terms: frozenset[tuple[Exponent, Number]]) -> Product:
    """A sum without symbols. Many powers of q^a have the same."""
    return shortest(dict(terms), is_part=True)


def _written(terms: Powers) -> Product:
    """The shortest way to write the coefficient of a symbolic power."""
    return _coefficient(frozenset(terms.items()))


def _by_symbols(terms: Powers, is_relative: bool) -> Product:
    """
    A sum with one term for each symbolic part x of the exponents, or for x and -x together.

    If ``is_relative``, each such term is written less its value at x = 0.

    EXAMPLES:

    q^(2a + 1) + q^(-2a - 1) - q - 1/q::

        sage: from sage_osp_casimir.q_numbers.shortest import Notation, _by_symbols
        sage: from sage_osp_casimir.rings.form import symbol
        sage: a = symbol("a")
        sage: terms = {2 * a + 1: 1, -2 * a - 1: 1, 1: -1, -1: -1}
        sage: [Notation().write(_by_symbols(terms, flag)) for flag in (True, False)]
        ['(q - 1/q)^2*[a][a+1]', 'q^(2*a + 1) + q^(-2*a - 1) - [2]']
    """
    groups: dict[Exponent, Powers] = defaultdict(dict)
    for x, c in terms.items():
        groups[symbolic_part(x)][constant_of(x)] = c
    constant, found = groups.pop(0, {}), []
    for x in watched("powers of q", _descending(groups)):
        if (own := groups.pop(x, None)) is None:
            continue
        # The coefficient of q^-x may be that of q^x, times a sign and q^(-2k).
        mirror = groups.get(-x, {}) if not is_negative(x) else {}
        k = (min(own) - min(mirror, default=0)) * _HALF
        centred, opposite = _moved(own, -k), _moved(mirror, k)
        if opposite == {n: -c for n, c in centred.items()}:
            del groups[-x]
            found.append(_written(centred) * _DIFFERENCE * q_number(x + k))
        elif not is_relative:
            found.append(_written(own) * Product(power=x))
        elif opposite == centred:
            constant = added(added(constant, own.items()), groups.pop(-x).items())
            pair = q_number(x * _HALF) * q_number(x * _HALF + k)
            found.append(_written(centred) * _DIFFERENCE**2 * pair)
        else:
            constant = added(constant, own.items())
            found.append(_written(own) * Product(1, x * _HALF, 1) * q_number(x * _HALF))
    return sum_of([*found, _written(constant)])
