"""The ring of characters of finite-dimensional osp(m|n) modules."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from itertools import islice
from numbers import Integral, Rational
from types import FrameType
from typing import TYPE_CHECKING, cast

from sage.categories.algebras_with_basis import AlgebrasWithBasis
from sage.combinat.free_module import CombinatorialFreeModule
from sage.misc.cachefunc import cached_method
from sage.misc.prandom import choice
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.sets.family import AbstractFamily
from sage.structure.element import parent
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..root_data.coordinates import (
    Coordinates,
    format_coordinates,
    is_sequence,
    is_written_weight,
    parse_labels,
    read_style,
    read_weight,
)
from ..roots import refusals
from ..roots.cartan_type import OspCartanType
from ..roots.dynkin_diagram import SuperDynkinDiagram
from ..roots.weight import SuperWeight
from ..roots.weight_checks import check_finite_dimensional
from ..support.call_site import is_direct_call, warn
from ..support.progress import serves_requests
from ..support.refusing import refuse
from ..support.type_aliases import Number, Reduction, SageType, Space, Weight, WeightInput
from .by_components import from_weights
from .character import OspCharacter

if TYPE_CHECKING:
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing


@refuse(refusals.CHARACTER_RING, refusals.subject)
@serves_requests
class OspCharacterRing(CombinatorialFreeModule):
    """
    The Grothendieck ring of finite-dimensional osp(m|n) modules, on the basis of simple modules.

    The category is not semisimple, so a product lists composition factors, not direct summands.
    A weight vector is odd when its delta coordinates have an odd sum; thus the vector module has
    superdimension m - n, and no parity shifts arise in products.

    INPUT:

    - ``cartan_type`` -- an :class:`~.OspCartanType`, its name, or the two numbers m and n
    - ``style`` -- ``"lattice"`` for coordinates, or ``"coroots"`` for Kac-Dynkin labels

    EXAMPLES::

        sage: from sage_osp_casimir import OspCharacterRing
        sage: R = OspCharacterRing("osp(3|2)"); R
        Character ring of osp(3|2)
        sage: x = R(0, 1); x
        V(0|1)
        sage: x * x
        V(0|0) + V(1|1) + V(0|2)
        sage: R([1, 2]).degree()
        30

    Labels print in square brackets. Name the ring ``V``, and the output can be pasted back::

        sage: V = OspCharacterRing("osp(3|2)", style="coroots")
        sage: V(1, 0)^2
        V[0,0] + V[2,2] + V[2,0]
        sage: V[0,0] + V[2,2] + V[2,0] == x * x
        True

    TESTS::

        sage: R(1, 0)
        Traceback (most recent call last):
        ...
        ValueError: the simple osp(3|2) module of highest weight epsilon[1] is
        infinite-dimensional: the last delta coordinate is 0, so at most 0 of the epsilon
        coordinates may be nonzero
    """

    Element = OspCharacter

    @staticmethod
    def __classcall__(
        cls: type, cartan_type: SageType, n: int | None = None, style: str = "lattice"
    ) -> OspCharacterRing:
        style = read_style(style)
        if n is not None:
            cartan_type = OspCartanType(cartan_type, n)
        return UniqueRepresentation.__classcall__(cls, OspCartanType(cartan_type), style=style)

    def __init__(self, cartan_type: SageType, n: int | None = None, style: str = "lattice") -> None:
        self._cartan_type, self._style = cartan_type, style
        self._borel = cartan_type.borel()
        super().__init__(
            ZZ,
            self.space(),
            category=AlgebrasWithBasis(ZZ).Commutative(),
            sorting_key=_sorting_key,
        )

    def __reduce__(self) -> Reduction:
        style = () if self._style == "lattice" else (None, self._style)
        return OspCharacterRing, (self._cartan_type, *style)

    def _repr_(self) -> str:
        style = "" if self._style == "lattice" else ", with Kac-Dynkin labels"
        return f"Character ring of {self._cartan_type}{style}"

    def _latex_(self) -> str:
        return f"K_0({self._cartan_type._latex_()})"

    def _repr_term(self, weight: Weight) -> str:
        if self._style == "coroots":
            return "V[{}]".format(",".join(map(str, weight.kac_dynkin_labels())))
        return "V" + format_coordinates(weight.coordinates(), self._cartan_type.m // 2)

    _latex_term = _repr_term

    def __call__(self, *args: WeightInput) -> OspCharacter:
        """
        Return the simple character with the given highest weight.

        As in ``WeylCharacterRing``, coordinates can be separate arguments, and a lone number is a
        multiple of the trivial character. In rank 1, put the coordinate in a list. The printed
        form works as a string, ``R("V(1|1)")``.
        """
        if len(args) == 1 and isinstance(args[0], Integral) and self._style == "lattice":
            self._warn_of_bitwise_or(args[0], sys._getframe(1))
        if len(args) > 1:
            return self._element_constructor_(args)
        return self._element_constructor_(*args) if args else self.zero()

    def __getitem__(self, labels: object) -> OspCharacter | Parent:
        """Return the simple character with the given Kac-Dynkin labels, in either style."""
        entries = labels if isinstance(labels, tuple) else (labels,)
        if all(isinstance(entry, Rational) for entry in entries):
            return self.monomial(self.space().from_kac_dynkin_labels(entries))
        # As for any ring, R["x"] is a ring of polynomials.
        return super().__getitem__(labels)

    def _coerce_map_from_(self, other: Parent) -> object:
        if isinstance(other, OspCharacterRing):
            return other.cartan_type() == self._cartan_type or None
        return super()._coerce_map_from_(other)

    def _warn_of_bitwise_or(self, number: Integral, caller: FrameType) -> None:
        """With one epsilon and one delta, R(1|1) reaches us as the valid call R(1)."""
        ranks = self._cartan_type.m // 2, self._cartan_type.n // 2
        if ranks == (1, 1) and is_direct_call(caller, self):
            warn(
                f"R({number}) is {number} times the trivial character. If you typed R(a|b), Python "
                'took the bitwise or: write R(a, b) or R("V(a|b)"), as in R(1, 1). '
                f"For the multiple, write {number} * R.one()"
            )

    def _element_constructor_(self, data: Weight) -> OspCharacter:
        if parent(data) is self:
            return data
        if isinstance(data, OspCharacter) and data.cartan_type() == self._cartan_type:
            return self._from_dict(dict(data.monomial_coefficients(copy=False)))
        if not is_written_weight(data) and not hasattr(parent(data), "cartan_type") and data in ZZ:
            return self.term(self.one_basis(), ZZ(data))
        return self.monomial(data)

    def _an_element_(self) -> OspCharacter:
        return self.vector_character() + self.one() + self.one()

    def _highest_weight(self, weight: object) -> SuperWeight:
        """The key of the basis for any spelling of a finite-dimensional highest weight."""
        highest = self.space().from_coordinates(self._coordinates(weight))
        check_finite_dimensional(highest)
        return highest

    def _coordinates(self, weight: object) -> Coordinates:
        if is_sequence(weight) or isinstance(weight, str):
            weight = self.read_weight(weight)
        return read_weight(weight, self._cartan_type, self._borel.l, self._borel.k)

    def read_weight(self, weight: WeightInput) -> SuperWeight:
        """
        Return a weight of :meth:`space`. The style says what a flat list of numbers means.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: V = OspCharacterRing("osp(3|2)", style="coroots")
            sage: V.read_weight([2, 2]), V.read_weight("V[2,2]"), V.read_weight("V(1|1)")
            (epsilon[1] + delta[1], epsilon[1] + delta[1], epsilon[1] + delta[1])
        """
        if isinstance(weight, str) and (labels := parse_labels(weight)):
            return self.space().from_kac_dynkin_labels(labels)
        return self.space().from_vector_notation(weight, self._style)

    def monomial(self, weight: WeightInput) -> OspCharacter:
        """
        Return the simple character with the given highest weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)").monomial([2])
            V(|2)
        """
        return self._from_dict({self._highest_weight(weight): ZZ.one()})

    def term(self, index: object, coeff: object = None) -> OspCharacter:
        """
        Return a multiple of the simple character with the highest weight ``index``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").term([0, 2], 3)
            3*V(0|2)
        """
        return self.sum_of_terms([(index, 1 if coeff is None else coeff)])

    def sum_of_terms(
        self, terms: Iterable[tuple[object, object]], distinct: bool = False
    ) -> OspCharacter:
        """
        Return the character with the given pairs of a highest weight and its multiplicity.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").sum_of_terms([("V(0|2)", 3), ([0, 2], 1)])
            4*V(0|2)
        """
        return self.linear_combination((self.monomial(w), ZZ(c)) for w, c in terms)

    def sum_of_monomials(self, indices: Iterable[object]) -> OspCharacter:
        """
        Return the sum of the simple characters with the given highest weights.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").sum_of_monomials([[0, 1], "(0|1)"])
            2*V(0|1)
        """
        return self.sum(map(self.monomial, indices))

    def random_element(self, n: int = 2) -> OspCharacter:
        """
        Return a random combination of ``n`` small simple characters.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(3|2)").random_element()
            sage: all(weight.is_finite_dimensional() for weight in x.support())
            True
        """
        small = list(islice(self.space().finite_dimensional_weights(3), 12))
        return self.sum_of_terms((choice(small), ZZ.random_element()) for _ in range(n))

    def is_integral_domain(self, proof: bool = True) -> bool:
        """
        Return ``True``: characters lie in the group ring of a torsion-free abelian group.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").is_integral_domain()
            True
        """
        return True

    def is_field(self, proof: bool = True) -> bool:
        """
        Return ``False``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").is_field()
            False
        """
        return False

    def is_noetherian(self) -> bool:
        """
        Return whether the ring is Noetherian, as it is exactly when no root is isotropic.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: [OspCharacterRing(m, 2).is_noetherian() for m in (1, 2)]
            [True, False]
        """
        return bool(self._cartan_type.m < 2 or self._cartan_type.n == 0)

    def some_elements(self) -> list[OspCharacter]:
        """
        Return a few small characters.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").some_elements()
            [V(0|0), V(0|1), 2*V(0|0) + V(0|1)]
        """
        return [self.one(), self.vector_character(), self.an_element()]

    @cached_method
    def even_character_ring(self) -> WeylCharacterRing:
        """
        Return Sage's ``WeylCharacterRing`` of so(m) x sp(n), in which branching lands.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(5|2)").even_character_ring()
            The Weyl Character Ring of Type B2xC1 with Integer Ring coefficients
        """
        from sage.combinat.root_system.weyl_characters import WeylCharacterRing

        return WeylCharacterRing(self._cartan_type.even_part())

    def one_basis(self) -> Weight:
        """
        Return the highest weight of the trivial module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").one_basis()
            0
        """
        return self.space().zero()

    def vector_character(self) -> OspCharacter:
        """
        Return the character of the vector module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(2|4)").vector_character()
            V(1|0,0)
        """
        return self.monomial(self.space().from_partition([1]))

    def adjoint_representation(self) -> OspCharacter:
        """
        Return the character of the adjoint module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(4|2)").adjoint_representation().degree()
            17
        """
        return self.vector_character().exterior_power(2)

    def product_on_basis(self, left: Weight, right: Weight) -> OspCharacter:
        """
        Return the composition factors of the tensor product of two simple modules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(4|4)")
            sage: R.product_on_basis(R.space().delta(1), R.space().delta(1))
            2*V(0,0|0,0) + V(0,0|1,1) + V(0,0|2,0)
        """
        return self.monomial(left) * self.monomial(right)

    def char_from_weights(self, multiplicities: dict[WeightInput, int]) -> OspCharacter:
        """
        Return the character with the given weight multiplicities.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)").char_from_weights({(1,): 1, (0,): 2, (-1,): 1})
            V(|0) + V(|1)
        """
        pairs = ((self._coordinates(weight), count) for weight, count in multiplicities.items())
        character = from_weights(self, pairs)
        if character is None:
            raise ValueError(f"these are not the weights of a character of {self._cartan_type}")
        return cast(OspCharacter, character)

    # The root data, which ``WeylCharacterRing`` hands out too

    def rank(self) -> Integer:
        """
        Return the rank of the algebra, as ``WeylCharacterRing`` does.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(5|2)").rank()
            3
        """
        return self._cartan_type.rank()

    def cartan_type(self) -> OspCartanType:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("B(1,1)").cartan_type()
            osp(3|2)
        """
        return self._cartan_type

    def space(self) -> Space:
        """
        Return the ambient space, in which the weights lie.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").space()
            Ambient space of the Root system of type osp(3|2)
        """
        return self._cartan_type.root_system().ambient_space()

    def fundamental_weights(self) -> AbstractFamily:
        """
        Return the weights with one Kac-Dynkin label 1. Not all have finite-dimensional modules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: list(OspCharacterRing("osp(3|2)").fundamental_weights())
            [delta[1], 1/2*epsilon[1] - 1/2*delta[1]]
        """
        return self.space().fundamental_weights()

    def simple_roots(self) -> AbstractFamily:
        """
        Return the simple roots.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: list(OspCharacterRing("osp(3|2)").simple_roots())
            [-epsilon[1] + delta[1], epsilon[1]]
        """
        return self.space().simple_roots()

    def simple_coroots(self) -> AbstractFamily:
        """
        Return the simple coroots.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").simple_coroots()[2]
            2*epsilon[1]
        """
        return self.space().simple_coroots()

    def positive_roots(self) -> Iterable[SuperWeight]:
        """
        Return the positive roots, even and odd.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: len(OspCharacterRing("osp(3|2)").positive_roots())
            5
        """
        return self.space().positive_roots()

    def highest_root(self) -> SuperWeight:
        """
        Return the highest weight of the adjoint module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").highest_root()
            2*delta[1]
        """
        return self.space().highest_root()

    def dynkin_diagram(self) -> SuperDynkinDiagram:
        """
        Return the Dynkin diagram of the distinguished Borel subalgebra.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").dynkin_diagram().odd_isotropic_roots()
            (1,)
        """
        return self._cartan_type.dynkin_diagram()


def _sorting_key(weight: Weight) -> tuple[Number, Coordinates]:
    return weight.height(), weight.coordinates()
