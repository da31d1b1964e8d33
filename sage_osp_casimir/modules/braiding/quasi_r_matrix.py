"""
R as a product over the positive roots, on a module of which only the matrices are known.

Let D multiply v # w by q^((mu, nu)/2), for the weights mu and nu, and write R = D Theta D. Then
R Delta(e_i) = Delta^T(e_i) R becomes

    Theta (e_i # 1 + K_i # e_i) = (e_i # 1 + K_i^-1 # e_i) Theta,

which defines the quasi-R-matrix Theta. Take the positive roots in a convex order, and leave out the
doubles of odd roots. Let E_b be the root vector of the root b, and F_b the same polynomial in the
f_i. Then

    E_b F_b - (-1)^[b] F_b E_b = a_b (K_b - K_b^-1) / (q - 1/q)

for a scalar a_b, and Theta is the product, in that order, of the q-exponentials

    sum_n X^n / ((1) (2) ... (n)),    X = (q - 1/q) F_b # E_b / a_b.

Here (n) = 1 + t + ... + t^(n - 1), with t = (-1)^[b] q^-(b, b). On a module each series ends, as
F_b is nilpotent. The second factor may be another module, or the algebra itself. The a_b are read
off the smallest module of the algebra, for generic q.

At a root of unity a denominator can vanish, and the series is then cut off there. That gives R if
the powers of the root vectors that are left out act as zero, as they do on simple modules and on
all that is made from them. On other modules R need not exist, so the result is checked.

REFERENCES:

- [KT1991]_ for the product. The signs and the factor D are those of our coproduct.
- [Lus1993]_ and [Jan1996]_ for the quasi-R-matrix, without the grading
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from functools import cache, lru_cache
from itertools import count, product
from typing import Generic

from ...pbw.relations import generic_ring
from ...pbw.root_vectors import Bracket, RootVector, root_vectors
from ...pbw.substitution import Entry, Generating, Images, Substitution
from ...rings.fast_fraction import Scalar
from ...rings.scalar_ring import special_value_error
from ...rings.sparse import Diagonal, Operator
from ...roots.coordinates import HALF, Coordinates, shifted, sparse
from ...roots.superalgebra import Superalgebra
from ...support.progress import tracked, watched
from ..actions.highest_weight import SimpleMatrices
from ..actions.representation import Action
from ..actions.tensor_product import Coproduct
from .lax_operator import Blocks, from_blocks


class RootPairs(Generic[Entry]):
    """The images of the E_b and the F_b in a target, or of the same polynomials read backwards."""

    def __init__(
        self, roots: list[RootVector], target: Generating[Entry], is_backwards: bool = False
    ) -> None:
        exchanged = Images(target.f, target.e, target.cartan, target.zero, target.power)
        # A lowering root vector of the basis is an E_b in the f_i, read backwards.
        maps = Substitution(roots, target), Substitution(roots, exchanged)
        self._of_e, self._of_f = maps[::-1] if is_backwards else maps
        self._is_raising = not is_backwards

    def E(self, place: int) -> Entry:
        """The vector of the root at a place."""
        return self._of_e.root_vector(place, self._is_raising)

    def F(self, place: int) -> Entry:
        """The same polynomial in the f_i."""
        return self._of_f.root_vector(place, self._is_raising)


class Exponentials:
    """
    The roots of an algebra in a convex order, and the coefficients of their series, for generic q.

    EXAMPLES:

    For sl(2), a = 1 and (2) = 1 + q^-2::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.quasi_r_matrix import Exponentials
        sage: U = QuantumSupergroup("A1")
        sage: series, q = Exponentials(U.description), U.q()
        sage: U.scalar_ring.publish(series.coefficient(0, 2)) == (q - 1/q) / (1 + q^-2)
        True
    """

    def __init__(self, algebra: Superalgebra) -> None:
        self._algebra, self.roots = algebra, root_vectors(algebra, is_convex=True)
        parameter = generic_ring(algebra).parameter
        self._module = SimpleMatrices(algebra, parameter, algebra.default_weight).action
        self._pairs = RootPairs[Operator](self.roots, self._module)
        self._ring = self._module.scalar_ring
        self.places = [place for place, root in enumerate(self.roots) if not _is_double(root)]
        self.coefficient = cache(self._coefficient)

    def _constant(self, place: int) -> Scalar:
        """a_b, from the highest vector whose weight is not orthogonal to b. E_b kills that one."""
        root, E, F = self.roots[place], self._pairs.E(place), self._pairs.F(place)
        labels = (self._algebra.pair(sparse(root.weight), mu) for mu in self._module.weights)
        v, label = next((v, label) for v, label in enumerate(labels) if label)
        return E(F[v])[v] / self._ring.number(label)

    def _coefficient(self, place: int, n: int) -> Scalar:
        """The coefficient of (F_b # E_b)^n in its series, divided by q - 1/q, for n > 0."""
        if n == 1:
            return 1 / self._constant(place)
        root, ring = self.roots[place], self._ring
        t = (-1) ** root.parity * ring.power(-self._algebra.pair(sparse(root.weight), root.weight))
        step = ring.gap * self.coefficient(place, 1) * (1 - t) / (1 - t**n)
        return self.coefficient(place, n - 1) * step


def _is_double(root: RootVector) -> bool:
    definition = root.definition
    return isinstance(definition, Bracket) and definition.left == definition.right


_exponentials = lru_cache(maxsize=16)(Exponentials)


def _series(
    first: Action, place: int, on_first: Operator, on_target: Entry
) -> Iterator[tuple[Operator, Entry]]:
    """The terms of one q-exponential after its 1, each as a matrix and what it is tensored with."""
    ring, exponentials = first.scalar_ring, _exponentials(first.algebra)
    specialize = ring.specialization_of_constants(first.algebra.form_denominator)
    matrix, entry = on_first, on_target
    for n in count(1):
        try:
            # At q = 1 this keeps the term of first order. For an odd root n = 2 has one too.
            coefficient = ring.gap * specialize(exponentials.coefficient(place, n))
        except ZeroDivisionError:
            return
        yield matrix * coefficient, entry
        if not (matrix := matrix * on_first):
            return
        entry = entry * on_target


def product_blocks(
    first: Action, target: Generating[Entry], is_opposite: bool = False
) -> Blocks[Entry]:
    """
    The blocks of R, or of R^T, on a module times a target that has the same scalars.

    The opposite of Theta has E_b on the module and F_b in the target, with the sign (-1)^[b] of
    exchanging them. Theta is unchanged if all products in both its factors are read backwards. For
    the opposite we use that form, whose F stand in the order of the basis of the algebra.

    EXAMPLES:

    On the vector module they are the blocks of the Lax operator::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.modules.braiding.lax_operator import lax_blocks
        sage: from sage_osp_casimir.modules.braiding.quasi_r_matrix import product_blocks
        sage: V = QuantumSupergroup("osp(3|2)").vector_representation().representation.action
        sage: blocks = {**product_blocks(V, V), **product_blocks(V, V, is_opposite=True)}
        sage: any(blocks[key] - block for key, block in lax_blocks(V, V).items())
        False
    """
    exponentials = _exponentials(first.algebra)
    ours = RootPairs[Operator](exponentials.roots, first, is_opposite)
    theirs = RootPairs[Entry](exponentials.roots, target, is_opposite)
    on_first, on_target = (ours.E, theirs.F) if is_opposite else (ours.F, theirs.E)
    # For an odd root: the second factor gives -1 as it passes an odd vector of the module, and the
    # opposite has one more -1 from exchanging the factors.
    signs = Diagonal(first.scalar_ring.constant((-1) ** (p + is_opposite)) for p in first.parities)
    theta = dict.fromkeys(((a, a) for a in range(first.dimension)), target.cartan({}))
    for place in tracked("roots", exponentials.places[:: 1 if is_opposite else -1]):
        if x := on_first(place) * signs if exponentials.roots[place].parity else on_first(place):
            theta = _after(_series(first, place, x, on_target(place)), theta)
    return _with_cartan_factors(first, target, theta)


def _after(series: Iterable[tuple[Operator, Entry]], blocks: Blocks[Entry]) -> Blocks[Entry]:
    """(1 + the series) times an operator."""
    total = dict(blocks)
    for matrix, entry in series:
        for (c, b), block in watched("blocks", blocks.items()):
            if matrix[c] and (image := entry * block):
                for a, value in matrix[c].items():
                    total[a, b] = total[a, b] + image * value if (a, b) in total else image * value
    return {key: block for key, block in total.items() if block}


def _with_cartan_factors(
    first: Action, target: Generating[Entry], theta: Blocks[Entry]
) -> Blocks[Entry]:
    """
    The blocks of D Theta D.

    A block of Theta from the weight nu to the weight mu has the weight nu - mu in the target. So
    K_(mu/2) Theta K_(nu/2) is q^-((nu - mu, nu)/2) K_((mu + nu)/2) Theta. In this form it needs no
    higher root of q than R itself.
    """

    @cache
    def factor(mu: Coordinates, nu: Coordinates) -> Entry:
        step = sparse(shifted(nu, sparse(mu), -1))
        scalar = target.power(-HALF * first.algebra.pair(step, nu))
        return target.cartan(sparse(shifted(mu, step, HALF))) * scalar

    return {(a, b): factor(first.weights[a], first.weights[b]) * x for (a, b), x in theta.items()}


def r_matrix_as_product(first: Action, second: Action) -> Operator:
    """
    R on first # second, in any bases of weight vectors, over a ring that holds its entries.

    EXAMPLES:

    It agrees with the Lax operator::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("osp(1|2)")
        sage: from sage_osp_casimir.modules.braiding.quasi_r_matrix import r_matrix_as_product
        sage: V, W = U.vector_representation(), U.simple_module([2]).dual()
        sage: R = r_matrix_as_product(V.representation.action, W.representation.action)
        sage: W.representation.scalar_ring.matrix(R, 15) == W.lax_operator()
        True
    """
    ring, R = first.scalar_ring, from_blocks(product_blocks(first, second), second.dimension)
    if ring.working_ring.is_exact() and not _intertwines(R, first, second):
        raise special_value_error(ring.parameter, "the universal R-matrix does not act here")
    return R


def _intertwines(R: Operator, first: Action, second: Action) -> bool:
    """Whether R Delta(x) = Delta^T(x) R for each generator x."""
    for generator in product(range(len(first.algebra.simple_roots)), (True, False)):
        coproduct = Coproduct(first, second, *generator).operator()
        opposite = Coproduct(first, second, *generator, is_opposite=True).operator()
        if R * coproduct - opposite * R:
            return False
    return True
