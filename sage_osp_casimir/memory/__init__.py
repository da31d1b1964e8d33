"""
The estimates of memory, in bytes. ``benchmarks/memory.py`` holds them against measured peaks.

They count what is alive at the peak, each number at the size of a bound on it. The exception is the
entries of explicit modules, whose proved bounds are uselessly large: there the size is a generous
rule, and the watch on a request stops a computation that outgrows the limit all the same.
"""

from .of_eigenvalues import (
    classical_eigenvalue,
    generic_eigenvalue,
    packed_series,
    paper_algorithm,
    series_in_roots,
    weight_sum,
)
from .of_modules import (
    Extent,
    chain_operator,
    chain_states,
    dense_matrix,
    diagram,
    gram_matrix,
    lax_operator,
    module,
    state_sum,
)
from .of_values import Shape, check, conversion, generic_value, powers, value, values

__all__ = [
    "Extent",
    "Shape",
    "chain_operator",
    "chain_states",
    "check",
    "classical_eigenvalue",
    "conversion",
    "dense_matrix",
    "diagram",
    "generic_eigenvalue",
    "generic_value",
    "gram_matrix",
    "lax_operator",
    "module",
    "packed_series",
    "paper_algorithm",
    "powers",
    "series_in_roots",
    "state_sum",
    "value",
    "values",
    "weight_sum",
]
