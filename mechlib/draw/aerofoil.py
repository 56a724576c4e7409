"""Aerofoils of the NACA four-digit family, with the leading edge on the left, and the air that meets them."""

from dataclasses import dataclass
from functools import cache

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw
from mechlib.draw.kit.ink import Point
from mechlib.draw.kit.style import Color

__all__ = ["Pose", "outline", "section", "wind"]

HINGE = 0.74
"""Where a control surface is hinged, as a fraction of the chord."""


@dataclass(frozen=True)
class Pose:
    """Puts a body's own points on the scene: its ``pivot`` goes to ``at``, scaled and turned anticlockwise.

    >>> Pose(at=(10, 0), angle=np.pi / 2, scale=2)((1, 0)).round(6).tolist()
    [10.0, 2.0]
    """

    at: Point = (0, 0)
    angle: float = 0
    scale: float = 1
    pivot: Point = (0, 0)

    def __call__(self, points: ArrayLike) -> np.ndarray:
        cos, sin = self.scale * np.cos(self.angle), self.scale * np.sin(self.angle)
        return (np.asarray(points, float) - np.asarray(self.pivot)) @ [(cos, sin), (-sin, cos)] + np.asarray(self.at)


@cache
def outline(
    camber: float = 0.02, thickness: float = 0.12, start: float = 0, end: float = 1, count: int = 25
) -> np.ndarray:
    """The section of unit chord, or a stretch of it. The greatest camber is at 40% of the chord.

    >>> round(float(outline(camber=0)[:, 1].max()), 2)
    0.06
    """
    x = start + (end - start) * (1 - np.cos(np.linspace(0, np.pi, count))) / 2
    half = 5 * thickness * (0.2969 * np.sqrt(x) + np.polyval([-0.1036, 0.2843, -0.3516, -0.126, 0], x))
    mean = camber * (1 - ((x - 0.4) / np.where(x < 0.4, 0.4, 0.6)) ** 2)
    points = np.concatenate([np.column_stack([x, mean + half])[::-1], np.column_stack([x, mean - half])])
    points.flags.writeable = False
    return points


def section(
    ax: Axes,
    at: Point = (0, 0),
    chord: float = 1,
    incidence: float = 0,
    *,
    pivot: float = 0.25,
    aileron: float | None = None,
    color: Color = draw.INK,
    ghost: bool = False,
) -> Pose:
    """An aerofoil turned nose-up about a ``pivot`` on its chord, with an ``aileron`` turned down, or as a dashed ghost.

    The pose that it returns takes (fraction of the chord, 0) to the scene.

    >>> draw.Picture(lambda ax: section(ax, incidence=0.1, aileron=0.3), alt="An aerofoil.").faults()
    []
    """
    pose = Pose(at, -incidence, chord, (pivot, 0))
    parts = [outline()]
    if aileron is not None:
        hinge = (HINGE, 0.014)
        parts = [outline(end=HINGE), Pose(hinge, -aileron, pivot=hinge)(outline(start=HINGE + 0.008, count=6))]
    for part, shade in zip(parts, (color, draw.HIGHLIGHT), strict=False):
        if ghost:
            draw.polygon(ax, pose(part), fill=None, color=draw.MUTED, width=1, dashed=True, layer=0.9)
        else:
            draw.polygon(ax, pose(part), fill=draw.tint(shade, 0.12 if shade == color else 0.4), color=color)
    return pose


def wind(ax: Axes, at: Point, length: float, text: str = "V") -> None:
    """Three arrows that blow from the left and end at a point.

    >>> draw.Picture(lambda ax: wind(ax, (0, 0), 1, "80 m/s"), alt="The airstream.").faults()
    []
    """
    tips = np.asarray(at, float) + np.outer([-0.3, 0, 0.3], (0, length))
    draw.arrow(ax, tips - (length, 0), tips, color=draw.MUTED, width=1.2)
    draw.label(ax, tips[2] - (length / 2, 0), text, color=draw.MUTED)
