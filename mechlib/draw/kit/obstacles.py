"""The firm lines of a panel, which labels keep off."""

from typing import Any

import numpy as np
from matplotlib.collections import Collection
from matplotlib.lines import Line2D
from matplotlib.path import Path

from mechlib.draw.kit.ink import Ink, joined
from mechlib.draw.kit.pen import Box, Stroke


class Obstacles:
    """The segments that a panel's artists have drawn, in points on the page, for testing many boxes against."""

    def __init__(self, artists: list[Any], pixels: float) -> None:
        inks = [artist for artist in artists if isinstance(artist, Ink)]
        lines = [line for ink in inks for s in ink.drawn if s.color is not None and s.width >= 1 for line in _lines(s)]
        lines += [a.get_transform().transform(a.get_xydata()) / pixels for a in artists if isinstance(a, Line2D)]
        self.on_colour = any(ink.banded for ink in inks) or any(isinstance(a, Collection) for a in artists)
        x, y = joined(lines).T
        self._x, self._y = (x[1:] + x[:-1]) / 2, (y[1:] + y[:-1]) / 2
        self._across, self._up = (x[1:] - x[:-1]) / 2, (y[1:] - y[:-1]) / 2
        self._wide, self._tall = np.abs(self._across), np.abs(self._up)
        self._known: dict[Box, bool] = {}

    def cross(self, box: Box) -> bool:
        """Whether any segment runs through the box."""
        if box not in self._known:
            self._known[box] = self._cross(*box)
        return self._known[box]

    def _cross(self, left: float, bottom: float, right: float, top: float) -> bool:
        half_width, half_height = (right - left) / 2 - 1, (top - bottom) / 2 - 1
        dx, dy = self._x - (left + right) / 2, self._y - (bottom + top) / 2
        near = (np.abs(dx) <= half_width + self._wide) & (np.abs(dy) <= half_height + self._tall)
        return any(
            abs(dx[i] * self._up[i] - dy[i] * self._across[i])
            <= half_width * self._tall[i] + half_height * self._wide[i]
            for i in near.nonzero()[0].tolist()
        )


def _lines(stroke: Stroke) -> list[np.ndarray]:
    if stroke.codes is None:
        return [stroke.points]
    starts = (stroke.codes == Path.MOVETO).nonzero()[0].tolist()
    return [stroke.points[start:end] for start, end in zip(starts, [*starts[1:], None], strict=False)]
