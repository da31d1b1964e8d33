"""Decomposition into indecomposable modules."""

from __future__ import annotations

from functools import reduce
from itertools import product
from operator import mul
from typing import cast

from sage.matrix.constructor import matrix
from sage.structure.element import Matrix

from ..actions.representation import Action, Grade, Representation
from ..actions.subquotient import SubquotientMaps
from ..actions.tensor_product import TensorMatrices, tensor_generators
from ..linear.echelon import Subspace, annihilator, converted, kernel, relations, span
from ..linear.operator import Diagonal, Operator, Vector
from ..support.progress import tracked
from .homomorphisms import homomorphisms, image
from .simple_submodules import simple_with_top, singular_vectors, transposed


def summands(module: Representation) -> list[Subspace]:
    """Indecomposable submodules whose direct sum is the module, which keeps them."""
    module.scalar_ring.check_exact_field()
    if "summands" not in module.results:
        found = (
            _of_product(module) if isinstance(module, TensorMatrices) else decompose(module.action)
        )
        module.results["summands"] = found
    return cast("list[Subspace]", module.results["summands"])


def _of_product(module: TensorMatrices) -> list[Subspace]:
    """The products of the summands of the factors are much smaller than the whole."""
    ring, size = module.scalar_ring, module.factors[1].dimension
    left, right = (
        [
            SubquotientMaps(
                factor.action.over(ring), converted(part, ring.embedding(factor.scalar_ring))
            )
            for part in summands(factor)
        ]
        for factor in module.factors
    )
    found = []
    for X, Y in tracked("products of summands", list(product(left, right))):
        piece = Action(module.algebra, ring, tensor_generators(X.action(), Y.action()))
        indices = [i * size + j for i in X.indices for j in Y.indices]
        lift = X.lift.kronecker(Y.lift, size, len(Y.indices))
        found += [_lifted(part, lift, indices) for part in decompose(piece)]
    return found


def _lifted(subspace: Subspace, lift: Operator, indices: list[int]) -> Subspace:
    """A subspace of a submodule, whose pivots are ``indices``, as one of the ambient module."""
    result = {}
    for pivot, rest in subspace.items():
        result[indices[pivot]] = vector = lift(rest)
        for index, value in lift[pivot].items():
            if index != indices[pivot] and (total := vector.pop(index, 0) + value):
                vector[index] = total
    return result


def decompose(action: Action) -> list[Subspace]:
    """First the simple summands, which are quick to find, and then the rest by Fitting's lemma."""
    simples, functionals = _simple_summands(action)
    if not simples:
        return _by_fitting(action) if action.dimension else []
    rest = SubquotientMaps(action, annihilator(functionals, range(action.dimension)))
    others = _by_fitting(rest.action()) if rest.indices else []
    return simples + [_lifted(part, rest.lift, rest.indices) for part in others]


def _simple_summands(action: Action) -> tuple[list[Subspace], list[Vector]]:
    """A largest independent set of simple summands, and functionals that cut out a complement."""
    dual, simples, functionals = transposed(action), [], []
    cosingular = singular_vectors(dual)
    for grade in (grade for grade in singular_vectors(action) if grade in cosingular):
        simple = simple_with_top(action, grade)
        inward, outward = homomorphisms(simple, action), homomorphisms(simple, dual)
        # A map in and a map out compose to a scalar, which the highest weight vector shows.
        pairing = Operator((n, out[0]) for n, out in enumerate(outward)).transposed()
        scalars = {n: pairing(into[0]) for n, into in enumerate(inward)}
        dependent = kernel(scalars)
        simples += [image(action, [into]) for n, into in enumerate(inward) if n not in dependent]
        functionals += [x for n in span(scalars.values()) for x in outward[n].columns.values()]
    return simples, functionals


def _by_fitting(action: Action) -> list[Subspace]:
    """An endomorphism that is singular, and not nilpotent, splits the module."""
    power = _splitting_endomorphism(action)
    if power is None:
        return [{index: {} for index in range(action.dimension)}]
    inside, following = image(action, [power]), power * power
    while len(smaller := image(action, [following])) < len(inside):
        inside, power, following = smaller, following, following * following
    killed = kernel({index: power[index] for index in range(action.dimension)})
    return [
        _lifted(part, half.lift, half.indices)
        for half in (SubquotientMaps(action, inside), SubquotientMaps(action, killed))
        for part in _by_fitting(half.action())
    ]


def _splitting_endomorphism(action: Action) -> Operator | None:
    """One with the eigenvalue 0 and another, or ``None`` if the endomorphisms form a local ring."""
    maps, ring = homomorphisms(action, action), action.scalar_ring.working_ring
    if len(maps) == 1:
        return None
    # The singular vectors meet every submodule, so an endomorphism has all its eigenvalues there.
    singular = {p: rest for space in singular_vectors(action).values() for p, rest in space.items()}
    socle, size = SubquotientMaps(action, singular), len(singular)
    identity = Diagonal([ring.one()] * action.dimension)

    def small(operator: Operator) -> Matrix:
        entries = (socle.retract * (operator * socle.lift)).entries()
        return matrix(ring, size, size, {(i, j): value for i, j, value in entries}, sparse=False)

    nilpotents = []
    for operator in maps:
        roots = small(operator).charpoly().roots()
        if roots:
            eigenvalue, multiplicity = roots[0]
            if multiplicity < size:
                return operator - identity * eigenvalue
            nilpotents.append(operator - identity * eigenvalue)
    # By Levitzki's theorem, either all long products of these vanish, or one is not nilpotent.
    letters = [(x, small(x)) for x in nilpotents]
    words: list[tuple[tuple[int, ...], Matrix]] = [
        ((n,), letter) for n, (_, letter) in enumerate(letters)
    ]
    while words := _independent(words):
        for word, value in words:
            if value**size:
                return reduce(mul, (letters[n][0] for n in word))
        words = [
            ((*word, n), value * letter)
            for word, value in words
            for n, (_, letter) in enumerate(letters)
        ]
    if len(nilpotents) < len(maps):
        raise ValueError(f"this module splits only over an extension of {ring}: give q in one")
    return None


def _independent(
    words: list[tuple[tuple[int, ...], Matrix]],
) -> list[tuple[tuple[int, ...], Matrix]]:
    """Those words whose values are a basis of the span."""
    values = [{n: x for n, x in enumerate(value.list()) if x} for _, value in words]
    return [word for word, relation in zip(words, relations(values)) if relation is None]


def is_isomorphic(left: Action, right: Action) -> bool:
    """Summand by summand. If indecomposables are isomorphic, any basis of the maps shows it."""

    def grading(action: Action) -> dict[Grade, int]:
        return {grade: len(indices) for grade, indices in action.spaces.items()}

    def matches(X: Action, Y: Action) -> bool:
        maps = homomorphisms(X, Y) if grading(X) == grading(Y) else []
        return any(len(image(Y, [x])) == Y.dimension for x in maps)

    left.scalar_ring.check_exact_field()
    if grading(left) != grading(right):
        return False
    ours, theirs = (
        [SubquotientMaps(x, part).action() for part in decompose(x)] for x in (left, right)
    )
    for X in ours:
        partner = next((Y for Y in theirs if matches(X, Y)), None)
        if partner is None:
            return False
        theirs.remove(partner)
    return True
