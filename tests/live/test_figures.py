import gc
import io
import weakref

import ipywidgets
import numpy as np
import pytest
from PIL import Image

from mechlib import ModelError, draw, live
from mechlib.live import Choice, Slider, Toggle, showing
from mechlib.live.console import Console
from mechlib.live.saving import WIDGET_VIEW, keep_stills


def pixels(figure, **settings):
    figure.draw(**settings)
    return np.array(figure.canvas.image().convert("RGB"))


def ordinary():
    @live.figure("Plain matplotlib.", panels=2)
    def plot(left, right, a=Slider("a", 1, 9, 3), kind=Choice("kind", ["linear", "log"]), extra=Toggle("extra")):
        left.plot([1, 2, 3], [1, a, 2], label="one")
        left.plot([1, 2, 3], [2, 1, a], label="two")
        left.set(xlabel="x", ylim=(0.5, 10), title=f"a = {a}", yscale=kind)
        left.invert_yaxis()
        left.legend()
        right.bar(["p", "q"], [a, 4])
        right.set_ylim(0, 10)
        if a > 5:
            right.annotate("high", (0, a))
        if extra:
            right.twinx().plot([0, 1], [0, a])
        return {"a": a}

    return plot


@pytest.mark.parametrize("extra", [False, True])
def test_a_frame_does_not_depend_on_the_frames_before_it(extra):
    used = ordinary()
    for settings in ({"a": 8}, {"kind": "log"}, {"extra": True}, {"a": 7, "extra": extra}):
        pixels(used, **settings)
    assert np.array_equal(pixels(used, a=2, extra=extra), pixels(ordinary(), a=2, extra=extra))


def test_open_ranges_hold_still_until_the_curve_leaves_them():
    @live.figure("A line.")
    def ramp(ax, top=Slider("top", 0.01, 100, 10)):
        draw.curve(ax, [0, 1], [0, top])

    def shown(top):
        ramp.draw(top=top)
        return ramp.canvas.axes[0].get_ylim()

    first = shown(10)
    assert shown(5) == shown(10.4) == first
    assert shown(30)[1] > 30
    assert shown(0.1)[1] < 1


def test_later_cells_cannot_reach_a_figure():
    notebook = {"live": live, "np": np}
    source = """
size, table, array = 2, {"k": [3]}, np.array([5.0])
def helper(): return size * table["k"][0] * array[0]
@live.figure("Anything.")
def figure(ax, a=live.Slider("a", 0, 1, 1)): return {"value": a * helper()}
size, helper = None, None
table["k"].clear()
array[0] = 0
"""
    exec(source, notebook)  # noqa: S102
    assert notebook["figure"].draw() == {"value": 30}


def labels(figure):
    return " ".join(artist.text for artist in figure.canvas.axes[0].artists).replace("\n", " ")


def test_errors_are_written_in_the_picture():
    @live.figure("A fragile figure.")
    def fragile(ax, a=Slider("a", 0, 2, 2)):
        if a == 1:
            raise ModelError("The beam is a mechanism.")
        return {"inverse": 1 / a}

    fragile.frame({"a": 1})
    assert labels(fragile) == "The beam is a mechanism."
    assert Image.open(io.BytesIO(fragile.frame({"a": 0}))).size == (900, 400)
    assert "ZeroDivisionError" in labels(fragile)
    assert "1 / a" in labels(fragile)
    assert fragile.draw() == {"inverse": 0.5}


@pytest.fixture
def console():
    @live.figure("A dot.", size=(2, 2))
    def dot(
        ax, x=Slider("x", 0, 10, 2.25, step=0.5), n=Slider("n", 1, 9, 3, step=2), k=Slider("k", 1, 1e3, 30, log=True)
    ):
        draw.dot(ax, (x, n * k))

    made = Console(dot, b"")
    yield made
    showing.close(made.widget)


def test_typed_values_are_kept_exactly_and_whole_ones_stay_on_their_stops(console):
    assert console.settings == {"x": 2.25, "n": 3, "k": 30}
    console.controls["x"].box.value, console.controls["n"].box.value, console.controls["k"].box.value = 6.1, 6.8, 123.45
    assert console.settings == {"x": 6.1, "n": 7, "k": 123.45}
    assert console.controls["x"].slider.value == 6
    console.controls["x"].slider.value = 7
    assert console.settings["x"] == console.controls["x"].box.value == 7
    console.reset()
    assert console.settings == {"x": 2.25, "n": 3, "k": 30}


def test_play_runs_the_chosen_slider_from_end_to_end(console):
    console.played.value = "n"
    seen = []
    for step in (*range(1, console.player.max + 1), 0):
        console.player.value = step
        seen.append(console.settings["n"])
    assert seen == [3, 5, 7, 9, 1]


@pytest.mark.parametrize(("kind", "start"), [("PNG", b"\x89PNG"), ("SVG", b"<?xml"), ("PDF", b"%PDF")])
def test_saving_never_overwrites(console, tmp_path, monkeypatch, kind, start):
    monkeypatch.chdir(tmp_path)
    console.kind.value = kind
    console.save()
    console.save()
    files = sorted((tmp_path / "saved_figures").iterdir())
    assert [file.stem for file in files] == ["dot", "dot_2"]
    assert all(file.read_bytes().startswith(start) for file in files)


def test_running_a_cell_again_frees_its_last_figure(monkeypatch):
    outputs = []
    monkeypatch.setattr(
        showing, "display", lambda data, metadata, raw: outputs.append({"data": data, "metadata": metadata})
    )
    first = ordinary()
    first._ipython_display_()
    count, reference = len(ipywidgets.widgets.widget._instances), weakref.ref(first)
    del first
    ordinary()._ipython_display_()
    gc.collect()
    assert reference() is None
    assert len(ipywidgets.widgets.widget._instances) == count

    own = {"data": {WIDGET_VIEW: {}}, "metadata": {}}
    keep_stills({"cells": [{"outputs": [outputs[0], own]}]})
    assert outputs[0]["data"].keys() == {"image/png", "text/plain"}
    assert outputs[0]["data"]["text/plain"] == "Plain matplotlib.\na = 3"
    assert WIDGET_VIEW in own["data"]


@pytest.mark.parametrize(
    ("mistake", "words"),
    [
        (lambda: Slider("a", 5, 1, 2), "low < high"),
        (lambda: Slider("a", 0, 1, 0.5, log=True), "above zero"),
        (lambda: Choice("c", ["a", "b"], "z"), "one of them"),
        (lambda: live.figure(lambda ax: None), "sentence"),
        (lambda: live.figure("Two panels.")(lambda left, right: None), "panels="),
        (lambda: live.figure("A.", play="b")(lambda ax: None), "sliders"),
        (lambda: ordinary().draw(b=1), "no control b"),
        (lambda: ordinary().save("a.doc"), ".svg"),
    ],
)
def test_mistakes_are_named(mistake, words):
    with pytest.raises(ModelError, match=words):
        mistake()


def test_another_choice_of_scene_starts_afresh():
    def made():
        @live.figure("A ring.")
        def ring(ax, size=Choice("size", [10, 4])):
            draw.scene(ax)
            draw.circle(ax, (0, 0), size)

        return ring

    used = made()
    pixels(used, size=10)
    assert np.array_equal(pixels(used, size=4), pixels(made(), size=4))


def test_closing_one_figure_leaves_the_looks_of_another_open(console):
    showing.close(Console(ordinary(), b"").widget)
    slider = console.controls["x"].slider
    assert slider.layout.comm and slider.style.comm
    slider.layout.close()
    again = Console(ordinary(), b"")
    assert again.controls["a"].slider.layout.comm
    showing.close(again.widget)
