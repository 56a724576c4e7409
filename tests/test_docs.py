"""Every Python sample in the docs runs, and every link in the docs and notebooks leads somewhere."""

import json
import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
NOTEBOOKS = [path for path in sorted((ROOT / "notebooks").rglob("*.ipynb")) if ".ipynb_checkpoints" not in path.parts]


def samples(page):
    return re.findall(r"^```python\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def prose(path):
    text = path.read_text(encoding="utf-8")
    if path.suffix == ".ipynb":
        text = "\n".join("".join(c["source"]) for c in json.loads(text)["cells"] if c["cell_type"] == "markdown")
    return re.sub(r"```.*?```|`[^`\n]*`|\$\$.*?\$\$|\$[^$]*\$", "", text, flags=re.DOTALL)


def links(path):
    return [link for link in re.findall(r"\]\(([^)#\s]+)[^)]*\)", prose(path)) if "://" not in link]


@pytest.mark.parametrize("page", [page for page in PAGES if samples(page)], ids=lambda page: page.stem)
def test_samples_run(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    namespace = {"__name__": "__main__"}
    for count, sample in enumerate(samples(page), 1):
        exec(compile(sample, f"{page.name}, sample {count}", "exec"), namespace)  # noqa: S102


def test_links_lead_somewhere():
    dead = [
        f"{path.name}: {link}"
        for path in PAGES + NOTEBOOKS
        for link in links(path)
        if not (path.parent / link).exists()
    ]
    assert dead == []


def test_the_first_notebook_links_to_every_other():
    first = ROOT / "notebooks" / "start_here.ipynb"
    assert {(first.parent / link).resolve() for link in links(first)} >= {
        path.resolve() for path in NOTEBOOKS if path != first
    }
