"""
The Casimir operators on a module W, as supertraces.

C_l is the supertrace over the auxiliary module T of q^(2 rho) A^l, where A = (R^T R - 1) /
(q - 1/q) acts on T # W. Write A^l in blocks, one for each pair of basis vectors v_a of T, with
weights w_a. Then

    C_l = sum_a (-1)^[v_a] q^(2 rho, w_a) (A^l)_aa.

No formula for an eigenvalue is used, so the result is a check on those formulas.

ALGORITHM:

:func:`casimir_columns` applies R and R^T to a few vectors, l times over. :func:`casimir_operator`
finds the whole matrix from two powers of about l / 2. If q is a variable, it multiplies their
values at one large integer, from which ``rings/point.py`` recovers the functions with a proof. A
conjugation by a diagonal matrix first makes those values shorter; see :class:`Rescaling`. Entries
with symbols are multiplied as polynomials, over a common denominator.

REFERENCES:

- [DGL2005]_, Section 3, for C_l, and Theorem 3.1 for the fact that it is central

.. SEEALSO::

    ``casimir_on_highest_vector.py``, which does not build the whole module, and
    ``modules/structure/casimir_map.py``, which needs only the columns of generators of W.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache, partial, reduce
from itertools import chain, product
from math import comb, gcd, lcm
from operator import add

from sage.arith.functions import lcm as polynomial_lcm
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ...rings.fast_fraction import UNIT, FastFraction, Scalar, power_of_variable
from ...rings.point import Evaluated, Point, at_wide_enough_point
from ...rings.power_field import InPolynomials, PowerFraction
from ...rings.sparse import Diagonal, Operator, Vector, add_multiple, add_to
from ...roots.coordinates import Coordinates, sparse
from ...roots.superalgebra import Superalgebra
from ...support.progress import tracked
from ...support.type_aliases import Number
from ..actions.representation import Action
from .monodromy import Monodromy, check_memory


class Rescaling:
    """
    A conjugation of R^T R by a diagonal matrix of powers of q, which makes it a function of q^step.

    The entries of R and R^T are mostly functions of q^2, each times some power of q^(1/2). If a
    change of basis removes those powers, then q^2 can be the variable in place of q^(1/2), and the
    values at a large integer are a quarter as long. The device is ours. If q is a power of another
    variable, read that variable for q below.

    Let G and H be diagonal matrices on T # W, with the entries q^(g_i) and q^(h_i). The attributes
    ``opposite`` and ``r_matrix`` are

        G^-1 R^T H    and    H^-1 R G,

    so the l-th power of their product is G^-1 (R^T R)^l G. We take g of the form

        g(v_a # w_j) = u_j + c(a, the weight and parity of w_j).

    A diagonal block of (R^T R)^l keeps a, and the weight and parity in W, so c cancels in it. Every
    diagonal block, and therefore the supertrace X, thus becomes D^-1 X D, for the one diagonal
    matrix D = q^u on W. The attribute ``u`` lets the caller undo that. The attribute ``weights``
    has the factors of the supertrace, divided by the first.

    ALGORITHM:

    The diagonal of R consists of powers q^(d_i), and h = g + d turns it into 1. A first g comes
    from :func:`_exponents_from_forest`. It is put into the form above by reading u off v_0 # W,
    and c off the first vector of each weight space of W.

    The ``step`` is then measured, as the gcd of the exponents of q in all the new entries and in
    the ``weights``. So any g gives a right answer, and a poor one costs only time. Last, u, c and
    h are reduced modulo the step, which multiplies each entry by a power of q^step.

    EXAMPLES:

    For sl(2), R has odd and even powers of q, and the new matrices only even ones::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import (
        ....:     Rescaling, trace_weights)
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: ring.matrix(R.r_matrix(), 4)
        [        q         0         0         0]
        [        0         1         0         0]
        [        0 -q^-1 + q         1         0]
        [        0         0         0         q]
        sage: rescaling = Rescaling(R, trace_weights(R.auxiliary, ring.power))
        sage: rescaling.step, rescaling.u
        (2, [0, 0])
        sage: ring.matrix(rescaling.r_matrix, 4)
        [        1         0         0         0]
        [        0         1         0         0]
        [        0 -q^-2 + 1         1         0]
        [        0         0         0         1]
        sage: ring.matrix(rescaling.opposite, 4)
        [     q^2        0        0        0]
        [       0        1 -1 + q^2        0]
        [       0        0        1        0]
        [       0        0        0      q^2]
    """

    def __init__(self, R: Monodromy, weights: list[FastFraction]) -> None:
        opposite, r_matrix, size = R.opposite(), R.r_matrix(), R.module.dimension
        self.weights = [w / weights[0] for w in weights]
        # Most entries are one of a few objects. Exponents are integers, in units of 1 / index.
        values = {id(w): w for w in self.weights}
        for _, column in chain(opposite.watched_columns(), r_matrix.watched_columns()):
            values.update(zip(map(id, column.values()), column.values()))
        index = lcm(*(x.index() for x in values.values()))
        valuation = {key: int(x.shift * index) for key, x in values.items()}
        diagonal = [valuation[id(r_matrix[i][i])] for i in range(R.size)]
        g = _exponents_from_forest(opposite, r_matrix, diagonal, valuation)
        first = {j: indices[0] for indices in R.module.spaces.values() for j in indices}
        c = [g[i - i % size + first[i % size]] - g[first[i % size]] for i in range(R.size)]
        g = [g[i % size] + c[i] for i in range(R.size)]
        h = [x + d for x, d in zip(g, diagonal)]
        exponents = {int(x.step * index) for x in values.values()}
        exponents.update(valuation[id(w)] for w in self.weights)
        exponents.update(valuation[id(x)] + h[j] - g[i] for i, j, x in opposite.entries())
        exponents.update(valuation[id(x)] + g[j] - h[i] for i, j, x in r_matrix.entries())
        step = gcd(*exponents) or 1
        # Only the residues matter, and small exponents keep the values short.
        u = [x % step for x in g[:size]]
        g, h = [u[i % size] + c[i] % step for i in range(R.size)], [x % step for x in h]
        self.opposite = _rescaled(opposite, g, h, index)
        self.r_matrix = _rescaled(r_matrix, h, g, index)
        self.step, self.u = QQ((step, index)), [QQ((x, index)) for x in u]


def _exponents_from_forest(
    opposite: Operator, r_matrix: Operator, diagonal: list[int], valuation: dict[int, int]
) -> list[int]:
    """
    A g for :class:`Rescaling`, which gives the valuation 0 to the entries on a spanning forest.

    The graph has an edge from j to i for each entry (i, j) of R^T or R. Let s be its valuation, the
    exponent of its lowest power of q, which is looked up by the ``id`` of the entry. With h = g + d
    for the valuations d of the ``diagonal`` of R, the new valuation is

        s + g_j + d_j - g_i    in R^T,        s + g_j - g_i - d_i    in R.

    A breadth-first search sets g to 0 at the root of each tree, and solves for g_i along its edges.

    EXAMPLES:

    For sl(2) the only edge of the forest is the entry (2, 1) of R, which is q - 1/q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import _exponents_from_forest
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: both = R.opposite(), R.r_matrix()
        sage: valuation = {id(x): x.shift for X in both for _, _, x in X.entries()}
        sage: _exponents_from_forest(*both, [1, 0, 0, 1], valuation)
        [0, 0, -1, 0]
    """
    g: dict[int, int] = {}
    for root in (root for root in range(len(diagonal)) if root not in g):
        g[root], waiting = 0, [root]
        for j in waiting:
            for i in (i for i in opposite[j] if i not in g):
                g[i] = g[j] + diagonal[j] + valuation[id(opposite[j][i])]
                waiting.append(i)
            for i in (i for i in r_matrix[j] if i not in g):
                g[i] = g[j] - diagonal[i] + valuation[id(r_matrix[j][i])]
                waiting.append(i)
    return [g[i] for i in range(len(diagonal))]


def _rescaled(operator: Operator, rows: list[int], columns: list[int], index: int) -> Operator:
    """The operator with each entry (i, j) times q^((columns[j] - rows[i]) / index)."""
    power = cache(lambda n: power_of_variable(QQ((n, index))))
    return Operator(
        (j, {i: x * power(columns[j] - rows[i]) for i, x in column.items()})
        for j, column in operator.watched_columns()
    )


def casimir_operator(R: Monodromy, order: int) -> Operator:
    """
    C_order over the ring of R, with each column computed by itself.

    Only the diagonal blocks of A^order are needed. So the two powers nearest to half the order are
    formed, and of their product only those blocks. A keeps each weight space of T # W, so this is
    done on one at a time, and no power is ever held whole.

    EXAMPLES:

    On the vector module of sl(2), A^2 = 1 + (q - 1/q) A. So C_2 = C_0 + (q - 1/q) C_1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import casimir_operator
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: [ring.matrix(casimir_operator(R, order), 2).diagonal() for order in range(3)]
        [[q^-1 + q, q^-1 + q], [q^2, q^2], [q^-1 + q^3, q^-1 + q^3]]
    """
    check_memory(R.auxiliary, R.module, order)
    ring, label = R.scalar_ring, f"C_{order}"
    q = ring.power(1)
    if order and ring.is_fast and q == power_of_variable(q.shift):
        found = _at_point(R, order)
        if found is not None:
            return found
    if order < 2:
        return casimir_columns(R, order, range(R.module.dimension))
    is_variable = isinstance(q, PowerFraction) and q.parent().degree_of_q
    if is_variable and ring.parameter.ring.base_ring() in (ZZ, QQ):
        # With more than two variables, Singular has 16 bits for an exponent.
        with suppress(OverflowError):
            return _over_polynomials(R, order)
    r_matrix, opposite, one = R.r_matrix(), R.opposite(), R.module.power(0)
    weights = trace_weights(R.auxiliary, ring.power)

    def trace_on(indices: list[int]) -> Operator:
        identity = Operator((i, {i: one}) for i in indices)
        monodromy = Operator((i, opposite(r_matrix[i])) for i in indices)
        return _trace_of_power(ring.over_gap(monodromy - identity), order, weights, R)

    return _sum_over_weight_spaces(R, trace_on, label)


def _sum_over_weight_spaces(
    R: Monodromy, trace_on: Callable[[list[int]], Operator], label: str
) -> Operator:
    """The sum of the supertraces on the weight spaces of T # W, each given by its basis vectors."""
    spaces: dict[Coordinates, list[int]] = defaultdict(list)
    for index, (mu, nu) in enumerate(product(R.auxiliary.weights, R.module.weights)):
        spaces[tuple(map(add, mu, nu))].append(index)
    total: dict[int, Vector] = defaultdict(dict)
    for indices in tracked(label, spaces.values()):
        for j, column in trace_on(indices).columns.items():
            add_to(total[j], column)
    return Operator(total.items())


def _trace_of_power(A: Operator, order: int, weights: list[Scalar], R: Monodromy) -> Operator:
    """The supertrace of A^order, for an order of at least 2."""
    previous = power = A
    for _ in range((order - 1) // 2):
        previous, power = power, power * A
    left = previous if order % 2 else power
    return _supertrace(left, power, weights, R.module.dimension, f"C_{order}")


def _without_denominators(X: Operator) -> tuple[Operator, RingElement]:
    """The numerators of a nonzero matrix of Sage's fractions, and their common denominator."""
    denominators = {x.denominator() for _, _, x in X.entries()}
    common = polynomial_lcm(list(denominators))
    cofactors = {x: common // x for x in denominators}
    return X.map(lambda x: x.numerator() * cofactors[x.denominator()]), common


def _over_polynomials(R: Monodromy, order: int) -> Operator:
    """
    C_order where the entries hold symbols, and each sum of fractions would take a gcd.

    On each weight space the operators are cleared of their denominators, and so are multiplied as
    matrices of polynomials. Their product less the product of the denominators is a multiple of A.
    """
    ring, operators = R.scalar_ring, (R.opposite(), R.r_matrix())
    weights = trace_weights(R.auxiliary, ring.power)
    entries: list[RingElement] = [x for X in operators for _, _, x in X.entries()]
    flat = InPolynomials(entries + weights)
    fraction: Callable[[RingElement], RingElement] = flat.fractions.__getitem__
    scaled, unit = _without_denominators(Diagonal(map(fraction, weights)))
    weights = [scaled[a][a] for a in range(len(weights))]

    def trace_on(indices: list[int]) -> Operator:
        blocks = (Operator((i, X[i]) for i in indices).map(fraction) for X in operators)
        (opposite, first), (r_matrix, second) = map(_without_denominators, blocks)
        scalar = first * second
        A = opposite * r_matrix - Operator((i, {i: scalar}) for i in indices)
        common = reduce(lambda g, x: g.gcd(x), (x for _, _, x in A.entries()), scalar)
        trace = _trace_of_power(A.map(lambda x: x // common), order, weights, R)
        return trace * (1 / (unit * (scalar // common) ** order))

    total = _sum_over_weight_spaces(R, trace_on, f"C_{order}")
    return total.map(flat.element) * ring.gap**-order


def casimir_columns(R: Monodromy, order: int, columns: Sequence[int]) -> Operator:
    """
    Some columns of C_order. No two large operators are multiplied, so a few cost little.

    EXAMPLES:

    The middle column of C_2 on the vector module of osp(1|2), beside the eigenvalue::

        sage: from sage_osp_casimir import QuantumCasimir, QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import casimir_columns
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: value = QuantumCasimir("osp(1|2)").eigenvalue([1], 2)
        sage: ring.matrix(casimir_columns(R, 2, [1]), 3).dict() == {(1, 1): value}
        True
    """
    check_memory(R.auxiliary, R.module, order, len(columns))
    ring, size, label = R.scalar_ring, R.module.dimension, f"C_{order}"
    weights, one = trace_weights(R.auxiliary, ring.power), ring.power(0)
    indices = [a * size + j for a in range(len(weights)) for j in columns]
    identity, power = Diagonal([one] * R.size), Operator((i, {i: one}) for i in indices)
    if not order:
        return _supertrace(identity, power, weights, size, label)
    r_matrix, opposite = R.r_matrix(), R.opposite()
    for _ in tracked(label, range(order - 1)):
        power = ring.over_gap(opposite * (r_matrix * power) - power)
    trace = _supertrace(opposite, r_matrix * power, weights, size, label)
    return ring.over_gap(trace - _supertrace(identity, power, weights, size, label))


def trace_weights(auxiliary: Action, power: Callable[[Number], Scalar]) -> list[Scalar]:
    """
    The factor (-1)^[v_a] q^(2 rho, w_a) of each diagonal block in the supertrace.

    EXAMPLES:

    For osp(1|2) the weights are delta, 0 and -delta, the outer two are odd, and (2 rho, delta) =
    -1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import trace_weights
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation.action
        sage: [V.scalar_ring.publish(x) for x in trace_weights(V, V.power)]
        [-q^-1, 1, -q]
    """
    grades = zip(auxiliary.weights, auxiliary.parities)
    return [trace_weight(auxiliary.algebra, weight, parity, power) for weight, parity in grades]


def trace_weight(
    algebra: Superalgebra, weight: Coordinates, parity: int, power: Callable[[Number], Scalar]
) -> Scalar:
    """The factor (-1)^parity q^(2 rho, weight) of one vector in the quantum supertrace."""
    return (-1) ** parity * power(2 * algebra.pair(sparse(weight), algebra.rho))


def _supertrace(
    left: Operator, right: Operator, weights: list[Scalar], size: int, label: str
) -> Operator:
    """
    The sum of weights[a] (left * right)_aa, over the diagonal blocks, which have the given size.

    The other blocks of the product are never computed.

    EXAMPLES:

    The two diagonal blocks of this square are diag(1, 4) and diag(9, 16)::

        sage: from sage_osp_casimir.modules.braiding.casimir_operator import _supertrace
        sage: from sage_osp_casimir.rings.sparse import Diagonal
        sage: X = Diagonal([1, 2, 3, 4])
        sage: _supertrace(X, X, [1, -1], 2, "trace").columns
        {0: {0: -8}, 1: {1: -12}}
    """
    rows: list[dict[int, Vector]] = [defaultdict(dict) for _ in weights]
    for i, j, value in left.entries():
        rows[i // size][j][i % size] = value
    blocks = [Operator(block.items()) for block in rows]
    result: dict[int, Vector] = defaultdict(dict)
    for index, column in tracked(label, right.columns.items()):
        a, j = divmod(index, size)
        add_multiple(result[j], weights[a], blocks[a](column))
    return Operator(sorted(result.items()))


def _at_point(R: Monodromy, order: int) -> Operator | None:
    """
    C_order for a q that is a power of the variable, if one large integer proves it.

    Powers of A would bring powers of q - 1/q into every denominator, only to cancel later. So the
    supertraces p_j = str q^(2 rho) (R^T R)^j are found first. By the binomial theorem,

        (q - 1/q)^l C_l = sum_j (-1)^(l - j) binomial(l, j) p_j.

    EXAMPLES:

    It agrees with the computation in rational functions::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import (
        ....:     _at_point, casimir_columns)
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: _at_point(R, int(3)).columns == casimir_columns(R, 3, range(3)).columns
        True
    """
    weights = trace_weights(R.auxiliary, R.scalar_ring.power)
    rescaling = Rescaling(R, weights)
    compute = partial(_binomial_sum, rescaling, order)
    found = at_wide_enough_point(compute, rescaling.step, 8 * (6 + order // 4))
    if found is None:
        return None
    scale, u = weights[0] / R.scalar_ring.gap**order, rescaling.u
    scaled = cache(lambda x, exponent: x * scale * power_of_variable(exponent))
    return Operator.from_entries((i, j, scaled(x, u[i] - u[j])) for i, j, x in found.entries())


def _binomial_sum(rescaling: Rescaling, order: int, point: Point) -> Operator:
    """
    The rescaled (q - 1/q)^order C_order, for a positive order; see ``rings/point.py``.

    EXAMPLES:

    For sl(2), C_1 = q^2, and the first factor of the supertrace is q. So this is (q - 1/q) q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_operator import (
        ....:     Rescaling, _binomial_sum, trace_weights)
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: from sage_osp_casimir.rings.point import Point
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: R, ring = monodromy(V, V), V.scalar_ring
        sage: rescaling = Rescaling(R, trace_weights(R.auxiliary, ring.power))
        sage: point = Point(rescaling.step, int(48))
        sage: ring.matrix(_binomial_sum(rescaling, int(1), point), 2).diagonal()
        [-1 + q^2, -1 + q^2]
    """
    size, label = len(rescaling.u), f"C_{order}"
    opposite, r_matrix = (Evaluated.of(X, point) for X in (rescaling.opposite, rescaling.r_matrix))
    weights = list(map(point.value, rescaling.weights))

    def times(left: Evaluated, right: Evaluated) -> Evaluated:
        return left.combined(right, left.values * right.values, right.longest_column)

    def trace(left: Evaluated, right: Evaluated) -> Evaluated:
        values = _supertrace(left.values, right.values, weights, size, label)
        # Each weight is a power of t up to sign, of norm 1, so only their number enters the bound.
        return left.combined(right, values, right.longest_column * len(weights))

    total = Evaluated.of(Diagonal([UNIT] * size) * ((-1) ** order * sum(rescaling.weights)), point)
    # At step j the product of these two is (R^T R)^j. From j = 2 they are powers that differ by at
    # most one factor.
    left, right = opposite, r_matrix
    for j in tracked(label, range(1, order + 1)):
        if j == 2:
            left = right = monodromy = times(opposite, r_matrix)
        elif j > 2:
            left, right = right, times(right, monodromy) if j % 2 else right
        total = total.plus((-1) ** (order - j) * comb(order, j), trace(left, right))
    return total.exact()
