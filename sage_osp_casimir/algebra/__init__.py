"""
The quantum group and the Lie superalgebra as Sage parents, with their elements.

Read ``quantum_group.py`` for the parent, which also makes the modules, and ``algebra_element.py``
for its elements. The coproduct and the antipode are in ``hopf_maps.py``, and the Casimir invariants
in ``casimir_element.py`` and ``element_matrices.py``. Then come ``tensor_power.py``, and
``monomial_algebra.py``, ``inverses.py`` and ``classical_limit.py``, which serve the quantum group
and its tensor powers alike. ``lie_superalgebra.py`` stands on the quantum group at q = 1. The
products and the brackets themselves are taken in the package ``pbw``.

EXAMPLES:

The defining relation of osp(1|2), and a coproduct::

    sage: from sage_osp_casimir import QuantumSupergroup
    sage: U = QuantumSupergroup("osp(1|2)")
    sage: (e, f, K), q = U.gens(), U.q()
    sage: e * f + f * e == (K - K^-1) / (q - q^-1)
    True
    sage: e.coproduct()
    E[a1] # K(|-1/2) + K(|1/2) # E[a1]

A Casimir invariant is central, and so acts on a simple module by a scalar::

    sage: C = U.casimir_element(1)
    sage: C.is_central(), U.vector_representation().matrix(C).is_scalar()
    (True, True)
"""
