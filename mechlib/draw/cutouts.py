"""A wing box with uncovered bays, and the panels round a fuselage's window."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.cutouts import CutOutBox, CutOutFlows
from mechlib.airframe.fuselage import FramedOpening
from mechlib.core.formatting import significant
from mechlib.core.scalars import deg
from mechlib.core.units import Units
from mechlib.draw.kit.ink import Stroke, ToPage, closed, ink
from mechlib.draw.kit.space import View
from mechlib.draw.kit.style import Color
from mechlib.draw.thin.outline import floats
from mechlib.sections.thin.section import ThinWalled

__all__ = ["VIEW", "bay", "box", "edge_loads", "flanges", "opening"]

VIEW = View(-62 * deg, 26 * deg)
"""How ``box`` looks at a box, for placing marks of your own on it."""


def _shade(flow: float, limit: float) -> Color:
    return draw.tint(draw.SHEAR, 0.06 + 0.5 * min(abs(flow) / (limit or 1), 1))


def box(ax: Axes, model: CutOutBox | CutOutFlows, *, limit: float | None = None, view: View = VIEW) -> None:
    """The box, with its tip on the right. Once it is solved, panels darken with their flow, up to ``limit``.

    >>> solved = CutOutBox(400, 200, [500, 500]).cut_out(1).torque(1000, 1e6).solve()
    >>> draw.Picture(lambda ax: box(ax, solved), alt="A box with an open bay.").faults()
    []
    """
    result, shape = (model, model.model) if isinstance(model, CutOutFlows) else (None, model)
    (x, y), z = np.array(floats((shape.width, shape.height))) / 2, floats(shape.stations)
    bays = [result.bay(number) for number in range(1, len(z))] if result else []
    flows = [floats((one.q_left, one.q_right, one.q_cover)) for one in bays]
    limit = limit or np.abs(flows).max(initial=0)
    corners = np.array([(-x, -y), (x, -y), (x, y), (-x, y)])
    rings = [view(np.column_stack([corners, np.full(4, station)])) for station in z]
    draw.polygon(ax, rings[0], fill=draw.FAINT, color=draw.MUTED)
    for index, (inner, outer) in enumerate(pairwise(rings)):
        covered = index + 1 not in shape.uncovered
        # From back to front: the right web, the top cover and the left web.
        for a, b, which in [(1, 2, 1), *[(2, 3, 2)] * covered, (3, 0, 0)]:
            panel = np.array([inner[a], inner[b], outer[b], outer[a]])
            fill = _shade(flows[index][which], limit) if flows else draw.MATERIAL
            draw.polygon(ax, panel, fill=fill, layer=1 + 0.01 * index)
            if flows and (which != 1 or not covered):
                place, side = (panel[1:3], "above right") if which == 1 else (panel, "centre")
                draw.label(ax, place.mean(axis=0), significant(abs(flows[index][which]), 3), side, size=11, gap=2)
        draw.polygon(ax, outer, fill=draw.FAINT, layer=1.005 + 0.01 * index)
        draw.label(ax, (inner[0] + outer[0]) / 2, f"bay {index + 1}", "below left", color=draw.MUTED, size=11)
    for rib, force, torque in shape.loads:
        Fy, T = floats((force, torque))
        if Fy:
            draw.force(ax, view((T / Fy, 0, z[rib])), (0, Fy), pull=True, gap=0)
        elif T:
            draw.couple(ax, view((0, 0, z[rib])), T, radius=11)


def bay(ax: Axes, result: CutOutFlows, number: int, *, limit: float | None = None, depth: float | None = None) -> None:
    """One bay's section, as seen from the tip, with its flow. ``limit`` and ``depth`` are as in ``thin.diagram``.

    >>> solved = CutOutBox(400, 200, [500, 500]).cut_out(1).torque(1000, 1e6).solve()
    >>> draw.Picture(lambda ax: bay(ax, solved, 2), alt="Flow round a box.").faults()
    []
    """
    (x, y), flows = np.array(floats((result.model.width, result.model.height))) / 2, result.bay(number)
    corners = [(x, -y), (x, y), (-x, y), (-x, -y)]
    section = ThinWalled(corners).wall(1, 2, 3, 4, 1)
    unit = section.twist(8 * x * y).q
    sizes = np.array(floats((flows.q_right, flows.q_cover, -flows.q_left, flows.q_cover)))
    draw.lines(ax, [corners[:2], corners[2:]], width=3, layer=3)
    if number not in result.model.uncovered:
        draw.lines(ax, [corners[1:3], corners[::3]], width=2, layer=3)
    draw.dot(ax, corners, size=9)
    draw.thin.diagram(ax, replace(unit, _along=unit._along * sizes[:, None]), limit=limit, depth=depth)


def flanges(ax: Axes, result: CutOutFlows, *, scale: float = 1.0) -> None:
    """The loads in the two top flanges against z, times ``scale``, on a graph. Dashed lines bound each opening.

    >>> solved = CutOutBox(400, 200, [500, 500]).cut_out(1).force(1000, Fy=-2e3, through=-500).solve()
    >>> draw.Picture(lambda ax: flanges(ax, solved), alt="Flange loads.").faults()
    []
    """
    z = floats(result.model.stations)
    ribs = [result.rib(number) for number in range(len(z))]
    for name, shade in (("left", draw.REACTION), ("right", draw.HIGHLIGHT)):
        loads = np.array(floats(getattr(rib, f"P_{name}") for rib in ribs)) * scale
        draw.diagram(ax, z, loads, color=shade)
    draw.legend(ax, {"top left": draw.REACTION, "top right": draw.HIGHLIGHT}, "bottom right")
    for bays in result.openings:
        for rib in (bays[0] - 1, bays[-1]):
            draw.endless(ax, (z[rib], 0), (0, 1))


def opening(ax: Axes, window: FramedOpening, *, limit: float | None = None, flows: bool = True) -> None:
    """The eight panels round an opening, which darken with their flow up to ``limit``. Arrows are the edge shears.

    >>> draw.Picture(lambda ax: opening(ax, FramedOpening(20, 200, 300, 500, 900)), alt="A window.").faults()
    []
    """
    width, height, bay_width, bay_height = floats((window.width, window.height, window.bay_width, window.bay_height))
    xs, ys = (np.array([-whole, -gap, gap, whole]) / 2 for whole, gap in ((bay_width, width), (bay_height, height)))
    q, corner, above, beside = floats((window.q, window.q_corner, window.q_above, window.q_beside))
    limit = limit or max(abs(corner), abs(above), abs(beside))
    panels: dict[float, list[np.ndarray]] = {}
    for column, row in product(range(3), repeat=2):
        if (column, row) != (1, 1):
            flow = above if column == 1 else beside if row == 1 else corner
            ring = np.column_stack([xs[column + np.array([0, 1, 1, 0])], ys[row + np.array([0, 0, 1, 1])]])
            panels.setdefault(flow, []).append(ring)
            if flows:
                draw.label(ax, ring.mean(axis=0), significant(flow, 3), "centre")

    def strokes(page: ToPage) -> Iterator[Stroke]:
        for flow, rings in panels.items():
            fill = _shade(flow, limit) if flows else draw.MATERIAL
            yield closed(page(np.array(rings)), color=draw.MUTED, width=1, fill=fill)

    ink(ax, strokes, [(xs[0], ys[0]), (xs[3], ys[3])], layer=1)
    draw.lines(
        ax, [*([(x, ys[0]), (x, ys[3])] for x in xs[1:3]), *([(xs[0], y), (xs[3], y)] for y in ys[1:3])], width=3
    )
    gap = 0.04 * max(bay_width, bay_height)
    if q:
        x, y, reach = xs[3] + gap, ys[3] + gap, 0.5 * np.sign(q)
        tails, tips = (np.array([(x, end * reach * ys[3]), (end * reach * xs[3], y)]) for end in (-1, 1))
        draw.arrow(ax, [*tails, *-tails], [*tips, *-tips], color=draw.SHEAR)


def edge_loads(ax: Axes, window: FramedOpening, *, scale: float) -> None:
    """The loads in the four edge members, standing ``scale`` lengths for each unit of force off the opening's edges.

    >>> draw.Picture(lambda ax: edge_loads(ax, FramedOpening(20, 200, 300, 500, 900), scale=0.01), alt="Bars.").faults()
    []
    """
    sizes = floats((window.width, window.height, window.bay_width, window.bay_height))
    (x, y, right, top), (P_s, P_f) = np.array(sizes) / 2, scale * np.abs(floats((window.P_stringer, window.P_frame)))
    # At each corner of the opening, both members have the same sign, and it alternates from corner to corner.
    peaks = np.array([[(0, y), (x, y + P_s), (right, y)], [(x, top), (x + P_f, y), (x, 0)]])
    sense = floats([window.q])[0]

    def strokes(page: ToPage) -> Iterator[Stroke]:
        for way in (1, -1):
            shade, rings = draw.signed(-way * sense), np.concatenate([peaks * (1, way), peaks * (-1, -way)])
            yield closed(page(rings), color=shade, width=1.5, fill=shade, alpha=0.25)

    ink(ax, strokes, [(-right, -top), (right, top)], layer=1.5)
    draw.lines(
        ax,
        [
            line
            for way in (1, -1)
            for line in ([(-right, way * y), (right, way * y)], [(way * x, -top), (way * x, top)])
        ],
        width=2,
    )


def opening_figure(window: FramedOpening, units: Units | None) -> draw.Picture:
    """The flow in each panel."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, title="Shear flow" + (f" ({units.label('F/L')})" if units else ""))
        opening(ax, window)

    return draw.Picture(paint, alt="The shear flow in the eight panels round an opening.", size=(6.0, 4.4))


def box_figure(result: CutOutFlows, units: Units | None) -> draw.Picture:
    """The sizes of the panel flows, beside the loads in the top flanges."""
    flow, length, force = (f" ({units.label(dimension)})" if units else "" for dimension in ("F/L", "L", "F"))

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left, title=f"Size of the flow{flow}")
        box(left, result)
        draw.graph(right, xlabel=f"z{length}", ylabel=f"Flange load{force}")
        flanges(right, result)

    return draw.Picture(
        paint, alt="A box with a cut-out and its panel flows, beside its flange loads.", panels=2, size=(10, 3.8)
    )
