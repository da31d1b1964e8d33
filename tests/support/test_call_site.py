"""The warning about R(a|b) reads bytecode, and must do no harm where that has changed."""

import dis
import warnings
from contextvars import copy_context

import pytest

from sage_osp_casimir import OspCharacterRing

R = OspCharacterRing("osp(3|2)")
V = R.vector_character()
CALLS = [lambda: R(1 | 1), lambda: V.parent()(1 | 1), lambda: [R][0](1 | 1)]


def renamed(steps, prefix):
    return [
        s._replace(opname=f"{s.opname}_NEW") if s.opname.startswith(prefix) else s for s in steps
    ]


def warnings_of(call):
    with warnings.catch_warnings(record=True) as record:
        warnings.simplefilter("always")
        assert call() == R.one()
    return len(record)


@pytest.mark.parametrize(
    "change",
    [
        lambda steps: [],
        lambda steps: [s for s in steps if "CALL" in s.opname][-1:],
        lambda steps: [s._replace(opcode=10**4) for s in steps],
        lambda steps: [s._replace(opname=f"{s.opname}_NEW") for s in steps],
        lambda steps: [object() for _ in steps],
    ],
    ids=["nothing", "no operands", "unknown numbers", "unknown names", "another record"],
)
def test_unknown_bytecode_is_quiet(change, monkeypatch):
    assert list(map(warnings_of, CALLS)) == [1, 1, 1]
    read = dis.get_instructions
    monkeypatch.setattr(dis, "get_instructions", lambda code: change(list(read(code))))
    assert list(map(warnings_of, CALLS)) == [0, 0, 0]


@pytest.mark.parametrize("prefix, call", [("LOAD_GLOBAL", CALLS[0]), ("BINARY_", CALLS[2])])
def test_an_unknown_way_to_load_the_callee_is_quiet(prefix, call, monkeypatch):
    read = dis.get_instructions
    monkeypatch.setattr(dis, "get_instructions", lambda code: renamed(read(code), prefix))
    assert warnings_of(call) == 0


def test_local_names_that_are_no_dictionary():
    class Names:
        def __getitem__(self, name):
            return {"ring": R}[name]

    assert warnings_of(lambda: eval("ring(1)", {}, Names())) == 0


def test_a_ring_among_the_arguments_is_not_the_callee():
    # Like Cython code, this function calls R(1) from no frame of its own.
    run = copy_context().run
    assert warnings_of(lambda: run(R, 1)) == 0


def test_the_warning_names_the_line_of_the_user():
    with pytest.warns(UserWarning) as record:
        CALLS[0]()
    assert (record[0].filename, record[0].lineno) == (__file__, CALLS[0].__code__.co_firstlineno)
