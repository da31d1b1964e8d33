import os
import subprocess
import sys
from pathlib import Path

import pytest
import saved_objects
from sage.all import GF, QQ, ZZ, LaurentPolynomialRing, dumps, load, loads, save, vector

from sage_osp_casimir import OspQuantumGroup, limits

HERE = Path(__file__).parent


def test_file_of_format_1_loads():
    loaded = load(str(HERE / "saved" / "0.1.0-sage-9.5.sobj"))
    assert set(loaded) == set(saved_objects.objects())
    saved_objects.check(loaded)


def test_file_of_the_newer_kinds_loads():
    saved_objects.check_more(load(str(HERE / "saved" / "0.2.0-sage-9.5.sobj")))


def test_file_of_maps_and_tensor_powers_loads():
    saved_objects.check_maps_and_tensors(load(str(HERE / "saved" / "format-3-sage-9.5.sobj")))


def test_file_of_results_of_format_3_loads():
    saved_objects.check_results(load(str(HERE / "saved" / "format-3-results-sage-9.5.sobj")))


def test_file_with_the_import_paths_of_format_4_loads():
    saved_objects.check_everything(load(str(HERE / "saved" / "format-4-sage-9.5.sobj")))


def test_file_of_general_weights_loads():
    saved_objects.check_general_weights(load(str(HERE / "saved" / "format-5-sage-9.5.sobj")))


def test_file_of_characters_from_the_plain_ring_loads():
    path = HERE / "saved" / "format-5-characters-sage-9.5.sobj"
    saved_objects.check_characters_of_modules(load(str(path)))
    # Its keys need help on SageMath 10.9, which must end with the file.
    for flag in (False, True):
        assert loads(dumps(vector(QQ, [1], immutable=flag))).is_immutable() == flag


def test_file_of_super_types_and_their_characters_loads():
    saved_objects.check_superalgebras(load(str(HERE / "saved" / "format-6-sage-9.5.sobj")))


def test_file_of_links_and_chains_loads():
    saved_objects.check_links_and_chains(load(str(HERE / "saved" / "0.3.0-sage-9.5.sobj")))
    saved_objects.check_links_and_chains(loads(dumps(saved_objects.links_and_chains())))


@pytest.mark.parametrize("name", ["0.3.0-late-sage-9.5", "0.3.1-sage-9.5", "0.3.1-sage-10.9"])
def test_file_of_verma_maps_dictionaries_and_floating_submodules_loads(name):
    saved_objects.check_late_objects(load(str(HERE / "saved" / f"{name}.sobj")))


def test_file_with_the_import_paths_of_the_nine_packages_loads():
    loaded = load(str(HERE / "saved" / "0.3.2-sage-9.5.sobj"))
    assert len(loaded) == 9
    for make, check in saved_objects.KINDS.items():
        check(loaded[make.__name__])


def test_file_of_formulas_and_letters_loads():
    saved_objects.check_formulas_and_letters(load(str(HERE / "saved" / "0.3.3-sage-9.5.sobj")))
    saved_objects.check_formulas_and_letters(loads(dumps(saved_objects.formulas_and_letters())))


def test_file_of_lie_superalgebras_loads():
    saved_objects.check_lie_superalgebras(load(str(HERE / "saved" / "0.3.4-sage-9.5.sobj")))
    saved_objects.check_lie_superalgebras(loads(dumps(saved_objects.lie_superalgebras())))


def test_super_types_and_characters_round_trip():
    saved_objects.check_superalgebras(loads(dumps(saved_objects.superalgebras())))
    saved_objects.check_characters_of_modules(loads(dumps(saved_objects.characters_of_modules())))


def test_general_weights_round_trip():
    saved_objects.check_general_weights(loads(dumps(saved_objects.general_weights())))


def test_loading_in_a_fresh_process(tmp_path):
    # Loading comes first, so that it is what imports the package and its former paths.
    path, old = str(tmp_path / "objects.sobj"), str(HERE / "saved" / "0.1.0-sage-9.5.sobj")
    save(saved_objects.everything(), path)
    script = "from sage.all import load; import sys; old, new = map(load, sys.argv[1:])\n"
    script += "import saved_objects as s; s.check(old); s.check_everything(new)"
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(sys.path)}
    subprocess.run([sys.executable, "-c", script, old, path], check=True, env=environment)


def test_a_saved_module_loads_under_a_lower_limit():
    stored = dumps(OspQuantumGroup("osp(3|2)").highest_weight_module([1, 2]))
    limits.max_dimension = 10
    assert loads(stored).dimension() == 30


@pytest.mark.parametrize("base, sparse", [(ZZ, False), (GF(5), False), (ZZ, True)])
def test_objects_over_a_laurent_ring_load_as_themselves(base, sparse):
    U = OspQuantumGroup("osp(1|2)", q=LaurentPolynomialRing(base, "t", sparse=sparse).gen() ** 4)
    assert loads(dumps(U)) is U and loads(dumps(U.e(1) * U.f(1))) == U.e(1) * U.f(1)


def test_a_coproduct_of_format_2_meets_those_of_today():
    stored = load(str(HERE / "saved" / "0.2.0-sage-9.5.sobj"))["coproduct"]
    U = OspQuantumGroup("osp(3|2)")
    x, y = U.e(1) * U.f(2), U.f(1)
    assert stored * y.coproduct() == (x * y).coproduct() and stored - x.coproduct() == 0
    assert U.tensor_square()(stored).counit() == 0 and stored * stored == (x * x).coproduct()
