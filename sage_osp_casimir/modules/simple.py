"""How the vector module and the other simple modules get their matrices."""

from __future__ import annotations

from functools import cached_property

from .. import memory
from ..characters.simple_weights import (
    check_dimension,
    check_simple_dimension,
    simple_dimension,
    simple_weights,
)
from ..description.superalgebra import Superalgebra, shifted
from ..linear.construction import Generators
from ..linear.operator import Operator
from ..roots.coordinates import Coordinates
from ..scalars.parameter import Parameter
from ..support.progress import Progress
from ..support.size_limits import lifted
from .coefficients import special_value_error
from .representation import Representation, extent_of


class VectorMatrices(Representation):
    """The vector module, from the table of its raising generators."""

    def __init__(self, algebra: Superalgebra, parameter: Parameter) -> None:
        assert algebra.vector is not None
        self._table = algebra.vector
        super().__init__(algebra, parameter, 1)

    @property
    def dimension(self) -> int:
        return len(self._table.weights)

    def check_size(self) -> None:
        """Refuse a module that is too large to build."""
        size, rank = len(self._table.weights), len(self.algebra.zero())
        check_dimension(size)
        memory.check(memory.module(self.parameter, memory.Extent(1, 1, 2), size, rank, 4 * rank))

    def _build(self) -> Generators:
        algebra, ring = self.algebra, self.coefficients
        weights = [shifted(algebra.zero(), {i: sign}) for i, sign in self._table.weights]
        parities = [algebra.parity({i: sign}) for i, sign in self._table.weights]
        e, f = [], []
        for position, steps in enumerate(self._table.steps):
            root, lowering = algebra.simple_roots[position], []
            for upper, lower, entry in steps:
                # The relation for [e, f], at an end of the string: there one term vanishes.
                if self._table.weights[upper][1]:
                    value = algebra.pair(root, weights[upper])
                else:
                    value = algebra.pair(root, weights[lower]) * (1 if algebra.parity(root) else -1)
                if not (number := ring.number(value)):
                    raise special_value_error(self.parameter, "the vector module is not simple")
                lowering.append((lower, upper, entry * algebra.relation_sign(position) * number))
            e.append(Operator.from_entries((a, b, c * ring.power(0)) for a, b, c in steps))
            f.append(Operator.from_entries(lowering))
        return Generators(weights, parities, e, f)


class SimpleMatrices(Representation):
    """A finite-dimensional simple module, from its highest weight."""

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
        extent = extent_of(algebra, weights, self.coefficients.index)
        size, rank = sum(weights.values()), len(self.highest)
        memory.check(memory.module(self.parameter, extent, size, rank, entries))

    def _build(self) -> Generators:
        algebra, expected = self.algebra, self.dimension
        with Progress("basis vectors", expected) as progress:
            module = self.coefficients.build(algebra, self.highest, progress)
        if len(module.weights) != expected:
            found = len(module.weights)
            symptom = f"the simple module {self.label} has dimension {found}, not {expected}"
            raise special_value_error(self.parameter, symptom)
        return module
