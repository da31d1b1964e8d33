"""D(2,1;a) with a symbol: a rational value for it gives the answers of that algebra."""

import pytest
from helpers import HALF, random_weight
from sage.all import (
    GF,
    QQ,
    SR,
    CyclotomicField,
    PolynomialRing,
    QuadraticField,
    dumps,
    latex,
    loads,
)

from sage_osp_casimir import (
    QuantumCasimir,
    QuantumSupergroup,
    SuperCartanType,
    SuperCharacterRing,
    in_q_numbers,
)

C = QuantumCasimir("D(2,1;a)")
U = C.quantum_group()
a, x, y, z = SR.var("a x y z")
VALUES = [1, 2, HALF, -3, QQ((-2, 3))]
# A highest weight, a value at which its module shrinks, and the dimensions before and there.
SHRINKING = [([0, 1, 2], 2, 32, 22), ([0, 0, 3], -3, 32, 22), ([2, 0, 2], 1, 48, 30)]


def at(value, **options):
    return QuantumCasimir(f"D(2,1;{value})", **options)


@pytest.mark.parametrize("value", VALUES)
def test_eigenvalues(value, rng):
    weights = [random_weight(rng, 3, d) for d in (1, 2, 3)] + [row[0] for row in SHRINKING]
    for weight in [*weights, [-1, -1, 1], [x, 1, z]]:
        found = [v.subs(a=value) for v in C.eigenvalues(weight, 2)]
        assert found == at(value).eigenvalues(weight, 2)
        roots = [root.subs(a=value) for root in C.characteristic_roots(weight)]
        assert roots == at(value).characteristic_roots(weight)
    assert C.eigenvalue([1, 0, 3], 3).subs(a=value) == at(value).eigenvalue([1, 0, 3], 3)


def test_the_first_eigenvalue_is_the_product_over_the_odd_roots():
    assert repr(in_q_numbers(C.eigenvalue([1, 0, 2], 1))) == "-(q - 1/q)^3*[1/2][3/2][a+3/2][a-1/2]"


@pytest.mark.parametrize("module", [None, [1, 0, 2]], ids=str)
def test_classical_eigenvalues(module):
    D, gens = at("a", module=module), PolynomialRing(QQ, "x,y,z").gens()
    value = D.classical_eigenvalue(gens, 4)
    assert value and (D.classical_eigenvalue([x, y, z], 4) - SR(value)).expand() == 0
    for number in (QQ((2, 7)), -5):
        assert value.subs(a=number) == at(number, module=module).classical_eigenvalue(gens, 4)
    on_weight = D.classical_eigenvalue([1, HALF, 3], 4)
    assert (
        on_weight
        == value.subs(x=1, y=HALF, z=3)
        == at("a", q=1, module=module).eigenvalue([1, HALF, 3], 4)
    )
    assert (D.classical_eigenvalue([a, 0, 3], 4) - SR(value).subs(x=a, y=0, z=3)).expand() == 0


def test_the_classical_value_is_the_limit():
    assert C.eigenvalue([1, 0, 3], 4).subs(q=1) == C.classical_eigenvalue([1, 0, 3], 4)


def test_a_module_of_the_invariants_that_shrinks_at_an_integer():
    # V(0,1|2) shrinks at a = 2, which the interpolation must pass over.
    D, whole = at("a", module=[0, 1, 2]), SuperCharacterRing("D(2,1;a)")(0, 1, 2).subs(a=2)
    assert len(whole) == 2
    for order in (0, 4):
        expected = at(2, module=whole).classical_eigenvalue([1, 0, 3], order)
        assert D.classical_eigenvalue([1, 0, 3], order).subs(a=2) == expected
    assert D.eigenvalue([1, 0, 3], 1).subs(a=2) == at(2, module=whole).eigenvalue([1, 0, 3], 1)


@pytest.mark.parametrize(
    "name, q, weight, order, full",
    [
        ("a", None, [0, 0, 3], 2, True),
        ("-1 - alpha/3", None, [0, 0, 2], 3, True),
        ("a", 1, [0, 0, 2], 2, True),
        ("a", None, [0, 0, 0], 2, True),
        ("a", 1, [0, 0, 0], 2, True),
        ("a", GF(10007)(4), [0, 0, 0], 2, True),
        ("a", GF(10007)(4), [0, 0, 2], 1, True),
        ("a", None, [x, HALF, 3], 1, False),
        ("a", 1, [2, 1, 5], 2, False),
    ],
)
def test_verify(name, q, weight, order, full):
    assert at(name, q=q).verify(weight, order, full=full)


@pytest.mark.parametrize("value", VALUES)
def test_modules_with_a_value(value):
    W, theirs = U.simple_module([0, 0, 2]), at(value).quantum_group()
    X = W.subs(a=value)
    assert X is theirs.simple_module([0, 0, 2])
    for i in U.index_set():
        sign = U.relation_sign(i) * theirs.relation_sign(i)
        assert sign == (-1 if value < 0 and i == 3 else 1)
        assert (W.f(i).subs(a=value), W.e(i).subs(a=value)) == (X.f(i), sign * X.e(i))
    v = W.highest_weight_vector().f(1).f(3).e(3).e(1)
    assert v.subs(a=value).parent() is X and W.character().subs(a=value) == X.character()
    assert W.twist().subs(a=value) == X.twist()


@pytest.mark.parametrize("weight, value, before, there", SHRINKING)
def test_modules_that_shrink(weight, value, before, there):
    W, X = U.simple_module(weight), at(value).quantum_group().simple_module(weight)
    assert (W.dimension(), X.dimension()) == (before, there)
    assert (
        W.character().degree() == before
        and W.character().subs(a=value).multiplicity(X.character()) == 1
    )
    assert C.eigenvalue(weight, 2).subs(a=value) == at(value).matrix(X, 2)[0, 0]
    with pytest.raises(ValueError, match=f"has dimension {there}"):
        W.subs(a=value)


def test_labels_characters_and_saving():
    R = SuperCharacterRing("D(2,1;a)")
    labels = R(1, 2, 4).kac_dynkin_labels()
    assert tuple(C.from_kac_dynkin_labels(labels)) == (1, 2, 4)
    assert [SR(k).subs(a=5) for k in labels] == list(
        SuperCharacterRing("D(2,1;5)")(1, 2, 4).kac_dynkin_labels()
    )
    assert (
        R(1, 1, 3).quantum_superdimension()
        == U.simple_module([1, 1, 3]).quantum_superdimension()
        == -2
    )
    W = U.simple_module([0, 0, 2])
    assert all(loads(dumps(obj)) is obj for obj in (C, U, R, W))
    assert W.subs(a=x + 1).quantum_group() is QuantumSupergroup("d(2,1; 1 + x)")
    assert latex(at("alpha")).endswith(r"D(2,1;\alpha)]")


@pytest.mark.parametrize("q", [None, 1, 4**6])
@pytest.mark.parametrize("value", [2, -3, QQ((-2, 3))])
def test_elements(value, q):
    G, H = (QuantumSupergroup(f"D(2,1;{name})", q) for name in ("a", value))
    for i, j in ((1, 3), (3, 3), (2, 1)):
        x, y = G.e(j) * G.e(i) + G.f(1), G.f(i) * G.e(1) * G.f(j)
        assert (x * y).subs(a=value) == x.subs(a=value) * y.subs(a=value) != 0
        assert x.coproduct().subs(a=value) == x.subs(a=value).coproduct()
    order = 4 if q == 1 else 1
    assert G.casimir_element(order).subs(a=value) == H.casimir_element(order)


def test_an_invariant_as_an_element():
    element, W = C.element(1), U.simple_module([1, 0, 2])
    assert element.is_central()
    assert element * W.basis()[3] == C.eigenvalue([1, 0, 2], 1) * W.basis()[3]
    with pytest.raises(ValueError, match="no Laurent polynomial"):
        element.harish_chandra()


def test_refusals():
    requests = [
        lambda: SuperCartanType("D(2,1;a)"),
        lambda: U.verma_module([0, 0, 2]),
        lambda: U.simple_module([0, 0, 1]),
        lambda: at("a", q=CyclotomicField(3).gen()).verify([1, 0, 2], 1),
        lambda: C.from_kac_dynkin_labels([3, 0, 0]),
        lambda: U.vector_representation().subs(a=-1),
    ]
    for request in requests:
        with pytest.raises(ValueError, match="a rational a"):
            request()
    with pytest.raises(ValueError, match="a symbol for each coordinate"):
        C.generic_eigenvalue(1)
    with pytest.raises(ValueError, match="this interpolation needs"):
        C.classical_eigenvalue([1, 0, 3], 10**6)
    with pytest.raises(TypeError, match="polynomials over QQ"):
        C.classical_eigenvalue([QuadraticField(2).gen(), 0, 0], 2)
    for make in (QuantumCasimir, QuantumSupergroup):
        with pytest.raises(ValueError, match="exact q"):
            make("D(2,1;a)", q=1.3)
        with pytest.raises(ValueError, match="another name"):
            make("D(2,1;q)")
