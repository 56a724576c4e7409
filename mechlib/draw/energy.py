"""Energy methods: the forces and the terms of a unit load, trial shapes, and the balance of a blow."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw.kit.ink import left_of
from mechlib.draw.members import supports
from mechlib.draw.members.supports import floats, stations, trace
from mechlib.structures.energy.impact import Impact
from mechlib.structures.energy.ritz import RitzBeam
from mechlib.structures.energy.unit_load import UnitLoad
from mechlib.structures.parts import GRID, TRANSVERSE

__all__ = ["balance", "contributions", "weight"]


def contributions(ax: Axes, work: UnitLoad, *, limit: float | None = None, times: float = 1.0) -> None:
    """Each member's part in a displacement: gold if positive, green if negative, and thick if large against ``limit``.

    Labels show the parts ``times`` this, such as 1000 for millimetres; ``limit`` is in the labels' unit.

    >>> from mechlib import Truss
    >>> truss = Truss(1).joints(A=(0, 0), B=(4, 0), C=(2, 2)).bars("AC", "BC").pin("A").pin("B").force("C", Fx=3)
    >>> draw.Picture(lambda ax: contributions(ax, truss.solve().unit_load("C", "x")), alt="Parts.").faults()
    []
    """
    structure, parts = work.real.solution.structure, floats(*work.members.values()) * times
    limit = limit or np.abs(parts).max() or 1.0
    for member, part in zip(structure.members, parts, strict=True):
        color = draw.HIGHLIGHT if part > 0 else draw.SERIES[2] if part else draw.MUTED
        draw.line(
            ax, trace(structure, member), color=color, width=1.2 + 6 * min(abs(part) / limit, 1.3), dashed=not part
        )
        if part:
            at, way = stations(structure, member, 0.42 * floats(structure.length(member.name))[0])
            draw.label(ax, at, significant(part, 3), left_of(way) * (1 if way[0] > 0 else -1), color=color, gap=7)
    supports.hinges(ax, structure)


def balance(ax: Axes, blow: Impact, reach: float, *, length: float = 1.0, energy: float = 1.0) -> None:
    """The work done and the energy stored, against the deflection up to ``reach``. They cross at the peak.

    The graph's deflections are ``length`` times the model's, and its energies ``energy`` times.

    >>> draw.Picture(lambda ax: balance(ax, Impact(0.001, 10, 0.12), 0.08), alt="An energy balance.").faults()
    []
    """
    f, weight, height, kinetic, peak = floats(blow.flexibility, blow.weight, blow.height, blow.energy, blow.deflection)
    given = np.linspace(0, reach / length, 120)
    draw.curve(ax, given * length, (kinetic + weight * (height + given)) * energy, color=draw.LOAD)
    draw.curve(ax, given * length, given**2 / (2 * f) * energy, color=draw.DEFLECTED)
    crossing = (peak * length, peak**2 / (2 * f) * energy)
    draw.line(ax, [(crossing[0], 0), crossing], color=draw.MUTED, width=1, dashed=True)
    draw.dot(ax, crossing)


def weight(ax: Axes, base: tuple[float, float], size: tuple[float, float], text: str = "") -> None:
    """A block of this width and height, standing on a point, with its label beside it.

    >>> draw.Picture(lambda ax: weight(ax, (0, 0), (2, 1), "5 kg"), alt="A weight.").faults()
    []
    """
    (x, y), (width, height) = base, size
    draw.rectangle(
        ax, (x - width / 2, y), (x + width / 2, y + height), fill=draw.tint(draw.LOAD), color=draw.LOAD, layer=3
    )
    draw.label(ax, (x + width / 2, y + height / 2), text, "right", color=draw.LOAD)


def unit_load_figure(work: UnitLoad, units: Units | None) -> draw.Picture:
    """The real forces beside those of the unit load, and what each member adds."""
    structure = work.real.solution.structure
    total = f"Δ = {text_quantity(floats(work.value)[0], work.dimension, units)} {work.probe.direction}"
    alt = f"The forces under the real load and under a unit load, and their product: {total}."
    if structure.freedoms == TRANSVERSE:
        return draw.Picture(_beam_painter(work, units, total), alt=alt, panels="AB;CD;EE", size=(9, 6))
    grid, bars = structure.freedoms == GRID, all(member.is_bar for member in structure.members)
    kit = draw.grillage if grid else draw.frame

    def paint(first: Axes, second: Axes, third: Axes, fourth: Axes, *last: Axes) -> None:
        draw.scene(first, title="Real load")
        kit.model(first, work.real.model, units)
        draw.scene(second, title=f"Unit load: {total}")
        kit.model(second, work.unit.model, labels=["1", "1"])
        if work.real.redundancy:
            draw.note(fourth, "redundants released", "bottom", color=draw.MUTED)
        for ax, result, whose in ((third, work.real, "real"), (fourth, work.unit, "unit")):
            draw.scene(ax, title=f"{'N' if bars else 'M'} under the {whose} load")
            (draw.frame.bar_forces if bars else kit.diagram)(ax, result)
        for ax, result, whose in zip(last, (work.real, work.unit), ("real", "unit"), strict=False):
            draw.scene(ax, title=f"T under the {whose} load")
            kit.diagram(ax, result, "torque")

    return draw.Picture(paint, alt=alt, panels="AB;CD" + ";EF" * grid, size=(9, 7.5 if grid else 6.4))


def _beam_painter(work: UnitLoad, units: Units | None, total: str) -> Any:
    length = floats(work.real.model.length)[0]
    span, sense = (-0.14 * length, 1.14 * length), -1 if work.real.notation.tension_side else 1

    def graph(ax: Axes, field: Any, name: str, sense: int = 1, title: str = "") -> None:
        x, values = field.sample()
        draw.graph(ax, span, _range(values, 0.4, sense), "x", name, title=title)
        draw.diagram(ax, x, values)

    def paint(first: Axes, second: Axes, third: Axes, fourth: Axes, last: Axes) -> None:
        for ax, title in ((first, "Real load"), (second, "Unit load")):
            draw.scene(ax, span, (-1, 1), equal=False, title=title)
        draw.beam.model(first, work.real.model, units)
        draw.beam.model(second, work.unit.model, labels=["1"])
        graph(third, work.real.moment, "M", sense)
        graph(fourth, work.unit.moment, "M_1", sense)
        if work.real.redundancy:
            draw.note(fourth, "redundants released", "top right", color=draw.MUTED)
        graph(last, work.real.curvature * work.unit.moment, "M M_1/EI", title=total)

    return paint


def ritz_figure(trial: RitzBeam, units: Units | None) -> draw.Picture:
    """The trial deflection and moment against the exact ones."""
    exact, length = trial.model.solve(), floats(trial.model.length)[0]
    span, x, notation = (-0.1 * length, 1.1 * length), np.linspace(0, length, 161), exact.notation
    rows = [
        (exact.deflection, trial.deflection(x), notation.up),
        (exact.moment, trial.moment(x), -1 if notation.tension_side else 1),
    ]

    def paint(top: Axes, *below: Axes) -> None:
        draw.scene(top, span, (-1, 1), equal=False)
        draw.beam.model(top, trial.model, units)
        for ax, (field, values, sense) in zip(below, rows, strict=True):
            at, true = field.sample()
            largest = np.abs(true).max() or 1.0
            shown, unit = units.fit(largest, field.dimension) if units else (largest, "")
            true, values = true * shown / largest, values * shown / largest
            limits = _range(np.concatenate([true, values]), 0.15, sense)
            draw.graph(ax, span, limits, "x" * (ax is below[-1]), field.name + f" ({unit})" * bool(unit))
            draw.curve(ax, at, true, color=draw.MUTED, dashed=True)
            draw.curve(ax, x, values, color=draw.DEFLECTED)
        draw.legend(below[0], {"trial": draw.DEFLECTED, "--exact": draw.MUTED}, "bottom right")

    alt = "A beam above its deflection and moment, from trial shapes and exactly."
    return draw.Picture(paint, alt=alt, panels="A;B;C", size=(9, 5.6))


def impact_figure(blow: Impact, units: Units | None) -> draw.Picture:
    """The energy balance."""
    peak, flexibility = floats(blow.deflection, blow.flexibility)
    captions = [name + (f" ({units.label(unit)})" if units else "") for name, unit in (("δ", "L"), ("energy", "F*L"))]

    def paint(ax: Axes) -> None:
        draw.graph(ax, (0, 1.3 * peak), (0, 0.85 * peak**2 / flexibility), *captions)
        balance(ax, blow, 1.3 * peak)
        draw.legend(ax, {"supplied": draw.LOAD, "stored": draw.DEFLECTED}, "top left")

    alt = f"The energy supplied and the energy stored, which meet at a deflection of {significant(peak, 3)}."
    return draw.Picture(paint, alt=alt, size=(6, 3.6))


def _range(values: np.ndarray, margin: float, sense: int) -> tuple[float, float]:
    low, high = min(values.min(), 0), max(values.max(), 0)
    room = margin * ((high - low) or 1)
    return (low - room, high + room) if sense > 0 else (high + room, low - room)
