"""
Simple modules at a q, such as a root of unity, for which no character gives their size.

Such a module can be smaller than for generic q, and can be finite-dimensional although its highest
weight is not dominant. It is built at that very q. Before that, two lower bounds on its dimension
refuse a module that is too large.

ALGORITHM:

For the first bound, the simple roots are reflected one after another, until all positive roots
have become negative. Each reflection takes the highest weight vector to the end of its string,
which is the highest weight vector for the new simple roots. So the module is finite-dimensional
exactly when each string ends, and it holds all those strings.

The second bound is the dimension of the same module over a prime field.

REFERENCES:

- [CW2012]_ for the odd reflections, of which these are the analogue at a root of unity
"""

from __future__ import annotations

from itertools import count
from math import lcm, prod
from typing import cast

from sage.arith.misc import is_prime
from sage.categories.finite_fields import FiniteFields
from sage.categories.integral_domains import IntegralDomains
from sage.categories.number_fields import NumberFields
from sage.rings.finite_rings.finite_field_constructor import GF
from sage.rings.infinity import infinity
from sage.rings.integer_ring import ZZ
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ...characters.simple_weights import check_dimension
from ...rings.form import Form, constant_of, symbolic_part, terms_of, value_of
from ...rings.parameter import Parameter
from ...rings.scalar_ring import ScalarRing, scalar_ring_for
from ...roots.coordinates import Coordinates, Root, shifted, sparse
from ...roots.general_weights import rational_weight
from ...roots.superalgebra import Superalgebra
from ...support.progress import Progress
from ...support.size_limits import limits
from ...support.type_aliases import Number
from .construction import Field, Generators, build_in_place, build_simple, construct

# Beyond this order a module is just taken to be one that may shrink, which only costs time.
_LARGEST_ORDER_TRIED = 10**4
# A rank seldom drops by chance modulo a prime of this size, whose products fit a word.
_LEAST_PRIME = 2**30


def _ratio(algebra: Superalgebra, ring: ScalarRing, root: Root) -> RingElement:
    """
    p = (-1)^[root] q^(root, root). Only for p = 1, in characteristic 0, is a string endless.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("osp(1|2)", q=4).vector_representation()
        sage: from sage_osp_casimir.modules.actions.special_values import _ratio
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: _ratio(algebra, ring, algebra.simple_roots[0])
        -1/4
    """
    return (-1) ** algebra.parity(root) * ring.power(algebra.pair_roots(root, root))


def _string(
    algebra: Superalgebra, ring: ScalarRing, root: Root, label: Number, most: Number = infinity
) -> tuple[int | None, bool]:
    """
    The number of nonzero f^n v, and whether that string is full.

    Here v is a highest weight vector with (root, weight) = label. With p the :func:`_ratio` of the
    root, the relation makes e f^n v a multiple of

        (1 + p + ... + p^(n - 1)) (q^(2 label) - p^(n - 1)) f^(n - 1) v.

    A full string runs until the first factor vanishes. ``None`` means that it never ends. One
    that ends beyond ``most`` is followed only until it is longer than that.

    EXAMPLES:

    For sl(2) at a q of order 3, the length is 1 more than the label modulo 3::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1", q=GF(7)(2)).vector_representation()
        sage: from sage_osp_casimir.modules.actions.special_values import _string
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: [_string(algebra, ring, algebra.simple_roots[0], label) for label in range(4)]
        [(1, False), (2, False), (3, True), (1, False)]
    """
    p = _ratio(algebra, ring, root)
    # No power of p is zero, and none is q^(2 label) for a label with symbols.
    target = 0 if isinstance(label, Form) else ring.power(2 * label)
    if p == 1 and target != 1:
        return int(ring.working_ring.characteristic()) or None, True
    if p == 1:
        return 1, False
    length, power = 1, p**0
    while power * p != 1:
        if length > most or power == target:
            return length, False
        length, power = length + 1, power * p
    return length, True


def least_dimension(
    algebra: Superalgebra, parameter: Parameter, highest: Coordinates
) -> int | None:
    """
    A lower bound on the dimension at a root of unity, or ``None`` if a string never ends.

    EXAMPLES:

    For sl(3) at a q of order 3, the Steinberg module has the dimension 3^3. For the adjoint module,
    whose simple quotient has the dimension 7, the bound is not sharp::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A2", q=GF(7)(2))
        sage: from sage_osp_casimir.modules.actions.special_values import least_dimension
        sage: [least_dimension(U.description, U.parameter, mu) for mu in [(4, 2, 0), (2, 1, 0)]]
        [27, 4]
    """
    algebra.name.require_rational("the size of this simple module at a root of unity")
    ring = scalar_ring_for(parameter, 2 * algebra.unit(highest))
    roots, weight = list(algebra.simple_roots), highest
    lengths, free, are_all_full, most = [], 1, True, limits["max_dimension"]
    # The highest weight vector, and the other vectors of the strings so far.
    passed = 1
    may_be_infinite = not ring.working_ring.characteristic() and any(
        _ratio(algebra, ring, root) == 1 for root in algebra.positive_roots()
    )
    while root := next((a for a in roots if algebra.height_of_root(a) > 0), None):
        label = algebra.pair(root, weight)
        length, is_full = _string(algebra, ring, root, label, most)
        if length is None:
            return None
        if length > most:
            # Its end may not have been reached, so the walk cannot go on.
            return length
        lengths.append(length)
        # The root vectors whose labels hold a symbol act freely, as all do if every string is full.
        free, are_all_full = free * length ** isinstance(label, Form), are_all_full and is_full
        passed += length - 1
        if max(free, passed) > most and not may_be_infinite:
            return max(free, passed)
        weight, roots = shifted(weight, root, 1 - length), _reflected(algebra, ring, roots, root)
    return prod(lengths) if are_all_full else max(free, passed)


def _reflected(
    algebra: Superalgebra, ring: ScalarRing, roots: list[Root], root: Root
) -> list[Root]:
    """
    The simple roots after a reflection, which adds ``root`` as often as a bracket survives.

    EXAMPLES:

    The odd reflection of gl(2|1) in epsilon_2 - delta, which turns epsilon_1 - epsilon_2 into
    epsilon_1 - delta::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(2|1)", q=GF(7)(2)).vector_representation()
        sage: from sage_osp_casimir.modules.actions.special_values import _reflected
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: _reflected(algebra, ring, list(algebra.simple_roots), algebra.simple_roots[1])
        [{0: 1, 2: -1}, {1: -1, 2: 1}]
    """

    def image(other: Root) -> Root:
        if other == root:
            return {i: -value for i, value in root.items()}
        if not (pairing := algebra.pair_roots(root, other)):
            return other
        length, _ = _string(algebra, ring, root, -pairing)
        assert length is not None
        return sparse(shifted(shifted(algebra.zero(), other), root, length - 1))

    return list(map(image, roots))


def is_special(ring: ScalarRing) -> bool:
    """Whether ranks can be trusted, and may differ from those for generic q."""
    return ring.rounded.is_exact_field and not ring.parameter.is_generic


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
    """
    Whether q is known to be a root of unity other than 1.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.modules.actions.special_values import is_root_of_unity
        sage: [is_root_of_unity(read_parameter(q)) for q in (QQbar.zeta(5), GF(7)(2), 2, 1)]
        [True, True, False, False]
    """
    if parameter.is_generic or not parameter.stand_in.ring.is_exact():
        return False
    q = _as_constant(parameter.stand_in.q)
    return q is not None and (q.parent() in FiniteFields() or q.multiplicative_order() in ZZ)


def least_simple_dimension(
    algebra: Superalgebra, parameter: Parameter, highest: Coordinates
) -> int | None:
    """
    A lower bound on the dimension of the simple module, or ``None`` if it is infinite.

    EXAMPLES:

    A weight that is not dominant has a finite-dimensional simple module only at a root of unity::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1", q=GF(7)(2))
        sage: from sage_osp_casimir.modules.actions.special_values import least_simple_dimension
        sage: least_simple_dimension(U.description, U.parameter, (-1, 0))
        3
        sage: U = QuantumSupergroup("A1")
        sage: least_simple_dimension(U.description, U.parameter, (-1, 0)) is None
        True
    """
    is_finite_for_generic_q = algebra.finiteness_obstruction(highest) is None
    if is_finite_for_generic_q and not may_shrink(algebra, parameter, highest):
        # The size is checked as for generic q, which is far faster in high rank.
        return 1
    return least_dimension(algebra, parameter, highest) if is_root_of_unity(parameter) else None


def may_shrink(algebra: Superalgebra, parameter: Parameter, highest: Coordinates) -> bool:
    """
    Whether q may be a root of unity of an order low enough to matter to the even part.

    EXAMPLES:

    At a q of order 7, the module of sl(2) with the highest weight 7 shrinks::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1", q=CyclotomicField(7).gen())
        sage: from sage_osp_casimir.modules.actions.special_values import may_shrink
        sage: [may_shrink(U.description, U.parameter, (n, 0)) for n in (1, 7)]
        [False, True]
    """
    if not is_root_of_unity(parameter):
        return False
    mu = shifted(rational_weight(algebra, highest), sparse(algebra.even_rho))
    labels = [abs(algebra.pair(a, mu)) for a in algebra.positive_roots() if not algebra.parity(a)]
    # A power of q that holds the symbol of D(2,1;a) is never 1.
    rational = (x for x in labels if not isinstance(x, Form))
    reach = 2 * algebra.form_denominator * max(rational, default=0)
    # To ask for the order in a large finite field would be to factor the number of its units.
    q = parameter.stand_in.q
    return reach > _LARGEST_ORDER_TRIED or any(q**n == 1 for n in range(1, int(reach) + 1))


class _LimitedProgress(Progress):
    """A count of basis vectors, whose number is not known in advance."""

    def advance(self, steps: int = 1) -> None:
        super().advance(steps)
        check_dimension(self._done, "at least ")


def check_size_modulo_a_prime(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing
) -> None:
    """
    Refuse a simple module at a root of unity in characteristic 0, if it is too large modulo p.

    A weight space has the rank of the contravariant form as its dimension. Reducing modulo a prime,
    and giving values to the powers of q with symbols, can only lower that rank. So this is a lower
    bound, and is found many times faster than the module itself.

    EXAMPLES:

    At a q of order 3, the adjoint module of sl(3) has the dimension 7::

        sage: from sage_osp_casimir import QuantumSupergroup, limits
        sage: V = QuantumSupergroup("A2", q=CyclotomicField(3).gen()).vector_representation()
        sage: from sage_osp_casimir.modules.actions.special_values import check_size_modulo_a_prime
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: limits.max_dimension = 7
        sage: check_size_modulo_a_prime(algebra, (2, 1, 0), ring)
        sage: limits.max_dimension = 6
        sage: check_size_modulo_a_prime(algebra, (2, 1, 0), ring)
        Traceback (most recent call last):
        ...
        ValueError: this module has dimension at least 7, past the limit max_dimension = 6: ...
        sage: limits._reset()
    """
    if ring.working_ring.characteristic() or not is_root_of_unity(ring.parameter):
        return
    # Its conjugates give modules of the same size, so any element of its order can stand for it.
    root_of_q = cast(RingElement, _as_constant(ring.parameter.stand_in.root(ring.index)))
    order = int(root_of_q.multiplicative_order())
    p = next(filter(is_prime, count(order * (_LEAST_PRIME // order + 1) + 1, order)))
    generator = GF(p).multiplicative_generator()
    t = generator ** ((p - 1) // order)
    labels = [algebra.pair(root, highest) for root in algebra.simple_roots]
    # Each symbol becomes a number of no significance, which clears the denominators.
    scale = lcm(
        *(int(QQ(c).denominator()) for x in (*labels, *algebra.form) for _, c in terms_of(x))
    )
    values = {x: scale * 101**n for n, x in enumerate(sorted(ring.symbols), 1)}

    def power(x: Number) -> RingElement:
        exponent = value_of(symbolic_part(x), values.__getitem__)
        return t ** ZZ(ring.index * constant_of(x)) * generator ** ZZ(exponent)

    field = Field(t**0, lambda x: (power(x) - power(-x)) / (power(1) - power(-1)))
    with _LimitedProgress("basis vectors", 2) as progress:
        construct(algebra, highest, field, progress.advance)


def build_at_special_value(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing, expected: int = 2
) -> Generators:
    """
    A finite-dimensional simple module, built at this very q, unless it grows too large.

    EXAMPLES:

    At a q of order 3, the adjoint module of sl(3) loses a vector of weight zero::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A2", q=GF(7)(2)).vector_representation()
        sage: from sage_osp_casimir.modules.actions.special_values import build_at_special_value
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: weights = build_at_special_value(algebra, (1, 0, -1), ring).weights
        sage: len(weights), weights.count((0, 0, 0))
        (7, 1)
    """
    build = build_simple if ring.is_built_in_place else build_in_place
    with _LimitedProgress("basis vectors", expected) as progress:
        return build(algebra, highest, ring, progress)
