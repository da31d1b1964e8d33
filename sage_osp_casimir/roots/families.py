"""
One ``Superalgebra`` for each family, and ``describe``, which chooses it from a name.

- ``Orthosymplectic``: osp(m|n), and the types B and D, which are osp(m|0)
- ``Symplectic``: type C
- ``GeneralLinear``: gl(m|n), and type A, which has the weights of gl(m|0)
- ``ExceptionalLie``: G2, F4, E6, E7 and E8
- ``ExceptionalSuper``: F(4), G(3) and D(2,1;a)

The functions at the end lead from a name to Sage's objects: the Cartan type, and the keys of a
dictionary of weights. A saved dictionary holds the name, and so does not depend on these classes.

REFERENCES:

- [DGL2005]_, Table 1 and Section 2.1, for the vector module and the Lax operator of osp(m|n)
- [Kac1977]_ for the finite-dimensional simple modules
- [CW2012]_ for the hook partitions and the central characters of gl(m|n)
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property, lru_cache, partial
from itertools import accumulate, combinations
from math import comb

from sage.combinat.root_system.cartan_type import CartanType
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ

from ..rings.form import in_sage_ring
from ..rings.reading_symbols import read_linear
from ..support.dictionaries import Value, WeightDict
from ..support.size_limits import Counted
from ..support.type_aliases import AlgebraInput, Number, Reduction, SageType, Weight, WeightInput
from .cartan_type import MAX_DIMENSION, OspCartanType
from .coordinates import HALF, Coordinates, Reader, Root, read_hook_partition, read_number, shifted
from .exceptional_borel import ExceptionalBorel
from .exceptional_type import ExceptionalCartanType
from .general_weights import read_weight_or_zero
from .names import AlgebraName, read_algebra, refuse_bare_sizes
from .osp_borel import OspBorel, decreasing_tuples, distinguished_sequence, odd_rho
from .root_data import ListedRoots, as_root
from .superalgebra import SimpleSigma, Step, Superalgebra, VectorModule, as_vector
from .type_a import has_type_a, is_from_lattice, weights_meant

# The node of the fundamental weight of the smallest module.
_SMALLEST = {"G2": 1, "F4": 4, "E6": 1, "E7": 7, "E8": 8}


class Classical(Superalgebra):
    """Epsilons have norm 1 and are even; deltas have norm -1 and are odd."""

    def __init__(self, name: AlgebraName, l: int, k: int) -> None:
        self.name, self.l, self.k = name, l, k
        if not 0 < l + k <= MAX_DIMENSION:
            raise ValueError(f"{name} is not supported: its size must be 1 to {MAX_DIMENSION}")
        self.form = (1,) * l + (-1,) * k


def _raising_steps(algebra: Superalgebra, borel: OspBorel) -> list[list[Step]]:
    """
    The raising generators on the vector module, as in Table 1 of [DGL2005]_.

    Each joins two weights that differ by its root, and also their negatives.

    EXAMPLES:

    For osp(3|2), `e_1 = E_{01} - E_{34}` and `e_2 = E_{12} - E_{23}`::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: g = describe(read_algebra("osp(3|2)"))
        sage: [[tuple(step) for step in steps] for steps in g.vector.steps]
        [[(0, 1, 1), (3, 4, -1)], [(1, 2, 1), (2, 3, -1)]]
    """
    last, rank, table = sum(borel.sizes) - 1, len(borel.nodes), []
    for position, is_odd in enumerate(algebra.node_parities):
        is_fork = borel.shape == "D" and position == rank - 1
        upper, lower = position - is_fork, position + 1
        # The mirror entry: (-1)^k on the odd node, 1 on those of negative norm, -1 on the others.
        entry = (-1) ** algebra.k if is_odd else -algebra.relation_sign(position)
        steps = [Step(upper, lower, 1), Step(last - lower, last - upper, entry)]
        table.append(steps[:1] if upper + lower == last else steps)
    return table


class Orthosymplectic(OspBorel, Superalgebra):
    """osp(m|n) with Kac's distinguished Borel; or type B or D, with the weights of Sage's type."""

    def __init__(self, name: AlgebraName, m: int, n: int) -> None:
        self.cartan_type = OspCartanType(m, n)
        super().__init__(m, n, distinguished_sequence(m, n))
        if name.family != "osp":
            self.cartan_type = CartanType([name.family, name.m])
        self.name, self.kac_node = name, 0 if m == 2 and n else None
        self._set_spin_weights(m, n)
        steps = _raising_steps(self, self)
        sigmas = self._simple_sigmas(steps) if m > 2 else None
        self.vector = VectorModule(self.vector_weights(), steps, 1, sigmas)

    def __reduce__(self) -> Reduction:
        # The state that a Borel saves would not restore the rest.
        return describe, (self.name,)

    def _set_spin_weights(self, m: int, n: int) -> None:
        """
        The spin weight of so(m), raised until its simple module is finite-dimensional.

        For m = 2 it is so already, and is raised by the odd half-sum as for any other even m.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: describe(read_algebra("osp(3|2)")).spin_weight
            (1/2, 1)
            sage: describe(read_algebra("osp(4|2)")).pfaffian_weights
            ((1/2, 1/2, 2), (1/2, -1/2, 2))
        """
        l, k = self.l, self.k
        if l and m % 2:
            self.spin_weight = (HALF,) * l + (l,) * k
        elif l:
            # The odd half-sum, plus the highest weight of either half-spin module.
            spin = shifted(odd_rho(m, n), dict.fromkeys(range(l), HALF))
            self.spin_weight = tuple(map(read_number, spin))
            self.pfaffian_weights = self.spin_weight, shifted(self.spin_weight, {l - 1: -1})

    def _simple_sigmas(self, steps: list[list[Step]]) -> dict[tuple[int, int], SimpleSigma]:
        r"""
        The entries of the Lax operator at the simple roots, from Section 2.1 of [DGL2005]_.

        EXAMPLES:

        For osp(3|2), `\sigma_{12} = e_2 q^{h_2/2}` and `\sigma_{23} = -q^{1/2} \sigma_{12}`::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("osp(3|2)"))
            sage: {key: tuple(sigma) for key, sigma in g.vector.sigmas.items()}
            {(0, 1): (0, 1, 1/2), (1, 2): (1, 1, 0), (2, 3): (1, -1, 1/2), (3, 4): (0, -1, -1/2)}
        """
        last, sigmas = sum(self.sizes) - 1, {}
        for position, (step, mirror) in enumerate(steps):
            if position < self.k - 1:
                # delta_i - delta_(i+1)
                scalars = (1, -HALF), (1, -HALF)
            elif position == self.k - 1:
                # delta_k - epsilon_1
                scalars = (1, HALF), ((-1) ** self.k, -HALF)
            elif 2 * step.lower == last:
                # epsilon_l, for odd m
                scalars = (1, 0), (-1, HALF)
            else:
                # The other nodes of so(m)
                scalars = (1, HALF), (-1, HALF)
            sigmas[step.upper, step.lower] = SimpleSigma(position, *scalars[0])
            sigmas[mirror.upper, mirror.lower] = SimpleSigma(position, *scalars[1])
        return sigmas

    def adjoint_factors(self) -> dict[Coordinates, int]:
        # so(4) is not simple.
        return {(1, 1): 1, (1, -1): 1} if self.sizes == (4, 0) else super().adjoint_factors()

    def display(self, weight: Coordinates) -> Weight | Coordinates:
        return self.sage_weight(weight) if self.name.family == "osp" else weight

    listed = display


class Symplectic(Classical):
    """Type C. It has the roots of osp(0|n), but a positive form and an even vector module."""

    def __init__(self, name: AlgebraName) -> None:
        super().__init__(name, name.m, 0)
        self.cartan_type = CartanType(["C", name.m])
        self._borel = borel = OspBorel(0, 2 * name.m, "d" * name.m)
        self.nodes, self.simple_roots = borel.nodes, borel.simple_roots
        self.rho = self.even_rho = borel.even_rho
        self.vector = VectorModule(borel.vector_weights(), _raising_steps(self, borel), -1)

    def positive_roots(self) -> Iterator[Root]:
        return self._borel.positive_roots()

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        if not _falls_by_integers((*weight, 0)):
            return "the coordinates must be weakly decreasing non-negative integers"
        return None

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        return Counted(decreasing_tuples(self.l, int(bound), 0), comb(int(bound) + self.l, self.l))

    def from_partition(self, partition: Iterable[int]) -> Coordinates:
        return tuple(read_hook_partition(partition, self.name, self.l, 0)[: self.l])

    def central_character(self, weight: Coordinates) -> Hashable:
        r"""
        `\Lambda + \rho` up to permutations and signs.

        EXAMPLES:

        The first simple reflection takes 0 to minus its root, under the dot action::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("C2"))
            sage: g.central_character((0, 0)), g.central_character((-1, 1))
            ((1, 2), (1, 2))
        """
        return tuple(sorted(abs(a + r) for a, r in zip(weight, self.rho)))


class GeneralLinear(Classical):
    """gl(m|n), with the epsilons above the deltas. Sage's type A has the weights of gl(m|0)."""

    def __init__(self, name: AlgebraName, m: int, n: int) -> None:
        super().__init__(name, m, n)
        if m and n:
            self.cartan_type, self.nodes = CartanType(["A", [m - 1, n - 1]]), range(1 - m, n)
            self.kac_node = m - 1
        else:
            self.cartan_type = CartanType(["A", m - 1]) if m > 1 else None
            self.nodes = range(1, m + n)
        self.simple_roots = [{i: 1, i + 1: -1} for i in range(m + n - 1)]
        twice_rho = [m - n - 1 - 2 * i for i in range(m)] + [m + n - 1 - 2 * j for j in range(n)]
        self.rho = tuple(HALF * value for value in twice_rho)
        steps = [[Step(i, i + 1, 1)] for i in range(m + n - 1)]
        self.vector = VectorModule([(i, 1) for i in range(m + n)], steps, 0)
        self._heights = tuple(map(QQ, reversed(range(m + n))))

    @cached_property
    def cartan_basis(self) -> list[Root]:
        """The epsilons and the deltas; but for type A, the simple roots and then the centre."""
        if self.name.family == "A":
            return [*self.simple_roots, dict.fromkeys(range(self.l), 1)]
        return [{i: 1} for i in range(self.l + self.k)]

    @property
    def cartan_dimension(self) -> int:
        return self.l + self.k - (self.name.family == "A")

    def on_cartan_basis(self, weight: Root) -> Coordinates:
        coordinates = shifted(self.zero(), weight)
        if self.name.family != "A":
            return coordinates
        mean = QQ.sum(coordinates) / self.l
        return *accumulate(x - mean for x in coordinates[:-1]), mean

    def even_type(self) -> SageType:
        factors = [["A", size - 1] for size in (self.l, self.k) if size]
        if factors == [["A", 0]]:
            raise ValueError(f"{self.name} is abelian, and Sage has no characters of it")
        return CartanType(factors if len(factors) > 1 else factors[0])

    def from_labels(self, labels: Sequence[Number], read: Reader = read_number) -> Coordinates:
        if self.l and self.k:
            raise ValueError(f"labels do not determine a weight of {self.name}: give coordinates")
        return super().from_labels(labels, read)

    def from_partition(self, partition: Iterable[int]) -> Coordinates:
        """
        The first m rows, and then the columns of what is left.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.from_partition([3, 2, 1, 1])
            (3, 2, 2)
        """
        rows = read_hook_partition(partition, self.name, self.l, self.k)
        columns = (sum(row > column for row in rows[self.l :]) for column in range(self.k))
        return (*rows[: self.l], *columns)

    @cached_property
    def even_rho(self) -> Coordinates:
        return tuple(HALF * (size - 1) - i for size in (self.l, self.k) for i in range(size))

    def positive_roots(self) -> Iterator[Root]:
        return ({i: 1, j: -1} for i, j in combinations(range(self.l + self.k), 2))

    def finiteness_obstruction(self, weight: Coordinates) -> str | None:
        """
        Only the even part sets a condition, since the Kac module is then finite-dimensional.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|1)"))
            sage: g.finiteness_obstruction((4/3, 1/3, 1/7)) is None
            True
            sage: g.finiteness_obstruction((1/2, 0, 0))
            'the epsilon coordinates must decrease weakly, in integer steps'
        """
        for letter, part in (("epsilon", weight[: self.l]), ("delta", weight[self.l :])):
            if not _falls_by_integers(part):
                return f"the {letter} coordinates must decrease weakly, in integer steps"
        return None

    def highest_weights(self, bound: Number, spin: bool) -> Counted[Coordinates]:
        """
        The dominant weights with integer coordinates at most ``bound`` in size.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("A1"))
            sage: list(g.highest_weights(1, False))
            [(-1, -1), (0, -1), (0, 0), (1, -1), (1, 0), (1, 1)]
        """
        l, k, largest = self.l, self.k, int(bound)
        weights = (
            epsilon + delta
            for epsilon in decreasing_tuples(l, largest, -largest)
            for delta in decreasing_tuples(k, largest, -largest)
        )
        return Counted(weights, comb(2 * largest + l, l) * comb(2 * largest + k, k))

    def _pairings(self, weight: Coordinates) -> tuple[Counter[Number], Counter[Number]]:
        """Those of weight + rho with the epsilons, and with the deltas."""
        values = [norm * (a + r) for norm, a, r in zip(self.form, weight, self.rho)]
        return Counter(values[: self.l]), Counter(values[self.l :])

    def central_character(self, weight: Coordinates) -> Hashable:
        r"""
        The core: the pairings of `\Lambda + \rho` that are left when equal ones cancel in pairs.

        EXAMPLES:

        All atypical weights of gl(1|1) have the same::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(1|1)"))
            sage: g.central_character((3, -3))
            (frozenset(), frozenset())
            sage: g.central_character((1, 0))
            (frozenset({(1/2, 1)}), frozenset({(-1/2, 1)}))
        """
        epsilon, delta = self._pairings(weight)
        return frozenset((epsilon - delta).items()), frozenset((delta - epsilon).items())

    def atypicality(self, weight: Coordinates) -> int:
        """
        The number of pairs that cancel in the :meth:`central_character`.

        EXAMPLES::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: g = describe(read_algebra("gl(2|2)"))
            sage: [g.atypicality(weight) for weight in ((0, 0, 0, 0), (1, 0, 0, 0), (2, 2, 0, 0))]
            [2, 1, 0]
        """
        epsilon, delta = self._pairings(weight)
        return sum((epsilon & delta).values())

    def adjoint_factors(self) -> dict[Coordinates, int]:
        """
        For Sage's type A, sl(n). Otherwise gl(m|n), which has a centre and a supertrace.

        EXAMPLES:

        The dimensions are 9 = 1 + 8 and 16 = 2 + 14::

            sage: from sage_osp_casimir.roots.families import describe
            sage: from sage_osp_casimir.roots.names import read_algebra
            sage: describe(read_algebra("gl(2|1)")).adjoint_factors()
            {(0, 0, 0): 1, (1, 0, -1): 1}
            sage: describe(read_algebra("gl(2|2)")).adjoint_factors()
            {(0, 0, 0, 0): 2, (1, 0, 0, -1): 1}
        """
        trivial = 0 if self.name.family == "A" else 1 + (self.l == self.k)
        factors = {self.zero(): trivial}
        if (self.l, self.k) == (1, 1):
            return {**factors, (1, -1): 1, (-1, 1): 1}
        return {**factors, self.adjoint_weight: 1} if self.simple_roots else factors


def _falls_by_integers(values: Coordinates) -> bool:
    return all(a >= b and a - b in ZZ for a, b in zip(values, values[1:]))


class ExceptionalLie(ListedRoots, Superalgebra):
    """One of Sage's types, in the coordinates and with the form of its ambient space."""

    def __init__(self, name: AlgebraName) -> None:
        self.name, self.cartan_type = name, CartanType([name.family, name.m])
        space = self.cartan_type.root_system().ambient_space()
        self.l, self.k = int(space.dimension()), 0
        self.form = (1,) * self.l
        simple, positive = (
            [as_root(root.to_vector()) for root in roots]
            for roots in (space.simple_roots(), space.positive_roots())
        )
        self._set_roots(simple, positive)
        smallest = space.fundamental_weight(_SMALLEST[str(name)])
        self.default_weight = tuple(map(read_number, smallest.to_vector()))


class ExceptionalSuper(ExceptionalBorel, Superalgebra):
    """F(4), G(3) or D(2,1;a). Invariants are made from the adjoint module by default."""

    def __init__(self, name: AlgebraName) -> None:
        super().__init__(name)
        self.cartan_type = None if self.symbols else ExceptionalCartanType(name)
        self.default_weight = (0,) * self.l + (2,)

    def even_type(self) -> SageType:
        # It is the same for every a.
        return (
            ExceptionalCartanType(self.name._replace(a=QQ.one())).even_part()
            if self.symbols
            else super().even_type()
        )

    def with_labels(self, labels: Sequence[Number]) -> Coordinates:
        """
        With a symbol for a, the delta coordinate is a quotient by 1 + a, which must be exact.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("D(2,1;a)").from_kac_dynkin_labels([2 + 2 * var("a"), 1, 1])
            (1, 1, 3)
        """
        if not self.symbols:
            return super().with_labels(labels)
        grey, x, y = labels
        known, step = self.labels({0: x, 1: y})[0], self.labels({2: 1})[0]
        above, below = in_sage_ring([grey - known, step])[1]
        if above % below:
            raise ValueError(
                f"the weight with these labels has the delta coordinate {above / below}, which is "
                "not linear: give coordinates, or a rational a"
            )
        return x, y, read_linear(above // below)

    def sage_weight(self, weight: Coordinates) -> Weight:
        # Programs print and index these weights as vectors. The type's spaces convert them.
        return as_vector(weight)


@lru_cache(maxsize=64)
def describe(name: AlgebraName) -> Superalgebra:
    """
    The description of a named algebra.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: for name in ("osp(3|2)", "gl(2|1)", "C2", "G2", "G(3)"):
        ....:     g = describe(read_algebra(name))
        ....:     print(type(g).__name__, g.form, g.default_weight)
        Orthosymplectic (1, -1) (0, 1)
        GeneralLinear (1, 1, -1) (1, 0, 0)
        Symplectic (1, 1) (1, 0)
        ExceptionalLie (1, 1, 1) (1, 0, -1)
        ExceptionalSuper (1, 1, 1, -2) (0, 0, 0, 2)
    """
    if name.family == "osp":
        return Orthosymplectic(name, name.m, name.n)
    if name.family == "gl":
        return GeneralLinear(name, name.m, name.n)
    if name.family in ("E", "F", "G"):
        return ExceptionalLie(name)
    if len(name.family) > 1:
        return ExceptionalSuper(name)
    if name.family == "A":
        return GeneralLinear(name, name.m + 1, 0)
    if name.family == "C":
        return Symplectic(name)
    return Orthosymplectic(name, 2 * name.m + (name.family == "B"), 0)


def convert_weight(name: str, weight: WeightInput) -> Weight:
    """A user's weight of a named algebra, or 0, in the form in which we return weights."""
    algebra = describe(read_algebra(name))
    return algebra.sage_weight(read_weight_or_zero(algebra, weight))


def find_weight(name: str, keys: tuple[Coordinates, ...], weight: WeightInput) -> Weight:
    """
    The same for type A, where an element of a lattice names the key that it lifts to.

    EXAMPLES:

    The zero weight of the triplet of sl(2)::

        sage: from sage_osp_casimir.roots.families import find_weight
        sage: zero = RootSystem("A1").weight_lattice().zero()
        sage: find_weight("A1", ((2, 0), (1, 1), (0, 2)), zero)
        (1, 1)
    """
    algebra = describe(read_algebra(name))
    given = read_weight_or_zero(algebra, weight)
    if given in keys and not is_from_lattice(algebra, weight):
        return algebra.sage_weight(given)
    meant = weights_meant(algebra, weight, given, lambda: set(map(sum, keys)), keys.__contains__)
    if len(meant) > 1:
        raise ValueError(f"{weight} can mean each of the keys {meant}: give the coordinates")
    return algebra.sage_weight(meant[0] if meant else given)


def weight_dict(
    algebra: Superalgebra, items: Iterable[tuple[Coordinates, Value]]
) -> dict[Weight, Value]:
    """
    A dictionary that converts its keys to weights of the algebra, and can be saved.

    EXAMPLES::

        sage: from sage_osp_casimir.roots.families import describe, weight_dict
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: table = weight_dict(describe(read_algebra("osp(3|2)")), [((0, 1), 5)])
        sage: table["(0|1)"], list(table)
        (5, [delta[1]])
    """
    name, values = str(algebra.name), dict(items)
    is_lifted = has_type_a(algebra)
    read = partial(find_weight, name, tuple(values)) if is_lifted else partial(convert_weight, name)
    return WeightDict(read, ((algebra.sage_weight(key), x) for key, x in values.items()))


def SuperCartanType(algebra: AlgebraInput, *sizes: int) -> SageType:
    """
    Return the Cartan type of an algebra.

    INPUT:

    - ``algebra`` -- an algebra, as for :class:`~.QuantumCasimir`

    OUTPUT: an :class:`~.OspCartanType`; an :class:`~.ExceptionalCartanType` for F(4), G(3) and
    D(2,1;a); and Sage's own type for gl(m|n) and for an ordinary Lie algebra

    EXAMPLES::

        sage: from sage_osp_casimir import OspCartanType, SuperCartanType
        sage: SuperCartanType("B(1,1)") is OspCartanType(3, 2)
        True
        sage: SuperCartanType("gl(2|1)"), SuperCartanType("G2"), SuperCartanType("G(3)")
        (['A', [1, 0]], ['G', 2], G(3))
        sage: SuperCartanType("D(2,1;2/3)").cartan_matrix()
        [  0   1 2/3]
        [ -1   2   0]
        [ -1   0   2]

    .. SEEALSO:: :class:`~.BasicCartanType`, for the methods that our types share

    TESTS::

        sage: SuperCartanType(3, 2)
        Traceback (most recent call last):
        ...
        TypeError: SuperCartanType takes the algebra as one argument: write
        SuperCartanType('osp(3|2)') or SuperCartanType(OspCartanType(3, 2))
    """
    refuse_bare_sizes("SuperCartanType", algebra, *sizes[:1])
    if sizes:
        raise TypeError("SuperCartanType takes one name, such as 'gl(2|1)', 'F(4)' or 'B3'")
    return describe(read_algebra(algebra)).require_cartan_type()
