"""The character ring of gl(m|n), F(4), G(3) and D(2,1;a), as a user meets it."""

from collections import Counter
from itertools import combinations_with_replacement, islice

import pytest
from helpers import HALF, decomposer
from sage.all import (
    CC,
    GF,
    QQ,
    SR,
    Partition,
    Partitions,
    SymmetricFunctions,
    TestSuite,
    WeylCharacterRing,
    dumps,
    latex,
    loads,
    sage_eval,
    vector,
)

from sage_osp_casimir import (
    OspCharacterRing,
    QuantumCasimir,
    QuantumSupergroup,
    SuperCartanType,
    SuperCharacterRing,
    limits,
)

NAMES = [
    "gl(1|1)",
    "gl(2|1)",
    "gl(2|2)",
    "gl(1|3)",
    "gl(0|3)",
    "D(2,1;2)",
    "D(2,1;-2/3)",
    "G(3)",
    "F(4)",
]
each_algebra = pytest.mark.parametrize("name", NAMES)
a, THIRD = SR.var("a"), QQ((1, 3))


def simples(name, largest):
    R, algebra = SuperCharacterRing(name), decomposer(name).algebra
    weights = islice(algebra.highest_weights(1 if name.startswith("gl") else 4, True), 200)
    return [x for x in map(R, weights) if x.degree() <= largest]


def weights_of(x, signed=False):
    terms = x.supercharacter() if signed else x.weight_multiplicities()
    return {x.parent().description.read(w): c for w, c in terms.items()}


def added(*weights):
    return tuple(map(sum, zip(*weights)))


def test_which_ring_a_name_gives():
    assert SuperCharacterRing("B(1,1)") is OspCharacterRing(3, 2)
    assert SuperCharacterRing("osp(3|2)", "coroots") is OspCharacterRing(3, 2, "coroots")
    assert SuperCharacterRing("E6", style="coroots") is WeylCharacterRing("E6", style="coroots")
    for name in (*NAMES, "osp(5|0)", "osp(0|2)", "gl(3|0)", "gl(1|0)", "so(5)", "C2"):
        U = QuantumSupergroup(name)
        assert U.vector_representation().character().parent() is SuperCharacterRing(name)
        assert U.trivial_representation().character() == SuperCharacterRing(name).one()
    with pytest.raises(ValueError, match="not an orthosymplectic"):
        OspCharacterRing("F(4)")
    with pytest.raises(TypeError, match=r"SuperCharacterRing\('osp\(3\|2\)'\)"):
        SuperCharacterRing(3, 2)


def test_the_names_sl_and_psl():
    with pytest.warns(UserWarning, match=r"read as gl\(2\|1\).*multiple of \(1,1\|-1\)"):
        assert SuperCharacterRing("SL(2, 1)") is SuperCharacterRing("gl(2|1)")
    with pytest.warns(UserWarning, match=r"central charge, which is 0 for psl\(2\|2\)"):
        assert QuantumCasimir("sl(2|2)") is QuantumCasimir("gl(2|2)")
    for constructor in (SuperCharacterRing, SuperCartanType, QuantumCasimir):
        for name, message in (
            ("psl(2|2)", r"write 'gl\(2\|2\)'.*add up to 0.*\(1,1\|-1,-1\)"),
            ("psu(2,2|4)", r"write 'gl\(4\|4\)'"),
            ("psl(3|1)", r"no centre: write 'gl\(3\|1\)'"),
        ):
            with pytest.raises(ValueError, match=message):
                constructor(name)
    # As the message says, this is psl(2|2) itself.
    assert SuperCharacterRing("gl(2|2)")(1, 0, 0, -1).degree() == 14


@each_algebra
def test_ring_structure(name, rng):
    R = SuperCharacterRing(name)
    TestSuite(R).run(raise_on_failure=True)
    x, y = (rng.choice(simples(name, 100)[1:]) for _ in range(2))
    expected = Counter()
    for u, b in weights_of(x, True).items():
        for v, c in weights_of(y, True).items():
            expected[added(u, v)] += b * c
    assert weights_of(x * y, True) == expected and min((x * y).coefficients()) > 0
    assert R.char_from_weights((x * y - 3).weight_multiplicities()) == x * y - 3
    assert sum((x * y).blocks()) == x * y and (x**3).degree() == x.degree() ** 3
    assert (x * y).dual() == x.dual() * y.dual() and R(str(x)) == x == R(x.highest_weight())
    assert latex(x) == str(x) and R.random_element().parent() is R


@each_algebra
def test_against_explicit_modules(name):
    U, C = QuantumSupergroup(name), QuantumCasimir(name)
    for x in simples(name, 64)[-6:]:
        W = U.highest_weight_module(x)
        assert W.character() == x and W.dual().character() == x.dual()
        assert (W.dimension(), W.superdimension()) == (x.degree(), x.superdimension())
        assert W.quantum_superdimension() == x.quantum_superdimension()
        assert C.spectrum(x, 1) == {C.eigenvalue(x, 1): x.degree()}


@each_algebra
def test_adjoint_and_root_data(name):
    R = SuperCharacterRing(name)
    roots = [R.description.read(root) for root in R.positive_roots()] if name != "gl(0|3)" else [
        (1, -1, 0), (1, 0, -1), (0, 1, -1)]  # fmt: skip
    cartan = len(R.description.zero()) - (name == "G(3)")
    expected = {tuple(s * x for x in root): 1 for root in roots for s in (1, -1)}
    assert weights_of(R.adjoint_representation()) == {**expected, R.description.zero(): cartan}
    if name != "gl(0|3)":
        assert R.cartan_type() is SuperCartanType(name) and R.rank() == len(R.simple_roots())
        assert R.highest_root() in R.adjoint_representation()
        for i, weight in enumerate(R.fundamental_weights()):
            labels = R.description.labels(dict(enumerate(R.description.read(weight))))
            assert labels == [int(i == j) for j in range(R.rank())]


@pytest.mark.parametrize("name", ["gl(2|1)", "gl(2|2)", "gl(0|2)", "D(2,1;2)", "G(3)"])
def test_powers_against_monomials(name):
    R = SuperCharacterRing(name)
    x = R.vector_character() + 1
    basis = [(w, int(c < 0)) for w, c in weights_of(x, True).items() for _ in range(abs(c))]
    for power, repeating in ((x.symmetric_power(3), 0), (x.exterior_power(3), 1)):
        assert weights_of(power) == Counter(
            added(*(basis[i][0] for i in choice))
            for choice in combinations_with_replacement(range(len(basis)), 3)
            if all(basis[i][1] == repeating for i in choice if choice.count(i) > 1)
        )
    assert x.adams_operation(2) == x.symmetric_square() - x.exterior_square()


@pytest.mark.parametrize("m, n", [(1, 1), (2, 1), (2, 3), (0, 2)])
def test_hook_partitions_multiply_as_schur_functions(m, n):
    R, s = SuperCharacterRing(f"gl({m}|{n})"), SymmetricFunctions(QQ).s()

    def character(shape):
        return R(shape) if [*shape, *[0] * 3][m] <= n else R.zero()

    for left in Partitions(3):
        for right in Partitions(3):
            expected = sum(int(c) * character(shape) for shape, c in s(left) * s(right))
            assert character(left) * character(right) == expected
    with pytest.raises(ValueError, match="not a hook partition"):
        R(Partition([n + 1] * (m + 1)))


@pytest.mark.parametrize("name", [name for name in NAMES if name != "gl(0|3)"])
def test_branching_to_the_even_part(name):
    R = SuperCharacterRing(name)
    for x in simples(name, 300)[-3:]:
        signed = weights_of(x, True)
        for sign, part in zip((1, -1), x.branch()):
            theirs = {tuple(w.to_vector()): c for w, c in part.weight_multiplicities().items()}
            assert theirs == {w: abs(c) for w, c in signed.items() if c * sign > 0}
        assert x.branch(R.even_character_ring()) == sum(x.branch())


def test_branching_goes_on_with_sages_rules():
    x, B3 = SuperCharacterRing("F(4)").adjoint_representation(), WeylCharacterRing("B3")
    assert x.branch(B3, "proj1") == B3(1, 1, 0) + 2 * B3(HALF, HALF, HALF) + 3 * B3.one()
    V, S = (
        SuperCharacterRing("gl(3|2)").vector_character(),
        WeylCharacterRing("A2xA1", style="coroots"),
    )
    assert V.branch(S) == S(1, 0, 0) + S(0, 0, 1)
    A2 = WeylCharacterRing("A2", style="coroots")
    assert (V * V.dual()).branch(A2) == A2(1, 1) + 2 * A2(1, 0) + 2 * A2(0, 1) + 5 * A2(0, 0)


@pytest.mark.parametrize("m, n", [(2, 2), (3, 1), (1, 2)])
def test_restriction_forgets_a_coordinate(m, n):
    R = SuperCharacterRing(f"gl({m}|{n})")
    twist = R([THIRD] * m + [-THIRD] * n)
    for x in simples(f"gl({m}|{n})", 100)[::4]:
        for y in (x, x * twist):
            for l, k in ((m - 1, n), (m, n - 1), (m - 1, n - 1)):
                expected = Counter()
                for w, c in weights_of(y).items():
                    expected[w[:l] + w[m : m + k]] += c
                if l + k:
                    z, read = (
                        y.branch(SuperCharacterRing(f"gl({l}|{k})")),
                        decomposer(f"gl({l}|{k})").algebra.read,
                    )
                    assert {read(w): c for w, c in z.weight_multiplicities().items()} == expected
                    assert min(z.coefficients()) > 0


@pytest.mark.parametrize("name", ["D(2,1;2)", "D(2,1;-2/3)", "G(3)", "F(4)"])
def test_labels_go_in_and_come_out(name):
    R, V = SuperCharacterRing(name), SuperCharacterRing(name, style="coroots")
    for x in simples(name, 600):
        labels = x.kac_dynkin_labels()
        assert labels == R.space()(x.highest_weight()).kac_dynkin_labels()
        y = V(labels)
        assert y == x == V[labels] == R[labels] == V(str(y)) == V(str(x)) and hash(y) == hash(x)
        assert y == V(y.highest_weight()) == V(R.read_weight(x.highest_weight())) == y.dual()
        total = 2 * y * V.vector_character() - V(3)
        assert sage_eval(str(total), {"V": V}) == total == 2 * x * R.vector_character() - 3
        assert loads(dumps(total)) == total and loads(dumps(total)).parent() is V
        assert V.char_from_weights(y.weight_multiplicities()) == y and y[labels] == 1


def test_d_2_1_1_is_osp_4_2():
    R, S = SuperCharacterRing("D(2,1;1)", "coroots"), SuperCharacterRing("osp(4|2)", "coroots")
    for labels in ([2, 0, 0], [1, 0, 0], [30, 14, 14], [QQ("9/2"), 3, 2], [7, 1, 5]):
        x, y = R[labels[0], labels[1], labels[2]], S(labels)
        ours = {R(w).kac_dynkin_labels(): c for w, c in x * x}
        assert ours == {w.kac_dynkin_labels(): c for w, c in y * y}
        assert x.quantum_superdimension() == y.quantum_superdimension()


def test_each_summand_lies_in_one_block():
    for name, count in (("gl(1|1)", 1), ("gl(2|1)", 2), ("D(2,1;2)", 4)):
        V = QuantumSupergroup(name, q=GF(32003)(7) ** 4).vector_representation()
        W = V.tensor(V.dual())
        assert len(W.character().blocks()) == count
        assert all(len(S.character().blocks()) == 1 for S in W.summands())
    G = SuperCharacterRing("gl(1|1)")
    assert len((G(HALF, -HALF) + G(0, 0) + G(1, -1)).blocks()) == 2


@pytest.mark.parametrize("name", ["gl(2|1)", "gl(2|2)", "gl(1|2)", "gl(3|1)", "D(2,1;2)", "G(3)"])
def test_the_indicator_is_the_symmetry_of_the_invariant_tensor(name):
    U, R, found = QuantumSupergroup(name, q=1), SuperCharacterRing(name), set()
    candidates = simples(name, 50)
    if name.startswith("gl"):
        l, k = R.description.l, R.description.k
        shifts = [[s] * l + [t] * k for s in (0, HALF) for t in (0, -HALF, 3 * -HALF)]
        candidates = [R(added(x.support_of_term(), s)) for x in candidates for s in shifts]
    for x in candidates:
        signs = set()
        if x == x.dual() and x.degree() <= 50:
            W = U.highest_weight_module(x)
            size, odd = W.dimension(), W.parities()
            signs = {
                v[j * size + i] / c * (-1) ** (odd[i] * odd[j])
                for form in U.trivial_representation().intertwiners(W.tensor(W))
                for v in [form.column(0)]
                for place, c in v.dict().items()
                for i, j in [divmod(place, size)]
            }
        elif x == x.dual():
            continue
        assert (signs or {0}) == {x.frobenius_schur_indicator()}
        found |= signs
    assert found


def test_symbols_and_units():
    G = SuperCharacterRing("gl(2|2)")
    berezinian, x = G(a, a, -a, -a), G(1, 0, 0, -1)
    assert berezinian.is_unit() and (-berezinian).is_unit() and not (2 * berezinian).is_unit()
    assert not G(1, 1, 0, 0).is_unit() and ~berezinian * berezinian == 1
    assert (-berezinian) ** -(10**9 + 1) == -G(a, a, -a, -a).subs(a=-(10**9 + 1) * a)
    assert str(x * berezinian) == "V(a + 1,a|-a,-a - 1)" and (x * berezinian).degree() == 14
    assert (x * berezinian).quantum_superdimension() == x.quantum_superdimension()
    y = G(1, 0, a, a)
    for value in (THIRD, 0, -1):
        assert (y * y.dual() * x).subs(a=value) == y.subs(a=value) * y.subs(a=value).dual() * x
    assert y.kac_dynkin_labels()[1].subs(a=5) == 5 and y.atypicality() == 0
    assert y.symmetric_square().degree() + y.exterior_square().degree() == 32**2
    assert y.branch(SuperCharacterRing("gl(1|2)")).degree() == 32
    assert loads(dumps(y * x)) == y * x and (y * x).monomial_coefficients()["(2,0|a,a-1)"] == 1


def test_symbols_in_osp_and_in_type_a():
    R = OspCharacterRing(2, 2)
    x = QuantumSupergroup("osp(2|2)").simple_module([a, 0]).character()
    assert x == R(a, 0) and x.dual() == R(2 - a, 0) and (x * R.vector_character()).degree() == 16
    assert (x * x).subs(a=THIRD) == R(THIRD, 0) ** 2 and x.weight_multiplicities()["(a-1|1)"] == 1
    y = QuantumSupergroup("A1").simple_module([a + 1, a]).character()
    assert str(y * y.dual()) == "V(0,0) + V(1,-1)" and loads(dumps(y)) == y


def test_floats_that_meet_on_a_wall():
    U = QuantumSupergroup("gl(1|1)", q=CC(1.1))
    x, y = (U.simple_module([z, 0]).character() for z in (CC(0.3), CC(0.7) - 1))
    assert (x * y).degree() == 4 and sorted((x * y).coefficients()) == [1, 1, 2]


def test_plots(tmp_path):
    for name in ("gl(1|1)", "gl(2|1)", "gl(1|2)", "D(2,1;2)", "G(3)", "F(4)"):
        x = SuperCharacterRing(name).adjoint_representation()
        marks = [p.string for p in x.plot() if hasattr(p, "string")]
        assert sum(map(int, marks)) == x.degree()
        assert not name.startswith("gl") or len(marks) == len(x.weight_multiplicities())
    picture = x.plot(lambda w: (w[0], w[1]))
    assert "6|0" not in marks and {p.string for p in picture if hasattr(p, "string")} == {
        "8",
        "3",
        "1",
        "4",
    }
    picture.save(str(tmp_path / "weights.png"))
    V = SuperCharacterRing("gl(2|2)").vector_character()
    assert "1|2" in {p.string for p in V.plot(lambda w: (w[0], 0)) if hasattr(p, "string")}


def test_bad_input():
    G, F = SuperCharacterRing("gl(2|2)"), SuperCharacterRing("G(3)")
    for request, message in (
        (lambda: G(0, 1, 0, 0), "infinite-dimensional"),
        (lambda: F(0, 0, 0, 1), "infinite-dimensional"),
        (lambda: F(0, 0, 0, 7 + THIRD), "infinite-dimensional"),
        (lambda: F(1, 0, 0, 4), "span of the roots"),
        (lambda: G[1, 0, 0], "do not determine"),
        (lambda: SuperCharacterRing("gl(2|1)", "coroots"), "do not determine"),
        (lambda: F.from_partition([1]), "osp.* and gl.* only"),
        (lambda: G.char_from_weights({(1, 0, 0, 0): 1, (0, 1, 0, 0): 1}), "not the weights"),
        (lambda: G.char_from_weights({(HALF, 0, 0, 0): 1, (0, HALF, 0, 0): 1}), "not the weights"),
        (lambda: F.char_from_weights({(0, 0, 0, 1): 1, (0, 0, 0, -1): 1}), "not the weights"),
        (lambda: G(1, 0, a, a).branch(), "subs"),
        (lambda: SuperCharacterRing("gl(1|1)")(a, 0).plot(), "subs"),
        (lambda: G.one().plot(), "rank 2"),
        (lambda: G.one().plot(lambda w: w), "two numbers"),
        (lambda: G.one().branch(SuperCharacterRing("gl(3|1)")), "at most 2"),
        (lambda: G.one().branch(F), "must be gl"),
        (lambda: F.one().branch(G), "only to its even part"),
        (lambda: (G.one() + 1).atypicality(), "not irreducible"),
        (lambda: G(F.one().highest_weight()[:3]), "4 coordinates"),
        (lambda: G(F.space().rho()), "belongs to"),
        (lambda: SuperCharacterRing("gl(0|2)").space(), r"those of gl\(2\|0\)"),
        (lambda: SuperCharacterRing("gl(0|1)").one().branch(), "abelian"),
        (lambda: G(10**9, 0, 0, 0).weight_multiplicities(), "max_terms"),
        (lambda: G.from_vector(vector([1])), r"no meaning for gl\(2\|2\)"),
    ):
        with pytest.raises(ValueError, match=message):
            request()
    with pytest.raises(TypeError):
        G.one() + SuperCharacterRing("F(4)").one()


@pytest.mark.parametrize("name", ["gl(0|3)", "gl(2|2)", "G(3)", "osp(5|0)", "osp(1|4)"])
def test_a_character_less_one_weight_is_refused(name):
    # The alternating sum of a weight on a wall is 0, so only the symmetry shows that it is missing.
    R = SuperCharacterRing(name)
    weights = R.adjoint_representation().weight_multiplicities()
    for missing in filter(None, weights):
        with pytest.raises(ValueError, match="not the weights"):
            R.char_from_weights({w: c for w, c in weights.items() if w != missing})


def test_the_default_planes():
    for name, places in (
        ("gl(2|1)", {(1, 0), (-1, 0), (0, 1)}),
        ("gl(1|2)", {(1, 0), (0, 1), (0, -1)}),
    ):
        picture = SuperCharacterRing(name).vector_character().plot()
        assert {(p.x, p.y) for p in picture if hasattr(p, "string")} == places


def test_a_large_restriction_is_refused_before_it_is_listed():
    x, smaller = SuperCharacterRing("gl(0|3)")(4, 2, 0), SuperCharacterRing("gl(0|2)")
    limits.max_terms = 8
    with pytest.raises(ValueError, match="at least 9 terms"):
        x.branch(smaller)
