"""Modules as Sage objects, and the ways to make one from others."""

import pytest
from helpers import HALF
from matrices import (
    MODULAR,
    casimir_matrix,
    check_intertwines,
    check_relations,
    generators,
    one,
    times,
)
from sage.all import QQ, TestSuite, dumps, latex, loads, tensor

from sage_osp_casimir import OspQuantumGroup, QuantumCasimir

THIRD = QQ(1) / 3


def constructions(U, weight):
    V, W = U.vector_representation(), U.highest_weight_module(weight)
    T = V.tensor(W)
    S = T.submodule([T.highest_weight_vector()])
    Q = T.quotient(S)
    return [W.dual(), T.dual(), V.direct_sum(W, V.dual()), S, Q, Q.dual(), V.symmetric_square(),
            W.exterior_square(), V.dual().tensor(V.direct_sum(V)), W.parity_shift(),
            V.parity_shift().dual().tensor(V)]  # fmt: skip


@pytest.mark.parametrize(
    "name, weight, q",
    [("osp(1|2)", [1], None), ("osp(2|2)", [HALF, 0], QQ(2)), ("osp(3|2)", [HALF, 1], MODULAR),
     ("gl(1|1)", [1, THIRD], None), ("gl(2|1)", [0, 0, -1], QQ(1)), ("B2", [HALF, HALF], MODULAR)],
)  # fmt: skip
def test_every_construction_takes_part_in_everything(name, weight, q):
    C = QuantumCasimir(name, q=q)
    U = C.quantum_group()
    W = U.highest_weight_module(weight)
    for X in constructions(U, weight):
        TestSuite(X).run(raise_on_failure=True, max_runs=20)
        check_relations(X)
        check_intertwines(U.R_matrix(W, X), W, X)
        check_intertwines(U.R_matrix(X, W), X, W)
        assert U.R_matrix(U.vector_representation(), X) == X.lax_operator()
        operator, spectrum = casimir_matrix(C, X, 2), C.spectrum(X, 2)
        assert sum(spectrum.values()) == X.dimension() and "mathtt" not in latex(X)
        factors = [operator - operator.base_ring()(value) for value in spectrum]
        assert not times(*factors, *factors)
        assert sum(S.dimension() for S in X.summands()) == X.dimension()
        assert loads(dumps(X)) is X


def test_elements():
    U = OspQuantumGroup("osp(3|2)")
    V, W = U.vector_representation(), U.highest_weight_module([HALF, 1])
    T, q = V.tensor(W), U.q()
    v = tensor([V.basis()[1], q * W.highest_weight_vector()])
    assert str(v) == "q*v[1] # v[0]" and v.parent() is T and v.parity() == 1
    assert v.weight() == V.weights()[1] + W.highest_weight()
    assert (T.f(2) * v).to_vector() == T.f(2) * v.to_vector() and T(v.to_vector()) == v
    S = T.submodule(T.highest_weight_vectors()["(3/2|1)"])
    Q = T.quotient(S)
    assert S.character() + Q.character() == T.character()
    for s in S.basis():
        assert S.retract(S.lift(s)) == s == S(T(s)) and not Q(S.lift(s)) and (s + v).parent() is T
        assert S.lift(S.f(1) * s) == T.f(1) * S.lift(s)
    assert Q.retract(T.f(1) * v) == Q.f(1) * Q.retract(v) and Q(Q.lift(Q(v))) == Q(v) != 0
    for request, message in (
        (lambda: S.retract(v), "not in the submodule"),
        (lambda: (v + T.highest_weight_vector()).weight(), "not homogeneous"),
        (lambda: V.quotient(S), "not a submodule"),
        (lambda: V.direct_sum(V).highest_weight_vector(), "no single top"),
        (lambda: T([1, 2]), "40 coordinates"),
    ):
        with pytest.raises(ValueError, match=message):
            request()
    with pytest.raises(TypeError):
        T.submodule([V.basis()[0]])
    zero = T.submodule([])
    assert zero.summands() == zero.socle_layers() == [] and not zero.is_simple()
    assert T.quotient(zero).is_isomorphic(T) and not zero.character()


@pytest.mark.parametrize("name", ["osp(3|2)", "gl(2|1)", "B1", "G(3)"])
def test_the_trivial_module_and_the_parity_shift(name):
    U = OspQuantumGroup(name, q=MODULAR)
    V, line = U.vector_representation(), U.trivial_representation()
    x, P = U.an_element() ** 2, V.parity_shift()
    assert line.matrix(x) == x.counit() and line.parities() == (0,)
    assert generators(P) == generators(V) == generators(V.tensor(line.parity_shift()))
    assert P.parities() == V.tensor(line.parity_shift()).parities() and P.parity_shift() is V
    assert line.parity_shift().tensor(V).is_isomorphic(P) and not V.module_maps(P)
    assert P.quantum_superdimension() == -V.quantum_superdimension()
    assert P.character() == V.character() and P.composition_factors() == V.composition_factors()
    # The odd isomorphism is no module map, but its image is a submodule.
    assert not V.hom(one(V), P).is_module_map() and V.hom(one(V), P).image() == P


def test_invariants_change_sign_with_the_parity_of_their_module():
    U, weight = OspQuantumGroup("gl(2|1)"), [3, 1, 2]
    W = U.highest_weight_module([0, 0, HALF]).dual()
    ours, shifted, by_character = (
        QuantumCasimir("gl(2|1)", module=T).eigenvalue(weight, 1)
        for T in (W, W.parity_shift(), W.character())
    )
    assert shifted == by_character == -ours != 0
    # The supertrace itself, on the highest weight vector; q^(2 rho) is K_0^(-2).
    X, q = U.highest_weight_module(weight), W.base_ring().gen()
    A = (times(U.braid_matrix(X, W), U.braid_matrix(W, X)) - 1) / (q - 1 / q)
    diagonal = A.diagonal()[:: X.dimension()]
    terms = zip(W.parities(), W.K(0, -2).diagonal(), diagonal)
    assert ours == sum((-1) ** parity * k * a for parity, k, a in terms)
    with pytest.raises(ValueError, match="opposite parity"):
        QuantumCasimir("gl(2|1)", module=W.direct_sum(W.parity_shift()))


def test_vectors_with_other_roots_of_q():
    C = QuantumCasimir("osp(1|2)")
    V = C.quantum_group().vector_representation()
    D, root = V.direct_sum(V), V.base_ring().gen() ** THIRD
    Q = D.quotient([D.basis()[0] + root * D.basis()[3]])
    assert Q.is_isomorphic(V) and C.matrix(Q, 2) == C.matrix(V, 2)


def test_a_user_s_root_of_q_in_the_matrices_of_a_submodule():
    C = QuantumCasimir("gl(1|1)")
    V = C.quantum_group().vector_representation()
    P, root = V.tensor(V.dual()), V.base_ring().gen() ** THIRD
    Q = P.quotient([P.basis()[2]])
    D = Q.socle_layers()[1].direct_sum(P)
    S = D.submodule([D.basis()[0] + root * D.basis()[1]])
    assert any(x.in_root()[1] % 3 == 0 for x in S.e(0).list())
    assert (
        times(S.lift.matrix(), C.matrix(S, 2))
        == times(casimir_matrix(C, D, 2), S.lift.matrix())
        != 0
    )


def test_names_and_diagrams():
    V = OspQuantumGroup("osp(2|2)").vector_representation()
    X = V.direct_sum(V).tensor(V.dual().dual()).dual().parity_shift()
    assert repr(X) == "Parity shift Pi(((V + V) # (V^*)^*)^*) of U_q[osp(2|2)]"
    diagram = V.tensor(V).loewy_diagram()
    rows = [row.split() for row in repr(diagram).splitlines()]
    assert rows == [["V(0|0)"], ["V(2|0)", "V(-1|1)"], ["V(1|1)", "+", "V(0|0)"]]
    picture = diagram.plot()
    assert len(picture) == 8 and not picture.axes()
