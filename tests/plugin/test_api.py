import ast
from importlib import import_module
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PUBLIC = ("mink_py.hooks", "mink_py.plugin.api", "mink_py.training.api")
ENGINES = ("plugins/adjoining", "plugins/careful/mink_py_careful")
SOURCES = [path for engine in ENGINES for path in sorted((ROOT / engine).rglob("*.py"))]


def private_imports(source):
    public = {*PUBLIC, *(f"{module}.{name}" for module in PUBLIC for name in import_module(module).__all__)}
    names = []
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            names += [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            names += [f"{node.module}.{alias.name}" for alias in node.names]
    return [name for name in names if name.partition(".")[0] == "mink_py" and name not in public]


@pytest.mark.parametrize(
    "path", [*SOURCES, ROOT / "docs/examples/terse_engine.py"], ids=lambda path: str(path.relative_to(ROOT))
)
def test_an_engine_imports_only_the_public_interface(path):
    assert private_imports(path.read_text(encoding="utf-8")) == []


def test_the_check_sees_the_engines_and_a_late_private_import():
    assert ROOT / "plugins/adjoining/engine.py" in SOURCES
    source = "def late():\n    from mink_py.parsing import parser\n    from mink_py.hooks import hookspec"
    assert private_imports(source) == ["mink_py.parsing.parser", "mink_py.hooks.hookspec"]
