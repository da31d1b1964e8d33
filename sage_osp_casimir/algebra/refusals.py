"""
The methods that the algebras and their elements inherit from Sage and cannot honour, and why.

Left alone, they fail deep inside Sage or return wrong answers.
"""

from ..modules.refusals import ELEMENT, NO_FIRST_GENERATOR

_INFINITE_BASIS = "its basis is infinite, and has no order to number it by"
_AS_A_SEMIGROUP = "Sage would take it for a semigroup; see vector_representation() and the like"

ALGEBRA = {
    NO_FIRST_GENERATOR: "objgen",
    _INFINITE_BASIS: "from_vector get_order get_order_key set_order has_standard_involution",
    _AS_A_SEMIGROUP: """magma_generators semigroup_generators representation
        regular_representation""",
    "each degree has infinite dimension, and degrees are unbounded below": """completion
        formal_series_ring hilbert_series homogeneous_component homogeneous_component_basis""",
    "it is graded already; see degree() and homogeneous_component() of an element": """
        graded_algebra from_graded_conversion to_graded_conversion induced_graded_map projection""",
    "Sage cannot reduce an element modulo an ideal, so equality would be wrong": """quo quotient
        quotient_ring quotient_module""",
    "it is a question for commutative rings, or about the base ring": """free_module
        is_integrally_closed is_noetherian localization nilradical zeta_order""",
    "it needs a finite basis in each degree": "free_graded_module hochschild_complex",
}

ALGEBRA_ELEMENT = {
    **ELEMENT,
    _INFINITE_BASIS: "to_vector",
    "ask the parent, or see degree()": "degree_on_basis",
}

LIE_SUPERALGEBRA = {
    NO_FIRST_GENERATOR: "objgen",
    "Sage would forget the bracket; for the vector space see quotient_module()": "quotient",
    "it is for the modules of a finite group; see invariant_module()": "twisted_invariant_module",
}

_ITERATED = "see coproduct_iterated() of an element of the quantum group"
TENSOR = {_ITERATED: "coproduct coproduct_iterated"}
TENSOR_POWER = {
    _ITERATED: "coproduct coproduct_on_basis",
    _AS_A_SEMIGROUP: "trivial_representation",
    "see gens() of the quantum group": "gens_dict gens_dict_recursive objgens",
}
