"""Products beside GAP's QuaGroup and Sage's PBW basis, and the invariants as elements."""

import gc
from itertools import product

from common import announce, ratio, timed
from sage.all import QQ, LieAlgebra, libgap, prod

from sage_osp_casimir import OspQuantumGroup, QuantumCasimir


def ours(rank, a, b):
    """From nothing: the rules are found on the way."""
    U = OspQuantumGroup(f"B{rank}")
    e, f = (prod(map(generator, U.index_set())) for generator in (U.e, U.f))
    return len(e**a * f**b)


def in_quagroup(rank, a, b):
    """QuaGroup finds all its rules as it makes the algebra."""
    system = libgap.RootSystem("B", rank)
    generators = list(libgap.QuantizedUEA(system).GeneratorsOfAlgebra())
    roots = list(system.PositiveRootsInConvexOrder())
    places = [roots.index(root) for root in system.SimpleSystem()]
    e, f = (prod(generators[place - shift] for place in places) for shift in (len(roots), 0))
    return len((e**a * f**b).ExtRepOfObj()) // 2


# Each mixes the e and the f in both orders, so that neither basis has it in order already.
CLASSICAL = {
    "(e_1 + f_1 + ... + e_3 + f_3)^6": lambda e, f: sum(e + f) ** 6,
    "(e_1 e_2 e_3 f_1 f_2 f_3)^2": lambda e, f: prod(e + f) ** 2,
    "(e_3 f_3)^12": lambda e, f: (e[2] * f[2]) ** 12,
    "all words of four generators": lambda e, f: list(map(prod, product(e + f, repeat=4))),
    "e_1 f_1, 10000 times over": lambda e, f: [e[0] * f[0] for _ in range(10000)],
}


def beside_pbw_basis():
    """Both keep what they have found, so the tasks are taken in the same order for each."""
    U, L = OspQuantumGroup("B3", q=1), LieAlgebra(QQ, cartan_type=["B", 3])
    own = [[x(i) for i in (1, 2, 3)] for x in (U.e, U.f)]
    sages = [[L.pbw_basis()(x(i)) for i in (1, 2, 3)] for x in (L.e, L.f)]
    for label, task in CLASSICAL.items():
        # A collection of what the other side has left would outweigh a short task.
        gc.collect()
        seconds, x = timed(task, *own)
        gc.collect()
        theirs, y = timed(task, *sages)
        print(
            f"B3 at q = 1, {label}, size {len(x)}: {seconds:.3f} s; "
            f"pbw_basis size {len(y)}, {theirs:.3f} s, ratio {ratio(seconds, theirs)}"
        )


def other_invariants():
    cases = [("osp(4|2)", "spin"), ("osp(3|2)", "adjoint"), ("G2", None), ("D(2,1;2)", None)]
    cases = [(name, None, module, 1) for name, module in [*cases, ("F(4)", None)]]
    for name, q, module, order in [*cases, ("osp(3|2)", 1, None, 4), ("F(4)", 1, None, 4)]:
        C = QuantumCasimir(name, q, module)
        seconds, x = timed(C.element, order)
        print(f"{C}, order {order}, {len(x)} terms: {seconds:.2f} s")


if __name__ == "__main__":
    announce("Elements of the quantum group")
    QuantumCasimir("osp(1|2)").element(1)
    for name, order in (("osp(3|2)", 3), ("osp(5|4)", 1)):
        seconds, x = timed(QuantumCasimir(name).element, order)
        checking, is_central = timed(x.is_central)
        assert is_central
        print(f"C_{order} of {name}, {len(x)} terms: {seconds:.2f} s; is_central {checking:.2f} s")
    other_invariants()
    beside_pbw_basis()
    runs = [(case, *timed(ours, *case)) for case in ((2, 2, 2), (2, 3, 2), (3, 2, 1))]
    has_quagroup = libgap.LoadPackage("QuaGroup") == libgap.eval("true")
    if has_quagroup:
        in_quagroup(2, 1, 1)
    for (rank, a, b), seconds, terms in runs:
        line = f"B{rank}, (e_1...e_r)^{a} (f_1...f_r)^{b}, {terms} terms: {seconds:.3f} s"
        if has_quagroup:
            theirs, count = timed(in_quagroup, rank, a, b)
            line += f"; QuaGroup {count} terms, {theirs:.2f} s, ratio {ratio(seconds, theirs)}"
        print(line)
