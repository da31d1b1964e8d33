"""Images of the generators, and the elements of the algebra as operators on a module."""

from __future__ import annotations

from collections.abc import Callable
from math import lcm
from typing import Generic

from sage.structure.element import RingElement

from ..description.superalgebra import denominator, sparse
from ..linear.operator import Operator, Vector
from ..pbw.normal_form import Terms
from ..pbw.substitution import Entry, Substitution
from ..roots.borel import Root
from ..support.progress import tracked
from ..support.type_aliases import Number, QuantumGroup
from .coefficients import Coefficients, coefficients_for
from .representation import Representation


class Images(Generic[Entry]):
    """The images of the generators, given as functions."""

    def __init__(
        self,
        e: Callable[[int], Entry],
        f: Callable[[int], Entry],
        cartan: Callable[[Root], Entry],
        power: Callable[[Number], RingElement],
    ) -> None:
        self.e, self.f, self._cartan, self.power = e, f, cartan, power

    def cartan(self, weight: Root, times: Number = 1) -> Entry:
        """The image of q^(times h_weight)."""
        return self._cartan({axis: times * value for axis, value in weight.items()})

    def zero(self) -> Entry:
        """The image of 0."""
        return self._cartan({}) - self._cartan({})


def operator_of(
    terms: Terms, group: QuantumGroup, module: Representation, vector: Vector | None = None
) -> tuple[Coefficients, Operator]:
    """An element on a module, over a ring that holds its entries; on a vector, as column 0."""
    form, classes = group.normal_form, module.action.classes()
    pairings = [
        form.algebra.pair(sparse(mu), weight)
        for mu in {mu for _, mu, _ in terms}
        for weight in classes
    ]
    ring = module.coefficients
    if (index := lcm(ring.index, denominator(pairings))) != ring.index:
        ring = coefficients_for(module.parameter, index)
    if (Substitution, index) not in module.results:
        module.results[Substitution, index] = Substitution(form.roots, module.action.over(ring))
    substitution, embed = module.results[Substitution, index], ring.embedding(group.coefficients)
    assert isinstance(substitution, Substitution)
    onto = None if vector is None else Operator([(0, {i: ring.read(x) for i, x in vector.items()})])
    total = Operator()
    for monomial, value in tracked("the action", terms.items()):
        total += substitution(monomial, onto) * embed(value)
    return ring, total
