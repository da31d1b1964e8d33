"""The dictionaries that we return find a key under any of its spellings."""

import pytest
from helpers import HALF, q
from sage.all import GF, SR, dumps, loads

from sage_osp_casimir import OspCartanType, OspCharacterRing, OspQuantumGroup, QuantumCasimir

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
