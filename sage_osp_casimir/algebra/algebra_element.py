"""
An element of a quantum group: its grading, its images under the Hopf maps, and its action.

A central element acts on a highest weight module by a scalar, which its terms in the K alone
determine. The projection onto those terms is the Harish-Chandra homomorphism.

REFERENCES:

- [Jan1996]_, for the Harish-Chandra homomorphism of a quantum group
- [Mus2012]_, for that of a Lie superalgebra
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from math import prod

from sage.rings.integer import Integer
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import Element, ModuleElement, RingElement
from sage.structure.parent import Parent

from ..modules.actions.of_elements import operator_of
from ..modules.module_vector import ModuleVector, vector_in
from ..modules.verma.lazy_module import LazyVector
from ..modules.verma.verma_map import applied
from ..pbw.normal_form import Monomial
from ..rings.form import denominator
from ..rings.sparse import add_multiple
from ..rings.variable_names import new_variable
from ..roots.coordinates import read_natural
from ..roots.weight_ring import weight_ring
from ..support.progress import serves_requests, tracked
from ..support.size_limits import check_limit
from ..support.type_aliases import Number, Weight
from .inverses import is_multiple_of_K
from .monomial_algebra import MonomialElement


@serves_requests
class AlgebraElement(MonomialElement):
    r"""
    An element of a quantum group, in the normal form that :doc:`elements` describes.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)")
        sage: U.e(2) * U.e(1)
        q*E[a1]*E[a2] + (-q)*E[a1+a2]
        sage: latex(U.f(1) * U.K(2)^-1 * U.e(2)^2)
        F_{\alpha_{1}} K_{-\epsilon_{1}} E_{\alpha_{2}}^{2}
        sage: U.f(1) * U.vector_representation().highest_weight_vector()
        -v[1]
    """

    def _fractional_power(self, exponent: Number) -> MonomialElement:
        """
        A rational power of a K.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: U.K(1)^(-1/2)
            K(|-1/2)
        """
        if exponent not in QQ or not is_multiple_of_K(self) or self.coefficients() != [1]:
            return super()._fractional_power(exponent)
        return self.parent().cartan([QQ(exponent) * x for x in self.leading_support()[1]])

    def _act_on_(self, vector: Element, self_on_left: bool = True) -> Element | None:
        """
        The image of a vector of a module, explicit or lazy.

        EXAMPLES:

        A K multiplies a vector of weight nu by q^(alpha, nu), and for osp(1|2) the root has norm
        -1::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("osp(1|2)")
            sage: v = U.vector_representation().highest_weight_vector()
            sage: U.K(1) * v == v / U.q(), U.e(1) * v
            (True, 0)
        """
        group = self.parent()
        if not (self_on_left and isinstance(vector, (ModuleVector, LazyVector))):
            return None
        module = vector.parent()
        if (theirs := module.quantum_group()) is not group:
            # At q = 1 the module may belong to the same algebra, with its 1 in another ring.
            return theirs(self) * vector if theirs.has_coerce_map_from(group) else None
        if isinstance(vector, LazyVector):
            embed = module.scalar_ring.embedding(group.scalar_ring)
            entry = group.scalar_ring.entry
            return applied({monomial: embed(entry(c)) for monomial, c in self}, vector)
        ring, image = operator_of(dict(self), group, module.representation, dict(vector))
        return vector_in(module, image[0], ring)

    def weight(self) -> Weight:
        """
        Return the weight, if all terms have the same.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: (U.e(1) * U.e(2)).weight()
            delta[1]
        """
        group = self.parent()
        return group.description.sage_weight(self._common_grade("weight", group.normal_form.weight))

    def parity(self) -> Integer:
        """
        Return 0 for an even element and 1 for an odd one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: [e.parity() for e in map(OspQuantumGroup("osp(3|2)").e, (1, 2))]
            [1, 0]
        """
        return self._common_grade("parity", lambda key: self.parent().degree_on_basis(key) % 2)

    def coproduct(self) -> ModuleElement:
        """
        Return the coproduct, in the graded tensor square.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").K(1).coproduct()
            K(|1) # K(|1)

        .. SEEALSO::

            :meth:`coproduct_iterated`, :meth:`.QuantumSupergroup.coproduct_on_basis`
        """
        group = self.parent()
        return self._by_linearity(group.coproduct_on_basis, group.tensor_square())

    def coproduct_iterated(self, n: int = 1) -> ModuleElement:
        """
        Return the coproduct taken ``n`` times, in the tensor product of ``n + 1`` factors.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("B1").e(1).coproduct_iterated(2)
            E[a1] # K(-1/2) # K(-1/2) + K(1/2) # E[a1] # K(-1/2) + K(1/2) # K(1/2) # E[a1]
        """
        group, n = self.parent(), read_natural(n, "the number of coproducts")
        check_limit("max_terms", n * n, "this writes about {} monomials")
        terms: dict[tuple[Monomial, ...], RingElement] = {(key,): value for key, value in self}
        coproduct = cache(group.coproduct_on_basis)
        for step in tracked("coproducts", range(n)):
            # The coproduct is even, so taking it of the first factor brings no sign.
            longer: dict[tuple[Monomial, ...], RingElement] = {}
            for key, value in terms.items():
                add_multiple(longer, value, {pair + key[1:]: c for pair, c in coproduct(key[0])})
                check_limit("max_terms", len(longer) * (step + 2), "this has at least {} monomials")
            terms = longer
        return group.tensor(*[group] * n)._from_dict(terms) if n else self

    def antipode(self) -> AlgebraElement:
        """
        Return the antipode.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").e(1).antipode()
            (-q^(1/2))*E[a1]

        .. SEEALSO::

            :meth:`.QuantumSupergroup.antipode_on_basis`
        """
        return self._by_linearity(self.parent().antipode_on_basis, self.parent())

    def _by_linearity(
        self, on_basis: Callable[[Monomial], ModuleElement], codomain: Parent
    ) -> ModuleElement:
        terms = tracked("terms", list(self))
        return codomain.linear_combination((on_basis(monomial), c) for monomial, c in terms)

    def conjugate(self) -> AlgebraElement:
        r"""
        Return the paper's graded conjugate `x^\dagger`.

        It is linear, fixes each `K`, and has `e_i^\dagger = f_i`, `f_i^\dagger = (-1)^{[i]} e_i`
        and `(xy)^\dagger = (-1)^{[x][y]} y^\dagger x^\dagger`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.e(1).conjugate(), U.f(1).conjugate()
            (F[a1], -E[a1])

        REFERENCES:

        - [DGL2005]_
        """
        return self._by_linearity(self.parent().conjugate_on_basis, self.parent())

    def is_central(self) -> bool:
        """
        Return whether this commutes with every element.

        That includes the square roots of the `K_i`, and all other elements ``cartan(weight)``.

        ALGORITHM:

        The weights of the terms show whether it commutes with every `K`. Then it is multiplied by
        each `e_i` and `f_i` from both sides.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: x = QuantumCasimir("osp(3|2)").element(1)
            sage: x.is_central(), x.parent().K(1).is_central()
            (True, False)
            sage: e = QuantumCasimir("A1", q=CyclotomicField(5).gen()).quantum_group().e(1)
            sage: (e^5).is_central(), (e^10).is_central()
            (False, True)

        .. SEEALSO::

            :meth:`harish_chandra`
        """
        group = self.parent()
        algebra, step = group.description, QQ((1, group.scalar_ring.index))
        # Conjugation by K_mu multiplies a monomial of weight sum c_i alpha_i by q to the power
        # sum c_i (mu, alpha_i), and the (mu, alpha_i) can be any multiples of the step. So each
        # q^(c_i step) must be 1. Only at a root of unity can that hold with c_i not zero.
        weights = set(map(group.normal_form.weight, self.support()))
        counts = {c for weight in weights for c in algebra.root_coordinates(weight)}
        if any(
            group.parameter.is_one or group.scalar_ring.power(c * step) != 1 for c in counts if c
        ):
            return False
        generators = [make(i) for i in group.index_set() for make in (group.e, group.f)]
        return all(self * x == x * self for x in generators)

    def _polynomial_in_weight(self) -> RingElement:
        """At q = 1, the terms in the h alone, with (mu, Lambda) for h_mu."""
        group = self.parent()
        algebra, number = group.description, group.scalar_ring.number
        names = [f"epsilon{i + 1}" for i in range(algebra.l)]
        names += [f"delta{j + 1}" for j in range(algebra.k)]
        taken = set(map(str, algebra.symbols))
        names = [new_variable(None, name, QQ.one(), taken) for name in names]
        ring = PolynomialRing(group.base_ring(), len(names), names)
        values = [
            ring.sum(number(algebra.form[i] * x) * ring.gen(i) for i, x in mu.items())
            for mu in algebra.cartan_basis
        ]
        return ring.sum(
            c * prod(map(pow, values, exponents), start=ring.one())
            for (lower, exponents, upper), c in self
            if not (lower or upper)
        )

    def harish_chandra(self) -> RingElement:
        r"""
        Return the part in the `K` alone, as a function of a highest weight.

        For a central element of weight zero it is the eigenvalue on every highest weight module.
        There is no shift by `\rho`, and the variables are those of
        :meth:`~.QuantumCasimir.generic_eigenvalue`.

        At q = 1 it is the part in the `h` alone. That is a polynomial in the coordinates of the
        weight, which are named ``epsilon1``, ``delta1`` and so on.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)")
            sage: C.element(1).harish_chandra() == C.generic_eigenvalue(1)
            True
            sage: C.quantum_group().K(2).harish_chandra()
            root2_x1
            sage: QuantumCasimir("osp(3|2)", q=1).element(2).harish_chandra()
            2*epsilon1^2 - 2*delta1^2 + 2*epsilon1 + 2*delta1

        .. SEEALSO::

            :meth:`is_central`

        REFERENCES:

        - [Jan1996]_, for the Harish-Chandra homomorphism
        """
        group = self.parent()
        algebra, parameter = group.description, group.parameter
        if parameter.is_one:
            return self._polynomial_in_weight()
        if algebra.symbols:
            raise ValueError(
                "with a symbol for a, this is no Laurent polynomial in the q^(2 Lambda_i): give a "
                "its value with subs(), or apply the element to a highest weight vector"
            )
        # On the highest weight Lambda, K_mu is q^(mu, Lambda). That is the product of the variables
        # q^(2 Lambda_i), each to the power mu_i / 2 times the norm of its basis vector.
        terms = {
            tuple(QQ(norm * x) / 2 for norm, x in zip(algebra.form, mu)): value
            for (lower, mu, upper), value in self
            if not (lower or upper)
        }
        roots = [denominator(key[i] for key in terms) for i in range(len(algebra.form))]
        coefficients = list(map(group.scalar_ring.restore, terms.values()))
        base = group.scalar_ring.public_ring
        # The roots of q are left behind if they are not needed.
        with suppress(TypeError, ValueError):
            coefficients, base = list(map(parameter.field, coefficients)), parameter.field
        keys = [tuple(int(x * d) for x, d in zip(key, roots)) for key in terms]
        return weight_ring(algebra, parameter.q, base, roots)(dict(zip(keys, coefficients)))
