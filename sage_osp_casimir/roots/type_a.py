"""
Weights of sl(n), which Sage and we write as weights of gl(n).

Two weights of gl(n) are one weight of sl(n) if they differ by a multiple of (1, ..., 1). Sage lifts
each element of a root or weight lattice by itself, so w and w - alpha can get coordinates of
different sums. Our modules are graded by the coordinates. So an element of a lattice names the
weight that has the sum of the module at hand, and elsewhere there is a warning if the sums
decide an answer.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from numbers import Integral

from sage.combinat.root_system.root_space import RootSpace
from sage.combinat.root_system.weight_space import WeightSpace
from sage.rings.rational_field import QQ
from sage.structure.element import parent

from ..rings.form import Form
from ..support.arguments import warn
from ..support.type_aliases import Number, WeightInput
from .coordinates import Coordinates, Root, read_number, sparse
from .general_weights import difference
from .superalgebra import Superalgebra


def has_type_a(algebra: Superalgebra) -> bool:
    """Whether the algebra takes the weights of Sage's type A: it is that, or gl(n)."""
    return algebra.name.family in ("A", "gl") and not algebra.k and algebra.l > 1


def is_from_lattice(algebra: Superalgebra, given: WeightInput) -> bool:
    """Whether a user's weight is one of sl(n), and so has no sum of its own."""
    return has_type_a(algebra) and isinstance(parent(given), (RootSpace, WeightSpace))


def with_sum(weight: Coordinates, total: Number) -> Coordinates:
    """
    The same weight of sl(n), in coordinates that have the given sum.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.type_a import with_sum
        sage: with_sum((2, 1, 0), 0), with_sum((1, 0), 0)
        ((1, 0, -1), (1/2, -1/2))
    """
    shifted = (x + (total - sum(weight)) / QQ(len(weight)) for x in weight)
    return tuple(x if isinstance(x, Form) else read_number(x) for x in shifted)


def read_traceless(algebra: Superalgebra, given: WeightInput) -> Coordinates:
    """A rational weight. One from a lattice of sl(n) gets coordinates that add up to 0."""
    weight = algebra.read(given)
    return with_sum(weight, 0) if is_from_lattice(algebra, given) else weight


def read_node_or_weight(algebra: Superalgebra, given: int | WeightInput) -> Root:
    """The simple root of a node, or a weight as :func:`read_traceless` reads it."""
    if isinstance(given, Integral):
        return algebra.simple_roots[algebra.position(int(given))]
    return sparse(read_traceless(algebra, given))


def weights_meant(
    algebra: Superalgebra,
    given: WeightInput,
    weight: Coordinates,
    sums: Callable[[], Iterable[Number]],
    occurs: Callable[[Coordinates], object],
) -> list[Coordinates]:
    """
    The weights of a module that a user means by ``given``, whose coordinates are ``weight``.

    ``sums()`` gives the coordinate sums of the module's weights, and ``occurs(mu)`` tells whether
    mu is one of its weights.

    EXAMPLES:

    The root of sl(2) is the highest weight of the triplet::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: g = describe(read_algebra("A1"))
        sage: from sage_osp_casimir.roots.type_a import weights_meant
        sage: alpha = RootSystem("A1").root_lattice().simple_root(1)
        sage: triplet = [(2, 0), (1, 1), (0, 2)]
        sage: weights_meant(g, alpha, (1, -1), lambda: [2], triplet.__contains__)
        [(2, 0)]
    """
    is_lattice = is_from_lattice(algebra, given)
    if not (is_lattice or algebra.name.family == "A"):
        return [weight]
    lifts = [with_sum(weight, total) for total in sorted(sums())]
    if is_lattice:
        return list(filter(occurs, lifts))
    if missed := [lift for lift in lifts if any(difference(lift, weight)) and occurs(lift)]:
        warn(
            f"the weight {algebra.format(weight)} misses {algebra.format(missed[0])}, which is the "
            f"same weight of sl({algebra.l}) with another sum of coordinates: give that, or an "
            "element of the weight lattice"
        )
    return [weight]


def warn_of_sums(algebra: Superalgebra, consequence: str) -> None:
    """Say that an answer would be another for sl(n)."""
    warn(
        f"{consequence}, only because the coordinates of the weights have different sums. For "
        f"sl({algebra.l}) give highest weights whose coordinates add up to 0, such as those of "
        f"QuantumCasimir('A{algebra.l - 1}').from_kac_dynkin_labels(labels)"
    )
