"""
The invariants of the vector module, which are those of the paper [DGL2005]_.

1. ``exponents.py`` has the integers from which everything is computed.
2. ``matrix_recursion.py`` is the Perelomov-Popov matrix of its Section 4.1.
3. ``closed_formula.py`` is its Theorem 4.1.
4. ``product_form.py`` is ours: the sum of that formula over all orders, as one product.
5. ``generating_function.py`` puts that sum in lowest terms.
6. ``family.py`` chooses among them.
7. ``diagrams.py`` has the eigenvalues on a Young diagram, for all m and n at once.

The paper treats osp(m|n) with m > 2. ``docs/mathematics.rst`` has the constants for the other
classical algebras, and ``docs/evidence.rst`` says how those are checked.

EXAMPLES:

The three algorithms on the adjoint module of osp(3|2). Characteristic roots coincide there, so the
closed formula needs a limit::

    sage: from sage_osp_casimir import QuantumCasimir
    sage: C = QuantumCasimir("osp(3|2)")
    sage: C.characteristic_roots([0, 2])
    [-q^-3 - q^-1, q, 0, 0, q]
    sage: [C.eigenvalue([0, 2], 1, algorithm) for algorithm in ("matrix", "formula", "series")]
    [q^-2 - q^2, q^-2 - q^2, q^-2 - q^2]
"""
