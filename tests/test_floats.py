"""
A float is an exact number: each answer is right to its precision, or is refused.

The reference is the same request at that exact rational number, in its number field.
"""

import pytest
from helpers import HALF
from sage.all import (
    CC,
    CDF,
    QQ,
    RBF,
    RDF,
    RR,
    SR,
    ComplexField,
    End,
    QuadraticField,
    RealField,
    dumps,
    loads,
    polygen,
    tensor,
)  # fmt: skip

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup

FINE, i = ComplexField(1000), QuadraticField(-1).gen()
FLOATS = [RR(1.3), RDF(0.5), RR(1 + 1e-7), RR(1 + 1e-13), RR(-0.7), RealField(200)(1) + 10**-QQ(50)]
each_float = pytest.mark.parametrize("q", FLOATS, ids=lambda q: str(q)[:16])


def exact(x):
    real, imaginary = (part.exact_rational() for part in FINE(x))
    return real + imaginary * i if imaginary else real


def assert_all_digits(found, expected, precision):
    found, expected = list(found), list(expected)
    assert len(found) == len(expected) > 0
    for x, y in zip(map(FINE, found), map(FINE, expected)):
        assert abs(x - y) <= abs(y) * FINE(2).real() ** (3 - precision), (x.n(), y.n())


def operators(name, weight, q):
    U, C = QuantumSupergroup(name, q=q), QuantumCasimir(name, q=q)
    V, W, node = U.vector_representation(), U.highest_weight_module(weight), U.index_set()[-1]
    T = V.tensor(W)
    S, top = T.summands()[-1], list(T.highest_weight_vectors())[-1]
    yield from (X.f(node) for X in (W, T, T.dual(), S, T.quotient(S)))
    yield from (U.R_matrix(W, V), U.braiding(V, W).matrix(), W.lax_operator(), W.sigma(0, 2))
    yield from (W.characteristic_matrix(), C.matrix(V.tensor(V), 2), S.lift.matrix())
    yield from (T.gram_matrix(top), *T.intertwiners(T), U.hamiltonian(3, periodic=True))
    yield from (v.to_vector() for v in T.singular_vectors(top))
    yield from U.braid_projectors().values()


@each_float
@pytest.mark.parametrize("name, weight", [("osp(3|2)", [HALF, 1]), ("gl(2|1)", [1, 1, 0])])
def test_operators(name, weight, q):
    for found, expected in zip(operators(name, weight, q), operators(name, weight, exact(q))):
        assert_all_digits(found.list(), expected.list(), q.parent().precision())


@pytest.mark.parametrize("q", [*FLOATS, CC(0.6, 0.8), RBF(1.3), RR(1)], ids=lambda q: str(q)[:16])
def test_a_solution_that_vanishes_has_no_hamiltonian(q):
    with pytest.raises(ValueError, match="vanishes at z"):
        QuantumSupergroup("osp(4|2)", q=q).hamiltonian(2)


@pytest.mark.parametrize("q", [*FLOATS[1:5], CDF(0.6, 0.8), QQ(1), QQ(4)], ids=str)
@pytest.mark.parametrize("z", [RR(1), RR(1 + 1e-9), CC(0.3, 1e-9)], ids=str)
def test_the_spectral_parameter(q, z):
    U, reference = (QuantumSupergroup("osp(1|2)", q=x) for x in (q, FINE(q)))
    if q in QQ and q.parent().is_exact():
        reference = U
    for request in (
        lambda U, z: U.spectral_braid_matrix(z),
        lambda U, z: U.transfer_matrix(3, z, weight=[1]),
    ):
        found, expected = request(U, z), request(reference, exact(z))
        assert_all_digits(found.list(), expected.list(), 53)


def coefficients(polynomials):
    return [c for f in polynomials for c in f.padded_list(7)]


@each_float
def test_polynomials_in_z(q):
    U, reference = (QuantumSupergroup("osp(1|2)", q=x) for x in (q, exact(q)))
    found, expected = (X.transfer_matrix(3, polygen(QQ, "z"), weight=[1]) for X in (U, reference))
    assert_all_digits(*(coefficients(M.list()) for M in (found, expected)), q.parent().precision())


def test_a_floating_z_at_the_default_q():
    U, z = QuantumSupergroup("A1"), RR(1 + 1e-8)
    found, expected = (U.transfer_matrix(3, x, weight=[2, 1])[0, 0] for x in (z, exact(z)))
    parts = ((x.fraction.numerator(), x.fraction.denominator().lc()) for x in (found, expected))
    assert_all_digits(*([c / scale for c in top.coefficients()] for top, scale in parts), 51)


@each_float
@pytest.mark.parametrize("weight", [[0, 2], [HALF, 3]], ids=str)
def test_functions_of_the_eigenvalues(q, weight):
    def polynomials(C):
        G = C.generating_function(weight)
        return coefficients([C.characteristic_polynomial(weight), G.numerator(), G.denominator()])

    found, expected = (polynomials(QuantumCasimir("osp(3|2)", q=x)) for x in (q, exact(q)))
    assert_all_digits(found, expected, q.parent().precision())


@each_float
def test_forms_and_traces_of_floats(q):
    def values(q, x):
        U = QuantumSupergroup("A1", q=q)
        V, M = U.vector_representation(), U.verma_module([2, 0])
        v, (u,) = V.tensor(V).tensor(U.simple_module([2, 0])).basis(), M.gens()
        # Each is nearly zero near q = 1.
        yield v[0].parent().contravariant_form(v[1] + x * v[0], v[1] - 2 * v[0])
        yield M.contravariant_form(u.f(1) + x * u, u.f(1) - 2 * u)
        yield V.quantum_trace(V.hom([V.basis()[0], -x * V.basis()[1]]))
        yield V.quantum_trace(End(V).identity())

    x = q.parent()(1 + 2**-30)
    assert_all_digits(values(q, x), values(exact(q), exact(x)), q.parent().precision())


def test_balls_hold_the_exact_answer():
    U, reference = (QuantumSupergroup("osp(3|2)", q=x) for x in (RBF(QQ(9) / 49), QQ(9) / 49))
    for request in (lambda U: U.hamiltonian(2), lambda U: U.transfer_matrix(2, QQ(1) / 3)):
        found, expected = request(U), request(reference)
        assert all(found[place].contains_exact(x) for place, x in expected.dict().items())
        assert max(x.rad() / abs(x.mid()) for x in found.dict().values()) < 1e-11


def test_submodules_and_their_rounded_vectors():
    V, generic = (QuantumSupergroup("osp(3|2)", q=q).vector_representation() for q in (1.3, None))
    T, S, A = V.tensor(V), V.symmetric_square(), V.exterior_square()
    assert generic.symmetric_square().subs(q=1.3) is S is loads(dumps(S)) and S + A == T
    assert T.submodule([0.3 * T.highest_weight_vector()]) == A
    v = S.sum(x / (n + 3) for n, x in enumerate(S.basis()))
    assert T(v) in S and T(v) not in A and T(v) + 1e-11 * T.basis()[1] not in S
    assert S(T(v)) == v
    for request in (lambda: T.submodule([T(v)]), S.lift.kernel):
        with pytest.raises(ValueError, match="rounding would decide"):
            request()


def test_a_submodule_with_a_rounded_basis():
    # Such a one is also what version 0.3.0 saved.
    t = polygen(QQ, "t")
    S = QuantumSupergroup("B1", q=t**2).vector_representation().exterior_square().subs(t=RR(1.25))
    V = S.quantum_group().vector_representation()
    A = V.exterior_square()
    assert S is not A and S == A == loads(dumps(S)) != V.symmetric_square()
    assert S.ambient().quotient(S) == S.ambient().quotient(A)
    for X, Y in ((S, A), (S.tensor(V), A.tensor(V)), (V.direct_sum(S), V.direct_sum(A))):
        assert (X.f(1) - Y.f(1)).norm(1) < 1e-14
    assert dict(tensor([S.basis()[0], V.basis()[1]])) == {1: 1}
    assert A(S.basis()[1]) == A.basis()[1]
    with pytest.raises(ValueError, match="rounding would decide"):
        S.summands()


@pytest.mark.parametrize("q", [RR(1.3), RR(1), CC(0.6, 0.8)], ids=str)
def test_complex_weights(q):
    a, x = SR.var("a"), CC(0.7, 0.2)
    W, general = (
        QuantumSupergroup("gl(2|1)", q=p).simple_module([0, 0, y]) for p, y in ((q, x), (None, a))
    )
    (found,) = W.tensor(W).singular_vectors([0, -1, 2 * x + 1])
    (expected,) = general.tensor(general).singular_vectors([0, -1, 2 * a + 1])
    assert_all_digits(found.to_vector(), [c.subs(a=x, q=q) for c in expected.to_vector()], 53)
    opposite = W.quantum_group().simple_module([0, 0, 1 - x])
    with pytest.raises(ValueError, match="modules change"):
        W.tensor(opposite).summands()


def test_a_float_that_may_be_a_root_of_unity():
    U = QuantumSupergroup("A1", q=CC.zeta(6))
    V = U.vector_representation()
    T = V.tensor(V, V)
    assert (QuantumCasimir("A1", q=U.q()).matrix(V, 1) - U.q() ** 2).norm(1) < 1e-15
    for request in (
        T.summands, T.socle, T.is_simple, T.highest_weight_vectors, T.composition_factors,
        V.symmetric_square, lambda: T.singular_vectors([2, 1]), lambda: V.module_maps(T),
    ):  # fmt: skip
        with pytest.raises(ValueError, match="may be a root of unity of order 6"):
            request()
    with pytest.raises(ValueError, match=r"pole at q = 1\.0*\*I"):
        QuantumSupergroup("B2", q=CC(0, 1)).highest_weight_module([2, 1])
    with pytest.raises(ValueError, match="vector module is not simple"):
        QuantumSupergroup("C2", q=CC(0, 1)).vector_representation()


def test_a_floating_one_with_symbols():
    found, expected = (QuantumCasimir("gl(2|1)", q=q) for q in (RR(1), 1))
    weight = [SR.var("a"), 0, 1]
    assert found.characteristic_polynomial(weight) == expected.characteristic_polynomial(weight)
