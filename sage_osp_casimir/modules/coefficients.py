"""The ring of the matrix entries of a module, which holds a root of q."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from sage.categories.fields import Fields
from sage.rings.rational_field import QQ

from .. import memory
from ..scalars.parameter import Parameter
from ..scalars.puiseux import PuiseuxFraction
from ..scalars.rational_function import FRACTIONS, RationalFunction, unit_power
from .linear_algebra import Span


def _degree(value: Any) -> int:
    return value.numerator().degree() + value.denominator().degree()


def _constant_cost(value: Any) -> int:
    return 0


class Coefficients:
    """The ring in which q^(1/index) lies."""

    def __init__(self, parameter: Parameter, index: int) -> None:
        memory.check(memory.values(parameter, memory.Shape(index, 1, index), 1))
        self._given, parameter = parameter, parameter.stand_in
        self.parameter, self.index = parameter, index
        self._root = parameter.root(index)
        self.ring = self._root.parent()
        self.public_ring = self._given.restored_ring(self.ring)
        self.is_exact_field = self.ring in Fields() and self.ring.is_exact()
        self._powers: dict[Any, Any] = {}

    def publish(self, value: Any) -> Any:
        """An entry as the user sees it, in ``public_ring``."""
        return value if self.public_ring is self.ring else self._given.restore(value, self.index)

    def power(self, exponent: Any) -> Any:
        """q to a multiple of 1 / index."""
        if exponent not in self._powers:
            rational = QQ(exponent)
            if self.parameter.is_default:
                # In the least root of q that will do, the polynomials are shortest.
                value = self.ring.gen() ** rational
            else:
                value = unit_power(self._root, int(rational * self.index))
            self._powers[exponent] = value
        return self._powers[exponent]

    def new_span(self) -> Span:
        """An empty span over this ring."""
        if not self.is_exact_field:
            raise ValueError(f"linear algebra needs q in an exact field, not in {self.ring}")
        is_function = isinstance(self._root, PuiseuxFraction)
        return Span(self.ring.one(), _degree_in_root if is_function else _constant_cost)

    def workspace(self, unit: int) -> tuple[Any, Callable[[], Span], Callable[[Any], Any]]:
        """
        Where to build a module that needs only q^(1/unit).

        Returns that root, a maker of spans, and the map from there to this ring. Ranks cannot be
        trusted outside an exact field, so such a module is built for a generic q and specialised.
        """
        parameter, ring = self.parameter, self.ring
        if self.is_exact_field and not parameter.is_symbolic:
            return self.power(QQ((1, unit))), self.new_span, lambda value: value

        def specialize(value: Any) -> Any:
            if parameter.is_default:
                return ring.element_class(ring, value, unit)
            generic = RationalFunction.from_fraction(value, False)
            return ring(parameter.specialize([generic], unit)[0])

        return FRACTIONS.gen(), lambda: Span(FRACTIONS.one(), _degree), specialize


def _degree_in_root(value: PuiseuxFraction) -> int:
    return _degree(value.fraction)
