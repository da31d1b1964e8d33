"""The loops of one request share one watch on memory and one line of progress."""

import gc
import sys
from itertools import count

import pytest
from sage.all import GF, QQ

from sage_osp_casimir import OspCharacterRing, OspQuantumGroup, QuantumCasimir, limits
from sage_osp_casimir.support import progress
from sage_osp_casimir.support.progress import Watch


def test_the_watch_sees_growth_below_an_earlier_peak():
    assert len(b"x" * (3 * 10**8))
    watch, limits.max_bytes = Watch(), 10**7
    watch.check()
    ballast = b"x" * 10**8
    with pytest.raises(ValueError, match="has taken"):
        watch.check()
    del ballast
    watch.check()


def test_each_call_has_one_watch(monkeypatch):
    C = QuantumCasimir("osp(2|2)", q=QQ(11) ** 4)
    U, R, made = C.quantum_group(), OspCharacterRing("osp(3|2)"), []
    x, V = (U.e(1) + U.f(2) + U.K(1)) ** 3, U.vector_representation()
    T = V.tensor(V.dual())
    # Sage tries an action once before it uses it.
    assert x * T.an_element()
    monkeypatch.setattr(progress, "Watch", lambda: made.append(1) or Watch())
    for request in (
        x.antipode, x.coproduct, x.conjugate,
        lambda: x * T.an_element(), lambda: T.matrix(x), lambda: C.element(2), T.summands,
        T.loewy_diagram, V.symmetric_square, lambda: C.jordan_blocks(T, 3),
        lambda: C.verify([3, 1], 2), lambda: U.R_matrix(T, T), lambda: R(1, 2).symmetric_power(3),
        lambda: R(1, 2) ** 3, lambda: R(1, 2) * R(2, 3),
    ):  # fmt: skip
        made.clear()
        request()
        assert made == [1], request
    # A product is watched from when it has proved slow, which with this clock is soon.
    ticks = count()
    monkeypatch.setattr(progress, "monotonic", lambda: next(ticks) / 50)
    for request in (U.K(1).is_central, lambda: x**4, lambda: x.bracket(x)):
        made.clear()
        request()
        assert made == [1], request


def test_many_short_loops_make_one_line_of_progress(capsys, monkeypatch):
    # Each reading of this clock is a hundredth of a second later, so no single product is slow.
    ticks = count()
    monkeypatch.setattr(progress, "monotonic", lambda: next(ticks) / 100)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    e = OspQuantumGroup("A1").e(1)
    (e**20).antipode()
    assert capsys.readouterr().err == ""
    (e**300).antipode()
    shown = capsys.readouterr().err
    assert (
        "factors [" in shown
        and "/1" not in shown
        and shown.count("\r") > 2
        and shown.count("\n") == 1
    )
    # A request that fails leaves no clock running for the next.
    with pytest.raises(ValueError, match="max_terms"):
        e**10**9
    capsys.readouterr()
    (e**20).antipode()
    assert capsys.readouterr().err == ""


def test_requests_with_symbols_have_a_watch_and_a_bar(capsys, monkeypatch):
    C, made = QuantumCasimir("osp(2|2)", q=QQ(13) ** 4), []
    U, at_root = C.quantum_group(), OspQuantumGroup("osp(1|2)", q=GF(13)(3))
    M, L = U.verma_module("(a|-a)"), U.simple_module("(a|-a)")
    monkeypatch.setattr(progress, "Watch", lambda: made.append(1) or Watch())
    for request, label in (
        (lambda: C.eigenvalue("(a|b)", 3), "rows of M"),
        (lambda: U.kac_module("(a|2)"), "basis vectors"),
        (lambda: at_root.simple_module("(|a)"), "basis vectors"),
        (lambda: M.gram_matrix("(a-1|-a-3)"), "the form"),
        (lambda: M.singular_vectors("(a-1|-a-5)"), "basis vectors"),
        (lambda: L.homogeneous_component_basis("(a-2|-a-2)"), "weight spaces"),
    ):
        made.clear()
        with progress.showing(True):
            request()
        assert made == [1] and label in capsys.readouterr().err, label


def test_a_request_leaves_the_collector_alone():
    @progress.as_request
    def request():
        return {gc.get_threshold() for _ in progress.tracked("steps", range(2))}

    assert request() == {gc.get_threshold()}


def longest_silence(request, monkeypatch):
    """The most calls, of Python's functions, that pass without a look at the progress."""
    calls, longest, last = count(), 0, 0

    def tick(_):
        nonlocal longest, last
        now = next(calls)
        longest, last = max(longest, now - last), now

    # By this clock a request is always due to draw.
    monkeypatch.setattr(progress, "_WATCH_SECONDS", 0)
    monkeypatch.setattr(progress.Request, "tick", tick)
    sys.setprofile(lambda frame, event, _: event == "call" and next(calls))
    try:
        request()
    finally:
        sys.setprofile(None)
    tick(None)
    return longest, last


def test_no_long_stretch_of_work_is_silent(monkeypatch):
    C = QuantumCasimir("osp(3|2)", q=QQ["t"].fraction_field().gen() ** 6)
    U = C.quantum_group()
    W, V = U.highest_weight_module([0, 2]), U.vector_representation()
    B, T = U.braiding(W, W), V.tensor(V, V)
    C.jordan_blocks(V.tensor(V), 1), T.tensor(V).parities()
    for request in (
        lambda: B * B, (B - 1).rank, T.tensor(V).summands, lambda: T.module_maps(T),
        lambda: C.jordan_blocks(T, 3), lambda: C.verify([1, 3], 4), lambda: C.element(3),
    ):  # fmt: skip
        longest, total = longest_silence(request, monkeypatch)
        assert 5 * longest < total, request


def test_an_inner_loop_joins_the_bar_once_it_is_slow(capsys, monkeypatch):
    ticks = count()
    monkeypatch.setattr(progress, "monotonic", lambda: next(ticks) / 100)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    for size in (3, 900):
        assert progress.as_request(list)(progress.watched("steps", range(size))) == [*range(size)]
    shown = capsys.readouterr().err
    assert "steps [" in shown and "/3" not in shown and shown.endswith(" 900/900\n")
    for q, label in ((None, "orders"), (GF(101)(3), "rows of M")):
        with progress.showing(True):
            QuantumCasimir("osp(8|8)", q).eigenvalue([4, 3, 2, 1, 9, 8, 7, 6], 30)
        assert label in capsys.readouterr().err
