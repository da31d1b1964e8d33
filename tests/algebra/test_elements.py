"""The quantum group as an algebra: its basis, its Hopf structure, its action and its centre."""

import random
from itertools import product

import pytest
from elements import OSP, OTHERS, evaluate, group, random_element, random_word, root_vectors
from matrices import MODULAR, kronecker, one, times
from sage.all import (
    GF,
    QQ,
    SR,
    ZZ,
    CyclotomicField,
    I,
    LaurentPolynomialRing,
    QQbar,
    TestSuite,
    ascii_art,
    dumps,
    exp,
    latex,
    loads,
    matrix,
    pi,
    prod,
    sqrt,
    tensor,
)  # fmt: skip

from sage_osp_casimir import OspQuantumGroup, QuantumCasimir, limits
from sage_osp_casimir.algebra.casimir_cost import check_terms


@pytest.mark.parametrize("name", ["osp(3|2)", "osp(2|2)", "osp(1|2)", "osp(4|2)", "gl(2|1)", "G2"])
def test_hopf_axioms(name):
    U, rng = group(name), random.Random(2)
    for _ in range(4):
        x, y = random_element(U, rng), random_element(U, rng, 2)
        sign = (-1) ** (x.parity() * y.parity())
        assert (x * y).coproduct() == x.coproduct() * y.coproduct()
        assert (x * y).antipode() == sign * y.antipode() * x.antipode()
        assert (x * y).conjugate() == sign * y.conjugate() * x.conjugate()
        assert x.conjugate().conjugate() == (-1) ** x.parity() * x
        x += U.K(U.index_set()[0])
        parts = [(c * U.monomial(a), U.monomial(b)) for (a, b), c in x.coproduct()]
        assert sum(a.counit() * b for a, b in parts) == x == sum(a * b.counit() for a, b in parts)
        assert sum(a.antipode() * b for a, b in parts) == x.counit()
        assert sum(a * b.antipode() for a, b in parts) == x.counit()
        first = sum(tensor([a.coproduct(), b]) for a, b in parts)
        assert dict(first) == dict(sum(tensor([a, b.coproduct()]) for a, b in parts))
        conjugates = sum(tensor([a.conjugate(), b.conjugate()]) for a, b in parts)
        assert conjugates == x.conjugate().coproduct()


@pytest.mark.parametrize("name", OSP + OTHERS)
def test_matrices_are_a_homomorphism(name):
    U, rng = group(name), random.Random(3)
    V = U.vector_representation()
    W = V.tensor(V) if V.dimension() < 10 else V
    for _ in range(8):
        word = random_word(U, rng, 6)
        x, v = prod(evaluate(U, word)), W(list(range(W.dimension())))
        assert W.matrix(x) == times(*evaluate(W, word))
        assert x * v == W.matrix(x) * v
    raising = root_vectors(U)
    for x, y in product(rng.sample(raising, 4), repeat=2):
        for z in (y, y.conjugate()):
            assert W.matrix(x * z) == times(W.matrix(x), W.matrix(z))


def test_coproduct_and_antipode_give_tensor_products_and_duals():
    U, rng = OspQuantumGroup("osp(3|2)"), random.Random(4)
    V, W = U.vector_representation(), U.highest_weight_module([QQ("1/2"), 1])
    grading = matrix.diagonal([(-1) ** p for p in V.parities()], sparse=True)
    for x in [U.sigma(0, 3), U.sigma(4, 1), *(random_element(U, rng) for _ in range(3))]:
        terms = [(c * U.monomial(a), U.monomial(b)) for (a, b), c in x.coproduct()]
        parts = [kronecker(V.matrix(a) * grading ** b.parity(), W.matrix(b)) for a, b in terms]
        assert V.tensor(W).matrix(x) == sum(parts)
        assert V.dual().matrix(x) == V.matrix(x.antipode()).T * grading ** x.parity()


@pytest.mark.parametrize(
    "name, last",
    [
        ("osp(3|2)", 2), ("osp(4|2)", 2), ("osp(5|4)", 1), ("osp(4|4)", 1), ("osp(0|2)", 4),
        ("osp(0|4)", 2), ("osp(1|2)", 4), ("osp(1|4)", 2), ("osp(2|2)", 3), ("osp(2|4)", 1),
        ("osp(3|0)", 4), ("osp(4|0)", 3), ("osp(5|0)", 2), ("gl(1|1)", 4), ("gl(2|2)", 2),
        ("A2", 3), ("C2", 2), ("D4", 1),
    ],
)  # fmt: skip
def test_invariants_are_central_with_the_generic_eigenvalue(name, last):
    C = QuantumCasimir(name)
    for order in range(last + 1):
        x = C.element(order)
        assert x.is_central()
        image, expected = x.harish_chandra(), C.generic_eigenvalue(order)
        assert image == expected and image.parent() is expected.parent()
        assert not (x + x.parent().K(x.parent().index_set()[0])).is_central() or name == "gl(1|1)"


def test_an_invariant_acts_by_its_matrix_jordan_block_included():
    C = QuantumCasimir("osp(2|2)")
    V = C.quantum_group().vector_representation()
    assert V.tensor(V).matrix(C.element(2)) == C.matrix(V.tensor(V), 2)


def test_centrality_needs_weight_zero():
    U = OspQuantumGroup("gl(1|1)")
    assert U.K(0).is_central() and not U.e(0).is_central() and not U.cartan([1, 0]).is_central()
    assert not (U.f(0) * U.e(0)).is_central()


@pytest.mark.parametrize("q", [QQ(2), ZZ(9), GF(7)(3), CyclotomicField(7).gen(), sqrt(2)], ids=str)
def test_other_values_of_q(q):
    C = QuantumCasimir("osp(3|2)", q=q)
    x, V = C.element(1), C.quantum_group().vector_representation()
    assert x.is_central() and x.harish_chandra() == C.generic_eigenvalue(1)
    assert V.matrix(x) == C.matrix(V, 1)
    assert x * V.basis()[1] == C.matrix(V, 1)[1, 1] * V.basis()[1]
    assert loads(dumps(x)) == x


def test_a_cartan_element_may_need_a_higher_root_of_q():
    U = OspQuantumGroup("gl(2|1)")
    V, x = U.vector_representation(), U.cartan([QQ("1/3"), QQ("1/3"), QQ("-1/3")])
    assert x.is_central() and V.matrix(x) == V.base_ring().gen() ** QQ("1/3") * one(V)
    assert x.harish_chandra().parent().variable_names() == ("root6_x1", "root6_x2", "root6_y1")


@pytest.mark.parametrize("name, q", [("osp(3|2)", None), ("gl(1|2)", 4), ("G2", None), ("B2", 1)])
def test_sage_s_own_checks(name, q):
    TestSuite(OspQuantumGroup(name, q=q)).run(raise_on_failure=True)


def test_printing():
    U = OspQuantumGroup("gl(2|1)", q=4)
    x = U.f(0) * U.f(-1) ** 2 * U.K(0, -1) * U.e(-1) ** 12 - 3
    assert str(x) == "F[a0]*F[a(-1)]^2*K(0,-1|1)*E[a(-1)]^12 - 3"
    cartan = r"K_{-\epsilon_{2} + \delta_{1}}"
    assert (
        latex(x)
        == rf"F_{{\alpha_{{0}}}} F_{{\alpha_{{-1}}}}^{{2}} {cartan} E_{{\alpha_{{-1}}}}^{{12}} - 3"
    )


def test_cartan_elements_divide_and_have_roots():
    U = OspQuantumGroup("osp(3|2)")
    assert U.K(1) ** QQ("-1/2") == U.K(1, QQ("-1/2")) and U.K(2) ** -2 == U.K(2, -2)
    assert U.e(1) / (2 * U.K(2)) * U.K(2) == U.e(1) / 2 and U.e(1) ** 0 == 1
    assert str(ascii_art(U.e(1) * U.f(2))) == "F[a2]*E[a1]"


def test_refusals():
    U = OspQuantumGroup("osp(3|2)")
    other = OspQuantumGroup("osp(1|2)")
    for message, call in [
        ("only at q = 1", lambda: U.h(1)),
        ("exact field", lambda: QuantumCasimir("osp(3|2)", q=0.5).element(1)),
        ("no Lax operator", lambda: QuantumCasimir("G2").quantum_group().sigma(0, 1)),
        ("max_terms", lambda: QuantumCasimir("osp(3|2)").element(10**9)),
        ("max_terms", lambda: QuantumCasimir("osp(40|40)").element(1)),
        ("max_terms", lambda: OspQuantumGroup("osp(400|400)").e(1)),
        ("max_terms", lambda: U.e(2) ** 10**9),
        ("do not determine a map", lambda: U.hom(U.gens(), U)),
        ("distinct", lambda: U.sigma(1, 1)),
        ("no inverse", lambda: ~U.e(1)),
        ("no weight", lambda: (U.e(1) + U.e(2)).weight()),
        ("no parity", lambda: (U.e(1) + U.e(2)).parity()),
        ("half-integer", lambda: U.K(1, QQ("1/3"))),
        ("multiple of 1/2", lambda: U.cartan([QQ("1/3"), 0])),
        ("ordered monomial", lambda: U.monomial(((), (0, 0), (1, 0)))),
        ("ordered monomial", lambda: U.term("x", 2)),
        ("fractional powers", lambda: U.e(1) ** QQ("1/2")),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    with pytest.raises(TypeError):
        U.e(1) * other.vector_representation().basis()[0]
    with pytest.raises(TypeError):
        U.vector_representation().matrix(other.e(1))


def test_progress_is_a_few_bars(capsys):
    QuantumCasimir("osp(1|2)", q=49).element(2, progress=True)
    shown = capsys.readouterr().err
    assert "A^2" in shown and shown.count("\n") < 6


@pytest.mark.parametrize("q", [None, QQ(2), MODULAR], ids=str)
def test_inverses(q):
    U = OspQuantumGroup("osp(3|2)", q=q)
    e, f, K, V = U.e(1), U.f(1), U.K(2), U.vector_representation()
    assert ~(1 + e) == 1 - e == (1 + e) ** -1 and e / (1 + e) == e
    mirror = U.monomial(((), (0, 0), (2,)))
    for x in (2 + f, K + e, U.q() * K**2 * (1 + e * K), (1 + e) * (1 + f), K * (1 + f) * (2 + e),
              (1 + e) * (1 + mirror), 3 * K, U(5)):  # fmt: skip
        assert x.is_unit() and x * ~x == 1 == x.inverse() * x
        assert V.matrix(~x) * V.matrix(x) == 1
    for x in ((1 + e).coproduct(), tensor([K + f, 1 + e]), K.coproduct_iterated(2)):
        assert x.is_unit() and x * ~x == 1 == x**-1 * x
    assert ~(1 + e).coproduct() == (1 - e).coproduct()


def test_elements_with_no_inverse():
    U = OspQuantumGroup("osp(3|2)", q=MODULAR)
    e, f, K = U.e(1), U.f(1), U.K(1)
    for x, reason in (
        (U.zero(), "counit"), (e + f, "counit"), (1 - K + e + f, "counit"),
        (1 + K, "weight vector"), (1 + K + e, "weight vector"), (1 + K + f, "weight vector"),
        (1 + e * f, "weight vector"), (1 + U.e(2), "isotropic"), (K + U.e(2) + U.f(2), "isotropic"),
        (1 + OspQuantumGroup("osp(1|2)").e(1), "isotropic"),
        ((1 + U.e(2)).coproduct(), "isotropic"),
    ):  # fmt: skip
        assert not x.is_unit()
        with pytest.raises(ValueError, match=f"has no inverse: .*{reason}"):
            x.inverse()
    # The first is no unit, as its product with 1 - e - f is none; but no argument of ours sees it.
    for x in (1 + e + f, 1 + e + U.e(2), (1 + e + f + U.e(2) + U.f(2)) ** 3):
        with pytest.raises(ValueError, match="none is ruled out"):
            x.inverse()
        with pytest.raises(NotImplementedError, match="none is ruled out"):
            x.is_unit()


@pytest.mark.parametrize(
    "q",
    [exp(I * pi / 5), sqrt(2), QQbar(2).sqrt(), GF(7)(3), GF(3)["t"].gen() ** 2,
     QQ["a", "b"].gen() ** 2,
     LaurentPolynomialRing(ZZ, "t", sparse=True).gen()],
    ids=str,
)  # fmt: skip
def test_q_is_a_scalar(q):
    U = OspQuantumGroup("A1", q=q)
    e, f, K, q = *U.gens(), U.q()
    assert K * e == q**2 * e * K == e * K * q**2 and e * K == K * e / q**2
    assert (q - 1 / q) * e.bracket(f) == K - ~K and (K - q) + q == K and U(q) == q != K
    assert U.term(e.leading_support(), q) == q * e
    assert (
        q * e.coproduct() == (q * e).coproduct()
        and (q * K).coproduct().counit() == (q * K).counit()
    )
    if q.parent() is SR:
        assert e.antipode() == -e / q and q ** QQ("1/2") * e * q ** QQ("1/2") == q * e
        for scalar in (SR.var("a"), pi, sqrt(7)):
            with pytest.raises(TypeError, match="not a number in the field"):
                scalar * e


@pytest.mark.parametrize("name", ["osp(3|2)", "gl(1|1)", "osp(1|2)"])
def test_iterated_coproducts_act_on_tensor_powers(name):
    U, rng = group(name), random.Random(5)
    V = U.vector_representation()
    x, y = random_element(U, rng), random_element(U, rng, 2) + U.f(U.index_set()[0])
    assert x.coproduct_iterated(0) == x and x.coproduct_iterated() == x.coproduct()
    for n in (2, 3):
        assert (x * y).coproduct_iterated(n) == x.coproduct_iterated(n) * y.coproduct_iterated(n)
    total = 0
    for key, c in y.coproduct_iterated(2):
        total += c * tensor([V.hom(V.matrix(U.monomial(m))) for m in key]).matrix(sparse=True)
    assert total == V.tensor(V, V).matrix(y)


def test_tensor_powers():
    U = OspQuantumGroup("osp(3|2)")
    square, e, f = U.tensor_square(), U.e(1), U.f(1)
    x, y = e.coproduct(), f.coproduct()
    assert x.parent() is square is tensor([U, U]) is loads(dumps(square)) and loads(dumps(x)) == x
    assert tensor([x, e]).parent() is tensor([e, x]).parent() is tensor([U, U, U]) != square
    assert (x.degree(), y.degree(), x.is_odd(), (x * y).is_even()) == (1, -1, True, True)
    assert square.bracket(x, y) == e.bracket(f).coproduct() and x**2 == 0 and x**0 == 1
    assert (
        (x + 3).counit() == 3 and (x + 3).even_component() == 3 and (x + y).odd_component() == x + y
    )
    assert square.tensor_constructor((U, U))(e, 2) == 2 * tensor([e, U.one()])
    assert latex(tensor([e, f])) == r"E_{\alpha_{1}} \otimes F_{\alpha_{1}}"
    assert str(ascii_art(tensor([e, f]))) == "E[a1] # F[a1]" and repr(square) == f"{U} # {U}"
    assert square.random_element() in square and square.an_element()
    mixed = tensor([e, OspQuantumGroup("osp(1|2)").e(1)])
    assert str(tensor([x, mixed])).count("#") == 6
    assert str(mixed) == "E[a1] # E[a1]" and mixed.parent() != square
    for key in (e.leading_support(), (e.leading_support(), 0), 0):
        with pytest.raises(ValueError, match="ordered monomial"):
            square.monomial(key)
    for request in (lambda: e.coproduct_iterated(10**9), lambda: (x + y + 1) ** 10**9):
        limits.max_terms = 1000
        with pytest.raises(ValueError, match="max_terms"):
            request()


def test_the_supercommutator_is_graded():
    U = OspQuantumGroup("osp(3|2)")
    odd, even = (U.e(1), U.f(1)), U.e(2)
    for x, y in ((odd[0], even), (odd[0].coproduct(), even.coproduct())):
        assert x.supercommutator(y) == x * y - y * x == -y.supercommutator(x)
    assert odd[0].supercommutator(odd[1]) == odd[0] * odd[1] + odd[1] * odd[0]


@pytest.mark.parametrize(
    "name, order, terms",
    [("gl(2|1)", 2, 51), ("B2", 2, 66 * 9), ("C3", 2, 253 * 16), ("osp(1|2)", 4, 256),
     ("gl(9|9)", 1, 340), ("D9", 1, 4**9)],
)  # fmt: skip
def test_the_cost_of_an_invariant_is_that_of_the_manual(name, order, terms):
    limits.max_terms = terms
    check_terms(QuantumCasimir(name).quantum_group().description, order)
    limits.max_terms = terms - 1
    with pytest.raises(ValueError, match=f"about {terms} terms"):
        QuantumCasimir(name).element(order)


@pytest.mark.parametrize(
    "name, order",
    [("A1", 37), ("A2", 15), ("osp(3|2)", 5), ("B2", 5), ("B3", 3), ("osp(5|4)", 2), ("D6", 1)],
)
def test_the_highest_order_that_is_accepted(name, order):
    check_terms(QuantumCasimir(name).quantum_group().description, order)
    with pytest.raises(ValueError, match="max_terms"):
        QuantumCasimir(name).element(order + 1)


@pytest.mark.parametrize("name, q", [("osp(2|2)", None), ("osp(1|2)", QQ(4))], ids=str)
def test_a_product_of_three_fold_tensors_against_its_factors(name, q, rng):
    U = OspQuantumGroup(name, q)
    letters = [*U.gens(), U.e(1) * U.f(1), U.one()]
    for _ in range(25):
        x, y = ([rng.choice(letters) for _ in range(3)] for _ in range(2))
        sign = (-1) ** sum(x[i].parity() * y[j].parity() for i in range(3) for j in range(i))
        assert (3 * tensor(x)) * tensor(y) == 3 * sign * tensor([a * b for a, b in zip(x, y)])
