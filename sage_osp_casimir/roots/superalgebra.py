"""
What eigenvalues and modules need to know of a Lie superalgebra, on plain coordinates.

A ``Superalgebra`` is the ``RootData`` of the distinguished Borel subalgebra, and with it:

- the vector module of a classical algebra, and the highest weights of other small modules;
- the root of q that a module needs, since the generators act by powers of q whose exponents are
  values of the form;
- lower bounds on the size of a module, by which one that is too large is refused early;
- the form in which a weight is handed back to the user.

.. SEEALSO::

    ``roots/families.py``, for the subclasses

REFERENCES:

- [DGL2005]_, Section 2, for the relations, the vector module and the Lax operator
- [Hum1972]_ for Weyl's dimension formula
"""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property, lru_cache
from math import lcm
from operator import itemgetter
from typing import NamedTuple

from sage.categories.homset import Hom
from sage.categories.morphism import SetMorphism
from sage.categories.sets_cat import Sets
from sage.modules.free_module_element import vector
from sage.rings.rational_field import QQ
from sage.structure.parent import Parent
from sage.structure.sage_object import SageObject

from ..rings.form import denominator, in_sage_ring
from ..support.type_aliases import Number, SageType, Weight
from .coordinates import (
    Coordinates,
    PrintedWeight,
    Root,
    format_coordinates,
    shifted,
    sparse,
)
from .root_data import RootData, coroot_label, dot


class Step(NamedTuple):
    """An entry of a raising generator on the vector module: it takes ``lower`` to ``upper``."""

    upper: int
    lower: int
    entry: int


class SimpleSigma(NamedTuple):
    """The paper's sigma = sign q^exponent e q^(h/2), for the generator e at a position."""

    position: int
    sign: int
    exponent: Number


class VectorModule(NamedTuple):
    r"""
    The module on which a classical algebra is made of matrices.

    EXAMPLES:

    For osp(1|2) the weights are `\delta, 0, -\delta`, and `e = E_{01} - E_{12}`::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: g = describe(read_algebra("osp(1|2)"))
        sage: g.vector.weights, g.vector.steps
        ([(0, 1), (0, 0), (0, -1)],
         [[Step(upper=0, lower=1, entry=1), Step(upper=1, lower=2, entry=-1)]])
    """

    # From the highest down, each as (position of a coordinate, multiple of that basis vector).
    weights: list[tuple[int, int]]
    # The raising generator of each node.
    steps: list[list[Step]]
    # 1 if an invariant form is supersymmetric, -1 if it is antisymmetric, and 0 if there is none.
    form_sign: int
    # Where the paper's recursion for the Lax operator starts, if it applies.
    sigmas: dict[tuple[int, int], SimpleSigma] | None = None


@lru_cache(maxsize=64)
def _extended_space(system: SageObject, ring: Parent) -> Parent:
    """The ambient space over a larger ring. Sage's own would not take the roots that users have."""
    space = system.ambient_space(ring)

    def extend(weight: Weight) -> Weight:
        return space.sum_of_terms((key, ring(c)) for key, c in weight)

    # Sage asserts that it knows no such map, and has not looked for one.
    with suppress(AssertionError):
        space.register_coercion(SetMorphism(Hom(system.ambient_space(), space, Sets()), extend))
    return space


def as_vector(weight: Coordinates) -> Weight:
    """The weight as an immutable vector."""
    return vector(*in_sage_ring(weight), immutable=True)


class Superalgebra(RootData):
    """An algebra with its distinguished Borel subalgebra, and with the Sage objects that it has."""

    vector: VectorModule | None = None
    spin_weight: Coordinates | None = None
    # For even m, two typical modules that are mirror images. The difference of their C_1 is the
    # Pfaffian, the invariant that sees the sign of the last epsilon coordinate.
    pfaffian_weights: tuple[Coordinates, ...] = ()
    # For gl(m|n) and osp(2|n), the position of the odd node, from which Kac modules are induced.
    kac_node: int | None = None

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Superalgebra) and self.name == other.name

    def __hash__(self) -> int:
        return hash(self.name)

    def require_cartan_type(self) -> SageType:
        """The Cartan type, which gl(0|n), gl(1|0) and D(2,1;a) with a symbol lack."""
        self.name.require_rational("a root system")
        if self.cartan_type is None:
            hint = f"its roots are those of gl({self.k}|0)" if self.k > 1 else "it has no roots"
            raise ValueError(f"there is no Cartan type of {self.name}: {hint}")
        return self.cartan_type

    def even_type(self) -> SageType:
        """
        Sage's type of the even part, with the same coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(5|2)"))
            sage: g.even_type()
            B2xC1
        """
        return self.require_cartan_type().even_part()

    def relation_sign(self, position: int) -> int:
        r"""
        The s in [e, f] = s (K - 1/K) / (q - 1/q): -1 on even nodes of negative norm.

        EXAMPLES:

        The last simple root of gl(2|2) is `\delta_1 - \delta_2`, of norm -2::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|2)"))
            sage: [g.relation_sign(position) for position in range(3)]
            [1, 1, -1]
        """
        root = self.simple_roots[position]
        return -1 if self.pair_roots(root, root) < 0 and not self.parity(root) else 1

    @cached_property
    def cartan_basis(self) -> list[Root]:
        """The weights mu whose h_mu are our basis of the Cartan subalgebra: the simple roots."""
        return self.simple_roots

    @property
    def cartan_dimension(self) -> int:
        """How many of those the Lie superalgebra has. Only for type A is that one less than all."""
        return len(self.cartan_basis)

    def on_cartan_basis(self, weight: Root) -> Coordinates:
        """The coefficients of a weight on the :attr:`cartan_basis`."""
        return self.on_simple_roots(weight)

    @cached_property
    def default_weight(self) -> Coordinates:
        """
        The highest weight of the module from which invariants are made by default.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: [describe(read_algebra(name)).default_weight for name in ("osp(3|2)", "osp(2|2)")]
            [(0, 1), (1, 0)]
        """
        assert self.vector is not None
        return shifted(self.zero(), dict(self.vector.weights[:1]))

    def unit(self, weight: Coordinates) -> int:
        """
        The d for which the simple module and its Lax operator need no more than q^(1/2d).

        EXAMPLES:

        The vector module and the spin module::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.unit((0, 1)), g.unit((1/2, 1))
            (1, 2)
        """
        roots = [*self.simple_roots, sparse(self.default_weight)]
        pairings = [self.pair(root, weight) for root in roots]
        return lcm(denominator([*weight, *pairings]), self.form_denominator)

    @cached_property
    def form_denominator(self) -> int:
        """
        The common denominator of the form on the roots.

        EXAMPLES:

        Two short roots of F4 pair to 1/2, and two simple roots of D(2,1;a) to -a::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: [describe(read_algebra(x)).form_denominator for x in ("B2", "F4", "D(2,1;2/3)")]
            [1, 2, 3]
        """
        roots = self.simple_roots
        if denominator([*self.form, *(value for root in roots for value in root.values())]) == 1:
            return 1
        return denominator(self.pair_roots(a, b) for a in roots for b in roots)

    @property
    def root_step(self) -> Number:
        """The form on the roots takes its values in the multiples of this."""
        return 1 if self.form_denominator == 1 else QQ((1, self.form_denominator))

    def adjoint_factors(self) -> dict[Coordinates, int]:
        """
        The highest weights of the composition factors of the algebra itself.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.adjoint_factors()
            {(0, 2): 1}
        """
        return {self.adjoint_weight: 1}

    def highest_component_dimension(self, weight: Coordinates, enough: Number | None = None) -> int:
        """
        The dimension of the even part's simple module of this highest weight, by Weyl's formula.

        It is a lower bound for the superalgebra's. No factor of the product is below 1, so that
        stops once it has passed ``enough``.

        EXAMPLES:

        Half of the spin module of osp(3|2) is the product of two doublets::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: g.highest_component_dimension((1/2, 1))
            4
        """
        dimension = QQ.one()
        for root in self.positive_roots() if any(weight) else ():
            if (label := dot(root, weight)) and not self.parity(root):
                dimension *= 1 + label / QQ(dot(root, self.even_rho))
                if enough is not None and dimension > enough:
                    break
        return int(dimension.ceil())

    def least_number_of_weights(self, weight: Coordinates) -> int:
        """
        A lower bound on the number of distinct weights of a finite-dimensional simple module.

        ALGORITHM:

        We take the larger of two counts for the even part. One is the Weyl orbit of the highest
        weight: by Macdonald's formula its size is the product of (h + 1) / h over the heights h of
        the positive coroots that are not orthogonal to it. The other is the product of the lengths
        of its strings along mutually orthogonal roots, which are chosen greedily.

        EXAMPLES:

        These modules of so(5) have 5 and 25 distinct weights::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("B2"))
            sage: g.least_number_of_weights((1, 0)), g.least_number_of_weights((3, 0))
            (4, 7)
        """
        orbit, strings = QQ.one(), []
        for root in self.positive_roots():
            if dot(root, weight) and not self.parity(root):
                # Macdonald's product over the heights of the coroots.
                orbit *= 1 + 1 / coroot_label(root, self.even_rho)
                strings.append((coroot_label(root, weight) + 1, root))
        # The strings along mutually orthogonal roots span a box of weights.
        box, chosen = 1, list[Root]()
        for length, root in sorted(strings, key=itemgetter(0), reverse=True):
            if not any(self.pair_roots(root, other) for other in chosen):
                box *= length
                chosen.append(root)
        return int(max(orbit, box))

    def check_finite_dimensional(self, weight: Coordinates) -> None:
        """Refuse the highest weight of an infinite-dimensional module."""
        if reason := self.finiteness_obstruction(weight):
            raise self.infinite_dimensional(self.display(weight), reason)

    def sage_weight(self, weight: Coordinates) -> Weight:
        """
        The weight as we return it: in the ambient space, or else as an immutable vector.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: describe(read_algebra("osp(3|2)")).sage_weight((1/2, 1))
            1/2*epsilon[1] + delta[1]
            sage: describe(read_algebra("gl(0|2)")).sage_weight((1, 0)).parent()
            Vector space of dimension 2 over Rational Field
        """
        return as_vector(weight) if self.cartan_type is None else self.ambient_weight(weight)

    def ambient_weight(self, weight: Coordinates) -> Weight:
        """The weight over QQ, the polynomials in its symbols, or the floats."""
        ring, values = in_sage_ring(weight)
        system, keys = self.require_cartan_type().root_system(), self._ambient_keys
        space = system.ambient_space() if ring is QQ else _extended_space(system, ring)
        return space._from_dict({keys[i]: ring(value) for i, value in sparse(values).items()})

    @cached_property
    def _ambient_keys(self) -> list[int]:
        return list(self.require_cartan_type().root_system().ambient_space().basis().keys())

    def display(self, weight: Coordinates) -> Weight | PrintedWeight | Coordinates:
        """The weight as it should appear in a table or a message."""
        return PrintedWeight(format_coordinates(weight, self.l)) if self.k else weight

    def listed(self, weight: Coordinates) -> Weight | Coordinates:
        """The weight as it should appear in a list of highest weights."""
        return weight
