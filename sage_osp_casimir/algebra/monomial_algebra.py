"""
What a quantum group and its tensor powers have in common, as parents and in their elements.

Each is a superalgebra whose basis consists of the monomials F*K*E, or of tensor products of them.
Here are the set that indexes such a basis, the scalars, powers and inverses, the graded commutator,
and the substitution of a value for q.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from numbers import Number as PythonNumber
from typing import cast

from sage.arith.power import generic_power
from sage.categories.map import Map
from sage.categories.sets_cat import Sets
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import RingElement, parent
from sage.structure.parent import Parent
from sage.symbolic.ring import SR

from ..modules.checked_basis import CheckedBasis, CheckedElement, Key
from ..modules.specialization import Specialization
from ..pbw.normal_form import Monomial
from ..rings.fast_fraction import Scalar
from ..rings.memory import checked_power
from ..rings.scalar_ring import ScalarRing
from ..support.progress import serves_requests
from ..support.refusing import refuse
from ..support.type_aliases import Number, QuantumGroup
from . import refusals
from .classical_limit import classical_limit
from .inverses import find_inverse, is_multiple_of_K, monomials_of, obstruction, power_of_K


class MonomialKeys(Parent):
    """Plain triples (lowering word, weight, raising word) or tuples of them, told by a function."""

    def __init__(self, example: Hashable, is_member: Callable[[object], bool], name: str) -> None:
        Parent.__init__(self, facade=True, category=Sets().Infinite())
        self._example, self._is_member, self._name = example, is_member, name

    def _repr_(self) -> str:
        return self._name

    def _an_element_(self) -> Hashable:
        return self._example

    def __contains__(self, key: object) -> bool:
        return self._is_member(key)

    def __call__(self, key: object) -> object:
        if key not in self:
            raise ValueError(f"{key!r} is not an ordered monomial")
        return key


def _rescaling(source: QuantumGroup, target: QuantumGroup) -> Callable[[Sequence[Monomial]], int]:
    """
    The sign that some monomials take on as the a of D(2,1;a) is given a value.

    Where that changes the sign s_i of a relation, e_i goes to -e_i.
    """
    ours, theirs = source.description, target.description
    flipped = [
        i for i in range(len(ours.nodes)) if ours.relation_sign(i) != theirs.relation_sign(i)
    ]

    def sign(monomials: Sequence[Monomial]) -> int:
        places = (place for _, _, upper in monomials for place in upper)
        return (-1) ** sum(source.normal_form.roots[p].counts[i] for p in places for i in flipped)

    return sign


@refuse(refusals.ALGEBRA_ELEMENT, "an element of a quantum group")
@serves_requests
class MonomialElement(CheckedElement):
    """
    What an element of a quantum group has in common with one of a tensor power.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)")
        sage: ~(1 + U.e(1)), U.K(2)^-2
        (-E[a1] + 1, K(-2|0))
    """

    def _mul_(self, other: MonomialElement) -> MonomialElement:
        return self.parent().product(self, other)

    def _acted_upon_(
        self, actor: RingElement, self_on_left: bool = False
    ) -> MonomialElement | None:
        is_classical = self.parent().scalar_ring.parameter.is_one
        return super()._acted_upon_(self._exact(actor) if is_classical else actor, self_on_left)

    def __invert__(self) -> MonomialElement:
        if is_multiple_of_K(self):
            return self**-1
        if reason := obstruction(self):
            raise ValueError(f"{self} has no inverse: {reason}")
        if (found := find_inverse(self)) is None:
            raise ValueError(
                f"no inverse of {self} was found, though none is ruled out: "
                "invert its factors, or its matrix on a module"
            )
        return found

    def __truediv__(self, other: MonomialElement | RingElement) -> MonomialElement:
        return self * ~other if parent(other) is self.parent() else super().__truediv__(other)

    def __pow__(self, exponent: Number, modulus: None = None) -> MonomialElement:
        if modulus is not None:
            raise TypeError("a power of an element takes no modulus")
        if exponent not in ZZ:
            return self._fractional_power(exponent)
        if not is_multiple_of_K(self):
            return generic_power(self, ZZ(exponent))
        ((key, value),) = self
        key, value = power_of_K(self, key, int(exponent)), checked_power(value, ZZ(exponent))
        return self.parent()._from_dict({key: value})

    def _fractional_power(self, exponent: Number) -> MonomialElement:
        raise ValueError(f"only a K has fractional powers, and only rational ones, not {self}")

    def bracket(self, other: MonomialElement) -> MonomialElement:
        """
        Return the graded commutator.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: U.e(1).bracket(U.f(1)) == U.e(1) * U.f(1) + U.f(1) * U.e(1)
            True

        .. SEEALSO::

            :meth:`.AlgebraElement.parity`
        """
        return self.parent().bracket(self, other)

    # Newer versions of Sage know it by this name.
    supercommutator = bracket

    def subs(self, *value: object, **named: object) -> MonomialElement:
        """
        Return the element at a given value of q, which lies in the quantum group at that q.

        At q = 1 it is the limit, in which `K_i` is `q^{h_i}`. The a of D(2,1;a) takes a value too.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(1|2)")
            sage: x = (U.q() * U.e(1).antipode()).subs(q=4); x
            -8*E[a1]
            sage: x.parent()
            Quantum group U_q[osp(1|2)] at q = 4 in Rational Field
            sage: (U.e(1) * U.f(1)).subs(q=1)
            -F[a1]*E[a1] + H[a1]
        """
        algebra = self.parent()
        group = algebra._quantum_group()
        change = Specialization(group, value, named, (), group.description.symbols)
        target, restore = algebra._specialized(change), algebra.scalar_ring.restore
        has_K = any(any(mu) for key in self.support() for _, mu, _ in monomials_of(self, key))
        if has_K and change.group.parameter.is_one and not group.parameter.is_one:
            return self._classical_limit(target)
        # A q at which there are no elements is refused before its roots are looked for.
        terms = [(target._key(key), restore(x)) for key, x in self]
        specialize = change.scalars(algebra.scalar_ring, target.scalar_ring)
        element, sign = target.scalar_ring.element, _rescaling(group, change.group)
        return target._from_dict(
            {key: element(specialize(x)) * sign(monomials_of(self, key)) for key, x in terms}
        )

    def _classical_limit(self, target: MonomialAlgebra) -> MonomialElement:
        algebra = self.parent()
        group = algebra._quantum_group()
        if (
            not group.parameter.is_default
            or target._quantum_group().description != group.description
        ):
            raise ValueError(
                "the limit of a K at q = 1 is taken from the default q, with no other "
                "substitution: leave q out of the quantum group, and give one value at a time"
            )
        terms = classical_limit(group.description, ((monomials_of(self, k), c) for k, c in self))
        return target.sum_of_terms((key[0] if algebra is group else key, c) for key, c in terms)

    substitute = subs

    def is_unit(self) -> bool:
        """
        Return whether there is an inverse; or raise ``NotImplementedError`` if we cannot tell.

        It is always decided where no isotropic generator occurs. See :doc:`elements`.

        ALGORITHM:

        An inverse is ruled out by the counit, by a highest or lowest weight vector that the element
        kills, or by its leading monomial. Otherwise a linear system is solved for one, among the
        monomials in a few powers of the element.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(3|2)")
            sage: [(1 + x).is_unit() for x in (U.e(1), U.e(2), U.K(1))]
            [True, False, False]

        .. SEEALSO::

            :meth:`inverse_of_unit`
        """
        if obstruction(self):
            return False
        if not is_multiple_of_K(self) and find_inverse(self) is None:
            raise NotImplementedError(f"no inverse of {self} was found, though none is ruled out")
        return True

    def inverse_of_unit(self) -> MonomialElement:
        """
        Return the inverse, which is also ``~x``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: (2 * OspQuantumGroup("osp(3|2)").K(2)).inverse_of_unit()
            1/2*K(-1|0)

        .. SEEALSO::

            :meth:`is_unit`
        """
        return ~self

    inverse = inverse_of_unit


@refuse(refusals.ALGEBRA, "a quantum group")
@serves_requests
class MonomialAlgebra(CheckedBasis):
    """An algebra with a basis of monomials F*K*E, or of tensor products of them."""

    scalar_ring: ScalarRing

    def _quantum_group(self) -> MonomialAlgebra:
        return self

    def _specialized(self, change: Specialization) -> MonomialAlgebra:
        return cast(MonomialAlgebra, change.group)

    def _scalar(self, value: RingElement) -> RingElement:
        return self.scalar_ring.read_element(value)

    def _reads_scalars_of(self, ring: Parent) -> bool:
        # An algebraic q of the symbolic ring is computed with in its number field.
        is_replaced = ring is SR is self.scalar_ring.public_ring and self.base_ring() is not SR
        return is_replaced or super()._reads_scalars_of(ring)

    def _terms(self, x: MonomialElement) -> dict[Key, Scalar]:
        """The terms as plain data. The caller must not change them."""
        ring, terms = self.scalar_ring, self(x).monomial_coefficients(copy=False)
        return {key: ring.entry(c) for key, c in terms.items()} if ring.is_fast else terms

    def _element(self, terms: dict[Key, Scalar]) -> MonomialElement:
        """The element that has, and may keep, these terms."""
        ring = self.scalar_ring
        terms = {key: ring.element(c) for key, c in terms.items()} if ring.is_fast else terms
        return self.element_class(self, terms)

    def _from_scalar(self, value: RingElement) -> MonomialElement:
        return self.term(self.one_basis(), value)

    def _coerce_map_from_(self, other: Parent) -> Callable[..., MonomialElement] | None:
        if self._reads_scalars_of(other):
            return MonomialAlgebra._from_scalar
        return super()._coerce_map_from_(other)

    def _element_constructor_(self, value: RingElement | Hashable) -> MonomialElement:
        if isinstance(value, (RingElement, PythonNumber)):
            return self._from_scalar(value)
        if isinstance(value, tuple):
            return self.monomial(value)
        raise TypeError(f"{value!r} is no element of {self}")

    def bracket(self, x: MonomialElement, y: MonomialElement) -> MonomialElement:
        """
        Return the graded commutator `xy - (-1)^{[x][y]} yx`, extended bilinearly.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: U = OspQuantumGroup("osp(1|2)")
            sage: U.bracket(U.e(1), U.e(1)) == 2 * U.e(1)^2
            True
        """
        x, y = self(x), self(y)
        # The sign is -1 on the two odd parts alone, where it turns -y x into +y x.
        return x * y - y * x + 2 * y.odd_component() * x.odd_component()

    def hom(self, im_gens: object = None, codomain: Parent | None = None, **options: object) -> Map:
        """Return Sage's map, unless it is given by the images of generators."""
        if isinstance(im_gens, (list, tuple)):
            reason = (
                "the images of gens() do not determine a map, as the algebra holds more K than "
                "they generate"
            )
            if self._quantum_group().parameter.is_one:
                reason = "Sage can neither check nor apply a map that is given on gens()"
            raise ValueError(f"{reason}: give a function, or see module_morphism()")
        return super().hom(im_gens, codomain, **options)

    def characteristic(self) -> Integer:
        """Return the characteristic of the base ring."""
        return self.base_ring().characteristic()

    def is_finite(self) -> bool:
        """Return ``False``."""
        return False

    def is_commutative(self) -> bool:
        """Return whether there are no roots, as for gl(1|0)."""
        return not self._quantum_group().description.simple_roots

    def is_integral_domain(self, proof: bool = True) -> bool:
        """Return whether this is commutative, and so a ring of Laurent polynomials in the K."""
        return self.is_commutative()

    def is_field(self, proof: bool = True) -> bool:
        """Return ``False``: 1 + K has no inverse."""
        return False
