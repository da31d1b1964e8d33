"""Requests that are too large, run in a process that cannot take the machine down with it."""

import os
import subprocess
import sys
from itertools import islice

import pytest
from helpers import ambient, each_type
from sage.all import GF, QQ, dumps, loads

from sage_osp_casimir import OspCharacterRing, OspQuantumGroup, QuantumCasimir, limits, memory
from sage_osp_casimir.description import describe
from sage_osp_casimir.roots.names import read_algebra
from sage_osp_casimir.scalars import read_parameter

TOO_LARGE = [
    "OspQuantumGroup('osp(2|2)').highest_weight_module([10**9, 0])",
    "OspQuantumGroup('osp(2|2)', q=4).highest_weight_module([10**11, 0])",
    "OspQuantumGroup('osp(2|2)', q=2).highest_weight_module([QQ(1) / 10**6, 0])",
    "OspQuantumGroup('osp(1|2)').highest_weight_module([4999])",
    "OspQuantumGroup('osp(9000|998)').vector_representation().lax_operator()",
    "C.quantum_group().highest_weight_module([10**6 - 1, 10**6])",
    "C.eigenvalue([0, 10000], 60)",
    "QuantumCasimir('E8', module=[0, 1, 2, 3, 4, 5, 6, 23]).eigenvalue([0] * 8, 1)",
    "QuantumCasimir('E8').generic_eigenvalue(3)",
    "QuantumCasimir('osp(3|2)', q=C.q()**(10**7)).eigenvalue([0, 100], 5)",
    "QuantumCasimir('osp(2|2)', q=2).eigenvalue([QQ(1) / 100003, 0], 1)",
    "C.table([[0, 2]], range(10**9))",
    "C.table([[0, 2]], range(10**5))",
    "C.table([[0, 2]], count())",
    "C.table(repeat([0, 2]), 1)",
    "C.table(C.highest_weights(10**6), 1)",
    "C.table(([0, 10**6 + b] for b in range(10**4)), 2)",
    "OspCharacterRing('osp(3|2)')(10**6 - 1, 10**6).weight_multiplicities()",
    "OspCharacterRing('osp(20|20)')([0] * 10 + [30] * 10).weight_multiplicities()",
]
SCRIPT = """
import resource, sys
from itertools import count, repeat
from sage.all import QQ
from sage_osp_casimir import *
resource.setrlimit(resource.RLIMIT_AS, (12 << 30, 12 << 30))
C = QuantumCasimir('osp(3|2)')
for request in sys.argv[1:]:
    try:
        eval(request)
    except ValueError as error:
        print(error)
"""


def test_refusals_leave_sage_alive():
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))}
    command = [sys.executable, "-c", SCRIPT, *TOO_LARGE]
    output = subprocess.check_output(command, env=environment, text=True, timeout=300)
    assert output.count("past the limit") == len(TOO_LARGE)


def test_modules_obey_max_bytes():
    U = OspQuantumGroup("osp(3|2)", q=QQ(49))
    W = U.highest_weight_module([1, 3])
    limits.max_bytes = 10**4
    for request in (
        lambda: U.highest_weight_module([2, 3]),
        W.lax_operator,
        lambda: W.tensor(W).e(1),
    ):
        with pytest.raises(ValueError, match="max_bytes"):
            request()


def test_the_watch_sees_memory_grow():
    watch, limits.max_bytes = memory.Watch(), 10**6
    watch.check()
    # More than the process has ever held.
    ballast = b"x" * (memory.Watch._peak() + 10**7)
    with pytest.raises(ValueError, match="has taken"):
        watch.check()
    del ballast


@each_type
def test_lower_bounds(m, n):
    L, R = ambient(m, n), OspCharacterRing(m, n)
    for bound in range(4):
        weights = L.finite_dimensional_weights(bound)
        assert 0 < weights.remaining <= len(list(weights))
    for x in map(R, L.finite_dimensional_weights(2)):
        coordinates = tuple(x.highest_weight().to_vector())
        assert 0 < describe(read_algebra(L)).even_dimension(coordinates) <= x.degree()
        counted = describe(read_algebra(L)).least_number_of_weights(coordinates)
        assert 0 < counted <= len(x.weight_multiplicities())


def test_highest_weights_are_generated():
    first = islice(QuantumCasimir("osp(200|2)").highest_weights(200), 3)
    assert list(map(str, first)) == ["0", "delta[1]", "epsilon[1] + delta[1]"]


def test_parameters_hash_apart():
    field = GF(32003)
    assert len({hash(read_parameter(field(i))) for i in range(1, 200)}) > 190
    a, b = QQ["a", "b"].gens()
    assert QuantumCasimir("A1", q=(2 * a) / (2 * b)) is QuantumCasimir("A1", q=a / b)


def test_limits_can_be_saved():
    limits.max_dimension = 77
    stored = dumps(limits)
    limits._reset()
    assert loads(stored).max_dimension() == limits.max_dimension() == 77
