from collections import Counter
from itertools import combinations_with_replacement

import pytest
from cysignals.alarm import AlarmInterrupt
from helpers import HALF, each_type, q, ring, simples
from sage.all import QQ, RBF, TestSuite, WeylCharacterRing, alarm, cancel_alarm

from sage_osp_casimir import (
    QuantumCasimir,
    limits,
)
from sage_osp_casimir.support.progress import showing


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
