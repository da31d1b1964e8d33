"""
The second route to R: the universal R-matrix, on any two modules.

The first route, in ``lax_operator.py``, needs the first module to be the vector module. There the
two must agree. They share no step, and so each is a check on the other; :func:`monodromy` takes the
faster. As always, v_i # w_j has the index i * dim(second) + j.

ALGORITHM:

The second module decides among three ways.

- If it was made from others, a property of R says how to follow that construction. Each kind of
  module has its own rule, in ``inherited_r_matrix``.
- If its basis is made from a highest weight vector, R is solved for column by column; see
  :class:`CyclicColumns`.
- For any other module R is a product over the positive roots; see ``quasi_r_matrix.py``. That
  uses only the matrices.

REFERENCES:

- [KT1991]_ for the existence and uniqueness of the universal R-matrix of a quantum supergroup
- [DGL2005]_ for the equations that it satisfies, in our conventions
"""

from __future__ import annotations

from typing import cast

from sage.misc.cachefunc import cached_method

from ...rings.sparse import Operator, Vector, add_multiple, scaled
from ...roots.coordinates import sparse
from ...support.type_aliases import Number
from ..actions.construction import origins
from ..actions.representation import Action, Representation
from ..actions.tensor_product import Coproduct, swapped
from .lax_operator import Lax
from .monodromy import Monodromy
from .quasi_r_matrix import r_matrix_as_product


class UniversalMonodromy(Monodromy):
    """
    R and R^T on any two modules.

    EXAMPLES:

    R^T is triangular the other way::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1").vector_representation()
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import UniversalMonodromy
        sage: R = UniversalMonodromy(V.representation, V.representation)
        sage: R.scalar_ring.matrix(R.opposite(), 4)
        [        q         0         0         0]
        [        0         1 -q^-1 + q         0]
        [        0         0         1         0]
        [        0         0         0         q]
    """

    def __init__(self, first: Representation, second: Representation) -> None:
        self._first, self._second = first, second
        super().__init__(first.action, second.action, first.action.ring_of_r_matrix(second.action))

    @cached_method
    def r_matrix(self) -> Operator:
        return r_matrix(self.auxiliary, self._second)

    @cached_method
    def opposite(self) -> Operator:
        return swapped(r_matrix(self.module, self._first), self.module, self.auxiliary)


def r_matrix(first: Action, second: Representation) -> Operator:
    """
    R on first # second, over the ring of ``first``, which must hold all its entries.

    EXAMPLES:

    The R-matrix of gl(1|1), with q^(mu, nu) on its diagonal::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import r_matrix
        sage: W = V.representation
        sage: W.scalar_ring.matrix(r_matrix(W.action, W), 4)
        [        q         0         0         0]
        [        0         1         0         0]
        [        0 -q^-1 + q         1         0]
        [        0         0         0      q^-1]
    """
    if (inherited := second.inherited_r_matrix(first, r_matrix)) is not None:
        return inherited
    action = second.action.over(first.scalar_ring)
    if not second.has_highest_weight_basis:
        return r_matrix_as_product(first, action)
    columns = CyclicColumns(first, action)
    return Operator(
        (v * action.dimension + w, columns.column(v, w))
        for w in action.tracked_basis("the R-matrix")
        for v in range(first.dimension)
    )


class CyclicColumns:
    """
    The columns of R on first # second, where the second is a highest weight module.

    Its basis must start with the highest weight vector w_0, and each later w must satisfy
    f_i w' = c w for some i and some earlier w'; see ``has_highest_weight_basis``.

    Apart from its diagonal part, R raises the second factor, and nothing can raise w_0. So
    R (v # w_0) = q^(mu, lambda) v # w_0, where mu and lambda are the weights of v and of w_0.

    For any other w, apply R Delta(f_i) = Delta^T(f_i) R to v # w'. With the scalars of
    ``Coproduct``,

        c before(v) R (v # w) + after(w') R (f_i v # w') = Delta^T(f_i) R (v # w').

    The columns for w' are known already, so this gives R (v # w). No e_i is used.

    The inverse of R obeys the same equation with the two coproducts exchanged, and has the opposite
    exponent on w_0. If a ``shift`` is given, R stands for R / q^shift.

    EXAMPLES:

    For gl(2), R (v_0 # v_1) = v_0 # v_1 + (q - 1/q) v_1 # v_0, and its inverse has the other sign::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1", q=4).vector_representation()
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import CyclicColumns
        sage: action = V.representation.action
        sage: CyclicColumns(action, action).column(0, 1)
        {1: 1, 2: 15/4}
        sage: CyclicColumns(action, action, is_inverse=True).column(0, 1)
        {1: 1, 2: -15/4}
    """

    def __init__(
        self, first: Action, second: Action, is_inverse: bool = False, shift: Number = 0
    ) -> None:
        self._first, self._second = first, second
        self._sign, self._shift = -1 if is_inverse else 1, shift
        self._known: dict[int, Vector] = {}
        nodes = range(len(first.algebra.simple_roots))
        self._coproducts = [Coproduct(first, second, i, False, is_inverse) for i in nodes]
        self._opposites = [Coproduct(first, second, i, False, not is_inverse) for i in nodes]
        self._origins = origins(second.generators.f)

    def column(self, v: int, w: int) -> Vector:
        """R (v # w)."""
        first, second, size = self._first, self._second, self._second.dimension
        if v * size + w in self._known:
            return self._known[v * size + w]
        if w == 0:
            pairing = first.algebra.pair(sparse(first.weights[v]), second.weights[0])
            image = {v * size: first.power(self._sign * (pairing - self._shift))}
        else:
            i, parent = self._origins[w]
            coproduct, image = self._coproducts[i], {}
            for index, value in self.column(v, parent).items():
                add_multiple(image, value, self._opposites[i].column(index))
            for lower, value in first.f(i)[v].items():
                add_multiple(image, -value * coproduct.after[parent], self.column(lower, parent))
            image = scaled(1 / (coproduct.before[v] * second.f(i)[parent][w]), image)
        self._known[v * size + w] = image
        return image


def monodromy(first: Representation, second: Representation) -> Monodromy:
    """
    R and R^T on first # second, by the faster route. The second module keeps the result.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
        sage: from sage_osp_casimir.modules.braiding.universal_r_matrix import monodromy
        sage: [type(monodromy(T.representation, V.representation)).__name__ for T in (V, V.dual())]
        ['Lax', 'UniversalMonodromy']
    """
    if first not in second.results:
        if first.is_vector_module:
            second.results[first] = Lax(first.action, second.action, second.scalar_ring)
        else:
            second.results[first] = UniversalMonodromy(first, second)
    return cast(Monodromy, second.results[first])
