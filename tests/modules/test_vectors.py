"""Every way to make a vector or an element checks its keys and its scalars."""

import pytest
from helpers import HALF
from sage.all import (
    GF,
    QQ,
    SR,
    CyclotomicField,
    I,
    ascii_art,
    exp,
    oo,
    pi,
    tensor,
    unicode_art,
    vector,
)

from sage_osp_casimir import OspQuantumGroup

U = OspQuantumGroup("osp(3|2)")
V = U.vector_representation()
T = V.tensor(V)


def test_a_tuple_is_a_key_of_a_tensor_product():
    W = U.highest_weight_module([HALF, 1])
    v, w = V.basis(), W.basis()
    x = T.monomial((0, 1))
    assert x == tensor([v[0], v[1]]) and str(x) == "v[0] # v[1]" and x[0, 1] == x[1] == 1
    for X in (V.tensor(W, V), V.tensor(W.tensor(V))):
        assert X.term((2, 7, 1), 3).to_vector() == 3 * tensor([v[2], w[7], v[1]]).to_vector()


@pytest.mark.parametrize("key", [25, -1, (0, 5), (0, 1, 2), (1,), "0", HALF, None], ids=repr)
def test_a_wrong_key_is_refused(key):
    x = T.an_element()
    for request in (
        T.monomial, T.term, x.__getitem__, x.coefficient, lambda k: T.sum_of_terms([(k, 1)]),
        lambda k: T.sum_of_monomials([k]), lambda k: x.map_support(lambda _: k),
        lambda k: x.map_item(lambda _, c: (k, c)), lambda k: T.from_vector(vector([1]), [k]),
    ):  # fmt: skip
        with pytest.raises(ValueError, match="is no key"):
            request(key)


@pytest.mark.parametrize(
    "key", [0, ((), (0, 0), (1, 0)), ((), (QQ(1) / 3, 0), ()), ((), (0.5, 0), ()), ((), (0,), ())],
    ids=repr,
)  # fmt: skip
def test_a_wrong_monomial_is_refused(key):
    for request in (U.monomial, U.e(1).__getitem__, lambda k: U.sum_of_monomials([k])):
        with pytest.raises(ValueError, match="ordered monomial"):
            request(key)


def test_a_monomial_is_no_way_round_a_q_that_has_no_elements():
    with pytest.raises(ValueError, match="exact field"):
        OspQuantumGroup("osp(3|2)", q=1.5).monomial(U.e(1).leading_support())


def test_sums_convert_their_terms():
    S = V.symmetric_square()
    assert T.sum(S.basis()) == sum(map(S.lift, S.basis()))
    assert T.linear_combination([(S.basis()[3], 2)]) == 2 * S.lift(S.basis()[3])
    assert V.term(1, 2).leading_coefficient().parent() is V.base_ring()
    assert V.sum_of_terms([(1, 2), (0, 1), (1, -2)], distinct=True).support_of_term() == 0
    for request in (lambda: V.sum([T.an_element()]), lambda: U.sum([V.an_element()]), lambda: V(1)):
        with pytest.raises(TypeError):
            request()
    with pytest.raises(ValueError, match="5 coordinates"):
        V.from_vector(vector([1, 2]))
    assert V(0) == V.zero() and V.from_vector(vector([1, 2]), [4, 0]) == V([2, 0, 0, 0, 1])


def test_the_order_of_the_basis_is_fixed():
    with pytest.raises(ValueError, match="fix the order"):
        V.set_order([4, 3, 2, 1, 0])
    assert list(V.get_order()) == [0, 1, 2, 3, 4]


@pytest.mark.parametrize(
    "q", [None, 1, 1.5, GF(7)(2), CyclotomicField(5).gen(), exp(I * pi / 5), SR.var("s")], ids=str
)
def test_random_vectors(q):
    W = OspQuantumGroup("osp(1|2)", q=q).vector_representation()
    assert len(W.random_element(1)) <= 1 < max(len(W.random_element(60)) for _ in range(10))
    assert W.is_finite() == (W.base_ring() is GF(7))


def test_drawings_keep_every_basis_vector():
    v = 2 * T.monomial(1) + T.monomial(10) + 3 * T.monomial(2)
    assert " ".join(str(ascii_art(v)).split()) == "2*v + 3*v + v 1 2 10"
    assert str(unicode_art(v)) == str(ascii_art(v))
    assert T.submodule([]).cardinality() == 1 and V.cardinality() == oo
