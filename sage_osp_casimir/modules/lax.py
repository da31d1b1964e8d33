"""The operators R and R^T on T # W, and the Casimir operators on W that are made from them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable
from functools import cached_property

from .. import memory
from ..description.superalgebra import sparse
from ..linear.operator import Diagonal, Operator, Vector, add_multiple
from ..progress import Progress
from .coefficients import Coefficients
from .lax_blocks import lax_blocks, sigma_times_gap
from .representation import Action
from .tensor import flipped


def check_room(auxiliary: Action, module: Action, order: int) -> None:
    """Refuse R, or the Casimir operator of an order, if it will not fit."""
    parameter, size = module.coefficients.parameter, auxiliary.dimension * module.dimension
    extent = auxiliary.extent.beside(module.extent)
    memory.check(memory.lax_operator(parameter, extent, order, size))
    # The operators preserve the weights of T # W, which hashing adds up quickly.
    left, right = (
        [(sum(x * _hash_of_axis(i) for i, x in sparse(w).items()), c) for w, c in side.items()]
        for side in (auxiliary.multiplicities, module.multiplicities)
    )
    spaces: Counter[int] = Counter()
    for u, a in left:
        for v, b in right:
            spaces[u + v] += a * b
    entries = sum(dimension**2 for dimension in spaces.values())
    memory.check(memory.lax_operator(parameter, extent, order, entries))


def _hash_of_axis(position: int) -> int:
    return pow(0x9E3779B97F4A7C15, position + 1, 2**61 - 1)


class Monodromy:
    """R and R^T on T # W, over the deformed coefficients, and what follows from them."""

    def __init__(self, auxiliary: Action, module: Action, coefficients: Coefficients) -> None:
        check_room(auxiliary, module, 0)
        self.coefficients, self.size = coefficients, auxiliary.dimension * module.dimension
        self.auxiliary = auxiliary.over(coefficients.deformed)
        self.module = module.over(coefficients.deformed)

    def r_matrix(self) -> Operator:
        """R."""
        raise NotImplementedError

    def opposite(self) -> Operator:
        """R^T."""
        raise NotImplementedError

    def braid(self) -> Operator:
        """P R, at q."""
        return flipped(self.coefficients.undeformed(self.r_matrix()), self.auxiliary, self.module)

    @cached_property
    def characteristic(self) -> Operator:
        """A = (R^T R - 1) / (q - 1/q)."""
        one = Diagonal([self.module.power(0)] * self.size)
        square = _product("the matrix A", self.opposite(), self.r_matrix())
        return self.coefficients.over_gap(square - one)

    def casimir(self, order: int) -> Operator:
        """C_order, the supertrace over T of q^(2 rho) A^order."""
        check_room(self.auxiliary, self.module, order)
        algebra, ring, size = self.module.algebra, self.coefficients, self.module.dimension
        weights = [
            (-1) ** parity * ring.power(2 * algebra.pair(sparse(weight), algebra.rho))
            for weight, parity in zip(self.auxiliary.weights, self.auxiliary.parities)
        ]
        lower: Operator = Diagonal([ring.power(0)] * self.size)
        upper = lower
        for step in range(1, (order + 1) // 2 + 1):
            matrix = self.characteristic
            lower, upper = upper, _product(f"C_{order}", upper, matrix) if step > 1 else matrix
        lower = lower if order % 2 else upper
        # Of the last product, only the blocks on the diagonal are needed.
        result: list[Vector] = [{} for _ in range(size)]
        with Progress(f"C_{order}", len(upper.columns)) as progress:
            for index, column in upper.columns.items():
                a, j = divmod(index, size)
                block: Vector = {}
                for middle, value in column.items():
                    part = {i % size: x for i, x in lower[middle].items() if i // size == a}
                    add_multiple(block, value, part)
                add_multiple(result[j], weights[a], block)
                progress.advance()
        return Operator(enumerate(result))


def _product(label: str, left: Operator, right: Operator) -> Operator:
    columns = []
    with Progress(label, len(right.columns)) as progress:
        for index, column in right.columns.items():
            columns.append((index, left(column)))
            progress.advance()
    return Operator(columns)


class Lax(Monodromy):
    """The case of the vector module, where the blocks are known as elements of the algebra."""

    @cached_property
    def _blocks(self) -> dict[tuple[int, int], Operator]:
        return lax_blocks(self.auxiliary, self.module)

    def _assemble(self, keys: Iterable[tuple[int, int]]) -> Operator:
        size = self.module.dimension
        return Operator.from_entries(
            (a * size + i, b * size + j, value)
            for a, b in keys
            for i, j, value in self._blocks[a, b].entries()
        )

    def r_matrix(self) -> Operator:
        return self._assemble((a, b) for a, b in self._blocks if a >= b)

    def opposite(self) -> Operator:
        return self._assemble((a, b) for a, b in self._blocks if a <= b)

    def sigma(self, b: int, a: int) -> Operator:
        """The paper's sigma_ba."""
        multiple = sigma_times_gap(self.auxiliary, self.module, self._blocks[a, b], b, a)
        return self.coefficients.over_gap(multiple)
