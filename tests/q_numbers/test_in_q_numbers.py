"""What is printed has the value that was given, and is a product wherever there is one."""

import re

import pytest
from helpers import HALF, q, random_weight
from printed_forms import at_numbers, plain_text, q_product, read_back
from sage.all import (
    GF,
    QQ,
    RR,
    SR,
    ZZ,
    CyclotomicField,
    LaurentPolynomialRing,
    PolynomialRing,
    RootSystem,
    WeylCharacterRing,
    dumps,
    latex,
    loads,
    matrix,
    polygen,
    vector,
)

from sage_osp_casimir import PowerField, PuiseuxFractionField, QuantumCasimir, in_q_numbers, limits

K, F = PowerField(), PuiseuxFractionField()
a, b, c = PolynomialRing(QQ, "a,b,c").gens()
Q = K.gen()


def check(x):
    """The form of a value, whose text and LaTeX are both read back exactly."""
    form = in_q_numbers(x)
    for text in (repr(form), plain_text(str(latex(form)))):
        assert read_back(text, K.power, a=a, b=b, c=c) == K(x), text
    assert form.value() is x and form == x
    return repr(form)


def random_exponent(rng, symbols):
    constant = QQ(rng.randint(-8, 8)) / rng.choice([1, 1, 1, 2, 3])
    return constant + sum(rng.choice([-2, -1, 0, 0, 1, 2, HALF]) * x for x in symbols)


def random_sum(rng, symbols):
    """With one of the symmetries for which there is a way of writing, or with none."""
    terms = [(random_exponent(rng, symbols), QQ(rng.randint(-4, 4)) / 2) for _ in range(3)]
    sign = rng.choice([-1, 0, 1, 1])
    total = sum(coefficient * (Q**x + sign * Q**-x) for x, coefficient in terms)
    return total - rng.choice([0, 1]) * sum(coefficient * (1 + sign) for _, coefficient in terms)


def random_product(rng, symbols, count):
    above, below = (
        [x for x in (random_exponent(rng, symbols) for _ in range(rng.randint(0, count))) if x]
        for _ in range(2)
    )
    unit = Q ** random_exponent(rng, symbols) * (Q - 1 / Q) ** rng.randint(-2, 2)
    return rng.choice([1, -1, 3, -HALF]) * unit * q_product(Q, above, below)


@pytest.mark.parametrize("symbols", [(), (a,), (a, b)], ids=len)
def test_the_value_never_changes(symbols, rng):
    for _ in range(20 if symbols else 60):
        x = random_sum(rng, symbols) * rng.choice([1, random_product(rng, symbols, 1)])
        if rng.random() < 0.2:
            x /= random_sum(rng, symbols[:1]) or 1
        check(x if symbols else x.constant())


@pytest.mark.parametrize("symbols", [(), (a,), (a, b)], ids=len)
def test_a_product_is_written_as_one(symbols, rng):
    for _ in range(25):
        text = check(random_product(rng, symbols, 4 - len(symbols)))
        outside = re.sub(r"\(q - 1/q\)|q\^\([^()]*\)", "", text)
        assert " " not in outside, text


@pytest.mark.parametrize("name", ["osp(3|2)", "osp(2|2)", "osp(5|2)", "gl(2|1)", "C2"])
def test_eigenvalues(name, rng):
    C = QuantumCasimir(name)
    rank = len(C._algebra.zero())
    for weight in (*(random_weight(rng, rank, d) for d in (1, 2, 3)), [a, b, c][:rank]):
        for x in C.eigenvalues(weight, 2):
            assert len(check(x)) <= len(repr(x)) + 25


def test_the_forms_that_people_write():
    s = Q - 1 / Q
    written = {
        "[5]": q_product(q, [5]),
        "[2][7][12]/([4][6])": q_product(q, [2, 7, 12], [4, 6]),
        "-2*q^3*[3]^2/[2]": -2 * q**3 * q_product(q, [3, 3], [2]),
        "q^(1/2)/[1/2]": q + 1,
        "1/(2*(q - 1/q)^2*[3])": 1 / (2 * s**2 * q_product(Q, [3])),
        "[5][7]*(q + 2)": q_product(q, [5, 7]) * (q + 2),
        "[7]*(q^100 - 2*q^2 + 1)": q_product(q, [7]) * (q**100 - 2 * q**2 + 1),
        "[9] + 3*[4]": q_product(q, [9]) + 3 * q_product(q, [4]),
        "(q - 1/q)*([9] + 3*[4])": s * (q_product(q, [9]) + 3 * q_product(q, [4])),
        "[40][51] + [2]": q_product(q, [40, 51]) + q_product(q, [2]),
        "[a][a+1]/[2*b-1]": q_product(Q, [a, a + 1], [2 * b - 1]),
        "[a+1] - 3*[b]": q_product(Q, [a + 1]) - 3 * q_product(Q, [b]),
        "q^a*[a] + q^(b - 2)*[b]": Q**a * q_product(Q, [a]) + Q ** (b - 2) * q_product(Q, [b]),
        "[a][a+3] - [b][b-1]": q_product(Q, [a, a + 3]) - q_product(Q, [b, b - 1]),
        "[a/2][(b+1)/3]": q_product(Q, [a / 2, (b + 1) / 3]),
        "-[5]*(q - 3)": q_product(q, [5]) * (3 - q),
        "1/(q + 2)": 1 / (q + 2),
        "0": q - q,
        "-1": -(q**0),
        "3/2": QQ((3, 2)),
    }
    assert list(map(check, written.values())) == list(written)


@pytest.mark.parametrize("name", ["A3", "B3", "C3", "D4", "G2", "F4"])
def test_quantum_dimensions_against_weyls_formula(name, rng):
    L = RootSystem(name).ambient_space()
    weight = sum(rng.randint(0, 1) * w for w in list(L.fundamental_weights())[-2:]) + L.zero()
    character = WeylCharacterRing(name)(weight).weight_multiplicities()
    twice_rho = sum(L.positive_roots())
    x = sum(n * F.gen() ** mu.scalar(twice_rho) for mu, n in character.items())
    above, below = (
        [w.scalar(root) for root in L.positive_roots()] for w in (weight + L.rho(), L.rho())
    )
    assert " " not in check(x) and x == q_product(F.gen(), above, below)


def test_a_large_quantum_dimension_of_e8():
    L, u = RootSystem("E8").ambient_space(), polygen(ZZ, "q")
    heights = [L.rho().scalar(root) for root in L.positive_roots()]
    x = q_product(u / 1, [2 * h for h in heights], heights)
    form = in_q_numbers(x)
    assert " " not in repr(form) and read_back(repr(form), QQ(2).__pow__) == x(2)


def test_polynomials_matrices_and_elements():
    C = QuantumCasimir("osp(1|2)")
    point = {"q": QQ((3, 2)) ** 144, "a": 2, "x": 5, "z": 7, "y1": 11}
    for x in (
        C.characteristic_polynomial([a]),
        C.generating_function([a]),
        C.generic_eigenvalue(2),
    ):
        form = in_q_numbers(x)
        assert at_numbers(form, **{k: v for k, v in point.items() if k != "q"}) == form.subs(
            **point
        )
    assert repr(in_q_numbers(polygen(q.parent()) ** 2 - q - 1 / q)) == "x^2 - [2]"
    z, t = PolynomialRing(QQ, "z,q").gens()
    assert repr(in_q_numbers(z * t**2 + z + t)) == "q*[2]*z + q"
    M = matrix([[q + 1 / q, 0], [1, q**2 + 1 + q**-2]])
    form = in_q_numbers(M)
    M[0, 1] = 5
    assert repr(form) == "[ [2]     0 ]\n[   1   [3] ]" and form.value()[0, 1] == 0
    assert "{[2]_{q}} & {0} \\\\" in latex(form) and form._sympy_().shape == (2, 2)
    assert repr(in_q_numbers(vector([q + 1 / q, 1]))) == "([2], 1)"
    U = QuantumCasimir("A1").quantum_group()
    element = in_q_numbers((q + 1 / q) * U.e(1) - q * U.f(1) + q**2 + 1 + q**-2)
    assert sorted(repr(element).replace("- ", "+ -").split(" + ")) == [
        "-q*F[a1]",
        "[2]*E[a1]",
        "[3]",
    ]
    with pytest.raises(TypeError, match="no basis elements"):
        SR(element)


def test_latex():
    x = -3 * Q**a * (Q - 1 / Q) ** 2 * q_product(Q, [(a + 1) / 2, 3, 3], [2]) / 5
    above = r"3 q^{a} \left(q - q^{-1}\right)^{2} [3]_{q}^{2} \left[\frac{a + 1}{2}\right]_{q}"
    assert latex(in_q_numbers(x)) == rf"-\frac{{{above}}}{{5 [2]_{{q}}}}"


def test_latex_of_quotients_and_of_renamed_variables():
    assert latex(in_q_numbers((q + 2) / (q - 1 / q))) == r"\frac{q + 2}{q - q^{-1}}"
    polynomial = QuantumCasimir("gl(1)").characteristic_polynomial([SR.var("x")])
    assert latex(in_q_numbers(polynomial)) == r"\tilde{x} - q^{x} [x]_{q}"


def test_factorisations():
    U = QuantumCasimir("A1").quantum_group()
    W = U.simple_module([2, 0])
    factors = (W.e(1) * W.f(1)).charpoly().factor()
    form = in_q_numbers(factors)
    assert sorted(repr(form).split("*")) == ["(x - [2])^2", "x"] and form == factors.value()
    assert repr(loads(dumps(form))) == repr(form)
    assert repr(in_q_numbers(F(q_product(q, [6])).factor())) == "[6]"


def test_containers():
    two = q + 1 / q
    assert repr(in_q_numbers([two, (two, 3)])) == "[[2], ([2], 3)]"
    found = in_q_numbers({two: ZZ(3), "key": [two]})
    assert repr(in_q_numbers({(HALF, 1): {2: (two,)}})) == "{(1/2, 1): {2: ([2],)}}"
    assert repr(found) == "{[2]: 3, 'key': [[2]]}" and found[two] + 1 == 4


@pytest.mark.parametrize("weight", [[0, 2], [HALF, 1], [QQ((1, 3)), 1], [a, b]], ids=str)
def test_sr_sympy_and_saving(weight):
    x = QuantumCasimir("osp(3|2)").eigenvalue(weight, 2)
    form, point = in_q_numbers(x), {"q": QQ((3, 2)) ** 144, "a": 2, "b": 5}
    value = at_numbers(form, a=2, b=5)
    assert SR(form).subs(**point) == value == SR(form._sympy_()).subs(**point)
    assert repr(in_q_numbers(SR(form))) == repr(form) == repr(loads(dumps(form)))
    assert loads(dumps(form)) == form == in_q_numbers(form) and hash(form) == hash(x)
    assert form != x + 1 and form._repr_latex_().strip("$").endswith(latex(form))


def test_other_variables_are_named():
    t, p = LaurentPolynomialRing(ZZ, "t").gen(), SR.var("p")
    assert repr(in_q_numbers(t + 1 / t)) == "[2]_t"
    assert repr(in_q_numbers(t / (t**2 + 1))) == "1/[2]_t"
    assert repr(in_q_numbers(t**4 + t**-4)) == "[8]_t/[4]_t"
    assert latex(in_q_numbers(t**5 + t**-3, q=t**4)) == "t [2]_{t^{4}}"
    assert repr(in_q_numbers(q - 1 / q, q=1 / q)) == "-(q^-1 - q)"
    assert repr(in_q_numbers(q + 1, q=F.gen() ** HALF)) == "q^(1/2)*[2]_(q^(1/2))"
    assert repr(in_q_numbers(q + 1 / q, q=Q)) == "[2]"
    assert (
        repr(in_q_numbers(QuantumCasimir("A1", q=t**2).eigenvalue([a, 0], 1))).count("]_(t^2)") == 1
    )
    assert repr(in_q_numbers(p**2 + p**-2, q=p**2)) == "[2]_(p^2)"
    for base in (2, 2 * t, t + 1, p + 1, 2 * p, p**p, Q**a, F.gen() + 1):
        with pytest.raises(ValueError, match="power of a variable"):
            in_q_numbers(q, q=base)


def test_coefficients_that_are_not_rational():
    x = polygen(CyclotomicField(3), "q") + CyclotomicField(3).gen()
    assert repr(in_q_numbers(x)) == repr(x)


def test_positive_characteristic():
    u = LaurentPolynomialRing(GF(5), "q").gen()
    C = QuantumCasimir("osp(3|2)", q=u)
    assert repr(in_q_numbers(C.eigenvalue([HALF, 1], 1))) == "(q - 1/q)*[1/2][3/2]"
    x = C.eigenvalue([3, 2], 3)
    assert read_back(repr(in_q_numbers(x)), K.power).constant().subs(q=u) == x
    with pytest.raises(TypeError, match="characteristic"):
        SR(in_q_numbers(x))


@pytest.mark.parametrize("value", [1, 2, GF(101)(3), CyclotomicField(7, "q").gen(), SR(2).sqrt()])
def test_values_without_the_variable_print_as_they_did(value):
    for weight in ([3, 2], [a, 2]):
        x = QuantumCasimir("osp(3|2)", q=value).eigenvalue(weight, 2)
        assert (repr(in_q_numbers(x)), latex(in_q_numbers(x))) == (repr(x), latex(x))


def test_refusals():
    limits.max_terms = 50
    with pytest.raises(ValueError, match="max_terms"):
        in_q_numbers(q**100 + q + 1)
    for x in (1.5, RR["q"].gen(), SR.var("q") + 0.5, QQ[["q"]].gen(), matrix(RR, 1)):
        with pytest.raises(ValueError, match="only in exact values"):
            in_q_numbers(x)
    with pytest.raises(ValueError, match="no rational function"):
        in_q_numbers(SR.var("q").sin())
    with pytest.raises(TypeError, match="expected a scalar"):
        in_q_numbers("q + 1/q")
