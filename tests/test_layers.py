"""Imports run one way, and starting up is cheap."""

import ast
import subprocess
import sys
from pathlib import Path

PACKAGE = Path(__file__).parents[1] / "mechlib"
LAYERS = [
    {"core"},
    {"continuum", "sections", "structures", "airframe"},
    {"books"},
    {"draw", "steps"},
    {"live"},
    {"homework"},
    {"exercises", "workbench", "authoring"},
    {"cli", "__main__"},
]
RANK = {name: rank for rank, names in enumerate(LAYERS) for name in names}
LOWEST_USER = {"matplotlib": RANK["draw"], "ipywidgets": RANK["live"], "IPython": RANK["live"]}
NEVER = {"anastruct", "pycba", "sectionproperties"}


def imports(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name.split(".") for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module:
            yield from ([*node.module.split("."), alias.name] for alias in node.names)


def test_imports_run_one_way():
    faults = []
    for path in PACKAGE.rglob("*.py"):
        if path == PACKAGE / "__init__.py":
            continue
        rank = RANK[path.relative_to(PACKAGE).parts[0].removesuffix(".py")]
        for top, *rest in imports(path):
            # A name taken from the top of the package could come from any layer up to homework.
            needed = RANK.get(rest[0], RANK["homework"]) if top == "mechlib" and rest else LOWEST_USER.get(top, 0)
            if needed > rank or top in NEVER:
                faults.append(f"{path.relative_to(PACKAGE)} imports {'.'.join([top, *rest])}")
    assert faults == []


def test_numbers_need_no_heavy_library():
    program = """
import sys, mechlib
assert "numpy" not in sys.modules
mechlib.Beam(length=6, EI=8000).pin(0).roller(4).force(6, -20).solve().deflection(6)
mechlib.PlaneStress(80, 0, 45).steps()
print(*{"sympy", "matplotlib", "ipywidgets", "pint"} & sys.modules.keys())
"""
    assert (
        subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout.split() == []
    )
