r"""
The Lie superalgebras: their roots, weights and Borel subalgebras.

A weight has coordinates on an orthogonal basis `\epsilon_1, \ldots, \epsilon_l, \delta_1, \ldots,
\delta_k`. The invariant form is indefinite, and a root of norm zero is called isotropic. No
reflection exists in such a root, so the Borel subalgebras are not all conjugate, and a highest
weight refers to Kac's distinguished one unless another is named.

The rest of the package knows an algebra only as plain data. Read that part first:

- ``names`` and ``coordinates`` read what a user types for an algebra and for a weight;
  ``general_weights`` adds symbols and floats, ``type_a`` the weights of sl(n), and ``letters``
  the names such as osp(m|n), with their Young diagrams. ``weight_ring`` has the functions of a
  general weight.
- ``root_data`` has ``RootData``, all that follows from the roots, the form and a choice of simple
  roots. ``weyl_orbits`` serves it. ``osp_borel`` and ``exceptional_borel`` give the roots for each
  Borel subalgebra.
- ``superalgebra`` adds what modules and eigenvalues need, and ``families`` has one subclass for
  each family, with the function ``describe`` that chooses it.

The other part presents a ``RootData`` as Sage's objects, for osp(m|n), F(4), G(3) and D(2,1;a):

- ``basic_type``, with ``cartan_type`` and ``exceptional_type``, then ``root_system``.
- ``realization``, ``spaces`` and ``coroots`` are the parents, and ``weight`` their elements.
- ``weyl_group``, ``dynkin_diagram`` and ``plot``; ``refusals`` lists the inherited methods that
  have no meaning here.

EXAMPLES:

The algebra osp(3|2) has the simple roots `\delta - \epsilon`, which is odd and isotropic, and
`\epsilon`. A root is a dictionary of its nonzero coordinates, and a weight is a tuple::

    sage: from sage_osp_casimir.roots.families import describe
    sage: from sage_osp_casimir.roots.names import read_algebra
    sage: g = describe(read_algebra("osp(3|2)"))
    sage: g.simple_roots, g.node_parities, g.form, g.rho
    ([{0: -1, 1: 1}, {0: 1}], [1, 0], (1, -1), (1/2, -1/2))

The spin module is typical, so Kac's formula gives its dimension. The vector module is not::

    sage: spin = g.read("(1/2|1)")
    sage: g.atypicality(spin), g.typical_dimension(spin)
    (0, 8)
    sage: g.default_weight, g.atypicality(g.default_weight)
    ((0, 1), 1)

The same, as a user meets it::

    sage: L = g.cartan_type.root_system().ambient_space()
    sage: L.simple_roots()
    Finite family {1: -epsilon[1] + delta[1], 2: epsilon[1]}
    sage: L(spin).is_typical(), L.weyl_dimension(spin)
    (True, 8)

REFERENCES:

- [Kac1977]_ for the classification, the root systems and the distinguished Borel subalgebras
- [CW2012]_ and [Mus2012]_ as textbooks
"""
