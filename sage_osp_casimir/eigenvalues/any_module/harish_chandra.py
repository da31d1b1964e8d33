"""
The sum over weights for all highest weights at once.

Write X^nu for q^(2 (nu, Lambda + rho)). In a moment p_j, the term of the weight mu is X^(j mu)
times a power series in the X^-a, for the positive roots a. The sum of the terms is a Laurent
polynomial that the Weyl group of the even part preserves. So the series are expanded only as far as
the dominant nu reach, and each coefficient is then copied to the rest of its orbit.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from math import comb, floor, prod
from operator import add, le

from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial_univariate as Laurent

from ... import memory
from ...description.superalgebra import Superalgebra, denominator, shifted, sparse
from ...linear.construction import Depth
from ...roots.coordinates import Coordinates
from ...scalars.rational_function import LAURENT, RationalFunction
from ...support.progress import Progress
from ..family import Factors
from .at_generic_q import over_gap
from .weight_sum import Scale, listed_weights, scale_of

Series = dict[Depth, Laurent]


def eigenvalue_terms(
    algebra: Superalgebra, factors: Factors, order: int
) -> tuple[dict[Coordinates, RationalFunction], int]:
    """The coefficient of each q^(2 (nu, Lambda)), as a function of q^(1/unit); and that unit."""
    unit, t = scale_of(algebra, factors, [algebra.zero()]).unit, LAURENT.gen()
    numerators: dict[Coordinates, Laurent] = defaultdict(LAURENT.zero)
    for top, multiplicity in factors:
        for j in range(order, -1, -1):
            scalar = multiplicity * comb(order, j) * (-1) ** (order - j)
            for nu, coefficient in _moment(algebra, top, j, unit):
                rho_shift = ZZ(2 * unit * algebra.pair(sparse(nu), algebra.rho))
                numerators[nu] += scalar * coefficient * t**rho_shift
    values = {
        nu: over_gap(numerator, order, Scale(unit, False))
        for nu, numerator in numerators.items()
        if numerator
    }
    return values, unit


def _moment(
    algebra: Superalgebra, top: Coordinates, j: int, unit: int
) -> Iterator[tuple[Coordinates, Laurent]]:
    """
    The coefficient of each X^nu in p_j, for the simple module of highest weight tau = ``top``.

    With c(mu) = (mu, mu + 2 rho), a weight mu of parity [mu] gives

        (-1)^[mu] q^(j (c(mu) - c(tau)) + (1 - j) (2 rho, mu)) X^(j mu),

    times (1 - q^(-2 (mu, a)) X^-a) / (1 - X^-a) for each even positive root a, and the inverse of
    that for each odd one.
    """
    listed, t = listed_weights(algebra, ((top, 1),)), LAURENT.gen()
    if j < 2:
        # p_0 and p_1 are the supercharacter at q^(2 rho) and at X, and need no division.
        for weight, count, *_ in listed:
            level = 0 if j else ZZ(2 * unit * algebra.pair(sparse(weight), algebra.rho))
            yield weight if j else algebra.zero(), count * t**level
        return

    def depth_of(weight: Coordinates) -> Coordinates:
        return algebra.root_coordinates(shifted(top, sparse(weight), -1))

    # A dominant weight lies above the average of its orbit, which bounds the depth that is needed.
    averages = [depth_of(algebra.orbit_average(mu.weight)) for mu in listed]
    box = tuple(floor(j * max(column)) for column in zip(*averages))
    roots = [
        (
            tuple(map(int, algebra.root_coordinates(shifted(algebra.zero(), root)))),
            algebra.parity(root),
        )
        for root in algebra.positive_roots()
    ]
    memory.check(memory.series_in_roots(prod(side + 1 for side in box), sum(box), unit))
    total: Series = defaultdict(LAURENT.zero)
    with Progress(f"moment {j}", len(listed)) as progress:
        for weight, count, _, root, pairings in listed:
            start, twice_rho = (
                tuple(int(j * x) for x in depth_of(weight)),
                2 * algebra.pair(sparse(weight), algebra.rho),
            )
            if all(map(le, start, box)):
                series = {start: count * t ** ZZ(unit * (j * root + (1 - j) * twice_rho))}
                for i, twice in pairings:
                    step, is_odd = roots[i]
                    zero, pole = t ** ZZ(-unit * twice), LAURENT.one()
                    if is_odd:
                        zero, pole = pole, zero
                    series = _times_ratio(series, step, zero, pole, box)
                for depth, coefficient in series.items():
                    total[depth] += coefficient
            progress.advance()
    for depth, coefficient in total.items():
        nu = tuple(j * value for value in top)
        for simple_root, steps in zip(algebra.simple_roots, depth):
            nu = shifted(nu, simple_root, -steps)
        if coefficient and algebra.is_dominant(nu):
            yield from ((image, coefficient) for image in algebra.orbit(nu))


def _times_ratio(series: Series, step: Depth, zero: Laurent, pole: Laurent, box: Depth) -> Series:
    """The series times (1 - zero Y) / (1 - pole Y), which is 1 + (pole - zero) Y / (1 - pole Y)."""
    result = dict(series)
    for depth, coefficient in series.items():
        coefficient *= pole - zero
        while all(map(le, depth := tuple(map(add, depth, step)), box)):
            result[depth] = result[depth] + coefficient if depth in result else coefficient
            coefficient *= pole
    return result


def roots_of_variables(algebra: Superalgebra, factors: Factors) -> list[int]:
    """For each coordinate, the d for which q^(2 Lambda_i / d) serves as its variable."""
    weights = [*(sparse(top) for top, _ in factors), *algebra.simple_roots]
    return [
        denominator(norm * weight.get(i, 0) for weight in weights)
        for i, norm in enumerate(algebra.form)
    ]
