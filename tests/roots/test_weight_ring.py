"""Harish-Chandra images that lie in different rings."""

from itertools import product
from operator import add, mul, sub

import pytest
from helpers import HALF
from sage.all import GF, QQ, SR, LaurentPolynomialRing, dumps, loads, polygen, sqrt

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup

VALUES = [None, QQ(16), QQ(2), GF(13)(3), sqrt(2), polygen(QQ, "x1")]


@pytest.mark.parametrize("q", VALUES, ids=str)
def test_the_image_of_a_square_is_the_square_of_the_image(q):
    x = QuantumCasimir("osp(3|2)", q, "spin").element(1)
    image, of_square = x.harish_chandra(), (x * x).harish_chandra()
    assert image.parent() is not of_square.parent()
    assert image**2 == of_square and of_square == image**2
    assert image != of_square and of_square != image
    assert loads(dumps(image)) == image
    assert of_square.parent()(loads(dumps(image**2))) == of_square
    assert image.parent()(loads(dumps(of_square))) == image**2


@pytest.mark.parametrize("q", VALUES, ids=str)
@pytest.mark.parametrize(
    "name, weights",
    [("osp(3|2)", [[2, 2], [1, 2], [2, 1], [HALF, 0]]), ("B1", [[2], [1], [HALF]])],
    ids=["osp(3|2)", "B1"],
)
def test_the_images_of_the_K_form_a_ring(name, weights, q):
    U = QuantumSupergroup(name, q)
    # The scalar of the first needs a root of q, unless that is in the field.
    elements = [U.cartan(weight) + 2 for weight in weights]
    elements.append(U.e(U.index_set()[-1]).antipode().leading_coefficient() * elements[0])
    for x, y in product(elements, repeat=2):
        a, b = x.harish_chandra(), y.harish_chandra()
        assert (a == b) == (x == y)
        for operation in (add, sub, mul):
            assert operation(a, b) == operation(x, y).harish_chandra()


def test_a_root_is_not_dropped():
    U = QuantumSupergroup("osp(3|2)")
    root, whole = (U.cartan([n, 0]).harish_chandra() for n in (1, 2))
    assert whole.parent()(root**2) == whole and whole != root**3
    assert whole / root == root
    with pytest.raises(TypeError, match="lacks a root"):
        whole.parent()(root)


def test_only_a_ring_with_more_roots_has_a_coercion():
    U = QuantumSupergroup("osp(3|2)", 16)
    more, fewer = (U.cartan([n, 0]).harish_chandra().parent() for n in (1, 2))
    assert more.has_coerce_map_from(fewer) and not fewer.has_coerce_map_from(more)


def test_the_common_ring_avoids_the_name_of_q():
    invariants = (QuantumCasimir("osp(3|2)", SR.var("y1"), module) for module in (None, "spin"))
    total = sum(C.generic_eigenvalue(1) for C in invariants)
    assert total.parent().variable_names() == ("root2_x1", "y1_")


def test_other_rings_are_left_to_sage():
    x1 = QuantumSupergroup("osp(3|2)", 16).cartan([2, 0]).harish_chandra()
    for names in ("y1,x1", "x1,y1,t"):
        ring = LaurentPolynomialRing(QQ, names)
        assert x1 == ring("x1") and x1 != ring("y1")
    assert x1.parent().has_coerce_map_from(QQ["y1"])
