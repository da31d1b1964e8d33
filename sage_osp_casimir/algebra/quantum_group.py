"""
The quantum group of a superalgebra: a Hopf superalgebra, and the source of its modules.

This is the Drinfeld-Jimbo deformation of the enveloping algebra, with the generators and the
coproduct of the paper. The methods read their arguments and wrap the results. The products are
taken in the package ``pbw``, and the modules, R-matrices and spin chains are made in ``modules``.

REFERENCES:

- [DGL2005]_, for the presentation, the Lax operator and the Casimir invariants
- [KT1991]_, for quantum superalgebras and their universal R-matrices
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from copy import copy
from functools import cached_property, partial
from numbers import Integral
from typing import cast

from sage.categories.hopf_algebras import HopfAlgebras
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.misc.latex import latex
from sage.misc.prandom import choice
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.sets.family import AbstractFamily, Family
from sage.structure.element import Matrix, ModuleElement, RingElement, parent
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..characters.simple_weights import check_dimension
from ..modules.actions.floating_checks import check_generic_or_exact
from ..modules.actions.highest_weight import KacMatrices, SimpleMatrices, VectorMatrices
from ..modules.actions.special_values import least_simple_dimension
from ..modules.braiding.lax_operator import read_indices
from ..modules.braiding.monodromy import Monodromy
from ..modules.braiding.spectral_parameter import (
    braid_roots,
    hamiltonian_density,
    read_spectral_parameter,
    solution_at,
    spectral_projectors,
    with_exact_z,
)
from ..modules.braiding.spin_chain import State, chain_states, hamiltonian, transfer_matrix
from ..modules.braiding.universal_r_matrix import UniversalMonodromy, monodromy
from ..modules.links.invariant import link_invariant
from ..modules.links.reading import LinkInput, read_link
from ..modules.maps import ModuleMap, map_between
from ..modules.module import Module, OspModule, own_module, simple_copy
from ..modules.simple_modules import (
    HighestWeightModule,
    KacModule,
    VectorRepresentation,
    finite_simple_module,
)
from ..modules.verma.lazy_module import InfiniteSimpleModule, LazyModule, VermaModule
from ..pbw.classical_form import ClassicalForm
from ..pbw.normal_form import Monomial, NormalForm
from ..pbw.printing import format_monomial
from ..pbw.straightening import is_ordered
from ..pbw.substitution import Entry, Images, Substitution, generators_of
from ..rings.form import Exponent, Symbol, constant_of, symbols_of
from ..rings.indeterminate import read_parameter
from ..rings.parameter import Parameter
from ..rings.reading_symbols import check_symbols
from ..rings.scalar_ring import common_ring, scalar_ring_for
from ..roots.coordinates import Coordinates, read_half_integer, read_natural, sparse
from ..roots.families import describe
from ..roots.general_weights import read_general_weight, read_weight_or_zero
from ..roots.names import read_algebra, refuse_bare_sizes
from ..roots.type_a import is_from_lattice, read_node_or_weight, with_sum
from ..support.arguments import read_flag, warn
from ..support.dictionaries import ScalarDict
from ..support.progress import serves_requests, showing
from ..support.size_limits import check_limit
from ..support.type_aliases import AlgebraInput, Number, Reduction, SageType, WeightInput
from . import hopf_maps
from .algebra_element import AlgebraElement
from .casimir_cost import check_terms
from .casimir_element import casimir_element
from .element_matrices import LaxElements, SplitCasimir
from .monomial_algebra import MonomialAlgebra, MonomialKeys
from .tensor_power import tensor_product


@serves_requests
class QuantumSupergroup(MonomialAlgebra):
    r"""
    The quantum superalgebra U_q[osp(m|n)], or that of any other algebra that has invariants here.

    ``OspQuantumGroup`` is another name for this class.

    Its generators satisfy `K_i e_j K_i^{-1} = q^{(\alpha_i, \alpha_j)} e_j`, the opposite for
    `f_j`, and `[e_i, f_j] = \delta_{ij} s_i (K_i - K_i^{-1})/(q - q^{-1})` with the graded
    bracket. For the sign `s_i`, which the paper omits, see :meth:`relation_sign`.

    It is a Hopf superalgebra with a basis, whose :doc:`elements` are kept in normal form.

    INPUT:

    - ``cartan_type`` -- an algebra, as for :class:`~.QuantumCasimir`
    - ``q`` -- as for :class:`~.QuantumCasimir`, with `q - q^{-1}` invertible; or 1, in
      characteristic 0, for the enveloping algebra of the Lie superalgebra

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup, QuantumSupergroup
        sage: QuantumSupergroup("E8"), QuantumSupergroup("gl(2|1)", q=4)
        (Quantum group U_q[E8], Quantum group U_q[gl(2|1)] at q = 4 in Rational Field)
        sage: U = OspQuantumGroup("osp(3|2)"); U
        Quantum group U_q[osp(3|2)]
        sage: U in HopfAlgebras(U.base_ring()).WithBasis().Super()
        True
        sage: V = U.vector_representation()
        sage: V.tensor(U.highest_weight_module([0, 2])).dimension()
        60

    .. SEEALSO::

        :class:`~.QuantumCasimir`, :class:`~.AlgebraElement`, :class:`~.OspModule`

    REFERENCES:

    - [DGL2005]_, for the generators and the coproduct
    - [KT1991]_, for quantum superalgebras in general

    TESTS::

        sage: OspQuantumGroup("osp(3|2)", q=-1)
        Traceback (most recent call last):
        ...
        ValueError: the construction fails at q = -1, a root of unity or another special value: the
        relations divide by q - 1/q, which has no inverse; use another q, or the default symbolic
        one
    """

    Element = AlgebraElement
    Tensor = staticmethod(tensor_product)

    # Identity and printing

    @staticmethod
    def __classcall__(
        cls: type, cartan_type: AlgebraInput, q: RingElement | None = None
    ) -> QuantumSupergroup:
        refuse_bare_sizes("QuantumSupergroup", cartan_type, q)
        return UniqueRepresentation.__classcall__(cls, read_algebra(cartan_type), read_parameter(q))

    def __init__(self, cartan_type: AlgebraInput, q: Parameter | None = None) -> None:
        # The arguments have been read, by the method above.
        description, parameter = describe(read_algebra(cartan_type)), cast(Parameter, q)
        self.description, self.parameter = description, parameter
        self.name = f"U_q[{cartan_type}]{parameter.suffix}"
        # The highest weights that were given as elements of a lattice of type A.
        self._from_lattices: set[Coordinates] = set()
        symbols = description.symbols
        check_symbols(parameter, symbols)
        # This refuses a q at which the relations make no sense.
        self.scalar_ring, self._missing_root = scalar_ring_for(parameter.rounded, 1, symbols), ""
        try:
            self.scalar_ring = scalar_ring_for(
                parameter.rounded, 2 * description.form_denominator, symbols
            )
        except ValueError as error:
            # Only a request for elements or modules needs to fail.
            self._missing_root = str(error)
        ring = self.scalar_ring.working_ring
        keys = MonomialKeys(self.one_basis(), self._is_monomial, "Ordered monomials F*K*E")
        category = HopfAlgebras(ring).WithBasis().Super()
        CombinatorialFreeModule.__init__(self, ring, keys, category=category, prefix="")
        self.print_options(
            sorting_key=_highest_degree_first if parameter.is_one else _longest_first
        )

    def __reduce__(self) -> Reduction:
        return QuantumSupergroup, (str(self.description.name), self.parameter.argument)

    def _repr_(self) -> str:
        return f"Quantum group {self.name}"

    def _latex_(self) -> str:
        return f"U_{{{latex(self.q())}}}[{self.description.name.latex()}]"

    def _at(self, q: RingElement) -> QuantumSupergroup:
        return QuantumSupergroup(self.description.name, q)

    def _with_values(self, values: Mapping[Symbol, Exponent]) -> QuantumSupergroup:
        name = self.description.name.with_values(values)
        return (
            self
            if name is self.description.name
            else QuantumSupergroup(name, self.parameter.argument)
        )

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

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: [QuantumSupergroup(name).index_set() for name in ("osp(3|2)", "gl(2|2)")]
            [(1, 2), (-1, 0, 1)]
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

    # The basis of ordered monomials

    @cached_property
    def normal_form(self) -> NormalForm:
        """
        The multiplication, on plain monomials.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: len(OspQuantumGroup("osp(3|2)").normal_form.roots)
            5
        """
        ring, unit = self.scalar_ring, self.description.form_denominator
        if self.parameter.is_one:
            return ClassicalForm(self.description, ring)
        return NormalForm(self.description, ring.power, ring.specialization_of_rules(unit))

    def one_basis(self) -> Monomial:
        """
        Return the key of 1 in the basis.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").one_basis()
            ((), (0, 0), ())
        """
        return (), self.description.zero(), ()

    def degree_on_basis(self, monomial: Monomial) -> Integer:
        """
        Return the number of odd `e_i` less that of odd `f_i`. Modulo 2 it is the parity.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.f(1).degree(), U.e(2).degree()
            (-1, 0)
        """
        (lower, _, upper), odd = monomial, self.description.node_parities
        return ZZ.sum(
            sign * count
            for word, sign in ((upper, 1), (lower, -1))
            for place in word
            for count, is_odd in zip(self.normal_form.roots[place].counts, odd)
            if is_odd
        )

    def _is_cartan_weight(self, mu: Coordinates) -> bool:
        """
        Whether the algebra has a K_mu: the base ring must hold its q^(mu, alpha_i).

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: U._is_cartan_weight((1/2,)), U._is_cartan_weight((1/3,))
            (True, False)
        """
        algebra, index = self.description, 2 * self.description.form_denominator
        return all(index * constant_of(algebra.pair(a, mu)) in ZZ for a in algebra.simple_roots)

    def _is_middle(self, mu: Coordinates) -> bool:
        """Whether these are the weight of a K, or at q = 1 the exponents of the Cartan basis."""
        if not self.parameter.is_one:
            return self._is_cartan_weight(mu)
        rank = len(self.description.cartan_basis)
        return all(isinstance(n, Integral) and int(n) >= 0 for n in mu) and not any(mu[rank:])

    def _is_monomial(self, key: object) -> bool:
        if key == self.one_basis():
            return True
        if not (isinstance(key, tuple) and [type(part) for part in key] == [tuple] * 3):
            return False
        (lower, mu, upper), roots = key, self.normal_form.roots
        return (
            len(mu) == len(self.description.zero())
            and all(isinstance(value, (Integral, Rational)) for value in mu)
            and (not any(mu) or self._is_middle(mu))
            and is_ordered(roots, lower)
            and is_ordered(roots, upper)
        )

    def _key(self, key: Hashable) -> Hashable:
        if key != self.one_basis():
            self._checked_generators()
        return self.indices()(key)

    def _envelops(self, other: object) -> bool:
        """Whether q is 1, and the other is the Lie superalgebra, or this for 1 in any ring."""
        # The class of Lie superalgebras is built on this one, which therefore cannot import it.
        group = getattr(other, "_enveloping_algebra", other)
        if not (isinstance(group, QuantumSupergroup) and group.description == self.description):
            return False
        return self.parameter.is_one and group.parameter.is_one

    def _coerce_map_from_(self, other: Parent) -> Callable[..., AlgebraElement] | None:
        if self._envelops(other):
            return QuantumSupergroup._from_enveloped
        return super()._coerce_map_from_(other)

    def _from_enveloped(self, x: ModuleElement) -> AlgebraElement:
        return self._from_dict(dict(x if isinstance(x, AlgebraElement) else x.lift()))

    def __contains__(self, value: object) -> bool:
        return super().__contains__(value) or self._envelops(parent(value))

    def _repr_term(self, monomial: Monomial) -> str:
        is_one = monomial == self.one_basis()
        return "1" if is_one else format_monomial(self.normal_form, monomial, False)

    def _latex_term(self, monomial: Monomial) -> str:
        is_one = monomial == self.one_basis()
        return "1" if is_one else format_monomial(self.normal_form, monomial, True)

    # Generators and other elements

    @cached_property
    def _generators(self) -> Images[AlgebraElement]:
        """The generators by position."""
        ring = self.scalar_ring
        return generators_of(self.normal_form, self._element, lambda x: ring.element(ring.power(x)))

    def _checked_generators(self) -> Images[AlgebraElement]:
        """Every element but a scalar starts here, where a q that does not suit is refused."""
        parameter = self.parameter
        if self._missing_root:
            raise ValueError(self._missing_root)
        if not self.scalar_ring.is_exact_field:
            raise ValueError(
                f"elements need q in an exact field, but have q = {parameter.q} in "
                f"{parameter.ring}: give a rational or algebraic number, or leave q out"
            )
        return self._generators

    def e(self, i: int) -> AlgebraElement:
        """
        Return the raising generator of a node.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.e(1)^2, U.e(2)^2
            (0, E[a2]^2)
        """
        return self._checked_generators().e(self.description.position(i))

    def f(self, i: int) -> AlgebraElement:
        """
        Return the lowering generator of a node.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.e(1) * U.f(2)
            F[a2]*E[a1]
        """
        return self._checked_generators().f(self.description.position(i))

    def K(self, i: int, power: Number = 1) -> AlgebraElement:
        """
        Return `K_i = q^{h_i}`, to an integer or half-integer power.

        At q = 1 it is 1, and :meth:`h` takes its place.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").K(1, 1/2)
            K(-1/2|1/2)
        """
        power = read_half_integer(power)
        root = self.description.simple_roots[self.description.position(i)]
        return self._checked_generators().cartan(root, power)

    def cartan(self, weight: WeightInput) -> AlgebraElement:
        r"""
        Return `K_\mu = q^{h_\mu}`, which is `q^{(\mu, \nu)}` on a vector of weight `\nu`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.e(1) * U.cartan([0, 2])
            q^2*K(0|2)*E[a1]
        """
        mu, index = self.description.read(weight), 2 * self.description.form_denominator
        if not (self.parameter.is_one or self._is_cartan_weight(mu)):
            raise ValueError(f"the weight must pair with each root in a multiple of 1/{index}")
        total = QQ.sum(mu)
        if is_from_lattice(self.description, weight) and total and total / len(mu) in ZZ:
            warn(
                f"Sage lifts {weight} to {mu}, whose coordinates do not add up to 0. So this is no "
                f"product of the K_i: for that give {with_sum(mu, 0)}"
            )
        return self._checked_generators().cartan(sparse(mu))

    def h(self, i: int | WeightInput) -> AlgebraElement:
        r"""
        Return `h_i` for a node, or `h_\mu` for a weight. These are elements only at q = 1.

        On a vector of weight `\nu` they are `(\alpha_i, \nu)` and `(\mu, \nu)`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(3|2)", q=1)
            sage: U.e(2) * U.f(2)
            F[a2]*E[a2] + H[a2]
            sage: U.e(2) * U.h(2), U.h([0, 1])
            (H[a2]*E[a2] - E[a2], H[a1] + H[a2])
        """
        return self._checked_generators().h(read_node_or_weight(self.description, i))

    @cached_method
    def algebra_generators(self) -> AbstractFamily:
        """
        Return the `e_i`, `f_i` and `K_i`. The algebra also holds every :meth:`cartan` element.

        At q = 1 the `h_i` take the place of the `K_i`, and the algebra holds every :meth:`h`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: list(OspQuantumGroup("osp(1|2)").algebra_generators())
            [E[a1], F[a1], K(|1)]
        """
        letters, nodes = "efh" if self.parameter.is_one else "efK", self.description.nodes
        found = {f"{x}{i}": getattr(self, x)(i) for x in letters for i in nodes}
        return Family(list(found), found.__getitem__)

    def gens(self) -> tuple[AlgebraElement, ...]:
        """
        Return the :meth:`algebra_generators` as a tuple.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: e, f, K = OspQuantumGroup("osp(1|2)").gens()
            sage: e * K
            q*K(|1)*E[a1]
        """
        return tuple(self.algebra_generators())

    def _an_element_(self) -> AlgebraElement:
        first, cartan = self.description.nodes[:1], self.h if self.parameter.is_one else self.K
        try:
            return 2 * self.one() + self.sum(self.e(i) + self.f(i) + cartan(i) for i in first)
        except ValueError:
            return self.one()

    def random_element(self, n: int = 2) -> AlgebraElement:
        """
        Return a random combination of ``n`` products of up to three generators.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: x = U.random_element()
            sage: x.antipode().counit() == x.counit()
            True
        """
        check_limit(
            "max_terms", read_natural(n, "the number of products"), "this takes {} products"
        )
        factors = [self.one(), *self.gens()]
        products = (self.prod(choice(factors) for _ in range(3)) for _ in range(n))
        return self.sum(ZZ.random_element() * x for x in products)

    # The product and the Hopf structure

    def product(self, x: AlgebraElement, y: AlgebraElement) -> AlgebraElement:
        """
        Return the product, in normal form.

        ALGORITHM:

        Each `E` is commuted past each `F` by the relation between `e_i` and `f_j`. The root vectors
        are then put in order, by rules that are found from their skew derivatives; see
        :doc:`elements`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("B1", q=4)
            sage: U.product(U.e(1), U.f(1))
            F[a1]*E[a1] - 4/15*K(-1) + 4/15*K(1)
        """
        return self._element(self.normal_form.product(self._terms(x), self._terms(y)))

    def product_on_basis(self, left: Monomial, right: Monomial) -> AlgebraElement:
        """
        Return the product of two monomials.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.product_on_basis(U.f(1).leading_support(), U.one_basis())
            F[a1]
        """
        return self.product(self.monomial(left), self.monomial(right))

    @cached_method
    def _hopf_map(self, extend: Callable[..., Substitution[Entry]]) -> Substitution[Entry]:
        """One of the maps of ``algebra/hopf_maps.py``. It keeps the images of the root vectors."""
        return extend(self.normal_form, self._generators)

    def coproduct_on_basis(self, monomial: Monomial) -> ModuleElement:
        r"""
        Return the coproduct of a monomial, in the graded tensor square.

        It is `K_i^{1/2} \otimes x + x \otimes K_i^{-1/2}` for `x = e_i` or `f_i`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").e(1).coproduct()
            E[a1] # K(|-1/2) + K(|1/2) # E[a1]
        """
        return self._hopf_map(hopf_maps.coproduct)(monomial)

    def counit_on_basis(self, monomial: Monomial) -> RingElement:
        """
        Return the counit of a monomial.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: [x.counit() for x in OspQuantumGroup("osp(1|2)").gens()]
            [0, 0, 1]
        """
        lower, middle, upper = monomial
        is_killed = lower or upper or (self.parameter.is_one and any(middle))
        return self.base_ring().zero() if is_killed else self.base_ring().one()

    def antipode_on_basis(self, monomial: Monomial) -> AlgebraElement:
        """
        Return the antipode of a monomial. It has `S(xy) = (-1)^{[x][y]} S(y) S(x)`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: [x.antipode() for x in OspQuantumGroup("osp(1|2)").gens()]
            [(-q^(1/2))*E[a1], -(q^(-1/2))*F[a1], K(|-1)]
        """
        return self._hopf_map(hopf_maps.antipode)(monomial)

    def conjugate_on_basis(self, monomial: Monomial) -> AlgebraElement:
        """
        Return the :meth:`~.AlgebraElement.conjugate` of a monomial.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.conjugate_on_basis(U.e(2).leading_support())
            F[a2]
        """
        return self._hopf_map(hopf_maps.conjugation)(monomial)

    # The Lax operator and the Casimir invariants, as elements

    @cached_property
    def _lax(self) -> LaxElements | SplitCasimir:
        """R and R^T on the vector module, or at q = 1 their term of first order."""
        algebra = self.description
        if algebra.vector is None:
            raise ValueError(f"{algebra.name} has no Lax operator with entries in the algebra")
        if not self.parameter.is_one:
            check_terms(algebra, 1)
        self._checked_generators()
        form, vector = self.normal_form, self.vector_representation().representation.action
        if isinstance(form, ClassicalForm):
            return SplitCasimir(form, vector)
        return LaxElements(form.in_scaled_root_vectors(), vector)

    def sigma(self, b: int, a: int) -> AlgebraElement:
        r"""
        Return the paper's `\hat\sigma_{ba}`, which has weight `w_b - w_a`.

        INPUT:

        - ``b``, ``a`` -- distinct positions, from 0, in the basis of the vector module

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.sigma(0, 2)
            q^(1/2)*K(0|1/2)*E[a1+a2]

        .. SEEALSO::

            :meth:`casimir_element`

        REFERENCES:

        - [DGL2005]_
        """
        lax = self._lax
        return self._element(lax.sigma(*read_indices(b, a, lax.module.dimension)))

    def casimir_element(self, order: int) -> AlgebraElement:
        """
        Return `C_l` of the :meth:`vector_representation`; see :meth:`~.QuantumCasimir.element`.

        ALGORITHM:

        The quantum supertrace of `((R^T R - 1)/(q - q^{-1}))^l` is multiplied out from the entries
        of `R`, which lie in the algebra.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(1|1)", q=4).casimir_element(1)
            15/64*F[a0]*K(1|1)*E[a0] - 1/15*K(0|2) + 1/15*K(2|0)

        .. SEEALSO::

            :meth:`sigma`, :meth:`.AlgebraElement.harish_chandra`

        REFERENCES:

        - [DGL2005]_
        """
        return casimir_element(self, [(self.description.default_weight, 1)], order)

    # Modules

    def _read(self, weight: WeightInput) -> Coordinates:
        highest = read_general_weight(self.description, weight, self.parameter)
        if is_from_lattice(self.description, weight):
            self._from_lattices.add(highest)
        return highest

    def _may_mean_sl(self, highest_weights: Iterable[Coordinates]) -> bool:
        """Whether modules that are made from these were asked for as modules of sl(n)."""
        is_named = self.description.name.family == "A"
        return is_named or not self._from_lattices.isdisjoint(highest_weights)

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
        VectorMatrices(self.description, self.parameter).check_size()
        module = VectorRepresentation(self)
        # Building it refuses a special q.
        module.parities()
        return module

    def trivial_representation(self) -> HighestWeightModule:
        """
        Return the even module of dimension 1, on which an element acts by its counit.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").trivial_representation()
            Simple module V(0|0) of U_q[osp(3|2)]
        """
        return self.highest_weight_module(self.description.zero())

    def highest_weight_module(
        self, weight: WeightInput, progress: bool | None = None
    ) -> HighestWeightModule:
        """
        Build the finite-dimensional simple module with the given highest weight.

        INPUT:

        - ``weight`` -- a highest weight, as for :class:`~.QuantumCasimir`
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        OUTPUT: an :class:`~.OspModule`. A module larger than ``limits.max_dimension`` is refused.
        So is one that is smaller at this q than for generic q: for that see :meth:`simple_module`.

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

        .. SEEALSO::

            :meth:`simple_module`, :meth:`kac_module`, :meth:`verma_module`
        """
        highest = self._read(weight)
        SimpleMatrices(self.description, self.parameter, highest).check_size()
        return _built(HighestWeightModule(self, highest), progress)

    def simple_module(
        self, weight: WeightInput, progress: bool | None = None
    ) -> OspModule | LazyModule:
        """
        Return the simple module with the given highest weight, at this very q.

        INPUT:

        - ``weight`` -- any highest weight, as for :class:`~.QuantumCasimir`
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        OUTPUT: an explicit :class:`~.HighestWeightModule` if the dimension is finite, which is the
        one of :meth:`highest_weight_module` wherever that answers; and otherwise an
        :class:`~.InfiniteSimpleModule`, which is built lazily

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: W = QuantumSupergroup("gl(2|1)").simple_module([0, 0, var("a")]); W
            Simple module V(0,0|a) of U_q[gl(2|1)]
            sage: W.K(0).diagonal()
            [q^a, q^a, q^(a + 1), q^(a + 1)]
            sage: U = QuantumSupergroup("osp(1|2)", q=CyclotomicField(6).gen())
            sage: U.simple_module([4]).dimension()
            3
            sage: QuantumSupergroup("osp(1|2)").simple_module([-1]).dimension()
            +Infinity

        .. SEEALSO::

            :meth:`verma_module`, :meth:`kac_module`
        """
        algebra, parameter, highest = self.description, self.parameter, self._read(weight)
        ring = scalar_ring_for(
            parameter, 2 * algebra.unit(highest), symbols_of(highest) | algebra.symbols
        )
        check_generic_or_exact(algebra, ring, highest)
        if (least := least_simple_dimension(algebra, parameter, highest)) is None:
            return InfiniteSimpleModule(self, highest)
        check_dimension(least, "at least ")
        with showing(progress):
            return finite_simple_module(self, highest, ring)

    def verma_module(self, weight: WeightInput) -> VermaModule:
        """
        Return the Verma module with any highest weight. It is built as its vectors are needed.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: v = U.verma_module([var("a")]).highest_weight_vector()
            sage: U.e(1) * U.f(1) * v
            -((q^(a+1)-q^(-a+1))/(q^2-1))*v(|a)

        .. SEEALSO::

            :meth:`simple_module`, for its simple quotient
        """
        return VermaModule(self, self._read(weight))

    def kac_module(self, weight: WeightInput, progress: bool | None = None) -> KacModule:
        """
        Build the Kac module of gl(m|n) or osp(2|n) with the given highest weight.

        It is the largest finite-dimensional module with that highest weight. For a typical weight
        it is simple, and has the matrices of :meth:`simple_module`. Otherwise it is indecomposable.

        INPUT:

        - ``weight`` -- the highest weight of a finite-dimensional module for generic q
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: K = QuantumSupergroup("gl(2|2)").kac_module([0, 0, 0, 0])
            sage: [layer.dimension() for layer in K.socle_layers()]
            [1, 14, 1]

        REFERENCES:

        - [Kac1978]_, for these modules of the Lie superalgebra
        """
        highest = self._read(weight)
        KacMatrices(self.description, self.parameter, highest).check_size()
        return _built(KacModule(self, highest), progress)

    # R-matrices, links and spin chains

    def _pair(self, first: OspModule | None, second: OspModule | None) -> list[OspModule]:
        """Two modules, of which one that is left out is the other, or else the vector module."""
        given = [W for W in (first, second) if W is not None] or [self.vector_representation()]
        return [own_module(self, W) for W in (given[0], given[-1])]

    def _monodromy(self, first: OspModule | None, second: OspModule | None) -> Monodromy:
        route = monodromy if first is None and second is None else UniversalMonodromy
        return route(*(W.representation for W in self._pair(first, second)))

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

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("B1")
            sage: S = U.highest_weight_module([1/2])
            sage: U.R_matrix(S, S).diagonal()
            [q^(1/4), q^(-1/4), q^(-1/4), q^(1/4)]

        .. SEEALSO::

            :meth:`braid_matrix`, :meth:`spectral_braid_matrix`

        REFERENCES:

        - [KT1991]_, for the universal R-matrix
        - [DGL2005]_, for the Lax operator
        """
        R = self._monodromy(first, second)
        return R.scalar_ring.matrix(R.scalar_ring.undeformed(R.r_matrix()), R.size)

    def braid_matrix(
        self, first: OspModule | None = None, second: OspModule | None = None
    ) -> Matrix:
        r"""
        Return `\check R = P R`, where `P` is the graded flip, for modules as in :meth:`R_matrix`.

        It is the matrix of a module map to ``second.tensor(first)``, and satisfies the braid
        relation with ordinary Kronecker products. On `V \otimes V` it has the
        :meth:`braid_eigenvalues`. To apply it to a vector use :meth:`braiding`, since
        ``matrix * vector`` never leaves the module of the vector.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: B = U.braid_matrix()
            sage: prod(B - root for root in U.braid_eigenvalues()).is_zero()
            True
        """
        R = self._monodromy(first, second)
        return R.scalar_ring.matrix(R.braid(), R.size)

    def braiding(
        self, first: OspModule | None = None, second: OspModule | None = None
    ) -> ModuleMap:
        """
        Return the :meth:`braid_matrix` as a map from ``first # second`` to ``second # first``.

        It is refused if it needs a root of q that the base ring of the modules lacks.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("B1")
            sage: V, S = U.vector_representation(), U.highest_weight_module([1/2])
            sage: w = U.braiding(V, S)(tensor([V.basis()[0], S.basis()[1]]))
            sage: w.parent()
            Tensor product V(1/2) # V of U_q[B1]
        """
        left, right = self._pair(first, second)
        domain, codomain, R = left.tensor(right), right.tensor(left), self._monodromy(first, second)
        return map_between(domain, codomain, R.braid(), R.scalar_ring)

    def link_invariant(
        self, link: LinkInput, modules: Sequence[OspModule] | OspModule, reduced: bool = True
    ) -> RingElement:
        """
        Return the invariant of an oriented link with a simple module on each component.

        It is free of framing, and 1 on the unknot. For the conventions see :doc:`links`.

        INPUT:

        - ``link`` -- as for :meth:`.OspModule.link_invariant`; a list is a braid word
        - ``modules`` -- a list with a module for each component, or one module for all. Components
          are ordered by their first strands for a braid, and by their least edges for a code.
        - ``reduced`` -- whether the first component is left open. If not, the value is multiplied
          by the quantum superdimension of its module.

        OUTPUT: a scalar, whose ring depends on the modules alone. It may have a higher root of q
        than their base rings.

        EXAMPLES:

        For sl(2), the Hopf link with the dimensions 2 and 3 is `[6]` times a power of q::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: V, W = U.simple_module([1, 0]), U.simple_module([2, 0])
            sage: U.link_invariant([1, 1], [V, W], reduced=False)
            q^-11 + q^-9 + q^-7 + q^-5 + q^-3 + q^-1

        The Alexander polynomial of the Whitehead link, in two variables, times a factor for the
        open component::

            sage: U, (a, b) = QuantumSupergroup("gl(1|1)"), var("a b")
            sage: modules = [U.simple_module([a, 0]), U.simple_module([b, 0])]
            sage: U.link_invariant([1, 1, -2, 1, -2], modules)
            -q^(2*a + b) + q^(2*a - b) + 2*q^b - 2*q^(-b) - q^(-2*a + b) + q^(-2*a - b)

        REFERENCES:

        - [RT1990]_, for the invariants of links from a quantum group
        - [GPT2009]_, for leaving a component open where quantum dimensions vanish

        TESTS::

            sage: U.link_invariant("4_1", modules)
            Traceback (most recent call last):
            ...
            ValueError: expected a module for each component: the link has 1, and the list 2
        """
        diagram, is_reduced = read_link(link), read_flag(reduced, "reduced")
        count = len(diagram.components)
        given = modules if isinstance(modules, (list, tuple)) else [modules] * count
        listed = [own_module(self, W) for W in given]
        if len(listed) != count:
            raise ValueError(
                f"expected a module for each component: the link has {count}, and the list "
                f"{len(listed)}"
            )
        advice = "take one of its summands(), or a simple_module()"
        copies = [simple_copy(W, advice) for W in listed]
        ring = common_ring(*(W.representation.scalar_ring for W in listed))
        return link_invariant(diagram, copies, ring, is_reduced)

    def braid_eigenvalues(self) -> tuple[RingElement, ...]:
        """
        Return the roots `q, -q^{-1}, q^{n+1-m}` of the cubic relation of :meth:`braid_matrix`.

        They belong to the traceless symmetric, the antisymmetric and the invariant tensors. For
        type C the last is `-q^{-n-1}`, and gl(m|n) has only the first two.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(5|2)").braid_eigenvalues()
            (q, -q^-1, q^-2)

        .. SEEALSO::

            :meth:`braid_projectors`
        """
        V = self.vector_representation().representation
        return tuple(map(V.scalar_ring.publish, braid_roots(V)))

    def braid_projectors(self) -> dict[RingElement, Matrix]:
        """
        Return the dictionary from the :meth:`braid_eigenvalues` to their spectral projectors.

        They exist when the three are distinct. For osp(n|n) they never are, and the braid matrix
        has a Jordan block.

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
        V = self.vector_representation().representation
        ring, size = V.scalar_ring, V.dimension**2
        return ScalarDict(
            (ring.publish(root), copy(ring.matrix(projector, size)))
            for root, projector in spectral_projectors(V)
        )

    def spectral_braid_matrix(self, z: RingElement, twisted: bool = False) -> Matrix:
        r"""
        Return the solution `\check R(z)` of the Yang-Baxter equation with a spectral parameter.

        It acts on `V \otimes V`, commutes with the quantum group, is a scalar at `z = 1`, and
        satisfies `\check R_1(x) \check R_2(xy) \check R_1(y) = \check R_2(y) \check R_1(xy)
        \check R_2(x)` with ordinary Kronecker products. For m - n = 2 that scalar is zero in the
        untwisted solution.

        At q = 1 it is the rational solution, whose parameter is additive: read `x + y` for `xy`,
        and `z = 0` for `z = 1`. For gl(m|n) that is `1 + zP`, with the graded flip `P`. For the
        others see :doc:`chains`.

        INPUT:

        - ``z`` -- a number, a polynomial variable or a symbol
        - ``twisted`` -- whether to take the solution of the twisted affine algebra

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(3|2)")
            sage: U.spectral_braid_matrix(1).is_scalar()
            True
            sage: z = polygen(QQ, "z")
            sage: QuantumSupergroup("gl(1|1)", q=4).spectral_braid_matrix(z)
            [ 1/4*z - 4          0          0          0]
            [         0      -15/4      z - 1          0]
            [         0      z - 1    -15/4*z          0]
            [         0          0          0 -4*z + 1/4]
            sage: QuantumSupergroup("gl(1|1)", q=1).spectral_braid_matrix(z)
            [ z + 1      0      0      0]
            [     0      1      z      0]
            [     0      z      1      0]
            [     0      0      0 -z + 1]

        .. SEEALSO::

            :meth:`hamiltonian`, :meth:`transfer_matrix`

        REFERENCES:

        - [Jim1986]_, for these solutions in the case of a Lie algebra
        """
        V = self.vector_representation().representation
        solution = partial(solution_at, V, read_flag(twisted, "twisted"))
        return with_exact_z(solution, V, read_spectral_parameter(V, z))

    def _states(self, length: int, weight: WeightInput | None) -> list[State]:
        algebra, length = self.description, read_natural(length, "the length")
        mu = None if weight is None else read_weight_or_zero(algebra, weight)
        if mu is not None and is_from_lattice(algebra, weight):
            mu = with_sum(mu, length)
        return chain_states(algebra, length, mu)

    def chain_states(self, length: int, *, weight: WeightInput | None = None) -> list[State]:
        """
        Return the basis on which :meth:`hamiltonian` and :meth:`transfer_matrix` act.

        A state is a tuple, with the index of a basis vector of the vector module at each site.
        They are in ascending order, as in the tensor power.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("osp(1|2)").chain_states(2, weight=[0])
            [(0, 2), (1, 1), (2, 0)]
        """
        return [tuple(map(ZZ, state)) for state in self._states(length, weight)]

    def hamiltonian(
        self,
        length: int,
        twisted: bool = False,
        *,
        periodic: bool = False,
        weight: WeightInput | None = None,
    ) -> Matrix:
        r"""
        Return the Hamiltonian `\sum_i \check R_i(1)^{-1} \check R_i'(1)` of a spin chain.

        At q = 1 the derivative is taken at 0, and for gl(m|n) this is the sum of the graded
        permutations of neighbouring sites; see :doc:`chains`.

        INPUT:

        - ``length`` -- the number of sites, each of which holds the vector module
        - ``twisted`` -- as for :meth:`spectral_braid_matrix`
        - ``periodic`` -- whether the last site is also joined to the first
        - ``weight`` -- if given, only the block of this weight is built

        OUTPUT: a sparse matrix on the :meth:`chain_states`. On the whole tensor power it commutes
        with the quantum group, if the chain is open or q is 1.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup, QuantumSupergroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: H, V = U.hamiltonian(2), U.vector_representation()
            sage: H.dimensions(), H.commutator(V.tensor(V).e(1)).is_zero()
            ((25, 25), True)

        A ring of four spins, of which one is down::

            sage: QuantumSupergroup("A1", q=1).hamiltonian(4, periodic=True, weight=[3, 1])
            [2 1 0 1]
            [1 2 1 0]
            [0 1 2 1]
            [1 0 1 2]

        .. SEEALSO::

            :meth:`transfer_matrix`
        """
        V, states = self.vector_representation().representation, self._states(length, weight)
        density = hamiltonian_density(V, read_flag(twisted, "twisted"))
        operator = hamiltonian(V.action, density, states, read_flag(periodic, "periodic"))
        return V.scalar_ring.matrix(operator, len(states))

    def transfer_matrix(
        self,
        length: int,
        z: RingElement,
        twisted: bool = False,
        *,
        weight: WeightInput | None = None,
    ) -> Matrix:
        r"""
        Return the transfer matrix `\operatorname{str}_0 R_{0L}(z) \cdots R_{01}(z)` of a ring.

        Here `R(z) = P \check R(z)`, and the supertrace is over one more copy of the vector module.
        The matrices for all `z` commute, and their logarithmic derivative at `z = 1`, or for q = 1
        at `z = 0`, is the periodic :meth:`hamiltonian`.

        INPUT:

        - ``length``, ``weight`` -- as for :meth:`hamiltonian`
        - ``z``, ``twisted`` -- as for :meth:`spectral_braid_matrix`

        OUTPUT: a sparse matrix on the :meth:`chain_states`

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U, z = QuantumSupergroup("gl(1|1)", q=1), polygen(QQ, "z")
            sage: U.transfer_matrix(2, z, weight=[1, 1])
            [2*z   1]
            [  1 2*z]
            sage: U = QuantumSupergroup("osp(1|2)", q=4)
            sage: U.transfer_matrix(3, z).commutator(U.hamiltonian(3, periodic=True)).is_zero()
            True
        """
        V, states = self.vector_representation().representation, self._states(length, weight)
        transfer = partial(transfer_matrix, V, read_flag(twisted, "twisted"), states)
        return with_exact_z(transfer, V, read_spectral_parameter(V, z))


# The name for osp(m|n), which is the same class.
OspQuantumGroup = QuantumSupergroup


def _built(module: Module, progress: bool | None) -> Module:
    """The module, with its matrices. Building them refuses a special q, as does rounding them."""
    with showing(progress):
        module.representation.action.over(module.representation.scalar_ring.rounded)
    return module


def _longest_first(monomial: Monomial) -> tuple[int, Monomial]:
    lower, _, upper = monomial
    return -len(lower) - len(upper), monomial


def _highest_degree_first(monomial: Monomial) -> tuple[int, int, Monomial]:
    lower, exponents, upper = monomial
    descending = tuple(-n for n in exponents)
    return -len(lower) - len(upper) - sum(exponents), sum(exponents), (lower, descending, upper)
