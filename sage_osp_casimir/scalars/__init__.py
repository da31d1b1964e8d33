"""The deformation parameter q, its roots, and the rings in which answers are returned."""

from __future__ import annotations

from .identity import in_unique_ring
from .indeterminate import DefaultParameter, MonomialParameter, SparseMonomialParameter
from .monomial import as_monomial
from .parameter import Parameter, parameter_at_value
from .rational_function import LAURENT
from .units import read_unit


def read_parameter(value: object = None) -> Parameter:
    """The parameter for the ``q=`` that a user gives."""
    q = LAURENT.gen() if value is None else in_unique_ring(read_unit(value))
    if q.parent() is LAURENT and q == LAURENT.gen():
        return DefaultParameter()
    monomial = as_monomial(q)
    if monomial is None:
        return parameter_at_value(q)
    if monomial.polynomials.is_sparse():
        return SparseMonomialParameter(q, monomial)
    return MonomialParameter(q, monomial)
