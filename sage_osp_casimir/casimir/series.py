"""
The product form, with each polynomial packed into one GMP integer.

The series and the bound on its coefficients are derived in ``docs/mathematics.rst``.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache
from math import comb
from typing import Any

from gmpy2 import divexact, mpz

from ..scalars.rational_function import POLYNOMIALS, RationalFunction
from . import packing
from .exponents import Exponents


@lru_cache(maxsize=256)
def numerator_bound(factors: int, order: int) -> int:
    """A bound on the coefficients of (q - 1/q)^(order + 1) chi(C_order)."""
    # The coefficient of z^order in ((1 + z) / (1 - z))^factors.
    majorant = sum(
        comb(factors, i) * comb(order - 1, i - 1) << i for i in range(1, min(factors, order) + 1)
    )
    return (2 * order + 6) * max(majorant, 1) << order


def eigenvalue_bound(data: Exponents, order: int) -> int:
    """A bound on the coefficients of chi(C_order), for an integer weight."""
    size = len(data.pairings)
    # No row of the Perelomov-Popov matrix has more terms than this.
    return size * (max(map(abs, data.roots())) // 2 + size) ** order


def eigenvalues(data: Exponents, orders: Sequence[int]) -> list[RationalFunction]:
    """The eigenvalues of the given orders."""
    top = max(orders)
    below, above = data.factors() if top else ([], [])
    # Integer weights give polynomials in q^2, which are half as long.
    step = 2 if data.is_laurent else 1
    width = final_width = packing.width_for(numerator_bound(len(below), top))
    if data.is_laurent:
        # The quotient has longer coefficients than the numerator, so only it is done wide.
        final_width = max(width, packing.width_for(eigenvalue_bound(data, top)))
    if final_width <= 64:
        width = final_width = 64
    # Coefficient j of every series is stored divided by t^(step j low), to make it a polynomial.
    low = min(0, -data.frame.c * data.unit, *below[:1], *above[:1]) // step if top else 0

    product = [mpz(1)] + [mpz(0)] * top
    # In ascending order the integers stay short for as long as they can.
    for x, y in zip(below, above):
        pole, zero = (x // step - low) * width, (y // step - low) * width
        old = new = product[0]
        for j in range(1, top + 1):
            change = (new << pole) - (old << zero)
            old = product[j]
            new = product[j] = old + change

    parts: dict[int, list[tuple[int, Any]]] = {order: [] for order in orders}
    for offset, series in _numerator_series(data, product, step, low, width):
        for order, packed in _binomial_transform(series, list(parts), -low * width):
            parts[order].append((offset + step * order * low, packed))
    if data.is_laurent:
        return [_laurent_quotient(parts[order], order, width, final_width) for order in orders]
    return [_fraction(parts[order], order, width, data.unit) for order in orders]


def _numerator_series(
    data: Exponents, product: list[Any], step: int, low: int, width: int
) -> Iterator[tuple[int, list[Any]]]:
    """Pairs (e, f) whose t^e f(t^step) add up to (q - 1/q) sum_j p_j z^j."""
    frame, unit, length = data.frame, data.unit, len(product)
    c, twist = frame.c, frame.twist
    terms = [(1, c, product), (-1, -c, [mpz(1)])]
    if twist:
        # The series (twist + sign q^power z^delay P) / (1 - q^(-2c) z^2), times q - 1/q.
        sign, power, delay = (1, 0, 1) if 0 in frame.norms else (-twist, twist - c, 2)
        delayed = [mpz(0)] * delay + [p << -low * delay * width for p in product[:-delay]]
        geometric = [mpz(1), mpz(0)] + [mpz(0)] * length
        for j in range(2, length):
            ratio = (-2 * c * unit // step - 2 * low) * width
            delayed[j] += delayed[j - 2] << ratio
            geometric[j] = geometric[j - 2] << ratio
        for side in (1, -1):
            terms += [(side * twist, side, geometric), (side * sign, side + power, delayed)]
    for residue in range(step):
        chosen = [term for term in terms if term[1] * unit % step == residue]
        if chosen:
            offset = min(term[1] for term in chosen) * unit
            total = [mpz(0)] * length
            for sign, power, series in chosen:
                shift = (power * unit - offset) // step * width
                for j, value in enumerate(series[:length]):
                    total[j] += sign * value << shift
            yield offset, total


def _binomial_transform(
    series: list[Any], orders: list[int], shift: int
) -> Iterator[tuple[int, Any]]:
    """Pairs (l, sum_j binomial(l, j) (-1)^(l - j) series[j] 2^(shift (l - j)))."""
    if len(orders) == 1:
        (order,), total, binomial = orders, mpz(0), 1
        for j in range(order + 1):
            total = series[j] * binomial - (total << shift)
            binomial = binomial * (order - j) // (j + 1)
        yield order, total
        return
    for order in range(len(series)):
        if order in orders:
            yield order, series[0]
        series = [later - (earlier << shift) for earlier, later in zip(series, series[1:])]


def _laurent_quotient(
    parts: list[tuple[int, Any]], order: int, width: int, new_width: int
) -> RationalFunction:
    """The sum of the q^e f(q^2) over (q - 1/q)^(order + 1), which divides each of them."""
    divisor, quotients = ((mpz(1) << new_width) - 1) ** (order + 1), []
    for offset, packed in parts:
        if packed:
            zeros = packed.bit_scan1() // width
            quotient = divexact(packing.widen(packed >> zeros * width, width, new_width), divisor)
            quotients.append((offset + 2 * zeros, packing.coefficients(quotient, new_width)))
    shift = min((start for start, _ in quotients), default=0)
    merged = [0] * max((start - shift + 2 * len(part) for start, part in quotients), default=0)
    for start, part in quotients:
        merged[start - shift : start - shift + 2 * len(part) : 2] = part
    return RationalFunction(POLYNOMIALS(merged), shift + order + 1)


def _fraction(parts: list[tuple[int, Any]], order: int, width: int, unit: int) -> RationalFunction:
    """The one t^e f(t) over (q - 1/q)^(order + 1), in lowest terms."""
    ((offset, packed),) = parts
    numerator = POLYNOMIALS(list(packing.coefficients(packed, width)))
    divisor = POLYNOMIALS({2 * unit: 1, 0: -1}) ** (order + 1)
    common = numerator.gcd(divisor)
    return RationalFunction(numerator // common, offset + unit * (order + 1), divisor // common)
