"""The submodule structure of an explicit module, as users ask for it."""

from __future__ import annotations

from typing import TYPE_CHECKING, TypeVar

from sage.structure.element import Matrix

from ..linear.echelon import Subspace
from ..progress import serves_requests
from . import homomorphisms, summands
from .coefficients import common_ring
from .loewy_diagram import LoewyDiagram
from .maps import ModuleMap, map_between
from .matrix_methods import Acting, MatrixMethods
from .representation import Action

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

Module = TypeVar("Module", bound="StructureMethods")


def own_module(group: Acting, module: object) -> MatrixMethods:
    """The argument, if it is a module of the quantum group."""
    if not isinstance(module, MatrixMethods):
        raise TypeError(f"expected a module of {group}, not {module!r}")
    if module.quantum_group() is not group:
        raise ValueError(f"{module} is not a module of {group}")
    return module


@serves_requests
class StructureMethods(MatrixMethods):
    """
    The methods of a module that need ranks, and so q in an exact field.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
        sage: V.is_simple()
        True
    """

    def _submodule_on(self, subspace: Subspace) -> StructureMethods:
        raise NotImplementedError

    def _beside(self, other: MatrixMethods) -> tuple[Action, Action]:
        """The two actions over one ring."""
        left, right = self.representation, own_module(self._quantum_group, other).representation
        ring = common_ring(left.coefficients, right.coefficients)
        return left.action.over(ring), right.action.over(ring)

    def module_maps(self, other: MatrixMethods) -> list[ModuleMap]:
        """
        Return a basis of the even module maps from this module to another.

        The odd ones are the even maps to ``other.parity_shift()``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: form, = V.tensor(V).module_maps(V.quantum_group().trivial_representation())
            sage: form.kernel().character()
            V(1|1) + V(0|2)
        """
        source, target = self._beside(other)
        maps = homomorphisms.homomorphisms(source, target)
        return [map_between(self, other, x, source.coefficients) for x in maps]

    def intertwiners(self, other: MatrixMethods) -> list[Matrix]:
        """
        Return the sparse matrices of the :meth:`module_maps`.

        ``matrix * vector`` never leaves the module of the vector: apply the maps instead.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: T = V.tensor(V)
            sage: len(T.intertwiners(T)), T.intertwiners(V)
            (3, [])
        """
        return [f.matrix(sparse=True) for f in self.module_maps(other)]

    def is_isomorphic(self, other: MatrixMethods) -> bool:
        """
        Return whether there is an even isomorphism to another module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.dual().is_isomorphic(V)
            True
        """
        return summands.is_isomorphic(*self._beside(other))

    def is_simple(self) -> bool:
        """
        Return whether this module is not zero, and has no other nonzero submodule.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.is_simple(), V.tensor(V).is_simple()
            (True, False)
        """
        return homomorphisms.is_simple(self._action())

    def summands(self) -> list[StructureMethods]:
        """
        Return indecomposable submodules whose direct sum is this module, from the smallest up.

        The ``lift`` of each is its embedding. In a tensor product, ``lift.matrix()`` holds the
        Clebsch-Gordan coefficients.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(4|2)").vector_representation()
            sage: [S.dimension() for S in V.tensor(V).summands()]
            [1, 17, 18]
            sage: V = OspQuantumGroup("osp(0|2)").vector_representation()
            sage: S = V.tensor(V).summands()[0]
            sage: S.lift(S.basis()[0])
            v[0] # v[1] + (-q^-2)*v[1] # v[0]
        """
        found = sorted(summands.summands(self.representation), key=len)
        return [self._submodule_on(subspace) for subspace in found]

    def socle_layers(self) -> list[StructureMethods]:
        """
        Return the socle, the socle of the quotient by it, and so on: all semisimple modules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(4|4)").vector_representation()
            sage: [[L.dimension() for L in S.socle_layers()] for S in V.tensor(V).summands()]
            [[32], [1, 30, 1]]
        """
        layers, rest = [], self
        while rest.dimension():
            layers.append(rest.socle())
            rest = rest.quotient(layers[-1])
        return layers

    def socle(self) -> StructureMethods:
        """
        Return the sum of the simple submodules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(4|4)").vector_representation()
            sage: V.tensor(V).socle().character()
            V(0,0|0,0) + V(0,0|2,0)
        """
        return self._submodule_on(homomorphisms.socle(self._action()))

    def loewy_diagram(self) -> LoewyDiagram:
        """
        Return the :meth:`socle_layers` of each of the :meth:`summands`, as a diagram.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(4|4)").vector_representation()
            sage: V.tensor(V).loewy_diagram()
                         V(0,0|0,0)
                         V(0,0|1,1)
            V(0,0|2,0) + V(0,0|0,0)
        """
        algebra = self.representation.algebra

        def names(layer: StructureMethods) -> list[str]:
            tops = homomorphisms.singular_vectors(layer.representation.action).items()
            weights = [weight for (weight, _), space in tops for _ in space]
            return [f"V{algebra.format(weight)}" for weight in sorted(weights, reverse=True)]

        return LoewyDiagram([list(map(names, S.socle_layers())) for S in self.summands()])

    def plot(self) -> Graphics:
        """
        Draw the :meth:`loewy_diagram`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.tensor(V).plot()
            Graphics object consisting of 6 graphics primitives
        """
        return self.loewy_diagram().plot()
