"""The vector module and the simple highest weight modules, as users see them."""

from __future__ import annotations

from typing import Any

from ..actions.highest_weight import SimpleMatrices
from ..actions.representation import Action
from ..actions.scalar_ring import special_value_error
from ..actions.vector_module import VectorMatrices
from ..support.type_aliases import QuantumGroup, Weight, WeightInput
from .module import Naming, OspModule
from .specialization import Specialization


class VectorRepresentation(OspModule):
    """
    The module on which the algebra is made of matrices, in the order of descending weights.

    For osp(m|n) it has the matrices of the paper's Table 1.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: OspQuantumGroup("osp(3|2)").vector_representation()
        Vector representation of U_q[osp(3|2)]
    """

    representation: VectorMatrices

    def __init__(self, quantum_group: QuantumGroup) -> None:
        matrices = VectorMatrices(quantum_group.description, quantum_group.parameter)
        naming = Naming("Vector representation", "V", "V")
        super().__init__(quantum_group, matrices, naming)

    def _specialized(self, change: Specialization) -> OspModule:
        return change.group.vector_representation()


class HighestWeightModule(OspModule):
    """
    A finite-dimensional simple module.

    Basis vector 0 is the highest weight vector, and each other is some `f_i` of an earlier one.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2])
        Simple module V(1|2) of U_q[osp(3|2)]
    """

    representation: SimpleMatrices

    @staticmethod
    def __classcall__(cls: type, *arguments: Any) -> OspModule:
        quantum_group, weight = arguments
        return OspModule.__classcall__(cls, quantum_group, quantum_group.description.read(weight))

    def __init__(self, quantum_group: QuantumGroup, weight: WeightInput) -> None:
        algebra = quantum_group.description
        matrices = SimpleMatrices(algebra, quantum_group.parameter, algebra.read(weight))
        naming = Naming(f"Simple module {matrices.label}", matrices.label, matrices.label)
        super().__init__(quantum_group, matrices, naming)

    def _specialized(self, change: Specialization) -> OspModule:
        group = change.group
        module = group.highest_weight_module(self.representation.highest)
        # At a special q, a basis vector can come to depend on the earlier ones, and give way to
        # another f_i v. Coordinates would then change their meaning.
        if _origins(module.representation.action) != _origins(self.representation.action):
            symptom = f"the simple module {self.naming.label} has another basis"
            raise special_value_error(group.parameter, symptom)
        return module

    def highest_weight(self) -> Weight:
        """
        Return the highest weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2]).highest_weight()
            epsilon[1] + 2*delta[1]
        """
        return self.representation.algebra.sage_weight(self.representation.highest)


def _origins(simple: Action) -> dict[int, tuple[int, int]]:
    """For each basis vector but the top, the position i and the v of the f_i v that it is."""
    origins: dict[int, tuple[int, int]] = {}
    for position, lowering in enumerate(simple.generators.f):
        for source in sorted(lowering.columns):
            # Basis vectors are numbered as they are made, so this is the first f_i v that has it.
            origins.setdefault(max(lowering[source]), (position, source))
    return origins
