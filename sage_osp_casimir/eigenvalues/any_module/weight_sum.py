"""
The eigenvalues of the invariants of any module T, as a sum over its weights.

With t = q^(1/unit), the eigenvalue of order l is the sum, over the weights of T, of the terms

    multiplicity t^shift prod (1 - t^a)^power ((t^root - 1) / (q - 1/q))^l.

This file finds those integers, and ``docs/mathematics.rst`` has the formula that they come from.

A factor 1 - t^a in a denominator can vanish, although the whole sum has no pole. So the highest
weight is moved a little, in the direction whose pairing with each root is its height. Each t^a then
becomes t^a e^(speed h), and the eigenvalue is the sum of the coefficients of h^0 of the terms.

The speed of t^root is the height of its weight, from which that of the highest weight is
subtracted. That multiplies a whole moment, which has no pole, by a function that is 1 at h = 0, so
it changes no answer.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from ...characters.simple_weights import simple_weights
from ...description.superalgebra import Superalgebra, denominator, sparse
from ...memory import Shape
from ...roots.coordinates import Coordinates
from ...support.size_limits import check_limit
from ...support.type_aliases import Number
from ...symbols.form import Form
from ..family import Factors


class Scale(NamedTuple):
    """Where the eigenvalues lie."""

    unit: int  # they are functions of q^(1/unit)
    is_laurent: bool  # whether they go to the ring of q


def scale_of(algebra: Superalgebra, factors: Factors, weights: Sequence[Coordinates]) -> Scale:
    """One scale for all the given highest weights, found without the weights of T."""
    roots, tops = algebra.simple_roots, [top for top, _ in factors]
    pairings = [algebra.pair(sparse(top), weight) for top in tops for weight in weights]
    pairings += [algebra.pair(root, weight) for root in roots for weight in (*weights, *tops)]
    twice_rho = [2 * algebra.pair(sparse(top), algebra.rho) for top in tops]
    unit = denominator([*twice_rho, *(2 * value for value in pairings), algebra.root_step * 2])
    return Scale(unit, unit == 1 and denominator([*pairings, algebra.root_step]) == 1)


class Term(NamedTuple):
    """The part of one weight of T."""

    multiplicity: int  # negative if it is odd
    shift: int
    factors: dict[tuple[int, int], int]  # (a, speed) -> power
    root: int
    speed: int  # that of t^root


class ListedWeight(NamedTuple):
    """What a weight mu of a composition factor of T gives, whatever the highest weight."""

    weight: Coordinates
    multiplicity: int
    depth: int  # below the top, tau
    root: Number  # c(mu) - c(tau)
    pairings: list[tuple[int, Number]]  # (number of a positive root a, 2 (mu, a)), if not 0


def check_algorithm(algorithm: str) -> None:
    """Refuse an algorithm that only the vector module has."""
    if algorithm not in ("series", "formula"):
        raise ValueError(
            f"the algorithm {algorithm!r} is not available for this module: leave it out"
        )


def _check_listing(weights: int, roots: int) -> None:
    check_limit("max_terms", weights * roots, "the sum over this module has at least {} factors")


@lru_cache(maxsize=32)
def listed_weights(algebra: Superalgebra, factors: Factors) -> list[ListedWeight]:
    """The weights of each composition factor, from the highest down."""
    roots, listed = list(algebra.positive_roots()), []
    for top, multiplicity in factors:
        _check_listing(algebra.least_number_of_weights(top), len(roots))
        weights = simple_weights(algebra, top)
        _check_listing(len(weights), len(roots))
        height, casimir = algebra.height(top), algebra.casimir(top)
        depths = {weight: int(height - algebra.height(weight)) for weight in weights}
        for weight in sorted(weights, key=lambda w: (depths[w], [-value for value in w])):
            count = multiplicity * weights[weight] * (-1) ** algebra.parity(sparse(weight))
            pairings = [(i, 2 * x) for i, a in enumerate(roots) if (x := algebra.pair(a, weight))]
            root = algebra.casimir(weight) - casimir
            listed.append(ListedWeight(weight, count, depths[weight], root, pairings))
    return listed


@lru_cache(maxsize=32)
def _heights_and_signs(algebra: Superalgebra) -> list[tuple[int, int]]:
    return [
        (int(algebra.height_of_root(root)), (-1) ** algebra.parity(root))
        for root in algebra.positive_roots()
    ]


def _whole(exponent: Number) -> int:
    """An exponent of t. One with symbols stays a form, and serves only for roots and poles."""
    return cast(int, exponent) if type(exponent) is Form else int(exponent)


def terms_of(
    algebra: Superalgebra, factors: Factors, highest: Coordinates, unit: int
) -> list[Term]:
    """
    The terms for a highest weight Lambda, one for each weight mu of T.

    Write [x] for q^x - q^-x. A positive root a, with x = (Lambda + rho, a) and n = (mu, a), gives
    the factor [x + n] / [x] if it is even, and the inverse of that if it is odd. The factor is
    q^n (1 - q^(-2x - 2n)) / (1 - q^(-2x)), and all the q^n together make q^(2 rho, mu).
    """
    listed, roots = listed_weights(algebra, factors), _heights_and_signs(algebra)
    exponents = [
        -_whole(2 * unit * (algebra.pair(root, highest) + algebra.pair(root, algebra.rho)))
        for root in algebra.positive_roots()
    ]
    terms = []
    for weight, count, depth, root, pairings in listed:
        powers: dict[tuple[int, int], int] = defaultdict(int)
        for i, twice in pairings:
            height, sign = roots[i]
            powers[exponents[i] - _whole(unit * twice), -height] += sign
            powers[exponents[i], -height] -= sign
        mu = sparse(weight)
        terms.append(
            Term(
                multiplicity=count,
                shift=_whole(2 * unit * algebra.pair(mu, algebra.rho)),
                factors={key: power for key, power in powers.items() if power},
                root=_whole(unit * (root + 2 * algebra.pair(mu, highest))),
                speed=-depth,
            )
        )
    return terms


def pole_order(term: Term) -> int:
    """The order of the pole in h, for generic q; negative if the term vanishes."""
    return -sum(power for (a, _), power in term.factors.items() if not a)


def valuation(term: Term) -> int:
    """The lowest power of t in the expansion at t = 0, at order 0."""
    return term.shift + sum(a * power for (a, _), power in term.factors.items() if a < 0)


def degree(term: Term) -> int:
    """The highest power of t in the expansion at infinity, at order 0."""
    return term.shift + sum(a * power for (a, _), power in term.factors.items() if a > 0)


def possible_poles(terms: list[Term]) -> list[int]:
    """The exponent of each root, as often as the generating function can have it as a pole."""
    orders: Counter[int] = Counter()
    for term in terms:
        orders[term.root] = max(orders[term.root], pole_order(term) + 1)
    return sorted(orders.elements())


def roots_with_multiplicity(terms: list[Term]) -> list[int]:
    """The exponent of the root of each weight of T."""
    count = sum(abs(term.multiplicity) for term in terms)
    check_limit("max_terms", count, "there are {} characteristic roots")
    return [term.root for term in terms for _ in range(abs(term.multiplicity))]


def shape_of(terms: list[Term], order: int, unit: int) -> Shape:
    """Bounds on the eigenvalue of an order, and on the expansions from which it is found."""
    roots = [0, *(term.root for term in terms)]
    powers = max(map(degree, terms), default=0) - min(map(valuation, terms), default=0)
    powers += order * (max(roots) - min(roots) + 2 * unit)
    # Each factor, each derivative in h and each division by q - 1/q sums at most all powers.
    sums = order + max((len(term.factors) // 2 + 2 * pole_order(term) for term in terms), default=0)
    return Shape(powers, (sums + 2) * (powers + 2).bit_length(), unit)
