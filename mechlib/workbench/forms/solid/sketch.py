"""The solid section as typed so far. A part that does not fit is outlined in red where it would lie."""

from typing import Any

from mechlib import draw
from mechlib.workbench.form import Scope
from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import WAYS, size_label
from mechlib.workbench.forms.solid import shapes
from mechlib.workbench.reading import Reading


def sketch(ax: Any, reading: Reading, made: Scope) -> None:
    parts = {f"part_{entry.number}": entry for entry in reading.of(*shapes.KINDS)}
    for name in (it for it in made if it.startswith("part_") and it not in parts):
        for loop in (loop for part in made[name].parts for loop in part.region.loops):
            draw.polygon(ax, loop, fill=None, color=draw.COMPRESSION, dashed=True, layer=3)
    if "section" not in made:
        return
    section = made["section"]
    draw.solid.section(ax, section)
    if not reading.stands_in:
        draw.solid.sizes(ax, section, *(size_label(it, "L", reading.units) for it in (section.width, section.height)))
    elif len(parts) == 1:
        (only,) = parts.values()
        sizes = [only.exact.get(key, only.exact.get("diameter")) for key in ("width", "height")]
        if only.kind != "zed" and not only["turn"] and None not in sizes:
            draw.solid.sizes(ax, section, *(size_label(it, "L", reading.units) for it in sizes))
    for name, entry in parts.items() if len(parts) > 1 else ():
        draw.label(ax, _within(made[name], section), str(entry.number), "left", color=draw.MUTED, bold=True, gap=2)
    centre = tuple(section.normal_centre)
    if max(map(abs, centre)) < 4 * max(section.width, section.height):
        draw.axes(ax, (0, 0), length=24)
    section_loads.draw_bending(ax, reading, centre)
    for entry in reading.of("shear force"):
        x, y = (part * (1 if entry["size"] > 0 else -1) for part in WAYS[entry["direction"]])
        beyond = section.edge({(0, -1): "bottom", (0, 1): "top", (1, 0): "right", (-1, 0): "left"}[x, y])
        section_loads.draw_shear(ax, entry, (beyond, centre[1]) if x else (centre[0], beyond))
    for entry in reading.of("stress at a point"):
        draw.dot(ax, (entry["x"], entry["y"]), "σ?", color=draw.HIGHLIGHT)
    for entry in reading.of("shear at a level"):
        draw.endless(ax, (centre[0], entry["y"]), (1, 0), color=draw.HIGHLIGHT)


def _within(part: Any, section: Any) -> Any:
    """A point in what is left of a part, or the middle of a hole."""
    if any(it.tabulated for it in section.parts):
        return part.centroid
    left = part.shape().intersection(section.shape())
    return left.representative_point().coords[0] if left.area > 0.01 * part.A else part.centroid
