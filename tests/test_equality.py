"""An answer equals itself after arithmetic and after saving, with the same hash."""

import pytest
from helpers import HALF
from sage.all import GF, QQ, SR, ZZ, CyclotomicField, NumberField, dumps, loads, matrix, polygen

from sage_osp_casimir import PowerField, PuiseuxFractionField, QuantumCasimir, QuantumSupergroup

a, b = SR.var("a b")
t = polygen(GF(5), "t")
VALUES = [None, 1, 2, GF(101)(16), GF(9, "x").gen(), t**2, 4 * t**4, CyclotomicField(5).gen()]


def assert_equals_itself(x):
    two = ZZ(2)
    for copy in (x + ZZ(0), x * ZZ(1), (x + two) - two, x * two / two, loads(dumps(x))):
        assert x == copy == x and not x - copy
        assert copy.parent() is not x.parent() or hash(copy) == hash(x)


@pytest.mark.parametrize("q", VALUES, ids=str)
@pytest.mark.parametrize("weight", [[1], [HALF], [a]], ids=str)
def test_generating_functions(q, weight):
    assert_equals_itself(QuantumCasimir("osp(1|2)", q=q).generating_function(weight))


def test_inverses_over_a_prime_field():
    x = PuiseuxFractionField(GF(5), "t")([1, 2], [2, 3], 2)
    assert ~x == 1 / x == x**-1 and x**-2 == 1 / x**2
    V = QuantumSupergroup("A1", q=4 * t**2).vector_representation()
    assert V.K(1).diagonal() == [4 * t**2, 1 / (4 * t**2)]
    for y in (~x, *V.K(1, HALF).diagonal(), *V.quantum_group().braid_eigenvalues()):
        assert_equals_itself(y)


@pytest.mark.parametrize(
    "q", [GF(9, "x").gen(), GF(7)(3), NumberField(polygen(QQ) ** 3 - 2, "c").gen()], ids=str
)
def test_symbols_where_the_root_of_q_lies_in_a_tower_of_fields(q):
    K = PowerField(q, 4)
    x, y, root = K.power(a), K.power(b), K.power(QQ(1) / 4)
    assert (x**2 - root**2 * y**2) / (x - root * y) == x + root * y
    assert matrix(K, [[x, y], [root, x]]).det() == x**2 - root * y
    found, generic = (
        QuantumSupergroup("gl(1|2)", q=p).kac_module([b, a + 1, a]).link_invariant([1, 1, 1])
        for p in (q, None)
    )
    assert found == generic.subs(q=q)


def test_a_generating_function_that_is_zero():
    assert QuantumCasimir("osp(2|2)", q=-1).generating_function([a, -a]) == 0


@pytest.mark.parametrize("values", [{"a": HALF, "q": -1}, {"a": QQ(1) / 3, "q": -1}, {"q": -1}])
def test_a_pole_says_where_it_is(values):
    with pytest.raises(ZeroDivisionError, match="pole at q = -1") as error:
        QuantumCasimir("osp(2|2)").eigenvalue([a, 1], 1).subs(**values)
    assert isinstance(error.value, ValueError)
