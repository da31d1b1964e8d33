"""
The eigenvalue as a formula in the power sums, laid out as it would be in a paper.

The exponential of ``eigenvalues/power_sums.py`` has, for each partition of w, the term

    u^w prod_k (s^e [k] S_k / k)^(m_k) / m_k!,

where m_k is the number of parts k. Those are products of q-numbers as they stand, and the terms of
one w share the coefficient K_w. So nothing is multiplied out, unless the value is asked for.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from math import factorial
from typing import TypeVar

from sage.combinat.partition import Partitions, number_of_partitions
from sage.misc.misc_c import prod
from sage.rings.polynomial.polynomial_ring_constructor import PolynomialRing
from sage.rings.rational_field import QQ
from sage.structure.element import RingElement
from sage.structure.parent import Parent

from ..eigenvalues.power_sums import PowerSums
from ..q_numbers.reading import notation_for, written
from ..q_numbers.terms import Atom, Notation, Product, atom, plain_sum, q_number, sum_of
from ..rings import memory
from ..rings.floating import is_floating
from ..rings.form import (
    Exponent,
    Form,
    as_polynomial,
    constant_of,
    symbol,
    symbolic_part,
    symbols_of,
    terms_of,
)
from ..rings.parameter import Parameter
from ..rings.power_field import PowerField, PowerFraction
from ..rings.rational_function import RationalFunction
from ..rings.symbol_values import specialized
from ..rings.variable_names import new_variable
from ..support.progress import tracked
from ..support.size_limits import check_limit

Value = TypeVar("Value", Product, PowerFraction)


def notation_of(parameter: Parameter) -> Notation:
    """In the variable of which q is a power; or else in a letter that stands for the user's q."""
    q = parameter.q
    return notation_for(q) or Notation("q" if str(q) == "q" else new_variable(None, "q", q))


def check_letters(sums: PowerSums, parameter: Parameter, order: int) -> None:
    """Refuse a formula in the letters S1, S2, ... that could not be evaluated as it stands."""
    if clashes := symbols_of([sums.c]) & set(_names(parameter, order)):
        raise ValueError(f"{min(clashes)} names a power sum: give the size another letter")
    if is_floating(parameter.ring) and not parameter.is_one:
        # The coefficients have up to this pole at q = 1, which the sum of the terms does not have.
        pole = abs(parameter.q - 1 / parameter.q) ** (1 - order)
        if pole > 2 ** (parameter.ring.precision() // 4):
            raise ValueError(
                f"at q = {parameter.q} the terms of this formula cancel, and over a quarter of the "
                "digits would be lost: give it a weight, or use an exact q"
            )


def check_formula(sums: PowerSums, parameter: Parameter, order: int) -> None:
    """Refuse a q at which the coefficients have poles, and a formula that will not fit."""
    if not parameter.is_one and order and parameter.stand_in.q**2 == 1:
        raise ValueError(
            f"the coefficients of the power sums have poles at q = {parameter.q}: "
            "use eigenvalue(), or another q"
        )
    characteristic = parameter.ring.characteristic()
    if any(characteristic % p == 0 < characteristic for p in range(2, min(order, 200) + 1)):
        raise ValueError(
            f"the formula divides by the numbers up to {order}, which {parameter.ring} cannot do: "
            "use eigenvalue(), or another q"
        )
    # At q = 1, S_k brings at least the power 1 + k step of the variable of the series.
    longest = min(order // sums.step if parameter.is_one else order, 200)
    terms = sum(number_of_partitions(w) for w in range(longest + 1))
    check_limit("max_terms", terms, "this formula has at least {} terms")
    powers = (order + 1) * (2 * int(abs(constant_of(sums.c))) + 8)
    copies = order + 1 if isinstance(sums.c, Form) else 1
    shape = memory.Shape(order if parameter.is_one else powers, 4 * order)
    memory.check(memory.formula(terms, shape, copies))


def _names(parameter: Parameter, order: int) -> list[str]:
    return [new_variable(None, f"S{k}", parameter.q) for k in range(1, max(order, 1) + 1)]


def _partitions(w: int) -> Iterator[Counter[int]]:
    """Each partition, by the number of its parts of each size."""
    return (Counter(map(int, partition)) for partition in Partitions(w))


def _term(parts: Counter[int], factors: Sequence[Value], one: Value) -> Value:
    """The product over the parts k of the k-th factor, counted from 1."""
    return prod((factors[k - 1] ** m for k, m in sorted(parts.items())), one)


def _symmetry(parts: Counter[int]) -> int:
    """The product of the k^m m!, which is the order of a centraliser in the symmetric group."""
    return int(prod(k**m * factorial(m) for k, m in parts.items()))


def layout(sums: PowerSums, parameter: Parameter, order: int, is_written_out: bool) -> Product:
    """
    The formula, with the letters S1, S2, ... or with the power sums of the rows in their place.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.casimir.formula import Notation, layout
        sage: C = QuantumCasimir("gl(1|1)")
        sage: sums = C._family.power_sums((3, 0))
        sage: [Notation().write(layout(sums, C._parameter, 1r, flag)) for flag in (False, True)]
        ['S1', 'q^2*[3]']
    """
    names = _names(parameter, order)
    if is_written_out:
        write_out = _classical_sum if parameter.is_one else _quantum_sum
        letters = [write_out(sums, k) for k in range(1, len(names) + 1)]
    else:
        letters = [Product(factors=((Atom(x, f"S_{{{k}}}"), 1),)) for k, x in enumerate(names, 1)]
    if parameter.is_one:
        return _classical_layout(sums, order, letters)
    if not order:
        return plain_sum([q_number(sums.c), Product(sums.form_sign)])
    logarithm = [
        Product(differences=sums.differences) * q_number(k) * S for k, S in enumerate(letters, 1)
    ]
    groups = [
        written(K, Notation(), is_part=True)
        * sum_of(
            Product(QQ((1, _symmetry(parts)))) * _term(parts, logarithm, Product())
            for parts in _partitions(w)
        )
        for w, K in tracked("degrees", list(enumerate(sums.coefficients(order))))
    ]
    return plain_sum(reversed(groups))


def _quantum_sum(sums: PowerSums, k: int) -> Product:
    """S_k, row by row."""
    return plain_sum(
        q_number(k * x)
        * (
            Product(sign) * q_number(k * (x + 2 * rho))
            if sums.form_sign
            else Product(power=k * sign * (x + 2 * rho))
        )
        for x, sign, rho in sums.rows
    )


def _classical_sum(sums: PowerSums, k: int) -> Product:
    """The classical S_k, row by row, with the values at 0 added up at the end."""
    n = sums.step * k
    terms = [
        Product(side * sign ** (n + 1)) * atom(y, is_kept=side > 0) ** n
        for x, sign, rho in sums.rows
        for side, y in ((1, x + rho), (-1, rho))
    ]
    number = sum(term.coefficient for term in terms if not term.factors)
    return plain_sum([*(term for term in terms if term.factors), Product(number)])


def _classical_terms(sums: PowerSums, order: int) -> dict[tuple[int, ...], RingElement]:
    """
    The coefficient of each monomial in the classical power sums.

    It is a polynomial in the part of c that has symbols, which for osp(m|n) and gl(m|n) is m - n.
    """
    coefficients = PolynomialRing(QQ, "N")
    c = constant_of(sums.c) + coefficients.gen() * isinstance(sums.c, Form)
    ring = PolynomialRing(coefficients, max(order, 1), "S")
    value = ring(sums.classical_eigenvalue(ring(c), ring.gens(), order))
    return {tuple(map(int, key)): x for key, x in value.dict().items()}


def _classical_layout(sums: PowerSums, order: int, letters: Sequence[Product]) -> Product:
    size = plain_sum(Product(a) * atom(symbol(x)) for (x,), a in terms_of(symbolic_part(sums.c)))
    terms = _classical_terms(sums, order)

    def by_degree(key: tuple[int, ...]) -> tuple[int, tuple[int, ...]]:
        return sum(k * m for k, m in enumerate(key, 1)), key[::-1]

    return plain_sum(
        sum_of(Product(a) * size ** int(n) for n, a in sorted(terms[key].dict().items())[::-1])
        * prod((S**m for S, m in zip(letters, key)), Product())
        for key in sorted(terms, key=by_degree, reverse=True)
    )


def polynomial(sums: PowerSums, parameter: Parameter, order: int) -> RingElement:
    """
    The formula as one of Sage's polynomials in S1, S2, ..., over the ring of the eigenvalues.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumCasimir
        sage: from sage_osp_casimir.casimir.formula import polynomial
        sage: C = QuantumCasimir("osp(3|2)", q=2)
        sage: polynomial(C._family.power_sums((0, 0)), C._parameter, 1r)
        3/2*S1
    """
    names, symbols = _names(parameter, order), symbols_of([sums.c])
    if parameter.is_one:
        size = as_polynomial(symbolic_part(sums.c), symbols) if symbols else QQ.zero()
        terms = {key: x(size) for key, x in _classical_terms(sums, order).items()}
        return PolynomialRing(size.parent(), len(names), names)(terms)
    generic: dict[tuple[int, ...], RingElement] = {}
    factors = [sums.factor(k) for k in range(1, order + 1)]
    for w, K in tracked("degrees", list(enumerate(sums.coefficients(order)))):
        for parts in _partitions(w):
            key = tuple(parts[k] for k in range(1, len(names) + 1))
            generic[key] = K * (_term(parts, factors, PowerField().one()) / _symmetry(parts))
    ring, values = _at_parameter(list(generic.values()), parameter, sums.c)
    return PolynomialRing(ring, len(names), names)(dict(zip(generic, values)))


def _at_parameter(
    values: list[PowerFraction], parameter: Parameter, c: Exponent
) -> tuple[Parent, list[RingElement]]:
    """Values for the default q, at the user's; and the ring in which they lie."""
    if symbols := symbols_of([c]):
        values = values if parameter.is_default else specialized(values, parameter, symbols)
    else:
        fractions = (value.constant().fraction_in_root(1) for value in values)
        values = parameter.specialize([RationalFunction.from_fraction(x, False) for x in fractions])
    return values[0].parent(), values
