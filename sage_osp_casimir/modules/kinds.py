"""The vector module, the simple modules and tensor products: how each gets its matrices."""

from __future__ import annotations

from collections import Counter
from math import lcm
from typing import Any

from .. import memory
from ..characters.character_ring import OspCharacterRing
from ..progress import Progress
from ..roots.borel import HALF
from ..roots.highest_weights import least_dimension
from ..scalars.rational_function import unit_power
from ..size_limits import check_limit
from .construction import Depth, construct
from .linear_algebra import Operator, map_entries
from .module import Generators, OspModule, check_dimension


class VectorRepresentation(OspModule):
    """
    The module of dimension (m|n) of the paper's Table 1, in the order of descending weights.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: OspQuantumGroup("osp(3|2)").vector_representation()
        Vector representation of U_q[osp(3|2)]
    """

    def __init__(self, quantum_group: Any) -> None:
        super().__init__(quantum_group, 1)

    def __reduce__(self) -> tuple[Any, ...]:
        return VectorRepresentation, (self._quantum_group,)

    def _repr_(self) -> str:
        return f"Vector representation of {self._quantum_group._name()}"

    def _latex_(self) -> str:
        return "V"

    def _build(self) -> Generators:
        group, power = self._quantum_group, self._coefficients.power
        space = self.cartan_type().root_system().ambient_space()
        weights = tuple(
            space._from_root({i: sign}) for i, sign in self.cartan_type().borel().vector_weights()
        )
        e: list[Operator] = []
        f: list[Operator] = []
        for node, steps in enumerate(group._vector_steps(), 1):
            root = space.simple_root(node)
            e.append([{} for _ in weights])
            f.append([{} for _ in weights])
            for upper, lower, entry in steps:
                # The relation for [e, f], at the end of the string that is not the zero weight.
                if weights[upper]:
                    value = root.scalar(weights[upper])
                else:
                    value = root.scalar(weights[lower]) * (1 if root.parity() else -1)
                number = (power(value) - power(-value)) / (power(1) - power(-1))
                if not number:
                    raise group._root_of_unity_error("the vector module is not simple")
                e[-1][lower][upper] = entry * power(0)
                f[-1][upper][lower] = entry * group.relation_sign(node) * number
        return Generators(weights, e, f)


class HighestWeightModule(OspModule):
    """
    A finite-dimensional simple module.

    Basis vector 0 is the highest weight vector, and each other is some `f_i` of an earlier one.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2])
        Simple module V(1|2) of U_q[osp(3|2)]
    """

    def __init__(self, quantum_group: Any, weight: Any) -> None:
        self._character = OspCharacterRing(quantum_group.cartan_type()).monomial(weight)
        super().__init__(quantum_group, int(self.highest_weight().to_vector().denominator()))

    def check_size(self) -> None:
        """
        Raise ``ValueError`` if this module is too large to build under the present limits.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2]).check_size()
        """
        highest = self.highest_weight()
        at_least = least_dimension(*self.cartan_type().borel().sizes, highest.coordinates())
        check_limit("max_dimension", at_least, "this module has dimension at least {}")
        dimension, rank = self._character.degree(), self.cartan_type().rank()
        check_dimension(dimension)
        counts = self._character._weights().values()
        shape = self._entry_shape(max(map(abs, highest.to_vector())), max(counts))
        entries = 2 * min(rank, 6) * sum(count**2 for count in counts)
        memory.check(
            memory.operators(self._quantum_group._parameter, shape, rank * dimension, entries)
        )

    def __reduce__(self) -> tuple[Any, ...]:
        return HighestWeightModule, (self._quantum_group, self.highest_weight())

    def _repr_(self) -> str:
        return f"Simple module {self._character} of {self._quantum_group._name()}"

    def _latex_(self) -> str:
        return self._character._latex_()

    def highest_weight(self) -> Any:
        """
        Return the highest weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2]).highest_weight()
            epsilon[1] + 2*delta[1]
        """
        return self._character.highest_weight()

    def _build(self) -> Generators:
        group, highest = self._quantum_group, self.highest_weight()
        roots = list(highest.parent().simple_roots())
        tops = [root.scalar(highest) for root in roots]
        gram = [[int(root.scalar(other)) for other in roots] for root in roots]
        signs = [group.relation_sign(i) for i in self.cartan_type().index_set()]
        unit = lcm(*(int(top.denominator()) for top in tops))
        t, new_span, specialize = self._coefficients.workspace(unit)
        numbers: dict[tuple[int, int], Any] = {}

        def commutator(i: int, depth: Depth) -> Any:
            drop = sum(entry * steps for entry, steps in zip(gram[i], depth))
            if (i, drop) not in numbers:
                power, q = unit_power(t, int((tops[i] - drop) * unit)), t**unit
                numbers[i, drop] = signs[i] * (power - 1 / power) / (q - 1 / q)
            return numbers[i, drop]

        expected, is_odd = self._character.degree(), [bool(root.parity()) for root in roots]
        with Progress("basis vectors", expected) as progress:
            depths, e, f = construct(is_odd, commutator, new_span, t**0, progress)
        if len(depths) != expected:
            raise group._root_of_unity_error(
                f"the simple module {self._character} has dimension {len(depths)}, not {expected}"
            )
        space = highest.parent()
        weights = {d: highest - space.linear_combination(zip(roots, d)) for d in set(depths)}
        return Generators(
            tuple(weights[depth] for depth in depths),
            [map_entries(specialize, operator) for operator in e],
            [map_entries(specialize, operator) for operator in f],
        )


class TensorProduct(OspModule):
    """
    The graded tensor product of two modules.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: U = OspQuantumGroup("osp(3|2)")
        sage: U.vector_representation().tensor(U.highest_weight_module([0, 2]))
        Tensor product V # V(0|2) of U_q[osp(3|2)]
    """

    def __init__(self, left: OspModule, right: OspModule) -> None:
        self._factors = left, right
        super().__init__(left._quantum_group, lcm(left._unit, right._unit))
        if not all(
            self._coefficients.ring.has_coerce_map_from(W._coefficients.ring) for W in self._factors
        ):
            raise ValueError(
                "these modules use roots of q that lie in unrelated rings: "
                f"give q as a power, q = t^{2 * self._unit}"
            )

    def __reduce__(self) -> tuple[Any, ...]:
        return TensorProduct, self._factors

    def _label(self, join: str) -> str:
        return join.join(
            W._label(join) if isinstance(W, TensorProduct) else W._latex_() for W in self._factors
        )

    def _repr_(self) -> str:
        return f"Tensor product {self._label(' # ')} of {self._quantum_group._name()}"

    def _latex_(self) -> str:
        return self._label(r" \otimes ")

    def _build(self) -> Generators:
        (left, right), ring = self._factors, self._coefficients.ring
        size, space = right.dimension(), left.weights()[0].parent()

        def coproduct(node: int, first: Operator, second: Operator) -> Operator:
            root = space.simple_root(node + 1)
            before = [
                ring(-k if root.parity() and parity else k)
                for k, parity in zip(left._cartan(HALF * root), left.parities())
            ]
            after = [ring(k) for k in right._cartan(-HALF * root)]
            return [
                {
                    **{int(i * size + row): before[i] * ring(x) for row, x in second[j].items()},
                    **{int(row * size + j): ring(x) * after[j] for row, x in first[i].items()},
                }
                for i in range(left.dimension())
                for j in range(size)
            ]

        a, b = left._generators, right._generators
        entries = sum(
            len(column) * other.dimension()
            for factor, other in ((a, right), (b, left))
            for operator in factor.e + factor.f
            for column in operator
        )
        weights = Counter(a.weights), Counter(b.weights)
        largest = sum(max(abs(c) for w in side for c in [0, *w.coefficients()]) for side in weights)
        shape = self._entry_shape(largest, max(max(side.values()) for side in weights))
        columns = 2 * len(a.e) * left.dimension() * size
        memory.check(memory.operators(self._quantum_group._parameter, shape, columns, entries))
        return Generators(
            tuple(u + v for u in a.weights for v in b.weights),
            [coproduct(node, *pair) for node, pair in enumerate(zip(a.e, b.e))],
            [coproduct(node, *pair) for node, pair in enumerate(zip(a.f, b.f))],
        )
