"""The memory that one value takes, in each kind of ring of q."""

from __future__ import annotations

import re
from collections.abc import Collection
from functools import lru_cache
from math import comb, gcd
from typing import NamedTuple

from sage.categories.finite_sets import FiniteSets
from sage.categories.number_fields import NumberFields
from sage.rings import abc
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer_ring import ZZ
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement
from sage.structure.parent import Parent

from ..scalars import read_parameter
from ..scalars.floating import LAST_PRECISION
from ..scalars.indeterminate import MonomialParameter
from ..scalars.parameter import ExpressionParameter, FloatingParameter, Parameter
from ..scalars.puiseux_element import PuiseuxFraction
from ..support.size_limits import check_limit

# What Python, GMP and the allocator spend on one object, besides its digits.
OBJECT = 100
# A slot of a dictionary, with its key, and an empty dictionary.
SLOT, DICTIONARY = 100, 240
# The temporary copies that GMP and FLINT make to multiply, divide or reduce.
SCRATCH = 12
# Up to this exponent, the estimate for a request covers its powers of q.
HARMLESS_EXPONENT = 1000


def check(size: int) -> None:
    """Refuse work that would need more than the allowed memory."""
    check_limit("max_bytes", size, "this needs an estimated {} bytes")


class Shape(NamedTuple):
    """Bounds on a Laurent polynomial in t = q^(1/unit), or on both parts of a fraction."""

    powers: int  # the highest power of t minus the lowest
    bits: int  # of a coefficient
    unit: int = 1
    terms: int = 1  # how many symbolic powers of q there are, each with such a coefficient


def _integer(bits: int) -> int:
    """A coefficient in FLINT, which keeps a small one in its pointer."""
    return 8 if bits < 62 else 56 + bits // 8


def generic_value(shape: Shape) -> int:
    """One polynomial over ZZ."""
    return 4 * OBJECT + (shape.powers + 1) * _integer(shape.bits)


def value(parameter: Parameter, shape: Shape) -> int:
    """One such function, evaluated at q."""
    if shape.terms > 1:
        return shape.terms * (3 * OBJECT + value(parameter, shape._replace(terms=1)))
    if parameter.is_default:
        return generic_value(shape)
    powers, bits, unit, _ = shape
    if isinstance(parameter, MonomialParameter):
        scale, power, polynomials = parameter.monomial
        if scale not in (1, -1):
            bits += powers * 4 * len(str(scale))
        length = powers * abs(power) // gcd(power, unit)
        if polynomials.base_ring() in (ZZ, QQ):
            return 8 * length + generic_value(Shape(powers, bits))
        return 8 * length + (powers + 1) * (4 * OBJECT + bits // 8)
    if isinstance(parameter, ExpressionParameter):
        return (powers + 1) * (8 * OBJECT + bits // 8)
    if isinstance(parameter, FloatingParameter):
        return 2 * OBJECT + max(LAST_PRECISION, 16 * parameter.ring.precision()) // 4
    q, ring = parameter.stand_in.q, parameter.stand_in.ring
    if not ring.is_exact() or ring in FiniteSets():
        return 2 * OBJECT + 8 * len(str(q))
    if ring in NumberFields() or QQbar.has_coerce_map_from(ring):
        degree, height = _degree_and_height(ring, q)
        if unit > 1:
            # Inverses in an extension have coordinates as long as its degree.
            bits += bits * degree * unit
        return degree * unit * (OBJECT + (bits + powers * height // unit) // 8)
    return _function_value(q, shape)


@lru_cache(maxsize=64)
def _degree_and_height(ring: Parent, q: RingElement) -> tuple[int, int]:
    """The coordinates of an algebraic q, and the bits that each gains from a factor q or 1/q."""
    if isinstance(ring, abc.NumberField_cyclotomic) and q.multiplicative_order() in ZZ:
        return int(ring.degree()), 0
    polynomial = QQ["x"]((q if ring in NumberFields() else QQbar(q)).minpoly())
    degree = int(q.parent().absolute_degree() if ring in NumberFields() else polynomial.degree())
    if polynomial.is_cyclotomic():
        return degree, 0
    # This bounds the conjugates of q and 1/q, and also their denominators.
    return degree, 2 * int(sum(map(abs, polynomial.numerator())) - 1).bit_length()


def _function_value(q: RingElement, shape: Shape) -> int:
    """The value at a polynomial or a rational function, in any number of variables."""
    parts = [q.numerator(), q.denominator()] if isinstance(q, FractionFieldElement) else [q]
    terms, exponent, bits = shape.powers + 1, shape.powers // shape.unit + 1, shape.bits
    if any(sign in str(part)[1:].replace("^-", "") for part in parts for sign in "+-"):
        # Sums: their powers are dense, and have long coefficients.
        ring = parts[0].parent()
        variables = 1 if isinstance(q, Expression) else ring.ngens()
        degree = max(int(getattr(part, "degree", lambda: 1)()) for part in parts) or 1
        terms = comb(exponent * abs(degree) + variables, variables)
        # At least the sum of the sizes of the coefficients.
        norm = sum(map(int, re.findall(r"(?<![\^\w])\d+", str(q)))) + str(q).count(" ")
        bits += exponent * norm.bit_length() // 2
    return 2 * terms * (OBJECT + bits // 8)


def conversion(parameter: Parameter, shape: Shape) -> int:
    """The lists and dictionaries that carry one generic value into the ring of q."""
    copies = 3 if parameter.is_default else 8
    return copies * (shape.powers + 1) * (OBJECT // 2 + shape.bits // 8)


def values(parameter: Parameter, shape: Shape, count: int) -> int:
    """Arithmetic in the ring of q that keeps ``count`` values."""
    return (count + SCRATCH) * value(parameter, shape)


def powers(parameter: Parameter, exponents: Collection[int], unit: int = 1) -> int:
    """These powers of q^(1/unit)."""
    if isinstance(parameter, ExpressionParameter):
        # The symbolic ring does not expand a power.
        return len(exponents) * 8 * OBJECT
    sizes = [value(parameter, Shape(abs(exponent), 1, unit)) for exponent in exponents]
    return sum(sizes) + SCRATCH * max(sizes, default=0)


def checked_power(value: RingElement, exponent: int) -> RingElement:
    """A power of a nonzero scalar, unless it will not fit."""
    if value.is_one():
        return value
    # A Puiseux fraction sees to that itself.
    if abs(exponent) > HARMLESS_EXPONENT and not isinstance(value, PuiseuxFraction):
        check(powers(read_parameter(value), [int(exponent)]))
    return value**exponent
