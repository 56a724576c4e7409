"""Drawings of a twisted solid section, from ``result.field()``: its stress function, stresses and warping."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb

from mechlib import draw
from mechlib.continuum.formulas import evaluate
from mechlib.continuum.torsion.field import TorsionField
from mechlib.core.formatting import significant
from mechlib.core.scalars import deg
from mechlib.core.units import Units
from mechlib.draw.kit.ink import Stroke, ToPage, closed, ink
from mechlib.draw.kit.style import Color

__all__ = ["contours", "edge_stress", "membrane", "warped"]

_VIEW = draw.View(azimuth=25 * deg, elevation=32 * deg, up="z")
_PLAN, _UP = _VIEW(np.eye(3)[:2]), _VIEW((0, 0, 1))


def _terraces(ax: Axes, field: TorsionField, levels: np.ndarray, place: Any, color: Color | None) -> None:
    """The contours of phi, each filled and laid over the last. ``place`` takes a loop and its level to the scene."""
    layers = [[place(loop, level) for loop in field.relief.contour(level)] for level in levels]
    shades = [draw.tint(draw.SHEAR, it) for it in np.linspace(0.05, 0.65, len(levels) + 1)]
    outline = place(field.rings[0], 0)
    draw.polygon(ax, outline, fill=shades[0], width=1.8)

    def strokes(page: ToPage) -> list[Stroke]:
        filled = zip(layers, shades[1:], strict=True)
        return [closed([*map(page, loops)], color=color, width=0.5, fill=shade) for loops, shade in filled if loops]

    ink(ax, strokes, np.concatenate([outline, *(loop for loops in layers for loop in loops)]), layer=1.1)


def contours(ax: Axes, field: TorsionField, limit: float | None = None) -> None:
    """Bands of the stress function up to ``limit``. The stress runs along them, and is greatest where they crowd.

    >>> from mechlib.continuum import SolidTorsion
    >>> field = SolidTorsion([(0, 0), (2, 0), (2, 1), (0, 1)], T=1, G=1).solve(0.01).field()
    >>> draw.Picture(lambda ax: contours(ax, field), alt="Contours.").faults()
    []
    """
    levels = (limit or abs(field.phi).max() or 1.0) * np.arange(1, 7) / 7
    _terraces(ax, field, levels, lambda loop, level: loop, None)
    for ring in field.rings[1:]:
        draw.polygon(ax, ring, fill="white", width=1.8, layer=1.2)


def membrane(ax: Axes, field: TorsionField, scale: float) -> None:
    """The stress function as a blown-up film, ``scale`` data units high for each unit of phi, and flat over holes.

    >>> from mechlib.continuum import SolidTorsion
    >>> field = SolidTorsion([(0, 0), (2, 0), (2, 1), (0, 1)], T=1, G=1).solve(0.01).field()
    >>> draw.Picture(lambda ax: membrane(ax, field, 1), alt="A film.").faults()
    []
    """

    def lifted(loop: np.ndarray, level: float) -> np.ndarray:
        return _flat(loop) + scale * level * _UP

    _terraces(ax, field, (abs(field.phi).max() or 1.0) * np.arange(1, 14) / 13.3, lifted, draw.SHEAR)
    for ring in field.rings[1:]:
        draw.polygon(ax, lifted(ring, abs(field.interpolated(field.phi, ring[0])[0])), width=1, layer=1.2)


def edge_stress(ax: Axes, field: TorsionField, scale: float) -> None:
    """The size of the shear stress, plotted outwards from the outline.

    >>> from mechlib.continuum import SolidTorsion
    >>> field = SolidTorsion([(0, 0), (2, 0), (2, 1), (0, 1)], T=1, G=1).solve(0.01).field()
    >>> draw.Picture(lambda ax: edge_stress(ax, field, 0.2), alt="Stress round a rectangle.").faults()
    []
    """
    ring = field.rings[0]
    ways = np.diff(ring, axis=0)
    ends = np.r_[0, np.cumsum(np.hypot(*ways.T))]
    count = max(2, 120 // len(ways))
    along = np.linspace(ends[:-1], ends[1:], count, axis=1).ravel()
    outwards = np.repeat(ways[:, ::-1] * (1, -1) / np.diff(ends)[:, None], count, axis=0)
    feet = np.column_stack([np.interp(along, ends, coordinate) for coordinate in ring.T])
    tips = feet + outwards * scale * np.interp(along, *field.rim_stress, period=ends[-1])[:, None]
    draw.polygon(ax, tips, holes=[ring], fill=draw.tint(draw.HIGHLIGHT), color=draw.HIGHLIGHT, layer=0.9)


def warped(ax: Axes, field: TorsionField, scale: float, limit: float) -> None:
    """The section with its warping times ``scale``, over its flat outline, coloured from -limit to +limit.

    >>> from mechlib.continuum import SolidTorsion
    >>> field = SolidTorsion([(0, 0), (2, 0), (2, 1), (0, 1)], T=1, G=1).solve(0.01).field()
    >>> draw.Picture(lambda ax: warped(ax, field, 0.4, 0.6), alt="A saddle.").faults()
    []
    """
    colors: list[Color] = [draw.tint(draw.COMPRESSION, 0.85), draw.MATERIAL, draw.tint(draw.TENSION, 0.85)]
    heights, shares = scale * field.w, (1 + field.w / limit) / 2
    triangles = field.triangles if len(field.elements) < 1500 else field.elements[:, :3]
    facets = np.column_stack([field.points, heights])[triangles]
    normals = np.cross(facets[:, 1] - facets[:, 0], facets[:, 2] - facets[:, 0])
    # Averaging over the neighbours keeps slender triangles from glinting.
    normals = np.repeat(normals * np.sign(normals[:, 2:]), 3, axis=0)
    normals = np.column_stack([np.bincount(triangles.ravel(), it) for it in normals.T])[triangles].sum(axis=1)
    lit = abs(normals @ (-0.45, -0.35, 0.82)) / np.linalg.norm(normals, axis=1)
    stops, share = np.linspace(0, 1, len(colors)), shares[triangles].mean(axis=1)
    shades = np.column_stack([np.interp(share, stops, channel) for channel in np.array([*map(to_rgb, colors)]).T])
    order = np.argsort(_VIEW.nearness(facets.mean(axis=1)))
    faces = (shades * (0.66 + 0.34 * np.minimum(lit, 1))[:, None])[order]
    sheet = PolyCollection(_VIEW(facets[order]), facecolors=faces, linewidths=0, antialiaseds=False, zorder=1.2)  # type: ignore[arg-type]
    ax.add_collection(sheet, autolim=False)
    ax.update_datalim(_VIEW(facets).reshape(-1, 2))
    draw.lines(ax, map(_flat, field.rings), color=draw.MUTED, dashed=True)


def _flat(ring: np.ndarray) -> np.ndarray:
    return ring @ _PLAN


def _outwards(field: TorsionField, place: np.ndarray) -> np.ndarray:
    """A direction from a point of the boundary into the open."""
    import shapely

    near = field.shape.intersection(shapely.Point(place).buffer(0.02 * field.shape.area**0.5))
    return place - np.array(near.centroid.coords[0])


def torsion_figure(result: Any, units: Units | None, /, **values: float) -> draw.Picture:
    """The stress function in plan and as a membrane, and the warped section."""
    field = result.field(**values)
    size = float(np.ptp(field.points, axis=0).max())
    # A section that hardly warps, such as a circle, is not magnified until round-off shows.
    lift = max(abs(field.w).max(), 0.01 * abs(evaluate(result.twist_rate, values)) * field.shape.area) or 1.0
    magnified = float(f"{0.13 * size / lift:.1g}")
    sharp = getattr(result, "sharp_corners", ())

    def paint(plan: Axes, film: Axes, section: Axes) -> None:
        draw.scene(plan, title="Stress function and peak stress")
        contours(plan, field)
        peak = field.tau.max()
        text = "∞" if sharp else units.show(peak, "F/L^2", 3) if units else significant(peak, 3)
        place = np.array(sharp[0]) if sharp else field.points[field.tau.argmax()]
        draw.dot(plan, place, text, _outwards(field, place), color=draw.HIGHLIGHT, size=9)
        draw.scene(film, title="The membrane")
        membrane(film, field, 0.3 * min(size, 2 * field.shape.area**0.5) / (abs(field.phi).max() or 1))
        draw.scene(section, title=f"Warping × {significant(magnified)}")
        warped(section, field, magnified, lift)

    alt = "A twisted section: contours of its stress function, the same as a membrane, and its warped shape."
    return draw.Picture(paint, alt=alt, panels=3, size=(10, 3.3))
