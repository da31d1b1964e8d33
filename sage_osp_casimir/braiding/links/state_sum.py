"""
The sum over all ways to label the edges of a diagram, of the product of an entry for each crossing.

The crossings are taken in one at a time. An edge that joins a crossing that is in to one that is
not is *loose*. The *states* are the labels of the loose edges, each with its sum over the labels
of the edges that are no longer loose. Their number grows as a power of the number of loose edges,
so the order of the crossings matters.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from itertools import product
from typing import NamedTuple

from ...arithmetic.fast_fraction import Scalar
from ...linear.operator import add_to
from ...support.progress import tracked, watched

Labels = tuple[int, ...]
States = dict[Labels, Scalar]
# This edge is cut open, and both its ends have the label 0.
CUT = 0
# The search for a good order tries up to this many first crossings.
_STARTS = 32


class Crossing(NamedTuple):
    """Two edges in and two out. ``image`` gives the entries for the labels of the first two."""

    edges: tuple[int, int, int, int]
    image: Callable[[int, int], States]

    def ends(self) -> set[int]:
        """The edges that lead to other crossings."""
        return {edge for edge in self.edges if edge != CUT and self.edges.count(edge) == 1}


def widths(crossings: Iterable[Crossing]) -> list[int]:
    """The number of loose edges after each crossing."""
    loose: set[int] = set()
    found = []
    for crossing in crossings:
        loose ^= crossing.ends()
        found.append(len(loose))
    return found


def narrow_order(crossings: list[Crossing], size: int) -> list[Crossing]:
    """An order with few states, for that many labels. The given order is one candidate."""
    starts = range(0, len(crossings), len(crossings) // _STARTS + 1)
    orders = [crossings, *(_greedy(crossings[i:] + crossings[:i]) for i in starts)]
    return min(orders, key=lambda order: sum(size**width for width in widths(order)))


def _greedy(crossings: list[Crossing]) -> list[Crossing]:
    """The order that always takes the first neighbour that leaves the fewest edges loose."""
    ends, on_edge = [crossing.ends() for crossing in crossings], defaultdict(list)
    for i, edges in enumerate(ends):
        for edge in edges:
            on_edge[edge].append(i)
    loose: set[int] = set()
    waiting, order = dict(enumerate(crossings)), []
    for _ in watched("crossings", crossings):
        neighbours = {i for edge in loose for i in on_edge[edge] if i in waiting}
        best = min(neighbours or [min(waiting)], key=lambda i: (len(loose ^ ends[i]), i))
        loose ^= ends[best]
        order.append(waiting.pop(best))
    return order


def state_sum(crossings: Sequence[Crossing], size: int, one: Scalar) -> Scalar:
    """The sum, for the labels in ``range(size)``. The crossings are taken in the given order."""
    loose: list[int] = []
    states: States = {(): one}
    for crossing in tracked("crossings", crossings):
        ends = crossing.ends()
        joined = [edge for edge in crossing.edges if edge in loose]
        kept, new = [edge for edge in loose if edge not in ends], sorted(ends.difference(loose))
        of_joined, of_kept = (_labels_of(edges, loose) for edges in (joined, kept))
        pairs = _incoming_labels(crossing, loose, states, size)
        table, following = _table(crossing, pairs, joined, new), States()
        for labels, value in watched("states", states.items()):
            old = of_kept(labels)
            add_to(following, {old + more: value * x for more, x in table[of_joined(labels)]})
        loose, states = kept + new, following
    return states.get((), 0 * one)


def _labels_of(edges: Sequence[int], among: Sequence[int]) -> Callable[[Labels], Labels]:
    """The function that picks the labels of some edges from those of more."""
    places = [among.index(edge) for edge in edges]
    return lambda labels: tuple([labels[place] for place in places])


def _incoming_labels(
    crossing: Crossing, loose: list[int], states: States, size: int
) -> list[Labels]:
    """The labels that can enter a crossing. In a large module they may be few of all pairs."""
    known = [edge for edge in crossing.edges[:2] if edge in loose]
    pairs: list[Labels] = []
    for labels in set(map(_labels_of(known, loose), states)):
        choices = {CUT: [0], **{edge: [label] for edge, label in zip(known, labels)}}
        pairs += product(*(choices.get(edge, range(size)) for edge in crossing.edges[:2]))
    return pairs


def _table(
    crossing: Crossing, pairs: list[Labels], joined: list[int], new: list[int]
) -> dict[Labels, list[tuple[Labels, Scalar]]]:
    """For the labels of the joined edges of a crossing, those of its new edges with the entries."""
    edges = crossing.edges
    of_joined, of_new, at_first_end = (_labels_of(some, edges) for some in (joined, new, edges))
    table: dict[Labels, States] = defaultdict(dict)
    for pair in watched("the R-matrix", pairs):
        for outgoing, entry in crossing.image(*pair).items():
            labels = pair + outgoing
            # An edge may lead from a crossing back to itself.
            if at_first_end(labels) == labels and not (CUT in edges and labels[edges.index(CUT)]):
                add_to(table[of_joined(labels)], {of_new(labels): entry})
    return defaultdict(list, ((labels, list(row.items())) for labels, row in table.items()))
