"""Putting values into an answer gives the answer for those values, for every public method."""

from functools import cache

import pytest
from requests_by_method import REQUESTS, Session
from sage.all import CC, GF, QQ, RR, SR, ZZ, CyclotomicField, LaurentPolynomialRing, parent
from sage.rings.polynomial.laurent_polynomial import LaurentPolynomial
from sage.rings.polynomial.polynomial_element import Polynomial
from sage.structure.element import Matrix, RingElement, Vector

from sage_osp_casimir import PuiseuxFractionField, QuantumSupergroup

a = SR.var("a")
# A symbol counts as even, so it stays out of the deltas.
WEIGHTS = {"gl(2|1)": lambda x: [x + 1, x, 0], "osp(2|2)": lambda x: [x, 0]}
WEIGHTS["osp(3|2)"] = lambda x: [QQ(1) / 2, 1]
VALUES = {
    "default": lambda rng: None,
    "one": lambda rng: ZZ(1),
    "rational": lambda rng: (QQ(rng.randint(2, 5)) / 7) ** 4,
    "modular": lambda rng: GF(1000003)(rng.randrange(2, 10**6)),
    "root of unity": lambda rng: CyclotomicField(19).gen() ** (4 * rng.randint(1, 2)),
    "variable": lambda rng: LaurentPolynomialRing(QQ, "t").gen() ** 4,
    "real": lambda rng: RR(rng.uniform(1.1, 1.4)),
    "complex": lambda rng: CC(rng.uniform(1.1, 1.4), rng.uniform(-1, 1)),
}
ELEMENTS = "elements need q"
# What a kind of q may be refused for.
REFUSALS = {
    "one": ["poles at q = 1", "pole at these values", "not distinct"],
    "real": [ELEMENTS, "rounding would decide", "equality cannot be decided"],
}
REFUSALS["complex"] = REFUSALS["real"]
REFUSALS["modular"] = REFUSALS["root of unity"] = ["only an explicit module has a twist"]
# At q = 1 the spectral parameter is additive, and at a root of unity no Verma module is simple.
# The h take the place of the K at q = 1, as generators and under the map of Harish-Chandra.
DIFFERENT = {
    "one": """U.spectral_braid_matrix U.transfer_matrix U.hamiltonian U.z U.gens
        U.algebra_generators x.harish_chandra"""
}
DIFFERENT["modular"] = DIFFERENT["root of unity"] = "M.is_simple"


def substituted(x, values):
    """An answer as nested lists, with the values put into each part."""
    if isinstance(x, dict):
        items = ([substituted(y, values) for y in item] for item in x.items())
        return sorted((item for item in items if not is_zero(item[1])), key=order)
    if isinstance(x, (list, tuple, Vector)):
        return [substituted(y, values) for y in x]
    if isinstance(x, Matrix):
        return [x.dimensions(), substituted(x.dict(), values)]
    if isinstance(x, (Polynomial, LaurentPolynomial)) and str(parent(x).gen())[0] in "rxyz":
        return substituted({str(e): c for e, c in x.dict().items()}, values)
    if hasattr(x, "to_vector") and hasattr(parent(x), "root_system"):
        return [QQ(SR(c).subs(a=values.get("a", a))) for c in x.to_vector()]
    return put(x, values) if values else x


def put(x, values):
    if isinstance(x, QuantumSupergroup):
        return x._at(values.get("q"))
    if isinstance(x, RingElement) and not type(x).__module__.startswith("sage_osp_casimir"):
        function = SR(x).subs(a=values["a"])
        return QQ(function) if function in QQ else put(PuiseuxFractionField()(x), values)
    if isinstance(parent(x), PuiseuxFractionField):
        return x.subs(q=values["q"]) if "q" in values else x
    if hasattr(x, "subs"):
        for names in (values, {"q"} & set(values)):
            try:
                return x.subs(**{name: values[name] for name in names}) if names else x
            except ValueError as error:
                if "there is no variable a" not in str(error):
                    raise
    return x


def is_zero(x):
    """Values can make an entry vanish, and a user's own arithmetic on floats leaves noise."""
    return abs(x) < 1e-13 if parent(x) in (RR, CC) else isinstance(x, RingElement) and not x


def order(item):
    key = item[0]
    return str(key) if not isinstance(key, RingElement) else str(item[1])


def agree(x, y):
    if isinstance(x, list):
        return isinstance(y, list) and len(x) == len(y) and all(map(agree, x, y))
    if parent(y) in (RR, CC):
        return abs(x - y) <= 1e-11 * abs(y)
    if x == y or (parent(x) is QQ and isinstance(y, RingElement) and parent(y)(x) == y):
        return True
    if hasattr(y, "matrix") and hasattr(y, "domain"):
        ends = [(f.domain(), f.codomain()) for f in (x, y)]
        return ends[0] == ends[1] and agree(*(substituted(f.matrix(), {}) for f in (x, y)))
    is_vector = hasattr(y, "monomial_coefficients") and parent(x) == parent(y)
    return is_vector and agree(*(substituted(dict(v), {}) for v in (x, y)))


@cache
def generic_answers(name):
    session, answers = Session(name, None, WEIGHTS[name](a)), {}
    for key, request in REQUESTS.items():
        try:
            answers[key] = request(session)
        except ValueError as error:
            answers[key] = error
    return answers


@pytest.mark.parametrize("kind", VALUES)
@pytest.mark.parametrize("name", WEIGHTS)
def test_substitution_commutes_with_each_method(name, kind, rng):
    q, value = VALUES[kind](rng), QQ(rng.randint(5, 7))
    values = {"a": value} if q is None else {"a": value, "q": q}
    session, wrong = Session(name, q, WEIGHTS[name](value)), []
    for key, generic in generic_answers(name).items():
        if isinstance(generic, ValueError) or ".".join(key) in DIFFERENT.get(kind, "").split():
            continue
        try:
            found = substituted(REQUESTS[key](session), {})
            if not agree(substituted(generic, values), found):
                wrong.append(key)
        except Exception as error:
            if not any(words in str(error) for words in REFUSALS.get(kind, [])):
                wrong.append((key, repr(error)[:150]))
    assert not wrong, "\n".join(map(str, wrong))


# These do not depend on q or on a symbol, are random, need q = 1, or are subs() itself.
OTHERS = """
    subs substitute random_element plot base_ring cardinality is_finite set_order highest_weights
    from_kac_dynkin_labels from_partition one_basis h
"""


def test_every_method_has_a_request():
    answered = {
        (owner, method)
        for name in WEIGHTS
        for (owner, methods), answer in generic_answers(name).items()
        for method in methods.split()
        if not isinstance(answer, ValueError)
    }
    assert answered >= {(owner, names.split()[0]) for owner, names in REQUESTS}
    session = Session("gl(2|1)", None, [1, 0, 0])
    missing = []
    for owners in ("C", "U", "xy", "WTS", "w", "f", "M", "m", "g"):
        cls = type(getattr(session, owners[0]))
        ours = {
            name
            for base in cls.__mro__
            for name, method in vars(base).items()
            if base.__module__.startswith("sage_osp_casimir") and not name.startswith("_")
            if "EXAMPLES::" in (method.__doc__ or "") and not isinstance(method, type)
            if callable(method) or hasattr(method, "f")
        }
        asked = {method for owner, method in answered if owner in owners}
        missing += [(owners, name) for name in ours - asked - set(OTHERS.split())]
    assert not missing, str(sorted(missing))
