"""
Simple modules at a q, such as a root of unity, for which no character gives their size.

Whether such a module is finite-dimensional is found without building it. The simple roots are
reflected one after another, until all positive roots have become negative. Each reflection takes
the top to the end of its string, so the module is finite-dimensional exactly when each string ends.
"""

from __future__ import annotations

from itertools import count
from math import prod

from sage.categories.finite_fields import FiniteFields
from sage.categories.integral_domains import IntegralDomains
from sage.categories.number_fields import NumberFields
from sage.rings.complex_arb import ComplexBallField
from sage.rings.complex_mpfr import ComplexField
from sage.rings.integer_ring import ZZ
from sage.rings.qqbar import QQbar
from sage.structure.element import RingElement

from ..characters.simple_weights import check_dimension, rational_twin
from ..description.superalgebra import Superalgebra, shifted, sparse
from ..linear.construction import Generators
from ..roots.borel import Root
from ..roots.coordinates import Coordinates
from ..scalars.floating import is_floating
from ..scalars.parameter import Parameter
from ..support.progress import Progress
from ..support.size_limits import limits
from ..support.type_aliases import Number
from ..symbols.form import Form, approximation, are_numerals
from .from_the_top import build_in_place, build_simple
from .scalar_ring import ScalarRing, scalar_ring_for

# A float counts as a root of unity if it is one of an order up to this, within rounding.
_LARGEST_FLOATING_ORDER = 1000


def is_special(ring: ScalarRing) -> bool:
    """Whether ranks can be trusted, and may differ from those for generic q."""
    return ring.is_exact_field and not ring.parameter.is_generic


def _as_constant(q: RingElement) -> RingElement | None:
    """An exact q as an algebraic number or an element of a finite field, if it is one."""
    ring = q.parent()
    if ring in FiniteFields() or ring in NumberFields() or QQbar.has_coerce_map_from(ring):
        return q
    if ring.base_ring() is ring or ring.base_ring() not in IntegralDomains():
        return None
    # It may be a constant in a ring of functions.
    constants = ring.base_ring().fraction_field()
    return _as_constant(constants(q)) if q in constants else None


def is_root_of_unity(parameter: Parameter) -> bool:
    """Whether q is known to be a root of unity other than 1."""
    if parameter.is_generic or not parameter.stand_in.ring.is_exact():
        return False
    q = _as_constant(parameter.stand_in.q)
    return q is not None and (q.parent() in FiniteFields() or q.multiplicative_order() in ZZ)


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


def _nilpotency(ratio: RingElement, most: Number) -> int | None:
    """The least n with 1 + ratio + ... + ratio^(n - 1) = 0; past ``most``, any larger number."""
    if ratio == 1:
        return int(ratio.parent().characteristic()) or None
    power = ratio
    for n in count(2):
        power *= ratio
        if power == 1 or n > most:
            break
    return n


def _string(
    algebra: Superalgebra, ring: ScalarRing, root: Root, label: Number
) -> tuple[int | None, bool]:
    """
    The number of nonzero f^n v, for a top v with (root, weight) = label; and whether it is full.

    With p = (-1)^[f] q^(root, root), the relation makes e f^n v a multiple of
        (1 + p + ... + p^(n - 1)) (q^(2 label) - p^(n - 1)) f^(n - 1) v.
    A full string runs until the first factor vanishes. ``None`` means that it never ends.
    """
    p = (-1) ** algebra.parity(root) * ring.power(algebra.pair_roots(root, root))
    full, power = _nilpotency(p, limits["max_dimension"]), p**0
    target = None if isinstance(label, Form) else ring.power(2 * label)
    for n in range(1, full or 2):
        if target is not None and power == target:
            return n, False
        power *= p
    return full, True


def least_dimension(
    algebra: Superalgebra, parameter: Parameter, highest: Coordinates
) -> int | None:
    """A lower bound on the dimension at a root of unity, or ``None`` if that is infinite."""
    ring = scalar_ring_for(parameter, 2 * algebra.unit(highest))
    roots, top = list(algebra.simple_roots), highest
    lengths, free, are_all_full = [], 1, True
    while root := next((a for a in roots if algebra.height_of_root(a) > 0), None):
        label = algebra.pair(root, top)
        length, is_full = _string(algebra, ring, root, label)
        if length is None:
            return None
        lengths.append(length)
        # The root vectors whose labels hold a symbol act freely, as all do if every string is full.
        free, are_all_full = free * length ** isinstance(label, Form), are_all_full and is_full
        least = max(free, sum(lengths) - len(lengths) + 1)
        check_dimension(least, "at least ")
        top, roots = shifted(top, root, 1 - length), _reflected(algebra, ring, roots, root)
    return prod(lengths) if are_all_full else least


def _reflected(
    algebra: Superalgebra, ring: ScalarRing, roots: list[Root], root: Root
) -> list[Root]:
    """The simple roots after a reflection, which adds ``root`` as often as a bracket survives."""

    def image(other: Root) -> Root:
        if other == root:
            return {i: -value for i, value in root.items()}
        length, _ = _string(algebra, ring, root, -algebra.pair_roots(root, other))
        assert length is not None
        return sparse(shifted(shifted(algebra.zero(), other), root, length - 1))

    return list(map(image, roots))


def is_finite_dimensional(
    algebra: Superalgebra, parameter: Parameter, highest: Coordinates
) -> bool:
    """Whether the simple module is. One that is finite but certainly too large is refused."""
    if not is_root_of_unity(parameter):
        return algebra.finiteness_obstruction(highest) is None
    least = least_dimension(algebra, parameter, highest)
    check_dimension(least or 0, "at least ")
    return least is not None


def may_shrink(algebra: Superalgebra, parameter: Parameter, highest: Coordinates) -> bool:
    """Whether q is a root of unity of an order low enough to matter to the even part."""
    if not is_root_of_unity(parameter):
        return False
    top = shifted(rational_twin(algebra, highest), sparse(algebra.even_rho))
    labels = [abs(algebra.pair(a, top)) for a in algebra.positive_roots() if not algebra.parity(a)]
    reach = 2 * algebra.form_denominator * max(labels, default=0)
    q = _as_constant(parameter.stand_in.q)
    return q is not None and bool(q.multiplicative_order() <= reach)


def has_finite_quotient(algebra: Superalgebra, parameter: Parameter, highest: Coordinates) -> bool:
    """Whether the simple module is known to be finite-dimensional, however large it is."""
    try:
        return is_finite_dimensional(algebra, parameter, highest)
    except ValueError:
        # Only a string that ends, and is too long, is refused.
        return True


class _LimitedProgress(Progress):
    """A count of basis vectors, whose number is not known in advance."""

    def advance(self, steps: int = 1) -> None:
        super().advance(steps)
        check_dimension(self._done, "at least ")


def build_at_special_value(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing, expected: int = 2
) -> Generators:
    """A finite-dimensional simple module, built at this very q, unless it grows too large."""
    build = build_simple if ring.is_built_in_place else build_in_place
    with _LimitedProgress("basis vectors", expected) as progress:
        return build(algebra, highest, ring, progress)
