"""The part of a rib that lies left of a cut."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.draw.thin.outline import floats, pairs


def free_body(ax: Axes, result: Any, cut: Any, *, unit: float = 1e3) -> None:
    """The left part with its loads and skin flows, and the flange loads (in kN, for this ``unit``) and flow on the cut.

    >>> from mechlib import ThinWalled
    >>> from mechlib.airframe import Rib
    >>> result = Rib(ThinWalled.box(600, 200, 1)).force((0, 0), Fy=5e3).solve()
    >>> draw.Picture(lambda ax: free_body(ax, result, result.cut(-100)), alt="Part of a rib.").faults()
    []
    """
    sketch, fractions = result.model.section._graph.sketch, np.linspace(0, 1, 41)
    outline, flow = sketch.outlines(fractions), result.q.sampled(fractions)
    kept = np.append(outline[outline.real < cut.x], [complex(*cut.top), complex(*cut.bottom)])
    draw.lines(ax, pairs(outline), color=draw.FAINT, dashed=True)
    draw.polygon(ax, pairs(kept[np.argsort(np.angle(kept - kept.mean()))]), width=2, layer=2.2)
    places, ways = outline[:, 5::10], (np.gradient(outline, axis=1) * flow)[:, 5::10]
    shown = (places.real < cut.x) & (abs(ways) > 0)
    if shown.any():
        ways = ways[shown] / abs(ways[shown]) * 0.025 * sketch.size
        places = places[shown] - 1j * ways * np.sign(((places[shown] - outline.mean()) * (-1j * ways).conj()).real)
        draw.arrow(ax, pairs(places - ways), pairs(places + ways), color=draw.SHEAR, width=1.4)
    for at, *force in result.model.forces:
        if at.x < cut.x:
            draw.force(ax, floats(at), floats(force), pull=True, length=30)
    for point, load, slope in zip((cut.top, cut.bottom), (cut.P_top, cut.P_bottom), cut.slopes, strict=True):
        text = f"{load / unit:.2f} kN"
        draw.force(ax, point, (load, load * slope), text, pull=load > 0, length=34, color=draw.signed(load))
    middle, half = (
        complex(cut.x + 0.02 * sketch.size, (cut.top.y + cut.bottom.y) / 2),
        0.3j * (cut.top.y - cut.bottom.y),
    )
    if cut.q:
        draw.arrow(ax, pairs(middle + half * np.sign(cut.q)), pairs(middle - half * np.sign(cut.q)), color=draw.SHEAR)
    draw.label(ax, pairs(middle), f"q = {cut.q:.1f}", "right", color=draw.SHEAR)
