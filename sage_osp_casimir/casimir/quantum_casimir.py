"""
The family of Casimir invariants of a quantum superalgebra.

This is the class that users meet. Its eigenvalues come from the formulas of the package
``eigenvalues``, and its matrices and elements from the R-matrix. Neither imports the other, and
``verify`` compares them.

REFERENCES:

- [DGL2005]_, Section 3 for the invariants and Section 4 for their eigenvalues
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Sequence
from concurrent.futures import Executor
from functools import cached_property, partial
from operator import methodcaller
from typing import cast

from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.misc.misc_c import prod
from sage.misc.repr import repr_lincomb
from sage.misc.table import table
from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_ring import polygen
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, Matrix, RingElement
from sage.structure.sage_object import SageObject
from sage.structure.unique_representation import UniqueRepresentation
from sage.symbolic.ring import SR

from ..algebra.algebra_element import AlgebraElement
from ..algebra.casimir_element import casimir_element
from ..algebra.quantum_group import QuantumSupergroup
from ..characters.character_ring import is_character
from ..eigenvalues.family import Factors, Spectrum
from ..eigenvalues.vector.diagrams import DiagramFamily
from ..modules.actions.representation import Representation
from ..modules.braiding.casimir_on_highest_vector import on_highest_vector
from ..modules.braiding.casimir_operator import casimir_operator
from ..modules.braiding.universal_r_matrix import monodromy
from ..modules.module import OspModule
from ..modules.structure.casimir_map import casimir_map, jordan_sizes
from ..modules.structure.constituents import FactorSize, composition_factors, factors_of_character
from ..q_numbers.expression import QNumberExpression, in_q_numbers
from ..q_numbers.reading import notation_for
from ..rings import memory
from ..rings.form import symbols_of
from ..rings.indeterminate import read_parameter
from ..rings.parameter import Parameter
from ..rings.rational_function import POLYNOMIALS, RationalFunction
from ..rings.reading_symbols import check_symbols
from ..rings.scalar_ring import ScalarRing, common_ring
from ..rings.sparse import Operator
from ..rings.variable_names import new_variable
from ..roots.coordinates import Coordinates, read_bound, read_natural, read_ring_element
from ..roots.families import describe
from ..roots.general_weights import from_general_labels, read_general_weight
from ..roots.letters import read_letters
from ..roots.names import read_algebra, refuse_bare_sizes
from ..roots.superalgebra import Superalgebra
from ..roots.type_a import is_from_lattice, warn_of_sums, with_sum
from ..roots.weight_ring import weight_ring
from ..support.arguments import read_flag
from ..support.dictionaries import ScalarDict
from ..support.progress import Progress, serves_requests, showing, tracked
from ..support.size_limits import Counted
from ..support.type_aliases import AlgebraInput, Number, Reduction, SageType, Weight, WeightInput
from . import formula
from .generating_function import generating_function
from .module_argument import ModuleInput, family_of, read_factors
from .separation import separating_module, separating_order
from .table import InvariantName, listed, sweep
from .verification import Verification


@serves_requests
class QuantumCasimir(UniqueRepresentation, SageObject):
    r"""
    The Casimir invariants `C_l = \mathrm{str}(q^{2\rho} A^l)`, where `A = (R^T R - 1)/(q - 1/q)`.

    INPUT:

    - ``algebra`` -- an :class:`~.OspCartanType`, a name such as ``"osp(3|2)"``, ``"B(1,1)"``,
      ``"gl(2|1)"``, ``"so(5)"``, ``"G2"``, ``"F(4)"``, ``"G(3)"``, ``"D(2,1;2/3)"`` or
      ``"D(2,1;a)"``; one of Sage's finite Cartan types and ``['A', [r, s]]``; or a name such as
      ``"osp(m|n)"``, with letters for the sizes, which takes Young diagrams in the place of weights
    - ``q`` -- a unit of a commutative ring (default: the generator of
      ``LaurentPolynomialRing(ZZ, 'q')``); any other nonzero element of an integral domain is
      moved to the fraction field
    - ``module`` -- the module over which the supertrace is taken: a highest weight, a character,
      an explicit module, a dictionary from highest weights to multiplicities, ``"adjoint"``,
      ``"spin"``, or ``"vector"``, the default. For an exceptional algebra the default is the
      smallest module of an ordinary type, and the adjoint module of a super one.

    A supertrace changes sign with the parity of the module. A highest weight or a character, which
    has none, stands for the simple modules that ``highest_weight_module`` builds. An explicit
    module is taken with its own parities, so a factor that is the ``parity_shift()`` of one of
    those counts negatively. Thus ``module=W`` and ``module=W.character()`` can differ.

    A weight is a Sage weight of the algebra, an irreducible character, or a list, tuple or vector
    of the epsilon and then the delta coordinates; or their printed form, ``"(1/2|1)"``. It can
    be any highest weight, finite-dimensional or not. Its coordinates may be linear in symbols, and
    with a floating q may be complex; see :doc:`general_weights`. In ``module=`` a symbol counts as
    even, so for gl(m|n) an odd value for it gives the negatives of the invariants at that value.

    Integer weights give an element of the ring of q, half-integer weights one of its fraction
    field, and other rational weights one of a field with a root of q. For other modules than the
    vector one, see :doc:`rings`.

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

    Symbolic and complex weights::

        sage: value = C.eigenvalue([var("a"), 2], 1); value
        (q^(2*a + 4) - q^6 - 1 + q^(-2*a + 2))/(q^4 - q^2)
        sage: value.subs(a=3) == C.eigenvalue([3, 2], 1)
        True
        sage: QuantumCasimir("osp(3|2)", q=1.3).eigenvalue([-1/2 + 1.7*I, 2], 1)
        -2.63111110272258

    All m and n at once; see :doc:`q_numbers`::

        sage: QuantumCasimir("osp(m|n)").eigenvalue_formula(1, Partition([2, 1]))
        (q - 1/q)*([2][m-n] + [m-n-3])

    Invariants from other modules, and of other algebras::

        sage: D = QuantumCasimir("osp(3|2)", module="adjoint"); D
        Casimir invariants of U_q[osp(3|2)] from the module V(0|2)
        sage: D.eigenvalue([1, 1], 1)
        q^-3 - q^-2 + q^-1 - q + q^2 - q^3
        sage: QuantumCasimir("G2").classical_eigenvalue([1, 0, -1], 2)
        72

    REFERENCES:

    - [DGL2005]_, whose Theorem 3.1 shows that the `C_l` are central, and whose Theorem 4.1 gives
      their eigenvalues for the vector module of osp(m|n) with m > 2

    .. SEEALSO::

        :doc:`mathematics` for the formulas, and :doc:`paper` for how they follow the paper

    TESTS::

        sage: QuantumCasimir("B3~")
        Traceback (most recent call last):
        ...
        ValueError: 'B3~' is affine: only osp(m|n), gl(m|n), F(4), G(3), D(2,1;a) and the finite
        types A to G are supported
    """

    @staticmethod
    def __classcall__(
        cls: type, algebra: AlgebraInput, q: RingElement | None = None, module: ModuleInput = None
    ) -> QuantumCasimir:
        refuse_bare_sizes("QuantumCasimir", algebra, q)
        lettered = read_letters(algebra)
        if lettered and (module is None or (isinstance(module, str) and module == "vector")):
            check_symbols(parameter := read_parameter(q), lettered.symbols)
            return UniqueRepresentation.__classcall__(cls, lettered, parameter, None)
        name, parameter = read_algebra(algebra), read_parameter(q)
        if isinstance(module, OspModule):
            theirs = module.quantum_group().parameter
            if q is not None and parameter != theirs:
                raise ValueError(f"the module is one at q = {theirs.q}, not at {q}: leave out q")
            parameter = theirs
        check_symbols(parameter, describe(name).symbols)
        factors = read_factors(describe(name), module, parameter)
        return UniqueRepresentation.__classcall__(cls, name, parameter, factors)

    def __init__(
        self, algebra: AlgebraInput, q: RingElement | None = None, module: ModuleInput = None
    ) -> None:
        # The arguments have been read, by the method above.
        self._lettered, self._parameter = read_letters(algebra), cast(Parameter, q)
        self._name = self._lettered or read_algebra(algebra)
        self._family = (
            DiagramFamily(self._lettered)
            if self._lettered
            else family_of(self._algebra, cast(Factors, module))
        )

    @cached_property
    def _algebra(self) -> Superalgebra:
        """The one algebra. Whatever asks for it is refused if the sizes are letters."""
        return describe(read_algebra(self._name))

    def _has_default_module(self) -> bool:
        return bool(self._lettered) or self._family.factors == ((self._algebra.default_weight, 1),)

    def __reduce__(self) -> Reduction:
        module = () if self._has_default_module() else (dict(self._family.factors),)
        return QuantumCasimir, (str(self._name), self._parameter.argument, *module)

    def _module_name(self) -> str:
        terms = [(f"V{self._algebra.format(tau)}", count) for tau, count in self._family.factors]
        return str(repr_lincomb(terms, repr_monomial=str))

    def _repr_(self) -> str:
        source = "" if self._has_default_module() else f" from the module {self._module_name()}"
        return f"Casimir invariants of U_q[{self._name}]{source}{self._parameter.suffix}"

    def _latex_(self) -> str:
        source = (
            "" if self._has_default_module() else f"^{{{self._module_name().replace('*', ' ')}}}"
        )
        return rf"C_{{\ell}}{source} \in U_{{{latex(self.q())}}}[{self._name.latex()}]"

    def cartan_type(self) -> SageType | None:
        """
        Return the Cartan type, or ``None`` for gl(1|0), gl(0|n) and D(2,1;a) with a symbol.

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

    def from_kac_dynkin_labels(self, labels: Sequence[Number]) -> Weight:
        """
        Return the weight with the given labels, one for each node.

        The labels may hold symbols. In type A its coordinates add up to 0. For gl(m|n) labels do
        not determine a weight.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("F(4)")
            sage: C.from_kac_dynkin_labels([3, 0, 0, 0])
            (0, 0, 0, 2)
            sage: QuantumCasimir("G2").from_kac_dynkin_labels([1, 0])
            (1, 0, -1)
        """
        return self._algebra.sage_weight(
            from_general_labels(self._algebra, labels, self._parameter)
        )

    def from_partition(self, partition: Iterable[int]) -> Weight:
        """
        Return the highest weight of the tensors with a Young symmetry.

        For gl(m|n) the first m rows give the epsilon coordinates, and the columns below them the
        delta coordinates. For osp(m|n) see :meth:`~.SuperAmbientSpace.from_partition`. In types A
        to D the rows are the coordinates.

        INPUT:

        - ``partition`` -- a hook partition, as a ``Partition`` or a list

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("gl(2|2)").from_partition([2, 2, 1, 1])
            (2, 2, 2, 0)
            sage: QuantumCasimir("osp(3|2)").from_partition([3, 1])
            2*epsilon[1] + 2*delta[1]
        """
        return self._algebra.sage_weight(self._algebra.from_partition(partition))

    def _read(self, weight: WeightInput) -> Coordinates:
        if self._lettered:
            return self._lettered.read_diagram(weight)
        return read_general_weight(self._algebra, weight, self._parameter)

    def _new_variable(self, wanted: str | None, default: str, weight: WeightInput) -> str:
        symbols = self._family.symbols | symbols_of(self._read(weight))
        return new_variable(wanted, default, self.q(), set(map(str, symbols)))

    def _spectra(self, *weights: WeightInput) -> Sequence[Spectrum]:
        return self._family.at([self._read(weight) for weight in weights])

    def _eigenvalues(
        self, weight: WeightInput, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        return self._spectra(weight)[0].eigenvalues(self._parameter, orders, algorithm)

    def eigenvalue(self, weight: WeightInput, order: int, algorithm: str = "series") -> RingElement:
        """
        Return the scalar by which `C_l` acts on a highest weight module.

        INPUT:

        - ``weight`` -- the highest weight
        - ``order`` -- the non-negative integer `l`
        - ``algorithm`` -- ``"series"`` (the product form, and by far the fastest), ``"matrix"``
          (powers of the Perelomov-Popov matrix) or ``"formula"`` (the paper's closed formula,
          or its limit where it is 0/0). Modules other than the vector one have only the formula,
          and on a weight that is not rational the vector one has the other two.

        OUTPUT: an element of the ring described in :class:`QuantumCasimir`. At a pole it raises an
        error that is both a ``ZeroDivisionError`` and a ``ValueError``.

        ALGORITHM:

        ``"matrix"`` is Section 4.1 of [DGL2005]_, and ``"formula"`` is its Theorem 4.1.
        ``"series"`` expands our product form if q is a variable, and otherwise applies the matrix
        to a vector in the ring of q. Other modules take a sum over their weights. See
        :doc:`mathematics`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(4|2)")
            sage: C.eigenvalue([0, 0, 1], 2)
            q^-2 + q^2
            sage: C.eigenvalue([0, 0, 1], 2, algorithm="formula")
            q^-2 + q^2

        .. SEEALSO:: :meth:`eigenvalues`, :meth:`generic_eigenvalue`, :meth:`verify`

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

        .. SEEALSO:: :meth:`generating_function`, :meth:`table`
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

        OUTPUT: a rational number, a polynomial or an expanded expression; with letters for the
        sizes, an expression in the powers of m - n

        ALGORITHM:

        The Perelomov-Popov matrix at q = 1. For other modules than the vector one, the sum over
        weights at rational points, and then interpolation.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)")
            sage: C.classical_eigenvalue([0, 2], 2)
            -4
            sage: R.<a, b> = QQ[]
            sage: C.classical_eigenvalue([a, b], 2)
            2*a^2 - 2*b^2 + 2*a + 2*b
            sage: QuantumCasimir("osp(m|n)").classical_eigenvalue(Partition([2, 1]), 3)
            -3*(m - n)^2 + 9*m - 9*n - 6

        REFERENCES:

        - [PP1968]_, for these invariants of the semisimple Lie algebras
        """
        order = read_natural(order, "the order")
        if self._lettered:
            return self._family.classical_eigenvalue(self._read(weight), order)
        algebra = self._algebra
        if self._family.module_symbols:
            raise ValueError("the weight of the module is not rational: give q=1 to QuantumCasimir")
        coordinates = algebra.entries(weight, read_ring_element)
        if all(value in QQ for value in coordinates):
            algebra.check_weight(coordinates)
        if not any(isinstance(value, Expression) for value in coordinates):
            return self._family.classical_eigenvalue(coordinates, order)
        # Symbolic arithmetic would nest to a depth that takes exponential time to expand.
        unknowns = [value for value in coordinates if value not in QQ]
        taken = set(map(str, algebra.symbols))
        names = [new_variable(None, f"v{i}", QQ.one(), taken) for i in range(len(unknowns))]
        fresh = iter(PolynomialRing(QQ, len(names), names).gens())
        stand_in = [value if value in QQ else next(fresh) for value in coordinates]
        found = self._family.classical_eigenvalue(stand_in, order)
        values = dict(zip(names, unknowns))
        point = (values[x] if x in values else SR.var(x) for x in found.parent().variable_names())
        return SR(found(*point)).expand()

    def generic_eigenvalue(self, order: int) -> RingElement:
        r"""
        Return the eigenvalue for all weights at once: the Harish-Chandra image of `C_l`.

        OUTPUT: a Laurent polynomial over the fraction field of the ring of q. Its generators
        ``x1, x2, ...`` stand for `q^{2 \epsilon_i}` and ``y1, y2, ...`` for `q^{2 \delta_j}`,
        where `\epsilon_i` and `\delta_j` are the coordinates of the highest weight. Where a
        root of one is needed, as for a spin module, it is named like ``root2_x1``.

        ALGORITHM:

        The Perelomov-Popov matrix, with these generators in its entries. For other modules than the
        vector one, the sum over weights is expanded as a series; see :doc:`mathematics`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: f = C.generic_eigenvalue(1)
            sage: f.parent().gens(), sorted(f.exponents())
            ((y1,), [(-1,), (0,), (1,)])
            sage: q = f.base_ring().gen()
            sage: f(q^6) == C.eigenvalue([3], 1)
            True

        .. SEEALSO:: :meth:`element`, :meth:`classical_eigenvalue`
        """
        order, algebra = read_natural(order, "the order"), self._algebra
        if order and self.q() ** 2 == 1:
            raise ValueError(
                "the coefficients of the generic eigenvalue have poles at q = 1 and q = -1: "
                "use classical_eigenvalue, or another q"
            )
        terms, roots, unit = self._family.generic_eigenvalue(order)
        one = RationalFunction(POLYNOMIALS.one(), 0, POLYNOMIALS.one())
        first, *coefficients = self._parameter.specialize([one, *terms.values()], unit)
        ring = weight_ring(algebra, self.q(), first.parent(), roots)
        return ring({key: value for key, value in zip(terms, coefficients) if value})

    def power_sum(self, weight: WeightInput, k: int) -> RingElement:
        r"""
        Return the power sum `S_k` of a highest weight, in the ring of its eigenvalues.

        Let `\sigma_i` be 1 on an epsilon and -1 on a delta. With `[x]` for the q-number, `S_k` is

        - `\sum_i \sigma_i [k \Lambda_i] [k (\Lambda_i + 2 \rho_i)]` for osp and the types B, C, D;
        - `\sum_i q^{k \sigma_i (\Lambda_i + 2 \rho_i)} [k \Lambda_i]` for gl and type A.

        At q = 1 it is the classical power sum, which for `k > 1` is not the limit of these:

        - `\sum_i \sigma_i ((\Lambda_i + \rho_i)^{2k} - \rho_i^{2k})`, or for gl and type A
        - `\sum_i \sigma_i^{k+1} ((\Lambda_i + \rho_i)^k - \rho_i^k)`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir, in_q_numbers
            sage: in_q_numbers(QuantumCasimir("osp(3|2)").power_sum([var("a"), 0], 2))
            [2*a][2*a+2]
            sage: QuantumCasimir("osp(3|2)", q=1).power_sum([a, 0], 2)
            a^4 + 2*a^3 + 3/2*a^2 + 1/2*a

        .. SEEALSO:: :meth:`eigenvalue_formula`
        """
        k, highest = read_natural(k, "k"), self._read(weight)
        sums = self._family.power_sums(highest)
        return self._family.at([highest])[0].power_sum(self._parameter, sums, k)

    def eigenvalue_formula(
        self, order: int, weight: WeightInput | None = None
    ) -> QNumberExpression:
        """
        Return the eigenvalue as a polynomial in the power sums, with coefficients in q-numbers.

        It is that of the vector module, for osp, gl and the types A to D. At q = 1 it is the
        classical formula, in the classical power sums.

        INPUT:

        - ``order`` -- a non-negative integer
        - ``weight`` -- a highest weight, whose power sums are then written out

        OUTPUT: a :class:`~.QNumberExpression`. Its value is a polynomial in ``S1``, ``S2``, ...,
        which stand for the values of :meth:`power_sum`; or with a weight, the :meth:`eigenvalue`.

        ALGORITHM:

        The logarithm of the product form; see :doc:`mathematics`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)")
            sage: C.eigenvalue_formula(2)
            1/2*([2]*S2 + (q - 1/q)^3*S1^2) + (q - 2 - q^-1)*S1
            sage: C.eigenvalue_formula(1, var("a b"))
            (q - 1/q)*([a][a+1] - [b][b-1])
            sage: QuantumCasimir("osp(3|2)", q=1).eigenvalue_formula(4)
            2*S2 + S1

        .. SEEALSO:: :doc:`q_numbers`, and :meth:`generic_eigenvalue` for other modules
        """
        order, parameter = read_natural(order, "the order"), self._parameter
        highest = None if weight is None else self._read(weight)
        sums = self._family.power_sums(highest or ())
        formula.check_formula(sums, parameter, order)
        if highest is None:
            formula.check_letters(sums, parameter, order)
            value = partial(formula.polynomial, sums, parameter, order)
        else:
            value = partial(self.eigenvalue, highest, order)
        layout = formula.layout(sums, parameter, order, highest is not None)
        call = methodcaller("eigenvalue_formula", order, highest), (self,)
        return QNumberExpression(layout, formula.notation_of(parameter), value, call)

    def characteristic_roots(self, weight: WeightInput) -> list[RingElement]:
        r"""
        Return the roots `\alpha_a(\Lambda)` of the characteristic identity of `A`.

        OUTPUT: one root for each weight of the module that the invariants are made from, with
        multiplicity, from the highest down

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(1|2)").characteristic_roots([1])
            [-q^-1, q, q + q^3]

        REFERENCES:

        - [DGL2005]_, the end of Section 3

        .. SEEALSO:: :meth:`characteristic_polynomial`, :meth:`perelomov_popov_matrix`
        """
        (spectrum,) = self._spectra(weight)
        return spectrum.root_values(self._parameter, spectrum.root_exponents())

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

        .. SEEALSO:: :meth:`characteristic_roots`
        """
        (spectrum,), parameter = self._spectra(weight), self._parameter
        size = len(spectrum.root_exponents())
        memory.check(memory.values(parameter, spectrum.shape(size), 2 * size))

        def expanded(working: Parameter) -> list[RingElement]:
            roots = spectrum.root_values(working, spectrum.root_exponents())
            x = polygen(roots[0].parent(), "indeterminate")
            return list(prod(x - x.parent()([root]) for root in roots))

        coefficients = spectrum.computed(parameter, expanded)
        return coefficients[-1].parent()[self._new_variable(var, "x", weight)](coefficients)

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

        REFERENCES:

        - [DGL2005]_, Section 4.1
        - [PP1968]_, for its model in the classical Lie algebras
        """
        (spectrum,) = self._spectra(weight)
        entries, size = spectrum.matrix_entries(self._parameter), len(spectrum.root_exponents())
        return matrix(entries[0].parent(), size, size, entries)

    def generating_function(self, weight: WeightInput, var: str | None = None) -> RingElement:
        r"""
        Return `\sum_l \chi(C_l) z^l` as a rational function in lowest terms.

        OUTPUT: a fraction of polynomials in ``var`` whose poles are among the `1/\alpha_a`. For
        an inexact q only the factors that cancel for every q are removed. The variable is ``z`` by
        default, or ``z_`` if the ring of q has a ``z``.

        ALGORITHM:

        The denominator is a product of factors `1 - \alpha_a z`, and the numerator is that times
        the first few eigenvalues.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(3|2)", q=2)
            sage: G = C.generating_function([0, 2])
            sage: G.denominator().monic().factor()
            (z + 8/5) * (z - 1/2)^2
            sage: QQ[['z']](G).add_bigoh(3), C.eigenvalues([0, 2], 2)
            (1 - 15/4*z - 685/32*z^2 + O(z^3), [1, -15/4, -685/32])

        .. SEEALSO:: :meth:`characteristic_roots`, :meth:`eigenvalues`
        """
        name = self._new_variable(var, "z", weight)
        return generating_function(self._parameter, self._spectra(weight)[0], name)

    def _over_sl(self, *weights: WeightInput) -> list[Coordinates]:
        """The weights with coordinates of sum 0, if they are meant for sl(n) and differ in sum."""
        if self._lettered:
            return []
        algebra, coordinates = self._algebra, list(map(self._read, weights))
        is_meant = algebra.name.family == "A" or any(is_from_lattice(algebra, w) for w in weights)
        is_different = is_meant and len(set(map(sum, coordinates))) > 1
        return [with_sum(weight, 0) for weight in coordinates] if is_different else []

    def separating_order(self, weight: WeightInput, other: WeightInput) -> Integer | None:
        """
        Return the least order whose eigenvalues on two weights differ, or ``None`` if none does.

        The answer is proved, not sampled. For the vector module and a symbolic q it is 1 or
        ``None``, and no order sees the sign of the last epsilon coordinate when m is even; see
        :meth:`separating_invariant`.

        ALGORITHM:

        The differences of the eigenvalues satisfy a linear recurrence of known order. If that many
        of them vanish, all do; see :doc:`mathematics`.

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
        order = separating_order(self._parameter, *self._spectra(weight, other))
        if order is not None and (over_sl := self._over_sl(weight, other)):
            least = separating_order(self._parameter, *self._spectra(*over_sl))
            if least is None or least > order:
                warn_of_sums(self._algebra, f"the order {order} tells these weights apart")
        return None if order is None else ZZ(order)

    def separating_invariant(
        self, weight: WeightInput, other: WeightInput
    ) -> tuple[QuantumCasimir, Integer] | None:
        """
        Return a family of invariants and an order that tell two weights apart for generic q.

        OUTPUT: a :class:`QuantumCasimir` at the same q and an order, or ``None`` if the weights
        have the same central character. At a root of unity the two values can still coincide.

        ALGORITHM:

        A classical algebra takes `C_1` of the vector module, or of the module ``"spin"`` if that
        fails. An exceptional one tries its default module, and then ever larger modules.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(4|2)")
            sage: D, order = C.separating_invariant([1, 1, 4], [1, -1, 4]); D, order
            (Casimir invariants of U_q[osp(4|2)] from the module V(1/2,1/2|2), 1)
            sage: D.eigenvalue([1, 1, 4], 1) == D.eigenvalue([1, -1, 4], 1)
            False
            sage: C.separating_invariant([0, 0, 0], [0, 0, 2]) is None
            True

        .. SEEALSO:: :meth:`separating_order`, :meth:`pfaffian_eigenvalue`
        """
        found = separating_module(self._algebra, *map(self._read, (weight, other)))
        if found is None:
            return None
        over_sl = self._over_sl(weight, other)
        if over_sl and separating_module(self._algebra, *over_sl) is None:
            warn_of_sums(self._algebra, "these weights have different central characters")
        return QuantumCasimir(self._algebra.name, self._parameter.argument, found[0]), ZZ(found[1])

    def pfaffian_eigenvalue(self, weight: WeightInput) -> RingElement:
        r"""
        Return the eigenvalue of the quantum Pfaffian of osp(m|n), for even m, or of type D.

        That is `C_1` from the module ``"spin"``, less `C_1` from its mirror image. With
        `[x] = q^x - q^{-x}` and `\lambda = \Lambda + \rho`, it is, up to a sign,
        `\prod_i [(\lambda, \epsilon_i)] \prod_\alpha [(\lambda, \alpha)] / [1]` over the positive
        odd roots. So it vanishes on atypical weights, and changes sign with the last `\lambda_i`.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("D2")
            sage: C.pfaffian_eigenvalue([1, 1]), C.pfaffian_eigenvalue([1, -1])
            (-q^-2 + q^2, q^-2 - q^2)

        .. SEEALSO:: :meth:`separating_invariant`
        """
        if not self._algebra.pfaffian_weights:
            raise ValueError(f"{self._algebra.name} has no Pfaffian: it needs so(m) with m even")
        difference = dict(zip(self._algebra.pfaffian_weights, (1, -1)))
        family = QuantumCasimir(self._algebra.name, self._parameter.argument, difference)
        return family.eigenvalue(weight, 1)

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
        weights = self._algebra.highest_weights(read_bound(bound), read_flag(spin, "spin"))
        return Counted(map(self._algebra.listed, weights), weights.remaining)

    def table(
        self,
        weights: Iterable[WeightInput],
        orders: Iterable[int],
        executor: Executor | None = None,
        progress: bool | None = None,
        *,
        q_numbers: bool = False,
    ) -> table:
        """
        Return a Sage ``table`` of eigenvalues, with a row for each weight.

        INPUT:

        - ``weights`` -- an iterable of highest weights
        - ``orders`` -- an iterable of orders, or one order
        - ``executor`` -- a ``concurrent.futures`` executor or a Dask client to do the work
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)
        - ``q_numbers`` -- whether to write the values as :func:`~.in_q_numbers` does

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: C.table(C.highest_weights(2), [0, 1])
              weight       C_0             C_1
            ...
              0            -q^-1 + 1 - q   0
              delta[1]     -q^-1 + 1 - q   q^-2 - q^2
              2*delta[1]   -q^-1 + 1 - q   q^-4 + q^-2 - q^2 - q^4
            sage: C.table([[1], [2], [var("b")]], 1, q_numbers=True)
              weight       C_1
            ...
              delta[1]     -(q - 1/q)*[2]
              2*delta[1]   -(q - 1/q)*[2][3]
              b*delta[1]   -(q - 1/q)*[b][b+1]

        .. SEEALSO:: :meth:`highest_weights`, and :doc:`limits` for executors
        """
        if read_flag(q_numbers, "q_numbers") and notation_for(self.q()) is None:
            raise ValueError(f"q-numbers need q to be a power of a variable, not {self.q()}")
        given = orders if isinstance(orders, Iterable) else [orders]
        given = listed(given, 1)
        if not given:
            raise ValueError("give at least one order")
        chosen = listed(weights, len(given))
        columns = [read_natural(order, "the order") for order in given]
        ascending, coordinates, total = sorted(set(columns)), [], 0
        for weight in chosen:
            coordinates.append(self._read(weight))
            # The table keeps every value, so one that cannot be finished is not begun.
            (spectrum,) = self._family.at(coordinates[-1:])
            middle = spectrum.shape(-(-sum(ascending) // len(ascending)))
            total += len(ascending) * memory.value(self._parameter, middle)
            memory.check(total)
        row_of = partial(self._eigenvalues, orders=ascending)
        with showing(progress), Progress("weights", len(coordinates)) as bar:
            values = sweep(row_of, coordinates, executor, bar.advance)
        if q_numbers:
            values = [in_q_numbers(row, self.q()) for row in tracked("rows", values)]
        place = {order: i for i, order in enumerate(ascending)}
        display = (self._lettered or self._algebra).display
        rows = [
            [display(weight), *(row[place[order]] for order in columns)]
            for weight, row in zip(coordinates, values)
        ]
        return table([["weight", *map(InvariantName, columns)], *rows], header_row=True)

    def spectrum(self, module: RingElement | OspModule, order: int) -> dict[RingElement, Integer]:
        """
        Return the generalised eigenvalues of `C_l` on a module that need not be irreducible.

        INPUT:

        - ``module`` -- an element of :class:`~.SuperCharacterRing` or of Sage's
          ``WeylCharacterRing``, or an explicit module
        - ``order`` -- a non-negative integer

        OUTPUT: a dictionary from eigenvalues, all in one ring, to the total dimension of the
        composition factors on which they are taken. For a module of :meth:`quantum_group` these
        are its :meth:`~.OspModule.composition_factors` at this q, even at a root of unity.

        EXAMPLES::

            sage: from sage_osp_casimir import OspCharacterRing, QuantumCasimir
            sage: x = OspCharacterRing("osp(3|2)")([0, 1])
            sage: QuantumCasimir("osp(3|2)").spectrum(x * x, 1)
            {-q^-2 + q^2: 12, 0: 1, q^-2 - q^2: 12}
            sage: B2 = WeylCharacterRing("B2")
            sage: QuantumCasimir("B2", q=1).spectrum(B2(1, 0)^2, 2)
            {0: 1, 12: 10, 20: 14}

        .. SEEALSO:: :meth:`jordan_blocks`, :meth:`matrix`
        """
        order = read_natural(order, "the order")
        factors = self._factors(module)
        dimensions: Counter[RingElement] = Counter()
        # One value serves all factors of one block: equal balls would not merge.
        values: dict[Hashable, RingElement] = {}
        for factor, spectrum in zip(factors.values(), self._spectra(*factors)):
            key = spectrum.signature()
            if key not in values:
                (values[key],) = spectrum.eigenvalues(self._parameter, [order])
            dimensions[values[key]] += factor.multiplicity * factor.dimension
        return ScalarDict((value, ZZ(size)) for value, size in dimensions.items() if size)

    def _factors(self, module: RingElement | OspModule) -> dict[Coordinates, FactorSize]:
        """The highest weight modules that make up a module, on each of which `C_l` is a scalar."""
        algebra = self._algebra
        if isinstance(module, OspModule):
            action, ring = module.representation.action, module.representation.scalar_ring
            is_ours = action.algebra == algebra and ring.parameter == self._parameter
            if is_ours and ring.rounded.is_exact_field:
                return composition_factors(action)
            # Without ranks, every module is a generic one with a value put for q.
            module = module.character()
        if not is_character(module):
            raise TypeError(f"expected a character or an explicit module, not {module!r}")
        return factors_of_character(algebra, module)

    def quantum_group(self) -> QuantumSupergroup:
        """
        Return the quantum group with the same algebra and q, whose modules :meth:`matrix` takes.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)").quantum_group()
            Quantum group U_q[osp(3|2)]
        """
        return QuantumSupergroup(self._algebra.name, self._parameter.argument)

    def element(self, order: int, progress: bool | None = None) -> AlgebraElement:
        """
        Return `C_l` as an element of :meth:`quantum_group`, computed from the R-matrix alone.

        It is there for every algebra and ``module``, as far as ``limits.max_terms`` allows. For the
        sizes, and for the weights that a module may have, see :doc:`elements`.

        INPUT:

        - ``order`` -- a non-negative integer
        - ``progress`` -- whether to show progress bars (default: if slow and interactive)

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: x = C.element(2)
            sage: x.is_central(), x.harish_chandra() == C.generic_eigenvalue(2)
            (True, True)
            sage: C = QuantumCasimir("osp(3|2)", module="spin")
            sage: C.element(1).harish_chandra() == C.generic_eigenvalue(1)
            True

        REFERENCES:

        - [DGL2005]_, Section 2.1 for the Lax operator and Section 3 for `C_l`
        - [KT1991]_, for `R` on any other module
        """
        with showing(progress):
            return casimir_element(self.quantum_group(), self._family.factors, order)

    def matrix(self, module: OspModule, order: int) -> Matrix:
        """
        Return the matrix of `C_l` on an explicit module, computed from the R-matrix alone.

        As `C_l` is central, it is found on generators of the module, and follows on the other
        vectors. :meth:`verify` does not assume that.

        INPUT:

        - ``module`` -- a module of :meth:`quantum_group`
        - ``order`` -- a non-negative integer

        OUTPUT: a sparse matrix over the base ring of the module, or over one with a higher
        root of q if the R-matrix needs it

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(1|2)")
            sage: C.matrix(C.quantum_group().vector_representation(), 1)
            [q^-2 - q^2          0          0]
            [         0 q^-2 - q^2          0]
            [         0          0 q^-2 - q^2]

        .. SEEALSO:: :meth:`spectrum`, :meth:`element`
        """
        ring, operator = self._operator(module, order)
        return ring.matrix(operator, module.dimension())

    def jordan_blocks(self, module: OspModule, order: int) -> dict[RingElement, list[Integer]]:
        """
        Return the sizes of the Jordan blocks of :meth:`matrix`, for each eigenvalue.

        OUTPUT: a dictionary with the keys of :meth:`spectrum`, and lists that decrease

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("osp(2|2)")
            sage: V = C.quantum_group().vector_representation()
            sage: C.jordan_blocks(V.tensor(V), 2)[0]
            [2, 1, 1, 1, 1, 1, 1]

        .. SEEALSO:: :meth:`spectrum`
        """
        self._parameter.check_exact()
        ring, operator = self._operator(module, order)
        ring.check_exact_field()
        action = module.representation.action.over(ring)
        return ScalarDict(
            (value, list(map(ZZ, jordan_sizes(action, operator, ring.read(value), dimension))))
            for value, dimension in tracked("eigenvalues", self.spectrum(module, order).items())
        )

    def _operator(
        self, module: OspModule, order: int, assumes_central: bool = True
    ) -> tuple[ScalarRing, Operator]:
        group = self.quantum_group()
        if not isinstance(module, OspModule):
            raise TypeError(f"expected a module of a QuantumSupergroup, not {module!r}")
        if module.quantum_group() is not group:
            raise ValueError(f"the module belongs to {module.quantum_group()}, not to {group}")
        order = read_natural(order, "the order")
        W, found = module.representation, []
        for T, count in self._sources():
            R = monodromy(T, W)
            operator = (
                casimir_map(R, W.action, order) if assumes_central else casimir_operator(R, order)
            )
            found.append((count, R.scalar_ring, operator))
        return _sum(found)

    def _sources(self) -> Iterator[tuple[Representation, int]]:
        """The composition factors of the module that the invariants are made from."""
        group = self.quantum_group()
        for tau, count in self._family.factors:
            is_default = tau == self._algebra.default_weight
            source = (
                group.vector_representation() if is_default else group.highest_weight_module(tau)
            )
            yield source.representation, count

    def verify(
        self, weight: WeightInput, order: int, progress: bool | None = None, full: bool = True
    ) -> Verification:
        """
        Build the simple module, and compare :meth:`matrix` on it with :meth:`eigenvalue`.

        INPUT:

        - ``weight`` -- the highest weight of a finite-dimensional module, or any if not ``full``
        - ``order`` -- a non-negative integer
        - ``progress`` -- whether to show a progress bar (default: if slow and interactive)
        - ``full`` -- if ``False``, apply the operator to the highest weight vector alone. Only the
          weight spaces near the highest are then built, so the size of the module does not matter.

        OUTPUT: a :class:`~.Verification`, which prints both sides and is true if they agree

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)").verify([0, 2], 1)
            C_1 on a module of dimension 12: agree
              from the Lax operator: (q^-2 - q^2) * identity
              from the formula:      q^-2 - q^2
            sage: QuantumCasimir("osp(3|2)").verify([0, -1], 1, full=False)
            C_1 on the highest weight vector alone: agree
              from the Lax operator: (q^-2 - q^2) * vector
              from the formula:      q^-2 - q^2

        .. SEEALSO:: :doc:`evidence`
        """
        self._parameter.check_exact()
        algebra, eigenvalue = self._algebra, self.eigenvalue(weight, order)
        with showing(progress):
            if not read_flag(full, "full"):
                highest, order = self._read(weight), read_natural(order, "the order")
                found = [(n, *on_highest_vector(T, highest, order)) for T, n in self._sources()]
                ring, operator = _sum(found)
                return Verification(order, ring.matrix(operator, 1), eigenvalue, False)
            module = self.quantum_group().simple_module(weight)
            if not isinstance(module, OspModule):
                algebra.check_finite_dimensional(self._read(weight))
            ring, operator = self._operator(module, order, assumes_central=False)
            return Verification(int(order), ring.matrix(operator, module.dimension()), eigenvalue)


def _sum(terms: list[tuple[int, ScalarRing, Operator]]) -> tuple[ScalarRing, Operator]:
    """A combination of operators, each over its own root of q."""
    ring = common_ring(*(ring for _, ring, _ in terms))
    total = Operator()
    for count, own, operator in terms:
        total += operator.map(ring.embedding(own)) * ring.constant(count)
    return ring, total
