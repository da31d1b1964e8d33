"""
Rational functions over QQ in the roots of one variable q, made for inner loops.

The entries of a module are mostly functions of q^2 times a power of q^(1/2). So a value keeps that
power and its own variable apart, which makes FLINT's polynomials several times as short, and leaves
most values with no denominator.

A large matrix has few different short entries. So equal short values are made the same object, and
the sum or the product of two of them is computed once and then looked up.
"""

from __future__ import annotations

from functools import lru_cache
from itertools import count
from math import lcm
from typing import Union

from sage.rings.integer import Integer
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ..scalars.rational_function import POLYNOMIALS, inflate
from ..support.size_limits import check_limit
from ..support.type_aliases import Number
from .tables import Table

# The polynomial 1, as a denominator, is always this object.
ONE = POLYNOMIALS.one()
_NAUGHT = QQ.zero()
_NUMBERS = (int, Integer, Rational)
# A value is short if its two degrees add up to less than this. Longer ones seldom recur.
_SHORT = 12
# Up to this degree, a check on the size of a polynomial would cost more than it saves.
_HARMLESS = 10**4
# Larger than any serial number, with bits that spread the pairs of them over a table.
_ROW = 2**62 + 0x9E3779B97F4A7

_serials = count(1)
_values: Table[tuple[Rational, Rational, Polynomial, Polynomial], FastFraction] = Table()
_products: Table[int, FastFraction] = Table()
_sums: Table[int, FastFraction] = Table()
_known_product, _known_sum = _products.get, _sums.get


class FastFraction:
    """
    q^shift top(q^step) / bottom(q^step). It is not changed once made; see :func:`fraction`.

    The two polynomials over ZZ are coprime and have nonzero constant terms, and ``bottom`` has a
    positive leading coefficient. The step is a positive rational, which need not be the largest
    that would do, or else 0 if both are constant. The value 0 is always the object ``ZERO``.

    A short value has a positive ``serial`` number, and ``x.row + y.serial`` then names a pair. For
    a long value both are 0.
    """

    __slots__ = ("shift", "step", "top", "bottom", "serial", "row")

    def __init__(
        self, shift: Rational, step: Rational, top: Polynomial, bottom: Polynomial
    ) -> None:
        self.shift, self.step, self.top, self.bottom = shift, step, top, bottom
        self.serial = self.row = 0

    def __repr__(self) -> str:
        return f"FastFraction({self.shift}, {self.step}, {self.top}, {self.bottom})"

    def __bool__(self) -> bool:
        return self is not ZERO

    def __mul__(self, other: Operand) -> FastFraction:
        if type(other) is not FastFraction:
            return self * constant(other) if isinstance(other, _NUMBERS) else NotImplemented
        found = _known_product(self.row + other.serial)
        if found is None:
            found = _product(self, other)
            if self.serial and other.serial:
                _products.add(self.row + other.serial, found)
        return found

    def __add__(self, other: Operand) -> FastFraction:
        if type(other) is not FastFraction:
            return self + constant(other) if isinstance(other, _NUMBERS) else NotImplemented
        found = _known_sum(self.row + other.serial)
        if found is None:
            found = _sum(self, other)
            if self.serial and other.serial:
                _sums.add(self.row + other.serial, found)
        return found

    __rmul__, __radd__ = __mul__, __add__

    def __neg__(self) -> FastFraction:
        if self.serial or self is ZERO:
            return _MINUS_UNIT * self
        return FastFraction(self.shift, self.step, -self.top, self.bottom)

    def __sub__(self, other: Operand) -> FastFraction:
        return self + -other

    def __rsub__(self, other: Operand) -> FastFraction:
        return -self + other

    def __invert__(self) -> FastFraction:
        if self is ZERO:
            raise ZeroDivisionError("fraction field element division by zero")
        top, bottom = self.bottom, self.top
        if bottom[bottom.degree()] < 0:
            top, bottom = -top, -bottom
        return fraction(-self.shift, self.step, top, bottom)

    def __truediv__(self, other: Operand) -> FastFraction:
        return self * ~(other if type(other) is FastFraction else constant(other))

    def __rtruediv__(self, other: Operand) -> FastFraction:
        return ~self * other

    def __pow__(self, exponent: int) -> FastFraction:
        if exponent <= 0:
            return (~self) ** -exponent if exponent else UNIT
        if self is ZERO:
            return ZERO
        return fraction(self.shift * exponent, self.step, self.top**exponent, self.bottom**exponent)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, (FastFraction, *_NUMBERS)):
            raise TypeError(f"{other!r} must be converted before it meets {self!r}")
        return self is other or not self - other

    def __hash__(self) -> int:
        # None of these depends on the step.
        return hash((self.shift, *self.top.coefficients(), *self.bottom.coefficients()))

    def index(self) -> int:
        """A d for which this is a function of q^(1/d)."""
        return lcm(self.shift.denominator(), self.step.denominator())

    def stretched(self, factor: int) -> tuple[Polynomial, Polynomial]:
        """The top and the bottom, for a step that is ``factor`` times as short."""
        if factor < 2:
            return self.top, self.bottom
        if factor > 100:
            _check_degree(factor * max(self.top.degree(), self.bottom.degree()))
        return inflate(self.top, factor), inflate(self.bottom, factor)


Operand = Union[FastFraction, int, Integer, Rational]
# An entry of a matrix or a coefficient, for any q.
Scalar = Union[FastFraction, RingElement]


def fraction(shift: Rational, step: Rational, top: Polynomial, bottom: Polynomial) -> FastFraction:
    """The nonzero value with these parts: the known object, if there is one."""
    length = top.degree()
    if bottom is not ONE:
        if bottom.is_one():
            bottom = ONE
        else:
            length += bottom.degree()
    if length >= _SHORT:
        return FastFraction(shift, step, top, bottom)
    parts = shift, step if length else _NAUGHT, top, bottom
    found = _values.get(parts)
    if found is None:
        found = FastFraction(*parts)
        found.serial = serial = next(_serials)
        found.row = serial * _ROW
        _values.add(parts, found)
    return found


@lru_cache(maxsize=256, typed=True)
def constant(number: Number) -> FastFraction:
    """A rational number."""
    value = QQ(number)
    top, bottom = POLYNOMIALS(value.numerator()), POLYNOMIALS(value.denominator())
    return fraction(_NAUGHT, _NAUGHT, top, bottom) if value else ZERO


def power_of_variable(exponent: Number) -> FastFraction:
    """q^exponent."""
    return fraction(QQ(exponent), _NAUGHT, ONE, ONE)


def _check_degree(degree: int) -> None:
    """Refuse a polynomial that is too long: FLINT would abort, not raise."""
    if degree > _HARMLESS:
        check_limit("max_bytes", 100 * degree, "this power needs an estimated {} bytes")


_monomials = [POLYNOMIALS.gen() ** degree for degree in range(256)]


def monomial(degree: int) -> Polynomial:
    """A power of the variable. Sage shifts a polynomial ten times as slowly as it multiplies."""
    if degree < len(_monomials):
        return _monomials[degree]
    _check_degree(degree)
    return POLYNOMIALS.gen() ** degree


@lru_cache(maxsize=4096)
def _common_step(*exponents: Rational) -> tuple[Rational, list[int]]:
    """The largest rational of which all the given ones are multiples, and those multiples."""
    step = _NAUGHT
    for exponent in exponents:
        step = step.gcd(exponent)
    return step, [int(exponent / step) if step else 0 for exponent in exponents]


def _product(x: FastFraction, y: FastFraction) -> FastFraction:
    """(a / b) (c / d). As each factor is reduced, only a can cancel against d, and c against b."""
    if x is ZERO or y is ZERO:
        return ZERO
    if not y.step:
        x, y = y, x
    if not x.step and x.bottom is ONE and x.top.is_unit():
        # Most factors are powers of q, up to sign.
        return fraction(x.shift + y.shift, y.step, y.top if x.top.is_one() else -y.top, y.bottom)
    if x.step == y.step or not x.step:
        step, a, b, c, d = y.step, x.top, x.bottom, y.top, y.bottom
    else:
        step, (m, n) = _common_step(x.step, y.step)
        (a, b), (c, d) = x.stretched(m), y.stretched(n)
    if d is not ONE and not (common := a.gcd(d)).is_one():
        a, d = a // common, d // common
    if b is not ONE and not (common := c.gcd(b)).is_one():
        c, b = c // common, b // common
    return fraction(x.shift + y.shift, step, a * c, d if b is ONE else b if d is ONE else b * d)


def _sum(x: FastFraction, y: FastFraction) -> FastFraction:
    """a / b + c / d. As each term is reduced, only a common factor of b and d can cancel."""
    if x is ZERO or y is ZERO:
        return y if x is ZERO else x
    if x.shift > y.shift:
        x, y = y, x
    shift = x.shift
    step, (m, n, gap) = _common_step(x.step, y.step, y.shift - shift)
    (a, b), (c, d) = x.stretched(m), y.stretched(n)
    if gap:
        c *= monomial(gap)
    if b is ONE:
        top, bottom, common = a + c if d is ONE else a * d + c, d, ONE
    elif d is ONE:
        top, bottom, common = a + c * b, b, ONE
    elif b is d or not b - d:
        top, bottom, common = a + c, b, b
    else:
        common = b.gcd(d)
        rest = b // common
        top, bottom = a * (d // common) + c * rest, rest * d
    if not top:
        return ZERO
    if not gap and (lowest := top.valuation()):
        top, shift = top // monomial(lowest), shift + step * lowest
    if common is not ONE and not (common := top.gcd(common)).is_one():
        top, bottom = top // common, bottom // common
    return fraction(shift, step, top, bottom)


ZERO = FastFraction(_NAUGHT, _NAUGHT, POLYNOMIALS.zero(), ONE)
UNIT, _MINUS_UNIT = constant(1), constant(-1)
