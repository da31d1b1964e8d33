"""Quantum groups and random elements, for the tests of the algebra and of its normal form."""

import pytest
from matrices import MODULAR
from sage.all import prod

from sage_osp_casimir import OspQuantumGroup, limits

OSP = ["osp(3|2)", "osp(4|2)", "osp(2|4)", "osp(1|4)", "osp(0|4)", "osp(5|0)", "osp(3|4)"]


OTHERS = ["gl(2|2)", "C3", "G2", "D(2,1;1/2)", "G(3)", "F(4)"]


def group(name):
    """Modulo a prime, which is quick; the rules are found for generic q all the same."""
    return OspQuantumGroup(name, q=MODULAR**2)


def random_word(U, rng, length):
    letters = "eeffh" if U.q() == 1 else "eeffK"
    return [(rng.choice(letters), rng.choice(U.index_set())) for _ in range(length)]


def evaluate(target, word):
    return [getattr(target, letter)(i) for letter, i in word]


def random_element(U, rng, length=3):
    """A homogeneous one that is not zero."""
    while True:
        if x := prod(evaluate(U, random_word(U, rng, length))):
            return x


def root_vectors(U):
    zero, places = U.description.zero(), range(len(U.normal_form.roots))
    return [U.monomial(((), zero, (n,))) for n in places]


def check_cost(check, name, weight, order, terms):
    """The check accepts the request with a limit of exactly this many terms, and with no fewer."""
    algebra = OspQuantumGroup(name).description
    limits.max_terms = terms
    check(algebra, weight, order)
    limits.max_terms = terms - 1
    with pytest.raises(ValueError, match=f" {terms} terms"):
        check(algebra, weight, order)
