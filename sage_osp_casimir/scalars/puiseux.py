"""The field of rational functions in fractional powers of q."""

from __future__ import annotations

from math import gcd
from typing import Any

from sage.categories.fields import Fields
from sage.misc.latex import latex
from sage.misc.repr import repr_lincomb
from sage.rings.integer_ring import ZZ
from sage.rings.polynomial.laurent_polynomial_ring import LaurentPolynomialRing_univariate
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.rings.ring import Field
from sage.structure.element import FieldElement
from sage.structure.richcmp import richcmp
from sage.structure.unique_representation import UniqueRepresentation

from .rational_function import inflate


class PuiseuxFraction(FieldElement):
    """
    A rational function in a root of q.

    EXAMPLES::

        sage: from sage_osp_casimir import PuiseuxFractionField
        sage: q = PuiseuxFractionField().gen()
        sage: x = (q^(1/3) + 1) / (q^2 - 1); x
        1/(q^(5/3) - q^(4/3) + q - q^(2/3) + q^(1/3) - 1)
        sage: latex(x)
        \frac{1}{q^{5/3} - q^{4/3} + q - q^{2/3} + q^{1/3} - 1}
        sage: SR(x)
        1/(q^(5/3) - q^(4/3) + q - q^(2/3) + q^(1/3) - 1)
        sage: (q^(1/2))^2 == q
        True
    """

    def __init__(self, parent: PuiseuxFractionField, fraction: Any, index: int = 1) -> None:
        # The value is fraction(q^(1/index)). The index is not kept minimal: that would cost more
        # than the arithmetic.
        FieldElement.__init__(self, parent)
        self._fraction, self._index = fraction, index

    def __reduce__(self) -> tuple[Any, ...]:
        fraction, index = self._lowest_index()
        top, bottom = fraction.numerator().list(), fraction.denominator().list()
        return self.parent(), (top, bottom, index)

    def _at_index(self, index: int) -> Any:
        factor, fraction = index // self._index, self._fraction
        if factor == 1:
            return fraction
        parts = (inflate(part, factor) for part in (fraction.numerator(), fraction.denominator()))
        return type(fraction)(fraction.parent(), *parts, False, False)

    def _lowest_index(self) -> tuple[Any, int]:
        top, bottom = self._fraction.numerator(), self._fraction.denominator()
        step = gcd(self._index, *top.exponents(), *bottom.exponents())
        top, bottom = (part.parent()(part.list()[::step]) for part in (top, bottom))
        # Sage 9.5 leaves a unit in the denominator to chance.
        lead = bottom.leading_coefficient()
        scale = -1 if lead.parent() is ZZ and lead < 0 else 1
        return self._fraction.parent()(top * scale, bottom * scale), self._index // step

    def _aligned(self, other: PuiseuxFraction) -> tuple[Any, Any, int]:
        index = self._index
        if index == other._index:
            return self._fraction, other._fraction, index
        index *= other._index // gcd(index, other._index)
        return self._at_index(index), other._at_index(index), index

    def _add_(self, other: PuiseuxFraction) -> PuiseuxFraction:
        left, right, index = self._aligned(other)
        return type(self)(self.parent(), left + right, index)

    def _sub_(self, other: PuiseuxFraction) -> PuiseuxFraction:
        left, right, index = self._aligned(other)
        return type(self)(self.parent(), left - right, index)

    def _mul_(self, other: PuiseuxFraction) -> PuiseuxFraction:
        left, right, index = self._aligned(other)
        return type(self)(self.parent(), left * right, index)

    def _div_(self, other: PuiseuxFraction) -> PuiseuxFraction:
        left, right, index = self._aligned(other)
        return type(self)(self.parent(), left / right, index)

    def _neg_(self) -> PuiseuxFraction:
        return type(self)(self.parent(), -self._fraction, self._index)

    def __invert__(self) -> PuiseuxFraction:
        return type(self)(self.parent(), ~self._fraction, self._index)

    def __pow__(self, exponent: Any, modulus: Any = None) -> PuiseuxFraction:
        exponent = QQ(exponent)
        index = self._index * int(exponent.denominator())
        if index != self._index:
            top, bottom = self._fraction.numerator(), self._fraction.denominator()
            if not (top.is_term() and bottom.is_term() and top.lc() == bottom.lc()):
                raise ValueError(f"only powers of {self.parent().gen()} have fractional powers")
        return type(self)(self.parent(), self._fraction ** exponent.numerator(), index)

    def __bool__(self) -> bool:
        return bool(self._fraction)

    def _richcmp_(self, other: PuiseuxFraction, op: int) -> bool:
        left, right, _ = self._aligned(other)
        return richcmp(left, right, op)

    def __hash__(self) -> int:
        fraction, index = self._lowest_index()
        return hash(fraction) if index == 1 else hash((fraction, index))

    def _format(self, is_latex: bool) -> str:
        fraction, index = self._lowest_index()
        top, bottom = fraction.numerator(), fraction.denominator()
        variable = top.parent().gen()
        name = latex(variable) if is_latex else variable

        def power(exponent: Any) -> str:
            if exponent in (0, 1):
                return str(name) if exponent else "1"
            if is_latex:
                return f"{name}^{{{exponent}}}"
            return f"{name}^{exponent}" if exponent in ZZ else f"{name}^({exponent})"

        def terms(part: Any, shift: int = 0, descending: bool = True) -> str:
            items = sorted(part.dict().items(), reverse=descending)
            pairs = [(power(QQ(e - shift) / index), c) for e, c in items]
            return repr_lincomb(pairs, is_latex=is_latex, strip_one=True, repr_monomial=str)

        if bottom.is_monomial():
            return terms(top, bottom.degree(), descending=False)
        if is_latex:
            return rf"\frac{{{terms(top)}}}{{{terms(bottom)}}}"
        numerator = terms(top) if top.is_monomial() else f"({terms(top)})"
        return f"{numerator}/({terms(bottom)})"

    def _repr_(self) -> str:
        return self._format(False)

    def _latex_(self) -> str:
        return self._format(True)

    def _symbolic_(self, ring: Any) -> Any:
        fraction, index = self._lowest_index()
        q = ring.var(self.parent().variable_name())
        top, bottom = (
            sum((ring(c) * q ** (QQ(e) / index) for e, c in part.dict().items()), ring.zero())
            for part in (fraction.numerator(), fraction.denominator())
        )
        return top / bottom

    def _without_roots(self) -> Any:
        fraction, index = self._lowest_index()
        if index != 1:
            raise TypeError(f"{self} has fractional powers")
        return fraction

    def _polynomial_(self, ring: Any) -> Any:
        return ring(self._without_roots())

    _integer_ = _polynomial_

    def _rational_(self) -> Any:
        return QQ(self._without_roots())

    def numerator(self) -> PuiseuxFraction:
        """
        Return the numerator, a polynomial in a root of q.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: q = PuiseuxFractionField().gen()
            sage: (q^(1/2) + q^(-1/2)).numerator()
            1 + q
        """
        return type(self)(self.parent(), self._fraction * self._fraction.denominator(), self._index)

    def denominator(self) -> PuiseuxFraction:
        """
        Return the denominator, a polynomial in a root of q.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: q = PuiseuxFractionField().gen()
            sage: (q^(1/2) + q^(-1/2)).denominator()
            q^(1/2)
        """
        fraction = self._fraction.parent()(self._fraction.denominator())
        return type(self)(self.parent(), fraction, self._index)

    def in_root(self, name: str = "t") -> tuple[Any, Any]:
        """
        Return an ordinary rational function ``f`` and the least ``d`` with value ``f(q^(1/d))``.

        Use it to factor, or to evaluate at a root of your choice.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: q = PuiseuxFractionField().gen()
            sage: (q^(1/2) + q^(1/3)).in_root()
            (t^3 + t^2, 6)
        """
        fraction, index = self._lowest_index()
        ring = PolynomialRing(self.parent().base_ring(), name)
        return ring(fraction.numerator().list()) / ring(fraction.denominator().list()), ZZ(index)

    def subs(self, *value: Any, **named: Any) -> Any:
        """
        Return the value at a given q, with the roots that ``QuantumCasimir(ct, q=q)`` takes.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: q = PuiseuxFractionField().gen()
            sage: (q^(1/2) + q).subs(q=9), (q^(1/2) + q)(2.0)
            (12, 3.41421356237309)
        """
        from .parameter import Parameter

        name = self.parent().variable_name()
        values = [*value, *named.values()]
        if len(values) == 1 and isinstance(values[0], dict):
            named = {str(key): item for key, item in values[0].items()}
            values = list(named.values())
        if len(values) != 1 or set(named) - {name}:
            raise TypeError(f"give one value, for {name}")
        fraction, index = self._lowest_index()
        return Parameter(values[0]).apply(lambda t: [fraction(t)], index)[0]

    __call__ = substitute = subs


class PuiseuxFractionField(UniqueRepresentation, Field):
    """
    The field of rational functions in all the roots of one variable.

    It holds the eigenvalues of weights that are not half-integral, and the matrices of explicit
    modules. Laurent polynomials and rational functions in the variable coerce into it.

    INPUT:

    - ``base_ring`` -- an integral domain (default: ``ZZ``)
    - ``name`` -- (default: ``'q'``) the name of the variable

    EXAMPLES::

        sage: from sage_osp_casimir import PuiseuxFractionField
        sage: K = PuiseuxFractionField(); K
        Field of rational functions in fractional powers of q over Integer Ring
        sage: R.<q> = LaurentPolynomialRing(ZZ)
        sage: K.gen()^(1/2) * (q + q^-1)
        q^(-1/2) + q^(3/2)
    """

    Element = PuiseuxFraction

    @staticmethod
    def __classcall__(cls: Any, base_ring: Any = ZZ, name: str = "q") -> PuiseuxFractionField:
        return super().__classcall__(cls, base_ring, str(name))

    def __init__(self, base_ring: Any = ZZ, name: str = "q") -> None:
        self._fractions = PolynomialRing(base_ring, name).fraction_field()
        Field.__init__(self, base_ring, names=(name,), category=Fields().Infinite())

    def __reduce__(self) -> tuple[Any, ...]:
        return PuiseuxFractionField, (self.base_ring(), self.variable_name())

    def _repr_(self) -> str:
        name = self.variable_name()
        return f"Field of rational functions in fractional powers of {name} over {self.base_ring()}"

    def _latex_(self) -> str:
        variable = latex(self._fractions.gen())
        return rf"\mathrm{{Frac}}({latex(self.base_ring())}[{variable}^{{1/\infty}}])"

    def _element_constructor_(self, value: Any, denominator: Any = None, index: int = 1) -> Any:
        """Convert a value, or read the coefficient lists of a fraction in q^(1/index)."""
        if isinstance(value, PuiseuxFraction):
            value, index = value._fraction, value._index
        if denominator is not None:
            ring = self._fractions.ring()
            value = ring(value) / ring(denominator)
        elif hasattr(value, "polynomial_construction"):
            polynomial, shift = value.polynomial_construction()
            value = self._fractions(polynomial) * self._fractions.gen() ** shift
        return self.element_class(self, self._fractions(value), int(index))

    def _coerce_map_from_(self, other: Any) -> bool:
        if isinstance(other, PuiseuxFractionField):
            other = other._fractions
        elif isinstance(other, LaurentPolynomialRing_univariate):
            other = other.polynomial_ring()
        return self._fractions.has_coerce_map_from(other)

    def _an_element_(self) -> PuiseuxFraction:
        return self.gen() ** QQ((1, 2)) + 1

    def gen(self, i: int = 0) -> PuiseuxFraction:
        """
        Return the variable.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: PuiseuxFractionField(QQ, "t").gen()^(-2/3)
            t^(-2/3)
        """
        return self.element_class(self, self._fractions.gen(i))

    def ngens(self) -> int:
        """
        Return 1, the number of variables.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: PuiseuxFractionField().ngens()
            1
        """
        return 1

    def characteristic(self) -> Any:
        """
        Return the characteristic of the base ring.

        EXAMPLES::

            sage: from sage_osp_casimir import PuiseuxFractionField
            sage: PuiseuxFractionField(GF(5)).characteristic()
            5
        """
        return self.base_ring().characteristic()
