"""Characters of the superalgebras that have no richer ring, here or in Sage."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable
from functools import cache
from operator import add, methodcaller

from sage.categories.algebras_with_basis import AlgebrasWithBasis
from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import parent

from ..branching.decomposition import NoCharacter
from ..description import describe, weight_dict
from ..description.general_weights import read_general_weight
from ..description.superalgebra import Superalgebra
from ..linear.operator import add_multiple
from ..root_data.coordinates import Coordinates, is_written_weight
from ..root_data.names import read_algebra
from ..scalars.variable_names import read_substitution
from ..support.type_aliases import AlgebraInput, Reduction, SageType, Weight, WeightInput
from ..symbols.form import with_values
from ..symbols.reading import read_value
from .simple_weights import Weights, simple_dimension, simple_weights


def peel(
    algebra: Superalgebra, weights: Weights, weights_of_simple: Callable[[Coordinates], Weights]
) -> Weights:
    """
    The multiplicities, by highest weight, of the simple modules whose weights add up to these.

    The highest weight that remains belongs to a simple module, which is subtracted. Simple modules
    also have distinct lowest weights, so none that occurs reaches below the given weights.
    """
    height = cache(algebra.height)
    remaining, factors = {weight: count for weight, count in weights.items() if count}, {}
    bottom = min(map(height, remaining), default=0)
    while remaining:
        top = max(remaining, key=height)
        if height(top) < bottom:
            raise NoCharacter(f"these are not the weights of a character of {algebra.name}")
        factors[top] = remaining[top]
        add_multiple(remaining, -factors[top], weights_of_simple(top))
    return factors


def generic_factors(algebra: Superalgebra, weights: Weights) -> Weights:
    """The same, with the finite-dimensional simple modules for generic q."""

    def weights_of_simple(top: Coordinates) -> Weights:
        if algebra.finiteness_obstruction(top):
            raise NoCharacter(f"these are not the weights of a character of {algebra.name}")
        return simple_weights(algebra, top)

    return peel(algebra, weights, weights_of_simple)


def product_factors(algebra: Superalgebra, left: Coordinates, right: Coordinates) -> Weights:
    """The composition factors of the tensor product of two simple modules."""
    weights: Counter[Coordinates] = Counter()
    for u, a in simple_weights(algebra, left).items():
        for v, b in simple_weights(algebra, right).items():
            weights[tuple(map(add, u, v))] += a * b
    return generic_factors(algebra, weights)


class PlainCharacter(CombinatorialFreeModule.Element):
    """
    An integer combination of simple modules of gl(m|n) or of an exceptional superalgebra.

    It also serves any algebra for highest weights that are not rational.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: x = QuantumSupergroup("gl(2|1)").vector_representation().character()
        sage: x * x
        V(1,1|0) + V(2,0|0)
    """

    def __reduce__(self) -> Reduction:
        return methodcaller("sum_of_terms", list(self)), (self.parent(),)

    def __getitem__(self, weight: WeightInput) -> Integer:
        return super().__getitem__(read_general_weight(self.parent().description, weight))

    coefficient = __getitem__

    def highest_weight(self) -> Weight:
        """
        Return the highest weight of an irreducible character.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(2|1)").vector_representation().character().highest_weight()
            (1, 0, 0)
        """
        if list(self.coefficients()) != [1]:
            raise ValueError(f"{self} is not irreducible: see support() for its highest weights")
        return self.parent().description.sage_weight(self.leading_support())

    def subs(self, *value: object, **named: object) -> PlainCharacter:
        """
        Return the character with values put for the symbols in its weights.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: x = QuantumSupergroup("gl(2|1)").simple_module([0, 0, var("a")]).character()
            sage: x.subs(a=2), x.subs(a=0)
            (V(0,0|2), V(0,-1|1) + V(0,0|0))
        """
        algebra, weights = self.parent().description, Counter[Coordinates]()
        forms = {x: read_value(y) for x, y in read_substitution("a symbol", value, named).items()}
        for highest, c in self:
            for weight, multiplicity in simple_weights(algebra, highest).items():
                moved = [with_values(x, forms) for x in weight]
                weights[read_general_weight(algebra, moved)] += c * multiplicity
        return self.parent().sum_of_terms(generic_factors(algebra, weights).items())

    substitute = subs

    def degree(self) -> Integer:
        """
        Return the dimension.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: QuantumSupergroup("gl(2|1)").vector_representation().character().degree()
            3
        """
        return ZZ.sum(c * simple_dimension(self.parent().description, w) for w, c in self)

    def weight_multiplicities(self) -> dict[Weight, Integer]:
        """
        Return the dictionary from weights to their multiplicities.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: x = QuantumSupergroup("gl(2|1)").vector_representation().character()
            sage: (x * x).weight_multiplicities()["(1,0|1)"]
            2
        """
        algebra = self.parent().description
        total: Counter[Weight] = Counter()
        for highest, c in self:
            for weight, multiplicity in simple_weights(algebra, highest).items():
                total[algebra.sage_weight(weight)] += c * multiplicity
        return weight_dict(algebra, ((w, c) for w, c in total.items() if c))


class PlainCharacterRing(CombinatorialFreeModule):
    """The Grothendieck ring, with modules that differ only in parity taken as equal."""

    Element = PlainCharacter

    @staticmethod
    def __classcall__(cls: type, algebra: AlgebraInput) -> PlainCharacterRing:
        return CombinatorialFreeModule.__classcall__(cls, read_algebra(algebra))

    def __init__(self, algebra: AlgebraInput) -> None:
        self.description = describe(read_algebra(algebra))
        category = AlgebrasWithBasis(ZZ).Commutative()
        super().__init__(ZZ, None, category=category, sorting_key=self._sorting_key)

    def __reduce__(self) -> Reduction:
        return PlainCharacterRing, (str(self.description.name),)

    def _sorting_key(self, weight: Coordinates) -> tuple[object, ...]:
        return self.description.height(weight), weight

    def _repr_(self) -> str:
        return f"Character ring of {self.description.name}"

    def _repr_term(self, weight: Coordinates) -> str:
        return f"V{self.description.format(weight)}"

    _latex_term = _repr_term

    def __call__(self, *args: WeightInput) -> PlainCharacter:
        data = args[0] if len(args) == 1 else args
        if parent(data) is self:
            return data  # type: ignore[return-value]
        if not is_written_weight(data) and not hasattr(parent(data), "cartan_type") and data in ZZ:
            return self.term(self.one_basis(), ZZ(data))
        highest = read_general_weight(self.description, data)
        self.description.check_finite_dimensional(highest)
        return self.monomial(highest)

    def cartan_type(self) -> SageType:
        """The Cartan type, or else the name."""
        return self.description.cartan_type or self.description.name

    def one_basis(self) -> Coordinates:
        """The highest weight of the trivial module."""
        return self.description.zero()

    def product_on_basis(self, left: Coordinates, right: Coordinates) -> PlainCharacter:
        """The composition factors of the tensor product of two simple modules."""
        return self.sum_of_terms(product_factors(self.description, left, right).items())
