from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from itertools import product
from multiprocessing import get_context

import pytest
from distributed import Client, LocalCluster
from helpers import HALF, SIZES, ambient
from sage.all import GF, QQ, html, latex, table

from sage_osp_casimir import QuantumCasimir, limits
from sage_osp_casimir.casimir.sweep import collector_paused

WEIGHTS = [[0, 0], [HALF, 1], [QQ(1) / 3, 2]] + [[1, b] for b in range(200)]


def body(result):
    return [list(row)[1:] for row in result._rows[1:]]


def test_table(capsys):
    C = QuantumCasimir("osp(3|2)")
    result = C.table(iter(WEIGHTS[:2]), [2, 0, 2], progress=True)
    assert isinstance(result, table)
    assert body(result) == [[C.eigenvalue(w, order) for order in (2, 0, 2)] for w in WEIGHTS[:2]]
    assert "C_2" in str(result) and "1/2*epsilon[1] + delta[1]" in str(result)
    assert "$C_{2}$" in latex(result) and r"\epsilon_{1}" in latex(result)
    assert "C_{2}" in html(result)
    assert "2/2" in capsys.readouterr().err
    C.table(WEIGHTS[:2], 1)
    assert capsys.readouterr().err == ""


@pytest.mark.parametrize("method", ["thread", "fork", "spawn"])
def test_pools(method):
    # At this q the weight 1/3 needs a number field, and so PARI.
    C = QuantumCasimir("osp(3|2)", q=2)
    pool = (
        ThreadPoolExecutor(2) if method == "thread" else ProcessPoolExecutor(2, get_context(method))
    )
    with pool:
        assert body(C.table(WEIGHTS, [1, 3], executor=pool)) == body(C.table(WEIGHTS, [1, 3]))
        limits.max_bytes = 1000
        with pytest.raises(ValueError, match="max_bytes = 1000"):
            C.table(WEIGHTS, [3], executor=pool)


# The cluster's threads also run between sweeps, when the garbage of earlier tests is about.
@collector_paused()
def test_dask_cluster():
    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None}
    with LocalCluster(host="127.0.0.1", **options) as cluster, Client(cluster) as client:
        for value, executor in (
            (None, client.get_executor()),
            (GF(11)(2), client),
            (QQ(2), client),
        ):
            C = QuantumCasimir("osp(3|2)", q=value)
            assert body(C.table(WEIGHTS, [2], executor=executor)) == body(C.table(WEIGHTS, [2]))


@pytest.mark.parametrize("m, n", [size for size in SIZES if size != (5, 4)])
def test_iterator_lists_each_finite_dimensional_weight_once(m, n):
    L, halves = ambient(m, n), [HALF * i for i in range(-4, 5)]
    box = product(*[halves] * (m // 2), *[range(-1, 3)] * (n // 2))
    listed = list(L.finite_dimensional_weights(2))
    assert len(listed) == len(set(listed))
    assert set(listed) == {w for w in map(L, box) if w.is_finite_dimensional()}


def test_iterator_for_other_algebras():
    assert list(QuantumCasimir("C2").highest_weights(1)) == [(0, 0), (1, 0), (1, 1)]
    assert len(list(QuantumCasimir("gl(2|1)").highest_weights(1))) == 6 * 3
