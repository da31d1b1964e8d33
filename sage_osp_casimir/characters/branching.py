"""The restriction of simple osp(m|n) modules to so(m) x sp(n), in doubled coordinates."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from math import comb

from ..aliases import Number
from ..roots.borel import Borel, distinguished_sequence
from ..roots.coordinates import Coordinates, read_number
from .even_part import Doubled, Factor, check_terms, straighten, subtract
from .weight_diagrams import euler_coefficients

# (epsilon part, delta part) -> multiplicity
Terms = dict[tuple[Doubled, Doubled], int]


def nonzero(terms: Terms) -> Terms:
    """The terms that have not cancelled."""
    return {key: count for key, count in terms.items() if count}


def even_factors(m: int, n: int) -> tuple[Factor, Factor]:
    """so(m) and sp(n)."""
    return Factor("B" if m % 2 else "D", m // 2), Factor("C", n // 2)


def double(weight: Coordinates) -> Doubled:
    """Twice the coordinates."""
    return tuple(read_number(2 * value) for value in weight)


def even_components(m: int, n: int, weight: Coordinates) -> Terms:
    """The highest weights of the so(m) x sp(n) components of a finite-dimensional simple module."""
    orthogonal, symplectic = even_factors(m, n)
    total: Terms = defaultdict(int)
    for (tail_l, tail_k), heads in _euler_terms(m, n, weight).items():
        tails = orthogonal._replace(rank=tail_l).rho(), Factor("C", tail_k).rho()
        terms = {(a + tails[0], b + tails[1]): count for (a, b), count in heads.items()}
        for key, count in _expand(terms, orthogonal, n // 2, tail_l, tail_k).items():
            total[key] += count
    rho = orthogonal.rho(), symplectic.rho()
    return {
        (subtract(epsilon, rho[0]), subtract(delta, rho[1])): count
        for (epsilon, delta), count in total.items()
        if count
    }


@lru_cache(maxsize=64)
def _mixed_borel(m: int, n: int) -> tuple[Borel, Doubled]:
    """The Borel with the most grey nodes, where the tail is a subalgebra, and its rho."""
    l, k = m // 2, n // 2
    pairs = min(l, k)
    mixed = Borel(m, n, "e" * (l - pairs) + "d" * (k - pairs) + ("ed" if m % 2 else "de") * pairs)
    rho = [0] * (l + k)
    for root in mixed.positive_roots():
        for i, value in root.items():
            rho[i] += -value if mixed.parity(root) else value
    return mixed, tuple(rho)


def _mixed_shifted_weight(m: int, n: int, weight: Coordinates) -> tuple[list[Number], list[Number]]:
    """The epsilon and delta parts of Lambda + rho for the mixed Borel."""
    mixed, rho = _mixed_borel(m, n)
    highest = double(Borel(m, n, distinguished_sequence(m, n)).convert(weight, mixed))
    values = [a + b for a, b in zip(highest, rho)]
    return values[: mixed.l], values[mixed.l :]


def _euler_terms(m: int, n: int, weight: Coordinates) -> dict[tuple[int, int], Terms]:
    """The module's Euler characteristics: by the ranks of the tail, Lambda + rho off it."""
    epsilon, delta = _mixed_shifted_weight(m, n, weight)
    if not set(map(abs, epsilon)) & set(delta):
        return {(0, 0): {(tuple(epsilon), tuple(delta)): 1}}
    odd = m % 2
    tail_l = epsilon.count(-odd)
    tail = tail_l if odd else delta.count(0)
    mirrored = not odd and epsilon[-1] < 0
    upper = {abs(value) for value in epsilon[: len(epsilon) - tail_l]}
    lower = set(delta[: len(delta) - tail])
    core = sorted(upper ^ lower)

    def place(position: int) -> int:
        return (position + odd) // 2 - sum(other < position for other in core)

    def position(place: int) -> int:
        result = 2 * place - odd
        for other in core:
            result += 2 * (other <= result)
        return result

    crosses = tuple(sorted(map(place, upper & lower)))
    total = tail + len(crosses)
    terms: dict[tuple[int, int], Terms] = defaultdict(dict)
    for diagram, count in euler_coefficients(crosses, total, bool(odd) or tail_l > tail).items():
        positions = set(map(position, diagram))
        a, b = (sorted(part | positions, reverse=True) for part in (upper - lower, lower - upper))
        ranks = len(epsilon) - len(a), len(delta) - len(b)
        if mirrored and not ranks[0]:
            a[-1] = -a[-1]
        terms[ranks][tuple(a), tuple(b)] = count
    return terms


def _expand(terms: Terms, orthogonal: Factor, k: int, tail_l: int, tail_k: int) -> Terms:
    """
    Multiply by e^(a/2) + e^(-a/2) for each positive odd root a off the tail, and antisymmetrise.

    The coordinates are dealt with one at a time. What is left of the product is then symmetric in
    those already done, so they can be straightened at once, which keeps the sum short.
    """
    shape, head_k = orthogonal.shape, k - tail_k
    for i in reversed(range(orthogonal.rank - tail_l if tail_k else 0)):
        product: Terms = defaultdict(int)
        for (epsilon, delta), count in terms.items():
            for moved, other, factor in _step(shape, epsilon, i, "C", delta[head_k:], False):
                product[moved, delta[:head_k] + other] += count * factor
            check_terms(len(product))
        terms = nonzero(product)
    for j in reversed(range(head_k)):
        product = defaultdict(int)
        for (epsilon, delta), count in terms.items():
            for moved, other, factor in _step("C", delta, j, shape, epsilon, shape == "B"):
                product[other, moved] += count * factor
            check_terms(len(product))
        terms = nonzero(product)
    return terms


def _step(
    shape: str, vector: Doubled, i: int, other_shape: str, other: Doubled, with_axis_root: bool
) -> Iterator[tuple[Doubled, Doubled, int]]:
    """Apply the odd roots between coordinate ``i`` of ``vector`` and all those of ``other``."""
    for shift, images in _odd_root_product(other_shape, other, with_axis_root).items():
        rest, sign = straighten(shape, (vector[i] + shift, *vector[i + 1 :]))
        if sign:
            moved = vector[:i] + rest
            for image, count in images.items():
                yield moved, image, sign * count


@lru_cache(maxsize=4096)
def _odd_root_product(shape: str, vector: Doubled, with_axis_root: bool) -> dict[int, Counter]:
    """x^vector prod_j (x_j + 1/x_j + y + 1/y), straightened, by the doubled power of y."""
    # The second entry of a key counts the factors y^(1/2) + y^(-1/2).
    states = {(vector, int(with_axis_root)): 1}
    for j in reversed(range(len(vector))):
        product: dict[tuple[Doubled, int], int] = defaultdict(int)
        for (state, halves), count in states.items():
            # x + 1/x + y + 1/y = x - 2 + 1/x + (y^(1/2) + y^(-1/2))^2
            for move, extra, factor in ((2, 0, 1), (-2, 0, 1), (0, 0, -2), (0, 2, 1)):
                rest, sign = straighten(shape, (state[j] + move, *state[j + 1 :]))
                if sign:
                    product[state[:j] + rest, halves + extra] += sign * factor * count
        states = product
        check_terms(len(states))
    result: dict[int, Counter] = defaultdict(Counter)
    for (state, halves), count in states.items():
        for up in range(halves + 1):
            result[2 * up - halves][state] += comb(halves, up) * count
    return {
        shift: Counter({s: c for s, c in images.items() if c}) for shift, images in result.items()
    }
