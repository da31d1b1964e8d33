"""
The even module maps between two modules, found weight space by weight space from the top.

A weight space here holds the vectors of one weight and one parity. It is spanned by the f_i v, for
the basis vectors v of higher weight spaces, and by a few more basis vectors, its *new generators*.

Suppose that all the maps phi on the higher weight spaces are known. On this one, phi(f_i v) must be
f_i phi(v), and each new generator can be sent to any vector of the same weight and parity. Two
kinds of linear condition remain:

1. each linear relation among the f_i v must hold among the f_i phi(v) too;
2. e_j phi(g) = phi(e_j g) for each new generator g.

On the f_i v the second condition follows from the relation between e_j and f_i, which holds in both
modules. So the linear systems have the size of a weight space, and not that of all matrices.
"""

from __future__ import annotations

from collections import defaultdict

from ..actions.representation import Action, Grade
from ..arithmetic.fast_fraction import Scalar
from ..description.superalgebra import shifted
from ..linear.echelon import Subspace, kernel, relations, span
from ..linear.operator import Operator, Vector, add_multiple
from ..support.progress import tracked

# A map on the weight spaces that have been reached: the image of each of their basis vectors.
Partial = dict[int, Vector]
# Pairs of a position i and a basis vector v, which stand for the vectors f_i v.
Lowerings = list[tuple[int, int]]


def homomorphisms(source: Action, target: Action) -> list[Operator]:
    """A basis of the maps, for two actions over one field."""
    source.scalar_ring.check_exact_field()
    algebra = source.algebra
    lowerings: dict[Grade, Lowerings] = defaultdict(list)
    for (weight, parity), indices in source.spaces.items():
        for i, root in enumerate(algebra.simple_roots):
            below = shifted(weight, root, -1), (parity + algebra.node_parities[i]) % 2
            lowerings[below] += [(i, v) for v in indices]
    # A weight space that only the target has counts too: f_i v = 0 demands f_i phi(v) = 0.
    grades = {*source.spaces, *(grade for grade in lowerings if grade in target.spaces)}
    maps: list[Partial] = []
    for grade in tracked("weight spaces", sorted(grades, key=lambda g: (-algebra.height(g[0]), g))):
        maps = _extended(maps, source, target, grade, lowerings[grade])
    return [Operator(columns.items()) for columns in maps]


def _extended(
    maps: list[Partial], source: Action, target: Action, grade: Grade, lowered: Lowerings
) -> list[Partial]:
    """From a basis of the maps on the higher weight spaces, one of the maps on this one too."""
    one, indices = source.power(0), source.spaces.get(grade, [])
    # The f_i v come first, so a basis vector is a new generator if it depends on nothing before it.
    spanning = [source.f(i)[v] for i, v in lowered] + [{v: one} for v in indices]
    found = relations(spanning)
    generators = [n for n in range(len(lowered), len(spanning)) if found[n] is None]

    # A candidate is a map above, with the images of the f_i v and of the new generators. Either it
    # is a known map and kills the new generators, or it is zero above and moves one of them.
    candidates = [
        (above, {n: target.f(i)(above.get(v, {})) for n, (i, v) in enumerate(lowered)})
        for above in maps
    ]
    candidates += [({}, {n: {w: one}}) for n in generators for w in target.spaces.get(grade, [])]

    # The defects of a candidate are the differences between the two sides of each condition.
    defects = {}
    for label, (above, images) in enumerate(candidates):
        image_of, earlier = Operator(images.items()), Operator(above.items())
        differences = [
            image_of({**relation, n: -one})
            for n, relation in enumerate(found[: len(lowered)])
            if relation is not None
        ]
        for n in generators:
            for e_source, e_target in zip(source.generators.e, target.generators.e):
                differences.append(e_target(image_of[n]))
                add_multiple(differences[-1], -one, earlier(e_source(spanning[n])))
        defects[label] = {
            n * target.dimension + index: value
            for n, vector in enumerate(differences)
            for index, value in vector.items()
        }
        # From here on, ``above`` includes this weight space.
        for n, v in enumerate(indices, len(lowered)):
            relation = found[n]
            above[v] = image_of[n] if relation is None else image_of(relation)

    # The maps are the combinations of the candidates in which all the defects cancel.
    return [
        _combination(candidates[label][0], [(c, candidates[other][0]) for other, c in rest.items()])
        for label, rest in kernel(defects).items()
    ]


def _combination(first: Partial, terms: list[tuple[Scalar, Partial]]) -> Partial:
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
