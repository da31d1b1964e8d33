"""A finite-dimensional simple module, from its highest weight."""

from __future__ import annotations

from functools import cached_property
from math import lcm

from .. import memory
from ..characters.simple_weights import (
    check_simple_dimension,
    simple_dimension,
    simple_weights,
)
from ..description.superalgebra import Superalgebra, denominator, shifted
from ..linear.construction import Depth, Field, Generators, construct, construct_generic
from ..roots.coordinates import Coordinates
from ..scalars.parameter import Parameter
from ..support.progress import Progress
from ..support.size_limits import lifted
from .representation import Representation, extent_of
from .scalar_ring import ScalarRing, special_value_error


class SimpleMatrices(Representation):
    """
    A finite-dimensional simple module. ``linear/construction.py`` has the algorithm.

    Its dimension comes from the character for generic q. If the module that is built is smaller, as
    it can be at a root of unity, it is refused.
    """

    def __init__(self, algebra: Superalgebra, parameter: Parameter, highest: Coordinates) -> None:
        algebra.check_finite_dimensional(highest)
        self.highest = highest
        self.label = f"V{algebra.format(highest)}"
        super().__init__(algebra, parameter, algebra.unit(highest))

    @cached_property
    def dimension(self) -> int:
        # A saved module is rebuilt whatever the limit is now.
        with lifted("max_dimension"):
            return simple_dimension(self.algebra, self.highest)

    def check_size(self) -> None:
        """Refuse a module that is too large to build."""
        algebra = self.algebra
        check_simple_dimension(algebra, self.highest)
        weights = simple_weights(algebra, self.highest)
        entries = sum(
            # Large blocks are sparse.
            2 * count * min(above := weights.get(shifted(weight, root), 0), 3 + above // 4)
            for weight, count in weights.items()
            for root in algebra.simple_roots
        )
        extent = extent_of(algebra, weights, self.scalar_ring.index)
        size, rank = sum(weights.values()), len(self.highest)
        memory.check(memory.module(self.parameter, extent, size, rank, entries))

    def _build(self) -> Generators:
        algebra, expected = self.algebra, self.dimension
        with Progress("basis vectors", expected) as progress:
            module = build_simple(algebra, self.highest, self.scalar_ring, progress)
        if len(module.weights) != expected:
            found = len(module.weights)
            symptom = f"the simple module {self.label} has dimension {found}, not {expected}"
            raise special_value_error(self.parameter, symptom)
        return module


def build_simple(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing, progress: Progress
) -> Generators:
    """
    The matrices of a highest weight module that is simple, at least for generic q.

    For a number in an exact field they are found at that number. A symbolic q is faster by way of
    the generic module. In an inexact ring, where ranks mean nothing, there is no other way.
    """
    if ring.is_built_in_place:
        return build_in_place(algebra, highest, ring, progress)
    pairings = (algebra.pair(root, highest) for root in algebra.simple_roots)
    unit = lcm(denominator(pairings), algebra.form_denominator)
    return construct_generic(algebra, highest, unit, progress, ring.specialization(unit))


def build_in_place(
    algebra: Superalgebra,
    highest: Coordinates,
    ring: ScalarRing,
    progress: Progress,
    box: Depth | None = None,
) -> Generators:
    """The module that is simple at this very q, or its part down to the depth ``box``."""
    field = Field(ring.working_ring.one(), ring.number)
    return construct(algebra, highest, field, progress.advance, box)
