"""Simple systems of osp(m|n), as epsilon-delta sequences, on plain coordinates."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, combinations

from sage.rings.integer import Integer
from sage.rings.rational_field import QQ

from ..support.type_aliases import Number, SageType, WeightInput
from .coordinates import Coordinates, read_number, read_ring_element, read_weight
from .vectors import HALF, Root


def distinguished_sequence(m: int, n: int) -> str:
    """The sequence of Kac's distinguished Borel subalgebra."""
    return "e" + "d" * (n // 2) if m == 2 else delta_first_sequence(m, n)


def delta_first_sequence(m: int, n: int) -> str:
    """The sequence with every delta above every epsilon."""
    return "d" * (n // 2) + "e" * (m // 2)


def all_sequences(m: int, n: int, signed: bool) -> Iterator[str]:
    """One sequence for each Borel subalgebra, up to O(m) or, if ``signed``, up to SO(m)."""
    l, rank = m // 2, m // 2 + n // 2
    for deltas in combinations(range(rank), rank - l):
        sequence = "".join("d" if i in deltas else "e" for i in range(rank))
        yield sequence
        if signed and l and m % 2 == 0 and sequence.endswith("d"):
            yield "-e".join(sequence.rsplit("e", 1))


class Borel:
    """
    The Borel subalgebra in which the weights of the vector module descend as in ``sequence``.

    Letters ``e`` and ``d`` stand for the next epsilon and the next delta. For even m the last
    epsilon can be ``-e``, its negative.
    """

    def __init__(self, m: int, n: int, sequence: str) -> None:
        self.m, self.l, self.k, self.sizes = m, m // 2, n // 2, (m, n)
        if not isinstance(sequence, str):
            raise TypeError(f"a Borel is a string of letters 'e' and 'd', not {sequence!r}")
        self.sequence = sequence
        self.letters = sequence.replace("-", "")
        self.flipped = "-" in sequence
        if (
            not re.fullmatch("[ed]*(-ed*)?", sequence)
            or (self.letters.count("e"), self.letters.count("d")) != (self.l, self.k)
            or (self.flipped and m % 2)
        ):
            raise ValueError(
                f"a Borel of osp({m}|{n}) is a string of {self.l} 'e' and {self.k} 'd', such as "
                f"{distinguished_sequence(m, n)!r}"
                + ("" if m % 2 else ", in which the last 'e' may be '-e'")
                + f"; got {sequence!r}"
            )
        positions = {"e": iter(range(self.l)), "d": iter(range(self.l, self.l + self.k))}
        # The positions of the coordinates, from the highest weight of the vector module down.
        self.order = [next(positions[letter]) for letter in self.letters]
        # The ordinary type whose simple roots have the same shape.
        self.shape = "B" if m % 2 else "D" if self.letters.endswith("e") else "C"

    def read(self, weight: WeightInput, algebra: SageType, symbolic: bool = False) -> Coordinates:
        """The coordinates of a user's weight of ``algebra``, whose Borel this is."""
        return read_weight(
            weight, algebra, self.l, self.k, read_ring_element if symbolic else read_number
        )

    def vector_weights(self) -> list[tuple[int, int]]:
        """The weights of the vector module, descending, as (position, 1 or -1 or 0)."""
        upper = [(i, -1 if self.flipped and i == self.l - 1 else 1) for i in self.order]
        return upper + [(0, 0)] * (self.m % 2) + [(i, -sign) for i, sign in reversed(upper)]

    def form(self, left: Root, right: Root) -> Number:
        """The graded form."""
        return sum(
            value * right[i] if i < self.l else -value * right[i]
            for i, value in left.items()
            if i in right
        )

    def parity(self, weight: Root) -> Integer:
        """The sum of the delta coordinates, modulo 2."""
        return sum(value for i, value in weight.items() if i >= self.l) % 2

    def coroot(self, root: Root) -> Root:
        """2 root / (root, root); for an isotropic root, the multiple that gives Kac's label."""
        norm = self.form(root, root)
        scale = QQ(2) / norm if norm else 1 if self.m == 2 else -1
        return {i: scale * value for i, value in root.items()}

    def is_root(self, weight: Root) -> bool:
        """Whether the weight, given by its nonzero coordinates, is a root."""
        if len(weight) != 1:
            return len(weight) == 2 and all(value in (1, -1) for value in weight.values())
        ((i, value),) = weight.items()
        return self.m % 2 == 1 if value in (1, -1) else value in (2, -2) and i >= self.l

    def _oriented(self, root: Root) -> Root:
        return {i: -v if self.flipped and i == self.l - 1 else v for i, v in root.items()}

    @cached_property
    def simple_roots(self) -> list[Root]:
        """The simple roots, in the order of the nodes."""
        order = self.order
        roots = [{i: 1, j: -1} for i, j in zip(order, order[1:])]
        if self.shape == "D":
            roots.append({order[-2]: 1, order[-1]: 1})
        else:
            roots.append({order[-1]: 1 if self.shape == "B" else 2})
        return [self._oriented(root) for root in roots]

    @cached_property
    def simple_coroots(self) -> list[Root]:
        """The coroots of the simple roots."""
        return [self.coroot(root) for root in self.simple_roots]

    def positive_roots(self) -> Iterator[Root]:
        """All positive roots."""
        for place, i in enumerate(self.order):
            roots = [{i: 1, j: sign} for j in self.order[place + 1 :] for sign in (-1, 1)]
            roots += [{i: 1}] * (self.m % 2) + [{i: 2}] * (i >= self.l)
            yield from map(self._oriented, roots)

    def labels(self, weight: Root) -> list[Number]:
        """The pairings of a weight with the simple coroots."""
        return [self.form(coroot, weight) for coroot in self.simple_coroots]

    def from_labels(self, labels: Sequence[Number]) -> Root:
        """The weight with the given pairings with the simple coroots."""
        weight: Root = {}
        unsolved = list(zip(self.order, self.simple_coroots, labels))
        if self.shape == "D":
            # The two last coroots differ in the last coordinate alone.
            last, coroot, _ = unsolved.pop()
            weight[last] = (labels[-1] - labels[-2]) * HALF / coroot[last]
        for i, coroot, label in reversed(unsolved):
            weight[i] = (label - self.form(coroot, weight)) / QQ(self.form(coroot, {i: 1}))
        return weight

    def root_coordinates(self, weight: Root) -> list[Number]:
        """The coefficients of a weight on the simple roots."""
        weight = self._oriented(weight)
        sums = list(accumulate(weight.get(i, 0) for i in self.order))
        if self.shape != "B":
            sums[-1] *= HALF
        if self.shape == "D":
            sums[-2] -= sums[-1]
        return sums

    def convert(self, weight: Coordinates, target: Borel) -> Coordinates:
        """The highest weight, for ``target``, of the simple module with this one for ``self``."""
        values = list(weight)
        # Both Borels are joined to the delta-first one, which is its own mirror image.
        for borel, direction in ((self, -1), (target, 1)):
            if borel.flipped:
                values[self.l - 1] *= -1
            for epsilon, delta in borel.crossings()[::direction]:
                # Reflecting in an isotropic simple root subtracts it, unless it is orthogonal.
                if values[epsilon] + values[delta] != 0:
                    values[epsilon] += direction
                    values[delta] -= direction
            if borel.flipped:
                values[self.l - 1] *= -1
        return tuple(values)

    def crossings(self) -> list[tuple[int, int]]:
        """The swaps of a delta with the epsilon below it that lead here from delta-first."""
        return [
            (i, j)
            for place, i in enumerate(self.order)
            if i < self.l
            for j in reversed(self.order[place:])
            if j >= self.l
        ]
