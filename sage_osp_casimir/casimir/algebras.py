"""From an algebra and its weights to the integers that the eigenvalue kernels take."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from math import comb, lcm
from typing import Any

from sage.combinat.root_system.cartan_type import CartanType

from ..roots import highest_weights
from ..roots.cartan_type import MAX_DIMENSION, OspCartanType
from ..roots.coordinates import Coordinates, PrintedWeight, format_coordinates, read_weight
from ..roots.names import AlgebraName
from .exponents import Exponents, Frame


class Algebra:
    """osp(m|n), gl(m|n) or an ordinary type, seen through its vector module."""

    def __init__(self, name: AlgebraName) -> None:
        self.name = name
        family, m, n = name
        if not 0 < m + n <= MAX_DIMENSION and family != "osp":
            raise ValueError(f"{name} is not supported: its size must be 1 to {MAX_DIMENSION}")
        if family == "osp":
            self.cartan_type: Any = OspCartanType(m, n)
        elif family != "gl":
            self.cartan_type = CartanType([family, m])
        elif m and n:
            self.cartan_type = CartanType(["A", [m - 1, n - 1]])
        else:
            self.cartan_type = CartanType(["A", m - 1]) if m > 1 else None
        if family in ("gl", "A"):
            self._set_general_linear(m + (family == "A"), n)
        elif family == "C":
            self._set_symplectic(m)
        else:
            self._set_orthosymplectic(m if family == "osp" else 2 * m + (family == "B"), n)

    def _set_general_linear(self, m: int, n: int) -> None:
        self.l, self.k = m, n
        rho = [m - n - 1 - 2 * i for i in range(m)] + [m + n - 1 - 2 * j for j in range(n)]
        self._set_frame([(i, 1) for i in range(m + n)], rho, m - n, 0)

    def _set_symplectic(self, rank: int) -> None:
        self.l, self.k = rank, 0
        weights = [(i, 1) for i in range(rank)] + [(i, -1) for i in reversed(range(rank))]
        self._set_frame(weights, [2 * (rank - i) for i in range(rank)], 2 * rank + 1, -1)

    def _set_orthosymplectic(self, m: int, n: int) -> None:
        self.l, self.k, self._sizes = m // 2, n // 2, (m, n)
        rho = [int(2 * value) for value in highest_weights.graded_rho(m, n)]
        self._set_frame(OspCartanType(m, n).borel().vector_weights(), rho, m - n - 1, 1)

    def _set_frame(
        self, weights: list[tuple[int, int]], twice_rho: list[int], c: int, twist: int
    ) -> None:
        """``weights`` are pairs (position of a coordinate, multiple of its basis vector)."""
        # Pairs (i, e) with (w, Lambda) = e Lambda[i].
        self.pairings = [(i, e if i < self.l else -e) for i, e in weights]
        signs = tuple(-1 if e and i >= self.l else 1 for i, e in weights)
        norms = tuple(sign * abs(e) for sign, (_, e) in zip(signs, weights))
        self.frame = Frame(
            signs, norms, tuple(e * twice_rho[i] for i, e in self.pairings), c, twist
        )

    def read(self, weight: Any, symbolic: bool = False) -> Coordinates:
        """The coordinates of a user's weight."""
        algebra = self.name if self.cartan_type is None else self.cartan_type
        return read_weight(weight, algebra, self.l, self.k, symbolic)

    def display(self, coordinates: Coordinates) -> Any:
        """The weight as it should appear in a table."""
        if self.name.family == "osp":
            return self.cartan_type.root_system().ambient_space()(coordinates)
        if self.k:
            return PrintedWeight(format_coordinates(coordinates, self.l))
        return coordinates

    def exponents(self, weights: Sequence[Coordinates]) -> list[Exponents]:
        """The kernels' input for each weight, in one root of q, so that the answers compare."""
        denominators = [
            int(value.denominator()) for w in weights for value in w if type(value) is not int
        ]
        scale = lcm(2, *denominators)
        return [
            Exponents(
                self.frame,
                tuple([e * int(scale * weight[i]) for i, e in self.pairings]),
                scale // 2,
                not denominators,
            )
            for weight in weights
        ]

    def highest_weights(self, bound: Any, spin: bool) -> Iterator[Coordinates]:
        """The finite-dimensional highest weights with coordinates at most ``bound`` in size."""
        if self.frame.twist == 1:
            return highest_weights.finite_dimensional_weights(*self._sizes, bound, spin)
        tuples, top = highest_weights.decreasing_tuples, int(bound)
        bottom = 0 if self.frame.twist else -top
        return (
            epsilon + delta
            for epsilon in tuples(self.l, top, bottom)
            for delta in tuples(self.k, top, bottom)
        )

    def least_number_of_highest_weights(self, bound: Any) -> int:
        """A lower bound on how many :meth:`highest_weights` there are."""
        if self.frame.twist == 1:
            return highest_weights.least_number(*self._sizes, bound)
        values = int(bound) * (1 if self.frame.twist else 2)
        return comb(values + self.l, self.l) * comb(values + self.k, self.k)
