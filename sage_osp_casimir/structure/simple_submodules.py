"""Singular vectors, and the simple submodules that they detect."""

from __future__ import annotations

from collections.abc import Iterator

from ..actions.highest_weight import build_in_place, build_simple
from ..actions.representation import Action, Grade
from ..linear.echelon import Subspace, kernel
from ..linear.operator import Operator
from ..support.progress import Progress
from .homomorphisms import homomorphisms, image


def singular_vectors(action: Action) -> dict[Grade, Subspace]:
    """The vectors that every e_i kills, in each weight space that has any."""
    action.scalar_ring.check_exact_field()
    found = {}
    for grade, indices in action.spaces.items():
        # The images lie in different weight spaces, so they share no index.
        images = {v: {w: x for e in action.generators.e for w, x in e[v].items()} for v in indices}
        if subspace := kernel(images):
            found[grade] = subspace
    return found


def transposed(action: Action) -> Action:
    """The module on the functionals, with the same weights, in which e and f change places."""
    e, f = ([x.transposed() for x in side] for side in (action.generators.f, action.generators.e))
    return Action(action.algebra, action.scalar_ring, action.generators._replace(e=e, f=f))


def simple_submodules(action: Action) -> Iterator[tuple[Action, list[Operator]]]:
    """Each simple module that can map in, with a basis of the maps."""
    for grade in singular_vectors(action):
        simple = simple_with_top(action, grade)
        yield simple, homomorphisms(simple, action)


def simple_with_top(action: Action, grade: Grade) -> Action:
    """The simple module at this very q, which is a subquotient of the given one."""
    ring = action.scalar_ring
    build = build_simple if ring.parameter.is_generic else build_in_place
    with Progress("basis vectors", action.dimension) as progress:
        module = build(action.algebra, grade[0], ring, progress)
    parities = [parity ^ module.parities[0] ^ grade[1] for parity in module.parities]
    return Action(action.algebra, action.scalar_ring, module._replace(parities=parities))


def socle(action: Action) -> Subspace:
    """The sum of the simple submodules."""
    return image(action, [x for _, maps in simple_submodules(action) for x in maps])


def is_simple(action: Action) -> bool:
    """A lone singular vector lies in every submodule; a lone functional makes it generate."""
    if sum(map(len, singular_vectors(action).values())) != 1:
        return False
    return sum(map(len, singular_vectors(transposed(action)).values())) == 1
