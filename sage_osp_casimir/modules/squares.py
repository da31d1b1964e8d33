"""
The quantum symmetric and exterior squares of a module.

The eigenvalues of the braid matrix are powers of q, up to a sign. The generalised eigenspaces with
one sign make up a submodule that deforms the classical square.
"""

from __future__ import annotations

from itertools import combinations_with_replacement

from ..aliases import Number
from ..characters.plain_ring import composition_factors, product_factors
from ..linear.echelon import Subspace
from ..linear.operator import add_multiple
from ..roots.borel import HALF
from .coefficients import special_value_error
from .derived import generated
from .homomorphisms import singular_vectors, transposed
from .r_matrix import UniversalMonodromy
from .representation import Action
from .tensor import TensorMatrices


def square(product: TensorMatrices, sign: int) -> Subspace:
    """The part of W # W on which the eigenvalues have the given sign."""
    W = product.factors[0]
    W.coefficients.check_exact_field()
    R = UniversalMonodromy(W, W)
    ring, braid, action = R.coefficients, R.braid(), product.action.over(R.coefficients)
    powers = {ring.power(exponent) for exponent in _exponents(W.action)}
    if any(a == -b for a in powers for b in powers):
        raise special_value_error(W.parameter, "the two squares cannot be told apart")
    superdimension = W.dimension - 2 * sum(W.action.parities)
    expected = (W.dimension**2 + sign * superdimension) // 2
    # The basis vectors on which the singular functionals are independent generate the module.
    vectors = [
        {v: ring.power(0)} for space in singular_vectors(transposed(action)).values() for v in space
    ]
    while True:
        # This is invertible on the wanted part, and lowers the Jordan blocks of the other.
        for power in powers:
            images = [braid(vector) for vector in vectors]
            for image, vector in zip(images, vectors):
                add_multiple(image, sign * power, vector)
            vectors = images
        if len(subspace := generated(action, vectors)) == expected:
            break
    lower = product.coefficients.ring
    try:
        return {p: {i: lower(x) for i, x in rest.items()} for p, rest in subspace.items()}
    except (TypeError, ValueError):
        raise ValueError(
            f"this square needs a root of q: give q as a power, t^{ring.index}"
        ) from None


def _exponents(action: Action) -> set[Number]:
    """Half of c(nu) - c(lambda) - c(mu), for the factors nu of the product of two factors."""
    algebra, exponents = action.algebra, set()
    for left, right in combinations_with_replacement(
        composition_factors(algebra, action.multiplicities), 2
    ):
        for nu in product_factors(algebra, left, right):
            exponents.add(
                HALF * (algebra.casimir(nu) - algebra.casimir(left) - algebra.casimir(right))
            )
    return exponents
