"""Characters and root data, beside Sage's WeylCharacterRing where n = 0."""

from common import announce, timed
from sage.all import WeylCharacterRing

from sage_osp_casimir import OspCartanType, OspCharacterRing


def root_data(m, n):
    rho = OspCartanType(m, n).root_system().ambient_space().rho()
    return rho.kac_dynkin_labels(), rho.atypicality()


def square(ring, weight):
    return ring(*weight) * ring(*weight)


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
