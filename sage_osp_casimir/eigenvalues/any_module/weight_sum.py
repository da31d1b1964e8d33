"""
The eigenvalues of the invariants of any module T, as a sum over its weights.

Let T be simple with highest weight tau, and write c(w) = (w, w + 2 rho) and [x] = q^x - q^-x. For
a generic highest weight Lambda, the product of T and V(Lambda) has one summand V(Lambda + mu) for
each weight mu of T. On it R^T R is the scalar q^(c(Lambda + mu) - c(Lambda) - c(tau)), and the
quantum supertrace over T weighs it by a ratio of (modified) quantum dimensions. So

    chi(C_l) = sum_mu (-1)^[mu] d(Lambda + mu) / d(Lambda) alpha_mu^l,

where alpha_mu is that scalar less 1, over q - 1/q, and d(w) is the product of the [(w + rho, a)]
over the even positive roots a, divided by that over the odd ones. The formula is not in the paper;
"Any module" in ``docs/mathematics.rst`` derives it, and says which step is only tested. This file
lists its terms.

ALGORITHM:

A term can have a pole where Lambda + rho is orthogonal to an even root, or Lambda + mu + rho to an
odd one. The sum has none, as it is a Laurent polynomial in the q^(2 Lambda_i). So we deform the
highest weight: each q^(2 (Lambda, nu)) is multiplied by e^(h height(nu)). No root has height 0, so
every term is a Laurent series in h, and the eigenvalue is the sum of their constant terms.

A ``Term`` records, beside each exponent of t, its slope: the coefficient of h in the deformed
exponent. The factors of a root a have the slope -height(a). The scalar of R^T R has the slope
height(mu), for which we take the integer height(mu) - height(tau). That multiplies the whole moment
p_j, which is regular at h = 0, by e^(-j h height(tau)), and so leaves its value there alone.

REFERENCES:

- [DGL2005]_, Theorem 3.1, for the invariants
- [Kac1978]_, for the characters of typical modules, from which d comes
- [GPT2009]_, for modified dimensions, which stand in for superdimensions that vanish

.. SEEALSO::

    ``eigenvalues/laurent_expansion.py`` and ``eigenvalues/any_module/at_generic_q.py``
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from functools import cache, lru_cache
from itertools import compress, repeat
from operator import add, eq, mul
from typing import NamedTuple, cast

from sage.rings.integer import Integer
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ...characters.simple_weights import simple_weights
from ...rings.form import Form, denominator
from ...rings.memory import Shape
from ...roots.coordinates import Coordinates, Root, shifted, sparse
from ...roots.superalgebra import Superalgebra
from ...support.progress import tracked
from ...support.size_limits import check_limit
from ...support.type_aliases import Number
from ..family import Factors, Family
from ..laurent_expansion import Term

_QUARTER, _SAGE_NUMBERS = QQ((1, 4)), (Integer, Rational)


def root_of_q(
    algebra: Superalgebra, factors: Factors, weights: Sequence[Coordinates]
) -> tuple[int, bool]:
    """
    The ``unit`` and ``is_laurent`` of a ``Spectrum``, for all the given highest weights together.

    They are found without listing the weights of T.

    EXAMPLES:

    For sl(2) with T of highest weight (1/2, -1/2), the exponents 2 (mu, Lambda) are 2, 1 and 1/3::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import root_of_q
        sage: algebra, factors = describe(read_algebra("A1")), (((1/2, -1/2), 1),)
        sage: [root_of_q(algebra, factors, [(a, 0)]) for a in (2, 1, 1/3)]
        [(1, True), (1, False), (3, False)]
    """
    roots, taus = algebra.simple_roots, [tau for tau, _ in factors]
    pairings = [algebra.pair(sparse(tau), weight) for tau in taus for weight in weights]
    pairings += [algebra.pair(root, weight) for root in roots for weight in (*weights, *taus)]
    twice_rho = [2 * algebra.pair(sparse(tau), algebra.rho) for tau in taus]
    unit = denominator([*twice_rho, *(2 * value for value in pairings), algebra.root_step * 2])
    return unit, unit == 1 and denominator([*pairings, algebra.root_step]) == 1


class ListedWeight(NamedTuple):
    """What a weight mu of a composition factor of T gives, whatever the highest weight."""

    weight: Coordinates
    multiplicity: int
    depth: int  # the height of tau - mu
    root: Number  # c(mu) - c(tau)
    pairings: tuple[Number, ...]  # 2 (mu, a), for each positive root a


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
    """
    The weights of each composition factor, from the highest down.

    EXAMPLES:

    The vector module of osp(1|2). The positive roots are delta and 2 delta, and c(mu) is -2, 0, 0::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import listed_weights
        sage: for mu in listed_weights(describe(read_algebra("osp(1|2)")), (((1,), 1),)):
        ....:     print(mu.weight, mu.multiplicity, mu.depth, mu.root, sorted(mu.pairings))
        (1,) -1 0 0 [-4, -2]
        (0,) 1 1 2 [0, 0]
        (-1,) -1 2 2 [2, 4]
    """
    return [mu for tau, copies in factors for mu in _listed(algebra, tau, copies)]


def _listed(algebra: Superalgebra, tau: Coordinates, copies: int) -> list[ListedWeight]:
    """
    The weights of some copies of one simple module.

    There can be many, so each function is taken of them all at once, and where it can be in
    Python's integers: Sage's rationals are several times as slow. Few distinct values occur, so
    what needs a rational is cached.
    """
    roots = list(algebra.positive_roots())
    _check_listing(algebra.least_number_of_weights(tau), len(roots))
    counts = simple_weights(algebra, tau)
    _check_listing(len(counts), len(roots))
    weights, form, axes = list(counts), list(map(_simplified, algebra.form)), range(len(tau))
    double = cache(lambda x: _simplified(x + x))
    doubled = [list(map(double, column)) for column in zip(*weights)]
    multiples = cache(lambda i, factor: [factor * x for x in doubled[i]])

    def twice(coefficients: Root) -> list[Number]:
        """Twice a linear function, of each weight."""
        scale = denominator(coefficients.values())
        total: Iterable[Number] = repeat(0, len(weights))
        for i, c in coefficients.items():
            total = map(add, total, multiples(i, _whole(c * scale)))
        return list(map(cache(lambda x: _simplified(x / QQ(scale))), total))

    columns = [twice({i: form[i] * x for i, x in a.items()}) for a in tracked("roots", roots)]
    pairings = list(zip(*columns)) if columns else [()] * len(weights)
    heights = twice({i: algebra.height_of_root({i: 1}) for i in axes})
    height = _simplified(2 * algebra.height(tau))
    depths = [int(height - x) // 2 for x in heights]
    # 4 c(mu) is 8 (mu, rho) plus (2 mu, 2 mu).
    four_casimirs = twice({i: 4 * form[i] * algebra.rho[i] for i in axes})
    for i in axes:
        four_casimirs = list(map(add, four_casimirs, map(mul, doubled[i], multiples(i, form[i]))))
    # The parity is a function of the grading, so one weight serves for each value of that.
    gradings = twice(algebra.grading)
    signs = {x: (-1) ** algebra.parity(sparse(w)) for x, w in dict(zip(gradings, weights)).items()}
    signed = [copies * signs[x] * count for x, count in zip(gradings, counts.values())]
    casimir = algebra.casimir(tau)
    root_of = cache(lambda x: _QUARTER * x - casimir)
    keys = list(zip([-depth for depth in depths], *doubled))
    return [
        ListedWeight(weights[n], signed[n], depths[n], root_of(four_casimirs[n]), pairings[n])
        for n in tracked("weights", sorted(range(len(keys)), key=keys.__getitem__, reverse=True))
    ]


def _simplified(x: Number) -> Number:
    """The same number, as one of Python's integers if it is whole."""
    return int(x) if isinstance(x, _SAGE_NUMBERS) and x.denominator() == 1 else x


def twice_pairings(
    algebra: Superalgebra, weights: Collection[Coordinates], other: Coordinates
) -> Iterator[Number]:
    """2 (mu, other) for each weight mu. A loop over these reports its progress."""
    return (2 * algebra.pair(sparse(mu), other) for mu in tracked("weights", weights))


def _whole(exponent: Number) -> int:
    """An exponent of t. One with symbols stays a form, and serves only for roots and poles."""
    return cast(int, exponent) if type(exponent) is Form else int(exponent)


def terms_of(family: Family, highest: Coordinates, unit: int, every: bool = True) -> list[Term]:
    """
    The terms for a highest weight Lambda, one for each weight mu of T.

    Write [x] for q^x - q^-x. A positive root a, with x = (Lambda + rho, a) and n = (mu, a), gives
    the factor [x + n] / [x] if it is even, and the inverse of that if it is odd. The factor is
    q^n (1 - q^(-2x - 2n)) / (1 - q^(-2x)), and all the q^n together make q^(2 rho, mu).

    Unless ``every`` term is wanted, those that vanish for generic q are left out.

    EXAMPLES:

    The adjoint module of sl(2) on spin 1/2, where x is 2. The ratios are [4]/[2], 1 and [0]/[2].
    The last vanishes, as the product has no summand of spin -1/2::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import terms_of
        sage: family = QuantumCasimir("A1", module="adjoint")._family
        sage: for term in terms_of(family, (1, 0), 1):
        ....:     print(term.shift, term.factors, term.root)
        2 {(-8, -1): 1, (-4, -1): -1} 2
        0 {} -4
        -2 {(0, -1): 1, (-4, -1): -1} -6
        sage: len(terms_of(family, (1, 0), 1, every=False))
        2
    """
    algebra = family.algebra
    listed, roots = listed_weights(algebra, family.factors), list(algebra.positive_roots())
    heights = [int(algebra.height_of_root(root)) for root in roots]
    signs = [(-1) ** algebra.parity(root) for root in roots]
    point = shifted(highest, sparse(algebra.rho))
    exponents = [-_whole(2 * unit * algebra.pair(root, point)) for root in roots]
    # The numerator of a root vanishes where 2 n is at its wall, and the denominator if that is 0.
    walls = [_simplified(x / QQ(unit)) for x in exponents]
    on_walls = sum(sign for wall, sign in zip(walls, signs) if wall == 0)
    terms = []
    for weight, count, depth, root, pairings in tracked("weights", listed):
        if not every and sum(compress(signs, map(eq, pairings, walls))) > on_walls:
            continue
        powers: dict[tuple[int, int], int] = defaultdict(int)
        for i, twice in compress(enumerate(pairings), pairings):
            powers[exponents[i] - _whole(unit * twice), -heights[i]] += signs[i]
            powers[exponents[i], -heights[i]] -= signs[i]
        mu = sparse(weight)
        terms.append(
            Term(
                multiplicity=count,
                shift=_whole(2 * unit * algebra.pair(mu, algebra.rho)),
                factors={key: power for key, power in powers.items() if power},
                root=_whole(unit * (root + 2 * algebra.pair(mu, highest))),
                slope=-depth,
            )
        )
    return terms


def pole_order(term: Term) -> int:
    """
    The order of the pole in h, for generic q; negative if the term vanishes.

    EXAMPLES:

    The adjoint module of sl(2), on spin 1/2 and on the wall Lambda + rho = 0::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import pole_order
        sage: spectra = QuantumCasimir("A1", module="adjoint")._spectra([1, 0], [0, 1])
        sage: [list(map(pole_order, spectrum.terms)) for spectrum in spectra]
        [[0, 0, -1], [1, 0, 1]]
    """
    return -sum(power for (a, _), power in term.factors.items() if not a)


def valuation(term: Term) -> int:
    """
    The lowest power of t in the expansion at t = 0, at order 0.

    EXAMPLES:

    t^2 (1 - t^-6) / (1 - t^-2) is t^-2 + 1 + t^2::

        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import Term, valuation
        sage: valuation(Term(1, 2, {(-6, -1): 1, (-2, -1): -1}, 0, 0))
        -2
    """
    return term.shift + sum(a * power for (a, _), power in term.factors.items() if a < 0)


def degree(term: Term) -> int:
    """
    The highest power of t in the expansion at infinity, at order 0.

    EXAMPLES:

    t^2 (1 - t^-6) / (1 - t^-2) is t^-2 + 1 + t^2::

        sage: from sage_osp_casimir.eigenvalues.any_module.weight_sum import Term, degree
        sage: degree(Term(1, 2, {(-6, -1): 1, (-2, -1): -1}, 0, 0))
        2
    """
    return term.shift + sum(a * power for (a, _), power in term.factors.items() if a > 0)


def shape_of(terms: list[Term], order: int, unit: int) -> Shape:
    """Bounds on the eigenvalue of an order, and on the expansions from which it is found."""
    roots = [0, *(term.root for term in terms)]
    powers = max(map(degree, terms), default=0) - min(map(valuation, terms), default=0)
    powers += order * (max(roots) - min(roots) + 2 * unit)
    # Each factor, each derivative in h and each division by q - 1/q sums at most all powers.
    sums = order + max((len(term.factors) // 2 + 2 * pole_order(term) for term in terms), default=0)
    return Shape(powers, (sums + 2) * (powers + 2).bit_length(), unit)
