"""
The coproduct, the antipode and the graded conjugation, from their values on the generators.

Below, x is e_i or f_i, H is K_i^(1/2), # is the graded tensor product and [x] the parity of x. Each
function takes the normal form and the generators of a quantum group, and returns the map on its
monomials. At q = 1 every K is 1, and an h is mapped as the logarithm of a K would be.

REFERENCES:

- [DGL2005]_, for the coproduct and the graded conjugation
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from sage.categories.tensor import tensor
from sage.structure.element import ModuleElement

from ..pbw.normal_form import NormalForm
from ..pbw.substitution import Images, Substitution
from ..roots.coordinates import HALF
from .algebra_element import AlgebraElement

# From the position of a node to its e_i, or to its f_i.
Generator = Callable[[int], AlgebraElement]


def coproduct(form: NormalForm, own: Images[AlgebraElement]) -> Substitution[ModuleElement]:
    """
    The homomorphism with Delta(x) = H # x + x # H^-1 and Delta(K) = K # K.

    EXAMPLES:

    The images of e and of K::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.hopf_maps import coproduct
        sage: U = QuantumSupergroup("osp(1|2)", q=4)
        sage: phi = coproduct(U.normal_form, U._generators)
        sage: phi(((), (0,), (0,))), phi(((), (1,), ()))
        (E[a1] # K(|-1/2) + K(|1/2) # E[a1], K(|1) # K(|1))
    """

    def image(generator: Generator, position: int) -> ModuleElement:
        x, H = generator(position), own.cartan(form.algebra.simple_roots[position], HALF)
        return tensor([H, x]) + tensor([x, ~H])

    one = own.cartan({})
    images = Images(
        e=partial(image, own.e),
        f=partial(image, own.f),
        K=lambda weight: tensor([own.cartan(weight)] * 2),
        zero=lambda: tensor([own.zero()] * 2),
        power=own.power,
        h=lambda weight: tensor([own.h(weight), one]) + tensor([one, own.h(weight)]),
    )
    return Substitution(form.roots, images, cartan_basis=form.cartan_basis)


def antipode(form: NormalForm, own: Images[AlgebraElement]) -> Substitution[AlgebraElement]:
    """
    The map with S(K) = K^-1, S(x) = -H^-1 x H and S(a b) = (-1)^([a][b]) S(b) S(a).

    The value on x is forced by the axiom m (S # id) Delta(x) = 0, which is H^-1 x + S(x) H^-1 = 0.

    EXAMPLES:

    For osp(1|2) at q = 4, S(e) = -q^(1/2) e and S(f) = -q^(-1/2) f. Both are odd, so S(f e) =
    -e f::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.hopf_maps import antipode
        sage: U = QuantumSupergroup("osp(1|2)", q=4)
        sage: phi = antipode(U.normal_form, U._generators)
        sage: phi(((), (0,), (0,))), phi(((0,), (0,), ()))
        (-2*E[a1], -1/2*F[a1])
        sage: phi(((0,), (0,), (0,))) == -U.e(1) * U.f(1)
        True
    """

    def image(generator: Generator, position: int) -> AlgebraElement:
        H = own.cartan(form.algebra.simple_roots[position], HALF)
        return -(~H * generator(position) * H)

    inverse = partial(own.cartan, times=-1)
    e, f = partial(image, own.e), partial(image, own.f)
    images = replace(own, e=e, f=f, K=inverse, h=lambda weight: -own.h(weight))
    return Substitution(form.roots, images, is_reversing=True, cartan_basis=form.cartan_basis)


def conjugation(form: NormalForm, own: Images[AlgebraElement]) -> Substitution[AlgebraElement]:
    """
    The map with K' = K, e_i' = f_i, f_i' = (-1)^[f_i] e_i and (a b)' = (-1)^([a][b]) b' a'.

    EXAMPLES:

    For osp(1|2) the generators are odd, so (f e)' = -e' f' = f e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.algebra.hopf_maps import conjugation
        sage: U = QuantumSupergroup("osp(1|2)", q=4)
        sage: phi = conjugation(U.normal_form, U._generators)
        sage: phi(((), (0,), (0,))), phi(((0,), (0,), ())), phi(((0,), (0,), (0,)))
        (F[a1], -E[a1], F[a1]*E[a1])
    """

    def image_of_f(position: int) -> AlgebraElement:
        return -own.e(position) if form.algebra.node_parities[position] else own.e(position)

    images = replace(own, e=own.f, f=image_of_f)
    return Substitution(form.roots, images, is_reversing=True, cartan_basis=form.cartan_basis)
