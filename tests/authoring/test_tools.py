"""The sweep must be able to fail, and so must nbval."""

import subprocess
import sys

import nbformat
import pytest

from mechlib import draw, live
from mechlib.authoring.sweep import sweep
from mechlib.cli import main
from mechlib.live import Slider


def test_the_sweep_finds_an_idle_slider_and_a_result_that_is_no_number():
    @live.figure("A faulty figure.")
    def faulty(ax, a=Slider("a", 0, 1, 0.5), idle=Slider("b", 0, 1, 0)):
        draw.note(ax, f"{a}")
        return {"value": float("nan") if a == 1 else a}

    assert sweep(faulty) == [
        "faulty at a=1.0: the key result value is nan",
        "faulty: the control idle never changes the picture",
    ]


def test_the_sweep_raises_what_a_slider_end_raises():
    with pytest.raises(ZeroDivisionError):
        sweep(live.figure("A pole.")(lambda ax, a=Slider("a", 0, 1, 1): {"value": 1 / a}))


def test_a_refreshed_notebook_passes_nbval_until_a_key_result_changes(tmp_path):
    source = """from mechlib import draw, live
@live.figure("A dot.")
def dot(ax, x=live.Slider("x", 0, 1, 0.5)):
    draw.dot(ax, (x, 0))
    return {"twice": 2 * x}"""
    good, changed = tmp_path / "good.ipynb", tmp_path / "changed.ipynb"
    nbformat.write(nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(source)]), good)
    assert main(["refresh", str(good)]) == 0
    text = good.read_text(encoding="utf-8")
    assert "image/png" in text
    assert "widget-view" not in text
    changed.write_text(text.replace("2 * x", "3 * x"), encoding="utf-8")
    command = [sys.executable, "-m", "pytest", "--nbval", "--nbval-current-env", "-q", "-p", "no:cacheprovider"]
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, errors="replace").stdout
    assert "1 failed, 1 passed" in report
    assert "FAILED changed.ipynb" in report


def test_a_file_that_is_no_notebook_is_named_and_left_alone(tmp_path, capsys):
    path = tmp_path / "notes.ipynb"
    path.write_text("my notes")
    assert main(["refresh", str(path)]) == 1
    assert "is not a Jupyter notebook" in capsys.readouterr().err
    assert path.read_text() == "my notes"
