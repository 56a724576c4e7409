"""How much quicker a live frame is than the same picture on a newly built figure."""

import io
import statistics
import time
from collections.abc import Callable
from typing import Any

from mechlib.live.figures import LiveFigure


def frame_times(figure: LiveFigure, frames: int = 15) -> tuple[float, float]:
    """Median CPU seconds for a frame while the played slider moves, and for one built and saved from nothing."""
    name = figure.play or next(iter(figure.controls))
    settings = [{name: figure.controls[name].at(0.3 + 0.02 * step)} for step in range(frames)]

    def rebuilt(chosen: dict[str, Any]) -> None:
        figure.canvas.renew()
        figure.draw(**chosen)
        figure.canvas.figure.savefig(io.BytesIO(), format="png", dpi=100)

    figure.frame(settings[0])
    return _median(figure.frame, settings), _median(rebuilt, settings[::4])


def _median(make: Callable[[dict[str, Any]], Any], settings: list[dict[str, Any]]) -> float:
    times = []
    for chosen in settings:
        start = time.process_time()
        make(chosen)
        times.append(time.process_time() - start)
    return statistics.median(times)
