"""One plain description of any of our Lie superalgebras, which hides what family it has."""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache, partial

from ..root_data.names import AlgebraName, read_algebra
from ..support.dictionaries import Value, WeightDict
from ..support.type_aliases import Weight, WeightInput
from .classical import GeneralLinear, Orthogonal, Orthosymplectic, Symplectic
from .exceptional import ExceptionalLie, ExceptionalSuper
from .general_weights import read_weight_or_zero
from .superalgebra import Superalgebra


@lru_cache(maxsize=64)
def describe(name: AlgebraName) -> Superalgebra:
    """The description of a named algebra."""
    if name.family == "osp":
        return Orthosymplectic(name, name.m, name.n)
    if name.family == "gl":
        return GeneralLinear(name, name.m, name.n)
    if name.family in ("E", "F", "G"):
        return ExceptionalLie(name)
    if len(name.family) > 1:
        return ExceptionalSuper(name)
    if name.family == "A":
        return GeneralLinear(name, name.m + 1, 0)
    return Symplectic(name) if name.family == "C" else Orthogonal(name)


def convert_weight(name: str, weight: WeightInput) -> Weight:
    """A user's weight of a named algebra, or 0, in the form in which we return weights."""
    algebra = describe(read_algebra(name))
    return algebra.sage_weight(read_weight_or_zero(algebra, weight))


def weight_dict(
    algebra: Superalgebra, items: Iterable[tuple[Weight, Value]]
) -> dict[Weight, Value]:
    """A dictionary that converts its keys to weights of the algebra, and can be saved."""
    return WeightDict(partial(convert_weight, str(algebra.name)), items)
