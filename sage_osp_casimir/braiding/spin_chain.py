"""The Hamiltonian of an open chain of vector modules."""

from __future__ import annotations

from ..actions.representation import Representation
from ..linear.operator import Operator
from ..scalars.rational_function import divide
from .spectral_parameter import spectral_coefficients


def hamiltonian(vector: Representation, length: int, is_twisted: bool) -> Operator:
    """
    The sum, over the pairs of neighbouring sites, of B(1)^-1 B'(1), for the solution B(z).

    B(1) is a scalar, so one entry gives it. B(z) is even, so it passes the sites on its left with
    no sign, and each term is an ordinary Kronecker product with identity matrices.
    """
    parts, size = spectral_coefficients(vector, is_twisted), vector.dimension
    value, derivative = Operator(), Operator()
    for n, part in enumerate(parts):
        value, derivative = value + part, derivative + part * vector.scalar_ring.constant(n)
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
