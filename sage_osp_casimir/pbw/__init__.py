"""
The Poincare-Birkhoff-Witt basis of a quantum group, and its products, on tuples and dictionaries.

Read ``root_vectors.py`` for the basis, ``straightening.py`` for how products of root vectors are
put in order, and ``relations.py`` for the rules by which that is done. Then ``normal_form.py``
multiplies in the whole algebra, and ``substitution.py`` extends a map from the generators to it.
At q = 1 the rules are the brackets of ``structure_constants.py``, and ``classical_form.py``
multiplies with those.

A root vector is known by its *place* in the order of the roots, and a product of them by the *word*
of their places. A simple root is known by the *position* of its node. Both are counted from 0.

EXAMPLES:

The algebra gl(2|1) has three positive roots, of which the last two are odd::

    sage: from sage_osp_casimir import QuantumSupergroup
    sage: U = QuantumSupergroup("gl(2|1)", q=4)
    sage: form = U.normal_form
    sage: [(root.weight, root.parity) for root in form.roots]
    [((1, -1, 0), 0), ((1, 0, -1), 1), ((0, 1, -1), 1)]

A monomial is a word for the F, the weight of a K, and a word for the E. The middle root
vector is E_1 = E_0 E_2 - q^-1 E_2 E_0, so E_2 E_0 = q E_0 E_2 - q E_1::

    sage: E = [{((), (0, 0, 0), (place,)): QQ(1)} for place in range(3)]
    sage: form.product(E[2], E[0])
    {((), (0, 0, 0), (0, 2)): 4, ((), (0, 0, 0), (1,)): -4}
    sage: U.e(0) * U.e(-1)
    4*E[a(-1)]*E[a0] - 4*E[a(-1)+a0]
"""
