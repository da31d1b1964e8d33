"""The Lie superalgebra, against its supermatrices and Sage's Lie algebras."""

import inspect
import sys
from itertools import combinations_with_replacement, product

import pytest
from helpers import HALF
from sage.all import (
    QQ,
    SR,
    LieAlgebra,
    LieAlgebras,
    TestSuite,
    diagonal_matrix,
    dumps,
    identity_matrix,
    latex,
    loads,
    matrix,
    prod,
)

from sage_osp_casimir import LieSuperalgebra, QuantumSupergroup

DIMENSIONS = {
    "osp(1|2)": (3, 2), "osp(3|2)": (6, 6), "osp(2|4)": (11, 8), "osp(4|2)": (9, 8),
    "osp(1|4)": (10, 4), "osp(5|4)": (20, 20), "osp(0|4)": (10, 0), "osp(4|0)": (6, 0),
    "gl(1|0)": (1, 0), "gl(0|2)": (4, 0), "gl(1|1)": (2, 2), "gl(2|2)": (8, 8), "A2": (8, 0),
    "C3": (21, 0), "G2": (14, 0), "F4": (52, 0), "G(3)": (17, 14), "F(4)": (24, 16),
    "D(2,1;-2/3)": (9, 8), "D(2,1;a)": (9, 8),
}  # fmt: skip
each_algebra = pytest.mark.parametrize("name", DIMENSIONS)


def sign(x, y):
    return (-1) ** (x.parity() * y.parity())


def some_tuples(g, length, rng, count):
    """All the tuples of the basis, if they are few."""
    basis = list(g.basis())
    if len(basis) ** length <= count:
        return product(basis, repeat=length)
    return ([rng.choice(basis) for _ in range(length)] for _ in range(count))


def supertrace(X, parities):
    return sum((-1) ** parity * X[i, i] for i, parity in enumerate(parities))


@each_algebra
def test_dimensions(name):
    g, (even, odd) = LieSuperalgebra(name), DIMENSIONS[name]
    assert (g.dimension(), g.superdimension()) == (even + odd, even - odd)
    assert g.parities() == tuple(x.is_even_odd() for x in g.basis())
    assert repr(g).endswith(f"({even}|{odd})") and g.even_part().dimension() == even


@each_algebra
def test_jacobi_s_identity_and_the_invariant_form(name, rng):
    g = LieSuperalgebra(name)
    for x, y, z in some_tuples(g, 3, rng, 2000):
        assert g[x, [y, z]] == g[[x, y], z] + sign(x, y) * g[y, [x, z]]
        assert g[x, y] == -sign(x, y) * g[y, x]
        assert g.invariant_form(g[x, y], z) == g.invariant_form(x, g[y, z])
        assert g.invariant_form(x, y) == sign(x, y) * g.invariant_form(y, x)
    assert g.invariant_form_matrix().rank() == g.dimension()


@pytest.mark.parametrize("name", ["G(3)", "F(4)", "D(2,1;a)", "osp(5|4)"])
def test_each_generator_acts_as_a_derivation(name):
    # That proves Jacobi's identity for all triples, as the derivations form a subalgebra.
    g = LieSuperalgebra(name)
    ad = {x: x.adjoint_matrix() for x in g.basis()}
    for x, y in product([*g.e(), *g.f()], g.basis()):
        assert g[x, y].adjoint_matrix() == ad[x] * ad[y] - sign(x, y) * ad[y] * ad[x]


@each_algebra
def test_supermatrices(name, rng):
    g = LieSuperalgebra(name)
    V = g.universal_enveloping_algebra().vector_representation()
    for x, y in some_tuples(g, 2, rng, 150):
        X, Y = x.matrix(), y.matrix()
        assert g[x, y].matrix() == X * Y - sign(x, y) * Y * X
    for i in g.index_set():
        assert (g.e(i).matrix(), g.f(i).matrix(), g.h(i).matrix(V)) == (V.e(i), V.f(i), V.h(i))
    x, v = g.from_vector(range(g.dimension())), V.an_element()
    assert g(x.matrix()) == x and x * v == x.matrix() * v
    assert x.matrix(V.dual()) == V.dual().matrix(x.lift())


@pytest.mark.parametrize(
    "name, trace, killing",
    [("osp(3|2)", 2, -2), ("osp(4|2)", 2, 0), ("osp(2|4)", 2, -8), ("osp(7|2)", 2, 6),
     ("C2", 2, 12), ("A2", 1, 6), ("D(2,1;a)", 0, 0), ("D(2,1;2)", 0, 0), ("gl(2|1)", 1, None)],
)  # fmt: skip
def test_the_three_forms(name, trace, killing):
    g = LieSuperalgebra(name)
    parities = g.universal_enveloping_algebra().vector_representation().parities()
    basis, form = list(g.basis()), g.invariant_form_matrix()
    assert form == matrix([[g.invariant_form(x, y) for y in basis] for x in basis])
    on_vector, ad = [x.matrix() for x in basis], [x.adjoint_matrix() for x in basis]
    assert trace * form == matrix(
        [[supertrace(X * Y, parities) for Y in on_vector] for X in on_vector]
    )
    expected = matrix([[supertrace(X * Y, g.parities()) for Y in ad] for X in ad])
    assert g.killing_form_matrix() == expected and (killing is None or expected == killing * form)
    x, y = (g.from_vector([n**k for n in range(len(basis))]) for k in (1, 2))
    assert g.killing_form(x, y) == x.to_vector() * expected * y.to_vector()


@pytest.mark.parametrize("name", ["A3", "B3", "C3", "D4", "G2", "F4"])
def test_an_isomorphism_onto_sage_s_lie_algebra(name):
    g = LieSuperalgebra(name)
    L, U = LieAlgebra(QQ, cartan_type=g.cartan_type()), g.universal_enveloping_algebra()
    # Our h_i is (alpha_i, alpha_i) / 2 times the coroot.
    scale = {i: g.invariant_form(g.h(i), g.h(i)) / 2 for i in g.index_set()}
    image = {x(i): y for i in scale for x, y in ((g.e, L.e(i)), (g.f, scale[i] * L.f(i)))}
    generators, waiting = list(image), list(image)
    for x, y in ((x, y) for x in waiting for y in generators):
        if len(z := g[x, y]) == 1 and (key := z.leading_monomial()) not in image:
            image[key] = L[image[x], image[y]] / z.leading_coefficient()
            waiting.append(key)
    assert len(image) == g.dimension() == L.dimension()
    assert matrix([y.to_vector() for y in image.values()]).is_invertible()
    for x, y in combinations_with_replacement(g.basis(), 2):
        assert L[image[x], image[y]] == L.sum(c * image[g.monomial(k)] for k, c in g[x, y])
    if g.dimension() < 22:
        assert g.killing_form(g.e(1), g.f(1)) == L.killing_form(image[g.e(1)], image[g.f(1)])
        pbw, word = L.pbw_basis(), [g.e(1), g.e(2), g.e(2), g.f(2), g.f(1), g.f(2)]
        letters = {U(x).leading_support(): pbw(y) for x, y in image.items()}
        found = pbw.sum(c * prod(map(letters.get, factors(U, k)), pbw.one()) for k, c in prod(word))
        assert found == prod(pbw(image[x]) for x in word)


def factors(U, monomial):
    (lower, exponents, upper), zero = monomial, U.description.zero()
    yield from (((place,), zero, ()) for place in reversed(lower))
    for i, n in enumerate(exponents):
        yield from [((), tuple(int(i == j) for j in range(len(zero))), ())] * n
    yield from (((), zero, (place,)) for place in upper)


def test_e8():
    g = LieSuperalgebra("E8")
    highest = g.root_vector(g.cartan_type().root_system().root_lattice().highest_root())
    lowest = g.root_vector(-highest.weight())
    assert g.dimension() == 248 and all(not g[e, highest] for e in g.e())
    assert g.killing_form(highest, lowest) == 60 * g.invariant_form(highest, lowest) != 0


def test_a_long_root_needs_no_deep_stack():
    g, limit = LieSuperalgebra("gl(45|45)"), sys.getrecursionlimit()
    root = [1, *[0] * 88, -1]
    x, y = g.root_vector(root), g.root_vector([-n for n in root])
    sys.setrecursionlimit(len(inspect.stack(0)) + 200)
    try:
        assert g[x, y] == g.invariant_form(x, y) * g.h(root) != 0
    finally:
        sys.setrecursionlimit(limit)


@pytest.mark.parametrize("name, centre", [("osp(3|2)", 0), ("osp(2|2)", 1), ("gl(1|1)", 2)])
def test_the_even_part(name, centre):
    g = LieSuperalgebra(name)
    even = g.even_part()
    assert even in LieAlgebras(QQ) and even.center().dimension() == centre
    for x, y in product(even.basis(), repeat=2):
        assert g(even[x, y]) == g[x, y] and even(g(x)) == x and g(x).is_even()
    total = even.sum(even.basis())
    assert even(g(total)) == total
    with pytest.raises(ValueError, match="not even"):
        even(next(x for x in g.basis() if x.is_odd()))


def test_the_names_in_the_even_part():
    g = LieSuperalgebra("osp(3|2)")
    assert [str(g.even_part()(x)) for x in (g.e(2), g.h(2), g.f(2))] == ["E01", "H2", "F01"]


def test_structure_coefficients():
    g = LieSuperalgebra("osp(3|2)")
    some, every = g.structure_coefficients(), g.structure_coefficients(include_zeros=True)
    pairs = combinations_with_replacement(g.basis(), 2)
    expected = {(str(x), str(y)): g[x, y] for x, y in pairs if x != y or x.parity()}
    assert {key: every[key] for key in every.keys()} == expected  # noqa: SIM118
    assert list(some.keys()) == [key for key, z in expected.items() if z]
    assert all(g.bracket_on_basis(*key) == z for key, z in expected.items())


def test_the_enveloping_algebra():
    g = LieSuperalgebra("osp(3|2)")
    U, x, y = g.universal_enveloping_algebra(), g.e(1) + 2 * g.h(2), g.f(1) - g.f(2)
    assert U is QuantumSupergroup("osp(3|2)", q=1) and U(x) == x.lift() == U.e(1) + 2 * U.h(2)
    assert U(g[x, y]) == U(x).bracket(U(y)) and g(U(x)) == x and x + U.one() == U(x) + 1
    assert x * y == U(x) * y == x * U(y) and x**3 == x * x * x
    v = U.verma_module([1, 2]).an_element()
    assert x * (y * v) == (x * y) * v
    W = QuantumSupergroup("osp(3|2)", q=1.0).simple_module([HALF, 1])
    assert g.e(1).matrix(W) == W.e(1)


def test_sage_s_linear_maps_keep_the_order_of_the_basis():
    g = LieSuperalgebra("osp(3|2)")
    for x in (g.h(1), g.f(2), g.e(1) + g.f(1)):
        ad = g.module_morphism(lambda key, x=x: g[x, g.monomial(key)], codomain=g)
        assert ad.matrix() == x.adjoint_matrix() and not any(g[x, y] for y in ad.kernel_basis())
    assert (g.f(1) + g.h(1)).leading_term() == g.f(1) and max(g.indices()) == "F[a2]"
    for (i, a), (j, b) in product(enumerate(g.indices()), repeat=2):
        assert (a < b, a <= b, a > b, a >= b) == (i < j, i <= j, i > j, i >= j)
    assert [type(key) for key in loads(dumps(g.e(1).support()))] == [str]


def test_membership_and_floats():
    g = LieSuperalgebra("osp(3|2)")
    U, x = g.pbw_basis(), g.e(2)
    assert all(y in g for y in (0, x, U(x), g.even_part()(x))) and x in U
    assert not any(y in g for y in (1, x * x, "E[a2]", x.matrix(), LieSuperalgebra("A2").e(1)))
    for y in (x, U(x)):
        assert str(0.5 * y) == str(y * 0.5) == "1/2*E[a2]"
        with pytest.raises(TypeError):
            1j * y
    with pytest.raises(ValueError, match="variable names"):
        g.variable_names()


def test_a_value_for_a():
    g, a = LieSuperalgebra("D(2,1;a)"), SR.var("a")
    for value, (x, y) in product((2, -3), product([*g.e(), *g.f(), a * g.h(1)], repeat=2)):
        z = g[x, y].subs(a=value)
        assert z.parent() is LieSuperalgebra(f"D(2,1;{value})")
        assert z == x.subs(a=value).bracket(y.subs(a=value))


@pytest.mark.parametrize("name", ["osp(3|2)", "gl(1|1)", "A1", "D(2,1;a)"])
def test_sage_s_own_checks_and_saving(name):
    g = LieSuperalgebra(name)
    TestSuite(g).run(raise_on_failure=True)
    x = g.from_vector(range(g.dimension()))
    assert loads(dumps(g)) is g and loads(dumps(x)) == x


def test_printing():
    g = LieSuperalgebra("osp(3|2)")
    x = g.f(1) - HALF * g.h(2) + g[g.e(1), g.e(2)]
    assert str(x) == "E[a1+a2] - 1/2*H[a2] + F[a1]" and g("F[a1]") == g.f(1)
    assert latex(g.h(2) + g.f(1)) == r"H_{\alpha_{2}} + F_{\alpha_{1}}"
    assert latex(g) == r"\mathfrak{osp}(3|2)"


def test_refusals():
    g, sl = LieSuperalgebra("osp(3|2)"), LieSuperalgebra("A2")
    U, x = g.universal_enveloping_algebra(), g.e(1)
    quantum = QuantumSupergroup("osp(3|2)")
    for message, call in [
        ("no root", lambda: g.root_vector([2, 0])),
        ("no root", lambda: g.root_vector([0, 0])),
        ("not a node", lambda: g.e(3)),
        ("no key", lambda: g("E[a3]")),
        ("no parity", lambda: (g.e(1) + g.e(2)).parity()),
        ("no combination", lambda: g(U.e(2) ** 2)),
        ("no combination", lambda: g(U.one())),
        ("is not in osp", lambda: g(identity_matrix(5))),
        ("of size 5", lambda: g(identity_matrix(4))),
        ("12 coordinates", lambda: g([1, 2])),
        ("lacks the identity", lambda: sl.h([1, 0, 0])),
        ("is not in A2", lambda: sl(diagonal_matrix([1, 0, 0]))),
        ("belongs to", lambda: x.matrix(quantum.vector_representation())),
        ("definite algebra", lambda: LieSuperalgebra("osp(m|n)")),
        ("max_terms", lambda: LieSuperalgebra("osp(400|400)")),
        ("max_terms", lambda: LieSuperalgebra("gl(20|20)").killing_form_matrix()),
        ("max_terms", lambda: LieSuperalgebra("gl(20|20)").structure_coefficients()),
        ("max_terms", lambda: LieSuperalgebra("gl(20|20)").even_part()),
    ]:
        with pytest.raises(ValueError, match=message):
            call()
    for call in (
        lambda: g(1), lambda: g[x], lambda: g[x, sl.e(1)], lambda: quantum(x), lambda: x + 1,
        lambda: x * quantum.vector_representation().an_element(), lambda: LieSuperalgebra(3, 2),
        lambda: x.matrix(U.verma_module([0, 0])), lambda: LieSuperalgebra("B", 2),
        lambda: U.vector_representation().an_element() * x,
    ):  # fmt: skip
        with pytest.raises(TypeError):
            call()


def test_the_arguments_of_sages_constructor_are_explained():
    assert LieSuperalgebra(cartan_type=["B", 3]) is LieSuperalgebra("B3")
    for message, call in [
        ("one name", lambda: LieSuperalgebra(QQ, cartan_type=["B", 3])),
        ("one name", lambda: LieSuperalgebra("B3", q=2)),
        ("one name", lambda: LieSuperalgebra(name="B3")),
        ("one name", LieSuperalgebra),
        ("name the symbol", lambda: LieSuperalgebra("D(2,1;a)").e(1).subs(QQ(2))),
    ]:
        with pytest.raises(TypeError, match=message):
            call()
