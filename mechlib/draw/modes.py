"""Buckled shapes and normal modes of beams, frames and grillages, with their masses."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members import supports
from mechlib.draw.members.supports import floats, places_of, size_of, stations
from mechlib.structures.modal.bands import is_beam
from mechlib.structures.modal.shapes import Mode
from mechlib.structures.parts import GRID, PLANE, Joint, Structure

__all__ = ["masses", "shape"]

VIEW = draw.View(0.55, 0.4, up="z")
"""The view in which a grillage is drawn."""


def shape(
    ax: Axes, mode: Mode, size: float, *, upright: bool = False, color: str = draw.DEFLECTED, envelope: float = 0.0
) -> None:
    """A mode on its supports, over the outline at rest. Its greatest movement is drawn ``size`` long.

    ``upright`` stands a beam on its left end. ``envelope`` adds the two ends of a swing of that size, faintly.

    >>> from mechlib import Beam
    >>> from mechlib.structures import buckling
    >>> mode = buckling(Beam(2, 1).clamp(0).pin(2)).mode
    >>> draw.Picture(lambda ax: shape(ax, mode, 0.2, upright=True), alt="A buckled column.").faults()
    []
    """
    structure = mode.structure
    rest, moves = _on_page(mode, upright)
    draw.lines(ax, list(rest.values()), color=draw.MUTED, width=1, dashed=True, layer=1.7)
    if envelope:
        ends = [rest[name] + sense * envelope * moves[name] for name in rest for sense in (1, -1)]
        draw.lines(ax, ends, color=draw.tint(color, 0.3), width=1.2, layer=1.6)
    bent = {name: rest[name] + size * moves[name] for name in rest}
    draw.lines(ax, list(bent.values()), color=color, width=3)
    moved = {joint: bent[it.name][end] for it in structure.members for joint, end in ((it.start, 0), (it.end, -1))}
    # A support's symbol finds its direction by a step in proportion to its coordinates, which round-off would defeat.
    noise = 1e-9 * size_of(places_of(structure))
    moved = {joint: np.where(abs(at) > noise, at, 0) for joint, at in moved.items()}
    if structure.freedoms == GRID:
        _grid_supports(ax, structure, rest, moved)
        return
    shown = _stood_up(structure) if upright and is_beam(structure) else structure
    supports.supports(ax, shown, moved)
    supports.hinges(ax, shown, moved)


def masses(ax: Axes, result: Any, mode: Mode, size: float, labels: Sequence[str] = (), *, limit: float = 0.0) -> None:
    """The point masses where ``shape`` puts them, as discs whose area follows the mass. ``limit`` gets the largest.

    >>> from mechlib import Beam
    >>> from mechlib.structures import vibration
    >>> result = vibration(Beam(2, 1).clamp(0), {2: 5})
    >>> draw.Picture(lambda ax: masses(ax, result, result.mode, 0.2, ["m"]), alt="A mass.").faults()
    []
    """
    rest, moves = _on_page(mode, False)
    points = {it.place: it for it in result.freedoms if not it.turns}
    limit = limit or max((float(it.size) for it in points.values()), default=1.0)
    for index, it in enumerate(points.values()):
        member, at = it.of, it.at
        if at is None:
            first = mode.structure.members_at(it.of)[0]
            member, at = first.name, 0 if first.start == it.of else mode.structure.length(first.name)
        line, distances = rest[member] + size * moves[member], mode.curves[member][0]
        centre = [np.interp(float(at), distances, axis) for axis in line.T]
        diameter = max(26 * (float(it.size) / limit) ** 0.5, 7)
        draw.dot(ax, centre, color=draw.HIGHLIGHT, size=diameter)
        if index < len(labels):
            draw.label(ax, centre, labels[index], color=draw.HIGHLIGHT, gap=diameter / 2 + 3)


def _on_page(mode: Mode, upright: bool) -> tuple[dict[str, np.ndarray], dict[str, np.ndarray]]:
    structure, rest, moves = mode.structure, {}, {}
    turn = np.array([[0, 1], [-1, 0]]) if upright and is_beam(structure) else np.eye(2)
    for name, (at, movement) in mode.curves.items():
        points = stations(structure, structure.member(name), at)[0]
        if structure.freedoms == GRID:
            rest[name], moves[name] = VIEW(np.c_[points, 0 * at]), VIEW(np.c_[0 * points, movement[:, 0]])
        else:
            rest[name], moves[name] = points @ turn, movement[:, :2] @ turn
    return rest, moves


def _stood_up(beam: Structure) -> Structure:
    """The beam turned a quarter turn. Above its foot, a pin is drawn as a roller, since the thrust must pass it."""
    turned = [
        it._replace(
            kind="roller" if it.kind == "pin" and it.joint != beam.joints[0].name else it.kind,
            restraints=tuple(r._replace(direction=(r.direction[1], 0, r.direction[2])) for r in it.restraints),
        )
        for it in beam.supports
    ]
    return replace(
        beam, joints=tuple(Joint(name, 0, x) for name, x, _ in beam.joints), supports=tuple(turned), freedoms=PLANE
    )


def _grid_supports(ax: Axes, structure: Structure, rest: dict[str, np.ndarray], moved: dict[str, np.ndarray]) -> None:
    for support in structure.supports:
        member = structure.members_at(support.joint)[0]
        line = rest[member.name][:: 1 if member.start == support.joint else -1]
        if support.kind == "clamp":
            draw.clamp(ax, line[0], (np.sign(line[0, 0] - line[1, 0]) or -1, 0))
        elif support.kind != "idle":
            (draw.spring if support.kind == "spring" else draw.pin)(ax, moved[support.joint])


def buckling_figure(result: Any, units: Units | None) -> draw.Picture:
    """The first buckled shapes, each under its load."""
    found = list(zip(result.modes, result.loads, strict=True))[:4]
    structure = result.model.structure
    size = size_of(places_of(structure))

    def paint(*panels: Axes) -> None:
        for ax, (mode, load) in zip(panels, found, strict=True):
            draw.scene(ax, title=f"P = {text_quantity(load, 'F', units)}")
            shape(ax, mode, 0.12 * size, upright=True)
            if is_beam(structure):
                draw.force(ax, (-0.12 * size * mode(size), size), (0, -1), length=26, gap=9)

    alt = f"Buckled shapes, the first at a load of {significant(result.load)}."
    return draw.Picture(paint, alt=alt, panels=len(found), size=(9, 3.6))


def vibration_figure(result: Any, units: Units | None) -> draw.Picture:
    """The first normal modes, each under its frequency."""
    found = list(zip(result.modes, floats(*result.frequencies), strict=True))[:4]
    structure = result.model.structure
    size = 0.1 * size_of(places_of(structure))

    def paint(*panels: Axes) -> None:
        for rank, (ax, (mode, f)) in enumerate(zip(panels, found, strict=True), 1):
            draw.scene(ax, title=f"Mode {rank}: {significant(f)} Hz")
            shape(ax, mode, size, envelope=size)
            masses(ax, result, mode, size)

    alt = f"Normal modes, the first at {significant(found[0][1])} Hz."
    return draw.Picture(paint, alt=alt, panels=len(found), size=(9, 2.2 if is_beam(structure) else 3.2))
