"""Rules about the source itself."""

import ast
import re
import subprocess
from collections import Counter
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path

import pytest
from sage.doctest.control import DocTestDefaults
from sage.doctest.sources import FileDocTestSource
from sage.rings import abc

import sage_osp_casimir
from sage_osp_casimir.modules.actions.representation import Representation
from sage_osp_casimir.roots.names import read_algebra

ROOT = Path(sage_osp_casimir.__file__).parent
CHECKOUT = Path(__file__).parent.parent
PAGES = [CHECKOUT / "README.md", *sorted(CHECKOUT.glob("doc*/*.rst")), *sorted(ROOT.rglob("*.py"))]
# Each package may import those before it.
LAYERS = [
    "support",
    "rings",
    "q_numbers",
    "roots",
    "characters/rules",
    "characters",
    "eigenvalues",
    "eigenvalues/vector",
    "eigenvalues/any_module",
    "pbw",
    "modules/actions",
    "modules/braiding",
    "modules/links",
    "modules/structure",
    "modules",
    "modules/verma",
    "algebra",
    "casimir",
    ".",
]


def nodes(folder, kind):
    for path in folder.rglob("*.py"):
        yield from (
            node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, kind)
        )


def imported_files(path):
    """The files of the package that one imports, anywhere in it."""
    for node in ast.walk(ast.parse(path.read_text())):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                places = (base / alias.name, base)
                choices = (p for x in places for p in (x.with_suffix(".py"), x / "__init__.py"))
                yield next(choice for choice in choices if choice.exists())


def package_of(path):
    return path.parent.relative_to(ROOT).as_posix()


def test_imports_point_one_way():
    graph = {path: set(imported_files(path)) for path in ROOT.rglob("*.py")}
    assert len(list(TopologicalSorter(graph).static_order())) == len(graph)
    assert set(map(package_of, graph)) == set(LAYERS)
    for path, imports in graph.items():
        allowed = LAYERS[: LAYERS.index(package_of(path)) + 1]
        assert set(map(package_of, imports)) <= set(allowed), path
    assert not any(node.module == "sage.all" for node in nodes(ROOT, ast.ImportFrom))


def test_formulas_and_matrices_are_independent():
    # Otherwise verify() could compare a result with itself.
    formulas, matrices = {"eigenvalues"}, {"pbw", "modules", "algebra"}
    for path in ROOT.rglob("*.py"):
        own, *imported = (package_of(x).split("/")[0] for x in (path, *imported_files(path)))
        assert not (own in formulas and matrices.intersection(imported)), path
        assert not (own in matrices and formulas.intersection(imported)), path


def test_each_package_has_its_tests():
    for package in LAYERS:
        assert list((CHECKOUT / "tests" / package).rglob("test_*.py")), package


@pytest.mark.filterwarnings("error")
def test_the_names_that_we_take_from_sage_exist():
    # An attribute of a module is looked up only when its line runs.
    for node in nodes(ROOT, ast.Attribute):
        if isinstance(node.value, ast.Name) and node.value.id == "abc":
            assert isinstance(getattr(abc, node.attr), type)
    for node in nodes(ROOT, ast.ImportFrom):
        if not node.level and node.module.startswith("sage."):
            assert all(hasattr(import_module(node.module), alias.name) for alias in node.names)


def test_no_two_classes_share_a_name():
    # Sage requires the name of a nested element class.
    counts = Counter(cls.name for cls in nodes(ROOT, ast.ClassDef) if cls.name != "Element")
    assert [name for name, count in counts.items() if count > 1] == []


def test_annotations_name_their_types():
    vague = [node for node in nodes(ROOT, ast.Name) if node.id == "Any"]
    assert len(vague) <= len(list(nodes(ROOT, ast.FunctionDef))) / 20


def test_public_methods_have_examples():
    # The classes that users meet are those of the API reference, and three of their subclasses.
    reference = (CHECKOUT / "docs" / "api.rst").read_text()
    names = set(re.findall(r"autoclass:: [\w.]*\.(\w+)\(", reference))
    names |= {"SuperRootSpace", "SuperWeightSpace", "VectorRepresentation"}
    public = [cls for cls in nodes(ROOT, ast.ClassDef) if cls.name in names]
    assert {cls.name for cls in public} == names
    exported = (getattr(sage_osp_casimir, name) for name in sage_osp_casimir.__all__)
    assert {x.__name__ for x in exported if isinstance(x, type)} <= names
    assert [cls.name for cls in public if "sage: " not in ast.get_docstring(cls)] == []
    missing = [
        (cls.name, method.name)
        for cls in public
        for method in cls.body
        if isinstance(method, ast.FunctionDef) and not method.name.startswith("_")
        if "sage: " not in (ast.get_docstring(method) or "")
    ]
    assert missing == []


@pytest.mark.parametrize("path", PAGES, ids=lambda path: path.name)
def test_the_doctester_finds_every_example(path, tmp_path):
    text = path.read_text()
    if path.suffix == ".md":
        path = tmp_path / "README.rst"
        script = CHECKOUT / "tests" / "readme.sed"
        path.write_text(subprocess.check_output(["sed", "-f", script], input=text, text=True))
    source = FileDocTestSource(str(path), DocTestDefaults(force_lib=True, optional=True))
    found = [example for test in source.create_doctests({})[0] for example in test.examples]
    written = [example for example in found if "sig_on_count" not in example.source]
    assert len(written) == len(re.findall(r"^ *sage: ", text, re.MULTILINE))


def test_the_examples_keep_the_osp_name_for_osp():
    names = re.findall(r'OspQuantumGroup\("([^"]*)"', "".join(map(Path.read_text, PAGES)))
    assert {read_algebra(name).family for name in names} == {"osp"}


def test_the_files_that_the_text_names_exist():
    names = re.findall(r"``((?:\w+/)*\w+\.py)``", "".join(map(Path.read_text, PAGES)))
    files = [x.as_posix() for x in (*ROOT.rglob("*.py"), *CHECKOUT.glob("[bt]*s/**/*.py"))]
    missing = [name for name in names if not any(x.endswith(f"/{name}") for x in files)]
    assert names and missing == []


def test_each_package_opens_with_a_session():
    for path in ROOT.rglob("__init__.py"):
        assert "sage: " in ast.get_docstring(ast.parse(path.read_text())), path


def test_the_works_that_are_cited_are_those_that_are_listed():
    listed = re.findall(r"^\.\. \[(\w+)\]", (CHECKOUT / "docs/references.rst").read_text(), re.M)
    cited = re.findall(r"\[([A-Za-z]+\d{4})\]_", "".join(map(Path.read_text, PAGES)))
    assert listed == sorted(set(cited), key=str.lower)


def test_no_code_asks_a_module_for_its_kind():
    # A kind that such a test did not list would be taken for another.
    kinds, waiting = set(), Representation.__subclasses__()
    while waiting:
        kinds.add((kind := waiting.pop()).__name__)
        waiting += kind.__subclasses__()
    calls = [x for x in nodes(ROOT, ast.Call) if ast.unparse(x.func) == "isinstance"]
    asked = {name for call in calls for name in re.findall(r"\w+", ast.unparse(call.args[1]))}
    assert "TensorMatrices" in kinds and "OspModule" in asked and not kinds & asked


def test_the_citation_names_this_version():
    version = re.search(r'^version = "(.*)"$', (CHECKOUT / "pyproject.toml").read_text(), re.M)[1]
    assert f"\nversion: {version}\n" in (CHECKOUT / "CITATION.cff").read_text()
