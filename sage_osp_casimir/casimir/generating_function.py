"""The rational function with the eigenvalues as its Taylor coefficients."""

from __future__ import annotations

from typing import Any

from sage.categories.integral_domains import IntegralDomains
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing


def from_recurrence(values: list[Any], roots: list[Any], name: str, may_cancel: bool) -> Any:
    """
    The series that starts with ``values`` and has the denominator prod (1 - root z).

    If ``may_cancel``, factors that also divide the numerator are removed. Testing the known roots
    is far quicker than a gcd over a function field.
    """
    ring = values[0].parent()
    if ring not in IntegralDomains():
        raise ValueError(f"there are no rational functions over {ring}: use eigenvalues instead")
    numerator, denominator = values[: len(roots)], [ring.one()]
    for root in roots:
        numerator = _times_linear(numerator, root)[:-1]
    for root in roots:
        quotient = _over_linear(numerator, root) if may_cancel else None
        if quotient is None:
            denominator = _times_linear(denominator, root)
        else:
            numerator = quotient
    field = ring.fraction_field()
    polynomials = PolynomialRing(field, name)
    fractions = polynomials.fraction_field()
    top, bottom = (polynomials([field(c) for c in part]) for part in (numerator, denominator))
    return fractions._element_class(fractions, top, bottom, False, False)


def _times_linear(coefficients: list[Any], root: Any) -> list[Any]:
    return [a - root * b for a, b in zip([*coefficients, 0], [0, *coefficients])]


def _over_linear(coefficients: list[Any], root: Any) -> list[Any] | None:
    """The exact quotient by 1 - root z, if there is one."""
    quotient = [0]
    for coefficient in coefficients:
        quotient.append(coefficient + root * quotient[-1])
    return None if quotient[-1] else quotient[1:-1]
