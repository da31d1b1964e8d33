"""
The eigenvalues on a Young diagram, for all m and n at once.

Each box of a diagram adds to the power sums an amount that depends only on its content and on
m - n. So they are those of so(m - n) or gl(m - n) with the rows as coordinates, where 2 rho_i is
c + 1 - 2 i. The constant c depends only on m - n too. The formula of ``eigenvalues/power_sums.py``
therefore gives one function of q and q^(m - n). See "All m and n at once" in
``docs/mathematics.rst``.
"""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from sage.rings.polynomial.polynomial_ring import polygen
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement
from sage.symbolic.ring import SR

from ...rings import memory
from ...rings.form import (
    Exponent,
    Form,
    as_polynomial,
    constant_of,
    symbolic_part,
    terms_of,
    value_of,
)
from ...rings.indeterminate import read_parameter
from ...rings.parameter import Parameter
from ...roots.coordinates import HALF, Coordinates
from ...roots.letters import LetteredName
from ..family import Family, Spectrum
from ..power_sums import PowerSums, Row
from ..symbolic_spectrum import SymbolicSpectrum

# The constant c less the superdimension, and theta. The vector module of sp(n) is even here.
_CONSTANTS = {"osp": (-1, 1), "so": (-1, 1), "sp": (1, -1), "gl": (0, 0)}


class DiagramSpectrum(SymbolicSpectrum):
    """
    The eigenvalues on one diagram, whose rows stand in the place of the weight.

    EXAMPLES:

    On the vector module of gl(m|n), at q = 1::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("gl(m|n)")._spectra([1])
        sage: spectrum.eigenvalues(read_parameter(1), range(3))
        [m - n, 1, m - n]
    """

    family: DiagramFamily

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        if algorithm != "series":
            raise ValueError(f"the algorithm {algorithm!r} needs a definite algebra: leave it out")
        if parameter.is_one:
            size = as_polynomial(self.family.size, self.symbols)
            # The highest order comes first, as it is the one that may be refused.
            return [self.family.classical(self.weight, l)(size) for l in reversed(orders)][::-1]
        # The terms of the series grow as the cube of their order.
        memory.check(memory.values(read_parameter(), self.shape(orders[-1]), orders[-1] // 3))
        return self.from_generic(parameter, self.family.power_sums(self.weight).eigenvalues(orders))

    def shape(self, order: int) -> memory.Shape:
        longest = max(map(abs, self.weight), default=0) + len(self.weight)
        span = 4 * (longest + int(abs(constant_of(self.family.c))) + 2)
        return memory.Shape(span * (order + 1), order * span.bit_length(), 1, 2 * order + 2)

    def poles(self) -> tuple[list[int], bool]:
        """
        The exponents of the characteristic roots: each adds a box to a row, or removes one.

        The first begins a new row. Those that give no diagram cancel in the generating function.

        EXAMPLES:

        The square of the vector module of osp(m|n) has three summands::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(m|n)")._spectra([1])[0].poles()
            ([-2, 2, -2*m + 2*n + 2], False)
        """
        c, form_sign, rows = self.family.power_sums(self.weight)
        sides = (1, -1) if form_sign else (1,)
        exponents = [2 * side * (x + rho) + 1 - c for side in sides for x, _, rho in rows]
        return [-2 * sum(x > 0 for x in self.weight), *exponents], False  # type: ignore[list-item]

    def signature(self) -> Hashable:
        return self.weight

    def root_exponents(self) -> list[int]:
        raise self.family.name.indefinite()

    def matrix_entries(self, parameter: Parameter) -> list[RingElement]:
        raise self.family.name.indefinite()


class DiagramFamily(Family):
    """The invariants of the vector module, for a name with letters. It has no one algebra."""

    def __init__(self, name: LetteredName) -> None:
        self.name, self.symbols = name, name.symbols
        shift, self.form_sign = _CONSTANTS[name.family]
        self.c = name.superdimension + shift
        self.size = symbolic_part(self.c)

    def at(self, weights: Sequence[Coordinates]) -> Sequence[Spectrum]:
        return [DiagramSpectrum(self, rows, self.symbols, 1) for rows in weights]

    def power_sums(self, weight: Coordinates) -> PowerSums:
        """
        The rows of the second diagram are counted from the other end, where rho is negated.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: [row.rho for row in QuantumCasimir("gl(N)")._family.power_sums((2, -1)).rows]
            [1/2*N - 1/2, -1/2*N + 1/2]
        """

        def rho(i: int) -> Exponent:
            return (self.c + 1 - 2 * i) * HALF

        rows = [
            Row(x, 1, rho(i + 1) if x > 0 else -rho(len(weight) - i)) for i, x in enumerate(weight)
        ]
        return PowerSums(self.c, self.form_sign, rows)

    def classical(self, weight: Coordinates, order: int) -> RingElement:
        """
        The eigenvalue at q = 1, as a polynomial in the ``size``, which for osp(m|n) is m - n.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir
            sage: QuantumCasimir("osp(m|n)")._family.classical((1,), 2r)
            2*N - 2
        """
        sums, N = self.power_sums(weight), polygen(QQ, "N")
        digits = len(str(max(map(abs, weight), default=0) + len(weight) + order))
        memory.check(memory.classical_eigenvalue(order, order, 1, 2 * digits))

        def value(x: Exponent) -> RingElement:
            # Every form here is a number plus a multiple of the size.
            multiple = QQ(x.terms[0][1]) / terms_of(self.size)[0][1] if isinstance(x, Form) else 0
            return constant_of(x) + multiple * N

        values = [sums.classical(k, value) for k in range(1, order // sums.step + 1)]
        return sums.classical_eigenvalue(value(self.c), values, order)

    def classical_eigenvalue(self, weight: Sequence[RingElement], order: int) -> Expression:
        """The same in the symbolic ring, where the powers of m - n are not multiplied out."""
        size, terms = SR(value_of(self.size, SR.var)), self.classical(tuple(weight), order).dict()
        return SR.zero().add(*(a * size**n if n else a for n, a in terms.items()))
