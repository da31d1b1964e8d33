"""Refuses a floating q or weight that is, within rounding, one at which simple modules shrink."""

from __future__ import annotations

from sage.rings.complex_arb import ComplexBallField
from sage.rings.complex_mpfr import ComplexField
from sage.structure.element import RingElement

from ..description.superalgebra import Superalgebra
from ..roots.coordinates import Coordinates
from ..scalars.floating import is_floating
from ..symbols.form import Form, approximation, are_numerals
from .scalar_ring import ScalarRing

# A float counts as a root of unity if it is one of an order up to this, within rounding.
_LARGEST_FLOATING_ORDER = 1000


def check_generic_or_exact(algebra: Superalgebra, ring: ScalarRing, highest: Coordinates) -> None:
    """Refuse a q, or a complex weight, at which it cannot be told which module is simple."""
    parameter = ring.parameter
    if ring.is_exact_field or parameter.is_one:
        return
    if not parameter.is_generic:
        if not is_floating(parameter.ring):
            ring.check_exact_field()
        _check_no_root_of_unity(parameter.q)
    if are_numerals(ring.symbols):
        for label in {algebra.pair(root, highest) for root in algebra.positive_roots()}:
            if isinstance(label, Form):
                _check_no_period(parameter.q, label, algebra.form_denominator)


def _rounding(q: RingElement) -> float:
    return 2.0 ** (4 - min(q.parent().precision(), 1000))


def _check_no_root_of_unity(q: RingElement) -> None:
    power = q
    for order in range(2, _LARGEST_FLOATING_ORDER + 1):
        power *= q
        if not abs(power - 1) > order * _rounding(q):
            raise ValueError(
                f"q = {q} may be a root of unity of order {order}, at which simple "
                "modules are smaller: give it exactly, in a CyclotomicField"
            )


def _check_no_period(q: RingElement, label: Form, denominator: int) -> None:
    """
    Refuse a label x that is a wall plus a nonzero multiple of pi i / (2 Log q), within rounding.

    Then q^(4 x) is as it is on the wall, and a quantum number may vanish, though x does not.
    """
    x = approximation(label)
    error = max(_rounding(q), _rounding(x))
    logarithm = ComplexField(x.parent().precision())(
        ComplexBallField(q.parent().precision())(q).log().mid()
    )
    period = logarithm.parent()(0, logarithm.parent().pi() / 2) / logarithm
    # On the unit circle the period is real, and its multiples come near to every wall.
    is_real = abs(period.imag()) < 1e-6 * abs(period)
    for k in range(-100, 101) if is_real else [(x.imag() / period.imag()).round()]:
        rest = 2 * denominator * (x - k * period)
        tolerance = 2 * denominator * error * (abs(x) + abs(k * period) * (1 + 1 / abs(logarithm)))
        if k and abs(rest - rest.real().round()) <= tolerance < 1e-6:
            raise ValueError(
                f"at q = {q} the pairing {x} of this weight with a root acts like a rational one, "
                "so floats cannot tell which module is simple: move the weight a little"
            )
