from collections import Counter
from itertools import combinations, combinations_with_replacement

import pytest
from cysignals.alarm import AlarmInterrupt
from helpers import HALF, each_type, q
from sage.all import GF, QQ, RBF, ZZ, TestSuite, WeylCharacterRing, alarm, cancel_alarm, matrix

from sage_osp_casimir import (
    OspCartanType,
    OspCharacterRing,
    OspQuantumGroup,
    QuantumCasimir,
    limits,
)
from sage_osp_casimir.characters import products
from sage_osp_casimir.characters.branching import even_factors
from sage_osp_casimir.characters.decomposition import decomposer_of
from sage_osp_casimir.characters.weight_diagrams import euler_coefficients
from sage_osp_casimir.support.progress import showing


def ring(m, n):
    return OspCharacterRing(OspCartanType(m, n))


def simples(R, bound, largest):
    characters = map(R, R.space().finite_dimensional_weights(bound))
    return [x for x in characters if x.degree() <= largest]


@pytest.mark.parametrize(
    "m, n, bound, largest, atypicalities",
    [
        (1, 4, 3, 300, {0}), (0, 6, 2, 300, {0}), (2, 2, 4, 300, {0, 1}), (2, 4, 3, 300, {0, 1}),
        (2, 6, 2, 500, {0, 1}), (3, 2, 5, 400, {0, 1}), (3, 4, 3, 700, {0, 1}),
        (4, 2, 4, 500, {0, 1}), (5, 2, 3, 700, {0, 1}), (6, 2, 3, 700, {0, 1}),
        (4, 4, 4, 1500, {0, 1, 2}), (5, 4, 3, 2500, {0, 1, 2}), (6, 4, 3, 2000, {1, 2}),
        (4, 6, 3, 1500, {2}), (6, 6, 3, 3000, {3}), (7, 6, 3, 3000, {3}), (8, 6, 3, 3000, {3}),
    ],
)  # fmt: skip
def test_characters_against_explicit_modules(m, n, bound, largest, atypicalities):
    R, U = ring(m, n), OspQuantumGroup(OspCartanType(m, n), q=GF(32003)(7) ** 4)
    characters = simples(R, bound, largest)
    assert {x.highest_weight().atypicality() for x in characters} >= atypicalities
    for x in characters:
        W = U.highest_weight_module(x.highest_weight())
        assert Counter(W.weights()) == x.weight_multiplicities()
        assert (W.dimension(), W.superdimension()) == (x.degree(), x.superdimension())


@pytest.mark.parametrize("crosses", [1, 2, 3, 4])
@pytest.mark.parametrize("tail_has_core", [False, True])
def test_bgg_reciprocity(crosses, tail_has_core):
    # A projective is a signed sum of 2^k Euler characteristics without tail. By reciprocity its
    # simple top occurs in just those. This reaches modules far too large to build.
    places = range(1, 2 * crosses + 4)
    diagrams = [d for size in range(crosses + 1) for d in combinations(places, size)]
    index = {diagram: i for i, diagram in enumerate(diagrams)}
    entries = {
        (index[diagram], index[lower]): value
        for diagram in diagrams
        for lower, value in euler_coefficients(diagram, crosses, tail_has_core).items()
    }
    factors = matrix(ZZ, entries, sparse=False).inverse()
    for diagram in diagrams:
        if max(diagram, default=0) <= 4:
            column = [factors[index[d], index[diagram]] for d in diagrams if len(d) == crosses]
            # With no core on the tail, each diagram without tail stands for two weights.
            signs = 2 if not tail_has_core and len(diagram) < crosses else 1
            assert set(column) <= {-1, 0, 1}
            assert signs * sum(map(abs, column)) == 2**crosses


@pytest.mark.parametrize("m, n", [(4, 4), (5, 4), (6, 4), (4, 6), (6, 6)])
def test_large_characters_are_positive(m, n):
    R = ring(m, n)
    V = R.vector_character()
    weights = [w for w in R.space().finite_dimensional_weights(4, False) if not w.is_typical()]
    for x in map(R, weights[:: len(weights) // 12]):
        assert min(x._components().values()) > 0
        product = x * V
        assert min(product.coefficients()) > 0
        assert product.degree() == x.degree() * (m + n)


@each_type
def test_ring_structure(m, n, rng):
    R = ring(m, n)
    TestSuite(R).run(raise_on_failure=True)
    x, y = (rng.choice(simples(R, 2, 60)[1:]) for _ in range(2))
    expected = Counter()
    for u, a in x.supercharacter().items():
        for v, b in y.supercharacter().items():
            expected[u + v] += a * b
    assert (x * y).supercharacter() == expected
    assert (
        x * y
    ).quantum_superdimension() == x.quantum_superdimension() * y.quantum_superdimension()
    assert R.adjoint_representation().degree() == len(R.space().roots()) + R.space().dimension()
    assert R.vector_character().quantum_superdimension() == QuantumCasimir(
        R.cartan_type()
    ).eigenvalue(R.one(), 0)
    for z in simples(R, 2, 300):
        assert z.dual().weight_multiplicities() == {
            -w: c for w, c in z.weight_multiplicities().items()
        }


@pytest.mark.parametrize("m, n", [(3, 2), (2, 2), (4, 4), (1, 2), (0, 4), (4, 0)])
def test_powers_against_monomials(m, n):
    R = ring(m, n)
    x = R.vector_character() + 1
    basis = [w for w, count in x.weight_multiplicities().items() for _ in range(count)]
    for k in range(4):
        for power, repeating_parity in ((x.symmetric_power(k), 0), (x.exterior_power(k), 1)):
            expected = Counter(
                R.space().sum(basis[i] for i in choice)
                for choice in combinations_with_replacement(range(len(basis)), k)
                if all(basis[i].parity() == repeating_parity for i in choice if choice.count(i) > 1)
            )
            assert power.weight_multiplicities() == expected


@each_type
def test_branching_agrees_with_sages_weights(m, n):
    R = ring(m, n)
    for x in simples(R, 2, 100)[-4:]:
        for parity, part in enumerate(x.branch()):
            assert part.parent() is WeylCharacterRing(R.cartan_type().even_part())
            ours = {
                w.to_even_part(): c
                for w, c in x.weight_multiplicities().items()
                if w.parity() == parity
            }
            assert part.weight_multiplicities() == ours
            assert part.degree() == sum(ours.values())
            assert (part * part).degree() == part.degree() ** 2


def test_branching_with_a_free_coordinate():
    even, odd = ring(2, 2)(QQ(1) / 3, 0).branch()
    assert (str(even), str(odd)) == ("A0xC1(-5/3,0) + A0xC1(1/3,0)", "A0xC1(-2/3,1)")


@pytest.mark.parametrize("m, n, name", [(7, 0, "B3"), (8, 0, "D4"), (6, 0, "D3"), (0, 6, "C3")])
def test_ordinary_cases_are_sages(m, n, name, rng):
    R, S = ring(m, n), WeylCharacterRing(name)
    x, y = (rng.choice(simples(R, 2, 200)) for _ in range(2))
    a, b = (S(z.highest_weight().to_even_part()) for z in (x, y))
    assert sum((x * y).branch()) == a * b
    assert x.degree() == a.degree()
    casimir = QuantumCasimir(name)
    assert sum(casimir.spectrum(a * b, 2).values()) == a.degree() * b.degree()
    if n == 0:
        assert casimir.spectrum(a * b, 2) == QuantumCasimir(R.cartan_type()).spectrum(x * y, 2)


def test_blocks_and_spectrum():
    R, C = ring(3, 2), QuantumCasimir("osp(3|2)")
    x = R.vector_character() ** 3 + R(HALF, 1)
    blocks = x.blocks()
    assert sum(blocks) == x
    assert C.spectrum(x, 1) == {
        q.parent().fraction_field()(C.eigenvalue(block.support()[0], 1)): block.degree()
        for block in blocks
    }
    balls = QuantumCasimir("osp(3|2)", q=RBF(1.1)).spectrum(x, 1)
    assert sorted(balls.values()) == sorted(block.degree() for block in blocks)
    assert C.spectrum(R.zero(), 1) == {}
    assert C.spectrum(x, 0) == {1: 133}


def test_large_weights_and_large_ranks():
    x = ring(3, 2)(9999, 10000)
    assert x.degree() == sum(part.degree() for part in x.branch()) > 10**6
    # Neighbours in a block add up to Kac's formula.
    assert x.degree() + ring(3, 2)(10000, 10001).degree() == 4 * 20001 * 20001
    V = ring(21, 20).vector_character()
    assert (V.degree(), V.superdimension(), V.exterior_power(2).degree()) == (41, 1, 840)


def test_refusals():
    R = ring(3, 2)
    for request, message in (
        (lambda: R(1, 0), "infinite-dimensional"),
        (lambda: R(10**12 - 1, 10**12).degree(), "max_terms"),
        (lambda: R(10**12, 3).weight_multiplicities(), "max_terms"),
        (lambda: R(0, 1).symmetric_power(10**8), "max_terms"),
        (lambda: R.char_from_weights({(0, 1): 1}), "not the weights"),
        (lambda: (R(0, 1) + 1).highest_weight(), "not irreducible"),
        (lambda: ring(4, 2).one().plot(), "rank 2"),
        (lambda: QuantumCasimir("osp(2|2)").spectrum(R.one(), 1), "belongs to"),
    ):
        with pytest.raises(ValueError, match=message):
            request()
    limits.max_terms = 10
    with pytest.raises(ValueError, match="max_terms = 10"):
        R(3, 7).weight_multiplicities()


def test_plot(tmp_path):
    x = ring(3, 2)(1, 2)
    picture = x.plot()
    assert sum(int(p.string) for p in picture if hasattr(p, "string")) == x.degree()
    picture.save(str(tmp_path / "weights.png"))


@pytest.mark.parametrize("m, n", [(7, 0), (6, 0), (0, 6), (4, 4), (5, 4), (2, 4), (1, 4), (6, 2)])
@pytest.mark.parametrize("scale", [1, 10**30])
def test_products_on_arrays_against_plain_loops(m, n, scale, rng):
    decomposer = decomposer_of(m, n)
    x, y = (
        scale * rng.choice(simples(ring(m, n), 3, 2000)[1:]) - ring(m, n).one() for _ in range(2)
    )
    dominant = decomposer.dominant_weights(y._components())
    on_arrays = products.multiply(even_factors(m, n), x._components(), dominant)
    assert on_arrays == decomposer.multiply(x._components(), y._weights())


def test_powers(capsys):
    R = ring(3, 2)
    x = R(0, 1) - R(HALF, 1)
    assert [x**k for k in range(5)] == [R.one(), x, x * x, x * x * x, (x * x) * (x * x)]
    assert (R(0, 1) ** 30).degree() == 5**30 and (-R.one()) ** -3 == -R.one()
    assert R.zero() ** 0 == R.one() and (2 * R.one()) ** 100 == 2**100 * R.one()
    with pytest.raises(ValueError, match="max_terms"):
        x**10**9
    with showing(True):
        x**3
    assert "factors" in capsys.readouterr().err
    with pytest.raises(AlarmInterrupt):
        alarm(0.1)
        x**2000
    cancel_alarm()
    assert (x * x).degree() == 9


def test_weights_that_are_no_character_raise_a_plain_value_error():
    # A doctest shows the name of the class.
    with pytest.raises(ValueError, match="not the weights of a character") as error:
        ring(3, 2).char_from_weights({(1, 0): 1})
    assert error.type is ValueError
