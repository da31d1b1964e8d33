"""The normal form: its relations, its basis and its root vectors."""

import random
from collections import Counter
from itertools import combinations_with_replacement, permutations, product

import pytest
import quagroup
from elements import OSP, OTHERS, group, random_element, root_vectors
from matrices import MODULAR
from sage.all import (
    QQ,
    CyclotomicField,
    RootSystem,
    matrix,
    prod,
)

from sage_osp_casimir import OspCartanType, OspQuantumGroup, limits


@pytest.mark.parametrize("name", OSP + OTHERS)
def test_defining_relations(name):
    U = OspQuantumGroup(name)
    q, roots = U.base_ring().gen(), dict(zip(U.index_set(), U.description.simple_roots))
    for i, j in product(roots, repeat=2):
        power = q ** U.description.pair_roots(roots[i], roots[j])
        assert U.K(i) * U.e(j) == power * U.e(j) * U.K(i)
        assert U.K(i) * U.f(j) == U.f(j) * U.K(i) / power
        number = U.relation_sign(i) * (U.K(i) - ~U.K(i)) / (q - 1 / q)
        assert U.e(i).bracket(U.f(j)) == (number if i == j else 0)


def test_serre_relations_with_the_extra_one_at_a_grey_node():
    U = OspQuantumGroup("osp(5|4)")
    two = U.q() + 1 / U.q()
    for generator in (U.e, U.f):
        a, grey, b, short = map(generator, (1, 2, 3, 4))
        assert grey**2 == 0 and a * b == b * a
        for x, y in ((a, grey), (b, grey), (b, short)):
            assert x * x * y + y * x * x == two * x * y * x != 0
        three, s = U.q() + 1 + 1 / U.q(), short
        assert s**3 * b - b * s**3 == three * (s * s * b * s - s * b * s * s) != 0
        extra = (
            a * grey * b * grey + grey * a * grey * b + b * grey * a * grey + grey * b * grey * a
        )
        assert extra == two * grey * a * b * grey != 0


@pytest.mark.parametrize("name", OSP + OTHERS)
def test_products_are_associative(name):
    U, rng = group(name), random.Random(1)
    raising = root_vectors(U)
    letters = raising + [x.conjugate() for x in raising]
    for _ in range(25):
        x, y, z = rng.sample(letters, 3)
        assert (x * y) * z == x * (y * z)
    for _ in range(5):
        x, y, z = (random_element(U, rng) + random_element(U, rng, 2) for _ in range(3))
        assert (x * y) * z == x * (y * z)


@pytest.mark.parametrize("name", OSP + OTHERS)
def test_raising_overlaps_resolve(name):
    # By the diamond lemma, the ordered words are then a basis of what the rules present.
    for x, y, z in combinations_with_replacement(root_vectors(group(name))[::-1], 3):
        assert (x * y) * z == x * (y * z)


@pytest.mark.parametrize("m, n", [(3, 2), (4, 2), (2, 4), (1, 4), (0, 4), (5, 0), (3, 4)])
def test_weight_spaces_have_the_pbw_dimension(m, n):
    U, space = group(f"osp({m}|{n})"), RootSystem(OspCartanType(m, n)).ambient_space()
    odd, height = list(space.positive_odd_roots()), 5
    counts = Counter(
        sum(roots)
        for length in range(1, height + 1)
        for roots in combinations_with_replacement(space.positive_roots(), length)
        if all(roots.count(root) < 2 for root in odd)
    )
    for nodes in combinations_with_replacement(U.index_set(), height):
        words = [prod(map(U.e, word)) for word in set(permutations(nodes))]
        keys = list({key for x in words for key in x.support()})
        rank = matrix(U.base_ring(), [[x[key] for key in keys] for x in words]).rank()
        assert rank == counts[sum(map(space.simple_root, nodes))]


@pytest.mark.parametrize("name, q", [("B2", 4), ("B3", 4), ("C3", 2), ("D4", 2), ("G2", 2)])
def test_words_have_the_linear_relations_of_quagroup(name, q):
    theirs, U, q = quagroup.generators(name), OspQuantumGroup(name, q=QQ(q)), QQ(q)
    d = U.cartan_type().symmetrizer()
    ours = {
        "e": U.e, "K": U.K, "k": lambda i: U.K(i, -1),
        "f": lambda i: U.f(i) * (q - 1 / q) / (QQ(2) ** d[i] - QQ(2) ** -d[i]),
    }  # fmt: skip

    def relations(rows):
        keys = list({key for row in rows for key in row})
        return matrix(QQ, [[row.get(key, 0) for key in keys] for row in rows]).kernel()

    *_, i, j = U.index_set()[: 3 if name != "D4" else 2]
    letters = [
        [[("e", i)] * 2 + [("e", j)] * 3],
        [[("f", i)] * 2 + [("f", j)] * 4],
        [[("e", 1), ("e", i), ("e", i), ("e", j), ("K", j)]],
        [[("e", i), ("e", j), x] for x in (("K", j), ("k", j))]
        + [[("e", i), ("e", j), ("e", j), ("f", j)]],
    ]
    for multisets in letters:
        words = sorted({word for multiset in multisets for word in permutations(multiset)})
        expected = relations([quagroup.terms(prod(map(theirs.get, w)), 2) for w in words])
        assert expected.dimension()
        assert relations([dict(prod(ours[x](n) for x, n in w)) for w in words]) == expected


@pytest.mark.parametrize("name", [*OSP, "osp(6|2)", "osp(2|2)", "gl(2|2)", "C3"])
def test_root_vectors_are_the_sigmas(name):
    U = OspQuantumGroup(name)
    V = U.vector_representation()
    size, found = V.dimension(), set()
    for b, a in permutations(range(size), 2):
        sigma = U.sigma(b, a)
        assert V.matrix(sigma) == V.sigma(b, a)
        if b < a and len(sigma) == 1:
            lower, mu, upper = sigma.leading_support()
            assert not lower and 2 * U.description.sage_weight(mu) == sigma.weight()
            found.add(upper)
    assert {(n,) for n in range(len(U.normal_form.roots))} <= found


def test_high_powers_do_not_exhaust_the_stack():
    U, n = OspQuantumGroup("C1", q=MODULAR**2), 5000
    e, f, K, q = *U.gens(), U.q()
    number = sum(q ** (4 * j) * K - q ** (-4 * j) * ~K for j in range(n)) / (q - 1 / q)
    assert e**n * f - f * e**n == e ** (n - 1) * number


def test_a_pole_at_a_root_of_unity_is_refused():
    U = OspQuantumGroup("G2", q=CyclotomicField(4).gen())
    with pytest.raises(ValueError, match="root of unity"):
        [x * y for x, y in product(root_vectors(U), repeat=2)]


def test_a_refused_product_spoils_nothing():
    U = OspQuantumGroup("osp(3|2)", q=QQ(25))
    x = U.sigma(4, 1) + U.sigma(1, 4)
    limits.max_terms = 20
    try:
        with pytest.raises(ValueError, match="max_terms"):
            x * x
    finally:
        limits._reset()
    V = U.vector_representation()
    assert V.matrix(x * x) == V.matrix(x) ** 2


def test_reversing_a_monomial_with_many_odd_factors():
    U = group("gl(2|2)")
    odd = [x for x in root_vectors(U) if x.parity()]
    for count in (3, 4):
        x, sign = prod(odd[:count]), (-1) ** (count * (count - 1) // 2)
        assert len(x) == 1
        assert x.antipode() == sign * prod(y.antipode() for y in odd[:count][::-1])
        assert x.conjugate() == sign * prod(y.conjugate() for y in odd[:count][::-1])
