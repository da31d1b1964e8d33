"""
The Casimir invariants as elements of the algebra, from the entries of R on one module.

With a module T in its first factor, R is a matrix whose entries lie in the algebra. Then
A = (R^T R - 1) / (q - 1/q) commutes with the coproduct, and so the quantum supertrace of A^l over T
is a central element C_l.

ALGORITHM:

On the vector module R is the Lax operator, and on any other a product over the positive roots. The
power of A is multiplied out in normal form, in root vectors that are scaled by q - 1/q. The order
of the multiplications is ours, and is derived in :func:`casimir_terms`.

REFERENCES:

- [DGL2005]_, Section 3, for A and C_l, and Theorem 3.1 for any module
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Sequence
from functools import cache, cached_property, partial
from math import comb
from operator import ge, le

from sage.structure.element import RingElement

from ..modules.actions.highest_weight import SimpleMatrices
from ..modules.actions.representation import Action
from ..modules.braiding.casimir_operator import trace_weights
from ..modules.braiding.lax_operator import Blocks, lax_blocks
from ..modules.braiding.quasi_r_matrix import product_blocks
from ..pbw.normal_form import NormalForm, Terms
from ..pbw.relations import generic_ring
from ..pbw.substitution import PlainElement, generators_of
from ..rings.fast_fraction import unflipped
from ..rings.form import symbols_of
from ..rings.sparse import add_multiple, add_to
from ..roots.coordinates import Coordinates, read_natural
from ..support.progress import tracked
from ..support.type_aliases import QuantumGroup
from .casimir_cost import check_terms, check_terms_of_module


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
    if algebra.vector is not None and highest == algebra.default_weight:
        check_terms(algebra, order)
        return partial(casimir_terms, group._lax, order)
    group._checked_generators()
    if symbols_of(highest) or not group._is_cartan_weight(highest):
        raise ValueError(
            f"the algebra has no K of the weight {algebra.format(highest)}, which would have to be "
            f"rational and pair with each root in a multiple of 1/{group.scalar_ring.index}: use "
            "eigenvalue(), or matrix() on an explicit module"
        )
    check_terms_of_module(algebra, highest, order)
    return partial(_from_generic_q, group, highest, order)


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
    terms = casimir_terms(ElementMatrices(form, matrices.action), order)
    specialize = ring.specialization_of_rules(ring.index, "a coefficient of the invariant")
    return {monomial: specialize(c) for monomial, c in tracked("terms", terms.items())}


class ElementMatrices:
    """
    R and R^T on a module, as matrices whose entries lie in a scaled form of the algebra.

    EXAMPLES:

    On the 7 dimensions of G2, R is a full triangle, and its corner has four terms::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.casimir_element import ElementMatrices
        sage: U = QuantumSupergroup("G2")
        sage: module = U.vector_representation().representation.action
        sage: R = ElementMatrices(U.normal_form.in_scaled_root_vectors(), module).blocks(False)
        sage: len(R), len(R[6, 0].terms)
        (28, 4)
    """

    def __init__(self, form: NormalForm, module: Action) -> None:
        self.form, self.module = form, module
        self.generators = generators_of(form, partial(PlainElement, form), form.power)
        self.blocks = cache(self._blocks)

    def _blocks(self, is_opposite: bool) -> Blocks[PlainElement]:
        return product_blocks(self.module, self.generators, is_opposite)


class LaxElements(ElementMatrices):
    """
    The same for the vector module, from the Lax operator.

    EXAMPLES:

    For sl(2) at q = 4, the diagonal entries are the K of the two weights::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: blocks = QuantumSupergroup("A1", q=4)._lax.square
        sage: blocks[0, 0].terms, blocks[1, 1].terms
        ({((), (1, 0), ()): 1}, {((), (0, 1), ()): 1})
    """

    @cached_property
    def square(self) -> Blocks[PlainElement]:
        """The one array that holds both triangles."""
        return lax_blocks(self.module, self.generators)

    def _blocks(self, is_opposite: bool) -> Blocks[PlainElement]:
        is_included = le if is_opposite else ge
        return {key: block for key, block in self.square.items() if is_included(*key)}


def casimir_terms(matrices: ElementMatrices, order: int) -> Terms:
    """
    C_order = sum_a (-1)^[v_a] q^(2 rho, w_a) ((R^T R - 1)^order)_aa / (q - 1/q)^order.

    The blocks hold their graded signs. Write L for R^T and M for R. The entries of these are short,
    and those of a power of A are long. So no two long entries are multiplied: a polynomial in L M
    is built from the middle outwards, by Horner's rule in the form

        c_0 + c_1 L M + c_2 (L M)^2 + ... = c_0 + L (c_1 + M (c_2 + L (...) M) L) M.

    Here that polynomial is (L M - 1)^order.

    EXAMPLES:

    For sl(2) at q = 4, the order 0 gives the quantum dimension q + 1/q. The order 1 gives (q -
    1/q)^2 f K_(1,1) e + q K_(2,0) + K_(0,2) / q, less that dimension, over q - 1/q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.casimir_element import casimir_terms
        sage: matrices = QuantumSupergroup("A1", q=4)._lax
        sage: casimir_terms(matrices, 0)
        {((), (0, 0), ()): 17/4}
        sage: casimir_terms(matrices, 1)
        {((), (0, 0), ()): -17/15,
         ((), (0, 2), ()): 1/15,
         ((), (2, 0), ()): 16/15,
         ((0,), (1, 1), (0,)): 15/4}
    """
    module, form = matrices.module, matrices.form
    ring, one = module.scalar_ring, matrices.generators.cartan({})
    middle = identity = {(a, a): one for a in range(module.dimension)}
    for j in reversed(range(order)):
        left, right = matrices.blocks(j % 2 == 0), matrices.blocks(j % 2 == 1)
        label = f"A^{order - j}"
        # Of the last product only the diagonal is needed.
        half = _times(left, middle, label, None if j else {(a, c) for c, a in right})
        middle = _times(half, right, label, None if j else identity)
        constant = one * ring.constant((-1) ** (order - j) * comb(order, j))
        middle.update((key, middle[key] + constant) for key in identity)
    weights = enumerate(trace_weights(module, form.power))
    trace = _sum(form, (middle[a, a] * weight for a, weight in weights))
    return trace.unscaled(ring.gap**order)


def _times(
    left: Blocks[PlainElement],
    right: Blocks[PlainElement],
    label: str,
    wanted: Container[tuple[int, int]] | None,
) -> Blocks[PlainElement]:
    """The product of two matrices of elements, or only the ``wanted`` entries of it."""
    rows, factors = defaultdict(list), defaultdict(list)
    for (c, b), y in right.items():
        rows[c].append((b, y))
    for (a, c), x in left.items():
        for b, y in rows[c]:
            if wanted is None or (a, b) in wanted:
                factors[a, b].append((x, y))
    return {
        key: _sum(pairs[0][0].form, (x * y for x, y in pairs))
        for key, pairs in tracked(label, factors.items())
    }


def _sum(form: NormalForm, elements: Iterable[PlainElement]) -> PlainElement:
    """Their sum, with no copy of each partial sum."""
    terms: Terms = {}
    for x in elements:
        add_to(terms, x.terms)
    return PlainElement(form, terms)
