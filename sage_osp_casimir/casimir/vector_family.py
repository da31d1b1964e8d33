"""The invariants of the vector module: chooses a kernel for the algorithm and the ring of q."""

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
from . import matrix_recursion, printed_algorithms, series
from .exponents import Exponents, Frame
from .vector_memory import bytes_needed, generic_bytes

_KERNELS = {
    "series": series.eigenvalues,
    "matrix": printed_algorithms.matrix_eigenvalues,
    "formula": printed_algorithms.formula_eigenvalues,
}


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
        memory.check(generic_bytes(data, data.shape(orders[-1]), orders, algorithm)[0])

    return parameter.apply(
        lambda t: matrix_recursion.eigenvalues(data, orders, t, check_generic_size),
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
            return matrix_recursion.characteristic_roots(data, t)
        return matrix_recursion.matrix_entries(data, t)

    if parameter.is_symbolic:
        generic = entries(FRACTIONS.gen())
        values = [RationalFunction.from_fraction(value, data.is_laurent) for value in generic]
        return parameter.specialize(values, data.unit)
    return parameter.apply(entries, data.unit, data.is_laurent)


def classical_eigenvalue(frame: Frame, weight: Sequence[RingElement], order: int) -> RingElement:
    """The eigenvalue at q = 1, for coordinates that may be polynomials or symbols."""
    pairings = frame.pairings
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
        return SR(classical_eigenvalue(frame, stand_in, order)(*unknowns)).expand()
    return matrix_recursion.classical_eigenvalue(
        frame, [2 * e * weight[i] for i, e in pairings], order
    )
