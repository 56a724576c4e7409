"""A chapter in real JupyterLab, used as a student uses it."""

import io
import json

import numpy as np
import pytest
from PIL import Image

from tests.browser.driving import command, open_notebook, run_all, show_cell, wait_until, write_notebook

CHAPTER = "aircraft/a01_basic_elasticity.ipynb"

# Its colour tells the slider's value, so the test can read from the picture itself which value was drawn.
SHADE = """
import time
from mechlib import draw, live
gain = 2

@live.figure("A grey square.", size=(4, 2), play="level")
def shade(ax, level=live.Slider("g_0", -10, 100, 10, "%", step=1.0), broken=live.Toggle("Break it")):
    time.sleep(0.03)
    draw.scene(ax, (-1, 1), (-1, 1))
    draw.rectangle(ax, (-1, -1), (1, 1), fill=(abs(level) * gain / 255,) * 3)
    return {"level": level / (not broken)}
"""


def picture(cell):
    """The frame that the browser holds, and its format."""
    data = cell.locator(".mechlib-picture").evaluate(
        """async image => {
            try { return [...new Uint8Array(await (await fetch(image.src)).arrayBuffer())] } catch { return null }
        }"""
    )
    return picture(cell) if data is None else Image.open(io.BytesIO(bytes(data)))


def grey(cell):
    image = picture(cell)
    return image.convert("L").getpixel((image.width // 2, image.height // 2)) if image.format == "PNG" else None


def type_value(cell, text, index=0):
    box = cell.get_by_role("spinbutton").nth(index)
    box.click()
    box.press("ControlOrMeta+a")
    box.press_sequentially(text)
    box.press("Enter")


@pytest.fixture
def shade(page, lab, request):
    name = f"{request.node.name}.ipynb"
    write_notebook(lab.folder / name, SHADE, "gain = None")
    open_notebook(page, lab, name)
    run_all(page)
    cell = show_cell(page, "def shade")
    cell.locator(".mechlib-picture").wait_for()
    return cell


def test_a_chapter_follows_its_slider_and_is_saved_with_its_pictures(page, lab):
    open_notebook(page, lab, CHAPTER)
    run_all(page)
    cell = show_cell(page, "def element_and_circle")
    cell.locator(".mechlib-picture").scroll_into_view_if_needed()
    before = np.asarray(picture(cell).convert("L"), int)
    height = cell.bounding_box()["height"]
    assert cell.locator(".mechlib-picture").get_attribute("title").startswith("An element turning")

    cell.locator(".noUi-handle").nth(3).press("ArrowRight")
    after = wait_until(
        lambda: (image := picture(cell)).mode == "RGB" and image.format == "PNG" and image, "a sharp frame"
    )
    assert (np.abs(np.asarray(after.convert("L"), int) - before) > 100).sum() > 500
    assert cell.bounding_box()["height"] == height

    command(page, "docmanager:save")
    saved = (lab.folder / CHAPTER).read_text(encoding="utf-8")
    assert "widget-view" not in saved
    assert sum("image/png" in o.get("data", {}) for c in json.loads(saved)["cells"] for o in c.get("outputs", [])) >= 8
    assert page.outside_requests == []


def test_controls_end_on_the_last_value_whatever_later_cells_did(page, lab, shade):
    handle = shade.locator(".noUi-handle")
    for _ in range(30):
        handle.press("ArrowRight")
    wait_until(lambda: grey(shade) == 80, "the frame for 40")

    type_value(shade, "62.5")
    wait_until(lambda: grey(shade) == 125, "the frame for a typed value between two stops")
    type_value(shade, "-7")
    wait_until(lambda: grey(shade) == 14, "the frame for a negative value")

    shade.get_by_role("button", name="Save as").click()
    wait_until((lab.folder / "saved_figures" / "shade.png").exists, "the saved file")

    shade.get_by_role("checkbox").check()
    wait_until(lambda: (grey(shade) or 0) > 60, "the error, written in the picture")

    shade.get_by_role("button", name="Reset").click()
    wait_until(lambda: grey(shade) == 20, "the first frame again")

    shade.locator(".widget-play button").first.click()
    wait_until(lambda: grey(shade) == 200, "play to reach the end")


def test_a_slider_works_while_another_cell_runs(page, lab, shade):
    busy = show_cell(page, "gain = None")
    flag = lab.folder / "running"
    busy.locator(".cm-content").fill("import os; os.mkdir('running')\nwhile os.path.isdir('running'): time.sleep(0.05)")
    page.keyboard.press("ControlOrMeta+Enter")
    wait_until(flag.exists, "the cell to start")
    try:
        type_value(shade, "11")
        wait_until(lambda: grey(shade) == 22, "a frame from a busy kernel")
    finally:
        flag.rmdir()


def test_keys_on_a_list_work_the_list_and_not_the_notebook(page, shade):
    kinds = shade.locator("select").last
    kinds.focus()
    for key in ("ArrowDown", "x", "d", "d"):
        page.keyboard.press(key)
    assert kinds.input_value() == "SVG"
    assert page.evaluate("window.jupyterapp.shell.currentWidget.model.cells.length") == 2
