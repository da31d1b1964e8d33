"""
The invariant of a link that is coloured by a simple module W.

Each crossing of a diagram is the braid matrix B = P R or its inverse, and each clockwise turn of an
edge is the operator of the quantum trace. With one edge cut open, the diagram is a module map on W,
and so a scalar, which is read off on the top. For one positive curl that scalar is the twist, and
for a negative one its inverse. So with B divided by the twist there is no framing.

The signs of the grading are all in B and in the quantum trace, so the scalar is an ordinary sum of
products of their entries; see ``braiding/links/state_sum.py``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import cache
from itertools import product
from operator import add, sub
from typing import cast

from ... import memory
from ...actions.representation import Action
from ...arithmetic.fast_fraction import Scalar
from ...linear.operator import scaled
from ..universal_r_matrix import CyclicColumns
from .diagram import Crossing, Diagram, turns
from .order import boundaries, cheap_plan
from .quantum_trace import closing_weights, ribbon_exponents
from .state_sum import Columns, States, state_sum

BraidMatrices = Callable[[int, int, int], States]


def link_invariant(W: Action, diagram: Diagram, is_reduced: bool) -> Scalar:
    """The invariant, for a simple module whose basis is made from its top by the f_i."""
    weights, one = closing_weights(W, ribbon_exponents(W).correction), W.power(0)
    sizes = {edge: W.dimension for edges in diagram.components for edge in edges}
    component = {edge: k for k, edges in enumerate(diagram.components) for edge in edges}
    plans = []
    for piece in diagram.pieces():
        first = min(component[edge] for crossing in piece for edge in crossing.edges)
        plans.append(cheap_plan(piece, sizes, diagram.components[first]))
    # Closing the cut edge of a piece gives the quantum superdimension, as does a circle.
    circles = len(sizes) - 2 * len(diagram.crossings) + len(plans) - is_reduced
    widths = (len(edges - {plan.cut}) for plan in plans for edges in boundaries(plan.crossings))
    _check_room_for_states(W, max(widths, default=0), len(diagram.crossings) + circles)
    value = sum(weights) ** circles
    for plan in plans:
        _check_room_for_columns(W)
        value *= state_sum(plan, sizes, _columns(W, weights, turns(plan.crossings, plan.cut)), one)
    return value


def _check_room_for_states(W: Action, width: int, factors: int) -> None:
    """
    Refuse a sum whose states will not fit, if each is a product of that many factors.

    Half of the loose edges lead in and half out, and the two halves have the same weight. So the
    states are about as many as the pairs of vectors of one weight in a tensor power of W. If the
    width is odd, one of the factors is the edge that is cut, which has only one label.
    """
    parameter, shape = W.scalar_ring.parameter, W.extent.shape(factors)
    memory.check(memory.state_sum(parameter, shape, W.dimension ** (width // 2)))
    spaces = {W.algebra.zero(): 1}
    for _ in range((width + 1) // 2):
        spaces, smaller = Counter(), spaces
        for (mu, a), (nu, b) in product(smaller.items(), W.multiplicities.items()):
            spaces[tuple(map(add, mu, nu))] += a * b
        states = sum(n**2 for n in spaces.values()) // W.dimension ** (width % 2)
        memory.check(memory.state_sum(parameter, shape, states))


def _check_room_for_columns(W: Action) -> None:
    """Even two strands need R on each weight space of W # W that holds the top and some vector."""
    counts, top, entries = W.multiplicities, W.weights[0], 0
    # The lowest weights come first, as they have the largest spaces.
    for nu in reversed(counts):
        total = tuple(map(add, top, nu))
        size = sum(a * counts.get(tuple(map(sub, total, mu)), 0) for mu, a in counts.items())
        entries += size**2
        memory.check(memory.lax_operator(W.scalar_ring.parameter, W.extent, 0, entries // 4))


def _columns(W: Action, weights: list[Scalar], turning: Counter[int]) -> Columns:
    """The braid matrices, with the turns of each edge put into the crossing that it enters."""
    if CyclicColumns not in W.results:
        W.results[CyclicColumns] = _braid_matrices(W)
    braid_matrix = cast(BraidMatrices, W.results[CyclicColumns])

    @cache
    def turned(sign: int, left: int, right: int, a: int, b: int) -> States:
        column = braid_matrix(sign, a, b)
        return scaled(weights[a] ** left * weights[b] ** right, column) if left or right else column

    def column(crossing: Crossing, a: int, b: int) -> States:
        return turned(crossing.sign, *(turning[edge] for edge in crossing.edges[:2]), a, b)

    return column


def _braid_matrices(W: Action) -> BraidMatrices:
    """
    The column for v_a # v_b of B over the twist, or of its inverse. It has v_d # v_c at (c, d).

    Here B = P R, and P gives a sign to two odd vectors. The twist also takes out the
    q^(Lambda, Lambda) in R, so no further root of q is needed.
    """
    size, odd, twist = W.dimension, W.parities, ribbon_exponents(W).twist
    R, inverse = (CyclicColumns(W, W, is_inverse, shift=twist) for is_inverse in (False, True))

    def column(sign: int, a: int, b: int) -> States:
        if sign < 0:
            # B^-1 = R^-1 P.
            entries = inverse.column(b, a).items()
            return {divmod(i, size)[::-1]: -x if odd[a] and odd[b] else x for i, x in entries}
        pairs = ((divmod(i, size), x) for i, x in R.column(a, b).items())
        return {(c, d): -x if odd[c] and odd[d] else x for (c, d), x in pairs}

    return column
