"""The set that indexes the basis of a quantum group."""

from __future__ import annotations

from collections.abc import Callable

from sage.categories.sets_cat import Sets
from sage.structure.parent import Parent

from ..pbw.normal_form import Monomial


class Monomials(Parent):
    """Plain triples (lowering word, weight, raising word), which a function recognises."""

    def __init__(self, example: Monomial, is_member: Callable[[object], bool]) -> None:
        Parent.__init__(self, facade=True, category=Sets().Infinite())
        self._example, self._is_member = example, is_member

    def _repr_(self) -> str:
        return "Ordered monomials F*K*E"

    def _an_element_(self) -> Monomial:
        return self._example

    def __contains__(self, key: object) -> bool:
        return self._is_member(key)

    def __call__(self, key: object) -> object:
        if key not in self:
            raise ValueError(f"{key!r} is not an ordered monomial")
        return key
