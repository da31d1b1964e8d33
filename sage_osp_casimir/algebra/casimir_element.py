"""
The Casimir invariants of any module as elements, and what is refused.

An invariant is linear in the character of its module, and so is a sum over the composition factors.
That of each is a supertrace, which ``element_matrices.py`` takes once ``casimir_cost.py`` has
allowed it.

REFERENCES:

- [DGL2005]_, Section 3, for C_l, and Theorem 3.1 for any module
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial

from sage.structure.element import RingElement

from ..characters.simple_weights import check_simple_dimension, simple_weights
from ..modules.actions.highest_weight import SimpleMatrices
from ..modules.braiding.casimir_operator import trace_weight
from ..pbw.normal_form import Terms
from ..pbw.relations import generic_ring
from ..rings.fast_fraction import unflipped
from ..rings.form import symbols_of
from ..rings.sparse import add_multiple
from ..roots.coordinates import Coordinates, read_natural, sparse
from ..support.progress import tracked
from ..support.type_aliases import QuantumGroup
from .casimir_cost import check_classical_terms, check_terms, check_terms_of_module
from .element_matrices import ElementMatrices, SplitCasimir


def casimir_element(
    group: QuantumGroup, factors: Sequence[tuple[Coordinates, int]], order: int
) -> RingElement:
    """C_order of the module that has these highest weights, with these multiplicities."""
    order, total = read_natural(order, "the order"), Terms()
    # Every factor is checked before any is worked on.
    plans = [(count, _planned(group, highest, order)) for highest, count in factors]
    for count, work in plans:
        add_multiple(total, group.scalar_ring.constant(count), work())
    return group._element({monomial: unflipped(c) for monomial, c in total.items()})


def _planned(group: QuantumGroup, highest: Coordinates, order: int) -> Callable[[], Terms]:
    """The function that computes C_order of one simple module, unless that is refused."""
    algebra = group.description
    is_classical = group.parameter.is_one
    if algebra.vector is not None and highest == algebra.default_weight and not is_classical:
        check_terms(algebra, order)
        return partial(group._lax.casimir, order)
    group._checked_generators()
    advice = "use eigenvalue(), or matrix() on an explicit module"
    if symbols_of(highest):
        raise ValueError(
            f"the weight {algebra.format(highest)} is not rational, as those of the elements of "
            f"the algebra are: {advice}"
        )
    if not (is_classical or group._is_cartan_weight(highest)):
        raise ValueError(
            f"the algebra has no K of the weight {algebra.format(highest)}, which would have to "
            f"pair with each root in a multiple of 1/{group.scalar_ring.index}: {advice}"
        )
    if not order:
        return partial(_superdimension, group, highest)
    (check_classical_terms if is_classical else check_terms_of_module)(algebra, highest, order)
    return partial(_classical if is_classical else _from_generic_q, group, highest, order)


def _superdimension(group: QuantumGroup, highest: Coordinates) -> Terms:
    """C_0, which is the supertrace of q^(2 rho), and so needs only the weights of the module."""
    algebra, ring = group.description, group.scalar_ring
    check_simple_dimension(algebra, highest)
    terms = (
        n * trace_weight(algebra, mu, algebra.parity(sparse(mu)), ring.power)
        for mu, n in tracked("weights", simple_weights(algebra, highest).items())
    )
    return {group.one_basis(): sum(terms, ring.constant(0))}


def _classical(group: QuantumGroup, highest: Coordinates, order: int) -> Terms:
    """C_order at q = 1."""
    module = group.highest_weight_module(highest).representation.action
    return SplitCasimir(group.normal_form, module).casimir(order)


def _from_generic_q(group: QuantumGroup, highest: Coordinates, order: int) -> Terms:
    """
    C_order of any simple module, as the value of that for generic q.

    At a root of unity R holds divided powers of the F, which the matrices of the module there do
    not determine. The invariant can still have a value.
    """
    algebra, ring = group.description, group.scalar_ring
    matrices = SimpleMatrices(algebra, generic_ring(algebra).parameter, highest)
    matrices.check_size()
    form = group.normal_form.in_scaled_root_vectors(matrices.scalar_ring)
    terms = ElementMatrices(form, matrices.action).casimir(order)
    specialize = ring.specialization_of_rules(ring.index, "a coefficient of the invariant")
    return {monomial: specialize(c) for monomial, c in tracked("terms", terms.items())}
