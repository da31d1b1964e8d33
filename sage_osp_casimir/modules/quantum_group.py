"""A quantum superalgebra, as the source of its modules."""

from __future__ import annotations

from copy import copy

from sage.misc.cachefunc import cached_method
from sage.misc.latex import latex
from sage.structure.element import Matrix, RingElement
from sage.structure.sage_object import SageObject
from sage.structure.unique_representation import UniqueRepresentation

from ..aliases import AlgebraInput, Reduction, SageType, WeightInput
from ..description import describe
from ..linear.operator import Diagonal, Operator
from ..lookup import ScalarDict
from ..progress import showing
from ..roots.names import read_algebra, refuse_bare_sizes
from ..scalars import read_parameter
from ..scalars.parameter import Parameter
from ..scalars.rational_function import divide
from .coefficients import coefficients_for
from .module import OspModule, own_module
from .monodromy import Monodromy
from .r_matrix import UniversalMonodromy, monodromy
from .simple_modules import HighestWeightModule, VectorRepresentation


class OspQuantumGroup(UniqueRepresentation, SageObject):
    r"""
    The quantum superalgebra U_q[osp(m|n)], or that of any other algebra that has invariants here.

    Its generators satisfy `K_i e_j K_i^{-1} = q^{(\alpha_i, \alpha_j)} e_j`, the opposite for
    `f_j`, and `[e_i, f_j] = \delta_{ij} s_i (K_i - K_i^{-1})/(q - q^{-1})` with the graded
    bracket. For the sign `s_i`, which the paper omits, see :meth:`relation_sign`.

    INPUT:

    - ``cartan_type`` -- an algebra, as for :class:`~.QuantumCasimir`
    - ``q`` -- as for :class:`~.QuantumCasimir`, with `q - q^{-1}` invertible; or 1, in
      characteristic 0, for the Lie superalgebra itself

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)"); U
        Quantum group U_q[osp(3|2)]
        sage: V = U.vector_representation()
        sage: V.tensor(U.highest_weight_module([0, 2])).dimension()
        60

    TESTS::

        sage: OspQuantumGroup("osp(3|2)", q=-1)
        Traceback (most recent call last):
        ...
        ValueError: the construction fails at q = -1, a root of unity or another special value: the
        relations divide by q - 1/q, which has no inverse; use another q, or the default symbolic
        one
    """

    @staticmethod
    def __classcall__(
        cls: type, cartan_type: AlgebraInput, q: RingElement | None = None
    ) -> OspQuantumGroup:
        refuse_bare_sizes("OspQuantumGroup", cartan_type, q)
        return UniqueRepresentation.__classcall__(cls, read_algebra(cartan_type), read_parameter(q))

    def __init__(self, cartan_type: AlgebraInput, q: Parameter | None = None) -> None:
        assert q is not None
        self.description, self.parameter = describe(read_algebra(cartan_type)), q
        self.name = f"U_q[{cartan_type}]{q.suffix}"
        # This refuses a q at which the relations make no sense.
        coefficients_for(q, 1)

    def __reduce__(self) -> Reduction:
        return OspQuantumGroup, (str(self.description.name), self.parameter.argument)

    def _repr_(self) -> str:
        return f"Quantum group {self.name}"

    def _latex_(self) -> str:
        return f"U_{{{latex(self.q())}}}[{self.description.latex()}]"

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type, or ``None`` if there is none.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("C(2)").cartan_type()
            osp(2|2)
        """
        return self.description.cartan_type

    def index_set(self) -> tuple[int, ...]:
        """
        Return the nodes, which are those of the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").index_set(), OspQuantumGroup("gl(2|2)").index_set()
            ((1, 2), (-1, 0, 1))
        """
        return tuple(self.description.nodes)

    def q(self) -> RingElement:
        """
        Return the deformation parameter.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)", q=2).q().parent()
            Rational Field
        """
        return self.parameter.q

    def relation_sign(self, i: int) -> int:
        r"""
        Return the sign `s_i` in `[e_i, f_i] = s_i (K_i - K_i^{-1})/(q - q^{-1})`.

        It is -1 on the white nodes of negative norm, those of sp(n), and 1 elsewhere. The paper's
        definition has no such sign, but its Table 1 and its Lax operator need it.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|4)")
            sage: [U.relation_sign(i) for i in (1, 2, 3)]
            [-1, 1, 1]
        """
        return self.description.relation_sign(self.description.position(i))

    @cached_method
    def vector_representation(self) -> OspModule:
        """
        Return the vector module, with the matrices of the paper's Table 1.

        For an exceptional algebra it is the module from which invariants are made by default.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(4|2)").vector_representation().dimension()
            6
        """
        if self.description.vector is None:
            return self.highest_weight_module(self.description.default_weight)
        module = VectorRepresentation(self)
        module.representation.check_size()
        # Building it refuses a special q.
        module.dimension()
        return module

    def highest_weight_module(
        self, weight: WeightInput, progress: bool | None = None
    ) -> HighestWeightModule:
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
        module.representation.check_size()
        with showing(progress):
            module.dimension()
        return module

    def _monodromy(self, first: OspModule | None, second: OspModule | None) -> Monodromy:
        if first is None and second is None:
            return monodromy(*[self.vector_representation().representation] * 2)
        modules = [second if first is None else first, first if second is None else second]
        return UniversalMonodromy(*(own_module(self, W).representation for W in modules))

    def R_matrix(self, first: OspModule | None = None, second: OspModule | None = None) -> Matrix:
        r"""
        Return the universal R-matrix on ``first.tensor(second)``.

        It satisfies `R \Delta(x) = \Delta^T(x) R`, lowers in the first place and raises in the
        second. On the vector module and any other it is the Lax operator.

        INPUT:

        - ``first``, ``second`` -- explicit modules; one that is left out is the other, or else
          the vector module

        OUTPUT: a sparse matrix, over a ring that holds `q^{(\mu, \nu)}` for their weights

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("B1")
            sage: S = U.highest_weight_module([1/2])
            sage: U.R_matrix(S, S).diagonal()
            [q^(1/4), q^(-1/4), q^(-1/4), q^(1/4)]
        """
        R = self._monodromy(first, second)
        return R.coefficients.matrix(R.coefficients.undeformed(R.r_matrix()), R.size)

    def braid_matrix(
        self, first: OspModule | None = None, second: OspModule | None = None
    ) -> Matrix:
        r"""
        Return `\check R = P R`, where `P` is the graded flip, for modules as in :meth:`R_matrix`.

        It is a module map to ``second.tensor(first)``, and satisfies the braid relation with
        ordinary Kronecker products. On `V \otimes V` it has the :meth:`braid_eigenvalues`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: B = U.braid_matrix()
            sage: prod(B - root for root in U.braid_eigenvalues()).is_zero()
            True
        """
        R = self._monodromy(first, second)
        return R.coefficients.matrix(R.braid(), R.size)

    def braid_eigenvalues(self) -> tuple[RingElement, ...]:
        r"""
        Return the roots `q, -q^{-1}, q^{n+1-m}` of the cubic relation of :meth:`braid_matrix`.

        They belong to the traceless symmetric, the antisymmetric and the invariant tensors. For
        type C the last is `-q^{-n-1}`, and gl(m|n) has only the first two.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(5|2)").braid_eigenvalues()
            (q, -q^-1, q^-2)
        """
        ring = self.vector_representation().representation.coefficients
        return tuple(map(ring.publish, self._braid_roots()))

    def _braid_roots(self) -> list[RingElement]:
        algebra, power = (
            self.description,
            self.vector_representation().representation.coefficients.power,
        )
        if algebra.vector is None:
            raise ValueError(f"no relation is tabulated for {algebra.name}: see braid_matrix()")
        roots, twist = [power(1), -power(-1)], algebra.vector.twist
        return roots + [twist * power(-algebra.casimir(algebra.default_weight))] * abs(twist)

    def braid_projectors(self) -> dict[RingElement, Matrix]:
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
        V, roots, projectors = self.vector_representation().representation, self._braid_roots(), {}
        ring, size, braid = V.coefficients, V.dimension**2, monodromy(V, V).braid()
        for i, root in enumerate(roots):
            projector: Operator = Diagonal([ring.power(0)] * size)
            for other in roots[:i] + roots[i + 1 :]:
                scale = divide(1, root - other)
                if scale is None:
                    count, degree = ("three", "cubic") if len(roots) == 3 else ("two", "quadratic")
                    raise ValueError(
                        f"the roots {self.braid_eigenvalues()} of the {degree} relation are not "
                        f"distinct, so the {count} spectral projectors do not exist"
                    )
                projector = (braid * projector - projector * other) * scale
            projectors[ring.publish(root)] = copy(ring.matrix(projector, size))
        return ScalarDict(projectors)
