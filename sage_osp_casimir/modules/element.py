"""A vector of an explicit module."""

from __future__ import annotations

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Element, Matrix

from ..aliases import Weight
from ..roots.refusals import refuse
from ..scalars.rational_function import convert
from . import refusals
from .checked_basis import CheckedElement


@refuse(refusals.ELEMENT, "a vector")
class ModuleVector(CheckedElement):
    """
    A combination of basis vectors, on which the quantum group and the module's matrices act.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
        sage: v = V.f(1) * V.highest_weight_vector(); v
        -v[1]
        sage: v.to_vector()
        (0, -1, 0, 0, 0)
    """

    def _acted_upon_(self, actor: Element, self_on_left: bool = False) -> ModuleVector | None:
        module = self.parent()
        if not isinstance(actor, Matrix):
            return super()._acted_upon_(actor, self_on_left)
        if self_on_left or actor.dimensions() != (module.dimension(),) * 2:
            return None
        entries, ring = dict(self), module.base_ring()
        return module.sum_of_terms(
            (i, convert(ring, value) * entries[j])
            for (i, j), value in actor.dict().items()
            if j in entries
        )

    def _common(self, what: str, values: tuple[object, ...]) -> object:
        found = {values[index] for index in self.support()}
        if len(found) != 1:
            raise ValueError(f"{self} has no {what}: it is zero or not homogeneous")
        return found.pop()

    def weight(self) -> Weight:
        """
        Return the weight of a weight vector.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().basis()[1].weight()
            epsilon[1]
        """
        return self._common("weight", self.parent().weights())

    def parity(self) -> Integer:
        """
        Return 0 for an even vector and 1 for an odd one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().basis()[0].parity()
            1
        """
        return ZZ(self._common("parity", self.parent().parities()))

    def tensor(self, *others: ModuleVector) -> ModuleVector:
        """
        Return the tensor product with vectors of other modules; ``tensor([v, w])`` calls this.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: v = OspQuantumGroup("osp(3|2)").vector_representation().basis()
            sage: tensor([v[0], v[1] + 2 * v[2]])
            v[0] # v[1] + 2*v[0] # v[2]
        """
        result = self
        for other in others:
            module, size = result.parent().tensor(other.parent()), other.parent().dimension()
            ring = module.base_ring()
            result = module.sum_of_terms(
                (i * size + j, ring(a) * ring(b)) for i, a in result for j, b in other
            )
        return result
