"""One of each kind of object that a user can save."""

from sage.all import GF, QQ

from sage_osp_casimir import OspCartanType, OspCharacterRing, OspQuantumGroup, QuantumCasimir


def objects():
    ct = OspCartanType(3, 2)
    system, C, U, R = (
        ct.root_system(),
        QuantumCasimir(ct),
        OspQuantumGroup(ct),
        OspCharacterRing(ct),
    )
    L, half = system.ambient_space(), QQ((1, 2))
    W = U.highest_weight_module([1, 2])
    return {
        "type": ct,
        "system": system,
        "diagram": ct.dynkin_diagram("ed"),
        "spaces": [L, system.root_lattice(), system.weight_space(), system.coroot_lattice()],
        "weight": L([half, 1]),
        "root": system.root_lattice().highest_root(),
        "fundamental weight": system.weight_lattice().fundamental_weight(2),
        "coroot": system.root_lattice().simple_coroot(1),
        "weyl element": L.weyl_group("s").long_element(),
        "casimirs": [C, QuantumCasimir("gl(2|1)", q=GF(7)(3)), QuantumCasimir("C2", q=2)],
        "fractional eigenvalue": C.eigenvalue([QQ((1, 3)), 1], 2),
        "table": C.table([[0, 2]], [1]),
        "group": U,
        "module": W,
        "generator": W.f(2),
        "tensor product": U.vector_representation().tensor(U.highest_weight_module([half, 1])),
        "verification": C.verify([0, 1], 1),
        "character": R(0, 1) ** 2 - R(half, 1),
    }


def check(loaded):
    expected = objects()
    for name, value in loaded.items():
        assert repr(value) == repr(expected[name]), name
        # A finite field saved by another version of Sage loads as a second copy of that field.
        assert name in ("verification", "casimirs") or value == expected[name], name
    assert loaded["casimirs"][0] is expected["casimirs"][0]
    assert loaded["casimirs"][1].eigenvalue([1, 0, 0], 2) == 2
    assert loaded["weight"].parent() is expected["weight"].parent()
    assert loaded["module"].f(2) == loaded["generator"]
    assert loaded["verification"]
