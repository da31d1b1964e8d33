"""The twist, and the supertrace with q^(-2 rho), which closes a strand on the right."""

from __future__ import annotations

from sage.matrix.constructor import matrix
from sage.structure.element import Matrix, RingElement

from ...actions.representation import Action
from ...actions.scalar_ring import ScalarRing
from ...arithmetic.fast_fraction import Scalar
from ...root_data.vectors import HALF
from ...support.progress import watched
from ...support.type_aliases import Number
from ..casimir_operator import trace_weights


def closing_weights(W: Action, shift: Number = 0) -> list[Scalar]:
    """The factor (-1)^[w] q^(shift - (2 rho, mu)) of each basis vector w, of weight mu."""
    return trace_weights(W, lambda exponent: W.power(shift - exponent))


def ribbon_exponents(W: Action) -> tuple[Number, Number]:
    """
    The t for which q^t is the twist, and the shift with which a strand must be closed.

    W has one highest weight Lambda and one lowest weight mu. Close the second strand of one
    crossing, with no shift. R lowers its first factor, so a positive crossing has only a diagonal
    term on the lowest vector, and gives q^(mu, mu - 2 rho). Likewise a negative one gives
    q^-(Lambda, Lambda + 2 rho) on the highest.

    The two curls must cancel. They do for generic q, where the exponents are opposite. At a root of
    unity they need not, if the weight is not integral, and the shift then shares the difference
    between them.
    """
    algebra = W.algebra
    highest, lowest = (extreme(W.multiplicities, key=algebra.height) for extreme in (max, min))
    twist = algebra.casimir(highest)
    difference = twist - algebra.casimir(tuple(-x for x in lowest))
    shift = 0 if not difference or W.power(difference) == 1 else HALF * difference
    return twist - shift, shift


def twist(ring: ScalarRing, exponent: Number) -> RingElement:
    """q^exponent, which may need a higher root of q than a module over the ring has."""
    larger = ring.holding([exponent])
    return larger.publish(larger.power(exponent))


def partial_trace(W: Action, f: Matrix) -> Matrix:
    """
    The quantum trace over W of a matrix from X # W to Y # W. Its entries may hold other variables.

    Of a term a # b only the diagonal of b counts. That is even, so it passes X with no sign.
    """
    size, ring = W.dimension, W.scalar_ring
    weights = list(map(ring.publish, closing_weights(W)))
    entries: dict[tuple[int, int], RingElement] = {}
    for (i, j), value in watched("entries", f.dict().items()):
        if i % size == j % size:
            place = i // size, j // size
            entries[place] = entries.get(place, 0) + weights[i % size] * value
    base = (ring.public_ring.one() * f.base_ring().one()).parent()
    return matrix(base, *(n // size if size else 1 for n in f.dimensions()), entries, sparse=True)
