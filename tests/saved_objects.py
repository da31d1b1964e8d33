"""One of each kind of object that a user can save."""

from sage.all import CC, GF, QQ, RR, SR, CyclotomicField, Hom, polygen, prod

from sage_osp_casimir import (
    LieSuperalgebra,
    OspCartanType,
    OspCharacterRing,
    OspQuantumGroup,
    PowerField,
    QuantumCasimir,
    QuantumSupergroup,
    SuperCartanType,
    SuperCharacterRing,
    in_q_numbers,
    limits,
)


def objects():
    ct = OspCartanType(3, 2)
    system, C, U, R = (
        ct.root_system(),
        QuantumCasimir(ct),
        OspQuantumGroup(ct),
        OspCharacterRing(ct),
    )
    L, half = system.ambient_space(), QQ((1, 2))
    W = U.highest_weight_module([1, 2])
    return {
        "type": ct,
        "system": system,
        "diagram": ct.dynkin_diagram("ed"),
        "spaces": [L, system.root_lattice(), system.weight_space(), system.coroot_lattice()],
        "weight": L([half, 1]),
        "root": system.root_lattice().highest_root(),
        "fundamental weight": system.weight_lattice().fundamental_weight(2),
        "coroot": system.root_lattice().simple_coroot(1),
        "weyl element": L.weyl_group("s").long_element(),
        "casimirs": [C, QuantumCasimir("gl(2|1)", q=GF(7)(3)), QuantumCasimir("C2", q=2)],
        "fractional eigenvalue": C.eigenvalue([QQ((1, 3)), 1], 2),
        "table": C.table([[0, 2]], [1]),
        "group": U,
        "module": W,
        "generator": W.f(2),
        "tensor product": U.vector_representation().tensor(U.highest_weight_module([half, 1])),
        "verification": C.verify([0, 1], 1),
        "character": R(0, 1) ** 2 - R(half, 1),
    }


def check(loaded):
    expected = objects()
    for name, value in loaded.items():
        assert repr(value) == repr(expected[name]), name
        # A finite field saved by another version of Sage loads as a second copy of that field.
        assert name in ("verification", "casimirs") or value == expected[name], name
    assert loaded["casimirs"][0] is expected["casimirs"][0]
    assert loaded["casimirs"][1].eigenvalue([1, 0, 0], 2) == 2
    assert loaded["weight"].parent() is expected["weight"].parent()
    assert loaded["module"].f(2) == loaded["generator"]
    assert loaded["verification"]


def more_objects():
    """The kinds that version 0.2.0 added."""
    C, labels = QuantumCasimir("osp(2|2)"), OspCharacterRing("osp(3|2)", style="coroots")
    U, B, G = C.quantum_group(), OspQuantumGroup("osp(3|2)"), OspQuantumGroup("G(3)")
    V = U.vector_representation()
    T, spin = V.tensor(V), B.highest_weight_module([QQ((1, 2)), 1])
    top = T.submodule([T.highest_weight_vector()])
    modules = [V.dual(), V.direct_sum(T), top, T.quotient(top), *T.summands(), *T.socle_layers()]
    modules += [V.exterior_square(), OspQuantumGroup("D(2,1;2)").highest_weight_module([1, 0, 1])]
    raising = [G.monomial(((), (0,) * 4, (n,))) for n in range(14)]
    return {
        "casimirs": [QuantumCasimir("B2", module="spin"), QuantumCasimir("G(3)", q=4)],
        "groups": [U, G, OspQuantumGroup("gl(2|1)", q=1)],
        "modules": modules,
        "generators": [[W.e(1), W.f(2)] for W in modules],
        "vectors": [spin.f(1) * spin.highest_weight_vector(), T(list(range(16)))],
        "R-matrix": B.R_matrix(spin, spin),
        "elements": [C.element(2), B.sigma(4, 1), B.K(1, QQ((1, 2))) * B.e(2) ** 2],
        "coproduct": (B.e(1) * B.f(2)).coproduct(),
        "root vectors": raising,
        "their matrices": [G.vector_representation().matrix(x) for x in raising],
        "characters": [labels(1, 0) ** 2, G.vector_representation().character()],
        "ring": labels,
        "verification": C.verify([3, 1], 2, full=False),
    }


def check_more(loaded):
    expected = more_objects()
    assert set(loaded) == set(expected)
    # A later release may choose other summands, but must rebuild those that were stored.
    assert loaded["modules"][:4] == expected["modules"][:4]
    for name in set(loaded) - {"modules", "generators"}:
        value = loaded[name]
        assert repr(value) == repr(expected[name]), name
        assert name == "verification" or value == expected[name], name
    # The stored matrices pin the bases of the modules and the meaning of the root vectors.
    assert [[W.e(1), W.f(2)] for W in loaded["modules"]] == loaded["generators"]
    V = loaded["groups"][1].vector_representation()
    assert list(map(V.matrix, loaded["root vectors"])) == loaded["their matrices"]
    assert loaded["elements"][0].is_central() and loaded["verification"]


def maps_and_tensors():
    """The kinds that format 3 added."""
    U, G = OspQuantumGroup("osp(2|2)"), OspQuantumGroup("gl(2|1)", q=4)
    V, W = U.vector_representation(), G.highest_weight_module([0, 0, QQ((1, 2))])
    T = V.tensor(V)
    top = T.submodule([T.highest_weight_vector()])
    return {
        "modules": [V.parity_shift(), U.trivial_representation(), top + T.socle(), top & T.socle()],
        "maps": [
            U.braiding(V, V.dual()),
            G.braiding(W, G.vector_representation()),
            V.hom(V.e(1)),
            top.lift,
            T.quotient(top).retract,
        ],
        "space of maps": V.Hom(T),
        "retraction": top.retract,
        "tensor power": U.tensor(U, U),
        "coproduct": (U.e(1) * U.f(2)).coproduct_iterated(2),
        "factors": T.composition_factors(),
    }


def check_maps_and_tensors(loaded):
    expected = maps_and_tensors()
    assert set(loaded) == set(expected)
    for name, value in loaded.items():
        assert repr(value) == repr(expected[name]), name
        assert value == expected[name], name
    assert [f.matrix() for f in loaded["maps"]] == [f.matrix() for f in expected["maps"]]
    assert loaded["maps"][0].is_module_map() and loaded["coproduct"].counit() == 0
    assert loaded["coproduct"].parent() is expected["tensor power"]
    assert loaded["factors"]["(0|0)"] == 2 and not loaded["space of maps"].zero()


def results():
    """Answers of small classes, whose import paths the other files do not name."""
    C = QuantumCasimir("gl(1|1)")
    U = C.quantum_group()
    V = U.vector_representation()
    return {
        "table": C.table([[1, 0]], [1, 2]),
        "spectrum": C.spectrum(V.tensor(V), 1),
        "diagram": V.tensor(V.dual()).loewy_diagram(),
        "basis": U.basis(),
        "generators": U.tensor_square().algebra_generators(),
        "limits": limits,
    }


def check_results(loaded):
    expected = results()
    assert {name: repr(x) for name, x in loaded.items()} == {
        name: repr(x) for name, x in expected.items()
    }
    for name in ("table", "spectrum", "diagram"):
        assert loaded[name] == expected[name], name
    U = QuantumCasimir("gl(1|1)").quantum_group()
    assert loaded["basis"][U.e(0).leading_support()] == U.e(0)
    assert loaded["spectrum"][1 + U.q() ** -2] == 2


def general_weights():
    """The kinds that format 5 added."""
    (a, b), z = SR.var("a,b"), CC(-0.5, 1.7)
    C, floating = QuantumCasimir("osp(2|2)"), OspQuantumGroup("osp(2|2)", q=RR(1.3))
    U, at_root = C.quantum_group(), OspQuantumGroup("osp(1|2)", q=CyclotomicField(6).gen())
    W, M, L = U.simple_module([a / 2, 0]), U.verma_module([a, b]), U.simple_module([a, -a])
    small = at_root.simple_module([4])
    return {
        "fields": [PowerField(), PowerField(2, 2)],
        "values": [
            C.eigenvalue([a, b], 2),
            1 / W.e(1)[0, 1],
            PowerField(2, 2).power(a + QQ((1, 2))),
        ],
        "generating function": C.generating_function([a, 0]),
        "invariants": QuantumCasimir("gl(2|1)", module=[0, 0, a]),
        "table": C.table([[a, 1]], [1]),
        "modules": [W, U.kac_module([0, 0]), small, floating.simple_module([z, 0])],
        "matrices": [W.e(1), U.kac_module([0, 0]).e(1)],
        "submodule": W.symmetric_square(),
        "braiding": U.braiding(W, W),
        "character": W.tensor(W).character(),
        "factors": W.tensor(W).composition_factors(),
        "lazy modules": [M, L, floating.verma_module([z, z + 1])],
        "lazy vectors": [U.f(1) * U.f(2) * X.highest_weight_vector() for X in (M, L)],
        "maps": Hom(U.verma_module([a, -a]), L),
    }


def check_general_weights(loaded):
    expected = general_weights()
    assert set(loaded) == set(expected)
    for name, value in loaded.items():
        assert repr(value) == repr(expected[name]), name
        assert name == "modules" or value == expected[name], name
    # A cyclotomic field saved by another version of Sage loads as a second copy of that field.
    W, K, small, floating = loaded["modules"]
    assert [W, K, floating] == [expected["modules"][i] for i in (0, 1, 3)]
    assert loaded["matrices"] == [W.e(1), K.e(1)] and small.is_simple()
    assert loaded["generating function"].subs(a=3) == QuantumCasimir(
        "osp(2|2)"
    ).generating_function([3, 0])
    assert loaded["factors"]["(a|0)"] == 1 and loaded["maps"].dimension() == 1


def characters_of_modules():
    a = SR.var("a")
    requests = [
        ("F(4)", None, [0, 0, 0, 2]),
        ("D(2,1;-2/3)", None, [0, 1, 2]),
        ("gl(2|1)", None, [QQ((1, 3)), QQ((1, 3)), a]),
        ("gl(0|2)", None, [1, 0]),
        ("A1", None, [a + 1, a]),
        ("gl(1|1)", CC(1.1), [CC(0.3, 1), 0]),
    ]
    modules = [QuantumSupergroup(name, q=q).simple_module(weight) for name, q, weight in requests]
    squares = [W.character() ** 2 for W in modules]
    return {
        "squares": squares,
        "rings": [x.parent() for x in squares],
        "supports": [sorted(x.support()) for x in squares],
        "weights": [x.weight_multiplicities() for x in squares[:3]],
        "borel": OspCartanType(4, 2).borel("e-ed"),
    }


def check_characters_of_modules(loaded):
    expected = characters_of_modules()
    assert all(loaded[name] == expected[name] for name in expected if name != "borel")
    assert all(x.parent() is ring for x, ring in zip(loaded["squares"], expected["rings"]))
    assert loaded["borel"].simple_coroots == expected["borel"].simple_coroots
    assert loaded["squares"][0].superdimension() == 64 and loaded["weights"][0]["(0,0,0|4)"] == 1


def superalgebras():
    ct, V = SuperCartanType("G(3)"), SuperCharacterRing("D(2,1;2/3)", style="coroots")
    system, G = ct.root_system(), SuperCharacterRing("gl(2|2)")
    L, x = system.ambient_space(), V.adjoint_representation() ** 2
    return {
        "types": [ct, V.cartan_type()],
        "spaces": [
            system,
            L,
            system.root_lattice(),
            system.weight_space(),
            system.coroot_lattice(),
        ],
        "weights": [L.rho(), system.root_lattice().highest_root(), L.simple_coroot(1)],
        "diagram": ct.dynkin_diagram((1, 2)),
        "weyl element": L.weyl_group("s").long_element(),
        "rings": [V, G, SuperCharacterRing("F(4)")],
        "characters": [x, G.from_partition([2, 1]) * G(0, 0, SR.var("a"), SR.var("a"))],
        "factors": x.monomial_coefficients(),
        "keys": sorted(x.support()),
    }


def check_superalgebras(loaded):
    expected = superalgebras()
    assert loaded == expected and loaded["rings"][0] is expected["rings"][0]
    assert repr(loaded["diagram"]) == repr(expected["diagram"])
    assert loaded["factors"]["(0,0|2)"] == 2
    # The keys still mean coordinates to the ring of labels.
    assert [loaded["characters"][0][key] for key in loaded["keys"]] == [
        expected["factors"][key] for key in expected["keys"]
    ]


def links_and_chains():
    """The kinds of result that version 0.3.0 added."""
    U, classical = QuantumSupergroup("osp(1|2)"), QuantumSupergroup("gl(2|1)", q=1)
    V, z = U.vector_representation(), polygen(QQ, "z")
    W = QuantumSupergroup("gl(2|1)").simple_module([0, 0, SR.var("a")])
    return {
        "invariants": [X.link_invariant([1, -2, 1, -2]) for X in (V, W)],
        "twists": [W.twist(), QuantumSupergroup("B1").simple_module([QQ((1, 2))]).twist()],
        "partial trace": V.quantum_trace(U.braiding(V, V) ** 3),
        "modules": [V, W],
        "rational solution": classical.spectral_braid_matrix(z),
        "states": U.chain_states(3, weight=[1]),
        "hamiltonians": [
            U.hamiltonian(3, periodic=True, weight=[1]),
            classical.hamiltonian(4, periodic=True, weight=[2, 1, 1]),
        ],
        "transfer matrix": U.transfer_matrix(3, z, weight=[1]),
    }


def check_links_and_chains(loaded):
    assert loaded == links_and_chains()
    V, W = loaded["modules"]
    assert W.link_invariant([-2, 1, -2, 1]) == loaded["invariants"][1]
    assert loaded["partial trace"] == V.twist() ** 3 * V.link_invariant([1, 1, 1])
    assert loaded["transfer matrix"].commutator(loaded["hamiltonians"][0]).is_zero()


def late_objects():
    """What version 0.3.0 saved in another way than today's."""
    U = QuantumSupergroup("A1")
    S = QuantumSupergroup("B1").vector_representation().exterior_square()
    return {
        "map": Hom(U.verma_module([-2, 2]), U.verma_module([1, -1])).natural_map(),
        "submodules": [S.subs(q=RR(1.3)), S.subs(q=CC(1.3, 0.2))],
        "weights": SuperCharacterRing("G(3)").vector_character().weight_multiplicities(),
        "factors": U.vector_representation().tensor(U.simple_module([2, 0])).composition_factors(),
        "function": QuantumCasimir("osp(1|2)").generating_function([SR.var("a")]),
    }


def check_late_objects(loaded):
    expected = late_objects()
    assert expected == loaded and hash(expected["function"]) == hash(loaded["function"])
    assert expected["map"] + loaded["map"] == 2 * expected["map"]
    assert loaded["weights"][0, 0, 0, 2] == loaded["factors"][2, 1] == 1
    for S, fresh in zip(loaded["submodules"], expected["submodules"]):
        for X, Y in ((S, fresh), (S.tensor(S.dual()), fresh.tensor(fresh.dual()))):
            assert (X.f(1) - Y.f(1)).norm(1) < 1e-14
        assert S(S.lift(S.basis()[1])) == S.basis()[1]


def formulas_and_letters():
    """The kinds of object that version 0.3.3 added."""
    C, letters, D = map(QuantumCasimir, ("osp(3|2)", "gl(m|n)", "D(2,1;a)"))
    W = D.quantum_group().simple_module([0, 0, 2])
    return {
        "forms": in_q_numbers(
            [C.eigenvalue([SR.var("a"), 1], 1), C.perelomov_popov_matrix([0, 1])]
        ),
        "formulas": [C.eigenvalue_formula(2), C.eigenvalue_formula(1, SR.var("a b"))],
        "formula in letters": letters.eigenvalue_formula(2, [[2], [1]]),
        "families": [letters, QuantumCasimir("sp(2n)", q=1), D],
        "values": [letters.eigenvalue([2, 1], 2), D.eigenvalue([1, 0, 2], 1)],
        "rows": letters.table([[[1], [1]]], 1, q_numbers=True)._rows,
        "module": W,
        "vector": W.highest_weight_vector().f(1).f(3).e(3),
        "character": W.character(),
    }


def check_formulas_and_letters(loaded):
    expected = formulas_and_letters()
    assert loaded == expected and repr(loaded) == repr(expected)
    assert repr(loaded["formulas"][1]) == "(q - 1/q)*([a][a+1] - [b][b-1])"
    assert loaded["vector"].subs(a=2).parent().dimension() == 17


def lie_superalgebras():
    """The kinds of object that version 0.3.4 added."""
    g, D, gl = map(LieSuperalgebra, ("osp(3|2)", "D(2,1;a)", "gl(2|1)"))
    x, U = g.from_vector(range(g.dimension())), gl.universal_enveloping_algebra()
    return {
        "algebras": [g, D, gl],
        "elements": [x, D[D.h(3), D.e(3)], gl.h(0)],
        "brackets": dict(zip(g.structure_coefficients().keys(), g.structure_coefficients())),
        "quartic": QuantumCasimir("osp(3|2)", q=1).element(4),
        "coproduct": (U.e(0) * U.h([1, 0, 0]) ** 2).coproduct(),
        "type A": QuantumCasimir("A2", q=1).element(2),
        "from the spin module": QuantumCasimir("osp(3|2)", module="spin").element(1),
        "with a symbol": prod(map(QuantumSupergroup("D(2,1;a)").e, (3, 1, 3))),
    }


def check_lie_superalgebras(loaded):
    expected = lie_superalgebras()
    assert loaded == expected and repr(loaded["elements"]) == repr(expected["elements"])
    assert loaded["quartic"].is_central() and loaded["type A"].is_central()
    assert repr(loaded["elements"][1]) == "2*a*E[a3]"


KINDS = {
    objects: check,
    more_objects: check_more,
    maps_and_tensors: check_maps_and_tensors,
    results: check_results,
    general_weights: check_general_weights,
    characters_of_modules: check_characters_of_modules,
    superalgebras: check_superalgebras,
    links_and_chains: check_links_and_chains,
    late_objects: check_late_objects,
}


def everything():
    return [objects(), more_objects(), maps_and_tensors(), results()]


def check_everything(loaded):
    checks = [check, check_more, check_maps_and_tensors, check_results]
    assert len(loaded) == len(checks)
    for check_part, part in zip(checks, loaded):
        check_part(part)
