"""What ``subs`` does to the scalars of a quantum group, of its modules and of their maps."""

from __future__ import annotations

from collections.abc import Iterable

from sage.categories.finite_fields import FiniteFields
from sage.categories.number_fields import NumberFields
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement

from ..actions.scalar_ring import RingMap, ScalarRing, scalar_ring_for
from ..scalars.rational_function import PoleError
from ..scalars.variable_names import names_in_use, read_substitution
from ..support.type_aliases import QuantumGroup


class Specialization:
    """A user's values for some variables, and the quantum ``group`` that they lead to."""

    def __init__(
        self,
        group: QuantumGroup,
        positional: tuple[object, ...],
        named: dict[str, object],
        scalars: Iterable[RingElement] = (),
    ) -> None:
        q = group.parameter.q
        is_number = q.parent() in NumberFields() or q.parent() in FiniteFields()
        of_q = set() if is_number else names_in_use(q)
        self._values = read_substitution(min(of_q, default="q"), positional, named)
        # In the symbolic ring, a coefficient can have variables that q has not.
        known = of_q.union(*(names_in_use(x) for x in scalars if isinstance(x, Expression)))
        if unknown := set(self._values) - known:
            raise ValueError(f"there is no variable {min(unknown)} here, where q = {q}")
        if str(q) in self._values:
            self.group = group._at(self._values[str(q)])
            return
        value = group.parameter.field(q).subs(**self._values)
        # Some versions of Sage leave a number in the field of fractions.
        constants = value.parent().base_ring()
        value = constants(value) if value in constants else value
        self.group = group if value == q else group._at(value)

    def scalars(self, source: ScalarRing, target: ScalarRing) -> RingMap:
        """The map from entries as the user sees them to those that are computed with."""

        def specialize(value: RingElement) -> RingElement:
            try:
                return target.read(self._image(value, source, target))
            except ZeroDivisionError:
                raise PoleError(f"{value} has a pole at q = {target.parameter.q}") from None

        if not source.parameter.is_default:
            step = QQ((1, source.index))
            if specialize(source.publish(source.power(step))) != target.power(step):
                raise ValueError(
                    f"this would not give the root q^({step}) that is used at q = "
                    f"{target.parameter.q}: give another value with the same q"
                )
        return specialize

    def _image(self, value: RingElement, source: ScalarRing, target: ScalarRing) -> RingElement:
        if not source.parameter.is_default:
            return value.subs(**self._values)
        # The roots of q must be the very ones that the target has chosen.
        _, index = value.in_root()
        ring = target if target.index % index == 0 else scalar_ring_for(target.parameter, index)
        return target.conversion(ring)(ring.specialization(index)(value.fraction_in_root(index)))
