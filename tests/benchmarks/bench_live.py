"""Key press to new picture in real JupyterLab, and the kernel's memory over a long lecture."""

import statistics
import tempfile
from pathlib import Path

import nbformat
from jupyter_client.manager import start_new_kernel

from tests.benchmarks.measure import Measure
from tests.browser import driving

CHAPTER = Path(__file__).parents[2] / "notebooks" / "aircraft" / "a01_basic_elasticity.ipynb"
ROUNDS, PRESSES = 5, 12

# The same drawing as one writes it for interact: a new pyplot figure for every value.
INTERACT = """
import ipywidgets, matplotlib.pyplot as plt

@ipywidgets.interact(sigma_x=ipywidgets.FloatSlider(0, min=-100, max=100, step=1))
def plain(sigma_x):
    figure, axes = plt.subplots(1, 2, figsize=(9, 4), dpi=100, width_ratios=(4, 5))
    element_and_circle._function(*axes, **(element_and_circle.defaults | {"sigma_x": sigma_x}))
    plt.show()
"""
ROUND_TRIP = """
ready = [element_and_circle.frame({"sigma_x": value}) for value in (0, 50)]
image, slider = ipywidgets.Image(value=ready[0], format="jpeg"), ipywidgets.IntSlider(0, min=-100, max=100)
slider.observe(lambda change: setattr(image, "value", ready[change.new % 2]), "value")
ipywidgets.VBox([image, slider])
"""
PRESS = """async (cell, key) => {
    const loaded = new Promise(done => cell.addEventListener("load", done, {capture: true, once: true}));
    const start = performance.now();
    cell.querySelector("[role=slider]").dispatchEvent(new KeyboardEvent("keydown", {key, bubbles: true}));
    await loaded;
    await new Promise(requestAnimationFrame);
    const delay = performance.now() - start;
    await new Promise(done => setTimeout(done, 60 + 17 * Math.random()));
    return delay;
}"""
MEMORY = "import gc, psutil; gc.collect(); print(psutil.Process().memory_info().rss)"


def chapter_cells():
    code = [cell.source for cell in nbformat.read(CHAPTER, as_version=4).cells if cell.cell_type == "code"]
    return code[0], next(source for source in code if "def element_and_circle" in source)


def delays():
    """Median milliseconds for the live figure, for interact, and for a ready-made frame. They take turns."""
    found = {"def element_and_circle": [], "def plain": [], "ready = ": []}
    with tempfile.TemporaryDirectory() as scratch, driving.chromium() as browser, driving.lab(scratch) as server:
        driving.write_notebook(server.folder / "timing.ipynb", *chapter_cells(), INTERACT, ROUND_TRIP)
        page = driving.new_page(browser)
        driving.open_notebook(page, server, "timing.ipynb")
        driving.run_all(page)
        for turn in range(ROUNDS):
            for text, times in found.items():
                cell = driving.show_cell(page, text)
                cell.get_by_role("slider").first.scroll_into_view_if_needed()
                page.wait_for_timeout(1000)
                key = "ArrowRight" if turn % 2 else "ArrowLeft"
                times += [cell.evaluate(PRESS, key) for _ in range(PRESSES + 1)][1:]
    return [statistics.median(times) for times in found.values()]


def memory():
    """Resident megabytes once the collector's cycle has settled, after 2,000 frames, and after 50 more re-runs."""
    imports, figure = chapter_cells()
    frames = "for i in range({}): element_and_circle.frame({{'theta': i * 0.045 % 90, 'sigma_x': i % 97}})"
    manager, client = start_new_kernel()

    def after(*sources):
        printed = []
        for source in (*sources, MEMORY):
            reply = client.execute_interactive(
                source, output_hook=lambda m: printed.append(m["content"].get("text", ""))
            )
            assert reply["content"]["status"] == "ok", reply["content"]
        return int("".join(printed)) / 1e6

    try:
        return after(imports, *[figure] * 50, frames.format(300)), after(frames.format(2000)), after(*[figure] * 50)
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)


def run():
    live, interact, bare = delays()
    warm, framed, rerun = memory()
    return [
        Measure("live: speed against interact", interact / live, f"{live:.0f} ms, {interact:.0f} ms", at_least=3),
        Measure("live: delay over the bare round trip", live / bare, f"{live:.0f} ms, {bare:.0f} ms", at_most=1.7),
        Measure("live: memory after 2,000 frames", framed / warm, f"{framed:.0f} MB, {warm:.0f} MB", at_most=1.05),
        Measure("live: memory after 50 re-runs", rerun / framed, f"{rerun:.0f} MB, {framed:.0f} MB", at_most=1.15),
    ]
