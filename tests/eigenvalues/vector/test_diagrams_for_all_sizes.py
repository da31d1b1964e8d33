"""With numbers put for m and n, an eigenvalue on a diagram is that of the definite algebra."""

import inspect
from itertools import product

import pytest
from printed_forms import at_numbers
from sage.all import (
    GF,
    QQ,
    SR,
    ZZ,
    CyclotomicField,
    LaurentPolynomialRing,
    Partition,
    Partitions,
    PartitionTuple,
    PowerSeriesRing,
    SkewPartition,
    dumps,
    latex,
    loads,
)

from sage_osp_casimir import (
    OspCartanType,
    QuantumCasimir,
    QuantumSupergroup,
    SuperCartanType,
    SuperCharacterRing,
    in_q_numbers,
)

OSP, GL = QuantumCasimir("osp(m|n)"), QuantumCasimir("gl(m|n)")
SIZES = {
    "osp": [(0, 4), (1, 2), (1, 4), (2, 2), (2, 4), (3, 2), (4, 2), (4, 4), (5, 4), (6, 0), (9, 0)],
    "gl": [(1, 1), (2, 1), (1, 3), (2, 2), (4, 0), (0, 3)],
}
DIAGRAMS = [diagram for size in range(6) for diagram in Partitions(size)] + [
    Partition([4, 3, 2, 1])
]


@pytest.mark.parametrize("family", SIZES)
def test_each_algebra_in_which_the_diagram_fits(family):
    letters, compared = QuantumCasimir(f"{family}(m|n)"), 0
    for diagram in DIAGRAMS:
        values, classical = (
            letters.eigenvalues(diagram, 3),
            letters.classical_eigenvalue(diagram, 6),
        )
        for m, n in SIZES[family]:
            l, k = (m // 2, n // 2) if family == "osp" else (m, n)
            if diagram.get_part(l) <= k:
                C = QuantumCasimir(f"{family}({m}|{n})")
                weight, compared = C.from_partition(diagram), compared + 1
                assert [x.subs(m=m, n=n) for x in values] == C.eigenvalues(weight, 3, "matrix")
                assert classical.subs(m=m, n=n) == C.classical_eigenvalue(weight, 6)
    assert compared > 100


def test_order_10_on_ten_boxes():
    diagram, C = Partition([4, 3, 2, 1]), QuantumCasimir("osp(7|4)")
    assert OSP.eigenvalue(diagram, 10).subs(m=7, n=4) == C.eigenvalue(C.from_partition(diagram), 10)


@pytest.mark.parametrize("m, n", [(4, 0), (2, 1), (1, 2), (2, 2), (1, 1)])
def test_pairs_of_diagrams_occur_in_the_product_with_the_dual(m, n):
    C, R = QuantumCasimir(f"gl({m}|{n})"), SuperCharacterRing(f"gl({m}|{n})")
    small = [diagram for size in range(4) for diagram in Partitions(size)]
    for left, right in product(small, repeat=2):
        # Comes and Wilson's condition for the pair to give a module that is not 0.
        if any(left.get_part(i) + right.get_part(m - i) <= n for i in range(m + 1)):
            V, W = (R(list(C._read(C.from_partition(x)))) for x in (left, right))
            value = GL.eigenvalue([left, right], 2).subs(m=m, n=n)
            assert value in C.spectrum(V * W.dual(), 2)
            if len(left) + len(right) <= m and not n:
                weight = [left.get_part(i) - right.get_part(m - 1 - i) for i in range(m)]
                assert value == C.eigenvalue(weight, 2)


@pytest.mark.parametrize(
    "name, values, definite",
    [
        ("so(N)", {"N": 7}, "B3"),
        ("so(2r)", {"r": 3}, "D3"),
        ("sp(2*r)", {"r": 3}, "C3"),
        ("gl(N)", {"N": 4}, "A3"),
        ("OSp(2M + 1 | 2N)", {"M": 1, "N": 2}, "osp(3|4)"),
        ("osp(m|2)", {"m": 5}, "osp(5|2)"),
        ("osp(2n+2|2n)", {"n": 2}, "osp(6|4)"),
        ("gl(n|n)", {"n": 2}, "gl(2|2)"),
    ],
)
def test_other_spellings(name, values, definite):
    letters, C, diagram = QuantumCasimir(name), QuantumCasimir(definite), [3, 1, 1]
    weight, q = C.from_partition(diagram), QQ((3, 2)) ** 144
    expected, classical = C.eigenvalue(weight, 3), C.classical_eigenvalue(weight, 5)
    assert letters.eigenvalue(diagram, 3).subs(**values) == expected
    assert at_numbers(letters.eigenvalue_formula(3, diagram), **values) == expected(q)
    assert letters.power_sum(diagram, 2).subs(**values) == C.power_sum(weight, 2)
    at_one = QuantumCasimir(name, q=1)
    assert letters.classical_eigenvalue(diagram, 5).subs(**values) == classical
    assert at_one.eigenvalue(diagram, 5).subs(**values) == classical
    assert at_numbers(at_one.eigenvalue_formula(5, diagram), **values) == classical
    assert loads(dumps(letters)) is letters


@pytest.mark.parametrize("q", [None, 1])
@pytest.mark.parametrize("family", SIZES)
def test_the_formula_in_letters(family, q):
    letters, C = (QuantumCasimir(f"{family}({sizes})", q=q) for sizes in ("m|n", "5|2"))
    point, weight = {"m": 5, "n": 2, "q": QQ((3, 2)) ** 144}, C.from_partition([3, 2, 1])
    sums = {f"S{k}": SR(C.power_sum(weight, k)).subs(**point) for k in range(1, 5)}
    formula, expected = letters.eigenvalue_formula(4), SR(C.eigenvalue(weight, 4)).subs(**point)
    assert at_numbers(formula, m=5, n=2, **sums) == expected == formula.subs(**point, **sums)
    own = [letters.power_sum([3, 2, 1], k) for k in range(1, 5)]
    assert formula.value()(*own) == letters.eigenvalue([3, 2, 1], 4)
    assert repr(loads(dumps(formula))) == repr(formula)


def test_the_known_quadratic_values():
    m, n = SR.var("m n")
    assert repr(in_q_numbers(OSP.eigenvalue([1], 1))) == "(q - 1/q)*[m-n-1]"
    assert repr(in_q_numbers(GL.eigenvalue([], 0))) == "[m-n]"
    assert (OSP.classical_eigenvalue([1, 1], 2) - 4 * (m - n - 2)).expand() == 0
    assert (GL.classical_eigenvalue([[1], [1]], 2) - 2 * (m - n)).expand() == 0
    assert set(SR(OSP.eigenvalue(Partition([2, 1]), 2)).variables()) == {m, n, SR.var("q")}
    assert OSP.eigenvalue([2, 1], 4).subs(q=1) == QuantumCasimir("osp(m|n)", 1).eigenvalue(
        [2, 1], 4
    )


@pytest.mark.parametrize(
    "q",
    [ZZ(2), GF(9, "z").gen(), CyclotomicField(3).gen(), LaurentPolynomialRing(ZZ, "t").gen() ** 2],
    ids=str,
)
def test_other_values_of_q(q):
    C, letters = QuantumCasimir("osp(5|2)", q=q), QuantumCasimir("osp(m|n)", q=q)
    weight = C.from_partition([3, 1])
    assert letters.eigenvalue([3, 1], 4).subs(m=5, n=2) == C.eigenvalue(weight, 4)
    assert letters.power_sum([3, 1], 3).subs(m=5, n=2) == C.power_sum(weight, 3)


@pytest.mark.parametrize("q", [None, 1])
@pytest.mark.parametrize(
    "name, diagram",
    [("osp(m|n)", [2, 2, 1]), ("sp(n)", [1]), ("gl(m|n)", [[2], [1, 1]]), ("gl(n)", [])],
)
def test_the_generating_function(name, diagram, q):
    C = QuantumCasimir(name, q=q)
    G = C.generating_function(diagram)
    series = PowerSeriesRing(G.numerator().base_ring(), "z", default_prec=9)
    assert (series(G.numerator()) / series(G.denominator())).padded_list(9) == C.eigenvalues(
        diagram, 8
    )


def test_ways_to_give_a_diagram_and_tables():
    pair = [Partition([2]), Partition([1])]
    spellings = (tuple(pair), [[2], [1]], PartitionTuple(pair), [2, 0, -1])
    assert {GL.eigenvalue(x, 2) for x in spellings} == {GL.eigenvalue(pair, 2)}
    assert GL.eigenvalue(Partition([2, 1]), 2) == GL.eigenvalue([[2, 1], []], 2)
    rows = GL.table([pair, [1, 1]], [1], q_numbers=True)._rows[1:]
    assert [row[0] for row in rows] == ["((2),(1))", "(1,1)"] and rows[0][1] == GL.eigenvalue(
        pair, 1
    )
    assert (OSP.separating_order([2], [1, 1]), OSP.separating_order([2], [2, 0])) == (1, None)
    assert repr(OSP) == "Casimir invariants of U_q[osp(m|n)]" and "{osp}(m|n)" in latex(OSP)
    assert QuantumCasimir("osp(m|n)", module="vector") is OSP
    weight = OspCartanType(3, 2).root_system().ambient_space().rho()
    wrong = [pair, [1, 2], [1, -1], [QQ((1, 2))], [SR.var("a")], "(1|1)", weight, 3]
    for C, x in [*product([OSP], wrong), (GL, [[1], [-1]]), (GL, SkewPartition([[2], [1]]))]:
        with pytest.raises(ValueError, match="takes a Young diagram"):
            C.eigenvalue(x, 1)


def test_the_rest_needs_a_definite_algebra():
    working = """q eigenvalue eigenvalues classical_eigenvalue power_sum eigenvalue_formula table
        generating_function separating_order"""
    V = QuantumSupergroup("osp(3|2)").vector_representation()
    guesses = {"order": 1, "module": V, "bound": 1}
    requests = [
        lambda: OSP.eigenvalue([1], 1, "matrix"),
        lambda: QuantumCasimir("osp(m|n)", module="adjoint"),
        *(
            lambda make=make: make("osp(m|n)")
            for make in (QuantumSupergroup, SuperCartanType, SuperCharacterRing, OspCartanType)
        ),
    ]
    for name, method in vars(QuantumCasimir).items():
        if inspect.isfunction(method) and not name.startswith("_") and name not in working.split():
            parameters = inspect.signature(getattr(method, "f", method)).parameters.values()
            needed = [guesses.get(p.name, [1]) for p in parameters if p.default is p.empty][1:]
            requests.append(lambda name=name, needed=needed: getattr(OSP, name)(*needed))
    assert len(requests) > 20
    for request in requests:
        with pytest.raises(ValueError, match="needs a definite algebra"):
            request()


@pytest.mark.parametrize(
    "name, q, words",
    [
        ("sl(m|n)", None, "not taken with letters"),
        ("osp(m)", None, "not taken with letters"),
        ("osp(m|2n+1)", None, "must be even"),
        ("osp(m|3)", None, "must be even"),
        ("gl(m|-1)", None, "negative"),
        ("gl(m*n|1)", None, "unknown algebra"),
        ("gl(p|q)", None, "give it another name"),
        ("gl(m|n)", 1.3, "exact q"),
    ],
)
def test_names_that_are_refused(name, q, words):
    with pytest.raises(ValueError, match=words):
        QuantumCasimir(name, q=q)


def test_large_requests_are_refused():
    for request in (OSP.eigenvalue, OSP.eigenvalues, OSP.classical_eigenvalue, OSP.power_sum):
        with pytest.raises(ValueError, match="max_bytes"):
            request([2, 1], 10**9)
    with pytest.raises(ValueError, match="max_bytes"):
        OSP.eigenvalue([10**12], 2)
