"""
The formulas for the eigenvalues of the Casimir invariants.

A finite-dimensional module T gives the central elements C_l = str_T(q^(2 rho) A^l), where
A = (R^T R - 1) / (q - 1/q), by Theorem 3.1 of [DGL2005]_, "the paper". On a module of highest
weight Lambda, C_l is a scalar chi(C_l). The paper finds it when T is the vector module.
``docs/paper.rst`` says which file holds each of its formulas, and ``docs/mathematics.rst`` has
those that are not in it. Read in this order:

1. ``family.py``: what is asked of the invariants of any T, and the characteristic roots;
2. ``vector``: the paper's matrix and closed formula, and our product form;
3. ``laurent_expansion.py``: the limit of a formula where it is 0/0;
4. ``any_module``: the sum over the weights of T;
5. ``power_sums.py``: the product form as a polynomial in the power sums of Lambda;
6. ``differences.py`` and ``symbolic_spectrum.py``, which serve both packages.

Throughout, t = q^(1/unit) is a root of q in which all exponents are integers, and the *moment* p_j
is the eigenvalue of str_T(q^(2 rho) (R^T R)^j).

Nothing here imports an explicit module or an R-matrix, and they import nothing from here. So
``QuantumCasimir.verify`` compares two independent computations.

EXAMPLES:

The invariants of the vector module of osp(1|2), on that module itself. The eigenvalue of C_0 is its
quantum superdimension::

    sage: from sage_osp_casimir.roots.families import describe
    sage: from sage_osp_casimir.roots.names import read_algebra
    sage: from sage_osp_casimir.rings.indeterminate import read_parameter
    sage: from sage_osp_casimir.eigenvalues.vector.family import VectorFamily
    sage: algebra, q = describe(read_algebra("osp(1|2)")), read_parameter()
    sage: family = VectorFamily(algebra)
    sage: spectrum, = family.at([(1,)])
    sage: spectrum.eigenvalues(q, range(2))
    [-q^-1 + 1 - q, q^-2 - q^2]

The sum over weights gives the same, by another method::

    sage: from sage_osp_casimir.eigenvalues.any_module.family import ModuleFamily
    sage: spectrum, = ModuleFamily(algebra, family.factors).at([(1,)])
    sage: spectrum.eigenvalues(q, range(2))
    [-q^-1 + 1 - q, q^-2 - q^2]

REFERENCES:

- [DGL2005]_, Section 3 for the invariants and Section 4 for their eigenvalues
"""
