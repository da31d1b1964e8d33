"""The weights of a finite-dimensional simple module of any algebra, for generic q or q = 1."""

from __future__ import annotations

from collections import Counter
from functools import lru_cache
from itertools import count

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.primes import Primes

from ..branching.families import decomposer_of
from ..branching.terms import check_terms, halve
from ..description.superalgebra import Superalgebra
from ..linear.construction import Field, construct
from ..root_data.coordinates import Coordinates, read_number
from ..root_data.vectors import shifted, sparse
from ..roots.cartan_type import OspCartanType
from ..support.size_limits import check_limit, limits
from ..symbols.form import Form, symbols_of, value_of

Weights = dict[Coordinates, int]


def check_dimension(dimension: int, qualifier: str = "") -> None:
    """Refuse a module that is too large to build."""
    check_limit("max_dimension", dimension, f"this module has dimension {qualifier}{{}}")


def rational_twin(algebra: Superalgebra, weight: Coordinates) -> Coordinates:
    """
    The weight with values for its symbols at which its simple module is as it is in general.

    That holds if no pairing with a root that has symbols becomes a multiple of half the step of the
    roots. The values tried are 1/p, 1/p^2, ... for each prime p.
    """
    if not (symbols := sorted(symbols_of(weight))):
        return weight
    pairings = [algebra.pair(root, weight) for root in algebra.positive_roots()]
    forms = [2 * algebra.form_denominator * x for x in pairings if isinstance(x, Form)]
    for p in Primes():
        value = {name: QQ((1, p**n)) for n, name in enumerate(symbols, 1)}.__getitem__
        if not any(value_of(x, value) in ZZ for x in forms):
            break
    return tuple(read_number(value_of(x, value)) for x in weight)


def check_simple_dimension(algebra: Superalgebra, highest: Coordinates) -> None:
    """Refuse a simple module that is too large to build, as quickly as possible."""
    highest = rational_twin(algebra, highest)
    least = algebra.top_component_dimension(highest, limits["max_dimension"])
    if any(algebra.node_parities):
        check_dimension(least, "at least ")
    check_dimension(simple_dimension(algebra, highest))


def simple_dimension(algebra: Superalgebra, highest: Coordinates) -> int:
    """The dimension, from a formula where there is one."""
    highest = rational_twin(algebra, highest)
    if isinstance(algebra.cartan_type, OspCartanType):
        return sum(decomposer_of(algebra).dimensions(highest))
    if not any(algebra.node_parities):
        return algebra.top_component_dimension(highest)
    if not algebra.atypicality(highest):
        return algebra.typical_dimension(highest)
    return sum(simple_weights(algebra, highest).values())


@lru_cache(maxsize=128)
def simple_weights(algebra: Superalgebra, highest: Coordinates) -> Weights:
    """Each weight with its multiplicity. The result is shared, and must not be changed."""
    if (twin := rational_twin(algebra, highest)) != highest:
        offset = sparse(shifted(highest, sparse(twin), -1))
        return {shifted(w, offset): count for w, count in simple_weights(algebra, twin).items()}
    check_terms(algebra.least_number_of_weights(highest))
    if isinstance(algebra.cartan_type, OspCartanType):
        decomposer = decomposer_of(algebra)
        weights = decomposer.even.weights(decomposer.components([(highest, 1)]))
        return {halve(*weight): multiplicity for weight, multiplicity in weights.items()}
    if not any(algebra.node_parities):
        return _by_freudenthal(algebra, highest)
    # No formula covers the atypical modules of all algebras, so the module is built at q = 1.
    found = count(1)
    rationals = Field(QQ.one(), QQ)
    module = construct(
        algebra, highest, rationals, lambda: check_dimension(next(found), "at least ")
    )
    return dict(Counter(module.weights))


def _by_freudenthal(algebra: Superalgebra, highest: Coordinates) -> Weights:
    """Freudenthal's recursion on the dominant weights, each followed by its whole orbit."""
    roots = list(algebra.positive_roots())

    # Every dominant weight below a dominant one is reached through dominant ones, root by root.
    dominant, seen = [highest], {highest}
    for weight in dominant:
        for lower in (shifted(weight, root, -1) for root in roots):
            if lower not in seen and algebra.is_dominant(lower):
                seen.add(lower)
                dominant.append(lower)
        check_terms(len(dominant))
    # The form is definite, but is negative for gl(0|n).
    result: Weights = {}
    top = algebra.casimir(highest)
    for weight in sorted(dominant, key=lambda w: abs(top - algebra.casimir(w))):
        total = 0
        for root in roots:
            higher = shifted(weight, root)
            while higher in result:
                total += result[higher] * algebra.pair(root, higher)
                higher = shifted(higher, root)
        gap = QQ(top - algebra.casimir(weight))
        multiplicity = int(2 * total / gap) if gap else 1
        for image in algebra.orbit(weight):
            result[image] = multiplicity
            check_terms(len(result))
    return result
