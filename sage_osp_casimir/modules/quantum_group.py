"""The quantum superalgebra U_q[osp(m|n)], as the source of its modules."""

from __future__ import annotations

from typing import Any

from sage.matrix.constructor import matrix
from sage.misc.cachefunc import cached_method
from sage.misc.latex import latex
from sage.structure.sage_object import SageObject
from sage.structure.unique_representation import UniqueRepresentation

from .. import memory
from ..lookup import ScalarDict
from ..progress import showing
from ..roots.cartan_type import OspCartanType
from ..roots.coordinates import node_position
from ..roots.names import refuse_bare_sizes
from ..scalars import read_parameter
from ..scalars.rational_function import divide
from .kinds import HighestWeightModule, VectorRepresentation
from .module import check_dimension


class OspQuantumGroup(UniqueRepresentation, SageObject):
    r"""
    The quantum superalgebra U_q[osp(m|n)].

    Its generators satisfy `K_i e_j K_i^{-1} = q^{(\alpha_i, \alpha_j)} e_j`, the opposite for
    `f_j`, and `[e_i, f_j] = \delta_{ij} s_i (K_i - K_i^{-1})/(q - q^{-1})` with the graded
    bracket. For the sign `s_i`, which the paper omits, see :meth:`relation_sign`.

    INPUT:

    - ``cartan_type`` -- an :class:`~.OspCartanType` or its name
    - ``q`` -- as for :class:`~.QuantumCasimir`, with `q - q^{-1}` invertible

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)"); U
        Quantum group U_q[osp(3|2)]
        sage: V = U.vector_representation()
        sage: V.tensor(U.highest_weight_module([0, 2])).dimension()
        60

    TESTS::

        sage: OspQuantumGroup("osp(3|2)", q=1)
        Traceback (most recent call last):
        ...
        ValueError: the construction fails at q = 1, a root of unity or another special value: the
        relations divide by q - 1/q, which has no inverse; use another q, or the default symbolic
        one
    """

    @staticmethod
    def __classcall__(cls: Any, cartan_type: Any, q: Any = None) -> OspQuantumGroup:
        refuse_bare_sizes("OspQuantumGroup", cartan_type, q)
        return super().__classcall__(cls, OspCartanType(cartan_type), read_parameter(q))

    def __init__(self, cartan_type: Any, q: Any = None) -> None:
        self._cartan_type, self._parameter = cartan_type, q
        if not q.is_transcendental and divide(1, q.stand_in.q**2 - 1) is None:
            raise self._root_of_unity_error("the relations divide by q - 1/q, which has no inverse")

    def __reduce__(self) -> tuple[Any, ...]:
        return OspQuantumGroup, (self._cartan_type, self._parameter.argument)

    def _name(self) -> str:
        return f"U_q[{self._cartan_type}]{self._parameter.suffix}"

    def _repr_(self) -> str:
        return f"Quantum group {self._name()}"

    def _latex_(self) -> str:
        return f"U_{{{latex(self.q())}}}[{latex(self._cartan_type)}]"

    def _root_of_unity_error(self, symptom: str) -> ValueError:
        return ValueError(
            f"the construction fails at q = {self.q()}, a root of unity or another special value: "
            f"{symptom}; use another q, or the default symbolic one"
        )

    def _vector_steps(self) -> list[list[tuple[int, int, int]]]:
        """The paper's Table 1: for each node, the (row, column, entry) of e on V."""
        borel = self._cartan_type.borel()
        last, rank = len(borel.vector_weights()) - 1, len(borel.order)
        table = []
        for node, root in enumerate(borel.simple_roots):
            is_fork = borel.shape == "D" and node == rank - 1
            row, column = node - is_fork, node + 1
            entry = (-1) ** borel.k if borel.parity(root) else -self.relation_sign(node + 1)
            steps = [(row, column, 1), (last - column, last - row, entry)]
            table.append(steps[:1] if row + column == last else steps)
        return table

    def cartan_type(self) -> OspCartanType:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("C(2)").cartan_type()
            osp(2|2)
        """
        return self._cartan_type

    def q(self) -> Any:
        """
        Return the deformation parameter.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)", q=2).q().parent()
            Rational Field
        """
        return self._parameter.q

    def relation_sign(self, i: int) -> int:
        r"""
        Return the sign `s_i` in `[e_i, f_i] = s_i (K_i - K_i^{-1})/(q - q^{-1})`.

        It is -1 on the white nodes of sp(n), and 1 elsewhere. The paper's definition has no such
        sign, but its Table 1 and its Lax operator need it.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|4)")
            sage: [U.relation_sign(i) for i in (1, 2, 3)]
            [-1, 1, 1]
        """
        borel = self._cartan_type.borel()
        root = borel.simple_roots[
            node_position(self._cartan_type, self._cartan_type.index_set(), i)
        ]
        return -1 if min(root) >= borel.l and not borel.parity(root) else 1

    @cached_method
    def vector_representation(self) -> VectorRepresentation:
        """
        Return the vector module, with the matrices of the paper's Table 1.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(4|2)").vector_representation().dimension()
            6
        """
        size, rank = self._cartan_type.m + self._cartan_type.n, self._cartan_type.rank()
        check_dimension(size)
        memory.check(memory.operators(self._parameter, memory.Shape(4, 1), rank * size, 4 * rank))
        module = VectorRepresentation(self)
        module.weights()
        return module

    def highest_weight_module(self, weight: Any, progress: bool | None = None) -> Any:
        """
        Build the finite-dimensional simple module with the given highest weight.

        INPUT:

        - ``weight`` -- a highest weight, as for :class:`~.QuantumCasimir`
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        OUTPUT: an :class:`~.OspModule`. A module larger than ``limits.max_dimension`` is refused.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(4|2)")
            sage: U.highest_weight_module([1, 0, 1]).dimension()
            18
            sage: U.highest_weight_module([1, 1, 1])
            Traceback (most recent call last):
            ...
            ValueError: the simple osp(4|2) module of highest weight epsilon[1] + epsilon[2] +
            delta[1] is infinite-dimensional: the last delta coordinate is 1, so at most 1 of the
            epsilon coordinates may be nonzero
        """
        module = HighestWeightModule(self, weight)
        module.check_size()
        with showing(progress):
            module.weights()
        return module

    @cached_method
    def braid_matrix(self) -> Any:
        r"""
        Return `\check R = P R` on `V \otimes V`, where `P` is the graded flip.

        It commutes with the quantum group, and satisfies the braid relation with ordinary
        Kronecker products. Its cubic relation has the roots :meth:`braid_eigenvalues`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: B = U.braid_matrix()
            sage: prod(B - root for root in U.braid_eigenvalues()).is_zero()
            True
        """
        V = self.vector_representation()
        size, odd, entries = V.dimension(), V.parities(), {}
        for (row, column), value in V.lax_operator().dict().items():
            a, b = divmod(row, size)
            entries[b * size + a, column] = -value if odd[a] and odd[b] else value
        result = matrix(V.base_ring(), size**2, size**2, entries, sparse=True)
        result.set_immutable()
        return result

    def braid_eigenvalues(self) -> tuple[Any, Any, Any]:
        r"""
        Return the roots `q, -q^{-1}, q^{n+1-m}` of the cubic relation of :meth:`braid_matrix`.

        They belong to the traceless symmetric, the antisymmetric and the invariant tensors.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(5|2)").braid_eigenvalues()
            (q, -q^-1, q^-2)
        """
        ring = self.vector_representation()._coefficients
        last = ring.power(self._cartan_type.n + 1 - self._cartan_type.m)
        return ring.publish(ring.power(1)), ring.publish(-ring.power(-1)), ring.publish(last)

    def braid_projectors(self) -> dict[Any, Any]:
        """
        Return the dictionary from the :meth:`braid_eigenvalues` to their spectral projectors.

        They exist when the three are distinct. For m = n they never are, and the braid matrix has
        a Jordan block.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: P = OspQuantumGroup("osp(3|2)", q=4).braid_projectors()
            sage: {root: projector.rank() for root, projector in P.items()}
            {-1/4: 12, 1: 1, 4: 12}
            sage: OspQuantumGroup("osp(2|2)").braid_projectors()
            Traceback (most recent call last):
            ...
            ValueError: the roots (q, -q^-1, q) of the cubic relation are not distinct, so the
            three spectral projectors do not exist
        """
        braid, roots, projectors = self.braid_matrix(), self.braid_eigenvalues(), {}
        for i, root in enumerate(roots):
            a, b = roots[i - 1], roots[i - 2]
            scale = divide(1, (root - a) * (root - b))
            if scale is None:
                raise ValueError(
                    f"the roots {roots} of the cubic relation are not distinct, "
                    "so the three spectral projectors do not exist"
                )
            projectors[root] = (braid - a) * (braid - b) * scale
        return ScalarDict(projectors)
