"""The deformation parameter q, its roots, and the rings in which answers are returned."""

from __future__ import annotations

from .indeterminate import DefaultParameter, MonomialParameter, SparseMonomialParameter
from .parameter import Parameter, parameter_at_value
from .power_of_variable import as_power_of_variable
from .rational_function import LAURENT
from .reading_q import read_unit
from .same_value import in_unique_ring


def read_parameter(value: object = None) -> Parameter:
    """The parameter for the ``q=`` that a user gives."""
    q = LAURENT.gen() if value is None else in_unique_ring(read_unit(value))
    if q.parent() is LAURENT and q == LAURENT.gen():
        return DefaultParameter()
    monomial = as_power_of_variable(q)
    if monomial is None:
        return parameter_at_value(q)
    if monomial.polynomials.is_sparse():
        return SparseMonomialParameter(q, monomial)
    return MonomialParameter(q, monomial)
