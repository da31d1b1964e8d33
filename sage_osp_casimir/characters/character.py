"""
The character of a finite-dimensional module of a superalgebra.

An element is stored as a combination of simple characters. Its methods pass to its restriction to
the even part, compute there, and find the composition factors of the result.

.. SEEALSO::

    :mod:`sage_osp_casimir.characters.rules`, for the computations
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence
from functools import partial
from itertools import chain
from operator import methodcaller
from typing import TYPE_CHECKING

from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import RingElement
from sage.structure.parent import Parent
from sage.typeset.ascii_art import AsciiArt, ascii_art
from sage.typeset.unicode_art import UnicodeArt, unicode_art

from ..rings.form import denominator, in_sage_ring, with_values
from ..rings.indeterminate import read_parameter
from ..rings.parameter import quantum_superdimension
from ..rings.power_field import PowerField
from ..rings.reading_symbols import check_symbols, read_values
from ..rings.symbol_values import specialized
from ..rings.variable_names import read_substitution
from ..roots import refusals
from ..roots.coordinates import Coordinates, read_natural, sparse
from ..roots.families import weight_dict
from ..roots.names import AlgebraName, read_algebra
from ..roots.superalgebra import Superalgebra
from ..support.arguments import warn
from ..support.dictionaries import WeightDict
from ..support.progress import serves_requests, tracked
from ..support.refusing import refuse
from ..support.type_aliases import Number, Reduction, SageType, Weight, WeightInput
from .by_components import (
    HighestWeight,
    basis_keys,
    from_components,
    least_number_of_weights,
    read_key,
    simples_of,
    symbols_in,
)
from .rules.decomposition import Decomposer
from .rules.even_part import power_sum, restricted
from .rules.terms import Terms, check_terms, halve, is_odd
from .simple_weights import decomposer_of

if TYPE_CHECKING:
    from sage.combinat.root_system.branching_rules import BranchingRule
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing
    from sage.plot.graphics import Graphics


def _rational(terms: Terms, purpose: str) -> Terms:
    """The terms, which are refused if they have symbols."""
    if symbols_in(terms):
        raise ValueError(f"{purpose} needs rational weights: put in values with subs()")
    return terms


@refuse(refusals.CHARACTER, "a character")
@refuse(refusals.ADDITIVE_ORDER, "a character", NotImplementedError)
@serves_requests
class SuperCharacter(CombinatorialFreeModule.Element):
    """
    An integer combination of simple modules.

    ALGORITHM:

    No module is built. A simple character is restricted to the even part by Kac's formula if it is
    typical, and otherwise by the rule of its family in :doc:`characters`. Products are taken
    there, by the Brauer-Klimyk rule. The composition factors are then subtracted one after another,
    from the highest down.

    REFERENCES:

    - [Kac1978]_, for typical characters

    .. SEEALSO::

        :class:`~.SuperCharacterRing`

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

    def __getitem__(self, weight: WeightInput) -> Integer:
        ring = self.parent()
        return super().__getitem__(basis_keys(ring.description, [ring._coordinates(weight)])[0])

    def __contains__(self, weight: object) -> bool:
        return bool(self[weight])

    def _ascii_art_(self) -> AsciiArt:
        return ascii_art(repr(self))

    def _unicode_art_(self) -> UnicodeArt:
        return unicode_art(repr(self))

    def _algebra(self) -> Superalgebra:
        return self.parent().description

    def _decomposer(self) -> Decomposer:
        return decomposer_of(self._algebra())

    def _highest_coordinates(self) -> Coordinates:
        if not self.is_irreducible():
            raise ValueError(f"{self} is not irreducible: see support() for its highest weights")
        return simples_of(self)[0][0]

    def _map_weights(self, move: Callable[[Coordinates], Coordinates]) -> SuperCharacter:
        """The same combination, of the simple characters with other highest weights."""
        terms = ((HighestWeight(move(weight)), c) for weight, c in simples_of(self))
        return self.parent().sum_of_terms(terms)

    def _by_weight(self, terms: Terms) -> dict[Weight, Integer]:
        algebra, counts = self._algebra(), {halve(*key): ZZ(c) for key, c in terms.items()}
        if algebra.name.family == "osp" and not symbols_in(terms):
            # The space converts keys more quickly.
            pairs = zip(basis_keys(algebra, list(counts)), counts.values())
            return WeightDict(self.parent().space(), pairs)
        weights = sorted(counts, key=self._decomposer().place_in_listing)
        return weight_dict(algebra, ((w, counts[w]) for w in weights))

    def _components(self) -> Terms:
        """
        The restriction to the even part, in doubled coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: R = SuperCharacterRing("osp(3|2)")
            sage: R.vector_character()._components()
            {((0,), (2,)): 1, ((2,), (0,)): 1}
        """
        return self._decomposer().components(simples_of(self))

    def _weights(self) -> Terms:
        check_terms(least_number_of_weights(self))
        return self._decomposer().even.weights(self._components())

    def _mul_(self, other: SuperCharacter) -> SuperCharacter:
        """
        Return the composition factors of the tensor product.

        EXAMPLES:

        For gl(1|1), the vector module times its dual is indecomposable, with four factors::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: R = SuperCharacterRing("gl(1|1)")
            sage: R(1, 0) * R(1, 0).dual()
            V(-1|1) + 2*V(0|0) + V(1|-1)
        """
        even = self._decomposer().even
        check_terms(min(map(least_number_of_weights, (self, other))))
        small, large = sorted((self._components(), other._components()), key=even.size)
        return from_components(self.parent(), even.product(large, small))

    def __pow__(self, exponent: int) -> SuperCharacter:
        """
        Return a tensor power. Only a unit has negative powers.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: R = SuperCharacterRing("osp(1|2)")
            sage: R([1])^3
            V(|0) + 3*V(|1) + 2*V(|2) + V(|3)
            sage: SuperCharacterRing("gl(1|1)")(1, -1)^-2
            V(-2|2)
        """
        if exponent not in ZZ:
            raise TypeError(f"a character has only integer powers, not {exponent}")
        if exponent < 0:
            return self.inverse_of_unit() ** -exponent
        if exponent < 2:
            return self if exponent == 1 else self.parent().one()
        if not self or self._is_one_dimensional():
            coefficient = sum(self.coefficients()) ** (exponent - 1)
            return coefficient * self._map_weights(lambda w: tuple(exponent * x for x in w))
        # One factor at a time: squaring would list the weights of a large power.
        check_terms(max(least_number_of_weights(self), exponent))
        power = factor = self._components()
        for _ in tracked("factors", range(int(exponent) - 1)):
            power = self._decomposer().even.product(power, factor)
        return from_components(self.parent(), power)

    def __invert__(self) -> SuperCharacter:
        return self.dual() if self.is_unit() else super().__invert__()

    def _is_one_dimensional(self) -> bool:
        """Whether this is a multiple of a module of dimension 1."""
        return len(self) == 1 and not any(self._algebra().labels(sparse(simples_of(self)[0][0])))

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

    def monomial_coefficients(self, copy: bool = True) -> dict[Hashable, Integer]:
        """
        Return the dictionary from the highest weights of the factors to their multiplicities.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: (OspCharacterRing("osp(3|2)")(0, 1)^2).monomial_coefficients()["V(1|1)"]
            1
        """
        terms = super().monomial_coefficients(copy=False)
        return WeightDict(partial(read_key, str(self._algebra().name)), terms) if copy else terms

    def dense_coefficient_list(self, order: Sequence[WeightInput] | None = None) -> list[Integer]:
        """
        Return the multiplicities of the simple modules with the given highest weights.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: V = SuperCharacterRing("osp(3|2)").vector_character()
            sage: (V * V).dense_coefficient_list([[0, 0], [0, 1], [0, 2]])
            [1, 0, 1]
        """
        if order is None:
            raise ValueError("the basis of simple modules is infinite: give the highest weights")
        return [self[weight] for weight in order]

    def is_unit(self) -> bool:
        """
        Return whether this is plus or minus a character of dimension 1; there are no other units.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(3|2)")
            sage: (-R.one()).is_unit(), R(0, 1).is_unit()
            (True, False)
        """
        return self._is_one_dimensional() and abs(self.leading_coefficient()) == 1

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

        For an exceptional algebra it is a vector, which the ring's ``space()`` converts.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(1, 2).highest_weight()
            epsilon[1] + 2*delta[1]
        """
        return self._algebra().sage_weight(self._highest_coordinates())

    def kac_dynkin_labels(self) -> tuple[RingElement, ...]:
        """
        Return the Kac-Dynkin labels of an irreducible character, in the order of the nodes.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: SuperCharacterRing("gl(2|2)")(3, 2, 1, 1).kac_dynkin_labels()
            (1, 3, 0)
        """
        ring, labels = in_sage_ring(self._algebra().labels(sparse(self._highest_coordinates())))
        return tuple(map(ring, labels))

    def atypicality(self) -> Integer:
        r"""
        Return the degree of atypicality of an irreducible character, which is 0 if it is typical.

        It is the largest number of mutually orthogonal positive isotropic roots that are orthogonal
        to `\Lambda + \rho`.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: G = SuperCharacterRing("gl(2|2)")
            sage: [G.from_partition(shape).atypicality() for shape in ([], [1], [2, 2])]
            [2, 1, 0]
        """
        return ZZ(self._algebra().atypicality(self._highest_coordinates()))

    def subs(self, *value: object, **named: object) -> SuperCharacter:
        """
        Return the character with values put for the symbols in its weights, or in D(2,1;a).

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: x = SuperCharacterRing("gl(2|1)")(0, 0, var("a"))
            sage: x.subs(a=2), x.subs(a=0)
            (V(0,0|2), V(0,-1|1) + V(0,0|0))
        """
        values, components = read_substitution("a symbol", value, named), self._components()
        forms = read_values(values, symbols_in(components) | self._algebra().symbols)
        components = self._decomposer().moved(
            components, lambda weight: tuple(with_values(x, forms) for x in weight)
        )
        return from_components(self.parent()._with_values(forms), components)

    substitute = subs

    def multiplicity(self, other: SuperCharacter) -> Integer:
        """
        Return how often an irreducible character occurs as a composition factor.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(4|4)")
            sage: (R.vector_character()^2).multiplicity(R.one())
            2
        """
        return self[HighestWeight(self.parent()(other)._highest_coordinates())]

    def degree(self) -> Integer:
        """
        Return the dimension.

        ALGORITHM:

        Kac's dimension formula for a typical factor, and otherwise Weyl's, summed over the even
        components or, for gl(m|n), over Kac modules. No weights are listed.

        .. SEEALSO::

            :meth:`superdimension`, :meth:`quantum_superdimension`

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
        simples = simples_of(self)
        terms = self._decomposer().rho_supertrace(simples)
        unit = denominator(chain(terms, *(weight for weight, _ in simples)))
        if symbols := self._algebra().symbols:
            check_symbols(parameter := read_parameter(q), symbols)
            value = PowerField()(terms.items(), [(0, 1)])
            return specialized([value], parameter, symbols, unit)[0]
        return quantum_superdimension(read_parameter(q), terms.items(), unit)

    def weight_multiplicities(self) -> dict[Weight, Integer]:
        """
        Return the dictionary from weights to their multiplicities.

        ALGORITHM:

        Freudenthal's formula [Hum1972]_, on each even component.

        .. SEEALSO::

            :meth:`supercharacter`, :meth:`~.SuperCharacterRing.char_from_weights`

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)")([1]).weight_multiplicities()
            {0: 1, -delta[1]: 1, delta[1]: 1}
        """
        return self._by_weight(self._weights())

    def supercharacter(self) -> dict[Weight, Integer]:
        """
        Return :meth:`weight_multiplicities` with the odd weights counted negatively.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)")([1]).supercharacter()
            {0: 1, -delta[1]: -1, delta[1]: -1}
        """
        return self._by_weight({w: -c if is_odd(w[1]) else c for w, c in self._weights().items()})

    def blocks(self) -> list[SuperCharacter]:
        """
        Return the parts that lie in one block each. A module is the direct sum of these parts.

        Two simple modules are in one block if they share a central character, and their weights
        differ by sums of roots.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(4|4)").vector_character()
            sage: (x * x).blocks()
            [2*V(0,0|0,0) + V(0,0|1,1), V(0,0|2,0)]
        """
        groups, height = defaultdict(list), self._algebra().height
        for weight, count in sorted(simples_of(self), key=lambda term: (height(term[0]), term)):
            groups[self._decomposer().block(weight)].append((HighestWeight(weight), count))
        return [self.parent().sum_of_terms(group) for group in groups.values()]

    def dual(self) -> SuperCharacter:
        """
        Return the character of the dual module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(6|2)")(1, 1, 1, 4).dual()
            V(1,1,-1|4)
            sage: OspCharacterRing("osp(2|2)")(3, 0).dual()
            V(-1|0)
        """
        return self._map_weights(self._decomposer().dual)

    def inner_product(self, other: SuperCharacter) -> Integer:
        """
        Return the number of pairs of equal composition factors.

        With no isotropic root it is the dimension of the space of module maps. Otherwise it is an
        upper bound, which a character cannot improve, and there is a warning if the two can differ.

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

        For osp(0|n) it is Sage's indicator for sp(n), which takes every vector as even.

        ALGORITHM:

        The sign is read from a self-dual even component that occurs an odd number of times, since
        the form on its multiplicity space must be symmetric.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(3|2)")
            sage: R(0, 1).frobenius_schur_indicator(), R(1/2, 1).frobenius_schur_indicator()
            (1, -1)
        """
        highest, decomposer = self._highest_coordinates(), self._decomposer()
        if decomposer.dual(highest) != highest:
            return ZZ.zero()
        is_ungraded = self._algebra().name[:2] == ("osp", 0)
        parity = self._algebra().parity(sparse(highest)) * is_ungraded
        return ZZ(decomposer.form_sign(self._components()) * (-1) ** parity)

    def symmetric_power(self, k: int) -> SuperCharacter:
        """
        Return the graded symmetric power, in which odd vectors anticommute.

        ALGORITHM:

        Newton's identity, which gives each power from the lower ones and the Adams operations.

        .. SEEALSO::

            :meth:`exterior_power`, :meth:`adams_operation`

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_power(2)
            V(0|0) + V(1|1)
        """
        return self._power(k, 0)

    def exterior_power(self, k: int) -> SuperCharacter:
        """
        Return the graded exterior power, in which odd vectors commute.

        .. SEEALSO::

            :meth:`symmetric_power`

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_power(2)
            V(0|2)
        """
        return self._power(k, 1)

    def _power(self, k: int, commuting_parity: int) -> SuperCharacter:
        k = read_natural(k, "the power")
        check_terms(k * k)
        components = self._decomposer().even.graded_power(self._weights(), k, commuting_parity)
        return from_components(self.parent(), components)

    def symmetric_square(self) -> SuperCharacter:
        """
        Return the second :meth:`symmetric_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).symmetric_square().degree()
            13
        """
        return self.symmetric_power(2)

    def exterior_square(self) -> SuperCharacter:
        """
        Return the second :meth:`exterior_power`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)")(0, 1).exterior_square().degree()
            12
        """
        return self.exterior_power(2)

    def adams_operation(self, r: int) -> SuperCharacter:
        """
        Return the character whose supercharacter has the weights of this one times ``r``.

        This is the Adams operation of the graded powers, so it keeps the superdimension, unless the
        delta coordinates have a fractional sum.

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

        - ``ring`` -- a ``WeylCharacterRing``; for osp(m|n), our ring for a smaller m; for gl(m|n),
          the :class:`~.SuperCharacterRing` for a smaller m or n
        - ``rule`` -- one of Sage's branching rules, from the even part to a ``WeylCharacterRing``

        OUTPUT: an element of ``ring``. With no ring, the even and the odd part, as two elements
        of :meth:`~.SuperCharacterRing.even_character_ring`.

        A ring forgets the parity of a factor. So a smaller n changes the superdimension, since the
        coordinate that is dropped no longer counts towards the parity.

        ALGORITHM:

        For a smaller superalgebra, each even component is restricted by the interlacing rule of
        so(m) or gl(m), one step at a time.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(5|2)")(0, 0, 2)
            sage: x.branch()
            (B2xC1(1,1,0) + B2xC1(0,0,2), B2xC1(1,0,1))
            sage: x.branch(WeylCharacterRing("B2"), rule="proj1")
            3*B2(0,0) + 2*B2(1,0) + B2(1,1)
            sage: x.branch(OspCharacterRing("osp(4|2)"))
            V(0,0|1) + V(0,0|2)
            sage: from sage_osp_casimir import SuperCharacterRing
            sage: y = SuperCharacterRing("gl(2|2)").from_partition([1, 1])
            sage: y.branch(SuperCharacterRing("gl(2|1)"))
            V(0,0|0) + V(1,0|0) + V(1,1|0)
        """
        # Slow to import, and most sessions never need it.
        from sage.combinat.root_system.weyl_characters import WeylCharacterRing

        is_default = isinstance(rule, str) and rule == "default"
        if isinstance(ring, WeylCharacterRing):
            algebra, target = self._algebra(), ring.cartan_type()
            if is_default and target == algebra.even_type():
                return self._in_sages_ring(ring, _rational(self._components(), "Sage's ring"))
            if is_default and algebra.name.family == "gl" and target.type() == "A":
                smaller = AlgebraName("gl", read_algebra(target).m + 1)
                components = _rational(self._components(), "Sage's ring")
                return self._in_sages_ring(ring, restricted(algebra.name, smaller, components))
            even, odd = self._graded_parts()
            return (even + odd).branch(ring, rule=rule)
        if not is_default:
            raise ValueError("a rule needs a WeylCharacterRing to branch to")
        return self._graded_parts() if ring is None else self._restriction(ring)

    def _in_sages_ring(self, ring: WeylCharacterRing, components: Terms) -> RingElement:
        space, scalar = ring.space(), ring.base_ring()
        terms = [(space(halve(*key)), scalar(count)) for key, count in components.items()]
        if self._algebra().name.family == "gl":
            # With style="coroots", the ring takes the trace out of a weight of type A.
            return ring.linear_combination((ring(weight), c) for weight, c in terms)
        return ring._from_dict(dict(terms))

    def _graded_parts(self) -> tuple[WeylCharacterRing.Element, WeylCharacterRing.Element]:
        parts: tuple[Terms, Terms] = ({}, {})
        for key, count in _rational(self._components(), "Sage's ring").items():
            parts[is_odd(key[1])][key] = count
        ring = self.parent().even_character_ring()
        return self._in_sages_ring(ring, parts[0]), self._in_sages_ring(ring, parts[1])

    def _restriction(self, ring: Parent) -> SuperCharacter:
        source = self._algebra().name
        if not issubclass(getattr(ring, "Element", object), SuperCharacter):
            ours = "an OspCharacterRing" if source.family == "osp" else "a SuperCharacterRing"
            raise TypeError(f"expected {ours} or a WeylCharacterRing, not {ring!r}")
        return from_components(ring, restricted(source, ring.description.name, self._components()))

    def plot(self, projection: Callable[[Coordinates], Sequence[Number]] | None = None) -> Graphics:
        r"""
        Plot the weights with their multiplicities: even as discs, odd as squares.

        INPUT:

        - ``projection`` -- a function from the tuple of coordinates to two numbers. osp(m|n) and
          gl(m|n) need it above rank 2; an exceptional algebra is by default drawn on the plane of
          `\epsilon_1` and `\delta`.

        Weights that come to one place are added up, and marked ``even|odd`` if there are both.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: SuperCharacterRing("osp(3|2)")(1, 2).plot()
            Graphics object consisting of 23 graphics primitives
            sage: x = SuperCharacterRing("F(4)").adjoint_representation()
            sage: x.plot(projection=lambda w: (sum(w[:3]), w[3]))
            Graphics object consisting of 17 graphics primitives
        """
        from .plot import default_plane, weight_diagram

        plane = default_plane(self._algebra()) if projection is None else (projection, ["", ""])
        return weight_diagram(_rational(self._weights(), "a plot"), *plane)


# The released name.
OspCharacter = SuperCharacter
