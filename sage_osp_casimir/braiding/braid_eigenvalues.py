"""The eigenvalues of the braid matrix on V # V, for the vector module V."""

from __future__ import annotations

from sage.structure.element import RingElement

from ..actions.representation import Representation


def braid_roots(vector: Representation) -> list[RingElement]:
    """The eigenvalues of the braid matrix on the symmetric, antisymmetric and invariant tensors."""
    algebra, power = vector.algebra, vector.scalar_ring.power
    if algebra.vector is None:
        raise ValueError(f"no relation is tabulated for {algebra.name}: see braid_matrix()")
    twist = algebra.vector.twist
    return [power(1), -power(-1)] + [twist * power(-algebra.casimir(algebra.default_weight))] * abs(
        twist
    )
