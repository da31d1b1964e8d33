"""Chooses between the two routes to the R-matrix."""

from __future__ import annotations

from ..actions.representation import Representation
from ..actions.vector_module import VectorMatrices
from .lax_operator import Lax
from .monodromy import Monodromy
from .universal_r_matrix import (
    UniversalMonodromy,
)


def monodromy(first: Representation, second: Representation) -> Monodromy:
    """R and R^T on first # second, which the second keeps. The vector module has its own way."""
    if first not in second.results:
        if isinstance(first, VectorMatrices):
            second.results[first] = Lax(first.action, second.action, second.scalar_ring)
        else:
            second.results[first] = UniversalMonodromy(first, second)
    result = second.results[first]
    assert isinstance(result, Monodromy)
    return result
