"""The weights and the matrices of an explicit module."""

from __future__ import annotations

from collections import defaultdict
from typing import Protocol

from sage.misc.cachefunc import cached_method
from sage.modules.free_module_element import vector
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix, RingElement, Vector
from sage.structure.parent import Parent

from ..aliases import Number, SageType, Weight, WeightInput
from ..description import weight_dict
from ..description.superalgebra import Superalgebra, sparse
from ..linear.echelon import basis
from ..linear.operator import Operator
from ..progress import serves_requests
from ..roots.coordinates import read_half_integer
from ..scalars.parameter import Parameter
from ..scalars.quantum_dimension import quantum_superdimension
from ..scalars.rational_function import convert
from .checked_basis import CheckedBasis
from .composition import composition_factors, formal_character
from .homomorphisms import singular_vectors
from .images import HasElements, operator_of
from .lax_blocks import read_indices
from .monodromy import Lax, Monodromy
from .r_matrix import monodromy
from .representation import Action, Representation


class Acting(HasElements, Protocol):
    """What a module needs of its quantum group."""

    description: Superalgebra
    parameter: Parameter
    name: str

    def __call__(self, value: object) -> RingElement: ...
    def vector_representation(self) -> MatrixMethods: ...
    def highest_weight_module(self, weight: WeightInput) -> MatrixMethods: ...
    def _at(self, q: RingElement) -> Acting: ...


@serves_requests
class MatrixMethods(CheckedBasis):
    """
    The methods of a module that give its weights and matrices.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: OspQuantumGroup("osp(3|2)").vector_representation().e(1).dimensions()
        (5, 5)
    """

    representation: Representation
    _quantum_group: Acting

    def _action(self) -> Action:
        return self.representation.action

    def _position(self, node: int) -> int:
        return self.representation.algebra.position(node)

    def _matrix(self, operator: Operator) -> Matrix:
        return self.representation.coefficients.matrix(operator, self.dimension())

    def _lax(self) -> Monodromy:
        vector_module = self._quantum_group.vector_representation()
        return monodromy(vector_module.representation, self.representation)

    def _matrix_on_vector_tensor(self, operator: Operator) -> Matrix:
        return self._lax().coefficients.matrix(operator, self._lax().size)

    def quantum_group(self) -> Acting:
        """
        Return the quantum group that acts.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().quantum_group()
            Quantum group U_q[osp(3|2)]
        """
        return self._quantum_group

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().cartan_type()
            osp(3|2)
        """
        return self.representation.algebra.cartan_type

    def base_ring(self) -> Parent:
        """
        Return the ring of the matrix entries, which holds the roots of q that the coproduct needs.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().base_ring()
            Field of rational functions in fractional powers of q over Integer Ring
            sage: OspQuantumGroup("osp(3|2)", q=4).vector_representation().base_ring()
            Rational Field
        """
        return self.representation.coefficients.public_ring

    @cached_method
    def weights(self) -> tuple[Weight, ...]:
        """
        Return the weights of the basis vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().weights()
            (delta[1], epsilon[1], 0, -epsilon[1], -delta[1])
        """
        action = self._action()
        shown = {weight: action.algebra.sage_weight(weight) for weight in action.multiplicities}
        return tuple(shown[weight] for weight in action.weights)

    @cached_method
    def parities(self) -> tuple[Integer, ...]:
        """
        Return the parities of the basis vectors; see :doc:`conventions`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().parities()
            (1, 0, 0, 0, 1)
        """
        return tuple(map(ZZ, self._action().parities))

    def dimension(self) -> Integer:
        """
        Return the dimension.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(4|2)").highest_weight_module([0, 0, 2]).dimension()
            17
        """
        return ZZ(self.representation.dimension)

    def superdimension(self) -> Integer:
        """
        Return the number of even basis vectors minus the number of odd ones.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|4)").vector_representation().superdimension()
            -1
        """
        return self.dimension() - 2 * sum(self.parities())

    def quantum_superdimension(self) -> RingElement:
        r"""
        Return the supertrace of `q^{2\rho}`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(5|2)").vector_representation().quantum_superdimension()
            q^-1 + 1 + q
        """
        action, algebra = self._action(), self.representation.algebra
        terms = [
            (2 * algebra.pair(sparse(weight), algebra.rho), (-1) ** parity)
            for weight, parity in zip(action.weights, action.parities)
        ]
        return quantum_superdimension(
            self._quantum_group.parameter, terms, self.representation.unit
        )

    def character(self) -> RingElement:
        """
        Return the formal character: the weights, as a sum of simple characters for generic q.

        At a root of unity its terms need not be the :meth:`composition_factors`, and a submodule
        or a quotient may have no formal character, which is an error.

        A character forgets parity, so a module and its :meth:`~.OspModule.parity_shift` have the
        same. As ``module=`` of a :class:`~.QuantumCasimir` it stands for the simple modules that
        ``highest_weight_module`` builds, and so it can give other invariants than the module does.

        OUTPUT: an element of :class:`~.OspCharacterRing` for osp(m|n), of Sage's
        ``WeylCharacterRing`` for an ordinary type, and otherwise a :class:`~.PlainCharacter`

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.tensor(V).character()
            V(0|0) + V(1|1) + V(0|2)
        """
        return formal_character(self._action())

    def composition_factors(self) -> dict[Weight, Integer]:
        """
        Return the highest weights of the composition factors at this q, with their multiplicities.

        Factors that differ only in parity are counted together. At a root of unity a highest
        weight need not be dominant. A q that may be a root of unity must lie in an exact field.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("A1").vector_representation()
            sage: V.tensor(V).composition_factors()
            {(1, 1): 1, (2, 0): 1}
            sage: V = OspQuantumGroup("A1", q=CyclotomicField(4).gen()).vector_representation()
            sage: V.tensor(V).composition_factors()
            {(1, 1): 2, (2, 0): 1, (0, 2): 1}
        """
        algebra, factors = self.representation.algebra, composition_factors(self._action())
        tops = sorted(factors, key=lambda top: (algebra.height(top), top), reverse=True)
        return weight_dict(
            algebra, ((algebra.sage_weight(top), ZZ(factors[top].multiplicity)) for top in tops)
        )

    @cached_method
    def e(self, i: int) -> Matrix:
        """
        Return the matrix of the raising generator at node ``i``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().e(1)
            [ 0  1  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0 -1]
            [ 0  0  0  0  0]
        """
        return self._matrix(self._action().e(self._position(i)))

    @cached_method
    def f(self, i: int) -> Matrix:
        """
        Return the matrix of the lowering generator at node ``i``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().f(1)
            [ 0  0  0  0  0]
            [-1  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0 -1  0]
        """
        return self._matrix(self._action().f(self._position(i)))

    def K(self, i: int, power: Number = 1) -> Matrix:
        r"""
        Return the matrix of `K_i = q^{h_i}`, which is `q^{(\alpha_i, \mu)}` on weight `\mu`.

        INPUT:

        - ``i`` -- a node
        - ``power`` -- an integer or half-integer to raise it to

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").vector_representation().K(1, 1/2)
            [q^(-1/2)        0        0]
            [       0        1        0]
            [       0        0  q^(1/2)]
        """
        power = read_half_integer(power)
        root = self.representation.algebra.simple_roots[self._position(i)]
        return self._matrix(self._action().cartan(root, power))

    def h(self, i: int) -> Matrix:
        r"""
        Return the matrix of `h_i`, which is `(\alpha_i, \mu)` on weight `\mu`.

        At q = 1 it takes the place of `K_i`: there `[e_i, f_i] = s_i h_i`. It is refused if the
        characteristic of the base ring divides the denominator of some `(\alpha_i, \mu)`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)", q=1).vector_representation()
            sage: V.h(1).diagonal(), V.e(1) * V.f(1) + V.f(1) * V.e(1) == V.h(1)
            ([-1, 0, 1], True)
        """
        algebra, ring = self.representation.algebra, self.representation.coefficients.ring
        root = algebra.simple_roots[self._position(i)]
        values = (convert(ring, algebra.pair(root, weight)) for weight in self._action().weights)
        return self._matrix(Operator.from_entries((j, j, x) for j, x in enumerate(values) if x))

    def highest_weight_vectors(self) -> dict[Weight, list[Vector]]:
        """
        Return a basis of the vectors that every `e_i` kills, as a dictionary by weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)").vector_representation()
            sage: V.tensor(V).highest_weight_vectors()
            {0: [(0, 0, -q, 0, q^(1/2), 0, 1, 0, 0)],
             delta[1]: [(0, q, 0, 1, 0, 0, 0, 0, 0)],
             2*delta[1]: [(1, 0, 0, 0, 0, 0, 0, 0, 0)]}
        """
        action, ring = self._action(), self.representation.coefficients
        found = [
            v for space in singular_vectors(action).values() for v in basis(space, ring.power(0))
        ]
        vectors = defaultdict(list)
        for entries in sorted(found, key=max):
            published = {v: ring.publish(value) for v, value in entries.items()}
            column = vector(self.base_ring(), action.dimension, published, sparse=True)
            vectors[self.weights()[max(entries)]].append(column)
        return weight_dict(action.algebra, vectors.items())

    def matrix(self, x: RingElement) -> Matrix:
        """
        Return the matrix of an element of the quantum group.

        OUTPUT: a sparse matrix over the base ring, or over one with a higher root of q if a
        Cartan element needs it

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: W = U.highest_weight_module([1/2, 1])
            sage: W.matrix(U.e(2) * U.e(1) * U.f(1)) == W.e(2) * W.e(1) * W.f(1)
            True
        """
        group = self._quantum_group
        ring, operator = operator_of(dict(group(x)), group, self.representation)
        return ring.matrix(operator, self.dimension())

    def sigma(self, b: int, a: int) -> Matrix:
        r"""
        Return the matrix of the paper's `\hat\sigma_{ba}`, which has weight `w_b - w_a`.

        INPUT:

        - ``b``, ``a`` -- distinct positions, from 0, in the basis of the vector module

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|0)").vector_representation().sigma(0, 2)
            [     0      0 -1 + q]
            [     0      0      0]
            [     0      0      0]
        """
        key = read_indices(b, a, self._quantum_group.vector_representation().dimension())
        lax = self._lax()
        if not isinstance(lax, Lax):
            raise ValueError("an exceptional algebra has no operators sigma: see lax_operator()")
        return self._matrix(lax.sigma(*key))

    def lax_operator(self) -> Matrix:
        r"""
        Return the matrix of `R` on `V \otimes W`, where `V` is the vector module and `W` this one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: R = OspQuantumGroup("osp(0|2)").vector_representation().lax_operator(); R
            [      q^-1          0          0          0]
            [         0          q          0          0]
            [         0 q^-1 - q^3          q          0]
            [         0          0          0       q^-1]
        """
        return self._matrix_on_vector_tensor(
            self._lax().coefficients.undeformed(self._lax().r_matrix())
        )

    def opposite_lax_operator(self) -> Matrix:
        r"""
        Return the matrix of `R^T` on `V \otimes W`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(0|2)").vector_representation().opposite_lax_operator()
            [      q^-1          0          0          0]
            [         0          q q^-1 - q^3          0]
            [         0          0          q          0]
            [         0          0          0       q^-1]
        """
        return self._matrix_on_vector_tensor(
            self._lax().coefficients.undeformed(self._lax().opposite())
        )

    def characteristic_matrix(self) -> Matrix:
        r"""
        Return the matrix of `A = (R^T R - 1)/(q - q^{-1})` on `V \otimes W`, or its limit at q = 1.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(0|2)", q=4).vector_representation()
            sage: V.characteristic_matrix().eigenvalues()
            [1092, -1/4, -1/4, -1/4]
        """
        return self._matrix_on_vector_tensor(self._lax().characteristic)
