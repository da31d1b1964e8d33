"""Modules as Sage objects, their constructions, and their indecomposable structure."""

from collections import Counter
from itertools import product

import pytest
from helpers import HALF
from matrices import MODULAR, check_intertwines, check_relations, generators, kronecker, one, times
from sage.all import GF, QQ, RR, SR, CyclotomicField, TestSuite, dumps, latex, loads, matrix, tensor

from sage_osp_casimir import OspQuantumGroup, QuantumCasimir
from sage_osp_casimir.linear.operator import Operator
from sage_osp_casimir.structure import summands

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
        operator, spectrum = C.matrix(X, 2), C.spectrum(X, 2)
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
    assert times(S.lift.matrix(), C.matrix(S, 2)) == times(C.matrix(D, 2), S.lift.matrix()) != 0


def test_names_and_diagrams():
    V = OspQuantumGroup("osp(2|2)").vector_representation()
    X = V.direct_sum(V).tensor(V.dual().dual()).dual().parity_shift()
    assert repr(X) == "Parity shift Pi(((V + V) # (V^*)^*)^*) of U_q[osp(2|2)]"
    diagram = V.tensor(V).loewy_diagram()
    rows = [row.split() for row in repr(diagram).splitlines()]
    assert rows == [["V(0|0)"], ["V(2|0)", "V(-1|1)"], ["V(1|1)", "+", "V(0|0)"]]
    picture = diagram.plot()
    assert len(picture) == 8 and not picture.axes()


def dense_endomorphism_dimension(X, Y):
    """From one large linear system."""
    rows, columns = (list(enumerate(zip(W.weights(), W.parities()))) for W in (Y, X))
    places = [(i, j) for (i, a), (j, b) in product(rows, columns) if a == b]
    rows = []
    for place in places:
        unit = matrix(X.base_ring(), Y.dimension(), X.dimension(), {place: 1}, sparse=True)
        pairs = enumerate(zip(generators(X), generators(Y)))
        rows.append(
            {
                (n, *k): c
                for n, (x, y) in pairs
                for k, c in (times(unit, x) - times(y, unit)).dict().items()
            }
        )
    columns = list({key for row in rows for key in row})
    return (
        len(places)
        - matrix(X.base_ring(), [[row.get(key, 0) for key in columns] for row in rows]).rank()
    )


@pytest.mark.parametrize(
    "name, q",
    [
        ("osp(2|2)", MODULAR),
        *product(["gl(1|1)", "gl(2|1)", "osp(1|2)"], [MODULAR, GF(13)(3), QQ(1)]),
    ],
    ids=str,
)
def test_intertwiners_and_summands_against_plain_linear_algebra(name, q):
    V = OspQuantumGroup(name, q=q).vector_representation()
    T = V.tensor(V.dual())
    glued = T.quotient(T.socle().summands()[0])
    modules = [T, glued, glued.dual(), T.direct_sum(glued, T), V.tensor(V.dual(), V)]
    for X, Y in [*product(modules[:3], repeat=2), *zip(modules[3:], modules[3:])]:
        maps = X.intertwiners(Y)
        assert len(maps) == dense_endomorphism_dimension(X, Y)
        assert all(
            times(m, x) == times(y, m) for m in maps for x, y in zip(generators(X), generators(Y))
        )
    for X in modules:
        parts = X.summands()
        assert matrix([X(s).to_vector() for S in parts for s in S.basis()]).is_invertible()
        for S in parts:
            embedding = S.lift.matrix()
            assert all(
                times(embedding, s) == times(x, embedding)
                for s, x in zip(generators(S), generators(X))
            )
            # In a local ring every element has one eigenvalue.
            maps = S.intertwiners(S)
            generic = sum(n * n * m for n, m in enumerate(maps, 2)).dense_matrix()
            assert len(generic.charpoly().factor()) == 1
            assert all(part.is_simple() for layer in S.socle_layers() for part in layer.summands())
        assert parts[0].direct_sum(*parts[1:]).is_isomorphic(X)


def layers(W):
    return sorted([layer.dimension() for layer in S.socle_layers()] for S in W.summands())


def test_known_cases():
    V, W, X = (
        OspQuantumGroup(f"osp({mn})").vector_representation() for mn in ("4|2", "4|4", "3|2")
    )
    assert layers(V.tensor(V)) == [[1], [17], [18]]
    assert layers(W.tensor(W)) == [[1, 30, 1], [32]]
    cube = X.tensor(X, X)
    assert len(cube.intertwiners(cube)) == 15
    assert layers(cube) == [[5], [5, 30, 5], [5, 30, 5], [20], [20]]
    fourth = cube.tensor(X).summands()
    assert Counter(S.dimension() for S in fourth) == {1: 1, 12: 12, 28: 2, 32: 2, 60: 6}
    check_relations(fourth[-1])
    # The same module, with no knowledge that it is a product.
    assert layers(cube.dual()) == layers(cube)


def test_isomorphism_sees_more_than_the_character():
    V = OspQuantumGroup("osp(2|2)").vector_representation()
    T = V.tensor(V)
    pieces = [layer for S in T.summands() for layer in S.socle_layers()]
    split = pieces[0].direct_sum(*pieces[1:])
    assert split.character() == T.character() and not split.is_isomorphic(T)
    assert T.is_isomorphic(T.dual()) and not V.is_isomorphic(T)
    assert (
        "begin{array}" in latex(T.loewy_diagram())
        and loads(dumps(T.loewy_diagram())) == T.loewy_diagram()
    )


def glued_pair():
    """For gl(1|1): V # V^*, and two modules of dimension 2, glued by e and by f."""
    V = OspQuantumGroup("gl(1|1)", q=QQ(4)).vector_representation()
    P = V.tensor(V.dual())
    # Its basis has the weights 0, alpha, -alpha and 0.
    by_f = P.submodule([P.basis()[1]])
    by_e = P.quotient([P.basis()[2]])
    assert by_f.dimension() == by_e.dimension() == 2 and by_f.f(0) and by_e.e(0)
    return P, by_f, by_e


def test_one_singular_vector_does_not_make_a_module_simple():
    _, by_f, by_e = glued_pair()
    assert sum(map(len, by_e.highest_weight_vectors().values())) == 1
    assert not by_e.is_simple() and not by_f.is_simple() and by_e.socle().is_simple()


def test_isomorphism_counts_the_summands():
    _, X, Y = glued_pair()
    assert sorted(zip(X.weights(), X.parities())) == sorted(zip(Y.weights(), Y.parities()))
    assert not X.direct_sum(X, Y).is_isomorphic(X.direct_sum(Y, Y))
    assert X.direct_sum(X, Y).is_isomorphic(Y.direct_sum(X, X))


def summands_from(W, endomorphisms, monkeypatch):
    """The decomposition must not depend on which basis of the endomorphisms it is handed."""
    assert all(W.hom(M).is_module_map() for M in endomorphisms)
    assert matrix([M.list() for M in endomorphisms]).rank() == len(W.intertwiners(W))
    action, usual = W.representation.action, summands.homomorphisms
    chosen = [Operator.from_entries((*ij, x) for ij, x in M.dict().items()) for M in endomorphisms]
    monkeypatch.setattr(
        summands, "homomorphisms", lambda X, Y: chosen if X is Y is action else usual(X, Y)
    )
    parts = W.summands()
    assert sum(parts) == W and sum(S.dimension() for S in parts) == W.dimension()
    return parts


def test_an_endomorphism_with_a_nilpotent_part_splits_only_in_a_power(monkeypatch):
    P, _, _ = glued_pair()
    W = P.direct_sum(P.parity_shift())
    N, identity, zero = P.e(0) * P.f(0), one(P), 0 * one(P)
    pairs = [(N, identity + N), (identity, zero), (zero, N), (N, zero)]
    parts = summands_from(W, [matrix.block_diagonal(*pair) for pair in pairs], monkeypatch)
    assert [S.dimension() for S in parts] == [4, 4]


def test_a_basis_of_endomorphisms_in_which_each_has_one_eigenvalue(monkeypatch):
    _, X, _ = glued_pair()
    basis = [[[1, 0], [0, 1]], [[0, 1], [0, 0]], [[0, 0], [1, 0]], [[1, 1], [-1, -1]]]
    endomorphisms = [kronecker(matrix(QQ, M), one(X)) for M in basis]
    parts = summands_from(X.direct_sum(X), endomorphisms, monkeypatch)
    assert len(parts) == 2 and all(S.is_isomorphic(X) for S in parts)


def test_endomorphisms_with_no_eigenvalue_in_the_field_prove_nothing(monkeypatch):
    _, X, _ = glued_pair()
    Y = X.parity_shift()
    basis = [[[1, 0], [0, 1]], [[0, -1], [1, 0]], [[0, 2], [1, 0]], [[1, 1], [1, 0]]]
    endomorphisms = [kronecker(matrix(QQ, M), one(Y)) for M in basis]
    with pytest.raises(ValueError, match="extension"):
        summands_from(Y.direct_sum(Y), endomorphisms, monkeypatch)


@pytest.mark.parametrize(
    "name, weight",
    [("osp(3|2)", [0, 1]), ("osp(3|2)", [HALF, 1]), ("osp(2|2)", [1, 0]), ("osp(1|2)", [3])],
)
@pytest.mark.parametrize("q", [None, QQ(1), QQ(2)])
def test_squares(name, weight, q):
    U = OspQuantumGroup(name, q=q)
    W = U.highest_weight_module(weight)
    for X in [W] + [W.direct_sum(U.vector_representation())] * (q is None and W.dimension() < 8):
        S, A = X.symmetric_square(), X.exterior_square()
        assert S.character() == X.character().symmetric_power(2)
        assert A.character() == X.character().exterior_power(2)
        assert X.tensor(X).submodule([*S.basis(), *A.basis()]).dimension() == X.dimension() ** 2


@pytest.mark.parametrize(
    "name, q", [("osp(2|2)", MODULAR), ("osp(3|2)", MODULAR), ("gl(1|1)", QQ(4))]
)
def test_jordan_blocks(name, q):
    C = QuantumCasimir(name, q=q)
    V = C.quantum_group().vector_representation()
    T = V.tensor(V.dual(), V) if name == "osp(3|2)" else V.tensor(V.dual())
    form = C.matrix(T, 2).dense_matrix().jordan_form()
    blocks = (form.subdivision(i, i) for i in range(len(form.subdivisions()[0]) + 1))
    found = C.jordan_blocks(T, 2)
    assert Counter((b[0, 0], b.nrows()) for b in blocks) == Counter(
        (v, n) for v in found for n in found[v]
    )
    assert max(map(max, found.values())) == 2


@pytest.mark.parametrize("q", [SR(2).sqrt(), CyclotomicField(7).gen(), QQ["t"].gen() ** 2], ids=str)
def test_other_exact_rings(q):
    C = QuantumCasimir("osp(2|2)", q=q)
    V = C.quantum_group().vector_representation()
    T = V.tensor(V)
    assert layers(T) == [[1, 6, 1], [8]] and C.jordan_blocks(T, 2)[0][0] == 2
    S = T.summands()[0]
    assert S.retract(S.lift(S.basis()[3])) == S.basis()[3] and loads(dumps(S)).e(1) == S.e(1)


def test_inexact_q_is_refused():
    C = QuantumCasimir("osp(1|2)", q=RR(1.5))
    V = C.quantum_group().vector_representation()
    T = V.tensor(V.dual()).direct_sum(V)
    for request in (T.summands, T.socle_layers, T.is_simple, T.loewy_diagram, V.symmetric_square,
                    lambda: T.intertwiners(V), lambda: T.is_isomorphic(V), lambda: T.submodule([]),
                    lambda: C.jordan_blocks(T, 1)):  # fmt: skip
        with pytest.raises(ValueError, match="exact"):
            request()
    assert T.K(1, 0) == one(T)
