"""The set that indexes the basis of a quantum group, or of a tensor power."""

from __future__ import annotations

from collections.abc import Callable, Hashable

from sage.categories.sets_cat import Sets
from sage.structure.parent import Parent


class MonomialKeys(Parent):
    """Plain triples (lowering word, weight, raising word) or tuples of them, told by a function."""

    def __init__(self, example: Hashable, is_member: Callable[[object], bool], name: str) -> None:
        Parent.__init__(self, facade=True, category=Sets().Infinite())
        self._example, self._is_member, self._name = example, is_member, name

    def _repr_(self) -> str:
        return self._name

    def _an_element_(self) -> Hashable:
        return self._example

    def __contains__(self, key: object) -> bool:
        return self._is_member(key)

    def __call__(self, key: object) -> object:
        if key not in self:
            raise ValueError(f"{key!r} is not an ordered monomial")
        return key
