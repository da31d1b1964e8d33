"""The character of a finite-dimensional osp(m|n) module."""

from __future__ import annotations

from collections import defaultdict
from functools import cache
from math import lcm
from operator import methodcaller
from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement
from sage.structure.parent import Parent
from sage.typeset.ascii_art import AsciiArt, ascii_art
from sage.typeset.unicode_art import UnicodeArt, unicode_art

from ..aliases import Reduction, SageType, Weight
from ..description import describe
from ..lookup import WeightDict
from ..roots.borel import delta_first_sequence
from ..roots.checks import check_finite_dimensional
from ..roots.coordinates import Coordinates, read_natural
from ..roots.highest_weights import central_character
from ..roots.names import read_algebra
from ..roots.weight import OspWeight
from ..scalars import read_parameter
from ..scalars.quantum_dimension import quantum_superdimension
from .branching import Terms
from .decomposition import Decomposer, decomposer_of, halve, is_odd
from .even_part import check_terms

if TYPE_CHECKING:
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing
    from sage.plot.graphics import Graphics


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
        return super().__getitem__(self.parent().space()(weight))

    def __contains__(self, weight: object) -> bool:
        return bool(self[weight])

    def _ascii_art_(self) -> AsciiArt:
        return ascii_art(repr(self))

    def _unicode_art_(self) -> UnicodeArt:
        return unicode_art(repr(self))

    def _sizes(self) -> tuple[int, int]:
        return self.cartan_type().borel().sizes

    def _decomposer(self) -> Decomposer:
        return decomposer_of(*self._sizes())

    def _components(self) -> Terms:
        return self._decomposer().components(simples_of(self))

    def _weights(self) -> Terms:
        check_terms(_least_number_of_weights(self))
        return self._decomposer().weights(self._components())

    def _mul_(self, other: OspCharacter) -> OspCharacter:
        decomposer = self._decomposer()
        check_terms(min(map(_least_number_of_weights, (self, other))))
        factors = (decomposer.components(simples_of(x)) for x in (self, other))
        small, large = sorted(factors, key=decomposer.size)
        return from_components(self.parent(), decomposer.product(large, small))

    def __pow__(self, exponent: int) -> OspCharacter:
        if exponent not in ZZ:
            raise TypeError(f"a character has only integer powers, not {exponent}")
        if exponent < 0:
            return self.inverse_of_unit() ** -exponent
        if exponent < 2 or not any(self.support()):
            one = self.parent().one()
            return self if exponent == 1 else self[0] ** exponent * one
        # One factor at a time: squaring would list the weights of a large power.
        check_terms(max(_least_number_of_weights(self), exponent))
        components = self._components()
        power = self._decomposer().product(components, components, int(exponent) - 1)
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

    def monomial_coefficients(self, copy: bool = True) -> dict[OspWeight, Integer]:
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

    def branch(self) -> tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        """
        Return the even and the odd part, as characters of so(m) x sp(n).

        OUTPUT: two elements of :meth:`~.OspCharacterRing.even_character_ring`

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: even, odd = OspCharacterRing("osp(5|2)")(0, 0, 2).branch()
            sage: even, odd
            (B2xC1(1,1,0) + B2xC1(0,0,2), B2xC1(1,0,1))
            sage: odd.branch(WeylCharacterRing("B2"), rule="proj1")
            2*B2(1,0)
        """
        ring = self.parent().even_character_ring()
        parts: tuple[dict[Weight, Integer], dict[Weight, Integer]] = ({}, {})
        for (epsilon, delta), count in self._components().items():
            parts[is_odd(delta)][ring.space()(halve(epsilon, delta))] = ZZ(count)
        return ring._from_dict(parts[0]), ring._from_dict(parts[1])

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
        space = self.parent().space()
        m, n = self._sizes()
        if m % 4 != 2:
            return self
        # Here -1 is not in the Weyl group. It differs from an element of it by the sign of the
        # last epsilon, which preserves the delta-first Borel.
        borel = delta_first_sequence(m, n)

        def mirror(weight: Weight) -> Weight:
            image = weight.to_borel(borel)
            *epsilon, last = image.epsilon_coordinates()
            return space.weight([*epsilon, -last], image.delta_coordinates(), borel)

        return self.parent().sum_of_terms((mirror(weight), c) for weight, c in self)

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
        """Newton's identities, on the even components."""
        k, ring = read_natural(k, "the power"), self.parent()
        check_terms(k * k)
        weights, powers, sums = self._weights(), [self._decomposer().trivial], []
        for degree in range(1, k + 1):
            sums.append(
                {
                    (tuple(degree * a for a in epsilon), tuple(degree * b for b in delta)): (
                        count if degree % 2 or is_odd(delta) == commuting_parity else -count
                    )
                    for (epsilon, delta), count in weights.items()
                }
            )
            total: Terms = defaultdict(int)
            for power, power_sum in zip(reversed(powers), sums):
                for key, count in self._decomposer().multiply(power, power_sum).items():
                    total[key] += count
            powers.append({key: count // degree for key, count in total.items() if count})
        return from_components(ring, powers[-1])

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


def from_components(ring: Parent, components: Terms) -> OspCharacter:
    """The element of a character ring that has the given even components."""
    simples = decomposer_of(*ring.cartan_type().borel().sizes).simples(components)
    space, rational = ring.space(), cache(QQ)
    weights = ({i: rational(x) for i, x in enumerate(weight) if x} for weight in simples)
    keys = (space._from_dict(weight, remove_zeros=False) for weight in weights)
    return ring._from_dict(dict(zip(keys, map(ZZ, simples.values()))), remove_zeros=False)


def simples_of(character: OspCharacter) -> list[tuple[Coordinates, int]]:
    """The highest weights, with their multiplicities."""
    # A module morphism can bring in any key.
    for weight, _ in character:
        check_finite_dimensional(weight)
    return [(weight.coordinates(), c) for weight, c in character]


def _least_number_of_weights(character: OspCharacter) -> int:
    """A lower bound, from the highest factor; that of a virtual character can cancel."""
    if not character or min(character.coefficients()) < 0:
        return 0
    top = max(character.support(), key=lambda weight: sum(map(abs, weight.coefficients())))
    return describe(read_algebra(character)).least_number_of_weights(top.coordinates())
