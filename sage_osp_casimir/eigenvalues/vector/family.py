"""
The invariants of the vector module: the choice of an algorithm, and the memory that it needs.

=============== ============================== ==================================================
``algorithm=``  Rational weight                Weight with symbols or complex numbers
=============== ============================== ==================================================
``"series"``    the product form for a q that  the recursion with M
                is a variable, and otherwise
                the recursion with M
``"matrix"``    the entries of M, at generic q the entries of M
``"formula"``   Theorem 4.1, at generic q      refused
=============== ============================== ==================================================

REFERENCES:

- [DGL2005]_, Section 4, for the Perelomov-Popov matrix M and for Theorem 4.1
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from functools import partial
from itertools import chain
from math import lcm

from sage.rings.rational import Rational
from sage.structure.element import RingElement

from ...rings import memory
from ...rings.form import Symbols, constant_of, denominator, symbols_of
from ...rings.parameter import Parameter
from ...rings.rational_function import RationalFunction
from ...rings.symbol_values import Power
from ...roots.coordinates import Coordinates
from ...roots.superalgebra import Superalgebra
from ..family import Family, HarishChandraImage, Spectrum, evaluate
from ..power_sums import PowerSums, Row
from ..symbolic_spectrum import SymbolicSpectrum, roots_from_powers
from . import closed_formula, matrix_recursion, product_form
from .exponents import Exponents, VectorWeights, vector_weights
from .matrix_recursion import PerelomovPopovMatrix, perelomov_popov

_KERNELS = {
    "series": product_form.eigenvalues,
    "matrix": matrix_recursion.matrix_eigenvalues,
    "formula": closed_formula.eigenvalues,
}


class _FromExponents(Spectrum):
    """What rational and symbolic weights share."""

    data: Exponents

    def root_exponents(self) -> list[int]:
        return self.data.root_exponents()

    def poles(self) -> tuple[list[int], bool]:
        return self.data.poles(), True

    def signature(self) -> Hashable:
        """
        The factors of P, which determine the generating series of the moments.

        EXAMPLES:

        For osp(4|2) they do not see the sign of the last epsilon coordinate::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: spectra = QuantumCasimir("osp(4|2)")._spectra([1, 1, 4], [1, -1, 4], [1, 0, 4])
            sage: [x.signature() == spectra[0].signature() for x in spectra]
            [True, True, False]
        """
        return tuple(map(tuple, self.data.factors()))


class SymbolicVectorSpectrum(SymbolicSpectrum, _FromExponents):
    """
    The eigenvalues on a weight that is not rational, whose ``Exponents`` are linear in symbols.

    EXAMPLES:

    For gl(1|1), C_1 at q = 1 is the sum of the coordinates::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("gl(1|1)")._spectra("(a|b)")
        sage: spectrum.root_exponents(), spectrum.eigenvalues(read_parameter(1), range(2))
        ([2*a, -2*b - 2], [0, a + b])
    """

    def __init__(
        self, family: VectorFamily, weight: Coordinates, symbols: Symbols, index: int
    ) -> None:
        super().__init__(family, weight, symbols, index)
        self.data = Exponents(family.module, family.module.pairings_with(weight), 1, False)

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        kernels = {"series": self._by_recursion, "matrix": self._by_matrix}
        if algorithm not in kernels:
            raise ValueError(
                f"for a weight that is not rational the algorithms are {list(kernels)}, "
                f"not {algorithm!r}"
            )
        if parameter.is_one and algorithm == "series":
            return self.classical_eigenvalues(parameter, orders)
        last, size = orders[-1], len(self.data.pairings)
        count = 2 * size + last // 2 + size * size * (algorithm == "matrix")
        memory.check(memory.values(parameter, self.shape(last), count))
        return self.evaluate(parameter, lambda power: kernels[algorithm](power, orders))

    def _matrix(self, power: Power) -> PerelomovPopovMatrix:
        return perelomov_popov(self.data, power, roots_from_powers(self.root_exponents(), power))

    def _by_recursion(self, power: Power, orders: Sequence[int]) -> list[RingElement]:
        """M is multiplied by q - 1/q, which leaves no denominator in it."""
        scale, diagonal = power(1) - power(-1), [power(x) - 1 for x in self.root_exponents()]
        sums = perelomov_popov(self.data, power, diagonal, scale).weighted_sums(orders[-1])
        return [sums[order] / scale**order for order in orders]

    def _by_matrix(self, power: Power, orders: Sequence[int]) -> list[RingElement]:
        sums = self._matrix(power).weighted_sums_from_entries(orders[-1])
        return [sums[order] for order in orders]

    def matrix_entries(self, parameter: Parameter) -> list[RingElement]:
        size = len(self.data.pairings)
        memory.check(memory.values(parameter, self.shape(1)._replace(terms=2), size * size))
        return self.evaluate(parameter, lambda power: self._matrix(power).entries())

    def shape(self, order: int) -> memory.Shape:
        constants = tuple(int(constant_of(x) * self.index) for x in self.data.pairings)
        shape = self.data._replace(pairings=constants, unit=self.index).shape(order)
        return shape._replace(terms=self.most_powers(order)) if self.has_named_symbols else shape


class VectorSpectrum(_FromExponents):
    """
    The eigenvalues on a rational weight.

    EXAMPLES:

    The product form for generic q, and the recursion at q = 2::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("osp(1|2)")._spectra([1])
        sage: [spectrum.eigenvalues(read_parameter(q), [1r]) for q in (None, 2)]
        [[q^-2 - q^2], [-15/4]]
    """

    def __init__(
        self, module: VectorWeights, weight: Coordinates, unit: int, is_laurent: bool
    ) -> None:
        pairings = tuple(map(int, module.pairings_with(weight, unit)))
        self.data = Exponents(module, pairings, unit, is_laurent)
        self.unit, self.is_laurent = unit, is_laurent

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        data = self.data
        if algorithm not in _KERNELS:
            raise ValueError(f"unknown algorithm {algorithm!r}: choose from {list(_KERNELS)}")
        if algorithm == "series" and orders[-1] == 0:
            # The quantum superdimension of the vector module, whatever the size of the weight.
            data = data._replace(pairings=(0,) * len(data.pairings))
        last, size, shape = orders[-1], len(data.pairings), data.shape(orders[-1])
        # Computed, as len() overflows on a range of astronomical length.
        count = last + 1 if isinstance(orders, range) else len(orders)
        # The answers take as much memory as this many of the longest.
        answers = min(count, last // 2 + 2)

        def generic_bytes() -> int:
            if algorithm == "series":
                work = memory.packed_series(shape, 1 + data.is_laurent, last, size, count)
            else:
                work = memory.paper_algorithm(data.shape, last, size, count, algorithm == "formula")
            return work + answers * memory.generic_value(shape)

        if algorithm != "series" or parameter.is_symbolic:
            at_q = memory.conversion(parameter, shape) + answers * memory.value(parameter, shape)
            memory.check(generic_bytes() + at_q)
            return parameter.specialize(_KERNELS[algorithm](data, orders), data.unit)

        def by_product_form(order: int) -> RationalFunction:
            memory.check(generic_bytes())
            return product_form.eigenvalues(data, [order])[0]

        memory.check(memory.values(parameter, shape, last + 3 * size))
        formula = partial(matrix_recursion.eigenvalues, data, orders, generic=by_product_form)
        return parameter.apply(formula, data.unit, data.is_laurent)

    def shape(self, order: int) -> memory.Shape:
        return self.data.shape(order)

    def matrix_entries(self, parameter: Parameter) -> list[RingElement]:
        data = self.data
        memory.check(memory.values(parameter, data.shape(1), len(data.pairings) ** 2))
        return evaluate(parameter, self, lambda t: matrix_recursion.matrix_at(data, t).entries())


class VectorFamily(Family):
    """
    The invariants C_l of the paper's Theorem 4.1.

    EXAMPLES:

    Weights that are asked for together get one root of q::

        sage: from sage_osp_casimir.roots.families import describe
        sage: from sage_osp_casimir.roots.names import read_algebra
        sage: from sage_osp_casimir.eigenvalues.vector.family import VectorFamily
        sage: family = VectorFamily(describe(read_algebra("osp(1|2)")))
        sage: [(x.unit, x.root_exponents()) for x in family.at([(1,), (1/3,)])]
        [(3, [-6, 6, 12]), (3, [-2, 6, 8])]
    """

    def __init__(self, algebra: Superalgebra) -> None:
        super().__init__(algebra, ((algebra.default_weight, 1),))
        self.module = vector_weights(algebra)

    def at(self, weights: Sequence[Coordinates]) -> Sequence[Spectrum]:
        if symbols := symbols_of(chain.from_iterable(weights)):
            index = denominator(2 * x for weight in weights for x in weight)
            return [SymbolicVectorSpectrum(self, w, symbols, index) for w in weights]
        least = denominator(chain.from_iterable(weights))
        return [VectorSpectrum(self.module, w, lcm(2, least) // 2, least == 1) for w in weights]

    def classical_eigenvalue(self, weight: Sequence[RingElement], order: int) -> RingElement:
        size = len(self.module.pairings)
        symbols = sum(not isinstance(value, (int, Rational)) for value in weight)
        digits = max(len(str(value)) for value in weight) + len(str(size))
        memory.check(memory.classical_eigenvalue(size, order, symbols, digits))
        return matrix_recursion.classical_eigenvalue(self.module, weight, order)

    def generic_eigenvalue(self, order: int) -> HarishChandraImage:
        module, variables = self.module, len(self.algebra.zero())
        memory.check(
            memory.generic_eigenvalue(len(module.signs), variables, order, bool(module.form_sign))
        )
        terms = matrix_recursion.eigenvalue_terms(module, variables, order)
        return HarishChandraImage(terms, [1] * variables, 1)

    def power_sums(self, weight: Coordinates) -> PowerSums:
        places = zip(weight, self.algebra.form, self.algebra.rho)
        rows = [Row(*place) for place in places if place[0]]
        return PowerSums(self.module.c, self.module.form_sign, rows)
