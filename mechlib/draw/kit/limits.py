"""The ranges that a panel shows. Those that the author left open hold still for as long as the drawing fits them."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib.draw.kit.ink import Ink
from mechlib.draw.kit.panels import set_range
from mechlib.draw.kit.placing import Label

_HEADROOM = 0.25
_LEAST_FILL = 0.15


class HeldLimits:
    """The memory of one panel's ranges from frame to frame."""

    def __init__(self, ax: Axes) -> None:
        self.ax = ax
        self.held: dict[str, np.ndarray] = {}
        self._panel = np.ones(2)

    def apply(self, panel: tuple[float, float]) -> None:
        """Set the ranges of a panel of this width and height in points."""
        ax, self._panel = self.ax, np.array(panel)
        to_scale = not ax.axison and ax.get_aspect() != "auto"
        if to_scale and ax.get_autoscalex_on() and ax.get_autoscaley_on() and np.isfinite(ax.dataLim.extents).all():
            self._show(self.held["scene"] if self._fits() else self._steady("scene", self._fitted(), self._filling))
            return
        for name, axis, is_open in (("x", ax.xaxis, ax.get_autoscalex_on()), ("y", ax.yaxis, ax.get_autoscaley_on())):
            if is_open:
                scale = axis.get_transform()
                needed = scale.transform(np.sort(axis.get_view_interval())).reshape(2, 1)
                _set(ax, name, scale.inverted().transform(self._steady(name, needed, lambda box: box)[:, 0]))
        if to_scale:
            self._show(self._filling(np.sort(ax.viewLim.get_points(), axis=0)))

    def _steady(self, key: str, needed: np.ndarray, widen: Any) -> np.ndarray:
        """Rows of low and high values: the held ones while they serve, or else new ones with room to grow."""
        held = self.held.get(key)
        if held is not None:
            span = needed[1] - needed[0]
            # What is needed includes a margin, half of which may be used up.
            slack = (0.005 if key == "scene" else 0.05 if key == "y" else 0.018) * span
            short = np.array([needed[0] < held[0] - slack, needed[1] > held[1] + slack])
            if not short.any() and (span / (held[1] - held[0])).max() >= _LEAST_FILL:
                return held
            needed = needed + short * span * [[-_HEADROOM], [_HEADROOM]]
        self.held[key] = widen(needed)
        return self.held[key]

    def _filling(self, box: np.ndarray) -> np.ndarray:
        half = ((box[1] - box[0]) / self._panel).max() * self._panel / 2
        return box.mean(axis=0) + np.array([-half, half])

    @property
    def _flip(self) -> np.ndarray:
        return np.array([-1 if self.ax.xaxis_inverted() else 1, -1 if self.ax.yaxis_inverted() else 1])

    def _fits(self) -> bool:
        """Whether the held scene plainly serves, which takes half the work of fitting one."""
        held, data = self.held.get("scene"), self.ax.dataLim.get_points()
        if held is None or ((data[1] - data[0]) / (held[1] - held[0])).max() < _LEAST_FILL:
            return False
        scale = self._flip / ((held[1] - held[0]) / self._panel).max()
        box, slack = np.sort(self._on_page(scale, data) / scale, axis=0), 0.005 * (held[1] - held[0])
        return bool((box[0] >= held[0] - slack).all() and (box[1] <= held[1] + slack).all())

    def _fitted(self) -> np.ndarray:
        """The least box that holds the data and also the symbols and labels, whose size is in points."""
        data, panel, flip = self.ax.dataLim.get_points(), self._panel, self._flip
        extent = data[1] - data[0]
        scale = 0.8 / ((extent / panel).max() or 1.0)
        for attempt in range(2):
            box = np.sort(self._on_page(scale * flip, data) / (scale * flip), axis=0)
            if attempt == 0:
                room = np.maximum(panel - (box[1] - box[0] - extent) * scale, 0.3 * panel)
                scale = 1 / ((extent / room).max() or 1 / scale)
        return box

    def _on_page(self, scale: np.ndarray, data: np.ndarray) -> np.ndarray:
        def page(points: Any) -> np.ndarray:
            return np.asarray(points, float) * scale

        marks, notes = [page(data)], {0.0: 0.0, 1.0: 0.0}
        stacks: dict[tuple[float, float], float] = {}
        for artist in self.ax.artists:
            if isinstance(artist, Ink) and not artist.clip:
                marks += [stroke.points for stroke in artist.strokes(page)]
            elif isinstance(artist, Label) and artist.kind == "label":
                x, y = page(artist.at)
                marks.append(np.array(artist.beside(x, y, *artist.direction(page), artist.gap)).reshape(2, 2))
            elif isinstance(artist, Label) and artist.at[1] in notes and artist.side != "above":
                stacks[artist.at] = stacks.get(artist.at, 0) + 2 * artist.half[1] + 3
                notes[artist.at[1]] = max(notes[artist.at[1]], stacks[artist.at])
            elif isinstance(artist, Label) and artist.at[1] == 0:
                notes[0] = max(notes[0], 34)
        points = np.concatenate(marks)
        margins = np.array([(-5, -5 - notes[0]), (5, 5 + notes[1])])
        return np.array([np.fmin.reduce(points), np.fmax.reduce(points)]) + margins

    def _show(self, box: np.ndarray) -> None:
        _set(self.ax, "x", box[:, 0])
        _set(self.ax, "y", box[:, 1])


def _set(ax: Axes, name: str, rising: np.ndarray) -> None:
    low, high = rising.tolist()
    inverted = getattr(ax, f"{name}axis_inverted")()
    set_range(ax, name, *((high, low) if inverted else (low, high)))
