from collections import Counter
from copy import copy
from math import comb

import pytest
from helpers import HALF, ambient, each_type, random_weight
from sage.all import (
    QQ,
    CartanType,
    DynkinDiagram,
    Partitions,
    RootSystem,
    TestSuite,
    WeylCharacterRing,
    latex,
    matrix,
)

from sage_osp_casimir import OspCartanType, OspCharacterRing


def spaces(m, n):
    system = RootSystem(OspCartanType(m, n))
    return system.ambient_space(), system.root_lattice(), system.weight_lattice()


@each_type
def test_test_suites(m, n):
    ct = OspCartanType(m, n)
    assert RootSystem(ct) is ct.root_system() and CartanType(ct) is ct
    # The root system runs the suites of all its spaces.
    for parent in (ct, ct.root_system(), ct.root_system().coroot_lattice()):
        TestSuite(parent).run(raise_on_failure=True)


@each_type
def test_roots_are_the_weights_of_the_exterior_square(m, n):
    L = ambient(m, n)
    basis = [(sign * e, int(i >= m // 2)) for i, e in enumerate(L.basis()) for sign in (1, -1)]
    basis += [(L.zero(), 0)] * (m % 2)
    expected = Counter(
        (u + v, (a + b) % 2)
        for i, (u, a) in enumerate(basis)
        for v, b in basis[i + 1 - a :]
        if u + v
    )
    for space in spaces(m, n):
        assert Counter((L(root), root.parity()) for root in space.roots()) == expected
        assert all(root.is_positive_root() for root in space.positive_roots())
        assert not any(root.is_positive_root() for root in space.negative_roots())
        assert len(space.isotropic_roots()) == 2 * (m // 2) * n
        assert len(space.odd_roots()) == m * n
        assert set(space.positive_roots_by_height()) == set(space.positive_roots())
        heights = [root.height() for root in space.positive_roots_by_height()]
        assert heights == sorted(heights)
        if (m, n) != (4, 0):
            assert space.highest_root() == space.positive_roots_by_height()[-1]


@each_type
def test_rho_and_lattices(m, n, rng):
    L, Q, P = spaces(m, n)
    assert 2 * L.rho_even() == L.sum(L.positive_even_roots())
    assert 2 * L.rho_odd() == L.sum(L.positive_odd_roots())
    assert L.rho() == L.rho_even() - L.rho_odd()
    assert all(2 * L.rho().scalar(a) == a.norm_squared() for a in Q.simple_roots())
    assert list(L.fundamental_weights_from_simple_roots()) == list(L.fundamental_weights())
    for root in Q.roots():
        assert Q(L(root)) == root == Q(P(root)) and P(L(root)) == P(root)
        assert all(c >= 0 for _, c in root) == root.is_positive_root()
        weight = L(random_weight(rng, L.dimension(), 2))
        assert root.scalar(weight) == weight.scalar(P(root)) == weight.scalar(L(root))
        assert L(root.associated_coroot()) == L(root).associated_coroot()
        assert L.from_kac_dynkin_labels(weight.kac_dynkin_labels()) == weight
        assert tuple(weight.to_weight_space().to_vector()) == weight.kac_dynkin_labels()


def test_kac_dynkin_labels():
    assert ambient(5, 4)([2, 1, 7, 4]).kac_dynkin_labels() == (3, 6, 1, 2)
    assert ambient(4, 2)([2, -1, 3]).kac_dynkin_labels() == (5, 3, 1)
    assert ambient(2, 4)([5, 3, 1]).kac_dynkin_labels() == (8, 2, 1)
    assert ambient(1, 4)([3, 1]).kac_dynkin_labels() == (2, 2)


@pytest.mark.parametrize("m, n, name", [(7, 0, "B3"), (8, 0, "D4"), (0, 6, "C3")])
def test_ordinary_cases_are_sages(m, n, name):
    L, theirs = ambient(m, n), RootSystem(name).ambient_space()
    assert L.cartan_type().cartan_matrix() == matrix(CartanType(name).cartan_matrix())
    assert [w.to_even_part() for w in L.fundamental_weights()] == list(theirs.fundamental_weights())
    assert L.weyl_dimension(L.rho()) == theirs.weyl_dimension(theirs.rho())


@each_type
def test_weyl_group(m, n, rng):
    L, Q, _ = spaces(m, n)
    W, even = L.weyl_group(), L.cartan_type().even_part().root_system().ambient_space()
    assert {L.from_even_part(a) for a in even.positive_roots()} == set(L.positive_even_roots())
    regular = L([L.dimension() - i + QQ(1) / 3 for i in range(L.dimension())])
    assert len(regular.orbit()) == len(regular.dot_orbit()) == W.cardinality()
    for i in L.index_set():
        if not L.simple_root(i).is_isotropic():
            assert W.simple_reflection(i).action(regular) == regular.simple_reflection(i)
    for _ in range(3):
        word = [rng.choice(W.index_set()) for _ in range(5)]
        w, image = W.from_reduced_word(word), regular.weyl_action(word)
        assert w.action(regular) == image and image.weyl_action(w, inverse=True) == regular
        assert {w.action(root) for root in Q.odd_roots()} == set(Q.odd_roots())
        assert image.to_dominant_chamber() == regular
        assert len(image.reduced_word()) == w.length()
        assert regular.has_same_central_character(w.dot_action(regular))


@each_type
def test_borels(m, n):
    ct, L = OspCartanType(m, n), ambient(m, n)
    assert len(ct.borels()) == comb(ct.rank(), n // 2)
    R = OspCharacterRing(ct)
    weights = [w for w in L.finite_dimensional_weights(2) if R(w).degree() < 2000]
    supports = {w: set(R(w).weight_multiplicities()) for w in weights}
    for borel in ct.borels(signed=True):
        simple = list(L.simple_roots(borel))
        inverse = matrix([root.to_vector() for root in simple]).inverse()
        for root in L.roots():
            coefficients = root.to_vector() * inverse
            assert min(coefficients) >= 0 or max(coefficients) <= 0
        heights = sum(inverse.columns())
        for weight, support in supports.items():
            highest = weight.to_borel(borel)
            assert highest == max(support, key=lambda w, heights=heights: w.to_vector() * heights)
            assert (
                L.weight(highest.epsilon_coordinates(), highest.delta_coordinates(), borel)
                == weight
            )
        D, A, d = ct.dynkin_diagram(borel), ct.cartan_matrix(borel), ct.symmetrizer(borel)
        for i, a in enumerate(simple):
            assert D.colors()[i + 1] == (
                "grey" if a.is_isotropic() else "black" if a.parity() else "white"
            )
            for j, b in enumerate(simple):
                assert a.scalar(b) == d[i + 1] * A[i, j] == d[i + 1] * D[i + 1, j + 1]
        assert repr(copy(D)) == repr(D.copy()) == repr(D)
        assert D.copy().odd_isotropic_roots() == D.odd_isotropic_roots()
        assert latex(D).count("circle") == ct.rank()


def test_odd_reflection_is_one_step_between_borels():
    L = ambient(5, 2)
    for weight in L.finite_dimensional_weights(2):
        assert weight.odd_reflection(1) == weight.to_borel("ede")
    assert repr(DynkinDiagram(OspCartanType(1, 4))) == "O=>=@\n1   2\nosp(1|4)"


@each_type
def test_atypicality_against_orthogonal_sets_of_roots(m, n, rng):
    L = ambient(m, n)
    for _ in range(20):
        weight = L(random_weight(rng, L.dimension(), rng.choice([1, 2]), 1)) - L.rho()
        roots = [a for a in L.positive_isotropic_roots() if not a.scalar(weight + L.rho())]
        assert sorted(weight.atypical_roots()) == sorted(roots)
        has_pair = any(a != b and not a.scalar(b) for a in roots for b in roots)
        assert weight.atypicality() == bool(roots) + has_pair
        for root in roots:
            assert weight.has_same_central_character(weight + root / 3)


def test_pfaffian_separates_typical_mirror_images_only():
    L = ambient(4, 2)
    assert not L([1, 1, 5]).has_same_central_character([1, -1, 5])
    assert L([1, 1, 3]).has_same_central_character([1, -1, 3])


@pytest.mark.parametrize("m, n", [(3, 2), (2, 4), (4, 4), (0, 4), (5, 0)])
def test_partitions_name_factors_of_tensor_powers(m, n):
    L, V = ambient(m, n), OspCharacterRing(OspCartanType(m, n)).vector_character()
    for shape in Partitions(3):
        if (list(shape) + [0] * 3)[m // 2] <= n // 2:
            schur = {3: V.symmetric_power(3), 1: V.exterior_power(3)}.get(
                shape[0], V * V.exterior_power(2) - V.exterior_power(3)
            )
            assert schur[L.from_partition(shape)] == 1
        else:
            with pytest.raises(ValueError, match="hook"):
                L.from_partition(shape)


def test_large_rank():
    L = ambient(100, 100)
    assert L.zero().atypicality() == 50
    assert L.from_kac_dynkin_labels(L.rho().kac_dynkin_labels()) == L.rho()


def test_plots(tmp_path):
    picture = ambient(3, 2).plot(labels=False)
    colors = Counter(p.options()["rgbcolor"] for p in picture if "Arrow" in type(p).__name__)
    assert colors == {"blue": 4, "red": 4, "green": 2}
    ambient(3, 2).plot(fundamental_weights=True).save(str(tmp_path / "roots.png"))
    assert len(ambient(4, 2).plot(labels=False).all) == len(ambient(4, 2).roots())
    with pytest.raises(ValueError, match="projection"):
        ambient(4, 4).plot()


def test_bad_input():
    L, Q, P = spaces(3, 2)
    for request, message in (
        (lambda: OspCartanType(3, 1), r"osp\(m\|2n\)"),
        (lambda: OspCartanType(-1, 2), "non-negative"),
        (lambda: OspCartanType("B3"), "not an orthosymplectic"),
        (lambda: L((1, 2, 3)), "2 coordinates"),
        (lambda: L.from_vector([1]), "2 coefficients"),
        (lambda: L(ambient(2, 2)([1, 1])), "belongs to"),
        (lambda: L.weight([1], [2], "ee"), "1 'e' and 1 'd'"),
        (lambda: L.weight([1], [2], "-ed"), "1 'e' and 1 'd'"),
        (lambda: L.simple_root(0), "not a node"),
        (lambda: L.simple_reflection(1), "isotropic"),
        (lambda: L([1, 2]).associated_coroot(), "not a root"),
        (lambda: L.weyl_dimension([0, 1]), "atypical"),
        (lambda: Q.rho(), "root_space"),
        (lambda: P(L([HALF, 1])), "weight_space"),
        (lambda: WeylCharacterRing(L.cartan_type()), "OspCharacterRing"),
    ):
        with pytest.raises(ValueError, match=message):
            request()
    with pytest.raises(TypeError):
        L.rho().scalar(ambient(2, 2).rho())
    with pytest.raises(TypeError):
        L.rho() + ambient(2, 2).rho()
