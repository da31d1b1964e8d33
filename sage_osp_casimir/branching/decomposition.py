"""Passing between simple modules, their even components and their weights, for one algebra."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache, lru_cache

from sage.rings.rational_field import QQ

from ..root_data import highest_weights
from ..root_data.coordinates import Coordinates
from ..support.progress import Progress, tracked
from ..support.type_aliases import Number
from . import products
from .factors import Doubled, Factor, check_terms, straighten, subtract
from .osp_rule import Terms, double, even_components, even_factors, nonzero

# Up to this many weights, plain loops are quicker than arrays.
_FEW_WEIGHTS = 200


@lru_cache(maxsize=1024)
def _half(x: Number) -> Number:
    return QQ(x) / 2


def halve(epsilon: Doubled, delta: Doubled) -> Coordinates:
    """The ordinary coordinates of a weight."""
    return tuple([x // 2 if type(x) is int and not x % 2 else _half(x) for x in epsilon + delta])


def is_odd(delta: Doubled) -> int:
    """The parity of a weight."""
    return sum(delta) // 2 % 2


class Decomposer:
    """Characters of osp(m|n), as multiplicities of so(m) x sp(n) components or of weights."""

    def __init__(self, m: int, n: int) -> None:
        self._m, self._n = m, n
        self._orthogonal, self._symplectic = even_factors(m, n)
        self.trivial: Terms = {((0,) * (m // 2), (0,) * (n // 2)): 1}
        self._known: dict[Coordinates, Terms] = {}

    def components(self, simples: Iterable[tuple[Coordinates, int]]) -> Terms:
        """The even components of a sum of simple modules."""
        simples = list(simples)
        if not self._m or not self._n:
            return {self._key(weight): int(count) for weight, count in simples if count}
        if len(simples) != 1:
            return even_components(self._m, self._n, simples)
        ((weight, multiplicity),) = simples
        if weight not in self._known:
            self._known[weight] = even_components(self._m, self._n, [(weight, 1)])
        return {key: int(multiplicity) * count for key, count in self._known[weight].items()}

    def _key(self, weight: Coordinates) -> tuple[Doubled, Doubled]:
        doubled = double(weight)
        return doubled[: self._m // 2], doubled[self._m // 2 :]

    def _is_balanced(self, weight: Coordinates) -> bool:
        """
        Whether the module is typical, in an algebra with an isotropic root.

        The supertraces of 1 and of q^(2 rho) are then zero.
        """
        m, n = self._m, self._n
        return m > 1 and n > 0 and not highest_weights.atypicality(m, n, weight)

    def rho_supertrace(self, simples: Iterable[tuple[Coordinates, int]]) -> dict[Number, int]:
        """The supertrace of q^(2 rho) on a sum of simple modules, as exponent -> coefficient."""
        rho, l = double(highest_weights.graded_rho(self._m, self._n)), self._m // 2

        @cache
        def levels(factor: Factor, highest: Doubled, direction: Doubled) -> Counter[Number]:
            counts: Counter[Number] = Counter()
            for weight, multiplicity in factor.weights(highest).items():
                counts[sum(a * b for a, b in zip(weight, direction))] += multiplicity
            return counts

        total: Counter[Number] = Counter()
        components = self.components((w, c) for w, c in simples if not self._is_balanced(w))
        for (epsilon, delta), count in components.items():
            # A component has the parity of its highest weight. The deltas have norm -1.
            signed = -count if is_odd(delta) else count
            for left, a in levels(self._orthogonal, epsilon, rho[:l]).items():
                for right, b in levels(self._symplectic, delta, rho[l:]).items():
                    total[left - right] += signed * a * b
        return {QQ(level) / 2: count for level, count in total.items()}

    def dimensions(self, weight: Coordinates) -> tuple[int, int]:
        """The dimensions of the even and the odd part of a simple module."""
        if self._is_balanced(weight):
            half = highest_weights.typical_dimension(self._m, self._n, weight) // 2
            return half, half
        totals = [0, 0]
        for (epsilon, delta), count in self.components([(weight, 1)]).items():
            size = self._orthogonal.dimension(epsilon) * self._symplectic.dimension(delta)
            totals[is_odd(delta)] += count * size
        return totals[0], totals[1]

    def weights(self, components: Terms) -> Terms:
        """The weights of a sum of even components."""
        # Summing over the delta parts first spares most of the products.
        by_epsilon: dict[Doubled, dict[Doubled, int]] = defaultdict(lambda: defaultdict(int))
        for (epsilon, delta), count in components.items():
            for weight, multiplicity in self._symplectic.weights(delta).items():
                by_epsilon[epsilon][weight] += count * multiplicity
        total: Terms = defaultdict(int)
        for epsilon, deltas in by_epsilon.items():
            epsilons = self._orthogonal.weights(epsilon)
            check_terms(len(epsilons) * len(deltas))
            for left, a in epsilons.items():
                for right, b in deltas.items():
                    total[left, right] += a * b
            check_terms(len(total))
        return nonzero(total)

    def dominant_weights(self, components: Terms) -> Terms:
        """The dominant weights of a sum of even components."""
        total: Terms = defaultdict(int)
        for (epsilon, delta), count in components.items():
            deltas = self._symplectic.dominant_weights(delta).items()
            for left, a in self._orthogonal.dominant_weights(epsilon).items():
                for right, b in deltas:
                    total[left, right] += count * a * b
            check_terms(len(total))
        return nonzero(total)

    def size(self, components: Terms) -> int:
        """The dimension of a sum of even components, with negative ones counted positively."""
        left, right = cache(self._orthogonal.dimension), cache(self._symplectic.dimension)
        return sum(abs(count) * left(a) * right(b) for (a, b), count in components.items())

    def product(self, components: Terms, factor: Terms, times: int = 1) -> Terms:
        """The components of the product with a power of a character, given by its components."""
        factors, dominant = (self._orthogonal, self._symplectic), self.dominant_weights(factor)
        count = sum(factors[0].orbit_size(a) * factors[1].orbit_size(b) for a, b in dominant)
        weights = cache(lambda: self.weights(factor))
        for _ in tracked("factors", range(times)):
            if components and count > _FEW_WEIGHTS and products.fits(factors, components, dominant):
                components = products.multiply(factors, components, dominant)
            else:
                components = self.multiply(components, weights())
        return components

    def multiply(self, components: Terms, weights: Terms) -> Terms:
        """
        The even components of a product, by the Brauer-Klimyk rule.

        A component of highest weight lambda, times a weight mu, gives sgn(w) times the component of
        highest weight w(lambda + mu + rho) - rho, where w makes lambda + mu + rho dominant. On a
        wall it gives 0.
        """
        factors = self._orthogonal, self._symplectic
        parts = [{key[side] for key in weights} for side in (0, 1)]
        total: Terms = defaultdict(int)
        for highest, count in tracked("components", components.items()):
            left, right = (
                {part: _shifted_sum(factor, top, part) for part in options}
                for factor, top, options in zip(factors, highest, parts)
            )
            for (epsilon, delta), multiplicity in weights.items():
                (a, sign), (b, other_sign) = left[epsilon], right[delta]
                if sign and other_sign:
                    total[a, b] += sign * other_sign * count * multiplicity
            check_terms(len(total))
        return nonzero(total)

    def components_of_weights(self, weights: Terms) -> Terms:
        """The even components of a character given by its weights."""
        return self.multiply(self.trivial, weights)

    def simples(self, components: Terms) -> dict[Coordinates, int]:
        """
        The composition factors, peeled off from the top.

        Call the sum of the delta coordinates, or for m = 2 the epsilon coordinate, the level. In a
        simple module, the component of the highest weight has a greater level than all others. So
        every component of the greatest level is the top of a factor. All those factors are
        subtracted, and so on.
        """
        if not self._m or not self._n:
            return {halve(*key): components[key] for key in sorted(components, reverse=True)}
        side, result = int(self._m != 2), {}
        levels: dict[Number, Terms] = defaultdict(lambda: defaultdict(int))
        for key, count in components.items():
            levels[sum(key[side])][key] = count
        # For m = 2 the levels have no floor. But the lowest components of different simple modules
        # differ, and so cannot cancel: no factor of a character lies below its lowest level.
        floor = min(levels, default=0) if self._m == 2 else 0
        with Progress("levels", len(levels)) as progress:
            while levels:
                level = max(levels)
                found = {halve(*key): count for key, count in nonzero(levels.pop(level)).items()}
                if (found and level < floor) or any(
                    highest_weights.finiteness_obstruction(self._m, self._n, w) for w in found
                ):
                    raise ArithmeticError("a top is not a highest weight: please report this")
                result.update(found)
                for key, count in self.components(found.items()).items():
                    if sum(key[side]) != level:
                        levels[sum(key[side])][key] -= count
                progress.advance()
        # In the order of the Borel.
        l = self._m // 2 * side
        return dict(
            sorted(result.items(), key=lambda item: item[0][l:] + item[0][:l], reverse=True)
        )


@lru_cache(maxsize=16)
def decomposer_of(m: int, n: int) -> Decomposer:
    """The decomposer of osp(m|n), which remembers the simple modules that it has met."""
    return Decomposer(m, n)


def _shifted_sum(factor: Factor, highest: Doubled, weight: Doubled) -> tuple[Doubled, int]:
    rho = factor.rho()
    moved, sign = straighten(factor.shape, tuple(map(sum, zip(highest, weight, rho))))
    return subtract(moved, rho), sign
