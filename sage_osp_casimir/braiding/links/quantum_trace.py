"""The twist, and the supertrace with q^(-2 rho), which closes a strand on the right."""

from __future__ import annotations

from ...actions.representation import Action
from ...arithmetic.fast_fraction import Scalar
from ...root_data.vectors import HALF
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
