"""Explicit modules with symbolic or complex weights, Kac modules, and roots of unity."""

import random
from itertools import product

import pytest
from helpers import HALF
from matrices import MODULAR, casimir_matrix, check_intertwines, check_relations, generators, times
from sage.all import (
    CBF,
    CC,
    CDF,
    CIF,
    GF,
    QQ,
    RBF,
    RDF,
    RIF,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    I,
    LaurentPolynomialRing,
    Qp,
    QQbar,
    UniversalCyclotomicField,
    dumps,
    exp,
    is_pseudoprime,
    latex,
    loads,
    matrix,
    next_prime,
    oo,
    pi,
    polygen,
    tensor,
)

from sage_osp_casimir import PowerField, QuantumCasimir, QuantumSupergroup, limits
from sage_osp_casimir.modules.actions.construction import build_in_place
from sage_osp_casimir.modules.actions.special_values import build_at_special_value, least_dimension
from sage_osp_casimir.rings.scalar_ring import scalar_ring_for
from sage_osp_casimir.support.progress import Progress

a, b, c = SR.var("a,b,c")
t = LaurentPolynomialRing(ZZ, "t").gen()
Z = CC(-0.5, 1.7)
EXACT = [None, 1, QQ(2), t**4, MODULAR, CyclotomicField(7).gen(), exp(2 * pi * I / 5)]
FAMILIES = [
    ("gl(2|1)", [0, 0, a], 4),
    ("gl(2|1)", [a + 1, a, b], 8),
    ("gl(2|1)", [a + 1, a, -a], 3),
    ("gl(1|1)", [a, HALF], 2),
    ("gl(1|2)", [a / 3, 1, 0], 8),
    ("osp(2|2)", [a, 1], 8),
    ("A1", [a + 2, a], 3),
]


def zeta(n):
    return CyclotomicField(n).gen()


def at(weight, **point):
    return [QQ(SR(x).subs(**point)) for x in weight]


def satisfies_relations(W):
    """The relation between the e and the f, which needs no h."""
    U, ring = W.quantum_group(), W.base_ring()
    if U.q() == 1:
        return check_relations(W) is None
    q, odd = ring(U.parameter.stand_in.q), dict(zip(U.index_set(), U.description.node_parities))
    return all(
        times(W.e(i), W.f(j)) - (-1) ** (odd[i] * odd[j]) * times(W.f(j), W.e(i))
        == (i == j) * U.relation_sign(i) * (W.K(i) - W.K(i, -1)) / (q - 1 / q)
        for i, j in product(U.index_set(), repeat=2)
    )


@pytest.mark.parametrize("q", EXACT, ids=str)
@pytest.mark.parametrize("name, weight, dimension", FAMILIES, ids=str)
def test_symbolic_modules(name, weight, dimension, q):
    C = QuantumCasimir(name, q=q)
    W = C.quantum_group().simple_module(weight)
    assert W.dimension() == dimension and W.is_simple() and satisfies_relations(W)
    assert W is C.quantum_group().highest_weight_module(weight) is loads(dumps(W))
    assert C.verify(weight, 2) and list(C.spectrum(W, 2).values()) == [dimension]
    assert W.character().degree() == dimension and list(W.composition_factors().values()) == [1]


@pytest.mark.parametrize("name, weight, dimension", FAMILIES, ids=str)
@pytest.mark.parametrize("value", [6, 9, QQ((-3, 2))])
def test_rational_values_of_the_symbols(name, weight, dimension, value):
    U = QuantumSupergroup(name)
    W, point = U.simple_module(weight), {"a": value, **({"b": 5} if b in weight else {})}
    expected, found = U.highest_weight_module(at(weight, **point)), W.subs(**point)
    assert [x.subs(**point) for x in generators(W)] == generators(expected) == generators(found)
    assert found.parities() == W.parities() and found in (expected, expected.parity_shift())
    sign = (-1) ** (expected.parities()[0] + W.parities()[0])
    assert W.quantum_superdimension().subs(**point) == sign * expected.quantum_superdimension()
    assert U.R_matrix(W, W).subs(**point) == U.R_matrix(found, found)


@pytest.mark.parametrize("q", [None, 1, QQ(2), zeta(5)], ids=str)
def test_subs_commutes_with_the_constructions(q):
    U = QuantumSupergroup("gl(2|1)", q=q)
    W, X = U.simple_module([0, 0, a + QQ((1, 3))]), U.kac_module([0, 0, b])
    T, values = W.tensor(X), {"a": QQ((5, 3)), "b": a}
    S, B, v = T.summands()[0], U.braiding(W, X), T.f(0) * T.f(-1) * T.f(0) * T.basis()[0]
    assert T.subs(**values) is U.simple_module([0, 0, 2]).tensor(U.kac_module([0, 0, a]))
    assert B.subs(**values)(v.subs(**values)) == B(v).subs(**values) != 0
    assert S.subs(**values).is_simple() and B.subs(**values).is_module_map()
    assert X.dual().subs(b=0) is U.kac_module([0, 0, 0]).dual()
    with pytest.raises(ValueError, match="not simple at these values"):
        W.subs(a=QQ((-1, 3)))
    with pytest.raises(ZeroDivisionError, match="pole at these values"):
        (X.basis()[0] / (X.e(0) * X.f(0))[0, 0]).subs(b=0)
    with pytest.raises(ValueError, match="no variable c"):
        W.subs(c=1)


def test_subs_of_q_keeps_the_symbols():
    W = QuantumSupergroup("osp(2|2)").simple_module([a, 0])
    v = W.e(1) * W.f(1) * W.highest_weight_vector()
    for q in (1, QQ(4), zeta(5)):
        X = QuantumSupergroup("osp(2|2)", q=q).simple_module([a, 0])
        assert W.subs(q=q) is X and v.subs(q=q) == X.e(1) * X.f(1) * X.highest_weight_vector()
    assert v.subs(q=4, a=HALF).coefficients() == [QQ((2, 5))]
    V = W.quantum_group().vector_representation()
    assert V.direct_sum(W).subs(a=4).dimension() == 8


@pytest.mark.parametrize("q", [None, 1, QQ(4)], ids=str)
def test_the_r_matrix_of_two_families(q):
    U = QuantumSupergroup("gl(2|1)", q=q)
    W, X, V = U.simple_module([0, 0, a]), U.simple_module([0, 0, b]), U.vector_representation()
    for left, right in ((W, X), (V, W), (W.dual(), V), (W, W.dual())):
        check_intertwines(U.R_matrix(left, right), left, right)
    assert W.lax_operator() == U.R_matrix(V, W)
    assert q == 1 or U.R_matrix(W, X)[0, 0] == PowerField(q).power(-a * b)


def test_the_braid_matrix_of_links_and_gould():
    U, q = QuantumSupergroup("gl(2|1)"), PowerField().gen()
    W = U.simple_module([0, 0, a])
    B = U.braid_matrix(W, W) * q ** (a * a)
    assert {x: B.eigenvalues().count(x) for x in B.eigenvalues()} == {
        1: 4,
        -(q ** (-2 * a)): 8,
        q ** (-4 * a - 2): 4,
    }
    assert (W.symmetric_square().dimension(), W.exterior_square().dimension()) == (8, 8)
    layers = [[L.dimension() for L in S.socle_layers()] for S in W.tensor(W.dual()).summands()]
    assert sorted(layers) == [[1, 6, 1], [8]]


@pytest.mark.parametrize("q", [None, 1, QQ(4)], ids=str)
def test_operators_from_a_symbolic_module(q):
    U = QuantumSupergroup("gl(2|1)", q=q)
    C = QuantumCasimir("gl(2|1)", module=U.simple_module([0, 0, a]))
    assert C is QuantumCasimir("gl(2|1)", q=q, module="(0,0|a)")
    assert C.verify([1, 0, b], 2) and C.verify([1, 0, 0], 2) and C.verify([b, c, 1], 2, full=False)


@pytest.mark.parametrize("name, weight", [("osp(3|2)", [a, b]), ("G2", [a, b, -a - b])], ids=str)
@pytest.mark.parametrize("q", [None, 1, MODULAR], ids=str)
def test_any_symbolic_weight_on_the_top(name, weight, q):
    assert QuantumCasimir(name, q=q).verify(weight, 2 if name != "G2" else 1, full=False)


def test_elements_vectors_and_weights():
    C = QuantumCasimir("osp(2|2)")
    U = C.quantum_group()
    W, V = U.simple_module([a, 0]), U.vector_representation()
    v, x = W.an_element(), polygen(QQ, "a")
    assert C.element(2) * v == C.eigenvalue([a, 0], 2) * v
    assert W.matrix(U.e(1) * U.f(1)) == W.e(1) * W.f(1)
    assert W.h(1).diagonal() == [x, x, x - 2, x - 2]
    assert W.highest_weight() == W.weights()[0] == x * W.highest_weight().parent().basis()[0]
    assert latex(W) == "V(a|0)" and tensor([V.basis()[0], v]).parent() is V.tensor(W)
    assert W.tensor(V).composition_factors() == {"(a + 1|0)": 1, "(a|1)": 1, "(a - 1|0)": 1}
    (form,) = W.dual().tensor(W).module_maps(U.trivial_representation())
    with pytest.raises(ValueError, match="do not hold a"):
        form(form.domain().K(1) * form.domain().sum(form.domain().basis()) * W.K(1)[0, 0])


@pytest.mark.parametrize("q", [RR(1.3), RR(1), CC(0.6, 0.8)], ids=str)
def test_complex_weights(q):
    C = QuantumCasimir("osp(2|2)", q=q)
    U, generic = C.quantum_group(), QuantumSupergroup("osp(2|2)").simple_module([a, 1])
    W = U.simple_module([Z, 1])
    assert W is generic.subs(a=Z, q=q) is loads(dumps(W)) and W.base_ring() is CC
    assert W.e(1) == matrix(CC, generic.e(1).subs(a=Z, q=q))
    assert max(map(abs, (C.matrix(W, 2) - C.eigenvalue([Z, 1], 2)).list())) < 1e-11
    assert W.highest_weight()[0] == Z and (W.h(1)[0, 0] - Z - 1).abs() < 1e-15
    # The sum of the two floats is an integer, and the factors are those of that wall.
    product = U.simple_module([Z, 0]).tensor(U.simple_module([-Z, 0]))
    exact = QuantumSupergroup("osp(2|2)").simple_module([a, 0])
    assert product.character() == exact.tensor(exact.subs(a=-a)).character()


def test_floats_that_differ_by_an_integer():
    U = QuantumSupergroup("gl(2|1)", q=RR(1.3))
    assert U.simple_module([RR(1.7), RR(0.7), RR(0.4)]).dimension() == 8
    assert U.simple_module([RR(1.7), RR(0.7), RR(-0.7)]).dimension() == 3
    # As for the rational 17/10.
    assert U.simple_module([0, 0, RR(1.7)]).parities()[0] == 1


KAC = [
    ("gl(1|1)", [0, 0], [1, 1]),
    ("gl(2|1)", [0, 0, 0], [3, 1]),
    ("gl(2|1)", [2, 0, -3], [7, 5]),
    ("gl(2|1)", [a + 1, a, -a], [5, 3]),
    ("gl(2|1)", [1, 0, HALF], [8]),
    ("gl(1|2)", [1, 0, 0], [1, 3]),
    ("gl(2|2)", [0, 0, 0, 0], [1, 14, 1]),
    ("osp(2|2)", [0, 0], [3, 1]),
    ("osp(2|4)", [0, 0, 0], [15, 1]),
]


@pytest.mark.parametrize("q", [None, 1, MODULAR], ids=str)
@pytest.mark.parametrize("name, weight, layers", KAC, ids=str)
def test_kac_modules(name, weight, layers, q):
    C = QuantumCasimir(name, q=q)
    U = C.quantum_group()
    K, L = U.kac_module(weight), U.simple_module(weight)
    assert satisfies_relations(K) and K.submodule([K.highest_weight_vector()]) == K
    found = K.socle_layers()
    assert sorted(X.dimension() for X in found) == sorted(layers) and found[-1].is_isomorphic(L)
    assert len(K.summands()) == 1 and loads(dumps(K)) is K and K.superdimension() == 0
    assert casimir_matrix(C, K, 2) == C.eigenvalue(weight, 2)
    assert len(layers) > 1 or generators(K) == generators(L)


def test_the_layers_of_the_trivial_kac_module_in_order():
    K = QuantumSupergroup("gl(2|2)").kac_module([0, 0, 0, 0])
    assert [X.dimension() for X in K.socle_layers()] == [1, 14, 1]


@pytest.mark.parametrize("q", [None, 1, zeta(3), zeta(4)], ids=str)
@pytest.mark.parametrize("name, weight", [("gl(2|2)", [1, 0, a, a]), ("osp(2|2)", [a, 1])], ids=str)
def test_the_two_constructions_of_a_typical_module_agree(name, weight, q):
    matrices = QuantumSupergroup(name, q=q).simple_module(weight).representation
    with Progress("test", 1) as progress:
        direct = build_in_place(matrices.algebra, matrices.highest, matrices.scalar_ring, progress)
    built = matrices.action.generators
    assert [x.columns for x in direct.e + direct.f] == [x.columns for x in built.e + built.f]


@pytest.mark.parametrize(
    "name, q, weight, dimension",
    [
        ("osp(3|2)", zeta(6), [1, 4], 12),
        ("osp(1|2)", zeta(6), [4], 3),
        ("A1", zeta(5), [7, 0], 3),
        ("A1", zeta(5), [-1, 0], 5),
        ("A1", zeta(5), [10**12 + 1, 0], 2),
        ("A1", zeta(8), [a, 0], 4),
        ("A1", zeta(8), [HALF, 0], 4),
        ("A1", QQbar.zeta(3), [4, 0], 2),
        ("A1", UniversalCyclotomicField().gen(3), [4, 0], 2),
        ("A1", exp(2 * pi * I / 3), [4, 0], 2),
        ("A1", GF(13)(3), [a, 0], 3),
        ("A1", GF(13)["s"].fraction_field()(3), [-1, 0], 3),
        ("A2", zeta(3), [2, 1, 0], 7),
        ("A2", zeta(3), [a, b, 0], 27),
        ("A2", zeta(3), [a, 0, 0], 9),
        ("gl(2|1)", zeta(3), [4, 0, a], 8),
        ("osp(3|2)", zeta(6), [a, b], 72),
        ("C1", GF(5)(2), [a], 5),
    ],
    ids=str,
)
def test_true_dimensions_at_roots_of_unity(name, q, weight, dimension):
    C = QuantumCasimir(name, q=q)
    W = C.quantum_group().simple_module(weight)
    assert W.dimension() == dimension and loads(dumps(W)) is W is C.quantum_group().simple_module(
        weight
    )
    assert dimension > 30 or (W.is_simple() and (name == "C1" or C.verify(weight, 1)))
    with pytest.raises(ValueError, match="simple_module|infinite-dimensional|max_dimension"):
        C.quantum_group().highest_weight_module(weight)


@pytest.mark.parametrize("name", ["A2", "B2", "C2", "osp(1|4)", "osp(3|2)", "gl(2|1)", "osp(4|2)"])
@pytest.mark.parametrize("order", [3, 4, 6])
def test_the_walk_bounds_the_dimension(name, order):
    U, rng = QuantumSupergroup(name, q=GF(97)(5) ** (96 // order)), random.Random(order)
    algebra = U.description
    for _ in range(4):
        weight = tuple(rng.randint(-4, 4) for _ in algebra.zero())
        W = U.simple_module(weight)
        assert least_dimension(algebra, U.parameter, weight) <= W.dimension()
        assert W.dimension() > 60 or W.is_simple()


@pytest.mark.parametrize("name, weight", [("A2", (2, 0, -2)), ("osp(3|2)", (a, b)), ("B2", (a, b))])
def test_the_bound_is_the_dimension_where_every_string_is_full(name, weight):
    U = QuantumSupergroup(name, q=zeta(3))
    W = U.simple_module(weight)
    assert least_dimension(U.description, U.parameter, W.representation.highest) == W.dimension()


@pytest.mark.parametrize(
    "name, order, expected",
    [
        *((name, 4, {True, False}) for name in ("C2", "osp(2|2)")),
        *((name, 4, {False}) for name in ("A2", "B2", "osp(1|4)", "osp(3|2)")),
        ("G2", 6, {True, False}),
        ("B2", 8, {False}),
    ],
    ids=str,
)
def test_a_module_is_infinite_where_the_construction_does_not_end(name, order, expected):
    U, rng = QuantumSupergroup(name, q=zeta(4 * order) ** 4), random.Random(order)
    algebra, verdicts = U.description, set()
    for _ in range(6):
        x, y = rng.choices([0, 0, 1, -1, HALF], k=2)
        weight = algebra.read([x, y, -x - y][: len(algebra.zero())])
        least = least_dimension(algebra, U.parameter, weight)
        verdicts.add(is_infinite := least is None)
        limits.max_dimension = 100 if is_infinite else 300
        if not is_infinite:
            assert least <= U.simple_module(weight).dimension() <= 300
            continue
        ring = scalar_ring_for(U.parameter, 2 * algebra.unit(weight))
        with pytest.raises(ValueError, match="at least 101"):
            build_at_special_value(algebra, weight, ring)
    assert verdicts == expected


def test_a_module_that_is_too_large_only_for_generic_q():
    limits.max_dimension = 5
    assert QuantumSupergroup("A1", q=zeta(5)).simple_module([7, 0]).dimension() == 3
    with pytest.raises(ValueError, match="has dimension 8,"):
        QuantumSupergroup("A2", q=zeta(11)).simple_module([2, 1, 0])


def test_a_module_of_its_generic_size_is_the_same_module():
    for q in (zeta(7), QQ(2), MODULAR, LaurentPolynomialRing(GF(5), "t").gen(), CC(0.6, 0.8)):
        U = QuantumSupergroup("osp(3|2)", q=q)
        assert U.simple_module([0, 1]) is U.highest_weight_module([0, 1])


def test_a_prime_field_whose_units_cannot_be_counted_by_factoring():
    hard = next_prime(10**60) * next_prime(3 * 10**60)
    p = next(2 * k * hard + 1 for k in range(1, 10**4) if is_pseudoprime(2 * k * hard + 1))
    U = QuantumSupergroup("A1", q=GF(p, proof=False)(3) ** 4)
    assert U.simple_module([2, 0]) is U.highest_weight_module([2, 0])


def test_an_infinite_module_is_not_refused_for_the_size_of_its_finite_strings():
    limits.max_dimension = 5
    assert QuantumSupergroup("C4", q=zeta(4)).simple_module([a, b, a / 3, b / 5]).dimension() == oo


@pytest.mark.parametrize("ring", [RR, RDF, RBF, RIF, CC, CDF, CBF, CIF], ids=str)
@pytest.mark.parametrize("value", [1, 2, -2])
def test_every_floating_ring(ring, value):
    U, x = QuantumSupergroup("gl(2|1)", q=ring(value)), ring(QQ((3, 10)))
    assert [U.simple_module([0, 0, y]).dimension() for y in (0, -1, x)] == [1, 3, 4]
    assert U.simple_module([x, 0, 0]).dimension() == oo and U.verma_module([x, 0, HALF]).is_simple()
    assert len(U.verma_module([0, 0, x]).singular_vectors([-1, 1, x])) == 1
    assert len(U.kac_module([0, 0, 0]).composition_factors()) == 2


@pytest.mark.parametrize("ring", [RBF, RIF, CBF, CIF], ids=str)
@pytest.mark.parametrize("value", [1, 2])
def test_balls_that_may_lie_on_a_wall(ring, value):
    U = QuantumSupergroup("A1", q=ring(value))
    for x in (QQ((7, 10)), QQ((1, 4))):
        with pytest.raises(ValueError, match="narrower balls"):
            U.simple_module([ring(x + 1), ring(x)])
    assert U.simple_module([RR(1.7), RR(0.7)]).dimension() == 2
    # As exact numbers, these two floats do not differ by 1.
    assert U.simple_module([ring(RR(1.3)), ring(RR(0.3))]).dimension() == oo


@pytest.mark.parametrize("ring", [CDF, CBF, CIF], ids=str)
def test_the_unit_circle_in_other_floating_rings(ring):
    with pytest.raises(ValueError, match="order 5"):
        QuantumSupergroup("A1", q=ring(QQbar.zeta(5))).simple_module([1, 0])
    U = QuantumSupergroup("A1", q=ring(QQ((3, 5)), QQ((4, 5))))
    assert U.simple_module([1, 0]).dimension() == 2 and U.simple_module([Z, 0]).dimension() == oo


def test_a_wide_ball_that_holds_a_root_of_unity():
    q = (CBF(QQbar.zeta(5)) + CBF(1e-9)).add_error(RR(1e-8))
    with pytest.raises(ValueError, match="order 5"):
        QuantumSupergroup("A1", q=q).simple_module([1, 0])


def test_a_ball_that_may_be_a_period():
    period = (CBF(0, pi) / CBF(2).log()).add_error(RR(1e-4)) + CBF(1e-5)
    with pytest.raises(ValueError, match="acts like a rational"):
        QuantumSupergroup("A1", q=CBF(2)).simple_module([period, 0])


def test_a_smaller_module_is_rebuilt_and_specialised():
    U = QuantumSupergroup("A1", q=zeta(5))
    W = U.simple_module([a, 0])
    assert W.subs(a=-1) is U.simple_module([-1, 0]) and W.subs(a=4) is U.simple_module([4, 0])
    limits.max_dimension = 3
    rebuilt = W.representation._build()
    assert rebuilt.e[0].columns == W.representation.action.e(0).columns


@pytest.mark.parametrize(
    "name, q, method, weight, words",
    [
        ("osp(1|2)", zeta(6), "highest_weight_module", [4], "simple_module"),
        ("osp(3|2)", None, "kac_module", [0, 0], "no Kac modules"),
        ("gl(2|0)", None, "kac_module", [0, 0], "no Kac modules"),
        ("gl(2|1)", None, "kac_module", [a, 0, 0], "has no Kac module"),
        ("gl(2|1)", zeta(3), "kac_module", [4, 0, 0], "is not simple"),
        ("gl(5|5)", None, "kac_module", [0] * 10, "max_dimension"),
        ("gl(2|1)", None, "kac_module", [10**9, 0, a], "max_dimension"),
        ("gl(2|1)", None, "simple_module", [10**9, 0, a], "max_dimension"),
        ("gl(2|1)", None, "simple_module", [0, 0, a + 10**10], "max_bytes"),
        ("gl(2|1)", None, "simple_module", [0, 0, a * a], "not linear"),
        ("gl(2|1)", None, "simple_module", [0, 0, SR.var("q")], "another name"),
        ("A1", MODULAR, "simple_module", [-1, 0], "max_dimension"),
        ("A1", GF(2**61 - 1)(3) ** 4, "simple_module", [a, 0], "max_dimension"),
        ("A4", MODULAR, "simple_module", [9, 6, 3, 1, 0], "max_dimension"),
        ("E8", zeta(5), "simple_module", [0] * 7 + [a], "max_dimension"),
        ("A20", zeta(5), "simple_module", [a] + [0] * 20, "at least 15625,"),
        ("A3", zeta(7), "simple_module", [-1, 0, 1, 2], "max_dimension"),
        ("A1", Qp(5)(6) ** 4, "simple_module", [1, 0], "exact field"),
        ("A1", CC(zeta(1000)), "simple_module", [1, 0], "root of unity of order 1000"),
        ("A1", CC(zeta(5)), "simple_module", [1, 0], "root of unity of order 5"),
    ],
    ids=str,
)
def test_refusals(name, q, method, weight, words):
    with pytest.raises(ValueError, match=words):
        getattr(QuantumSupergroup(name, q=q), method)(weight)


def test_a_module_that_outgrows_the_limit_while_it_is_built():
    limits.max_dimension = 20
    with pytest.raises(ValueError, match="at least 21"):
        QuantumSupergroup("A2", q=zeta(7)).simple_module([-1, 0, 0])


def test_symbols_and_floats_do_not_meet():
    U = QuantumSupergroup("gl(1|1)", q=RR(1))
    with pytest.raises(ValueError, match="cannot be used together"):
        U.simple_module([a, 0]).tensor(U.simple_module([Z, 0]))


@pytest.mark.parametrize(
    "name, weight", [("osp(2|2)", [a, 0]), ("gl(2|1)", [0, 0, a]), ("A1", [a + 1, a])], ids=str
)
def test_weights_and_characters_with_symbols(name, weight):
    U = QuantumSupergroup(name)
    W, i = U.simple_module(weight), U.index_set()[-1 if name == "gl(2|1)" else 0]
    alpha = U.cartan_type().root_system().ambient_space().simple_root(i)
    assert W.homogeneous_component_basis(W.highest_weight() - alpha) == [W.f(i) * W.basis()[0]]
    assert W.character().subs(a=0).degree() == W.dimension()
    assert W.character().subs(a=b + 1) == W.subs(a=b + 1).character()
    assert name != "osp(2|2)" or W.highest_weight().subs(a == 4) == W.subs(a=4).highest_weight()


def test_expressions_as_scalars():
    for q, scalar in ((None, SR.var("q") ** a + 1), (1, a + 1)):
        U = QuantumSupergroup("gl(2|1)", q=q)
        for M in (U.simple_module([0, 0, a]), U.verma_module([0, 0, a])):
            v = M.highest_weight_vector()
            assert scalar * v == v * scalar == M.base_ring()(scalar) * v


@pytest.mark.parametrize("q", [RR(1.3), CC(0.6, 0.8), CC(1, 1)], ids=str)
def test_a_complex_weight_that_acts_like_an_atypical_one(q):
    U, z = QuantumSupergroup("gl(2|1)", q=q), CC(0, 3 * pi.n()) / CC(q).log() - 1
    assert abs(U.kac_module([0, 0, z]).gram_matrix([-1, -1, z + 2])[0, 0]) < 1e-12
    with pytest.raises(ValueError, match="acts like a rational one"):
        U.simple_module([0, 0, z])
    assert U.simple_module([0, 0, z + RR(1e-9)]).dimension() == 4


def test_verify_with_exponents_that_singular_cannot_hold():
    x, y, z = SR.var("x y z")
    assert QuantumCasimir("gl(2|1)").verify([x + 20000, x + 20000, y + z], 2)
