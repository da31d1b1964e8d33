"""``in_q_numbers``, and the object that it returns: a value, with a way to print it."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from functools import cached_property, partial
from typing import Union

from sage.matrix.constructor import matrix
from sage.modules.free_module_element import FreeModuleElement
from sage.modules.with_basis.indexed_element import IndexedFreeModuleElement
from sage.rings.integer import Integer
from sage.rings.rational import Rational
from sage.structure.coerce import py_scalar_to_element
from sage.structure.element import Element, Expression, Matrix, RingElement
from sage.structure.factorization import Factorization
from sage.structure.parent import Parent
from sage.structure.sage_object import SageObject
from sage.symbolic.ring import SR

from ..rings.variable_names import read_substitution
from ..support.progress import as_request, serves_requests, tracked
from ..support.type_aliases import Reduction
from .reading import (
    POLYNOMIAL_TYPES,
    holds,
    is_exact,
    is_fraction,
    notation_for,
    own_notation,
    polynomial_terms,
    written,
    written_factors,
)
from .terms import Notation, Product

# One product, or the rows of a matrix of them.
Layout = Union[Product, list[list[Product]]]


@serves_requests
class QNumberExpression(SageObject):
    r"""
    An exact value that prints in the q-numbers `[x] = (q^x - q^{-x})/(q - q^{-1})`.

    :func:`~.in_q_numbers` and :meth:`~.QuantumCasimir.eigenvalue_formula` return these. They are
    for reading and have no arithmetic: compute with the :meth:`value`, or convert to ``SR`` or to
    SymPy. They compare and hash as their values do.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir, in_q_numbers
        sage: x = QuantumCasimir("gl(3)").eigenvalue([0, 0, 0], 0)
        sage: form = in_q_numbers(x); form
        [3]
        sage: latex(form)
        [3]_{q}
        sage: SR(form), form._sympy_(), form == x
        (q^2 + 1/q^2 + 1, q**2 + 1 + q**(-2), True)
    """

    def __init__(
        self, layout: Layout, notation: Notation, value: Callable[[], Element], call: Reduction
    ) -> None:
        """``value`` is called if it is needed, and ``call`` is what made this, for saving."""
        self._layout, self._notation = layout, notation
        self._find_value, self._call = value, call

    def __reduce__(self) -> Reduction:
        return self._call

    def _repr_(self) -> str:
        write = self._notation.write
        if isinstance(self._layout, Product):
            return write(self._layout)
        rows = [list(map(write, row)) for row in self._layout]
        if isinstance(self.value(), FreeModuleElement):
            return f"({', '.join(rows[0])})"
        widths = [max(map(len, column)) for column in zip(*rows)]
        lines = ("   ".join(map(str.rjust, row, widths)) for row in rows)
        return "\n".join(f"[ {line} ]" for line in lines) or "[]"

    def _latex_(self) -> str:
        write = self._notation._replace(is_latex=True).write
        if isinstance(self._layout, Product):
            return write(self._layout)
        # Without the braces, LaTeX would take a bracket after a line break for its argument.
        rows = [" & ".join(f"{{{write(x)}}}" for x in row) for row in self._layout]
        columns, body = "c" * max(map(len, self._layout), default=0), " \\\\\n".join(rows)
        return f"\\left(\\begin{{array}}{{{columns or 'c'}}}\n{body}\n\\end{{array}}\\right)"

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self._latex_()}$"

    @cached_property
    def _value(self) -> Element:
        return self._find_value()

    def value(self) -> Element:
        """
        Return the value, in its own ring.

        EXAMPLES::

            sage: from sage_osp_casimir import QuantumCasimir, in_q_numbers
            sage: x = QuantumCasimir("osp(3|2)").eigenvalue([1/2, 1], 1)
            sage: in_q_numbers(x)
            (q - 1/q)*[1/2][3/2]
            sage: _.value()
            (q^3 - 1)/(q^2 + q)
        """
        return self._value

    def __eq__(self, other: object) -> bool:
        return bool(self._value == (other._value if isinstance(other, type(self)) else other))

    def __hash__(self) -> int:
        return hash(self._value)

    def __bool__(self) -> bool:
        return bool(self._value)

    def _symbolic_(self, ring: Parent) -> Expression:
        if not isinstance(self._layout, Product):
            raise TypeError("this is a matrix or a vector: use value().change_ring(SR)")
        return _in_symbolic_ring(self._value)

    def _symbolic_value(self) -> Expression | Matrix:
        """The value over the symbolic ring. A vector becomes a matrix of one row."""
        if isinstance(self._layout, Product):
            return SR(self)
        entries = list(map(_in_symbolic_ring, self._value.list()))
        return matrix(SR, len(self._layout), entries)

    def _sympy_(self) -> object:
        value = self._symbolic_value()
        return value._sympy_()

    def subs(self, *value: object, **named: object) -> Expression | Matrix:
        """
        Return the value in the symbolic ring, with values put for some of its variables.

        To stay in exact rings, or for a limit at q = 1, use the ``subs`` of the :meth:`value`. That
        of a polynomial is Sage's, and does not reach the coefficients: use ``map_coefficients``.

        EXAMPLES::

            sage: from sage_osp_casimir import PowerField, in_q_numbers
            sage: q = PowerField().gen()
            sage: in_q_numbers(q^var("a") - q^-a).subs(a=1, q=2)
            3/2
        """
        name = self._notation.variable
        is_given = name in read_substitution(name, value, named)
        if is_given and not holds(self._value, name) and re.search(rf"\b{name}\b|\[", repr(self)):
            raise ValueError(f"{name} is no variable here, as it was given a value: leave that out")
        return self._symbolic_value().subs(*value, **named)


def _in_symbolic_ring(value: Element) -> Expression:
    """Term by term, as Sage's polynomials would first bring their variables into the base ring."""
    if isinstance(value, IndexedFreeModuleElement):
        raise TypeError("the symbolic ring has no basis elements: convert the coefficients")
    if value.parent().characteristic():
        raise TypeError(f"the symbolic ring has the characteristic 0, unlike {value.parent()}")
    if is_fraction(value):
        return _in_symbolic_ring(value.numerator()) / _in_symbolic_ring(value.denominator())
    if not isinstance(value, POLYNOMIAL_TYPES):
        return SR(value)
    variables = [SR.var(name) for name in value.parent().variable_names()]
    terms = (
        _in_symbolic_ring(c).mul(*map(pow, variables, key)) for key, c in polynomial_terms(value)
    )
    return SR.zero().add(*terms)


@as_request
def in_q_numbers(x: Element, q: RingElement | None = None) -> Element:
    r"""
    Return an exact answer, written in the q-numbers `[n] = (q^n - q^{-n})/(q - q^{-1})`.

    A value that is a product of q-numbers and of powers of q and of `q - q^{-1}` is written as that
    product. Any other is such a factor times a remainder: the shortest of the few that are tried.

    INPUT:

    - ``x`` -- a function of q, perhaps with roots of q and symbolic powers; a polynomial, its
      factorisation, a matrix or a vector of such; an element of the algebra or of a module; or a
      list, tuple or dictionary of these
    - ``q`` -- the base of the q-numbers, a power of a variable (default: the variable ``q``, or
      that of a Laurent ring or of one of our fields)

    OUTPUT: a :class:`~.QNumberExpression`, or a list, tuple or dictionary of them. A value that
    does not hold the variable, as when q is a number, prints as it did.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir, in_q_numbers
        sage: in_q_numbers(QuantumCasimir("G2").eigenvalue([0, 0, 0], 0))
        [2][7][12]/([4][6])
        sage: a, b, c = var("a b c")
        sage: in_q_numbers(QuantumCasimir("osp(3|2)").eigenvalue([a, b], 1))
        (q - 1/q)*[a+b][a-b+1]
        sage: in_q_numbers(QuantumCasimir("osp(5|2)").eigenvalue([a, b, c], 1))
        (q - 1/q)*([a][a+3] + [b][b+1] - [c][c-3])

    Another base is shown as an index::

        sage: q = LaurentPolynomialRing(ZZ, "q").gen()
        sage: in_q_numbers(q^2 + q^-2), in_q_numbers(q^2 + q^-2, q=q^2)
        ([4]/[2], [2]_(q^2))

    .. SEEALSO:: :doc:`q_numbers`, and :meth:`~.QuantumCasimir.eigenvalue_formula`
    """
    given = None if q is None else notation_for(q)
    if q is not None and given is None:
        raise ValueError(f"the base of q-numbers must be a power of a variable, not {q}")
    each = partial(in_q_numbers, q=q)
    if isinstance(x, Mapping):
        return {_if_function(each, key): _if_function(each, value) for key, value in x.items()}
    if isinstance(x, (list, tuple)):
        return (list if isinstance(x, list) else tuple)(map(each, x))
    if isinstance(x, QNumberExpression):
        return x if q is None else each(x.value())
    value = py_scalar_to_element(x.value() if isinstance(x, Factorization) else x)
    if not isinstance(value, (RingElement, Matrix, FreeModuleElement, IndexedFreeModuleElement)):
        raise TypeError(
            f"expected a scalar, a polynomial, a matrix or a vector, not {x!r}: pass the "
            "matrix() of a map, and give a table q_numbers=True"
        )
    if not is_exact(value):
        raise ValueError(
            f"q-numbers are found only in exact values, not in {value.parent()} or with floats: "
            "compute with the default q"
        )
    notation = given or own_notation(value)
    layout: Layout
    if isinstance(x, Factorization):
        layout = written_factors(x, value, notation)
    elif isinstance(value, (Matrix, FreeModuleElement)):
        # The text must stay true if the user changes the matrix.
        x = value = value.__copy__()
        value.set_immutable()
        rows = value.rows() if isinstance(value, Matrix) else [value]
        layout = [[written(entry, notation) for entry in row] for row in tracked("rows", rows)]
    else:
        layout = written(value, notation)
    return QNumberExpression(layout, notation, lambda: value, (in_q_numbers, (x, q)))


def _if_function(each: Callable[[object], object], item: object) -> object:
    """In a dictionary, weights and counts stay as they are."""
    if isinstance(item, tuple):
        return tuple(_if_function(each, part) for part in item)
    is_function = isinstance(item, (RingElement, Matrix, list, Mapping))
    return each(item) if is_function and not isinstance(item, (Integer, Rational)) else item
