"""
A free module that checks the keys and the scalars that it is given.

Sage's own stores any key, so that a wrong one makes a vector that looks nonzero and acts as zero.
So the explicit modules, the Verma modules and the algebra all derive from :class:`CheckedBasis`.

EXAMPLES::

    sage: from sage_osp_casimir import QuantumSupergroup
    sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
    sage: V.sum_of_terms([(0, 1), (1, 2), (0, 3)])
    4*v[0] + 2*v[1]
    sage: V.monomial(2)
    Traceback (most recent call last):
    ...
    ValueError: 2 is no key of the basis of Vector representation of U_q[gl(1|1)]: they are the
    integers in range(2)
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Sequence
from operator import methodcaller, mul
from typing import TypeVar

from sage.categories.action import Action as SageAction
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.rational_field import QQ
from sage.structure.element import Element, RingElement
from sage.structure.parent import Parent
from sage.symbolic.ring import SR
from sage.typeset.ascii_art import AsciiArt
from sage.typeset.unicode_art import UnicodeArt

from ..rings.rational_function import convert
from ..support.progress import as_request
from ..support.type_aliases import Reduction

Key = TypeVar("Key", bound=Hashable)
Value = TypeVar("Value", bound=Hashable)


class CheckedElement(CombinatorialFreeModule.Element):
    """An element of a :class:`CheckedBasis`."""

    def __reduce__(self) -> Reduction:
        return methodcaller("sum_of_terms", list(self)), (self.parent(),)

    def __getitem__(self, key: Hashable) -> RingElement:
        return super().__getitem__(self.parent()._key(key))

    def coefficient(self, key: Hashable) -> RingElement:
        """Return the coefficient of the basis element with the given key."""
        return self[key]

    def __truediv__(self, scalar: RingElement) -> CheckedElement:
        return self * ~self.parent()._scalar(scalar)

    def _exact(self, scalar: Element) -> Element:
        """A scalar, but one of Python's floats in the base ring: Sage would store it as it is."""
        return self.parent()._scalar(scalar) if isinstance(scalar, (float, complex)) else scalar

    def _common_grade(self, what: str, grade_of_key: Callable[[Key], Value]) -> Value:
        """The weight or the parity, as ``what`` names it, that all the terms share."""
        grades = set(map(grade_of_key, self.support()))
        if len(grades) != 1:
            raise ValueError(f"{self} has no {what}: it is zero or not homogeneous")
        return grades.pop()


class CheckedBasis(CombinatorialFreeModule):
    """Every public way to make an element passes through ``_key`` and ``_scalar``."""

    # Whether the weights hold symbols, which users are then likely to have as expressions.
    _has_symbols = False

    def _key(self, key: Hashable) -> Hashable:
        """The key of a basis element as it is stored, or an error that says what keys are."""
        raise NotImplementedError

    def _scalar(self, value: RingElement) -> RingElement:
        """A user's scalar, in the base ring."""
        return convert(self.base_ring(), value)

    def _reads_scalars_of(self, ring: Parent) -> bool:
        """Whether the scalars of a ring must pass through ``_scalar``, and not Sage's coercion."""
        base = self.base_ring()
        if ring is SR and base is not SR and self._has_symbols:
            return True
        return bool(ring is QQ and base.characteristic() and base.has_coerce_map_from(QQ))

    def _get_action_(self, ring: Parent, operation: object, self_on_left: bool) -> Scaling | None:
        if operation is mul and self._reads_scalars_of(ring):
            return Scaling(ring, self, not self_on_left, mul)
        return None

    def _ascii_art_term(self, key: tuple) -> AsciiArt:
        return AsciiArt([self._repr_term(key)])

    def _unicode_art_term(self, key: tuple) -> UnicodeArt:
        return UnicodeArt([self._repr_term(key)])

    def _monomial(self, key: Hashable) -> CheckedElement:
        return self._from_dict({self._key(key): self.base_ring().one()}, remove_zeros=False)

    def _sum_of_monomials(self, keys: Iterable[Hashable]) -> CheckedElement:
        return self.sum_of_terms((key, 1) for key in keys)

    @staticmethod
    def _paired_with_keys(
        coordinates: Sequence[RingElement], keys: Sequence[Key]
    ) -> Iterable[tuple[Key, RingElement]]:
        if len(coordinates) != len(keys):
            raise ValueError(f"expected {len(keys)} coordinates, but got {len(coordinates)}")
        return zip(keys, coordinates)

    def change_ring(self, ring: Parent) -> CheckedBasis:
        """Refuse any ring but the base ring."""
        if ring is not self.base_ring():
            # Sage's coercion tries this, and expects that kind of error.
            raise NotImplementedError(
                f"the base ring of {self} follows from q: give q in another ring, or see subs()"
            )
        return self

    def term(self, index: Hashable, coeff: RingElement | None = None) -> CheckedElement:
        """Return a multiple of the basis element with the given key."""
        return self.sum_of_terms([(index, 1 if coeff is None else coeff)])

    def sum_of_terms(
        self, terms: Iterable[tuple[Hashable, RingElement]], distinct: bool = False
    ) -> CheckedElement:
        """Return the element with the given pairs of a key and a coefficient."""
        # Sage's promise that the keys are distinct would save nothing here.
        total: dict[Hashable, RingElement] = {}
        for given, coefficient in terms:
            key, value = self._key(given), self._scalar(coefficient)
            total[key] = total[key] + value if key in total else value
        return self._from_dict(total)

    @as_request
    def sum(self, elements: Iterable[CheckedElement]) -> CheckedElement:
        """Return the sum of some elements, each converted to this parent."""
        return super().sum(map(self, elements))

    @as_request
    def linear_combination(
        self, terms: Iterable[tuple[CheckedElement, RingElement]], factor_on_left: bool = True
    ) -> CheckedElement:
        """Return the sum of some multiples, given as pairs of an element and a scalar."""
        converted = ((self(x), self._scalar(scalar)) for x, scalar in terms)
        return super().linear_combination(converted, factor_on_left)


class Scaling(SageAction):
    """Multiplication by the scalars of a ring, which the parent of the element reads."""

    def _act_(self, scalar: RingElement, x: Element) -> Element:
        return x * x.parent()._scalar(scalar)
