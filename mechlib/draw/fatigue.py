"""Fatigue: stress cycles, mean-stress rules, S-N curves, damage bars and cracked sheets."""

import math
from collections.abc import Mapping

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.fatigue.cracks import Growth
from mechlib.airframe.fatigue.cycles import Allowable, Cycle, MeanStress
from mechlib.airframe.fatigue.damage import Damage
from mechlib.airframe.fatigue.sn import SNCurve
from mechlib.core.formatting import significant
from mechlib.core.scalars import number
from mechlib.core.units import Units
from mechlib.draw.kit.style import Color

__all__ = ["block", "damage_bar", "levels", "rule", "sheet", "sn_curve", "wave"]


def _colour(index: int) -> Color:
    return (draw.LOAD, draw.HIGHLIGHT, draw.SHEAR, draw.DEFLECTED, draw.REACTION)[index % 5]


def wave(ax: Axes, cycle: Cycle, start: float = 0, end: float = 3, *, count: int = 3, color: Color = draw.INK) -> None:
    """So many cycles between two times, with their mean as a dashed line.

    >>> draw.Picture(lambda ax: wave(ax, Cycle(0, 100)), alt="Three cycles.").faults()
    []
    """
    mean, amplitude = (number(value, "A drawing") for value in (cycle.mean, cycle.amplitude))
    turns = np.linspace(0, 1, 28 * count + 1)
    draw.curve(ax, start + (end - start) * turns, mean + amplitude * np.sin(math.tau * count * turns), color=color)
    draw.line(ax, [(start, mean), (end, mean)], color=color, width=0.9, dashed=True)


def block(ax: Axes, cycles: Mapping[str, Cycle]) -> None:
    """A few cycles of each level under its name, in the colours of ``damage_bar``. Each level is 1 wide.

    >>> draw.Picture(lambda ax: block(ax, {"gusts": Cycle(40, 80)}), alt="One level.").faults()
    []
    """
    for index, (name, cycle) in enumerate(cycles.items()):
        wave(ax, cycle, index, index + 1, count=2 + 2 * index, color=_colour(index))
        draw.label(ax, (index + 0.5, cycle.S_max), name, color=_colour(index))


def rule(ax: Axes, law: MeanStress, S_a0: float, *, color: Color = draw.INK) -> None:
    """The allowable amplitude against the mean stress.

    >>> draw.Picture(lambda ax: rule(ax, MeanStress.gerber(600), 200), alt="A parabola.").faults()
    []
    """
    S_ult, m, S_a0 = (number(value, "A drawing") for value in (law.S_ult, law.m, S_a0))
    shares = np.linspace(0, 1, 40)
    draw.curve(ax, S_ult * shares, S_a0 * (1 - shares**m), color=color)


def sn_curve(
    ax: Axes, curve: SNCurve, lives: tuple[float, float], *, color: Color = draw.INK, dashed: bool = False
) -> None:
    """The curve between two lives, on a graph with ``log="x"``.

    >>> curve = SNCurve.basquin(amplitude=100, cycles=1e6, k=4)
    >>> draw.Picture(lambda ax: sn_curve(ax, curve, (1e4, 1e8)), alt="An S-N curve.").faults()
    []
    """
    cycles = np.geomspace(*lives, 70)
    amplitudes = [number(curve.strength(N), "A drawing") for N in cycles.tolist()]
    draw.curve(ax, cycles, amplitudes, color=color, dashed=dashed)


def levels(ax: Axes, result: Damage, start: float) -> None:
    """On an S-N graph that begins at ``start`` cycles: each level's cycles as a bar, and its life as a ring.

    >>> from mechlib.airframe import Spectrum
    >>> result = Spectrum(SNCurve.basquin(amplitude=100, cycles=1e6, k=4)).level(5e3, amplitude=150).solve()
    >>> draw.Picture(lambda ax: levels(ax, result, 1e3), alt="One level.").faults()
    []
    """
    for index, level in enumerate(result.spectrum.levels):
        if level.equivalent is None:
            continue
        height, color = level.equivalent, _colour(index)
        draw.line(ax, [(start, height), (max(level.count, start), height)], color=color, width=5)
        if level.life < math.inf:
            draw.line(ax, [(start, height), (level.life, height)], color=color, width=0.9, dashed=True)
            draw.dot(ax, (level.life, height), f"N = {significant(level.life, 2)}", color=color, hollow=True)


def damage_bar(ax: Axes, parts: Mapping[str, float], limit: float = 1.5) -> None:
    """Damage stacked up a graph from 0 to the limit, each part named, with a line at 1. It sets the panel up.

    >>> draw.Picture(lambda ax: damage_bar(ax, {"gusts": 0.4, "landings": 0.3}), alt="A damage bar.").faults()
    []
    """
    total = sum(parts.values())
    draw.graph(ax, (0, 1), (0, limit), ylabel="damage, Σ n/N", title=f"D = {significant(total, 3)}")
    if len(ax.get_xticks()):
        ax.set_xticks([])
    foot = 0.0
    for index, (name, damage) in enumerate(parts.items()):
        low, high = min(foot, limit), min(foot + damage, limit)
        if high > low:
            draw.rectangle(ax, (0.04, low), (0.27, high), fill=draw.tint(_colour(index), 0.4), color=_colour(index))
            draw.label(ax, (0.27, (low + high) / 2), f"{name}: {damage:.2g}", "right", color=_colour(index))
        foot += damage
    if limit >= 1:
        draw.endless(ax, (0, 1), (1, 0), color=draw.INK, width=1.4)
        draw.label(ax, (1, 1), "failure", "above left")


def sheet(
    ax: Axes, a: float, width: float, height: float, text: str = "S", *, edge: bool = False, b: float | None = None
) -> None:
    """A sheet about the origin, pulled up and down, with a central crack of half-length ``a`` or an edge crack.

    With a half-height ``b`` the crack is an elliptical hole.

    >>> draw.Picture(lambda ax: sheet(ax, 10, 100, 80), alt="A cracked sheet.").faults()
    []
    """
    x, y = width / 2, height / 2
    draw.rectangle(ax, (-x, -y), (x, y))
    turn = np.linspace(-np.pi / 2, np.pi / 2, 17) if edge else np.linspace(0, math.tau, 33)
    outline = np.column_stack([a * np.cos(turn) - x * edge, (b or min(0.1 * a, 0.03 * height)) * np.sin(turn)])
    draw.polygon(ax, outline, fill="white", color=draw.LOAD, layer=2)
    draw.distributed(ax, (-x, y), (x, y), -16, text, direction=(0, -1), color=draw.TENSION)
    draw.distributed(ax, (-x, -y), (x, -y), -16, direction=(0, 1), color=draw.TENSION)


def _named(name: str, dimension: str, units: Units | None) -> str:
    return f"{name} ({units.label(dimension)})" if units else name


def allowable_figure(result: Allowable, units: Units | None) -> draw.Picture:
    """The rule with the cycle's point on it, beside the cycle."""

    def paint(left: Axes, right: Axes) -> None:
        draw.graph(left, xlabel=_named("S_m", "F/L^2", units), ylabel=_named("S_a", "F/L^2", units))
        rule(left, result.rule, result.S_a0)
        draw.graph(right, xlabel="cycles", ylabel=_named("S", "F/L^2", units))
        wave(right, result, color=draw.TENSION)
        draw.endless(right, (0, 0), (1, 0))
        draw.line(left, [(0, 0), (result.mean, result.amplitude)], color=draw.MUTED, dashed=True)
        draw.dot(left, (result.mean, result.amplitude), f"S_a = {significant(result.amplitude)}", color=draw.TENSION)

    return draw.Picture(paint, alt="Amplitude against mean stress, and the allowable cycle.", panels=2, size=(9, 3.4))


def damage_figure(result: Damage, units: Units | None) -> draw.Picture:
    """Each level's part in the damage of one block."""
    parts = {f"level {i}": number(part, "A drawing") for i, part in enumerate(result.parts, 1)}
    limit = 1.2 * (max(result.damage, 1) if result.damage > 0.3 else result.damage or 1)
    return draw.Picture(lambda ax: damage_bar(ax, parts, limit), alt="The damage of each level.", size=(4.5, 3.6))


def growth_figure(result: Growth, units: Units | None) -> draw.Picture:
    """Crack size against cycles."""

    def paint(ax: Axes) -> None:
        points = result.points()
        draw.graph(ax, xlabel="cycles", ylabel=_named("a", "L", units))
        draw.line(ax, points, color=draw.LOAD, width=2.4)
        draw.dot(ax, points[0], f"a_i = {significant(result.a_i)}")
        draw.dot(ax, points[-1], f"a_f = {significant(result.a_f)} after {significant(result.cycles)} cycles", "left")

    return draw.Picture(paint, alt="A crack that grows ever faster with the cycles.", size=(6.5, 3.6))
