"""Every figure of every notebook, driven through its range after the whole notebook has run."""

from pathlib import Path

import pytest

from mechlib.authoring.sweep import figures_of, sweep

FOLDER = Path(__file__).parents[2] / "notebooks"
NOTEBOOKS = sorted(path for path in FOLDER.rglob("*.ipynb") if ".ipynb_checkpoints" not in path.parts)


@pytest.mark.parametrize(
    "notebook", [path for path in NOTEBOOKS if path.parent.name != "workbench"], ids=lambda p: p.stem
)
def test_figures_survive_their_controls(notebook):
    figures = figures_of(notebook)
    assert any(figure.controls for figure in figures)
    assert len({figure.name for figure in figures}) == len(figures), "two figures would be saved under one name"
    assert [fault for figure in figures for fault in sweep(figure)] == []
