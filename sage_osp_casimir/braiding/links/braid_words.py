"""Links as the closures of braids, and the reading of Sage's links, knots and braids."""

from __future__ import annotations

from collections.abc import Sequence
from numbers import Integral
from typing import NamedTuple, Union

from sage.groups.braid import Braid
from sage.knots.link import Link

from ...root_data.coordinates import is_sequence

LinkInput = Union[Link, Braid, Sequence[int]]


class BraidWord(NamedTuple):
    """The letter i is the positive crossing of the strands i and i + 1, and -i is its inverse."""

    letters: tuple[int, ...]
    strands: int


def read_link(link: LinkInput) -> BraidWord:
    """A braid whose closure is the link."""
    if isinstance(link, Link):
        # For the unknot without crossings Sage gives two strands, which would close to two circles.
        return read_link(link.braid() if link.braid().Tietze() else [])
    if isinstance(link, Braid):
        return BraidWord(tuple(map(int, link.Tietze())), int(link.strands()))
    if not (is_sequence(link) and all(isinstance(i, Integral) for i in link)):
        raise TypeError(
            f"expected a Link, a Knot, a Braid or a list of nonzero integers, not {link!r}: "
            "for a planar diagram or a Gauss code, make a Link of it first"
        )
    letters = tuple(map(int, link))
    if 0 in letters:
        raise ValueError("a braid has no letter 0: i crosses the strands i and i + 1, from i = 1")
    return BraidWord(letters, max(map(abs, letters), default=0) + 1)
