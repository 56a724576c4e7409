"""A length of thin-walled beam in three dimensions, twisted and warped."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.draw.thin.outline import floats
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.section import ThinWalled

_STATIONS = np.linspace(-1, 0, 5)
_VIEW = draw.View(azimuth=0.7, elevation=0.36)


def twisted(
    ax: Axes,
    thin: ThinWalled,
    length: float,
    angle: float = 0.0,
    warping: Distribution | None = None,
    *,
    magnify: float = 1.0,
    limit: float | None = None,
    centre: Any = None,
    view: draw.View = _VIEW,
) -> None:
    """The near end is turned through the angle about the centre, by default the shear centre, and lies at z = 0.

    Warping is drawn ``magnify`` times life size, blue towards the viewer and orange away, at full colour for ``limit``.
    The dashed outline is where the near end would be with no warping.

    >>> box = ThinWalled.box(200, 100, 2, G=25e3)
    >>> paint = lambda ax: twisted(ax, box, 300, 0.2, box.twist(1e6).warping(), magnify=2000)
    >>> draw.Picture(paint, alt="A twisted box.").faults()
    []
    """
    sketch = thin._graph.sketch
    floats(sketch.trial)
    pole = complex(*floats(centre if centre is not None else thin.shear_centre if angle else (0, 0)))
    fractions = np.linspace(0, 1, 17 if len(thin.walls) < 3 else 9 if len(thin.walls) <= 12 else 3)
    rays = (sketch.outlines(fractions) - pole) * thin.notation.page
    w = np.zeros(rays.shape) if warping is None else warping.sampled(fractions)
    turned = rays[..., None] * np.exp(1j * angle * (1 + _STATIONS)) + pole * thin.notation.page
    along = length * _STATIONS + magnify * w[..., None]
    sheets = np.stack([turned.real, turned.imag, along], axis=-1)
    shades = None if warping is None else list(np.broadcast_to(w[..., None], along.shape))
    draw.surface(ax, view, *sheets, values=shades, limit=limit or np.abs(w).max() or 1.0, mesh=draw.FAINT)
    near = sheets[:, :, -1]
    draw.lines(ax, view(near), width=2.2, layer=3)
    if warping is not None:
        flat = near * (1, 1, 0)
        draw.lines(ax, view(flat), color=draw.MUTED, dashed=True, layer=2.9)
        draw.lines(ax, view(np.stack([flat[:, [0, -1]], near[:, [0, -1]]], axis=2).reshape(-1, 2, 3)), color=draw.MUTED)
