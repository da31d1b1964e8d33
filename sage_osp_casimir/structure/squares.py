"""
The quantum symmetric and exterior squares of a module.

The eigenvalues of the braid matrix are powers of q, up to a sign. The generalised eigenspaces with
one sign make up a submodule that deforms the classical square.
"""

from __future__ import annotations

from itertools import combinations_with_replacement

from sage.structure.element import RingElement

from ..actions.representation import Action
from ..actions.scalar_ring import special_value_error
from ..actions.subquotient import generated
from ..actions.tensor_product import TensorMatrices
from ..braiding.universal_r_matrix import UniversalMonodromy
from ..characters.any_algebra import factors_of
from ..characters.plain_ring import product_factors
from ..linear.echelon import Subspace, converted
from ..linear.operator import Operator, Vector, add_multiple
from ..roots.borel import HALF
from ..support.type_aliases import Number
from .composition_factors import formal_character
from .simple_submodules import singular_vectors, transposed


def square(product: TensorMatrices, sign: int) -> Subspace:
    """The part of W # W on which the eigenvalues have the given sign."""
    W = product.factors[0]
    W.scalar_ring.check_exact_field()
    exponents = _exponents(W.action)
    R = UniversalMonodromy(W, W)
    ring, braid, action = R.scalar_ring, R.braid(), product.action.over(R.scalar_ring)
    powers = {ring.power(exponent) for exponent in exponents}
    failure = special_value_error(W.parameter, "the two squares cannot be told apart")
    if any(a == -b for a in powers for b in powers):
        raise failure
    superdimension = W.dimension - 2 * sum(W.action.parities)
    expected = (W.dimension**2 + sign * superdimension) // 2
    # The basis vectors on which the singular functionals are independent generate the module.
    vectors = [
        {v: ring.power(0)} for space in singular_vectors(transposed(action)).values() for v in space
    ]
    # The product of the (braid - root), over the eigenvalues of the other sign, is invertible on
    # the wanted part and shortens each Jordan block of the other. So every round must shrink the
    # submodule until only the wanted part is left, and a round that does not is a failure.
    size = product.dimension + 1
    while size != expected:
        vectors = _times_factors(braid, [-sign * power for power in powers], vectors)
        subspace = generated(action, vectors)
        if not expected <= len(subspace) < size:
            raise failure
        size = len(subspace)
    return converted(subspace, product.scalar_ring.conversion(ring))


def _times_factors(
    braid: Operator, roots: list[RingElement], vectors: list[Vector]
) -> list[Vector]:
    """The images of the vectors under the product of the (braid - root)."""
    for root in roots:
        images = [braid(vector) for vector in vectors]
        for image, vector in zip(images, vectors):
            add_multiple(image, -root, vector)
        vectors = images
    return vectors


def _exponents(action: Action) -> set[Number]:
    """Half of c(nu) - c(lambda) - c(mu), for the generic factors nu of a product of two factors."""
    algebra, exponents = action.algebra, set()
    tops = factors_of(algebra, formal_character(action))
    for left, right in combinations_with_replacement(tops, 2):
        for nu in product_factors(algebra, left, right):
            exponents.add(
                HALF * (algebra.casimir(nu) - algebra.casimir(left) - algebra.casimir(right))
            )
    return exponents
