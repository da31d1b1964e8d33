"""Parsing of the names that users give to algebras. Nothing here is evaluated."""

from __future__ import annotations

import re
from typing import Any, NamedTuple

from sage.combinat.root_system.cartan_type import (
    CartanType,
    CartanType_abstract,
    SuperCartanType_standard,
)

from .coordinates import read_natural

_EXAMPLES = "'osp(3|2)', 'B(1,1)', 'C(3)', 'D(2,1)', 'gl(2|1)', 'B3' or ['B', 3]"
_CLASSICAL_ONLY = "only osp(m|n), gl(m|n) and the finite types A, B, C, D are supported"


class AlgebraName(NamedTuple):
    """``osp`` or ``gl`` with a vector module of dimension (m|n), or Sage's type X of rank m."""

    family: str
    m: int
    n: int = 0

    def __str__(self) -> str:
        if self.family in ("osp", "gl"):
            return f"{self.family}({self.m}|{self.n})"
        return f"{self.family}{self.m}"


def read_algebra(data: Any) -> AlgebraName:
    """Identify the algebra named by a string, a list or a Cartan type."""
    if isinstance(data, str):
        return _from_string(data)
    if isinstance(data, (list, tuple)):
        return _from_list(data)
    if hasattr(data, "cartan_type"):
        data = data.cartan_type()
    if isinstance(data, SuperCartanType_standard):
        if data.type() == "osp":
            return AlgebraName("osp", int(data.m), int(data.n))
        if data.type() == "A":
            return _from_kac("A", data.m, data.n)
    if isinstance(data, (CartanType_abstract, SuperCartanType_standard)):
        if data.is_finite() and data.type() in ("A", "B", "C", "D"):
            name = _ordinary(data.type(), data.rank())
            if data == CartanType([name.family, name.m]):
                return name
        raise ValueError(
            f"the Cartan type {data} is exceptional, affine, reducible or relabelled: "
            + _CLASSICAL_ONLY
        )
    raise TypeError(f"{data!r} does not name an algebra: give a Cartan type, or {_EXAMPLES}")


def _from_string(text: str) -> AlgebraName:
    name = re.sub(r"\s*([(|,;)])\s*", r"\1", text.strip())
    number = "([0-9]{1,9})"
    if match := re.fullmatch(rf"(osp|gl)\({number}[|,]{number}\)", name, re.IGNORECASE):
        return AlgebraName(match[1].lower(), int(match[2]), int(match[3]))
    if match := re.fullmatch(rf"([ABD])\({number}[|,]{number}\)", name):
        return _from_kac(match[1], match[2], match[3])
    if match := re.fullmatch(rf"C\({number}\)", name):
        if int(match[1]) < 2:
            raise ValueError("Kac's C(n) is osp(2|2n-2), and needs n >= 2")
        return AlgebraName("osp", 2, 2 * int(match[1]) - 2)
    if match := re.fullmatch(rf"([ABCD]){number}", name):
        return _ordinary(match[1], int(match[2]))
    if match := re.fullmatch(rf"gl\({number}\)", name):
        return AlgebraName("gl", int(match[1]))
    if re.fullmatch(r"[E-I]\(?[0-9]+\)?|[A-G]+[0-9]+~\*?|D\(2[|,]1[;,].*\)", name):
        raise ValueError(f"{text!r} is exceptional or affine: {_CLASSICAL_ONLY}")
    raise ValueError(f"unknown algebra {text!r}: write it like {_EXAMPLES}")


def _from_list(data: Any) -> AlgebraName:
    if len(data) == 2 and isinstance(data[0], str):
        letter, rank = data
        if not isinstance(rank, (list, tuple)):
            if letter in ("A", "B", "C", "D"):
                return _ordinary(letter, read_natural(rank, "the rank"))
        elif len(rank) == 2 and letter in ("A", "B", "D", "osp"):
            first, second = (read_natural(r, "the rank") for r in rank)
            if letter == "osp":
                return AlgebraName("osp", first, second)
            return _from_kac(letter, first, second)
    raise ValueError(f"unknown algebra {data!r}: {_CLASSICAL_ONLY}; write it like {_EXAMPLES}")


def _from_kac(letter: str, first: Any, second: Any) -> AlgebraName:
    r, s = int(first), int(second)
    if letter == "A":
        return AlgebraName("gl", r + 1, s + 1)
    return AlgebraName("osp", 2 * r + (letter == "B"), 2 * s)


def _ordinary(letter: str, rank: int) -> AlgebraName:
    least = 2 if letter == "D" else 1
    if rank < least:
        raise ValueError(f"type {letter} needs rank at least {least}, not {rank}")
    return AlgebraName(letter, int(rank))
