"""The standard support symbols. ``towards`` points from the supported point to the ground."""

import numpy as np
from matplotlib.axes import Axes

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
    left_of,
    unit,
)
from mechlib.draw.kit.style import INK, MATERIAL, Color

_DOWN, _LEFT = (0, -1), (-1, 0)


def _hatched(start: np.ndarray, end: np.ndarray, into: np.ndarray) -> list[Stroke]:
    count = max(2, round(float(np.hypot(*(end - start))) / 5.5) + 1)
    feet = np.linspace(start, end, count)
    slant = (into + left_of(into) * -0.8) * 6
    return [Stroke(joined(np.stack([feet, feet + slant], axis=1)), INK, 0.8), Stroke(np.array([start, end]), INK, 1.6)]


def _floor(depth: float, half: float = 15) -> list[Stroke]:
    return _hatched(np.array([-half, -depth]), np.array([half, -depth]), np.array(_DOWN, float))


def _triangle(depth: float) -> Stroke:
    return closed([np.array([(0, 0), (-9, -depth), (9, -depth)])], width=1.3, fill=MATERIAL)


def _wheels(depth: float, *places: float) -> Stroke:
    return closed([DISC * 2.7 + (x, -depth) for x in places], width=1.0, fill="white")


def _eye() -> Stroke:
    return closed([DISC * 3], width=1.2, fill="white")


# Each is drawn once, in points, about its supported point and with the ground below.
_PIN = [_triangle(15), *_floor(15), _eye()]
_ROLLER = [_triangle(12), _wheels(14.9, -5.5, 5.5), *_floor(18), _eye()]
_CLAMP = _floor(0, 18)
_GUIDE = [Stroke(np.array([(-13.0, 0), (13, 0)]), INK, 2.2), _wheels(4, -8, 0, 8), *_floor(7.2, 18)]
_SPIRAL = circle_points(1, 0, 4.5 * np.pi, 80) * np.linspace(2, 12, 80)[:, None] * (1, -1)
_COIL = [Stroke(np.vstack([_SPIRAL, (0, -20)]), INK, 1.2), *_floor(20, 10)]


def _symbol(ax: Axes, shape: list[Stroke], at: Point, towards: Point) -> Ink:
    def strokes(page: ToPage) -> list[Stroke]:
        down, origin = heading(page, at, towards), page(at)
        turn = np.array([left_of(down), -down])
        return [stroke._replace(points=stroke.points @ turn + origin) for stroke in shape]

    return ink(ax, strokes, at, layer=4)


def pin(ax: Axes, at: Point, towards: Point = _DOWN) -> Ink:
    """A pinned support, with the ground in the direction ``towards``.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> pin(ax, (0, 0)).reach  # it stands below its point
    (-20, -21, 15, 3)
    """
    return _symbol(ax, _PIN, at, towards)


def roller(ax: Axes, at: Point, towards: Point = _DOWN) -> Ink:
    """A roller, whose track lies square to ``towards``.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> roller(ax, (0, 0), towards=(1, 0)).reach  # against a wall on the right
    (-3, -20, 24, 15)
    """
    return _symbol(ax, _ROLLER, at, towards)


def clamp(ax: Axes, at: Point, towards: Point = _LEFT) -> Ink:
    """A built-in end, with the wall in the direction ``towards``.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> clamp(ax, (0, 0)).reach
    (-6, -18, 0, 23)
    """
    return _symbol(ax, _CLAMP, at, towards)


def guide(ax: Axes, at: Point, towards: Point = _LEFT) -> Ink:
    """An end that slides along its wall but cannot turn.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> guide(ax, (0, 0)).reach
    (-13, -18, 0, 23)
    """
    return _symbol(ax, _GUIDE, at, towards)


def coil(ax: Axes, at: Point, towards: Point = _DOWN) -> Ink:
    """A rotational spring to the ground.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> coil(ax, (0, 0)).reach
    (-15, -26, 11, 10)
    """
    return _symbol(ax, _COIL, at, towards)


def hinge(ax: Axes, at: Point) -> Ink:
    """A hinge or pin joint at one point, or at rows of them.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> hinge(ax, [(0, 0), (50, 0)]).reach
    (-4, -4, 54, 4)
    """
    points = finite_points(at)
    return ink(ax, lambda page: [closed(page(points)[:, None] + DISC * 3.8, width=1.4, fill="white")], points, layer=6)


def ground(ax: Axes, start: Point, end: Point) -> Ink:
    """A fixed surface, hatched on the right-hand side of the way from start to end.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> ground(ax, (0, 0), (100, 0)).reach  # hatched below
    (-5, -6, 100, 0)
    """

    def strokes(page: ToPage) -> list[Stroke]:
        first, last = page([start, end])
        return _hatched(first, last, -left_of(unit(last - first)))

    return ink(ax, strokes, [start, end], layer=3)


def spring(ax: Axes, at: Point, end: Point | None = None, *, towards: Point = _DOWN, color: Color = INK) -> Ink:
    """A spring between two points or, with no ``end``, from one point to the ground.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> spring(ax, (0, 0), (80, 0)).reach
    (0, -5, 80, 5)
    """

    def strokes(page: ToPage) -> list[Stroke]:
        first = page(at)
        last = first + heading(page, at, towards) * 30 if end is None else page(end)
        along = np.array([0, 0.16, *np.linspace(0.22, 0.78, 6), 0.84, 1])
        way = unit(last - first)
        zigzag = first + np.outer(along, last - first) + np.outer([0, 0, 5, -5, 5, -5, 5, -5, 0, 0], left_of(way))
        floor = _hatched(last - left_of(way) * 11, last + left_of(way) * 11, way) if end is None else []
        return [Stroke(zigzag, color, 1.3), *floor]

    return ink(ax, strokes, at if end is None else [at, end], layer=4)
