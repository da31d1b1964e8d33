"""Chooses the rule for the characters of an algebra."""

from __future__ import annotations

from functools import lru_cache

from ..description.superalgebra import Superalgebra
from .decomposition import Decomposer
from .osp_rule import OspDecomposer


@lru_cache(maxsize=16)
def decomposer_of(algebra: Superalgebra) -> Decomposer:
    """The decomposer of an algebra, which remembers the simple modules that it has met."""
    return OspDecomposer(algebra, algebra.name.m, algebra.name.n)
