"""Rules about the source itself."""

import ast
from pathlib import Path

import pytest

import sage_osp_casimir

ROOT = Path(sage_osp_casimir.__file__).parent
ALLOWED = {
    "roots": set(),
    "scalars": set(),
    "characters": {"roots", "scalars"},
    "modules": {"roots", "scalars", "characters"},
    "casimir": {"roots", "scalars", "characters", "modules"},
}


def nodes(folder, kind):
    for path in folder.rglob("*.py"):
        yield from (
            node for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, kind)
        )


@pytest.mark.parametrize("package", ALLOWED)
def test_imports_point_one_way(package):
    imports = list(nodes(ROOT / package, ast.ImportFrom))
    used = {node.module.split(".")[0] for node in imports if node.level == 2}
    assert used - {"size_limits", "progress"} <= ALLOWED[package]
    assert not any(node.module == "sage.all" for node in imports)


def test_public_methods_have_examples():
    # The classes that users meet are those whose own docstring has examples.
    public = [
        cls for cls in nodes(ROOT, ast.ClassDef) if "EXAMPLES::" in (ast.get_docstring(cls) or "")
    ]
    assert set(sage_osp_casimir.__all__) - {cls.name for cls in public} == {"limits"}
    missing = [
        (cls.name, method.name)
        for cls in public
        for method in cls.body
        if isinstance(method, ast.FunctionDef) and not method.name.startswith("_")
        if "sage: " not in (ast.get_docstring(method) or "")
    ]
    assert missing == []
