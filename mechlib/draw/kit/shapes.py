"""Lines, outlines and dots. ``layer`` is matplotlib's zorder: higher is drawn later."""

from collections.abc import Iterable, Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib.draw.kit.ink import (
    DISC,
    Ink,
    Point,
    Stroke,
    ToPage,
    circle_points,
    closed,
    finite_points,
    heading,
    ink,
    joined,
)
from mechlib.draw.kit.labels import label
from mechlib.draw.kit.style import INK, MATERIAL, MUTED, Color


def line(
    ax: Axes, points: ArrayLike, *, color: Color = INK, width: float = 1.8, dashed: bool = False, layer: float = 2
) -> Ink:
    """A line through points (x, y).

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> line(ax, [(0, 0), (4, 3), (8, 0)]).reach
    (0, 0, 8, 3)
    """
    path = finite_points(points)
    return ink(ax, lambda page: [Stroke(page(path), color, width, dashed=dashed)], path, layer=layer)


def curve(
    ax: Axes,
    x: ArrayLike,
    y: ArrayLike,
    *,
    color: Color = INK,
    width: float = 2.2,
    dashed: bool = False,
    layer: float = 2,
) -> Ink:
    """The graph of y against x: a quicker ``ax.plot``.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> curve(ax, [0, 1, 2, 3], [0, 1, 4, 9]).reach
    (0, 0, 3, 9)
    """
    return line(ax, np.column_stack(np.broadcast_arrays(x, y)), color=color, width=width, dashed=dashed, layer=layer)


def lines(
    ax: Axes,
    polylines: Iterable[ArrayLike],
    *,
    color: Color = INK,
    width: float = 1.2,
    dashed: bool = False,
    layer: float = 2,
) -> Ink:
    """Many lines of one look, for the price of one.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> lines(ax, [[(0, y), (5, y)] for y in range(3)]).reach
    (0, 0, 5, 2)
    """
    parts = [finite_points(polyline) for polyline in polylines]
    path, points = joined(parts), np.concatenate([np.empty((0, 2)), *parts])
    return ink(ax, lambda page: [Stroke(page(path), color, width, dashed=dashed)], points, layer=layer)


def endless(
    ax: Axes, through: Point, direction: Point, *, color: Color = MUTED, width: float = 1.0, dashed: bool = True
) -> Ink:
    """A line right across the panel, such as an axis, a limit or a neutral line.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> left, bottom, right, top = endless(ax, (0, 7), (1, 0)).reach
    >>> right - left > 1000, bottom, top
    (True, 7, 7)
    """

    def strokes(page: ToPage) -> list[Stroke]:
        along, start = heading(page, through, direction), page(through)
        middle = page([np.mean(ax.get_xlim()), np.mean(ax.get_ylim())])
        nearest = start + along * ((middle - start) @ along)
        return [Stroke(nearest + np.outer([-1500, 1500], along), color, width, dashed=dashed)]

    return ink(ax, strokes, through, layer=1.8, clip=True)


def polygon(
    ax: Axes,
    points: ArrayLike,
    *,
    holes: Sequence[ArrayLike] = (),
    fill: Color | None = MATERIAL,
    color: Color | None = INK,
    width: float = 1.5,
    dashed: bool = False,
    hatch: str | None = None,
    alpha: float = 1.0,
    layer: float = 1,
) -> Ink:
    """A closed shape. Give ``fill=None`` for an outline alone, or ``color=None`` for a fill alone.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> polygon(ax, [(0, 0), (6, 0), (0, 4)], holes=[[(1, 1), (2, 1), (1, 2)]]).reach
    (0, 0, 6, 4)
    """
    rings = [turning(finite_points(points), 1), *(turning(finite_points(hole), -1) for hole in holes)]
    look = {"color": color, "width": width, "fill": fill, "dashed": dashed, "hatch": hatch, "alpha": alpha}
    return ink(ax, lambda page: [closed([page(ring) for ring in rings], **look)], rings[0], layer=layer)


def turning(ring: np.ndarray, sense: int) -> np.ndarray:
    """The ring, running anticlockwise for sense 1 and clockwise for -1."""
    x, y = (ring - ring[:1]).T
    return ring if (x[:-1] @ y[1:] - x[1:] @ y[:-1]) * sense >= 0 else ring[::-1]


def rectangle(
    ax: Axes,
    corner: Point,
    opposite: Point,
    *,
    fill: Color | None = MATERIAL,
    color: Color | None = INK,
    layer: float = 1,
) -> Ink:
    """An upright rectangle between two opposite corners.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> rectangle(ax, (5, 2), (-5, 0)).reach
    (-5, 0, 5, 2)
    """
    (x0, y0), (x1, y1) = finite_points([corner, opposite])
    return polygon(ax, [(x0, y0), (x1, y0), (x1, y1), (x0, y1)], fill=fill, color=color, layer=layer)


def circle(
    ax: Axes,
    centre: Point,
    radius: float,
    *,
    fill: Color | None = None,
    color: Color | None = INK,
    width: float = 1.8,
    dashed: bool = False,
    layer: float = 1,
) -> Ink:
    """A circle, in data units.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> circle(ax, (10, 0), 4).reach
    (6, -4, 14, 4)
    """
    ring = circle_points(float(radius)) + finite_points(centre)
    return polygon(ax, ring, fill=fill, color=color, width=width, dashed=dashed, layer=layer)


def arc(
    ax: Axes, centre: Point, radius: float, start: float, end: float, *, color: Color = INK, width: float = 1.8
) -> Ink:
    """An arc between two angles in radians, in data units.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> arc(ax, (0, 0), 5, 0, np.pi).reach
    (-5, 0, 5, 5)
    """
    return line(ax, circle_points(float(radius), start, end, 65) + finite_points(centre), color=color, width=width)


def dot(
    ax: Axes,
    at: ArrayLike,
    text: str = "",
    side: str | Point = "above right",
    *,
    color: Color = INK,
    size: float = 7,
    hollow: bool = False,
) -> Ink:
    """Mark one point, with a label if given, or many points. ``size`` is the diameter in points.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> dot(ax, (20, 0), "A", size=8).reach
    (16, -4, 24, 4)
    """
    points = finite_points(at)
    look = {"color": color, "width": 1.4 if hollow else 0.5, "fill": "white" if hollow else color}
    if text:
        label(ax, points[0], text, side, color=color, gap=size / 2 + 1.5)
    return ink(ax, lambda page: [closed(page(points)[:, None] + DISC * size / 2, **look)], points, layer=6)
