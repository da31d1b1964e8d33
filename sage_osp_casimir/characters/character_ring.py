"""
The ring of characters of the finite-dimensional modules of a superalgebra.

The parent reads highest weights in their several spellings, and offers the root data that Sage's
``WeylCharacterRing`` does. For an ordinary type users get that ring of Sage's, and the last
functions here pass between plain weights and the characters of either ring.

.. SEEALSO::

    :mod:`sage_osp_casimir.characters.character`, for the arithmetic
"""

from __future__ import annotations

import sys
from collections.abc import Iterable, Mapping
from itertools import islice
from numbers import Integral, Rational
from types import FrameType
from typing import TYPE_CHECKING

from sage.categories.algebras_with_basis import AlgebrasWithBasis
from sage.combinat.free_module import CombinatorialFreeModule
from sage.combinat.partition import Partition
from sage.misc.cachefunc import cached_method
from sage.misc.prandom import choice
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.family import AbstractFamily
from sage.structure.element import RingElement, Vector, parent
from sage.structure.parent import Parent
from sage.structure.unique_representation import UniqueRepresentation

from ..rings.form import Exponent, Symbol
from ..roots import refusals
from ..roots.cartan_type import OspCartanType
from ..roots.coordinates import (
    Coordinates,
    have_same_weights,
    is_sequence,
    is_split,
    is_written_weight,
    parse_labels,
    read_style,
    sparse,
)
from ..roots.dynkin_diagram import SuperDynkinDiagram
from ..roots.families import describe
from ..roots.general_weights import from_general_labels, read_general_weight, read_weight_or_zero
from ..roots.names import AlgebraName, read_algebra, refuse_bare_sizes
from ..roots.superalgebra import Superalgebra
from ..roots.weight import SuperWeight
from ..support.arguments import may_have_typed, warn
from ..support.progress import serves_requests
from ..support.refusing import refuse
from ..support.type_aliases import (
    AlgebraInput,
    Number,
    Reduction,
    SageType,
    Space,
    Weight,
    WeightInput,
)
from .by_components import HighestWeight, basis_keys, from_components, symbols_in
from .character import SuperCharacter
from .rules.decomposition import NoCharacter
from .simple_weights import Weights, decomposer_of

if TYPE_CHECKING:
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing


def has_sages_ring(algebra: Superalgebra) -> bool:
    """
    Whether the algebra has one of Sage's ordinary types, whose characters Sage keeps.

    EXAMPLES::

        sage: from sage_osp_casimir.characters.character_ring import has_sages_ring
        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: [has_sages_ring(describe(read_algebra(x))) for x in ("B2", "osp(5|0)", "gl(2|1)")]
        [True, False, False]
    """
    return algebra.cartan_type is not None and not algebra.k and algebra.name.family != "osp"


def own_ring(algebra: AlgebraInput, style: str = "lattice") -> SuperCharacterRing:
    """Our ring of any algebra. That of type A holds the characters whose weights have symbols."""
    name = read_algebra(algebra)
    cls = OspCharacterRing if name.family == "osp" else SuperCharacterRing
    return UniqueRepresentation.__classcall__(cls, name, style=style)


@refuse(refusals.CHARACTER_RING, refusals.subject)
@refuse(refusals.CHARACTER_RING_LACKS, refusals.subject, NotImplementedError)
@serves_requests
class SuperCharacterRing(CombinatorialFreeModule):
    """
    The Grothendieck ring of the finite-dimensional modules of a superalgebra.

    Its basis is the simple modules, of which those that differ only in parity are taken as equal.
    A module need not be semisimple, so a product lists composition factors, not direct summands.
    A weight vector is odd when the integer part of the sum of its delta coordinates is odd.

    INPUT:

    - ``algebra`` -- an algebra, as for :class:`~.QuantumCasimir`
    - ``style`` -- ``"lattice"`` for coordinates, or ``"coroots"`` for Kac-Dynkin labels, which
      do not determine a weight of gl(m|n)

    OUTPUT: this ring; for osp(m|n) an :class:`OspCharacterRing`, and for an ordinary type Sage's
    ``WeylCharacterRing``

    REFERENCES:

    - [Kac1977]_, for the highest weights of the finite-dimensional simple modules
    - [CW2012]_, for hook partitions, central characters and atypicality

    .. SEEALSO::

        :class:`~.SuperCharacter` for the elements, and :doc:`characters` for the formulas

    EXAMPLES::

        sage: from sage_osp_casimir import SuperCharacterRing
        sage: R = SuperCharacterRing("F(4)"); R
        Character ring of F(4)
        sage: x = R.adjoint_representation()
        sage: x.exterior_square()
        V(0,0,0|2) + V(1/2,1/2,1/2|3)
        sage: R(3, 3, 0, 2).degree()
        15325

    A simple module of gl(m|n) is named by coordinates or by a hook partition, and its coordinates
    may be fractions or have symbols::

        sage: G = SuperCharacterRing("gl(2|1)")
        sage: v = G(Partition([1])); v * v.dual()
        V(0,0|0) + V(1,0|-1)
        sage: v * G(0, 0, var("a"))
        V(0,0|a + 1) + V(1,0|a)

    TESTS::

        sage: SuperCharacterRing("G2")
        The Weyl Character Ring of Type G2 with Integer Ring coefficients
    """

    Element = SuperCharacter

    @staticmethod
    def __classcall__(cls: type, algebra: AlgebraInput, style: str = "lattice") -> Parent:
        refuse_bare_sizes("SuperCharacterRing", algebra, style)
        description, style = describe(read_algebra(algebra, for_characters=True)), read_style(style)
        if has_sages_ring(description):
            from sage.combinat.root_system.weyl_characters import WeylCharacterRing

            return WeylCharacterRing(description.cartan_type, style=style)
        if style == "coroots" and description.name.family == "gl":
            raise ValueError(
                f"labels do not determine a weight of {description.name}: use the default style, "
                "in which kac_dynkin_labels() gives those of a simple character"
            )
        return own_ring(description.name, style)

    def __init__(self, algebra: AlgebraInput, style: str = "lattice") -> None:
        self.description, self._style = describe(read_algebra(algebra)), style
        super().__init__(
            ZZ,
            self._keys(),
            category=AlgebrasWithBasis(ZZ).Commutative(),
            sorting_key=self._sorting_key,
        )

    def __reduce__(self) -> Reduction:
        constructor = own_ring if has_sages_ring(self.description) else SuperCharacterRing
        return constructor, (str(self.description.name), self._style)

    def _with_values(self, values: Mapping[Symbol, Exponent]) -> SuperCharacterRing:
        name = self.description.name.with_values(values)
        return self if name is self.description.name else own_ring(name, self._style)

    def _keys(self) -> Parent:
        return QQ ** len(self.description.form)

    def _sorting_key(self, key: WeightInput) -> tuple[Number, Coordinates]:
        weight = read_general_weight(self.description, key)
        return self.description.height(weight), weight

    def _repr_(self) -> str:
        style = "" if self._style == "lattice" else ", with Kac-Dynkin labels"
        return f"Character ring of {self.description.name}{style}"

    def _repr_term(self, key: WeightInput) -> str:
        weight = read_general_weight(self.description, key)
        if self._style == "coroots":
            return "V[{}]".format(",".join(map(str, self.description.labels(sparse(weight)))))
        return "V" + self.description.format(weight)

    _latex_term = _repr_term

    def __call__(self, *args: WeightInput) -> SuperCharacter:
        """
        Return the simple character with the given highest weight.

        As in ``WeylCharacterRing``, coordinates can be separate arguments, and a lone number is a
        multiple of the trivial character. In rank 1, put the coordinate in a list. The printed
        form works as a string, ``R("V(1|1)")``, and for gl(m|n) so does a ``Partition``.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: R = SuperCharacterRing("osp(3|2)")
            sage: R(1, 2), R([1, 2]), R("V(1|2)"), R(3)
            (V(1|2), V(1|2), V(1|2), 3*V(0|0))
        """
        if len(args) == 1 and isinstance(args[0], Integral) and self._style == "lattice":
            self._warn_of_bitwise_or(args[0], sys._getframe(1))
        if len(args) > 1:
            return self._element_constructor_(args)
        return self._element_constructor_(*args) if args else self.zero()

    def __getitem__(self, labels: object) -> SuperCharacter | Parent:
        """
        Return the simple character with the given Kac-Dynkin labels, in either style.

        EXAMPLES:

        The vector and the adjoint module::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: R = SuperCharacterRing("osp(3|2)")
            sage: R[1, 0], R[2, 0]
            (V(0|1), V(0|2))
        """
        entries = labels if isinstance(labels, tuple) else (labels,)
        if all(isinstance(entry, Rational) for entry in entries):
            return self._simple(self.description.from_labels(entries))
        # As for any ring, R["x"] is a ring of polynomials.
        return super().__getitem__(labels)

    def _coerce_map_from_(self, other: Parent) -> object:
        if isinstance(other, SuperCharacterRing):
            return other.description == self.description or None
        return super()._coerce_map_from_(other)

    def _warn_of_bitwise_or(self, number: Integral, caller: FrameType) -> None:
        """With one epsilon and one delta, R(1|1) reaches us as the valid call R(1)."""
        if (self.description.l, self.description.k) == (1, 1) and may_have_typed(caller, "|"):
            warn(
                f"R({number}) is {number} times the trivial character. If you typed R(a|b), Python "
                'took the bitwise or: write R(a, b) or R("V(a|b)"), as in R(1, 1). '
                f"For the multiple, write {number} * R.one()"
            )

    def _element_constructor_(self, data: Weight) -> SuperCharacter:
        if parent(data) is self:
            return data
        if isinstance(data, SuperCharacter) and data.parent().description == self.description:
            return self._from_dict(dict(data.monomial_coefficients(copy=False)))
        if not is_written_weight(data) and not hasattr(parent(data), "cartan_type") and data in ZZ:
            return self.term(self.one_basis(), ZZ(data))
        return self.monomial(data)

    def _an_element_(self) -> SuperCharacter:
        return self.vector_character() + self.one() + self.one()

    def _simple(self, weight: Coordinates) -> SuperCharacter:
        self.description.check_finite_dimensional(weight)
        return self._from_dict({basis_keys(self.description, [weight])[0]: ZZ.one()})

    def _small_weights(self) -> list[Coordinates]:
        vector = self.description.default_weight
        dual = decomposer_of(self.description).dual(vector)
        return [self.description.zero(), vector, dual, *self.description.adjoint_factors()]

    def _coordinates(self, weight: WeightInput) -> Coordinates:
        """The coordinates of a weight in any spelling."""
        algebra = self.description
        if isinstance(weight, str) and (labels := parse_labels(weight)):
            return algebra.from_labels(labels)
        if isinstance(weight, Partition) and algebra.name.family == "gl":
            return algebra.from_partition(weight)
        if self._style == "coroots" and is_sequence(weight) and not self._is_weight(weight):
            return from_general_labels(algebra, weight)
        return read_weight_or_zero(algebra, weight)

    def _is_weight(self, sequence: WeightInput) -> bool:
        """Whether it is in a form that never means labels: one in which we return weights."""
        is_vector = isinstance(sequence, Vector) and self.description.name.family != "osp"
        return is_vector or is_split(sequence) or isinstance(sequence, HighestWeight)

    def read_weight(self, weight: WeightInput) -> SuperWeight:
        """
        Return a weight of :meth:`space`. The style says what a flat list of numbers means.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: V = OspCharacterRing("osp(3|2)", style="coroots")
            sage: V.read_weight([2, 2]), V.read_weight("V[2,2]"), V.read_weight("V(1|1)")
            (epsilon[1] + delta[1], epsilon[1] + delta[1], epsilon[1] + delta[1])
        """
        return self.description.ambient_weight(self._coordinates(weight))

    def monomial(self, weight: WeightInput) -> SuperCharacter:
        """
        Return the simple character with the given highest weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)").monomial([2])
            V(|2)
        """
        return self._simple(self._coordinates(weight))

    def term(self, index: object, coeff: object = None) -> SuperCharacter:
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
    ) -> SuperCharacter:
        """
        Return the character with the given pairs of a highest weight and its multiplicity.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").sum_of_terms([("V(0|2)", 3), ([0, 2], 1)])
            4*V(0|2)
        """
        return self.linear_combination((self.monomial(w), ZZ(c)) for w, c in terms)

    def sum_of_monomials(self, indices: Iterable[object]) -> SuperCharacter:
        """
        Return the sum of the simple characters with the given highest weights.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").sum_of_monomials([[0, 1], "(0|1)"])
            2*V(0|1)
        """
        return self.sum(map(self.monomial, indices))

    def random_element(self, n: int = 2) -> SuperCharacter:
        """
        Return a random combination of ``n`` small simple characters.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: x = OspCharacterRing("osp(3|2)").random_element()
            sage: all(weight.is_finite_dimensional() for weight in x.support())
            True
        """
        small = basis_keys(self.description, self._small_weights())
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

    def characteristic(self) -> Integer:
        """
        Return 0.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: SuperCharacterRing("osp(3|2)").characteristic()
            0
        """
        return ZZ.zero()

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
        Return whether the ring is Noetherian, as it is just for osp(m|n) with no isotropic root.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: [OspCharacterRing(m, 2).is_noetherian() for m in (1, 2)]
            [True, False]
        """
        name = self.description.name
        return name.family == "osp" and (name.m < 2 or name.n == 0)

    def some_elements(self) -> list[SuperCharacter]:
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
        Return Sage's ``WeylCharacterRing`` of the even part, in which branching lands.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(5|2)").even_character_ring()
            The Weyl Character Ring of Type B2xC1 with Integer Ring coefficients
        """
        from sage.combinat.root_system.weyl_characters import WeylCharacterRing

        return WeylCharacterRing(self.description.even_type())

    def one_basis(self) -> Weight:
        """
        Return the highest weight of the trivial module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").one_basis()
            0
        """
        return basis_keys(self.description, [self.description.zero()])[0]

    def vector_character(self) -> SuperCharacter:
        """
        Return the character of the vector module; for an exceptional algebra, of the adjoint one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(2|4)").vector_character()
            V(1|0,0)
        """
        return self._simple(self.description.default_weight)

    def adjoint_representation(self) -> SuperCharacter:
        """
        Return the character of the adjoint module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(4|2)").adjoint_representation().degree()
            17
        """
        factors = self.description.adjoint_factors().items()
        return self.linear_combination((self._simple(weight), ZZ(c)) for weight, c in factors)

    def from_partition(self, partition: Iterable[int]) -> SuperCharacter:
        """
        Return the simple character of the tensors with a Young symmetry, for gl(m|n) or osp(m|n).

        For gl(m|n) the first m rows give the epsilon coordinates, and the columns below them the
        delta coordinates. For osp(m|n) see :meth:`~.SuperAmbientSpace.from_partition`.

        INPUT:

        - ``partition`` -- a hook partition: for gl(m|n), row m + 1 is at most n

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCharacterRing
            sage: G = SuperCharacterRing("gl(2|2)")
            sage: G.from_partition([3, 2, 2, 1])
            V(3,2|2,1)
            sage: G.from_partition([1, 1, 1]) == G.vector_character().exterior_power(3)
            True
        """
        return self._simple(self.description.from_partition(partition))

    def product_on_basis(self, left: Weight, right: Weight) -> SuperCharacter:
        """
        Return the composition factors of the tensor product of two simple modules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: R = OspCharacterRing("osp(4|4)")
            sage: R.product_on_basis(R.space().delta(1), R.space().delta(1))
            2*V(0,0|0,0) + V(0,0|1,1) + V(0,0|2,0)
        """
        return self.monomial(left) * self.monomial(right)

    def char_from_weights(self, multiplicities: dict[WeightInput, int]) -> SuperCharacter:
        """
        Return the character with the given weight multiplicities.

        .. SEEALSO::

            :meth:`~.SuperCharacter.weight_multiplicities`

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(1|2)").char_from_weights({(1,): 1, (0,): 2, (-1,): 1})
            V(|0) + V(|1)
        """
        pairs = [(self._coordinates(w), ZZ(count)) for w, count in multiplicities.items()]
        try:
            return from_components(self, decomposer_of(self.description).components_of(pairs))
        except NoCharacter as error:
            raise ValueError(*error.args) from None

    # The root data, which ``WeylCharacterRing`` hands out too

    def rank(self) -> Integer:
        """
        Return the number of simple roots, as ``WeylCharacterRing`` does.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(5|2)").rank()
            3
        """
        return ZZ(len(self.description.nodes))

    def cartan_type(self) -> SageType | AlgebraName:
        """
        Return the Cartan type, or the name of gl(0|n) or gl(1|0), which have none.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("B(1,1)").cartan_type()
            osp(3|2)
        """
        return self.description.cartan_type or self.description.name

    def space(self) -> Space:
        """
        Return the ambient space, in which the weights lie.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").space()
            Ambient space of the Root system of type osp(3|2)
        """
        return self.description.require_cartan_type().root_system().ambient_space()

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
        return self.description.require_cartan_type().dynkin_diagram()


class OspCharacterRing(SuperCharacterRing):
    """
    The :class:`SuperCharacterRing` of osp(m|n), whose basis is indexed by the ambient space.

    The vector module has superdimension m - n, and no parity shifts arise in products.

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

    @staticmethod
    def __classcall__(  # type: ignore[override]
        cls: type, cartan_type: SageType, n: int | None = None, style: str = "lattice"
    ) -> Parent:
        style = read_style(style)
        if n is not None:
            cartan_type = OspCartanType(cartan_type, n)
        return own_ring(OspCartanType(cartan_type), style)

    def __reduce__(self) -> Reduction:
        style = () if self._style == "lattice" else (None, self._style)
        return OspCharacterRing, (self.cartan_type(), *style)

    def _latex_(self) -> str:
        return f"K_0({self.description.name.latex()})"

    def _keys(self) -> Parent:
        return self.space()

    def _small_weights(self) -> list[Coordinates]:
        return list(islice(self.description.highest_weights(3, True), 12))


def character_of(algebra: Superalgebra, weights: Weights) -> RingElement:
    """
    The character with the given weights: Sage's for an ordinary type, and otherwise ours.

    EXAMPLES::

        sage: from sage_osp_casimir.characters.character_ring import character_of
        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: character_of(describe(read_algebra("osp(1|2)")), {(1,): 1, (0,): 1, (-1,): 1})
        V(|1)
        sage: character_of(describe(read_algebra("A1")), {(1, 0): 1, (0, 1): 1})
        A1(1,0)
    """
    components = decomposer_of(algebra).components_of(weights.items())
    # Sage's ring takes no symbols.
    if not has_sages_ring(algebra) or symbols_in(components):
        return from_components(own_ring(algebra.name), components)
    # Slow to import, and most sessions never need it.
    from sage.combinat.root_system.weyl_characters import WeylCharacterRing

    factors = decomposer_of(algebra).simples(components).items()
    ring = WeylCharacterRing(algebra.cartan_type)
    return ring.sum_of_terms((algebra.sage_weight(w), ZZ(c)) for w, c in factors)


def is_character(value: object) -> bool:
    """Whether this is an element of a character ring, Sage's or ours."""
    return hasattr(value, "highest_weight") and hasattr(value, "weight_multiplicities")


def factors_of(algebra: Superalgebra, character: RingElement) -> Weights:
    """
    The highest weights of a user's character, with their multiplicities.

    EXAMPLES::

        sage: from sage_osp_casimir.characters.character_ring import factors_of
        sage: from sage_osp_casimir import SuperCharacterRing
        sage: R = SuperCharacterRing("gl(1|1)")
        sage: factors_of(R.description, R(1, 0)^2)
        {(1, 1): 1, (2, 0): 1}
    """
    theirs = parent(character).cartan_type()
    if not have_same_weights(theirs, algebra.cartan_type or algebra.name):
        raise ValueError(f"{character} belongs to {theirs}, not to {algebra.name}")
    return {read_general_weight(algebra, weight): count for weight, count in character}
