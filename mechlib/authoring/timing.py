"""How much quicker a live frame is than the same picture on a newly built figure."""

import io
import statistics
import time
from collections.abc import Callable
from itertools import cycle, islice
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.live.controls import Control, Slider
from mechlib.live.figures import LiveFigure

Settings = dict[str, Any]
_QUICK, _REBUILT = 5, 2


def frame_times(figure: LiveFigure, turns: int = 3) -> tuple[float, float]:
    """CPU seconds for a frame while a control moves, and for one built and saved from nothing.

    The two take turns, so that drift hits both alike. These are the medians of the turn with the middle ratio.
    """
    moves = _moves(figure, turns * (_QUICK + 1))

    def rebuilt(settings: Settings) -> None:
        figure.canvas.renew()
        figure.draw(**settings)
        figure.canvas.figure.savefig(io.BytesIO(), format="png", dpi=100)

    times = []
    for first in range(0, len(moves), _QUICK + 1):
        start, *rest = moves[first : first + _QUICK + 1]
        figure.frame(start)
        times.append((_median(figure.frame, rest), _median(rebuilt, rest[-_REBUILT:])))
    return sorted(times, key=lambda pair: pair[1] / pair[0])[turns // 2]


def _moves(figure: LiveFigure, count: int) -> list[Settings]:
    """Settings in a row that really redraw the picture: of the played slider if it does, or else of another control."""
    for name in dict.fromkeys(filter(None, [figure.play, *figure.sliders, *figure.controls])):
        for start in (0.3, 0.6, 0.0):
            moves = [{name: value} for value in _path(figure.controls[name], start, count)]
            if _redraws(figure, [*moves[:2], moves[-1]]):
                return moves
    raise ModelError(f"No control of {figure.name} changes its picture, so it has no frame to time.")


def _path(control: Control, start: float, count: int) -> list[Any]:
    """Values that each differ from the last, going to and fro if there are few."""
    values = control.extremes()
    if isinstance(control, Slider):
        nearby = list(dict.fromkeys(control.at(start + 0.02 * step) for step in range(count)))
        values = nearby if len(nearby) > 1 else values
    return list(islice(cycle([*values, *values[-2:0:-1]]), count))


def _redraws(figure: LiveFigure, moves: list[Settings]) -> bool:
    pictures = []
    for settings in moves:
        figure.draw(**settings)
        if figure.refusal:
            return False
        pictures.append(figure.canvas.image().tobytes())
    return pictures[0] != pictures[1]


def _median(make: Callable[[Settings], Any], moves: list[Settings]) -> float:
    times = []
    for settings in moves:
        start = time.process_time()
        make(settings)
        times.append(time.process_time() - start)
    return statistics.median(times)
