"""
When one module is part of another, and how a vector passes between the two.

Every module lies in a *whole* one: itself, unless it is a submodule, and then the whole of its
ambient module. Modules are equal when they are the same subspace of the same whole, whatever their
bases. Two wholes are the same if they differ only in the brackets of a tensor product, which change
no matrix, or are the quotients of equal modules by equal submodules.
"""

from __future__ import annotations

from collections.abc import Callable

from ..actions.representation import Representation
from ..actions.subquotient import SubquotientMatrices
from ..actions.tensor_product import tensor_factors
from ..linear.echelon import Subspace, basis, kernel, remainder, span
from ..linear.operator import Operator, Vector

# From an ambient module and two submodules of it to a third.
Combination = Callable[[Representation, Representation, Representation], Subspace]


def ambient_modules(module: Representation) -> list[Representation]:
    """The module, the one of which it is a submodule, and so on out to the whole."""
    if isinstance(module, SubquotientMatrices) and not module.is_quotient:
        return [module, *ambient_modules(module.ambient)]
    return [module]


def fingerprint(module: Representation) -> int:
    """A hash on which equal modules agree."""
    origin = module
    while isinstance(origin, SubquotientMatrices):
        origin = origin.ambient
    return hash((module.dimension, *tensor_factors(origin)))


def have_same_whole(left: Representation, right: Representation) -> bool:
    """Whether the two are subspaces of one module."""
    A, B = ambient_modules(left)[-1], ambient_modules(right)[-1]
    if tensor_factors(A) == tensor_factors(B):
        return True
    if not (isinstance(A, SubquotientMatrices) and isinstance(B, SubquotientMatrices)):
        return False
    if A.dimension != B.dimension or not are_equal(A.ambient, B.ambient):
        return False
    killed = basis(A.subspace, A.scalar_ring.power(0))
    return not any(B.maps.retract(_carried(v, A.ambient, B.ambient)) for v in killed)


def are_equal(left: Representation, right: Representation) -> bool:
    """Whether the two are the same subspace of one module."""
    return left is right or (left.dimension == right.dimension and is_part_of(left, right))


def is_part_of(source: Representation, target: Representation) -> bool:
    """Whether the first is a submodule of the second."""
    if target in ambient_modules(source):
        return True
    if source.dimension > target.dimension or not have_same_whole(source, target):
        return False
    return all(carry(v, source, target) is not None for v in _unit_vectors(source))


def carry(vector: Vector, source: Representation, target: Representation) -> Vector | None:
    """
    A vector of ``source``, in the coordinates of ``target``; or ``None`` if it lies outside that.

    The two must have the same whole. The vector is lifted through the modules around the source
    until one of them holds the target, and is then retracted through the modules around the target.
    """
    outer = ambient_modules(target)
    while source not in outer and isinstance(source, SubquotientMatrices):
        if source.is_quotient:
            # The two wholes are equal quotients with different bases: pass through a lift.
            whole = outer[-1]
            assert isinstance(whole, SubquotientMatrices)
            vector = _carried(source.maps.lift(vector), source.ambient, whole.ambient)
            vector, source = whole.maps.retract(vector), whole
        else:
            vector, source = source.maps.lift(vector), source.ambient
    for inner in reversed(outer[: outer.index(source) if source in outer else -1]):
        assert isinstance(inner, SubquotientMatrices)
        if remainder(inner.subspace, vector):
            return None
        vector = inner.maps.retract(vector)
    return vector


def _carried(vector: Vector, source: Representation, target: Representation) -> Vector:
    """The same, where the source is known to be part of the target."""
    result = carry(vector, source, target)
    assert result is not None
    return result


def _unit_vectors(module: Representation) -> list[Vector]:
    return [{index: module.scalar_ring.power(0)} for index in range(module.dimension)]


def basis_in(source: Representation, target: Representation) -> list[Vector]:
    """The basis of a module, in the coordinates of one that holds it."""
    return [_carried(vector, source, target) for vector in _unit_vectors(source)]


def natural_map(source: Representation, target: Representation) -> Operator | None:
    """The inclusion, followed by any projections onto quotients; or ``None`` if there is none."""
    if is_part_of(source, target):
        return Operator(enumerate(basis_in(source, target)))
    if isinstance(target, SubquotientMatrices) and target.is_quotient:
        into_ambient = natural_map(source, target.ambient)
        return None if into_ambient is None else target.maps.retract * into_ambient
    return None


def sum_in(ambient: Representation, left: Representation, right: Representation) -> Subspace:
    """The sum of two submodules."""
    return span(basis_in(left, ambient) + basis_in(right, ambient))


def intersection_in(
    ambient: Representation, left: Representation, right: Representation
) -> Subspace:
    """
    The intersection of two submodules.

    Taking the remainder modulo the second is a linear map, and this is its kernel on the first.
    """
    vectors, other = basis_in(left, ambient), span(basis_in(right, ambient))
    combinations = kernel({n: remainder(other, vector) for n, vector in enumerate(vectors)})
    combine = Operator(enumerate(vectors))
    return span(map(combine, basis(combinations, ambient.scalar_ring.power(0))))
