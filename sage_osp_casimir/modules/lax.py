"""
The Lax operator R and its opposite on V x W, and the Casimir operators made from them.

An operator on V x W is held as blocks: block (a, b) is the operator on W that takes v_b x w to its
part along v_a, graded signs included. The basis v_0, v_1, ... of V has descending weights.
"""

from __future__ import annotations

from functools import cached_property
from itertools import product as pairs
from typing import Any

from ..progress import Progress
from .linear_algebra import Blocks, Operator, add_product, combine, diagonal, product
from .sigma import intertwining_blocks, paper_sigmas


class Lax:
    """The Lax operator on one module."""

    def __init__(self, module: Any) -> None:
        self._module, self._size = module, module.dimension()
        self._vector = module.quantum_group().vector_representation()
        self._weights, self._parities = self._vector.weights(), self._vector.parities()
        self._power = module._coefficients.power
        self._gap = self._power(1) - self._power(-1)

    def _cartan(self, a: int, sign: int = 1) -> Operator:
        return diagonal(self._module._cartan(sign * self._weights[a]))

    def _sign(self, a: int, b: int) -> int:
        """The sign in block (a, b): the paper's (-1)^[b], and that of passing v_b."""
        return -1 if self._parities[a] and self._parities[b] else 1

    @cached_property
    def sigmas(self) -> Blocks:
        """The operators sigma_ba for all b != a."""
        if self._module.cartan_type().m > 2:
            return paper_sigmas(self._module, self._vector)
        sigmas = {}
        for (a, b), block in intertwining_blocks(self._module, self._vector).items():
            if a > b:
                scaled = product(self._cartan(a, -1), block)
            else:
                scaled = product(block, self._cartan(b, -1))
            sigmas[b, a] = combine(self._size, [(self._sign(a, b) / self._gap, scaled)])
        return sigmas

    def _triangular(self, is_lower: bool) -> Blocks:
        blocks = {(a, a): self._cartan(a) for a in range(len(self._weights))}
        for (b, a), sigma in self.sigmas.items():
            if (a > b) == is_lower:
                scaled = product(blocks[a, a], sigma) if is_lower else product(sigma, blocks[b, b])
                blocks[a, b] = combine(self._size, [(self._sign(a, b) * self._gap, scaled)])
        return blocks

    @cached_property
    def operator(self) -> Blocks:
        """R."""
        return self._triangular(True)

    @cached_property
    def opposite(self) -> Blocks:
        """R^T."""
        return self._triangular(False)

    def _multiply(
        self, left: Blocks, right: Blocks, progress: Progress, diagonal_only: bool = False
    ) -> Blocks:
        indices, result = range(len(self._weights)), {}
        for a, b in zip(indices, indices) if diagonal_only else pairs(indices, indices):
            result[a, b] = total = combine(self._size, [])
            for c in indices:
                if (a, c) in left and (c, b) in right:
                    add_product(total, left[a, c], right[c, b])
            progress.advance()
        return result

    @cached_property
    def characteristic(self) -> Blocks:
        """A = (R^T R - 1) / (q - 1/q)."""
        one, scale = diagonal([self._power(0)] * self._size), 1 / self._gap
        with Progress("the matrix A", len(self._weights) ** 2) as progress:
            square = self._multiply(self.opposite, self.operator, progress)
        return {
            (a, b): combine(self._size, [(scale, block)] + [(-scale, one)] * (a == b))
            for (a, b), block in square.items()
        }

    def casimir(self, order: int) -> Operator:
        """C_order, the partial supertrace of q^(2 rho) A^order."""
        count = len(self._weights)
        one = diagonal([self._power(0)] * self._size)
        power = self.characteristic if order else {(a, a): one for a in range(count)}
        with Progress(f"C_{order}", (order - 2) * count**2 + count) as progress:
            for step in range(2, order + 1):
                power = self._multiply(power, self.characteristic, progress, step == order)
        rho = self._weights[0].parent().rho()
        return combine(
            self._size,
            [
                ((-1) ** parity * self._power(2 * rho.scalar(weight)), power[a, a])
                for a, (weight, parity) in enumerate(zip(self._weights, self._parities))
            ],
        )
