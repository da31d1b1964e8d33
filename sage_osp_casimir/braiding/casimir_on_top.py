"""
The Casimir operator on a highest weight vector alone.

A preserves weight. So from v # (the top), for v in T, it reaches only those weights of the module
that lie below the top by no more than T is long. Those few layers are all that is built.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, lru_cache
from itertools import product
from math import lcm, prod
from operator import sub

from .. import memory
from ..actions.highest_weight import SimpleMatrices
from ..actions.representation import Action, Representation, extent_of
from ..actions.scalar_ring import ScalarRing, scalar_ring_for
from ..description.superalgebra import Superalgebra, denominator, shifted, sparse
from ..linear.construction import Depth, Field, Generators, construct, construct_generic
from ..linear.operator import Operator, Vector, add_multiple
from ..roots.coordinates import Coordinates
from ..scalars.rational_function import FRACTIONS
from ..support.progress import Progress, tracked
from ..support.size_limits import check_limit
from .casimir_operator import trace_weights
from .universal_r_matrix import CyclicColumns


def on_top(source: Representation, highest: Coordinates, order: int) -> tuple[ScalarRing, Operator]:
    """The C_order that is made from the simple module ``source``, on the line of the top."""
    algebra, T = source.algebra, source.action
    pairing = algebra.pair(sparse(T.weights[0]), highest)
    index = lcm(2 * source.unit, 2 * algebra.unit(highest), denominator([pairing]))
    ring = scalar_ring_for(source.parameter, index)
    length = algebra.root_coordinates(shifted(T.weights[0], sparse(T.weights[-1]), -1))
    # At orders 0 and 1 nothing is raised again, so nothing need be lowered.
    box = tuple(int(steps) * (order > 1) for steps in length)
    W = Action(algebra, ring, _layers(algebra, highest, box, ring, order)).over(ring.deformed)
    T = T.over(ring.deformed)
    apply = _characteristic_matrix(T, W, ring)
    total, weights = ring.working_ring.zero(), trace_weights(T, ring.power)
    for a in tracked(f"C_{order}", range(T.dimension)):
        top, state = a * W.dimension, {a * W.dimension: ring.power(0)}
        for step in range(order):
            state = apply(state, top if step == order - 1 else None)
        total += weights[a] * state.get(top, 0)
    return ring, Operator.from_entries([(0, 0, total)] if total else [])


def _characteristic_matrix(
    T: Action, W: Action, ring: ScalarRing
) -> Callable[[Vector, int | None], Vector]:
    """The function that applies A to a vector, perhaps for just one coordinate on T # (the top)."""
    forward, backward = CyclicColumns(T, W), CyclicColumns(W, T)

    @cache
    def opposite_column(index: int) -> Vector:
        a, j = divmod(index, W.dimension)
        column = {}
        for row, value in backward.column(j, a).items():
            i, b = divmod(row, T.dimension)
            is_negated = (T.parities[a] & W.parities[j]) ^ (T.parities[b] & W.parities[i])
            column[b * W.dimension + i] = -value if is_negated else value
        return column

    def apply(state: Vector, wanted: int | None) -> Vector:
        middle: Vector = {}
        for index, value in state.items():
            column = forward.column(*divmod(index, W.dimension))
            if wanted is not None:
                # R^T lowers the second factor, so nothing else leads to the top.
                column = {wanted: column[wanted]} if wanted in column else {}
            add_multiple(middle, value, column)
        image: Vector = {}
        for index, value in middle.items():
            add_multiple(image, value, opposite_column(index))
        add_multiple(image, -W.power(0), state)
        return ring.over_gap(Operator([(0, image)]))[0]

    return apply


def _layers(
    algebra: Superalgebra, highest: Coordinates, box: Depth, ring: ScalarRing, order: int
) -> Generators:
    """A highest weight module, down to a depth."""
    try:
        size, largest = _size_of_verma_layers(algebra, box)
    except ValueError:
        # In a large algebra a whole simple module can be smaller than those layers.
        if algebra.finiteness_obstruction(highest):
            raise
        simple = SimpleMatrices(algebra, ring.parameter, highest)
        simple.check_size()
        return simple.action.over(ring).generators
    extent = extent_of(algebra, {highest: largest}, ring.index)
    memory.check(memory.lax_operator(ring.parameter, extent, order, size))
    if ring.is_built_in_place:
        with Progress("basis vectors", size) as progress:
            return construct(
                algebra, highest, Field(ring.power(0), ring.number), progress.advance, box
            )
    # For generic q it is the Verma module. R is found from the f_i and the weights alone, and there
    # the f_i do not depend on the highest weight. So the e_i are left out.
    free, specialize = (
        _lowering_algebra(algebra, box),
        cache(ring.specialization(algebra.root_unit)),
    )
    top = algebra.parity(sparse(highest))
    return Generators(
        [shifted(weight, sparse(highest)) for weight in free.weights],
        [parity ^ top for parity in free.parities],
        [],
        [lowering.map(specialize) for lowering in free.f],
    )


@lru_cache(maxsize=4)
def _lowering_algebra(algebra: Superalgebra, box: Depth) -> Generators:
    """The algebra of the f_i, on which the skew derivations D_i detect every nonzero element."""
    with Progress("basis vectors", _size_of_verma_layers(algebra, box)[0]) as progress:
        return construct_generic(
            algebra, algebra.zero(), algebra.root_unit, progress, FRACTIONS, box, True
        )


def _size_of_verma_layers(algebra: Superalgebra, box: Depth) -> tuple[int, int]:
    """The dimension down to a depth, and that of the largest weight space, from the PBW basis."""
    what = "the top layers of this module have dimension at least {}"
    check_limit("max_dimension", prod(side + 1 for side in box), what)
    counts = dict.fromkeys(product(*(range(side + 1) for side in box)), 0)
    counts[(0,) * len(box)] = 1
    for root in algebra.positive_roots() if any(box) else ():
        step = tuple(map(int, algebra.root_coordinates(shifted(algebra.zero(), root))))
        # An odd root vector occurs at most once, so its pass does not build on itself.
        for depth in reversed(counts) if algebra.parity(root) else counts:
            counts[depth] += counts.get(tuple(map(sub, depth, step)), 0)
    check_limit("max_dimension", sum(counts.values()), what)
    return sum(counts.values()), max(counts.values())
