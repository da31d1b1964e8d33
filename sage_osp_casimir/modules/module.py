"""
Explicit modules as Sage objects, and the ways to make one from others.

An :class:`OspModule` is the Sage parent of a finite-dimensional module with a basis of weight
vectors. Its methods read their arguments and wrap their results. The matrices come from the
package ``actions``, R from ``braiding``, and maps and submodules from ``structure``.

Each subclass here is one construction: a tensor product, a dual, a parity shift, a direct sum, a
submodule or a quotient. It is cached, and is saved, by the arguments of its class.

EXAMPLES::

    sage: from sage_osp_casimir import QuantumSupergroup
    sage: V = QuantumSupergroup("osp(1|2)").vector_representation()
    sage: T = V.tensor(V.dual()); T
    Tensor product V # V^* of U_q[osp(1|2)]
    sage: [S.dimension() for S in T.summands()]
    [1, 3, 5]

.. SEEALSO:: ``modules/simple_modules.py``, for the modules from which these are made
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import reduce
from itertools import chain
from math import prod
from numbers import Integral
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

from sage.categories.category import Category
from sage.categories.commutative_additive_groups import CommutativeAdditiveGroups
from sage.categories.finite_sets import FiniteSets
from sage.categories.homset import Hom
from sage.categories.map import Map
from sage.categories.modules import Modules
from sage.categories.morphism import Morphism
from sage.categories.sets_with_partial_maps import SetsWithPartialMaps
from sage.combinat.free_module import CombinatorialFreeModule
from sage.matrix.special import diagonal_matrix
from sage.misc.cachefunc import cached_method, weak_cached_function
from sage.misc.classcall_metaclass import typecall
from sage.misc.latex import latex
from sage.misc.lazy_attribute import lazy_attribute
from sage.misc.prandom import randrange
from sage.modules.free_module_element import vector
from sage.rings.infinity import PlusInfinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import Matrix, RingElement, Vector, parent
from sage.structure.parent import Parent
from sage.symbolic.ring import SR

from ..characters.simple_weights import check_dimension
from ..rings.echelon import Subspace, basis, converted
from ..rings.floating import is_floating
from ..rings.form import in_sage_ring, symbols_of
from ..rings.parameter import quantum_superdimension
from ..rings.scalar_ring import ScalarRing, common_ring, sums_of_terms
from ..rings.sparse import Operator
from ..rings.sparse import Vector as SparseVector
from ..roots.coordinates import Coordinates, is_sequence, read_half_integer, read_natural, sparse
from ..roots.families import weight_dict
from ..roots.general_weights import difference, read_general_weight
from ..roots.type_a import warn_of_sums, weights_meant
from ..support.arguments import read_flag
from ..support.progress import serves_requests
from ..support.refusing import refuse
from ..support.size_limits import check_limit
from ..support.type_aliases import Number, QuantumGroup, Reduction, SageType, Weight, WeightInput
from . import refusals
from .actions.floating_checks import check_ranks
from .actions.of_elements import operator_of
from .actions.representation import Action, Representation
from .actions.subquotient import SubquotientMatrices, generated
from .actions.sums_and_duals import DualMatrices, ShiftedMatrices, SumMatrices
from .actions.tensor_product import TensorMatrices
from .braiding.lax_operator import Lax, read_indices
from .braiding.monodromy import Monodromy
from .braiding.universal_r_matrix import monodromy
from .checked_basis import CheckedBasis
from .links.invariant import partial_trace, ribbon_exponents, twist
from .links.reading import LinkInput
from .loewy_diagram import LoewyDiagram
from .maps import MapSpace, ModuleMap, Retraction, is_linear_map_of, map_between
from .module_vector import ModuleVector, entries_of, vector_in
from .specialization import Specialization
from .structure import constituents, homomorphisms, inclusions, summands
from .structure.contravariant import gram_operator
from .structure.homomorphisms import have_several_sums, without_trace
from .structure.singular_vectors import singular_among, singular_vectors
from .structure.squares import square

if TYPE_CHECKING:
    from sage.plot.graphics import Graphics

Module = TypeVar("Module", bound="OspModule")
_OPTIONS_OF_SPECIAL_MAPS = {"function", "triangular", "unitriangular", "position", "zero"}


class Naming(NamedTuple):
    """How a module prints: by itself, inside the name of another, and in LaTeX."""

    title: str
    label: str
    latex: str


@refuse(refusals.MODULE, "a module")
@serves_requests
class OspModule(CheckedBasis):
    r"""
    A finite-dimensional module of a quantum group, with a basis of weight vectors.

    It is a Sage module with a basis, whose keys count from 0. Matrices are sparse and immutable,
    and act on column vectors. In a tensor product, basis vector
    ``i * dim(W) + j`` is `v_i \otimes w_j`, and the graded signs are part of the matrix, so that
    operators compose by the ordinary matrix product.

    Submodules of one module are equal when they are the same subspace, even in different bases.
    Their vectors then convert into each other, and can be added and compared.

    The methods that find submodules or maps compute ranks. They need q in an exact field, or a
    floating q that is no root of unity; see :doc:`rings`.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: W = OspQuantumGroup("osp(3|2)").highest_weight_module([1/2, 1]); W
        Simple module V(1/2|1) of U_q[osp(3|2)]
        sage: W.dimension(), W.superdimension()
        (8, 0)
        sage: q = W.base_ring().gen()
        sage: W.e(1) * W.f(1) + W.f(1) * W.e(1) == (W.K(1) - W.K(1, -1)) / (q - 1/q)
        True
    """

    Element = ModuleVector
    representation: Representation

    # Identity, comparison and printing

    @staticmethod
    def __classcall__(cls: type, *arguments: object) -> OspModule:
        # Equal modules can have different bases, so those among the arguments count by identity.
        identities = tuple(id(value) for value in arguments if isinstance(value, OspModule))
        return _remembered(cls, arguments, identities)

    def __init__(
        self, quantum_group: QuantumGroup, matrices: Representation, naming: Naming, kind: str = ""
    ) -> None:
        self._quantum_group, self.representation, self.naming = quantum_group, matrices, naming
        self._has_symbols = bool(matrices.symbols)
        ring = matrices.scalar_ring.public_ring
        category = Modules(ring).WithBasis().FiniteDimensional()
        category = getattr(category, kind)() if kind else category
        keys = range(matrices.dimension)
        CombinatorialFreeModule.__init__(self, ring, keys, category=category, prefix="v")

    def __reduce__(self) -> Reduction:
        return self._constructor_call

    def __eq__(self, other: object) -> bool:
        return isinstance(other, OspModule) and inclusions.are_equal(
            self.representation, other.representation
        )

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return inclusions.fingerprint(self.representation)

    def __le__(self, other: object) -> bool:
        return self.is_submodule(other) if isinstance(other, OspModule) else NotImplemented

    def __lt__(self, other: object) -> bool:
        if not isinstance(other, OspModule):
            return NotImplemented
        return self.dimension() < other.dimension() and self.is_submodule(other)

    def _repr_(self) -> str:
        return f"{self.naming.title} of {self._quantum_group.name}"

    def _latex_(self) -> str:
        return self.naming.latex

    # What the module is

    def quantum_group(self) -> QuantumGroup:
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
        return self.representation.scalar_ring.public_ring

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

        .. SEEALSO:: :meth:`superdimension`, :meth:`quantum_trace`
        """
        action, algebra = self._action(), self.representation.algebra
        terms = [
            (2 * algebra.pair(sparse(weight), algebra.rho), (-1) ** parity)
            for weight, parity in zip(action.weights, action.parities)
        ]
        if (ring := action.scalar_ring).symbols:
            return ring.from_formal(sum(sign * ring.formal.power(x) for x, sign in terms))
        return quantum_superdimension(
            self._quantum_group.parameter, terms, self.representation.unit
        )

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

    def character(self) -> RingElement:
        """
        Return the formal character: the weights, as a sum of simple characters for generic q.

        At a root of unity its terms need not be the :meth:`composition_factors`, and a submodule
        or a quotient may have no formal character, which is an error.

        A character forgets parity, so a module and its :meth:`~.OspModule.parity_shift` have the
        same. As ``module=`` of a :class:`~.QuantumCasimir` it stands for the simple modules that
        ``highest_weight_module`` builds, and so it can give other invariants than the module does.

        OUTPUT: an element of :class:`~.SuperCharacterRing`, which for an ordinary type is Sage's
        ``WeylCharacterRing``

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.tensor(V).character()
            V(0|0) + V(1|1) + V(0|2)
        """
        return constituents.formal_character(self._action())

    def is_finite(self) -> bool:
        """
        Return whether there are finitely many vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)").vector_representation()
            sage: V.is_finite(), V.submodule([]).is_finite()
            (False, True)
        """
        return not self.dimension() or self.base_ring() in FiniteSets()

    def cardinality(self) -> Integer | PlusInfinity:
        """
        Return the number of vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1", q=GF(7)(2)).vector_representation().cardinality()
            49
        """
        return self.base_ring().cardinality() ** self.dimension() if self.dimension() else ZZ.one()

    def subs(self, *value: object, **named: object) -> OspModule:
        """
        Return the module at given values of q or of its symbols, with the same basis.

        It is refused if a matrix or the basis of a submodule has a pole there, or if a simple
        module from which this one is made becomes smaller.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: S = QuantumSupergroup("B1").vector_representation().exterior_square()
            sage: S.subs(q=1)
            Submodule of dimension 3 of V # V of U_q[B1] at q = 1 in Integer Ring
        """
        symbols = self.representation.symbols
        return self._specialized(Specialization(self._quantum_group, value, named, (), symbols))

    def _specialized(self, change: Specialization) -> OspModule:
        """The same construction, from the same modules at the new q."""
        constructor, modules = self._constructor_call
        return constructor(*(module._specialized(change) for module in modules))

    # Vectors, and how they pass between related modules

    def __contains__(self, value: object) -> bool:
        if isinstance(value, ModuleVector):
            return self._holds(value.parent()) or self._carried(value) is not None
        return isinstance(value, Integral) and not value

    def _key(self, key: Hashable) -> int:
        if not (isinstance(key, Integral) and 0 <= key < self.representation.dimension):
            raise ValueError(
                f"{key!r} is no key of the basis of {self}: "
                f"they are the integers in range({self.dimension()})"
            )
        return int(key)

    def _element_constructor_(self, value: object) -> ModuleVector:
        if is_sequence(value):
            return self.from_vector(cast("Sequence[RingElement]", value))
        if isinstance(value, ModuleVector):
            return self._from_other_module(value)
        if isinstance(value, (Integral, RingElement)) and not value:
            return self.zero()
        raise TypeError(f"expected a vector of {self} or a list of coordinates, not {value!r}")

    def _is_sibling(self, other: object) -> bool:
        return isinstance(other, OspModule) and other.quantum_group() is self._quantum_group

    def _holds(self, other: OspModule) -> bool:
        """Whether the other is made as a submodule of this one, or of one of its submodules."""
        return self.representation in inclusions.ambient_modules(other.representation)

    def _carried(self, vector: ModuleVector) -> ModuleVector | None:
        """A vector of another module, if it lies in this one."""
        source, target = vector.parent().representation, self.representation
        if not inclusions.have_same_whole(source, target):
            return None
        ring = common_ring(source.scalar_ring, target.scalar_ring).rounded
        entries = inclusions.carry(entries_of(vector, ring), source, target, ring)
        return None if entries is None else vector_in(self, entries, ring)

    def _from_other_module(self, vector: ModuleVector) -> ModuleVector:
        if (result := self._carried(vector)) is not None:
            return result
        if inclusions.have_same_whole(vector.parent().representation, self.representation):
            raise ValueError(f"{vector} is not in the submodule")
        raise TypeError(f"{vector} lies in {vector.parent()}, not in {self}")

    def _coerce_map_from_(self, other: Parent) -> ModuleMap | None:
        if not self._is_sibling(other):
            return None
        source, target = other.representation, self.representation
        # Only a module that is made from the same one has roots of q that meet ours for certain.
        if not inclusions.have_same_origin(source, target):
            return None
        ring = common_ring(source.scalar_ring, target.scalar_ring)
        operator = inclusions.natural_map(source, target, ring)
        return None if operator is None else map_between(other, self, operator, ring)

    def _pushout_(self, other: Parent) -> OspModule | None:
        """The innermost of the modules around this one that holds the other too."""
        if not self._is_sibling(other):
            return None
        outer = self
        while isinstance(outer, Submodule) and not outer._holds(other):
            outer = outer.ambient()
        is_shared = inclusions.have_same_whole(other.representation, outer.representation)
        return outer if is_shared else None

    def from_vector(
        self, vector: Sequence[RingElement], order: Sequence[int] | None = None, coerce: bool = True
    ) -> ModuleVector:
        """
        Return the element with the given coordinates, on the keys in ``order`` if that is given.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").vector_representation().from_vector(vector([1, 0, 2]))
            v[0] + 2*v[2]
        """
        keys = range(self.dimension()) if order is None else order
        return self.sum_of_terms((key, x) for key, x in self._paired_with_keys(vector, keys) if x)

    def set_order(self, order: Sequence[int]) -> None:
        """
        Refuse to reorder the basis, as coordinates would then disagree with the matrices.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").vector_representation().set_order([2, 1, 0])
            Traceback (most recent call last):
            ...
            ValueError: the matrices of a module fix the order of its basis: permute the coordinates
        """
        if list(order) != list(range(self.dimension())):
            raise ValueError(
                "the matrices of a module fix the order of its basis: permute the coordinates"
            )
        super().set_order(order)

    def random_element(self, n: int = 2) -> ModuleVector:
        """
        Return a random combination of ``n`` basis vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: len(OspQuantumGroup("osp(3|2)").vector_representation().random_element()) <= 2
            True
        """
        count = read_natural(n, "the number of terms")
        ring = self.representation.scalar_ring.rounded
        check_limit("max_terms", count, "this takes {} terms")
        keys = [randrange(self.dimension()) for _ in range(count if self.dimension() else 0)]
        scalars = ZZ if ring.working_ring is SR else ring.working_ring
        return self.sum_of_terms((key, ring.restore(scalars.random_element())) for key in keys)

    def highest_weight_vector(self) -> ModuleVector:
        """
        Return the basis vector of the highest weight, if there is just one such vector.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.tensor(V).highest_weight_vector()
            v[0] # v[0]
        """
        heights = list(map(self.representation.algebra.height, self._action().weights))
        if not heights or heights.count(max(heights)) > 1:
            raise ValueError(f"{self} has no single top: see highest_weight_vectors()")
        return self.monomial(heights.index(max(heights)))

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

        .. SEEALSO:: :meth:`singular_vectors`, for those of one weight as elements of the module
        """
        action, ring = self._ranked_action(), self.representation.scalar_ring
        spaces = singular_vectors(action).values()
        found = [v for space in spaces for v in basis(space, ring.power(0))]
        vectors = defaultdict(list)
        for entries in sorted(found, key=max):
            published = {v: ring.publish(value) for v, value in entries.items()}
            column = vector(self.base_ring(), action.dimension, published, sparse=True)
            vectors[action.weights[max(entries)]].append(column)
        return weight_dict(action.algebra, vectors.items())

    def _indices_at(self, weight: Coordinates) -> list[int]:
        action = self._action()
        same = {w for w in action.multiplicities if not any(difference(w, weight))}
        return [i for i, w in enumerate(action.weights) if w in same]

    def _sums(self) -> set[Number]:
        """The coordinate sums of the weights."""
        return set(map(sum, self._action().multiplicities))

    def _indices_of_weight(self, weight: WeightInput) -> list[int]:
        algebra = self.representation.algebra
        mu = read_general_weight(algebra, weight, self._quantum_group.parameter)
        meant = weights_meant(algebra, weight, mu, self._sums, self._indices_at)
        return sorted(i for lift in meant for i in self._indices_at(lift))

    def homogeneous_component_basis(self, weight: WeightInput) -> list[ModuleVector]:
        """
        Return the basis vectors of a weight.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("A1").vector_representation()
            sage: V.tensor(V).homogeneous_component_basis([1, 1])
            [v[0] # v[1], v[1] # v[0]]
        """
        return list(map(self.monomial, self._indices_of_weight(weight)))

    def singular_vectors(self, weight: WeightInput) -> list[ModuleVector]:
        """
        Return a basis of the vectors of a weight that every `e_i` kills.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(1|1)").kac_module([0, 0]).singular_vectors([-1, 1])
            [v[1]]
        """
        return self._singular_among(self._indices_of_weight(weight))

    def _singular_among(self, indices: list[int]) -> list[ModuleVector]:
        ring = self.representation.scalar_ring
        space = singular_among(self._ranked_action(), indices)
        return [vector_in(self, v, ring) for v in basis(space, ring.power(0))]

    def _singular_at(self, weight: Coordinates) -> list[ModuleVector]:
        """The singular vectors with these very coordinates."""
        return self._singular_among(self._indices_at(weight))

    def contravariant_form(self, x: ModuleVector, y: ModuleVector) -> RingElement:
        """
        Return the symmetric bilinear form with `(f_i x, y) = (x, e_i y)`, with no graded sign.

        A highest weight vector has the norm 1. On a tensor product the form is the product of those
        on the factors, and on a submodule it is the restriction. A dual, or a quotient to which it
        does not descend, has one if a single highest weight vector of norm 1 fixes it.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: W = QuantumSupergroup("gl(2|1)").simple_module([0, 0, var("a")])
            sage: v = W.f(0) * W.highest_weight_vector()
            sage: W.contravariant_form(v, v)
            (q^(a + 1) - q^(-a + 1))/(q^2 - 1)

        ALGORITHM:

        On a highest weight module this is the Shapovalov form, and its definition is a recursion
        over the basis. A form that is not inherited is found as a module map to the module on the
        linear functionals in which `e_i` and `f_i` change places.

        .. SEEALSO:: :meth:`gram_matrix`
        """
        ring, form = self.representation.scalar_ring, gram_operator(self.representation)
        if is_floating(self.base_ring()):
            left = dict(self(x))
            terms = [(g, (left[i], c)) for j, c in self(y) for i, g in form[j].items() if i in left]
            return sums_of_terms(ring, [terms], self.base_ring())[0]
        left, image = entries_of(self(x), ring), form(entries_of(self(y), ring))
        products = (c * image[i] for i, c in left.items() if i in image)
        return ring.publish(sum(products, ring.constant(0)))

    def gram_matrix(self, weight: WeightInput) -> Matrix:
        """
        Return the :meth:`contravariant_form` on the :meth:`homogeneous_component_basis`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("A1").simple_module([2, 0]).gram_matrix([1, 1])
            [q^-1 + q]
        """
        indices, form = self._indices_of_weight(weight), gram_operator(self.representation)
        zero = self.representation.scalar_ring.constant(0)
        rows = [[form[i].get(j, zero) for j in indices] for i in indices]
        return self.representation.scalar_ring.dense_matrix(rows)

    # The matrices of the action

    def _action(self) -> Action:
        return self.representation.action

    def _ranked_action(self) -> Action:
        """The action, for a question that depends on ranks: refused if rounding would decide."""
        check_ranks(self._action())
        return self._action()

    def _position(self, node: int) -> int:
        return self.representation.algebra.position(node)

    def _matrix(self, operator: Operator) -> Matrix:
        return self.representation.scalar_ring.matrix(operator, self.dimension())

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
        characteristic of the base ring divides the denominator of some `(\alpha_i, \mu)`. If
        those hold symbols, it is a matrix of polynomials, as the base ring has only their powers.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)", q=1).vector_representation()
            sage: V.h(1).diagonal(), V.e(1) * V.f(1) + V.f(1) * V.e(1) == V.h(1)
            ([-1, 0, 1], True)
        """
        algebra = self.representation.algebra
        ring = self.representation.scalar_ring.rounded.working_ring
        root = algebra.simple_roots[self._position(i)]
        pairings = [algebra.pair(root, weight) for weight in self._action().weights]
        if symbols_of(pairings):
            own, entries = in_sage_ring(pairings)
            result = diagonal_matrix(ring if ring.has_coerce_map_from(own) else own, entries)
            result.set_immutable()
            return result
        values = map(self.representation.scalar_ring.constant, pairings)
        return self._matrix(Operator.from_entries((j, j, x) for j, x in enumerate(values) if x))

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

    # The Lax operator on (the vector module) # (this one)

    def _lax(self) -> Monodromy:
        vector_module = self._quantum_group.vector_representation()
        return monodromy(vector_module.representation, self.representation)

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

        .. SEEALSO::

            :meth:`opposite_lax_operator`, :meth:`sigma`, :meth:`.QuantumSupergroup.R_matrix`

        REFERENCES:

        - [DGL2005]_
        """
        R = self._lax()
        return R.scalar_ring.matrix(R.scalar_ring.undeformed(R.r_matrix()), R.size)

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
        R = self._lax()
        return R.scalar_ring.matrix(R.scalar_ring.undeformed(R.opposite()), R.size)

    def characteristic_matrix(self) -> Matrix:
        r"""
        Return the matrix of `A = (R^T R - 1)/(q - q^{-1})` on `V \otimes W`, or its limit at q = 1.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(0|2)", q=4).vector_representation()
            sage: V.characteristic_matrix().eigenvalues()
            [1092, -1/4, -1/4, -1/4]

        .. SEEALSO:: :meth:`.QuantumCasimir.matrix`, for the supertraces of its powers

        REFERENCES:

        - [DGL2005]_
        """
        R = self._lax()
        return R.scalar_ring.matrix(R.characteristic_matrix, R.size)

    # Links

    def twist(self) -> RingElement:
        r"""
        Return the scalar `q^{(\Lambda, \Lambda + 2\rho)}` of a positive curl in a strand.

        The module must be simple or a Kac module, with the highest weight `\Lambda`. The value may
        need a higher root of q than the base ring has. At a root of unity, a weight that is not
        integral has a further factor; see :doc:`links`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("B1").highest_weight_module([1/2]).twist()
            q^(3/4)
            sage: QuantumSupergroup("gl(2|1)").simple_module([0, 0, var("a")]).twist()
            q^(-a^2 - 2*a)

        REFERENCES:

        - [RT1990]_ for the ribbon element
        """
        if not self.representation.has_highest_weight_basis:
            simple_copy(self, "its twist is a map, the quantum_trace() of its braiding")
        return twist(self.representation.scalar_ring, ribbon_exponents(self._action()).twist)

    def quantum_trace(self, f: Map | Matrix) -> RingElement | ModuleMap | Matrix:
        r"""
        Return the supertrace of `q^{-2\rho} f` over this module `W`, which need not be simple.

        INPUT:

        - ``f`` -- a linear map or a matrix, on `W`, or from `X \otimes W` to `Y \otimes W`

        OUTPUT: a scalar, or else the partial trace, which is a map or a matrix from `X` to `Y`.
        That of a module map is a module map.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(5|2)")
            sage: V = U.vector_representation()
            sage: V.quantum_trace(End(V).identity())
            q^-1 + 1 + q
            sage: V.quantum_trace(V.e(2) * V.f(2))
            q^-3 + q
            sage: V.quantum_trace(U.braiding(V, V)) == V.twist()
            True
        """
        size, ring = self.dimension(), self.representation.scalar_ring
        if isinstance(f, Matrix):
            if not all(size.divides(n) for n in f.dimensions()):
                raise ValueError(
                    f"the sizes of the matrix must be multiples of {size}, the dimension of "
                    f"{self}, but are {f.nrows()} and {f.ncols()}"
                )
            closed = partial_trace(self._action(), f)
            return closed[0, 0] if closed.dimensions() == (1, 1) else closed
        if not is_linear_map_of(f, self):
            raise TypeError(
                f"expected a linear map or a matrix on {self}, not {f!r}: "
                "for an element of the algebra, see matrix()"
            )
        if f.domain() == self == f.codomain():
            on_self = Hom(self, self)(f).matrix(sparse=True)
            # Reading it reduces a sum of algebraic numbers in the symbolic ring.
            return ring.rounded.publish(ring.rounded.read(self.quantum_trace(on_self)))
        X, Y = (self._before_last_factor(end) for end in (f.domain(), f.codomain()))
        whole = Hom(X.tensor(self), Y.tensor(self))(f).matrix(sparse=True)
        return X.hom(partial_trace(self._action(), whole), Y)

    def _before_last_factor(self, product: OspModule) -> OspModule:
        """The X for which a product is X # self, however it was bracketed."""
        factors, last = product._tensor_factors(), self._tensor_factors()
        if len(factors) <= len(last) or factors[-len(last) :] != last:
            raise ValueError(
                f"the quantum trace closes the last factor of a product: {product} has none "
                f"that is {self}"
            )
        return factors[0].tensor(*factors[1 : -len(last)])

    def _tensor_factors(self) -> list[OspModule]:
        return [self]

    def link_invariant(self, link: LinkInput, reduced: bool = True) -> RingElement:
        r"""
        Return the invariant of an oriented link whose components all carry this simple module.

        It is free of framing, and 1 on the unknot, even where the superdimension is 0. For the
        conventions, and the polynomials that it gives, see :doc:`links`. For a module on each
        component, see :meth:`.QuantumSupergroup.link_invariant`.

        INPUT:

        - ``link`` -- a ``Link``, a ``Knot``, a ``Braid``, a member of ``KnotInfo``, a name from
          Sage's table such as ``"4_1"``, or a list. A list is a braid word, on as few strands as it
          needs, and not a DT code.
        - ``reduced`` -- if false, multiply by the :meth:`quantum_superdimension`

        OUTPUT: an element of the base ring

        EXAMPLES:

        The Jones polynomial of a trefoil, at `t = q^{-2}`::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("A1").vector_representation()
            sage: V.link_invariant([1, 1, 1])
            -q^-8 + q^-6 + q^-2
            sage: V.link_invariant([1, 1, 1], reduced=False)
            -q^-9 + q^-5 + q^-3 + q^-1

        The Alexander polynomial of the figure-eight knot, at `t = q^{2a}`::

            sage: W = QuantumSupergroup("gl(1|1)").simple_module([var("a"), 0])
            sage: W.link_invariant("4_1")
            -q^(2*a) + 3 - q^(-2*a)

        TESTS::

            sage: V.tensor(V).link_invariant([1, 1, 1])
            Traceback (most recent call last):
            ...
            ValueError: Tensor product V # V of U_q[A1] is not simple: take one of its summands(),
            or a simple_module()

        .. SEEALSO:: :meth:`twist`, :meth:`quantum_trace`

        REFERENCES:

        - [RT1990]_ for the invariant of a link that is coloured by modules
        - [GPT2009]_ for cutting a strand where the superdimension is 0
        """
        return self.quantum_group().link_invariant(link, self, reduced)

    # New modules from this one

    def tensor(self, *others: OspModule, category: Category | None = None) -> OspModule:
        r"""
        Return the graded tensor product with one or more modules.

        A generator `x` acts by `\Delta(x) = q^{h/2} \otimes x + x \otimes q^{-h/2}`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)").vector_representation()
            sage: V.tensor(V, V).dimension()
            27
        """
        factors = [own_module(self._quantum_group, W) for W in (self, *others)]
        check_dimension(prod(W.dimension() for W in factors))
        return _in_category(reduce(TensorProduct, factors), category)

    def dual(self) -> OspModule:
        r"""
        Return the dual, in the dual basis: `(x\phi)(v) = (-1)^{[x][\phi]} \phi(S(x) v)`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(2|1)").vector_representation().dual().character()
            V(0,0|-1)
        """
        return Dual(self)

    def parity_shift(self) -> OspModule:
        """
        Return the module with the same matrices, in which even and odd have changed places.

        It has the same character, and the opposite superdimension. As ``module=`` of a
        :class:`~.QuantumCasimir` it gives the opposite invariants.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: P = V.parity_shift(); P
            Parity shift Pi(V) of U_q[osp(3|2)]
            sage: P.superdimension(), P.is_isomorphic(V), P.parity_shift() is V
            (-1, False, True)
        """
        return self._original if isinstance(self, ParityShift) else ParityShift(self)

    def direct_sum(self, *others: OspModule) -> OspModule:
        """
        Return the direct sum with one or more modules, whose bases follow one another.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.direct_sum(V.dual())
            Direct sum V + V^* of U_q[osp(3|2)]
        """
        parts = [own_module(self._quantum_group, W) for W in (self, *others)]
        check_dimension(sum(W.dimension() for W in parts))
        return DirectSum(*parts) if others else self

    def submodule(
        self,
        vectors: Iterable[ModuleVector] | ModuleVector,
        *,
        already_echelonized: bool = False,
        category: Category | None = None,
    ) -> Submodule:
        """
        Return the submodule that the weight components of some vectors generate.

        INPUT:

        - ``vectors`` -- elements of this module, or Sage vectors or lists of coordinates
        - ``already_echelonized`` -- whether they are meant as a basis, as by Sage's own methods;
          it is then an error if they generate more
        - ``category`` -- one that the result must lie in

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: T = V.tensor(V)
            sage: T.submodule([T.highest_weight_vector()])
            Submodule of dimension 12 of V # V of U_q[osp(3|2)]

        ALGORITHM:

        By the triangular decomposition of the algebra, it is enough to close the span of the
        vectors under the `e_i`, and then the result under the `f_i`.

        .. SEEALSO:: :meth:`quotient`, :meth:`socle`, :meth:`summands`
        """
        given = [vectors] if isinstance(vectors, ModuleVector) else list(vectors)
        if not all(is_sequence(v) or isinstance(v, ModuleVector) for v in given):
            raise TypeError(f"expected a list of vectors of {self}")
        subspace = generated(self._ranked_action(), [self._generating(self(v)) for v in given])
        if read_flag(already_echelonized, "already_echelonized") and len(subspace) != len(given):
            raise ValueError(
                f"these {len(given)} vectors are no basis of a submodule: "
                f"they generate one of dimension {len(subspace)}"
            )
        return _in_category(self._submodule_on(subspace), category)

    def _generating(self, vector: ModuleVector) -> SparseVector:
        """Exact entries of a vector that generates the same submodule."""
        ring, keys = self.representation.scalar_ring, vector.support()
        if ring.rounded is not ring and len(set(map(self._action().grade, keys))) == len(keys):
            # With one term of each weight, the rounded coefficients do not matter.
            return dict.fromkeys(keys, ring.power(0))
        ring.rounded.check_exact_field()
        return entries_of(vector, ring)

    def _submodule_on(self, subspace: Subspace) -> Submodule:
        return Submodule(self, Basis(subspace, self.representation.scalar_ring))

    def is_submodule(self, other: OspModule) -> bool:
        """
        Return whether this is a subspace of the other, which is also ``self <= other``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: [S.is_submodule(V.symmetric_square()) for S in V.tensor(V).summands()]
            [True, False, True]
        """
        other = own_module(self._quantum_group, other)
        return inclusions.is_part_of(self.representation, other.representation)

    def intersection(self, other: OspModule) -> OspModule:
        """
        Return the intersection of two submodules of one module. Their sum is ``self + other``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: S, A = V.symmetric_square(), V.exterior_square()
            sage: S.intersection(A).dimension(), S + A == V.tensor(V)
            (0, True)
        """
        if self._is_sibling(other) and self._holds(other):
            return other
        return self._combined(other, inclusions.intersection_in)

    __and__ = intersection

    def __add__(self, other: OspModule) -> Submodule:
        return self._combined(other, inclusions.sum_in)

    def __radd__(self, other: object) -> OspModule:
        # Python's sum() starts from 0.
        return self if isinstance(other, Integral) and not other else NotImplemented

    def _combined(self, other: OspModule, combine: inclusions.Combination) -> Submodule:
        ambient = self._pushout_(own_module(self._quantum_group, other))
        if ambient is None:
            raise ValueError(
                f"{self} and {other} are not submodules of one module: see direct_sum()"
            )
        for module in (self, other):
            module._ranked_action()
        subspace = combine(ambient.representation, self.representation, other.representation)
        return ambient._submodule_on(subspace)

    def quotient(self, submodule: Submodule | Iterable[ModuleVector]) -> Quotient:
        """
        Return the quotient by a submodule, or by the one that some vectors generate.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: T = V.tensor(V)
            sage: T.quotient(T.submodule([T.highest_weight_vector()])).character()
            V(0|0) + V(1|1)
        """
        if not isinstance(submodule, OspModule):
            return Quotient(self.submodule(submodule))
        if isinstance(submodule, Submodule) and submodule.ambient() is self:
            return Quotient(submodule)
        if not submodule.is_submodule(self):
            raise ValueError(f"{submodule} is not a submodule of {self}")
        return self.quotient(list(submodule.basis()))

    quotient_module = __truediv__ = quotient

    def symmetric_square(self) -> Submodule:
        """
        Return the part of the tensor square where the braid matrix has eigenvalues `+q^k`.

        It deforms the graded symmetric square, in which odd vectors anticommute.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.symmetric_square().character()
            V(0|0) + V(1|1)

        ALGORITHM:

        The composition factors give the possible eigenvalues of the braid matrix `B`. Generators of
        the tensor square are multiplied by the `B - a`, for the eigenvalues `a` of the other sign,
        until they generate a submodule of the classical dimension.

        .. SEEALSO:: :meth:`exterior_square`
        """
        return self._square(1)

    def exterior_square(self) -> Submodule:
        """
        Return the part of the tensor square where the braid matrix has eigenvalues `-q^k`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.exterior_square().character()
            V(0|2)

        .. SEEALSO:: :meth:`symmetric_square`
        """
        return self._square(-1)

    def _square(self, sign: int) -> Submodule:
        product = cast(TensorProduct, self.tensor(self))
        product._ranked_action()
        return product._submodule_on(square(product.representation, sign))

    # Maps

    def _Hom_(self, codomain: Parent, category: Category) -> MapSpace:
        # Modules whose rings hold different roots of q meet only as abelian groups.
        if not (
            self._is_sibling(codomain) and category.is_subcategory(CommutativeAdditiveGroups())
        ):
            raise TypeError("Sage's own set of maps serves here")
        return MapSpace(self, codomain, category)

    def hom(self, im_gens: object = None, codomain: Parent | None = None, **options: object) -> Map:
        """
        Return a linear map to another module.

        INPUT:

        - ``im_gens`` -- a matrix, which acts on columns like all matrices here; or the list of the
          images of the basis
        - ``codomain`` -- a module of the same quantum group (default: this one for a matrix, and
          that of the images for a list)

        OUTPUT: a :class:`~.ModuleMap`, which need not commute with the quantum group

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(2|2)")
            sage: V = C.quantum_group().vector_representation()
            sage: T = V.tensor(V)
            sage: f = T.hom(C.matrix(T, 2), T)
            sage: f.kernel().dimension(), (f^2).kernel().dimension()
            (7, 8)
        """
        if isinstance(im_gens, Matrix):
            codomain = self if codomain is None else codomain
            if isinstance(codomain, OspModule) and not self._is_sibling(codomain):
                return self.module_morphism(matrix=im_gens, codomain=codomain, **options)
        return super().hom(im_gens, codomain, **options)

    def module_morphism(self, *arguments: object, **options: object) -> Map:
        """
        Return Sage's linear map, as a :class:`~.ModuleMap` if it ends in a module of this group.

        A map that is triangular, or is given as ``function=``, stays as Sage makes it.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.module_morphism(lambda i: 2 * V.monomial(i), codomain=V) == 2
            True
        """
        morphism = super().module_morphism(*arguments, **options)
        is_special = len(arguments) > 2 or _OPTIONS_OF_SPECIAL_MAPS & set(options)
        if self._is_sibling(morphism.codomain()) and not is_special:
            # Only Sage's lazy map can be partial, or have symbolic entries at an algebraic q.
            with suppress(ArithmeticError, LookupError, TypeError, ValueError):
                return morphism.parent()(list(map(morphism, self.basis())))
        return morphism

    def module_maps(self, other: OspModule) -> list[ModuleMap]:
        """
        Return a basis of the even module maps from this module to another.

        The odd ones are the even maps to ``other.parity_shift()``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: form, = V.tensor(V).module_maps(V.quantum_group().trivial_representation())
            sage: form.kernel().character()
            V(1|1) + V(0|2)

        ALGORITHM:

        A map is fixed by its values on vectors that generate the module under the `f_i`. The linear
        conditions on those values are solved one weight space at a time, from the highest down.

        .. SEEALSO:: :meth:`intertwiners`, :meth:`is_isomorphic`, :meth:`hom`
        """
        source, target = self._beside(other)
        maps = homomorphisms.homomorphisms(source, target)
        over_sl = self._over_sl(other)
        if over_sl and len(homomorphisms.homomorphisms(*over_sl)) > len(maps):
            warn_of_sums(source.algebra, "some module maps are missing")
        return [map_between(self, other, x, source.scalar_ring) for x in maps]

    def intertwiners(self, other: OspModule) -> list[Matrix]:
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

    def is_isomorphic(self, other: OspModule) -> bool:
        """
        Return whether there is an even isomorphism to another module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.dual().is_isomorphic(V)
            True

        ALGORITHM:

        By the Krull-Schmidt theorem it is enough to pair off the :meth:`summands`. If two
        indecomposable modules are isomorphic, any basis of their maps holds an isomorphism.
        """
        answer = summands.is_isomorphic(*self._beside(other))
        if not answer and (over_sl := self._over_sl(other)) and summands.is_isomorphic(*over_sl):
            warn_of_sums(self.representation.algebra, "these modules are not isomorphic")
        return answer

    def _highest_weights(self) -> Iterator[Coordinates]:
        """The highest weights of the simple and Kac modules from which this one is made."""
        for argument in self._constructor_call[1]:
            if isinstance(argument, OspModule):
                yield from argument._highest_weights()

    def _over_sl(self, other: OspModule) -> tuple[Action, Action] | None:
        """The two as modules of sl(n), if the user may mean that and it makes a difference."""
        weights = chain(self._highest_weights(), other._highest_weights())
        if not self._quantum_group._may_mean_sl(weights):
            return None
        left, right = self._beside(other)
        is_different = have_several_sums(left, right)
        return (without_trace(left), without_trace(right)) if is_different else None

    def _beside(self, other: OspModule) -> tuple[Action, Action]:
        """The two actions over one ring."""
        left, right = self.representation, own_module(self._quantum_group, other).representation
        ring = common_ring(left.scalar_ring, right.scalar_ring)
        return self._ranked_action().over(ring), other._ranked_action().over(ring)

    # Structure

    def composition_factors(self) -> dict[Weight, Integer]:
        """
        Return the highest weights of the composition factors at this q, with their multiplicities.

        Factors that differ only in parity are counted together. At a root of unity a highest
        weight need not be dominant. A q that may be a root of unity must lie in an exact field.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("A1").vector_representation()
            sage: V.tensor(V).composition_factors()
            {(1, 1): 1, (2, 0): 1}
            sage: V = QuantumSupergroup("A1", q=CyclotomicField(4).gen()).vector_representation()
            sage: V.tensor(V).composition_factors()
            {(1, 1): 2, (2, 0): 1, (0, 2): 1}

        ALGORITHM:

        The weights of the simple module whose highest weight is the highest that remains are
        subtracted, until none is left. At a root of unity those simple modules are built.

        .. SEEALSO:: :meth:`character`, :meth:`socle_layers`
        """
        algebra = self.representation.algebra
        factors = constituents.composition_factors(self._action())
        weights = sorted(factors, key=lambda mu: (algebra.height(mu), mu), reverse=True)
        return weight_dict(algebra, ((mu, ZZ(factors[mu].multiplicity)) for mu in weights))

    def is_simple(self) -> bool:
        r"""
        Return whether this module is not zero, and has no other nonzero submodule.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.is_simple(), V.tensor(V).is_simple()
            (True, False)

        ALGORITHM:

        A module `M` is simple exactly when its singular vectors and `M / \sum_i f_i M` both have
        dimension 1.
        """
        return constituents.is_simple(self._ranked_action())

    def summands(self) -> list[OspModule]:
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

        ALGORITHM:

        A simple module is split off as often as the rank of the pairing between its maps into this
        module and the maps back. What remains is split by Fitting's lemma.

        .. SEEALSO:: :meth:`loewy_diagram`, :meth:`composition_factors`
        """
        self._ranked_action()
        found = sorted(summands.summands(self.representation), key=len)
        return [self._submodule_on(subspace) for subspace in found]

    def socle(self) -> OspModule:
        """
        Return the sum of the simple submodules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(4|4)").vector_representation()
            sage: V.tensor(V).socle().character()
            V(0,0|0,0) + V(0,0|2,0)

        ALGORITHM:

        It is the sum of the images of the simple modules whose highest weights are those of the
        singular vectors.

        .. SEEALSO:: :meth:`socle_layers`
        """
        return self._submodule_on(constituents.socle(self._ranked_action()))

    def socle_layers(self) -> list[OspModule]:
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

        def names(layer: OspModule) -> list[str]:
            singular = singular_vectors(layer.representation.action).items()
            weights = [weight for (weight, _), space in singular for _ in space]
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


@weak_cached_function(cache=128)
def _remembered(cls: type, arguments: tuple[object, ...], identities: tuple[int, ...]) -> OspModule:
    """The one module of a class with these arguments, which are also how it is saved."""
    module = typecall(cls, *arguments)
    module._constructor_call = cls, arguments
    return module


def _in_category(module: Module, category: Category | None) -> Module:
    """The module, for a caller who names a category as Sage's methods allow."""
    if category is not None and not (isinstance(category, Category) and module in category):
        raise ValueError(f"{module} is not in {category}: leave out the category")
    return module


def _bracketed(module: OspModule, kinds: tuple[type, ...]) -> Naming:
    """The naming of a module inside that of another, in brackets if it is of one of the kinds."""
    if not isinstance(module, kinds):
        return module.naming
    title, label, typeset = module.naming
    return Naming(title, f"({label})", rf"\left({typeset}\right)")


class TensorProduct(OspModule):
    """
    The graded tensor product of two modules.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
        sage: T = V.tensor(V); T
        Tensor product V # V of U_q[gl(1|1)]
        sage: T.basis()[2], T.parities()
        (v[1] # v[0], (0, 1, 1, 0))
    """

    representation: TensorMatrices

    def __init__(self, left: OspModule, right: OspModule) -> None:
        self._factors = left, right
        a, b = (_bracketed(factor, (DirectSum,)) for factor in self._factors)
        label = f"{a.label} # {b.label}"
        naming = Naming(f"Tensor product {label}", label, rf"{a.latex} \otimes {b.latex}")
        matrices = TensorMatrices(left.representation, right.representation)
        super().__init__(left.quantum_group(), matrices, naming)

    def _tensor_factors(self) -> list[OspModule]:
        return [inner for factor in self._factors for inner in factor._tensor_factors()]

    def _key(self, key: Hashable) -> int:
        if not isinstance(key, tuple):
            return super()._key(key)
        # As in Sage's tensor products, (i, j) stands for v[i] # v[j].
        sizes, index = [factor.dimension for factor in self.representation.tensor_factors()], 0
        if len(key) != len(sizes) or not all(i in range(size) for i, size in zip(key, sizes)):
            raise ValueError(f"{key} is no key of {self}, whose factors have dimensions {sizes}")
        for i, size in zip(key, sizes):
            index = index * size + int(i)
        return index

    def _term(self, index: int, show: Callable[[ModuleVector], str], join: str) -> str:
        pairs = zip(self._factors, divmod(index, self._factors[1].dimension()))
        return join.join(str(show(factor.monomial(i))) for factor, i in pairs)

    def _repr_term(self, index: int) -> str:
        return self._term(index, repr, " # ")

    def _latex_term(self, index: int) -> str:
        return self._term(index, latex, r" \otimes ")


class Dual(OspModule):
    """
    The dual of a module.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
        sage: V.dual().weights() == tuple(-mu for mu in V.weights())
        True
    """

    def __init__(self, original: OspModule) -> None:
        name = _bracketed(original, (DirectSum, TensorProduct, Dual))
        naming = Naming(f"Dual {name.label}^*", f"{name.label}^*", f"{name.latex}^*")
        super().__init__(original.quantum_group(), DualMatrices(original.representation), naming)


class ParityShift(OspModule):
    """A module with its parities reversed."""

    def __init__(self, original: OspModule) -> None:
        self._original, name = original, original.naming
        label = f"Pi({name.label})"
        naming = Naming(f"Parity shift {label}", label, rf"\Pi\left({name.latex}\right)")
        super().__init__(original.quantum_group(), ShiftedMatrices(original.representation), naming)


class DirectSum(OspModule):
    """The direct sum of some modules."""

    def __init__(self, *parts: OspModule) -> None:
        label = " + ".join(part.naming.label for part in parts)
        naming = Naming(
            f"Direct sum {label}", label, r" \oplus ".join(part.naming.latex for part in parts)
        )
        matrices = SumMatrices([part.representation for part in parts])
        super().__init__(parts[0].quantum_group(), matrices, naming)


class Basis:
    """
    The basis of a submodule, as the key under which it is cached and saved.

    It holds entries of the given ring. It is saved, and so comes back, with Sage's elements in
    their place and with no ring.
    """

    def __init__(self, subspace: Subspace, ring: ScalarRing | None = None) -> None:
        self.subspace, self.ring = subspace, ring

    def __reduce__(self) -> Reduction:
        ring = self.ring
        return Basis, (self.subspace if ring is None else converted(self.subspace, ring.element),)

    def over(self, ring: ScalarRing) -> Basis:
        """The basis with entries. A saved one can come back in another copy of its field."""
        if self.ring is not None:
            return self
        if any(is_floating(parent(x)) for rest in self.subspace.values() for x in rest.values()):
            ring = ring.rounded
        return Basis(converted(self.subspace, lambda x: ring.entry(ring.working_ring(x))), ring)

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Basis)
            and len({X.ring and X.ring.parameter.is_rounded for X in (self, other)}) == 1
            and self.subspace == other.subspace
        )

    def __hash__(self) -> int:
        return hash(frozenset(self.subspace))


class Subquotient(OspModule):
    """
    What submodules and quotients have in common.

    ``lift`` is a linear map to the :meth:`ambient` module, and ``retract`` one back. The first is a
    coercion for a submodule, and the second for a quotient.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
        sage: T = V.tensor(V)
        sage: S = T.submodule([T.highest_weight_vector()])
        sage: S.lift(S.basis()[0]), S.retract(T.highest_weight_vector())
        (v[0] # v[0], v[0])
    """

    representation: SubquotientMatrices

    def __init__(self, ambient: OspModule, basis: Basis, is_quotient: bool) -> None:
        self._ambient, ring = ambient, cast(ScalarRing, basis.ring)
        matrices = SubquotientMatrices(ambient.representation, basis.subspace, ring, is_quotient)
        word, size = "Quotient" if is_quotient else "Submodule", matrices.dimension
        name = _bracketed(ambient, (Subquotient,))
        title = f"{word} of dimension {size} of {name.label}"
        naming = Naming(
            title, f"{word[0]}{size}({name.label})", rf"{word[0]}_{{{size}}}({name.latex})"
        )
        kind = "Quotients" if is_quotient else "Subobjects"
        super().__init__(ambient.quantum_group(), matrices, naming, kind)

    def ambient(self) -> OspModule:
        """
        Return the module of which this is a submodule or a quotient.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.symmetric_square().ambient()
            Tensor product V # V of U_q[osp(3|2)]
        """
        return self._ambient

    @lazy_attribute
    def lift(self) -> ModuleMap:
        """
        The linear map to the ambient module, which for a submodule is a module map.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.exterior_square().lift.matrix().dimensions()
            (25, 12)
        """
        matrices = self.representation
        return map_between(self, self._ambient, matrices.maps.lift, matrices.scalar_ring)

    @lazy_attribute
    def retract(self) -> Morphism:
        """
        The linear map from the ambient module; on a submodule it refuses what lies outside.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.symmetric_square().retract(V.tensor(V).highest_weight_vector())
            Traceback (most recent call last):
            ...
            ValueError: v[0] # v[0] is not in the submodule
        """
        matrices = self.representation
        return map_between(self._ambient, self, matrices.maps.retract, matrices.scalar_ring)


class Submodule(Subquotient):
    """
    A submodule, with a basis in echelon form.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1", q=1).vector_representation()
        sage: S = V.symmetric_square()
        sage: [S.lift(v) for v in S.basis()]
        [v[0] # v[0], v[0] # v[1] + v[1] # v[0], v[1] # v[1]]
    """

    @staticmethod
    def __classcall__(cls: type, *arguments: Any) -> OspModule:
        ambient, basis = arguments
        return OspModule.__classcall__(cls, ambient, basis.over(ambient.representation.scalar_ring))

    def __init__(self, ambient: OspModule, basis: Basis) -> None:
        self.key = basis
        super().__init__(ambient, basis, False)

    def _specialized(self, change: Specialization) -> Submodule:
        ambient, ring = self._ambient._specialized(change), self.representation.scalar_ring
        target, subspace = ambient.representation.scalar_ring, self.representation.subspace
        specialize = change.scalars(ring.rounded, target.rounded)
        values = converted(converted(subspace, ring.publish), specialize)
        if target.rounded is not target and ring.parameter.is_default and not ring.symbols:
            # A floating q computes with these very entries, which are now known to have no pole.
            return ambient._submodule_on(subspace)
        return Submodule(ambient, Basis(values, target.rounded))

    @lazy_attribute
    def retract(self) -> Morphism:
        partial_maps = Hom(self._ambient, self, SetsWithPartialMaps())
        return partial_maps.__make_element_class__(Retraction)(partial_maps)


class Quotient(Subquotient):
    """
    A quotient, whose basis is the images of some of the ambient basis.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1", q=1).vector_representation()
        sage: Q = V.tensor(V).quotient(V.exterior_square())
        sage: [Q.lift(v) for v in Q.basis()]
        [v[0] # v[0], v[1] # v[0], v[1] # v[1]]
    """

    def __init__(self, submodule: Submodule) -> None:
        super().__init__(submodule.ambient(), submodule.key, True)

    def _from_other_module(self, vector: ModuleVector) -> ModuleVector:
        if inclusions.have_same_whole(vector.parent().representation, self.representation):
            return super()._from_other_module(vector)
        return self.retract(self._ambient(vector))


def simple_copy(module: OspModule, advice: str) -> Action:
    """The ``standard_copy`` of a module that must be simple."""
    if (copy := constituents.standard_copy(module.representation)) is None:
        raise ValueError(f"{module} is not simple: {advice}")
    return copy


def own_module(group: QuantumGroup, module: object) -> OspModule:
    """The argument, if it is a module of the quantum group."""
    if not isinstance(module, OspModule):
        is_lazy = isinstance(module, Parent) and hasattr(module, "quantum_group")
        hint = ": this needs the finite basis of an explicit module" if is_lazy else ""
        raise TypeError(f"expected a module of {group}, not {module!r}{hint}")
    if module.quantum_group() is not group:
        raise ValueError(f"{module} is not a module of {group}")
    return module
