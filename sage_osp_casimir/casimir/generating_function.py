"""The rational function with the eigenvalues as its Taylor coefficients."""

from __future__ import annotations

from sage.categories.integral_domains import IntegralDomains
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.structure.element import RingElement

from ..scalars.rational_function import reduced_fraction

# A polynomial in z, from the constant coefficient up.
Coefficients = list[RingElement]


def from_recurrence(
    values: Coefficients, roots: list[RingElement], may_cancel: bool
) -> tuple[Coefficients, Coefficients]:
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
    return [field(c) for c in numerator], [field(c) for c in denominator]


def as_fraction(
    numerator: Coefficients, denominator: Coefficients, name: str
) -> FractionFieldElement:
    """The quotient of two coprime polynomials over a field."""
    ring = PolynomialRing(denominator[0].parent(), name)
    return reduced_fraction(ring.fraction_field(), ring(numerator), ring(denominator))


def _times_linear(coefficients: Coefficients, root: RingElement) -> Coefficients:
    return [a - root * b for a, b in zip([*coefficients, 0], [0, *coefficients])]


def _over_linear(coefficients: Coefficients, root: RingElement) -> Coefficients | None:
    """The exact quotient by 1 - root z, if there is one."""
    quotient = [0]
    for coefficient in coefficients:
        quotient.append(coefficient + root * quotient[-1])
    return None if quotient[-1] else quotient[1:-1]
