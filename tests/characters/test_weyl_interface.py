"""What a user of WeylCharacterRing types, on OspCharacterRing."""

import warnings
from collections import Counter
from itertools import islice, product

import pytest
from sage.all import (
    QQ,
    SymmetricFunctions,
    TestSuite,
    WeylCharacterRing,
    branching_rule,
    dumps,
    latex,
    loads,
    prod,
    sage_eval,
)  # fmt: skip

from sage_osp_casimir import OspCharacterRing, OspQuantumGroup

SIZES = [(3, 2), (4, 2), (2, 2), (2, 4), (1, 2), (1, 4), (0, 4), (5, 0), (6, 0), (5, 4), (6, 2)]
ORDINARY = [(3, 0, "B1"), (5, 0, "B2"), (7, 0, "B3"), (6, 0, "D3"), (8, 0, "D4"), (0, 4, "C2")]


def simples(R, bound=2, count=12):
    return [R(weight) for weight in islice(R.space().finite_dimensional_weights(bound), count)]


@pytest.mark.parametrize("m, n", SIZES)
def test_labels_go_in_and_come_out(m, n):
    R, V = OspCharacterRing(m, n), OspCharacterRing(m, n, style="coroots")
    for x in simples(R):
        labels = x.highest_weight().kac_dynkin_labels()
        y = V(labels)
        assert y == x == V[labels] == R[labels] == V(str(y)) == R(str(y)) == V(str(x)) == V(x)
        assert y.parent() is V and y[labels] == 1 and hash(y) == hash(x)
        total = 2 * y * V.vector_character() - V(3)
        assert sage_eval(str(total), {"V": V}) == total == 2 * x * R.vector_character() - 3
        assert V.char_from_weights(total.weight_multiplicities()) == total
        assert R(total).parent() is R and loads(dumps(total)).parent() is V
        assert y.dual() == x.dual() and latex(y) == str(y)


def test_the_ring_of_labels():
    V = OspCharacterRing("osp(2|2)", style="coroots")
    TestSuite(V).run(raise_on_failure=True)
    assert str(V(QQ("1/3"), 0)) == "V[1/3,0]" and V("V[1/3, 0]").degree() == 4
    assert V["x"].base_ring() is V
    with pytest.raises(ValueError, match="style"):
        OspCharacterRing("osp(2|2)", style="labels")
    with pytest.raises(ValueError, match="2 Kac-Dynkin labels"):
        V[1]
    with pytest.raises(TypeError):
        V.one() + OspCharacterRing("osp(3|2)").one()


@pytest.mark.parametrize("m, n, name", ORDINARY)
def test_ordinary_cases_are_sages(m, n, name):
    V, S = OspCharacterRing(m, n, style="coroots"), WeylCharacterRing(name, style="coroots")
    for method in ("fundamental_weights", "simple_roots", "positive_roots"):
        ours, theirs = ({tuple(w.to_vector()) for w in getattr(R, method)()} for R in (V, S))
        assert ours == theirs
    assert V.highest_root().to_vector() == S.highest_root().to_vector()
    for labels in [t for t in product(range(3), repeat=V.rank()) if sum(t) < 3]:
        x, y = V(labels), S(S.space().linear_combination(zip(S.fundamental_weights(), labels)))
        assert x.branch(S) == y
        assert x.frobenius_schur_indicator() == y.frobenius_schur_indicator()
        assert x.adams_operation(3).branch(S) == y.adams_operation(3)
        if x.degree() < 30:
            assert (x * x).inner_product(x * x + x) == (y * y).inner_product(y * y + y)
            assert (x**3).invariant_degree() == (y**3).invariant_degree()
            assert n or x.symmetric_square().branch(S) == y.symmetric_square()


@pytest.mark.parametrize("m, n", SIZES)
def test_adams_operations_give_the_powers(m, n):
    R, functions = OspCharacterRing(m, n), SymmetricFunctions(QQ)
    x = R.vector_character() + simples(R, 1)[-1] * (m + n < 7)
    for basis, power in ((functions.h(), x.symmetric_power), (functions.e(), x.exterior_power)):
        terms = functions.p()(6 * basis[3])
        assert sum(int(c) * prod(map(x.adams_operation, p)) for p, c in terms) == 6 * power(3)
    assert x.adams_operation(4).superdimension() == x.superdimension()


@pytest.mark.parametrize("m, n", [(3, 2), (4, 2), (2, 2), (2, 4), (1, 2), (1, 4), (5, 2), (6, 2)])
def test_the_indicator_is_the_symmetry_of_the_invariant_tensor(m, n):
    U, checked = OspQuantumGroup(f"osp({m}|{n})", q=1), 0
    for x in simples(OspCharacterRing(m, n), 3, 60):
        if x.degree() > 64:
            continue
        W = U.highest_weight_module(x.highest_weight())
        T, size, odd = W.tensor(W), W.dimension(), W.parities()
        signs = {
            v[j * size + i] / c * (-1) ** (odd[i] * odd[j])
            for form in U.highest_weight_module([0] * (m // 2 + n // 2)).intertwiners(T)
            for v in [form.column(0)]
            for place, c in v.dict().items()
            for i, j in [divmod(place, size)]
        }
        assert (signs or {0}) == {x.frobenius_schur_indicator()}
        checked += 1
    assert checked > 1


def test_counts_warn_exactly_where_they_may_not_be_dimensions():
    x, V = (
        OspCharacterRing(2, 2).vector_character(),
        OspQuantumGroup("osp(2|2)").vector_representation(),
    )
    trivial = V.quantum_group().highest_weight_module([0, 0])
    with pytest.warns(UserWarning, match="composition factors"):
        assert (x * x).invariant_degree() == 2 > len(trivial.intertwiners(V.tensor(V)))
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        assert x.inner_product(x) == 1 and x.invariant_degree() == 0
        x, V = OspCharacterRing(1, 2)([1]), OspQuantumGroup("osp(1|2)").vector_representation()
        assert (x**3).inner_product(x) == len(V.intertwiners(V.tensor(V, V))) == 3


@pytest.mark.parametrize("m, n", [size for size in SIZES if size[0]])
def test_restriction_forgets_a_coordinate(m, n):
    R = OspCharacterRing(m, n)
    for smaller in range(max(m - 2, 0), m + 1):
        S = OspCharacterRing(smaller, n)
        for x in simples(R, 3, 20):
            expected, y = Counter(), x.branch(S)
            for w, c in x.weight_multiplicities().items():
                expected[
                    S.space()([w.epsilon_coordinates()[: smaller // 2], w.delta_coordinates()])
                ] += c
            assert y.weight_multiplicities() == dict(expected) and min(y.coefficients()) > 0
        assert R.vector_character().branch(S) == S.vector_character() + (m - smaller)


def test_branching_goes_on_with_sages_rules():
    R = OspCharacterRing(5, 4)
    x, D2 = R.adjoint_representation(), WeylCharacterRing("D2", style="coroots")
    rule = branching_rule("B2xC2", "B2", "proj1") * branching_rule("B2", "D2", "extended")
    # so(4), one vector from so(5) and four odd ones, and 10 + 4 invariants.
    assert x.branch(D2, rule) == D2(2, 0) + D2(0, 2) + 5 * D2(1, 1) + 14 * D2(0, 0)
    assert x.branch(R.even_character_ring()) == sum(x.branch())
    for error, call in [
        (ValueError, lambda: x.branch(OspCharacterRing(6, 4))),
        (ValueError, lambda: x.branch(OspCharacterRing(5, 2))),
        (ValueError, lambda: x.branch(rule="levi")),
        (TypeError, lambda: x.branch("B2")),
        (ValueError, lambda: x.adams_operation(0)),
        (ValueError, lambda: (x + x).frobenius_schur_indicator()),
    ]:
        with pytest.raises(error):
            call()
