"""The thin-walled section as typed so far. Walls that make no possible section are dashed."""

from contextlib import suppress
from typing import Any

import numpy as np

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.workbench.form import Scope
from mechlib.workbench.forms import section_loads
from mechlib.workbench.forms.common import WAYS, chains, dots, label, signed
from mechlib.workbench.forms.thin.recipe import WALLS
from mechlib.workbench.reading import Reading


def sketch(ax: Any, reading: Reading, made: Scope) -> None:
    nodes = reading.of("node", "boom")
    places = {entry["name"]: (entry["x"], entry["y"]) for entry in nodes}
    try:
        section = made["section"]
        shaped = [wall.name for wall in section.walls if wall.developed is None]
        points = np.array([*places.values(), *(section.point(name, at=0.5) for name in shaped)])
        draw.thin.section(ax, section)
    except (KeyError, ModelError):
        for chain in (chain for entry in reading.of(*WALLS) for chain in chains(entry, places, "node")):
            draw.line(ax, [places[name] for name in chain], color=draw.MUTED, dashed=True)
        return dots(ax, nodes)
    dots(ax, nodes, beside=section.nodes)
    middle = centroid = shear_centre = tuple((points.min(axis=0) + points.max(axis=0)) / 2)
    with suppress(ModelError):
        centroid = tuple(section.normal_centre)
        shear_centre = tuple(section.shear_centre)
    if np.abs(middle).max() < 2 * np.ptp(points, axis=0).max():
        draw.axes(ax, (0, 0), length=24)
    section_loads.draw_bending(ax, reading, centroid)
    for entry in reading.of("shear force"):
        at = list(shear_centre if entry["line"] is None else middle)
        if entry["line"] is not None:
            at[abs(WAYS[entry["direction"]][0])] = entry["line"]
        draw.endless(ax, at, WAYS[entry["direction"]], color=draw.tint(draw.LOAD, 0.45))
        section_loads.draw_shear(ax, entry, at)
    for entry in reading.of("torque"):
        draw.couple(ax, middle, signed(entry))
        draw.note(ax, f"torque {label(entry)}", "top right", color=draw.LOAD)
    for name in (it for it in made if it.startswith("point_")):
        draw.dot(ax, made[name], color=draw.HIGHLIGHT)
