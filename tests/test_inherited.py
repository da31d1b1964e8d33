"""
Every public method of our parents and elements is ours, refused with a reason, or checked.

A method that a new Sage release adds fails this test until someone has looked at it.
"""

import inspect

import pytest
from inherited_checks import (
    walk,
    walk_characters,
    walk_d21_with_a_symbol,
    walk_enveloping_algebra,
    walk_fields,
    walk_lie_superalgebra,
)
from inherited_root_checks import walk_roots
from matrices import MODULAR
from sage.all import QQ, CombinatorialFreeModule, DiGraph, RootSystem, SageObject, Sets
from sage.structure.element import Element
from sage.structure.parent import Parent

from sage_osp_casimir import OspCartanType, SuperCartanType, SuperCharacterRing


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
                with pytest.raises((NotImplementedError, ValueError), match=REFUSAL):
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


@pytest.mark.parametrize(
    "walk, arguments",
    [
        (walk, [None]),
        (walk, [MODULAR]),
        (walk_enveloping_algebra, ["osp(3|2)"]),
        (walk_enveloping_algebra, ["D(2,1;a)"]),
        (walk_d21_with_a_symbol, []),
        (walk_lie_superalgebra, ["osp(3|2)"]),
        (walk_lie_superalgebra, ["D(2,1;a)"]),
        (walk_fields, []),
        (walk_characters, ["osp(3|2)", "lattice"]),
        (walk_characters, ["osp(2|2)", "coroots"]),
        (walk_characters, ["gl(2|1)", "lattice"]),
        (walk_characters, ["G(3)", "lattice"]),
        (walk_characters, ["D(2,1;a)", "lattice"]),
        (walk_roots, ["osp(3|2)"]),
        (walk_roots, ["osp(4|4)"]),
        (walk_roots, ["G(3)"]),
    ],
    ids=lambda x: getattr(x, "__name__", str(x)),
)
def test_every_inherited_method_is_right_or_refuses(walk, arguments):
    unexamined, wrong = [], []
    for kind, obj, checks in walk(*arguments):
        for name in (name for name in dir(obj) if not name.startswith(("_", "cache_"))):
            if getattr(getattr(type(obj), name, None), "is_refusal", False):
                with pytest.raises((NotImplementedError, ValueError), match=REFUSAL):
                    getattr(obj, name)()
            elif is_ours(obj, name) or name in attributes(obj):
                continue
            elif name in checks:
                try:
                    wrong += [(kind, name)] * (not checks[name](getattr(obj, name)))
                except Exception as error:
                    wrong.append((kind, name, repr(error)[:90]))
            elif name not in dir(plainest(obj)):
                unexamined.append((kind, name))
        if isinstance(obj, Element) and kind != "weight":
            # Every element has these, which do nothing unless its parent has generators.
            assert is_ours(obj, "subs") and is_ours(obj, "substitute")
    assert not unexamined + wrong, "\n".join(map(str, dict.fromkeys(unexamined + wrong)))


REFUSAL = "(has no meaning|is not available) for .*: ."


def plainest(obj):
    """An object with the methods that this one has whatever it stands for, such as save()."""
    plain = Parent(category=Sets())
    kinds = {DiGraph: DiGraph(), Parent: plain, Element: Element(plain), object: SageObject()}
    return next(example for kind, example in kinds.items() if isinstance(obj, kind))


def attributes(obj):
    """Classes and plain data, which are not called."""
    if isinstance(obj, Element):
        return ["num", "den", "fraction", "index"]
    return """AmbientSpace CartesianProduct Element Tensor action degree_of_q description
        element_class element_class_set_morphism index key name naming options parameter recipe
        representation scalar_ring unit_sum""".split()  # noqa: SIM905
