"""A rigid beam on its hangers, at rest or moved. The beam lies along y = 0, and hangers have their true lengths."""

from collections.abc import Sequence

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members.loads import Concentrated, Spread, draw_loads, round_scale, sizes_along
from mechlib.draw.members.supports import floats
from mechlib.structures.bars.rigid_beam import RigidBeam, RigidBeamResult
from mechlib.structures.beam_layout import BeamLoad
from mechlib.structures.parts import Distributed

__all__ = ["model", "moved"]


def model(ax: Axes, beam: RigidBeam, units: Units | None = None, *, labels: Sequence[str] | None = None) -> None:
    """The beam with its loads. ``labels`` has a text for each hanger, in place of its name.

    >>> beam = RigidBeam(4).pin(0).wire(3, length=2, EA=900).force(4, -10)
    >>> draw.Picture(lambda ax: (draw.scene(ax), model(ax, beam)), alt="A hung beam.").faults()
    []
    """
    texts = [draw.literal(it.name) for it in beam.hangers] if labels is None else labels
    _assembly(ax, beam, (0.0, 0.0), texts, [(draw.INK, 1.8)] * len(beam.hangers), units)


def moved(
    ax: Axes, result: RigidBeamResult, scale: float, units: Units | None = None, *, limit: float | None = None
) -> None:
    """The beam with its movement drawn ``scale`` times life size, and each hanger as thick as its force is large.

    >>> result = RigidBeam(4).pin(0).wire(3, length=2, EA=900).force(4, -10).solve()
    >>> draw.Picture(lambda ax: (draw.scene(ax), moved(ax, result, 10)), alt="A tilted beam.").faults()
    []
    """
    beam, forces = result.model, floats(*result.forces.values())
    limit = limit or np.abs(forces).max() or 1.0
    ends = floats(result.deflection(0), result.deflection(beam.length)) * beam.notation.up * scale
    draw.line(ax, [floats(0, 0), floats(beam.length, 0)], color=draw.MUTED, width=1, dashed=True, layer=1.5)
    looks = [(draw.signed(force), 1.2 + 5 * min(abs(force) / limit, 1.3)) for force in forces]
    _assembly(ax, beam, tuple(ends), [text_quantity(force, "F", units, 3) for force in forces], looks, units)


def _assembly(
    ax: Axes,
    beam: RigidBeam,
    ends: tuple[float, ...],
    texts: Sequence[str],
    looks: list[tuple[str, float]],
    units: Units | None,
) -> None:
    length = floats(beam.length)[0]

    def on_beam(at: float) -> np.ndarray:
        x = floats(at)[0]
        return np.array([x, np.interp(x, (0, length), ends)])

    draw.line(ax, [on_beam(0), on_beam(length)], color=draw.MUTED, width=8)
    for hanger, text, (color, width) in zip(beam.hangers, texts, looks, strict=True):
        anchor = floats(hanger.at, hanger.side * hanger.length)
        draw.line(ax, [anchor, on_beam(hanger.at)], color=color, width=width)
        draw.clamp(ax, anchor, (0, hanger.side))
        draw.hinge(ax, on_beam(hanger.at))
        draw.label(ax, anchor * (1, 0.55), text, "right", color=color, gap=7)
    for support in beam.bare.supports:
        if support.kind == "pin":
            draw.pin(ax, on_beam(support.at))
        else:
            draw.guide(ax, on_beam(support.at))
    shapes: list[Concentrated | Spread] = []
    for load in beam.bare.loads:
        if isinstance(load, Distributed):
            start, end = floats(load.start, load.end)
            shapes.append(Spread(on_beam(start), on_beam(end), -sizes_along(load, start, end), floats(0, -1)))
        elif isinstance(load, BeamLoad):
            shapes.append(Concentrated(on_beam(load.at), floats(0, load.force), floats(load.couple)[0], load.force < 0))
    draw_loads(ax, shapes, units, (None, None), None)


def rigid_beam_figure(result: RigidBeamResult, units: Units | None) -> draw.Picture:
    """The moved beam with the force in each hanger."""
    shortest = floats(*(it.length for it in result.model.hangers)).min()
    largest = abs(floats(result.deflection.extreme().value)[0])
    scale = round_scale(0.3 * shortest / largest) if largest else 1.0

    def paint(ax: Axes) -> None:
        draw.scene(ax, title=f"Movement × {significant(scale)}")
        moved(ax, result, scale, units)

    return draw.Picture(paint, alt="A rigid beam on its hangers, moved by its loads, with each hanger's force.")
