"""
Every public method of our parents and elements is ours, refused with a reason, or checked.

A method that a new Sage release adds fails this test until someone has looked at it.
"""

import inspect

import pytest
from inherited_checks import walk
from matrices import MODULAR
from sage.all import QQ, CombinatorialFreeModule, DiGraph, RootSystem, SageObject, Sets
from sage.structure.element import Element
from sage.structure.parent import Parent

from sage_osp_casimir import OspCartanType, SuperCartanType, SuperCharacterRing

# Sage's own code, right because it rests only on methods that we replace.
CHECKED = {
    "type": "AmbientSpace letter m n options",
    "system": """ambient_lattice ambient_space cartan_matrix cartan_type dual_side dynkin_diagram
        index_set is_finite is_irreducible root_lattice root_poset""",
    "diagram": """an_instance cartan_type column dynkin_diagram index_set is_affine is_atomic
        is_compound is_crystallographic is_finite is_implemented is_irreducible is_reducible
        odd_isotropic_roots options rank row type""",
    "space": """almost_positive_roots alpha alphacheck basis_extension cartan_type cohighest_root
        coroot_lattice coroot_space dynkin_diagram fundamental_weight fundamental_weights
        fundamental_weights_from_simple_roots index_set is_extended n nonparabolic_positive_roots
        positive_roots_by_height positive_roots_nonparabolic root_poset root_system roots
        simple_coroots simple_reflection smallest_base_ring to_ambient_space_morphism""",
    "element": """affine_orbit dot_orbit greater norm_squared orbit reduced_word simple_reflection
        simple_reflections smaller""",
}


def objects(name):
    ct, module = SuperCartanType(name), CombinatorialFreeModule(QQ, [1])
    system = RootSystem(ct)
    yield "type", ct, SageObject()
    yield "system", system, SageObject()
    yield "diagram", ct.dynkin_diagram(), DiGraph()
    for space in (system.ambient_space(), system.root_lattice(), system.weight_space()):
        yield "space", space, module
        yield "element", space.simple_root(1), module.zero()


def specific_names(obj, generic):
    # Sage leaves cache_ attributes on an object that earlier tests have used.
    return [n for n in dir(obj) if not n.startswith(("_", "cache_")) and n not in dir(generic)]


def is_ours(obj, name):
    owner = next((cls for cls in type(obj).__mro__ if name in vars(cls)), type(None))
    return owner.__module__.startswith("sage_osp_casimir")


# What a character ring inherits, from Sage's modules with a basis and from its rings. Each is right
# for any commutative ring with a basis, or raises.
GENERIC_ON_CHARACTERS = """
    CartesianProduct Tensor addition_table algebra algebra_generators base_extend basis bracket
    cardinality cartesian_product cayley_graph change_ring characteristic derivation
    derivation_module dimension echelon_form element_class endomorphism_ring epsilon free_module
    frobenius_endomorphism from_base_ring from_base_ring_from_one_basis hochschild_complex ideal
    ideal_monoid indices intersection is_commutative is_empty is_finite is_integrally_closed
    is_prime_field is_ring is_subring is_zero krull_dimension linear_combination localization
    magma_generators module_morphism monomial_or_zero_if_none multiplication_table nilradical one
    one_from_one_basis over prefix principal_ideal print_options prod product
    product_from_element_class_mul quo quotient quotient_module quotient_ring
    regular_representation representation semigroup_generators submodule submonoid subsemigroup sum
    summation summation_from_element_class_add tensor tensor_square
    trivial_representation unit_ideal zero zero_ideal zeta zeta_order

    additive_order coefficients dense_coefficient_list inverse inverse_of_unit is_idempotent is_one
    is_square items leading_coefficient leading_item leading_monomial leading_support leading_term
    length map_coefficients map_item map_support map_support_skip_none monomials order powers sqrt
    support support_of_term terms to_vector trailing_coefficient trailing_item trailing_monomial
    trailing_support trailing_term
"""


@pytest.mark.parametrize("algebra", ["osp(3|2)", "gl(2|1)", "G(3)"])
def test_no_method_of_characters_is_unexamined(algebra):
    ring, plain = SuperCharacterRing(algebra), Parent(category=Sets())
    for obj, generic in ((ring, plain), (ring.one(), Element(plain))):
        names = {name for name in specific_names(obj, generic) if not is_ours(obj, name)}
        assert names <= {"description", *GENERIC_ON_CHARACTERS.split()}


@pytest.mark.parametrize(
    "algebra, style",
    [
        ("gl(2|1)", "lattice"),
        ("D(2,1;2)", "lattice"),
        ("D(2,1;2)", "coroots"),
        ("osp(3|2)", "coroots"),
    ],
)
def test_characters_pass_their_keys_to_inherited_methods(algebra, style):
    # In the style of labels, a key that was read as a list of labels would change the module.
    R = SuperCharacterRing(algebra, style)
    V = R.vector_character()
    x, key = V * V + 2 * V, V.leading_support()
    assert R.basis()[key] == R.monomial(key) == V and x[key] == x.multiplicity(V) >= 2
    assert sum(x.terms()) == x == x.map_item(lambda w, c: (w, c)) == x.map_support(lambda w: w)
    assert sum(x.monomials()) == R.sum_of_monomials(x.support())
    assert R.product_on_basis(key, key) == V * V == R.prod([V, V]) == V.powers(3)[2]
    assert R.module_morphism(lambda w: 2 * R.monomial(w), codomain=R)(x) == 2 * x
    assert x.leading_term() + x.trailing_term() != x and V.leading_monomial() == V


@pytest.mark.parametrize("algebra", ["osp(3|2)", "G(3)"])
def test_no_method_is_unexamined(algebra):
    unexamined = [
        (kind, name)
        for kind, obj, generic in objects(algebra)
        for name in specific_names(obj, generic)
        if not is_ours(obj, name) and name not in CHECKED[kind].split()
    ]
    assert unexamined == []


SMALL_OSP = ["osp(3|2)", "osp(1|2)", "osp(2|2)", "osp(4|2)", "osp(3|0)", "osp(0|2)", "osp(4|0)"]


@pytest.mark.parametrize("algebra", [*SMALL_OSP, "F(4)", "G(3)", "D(2,1;2)", "D(2,1;-2/3)"])
def test_every_method_answers_or_explains(algebra):
    for _, obj, generic in objects(algebra):
        guesses = {"i": 1, "j": 1, "index_set": (1,), "element": [], "w": [], "bound": 1}
        for name in specific_names(obj, generic):
            method = getattr(obj, name)
            if not callable(method) or name in ("AmbientSpace", "options"):
                continue
            if getattr(method, "is_refusal", False):
                with pytest.raises(ValueError, match="has no meaning .*: ."):
                    method()
                continue
            parameters = inspect.signature(getattr(method, "f", method)).parameters.values()
            needed = [
                p.name for p in parameters
                if p.default is p.empty and p.kind is p.POSITIONAL_OR_KEYWORD and p.name != "self"
            ]  # fmt: skip
            if set(needed) <= set(guesses):
                try:
                    method(*(guesses[parameter] for parameter in needed))
                except ValueError as error:
                    assert any(word in str(error) for word in EXPLANATIONS), (name, error)


EXPLANATIONS = (
    "isotropic",
    "base ring",
    "not simple",
    "no generator",
    "counted from 1",
    "do not live",
    "pass projection=",
)


def test_the_checked_methods_on_osp_3_2():
    system = RootSystem(OspCartanType(3, 2))
    L = system.ambient_space()
    e, d = L.basis()
    for space in (L, system.root_lattice(), system.weight_lattice()):
        assert {L(a) for a in space.almost_positive_roots()} == {
            e,
            d,
            2 * d,
            d + e,
            d - e,
            -e,
            e - d,
        }
        assert L(space.alpha()[0]) == -2 * d and L(space.alphacheck()[0]) == d
        assert {L(a) for a in space.nonparabolic_positive_roots((2,))} == {d, 2 * d, d + e, d - e}
        assert space.positive_roots_nonparabolic((2,)) == space.nonparabolic_positive_roots((2,))
        chain = [L(a) for a in space.root_poset(facade=True).linear_extension()]
        assert set(chain[:2]) == {e, d - e} and chain[2:] == [d, d + e, 2 * d]
        assert space.to_ambient_space_morphism()(space.simple_root(1)) == d - e
        top = space(d + e)
        assert {L(a) for a in top.greater()} == {d + e, d - e, e - d, -d - e}
        assert top.smaller() == [top] and top.norm_squared() == 0
        assert L(top.simple_reflection(2)) == d - e
        assert {L(a) for a in space.zero().affine_orbit()} == {0 * e, -e, d, d - e}
    assert system.dynkin_diagram().column(1) == [(1, 0), (2, -2)]
    assert system.dynkin_diagram().row(1) == [(1, 0), (2, 1)]


@pytest.mark.parametrize("q", [None, MODULAR], ids=str)
def test_what_the_algebra_its_modules_and_their_maps_inherit(q):
    plain, unexamined, wrong = Parent(category=Sets()), [], []
    for kind, obj, checks in walk(q):
        generic = plain if isinstance(obj, Parent) else Element(plain)
        # Every element has these, which do nothing unless its parent has generators.
        assert isinstance(obj, Parent) or is_ours(obj, "subs") and is_ours(obj, "substitute")
        for name in (name for name in dir(obj) if not name.startswith(("_", "cache_"))):
            if getattr(getattr(type(obj), name, None), "is_refusal", False):
                with pytest.raises(ValueError, match="has no meaning .*: ."):
                    getattr(obj, name)()
            elif (
                is_ours(obj, name)
                or name in ATTRIBUTES["parent" if isinstance(obj, Parent) else "element"].split()
            ):
                continue
            elif name in checks:
                wrong += [(kind, name)] * (not checks[name](getattr(obj, name)))
            elif name not in dir(generic):
                unexamined.append((kind, name))
    assert unexamined == [] and wrong == []


# Classes and plain data, which are not called.
ATTRIBUTES = {
    "parent": """CartesianProduct Element Tensor action degree_of_q description element_class
        element_class_set_morphism index key name naming parameter recipe representation scalar_ring
        unit_sum""",
    "element": "top bottom",
}
