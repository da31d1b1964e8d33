"""
QuantumCasimir, where the formulas for eigenvalues meet the matrices of explicit modules.

Read ``quantum_casimir.py`` first. Its methods read their arguments, and hand the work to the
package ``eigenvalues``, to the package ``modules``, or to one of these:

- ``module_argument.py`` reads the module from which the invariants are made;
- ``formula.py`` lays out the eigenvalue in power sums;
- ``generating_function.py`` sums the eigenvalues of all orders;
- ``separation.py`` finds an invariant that tells two weights apart;
- ``verification.py`` holds the two sides of ``verify``;
- ``table.py`` makes tables, on other processes if asked, where ``worker.py`` runs.

EXAMPLES:

An eigenvalue by the formula, and the same invariant as a matrix, from the Lax operator::

    sage: from sage_osp_casimir import QuantumCasimir
    sage: C = QuantumCasimir("osp(1|2)")
    sage: C.eigenvalue([1], 1)
    q^-2 - q^2
    sage: C.matrix(C.quantum_group().highest_weight_module([1]), 1)
    [q^-2 - q^2          0          0]
    [         0 q^-2 - q^2          0]
    [         0          0 q^-2 - q^2]
"""
