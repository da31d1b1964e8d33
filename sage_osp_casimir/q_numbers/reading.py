"""
Sage's objects, taken apart into quotients of sums of powers of q, which are written in q-numbers.

A polynomial in other variables, an element of the algebra and a vector of a module are written
coefficient by coefficient. A value that does not hold the variable is written as it prints.

In positive characteristic the coefficients are lifted to the integers of least size. What is
written then holds over the integers, and so also for the value. But a q-number can be missed.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sage.misc.misc_c import prod
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.fraction_field import FractionField_generic
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial, LaurentPolynomial_univariate
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing
from sage.rings.polynomial.multi_polynomial import MPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.rational_field import QQ
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, Expression, RingElement
from sage.structure.factorization import Factorization
from sage.structure.parent import Parent
from sage.symbolic.ring import SR

from ..rings.form import Exponent
from ..rings.parameter import as_power_of_variable
from ..rings.power_field import PowerField, PowerFraction
from ..rings.puiseux import PuiseuxFraction
from ..rings.symbol_values import Expanded, expanded
from ..support.progress import watched
from ..support.type_aliases import Number
from .binomials import Powers
from .shortest import shortest
from .terms import Notation, Product, atom, plain_sum

POLYNOMIAL_TYPES = (Polynomial, MPolynomial, LaurentPolynomial)
_OF_Q = (PuiseuxFraction, LaurentPolynomial_univariate)


def is_fraction(value: Element) -> bool:
    """Whether it is a quotient of polynomials. Over a prime field those have a class apart."""
    return isinstance(value.parent(), FractionField_generic)


def is_exact(value: Element) -> bool:
    """Whether it holds no floats or series. The symbolic ring calls itself inexact."""
    if isinstance(value, Expression):
        if value.is_numeric():
            return is_exact(py_scalar_to_element(value.pyobject()))
        return all(map(is_exact, value.operands()))
    rings = list(_tower(value.parent()))
    return SR in rings or all(ring.is_exact() for ring in rings)


def _tower(ring: Parent) -> Iterator[Parent]:
    """The ring and the base rings below it."""
    yield ring
    if ring.base_ring() not in (ring, None):
        yield from _tower(ring.base_ring())


def notation_for(q: RingElement) -> Notation | None:
    """
    The notation for a q that is a power of a variable, and ``None`` for any other.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.reading import notation_for
        sage: [notation_for(q) and notation_for(q)[:2] for q in (polygen(ZZ, "t")^4, var("p"), 2)]
        [('t', 4), ('p', 1), None]
    """
    if isinstance(q, Expression):
        if len(names := q.variables()) != 1:
            return None
        degree = q.operands()[-1] if q.operands() else 1
        is_power = degree in QQ and (q - names[0] ** degree).is_trivial_zero()
        return Notation(str(names[0]), QQ(degree)) if is_power else None
    if (
        isinstance(q, PowerFraction)
        and q.parent().degree_of_q
        and list(q.num) == list(q.den) == [0]
    ):
        q = q.constant()
    if isinstance(q, PuiseuxFraction):
        is_power = q and q.degree() and q == q.parent().gen() ** q.degree()
        return Notation(q.parent().variable_name(), q.degree()) if is_power else None
    if isinstance(q, Polynomial):
        q = q.parent().fraction_field()(q)
    if isinstance(q, RingElement) and (power := as_power_of_variable(q)) and power.scale == 1:
        return Notation(power.polynomials.variable_name(), power.power)
    return None


def own_notation(value: Element) -> Notation:
    """
    The notation where no q is given.

    Our fields, the Laurent rings in one variable and their fractions over ZZ hold only functions of
    q. Other rings also hold symbols, so there the variable must be named q.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.reading import own_notation
        sage: t = LaurentPolynomialRing(ZZ, "t").gen()
        sage: [own_notation(x).variable for x in (t, polygen(t.parent()), polygen(QQ, "a"))]
        ['t', 't', 'q']
    """
    found = Notation()
    for ring in _tower(value.parent()):
        if isinstance(ring, PowerField) and ring.degree_of_q:
            return Notation(ring.name, ring.degree_of_q)
        if "q" in _variables(ring):
            return Notation()
        is_over_integers = is_fraction(ring.zero()) and ring.base_ring() is ZZ and ring.ngens() == 1
        if is_over_integers or isinstance(ring.zero(), _OF_Q):
            found = Notation(ring.variable_name())
    return found


def _variables(ring: Parent) -> tuple[str, ...]:
    """The names of the indeterminates of a ring. A number field has none."""
    if isinstance(ring, PowerField):
        return (ring.name,) if ring.degree_of_q else ()
    zero = ring.zero()
    is_function = is_fraction(zero) or isinstance(zero, (*POLYNOMIAL_TYPES, PuiseuxFraction))
    return tuple(ring.variable_names()) if is_function else ()


def holds(value: Element, name: str) -> bool:
    """Whether a value is a function of a variable, if only a constant one."""
    if isinstance(value, Expression):
        return name in map(str, value.variables())
    return any(ring is SR or name in _variables(ring) for ring in _tower(value.parent()))


def written_factors(factors: Factorization, value: RingElement, notation: Notation) -> Product:
    """
    The ``value`` of a factorisation, factor by factor; or whole, if it is a function of q alone.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.reading import Notation, written_factors
        sage: q = polygen(QQ, "q") / 1; x = polygen(q.parent())
        sage: factors = Factorization([(x - q - 1/q, 2)])
        sage: Notation().write(written_factors(factors, factors.value(), Notation()))
        '(x - [2])^2'
    """
    if isinstance(value, Expression) or _variables(value.parent()) == (notation.variable,):
        return written(value, notation)
    parts = [(factors.unit(), 1), *factors]
    return prod((written(f, notation) ** int(e) for f, e in parts), Product())


def written(value: Element, notation: Notation, is_part: bool = False) -> Product:
    """
    A scalar, a polynomial, a fraction of polynomials or a combination of basis elements.

    A scalar that ``is_part`` of a formula need not be written as the product that it is.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.reading import Notation, written
        sage: q = LaurentPolynomialRing(ZZ, "q").gen(); x = polygen(q.parent())
        sage: Notation().write(written((x - q) * (x - 1/q), Notation()))
        'x^2 - [2]*x + 1'
    """
    name, ring = notation.variable, value.parent()
    if isinstance(value, IndexedFreeModuleElement):
        terms = [(ring.monomial(key), c) for key, c in value._sorted_items_for_printing()]
        return _combination(
            ((atom(x) if str(x) != "1" else Product(), c) for x, c in terms), notation
        )
    if isinstance(value, Expression):
        if not holds(value, name):
            return atom(QQ(value) if value.is_numeric() and value in QQ else value)
        return written(_in_power_field(value, name), notation)
    if not holds(value, name):
        return atom(value)
    if _variables(ring) == (name,):
        parts = _quotient(value)
        try:
            numerator, denominator = (_rational(part, notation.degree) for part in parts)
        except (TypeError, ValueError):
            # Coefficients that are not rational have no q-numbers to be found.
            return atom(value)
        return shortest(numerator, denominator, is_part)
    if is_fraction(value):
        above, below = (written(x, notation) for x in (value.numerator(), value.denominator()))
        return above * below**-1
    if isinstance(value, POLYNOMIAL_TYPES):
        return _combination(_monomials(value, name), notation)
    return atom(value)


def _combination(terms: Iterable[tuple[Product, Element]], notation: Notation) -> Product:
    return plain_sum(written(c, notation) * x for x, c in watched("terms", list(terms)))


def _in_power_field(expression: Expression, name: str) -> PowerFraction:
    try:
        return PowerField(LaurentPolynomialRing(ZZ, name).gen())(expression)
    except (TypeError, ValueError):
        raise ValueError(
            f"{expression} is no rational function in powers of {name} with rational "
            "coefficients: pass its coefficients one by one"
        ) from None


def _quotient(value: RingElement) -> Expanded:
    """A function of one variable, as two sums of its powers."""
    if isinstance(value, PowerFraction):
        return expanded(value)
    fraction, index = value.in_root() if isinstance(value, PuiseuxFraction) else (value, 1)
    parts = (value, value**0)
    if is_fraction(fraction):
        parts = fraction.numerator(), fraction.denominator()
    return Expanded(*([(QQ(n) / index, c) for (n,), c in polynomial_terms(f)] for f in parts))


def polynomial_terms(polynomial: RingElement) -> Iterator[tuple[tuple[int, ...], RingElement]]:
    """Each tuple of exponents with its coefficient. In one variable, Sage mostly has no tuple."""
    for key, c in polynomial.dict().items():
        yield tuple(key) if isinstance(key, Iterable) else (key,), c


def _rational(terms: Iterable[tuple[Exponent, RingElement]], degree: Number) -> Powers:
    """A sum of powers of the variable, as one of powers of q with rational coefficients."""

    def lifted(c: RingElement) -> Number:
        p = c.parent().characteristic()
        return (ZZ(c) + p // 2) % p - p // 2 if p else QQ(c)

    return {x / QQ(degree): lifted(c) for x, c in terms}


def _monomials(polynomial: RingElement, name: str) -> list[tuple[Product, RingElement]]:
    """Each monomial in the variables other than q, with its coefficient, from the highest down."""
    ring, names = polynomial.parent(), polynomial.parent().variable_names()
    coefficients: dict[tuple[int, ...], RingElement] = {}
    for key, c in polynomial_terms(polynomial):
        powers = dict(zip(names, key))
        if name in powers:
            c = LaurentPolynomialRing(ring.base_ring(), name)({powers.pop(name): c})
        exponents = tuple(powers.values())
        coefficients[exponents] = coefficients.get(exponents, 0) + c
    variables = [atom(x) for x, other in zip(ring.gens(), names) if other != name]
    return [
        (prod((x ** int(n) for x, n in zip(variables, key)), Product()), coefficients[key])
        for key in sorted(coefficients, key=lambda key: (sum(key), key), reverse=True)
    ]
