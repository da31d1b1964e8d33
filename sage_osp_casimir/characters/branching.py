"""The restriction of simple osp(m|n) modules to so(m) x sp(n), in doubled coordinates."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from math import comb
from typing import NamedTuple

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


class _Ruler(NamedTuple):
    """Numbers from 1 the positive values of a doubled coordinate that the core leaves free."""

    core: list[int]  # ascending
    offset: int  # 1 if the values are 1, 3, 5, ..., as for odd m, and 0 if they are 2, 4, 6, ...

    def place(self, value: int) -> int:
        """The number of a value that is not in the core."""
        return (value + self.offset) // 2 - sum(other < value for other in self.core)

    def value(self, place: int) -> int:
        """The inverse of :meth:`place`."""
        value = 2 * place - self.offset
        for other in self.core:
            value += 2 * (other <= value)
        return value


def _tail_ranks(m: int, epsilon: list[Number], delta: list[Number]) -> tuple[int, int]:
    """How many of the last epsilon and delta coordinates of Lambda + rho form the tail."""
    if m % 2:
        # Each a = -1/2 goes with one b = 1/2.
        return epsilon.count(-1), epsilon.count(-1)
    return epsilon.count(0), delta.count(0)


def _euler_terms(m: int, n: int, weight: Coordinates) -> dict[tuple[int, int], Terms]:
    """
    The Euler characteristics in a simple module, as ``docs/characters.rst`` defines them.

    They are grouped by the ranks of their tail, and given by Lambda + rho off the tail.
    """
    epsilon, delta = _mixed_shifted_weight(m, n, weight)
    if not set(map(abs, epsilon)) & set(delta):
        # A typical module is its own Euler characteristic.
        return {(0, 0): {(tuple(epsilon), tuple(delta)): 1}}

    # From the weight to its diagram.
    tail_epsilons, tail_crosses = _tail_ranks(m, epsilon, delta)
    a_values = {abs(value) for value in epsilon[: len(epsilon) - tail_epsilons]}
    b_values = set(delta[: len(delta) - tail_crosses])
    a_core, b_core = a_values - b_values, b_values - a_values
    ruler = _Ruler(sorted(a_core | b_core), m % 2)
    crosses = tuple(sorted(map(ruler.place, a_values & b_values)))
    tail_has_core = m % 2 == 1 or tail_epsilons > tail_crosses
    diagrams = euler_coefficients(crosses, tail_crosses + len(crosses), tail_has_core)

    # From each lower diagram back to a weight. The crosses that are missing lie on its tail.
    terms: dict[tuple[int, int], Terms] = defaultdict(dict)
    for diagram, count in diagrams.items():
        crossed = set(map(ruler.value, diagram))
        a, b = sorted(a_core | crossed, reverse=True), sorted(b_core | crossed, reverse=True)
        if m % 2 == 0 and epsilon[-1] < 0 and len(a) == len(epsilon):
            # The diagram forgets the sign of the last epsilon, which matters if that is not 0.
            a[-1] = -a[-1]
        terms[len(epsilon) - len(a), len(delta) - len(b)][tuple(a), tuple(b)] = count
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
