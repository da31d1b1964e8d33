"""
Polynomials over the rationals in symbols, as plain data. We call them forms.

A coordinate of a weight is a rational number or a linear ``Form``, and the pairing of two weights
is at most quadratic. A result without symbols is always a plain number, so code that only adds,
multiplies and compares coordinates serves both kinds. Unlike Sage's polynomials, forms need no ring
whose variables are fixed in advance, and equal ones have equal hashes, so they can be keys.

A symbol is a name, or a float or an irrational number that is treated as an unknown. A formula is
then found exactly, so no rounding can decide a rank or hide a zero, and the value is put in last,
by ``rings/symbol_values.py``. This use of symbols is ours; ``docs/general_weights.rst`` says when
it gives the simple module.

EXAMPLES::

    sage: from sage_osp_casimir.rings.form import symbol
    sage: a, b = symbol("a"), symbol("b")
    sage: (a + 1) * (a - b/2)
    a^2 - 1/2*a*b + a - 1/2*b
    sage: (a + 1/2) - a in QQ
    True
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache, total_ordering
from math import floor, lcm, prod
from operator import attrgetter
from typing import Union

from sage.misc.latex import latex, latex_variable_name
from sage.misc.repr import repr_lincomb
from sage.rings import abc
from sage.rings.complex_arb import ComplexBall, ComplexBallField
from sage.rings.complex_mpfr import ComplexField
from sage.rings.integer import Integer
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.qqbar import QQbar
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, RingElement
from sage.structure.parent import Parent
from sage.symbolic.ring import SR

from ..support.type_aliases import Number, Reduction
from .floating import is_enclosure, is_floating

# A symbol is a name or a number.
Symbol = Union[str, "NumericSymbol"]
# Exact numbers, such as sqrt(2), are told apart and from rationals by this many bits.
_BITS_OF_EXACT = 200


@total_ordering
class NumericSymbol:
    """
    The number ``value``, with the ``precision`` that the user gave and a ``ball`` that holds it.

    Symbols are compared by their ``str``, which differs for any two numbers that differ in a bit.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import NumericSymbol
        sage: z = NumericSymbol(CC(0.25, 1)); z
        [1/4, 1] +- 0.00000000 in Complex Field with 53 bits of precision
        sage: z == NumericSymbol(CC(0.25, 1)), z == NumericSymbol(CC(0.25, 1 + 2^-52))
        (True, False)
        sage: z.real_part, z.is_real, z.precision
        (1/4, False, 53)
    """

    def __init__(self, value: RingElement) -> None:
        ring = value.parent()
        precision = int(ring.precision()) if is_floating(ring) else _BITS_OF_EXACT
        try:
            ball = enclosing_ball(value, precision + 20)
            parts = [part.mid().exact_rational() for part in (ball.real(), ball.imag())]
        except (ArithmeticError, NotImplementedError, TypeError, ValueError):
            raise TypeError(f"the coordinate {value} is no finite real or complex number") from None
        self.value, self.precision, self.ball = value, precision, ball
        self._key = f"{parts} +- {ball.rad()} in {ring}"

    def __reduce__(self) -> Reduction:
        return NumericSymbol, (self.value,)

    def __repr__(self) -> str:
        return self._key

    def __hash__(self) -> int:
        return hash(self._key)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, NumericSymbol) and self._key == other._key

    def __lt__(self, other: Symbol) -> bool:
        return self._key < str(other)

    @property
    def rounding_error(self) -> Rational:
        """
        How far off the number that was meant may lie: two to four units in the last place.

        A ball or an interval is never taken for another number.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.form import NumericSymbol
            sage: NumericSymbol(RR(1/4)).rounding_error == 2 * RR(1/4).ulp().exact_rational()
            True
            sage: NumericSymbol(RBF(1/3)).rounding_error
            0
        """
        if is_enclosure(self.value.parent()):
            return QQ.zero()
        return abs(self.ball).mid().exact_rational() / 2 ** (self.precision - 2)

    @property
    def real_part(self) -> Rational:
        """The real part, which for a float is exact."""
        return self.ball.real().mid().exact_rational()

    @property
    def is_real(self) -> bool:
        """Whether the number is known to be real."""
        return bool(self.ball.imag().is_zero())


def enclosing_ball(value: RingElement, precision: int) -> ComplexBall:
    """
    A ball that holds a float, an interval, a ball or an exact number.

    EXAMPLES:

    A float is an exact number, which for 0.1 is not 1/10::

        sage: from sage_osp_casimir.rings.form import enclosing_ball
        sage: enclosing_ball(RR(1/10), 80).is_exact(), 1/10 in enclosing_ball(RR(1/10), 80)
        (True, False)
        sage: 2 in enclosing_ball(sqrt(2), 80)^2
        True
    """
    balls, ring = ComplexBallField(precision), value.parent()
    if isinstance(ring, (abc.RealDoubleField, abc.ComplexDoubleField)):
        return balls(ComplexField(53)(value))
    if is_floating(ring) or isinstance(value, Expression):
        return balls(value)
    if not QQbar.has_coerce_map_from(ring):
        raise TypeError(f"{ring} has no embedding in the complex numbers")
    return balls(QQbar(value))


# A monomial, as its factors in ascending order.
SymbolProduct = tuple[Symbol, ...]
Symbols = frozenset[Symbol]
NO_SYMBOLS: Symbols = frozenset()
Exponent = Union[Number, "Form"]
_RATIONAL = (int, Integer, Rational)


@total_ordering
class Form:
    """
    constant + sum of c * product, over at least one pair (product, c) in ``terms``.

    Forms are ordered by their constants, and then term by term. That is the order of their values
    when the symbols are infinitesimal, so it respects sums, and is all that sorting weights needs.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import symbol
        sage: a, b = symbol("a"), symbol("b")
        sage: x = a * b - 2 * a + 3
        sage: x.terms, x.constant
        (((('a', 'b'), 1), (('a',), -2)), 3)
        sage: sorted([1, a, 1 - a, 0, 5 * b, -a])
        [-a, 0, 5*b, a, -a + 1, 1]
    """

    __slots__ = ("_hash", "constant", "terms")

    def __init__(self, terms: tuple[tuple[SymbolProduct, Number], ...], constant: Number) -> None:
        self.terms, self.constant = terms, constant
        self._hash = hash((terms, constant))

    def __reduce__(self) -> Reduction:
        return Form, (self.terms, self.constant)

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return (
            isinstance(other, Form)
            and self._hash == other._hash
            and (self.terms, self.constant) == (other.terms, other.constant)
        )

    def __lt__(self, other: Exponent) -> bool:
        difference = self - other
        if not isinstance(difference, Form):
            return bool(difference < 0)
        return bool((difference.constant or difference.terms[0][1]) < 0)

    def __add__(self, other: Exponent) -> Exponent:
        if isinstance(other, _RATIONAL):
            return Form(self.terms, self.constant + other)
        return _sum(self, other) if isinstance(other, Form) else NotImplemented

    __radd__ = __add__

    def __neg__(self) -> Form:
        return Form(tuple((product, -c) for product, c in self.terms), -self.constant)

    def __sub__(self, other: Exponent) -> Exponent:
        return self + -other

    def __rsub__(self, other: Exponent) -> Exponent:
        return -self + other

    def __mul__(self, other: Exponent) -> Exponent:
        if not isinstance(other, (Form, *_RATIONAL)):
            return NotImplemented
        pairs = ((u + v, a * b) for u, a in terms_of(self) for v, b in terms_of(other))
        return collected((tuple(sorted(product)), c) for product, c in pairs)

    __rmul__ = __mul__

    def __truediv__(self, number: Number) -> Exponent:
        return self * ~QQ(number)

    def __abs__(self) -> Form:
        return max(self, -self)

    def __floor__(self) -> int:
        """
        The integer part, with 0 for a named symbol and its real part for a numeric one.

        Parities are computed from this, which is why a named symbol counts as even.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.form import NumericSymbol, symbol
            sage: math.floor(symbol("a") + 3/2), math.floor(symbol(NumericSymbol(CC(2.7, 1))) + 3/2)
            (1, 4)
        """
        return floor(value_of(self, lambda x: x.real_part if isinstance(x, NumericSymbol) else 0))

    def __repr__(self) -> str:
        return self.text(False)

    def _latex_(self) -> str:
        return self.text(True)

    def text(self, is_latex: bool) -> str:
        r"""
        As Sage writes a polynomial, or else as the number that it stands for.

        EXAMPLES::

            sage: from sage_osp_casimir.rings.form import symbol
            sage: x = symbol("mu") * symbol("mu") / 2 - 1
            sage: x.text(False), x.text(True).replace(" ", "")
            ('1/2*mu^2 - 1', '\\frac{1}{2}\\mu^{2}-1')
        """
        if are_numeric(symbols_of([self])):
            return str((latex if is_latex else repr)(approximation(self)))

        def written(product: SymbolProduct) -> str:
            powers = [(str(x), product.count(x)) for x in dict.fromkeys(product)]
            if is_latex:
                return " ".join(_typeset(x) + f"^{{{n}}}" * (n > 1) for x, n in powers)
            return "*".join(x + f"^{n}" * (n > 1) for x, n in powers)

        pairs = [(written(product) or "1", QQ(c)) for product, c in terms_of(self)]
        return str(repr_lincomb(pairs, is_latex=is_latex, strip_one=True, repr_monomial=str))


def _typeset(name: str) -> str:
    """A symbol in LaTeX, with the ``latex_name`` that it has in the symbolic ring, if any."""
    plain = latex_variable_name(name)
    given = latex(SR.symbols[name]) if name in SR.symbols else plain
    return str(plain if given in (plain, f"{{{plain}}}") else given)


def symbol(name: Symbol) -> Form:
    """The form that is one symbol."""
    return Form((((name,), 1),), 0)


def terms_of(x: Exponent) -> list[tuple[SymbolProduct, Number]]:
    """
    All the nonzero terms, with the constant as that of the empty product.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import symbol, terms_of
        sage: terms_of(2 * symbol("a") + 1), terms_of(1/2), terms_of(0)
        ([(('a',), 2), ((), 1)], [((), 1/2)], [])
    """
    terms, constant = list(x.terms) if isinstance(x, Form) else [], constant_of(x)
    return [*terms, ((), constant)] if constant else terms


def collected(terms: Iterable[tuple[SymbolProduct, Number]]) -> Exponent:
    """
    The sum of some terms. It is a number if the symbols cancel.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import collected
        sage: collected([(("a",), 1), ((), 3), (("a", "a"), 2), (("a",), 1)])
        2*a^2 + 2*a + 3
        sage: collected([(("a",), 1), ((), 3), (("a",), -1)])
        3
    """
    total: dict[SymbolProduct, Number] = {}
    for product, c in terms:
        total[product] = total.get(product, 0) + c
    plain = {product: int(c) if c == int(c) else c for product, c in total.items() if c}
    constant = plain.pop((), 0)
    ordered = sorted(plain.items(), key=lambda term: (-len(term[0]), term[0]))
    return Form(tuple(ordered), constant) if ordered else constant


@lru_cache(maxsize=2**16)
def _sum(left: Form, right: Form) -> Exponent:
    """Each product of two powers of q adds their exponents, which are few."""
    return collected(terms_of(left) + terms_of(right))


def constant_of(x: Exponent) -> Number:
    """The part without symbols."""
    return x.constant if isinstance(x, Form) else x


def denominator(values: Iterable[Number]) -> int:
    """
    The least common denominator of some numbers, or of the constants of forms.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import denominator, symbol
        sage: denominator([1/2, 4, symbol("a") / 5 + 1/3])
        6
    """
    return lcm(*(int(QQ(constant_of(x)).denominator()) for x in values if type(x) is not int))


def symbolic_part(x: Exponent) -> Exponent:
    """
    The form less its constant.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import constant_of, symbol, symbolic_part
        sage: [(symbolic_part(x), constant_of(x)) for x in (2 * symbol("a") + 1, 1/2)]
        [(2*a, 1), (0, 1/2)]
    """
    return Form(x.terms, 0) if isinstance(x, Form) else 0


def for_large_symbols(x: Exponent) -> tuple[Exponent, Number]:
    """A key that sorts exponents as their values are sorted when the symbols are large."""
    return symbolic_part(x), constant_of(x)


def symbols_of(values: Iterable[Exponent]) -> Symbols:
    """
    The symbols that occur.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import symbol, symbols_of
        sage: sorted(symbols_of([1/2, symbol("b") * symbol("a"), symbol("a") + 1]))
        ['a', 'b']
    """
    forms = [x for x in values if type(x) is Form]
    if not forms:
        return NO_SYMBOLS
    return frozenset(name for x in forms for product, _ in x.terms for name in product)


def numbers_among(symbols: Iterable[Symbol]) -> list[NumericSymbol]:
    """The symbols that are numbers."""
    return [x for x in symbols if isinstance(x, NumericSymbol)]


def are_numeric(symbols: Symbols) -> bool:
    """
    Whether there are symbols, and all are numbers. Names and numbers never meet in one request.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import NumericSymbol, are_numeric
        sage: are_numeric({NumericSymbol(pi)}), are_numeric({"a"}), are_numeric(set())
        (True, False, False)
        sage: are_numeric({NumericSymbol(pi), "a"})
        Traceback (most recent call last):
        ...
        ValueError: the symbol a cannot be used together with coordinates that are not rational: ...
    """
    names = sorted(name for name in symbols if isinstance(name, str))
    if 0 < len(names) < len(symbols):
        raise ValueError(
            f"the symbol {names[0]} cannot be used together with coordinates that are not "
            "rational: give all of them as symbols, and put in the numbers with subs()"
        )
    return len(names) < len(symbols)


def value_of(x: Exponent, value_of_symbol: Callable[[Symbol], RingElement]) -> RingElement:
    """
    The polynomial at some values, which may be forms again.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import symbol, value_of
        sage: value_of(symbol("a") * symbol("b") + 1, {"a": 2, "b": 5}.get)
        11
    """
    return sum(prod(map(value_of_symbol, product), start=c) for product, c in terms_of(x))


def with_values(x: Exponent, values: Mapping[Symbol, Exponent]) -> Exponent:
    """
    The form with other forms, or numbers, put for some of its symbols.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import symbol, with_values
        sage: a, b = symbol("a"), symbol("b")
        sage: with_values(a * b, {"a": b + 1}), with_values(a - b, {"a": b + 1})
        (b^2 + b, 1)
    """
    return collected(terms_of(value_of(x, lambda name: values.get(name, symbol(name)))))


def ball_around(x: Exponent) -> ComplexBall:
    """
    A ball that holds the value of a form in numeric symbols.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import NumericSymbol, ball_around, symbol
        sage: x = symbol(NumericSymbol(sqrt(2)))
        sage: 3 in ball_around(x * x + 1)
        True
    """
    return value_of(x, attrgetter("ball"))


def approximation(x: Exponent) -> RingElement:
    """
    The value of a form in numeric symbols, at the least precision of its floats, or else 53 bits.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import NumericSymbol, approximation, symbol
        sage: x, y = symbol(NumericSymbol(pi)), symbol(NumericSymbol(ComplexField(20)(0, 1)))
        sage: approximation(x + 1), approximation(x + y)
        (4.14159265358979, 3.1416 + 1.0000*I)
    """
    numbers = numbers_among(symbols_of([x]))
    floats = [z.precision for z in numbers if is_floating(z.value.parent())]
    value = ComplexField(min(floats, default=53))(ball_around(x).mid())
    return value.real() if all(z.is_real for z in numbers) else value


def polynomials_in(symbols: Symbols) -> Parent:
    """Sage's polynomials over QQ in the sorted symbols. Numeric ones get the names v0, v1, etc."""
    names = [f"v{i}" for i in range(len(symbols))] if are_numeric(symbols) else sorted(symbols)
    return PolynomialRing(QQ, names)


def as_polynomial(x: Exponent, symbols: Symbols) -> RingElement:
    """
    A form, as an element of :func:`polynomials_in` some symbols that include its own.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import as_polynomial, symbol
        sage: f = as_polynomial(2 * symbol("b") + 1, {"b", "a"}); f, f.parent()
        (2*b + 1, Multivariate Polynomial Ring in a, b over Rational Field)
    """
    ring = polynomials_in(symbols)
    return ring(value_of(x, dict(zip(sorted(symbols), ring.gens())).__getitem__))


def in_sage_ring(values: Sequence[Exponent]) -> tuple[Parent, tuple[RingElement, ...]]:
    """
    QQ, the polynomials in the symbols or the floats; and values that convert into that ring.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.form import NumericSymbol, in_sage_ring, symbol
        sage: in_sage_ring([symbol("a"), 1/2])
        (Univariate Polynomial Ring in a over Rational Field, (a, 1/2))
        sage: in_sage_ring([symbol(NumericSymbol(pi)), 1/2])
        (Real Field with 53 bits of precision, (3.14159265358979, 1/2))
    """
    if not (symbols := symbols_of(values)):
        return QQ, tuple(values)
    if not are_numeric(symbols):
        return polynomials_in(symbols), tuple(as_polynomial(x, symbols) for x in values)
    numbers = [approximation(x) if isinstance(x, Form) else QQ(x) for x in values]
    return sum(numbers, QQ.zero()).parent(), tuple(numbers)
