"""Marks that measure a drawing: dimensions, angles and coordinate axes."""

import numpy as np
from matplotlib.axes import Axes

from mechlib.draw.kit.arrows import arrow_strokes, curved_arrow
from mechlib.draw.kit.ink import (
    Ink,
    Point,
    Stroke,
    ToPage,
    circle_points,
    finite_points,
    heading,
    ink,
    joined,
    left_of,
    unit,
)
from mechlib.draw.kit.labels import label
from mechlib.draw.kit.style import INK, MUTED, TEXT_SIZE, Color


def dimension(ax: Axes, start: Point, end: Point, text: str, offset: float = -24, *, color: Color = MUTED) -> Ink:
    """A dimension line, ``offset`` points to the left of the way from start to end (so negative is below a span).

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> dimension(ax, (0, 0), (100, 0), "L").reach
    (0, -28, 100, -10)
    """
    ends = finite_points([start, end])

    def strokes(page: ToPage) -> list[Stroke]:
        feet = page(ends)
        normal = left_of(unit(feet[1] - feet[0]))
        tips, out = feet + normal * offset, normal * np.sign(offset)
        witnesses = np.stack([tips - out * min(max(abs(offset) - 4, 0), 14), tips + out * 4], axis=1)
        middles = np.tile(tips.mean(axis=0), (2, 1))
        return [Stroke(joined(witnesses), color, 0.7), *arrow_strokes(middles, tips, color, 0.8)]

    # The side is found in the data, where flipping one axis swaps left and right.
    flipped = -1 if ax.xaxis_inverted() != ax.yaxis_inverted() else 1
    side = left_of(ends[1] - ends[0]) * flipped * (np.sign(offset) or 1)
    label(ax, ends.mean(axis=0), text, side, color=INK, size=TEXT_SIZE - 1, gap=abs(offset) + 3)
    return ink(ax, strokes, ends, layer=3)


def angle(
    ax: Axes, at: Point, start: float, end: float, text: str = "", *, radius: float = 30, color: Color = INK
) -> Ink:
    """Mark the angle from one direction to another, both in radians in the data's own axes.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> angle(ax, (0, 0), 0, np.pi / 2, "θ", radius=30).reach
    (0, 0, 30, 32)
    """

    def strokes(page: ToPage) -> list[Stroke]:
        ways = np.array([heading(page, at, way) for way in circle_points(1, start, end, 5)])
        first, *_, last = np.unwrap(np.arctan2(ways[:, 1], ways[:, 0]))
        return curved_arrow(page(at), radius, first, last, color, 1.1)

    if text:
        label(ax, at, text, (np.cos((start + end) / 2), np.sin((start + end) / 2)), color=color, gap=radius + 3)
    return ink(ax, strokes, at, layer=5)


def axes(ax: Axes, at: Point, *, length: float = 34, color: Color = MUTED, **directions: Point) -> None:
    """Coordinate axes from a point: ``axes(ax, (0, 0), x=(1, 0), z=(0, -1))``. By default x and y.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> axes(ax, (0, 0), x=(1, 0), z=(0, -1))
    >>> [(name.text, name.side) for name in ax.artists[1::2]]
    [('x', (1, 0)), ('z', (0, -1))]
    """
    for name, direction in (directions or {"x": (1, 0), "y": (0, 1)}).items():

        def strokes(page: ToPage, direction: Point = direction) -> list[Stroke]:
            return arrow_strokes(page(at), page(at) + heading(page, at, direction) * length, color, 1.2)

        ink(ax, strokes, at, layer=3)
        label(ax, at, name, direction, color=color, gap=length + 2)
