"""
A check of the value of each method that the algebra, a module, a map or an element takes from Sage.

A check is given the bound method. Those that share an answer are listed under several names.
"""

from operator import add

from sage.all import (
    QQ,
    ZZ,
    CommutativeAdditiveGroups,
    CyclicPermutationGroup,
    End,
    Hom,
    matrix,
    oo,
    polygen,
    prod,
    tensor,
)  # fmt: skip

from sage_osp_casimir import (
    LieSuperalgebra,
    OspQuantumGroup,
    PowerField,
    PuiseuxFractionField,
    SuperCharacterRing,
)


def table(*rows):
    return {name: check for names, check in rows for name in names.split()}


def raises(call, words):
    """Whether Sage itself declines, with a reason that has these words."""
    assert words
    try:
        call()
    except (ArithmeticError, AssertionError, NotImplementedError, TypeError, ValueError) as error:
        return words in str(error)
    return False


def of_a_group(P, x, y):
    """Any parent with a sum."""
    return table(
        ("zero", lambda m: m() + x == x),
        ("sum", lambda m: m([x, y, x]) == 2 * x + y),
        ("linear_combination", lambda m: m([(x, 2), (y, 3)]) == 2 * x + 3 * y),
        ("summation summation_from_element_class_add", lambda m: m(x, y) == x + y),
        ("an_element random_element", lambda m: m() in P),
        ("some_elements", lambda m: all(z in P for z in m())),
        ("is_empty", lambda m: not m()),
        ("base base_ring", lambda m: m() is x.base_ring()),
        ("addition_table", lambda m: m(elements=[P.zero()]).table() == [[0]]),
        ("algebra", lambda m: m(QQ, category=CommutativeAdditiveGroups()).base_ring() is QQ),
    )


def of_a_free_module(P, x, y):
    key = x.leading_support()
    return of_a_group(P, x, y) | table(
        ("basis", lambda m: m()[key] == x.leading_monomial()),
        ("indices", lambda m: key in m()),
        ("monomial", lambda m: m(key) == x.leading_monomial()),
        ("monomial_or_zero_if_none", lambda m: m(key) == P.monomial(key) and not m(None)),
        ("sum_of_monomials", lambda m: m([key, key]) == 2 * P.monomial(key)),
        ("prefix", lambda m: m() == P.print_options()["prefix"]),
        ("print_options", lambda m: m()["scalar_mult"] == "*"),
        ("base_extend", lambda m: m(P.base_ring()) is P),
        ("cartesian_product", lambda m: m(P).cartesian_factors() == (P, P)),
        ("endomorphism_ring", lambda m: m() is End(P)),
        ("tensor_square", lambda m: tensor([x, y]).parent() is m()),
        ("echelon_form", lambda m: len(m([x, y, x + y])) == 2),
    )


def of_a_ring(P, x, y):
    return table(
        ("one one_from_one_basis", lambda m: m() * x == x),
        (
            "from_base_ring from_base_ring_from_one_basis",
            lambda m: m(P.base_ring()(3)) * x == 3 * x,
        ),
        ("prod", lambda m: m([x, y, x]) == x * y * x),
        ("product product_from_element_class_mul", lambda m: m(x, y) == x * y != y * x),
        ("is_ring", lambda m: m()),
        ("is_zero is_prime_field", lambda m: not m()),
        ("is_subring", lambda m: m(P)),
        ("epsilon", lambda m: m() == 0),
        ("zeta", lambda m: m() == -1),
        ("multiplication_table", lambda m: m(elements=[P.one()]).table() == [[0]]),
        ("submonoid", lambda m: m([-P.one()]).cardinality() == 2),
        ("subsemigroup", lambda m: m([-P.one()]).cardinality() == 2),
    )


def of_a_commutative_ring(P, x, y):
    return of_a_ring(P, x, y) | table(
        ("product product_from_element_class_mul", lambda m: m(x, y) == x * y == y * x != x),
        ("bracket", lambda m: m(x, y) == 0),
        ("is_commutative", lambda m: m()),
        ("derivation derivation_module", lambda m: raises(m, "not implemented")),
        ("frobenius_endomorphism", lambda m: raises(m, "must be prime")),
        ("extension", lambda m: m(polygen(P) ** 2 - y, "y").gen() ** 2 == y),
        ("cardinality", lambda m: m() == oo),
        ("is_finite", lambda m: not m()),
    )


def of_ideals(P, x):
    """They only remember their generators."""
    return table(
        ("ideal principal_ideal", lambda m: m(x).gens() == (x,)),
        ("zero_ideal", lambda m: m().gens() == (0,)),
        ("unit_ideal", lambda m: m().gens() == (1,)),
        ("ideal_monoid", lambda m: m().ring() is P),
        (
            "cayley_graph",
            lambda m: m(elements=[P.one(), -P.one()], generators=[-P.one()]).size() == 2,
        ),
    )


def of_an_algebra(P, x, y):
    ring = of_a_free_module(P, x, y) | of_a_ring(P, x, y) | of_ideals(P, x)
    return ring | table(
        ("cardinality dimension rank", lambda m: m() == oo),
        ("algebra_generators", lambda m: m()[x.leading_support()] == x.leading_monomial()),
        ("gens_dict gens_dict_recursive", lambda m: m()["E[a1]"] == P.e(1)),
        ("objgens", lambda m: m() == (P, P.gens())),
        ("one_basis", lambda m: P.monomial(m()) == 1),
        (
            "product_on_basis",
            lambda m: m(x.leading_support(), P.one_basis()) == x.leading_monomial(),
        ),
        ("antipode", lambda m: m(x * y) == (x * y).antipode()),
        ("coproduct", lambda m: m(x * y) == x.coproduct() * y.coproduct()),
        ("counit", lambda m: m(x * y + 5) == x.counit() * y.counit() + 5),
        ("degree_negation", lambda m: m(x) == x.even_component() - x.odd_component()),
        ("module_morphism", lambda m: m(lambda key: 2 * P.monomial(key), codomain=P)(x) == 2 * x),
        ("tensor", lambda m: m(P) is P.tensor_square()),
        # These are linear spans.
        ("submodule", lambda m: m([x, y, x - y]).dimension() == 2),
        ("intersection", lambda m: m(P) is P),
    )


def of_a_module(W):
    x, y, group = W.an_element(), W.basis()[W.dimension() - 1], CyclicPermutationGroup(2)
    U, size, keys = W.quantum_group(), W.dimension(), list(range(W.dimension()))
    raising, top = list(map(U.e, U.index_set())), W.submodule(W.gens()[:1])

    return of_a_free_module(W, x, y) | table(
        ("rank", lambda m: m() == size),
        ("gens", lambda m: m() == tuple(map(W.monomial, keys))),
        ("objgens", lambda m: m() == (W, W.gens())),
        ("gens_dict gens_dict_recursive", lambda m: m()[str(y)] == y),
        ("get_order", lambda m: list(m()) == keys),
        ("get_order_key", lambda m: list(map(m(), keys)) == keys),
        (
            "annihilator_basis",
            lambda m: (
                len(m(raising, side="left")) == sum(map(len, W.highest_weight_vectors().values()))
            ),
        ),
        (
            "annihilator",
            lambda m: (
                m([0], side="left") == W >= top
                and raises(lambda: m(raising, side="left"), "no basis of a submodule")
            ),
        ),
        ("invariant_module", lambda m: m(group, action=lambda g, v: v).dimension() == size),
    )


def of_a_lazy_module(M):
    x, y = M.an_element(), M.highest_weight_vector().f(2).f(1)
    return of_a_free_module(M, x, y) | table(
        ("dimension rank", lambda m: m() == oo),
        ("objgens", lambda m: m() == (M, M.gens())),
        ("gens_dict gens_dict_recursive", lambda m: m()[str(M.gens()[0])] == M.gens()[0]),
        ("module_morphism", lambda m: m(lambda key: 2 * M.monomial(key), codomain=M)(x) == 2 * x),
    )


def of_a_verma_homset(H):
    M, N, (f,) = H.domain(), H.codomain(), H.basis()
    return (of_a_group(H, f, 3 * f) | of_a_commutative_ring(H, 2 * f, 3 * f)) | table(
        ("domain", lambda m: m() is M),
        ("codomain", lambda m: m() is N),
        ("homset_category", lambda m: M in m() and N in m()),
        ("one", lambda m: m() == f if M is N else raises(m, "only defined")),
        ("is_endomorphism_set", lambda m: m() == (M is N)),
        ("object", lambda m: m() is H),
        ("reversed", lambda m: m() is Hom(N, M)),
        ("cartesian_product", lambda m: m(H).cartesian_factors() == (H, H)),
    )


def of_a_verma_map(f):
    M, N, v = f.domain(), f.codomain(), f.domain().an_element()
    return of_any_map(f, v) | table(
        ("on_basis", lambda m: m()(v.leading_support()) == f(v.leading_monomial())),
        ("extend_domain", lambda m: m(M)(v) == f(v)),
        ("extend_codomain", lambda m: m(N)(v) == f(v)),
        ("pre_compose", lambda m: m(2 * End(M).one()) == 2 * f),
        ("post_compose", lambda m: m(2 * End(N).one()) == 2 * f),
        ("base_ring", lambda m: m() is M.base_ring()),
        ("inverse inverse_of_unit", lambda m: m() * f == 1),
        ("is_idempotent", lambda m: not m() and (f**0).is_idempotent()),
        ("powers", lambda m: m(3) == [1, f, f * f]),
    )


def of_a_combination(x):
    P, terms = x.parent(), sorted(dict(x).items(), key=lambda term: term[0])
    keys, ends = [key for key, _ in terms], {"leading": terms[-1], "trailing": terms[0]}
    checks = table(
        ("base_ring", lambda m: m() is P.base_ring()),
        ("base_extend", lambda m: m(P.base_ring()) == x),
        ("is_zero", lambda m: not m()),
        ("length", lambda m: m() == len(terms) > 1),
        ("support", lambda m: sorted(m()) == keys),
        ("items", lambda m: dict(m()) == dict(terms)),
        ("monomial_coefficients", lambda m: m() == dict(terms)),
        ("coefficients", lambda m: sum(m()) == sum(c for _, c in terms)),
        ("monomials", lambda m: sum(m()) == P.sum_of_monomials(keys)),
        ("terms", lambda m: sum(m()) == x),
        ("support_of_term", lambda m: raises(m, "not a single term")),
        ("map_coefficients", lambda m: m(lambda c: 2 * c) == 2 * x),
        ("map_item", lambda m: m(lambda key, c: (key, -c)) == -x),
        ("map_support", lambda m: m(lambda key: keys[0]).support_of_term() == keys[0]),
        ("map_support_skip_none", lambda m: not m(lambda key: None)),
        ("cartesian_product", lambda m: m(x).cartesian_projection(1) == x),
    )
    for end, (key, c) in ends.items():
        values = {"item": (key, c), "support": key, "coefficient": c, "monomial": P.monomial(key)}
        for part, value in {**values, "term": P.term(key, c)}.items():
            checks[f"{end}_{part}"] = lambda m, value=value: m() == value
    return checks


def of_a_vector(v):
    coordinates = [v[i] for i in range(v.parent().dimension())]
    return of_a_combination(v) | table(
        ("to_vector dense_coefficient_list", lambda m: list(m()) == coordinates),
        ("lift", lambda m: v.parent()(m()) == v and m().parent() is v.parent().ambient()),
    )


def of_an_element(even, odd):
    """Of the sum of an element of degree 0 and one of degree 1."""
    x, names = even + odd, "degree homogeneous_degree is_even is_odd is_even_odd"
    answers = dict(zip(names.split(), [(0, 1), (0, 1), (True, False), (False, True), (0, 1)]))

    def on_both(m):
        found = tuple(getattr(y, m.__name__)() for y in (even, odd))
        return found == answers[m.__name__] and raises(m, "homogeneous")

    return of_a_combination(x) | table(
        (names, on_both),
        ("is_homogeneous is_super_homogeneous", lambda m: not m() and getattr(odd, m.__name__)()),
        ("even_component", lambda m: m() == even),
        ("odd_component", lambda m: m() == odd),
        ("homogeneous_component", lambda m: (m(0), m(1), m(-1)) == (even, odd, 0)),
        ("truncate", lambda m: m(1) == even),
        ("maximal_degree", lambda m: m() == 1),
        ("degree_negation", lambda m: m() == even - odd),
        ("counit", lambda m: m() == even.counit() != 0),
        ("is_one is_idempotent", lambda m: not m() and getattr(x**0, m.__name__)()),
        ("powers", lambda m: m(3) == [1, x, x * x]),
        ("tensor", lambda m: m(x) == tensor([even, x]) + tensor([odd, x])),
        ("dense_coefficient_list", lambda m: raises(m, "finite")),
    )


def of_a_space(H, f, g):
    X, Y = H.domain(), H.codomain()
    return (of_a_group(H, f, g) | of_a_ring(H, f, g)) | table(
        ("domain", lambda m: m() is X),
        ("codomain", lambda m: m() is Y),
        ("is_endomorphism_set", lambda m: m() == (X is Y)),
        ("homset_category", lambda m: X in m() and Y in m()),
        ("object", lambda m: m() is H),
        ("one", lambda m: m() * f == f if X is Y else raises(m, "to itself")),
        ("reversed", lambda m: m() is Hom(Y, X)),
        ("bracket", lambda m: m(f, g) == f * g - g * f),
        ("cartesian_product", lambda m: m(H).cartesian_factors() == (H, H)),
        ("module_morphism", lambda m: m(function=lambda h: 2 * h, codomain=H)(f) == 2 * f),
    )


def of_any_map(f, v):
    X, Y = f.domain(), f.codomain()
    return table(
        ("domain", lambda m: v.parent() is m()),
        ("codomain", lambda m: f(v).parent() is m()),
        ("domains", lambda m: list(m()) == [X]),
        ("category_for", lambda m: X in m() and Y in m()),
        ("is_endomorphism", lambda m: m() == (X is Y)),
        ("is_identity is_zero", lambda m: not m()),
        ("section", lambda m: m() is None),
        ("pre_compose", lambda m: m(2 * End(X).one())(v) == 2 * f(v)),
        ("post_compose", lambda m: m(2 * End(Y).one())(v) == 2 * f(v)),
        ("extend_domain", lambda m: m(X.submodule([v]))(v) == f(v)),
        ("extend_codomain", lambda m: m(Y.quotient([]))(v) == Y.quotient([])(f(v))),
        ("cartesian_product", lambda m: len(m(f).cartesian_factors()) == 2),
        # These would change the coercions of a module that other tests share.
        ("register_as_coercion register_as_conversion", callable),
    )


def of_a_map(f):
    M, v = f.matrix(), f.domain().an_element()
    return of_any_map(f, v) | table(
        ("on_basis", lambda m: m()(1).to_vector() == M.column(1)),
        ("det determinant", lambda m: m() == M.det()),
        ("trace", lambda m: m() == M.trace()),
        ("charpoly characteristic_polynomial", lambda m: m() == M.charpoly()),
        ("minpoly minimal_polynomial", lambda m: m() == M.minpoly()),
        ("fcp", lambda m: prod(p**e for p, e in m()) == M.charpoly()),
        ("disp display", lambda m: str(M[1, 1]) in str(m()) or "matrix" in str(m())),
        ("is_one is_idempotent", lambda m: not m() and getattr(f**0, m.__name__)()),
        ("powers", lambda m: [g.matrix() for g in m(3)] == [1, M, M * M]),
    )


def of_a_field(K, x):
    y = K.gen() + 1
    true = """is_euclidean_domain is_field is_integral_domain is_integrally_closed is_noetherian
        is_perfect is_unique_factorization_domain"""
    return (of_a_group(K, x, y) | of_a_commutative_ring(K, x, y) | of_ideals(K, x)) | table(
        (true, lambda m: m()),
        ("an_embedding", lambda m: m(K)(x) == x),
        ("base_extend", lambda m: m(K) is K),
        ("base base_ring", lambda m: K.has_coerce_map_from(m())),
        ("class_group", lambda m: m().order() == 1),
        ("divides", lambda m: m(x, y)),
        ("gcd", lambda m: m(x, y) == 1),
        ("gcd_free_basis", lambda m: m([x, y]) == []),
        ("fraction_field integral_closure", lambda m: m() is K),
        ("ideal principal_ideal", lambda m: m(x).gens() in ((x,), (1,))),
        ("nilradical", lambda m: m().is_zero()),
        ("krull_dimension", lambda m: m() == 0),
        ("localization", lambda m: raises(lambda: m(x), "invertible")),
        ("over", lambda m: m(K).base() is K),
        ("prime_subfield", lambda m: m() is QQ),
        ("quo quotient quotient_ring", lambda m: m(0) is K and m(x)(x) == 0 == m(x)(y)),
        ("gens_dict gens_dict_recursive", lambda m: m()["q"] == K.gen()),
    )


def of_a_fraction(x):
    y = x + 1
    return table(
        ("abs", lambda m: raises(m, "bad operand type for abs")),
        ("is_square sqrt", lambda m: raises(m, "is_square() not implemented")),
        ("n numerical_approx", lambda m: raises(m, "unable to") and (-x / x).n() == -1),
        ("base_ring", lambda m: m() is x.parent().base_ring()),
        ("canonical_associate", lambda m: m() == (1, x)),
        ("divides", lambda m: m(y)),
        ("euclidean_degree", lambda m: m() == 0),
        ("gcd lcm", lambda m: m(y) == 1),
        ("xgcd", lambda m: m(y)[0] == m(y)[1] * x + m(y)[2] * y),
        ("inverse inverse_of_unit", lambda m: m() * x == 1),
        ("is_idempotent is_nilpotent is_one is_prime is_zero", lambda m: not m()),
        ("is_unit", lambda m: m()),
        ("mod", lambda m: m(y) == 0),
        ("quo_rem", lambda m: m(y) == (x / y, 0)),
        ("powers", lambda m: m(3) == [1, x, x * x]),
        ("radical", lambda m: (x.parent().an_element() ** 2).radical() == x.parent().an_element()),
    )


def of_a_character_ring(R):
    V = R.vector_character()
    x, y, key = V * V + 2 * V, V + 1, V.leading_support()
    ring = of_a_free_module(R, x, y) | of_a_commutative_ring(R, x, y) | of_ideals(R, x)
    return ring | table(
        ("algebra_generators", lambda m: m()[key] == V),
        ("change_ring", lambda m: m(ZZ) is R and raises(lambda: m(QQ), "change_ring")),
        ("dimension", lambda m: m() == oo),
        ("indices", lambda m: R.monomial(m()(key)) == V),
        ("module_morphism", lambda m: m(lambda key: 2 * R.monomial(key), codomain=R)(x) == 2 * x),
        ("hochschild_complex", lambda m: m(R).algebra() is R),
        ("tensor", lambda m: m(R) is R.tensor_square()),
        ("submodule", lambda m: m([x, y, x - y]).dimension() == 2),
        ("intersection", lambda m: m(R) is R),
    )


def of_a_character(x):
    R = x.parent()
    return of_a_combination(x) | table(
        ("inverse", lambda m: raises(m, "cannot invert") and (-R.one()).inverse() == -1),
        ("inverse_of_unit", lambda m: raises(m, "not a unit") and (x**0).inverse_of_unit() == 1),
        ("is_one is_idempotent", lambda m: not m() and getattr(x**0, m.__name__)()),
        ("is_square sqrt", lambda m: raises(m, "is_square() not implemented")),
        ("n numerical_approx", lambda m: raises(m, "unable to")),
        ("powers", lambda m: m(3) == [1, x, x * x]),
        ("tensor", lambda m: m(x) == R.tensor_square().sum(tensor([y, x]) for y in x.terms())),
    )


def walk_characters(name, style):
    R = SuperCharacterRing(name, style)
    x = R.vector_character() ** 2 + 2 * R.vector_character()
    yield "ring", R, of_a_character_ring(R)
    yield "character", x, of_a_character(x)


def walk_lie_superalgebra(name):
    g, group = LieSuperalgebra(name), CyclicPermutationGroup(2)
    even, odd, size = g.h(1) + 2 * g.f(2), 3 * g.e(1), g.dimension()
    x, y, keys = even + odd, g.f(1), [str(z) for z in g.basis()]
    checks = of_a_free_module(g, x, y) | table(
        ("dimension rank", lambda m: m() == size == len(keys)),
        ("is_finite", lambda m: not m() and g.cardinality() == oo),
        ("objgens", lambda m: m() == (g, g.gens())),
        ("gens_dict gens_dict_recursive", lambda m: m()["F[a1]"] == y),
        ("get_order", lambda m: list(m()) == keys),
        ("get_order_key", lambda m: list(map(m(), keys)) == list(range(size))),
        ("module_morphism", lambda m: m(lambda key: 2 * g.monomial(key), codomain=g)(x) == 2 * x),
        ("tensor", lambda m: m(g) is g.tensor_square()),
        # These are linear spans.
        ("submodule", lambda m: m([x, y, x - y]).dimension() == 2),
        ("quotient_module", lambda m: m([x, y]).dimension() == size - 2),
        ("intersection", lambda m: m(g) is g),
        ("annihilator_basis", lambda m: len(m(list(g.h()), action=g.bracket)) == len(g.h())),
        ("annihilator", lambda m: m(g.gens(), action=g.bracket).dimension() == 0),
        ("invariant_module", lambda m: m(group, action=lambda s, v: v).dimension() == size),
    )
    yield "Lie superalgebra", g, checks
    graded = of_an_element(even, odd)
    names = "is_even is_odd is_even_odd is_super_homogeneous even_component odd_component tensor"
    checks = of_a_combination(x) | {name: graded[name] for name in names.split()}
    coordinates = [x[key] for key in keys]
    checks |= table(("to_vector dense_coefficient_list", lambda m: list(m()) == coordinates))
    yield "Lie element", x, checks


def walk_algebra(U, even, odd):
    for P, image in ((U, U), (U.tensor_square(), U.coproduct)):
        yield "algebra", P, of_an_algebra(P, image(even + odd), image(U.f(1)))
        yield "element", image(even + odd), of_an_element(image(even), image(odd))


def walk_enveloping_algebra(name):
    U = OspQuantumGroup(name, q=1)
    yield from walk_algebra(U, 1 + U.h(1) + 2 * U.f(2), 3 * U.e(1))


def walk_d21_with_a_symbol():
    U = OspQuantumGroup("D(2,1;a)")
    yield from walk_algebra(U, U.K(1) + 2 * U.f(2), U.q() * U.e(1))
    V = U.vector_representation()
    yield "module", V, of_a_module(V)
    yield "vector", V.an_element(), of_a_vector(V.an_element())


def walk_fields():
    for K in (PowerField(), PuiseuxFractionField()):
        x = K.an_element() ** 2 / (K.gen() + 1)
        yield "field", K, of_a_field(K, x)
        yield "fraction", x, of_a_fraction(x)


def walk(q):
    """Each kind of object, with the checks that apply to it."""
    U = OspQuantumGroup("osp(3|2)", q=q)
    V, even, odd = U.vector_representation(), U.K(1) + 2 * U.f(2), U.q() * U.e(1)
    T = V.tensor(V)
    S = T.summands()[1]
    yield from walk_algebra(U, even, odd)
    W = U.highest_weight_module([0, 1])
    for X in (V, W, T, S, T.quotient(S), V.dual(), V.parity_shift(), V.direct_sum(V)):
        yield "module", X, of_a_module(X)
        yield "vector", X.an_element(), of_a_vector(X.an_element())
    for M in (U.verma_module([1, 2]), OspQuantumGroup("osp(3|2)").simple_module("(a|1)")):
        yield "lazy module", M, of_a_lazy_module(M)
        yield "lazy vector", M.an_element(), of_a_combination(M.an_element())
    M, N = U.verma_module([1, 2]), U.verma_module([-2, 2])
    for H in (Hom(N, M), End(M)):
        yield "maps from a Verma module", H, of_a_verma_homset(H)
        yield "Verma map", 2 * H.natural_map(), of_a_verma_map(2 * H.natural_map())
    X = OspQuantumGroup("osp(2|2)", q=q).kac_module("(a|0)")
    yield "module", X, of_a_module(X)
    yield "vector", X.an_element(), of_a_vector(X.an_element())
    f, g = V.hom(V.K(1) + V.e(1)), V.hom(V.f(2))
    wide = V.hom(matrix(ZZ, 25, 5, add), T)
    yield "space", End(V), of_a_space(End(V), f, g)
    yield "space", Hom(V, T), of_a_space(Hom(V, T), wide, wide * g)
    for h in (f, wide, S.lift, T.quotient(S).retract):
        yield "map", h, of_a_map(h)
    yield "partial map", S.retract, of_any_map(S.retract, S.lift(S.an_element()))
