"""A panel or a box's cover in plan, with z to the right and its bars one above another."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.scalars import number
from mechlib.draw.thin.outline import floats


def _levels(model: Any, booms: Sequence[Any] | None) -> dict[Any, float]:
    booms = list(booms or model.section.nodes)
    gaps = floats(model.section.length(*pair) for pair in pairwise(booms))
    return dict(zip(booms, np.cumsum([0.0, *gaps]).tolist(), strict=True))


def panel(ax: Axes, model: Any, *, booms: Sequence[Any] | None = None, fill: bool = True, unit: float = 0.0) -> None:
    """Bars, sheets, wall and end loads. ``booms`` picks a row from a box. A ``unit`` of 1e3 labels loads in kN.

    >>> from mechlib.airframe import ShearLag
    >>> sheet = ShearLag.panel(600, areas=[300, 200, 300], spacing=150, thickness=1, E=70e3, G=26e3)
    >>> draw.Picture(lambda ax: panel(ax, sheet.clamp(600).pull({2: 9e3})), alt="A panel.").faults()
    []
    """
    levels, length = _levels(model, booms), number(model.length, "A drawing")
    top, areas = max(levels.values()), floats(model.section.boom_areas[boom] for boom in levels)
    if fill:
        draw.rectangle(ax, (0, 0), (length, top), color=draw.FAINT)
    for y, area in zip(levels.values(), areas, strict=True):
        draw.line(ax, [(0, y), (length, y)], width=1.5 + 3 * area / max(areas), layer=3)
    if model.root is not None:
        ends = [(number(model.root, "A drawing"), y) for y in (-0.1 * top, 1.1 * top)]
        draw.ground(ax, *ends[:: -1 if model.root == 0 else 1])
    for loads, end in model.pulls:
        for z in [it for it in (0, model.length) if it != model.root] if end is None else [end]:
            for boom in (boom for boom in loads if boom in levels):
                size = number(loads[boom], "A drawing")
                text, way = f"{abs(size) / unit:g} kN" if unit else "", size if z else -size
                draw.force(ax, (number(z, "A drawing"), levels[boom]), (way, 0), text, pull=size > 0, length=28)
    for loads, spread in model.edge_loads:
        for boom in (boom for boom in loads if boom in levels):
            y, way = levels[boom] + top * (0.08 if levels[boom] else -0.08), 1 if model.root == 0 else -1
            start, stop = floats((spread.start, spread.end))
            for z in np.linspace(start, stop, 11)[1::2]:
                draw.force(ax, (z, y), (way * number(loads[boom], "A drawing"), 0), length=20)


def sheet_flow(ax: Axes, result: Any, *, limit: float | None = None, booms: Sequence[Any] | None = None) -> float:
    """The panel with each sheet shaded by the size of its flow, fully at ``limit``. Returns the greatest flow.

    >>> from mechlib.airframe import ShearLag
    >>> sheet = ShearLag.panel(600, areas=[300, 200, 300], spacing=150, thickness=1, E=70e3, G=26e3)
    >>> result = sheet.clamp(600).pull({2: 9e3}).solve()
    >>> draw.Picture(lambda ax: sheet_flow(ax, result), alt="Flow near the load.").faults()
    []
    """
    levels = _levels(result.model, booms)
    flows = {pair: result.q(*pair).sample(25) for pair in pairwise(levels)}
    greatest = max(float(abs(q).max()) for _, q in flows.values())
    sheets = [
        np.stack([*np.meshgrid(z, [levels[a], levels[b]]), np.zeros((2, len(z)))], axis=-1)
        for (a, b), (z, _) in flows.items()
    ]
    sizes = [np.tile(abs(q), (2, 1)) for _, q in flows.values()]
    flat = draw.View(0, 0)
    draw.surface(ax, flat, *sheets, values=sizes, limit=limit or greatest or 1.0, color=draw.SHEAR, mesh=None)
    panel(ax, result.model, booms=booms, fill=False)
    return greatest
