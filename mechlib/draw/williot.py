"""Williot and Williot-Mohr diagrams on squared paper, and the truss beside them."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units
from mechlib.draw.frame import model, outline
from mechlib.draw.kit.ink import left_of
from mechlib.draw.members import supports
from mechlib.draw.members.loads import round_scale
from mechlib.draw.members.supports import floats, places_of, size_of
from mechlib.structures.williot.diagram import WilliotDiagram
from mechlib.structures.williot.placing import Line

__all__ = ["active", "diagram", "displaced", "paper"]

_MOHR = draw.SERIES[2]
"""The colour of the turned copy."""


def _floats(williot: WilliotDiagram, values: Iterable[Any]) -> np.ndarray:
    return floats(*map(williot.result.solution.algebra.export, values))


def _extent(williot: WilliotDiagram, mohr: bool) -> np.ndarray:
    points = [it.point for it in williot.placements.values()]
    points += [line.end for it in williot.placements.values() for line in it.lines]
    points += list(williot.correction.offsets.values()) if mohr and williot.correction else []
    return np.array([(0, 0), *(_floats(williot, it) for it in points)])


def paper(ax: Axes, williot: WilliotDiagram, *, times: float = 1.0, unit: str = "", title: str = "") -> None:
    """Make a panel squared paper, large enough for the whole diagram. For a fixed scale, use ``draw.graph``.

    >>> from mechlib import Truss
    >>> from mechlib.structures import williot_diagram
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B")
    >>> built = williot_diagram(truss.force("C", Fy=-3).solve())
    >>> draw.Picture(lambda ax: (paper(ax, built), diagram(ax, built)), alt="A diagram.").faults()
    []
    """
    points = _extent(williot, mohr=True) * times
    margin = 0.13 * (np.ptp(points, axis=0).max() or 1.0)
    x, y = zip(points.min(axis=0) - margin, points.max(axis=0) + margin, strict=True)
    draw.graph(ax, x, y, *(f"u_{axis}" + f" ({unit})" * bool(unit) for axis in "xy"), equal=True, title=title)


def diagram(
    ax: Axes,
    williot: WilliotDiagram,
    count: int | None = None,
    *,
    correction: float = 1.0,
    arrows: Iterable[str] = (),
    times: float = 1.0,
    bar_names: bool = True,
) -> None:
    """The first ``count`` points with their segments, coloured by sign, and dashed lines; the newest step is lit.

    ``correction`` is how much of Mohr's turned copy to draw, once it can be found. The joints in ``arrows`` get an
    arrow for their displacement. Lengths are drawn ``times`` their size, such as 1000 for millimetres.

    >>> from mechlib import Truss
    >>> from mechlib.structures import williot_diagram
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B")
    >>> built = williot_diagram(truss.force("C", Fy=-3).solve())
    >>> draw.Picture(lambda ax: diagram(ax, built), alt="A diagram.").faults()
    []
    """
    shown = list(williot.placements.values())[:count]
    size = float(np.ptp(_extent(williot, mohr=False), axis=0).max() * times) or 1.0
    primed = {it.joint: floats(*williot.point(it.joint)) * times for it in shown}
    strokes: dict[tuple[str, bool], list[Any]] = {}
    labels: dict[str, Any] = {}
    for placement in shown:
        lit, point = count is not None and placement is shown[-1], primed[placement.joint]
        for line in placement.lines if any(it.kind != "support" or any(it.changes) for it in placement.lines) else ():
            end = _segments(williot, line, times, strokes, labels if bar_names and (lit or count is None) else {})
            if line.kind != "held":
                dashes = _dashes(end, point, _floats(williot, line.direction), size)
                strokes.setdefault((draw.HIGHLIGHT if lit else draw.MUTED, True), []).append(dashes)
        if placement.follows:
            strokes.setdefault((draw.MUTED, True), []).extend([primed[it], point] for it in placement.follows)
    copy = {}
    if williot.correction and correction and len(shown) >= williot.correction.after:
        copy = _turned_copy(ax, williot, times * correction)
        for joint, line in (it for it in williot.correction.closing if it[0] != williot.correction.centre):
            # K0 lies back from K' by as much as the support or the hanger lets the joint move.
            start = primed[joint] - _floats(williot, line.end) * times
            _segments(williot, line, times, strokes, labels if bar_names else {}, origin=start)
            dashes = _dashes(start, floats(*williot.mohr_point(joint)) * times, _floats(williot, line.direction), size)
            strokes.setdefault((_MOHR, True), []).append(dashes)
    for (color, dashed), lines in strokes.items():
        width = 3.6 if not dashed else 1.8 if color == draw.HIGHLIGHT else 1.1
        draw.lines(ax, lines, color=color, width=width, dashed=dashed, layer=2 if dashed else 2.4)
    for joint in (it for it in arrows if it in primed):
        draw.arrow(ax, copy.get(joint, (0, 0)), primed[joint], color=draw.DEFLECTED, width=2.2)
    _points(ax, primed, copy, size)
    for bar, (middle, way, change) in labels.items():
        if abs(change) > 0.09 * size:
            draw.label(ax, middle, draw.literal(bar), left_of(way), color=draw.signed(change), size=10, gap=4)


def _segments(
    williot: WilliotDiagram, line: Line, times: float, strokes: dict[Any, Any], labels: dict[str, Any], origin: Any = 0
) -> np.ndarray:
    """Collect a line's heavy segments and their labels, and return where the last one ends."""
    at, way = origin + _floats(williot, line.start) * times, _floats(williot, line.direction)
    for bar, change in zip(line.bars or ("",), _floats(williot, line.changes) * times, strict=False):
        if change:
            color = draw.signed(change) if bar else draw.REACTION
            strokes.setdefault((color, False), []).append([at, at + change * way])
            if bar:
                labels[bar] = at + change * way / 2, way, change
        at = at + change * way
    return at


def _dashes(first: np.ndarray, second: np.ndarray, normal: np.ndarray, size: float) -> list[np.ndarray]:
    """A line square to the normal, through two points and a little beyond."""
    way = left_of(normal)
    beyond = way * 0.05 * size * (1 if (second - first) @ way >= 0 else -1)
    return [first - beyond, second + beyond]


def _turned_copy(ax: Axes, williot: WilliotDiagram, times: float) -> dict[str, np.ndarray]:
    correction: Any = williot.correction
    points = {it: floats(*williot.mohr_point(it)) * times for it in williot.order if it in correction.offsets}
    members = [it for it in williot.result.structure.members if {it.start, it.end} <= points.keys()]
    draw.lines(ax, [[points[it.start], points[it.end]] for it in members], color=_MOHR, width=1.4, layer=1.8)
    draw.dot(ax, np.array(list(points.values())), color=_MOHR, size=6)
    return points


def _points(ax: Axes, primed: dict[str, np.ndarray], copy: dict[str, np.ndarray], size: float) -> None:
    """The pole and the points, with one label for those that coincide."""
    groups = [(np.zeros(2), ["O"])]
    for mark, points in (("′", primed), ("_0", copy)):
        for joint, at in points.items():
            near = next((names for other, names in groups if np.hypot(*(at - other)) < 0.012 * size), None)
            if near is None:
                groups.append((at, near := []))
            near.append(draw.literal(joint) + mark)
    draw.dot(ax, (0, 0), size=13, hollow=True)
    draw.dot(ax, np.array([(0, 0), *primed.values()]), size=6)
    for at, names in groups:
        side, color = ("left", _MOHR) if names[0].endswith("_0") else ("above right", draw.INK)
        if color == draw.INK and -0.2 * size < at.min() <= at.max() < 0:  # Above and to the right of it lies the pole.
            side = "below left"
        if copy and names[0] == "O":  # Segments and the turned copy crowd the pole.
            side, names = "above left", names[:1]
        draw.label(ax, at, ", ".join(names if len(names) < 4 else [*names[:2], "…"]), side, color=color, gap=6)


def active(ax: Axes, williot: WilliotDiagram, count: int) -> None:
    """On the truss, fill in the first ``count`` joints, and light the newest with the bars that placed it.

    >>> from mechlib import Truss
    >>> from mechlib.structures import williot_diagram
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B")
    >>> built = williot_diagram(truss.force("C", Fy=-3).solve())
    >>> draw.Picture(lambda ax: (model(ax, truss), active(ax, built, 3)), alt="C is placed.").faults()
    []
    """
    structure = williot.result.structure
    places, shown = places_of(structure), list(williot.placements.values())[:count]
    if not shown:
        return
    newest = shown[-1]
    sources = [*newest.follows, *(line.source for line in newest.lines if line.bars)]
    if sources:
        lit = [[places[it], places[newest.joint]] for it in sources]
        draw.lines(ax, lit, color=draw.HIGHLIGHT, width=5.5, layer=2.2)
    draw.dot(ax, np.array([places[it.joint] for it in shown]), size=8)
    draw.dot(ax, places[newest.joint], color=draw.HIGHLIGHT, size=13)


def displaced(
    ax: Axes, williot: WilliotDiagram, scale: float, *, count: int | None = None, correction: float = 1.0
) -> None:
    """The truss with its first ``count`` joints moved ``scale`` times as far, and this much of the correction.

    >>> from mechlib import Truss
    >>> from mechlib.structures import williot_diagram
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B")
    >>> built = williot_diagram(truss.force("C", Fy=-3).solve())
    >>> draw.Picture(lambda ax: displaced(ax, built, 10), alt="A displaced truss.").faults()
    []
    """
    structure, places = williot.result.structure, places_of(williot.result.structure)
    moved = {
        joint: places[joint] + scale * (floats(*williot.point(joint)) - correction * floats(*williot.mohr_point(joint)))
        for joint in williot.order[:count]
    }
    bars = [[moved[it.start], moved[it.end]] for it in structure.members if {it.start, it.end} <= moved.keys()]
    outline(ax, structure, color=draw.MUTED, faint=True)
    supports.supports(ax, structure)
    if bars:
        draw.lines(ax, bars, color=draw.DEFLECTED, width=2.4)
    if moved:
        draw.hinge(ax, np.array(list(moved.values())))
    draw.note(ax, f"displacements × {significant(scale, 3)}", "bottom", color=draw.DEFLECTED)


def williot_figure(williot: WilliotDiagram, units: Units | None, count: int | None = None) -> draw.Picture:
    """The truss and its displaced shape, beside the diagram: all of it, or its first ``count`` points."""
    reach = np.abs(_extent(williot, mohr=True)).max() or 1.0
    fitted, unit = units.fit(reach, "L") if units else (reach, "")
    largest = max(np.abs(floats(*williot.displacement(it))).max() for it in williot.order)
    scale = round_scale(0.13 * size_of(places_of(williot.result.structure)) / largest) if largest else 1.0
    name = "Williot-Mohr diagram" if williot.correction else "Williot diagram"

    def paint(truss: Axes, squared: Axes, shape: Axes) -> None:
        draw.scene(truss)
        model(truss, williot.result.model, units)
        active(truss, williot, count or 0)
        draw.scene(shape)
        displaced(shape, williot, scale, count=count)
        held = f", {draw.literal(williot.held)} held" if williot.held else ""
        paper(squared, williot, times=fitted / reach, unit=unit, title=name + held)
        diagram(squared, williot, count, times=fitted / reach, bar_names=len(williot.order) < 7)

    return draw.Picture(paint, alt=f"A truss, its displaced shape and its {name}.", panels="AB;CB", size=(9, 5.4))
