"""Answers in q-numbers, and algebras with letters in their names, each beside a peer or a floor."""

from common import announce, report, timed
from sage.all import ZZ, Partition, RootSystem, polygen, prod

from sage_osp_casimir import QuantumCasimir, in_q_numbers


def quantum_dimension(multiple):
    """That of a multiple of rho for E8, by Weyl's formula, times a power of q."""
    space, q = RootSystem("E8").ambient_space(), polygen(ZZ, "q")
    heights = [ZZ(space.rho().scalar(root)) for root in space.positive_roots()]
    above, below = (prod(q ** (2 * n * h) - 1 for h in heights) for n in (multiple + 1, 1))
    return above // below


if __name__ == "__main__":
    announce("q-numbers and letters, each computed for the first time")
    in_q_numbers(QuantumCasimir("gl(m|n)").eigenvalue([1], 2))
    QuantumCasimir("D(2,1;3)").verify([0, 0, 0], 2)

    for multiple in (1, 3):
        x = quantum_dimension(multiple)
        (seconds, form), (peer, _) = timed(lambda x=x: repr(in_q_numbers(x))), timed(x.factor)
        assert "+" not in form
        report(f"E8 at {multiple} rho, degree {x.degree()}", seconds, "Sage's factor()", peer)

    diagram, C = Partition([4, 3, 2, 1]), QuantumCasimir("osp(9|4)")
    seconds, value = timed(QuantumCasimir("osp(m|n)").eigenvalue, diagram, 10)
    floor, expected = timed(C.eigenvalue, C.from_partition(diagram), 10, "matrix")
    assert value.subs(m=9, n=4) == expected
    report("osp(m|n), ten boxes, order 10", seconds, "the paper's matrix of osp(9|4)", floor)
    report("that value in q-numbers", timed(in_q_numbers, value)[0], "finding it", seconds)

    C = QuantumCasimir("osp(5|4)")
    (seconds, _), (peer, _) = timed(C.eigenvalue_formula, 8), timed(C.generic_eigenvalue, 8)
    report("the formula of osp(5|4), order 8", seconds, "generic_eigenvalue", peer)

    pair = QuantumCasimir("D(2,1;a)"), QuantumCasimir("D(2,1;2)")
    (seconds, value), (floor, expected) = (timed(C.eigenvalue, [1, 0, 3], 4) for C in pair)
    assert value.subs(a=2) == expected
    report("D(2,1;a), order 4", seconds, "a = 2", floor)
    (seconds, check), (floor, other) = (timed(C.verify, [0, 0, 3], 2) for C in pair)
    assert check and other
    report("verify, D(2,1;a), dimension 32, order 2", seconds, "a = 2", floor)
