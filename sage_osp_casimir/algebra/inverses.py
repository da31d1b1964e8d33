"""
The inverse of an element of a quantum group, or of a tensor power of one.

A multiple of a K is a unit. With isotropic roots there are more, such as 1 + e for an odd e with
square zero, and we know no test that decides every case. So there are proofs that an element is no
unit, and a search for an inverse; where both fail, that is said.

At q = 1 the only K is 1, and the h take the place of the others in the arguments.

The arguments and the search are ours. Each is derived in the function that applies it.
"""

from __future__ import annotations

from collections.abc import Hashable
from typing import cast

from sage.structure.element import RingElement

from ..pbw.normal_form import Monomial
from ..rings.echelon import relations
from ..support.type_aliases import QuantumGroup

# The search gives up at this many products of two monomials.
_BUDGET = 2000


def _group(x: RingElement) -> QuantumGroup:
    """The quantum group in which x lies, or in a tensor power of which it lies."""
    return x.parent().tensor_factors()[0] if hasattr(x.parent(), "tensor_factors") else x.parent()


def monomials_of(x: RingElement, key: Hashable) -> tuple[Monomial, ...]:
    """The monomials in a key of the parent of x: one, or one for each tensor factor."""
    return cast("tuple[Monomial, ...]", (key,) if x.parent() is _group(x) else key)


def _has_f_and_e(x: RingElement, key: Hashable) -> tuple[bool, bool]:
    """Whether a term of x has a lowering root vector, and whether it has a raising one."""
    lowers, _, uppers = zip(*monomials_of(x, key))
    return any(lowers), any(uppers)


def _cartan_keys(x: RingElement) -> list[Hashable]:
    """The keys of the terms that have no root vector."""
    return [key for key in x.support() if not any(_has_f_and_e(x, key))]


def _keys_of_K(x: RingElement) -> list[Hashable]:
    """The keys of the terms that are multiples of a K."""
    is_classical, one = _group(x).parameter.is_one, x.parent().one_basis()
    return [key for key in _cartan_keys(x) if key == one or not is_classical]


def is_multiple_of_K(x: RingElement) -> bool:
    """Whether the element is one such term."""
    return len(x) == 1 and bool(_keys_of_K(x))


def power_of_K(x: RingElement, key: Hashable, exponent: int) -> Hashable:
    """The key of a power of a K that occurs in x."""
    weights = (tuple(exponent * value for value in mu) for _, mu, _ in monomials_of(x, key))
    monomials = tuple(((), weight, ()) for weight in weights)
    return monomials[0] if x.parent() is _group(x) else monomials


def obstruction(x: RingElement) -> str | None:
    """
    Why an element is no unit, if one of three arguments shows it.

    1. The counit is a homomorphism, so it is not zero on a unit.
    2. Suppose that every term with an F also has an E. Then x acts on the highest weight vector of
       a Verma module by its terms in the K alone. If there are two or more of those, their sum
       vanishes for some choice of nonzero values of the K in an algebraic closure. Take that as the
       highest weight, and x kills a nonzero vector. If every term with an E also has an F, the same
       argument applies after the anti-automorphism that exchanges the E with the F.
    3. Suppose that no isotropic generator occurs. Root vectors then commute up to scalars and lower
       terms, and none is nilpotent. So the leading monomial of a product comes from those of its
       factors, and can be 1 only if both are multiples of a K.

    EXAMPLES:

    In osp(3|2) the first generator is isotropic and the second is not::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.inverses import obstruction
        sage: U = QuantumSupergroup("osp(3|2)", q=4)
        sage: for x in (U.e(1), 1 + U.K(1), 1 + U.e(2), 1 + U.e(1)):
        ....:     print(obstruction(x))
        its counit is zero
        it acts as zero on some highest or lowest weight vector
        where no isotropic generator occurs, only the multiples of a K have one
        None
    """
    cartan = _cartan_keys(x)
    if not sum(x[key] for key in _keys_of_K(x)):
        return "its counit is zero"
    if is_multiple_of_K(x):
        return None
    kinds = {_has_f_and_e(x, key) for key in x.support()}
    if len(cartan) > 1 and not {(True, False), (False, True)} <= kinds:
        return "it acts as zero on some highest or lowest weight vector"
    algebra, roots = _group(x).description, _group(x).normal_form.roots
    isotropic = [i for i, a in enumerate(algebra.simple_roots) if not algebra.pair_roots(a, a)]
    places = {p for key in x.support() for f, _, e in monomials_of(x, key) for p in f + e}
    if not any(roots[place].counts[i] for place in places for i in isotropic):
        return "where no isotropic generator occurs, only the multiples of a K have one"
    return None


def find_inverse(x: RingElement) -> RingElement | None:
    """
    The inverse, if it is a K times a combination of the monomials in a few powers of x.

    EXAMPLES:

    As e^2 = 0, the inverse of K + e is K^-1 - K^-1 e K^-1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.inverses import find_inverse
        sage: U = QuantumSupergroup("osp(3|2)", q=4)
        sage: e, K = U.e(1), U.K(2)
        sage: find_inverse(K + e) == ~K - ~K * e * ~K
        True
    """
    algebra, cartan = x.parent(), _keys_of_K(x)
    factors = len(monomials_of(x, algebra.one_basis()))
    odd = factors * sum(root.parity for root in _group(x).normal_form.roots)
    for key in cartan:
        # For x = K (1 - n) with n nilpotent, the inverse of 1 - n is a sum of powers of n. We try
        # as many as there are odd root vectors, raising and lowering.
        shift = algebra.monomial(power_of_K(x, key, -1))
        found = _among_powers(shift * x, 2 * odd, _BUDGET // len(cartan))
        if found is not None:
            return found * shift
    return None


def _among_powers(x: RingElement, last: int, budget: int) -> RingElement | None:
    """
    Solve x y = 1, for y among the combinations of the monomials that occur in 1, x, ..., x^last.

    Then y x = 1 too: x and y lie in a Noetherian subalgebra, where a right inverse is also a left
    one.

    EXAMPLES:

    The inverse of 2 + e needs the monomial e, which first occurs in the first power::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.inverses import _among_powers
        sage: U = QuantumSupergroup("osp(3|2)", q=4)
        sage: [_among_powers(2 + U.e(1), last, 100) for last in (0, 1)]
        [None, -1/4*E[a1] + 1/2]
    """
    algebra, rows = x.parent(), dict[Hashable, int]()

    def column(element: RingElement) -> dict[int, RingElement]:
        return {rows.setdefault(key, len(rows)): value for key, value in element}

    power, columns = algebra.one(), dict[Hashable, dict[int, RingElement]]()
    for _ in range(last + 1):
        new = [key for key in power.support() if key not in columns]
        if (len(columns) + len(new)) * len(x) > budget:
            break
        columns.update((key, column(x * algebra.monomial(key))) for key in new)
        keys, solution = list(columns), relations([*columns.values(), column(algebra.one())])[-1]
        if solution is not None:
            return algebra.sum_of_terms((keys[n], value) for n, value in solution.items())
        power *= x
    return None
