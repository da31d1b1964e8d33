"""Long computations, each in a fresh process, beside commit c342a1b and beside LiE if installed."""

import gc
import os
import shutil
import subprocess
import sys
from pathlib import Path
from resource import RUSAGE_SELF, getrusage
from tempfile import TemporaryDirectory

from common import announce, timed

from sage_osp_casimir import OspCharacterRing, OspQuantumGroup, QuantumCasimir

CHECKOUT = Path(__file__).parent.parent


def module(name, weight):
    W = OspQuantumGroup(name).highest_weight_module(weight)
    return [(W.e(i), W.f(i), W.K(i)) for i in W.cartan_type().index_set()]


def verify(weight, order):
    assert QuantumCasimir("osp(4|2)").verify(weight, order)


def square(name, weight):
    x = OspCharacterRing(name)(weight)
    return x * x


def power_in_a_loop():
    V = product = OspCharacterRing("osp(3|2)").vector_character()
    for _ in range(29):
        product *= V


def top_alone():
    assert QuantumCasimir("osp(5|4)").verify([7, 3, 21, 12], 4, full=False)


SQUARE = "square of osp(11|0) (5,4,3,2,1)"
COMPARED = {
    "module osp(7|0) (3,2,1)": lambda: module("osp(7|0)", [3, 2, 1]),
    "module osp(5|4) (1,0|3,2)": lambda: module("osp(5|4)", [1, 0, 3, 2]),
    "verify osp(4|2) (2,0|4), order 2": lambda: verify([2, 0, 4], 2),
    "verify osp(4|2) (2,0|4), order 4": lambda: verify([2, 0, 4], 4),
    "verify osp(4|2) (5,0|7), order 2": lambda: verify([5, 0, 7], 2),
    SQUARE: lambda: square("osp(11|0)", [5, 4, 3, 2, 1]),
    "square of osp(8|4) (2,1,0,0|4,4)": lambda: square("osp(8|4)", [2, 1, 0, 0, 4, 4]),
    "generating function of osp(16|16)": lambda: QuantumCasimir("osp(16|16)").generating_function(
        [*range(8, 0, -1), *range(112, 96, -2)]
    ),
    "V^30 of osp(3|2), in a loop": power_in_a_loop,
}
ALONE = {
    "V^30 of osp(3|2)": lambda: OspCharacterRing("osp(3|2)").vector_character() ** 30,
    "verify osp(5|4) (7,3|21,12), order 4, full=False": top_alone,
}


def in_a_process(source, name):
    """The seconds, and the megabytes of the whole process."""
    environment = {**os.environ, "PYTHONPATH": str(source)}
    output = subprocess.check_output([sys.executable, __file__, name], env=environment)
    return tuple(map(float, output.split()))


def time_of_lie():
    """Per square, from a run of many, so that starting LiE does not count."""
    script = "x = tensor([1,1,1,1,2], [1,1,1,1,2], B5); length(x)\n" * 20
    seconds, output = timed(lambda: subprocess.check_output(["lie"], input=script, text=True))
    assert output.split() == ["1998"] * 20
    return seconds / 20


if __name__ == "__main__":
    if len(sys.argv) > 1:
        QuantumCasimir("osp(1|2)").verify([1], 1)
        # Loading Sage leaves a full collection pending, which would fall into the timing by chance.
        gc.collect()
        seconds, _ = timed({**COMPARED, **ALONE}[sys.argv[1]])
        sys.exit(print(seconds, getrusage(RUSAGE_SELF).ru_maxrss // 1024))
    announce("Beside the first release")
    with TemporaryDirectory() as release:
        archive = subprocess.check_output(["git", "archive", "c342a1b"], cwd=CHECKOUT)
        subprocess.run(["tar", "-x", "-C", release], input=archive, check=True)
        for name in {**COMPARED, **ALONE}:
            seconds, megabytes = in_a_process(CHECKOUT, name)
            line = f"{name}: {seconds:.3g} s, {megabytes:.0f} MB with Sage"
            if name in COMPARED:
                before, _ = in_a_process(release, name)
                line += f"; c342a1b {before:.3g} s, {before / seconds:.1f} x slower"
            if name == SQUARE and shutil.which("lie"):
                lie = time_of_lie()
                line += f"; LiE {lie:.3g} s, {seconds / lie:.1f} x faster"
            print(line, flush=True)
