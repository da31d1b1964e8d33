"""The trigonometric solutions of the Yang-Baxter equation on V # V."""

from __future__ import annotations

from ..actions.representation import Representation
from ..actions.scalar_ring import special_value_error
from ..linear.operator import Diagonal, Operator
from .braid_eigenvalues import braid_roots
from .routes import monodromy


def spectral_coefficients(vector: Representation, is_twisted: bool) -> list[Operator]:
    """
    The coefficients of 1, z and z^2 in the solution, which is a polynomial in the braid matrix B.

    If B has three eigenvalues a, b and c, with c on the invariant tensor, Baxterisation gives

        a c z (z - 1) B^-1 + z (a + b) (b + c) / b - (z - 1) B.

    Exchanging a and b gives a second solution. The untwisted one is that in which b is the
    eigenvalue on the adjoint module: -1/q for osp and so, and q for sp.

    For gl(m|n) there are two eigenvalues, with a b = -1. The solution is z B^-1 - B, and
    B^-1 = B - (a + b).
    """
    roots, table = braid_roots(vector), vector.algebra.vector
    if vector.parameter.is_one:
        raise special_value_error(vector.parameter, "the trigonometric solution degenerates")
    B = monodromy(vector, vector).braid()
    one = Diagonal([vector.scalar_ring.power(0)] * vector.dimension**2)
    if len(roots) == 2:
        if is_twisted:
            raise ValueError(f"{vector.algebra.name} has no twisted solution here: leave it out")
        return [-B, B - one * sum(roots)]
    a, b, c = roots
    if table is not None and is_twisted == (table.form_sign == 1):
        a, b = b, a
    # a c B^-1, from (B - a) (B - b) (B - c) = 0.
    inverse = (B * B - B * (a + b + c) + one * (a * b + b * c + c * a)) * (1 / b)
    return [B, one * ((a + b) * (b + c) / b) - B - inverse, inverse]
