"""The root data that a character ring hands out, as ``WeylCharacterRing`` does."""

from __future__ import annotations

from collections.abc import Iterable

from sage.combinat.free_module import CombinatorialFreeModule
from sage.rings.integer import Integer
from sage.sets.family import AbstractFamily

from ..aliases import Space
from ..roots.cartan_type import OspCartanType
from ..roots.dynkin_diagram import OspDynkinDiagram
from ..roots.weight import OspWeight


class RootDataMethods(CombinatorialFreeModule):
    """
    The methods of a character ring that ask its Cartan type.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCharacterRing
        sage: R = OspCharacterRing("osp(3|2)")
        sage: R(R.highest_root()) == R.adjoint_representation()
        True
    """

    _cartan_type: OspCartanType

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

    def positive_roots(self) -> Iterable[OspWeight]:
        """
        Return the positive roots, even and odd.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: len(OspCharacterRing("osp(3|2)").positive_roots())
            5
        """
        return self.space().positive_roots()

    def highest_root(self) -> OspWeight:
        """
        Return the highest weight of the adjoint module.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").highest_root()
            2*delta[1]
        """
        return self.space().highest_root()

    def dynkin_diagram(self) -> OspDynkinDiagram:
        """
        Return the Dynkin diagram of the distinguished Borel subalgebra.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing
            sage: OspCharacterRing("osp(3|2)").dynkin_diagram().odd_isotropic_roots()
            (1,)
        """
        return self._cartan_type.dynkin_diagram()
