"""
The contravariant form: the symmetric bilinear form with (f_i x, y) = (x, e_i y).

There is no graded sign; see ``transposed`` in ``singular_vectors.py``. On a highest weight module
this is the Shapovalov form. It is fixed by giving the highest weight vector the norm 1, and its
radical is the largest proper submodule.

ALGORITHM:

A module that is made from others inherits the form, by the rule of its kind. On a basis that the
f_i make from a highest weight vector, the definition is a recursion. On any other module the form
is found as a module map to the transpose, and is refused unless the norm of a highest weight
vector fixes it.

REFERENCES:

- [Mus2012]_ for the Shapovalov form of a Lie superalgebra
"""

from __future__ import annotations

from collections.abc import Sequence
from math import log2

from ...rings import memory
from ...rings.form import Form, constant_of
from ...rings.scalar_ring import ScalarRing
from ...rings.sparse import Operator, scaled
from ...roots.coordinates import Coordinates
from ...roots.general_weights import difference
from ...roots.superalgebra import Superalgebra
from ..actions.construction import origins
from ..actions.representation import Action, Representation, cached_in_module
from .homomorphisms import homomorphisms
from .singular_vectors import transposed


@cached_in_module
def gram_operator(module: Representation) -> Operator:
    """
    The matrix of the form.

    EXAMPLES:

    For sl(2) with the highest weight n, f^k v has the norm [k]_q! [n]_q ... [n - k + 1]_q::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1")
        sage: from sage_osp_casimir.modules.structure.contravariant import gram_operator
        sage: W = U.simple_module([2, 0]).representation
        sage: W.scalar_ring.matrix(gram_operator(W), 3).diagonal()
        [1, q^-1 + q, q^-2 + 2 + q^2]
    """

    def of_part(part: Representation) -> Operator:
        return gram_operator(part).map(module.scalar_ring.embedding(part.scalar_ring))

    if (inherited := module.inherited_form(of_part)) is not None:
        return inherited
    solve = _from_highest_vector if module.has_highest_weight_basis else _by_uniqueness
    return solve(module.action)


def _from_highest_vector(action: Action) -> Operator:
    """
    The form on a basis in which each w but the first has f_i v = c w, for an earlier v.

    EXAMPLES:

    In a Kac module of gl(1|1), f v has the norm [a + b]_q, and so spans the radical if that is
    zero::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("gl(1|1)", q=1)
        sage: from sage_osp_casimir.modules.structure.contravariant import _from_highest_vector
        sage: actions = [U.kac_module([a, 0]).representation.action for a in (3, 0)]
        sage: [_from_highest_vector(action).columns for action in actions]
        [{0: {0: 1}, 1: {1: 3}}, {0: {0: 1}}]
    """
    algebra, highest = action.algebra, action.weights[0]
    depth = algebra.root_coordinates(difference(highest, action.descending_grades[-1][0]))
    check_size_of_form(algebra, action.scalar_ring, highest, list(map(int, depth)))
    transposes = [raising.transposed() for raising in action.generators.e]
    rows, sources = {0: {0: action.power(0)}}, origins(action.generators.f)
    for w in filter(None, action.tracked_basis("the form")):
        # If f_i v = c w, then c (w, y) = (v, e_i y).
        i, v = sources[w]
        rows[w] = scaled(1 / action.f(i)[v][w], transposes[i](rows[v]))
    return Operator(rows.items())


def _by_uniqueness(action: Action) -> Operator:
    """
    The form as the only module map to the transpose that gives a highest weight vector the norm 1.

    EXAMPLES:

    In the dual basis the highest weight vector comes last::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1", q=1)
        sage: from sage_osp_casimir.modules.structure.contravariant import _by_uniqueness
        sage: _by_uniqueness(U.simple_module([2, 0]).dual().representation.action).columns
        {0: {0: 4}, 1: {1: 2}, 2: {2: 1}}
    """
    maps = homomorphisms(action, transposed(action))
    heights = list(map(action.algebra.height, action.weights))
    greatest = max(heights, default=0)
    highest = [v for v, height in enumerate(heights) if height == greatest]
    if len(maps) != 1 or len(highest) != 1 or highest[0] not in maps[0][highest[0]]:
        raise ValueError(
            "this dual or quotient has no contravariant form that a top of norm 1 fixes: "
            "take the form on the module that it is made from"
        )
    return maps[0] * (1 / maps[0][highest[0]][highest[0]])


def check_size_of_form(
    algebra: Superalgebra,
    ring: ScalarRing,
    highest: Coordinates,
    depth: Sequence[int],
    dimension: int = 1,
) -> None:
    """
    Estimate the Gram matrix of a weight space, at a depth below the highest weight.

    The norm of f_i^d v is, up to a factor, the product of the [k c] [x - k c] for k < d, where
    c = (alpha_i, alpha_i) / 2 and x = (alpha_i, Lambda). An entry is taken to be as long as the
    product of these norms over the nodes. A quantum number [n] has n terms in q^2. With a symbol in
    x, the product has instead d + 1 powers of q^x, whose coefficients are Gaussian binomials.
    """
    powers, bits, terms = 0.0, 0.0, 1
    for root, d in zip(algebra.simple_roots, depth):
        c, x = float(constant_of(algebra.pair_roots(root, root))) / 2, algebra.pair(root, highest)
        # The means over k of the arguments of the two quantum numbers: c d / 2, and x - c d / 2.
        lengths = [abs(c) * d / 2]
        if isinstance(x, Form):
            powers, bits, terms = powers + abs(c) * d**2 / 6, bits + d / 2, terms * (d + 1)
        else:
            lengths.append(abs(float(x) - c * d / 2))
        powers += d * sum(lengths)
        bits += d * sum(log2(1 + n * 3 / 4) for n in lengths)
    shape = memory.Shape(int(powers), int(bits), 1, terms)
    memory.check(memory.gram_matrix(ring.formal.parameter, shape, sum(depth), dimension))
