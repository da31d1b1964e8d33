"""Link invariants beside Sage's own methods, and spin chains beside a floor."""

from common import announce, timed
from cysignals.alarm import AlarmInterrupt, alarm, cancel_alarm
from sage.all import QQ, SR, BraidGroup, Link, matrix

from sage_osp_casimir import QuantumSupergroup, limits

# A knot on 4 strands with 11 crossings. It alternates, so it has no smaller diagram.
WORD = [1, -2, 3, 1, -2, 3, 1, -2, 3, -2, 1]
# The seconds that Sage's coloured Jones polynomial is given.
PATIENCE = 30


def invariant(name, weight, word=WORD):
    """From nothing: the module and its braid matrix are built on the way."""
    return QuantumSupergroup(name).simple_module(weight).link_invariant(word)


def links_gould():
    a = SR.var("a")
    seconds, ours = timed(invariant, "gl(2|1)", [0, 0, a])
    line = f"Links-Gould: {seconds:.2f} s"
    if hasattr(Link, "links_gould_polynomial"):
        theirs, value = timed(Link(BraidGroup(4)(WORD)).links_gould_polynomial)
        t0, t1 = map(ours.parent().power, (2 * a, -2 * a - 2))
        assert ours == sum(c * t0**i * t1**j for (i, j), c in value.dict().items())
        line += f"; Sage {theirs:.1f} s, {theirs / seconds:.1f} x ours"
    print(line)


def coloured_jones():
    seconds, ours = timed(invariant, "A1", [2, 0])
    line = f"coloured Jones, spin 1: {seconds:.3f} s; Sage"
    try:
        alarm(PATIENCE)
        theirs, value = timed(BraidGroup(4)(WORD).colored_jones_polynomial, 3)
        cancel_alarm()
    except AlarmInterrupt:
        print(f"{line} stopped after {PATIENCE} s, over {PATIENCE / seconds:.0f} x ours")
    else:
        assert ours == value(ours.parent().gen() ** -2)
        print(f"{line} {theirs:.1f} s, {theirs / seconds:.0f} x ours")


def chain(label, request):
    """The floor is Sage's time to make the sparse matrix from a dictionary of its entries."""
    seconds, M = timed(request)
    floor, _ = timed(lambda entries: matrix(QQ, *M.dimensions(), entries, sparse=True), M.dict())
    print(f"{label}, size {M.nrows()}: {seconds:.2f} s, {seconds / floor:.1f} x the floor")


if __name__ == "__main__":
    announce("Link invariants, exact in q, on 4 strands with 11 crossings")
    assert Link(BraidGroup(4)(WORD)).is_knot()
    invariant("gl(1|1)", [SR.var("b"), 0], [1, 1, 1])
    links_gould()
    coloured_jones()
    for name, weight in (("osp(5|2)", [0, 0, 1]), ("G2", [1, 0, -1])):
        print(f"{name}, dimension 7: {timed(invariant, name, weight)[0]:.2f} s")
    announce("Rings of sl(2) at q = 1")
    U, limits.max_dimension = QuantumSupergroup("A1", q=1), 10**6
    U.hamiltonian(2)
    chain("20 sites, 3 down", lambda: U.hamiltonian(20, periodic=True, weight=[17, 3]))
    chain("20 sites, 10 down", lambda: U.hamiltonian(20, periodic=True, weight=[10, 10]))
    chain("transfer matrix, 20 sites, 3 down", lambda: U.transfer_matrix(20, 2, weight=[17, 3]))
