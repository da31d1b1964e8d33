"""
The estimates of memory, in bytes. ``benchmarks/memory.py`` holds them against measured peaks.

They count what is alive at the peak, each number at the size of a bound on it. The exception is the
entries of explicit modules, whose proved bounds are uselessly large: there the size is a generous
rule, and the watch on a request stops a computation that outgrows the limit all the same.

EXAMPLES:

A polynomial of degree 1000 takes 8 bytes for each coefficient. In a finite field it is one number::

    sage: from sage_osp_casimir.rings.indeterminate import read_parameter
    sage: from sage_osp_casimir.rings.memory import Shape, value
    sage: shape = Shape(powers=1000, bits=10)
    sage: [value(read_parameter(q), shape) for q in (None, GF(7)(3))]
    [8408, 208]
"""

from __future__ import annotations

import re
from collections.abc import Callable, Collection
from functools import lru_cache
from math import comb, gcd
from typing import NamedTuple

from sage.categories.finite_sets import FiniteSets
from sage.categories.number_fields import NumberFields
from sage.rings import abc
from sage.rings.fraction_field_element import FractionFieldElement
from sage.rings.integer_ring import ZZ
from sage.rings.qqbar import QQbar
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement
from sage.structure.parent import Parent

from ..support.size_limits import check_limit
from .floating import LAST_PRECISION
from .indeterminate import MonomialParameter, read_parameter
from .parameter import ExpressionParameter, FloatingParameter, Parameter
from .puiseux import PuiseuxFraction

# What Python, GMP and the allocator spend on one object, besides its digits.
OBJECT = 100
# A slot of a dictionary, with its key, and an empty dictionary.
SLOT, DICTIONARY = 100, 240
# The temporary copies that GMP and FLINT make to multiply, divide or reduce.
SCRATCH = 12
# Up to this exponent, the estimate for a request covers its powers of q.
HARMLESS_EXPONENT = 1000


def check(size: int) -> None:
    """Refuse work that would need more than the allowed memory."""
    check_limit("max_bytes", size, "this needs an estimated {} bytes")


class Shape(NamedTuple):
    """Bounds on a Laurent polynomial in t = q^(1/unit), or on both parts of a fraction."""

    powers: int  # the highest power of t minus the lowest
    bits: int  # of a coefficient
    unit: int = 1
    terms: int = 1  # how many symbolic powers of q there are, each with such a coefficient


def _integer(bits: int) -> int:
    """A coefficient in FLINT, which keeps a small one in its pointer."""
    return 8 if bits < 62 else 56 + bits // 8


def generic_value(shape: Shape) -> int:
    """One polynomial over ZZ."""
    return 4 * OBJECT + (shape.powers + 1) * _integer(shape.bits)


def value(parameter: Parameter, shape: Shape) -> int:
    """One such function, evaluated at q."""
    if shape.terms > 1:
        return shape.terms * (3 * OBJECT + value(parameter, shape._replace(terms=1)))
    if parameter.is_default:
        return generic_value(shape)
    powers, bits, unit, _ = shape
    if isinstance(parameter, MonomialParameter):
        scale, power, polynomials = parameter.monomial
        if scale not in (1, -1):
            bits += powers * 4 * len(str(scale))
        length = powers * abs(power) // gcd(power, unit)
        if polynomials.base_ring() in (ZZ, QQ):
            return 8 * length + generic_value(Shape(powers, bits))
        return 8 * length + (powers + 1) * (4 * OBJECT + bits // 8)
    if isinstance(parameter, ExpressionParameter):
        return (powers + 1) * (8 * OBJECT + bits // 8)
    if isinstance(parameter, FloatingParameter):
        return 2 * OBJECT + max(LAST_PRECISION, 16 * parameter.ring.precision()) // 4
    q, ring = parameter.stand_in.q, parameter.stand_in.ring
    if not ring.is_exact() or ring in FiniteSets():
        return 2 * OBJECT + 8 * len(str(q))
    if ring in NumberFields() or QQbar.has_coerce_map_from(ring):
        degree, height = _degree_and_height(ring, q)
        if unit > 1:
            # Inverses in an extension have coordinates as long as its degree.
            bits += bits * degree * unit
        return degree * unit * (OBJECT + (bits + powers * height // unit) // 8)
    return _function_value(q, shape)


@lru_cache(maxsize=64)
def _degree_and_height(ring: Parent, q: RingElement) -> tuple[int, int]:
    """
    The coordinates of an algebraic q, and the bits that each gains from a factor q or 1/q.

    EXAMPLES:

    The powers of a root of unity do not grow::

        sage: from sage_osp_casimir.rings.memory import _degree_and_height
        sage: K = CyclotomicField(5)
        sage: _degree_and_height(K, K.gen()), _degree_and_height(QQ, 3/2)
        ((4, 0), (1, 6))
    """
    if isinstance(ring, abc.NumberField_cyclotomic) and q.multiplicative_order() in ZZ:
        return int(ring.degree()), 0
    polynomial = QQ["x"]((q if ring in NumberFields() else QQbar(q)).minpoly())
    degree = int(q.parent().absolute_degree() if ring in NumberFields() else polynomial.degree())
    if polynomial.is_cyclotomic():
        return degree, 0
    # This bounds the conjugates of q and 1/q, and also their denominators.
    return degree, 2 * int(sum(map(abs, polynomial.numerator())) - 1).bit_length()


def _function_value(q: RingElement, shape: Shape) -> int:
    """The value at a polynomial or a rational function, in any number of variables."""
    parts = [q.numerator(), q.denominator()] if isinstance(q, FractionFieldElement) else [q]
    terms, exponent, bits = shape.powers + 1, shape.powers // shape.unit + 1, shape.bits
    if any(sign in str(part)[1:].replace("^-", "") for part in parts for sign in "+-"):
        # Sums: their powers are dense, and have long coefficients.
        ring = parts[0].parent()
        variables = 1 if isinstance(q, Expression) else ring.ngens()
        degree = max(int(getattr(part, "degree", lambda: 1)()) for part in parts) or 1
        terms = comb(exponent * abs(degree) + variables, variables)
        # At least the sum of the sizes of the coefficients.
        norm = sum(map(int, re.findall(r"(?<![\^\w])\d+", str(q)))) + str(q).count(" ")
        bits += exponent * norm.bit_length() // 2
    return 2 * terms * (OBJECT + bits // 8)


def conversion(parameter: Parameter, shape: Shape) -> int:
    """The lists and dictionaries that carry one generic value into the ring of q."""
    copies = 3 if parameter.is_default else 8
    return copies * (shape.powers + 1) * (OBJECT // 2 + shape.bits // 8)


def values(parameter: Parameter, shape: Shape, count: int) -> int:
    """Arithmetic in the ring of q that keeps ``count`` values."""
    return (count + SCRATCH) * value(parameter, shape)


def powers(parameter: Parameter, exponents: Collection[int], unit: int = 1) -> int:
    """These powers of q^(1/unit)."""
    if isinstance(parameter, ExpressionParameter):
        # The symbolic ring does not expand a power.
        return len(exponents) * 8 * OBJECT
    sizes = [value(parameter, Shape(abs(exponent), 1, unit)) for exponent in exponents]
    return sum(sizes) + SCRATCH * max(sizes, default=0)


def checked_power(value: RingElement, exponent: int) -> RingElement:
    """
    A power of a nonzero scalar, unless it will not fit.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.memory import checked_power
        sage: checked_power(QQ(2), 10)
        1024
        sage: checked_power(QQ(2), 10^12)
        Traceback (most recent call last):
        ...
        ValueError: this needs an estimated ... bytes, past the limit ...
    """
    if value.is_one():
        return value
    # A Puiseux fraction sees to that itself.
    if abs(exponent) > HARMLESS_EXPONENT and not isinstance(value, PuiseuxFraction):
        check(powers(read_parameter(value), [int(exponent)]))
    return value**exponent


def packed_series(shape: Shape, step: int, order: int, factors: int, answers: int) -> int:
    """
    The product form: a few series, whose j-th coefficient has j / order of the full length.

    Only each ``step``-th power of t is stored, at the width of the bound on the numerator.
    """
    bits = order + (2 * order + 6).bit_length() + min(factors, order) * (2 * order + 1).bit_length()
    bits = min(bits + factors, bits + order * (2 * factors).bit_length())
    digits, width = shape.powers // step + 1, max(bits // 8 + 1, 8)
    series = (order + 2) * (OBJECT + digits * width // 2)
    return (4 if answers == 1 else 7) * series + SCRATCH * digits * (shape.bits // 8 + 1) // 2


def paper_algorithm(
    shape_at: Callable[[int], Shape], order: int, size: int, answers: int, is_formula: bool
) -> int:
    """A matrix and two vectors of the given size, or the series in h of one term of the formula."""
    if is_formula:
        return (4 * size + answers + 2 * SCRATCH) * generic_value(shape_at(order + size))
    vectors = 2 * (2 * size + order + SCRATCH) * generic_value(shape_at(order + 1))
    return vectors + size * size * generic_value(shape_at(1))


def generic_eigenvalue(size: int, variables: int, order: int, is_signed: bool) -> int:
    """Two state vectors of the given size, with a term for each monomial and power of q."""
    if order > 10**4:
        return order**3
    monomials = sum(
        comb(variables, i) * comb(order, i) << i * is_signed
        for i in range(min(variables, order) + 1)
    )
    return 20 * monomials * (order + 1) * (size + 2) * (4 + variables)


def weight_sum(parameter: Parameter, shape: Shape, order: int, series: int, answers: int) -> int:
    """The packed series of the terms with poles, two packed rows of moments, and the answers."""
    # The moments are not yet divided by q - 1/q, so an order adds one bit, not a sum of all powers.
    bits = shape.bits - order * ((shape.powers + 2).bit_length() - 1)
    packed = OBJECT + (shape.powers + 1) * (bits // 8 + 8)
    work = (3 * series + order + 1 + SCRATCH) * packed + (answers + 3) * generic_value(shape)
    return work + conversion(parameter, shape) + answers * value(parameter, shape)


def series_in_roots(monomials: int, depth: int, unit: int) -> int:
    """Three series in the simple roots, whose coefficients lengthen with the depth."""
    return 3 * monomials * (4 * SLOT + generic_value(Shape(8 * unit * depth, 1)))


def classical_eigenvalue(size: int, order: int, symbols: int, digits: int) -> int:
    """A state vector and a result for each order, of polynomials in ``symbols`` variables."""
    terms = comb(order + symbols, min(order, symbols))
    return (order + 2 * size + SCRATCH) * terms * (OBJECT + order * digits // 2)


def sum_of_powers(count: int, exponent: int, symbols: int, digits: int) -> int:
    """That many powers of linear polynomials, each in at most ``symbols`` variables."""
    terms = comb(exponent + symbols, symbols)
    return (count + SCRATCH) * terms * (OBJECT + exponent * digits // 2)


def formula(terms: int, shape: Shape, powers: int) -> int:
    """A formula in power sums, whose coefficients each have that many symbolic powers of q."""
    return terms * (10 * SLOT + powers * generic_value(shape))


class Extent(NamedTuple):
    """
    What the size of the entries of a module depends on.

    EXAMPLES:

    With pairings up to 1, an entry runs from q^-1 to q, over four powers of q^(1/2). In a tensor
    square the pairings add::

        sage: from sage_osp_casimir.rings.memory import Extent
        sage: V = Extent(exponent=1r, multiplicity=1r, unit=2r)
        sage: V.shape(1r).powers, V.beside(V)
        (4, Extent(exponent=2, multiplicity=1, unit=2))
    """

    exponent: int  # the largest pairing of a weight with a basis vector
    multiplicity: int  # the largest dimension of a weight space
    unit: int  # the index of the root of q

    def beside(self, other: Extent) -> Extent:
        """That of a tensor product, whose entries are those of its factors times powers of q."""
        return Extent(self.exponent + other.exponent, *map(max, self[1:], other[1:]))

    def shape(self, factors: int) -> Shape:
        """An entry of a product of generators. Elimination lengthens it with the multiplicity."""
        length = factors + self.multiplicity.bit_length() // 4
        bits = factors * (self.exponent + 1).bit_length() + 4 * self.multiplicity.bit_length()
        return Shape(2 * self.unit * self.exponent * length, bits, self.unit)

    def of_link(self, crossings: int, families: int) -> Shape:
        """
        A value in a state sum, for modules from that many families with symbols.

        Each crossing adds about one symbolic power of q for each family. The terms then spread
        over those powers, so that each has a shorter coefficient than there would be without.
        """
        shape = self.shape(crossings)
        if not families:
            return shape
        return Shape(shape.powers // 4, 1, self.unit, 1 + families * crossings)


def module(parameter: Parameter, extent: Extent, dimension: int, rank: int, entries: int) -> int:
    """The weights and generators of a module, and the Sage matrices made from them."""
    columns = min(entries, 2 * rank * dimension)
    skeleton = dimension * (4 * OBJECT + 12 * rank) + columns * DICTIONARY
    return skeleton + (entries + 2 * SCRATCH) * (value(parameter, extent.shape(1)) + 4 * SLOT)


def dense_matrix(rows: int, columns: int) -> int:
    """A pointer for each entry, and two copies made on the way."""
    return 24 * rows * columns


def lax_operator(parameter: Parameter, extent: Extent, order: int, entries: int) -> int:
    """R, R^T, A and two powers of A, each with at most that many entries."""
    first, power = (value(parameter, extent.shape(2 * n)) + 4 * SLOT for n in (1, order // 2 + 1))
    scratch = SCRATCH * value(parameter, extent.shape(2 * order))
    return 2 * entries * (first + power * (order > 2)) + scratch


def gram_matrix(parameter: Parameter, shape: Shape, height: int, dimension: int) -> int:
    """A weight space of that dimension. The shorter values at each height above it are kept too."""
    return (height // 4 + 1) * dimension * (dimension // 8 + 1) * value(parameter, shape)


def diagram(edges: int) -> int:
    """A link diagram, with its components and faces."""
    return edges * 10 * SLOT


def state_sum(parameter: Parameter, shape: Shape, states: int) -> int:
    """The states of a link diagram before and after a crossing."""
    return (2 * states + SCRATCH) * (value(parameter, shape) + 4 * SLOT)


def chain_states(length: int, count: int) -> int:
    """The states of a chain, and the tree of their prefixes."""
    return count * length * 2 * OBJECT


def chain_operator(parameter: Parameter, entries: int, factors: int = 1, terms: int = 1) -> int:
    """A Sage matrix whose entries have that many terms in z, and factors from R in each."""
    return entries * (value(parameter, Shape(4 * factors, factors, 2, terms)) + 2 * SLOT)
