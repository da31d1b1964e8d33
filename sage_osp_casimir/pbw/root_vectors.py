"""
The raising root vectors, in order, each as a q-bracket of two lower ones.

The subalgebra that the e_i generate has a Poincare-Birkhoff-Witt basis: the ascending products of
root vectors, with no odd one twice. As in a Lie superalgebra, twice an odd root can be a root, and
it then has a root vector of its own.

ALGORITHM:

Where there is a vector module, the root vectors are entries of the Lax operator, up to a scalar and
a K, and are ordered row by row. This choice is ours, and is set out in ``docs/elements.rst``. For
an exceptional algebra they are the iterated brackets of Lyndon words.

REFERENCES:

- [KT1991]_, for root vectors of quantum superalgebras as iterated q-brackets
- [Lec2004]_, for those of Lyndon words, in the case of a Lie algebra
- [DGL2005]_, for the entries sigma_bd of the Lax operator
"""

from __future__ import annotations

from collections import defaultdict
from operator import add
from typing import NamedTuple, Optional

from ..roots.coordinates import Coordinates, shifted, sparse
from ..roots.superalgebra import Superalgebra, VectorModule
from ..support.size_limits import check_limit
from ..support.type_aliases import Number

# A sum of simple roots, by its coefficients.
Counts = tuple[int, ...]
# The roots x and y, and the t in E_x E_y -+ q^t E_y E_x; or None for a generator.
_Decomposition = Optional[tuple[Counts, Counts, Number]]


class Bracket(NamedTuple):
    """
    E_left E_right - sign q^exponent E_right E_left, for root vectors given by their places.

    The sign is (-1)^([E_left][E_right]), so it is -1 exactly when both are odd.

    EXAMPLES:

    For osp(1|2), the vector of twice the odd root is e e + q e e::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: QuantumSupergroup("osp(1|2)").normal_form.roots[1].definition
        Bracket(left=0, right=0, sign=-1, exponent=1)
    """

    left: int
    right: int
    sign: int
    exponent: Number


class RootVector(NamedTuple):
    """
    A root, both by its coefficients on the simple roots and as a weight, with its vector.

    The ``definition`` is a bracket, or for a generator e_i the position of its node.

    EXAMPLES::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: QuantumSupergroup("gl(2|1)").normal_form.roots[2]
        RootVector(counts=(0, 1), weight=(0, 1, -1), parity=1, definition=1)
    """

    counts: Counts
    weight: Coordinates
    parity: int
    definition: int | Bracket


def root_vectors(algebra: Superalgebra, is_convex: bool = False) -> list[RootVector]:
    """
    One for each positive root. Their ascending products, with no odd one twice, are a basis.

    With ``is_convex``, every algebra gets the root vectors of the Lyndon words. Their order is
    convex, as the R-matrix needs: a root that is a sum of two others stands between those.

    EXAMPLES:

    The positive roots of osp(3|2) are the odd delta - epsilon, delta and delta + epsilon, and
    the even 2 delta and epsilon::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.root_vectors import root_vectors
        sage: for root in root_vectors(QuantumSupergroup("osp(3|2)").description):
        ....:     print(root.counts, root.weight, root.parity, root.definition)
        (1, 0) (-1, 1) 1 0
        (1, 1) (0, 1) 1 Bracket(left=0, right=4, sign=1, exponent=-1)
        (1, 2) (1, 1) 1 Bracket(left=1, right=4, sign=1, exponent=0)
        (2, 2) (0, 2) 0 Bracket(left=2, right=0, sign=-1, exponent=0)
        (0, 1) (1, 0) 0 1
    """
    check_limit("max_terms", len(algebra.zero()) ** 3, "the root vectors have about {} coordinates")
    vector = None if is_convex else algebra.vector
    decompositions = _by_lyndon_words(algebra) if vector is None else _by_rows(vector, algebra)
    places = {counts: place for place, counts in enumerate(decompositions)}
    weights = {counts: _weight(algebra, counts) for counts in decompositions}
    parities = {counts: algebra.parity(sparse(weight)) for counts, weight in weights.items()}

    def definition(counts: Counts, decomposition: _Decomposition) -> int | Bracket:
        if decomposition is None:
            return counts.index(1)
        x, y, exponent = decomposition
        return Bracket(places[x], places[y], (-1) ** (parities[x] * parities[y]), exponent)

    return [
        RootVector(counts, weights[counts], parities[counts], definition(counts, decomposition))
        for counts, decomposition in decompositions.items()
    ]


def _weight(algebra: Superalgebra, counts: Counts) -> Coordinates:
    weight = algebra.zero()
    for position, count in sparse(counts).items():
        weight = shifted(weight, algebra.simple_roots[position], count)
    return weight


def _simple(algebra: Superalgebra, position: int) -> Counts:
    return tuple(int(other == position) for other in range(len(algebra.simple_roots)))


def _by_rows(vector: VectorModule, algebra: Superalgebra) -> dict[Counts, _Decomposition]:
    """
    For an algebra with a vector module, whose basis v_0, v_1, ... has the weights w_0, w_1, ....

    The root vector of w_b - w_d is the paper's sigma_bd, less a scalar and a Cartan factor. They
    are ordered by (b, d). With an invariant form, row b stops at the antidiagonal, after which its
    roots would repeat; it includes the antidiagonal if 2 w_b is a root.

    If the generator e of the simple root alpha takes v_d to v_a, then R Delta(e) = Delta^T(e) R
    makes sigma_bd a multiple of the bracket of sigma_ba with e, with the exponent
    -(alpha, w_a + w_b).

    EXAMPLES:

    For gl(2|1) the pairs (b, d) are (0, 1), (0, 2) and (1, 2). The second has a = 1 and alpha =
    epsilon_2 - delta_1, and so the exponent -(alpha, epsilon_2 + epsilon_1) = -1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.root_vectors import _by_rows
        sage: algebra = QuantumSupergroup("gl(2|1)").description
        sage: list(_by_rows(algebra.vector, algebra).items())
        [((1, 0), None), ((1, 1), ((1, 0), (0, 1), -1)), ((0, 1), None)]
    """
    weights = [{axis: multiple} for axis, multiple in vector.weights]
    last, above = len(weights) - 1, defaultdict(list)
    for position, steps in enumerate(vector.steps):
        for step in steps:
            above[step.lower].append((step.upper, position))
    decompositions: dict[Counts, _Decomposition] = {}
    for b, w_b in enumerate(weights):
        # Twice a weight is a root where the form is antisymmetric: on odd vectors, or in type C.
        is_double_a_root = vector.form_sign * (-1) ** algebra.parity(w_b) < 0
        end = last - b + is_double_a_root if vector.form_sign else last + 1
        row = {b: (0,) * len(vector.steps)}
        for d in range(b + 1, end):
            a, position = next((a, position) for a, position in above[d] if a in row)
            root, simple = algebra.simple_roots[position], _simple(algebra, position)
            exponent = -algebra.pair_roots(root, weights[a]) - algebra.pair_roots(root, w_b)
            row[d] = tuple(map(add, row[a], simple))
            decompositions[row[d]] = None if a == b else (row[a], simple, exponent)
    return decompositions


def _by_lyndon_words(algebra: Superalgebra) -> dict[Counts, _Decomposition]:
    """
    The roots in the lexicographic order of their Lyndon words.

    A simple root has the word of one letter, its position. The word of any other root is the
    greatest uv, over the words u < v of two roots x and y with that sum, and its bracket has the
    exponent (x, y). The double of an odd root has that root's word twice, and is not used to make
    further roots.

    EXAMPLES:

    For G2 the words are 0 < 0001 < 001 < 00101 < 01 < 1. The two simple roots have the inner
    product -3::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: from sage_osp_casimir.pbw.root_vectors import _by_lyndon_words
        sage: for root, parts in _by_lyndon_words(QuantumSupergroup("G2").description).items():
        ....:     print(root, parts)
        (1, 0) None
        (3, 1) ((1, 0), (2, 1), 1)
        (2, 1) ((1, 0), (1, 1), -1)
        (3, 2) ((2, 1), (1, 1), 1)
        (1, 1) ((1, 0), (0, 1), -3)
        (0, 1) None
    """
    roots = [tuple(map(int, algebra.on_simple_roots(root))) for root in algebra.positive_roots()]
    words: dict[Counts, tuple[int, ...]] = {}
    # The roots so far, less the doubles of odd ones. For a quick subtraction each is found by the
    # integer that has its coefficients as digits, in a base in which no two of them carry.
    factors: dict[int, Counts] = {}
    decompositions: dict[Counts, _Decomposition] = {}
    for root in sorted(roots, key=sum):
        number = sum(count * 16**position for position, count in sparse(root).items())
        if sum(root) == 1:
            words[root], decompositions[root], factors[number] = (root.index(1),), None, root
            continue
        pairs = [(x, factors[number - n]) for n, x in factors.items() if number - n in factors]
        x, y = next(((x, y) for x, y in pairs if x == y), None) or max(
            ((x, y) for x, y in pairs if words[x] < words[y]),
            key=lambda pair: (words[pair[0]] + words[pair[1]], len(words[pair[0]])),
        )
        words[root] = words[x] + words[y]
        if x != y:
            factors[number] = root
        decompositions[root] = x, y, algebra.pair(sparse(_weight(algebra, x)), _weight(algebra, y))
    return {root: decompositions[root] for root in sorted(roots, key=words.__getitem__)}
