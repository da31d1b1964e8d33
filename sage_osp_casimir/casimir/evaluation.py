"""Chooses a kernel for the algorithm and the ring of q, once the request is known to fit."""

from __future__ import annotations

from collections.abc import Sequence

from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement
from sage.symbolic.ring import SR

from .. import memory
from ..scalars.parameter import Parameter
from ..scalars.rational_function import FRACTIONS, RationalFunction
from . import paper, recursion, series
from .exponents import Exponents, Frame

_KERNELS = {
    "series": series.eigenvalues,
    "matrix": paper.matrix_eigenvalues,
    "formula": paper.formula_eigenvalues,
}


def _generic_bytes(data: Exponents, orders: Sequence[int], algorithm: str) -> tuple[int, int]:
    """What a kernel needs for generic q, and how many answers of full size it returns."""
    top, size = orders[-1], len(data.pairings)
    # Computed, as len() overflows on a range of astronomical length.
    count = top + 1 if isinstance(orders, range) else len(orders)
    answers = min(count, top // 2 + 2)
    if algorithm == "series":
        work = memory.packed_series(data.shape(top), 1 + data.is_laurent, top, size, count)
    else:
        work = memory.paper_algorithm(data.shape, top, size, count, algorithm == "formula")
    return work + answers * memory.generic_value(data.shape(top)), answers


def bytes_needed(
    parameter: Parameter, data: Exponents, orders: Sequence[int], algorithm: str = "series"
) -> int:
    """An upper bound on the memory that :func:`eigenvalues` takes."""
    top, shape = orders[-1], data.shape(orders[-1])
    if algorithm == "series" and not parameter.is_symbolic:
        return memory.values(parameter, shape, top + 3 * len(data.pairings))
    work, answers = _generic_bytes(data, orders, algorithm)
    return work + memory.conversion(parameter, shape) + answers * memory.value(parameter, shape)


def eigenvalues(
    parameter: Parameter, data: Exponents, orders: Sequence[int], algorithm: str = "series"
) -> list[RingElement]:
    """The eigenvalues of the given orders, which ascend, in the ring of q."""
    if algorithm not in _KERNELS:
        raise ValueError(f"unknown algorithm {algorithm!r}: choose from {list(_KERNELS)}")
    if algorithm == "series" and orders[-1] == 0:
        # The quantum superdimension of the vector module, whatever the size of the weight.
        data = data._replace(pairings=(0,) * len(data.pairings))
    memory.check(bytes_needed(parameter, data, orders, algorithm))
    if algorithm != "series" or parameter.is_symbolic:
        return parameter.specialize(_KERNELS[algorithm](data, orders), data.unit)

    def check_generic_size() -> None:
        memory.check(_generic_bytes(data, orders, algorithm)[0])

    return parameter.apply(
        lambda t: recursion.eigenvalues(data, orders, t, check_generic_size),
        data.unit,
        data.is_laurent,
    )


def matrix_entries(parameter: Parameter, data: Exponents, diagonal_only: bool) -> list[RingElement]:
    """The Perelomov-Popov matrix in the ring of q: its diagonal, or all of it row by row."""
    size = len(data.pairings)
    memory.check(
        memory.values(parameter, data.shape(1), 2 * size if diagonal_only else size * size)
    )

    def entries(t: RingElement) -> list[RingElement]:
        if diagonal_only:
            return recursion.characteristic_roots(data, t)
        return recursion.matrix_entries(data, t)

    if parameter.is_symbolic:
        generic = entries(FRACTIONS.gen())
        values = [RationalFunction.from_fraction(value, data.is_laurent) for value in generic]
        return parameter.specialize(values, data.unit)
    return parameter.apply(entries, data.unit, data.is_laurent)


def classical_eigenvalue(
    frame: Frame, pairings: list[tuple[int, int]], weight: Sequence[RingElement], order: int
) -> RingElement:
    """The eigenvalue at q = 1; ``pairings`` has (i, e) with (w, Lambda) = e weight[i]."""
    unknowns = [value for value in weight if not isinstance(value, (int, Rational))]
    symbols = len(unknowns)
    digits = max(len(str(value)) for value in weight) + len(str(len(pairings)))
    memory.check(memory.classical_eigenvalue(len(pairings), order, symbols, digits))
    if any(isinstance(value, Expression) for value in weight):
        # Symbolic arithmetic would nest to a depth that takes exponential time to expand.
        fresh = iter(PolynomialRing(QQ, symbols, "v").gens())
        stand_in = [
            value if isinstance(value, (int, Rational)) else next(fresh) for value in weight
        ]
        return SR(classical_eigenvalue(frame, pairings, stand_in, order)(*unknowns)).expand()
    return recursion.classical_eigenvalue(frame, [2 * e * weight[i] for i, e in pairings], order)
