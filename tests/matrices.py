"""Plain matrix algebra on explicit modules, with none of the package's own."""

from collections import Counter, defaultdict
from itertools import product

from sage.all import (
    GF,
    identity_matrix,
    matrix,
)

from sage_osp_casimir import (
    OspCharacterRing,
)

# A power of high order, so that no extension of the field is needed.
MODULAR = GF(32003)(7) ** 4


def times(first, *others):
    """The product. Sage's own visits every pair of a row and a column."""
    entries = first.dict()
    for factor in others:
        rows, total = defaultdict(list), {}
        for (j, k), b in factor.dict().items():
            rows[j].append((k, b))
        for (i, j), a in entries.items():
            for k, b in rows[j]:
                total[i, k] = total[i, k] + a * b if (i, k) in total else a * b
        entries = {place: value for place, value in total.items() if value}
    ring = sum(factor.base_ring().one() for factor in (first, *others)).parent()
    return matrix(ring, first.nrows(), others[-1].ncols(), entries, sparse=True)


def linear(*terms):
    """The nonzero entries of a sum of (scalar, matrix). Sage's own multiples visit every place."""
    total = {}
    for scalar, factor in terms:
        scalar = factor.base_ring().one() * scalar
        for place, x in factor.dict().items():
            total[place] = total[place] + scalar * x if place in total else scalar * x
    return {place: value for place, value in total.items() if value}


def eigenvalues_by_weight(operator, W):
    """The roots of the characteristic polynomial, of an operator that must keep the weights."""
    spaces, roots = defaultdict(list), Counter()
    for index, weight in enumerate(W.weights()):
        spaces[weight].append(index)
    blocks = [operator[indices, indices].dense_matrix() for indices in spaces.values()]
    assert sum(len(block.dict()) for block in blocks) == len(operator.dict())
    for block in blocks:
        roots.update(dict(block.charpoly().roots()))
    return dict(roots)


def kronecker(A, B):
    rows, columns = B.dimensions()
    entries = {
        (i * rows + k, j * columns + l): a * b
        for (i, j), a in A.dict().items()
        for (k, l), b in B.dict().items()
    }
    ring = (A.base_ring().one() * B.base_ring().one()).parent()
    return matrix(ring, A.nrows() * rows, A.ncols() * columns, entries, sparse=True)


def one(W):
    return identity_matrix(W.base_ring(), W.dimension(), sparse=True)


def flip(V, W):
    """The graded flip from V x W to W x V."""
    entries = {
        (j * V.dimension() + i, i * W.dimension() + j): (-1) ** (a * b)
        for (i, a), (j, b) in product(enumerate(V.parities()), enumerate(W.parities()))
    }
    return matrix(W.base_ring(), entries, sparse=True)


def generators(W):
    return [x(i) for i in W.quantum_group().index_set() for x in (W.e, W.f, W.K)]


def check_relations(W):
    U, algebra = W.quantum_group(), W.quantum_group().description
    q, nodes = W.base_ring()(U.q()), list(zip(U.index_set(), algebra.simple_roots))
    for (i, a), (j, b) in product(nodes, repeat=2):
        h, e, f, pairing = W.h(i), W.e(j), W.f(j), algebra.pair_roots(a, b)
        for x, value in ((e, pairing), (f, -pairing)):
            assert not linear((1, times(h, x)), (-1, times(x, h)), (-q.parent()(value), x))
        if pairing == int(pairing):
            K = W.K(i)
            for x, value in ((e, pairing), (f, -pairing)):
                assert not linear((1, times(K, x)), (-(q ** int(value)), times(x, K)))
        sign = (-1) ** (algebra.parity(a) * algebra.parity(b))
        bracket = linear((1, times(W.e(i), f)), (-sign, times(f, W.e(i))))
        if i != j:
            assert not bracket
            continue
        number = [(1, h)] if q == 1 else [(n / (q - 1 / q), W.K(i, n)) for n in (1, -1)]
        assert bracket == linear(*((U.relation_sign(i) * c, x) for c, x in number))
        assert all(
            (W.parities()[r] + W.parities()[c]) % 2 == algebra.parity(a) for r, c in e.dict()
        )
        if not pairing:
            assert not times(e, e) and not times(f, f)


def check_intertwines(R, V, W):
    """R Delta(x) = Delta^T(x) R on V # W."""
    flipped = times(flip(V, W), R)
    for x, y in zip(generators(V.tensor(W)), generators(W.tensor(V))):
        assert times(flipped, x) == times(y, flipped)


def small_modules(U, largest, count=4):
    """The vector module, and the largest few simple modules up to a dimension."""
    R = OspCharacterRing(U.cartan_type())
    weights = [w for w in R.space().finite_dimensional_weights(3) if R(w).degree() <= largest]
    weights.sort(key=lambda w: R(w).degree())
    return [U.vector_representation(), *map(U.highest_weight_module, weights[-count:])]


def casimir_matrix(C, W, order):
    """C.matrix takes C to be central. Here each column comes from R, so that this is checked."""
    ring, operator = C._operator(W, order, assumes_central=False)
    result = ring.matrix(operator, W.dimension())
    assert result.dict() == C.matrix(W, order).dict()
    return result
