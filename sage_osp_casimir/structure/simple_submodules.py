"""
Singular vectors, and the simple submodules that they detect.

A vector is singular if every e_i kills it. Submodules are graded by weight and parity, so each
nonzero submodule holds a singular vector: any of its vectors of greatest height.
"""

from __future__ import annotations

from collections.abc import Iterator

from ..actions.from_the_top import build_in_place, build_simple
from ..actions.representation import Action, Grade
from ..linear.echelon import Subspace, kernel
from ..linear.operator import Operator
from ..support.progress import Progress
from .homomorphisms import homomorphisms, image


def singular_vectors(action: Action) -> dict[Grade, Subspace]:
    """The vectors that every e_i kills, in each weight space that has any."""
    action.scalar_ring.check_exact_field()
    found = {grade: singular_among(action, indices) for grade, indices in action.spaces.items()}
    return {grade: subspace for grade, subspace in found.items() if subspace}


def singular_among(action: Action, indices: list[int]) -> Subspace:
    """The same, among the combinations of some basis vectors of one weight."""
    action.scalar_ring.check_exact_field()
    # The images lie in different weight spaces, so they share no index.
    return kernel(
        {v: {w: x for e in action.generators.e for w, x in e[v].items()} for v in indices}
    )


def transposed(action: Action) -> Action:
    """
    The module on the linear functionals phi, in which e and f change places.

        (e_i phi)(v) = phi(f_i v),    (f_i phi)(v) = phi(e_i v).

    It has the same weights and parities. There is no graded sign, because the map that exchanges
    e_i with f_i, fixes each K and reverses products preserves the relations as it stands.

    Its singular vectors are the functionals that vanish on every f_i v. A simple module is
    isomorphic to its transpose, since the two have the same highest weight.
    """
    e, f = ([x.transposed() for x in side] for side in (action.generators.f, action.generators.e))
    return Action(action.algebra, action.scalar_ring, action.generators._replace(e=e, f=f))


def simple_submodules(action: Action) -> Iterator[tuple[Action, list[Operator]]]:
    """
    The simple modules that may be submodules, each with a basis of its maps into this module.

    The highest weight vector of a simple submodule is singular, so only those weights need be
    tried.
    """
    for grade in singular_vectors(action):
        simple = simple_with_top(action, grade)
        yield simple, homomorphisms(simple, action)


def simple_with_top(action: Action, grade: Grade) -> Action:
    """
    The simple module, at the q of the given one, whose highest weight vector has this grade.

    The caller must know it to be a composition factor of the given module. That makes it
    finite-dimensional, so that building it comes to an end.
    """
    ring = action.scalar_ring
    build = build_simple if ring.parameter.is_generic else build_in_place
    with Progress("basis vectors", action.dimension) as progress:
        module = build(action.algebra, grade[0], ring, progress)
    shift = grade[1] - module.parities[0]
    parities = [(parity + shift) % 2 for parity in module.parities]
    return Action(action.algebra, action.scalar_ring, module._replace(parities=parities))


def socle(action: Action) -> Subspace:
    """The sum of the simple submodules."""
    return image(action, [x for _, maps in simple_submodules(action) for x in maps])


def is_simple(action: Action) -> bool:
    """
    Whether the module M is simple: exactly when it and its transpose each have one singular line.

    Suppose that the singular vectors of M form a line. Each nonzero submodule holds a singular
    vector, and so holds that line. It is the line of the vectors of greatest height.

    Suppose also that the singular functionals form a line. They are the functionals on
    M / sum f_i M, so that quotient has dimension 1. A vector of greatest height is no sum of
    vectors f_i v, so it spans the quotient, and by induction on the depth it generates M. Hence
    each nonzero submodule is M.

    Conversely, a singular vector of a simple module generates it by the f_i alone, so it is the
    highest weight vector. The same holds in the transpose, which is simple too.
    """
    if sum(map(len, singular_vectors(action).values())) != 1:
        return False
    return sum(map(len, singular_vectors(transposed(action)).values())) == 1
