"""The dictionaries that we return find a key under any of its spellings."""

import operator
from copy import copy, deepcopy

import pytest
from helpers import HALF, q
from sage.all import GF, SR, dumps, loads
from sage.misc.converting_dict import KeyConvertingDict

from sage_osp_casimir import (
    OspCartanType,
    OspCharacterRing,
    OspQuantumGroup,
    QuantumCasimir,
    QuantumSupergroup,
    SuperCharacterRing,
)

ct = OspCartanType(3, 2)
R, C, system = OspCharacterRing(ct), QuantumCasimir(ct), ct.root_system()
V, L = R(0, 1), system.ambient_space()

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def test_lookups_by_weight():
    theta, square = system.root_lattice().highest_root(), V * V
    module = C.quantum_group().vector_representation()
    vectors = module.tensor(module).highest_weight_vectors()
    for key in (theta, system.weight_lattice()(theta), (0, 2), [0, 2], "(0|2)", R(0, 2)):
        assert square[key] == square.coefficient(key) == 1 and key in square
        assert R.sum_of_terms([(key, 1)]) == R.sum_of_monomials([key]) == R(0, 2)
        for found in (
            square.monomial_coefficients(),
            square.weight_multiplicities(),
            loads(dumps(square.supercharacter())).copy(),
        ):
            assert found[key] == found.get(key) == 1 and key in found
        assert len(vectors[key]) == 1
    foreign = OspCartanType(2, 2).root_system().ambient_space()([0, 2])
    for lookup in (square.__getitem__, square.weight_multiplicities().get, vectors.__contains__):
        with pytest.raises(ValueError, match="belongs to"):
            lookup(foreign)


def test_lookups_by_scalar():
    projectors = OspQuantumGroup("osp(5|2)").braid_projectors()
    assert projectors[-(q**-1)].trace() == projectors[-1 / SR.var("q")].trace() == 23
    spectrum = C.spectrum(V * V + R(HALF, 1), 1)
    assert spectrum[q**-2 - q**2] == 12 and spectrum.get(q) is None and spectrum[0] == 1
    assert loads(dumps(spectrum)) == {
        C.eigenvalue(x, 1): x.degree() for x in (V * V + R(HALF, 1)).monomials()
    }
    assert spectrum != dict.fromkeys(spectrum, 12)
    with pytest.raises(TypeError, match="cannot be compared"):
        QuantumCasimir(ct, q=GF(7)(3)).spectrum(V, 1).get(GF(5)(1))


@pytest.mark.parametrize(
    "make, key",
    [
        (lambda: (V * V).weight_multiplicities(), (0, 2)),
        (lambda: (V * V).monomial_coefficients(), "(0|2)"),
        (lambda: SuperCharacterRing("G(3)").vector_character().supercharacter(), (0, 0, 0, 2)),
        (lambda: OspQuantumGroup("osp(5|2)", q=1).vector_representation().composition_factors(),
         (0, 0, 1)),
        (lambda: C.spectrum(V * V + R(HALF, 1), 1), q**-2 - q**2),
    ],
)  # fmt: skip
def test_every_method_converts_keys(make, key):
    size = len(make())
    for change in (
        lambda d: d.update({key: 7}),
        lambda d: d.update([(key, 6), (key, 7)]),
        lambda d: d.__setitem__(key, 7),
        lambda d: operator.ior(d, {key: 7}),
        lambda d: d | {key: 7},
        lambda d: {key: 6} | (d | {key: 7}),
        lambda d: d.fromkeys([*d, key], 7),
    ):
        given = make()
        changed = change(given) or given
        for d in (changed, changed.copy(), copy(changed), deepcopy(changed), loads(dumps(changed))):
            assert len(d) == size and d[key] == d.get(key) == d.setdefault(key, 8) == 7
            keys = d.keys()
            assert key in keys and (key, 7) in d.items() and (key, 8) not in d.items()
        assert d.pop(key) == 7 and len(d) == size - 1 and len(changed) == size
    d, plain = make(), dict(make())
    assert isinstance(d, KeyConvertingDict) and list(reversed(d.keys())) == list(plain)[::-1]
    assert (repr(d.keys()), repr(d.items())) == (repr(plain.keys()), repr(plain.items()))


@pytest.mark.parametrize("name, weight", [("gl(1|1)", [0.3, 0]), ("gl(0|1)", [0.3])])
def test_keys_with_floats_are_found(name, weight):
    d = QuantumSupergroup(name, q=1.3).simple_module(weight).character().weight_multiplicities()
    assert [d[key] for key in d] == [1] * len(weight) and loads(dumps(d)) == d
