"""A beam that bends in two planes: in three dimensions, and as diagrams."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.scalars import number
from mechlib.core.units import Units
from mechlib.sections.solid.section import Solid
from mechlib.structures.two_plane.result import TwoPlaneResult

__all__ = ["member"]

_VIEW = draw.View(azimuth=0.55, elevation=0.3)


def _outlines(section: Any) -> list[np.ndarray]:
    """The lines of the section, measured from its normal centre."""
    centre = [number(it, "A drawing") for it in section.normal_centre]
    if isinstance(section, Solid):
        parts = section.numeric(float).parts
        loops = [loop for part in parts if part.region.edges for loop in part.region.loops]
        return [np.vstack([loop[:: 1 + len(loop) // 24], loop[:1]]) - centre for loop in loops]
    sketch = section._graph.sketch
    lines = sketch.outlines(np.linspace(0, 1, 9 if sketch.curved else 2))
    return list(np.stack([lines.real, lines.imag], axis=-1) - centre)


def member(
    ax: Axes, result: TwoPlaneResult, scale: float = 1.0, *, length: float | None = None, view: draw.View = _VIEW
) -> np.ndarray:
    """The bent member seen from beyond its far end, which is also outlined where it stood, round the panel's origin.

    Deflections are ``scale`` times their size, and the member is drawn ``length`` long. It returns where the normal
    centre of the far end falls on the panel.

    >>> from mechlib import ThinWalled
    >>> from mechlib.structures import TwoPlaneBeam
    >>> result = TwoPlaneBeam(900, ThinWalled.zed(50, 100, 2, E=7e4)).clamp(0).force(900, Fy=-500).solve()
    >>> draw.Picture(lambda ax: member(ax, result, 5), alt="A bent Z-section.").faults()
    []
    """
    model, page = result.model, result.model.notation.page
    outlines, true_length = _outlines(model._section_for("A drawing of the member")), number(model.length, "A drawing")
    if not outlines:
        raise ModelError("A drawing of the member needs the outline of its section.")
    x = np.linspace(0, true_length, 13)
    moves = [np.interp(x, *field.sample(48)) * scale * page for field in result.pair("deflection")]
    axis = np.column_stack([*moves, (x / true_length - 1) * (length or true_length)])
    flat = [np.column_stack([line * page, np.zeros(len(line))]) for line in outlines]
    sheets = [line[:, None] + axis for line in flat]
    draw.surface(ax, view, *sheets, color=draw.tint(draw.DEFLECTED, 0.22), mesh=draw.tint(draw.DEFLECTED, 0.4))
    draw.lines(ax, [view(line) for line in flat], color=draw.MUTED, dashed=True, width=1.4, layer=2.5)
    draw.lines(ax, [view(sheet[:, -1]) for sheet in sheets], color=draw.DEFLECTED, width=2.6, layer=3)
    return view(axis[-1])


def two_plane_figure(result: TwoPlaneResult, units: Units | None) -> draw.Picture:
    """Each plane's bending moment above its deflection."""
    notation, length = result.model.notation, number(result.model.length, "A drawing")
    supports = [[(number(it.at, "A drawing"), 0) for it in result.model.holds if it.direction[axis]] for axis in (0, 1)]
    caption = notation.along + (f" ({units.length})" if units else "")

    def paint(*panels: Axes) -> None:
        for kind, row in (("moment", panels[:2]), ("deflection", panels[2:])):
            fields = result.pair(kind)
            samples = [field.sample(300) for field in fields]
            low, high = (pick(0, *(pick(values) for _, values in samples)) for pick in (min, max))
            largest = max(-low, high) or 1.0
            shown, unit = units.fit(largest, fields[0].dimension) if units else (largest, "")
            factor, room = shown / largest, 0.3 * ((high - low) or 1)
            limits: Any = ((low - room) * factor, (high + room) * factor)[:: notation.page]
            for ax, field, (x, values), held in zip(row, fields, samples, supports, strict=True):
                name, bent = field.name + f" ({unit})" * bool(unit), kind == "deflection"
                name = {"Mx": "M_x", "My": "M_y"}.get(field.name, field.name) + name.removeprefix(field.name)
                draw.graph(ax, (-0.1 * length, 1.1 * length), limits, caption * bent, name)
                draw.diagram(ax, x, values * factor, color=draw.DEFLECTED if bent else None)
                draw.dot(ax, held, color=draw.REACTION, hollow=True)

    return draw.Picture(
        paint, alt="Bending moment and deflection in each of two planes.", panels="AB;CD", size=(9, 4.6)
    )
