"""
The methods that modules, vectors and maps inherit from Sage and cannot honour, with reasons.

Left alone, they fail deep inside Sage or return wrong answers.
"""

NO_FIRST_GENERATOR = "there is no first generator; see gens() or basis()"

MODULE = {
    NO_FIRST_GENERATOR: "objgen",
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

RETRACTION = {"it is defined on the submodule alone; see lift": "pushforward subs substitute"}

GENERATORS = """algebra_generators gens_dict gens_dict_recursive objgen objgens magma_generators
    semigroup_generators has_standard_involution free_module"""
RING_THEORY = """cayley_graph ideal ideal_monoid is_integral_domain is_integrally_closed
    is_noetherian localization nilradical principal_ideal quo quotient quotient_ring
    regular_representation representation tensor_square trivial_representation unit_ideal
    zero_ideal zeta_order"""

MAP_SPACE = {
    "it holds all linear maps; for a basis of the module maps see domain().module_maps()": (
        f"dimension {GENERATORS}"
    ),
    "for the theory of this ring or module, ask the MatrixSpace of its matrices": RING_THEORY,
}
