"""Every live figure of the course: a frame against the same picture on a newly built figure."""

import statistics

from mechlib.authoring.sweep import figures_of
from mechlib.authoring.timing import frame_times
from tests.benchmarks.measure import Measure
from tests.notebooks.test_figures import NOTEBOOKS


def run():
    times = {
        f"{path.stem.partition('_')[0]} {figure.name}": frame_times(figure, turns=5)
        for path in NOTEBOOKS
        for figure in figures_of(path)
        if figure.controls
    }
    ratios = {name: rebuilt / quick for name, (quick, rebuilt) in times.items()}
    worst = sorted(ratios, key=ratios.get)[:6]
    frame = 1e3 * statistics.median(quick for quick, _ in times.values())
    listed = ", ".join(f"{name} {ratios[name]:.1f}" for name in worst)
    return [
        Measure(
            "figures: median speed-up",
            statistics.median(ratios.values()),
            f"{len(ratios)} figures, median {frame:.0f} ms",
            at_least=4,
        ),
        Measure("figures: least speed-up", ratios[worst[0]], listed, at_least=2.5),
    ]
