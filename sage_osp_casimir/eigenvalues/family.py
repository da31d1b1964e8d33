"""
Families of Casimir invariants, their spectra, and the characteristic roots.

A ``Family`` is the invariants C_0, C_1, ... of one algebra from one module T. At a highest weight
Lambda it gives a ``Spectrum``, which computes their eigenvalues there.

On the product of T and the simple module V(Lambda), the operator A satisfies the characteristic
identity prod (A - alpha) = 0. It has one root alpha = (t^x - 1) / (q - 1/q) for each weight of T,
and a spectrum knows these by their exponents x.

REFERENCES:

- [DGL2005]_, the end of Section 3, for the characteristic identity of the vector module

.. SEEALSO::

    ``eigenvalues/vector/family.py`` and ``eigenvalues/any_module/family.py``, for the subclasses
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Sequence
from math import gcd
from typing import NamedTuple

from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement

from ..rings import memory
from ..rings.floating import is_floating, to_full_precision
from ..rings.form import Exponent, symbols_of
from ..rings.memory import Shape
from ..rings.parameter import Formula, Parameter
from ..rings.rational_function import FRACTIONS, RationalFunction, divide, pole_error, unit_power
from ..roots.coordinates import Coordinates
from ..roots.superalgebra import Superalgebra
from .power_sums import PowerSums

# The module from which the invariants are made, as its composition factors: each highest weight,
# with its multiplicity.
Factors = tuple[tuple[Coordinates, int], ...]


def geometric_sum(ratio: RingElement, length: int) -> RingElement:
    """
    (ratio^length - 1) / (ratio - 1), by doubling, so that the ratio may be 1.

    EXAMPLES::

        sage: from sage_osp_casimir.eigenvalues.family import geometric_sum
        sage: t = LaurentPolynomialRing(ZZ, "t").gen()
        sage: geometric_sum(t, 3), geometric_sum(t, -2), geometric_sum(1, 5)
        (1 + t + t^2, -t^-2 - t^-1, 5)
    """
    if length < 0:
        return -unit_power(ratio, length) * geometric_sum(ratio, -length)
    total, power = ratio.parent().zero(), ratio.parent().one()
    for bit in bin(length)[2:]:
        total, power = total * (1 + power), power * power
        if bit == "1":
            total, power = total + power, power * ratio
    return total


def characteristic_roots(exponents: list[int], unit: int, t: RingElement) -> list[RingElement]:
    """
    The (t^x - 1) / (q - 1/q) for the given x, at q = t^unit.

    That is q (t^x - 1) / (t^(2 unit) - 1). Both parts are divided by their gcd t^step - 1, which
    leaves two geometric sums. So a zero of the remaining denominator is a true pole.

    EXAMPLES:

    At q = 1 the root with exponent x is x/2. An odd exponent has a pole at q = -1::

        sage: from sage_osp_casimir.eigenvalues.family import characteristic_roots
        sage: q = QQ["q"].fraction_field().gen()
        sage: characteristic_roots([4, 1], 1, q)
        [q^3 + q, q/(q + 1)]
        sage: characteristic_roots([4, 1], 1, QQ(1))
        [2, 1/2]
        sage: characteristic_roots([1], 1, QQ(-1))
        Traceback (most recent call last):
        ...
        sage_osp_casimir...PoleError: the value has a pole at q = -1, ...
    """
    roots = []
    for x in exponents:
        step = gcd(x, 2 * unit)
        root = t**unit * geometric_sum(t**step, x // step)
        if step != 2 * unit:
            root = divide(root, geometric_sum(t**step, 2 * unit // step))
        if root is None:
            raise pole_error(t, unit)
        roots.append(root)
    return roots


class Spectrum:
    """
    The eigenvalues of a family on one highest weight module.

    They are functions of t = q^(1/unit). If ``is_laurent`` they are Laurent polynomials in q, and
    are returned in the ring of q; otherwise they are returned in a field.

    EXAMPLES:

    For gl(1|0) there is one characteristic root, and C_l is its power::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.rings.indeterminate import read_parameter
        sage: spectrum, = QuantumCasimir("gl(1|0)")._spectra([2])
        sage: spectrum.root_exponents(), spectrum.root_values(read_parameter(), [4])
        ([4], [q + q^3])
        sage: spectrum.eigenvalues(read_parameter(), range(3))
        [1, q + q^3, q^2 + 2*q^4 + q^6]
    """

    unit: int
    is_laurent: bool

    def eigenvalues(
        self, parameter: Parameter, orders: Sequence[int], algorithm: str = "series"
    ) -> list[RingElement]:
        """The eigenvalues of the given orders, which ascend, in the ring of q."""
        raise NotImplementedError

    def shape(self, order: int) -> Shape:
        """Bounds on the degree and the coefficients of an eigenvalue, for estimates of memory."""
        raise NotImplementedError

    def root_exponents(self) -> list[int]:
        """The x for which (t^x - 1) / (q - 1/q) are the characteristic roots."""
        raise NotImplementedError

    def root_values(self, parameter: Parameter, exponents: list[int]) -> list[RingElement]:
        """The characteristic roots with the given exponents, in the ring of q."""
        distinct = list(dict.fromkeys(exponents))
        memory.check(memory.values(parameter, self.shape(1), 2 * len(distinct)))
        found = evaluate(parameter, self, lambda t: characteristic_roots(distinct, self.unit, t))
        values = dict(zip(distinct, found))
        return [values[x] for x in exponents]

    def power_sum(self, parameter: Parameter, sums: PowerSums, k: int) -> RingElement:
        """S_k of this highest weight, in the ring of its eigenvalues. At q = 1 it is classical."""
        unit = self.unit
        if parameter.is_one:
            memory.check(sums.classical_bytes(k))
            return parameter.field(sums.classical(k, QQ))
        memory.check(memory.values(parameter, sums.shape(k, unit), 4))

        def formula(t: RingElement) -> list[RingElement]:
            def root(x: Exponent) -> RingElement:
                return characteristic_roots([int(ZZ(unit * x))], unit, t)[0]

            return [sums.quantum(k, lambda x: unit_power(t, int(ZZ(unit * x))), root)]

        return evaluate(parameter, self, formula)[0]

    def restore(self, parameter: Parameter, value: RingElement) -> RingElement:
        """Bring back a value that was computed with the ``stand_in`` of q."""
        return parameter.restore(value, self.unit)

    def computed(
        self, parameter: Parameter, formula: Callable[[Parameter], list[RingElement]]
    ) -> list[RingElement]:
        """The values of a formula in the roots and the eigenvalues, with no digit lost."""
        if is_floating(parameter.ring):
            # At q = 1 a floating ring takes symbols too, and gives polynomials in them.
            ring = self.root_values(parameter, self.root_exponents()[:1])[0].parent()
            if is_floating(ring):
                return to_full_precision(lambda balls: formula(parameter.in_balls(balls)), ring)
        return [self.restore(parameter, value) for value in formula(parameter.stand_in)]

    def matrix_entries(self, parameter: Parameter) -> list[RingElement]:
        """The Perelomov-Popov matrix in the ring of q, row by row."""
        raise ValueError("this matrix exists only for the vector module of a classical algebra")

    def poles(self) -> tuple[list[int], bool]:
        """
        Those :meth:`root_exponents` that may be poles of the generating function.

        A multiple pole is repeated. The flag tells whether, for generic q, all of them really are
        poles.
        """
        raise NotImplementedError

    def signature(self) -> Hashable:
        """Something that two weights share only if all their eigenvalues agree."""
        raise NotImplementedError


class HarishChandraImage(NamedTuple):
    """
    A Laurent polynomial in the q^(2 Lambda_i / roots[i]), over the functions of q^(1/unit).

    EXAMPLES:

    For gl(1|0), C_1 is (X - 1) / (q - 1/q), with X = q^(2 Lambda)::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: terms, roots, unit = QuantumCasimir("gl(1|0)")._family.generic_eigenvalue(1)
        sage: sorted((key, value.to_fraction()) for key, value in terms.items()), roots, unit
        ([((0,), -q/(q^2 - 1)), ((1,), q/(q^2 - 1))], [1], 1)
    """

    terms: dict[tuple[int, ...], RationalFunction]
    roots: list[int]
    unit: int


class Family:
    """
    The invariants of one algebra from one module, which is given by its composition factors.

    EXAMPLES:

    The adjoint module of gl(1|1) has four composition factors, of which two are trivial::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: QuantumCasimir("gl(1|1)", module="adjoint")._family.factors
        (((1, -1), 1), ((0, 0), 2), ((-1, 1), 1))
    """

    def __init__(self, algebra: Superalgebra, factors: Factors) -> None:
        self.algebra, self.factors = algebra, factors
        self.module_symbols = symbols_of(x for tau, _ in factors for x in tau)
        self.symbols = self.module_symbols | algebra.symbols

    def at(self, weights: Sequence[Coordinates]) -> Sequence[Spectrum]:
        """The spectrum of each weight, all in one root of q, so that the answers compare."""
        raise NotImplementedError

    def classical_eigenvalue(self, weight: Sequence[RingElement], order: int) -> RingElement:
        """The eigenvalue at q = 1, for coordinates that may be polynomials."""
        raise NotImplementedError

    def generic_eigenvalue(self, order: int) -> HarishChandraImage:
        """The eigenvalue for all weights at once."""
        raise NotImplementedError

    def power_sums(self, weight: Coordinates) -> PowerSums:
        """What the formula in power sums needs. An empty weight stands for 0."""
        raise ValueError(
            "the formula in power sums is that of the vector module of osp(m|n), gl(m|n) or a type "
            "A to D: for other invariants see generic_eigenvalue(), or in_q_numbers()"
        )


def evaluate(parameter: Parameter, spectrum: Spectrum, formula: Formula) -> list[RingElement]:
    """The values of a formula in t, in the ring in which the eigenvalues lie."""
    if not parameter.is_symbolic:
        return parameter.apply(formula, spectrum.unit, spectrum.is_laurent)
    generic = [
        RationalFunction.from_fraction(x, spectrum.is_laurent) for x in formula(FRACTIONS.gen())
    ]
    return parameter.specialize(generic, spectrum.unit)
