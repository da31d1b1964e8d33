"""
Highest weights whose coordinates hold symbols, or are real or complex numbers.

A coordinate is read as a rational number, or as a linear form in symbols. A number that is not
rational is a symbol too, of the kind in ``rings/form.py``.

By Shapovalov's determinant, the modules of a highest weight Lambda depend on which of its pairings
(Lambda, beta) with the roots are multiples of a certain step. That is half the unit in which the
roots pair with each other, and so mostly 1/2. We call the hyperplane on which a pairing has one
such value a *wall*. A weight with symbols lies only on the walls that hold it for all their values.
A floating weight is moved onto the walls that it misses by rounding alone. That rule is ours, and
``docs/general_weights.rst`` states it for users.

REFERENCES:

- [Sha1972]_, and [Mus2012]_ for superalgebras: the determinant
"""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from numbers import Integral

from sage.rings.integer import Integer
from sage.rings.integer_ring import ZZ
from sage.rings.rational_field import QQ
from sage.sets.primes import Primes
from sage.structure.element import RingElement

from ..rings.floating import is_floating
from ..rings.form import (
    Exponent,
    Form,
    are_numeric,
    ball_around,
    numbers_among,
    symbol,
    symbols_of,
    terms_of,
    value_of,
    with_values,
)
from ..rings.parameter import Parameter
from ..rings.reading_symbols import check_symbols, has_symbols, read_linear, read_value
from ..rings.symbol_values import check_numeric_symbols
from ..support.type_aliases import Number, WeightInput
from .coordinates import HALF, Coordinates, read_number
from .superalgebra import Superalgebra


def read_general_weight(
    algebra: Superalgebra, weight: WeightInput, parameter: Parameter | None = None
) -> Coordinates:
    """
    The coordinates of a user's weight, each a rational number or a linear form.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.roots.general_weights import read_general_weight
        sage: U = QuantumSupergroup("osp(3|2)", q=1.3)
        sage: read_general_weight(U.description, "(2*a + 1|1/2)")
        (2*a + 1, 1/2)

    A complex number needs a floating q::

        sage: read_general_weight(U.description, [I, 0.5], U.parameter)
        (1.00000000000000*I, 1/2)
    """
    coordinates = algebra.entries(weight, partial(_coordinate, parameter))
    if symbols := symbols_of(coordinates):
        if are_numeric(symbols):
            coordinates = _onto_walls(algebra, coordinates)
        if parameter is not None:
            (check_numeric_symbols if are_numeric(symbols) else check_symbols)(parameter, symbols)
    algebra.check_weight(coordinates)
    return coordinates


def read_weight_or_zero(algebra: Superalgebra, weight: WeightInput) -> Coordinates:
    """The same, for a key of a dictionary, where the number 0 stands for the zero weight."""
    if isinstance(weight, Integral) and not weight:
        return algebra.zero()
    return read_general_weight(algebra, weight)


def from_general_labels(
    algebra: Superalgebra, labels: Sequence[Number], parameter: Parameter | None = None
) -> Coordinates:
    """
    The weight with the given Kac-Dynkin labels, which may be as general.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.roots.general_weights import from_general_labels
        sage: from_general_labels(QuantumSupergroup("A1").description, [var("a")])
        (1/2*a, -1/2*a)
    """
    return algebra.from_labels(labels, partial(_coordinate, parameter))


def difference(left: Coordinates, right: Coordinates) -> Coordinates:
    """
    left - right. Floats that are within rounding of a half-integer there become that.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.reading_symbols import read_value
        sage: from sage_osp_casimir.roots.general_weights import difference
        sage: x, y, z = map(read_value, (2.3, 1.3, 1.2))
        sage: 2.3 - 1.3 == 1, difference((x, x), (y, z))
        (False, (1, 1.10000000000000))
    """

    def one(x: Exponent, y: Exponent) -> Exponent:
        if not (isinstance(x - y, Form) and are_numeric(symbols_of([x, y]))):
            return x - y
        # A user's float has been rounded once for each root that was taken from it.
        wall = _wall_near(x - y, HALF, 16 * (_error(x) + _error(y)))
        return x - y if wall is None else wall

    return tuple(map(one, left, right))


def rational_weight(algebra: Superalgebra, weight: Coordinates) -> Coordinates:
    """
    The weight with values for its symbols at which its simple module is as it is in general.

    That holds if the values put it on no further wall. Those tried are 1/p, 1/p^2, ... for each
    prime p.

    EXAMPLES:

    At a = 1/2 or a = 1/3, the pairing 3a with the root epsilon would be a multiple of 1/2::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.rings.form import symbol
        sage: from sage_osp_casimir.roots.general_weights import rational_weight
        sage: rational_weight(QuantumSupergroup("osp(3|2)").description, (3 * symbol("a"), 1))
        (3/5, 1)
    """
    if not (symbols := sorted(symbols_of(weight))):
        return weight
    pairings = [algebra.pair(root, weight) for root in algebra.positive_roots()]
    forms = [2 * algebra.form_denominator * x for x in pairings if isinstance(x, Form)]
    for p in Primes():
        value = {name: QQ((1, p**n)) for n, name in enumerate(symbols, 1)}.__getitem__
        if not any(value_of(x, value) in ZZ for x in forms):
            break
    return tuple(read_number(value_of(x, value)) for x in weight)


def _wall_near(value: Exponent, step: Number, error: Number) -> Number | None:
    """
    The multiple of the step that a numeric form is within the error of, if there is one.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.reading_symbols import read_value
        sage: from sage_osp_casimir.roots.general_weights import _wall_near
        sage: [_wall_near(read_value(1.501), 1/2, error) for error in (1/100, 1/10000)]
        [3/2, None]
    """
    ball = ball_around(value)
    real, imaginary = (x.mid().exact_rational() for x in (ball.real(), ball.imag()))
    wall = (real / step).round() * step
    return wall if error and max(abs(real - wall), abs(imaginary)) <= error else None


def _coordinate(parameter: Parameter | None, value: RingElement) -> Exponent:
    if type(value) is Integer or type(value) is int:
        return int(value)
    if has_symbols(value):
        form = read_linear(value)
        return form if isinstance(form, Form) else read_number(form)
    try:
        return read_number(value)
    except (TypeError, ValueError):
        if parameter is None or not is_floating(parameter.ring):
            raise
    form = read_value(value)
    return form if isinstance(form, Form) else read_number(form)


def _onto_walls(algebra: Superalgebra, weight: Coordinates) -> Coordinates:
    """
    The weight with the relations that its floats satisfy up to rounding made exact.

    Whoever writes (2.3, 1.3) means that the coordinates differ by 1, though the floats miss it.
    Each such relation is solved for one numeric symbol. Those that are left are then as good as
    names.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.roots.general_weights import _onto_walls
        sage: from sage_osp_casimir.rings.form import symbols_of
        sage: from sage_osp_casimir.rings.reading_symbols import read_value
        sage: given = read_value(2.3), read_value(1.3)
        sage: x, y = _onto_walls(QuantumSupergroup("A1").description, given)
        sage: len(symbols_of(given)), len(symbols_of([x, y])), x - y
        (2, 1, 1)
    """
    step = QQ((1, 2 * algebra.form_denominator))
    pairings = [{i: algebra.form[i] * c for i, c in a.items()} for a in algebra.positive_roots()]
    given, order = weight, [name for x in weight for name in sorted(symbols_of([x]))]
    for functional in [*algebra.constraints, *pairings]:
        value = sum(c * weight[i] for i, c in functional.items())
        if not isinstance(value, Form):
            continue
        error = sum(abs(c) * _error(given[i]) for i, c in functional.items())
        if error > step / 8:
            raise ValueError("a float this large has no fractional part: give an exact rational")
        if (wall := _wall_near(value, step, error)) is not None:
            # The earlier coordinates keep their values.
            (name,), c = max(value.terms, key=lambda term: order.index(term[0][0]))
            solved = symbol(name) - (value - wall) / c
            weight = tuple(with_values(x, {name: solved}) for x in weight)
    return weight


def _error(x: Exponent) -> Number:
    """A bound on what rounding has done to a linear form in numeric symbols."""
    return sum(abs(c) * z.rounding_error for part, c in terms_of(x) for z in numbers_among(part))
