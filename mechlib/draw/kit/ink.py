"""The artist behind the kit. It goes straight to the renderer, and may size its marks in points at drawing time."""

from collections.abc import Callable, Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, TransformedPath
from numpy.typing import ArrayLike

from mechlib.draw.kit.style import INK, Color

Point: TypeAlias = Any
"""A pair (x, y), as a tuple, list or array."""

ToPage = Callable[[ArrayLike], np.ndarray]
"""Takes data coordinates to points on the page."""

_GAP = np.full((1, 2), np.nan)
rgba = lru_cache(maxsize=512)(to_rgba)


class Stroke(NamedTuple):
    """A polyline in points on the page. Rows of NaN lift the pen."""

    points: np.ndarray
    color: Color | None = INK
    width: float = 1.5
    fill: Color | None = None
    dashed: bool = False
    codes: np.ndarray | None = None
    alpha: float = 1.0
    hatch: str | None = None


class Quiet(Artist):
    """An artist that does its own clipping, so matplotlib need not prepare any."""

    def set_clip_path(self, path: Any, transform: Any = None) -> None:
        pass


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

    def draw(self, renderer: Any) -> None:
        if not self.get_visible() or self.axes is None:
            return
        pixels = renderer.points_to_pixels(1.0)
        self.drawn = list(self.strokes(to_page(self.axes, pixels)))
        scaling = Affine2D().scale(pixels)
        for stroke in self.drawn:
            paint(renderer, stroke, scaling, self.axes.bbox if self.clipped else None, self.mask)


def to_page(ax: Any, pixels_per_point: float) -> ToPage:
    """The map from an axes' data to points on the page."""
    if ax.get_xscale() == ax.get_yscale() == "linear":
        matrix = ax.transData.get_affine().get_matrix() / pixels_per_point
        scale, shift = matrix.diagonal()[:2], matrix[:2, 2]
        return lambda points: np.asarray(points, float) * scale + shift
    return lambda points: ax.transData.transform(np.asarray(points, float)) / pixels_per_point


def paint(renderer: Any, stroke: Stroke, transform: Affine2D, clip: Any = None, mask: Any = None) -> None:
    """Put one stroke on the renderer."""
    if not len(stroke.points):
        return
    gc = renderer.new_gc()
    gc.set_snap(False)
    gc.set_clip_rectangle(clip)
    if mask is not None:
        gc.set_clip_path(mask)
    gc.set_linewidth(0 if stroke.color is None else stroke.width)
    gc.set_foreground(rgba(stroke.color or INK))
    if stroke.dashed:
        gc.set_dashes(0, [5, 3.5])
    if stroke.hatch:
        gc.set_hatch(stroke.hatch)
        gc.set_hatch_color(rgba(stroke.color or INK, 0.45))
    fill = None if stroke.fill is None else rgba(stroke.fill, stroke.alpha)
    renderer.draw_path(gc, Path(stroke.points, stroke.codes), transform, fill)
    gc.restore()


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
    artist.set_zorder(layer)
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
        return np.concatenate([polylines, np.broadcast_to(_GAP, (len(polylines), 1, 2))], axis=1).reshape(-1, 2)
    return np.concatenate([_GAP[:0], *(part for line in polylines for part in (np.asarray(line, float), _GAP))])


def closed(rings: Sequence[np.ndarray] | np.ndarray, **look: Any) -> Stroke:
    """One stroke of closed outlines. A ring that runs the other way round is a hole."""
    points = np.concatenate([_GAP[:0], *(part for ring in rings for part in (ring, ring[:1]))])
    ends = np.cumsum([len(ring) + 1 for ring in rings], dtype=int)
    codes = np.full(len(points), Path.LINETO, Path.code_type)
    codes[ends[:-1]] = codes[:1] = Path.MOVETO
    codes[ends - 1] = Path.CLOSEPOLY
    return Stroke(points, codes=codes, **look)


def unit(vector: ArrayLike) -> np.ndarray:
    """The vector at length one, or zero if it has no length."""
    array = np.asarray(vector, float)
    return array / (np.hypot(*array) or 1.0)


def left_of(vector: np.ndarray) -> np.ndarray:
    """The vector, or rows of vectors, turned a quarter anticlockwise."""
    return vector[..., ::-1] * (-1, 1)


def heading(page: ToPage, at: Point, direction: Point) -> np.ndarray:
    """The unit vector on the page for a direction in the data. Axes may be flipped or unequally scaled."""
    start = np.asarray(at, float)
    # A short step suits logarithmic axes, but beside the origin of linear ones it is lost in round-off.
    first, second = page([start, start + unit(direction) * 1e-6 * np.abs(start).max()])
    if np.abs(second - first).max() < 1e-8:
        first, second = page([start, start + unit(direction) * (np.abs(start).max() + 1)])
    return unit(second - first)


def circle_points(radius: float = 1.0, start: float = 0.0, end: float = 2 * np.pi, count: int = 97) -> np.ndarray:
    """Points along an arc about the origin."""
    angles = np.linspace(start, end, count)
    return radius * np.column_stack([np.cos(angles), np.sin(angles)])


DISC = circle_points(count=25)[:-1]
