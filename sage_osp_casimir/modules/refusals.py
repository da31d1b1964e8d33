"""
The methods that modules, maps and the algebra inherit from Sage and cannot honour, with reasons.

Left alone, they fail deep inside Sage or return wrong answers.
"""

_NO_NAMES = "there is no first generator; see gens() or basis()"

MODULE = {_NO_NAMES: "objgen"}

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
}
