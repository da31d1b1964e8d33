"""
Substitution for the generators of a quantum group.

A homomorphism, or a graded antihomomorphism, is fixed by the images of the e_i, f_i and K_mu. The
action on a module, the coproduct and the antipode all arise so. The images may also be the
generators themselves, as plain data: a formula that is written for any images, such as that of the
Lax operator, then gives an element of the algebra.

ALGORITHM:

The image of a root vector is the bracket of the images of its two parts, and is kept. That of a
monomial is the product of those of its factors. It is not checked that the images satisfy the
relations.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Generic, NoReturn, Protocol, TypeVar

from ..rings.fast_fraction import Scalar
from ..rings.sparse import add_to, scaled
from ..roots.coordinates import Coordinates, Root, sparse
from ..support.progress import tracked
from ..support.size_limits import check_limit
from ..support.type_aliases import Number
from .normal_form import Monomial, NormalForm, Terms
from .root_vectors import Bracket, RootVector

Entry = TypeVar("Entry", bound="Algebraic")
Image = TypeVar("Image", covariant=True)


class Algebraic(Protocol):
    """What can be added, and multiplied by its like or, on the right, by a scalar."""

    def __bool__(self) -> bool: ...
    def __add__(self: Entry, other: Entry) -> Entry: ...
    def __sub__(self: Entry, other: Entry) -> Entry: ...
    def __neg__(self: Entry) -> Entry: ...
    def __mul__(self: Entry, other: Entry | Scalar) -> Entry: ...


class Generating(Protocol[Image]):
    """The images of the generators: operators on a module, or elements of an algebra."""

    def e(self, position: int) -> Image: ...
    def f(self, position: int) -> Image: ...
    def cartan(self, weight: Root, times: Number = 1) -> Image: ...
    def h(self, weight: Root) -> Image: ...
    def zero(self) -> Image: ...
    def power(self, exponent: Number) -> Scalar: ...


class Substitution(Generic[Entry]):
    """
    The map phi on monomials that has the given values on the generators.

    It is a homomorphism, or if ``is_reversing`` a graded antihomomorphism:
    phi(x y) = (-1)^([x][y]) phi(y) phi(x), where [x] is the parity of x. With the
    ``cartan_basis`` of a form at q = 1, it takes the monomials of that form.

    EXAMPLES:

    For osp(1|2), the second root vector is e e + q e e. Here the generators go to those of a
    free algebra::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.substitution import Images, Substitution
        sage: roots = QuantumSupergroup("osp(1|2)").normal_form.roots
        sage: q = polygen(QQ, "q")
        sage: A.<e, f> = FreeAlgebra(q.parent())
        sage: images = Images(lambda i: e, lambda i: f, lambda mu: A(1), A.zero, lambda n: q^n)
        sage: Substitution(roots, images)(((0,), (0,), (1,)))
        (q+1)*f*e^2

    A graded antihomomorphism reverses the three odd factors, which takes three transpositions::

        sage: Substitution(roots, images, is_reversing=True)(((0,), (0,), (1,)))
        (-q-1)*e^2*f
    """

    def __init__(
        self,
        roots: list[RootVector],
        target: Generating[Entry],
        is_reversing: bool = False,
        cartan_basis: list[Root] | None = None,
    ) -> None:
        self._cartan_basis = cartan_basis
        self._roots, self.target, self._is_reversing = roots, target, is_reversing
        self.root_vector = cache(self._new_root_vector)

    def _times(self, x: Entry, y: Entry, are_odd: int) -> Entry:
        """phi(a b), from x = phi(a) and y = phi(b); ``are_odd`` tells if both a and b are."""
        if not self._is_reversing:
            return x * y
        return -(y * x) if are_odd else y * x

    def _new_root_vector(self, place: int, is_raising: bool) -> Entry:
        """
        The image of an E, or of the F that is its bracket with the two factors exchanged.

        EXAMPLES:

        For gl(2|1), with the generators sent to those of a free algebra::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.pbw.substitution import Images, Substitution
            sage: roots = QuantumSupergroup("gl(2|1)").normal_form.roots
            sage: A.<e1, e2, f1, f2> = FreeAlgebra(QQ)
            sage: e, f = (e1, e2).__getitem__, (f1, f2).__getitem__
            sage: phi = Substitution(roots, Images(e, f, lambda mu: A(1), A.zero, lambda n: 4^n))
            sage: phi._new_root_vector(1, True) == e1 * e2 - 1/4 * e2 * e1
            True
            sage: phi._new_root_vector(1, False) == f2 * f1 - 1/4 * f1 * f2
            True
        """
        definition = self._roots[place].definition
        if not isinstance(definition, Bracket):
            return self.target.e(definition) if is_raising else self.target.f(definition)
        left, right, sign, exponent = definition
        x, y = (self.root_vector(factor, is_raising) for factor in (left, right))
        x, y = (x, y) if is_raising else (y, x)
        scalar = sign * self.target.power(exponent)
        return self._times(x, y, sign < 0) - self._times(y, x, sign < 0) * scalar

    def _cartan_factors(self, middle: Coordinates) -> list[Entry]:
        """The images of the factors in the middle of a monomial: at least one."""
        if self._cartan_basis is None or not any(middle):
            return [self.target.cartan(sparse(middle))]
        check_limit("max_terms", sum(middle), "a monomial has {} factors")
        powers = zip(self._cartan_basis, middle)
        return [h for weight, n in powers if n for h in [self.target.h(weight)] * n]

    def __call__(self, monomial: Monomial, onto: Entry | None = None) -> Entry:
        """
        phi(monomial), or phi(monomial) * onto. For an antihomomorphism, leave ``onto`` out.

        EXAMPLES:

        On the vector module of sl(2), f e projects onto the lowest weight vector::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.pbw.substitution import Substitution
            sage: U = QuantumSupergroup("A1", q=4)
            sage: action = U.vector_representation().representation.action
            sage: phi = Substitution(U.normal_form.roots, action)
            sage: list(phi(((0,), (0, 0), (0,))).entries())
            [(1, 1, 1)]
        """
        lower, mu, upper = monomial
        # From right to left. The lowering word is stored ascending, and is written descending.
        factors = [
            *((self.root_vector(place, True), self._roots[place].parity) for place in upper[::-1]),
            *((factor, 0) for factor in self._cartan_factors(mu)),
            *((self.root_vector(place, False), self._roots[place].parity) for place in lower),
        ]
        image, parity = factors.pop(0) if onto is None else (onto, 0)
        for factor, factor_parity in tracked("factors", factors):
            image = self._times(factor, image, parity and factor_parity)
            parity = (parity + factor_parity) % 2
        return image


def _no_image(weight: Root) -> NoReturn:
    raise NotImplementedError("this map was given no images of the h")


@dataclass(frozen=True)
class Images(Generic[Entry]):
    """The images of the generators and of 0, given as functions."""

    e: Callable[[int], Entry]
    f: Callable[[int], Entry]
    K: Callable[[Root], Entry]
    zero: Callable[[], Entry]
    power: Callable[[Number], Scalar]
    h: Callable[[Root], Entry] = _no_image

    def cartan(self, weight: Root, times: Number = 1) -> Entry:
        """The image of q^(times h_weight)."""
        return self.K({axis: times * value for axis, value in weight.items()})


class PlainElement:
    """
    An element as its terms, with the normal form that multiplies them. It is not changed once made.

    It serves long computations that end in one Sage element.

    EXAMPLES:

    For osp(1|2) at q = 4, e f + f e = (K - K^-1) / (q - 1/q)::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.substitution import PlainElement
        sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
        sage: e = PlainElement(form, {((), (0,), (0,)): QQ(1)})
        sage: f = PlainElement(form, {((0,), (0,), ()): QQ(1)})
        sage: (e * f + f * e).terms
        {((), (-1,), ()): -4/15, ((), (1,), ()): 4/15}
    """

    __slots__ = ("form", "terms")

    def __init__(self, form: NormalForm, terms: Terms) -> None:
        self.form, self.terms = form, terms

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: PlainElement) -> PlainElement:
        total = dict(self.terms)
        add_to(total, other.terms)
        return PlainElement(self.form, total)

    def __neg__(self) -> PlainElement:
        return self * -self.form.power(0)

    def __sub__(self, other: PlainElement) -> PlainElement:
        return self + -other

    def __mul__(self, other: PlainElement | Scalar) -> PlainElement:
        if isinstance(other, PlainElement):
            return PlainElement(self.form, self.form.product(self.terms, other.terms))
        return PlainElement(self.form, scaled(other, self.terms))

    def unscaled(self, divisor: Scalar) -> Terms:
        """
        The terms in the root vectors themselves, of this element over a scalar.

        EXAMPLES:

        At q = 4, a scaled E is q - 1/q = 15/4 times the root vector::

            sage: from sage_osp_casimir import QuantumSupergroup
            sage: from sage_osp_casimir.pbw.substitution import PlainElement
            sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
            sage: x = PlainElement(form.in_scaled_root_vectors(), {((), (0,), (0,)): QQ(1)})
            sage: x.unscaled(1), x.unscaled(15)
            ({((), (0,), (0,)): 15/4}, {((), (0,), (0,)): 1/4})
        """
        factor = cache(lambda length: self.form.scale**length / divisor)
        return {key: c * factor(_length(key)) for key, c in self.terms.items()}


def _length(monomial: Monomial) -> int:
    lower, _, upper = monomial
    return len(lower) + len(upper)


def generators_of(
    form: NormalForm, element: Callable[[Terms], Entry], power: Callable[[Number], Scalar]
) -> Images[Entry]:
    """
    The generators of the algebra, as the elements that a function makes of their terms.

    EXAMPLES:

    In the scaled root vectors, at q = 4, the generator e is E / (q - 1/q)::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.substitution import generators_of
        sage: form = QuantumSupergroup("osp(1|2)", q=4).normal_form
        sage: generators = generators_of(form.in_scaled_root_vectors(), dict, form.power)
        sage: generators.e(0), generators.cartan({0: 1}, 1/2)
        ({((), (0,), (0,)): 4/15}, {((), (1/2,), ()): 1})
    """
    zero = form.algebra.zero()

    def term(monomial: Monomial) -> Entry:
        return element({monomial: form.scale ** -_length(monomial)})

    return Images(
        e=lambda position: term(((), zero, (form.simple[position],))),
        f=lambda position: term(((form.simple[position],), zero, ())),
        K=lambda weight: element(form.K(weight)),
        zero=lambda: element({}),
        power=power,
        h=lambda weight: element(form.h(weight)),
    )
