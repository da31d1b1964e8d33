"""
Random link diagrams, Reidemeister's moves on them, and Kauffman's bracket.

A diagram is a list of pairs (edges, sign). The edges run anticlockwise from the one that enters
below, so the upper strand enters at place 3 if the sign is 1, and at place 1 if it is -1.
"""

from collections import Counter
from itertools import count, product

from sage.all import ZZ, DisjointSet, LaurentPolynomialRing, Link

A = LaurentPolynomialRing(ZZ, "A").gen()
IS_CLOCKWISE = Link([[1, 5, 2, 4], [3, 1, 4, 6], [5, 3, 6, 2]]).writhe() == -3


def sage_link(diagram):
    """In the reading of this Sage."""
    return Link([[a, d, c, b] if IS_CLOCKWISE else [a, b, c, d] for (a, b, c, d), _ in diagram])


def crossing(under, over, sign):
    """Each strand is given by the edges at which it enters and leaves."""
    right, left = over[::-1] if sign == 1 else over
    return [under[0], right, under[1], left], sign


def strands(edges, sign):
    """The lower and the upper one."""
    return (edges[0], edges[2]), (edges[3], edges[1]) if sign == 1 else (edges[1], edges[3])


def closure(word):
    """The edge i starts the strand i."""
    size = max(map(abs, word)) + 1
    current, fresh, diagram = list(range(size + 1)), count(size + 1), []
    for letter in word:
        i = abs(letter)
        to_right, to_left = (current[i], next(fresh)), (current[i + 1], next(fresh))
        current[i], current[i + 1] = to_left[1], to_right[1]
        pair = (to_left, to_right, 1) if letter > 0 else (to_right, to_left, -1)
        diagram.append(crossing(*pair))
    return renamed(diagram, {edge: i for i, edge in enumerate(current)})


def renamed(diagram, names):
    return [([names.get(edge, edge) for edge in edges], sign) for edges, sign in diagram]


def all_edges(diagram):
    return sorted({edge for edges, _ in diagram for edge in edges})


def components(diagram):
    """The edges of each, in the order of the least."""
    parts = DisjointSet(all_edges(diagram))
    for x in diagram:
        for strand in strands(*x):
            parts.union(*strand)
    return sorted(map(sorted, parts))


def faces(diagram):
    """The sides of each: an edge, with 1 if the face is on its left and -1 if on its right."""
    parts = DisjointSet([(edge, side) for edge in all_edges(diagram) for side in (1, -1)])
    for edges, sign in diagram:
        outwards = [-1, sign, 1, -sign]
        for i in range(4):
            parts.union((edges[i - 1], outwards[i - 1]), (edges[i], -outwards[i]))
    return sorted(map(sorted, parts))


def divided(diagram, edge):
    """The diagram with a gap in an edge, and three edges that are to run through the gap."""
    middle, last = max(all_edges(diagram)) + 1, max(all_edges(diagram)) + 2
    result = []
    for edges, sign in diagram:
        moved = ((last if a == edge else a, b) for a, b in strands(edges, sign))
        result.append(crossing(*moved, sign))
    return result, (edge, middle, last)


def with_curl(diagram, rng):
    """The first move."""
    diagram, (a, b, c) = divided(diagram, rng.choice(all_edges(diagram)))
    return [*diagram, crossing(*rng.sample([(a, b), (b, c)], 2), rng.choice([1, -1]))]


def with_overlap(diagram, rng):
    """The second move, which pushes one side of a face over another."""
    face = rng.choice([face for face in faces(diagram) if len(face) > 1])
    (lower, side), (upper, other_side) = rng.sample(face, 2)
    diagram, (a, b, c) = divided(diagram, lower)
    diagram, (x, y, z) = divided(diagram, upper)
    # Two sides with the face on the same hand run against each other.
    under = [(b, c), (a, b)] if side == other_side else [(a, b), (b, c)]
    return [*diagram, crossing(under[0], (x, y), side), crossing(under[1], (y, z), -side)]


def with_slide(diagram, rng):
    """The third move, if there is a triangle for it. Each side swaps its two crossings."""
    uppers = Counter(edge for x in diagram for edge in strands(*x)[1])
    triangles = [{edge for edge, _ in face} for face in faces(diagram) if len(face) == 3]
    triangles = [sides for sides in triangles if sorted(uppers[e] for e in sides) == [0, 1, 2]]
    triangles = [x for x in triangles if all(sum(e in x for e in y) <= 2 for y, _ in diagram)]
    if not triangles:
        return diagram
    sides = rng.choice(triangles)
    after = dict(strand for x in diagram for strand in strands(*x))
    before = {b: a for a, b in after.items()}

    def moved(a, b):
        return (b, after[b]) if b in sides else (before[a], a) if a in sides else (a, b)

    return [crossing(*(moved(*s) for s in strands(*x)), x[1]) for x in diagram]


def with_moves(diagram, rng, number):
    """No move changes the least edge of a component."""
    for move in rng.choices([with_curl, with_overlap, with_overlap], k=number):
        diagram = with_slide(move(diagram, rng), rng)
    return diagram


def scrambled(diagram, rng):
    """The crossings in another order, with other numbers for the edges; and those numbers."""
    edges = all_edges(diagram)
    names = dict(zip(edges, rng.sample([*range(-9, 0), *range(1, 999)], len(edges))))
    return renamed(rng.sample(diagram, len(diagram)), names), names


def switched(x):
    return crossing(*strands(*x)[::-1], -x[1])


def random_diagram(rng, size):
    """It is made from a braid by moves, and then by switching some crossings."""
    diagram = closure(rng.choices([1, -1, 2, -2, 3, -3], k=rng.randint(1, size)))
    while len(diagram) < size:
        diagram = with_moves(diagram, rng, 1)
    return [switched(x) if rng.random() < 0.5 else x for x in diagram]


def bracket(diagram):
    """Kauffman's, times the power of -A^3 that takes out the framing. It is 1 on the unknot."""
    terms = Counter()
    for state in product([1, -1], repeat=len(diagram)):
        loops = DisjointSet(all_edges(diagram))
        for ((a, b, c, d), _), smoothing in zip(diagram, state):
            loops.union(a, b if smoothing == 1 else d)
            loops.union(c, d if smoothing == 1 else b)
        terms[sum(state), loops.number_of_subsets()] += 1
    total = sum(n * A**power * (-(A**2) - A**-2) ** (k - 1) for (power, k), n in terms.items())
    writhe = sum(sign for _, sign in diagram)
    return total * (-1) ** abs(writhe) * A ** (-3 * writhe)
