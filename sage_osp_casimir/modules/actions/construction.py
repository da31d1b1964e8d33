"""
The matrices of a simple highest weight module, and of a Kac module.

The simple module is the quotient of the Verma module by its largest proper submodule. It is built
directly, one weight space at a time, and the Verma module is never written down.

ALGORITHM:

Each weight space is spanned by the f_i v, for the basis vectors v whose depth below the highest
weight is less by one simple root. With [i] for the parity of node i, s_i for its ``relation_sign``
and mu for the weight of v, the relations give

    e_j f_i v = (-1)^([i][j]) f_i e_j v + delta_ij s_i [(alpha_i, mu)]_q v,

where [n]_q = (q^n - q^-n) / (q - 1/q). The right side involves only weight spaces that are known.

Below the highest weight of a simple module, a vector that every e_j kills is zero: it would
generate a proper submodule. So a combination of the f_i v vanishes exactly when all its images
under the e_j do, and linear algebra on those images finds every relation. The f_i v that do not
depend on earlier ones become the basis. No Serre relation is needed, and atypical weights need no
special care.

:func:`construct` does this in any field. The functions after it choose the field.

REFERENCES:

- [Hum1972]_ and [Jan1996]_ for highest weight modules and their simple quotients
- [Kac1978]_ for Kac modules and typical weights
- [Lus1993]_ for the skew derivations, whose common kernel defines the algebra of the f_i
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection
from functools import cache
from math import lcm
from typing import NamedTuple

from sage.rings.rational_field import QQ

from ...rings.echelon import relations
from ...rings.fast_fraction import FastFraction, Scalar, power_of_variable
from ...rings.form import Form, denominator
from ...rings.point import Bound, Point, at_wide_enough_point
from ...rings.rational_function import POLYNOMIALS
from ...rings.scalar_ring import ScalarRing, scalar_ring_for
from ...rings.sparse import Operator, Vector, add_multiple
from ...roots.coordinates import Coordinates, Depth, shifted
from ...roots.superalgebra import Superalgebra
from ...support.progress import Progress
from ...support.type_aliases import Number


class Field(NamedTuple):
    """Where a module is built."""

    one: Scalar
    # The quantum number (q^x - q^-x) / (q - 1/q), which is x at q = 1.
    number: Callable[[Number], Scalar]
    # The power q^x, if some node is one-sided.
    power: Callable[[Number], Scalar] | None = None


class Generators(NamedTuple):
    """The weights and parities of a basis, and the action on it node by node."""

    weights: list[Coordinates]
    parities: list[int]
    e: list[Operator]
    f: list[Operator]

    def map(self, function: Callable[[Scalar], Scalar]) -> Generators:
        """Apply a function to all the entries."""
        return self._replace(
            e=[x.map(function) for x in self.e], f=[x.map(function) for x in self.f]
        )


def construct(
    algebra: Superalgebra,
    highest: Coordinates,
    field: Field,
    count: Callable[[], None],
    box: Depth | None = None,
    one_sided: Collection[int] = (),
) -> Generators:
    """
    The simple module, or its part down to the depth ``box``.

    ``count`` is called once for each new basis vector.

    At a node i in ``one_sided`` the relation is [e_i, f_i] = s_i K_i, with K_i scaled to be 1 on
    the highest weight vector. That is its limit as (alpha_i, Lambda) grows, and makes e_i a skew
    derivation. The f_j then satisfy no relation that depends on (alpha_i, Lambda). If all nodes are
    one-sided, the result is the algebra that the f_j generate.

    EXAMPLES:

    For sl(2) with the highest weight n = 3, at q = 1, we have e f^k v = k (n + 1 - k) f^(k - 1) v::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1")
        sage: from sage_osp_casimir.modules.actions.construction import Field, construct
        sage: construct(U.description, (3, 0), Field(QQ(1), QQ), lambda: None).e[0].columns
        {1: {0: 3}, 2: {1: 4}, 3: {2: 3}}

    For n = -1 the module is infinite, and is cut off::

        sage: construct(U.description, (-1, 0), Field(QQ(1), QQ), lambda: None, (2,)).e[0].columns
        {1: {0: -1}, 2: {1: -4}}
    """
    roots, is_odd = algebra.simple_roots, algebra.node_parities
    nodes, one = range(len(roots)), field.one

    @cache
    def number(x: Number, i: int) -> Scalar:
        if i in one_sided and field.power is not None:
            return field.power(x - algebra.pair(roots[i], highest)) * algebra.relation_sign(i)
        return field.number(x) * algebra.relation_sign(i)

    depths, weights = [(0,) * len(roots)], [highest]
    e: list[dict[int, Vector]] = [{} for _ in nodes]
    f: list[dict[int, Vector]] = [{} for _ in nodes]

    def raised(i: int, v: int) -> dict[int, Vector]:
        """The vectors e_j f_i v, by their j, from the formula above."""
        images: dict[int, Vector] = {i: {}}
        for j in nodes:
            if v in e[j]:
                image, is_negated = images.setdefault(j, {}), is_odd[i] and is_odd[j]
                for w, value in e[j][v].items():
                    add_multiple(image, -value if is_negated else value, f[i][w])
        add_multiple(images[i], number(algebra.pair(roots[i], weights[v]), i), {v: one})
        return images

    start = 0
    count()
    while start < len(depths):
        candidates = defaultdict(list)
        for i in nodes:
            for v in range(start, len(depths)):
                depth = depths[v]
                if box is None or depth[i] < box[i]:
                    candidates[(*depth[:i], depth[i] + 1, *depth[i + 1 :])].append((i, v))
        start = len(depths)
        for depth in sorted(candidates, reverse=True):
            i, v = candidates[depth][0]
            weight = shifted(weights[v], roots[i], -1)
            images = [raised(i, v) for i, v in candidates[depth]]
            # The images lie in different weight spaces, so they share no index.
            joined = [
                {w: x for image in parts.values() for w, x in image.items()} for parts in images
            ]
            labels = {}
            for n, ((i, v), relation) in enumerate(zip(candidates[depth], relations(joined))):
                if relation is None:
                    labels[n], relation = len(depths), {n: one}
                    for j, image in images[n].items():
                        e[j][len(depths)] = image
                    depths.append(depth)
                    weights.append(weight)
                    count()
                f[i][v] = {labels[basic]: value for basic, value in relation.items()}
    # Each odd f_i on the way down changes the parity.
    first = algebra.parity(dict(enumerate(highest)))
    parities = [(first + sum(d for d, odd in zip(depth, is_odd) if odd)) % 2 for depth in depths]
    return Generators(
        weights, parities, [Operator(x.items()) for x in e], [Operator(x.items()) for x in f]
    )


def construct_generic(
    algebra: Superalgebra,
    highest: Coordinates,
    unit: int,
    progress: Progress,
    convert: Callable[[FastFraction], Scalar],
    one_sided: Collection[int] = (),
) -> Generators:
    """
    The simple module over the rational functions in t = q^(1/unit), with converted entries.

    It is built at one large integer t, and each entry is guessed from its digits; see ``point.py``.
    The guess is then proved. Each relation between an e_j and an f_i holds at the point, and a
    bound on the coefficients shows that it holds identically in t. So the guessed matrices are a
    highest weight module. It has no singular vector of lower weight, since it has none at the
    point, and a rank can only drop there. Hence it is the simple module.

    If no point proves it, the module is built with the functions themselves.

    EXAMPLES:

    For sl(2) with the highest weight 2, we have e f v = [2]_q v::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("A1")
        sage: from sage_osp_casimir.modules.actions.construction import construct_generic
        sage: from sage_osp_casimir.support.progress import Progress
        sage: publish = U.vector_representation().representation.scalar_ring.publish
        sage: construct_generic(U.description, (2, 0), 1, Progress("", 3), publish).e[0][1]
        {0: q^-1 + q}
    """

    def over(t: Scalar) -> Generators:
        def number(x: Number) -> Scalar:
            return (power(x) - power(-x)) / (t**unit - t**-unit)

        def power(x: Number) -> Scalar:
            return t ** int(x * unit)

        progress.restart()
        field = Field(t**0, number, power)
        return construct(algebra, highest, field, progress.advance, one_sided=one_sided)

    def at_point(point: Point) -> Generators:
        module = over(point.t)
        functions = point.guesses(module.e), point.guesses(module.f)
        # An entry of e_j f_i or of f_i e_j sums over one weight space. A quantum number is two
        # powers of t over t^(2 unit) - 1.
        e, f = (point.bound(part.values()) for part in functions)
        terms = 2 * max(Counter(module.weights).values())
        point.check_zero(e.times(f, terms).plus(Bound(POLYNOMIALS({2 * unit: 1, 0: -1}), 2)))
        entries = {value: convert(x) for part in functions for value, x in part.items()}
        return module.map(entries.__getitem__)

    step = QQ((1, unit))
    return at_wide_enough_point(at_point, step, 80) or over(power_of_variable(step)).map(convert)


def origins(lowering: list[Operator]) -> dict[int, tuple[int, int]]:
    """
    For each basis vector of such a module but the first, the i and v of the f_i v that it is.

    EXAMPLES:

    The basis of the Kac module of gl(2|1) with the highest weight 0 is v, f_1 v, f_0 f_1 v and f_1
    f_0 f_1 v, where the odd node has the position 1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: U = QuantumSupergroup("gl(2|1)")
        sage: from sage_osp_casimir.modules.actions.construction import origins
        sage: origins(U.kac_module([0, 0, 0]).representation.action.generators.f)
        {1: (1, 0), 2: (0, 1), 3: (1, 2)}
    """
    found: dict[int, tuple[int, int]] = {}
    for position, operator in enumerate(lowering):
        for source in sorted(operator.columns):
            # Basis vectors are numbered as they are made, so this is the first f_i v that has it.
            found.setdefault(max(operator[source]), (position, source))
    return found


def build_simple(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing, progress: Progress
) -> Generators:
    """
    The matrices of a highest weight module that is simple, at least for generic q.

    For a number in an exact field they are found at that number. A symbolic q is faster by way of
    the generic module. In an inexact ring, where ranks mean nothing, there is no other way.

    EXAMPLES:

    A simple module of gl(1|1) has dimension 2 if it is typical, and else 1::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)").vector_representation()
        sage: from sage_osp_casimir.modules.actions.construction import build_simple
        sage: from sage_osp_casimir.support.progress import Progress
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: for mu in [(2, 1), (1, -1)]:
        ....:     print(build_simple(algebra, mu, ring, Progress("", 2)).weights)
        [(2, 1), (1, 2)]
        [(1, -1)]
    """
    labels = [algebra.pair(root, highest) for root in algebra.simple_roots]
    symbolic = [position for position, x in enumerate(labels) if isinstance(x, Form)]
    if symbolic == [algebra.kac_node]:
        # The weight is typical.
        return build_kac(algebra, highest, ring, progress)
    if symbolic:
        return build_in_place(algebra, highest, ring, progress)
    return _without_symbols(algebra, highest, ring, progress, denominator(labels))


def build_in_place(
    algebra: Superalgebra,
    highest: Coordinates,
    ring: ScalarRing,
    progress: Progress,
    box: Depth | None = None,
) -> Generators:
    """
    The module that is simple at this very q, or its part down to the depth ``box``.

    EXAMPLES:

    If q has order 3, then [3]_q = 0, and the highest weight 4 of sl(2) behaves as 1 does::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A1", q=GF(7)(2)).vector_representation()
        sage: from sage_osp_casimir.modules.actions.construction import build_in_place
        sage: from sage_osp_casimir.support.progress import Progress
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: build_in_place(algebra, (4, 0), ring, Progress("", 5)).weights
        [(4, 0), (3, 1)]
    """
    field = Field(ring.power(0), ring.number)
    return construct(algebra, highest, field, progress.advance, box)


def build_lowering_algebra(algebra: Superalgebra, ring: ScalarRing, box: Depth) -> Generators:
    """
    The algebra that the f_i generate, at this very q, down to the depth ``box``.

    The f_i multiply from the left, and the skew derivations d_i stand in the place of the e_i.

    EXAMPLES:

    For sl(3), the three words with two f_0 and one f_1 satisfy one Serre relation::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("A2").vector_representation()
        sage: from sage_osp_casimir.modules.actions.construction import build_lowering_algebra
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: build_lowering_algebra(algebra, ring, (2, 1)).weights.count((-2, 1, 1))
        2
    """
    field = Field(ring.power(0), ring.number, ring.power)
    with Progress("basis vectors", 2) as progress:
        return construct(algebra, algebra.zero(), field, progress.advance, box, range(len(box)))


def _without_symbols(
    algebra: Superalgebra,
    highest: Coordinates,
    ring: ScalarRing,
    progress: Progress,
    unit: int,
    one_sided: Collection[int] = (),
) -> Generators:
    """A construction in which no symbol occurs, and no root of q but that of index ``unit``."""
    plain = scalar_ring_for(ring.parameter, ring.index) if ring.symbols else ring
    if not plain.is_built_in_place:
        unit = lcm(unit, algebra.form_denominator)
        convert = ring.specialization(unit)
        return construct_generic(algebra, highest, unit, progress, convert, one_sided)
    field = Field(plain.power(0), plain.number, plain.power)
    module = construct(algebra, highest, field, progress.advance, one_sided=one_sided)
    return module if plain is ring else module.map(ring.embedding(plain))


def build_kac(
    algebra: Superalgebra, highest: Coordinates, ring: ScalarRing, progress: Progress
) -> Generators:
    """
    The Kac module, whose f_i and even e_i do not depend on the label of the odd node.

    So they are found with that node one-sided, which is the case of a typical label. The true e of
    the odd node then follows, on one basis vector f_i v after another, from
        e f_i v = (-1)^[f_i] f_i e v + delta s [(alpha, mu)]_q v.
    No symbol enters a denominator, and nothing is eliminated in a field with symbols.

    EXAMPLES:

    For gl(1|1) with the highest weight (a|b), we have e f v = [a + b]_q v::

        sage: from sage_osp_casimir import QuantumSupergroup
        sage: V = QuantumSupergroup("gl(1|1)", q=1).vector_representation()
        sage: from sage_osp_casimir.modules.actions.construction import build_kac
        sage: from sage_osp_casimir.support.progress import Progress
        sage: algebra, ring = V.representation.algebra, V.representation.scalar_ring
        sage: for mu in [(2, 1), (1, -1)]:
        ....:     module = build_kac(algebra, mu, ring, Progress("", 2))
        ....:     print(module.f[0].columns, module.e[0].columns)
        {0: {1: 1}} {1: {0: 3}}
        {0: {1: 1}} {}
    """
    node, formal = algebra.kac_node, ring.formal
    assert node is not None
    root = algebra.simple_roots[node]
    even = [algebra.pair(other, highest) for other in algebra.simple_roots if other != root]
    module = _without_symbols(algebra, highest, formal, progress, denominator(even), [node])
    number, one = cache(formal.number), formal.power(0)
    raised: dict[int, Vector] = {0: {}}
    for w, (i, v) in sorted(origins(module.f).items()):
        image = module.f[i](raised[v])
        if i == node:
            image = {row: -value for row, value in image.items()}
            scalar = algebra.relation_sign(node) * number(algebra.pair(root, module.weights[v]))
            add_multiple(image, scalar, {v: one})
        raised[w] = image
    e = [Operator(raised.items()) if i == node else x for i, x in enumerate(module.e)]
    module = module._replace(e=e)
    return module if formal is ring else module.map(cache(ring.from_formal))
