"""
What every kind of module provides: the generators as matrices, on a basis of weight vectors.

An ``Action`` holds those matrices, and is all that most algorithms need. A ``Representation`` is
one of the kinds of module. It records how the module is made, knows its dimension at once, and
builds its action when that is first asked for. The Sage parent ``OspModule`` wraps one.

The algorithms never ask of which class a representation is. Each has a general form, which uses
only the matrices, in any basis of weight vectors. A kind that knows more says so, by the attributes
and methods of :class:`Representation` that it overrides.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator
from functools import cached_property, wraps
from itertools import product
from typing import NamedTuple, TypeVar, cast

from ...rings import memory
from ...rings.echelon import Subspace
from ...rings.fast_fraction import Scalar
from ...rings.form import NO_SYMBOLS, Symbols, constant_of
from ...rings.parameter import Parameter
from ...rings.scalar_ring import ScalarRing, common_ring, scalar_ring_for
from ...rings.sparse import Diagonal, Operator, Vector
from ...roots.coordinates import Coordinates, Root, shifted, sparse
from ...roots.superalgebra import Superalgebra
from ...support.progress import as_request, tracked
from ...support.type_aliases import Number
from .construction import Generators

# A weight and a parity.
Grade = tuple[Coordinates, int]
# The functions that give R on first # part, and the contravariant form on a part.
RMatrixOf = Callable[["Action", "Representation"], Operator]
FormOf = Callable[["Representation"], Operator]
Function = TypeVar("Function", bound=Callable[..., object])


class Action:
    """
    The matrices of the e_i and the f_i on one basis, over one ring.

    Each basis vector has a weight and a parity, from which the action of every K follows. A node is
    given by its position in the list of simple roots, counted from 0.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("osp(1|2)").vector_representation()
        sage: action = V.representation.action
        sage: action.weights, action.parities
        ([(1,), (0,), (-1,)], [1, 0, 1])
        sage: action.spaces
        {((-1,), 1): [2], ((0,), 0): [1], ((1,), 1): [0]}
    """

    def __init__(
        self, algebra: Superalgebra, scalar_ring: ScalarRing, generators: Generators
    ) -> None:
        self.algebra, self.scalar_ring, self.generators = algebra, scalar_ring, generators
        self.weights, self.parities = generators.weights, generators.parities
        self.dimension = len(self.weights)
        # What has been computed from the matrices at some cost, such as singular vectors.
        self.results: dict[Hashable, object] = {}

    def e(self, position: int) -> Operator:
        """A raising generator."""
        return self.generators.e[position]

    def f(self, position: int) -> Operator:
        """A lowering generator."""
        return self.generators.f[position]

    def power(self, exponent: Number) -> Scalar:
        """A power of q."""
        return self.scalar_ring.power(exponent)

    def eigenvalues(self, weight: Root, times: Number = 1) -> list[Scalar]:
        """
        The value q^(times (weight, mu)) of q^(times h_weight) on each basis vector, of weight mu.

        EXAMPLES:

        The form is negative on the deltas, so K is 1/q on the vector of weight delta::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("osp(1|2)", q=4).vector_representation()
            sage: action = V.representation.action
            sage: action.eigenvalues(action.algebra.simple_roots[0])
            [1/4, 1, 4]
        """
        exponents = [times * self.algebra.pair(weight, w) for w in self.weights]
        self.scalar_ring.check_powers(set(exponents))
        return list(map(self.power, exponents))

    def cartan(self, weight: Root, times: Number = 1) -> Operator:
        """q^(times h_weight), where h_weight multiplies a vector of weight mu by (weight, mu)."""
        return Diagonal(self.eigenvalues(weight, times))

    def h(self, weight: Root) -> Operator:
        """h_weight, at q = 1."""
        values = (self.scalar_ring.number(self.algebra.pair(weight, w)) for w in self.weights)
        return Operator.from_entries((j, j, x) for j, x in enumerate(values) if x)

    def zero(self) -> Operator:
        """The zero operator."""
        return Operator()

    def over(self, scalar_ring: ScalarRing) -> Action:
        """The same action over a larger ring."""
        if scalar_ring is self.scalar_ring:
            return self
        generators = self.generators
        if scalar_ring.working_ring is not self.scalar_ring.working_ring:
            generators = generators.map(scalar_ring.embedding(self.scalar_ring))
        return Action(self.algebra, scalar_ring, generators)

    def identity(self) -> Operator:
        """The identity operator."""
        return Diagonal([self.power(0)] * self.dimension)

    @cached_property
    def multiplicities(self) -> dict[Coordinates, int]:
        """The dimension of each weight space."""
        return dict(Counter(self.weights))

    def grade(self, index: int) -> Grade:
        """The weight and the parity of a basis vector."""
        return self.weights[index], self.parities[index]

    @cached_property
    def spaces(self) -> dict[Grade, list[int]]:
        """The basis vectors of each weight and parity."""
        spaces = defaultdict(list)
        for index in range(self.dimension):
            spaces[self.grade(index)].append(index)
        return dict(spaces)

    def graded_dimensions(self) -> Counter[Grade]:
        """How many there are of each weight and parity."""
        return Counter({grade: len(indices) for grade, indices in self.spaces.items()})

    def neighbour(self, grade: Grade, position: int, direction: int) -> Grade:
        """
        The grade to which an e, for the direction 1, or an f, for -1, takes the given one.

        EXAMPLES:

        The f of gl(1|1) is odd, and subtracts epsilon - delta::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
            sage: V.representation.action.neighbour(((1, 0), 0), 0, -1)
            ((0, 1), 1)
        """
        algebra, (weight, parity) = self.algebra, grade
        root, is_odd = algebra.simple_roots[position], algebra.node_parities[position]
        return shifted(weight, root, direction), (parity + is_odd) % 2

    def depth_order(self, grade: Grade) -> tuple[Number, Grade]:
        """A key that sorts each grade after all those of greater height."""
        return -self.algebra.height(grade[0]), grade

    @cached_property
    def descending_grades(self) -> list[Grade]:
        """The grades of the basis vectors, in that order."""
        return sorted(self.spaces, key=self.depth_order)

    def tracked_grades(self, direction: int = -1) -> Iterator[Grade]:
        """The grades downwards, or upwards for the direction 1, with a report of progress."""
        return tracked("weight spaces", self.descending_grades[::-direction])

    def tracked_basis(self, label: str) -> Iterator[int]:
        """The basis vectors in order, with a report of progress."""
        return tracked(label, range(self.dimension))

    def homogeneous_parts(self, vector: Vector) -> dict[Grade, Vector]:
        """The parts of a vector that have one weight and parity."""
        parts: dict[Grade, Vector] = defaultdict(dict)
        for index, value in vector.items():
            parts[self.grade(index)][index] = value
        return parts

    def maximal_weights(self) -> list[Coordinates]:
        """
        The weights mu for which no mu + alpha_i is a weight.

        Every weight is one of these less a sum of simple roots. So pairing with these alone is
        enough to find which root of q an operator needs.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("A1").vector_representation()
            sage: V.direct_sum(V.tensor(V)).representation.action.maximal_weights()
            [(1, 0), (2, 0)]
        """
        below = {
            shifted(w, root, -1) for w in self.multiplicities for root in self.algebra.simple_roots
        }
        return [weight for weight in self.multiplicities if weight not in below]

    def ring_of_r_matrix(self, other: Action) -> ScalarRing:
        """
        A ring that holds the entries of both, and the q^(mu, nu) for their weights mu and nu.

        EXAMPLES:

        The spin module of so(3) has (mu, mu) = 1/4, and so R on its square needs a fourth root of
        q::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: U = QuantumSupergroup("B1")
            sage: action = U.simple_module([1/2]).representation.action
            sage: action.ring_of_r_matrix(action).index
            4
        """
        pairs = product(self.maximal_weights(), other.maximal_weights())
        pairings = [self.algebra.pair(sparse(mu), nu) for mu, nu in pairs]
        return common_ring(self.scalar_ring, other.scalar_ring).holding(pairings)

    @cached_property
    def extent(self) -> memory.Extent:
        """What the size of the entries depends on."""
        return extent_of(self.algebra, self.multiplicities, self.scalar_ring.index)


def extent_of(algebra: Superalgebra, weights: dict[Coordinates, int], index: int) -> memory.Extent:
    """What the size of the entries of a module with these weights depends on."""
    largest = max((max(max(weight), -min(weight)) for weight in weights), default=0)
    exponent = int(abs(constant_of(largest)) * max(abs(constant_of(x)) for x in algebra.form)) + 1
    return memory.Extent(exponent, max(weights.values(), default=1), index)


class SubquotientData(NamedTuple):
    """A submodule N of a module M, with the linear maps between M and either N or M / N."""

    ambient: Representation
    subspace: Subspace
    lift: Operator
    retract: Operator


class Representation:
    """
    One way to make a module. A subclass must supply ``dimension`` and ``_build``.

    Everything else is optional, and the defaults claim nothing: they are right for any module.

    ``unit`` is a common denominator of the (alpha_i, mu), for the simple roots alpha_i and the
    weights mu of the module. The coproduct uses K_i^(1/2), so the ring of the entries holds
    q^(1/(2 unit)). It also holds the powers of q for the ``symbols`` in the weights and the form.

    EXAMPLES:

    A new kind, on which the generators of gl(1|1) act as zero, and its R-matrix with the vector
    module. That is q^(mu, nu), as nothing can raise the new module::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)", q=4).vector_representation()
        sage: from sage_osp_casimir.modules.actions.construction import Generators
        sage: from sage_osp_casimir.modules.actions.representation import Representation
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import r_matrix
        sage: from sage_osp_casimir.rings.sparse import Operator
        sage: class Berezinian(Representation):
        ....:     dimension = 1
        ....:     def _build(self):
        ....:         return Generators([(1, -1)], [1], [Operator()], [Operator()])
        sage: known = V.representation
        sage: r_matrix(known.action, Berezinian(known.algebra, known.parameter, 1)).columns
        {0: {0: 4}, 1: {1: 4}}
    """

    # The number of basis vectors, which is known without building them.
    dimension: int
    # Whether the basis starts with a highest weight vector, and each later basis vector is a
    # multiple of some f_i v, for an earlier v, as ``origins`` in ``construction.py`` needs.
    has_highest_weight_basis = False
    # Whether the module is simple by construction, and has such a basis.
    is_built_simple = False
    # Whether it is the vector module in the basis of its table, as the Lax operator needs.
    is_vector_module = False
    # The two factors, if it is made as a tensor product.
    factors: tuple[Representation, ...] = ()
    # Where it lies, if it is made as a submodule or as a quotient.
    as_submodule: SubquotientData | None = None
    as_quotient: SubquotientData | None = None

    def __init__(
        self, algebra: Superalgebra, parameter: Parameter, unit: int, symbols: Symbols = NO_SYMBOLS
    ) -> None:
        self.algebra, self.parameter, self.unit = algebra, parameter, unit
        self.symbols = symbols | algebra.symbols
        self.scalar_ring = scalar_ring_for(parameter, 2 * unit, self.symbols)
        # What has been computed from the action at some cost, such as the Lax operator.
        self.results: dict[Hashable, object] = {}

    def _build(self) -> Generators:
        """The weights, the parities and the matrices, over ``scalar_ring``."""
        raise NotImplementedError

    @cached_property
    @as_request
    def action(self) -> Action:
        """The matrices."""
        return Action(self.algebra, self.scalar_ring, self._build())

    def adopt(self, generators: Generators) -> None:
        """Take the matrices that ``_build`` would give, from one who has had to build them."""
        vars(self).setdefault("action", Action(self.algebra, self.scalar_ring, generators))

    def inherited_r_matrix(self, first: Action, r_matrix: RMatrixOf) -> Operator | None:
        """
        R on first # self, from R on the modules that this one is made of.

        ``r_matrix(X, part)`` gives R on X # part. The result lies over the ring of ``first``. It is
        ``None`` if the kind has no such rule, and R is then found from the matrices.
        """
        return None

    def inherited_form(self, form: FormOf) -> Operator | None:
        """
        The contravariant form, from those of the modules that this one is made of.

        ``form(part)`` gives that of a part, over the ring of this module. The result is ``None`` if
        the kind has no such rule, and the form is then found from the matrices.
        """
        return None

    def tensor_factors(self) -> list[Representation]:
        """
        The factors of a product, however it was bracketed; or else just the module.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: V = QuantumSupergroup("A1").vector_representation()
            sage: T = V.tensor(V.direct_sum(V).tensor(V))
            sage: [X.dimension for X in T.representation.tensor_factors()]
            [2, 4, 2]
        """
        return [inner for factor in self.factors for inner in factor.tensor_factors()] or [self]


class MatricesFromOriginal(Representation):
    """A module with one basis vector for each of another's, and the same roots of q."""

    def __init__(self, original: Representation) -> None:
        self.original = original
        self.dimension = original.dimension
        super().__init__(original.algebra, original.parameter, original.unit, original.symbols)


def cached_in_module(function: Function) -> Function:
    """Cache a function of a module in the ``results`` of that module, to be freed with it."""

    @wraps(function)
    def cached(module: Action | Representation, *arguments: Hashable) -> object:
        key = function, arguments
        if key not in module.results:
            module.results[key] = function(module, *arguments)
        return module.results[key]

    return cast(Function, cached)
