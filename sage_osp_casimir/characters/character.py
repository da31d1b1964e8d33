"""The character of a finite-dimensional osp(m|n) module."""

from __future__ import annotations

from collections import defaultdict
from math import lcm
from operator import methodcaller
from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import RingElement
from sage.structure.parent import Parent
from sage.typeset.ascii_art import AsciiArt, ascii_art
from sage.typeset.unicode_art import UnicodeArt, unicode_art

from ..branching.decomposition import Decomposer, is_odd
from ..branching.families import decomposer_of
from ..branching.graded_powers import graded_power, power_sum
from ..branching.interlacing import restricted
from ..branching.terms import Terms, check_terms, halve
from ..description import describe
from ..root_data.coordinates import read_natural
from ..root_data.highest_weights import central_character
from ..root_data.names import read_algebra
from ..roots.weight import SuperWeight
from ..scalars import read_parameter
from ..scalars.quantum_dimension import quantum_superdimension
from ..support.call_site import warn
from ..support.converting_dicts import WeightDict
from ..support.progress import serves_requests
from ..support.type_aliases import Reduction, SageType, Weight
from .by_components import from_components, least_number_of_weights, simples_of

if TYPE_CHECKING:
    from sage.combinat.root_system.branching_rules import BranchingRule
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing
    from sage.plot.graphics import Graphics


@serves_requests
class OspCharacter(CombinatorialFreeModule.Element):
    """
    An integer combination of simple osp(m|n) modules.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCharacterRing
        sage: x = OspCharacterRing("osp(4|2)")(0, 0, 2)
        sage: x.degree(), x.superdimension()
        (17, 1)
        sage: x.branch()
        (D2xC1(1,-1,0) + D2xC1(1,1,0) + D2xC1(0,0,2), D2xC1(1,0,1))
    """

    def __reduce__(self) -> Reduction:
        return methodcaller("sum_of_terms", list(self)), (self.parent(),)

    def __getitem__(self, weight: object) -> Integer:
        return super().__getitem__(self.parent().read_weight(weight))

    def __contains__(self, weight: object) -> bool:
        return bool(self[weight])

    def _ascii_art_(self) -> AsciiArt:
        return ascii_art(repr(self))

    def _unicode_art_(self) -> UnicodeArt:
        return unicode_art(repr(self))

    def _sizes(self) -> tuple[int, int]:
        return self.cartan_type().borel().sizes

    def _decomposer(self) -> Decomposer:
        return decomposer_of(describe(read_algebra(self)))

    def _components(self) -> Terms:
        return self._decomposer().components(simples_of(self))

    def _weights(self) -> Terms:
        check_terms(least_number_of_weights(self))
        return self._decomposer().even.weights(self._components())

    def _mul_(self, other: OspCharacter) -> OspCharacter:
        decomposer = self._decomposer()
        check_terms(min(map(least_number_of_weights, (self, other))))
        factors = (decomposer.components(simples_of(x)) for x in (self, other))
        small, large = sorted(factors, key=decomposer.even.size)
        return from_components(self.parent(), decomposer.even.product(large, small))

    def __pow__(self, exponent: int) -> OspCharacter:
        if exponent not in ZZ:
            raise TypeError(f"a character has only integer powers, not {exponent}")
        if exponent < 0:
            return self.inverse_of_unit() ** -exponent
        if exponent < 2 or not any(self.support()):
            one = self.parent().one()
            return self if exponent == 1 else self[0] ** exponent * one
        # One factor at a time: squaring would list the weights of a large power.
        check_terms(max(least_number_of_weights(self), exponent))
        components = self._components()
        power = self._decomposer().even.product(components, components, int(exponent) - 1)
        return from_components(self.parent(), power)

    def _dimension(self, odd_sign: int) -> Integer:
        parts = [(c, self._decomposer().dimensions(w)) for w, c in simples_of(self)]
        return ZZ.sum(c * (even + odd_sign * odd) for c, (even, odd) in parts)

    def coefficient(self, weight: object) -> Integer:
        """
        Return the multiplicity of the simple module with a highest weight, in any spelling.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(3|2)")
            sage: x, Q = R(0, 1)^2, R.space().root_system.root_lattice()
            sage: x.coefficient(Q.highest_root()), x["V(1|1)"], x[0, 1]
            (1, 1, 0)
        """
        return self[weight]

    def monomial_coefficients(self, copy: bool = True) -> dict[SuperWeight, Integer]:
        """
        Return the dictionary from the highest weights of the factors to their multiplicities.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: (OspCharacterRing("osp(3|2)")(0, 1)^2).monomial_coefficients()["V(1|1)"]
            1
        """
        terms = super().monomial_coefficients(copy=False)
        return WeightDict(self.parent().space(), terms) if copy else terms

    def is_unit(self) -> bool:
        """
        Return whether this is plus or minus the trivial character; there are no other units.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(3|2)")
            sage: (-R.one()).is_unit(), R(0, 1).is_unit()
            (True, False)
        """
        return self in (self.parent().one(), -self.parent().one())

    def cartan_type(self) -> SageType:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").one().cartan_type()
            osp(3|2)
        """
        return self.parent().cartan_type()

    def is_irreducible(self) -> bool:
        """
        Return whether this is the character of a simple module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(3|2)")(0, 1)
            sage: x.is_irreducible(), (x * x).is_irreducible()
            (True, False)
        """
        return self.coefficients() == [1]

    def highest_weight(self) -> Weight:
        """
        Return the highest weight of an irreducible character.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(1, 2).highest_weight()
            epsilon[1] + 2*delta[1]
        """
        if not self.is_irreducible():
            raise ValueError(f"{self} is not irreducible: see support() for its highest weights")
        return self.leading_support()

    def multiplicity(self, other: OspCharacter) -> Integer:
        """
        Return how often an irreducible character occurs as a composition factor.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(4|4)")
            sage: (R.vector_character()^2).multiplicity(R.one())
            2
        """
        return self[self.parent()(other).highest_weight()]

    def degree(self) -> Integer:
        """
        Return the dimension.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(999, 1000).degree()
            7999998
        """
        return self._dimension(1)

    def superdimension(self) -> Integer:
        """
        Return the dimension of the even part minus that of the odd part.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(7|2)").vector_character().superdimension()
            5
        """
        return self._dimension(-1)

    def quantum_superdimension(self, q: RingElement | None = None) -> RingElement:
        r"""
        Return the supertrace of `q^{2\rho}`.

        INPUT:

        - ``q`` -- as for :class:`~.QuantumCasimir`

        OUTPUT: an element of the ring of q if the weights are integral, and else of a field
        with a root of q

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(7|2)").vector_character().quantum_superdimension()
            q^-3 + q^-1 + 1 + q + q^3
        """
        terms = self._decomposer().rho_supertrace(simples_of(self)).items()
        unit = lcm(*(int(weight.to_vector().denominator()) for weight, _ in self))
        return quantum_superdimension(read_parameter(q), terms, unit)

    def weight_multiplicities(self) -> dict[Weight, Integer]:
        """
        Return the dictionary from weights to their multiplicities.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)")([1]).weight_multiplicities()
            {0: 1, -delta[1]: 1, delta[1]: 1}
        """
        space = self.parent().space()
        terms = self._weights().items()
        return WeightDict(space, ((space.from_coordinates(halve(*w)), ZZ(c)) for w, c in terms))

    def supercharacter(self) -> dict[Weight, Integer]:
        """
        Return :meth:`weight_multiplicities` with the odd weights counted negatively.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)")([1]).supercharacter()
            {0: 1, -delta[1]: -1, delta[1]: -1}
        """
        terms = self.weight_multiplicities().items()
        return WeightDict(self.parent().space(), ((w, -c if w.parity() else c) for w, c in terms))

    def blocks(self) -> list[OspCharacter]:
        """
        Return the parts that lie in one block each, that is, share a central character.

        A module is the direct sum of these parts.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(4|4)").vector_character()
            sage: (x * x).blocks()
            [2*V(0,0|0,0) + V(0,0|1,1), V(0,0|2,0)]
        """
        groups = defaultdict(list)
        for weight in sorted(self.support(), key=self.parent().print_options()["sorting_key"]):
            block = central_character(*self._sizes(), weight.coordinates())
            groups[block].append((weight, self[weight]))
        return [self.parent().sum_of_terms(group) for group in groups.values()]

    def dual(self) -> OspCharacter:
        """
        Return the character of the dual module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(6|2)")(1, 1, 1, 4).dual()
            V(1,1,-1|4)
            sage: OspCharacterRing("osp(2|2)")(3, 0).dual()
            V(-1|0)
        """
        dual = self._decomposer().dual
        space = self.parent().space()
        return self.parent().sum_of_terms((space(dual(w)), c) for w, c in simples_of(self))

    def inner_product(self, other: OspCharacter) -> Integer:
        """
        Return the number of pairs of equal composition factors.

        For m < 2 or n = 0 it is the dimension of the space of module maps. Otherwise it is an upper
        bound, which a character cannot improve, and there is a warning if the two can differ.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(1|2)").vector_character()
            sage: (x^2).inner_product(x^2)
            3
        """
        other = self.parent()(other)
        shared = set(self.support()) & set(other.support())
        blocks = (block for x in (self, other) for block in x.blocks() if len(block) > 1)
        if any(shared.intersection(block.support()) for block in blocks):
            warn(
                "this counts composition factors, and the module may have fewer maps or "
                "invariants: for those use intertwiners() on explicit modules"
            )
        return ZZ.sum(self[weight] * other[weight] for weight in shared)

    def invariant_degree(self) -> Integer:
        """
        Return the number of trivial composition factors; see :meth:`inner_product`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: (OspCharacterRing("osp(1|4)").vector_character()^4).invariant_degree()
            3
        """
        return self.inner_product(self.parent().one())

    def frobenius_schur_indicator(self) -> Integer:
        """
        Return 1 or -1 if a simple module has a supersymmetric or superantisymmetric form, else 0.

        For m = 0 it is Sage's indicator for sp(n), which takes every vector as even.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(3|2)")
            sage: R(0, 1).frobenius_schur_indicator(), R(1/2, 1).frobenius_schur_indicator()
            (1, -1)
        """
        top, m = self.highest_weight(), self._sizes()[0]
        if self.dual() != self:
            return ZZ.zero()
        return ZZ(_form_sign(m, self._components()) if m else (-1) ** top.parity())

    def symmetric_power(self, k: int) -> OspCharacter:
        """
        Return the graded symmetric power, in which odd vectors anticommute.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_power(2)
            V(0|0) + V(1|1)
        """
        return self._power(k, 0)

    def exterior_power(self, k: int) -> OspCharacter:
        """
        Return the graded exterior power, in which odd vectors commute.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_power(2)
            V(0|2)
        """
        return self._power(k, 1)

    def _power(self, k: int, commuting_parity: int) -> OspCharacter:
        k = read_natural(k, "the power")
        check_terms(k * k)
        components = graded_power(self._decomposer().even, self._weights(), k, commuting_parity)
        return from_components(self.parent(), components)

    def symmetric_square(self) -> OspCharacter:
        """
        Return the second :meth:`symmetric_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_square().degree()
            13
        """
        return self.symmetric_power(2)

    def exterior_square(self) -> OspCharacter:
        """
        Return the second :meth:`exterior_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_square().degree()
            12
        """
        return self.exterior_power(2)

    def adams_operation(self, r: int) -> OspCharacter:
        """
        Return the character whose supercharacter has the weights of this one times ``r``.

        This is the Adams operation of the graded powers, so it keeps the superdimension.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(3|2)")(0, 1)
            sage: x.adams_operation(2) == x.symmetric_square() - x.exterior_square()
            True
        """
        if not (r := read_natural(r, "the degree")):
            raise ValueError("the degree of an Adams operation must be positive")
        components = self._decomposer().even.components_of_weights(power_sum(self._weights(), r))
        return from_components(self.parent(), components)

    adams_operator = adams_operation

    def branch(
        self, ring: Parent | None = None, rule: str | BranchingRule = "default"
    ) -> RingElement | tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        """
        Restrict to a subalgebra.

        INPUT:

        - ``ring`` -- our ring for the same n and a smaller m, or a ``WeylCharacterRing``
        - ``rule`` -- one of Sage's branching rules, from so(m) x sp(n) to the latter

        OUTPUT: an element of ``ring``. With no ring, the even and the odd part, as two elements
        of :meth:`~.OspCharacterRing.even_character_ring`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(5|2)")(0, 0, 2)
            sage: x.branch()
            (B2xC1(1,1,0) + B2xC1(0,0,2), B2xC1(1,0,1))
            sage: x.branch(WeylCharacterRing("B2"), rule="proj1")
            3*B2(0,0) + 2*B2(1,0) + B2(1,1)
            sage: x.branch(OspCharacterRing("osp(4|2)"))
            V(0,0|1) + V(0,0|2)
        """
        # Slow to import, and most sessions never need it.
        from sage.combinat.root_system.weyl_characters import WeylCharacterRing

        is_default = isinstance(rule, str) and rule == "default"
        even_ring = self.parent().even_character_ring
        if isinstance(ring, WeylCharacterRing):
            total = even_ring().sum(self._graded_parts())
            if is_default and ring.cartan_type() == even_ring().cartan_type():
                return ring.sum_of_terms((w, ring.base_ring()(c)) for w, c in total)
            return total.branch(ring, rule=rule)
        if not is_default:
            raise ValueError("a rule needs a WeylCharacterRing to branch to")
        return self._graded_parts() if ring is None else self._restriction(ring)

    def _graded_parts(self) -> tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        ring = self.parent().even_character_ring()
        parts: tuple[dict[Weight, Integer], dict[Weight, Integer]] = ({}, {})
        for (epsilon, delta), count in self._components().items():
            parts[is_odd(delta)][ring.space()(halve(epsilon, delta))] = ZZ(count)
        return ring._from_dict(parts[0]), ring._from_dict(parts[1])

    def _restriction(self, ring: Parent) -> OspCharacter:
        if not issubclass(getattr(ring, "Element", object), OspCharacter):
            raise TypeError(f"expected an OspCharacterRing or a WeylCharacterRing, not {ring!r}")
        (m, n), target = self._sizes(), ring.cartan_type()
        if target.m > m or target.n != n:
            raise ValueError(f"the target must be osp(m|{n}) with m at most {m}, not {target}")
        components = self._components()
        for size in range(m, target.m, -1):
            components = restricted(size, components)
        return from_components(ring, components)

    def plot(self) -> Graphics:
        """
        Plot the weights in rank 2 with their multiplicities: even as discs, odd as squares.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(1, 2).plot()
            Graphics object consisting of 23 graphics primitives
        """
        from .plot import weight_diagram

        if self.cartan_type().rank() > 2:
            raise ValueError(
                f"weight diagrams are drawn up to rank 2, and {self.cartan_type()} has rank "
                f"{self.cartan_type().rank()}: see weight_multiplicities()"
            )
        return weight_diagram(self.parent().space(), self.weight_multiplicities())


def _form_sign(m: int, components: Terms) -> int:
    """
    1 if the invariant form of a self-dual simple module is supersymmetric, and else -1.

    On a self-dual component that occurs an odd number of times, the multiplicity space has a
    symmetric form. The sign of sp(n) is the parity, which cancels. That of so(m) is left: it is the
    parity of the pairing with the sum of the positive coroots.
    """
    for (epsilon, _), count in components.items():
        if count % 2 and (m % 4 != 2 or not epsilon[-1]):
            return (-1) ** int(sum((i + m % 2) * a for i, a in enumerate(epsilon[::-1])) % 2)
    raise ArithmeticError("no component shows the symmetry of the form: please report this")
