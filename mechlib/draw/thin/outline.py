"""A thin-walled section with its nodes and booms, its two centres, and the load on it."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.scalars import number
from mechlib.draw.kit.ink import DISC, Stroke, ToPage, closed, ink, joined
from mechlib.draw.kit.style import Color
from mechlib.sections.thin.bending import Bending
from mechlib.sections.thin.flow import ShearFlow
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.sketch import Sketch

_SLIT = 0.022


def pairs(points: Any) -> np.ndarray:
    """Complex numbers as (x, y) along a new last axis."""
    return np.stack([np.real(points), np.imag(points)], axis=-1)


def floats(values: Any) -> list[float]:
    return [number(value, "A drawing") for value in values]


def sketch_on(ax: Axes, thin: ThinWalled) -> Sketch:
    """The section's numeric shape, with the panel's axes pointing as its book has them."""
    sketch = thin._graph.sketch
    floats(sketch.trial)
    if thin.notation.page < 0 and not ax.xaxis_inverted():
        ax.xaxis.set_inverted(True)
        ax.yaxis.set_inverted(True)
    return sketch


def section(ax: Axes, thin: ThinWalled, *, names: bool = True, color: Color = draw.INK, width: float = 3.0) -> None:
    """The mid-lines, heavier where they are thicker, with booms as discs and a gap at any slit.

    >>> draw.Picture(lambda ax: section(ax, ThinWalled.channel(60, 140, 2)), alt="A channel.").faults()
    []
    """
    sketch = sketch_on(ax, thin)
    lines = pairs(sketch.outlines(np.linspace(0, 1, 37 if sketch.curved else 2)) if not _slits(thin) else _gapped(thin))
    thickness = np.array([sum(floats(wall.thickness or (1, 1))) for wall in thin.walls])
    weights = np.round(width * np.maximum(thickness / thickness.max(), 0.35) * 2) / 2
    areas = thin.boom_areas
    booms = pairs(sketch.points[[sketch.index[node] for node in areas]])
    radii = np.sqrt(floats(areas.values()))
    radii = np.maximum(6.5 * radii / radii.max(initial=1e-300), 2.5) * min(1, width / 3, 5 / np.sqrt(len(areas) or 1))

    def strokes(page: ToPage) -> list[Stroke]:
        walls = [Stroke(joined(page(lines[weights == weight])), color, weight) for weight in np.unique(weights)]
        corners = page(pairs(sketch.points[joints]))[:, None] + DISC[::3] * weights.min() / 2
        discs = page(booms)[:, None] + DISC * radii[:, None, None]
        return [*walls, closed(corners, color=None, fill=color), closed(discs, color=None, fill=color)]

    joints = [node for node, legs in enumerate(thin._graph.leaving) if len(legs) > 1]
    ink(ax, strokes, lines.reshape(-1, 2), layer=3)
    if names:
        for name, point, side in zip(thin.nodes, pairs(sketch.points), pairs(_name_sides(thin)), strict=True):
            draw.label(ax, point, draw.literal(name), side, color=draw.MUTED, gap=8 if name in areas else 4, bold=True)


def _slits(thin: ThinWalled) -> list[Any]:
    """The legs that leave a free edge which lies on another node."""
    sketch, edges = thin._graph.sketch, [legs[0] for legs in thin._graph.leaving if len(legs) == 1]
    return [leg for leg in edges if (abs(sketch.points - sketch.points[leg.source]) < 1e-6 * sketch.size).sum() > 1]


def _gapped(thin: ThinWalled) -> np.ndarray:
    sketch = thin._graph.sketch
    ends = np.tile([0.0, 1.0], (len(thin.walls), 1))
    for leg in _slits(thin):
        gap = min(0.3, _SLIT * sketch.size / abs(sketch.chord[leg.wall]))
        ends[leg.wall, int(not leg.forward)] = gap if leg.forward else 1 - gap
    return np.array([sketch.outline(wall, np.linspace(a, b, 37)) for wall, (a, b) in enumerate(ends)])


def _name_sides(thin: ThinWalled) -> np.ndarray:
    """Into the corner between two walls, where no diagram is drawn; beyond a free edge; else towards the middle."""
    sketch, slits = thin._graph.sketch, {leg.source for leg in _slits(thin)}
    near = sketch.outlines(np.array([0.02, 0.98]))
    sides = []
    for node, legs in enumerate(thin._graph.leaving):
        ways = np.array([near[leg.wall, int(not leg.forward)] - sketch.points[node] for leg in legs])
        along, inwards = (ways / abs(ways)).sum(), sketch.points.mean() - sketch.points[node]
        inwards = inwards / abs(inwards) if abs(inwards) > 1e-9 * sketch.size else 1 + 1j
        if node in slits or len(legs) > 2:
            sides.append(along + (inwards if node in slits else along * 1j))
        else:
            sides.append(-along if len(legs) == 1 else along if abs(along) > 0.3 else inwards)
    return np.array(sides)


def centres(ax: Axes, thin: ThinWalled, *, centroid: bool = True, shear_centre: bool = True) -> None:
    """Mark and name the centroid and the shear centre.

    >>> draw.Picture(lambda ax: centres(ax, ThinWalled.channel(60, 140, 2)), alt="Two points.").faults()
    []
    """
    sketch, C, S = sketch_on(ax, thin), thin.notation("C"), thin.notation("S")
    both = centroid and shear_centre
    together = both and np.allclose(floats(thin.normal_centre), floats(thin.shear_centre), atol=1e-6 * sketch.size)
    if centroid:
        draw.dot(
            ax,
            floats(thin.normal_centre),
            "" if together else C,
            "below right",
            hollow=True,
            size=11 if together else 8,
        )
    if shear_centre:
        name = f"{C}, {S}" if together else S
        draw.dot(ax, floats(thin.shear_centre), name, "below left", color=draw.DEFLECTED, size=6 if together else 9)


def load(ax: Axes, flow: ShearFlow, text: str = "", *, length: float = 44) -> None:
    """The force on its line of action, and any applied torque.

    >>> flow = ThinWalled.box(200, 100, 2).shear(Sy=1e3, through=(40, 0))
    >>> draw.Picture(lambda ax: load(ax, flow, "1 kN"), alt="A force.").faults()
    []
    """
    sketch, force = sketch_on(ax, flow.section), floats((flow.Sx, flow.Sy))
    if any(force):
        point = floats(flow.through or flow.section.shear_centre)
        draw.endless(ax, point, force, color=draw.tint(draw.LOAD, 0.45))
        draw.force(ax, point, force, text, pull=True, length=length, gap=0)
    if torque := number(flow.T, "A drawing"):
        middle = pairs(sketch.outlines(np.linspace(0, 1, 5)))
        middle = (middle.min(axis=(0, 1)) + middle.max(axis=(0, 1))) / 2
        draw.couple(ax, middle, torque, facing=(0, flow.section.notation.page))
        if text and not any(force):
            draw.label(
                ax, middle, text, "centre" if len(text) < 3 else "below", color=draw.LOAD, gap=8 * (len(text) > 2)
            )


def neutral_axis(ax: Axes, bent: Bending, text: str = "neutral axis") -> None:
    """The line of zero strain, if the section is bent.

    >>> bent = ThinWalled.zed(50, 100, 2).stress(Mx=1e6)
    >>> draw.Picture(lambda ax: neutral_axis(ax, bent), alt="A sloping line.").faults()
    []
    """
    sketch, (mean, *slopes) = sketch_on(ax, bent.section), floats(bent._plane)
    if steepness := abs(complex(*slopes)):
        across = np.array(slopes) / steepness
        through, along = floats(bent.section.normal_centre) - across * mean / steepness, across[::-1] * (1, -1)
        along = along * (np.sign(along[0]) or 1) * bent.section.notation.page
        draw.endless(ax, through, along, color=draw.HIGHLIGHT, width=1.5)
        if text and abs(mean) < steepness * sketch.size:
            draw.label(ax, through + along * 0.35 * sketch.size, text, (-along[1], along[0]), color=draw.HIGHLIGHT)


def swept(ax: Axes, thin: ThinWalled, centre: Any, *wall: Any, start: float = 0.0, end: float = 1.0) -> None:
    """Shade the area that a ray from the centre sweeps along part of a wall: blue if anticlockwise, orange if not.

    >>> draw.Picture(lambda ax: swept(ax, ThinWalled.channel(60, 140, 2), (-20, 0), 1, 2), alt="A fan.").faults()
    []
    """
    sketch, (row, forward) = sketch_on(ax, thin), thin._find(wall)
    fractions, pole = np.linspace(start, end, 25), complex(*floats(centre))
    rays = sketch.outline(row, fractions if forward else 1 - fractions) - pole
    shade = draw.signed((rays[:-1].conj() * rays[1:]).imag.sum())
    draw.polygon(ax, pairs(pole + np.append(rays, 0)), fill=shade, color=draw.tint(shade, 0.6), width=0.7, alpha=0.2)
