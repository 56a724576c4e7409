"""Virtual mechanisms, over the model that they came from, and the work of each load."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw import beam, frame
from mechlib.draw.members import supports
from mechlib.draw.members.supports import floats, places_of, size_of
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.virtual.mechanism import VirtualMechanism

__all__ = ["moved", "work"]


def _point(mechanism: VirtualMechanism, member: str, part: Any, at: Any) -> tuple[np.ndarray, np.ndarray]:
    """Where a point of a part is, and how it moves."""
    motion, export = mechanism.motion, mechanism.motion.algebra.export
    element = motion.system.elements[member][0]
    start = floats(*mechanism.structure.joint(element.member.start)[1:])
    return start + floats(export(at * element.cos), export(at * element.sin)), floats(
        *map(export, motion.movement(member, part, at))
    )


def _shapes(mechanism: VirtualMechanism) -> dict[str, np.ndarray]:
    """For each member: its parts, their two ends, and for each end its place and its movement."""
    return {
        name: np.array([[_point(mechanism, name, part, at) for at in (part.start, part.end)] for part in parts])
        for name, parts in mechanism.motion.parts.items()
    }


def moved(ax: Axes, mechanism: VirtualMechanism, scale: float, *, trails: bool = True) -> None:
    """The mechanism over its undeformed outline, with the release opened by ``scale`` and lit.

    With ``trails``, an arrow shows how each load's point moves.

    >>> from mechlib import Beam
    >>> from mechlib.structures import virtual_hinge
    >>> mechanism = virtual_hinge(Beam(4, EI=1).pin(0).roller(4).force(1, -8), 2)
    >>> draw.Picture(lambda ax: moved(ax, mechanism, 0.3), alt="A kinked beam.").faults()
    []
    """
    structure, motion, shapes = mechanism.structure, mechanism.motion, _shapes(mechanism)
    kind, part = motion.release[:2]
    lines = {name: it[:, :, 0] + scale * it[:, :, 1] for name, it in shapes.items()}
    joints = {
        name: at + scale * floats(*map(motion.algebra.export, motion.joints[name][:2]))
        for name, at in places_of(structure).items()
    }
    frame.outline(ax, structure, color=draw.MUTED, faint=True)
    draw.lines(ax, [line for own in lines.values() for line in own], color=draw.DEFLECTED, width=2.8)
    supports.supports(ax, structure, joints)
    supports.hinges(ax, structure, joints)
    if kind == "support":
        draw.dot(ax, joints[part], color=draw.HIGHLIGHT, size=11)
    elif kind == "hinge":
        draw.dot(ax, lines[part][0, 1], color=draw.HIGHLIGHT, size=11)
    else:
        lit = lines[part][0] if kind == "stretch" else [lines[part][0, 1], lines[part][1, 0]]
        draw.line(ax, lit, color=draw.HIGHLIGHT, width=4.5, layer=2.2)
    for term in mechanism.terms if trails else ():
        start = floats(*term.point)
        if term.at is None:
            end = joints[term.place]
        else:
            at = motion.algebra.convert(term.at)
            end = start + scale * _point(mechanism, term.place, motion.part_at(term.place, at), at)[1]
        if term.kind != "couple" and np.hypot(*(end - start)) > 0:
            draw.arrow(ax, start, end, color=draw.DEFLECTED, width=1.2)


def work(ax: Axes, mechanism: VirtualMechanism, names: list[str] | None = None, *, times: float = 1.0) -> None:
    """On a graph, a bar for the work of each load, and one for the released force, when the release opens by ``times``.

    A reaction's bar cancels the others. An internal force's bar equals their sum.

    >>> from mechlib import Beam
    >>> from mechlib.structures import release_support
    >>> mechanism = release_support(Beam(4, EI=1).pin(0).roller(4).force(1, -8), 4)
    >>> draw.Picture(lambda ax: work(ax, mechanism, ["W"]), alt="Two bars of work.").faults()
    []
    """
    terms, beams = mechanism.terms, mechanism.structure.freedoms == TRANSVERSE
    places = [f"x = {significant(it.point[0], 3)}" if beams else draw.literal(it.place) for it in terms]
    if names is not None and len(names) != len(terms):
        raise ModelError(
            f"There are {len(terms)} terms of work, since a load of zero has none, but {len(names)} names."
        )
    values: dict[str, float] = {}
    for name, term in zip(names or places, terms, strict=True):
        values[name] = values.get(name, 0) + times * floats(term.work)[0]
    head, *subscripts = mechanism.name.split("_")
    own = {head + f"_{{{','.join(subscripts)}}}" * bool(subscripts): times * floats(mechanism.value)[0]}
    draw.bars(ax, values | own, colors=dict.fromkeys(values, draw.LOAD) | dict.fromkeys(own, draw.HIGHLIGHT))


def mechanism_figure(mechanism: VirtualMechanism, units: Units | None) -> draw.Picture:
    """The loaded model, and its mechanism."""
    structure = mechanism.structure
    largest = max(np.abs(it[:, :, 1]).max() for it in _shapes(mechanism).values()) or 1.0
    size, beams = size_of(places_of(structure)), structure.freedoms == TRANSVERSE
    result = text_quantity(floats(mechanism.value)[0], mechanism.dimension, units)

    def paint(first: Axes, second: Axes) -> None:
        for ax in (first, second):
            draw.scene(
                ax,
                *(((-0.08 * size, 1.08 * size), (-0.2 * size, 0.2 * size)) if beams else ()),
                equal=not beams,
                title=f"The mechanism gives {result}" * (ax is second),
            )
        (beam if beams else frame).model(first, mechanism.model, units)
        moved(second, mechanism, 0.11 * size / largest)

    alt = "A loaded structure, and the mechanism that it becomes with one release."
    return draw.Picture(paint, alt=alt, panels="A;B" if beams else 2, size=(9, 4.2))
