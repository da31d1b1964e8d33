"""The family of Casimir invariants of a quantum superalgebra."""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import partial

from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.misc.misc_c import prod
from sage.misc.table import table
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.polynomial_ring import polygen
from sage.structure.element import Matrix, RingElement
from sage.structure.sage_object import SageObject
from sage.structure.unique_representation import UniqueRepresentation

from .. import memory
from ..aliases import AlgebraInput, Number, Reduction, SageType, Weight, WeightInput
from ..characters.any_algebra import factors_of, is_character
from ..characters.simple_weights import simple_dimension
from ..counted import Counted
from ..description import describe
from ..lookup import ScalarDict
from ..modules.lax import lax_on
from ..modules.module import OspModule
from ..modules.quantum_group import OspQuantumGroup
from ..progress import showing
from ..roots.coordinates import Coordinates, read_bound, read_natural
from ..roots.names import read_algebra, refuse_bare_sizes
from ..scalars import read_parameter
from ..scalars.parameter import Parameter
from ..scalars.variable_names import new_variable
from . import generating_function, harish_chandra, vector_eigenvalues
from .exponents import Exponents, Frame, frame_of
from .sweep import sweep
from .table import listed, make_table
from .verification import Verification


class QuantumCasimir(UniqueRepresentation, SageObject):
    r"""
    The Casimir invariants `C_l = \mathrm{str}(q^{2\rho} A^l)`, where `A = (R^T R - 1)/(q - 1/q)`.

    INPUT:

    - ``algebra`` -- an :class:`~.OspCartanType`, a name such as ``"osp(3|2)"``, ``"B(1,1)"``,
      ``"gl(2|1)"``, ``"so(5)"`` or ``"B3"``, or one of Sage's Cartan types A, B, C, D and
      ``['A', [r, s]]``
    - ``q`` -- a unit of a commutative ring (default: the generator of
      ``LaurentPolynomialRing(ZZ, 'q')``); any other nonzero element of an integral domain is
      moved to the fraction field

    A weight is a Sage weight of the algebra, an irreducible character, or a list, tuple or vector
    of the epsilon and then the delta coordinates; or their printed form, ``"(1/2|1)"``. It can
    be any highest weight, finite-dimensional or not.

    Integer weights give an element of the ring of q, half-integer weights one of its fraction
    field, and other rational weights one of a field with a root of q.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: C = QuantumCasimir("osp(3|2)"); C
        Casimir invariants of U_q[osp(3|2)]
        sage: C.eigenvalue([0, 2], 2)
        -q^-5 - q^-3 + q^-2 + q^-1 - q - q^2 - 2*q^3
        sage: C.eigenvalue([1/2, 1], 1)
        (q^3 - 1)/(q^2 + q)
        sage: QuantumCasimir("osp(2|2)").eigenvalue([1/3, 0], 1)
        (-q^(10/3) + 1)/(q^(7/3) + q^(5/3) + q)
        sage: QuantumCasimir("osp(3|2)", q=GF(101)(3)).eigenvalue([0, 10^15 + 2], 2)
        30

    TESTS::

        sage: QuantumCasimir("E6")
        Traceback (most recent call last):
        ...
        ValueError: 'E6' is exceptional or affine: only osp(m|n), gl(m|n) and the finite types A,
        B, C, D are supported
    """

    @staticmethod
    def __classcall__(
        cls: type, algebra: AlgebraInput, q: RingElement | None = None
    ) -> QuantumCasimir:
        refuse_bare_sizes("QuantumCasimir", algebra, q)
        return UniqueRepresentation.__classcall__(cls, read_algebra(algebra), read_parameter(q))

    def __init__(self, algebra: AlgebraInput, q: Parameter | None = None) -> None:
        assert q is not None
        self._algebra, self._parameter = describe(read_algebra(algebra)), q
        self._frame = frame_of(self._algebra)

    def __reduce__(self) -> Reduction:
        return QuantumCasimir, (str(self._algebra.name), self._parameter.argument)

    def _repr_(self) -> str:
        return f"Casimir invariants of U_q[{self._algebra.name}]{self._parameter.suffix}"

    def _latex_(self) -> str:
        return rf"C_{{\ell}} \in U_{{{latex(self.q())}}}[{self._algebra.latex()}]"

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type, or ``None`` for gl(1|0) and gl(0|n), for which Sage has none.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("gl(2|1)").cartan_type()
            ['A', [1, 0]]
        """
        return self._algebra.cartan_type

    def q(self) -> RingElement:
        """
        Return the deformation parameter.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)").q().parent()
            Univariate Laurent Polynomial Ring in q over Integer Ring
        """
        return self._parameter.q

    def _exponents(self, *weights: WeightInput) -> list[Exponents]:
        return self._frame.exponents([self._algebra.read(weight) for weight in weights])

    def _data(self, weight: WeightInput) -> Exponents:
        return self._exponents(weight)[0]

    def _eigenvalues(
        self, weight: WeightInput, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        return vector_eigenvalues.eigenvalues(
            self._parameter, self._data(weight), orders, algorithm
        )

    def eigenvalue(self, weight: WeightInput, order: int, algorithm: str = "series") -> RingElement:
        """
        Return the scalar by which `C_l` acts on a highest weight module.

        INPUT:

        - ``weight`` -- the highest weight
        - ``order`` -- the non-negative integer `l`
        - ``algorithm`` -- ``"series"`` (the product form, and by far the fastest), ``"matrix"``
          (powers of the Perelomov-Popov matrix) or ``"formula"`` (the paper's closed formula,
          or its limit where it is 0/0)

        OUTPUT: an element of the ring described in :class:`QuantumCasimir`. At a pole it raises an
        error that is both a ``ZeroDivisionError`` and a ``ValueError``.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(4|2)")
            sage: C.eigenvalue([0, 0, 1], 2)
            q^-2 + q^2
            sage: C.eigenvalue([0, 0, 1], 2, algorithm="formula")
            q^-2 + q^2

        TESTS::

            sage: C.eigenvalue([0, 0, 1], -1)
            Traceback (most recent call last):
            ...
            ValueError: the order must be a non-negative integer, not -1
            sage: QuantumCasimir("osp(3|2)", q=-1).eigenvalue([1/2, 1], 1)
            Traceback (most recent call last):
            ...
            sage_osp_casimir.scalars.rational_function.PoleError: the value has a pole at q = -1,
            as it can for a weight that is not integral: use another q, or the default symbolic
            one
        """
        return self._eigenvalues(weight, [read_natural(order, "the order")], algorithm)[0]

    def eigenvalues(
        self, weight: WeightInput, order: int, algorithm: str = "series"
    ) -> list[RingElement]:
        """
        Return the list of the eigenvalues of orders 0 to ``order``; see :meth:`eigenvalue`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(1|2)").eigenvalues([1], 2)
            [-q^-1 + 1 - q, q^-2 - q^2, -q^-3 + 1 - 2*q^3 - q^4 - q^5]
        """
        return self._eigenvalues(weight, range(read_natural(order, "the order") + 1), algorithm)

    def classical_eigenvalue(self, weight: WeightInput, order: int) -> RingElement:
        """
        Return the eigenvalue at q = 1, that of a Perelomov-Popov invariant.

        The value in Perelomov and Popov's own tables is `(-1)^l` times ours on the dual module. The
        two differ from order 3: for A2, weight (5, 0, 0) and order 3, theirs is 245 and ours 165.
        At order 2 ours is twice the physicists' quadratic Casimir of su(n) or so(n): it is
        `2 j (j + 1)` on spin `j`.

        INPUT:

        - ``weight`` -- a highest weight, whose coordinates may be polynomials or symbols
        - ``order`` -- a non-negative integer

        OUTPUT: a rational number, a polynomial or an expanded expression

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)")
            sage: C.classical_eigenvalue([0, 2], 2)
            -4
            sage: R.<a, b> = QQ[]
            sage: C.classical_eigenvalue([a, b], 2)
            2*a^2 - 2*b^2 + 2*a + 2*b
        """
        order, coordinates = read_natural(order, "the order"), self._algebra.read(weight, True)
        return vector_eigenvalues.classical_eigenvalue(self._frame, coordinates, order)

    def generic_eigenvalue(self, order: int) -> RingElement:
        r"""
        Return the eigenvalue for all weights at once: the Harish-Chandra image of `C_l`.

        OUTPUT: a Laurent polynomial over the fraction field of the ring of q. Its generators
        ``x1, x2, ...`` stand for `q^{2 \epsilon_i}` and ``y1, y2, ...`` for `q^{2 \delta_j}`,
        where `\epsilon_i` and `\delta_j` are the coordinates of the highest weight.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: f = C.generic_eigenvalue(1)
            sage: f.parent().gens(), sorted(f.exponents())
            ((y1,), [(-1,), (0,), (1,)])
            sage: q = f.base_ring().gen()
            sage: f(q^6) == C.eigenvalue([3], 1)
            True
        """
        order, algebra = read_natural(order, "the order"), self._algebra
        if order and self.q() ** 2 == 1:
            raise ValueError(
                "the coefficients of the generic eigenvalue have poles at q = 1 and q = -1: "
                "use classical_eigenvalue, or another q"
            )
        names = [f"x{i + 1}" for i in range(algebra.l)] + [f"y{j + 1}" for j in range(algebra.k)]
        size, is_signed = len(self._frame.signs), bool(self._frame.twist)
        memory.check(memory.generic_eigenvalue(size, len(names), order, is_signed))
        names = [new_variable(None, name, self.q()) for name in names]
        terms = harish_chandra.eigenvalue_terms(self._frame, len(names), order)
        ring = LaurentPolynomialRing(self._parameter.field, len(names), names)
        coefficients = self._parameter.specialize(list(terms.values()))
        return ring({key: value for key, value in zip(terms, coefficients) if value})

    def characteristic_roots(self, weight: WeightInput) -> list[RingElement]:
        r"""
        Return the roots `\alpha_a(\Lambda)` of the characteristic identity of `A`.

        OUTPUT: one root for each weight of the vector module, from the highest down

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(1|2)").characteristic_roots([1])
            [-q^-1, q, q + q^3]
        """
        return vector_eigenvalues.matrix_entries(self._parameter, self._data(weight), True)

    def characteristic_polynomial(self, weight: WeightInput, var: str | None = None) -> RingElement:
        r"""
        Return `\prod_a (x - \alpha_a(\Lambda))`, which annihilates `A` on the module.

        The variable ``var`` is ``x`` by default, or ``x_`` if the ring of q has an ``x``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup, QuantumCasimir
            sage: p = QuantumCasimir("osp(1|2)", q=2).characteristic_polynomial([1]); p
            x^3 - 23/2*x^2 + 14*x + 10
            sage: V = OspQuantumGroup("osp(1|2)", q=2).vector_representation()
            sage: p(V.characteristic_matrix()).is_zero()
            True
        """
        data, parameter = self._data(weight), self._parameter
        size = len(data.pairings)
        memory.check(memory.values(parameter, data.shape(size), 2 * size))
        roots = vector_eigenvalues.matrix_entries(parameter.stand_in, data, True)
        x = polygen(roots[0].parent(), "indeterminate")
        product = prod(x - x.parent()([root]) for root in roots)
        coefficients = [parameter.restore(c, data.unit) for c in product]
        return coefficients[-1].parent()[new_variable(var, "x", self.q())](coefficients)

    def perelomov_popov_matrix(self, weight: WeightInput) -> Matrix:
        r"""
        Return the lower triangular matrix `M` of the paper.

        The eigenvalue of order `l` is `\sum_{a,b} (-1)^{[a]} q^{(2\rho, w_a)} (M^l)_{ab}`, where
        the weights `w_a` of the vector module descend.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(1|2)").perelomov_popov_matrix([1])
            [     -q^-1          0          0]
            [        -q          q          0]
            [-q^3 - q^4        q^4    q + q^3]
        """
        entries = vector_eigenvalues.matrix_entries(self._parameter, self._data(weight), False)
        size = len(self._frame.signs)
        return matrix(entries[0].parent(), size, size, entries)

    def generating_function(self, weight: WeightInput, var: str | None = None) -> RingElement:
        r"""
        Return `\sum_l \chi(C_l) z^l` as a rational function in lowest terms.

        OUTPUT: a fraction of polynomials in ``var`` whose poles are among the `1/\alpha_a`. For
        an inexact q only the factors that cancel for every q are removed. The variable is ``z`` by
        default, or ``z_`` if the ring of q has a ``z``.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)", q=2)
            sage: G = C.generating_function([0, 2])
            sage: G.denominator().monic().factor()
            (z + 8/5) * (z - 1/2)^2
            sage: QQ[['z']](G).add_bigoh(3), C.eigenvalues([0, 2], 2)
            (1 - 15/4*z - 685/32*z^2 + O(z^3), [1, -15/4, -685/32])
        """
        data, parameter = self._data(weight), self._parameter.stand_in
        exponents = data.poles()
        memory.check(memory.values(parameter, data.shape(len(exponents)), 6 * len(exponents)))
        roots = dict(zip(data.roots(), vector_eigenvalues.matrix_entries(parameter, data, True)))
        values = vector_eigenvalues.eigenvalues(parameter, data, range(max(len(exponents), 1)))
        may_cancel = parameter.ring.is_exact() and not parameter.is_transcendental
        parts = generating_function.from_recurrence(
            values, [roots[x] for x in exponents], may_cancel
        )
        top, bottom = ([self._parameter.restore(c, data.unit) for c in part] for part in parts)
        return generating_function.as_fraction(top, bottom, new_variable(var, "z", self.q()))

    def separating_order(self, weight: WeightInput, other: WeightInput) -> Integer | None:
        """
        Return the least order whose eigenvalues on two weights differ, or ``None`` if none does.

        The answer is proved, not sampled. For a symbolic q it is 1 or ``None``. No order sees the
        sign of the last epsilon coordinate when m is even, nor the difference between two weights
        with the same central character.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(4|2)")
            sage: C.separating_order([1, 1, 3], [1, 0, 3])
            1
            sage: C.separating_order([1, 1, 3], [1, -1, 3]) is None
            True
            sage: QuantumCasimir("B2", q=1).separating_order([4, 0], [3, 2])
            2
        """
        pair, parameter = self._exponents(weight, other), self._parameter.stand_in
        if pair[0].factors() == pair[1].factors():
            return None
        if parameter.is_transcendental:
            # Order 1 is the sum of the t^x - t^y, from which the factors can be read off.
            return ZZ(1)
        parameter.check_exact()
        # The differences obey a linear recurrence, of this order at most.
        bound = len(pair[0].poles()) + len(pair[1].poles())
        for last in (min(2, bound), bound):
            left, right = (
                vector_eigenvalues.eigenvalues(parameter, d, range(last + 1)) for d in pair
            )
            for order, (a, b) in enumerate(zip(left, right)):
                if a != b:
                    return ZZ(order)
        return None

    def highest_weights(self, bound: Number, spin: bool = True) -> Iterator[Weight | Coordinates]:
        """
        Iterate over the highest weights of finite-dimensional modules, up to a bound.

        INPUT:

        - ``bound`` -- the largest absolute value of a coordinate
        - ``spin`` -- whether to include half-odd epsilon coordinates, for osp and types B and D

        OUTPUT: weights of the ambient space for osp, and tuples of coordinates otherwise

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: list(QuantumCasimir("B2").highest_weights(1))
            [(0, 0), (1, 0), (1, 1), (1/2, 1/2)]
        """
        weights = self._algebra.highest_weights(read_bound(bound), spin)
        return Counted(map(self._algebra.listed, weights), weights.remaining)

    def table(
        self,
        weights: Iterable[WeightInput],
        orders: Iterable[int],
        executor: Executor | None = None,
        progress: bool | None = None,
    ) -> table:
        """
        Return a Sage ``table`` of eigenvalues, with a row for each weight.

        INPUT:

        - ``weights`` -- an iterable of highest weights
        - ``orders`` -- an iterable of orders, or one order
        - ``executor`` -- a ``concurrent.futures`` executor or a Dask client to do the work
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: C.table(C.highest_weights(2), [0, 1])
              weight       C_0             C_1
            ...
              0            -q^-1 + 1 - q   0
              delta[1]     -q^-1 + 1 - q   q^-2 - q^2
              2*delta[1]   -q^-1 + 1 - q   q^-4 + q^-2 - q^2 - q^4
        """
        given = orders if isinstance(orders, Iterable) else [orders]
        given = listed(given, 1)
        if not given:
            raise ValueError("give at least one order")
        chosen = listed(weights, len(given))
        columns = [read_natural(order, "the order") for order in given]
        ascending, coordinates, total = sorted(set(columns)), [], 0
        for weight in chosen:
            coordinates.append(self._algebra.read(weight))
            # The table keeps every value, so one that cannot be finished is not begun.
            (data,) = self._frame.exponents(coordinates[-1:])
            middle = data.shape(-(-sum(ascending) // len(ascending)))
            total += len(ascending) * memory.value(self._parameter, middle)
            memory.check(total)
        with showing(progress):
            values = sweep(
                partial(_row, self._frame, self._parameter, ascending), coordinates, executor
            )
        place = {order: i for i, order in enumerate(ascending)}
        rows = [
            [self._algebra.display(weight), *(row[place[order]] for order in columns)]
            for weight, row in zip(coordinates, values)
        ]
        return make_table(columns, rows)

    def spectrum(self, module: RingElement | OspModule, order: int) -> dict[RingElement, Integer]:
        """
        Return the generalised eigenvalues of `C_l` on a module that need not be irreducible.

        INPUT:

        - ``module`` -- an element of :class:`~.OspCharacterRing` or of Sage's
          ``WeylCharacterRing``, or an explicit module
        - ``order`` -- a non-negative integer

        OUTPUT: a dictionary from eigenvalues, all in one ring, to the total dimension of the
        composition factors on which they are taken

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing, QuantumCasimir
            sage: x = OspCharacterRing("osp(3|2)")([0, 1])
            sage: QuantumCasimir("osp(3|2)").spectrum(x * x, 1)
            {-q^-2 + q^2: 12, 0: 1, q^-2 - q^2: 12}
            sage: B2 = WeylCharacterRing("B2")
            sage: QuantumCasimir("B2", q=1).spectrum(B2(1, 0)^2, 2)
            {0: 1, 12: 10, 20: 14}
        """
        order = read_natural(order, "the order")
        character = module.character() if isinstance(module, OspModule) else module
        if not is_character(character):
            raise TypeError(f"expected a character or an explicit module, not {module!r}")
        factors = factors_of(self._algebra, character)
        dimensions: Counter[RingElement] = Counter()
        # One value serves all factors with the same product form: equal balls would not merge.
        values: dict[Hashable, RingElement] = {}
        for (weight, multiplicity), data in zip(factors.items(), self._exponents(*factors)):
            key = tuple(map(tuple, data.factors()))
            if key not in values:
                (values[key],) = vector_eigenvalues.eigenvalues(self._parameter, data, [order])
            dimensions[values[key]] += multiplicity * simple_dimension(self._algebra, weight)
        return ScalarDict((value, ZZ(size)) for value, size in dimensions.items() if size)

    def quantum_group(self) -> OspQuantumGroup:
        """
        Return the quantum group with the same algebra and q, whose modules :meth:`matrix` takes.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)").quantum_group()
            Quantum group U_q[osp(3|2)]
        """
        return OspQuantumGroup(self._algebra.name, self._parameter.argument)

    def matrix(self, module: OspModule, order: int) -> Matrix:
        """
        Return the matrix of `C_l` on an explicit module, computed from the Lax operator.

        INPUT:

        - ``module`` -- a module of :meth:`quantum_group`
        - ``order`` -- a non-negative integer

        OUTPUT: a sparse matrix over the base ring of the module

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: C.matrix(C.quantum_group().vector_representation(), 1)
            [q^-2 - q^2          0          0]
            [         0 q^-2 - q^2          0]
            [         0          0 q^-2 - q^2]
        """
        if not isinstance(module, OspModule):
            raise TypeError(f"expected a module of an OspQuantumGroup, not {module!r}")
        if module.quantum_group() is not self.quantum_group():
            raise ValueError(
                f"the module belongs to {module.quantum_group()}, not to {self.quantum_group()}"
            )
        order = read_natural(order, "the order")
        vector, matrices = self.quantum_group().vector_representation(), module.representation
        operator = lax_on(vector.representation, matrices).casimir(order)
        return matrices.coefficients.matrix(operator, module.dimension())

    def verify(self, weight: WeightInput, order: int, progress: bool | None = None) -> Verification:
        """
        Build the simple module, and compare :meth:`matrix` on it with :meth:`eigenvalue`.

        INPUT:

        - ``weight`` -- the highest weight of a finite-dimensional module
        - ``order`` -- a non-negative integer
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)

        OUTPUT: a :class:`~.Verification`, which prints both sides and is true if they agree

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)").verify([0, 2], 1)
            C_1 on a module of dimension 12: agree
              from the Lax operator: (q^-2 - q^2) * identity
              from the formula:      q^-2 - q^2
        """
        self._parameter.check_exact()
        eigenvalue = self.eigenvalue(weight, order)
        with showing(progress):
            module = self.quantum_group().highest_weight_module(weight)
            return Verification(int(order), self.matrix(module, order), eigenvalue)


def _row(
    frame: Frame, parameter: Parameter, orders: list[int], weight: Coordinates
) -> list[RingElement]:
    return vector_eigenvalues.eigenvalues(parameter, frame.exponents([weight])[0], orders)
