"""The user's q: checks it, takes its roots, and carries answers into its ring."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import cached_property
from math import gcd
from typing import Any

from sage.categories.finite_sets import FiniteSets
from sage.categories.integral_domains import IntegralDomains
from sage.categories.number_fields import NumberFields
from sage.rings import abc
from sage.rings.fraction_field import FractionField_generic
from sage.rings.infinity import infinity
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial_univariate
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import RingElement, parent

from . import roots_of_q
from .floating import evaluate_accurately, is_floating
from .puiseux import PuiseuxFractionField
from .rational_function import LAURENT, POLYNOMIALS, RationalFunction


class Parameter:
    """
    A unit ``q`` of a commutative ring.

    Two parameters are equal only if they lie in the same ring, so that they can key a cache:
    Sage's own ``2 == GF(5)(2)`` would not do.
    """

    def __init__(self, q: Any = None) -> None:
        self.q = LAURENT.gen() if q is None else _read_unit(q)
        self.ring = self.q.parent()
        self.is_default = self.ring is LAURENT and self.q == LAURENT.gen()
        self.is_floating = is_floating(self.ring)
        self.is_expression = isinstance(self.ring, abc.SymbolicRing)
        self._monomial = _as_monomial(self.q)
        self._roots: dict[int, Any] = {}

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Parameter) or self.ring is not other.ring:
            return False
        if self.q is other.q:
            return True
        if hasattr(self.q, "identical"):
            return self.q.identical(other.q)
        if hasattr(self.q, "endpoints"):
            return self.q.endpoints() == other.q.endpoints()
        # Series and p-adics compare equal across precisions, but print differently.
        return (self.ring.is_exact() or repr(self.q) == repr(other.q)) and bool(self.q == other.q)

    def __hash__(self) -> int:
        return hash(self.ring)

    @property
    def argument(self) -> Any:
        """What to pass as ``q=`` to get this parameter again."""
        return None if self.is_default else self.q

    @property
    def suffix(self) -> str:
        """The end of the name of an object that depends on q."""
        return "" if self.is_default else f" at q = {self.q} in {self.ring}"

    @cached_property
    def field(self) -> Any:
        """The fraction field of the ring of q, or that ring if it has zero divisors."""
        return self.ring.fraction_field() if self.ring in IntegralDomains() else self.ring

    @property
    def is_symbolic(self) -> bool:
        """Whether a value here is best found by substitution in the generic one."""
        return self._monomial is not None or self.is_expression

    @property
    def is_transcendental(self) -> bool:
        """Whether q is known to satisfy no polynomial equation over ZZ."""
        if self.is_expression:
            return bool(self.q.variables())
        return self._monomial is not None and self.ring.characteristic() == 0

    @cached_property
    def bytes_per_power(self) -> int | None:
        """Roughly how much a number grows with each factor q; ``None`` if q is no number."""
        ring = self.ring
        if self.is_symbolic:
            return None
        if not ring.is_exact() or ring in FiniteSets():
            return 0
        if ring in NumberFields() or QQbar.has_coerce_map_from(ring):
            return 0 if self.q.multiplicative_order() is not infinity else len(str(self.q))
        return None

    def check_exact(self) -> None:
        """Refuse a ring in which values cannot be compared."""
        if not self.ring.is_exact():
            raise ValueError(f"equality cannot be decided in {self.ring}: give an exact q")

    def _has_monomial_root(self, index: int) -> bool:
        """Whether q = c x^k has a root of this index that needs no root of c."""
        return self._monomial is not None and (index == 1 or self._monomial[0] == 1)

    def root(self, index: int) -> Any:
        """q^(1/index), in a field if the ring of q has one."""
        if index not in self._roots:
            if self._has_monomial_root(index):
                t = RationalFunction(POLYNOMIALS.one(), 1, POLYNOMIALS.one())
                value = self.specialize([t], index)[0]
            elif self.is_floating:
                value = self.apply(lambda t: [t], index)[0]
            else:
                value = roots_of_q.root(self.field(self.q), index)
            self._roots[index] = value
        return self._roots[index]

    def apply(
        self, function: Callable[[Any], list[Any]], unit: int = 1, is_laurent: bool = False
    ) -> list[Any]:
        """``function(q^(1/unit))``, computed in a ring that suits q and returned in that of q."""
        if self.is_floating:
            return evaluate_accurately(function, self.q, unit)
        t = self.q if is_laurent else self.root(unit)
        if isinstance(t.parent(), abc.AlgebraicField_common):
            # Lazy algebraic numbers would pile up into expressions too deep to compare.
            field, number, embedding = t.as_number_field_element()
            return [t.parent()(embedding(value)) for value in function(field(number))]
        return function(t)

    def specialize(self, values: list[RationalFunction], unit: int = 1) -> list[Any]:
        """Carry functions of q^(1/unit), all Laurent or none, into the ring of q."""
        is_laurent = all(value.denominator is None for value in values)
        if self.is_default:
            if is_laurent:
                return [LAURENT.element_class(LAURENT, v.numerator, v.shift) for v in values]
            fractions = [value.to_fraction() for value in values]
            if unit == 1:
                return fractions
            field = PuiseuxFractionField()
            return [field.element_class(field, fraction, unit) for fraction in fractions]
        if self._has_monomial_root(unit):
            return [self._substitute(value, unit) for value in values]
        return self.apply(lambda t: [value.at(t, unit) for value in values], unit, is_laurent)

    def _substitute(self, value: RationalFunction, unit: int) -> Any:
        """Substitute q = c x^k term by term: sums are slow, and fail in 9.5's sparse rings."""
        assert self._monomial is not None
        scale, power, polynomials = self._monomial
        common = gcd(power, unit)
        power, index = power // common, unit // common

        def image(polynomial: Any, shift: int) -> tuple[Any, int]:
            terms = {
                (e + shift) * power: c * scale ** (e + shift) for e, c in polynomial.dict().items()
            }
            lowest = min(terms, default=0)
            return polynomials({e - lowest: c for e, c in terms.items()}), lowest

        top, shift = image(value.numerator, value.shift)
        if value.denominator is None and isinstance(self.q, LaurentPolynomial_univariate):
            return self.ring.element_class(self.ring, top, shift)
        bottom, lowest = (
            (polynomials.one(), 0) if value.denominator is None else image(value.denominator, 0)
        )
        if self.ring not in IntegralDomains():
            raise ValueError(f"this value is a fraction, and {self.ring} has no fraction field")
        fraction = top.shift(max(shift - lowest, 0)) / bottom.shift(max(lowest - shift, 0))
        if index == 1:
            return self.field(fraction)
        field = PuiseuxFractionField(polynomials.base_ring(), polynomials.variable_name())
        return field(fraction.numerator().list(), fraction.denominator().list(), index)


def _read_unit(q: Any) -> Any:
    if isinstance(q, Fraction):
        q = QQ((q.numerator, q.denominator))
    q = q if isinstance(q, bool) else py_scalar_to_element(q)
    if not isinstance(q, RingElement) or not q.parent().is_commutative():
        raise TypeError(f"q must be an element of a commutative ring, not {q!r}")
    if hasattr(q, "is_numeric") and q.is_numeric() and is_floating(parent(q.pyobject())):
        q = q.pyobject()
    ring = q.parent()
    if is_floating(ring):
        if not 0 < abs(q) < infinity:
            raise ValueError(f"q must be finite and nonzero, not {q}")
        return q
    if q.is_zero():
        raise ValueError("q must be a unit, not zero")
    if not (isinstance(ring, abc.SymbolicRing) or q.is_unit()):
        if ring not in IntegralDomains():
            raise ValueError(f"q must be a unit, but {q} has no inverse in {ring}")
        q = ring.fraction_field()(q)
    if hasattr(q, "prec") and hasattr(ring, "default_prec") and q.prec() is infinity:
        # The inverse of a series is truncated anyway, and exact powers would grow without bound.
        q = q.add_bigoh(q.valuation() + ring.default_prec())
    return q


def _as_monomial(q: Any) -> tuple[Any, int, Any] | None:
    """(c, k, polynomial ring) if q = c x^k, k != 0, in a Laurent ring or function field in x."""
    if isinstance(q, LaurentPolynomial_univariate):
        top, shift = q.polynomial_construction()
        bottom = top.parent().one()
    elif isinstance(q.parent(), FractionField_generic) and isinstance(q.numerator(), Polynomial):
        top, bottom, shift = q.numerator(), q.denominator(), 0
    else:
        return None
    power = int(shift + top.degree() - bottom.degree())
    if not (power and top.is_term() and bottom.is_monomial() and top.lc().is_unit()):
        return None
    return top.lc(), power, top.parent()
