"""Symbolic and complex weights, each beside a peer or a floor."""

import gc

from common import announce, report, timed
from sage.all import CC, QQ, RR, SR, LieAlgebra, PolynomialRing, matrix, vector

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup
from sage_osp_casimir.eigenvalues.vector.exponents import vector_weights

a, b, c, d = SR.var("a,b,c,d")


def plain_eigenvalue(algebra, order):
    """From powers of the Perelomov-Popov matrix over Sage's fractions, with x_i for q^(2 a_i)."""
    module = vector_weights(algebra)
    field = PolynomialRing(QQ, len(algebra.zero()) + 1, "x").fraction_field()
    q, *x = field.gens()
    size, rows = len(module.signs), [x[i] ** e * q**-module.c for i, e in module.pairings]
    columns = vector(sign * q**rho for sign, rho in zip(module.signs, module.rho))

    def entry(i, j):
        if i == j:
            return (rows[i] * q ** (module.rho[i] + module.norms[i]) - 1) / (q - 1 / q)
        return rows[i] * (columns[j] - module.form_sign * (i + j == size - 1)) if j < i else 0

    M, state = matrix(field, size, size, entry), vector(field, [1] * size)
    for _ in range(order):
        state = M * state
    return columns * state


def sage_determinant(n):
    """That of the form at n times the highest root below a generic weight of sl(3), at q = 1."""
    ring = QQ["a,b"].fraction_field()
    g = LieAlgebra(ring, cartan_type="A2")
    space = g.cartan_type().root_system().weight_space(ring)
    highest = sum(x * w for x, w in zip(ring.gens(), space.fundamental_weights()))
    M = g.verma_module(highest)
    basis = M.homogeneous_component_basis(highest - n * space.highest_root())
    return matrix([[M.contravariant_form(x, y) for x in basis] for y in basis]).det()


def our_determinant(n, q):
    M = QuantumSupergroup("A2", q=q).verma_module([a, 0, -b])
    return M.gram_matrix([a - n, 0, n - b]).det()


if __name__ == "__main__":
    announce("Weights that are not rational, each computed for the first time")
    QuantumCasimir("gl(1|1)").verify([a, 0], 2)
    QuantumCasimir("gl(1|1)").verify([3, 0], 2)

    C = QuantumCasimir("osp(5|4)")
    gc.collect()
    seconds, value = timed(C.eigenvalue, [a, b, c, d], 4)
    plain, expected = timed(plain_eigenvalue, C.quantum_group().description, 4)
    assert value.subs(q=2, a=1, b=2, c=3, d=5) == expected(2, 4, 4**2, 4**3, 4**5)
    report("osp(5|4), four symbols, order 4", seconds, "Sage's fractions", plain)

    C = QuantumCasimir("osp(2|4)")
    (seconds, check), (floor, other) = (timed(C.verify, [x, 0, 0], 2) for x in (a, 7))
    assert check and other
    report("verify, osp(2|4) (a|0,0), order 2", seconds, "at (7|0,0)", floor)

    C = QuantumCasimir("osp(5|4)", q=RR(1.3))
    seconds, _ = timed(C.eigenvalue, [CC(-0.5, y) for y in (1.7, 0.3, 2.2, 5.1)], 20)
    floor, _ = timed(C.eigenvalue, [1, 2, 3, 5], 20)
    report("osp(5|4), four complex numbers, order 20", seconds, "four integers", floor)

    (seconds, value), (peer, expected) = timed(our_determinant, 3, 1), timed(sage_determinant, 3)
    assert value / expected in QQ
    report("Shapovalov determinant of A2, size 4, q = 1", seconds, "Sage's Verma module", peer)
    report("the same for generic q", timed(our_determinant, 3, None)[0], "Sage's at q = 1", peer)
