"""The Casimir operators on W, as supertraces over T of the powers of A on T # W."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable
from functools import reduce
from math import comb

from sage.structure.element import RingElement

from ..actions.representation import Action
from ..description.superalgebra import sparse
from ..linear.evaluated import Evaluated, Evaluation
from ..linear.operator import Diagonal, Operator, Vector, add_multiple
from ..linear.point import Bound, Point, at_wide_enough_point
from ..pbw.substitution import Images
from ..support.progress import Progress
from ..support.type_aliases import Number
from .lax_operator import Lax, assemble, lax_blocks
from .monodromy import Monodromy, check_room, product


def casimir_operator(R: Monodromy, order: int) -> Operator:
    """C_order, over the coefficients of R."""
    check_room(R.auxiliary, R.module, order)
    if R.scalar_ring.parameter.is_default and order:
        width = 8 * (5 + order)
        found = at_wide_enough_point(lambda point: _at_point(R, order, point), width)
        if found is not None:
            return found
    label, one = f"C_{order}", Diagonal([R.scalar_ring.power(0)] * R.size)
    lower: Operator = one
    upper = lower
    for step in range((order + 1) // 2):
        lower, upper = upper, product(label, upper, R.characteristic) if step else R.characteristic
    weights = trace_weights(R.auxiliary, R.scalar_ring.power)
    return _supertrace(lower if order % 2 else upper, upper, weights, R.module.dimension, label)


def trace_weights(auxiliary: Action, power: Callable[[Number], RingElement]) -> list[RingElement]:
    """The diagonal of q^(2 rho) on T, with the signs of the supertrace."""
    algebra = auxiliary.algebra
    return [
        (-1) ** parity * power(2 * algebra.pair(sparse(weight), algebra.rho))
        for weight, parity in zip(auxiliary.weights, auxiliary.parities)
    ]


def _supertrace(
    left: Operator, right: Operator, weights: list[RingElement], size: int, label: str
) -> Operator:
    """The weighted sum of the diagonal blocks of left * right, which is all that is computed."""
    rows: list[dict[int, Vector]] = [defaultdict(dict) for _ in weights]
    for i, j, value in left.entries():
        rows[i // size][j][i % size] = value
    blocks = [Operator(block.items()) for block in rows]
    result: list[Vector] = [{} for _ in range(size)]
    with Progress(label, len(right.columns)) as progress:
        for index, column in right.columns.items():
            a, j = divmod(index, size)
            add_multiple(result[j], weights[a], blocks[a](column))
            progress.advance()
    return Operator(enumerate(result))


def evaluated_generators(module: Action, field: Evaluation) -> Images[Evaluated]:
    """The generators of a module, at a point."""
    return Images(
        e=[field.operator(x) for x in module.generators.e].__getitem__,
        f=[field.operator(x) for x in module.generators.f].__getitem__,
        cartan=lambda weight: field.operator(module.cartan(weight)),
        zero=lambda: field.operator(module.zero()),
        power=module.power,
    )


def _at_point(R: Monodromy, order: int, point: Point) -> Operator:
    """For generic q: from the supertraces of the powers of R^T R, which have less to cancel."""
    ring, index, size = R.scalar_ring.working_ring, R.scalar_ring.index, R.module.dimension
    field, label = Evaluation(point, lambda x: ring(x).fraction_in_root(index)), f"C_{order}"
    if isinstance(R, Lax):
        blocks = lax_blocks(R.auxiliary, evaluated_generators(R.module, field))
        opposite, lower = (_assemble(blocks, side, size, field) for side in (False, True))
    else:
        opposite, lower = field.operator(R.opposite()), field.operator(R.r_matrix())
    weights = trace_weights(R.auxiliary, R.scalar_ring.power)
    scalars = [field.scalar(weight) for weight in weights]

    def times(left: Evaluated, right: Evaluated) -> Evaluated:
        values = product(label, left.values, right.values)
        return left.combined(right, values, right.longest_column)

    def trace(left: Evaluated, right: Evaluated) -> Evaluated:
        values = _supertrace(left.values, right.values, [x for x, _ in scalars], size, label)
        return left.combined(right, values, right.longest_column * len(scalars))

    moments = [
        field.operator(Diagonal([R.scalar_ring.power(0)] * size)) * sum(weights),
        trace(opposite, lower),
    ]
    if order > 1:
        first = power = times(opposite, lower)
        moments.append(trace(first, first))
        while len(moments) <= order:
            previous, power = power, times(power, first)
            moments.append(trace(previous, power))
            if len(moments) <= order:
                moments.append(trace(power, power))
    total = field.operator(Operator())
    for j, moment in enumerate(moments):
        total += moment.tightened() * ((-1) ** (order - j) * comb(order, j))
    scale = 1 / R.scalar_ring.gap**order
    return total.exact(lambda value: ring.element_class(ring, value, index) * scale)


def _assemble(
    blocks: dict[tuple[int, int], Evaluated], is_lower: bool, size: int, field: Evaluation
) -> Evaluated:
    chosen = {(a, b): x for (a, b), x in blocks.items() if a == b or (a > b) == is_lower}
    bound = reduce(Bound.either, {x.bound for x in chosen.values()})
    values = assemble({key: x.values for key, x in chosen.items()}, size)
    return Evaluated(values, bound, field, False)
