"""Between plain weights and the characters that users see, whichever ring those lie in."""

from __future__ import annotations

from collections import Counter
from itertools import chain

from sage.rings.integer_ring import ZZ
from sage.structure.element import RingElement, parent

from ..branching.decomposition import NoCharacter
from ..description.general_weights import read_general_weight
from ..description.superalgebra import Superalgebra
from ..root_data.coordinates import have_same_weights
from ..roots.cartan_type import OspCartanType
from ..symbols.form import are_numerals, symbols_of
from .by_components import from_weights
from .character_ring import OspCharacterRing
from .plain_ring import PlainCharacterRing, generic_factors
from .simple_weights import Weights


def character_of(algebra: Superalgebra, weights: Weights) -> RingElement:
    """The character with the given weights: ours for osp, and Sage's for an ordinary type."""
    if are_numerals(symbols_of(chain.from_iterable(weights))):
        # Sums of floats may have come to lie on a wall.
        given, weights = weights, Counter()
        for weight, count in given.items():
            weights[read_general_weight(algebra, weight)] += count
    # Only the plain ring takes weights that are not rational.
    cartan_type = None if symbols_of(chain.from_iterable(weights)) else algebra.cartan_type
    if isinstance(cartan_type, OspCartanType):
        character = from_weights(OspCharacterRing(cartan_type), weights.items())
        if character is None:
            raise NoCharacter(f"these are not the weights of a character of {algebra.name}")
        return character
    factors = generic_factors(algebra, weights).items()
    if cartan_type is None or any(algebra.node_parities):
        return PlainCharacterRing(str(algebra.name)).sum_of_terms((w, ZZ(c)) for w, c in factors)
    # Slow to import, and most sessions never need it.
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    ring = WeylCharacterRing(cartan_type)
    return ring.sum_of_terms((algebra.sage_weight(w), ZZ(c)) for w, c in factors)


def is_character(value: object) -> bool:
    """Whether this is an element of one of the three kinds of character ring."""
    return hasattr(value, "highest_weight") and hasattr(value, "weight_multiplicities")


def factors_of(algebra: Superalgebra, character: RingElement) -> Weights:
    """The highest weights of a user's character, with their multiplicities."""
    theirs = parent(character).cartan_type()
    if not have_same_weights(theirs, algebra.cartan_type or algebra.name):
        raise ValueError(f"{character} belongs to {theirs}, not to {algebra.name}")
    return {read_general_weight(algebra, weight): count for weight, count in character}
