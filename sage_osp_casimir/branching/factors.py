"""
Weyl's theory for one factor, so(m) or sp(n), of the even part.

Coordinates here are doubled, so that they are Python integers. Sage's ``WeylCharacterRing`` works
on weight objects, and is too slow for the inner loops.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import product
from math import factorial, prod
from typing import NamedTuple

from ..root_data.highest_weights import weyl_product
from ..support.size_limits import check_limit
from ..support.type_aliases import Number

Doubled = tuple[Number, ...]
# The nonzero coordinates, each after its position.
Root = tuple[tuple[int, int], ...]


def check_terms(count: int) -> None:
    """Refuse a character computation that has grown too large."""
    check_limit("max_terms", count, "this character needs at least {} terms")


def subtract(left: Doubled, right: Doubled) -> Doubled:
    """The difference of two vectors."""
    return tuple(a - b for a, b in zip(left, right))


def straighten(shape: str, vector: Doubled) -> tuple[Doubled, int]:
    """
    The dominant vector in the Weyl orbit, and the determinant of the element that takes it there.

    The determinant is given as 0 if a reflection fixes the vector, since its alternating sum is
    then 0.
    """
    sizes = [abs(value) for value in vector]
    negatives = sum(value < 0 for value in vector)
    ordered = sorted(sizes, reverse=True)
    swaps = 0
    if ordered != sizes:
        swaps = sum(a < b for i, a in enumerate(sizes) for b in sizes[i + 1 :])
    on_wall = len(set(sizes)) < len(sizes)
    if shape != "D":
        swaps += negatives
        on_wall = on_wall or 0 in sizes
    elif negatives % 2:
        ordered[-1] = -ordered[-1]
    return tuple(ordered), 0 if on_wall else -1 if swaps % 2 else 1


class Factor(NamedTuple):
    """A Lie algebra of type B, C or D and any rank, so(2) and rank 0 included."""

    shape: str
    rank: int

    def rho(self) -> Doubled:
        """Half the sum of the positive roots."""
        last = {"B": 1, "C": 2, "D": 0}[self.shape]
        return tuple(last + 2 * i for i in reversed(range(self.rank)))

    def dimension(self, weight: Doubled) -> int:
        """Weyl's dimension formula."""
        rho, has_axis_roots = self.rho(), self.shape != "D"
        shifted = [a + b for a, b in zip(weight, rho)]
        return weyl_product(shifted, has_axis_roots) // weyl_product(rho, has_axis_roots)

    def weights(self, weight: Doubled) -> dict[Doubled, int]:
        """All weights of a simple module, with their multiplicities."""
        result: dict[Doubled, int] = {}
        for dominant, multiplicity in _freudenthal(self, weight).items():
            for image in self.orbit(dominant):
                result[image] = multiplicity
                if len(result) % 1024 == 0:
                    check_terms(len(result))
        return result

    def dominant_weights(self, weight: Doubled) -> dict[Doubled, int]:
        """The multiplicities of the dominant weights of a simple module."""
        return _freudenthal(self, weight)

    def orbit_size(self, dominant: Doubled) -> int:
        """The number of weights in an orbit."""
        signs = sum(map(bool, dominant)) - (
            self.shape == "D" and len(dominant) > 0 and all(dominant)
        )
        return (
            factorial(self.rank) // prod(map(factorial, Counter(map(abs, dominant)).values()))
            << signs
        )

    def positive_roots(self) -> Iterator[Root]:
        for i in range(self.rank):
            for j, sign in product(range(i + 1, self.rank), (-2, 2)):
                yield (i, 2), (j, sign)
            if self.shape != "D":
                yield ((i, 2 if self.shape == "B" else 4),)

    def orbit(self, dominant: Doubled) -> Iterator[Doubled]:
        """The Weyl orbit."""
        keeps_sign = self.shape == "D" and 0 not in dominant
        for sizes in _arrangements([abs(value) for value in dominant]):
            for image in product(*((size, -size) if size else (0,) for size in sizes)):
                if not keeps_sign or sum(v < 0 for v in image + dominant) % 2 == 0:
                    yield image


def _arrangements(values: list[Number]) -> Iterator[Doubled]:
    if not values:
        yield ()
    for first in set(values):
        rest = list(values)
        rest.remove(first)
        yield from ((first, *tail) for tail in _arrangements(rest))


def _add(weight: Doubled, root: Root, times: int) -> Doubled:
    values = list(weight)
    for i, value in root:
        values[i] += times * value
    return tuple(values)


@lru_cache(maxsize=4096)
def _freudenthal(factor: Factor, highest: Doubled) -> dict[Doubled, int]:
    """The multiplicities of the dominant weights."""
    roots, rho = list(factor.positive_roots()), factor.rho()
    if factor.rank == 1 and roots:
        check_terms(2 * highest[0] // roots[0][0][1])
        return {(value,): 1 for value in range(highest[0], -1, -roots[0][0][1])}
    # Every dominant weight below a dominant one is reached through dominant ones, root by root.
    dominant, seen = [highest], {highest}
    for weight in dominant:
        for root in roots:
            lower = _add(weight, root, -1)
            if lower not in seen and _dominant(factor.shape, lower) == lower:
                seen.add(lower)
                dominant.append(lower)
        check_terms(len(dominant))

    def norm(weight: Doubled) -> Number:
        return sum((a + b) ** 2 for a, b in zip(weight, rho))

    # A string through a dominant weight gives the same sum for roots that its stabiliser permutes.
    multiplicities = {highest: 1}
    for weight in sorted(dominant[1:], key=norm, reverse=True):
        alike: dict[tuple[object, ...], list[Root]] = defaultdict(list)
        for root in roots:
            entries = ((weight[i], value if weight[i] else abs(value)) for i, value in root)
            alike[(*sorted(entries), root[-1][1] if factor.shape == "D" else 0)].append(root)
        total = 0
        for root, *others in alike.values():
            higher = _add(weight, root, 1)
            while count := multiplicities.get(_dominant(factor.shape, higher)):
                total += (len(others) + 1) * count * sum(value * higher[i] for i, value in root)
                higher = _add(higher, root, 1)
        multiplicities[weight] = 2 * total // (norm(highest) - norm(weight))
    return multiplicities


def _dominant(shape: str, vector: Doubled) -> Doubled:
    """The first result of :func:`straighten`, more quickly."""
    sizes = sorted(map(abs, vector), reverse=True)
    if shape == "D" and prod(vector) < 0:
        sizes[-1] = -sizes[-1]
    return tuple(sizes)
