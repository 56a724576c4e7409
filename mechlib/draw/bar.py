"""Bars and shafts from the side, with their supports, loads and diagrams.

The member lies along y = 0 and its thickest part reaches y = ±1; give its panel ``equal=False``. If ``upright``, it
stands on x = 0 instead, and its diagrams stand beside it.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members.loads import sizes_along
from mechlib.draw.members.supports import floats
from mechlib.structures.bars.cross_sections import CrossSection, value_at
from mechlib.structures.bars.line import Applied, Line
from mechlib.structures.bars.line_result import LineResult
from mechlib.structures.field import Field
from mechlib.structures.parts import Distributed, is_rigid
from mechlib.structures.varying import Varying

__all__ = ["diagram", "model"]

_ON_THE_PAGE = {"eps": "ε", "sigma": "σ", "tau": "τ", "chi": "χ", "theta": "θ", "phi_x": "φ_x"}


def model(
    ax: Axes,
    line: Line,
    units: Units | None = None,
    *,
    upright: bool = False,
    width: float | None = None,
    limit: float | None = None,
    labels: Sequence[str] | None = None,
    names: bool = False,
    dimensions: bool | Sequence[str] = False,
) -> None:
    """The member, as wide as its diameter or else as the root of its stiffness. Torques have double arrowheads.

    ``width`` is the size that reaches ±1, and ``limit`` the load that gets a full arrow: hold them still under a
    slider. ``labels`` replace the loads' sizes, in the order given; ``dimensions`` may likewise be a list of texts.

    >>> from mechlib import Bar
    >>> bar = Bar.stepped([2, 3], EA=[900, 400]).clamp(0).force(5, 12)
    >>> paint = lambda ax: (draw.scene(ax, (-1, 7), (-5, 5), equal=False), model(ax, bar, names=True))
    >>> draw.Picture(paint, alt="A stepped bar.").faults()
    []
    """
    turn = np.array([(0, 1), (1, 0)]) if upright else np.eye(2)
    outline = _body(ax, line, turn, width)
    _supports(ax, line, turn)
    for x, text, color in _loads(ax, line, turn, units, limit, labels):
        half = outline[np.abs(outline[:, 0] - x) <= 1e-9 + np.ptp(outline[:, 0]) / 50, 1].max()
        draw.label(ax, (x, half if upright else max(half, 0.6)) @ turn, text, (0, 1) @ turn, color=color)
    points, edge = floats(*line.points.values()), 1 + 0.4 * len(line.parallels)
    for name, x in zip(line.points, points, strict=True) if names else ():
        outwards = -1.0 if x == 0 else 1.0 if x == points[-1] else 0.0
        inwards = "below left" if outwards > 0 else "below right" if outwards or dimensions else "below"
        draw.label(
            ax,
            (x, -edge) @ turn,
            name,
            "above left" if upright else inwards,
            color=draw.MUTED,
            bold=True,
        )
    for index, (start, end) in enumerate(pairwise(points) if dimensions else ()):
        text = text_quantity(end - start, "L", units) if isinstance(dimensions, bool) else dimensions[index]
        draw.dimension(ax, (start, -edge) @ turn, (end, -edge) @ turn, text, (14 + 14 * names) * (1 if upright else -1))


def _body(ax: Axes, line: Line, turn: np.ndarray, width: float | None) -> np.ndarray:
    """Returns rows of x and the half width there."""
    pieces = [(*floats(start, end), section) for start, end, section in line.pieces]
    is_round = all(section.diameter is not None for _, _, section in pieces)
    outlines = []
    for low, high in pairwise(np.unique([x for piece in pieces for x in piece[:2]])):
        section = next(it for start, end, it in reversed(pieces) if start <= low and high <= end)
        xs = np.linspace(low, high, 17 if isinstance(section.stiffness, Varying) else 2)
        outlines.append((xs, *np.transpose([_sizes(section, x, is_round) for x in xs.tolist()])))
    width = width or max([outer.max() for _, outer, _ in outlines if np.isfinite(outer).all()], default=1)
    edge = []
    for xs, outer, bore in outlines:
        half, fill = np.minimum(outer / width, 1.3), draw.MATERIAL if np.isfinite(outer).all() else draw.MUTED
        draw.polygon(ax, np.column_stack([[*xs, *xs[::-1]], [*half, *-half[::-1]]]) @ turn, fill=fill)
        fine = np.linspace(xs[0], xs[-1], 51)
        edge.append(np.column_stack([fine, np.interp(fine, xs, half)]))
        if bore.any():
            walls = [np.column_stack([xs, side * bore / width]) @ turn for side in (1, -1)]
            draw.lines(ax, walls, color=draw.MUTED, dashed=True)
    for count, it in enumerate(line.parallels):
        (start, end), reach = floats(it.start, it.end), 1.4 + 0.4 * count
        ring = np.array([(start, reach), (end, reach), (end, -reach), (start, -reach)]) @ turn
        draw.polygon(ax, ring, fill=None, color=draw.HIGHLIGHT, width=2.6, layer=1.5)
        draw.label(ax, ((start + end) / 2, -reach) @ turn, draw.literal(it.name), (0, -1) @ turn, color=draw.HIGHLIGHT)
    return np.vstack(edge)


def _sizes(section: CrossSection, x: float, is_round: bool) -> np.ndarray:
    if is_round:
        return floats(value_at(section.diameter, x), value_at(section.bore, x))
    size = section.stiffness
    return np.array([np.inf if is_rigid(size) else np.sqrt(abs(floats(value_at(size, x))[0])), 0])


def _supports(ax: Axes, line: Line, turn: np.ndarray) -> None:
    length = floats(line.length)[0]
    for hold in line.supports:
        x = floats(hold.at)[0]
        outwards = -1 if np.isclose(x, 0, atol=1e-9 * length) else 1 if np.isclose(x, length) else 0
        if not is_rigid(hold.k) and line.kind == "shaft":
            draw.coil(ax, (x, 0) @ turn, (outwards, -(not outwards)) @ turn)
        elif not is_rigid(hold.k):
            draw.spring(ax, (x, 0 if outwards else -1.3) @ turn, towards=(outwards or -1, 0) @ turn)
        elif outwards:
            reach = (1.6 + 0.4 * len(line.parallels)) * outwards * np.linalg.det(turn)
            draw.ground(ax, (x, -reach) @ turn, (x, reach) @ turn)
        else:
            for side in (1, -1):
                draw.pin(ax, (x, side) @ turn, (0, side) @ turn)


def _loads(
    ax: Axes, line: Line, turn: np.ndarray, units: Units | None, limit: float | None, labels: Sequence[str] | None
) -> Iterator[tuple[float, str, str]]:
    """Draws each load, and gives the position, text and colour of its label."""
    heads, dimension = (1, "F") if line.kind == "bar" else (2, "F*L")
    length, arrows = floats(line.length)[0], 12 if turn[0, 0] else 6
    limit = limit or max([abs(floats(it.size)[0]) for it in line.loads if isinstance(it, Applied)], default=1) or 1
    for index, load in enumerate(line.loads):
        own = None if labels is None else labels[index] if index < len(labels) else ""
        if isinstance(load, Applied):
            x, size = floats(*load)
            pull = size > 0 if np.isclose(x, length) else size < 0 if x == 0 else True
            at, reach = (x, 0) @ turn, 22 + 20 * min(abs(size) / limit, 1.3)
            draw.force(ax, at, (size, 0) @ turn, length=reach, pull=pull, gap=0, heads=heads)
            draw.dot(ax, at, color=draw.LOAD, size=5 * bool(size))
            text, color = text_quantity(abs(size), dimension, units, 3) * bool(size), draw.LOAD
        elif isinstance(load, Distributed):
            start, end = floats(load.start, load.end)
            sizes = sizes_along(load, start, end)
            x = _spread(ax, start, end, sizes, turn, max(2, round(arrows * (end - start) / length)), heads)
            text, color = text_quantity(np.abs(sizes).max(), dimension + "/L", units, 3) * bool(sizes.any()), draw.LOAD
        else:
            x, symbol, color = floats(load.start, load.end).mean(), "ε_0" if heads == 1 else "χ_0", draw.HIGHLIGHT
            varies = isinstance(load.size, Varying)
            text = f"{symbol}(x)" if varies else f"{symbol} = {significant(floats(load.size)[0], 3)}"
        if text := text if own is None else own:
            yield x, text, color


def _spread(ax: Axes, start: float, end: float, sizes: np.ndarray, turn: np.ndarray, count: int, heads: int) -> float:
    """Arrows in a row along the axis, as long as the load is large. Returns where the label goes."""
    pitch, peak = (end - start) / count, np.abs(sizes).max()
    middles = start + pitch * (np.arange(count) + 0.5)
    shares = np.interp(middles, np.linspace(start, end, len(sizes)), sizes) / (peak or 1)
    middles, shares = middles[np.abs(shares) > 0.05], shares[np.abs(shares) > 0.05]
    if not len(middles):
        return (start + end) / 2
    tails, tips = (np.outer(middles + way * 0.4 * pitch * shares, (1, 0)) @ turn for way in (-1, 1))
    draw.arrow(ax, tails, tips, color=draw.LOAD, width=1.4, heads=heads)
    largest = middles[np.abs(shares) > 0.999 * np.abs(shares).max()]
    return float(largest.mean() if np.ptp(largest) < pitch * len(largest) else largest[0])


def diagram(ax: Axes, field: Field, scale: float = 1.0, *, upright: bool = False, color: str | None = None) -> None:
    """A field times a scale, such as 1000 for per mille, as a filled diagram labelled at its extremes.

    >>> from mechlib import Bar
    >>> result = Bar(4, EA=900).clamp(0).distributed(0, 4, -5).solve()
    >>> paint = lambda ax: (draw.graph(ax, (-30, 30), (-1, 5)), diagram(ax, result.normal, upright=True))
    >>> draw.Picture(paint, alt="The normal force in a column.").faults()
    []
    """
    x, values = field.sample(60)
    if upright:
        draw.diagram_along(ax, np.outer(x, (0, 1)), values * scale, normal=(1, 0), color=color)
    else:
        draw.diagram(ax, x, values * scale, color=color)


def line_figure(result: LineResult, units: Units | None) -> draw.Picture:
    """The member above its force, its stress or else its strain, and its displacement."""
    length = floats(result.model.length)[0]
    span = (-0.12 * length, 1.12 * length)
    sized = all(it.section.stress_per_strain is not None for it in result.segments)
    fields = result._force, result.stress if sized else result._strain, result._movement
    color = draw.SHEAR if result.model.kind == "shaft" else None

    def paint(top: Axes, *below: Axes) -> None:
        draw.scene(top, span, (-3, 3), equal=False)
        model(top, result.model, units, names=True)
        for ax, field in zip(below, fields, strict=True):
            caption = ("x" + (f" ({units.length})" if units else "")) * (ax is below[-1])
            _fitted_diagram(ax, field, units, span, caption, draw.DEFLECTED if ax is below[-1] else color)

    alt = f"A {result.model.kind} above diagrams of {', '.join(it.name for it in fields)} along its length."
    return draw.Picture(paint, alt=alt, panels="A;B;C;D", size=(9, 6.4), heights=(1.4, 1.55, 1.55, 1.9))


def _fitted_diagram(ax: Axes, field: Field, units: Units | None, span: Any, caption: str, color: str | None) -> None:
    x, values = field.sample(300)
    largest = np.abs(values).max() or 1.0
    shown, unit = units.fit(largest, field.dimension) if units else (largest, "")
    if not field.dimension:
        shown, unit = largest * 1e3, "‰"
    values = values * shown / largest
    low, high = min(values.min(), 0), max(values.max(), 0)
    room = 0.38 * ((high - low) or 1)
    name = _ON_THE_PAGE.get(field.name, field.name)
    draw.graph(ax, span, (low - room, high + room), caption, name + f" ({unit})" * bool(unit))
    draw.diagram(ax, x, values, color=color)
