"""
The names that users give to algebras.

Strings, lists and Cartan types, in the notation of matrices, of Kac or of Cartan, all become an
``AlgebraName``. A string is matched against patterns and never evaluated, as Sage's ``CartanType``
would do. A name that has two readings in the literature is refused or comes with a warning;
``docs/conventions.rst`` lists them.

REFERENCES:

- [Kac1977]_ for the names A(r,s), B(r,s), C(s), D(r,s), D(2,1;a), F(4) and G(3)
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from numbers import Integral
from typing import NamedTuple

from sage.combinat.root_system.cartan_type import (
    CartanType,
    CartanType_abstract,
    SuperCartanType_standard,
)
from sage.misc.latex import latex
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ..rings.form import Exponent, Form, Symbol, with_values
from ..rings.reading_symbols import parse_linear
from ..support.arguments import warn
from ..support.type_aliases import AlgebraInput, SageType
from .coordinates import format_coordinates, read_natural
from .letters import read_letters

_EXAMPLES = "'osp(3|2)', 'B(1,1)', 'C(3)', 'D(2,1)', 'gl(2|1)', 'so(5)', 'B3' or ['B', 3]"
_SUPPORTED = (
    "only osp(m|n), gl(m|n), F(4), G(3), D(2,1;a) and the finite types A to G are supported"
)
_EXCEPTIONAL_RANKS = {"E": (6, 7, 8), "F": (4,), "G": (2,)}


class AlgebraName(NamedTuple):
    """
    ``osp`` or ``gl`` with a vector module of dimension (m|n), Sage's type X of rank m, or one of
    the families ``F(4)``, ``G(3)`` and ``D(2,1;a)``.
    """

    family: str
    m: int = 0
    n: int = 0
    a: Rational | Form | None = None

    def __str__(self) -> str:
        if self.family in ("osp", "gl"):
            return f"{self.family}({self.m}|{self.n})"
        if len(self.family) > 1:
            return self.family.replace("a", str(self.a))
        return f"{self.family}{self.m}"

    def require_rational(self, what: str) -> None:
        """Refuse D(2,1;a) with a symbol, for something that is built over the rationals."""
        if isinstance(self.a, Form):
            raise ValueError(
                f"{what} needs a rational a, as in 'D(2,1;2/3)': with a symbol, {self} has "
                "eigenvalues, characters and finite-dimensional modules"
            )

    def with_values(self, values: Mapping[Symbol, Exponent]) -> AlgebraName:
        """The algebra with values put for the symbols in its name."""
        if not isinstance(self.a, Form):
            return self
        return _deformation_of_osp_4_2(str(with_values(self.a, values)))

    def latex(self) -> str:
        r"""
        The name, typeset.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: print(*(read_algebra(name).latex() for name in ("B(1,1)", "G2", "D(2,1;1/2)")))
            \mathfrak{osp}(3|2) G_{2} D(2,1;\frac{1}{2})
        """
        if self.family in ("osp", "gl"):
            return rf"\mathfrak{{{self.family}}}({self.m}|{self.n})"
        if len(self.family) > 1:
            return self.family.replace("a", latex(self.a))
        return f"{self.family}_{{{self.m}}}"


def read_algebra(data: AlgebraInput, for_characters: bool = False) -> AlgebraName:
    """
    Identify the algebra named by a string, a list or a Cartan type.

    The warning that sl(m|n) is read as gl(m|n) speaks of invariants, or else of characters.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: read_algebra("B(1,1)")
        AlgebraName(family='osp', m=3, n=2, a=None)
        sage: print(*map(read_algebra, ["spo(2|3)", "A(1,0)", "C(3)", "C3", "so(5)", ["D", 4]]))
        osp(3|2) gl(2|1) osp(2|4) C3 B2 D4
    """
    if isinstance(data, AlgebraName):
        return data
    if lettered := read_letters(data):
        raise lettered.indefinite()
    if isinstance(data, str):
        return _from_string(data, for_characters)
    if isinstance(data, (list, tuple)):
        return _from_list(data)
    if hasattr(data, "cartan_type"):
        data = data.cartan_type()
    if isinstance(data, SuperCartanType_standard):
        if data.type() == "osp":
            return AlgebraName("osp", int(data.m), int(data.n))
        if data.type() == "A":
            return _from_kac("A", data.m, data.n)
        if hasattr(data, "kac_name"):
            return _from_string(data.kac_name())
    if isinstance(data, (CartanType_abstract, SuperCartanType_standard)):
        if data.is_finite() and data.type() in tuple("ABCDEFG"):
            name = _ordinary(data.type(), data.rank())
            if data == CartanType([name.family, name.m]):
                return name
        raise ValueError(
            f"the Cartan type {data} is affine, reducible or relabelled: " + _SUPPORTED
        )
    raise TypeError(f"{data!r} does not name an algebra: give a Cartan type, or {_EXAMPLES}")


def _berezinian(m: int, n: int) -> str:
    """The weight of the Berezinian, the one-dimensional module of gl(m|n), as text."""
    return format_coordinates((1,) * m + (-1,) * n, m) if m + n < 9 else "(1,..,1|-1,..,-1)"


def refuse_bare_sizes(constructor: str, first: object, second: object = None) -> None:
    """Explain what to type, if m and n were given where the name of an algebra belongs."""
    if isinstance(first, Integral):
        n = second if isinstance(second, Integral) else "n"
        raise TypeError(
            f"{constructor} takes the algebra as one argument: write "
            f"{constructor}('osp({first}|{n})') or {constructor}(OspCartanType({first}, {n}))"
        )


def _from_string(text: str, for_characters: bool = False) -> AlgebraName:
    spelled = re.sub(r"\s*([(|,;/)])\s*", r"\1", text.strip())
    name, number = spelled.lower(), "([0-9]{1,9})"
    # su(2,1), with a comma, is a real form of sl(3).
    letters = "osp|spo|gl|sl" if "," in name else "osp|spo|gl|sl|su|u"
    if match := re.fullmatch(rf"({letters})\({number}[|,/]{number}\)", name):
        return _superalgebra(match[1], int(match[2]), int(match[3]), for_characters)
    if match := re.fullmatch(rf"(so|sp|usp|gl|sl|su|u)\({number}\)", name):
        return _lie_algebra(match[1], int(match[2]), spelled)
    if match := re.fullmatch(rf"([abd])\({number}[|,]{number}\)", name):
        return _from_kac(match[1].upper(), match[2], match[3])
    if match := re.fullmatch(rf"c\({number}\)", name):
        if int(match[1]) < 2:
            raise ValueError("Kac's C(n) is osp(2|2n-2), and needs n >= 2")
        return AlgebraName("osp", 2, 2 * int(match[1]) - 2)
    if name in ("f(4)", "g(3)"):
        return AlgebraName(name.upper())
    if match := re.fullmatch(rf"([a-g]){number}", name) or re.fullmatch(r"([eg])\((\d)\)", name):
        return _ordinary(match[1].upper(), int(match[2]))
    if match := re.fullmatch(r"[dD]\(2[|,]1[;,](.*)\)", spelled):
        return _deformation_of_osp_4_2(match[1])
    if match := re.fullmatch(
        rf"p(?:sl|su|gl)\((?:{number},(?=.*\|))?{number}[|,/]{number}\)", name
    ):
        raise _projective(spelled, int(match[1] or 0) + int(match[2]), int(match[3]))
    if re.fullmatch(r"[a-g]+[0-9]+~\*?", name):
        raise ValueError(f"{text!r} is affine: {_SUPPORTED}")
    raise ValueError(f"unknown algebra {text!r}: write it like {_EXAMPLES}")


def _projective(spelled: str, m: int, n: int) -> ValueError:
    """Says what to type in place of psl(n|n), or of a real form such as psu(2,2|4)."""
    if m != n:
        return ValueError(f"{spelled} is sl({m}|{n}), which has no centre: write 'gl({m}|{n})'")
    twists = f"; those that differ by a multiple of {_berezinian(m, n)} give the same module"
    return ValueError(
        f"{spelled} is not taken: write 'gl({m}|{n})', and use highest weights whose coordinates "
        "add up to 0, on which the centre acts as 0" + twists * ("gl" not in spelled.lower())
    )


def _deformation_of_osp_4_2(text: str) -> AlgebraName:
    """D(2,1;a), for a rational number or a linear expression in symbols."""
    a = None if re.search("[0-9]{10}", text) else parse_linear(text)
    if a is None or a in (0, -1):
        hint = "; a symbol is written like a, alpha or 2*a + 1" * any(map(str.isalpha, text))
        raise ValueError(
            "D(2,1;a) needs a rational a other than 0 and -1, as in 'D(2,1;2/3)', "
            f"not {text!r}{hint}"
        )
    return AlgebraName("D(2,1;a)", a=a if isinstance(a, Form) else QQ(a))


def _superalgebra(letters: str, first: int, second: int, for_characters: bool) -> AlgebraName:
    if letters == "osp":
        return AlgebraName("osp", first, second)
    if letters == "spo":
        if first % 2:
            raise ValueError(
                f"spo(n|m) is osp(m|n), with even part sp(n) x so(m), so n cannot be {first}: "
                f"for so({first}) x sp(n) write osp({first}|n)"
            )
        return AlgebraName("osp", second, first)
    if letters in ("sl", "su"):
        given, taken = (f"{x}({first}|{second})" for x in (letters, "gl"))
        if for_characters:
            warn(
                f"{given} is read as {taken}, whose simple modules stay simple on it. Highest "
                f"weights that differ by a multiple of {_berezinian(first, second)} are one module "
                "of it, and are counted apart here"
            )
        elif first != second:
            _warn_of_trace(given, taken)
        else:
            warn(
                f"{given} is read as {taken}, as it has no nondegenerate invariant form. The sum "
                f"of the coordinates is the central charge, which is 0 for p{given}"
            )
    return AlgebraName("gl", first, second)


def _lie_algebra(letters: str, size: int, spelled: str) -> AlgebraName:
    if letters in ("gl", "u"):
        return AlgebraName("gl", size)
    if size < (3 if letters == "so" else 2):
        raise ValueError(f"{spelled} has no roots: take a larger algebra")
    if letters == "so":
        return _ordinary("B" if size % 2 else "D", size // 2)
    if letters in ("sl", "su"):
        _warn_of_trace(spelled, f"Sage's type A{size - 1}, which has the weights of gl({size})")
        return _ordinary("A", size - 1)
    rank_reading = f"for the algebra of rank {size} write 'C{size}' or 'sp({2 * size})'"
    if size % 2:
        raise ValueError(f"sp(n) here is made of n x n matrices, so n is even; {rank_reading}")
    if spelled.startswith("Sp"):
        warn(f"{spelled} is read as {size} x {size} matrices, type C{size // 2}; {rank_reading}")
    return _ordinary("C", size // 2)


def _warn_of_trace(given: str, taken: str) -> None:
    warn(
        f"{given} is read as {taken}. Its invariants depend on the sum of the coordinates: "
        f"those of {given} itself are taken on weights whose coordinates add up to 0"
    )


def _from_list(data: Sequence[SageType]) -> AlgebraName:
    if len(data) == 2 and isinstance(data[0], str):
        letter, rank = data
        if not isinstance(rank, (list, tuple)):
            if letter in tuple("ABCDEFG"):
                return _ordinary(letter, read_natural(rank, "the rank"))
        elif len(rank) == 2 and letter in ("A", "B", "D", "osp"):
            first, second = (read_natural(r, "the rank") for r in rank)
            if letter == "osp":
                return AlgebraName("osp", first, second)
            return _from_kac(letter, first, second)
    raise ValueError(f"unknown algebra {data!r}: {_SUPPORTED}; write it like {_EXAMPLES}")


def _from_kac(letter: str, first: int | str, second: int | str) -> AlgebraName:
    """
    Kac's A(r,s), B(r,s) or D(r,s).

    EXAMPLES::

        sage: from sage_osp_casimir.roots.names import _from_kac
        sage: print(*(_from_kac(letter, 2, 1) for letter in "ABD"))
        gl(3|2) osp(5|2) osp(4|2)
    """
    r, s = int(first), int(second)
    if letter == "A":
        return AlgebraName("gl", r + 1, s + 1)
    return AlgebraName("osp", 2 * r + (letter == "B"), 2 * s)


def _ordinary(letter: str, rank: int) -> AlgebraName:
    if rank not in _EXCEPTIONAL_RANKS.get(letter, (rank,)):
        raise ValueError(f"there is no type {letter}{rank}: {_SUPPORTED}")
    least = 2 if letter == "D" else 1
    if rank < least:
        raise ValueError(f"type {letter} needs rank at least {least}, not {rank}")
    return AlgebraName(letter, int(rank))
