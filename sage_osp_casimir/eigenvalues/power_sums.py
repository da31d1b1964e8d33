"""
The eigenvalues of the vector module, as polynomials in the power sums of the highest weight.

Write s for q - 1/q, [x] for (q^x - q^-x) / s, and sigma_i for the norm of the basis vector i. The
constants c and theta are those of "Notation" in ``docs/mathematics.rst``. theta is ``form_sign``:
1 for osp and so, -1 for sp, and 0 for gl, whose vector module has no invariant form. Then

    S_k = sum_i sigma_i [k Lambda_i] [k (Lambda_i + 2 rho_i)]       for osp, so and sp,
    S_k = sum_i q^(k sigma_i (Lambda_i + 2 rho_i)) [k Lambda_i]     for gl.

The logarithm of the product form is linear in the S_k. With u = q^-c z, the moments p_j have

    sum_j p_j z^j = B + (d / (1 - z) - B) exp(sum_k s^e [k] S_k u^k / k),

where d = theta + [c] and B = theta / (1 - u^2) - q^-c / s, and e is 2 for gl and 3 otherwise. So
the algebra enters only by its constants c and theta. At q = 1 the S_k all become proportional, and
the classical power sums take their place. "Power sums" in ``docs/mathematics.rst`` proves both
formulas.

REFERENCES:

- [PP1968]_, for the invariants whose eigenvalues these are at q = 1
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from math import comb
from typing import NamedTuple

from sage.arith.misc import binomial
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ..rings.form import Exponent, constant_of, symbolic_part, symbols_of
from ..rings.memory import Shape, sum_of_powers
from ..rings.power_field import PowerField, PowerFraction
from ..rings.symbol_values import Power
from ..support.progress import tracked, watched


class Row(NamedTuple):
    """A nonzero coordinate of a highest weight, with the sigma and the rho at its place."""

    coordinate: Exponent
    sign: int
    rho: Exponent


class PowerSums(NamedTuple):
    """
    The constants c and theta of an algebra, and the rows of one of its highest weights.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: QuantumCasimir("osp(3|2)")._family.power_sums((0, 2))
        PowerSums(c=0, form_sign=1, rows=[Row(coordinate=2, sign=-1, rho=-1/2)])
    """

    c: Exponent
    form_sign: int
    rows: Sequence[Row]

    @property
    def differences(self) -> int:
        """The exponent e of q - 1/q beside each power sum."""
        return 3 if self.form_sign else 2

    @property
    def step(self) -> int:
        """The classical S_k has the degree k times this."""
        return 2 if self.form_sign else 1

    def quantum(self, k: int, power: Power, root: Power) -> RingElement:
        """
        S_k, where ``power`` takes x to q^x, and ``root`` takes x to (q^x - 1) / (q - 1/q).

        Each [x] is written as q^-x root(2 x), so that an integer weight needs no division. For gl,
        [k Lambda_i] is first written as sigma_i [k sigma_i Lambda_i].

        EXAMPLES:

        For osp(3|2) and the weight (0|2), S_1 is -[2][1]::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: sums = QuantumCasimir("osp(3|2)")._family.power_sums((0, 2))
            sage: sums.quantum(1, lambda x: 2^x, lambda x: (2^x - 1) / (3/2))
            -5/2
        """
        total = 0 * power(0)
        for x, sign, rho in watched("coordinates", self.rows):
            if self.form_sign:
                both = root(2 * k * x) * root(2 * k * (x + 2 * rho))
                total += sign * power(-2 * k * (x + rho)) * both
            else:
                total += sign * power(2 * k * sign * rho) * root(2 * k * sign * x)
        return total

    def classical(self, k: int, value: Callable[[Exponent], RingElement]) -> RingElement:
        """
        The classical S_k, in the ring to which ``value`` takes the coordinates.

        It is the sum of the sigma_i (l_i^n - r_i^n), where l_i and r_i are the pairings of
        Lambda + rho and of rho with the basis vector i, and n is k for gl and 2 k otherwise.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: sums = QuantumCasimir("osp(3|2)")._family.power_sums((0, 2))
            sage: sums.classical(2, QQ) == -((3/2)^4 - (1/2)^4)
            True
        """
        n = self.step * k
        terms = (
            sign * (value(sign * (x + rho)) ** n - value(sign * rho) ** n)
            for x, sign, rho in watched("coordinates", self.rows)
        )
        return sum(terms, value(0))

    def shape(self, k: int, unit: int = 1) -> Shape:
        """Bounds on the degree and the coefficients of S_k, for estimates of memory."""
        exponents = [self.c, *(y for x, _, rho in self.rows for y in (x + rho, rho))]
        largest = max(abs(constant_of(x)) for x in exponents)
        powers = int(4 * k * unit * (largest + 1))
        return Shape(powers, 2 * powers.bit_length(), unit, len(set(map(symbolic_part, exponents))))

    def classical_bytes(self, k: int) -> int:
        """An estimate of the memory for the classical S_k."""
        n, entries = self.step * k, [y for x, _, rho in self.rows for y in (x + rho, rho)]
        symbols = max((len(symbols_of([y])) for y in entries), default=0)
        digits = max((len(str(y)) for y in entries), default=0)
        return sum_of_powers(len(entries), n, symbols, digits)

    def factor(self, k: int) -> PowerFraction:
        """s^e [k], by which S_k u^k / k is multiplied in the exponential."""
        power = PowerField().power
        return (power(1) - power(-1)) ** (self.differences - 1) * (power(k) - power(-k))

    def coefficients(self, order: int) -> list[PowerFraction]:
        """
        The K_w for which the eigenvalue is sum_w K_w E_w, where the exponential is sum_w E_w u^w.

        The coefficient of z^i in s (d / (1 - z) - B) is q^c - q^-c + theta s, less theta s q^(-c i)
        if i is even, plus q^-c if i is 0. The moments are the convolution of these with the E_w,
        and the eigenvalue is their repeated difference. K_0 is the value on the trivial module.

        EXAMPLES:

        For osp(3|2), where c is 0::

            sage: from sage_osp_casimir import QuantumCasimir, in_q_numbers
            sage: sums = QuantumCasimir("osp(3|2)")._family.power_sums((0, 0))
            sage: in_q_numbers(sums.coefficients(2))
            [0, (q - 2 - q^-1)/(q - 1/q)^3, 1/(q - 1/q)^3]
        """
        field, c, theta = PowerField(), self.c, self.form_sign
        s = field.power(1) - field.power(-1)
        if not order:
            return [theta + (field.power(c) - field.power(-c)) / s]
        found = [field.zero()]
        for w in tracked("coefficients", range(1, order + 1)):
            terms = []
            for i in range(order - w + 1):
                # That coefficient of z^i, as pairs (x, a) for the terms a q^x.
                scaled = [(c, 1), (-c, -1), (1, theta), (-1, -theta)]
                if i % 2 == 0:
                    scaled += [(1 - c * i, -theta), (-1 - c * i, theta)]
                if i == 0:
                    scaled.append((-c, 1))
                weight = comb(order, w + i) * (-1) ** (order - w - i)
                terms += [(x - c * w, weight * a) for x, a in scaled]
            found.append(field(terms, [(0, 1)]) / s ** (order + 1))
        return found

    def eigenvalues(self, orders: Sequence[int]) -> list[PowerFraction]:
        """
        The eigenvalues for the default q, of the given orders, which ascend.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(3|2)")._family.power_sums((0, 2)).eigenvalues([1r])
            [-q^2 + q^-2]
        """
        field = PowerField()
        power, s = field.power, field.power(1) - field.power(-1)
        logarithm = [
            self.factor(k) * self.quantum(k, power, lambda x: (power(x) - 1) / s) / k
            for k in tracked("power sums", range(1, orders[-1] + 1))
        ]
        series = exponential(logarithm, field.one())
        return [
            field.sum(K * E for K, E in zip(self.coefficients(order), series))
            for order in tracked("orders", orders)
        ]

    def classical_eigenvalue(
        self, c: RingElement, sums: Sequence[RingElement], order: int
    ) -> RingElement:
        """
        The eigenvalue at q = 1 from the classical S_1, S_2, ..., in any algebra over QQ.

        The sum of the chi(C_l) y^l is B + (theta + c - B) exp(sum_n phi_n T_n), where

            B = theta / (2 + c y) - 1 / y,
            n phi_n = (y / (1 + (c - 1) y / 2))^n - (y / (1 + (c + 1) y / 2))^n.

        For gl, T_n is S_n. Otherwise T_(2 k) is 2 S_k, and the odd ones vanish.

        EXAMPLES:

        Order 3 of osp(m|n), where c is m - n - 1::

            sage: from sage_osp_casimir.eigenvalues.power_sums import PowerSums
            sage: R.<c, S1> = QQ[]
            sage: PowerSums(0, 1, []).classical_eigenvalue(c, [S1], 3r)
            -c*S1 + S1
        """
        one, theta = c**0, self.form_sign
        if not order:
            return theta + c

        def of_phi(n: int, j: int) -> RingElement:
            """The coefficient of y^j in phi_n."""
            lower, upper = (((c + sign) / 2) ** (j - n) for sign in (-1, 1))
            return binomial(-n, j - n) * (lower - upper) / n

        logarithm = [
            sum(
                (
                    self.step * of_phi(n, j) * S
                    for S, n in zip(sums, range(self.step, j, self.step))
                ),
                0 * one,
            )
            for j in tracked("power sums", range(1, order + 2))
        ]
        E = exponential(logarithm, one)
        of_form = sum(E[order - j] * (-c / 2) ** j for j in range(order))
        return E[order + 1] + (theta + c) * E[order] - theta * of_form / 2


def exponential(logarithm: Sequence[RingElement], one: RingElement) -> list[RingElement]:
    """
    The coefficients of exp(a_1 u + a_2 u^2 + ...), as far as the a_k are given.

    EXAMPLES::

        sage: from sage_osp_casimir.eigenvalues.power_sums import exponential
        sage: exponential([1, 0, 0], QQ(1)), exponential([1, 1/2, 1/3], QQ(1))
        ([1, 1, 1/2, 1/6], [1, 1, 1, 1])
    """
    derivative, series = [k * a for k, a in enumerate(logarithm, 1)], [one]
    for n in tracked("powers", range(1, len(logarithm) + 1)):
        pairs = watched("terms", list(zip(derivative, reversed(series))))
        series.append(sum((a * E for a, E in pairs), 0 * one) * QQ((1, n)))
    return series
