"""A low-wing trainer, from the side and from the front. It is drawn in metres and can be scaled to any aircraft."""

from functools import cache

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw
from mechlib.draw.aerofoil import Pose, outline
from mechlib.draw.kit.ink import DISC, Point, Stroke, ToPage, circle_points, closed, ink
from mechlib.draw.kit.style import Color

__all__ = ["centre_of_gravity", "front", "side"]

TAIL = 5.2
"""In the side view, the tail's aerodynamic centre lies this far behind the wing's, which is at x = 0."""

MAIN_WHEEL, NOSE_WHEEL = (0.75, -1.45), (-2.0, -1.45)
"""Where the tyres touch the ground in the side view, with the legs at full length."""

SEMI_SPAN, TRACK = 5.0, 1.4
"""In the front view, from the centre line to a tip and to a main wheel."""

Parts = list[tuple[np.ndarray, Color]]

_TYRE = 0.24
_GLASS, _SURFACE = draw.tint(draw.TENSION, 0.22), draw.tint(draw.MUTED, 0.42)


def _rounded(*corners: Point) -> np.ndarray:
    """A closed outline with its corners cut, three times over. A repeated corner stays sharp."""
    points = np.array(corners, float)
    for _ in range(3):
        step = np.roll(points, -1, axis=0) - points
        points = np.stack([points + step / 4, points + 3 * step / 4], axis=1).reshape(-1, 2)
    return points


@cache
def _side_parts() -> Parts:
    top = [(-2.8, 0.22), (-2.8, 0.22), (-2.0, 0.42), (-0.6, 0.5), (2.0, 0.52), (5.75, 0.3), (5.95, 0.2)]
    belly = [(5.75, 0.03), (2.0, -0.45), (0.6, -0.58), (-1.6, -0.55), (-2.7, -0.42), (-2.8, -0.22), (-2.8, -0.22)]
    fin = [(3, 0.4), (3, 0.4), (4.35, 0.6), (5.05, 1.85), (5.2, 1.9), (5.8, 1.9), (5.82, 1.7), (5.85, 0.2), (5.85, 0.2)]
    spinner = [(-2.8, 0.22), (-2.8, 0.22), (-3.1, 0.17), (-3.4, 0), (-3.1, -0.17), (-2.8, -0.22), (-2.8, -0.22)]
    return [
        (_rounded(*fin), _SURFACE),
        (_rounded((-0.95, 0.4), (-0.95, 0.4), (-0.3, 1.05), (1.1, 1.08), (2.2, 0.45), (2.2, 0.4)), _GLASS),
        (_rounded(*top, *belly), draw.MATERIAL),
        (circle_points(count=25) * (0.05, 1.05) + (-2.92, 0), draw.MUTED),
        (_rounded(*spinner), _SURFACE),
        (Pose((0, -0.42), -0.03, 2.0, (0.25, 0))(outline(thickness=0.15)), _SURFACE),
        (Pose((TAIL, 0.16), 0, 1.15, (0.25, 0))(outline(camber=0)), _SURFACE),
    ]


def _paint(ax: Axes, pose: Pose, parts: Parts, faint: bool) -> None:
    placed = [(pose(points), fill) for points, fill in parts]

    def strokes(page: ToPage) -> list[Stroke]:
        edge = draw.tint(draw.MUTED, 0.7) if faint else draw.INK
        return [
            closed([page(points)], color=edge, width=1.1, fill=draw.tint(fill, 0.35) if faint else fill)
            for points, fill in placed
        ]

    ink(ax, strokes, np.concatenate([points for points, _ in placed]), layer=0.8 if faint else 1)


def _box(left: float, right: float, low: float, high: float) -> np.ndarray:
    return np.array([(left, low), (right, low), (right, high), (left, high)])


def side(ax: Axes, pose: Pose | None = None, *, wheels: bool = False, faint: bool = False) -> Pose:
    """The aircraft flying to the left, so a nose-up pose has a negative angle. ``faint`` lets arrows stand out.

    >>> draw.Picture(lambda ax: side(ax, wheels=True), alt="An aircraft from the side.").faults()
    []
    """
    pose, gear = pose or Pose(), []
    for x, low in (MAIN_WHEEL, NOSE_WHEEL) if wheels else ():
        axle = (x, low + _TYRE)
        gear += [(_box(x - 0.05, x + 0.05, axle[1], -0.3), draw.MUTED), (DISC * _TYRE + axle, draw.REACTION)]
        gear.append((DISC * 0.09 + axle, "white"))
    _paint(ax, pose, [*gear, *_side_parts()], faint)
    return pose


def wing_height(y: ArrayLike) -> np.ndarray:
    """The height of the wing in the front view, at distances from the centre line."""
    return -0.42 + 0.07 * np.abs(np.asarray(y, float))


def front(ax: Axes, pose: Pose | None = None, *, wheels: bool = False, squat: float = 0, faint: bool = False) -> Pose:
    """The aircraft from the front, about the centre of its fuselage. ``squat`` shortens the legs.

    >>> draw.Picture(lambda ax: front(ax), alt="An aircraft from the front.").faults()
    []
    """
    pose, span = pose or Pose(), np.array([-1, -0.98, 0, 0.98, 1]) * SEMI_SPAN
    depth = np.array([0.02, 0.07, 0.16, 0.07, 0.02])
    wing = np.concatenate([np.column_stack([span, wing_height(span) + depth * way])[::way] for way in (1, -1)])
    parts: Parts = [
        (np.array([(-1.8, 0.2), (0, 0.26), (1.8, 0.2), (1.8, 0.14), (0, 0.08), (-1.8, 0.14)]), _SURFACE),
        (np.array([(-0.08, 0.3), (-0.03, 1.9), (0.03, 1.9), (0.08, 0.3)]), _SURFACE),
    ]
    for y in (-TRACK, TRACK) if wheels else ():
        low = MAIN_WHEEL[1] + squat
        parts.append((_box(y - 0.05, y + 0.05, low + _TYRE, -0.3), draw.MUTED))
        parts.append((_rounded(*_box(y - 0.13, y + 0.13, low, low + 2 * _TYRE)), draw.REACTION))
    parts += [(wing, _SURFACE), (DISC * (0.38, 0.55) + (0, 0.47), _GLASS), (DISC * (0.5, 0.58), draw.MATERIAL)]
    blade = circle_points(count=17) * (0.52, 0.07) + (0.52, 0)
    parts += [(Pose(angle=np.pi / 4 + turn * np.pi / 2)(blade), draw.MUTED) for turn in range(4)]
    _paint(ax, pose, [*parts, (DISC * 0.2, _SURFACE)], faint)
    return pose


def centre_of_gravity(ax: Axes, at: Point) -> None:
    """The quartered circle.

    >>> draw.Picture(lambda ax: centre_of_gravity(ax, side(ax)((0.2, 0))), alt="An aircraft with its CG.").faults()
    []
    """
    quarter = np.vstack([(0, 0), circle_points(5.5, 0, np.pi / 2, 7)])

    def strokes(page: ToPage) -> list[Stroke]:
        disc = closed([page(at) + DISC * 5.5], width=1, fill="white")
        return [disc, closed([page(at) + quarter, page(at) - quarter], color=None, fill=draw.INK)]

    ink(ax, strokes, at, layer=6)
