"""
Dictionaries that find a key under any of its spellings.

Sage's equal elements need not hash alike: a root in two spaces, or 1/q in a Laurent ring and in its
fraction field. A plain dictionary would report such a key as absent.
"""

from __future__ import annotations

import sys
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Generic, TypeVar

from sage.rings.rational import Rational
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import RingElement, canonical_coercion

from .call_site import module_of

if TYPE_CHECKING:
    from IPython.lib.pretty import RepresentationPrinter

Value = TypeVar("Value")


class _ConvertingDict(dict, Generic[Value]):
    def _stored_key(self, key: object) -> Hashable:
        """The spelling under which ``key`` is stored, or would be."""
        raise NotImplementedError

    def __getitem__(self, key: object) -> Value:
        return super().__getitem__(self._stored_key(key))

    def __setitem__(self, key: object, value: Value) -> None:
        super().__setitem__(self._stored_key(key), value)

    def __delitem__(self, key: object) -> None:
        super().__delitem__(self._stored_key(key))

    def __contains__(self, key: object) -> bool:
        return super().__contains__(self._stored_key(key))

    def get(self, key: object, default: object = None) -> object:
        return super().get(self._stored_key(key), default)

    def pop(self, key: object, *default: object) -> object:
        return super().pop(self._stored_key(key), *default)

    def setdefault(self, key: object, default: object = None) -> object:
        return super().setdefault(self._stored_key(key), default)

    def copy(self) -> _ConvertingDict[Value]:
        constructor, arguments = self.__reduce__()
        return constructor(*arguments)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return type(self), (dict(self),)

    def _repr_pretty_(self, printer: RepresentationPrinter, cycle: bool) -> None:
        # Sage's doctests sort the keys of a plain dictionary only.
        printer.pretty(dict(self))

    def __repr__(self) -> str:
        if module_of(sys._getframe(1)) == "sage.repl.display.fancy_repr":
            # The display of Sage 9.5 does not look for the hook above.
            from IPython.lib.pretty import pretty

            return str(pretty(dict(self)))
        return super().__repr__()

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, dict) or len(other) != len(self):
            return False
        try:
            return super().__eq__({self._stored_key(key): value for key, value in other.items()})
        except (TypeError, ValueError):
            return False

    def __ne__(self, other: object) -> bool:
        return not self == other


class WeightDict(_ConvertingDict[Value]):
    """A dictionary keyed by the weights that ``read_weight`` makes of whatever a user gives."""

    def __init__(
        self,
        read_weight: Callable[[object], Hashable],
        items: Mapping[Hashable, Value] | Iterable[tuple[Hashable, Value]],
    ) -> None:
        super().__init__(items)
        self._read_weight = read_weight

    def _stored_key(self, key: object) -> Hashable:
        return self._read_weight(key)

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return WeightDict, (self._read_weight, dict(self))


class ScalarDict(_ConvertingDict[Value]):
    """A dictionary keyed by ring elements, which are found by equality."""

    def _stored_key(self, key: object) -> Hashable:
        value = py_scalar_to_element(key)
        if not isinstance(value, RingElement):
            raise TypeError(f"the keys of this dictionary are ring elements, not {key!r}")
        if not dict.__contains__(self, value):
            for stored in self:
                if isinstance(value, Rational) and not stored.parent()(value.denominator()):
                    # No key is that fraction, and Sage can crash on comparing them.
                    break
                try:
                    left, right = canonical_coercion(stored, value)
                except TypeError:
                    raise TypeError(
                        f"the keys lie in {stored.parent()}, and cannot be compared with "
                        f"{key} in {value.parent()}"
                    ) from None
                if left == right:
                    return stored
        return value
