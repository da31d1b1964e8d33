"""The Casimir invariants as elements of the algebra, from the entries of the Lax operator."""

from __future__ import annotations

from functools import reduce
from itertools import product
from operator import add

from ..actions.representation import Action
from ..description.superalgebra import Superalgebra
from ..pbw.substitution import Entry, Generating
from ..support.progress import tracked
from ..support.size_limits import check_limit
from .casimir_operator import trace_weights


def check_terms(algebra: Superalgebra, order: int) -> None:
    """Refuse an invariant, or for order 1 the Lax operator, that has too many terms."""
    if algebra.vector is None:
        raise ValueError(f"{algebra.name} has no Lax operator with entries in the algebra")
    size = len(algebra.vector.weights)
    # The entries past the antidiagonal are polynomials whose length doubles with each node, and
    # an entry of A holds products of two of them.
    first = max(size * (size + 1) // 2, 4 ** len(algebra.nodes) * abs(algebra.vector.form_sign))
    check_limit("max_terms", first ** min(order, 100), "this takes about {} terms")


def casimir_element(
    vector: Action, target: Generating[Entry], blocks: dict[tuple[int, int], Entry], order: int
) -> Entry:
    """
    C_order = sum_a (-1)^[v_a] q^(2 rho, w_a) (A^order)_aa, where A = (R^T R - 1) / (q - 1/q).

    ``blocks`` is the array of ``lax_blocks``, whose entries hold their graded signs. R^T is its
    upper triangle and R its lower, so the entry (a, b) of R^T R is the sum of
    blocks[a, c] blocks[c, b] over c >= max(a, b).
    """
    size, weights = vector.dimension, trace_weights(vector, target.power)
    pairs, inverse_gap = list(product(range(size), repeat=2)), 1 / vector.scalar_ring.gap
    one = {(a, b): target.cartan({}) if a == b else target.zero() for a, b in pairs}

    def characteristic(a: int, b: int) -> Entry:
        square = reduce(add, (blocks[a, c] * blocks[c, b] for c in range(max(a, b), size)))
        return (square - one[a, b]) * inverse_gap

    # Of the last power only the diagonal is needed.
    power, first, diagonal = one, one, [(a, a) for a in range(size)]
    for step in range(1, order + 1):
        wanted = tracked(f"A^{step}", pairs if step < order else diagonal)
        if step == 1:
            power = first = {(a, b): characteristic(a, b) for a, b in wanted}
        else:
            power = {
                (a, b): reduce(add, (power[a, c] * first[c, b] for c in range(size)))
                for a, b in wanted
            }
    return reduce(add, (power[a, a] * weights[a] for a in range(size)))
