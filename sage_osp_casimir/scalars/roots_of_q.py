"""
Roots of a given value of q, chosen so that they agree with one another.

A complex number has principal roots. In other rings square roots are taken one after another, and
an odd root only where there is no choice.
"""

from __future__ import annotations

from itertools import count
from typing import Any

from sage.arith.misc import gcd, xgcd
from sage.categories.finite_fields import FiniteFields
from sage.categories.number_fields import NumberFields
from sage.rings import abc
from sage.rings.infinity import infinity
from sage.rings.integer_ring import ZZ
from sage.rings.number_field.number_field import CyclotomicField, NumberField
from sage.rings.polynomial.polynomial_ring import polygen
from sage.rings.qqbar import AA, QQbar
from sage.rings.rational_field import QQ

from .puiseux import PuiseuxFractionField


def root(q: Any, index: int) -> Any:
    """Return q^(1/index), in the ring of ``q`` or an extension into which that coerces."""
    ring = q.parent()
    if index == 1 or q == 1:
        return q
    if isinstance(ring, (abc.SymbolicRing, PuiseuxFractionField)):
        return q ** QQ((1, index))
    if ring in NumberFields() and (ring is QQ or ring.coerce_embedding() is not None):
        return _principal_root_in_number_field(q, index)
    if ring is AA or QQbar.has_coerce_map_from(ring):
        value = QQbar(q) ** QQ((1, index))
        return AA(value) if ring is AA and q > 0 else value
    odd = ZZ(index).odd_part()
    result = q
    for _ in range(ZZ(index).valuation(2)):
        result = _square_root(result)
    if odd == 1:
        return result
    if not (ring in FiniteFields() and gcd(odd, ring.order() - 1) == 1):
        raise ValueError(
            f"this weight needs q^(1/{index}), and {q} has no single such root in {ring}: "
            "compute with the default q, then evaluate in_root() at the root of your choice"
        )
    _, a, b = xgcd(odd, index // odd)
    return result**a * (q ** odd.inverse_mod(ring.order() - 1)) ** b


def _principal_root_in_number_field(q: Any, index: int) -> Any:
    field, value = q.parent(), QQbar(q) ** QQ((1, index))

    def root_in(extension: Any) -> Any:
        roots = (polygen(extension) ** index - extension(q)).roots(multiplicities=False)
        return next((candidate for candidate in roots if QQbar(candidate) == value), None)

    found = root_in(field)
    if found is not None:
        return found
    order = q.multiplicative_order()
    if order is not infinity and (field is QQ or isinstance(field, abc.NumberField_cyclotomic)):
        present = 2 if field is QQ else field.zeta_order()
        return root_in(CyclotomicField((order * index).lcm(present)))
    for step in count():
        # All but finitely many of these are primitive elements.
        generator = value + step * QQbar(field.gen())
        embedding = AA(generator) if generator.imag() == 0 else generator
        name = "a" if step else f"root{index}_q"
        extension = NumberField(generator.minpoly(), name, embedding=embedding)
        if extension.has_coerce_map_from(field) and (found := root_in(extension)) is not None:
            return found


def _square_root(q: Any) -> Any:
    ring = q.parent()
    if ring in FiniteFields() or ring in NumberFields():
        if roots := (polygen(ring) ** 2 - q).roots(multiplicities=False):
            return min(roots, key=str)
        name = "root4_q" if ring.variable_name() == "root2_q" else "root2_q"
        return ring.extension(polygen(ring) ** 2 - q, name).gen()
    try:
        result = q.sqrt()
        if result.parent() is ring:
            return result
    except (ArithmeticError, AttributeError, NotImplementedError, TypeError, ValueError):
        pass
    raise ValueError(
        f"a square root of {q} is needed, and Sage finds none in {ring}: give q as a fourth power"
    )
