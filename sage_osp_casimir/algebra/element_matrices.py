"""
Matrices on a module whose entries lie in the algebra, and the supertraces of their powers.

With a module T in its first factor, R is such a matrix. Then A = (R^T R - 1) / (q - 1/q) commutes
with the coproduct, and so the quantum supertrace of A^l over T is a central element C_l. At q = 1,
A is the split Casimir element.

ALGORITHM:

On the vector module R is the Lax operator, and on any other a product over the positive roots. The
power of A is multiplied out in normal form, in root vectors that are scaled by q - 1/q. The order
of the multiplications is ours, and is derived in :meth:`ElementMatrices.casimir`.

REFERENCES:

- [DGL2005]_, Section 3, for A and C_l
- [PP1968]_, for the traces of the powers of A at q = 1
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Container, Iterable
from functools import cache, cached_property, partial
from itertools import product
from math import comb
from operator import ge, le

from ..modules.actions.representation import Action
from ..modules.braiding.casimir_operator import trace_weights
from ..modules.braiding.lax_operator import Blocks, lax_blocks, sigma_times_gap
from ..modules.braiding.quasi_r_matrix import product_blocks
from ..pbw.classical_form import ClassicalForm
from ..pbw.normal_form import NormalForm, Terms
from ..pbw.structure_constants import LOWERING, RAISING, Letter
from ..pbw.substitution import PlainElement, Substitution, generators_of
from ..rings.sparse import Operator, add_to
from ..roots.coordinates import sparse
from ..support.progress import tracked


class ElementMatrices:
    """
    R and R^T on a module, as matrices whose entries lie in a scaled form of the algebra.

    EXAMPLES:

    On the 7 dimensions of G2, R is a full triangle, and its corner has four terms::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.element_matrices import ElementMatrices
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

    def casimir(self, order: int) -> Terms:
        """
        C_order = sum_a (-1)^[v_a] q^(2 rho, w_a) ((R^T R - 1)^order)_aa / (q - 1/q)^order.

        The blocks hold their graded signs. Write L for R^T and M for R. The entries of these are
        short, and those of a power of A are long. So no two long entries are multiplied: a
        polynomial in L M is built from the middle outwards, by Horner's rule in the form

            c_0 + c_1 L M + c_2 (L M)^2 + ... = c_0 + L (c_1 + M (c_2 + L (...) M) L) M.

        Here that polynomial is (L M - 1)^order.

        EXAMPLES:

        For sl(2) at q = 4, the order 0 gives the quantum dimension q + 1/q. The order 1 gives
        (q - 1/q)^2 f K_(1,1) e + q K_(2,0) + K_(0,2) / q, less that dimension, over q - 1/q::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: matrices = QuantumSupergroup("A1", q=4)._lax
            sage: matrices.casimir(0)
            {((), (0, 0), ()): 17/4}
            sage: matrices.casimir(1)
            {((), (0, 0), ()): -17/15,
             ((), (0, 2), ()): 1/15,
             ((), (2, 0), ()): 16/15,
             ((0,), (1, 1), (0,)): 15/4}
        """
        module, form = self.module, self.form
        ring, one = module.scalar_ring, self.generators.cartan({})
        middle = identity = {(a, a): one for a in range(module.dimension)}
        for j in reversed(range(order)):
            left, right = self.blocks(j % 2 == 0), self.blocks(j % 2 == 1)
            label = f"A^{order - j}"
            # Of the last product only the diagonal is needed.
            half = _times(left, middle, label, None if j else {(a, c) for c, a in right})
            middle = _times(half, right, label, None if j else identity)
            constant = one * ring.constant((-1) ** (order - j) * comb(order, j))
            middle.update((key, middle[key] + constant) for key in identity)
        weights = enumerate(trace_weights(module, form.power))
        trace = _sum(form, (middle[a, a] * weight for a, weight in weights))
        return trace.unscaled(ring.gap**order)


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

    def sigma(self, b: int, a: int) -> Terms:
        """The paper's sigma_ba."""
        multiple = sigma_times_gap(self.module, self.generators, self.square[a, b], b, a)
        return multiple.unscaled(self.module.scalar_ring.gap)


class SplitCasimir:
    """
    A at q = 1, on a module: the sum of the x # y over two dual bases of the Lie superalgebra.

    It is the term of first order in R^T R. With a_b for the form on E_b and F_b, that is

        h_(w_a) in the diagonal block a,    and    sum_b (F_b # E_b + (-1)^[b] E_b # F_b) / a_b.

    EXAMPLES:

    On the vector module of gl(2) its entries are the four matrix units, transposed::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("gl(2|0)", q=1)
        sage: [[U.sum_of_terms(U._lax.square[a, b].terms.items()) for b in (0, 1)] for a in (0, 1)]
        [[H(1,0|), F[a1]], [E[a1], H(0,1|)]]
    """

    def __init__(self, form: ClassicalForm, module: Action) -> None:
        self.form, self.module = form, module
        self.generators = generators_of(form, partial(PlainElement, form), form.power)

    @cached_property
    def square(self) -> Blocks[PlainElement]:
        """The blocks."""
        form, module = self.form, self.module
        blocks = defaultdict(
            Terms, {(a, a): form.h(sparse(w)) for a, w in enumerate(module.weights)}
        )
        on_module = Substitution[Operator](form.roots, module)
        for place, kind in product(range(len(form.roots)), (RAISING, LOWERING)):
            x, is_odd = Letter(kind, place), form.roots[place].parity
            # The form is supersymmetric, so this has the sign (-1)^[b] if x is an F.
            scalar = 1 / form.constants.form(x, x.mirrored())
            for a, b, value in on_module.root_vector(place, kind == LOWERING).entries():
                # An odd x gives a sign as it passes an odd vector of the module.
                sign = -1 if is_odd and module.parities[b] else 1
                blocks[a, b][form.monomial(x)] = sign * scalar * value
        return {key: PlainElement(form, terms) for key, terms in blocks.items()}

    def sigma(self, b: int, a: int) -> Terms:
        """The limit of the paper's sigma_ba."""
        block = self.square.get((a, b), self.generators.zero())
        return sigma_times_gap(self.module, self.generators, block, b, a).terms

    def casimir(self, order: int) -> Terms:
        """C_order, which is the supertrace of A^order."""
        one = self.generators.cartan({})
        power = identity = {(a, a): one for a in range(self.module.dimension)}
        for j in range(1, order + 1):
            power = _times(self.square, power, f"A^{j}", None if j < order else identity)
        signs = enumerate(trace_weights(self.module, self.form.power))
        return _sum(self.form, (power[a, a] * sign for a, sign in signs)).terms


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
