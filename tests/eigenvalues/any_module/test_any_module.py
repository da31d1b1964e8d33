"""The invariants of any module, and of the exceptional algebras."""

from itertools import combinations, product

import pytest
from helpers import HALF, SIZES, q, random_weight
from matrices import (
    casimir_matrix,
    check_relations,
    times,
)
from sage.all import (
    GF,
    QQ,
    RR,
    SR,
    CyclotomicField,
    PolynomialRing,
    QQbar,
    WeylCharacterRing,
    Zmod,
    dumps,
    loads,
    polygen,
    prod,
)  # fmt: skip

from sage_osp_casimir import OspCharacterRing, OspQuantumGroup, PuiseuxFractionField, QuantumCasimir
from sage_osp_casimir.eigenvalues.any_module.family import ModuleFamily

t, THIRD = PuiseuxFractionField().gen(), QQ(1) / 3


@pytest.mark.parametrize("name", [f"osp({m}|{n})" for m, n in SIZES] + ["gl(2|2)", "A2", "C3"])
def test_the_sum_over_weights_equals_the_product_form(name, rng):
    C = QuantumCasimir(name)
    general = ModuleFamily(C._algebra, C._family.factors)
    rank = len(C._algebra.zero())
    singular = [-value for value in C._algebra.rho]
    for weight in (singular, [0] * rank, *(random_weight(rng, rank, d, 2) for d in (1, 1, 2, 3))):
        (spectrum,) = general.at([C._algebra.read(weight)])
        assert spectrum.eigenvalues(C._parameter, range(5)) == C.eigenvalues(weight, 4)
        assert general.classical_eigenvalue(weight, 4) == C.classical_eigenvalue(weight, 4)
        assert sorted(
            spectrum.root_values(C._parameter, spectrum.root_exponents()), key=str
        ) == sorted(
            map(
                spectrum.eigenvalues(C._parameter, [0])[0].parent(), C.characteristic_roots(weight)
            ),
            key=str,
        )
    if rank < 4:
        assert {k: v.to_fraction() for k, v in general.generic_eigenvalue(3).terms.items()} == {
            tuple(k): v for k, v in C.generic_eigenvalue(3).dict().items()
        }


CASES = [
    ("osp(3|2)", "adjoint", [[0, 1], [1, 1], [HALF, 1]]), ("osp(3|2)", "spin", [[0, 1], [HALF, 1]]),
    ("osp(4|2)", "adjoint", [[0, 0, 1]]), ("osp(2|2)", "spin", [[HALF, 0], [1, 0], [THIRD, 1]]),
    ("osp(2|2)", [2, 0], [[1, 1]]), ("osp(1|2)", [2], [[3]]), ("osp(1|4)", [1, 1], [[1, 0]]),
    ("gl(2|1)", "adjoint", [[0, -1, 0], [1, 0, THIRD]]), ("gl(1|1)", "adjoint", [[2, 1]]),
    ("gl(2|2)", [0, 0, 0, -1], [[1, 1, 0, 0]]), ("gl(1|1)", [0, HALF], [[1, HALF]]),
    ("B2", "spin", [[HALF, HALF], [1, 1]]), ("D3", "spin", [[HALF, HALF, -HALF]]),
    ("D2", "adjoint", [[HALF, HALF]]), ("A2", "adjoint", [[1, 0, 0]]), ("C2", [1, 1], [[1, 0]]),
    ("G2", None, [[1, 0, -1]]), ("D(2,1;2)", None, [[1, 0, 1]]),
    ("D(2,1;2)", [1, 0, 1], [[1, 0, 1]]),
]  # fmt: skip


@pytest.mark.parametrize("name, module, weights", CASES, ids=str)
@pytest.mark.parametrize("value", [None, 1])
def test_against_operators_from_the_r_matrix(name, module, weights, value):
    C = QuantumCasimir(name, q=value, module=module)
    for weight in weights:
        W = C.quantum_group().highest_weight_module(weight)
        for order, eigenvalue in enumerate(C.eigenvalues(weight, 3)):
            operator = casimir_matrix(C, W, order)
            assert operator == operator.base_ring()(eigenvalue)
    assert loads(dumps(C)) is C


@pytest.mark.parametrize(
    "name, dimension, labels",
    [("F4", 26, [0, 0, 0, 1]), ("E6", 27, [0, 0, 0, 0, 0, 1]), ("F(4)", 40, [3, 0, 0, 0]),
     ("G(3)", 31, [4, 0, 0]), ("D(2,1;-2/5)", 17, [QQ(3) / 5, 0, 0])],
)  # fmt: skip
def test_exceptional_algebras_against_operators(name, dimension, labels):
    C = QuantumCasimir(name, q=GF(32003)(7) ** 60)
    weight = C.from_kac_dynkin_labels(labels)
    W = C.quantum_group().highest_weight_module(weight)
    assert W.dimension() == C.quantum_group().vector_representation().dimension() == dimension
    check_relations(W)
    assert C.verify(weight, 3) and C.spectrum(W, 2) == {C.eigenvalue(weight, 2): dimension}


def test_dimensions_of_exceptional_modules():
    for name, dimensions in (("F(4)", [1, 40, 507, 756]), ("G(3)", [1, 31, 95, 289])):
        U = OspQuantumGroup(name, q=1)
        weights = list(QuantumCasimir(name).highest_weights(3))[:4]
        assert [U.highest_weight_module(w).dimension() for w in weights] == dimensions
    for name, weight in (("F(4)", [0, 0, 0, 1]), ("G(3)", [1, 0, -1, 0]), ("D(2,1;2)", [0, 0, 1])):
        with pytest.raises(ValueError, match="infinite-dimensional"):
            OspQuantumGroup(name).highest_weight_module(weight)
    with pytest.raises(ValueError, match="span of the roots"):
        QuantumCasimir("G2").eigenvalue([1, 0, 0], 1)


@pytest.mark.parametrize(
    "name, source, labels",
    [("G2", [1, 0], [1, 1]), ("G2", [0, 1], [2, 0]), ("F4", [0, 0, 0, 1], [1, 0, 0, 0]),
     ("E6", [1, 0, 0, 0, 0, 0], [0, 0, 0, 0, 0, 1]), ("E7", [0] * 6 + [1], [0] * 6 + [1]),
     ("E8", [0] * 7 + [1], [0] * 7 + [1]), ("B3", [0, 0, 1], [1, 0, 1]), ("A2", [2, 0], [1, 1])],
)  # fmt: skip
def test_ordinary_types_against_sages_tensor_products(name, source, labels):
    ring = WeylCharacterRing(name, style="coroots")
    x, y, space = ring(*source), ring(*labels), ring.space()
    C, rho = QuantumCasimir(name, module=x), sum(space.positive_roots()) / 2
    point = GF(2**61 - 1)(37)

    def power(exponent):
        return point ** int(36 * exponent)

    def qdim(w):
        return prod(
            power((w + rho).scalar(a)) - power(-(w + rho).scalar(a)) for a in space.positive_roots()
        )

    def casimir(w):
        return w.scalar(w + 2 * rho)

    tau, lam = x.highest_weight(), y.highest_weight()
    assert C.from_kac_dynkin_labels(labels) == lam
    terms = [
        (count * qdim(mu) / qdim(lam), power(casimir(mu) - casimir(lam) - casimir(tau)) - 1)
        for mu, count in x * y
    ]
    for order, value in enumerate(C.eigenvalues(y, 3)):
        expected = sum(ratio * (root / (power(1) - power(-1))) ** order for ratio, root in terms)
        fraction, index = t.parent()(value).in_root()
        assert fraction(point ** (36 // index)) == expected


def test_d_2_1_1_is_osp_4_2(rng):
    C, D = QuantumCasimir("D(2,1;1)"), QuantumCasimir("osp(4|2)", module="adjoint")
    vector_invariants = (
        QuantumCasimir("D(2,1;1)", module=[1, 1, 1]),
        QuantumCasimir("osp(4|2)", module=[1, 0, 1]),
    )
    for a, b, c in ([0, 0, 1], [1, 1, 3], *(random_weight(rng, 3, d) for d in (1, 1, 2))):
        ours, theirs = [a - b, a + b, c], [a, b, c]
        assert C.eigenvalues(ours, 3) == D.eigenvalues(theirs, 3)
        assert QuantumCasimir("D(2,1;1)", module=[0, 0, 1]).eigenvalue(ours, 3) == QuantumCasimir(
            "osp(4|2)"
        ).eigenvalue(theirs, 3)
        assert vector_invariants[0].eigenvalue(ours, 2) == vector_invariants[1].eigenvalue(
            theirs, 2
        )
    listed = {
        ((a + b) / 2, (b - a) / 2, c) for a, b, c in (map(QQ, w) for w in C.highest_weights(4))
    }
    assert listed == {w.coordinates() for w in D.highest_weights(4) if w[0] + abs(w[1]) <= 4}


@pytest.mark.parametrize(
    "value",
    [QQ(2), QQ(1), QQ(-1), GF(2, "a")(1), GF(4, "a").gen(), GF(7)(3), GF(3)(2),
     CyclotomicField(3).gen(), CyclotomicField(4).gen(), QQbar.zeta(5), Zmod(35)(2),
     SR(2).sqrt(), polygen(QQ), 1 / q**2],
    ids=lambda v: f"{v} in {v.parent()}"[:40],
)  # fmt: skip
def test_rings(value):
    for name, weight in (("osp(3|2)", [1, 2]), ("osp(4|2)", [0, 0, 0]), ("G2", [-3, 1, 2])):
        C, generic = (QuantumCasimir(name, q=v, module="adjoint") for v in (value, None))
        for found, expected in zip(C.eigenvalues(weight, 3), generic.eigenvalues(weight, 3)):
            assert found.parent() is C.q().parent()
            assert found == sum(c * C.q() ** e for e, c in expected.dict().items())


def test_floats_and_huge_coordinates():
    C, D = (QuantumCasimir("osp(3|2)", q=v, module="adjoint") for v in (RR(1.5), QQ(3) / 2))
    assert abs(C.eigenvalue([1, 3], 3) / D.eigenvalue([1, 3], 3) - 1) < 1e-14
    assert (
        C.generating_function([0, 2]).denominator().degree()
        == D.generating_function([0, 2]).denominator().degree()
    )
    E = QuantumCasimir("osp(3|2)", q=GF(101)(3), module="adjoint")
    assert E.eigenvalue([0, 10**15 + 2], 2) == E.eigenvalue([0, 2], 2)
    for request in (
        lambda F: F.eigenvalue([0, 10**12], 2),
        lambda F: F.eigenvalue([0, 2], 10**7),
        lambda F: F.generic_eigenvalue(10**5),
        lambda F: F.classical_eigenvalue([0, 2], 10**9),
    ):
        with pytest.raises(ValueError, match="past the limit"):
            request(QuantumCasimir("osp(3|2)", module="adjoint"))
    with pytest.raises(ValueError, match="past the limit"):
        QuantumCasimir("osp(16|16)", module="spin").eigenvalue([0] * 16, 2)


@pytest.mark.parametrize(
    "name, module",
    [("osp(3|2)", "spin"), ("osp(2|2)", "adjoint"), ("gl(2|1)", [0, -1, 0]), ("D(2,1;2)", None)],
)
def test_all_weights_and_all_orders_at_once(name, module, rng):
    C = QuantumCasimir(name, module=module)
    rank = len(C._algebra.zero())
    f, variables = C.generic_eigenvalue(2), PolynomialRing(QQ, rank, "a").gens()
    roots = [int(name[4]) if name.startswith("root") else 1 for name in f.parent().variable_names()]
    for weight in ([0] * rank, random_weight(rng, rank, 1, 2)):
        exponent = [QQ(2 * value) / d for value, d in zip(weight, roots)]
        terms = (c * t ** sum(a * b for a, b in zip(e, exponent)) for e, c in f.dict().items())
        assert sum(terms) == C.eigenvalue(weight, 2)
        value = C.classical_eigenvalue(weight, 3)
        assert value == C.classical_eigenvalue(variables, 3)(*weight) == C.eigenvalue(weight, 3)(1)
        D = QuantumCasimir(name, q=QQ(16), module=module)
        G, count = D.generating_function(weight), 2 * len(D.characteristic_roots(weight))
        assert QQ[["z"]](G, count).padded_list(count) == D.eigenvalues(weight, count - 1)
        assert G.numerator().gcd(G.denominator()) == 1
    assert C.table([weight], [2])._rows[1][1] == C.eigenvalue(weight, 2)


def test_ways_to_name_a_module():
    R, U = OspCharacterRing("osp(3|2)"), OspQuantumGroup("osp(3|2)")
    V, C = U.vector_representation(), QuantumCasimir("osp(3|2)", module="adjoint")
    for module in ([0, 2], "V(0|2)", R(0, 2), U.highest_weight_module([0, 2]), {(0, 2): 1}):
        assert QuantumCasimir("osp(3|2)", module=module) is C
    for module in ("vector", V, R(0, 1)):
        assert QuantumCasimir("osp(3|2)", module=module) is QuantumCasimir("osp(3|2)")
    for module, message in (("spinor", "unknown module"), ([1, 0], "infinite"), (R.zero(), "zero")):
        with pytest.raises(ValueError, match=message):
            QuantumCasimir("osp(3|2)", module=module)
    with pytest.raises(ValueError, match="no spin module"):
        QuantumCasimir("C2", module="spin")
    with pytest.raises(ValueError, match="leave out q"):
        QuantumCasimir("osp(3|2)", q=2, module=V)


@pytest.mark.parametrize("name, weight", [("osp(2|2)", [1, 0]), ("gl(1|1)", [0, HALF])])
def test_reducible_module_as_the_paper_takes_it(name, weight):
    U = OspQuantumGroup(name)
    W = U.highest_weight_module(weight)
    T, size = W.tensor(W), W.dimension()
    R = times(U.braid_matrix(W, T), U.braid_matrix(T, W))
    A = (R - 1) * (1 / (t - 1 / t))
    square, rho = times(A, A), U.description.rho
    expected = sum(
        (-1) ** parity
        * t ** (2 * U.description.pair(dict(enumerate(w)), rho))
        * square[a * size, a * size]
        for a, (w, parity) in enumerate(zip(T.representation.action.weights, T.parities()))
    )
    C = QuantumCasimir(name, module=T)
    assert C.eigenvalue(weight, 2) == expected and C.verify(weight, 2)
    assert not times(*(A - t.parent()(root) for root in C.characteristic_roots(weight)))


@pytest.mark.parametrize(
    "name, bound", [("osp(2|2)", 3), ("osp(4|2)", 3), ("osp(3|2)", 3), ("D3", 1)]
)
def test_separating_invariant(name, bound):
    C = QuantumCasimir(name)
    space = OspCharacterRing(name.replace("D3", "so(6)")).space()
    for a, b in combinations(C.highest_weights(bound), 2):
        found = C.separating_invariant(a, b)
        assert (found is None) == space(a).has_same_central_character(b)
        if found and found[0] is not C:
            assert found[0].eigenvalue(a, found[1]) != found[0].eigenvalue(b, found[1])
        elif found:
            assert C.separating_order(a, b) == 1


@pytest.mark.parametrize("name", ["G2", "D(2,1;2)", "G(3)", "gl(2|1)", "C2"])
def test_separation_for_other_algebras(name):
    C = QuantumCasimir(name)
    if name.startswith("G"):
        weights = [
            C.from_kac_dynkin_labels([*w, 0][: len(C._algebra.nodes)])
            for w in product(range(-2, 2), repeat=2)
        ]
    else:
        weights = list(product((-1, 0, 1), repeat=len(C._algebra.zero())))[::2]
    values = [C.eigenvalues(w, 3) for w in weights]
    equal = 0
    for (a, x), (b, y) in combinations(zip(weights, values), 2):
        found = C.separating_invariant(a, b)
        if found is None:
            equal += 1
            assert x == y and C.separating_order(a, b) is None
        else:
            assert found[0].eigenvalue(a, found[1]) != found[0].eigenvalue(b, found[1])
    assert equal


@pytest.mark.parametrize("name", ["osp(2|4)", "osp(4|2)", "osp(6|2)", "D4"])
@pytest.mark.parametrize("value", [None, QQ(2) ** 12])
def test_pfaffian(name, value, rng):
    C = QuantumCasimir(name, q=value)
    algebra, spin = C._algebra, QuantumCasimir(name, q=value, module="spin")
    for weight in (random_weight(rng, len(algebra.zero()), d) for d in (1, 2)):
        # Order 2 lists the weights of the module, and order 1 alone does not.
        assert spin.eigenvalues(weight, 2)[:2] == spin.eigenvalues(weight, 1)
        roots = [
            *filter(algebra.parity, algebra.positive_roots()),
            *({i: 1} for i in range(algebra.l)),
        ]
        pairings = [QQ(algebra.pair(a, weight) + algebra.pair(a, algebra.rho)) for a in roots]
        expected = prod(t**x - t**-x for x in pairings) / (t - 1 / t)
        expected *= (-1) ** algebra.parity(dict(enumerate(algebra.spin_weight)))
        fraction, index = expected.in_root()
        at_q = expected if value is None else fraction(2 ** (12 // index))
        assert C.pfaffian_eigenvalue(weight) == at_q


def test_separation_in_a_large_algebra():
    C, delta = QuantumCasimir("osp(16|16)"), list(range(112, 96, -2))
    a, b = [8, 7, 6, 5, 4, 3, 2, 1, *delta], [8, 7, 6, 5, 4, 3, 2, -1, *delta]
    D, order = C.separating_invariant(a, b)
    assert D.eigenvalue(a, order) - D.eigenvalue(b, order) == C.pfaffian_eigenvalue(a) != 0
