"""
Specialisation: what ``subs`` does to the scalars of a quantum group, its modules and their maps.

A value is given to q, to the variables in which q is written, or to the symbols in the weights
and in the name D(2,1;a).
The entries hold roots of q, and the quantum group at the new q has already chosen its own. The
substitution must take the one choice to the other, or it would not commute with the action.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable

from sage.categories.finite_fields import FiniteFields
from sage.categories.number_fields import NumberFields
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Expression, RingElement

from ..rings.fast_fraction import at_root
from ..rings.form import NO_SYMBOLS, Symbol, Symbols, symbol, symbols_of, with_values
from ..rings.power_field import PowerFraction
from ..rings.rational_function import PoleError
from ..rings.reading_symbols import read_values
from ..rings.scalar_ring import RingMap, ScalarRing, scalar_ring_for
from ..rings.variable_names import names_in_use, read_substitution
from ..roots.coordinates import Coordinates
from ..support.type_aliases import QuantumGroup


class Specialization:
    """A user's values for some variables, and the quantum ``group`` that they lead to."""

    def __init__(
        self,
        group: QuantumGroup,
        positional: tuple[object, ...],
        named: dict[str, object],
        scalars: Iterable[RingElement] = (),
        symbols: Symbols = NO_SYMBOLS,
    ) -> None:
        q, scalars = group.parameter.q, list(scalars)
        ring = q.parent()
        is_number = ring.is_exact() and (ring in NumberFields() or ring in FiniteFields())
        of_q = set() if is_number else names_in_use(q)
        self._values = read_substitution(min(of_q, default="q"), positional, named)
        # A coefficient can have variables that neither q nor the weights have.
        known = of_q.union(symbols, *map(_names_in, scalars))
        if unknown := set(self._values) - known:
            raise ValueError(f"there is no variable {min(unknown)} here, where q = {q}")
        self._forms = read_values(self._values, symbols)
        group = group._with_values(self._forms)
        self._keeps_q = not of_q & set(self._values)
        if self._keeps_q:
            self.group = group
            return
        if str(q) in self._values:
            self.group = group._at(self._values[str(q)])
            return
        value = py_scalar_to_element(
            group.parameter.field(q).subs(**{x: self._values[x] for x in of_q & set(self._values)})
        )
        # Some versions of Sage leave a number in the field of fractions.
        constants = value.parent().base_ring()
        value = constants(value) if value in constants else value
        self.group = group if value == q else group._at(value)

    def weight(self, weight: Coordinates) -> Coordinates:
        """
        A weight, with the values put for its symbols.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.modules.specialization import Specialization
            sage: U = QuantumSupergroup("gl(1|1)")
            sage: W = U.simple_module([var("a"), 1]).representation
            sage: Specialization(U, (), {"a": 3}, symbols=W.symbols).weight(W.highest)
            (3, 1)
        """
        return tuple(with_values(x, self._forms) for x in weight)

    def scalars(self, source: ScalarRing, target: ScalarRing) -> RingMap:
        """
        The map from entries as the user sees them to those that are computed with.

        EXAMPLES:

        At q = 4 the root q^(1/2) is 2::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.modules.specialization import Specialization
            sage: U = QuantumSupergroup("gl(1|1)")
            sage: change = Specialization(U, (), {"q": 4})
            sage: source = U.vector_representation().representation.scalar_ring
            sage: target = change.group.vector_representation().representation.scalar_ring
            sage: q = source.public_ring.gen()
            sage: change.scalars(source, target)(q^(1/2) + 1/q)
            9/4
        """

        def specialize(value: RingElement) -> RingElement:
            try:
                return target.read(self._image(value, source, target))
            except ZeroDivisionError:
                where = "these values" if self._forms else f"q = {target.parameter.q}"
                raise PoleError(f"{value} has a pole at {where}") from None

        if not (source.parameter.is_default or self._keeps_q):
            step = QQ((1, source.index))
            if specialize(source.publish(source.power(step))) != target.power(step):
                raise ValueError(
                    f"this would not give the root q^({step}) that is used at q = "
                    f"{target.parameter.q}: give another value with the same q"
                )
        return specialize

    def _image(self, value: RingElement, source: ScalarRing, target: ScalarRing) -> RingElement:
        """The value after the substitution, as an element that ``target`` can read."""
        if source.symbols and source.parameter.is_one:
            point = list(
                map(target.number, self.weight(tuple(map(symbol, sorted(source.symbols)))))
            )
            return value.numerator()(*point) / value.denominator()(*point) if self._forms else value
        if isinstance(value, PowerFraction):
            # A root of q that the source has may be one that the target does without.
            wide = target.holding([QQ((1, source.index))])
            return target.element(target.conversion(wide)(wide.read(value.subs(**self._values))))
        if self._keeps_q and not isinstance(value, Expression):
            return value
        if not source.parameter.is_default:
            return value.subs(**self._values)
        # The roots of q must be the very ones that the target has chosen.
        _, index = value.in_root()
        ring = target if target.index % index == 0 else scalar_ring_for(target.parameter, index)
        generic = at_root(value.fraction_in_root(index), index)
        return target.element(target.conversion(ring)(ring.specialization(index)(generic)))


def _names_in(value: RingElement) -> Collection[Symbol]:
    """The variables of a coefficient that need be neither in q nor in the weights."""
    if isinstance(value, PowerFraction):
        return symbols_of([*value.num, *value.den])
    return names_in_use(value) if isinstance(value, Expression) else ()
