"""
What the spectra of all families share, where a weight holds symbols or complex numbers.

An eigenvalue is a Laurent polynomial in the q^(2 Lambda_i), so it has a meaning wherever those
powers have one. A formula is therefore written in a function ``power``, from x to q^x, and this
file chooses that function for the ring of q. For q^2 = 1, and for an inexact q with named symbols,
the value is found for generic q and then specialised.

.. SEEALSO::

    ``docs/general_weights.rst``, and ``rings/form.py`` for exponents with symbols
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import comb, prod

from sage.arith.misc import gcd
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ..rings import memory
from ..rings.floating import is_floating
from ..rings.form import (
    Exponent,
    Symbols,
    are_numeric,
    as_polynomial,
    polynomials_in,
    symbolic_part,
    terms_of,
)
from ..rings.parameter import Parameter
from ..rings.power_field import PowerField
from ..rings.symbol_values import Power, functions_at_numbers, numerically, specialized
from ..roots.coordinates import Coordinates
from .family import Family, Spectrum
from .power_sums import PowerSums


class SymbolicSpectrum(Spectrum):
    """
    Its exponents are those of q itself, and are forms in the ``symbols``.

    The constants of the forms are multiples of 1 / index. Values lie in a ``PowerField``, at q = 1
    in the polynomials in the symbols, and for numeric symbols in a floating ring.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("gl(1|0)")._spectra("(a)")
        sage: spectrum.root_exponents()
        [2*a]
        sage: spectrum.eigenvalues(read_parameter(), [1r])
        [(q^(2*a + 1) - q)/(q^2 - 1)]
        sage: spectrum.eigenvalues(read_parameter(1), range(3))
        [1, a, a^2]
    """

    unit, is_laurent = 1, False

    def __init__(self, family: Family, weight: Coordinates, symbols: Symbols, index: int) -> None:
        self.family, self.weight, self.symbols, self.index = family, weight, symbols, index
        self.has_named_symbols = not are_numeric(symbols)

    def restore(self, parameter: Parameter, value: RingElement) -> RingElement:
        return value

    def evaluate(
        self, parameter: Parameter, formula: Callable[[Power], list[RingElement]]
    ) -> list[RingElement]:
        """The values of a formula in the powers of q, which may divide by q - 1/q."""
        q = parameter.stand_in.q
        if not self.has_named_symbols and is_floating(parameter.ring) and not parameter.is_one:
            return numerically(parameter, self.symbols, lambda power, _: formula(power))
        if q.parent().is_exact() and q**2 != 1:
            return formula(PowerField(parameter.argument, self.index).power)
        return self.from_generic(parameter, formula(PowerField().power))

    def from_generic(self, parameter: Parameter, values: list[RingElement]) -> list[RingElement]:
        """Values for the default q, at another."""
        if parameter.is_default:
            return values
        found = specialized(values, parameter, self.symbols, self.index)
        is_polynomial = parameter.is_one and self.has_named_symbols
        return list(map(polynomials_in(self.symbols), found)) if is_polynomial else found

    def classical_eigenvalues(
        self, parameter: Parameter, orders: Sequence[int]
    ) -> list[RingElement]:
        """The eigenvalues at a q that is 1, by the algorithm that the family has for that."""
        symbols = self.symbols
        weight = [as_polynomial(x, symbols) if symbolic_part(x) else x for x in self.weight]
        ring = polynomials_in(symbols)
        # The highest order comes first, as it is the one that may be refused.
        values = [ring(self.family.classical_eigenvalue(weight, l)) for l in reversed(orders)][::-1]
        return self._at_one(parameter, values)

    def _at_one(self, parameter: Parameter, polynomials: list[RingElement]) -> list[RingElement]:
        """Polynomials in the symbols, or their values if those are numbers."""
        if self.has_named_symbols:
            return polynomials
        return functions_at_numbers(polynomials, parameter, self.symbols)

    def power_sum(self, parameter: Parameter, sums: PowerSums, k: int) -> RingElement:
        if parameter.is_one:
            memory.check(sums.classical_bytes(k))
            value = sums.classical(k, lambda x: as_polynomial(x, self.symbols))
            return self._at_one(parameter, [value])[0]
        memory.check(memory.values(parameter, sums.shape(k, self.index), 4))

        def formula(power: Power) -> list[RingElement]:
            return [sums.quantum(k, power, lambda x: roots_from_powers([x], power)[0])]

        return self.evaluate(parameter, formula)[0]

    def root_values(self, parameter: Parameter, exponents: list[int]) -> list[RingElement]:
        memory.check(memory.values(parameter, self.shape(1)._replace(terms=2), len(exponents)))
        return self.evaluate(parameter, lambda power: roots_from_powers(exponents, power))

    def most_powers(self, order: int) -> int:
        """
        A bound on the number of symbolic powers of q in a product of that many roots.

        EXAMPLES:

        For osp(1|2), a product of three roots has only the q^(2 k a) with k from -3 to 3::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(1|2)")._spectra([var("a")])[0].most_powers(3r)
            7
        """
        steps = {symbolic_part(x) for x in self.root_exponents()} - {0}
        rows = [dict(terms_of(x)) for x in steps]
        columns = [[0, *(QQ(row.get(m, 0)) for row in rows)] for m in set().union(*rows)]
        in_a_box = prod(order * int((max(c) - min(c)) / gcd(c)) + 1 for c in columns)
        # A sum of that many steps has no use for a step together with its opposite.
        directions = len(set(map(abs, steps)))
        sums = sum(
            comb(directions, i) * comb(order, i) << i for i in range(min(directions, order) + 1)
        )
        return min(in_a_box, sums)


def roots_from_powers(exponents: Sequence[Exponent], power: Power) -> list[RingElement]:
    """
    The characteristic roots (q^x - 1) / (q - 1/q), for q^2 other than 1.

    EXAMPLES::

        sage: from sage_osp_casimir.eigenvalues.symbolic_spectrum import roots_from_powers
        sage: roots_from_powers([0, 2, 4], lambda x: 2^x)
        [0, 2, 10]
    """
    scale = 1 / (power(1) - power(-1))
    return [(power(x) - 1) * scale for x in exponents]
