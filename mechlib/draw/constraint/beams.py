"""A beam in restrained torsion: from the side with its supports and torques, and in three dimensions."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.constraint.box import FourBoomBox
from mechlib.core.errors import ModelError
from mechlib.core.scalars import number
from mechlib.draw.thin.outline import floats

VIEW = draw.View(azimuth=-1.0, elevation=0.35)
"""z = 0 lies far away on the left, so that z runs to the right as it does in a graph."""


def span(ax: Axes, model: Any, *, texts: tuple[str, ...] = ()) -> None:
    """The beam along y = 0 of a scene whose y runs from -1 to 1. Torques are double arrows, named by ``texts``.

    >>> from mechlib.airframe import TorsionBending
    >>> beam = TorsionBending(900, GJ=1e7, EGamma=4e12).clamp(0).torque(900, 5e3)
    >>> draw.Picture(lambda ax: span(ax, beam, texts=("T",)), alt="A cantilever.").faults()
    []
    """
    length = number(model.length, "A drawing")
    draw.scene(ax, (-0.12 * length, 1.12 * length), (-1, 1), equal=False)
    draw.rectangle(ax, (0, -0.16), (length, 0.16))
    for part in getattr(model, "segments", ())[1:]:
        start, end, ratio = floats((part.start, part.end, part.GJ / model.segments[0].GJ))
        half = float(np.clip(0.16 * ratio ** (1 / 3), 0.06, 0.34))
        draw.rectangle(ax, (start, -0.17), (end, 0.17), fill="white", color="white", layer=1.1)
        draw.rectangle(ax, (start, -half), (end, half), layer=1.2)
    for support in model.supports:
        z = number(support.z, "A drawing")
        if support.holds_twist and support.warping is not None and z in (0, length):
            draw.ground(ax, (z, 0.6 if z == 0 else -0.6), (z, -0.6 if z == 0 else 0.6))
        elif support.warping is not None:
            draw.rectangle(ax, (z - length / 150, -0.45), (z + length / 150, 0.45), fill=draw.REACTION, layer=3)
        else:
            draw.line(ax, [(z, -0.16), (z, 0.4)], color=draw.REACTION, width=3, layer=3)
        if support.holds_twist and (support.warping is None or z not in (0, length)):
            draw.pin(ax, (z, -0.16))
    for load, text in zip(model.torques, (*texts, *[""] * len(model.torques)), strict=False):
        start, end = floats((load.start, load.start if load.end is None else load.end))
        if load.end is None:
            at, size = (start, 0.0 if start in (0, length) else 0.55), number(load.size, "A drawing")
            draw.force(ax, at, (size, 0), heads=2, pull=(size > 0) == (start > 0), length=30)
            draw.line(ax, [(start, 0), at], color=draw.LOAD, width=1)
        else:
            for z in np.linspace(start, end, 2 * max(round(7 * (end - start) / length), 1) + 1)[1::2]:
                draw.force(ax, (z, 0.45), (load.value(z), 0), heads=2, length=20)
        if text:
            draw.label(ax, ((start + end) / 2, 0.55 if start < length else 0.2), text, color=draw.LOAD)


def twisted(
    ax: Axes,
    result: Any,
    *,
    length: float | None = None,
    magnify: float = 1.0,
    magnify_warping: float | None = None,
    limit: float | None = None,
    view: draw.View = VIEW,
) -> None:
    """The twisted, warped beam, coloured by the direct stress of restraint: full blue for a tension of ``limit``.

    ``length`` draws it shorter or longer than it is. Warping is magnified like the twist, unless it has its own factor.

    >>> box = FourBoomBox(900, width=400, height=150, thickness=1, boom_area=500, E=70e3, G=26e3)
    >>> result = box.clamp(0).torque(900, 10e6).solve()
    >>> draw.Picture(lambda ax: twisted(ax, result, magnify=20), alt="A twisted box.").faults()
    []
    """
    model, section = result.model, result.model.section
    if section is None:
        raise ModelError("A drawing in three dimensions needs a section.")
    across = np.linspace(0, 1, 9 if section._graph.sketch.curved else 5)
    outline = section._graph.sketch.outlines(across)
    if isinstance(model, FourBoomBox):
        pole, shape = 0j, outline.real * outline.imag * 4 / number(model.width * model.height, "A drawing")
        amount, E = result.warping, number(model.E, "A drawing")
    else:
        pole, shape = complex(*floats(section.shear_centre)), -section.sectorial().sampled(across)
        amount, E = result.twist_rate, number(section._theory.moduli[0], "A drawing")
    points = max(17 // len(amount.pieces), 2)
    (z, twist), (_, size), (_, slope) = (it.sample(points) for it in (result.twist, amount, amount.slope()))
    turned = (outline - pole)[..., None] * np.exp(1j * magnify * twist) + pole
    along = z * (length or z[-1]) / z[-1] + shape[..., None] * size * (magnify_warping or magnify)
    sheets, stress = np.stack([turned.real, turned.imag, along], axis=-1), shape[..., None] * E * slope
    draw.surface(ax, view, *sheets, values=list(stress), limit=limit or abs(stress).max() or 1.0, mesh=draw.FAINT)
    draw.lines(ax, view(sheets[:, :, -1]), width=2.2, layer=3)
    if any(it.z == 0 and it.holds_twist and it.warping is not None for it in model.supports):
        margin = 0.15 * section._graph.sketch.size
        (left, right), (low, high) = (
            (part.min() - margin, part.max() + margin) for part in (outline.real, outline.imag)
        )
        wall = [(left, low, 0), (right, low, 0), (right, high, 0), (left, high, 0)]
        draw.polygon(ax, view(wall), fill=draw.FAINT, color=draw.MUTED, layer=0.5)
