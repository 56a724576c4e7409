"""A stiffened web, with its flows or its bar loads."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.scalars import number
from mechlib.draw.kit.ink import Stroke, ToPage, closed, ink
from mechlib.draw.thin.outline import floats, pairs


def _points(model: Any) -> dict[Any, complex]:
    return {name: complex(*floats(point)) for name, point in model.nodes.items()}


def _outlines(model: Any) -> dict[Any, np.ndarray]:
    """Each panel's corners, and a half ellipse of the right area for each nose."""
    at, turn = _points(model), np.linspace(0, np.pi, 25)
    outlines = {name: np.array([at[corner] for corner in corners]) for name, corners in model.panels.items()}
    for name, nose in model.noses.items():
        chord = at[nose.end] - at[nose.start]
        fullness = 0.5 if nose.area is None else 4 * number(nose.area, "A drawing") / (np.pi * abs(chord) ** 2)
        outlines[name] = at[nose.start] + chord * ((1 - np.cos(turn)) / 2 - 1j * fullness * np.sin(turn))
    return outlines


def web(ax: Axes, model: Any, *, names: bool = True, fill: bool = True, supports: bool = True) -> None:
    """Bars, supports and, with ``fill``, the panels. ``names`` writes the nodes' names and those of filled panels.

    >>> from mechlib.airframe import StiffenedWeb
    >>> draw.Picture(lambda ax: web(ax, StiffenedWeb.beam([0, 400, 900], 300)), alt="Two bays.").faults()
    []
    """
    at, outlines = _points(model), _outlines(model)
    middle = np.mean(list(at.values()))
    for name, outline in outlines.items() if fill else ():
        draw.polygon(ax, pairs(outline), color=None)
        if names and name in model.panels:
            draw.label(ax, pairs(outline.mean()), f"({draw.literal(name)})", "centre", color=draw.SHEAR)
    draw.lines(ax, [pairs(np.array([at[a], at[b]])) for a, b in model.bars], width=2.6, layer=3)
    for name in model.noses:
        draw.line(ax, pairs(outlines[name]), width=2.6, layer=3)
    for a, b in model.walls:
        start, end = (at[a], at[b]) if ((middle - at[a]) / (at[b] - at[a])).imag > 0 else (at[b], at[a])
        draw.ground(ax, pairs(start - 0.1 * (end - start)), pairs(end + 0.1 * (end - start)))
    for node, ways in model.supports.items() if supports else ():
        if not any(node in wall for wall in model.walls):
            away = at[node] - middle
            towards = (np.sign(away.real) or 1, 0) if ways == "x" else (0, np.sign(away.imag) or -1)
            (draw.pin if ways == "xy" else draw.roller)(ax, pairs(at[node]), towards)
    for node, point in at.items() if names else ():
        inwards = -1 if any(node in wall for wall in model.walls) else 1
        side = (inwards * np.sign((point - middle).real) or 1, np.sign((point - middle).imag) or 1)
        draw.label(ax, pairs(point), draw.literal(node), side, color=draw.MUTED, bold=True)


def forces(ax: Axes, model: Any, texts: Sequence[str] = (), *, length: float = 38) -> None:
    """The applied forces, drawn outside the web where they can be, with a text for each.

    >>> from mechlib.airframe import StiffenedWeb
    >>> beam = StiffenedWeb.beam([0, 400], 300).force("T2", Fy=-1)
    >>> draw.Picture(lambda ax: forces(ax, beam, ["W"]), alt="A force.").faults()
    []
    """
    at = _points(model)
    middle = np.mean(list(at.values()))
    for (node, *parts), text in zip(model.forces, (*texts, *[""] * len(model.forces)), strict=False):
        force = complex(*floats(parts))
        outwards = bool((force.conjugate() * (at[node] - middle)).real > 0)
        draw.force(ax, pairs(at[node]), pairs(force), text, pull=outwards, length=length)


def flows(ax: Axes, result: Any, *, limit: float | None = None, names: bool = False) -> None:
    """The web, with each panel shaded by its flow and arrows for what acts on its edges; and the skins' flows.

    >>> from mechlib.airframe import StiffenedWeb
    >>> result = StiffenedWeb.beam([0, 400], 300).clamp("T1", "B1").force("T2", Fy=-3e3).solve()
    >>> draw.Picture(lambda ax: flows(ax, result), alt="One panel.").faults()
    []
    """
    model, values = result.model, dict(zip(result.flows, floats(result.flows.values()), strict=True))
    at, limit, outlines = _points(model), limit or max(map(abs, values.values()), default=0) or 1.0, _outlines(model)
    arrows = []
    for name, outline in outlines.items():
        q, centre = (
            values[name],
            outline.mean() if name in model.panels else np.average(outline[::12], weights=(2, 3, 2)),
        )
        draw.polygon(ax, pairs(outline), color=None, fill=draw.tint(draw.SHEAR, 0.45 * min(abs(q) / limit, 1)))
        draw.label(ax, pairs(centre), significant(q, 3), "centre", bold=name in model.panels)
        for a, b, way in result._statics.edge_flows(model.panels[name]) if name in model.panels and q else ():
            middle, along = (at[a] + at[b]) / 2, (at[b] - at[a]) * np.sign(float(way) * q)
            arrows.append(middle + 0.24 * (centre - middle) + along * np.array([-0.2, 0.2]))
    size = np.ptp(pairs(np.concatenate([*outlines.values(), list(at.values())])), axis=0).max()
    for nodes in model.skins:
        _skin(ax, result, nodes, outlines, 0.035 * size)
    if arrows:
        draw.arrow(ax, *pairs(np.transpose(arrows)), color=draw.SHEAR, width=1.3)
    web(ax, model, names=names, fill=False)


def _skin(ax: Axes, result: Any, nodes: tuple[Any, ...], outlines: dict[Any, np.ndarray], gap: float) -> None:
    at, q = _points(result.model), number(result.skin_flow(*nodes[:2]), "A drawing")
    middle, marks = np.mean(list(at.values())), []
    for a, b in pairwise(nodes):
        nose = result._statics.nose_between(a, b)
        path = np.linspace(at[a], at[b], 25) if nose is None else outlines[nose]
        path = path if abs(path[0] - at[a]) < abs(path[0] - at[b]) else path[::-1]
        for n in (6, 18):
            along = (path[n + 1] - path[n - 1]) / abs(path[n + 1] - path[n - 1])
            out = -1j * along * np.sign(((path[n] - middle) * (-1j * along).conjugate()).real)
            marks.append((path[n] + gap * out, along * np.sign(q) * 1.3 * gap, out))
    places, halves, outs = map(np.array, zip(*marks, strict=True))
    if q:
        draw.arrow(ax, pairs(places - halves), pairs(places + halves), color=draw.REACTION, width=1.6)
    draw.label(ax, pairs(places[-1]), significant(abs(q), 3), pairs(outs[-1]), color=draw.REACTION, gap=7)


def bar_loads(
    ax: Axes, result: Any, *, limit: float | None = None, depth: float | None = None, unit: float = 1.0
) -> None:
    """A diagram on each bar, blue for tension. A load of ``limit`` stands ``depth`` off it; labels count in ``unit``.

    >>> from mechlib.airframe import StiffenedWeb
    >>> result = StiffenedWeb.beam([0, 400], 300).clamp("T1", "B1").force("T2", Fy=-3e3).solve()
    >>> draw.Picture(lambda ax: bar_loads(ax, result, unit=1e3), alt="Three triangles.").faults()
    []
    """
    at, bars = _points(result.model), result._statics.bars
    points = np.array(list(at.values()))
    middle = complex(points.mean())
    loads = np.array([floats((result.load(a, b), result.load(b, a))) for a, b in bars])
    greatest, rings, labels = abs(loads).max() or 1.0, dict[str, list](), {}
    scale = (depth or 0.25 * np.ptp(pairs(points), axis=0).min()) / (limit or greatest)
    for (a, b), (first, last) in zip(bars, loads.tolist(), strict=True):
        length = abs(at[b] - at[a])
        out, away = 1j * (at[b] - at[a]) / length, (at[a] + at[b]) / 2 - middle + (1e-6 + 2e-6j) * length
        out = out if (away * out.conjugate()).real > 0 else -out
        crossing = at[a] + (at[b] - at[a]) * first / (first - last) if first * last < 0 else None
        parts = (
            [(at[a], at[b], first, last)]
            if crossing is None
            else [(at[a], crossing, first, 0), (crossing, at[b], 0, last)]
        )
        for start, end, p, q in parts:
            ring = np.array([start, start + out * abs(p) * scale, end + out * abs(q) * scale, end])
            rings.setdefault(draw.signed(p + q), []).append(ring)
        for node, load in ((a, first), (b, last)):
            if abs(load) > 0.02 * greatest:
                tip = at[node] + out * abs(load) * scale
                labels[node, round(out.real, 3), round(out.imag, 3), significant(load / unit, 3)] = tip, out, load

    def strokes(page: ToPage) -> list[Stroke]:
        return [
            closed(page(pairs(np.array(its))), color=tone, width=1.2, fill=tone, alpha=0.25)
            for tone, its in rings.items()
        ]

    ink(ax, strokes, pairs(np.concatenate([np.concatenate(its) for its in rings.values()])), layer=1.5)
    for (*_, text), (tip, out, load) in labels.items():
        draw.label(ax, pairs(tip), text, pairs(out), color=draw.signed(load), size=11, gap=3)
    web(ax, result.model, names=False, fill=False, supports=False)
