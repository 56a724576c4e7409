"""A slider on a slide against the same slider in JupyterLab."""

import statistics
import tempfile
from pathlib import Path

from tests.benchmarks.measure import Measure
from tests.benchmarks.sliding import slider_delays
from tests.browser import decks, driving


def run() -> list[Measure]:
    with (
        tempfile.TemporaryDirectory() as scratch,
        driving.chromium() as browser,
        driving.lab(Path(scratch, "lab")) as lab,
        decks.present("a01", Path(scratch, "slides")) as slides,
    ):
        notebook, deck = driving.new_page(browser, 1280, 720), driving.new_page(browser, 1280, 720)
        driving.open_notebook(notebook, lab, "aircraft/a01_basic_elasticity.ipynb")
        driving.run_all(notebook)
        decks.open_deck(deck, slides)
        figures = [driving.show_cell(notebook, "Slider(").locator(".mechlib-figure"), decks.first_live_figure(deck)]
        figures[0].get_by_role("slider").first.wait_for()
        delays = [[], []]
        for _ in range(4):  # in turns, so that drift hits both alike
            for own, figure in zip(delays, figures, strict=True):
                own += slider_delays([figure], presses=24, pace=6)
    in_lab, on_slide = map(statistics.median, delays)
    detail = f"{on_slide:.0f} ms against {in_lab:.0f} ms"
    return [Measure("slider delay on a slide, to that in JupyterLab", on_slide / in_lab, detail, at_most=1.2)]
