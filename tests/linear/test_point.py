"""Arithmetic at one large integer, against rational functions, and the limits of its proofs."""

import pytest
from helpers import HALF
from sage.all import (
    QQ,
)

from sage_osp_casimir import (
    OspQuantumGroup,
)
from sage_osp_casimir.actions.highest_weight import SimpleMatrices
from sage_osp_casimir.arithmetic.conversion import at_root, in_root
from sage_osp_casimir.braiding import casimir_operator
from sage_osp_casimir.braiding.routes import monodromy
from sage_osp_casimir.linear import construction
from sage_osp_casimir.linear.evaluated import Evaluation
from sage_osp_casimir.linear.operator import Operator
from sage_osp_casimir.linear.point import Point, TooNarrow, at_wide_enough_point
from sage_osp_casimir.scalars.rational_function import FRACTIONS
from sage_osp_casimir.support.progress import Progress


@pytest.mark.parametrize(
    "name, weight",
    [("osp(7|0)", [2, 1, 1]), ("osp(5|4)", [0, 0, 2, 1]), ("osp(2|2)", [QQ(1) / 3, 2]),
     ("G2", [3, -1, -2])],
)  # fmt: skip
def test_evaluation_at_a_point_against_rational_functions(name, weight, monkeypatch):
    def compute():
        # Modules are cached, but their matrices by themselves are not.
        U = OspQuantumGroup(name)
        W = SimpleMatrices(U.description, U.parameter, tuple(weight))
        operators = W.action.generators.e + W.action.generators.f
        if W.dimension < 70:
            R = monodromy(U.vector_representation().representation, W)
            operators.append(casimir_operator.casimir_operator(R, 3))
        return [x.columns for x in operators]

    found = compute()
    for module in (construction, casimir_operator):
        monkeypatch.setattr(module, "at_wide_enough_point", lambda *_: None)
    assert found == compute()


def test_a_module_that_is_misread_at_a_narrow_point_is_built_again(monkeypatch):
    # The entries of e have coefficients too large to be read from digits in base 256.
    monkeypatch.setattr(
        construction, "at_wide_enough_point", lambda compute, _: at_wide_enough_point(compute, 8)
    )
    U, q = OspQuantumGroup("B1"), FRACTIONS.gen()
    with Progress("basis vectors", 301) as progress:
        module = construction.construct_generic(U.description, (150,), 1, progress, lambda x: x)
    entry = FRACTIONS.zero()
    for n in range(1, 151):
        entry += (q ** (151 - n) - q ** (n - 151)) / (q - 1 / q)
        assert module.e[0][n] == {n - 1: at_root(entry, 1)}


def test_the_bound_on_guessed_functions_holds(rng):
    t, point = FRACTIONS.gen(), Point(64)
    for bottom in (1, t + 1, 2 * t**2 + 2):
        sizes = [rng.randint(1, 2 ** rng.randint(1, 30)) for _ in range(8)]
        functions = [sum(rng.randint(-n, n) * t**i for i in range(5)) / bottom for n in sizes]
        bound = point.bound_of_guesses([point.value(x) for x in functions])
        tops = [(x * bound.denominator).numerator() for x in functions]
        assert all(top == x * bound.denominator for top, x in zip(tops, functions))
        assert bound.norm // 2**20 < max(sum(map(abs, top)) for top in tops) <= bound.norm
    # Each digit must count, however many there are and wherever its bits lie.
    for size in [*range(1, 40), *(2**n + d for n in range(6, 30) for d in (-1, 0, 1))]:
        for x in (size * (t**200 - 1) / (t - 1), -size * (t**200 - 1) / (t - 1)):
            assert 200 * size <= point.bound_of_guesses([point.value(x)]).norm <= 420 * size


def test_the_zero_among_evaluated_generators_adds_nothing_to_a_bound():
    V = OspQuantumGroup("osp(4|2)").vector_representation().representation.action
    field = Evaluation(Point(64), lambda x: in_root(x, 2).to_fraction())
    images = casimir_operator.evaluated_generators(V, field)
    x = images.e(0) * images.cartan(V.algebra.simple_roots[0], HALF)
    assert x.values and (x + images.zero()).bound == x.bound


def test_a_narrow_point_proves_nothing():
    t, point = FRACTIONS.gen(), Point(16)
    field = Evaluation(point, FRACTIONS)
    small = field.operator(Operator.from_entries([(0, 0, (t + 1) / (2 * t**3 + 2 * t))]))
    assert (small * small).exact(FRACTIONS)[0] == {0: (t + 1) ** 2 / (2 * t**3 + 2 * t) ** 2}
    # The square of 256 is t itself at this point, so its digits mislead.
    large = field.operator(Operator.from_entries([(0, 0, FRACTIONS(256))]))
    with pytest.raises(TooNarrow):
        (large * large).exact(FRACTIONS)
    with pytest.raises(TooNarrow):
        large * large * large
