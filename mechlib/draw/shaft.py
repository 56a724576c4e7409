"""Shafts: the twisted surface, and the shear stress on a cross-section."""

from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw

__all__ = ["stress", "twisted", "worse_face"]


def twisted(ax: Axes, x: ArrayLike, angles: ArrayLike, radius: float = 1.0, *, rings: int = 13) -> None:
    """A shaft from the side, with lines that were straight before its cross-sections turned about +x by these angles.

    >>> draw.Picture(lambda ax: (draw.scene(ax), twisted(ax, [0, 6], [0, 0.8])), alt="A twisted shaft.").faults()
    []
    """
    x, angles = np.asarray(x, float), np.asarray(angles, float)
    along = np.linspace(x[0], x[-1], 49)
    turned = np.interp(along, x, angles) + np.arange(16)[:, None] * np.pi / 8
    # With x to the right, a right-handed turn carries the near side downwards. Lines behind hide in the outline.
    heights = -radius * np.where(np.cos(turned) > 0, np.sin(turned), np.sign(np.sin(turned)))
    jumps = np.abs(np.diff(heights)) > 1.5 * radius
    rows = zip(heights, jumps, strict=True)
    grid = [part for row, jump in rows for part in np.split(np.column_stack([along, row]), np.flatnonzero(jump) + 1)]
    grid += [np.array([(it, -radius), (it, radius)]) for it in np.linspace(x[0], x[-1], rings)]
    draw.rectangle(ax, (x[0], -radius), (x[-1], radius), fill="white")
    draw.lines(ax, grid, color=draw.FAINT, width=1.0, layer=1.1)
    draw.polygon(ax, [(x[0], -radius), (x[-1], -radius), (x[-1], radius), (x[0], radius)], fill=None, layer=2.2)
    draw.line(ax, [(x[0], 0), (x[-1], 0)], color=draw.MUTED, width=1, dashed=True)
    draw.curve(ax, along, heights[0], color=draw.DEFLECTED, width=2.6)


def stress(ax: Axes, diameter: float, bore: float, tau: float, scale: float, *, unit: str = "") -> None:
    """The positive face about the origin, and its shear stress on a diameter: ``scale`` lengths for a stress of 1.

    >>> draw.Picture(lambda ax: (draw.scene(ax), stress(ax, 60, 30, 80, 0.3)), alt="A hollow shaft.").faults()
    []
    """
    outer, inner = diameter / 2, bore / 2
    draw.circle(ax, (0, 0), outer, fill=draw.MATERIAL)
    if inner:
        draw.circle(ax, (0, 0), inner, fill="white", layer=1.1)
    radii = np.linspace(inner, outer, max(2, round(6 * (1 - inner / outer))))
    feet, tips = np.outer(radii, (1, 0)), np.outer(radii, (1, tau * scale / outer))
    for side in (1, -1) if tau else ():
        wedge = side * np.array([feet[0], feet[-1], tips[-1], tips[0]])
        draw.polygon(ax, wedge, fill=draw.tint(draw.SHEAR), color=draw.SHEAR, width=1, layer=1.5)
        draw.arrow(ax, side * feet[radii > 0], side * tips[radii > 0], color=draw.SHEAR, width=1.4)
    draw.dot(ax, (0, 0), size=4)
    draw.label(ax, tips[-1], f"{abs(tau):.3g} {unit}".strip(), "above" if tau > 0 else "below", color=draw.SHEAR)


def worse_face(ax: Axes, flow: Any, *, limit: float | None = None, depth: float | None = None) -> None:
    """A thin-walled section's stress from shear and torsion together, on the face of each wall where the two add.

    >>> from mechlib import ThinWalled
    >>> flow = ThinWalled.channel(60, 150, 8).shear(Sy=10e3, through=(0, 0))
    >>> draw.Picture(lambda ax: worse_face(ax, flow), alt="A channel loaded along its web.").faults()
    []
    """
    tau, twisting = flow.tau, flow.tau_open
    ways = np.where(tau.sampled([0.5]) * twisting.sampled([0.5]) < 0, -1, 1)
    draw.thin.diagram(ax, replace(tau, _along=tau._along + ways * twisting._along), limit=limit, depth=depth)
