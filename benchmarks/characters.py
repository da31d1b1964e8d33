"""Characters and root data, beside Sage's WeylCharacterRing where n = 0."""

import shutil
import subprocess

from common import announce, timed
from sage.all import WeylCharacterRing

from sage_osp_casimir import OspCartanType, OspCharacterRing


def root_data(m, n):
    rho = OspCartanType(m, n).root_system().ambient_space().rho()
    return rho.kac_dynkin_labels(), rho.atypicality()


def square(ring, weight):
    return ring(*weight) * ring(*weight)


def time_of_lie():
    """Per square, from a run of many, so that starting LiE does not count."""
    script = "x = tensor([1,1,1,1,2], [1,1,1,1,2], B5); length(x)\n" * 20
    seconds, output = timed(lambda: subprocess.check_output(["lie"], input=script, text=True))
    assert output.split() == ["1998"] * 20
    return seconds / 20


if __name__ == "__main__":
    announce("Characters, each computed for the first time")
    for name, weight in (("osp(3|2)", (999, 1000)), ("osp(6|4)", (5, 3, 0, 8, 6))):
        x = OspCharacterRing(name)(*weight)
        assert not x.highest_weight().is_typical()
        seconds, (dimension, _) = timed(lambda x=x: (x.degree(), x.branch()))
        atypicality = x.highest_weight().atypicality()
        print(f"{name} {x}, atypicality {atypicality}, dimension {dimension}: {seconds:.2f} s")
    seconds, _ = timed(pow, OspCharacterRing("osp(6|4)").vector_character(), 4)
    print(f"fourth tensor power of the vector module of osp(6|4): {seconds:.3f} s")
    seconds, _ = timed(pow, OspCharacterRing("osp(3|2)").vector_character(), 30)
    print(f"thirtieth tensor power of the vector module of osp(3|2): {seconds:.2f} s")
    seconds, _ = timed(square, OspCharacterRing("osp(8|4)"), (2, 1, 0, 0, 4, 4))
    print(f"square of osp(8|4) (2,1,0,0|4,4): {seconds:.2f} s")
    seconds, _ = timed(square, OspCharacterRing("osp(11|0)"), (5, 4, 3, 2, 1))
    lie = f"; {seconds / time_of_lie():.1f} x the time of LiE" if shutil.which("lie") else ""
    print(f"square of osp(11|0) (5,4,3,2,1): {seconds:.3f} s{lie}")

    for m, name, weight in ((7, "B3", (3, 2, 1)), (10, "D5", (2, 2, 1, 1, 0))):
        ours, product = timed(square, OspCharacterRing(OspCartanType(m, 0)), weight)
        lattice, expected = timed(square, WeylCharacterRing(name), weight)
        assert product.branch()[0] == expected
        labels = product.parent().space()(weight).kac_dynkin_labels()
        coroots, _ = timed(square, WeylCharacterRing(name, style="coroots"), labels)
        print(
            f"square of {name}{weight}: {ours:.3f} s; WeylCharacterRing {lattice / ours:.1f} x "
            f"that, or {coroots / ours:.1f} x with style='coroots'"
        )
    print(f"rho, labels and atypicality of osp(100|100): {timed(root_data, 100, 100)[0]:.3f} s")
