"""
The off-diagonal entries of the Lax operator and of its opposite.

Indices are positions in the vector module V, whose weights descend.
"""

from __future__ import annotations

from typing import Any

from ..roots.borel import HALF
from .linear_algebra import Blocks, combine, diagonal, product


def _by_distance(count: int) -> list[tuple[int, int]]:
    return [(b, b + gap) for gap in range(1, count) for b in range(count - gap)]


def _simple_sigmas(module: Any, vector: Any) -> dict[tuple[int, int], tuple[int, Any]]:
    """For each simple sigma_ba, the node i and the scalar in front of e_i q^(h_i / 2)."""
    power, last = module._coefficients.power, vector.dimension() - 1
    m, k = module.cartan_type().m, module.cartan_type().n // 2
    simple = {}
    for node, ((b, a, _), *_) in enumerate(module.quantum_group()._vector_steps()):
        if node < k - 1:
            scalars = power(-HALF), power(-HALF)
        elif node == k - 1:
            scalars = power(HALF), (-1) ** k * power(-HALF)
        elif m % 2 and 2 * a == last:
            scalars = power(0), -power(HALF)
        else:
            scalars = power(HALF), -power(HALF)
        simple[b, a], simple[last - a, last - b] = (node, scalars[0]), (node, scalars[1])
    return simple


def paper_sigmas(module: Any, vector: Any) -> Blocks:
    """All sigma_ba, by the paper's induction relations and graded conjugation; for m > 2."""
    size, power = module.dimension(), module._coefficients.power
    weights, parities = vector.weights(), vector.parities()
    last, roots = len(weights) - 1, weights[0].parent().simple_roots()
    simple = _simple_sigmas(module, vector)
    sigma: Blocks = {}
    conjugate: Blocks = {}
    for b, a in _by_distance(last + 1):
        middle = next((c for c in range(b + 1, a) if c not in (last - a, last - b)), None)
        if (b, a) in simple:
            node, scalar = simple[b, a]
            half = diagonal(scalar * value for value in module._cartan(roots[node + 1] / 2))
            sigma[b, a] = product(module._generators.e[node], half)
            conjugate[b, a] = product(half, module._generators.f[node])
        elif middle is None:
            # The pair epsilon_l, -epsilon_l for even m.
            sigma[b, a] = conjugate[b, a] = combine(size, [])
        else:
            c = middle
            sign = (-1) ** ((parities[b] + parities[c]) * (parities[a] + parities[c]))
            first = power(-weights[b].scalar(weights[a]))
            second = -power(-weights[c].scalar(weights[c]))
            sigma[b, a] = combine(
                size,
                [
                    (first, product(sigma[b, c], sigma[c, a])),
                    (sign * second, product(sigma[c, a], sigma[b, c])),
                ],
            )
            conjugate[b, a] = combine(
                size,
                [
                    (sign * first, product(conjugate[c, a], conjugate[b, c])),
                    (second, product(conjugate[b, c], conjugate[c, a])),
                ],
            )
    for (b, a), operator in conjugate.items():
        is_negated = parities[b] and not parities[a]
        sigma[a, b] = combine(size, [(-power(0), operator)]) if is_negated else operator
    return sigma


def intertwining_blocks(module: Any, vector: Any) -> Blocks:
    """
    The off-diagonal blocks of R and R^T, from R Delta(x) = Delta^T(x) R alone; for any m.

    Block (a, b) of that equation, for x a generator, reads

        L_ab k_b x + sum_c L_ac x_cb q^(-h/2) = x L_ab / k_a + sum_c x_ac q^(h/2) L_cb,

    with k_a the value of q^(h/2) on v_a, up to the graded sign. Each block can be made the only
    unknown of one such equation. For R^T, take x = f_i and reverse the sign of h.
    """
    size, power = module.dimension(), module._coefficients.power
    weights, parities = vector.weights(), vector.parities()
    roots = list(weights[0].parent().simple_roots())
    result: Blocks = {}
    for direction, name in ((1, "e"), (-1, "f")):
        # On V, the generator at each node takes v_b to entry * v_a.
        steps = [
            (node, a, b, module._coefficients.ring(entry))
            for node, operator in enumerate(getattr(vector._generators, name))
            for b, column in enumerate(operator)
            for a, entry in column.items()
        ]
        sources = {(node, b) for node, _, b, _ in steps}
        targets = {(node, a) for node, a, _, _ in steps}
        known = {(a, a): diagonal(module._cartan(weight)) for a, weight in enumerate(weights)}
        for pair in _by_distance(len(weights)):
            row, column = pair[::-direction]
            usable = [
                (node, to, source, entry, on_right)
                for node, to, source, entry in steps
                if (
                    on_right := to == column
                    and (node, row) not in targets
                    and (row, source) in known
                )
                or (source == row and (node, column) not in sources and (to, column) in known)
            ]
            if not usable:
                # No sum of simple roots has this block's weight, so it is zero.
                continue
            node, to, source, entry, on_right = usable[0]
            a, b = (row, source) if on_right else (to, column)
            root, x = direction * roots[node] / 2, getattr(module._generators, name)[node]
            odd = roots[node].parity()
            difference = combine(
                size,
                [
                    (
                        (-1) ** (odd * parities[a]) * power(-root.scalar(weights[a])),
                        product(x, known[a, b]),
                    ),
                    (
                        -((-1) ** (odd * parities[b])) * power(root.scalar(weights[b])),
                        product(known[a, b], x),
                    ),
                ],
            )
            if on_right:
                block = product(difference, diagonal(k / entry for k in module._cartan(root)))
            else:
                block = product(diagonal(-k / entry for k in module._cartan(-root)), difference)
            known[row, column] = result[row, column] = block
    return result
