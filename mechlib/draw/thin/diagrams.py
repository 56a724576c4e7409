"""Flow, stress or warping as a filled diagram that stands on each wall."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.draw.kit.arrows import arrow_strokes
from mechlib.draw.kit.ink import Stroke, ToPage, closed, ink
from mechlib.draw.kit.style import Color
from mechlib.draw.thin.outline import floats, pairs, sketch_on
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import ShearFlow
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Wall

_FRACTIONS = np.linspace(0, 1, 33)
_EACH_WALL_UP_TO = 14


def diagram(
    ax: Axes,
    values: Distribution,
    *,
    limit: float | None = None,
    depth: float | None = None,
    signed: bool = False,
    labels: bool | str = True,
    unit: str = "",
    color: Color | None = None,
) -> None:
    """Draw any of a section's distributions. A value of ``limit`` stands ``depth`` off its wall: fix both for a slider.

    A flow is drawn by its size, outside the wall, with arrows for its direction; with ``signed``, clockwise flow goes
    inside. Other values go outside where positive. ``labels`` gives each wall's peak, or "peak" only the greatest.

    >>> flow = ThinWalled.channel(60, 140, 2).shear(Sy=10e3)
    >>> draw.Picture(lambda ax: diagram(ax, flow.q, unit="N/mm"), alt="Flow in a channel.").faults()
    []
    """
    thin, sketch = values.section, sketch_on(ax, values.section)
    base, samples = sketch.outlines(_FRACTIONS), values.sampled(_FRACTIONS) * values._active[:, None]
    booms = {node: floats([values(node)])[0] for node in thin.boom_areas} if values._is_direct_stress else {}
    greatest = max(np.abs(samples).max(), *map(abs, booms.values()), 0.0)
    samples[np.abs(samples) < 1e-9 * max(greatest, limit or 0)] = 0
    scale = (depth or _usual_depth(base)) / (limit or greatest or 1.0)
    ahead, sides = _directions(thin, base)
    heights = samples if not values.directed else samples * sides[:, None] if signed else np.abs(samples)
    reach = -1j * ahead * sides[:, None] * heights * scale
    shade = color or (draw.SHEAR if values.directed else None)

    def strokes(page: ToPage) -> list[Stroke]:
        drawn = []
        for sense, tone in ((1, shade or draw.TENSION), (-1, shade or draw.COMPRESSION)):
            showing = heights * sense > 0
            rings = np.hstack([base + reach * showing, base[:, ::-1]])[showing.any(axis=1)]
            drawn.append(closed(page(pairs(rings)), color=tone, width=1.3, fill=tone, alpha=0.22))
        return drawn

    ink(ax, strokes, pairs(np.hstack([base, base + reach])).reshape(-1, 2), layer=1.5)
    if values.directed:
        _arrows(ax, sketch.size, base, reach, ahead * np.sign(samples), shade or draw.SHEAR)
    if labels:
        _label_walls(ax, values, samples, base, reach, unit, shade, labels == "peak" or len(samples) > _EACH_WALL_UP_TO)
    _boom_bars(ax, thin, booms, scale, unit if labels else None, labels == "peak")


def _usual_depth(base: np.ndarray) -> float:
    narrow, wide = sorted((np.ptp(base.real), np.ptp(base.imag)))
    return float(np.clip(0.4 * narrow, 0.08 * wide, 0.17 * wide))


def _directions(thin: ThinWalled, base: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Unit tangents, and for each wall +1 if its outside is on its right or -1 if on its left."""
    graph, ahead = thin._graph, np.gradient(base, axis=1, edge_order=2)
    ahead /= np.abs(ahead)
    # A wall that passes through the middle has no outside, so the middle is nudged to settle which side it gets.
    middle = np.average(base.mean(axis=1), weights=np.abs(graph.sketch.chord))
    middle += (1e-3 - 1e-4j) * graph.sketch.size * thin.notation.page
    away = np.where(((base - middle) * (-1j * ahead).conj()).real.sum(axis=1) > 0, 1, -1)
    skin = (graph.right == graph.cells).astype(int) - (graph.left == graph.cells)
    return ahead, np.where(skin != 0, skin, away)


def _arrows(ax: Axes, size: float, base: np.ndarray, reach: np.ndarray, ways: np.ndarray, color: Color) -> None:
    """Arrows just off the wall on the diagram's side: at least one in each stretch where the flow keeps its way."""
    places, sizes = [], np.abs(reach)
    for row, step in enumerate(np.abs(base[:, 1] - base[:, 0])):
        turns = np.flatnonzero((ways[row, 1:] * ways[row, :-1].conj()).real <= 0) + 1
        for first, end in pairwise([0, *turns.tolist(), len(_FRACTIONS)]):
            if end - first > 2 and sizes[row, first:end].max() > 0.02 * sizes.max():
                span = end - 1 - first
                count = min(max(round(span * step / (0.22 * size)), 1), 6)
                places += [(row, round(first + (k + 0.5) * span / count), span * step / count) for k in range(count)]
    if not places:
        return
    rows, columns, room = map(np.array, zip(*places, strict=True))
    at, way, out = (part[rows, columns] for part in (base, ways, reach))

    def strokes(page: ToPage) -> list[Stroke]:
        here = page(pairs(at))
        along, outwards = page(pairs(at + way * room)) - here, page(pairs(at + out)) - here
        lengths = np.hypot(*along.T)[:, None]
        half = along / lengths * np.clip(0.4 * lengths, 4, 9)
        middles = here + outwards / np.hypot(*outwards.T)[:, None] * 6
        return arrow_strokes(middles - half, middles + half, color, 1.3)

    ink(ax, strokes, pairs(at), layer=4)


def _label_walls(
    ax: Axes,
    values: Distribution,
    samples: np.ndarray,
    base: np.ndarray,
    reach: np.ndarray,
    unit: str,
    shade: Color | None,
    only_greatest: bool,
) -> None:
    places = []
    for sense in (1, -1):
        tops = (samples * sense).max(axis=1)
        level = np.ptp(samples, axis=1) <= 1e-9 * np.abs(tops)
        columns = np.where(level, 16, (samples * sense).argmax(axis=1))
        places += [(tops[row], row, columns[row], sense) for row in np.flatnonzero(tops > 0.02 * np.abs(samples).max())]
    places.sort(key=lambda place: -float(f"{place[0]:.9g}"))
    if only_greatest:
        places = places[:1] if values.directed else list({place[3]: place for place in places[::-1]}.values())
    written: set[tuple[str, complex]] = set()
    for _, row, column, sense in places:
        value = samples[row, column]
        if 0 < column < 32 and np.ptp(samples[row]) > 1e-9 * abs(value):
            value = floats([(values.maximum if sense > 0 else values.minimum)(values.section.walls[row].name).value])[0]
        text = significant(abs(value) if values.directed else value, 3)
        if (key := (text, np.round(base[row, column] / values.section._graph.sketch.size, 6))) not in written:
            tip, tone = pairs(base[row, column] + reach[row, column]), shade or draw.signed(value)
            low = values.directed and abs(value) < 0.4 * places[0][0]  # The arrows stand higher than this.
            text = text if written else f"{text} {unit}".strip()
            draw.label(ax, tip, text, pairs(reach[row, column]), color=tone, gap=9 if low else 5)
            written.add(key)


def _boom_bars(ax: Axes, thin: ThinWalled, stresses: dict, scale: float, unit: str | None, only_greatest: bool) -> None:
    """A bar outwards from each boom, as long as its stress."""
    sketch, order = thin._graph.sketch, sorted(stresses, key=lambda node: stresses[node])
    named = {*order[:1], *order[-1:]} if only_greatest or len(order) > _EACH_WALL_UP_TO else set(order)
    bars: dict[Color, list[np.ndarray]] = {}
    for node, stress in stresses.items():
        point = sketch.points[sketch.index[node]]
        out = point - sketch.points.mean()
        out = out / abs(out) if abs(out) > 1e-9 * sketch.size else 1j
        bars.setdefault(draw.signed(stress), []).append(pairs(np.array([point, point + out * abs(stress) * scale])))
        if unit is not None and node in named:
            text = f"{significant(stress, 3)} {unit if node == order[-1] else ''}".strip()
            draw.label(ax, bars[draw.signed(stress)][-1][1], text, pairs(out), color=draw.signed(stress), gap=7)
    for shade, lines in bars.items():
        draw.lines(ax, lines, color=shade, width=6, layer=2.5)


def surface_stress(
    ax: Axes,
    flow: ShearFlow,
    *,
    limit: float | None = None,
    depth: float | None = None,
    labels: bool | str = True,
    unit: str = "",
) -> None:
    """The stress that twisting puts on the two faces of open walls: up one face and back down the other.

    >>> twisted = ThinWalled.channel(60, 140, 2).twist(10e3)
    >>> draw.Picture(lambda ax: surface_stress(ax, twisted), alt="Stress round a channel.").faults()
    []
    """
    sketch = sketch_on(ax, flow.section)
    sides = _directions(flow.section, sketch.outlines(_FRACTIONS))[1]
    outer = replace(flow.tau_open, _along=flow.tau_open._along * sides[:, None], directed=True)
    depth = depth or 0.07 * sketch.size
    diagram(ax, outer, limit=limit, depth=depth, labels=labels, unit=unit, color=draw.HIGHLIGHT)
    diagram(ax, -outer, limit=limit, depth=-depth, labels=False, color=draw.HIGHLIGHT)


def sizes(ax: Axes, thin: ThinWalled, texts: Mapping[Any, str] | None = None) -> None:
    """Write each wall's length × thickness outside it, or else the texts of {wall: text} beside those walls alone.

    >>> draw.Picture(lambda ax: sizes(ax, ThinWalled.channel(60, 140, 2)), alt="Three sizes.").faults()
    []
    """
    base = sketch_on(ax, thin).outlines(_FRACTIONS)
    ahead, sides = _directions(thin, base)
    for wall, text in (texts or {wall.name: _size_of(thin, wall) for wall in thin.walls}).items():
        row = thin._find(wall)[0]
        draw.label(ax, pairs(base[row, 16]), text, pairs(-1j * ahead[row, 16] * sides[row]), size=11)


def _size_of(thin: ThinWalled, wall: Wall) -> str:
    thickness = " to ".join(map(significant, dict.fromkeys(wall.thickness or ())))
    return significant(thin.length(wall.name)) + f" × {thickness}" * bool(thickness)
