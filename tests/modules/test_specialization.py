"""subs() against the same computation done at that value of q from the start."""

import pytest
from helpers import HALF
from matrices import MODULAR, generators
from sage.all import (
    GF,
    QQ,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    I,
    LaurentPolynomialRing,
    exp,
    pi,
    sqrt,
    tensor,
)  # fmt: skip

from sage_osp_casimir import OspQuantumGroup

U, t = OspQuantumGroup("osp(3|2)"), LaurentPolynomialRing(ZZ, "t").gen()
EXACT = [4, QQ(2), MODULAR, GF(101)(2), CyclotomicField(7).gen(), sqrt(2), t, t**4]


def element(G):
    return G.q() * G.e(2) * G.sigma(3, 0) * G.e(1).antipode() + G.K(1, HALF) / (G.q() + 2)


def module(G):
    V, W = G.vector_representation(), G.highest_weight_module([HALF, 1])
    return V.dual().tensor(W.parity_shift()).direct_sum(V)


def some_vector(G):
    X = module(G)
    return X.f(1) * (X.f(2) * (X.K(2, HALF) * X([1] * X.dimension())))


@pytest.mark.parametrize("q", EXACT, ids=str)
def test_elements(q):
    G, x = OspQuantumGroup("osp(3|2)", q=q), element(U).subs(q=q)
    assert x.parent() is G and x == element(G)
    y = (U.q() * U.e(1) * U.f(2)).coproduct().subs(q=q)
    assert y.parent() is G.tensor_square() and y == (G.q() * G.e(1) * G.f(2)).coproduct()


@pytest.mark.parametrize("q", [*EXACT, 1], ids=str)
def test_vectors_modules_and_maps(q):
    G, v = OspQuantumGroup("osp(3|2)", q=q), some_vector(U).subs(q=q)
    assert v.parent() is module(G) is module(U).subs(q=q) and v == some_vector(G)
    V = U.vector_representation()
    S = V.exterior_square()
    assert S.subs(q=q) == G.vector_representation().exterior_square()
    assert S.lift.subs(q=q) == S.subs(q=q).lift and U.braiding().subs(q=q) == G.braiding()
    Q = V.tensor(V).quotient(S)
    w = Q(tensor([V.basis()[1], U.q() * V.basis()[2]]))
    assert (Q.f(2) * w).subs(q=q) == Q.subs(q=q).f(2) * w.subs(q=q) != 0


def test_a_float():
    v, expected = (
        some_vector(U).subs(q=RR(1.5)),
        some_vector(OspQuantumGroup("osp(3|2)", q=RR(1.5))),
    )
    assert v.parent() is expected.parent() and (v - expected).to_vector().norm() < 1e-12


def test_spellings():
    x, expected = U.q() * U.e(1), 4 * OspQuantumGroup("osp(3|2)", q=4).e(1)
    q, symbol = U.q(), SR.var("q")
    assert x.subs(4) == x.subs({q: 4}) == x.subs(symbol == 4) == x.substitute(q=4) == expected
    assert x.subs(q=q) == x and x.subs(q=1 / q).subs(q=1 / q).coefficients() == [q]
    assert (x * U.base_ring().gen() ** (QQ(1) / 3)).subs(q=64) == 256 * U.e(1).subs(q=64)
    assert ((q - 4) * U.e(1)).subs(q=4) == 0


def test_a_q_in_other_variables():
    target = OspQuantumGroup("osp(3|2)", q=16)
    for q, value in ((t, 16), (t**4, 2), (QQ["t", "a"].gen() ** 4, 2)):
        G = OspQuantumGroup("osp(3|2)", q=q)
        assert element(G).subs(t=value) == element(target)
        assert some_vector(G).subs(t=value) == some_vector(target)
    a = q.parent().gen(1)
    assert (a * G.e(1)).subs(a=3) == 3 * G.e(1)
    x, y = LaurentPolynomialRing(QQ, "x, y").gens()
    G = OspQuantumGroup("A1", q=x**2)
    assert (G.base_ring()(y) * G.e(1)).subs(y=3).parent() is G
    s, a = SR.var("s a")
    assert some_vector(OspQuantumGroup("osp(3|2)", q=s)).subs(s=16) == some_vector(target)
    for q in (s, exp(I * pi / 5)):
        v = OspQuantumGroup("A1", q=q).vector_representation().basis()[0]
        assert (a * v).subs(a=3) == 3 * v


@pytest.mark.parametrize(
    "name, weight", [("A2", [2, 1, 0]), ("B2", [1, 1]), ("gl(2|1)", [1, 0, 1])]
)
def test_a_module_keeps_its_basis_or_is_refused(name, weight):
    W, refused = OspQuantumGroup(name).highest_weight_module(weight), []
    for order in range(4, 9):
        q = GF(3361).multiplicative_generator() ** (3360 // order)
        try:
            X = W.subs(q=q)
        except ValueError as error:
            refused.append(str(error))
            continue
        assert [W.hom(x).subs(q=q).matrix() for x in generators(W)] == generators(X)
    assert len(refused) < 4 and "has another basis" in refused[0]


def test_refusals():
    q, V = U.q(), U.vector_representation()
    cube_root = V.base_ring().gen() ** (QQ(1) / 3)
    zeta, spin = (
        CyclotomicField(3).gen(),
        OspQuantumGroup("B1", q=t**4).highest_weight_module([HALF]),
    )
    for message, request in (
        ("pole at q = 4", lambda: (U.e(1) / (q - 4)).subs(q=4)),
        ("pole at q = 1", lambda: (V.an_element() / (q - 1)).subs(q=1)),
        ("pole at q = 4", lambda: V.direct_sum(V).submodule([[q - 4] * 5 + [1] * 5]).subs(4)),
        ("pole at q = 1", lambda: (U.K(1) / (q - 1)).subs(q=1)),
        ("exact field", lambda: U.e(1).subs(q=1.5)),
        ("no variable x", lambda: U.e(1).subs(x=4)),
        ("no variable q", lambda: U.e(1).subs(q=4).subs(q=9)),
        ("no variable zeta3", lambda: U.e(1).subs(q=zeta).subs(zeta3=2)),
        ("unit", lambda: U.e(1).subs(q=0)),
        ("has dimension", lambda: OspQuantumGroup("C1").highest_weight_module([3]).subs(q=zeta)),
        ("would not give the root", lambda: spin.an_element().subs(t=-2)),
        ("needs a root of q", lambda: (V.an_element() * cube_root).subs(q=4)),
    ):  # fmt: skip
        with pytest.raises(ValueError, match=message):
            request()
    with pytest.raises(TypeError, match="one value"):
        U.e(1).subs()
