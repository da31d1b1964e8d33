"""Operators over the rational functions in t, held as their values at a point, with a proof."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from sage.rings.fraction_field_element import FractionFieldElement

from ..arithmetic.fast_fraction import Scalar
from .operator import Diagonal, Operator
from .point import Bound, Point, bound_of

# From a scalar, as its user has it, to a rational function in t.
Reader = Callable[[Scalar], FractionFieldElement]


class Evaluated:
    """
    The values of an operator at a point, and a proved bound on the functions that they are values
    of.

    Multiplying bounds overestimates, and would soon outgrow any width. So before a product, the
    entries of each factor are guessed from their digits. The bound that the factor has so far
    proves the guess right, and the much smaller bound on the guess then takes its place. Such a
    bound is called tight.
    """

    def __init__(
        self, values: Operator, bound: Bound, evaluation: Evaluation, is_tight: bool
    ) -> None:
        self.values, self.bound, self._is_tight = values, bound, is_tight
        self.evaluation = evaluation

    @cached_property
    def tight_bound(self) -> Bound:
        """The bound on the guessed entries, once the guess is proved."""
        if self._is_tight:
            return self.bound
        entries = [value for column in self.values.columns.values() for value in column.values()]
        guessed = self.evaluation.point.bound_of_guesses(entries)
        self.evaluation.point.check_zero(self.bound.plus(guessed))
        return guessed

    @cached_property
    def longest_column(self) -> int:
        """The most terms in an entry of a product with this on the right."""
        return max(map(len, self.values.columns.values()), default=0)

    def combined(self, other: Evaluated, values: Operator, terms: int) -> Evaluated:
        """The given values, each a sum of that many products of an entry of each operator."""
        return Evaluated(
            values, self.tight_bound.times(other.tight_bound, terms), self.evaluation, False
        )

    def __mul__(self, other: Evaluated | Scalar) -> Evaluated:
        if not isinstance(other, Evaluated):
            value, bound = self.evaluation.scalar(other)
            return Evaluated(self.values * value, self.bound.times(bound), self.evaluation, False)
        values = self.values * other.values
        if isinstance(self.values, Diagonal) or isinstance(other.values, Diagonal):
            return Evaluated(values, self.bound.times(other.bound), self.evaluation, False)
        return self.combined(other, values, other.longest_column)

    def __add__(self, other: Evaluated) -> Evaluated:
        return Evaluated(
            self.values + other.values, self.bound.plus(other.bound), self.evaluation, False
        )

    def __neg__(self) -> Evaluated:
        return Evaluated(-self.values, self.bound, self.evaluation, self._is_tight)

    def __sub__(self, other: Evaluated) -> Evaluated:
        return self + -other

    def tightened(self) -> Evaluated:
        """The same operator with its tight bound."""
        return Evaluated(self.values, self.tight_bound, self.evaluation, True)

    def exact(self, convert: Callable[[FractionFieldElement], Scalar]) -> Operator:
        """The operator itself, with its entries converted."""
        functions = self.evaluation.point.guesses([self.values])
        self.evaluation.point.check_zero(self.bound.plus(bound_of(functions.values())))
        return self.values.map({value: convert(x) for value, x in functions.items()}.__getitem__)


class Evaluation:
    """Takes scalars and operators to a point."""

    def __init__(self, point: Point, read: Reader) -> None:
        self.point, self._read = point, read

    def scalar(self, value: Scalar) -> tuple[Scalar, Bound]:
        """Its value, and a bound on it."""
        function = self._read(value)
        return self.point.value(function), bound_of([function])

    def operator(self, operator: Operator) -> Evaluated:
        """An operator whose equal entries are mostly the same object."""
        functions = {id(value): value for _, _, value in operator.entries()}
        functions = {key: self._read(value) for key, value in functions.items()}
        values = {key: self.point.value(function) for key, function in functions.items()}
        result = operator.map(lambda value: values[id(value)])
        return Evaluated(result, bound_of(functions.values()), self, True)
