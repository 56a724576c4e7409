"""Solid sections, drawn to scale in their own coordinates. Begin each panel with ``scene``, which flips the axes of a
book that has them left and down; any other mark can then be placed by the section's coordinates too.
"""

import math
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, number
from mechlib.draw.kit.panels import Limits
from mechlib.draw.kit.style import Color
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Plane, cross
from mechlib.sections.solid.geometry.region import Region, size_of
from mechlib.sections.solid.kern import Core
from mechlib.sections.solid.properties import Measured
from mechlib.sections.solid.shear import Cut, Shear
from mechlib.sections.solid.stress import SectionStress
from mechlib.sections.solid.zones import Zone

__all__ = [
    "centroid",
    "core",
    "cut",
    "neutral_axis",
    "scene",
    "section",
    "shear_diagram",
    "sizes",
    "stress_block",
    "stress_map",
]

_FILLS = (draw.MATERIAL, *(draw.tint(it, 0.25) for it in (draw.HIGHLIGHT, draw.DEFLECTED, draw.SHEAR, draw.LOAD)))
_HATCHES = (None, "///", "\\\\\\", "xxx", "...")


def as_float(value: Scalar) -> float:
    return number(value, "A drawing")


def numeric(stress: SectionStress) -> SectionStress:
    """The stress in floats."""
    if stress.section.judge.numeric:
        return stress
    N, M_u, M_v = map(as_float, stress.forces)
    zones, plane = tuple(zone.converted(as_float) for zone in stress.zones), stress.plane.converted(as_float)
    return replace(stress, section=stress.section.numeric(as_float), plane=plane, zones=zones, forces=(N, M_u, M_v))


def scene(ax: Axes, shape: Measured, across: Limits = None, down: Limits = None, *, title: str = "") -> None:
    """Make the panel a scene in the section's axes, showing these ranges of its two coordinates or else all drawn.

    >>> from mechlib import Section
    >>> tee = Section.tee(80, 100, 20)
    >>> draw.Picture(lambda ax: (scene(ax, tee), section(ax, tee)), alt="A T.").faults()
    []
    """
    flip = shape.notation.up < 0
    x, y = (None if it is None else (max(it), min(it)) if flip else (min(it), max(it)) for it in (across, down))
    draw.scene(ax, x, y, title=title)
    for axis in (ax.xaxis, ax.yaxis):
        if bool(axis.get_inverted()) != flip:
            axis.set_inverted(flip)


def _patches(region: Region) -> list[tuple[np.ndarray, list[np.ndarray]]]:
    """Each outer outline with its holes."""
    from matplotlib.path import Path

    if len(region.loops) == 1:
        return [(region.loops[0], [])]
    turns = [cross((loop - loop[0])[:-1].T, (loop - loop[0])[1:].T).sum() for loop in region.loops]
    holes = [loop for loop, turn in zip(region.loops, turns, strict=True) if turn < 0]
    outers = [loop for loop, turn in zip(region.loops, turns, strict=True) if turn > 0]
    return [(it, [hole for hole in holes if Path(it).contains_points(hole).mean() > 0.2]) for it in outers]


def section(ax: Axes, shape: Measured, *, fill: Color | bool = True, names: bool = False, layer: float = 1) -> None:
    """The section, with a tint and a hatch for each material, or one ``fill``, or with False its outlines alone.

    A tabulated profile shows as the dashed line through its outer corners, or as a dot if it has none.

    >>> from mechlib import Section
    >>> draw.Picture(lambda ax: section(ax, Section.box(60, 80, 5)), alt="A box.").faults()
    []
    """
    shape = shape.numeric(as_float)
    moduli = list(dict.fromkeys(part.E for part in shape.parts))
    for part in (part for part in shape.parts if not part.displaced):
        kind = moduli.index(part.E) % len(_FILLS)
        look: dict[str, Any] = (
            {"fill": _FILLS[kind], "hatch": _HATCHES[kind]} if fill is True else {"fill": fill or None}
        )
        for outer, holes in _patches(part.region) if part.region.edges else []:
            draw.polygon(
                ax, outer, holes=holes, width=1.3, dashed=part.tabulated, layer=layer + part.tabulated / 20, **look
            )
        if not part.region.edges:
            draw.dot(ax, part.region.moments.centre, color=draw.REACTION)
    if names:
        _name_parts(ax, shape)


def _name_parts(ax: Axes, shape: Measured) -> None:
    """Each name once, in a column to the right of the section, with a leader to its first part."""
    up, size = shape.notation.up, shape.judge.size
    named = [part for part in shape.parts[::-1] if not part.displaced and (part.name or part.role)]
    places = {part.name or part.role: _side_of(part.region, up) for part in named}
    points = np.concatenate([*shape.outlines, [*places.values(), shape.centroid]])
    column = up * ((up * points[:, 0]).max() + 0.15 * size)
    height = math.inf
    for name, place in sorted(places.items(), key=lambda it: -up * it[1][1]):
        height = min(up * place[1], height - 0.12 * size)
        draw.line(ax, [place, (column, up * height)], color=draw.MUTED, width=0.7, layer=2)
        draw.label(ax, (column, up * height), draw.literal(name), "right", color=draw.MUTED)


def _side_of(region: Region, up: int) -> tuple[float, float]:
    """The right-hand end of the material at about its middle level."""
    u, v = region.moments.centre
    chords = region.cut(Plane((u, v), 0, 0, 1), Judge(size_of(region.box)))[1] if region.edges else []
    return up * max((up * end[0] for chord in chords for end in chord), default=up * u), v


def sizes(ax: Axes, shape: Measured, width: str | None = None, height: str | None = None) -> None:
    """Dimension lines above and on the left, with the overall sizes or with the text given; "" leaves one out.

    >>> from mechlib import Section
    >>> draw.Picture(lambda ax: sizes(ax, Section.rectangle(60, 80), "b", "h"), alt="Two sizes.").faults()
    []
    """
    shape = shape.numeric(as_float)
    top, bottom, left, right = map(shape.edge, ("top", "bottom", "left", "right"))
    for text, size, start, end in (
        (width, shape.width, (left, top), (right, top)),
        (height, shape.height, (left, bottom), (left, top)),
    ):
        if text != "":
            draw.dimension(ax, start, end, text or f"{size:.4g}", 14)


def centroid(ax: Axes, shape: Measured, text: str | None = None, *, axes: bool = True, principal: bool = False) -> None:
    """The normal centre, with the section's axes drawn from it and, if asked for, the principal ones.

    >>> from mechlib import Section
    >>> draw.Picture(lambda ax: centroid(ax, Section.angle(60, 90, 10), principal=True), alt="Axes.").faults()
    []
    """
    shape = shape.numeric(as_float)
    centre, (u, v) = shape.normal_centre, shape.notation.axes
    if axes:
        draw.axes(ax, centre, color=draw.INK, **{u: (1, 0), v: (0, 1)})  # type: ignore[arg-type]
    for count in (1, 2) if principal else ():
        angle = shape.quantity("theta_1") + (count - 1) * math.pi / 2
        reach = 0.6 * shape.judge.size * np.array([math.cos(angle), math.sin(angle)])
        draw.line(ax, [centre - reach, centre + reach], color=draw.HIGHLIGHT, width=1.1, dashed=True)
        draw.label(ax, centre + reach, str(count), reach, color=draw.HIGHLIGHT)
    draw.dot(ax, centre, ("C" if shape.homogeneous else "NC") if text is None else text, (-1, -1), hollow=True)


def stress_map(ax: Axes, stress: SectionStress, limit: float | None = None) -> float:
    """The stress in bands of colour, under the section's outlines. It returns the limit, for ``draw.color_bar``.

    >>> from matplotlib.figure import Figure
    >>> from mechlib import Section
    >>> round(stress_map(Figure().subplots(), Section.rectangle(60, 100).stress(M=2e6)), 6)
    20.0
    """
    stress = numeric(stress)
    limit = limit or max(abs(value) for _, _, value in stress.fibres) or 1.0
    for zone in (zone for zone in stress.zones if zone.region.edges and not zone.part.displaced):
        if type(zone) is Zone and not any(zone.plane[1:]):
            continue
        (left, low), (right, high), count = *zone.region.box, 2 if type(zone) is Zone else 25
        u, v = np.meshgrid(np.linspace(left, right, count), np.linspace(low, high, count))
        values = zone.plane((u, v)) if type(zone) is Zone else _nearest_values(zone, u, v)
        for outer, holes in _patches(zone.region):
            draw.field(ax, u, v, values, limit, outline=outer, holes=holes)
    section(ax, stress.section, fill=False, layer=1.3)
    return limit


def _nearest_values(zone: Zone, u: np.ndarray, v: np.ndarray) -> np.ndarray:
    import shapely

    nearest = shapely.get_coordinates(shapely.shortest_line(zone.region.shape, shapely.points(u.ravel(), v.ravel())))
    return np.reshape([zone.stress(point) for point in nearest[::2].tolist()], u.shape)


def neutral_axis(ax: Axes, stress: SectionStress, text: str = "na", *, reach: float = 0.8) -> None:
    """The neutral axis, as far as it lies within ``reach`` times the section's size of its middle.

    >>> from mechlib import Section
    >>> stress = Section.rectangle(60, 100).stress(N=3e4, M=2e6)
    >>> draw.Picture(lambda ax: neutral_axis(ax, stress), alt="The neutral axis.").faults()
    []
    """
    stress = numeric(stress)
    if stress.neutral_axis is None:
        return
    line, middle = stress.plane.as_distance(), np.mean(stress.section.bounds, axis=0)
    radius, distance = reach * stress.section.judge.size, line(middle)
    if abs(distance) < radius:
        foot, way = middle - distance * np.array(line.slope), np.array([line.dv, -line.du])
        half = math.sqrt(radius**2 - distance**2) * way * (1 if way[0] * stress.notation.up < 0 else -1)
        draw.line(ax, [foot - half, foot + half], width=1.6, dashed=True, layer=2.5)
        if text:
            draw.label(ax, foot + half, text, half)


def core(ax: Axes, region: Core, *, color: Color = draw.SHEAR) -> None:
    """The core, in its place on the section.

    >>> from mechlib import Section
    >>> draw.Picture(lambda ax: core(ax, Section.rectangle(60, 90).core()), alt="A rhombus.").faults()
    []
    """
    outline = region.outline + np.array(region.section.numeric(as_float).normal_centre)
    draw.polygon(ax, outline, fill=draw.tint(color, 0.45), color=color, alpha=0.75, layer=2)


def stress_block(
    ax: Axes, stress: SectionStress, at: float, scale: float, *, title: str = "", unit: str = "", labels: bool = True
) -> None:
    """The stress through the depth, on a base line at the first coordinate ``at``, with tension to the right.

    ``scale`` is the length drawn for a unit of stress. Where materials lie side by side, each has its own block.

    >>> from mechlib import Section
    >>> stress = Section.rectangle(60, 100).stress(N=3e4, M=2e6)
    >>> draw.Picture(lambda ax: stress_block(ax, stress, at=80, scale=1.5), alt="A stress block.").faults()
    []
    """
    stress = numeric(stress)
    if any(zone.plane.du != 0 for zone in stress.zones):
        raise ModelError("This stress varies across the width, so no one block shows it. Use stress_map.")
    blocks: list[list[tuple[float, float]]] = []
    zones = [zone for zone in stress.zones if zone.region.edges and not zone.part.displaced]
    for zone in sorted(zones, key=lambda zone: zone.region.box[0][1]):
        (_, low), (_, high), u = *zone.region.box, zone.region.moments.centre[0]
        points = [(v, zone.stress((u, v))) for v in np.linspace(low, high, 2 if type(zone) is Zone else 25).tolist()]
        if stress.linear and blocks:
            blocks[0][-1] = max(blocks[0][-1], points[-1])
        elif following := [it for it in blocks if stress.section.judge.sign(it[-1][0] - low) == 0]:
            following[0] += points
        else:
            blocks.append(points)
    for block in blocks:
        levels, values = np.array(block).T
        values = np.where(np.abs(values) < 1e-10 * stress.scale, 0, values)
        draw.stress_block(ax, levels, values, at=at, scale=scale * stress.notation.up, unit=unit, labels=labels)
    if title:
        draw.label(ax, (at, stress.section.edge("top")), title, "above", gap=14)


def cut(ax: Axes, joint: Cut) -> None:
    """The sliding part, tinted, and the lines of the cut.

    >>> from mechlib import Section
    >>> tee = Section.tee(80, 100, 20)
    >>> draw.Picture(lambda ax: cut(ax, tee.shear(1).on("flange")), alt="A flange, cut off.").faults()
    []
    """
    section(ax, joint.sliding, fill=draw.tint(draw.SHEAR, 0.3), layer=1.2)
    edges = [edge.converted(as_float) for edge in joint.edges]
    draw.lines(ax, [[*edge.sampled(), edge.end] for edge in edges], color=draw.SHEAR, width=3.5)


def shear_diagram(ax: Axes, shear: Shear, at: float, scale: float, *, title: str = "", unit: str = "") -> None:
    """The size of the mean shear stress on level cuts, drawn to the right of a base line at ``at``.

    >>> from mechlib import Section
    >>> shear = Section.rectangle(60, 100).shear(2e4)
    >>> draw.Picture(lambda ax: shear_diagram(ax, shear, at=50, scale=10), alt="A parabola.").faults()
    []
    """
    levels, stresses = shear.diagram()
    base = np.column_stack([np.full_like(levels, at), levels])
    draw.diagram_along(ax, base, np.abs(stresses), scale, normal=(shear.notation.up, 0), color=draw.SHEAR, unit=unit)
    if title:
        draw.label(ax, (at, as_float(shear.section.edge("top"))), title, "above", gap=14)
