"""Tapered beams: in three dimensions, and from the side."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.taper.beam import TaperedBeam
from mechlib.airframe.taper.cut import TaperedCut
from mechlib.core.scalars import deg
from mechlib.core.units import Units
from mechlib.draw.kit.ink import closed, ink
from mechlib.draw.kit.shapes import turning
from mechlib.draw.kit.space import View
from mechlib.draw.thin.outline import floats
from mechlib.sections.thin.section import ThinWalled

__all__ = ["VIEW", "beam", "side"]

VIEW = View(-52 * deg, 20 * deg)
"""How ``beam`` looks at a beam, for placing marks of your own on it."""
_NAMED_UP_TO = 12


def _walls(section: ThinWalled, z: float) -> np.ndarray:
    sketch = section._graph.sketch
    floats(sketch.trial)
    points = sketch.outlines(np.linspace(0, 1, 13 if sketch.curved else 2))
    return np.stack([points.real, points.imag, np.full(points.shape, z)], axis=-1)


def beam(ax: Axes, model: TaperedBeam, cut: TaperedCut | None = None, *, view: View = VIEW, names: bool = True) -> None:
    """The beam with see-through walls and its loads. Inboard of a cut, booms take the colour of their load there.

    >>> spar = TaperedBeam.spar(2000, 400, 200).force(2000, Fy=1e3)
    >>> draw.Picture(lambda ax: beam(ax, spar, spar.cut(900)), alt="A tapered spar.").faults()
    []
    """
    length, z = floats((model.length, model.length if cut is None else cut.z))
    face = model.tip if cut is None else cut.section
    root, tip, middle = _walls(model.root, 0), _walls(model.tip, length), _walls(face, z)
    strips = np.stack([root[:, :-1], root[:, 1:], middle[:, 1:], middle[:, :-1]], axis=2)
    sheets = [np.array([turning(ring, 1) for ring in wall]) for wall in view(strips)]
    ink(
        ax,
        lambda page: [closed(page(sheet), color=None, fill=draw.MUTED, alpha=0.13) for sheet in sheets],
        view(np.vstack([root, tip])).reshape(-1, 2),
        layer=1,
    )
    draw.lines(ax, [*view(root), *view(tip)], color=draw.MUTED)
    draw.lines(ax, list(view(middle)), color=draw.INK if cut is None else draw.SHEAR, width=2.6, layer=3)
    lines = {node: view(_line_of(model, node, (0, z, length))) for node in model.root.nodes}
    draw.lines(ax, list(lines.values()), color=draw.MUTED, width=0.9)
    shades = {node: draw.INK if cut is None else draw.signed(*floats([cut.boom(node).Pz])) for node in face.boom_areas}
    for shade in dict.fromkeys(shades.values()):
        draw.lines(ax, [lines[node][:2] for node in shades if shades[node] == shade], color=shade, width=2.4, layer=2.5)
    centre = np.mean([line[1] for line in lines.values()], axis=0)
    for node, line in lines.items() if names and len(lines) <= _NAMED_UP_TO else ():
        draw.label(ax, line[1], draw.literal(node), (0, line[1][1] - centre[1] or 1), color=draw.MUTED, bold=True)
    _loads(ax, model, view)


def _line_of(model: TaperedBeam, node: int | str, stations: tuple[float, ...]) -> np.ndarray:
    (x, y), (dx, dy) = floats(model.root.nodes[node]), floats(model.slope(node))
    return np.array([(x + dx * z, y + dy * z, z) for z in stations])


def _loads(ax: Axes, model: TaperedBeam, view: View) -> None:
    for load in model.loads:
        first, last = map(floats, zip((load.start, load.end), load.x, load.y, strict=True))
        samples = np.linspace(first, last, 7 if load.spread else 1)
        places, sizes = samples[:, 0], samples[:, 1:]
        for z, size in zip(places, sizes, strict=True):
            middle = np.mean([_line_of(model, node, (z,))[0] for node in model.root.nodes], axis=0)
            point = view((*floats(load.through), z) if load.through else middle)
            if size.any():
                length = (24 if load.spread else 42) * np.hypot(*size) / np.hypot(*sizes.T).max()
                draw.force(ax, point, view((*size, 0)), pull=True, length=length, gap=0)
            if load.torque != 0:
                draw.couple(ax, point, floats([load.torque])[0])


def side(ax: Axes, model: TaperedBeam, cut: TaperedCut | None = None, *, limit: float | None = None) -> None:
    """The beam from the side, with z to the right. At a cut, a boom load of ``limit`` has an arrow 55 points long.

    >>> spar = TaperedBeam.spar(2000, 400, 200).force(2000, Fy=1e3)
    >>> draw.Picture(lambda ax: side(ax, spar, spar.cut(900)), alt="A tapered spar.").faults()
    []
    """
    length, z = floats((model.length, model.length if cut is None else cut.z))
    lines = {node: _line_of(model, node, (0, z, length))[:, [2, 1]] for node in model.root.nodes}
    low, high = np.min(list(lines.values()), axis=0), np.max(list(lines.values()), axis=0)
    draw.polygon(ax, [low[0], low[2], high[2], high[0]], fill=None, color=draw.FAINT)
    draw.polygon(ax, [low[0], low[1], high[1], high[0]], color=draw.MUTED, width=1)
    draw.lines(ax, [lines[node][:2] for node in model.root.boom_areas], width=3)
    margin = (0, 0.03 * length)
    draw.ground(ax, high[0] + margin, low[0] - margin)
    if cut is None:
        return
    loads = {node: floats([boom.Pz])[0] for node, boom in cut.booms.items()}
    limit = limit or max(map(abs, loads.values()), default=0)
    for node, Pz in loads.items():
        if Pz:
            along = np.sign(Pz) * (lines[node][2] - lines[node][0])
            size = 10 + 45 * abs(Pz) / limit
            draw.force(ax, lines[node][1], along, pull=Pz > 0, length=size, color=draw.signed(Pz))
    if shear := floats([cut.Sy_w])[0]:
        ends = [(low[1] * (1 - share) + high[1] * share) + (0.012 * length, 0) for share in (0.2, 0.8)]
        draw.arrow(ax, *(ends if shear > 0 else ends[::-1]), color=draw.SHEAR, width=2.4)


def cut_figure(cut: TaperedCut, units: Units | None) -> draw.Picture:
    """The beam with the cut marked, beside the flow in that section."""

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left, title="Booms: blue in tension, orange in compression")
        beam(left, cut.model, cut)
        draw.scene(right, title="Shear flow q" + (f" ({units.label('F/L')})" if units else ""))
        draw.thin.section(right, cut.section)
        draw.thin.diagram(right, cut.q)

    return draw.Picture(paint, alt="A tapered beam with one section marked, beside that section's flow.", panels=2)
