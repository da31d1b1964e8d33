"""A kind of module that gives only its matrices, against the module that they are copied from."""

from itertools import product

import pytest
from helpers import HALF
from matrices import MODULAR, times
from sage.all import GF, QQ, RR, SR, ZZ, Zmod, identity_matrix

from sage_osp_casimir import QuantumCasimir, QuantumSupergroup
from sage_osp_casimir.modules.actions.construction import Generators
from sage_osp_casimir.modules.actions.representation import Representation
from sage_osp_casimir.modules.module import Naming, OspModule
from sage_osp_casimir.rings.sparse import Operator

THIRD = QQ(1) / 3


class GivenMatrices(Representation):
    """The least that a kind must say."""

    def __init__(self, like, generators):
        self.given = generators
        super().__init__(like.algebra, like.parameter, like.unit, like.symbols)

    @property
    def dimension(self):
        return len(self.given.weights)

    def _build(self):
        return self.given


class GivenModule(OspModule):
    def __init__(self, group, matrices):
        super().__init__(group, matrices, Naming("Module M", "M", "M"))


def scrambled(W, rng):
    """A copy of W in another weight basis, and the matrix P whose columns are that basis."""
    action, size = W.representation.action, W.representation.dimension
    P = identity_matrix(ZZ, size, sparse=True)
    for indices in action.spaces.values():
        for _ in range(2 * len(indices) - 2):
            P.add_multiple_of_column(*rng.sample(indices, 2), rng.choice([1, -1]))
    # The highest weight vector never comes first.
    order = rng.sample(range(1, size), size - 1)
    order.insert(rng.randrange(1, size), 0)
    P = P[:, order]
    forth, back = (
        Operator.from_entries((*at, action.scalar_ring.constant(x)) for at, x in M.dict().items())
        for M in (P, P.inverse_of_unit())
    )
    weights, parities, e, f = action.generators
    generators = Generators(
        [weights[i] for i in order],
        [parities[i] for i in order],
        [back * x * forth for x in e],
        [back * x * forth for x in f],
    )
    return GivenModule(W.quantum_group(), GivenMatrices(W.representation, generators)), P


def simple(weight):
    return lambda U: U.simple_module(weight)


def dual_kac(weight):
    return lambda U: U.kac_module(weight).dual()


def square(U):
    V = U.vector_representation()
    return V.tensor(V.dual())


def not_cyclic(U):
    """The radical of a projective module, which is indecomposable, with a head of length 2."""
    P = max(square(U).summands(), key=lambda S: len(S.socle_layers()))
    return P.quotient(P.socle()).dual()


def with_kac(U):
    return U.kac_module([0, 0]).dual().direct_sum(square(U), U.simple_module([THIRD, 1]))


CASES = {
    "simple osp(3|2)": ("osp(3|2)", None, simple([HALF, 1])),
    "simple osp(1|2)": ("osp(1|2)", None, simple([2])),
    "simple gl(2|1)": ("gl(2|1)", QQ(2) ** 36, simple([1, 0, THIRD])),
    "symbols": ("gl(1|1)", None, simple([SR.var("a"), 0])),
    "product osp(2|2)": ("osp(2|2)", MODULAR, square),
    "product gl(1|1)": ("gl(1|1)", None, square),
    "dual Kac osp(2|2)": ("osp(2|2)", None, dual_kac([0, 0])),
    "dual Kac gl(2|1)": ("gl(2|1)", None, dual_kac([1, 0, 0])),
    "not cyclic osp(2|2)": ("osp(2|2)", None, not_cyclic),
    "not cyclic gl(1|1)": ("gl(1|1)", None, not_cyclic),
    "sum gl(1|1)": ("gl(1|1)", None, with_kac),
    "classical osp(3|2)": ("osp(3|2)", 1, simple([HALF, 1])),
    "classical gl(2|1)": ("gl(2|1)", 1, dual_kac([0, 0, 0])),
    "root of unity osp(1|2)": ("osp(1|2)", GF(13)(3), square),
    "root of unity gl(2)": ("A1", GF(7)(2), lambda U: square(U).tensor(square(U))),
}
each_case = pytest.mark.parametrize("name, q, make", CASES.values(), ids=CASES)


def check_conjugate(new, old, P):
    assert times(P, new) == times(old, P)


def check_r_matrix(W, rng):
    U, (M, P) = W.quantum_group(), scrambled(W, rng)
    V = U.vector_representation()
    copies = [(M, W, P), (V.dual(), V.dual(), identity_matrix(ZZ, V.dimension(), sparse=True))]
    for (A, X, S), (B, Y, T) in (copies, copies[::-1], copies[:1] * 2):
        check_conjugate(U.R_matrix(A, B), U.R_matrix(X, Y), S.tensor_product(T))


@each_case
def test_r_matrix_on_either_side(name, q, make, rng):
    check_r_matrix(make(QuantumSupergroup(name, q)), rng)


@pytest.mark.parametrize(
    "name, q, weight",
    [("D(2,1;-2/3)", MODULAR, None), ("G2", MODULAR, None), ("C2", None, [1, 0]),
     ("gl(2|2)", MODULAR, [1, 1, 0, 0]), ("osp(1|2)", Zmod(101**2)(4), [1]),
     ("osp(5|2)", None, [0, 0, 2]), ("osp(4|4)", MODULAR, None), ("osp(2|4)", MODULAR, [1, 1, 0]),
     ("osp(1|4)", 1, [1, 0]), ("C3", MODULAR, [1, 1, 0]), ("F4", MODULAR, None),
     ("G(3)", MODULAR, None), ("F(4)", MODULAR, None)],
    ids=str,
)  # fmt: skip
def test_r_matrix_of_other_algebras_and_rings(name, q, weight, rng):
    U = QuantumSupergroup(name, q)
    check_r_matrix(U.highest_weight_module(weight) if weight else U.vector_representation(), rng)


@pytest.mark.parametrize(
    "name, order, weight",
    [("C3", 4, [2, 1, 0]), ("G2", 4, [1, 0, -1]), ("G2", 3, [1, 0, -1]), ("B2", 4, [1, 1]),
     ("osp(3|2)", 4, [HALF, 1]), ("osp(3|2)", 6, [0, 2]), ("A2", 4, [2, 1, 0])],
)  # fmt: skip
def test_r_matrix_where_root_vectors_degenerate(name, order, weight, rng):
    U = QuantumSupergroup(name, GF(8641).zeta(order))
    W = U.simple_module(weight)
    M, P = scrambled(W, rng)
    check_conjugate(U.R_matrix(M, M), U.R_matrix(W, W), P.tensor_product(P))


def test_r_matrix_at_a_floating_q(rng):
    U = QuantumSupergroup("osp(1|2)", RR(1.3))
    W = U.highest_weight_module([2])
    M, P = scrambled(W, rng)
    P = P.tensor_product(P)
    assert (P * U.R_matrix(M, M) - U.R_matrix(W, W) * P).norm(1) < 1e-12


def test_r_matrix_is_refused_where_a_power_of_e_does_not_vanish():
    # With q of order 3, e^3 is zero on our modules. Here it is not, on the transpose of a Verma
    # module modulo its submodule at the depth 6.
    U = QuantumSupergroup("A1", GF(7)(2))
    like = U.vector_representation().representation
    ring = like.scalar_ring
    e = Operator.from_entries((k - 1, k, ring.power(0)) for k in range(1, 6))
    f = Operator((k - 1, {k: x}) for k in range(1, 6) if (x := ring.number(k) * ring.number(6 - k)))
    generators = Generators([(5 - k, k) for k in range(6)], [0] * 6, [e], [f])
    M = GivenModule(U, GivenMatrices(like, generators))
    assert M.e(1) * M.f(1) - M.f(1) * M.e(1) == (M.K(1) - M.K(1, -1)) / ring.gap
    with pytest.raises(ValueError, match=r"root of unity.*R-matrix does not act"):
        U.R_matrix(U.simple_module([SR.var("a"), 0]), M)


@each_case
def test_casimir_matrices(name, q, make, rng):
    C = QuantumCasimir(name, q)
    U = C.quantum_group()
    W = make(U)
    M, P = scrambled(W, rng)
    # The first takes the Lax operator, and the second the universal R-matrix.
    for D in (C, QuantumCasimir(name, q, module=U.vector_representation().dual())):
        check_conjugate(D.matrix(M, 2), D.matrix(W, 2), P)
    assert C.jordan_blocks(M, 2) == C.jordan_blocks(W, 2)


@pytest.mark.parametrize("q", [1, MODULAR], ids=str)
@pytest.mark.parametrize(
    "name, source, weight",
    [("osp(3|2)", [HALF, 1], [1, 1]), ("C2", [2, 0], [1, 1]), ("D(2,1;2)", None, None)],
    ids=str,
)
def test_casimir_matrices_that_need_long_root_vectors(name, source, weight, q, rng):
    C = QuantumCasimir(name, q, module=source)
    U = C.quantum_group()
    W = U.simple_module(weight) if weight else U.vector_representation()
    M, P = scrambled(W, rng)
    check_conjugate(C.matrix(M, 2), C.matrix(W, 2), P)


def test_invariants_made_from_the_new_module(rng):
    W = QuantumSupergroup("osp(3|2)", MODULAR).simple_module([HALF, 1])
    M, _ = scrambled(W, rng)
    ours, theirs = (QuantumCasimir("osp(3|2)", MODULAR, module=T) for T in (M, W))
    assert ours.matrix(W, 2) == theirs.matrix(W, 2)
    assert ours.verify([1, 1], 2, full=False) and ours.verify([0, 1], 2)


@each_case
def test_constructions(name, q, make, rng):
    U = QuantumSupergroup(name, q)
    W, V = make(U), U.vector_representation()
    M, P = scrambled(W, rng)
    one = identity_matrix(ZZ, V.dimension(), sparse=True)
    for build, change in (
        (lambda X: X.tensor(V), P.tensor_product(one)),
        (lambda X: X.dual(), P.inverse_of_unit().transpose()),
        (lambda X: X.parity_shift().direct_sum(V), P.block_sum(one)),
    ):
        new, old = build(M), build(W)
        assert new.hom(change, old).is_module_map()
        R, S = (U.R_matrix(V.dual(), X) for X in (new, old))
        check_conjugate(R, S, one.tensor_product(change))


@each_case
def test_structure_and_maps(name, q, make, rng):
    U = QuantumSupergroup(name, q)
    W = make(U)
    M, P = scrambled(W, rng)
    phi = M.hom(P, W)

    def image(S):
        return W.submodule([phi(S.lift(v)) for v in S.basis()])

    assert phi.is_module_map() and M.is_isomorphic(W) and M != W
    assert M.is_simple() == W.is_simple() and M.composition_factors() == W.composition_factors()
    assert image(M.socle()) == W.socle() and M.quotient(M.socle()).is_isomorphic(W / W.socle())
    assert all(image(M.submodule(v)) == W.submodule(phi(v)) for v in list(M.basis())[:3])
    parts = list(map(image, M.summands()))
    assert sum(parts) == W and [S.dimension() for S in parts] == [
        S.dimension() for S in W.summands()
    ]
    for X, Y in ((M, M), (M, W), (W, M)):
        maps = X.module_maps(Y)
        assert len(maps) == len(W.module_maps(W)) and all(f.is_module_map() for f in maps)
    S = M.socle()
    assert U.braiding(S, S).is_module_map()


@pytest.mark.parametrize(
    "name, make",
    [("osp(3|2)", simple([HALF, 1])), ("gl(2|1)", simple([2, 0, THIRD])),
     ("gl(2|1)", lambda U: U.kac_module([1, 0, 0])), ("osp(2|2)", dual_kac([THIRD, 0]))],
)  # fmt: skip
def test_contravariant_form(name, make, rng):
    W = make(QuantumSupergroup(name))
    M, P = scrambled(W, rng)
    phi = M.hom(P, W)
    for x, y in product(M.basis(), repeat=2):
        assert M.contravariant_form(x, y) == W.contravariant_form(phi(x), phi(y))


@pytest.mark.parametrize("make", [square, not_cyclic])
def test_contravariant_form_is_refused_if_the_matrices_do_not_fix_it(make, rng):
    M, _ = scrambled(make(QuantumSupergroup("gl(1|1)")), rng)
    with pytest.raises(ValueError, match="no contravariant form"):
        M.contravariant_form(M.zero(), M.zero())


def test_twist_links_and_squares(rng):
    U = QuantumSupergroup("osp(1|2)")
    W = U.simple_module([2])
    M, _ = scrambled(W, rng)
    assert M.twist() == W.twist() and M.link_invariant([1, 1, 1]) == W.link_invariant([1, 1, 1])
    assert M.symmetric_square().is_isomorphic(W.symmetric_square())
    with pytest.raises(ValueError, match="not simple"):
        scrambled(square(U), rng)[0].twist()
