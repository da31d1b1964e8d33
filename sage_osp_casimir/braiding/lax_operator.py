"""
The Lax operator R and its opposite, as matrices whose entries lie in any image of the algebra.

The basis v_0, v_1, ... of the vector module has descending weights. Block (a, b) takes v_b # w to
its part along v_a, graded signs included, so that blocks multiply as those of an ordinary matrix.
"""

from __future__ import annotations

from collections import defaultdict
from functools import cached_property

from sage.structure.element import RingElement

from ..actions.representation import Action
from ..description.superalgebra import SimpleSigma, sparse
from ..linear.operator import Operator, Vector
from ..pbw.substitution import Entry, Generating
from ..roots.borel import HALF
from ..roots.coordinates import read_natural
from ..support.progress import Progress
from ..support.type_aliases import Number
from .monodromy import Monodromy


def lax_blocks(vector: Action, target: Generating[Entry]) -> dict[tuple[int, int], Entry]:
    """The diagonal blocks, which R and R^T share, those of R below them, and those of R^T above."""
    table = vector.algebra.vector
    if table is None or table.sigmas is None:
        return solved_blocks(vector, target)
    blocks = _diagonal_blocks(vector, target)
    gap = target.power(1) - target.power(-1)
    for (b, a), sigma in paper_sigmas(vector, target, table.sigmas).items():
        block = blocks[a, a] * sigma if a > b else sigma * blocks[b, b]
        blocks[a, b] = block * (_sign(vector, a, b) * gap)
    return blocks


def sigma_times_gap(
    vector: Action, target: Generating[Entry], block: Entry, b: int, a: int
) -> Entry:
    """(q - 1/q) sigma_ba, from block (a, b)."""
    inverse = target.cartan(sparse(vector.weights[max(a, b)]), -1)
    stripped = inverse * block if a > b else block * inverse
    return stripped if _sign(vector, a, b) > 0 else -stripped


def _sign(vector: Action, a: int, b: int) -> int:
    """The sign in block (a, b): the paper's (-1)^[b], and that of passing v_b."""
    return -1 if vector.parities[a] and vector.parities[b] else 1


def _diagonal_blocks(vector: Action, target: Generating[Entry]) -> dict[tuple[int, int], Entry]:
    return {(a, a): target.cartan(sparse(weight)) for a, weight in enumerate(vector.weights)}


def paper_sigmas(
    vector: Action, target: Generating[Entry], simple: dict[tuple[int, int], SimpleSigma]
) -> dict[tuple[int, int], Entry]:
    """All sigma_ba, by the paper's induction relations and its graded conjugation."""
    algebra, parities, power = vector.algebra, vector.parities, target.power
    weights, last = [sparse(weight) for weight in vector.weights], vector.dimension - 1
    sigma: dict[tuple[int, int], Entry] = {}
    conjugate: dict[tuple[int, int], Entry] = {}
    with Progress("the Lax operator", last * (last + 1) // 2) as progress:
        for b, a in ((b, b + gap) for gap in range(1, last + 1) for b in range(last + 1 - gap)):
            c = next((c for c in range(b + 1, a) if c not in (last - a, last - b)), None)
            if (b, a) in simple:
                position, sign, exponent = simple[b, a]
                half = target.cartan(algebra.simple_roots[position], HALF)
                scalar = sign * power(exponent)
                sigma[b, a] = target.e(position) * half * scalar
                conjugate[b, a] = half * target.f(position) * scalar
            elif c is None:
                # The pair epsilon_l, -epsilon_l for even m.
                sigma[b, a] = conjugate[b, a] = target.zero()
            else:
                sign = (-1) ** ((parities[b] + parities[c]) * (parities[a] + parities[c]))
                first = power(-algebra.pair_roots(weights[b], weights[a]))
                second = -power(-algebra.pair_roots(weights[c], weights[c]))
                x, y = sigma[b, c], sigma[c, a]
                sigma[b, a] = x * y * first + y * x * (sign * second)
                x, y = conjugate[b, c], conjugate[c, a]
                conjugate[b, a] = y * x * (sign * first) + x * y * second
            progress.advance()
    for (b, a), entry in conjugate.items():
        sigma[a, b] = -entry if parities[b] and not parities[a] else entry
    return sigma


def solved_blocks(vector: Action, target: Generating[Entry]) -> dict[tuple[int, int], Entry]:
    """The same blocks from R Delta(x) = Delta^T(x) R alone, if no weight space of V is a plane."""
    blocks = _diagonal_blocks(vector, target)
    size = vector.dimension
    with Progress("the Lax operator", 2 * (size - 1)) as progress:
        # The last column of R and the first of R^T have only their diagonal block.
        for is_raising, columns in ((True, range(size - 2, -1, -1)), (False, range(1, size))):
            for column in columns:
                _solve_column(vector, target, blocks, column, is_raising)
                progress.advance()
    return blocks


def _solve_column(
    vector: Action,
    target: Generating[Entry],
    blocks: dict[tuple[int, int], Entry],
    column: int,
    is_raising: bool,
) -> None:
    """
    Find a column of R from the column b for which x v_b = c v_column, with x some e_i.

    Let H = q^(h_i/2), with the value k_a on v_a, and let s_a be the sign of x passing v_a. Applied
    to v_b # w, the equation has this part along v_a:

        s_b k_b L_ab x + c L_a,column / H = s_a x L_ab / k_a + sum_d x_ad H L_db.

    For R^T, take x = f_i and invert H.
    """
    algebra, size = vector.algebra, vector.dimension
    on_vector = vector.generators.e if is_raising else vector.generators.f
    position, b, c = next(
        (position, b, image[column])
        for position, generator in enumerate(on_vector)
        for b, image in generator.columns.items()
        if column in image
    )
    x = target.e(position) if is_raising else target.f(position)
    root, half = algebra.simple_roots[position], HALF if is_raising else -HALF
    cartan, is_odd = target.cartan(root, half), algebra.node_parities[position]

    def known(a: int, b: int) -> Entry:
        """A block of the triangular operator that is being solved for."""
        return blocks[a, b] if a == b or (a > b) == is_raising else target.zero()

    def signed_power(a: int, times: Number) -> RingElement:
        value = target.power(times * algebra.pair(root, vector.weights[a]))
        return -value if is_odd and vector.parities[a] else value

    for a in range(column + 1, size) if is_raising else range(column):
        total = x * known(a, b) * signed_power(a, -half) - known(a, b) * x * signed_power(b, half)
        for row, d, entry in on_vector[position].entries():
            if row == a:
                total = total + cartan * known(d, b) * entry
        blocks[a, column] = total * cartan * (1 / c)


def read_indices(b: int, a: int, size: int) -> tuple[int, int]:
    """The indices of a sigma, as a user gives them."""
    key = read_natural(b, "an index"), read_natural(a, "an index")
    if key[0] == key[1] or max(key) >= size:
        raise ValueError(f"the indices must be distinct and from 0 to {size - 1}, not {key}")
    return key


def assemble(blocks: dict[tuple[int, int], Operator], size: int) -> Operator:
    """The operator made of square blocks of the given size."""
    columns: dict[int, Vector] = defaultdict(dict)
    for (a, b), block in blocks.items():
        for j, column in block.columns.items():
            columns[b * size + j].update({a * size + i: value for i, value in column.items()})
    return Operator(columns.items())


class Lax(Monodromy):
    """The case of the vector module, where the blocks are known as elements of the algebra."""

    @cached_property
    def _blocks(self) -> dict[tuple[int, int], Operator]:
        return lax_blocks(self.auxiliary, self.module)

    def r_matrix(self) -> Operator:
        blocks = {(a, b): block for (a, b), block in self._blocks.items() if a >= b}
        return assemble(blocks, self.module.dimension)

    def opposite(self) -> Operator:
        blocks = {(a, b): block for (a, b), block in self._blocks.items() if a <= b}
        return assemble(blocks, self.module.dimension)

    def sigma(self, b: int, a: int) -> Operator:
        """The paper's sigma_ba."""
        multiple = sigma_times_gap(self.auxiliary, self.module, self._blocks[a, b], b, a)
        return self.scalar_ring.over_gap(multiple)
