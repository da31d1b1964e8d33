"""
The methods that modules, maps and the algebra inherit from Sage and cannot honour, with reasons.

Left alone, they fail deep inside Sage or return wrong answers.
"""

_NO_NAMES = "there is no first generator; see gens() or basis()"

MODULE = {
    _NO_NAMES: "objgen",
    "it is for the modules of a finite group; see invariant_module()": "twisted_invariant_module",
}

ELEMENT = {
    "that of every nonzero element is the characteristic of the base ring": "additive_order order",
    "approximate the coefficients, or give q a floating value with subs()": "n numerical_approx",
}

MAP = {
    "it is a property of matrices of integers; ask matrix()": """equimodulus strong_equimodulus
        is_conetwork_matrix is_k_equimodular is_network_matrix is_strongly_k_equimodular
        is_strongly_unimodular is_totally_unimodular is_unimodular""",
}

RETRACTION = {"it is defined on the submodule alone; see lift": "subs substitute"}

MAP_SPACE = {
    "it holds all linear maps; for a basis of the module maps see domain().module_maps()": """
        dimension algebra_generators gens_dict gens_dict_recursive objgen objgens magma_generators
        semigroup_generators has_standard_involution free_module""",
    "for the theory of this ring or module, ask the MatrixSpace of its matrices": """cayley_graph
        ideal ideal_monoid is_integral_domain is_integrally_closed is_noetherian localization
        nilradical principal_ideal quo quotient quotient_ring regular_representation representation
        tensor_square trivial_representation unit_ideal zero_ideal zeta_order""",
}

_INFINITE_BASIS = "its basis is infinite, and has no order to number it by"
_AS_A_SEMIGROUP = "Sage would take it for a semigroup; see vector_representation() and the like"

ALGEBRA = {
    _NO_NAMES: "objgen",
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
    _INFINITE_BASIS: "to_vector",
    "ask the parent, or see degree()": "degree_on_basis",
}

_ITERATED = "see coproduct_iterated() of an element of the quantum group"
TENSOR = {_ITERATED: "coproduct coproduct_iterated"}
TENSOR_POWER = {
    _ITERATED: "coproduct coproduct_on_basis",
    _AS_A_SEMIGROUP: "trivial_representation",
    "see gens() of the quantum group": "gens_dict gens_dict_recursive objgens",
}
