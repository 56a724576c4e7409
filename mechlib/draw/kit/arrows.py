"""Arrows: forces, couples and spread loads. Heads keep their size whatever the scale."""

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
from mechlib.draw.kit.style import INK, LOAD, Color


def arrow_strokes(tails: np.ndarray, tips: np.ndarray, color: Color, width: float, heads: int = 1) -> list[Stroke]:
    """Shafts and heads between points on the page. A head shrinks with an arrow too short for it."""
    tails, tips = np.atleast_2d(tails, tips)
    backwards = tails - tips
    lengths = np.hypot(backwards[:, :1], backwards[:, 1:])
    if not (seen := lengths[:, 0] > 0.5).all():
        tails, tips, backwards, lengths = tails[seen], tips[seen], backwards[seen], lengths[seen]
    back = backwards * np.minimum((4.5 + 2.8 * width) / lengths, 1 / heads)
    wings = left_of(back) * 0.36
    points = (tips + back * (0.85 * count) if count else tips for count in range(heads))
    triangles = np.concatenate([np.concatenate([it, it + back + wings, it + back - wings], axis=1) for it in points])
    shafts = joined(np.concatenate([tails, tips + back * 0.7], axis=1).reshape(-1, 2, 2))
    return [Stroke(shafts, color, width), closed(triangles.reshape(-1, 3, 2), color=None, fill=color)]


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
    """An arrow between two points, or many between rows of them. Text goes past the tip. A moment has two heads.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> arrow(ax, (0, 0), (60, 0), "u").reach
    (0, -3, 60, 3)
    """
    tails, tips = finite_points(start), finite_points(end)
    if len(tails) != len(tips):
        tails, tips = np.broadcast_arrays(tails, tips)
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

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> force(ax, (0, 0), (0, -1), "12 kN", length=40).reach  # it presses down from above
    (-4, 2, 4, 42)
    """
    vector = finite_points(direction)[0] * np.sign(length)
    outwards, near, far = (vector if pull else -vector), gap, gap + abs(length)

    def strokes(page: ToPage) -> list[Stroke]:
        point, way = page(at), heading(page, at, outwards)
        tail, tip = (near, far) if pull else (far, near)
        return arrow_strokes(point + way * tail, point + way * tip, color, 2.2, heads)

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
    """A curved arrow round a point: anticlockwise on the page for a positive sense. Zero draws nothing.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> couple(ax, (0, 0), 1, "M", radius=20).reach  # it arches over the point
    (-23, -6, 20, 20)
    """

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

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> distributed(ax, (0, 0), (100, 0), [0, 30], "q").reach  # a triangular load
    (0, 2, 103, 32)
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
