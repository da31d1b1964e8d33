"""Weights as tuples of coordinates, and roots as dictionaries of their nonzero ones."""

from __future__ import annotations

from collections.abc import Iterable
from math import lcm

from sage.rings.rational_field import QQ

from ..support.type_aliases import Number
from ..symbols.form import constant_of
from .coordinates import Coordinates

# A sparse vector: position of a coordinate -> its value.
Root = dict[int, Number]

HALF = QQ((1, 2))


def sparse(weight: Coordinates) -> Root:
    """The nonzero coordinates, by position."""
    return {i: value for i, value in enumerate(weight) if value}


def shifted(weight: Coordinates, root: Root, times: Number = 1) -> Coordinates:
    """weight + times * root."""
    values = list(weight)
    for i, value in root.items():
        values[i] += times * value
    return tuple(values)


def denominator(values: Iterable[Number]) -> int:
    """The least common denominator of some numbers, or of the constants of forms."""
    return lcm(*(int(QQ(constant_of(x)).denominator()) for x in values if type(x) is not int))
