"""Putting strokes on a renderer, with as little of matplotlib's bookkeeping as will do."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from matplotlib.backend_bases import GraphicsContextBase
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.colors import to_rgba
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox
from numpy.typing import ArrayLike

from mechlib.draw.kit.style import INK, Color

ToPage = Callable[[ArrayLike], np.ndarray]
"""Takes data coordinates to points on the page."""

Box = tuple[float, float, float, float]
"""Left, bottom, right and top."""

_rgba = lru_cache(maxsize=512)(to_rgba)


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


class Pen:
    """Draws in one panel, for one frame. ``page`` maps its data to points, and ``panel`` is its box in points."""

    def __init__(self, renderer: Any, ax: Any) -> None:
        self.renderer, self.pixels = renderer, renderer.points_to_pixels(1.0)
        self._scaling = Affine2D(np.diag([self.pixels, self.pixels, 1.0]))
        self._clip: Box = tuple(ax.bbox.get_points().ravel().tolist())
        left, bottom, right, top = (side / self.pixels for side in self._clip)
        self.panel: Box = (left, bottom, right, top)
        self.page = self._to_page(ax)

    def _to_page(self, ax: Any) -> ToPage:
        if ax.name != "rectilinear" or not ax.get_xscale() == ax.get_yscale() == "linear":
            return lambda points: ax.transData.transform(np.asarray(points, float)) / self.pixels
        (x0, y0), (x1, y1) = ax.viewLim.get_points().tolist()
        left, bottom, right, top = self.panel
        across, up = (right - left) / (x1 - x0), (top - bottom) / (y1 - y0)
        scale, shift = np.array([across, up]), np.array([left - x0 * across, bottom - y0 * up])
        return lambda points: np.asarray(points, float) * scale + shift

    def stroke(self, stroke: Stroke, clipped: bool = False, mask: Any = None) -> None:
        """Draw one stroke, cut off at the panel's edge or by a mask if need be."""
        if len(stroke.points):
            fill = None if stroke.fill is None else _rgba(stroke.fill, stroke.alpha)
            look = (stroke.color, stroke.width, stroke.dashed, stroke.hatch, self._clip if clipped else None)
            self._draw(Path(stroke.points, stroke.codes), self._scaling, fill, look, mask)

    def fill(self, path: Path, matrix: list[list[float]], color: Color) -> None:
        """Fill a ready-made path, which the matrix takes to pixels."""
        self._draw(path, Affine2D(np.array(matrix, float)), _rgba(color), (None, 0, False, None, None), None)

    def _draw(self, path: Path, transform: Affine2D, fill: Any, look: tuple, mask: Any) -> None:
        if mask is None and type(self.renderer) is RendererAgg:
            self.renderer.draw_path(_agg_context(*look), path, transform, fill)
            return
        context = _styled(self.renderer.new_gc(), *look)
        if mask is not None:
            context.set_clip_path(mask)
        self.renderer.draw_path(context, path, transform, fill)
        context.restore()


@lru_cache(maxsize=512)
def _agg_context(*look: Any) -> GraphicsContextBase:
    """Agg only reads its context, so one serves every stroke of the same look."""
    return _styled(GraphicsContextBase(), *look)


def _styled(context: Any, color: Color | None, width: float, dashed: bool, hatch: str | None, clip: Box | None) -> Any:
    context.set_snap(False)
    context.set_clip_rectangle(clip and Bbox.from_extents(*clip))
    context.set_linewidth(0 if color is None else width)
    context.set_foreground(_rgba(color or INK))
    if dashed:
        context.set_dashes(0, [5, 3.5])
    if hatch:
        context.set_hatch(hatch)
        context.set_hatch_color(_rgba(color or INK, 0.45))
    return context
