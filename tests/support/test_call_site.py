"""R(a|b) reaches us as R(n), and warns wherever a user can type it."""

import os
import subprocess
import sys
import warnings
from importlib.util import find_spec

import pytest
from sage.all import ZZ, matrix, sage_eval, sage_globals

from sage_osp_casimir import OspCharacterRing

R = OspCharacterRing("osp(3|2)")
V = R.vector_character()


def warnings_of(call):
    with warnings.catch_warnings(record=True) as record:
        warnings.simplefilter("always")
        assert call() == R.one()
    return [(x.filename, x.lineno) for x in record if 'R(a, b) or R("V(a|b)")' in str(x.message)]


def over_two_lines():
    return R(
        1 | 1
    )  # fmt: skip


@pytest.mark.parametrize(
    "call",
    [
        lambda: R(1 | 1),
        lambda: R(ZZ(1) | ZZ(0)),
        lambda: V.parent()(1 | 1),
        lambda: [R][0](1 | 1),
    ],
)
def test_the_warning_names_the_line_of_the_user(call):
    assert warnings_of(call) == [(__file__, call.__code__.co_firstlineno)]


def test_a_call_of_several_lines_or_of_no_known_text_warns():
    assert len(warnings_of(over_two_lines)) == 1
    assert len(warnings_of(lambda: sage_eval("R(1|1)", {"R": R}))) == 1


def test_a_number_that_was_typed_without_a_bar_is_quiet():
    assert not warnings_of(lambda: R(1))  # or 1|1
    assert not warnings_of(lambda: OspCharacterRing("osp(3|2)")(1))
    assert not warnings_of(lambda: matrix(R, [[1]])[0, 0])
    # Here it is Sage's Python code that calls R(1).
    assert not warnings_of(lambda: R["x"](1 | 1)[0])


def test_a_script_in_sages_own_namespace(tmp_path):
    script, names = tmp_path / "script.py", {**sage_globals(), "__name__": "sage.all", "R": R}
    script.write_text("x = R(1)\nx = R(1|1)\n")
    code = compile(script.read_text(), str(script), "exec")
    assert warnings_of(lambda: exec(code, names) or names["x"]) == [(str(script), 2)]


PROGRAM = """\
from sage_osp_casimir import OspCharacterRing
R = OspCharacterRing("osp(3|2)")
M = matrix(R, [[2]])
x = R(3|3)
"""


@pytest.mark.parametrize("way", ["script", "command", "session"])
def test_the_sage_command(way, tmp_path):
    (tmp_path / "script.sage").write_text(PROGRAM)
    arguments = {"script": ["script.sage"], "command": ["-c", PROGRAM], "session": ["-q"]}[way]
    sage = [sys.executable, "-m", "sage.cli"] if find_spec("sage.cli") else ["sage"]
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    output = subprocess.run(
        sage + arguments, input=PROGRAM, text=True, cwd=tmp_path, env=environment,
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=True,
    ).stdout  # fmt: skip
    assert "R(3) is 3 times the trivial character" in output and "R(2) is" not in output
