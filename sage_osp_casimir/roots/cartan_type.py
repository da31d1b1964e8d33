"""The Cartan type of osp(m|n)."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sage.combinat.root_system.cartan_type import CartanType, SuperCartanType_standard
from sage.matrix.constructor import matrix
from sage.misc.cachefunc import cached_method
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.family import AbstractFamily, Family
from sage.structure.element import Matrix
from sage.structure.unique_representation import UniqueRepresentation

from ..root_data.coordinates import read_natural
from ..root_data.diagram_drawing import text_diagram
from ..root_data.names import read_algebra
from ..root_data.osp_borel import OspBorel, all_sequences, distinguished_sequence
from ..support.flags import read_flag
from ..support.refusing import refuse
from ..support.size_limits import check_limit
from ..support.type_aliases import AlgebraInput, Reduction, SageType
from . import refusals
from .root_system import SuperRootSystem, create_root_system
from .spaces import SuperAmbientSpace

if TYPE_CHECKING:
    from sage.combinat.root_system.dynkin_diagram import DynkinDiagram_class

MAX_DIMENSION = 10**5


def _sizes_of(algebra: object) -> tuple[int, int]:
    """The m and n of a named algebra. so(m) and sp(n) count, but not under Cartan's letters."""
    name = read_algebra(algebra)
    if name.family == "osp":
        return name.m, name.n
    if isinstance(algebra, str) and "(" in algebra and name.family in ("B", "C", "D"):
        return (0, 2 * name.m) if name.family == "C" else (2 * name.m + (name.family == "B"), 0)
    raise ValueError(
        f"{name} is not an orthosymplectic type: give m and n, or a name such as 'osp(3|2)'; "
        "so(m) is osp(m|0)"
    )


@refuse(refusals.CARTAN_TYPE, refusals.SUBJECT)
class OspCartanType(SuperCartanType_standard):
    r"""
    The Cartan type of the Lie superalgebra osp(m|n), whose even part is so(m) x sp(n).

    INPUT:

    - ``m``, ``n`` -- non-negative integers, with ``n`` even and ``m + n`` at most 100000; or a
      single name, such as ``"osp(3|2)"`` or Kac's ``"B(1,1)"``, ``"C(3)"``, ``"D(2,1)"``

    The simple roots are those of Kac's distinguished Borel subalgebra, numbered from 1.

    EXAMPLES::

        sage: from sage_osp_casimir import OspCartanType
        sage: ct = OspCartanType(5, 4); ct
        osp(5|4)
        sage: ct is OspCartanType("B(2,2)")
        True
        sage: ct.dynkin_diagram()
        O---X---O=>=O
        1   2   3   4
        osp(5|4)

    Sage's constructors accept it::

        sage: RootSystem(ct) is ct.root_system()
        True

    TESTS::

        sage: OspCartanType(3, 1)
        Traceback (most recent call last):
        ...
        ValueError: n must be even: osp(m|n) here has even part so(m) x sp(n), so what is written
        osp(m|2n) elsewhere, with n = 1, is OspCartanType(3, 2)
    """

    AmbientSpace = SuperAmbientSpace
    letter = "osp"

    @staticmethod
    def __classcall__(cls: type, m: int | AlgebraInput, n: int | None = None) -> OspCartanType:
        if n is None:
            if not isinstance(m, (str, list, tuple)) and m in ZZ:
                raise TypeError(f"give both m and n, as in OspCartanType({m}, 2)")
            m, n = _sizes_of(m)
        m, n = read_natural(m, "m"), read_natural(n, "n")
        if n % 2:
            swapped = f"if you put sp first, you mean osp({n}|{m}); " * (m > 0 and m % 2 == 0)
            raise ValueError(
                f"n must be even: osp(m|n) here has even part so(m) x sp(n), so {swapped}what is "
                f"written osp(m|2n) elsewhere, with n = {n}, is OspCartanType({m}, {2 * n})"
                + f", that is osp({m}|{2 * n})"
                * bool(swapped)
            )
        if n == 0 and m < 3:
            raise ValueError(f"osp({m}|0) has no roots: take m >= 3 or n >= 2")
        if m + n > MAX_DIMENSION:
            raise ValueError(f"m + n must be at most {MAX_DIMENSION}, not {m + n}")
        return UniqueRepresentation.__classcall__(cls, m, n)

    def __init__(self, m: int, n: int = 0) -> None:
        self.m, self.n = ZZ(m), ZZ(n)
        self._distinguished = OspBorel(m, n, distinguished_sequence(m, n))
        self._root_system = create_root_system(self)

    def __reduce__(self) -> Reduction:
        return OspCartanType, (int(self.m), int(self.n))

    def __hash__(self) -> int:
        # Every crystal is cached under its type, and some ask nothing else of it.
        refusals.refuse_crystals()
        return super().__hash__()

    def _repr_(self, compact: bool = False) -> str:
        return f"osp({self.m}|{self.n})"

    def _latex_(self) -> str:
        return rf"\mathfrak{{osp}}({self.m}|{self.n})"

    def borel(self, sequence: str | None = None) -> OspBorel:
        """
        Return a Borel subalgebra as plain data, with roots as dictionaries of coordinates.

        INPUT:

        - ``sequence`` -- an epsilon-delta sequence (default: the distinguished one)

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).borel("ed").simple_roots
            [{0: 1, 1: -1}, {1: 1}]
        """
        if sequence is None:
            return self._distinguished
        return OspBorel(int(self.m), int(self.n), sequence)

    def type(self) -> str:
        """
        Return ``'osp'``.

        It is not Kac's letter, on which Sage would build the crystals of an ordinary type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).type()
            'osp'
        """
        return self.letter

    def kac_name(self) -> str:
        """
        Return the name of the algebra in Kac's classification.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: [OspCartanType(m, 4).kac_name() for m in (1, 2, 3, 4)]
            ['B(0,2)', 'C(3)', 'B(1,2)', 'D(2,2)']
        """
        l, k = self.m // 2, self.n // 2
        return f"C({k + 1})" if self.m == 2 else f"{'B' if self.m % 2 else 'D'}({l},{k})"

    def rank(self) -> Integer:
        """
        Return the number of simple roots, which is also the number of coordinates.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 2).rank()
            3
        """
        return self.m // 2 + self.n // 2

    def index_set(self) -> tuple[int, ...]:
        """
        Return the nodes of the Dynkin diagram.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 2).index_set()
            (1, 2, 3)
        """
        refusals.refuse_crystals()
        return tuple(range(1, self.rank() + 1))

    def is_finite(self) -> bool:
        """
        Return ``True``: there are finitely many roots.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).is_finite()
            True
        """
        refusals.refuse_crystals()
        return True

    def is_affine(self) -> bool:
        """
        Return ``False``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).is_affine()
            False
        """
        return False

    def is_irreducible(self) -> bool:
        """
        Return whether the algebra is simple, as all but so(4) are.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(4, 2).is_irreducible(), OspCartanType(4, 0).is_irreducible()
            (True, False)
        """
        return (self.m, self.n) != (4, 0)

    def root_system(self) -> SuperRootSystem:
        """
        Return the root system.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 2).root_system()
            Root system of type osp(3|2)
        """
        refusals.refuse_crystals()
        return self._root_system

    @cached_method
    def even_part(self) -> SageType:
        """
        Return the Sage Cartan type of so(m) x sp(n).

        Its ambient space has the same coordinates as ours. For that reason so(3), so(4) and sp(2)
        are ``B1``, ``D2`` and ``C1``, and so(2) is ``A0``, which has one coordinate and no root.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: [OspCartanType(m, 2).even_part() for m in range(6)]
            [['C', 1], ['C', 1], A0xC1, B1xC1, D2xC1, B2xC1]
        """
        l, k = self.m // 2, self.n // 2
        factors = [["A", 0] if self.m == 2 else ["B" if self.m % 2 else "D", l]] if l else []
        factors += [["C", k]] if k else []
        return CartanType(factors[0] if len(factors) == 1 else factors)

    def borels(self, signed: bool = False) -> list[str]:
        """
        Return the epsilon-delta sequences that name the Borel subalgebras.

        A sequence lists the positive weights of the vector module from the highest down.

        INPUT:

        - ``signed`` -- whether to list also, for even m, the mirror images in which the last
          epsilon is replaced by its negative, written ``-e``

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(4, 2).borels()
            ['dee', 'ede', 'eed']
            sage: OspCartanType(4, 2).borels(signed=True)
            ['dee', 'ede', 'eed', 'e-ed']
        """
        check_limit("max_terms", self.rank().binomial(self.n // 2), "there are {} Borels to list")
        return list(all_sequences(int(self.m), int(self.n), read_flag(signed, "signed")))

    def distinguished_borel(self) -> str:
        """
        Return the sequence of the Borel subalgebra for which weights are highest by default.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(3, 4).distinguished_borel()
            'dde'
            sage: OspCartanType(2, 4).distinguished_borel()
            'edd'
        """
        return self._distinguished.sequence

    def cartan_matrix(self, borel: str | None = None) -> Matrix:
        r"""
        Return the integer matrix with entries `\langle \alpha_j, \alpha_i^\vee \rangle`.

        INPUT:

        - ``borel`` -- an epsilon-delta sequence (default: the distinguished one)

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 2).cartan_matrix()
            [ 0  1  0]
            [-1  2 -1]
            [ 0 -2  2]
            sage: OspCartanType(5, 2).cartan_matrix("ede")
            [ 0 -1  0]
            [-1  0  1]
            [ 0 -2  2]
        """
        system = self.borel(borel)
        result = matrix(ZZ, [system.labels(root) for root in system.simple_roots]).transpose()
        result.set_immutable()
        return result

    def symmetrizer(self, borel: str | None = None) -> AbstractFamily:
        r"""
        Return the factors `d_i` with `(\alpha_i, \alpha_j) = d_i a_{ij}`.

        INPUT:

        - ``borel`` -- an epsilon-delta sequence (default: the distinguished one)

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(5, 4).symmetrizer()
            Finite family {1: -1, 2: -1, 3: 1, 4: 1/2}
        """
        system = self.borel(borel)
        pairs = zip(self.index_set(), system.simple_roots, system.simple_coroots)
        return Family({i: QQ(root[min(root)]) / coroot[min(root)] for i, root, coroot in pairs})

    def dynkin_diagram(self, borel: str | None = None) -> DynkinDiagram_class:
        """
        Return the Dynkin diagram.

        Nodes are white (``O``, even), grey (``X``, isotropic) or black (``@``, odd and not
        isotropic).

        INPUT:

        - ``borel`` -- an epsilon-delta sequence (default: the distinguished one)

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: OspCartanType(1, 6).dynkin_diagram()
            O---O=>=@
            1   2   3
            osp(1|6)
            sage: OspCartanType(4, 2).dynkin_diagram("ede")
            X 3
            | \\
            X---X
            1   2
            osp(4|2) with Borel 'ede'
        """
        # Sage's graphs are slow to import, and most sessions never need them.
        from .dynkin_diagram import diagram_of

        return diagram_of(self, borel)

    def ascii_art(self, borel: str | None = None) -> str:
        """
        Return the Dynkin diagram as text.

        INPUT:

        - ``borel`` -- an epsilon-delta sequence (default: the distinguished one)

        EXAMPLES::

            sage: from sage_osp_casimir import OspCartanType
            sage: print(OspCartanType(2, 6).ascii_art())
            X---O---O=<=O
            1   2   3   4
        """
        return text_diagram(self.borel(borel))
