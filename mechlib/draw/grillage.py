"""Grillages, seen from above at a slant: the model, diagrams standing on the members, and the deflected shape."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import deg
from mechlib.core.units import Units, text_quantity
from mechlib.draw.kit.ink import left_of
from mechlib.draw.kit.space import View
from mechlib.draw.members.loads import round_scale, sizes_along
from mechlib.draw.members.supports import clearest, floats, leaving, places_of, size_of, stations, trace
from mechlib.structures.grillage import Grillage
from mechlib.structures.grillage_result import GrillageResult
from mechlib.structures.parts import Distributed, JointLoad, Structure

__all__ = ["deflected", "diagram", "model", "seen"]

VIEW = View(azimuth=28 * deg, elevation=27 * deg, up="z")
_FIELDS = ("moment", "torque", "shear")


def seen(plan: ArrayLike, height: float | np.ndarray = 0.0) -> np.ndarray:
    """Points or directions of the plan, raised by a height, as they fall on the page.

    >>> seen((0, 0), 2).round(3).tolist()
    [0.0, 1.782]
    """
    points = np.asarray(plan, float)
    return VIEW(np.concatenate([points, np.broadcast_to(height, points.shape[:-1])[..., None]], axis=-1))


def _outline(ax: Axes, structure: Structure, *, faint: bool = False) -> None:
    traces = [trace(structure, member) for member in structure.members]
    (x0, y0), (x1, y1), lines = np.vstack(traces).min(axis=0), np.vstack(traces).max(axis=0), [*map(seen, traces)]
    plan = seen(np.array([(x0, y0), (x1, y0), (x1, y1), (x0, y1)]))
    draw.polygon(ax, plan, fill=draw.tint(draw.FAINT, 0.36), color=None, layer=0.5)  # Shows the eye that it lies flat.
    draw.lines(ax, lines, color=draw.MUTED if faint else draw.INK, width=1 if faint else 3.2, dashed=faint)


def _supports(ax: Axes, structure: Structure) -> None:
    places = places_of(structure)
    size = 0.08 * size_of(places)
    for joint, kind, restraints in structure.supports:
        at = places[joint]
        if kind in ("clamp", "fork"):
            facing = leaving(structure, places, joint)[0] if kind == "clamp" else floats(*restraints[1].direction[1:])
            corners = at + np.outer([-1, 1, 1, -1], left_of(facing)) * size * (1 if kind == "clamp" else 0.4)
            plate = seen(corners, size * floats(-1, -1, 1, 1) * 0.8)
            draw.polygon(ax, plate, color=draw.MUTED, width=1, hatch="///" if kind == "clamp" else None)
        if kind == "spring":
            draw.spring(ax, seen(at))
        elif kind in ("prop", "fork"):
            draw.pin(ax, seen(at))


def model(
    ax: Axes, grillage: Grillage, units: Units | None = None, *, labels: Sequence[str] | None = None, names: bool = True
) -> None:
    """A grillage with its supports and loads. ``labels`` replace the loads' sizes, in the order given.

    >>> crank = Grillage(1, 1).joints(A=(0, 0), B=(3, 0), C=(3, 2)).members("AB", "BC").clamp("A").force("C", Fz=-3)
    >>> draw.Picture(lambda ax: model(ax, crank), alt="A cranked bar.").faults()
    []
    """
    structure, places = grillage.structure, places_of(grillage.structure)
    _outline(ax, structure)
    _supports(ax, structure)
    for index, load in enumerate(structure.loads):
        own = None if labels is None else labels[index] if index < len(labels) else ""
        if isinstance(load, Distributed):
            _spread(ax, structure, load, own, units)
            continue
        if isinstance(load, JointLoad):
            at = places[load.joint]
        else:
            at = stations(structure, structure.member(load.member), floats(load.at)[0])[0]  # type: ignore[union-attr]
        z, *couple = floats(*load.components)  # type: ignore[union-attr]
        draw.force(ax, seen(at), (0, z), text_quantity(abs(z), "F", units, 3) if own is None else own, pull=z > 0)
        text = text_quantity(np.hypot(*couple), "F*L", units, 3) if own is None else own
        draw.force(ax, seen(at), seen(np.array(couple)), text, pull=True, heads=2)
    ways = np.array([(0.0, -1.0), (0.7, -0.7), (-0.7, -0.7), (1.0, 0.0), (-1.0, 0.0)])
    for joint, at in places.items() if names else ():
        held = {it.kind for it in structure.supports if it.joint == joint} - {"idle"}
        side = (0, 1) if held else clearest(ways, seen(leaving(structure, places, joint)), 0.2)
        draw.label(
            ax, seen(at), draw.literal(joint), side, color=draw.MUTED, gap=16 if "clamp" in held else 7, bold=True
        )


def _spread(ax: Axes, structure: Structure, load: Distributed, text: str | None, units: Units | None) -> None:
    start, end = floats(load.start, structure.length(load.member) if load.end is None else load.end)
    sizes, shares, reach = sizes_along(load, start, end), np.linspace(0, 1, 13), size_of(places_of(structure))
    if peak := np.abs(sizes).max():
        feet = stations(structure, structure.member(load.member), start + shares * (end - start))[0]
        heights = -np.interp(shares, np.linspace(0, 1, len(sizes)), sizes) / peak * 0.1 * reach
        tops = seen(feet, heights)
        draw.arrow(ax, tops[heights != 0], seen(feet)[heights != 0], color=draw.LOAD, width=1.2)
        draw.line(ax, tops, color=draw.LOAD, width=1.2)
        draw.label(ax, tops[4], text_quantity(peak, "F/L", units, 3) if text is None else text, color=draw.LOAD)


def diagram(ax: Axes, result: GrillageResult, field: str = "moment", scale: float | None = None) -> None:
    """The "moment" on the tension side of each member, or the "torque" or "shear" above it if positive.

    ``scale`` is the height drawn for a value of 1: hold it still under a slider.

    >>> crank = Grillage(1, 1).joints(A=(0, 0), B=(3, 0), C=(3, 2)).members("AB", "BC").clamp("A").force("C", Fz=-3)
    >>> draw.Picture(lambda ax: diagram(ax, crank.solve(), "torque"), alt="A torque diagram.").faults()
    []
    """
    if field not in _FIELDS:
        raise ModelError(f"field must be one of {', '.join(_FIELDS)}, but it is {field!r}.")
    structure = result.structure
    samples = {it.name: getattr(result.member(it.name), field).sample(40) for it in structure.members}
    largest = max(np.abs(values).max() for _, values in samples.values()) or 1.0
    scale = (scale or 0.2 * size_of(places_of(structure)) / largest) * (-1 if field == "moment" else 1)
    _outline(ax, structure)
    written = set()
    for name, (at, values) in samples.items():
        points, index = seen(stations(structure, structure.member(name), at)[0]), np.abs(values).argmax()
        draw.diagram_along(ax, points, values, scale, normal=(0, 1), labels=False)
        index = len(at) // 2 if np.ptp(values) <= 1e-9 * largest else index
        value, key = values[index], (*points[index].round(9), significant(abs(values[index]), 3))
        if abs(value) > 0.04 * largest and key not in written:
            written.add(key)
            reach = floats(0, value * scale)
            draw.label(ax, points[index] + reach, significant(value, 3), reach, color=draw.signed(value))


def deflected(ax: Axes, result: GrillageResult, scale: float | None = None, *, note: bool = True) -> float:
    """The deflected shape over the undeformed outline. Returns the magnification, which it also states.

    >>> crank = Grillage(90, 60).joints(A=(0, 0), B=(3, 0), C=(3, 2)).members("AB", "BC").clamp("A").force("C", Fz=-3)
    >>> draw.Picture(lambda ax: deflected(ax, crank.solve()), alt="A bent crank.").faults()
    []
    """
    structure = result.structure
    samples = [result.member(it.name).deflection.sample(30) for it in structure.members]
    if scale is None:
        largest = max(np.abs(values).max() for _, values in samples)
        scale = round_scale(0.25 * size_of(places_of(structure)) / largest) if largest else 1.0
    _outline(ax, structure, faint=True)
    shapes = [
        seen(stations(structure, it, at)[0], scale * z) for it, (at, z) in zip(structure.members, samples, strict=True)
    ]
    draw.lines(ax, shapes, color=draw.DEFLECTED, width=2.6)
    _supports(ax, structure)
    if note:
        draw.note(ax, f"displacements × {significant(scale, 3)}", "bottom", color=draw.DEFLECTED)
    return scale


def grillage_figure(result: GrillageResult, units: Units | None) -> draw.Picture:
    """The model, its deflected shape, its bending moments and its torques."""
    unit = f" ({units.label('F*L')})" if units else ""
    for member in result.structure.members if result.solution.algebra.symbolic else ():
        result.member(member.name).deflection.sample(2)  # Symbols are refused now, not when the picture shows.

    def paint(first: Axes, second: Axes, third: Axes, fourth: Axes) -> None:
        draw.scene(first, title="Loads")
        model(first, result.model, units)
        draw.scene(second, title="Deflected shape")
        deflected(second, result)
        draw.scene(third, title="M, on the tension side" + unit)
        diagram(third, result)
        draw.scene(fourth, title="Torque T" + unit)
        diagram(fourth, result, "torque")

    alt = "A loaded grillage, its deflected shape, its bending moments and its torques."
    return draw.Picture(paint, alt=alt, panels="AB;CD", size=(9, 5.8))
