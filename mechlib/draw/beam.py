"""Beams: the model with its supports and loads, diagrams and the deflected line.

The beam lies along y = 0. Give its panel and those of its diagrams the same x range, with ``equal=False``.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members import supports
from mechlib.draw.members.loads import Concentrated, Limits, Note, Spread, draw_loads, imposed_note, sizes_along
from mechlib.draw.members.supports import floats, reactions
from mechlib.structures.beam import Beam
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.field import Field
from mechlib.structures.parts import Distributed, Imposed, is_rigid
from mechlib.structures.varying import Varying

__all__ = ["deflected", "diagram", "model", "reactions"]


def model(
    ax: Axes,
    beam: Beam,
    units: Units | None = None,
    *,
    limits: Limits = (None, None),
    labels: Sequence[str] | None = None,
    names: bool = False,
    dimensions: bool | Sequence[str] = False,
) -> None:
    """The beam, thicker where it is stiffer, with its supports, hinges and loads. It needs 65 points above it.

    ``limits`` are the force and the load per length that get full-length arrows: hold them still under a slider.
    ``labels`` replace the loads' sizes, in the order given, and ``dimensions`` may likewise be a list of texts.

    >>> beam = Beam(6, 1).pin(0).roller(4).force(6, -20)
    >>> draw.Picture(lambda ax: model(ax, beam, names=True, dimensions=True), alt="A beam.").faults()
    []
    """
    joints = floats(*(joint.x for joint in beam.structure.joints))
    _body(ax, beam)
    supports.supports(ax, beam.structure)
    supports.hinges(ax, beam.structure)
    draw_loads(ax, [_shape(load, joints, units) for load in beam.loads], units, limits, labels)
    points = dict(zip(beam.points, floats(*beam.points.values()), strict=True))
    for name, x in points.items() if names else ():
        kinds = [it.kind for it in beam.structure.supports if it.joint == name]
        leftwards = (x == 0) != ("clamp" in kinds or "guide" in kinds)
        side = "below" if not kinds else "below left" if leftwards else "below right"
        draw.label(ax, (x, 0), name, side, color=draw.MUTED, gap=17 if kinds and kinds[0] != "clamp" else 7, bold=True)
    for index, (start, end) in enumerate(pairwise(points.values()) if dimensions else ()):
        text = text_quantity(end - start, "L", units) if isinstance(dimensions, bool) else dimensions[index]
        draw.dimension(ax, (start, 0), (end, 0), text, -38)


def _body(ax: Axes, beam: Beam) -> None:
    length = floats(beam.length)[0]
    parts = [(0.0, length, beam.EI), *((*floats(*it[:2]), it.EI) for it in beam.stretches if it.EI is not None)]
    cuts = {x for start, end, EI in parts for x in np.linspace(start, end, 25 if isinstance(EI, Varying) else 2)}
    stretches, stiffnesses = list(pairwise(sorted(cuts))), []
    for low, high in stretches:
        EI = next(EI for start, end, EI in reversed(parts) if start <= low and high <= end + 1e-9 * length)
        stiffnesses.append(
            np.inf if is_rigid(EI) else floats(EI((low + high) / 2) if isinstance(EI, Varying) else EI)[0]
        )
    typical = np.median([it for it in stiffnesses if it < np.inf] or [1])
    for (low, high), EI in zip(stretches, stiffnesses, strict=True):
        draw.line(ax, [(low, 0), (high, 0)], width=float(np.clip(3.5 * np.sqrt(EI / typical), 0.8, 7.5)))


def _shape(load: Any, joints: np.ndarray, units: Units | None) -> Concentrated | Spread | Note:
    if not isinstance(load, Distributed | Imposed):
        at, force, couple = floats(load.at, load.force, load.couple)
        aside = (-1, 0) if at == 0 else (1, 0) if at == joints[-1] else (0, -1)
        return Concentrated(floats(at, 0), floats(0, force), couple, force > 0, aside)
    start, end = floats(load.start, load.end)
    if isinstance(load, Imposed) or start == end:
        low, high = max(pairwise([start, *joints[(joints > start) & (joints < end)], end]), key=np.ptp)
        at = floats((low + high) / 2, 0)
        return imposed_note(load, at, units) if isinstance(load, Imposed) else Note(at, "")
    return Spread(floats(start, 0), floats(end, 0), -sizes_along(load, start, end), floats(0, -1))


def deflected(ax: Axes, result: BeamResult, scale: float = 1.0, *, color: str = draw.DEFLECTED) -> None:
    """The bent beam on its supports, over its straight outline. Deflections are drawn ``scale`` times their size.

    >>> result = Beam(6, 900).pin(0).roller(4).force(6, -20).solve()
    >>> draw.Picture(lambda ax: deflected(ax, result, 5), alt="A bent beam.").faults()
    []
    """
    structure, (x, values) = result.solution.structure, result.deflection.sample()
    heights = values * result.notation.up * scale * (-1 if ax.yaxis_inverted() else 1)
    draw.line(ax, [(x[0], 0), (x[-1], 0)], color=draw.MUTED, width=1, dashed=True, layer=1.7)
    draw.curve(ax, x, heights, color=color, width=3)
    moved = {
        name: np.array([at[0], np.interp(at[0], x, heights)]) for name, at in supports.places_of(structure).items()
    }
    supports.supports(ax, structure, moved)
    supports.hinges(ax, structure, moved)


def diagram(ax: Axes, field: Field, scale: float = 1.0, *, color: str | None = None, labels: bool = True) -> None:
    """A field times a scale, such as 1000 for millimetres, as a filled diagram labelled at its extremes.

    >>> result = Beam(6, 1).pin(0).roller(4).force(6, -20).solve()
    >>> draw.Picture(lambda ax: diagram(ax, result.shear), alt="A shear diagram.").faults()
    []
    """
    x, values = field.sample()
    draw.diagram(ax, x, values * scale, color=color, labels=labels)


def beam_figure(result: BeamResult, units: Units | None) -> draw.Picture:
    """The beam with its reactions, above its shear force, bending moment and deflection."""
    length, notation = floats(result.model.length)[0], result.notation
    span, peak = (-0.14 * length, 1.14 * length), floats(result.deflection.extreme().value)[0]

    def paint(top: Axes, *below: Axes) -> None:
        draw.scene(top, span, (-1, 1), equal=False)
        model(top, result.model, units, names=True)
        reactions(top, result, units)
        fields = (result.shear, result.moment, result.deflection)
        for ax, field, flipped in zip(below, fields, (False, notation.tension_side, notation.up < 0), strict=True):
            x, values = field.sample(400)
            largest = np.abs(values).max() or 1.0
            shown, unit = units.fit(largest, field.dimension) if units else (largest, "")
            values = values * shown / largest
            low, high = min(values.min(), 0) / shown, max(values.max(), 0) / shown
            room = 0.36 * ((high - low) or 1)
            limits = ((low - room) * shown, (high + room) * shown)
            caption = f"x ({units.length})" if units else "x"
            draw.graph(
                ax,
                span,
                limits[::-1] if flipped else limits,
                caption * (ax is below[-1]),
                field.name + f" ({unit})" * bool(unit),
            )
            draw.diagram(ax, x, values, color=draw.DEFLECTED if ax is below[-1] else None)

    alt = f"A beam above its shear force, bending moment and deflection, which is at most {significant(abs(peak), 3)}."
    return draw.Picture(paint, alt=alt, panels="A;B;C;D", size=(9, 7), heights=(2.1, 1.55, 1.55, 1.8))
