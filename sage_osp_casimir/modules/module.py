"""What all explicit modules of U_q[osp(m|n)] can do."""

from __future__ import annotations

from collections import Counter, defaultdict
from functools import cached_property
from math import prod
from typing import Any, NamedTuple

from sage.misc.cachefunc import cached_method
from sage.modules.free_module_element import vector
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.structure.sage_object import SageObject

from .. import memory
from ..characters.character_ring import OspCharacterRing
from ..lookup import WeightDict
from ..roots.coordinates import node_position, read_natural
from ..scalars.quantum_dimension import quantum_superdimension
from ..size_limits import check_limit
from .coefficients import Coefficients
from .lax import Lax
from .linear_algebra import Blocks, Operator, diagonal, to_matrix


class Generators(NamedTuple):
    """The weights of a basis, and the action on it node by node."""

    weights: tuple[Any, ...]
    e: list[Operator]
    f: list[Operator]


def check_dimension(dimension: Any) -> None:
    """Refuse a module that is too large to build."""
    check_limit("max_dimension", dimension, "this module has dimension {}")


class OspModule(SageObject):
    r"""
    A finite-dimensional module of U_q[osp(m|n)], with a basis of weight vectors.

    Matrices are sparse and immutable, and act on column vectors. In a tensor product, basis vector
    ``i * dim(W) + j`` is `v_i \otimes w_j`, and the graded signs are part of the matrix, so that
    operators compose by the ordinary matrix product.

    EXAMPLES::

        sage: from sage_osp_casimir import OspQuantumGroup
        sage: W = OspQuantumGroup("osp(3|2)").highest_weight_module([1/2, 1]); W
        Simple module V(1/2|1) of U_q[osp(3|2)]
        sage: W.dimension(), W.superdimension()
        (8, 0)
        sage: q = W.base_ring().gen()
        sage: W.e(1) * W.f(1) + W.f(1) * W.e(1) == (W.K(1) - W.K(1, -1)) / (q - 1/q)
        True
    """

    def __init__(self, quantum_group: Any, unit: int) -> None:
        # The coordinates of all weights are multiples of 1 / unit; the coproduct halves them.
        self._quantum_group, self._unit = quantum_group, unit
        self._coefficients = Coefficients(quantum_group._parameter, 2 * unit)

    def _build(self) -> Generators:
        raise NotImplementedError

    @cached_property
    def _generators(self) -> Generators:
        return self._build()

    @cached_property
    def _lax(self) -> Lax:
        self._check_room_for_lax(0)
        return Lax(self)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and self.__reduce__() == other.__reduce__()

    def __hash__(self) -> int:
        return hash(self.__reduce__())

    def _cartan(self, weight: Any) -> list[Any]:
        """The diagonal of q^(h_weight)."""
        powers = {w: self._coefficients.power(weight.scalar(w)) for w in set(self.weights())}
        return [powers[w] for w in self.weights()]

    def _entry_shape(self, coordinate: Any, multiplicity: int, factors: int = 1) -> memory.Shape:
        """The likely size of an entry of a product of generators, from the size of the weights."""
        powers = 8 * self._unit * int(coordinate + 1) * (factors + multiplicity.bit_length() - 1)
        bits = factors * int(coordinate + 2).bit_length() + multiplicity
        return memory.Shape(powers, bits, 2 * self._unit)

    def _check_room_for_lax(self, order: int) -> None:
        """Refuse the Lax operator, or the Casimir operator of an order, if it will not fit."""
        count, weights = self.cartan_type().m + self.cartan_type().n, Counter(self.weights())
        largest = max(abs(c) for weight in weights for c in [0, *weight.coefficients()])
        shape = self._entry_shape(largest, max(weights.values()), 2 * order + 2)
        entries = count * min(count, 12) * sum(size**2 for size in weights.values())
        columns = 4 * count**2 * self.dimension()
        memory.check(memory.operators(self._quantum_group._parameter, shape, columns, entries))

    def _matrix(self, operator: Operator) -> Any:
        return to_matrix(self._coefficients, {(0, 0): operator}, 1, self.dimension())

    def _block_matrix(self, blocks: Blocks) -> Any:
        count = self.cartan_type().m + self.cartan_type().n
        return to_matrix(self._coefficients, blocks, count, self.dimension())

    def _casimir_matrix(self, order: int) -> Any:
        self._check_room_for_lax(order)
        return self._matrix(self._lax.casimir(order))

    def quantum_group(self) -> Any:
        """
        Return the quantum group that acts.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().quantum_group()
            Quantum group U_q[osp(3|2)]
        """
        return self._quantum_group

    def cartan_type(self) -> Any:
        """
        Return the Cartan type.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().cartan_type()
            osp(3|2)
        """
        return self._quantum_group.cartan_type()

    def base_ring(self) -> Any:
        """
        Return the ring of the matrix entries, which holds the roots of q that the coproduct needs.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().base_ring()
            Field of rational functions in fractional powers of q over Integer Ring
            sage: OspQuantumGroup("osp(3|2)", q=4).vector_representation().base_ring()
            Rational Field
        """
        return self._coefficients.public_ring

    def weights(self) -> tuple[Any, ...]:
        """
        Return the weights of the basis vectors.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().weights()
            (delta[1], epsilon[1], 0, -epsilon[1], -delta[1])
        """
        return self._generators.weights

    @cached_method
    def parities(self) -> tuple[Any, ...]:
        """
        Return the parities of the basis vectors, which are those of their weights.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().parities()
            (1, 0, 0, 0, 1)
        """
        return tuple(weight.parity() for weight in self.weights())

    def dimension(self) -> Any:
        """
        Return the dimension.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(4|2)").highest_weight_module([0, 0, 2]).dimension()
            17
        """
        return ZZ(len(self.weights()))

    def superdimension(self) -> Any:
        """
        Return the number of even basis vectors minus the number of odd ones.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|4)").vector_representation().superdimension()
            -1
        """
        return self.dimension() - 2 * sum(self.parities())

    def quantum_superdimension(self) -> Any:
        r"""
        Return the supertrace of `q^{2\rho}`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(5|2)").vector_representation().quantum_superdimension()
            q^-1 + 1 + q
        """
        rho = 2 * self.weights()[0].parent().rho()
        terms = [(w.scalar(rho), (-1) ** p) for w, p in zip(self.weights(), self.parities())]
        return quantum_superdimension(self._quantum_group._parameter, terms, self._unit)

    def character(self) -> Any:
        """
        Return the composition factors for generic q, read from the weights of the basis.

        OUTPUT: an element of :class:`~.OspCharacterRing`

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(3|2)").vector_representation()
            sage: V.tensor(V).character()
            V(0|0) + V(1|1) + V(0|2)
        """
        return OspCharacterRing(self.cartan_type()).char_from_weights(Counter(self.weights()))

    @cached_method
    def e(self, i: int) -> Any:
        """
        Return the matrix of the raising generator at node ``i``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().e(1)
            [ 0  1  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0 -1]
            [ 0  0  0  0  0]
        """
        return self._matrix(
            self._generators.e[node_position(self.cartan_type(), self.cartan_type().index_set(), i)]
        )

    @cached_method
    def f(self, i: int) -> Any:
        """
        Return the matrix of the lowering generator at node ``i``.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|2)").vector_representation().f(1)
            [ 0  0  0  0  0]
            [-1  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0  0  0]
            [ 0  0  0 -1  0]
        """
        return self._matrix(
            self._generators.f[node_position(self.cartan_type(), self.cartan_type().index_set(), i)]
        )

    def K(self, i: int, power: Any = 1) -> Any:
        r"""
        Return the matrix of `K_i = q^{h_i}`, which is `q^{(\alpha_i, \mu)}` on weight `\mu`.

        INPUT:

        - ``i`` -- a node
        - ``power`` -- an integer or half-integer to raise it to

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(1|2)").vector_representation().K(1, 1/2)
            [q^(-1/2)        0        0]
            [       0        1        0]
            [       0        0  q^(1/2)]
        """
        if 2 * power not in ZZ:
            raise ValueError(f"the power must be an integer or a half-integer, not {power}")
        root = self.weights()[0].parent().simple_root(i)
        return self._matrix(diagonal(self._cartan(QQ(power) * root)))

    def tensor(self, *others: OspModule) -> OspModule:
        r"""
        Return the graded tensor product with one or more modules.

        A generator `x` acts by `\Delta(x) = q^{h/2} \otimes x + x \otimes q^{-h/2}`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)").vector_representation()
            sage: V.tensor(V, V).dimension()
            27
        """
        from .kinds import TensorProduct

        result = self
        for other in others:
            if not isinstance(other, OspModule):
                raise TypeError(f"expected a module of {self._quantum_group}, not {other!r}")
            if other._quantum_group is not self._quantum_group:
                raise ValueError(f"{other} is not a module of {self._quantum_group}")
        check_dimension(prod(module.dimension() for module in (self, *others)))
        for other in others:
            result = TensorProduct(result, other)
        return result

    def highest_weight_vectors(self) -> dict[Any, list[Any]]:
        """
        Return a basis of the vectors that every `e_i` kills, as a dictionary by weight.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(1|2)").vector_representation()
            sage: V.tensor(V).highest_weight_vectors()
            {0: [(0, 0, -q, 0, q^(1/2), 0, 1, 0, 0)],
             delta[1]: [(0, q, 0, 1, 0, 0, 0, 0, 0)],
             2*delta[1]: [(1, 0, 0, 0, 0, 0, 0, 0, 0)]}
        """
        ring, size, publish = self.base_ring(), self.dimension(), self._coefficients.publish
        spans: dict[Any, Any] = defaultdict(self._coefficients.new_span)
        vectors = defaultdict(list)
        for v, weight in enumerate(self.weights()):
            images = {w: value for e in self._generators.e for w, value in e[v].items()}
            relation = spans[weight].add(images, v)
            if relation is not None:
                entries = {v: ring.one(), **{w: publish(-c) for w, c in relation.items()}}
                vectors[weight].append(vector(ring, size, entries, sparse=True))
        return WeightDict(self.weights()[0].parent(), vectors)

    def sigma(self, b: int, a: int) -> Any:
        r"""
        Return the matrix of the paper's `\hat\sigma_{ba}`, which has weight `w_b - w_a`.

        INPUT:

        - ``b``, ``a`` -- distinct positions, from 0, in the basis of the vector module

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(3|0)").vector_representation().sigma(0, 2)
            [     0      0 -1 + q]
            [     0      0      0]
            [     0      0      0]
        """
        key = read_natural(b, "an index"), read_natural(a, "an index")
        count = self.cartan_type().m + self.cartan_type().n
        if key[0] == key[1] or max(key) >= count:
            raise ValueError(f"the indices must be distinct and from 0 to {count - 1}, not {key}")
        return self._matrix(self._lax.sigmas[key])

    def lax_operator(self) -> Any:
        r"""
        Return the matrix of `R` on `V \otimes W`, where `V` is the vector module and `W` this one.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: R = OspQuantumGroup("osp(0|2)").vector_representation().lax_operator(); R
            [      q^-1          0          0          0]
            [         0          q          0          0]
            [         0 q^-1 - q^3          q          0]
            [         0          0          0       q^-1]
        """
        return self._block_matrix(self._lax.operator)

    def opposite_lax_operator(self) -> Any:
        r"""
        Return the matrix of `R^T` on `V \otimes W`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: OspQuantumGroup("osp(0|2)").vector_representation().opposite_lax_operator()
            [      q^-1          0          0          0]
            [         0          q q^-1 - q^3          0]
            [         0          0          q          0]
            [         0          0          0       q^-1]
        """
        return self._block_matrix(self._lax.opposite)

    def characteristic_matrix(self) -> Any:
        r"""
        Return the matrix of `A = (R^T R - 1)/(q - q^{-1})` on `V \otimes W`.

        EXAMPLES::

            sage: from sage_osp_casimir import OspQuantumGroup
            sage: V = OspQuantumGroup("osp(0|2)", q=4).vector_representation()
            sage: V.characteristic_matrix().eigenvalues()
            [1092, -1/4, -1/4, -1/4]
        """
        return self._block_matrix(self._lax.characteristic)
