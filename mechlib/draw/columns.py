"""Beam-columns, and thin-walled columns that twist as they buckle."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members import supports
from mechlib.draw.members.loads import round_scale
from mechlib.draw.members.supports import floats
from mechlib.draw.thin.outline import pairs, sketch_on

__all__ = ["bowed", "moved_section", "twisted_column"]

_VIEW = draw.View(0.5, 0.32, up="z")


def bowed(ax: Axes, result: Any, scale: float) -> None:
    """A beam-column over its unloaded shape, with the thrust at its ends. Offsets are drawn ``scale`` times life size.

    >>> from mechlib import Beam
    >>> from mechlib.structures import beam_column
    >>> result = beam_column(Beam(2, 100).pin(0).pin(2), 120, bow=0.01)
    >>> draw.Picture(lambda ax: bowed(ax, result, 10), alt="A bowed strut.").faults()
    []
    """
    structure, length = result.model.structure, floats(result.model.length)[0]
    x = np.union1d(np.linspace(0, length, 41), floats(*result.deflection.breaks))
    offset = result.offset(x) * scale
    draw.curve(ax, x, offset - result.deflection(x) * scale, color=draw.MUTED, width=1.2, dashed=True, layer=1.7)
    draw.curve(ax, x, offset, color=draw.DEFLECTED, width=3)
    moved = {joint.name: floats(joint.x, np.interp(joint.x, x, offset)) for joint in structure.joints}
    supports.supports(ax, structure, moved)
    supports.hinges(ax, structure, moved)
    for end, sense, e in zip((0, -1), (1, -1), result.eccentricity, strict=True):
        point = (x[end], offset[end] + e * scale)
        draw.line(ax, [(x[end], offset[end]), point], color=draw.DEFLECTED, width=3)
        draw.force(ax, point, (sense * result.P, 0), "P", length=30, gap=16 if e < 0 else 5, pull=result.P < 0)


def beam_column_figure(result: Any, units: Units | None) -> draw.Picture:
    """The bent member, above its bending moment."""
    peak, length = result.M_max, floats(result.model.length)[0]
    reach = max(abs(result.offset(np.linspace(0, length, 41))).max(), *map(abs, result.eccentricity))
    scale, span = round_scale(0.08 * length / reach) if reach else 1.0, (-0.16 * length, 1.16 * length)
    shown, unit = units.fit(peak or 1.0, "F*L") if units else (peak or 1.0, "")

    def paint(top: Axes, bottom: Axes) -> None:
        draw.scene(top, span, (-0.13 * length, 0.13 * length), equal=False, title=f"Offsets × {scale:g}")
        bowed(top, result, scale)
        x, moments = result.moment.sample()
        moments = moments * shown / (peak or 1.0)
        limits = (min(moments.min(), 0) - 0.35 * shown, max(moments.max(), 0) + 0.35 * shown)
        draw.graph(bottom, span, limits, f"x ({units.length})" if units else "x", "M" + f" ({unit})" * bool(unit))
        draw.diagram(bottom, x, moments)

    return draw.Picture(paint, alt="A beam-column above its bending moment.", panels="A;B", size=(9, 4.4))


def _walls(ax: Axes, result: Any) -> list[np.ndarray]:
    sketch = sketch_on(ax, result.section)
    counts = (2 if wall.straight else 7 for wall in result.section.walls)
    return [np.asarray(sketch.outline(row, np.linspace(0, 1, count))) for row, count in enumerate(counts)]


def _displaced(result: Any, points: Any, size: Any, rank: int) -> Any:
    """Points, as complex numbers, carried by the section's rigid movement in one mode."""
    u, v, theta = result.modes[rank]
    centre = complex(*result.section.shear_centre)
    return centre + size * complex(u, v) + (points - centre) * np.exp(1j * theta * size)


def moved_section(ax: Axes, result: Any, size: float, rank: int = 0) -> None:
    """The section at rest and, moved by about ``size``, in its lowest mode; with its centroid C and shear centre S.

    >>> from mechlib import ThinWalled
    >>> from mechlib.structures import flexural_torsional_buckling
    >>> result = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=70e3, G=26e3), 1000)
    >>> draw.Picture(lambda ax: moved_section(ax, result, 8), alt="A channel that twists.").faults()
    []
    """
    walls = _walls(ax, result)
    draw.lines(ax, [pairs(it) for it in walls], color=draw.MUTED, width=1.4, dashed=True, layer=1.7)
    draw.lines(ax, [pairs(_displaced(result, it, size, rank)) for it in walls], color=draw.DEFLECTED, width=3.2)
    together = result.x_s == result.y_s == 0
    draw.dot(ax, tuple(result.section.centroid), "C, S" if together else "C", "below right")
    if not together:
        draw.dot(ax, tuple(result.section.shear_centre), "S", "below left", color=draw.SHEAR)


def twisted_column(ax: Axes, result: Any, size: float, height: float) -> None:
    """A pin-ended column in its lowest mode, seen from above and drawn ``height`` tall, whatever its true length.

    >>> from mechlib import ThinWalled
    >>> from mechlib.structures import flexural_torsional_buckling
    >>> result = flexural_torsional_buckling(ThinWalled.channel(40, 40, 1.5, E=70e3, G=26e3), 1000)
    >>> draw.Picture(lambda ax: twisted_column(ax, result, 8, 200), alt="A column that twists.").faults()
    []
    """
    levels, centroid = np.linspace(0, 1, 15)[:, None], complex(*result.section.centroid)
    sheets = [_displaced(result, it[None], size * np.sin(np.pi * levels), 0) - centroid for it in _walls(ax, result)]
    draw.surface(ax, _VIEW, *(np.dstack([it.real, it.imag, height * levels + 0 * it.real]) for it in sheets))
    draw.force(ax, _VIEW(np.array([0, 0, height])), (0, -1), "P", length=34)


def section_figure(result: Any, units: Units | None) -> draw.Picture:
    """How the section moves in each of its three modes."""
    size = 0.35 * ((result.I_0 / result.section.A) ** 0.5 if result.modes else 0)

    def paint(*panels: Axes) -> None:
        for rank, (ax, load) in enumerate(zip(panels, result.loads, strict=True)):
            draw.scene(ax, title=f"P = {text_quantity(load, 'F', units)}")
            moved_section(ax, result, size * (1 if rank < 2 else 0.6), rank)

    return draw.Picture(
        paint, alt=f"The section in its three modes. The lowest is {result.kind}.", panels=3, size=(9, 3.2)
    )
