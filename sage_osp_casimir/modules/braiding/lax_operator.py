"""
The Lax operator: R on the vector module, as a matrix whose entries lie in the algebra.

Let v_0, v_1, ... be the basis of the vector module V, with descending weights w_0, w_1, .... An
operator L on V # W is written in blocks L_ab, which are operators on W:

    L (v_b # w) = sum_a v_a # L_ab w.

The graded signs are inside the blocks, so blocks multiply like the entries of an ordinary matrix. R
is lower triangular and R^T upper triangular, and both have the diagonal blocks q^(h_(w_a)). So one
square array holds the two.

The blocks are polynomials in the generators, and ``target`` says what those are: matrices on a
module, or elements of the algebra itself.

ALGORITHM:

For osp(m|n) with m > 2, :func:`paper_sigmas` follows the paper's induction relations. For the other
algebras, :func:`solved_blocks` solves R Delta(x) = Delta^T(x) R, by a recursion that is derived in
:func:`_solve_column`.

REFERENCES:

- [DGL2005]_, Section 2.1, for R, R^T and the operators sigma_ba

.. SEEALSO::

    ``universal_r_matrix.py``, which finds R independently, and on any two modules.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache, cached_property
from operator import ge, le

from ...pbw.substitution import Entry, Generating
from ...rings.fast_fraction import Scalar
from ...rings.sparse import Operator, Vector
from ...roots.coordinates import HALF, read_natural, sparse
from ...roots.superalgebra import SimpleSigma
from ...support.type_aliases import Number
from ..actions.representation import Action
from .monodromy import Monodromy

# The blocks L_ab of an operator, by (a, b). One that is missing is zero.
Blocks = dict[tuple[int, int], Entry]


def from_blocks(blocks: Blocks[Operator], size: int) -> Operator:
    """The operator on V # W, for blocks that are operators on a W of this dimension."""
    columns = defaultdict[int, Vector](dict)
    for (a, b), block in blocks.items():
        for j, column in block.columns.items():
            columns[b * size + j].update({a * size + i: value for i, value in column.items()})
    return Operator(columns.items())


def lax_blocks(vector: Action, target: Generating[Entry]) -> Blocks[Entry]:
    """
    The blocks of R on and below the diagonal, and those of R^T above it.

    Where the paper defines its sigma_ba, the blocks off the diagonal are

        L_ab = (q - 1/q) (-1)^([v_a][v_b]) q^(h_(w_a)) sigma_ba    for a > b,
        L_ab = (q - 1/q) (-1)^([v_a][v_b]) sigma_ba q^(h_(w_b))    for a < b.

    For the other algebras they are found by :func:`solved_blocks`.

    EXAMPLES:

    For gl(1|1), with the vector module as the target. The diagonal blocks are the q^(h_(w_a)), and
    the block of R below them is (q - 1/q) e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import lax_blocks
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation().representation.action
        sage: L = {place: V.scalar_ring.matrix(X, 2) for place, X in lax_blocks(V, V).items()}
        sage: L[0, 0].diagonal(), L[1, 1].diagonal()
        ([q, 1], [1, q^-1])
        sage: L[1, 0]
        [        0 -q^-1 + q]
        [        0         0]
    """
    table = vector.algebra.vector
    if table is None or table.sigmas is None:
        return solved_blocks(vector, target)
    blocks = _diagonal_blocks(vector, target)
    gap = target.power(1) - target.power(-1)
    scaled = cache(lambda c, sign: blocks[c, c] * (sign * gap))
    for (b, a), sigma in paper_sigmas(vector, target, table.sigmas).items():
        cartan = scaled(max(a, b), _sign(vector, a, b))
        blocks[a, b] = cartan * sigma if a > b else sigma * cartan
    return blocks


def sigma_times_gap(
    vector: Action, target: Generating[Entry], block: Entry, b: int, a: int
) -> Entry:
    """
    (q - 1/q) sigma_ba, from the block L_ab, by the formulas in :func:`lax_blocks`.

    EXAMPLES:

    For sl(2), sigma_01 acts on the vector module as a matrix unit::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import lax_blocks, sigma_times_gap
        sage: V = QuantumSupergroup("A1").vector_representation().representation.action
        sage: V.scalar_ring.matrix(sigma_times_gap(V, V, lax_blocks(V, V)[1, 0], 0, 1), 2)
        [        0 -q^-1 + q]
        [        0         0]
    """
    inverse = target.cartan(sparse(vector.weights[max(a, b)]), -1)
    stripped = inverse * block if a > b else block * inverse
    return stripped if _sign(vector, a, b) > 0 else -stripped


def _sign(vector: Action, a: int, b: int) -> int:
    """
    The sign (-1)^([v_a][v_b]) in the block L_ab.

    The paper's term is (-1)^[v_b] E_ab # sigma_ba, less its Cartan factor. The operator sigma_ba
    has the parity [v_a] + [v_b], and passing v_b gives (-1)^(([v_a] + [v_b]) [v_b]). In the product
    of the two signs, the factors (-1)^[v_b] cancel.

    EXAMPLES:

    The outer two basis vectors of the vector module of osp(1|2) are odd::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import _sign
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation.action
        sage: _sign(V, 1, 0), _sign(V, 2, 0)
        (1, -1)
    """
    return -1 if vector.parities[a] and vector.parities[b] else 1


def _diagonal_blocks(vector: Action, target: Generating[Entry]) -> Blocks[Entry]:
    """The blocks L_aa = q^(h_(w_a)), which R and R^T share."""
    return {(a, a): target.cartan(sparse(weight)) for a, weight in enumerate(vector.weights)}


def paper_sigmas(
    vector: Action, target: Generating[Entry], simple: dict[tuple[int, int], SimpleSigma]
) -> dict[tuple[int, int], Entry]:
    """
    All the sigma_ba with b != a, by the paper's induction on the distance between b and a.

    The simple ones, which ``simple`` lists, are multiples of e_i q^(h_i/2). For any other b < a,
    take a c between them whose weight is neither -w_a nor -w_b. Then

        sigma_ba = q^-(w_b, w_a) sigma_bc sigma_ca - sign q^-(w_c, w_c) sigma_ca sigma_bc,

    where sign = (-1)^(([v_b] + [v_c]) ([v_a] + [v_c])) is that of exchanging the two factors.

    The remaining ones are sigma_ab = (-1)^([v_b] ([v_a] + [v_b])) sigma_ba', where ' is the graded
    conjugation. A matrix on a module has no conjugate. So the conjugates are carried through the
    same induction, by e_i' = f_i and (x y)' = (-1)^([x][y]) y' x'.

    EXAMPLES:

    On the vector module of osp(3|2), two simple ones give sigma_02 = sigma_01 sigma_12 - (1/q)
    sigma_12 sigma_01::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import paper_sigmas
        sage: V = QuantumSupergroup("osp(3|2)").vector_representation().representation.action
        sage: sigma = paper_sigmas(V, V, V.algebra.vector.sigmas)
        sage: for key in ((0, 1), (1, 2), (0, 2)):
        ....:     print(key, sorted(V.scalar_ring.matrix(sigma[key], 5).dict().items()))
        (0, 1) [((0, 1), 1), ((3, 4), -q)]
        (1, 2) [((1, 2), 1), ((2, 3), -q^(-1/2))]
        (0, 2) [((0, 2), 1), ((2, 4), -q^(-1/2))]
    """
    algebra, parities, power = vector.algebra, vector.parities, target.power
    weights, last = [sparse(weight) for weight in vector.weights], vector.dimension - 1
    sigma: dict[tuple[int, int], Entry] = {}
    conjugate: dict[tuple[int, int], Entry] = {}
    by_distance = ((b, b + n) for n in range(1, last + 1) for b in range(last + 1 - n))
    for b, a in by_distance:
        c = next((c for c in range(b + 1, a) if c not in (last - a, last - b)), None)
        if (b, a) in simple:
            position, sign, exponent = simple[b, a]
            half = target.cartan(algebra.simple_roots[position], HALF)
            scalar = sign * power(exponent)
            sigma[b, a] = target.e(position) * half * scalar
            conjugate[b, a] = half * target.f(position) * scalar
        elif c is None:
            # Only epsilon_l and -epsilon_l, for even m, have no c. Their sigma is zero.
            sigma[b, a] = conjugate[b, a] = target.zero()
        else:
            sign = (-1) ** ((parities[b] + parities[c]) * (parities[a] + parities[c]))
            first = power(-algebra.pair_roots(weights[b], weights[a]))
            second = -power(-algebra.pair_roots(weights[c], weights[c]))
            # The scalars go with x, which is short.
            x, y = sigma[b, c], sigma[c, a]
            sigma[b, a] = (x * first) * y + y * (x * (sign * second))
            x, y = conjugate[b, c], conjugate[c, a]
            conjugate[b, a] = y * (x * (sign * first)) + (x * second) * y
    for (b, a), entry in conjugate.items():
        sigma[a, b] = -entry if parities[b] and not parities[a] else entry
    return sigma


def solved_blocks(vector: Action, target: Generating[Entry]) -> Blocks[Entry]:
    """
    The same blocks as :func:`lax_blocks`, from the equation R Delta(x) = Delta^T(x) R alone.

    Each weight space of V must have dimension 1, so that a generator takes a basis vector to a
    multiple of another. R is then found column by column from the last, and R^T from the first.

    EXAMPLES:

    Where the paper's formulas apply, the two agree::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import lax_blocks, solved_blocks
        sage: V = QuantumSupergroup("osp(3|2)").vector_representation().representation.action
        sage: solved, paper = solved_blocks(V, V), lax_blocks(V, V)
        sage: len(paper), all(solved[place].columns == X.columns for place, X in paper.items())
        (25, True)
    """
    blocks = _diagonal_blocks(vector, target)
    # The last column of R and the first of R^T have only their diagonal block.
    for column in reversed(range(vector.dimension - 1)):
        _solve_column(vector, target, blocks, column, is_raising=True)
    for column in range(1, vector.dimension):
        _solve_column(vector, target, blocks, column, is_raising=False)
    return blocks


def _solve_column(
    vector: Action,
    target: Generating[Entry],
    blocks: Blocks[Entry],
    column: int,
    is_raising: bool,
) -> None:
    """
    Find column n of R, from a known column b for which x v_b = c v_n, with x some e_i.

    Let H = q^(h_i/2), let k_a be its value on v_a, and let s_a = (-1)^([x][v_a]). The two
    coproducts are Delta(x) = H # x + x # H^-1 and Delta^T(x) = H^-1 # x + x # H. Apply
    R Delta(x) = Delta^T(x) R to v_b # w, and take the part along v_a:

        s_b k_b L_ab x + c L_an H^-1 = (s_a / k_a) x L_ab + sum_d x[a, d] H L_db.

    Only L_an is unknown. For R^T the two coproducts change places, which inverts H, and x is an
    f_i.

    EXAMPLES:

    For sl(2), the first column of R gains the block (q - 1/q) e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import (
        ....:     _diagonal_blocks, _solve_column)
        sage: V = QuantumSupergroup("A1").vector_representation().representation.action
        sage: blocks = _diagonal_blocks(V, V)
        sage: _solve_column(V, V, blocks, 0, is_raising=True)
        sage: V.scalar_ring.matrix(blocks[1, 0], 2)
        [        0 -q^-1 + q]
        [        0         0]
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

    def signed_power(a: int, times: Number) -> Scalar:
        """s_a times the value of q^(times h_i) on v_a."""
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


class Lax(Monodromy):
    """R and R^T on V # W, for the vector module V, from their blocks."""

    @cached_property
    def _blocks(self) -> Blocks[Operator]:
        return lax_blocks(self.auxiliary, self.module)

    def _triangle(self, is_included: Callable[[int, int], bool]) -> Operator:
        """
        The operator on V # W that has the blocks L_ab for some pairs a, b, and is else zero.

        EXAMPLES:

        For sl(2), R^T is the upper triangle::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.modules.braiding.lax_operator import Lax
            sage: V = QuantumSupergroup("A1").vector_representation().representation.action
            sage: V.scalar_ring.matrix(Lax(V, V, V.scalar_ring)._triangle(operator.le), 4)
            [        q         0         0         0]
            [        0         1 -q^-1 + q         0]
            [        0         0         1         0]
            [        0         0         0         q]
        """
        included = {key: block for key, block in self._blocks.items() if is_included(*key)}
        return from_blocks(included, self.module.dimension)

    def r_matrix(self) -> Operator:
        return self._triangle(ge)

    def opposite(self) -> Operator:
        return self._triangle(le)

    def sigma(self, b: int, a: int) -> Operator:
        """
        The paper's sigma_ba.

        EXAMPLES:

        It has the weight w_b - w_a, so for sl(2), sigma_10 lowers::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.modules.braiding.lax_operator import Lax
            sage: V = QuantumSupergroup("A1").vector_representation().representation.action
            sage: V.scalar_ring.matrix(Lax(V, V, V.scalar_ring).sigma(1, 0), 2)
            [0 0]
            [1 0]
        """
        multiple = sigma_times_gap(self.auxiliary, self.module, self._blocks[a, b], b, a)
        return self.scalar_ring.over_gap(multiple)
