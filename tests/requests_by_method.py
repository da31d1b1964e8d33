"""One request to each public method that depends on q, or on the symbols in a weight."""

from functools import cached_property

from sage.all import QQ, ZZ, End, Hom, polygen

from sage_osp_casimir import QuantumCasimir

THIRD = QQ((1, 3))


class Session:
    """The objects for one algebra, one q and one highest weight."""

    def __init__(self, name, q, weight):
        self.name, self.q, self.weight = name, q, weight
        self.C = QuantumCasimir(name, q=q)
        self.other = [0] * (len(weight) - 1) + [1]

    U = cached_property(lambda s: s.C.quantum_group())
    i = cached_property(lambda s: s.U.index_set()[-1])
    j = cached_property(lambda s: s.U.index_set()[0])
    V = cached_property(lambda s: s.U.vector_representation())
    W = cached_property(lambda s: s.U.simple_module(s.weight))
    T = cached_property(lambda s: s.W.tensor(s.V))
    S = cached_property(lambda s: s.T.submodule([s.T.highest_weight_vector()]))
    w = cached_property(lambda s: s.T.highest_weight_vector().f(s.j).f(s.i))
    M = cached_property(lambda s: s.U.verma_module(s.weight))
    m = cached_property(lambda s: s.M.highest_weight_vector().f(s.j).f(s.i))
    x = cached_property(lambda s: s.U.e(s.j) * s.U.f(s.i) * s.U.f(s.j) + s.U.K(s.i))
    y = cached_property(lambda s: s.U.e(s.i) * s.U.f(s.j))
    key = cached_property(lambda s: s.y.leading_support())
    odd = cached_property(lambda s: next(e for e in map(s.U.e, s.U.index_set()) if e.parity()))
    f = cached_property(lambda s: s.U.braiding(s.V, s.V) + 1 / s.U.q())
    g = cached_property(lambda s: Hom(s.M, s.W).natural_map())


def each(owner, names, *arguments):
    """Requests with no arguments, or with those that are attributes of the session."""

    def request(name):
        return lambda s: getattr(getattr(s, owner), name)(
            *(getattr(s, x) if isinstance(x, str) else x for x in arguments)
        )

    return {(owner, name): request(name) for name in names.split()}


REQUESTS = {
    **each("C", "cartan_type q quantum_group"),
    **each("C", "eigenvalue eigenvalues classical_eigenvalue", "weight", 2),
    **each("C", "characteristic_roots characteristic_polynomial pfaffian_eigenvalue", "weight"),
    **each("C", "perelomov_popov_matrix", "weight"),
    **each("C", "power_sum", "weight", 1),
    ("C", "eigenvalue_formula"): lambda s: s.C.eigenvalue_formula(2, s.weight).value(),
    **each("C", "generic_eigenvalue element", 1),
    **each("C", "matrix spectrum jordan_blocks", "T", 2),
    ("C", "generating_function"): lambda s: s.C.generating_function(s.weight)(-7),
    ("C", "separating_order"): lambda s: s.C.separating_order(s.weight, s.other) is None,
    ("C", "separating_invariant"): lambda s: s.C.separating_invariant(s.weight, s.other)[1],
    ("C", "table"): lambda s: s.C.table([s.weight], [1, 2])._rows[1][1:],
    ("C", "verify"): lambda s: [bool(s.C.verify(s.weight, 2, full=full)) for full in (0, 1)],
    ("C", "module="): lambda s: QuantumCasimir(s.name, s.q, s.weight).eigenvalue(s.other, 1),
    ("C", "other module"): lambda s: QuantumCasimir(s.name, s.q, "adjoint").eigenvalue(s.weight, 2),
    **each("U", "q gens index_set cartan_type vector_representation trivial_representation"),
    **each("U", "braid_eigenvalues braid_projectors"),
    **each("U", "e f K relation_sign", "i"),
    **each("U", "highest_weight_module simple_module verma_module kac_module", "weight"),
    **each("U", "R_matrix braid_matrix braiding", "W", "V"),
    ("U", "link_invariant"): lambda s: s.U.link_invariant([1, 1, -2, 1, -2, 1, 1], [s.W, s.V]),
    **each("U", "cartan", "other"),
    **each("U", "product", "x", "x"),
    **each("U", "sigma", 0, 2),
    **each("U", "casimir_element", 1),
    **each("U", "chain_states hamiltonian", 2),
    ("U", "spectral_braid_matrix"): lambda s: s.U.spectral_braid_matrix(THIRD),
    ("U", "transfer_matrix"): lambda s: s.U.transfer_matrix(2, THIRD),
    ("U", "z"): lambda s: s.U.spectral_braid_matrix(polygen(ZZ, "z")),
    **each("x", "coproduct antipode counit conjugate is_central harish_chandra"),
    **each("x", "coproduct_iterated", 2),
    **each("x", "bracket supercommutator", "y"),
    **each("y", "weight parity is_unit"),
    **each("U", "bracket", "x", "y"),
    **each("U", "antipode_on_basis conjugate_on_basis coproduct_on_basis counit_on_basis", "key"),
    **each("U", "degree_on_basis", "key"),
    **each("U", "product_on_basis", "key", "key"),
    ("U", "algebra_generators"): lambda s: list(s.U.algebra_generators()),
    ("x", "inverse inverse_of_unit"): lambda s: (s.U.K(s.i) * (1 + s.U.q() * s.odd)).inverse(),
    **each("T", "dimension superdimension quantum_superdimension weights parities character"),
    **each("T", "highest_weight_vector highest_weight_vectors composition_factors is_simple"),
    **each("T", "dual parity_shift socle socle_layers quantum_group cartan_type"),
    **each("W", "highest_weight twist lax_operator opposite_lax_operator characteristic_matrix"),
    **each("W", "summands symmetric_square exterior_square"),
    **each("T", "e f K h", "j"),
    **each("T", "matrix", "x"),
    **each("W", "sigma", 0, 2),
    **each("T", "contravariant_form", "w", "w"),
    **each("T", "quotient quotient_module intersection is_submodule is_isomorphic", "S"),
    **each("W", "tensor direct_sum", "V"),
    **each("W", "module_maps intertwiners", "W"),
    **each("S", "ambient"),
    **each("W", "link_invariant", [1, -2, 1, -2]),
    ("T", "submodule"): lambda s: s.S,
    ("T", "loewy_diagram"): lambda s: len(str(s.T.loewy_diagram()).splitlines()),
    ("T", "gram_matrix"): lambda s: s.T.gram_matrix(s.w.weight()),
    ("T", "singular_vectors"): lambda s: s.T.singular_vectors(s.w.weight()),
    ("T", "homogeneous_component_basis"): lambda s: s.T.homogeneous_component_basis(s.w.weight()),
    ("W", "quantum_trace"): lambda s: s.W.quantum_trace(s.U.braiding(s.W, s.W) ** 0),
    ("W", "hom"): lambda s: s.W.hom(s.W.f(s.j)),
    ("W", "module_morphism"): lambda s: s.W.module_morphism(matrix=s.W.e(s.j), codomain=s.W),
    ("W", "from_vector"): lambda s: s.W.from_vector(s.W.K(s.j).diagonal()),
    **each("w", "weight parity"),
    **each("w", "e f", "j"),
    **each("w", "tensor", "w"),
    **each("f", "matrix kernel image kernel_basis image_basis rank nullity is_module_map"),
    **each("f", "is_injective is_surjective is_bijective is_unit is_identity"),
    ("f", "inverse inverse_of_unit"): lambda s: (s.f + 2).inverse(),
    ("f", "tensor"): lambda s: s.f.tensor(End(s.W).one()),
    ("f", "restrict"): lambda s: (s.f + 2).restrict(s.V.exterior_square()),
    ("f", "pushforward"): lambda s: s.f.pushforward(s.V.exterior_square()).dimension(),
    **each("M", "highest_weight highest_weight_vector gens twist quantum_group cartan_type"),
    **each("M", "contravariant_form", "m", "m"),
    **each("M", "module_maps", "W"),
    **each("M", "degree_on_basis", (0,)),
    ("M", "is_simple"): lambda s: s.U.verma_module([x - 9 for x in s.weight]).is_simple(),
    **each("M", "singular_vectors", "weight"),
    ("M", "gram_matrix"): lambda s: s.M.gram_matrix(s.m.weight()),
    ("M", "homogeneous_component_basis"): lambda s: s.M.homogeneous_component_basis(s.m.weight()),
    ("M", "hom"): lambda s: s.M.hom([2 * s.W.highest_weight_vector()]),
    **each("m", "weight degree parity is_homogeneous"),
    **each("m", "e f", "j"),
    **each("g", "singular_vector is_identity is_one is_unit"),
    ("x", "on vectors"): lambda s: [s.x * s.m, s.x * s.w, s.g(s.m)],
    ("W", "characters"): lambda s: s.W.character() ** 2 * s.W.character().dual(),
    ("V", "characters"): lambda s: (s.V.character() ** 2).quantum_superdimension(s.q),
}
