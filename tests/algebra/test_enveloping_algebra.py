"""The algebra at q = 1, against its modules and the limit of generic q."""

import random

import pytest
from elements import OSP, OTHERS, check_cost, evaluate, random_element, random_word
from helpers import HALF, random_weight
from sage.all import (
    GF,
    QQ,
    RR,
    SR,
    CyclotomicField,
    PolynomialRing,
    QQbar,
    TestSuite,
    dumps,
    latex,
    loads,
    polygen,
    prod,
    tensor,
)

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup
from sage_osp_casimir.algebra.casimir_cost import check_classical_terms

THIRD = QQ(1) / 3
NAMES = [*OSP, *OTHERS, "A2", "gl(1|1)", "D(2,1;a)"]


@pytest.mark.parametrize("name", NAMES)
def test_products_are_associative_and_act_on_modules(name, rng):
    U = QuantumSupergroup(name, 1)
    V = U.vector_representation()
    W = V.tensor(V) if V.dimension() < 10 else V
    for _ in range(8):
        word = random_word(U, rng, 7)
        x, v = prod(evaluate(U, word)), W(list(range(W.dimension())))
        assert W.matrix(x) == prod(evaluate(W, word)) and x * v == W.matrix(x) * v
        y, z = random_element(U, rng, 4), random_element(U, rng, 4)
        assert (x * y) * z == x * (y * z)


@pytest.mark.parametrize("name", ["osp(3|2)", "osp(1|2)", "osp(4|2)", "gl(2|1)", "G2", "A2"])
def test_hopf_axioms(name):
    U, rng = QuantumSupergroup(name, 1), random.Random(2)
    for x in U.gens():
        assert x.coproduct() == tensor([x, U.one()]) + tensor([U.one(), x])
        assert x.antipode() == -x and x.counit() == 0
    for _ in range(4):
        x, y = random_element(U, rng, 4), random_element(U, rng)
        sign = (-1) ** (x.parity() * y.parity())
        assert (x * y).coproduct() == x.coproduct() * y.coproduct()
        assert (x * y).antipode() == sign * y.antipode() * x.antipode()
        assert (x * y).conjugate() == sign * y.conjugate() * x.conjugate()
        parts = [(c * U.monomial(a), U.monomial(b)) for (a, b), c in (x + 2).coproduct()]
        assert sum(a.counit() * b for a, b in parts) == x + 2
        assert sum(a.antipode() * b for a, b in parts) == 2 == (x + 2).counit()


@pytest.mark.parametrize("name", [*OSP, *OTHERS, "A2", "D(2,1;a)"])
def test_the_limit_of_generic_q_is_a_map_of_hopf_algebras(name, rng):
    # For generic q the rules come from skew derivations, and at q = 1 from Jacobi's identity.
    U = QuantumSupergroup(name)
    zero, places = U.description.zero(), range(len(U.normal_form.roots))
    vectors = [U.monomial(key) for n in places for key in (((), zero, (n,)), ((n,), zero, ()))]
    vectors.append((U.K(U.index_set()[0]) - 1) / (U.q() - 1))
    for _ in range(25):
        x, y = rng.choice(vectors), rng.choice(vectors)
        assert (x * y).subs(q=1) == x.subs(q=1) * y.subs(q=1)
    for x in (vectors[-1], *vectors[:4]):
        assert x.coproduct().subs(q=1) == x.subs(q=1).coproduct()
        assert x.antipode().subs(q=1) == x.subs(q=1).antipode()
    assert vectors[-1].subs(q=1) == QuantumSupergroup(name, 1).h(U.index_set()[0])


@pytest.mark.parametrize(
    "name, module, order",
    [("osp(3|2)", None, 3), ("A2", None, 2), ("gl(2|1)", "adjoint", 2), ("B2", "spin", 2)],
)
def test_the_classical_invariant_is_the_limit_of_the_quantum_one(name, module, order):
    quantum, classical = (QuantumCasimir(name, q, module).element(order) for q in (None, 1))
    assert quantum.subs(q=1) == classical != 0


@pytest.mark.parametrize(
    "name, module, last",
    [
        ("osp(3|2)", None, 6), ("osp(4|2)", None, 4), ("osp(2|2)", None, 5), ("osp(1|4)", None, 4),
        ("osp(5|4)", None, 4), ("osp(0|4)", None, 4), ("gl(2|2)", None, 4), ("gl(1|0)", None, 2),
        ("A2", None, 4), ("C3", None, 4), ("G2", None, 6), ("F4", None, 2), ("E6", None, 2),
        ("G(3)", None, 2), ("F(4)", None, 2), ("D(2,1;2)", None, 4), ("osp(4|2)", "spin", 4),
        ("osp(3|2)", "adjoint", 4), ("gl(2|1)", [THIRD, THIRD, 1], 3), ("gl(2|2)", "adjoint", 2),
    ],
    ids=str,
)  # fmt: skip
def test_invariants_are_central_with_the_classical_eigenvalue(name, module, last):
    C = QuantumCasimir(name, 1, module)
    algebra, V = C._algebra, C.quantum_group().vector_representation()
    # The general weight, as a combination of as many weights as the rank.
    labels = PolynomialRing(QQ, len(algebra.cartan_basis), "t").gens()
    axes = range(len(algebra.zero()))
    weight = [sum(t * mu.get(i, 0) for t, mu in zip(labels, algebra.cartan_basis)) for i in axes]
    for order in range(last + 1):
        x = C.element(order)
        assert x.is_central() and x.harish_chandra()(*weight) == C.classical_eigenvalue(
            weight, order
        )
    assert V.matrix(x) == C.matrix(V, last)


def test_the_image_for_d21_holds_a():
    C = QuantumCasimir("D(2,1;a)", 1)
    image = C.element(4).harish_chandra()
    assert image(1, HALF, 3) == C.classical_eigenvalue([1, HALF, 3], 4) not in QQ
    assert C.element(4).is_central()


@pytest.mark.parametrize("name", ["osp(3|2)", "osp(2|2)", "gl(2|1)", "C2"])
def test_sigma_is_the_limit_too(name):
    U, G = QuantumSupergroup(name, 1), QuantumSupergroup(name)
    W = U.vector_representation().dual()
    for b in range(W.dimension()):
        for a in set(range(W.dimension())) - {b}:
            assert U.sigma(b, a) == G.sigma(b, a).subs(q=1)
            assert W.matrix(U.sigma(b, a)) == W.sigma(b, a)


@pytest.mark.parametrize("name", ["osp(3|2)", "gl(2|1)", "A2"])
def test_the_action_on_verma_modules(name, rng):
    C = QuantumCasimir(name, 1)
    U, size = C.quantum_group(), len(C._algebra.zero())
    for weight in (random_weight(rng, size, 3), SR.var("a b c")[:size]):
        v = U.verma_module(weight).an_element()
        x, y = random_element(U, rng, 4), random_element(U, rng, 4) + U.h(U.index_set()[0]) ** 2
        assert (x * y) * v == x * (y * v)
        assert C.element(3) * v == C.eigenvalue(weight, 3) * v


@pytest.mark.parametrize("q", [RR(1), QQbar(1), CyclotomicField(4)(1), SR(1)], ids=repr)
def test_other_rings_that_hold_1(q):
    C = QuantumCasimir("osp(2|2)", q)
    x, V = C.element(2), C.quantum_group().simple_module([THIRD, 1])
    y, v = QuantumCasimir("osp(2|2)", 1).element(2), V.an_element()
    assert x == y and x - y == 0 and y in x.parent() and y * v == x * v != 0
    assert x != QuantumCasimir("osp(2|2)", 4).element(0) and x not in QuantumSupergroup(
        "gl(1|1)", q
    )
    assert (V.matrix(x) - C.matrix(V, 2)).change_ring(RR).norm(1) < 1e-12


def test_modules_with_symbols_and_complex_weights():
    for q, value in ((1, SR.var("a")), (1.0, 0.3 + 1j)):
        C = QuantumCasimir("gl(1|1)", q)
        U, W = C.quantum_group(), C.quantum_group().simple_module([value, 0])
        difference = W.matrix(U.h(0) ** 2 * U.f(0)) - W.h(0) ** 2 * W.f(0)
        assert W.h(0)[0, 0] and not (
            difference if isinstance(q, int) else difference.norm(1) > 1e-12
        )


def test_an_element_with_no_k_has_a_value_at_1_for_any_q():
    t, U = polygen(QQ, "t"), QuantumSupergroup("A1", QQ(1))
    G = QuantumSupergroup("A1", t**2)
    assert ((t + 1) * G.f(1) * G.e(1) + t).subs(t=QQ(1)) == 2 * U.f(1) * U.e(1) + 1
    x = QuantumSupergroup("D(2,1;a)").e(3).antipode()
    assert x.subs(q=1, a=-2) == QuantumSupergroup("D(2,1;-2)", 1).e(3)


def test_units_and_the_centre():
    U = QuantumSupergroup("gl(1|1)", 1)
    e, f, h = U.gens()
    assert U.K(0) == 1 == U.cartan([THIRD, 0]) and ~U(2) == HALF and U(2) ** -2 == QQ((1, 4))
    assert (
        ~(1 + e) == 1 - e
        and ~(1 + h * e) == 1 - h * e
        and ~(1 + e).coproduct() * (1 + e).coproduct() == 1
    )
    assert not any(x.is_unit() for x in (h, 1 + h, 1 + h + e, 1 + e * f, h.coproduct()))
    assert h.is_central() and not any(x.is_central() for x in (e, U.h([1, 0]), f * e))
    assert h**3 == h * h * h and U.h([1, -1]) == h
    for call in (lambda: h**HALF, lambda: h**-1, lambda: e / h):
        with pytest.raises(ValueError, match="fractional powers|no inverse"):
            call()


def test_printing_and_saving():
    U = QuantumSupergroup("gl(2|1)", 1)
    x = U.f(0) * U.h([0, 0, 1]) ** 2 * U.e(-1) + U.h(0) - 3
    assert str(x) == "F[a0]*H(0,0|1)^2*E[a(-1)] + H(0,1|0) - H(0,0|1) - 3"
    assert latex(U.h([0, 0, 1]) ** 2) == r"H_{\delta_{1}}^{2}"
    assert loads(dumps(x)) == x and loads(dumps(x.coproduct())) == x.coproduct()
    A = QuantumSupergroup("A2", 1)
    assert str(A.h([3, 0, 0])) == "2*H[a1] + H[a2] + H(1,1,1)"
    assert A.h(A.cartan_type().root_system().weight_lattice().simple_root(2)) == A.h(2)
    TestSuite(U).run(raise_on_failure=True)


def test_refusals():
    U, G = QuantumSupergroup("G2", 1), QuantumSupergroup("osp(1|2)")
    for message, call in [
        ("ordered monomial", lambda: U.monomial(((), (-1, 0, 0), ()))),
        ("ordered monomial", lambda: U.monomial(((), (HALF, 0, 0), ()))),
        ("ordered monomial", lambda: U.monomial(((), (0, 0, 1), ()))),
        ("outside the span", lambda: U.h([1, 0, 0])),
        ("not a node", lambda: U.h(3)),
        ("no Lax operator", lambda: U.sigma(0, 1)),
        ("neither check nor apply", lambda: U.hom(U.gens(), U)),
        ("no variable q", lambda: U.e(1).subs(q=2)),
        ("pole at q = 1", lambda: (G.K(1) / (G.q() - 1)).subs(q=1)),
        ("default q", lambda: QuantumSupergroup("A1", polygen(QQ, "t") ** 2).K(1).subs(t=1)),
        ("one value at a time", lambda: QuantumSupergroup("D(2,1;a)").K(1).subs(q=1, a=2)),
        ("not rational", lambda: QuantumCasimir("gl(1|1)", 1, [SR.var("a"), 0]).element(1)),
        ("q - 1/q", lambda: QuantumSupergroup("A1", GF(5)(1))),
        ("max_terms", lambda: U.e(1) * U.h(1) ** 10**9),
        ("max_terms", lambda: U.vector_representation().matrix(U.h(1) ** 10**9)),
        ("max_terms", lambda: U.h(1) ** 10**9 * U.verma_module([1, 0, -1]).an_element()),
        ("max_terms", lambda: U.casimir_element(10**9)),
        ("max_terms", lambda: QuantumCasimir("E8", 1).element(4)),
        ("max_terms", lambda: QuantumCasimir("osp(400|400)", 1).element(2)),
    ]:
        with pytest.raises(ValueError, match=message):
            call()


@pytest.mark.parametrize(
    "name, weight, order, terms",
    [("A2", (1, 0, 0), 5, 2 * 3**5), ("A1", (1, 0), 12, 2 * 1820), ("gl(1|1)", (1, 0), 20, 20**3),
     ("B3", (1, 0, 0), 1, 7 * 9)],
)  # fmt: skip
def test_the_cost_is_that_of_the_manual(name, weight, order, terms):
    check_cost(check_classical_terms, name, weight, order, terms)
