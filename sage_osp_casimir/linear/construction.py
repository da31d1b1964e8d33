"""
A simple highest weight module, built weight space by weight space from the top.

The relations give the images of f_i v under all the e_j from the layers above. In a simple module
those images determine the vector, so linear algebra on them finds every relation.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from sage.structure.element import RingElement

from ..aliases import Number
from ..description.superalgebra import Superalgebra, shifted
from ..roots.coordinates import Coordinates
from .operator import Operator, Vector, add_multiple
from .span import Span

# How many times each simple root has been subtracted from the highest weight.
Depth = tuple[int, ...]


class Field(NamedTuple):
    """Where a module is built."""

    one: RingElement
    # The quantum number (q^x - q^-x) / (q - 1/q), which is x at q = 1.
    number: Callable[[Number], RingElement]
    new_span: Callable[[], Span]


class Generators(NamedTuple):
    """The weights and parities of a basis, and the action on it node by node."""

    weights: list[Coordinates]
    parities: list[int]
    e: list[Operator]
    f: list[Operator]


def construct(
    algebra: Superalgebra, highest: Coordinates, field: Field, count: Callable[[], None]
) -> Generators:
    """The simple module, which must be finite-dimensional; ``count`` hears of each new vector."""
    roots, is_odd = algebra.simple_roots, algebra.node_parities
    nodes, one = range(len(roots)), field.one
    number = cache(lambda x, i: field.number(x) * algebra.relation_sign(i))
    depths, weights = [(0,) * len(roots)], [highest]
    e: list[dict[int, Vector]] = [{} for _ in nodes]
    f: list[dict[int, Vector]] = [{} for _ in nodes]
    start = 0
    count()
    while start < len(depths):
        candidates = defaultdict(list)
        for i in nodes:
            for v in range(start, len(depths)):
                depth = depths[v]
                candidates[(*depth[:i], depth[i] + 1, *depth[i + 1 :])].append((i, v))
        start = len(depths)
        for depth in sorted(candidates, reverse=True):
            span = field.new_span()
            for i, v in candidates[depth]:
                # e_j f_i v = +- f_i e_j v + [e_j, f_i] v
                images: list[Vector] = [{} for _ in nodes]
                for j in nodes:
                    for w, value in e[j].get(v, {}).items():
                        signed = -value if is_odd[i] and is_odd[j] else value
                        add_multiple(images[j], signed, f[i][w])
                add_multiple(images[i], number(algebra.pair(roots[i], weights[v]), i), {v: one})
                # The images lie in different weight spaces, so they share no index.
                joined = {index: value for image in images for index, value in image.items()}
                expansion = span.add(joined, len(depths))
                if expansion is None:
                    expansion = {len(depths): one}
                    for j in nodes:
                        e[j][len(depths)] = images[j]
                    depths.append(depth)
                    weights.append(shifted(weights[v], roots[i], -1))
                    count()
                f[i][v] = expansion
    top = algebra.parity(dict(enumerate(highest)))
    parities = [(top + sum(d for d, odd in zip(depth, is_odd) if odd)) % 2 for depth in depths]
    return Generators(
        weights, parities, [Operator(x.items()) for x in e], [Operator(x.items()) for x in f]
    )
