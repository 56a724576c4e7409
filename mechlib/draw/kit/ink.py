"""The artist behind the kit. It goes straight to the renderer, and may size its marks in points at drawing time."""

import math
from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.path import Path
from matplotlib.transforms import TransformedPath
from numpy.typing import ArrayLike

from mechlib.draw.kit.pen import Pen
from mechlib.draw.kit.pen import Stroke as Stroke
from mechlib.draw.kit.pen import ToPage as ToPage

Point: TypeAlias = Any
"""A pair (x, y), as a tuple, list or array."""

_GAP = np.full((1, 2), np.nan)
_QUARTER_TURN = np.array([-1.0, 1.0])


class Quiet(Artist):
    """An artist that does its own clipping, so matplotlib need not prepare any."""

    def set_clip_path(self, path: Any, transform: Any = None) -> None:
        pass

    def set(self, **properties: Any) -> Any:
        # Without this matplotlib spends milliseconds writing one for each subclass.
        return super().set(**properties)


class Ink(Quiet):
    """Strokes made at drawing time. On a graph they are clipped to the axes; on a scene only if ``clip`` is set."""

    def __init__(self, strokes: Callable[[ToPage], Iterable[Stroke]], points: np.ndarray, clip: bool) -> None:
        super().__init__()
        self.strokes, self.points, self.clip = strokes, points, clip
        self.drawn: list[Stroke] = []
        self.mask: TransformedPath | None = None
        self.banded = False

    @property
    def clipped(self) -> bool:
        return self.clip or bool(getattr(self.axes, "axison", False))

    @property
    def reach(self) -> tuple[int, ...]:
        """Left, bottom, right and top of the marks, if one unit of data were one point on the page."""
        points = np.concatenate([stroke.points for stroke in self.strokes(lambda it: np.asarray(it, float))])
        return tuple(round(side) for side in (*np.fmin.reduce(points), *np.fmax.reduce(points)))

    def draw(self, renderer: Any) -> None:
        if self.axes is not None:
            self.draw_with(Pen(renderer, self.axes))

    def draw_with(self, pen: Pen) -> None:
        if self.get_visible():
            self.drawn, clipped = list(self.strokes(pen.page)), self.clipped
            for stroke in self.drawn:
                pen.stroke(stroke, clipped, self.mask)


def ink(
    ax: Axes,
    strokes: Callable[[ToPage], Iterable[Stroke]],
    points: ArrayLike,
    *,
    layer: float = 2,
    clip: bool = False,
) -> Ink:
    """Add marks that belong at these data points. ``strokes`` is given the map from data to the page."""
    artist = Ink(strokes, finite_points(points), clip)
    artist.zorder = layer
    ax.add_artist(artist)
    if not clip:
        make_room(ax, artist.points)
    return artist


def make_room(ax: Any, points: np.ndarray) -> None:
    """Let the ranges that were left open take these points in."""
    if ax.get_autoscalex_on() or ax.get_autoscaley_on():
        ax.update_datalim(points)
        ax.autoscale(enable=None)


def finite_points(points: ArrayLike) -> np.ndarray:
    """Rows of (x, y)."""
    array = np.asarray(points, float)
    if array.size and array.shape[-1:] != (2,):
        raise ValueError(f"Points are given as (x, y) pairs, but these have the shape {array.shape}.")
    if not np.isfinite(array).all():
        raise ValueError("A point to be drawn is NaN or infinite.")
    return array.reshape(-1, 2)


def joined(polylines: Iterable[ArrayLike]) -> np.ndarray:
    """Several polylines as one, with the pen lifted between them."""
    if isinstance(polylines, np.ndarray) and polylines.ndim == 3:
        return np.concatenate([polylines, np.full((len(polylines), 1, 2), np.nan)], axis=1).reshape(-1, 2)
    return np.concatenate([_GAP[:0], *(part for line in polylines for part in (np.asarray(line, float), _GAP))])


def closed(rings: Sequence[np.ndarray] | np.ndarray, **look: Any) -> Stroke:
    """One stroke of closed outlines. A ring that runs the other way round is a hole."""
    if isinstance(rings, np.ndarray):
        points, sizes = np.concatenate([rings, rings[:, :1]], axis=1).reshape(-1, 2), (rings.shape[1],) * len(rings)
    else:
        points = np.concatenate([_GAP[:0], *(part for ring in rings for part in (ring, ring[:1]))])
        sizes = tuple(map(len, rings))
    return Stroke(points, codes=_ring_codes(sizes), **look)


@lru_cache(maxsize=256)
def _ring_codes(sizes: tuple[int, ...]) -> np.ndarray:
    ends = np.cumsum([size + 1 for size in sizes if size], dtype=int)
    codes = np.full(ends[-1] if len(ends) else 0, Path.LINETO, Path.code_type)
    codes[ends[:-1]] = codes[:1] = Path.MOVETO
    codes[ends - 1] = Path.CLOSEPOLY
    codes.flags.writeable = False
    return codes


def unit(vector: ArrayLike) -> np.ndarray:
    """The vector at length one, or zero if it has no length."""
    array = np.asarray(vector, float)
    return array / (math.hypot(*array.tolist()) or 1.0)


def left_of(vector: np.ndarray) -> np.ndarray:
    """The vector, or rows of vectors, turned a quarter anticlockwise."""
    return vector[..., ::-1] * _QUARTER_TURN


def heading(page: ToPage, at: Point, direction: Point) -> np.ndarray:
    """The unit vector on the page for a direction in the data. Axes may be flipped or unequally scaled."""
    (x, y), (dx, dy) = map(float, at), map(float, direction)
    size, length = max(abs(x), abs(y)), math.hypot(dx, dy) or 1.0
    # A short step suits logarithmic axes, but beside the origin of linear ones it is lost in round-off.
    for step in (1e-6 * size / length, (size + 1) / length):
        (x0, y0), (x1, y1) = page([(x, y), (x + dx * step, y + dy * step)]).tolist()
        if (moved := math.hypot(x1 - x0, y1 - y0)) >= 1e-8:
            break
    return np.array([(x1 - x0) / (moved or 1.0), (y1 - y0) / (moved or 1.0)])


def circle_points(radius: float = 1.0, start: float = 0.0, end: float = 2 * np.pi, count: int = 97) -> np.ndarray:
    """Points along an arc about the origin."""
    angles = start + np.arange(count) * ((end - start) / max(count - 1, 1))
    return radius * np.array([np.cos(angles), np.sin(angles)]).T


DISC = circle_points(count=25)[:-1]
