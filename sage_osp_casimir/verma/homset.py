"""The maps out of a Verma module, with the methods that Sage's have."""

from __future__ import annotations

from sage.categories.category import Category
from sage.categories.homset import Hom, Homset
from sage.categories.map import Map
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.structure.element import ModuleElement
from sage.structure.parent import Parent

from ..support.refusing import refuse
from ..support.type_aliases import Reduction
from . import refusals


@refuse(refusals.HOMSET, "the maps from a Verma module")
class VermaHomset(Homset):
    """
    ``Hom(M, N)`` for a Verma module ``M``. The methods here concern the even module maps in it.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1")
        sage: Hom(U.verma_module([-1, 2]), U.verma_module([1, 0])).dimension()
        1
    """

    def __init__(self, domain: Parent, codomain: Parent, category: Category) -> None:
        Homset.__init__(self, domain, codomain, category, base=domain.base_ring(), check=False)

    def __reduce__(self) -> Reduction:
        return Hom, (self.domain(), self.codomain())

    def basis(self) -> list[Map]:
        """
        Return the :meth:`~.VermaModule.module_maps`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: Hom(U.verma_module([1, 0]), U.verma_module([-1, 2])).basis()
            []
        """
        return self.domain().module_maps(self.codomain())

    def dimension(self) -> Integer:
        """
        Return their number. For a superalgebra it can be more than 1, even between Verma modules.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: End(QuantumSupergroup("A1").verma_module([1, 0])).dimension()
            1
        """
        return ZZ(len(self.basis()))

    def natural_map(self) -> Map:
        """
        Return the module map, if there is one up to a scalar, or the zero map if there is none.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: M = U.verma_module([1, 0])
            sage: Hom(M, U.simple_module([1, 0])).natural_map()(M.an_element())
            2*v[0] + v[1]
        """
        maps = self.basis()
        if len(maps) > 1:
            raise ValueError(f"there are {len(maps)} independent module maps: choose from basis()")
        return maps[0] if maps else self.domain().hom([self.codomain().zero()])

    def singular_vector(self) -> ModuleElement | None:
        """
        Return the image of the top under the :meth:`natural_map`, or ``None`` if that is zero.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("A1")
            sage: Hom(U.verma_module([-1, 2]), U.verma_module([1, 0])).singular_vector()
            F[a1]^2*v(1,0)
        """
        return self.natural_map()(self.domain().highest_weight_vector()) or None
