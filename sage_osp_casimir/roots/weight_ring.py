"""
The rings of Harish-Chandra images, whose variables stand for a general weight.

Each image lies in the least ring that holds it. So equal images can lie in different rings: the
image of x^2 may be x1, and the square of the image of x may be root2_x1^2. Sage cannot know that
these are equal. Where the coefficients lie in a field of fractions, it also claims that the Laurent
polynomials coerce into that field, and its comparison then fails.

So each ring that is made here is told how to read the others. It stays Sage's own ring, which users
also make for themselves.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial
from math import lcm
from operator import add, mul, sub, truediv

from sage.categories.action import Action
from sage.categories.homset import Hom
from sage.categories.map import Map
from sage.categories.morphism import SetMorphism
from sage.categories.pushout import pushout
from sage.rings.polynomial.laurent_polynomial_ring import (
    LaurentPolynomialRing,
    LaurentPolynomialRing_mpair,
)
from sage.structure.element import RingElement
from sage.structure.parent import Parent

from ..rings.variable_names import new_variable
from .superalgebra import Superalgebra


def weight_ring(
    algebra: Superalgebra, q: RingElement, base: Parent, roots: Sequence[int]
) -> Parent:
    """
    The Laurent polynomials in the given roots of the q^(2 Lambda_i), for coordinates Lambda_i.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.roots.weight_ring import weight_ring
        sage: algebra = QuantumSupergroup("gl(1|1)").description
        sage: A, B = (weight_ring(algebra, QQ(4), QQ, roots) for roots in ([1, 2], [3, 1]))
        sage: A.gens(), B.gens()
        ((x1, root2_y1), (root3_x1, y1))
        sage: A.gen(0) == B.gen(0)^3, A.gen(1) * B.gen(1)
        (True, root2_y1^3)
    """
    names = [f"x{i + 1}" for i in range(algebra.l)] + [f"y{j + 1}" for j in range(algebra.k)]
    return _ring(base, [new_variable(None, _rooted(*pair), q) for pair in zip(names, roots)])


def _rooted(name: str, root: int) -> str:
    return name if root == 1 else f"root{root}_{name}"


def _ring(base: Parent, names: list[str]) -> Parent:
    ring = LaurentPolynomialRing(base, len(names), names)
    # A registered coercion would not do: Sage composes those, and some of ours are partial.
    ring._coerce_map_from_ = partial(_coercion, ring)
    ring._convert_map_from_ = partial(_conversion, ring)
    ring._get_action_ = partial(_arithmetic, ring)
    ring._pushout_ = partial(_common_ring, ring)
    return ring


def _roots(ring: Parent) -> dict[str, int]:
    """Such as {x1: 2, y1: 1} for the generators root2_x1 and y1. It is empty for other names."""
    if not isinstance(ring, LaurentPolynomialRing_mpair):
        return {}
    names = ring.variable_names()
    matches = (re.fullmatch(r"(?:root([1-9]\d*)_)?([xy]\d+)_*", name) for name in names)
    roots = {match[2]: int(match[1] or 1) for match in matches if match}
    return roots if len(roots) == len(names) else {}


def _pairs_of_roots(ring: Parent, other: Parent) -> list[tuple[int, int]]:
    """For each variable, which root of it each ring has. It is empty if the variables differ."""
    ours, theirs = _roots(ring), _roots(other)
    return list(zip(ours.values(), theirs.values())) if list(ours) == list(theirs) else []


def _coercion(ring: Parent, other: Parent) -> Map | None:
    """Our map, where the other ring lies in this one, or where Sage would claim that it does."""
    base = ring.base_ring()
    if pairs := _pairs_of_roots(ring, other):
        is_inside = base.has_coerce_map_from(other.base_ring()) and not any(a % b for a, b in pairs)
        if is_inside or base.has_coerce_map_from(other):
            return _conversion(ring, other)
    return type(ring)._coerce_map_from_(ring, other)


def _conversion(ring: Parent, other: Parent) -> Map | None:
    pairs = _pairs_of_roots(ring, other)
    return SetMorphism(Hom(other, ring), partial(_converted, ring, pairs)) if pairs else None


def _converted(ring: Parent, pairs: list[tuple[int, int]], x: RingElement) -> RingElement:
    """The same function in our variables, if they suffice."""
    terms = {}
    for key, value in x.dict().items():
        exponents, remainders = zip(*(divmod(n * a, b) for n, (a, b) in zip(key, pairs)))
        if any(remainders):
            raise TypeError(f"{ring} lacks a root that this needs: work in {x.parent()}")
        terms[exponents] = ring.base_ring()(value)
    return ring(terms)


def _common_ring(ring: Parent, other: Parent) -> Parent | None:
    """The least ring with the roots and the scalars of both, if the variables are the same."""
    if not (pairs := _pairs_of_roots(ring, other)):
        return None
    base = pushout(ring.base_ring(), other.base_ring())
    names = (
        own if a % b == 0 else _rooted(name, lcm(a, b))
        for own, name, (a, b) in zip(ring.variable_names(), _roots(ring), pairs)
    )
    return _ring(base, [new_variable(None, name, base.one()) for name in names])


class _InCommonRing(Action):
    """An operation on two images. Sage tries an action before the coercion that it claims."""

    def _act_(self, left: RingElement, right: RingElement) -> RingElement:
        ring = pushout(left.parent(), right.parent())
        return self.operation()(ring(left), ring(right))


def _arithmetic(ring: Parent, other: Parent, op: object, self_on_left: bool) -> Action | None:
    """The four operations, between an image and one of another ring."""
    if op in (add, sub, mul, truediv) and other is not ring and _pairs_of_roots(ring, other):
        left, right = (ring, other) if self_on_left else (other, ring)
        return _InCommonRing(left, right, True, op)
    return None
