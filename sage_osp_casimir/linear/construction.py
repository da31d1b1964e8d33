"""
A simple highest weight module, built weight space by weight space from the top.

The relations give the images of f_i v under all the e_j from the layers above. In a simple module
those images determine the vector, so linear algebra on them finds every relation.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

from sage.rings.fraction_field_element import FractionFieldElement
from sage.structure.element import RingElement

from ..description.superalgebra import Superalgebra, shifted
from ..roots.coordinates import Coordinates
from ..scalars.rational_function import FRACTIONS, POLYNOMIALS
from ..support.progress import Progress
from ..support.type_aliases import Number
from .echelon import relations
from .operator import Operator, Vector, add_multiple
from .point import Bound, Point, at_wide_enough_point, bound_of

# How many times each simple root has been subtracted from the highest weight.
Depth = tuple[int, ...]


class Field(NamedTuple):
    """Where a module is built."""

    one: RingElement
    # The quantum number (q^x - q^-x) / (q - 1/q), which is x at q = 1.
    number: Callable[[Number], RingElement]


class Generators(NamedTuple):
    """The weights and parities of a basis, and the action on it node by node."""

    weights: list[Coordinates]
    parities: list[int]
    e: list[Operator]
    f: list[Operator]

    def map(self, function: Callable[[RingElement], RingElement]) -> Generators:
        """Apply a function to all the entries."""
        return self._replace(
            e=[x.map(function) for x in self.e], f=[x.map(function) for x in self.f]
        )


def construct(
    algebra: Superalgebra,
    highest: Coordinates,
    field: Field,
    count: Callable[[], None],
    box: Depth | None = None,
) -> Generators:
    """The simple module, or its part down to the depth ``box``; ``count`` hears of each vector."""
    roots, is_odd = algebra.simple_roots, algebra.node_parities
    nodes, one = range(len(roots)), field.one
    number = cache(lambda x, i: field.number(x) * algebra.relation_sign(i))
    depths, weights = [(0,) * len(roots)], [highest]
    e: list[dict[int, Vector]] = [{} for _ in nodes]
    f: list[dict[int, Vector]] = [{} for _ in nodes]

    def raised(i: int, v: int) -> dict[int, Vector]:
        """Each e_j f_i v = +- f_i e_j v + [e_j, f_i] v."""
        images: dict[int, Vector] = {i: {}}
        for j in nodes:
            if v in e[j]:
                image, is_negated = images.setdefault(j, {}), is_odd[i] and is_odd[j]
                for w, value in e[j][v].items():
                    add_multiple(image, -value if is_negated else value, f[i][w])
        add_multiple(images[i], number(algebra.pair(roots[i], weights[v]), i), {v: one})
        return images

    start = 0
    count()
    while start < len(depths):
        candidates = defaultdict(list)
        for i in nodes:
            for v in range(start, len(depths)):
                depth = depths[v]
                if box is None or depth[i] < box[i]:
                    candidates[(*depth[:i], depth[i] + 1, *depth[i + 1 :])].append((i, v))
        start = len(depths)
        for depth in sorted(candidates, reverse=True):
            i, v = candidates[depth][0]
            weight = shifted(weights[v], roots[i], -1)
            images = [raised(i, v) for i, v in candidates[depth]]
            # The images lie in different weight spaces, so they share no index.
            joined = [
                {w: x for image in parts.values() for w, x in image.items()} for parts in images
            ]
            labels = {}
            for n, ((i, v), relation) in enumerate(zip(candidates[depth], relations(joined))):
                if relation is None:
                    labels[n], relation = len(depths), {n: one}
                    for j, image in images[n].items():
                        e[j][len(depths)] = image
                    depths.append(depth)
                    weights.append(weight)
                    count()
                f[i][v] = {labels[basic]: value for basic, value in relation.items()}
    top = algebra.parity(dict(enumerate(highest)))
    parities = [(top + sum(d for d, odd in zip(depth, is_odd) if odd)) % 2 for depth in depths]
    return Generators(
        weights, parities, [Operator(x.items()) for x in e], [Operator(x.items()) for x in f]
    )


def construct_generic(
    algebra: Superalgebra,
    highest: Coordinates,
    unit: int,
    progress: Progress,
    convert: Callable[[FractionFieldElement], RingElement],
    box: Depth | None = None,
    is_one_sided: bool = False,
) -> Generators:
    """
    The simple module over the rational functions in t = q^(1/unit), with converted entries.

    If ``is_one_sided``, the relation is [e_i, f_i] = s_i K_i, which makes the e_i skew derivations.
    """

    def over(t: RingElement) -> Generators:
        def number(x: Number) -> RingElement:
            if is_one_sided:
                return t ** int(x * unit)
            return (t ** int(x * unit) - t ** int(-x * unit)) / (t**unit - t**-unit)

        progress.restart()
        return construct(algebra, highest, Field(t**0, number), progress.advance, box)

    def at_point(point: Point) -> Generators:
        module = over(point.t)
        functions = point.guesses(module.e), point.guesses(module.f)
        # At the point, every relation [e_j, f_i] = number holds. If they hold for the functions,
        # then so does each dependence that was found; and what is independent there always is.
        e, f = (bound_of(part.values()) for part in functions)
        terms = 2 * max(Counter(module.weights).values())
        point.check_zero(e.times(f, terms).plus(Bound(POLYNOMIALS({2 * unit: 1, 0: -1}), 2)))
        entries = {value: convert(x) for part in functions for value, x in part.items()}
        return module.map(entries.__getitem__)

    return at_wide_enough_point(at_point, 80) or over(FRACTIONS.gen()).map(convert)
