"""Filled, signed diagrams: on a graph, along any line, and as a stress block."""

from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib.core.formatting import significant
from mechlib.draw.kit.arrows import arrow
from mechlib.draw.kit.ink import Ink, Stroke, ToPage, closed, finite_points, ink, left_of
from mechlib.draw.kit.labels import label
from mechlib.draw.kit.layout import set_ticks
from mechlib.draw.kit.markup import to_mathtext
from mechlib.draw.kit.panels import set_range
from mechlib.draw.kit.shapes import endless, rectangle
from mechlib.draw.kit.style import COMPRESSION, INK, TENSION, Color, signed, tint


def diagram(
    ax: Axes, x: ArrayLike, values: ArrayLike, *, color: Color | None = None, labels: bool = True, unit: str = ""
) -> Ink:
    """Values against x, filled to zero and labelled at the extremes. Repeat an x to make a jump.

    Positive and negative parts take the colours of tension and compression, unless one colour is given.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> _ = diagram(ax, [0, 2, 2, 4], [0, 6, -3, 0], unit="kN")
    >>> [extreme.text for extreme in ax.artists[:2]]
    ['6 kN', '−3 kN']
    """
    along, heights = np.broadcast_arrays(np.asarray(x, float), np.asarray(values, float))
    base = np.column_stack([along, np.zeros_like(along)])
    return diagram_along(ax, base, heights, normal=(0, 1), color=color, labels=labels, unit=unit)


def diagram_along(
    ax: Axes,
    points: ArrayLike,
    values: ArrayLike,
    scale: float = 1.0,
    *,
    normal: ArrayLike | None = None,
    color: Color | None = None,
    labels: bool = True,
    unit: str = "",
) -> Ink:
    """Values drawn out from a line or curve, ``scale`` data units for each unit of value.

    Positive values stand on the left of the way along the points, or along ``normal`` (one vector, or one per point).

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> diagram_along(ax, [(0, 0), (0, 10)], [0, 8], scale=0.5).reach  # left of a post
    (-4, 0, 0, 10)
    """
    base = finite_points(points)
    heights = np.broadcast_to(np.asarray(values, float), len(base))
    heights = np.where(np.abs(heights) < 1e-10 * np.abs(heights).max(), 0.0, heights)
    outwards = np.broadcast_to(_normals(base) if normal is None else np.asarray(normal, float), base.shape)
    tips = finite_points(base + outwards * (heights * scale)[:, None])
    if labels:
        for index in _extremes(heights):
            text = f"{significant(heights[index], 3)} {unit}".strip()
            label(ax, tips[index], text, tips[index] - base[index], color=color or signed(heights[index]))

    def strokes(page: ToPage) -> list[Stroke]:
        feet, heads, sizes = _with_crossings(page(base), page(tips), heights)
        drawn = []
        for sense, shade in ((1, color or TENSION), (-1, color or COMPRESSION)):
            if rings := _lobes(feet, heads, sizes * sense):
                drawn.append(closed(rings, color=shade, width=1.5, fill=shade, alpha=0.22))
        return [*drawn, Stroke(feet, INK, 1.2)]

    return ink(ax, strokes, np.concatenate([base, tips]), layer=1.5)


def _normals(points: np.ndarray) -> np.ndarray:
    # Repeated points mark jumps and have no direction, so tangents come from the distinct ones.
    fresh = np.concatenate([[True], np.diff(points, axis=0).any(axis=1)])
    if fresh.sum() < 2:
        return np.zeros_like(points)
    tangents = np.gradient(points[fresh], axis=0)[np.cumsum(fresh) - 1]
    return left_of(tangents) / np.maximum(np.hypot(*tangents.T), 1e-300)[:, None]


def _extremes(values: np.ndarray) -> list[int]:
    """Where the greatest and least values stand, in the middle if they run level."""
    found = []
    for sense in (1, -1):
        peak = (values * sense).max()
        if peak > 0:
            level = np.flatnonzero(values * sense >= peak * (1 - 1e-9))
            first_run = np.split(level, np.flatnonzero(np.diff(level) > 1) + 1)[0]
            found.append(int(first_run[len(first_run) // 2]))
    return found


def _with_crossings(feet: np.ndarray, heads: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, ...]:
    at = np.flatnonzero(np.sign(values[:-1]) * np.sign(values[1:]) < 0)
    if not len(at):
        return feet, heads, values
    share = (values[at] / (values[at] - values[at + 1]))[:, None]
    zeros = feet[at] + share * (feet[at + 1] - feet[at])
    order = np.argsort(np.concatenate([np.arange(len(values)), at + 0.5]), kind="stable")
    parts = ((feet, zeros), (heads, zeros), (values, np.zeros(len(at))))
    return tuple(np.concatenate(part)[order] for part in parts)


def _lobes(feet: np.ndarray, heads: np.ndarray, values: np.ndarray) -> list[np.ndarray]:
    """An outline for each stretch of positive values, taking in the zero at either end."""
    positive = np.concatenate([[False], values > 0, [False]])
    edges = (positive[1:] != positive[:-1]).nonzero()[0]
    stretches = (slice(max(start - 1, 0), end + 1) for start, end in edges.reshape(-1, 2).tolist())
    return [np.concatenate([heads[stretch], feet[stretch][::-1]]) for stretch in stretches]


def stress_block(
    ax: Axes,
    levels: ArrayLike,
    stresses: ArrayLike,
    *,
    at: float = 0.0,
    scale: float = 1.0,
    arrows: int = 9,
    labels: bool = True,
    unit: str = "",
) -> Ink:
    """Direct stress over the depth of a cut at x = ``at``, tension to the right. Repeat a level for a jump.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> stress_block(ax, [-50, 50], [120, -80], at=200, scale=0.5).reach
    (160, -50, 260, 50)
    """
    y, sigma = np.broadcast_arrays(np.asarray(levels, float), np.asarray(stresses, float))
    base = np.column_stack([np.full_like(y, at), y])
    order = slice(None, None, 1 if y[-1] >= y[0] else -1)
    heights = np.linspace(y.min(), y.max(), arrows + 2)[1:-1]
    sizes = np.interp(heights, y[order], sigma[order])
    feet = np.column_stack([np.full_like(heights, at), heights])
    for chosen, shade in ((sizes > 0, TENSION), (sizes < 0, COMPRESSION)):
        arrow(ax, feet[chosen], feet[chosen] + np.outer(sizes[chosen] * scale, (1, 0)), color=shade, width=0.9)
    if labels:
        for index in sorted({0, len(y) - 1, *_extremes(sigma)} if np.ptp(sigma) else {0}):
            value = 0.0 if abs(sigma[index]) < 1e-10 * np.abs(sigma).max() else sigma[index]
            side = (value * scale or 1, 0)
            label(
                ax, (at + value * scale, y[index]), f"{significant(value, 3)} {unit}".strip(), side, color=signed(value)
            )
    return diagram_along(ax, base, sigma, scale, normal=(1, 0), labels=False)


def bars(ax: Axes, values: Mapping[str, float], *, colors: Mapping[str, Color] | None = None, unit: str = "") -> None:
    """A bar chart on a graph, with each bar named and its value written. Colours follow the signs unless given.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> bars(ax, {"rod": 45.0, "tube": -30.0}, unit="MPa")
    >>> [tick.get_text() for tick in ax.get_xticklabels()], ax.artists[-1].text
    (['rod', 'tube'], '−30 MPa')
    """
    set_range(ax, "x", -0.6, len(values) - 0.4)
    names = tuple(map(to_mathtext, values))
    if set_ticks(ax.xaxis) != names:
        ax.set_xticks(range(len(values)), names)
        ax.xaxis.grid(False)
    endless(ax, (0, 0), (1, 0), color=INK, dashed=False)
    for place, (name, value) in enumerate(values.items()):
        shade = (colors or {}).get(name) or signed(value)
        rectangle(ax, (place - 0.3, 0), (place + 0.3, value), fill=tint(shade, 0.35), color=shade)
        shown = value if ax.get_autoscaley_on() else sorted([value, *ax.get_ylim()])[1]
        label(ax, (place, shown), f"{significant(value, 3)} {unit}".strip(), (0, value or 1), color=shade)
