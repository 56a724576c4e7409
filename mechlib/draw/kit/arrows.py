"""Arrows: forces, couples, spread loads, dimensions, angles and axes. Heads keep their size whatever the scale."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib.draw.kit.ink import (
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
    left_of,
    unit,
)
from mechlib.draw.kit.labels import label
from mechlib.draw.kit.style import INK, LOAD, MUTED, TEXT_SIZE, Color


def arrow_strokes(tails: np.ndarray, tips: np.ndarray, color: Color, width: float, heads: int = 1) -> list[Stroke]:
    """Shafts and heads between points on the page. A head shrinks with an arrow too short for it."""
    tails, tips = np.atleast_2d(tails, tips)
    lengths = np.hypot(*(tips - tails).T)[:, None]
    seen = lengths[:, 0] > 0.5
    tails, tips, lengths = tails[seen], tips[seen], lengths[seen]
    back = (tails - tips) / lengths * np.minimum(4.5 + 2.8 * width, lengths / heads)
    points = np.concatenate([tips + back * 0.85 * count for count in range(heads)])
    bases, wings = points + np.tile(back, (heads, 1)), np.tile(left_of(back), (heads, 1)) * 0.36
    shafts = Stroke(joined(np.stack([tails, tips + back * 0.7], axis=1)), color, width)
    return [shafts, closed(np.stack([points, bases + wings, bases - wings], axis=1), color=None, fill=color)]


def arrow(
    ax: Axes,
    start: ArrayLike,
    end: ArrayLike,
    text: str = "",
    *,
    color: Color = INK,
    width: float = 1.8,
    heads: int = 1,
) -> Ink:
    """An arrow between two points, or many between rows of them. Text goes past the tip. A moment has two heads."""
    tails, tips = np.broadcast_arrays(finite_points(start), finite_points(end))
    if text:
        label(ax, tips[0], text, tips[0] - tails[0], color=color)
    ends = np.concatenate([tails, tips])
    return ink(ax, lambda page: arrow_strokes(page(tails), page(tips), color, width, heads), ends, layer=5)


def force(
    ax: Axes,
    at: Point,
    direction: Point,
    text: str = "",
    *,
    length: float = 40,
    pull: bool = False,
    gap: float = 2,
    color: Color = LOAD,
    heads: int = 1,
) -> Ink:
    """A force along a direction, ``length`` points long, pushing on the point or, with ``pull``, leaving it.

    A force of zero draws nothing. Make the length follow the size where a slider changes it.
    """
    vector = finite_points(direction)[0] * np.sign(length)
    outwards, near, far = (vector if pull else -vector), gap, gap + abs(length)

    def strokes(page: ToPage) -> list[Stroke]:
        ends = page(at) + np.outer([near, far] if pull else [far, near], heading(page, at, outwards))
        return arrow_strokes(ends[0], ends[1], color, 2.2, heads)

    if text and vector.any():
        label(ax, at, text, outwards, color=color, gap=far + 3)
    return ink(ax, strokes, at, layer=5)


def curved_arrow(
    centre: np.ndarray, radius: float, start: float, end: float, color: Color, width: float
) -> list[Stroke]:
    """An arc on the page with a head at its end."""
    head = min((4.5 + 2.8 * width) / radius, abs(end - start)) * np.sign(end - start)
    shaft = centre + circle_points(radius, start, end - 0.7 * head, 33)
    base, tip = centre + circle_points(radius, end - head, end, 2)
    return [Stroke(shaft, color, width), arrow_strokes(base, tip, color, width)[1]]


def couple(
    ax: Axes,
    at: Point,
    sense: float,
    text: str = "",
    *,
    radius: float = 17,
    facing: Point = (0, 1),
    color: Color = LOAD,
) -> Ink:
    """A curved arrow round a point: anticlockwise on the page for a positive sense. Zero draws nothing."""

    def strokes(page: ToPage) -> list[Stroke]:
        dx, dy = heading(page, at, facing)
        middle, half = np.arctan2(dy, dx), 1.9 * np.sign(sense)
        return curved_arrow(page(at), radius, middle - half, middle + half, color, 2.0) if sense else []

    if text and sense:
        label(ax, at, text, facing, color=color, gap=radius + 4)
    return ink(ax, strokes, at, layer=5)


def distributed(
    ax: Axes,
    start: Point,
    end: Point,
    lengths: float | Sequence[float] | np.ndarray = 24,
    text: str = "",
    *,
    direction: Point = (0, -1),
    gap: float = 2,
    color: Color = LOAD,
) -> Ink:
    """A spread load on a line. ``lengths`` gives the arrows' length in points: one value, or several evenly spaced.

    The arrows act along ``direction``, or against it where the length is negative.
    """
    ends, sizes = finite_points([start, end]), np.atleast_1d(np.asarray(lengths, float))
    stations = np.linspace(0, 1, len(sizes))

    def strokes(page: ToPage) -> list[Stroke]:
        (first, last), way = page(ends), heading(page, ends[0], direction)
        span = np.hypot(*(last - first))
        at = np.linspace(0, 1, max(2, round(span / 17) + 1))
        size, feet = np.interp(at, stations, sizes)[:, None], first + np.outer(at, last - first)
        if abs(left_of(unit(last - first)) @ way) < 0.05:
            feet = feet + left_of(unit(last - first)) * (gap + 4)
            half = way * np.sign(size) * np.minimum(np.abs(size), 14) / 2
            return arrow_strokes(feet - half, feet + half, color, 1.1)
        feet = feet - way * gap
        heads, fine = feet - way * np.abs(size), np.linspace(0, 1, 49)
        edge = first + np.outer(fine, last - first) - np.outer(gap + np.abs(np.interp(fine, stations, sizes)), way)
        arrows = arrow_strokes(np.where(size > 0, heads, feet), np.where(size > 0, feet, heads), color, 1.1)
        return [*arrows, Stroke(edge, color, 1.3)] if sizes.any() else []

    tallest = float(np.abs(sizes).max())
    if text and tallest:
        place = float(stations[np.abs(sizes) >= tallest * (1 - 1e-9)].mean()) if len(sizes) > 1 else 0.5
        label(ax, ends[0] + place * (ends[1] - ends[0]), text, -unit(direction), color=color, gap=gap + tallest + 3)
    return ink(ax, strokes, ends, layer=4)


def dimension(ax: Axes, start: Point, end: Point, text: str, offset: float = -24, *, color: Color = MUTED) -> Ink:
    """A dimension line, ``offset`` points to the left of the way from start to end (so negative is below a span)."""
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
    """Mark the angle from one direction to another, both in radians in the data's own axes."""

    def strokes(page: ToPage) -> list[Stroke]:
        ways = np.array([heading(page, at, way) for way in circle_points(1, start, end, 5)])
        first, *_, last = np.unwrap(np.arctan2(ways[:, 1], ways[:, 0]))
        return curved_arrow(page(at), radius, first, last, color, 1.1)

    if text:
        label(ax, at, text, (np.cos((start + end) / 2), np.sin((start + end) / 2)), color=color, gap=radius + 3)
    return ink(ax, strokes, at, layer=5)


def axes(ax: Axes, at: Point, *, length: float = 34, color: Color = MUTED, **directions: Point) -> None:
    """Coordinate axes from a point: ``axes(ax, (0, 0), x=(1, 0), z=(0, -1))``. By default x and y."""
    for name, direction in (directions or {"x": (1, 0), "y": (0, 1)}).items():

        def strokes(page: ToPage, direction: Point = direction) -> list[Stroke]:
            return arrow_strokes(page(at), page(at) + heading(page, at, direction) * length, color, 1.2)

        ink(ax, strokes, at, layer=3)
        label(ax, at, name, direction, color=color, gap=length + 2)
