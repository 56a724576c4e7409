"""Fibres in a sheet."""

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw

__all__ = ["sheet"]


def sheet(ax: Axes, width: float, height: float, angles: ArrayLike, *, strain: ArrayLike = (0, 0, 0)) -> None:
    """A rectangle about the origin with fibres at the angles, deformed by (eps_x, eps_y, gamma_xy) over its outline.

    >>> draw.Picture(lambda ax: sheet(ax, 4, 2, [0.5], strain=(0.1, 0, -0.2)), alt="A sheared ply.").faults()
    []
    """
    half, (eps_x, eps_y, gamma) = np.array([width, height]) / 2, np.asarray(strain, float)
    moved = np.array([(1 + eps_x, 0), (gamma, 1 + eps_y)])
    corners = half * [(1, 1), (-1, 1), (-1, -1), (1, -1)]
    draw.polygon(ax, corners @ moved, fill=draw.tint(draw.HIGHLIGHT, 0.15))
    if np.any(strain):
        draw.polygon(ax, corners, fill=None, color=draw.MUTED, width=1, dashed=True, layer=2.5)
    for angle in np.atleast_1d(angles):
        along, across = np.array([(np.cos(angle), np.sin(angle)), (-np.sin(angle), np.cos(angle))]) + 1e-12
        starts = np.outer(np.arange(-30.5, 31) * half.min() / 4, across)
        # Each fibre runs from the last side that it enters by to the first that it leaves by.
        crossings = np.sort([(-half - starts) / along, (half - starts) / along], axis=0)
        ends = np.column_stack([crossings[0].max(axis=1), crossings[1].min(axis=1)])
        fibres = (starts[:, None] + ends[..., None] * along)[ends[:, 0] < ends[:, 1]]
        draw.lines(ax, fibres @ moved, color=draw.REACTION, width=0.9)
