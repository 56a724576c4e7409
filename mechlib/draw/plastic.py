"""Sections past yield, with their stress blocks, and mechanisms of plastic hinges, with their moments."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units
from mechlib.draw import beam, frame, solid
from mechlib.draw.members import supports
from mechlib.draw.members.supports import floats, places_of, size_of, stations
from mechlib.sections.plastic.capacity import PlasticSection
from mechlib.sections.plastic.state import PlasticState, zones_of
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.plastic.capacities import origin_of
from mechlib.structures.plastic.mechanism import PlasticMechanism

__all__ = ["mechanism", "moments", "stress", "zones"]


def zones(ax: Axes, state: PlasticState, *, axis: bool = True) -> None:
    """The section, coloured where it is at yield, with its centroid and its neutral axis.

    >>> from mechlib import Section
    >>> state = PlasticSection(Section.tee(80, 100, 12), 250).bend(11e6)
    >>> draw.Picture(lambda ax: zones(ax, state), alt="A partly yielded T.").faults()
    []
    """
    section = state.plastic.section
    solid.section(ax, section)
    for layer, profile in zip(state.plastic.layers, state.profiles, strict=True):
        for bottom, top, sense in zones_of(layer, profile):
            piece = layer.section.above(bottom).below(top)
            if piece.parts:
                solid.section(ax, piece, fill=draw.tint(draw.signed(sense), 0.55), layer=1.2)
    if axis:
        left, right, level = floats(section.edge("left"), section.edge("right"), state.neutral_axis)
        ends = [(x, level) for x in (left - 0.08 * (right - left), right + 0.08 * (right - left))]
        draw.line(ax, ends, color=draw.HIGHLIGHT, width=1.8, dashed=True, layer=2.2)
        draw.label(ax, ends[0], "na", "left", color=draw.HIGHLIGHT)
    draw.dot(ax, floats(*section.normal_centre), size=5)


def stress(ax: Axes, state: PlasticState, at: float, scale: float, *, title: str = "", labels: bool = True) -> None:
    """The stress over the depth, on a base line at ``at``, with tension to the right. ``scale`` is a length per stress.

    >>> from mechlib import Section
    >>> state = PlasticSection(Section.tee(80, 100, 12), 250).bend(11e6).unloaded()
    >>> draw.Picture(lambda ax: stress(ax, state, 0, 0.1), alt="A residual stress.").faults()
    []
    """
    section = state.plastic.section
    reach = scale * section.notation.up
    for layer, profile in zip(state.plastic.layers, state.profiles, strict=True):
        levels, stresses = floats(*(layer.level(y) for y, _ in profile)), floats(*(it for _, it in profile))
        draw.stress_block(ax, levels, stresses, at=at, scale=reach, labels=False)
        faces = [0, len(levels) - 1]
        peaks = [int(np.argmax(it)) for it in (stresses, -stresses) if it.max() > 1.02 * max(*it[faces], 0)]
        for index in faces + peaks if labels and stresses.any() else ():
            value = stresses[index]
            place, side = (at + value * reach, levels[index]), (value * reach or 1, 0)
            draw.label(ax, place, significant(value, 3), side, color=draw.signed(value))
    if title:
        draw.label(ax, (at, floats(section.edge("top"))[0]), title, color=draw.MUTED, gap=14)


def _shapes(result: PlasticMechanism) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For each member, the places of its ends and hinges, and their movements."""
    motion, structure, export, shapes = result.motion, result.structure, result.statics.algebra.export, {}
    for name, parts in motion.parts.items():
        marks = [(parts[0], parts[0].start), *((part, part.end) for part in parts)]
        places = stations(structure, structure.member(name), floats(*(export(at) for _, at in marks)))[0]
        shapes[name] = places, np.array([floats(*map(export, motion.movement(name, *it))) for it in marks])
    return shapes


def mechanism(ax: Axes, result: PlasticMechanism, movement: float | None = None, *, rotations: bool = False) -> None:
    """The mechanism over its outline, with a filled dot for each plastic hinge. ``movement`` is the largest drawn.

    >>> from mechlib import Beam
    >>> from mechlib.structures import collapse
    >>> result = collapse(Beam(5, 1).pin(0).clamp(5).force(2, -6))
    >>> draw.Picture(lambda ax: mechanism(ax, result, rotations=True), alt="A kinked beam.").faults()
    []
    """
    structure, shapes, places = result.structure, _shapes(result), places_of(result.structure)
    largest = max(np.hypot(*moves.T).max() for _, moves in shapes.values())
    size = size_of(places)
    scale = (0.1 * size if movement is None else movement) / largest if largest > 1e-9 * size else 0.0
    lines = {name: at + scale * moves for name, (at, moves) in shapes.items()}
    export = result.statics.algebra.export
    joints = {name: at + scale * floats(*map(export, result.motion.joints[name][:2])) for name, at in places.items()}
    frame.outline(ax, structure, color=draw.MUTED, faint=True)
    draw.lines(ax, list(lines.values()), color=draw.DEFLECTED, width=3)
    supports.supports(ax, structure, joints)
    supports.hinges(ax, structure, joints)
    points = {name: iter(line[1:-1]) for name, line in lines.items()}
    dots = [next(points[hinge.member]) for hinge in result.hinges]
    draw.dot(ax, dots, color=draw.HIGHLIGHT, size=11)
    for hinge, at in zip(result.hinges, dots, strict=True) if rotations else ():
        turn = floats(hinge.rotation)[0]
        first, last = lines[hinge.member][[0, -1]]
        run, rise = last - first
        text = significant(abs(turn), 3)
        side = np.array([rise, -run]) * np.sign(turn)
        if any(np.allclose(at, joints[it.joint], atol=1e-9 * size) for it in structure.supports):
            side += 0.6 * (first + last - 2 * at)  # Along the member, away from the ground's hatching.
        draw.label(ax, at, "θ" if text == "1" else f"{text}θ", side, color=draw.HIGHLIGHT, gap=12)


def moments(ax: Axes, result: PlasticMechanism, times: float = 1.0, *, scale: float | None = None) -> None:
    """The moments with every hinge at its capacity, ``times`` their size: a beam's on a graph, between its limits.

    A frame's are drawn on the tension side of its members, ``scale`` long for a moment of 1.

    >>> from mechlib import Beam
    >>> from mechlib.structures import collapse
    >>> result = collapse(Beam(5, 1).pin(0).clamp(5).force(2, -6))
    >>> draw.Picture(lambda ax: moments(ax, result), alt="Moments at collapse.").faults()
    []
    """
    structure, export = result.structure, result.statics.algebra.export
    if structure.freedoms != TRANSVERSE:
        fields = {it.name: result.moment_in(it.name) for it in structure.members}
        frame.along_members(ax, structure, fields, scale, share=-0.12, times=times)
        return
    limits = []
    for span in result.statics.spans:
        start = span.start + origin_of(structure, span.member)
        ends = floats(export(start), export(start + span.length))
        for sense in (it for it in (1, -1) if span.capacity(it) is not None):
            limits.append([(x, sense * times * floats(export(span.capacity(sense)))[0]) for x in ends])
    draw.lines(ax, limits, color=draw.HIGHLIGHT, width=1.5, dashed=True)
    beam.diagram(ax, result.moment, times)


def _section_figure(
    shown: PlasticState, blocks: dict[str, PlasticState], units: Units | None, alt: str
) -> draw.Picture:
    section = shown.plastic.section
    right, height, up = *floats(section.edge("right"), section.height), section.notation.up
    scale = 0.3 * height / floats(*(it.sigma_yp for it in shown.plastic.layers)).max()

    def paint(ax: Axes) -> None:
        solid.scene(ax, section, title=f"Stresses in {units.label('F/L^2')}" if units else "")
        zones(ax, shown)
        for count, (title, state) in enumerate(blocks.items()):
            stress(ax, state, right + up * height * (0.65 + 1.1 * count), scale, title=title)

    return draw.Picture(paint, alt=alt, size=(9, 3.6))


def capacity_figure(plastic: PlasticSection, units: Units | None) -> draw.Picture:
    """The fully yielded section, beside its stress at first yield and at the plastic moment."""
    blocks = {"at M_yp": plastic.bend(plastic.M_yp), "at M_p": plastic.bend(plastic.M_p)}
    return _section_figure(
        blocks["at M_p"], blocks, units, "A section, and its stress at first yield and at full yield."
    )


def state_figure(state: PlasticState, units: Units | None) -> draw.Picture:
    """The yielded zones, beside the stress under load and after unloading."""
    loaded = state.loaded or state
    blocks = {"under load": loaded, "unloaded": state.unloaded()}
    return _section_figure(loaded, blocks, units, "A partly yielded section, and its stress under load and after it.")


def mechanism_figure(result: PlasticMechanism, units: Units | None) -> draw.Picture:
    """The loaded model, its mechanism, and its moments."""
    size, is_beam = size_of(places_of(result.structure)), result.structure.freedoms == TRANSVERSE
    title = f"Mechanism, at {significant(floats(result.load_factor)[0])} times the loads"
    unit = f" ({units.label('F*L')})" if units else ""

    def paint_beam(top: Axes, middle: Axes, bottom: Axes) -> None:
        span, values = (-0.1 * size, 1.1 * size), result.moment.sample()[1]
        draw.scene(top, span, (-0.6, 1.2), equal=False)
        beam.model(top, result.model, units)
        draw.scene(middle, span, (-1.9, 1.3), equal=False, title=title)
        mechanism(middle, result, 1, rotations=True)
        reach = 1.6 * np.abs(values).max()
        draw.graph(bottom, span, (-reach, reach), f"x ({units.length})" if units else "x", f"M{unit}")
        moments(bottom, result)

    def paint_frame(top: Axes, left: Axes, right: Axes) -> None:
        draw.scene(top)
        frame.model(top, result.model, units)
        draw.scene(left, title=title)
        mechanism(left, result, rotations=True)
        draw.scene(right, title=f"M{unit}, on the tension side")
        moments(right, result)

    alt = "A loaded structure, its mechanism of plastic hinges, and its bending moments as the hinges turn."
    if is_beam:
        return draw.Picture(paint_beam, alt=alt, panels="A;B;C", size=(9, 6), heights=(1, 1, 1.7))
    return draw.Picture(paint_frame, alt=alt, panels="AA;BC", size=(9, 6))
