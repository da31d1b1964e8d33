"""The action of the Weyl group of the even part on weights of osp(m|n)."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from sage.misc.cachefunc import cached_function

from ..aliases import Space, Weight
from .checks import check_reflects
from .coordinates import is_written_weight, read_flag

if TYPE_CHECKING:
    from sage.combinat.root_system.weyl_group import WeylGroupElement
    from sage.structure.element import ModuleElement as _Element
else:
    _Element = object


@cached_function
def even_space(space: Space) -> Space:
    """The ambient space of the even part, with its nodes numbered as in the Weyl group."""
    borel, even = space.cartan_type().borel(), space.cartan_type().even_part()
    if borel.m == 2:
        nodes = list(range(2, borel.k + 2))
    else:
        nodes = [*range(borel.k + 1, borel.k + borel.l + 1), *range(1, borel.k + 1)]
    if nodes != list(even.index_set()):
        even = even.relabel(dict(zip(even.index_set(), nodes)))
    return even.root_system().ambient_space(space.ambient_space().base_ring())


class WeylActionMethods(_Element):
    r"""
    The methods of a weight that involve the Weyl group, which is that of so(m) x sp(n).

    Chambers, descents and words refer to the generators of :class:`~.OspWeylGroup`. They are
    numbered like the nodes, and the grey node's number stands for the reflection in
    `2 \delta_k` (for m = 2 it is unused).

    EXAMPLES::

        sage: from sage_osp_casimir import OspCartanType
        sage: lam = OspCartanType(3, 2).root_system().ambient_space()([-1, -2])
        sage: lam.is_dominant(), lam.to_dominant_chamber()
        (False, epsilon[1] + 2*delta[1])
        sage: len(lam.orbit())
        4
    """

    def _even(self) -> Weight:
        return even_space(self.parent())(self.to_ambient().to_vector().list())

    def _from_even(self, weight: Weight) -> Weight:
        return self.parent().from_coordinates(weight.monomial_coefficients(copy=False))

    def _orbit_iter(self) -> Iterator[Weight]:
        return map(self._from_even, self._even()._orbit_iter())

    def _dot_orbit_iter(self) -> Iterator[Weight]:
        rho = self.parent().ambient_space().rho()
        return (self.parent()(mu - rho) for mu in (self.to_ambient() + rho)._orbit_iter())

    def reflection(self, root: Weight, use_coroot: bool = False) -> Weight:
        """
        Return the reflection of this weight in a root that is not isotropic.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L([1, 2]).reflection(L.epsilon(1))
            -epsilon[1] + 2*delta[1]
        """
        normal = (
            self.parent().ambient_space()(root) if is_written_weight(root) else root.to_ambient()
        )
        if not read_flag(use_coroot, "use_coroot") or not normal.norm_squared():
            check_reflects(normal)
        weight = self.to_ambient()
        return self.parent()(weight - 2 * weight.scalar(normal) / normal.norm_squared() * normal)

    def weyl_action(self, element: WeylGroupElement | list[int], inverse: bool = False) -> Weight:
        """
        Return the image of this weight under an element of the Weyl group.

        INPUT:

        - ``element`` -- an element of ``weyl_group()``, or a word in its generators
        - ``inverse`` -- whether to act by the inverse

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).weyl_action([1])
            epsilon[1] - 2*delta[1]
        """
        inverse = read_flag(inverse, "inverse")
        if isinstance(element, (list, tuple, range)):
            return self._from_even(self._even().weyl_action(element, inverse=inverse))
        cartan_type = self.parent().cartan_type()
        group = element.parent() if hasattr(element, "matrix") else None
        spaces = (even_space(self.parent()), self.to_even_part().parent())
        if not hasattr(group, "domain") or not any(
            element.domain() is space.root_system.ambient_space() for space in spaces
        ):
            raise TypeError(f"expected a word or an element of the Weyl group of {cartan_type}")
        action = (~element if inverse else element).matrix()
        return self.parent().from_coordinates(action * self.to_ambient().to_vector())

    def dot_action(self, w: WeylGroupElement | list[int], inverse: bool = False) -> Weight:
        r"""
        Return `w(\lambda + \rho) - \rho`, with the graded `\rho`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, 2]).dot_action([1])
            epsilon[1] - delta[1]
        """
        rho = self.parent().ambient_space().rho()
        return self.parent()((self.to_ambient() + rho).weyl_action(w, inverse) - rho)

    def has_descent(self, i: int, positive: bool = False) -> bool:
        """
        Return whether this weight is on the negative (or ``positive``) side of wall ``i``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, -2]).has_descent(1)
            True
        """
        weight = self._even()
        if i not in weight.parent().index_set():
            raise ValueError(f"the Weyl group has no generator numbered {i!r}")
        return weight.has_descent(i, read_flag(positive, "positive"))

    def descents(self, index_set: Iterable[int] | None = None, positive: bool = False) -> list:
        """
        Return the generators of the Weyl group for which :meth:`has_descent` holds.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([-1, -2]).descents()
            [1, 2]
        """
        if index_set is None:
            index_set = sorted(even_space(self.parent()).index_set())
        return [i for i in index_set if self.has_descent(i, positive)]

    def first_descent(
        self, index_set: Iterable[int] | None = None, positive: bool = False
    ) -> int | None:
        """
        Return the first of the :meth:`descents`, or ``None``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([-1, 2]).first_descent()
            2
        """
        return next(iter(self.descents(index_set, positive)), None)

    def is_dominant(self, index_set: Iterable[int] | None = None, positive: bool = True) -> bool:
        """
        Return whether this weight is in the dominant chamber of the even part.

        That is weaker than :meth:`~.OspWeight.is_finite_dimensional`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space().epsilon(1).is_dominant()
            True
        """
        return not self.descents(index_set, not read_flag(positive, "positive"))

    def to_dominant_chamber(
        self,
        index_set: Iterable[int] | None = None,
        positive: bool = True,
        reduced_word: bool = False,
    ) -> Weight | tuple[Weight, list[int]]:
        """
        Return the dominant weight in the orbit and, if ``reduced_word``, the way there.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: L = OspCartanType(3, 2).root_system().ambient_space()
            sage: L([1, -2]).to_dominant_chamber(reduced_word=True)
            (epsilon[1] + 2*delta[1], [1])
        """
        positive = read_flag(positive, "positive")
        even, word = self._even().to_dominant_chamber(index_set, positive, reduced_word=True)
        weight = self._from_even(even)
        return (weight, word) if read_flag(reduced_word, "reduced_word") else weight

    def succ(self, index_set: Iterable[int] | None = None) -> list[Weight]:
        """
        Return the successors of this weight in the weak order on its orbit.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, -2]).succ()
            [-epsilon[1] - 2*delta[1]]
        """
        return [self.weyl_action([i]) for i in self.descents(index_set, positive=True)]

    def pred(self, index_set: Iterable[int] | None = None) -> list[Weight]:
        """
        Return the predecessors of this weight in the weak order on its orbit.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space()([1, -2]).pred()
            [epsilon[1] + 2*delta[1]]
        """
        return [self.weyl_action([i]) for i in self.descents(index_set)]

    def weyl_stabilizer(self, index_set: Iterable[int] | None = None) -> list[int]:
        """
        Return the generators of the Weyl group that fix this weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system().ambient_space().delta(1).weyl_stabilizer()
            [2]
        """
        if index_set is None:
            index_set = sorted(even_space(self.parent()).index_set())
        return [i for i in index_set if self.weyl_action([i]) == self]
