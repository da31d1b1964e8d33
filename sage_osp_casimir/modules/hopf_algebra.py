"""The generators, the product and the Hopf structure of a quantum group."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import cached_property
from numbers import Integral

from sage.categories.hopf_algebras import HopfAlgebras
from sage.categories.tensor import tensor
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.misc.prandom import choice
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational import Rational
from sage.sets.family import AbstractFamily, Family
from sage.structure.element import ModuleElement, RingElement
from sage.typeset.unicode_art import UnicodeArt

from ..aliases import Number, WeightInput
from ..description.superalgebra import Superalgebra, shifted, sparse
from ..pbw.normal_form import Monomial, NormalForm
from ..pbw.printing import format_monomial
from ..pbw.straightening import Word
from ..pbw.substitution import Substitution
from ..progress import serves_requests
from ..roots.borel import HALF, Root
from ..roots.coordinates import Coordinates, read_half_integer, read_natural
from ..scalars.parameter import Parameter
from ..size_limits import check_limit
from .algebra_element import AlgebraElement
from .coefficients import coefficients_for, special_value_error
from .images import Images
from .monomial_algebra import MonomialAlgebra
from .monomials import Monomials
from .tensor_power import tensor_product
from .units import Layout


@serves_requests
class HopfAlgebraMethods(MonomialAlgebra):
    """
    The methods of a quantum group that concern its elements.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)")
        sage: U in HopfAlgebras(U.base_ring()).WithBasis().Super()
        True
    """

    Element = AlgebraElement
    Tensor = staticmethod(tensor_product)

    def __init__(self, description: Superalgebra, parameter: Parameter) -> None:
        self.description, self.parameter = description, parameter
        # This refuses a q at which the relations make no sense.
        self.coefficients, self._missing_root = coefficients_for(parameter, 1), ""
        try:
            self.coefficients = coefficients_for(parameter, 2 * description.root_unit)
        except ValueError as error:
            # Only a request for elements or modules needs to fail.
            self._missing_root = str(error)
        ring = self.coefficients.ring
        keys = Monomials(self.one_basis(), self._is_monomial, "Ordered monomials F*K*E")
        category = HopfAlgebras(ring).WithBasis().Super()
        CombinatorialFreeModule.__init__(self, ring, keys, category=category, prefix="")
        self.print_options(sorting_key=_longest_first)

    @cached_property
    def normal_form(self) -> NormalForm:
        """
        The multiplication, on plain monomials.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: len(OspQuantumGroup("osp(3|2)").normal_form.roots)
            5
        """
        ring, parameter = self.coefficients, self.parameter
        specialization = ring.specialization(self.description.root_unit)

        def specialize(value: RingElement) -> RingElement:
            try:
                return specialization(value)
            except ZeroDivisionError:
                symptom = "a rule for reordering root vectors has a pole"
                raise special_value_error(parameter, symptom) from None

        return NormalForm(self.description, ring.power, specialize)

    def _checked_generators(self) -> Images[AlgebraElement]:
        """Every element but a scalar starts here, where a q that does not suit is refused."""
        parameter = self.parameter
        if self._missing_root:
            raise ValueError(self._missing_root)
        if parameter.is_one or not self.coefficients.is_exact_field:
            raise ValueError(
                f"elements need q in an exact field, and not 1, but have q = {parameter.q} in "
                f"{parameter.ring}: give a rational or algebraic number, or leave q out"
            )
        return self._generators

    def _is_cartan_weight(self, mu: Coordinates) -> bool:
        """Whether the algebra has a K_mu: the base ring must hold its q^(mu, alpha_i)."""
        algebra, index = self.description, 2 * self.description.root_unit
        return all(index * algebra.pair(root, mu) in ZZ for root in algebra.simple_roots)

    def _is_monomial(self, key: object) -> bool:
        if key == self.one_basis():
            return True
        if not (isinstance(key, tuple) and [type(part) for part in key] == [tuple] * 3):
            return False
        (lower, mu, upper), roots = key, self.normal_form.roots
        return (
            len(mu) == len(self.description.zero())
            and all(isinstance(value, (Integral, Rational)) for value in mu)
            and (not any(mu) or self._is_cartan_weight(mu))
            and all(place in range(len(roots)) for place in lower + upper)
            and all(a + roots[a].parity <= b for w in (lower, upper) for a, b in zip(w, w[1:]))
        )

    def _layout(self) -> Layout:
        return Layout(self, is_tensor=False)

    def _key(self, key: Hashable) -> Hashable:
        if key != self.one_basis():
            self._checked_generators()
        return self.indices()(key)

    def _unicode_art_term(self, monomial: Monomial) -> UnicodeArt:
        return UnicodeArt([self._repr_term(monomial)])

    def _repr_term(self, monomial: Monomial) -> str:
        is_one = monomial == self.one_basis()
        return "1" if is_one else format_monomial(self.normal_form, monomial, False)

    def _latex_term(self, monomial: Monomial) -> str:
        is_one = monomial == self.one_basis()
        return "1" if is_one else format_monomial(self.normal_form, monomial, True)

    def _an_element_(self) -> AlgebraElement:
        first = self.description.nodes[:1]
        try:
            return 2 * self.one() + self.sum(self.e(i) + self.f(i) + self.K(i) for i in first)
        except ValueError:
            return self.one()

    @cached_property
    def _generators(self) -> Images[AlgebraElement]:
        """The generators by position."""
        simple, zero = self.normal_form.simple, self.description.zero()

        def monomial(*key: Word | Coordinates) -> AlgebraElement:
            return self._from_dict({key: self.base_ring().one()}, remove_zeros=False)

        return Images(
            lambda position: monomial((), zero, (simple[position],)),
            lambda position: monomial((simple[position],), zero, ()),
            lambda weight: monomial((), shifted(zero, weight), ()),
            self.coefficients.power,
        )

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
        mu, index = self.description.read(weight), 2 * self.description.root_unit
        if not self._is_cartan_weight(mu):
            raise ValueError(f"the weight must pair with each root in a multiple of 1/{index}")
        return self._checked_generators().cartan(sparse(mu))

    @cached_method
    def algebra_generators(self) -> AbstractFamily:
        """
        Return the `e_i`, `f_i` and `K_i`. The algebra also holds every :meth:`cartan` element.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: list(OspQuantumGroup("osp(1|2)").algebra_generators())
            [E[a1], F[a1], K(|1)]
        """
        makers: dict[str, Callable[[int], AlgebraElement]] = {"e": self.e, "f": self.f, "K": self.K}
        found = {f"{x}{i}": make(i) for x, make in makers.items() for i in self.description.nodes}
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

    def one_basis(self) -> Monomial:
        """
        Return the key of 1 in the basis.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").one_basis()
            ((), (0, 0), ())
        """
        return (), self.description.zero(), ()

    def product(self, x: AlgebraElement, y: AlgebraElement) -> AlgebraElement:
        """
        Return the product, in normal form.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("B1", q=4)
            sage: U.product(U.e(1), U.f(1))
            F[a1]*E[a1] - 4/15*K(-1) + 4/15*K(1)
        """
        terms = (self(factor).monomial_coefficients(copy=False) for factor in (x, y))
        return self._from_dict(self.normal_form.product(*terms), remove_zeros=False)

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

    @cached_property
    def _coproduct(self) -> Substitution[ModuleElement]:
        own, roots = self._generators, self.description.simple_roots

        def primitive(generator: Callable[[int], AlgebraElement], position: int) -> ModuleElement:
            x, half = generator(position), own.cartan(roots[position], HALF)
            return tensor([half, x]) + tensor([x, ~half])

        images = Images(
            lambda position: primitive(own.e, position),
            lambda position: primitive(own.f, position),
            lambda weight: tensor([own.cartan(weight)] * 2),
            own.power,
        )
        return Substitution(self.normal_form.roots, images)

    def coproduct_on_basis(self, monomial: Monomial) -> ModuleElement:
        r"""
        Return the coproduct of a monomial, in the graded tensor square.

        It is `K_i^{1/2} \otimes x + x \otimes K_i^{-1/2}` for `x = e_i` or `f_i`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").e(1).coproduct()
            E[a1] # K(|-1/2) + K(|1/2) # E[a1]
        """
        return self._coproduct(monomial)

    def counit_on_basis(self, monomial: Monomial) -> RingElement:
        """
        Return the counit of a monomial.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: [x.counit() for x in OspQuantumGroup("osp(1|2)").gens()]
            [0, 0, 1]
        """
        lower, _, upper = monomial
        return self.base_ring().zero() if lower or upper else self.base_ring().one()

    @cached_property
    def _antipode(self) -> Substitution[AlgebraElement]:
        own, roots = self._generators, self.description.simple_roots

        def image(generator: Callable[[int], AlgebraElement], position: int) -> AlgebraElement:
            half = own.cartan(roots[position], HALF)
            return -(~half * generator(position) * half)

        def inverse(weight: Root) -> AlgebraElement:
            return own.cartan(weight, -1)

        images = Images(lambda i: image(own.e, i), lambda i: image(own.f, i), inverse, own.power)
        return Substitution(self.normal_form.roots, images, is_reversing=True)

    def antipode_on_basis(self, monomial: Monomial) -> AlgebraElement:
        """
        Return the antipode of a monomial. It has `S(xy) = (-1)^{[x][y]} S(y) S(x)`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: [x.antipode() for x in OspQuantumGroup("osp(1|2)").gens()]
            [(-q^(1/2))*E[a1], -(q^(-1/2))*F[a1], K(|-1)]
        """
        return self._antipode(monomial)

    @cached_property
    def _conjugation(self) -> Substitution[AlgebraElement]:
        own, odd = self._generators, self.description.node_parities
        images = Images(own.f, lambda i: -own.e(i) if odd[i] else own.e(i), own.cartan, own.power)
        return Substitution(self.normal_form.roots, images, is_reversing=True)

    def conjugate_on_basis(self, monomial: Monomial) -> AlgebraElement:
        """
        Return the :meth:`~.AlgebraElement.conjugate` of a monomial.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.conjugate_on_basis(U.e(2).leading_support())
            F[a2]
        """
        return self._conjugation(monomial)


def _longest_first(monomial: Monomial) -> tuple[int, Monomial]:
    lower, _, upper = monomial
    return -len(lower) - len(upper), monomial
