"""Chooses a kernel for the algorithm and the ring of q, once the request is known to fit."""

from __future__ import annotations

from collections.abc import Sequence
from math import comb
from typing import Any

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.symbolic.ring import SR

from ..scalars.parameter import Parameter
from ..scalars.rational_function import FRACTIONS, RationalFunction
from ..size_limits import check_limit
from . import paper, recursion, series
from .exponents import Exponents, Frame

_KERNELS = {
    "series": series.eigenvalues,
    "matrix": paper.matrix_eigenvalues,
    "formula": paper.formula_eigenvalues,
}

# What Python and FLINT spend on one number, besides its digits.
_OVERHEAD_BYTES = 100


def check_bytes(size: int) -> None:
    """Refuse work that would need more than the allowed memory."""
    check_limit("max_bytes", size, "this needs an estimated {} bytes")


def _check_polynomials(data: Exponents, order: int, answers: int, working: int) -> None:
    """Check room for polynomials as long as the eigenvalue of the given order."""
    size, span = len(data.pairings), data.span() if order else 0
    length = (span * order + 2 * size * data.unit) // (2 if data.is_laurent else 1)
    # No factor of the eigenvalue has more than this many terms.
    answer_bits = order * (span + size).bit_length()
    working_bits = order + min(size, 2 * order) * (order + size).bit_length()
    per_power = answers * (_OVERHEAD_BYTES + answer_bits // 8) + working * (working_bits // 8 + 1)
    check_bytes(length * per_power)


def check_values(parameter: Parameter, data: Exponents, order: int, count: int) -> None:
    """Check room for ``count`` values at q that are as large as the eigenvalue of that order."""
    if parameter.bytes_per_power is None:
        _check_polynomials(data, order, count, 0)
    else:
        growth = parameter.bytes_per_power * data.span() * order
        check_bytes(count * (_OVERHEAD_BYTES + growth))
    if not parameter.is_symbolic and not parameter.is_floating:
        # An algebraic root of q of this degree has as many coordinates.
        check_bytes(data.unit**2 * _OVERHEAD_BYTES)


def eigenvalues(
    parameter: Parameter, data: Exponents, orders: Sequence[int], algorithm: str = "series"
) -> list[Any]:
    """The eigenvalues of the given orders, which ascend, in the ring of q."""
    if algorithm not in _KERNELS:
        raise ValueError(f"unknown algorithm {algorithm!r}: choose from {list(_KERNELS)}")
    top, size = orders[-1], len(data.pairings)
    if algorithm == "series" and top == 0:
        # The quantum superdimension of the vector module, whatever the size of the weight.
        data = data._replace(pairings=(0,) * size)

    def check_generic_size() -> None:
        # Computed, as len() overflows on a range of astronomical length.
        answers = top + 1 if isinstance(orders, range) else len(orders)
        if algorithm == "series":
            _check_polynomials(data, top, answers // 2 + 1, top + 1)
        else:
            _check_polynomials(data, top + 1 + size * (algorithm == "formula"), answers + size, 0)
            check_bytes(size * size * data.span() * 8)

    if algorithm != "series" or parameter.is_symbolic:
        check_generic_size()
        return parameter.specialize(_KERNELS[algorithm](data, orders), data.unit)
    check_values(parameter, data, top, top + size)
    return parameter.apply(
        lambda t: recursion.eigenvalues(data, orders, t, check_generic_size),
        data.unit,
        data.is_laurent,
    )


def matrix_entries(parameter: Parameter, data: Exponents, diagonal_only: bool) -> list[Any]:
    """The Perelomov-Popov matrix in the ring of q: its diagonal, or all of it row by row."""
    size = len(data.pairings)
    check_values(parameter, data, 1, size if diagonal_only else size * (size // 8 + 1))

    def entries(t: Any) -> list[Any]:
        if diagonal_only:
            return recursion.characteristic_roots(data, t)
        return recursion.matrix_entries(data, t)

    if parameter.is_symbolic:
        generic = entries(FRACTIONS.gen())
        values = [RationalFunction.from_fraction(value, data.is_laurent) for value in generic]
        return parameter.specialize(values, data.unit)
    return parameter.apply(entries, data.unit, data.is_laurent)


def classical_eigenvalue(
    frame: Frame, pairings: list[tuple[int, int]], weight: Sequence[Any], order: int
) -> Any:
    """The eigenvalue at q = 1; ``pairings`` has (i, e) with (w, Lambda) = e weight[i]."""
    unknowns = [value for value in weight if not isinstance(value, (int, Rational))]
    symbols = len(unknowns)
    digits = max(len(str(value)) for value in weight) + len(str(len(pairings)))
    terms = comb(order + symbols, min(order, symbols))
    check_bytes((order + len(pairings)) * terms * (_OVERHEAD_BYTES + order * digits // 2))
    if any(hasattr(value, "is_symbol") for value in weight):
        # Symbolic arithmetic would nest to a depth that takes exponential time to expand.
        fresh = iter(PolynomialRing(QQ, symbols, "v").gens())
        stand_in = [
            value if isinstance(value, (int, Rational)) else next(fresh) for value in weight
        ]
        return SR(classical_eigenvalue(frame, pairings, stand_in, order)(*unknowns)).expand()
    return recursion.classical_eigenvalue(frame, [2 * e * weight[i] for i, e in pairings], order)
