"""Frames and trusses: the model with its supports and loads, diagrams along the members, and the deflected shape."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.units import Units
from mechlib.draw.kit.ink import left_of, unit
from mechlib.draw.members import supports
from mechlib.draw.members.loads import (
    Concentrated,
    Curved,
    Limits,
    Note,
    Spread,
    draw_loads,
    imposed_note,
    round_scale,
    sizes_along,
)
from mechlib.draw.members.supports import floats, leaving, places_of, reactions, size_of, stations, trace
from mechlib.structures.field import Field
from mechlib.structures.parts import Distributed, Imposed, JointLoad, PointLoad, Structure, is_rigid
from mechlib.structures.plane_result import PlaneResult

__all__ = ["bar_forces", "deflected", "diagram", "joints", "model", "outline", "reactions"]

_FIELDS = ("moment", "shear", "normal", "curvature")


def outline(ax: Axes, frame: Any, *, color: str = draw.INK, faint: bool = False) -> None:
    """The members alone: bars thin, and rigid members thick. If ``faint``, they are all dashed.

    >>> from mechlib import Frame
    >>> ring = Frame(1).joints(A=(0, -1), B=(0, 1)).ring("A", "B")
    >>> draw.Picture(lambda ax: outline(ax, ring), alt="A ring.").faults()
    []
    """
    structure, groups = getattr(frame, "structure", frame), dict[float, list[Any]]()
    for member in structure.members:
        width = 1.0 if faint else 1.8 if member.is_bar else 6.0 if is_rigid(member.EI) else 3.2
        groups.setdefault(width, []).append(trace(structure, member))
    for width, lines in groups.items():
        draw.lines(ax, lines, color=color, width=width, dashed=faint, layer=1.7 if faint else 2)


def joints(ax: Axes, frame: Any, *, held: bool = True) -> None:
    """The joints' names and, if ``held``, the supports: what a diagram or the bar forces need to be read alone.

    >>> from mechlib import Frame
    >>> post = Frame(1).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A")
    >>> draw.Picture(lambda ax: (outline(ax, post), joints(ax, post)), alt="A post.").faults()
    []
    """
    if held:
        supports.supports(ax, frame.structure)
    supports.names(ax, frame.structure)


def model(
    ax: Axes,
    frame: Any,
    units: Units | None = None,
    *,
    limits: Limits = (None, None),
    labels: Sequence[str] | None = None,
    names: bool = True,
) -> None:
    """A frame or truss with its supports, hinges and loads. The page's y is up, whatever the book's axes.

    ``limits`` are the force and the load per length that get full-length arrows: hold them still under a slider.
    ``labels`` replace the loads' sizes, in the order given.

    >>> from mechlib import Frame
    >>> post = Frame(1).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A").force("B", Fx=5)
    >>> draw.Picture(lambda ax: model(ax, post), alt="A post.").faults()
    []
    """
    structure = frame.structure
    outline(ax, structure)
    supports.supports(ax, structure)
    supports.hinges(ax, structure)
    draw_loads(ax, [_shape(structure, load, units) for load in structure.loads], units, limits, labels)
    if names:
        supports.names(ax, structure)


def _shape(structure: Structure, load: Any, units: Units | None) -> Concentrated | Spread | Curved | Note:
    if isinstance(load, JointLoad):
        places, force = places_of(structure), floats(*load.components[:2])
        ways = leaving(structure, places, load.joint) @ unit(force)
        return Concentrated(
            places[load.joint], force, floats(load.components[2])[0], bool(-ways.min() > ways.max() + 0.1)
        )
    member, length = structure.member(load.member), floats(structure.length(load.member))[0]
    if isinstance(load, PointLoad):
        (at, way), (x, y, couple) = stations(structure, member, floats(load.at)[0]), floats(*load.components)
        return Concentrated(at, x * way + y * left_of(way) if load.local else floats(x, y), couple)
    start, end = floats(load.start, length if load.end is None else load.end)
    (first, middle, last), way = stations(structure, member, np.linspace(start, end, 3))
    if isinstance(load, Imposed) or start == end:
        return imposed_note(load, middle, units) if isinstance(load, Imposed) else Note(first, "")
    sizes = sizes_along(load, start, end)
    if member.arc is not None:
        return _on_arc(structure, load, start, end, sizes)
    direction = {"x": floats(1, 0), "y": floats(0, 1), "along": way, "across": left_of(way)}[load.direction]
    sense = np.sign(sizes[np.abs(sizes).argmax()]) or 1
    return Spread(first, last, sizes * sense, direction * sense)


def _on_arc(structure: Structure, load: Distributed, start: float, end: float, sizes: np.ndarray) -> Spread | Curved:
    member, reach = structure.member(load.member), size_of(places_of(structure))
    if load.projected and load.direction == "y" and not np.ptp(sizes):
        points = stations(structure, member, np.linspace(start, end, 49))[0]
        (left, _), (right, top), sense = points.min(axis=0), points.max(axis=0), np.sign(sizes[0]) or 1
        return Spread(floats(left, top), floats(right, top), sizes * sense, floats(0, sense))
    count = max(3, round(9 * (end - start) / reach))
    shares = (np.arange(count) + 0.5) / count
    points, way = stations(structure, member, start + shares * (end - start))
    arrows = {"x": floats(1, 0), "y": floats(0, 1), "along": way, "across": left_of(way)}[load.direction] * 0.11 * reach
    if load.direction == "along":
        points = points - left_of(way) * np.sign(floats(member.arc.angle)) * 0.04 * reach + arrows / 2  # type: ignore[union-attr]
    return Curved(points, np.interp(shares, np.linspace(0, 1, len(sizes)), sizes), arrows, sizes)


def diagram(
    ax: Axes,
    result: PlaneResult,
    field: str = "moment",
    scale: float | None = None,
    *,
    times: float = 1.0,
    labels: bool = True,
) -> None:
    """The "moment" or "curvature" on the tension side of each member, or the "shear" or "normal" force beside it.

    ``scale`` is the length drawn for a value of 1: hold it still under a slider. Labels show the values ``times`` this.

    >>> from mechlib import Frame
    >>> result = Frame(1).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A").force("B", Fx=5).solve()
    >>> draw.Picture(lambda ax: diagram(ax, result), alt="A moment diagram.").faults()
    []
    """
    if field not in _FIELDS:
        raise ModelError(f"field must be one of {', '.join(_FIELDS)}, but it is {field!r}.")
    structure = result.structure
    fields = {it.name: getattr(result.solution.fields(it.name), field) for it in structure.members}
    share = -0.16 if field in ("moment", "curvature") else 0.08
    along_members(ax, structure, fields, scale, share=share, times=times, labels=labels)


def along_members(
    ax: Axes,
    structure: Structure,
    fields: Mapping[str, Field],
    scale: float | None,
    *,
    share: float,
    times: float = 1.0,
    labels: bool = True,
) -> None:
    """A field on the left of each member. ``share`` is its default size against the frame, negative for the right."""
    samples = {name: field.sample(60) for name, field in fields.items()}
    largest = max(np.abs(values).max() for _, values in samples.values()) or 1.0
    scale = (scale or abs(share) * size_of(places_of(structure)) / largest) * np.sign(share)
    outline(ax, structure)
    written = set()
    for name, (at, values) in samples.items():
        points, way = stations(structure, structure.member(name), at)
        normals = np.broadcast_to(left_of(way), points.shape)
        draw.diagram_along(ax, points, values, scale, normal=normals, labels=False)
        level = np.ptp(values) <= 1e-9 * largest
        for index in () if not labels else {len(at) // 2} if level else {values.argmax(), values.argmin()}:
            key = (*points[index].round(9), significant(abs(values[index]), 3))
            if abs(values[index]) > 0.04 * largest and key not in written:
                written.add(key)
                reach, text = normals[index] * values[index] * scale, significant(values[index] * times, 3)
                draw.label(ax, points[index] + reach, text, reach, color=draw.signed(values[index]))


def bar_forces(ax: Axes, result: PlaneResult, *, limit: float | None = None, labels: bool = True) -> None:
    """Each member coloured by its normal force, and as thick as that is large against ``limit``.

    >>> from mechlib import Truss
    >>> truss = Truss(1).joints(A=(0, 0), B=(4, 0), C=(2, 2)).bars("AC", "BC").pin("A").pin("B").force("C", Fx=3)
    >>> draw.Picture(lambda ax: bar_forces(ax, truss.solve()), alt="Bar forces.").faults()
    []
    """
    structure, places = result.structure, places_of(result.structure)
    forces = floats(*(result.solution.fields(member.name).normal(0) for member in structure.members))
    limit = limit or np.abs(forces).max() or 1.0
    for member, force in zip(structure.members, forces, strict=True):
        start, end, color = places[member.start], places[member.end], draw.signed(force)
        draw.line(
            ax, trace(structure, member), color=color, width=1.2 + 3.8 * min(abs(force) / limit, 1.3), dashed=not force
        )
        if labels:
            side = left_of(end - start) * (1 if end[0] >= start[0] else -1)
            draw.label(ax, start + 0.42 * (end - start), significant(force, 3), side, color=color)
    supports.hinges(ax, structure)


def deflected(ax: Axes, result: PlaneResult, scale: float | None = None, *, note: bool = True) -> float:
    """The deflected shape over the undeformed outline. Returns the magnification, which it also states.

    >>> from mechlib import Frame
    >>> result = Frame(900).joints(A=(0, 0), B=(0, 3)).members("AB").clamp("A").force("B", Fx=5).solve()
    >>> draw.Picture(lambda ax: deflected(ax, result, 10), alt="A bent post.").faults()
    []
    """
    structure, places, shapes = result.structure, places_of(result.structure), []
    for member in structure.members:
        fields = result.solution.fields(member.name)
        at, across = fields.deflection.sample(2 if member.is_bar else 30)
        points, way = stations(structure, member, at)
        along = np.interp(at, *fields.axial_displacement.sample(2 if member.is_bar else 30))
        shapes.append((points, along[:, None] * way + across[:, None] * left_of(way)))
    if scale is None:
        largest = max(np.abs(moves).max() for _, moves in shapes)
        scale = round_scale(0.13 * size_of(places) / largest) if largest else 1.0
    outline(ax, structure, color=draw.MUTED, faint=True)
    draw.lines(ax, [points + scale * moves for points, moves in shapes], color=draw.DEFLECTED, width=2.6)
    export = result.solution.algebra.export
    moved = {name: at + scale * floats(*map(export, result.solution.movement(name)[:2])) for name, at in places.items()}
    supports.supports(ax, structure, moved)
    supports.hinges(ax, structure, moved)
    if note:
        draw.note(ax, f"displacements × {significant(scale, 3)}", "bottom", color=draw.DEFLECTED)
    return scale


def frame_figure(result: PlaneResult, units: Units | None) -> draw.Picture:
    """The model with its reactions, its section forces and its deflected shape."""
    is_truss = all(is_rigid(member.EI) and member.arc is None for member in result.structure.members)
    for member in result.structure.members if result.solution.algebra.symbolic else ():
        result.solution.fields(member.name).deflection.sample(2)  # Symbols are refused now, not when the picture shows.

    def titled(words: str, dimension: str) -> str:
        return words + (f" ({units.label(dimension)})" if units else "")

    def paint(first: Axes, second: Axes, *rest: Axes) -> None:
        draw.scene(first, title="Loads and reactions")
        model(first, result.model, units)
        reactions(first, result, units)
        draw.scene(second, title="Deflected shape")
        deflected(second, result)
        if is_truss:
            draw.scene(rest[0], title=titled("Normal force, tension positive", "F"))
            bar_forces(rest[0], result)
            return
        titles = titled("M, tension side", "F*L"), titled("Shear force V", "F"), titled("Normal force N", "F")
        for ax, field, title in zip(rest, ("moment", "shear", "normal"), titles, strict=True):
            draw.scene(ax, title=title)
            diagram(ax, result, field)

    what = "truss, its bar forces" if is_truss else "frame, its bending moments, shear forces and normal forces"
    alt = f"A loaded {what} and its deflected shape."
    return draw.Picture(paint, alt=alt, panels="AA;CB" if is_truss else "AAABBB;CCDDEE", size=(9, 6.6))
