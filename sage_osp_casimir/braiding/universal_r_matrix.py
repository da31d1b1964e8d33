"""
The universal R-matrix, which lowers in its first place and raises in its second, on two modules.

It is found by how the second module was made. Its columns on v # w are those of index
v * dim(second) + w.
"""

from __future__ import annotations

from functools import cached_property
from math import lcm

from ..actions.direct_sum import SumMatrices
from ..actions.dual import DualMatrices, dual_generators
from ..actions.parity_shift import ShiftedMatrices
from ..actions.representation import Action, Representation
from ..actions.scalar_ring import ScalarRing, scalar_ring_for
from ..actions.subquotient import SubquotientMatrices
from ..actions.tensor_product import Coproduct, TensorMatrices, swapped
from ..description.superalgebra import denominator, sparse
from ..linear.operator import Diagonal, Operator, Vector, add_multiple, scaled
from ..support.progress import Progress
from .monodromy import Monodromy


def ring_of_r_matrix(first: Action, second: Action) -> ScalarRing:
    """A ring that holds the entries of both, and the q^(mu, nu) for their weights mu and nu."""
    pairings = [
        first.algebra.pair(sparse(mu), nu) for mu in first.classes() for nu in second.classes()
    ]
    index = lcm(first.scalar_ring.index, second.scalar_ring.index, denominator(pairings))
    return scalar_ring_for(first.scalar_ring.parameter, index)


class UniversalMonodromy(Monodromy):
    """R and R^T on any two modules."""

    def __init__(self, first: Representation, second: Representation) -> None:
        self._first, self._second = first, second
        super().__init__(first.action, second.action, ring_of_r_matrix(first.action, second.action))

    @cached_property
    def _r_matrix(self) -> Operator:
        return r_matrix(self.auxiliary, self._second)

    def r_matrix(self) -> Operator:
        return self._r_matrix

    def opposite(self) -> Operator:
        return swapped(r_matrix(self.module, self._first), self.module, self.auxiliary)


def r_matrix(first: Action, second: Representation) -> Operator:
    """R, over the ring of ``first``."""
    if isinstance(second, TensorMatrices):
        return _on_tensor_product(first, *second.factors)
    if isinstance(second, DualMatrices):
        return _on_dual(first, second.original)
    if isinstance(second, ShiftedMatrices):
        # The signs in R come from operators that pass a vector of the first module alone.
        return r_matrix(first, second.original)
    if isinstance(second, SumMatrices):
        return _on_direct_sum(first, second)
    if isinstance(second, SubquotientMatrices):
        return _on_subquotient(first, second)
    columns = CyclicColumns(first, second.action.over(first.scalar_ring))
    size, result = second.dimension, []
    with Progress("the R-matrix", size) as progress:
        for w in range(size):
            result += [(v * size + w, columns.column(v, w)) for v in range(first.dimension)]
            progress.advance()
    return Operator(result)


class CyclicColumns:
    """
    R on first # second, where each basis vector w of the second is f_i w' for an earlier w'.

    R is diagonal on v # (the top), as nothing raises the top. And v # w is the only unknown in

        Delta^T(f_i) R (v # w') = before R (v # f_i w') + after R (f_i v # w').
    """

    def __init__(self, first: Action, second: Action) -> None:
        self._first, self._second = first, second
        self._known: dict[int, Vector] = {}
        nodes = range(len(first.algebra.simple_roots))
        self._coproducts = [Coproduct(first, second, i, False) for i in nodes]
        self._opposites = [Coproduct(first, second, i, False, is_opposite=True) for i in nodes]
        self._parents: dict[int, tuple[int, int]] = {}
        for i in nodes:
            for source, image in second.f(i).columns.items():
                if len(image) == 1:
                    self._parents.setdefault(min(image), (i, source))

    def column(self, v: int, w: int) -> Vector:
        """R (v # w)."""
        first, second, size = self._first, self._second, self._second.dimension
        if v * size + w in self._known:
            return self._known[v * size + w]
        if w == 0:
            pairing = first.algebra.pair(sparse(first.weights[v]), second.weights[0])
            image = {v * size: first.power(pairing)}
        else:
            i, parent = self._parents[w]
            coproduct, image = self._coproducts[i], {}
            for index, value in self.column(v, parent).items():
                add_multiple(image, value, self._opposites[i].column(index))
            for lower, value in first.f(i)[v].items():
                add_multiple(image, -value * coproduct.after[parent], self.column(lower, parent))
            image = scaled(1 / (coproduct.before[v] * second.f(i)[parent][w]), image)
        self._known[v * size + w] = image
        return image


def _on_tensor_product(first: Action, left: Representation, right: Representation) -> Operator:
    """(id # Delta) R = R_13 R_12."""
    middle, last, odd = left.dimension, right.dimension, right.action.parities
    r_12 = Operator.from_entries(
        (i * last + y, j * last + y, value)
        for i, j, value in r_matrix(first, left).entries()
        for y in range(last)
    )

    def index(pair: int, x: int) -> int:
        return (pair // last * middle + x) * last + pair % last

    r_13 = Operator.from_entries(
        # The operator in the third place passes the vector in the second.
        (index(i, x), index(j, x), -value if parity and odd[i % last] != odd[j % last] else value)
        for i, j, value in r_matrix(first, right).entries()
        for x, parity in enumerate(left.action.parities)
    )
    return r_13 * r_12


def _on_dual(first: Action, original: Representation) -> Operator:
    """(S # S) R = R, so on two duals R is the graded transpose; and every module is a dual."""
    predual = Action(first.algebra, first.scalar_ring, dual_generators(first, is_inverse=True))
    size, left, right = original.dimension, first.parities, original.action.parities
    return Operator.from_entries(
        (
            j,
            i,
            -x if (left[i // size] ^ left[j // size]) & (right[i % size] ^ left[j // size]) else x,
        )
        for i, j, x in r_matrix(predual, original).entries()
    )


def _on_direct_sum(first: Action, second: SumMatrices) -> Operator:
    entries = []
    for part, start in zip(second.parts, second.starts):
        for i, j, value in r_matrix(first, part).entries():
            (a, row), (b, column) = divmod(i, part.dimension), divmod(j, part.dimension)
            entries.append(
                (a * second.dimension + start + row, b * second.dimension + start + column, value)
            )
    return Operator.from_entries(entries)


def _on_subquotient(first: Action, second: SubquotientMatrices) -> Operator:
    outer, inner = second.ambient.dimension, second.dimension
    one, embed = (
        Diagonal([first.power(0)] * first.dimension),
        first.scalar_ring.embedding(second.scalar_ring),
    )
    lift = one.kronecker(second.maps.lift.map(embed), outer, inner)
    retract = one.kronecker(second.maps.retract.map(embed), inner, outer)
    return retract * r_matrix(first, second.ambient) * lift
