import pytest
from cysignals.alarm import AlarmInterrupt
from helpers import HALF, SIZES, ambient, each_type
from matrices import MODULAR, check_relations, flip, generators, kronecker, one, times
from sage.all import (
    GF,
    QQ,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    LaurentPolynomialRing,
    NumberField,
    QQbar,
    QuadraticField,
    alarm,
    cancel_alarm,
    diagonal_matrix,
    dumps,
    loads,
    matrix,
    polygen,
    prod,
)

from sage_osp_casimir import (
    OspCartanType,
    OspCharacterRing,
    OspQuantumGroup,
    QuantumCasimir,
    limits,
)
from sage_osp_casimir.actions.highest_weight import SimpleMatrices
from sage_osp_casimir.braiding import casimir_operator
from sage_osp_casimir.braiding.lax_operator import lax_blocks, solved_blocks
from sage_osp_casimir.braiding.routes import monodromy
from sage_osp_casimir.linear import construction
from sage_osp_casimir.linear.evaluated import Evaluation
from sage_osp_casimir.linear.operator import Operator
from sage_osp_casimir.linear.point import Point, TooNarrow, at_wide_enough_point
from sage_osp_casimir.scalars.rational_function import FRACTIONS
from sage_osp_casimir.support.progress import Progress


def small_modules(U, largest, count=4):
    """The vector module, and the largest few simple modules up to a dimension."""
    R = OspCharacterRing(U.cartan_type())
    weights = [w for w in R.space().finite_dimensional_weights(3) if R(w).degree() <= largest]
    weights.sort(key=lambda w: R(w).degree())
    return [U.vector_representation(), *map(U.highest_weight_module, weights[-count:])]


@each_type
@pytest.mark.parametrize("q, largest", [(None, 20), (MODULAR, 130)])
def test_relations_intertwining_and_eigenvalues(m, n, q, largest):
    C = QuantumCasimir(OspCartanType(m, n), q=q)
    U = C.quantum_group()
    V = U.vector_representation()
    for W in small_modules(U, largest, 3):
        check_relations(W)
        R, opposite, P = W.lax_operator(), W.opposite_lax_operator(), flip(V, W)
        for x, y in zip(generators(V.tensor(W)), generators(W.tensor(V))):
            twisted = times(P.transpose(), y, P)
            assert times(R, x) == times(twisted, R)
            assert times(opposite, twisted) == times(x, opposite)
        (weight,) = W.highest_weight_vectors()
        for order in range(4):
            assert C.matrix(W, order) == C.eigenvalue(weight, order) * one(W)
        assert W.character() == OspCharacterRing(U.cartan_type())(weight)


def test_table_one_for_osp_5_4():
    V = OspQuantumGroup("osp(5|4)").vector_representation()
    d1, d2, e1, e2, zero, e2_, e1_, d2_, d1_ = range(9)
    table = [
        ({(d1, d2): 1, (d2_, d1_): 1}, {(d2, d1): 1, (d1_, d2_): 1}),
        ({(d2, e1): 1, (e1_, d2_): 1}, {(e1, d2): -1, (d2_, e1_): 1}),
        ({(e1, e2): 1, (e2_, e1_): -1}, {(e2, e1): 1, (e1_, e2_): -1}),
        ({(e2, zero): 1, (zero, e2_): -1}, {(zero, e2): 1, (e2_, zero): -1}),
    ]
    assert [(V.e(i).dict(), V.f(i).dict()) for i in (1, 2, 3, 4)] == table


@pytest.mark.parametrize("m, n", [size for size in SIZES if size[0] > 2] + [(3, 6), (7, 2)])
def test_closed_form_of_sigma(m, n):
    V = OspQuantumGroup(OspCartanType(m, n)).vector_representation()
    q, w, odd, last = V.base_ring().gen(), V.weights(), V.parities(), m + n - 1
    rho = ambient(m, n).rho()
    xi = [(-1) ** (a + 1 if a < n // 2 else a + 1 - m) if odd[a] else 1 for a in range(m + n)]
    for a in range(m + n):
        cartan = diagonal_matrix([q ** w[a].scalar(v) for v in w])
        for b in range(a):
            expected = 0 * one(V)
            expected[a, b] = 1
            sign = (-1) ** (odd[a] * (odd[a] + odd[b])) * xi[a] * xi[b]
            expected[last - b, last - a] -= sign * q ** rho.scalar(w[a] - w[b])
            assert V.sigma(a, b) * cartan == expected


@pytest.mark.parametrize("m, n", [(3, 0), (6, 0), (3, 4), (4, 4), (5, 2)])
def test_paper_recursion_equals_the_solution_of_the_intertwining_equations(m, n):
    U = OspQuantumGroup(OspCartanType(m, n), q=MODULAR)
    for W in small_modules(U, 120, 2):
        V, action = U.vector_representation().representation.action, W.representation.action
        solved, printed = solved_blocks(V, action), lax_blocks(V, action)
        assert {key: x.columns for key, x in solved.items()} == {
            key: x.columns for key, x in printed.items()
        }


@each_type
def test_yang_baxter_equation(m, n):
    U = OspQuantumGroup(OspCartanType(m, n), q=None if m + n < 6 else MODULAR)
    V = U.vector_representation()
    for W in small_modules(U, 20, 1):
        swap = kronecker(flip(V, V), one(W))
        R12, R23 = kronecker(V.lax_operator(), one(W)), kronecker(one(V), W.lax_operator())
        R13 = times(swap, R23, swap)
        assert times(R12, R13, R23) == times(R23, R13, R12)


@each_type
def test_braid_matrix(m, n):
    U = OspQuantumGroup(OspCartanType(m, n), q=None if m + n < 7 else MODULAR)
    V, B = U.vector_representation(), U.braid_matrix()
    assert prod(B - root for root in U.braid_eigenvalues()) == 0
    assert all(times(B, x) == times(x, B) for x in generators(V.tensor(V)))
    left, right = kronecker(B, one(V)), kronecker(one(V), B)
    assert times(left, right, left) == times(right, left, right)
    if m == n:
        assert (B - U.q()) * (B + 1 / U.q()) != 0
        with pytest.raises(ValueError, match="not distinct"):
            U.braid_projectors()
    else:
        projectors = U.braid_projectors()
        assert all(P * P == P and root * P == B * P for root, P in projectors.items())
        adjoint = (m * (m - 1) + n * (n + 1)) // 2 + m * n
        assert [P.trace() for P in projectors.values()] == [(m + n) ** 2 - adjoint - 1, adjoint, 1]


@pytest.mark.parametrize(
    "name, weight, q",
    [("osp(3|2)", [0, 2], None), ("osp(2|2)", [HALF, 0], None), ("osp(1|4)", [1, 0], None),
     ("osp(4|4)", [0, 0, 2, 0], MODULAR), ("osp(3|4)", [HALF, 1, 1], MODULAR)],
)  # fmt: skip
def test_characteristic_identity(name, weight, q):
    C = QuantumCasimir(name, q=q)
    W = C.quantum_group().highest_weight_module(weight)
    A, gap = W.characteristic_matrix(), W.base_ring()(C.q() - 1 / C.q())
    assert gap * A + 1 == W.opposite_lax_operator() * W.lax_operator()
    roots = [W.base_ring()(root) for root in C.characteristic_roots(weight)]
    assert prod(A - root for root in roots) == 0
    if name == "osp(3|2)":
        assert prod(A - root for root in set(roots)) != 0


@pytest.mark.parametrize("m, n", [(3, 2), (2, 2), (1, 4), (3, 4), (4, 4), (4, 2), (0, 4)])
def test_reducible_modules(m, n):
    C = QuantumCasimir(OspCartanType(m, n), q=MODULAR)
    V, W = small_modules(C.quantum_group(), 35, 1)
    for factor in (V, W):
        T = V.tensor(factor)
        check_relations(T)
        assert T.character() == V.character() * factor.character()
        assert T.superdimension() == T.character().superdimension()
        assert T.quantum_superdimension() == T.character().quantum_superdimension(MODULAR)
        quadratic = C.matrix(T, 2)
        for weight, vectors in T.highest_weight_vectors().items():
            assert all(T.e(i) * v == 0 for v in vectors for i in T.cartan_type().index_set())
            assert all(quadratic * v == C.eigenvalue(weight, 2) * v for v in vectors)
        raising = matrix.block([[T.e(i)] for i in T.cartan_type().index_set()]).dense_matrix()
        assert sum(map(len, T.highest_weight_vectors().values())) == T.dimension() - raising.rank()
        for order in (1, 3):
            operator = C.matrix(T, order)
            assert all(times(operator, x) == times(x, operator) for x in generators(T))
            assert dict(operator.dense_matrix().charpoly().roots()) == C.spectrum(T, order)


def test_casimir_is_not_diagonalisable_on_an_indecomposable_module():
    C = QuantumCasimir("osp(4|4)")
    V = C.quantum_group().vector_representation()
    T = V.tensor(V)
    operator = C.matrix(T, 2)
    assert C.spectrum(T, 2)[C.eigenvalue([0, 0, 0, 0], 2)] == 32
    assert all(times(operator, x) == times(x, operator) for x in generators(T))
    minimal = prod(operator - T.base_ring()(value) for value in C.spectrum(T, 2))
    assert minimal != 0 and minimal * operator == 0


@pytest.mark.parametrize(
    "q",
    [QQ(2), QQ(-3), QQ(16), GF(101)(2), GF(49, "a").gen(), CyclotomicField(11).gen(), QQbar(2),
     QuadraticField(5).gen(), NumberField(polygen(QQ) ** 3 - 2, "a").gen(),
     LaurentPolynomialRing(QQ, "t").gen(), LaurentPolynomialRing(ZZ, "t").gen() ** 4],
    ids=str,
)  # fmt: skip
def test_values_of_q(q):
    C = QuantumCasimir("osp(3|2)", q=q)
    assert C.verify([0, 1], 2) and C.verify([HALF, 1], 2)
    U = C.quantum_group()
    check_relations(U.vector_representation().tensor(U.highest_weight_module([HALF, 1])))


def test_inexact_values_of_q():
    C = QuantumCasimir("osp(3|2)", q=RR(1.5))
    W = C.quantum_group().highest_weight_module([HALF, 1])
    assert (C.matrix(W, 2) - C.eigenvalue([HALF, 1], 2)).dense_matrix().norm() < 1e-10
    with pytest.raises(ValueError, match="exact"):
        W.highest_weight_vectors()
    s = SR.var("s")
    C = QuantumCasimir("osp(1|2)", q=s)
    entry = C.matrix(C.quantum_group().highest_weight_module([1]), 1)[1, 1]
    assert (entry - C.eigenvalue([1], 1)).canonicalize_radical() == 0


@pytest.mark.parametrize("q", [None, QQ(2), GF(101)(2)])
def test_free_coordinate_of_osp_2_n(q):
    assert QuantumCasimir("osp(2|2)", q=q).verify([QQ(1) / 3, 0], 2)


def test_dimensions():
    for name, weight, dimension in [
        ("osp(3|2)", [1, 2], 30), ("osp(4|2)", [0, 0, 2], 17), ("osp(4|2)", [2, 0, 4], 322),
        ("osp(2|2)", [2, 0], 3), ("osp(2|4)", [1, 1, 0], 19), ("osp(5|4)", [0, 0, 2, 1], 222),
    ]:  # fmt: skip
        assert OspQuantumGroup(name).highest_weight_module(weight).dimension() == dimension


def test_verification_can_fail():
    check = QuantumCasimir("osp(3|2)").verify([0, 2], 2)
    assert check and "agree" in repr(check)
    check.eigenvalue += 1
    assert not check and "DISAGREE" in repr(check)


def test_refusals():
    U = OspQuantumGroup("osp(4|2)")
    V, zeta = U.vector_representation(), CyclotomicField(3).gen()
    for request, message in (
        (lambda: U.highest_weight_module([1, 1, 1]), "at most 1 of the epsilon"),
        (lambda: U.highest_weight_module([1, HALF, 3]), "all integers or all half"),
        (lambda: U.highest_weight_module([0, 0, -1]), "non-negative integers"),
        (lambda: U.highest_weight_module([10**9, 0, 5]), "max_dimension"),
        (lambda: V.tensor(V, V, V, V, V), "max_dimension"),
        (lambda: OspQuantumGroup("osp(3|2)", q=-1), "root of unity"),
        (lambda: OspQuantumGroup("osp(0|2)", q=zeta).highest_weight_module([3]), "root of unity"),
        (
            lambda: OspQuantumGroup("osp(2|2)", q=QQbar.zeta(4)).vector_representation(),
            "root of unity",
        ),
        (lambda: QuantumCasimir("osp(4|2)", q=2).matrix(V, 1), "belongs to"),
        (lambda: V.tensor(OspQuantumGroup("osp(3|2)").vector_representation()), "not a module of"),
        (lambda: V.e(0), "not a node"),
        (lambda: OspQuantumGroup("G2").vector_representation().sigma(0, 1), "no operators sigma"),
        (lambda: OspQuantumGroup("G2").braid_eigenvalues(), "no relation is tabulated"),
    ):
        with pytest.raises(ValueError, match=message):
            request()
    limits.max_dimension = 16
    with pytest.raises(ValueError, match="dimension 17"):
        U.highest_weight_module([0, 0, 2])
    with pytest.raises(ValueError, match="dimension 19"):
        OspQuantumGroup("osp(13|6)").vector_representation()


def test_progress_and_interruption(capsys):
    U = OspQuantumGroup("osp(4|2)")
    with pytest.raises(AlarmInterrupt):
        alarm(0.1)
        U.highest_weight_module([8, 3, 8]).characteristic_matrix()
    cancel_alarm()
    assert U.highest_weight_module([0, 0, 2]).dimension() == 17
    # No other test has this q: a module that is remembered shows no bar.
    U = OspQuantumGroup("osp(4|2)", q=37**2)
    assert U.highest_weight_module([0, 0, 2], progress=True).dimension() == 17
    assert "17/17" in capsys.readouterr().err


@pytest.mark.parametrize(
    "name, weight",
    [("osp(7|0)", [2, 1, 1]), ("osp(5|4)", [0, 0, 2, 1]), ("osp(2|2)", [QQ(1) / 3, 2]),
     ("G2", [3, -1, -2])],
)  # fmt: skip
def test_evaluation_at_a_point_against_rational_functions(name, weight, monkeypatch):
    def compute():
        # Modules are cached, but their matrices by themselves are not.
        U = OspQuantumGroup(name)
        W = SimpleMatrices(U.description, U.parameter, tuple(weight))
        operators = W.action.generators.e + W.action.generators.f
        if W.dimension < 70:
            R = monodromy(U.vector_representation().representation, W)
            operators.append(casimir_operator.casimir_operator(R, 3))
        return [x.columns for x in operators]

    found = compute()
    for module in (construction, casimir_operator):
        monkeypatch.setattr(module, "at_wide_enough_point", lambda *_: None)
    assert found == compute()


def test_a_module_that_is_misread_at_a_narrow_point_is_built_again(monkeypatch):
    # The entries of e have coefficients too large to be read from digits in base 256.
    monkeypatch.setattr(
        construction, "at_wide_enough_point", lambda compute, _: at_wide_enough_point(compute, 8)
    )
    U, q = OspQuantumGroup("B1"), FRACTIONS.gen()
    with Progress("basis vectors", 301) as progress:
        module = construction.construct_generic(U.description, (150,), 1, progress, FRACTIONS)
    entry = FRACTIONS.zero()
    for n in range(1, 151):
        entry += (q ** (151 - n) - q ** (n - 151)) / (q - 1 / q)
        assert module.e[0][n] == {n - 1: entry}


def test_the_bound_on_guessed_functions_holds(rng):
    t, point = FRACTIONS.gen(), Point(64)
    for bottom in (1, t + 1, 2 * t**2 + 2):
        sizes = [rng.randint(1, 2 ** rng.randint(1, 30)) for _ in range(8)]
        functions = [sum(rng.randint(-n, n) * t**i for i in range(5)) / bottom for n in sizes]
        bound = point.bound_of_guesses([point.value(x) for x in functions])
        tops = [(x * bound.denominator).numerator() for x in functions]
        assert all(top == x * bound.denominator for top, x in zip(tops, functions))
        assert bound.norm // 2**20 < max(sum(map(abs, top)) for top in tops) <= bound.norm
    # Each digit must count, however many there are and wherever its bits lie.
    for size in [*range(1, 40), *(2**n + d for n in range(6, 30) for d in (-1, 0, 1))]:
        for x in (size * (t**200 - 1) / (t - 1), -size * (t**200 - 1) / (t - 1)):
            assert 200 * size <= point.bound_of_guesses([point.value(x)]).norm <= 420 * size


def test_the_zero_among_evaluated_generators_adds_nothing_to_a_bound():
    V = OspQuantumGroup("osp(4|2)").vector_representation().representation.action
    field = Evaluation(Point(64), lambda x: x.fraction_in_root(2))
    images = casimir_operator.evaluated_generators(V, field)
    x = images.e(0) * images.cartan(V.algebra.simple_roots[0], HALF)
    assert x.values and (x + images.zero()).bound == x.bound


def test_a_narrow_point_proves_nothing():
    t, point = FRACTIONS.gen(), Point(16)
    field = Evaluation(point, FRACTIONS)
    small = field.operator(Operator.from_entries([(0, 0, (t + 1) / (2 * t**3 + 2 * t))]))
    assert (small * small).exact(FRACTIONS)[0] == {0: (t + 1) ** 2 / (2 * t**3 + 2 * t) ** 2}
    # The square of 256 is t itself at this point, so its digits mislead.
    large = field.operator(Operator.from_entries([(0, 0, FRACTIONS(256))]))
    with pytest.raises(TooNarrow):
        (large * large).exact(FRACTIONS)
    with pytest.raises(TooNarrow):
        large * large * large


@pytest.mark.parametrize("q", [None, QQ(1), QQ(9), MODULAR**3, CyclotomicField(7).gen()], ids=str)
@pytest.mark.parametrize(
    "name, module, weight",
    [("osp(5|4)", None, [7, 3, 21, 12]), ("osp(3|2)", None, [-2, HALF]),
     ("osp(2|4)", None, [1, 0, -3]),
     ("osp(1|2)", None, [-1]), ("gl(2|2)", None, [0, 1, -1, 0]), ("G2", None, [-1, 0, 1]),
     ("osp(3|2)", "spin", [HALF, -1]), ("gl(2|1)", "adjoint", [0, 0, 0])],
)  # fmt: skip
def test_verify_on_the_top_alone(name, module, weight, q):
    C = QuantumCasimir(name, q=q, module=module)
    for order in (0, 1, 3):
        check = C.verify(weight, order, full=False)
        assert check and "highest weight vector alone" in repr(loads(dumps(check)))


def test_verify_on_the_top_in_a_large_algebra():
    C = QuantumCasimir("osp(12|12)", q=MODULAR)
    assert C.verify([0] * 6 + [1] + [0] * 5, 2, full=False)
    with pytest.raises(ValueError, match="top layers"):
        C.verify([1] * 6 + [0] * 6, 2, full=False)
    with pytest.raises(ValueError, match="this module has dimension"):
        C.verify([0] * 6 + [9] + [0] * 5, 2, full=False)
