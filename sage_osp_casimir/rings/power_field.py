"""
The field that holds q, and q^x for each polynomial x in symbols.

A weight with a symbol a has eigenvalues and matrix entries such as (q^a - q^-a) / (q - 1/q).
Sage's symbolic ring cannot always decide whether such a value is zero, and elimination depends on
that. Here q^a is an indeterminate over the field of q, so every zero is recognised.

ALGORITHM:

An element is a quotient of two exponential sums, in lowest terms and with 1 as the least term of
the denominator. That is a normal form. Powers of q without symbols are part of the coefficients.
They move into the exponents only for printing and for substitution.

.. SEEALSO::

    ``rings/exponential_sums.py`` for the arithmetic, and ``rings/symbol_values.py``
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from operator import pow as power_operator
from typing import cast

from sage.arith.power import generic_power
from sage.categories.fields import Fields
from sage.matrix.constructor import matrix
from sage.misc.latex import latex
from sage.misc.prandom import randint
from sage.rings.infinity import infinity
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.rings.qqbar import QQbar
from sage.rings.rational import Rational
from sage.rings.rational_field import QQ
from sage.structure.element import Expression, FieldElement, Matrix, RingElement
from sage.structure.factorization import Factorization
from sage.structure.parent import Parent
from sage.structure.richcmp import op_EQ, op_NE, richcmp
from sage.structure.unique_representation import UniqueRepresentation
from sage.symbolic.operators import add_vararg, mul_vararg

from ..support.size_limits import check_limit
from ..support.type_aliases import Number, Reduction
from .exponential_sums import (
    ExponentialSum,
    Flattening,
    added,
    cancelled,
    irreducible_factors,
    polynomial_factors,
    times,
)
from .form import (
    Exponent,
    Symbols,
    constant_of,
    for_large_symbols,
    in_sage_ring,
    symbol,
    symbolic_part,
    symbols_of,
)
from .function_field import FieldOfFunctions, FunctionOfQ, format_sum
from .indeterminate import MonomialParameter, read_parameter
from .memory import checked_power
from .parameter import ExpressionParameter, Parameter
from .puiseux import PuiseuxFractionField
from .rational_function import PoleError, convert
from .reading_symbols import read_exponent, read_values
from .symbol_values import Expanded, Expansion, as_expression, expanded, substituted
from .variable_names import read_substitution

# The pairs (x, c) of a sum of c q^x.
Terms = Iterable[tuple[Exponent, RingElement]]


def ascending(terms: Expansion) -> Expansion:
    """
    The terms, by the symbols in their exponents and then by the constants.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.power_field import ascending, symbol
        sage: ascending([(symbol("a") - 5, 1), (2, 1), (-symbol("a") + 5, 1), (0, 1)])
        [(-a + 5, 1), (0, 1), (2, 1), (a - 5, 1)]
    """
    return sorted(terms, key=lambda term: for_large_symbols(term[0]))


def over_monomial(num: Expansion, den: Expansion) -> Expansion:
    """
    The quotient, where the second has one term.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.power_field import over_monomial, symbol
        sage: over_monomial([(symbol("a"), 4), (0, 1)], [(1, 2)])
        [(a - 1, 2), (-1, 1/2)]
    """
    ((lowest, scale),) = den
    return [(x - lowest, c if scale == 1 else c / scale) for x, c in num]


def format_quotient(variable: str, quotient: Expanded, is_latex: bool) -> str:
    r"""
    Such as (q^(2*a + 1) - q)/(q^2 - 1), where ``variable`` is how q is written.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.power_field import Expanded, format_quotient, symbol
        sage: quotient = Expanded([(0, -1), (2 * symbol("a"), 1)], [(1, 1), (0, 1)])
        sage: print(format_quotient("t", quotient, False), format_quotient("t", quotient, True))
        (t^(2*a) - 1)/(t + 1) \frac{t^{2 a} - 1}{t + 1}
    """
    num, den = quotient

    def written(terms: Expansion) -> str:
        return format_sum(variable, reversed(ascending(terms)), is_latex)

    if len(den) == 1:
        return written(over_monomial(num, den))
    if is_latex:
        return rf"\frac{{{written(num)}}}{{{written(den)}}}"
    is_bare = len(num) == 1 and num[0][1] in (1, -1)
    return (written(num) if is_bare else f"({written(num)})") + f"/({written(den)})"


class PowerFraction(FunctionOfQ):
    r"""
    An element of a :class:`~.PowerField`. It is kept in lowest terms.

    EXAMPLES::

        sage: from sage_osp_casimir import PowerField
        sage: q, a = PowerField().gen(), var("a")
        sage: x = (q^(2*a + 1) - q) / (q^a - 1); x
        q^(a + 1) + q
        sage: latex(x / (q - 1))
        \frac{q^{a + 1} + q}{q - 1}
        sage: SR(x).parent(), x.subs(a=3)
        (Symbolic Ring, q + q^4)
    """

    def __init__(
        self, parent: Parent, num: ExponentialSum, den: ExponentialSum | None = None
    ) -> None:
        FieldElement.__init__(self, parent)
        if den is not None:
            num, den = cancelled(parent.base_ring(), num, den)
        self.num = num
        self.den = den if num and den and len(den) > 1 else parent.unit_sum

    def __reduce__(self) -> Reduction:
        return self.parent(), (list(self.num.items()), list(self.den.items()))

    def _new(self, num: ExponentialSum, den: ExponentialSum | None = None) -> PowerFraction:
        return type(self)(self.parent(), num, den)

    # Arithmetic. Most elements have the denominator 1, and then nothing can cancel.

    def _add_(self, other: PowerFraction) -> PowerFraction:
        a, b, c, d = self.num, self.den, other.num, other.den
        if not (a and c):
            return self or other
        if b == d:
            return self._new(added(a, c.items()), b if len(b) > 1 else None)
        return self._new(added(times(a, d), times(b, c).items()), times(b, d))

    def _neg_(self) -> PowerFraction:
        result = self._new({x: -c for x, c in self.num.items()})
        result.den = self.den
        return result

    def _mul_(self, other: PowerFraction) -> PowerFraction:
        result = self._new(times(self.num, other.num))
        if not result or len(self.den) == len(other.den) == 1:
            return result
        if _is_monomial(self) or _is_monomial(other):
            result.den = max(self.den, other.den, key=len)
            return result
        return self._new(result.num, times(self.den, other.den))

    def __invert__(self) -> PowerFraction:
        if not self:
            raise ZeroDivisionError("division by zero")
        return self._new(self.den, self.num)

    def _div_(self, other: PowerFraction) -> PowerFraction:
        return self * ~other

    def __pow__(self, exponent: RingElement, modulus: None = None) -> PowerFraction:
        if modulus is not None:
            raise TypeError("a power in a field takes no modulus")
        field = self.parent()
        x = read_exponent(exponent, field.parameter)
        if x not in ZZ:
            return field.power(self._logarithm() * x)
        n = ZZ(x)
        if _is_monomial(self):
            ((y, c),) = self.num.items()
            return self._new({y * n: checked_power(c, n)})
        # The last product is that of two powers of half the exponent.
        pairs = (abs(n) // 2) ** 2 if self else 0
        check_limit("max_terms", pairs, "this power has at least {} pairs of powers of q")
        return generic_power(self, n)

    def _logarithm(self) -> Exponent:
        """
        The x for which this is q^x.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q = PowerField().gen()
            sage: (q^var("a") * q^(1/2))._logarithm()
            a + 1/2
        """
        if _is_monomial(self):
            ((x, c),) = self.num.items()
            if (constant := self.parent().logarithm(c)) is not None:
                return x + constant
        raise ValueError(f"only powers of q have fractional or symbolic powers, not {self}")

    def __bool__(self) -> bool:
        return bool(self.num)

    def _richcmp_(self, other: PowerFraction, op: int) -> bool:
        is_equal = (self.num, self.den) == (other.num, other.den)
        if is_equal or op in (op_EQ, op_NE):
            return richcmp(is_equal, True, op)
        # Sage sorts eigenvalues, and asks for the sign of a coefficient that it prints.
        return richcmp(-1 if str(self - other).lstrip("(").startswith("-") else 1, 0, op)

    def __hash__(self) -> int:
        return hash(frozenset(self.num.items()) if self._symbols() else self.constant())

    # Other forms of the same value

    def _symbols(self) -> Symbols:
        return symbols_of([*self.num, *self.den])

    def _integer_(self, ring: Parent) -> RingElement:
        return ring(self.constant())

    def _rational_(self) -> Rational:
        return QQ(self.constant())

    def _format(self, is_latex: bool) -> str:
        field = self.parent()
        name = field.latex_name() if is_latex else field.name
        return format_quotient(name, expanded(self), is_latex)

    def _symbolic_(self, ring: Parent) -> Expression:
        field = self.parent()
        q = ring(field.parameter.q) if field.degree_of_q is None else ring.var(field.name)
        return as_expression(expanded(self), q)

    def _from_expansion(self, terms: Expansion) -> PowerFraction:
        field = self.parent()
        degree = field.degree_of_q
        return field([(x if degree is None else x / degree, c) for x, c in terms], [(0, 1)])

    def constant(self) -> RingElement:
        """
        Return a value that is free of symbols as an element of the base ring.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q, a = PowerField().gen(), var("a")
            sage: (q^(a + 1/2) / q^a).constant().parent()
            Field of rational functions in fractional powers of q over Integer Ring
        """
        if self._symbols():
            raise TypeError(f"{self} depends on symbols: give them values with subs()")
        return self.num.get(0, self.base_ring().zero())

    def _terms(self) -> Expansion:
        """The terms c q^x, in the opposite order to the printed one."""
        num, den = expanded(self)
        if len(den) > 1:
            raise ValueError(f"{self} is no sum of powers: ask its numerator() and denominator()")
        return ascending(over_monomial(num, den))

    def coefficients(self) -> list[RingElement]:
        """
        Return the nonzero coefficients of a sum of powers of q, in the order of :meth:`exponents`.

        Where q is a number, its powers without symbols are part of the coefficients.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: a, q = var("a"), PowerField().gen()
            sage: (3 - q^(2*a + 1) - q^-a).coefficients()
            [-1, 3, -1]
        """
        return [c for _, c in self._terms()]

    def exponents(self) -> list[RingElement]:
        """
        Return the exponents in a sum of powers of q, as polynomials in the symbols.

        They ascend if the symbols are large and positive, and the first is far the largest.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: a, q = var("a"), PowerField().gen()
            sage: (3 - q^(2*a + 1) - q^-a).exponents()
            [-a, 0, 2*a + 1]
        """
        ring, values = in_sage_ring([x for x, _ in self._terms()])
        return list(map(ring, values))

    def degree(self) -> RingElement:
        """
        Return the highest exponent; for a quotient, that of the numerator less the denominator's.

        It is refused where the values of the symbols decide which that is.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: a, q = var("a"), PowerField().gen()
            sage: (q^(a + 2) + q^a).degree()
            a + 2
        """
        return self._extreme(max) if self else -infinity

    def valuation(self) -> RingElement:
        """
        Return the lowest exponent, in the same way as :meth:`degree`.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: a, q = var("a"), PowerField().gen()
            sage: (q^(a + 2) + q^a).valuation()
            a
        """
        return self._extreme(min) if self else infinity

    def _extreme(self, choose: Callable[[Iterable[Exponent]], Exponent]) -> RingElement:
        if self.parent().degree_of_q is None:
            q = self.parent().parameter.q
            raise ValueError(f"q is no variable here, but has the value {q}")
        if len(self.num) > 1 or len(self.den) > 1:
            raise ValueError(
                f"the order of the exponents in {self} depends on the symbols: see exponents(), "
                "or give them values with subs()"
            )
        above, below = (choose(x for x, _ in part) for part in expanded(self))
        ring, (value,) = in_sage_ring([above - below])
        return ring(value)

    def numerator(self) -> PowerFraction:
        """
        Return the numerator, a sum of multiples of powers of q.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q, a = PowerField().gen(), var("a")
            sage: ((q^a - q^-a) / (q - 1/q)).numerator()
            q^(a + 1) - q^(-a + 1)
        """
        return self._from_expansion(expanded(self).numerator)

    def denominator(self) -> PowerFraction:
        """
        Return the denominator, a sum of multiples of powers of q.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q, a = PowerField().gen(), var("a")
            sage: ((q^a - q^-a) / (q - 1/q)).denominator()
            q^2 - 1
        """
        return self._from_expansion(expanded(self).denominator)

    def factor(self) -> Factorization:
        """
        Return the factors that involve symbols; all the rest is the unit.

        They are irreducible in the least roots of q and the `q^a` that the element needs. In higher
        roots there can be more.

        ALGORITHM:

        The numerator and the denominator are factored as polynomials in those roots.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q, a = PowerField().gen(), var("a")
            sage: (q^(2*a + 1) - q^(a + 1) - q^a + 1).factor()
            (q) * (q^a - 1) * (q^a - q^-1)
        """
        if not self:
            raise ArithmeticError("zero has no factorisation")
        factors = [
            (self._new(factor), sign * power)
            for part, sign in ((self.num, 1), (self.den, -1))
            for factor, power in irreducible_factors(self.base_ring(), part)
        ]
        unit = self / self.parent().prod(factor**power for factor, power in factors)
        return Factorization(sorted(factors), unit=unit, sort=False, simplify=False)

    def subs(self, *value: object, **named: object) -> RingElement:
        """
        Return the value for given symbols, for a given q, or for both.

        A symbol can get a rational number or a polynomial in symbols, and with a floating q any
        complex number. A floating q must come with values for all the symbols, and the result then
        has all its digits. At q = 1 it is the limit. A name that does not occur is ignored.

        OUTPUT: an element of a :class:`~.PowerField` as long as a symbol and q are left

        ALGORITHM:

        The symbols get their values first, and then q. A limit at q = 1 is found by l'Hospital's
        rule. Floats are put in by ball arithmetic, at a precision that is raised until it is
        enough.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: q, (a, b) = PowerField().gen(), var("a b")
            sage: x = (q^a - q^-a) / (q - 1/q)
            sage: x.subs(a=2), x.subs(a=b + 1), x.subs(q=1)
            (q^-1 + q, (q^(b + 2) - q^(-b))/(q^2 - 1), a)
            sage: x.subs(q=2), x.subs(q=2.0, a=I)
            (2/3*q^a - 2/3*q^(-a), 0.851948368418180*I)
        """
        field = self.parent()
        # Sage's vectors pass on a dictionary that they were not given, as None.
        values = dict(
            read_substitution(field.name, tuple(x for x in value if x is not None), named)
        )
        q = values.pop(field.name, None)
        forms = read_values(values, self._symbols())
        return substituted(self, forms, None if q is None else read_parameter(q))

    __call__ = substitute = subs


class InPolynomials:
    """
    Some elements of one field, as the ``fractions`` of Sage's polynomials, and the way back.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.power_field import InPolynomials, PowerField
        sage: x = PowerField().power(var("a"))
        sage: flat = InPolynomials([x / (x + 1)])
        sage: f, = flat.fractions.values()
        sage: flat.element(1 - f)
        1/(q^a + 1)
    """

    def __init__(self, values: Iterable[PowerFraction]) -> None:
        distinct = list(dict.fromkeys(values))
        self._field = distinct[0].parent()
        sums = [part for x in distinct for part in (x.num, x.den)]
        self._flat = Flattening(self._field.base_ring(), sums)
        # Singular multiplies three times as fast over QQ as over ZZ.
        ring = self._flat.ring.change_ring(self._flat.ring.base_ring().fraction_field())
        above, below = (map(ring, self._flat.polynomials[side::2]) for side in (0, 1))
        self.fractions = {x: a / b for x, a, b in zip(distinct, above, below)}

    def element(self, fraction: RingElement) -> PowerFraction:
        """The element for such a fraction."""
        parts = fraction.numerator(), fraction.denominator()
        scale = parts[0].denominator() * parts[1].denominator()
        sums = (self._flat.restored(self._flat.ring(scale * x)) for x in parts)
        return self._field.element_class(self._field, *sums)


def _is_monomial(value: PowerFraction) -> bool:
    return len(value.num) == len(value.den) == 1


class PowerField(FieldOfFunctions):
    """
    The field of rational functions in q and the `q^x`, for all polynomials `x` in any symbols.

    It holds the answers for symbolic weights. The symbols are independent of each other and of 1,
    so `q^x = q^y` only if `x` and `y` are one polynomial, and equality is decided exactly. A symbol
    is known by its name alone. In characteristic 0 the field coerces into the symbolic ring.

    INPUT:

    - ``q`` -- as for :class:`~.QuantumCasimir`, but exact, and neither 1 nor a symbolic expression
      that is no algebraic number
    - ``index`` -- (default: 1) for a number q, the field holds the root of this index

    EXAMPLES::

        sage: from sage_osp_casimir import PowerField
        sage: K = PowerField(); K
        Field of rational functions in q and its symbolic powers
        sage: q, a = K.gen(), var("a")
        sage: (q^(a/2) - q) * (q^(a/2) + q)
        q^a - q^2
        sage: q = PowerField(CyclotomicField(3).gen()).gen()
        sage: q^(a + 3) == q^a, q^(3*a) == 1
        (True, False)

    .. SEEALSO::

        :class:`~.PowerFraction` for the elements, :class:`~.PuiseuxFractionField` for the values
        without symbols, and :doc:`general_weights`
    """

    Element = PowerFraction

    @staticmethod
    def __classcall__(cls: type, q: RingElement | None = None, index: int = 1) -> PowerField:
        parameter = read_parameter(q).stand_in
        if parameter.is_one or isinstance(parameter, ExpressionParameter):
            raise ValueError(f"the powers of q = {q} need no field of their own: give another q")
        if index not in ZZ or index < 1:
            raise ValueError(f"the index must be a positive integer, not {index}")
        if isinstance(parameter, MonomialParameter) and parameter.monomial.scale == 1:
            ring = parameter.monomial.polynomials
            base = PuiseuxFractionField(ring.base_ring(), ring.variable_name())
        else:
            base = parameter.root(int(index)).parent()
        if not (base in Fields() and base.is_exact()):
            raise ValueError(f"symbols need q in an exact integral domain, not in {base}")
        field = UniqueRepresentation.__classcall__(cls, parameter, base)
        field.index = getattr(field, "index", int(index))
        return field

    def __init__(self, q: RingElement | None = None, index: int = 1) -> None:
        # The arguments have been read, by the method above: the second is now the base ring.
        self.parameter, base = cast(Parameter, q), cast(Parent, index)
        self.unit_sum: ExponentialSum = {0: base.one()}
        # If q is a power of a variable, values are written in powers of that.
        self.degree_of_q = _degree(base(self.parameter.q))
        self.name = "q" if self.degree_of_q is None else base.variable_name()
        super().__init__(base, self.name, base)

    def __reduce__(self) -> Reduction:
        return PowerField, (self.parameter.argument, self.index)

    def _repr_(self) -> str:
        return f"Field of rational functions in q and its symbolic powers{self.parameter.suffix}"

    def _latex_(self) -> str:
        return rf"{latex(self.base_ring())}({self.latex_name()}^{{\bullet}})"

    def latex_variable_names(self) -> list[str]:
        """
        Return the LaTeX name of the variable whose powers we write, in a list.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: PowerField().latex_variable_names()
            ['q']
        """
        return ["q"] if self.degree_of_q is None else self.base_ring().latex_variable_names()

    # Making elements

    def _element_constructor_(
        self, value: RingElement | Terms, denominator: Terms | None = None
    ) -> PowerFraction:
        """Convert a value, or read two lists of pairs (x, c) for the sums of the c q^x."""
        if isinstance(value, PowerFraction):
            if value.parent().parameter != self.parameter:
                raise TypeError(f"{value} belongs to another q: see subs()")
            return self(value.num.items(), value.den.items())
        if denominator is not None:
            num, den = (self._sum(part) for part in (value, denominator))
            if not den:
                raise PoleError("the value has a pole there: give other values")
            return num / den
        if isinstance(value, Expression):
            return self._from_expression(value)
        if isinstance(value, str):
            raise TypeError(f"strings are not evaluated: build {value!r} from gen()")
        return self.element_class(self, added({}, [(0, convert(self.base_ring(), value))]))

    def _sum(self, terms: Terms) -> PowerFraction:
        base = self.base_ring()
        pairs = ((symbolic_part(x), convert(base, c) * self._constant_power(x)) for x, c in terms)
        return self.element_class(self, added({}, pairs))

    def _constant_power(self, x: Exponent) -> RingElement:
        base, exponent = self.base_ring(), QQ(constant_of(x))
        if self.degree_of_q is not None:
            return base.gen() ** (exponent * self.degree_of_q)
        root = self.parameter.root(int(exponent.denominator()))
        if not base.has_coerce_map_from(root.parent()):
            raise ValueError(f"q^({exponent}) is not in {base}: give the field a higher index")
        return checked_power(base(root), exponent.numerator())

    def _from_expression(self, expression: Expression) -> PowerFraction:
        operation, base = expression.operator(), self.base_ring()
        if not expression.variables():
            is_algebraic = expression not in QQ and self.degree_of_q is None
            return self(base(QQbar(expression) if is_algebraic else expression))
        if expression.is_symbol():
            is_q = self.degree_of_q is None and str(expression) == "q"
            return self.gen() if is_q else self(base(expression))
        if operation is power_operator:
            return self(self(expression.operands()[0]) ** expression.operands()[1])
        if operation not in (add_vararg, mul_vararg):
            raise TypeError(f"{expression} is not a rational function in powers of q")
        operands = map(self, expression.operands())
        return self.sum(operands) if operation is add_vararg else self.prod(operands)

    def _coerce_map_from_(self, other: Parent) -> bool:
        if isinstance(other, PowerField):
            is_same_q = other.parameter == self.parameter
            return is_same_q and self.base_ring().has_coerce_map_from(other.base_ring())
        return bool(self.base_ring().has_coerce_map_from(other))

    def _an_element_(self) -> PowerFraction:
        return self._sum([(symbol("a"), 1), (0, 1)])

    def gen(self, i: int = 0) -> PowerFraction:
        """
        Return q, which can be raised to symbolic powers.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: PowerField().gen()^(2 * polygen(QQ, "a") + 1)
            q^(2*a + 1)
        """
        if i != 0:
            raise IndexError("the only generator is q: for the others see power()")
        return self(self.parameter.q)

    def power(self, exponent: RingElement | Exponent) -> PowerFraction:
        """
        Return q to the power of a rational number, or of a polynomial in symbols.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: PowerField(4).power(var("a")^2 + 1/2)
            2*q^(a^2)
        """
        x = read_exponent(exponent, self.parameter)
        return self.element_class(self, {symbolic_part(x): self._constant_power(x)})

    def logarithm(self, value: RingElement) -> Number | None:
        """
        Return the x with ``value`` = `q^x`, for a power of a variable, 1 or q; and else ``None``.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: K = PowerField()
            sage: K.logarithm(K.base_ring().gen()^(3/2))
            3/2
        """
        if value == 1 or value == self.parameter.q:
            return int(value != 1)
        degree = _degree(self.base_ring()(value))
        return None if degree is None or self.degree_of_q is None else degree / self.degree_of_q

    def random_element(self) -> PowerFraction:
        """
        Return a random combination of two powers of `q^a`.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: PowerField().random_element().parent()
            Field of rational functions in q and its symbolic powers
        """
        return self._sum((randint(-2, 2) * symbol("a") + i, randint(-5, 5)) for i in (0, 1))

    # The field

    def at(self, q: RingElement | None, index: int = 1) -> PowerField:
        """
        Return the field for another q, or with another root of it.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: PowerField().at(4)
            Field of rational functions in q and its symbolic powers at q = 4 in Rational Field
        """
        return PowerField(q, index)

    def _matrix_determinant(self, square: Matrix) -> PowerFraction:
        """
        The determinant, which Sage's matrices ask their base ring for.

        ALGORITHM:

        Each row is cleared of its denominators, and the determinant is taken over a polynomial
        ring. Sage's own algorithm for a field would cancel a fraction at every step.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: K = PowerField()
            sage: x = K.power(var("a"))
            sage: K._matrix_determinant(matrix(K, [[x, 1 / (x + 1)], [x + 1, x]]))
            q^(2*a) - 1
        """
        entries, scale = [], self.one()
        for row in map(list, square.rows()):
            for j in range(len(row)):
                den = self.element_class(self, row[j].den)
                row, scale = [x * den for x in row], scale * den
            entries += [x.num for x in row]
        flat = Flattening(self.base_ring(), [self.unit_sum, *entries])
        (unit, *polynomials), size = flat.polynomials, square.nrows()
        parts = matrix(flat.ring, size, size, polynomials).det(), unit**size
        return self.element_class(self, *map(flat.restored, parts)) / scale

    def _factor_univariate_polynomial(self, polynomial: Polynomial, **_: object) -> Factorization:
        """
        The monic irreducible factors, which Sage's polynomials ask their base ring for.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField
            sage: K = PowerField()
            sage: sorted((polygen(K)^2 - K.power(var("a") + 1)).roots())
            [(-q^(1/2*a + 1/2), 1), (q^(1/2*a + 1/2), 1)]
        """
        whole = polynomial
        for i in range(polynomial.degree() + 1):
            whole *= self.element_class(self, whole[i].den)
        ring, base = polynomial.parent(), self.base_ring()
        if self.degree_of_q is None and not any(symbols_of(c.num) for c in whole):
            constants = base["z"]([c.constant() for c in whole])
            factors = [(ring(f.list()), power) for f, power in constants.factor()]
        else:
            found = polynomial_factors(base, [c.num for c in whole])
            factors = [(ring([self.element_class(self, c) for c in f]), n) for f, n in found]
        monic = sorted(((f.monic(), n) for f, n in factors), key=lambda x: (x[0].degree(), str(x)))
        return Factorization(monic, unit=polynomial.leading_coefficient(), sort=False)


def _degree(value: RingElement) -> Number | None:
    """
    The e, if the value is t^e in a field of Puiseux fractions in t, and is not 1.

    EXAMPLES::

        sage: from sage_osp_casimir.rings.power_field import PuiseuxFractionField, _degree
        sage: t = PuiseuxFractionField(ZZ, "t").gen()
        sage: [_degree(x) for x in (t^(-3/2), 2 * t, t^0, QQ(4))]
        [-3/2, None, None, None]
    """
    if not isinstance(value.parent(), PuiseuxFractionField):
        return None
    num, den = value.fraction.numerator(), value.fraction.denominator()
    is_power = num.is_term() and den.is_term() and num.lc() == den.lc() and num != den
    return QQ((num.degree() - den.degree(), value.index)) if is_power else None
