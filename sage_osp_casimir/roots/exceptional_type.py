"""
The Cartan types of F(4), G(3) and D(2,1;a).

Their roots are in ``roots/exceptional_borel.py``, and the methods that they share with osp(m|n) in
``roots/basic_type.py``. Here a is a rational number other than 0 and -1: with a symbol for it,
D(2,1;a) has no Cartan type, as Sage's root lattices have their form over the rationals.
"""

from __future__ import annotations

from typing import cast

from sage.combinat.root_system.cartan_type import CartanType
from sage.misc.cachefunc import cached_method
from sage.rings.integer import Integer
from sage.structure.unique_representation import UniqueRepresentation

from ..support.refusing import refuse
from ..support.type_aliases import AlgebraInput, BorelName, Reduction, SageType
from . import refusals
from .basic_type import BasicCartanType
from .exceptional_borel import ExceptionalBorel, Path
from .names import AlgebraName, read_algebra

# The factors of the even part on the epsilons.
_EPSILON_FACTORS = {"F(4)": [["B", 3]], "G(3)": [["G", 2]], "D(2,1;a)": [["C", 1], ["C", 1]]}


@refuse(refusals.for_weyl_character_ring("SuperCharacterRing"), refusals.subject)
class ExceptionalCartanType(BasicCartanType):
    """
    The Cartan type of F(4), G(3) or D(2,1;a), as :func:`~.SuperCartanType` returns it.

    The simple roots are those of Kac's distinguished Borel subalgebra, in which node 1 is grey.

    EXAMPLES::

        sage: from sage_osp_casimir import SuperCartanType
        sage: ct = SuperCartanType("F(4)")
        sage: ct.dynkin_diagram()
        X---O=<=O---O
        1   2   3   4
        F(4)
        sage: L = ct.root_system().ambient_space()
        sage: L.rho()
        5/2*epsilon[1] + 3/2*epsilon[2] + 1/2*epsilon[3] - 3*delta[1]
        sage: theta = L.highest_root()
        sage: theta.kac_dynkin_labels(), theta.atypicality()
        ((3, 0, 0, 0), 1)

    .. SEEALSO:: :class:`~.BasicCartanType`

    REFERENCES:

    - [Kac1977]_ for these algebras and their Cartan matrices
    """

    _distinguished: ExceptionalBorel

    @staticmethod
    def __classcall__(cls: type, algebra: AlgebraInput) -> ExceptionalCartanType:
        name = read_algebra(algebra)
        if name.family not in _EPSILON_FACTORS:
            raise ValueError(f"{name} is not F(4), G(3) or D(2,1;a): use SuperCartanType")
        name.require_rational("a root system")
        return UniqueRepresentation.__classcall__(cls, name)

    def __init__(self, algebra: AlgebraName) -> None:
        super().__init__(ExceptionalBorel(algebra))

    def __reduce__(self) -> Reduction:
        return ExceptionalCartanType, (repr(self),)

    def __getitem__(self, i: int) -> str | Integer:
        return (self.type(), self.rank())[i]

    def _other_borel(self, name: BorelName) -> ExceptionalBorel:
        return ExceptionalBorel(self._distinguished.name, cast(Path, name))

    def type(self) -> str:
        """
        Return the name of the family, which is none of the letters of Sage's types.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: SuperCartanType("D(2,1;3)").type()
            'D(2,1;a)'
        """
        return self._distinguished.name.family

    def kac_name(self) -> str:
        """
        Return the name of the algebra in Kac's classification.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: SuperCartanType("g(3)").kac_name()
            'G(3)'
        """
        return repr(self)

    def is_irreducible(self) -> bool:
        """
        Return ``True``: the algebra is simple.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: SuperCartanType("G(3)").is_irreducible()
            True
        """
        return True

    @cached_method
    def even_part(self) -> SageType:
        r"""
        Return the Sage Cartan type of the even part, whose ambient space has our coordinates.

        For that reason an sl(2) with the root `2 \delta` or `2 \epsilon_i` is ``C1``.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: [SuperCartanType(name).even_part() for name in ("F(4)", "G(3)", "D(2,1;2)")]
            [B3xC1, G2xC1, C1xC1xC1]
        """
        return CartanType([*_EPSILON_FACTORS[self.type()], ["C", 1]])

    def borels(self) -> list[Path]:
        """
        Return the names of the Borel subalgebras that have the same even part.

        A name lists the nodes at which odd reflections lead there from the distinguished one.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: ct = SuperCartanType("G(3)")
            sage: ct.borels()
            [(), (1,), (1, 2), (1, 2, 3)]
            sage: ct.dynkin_diagram((1,))
                  3
            X---X=<=O
            1   2   3
            G(3) with Borel (1,)
        """
        return [borel.path for borel in self._distinguished.all_borels]

    def distinguished_borel(self) -> Path:
        """
        Return the name of the Borel subalgebra for which weights are highest by default.

        EXAMPLES::

            sage: from sage_osp_casimir import SuperCartanType
            sage: SuperCartanType("F(4)").distinguished_borel()
            ()
        """
        return self._distinguished.path
