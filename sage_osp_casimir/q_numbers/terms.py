r"""
Products and sums of q-numbers as they are written, in text and in LaTeX.

A ``Product`` is a rational number, times powers of q, of q - 1/q and of q-numbers, times other
factors. Such a factor is a ``Sum`` of products, or an ``Atom``, which is anything that prints
itself. Nothing here is evaluated or expanded.

EXAMPLES::

    sage: from sage_osp_casimir.q_numbers.terms import Notation, Product, q_number, sum_of
    sage: x = sum_of([q_number(2) * q_number(3), Product(-2, power=1) * q_number(2)])
    sage: x = x * q_number(4) ** -1
    sage: Notation().write(x)
    '[2]*([3] - 2*q)/[4]'
    sage: print(Notation(is_latex=True).write(x))
    \frac{[2]_{q} \left([3]_{q} - 2 q\right)}{[4]_{q}}
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple, Union

from sage.arith.misc import gcd
from sage.misc.latex import latex, latex_variable_name
from sage.rings.integer import Integer
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ

from ..rings.form import Exponent, Form, SymbolProduct, denominator, terms_of
from ..rings.function_field import format_sum
from ..support.type_aliases import Number


class Atom(NamedTuple):
    """A variable, a basis element, or a value in which there are no q-numbers to find."""

    text: str
    latex: str


class Sum(NamedTuple):
    """At least two products."""

    terms: tuple[Product, ...]


Factor = Union[Atom, Sum]


@dataclass(frozen=True)
class Product:
    """coefficient q^power (q - 1/q)^differences, times the [x]^e and the factor^e."""

    coefficient: Number = 1
    power: Exponent = 0
    differences: int = 0
    numbers: Mapping[Exponent, int] = field(default_factory=dict)
    factors: tuple[tuple[Factor, int], ...] = ()

    def __mul__(self, other: Product) -> Product:
        numbers = dict(self.numbers)
        for x, e in other.numbers.items():
            numbers[x] = numbers.get(x, 0) + e
        return Product(
            self.coefficient * other.coefficient,
            self.power + other.power,
            self.differences + other.differences,
            {x: e for x, e in numbers.items() if e},
            self.factors + other.factors,
        )

    def __pow__(self, n: int) -> Product:
        if not n:
            return Product()
        return Product(
            QQ(self.coefficient) ** n,
            self.power * n,
            self.differences * n,
            {x: e * n for x, e in self.numbers.items()},
            tuple((factor, e * n) for factor, e in self.factors),
        )


def is_negative(x: Exponent) -> bool:
    """Whether an exponent has a negative first term, as 1 - a has when written -a + 1."""
    return bool((x.terms[0][1] if isinstance(x, Form) else x) < 0)


def q_number(x: Exponent) -> Product:
    """
    [x], written with a positive first term. [0] is 0, and [1] is 1.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.terms import Notation, q_number
        sage: from sage_osp_casimir.rings.form import symbol
        sage: [Notation().write(q_number(x)) for x in (0, -1, 1/2, 1 - symbol("a"))]
        ['0', '-1', '[1/2]', '-[a-1]']
    """
    if x in (0, 1, -1):
        return Product(x)
    return Product(-1, numbers={-x: 1}) if is_negative(x) else Product(numbers={x: 1})


def atom(value: object, is_kept: bool = False) -> Product:
    """A value as it prints itself. A rational number joins the coefficient, unless it is kept."""
    if isinstance(value, (int, Integer, Rational)) and not is_kept:
        return Product(value)
    text = repr(value)
    typeset = _typeset_name(text) if re.fullmatch(r"\w+_", text) else str(latex(value))
    return Product(factors=((Atom(text, typeset), 1),))


def _typeset_name(name: str) -> str:
    """Sage drops the underscore by which x_ differs from the user's x. It becomes a tilde."""
    if name.endswith("_"):
        return rf"\tilde{{{_typeset_name(name[:-1])}}}"
    return str(latex_variable_name(name))


def _parts(product: Product) -> Iterable[Product]:
    """The terms of a product that is a sum or its negative, and otherwise the product."""
    if len(product.factors) == 1 and replace(product, factors=()) in (Product(1), Product(-1)):
        ((factor, e),) = product.factors
        if isinstance(factor, Sum) and e == 1:
            return (Product(product.coefficient) * term for term in factor.terms)
    return [product]


def plain_sum(products: Iterable[Product]) -> Product:
    """The sum, in the given order."""
    terms = tuple(term for product in products if product.coefficient for term in _parts(product))
    if len(terms) < 2:
        return terms[0] if terms else Product(0)
    return Product(factors=((Sum(terms), 1),))


def sum_of(products: Iterable[Product]) -> Product:
    """
    The sum, with the sign of its first term, and the number, the power of q - 1/q and the
    q-numbers that all terms share, taken out in front.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.terms import Notation, Product, sum_of
        sage: Notation().write(sum_of([Product(-4, 2, 3), Product(-6, 1, 1)]))
        '-2*(q - 1/q)*(2*q^2*(q - 1/q)^2 + 3*q)'
    """
    terms = [product for product in products if product.coefficient]
    if len(terms) < 2:
        return terms[0] if terms else Product(0)

    def shared(exponents: list[int]) -> int:
        return max(min(exponents), 0) + min(max(exponents), 0)

    sign = -1 if terms[0].coefficient < 0 else 1
    common = Product(
        sign * gcd([QQ(term.coefficient) for term in terms]),
        differences=shared([term.differences for term in terms]),
        numbers={
            x: e for x in terms[0].numbers if (e := shared([t.numbers.get(x, 0) for t in terms]))
        },
    )
    inverse = common**-1
    return common * plain_sum(terms if inverse == Product() else (x * inverse for x in terms))


def _reading_order(x: Exponent) -> tuple[bool, list[tuple[SymbolProduct, bool, Number]]]:
    """Numbers come first, and [a] comes before [a+1], [a-1] and [b]."""
    return isinstance(x, Form), [(product, c < 0, abs(c)) for product, c in terms_of(x)]


@lru_cache(maxsize=4096)
def _format_power(variable: str, x: Exponent, is_latex: bool) -> str:
    return format_sum(_typeset_name(variable) if is_latex else variable, [(x, 1)], is_latex)


def _format_argument(x: Exponent, is_latex: bool) -> str:
    """
    The inside of a q-number. Fractions of symbols are brought over one denominator.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.terms import _format_argument
        sage: from sage_osp_casimir.rings.form import symbol
        sage: a = symbol("a")
        sage: [_format_argument(x, False) for x in (a + 1/2, a / 2, a / 2 + 1)]
        ['a + 1/2', 'a/2', '(a + 2)/2']
    """
    if not isinstance(x, Form):
        return str(latex(QQ(x)) if is_latex else x)
    if denominator(c for _, c in x.terms) == 1:
        return x.text(is_latex)
    below = denominator(c for _, c in terms_of(x))
    above = _format_argument(x * below, is_latex)
    if is_latex:
        return rf"\frac{{{above}}}{{{below}}}"
    return f"{above}/{below}" if len(terms_of(x)) == 1 else f"({above})/{below}"


def _without_brackets(factor: str) -> str:
    r"""
    One factor in LaTeX, which needs no brackets above or below the line of a fraction.

    EXAMPLES::

        sage: from sage_osp_casimir.q_numbers.terms import _without_brackets
        sage: print(*map(_without_brackets, [r"\left(x\right)", r"\left(x\right) \left(y\right)"]))
        x \left(x\right) \left(y\right)
    """
    opening, closing = r"\left(", r"\right)"
    inner = factor[len(opening) : -len(closing)]
    # In (x)(y), the first bracket closes before the end.
    steps = (1 if side == "left" else -1 for side in re.findall(r"\\(left|right)\b", inner))
    is_whole = factor == opening + inner + closing and min(accumulate(steps), default=0) >= 0
    return inner if is_whole else factor


class Notation(NamedTuple):
    """
    How products are written, where q is ``variable`` to the power ``degree``.

    EXAMPLES:

    In text, a q-number names its base unless that is the letter q::

        sage: from sage_osp_casimir.q_numbers.terms import Notation, Product, q_number
        sage: Notation("t", 2).write(Product(3, 1/2, 1) * q_number(5))
        '3*t*(t^2 - 1/t^2)*[5]_(t^2)'
    """

    variable: str = "q"
    degree: Number = 1
    is_latex: bool = False

    def write(self, product: Product) -> str:
        """The whole expression."""
        if len(product.factors) == 1 and product == Product(factors=product.factors):
            ((factor, e),) = product.factors
            if e == 1 and isinstance(factor, Atom):
                return factor.latex if self.is_latex else factor.text
        return self._sum(_parts(product))

    def _sum(self, terms: Iterable[Product]) -> str:
        text = "".join((" - " if x.coefficient < 0 else " + ") + self._unsigned(x) for x in terms)
        return "-" * text.startswith(" -") + text[3:]

    def _unsigned(self, product: Product) -> str:
        size = abs(QQ(product.coefficient))
        if not size:
            return "0"
        is_power = not (product.differences or product.numbers or product.factors)
        above, below = ([] if is_power else self._factors(product, side) for side in (1, -1))
        if product.power:
            above.insert(0, self._power(product.power))
        if not below:
            number = str(latex(size) if self.is_latex else size)
            return self._joined([number] * (size != 1) + above)
        above = [str(size.numerator())] * (size.numerator() != 1) + above
        below = [str(size.denominator())] * (size.denominator() != 1) + below
        if self.is_latex:
            parts = (
                _without_brackets(part[0]) if len(part) == 1 else self._joined(part)
                for part in (above, below)
            )
            return r"\frac{{{}}}{{{}}}".format(*parts)
        is_single = len(below) == 1 and sum(e < 0 for e in product.numbers.values()) < 2
        return f"{self._joined(above)}/{below[0] if is_single else f'({self._joined(below)})'}"

    def _factors(self, product: Product, side: int) -> list[str]:
        """Those of the numerator, for the side 1, or those of the denominator, for -1."""

        def powers(pairs: Iterable[tuple[str, int]]) -> list[str]:
            pattern = "{}^{{{}}}" if self.is_latex else "{}^{}"
            return [text if e == side else pattern.format(text, abs(e)) for text, e in pairs]

        found = []
        if side * product.differences > 0:
            inverse = self._power(-1) if self.is_latex or self.degree < 0 else f"1/{self._power(1)}"
            found += powers([(self._grouped(f"{self._power(1)} - {inverse}"), product.differences)])
        listed = sorted((x for x, e in product.numbers.items() if side * e > 0), key=_reading_order)
        if numbers := powers((self._number(x), product.numbers[x]) for x in listed):
            found.append(" ".join(numbers) if self.is_latex else "".join(numbers))
        return found + powers((self._factor(x, e), e) for x, e in product.factors if side * e > 0)

    def _factor(self, factor: Factor, exponent: int) -> str:
        if isinstance(factor, Sum):
            return self._grouped(self._sum(factor.terms))
        # Signs inside brackets or exponents, as in E[a1+a2] and y1^-1, do not split a factor.
        outside = re.sub(r"\[[^]]*\]|\([^()]*\)|\^-", "", factor.text)
        is_compound = re.search(r"[-+/]" if exponent == 1 else r"[-+/*^]", outside)
        text = factor.latex if self.is_latex else factor.text
        return self._grouped(text) if is_compound else text

    def _power(self, x: Exponent) -> str:
        return _format_power(self.variable, x * self.degree, self.is_latex)

    def _number(self, x: Exponent) -> str:
        text, base = _format_argument(x, self.is_latex), self._power(1)
        if self.is_latex:
            return rf"\left[{text}\right]_{{{base}}}" if "frac" in text else f"[{text}]_{{{base}}}"
        subscript = "" if base == "q" else f"_{base}" if base.isalnum() else f"_({base})"
        return f"[{text.replace(' ', '')}]{subscript}"

    def _grouped(self, text: str) -> str:
        return rf"\left({text}\right)" if self.is_latex else f"({text})"

    def _joined(self, factors: list[str]) -> str:
        return (" " if self.is_latex else "*").join(factors) or "1"
