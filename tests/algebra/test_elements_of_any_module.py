"""The Casimir invariants of any module, as elements."""

import pytest
from elements import check_cost
from helpers import HALF
from matrices import MODULAR
from sage.all import GF, QQ, SR, CyclotomicField, dumps, loads, polygen, sqrt

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup, SuperCharacterRing
from sage_osp_casimir.algebra.casimir_cost import check_terms_of_module
from sage_osp_casimir.algebra.element_matrices import ElementMatrices

THIRD = QQ(1) / 3


@pytest.mark.parametrize(
    "name, module, last",
    [
        ("osp(4|2)", "spin", 1), ("osp(3|2)", "adjoint", 1), ("G2", None, 1), ("D(2,1;2)", None, 1),
        ("D(2,1;-2/3)", None, 1), ("osp(3|2)", "spin", 2), ("osp(2|2)", "spin", 3),
        ("osp(1|2)", "adjoint", 3), ("B2", "spin", 2), ("B3", "spin", 1), ("D4", "spin", 1),
        ("C2", "adjoint", 1), ("A2", "adjoint", 2), ("gl(2|1)", "adjoint", 2),
        ("gl(2|2)", "adjoint", 1), ("gl(2|1)", [HALF, HALF, 0], 2), ("osp(4|0)", "adjoint", 2),
        ("A2", [2 * THIRD, -THIRD, -THIRD], 2),
    ],
    ids=str,
)  # fmt: skip
def test_they_are_central_with_the_generic_eigenvalue(name, module, last):
    C = QuantumCasimir(name, module=module)
    V = C.quantum_group().vector_representation()
    for order in range(last + 1):
        x = C.element(order)
        assert x.is_central() and x.harish_chandra() == C.generic_eigenvalue(order)
        assert V.matrix(x) == C.matrix(V, order)
        assert not order or x.harish_chandra().parent() is C.generic_eigenvalue(order).parent()


@pytest.mark.parametrize("name", ["F4", "E6", "G(3)"])
def test_the_images_of_the_larger_exceptional_algebras(name):
    C = QuantumCasimir(name)
    assert C.element(1).harish_chandra() == C.generic_eigenvalue(1)


@pytest.mark.parametrize("name", ["osp(3|2)", "osp(4|2)", "osp(2|4)", "osp(1|4)", "C3", "gl(2|2)"])
def test_the_product_over_the_roots_gives_the_invariants_of_the_lax_operator(name):
    U = QuantumSupergroup(name, MODULAR)
    lax = U._lax
    product = ElementMatrices(lax.form, lax.module)
    for is_opposite in (False, True):
        found = {key: x.terms for key, x in product.blocks(is_opposite).items()}
        assert found == {key: x.terms for key, x in lax.blocks(is_opposite).items() if x}
    assert product.casimir(1) == dict(U.casimir_element(1))


def test_the_pfaffian_tells_mirror_images_apart():
    C, mirror = QuantumCasimir("osp(4|2)"), {(HALF, HALF, 2): 1, (HALF, -HALF, 2): -1}
    pfaffian = QuantumCasimir("osp(4|2)", module=mirror).element(1)
    for weight in ([1, 1, 5], [1, -1, 5]):
        v = C.quantum_group().verma_module(weight).highest_weight_vector()
        assert pfaffian * v == C.pfaffian_eigenvalue(weight) * v != 0


def test_a_jordan_block_and_a_module_that_is_not_simple():
    U = QuantumSupergroup("osp(2|2)")
    V, K = U.vector_representation(), U.kac_module([0, 0])
    C, T = QuantumCasimir("osp(2|2)", module=K), V.tensor(V)
    assert T.matrix(C.element(2)) == C.matrix(T, 2)
    assert any(max(sizes) > 1 for sizes in C.jordan_blocks(T, 2).values())
    # An invariant of any order is linear in the character.
    W = SuperCharacterRing("osp(2|2)").vector_character()
    assert QuantumCasimir("osp(2|2)", module=2 * W).element(2) == 2 * U.casimir_element(2)


@pytest.mark.parametrize(
    "q", [QQ(2), GF(7)(2), CyclotomicField(3).gen(), sqrt(2), polygen(QQ, "t") ** 2], ids=str
)
@pytest.mark.parametrize("name, module", [("A1", [5, 0]), ("osp(3|2)", "spin")], ids=str)
def test_other_values_of_q(name, module, q):
    # At q of order 3, neither module is simple.
    C = QuantumCasimir(name, q, module)
    x = C.element(1)
    assert x.is_central() and x.harish_chandra() == C.generic_eigenvalue(1)
    assert loads(dumps(x)) == x


def test_refusals():
    for message, C, order in [
        ("no K of the weight", QuantumCasimir("gl(2|1)", module=[THIRD, THIRD, 0]), 1),
        ("not rational", QuantumCasimir("gl(1|1)", module=[SR.var("a"), 0]), 1),
        ("invariant has a pole", QuantumCasimir("G2", CyclotomicField(3).gen()), 1),
        ("exact field", QuantumCasimir("G2", 1.5), 1),
        ("definite algebra", QuantumCasimir("osp(m|n)"), 1),
        ("max_dimension", QuantumCasimir("B4", module=[90, 70, 50, 30]), 1),
        ("max_terms", QuantumCasimir("E7"), 1),
        ("max_terms", QuantumCasimir("E8"), 1),
        ("max_terms", QuantumCasimir("F(4)"), 2),
        ("max_terms", QuantumCasimir("D(2,1;a)"), 2),
        ("max_terms", QuantumCasimir("G2"), 10**9),
        ("max_terms", QuantumCasimir("A1", module=[3000, 0]), 1),
        ("max_terms", QuantumCasimir("gl(300|300)", module="adjoint"), 1),
    ]:
        with pytest.raises(ValueError, match=message):
            C.element(order)


@pytest.mark.parametrize("q", [None, 1, 4], ids=str)
@pytest.mark.parametrize(
    "name, module",
    [("E8", None), ("A1", [300, 0]), ("gl(2|1)", [HALF, HALF, -HALF]), ("G(3)", None)],
)
def test_the_order_0_needs_no_module(name, module, q):
    C = QuantumCasimir(name, q, module)
    assert C.element(0) == C.eigenvalue(C._algebra.zero(), 0) != 0
    assert q == 1 or C.element(0).harish_chandra() == C.generic_eigenvalue(0)


@pytest.mark.parametrize(
    "name, module, order",
    [("B2", "spin", 5), ("G2", None, 3), ("D(2,1;2)", None, 2), ("osp(5|2)", "spin", 1)],
)
def test_the_highest_order_that_is_accepted(name, module, order):
    C = QuantumCasimir(name, module=module)
    check_terms_of_module(C._algebra, C._family.factors[0][0], order)
    with pytest.raises(ValueError, match="max_terms"):
        C.element(order + 1)


@pytest.mark.parametrize(
    "name, weight, order, terms",
    [
        ("A1", (4, 0), 1, 15), ("A1", (4, 0), 2, 5 * 3**4), ("A1", (4, 0), 6, 5 * 3**4 * 3**5),
        ("A1", (4, 0), 3, 5 * 3**4 * 3**5 // 2**5), ("A1", (20, 0), 1, 231 * 9),
        ("B2", (HALF, HALF), 3, 4 * 3**6), ("gl(1|1)", (2, 0), 8, 8**4),
        ("osp(3|2)", (HALF, 1), 1, 89),
    ],
    ids=str,
)  # fmt: skip
def test_the_cost_is_that_of_the_manual(name, weight, order, terms):
    check_cost(check_terms_of_module, name, weight, order, terms)
