"""What QuantumCasimir takes, and how it refuses or is interrupted."""

from fractions import Fraction

import numpy
import pytest
from cysignals.alarm import AlarmInterrupt
from helpers import HALF, ambient
from sage.all import (
    GF,
    QQ,
    RDF,
    RR,
    SR,
    CartanType,
    Partition,
    RootSystem,
    alarm,
    cancel_alarm,
    vector,
)

from sage_osp_casimir import OspCartanType, QuantumCasimir, limits


def test_all_forms_of_a_weight():
    C, L = QuantumCasimir("osp(3|2)"), ambient(3, 2)
    expected = C.eigenvalue([HALF, 1], 2)
    for weight in (
        (0.5, 1.0), [Fraction(1, 2), numpy.int64(1)], vector([HALF, 1]), [RR(0.5), RDF(1)],
        numpy.array([0.5, 1]), [SR(HALF), SR(1)], L([HALF, 1]), L([HALF, 1]).to_weight_space(),
    ):  # fmt: skip
        assert C.eigenvalue(weight, 2) == expected
    assert C.eigenvalue(L.root_system.root_lattice().highest_root(), 2) == C.eigenvalue([0, 2], 2)


@pytest.mark.parametrize(
    "weight, order, error, message",
    [
        ([1], 1, ValueError, "has 2 coordinates"),
        ([1, 2], -1, ValueError, "non-negative integer"),
        ([1, 2], HALF, ValueError, "non-negative integer"),
        ([1, 2], "2", TypeError, "non-negative integer"),
        ([1, 2], True, TypeError, "non-negative integer"),
        ([1 / 3, 2], 1, ValueError, "not exactly"),
        ([0.25, 2], 1, ValueError, "not exactly"),
        ([1e23, 2], 1, ValueError, "not exactly"),
        ([float("nan"), 2], 1, ValueError, "not exactly"),
        ([float("inf"), 2], 1, ValueError, "not exactly"),
        (["1", 2], 1, TypeError, "must be a number"),
        ([GF(7)(1), 2], 1, TypeError, "characteristic 0"),
        ([SR(2).sqrt(), 0], 1, TypeError, "floating q"),
        ("12", 1, TypeError, "list, tuple or vector"),
        ({1, 2}, 1, TypeError, "list, tuple or vector"),
        (ambient(2, 2)([1, 2]), 1, ValueError, "belongs to osp.2.2"),
        (RootSystem("B2").ambient_space()([1, 2]), 1, ValueError, "belongs to"),
        ([1, 2], 10**8, ValueError, "max_bytes"),
        ([1, 10**12], 1, ValueError, "max_bytes"),
        ([QQ(1) / 10**12, 1], 1, ValueError, "max_bytes"),
    ],
)
def test_bad_requests(weight, order, error, message):
    C = QuantumCasimir("osp(3|2)")
    for method in (C.eigenvalue, C.eigenvalues):
        for algorithm in ("series", "matrix", "formula"):
            with pytest.raises(error, match=message):
                method(weight, order, algorithm=algorithm)


def test_every_method_refuses_what_cannot_fit():
    C, huge = QuantumCasimir("osp(3|2)"), [1, 10**12]
    for request in (
        lambda: C.characteristic_roots(huge),
        lambda: C.characteristic_polynomial(huge),
        lambda: C.perelomov_popov_matrix(huge),
        lambda: C.generating_function(huge),
        lambda: C.generic_eigenvalue(10**8),
        lambda: C.classical_eigenvalue([1, 2], 10**8),
        lambda: C.eigenvalues([1, 2], 10**30),
        lambda: C.matrix(C.quantum_group().vector_representation(), 10**8),
        lambda: QuantumCasimir("osp(3|2)", q=2).eigenvalue(huge, 1),
        lambda: QuantumCasimir("osp(3|2)", q=GF(7)(2)).eigenvalue([1, 2], 10**8),
    ):
        with pytest.raises(ValueError, match="max_bytes"):
            request()
    assert C.eigenvalue(huge, 0) == 1


def test_limit_can_be_changed():
    C = QuantumCasimir("osp(3|2)")
    limits.max_bytes = 1000
    with pytest.raises(ValueError, match="max_bytes = 1000"):
        C.eigenvalue([1, 20], 5)
    limits.max_bytes = 10**7
    assert C.eigenvalue([1, 20], 5) == C.eigenvalue([1, 20], 5, algorithm="matrix")


def test_interrupt_leaves_objects_usable():
    C, weight = QuantumCasimir("osp(40|40)"), list(range(200, 0, -5))
    before = C.eigenvalue(weight, 2)
    with pytest.raises(AlarmInterrupt):
        alarm(0.05)
        C.eigenvalue(weight, 120)
    cancel_alarm()
    assert C.eigenvalue(weight, 2) == before


@pytest.mark.parametrize(
    "name, message",
    [
        ("osp(3|3)", "sp.n."), ("osp(2|0)", "no roots"), ("E5", "no type E5"),
        ("D(2,1;-1)", "rational a"), ("D(2,1;1/a)", "rational a"), ("B3~", "affine"),
        (CartanType("H3"), "only"), (CartanType(["A", 2, 1]), "affine"),
        (CartanType("A1xA1"), "reducible"), (["B", 3, 1], "only"), (["H", 3], "only"),
        (CartanType("B2").relabel({1: 2, 2: 1}), "relabelled"), ("B1|2", "unknown"),
        ("B1+1", "unknown"), ("", "unknown"), ("D1", "at least 2"), ("gl(0|0)", "size"),
    ],
)  # fmt: skip
def test_bad_algebras(name, message):
    with pytest.raises(ValueError, match=message):
        QuantumCasimir(name)


def test_names_of_one_algebra():
    for name in ("B(1,1)", ["B", [1, 1]], " osp(3 | 2) ", OspCartanType(3, 2)):
        assert QuantumCasimir(name) is QuantumCasimir("osp(3|2)")
    assert QuantumCasimir("C(3)") is QuantumCasimir("osp(2|4)") is not QuantumCasimir("C3")
    assert QuantumCasimir(CartanType(["A", [1, 0]])) is QuantumCasimir("gl(2|1)")


def test_weights_of_sages_super_type():
    L, C = RootSystem(["A", [1, 1]]).ambient_space(), QuantumCasimir("gl(2|2)")
    e = L.basis()
    assert C.eigenvalue(4 * e[-2] + 3 * e[-1] + 2 * e[1] + e[2], 2) == C.eigenvalue([4, 3, 2, 1], 2)
    with pytest.raises(ValueError, match="misreads"):
        C.eigenvalue(L((4, 3, 2, 1)), 2)


@pytest.mark.parametrize("name", ["gl(2|2)", "gl(1|2)", "osp(5|2)", "osp(2|4)", "A3", "B4", "C4"])
@pytest.mark.parametrize("rows", [[], [2, 1], [1, 1, 1], [2, 2, 1, 1]], ids=str)
def test_the_weight_of_a_young_diagram(name, rows):
    C, shape = QuantumCasimir(name), Partition(rows)
    weight, size = C.from_partition(shape), sum(rows)
    assert C.from_partition(rows) == weight
    # The quadratic invariant of a diagram is found from the contents of its boxes.
    d, contents = C.classical_eigenvalue(weight, 0), sum(j - i for i, j in shape.cells())
    form = {"g": 0, "A": 0, "C": -1}.get(name[0], 1)
    expected = (size * (d - form) + 2 * contents) * (2 if form else 1)
    assert C.classical_eigenvalue(weight, 2) == expected
    with pytest.raises(TypeError, match=r"gl\(m\|n\), pass C.from_partition"):
        C.eigenvalue(shape, 1)


def test_young_diagrams_of_gl_and_those_that_do_not_fit():
    assert list(QuantumCasimir("gl(2|2)").from_partition([2, 2, 1, 1]).to_vector()) == [2, 2, 2, 0]
    for name, words in (("gl(1|1)", "not a hook"), ("C1", "not a hook"), ("G2", "give coord")):
        with pytest.raises(ValueError, match=words):
            QuantumCasimir(name).from_partition([2, 2])
