"""
The Lie superalgebra as a Sage parent, with a basis of root vectors and Cartan elements.

Its brackets are those of ``pbw/structure_constants.py``, and its enveloping algebra is the quantum
group at q = 1, which supplies its modules. The methods take their names from Sage's Lie algebras.

REFERENCES:

- [Kac1977]_, for these algebras, their invariant forms, and which have a Killing form
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from contextlib import suppress
from functools import cache, cached_property
from itertools import combinations, combinations_with_replacement, count
from operator import sub
from typing import cast

from sage.algebras.lie_algebras.structure_coefficients import LieAlgebraWithStructureCoefficients
from sage.categories.homset import Hom
from sage.categories.modules import Modules
from sage.categories.morphism import SetMorphism
from sage.categories.sets_cat import Sets
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.rings.infinity import PlusInfinity, infinity
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.sets.family import AbstractFamily, Family
from sage.structure.element import Matrix, ModuleElement, RingElement, parent
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..modules.checked_basis import CheckedBasis
from ..pbw.classical_form import ClassicalForm
from ..pbw.printing import format_monomial
from ..pbw.structure_constants import CARTAN, LOWERING, RAISING, Letter, LieTerms
from ..rings.echelon import relations
from ..rings.sparse import Operator, add_multiple
from ..roots.coordinates import is_sequence
from ..roots.names import read_algebra, refuse_bare_sizes
from ..roots.type_a import read_node_or_weight, read_traceless
from ..support.arguments import read_flag
from ..support.progress import serves_requests, tracked
from ..support.refusing import refuse
from ..support.size_limits import check_limit
from ..support.type_aliases import AlgebraInput, Reduction, SageType, WeightInput
from . import refusals
from .algebra_element import AlgebraElement
from .lie_element import LieElement
from .quantum_group import QuantumSupergroup

# A bilinear form, on two elements of the basis.
_Form = Callable[[Letter, Letter], RingElement]


class BasisName(str):
    """A key of the basis. Sage's methods sort the keys, so these sort in the order of the basis."""

    position: int

    def __new__(cls, name: str, position: int) -> BasisName:
        key = super().__new__(cls, name)
        key.position = position
        return key

    def __reduce__(self) -> Reduction:
        return str, (str(self),)

    def __lt__(self, other: str) -> bool:
        return self.position < other.position if isinstance(other, BasisName) else str(self) < other

    def __gt__(self, other: str) -> bool:
        return self.position > other.position if isinstance(other, BasisName) else str(self) > other

    def __le__(self, other: str) -> bool:
        return not self > other

    def __ge__(self, other: str) -> bool:
        return not self < other


@refuse(refusals.LIE_SUPERALGEBRA, "a Lie superalgebra")
@serves_requests
class LieSuperalgebra(CheckedBasis):
    r"""
    The Lie superalgebra osp(m|n) over the rationals, or any other algebra that has invariants here.

    Its basis has an `E` for each positive root, the Cartan elements `H`, and an `F` for each
    positive root. The keys are their names. The generators satisfy
    `[h_i, e_j] = (\alpha_i, \alpha_j) e_j` and `[e_i, f_j] = \delta_{ij} s_i h_i`, with the sign of
    :meth:`~.QuantumSupergroup.relation_sign`. See :doc:`lie_superalgebras`.

    INPUT:

    - ``cartan_type`` -- an algebra, as for :class:`~.QuantumCasimir`

    EXAMPLES::

        sage: from sage_osp_casimir import LieSuperalgebra
        sage: g = LieSuperalgebra("osp(1|2)"); g
        Lie superalgebra osp(1|2) of dimension (3|2)
        sage: list(g.basis())
        [E[a1], E[2*a1], H[a1], F[a1], F[2*a1]]
        sage: g[g.basis()["E[2*a1]"], g.f(1)]
        2*E[a1]
        sage: LieSuperalgebra("F(4)")
        Lie superalgebra F(4) of dimension (24|16)

    A supermatrix on the vector module converts to its element::

        sage: g(diagonal_matrix([1, 0, -1]))
        -H[a1]

    .. SEEALSO::

        :class:`~.LieElement`, :class:`~.QuantumSupergroup`

    REFERENCES:

    - [Kac1977]_
    """

    Element = LieElement

    # Identity and printing

    @staticmethod
    def __classcall__(cls: type, *given: AlgebraInput, **named: AlgebraInput) -> LieSuperalgebra:
        arguments = [*given, *named.values()]
        if arguments:
            refuse_bare_sizes("LieSuperalgebra", *arguments[:2])
        if len(arguments) != 1 or named.keys() - {"cartan_type"}:
            raise TypeError(
                "LieSuperalgebra takes one name, such as 'osp(3|2)', 'G(3)' or 'B3': no ring, no q"
            )
        return UniqueRepresentation.__classcall__(cls, read_algebra(arguments[0]))

    def __init__(self, cartan_type: AlgebraInput) -> None:
        self._enveloping_algebra = group = QuantumSupergroup(cartan_type, ZZ.one())
        self._algebra, self._scalar_ring = group.description, group.scalar_ring
        assert isinstance(group.normal_form, ClassicalForm)
        self._form, self._constants = group.normal_form, group.normal_form.constants
        self._has_symbols = bool(self._algebra.symbols)
        roots, rank = len(self._form.roots), self._algebra.cartan_dimension
        kinds = (RAISING, roots), (CARTAN, rank), (LOWERING, roots)
        letters = [Letter(kind, place) for kind, size in kinds for place in range(size)]
        names = (format_monomial(self._form, self._form.monomial(x), False) for x in letters)
        self._keys = dict(zip(letters, map(BasisName, names, count())))
        self._letters: dict[str, Letter] = {key: x for x, key in self._keys.items()}
        self._killing = cache(self._supertrace)
        ring = group.base_ring()
        category = Modules(ring).WithBasis().FiniteDimensional().Super()
        CombinatorialFreeModule.__init__(
            self, ring, tuple(self._letters), category=category, prefix=""
        )

    def __reduce__(self) -> Reduction:
        return LieSuperalgebra, (str(self._algebra.name),)

    def _named(self, name: AlgebraInput) -> LieSuperalgebra:
        return LieSuperalgebra(name)

    def _repr_(self) -> str:
        even, odd = map(self.parities().count, (0, 1))
        return f"Lie superalgebra {self._algebra.name} of dimension ({even}|{odd})"

    def _latex_(self) -> str:
        return self._algebra.name.latex()

    def _repr_term(self, key: str) -> str:
        return key

    def _latex_term(self, key: str) -> str:
        return format_monomial(self._form, self._form.monomial(self._letters[key]), True)

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type, or ``None`` if there is none.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("B(1,1)").cartan_type()
            osp(3|2)
        """
        return self._algebra.cartan_type

    def index_set(self) -> tuple[int, ...]:
        """
        Return the nodes.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("gl(2|2)").index_set()
            (-1, 0, 1)
        """
        return self._enveloping_algebra.index_set()

    def cardinality(self) -> PlusInfinity:
        """
        Return the number of elements.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("D(2,1;a)").cardinality()
            +Infinity
        """
        return infinity

    def universal_enveloping_algebra(self) -> QuantumSupergroup:
        """
        Return the quantum group at q = 1. The elements coerce into it, and it has the modules.

        For type A that is the enveloping algebra of gl(n), with one more central generator.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(1|2)")
            sage: U = g.universal_enveloping_algebra(); U
            Quantum group U_q[osp(1|2)] at q = 1 in Integer Ring
            sage: U(g.e(1))^2
            1/2*E[2*a1]
        """
        return self._enveloping_algebra

    # Sage's other name for it.
    pbw_basis = universal_enveloping_algebra

    # Elements, and their passage to and from plain data

    def _key(self, key: Hashable) -> str:
        if not (isinstance(key, str) and key in self._letters):
            raise ValueError(f"{key!r} is no key of the basis: they are names, see basis().keys()")
        return self._keys[self._letters[key]]

    def _scalar(self, value: RingElement) -> RingElement:
        return self._scalar_ring.read_element(value)

    def _terms(self, x: LieElement) -> LieTerms:
        return {self._letters[key]: c for key, c in self(x)}

    def _element(self, terms: LieTerms) -> LieElement:
        if not self._keys.keys() >= terms.keys():
            raise ValueError(
                f"{self._algebra.name} is sl(n), which lacks the identity: give coordinates that "
                f"add up to 0, or take gl({self._algebra.l})"
            )
        return self._from_dict({self._keys[x]: c for x, c in terms.items()})

    def _coerce_map_from_(self, other: Parent) -> Callable[..., LieElement] | None:
        is_lie_algebra = isinstance(other, LieAlgebraWithStructureCoefficients)
        if is_lie_algebra and set(other.indices()) == set(self._even) and other is self.even_part():
            return LieSuperalgebra._from_even_part
        return None

    def _element_constructor_(self, value: object) -> LieElement:
        if isinstance(value, AlgebraElement) and value.parent().has_coerce_map_from(self):
            return self._from_enveloping_algebra(value)
        if isinstance(value, Matrix):
            return self._from_matrix(value)
        if isinstance(value, str):
            return self.monomial(value)
        if isinstance(value, list) and len(value) == 2 and all(map(self._is_bracket, value)):
            return self.bracket(*value)
        if is_sequence(value):
            return self.from_vector(cast("Sequence[RingElement]", value))
        if isinstance(value, (int, RingElement)) and not value:
            return self.zero()
        raise TypeError(f"{value!r} is no element of {self}")

    def __contains__(self, value: object) -> bool:
        # As in Sage's Lie algebras, and unlike in a free module, the equals of elements count.
        return bool(Parent.__contains__(self, value))

    def _is_bracket(self, value: object) -> bool:
        """Whether this can be a part of a list that stands for a bracket, as in Sage."""
        return isinstance(value, list) or parent(value) is self

    def _from_enveloping_algebra(self, x: AlgebraElement) -> LieElement:
        names = {self._form.monomial(letter): name for letter, name in self._keys.items()}
        if not names.keys() >= set(x.support()):
            raise ValueError(f"{x} is no combination of the basis of {self}")
        return self.sum_of_terms((names[monomial], c) for monomial, c in x)

    def _from_matrix(self, given: Matrix) -> LieElement:
        module = self._enveloping_algebra.vector_representation()
        size, weights = module.dimension(), module.representation.action.weights
        if given.dimensions() != (size, size):
            raise ValueError(f"expected a supermatrix on the vector module, of size {size}")
        occurring = {tuple(map(sub, weights[i], weights[j])) for i, j in given.dict()}
        keys = [key for x, key in self._keys.items() if self._constants.weight(x) in occurring]
        matrices = [*(self.monomial(key).matrix() for key in tracked("matrices", keys)), given]
        columns = [
            {i * size + j: self._scalar(c) for (i, j), c in X.dict().items()} for X in matrices
        ]
        if (solution := relations(columns)[-1]) is None:
            raise ValueError(
                f"this matrix is not in {self._algebra.name}, in the basis of its vector module: "
                "see matrix() of the basis()"
            )
        return self.sum_of_terms((keys[n], c) for n, c in solution.items())

    def from_vector(
        self, vector: Sequence[RingElement], order: Sequence[str] | None = None, coerce: bool = True
    ) -> LieElement:
        """
        Return the element with the given coordinates, on the keys in ``order`` if that is given.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("A1").from_vector([1, 0, 1/2])
            E[a1] + 1/2*F[a1]
        """
        keys = list(self._letters) if order is None else order
        return self.sum_of_terms(self._paired_with_keys(vector, keys))

    def set_order(self, order: Sequence[str]) -> None:
        """
        Refuse to reorder the basis, as coordinates would then disagree with the matrices.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("A1").set_order(["F[a1]", "H[a1]", "E[a1]"])
            Traceback (most recent call last):
            ...
            ValueError: the order of the basis is fixed: permute the coordinates
        """
        if list(order) != list(self._letters):
            raise ValueError("the order of the basis is fixed: permute the coordinates")
        super().set_order(order)

    def change_ring(self, ring: Parent) -> LieSuperalgebra:
        """
        Refuse any ring but the base ring.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("A1").change_ring(QQbar)
            Traceback (most recent call last):
            ...
            NotImplementedError: the scalars are Rational Field: for others use matrix() of...
        """
        if ring is not self.base_ring():
            raise NotImplementedError(
                f"the scalars are {self.base_ring()}: for others use matrix() of the elements"
            )
        return self

    def _generator(self, kind: int, i: int | WeightInput | None) -> LieElement | AbstractFamily:
        if i is None:
            return Family({node: self._generator(kind, node) for node in self.index_set()})
        if kind == CARTAN:
            return self._element(self._constants.cartan(read_node_or_weight(self._algebra, i)))
        place = self._form.simple[self._algebra.position(cast(int, i))]
        return self.monomial(self._keys[Letter(kind, place)])

    def e(self, i: int | None = None) -> LieElement | AbstractFamily:
        """
        Return the raising generator of a node, or the family of all.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(3|2)").e()
            Finite family {1: E[a1], 2: E[a2]}
        """
        return self._generator(RAISING, i)

    def f(self, i: int | None = None) -> LieElement | AbstractFamily:
        """
        Return the lowering generator of a node, or the family of all.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(3|2)").f(2)
            F[a2]
        """
        return self._generator(LOWERING, i)

    def h(self, i: int | WeightInput | None = None) -> LieElement | AbstractFamily:
        r"""
        Return `h_i` for a node, `h_\mu` for a weight, or the family of all `h_i`.

        On a vector of weight `\nu` they are `(\alpha_i, \nu)` and `(\mu, \nu)`. So `h_i` is the
        coroot only where `\alpha_i` has norm 2.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("gl(1|1)")
            sage: g.h(0), g.h([0, 1]).matrix().diagonal()
            (H(1|0) - H(0|1), [0, -1])
        """
        return self._generator(CARTAN, i)

    def root_vector(self, root: WeightInput) -> LieElement:
        """
        Return the element of the basis that has a given root, positive or negative.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: alpha = g.cartan_type().root_system().root_lattice().simple_roots()
            sage: g.root_vector([0, -2]), g.root_vector(alpha[2])
            (F[2*a1+2*a2], E[a2])
        """
        algebra, weight = self._algebra, read_traceless(self._algebra, root)
        for x, name in self._keys.items():
            if x.kind != CARTAN and self._constants.weight(x) == weight:
                return self.monomial(name)
        raise ValueError(f"{algebra.format(weight)} is no root of {algebra.name}")

    def lie_algebra_generators(self) -> AbstractFamily:
        """
        Return the `e_i`, `f_i` and `h_i`. For gl(m|n) it takes one more :meth:`h` to generate all.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(1|2)").lie_algebra_generators()
            Finite family {'e1': E[a1], 'f1': F[a1], 'h1': H[a1]}
        """
        return self._enveloping_algebra.algebra_generators().map(self)

    def gens(self) -> tuple[LieElement, ...]:
        """
        Return the :meth:`lie_algebra_generators` as a tuple.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(1|2)").gens()
            (E[a1], F[a1], H[a1])
        """
        return tuple(self.lie_algebra_generators())

    # The grading

    def degree_on_basis(self, key: str) -> Integer:
        """
        Return the parity of the element of the basis that has a key.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(1|2)").degree_on_basis("F[a1]")
            1
        """
        return ZZ(self._constants.parity(self._letters[self._key(key)]))

    def parities(self) -> tuple[Integer, ...]:
        """
        Return the parities of the elements of the basis.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: parities = LieSuperalgebra("G(3)").parities()
            sage: parities.count(0), parities.count(1)
            (17, 14)
        """
        return tuple(ZZ(self._constants.parity(x)) for x in self._keys)

    def superdimension(self) -> Integer:
        """
        Return the dimension of the even part less that of the odd part.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("G(3)").superdimension()
            3
        """
        return self.dimension() - 2 * sum(self.parities())

    @cached_property
    def _even(self) -> dict[str, Letter]:
        """The even basis, by names that Sage takes for variables."""

        def name(x: Letter) -> str:
            if x.kind == CARTAN:
                return f"H{x.place + 1}"
            return "EF"[x.kind == LOWERING] + "".join(map(str, self._form.roots[x.place].counts))

        return {name(x): x for x in self._keys if not self._constants.parity(x)}

    def _from_even_part(self, x: ModuleElement) -> LieElement:
        return self._element({self._even[key]: c for key, c in x.monomial_coefficients().items()})

    @cached_method
    def even_part(self) -> Parent:
        """
        Return the even part as one of Sage's Lie algebras, which coerces into this one.

        Its basis is the even part of ours. A root vector is named by its coefficients on the simple
        roots, and an even element of ours converts to it.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: even = g.even_part()
            sage: even.gens(), even.is_semisimple()
            ((E22, E01, H1, H2, F22, F01), True)
            sage: g(even.gens()[0]), even(g.e(2))
            (E[2*a1+2*a2], E01)
        """
        names, size = {x: name for name, x in self._even.items()}, len(self._even)
        # Sage stores a whole vector for each bracket that is not zero.
        rank = self._algebra.cartan_dimension
        check_limit("max_terms", size**2 * rank, "Sage's Lie algebra would have about {} numbers")
        brackets = {
            (names[x], names[y]): {names[z]: c for z, c in bracket.items()}
            for x, y in tracked("brackets", list(combinations(names, 2)))
            if (bracket := self._constants.bracket(x, y))
        }
        even = LieAlgebraWithStructureCoefficients(self.base_ring(), brackets, tuple(self._even))

        def restricted(x: LieElement) -> ModuleElement:
            if not names.keys() >= (terms := self._terms(x)).keys():
                raise ValueError(f"{x} is not even")
            return even.sum(c * even.monomial(names[z]) for z, c in terms.items())

        # Sage asserts that it knows no such map, and has not looked for one.
        with suppress(AssertionError):
            even.register_conversion(SetMorphism(Hom(self, even, Sets()), restricted))
        return even

    # The bracket and the forms

    def bracket(self, x: LieElement, y: LieElement) -> LieElement:
        """
        Return the superbracket, which is also ``g[x, y]``.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: g.bracket(g.e(1), g.e(2)), g[g.e(1), [g.e(2), g.f(2)]]
            (E[a1+a2], E[a1])
        """
        left, right, total = self._terms(x), self._terms(y), LieTerms()
        check_limit("max_terms", len(left) * len(right), "the bracket has {} pairs of terms")
        for u, a in tracked("the bracket", left.items()):
            for v, b in right.items():
                add_multiple(total, a * b, self._constants.bracket(u, v))
        return self._element(total)

    def __getitem__(self, pair: tuple[LieElement, LieElement]) -> LieElement:
        if not (isinstance(pair, tuple) and len(pair) == 2):
            raise TypeError("g[x, y] is the bracket of two elements: for one element see basis()")
        return self.bracket(*pair)

    def bracket_on_basis(self, left: str, right: str) -> LieElement:
        """
        Return the bracket of the elements of the basis that have two given keys.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("osp(1|2)").bracket_on_basis("F[a1]", "F[a1]")
            F[2*a1]
        """
        return self.bracket(self.monomial(left), self.monomial(right))

    def structure_coefficients(self, include_zeros: bool = False) -> AbstractFamily:
        """
        Return the family of the brackets of the basis, by pairs of keys.

        As in Sage, the first key comes no later than the second. The two are equal only for an odd
        element, whose bracket with itself need not vanish.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: brackets = LieSuperalgebra("osp(1|2)").structure_coefficients()
            sage: len(brackets), brackets["E[a1]", "E[a1]"], brackets["E[2*a1]", "F[2*a1]"]
            (10, E[2*a1], 4*H[a1])
        """
        has_zeros, names = read_flag(include_zeros, "include_zeros"), self._keys
        self._check_pairs()
        brackets = {
            (names[x], names[y]): self._element(bracket)
            for x, y in tracked("brackets", list(combinations_with_replacement(names, 2)))
            if x != y or self._constants.parity(x)
            if (bracket := self._constants.bracket(x, y)) or has_zeros
        }
        return Family(list(brackets), brackets.__getitem__)

    def _check_pairs(self) -> None:
        check_limit("max_terms", self.dimension() ** 2, "this takes {} brackets")

    def _paired(self, form: _Form, x: LieElement, y: LieElement) -> RingElement:
        """The value of an invariant form, which pairs a root only with its negative."""
        left, right = self._terms(x), self._terms(y)
        pairs = ((u, v) for u in tracked("the form", left) for v in self._partners(u) if v in right)
        return self.base_ring().sum(left[u] * right[v] * form(u, v) for u, v in pairs)

    def _partners(self, x: Letter) -> list[Letter]:
        cartan = range(self._algebra.cartan_dimension)
        return [Letter(CARTAN, place) for place in cartan] if x.kind == CARTAN else [x.mirrored()]

    def _gram_matrix(self, form: _Form) -> Matrix:
        position = {x: key.position for x, key in self._keys.items()}
        pairs = [(x, y) for x in self._keys for y in self._partners(x)]
        entries = ((position[x], position[y], form(x, y)) for x, y in tracked("the form", pairs))
        operator = Operator.from_entries(entry for entry in entries if entry[2])
        return self._scalar_ring.matrix(operator, len(position))

    def invariant_form(self, x: LieElement, y: LieElement) -> RingElement:
        r"""
        Return the even supersymmetric invariant form with `(h_\mu, h_\nu) = (\mu, \nu)`.

        It is nondegenerate. On gl(m|n) it is the supertrace of `xy` on the vector module, and on
        osp(m|n) half of that.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(4|2)")
            sage: g.invariant_form(g.e(1), g.f(1)), g.invariant_form(g.f(1), g.e(1))
            (1, -1)
        """
        return self._paired(self._constants.form, x, y)

    def invariant_form_matrix(self) -> Matrix:
        """
        Return the matrix of the :meth:`invariant_form` on the basis.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: LieSuperalgebra("gl(1|1)").invariant_form_matrix()
            [ 0  0  0  1]
            [ 0  1  0  0]
            [ 0  0 -1  0]
            [-1  0  0  0]
        """
        return self._gram_matrix(self._constants.form)

    def _supertrace(self, x: Letter, y: Letter) -> RingElement:
        """The supertrace of ad x ad y, which is the Killing form."""
        bracket, parity = self._constants.bracket, self._constants.parity
        return self.base_ring().sum(
            (-1) ** parity(z) * c * bracket(x, w).get(z, 0)
            for z in self._keys
            for w, c in bracket(y, z).items()
        )

    def killing_form(self, x: LieElement, y: LieElement) -> RingElement:
        r"""
        Return the supertrace of `\operatorname{ad} x \operatorname{ad} y`.

        EXAMPLES:

        On osp(m|n) it is `2(m - n - 2)` times the :meth:`invariant_form`::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: g = LieSuperalgebra("osp(3|2)")
            sage: g.killing_form(g.e(1), g.f(1))
            -2
        """
        return self._paired(self._killing, x, y)

    def killing_form_matrix(self) -> Matrix:
        """
        Return the matrix of the :meth:`killing_form` on the basis.

        EXAMPLES::

            sage: from sage_osp_casimir import LieSuperalgebra
            sage: names = "osp(3|2)", "D(2,1;a)"
            sage: [LieSuperalgebra(name).killing_form_matrix().rank() for name in names]
            [12, 0]
        """
        self._check_pairs()
        return self._gram_matrix(self._killing)
