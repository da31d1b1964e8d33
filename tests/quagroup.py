"""GAP's QuaGroup, whose short roots have norm 2, and whose [E, F] divides by q_i - 1/q_i."""

import pytest
from sage.all import QQ, libgap


def generators(name):
    """E, F, K and 1/K for each node, under the keys ("e", node), "f", "K" and "k"."""
    if libgap.LoadPackage("QuaGroup") != libgap.eval("true"):
        pytest.skip("this Sage has no QuaGroup")
    system = libgap.RootSystem(name[0], int(name[1:]))
    found = list(libgap.QuantizedUEA(system).GeneratorsOfAlgebra())
    roots, result = list(system.PositiveRootsInConvexOrder()), {}
    for n, root in enumerate(system.SimpleSystem()):
        place, cartan = roots.index(root), len(roots) + 2 * n
        places = {"f": place, "K": cartan, "k": cartan + 1, "e": place - len(roots)}
        result.update({(letter, n + 1): found[p] for letter, p in places.items()})
    return result


def terms(element, q):
    """The coefficients at a rational q."""
    flat = list(element.ExtRepOfObj())
    one = libgap.eval("One(_q)")
    return {str(key): QQ((one * c).Value(q)) for key, c in zip(flat[::2], flat[1::2])}
