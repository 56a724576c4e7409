"""The sweep must be able to fail, and so must nbval."""

import subprocess
import sys
from itertools import pairwise

import nbformat
import pytest

from mechlib import ModelError, draw, live
from mechlib.authoring.run_all import run_all
from mechlib.authoring.sweep import sweep
from mechlib.authoring.timing import frame_times
from mechlib.authoring.usage import Usage
from mechlib.cli import main
from mechlib.cli.kernel import ThisPythonOnly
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


def test_frames_are_timed_on_a_slider_that_changes_the_picture():
    seen = []

    @live.figure("A number.", size=(2, 1))
    def number(ax, kind=live.Choice("kind", ["p", "q"]), idle=Slider("b", 0, 1, 0), n=Slider("n", 1, 3, 1, step=1)):
        draw.note(ax, f"{kind} {n}")
        seen.append((kind, n))

    assert min(frame_times(number, turns=1)) >= 0
    quick = seen[-8:-2]
    assert {kind for kind, _ in quick} == {"p"}
    assert all(before != after for before, after in pairwise(quick))
    with pytest.raises(ModelError, match="no frame to time"):
        frame_times(live.figure("Nothing.", size=(2, 1))(lambda ax, a=Slider("a", 0, 1, 0): None))


@pytest.mark.parametrize(("largest", "advised"), [(4, True), (9, False)])
def test_a_drawing_is_called_small_only_if_no_setting_fills_its_panel(largest, advised):
    @live.figure("A ring.", size=(2, 2))
    def ring(ax, radius=Slider("r", 1, largest, 2)):
        draw.scene(ax, (-10, 10), (-10, 10))
        draw.circle(ax, (0, 0), radius)

    usage = Usage()
    sweep(ring, lambda *_: usage.see(ring.canvas.axes))
    assert (
        list(usage.advice())
        == ["panel 1 uses only 40% of its width and 40% of its height, over all settings"] * advised
    )


def test_run_all_names_a_cell_that_fails(tmp_path):
    with pytest.raises(ModelError, match="cell 2 failed: ZeroDivisionError"):
        run_all(["a = 0", "1 / a", "a"], tmp_path, ThisPythonOnly())
