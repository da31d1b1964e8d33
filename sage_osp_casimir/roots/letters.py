"""
Names such as ``"osp(m|n)"``, with letters for the sizes, and the Young diagrams that they take.

Such a name stands for all its algebras at once. They share no weights, but a Young diagram names a
module of each in which it fits. A size is an integer combination of letters, as in ``"osp(m|2n)"``.

A diagram is kept as its rows. For gl it may be a pair, of which the second diagram belongs to the
dual of the vector module. Its rows then follow the first's, negated and in the opposite order, as
in a highest weight of gl(m).
"""

from __future__ import annotations

import re
from typing import NamedTuple

from sage.combinat.partition import Partition
from sage.combinat.partition_tuple import PartitionTuple
from sage.rings.integer_ring import ZZ

from ..rings.form import Exponent, Form, Symbols, symbols_of, terms_of
from ..rings.reading_symbols import parse_linear
from .coordinates import Coordinates, PrintedWeight, is_sequence, read_number

_SIZE = r"([-+*\w ]{1,99})"
# Every name is tried against this, so it fails at once where no letter follows the bracket.
_NAME = re.compile(rf"\s*([A-Za-z]+)\s*\((?=.*[A-Za-z]){_SIZE}(?:[|,/]{_SIZE})?\)\s*", re.ASCII)


class LetteredName(NamedTuple):
    """
    ``osp`` or ``gl`` with two sizes; or ``so``, ``sp`` or ``gl`` with one.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.letters import read_letters
        sage: name = read_letters("osp(2m+1|2n)"); print(name, name.superdimension)
        osp(2*m+1|2*n) 2*m - 2*n + 1
    """

    family: str
    sizes: tuple[Exponent, ...]

    def __str__(self) -> str:
        return f"{self.family}({'|'.join(map(str, self.sizes))})".replace(" ", "")

    def latex(self) -> str:
        """The name, typeset."""
        sizes = (x.text(True) if isinstance(x, Form) else str(x) for x in self.sizes)
        return rf"\mathfrak{{{self.family}}}({'|'.join(sizes)})"

    @property
    def symbols(self) -> Symbols:
        """The letters."""
        return symbols_of(self.sizes)

    @property
    def superdimension(self) -> Exponent:
        """That of the vector module."""
        return self.sizes[0] - sum(self.sizes[1:])

    def indefinite(self) -> ValueError:
        """The error for anything that is not the same for all sizes."""
        example = f"{self.family}({'3|2' if len(self.sizes) == 2 else 4})"
        return ValueError(
            f"this needs a definite algebra, and {self} has letters for its sizes: give numbers, "
            f"as in '{example}'. With letters, QuantumCasimir gives eigenvalues on Young diagrams"
        )

    def read_diagram(self, data: object) -> Coordinates:
        """
        The nonzero rows of a user's diagram, or pair of diagrams.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.letters import read_letters
            sage: name = read_letters("gl(m|n)")
            sage: name.read_diagram([Partition([2]), [3, 1]]), name.read_diagram([2, 0, -1, -3])
            ((2, -1, -3), (2, -1, -3))
        """
        is_linear = self.family == "gl"
        if isinstance(data, PartitionTuple):
            data = list(data)
        if is_linear and isinstance(data, (list, tuple)) and len(data) == 2:
            first, second = map(_integers, data)
            if first is not None and second is not None and min(first + second, default=0) >= 0:
                data = [*first, *(-row for row in reversed(second))]
        rows = _integers(data)
        has_dual_rows = min(rows or [0]) < 0
        if rows is None or rows != sorted(rows, reverse=True) or (has_dual_rows and not is_linear):
            pair = ", or a pair of them for the vector module and its dual" * is_linear
            raise ValueError(
                f"{self} takes a Young diagram, such as Partition([2, 1]){pair}, and not {data!r}: "
                "a weight needs a definite algebra"
            )
        return tuple(row for row in rows if row)

    def display(self, rows: Coordinates) -> PrintedWeight:
        """The diagram in a table. Square brackets would look like a q-number."""
        parts = [x for x in rows if x > 0], [-x for x in reversed(rows) if x < 0]
        first, second = (f"({','.join(map(str, part))})" for part in parts)
        return PrintedWeight(f"({first},{second})" if parts[1] else first)


def _integers(data: object) -> list[int] | None:
    """The entries of a partition or of a list of integers."""
    if not (isinstance(data, Partition) or is_sequence(data)):
        return None
    try:
        entries = list(map(read_number, data))  # type: ignore[call-overload]
    except (TypeError, ValueError):
        return None
    return entries if all(type(x) is int for x in entries) else None


def read_letters(data: object) -> LetteredName | None:
    """
    The name, if it is a string that has a letter in a size.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.letters import read_letters
        sage: print(*map(read_letters, ["OSp(N|2)", "so(N)", "osp(3|2)"]))
        osp(N|2) so(N) None
    """
    if not isinstance(data, str):
        return data if isinstance(data, LetteredName) else None
    match = _NAME.fullmatch(data)
    if not match:
        return None
    family, written = match[1].lower(), filter(None, match.groups()[1:])
    parsed = [parse_linear(re.sub(r"\b([0-9]+) *(?=[A-Za-z])", r"\1*", x)) for x in written]
    sizes = tuple(x for x in parsed if x is not None)
    if len(sizes) < len(parsed) or not symbols_of(sizes):
        return None
    if (family, len(sizes)) not in [("osp", 2), ("gl", 2), ("so", 1), ("sp", 1), ("gl", 1)]:
        raise ValueError(
            f"{data!r} is not taken with letters for its sizes: write 'osp(m|n)', 'gl(m|n)', "
            "'so(n)', 'sp(n)' or 'gl(n)', or give numbers"
        )
    if any(x in ZZ and x < 0 for x in sizes):
        raise ValueError(f"a size in {data!r} is negative")
    odd_terms = [product for product, c in terms_of(sizes[-1]) if c % 2]
    if family in ("osp", "sp") and odd_terms == [()]:
        raise ValueError(f"the size of the symplectic part of {data!r} must be even")
    return LetteredName(family, sizes)
