"""Between a character and its restriction to so(m) x sp(n), with which all work is done."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from functools import cache

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.parent import Parent

from ..branching.decomposition import NoCharacter
from ..branching.families import decomposer_of
from ..branching.terms import Terms
from ..description import describe
from ..root_data.coordinates import Coordinates
from ..root_data.names import read_algebra
from ..roots.weight_checks import check_finite_dimensional
from ..support.type_aliases import Character


def from_components(ring: Parent, components: Terms) -> Character:
    """The element of a character ring that has the given even components."""
    simples = decomposer_of(describe(read_algebra(ring))).simples(components)
    space, rational = ring.space(), cache(QQ)
    weights = ({i: rational(x) for i, x in enumerate(weight) if x} for weight in simples)
    keys = (space._from_dict(weight, remove_zeros=False) for weight in weights)
    return ring._from_dict(dict(zip(keys, map(ZZ, simples.values()))), remove_zeros=False)


def from_weights(
    ring: Parent, multiplicities: Iterable[tuple[Coordinates, int]]
) -> Character | None:
    """The element of a character ring that has the given weights, if there is one."""
    decomposer = decomposer_of(describe(read_algebra(ring)))
    with suppress(NoCharacter):
        return from_components(
            ring, decomposer.components_of((w, ZZ(c)) for w, c in multiplicities)
        )
    return None


def simples_of(character: Character) -> list[tuple[Coordinates, int]]:
    """The highest weights, with their multiplicities."""
    # A module morphism can bring in any key.
    for weight, _ in character:
        check_finite_dimensional(weight)
    return [(weight.coordinates(), c) for weight, c in character]


def least_number_of_weights(character: Character) -> int:
    """A lower bound, from the highest factor; that of a virtual character can cancel."""
    if not character or min(character.coefficients()) < 0:
        return 0
    top = max(character.support(), key=lambda weight: sum(map(abs, weight.coefficients())))
    return describe(read_algebra(character)).least_number_of_weights(top.coordinates())
