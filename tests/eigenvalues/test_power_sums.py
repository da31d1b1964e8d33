"""The formula in power sums, as it is printed, against the powers of the paper's matrix."""

import pytest
from helpers import HALF, random_weight
from printed_forms import at_numbers, plain_text, q_product, read_back
from sage.all import (
    CC,
    GF,
    QQ,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    LaurentPolynomialRing,
    PolynomialRing,
    RootSystem,
    Zmod,
    dumps,
    latex,
    loads,
)

from sage_osp_casimir import PowerField, QuantumCasimir, in_q_numbers, limits

NAMES = [
    "osp(0|4)", "osp(1|2)", "osp(2|2)", "osp(2|4)", "osp(3|2)", "osp(4|2)", "osp(5|4)", "osp(6|0)",
    "gl(1|0)", "gl(1|1)", "gl(2|1)", "gl(1|3)", "A2", "B2", "C1", "C3", "D3",
]  # fmt: skip
a, b = PolynomialRing(QQ, "a,b").gens()
Q = QQ((3, 2)) ** 144


def rank(C):
    return len(C._algebra.zero())


def power_sums(C, weight, order):
    return {f"S{k}": C.power_sum(weight, k) for k in range(1, order + 1)}


@pytest.mark.parametrize("name", NAMES)
def test_the_printed_formula_against_the_matrix(name, rng):
    generic, C = QuantumCasimir(name), QuantumCasimir(name, q=Q)
    formulas = [generic.eigenvalue_formula(order) for order in range(6)]
    for denominator in (1, 2, 3):
        weight = random_weight(rng, rank(C), denominator)
        expected, sums = C.eigenvalues(weight, 5, "matrix"), power_sums(C, weight, 5)
        assert [at_numbers(formula, **sums) for formula in formulas] == expected
        assert at_numbers(generic.eigenvalue_formula(3, weight)) == expected[3]
        assert SR(formulas[3]).subs(q=Q, **sums) == expected[3]
        assert C.eigenvalue_formula(4).value()(*list(sums.values())[:4]) == expected[4]


@pytest.mark.parametrize("name", NAMES)
def test_the_classical_formula_against_the_matrix(name, rng):
    C = QuantumCasimir(name, q=1)
    weight = [a, *random_weight(rng, rank(C) - 1, 2)]
    rng.shuffle(weight)
    sums = power_sums(C, weight, 8)
    for order, expected in enumerate(C.eigenvalues(weight, 8)):
        formula, written_out = C.eigenvalue_formula(order), C.eigenvalue_formula(order, weight)
        for form in (formula, written_out):
            for text in (repr(form), plain_text(str(latex(form)))):
                assert read_back(text, None, a=a, **sums) == expected
        assert formula.value()(*list(sums.values())[: max(order, 1)]) == expected
    rational = random_weight(rng, rank(C), 3)
    value = at_numbers(C.eigenvalue_formula(5), **power_sums(C, rational, 5))
    assert (
        value
        == C.classical_eigenvalue(rational, 5)
        == at_numbers(C.eigenvalue_formula(5, rational))
    )


def test_the_definitions():
    K, k = PowerField(), 3
    q = K.gen()
    rho = RootSystem("C2").ambient_space().rho().to_vector()
    expected = sum(q_product(q, [k * x, k * (x + 2 * r)]) for x, r in zip((a, b), rho))
    assert QuantumCasimir("C2").power_sum([a, b], k) == expected
    # For gl(1|1), 2 rho is (-1|1).
    expected = q ** (k * (a - 1)) * q_product(q, [k * a]) + q ** (-k * (b + 1)) * q_product(
        q, [k * b]
    )
    assert QuantumCasimir("gl(1|1)").power_sum([a, b], k) == expected
    classical = QuantumCasimir("gl(1|1)", q=1).power_sum([a, b], 2)
    assert classical == (a - HALF) ** 2 - (b + HALF) ** 2


def test_the_line_of_osp_3_2():
    C = QuantumCasimir("osp(3|2)")
    formula = C.eigenvalue_formula(1, [a, b])
    assert repr(formula) == "(q - 1/q)*([a][a+1] - [b][b-1])"
    assert formula == C.eigenvalue([a, b], 1) == loads(dumps(formula))
    assert set(map(str, SR(C.eigenvalue_formula(2)).variables())) == {"S1", "S2", "q"}
    assert repr(loads(dumps(C.eigenvalue_formula(2)))) == repr(C.eigenvalue_formula(2))
    text = repr(C.eigenvalue_formula(3, [a, b]))
    assert read_back(text, PowerField().power, a=a, b=b) == C.eigenvalue([a, b], 3, "matrix")


t = LaurentPolynomialRing(ZZ, "t").gen()


@pytest.mark.parametrize(
    "q", [None, t**4, GF(101)(3) ** 2, CyclotomicField(5).gen(), QQ(2), SR(3).sqrt()], ids=str
)
@pytest.mark.parametrize("weight", [[4, 3], [HALF, 1], [a, 2]], ids=str)
@pytest.mark.parametrize("name", ["osp(3|2)", "gl(1|1)"])
def test_the_value_in_other_rings(name, weight, q):
    C = QuantumCasimir(name, q=q)
    sums, expected = list(power_sums(C, weight, 3).values()), C.eigenvalue(weight, 3)
    assert {x.parent() for x in sums} == {expected.parent()}
    difference = C.eigenvalue_formula(3).value()(*sums) - expected
    assert (difference.expand() if difference.parent() is SR else difference) == 0


@pytest.mark.parametrize("q", [RR(1.3), CC(1.1, 0.4), RR(1)], ids=str)
@pytest.mark.parametrize("weight", [[4, 3], [CC(0.3, 1), 1]], ids=str)
def test_floats(q, weight):
    C = QuantumCasimir("osp(3|2)", q=q)
    value = C.eigenvalue_formula(3).value()(*power_sums(C, weight, 3).values())
    assert abs(value / C.eigenvalue(weight, 3) - 1) < 1e-12
    assert C.eigenvalue_formula(3, weight).value() == C.eigenvalue(weight, 3)


def test_floats_near_one_need_a_weight():
    C = QuantumCasimir("gl(2|1)", q=RR(1.0001))
    with pytest.raises(ValueError, match="digits would be lost"):
        C.eigenvalue_formula(5)
    assert C.eigenvalue_formula(5, [3, 1, 2]).value() == C.eigenvalue([3, 1, 2], 5)
    assert repr(C.eigenvalue_formula(1)) == "S1"


def test_a_letter_that_stands_for_a_number_takes_no_value():
    with pytest.raises(ValueError, match="no variable here"):
        QuantumCasimir("osp(3|2)", q=2).eigenvalue_formula(1, [3, 1]).subs(q=3)
    assert QuantumCasimir("osp(3|2)", q=2).eigenvalue_formula(1).subs(S1=2) == 3
    with pytest.raises(ValueError, match="names a power sum"):
        QuantumCasimir("osp(S1|n)").eigenvalue_formula(2)


def test_power_sums_need_no_division_for_integer_weights():
    generic = QuantumCasimir("osp(3|2)").power_sum([4, 2], 3)
    for q in (-1, Zmod(35)(2), GF(2)(1)):
        assert QuantumCasimir("osp(3|2)", q=q).power_sum([4, 2], 3) == generic(q)
    C = QuantumCasimir("osp(3|2)", q=GF(101)(3))
    assert C.power_sum([10**15 + 4, 2], 3) == generic(C.q())


def test_the_base_is_named_unless_it_is_q():
    assert repr(QuantumCasimir("osp(3|2)", q=t**2).eigenvalue_formula(1, [2, 0])) == (
        "(t^2 - 1/t^2)*[2]_(t^2)[3]_(t^2)"
    )
    zeta = CyclotomicField(7, "q").gen()
    texts = [repr(QuantumCasimir("B1", q=x).eigenvalue_formula(1)) for x in (zeta, zeta**2, 5)]
    assert texts == ["(q - 1/q)*S1", "(q_ - 1/q_)*S1", "(q - 1/q)*S1"]


def test_a_renamed_q_is_typeset_apart():
    formula = QuantumCasimir("gl(1)", q=-PowerField().gen().constant()).eigenvalue_formula(1, [2])
    assert (repr(formula), latex(formula)) == ("q_^2*[2]_(q_)", r"\tilde{q}^{2} [2]_{\tilde{q}}")


def test_classical_sums_of_numbers_are_written_out():
    assert repr(QuantumCasimir("B1", q=1).eigenvalue_formula(2, [3])) == "2*((7/2)^2 - 1/4)"


def test_tables():
    C = QuantumCasimir("osp(3|2)", q=t**2)
    weights = [[HALF, 1], [a, b]]
    plain, written = (C.table(weights, [0, 1], q_numbers=flag)._rows for flag in (False, True))
    assert plain == written and repr(written[1][2]) == "(t^2 - 1/t^2)*[1/2]_(t^2)[3/2]_(t^2)"
    shown = QuantumCasimir("osp(3|2)").table(weights, 1, q_numbers=True)
    assert latex(in_q_numbers(QuantumCasimir("osp(3|2)").eigenvalue([a, b], 1))) in latex(shown)
    assert repr(loads(dumps(shown))) == repr(shown)
    with pytest.raises(ValueError, match="power of a variable"):
        QuantumCasimir("osp(3|2)", q=2).table(weights, 1, q_numbers=True)


def test_refusals():
    for C in (QuantumCasimir("G2"), QuantumCasimir("B3", module="spin")):
        with pytest.raises(ValueError, match="vector module"):
            C.power_sum([1, 0, -1], 1)
        with pytest.raises(ValueError, match="vector module"):
            C.eigenvalue_formula(1)
    with pytest.raises(ValueError, match="poles at q = -1"):
        QuantumCasimir("B2", q=-1).eigenvalue_formula(2)
    C = QuantumCasimir("B2", q=GF(5)(2))
    assert C.eigenvalue_formula(4).value().degree() == 4
    with pytest.raises(ValueError, match="divides by the numbers up to 5"):
        C.eigenvalue_formula(5)
    for q in (None, 1):
        with pytest.raises(ValueError, match="max_terms"):
            QuantumCasimir("B2", q=q).eigenvalue_formula(10**9)
        for weight in ([2, 1], [a, 1]):
            with pytest.raises(ValueError, match="max_bytes"):
                QuantumCasimir("B2", q=q).power_sum(weight, 10**12)
    limits.max_bytes = 10**6
    with pytest.raises(ValueError, match="max_bytes"):
        QuantumCasimir("B2").eigenvalue_formula(16)
