"""
The even maps between two modules, found weight space by weight space from the top.

A weight space is spanned by the f_i of the spaces above it and by a few new generators. So a map
that is known above extends in as many ways as those generators can be sent anywhere. It must then
respect the relations among the f_i v, and commute with the e_i on the generators.
"""

from __future__ import annotations

from collections import defaultdict

from sage.structure.element import RingElement

from ..actions.representation import Action, Grade
from ..description.superalgebra import shifted
from ..linear.echelon import Subspace, kernel, relations, span
from ..linear.operator import Operator, Vector, add_multiple
from ..support.progress import tracked

# A map, on the weight spaces that have been reached.
Partial = dict[int, Vector]


def homomorphisms(source: Action, target: Action) -> list[Operator]:
    """A basis of the maps, for two actions over one field."""
    source.scalar_ring.check_exact_field()
    algebra, one = source.algebra, source.power(0)
    lowerings: dict[Grade, list[tuple[int, int]]] = defaultdict(list)
    for (weight, parity), indices in source.spaces.items():
        for i, root in enumerate(algebra.simple_roots):
            below = shifted(weight, root, -1), parity ^ algebra.node_parities[i]
            lowerings[below] += [(i, v) for v in indices]
    grades = {*source.spaces, *(grade for grade in lowerings if grade in target.spaces)}
    maps: list[Partial] = []
    for grade in tracked("weight spaces", sorted(grades, key=lambda g: (-algebra.height(g[0]), g))):
        lowered, indices = lowerings[grade], source.spaces.get(grade, [])
        # The spanning vectors: the f_i v, and then the basis itself.
        spanning = [source.f(i)[v] for i, v in lowered] + [{v: one} for v in indices]
        found = relations(spanning)
        generators = [n for n in range(len(lowered), len(spanning)) if found[n] is None]
        # Each candidate is a map above, with the images of the spanning vectors.
        candidates = [
            (above, {n: target.f(i)(above.get(v, {})) for n, (i, v) in enumerate(lowered)})
            for above in maps
        ]
        candidates += [
            ({}, {n: {w: one}}) for n in generators for w in target.spaces.get(grade, [])
        ]
        failures = {}
        for label, (above, images) in enumerate(candidates):
            image_of, earlier, wrong = Operator(images.items()), Operator(above.items()), []
            for n, relation in enumerate(found):
                if n >= len(lowered):
                    above[indices[n - len(lowered)]] = (
                        image_of[n] if relation is None else image_of(relation)
                    )
                elif relation is not None:
                    wrong.append(image_of({**relation, n: -one}))
            for n in generators:
                for e_source, e_target in zip(source.generators.e, target.generators.e):
                    wrong.append(e_target(image_of[n]))
                    add_multiple(wrong[-1], -one, earlier(e_source(spanning[n])))
            failures[label] = {
                n * target.dimension + index: value
                for n, vector in enumerate(wrong)
                for index, value in vector.items()
            }
        maps = [
            _combination(
                candidates[label][0], [(c, candidates[other][0]) for other, c in rest.items()]
            )
            for label, rest in kernel(failures).items()
        ]
    return [Operator(columns.items()) for columns in maps]


def _combination(first: Partial, terms: list[tuple[RingElement, Partial]]) -> Partial:
    """The first map plus multiples of others."""
    total = {v: dict(column) for v, column in first.items()} if terms else first
    for scalar, other in terms:
        for v, column in other.items():
            add_multiple(total.setdefault(v, {}), scalar, column)
    return total


def is_homomorphism(operator: Operator, source: Action, target: Action) -> bool:
    """Whether an operator keeps weights and parities, and commutes with the e_i and the f_i."""
    ours, theirs = (action.generators.e + action.generators.f for action in (source, target))
    return all(target.grade(i) == source.grade(j) for i, j, _ in operator.entries()) and not any(
        operator * x - y * operator for x, y in zip(ours, theirs)
    )


def image(action: Action, operators: list[Operator]) -> Subspace:
    """The sum of the images of even maps into a module."""
    columns: dict[Grade, list[Vector]] = defaultdict(list)
    for operator in operators:
        for column in operator.columns.values():
            columns[action.grade(min(column))].append(column)
    return {pivot: rest for part in columns.values() for pivot, rest in span(part).items()}
