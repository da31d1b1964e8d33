"""Evaluation at a floating-point q, in ball arithmetic at whatever precision the answer needs."""

from __future__ import annotations

from collections.abc import Callable

from sage.rings import abc
from sage.rings.complex_arb import ComplexBallField
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.rings.real_arb import RealBallField
from sage.structure.element import RingElement
from sage.structure.parent import Parent

_POINTS = (abc.RealField, abc.RealDoubleField, abc.ComplexField, abc.ComplexDoubleField)
_ENCLOSURES = (
    abc.RealBallField,
    abc.RealIntervalField,
    abc.ComplexBallField,
    abc.ComplexIntervalField,
)
_REAL = (abc.RealField, abc.RealDoubleField, abc.RealBallField, abc.RealIntervalField)

# Balls cannot prove a zero, so a value below 2^(-LAST_PRECISION / 2) is returned as zero.
LAST_PRECISION = 2**15


def is_floating(ring: Parent) -> bool:
    """Whether the ring is one of Sage's real or complex floats, intervals or balls."""
    return isinstance(ring, _POINTS + _ENCLOSURES)


def is_enclosure(ring: Parent) -> bool:
    """Whether it is one of the intervals or balls."""
    return isinstance(ring, _ENCLOSURES)


def complex_field_of(ring: Parent) -> Parent:
    """The complex floats, intervals or balls that go with a floating ring."""
    return ring.complex_field() if isinstance(ring, _REAL) else ring


def evaluate_accurately(
    function: Callable[[RingElement], list[RingElement]], q: RingElement, unit: int
) -> list[RingElement]:
    """Return ``function(q^(1/unit))`` to the full precision of the ring of ``q``."""
    ring, precision = q.parent(), q.parent().precision()
    is_real = isinstance(ring, _REAL) and (unit == 1 or q > 0)
    ring = ring if is_real else complex_field_of(ring)
    balls = RealBallField if is_real else ComplexBallField
    if q == -1:
        # The one place with poles, which only exact arithmetic can tell from large values.
        t = QQ(-1) if unit == 1 else QQbar.zeta(2 * unit)
        return [_round(balls(2 * precision)(value), ring) for value in function(t)]
    working = 2 * precision + 20
    last = max(LAST_PRECISION, 8 * working) if balls(working)(q).is_exact() else 2 * working
    while True:
        t = balls(working)(q)
        values = function(t if unit == 1 else (t.log() / unit).exp())
        unsettled = [value for value in values if value.accuracy() < precision + 4]
        if not unsettled or working >= last:
            break
        working *= 2
    if isinstance(ring, _POINTS) and not all(v.rad().log2() < -last // 2 for v in unsettled):
        raise ArithmeticError(
            f"more than {last} bits cancel at q = {q}: give q as an exact number instead"
        )
    return [_round(value, ring) for value in values]


def _round(ball: RingElement, ring: Parent) -> RingElement:
    if is_enclosure(ring):
        return ring(ball)
    if ball.contains_zero():
        return ring.zero()
    value = ring(ball.mid())
    if abs(value).is_infinity():
        raise OverflowError(f"the value is too large for {ring}: give q in RR or CC instead")
    return value
