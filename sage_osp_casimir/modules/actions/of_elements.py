"""The elements of the quantum group, as operators on a module."""

from __future__ import annotations

from ...pbw.normal_form import Terms
from ...pbw.substitution import Substitution
from ...rings.scalar_ring import ScalarRing
from ...rings.sparse import Operator, Vector
from ...roots.coordinates import sparse
from ...support.type_aliases import QuantumGroup
from .representation import Representation


def operator_of(
    terms: Terms, group: QuantumGroup, module: Representation, vector: Vector | None = None
) -> tuple[ScalarRing, Operator]:
    """
    The operator of an element, given by its terms, on a module; and the ring of its entries.

    That ring can be larger than the module's own, since K_mu has the entries q^(mu, nu) for the
    weights nu. If a ``vector`` is given, only its image is computed, and is returned as column 0.

    EXAMPLES:

    On the module of spin 1 of sl(2), e^2 f^2 multiplies the highest weight vector by [2]_q^2::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1")
        sage: from sage_osp_casimir.modules.actions.of_elements import operator_of
        sage: W = U.simple_module([2, 0]).representation
        sage: ring, operator = operator_of(dict(U.e(1)^2 * U.f(1)^2), U, W)
        sage: ring.matrix(operator, 3).dict()
        {(0, 0): q^-2 + 2 + q^2}
    """
    form, maximal = group.normal_form, module.action.maximal_weights()
    cartan_weights = {mu for _, mu, _ in terms} if form.cartan_basis is None else set()
    pairings = [form.algebra.pair(sparse(mu), nu) for mu in cartan_weights for nu in maximal]
    ring = module.scalar_ring.holding(pairings).rounded
    index = ring.index
    if (Substitution, index) not in module.results:
        action, basis = module.action.over(ring), form.cartan_basis
        module.results[Substitution, index] = Substitution(form.roots, action, cartan_basis=basis)
    substitution, embed = module.results[Substitution, index], ring.embedding(group.scalar_ring)
    assert isinstance(substitution, Substitution)
    onto = None if vector is None else Operator([(0, {i: ring.read(x) for i, x in vector.items()})])
    total = Operator()
    for monomial, value in terms.items():
        total += substitution(monomial, onto) * embed(group.scalar_ring.entry(value))
    return ring, total
