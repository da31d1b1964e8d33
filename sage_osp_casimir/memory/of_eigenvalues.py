"""The memory that each algorithm for an eigenvalue takes."""

from __future__ import annotations

from collections.abc import Callable
from math import comb

from ..scalars.parameter import Parameter
from .of_values import OBJECT, SCRATCH, SLOT, Shape, conversion, generic_value, value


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
