"""The restriction of the even components of a character from so(m) to so(m - 1)."""

from __future__ import annotations

from collections import defaultdict
from itertools import product
from math import prod

from ..support.progress import tracked
from .terms import Terms, check_terms, nonzero


def restricted(m: int, components: Terms) -> Terms:
    """Each so(m) component gives once each so(m-1) component whose weight interlaces its own."""
    total: Terms = defaultdict(int)
    for (epsilon, delta), count in tracked("the restriction", components.items()):
        floors = [abs(a) for a in epsilon[1:]] + [-a for a in epsilon[-1:] if m % 2]
        check_terms(len(total) + prod((a - b) // 2 + 1 for a, b in zip(epsilon, floors)))
        for lower in product(*(range(b, a + 1, 2) for a, b in zip(epsilon, floors))):
            total[lower, delta] += count
    return nonzero(total)
