"""Every method that we define, with its defaults, where ranks and factors degenerate."""

import inspect

import pytest
from sage.all import dumps, latex, loads

from sage_osp_casimir import OspCharacterRing, QuantumCasimir, SuperCharacterRing

# The methods whose signatures do not say what they need, or that need a unit.
CALLS = {
    "hom": lambda P: P.hom(P),
    "module_morphism": lambda W: W.module_morphism(W.monomial, codomain=W),
    "linear_combination": lambda P: P.linear_combination([(P.an_element(), 2)]),
    "contravariant_form": lambda W: W.contravariant_form(*W.gens()[:1] * 2),
    "dense_coefficient_list": lambda x: x.dense_coefficient_list(x.support()),
    "subs": lambda x: x.subs(q=4),
    "substitute": lambda x: x.substitute(q=4),
    "inverse": lambda x: x.parent().K(1).inverse(),
    "inverse_of_unit": lambda x: x.parent().K(1).inverse_of_unit(),
}


def of_a_module(W):
    size = W.dimension()
    return {
        "other": W, "ring": W.base_ring(), "elements": W.gens(), "vector": [1] * size,
        "order": range(size), "f": W.K(1), "index": 0, "terms": [(0, 2)],
    }  # fmt: skip


def methods_that_refuse(obj, arguments):
    ours = [c for c in type(obj).__mro__ if c.__module__.startswith("sage_osp_casimir")]
    for method_name in {n for c in ours for n in vars(c) if n[0].islower()}:
        method = getattr(obj, method_name)
        if getattr(method, "is_refusal", False) or not callable(method):
            continue
        parameters = inspect.signature(getattr(method, "f", method)).parameters.values()
        needed = [
            arguments[p.name]
            for p in parameters
            if p.default is p.empty and p.kind is p.POSITIONAL_OR_KEYWORD and p.name != "self"
        ]
        try:
            repr(CALLS[method_name](obj) if method_name in CALLS else method(*needed))
        except ValueError:
            yield method_name


@pytest.mark.parametrize("name", ["osp(1|2)", "osp(2|2)", "osp(3|0)", "osp(0|2)"])
def test_every_method_runs(name):
    C, R = QuantumCasimir(name), OspCharacterRing(name)
    U, x = C.quantum_group(), R.vector_character()
    weight = x.highest_weight()
    W = U.highest_weight_module(weight)
    arguments = {
        "weight": weight, "left": weight, "right": weight, "other": x, "weights": [weight],
        "order": 2, "orders": [1], "bound": 1, "module": W, "i": 1, "k": 2, "r": 2, "a": 0, "b": 1,
        "labels": weight.kac_dynkin_labels(), "index": weight, "z": 2, "length": 2,
        "vectors": [], "submodule": [], "indices": [weight], "terms": [(weight, 2)],
        "multiplicities": x.weight_multiplicities(), "x": U.e(1), "y": U.f(1),
        "monomial": U.f(1).leading_support(), "partition": [1], "link": [1, 1],
        "modules": [W, W],
    }  # fmt: skip
    keys = dict.fromkeys(["left", "right", "index"], arguments["monomial"])
    keys["terms"] = list(U.f(1))
    keys.update(ring=U.base_ring(), elements=[U.e(1)])
    special = {id(U): keys, id(y := U.e(1)): {"other": y, "key": arguments["monomial"]}}
    refused = []
    for obj in (C, R, U, y, x, W, U.vector_representation(), W.tensor(W)):
        assert loads(dumps(obj)) == obj and "mathtt" not in latex(obj)
        own = of_a_module(obj) if hasattr(obj, "summands") else special.get(id(obj), {})
        refused += methods_that_refuse(obj, {**arguments, **own})
    expected = ["braid_projectors"] if name == "osp(2|2)" else ["kac_module", "pfaffian_eigenvalue"]
    # The tensor product is not simple, and only the algebra at q = 1 has the h.
    assert sorted(refused) == sorted([*expected, "h", "link_invariant", "twist"])


OF_A_TYPE = """dynkin_diagram fundamental_weights highest_root positive_roots read_weight
    simple_coroots simple_roots space """


@pytest.mark.parametrize(
    "name, expected",
    [
        ("gl(1|1)", ""),
        ("gl(0|2)", OF_A_TYPE),
        ("gl(1|0)", OF_A_TYPE + "branch even_character_ring"),
        ("D(2,1;1/2)", "from_partition"),
        ("G(3)", "from_partition"),
    ],
)
def test_every_method_of_other_characters_runs(name, expected):
    R = SuperCharacterRing(name)
    x = R.vector_character()
    weight = x.highest_weight()
    arguments = {
        "weight": weight, "left": weight, "right": weight, "other": x, "k": 2, "r": 2,
        "index": weight, "indices": [weight], "terms": [(weight, 2)], "partition": [1],
        "multiplicities": x.weight_multiplicities(),
    }  # fmt: skip
    refused = [method for obj in (R, x) for method in methods_that_refuse(obj, arguments)]
    assert sorted(refused) == sorted(expected.split())
