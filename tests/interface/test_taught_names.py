"""Students keep copies of the notebooks and of the manual's samples, so these use nothing that may change."""

import ast
import json
import re
from pathlib import Path

import pytest

from mechlib.core.internal import internal_names
from tests.interface.surface import exported, members, public_classes, public_modules

ROOT = Path(__file__).parents[2]
NOTEBOOKS = [path for path in ROOT.glob("notebooks/**/*.ipynb") if ".ipynb_checkpoints" not in path.parts]
TAUGHT = sorted([*NOTEBOOKS, ROOT / "README.md", *ROOT.glob("docs/**/*.md"), *ROOT.glob("docs/**/*.py")])


def code_of(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        return "\n".join("".join(it["source"]) for it in json.loads(text)["cells"] if it["cell_type"] == "code")
    return "\n".join(re.findall(r"```python\n(.*?)```", text, re.S)) if path.suffix == ".md" else text


def private_uses(code):
    public = {*exported(), *public_modules()}
    # With no types to go by, a word counts as hidden only if nothing else offers it.
    offered = {name for kind in public_classes() for name in members(kind)} | {*dir({}), *dir([]), *dir("")}
    hidden = {name for kind in public_classes() for name in internal_names(kind)} - offered
    for node in ast.walk(ast.parse(code)):
        if isinstance(node, ast.ImportFrom) and node.module.startswith("mechlib"):
            names = [f"{node.module}.{it.name}" for it in node.names]
            yield from (it for it in names if it not in public and not re.match(r"mechlib\.exercises\.[a-z]\d\d", it))
        elif isinstance(node, ast.Attribute):
            owner = ast.unparse(node.value)
            if re.fullmatch(r"(draw|live|workbench)(\.\w+)?", owner) and f"mechlib.{owner}" in public_modules():
                yield from {f"mechlib.{owner}.{node.attr}"} - public
            elif not re.fullmatch(r"np|sp|[a-z]\d\d\w*", owner) and (
                node.attr in hidden or re.match("_[^_]", node.attr)
            ):
                yield f"{owner}.{node.attr}"


@pytest.mark.parametrize("path", TAUGHT, ids=lambda path: path.stem)
def test_only_public_names_are_taught(path):
    assert sorted(set(private_uses(code_of(path)))) == []


@pytest.mark.parametrize(
    "code", ["from mechlib.structures.beam import Beam", "draw.canvas.encode", "draw.beam.np", "a.judge", "a._theory"]
)
def test_a_private_name_is_noticed(code):
    assert list(private_uses(code))
