"""What the elements of the ambient, root and weight spaces of osp(m|n) have in common."""

from __future__ import annotations

from collections.abc import Iterable
from operator import methodcaller

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement
from sage.structure.parent import Parent

from ..aliases import Number, Reduction, Weight, WeightInput
from . import highest_weights, refusals
from .borel import Borel, Root
from .checks import check_root
from .coordinates import Coordinates, is_split
from .weyl_action import WeylActionMethods


@refusals.refuse(refusals.ELEMENT)
class OspWeight(WeylActionMethods):
    """
    The methods of a weight or root of osp(m|n), in any of its spaces.

    Highest weights refer to the distinguished Borel subalgebra.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCartanType
        sage: L = OspCartanType(4, 2).root_system().ambient_space()
        sage: lam = L.weight(epsilon=[0, 0], delta=[2])
        sage: lam.is_finite_dimensional(), lam.atypicality(), lam.kac_dynkin_labels()
        (True, 1, (2, 0, 0))
    """

    def __reduce__(self) -> Reduction:
        return methodcaller("from_vector", self.to_vector().list()), (self.parent(),)

    def _as_root(self) -> Root:
        return self.to_ambient().monomial_coefficients(copy=False)

    def _borel(self, sequence: str | None = None) -> Borel:
        return self.parent().cartan_type().borel(sequence)

    def _highest_weight_data(self) -> tuple[int, int, Coordinates]:
        return (*self._borel().sizes, self.coordinates())

    def coordinates(self) -> Coordinates:
        """
        Return the epsilon and then the delta coordinates, which must be rational.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().weight_space().rho().coordinates()
            (1/2, -1/2)
        """
        return self._borel().read(self, self.parent().cartan_type())

    def to_ambient(self) -> Weight:
        """
        Return this weight in epsilon and delta coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().root_lattice().simple_root(1).to_ambient()
            -epsilon[1] + delta[1]
        """
        return self.parent().ambient_space()(self)

    def to_weight_space(self, base_ring: Parent | None = None) -> Weight:
        """
        Return this weight as a combination of fundamental weights.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).to_weight_space()
            3*Lambda[1] + 2*Lambda[2]
        """
        ring = self.base_ring() if base_ring is None else base_ring
        return self.parent().root_system.weight_space(ring).from_coordinates(self._as_root())

    def to_even_part(self) -> Weight:
        """
        Return this weight in Sage's ambient space of so(m) x sp(n).

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: mu = OspCartanType(3, 2).root_system().ambient_space()([1, 2]).to_even_part()
            sage: mu, mu.parent()
            ((1, 2), Ambient space of the Root system of type B1xC1)
        """
        weight = self.to_ambient()
        even = self.parent().cartan_type().even_part()
        return even.root_system().ambient_space(weight.base_ring())(weight.to_vector().list())

    def epsilon_coordinates(self) -> tuple[RingElement, ...]:
        """
        Return the coefficients of the epsilons.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 2).root_system().ambient_space().rho().epsilon_coordinates()
            (3/2, 1/2)
        """
        return tuple(self.to_ambient().to_vector())[: self._borel().l]

    def delta_coordinates(self) -> tuple[RingElement, ...]:
        """
        Return the coefficients of the deltas.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 2).root_system().ambient_space().rho().delta_coordinates()
            (-3/2,)
        """
        return tuple(self.to_ambient().to_vector())[self._borel().l :]

    def inner_product(self, other: Weight) -> RingElement:
        """
        Return the graded form, in which an epsilon has norm 1 and a delta has norm -1.

        INPUT:

        - ``other`` -- a weight, root or coroot of the same algebra, in any of its spaces

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L([1, 2]).inner_product(L([1, 2]))
            -3
        """
        space = self.parent()
        if is_split(other):
            other = space.ambient_space()(other)
        if getattr(getattr(other, "parent", tuple)(), "root_system", None) is not space.root_system:
            raise TypeError(f"{other!r} is not a weight of {space.cartan_type()}")
        right = other.to_ambient().monomial_coefficients(copy=False)
        return space.ambient_space().base_ring().zero() + self._borel().form(self._as_root(), right)

    scalar = dot_product = symmetric_form = inner_product

    def parity(self) -> Integer:
        """
        Return 0 for an even root or weight and 1 for an odd one.

        The parity of a weight is that of the sum of its delta coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: [a.parity() for a in OspCartanType(3, 2).root_system().root_lattice().basis()]
            [1, 0]
        """
        total = sum(c for i, c in self._as_root().items() if i >= self._borel().l)
        if total not in ZZ:
            raise ValueError(f"{self} has no parity: its delta coordinates sum to {total}")
        return ZZ(total) % 2

    def is_root(self) -> bool:
        """
        Return whether this is a root.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(4, 2).root_system().ambient_space()
            sage: L.delta(1).is_root(), (2 * L.delta(1)).is_root()
            (False, True)
        """
        return self._borel().is_root(self._as_root())

    def is_positive_root(self) -> bool:
        """
        Return whether this is a root, and positive.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([-1, 1]).is_positive_root()
            True
        """
        return self.is_root() and bool(self.height() > 0)

    def is_isotropic(self) -> bool:
        """
        Return whether this is a nonzero vector of norm zero.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().root_lattice().simple_root(1).is_isotropic()
            True
        """
        return bool(self) and not self.inner_product(self)

    def is_parabolic_root(self, index_set: Iterable[int]) -> bool:
        """
        Return whether this is spanned by the simple roots at the given nodes.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L.epsilon(1).is_parabolic_root([2])
            True
        """
        coefficients = self._borel().root_coordinates(self._as_root())
        return {i for i, c in enumerate(coefficients, 1) if c} <= set(index_set)

    def height(self) -> Number:
        """
        Return the sum of the coefficients on the simple roots.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space().highest_root().height()
            4
        """
        coefficients = self._borel().root_coordinates(self._as_root())
        height = sum(coefficients, QQ.zero())
        return ZZ(height) if height in ZZ else height

    def associated_coroot(self) -> Weight:
        r"""
        Return the coroot `2 \alpha / (\alpha, \alpha)` of this root.

        For an isotropic root it is `-\alpha`, or `\alpha` if m = 2: the choice that gives Kac's
        label on the grey node.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L.highest_root().associated_coroot()
            -delta[1]
        """
        return self.parent().coroot(self)

    def kac_dynkin_labels(self) -> tuple[RingElement, ...]:
        """
        Return the Kac-Dynkin labels, in the order of the nodes.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).kac_dynkin_labels()
            (3, 2)
        """
        ring = self.parent().ambient_space().base_ring()
        return tuple(map(ring, self._borel().labels(self._as_root())))

    def is_finite_dimensional(self) -> bool:
        """
        Return whether the simple module with this highest weight is finite-dimensional.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L.delta(1).is_finite_dimensional(), L.epsilon(1).is_finite_dimensional()
            (True, False)
        """
        return highest_weights.finiteness_obstruction(*self._highest_weight_data()) is None

    is_dominant_weight = is_finite_dimensional

    def atypicality(self) -> Integer:
        r"""
        Return the largest number of mutually orthogonal :meth:`atypical_roots`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(6, 4).root_system().ambient_space().zero().atypicality()
            2
        """
        return ZZ(highest_weights.atypicality(*self._highest_weight_data()))

    def is_typical(self) -> bool:
        r"""
        Return whether no isotropic root is orthogonal to this weight plus `\rho`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1/2, 1]).is_typical()
            True
        """
        return not self.atypicality()

    def atypical_roots(self) -> list[Weight]:
        r"""
        Return the positive isotropic roots orthogonal to this weight plus `\rho`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).atypical_roots()
            [epsilon[1] + delta[1]]
        """
        space = self.parent()
        epsilon, delta = highest_weights.add_rho(*self._highest_weight_data())
        sign = -1 if space.cartan_type().m == 2 else 1
        return [
            space.from_coordinates({i: side, len(epsilon) + j: 1}) * (sign if side < 0 else 1)
            for j, b in enumerate(delta)
            for i, a in enumerate(epsilon)
            for side in (-1, 1)
            if side * a == b
        ]

    def has_same_central_character(self, other: WeightInput) -> bool:
        """
        Return whether the centre of U(osp(m|n)) acts alike on the two highest weight modules.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L.zero().has_same_central_character([1, 2])
            True
            sage: L.zero().has_same_central_character([0, 2])
            False
        """
        m, n, weight = self._highest_weight_data()
        character = highest_weights.central_character
        coordinates = self._borel().read(other, self.parent().cartan_type())
        return character(m, n, weight) == character(m, n, coordinates)

    def to_borel(self, borel: str) -> Weight:
        """
        Return the highest weight of the same simple module for another Borel subalgebra.

        The way back is :meth:`~.OspAmbientSpace.weight`.

        INPUT:

        - ``borel`` -- an epsilon-delta sequence

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).to_borel("ed")
            2*epsilon[1] + delta[1]
        """
        space = self.parent()
        converted = self._borel().convert(self.coordinates(), self._borel(borel))
        return space.from_coordinates(converted)

    def odd_reflection(self, root: WeightInput) -> Weight:
        """
        Return the new highest weight after the odd reflection in an isotropic simple root.

        INPUT:

        - ``root`` -- an isotropic root that is simple for the Borel subalgebra to which this
          weight refers, or the number of the grey node of the distinguished one

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: alpha = L.simple_root(1)
            sage: L.delta(1).odd_reflection(alpha)
            epsilon[1]
            sage: L.delta(1).odd_reflection(alpha).odd_reflection(-alpha)
            delta[1]
        """
        space = self.parent()
        is_node = isinstance(root, (int, type(ZZ.one())))
        root = space.simple_root(root) if is_node else space(root)
        check_root(root)
        if not root.is_isotropic():
            raise ValueError(f"{root} is not isotropic: use reflection() instead")
        return self - root if self.inner_product(root) else self
