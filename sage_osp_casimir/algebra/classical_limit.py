"""
The limit at q = 1 of an element for generic q, or of one of a tensor power.

The root vectors tend to those of the Lie superalgebra, and K_mu is q^(h_mu). So the limit of
(K - 1/K) / (q - 1/q) is h, although each of its two terms has a pole.

ALGORITHM:

The terms that differ only in their K are added up, as a function of q in which each element of the
Cartan basis is a symbol. Its limit is a polynomial in those symbols, or does not exist.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ..pbw.normal_form import Monomial
from ..pbw.straightening import Word
from ..rings.form import polynomials_in, symbol
from ..rings.power_field import PowerField
from ..rings.rational_function import PoleError
from ..rings.symbol_values import expanded, limit_at_one
from ..roots.coordinates import sparse
from ..roots.superalgebra import Superalgebra
from ..support.progress import tracked

# One monomial for each tensor factor, and a coefficient.
Term = tuple[tuple[Monomial, ...], RingElement]


def classical_limit(algebra: Superalgebra, terms: Iterable[Term]) -> Iterator[Term]:
    """
    The terms of the limit, whose coefficients are rational, or rational functions of a.

    EXAMPLES:

    For osp(1|2), (K - 1) / (q - 1) tends to h::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.classical_limit import classical_limit
        sage: U = QuantumSupergroup("osp(1|2)")
        sage: x = (U.K(1) - 1) / (U.q() - 1)
        sage: list(classical_limit(U.description, [((key,), c) for key, c in x]))
        [((((), (1,), ()),), 1)]
    """
    field, size = PowerField(), len(algebra.zero())
    # These names are longer than any other symbol.
    prefix = "h" + "_" * max(map(len, map(str, algebra.symbols)), default=0)
    sums: dict[tuple[tuple[Word, Word], ...], RingElement] = defaultdict(field.zero)
    for monomials, value in terms:
        exponent = sum(
            c * symbol(f"{prefix}{factor * size + place}")
            for factor, (_, mu, _) in enumerate(monomials)
            for place, c in sparse(algebra.on_cartan_basis(sparse(mu))).items()
        )
        sums[tuple((u, v) for u, _, v in monomials)] += field(value) * field.power(exponent)
    for words, value in tracked("the limit", sums.items()):
        names = [f"{prefix}{n}" for n in range(len(words) * size)]
        symbols = algebra.symbols.union(names)
        try:
            limit = polynomials_in(symbols).fraction_field()(limit_at_one(expanded(value), symbols))
        except PoleError:
            raise PoleError("the element has a pole at q = 1: multiply it by q - 1") from None
        for exponents, c in _by_powers(limit, names, algebra).items():
            middles = (exponents[n : n + size] for n in range(0, len(exponents), size))
            yield tuple((u, middle, v) for (u, v), middle in zip(words, middles)), c


def _by_powers(
    function: RingElement, names: list[str], algebra: Superalgebra
) -> dict[tuple[int, ...], RingElement]:
    """The coefficients of a function that is a polynomial in the variables of these names."""
    scalars = polynomials_in(algebra.symbols).fraction_field() if algebra.symbols else QQ
    ring = PolynomialRing(scalars, len(names), names)
    point = [
        ring(x) if x in names else ring(scalars(x)) for x in function.parent().variable_names()
    ]
    above, below = (ring(part(*point)) for part in (function.numerator(), function.denominator()))
    polynomial = above / below.constant_coefficient()
    return {tuple(exponents): c for exponents, c in polynomial.dict().items()}
