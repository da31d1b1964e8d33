"""
The Reshetikhin-Turaev invariant of a link with a simple module on each component.

The quantum trace is the supertrace with the pivotal element q^(-2 rho). In a diagram it closes a
strand on the right. Closing one strand of a positive crossing leaves a curl. On a simple module of
highest weight Lambda that is a scalar, the twist q^(Lambda, Lambda + 2 rho).
At a root of unity the pivotal element can need a further scalar factor, which is derived in
:func:`ribbon_exponents`.

Each crossing of an upright diagram is the braid matrix B = P R or its inverse, and each clockwise
turn of an edge is the pivotal element of the quantum trace. With the first component cut open, the
diagram is a module map on a simple module, and so a scalar, which is read off on the highest weight
vector. Closing that component would multiply by the quantum superdimension, which is often 0.

For one positive curl that scalar is the twist, and for a negative one its inverse. So there is no
framing if B is divided by the square root of the product of the twists of its two modules. Two
components cross an even number of times, so no such root is left in the end.

ALGORITHM:

The signs of the grading are all in B and in the pivotal element, so the scalar is an ordinary sum
of products of their entries; see ``state_sum.py``. Only those columns of B are computed that the
sum reaches. A sum that will not fit in memory is refused before it starts.

REFERENCES:

- [RT1990]_ for the quantum trace, the twist and the invariant of a ribbon graph
- [GPT2009]_ for links that are cut open, where the quantum dimension is 0
- [ADO1992]_ for the invariants that sl(2) gives at a root of unity, from weights that are not
  integral
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import combinations
from math import prod
from operator import add, sub
from typing import NamedTuple, cast

from sage.matrix.constructor import matrix
from sage.structure.element import Matrix, RingElement

from ...rings import memory
from ...rings.fast_fraction import Scalar
from ...rings.form import denominator, symbolic_part, symbols_of
from ...rings.parameter import Parameter
from ...rings.scalar_ring import ScalarRing, Term, sums_of_terms
from ...rings.sparse import scaled
from ...roots.coordinates import HALF, Coordinates, sparse
from ...roots.root_data import coroot_label
from ...roots.superalgebra import Superalgebra
from ...support.type_aliases import Number
from ..actions.representation import Action
from ..braiding.casimir_operator import trace_weights
from ..braiding.monodromy import weight_space_dimensions
from ..braiding.universal_r_matrix import CyclicColumns
from .diagram import Crossing, Diagram, rotation_numbers
from .state_sum import Columns, Plan, States, boundaries, cheap_plan, state_sum


class Ribbon(NamedTuple):
    """A curl is q^twist, if each strand is closed with q^(correction - 2 rho)."""

    twist: Number
    correction: Number


def closing_weights(W: Action, correction: Number = 0) -> list[Scalar]:
    """
    The factor (-1)^[w] q^(correction - (2 rho, mu)) of each basis vector w, of weight mu.

    EXAMPLES:

    Their sum is the quantum superdimension, which for gl(1|1) is 0::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import closing_weights
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation().representation.action
        sage: [V.scalar_ring.publish(x) for x in closing_weights(V)]
        [q, -q]
    """
    return trace_weights(W, lambda exponent: W.power(correction - exponent))


def ribbon_exponents(W: Action) -> Ribbon:
    """
    The twist and the correction, for one highest weight Lambda and one lowest weight mu.

    Close the second strand of one crossing with q^(-2 rho). R lowers its first factor, so on the
    lowest vector a positive crossing has only a diagonal term, and gives q^(mu, mu - 2 rho).
    Likewise, on the highest vector, a negative one gives q^-(Lambda, Lambda + 2 rho).

    The product of these two curls is q^-d, for d = (Lambda, Lambda + 2 rho) - (mu, mu - 2 rho), and
    must be 1. For generic q the exponent d is 0. At a root of unity, for a weight that is not
    integral, q^d need not be 1. Each curl closes one strand, so the correction is then d / 2.

    Such modules come in families, along which d varies and the quantum superdimension is 0. The
    correction stays at the points of a family where q^d is 1, as q^(d/2) may be -1 there.

    EXAMPLES:

    For so(3) and spin j the twist is q^(j (j + 1))::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import ribbon_exponents
        sage: W = QuantumSupergroup("B1").simple_module([1/2])
        sage: ribbon_exponents(W.representation.action)
        Ribbon(twist=3/4, correction=0)

    For sl(2) at q = i, the weight Lambda = (1/2, 0) has mu = (-1/2, 1), and d = 3/4 - 11/4::

        sage: W = QuantumSupergroup("A1", q=CyclotomicField(4).gen()).simple_module([1/2, 0])
        sage: ribbon_exponents(W.representation.action)
        Ribbon(twist=7/4, correction=-1)
    """
    algebra = W.algebra
    highest, lowest = (extreme(W.multiplicities, key=algebra.height) for extreme in (max, min))
    casimir = algebra.casimir(highest)
    d = casimir - algebra.casimir(tuple(-x for x in lowest))
    is_needless = not d or (
        W.power(d) == 1 and (_is_integral(algebra, highest) or sum(closing_weights(W)) != 0)
    )
    correction = 0 if is_needless else HALF * d
    return Ribbon(casimir - correction, correction)


def _is_integral(algebra: Superalgebra, weight: Coordinates) -> bool:
    """
    Whether its pairing with the coroot of each even root is an integer.

    EXAMPLES:

    For gl(2|1) only the difference of the first two coordinates counts::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import _is_integral
        sage: algebra = QuantumSupergroup("gl(2|1)").description
        sage: _is_integral(algebra, (1, 0, 1/3)), _is_integral(algebra, (1/3, 0, 1))
        (True, False)
    """
    even = (root for root in algebra.positive_roots() if not algebra.parity(root))
    labels = [coroot_label(root, weight) for root in even]
    return not symbols_of(labels) and denominator(labels) == 1


def twist(ring: ScalarRing, exponent: Number) -> RingElement:
    """
    q^exponent, which may need a higher root of q than a module over the ring has.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import twist
        sage: V = QuantumSupergroup("A1").vector_representation().representation
        sage: twist(V.scalar_ring, 3/4)
        q^(3/4)
    """
    larger = ring.holding([exponent])
    return larger.publish(larger.power(exponent))


def partial_trace(W: Action, f: Matrix) -> Matrix:
    """
    The quantum trace over W of a matrix from X # W to Y # W. Its entries may hold other variables.

    Of a term a # b only the diagonal of b counts. That is even, so it passes X with no sign.

    EXAMPLES:

    Closing one strand of a crossing gives the twist, which for the weight (1, 0) of sl(2) is q^2::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import partial_trace
        sage: U = QuantumSupergroup("A1")
        sage: partial_trace(U.vector_representation().representation.action, U.braid_matrix())
        [q^2   0]
        [  0 q^2]
    """
    size, ring = W.dimension, W.scalar_ring
    weights, sums = closing_weights(W), defaultdict[tuple[int, int], list[Term]](list)
    for (i, j), value in f.dict().items():
        if i % size == j % size:
            sums[i // size, j // size].append((weights[i % size], [value]))
    base = (ring.public_ring.one() * f.base_ring().one()).parent()
    entries = dict(zip(sums, sums_of_terms(ring, list(sums.values()), base)))
    # The trace over the zero module is the scalar 0.
    rows, columns = (n // size if size else 1 for n in f.dimensions())
    return matrix(base, rows, columns, entries, sparse=True)


def link_invariant(
    diagram: Diagram, modules: Sequence[Action], ring: ScalarRing, is_reduced: bool
) -> RingElement:
    """
    The invariant, for a simple module on each component.

    Each basis must start with the highest weight vector, and be made from it by the f_i, as that of
    a ``standard_copy`` is. The ring must hold the scalars of all the modules. If it is inexact,
    give the modules for a generic q: the value of q is put in last, so that no digits cancel.

    EXAMPLES:

    For gl(1|1), the Alexander polynomial -t + 3 - 1/t of the figure-eight knot, at t = q^2. The
    closed diagram gives 0::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import link_invariant
        sage: from sage_osp_casimir.modules.links.reading import read_link
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation().representation.action
        sage: link_invariant(read_link("4_1"), [V], V.scalar_ring, is_reduced=True)
        -q^-2 + 3 - q^2
        sage: link_invariant(read_link("4_1"), [V], V.scalar_ring, is_reduced=False)
        0
    """
    in_ring = {W: W.over(ring.formal) for W in dict.fromkeys(modules)}
    colours = {edge: in_ring[W] for W, edges in zip(modules, diagram.components) for edge in edges}
    ribbons = {W: ribbon_exponents(W) for W in in_ring.values()}
    weights = {W: closing_weights(W, ribbon.correction) for W, ribbon in ribbons.items()}

    @cache
    def framing(V: Action, W: Action) -> Number:
        """The exponent of the power of q that is left out of each positive crossing in the sum."""
        return _pairing(V, W) - HALF * (ribbons[V].twist + ribbons[W].twist)

    # The ring of the result depends on the modules alone, so that two links can be compared.
    larger = ring.holding([2 * framing(V, W) for V, W in combinations(ribbons, 2)])
    exponent = sum(sign * framing(colours[e], colours[f]) for (e, f, *_), sign in diagram.crossings)
    factor = larger.formal.power(exponent)
    value = larger.formal.embedding(ring.formal)(_unframed(diagram, colours, weights, is_reduced))
    return larger.publish(larger.from_formal(factor * value))


def _pairing(V: Action, W: Action) -> Number:
    """
    The form (Lambda_V, Lambda_W) on the two highest weights.

    EXAMPLES:

    For osp(1|2), (delta, delta) = -1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import _pairing
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation().representation.action
        sage: _pairing(V, V)
        -1
    """
    return V.algebra.pair(sparse(V.weights[0]), W.weights[0])


def _unframed(
    diagram: Diagram,
    colours: Mapping[int, Action],
    weights: Mapping[Action, list[Scalar]],
    is_reduced: bool,
) -> Scalar:
    """
    The product of a state sum for each piece of the diagram, which is cut on its first component.

    Each crossing is that of :func:`_r_matrix`, and the caller corrects the framing.

    EXAMPLES:

    For sl(2), a positive curl gives the twist q^2, divided by q^(Lambda, Lambda) = q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import _unframed
        sage: from sage_osp_casimir.modules.links.reading import read_link
        sage: from sage_osp_casimir.modules.links.invariant import closing_weights
        sage: V = QuantumSupergroup("A1").vector_representation().representation.action
        sage: value = _unframed(read_link([1]), {0: V, 1: V}, {V: closing_weights(V)}, True)
        sage: V.scalar_ring.publish(value)
        q
    """
    sizes, one = {edge: W.dimension for edge, W in colours.items()}, colours[min(colours)].power(0)
    component = {edge: k for k, edges in enumerate(diagram.components) for edge in edges}
    # A component that is cut, or has no crossing, is closed by a factor of its quantum
    # superdimension. Only the first of a reduced invariant stays open.
    closed, plans = set(range(1 if is_reduced else 0, len(diagram.components))), []
    for piece in diagram.pieces():
        first, *others = sorted({component[edge] for x in piece for edge in x.edges})
        plans.append(cheap_plan(piece, sizes, diagram.components[first]))
        closed.difference_update(others)
    _check_memory(plans, colours, len(closed))
    circles = Counter(colours[diagram.components[k][0]] for k in closed)
    value = prod((sum(weights[W]) ** number for W, number in circles.items()), start=one)
    for plan in plans:
        columns = _columns(colours, weights, rotation_numbers(plan.crossings, plan.cut))
        value *= state_sum(plan, sizes, columns, one)
    return value


def _columns(
    colours: Mapping[int, Action], weights: Mapping[Action, list[Scalar]], rotations: Counter[int]
) -> Columns:
    """The braid matrices, with the rotation of each edge put into the crossing that it enters."""

    r_matrix = cache(_r_matrix)

    @cache
    def turned(V: Action, W: Action, left: int, right: int, sign: int, a: int, b: int) -> States:
        column = _braid_column(V, W, r_matrix(V, W, sign), sign, a, b)
        if left or right:
            return scaled(weights[V][a] ** left * weights[W][b] ** right, column)
        return column

    def column(crossing: Crossing, a: int, b: int) -> States:
        e, f = crossing.edges[:2]
        return turned(colours[e], colours[f], rotations[e], rotations[f], crossing.sign, a, b)

    return column


def _r_matrix(V: Action, W: Action, sign: int) -> CyclicColumns:
    """
    R on V # W for a positive crossing, and R^-1 on W # V for a negative one.

    R is divided by q^(Lambda_V, Lambda_W), so that it needs no root of q that the modules lack.

    EXAMPLES:

    For sl(2), R multiplies v_1 # v_0 by 1, and q^(Lambda, Lambda) is q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import _r_matrix
        sage: V = QuantumSupergroup("A1").vector_representation().representation.action
        sage: [V.scalar_ring.publish(_r_matrix(V, V, sign).column(1, 0)[2]) for sign in (1, -1)]
        [q^-1, q]
    """
    # Those of one module are kept with it, for the next link.
    kept, key = V.results if V is W else {}, (CyclicColumns, sign)
    if key not in kept:
        first, second = (V, W) if sign > 0 else (W, V)
        kept[key] = CyclicColumns(first, second, is_inverse=sign < 0, shift=_pairing(V, W))
    return cast(CyclicColumns, kept[key])


def _braid_column(V: Action, W: Action, R: CyclicColumns, sign: int, a: int, b: int) -> States:
    """
    The image of v_a # w_b in W # V: under P R for a positive crossing, and else under R^-1 P.

    The flip P gives the sign -1 to two odd vectors. The coefficient of w_d # v_c is at the key
    (c, d). So a, b, c and d are the labels at the places 0 to 3 of a ``Crossing``.

    EXAMPLES:

    For gl(1|1), B multiplies the square of the odd vector by -1/q, and is here divided by q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.links.invariant import _braid_column, _r_matrix
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation().representation.action
        sage: for sign in (1, -1):
        ....:     column = _braid_column(V, V, _r_matrix(V, V, sign), sign, 1, 1)
        ....:     print({labels: V.scalar_ring.publish(x) for labels, x in column.items()})
        {(1, 1): -q^-2}
        {(1, 1): -q^2}
    """
    if sign > 0:
        pairs = ((divmod(i, W.dimension), x) for i, x in R.column(a, b).items())
        return {(c, d): -x if V.parities[c] and W.parities[d] else x for (c, d), x in pairs}
    pairs = ((divmod(i, V.dimension), x) for i, x in R.column(b, a).items())
    return {(c, d): -x if V.parities[a] and W.parities[b] else x for (d, c), x in pairs}


def _check_memory(plans: Sequence[Plan], colours: Mapping[int, Action], circles: int) -> None:
    """Refuse the sums for the pieces of a diagram, or their product with that many circles."""
    modules = set(colours.values())
    parameter = colours[min(colours)].scalar_ring.parameter
    extent = memory.Extent(*map(max, zip(*(W.extent for W in modules))))
    crossings = [x for plan in plans for x in plan.crossings]
    highest = [W.weights[0] for W in modules]
    families = len({tuple(map(symbolic_part, weight)) for weight in highest if symbols_of(weight)})
    memory.check(memory.state_sum(parameter, extent.of_link(len(crossings) + circles, families), 1))
    for plan in plans:
        widest = max(
            boundaries(plan.crossings),
            key=lambda edges: prod(colours[edge].dimension for edge in edges - {plan.cut}),
        )
        # Each component crosses the boundary as often inwards as outwards.
        halves = Counter(colours[edge] for edge in widest)
        inwards = [W for W, number in halves.items() for _ in range(number // 2)]
        fixed = colours[plan.cut].dimension if plan.cut in widest else 1
        _check_states(parameter, extent.of_link(len(plan.crossings), families), inwards, fixed)
    for V, W in {(colours[x.edges[0]], colours[x.edges[1]]) for x in crossings}:
        _check_columns(parameter, extent, V, W)


def _check_states(
    parameter: Parameter, shape: memory.Shape, inwards: Sequence[Action], fixed: int
) -> None:
    """
    Refuse too many states on a boundary, whose edges that lead in carry the modules ``inwards``.

    The labels that lead in have the same weight as those that lead out. So the states are as many
    as the pairs of vectors of one weight in the tensor product of those modules. If the cut edge
    is in the boundary, only one of its ``fixed`` labels counts.
    """
    memory.check(memory.state_sum(parameter, shape, prod(W.dimension for W in inwards) // fixed))
    for spaces in weight_space_dimensions(inwards):
        states = sum(n**2 for n in spaces) // fixed
        memory.check(memory.state_sum(parameter, shape, states))


def _check_columns(parameter: Parameter, extent: memory.Extent, V: Action, W: Action) -> None:
    """Even two strands need R on each weight space of V # W that holds the highest vector of V."""
    counts, entries = W.multiplicities, 0
    # The lowest weights come first, as they have the largest spaces.
    for nu in reversed(counts):
        total = tuple(map(add, V.weights[0], nu))
        pairs = V.multiplicities.items()
        entries += sum(a * counts.get(tuple(map(sub, total, mu)), 0) for mu, a in pairs) ** 2
        memory.check(memory.lax_operator(parameter, extent, 0, entries // 4))
