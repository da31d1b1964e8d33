"""
The invariant of a link that is coloured by a simple module W.

A braid acts on a tensor power of W by the braid matrix B = P R. Closing all strands but the first
by the quantum trace leaves a module map on W, and so a scalar, which is read off on the top. For
one positive crossing that scalar is the twist, and for a negative one its inverse. So with B
divided by the twist, a strand that is added with one crossing changes nothing: there is no framing.

The signs of the grading are all in B and in the quantum trace, so the scalar is an ordinary sum of
products of their entries; see ``braiding/links/state_sum.py``.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import cache, partial
from itertools import compress, count, product
from operator import add, sub
from typing import cast

from ... import memory
from ...actions.representation import Action
from ...arithmetic.fast_fraction import Scalar
from ...linear.operator import scaled
from ..universal_r_matrix import CyclicColumns
from .braid_words import BraidWord
from .quantum_trace import closing_weights, ribbon_exponents
from .state_sum import Crossing, States, narrow_order, state_sum, widths

BraidMatrices = Callable[[bool, int, int], States]


def link_invariant(W: Action, braid: BraidWord, is_reduced: bool) -> Scalar:
    """The invariant, for a simple module whose basis is made from its top by the f_i."""
    weights, one = closing_weights(W, ribbon_exponents(W).correction), W.power(0)
    crossings = narrow_order(_diagram(W, braid, weights), W.dimension)
    crossed = {0}.union(*((abs(i) - 1, abs(i)) for i in braid.letters))
    circles = braid.strands - len(crossed) + (not is_reduced)
    _check_room_for_states(W, max(widths(crossings), default=0), len(crossings) + circles)
    if crossings:
        _check_room_for_columns(W)
    return state_sum(crossings, W.dimension, one) * sum(weights) ** circles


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


def _diagram(W: Action, braid: BraidWord, weights: list[Scalar]) -> list[Crossing]:
    """
    The crossings of the closure.

    Strands are counted from 0 here. The edge k closes the strand k, and brings the weight of the
    quantum trace to the crossing that it enters; but the edge 0 is the one that is cut.
    """
    if CyclicColumns not in W.results:
        W.results[CyclicColumns] = _braid_matrices(W)
    braid_matrix = cast(BraidMatrices, W.results[CyclicColumns])

    @cache
    def image(is_inverse: bool, is_closing: tuple[bool, bool], *pair: int) -> States:
        column = braid_matrix(is_inverse, *pair)
        for label in compress(pair, is_closing):
            column = scaled(weights[label], column)
        return column

    last = {k: place for place, i in enumerate(braid.letters) for k in (abs(i) - 1, abs(i))}
    current, fresh, crossings = {k: k for k in last}, count(braid.strands), []
    for place, i in enumerate(braid.letters):
        strands = abs(i) - 1, abs(i)
        a, b = (current[k] for k in strands)
        c, d = (k if last[k] == place else next(fresh) for k in strands)
        current.update(zip(strands, (c, d)))
        is_closing = 0 < a < braid.strands, b < braid.strands
        crossings.append(Crossing((a, b, c, d), partial(image, i < 0, is_closing)))
    return crossings


def _braid_matrices(W: Action) -> BraidMatrices:
    """
    The column for v_a # v_b of B over the twist, or of its inverse.

    Here B = P R, and P gives a sign to two odd vectors. The twist also takes out the
    q^(Lambda, Lambda) in R, so no further root of q is needed.
    """
    size, odd, twist = W.dimension, W.parities, ribbon_exponents(W).twist
    R, inverse = (CyclicColumns(W, W, is_inverse, shift=twist) for is_inverse in (False, True))

    def column(is_inverse: bool, a: int, b: int) -> States:
        if is_inverse:
            # B^-1 = R^-1 P.
            entries = inverse.column(b, a).items()
            return {divmod(i, size): -x if odd[a] and odd[b] else x for i, x in entries}
        pairs = ((divmod(i, size), x) for i, x in R.column(a, b).items())
        return {(d, c): -x if odd[c] and odd[d] else x for (c, d), x in pairs}

    return column
