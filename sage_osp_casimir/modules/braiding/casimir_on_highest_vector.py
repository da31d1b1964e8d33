"""
The Casimir operator on a highest weight vector alone, without building the whole module.

C_l has weight zero, so it takes the highest weight vector w_0 of W to a multiple of itself.

ALGORITHM:

A is applied l times to v_a # w_0, for each basis vector v_a of the auxiliary module T. A keeps the
total weight. So if v_b # w is reached, then w lies below w_0 by as much as v_b lies above v_a,
which is at most the highest weight of T less its lowest. Only the weight spaces within that depth
are built: W is *truncated*.

They form no submodule, since the f_i lead out of them. But with all lower weight spaces set to
zero they are a quotient for the f_i, and ``CyclicColumns`` uses only the f_i and the weights.

REFERENCES:

- [DGL2005]_, Section 3, for C_l. The truncation is ours.
- [Lus1993]_ for the description by skew derivations of the algebra that the f_i generate

.. SEEALSO::

    ``casimir_operator.py``, which computes C_l on a whole module.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product
from math import lcm, prod
from operator import sub

from ...rings import memory
from ...rings.form import denominator, symbols_of
from ...rings.indeterminate import read_parameter
from ...rings.scalar_ring import ScalarRing, scalar_ring_for
from ...rings.sparse import Operator, Vector, add_multiple, combination
from ...roots.coordinates import Coordinates, Depth, shifted, sparse
from ...roots.superalgebra import Superalgebra
from ...support.progress import Progress, tracked
from ...support.size_limits import check_limit
from ..actions.construction import Generators, build_in_place, build_lowering_algebra
from ..actions.highest_weight import SimpleMatrices
from ..actions.representation import Action, Representation, extent_of
from ..actions.tensor_product import swapped
from .casimir_operator import trace_weights
from .universal_r_matrix import CyclicColumns


def on_highest_vector(
    source: Representation, highest: Coordinates, order: int
) -> tuple[ScalarRing, Operator]:
    """
    C_order on a highest weight vector, as a 1 x 1 operator.

    ``source`` is the module T. It must be simple, and have the basis in which simple modules are
    built: made by the f_i, from the highest weight vector first to the lowest last.

    EXAMPLES:

    For sl(2) and the weight (a, b), (q - 1/q) C_1 is q^(2a + 1) + q^(2b - 1) - q - 1/q. The weight
    need not be dominant::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_on_highest_vector import (
        ....:     on_highest_vector)
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: for weight in ([1, 0], [0, 1]):
        ....:     ring, operator = on_highest_vector(V, V.algebra.read(weight), int(1))
        ....:     print(ring.matrix(operator, 1))
        [q^2]
        [1]
    """
    algebra, T = source.algebra, source.action
    pairing = algebra.pair(sparse(T.weights[0]), highest)
    index = lcm(2 * source.unit, 2 * algebra.unit(highest), denominator([pairing]))
    ring = scalar_ring_for(source.parameter, index, source.symbols | symbols_of(highest))
    length = algebra.root_coordinates(shifted(T.weights[0], sparse(T.weights[-1]), -1))
    # R^T lowers w_0, and only a second factor A could raise it again. So orders 0 and 1 need no
    # other weight space.
    bound = tuple(int(steps) * (order > 1) for steps in length)
    W = Action(algebra, ring, _truncated_module(algebra, highest, bound, ring, order))
    T, W = T.over(ring.deformed), W.over(ring.deformed)
    apply = _characteristic_matrix(T, W, ring)
    total, weights = ring.constant(0), trace_weights(T, ring.power)
    for a in tracked(f"C_{order}", range(T.dimension)):
        start, state = a * W.dimension, {a * W.dimension: ring.power(0)}
        for step in range(order):
            state = apply(state, start if step == order - 1 else None)
        total += weights[a] * state.get(start, 0)
    return ring, Operator.from_entries([(0, 0, total)] if total else [])


def _characteristic_matrix(
    T: Action, W: Action, ring: ScalarRing
) -> Callable[[Vector, int | None], Vector]:
    """
    The function that applies A to a vector of T # W.

    Its second argument may be the index of some v_a # w_0. Then only that coordinate of the result
    is right, and far less is computed.

    EXAMPLES:

    For sl(2), A on V # V is the braid matrix. It takes v_0 # v_1 to (q - 1/q) v_0 # v_1 + v_1 #
    v_0::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_on_highest_vector import (
        ....:     _characteristic_matrix)
        sage: V = QuantumSupergroup("A1").vector_representation().representation.action
        sage: image = _characteristic_matrix(V, V, V.scalar_ring)({1: V.power(0)}, None)
        sage: {index: V.scalar_ring.publish(x) for index, x in image.items()}
        {1: -q^-1 + q, 2: 1}
    """
    forward, backward = CyclicColumns(T, W), CyclicColumns(W, T)

    @cache
    def opposite_column(index: int) -> Vector:
        """R^T (v_a # w_j), from R^T = P R P. Each flip of v # w gives (-1)^([v][w])."""
        a, j = divmod(index, W.dimension)
        column = Operator([(j * T.dimension + a, backward.column(j, a))])
        return swapped(column, W, T)[index]

    def apply(state: Vector, wanted: int | None) -> Vector:
        columns = {index: forward.column(*divmod(index, W.dimension)) for index in state}
        if wanted is not None:
            # R^T never raises W, so only the coefficient of v_a # w_0 reaches that coordinate.
            columns = {i: {wanted: x[wanted]} for i, x in columns.items() if wanted in x}
        middle = combination(columns, state)
        image = combination({index: opposite_column(index) for index in middle}, middle)
        add_multiple(image, -W.power(0), state)
        return ring.over_gap(Operator([(0, image)]))[0]

    return apply


def _truncated_module(
    algebra: Superalgebra, highest: Coordinates, bound: Depth, ring: ScalarRing, order: int
) -> Generators:
    """
    A module with the given highest weight, down to a depth of ``bound[i]`` in each simple root.

    Any such module will do, since C_l has the same value on all their highest weight vectors.

    EXAMPLES:

    The first three weight spaces of a Verma module of osp(1|2), whose f is odd::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_on_highest_vector import (
        ....:     _truncated_module)
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation
        sage: W = _truncated_module(V.algebra, V.algebra.read([-2]), (2,), V.scalar_ring, 2)
        sage: W.weights, W.parities
        ([(-2,), (-3,), (-4,)], [0, 1, 0])
    """
    try:
        size, largest = _verma_dimensions(algebra, bound)
    except ValueError:
        # In a large algebra a whole simple module can be smaller than the truncated Verma module.
        if algebra.finiteness_obstruction(highest):
            raise
        simple = SimpleMatrices(algebra, ring.parameter, highest)
        simple.check_size()
        return simple.action.over(ring).generators
    extent = extent_of(algebra, {highest: largest}, ring.index)
    memory.check(memory.lax_operator(ring.parameter, extent, order, size))
    if ring.is_built_in_place or algebra.symbols:
        with Progress("basis vectors", size) as progress:
            return build_in_place(algebra, highest, ring, progress, bound)
    # For generic q take the Verma module. Its basis and its f_i are those of the algebra that the
    # f_i generate, whatever the highest weight. R needs only the f_i and the weights, so the e_i
    # are left out.
    verma = _negative_part(algebra, bound)
    specialize = cache(ring.specialization(algebra.form_denominator))
    highest_parity = algebra.parity(sparse(highest))
    return Generators(
        [shifted(weight, sparse(highest)) for weight in verma.weights],
        [(parity + highest_parity) % 2 for parity in verma.parities],
        [],
        [lowering.map(specialize) for lowering in verma.f],
    )


@lru_cache(maxsize=4)
def _negative_part(algebra: Superalgebra, bound: Depth) -> Generators:
    """
    The algebra that the f_i generate, for generic q, as a module over itself down to a depth.

    The skew derivations d_j of that algebra have d_j(1) = 0 and, for u of weight mu,

        d_j(f_i u) = (-1)^([f_i][f_j]) f_i d_j(u) + delta_ij s_i q^(alpha_i, mu) u.

    An element without a constant term is zero exactly when all its d_j are. So the construction of
    a simple module builds it, with those derivations in the place of the e_i.

    EXAMPLES:

    For sl(3), the Serre relation leaves two of the three words with f_1 twice and f_2 once::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_on_highest_vector import _negative_part
        sage: algebra = QuantumSupergroup("A2").description
        sage: _negative_part(algebra, (2, 1)).weights.count((-2, 1, 1))
        2
    """
    generic = scalar_ring_for(read_parameter(), algebra.form_denominator)
    return build_lowering_algebra(algebra, generic, bound)


def _verma_dimensions(algebra: Superalgebra, bound: Depth) -> tuple[int, int]:
    """
    The dimension of a truncated Verma module, and that of its largest weight space.

    By the PBW theorem the dimensions of its weight spaces are Kostant's partition function.

    EXAMPLES:

    For sl(3) the basis is 1, f_1, f_2, f_1 f_2 and f_2 f_1. For gl(1|1), f^2 = 0::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.casimir_on_highest_vector import (
        ....:     _verma_dimensions)
        sage: _verma_dimensions(QuantumSupergroup("A2").description, (1, 1))
        (5, 2)
        sage: _verma_dimensions(QuantumSupergroup("gl(1|1)").description, (3,))
        (2, 1)
    """
    what = "the top layers of this module have dimension at least {}"
    check_limit("max_dimension", prod(side + 1 for side in bound), what)
    counts = dict.fromkeys(product(*(range(side + 1) for side in bound)), 0)
    counts[(0,) * len(bound)] = 1
    for root in algebra.positive_roots() if any(bound) else ():
        step = tuple(map(int, algebra.root_coordinates(shifted(algebra.zero(), root))))
        # This multiplies the series of counts by 1 + x^root for an odd root, whose vector occurs
        # at most once in a monomial, and by 1 / (1 - x^root) for an even one.
        for depth in reversed(counts) if algebra.parity(root) else counts:
            counts[depth] += counts.get(tuple(map(sub, depth, step)), 0)
    check_limit("max_dimension", sum(counts.values()), what)
    return sum(counts.values()), max(counts.values())
