"""The trigonometric solutions of the Yang-Baxter equation on V # V, and their open chains."""

from __future__ import annotations

from sage.structure.element import RingElement

from ..actions.representation import Representation
from ..actions.scalar_ring import special_value_error
from ..linear.operator import Diagonal, Operator
from ..scalars.rational_function import divide
from .r_matrix import monodromy


def braid_roots(vector: Representation) -> list[RingElement]:
    """The eigenvalues of the braid matrix on the symmetric, antisymmetric and invariant tensors."""
    algebra, power = vector.algebra, vector.coefficients.power
    if algebra.vector is None:
        raise ValueError(f"no relation is tabulated for {algebra.name}: see braid_matrix()")
    twist = algebra.vector.twist
    return [power(1), -power(-1)] + [twist * power(-algebra.casimir(algebra.default_weight))] * abs(
        twist
    )


def spectral_coefficients(vector: Representation, is_twisted: bool) -> list[Operator]:
    """
    The coefficients of 1, z and z^2 in the solution.

    For a braid matrix B with the eigenvalues a, b, c, Baxterisation gives

        a c z (z - 1) / B + z (a + b) (b + c) / b - (z - 1) B.

    In the untwisted solution b belongs to the adjoint module. With two eigenvalues it is z / B - B.
    """
    roots, table = braid_roots(vector), vector.algebra.vector
    if vector.parameter.is_one:
        raise special_value_error(vector.parameter, "the trigonometric solution degenerates")
    B = monodromy(vector, vector).braid()
    one = Diagonal([vector.coefficients.power(0)] * vector.dimension**2)
    if len(roots) == 2:
        if is_twisted:
            raise ValueError(f"{vector.algebra.name} has no twisted solution here: leave it out")
        return [-B, B - one * sum(roots)]
    a, b, c = roots
    if table is not None and is_twisted == (table.twist == 1):
        a, b = b, a
    # a c / B, from the cubic relation.
    inverse = (B * B - B * (a + b + c) + one * (a * b + b * c + c * a)) * (1 / b)
    return [B, one * ((a + b) * (b + c) / b) - B - inverse, inverse]


def hamiltonian(vector: Representation, length: int, is_twisted: bool) -> Operator:
    """The sum over neighbouring sites of the logarithmic derivative of the solution at z = 1."""
    parts, size = spectral_coefficients(vector, is_twisted), vector.dimension
    value, derivative = Operator(), Operator()
    for n, part in enumerate(parts):
        value, derivative = value + part, derivative + part * vector.coefficients.ring(n)
    if not value or divide(1, value[0][0]) is None:
        raise ValueError(
            "this solution vanishes at z = 1, as the untwisted one does for m - n = 2, "
            "so it has no Hamiltonian: take the other, with twisted="
        )
    density, total = derivative * (1 / value[0][0]), Operator()
    for site in range(length - 1):
        before, after = size**site, size ** (length - site - 2)
        total += Operator.from_entries(
            ((a * size**2 + i) * after + b, (a * size**2 + j) * after + b, entry)
            for i, j, entry in density.entries()
            for a in range(before)
            for b in range(after)
        )
    return total
