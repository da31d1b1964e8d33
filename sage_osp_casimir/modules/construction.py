"""
A simple highest weight module, built weight space by weight space from the top.

The relations give the images of f_i v under all the e_j from the layers above. In a simple module
those images determine the vector, so linear algebra on them finds every relation.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from typing import Any, NamedTuple

from ..progress import Progress
from .linear_algebra import Operator, Span, Vector, add_multiple

# How many times each simple root has been subtracted from the highest weight.
Depth = tuple[int, ...]


class Construction(NamedTuple):
    """The depth of each basis vector, and the generators node by node."""

    depths: list[Depth]
    e: list[Operator]
    f: list[Operator]


def construct(
    is_odd: list[bool],
    commutator: Callable[[int, Depth], Any],
    new_span: Callable[[], Span],
    one: Any,
    progress: Progress,
) -> Construction:
    """Build the module on which [e_i, f_i] acts at each depth by ``commutator(i, depth)``."""
    nodes = range(len(is_odd))
    depths = [(0,) * len(is_odd)]
    e: list[Operator] = [[{}] for _ in nodes]
    f: list[Operator] = [[{}] for _ in nodes]
    start = 0
    progress.advance()
    while start < len(depths):
        candidates = defaultdict(list)
        for i in nodes:
            for v in range(start, len(depths)):
                depth = depths[v]
                candidates[(*depth[:i], depth[i] + 1, *depth[i + 1 :])].append((i, v))
        start = len(depths)
        for depth in sorted(candidates, reverse=True):
            span = new_span()
            for i, v in candidates[depth]:
                images: list[Vector] = [{} for _ in nodes]
                for j in nodes:
                    for w, value in e[j][v].items():
                        add_multiple(
                            images[j], -value if is_odd[i] and is_odd[j] else value, f[i][w]
                        )
                add_multiple(images[i], commutator(i, depths[v]), {v: one})
                # The images lie in different weight spaces, so they share no index.
                joined = {index: value for image in images for index, value in image.items()}
                expansion = span.add(joined, len(depths))
                if expansion is None:
                    expansion = {len(depths): one}
                    depths.append(depth)
                    for j in nodes:
                        e[j].append(images[j])
                        f[j].append({})
                    progress.advance()
                f[i][v] = expansion
    return Construction(depths, e, f)
