"""
The ring of the entries of a module, and of the coefficients in the algebra.

The algorithms need only arithmetic, the powers q^x and the quantum numbers [x]. A ``ScalarRing``
gives those, and converts to and from what the user sees. :func:`scalar_ring_for` picks the class:

================ ======================= =========================
q                rational weights        weights with symbols
================ ======================= =========================
exact, and not 1 ``ScalarRing``          ``SymbolicScalarRing``
1                ``ClassicalScalarRing`` ``SymbolicClassicalRing``
floating         ``FloatingScalarRing``  ``FloatingScalarRing``
================ ======================= =========================

At q = 1, R is computed over a ``FirstOrderScalarRing``.

EXAMPLES:

The quantum number [3], for four values of q::

    sage: from sage_osp_casimir.rings.indeterminate import read_parameter
    sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
    sage: rings = [scalar_ring_for(read_parameter(q), 2) for q in (None, 4, 1, 4.0)]
    sage: [ring.publish(ring.number(3)) for ring in rings]
    [q^-2 + 1 + q^2, 273/16, 3, 17.0625000000000]
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from contextlib import suppress
from functools import cache, cached_property, lru_cache
from math import lcm, prod

from sage.categories.fields import Fields
from sage.matrix.constructor import matrix
from sage.rings.polynomial.polynomial_ring import polygen
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, Matrix, RingElement
from sage.structure.parent import Parent

from ..support.type_aliases import Number
from . import memory
from .fast_fraction import (
    FastFraction,
    Scalar,
    from_sage,
    in_root,
    is_function_field,
    power_of_variable,
    to_sage,
)
from .floating import is_floating, to_full_precision
from .form import (
    NO_SYMBOLS,
    Symbols,
    are_numeric,
    as_polynomial,
    constant_of,
    denominator,
    polynomials_in,
    symbols_of,
)
from .indeterminate import read_parameter
from .memory import HARMLESS_EXPONENT
from .parameter import FloatingParameter, Parameter
from .power_field import PowerField, PowerFraction
from .rational_function import convert, divide, unit_power
from .sparse import Operator, unchanged
from .symbol_values import floating_ring, functions_at_numbers, specialized
from .variable_names import new_variable

RingMap = Callable[[Scalar], Scalar]
# An entry, and the user's scalars by which it is multiplied.
Term = tuple[Scalar, Sequence[RingElement]]


def special_value_error(parameter: Parameter, symptom: str) -> ValueError:
    """The error for a q at which modules are not as they are for generic q."""
    return ValueError(
        f"the construction fails at q = {parameter.q}, a root of unity or another special value: "
        f"{symptom}; use another q, or the default symbolic one"
    )


def scalar_ring_for(parameter: Parameter, index: int, symbols: Symbols = NO_SYMBOLS) -> ScalarRing:
    """
    The ring that holds q^(1/index), and q^x for the forms x in the symbols.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: scalar_ring_for(read_parameter(2), 2).working_ring.polynomial()
        x^2 - 2
        sage: scalar_ring_for(read_parameter(-1), 1)
        Traceback (most recent call last):
        ...
        ValueError: the construction fails at q = -1, a root of unity or another special value: ...
    """
    is_rational = parameter.is_one and not symbols
    if isinstance(parameter, FloatingParameter) and not (parameter.is_rounded or is_rational):
        return FloatingScalarRing(parameter, index, symbols)
    if parameter.is_one:
        kind = SymbolicClassicalRing if symbols else ClassicalScalarRing
        return kind(parameter, index, symbols)
    if not parameter.is_transcendental and divide(1, parameter.stand_in.q**2 - 1) is None:
        raise special_value_error(
            parameter, "the relations divide by q - 1/q, which has no inverse"
        )
    return (SymbolicScalarRing if symbols else ScalarRing)(parameter, index, symbols)


def common_ring(*rings: ScalarRing) -> ScalarRing:
    """
    The ring that holds all the given ones, which belong to one q.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import common_ring, scalar_ring_for
        sage: common_ring(*(scalar_ring_for(read_parameter(), d) for d in (4, 6))).index
        12
    """
    index = lcm(*(ring.index for ring in rings))
    symbols = NO_SYMBOLS.union(*(ring.symbols for ring in rings))
    if any(ring.parameter.is_rounded for ring in rings):
        rings = tuple(ring.rounded for ring in rings)
    largest = next((ring for ring in rings if (ring.index, ring.symbols) == (index, symbols)), None)
    return largest or scalar_ring_for(rings[0].parameter, index, symbols)


@lru_cache(maxsize=4096)
def _algebraic_number(field: Parent, value: Expression) -> RingElement:
    """Finding a number in its field is slow, and the vectors of a module share few coefficients."""
    return field(QQbar(value))


class ScalarRing:
    """
    A ring that holds q^(1/index), for the q that the user gave.

    Its values lie in ``working_ring``, and are shown to the user in ``public_ring``. The two are
    mostly the same. They differ where the user's ring is a poor place to compute: an algebraic q of
    the symbolic ring is replaced by its number field, a floating q by a variable, and at q = 1 all
    work is done in the rationals.

    The algorithms hold a value as an *entry*. That is the element of ``working_ring`` itself,
    unless this is a field of rational functions over QQ, where it is a ``FastFraction``.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: ring = scalar_ring_for(read_parameter(), 2)
        sage: ring.gap, ring.publish(ring.gap)
        (FastFraction(-1, 2, q - 1, 1), -q^-1 + q)
        sage: ring = scalar_ring_for(read_parameter(sqrt(2)), 1)
        sage: ring.gap, ring.publish(ring.gap)
        (1/2*q0, 1/2*sqrt(2))
    """

    is_fast = False

    def __init__(self, parameter: Parameter, index: int, symbols: Symbols) -> None:
        memory.check(memory.values(parameter, memory.Shape(index, 1, index), 1))
        self.parameter, self.index, self.symbols = parameter, index, symbols
        self._root = parameter.stand_in.root(index)
        self.working_ring = self._root.parent()
        self.is_fast = is_function_field(self.working_ring)
        self.public_ring = parameter.restore(self.working_ring.one()).parent()
        self._powers: dict[Number, Scalar] = {}

    def entry(self, element: RingElement) -> Scalar:
        """The entry for an element of ``working_ring``."""
        return from_sage(element) if self.is_fast else element

    def element(self, entry: Scalar) -> RingElement:
        """The element of ``working_ring`` for an entry."""
        return to_sage(self.working_ring, entry) if self.is_fast else entry

    def constant(self, number: Number) -> Scalar:
        """The entry for a rational number."""
        return self.entry(convert(self.working_ring, number))

    @cached_property
    def is_exact_field(self) -> bool:
        """Whether ranks can be trusted."""
        return self.working_ring in Fields() and self.working_ring.is_exact()

    @property
    def is_built_in_place(self) -> bool:
        """Whether modules are built at q itself, and not for a generic q and then specialised."""
        return self.is_exact_field and (self.parameter.is_one or not self.parameter.is_symbolic)

    @property
    def rounded(self) -> ScalarRing:
        """Where users' own vectors and maps are computed with: here, unless q is floating."""
        return self

    def in_balls(self, balls: Parent) -> RingMap:
        """The map from entries to a field of balls, for a q that is a real or complex number."""
        return lambda value: balls(self.element(value))

    def holding(self, exponents: Collection[Number]) -> ScalarRing:
        """
        This ring, or a larger one if the powers of q with these exponents need that.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: ring = scalar_ring_for(read_parameter(), 2)
            sage: ring.holding([3/2]) is ring, ring.holding([1/3]).index
            (True, 6)
        """
        index = lcm(self.index, denominator(exponents))
        symbols = self.symbols | symbols_of(exponents)
        is_enough = (index, symbols) == (self.index, self.symbols)
        return self if is_enough else scalar_ring_for(self.parameter, index, symbols)

    @cached_property
    def formal(self) -> ScalarRing:
        """
        An exact field to compute in: this ring if it is one, and else that of the default q.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: ring = scalar_ring_for(read_parameter(Zmod(35)(2)), 1)
            sage: two = ring.formal.number(2); two
            FastFraction(-1, 2, q + 1, 1)
            sage: ring.from_formal(two), 2 + 1 / Zmod(35)(2)
            (20, 20)
        """
        if self.is_exact_field:
            return self
        parameter = read_parameter(1 if self.parameter.is_one else None)
        return scalar_ring_for(parameter, self.index, self.symbols)

    def from_formal(self, value: Scalar) -> Scalar:
        """The value here of an entry of the :attr:`formal` ring."""
        if self.is_exact_field:
            return value
        return self.specialization(self.index)(value)

    def power(self, exponent: Number) -> Scalar:
        """
        q to a multiple of 1 / index.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: scalar_ring_for(read_parameter(4), 2).power(-3/2)
            1/8
        """
        if exponent not in self._powers:
            rational = QQ(exponent)
            if self.index % rational.denominator():
                raise ArithmeticError(
                    f"q^({exponent}) is not in {self.working_ring}: please report this"
                )
            self.check_powers([rational])
            if self.parameter.is_default:
                value = power_of_variable(rational)
            else:
                value = self.entry(unit_power(self._root, int(rational * self.index)))
            self._powers[exponent] = value
        return self._powers[exponent]

    def check_powers(self, exponents: Collection[Number]) -> None:
        """Refuse powers of q that will not fit: FLINT and GMP would abort, not raise."""
        exponents = list(map(constant_of, exponents)) if self.symbols else exponents
        if max(map(abs, exponents), default=0) > HARMLESS_EXPONENT:
            # The default q keeps each power in the least root that will do.
            unit = denominator(exponents) if self.parameter.is_default else self.index
            memory.check(memory.powers(self.parameter, [int(x * unit) for x in exponents], unit))

    @cached_property
    def gap(self) -> Scalar:
        """q - 1/q."""
        return self.power(1) - self.power(-1)

    def number(self, x: Number) -> Scalar:
        """
        The quantum number [x]_q = (q^x - q^-x) / (q - 1/q).

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: ring = scalar_ring_for(read_parameter(), 2)
            sage: [ring.publish(ring.number(x)) for x in (0, 1, 2, 1/2)]
            [0, 1, q^-1 + q, q^(1/2)/(q + 1)]
        """
        return (self.power(x) - self.power(-x)) / self.gap

    @property
    def deformed(self) -> ScalarRing:
        """
        The ring in which R is computed. It is this one, except at q = 1.

        There R is the identity, and A = (R^T R - 1) / (q - 1/q) would be 0/0. So R is computed to
        first order in q - 1; see :class:`FirstOrderScalarRing`.
        """
        return self

    def undeformed(self, operator: Operator) -> Operator:
        """The value at our q of an operator over :attr:`deformed`."""
        return operator

    def over_gap(self, operator: Operator) -> Operator:
        """
        An operator over :attr:`deformed` that vanishes at q = 1, divided by q - 1/q.

        EXAMPLES:

        (q^6 - 1) / (q - 1/q) = q^3 [3], which is 42 at q = 2 and tends to 3 at q = 1::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: from sage_osp_casimir.rings.sparse import Operator
            sage: for q in (2, 1):
            ....:     ring = scalar_ring_for(read_parameter(q), 1)
            ....:     X = Operator([(0, {0: ring.deformed.power(6) - 1})])
            ....:     print(ring.over_gap(X).columns)
            {0: {0: 42}}
            {0: {0: 3}}
        """
        return operator * (1 / self.gap)

    def embedding(self, smaller: ScalarRing) -> RingMap:
        """
        The map into this ring from that of a root of q of lower index.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: small, large = (scalar_ring_for(read_parameter(2), d) for d in (2, 4))
            sage: large.embedding(small)(small.power(1/2)) == large.power(1/4)^2
            True
        """
        if smaller.working_ring is self.working_ring:
            return unchanged
        if self.parameter.is_rounded and isinstance(smaller, FloatingScalarRing):
            return lambda value: self.working_ring(smaller.publish(value))
        if not self.working_ring.has_coerce_map_from(smaller.working_ring):
            raise ValueError(
                "these modules use roots of q that lie in unrelated rings: "
                f"give q as a power, q = t^{self.index}"
            )
        if self.is_fast and smaller.is_fast:
            return unchanged
        return lambda value: self.entry(self.working_ring(smaller.element(value)))

    def conversion(self, other: ScalarRing) -> RingMap:
        """
        The map into this ring from that of any root of q. It refuses what has no image.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: small, large = (scalar_ring_for(read_parameter(4), d) for d in (2, 4))
            sage: small.conversion(large)(large.power(1/2))
            2
            sage: small.conversion(large)(large.power(1/4))
            Traceback (most recent call last):
            ...
            ValueError: this needs a root of q that Rational Field lacks: ...
        """
        if other.working_ring is self.working_ring:
            return unchanged
        if self.index % other.index == 0 and other.symbols <= self.symbols:
            return self.embedding(other)
        both = common_ring(self, other)
        ours, theirs = both.embedding(self), both.embedding(other)

        def restricted(value: Scalar) -> Scalar:
            with suppress(TypeError, ValueError):
                # Sage may pick a conjugate, so the result is taken back.
                if ours(result := self.read(both.element(theirs(value)))) == theirs(value):
                    return result
            if missing := other.symbols - self.symbols:
                raise ValueError(
                    f"{other.element(value)} is not in {self.working_ring}, as the weights of this "
                    "module do not hold "
                    f"{'that number' if are_numeric(missing) else min(missing)}: "
                    "work with the matrices instead"
                )
            raise ValueError(
                f"this needs a root of q that {self.working_ring} lacks: "
                f"give q as a power, t^{both.index}, or leave it out"
            )

        return restricted

    def publish(self, value: Scalar) -> RingElement:
        """An entry as the user sees it."""
        return self.restore(self.element(value))

    def restore(self, element: RingElement) -> RingElement:
        """An element of ``working_ring`` as the user sees it."""
        if self.public_ring is self.working_ring:
            return element
        return self.parameter.restore(element, self.index)

    def matrix(self, operator: Operator, rows: int, columns: int | None = None) -> Matrix:
        """
        The immutable sparse Sage matrix of an operator, square by default.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: from sage_osp_casimir.rings.sparse import Operator
            sage: ring = scalar_ring_for(read_parameter(), 2)
            sage: ring.matrix(Operator([(1, {0: ring.power(1/2)})]), 2)
            [      0 q^(1/2)]
            [      0       0]
        """
        entries = {
            (i, j): self.publish(x)
            for j, column in operator.watched_columns()
            for i, x in column.items()
        }
        columns = rows if columns is None else columns
        result = matrix(self.public_ring, rows, columns, entries, sparse=True)
        result.set_immutable()
        return result

    def dense_matrix(self, rows: list[list[Scalar]]) -> Matrix:
        """The Sage matrix of a square array of entries."""
        entries = [self.publish(x) for row in rows for x in row]
        return matrix(self.public_ring, len(rows), len(rows), entries)

    def read(self, value: RingElement) -> Scalar:
        """The entry for a scalar that a user gives."""
        return self.entry(self.read_element(value))

    def read_element(self, value: RingElement) -> RingElement:
        """A scalar that a user gives, in ``working_ring``."""
        if isinstance(value, PowerFraction) and not self.symbols:
            value = value.constant()
        if self.public_ring is self.working_ring or not isinstance(value, Expression):
            return convert(self.working_ring, value)
        try:
            return _algebraic_number(self.working_ring, value)
        except (NotImplementedError, TypeError, ValueError):
            raise TypeError(
                f"{value} is not a number in the field that q = {self.parameter.q} and "
                f"its root of index {self.index} generate"
            ) from None

    def check_exact_field(self) -> None:
        """Refuse a ring in which ranks cannot be trusted."""
        if not self.is_exact_field:
            raise ValueError(
                f"linear algebra needs q in an exact field, not in {self.working_ring}, where "
                "rounding would decide the ranks: give q as a rational or algebraic number, or "
                "leave it out"
            )

    def specialization(self, unit: int) -> RingMap:
        """
        The map to this ring from those entries for the default q that need only q^(1/unit).

        EXAMPLES::

            sage: from sage_osp_casimir.rings.fast_fraction import power_of_variable
            sage: from sage_osp_casimir.rings.indeterminate import read_parameter
            sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
            sage: at_nine = scalar_ring_for(read_parameter(9), 2).specialization(2)
            sage: at_nine(power_of_variable(1/2) + 1)
            4
        """
        parameter, ring = self.parameter.stand_in, self.working_ring

        def specialize(value: FastFraction) -> Scalar:
            generic = in_root(value, unit)
            return self.entry(ring(parameter.specialize([generic], unit)[0]))

        return unchanged if parameter.is_default else specialize

    def specialization_of_constants(self, unit: int) -> RingMap:
        """The :meth:`specialization` of structure constants, which for D(2,1;a) can hold q^a."""
        specialization = self.specialization(unit)

        def specialize(value: Scalar) -> Scalar:
            if not isinstance(value, PowerFraction):
                return specialization(value)
            if not self.parameter.is_default:
                (value,) = specialized([value], self.parameter, self.symbols, self.index)
            return self.working_ring(value)

        return specialize

    def specialization_of_rules(
        self, unit: int, subject: str = "a rule for reordering root vectors"
    ) -> RingMap:
        """The :meth:`specialization_of_constants`, with an error that says what has a pole."""
        specialization = self.specialization_of_constants(unit)

        def specialize(value: Scalar) -> Scalar:
            try:
                return specialization(value)
            except ZeroDivisionError:
                raise special_value_error(self.parameter, f"{subject} has a pole") from None

        return specialize


class SymbolicScalarRing(ScalarRing):
    """
    A ring that also holds q^x, for the forms x in some symbols.

    It is a ``PowerField``; or the symbolic ring, for a q in that; or the floats, for numeric
    symbols. With the default q, those count as unknowns.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: from sage_osp_casimir.rings.form import symbol
        sage: ring = scalar_ring_for(read_parameter(), 1, frozenset("a"))
        sage: ring.number(symbol("a")).subs(a=3)
        q^-2 + 1 + q^2
    """

    def __init__(self, parameter: Parameter, index: int, symbols: Symbols) -> None:
        self.parameter, self.index, self.symbols = parameter, index, symbols
        self._rational, self._powers = scalar_ring_for(parameter, index), {}
        if parameter.stand_in.ring.is_exact():
            self.working_ring = PowerField(parameter.argument, index)
        else:
            (one,) = specialized([PowerField().one()], parameter, symbols, index)
            self.working_ring = one.parent()
        self.public_ring = self.working_ring

    def from_formal(self, value: Scalar) -> Scalar:
        if self.is_exact_field:
            return value
        return self.working_ring(specialized([value], self.parameter, self.symbols, self.index)[0])

    def power(self, exponent: Number) -> Scalar:
        if exponent not in self._powers:
            self.check_powers([exponent])
            self._powers[exponent] = self.from_formal(self.formal.working_ring.power(exponent))
        return self._powers[exponent]

    def specialization(self, unit: int) -> RingMap:
        rational = self._rational.specialization(unit)
        return lambda value: self.working_ring(self._rational.element(rational(value)))


class FloatingScalarRing(ScalarRing):
    """
    A floating q. The entries are those for the default q, and are exact until they are published.

    So no digit is lost on the way, and a zero is a zero. The scalars that users give have been
    rounded, and are no such entries: they meet ours in the :attr:`rounded` ring.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: ring = scalar_ring_for(read_parameter(1.3), 1)
        sage: two = ring.number(2); two
        FastFraction(-1, 2, q + 1, 1)
        sage: ring.publish(two), ring.publish(two * two - ring.number(3) - 1)
        (2.06923076923077, 0.000000000000000)
    """

    def __init__(self, parameter: Parameter, index: int, symbols: Symbols) -> None:
        self.parameter, self.index, self.symbols = parameter, index, symbols
        self._rounded = scalar_ring_for(parameter.rounded, index, symbols)
        self._generic = self._rounded.formal
        self.working_ring, self.is_fast = self._generic.working_ring, self._generic.is_fast
        self.public_ring = self._rounded.public_ring
        # A large matrix has few distinct entries.
        self._value = lru_cache(maxsize=4096)(self._rounded.from_formal)

    @property
    def is_built_in_place(self) -> bool:
        return self._generic.is_built_in_place

    @property
    def rounded(self) -> ScalarRing:
        return self._rounded

    def in_balls(self, balls: Parent) -> RingMap:
        ring = scalar_ring_for(self.parameter.in_balls(balls), self.index, self.symbols)
        return cache(ring.from_formal)

    def power(self, exponent: Number) -> Scalar:
        return self._generic.power(exponent)

    def check_powers(self, exponents: Collection[Number]) -> None:
        self._generic.check_powers(exponents)

    def number(self, x: Number) -> Scalar:
        return self._generic.number(x)

    @property
    def deformed(self) -> ScalarRing:
        return self._generic.deformed if self.parameter.is_one else self

    def undeformed(self, operator: Operator) -> Operator:
        return self._generic.undeformed(operator)

    def over_gap(self, operator: Operator) -> Operator:
        return self._generic.over_gap(operator)

    def publish(self, value: Scalar) -> RingElement:
        return self._value(value)

    def restore(self, element: RingElement) -> RingElement:
        return self.publish(self.entry(element))

    def specialization(self, unit: int) -> RingMap:
        return self._generic.specialization(unit)


class ClassicalScalarRing(ScalarRing):
    """
    q = 1, where the matrices are those of the Lie superalgebra itself, and are rational.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: ring = scalar_ring_for(read_parameter(1), 2)
        sage: ring.power(5/2), ring.number(5/2)
        (1, 5/2)
    """

    def __init__(self, parameter: Parameter, index: int, symbols: Symbols) -> None:
        self.parameter, self.index, self.symbols = parameter, index, symbols
        self._root, self.working_ring, self.public_ring = QQ.one(), QQ, parameter.field

    def power(self, exponent: Number) -> Scalar:
        return self._root

    def number(self, x: Number) -> Scalar:
        return QQ(x)

    @cached_property
    def deformed(self) -> ScalarRing:
        return FirstOrderScalarRing(self)

    def undeformed(self, operator: Operator) -> Operator:
        return operator.map(lambda value: self.deformed.element(value)[0])

    def over_gap(self, operator: Operator) -> Operator:
        return operator.map(lambda value: self.deformed.element(value)[1] / 2)

    def restore(self, element: RingElement) -> RingElement:
        return self.public_ring(element)

    def specialization(self, unit: int) -> RingMap:
        return lambda value: self.working_ring(in_root(value, unit).at(QQ.one(), unit))


class SymbolicClassicalRing(ClassicalScalarRing):
    """
    q = 1, with entries that are rational functions in symbols, or their floating values.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: from sage_osp_casimir.rings.form import symbol
        sage: scalar_ring_for(read_parameter(1), 1, frozenset("a")).number(symbol("a") + 1)
        a + 1
    """

    def __init__(self, parameter: Parameter, index: int, symbols: Symbols) -> None:
        self.parameter, self.index, self.symbols = parameter, index, symbols
        is_numeric = are_numeric(symbols) and is_floating(parameter.ring)
        functions = polynomials_in(symbols).fraction_field()
        self.working_ring = floating_ring(parameter, symbols) if is_numeric else functions
        self._root, self.public_ring = self.working_ring.one(), self.working_ring

    def from_formal(self, value: Scalar) -> Scalar:
        if self.is_exact_field:
            return value
        return functions_at_numbers([value], self.parameter, self.symbols)[0]

    def number(self, x: Number) -> Scalar:
        return self.from_formal(self.formal.working_ring(as_polynomial(x, self.symbols)))


class FirstOrderScalarRing(ScalarRing):
    """
    The polynomials in h modulo h^2, with q = 1 + h, in which R gives the classical limit of A.

    Here q^x = 1 + x h and q - 1/q = 2 h. So R = 1 + 2 h r for the classical r-matrix, and dividing
    an operator by q - 1/q means halving its coefficient of h. A quantum number [x]_q is unchanged
    by q -> 1/q, and so has no term in h. The matrices of a classical module therefore satisfy the
    relations over this ring as they stand.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
        sage: ring = scalar_ring_for(read_parameter(1), 2).deformed
        sage: ring.power(1/2), ring.gap
        (1/2*h + 1, 2*h)
    """

    def __init__(self, classical: ClassicalScalarRing) -> None:
        self.parameter, self.index = classical.parameter, classical.index
        self.symbols, self._classical = classical.symbols, classical
        h = polygen(classical.working_ring, new_variable(None, "h", classical.power(0)))
        self.working_ring = h.parent().quotient(h**2, str(h))

    def power(self, exponent: Number) -> Scalar:
        return self.working_ring([1, self._classical.number(exponent)])


def sums_of_terms(
    ring: ScalarRing, sums: Sequence[Sequence[Term]], target: Parent
) -> list[RingElement]:
    """
    Sums in which our exact entries meet a user's scalars, in a ring that holds them all.

    If that is floating, each sum has all its digits: the user's floats count as exact.

    EXAMPLES:

    3 [2] - [3] at q = 2::

        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: from sage_osp_casimir.rings.scalar_ring import scalar_ring_for, sums_of_terms
        sage: ring = scalar_ring_for(read_parameter(2), 1)
        sage: sums_of_terms(ring, [[(ring.number(2), [3.0]), (ring.number(3), [-1.0])]], RR)
        [2.25000000000000]
    """
    if not is_floating(target):
        return [
            sum((prod(scalars, start=ring.publish(x)) for x, scalars in terms), target.zero())
            for terms in sums
        ]

    def in_balls(balls: Parent) -> list[RingElement]:
        value = ring.in_balls(balls)
        return [
            sum(prod(map(balls, scalars), start=value(x)) for x, scalars in terms) for terms in sums
        ]

    return to_full_precision(in_balls, target)
