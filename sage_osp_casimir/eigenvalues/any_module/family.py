"""
The invariants of any module: the choice of how the sum over its weights is taken.

For a rational weight, the sum is taken at q itself if that is an exact number, and otherwise for
generic q. Orders 0 and 1 of the modules in ``eigenvalues/any_module/pfaffian.py`` need no sum.

Where the weight of the module or the highest weight holds symbols, the terms would have symbols in
their denominators. The Harish-Chandra image has no such denominator, so the highest weight is put
into that.

REFERENCES:

- [DGL2005]_, Theorem 3.1, for the invariants

.. SEEALSO::

    ``eigenvalues/any_module/weight_sum.py``, for the formula
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Hashable, Sequence
from functools import cached_property, lru_cache
from itertools import chain, product
from math import comb
from operator import mul

from sage.categories.finite_fields import FiniteFields
from sage.categories.number_fields import NumberFields
from sage.combinat.integer_vector import IntegerVectors
from sage.misc.misc_c import prod
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.qqbar import QQbar
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ...rings import memory
from ...rings.exponential_sums import ExponentialSum
from ...rings.form import constant_of, polynomials_in, symbols_of, value_of
from ...rings.indeterminate import read_parameter
from ...rings.parameter import Formula, Parameter
from ...rings.power_field import PowerField
from ...rings.rational_function import FRACTIONS, LAURENT, RationalFunction
from ...rings.variable_names import names_in_use
from ...roots.coordinates import Coordinates
from ...roots.families import describe
from ...roots.superalgebra import Superalgebra
from ...support.size_limits import check_limit
from .. import laurent_expansion
from ..differences import over_q_difference
from ..family import Factors, Family, HarishChandraImage, Spectrum
from ..laurent_expansion import Term
from ..symbolic_spectrum import SymbolicSpectrum
from . import at_generic_q, harish_chandra, pfaffian, weight_sum
from .weight_sum import pole_order, root_of_q

_POLYNOMIALS = (Polynomial, MPolynomial)


class _FromTerms(Spectrum):
    """What rational and symbolic weights share."""

    family: Family
    weight: Coordinates

    @cached_property
    def terms(self) -> list[Term]:
        """One for each distinct weight of each composition factor."""
        return weight_sum.terms_of(self.family, self.weight, self.unit)

    def root_exponents(self) -> list[int]:
        count = sum(abs(term.multiplicity) for term in self.terms)
        check_limit("max_terms", count, "there are {} characteristic roots")
        return [term.root for term in self.terms for _ in range(abs(term.multiplicity))]

    def poles(self) -> tuple[list[int], bool]:
        """
        The exponent of each root, as often as the generating function can have it as a pole.

        Where a term has a pole of order n in h, its constant term holds n derivatives of alpha^l.
        That is alpha^l times a polynomial of degree n in l, which gives a pole of order n + 1.

        EXAMPLES:

        The adjoint module of sl(2), on spin 1/2 and on the wall Lambda + rho = 0::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: spectra = QuantumCasimir("A1", module="adjoint")._spectra([1, 0], [0, 1])
            sage: [(x.root_exponents(), x.poles()[0]) for x in spectra]
            [([2, -4, -6], [-4, 2]), ([-2, -4, -2], [-4, -2, -2])]
        """
        orders: Counter[int] = Counter()
        for term in self.terms:
            orders[term.root] = max(orders[term.root], pole_order(term) + 1)
        return sorted(orders.elements()), False

    def signature(self) -> Hashable:
        return self.family.algebra.central_character(self.weight)


class SymbolicModuleSpectrum(SymbolicSpectrum, _FromTerms):
    """
    The Harish-Chandra image at one weight, where that or the module holds symbols.

    EXAMPLES:

    For gl(1|0) and the module of weight a, R^T R is q^(2 a Lambda)::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("gl(1|0)", module=[var("a")])._spectra([3])
        sage: spectrum.eigenvalues(read_parameter(), range(2))
        [1, (q^(6*a + 1) - q)/(q^2 - 1)]
    """

    @cached_property
    def terms(self) -> list[Term]:
        terms = weight_sum.terms_of(self.family, self.weight, self.index)
        return [term._replace(root=term.root / QQ(self.index)) for term in terms]

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        weight_sum.check_algorithm(algorithm)
        if parameter.is_one and not self.family.module_symbols:
            return self.classical_eigenvalues(parameter, orders)
        memory.check(memory.values(read_parameter(), self.shape(orders[-1]), 2))
        # The highest order comes first, as it is the one that may be refused.
        return self.from_generic(parameter, [self._generic(l) for l in reversed(orders)][::-1])

    def _generic(self, order: int) -> RingElement:
        algebra, field = self.family.algebra, PowerField()
        image = _image(algebra, self.family.factors, order)
        pairs = zip(weight_sum.twice_pairings(algebra, image, self.weight), image.values())
        terms = [(x + pairing, c) for pairing, value in pairs for x, c in value.items()]
        return field(terms, [(0, 1)]) / (field.power(1) - field.power(-1)) ** order

    def shape(self, order: int) -> memory.Shape:
        algebra, roots = self.family.algebra, [constant_of(term.root) for term in self.terms]
        rho = max(abs(constant_of(term.shift)) for term in self.terms)
        powers = int(2 * rho + order * self.index * (max(0, *roots) - min(0, *roots) + 2))
        bits = (order + len(algebra.zero())) * (powers + 2).bit_length()
        return memory.Shape(powers, bits, self.index, self.most_powers(order))


@lru_cache(maxsize=16)
def _image(
    algebra: Superalgebra, factors: Factors, order: int
) -> dict[Coordinates, ExponentialSum]:
    """The coefficient of each q^(2 (nu, Lambda)), times (q - 1/q)^order."""
    field = PowerField()
    if algebra.symbols or symbols_of(x for tau, _ in factors for x in tau):
        found = harish_chandra.numerators(algebra, factors, order, field.power)
        return {nu: value.num for nu, value in found.items()}
    # Without symbols, Laurent polynomials are far faster.
    base = field.base_ring()
    terms, unit = harish_chandra.laurent_numerators(algebra, factors, order)
    fractions = {nu: FRACTIONS(value) for nu, value in terms.items()}
    return {nu: {0: base.element_class(base, x, unit)} for nu, x in fractions.items()}


def _is_plain_number(parameter: Parameter) -> bool:
    """Whether q lies in a field of numbers with exact arithmetic, and q - 1/q is not 0."""
    field, q = parameter.stand_in.field, parameter.stand_in.q
    is_algebraic = field in NumberFields() or QQbar.has_coerce_map_from(field)
    # Sage 9.5 raises an error if asked whether CDF is a finite field.
    return field.is_exact() and (is_algebraic or field in FiniteFields()) and q**2 != 1


class ModuleSpectrum(_FromTerms):
    """
    The sum over the weights of the module, for one highest weight.

    EXAMPLES:

    The quantum dimension of the adjoint module of sl(2), for generic q, at 2 and at 1::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("A1", module="adjoint")._spectra([1, 0])
        sage: [spectrum.eigenvalues(read_parameter(q), [0r]) for q in (None, 2, 1)]
        [[q^-2 + 1 + q^2], [21/4], [3]]
    """

    def __init__(self, family: Family, weight: Coordinates, unit: int, is_laurent: bool) -> None:
        self.family, self.weight = family, weight
        self.unit, self.is_laurent = unit, is_laurent

    @cached_property
    def _nonzero_terms(self) -> list[Term]:
        """Those that do not vanish for generic q. For an atypical weight there may be none."""
        return weight_sum.terms_of(self.family, self.weight, self.unit, False)

    def _is_product(self, order: int) -> bool:
        """Whether the order needs only supercharacters, and those are products."""
        known = self.family.algebra.pfaffian_weights
        return order < 2 and bool(known) and all(tau in known for tau, _ in self.family.factors)

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        weight_sum.check_algorithm(algorithm)
        if _is_plain_number(parameter):
            values = parameter.apply(self._formula(parameter, orders), self.unit, self.is_laurent)
        elif parameter.is_one and not self._is_product(orders[-1]):
            values = [parameter.field(self.classical_eigenvalue(order)) for order in orders]
        else:
            return parameter.specialize(self._generic(parameter, orders), self.unit)
        return list(map(parameter.ring, values)) if self.is_laurent else values

    def _formula(self, parameter: Parameter, orders: Sequence[int]) -> Formula:
        """The eigenvalues as a function of a number t, unless they will not fit."""
        last, unit = orders[-1], self.unit
        shape = self.shape(last)
        if self._is_product(last):
            memory.check(memory.values(parameter, shape, 4))
            return lambda t: [x / (t**unit - t**-unit) ** l for l, x in self._products(orders, t)]
        sizes = (sum(abs(a * power) for (a, _), power in t.factors.items()) for t in self.terms)
        shape = shape._replace(powers=shape.powers + max(sizes, default=0))
        memory.check(memory.values(parameter, shape, last + 8 * len(self.weight) ** 2))
        return lambda t: laurent_expansion.eigenvalues(self.terms, orders, t, unit)

    def _generic(self, parameter: Parameter, orders: Sequence[int]) -> list[RationalFunction]:
        """The eigenvalues for a generic q."""
        last, unit, is_laurent = orders[-1], self.unit, self.is_laurent
        if self._is_product(last):
            memory.check(memory.values(parameter, self.shape(1), 4))
            memory.check(20 * memory.generic_value(self.shape(1)))
            return [
                next(over_q_difference([x.polynomial_construction()], l, unit, is_laurent))
                for l, x in self._products(orders, LAURENT.gen())
            ]
        terms = self._nonzero_terms
        shape = weight_sum.shape_of(terms, last, unit)
        series = len({(term.slope, n) for term in terms for n in range(1, pole_order(term) + 1)})
        memory.check(memory.weight_sum(parameter, shape, last, series, len(orders)))
        return at_generic_q.eigenvalues(terms, orders, unit, is_laurent)

    def _products(self, orders: Sequence[int], t: RingElement) -> list[tuple[int, RingElement]]:
        """
        Pairs (l, (q - 1/q)^l chi(C_l)) for orders up to 1, from the supercharacter sch.

        C_0 is sch(q^(2 rho)), and (q - 1/q) C_1 is sch(q^(2 Lambda + 2 rho)) less that.

        EXAMPLES:

        For so(4), 2 rho is (2, 0), and the spin module has the weights (1/2, 1/2) and its
        negative. With Lambda = (1, 1), sch takes the values q + 1/q and q^3 + q^-3::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: C = QuantumCasimir("D2", module="spin")
            sage: C._spectra([1, 1])[0]._products(range(2), C.q())
            [(0, q^-1 + q), (1, q^-3 - q^-1 - q + q^3)]
        """
        algebra, factors, unit = self.family.algebra, self.family.factors, self.unit
        at_zero, at_weight = (
            sum(c * pfaffian.supercharacter(algebra, tau, w, t, unit) for tau, c in factors)
            for w in (algebra.zero(), self.weight)
        )
        return [(order, at_weight - at_zero if order else at_zero) for order in orders]

    def classical_eigenvalue(self, order: int) -> Rational:
        """The eigenvalue at q = 1."""
        digits = len(str(max((abs(term.root) for term in self._nonzero_terms), default=1)))
        memory.check(memory.classical_eigenvalue(0, order, 0, digits))
        return laurent_expansion.classical_eigenvalue(self._nonzero_terms, order, self.unit)

    def shape(self, order: int) -> memory.Shape:
        if self._is_product(order):
            return pfaffian.shape_of(self.family.algebra, self.weight, self.unit)
        return weight_sum.shape_of(self.terms, order, self.unit)


def _interpolate(
    polynomial: Callable[[Sequence[int]], Rational], degree: int, point: Sequence[RingElement]
) -> RingElement:
    """
    The value at a point of a polynomial that can be computed at tuples of natural numbers.

    This is Newton's formula, with divided differences along each axis in turn.

    EXAMPLES::

        sage: from sage_osp_casimir.eigenvalues.any_module.family import _interpolate
        sage: R.<a, b> = QQ[]
        sage: _interpolate(lambda k: QQ(k[0]^2 + 3 * k[0] * k[1] - 1), 2, [a, b])
        a^2 + 3*a*b - 1
    """
    steps = [tuple(k) for n in range(degree + 1) for k in IntegerVectors(n, len(point))]
    values = {step: polynomial(step) for step in steps}
    for axis, level in product(range(len(point)), range(1, degree + 1)):
        for step in (step for step in reversed(steps) if step[axis] >= level):
            before = (*step[:axis], step[axis] - 1, *step[axis + 1 :])
            values[step] = (values[step] - values[before]) / level
    basis = (prod(x - n for x, k in zip(point, step) for n in range(k)) for step in steps)
    return sum(map(mul, values.values(), basis), 0 * sum(point))


class ModuleFamily(Family):
    """The invariants of the paper's Theorem 3.1, with the powers of A for its Gamma."""

    def at(self, weights: Sequence[Coordinates]) -> Sequence[Spectrum]:
        unit, is_laurent = root_of_q(self.algebra, self.factors, weights)
        if symbols := self.symbols | symbols_of(chain.from_iterable(weights)):
            return [SymbolicModuleSpectrum(self, w, symbols, unit) for w in weights]
        return [ModuleSpectrum(self, weight, unit, is_laurent) for weight in weights]

    def classical_eigenvalue(self, weight: Sequence[RingElement], order: int) -> RingElement:
        """
        The eigenvalue at q = 1, for coordinates that may be polynomials.

        It is a polynomial in the coordinates, of degree at most the order. So it is found at enough
        rational weights, and Newton's interpolation formula gives it in the unknown coordinates.

        EXAMPLES:

        From the adjoint module of sl(2), C_2 is 8 j (j + 1) on spin j::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: family, j = QuantumCasimir("A1", module="adjoint")._family, polygen(QQ, "j")
            sage: family.classical_eigenvalue([j, -j], 2r)
            8*j^2 + 8*j
        """
        if self.algebra.symbols:
            return self._classical_in_a(weight, order)
        unknown = [i for i, value in enumerate(weight) if not isinstance(value, (int, Rational))]
        if not unknown:
            unit, is_laurent = root_of_q(self.algebra, self.factors, [tuple(weight)])
            return ModuleSpectrum(self, tuple(weight), unit, is_laurent).classical_eigenvalue(order)
        terms = len(weight_sum.listed_weights(self.algebra, self.factors))
        work = comb(order + len(unknown), order) * terms
        check_limit("max_terms", work, "this interpolation needs {} terms")
        # Far from the walls, where no limit is needed.
        origin = {i: QQ((1, 7 + 4 * n)) for n, i in enumerate(unknown)}

        def at_step(step: Sequence[int]) -> Rational:
            moved = {i: origin[i] + k for i, k in zip(unknown, step)}
            return self.classical_eigenvalue([moved.get(i, x) for i, x in enumerate(weight)], order)

        return _interpolate(at_step, order, [weight[i] - origin[i] for i in unknown])

    def _classical_in_a(self, weight: Sequence[RingElement], order: int) -> RingElement:
        """
        The same for D(2,1;a) with a symbol, from the values at some integers a.

        Each exponent of q is linear in a, so the degree of the limit in a is at most the order.
        The module is as for a general a, unless (tau + rho, alpha) vanishes by accident for an odd
        root alpha. That needs an a that is no larger than 2 plus the sum of the coordinates of tau.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("D(2,1;a)").classical_eigenvalue([1, 0, 3], 4)
            27/2*a^4 + 72*a^3 + 72*a^2
        """
        algebra = self.algebra
        unknown = [x for x in weight if not isinstance(x, (int, Rational))]
        if not all(isinstance(x, _POLYNOMIALS) and x.base_ring() in (ZZ, QQ) for x in unknown):
            raise TypeError(
                f"for {algebra.name}, give the coordinates as symbolic expressions or as "
                "polynomials over QQ"
            )
        ring = polynomials_in(algebra.symbols.union(*map(names_in_use, unknown)))
        first = 3 + int(max(sum(tau) for tau, _ in self.factors))
        check_limit("max_terms", order * order, "this interpolation needs {} terms")

        def at_step(step: Sequence[int]) -> RingElement:
            definite = describe(algebra.name._replace(a=QQ(first + step[0])))
            return ring(ModuleFamily(definite, self.factors).classical_eigenvalue(weight, order))

        return _interpolate(
            at_step, order, [value_of(algebra.name.a, ring.gens_dict().get) - first]
        )

    def generic_eigenvalue(self, order: int) -> HarishChandraImage:
        if self.algebra.symbols:
            raise ValueError(
                "with a symbol for a, this is no Laurent polynomial in the q^(2 Lambda_i): give "
                "eigenvalue() a symbol for each coordinate"
            )
        if self.symbols:
            raise ValueError(
                "for a module whose weight is not rational, this is no Laurent polynomial in the "
                "q^(2 Lambda_i): give eigenvalue() a symbol for each coordinate"
            )
        return harish_chandra.image(self.algebra, self.factors, order)
