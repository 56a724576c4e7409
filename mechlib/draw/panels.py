"""Buckled plates, stiffened panels and tension fields."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.panels import StiffenedPanel
from mechlib.airframe.tension_field import TensionField
from mechlib.continuum.plates.buckling import PlateBuckling
from mechlib.core.scalars import number
from mechlib.core.units import Units
from mechlib.draw import plates

__all__ = ["buckled", "section", "spar"]


def buckled(ax: Axes, x: np.ndarray, y: np.ndarray, w: np.ndarray, height: float, *, pushed: bool = True) -> None:
    """A mode from ``mode()``, with crests of this height, and arrows for a compression along x.

    >>> from mechlib.continuum import Plate
    >>> mode = Plate(3, 1, D=1, nu=0.3).buckling().mode()
    >>> draw.Picture(lambda ax: draw.scene(ax) or buckled(ax, *mode, 0.1), alt="Three buckles.").faults()
    []
    """
    plates.sheet(ax, x, y, w, height, 1)
    across = np.linspace(y.min(), y.max(), 5)
    for end, outwards in ((x.min(), -1), (x.max(), 1)) if pushed else ():
        tail, tip = (
            np.column_stack([np.full(5, end + outwards * gap * np.ptp(y)), across, np.zeros(5)]) for gap in (0.3, 0.03)
        )
        draw.arrow(ax, plates.page(tail), plates.page(tip), color=draw.LOAD, width=1.3)


def mode_figure(result: PlateBuckling, units: Units | None) -> draw.Picture:
    """The buckled plate."""

    def paint(ax: Axes) -> None:
        x, y, w = result.mode(49, 17)
        draw.scene(ax, title=f"k = {number(result.k, 'A drawing'):.3g}")
        buckled(ax, x, y, w, 0.1 * min(np.ptp(x), np.ptp(y)), pushed=result.forces[0] > 0)

    return draw.Picture(paint, alt="The buckling mode of a plate.", size=(7, 3.4))


def section(ax: Axes, panel: StiffenedPanel, *, mode: str | None = None, bays: int = 2) -> None:
    """A few bays of a panel, end on, with the part that buckles in a ``mode`` picked out.

    >>> panel = StiffenedPanel(thickness=2, pitch=80, length=450, E=70e3).zed(25, 10, 1.5)
    >>> draw.Picture(lambda ax: draw.scene(ax) or section(ax, panel, mode="skin"), alt="A panel.").faults()
    []
    """
    pitch, skin = number(panel.pitch, "A drawing"), number(panel.thickness, "A drawing")
    places, half = pitch * (np.arange(bays + 1) - bays / 2), pitch * (bays / 2 + 0.3)

    def fill(name: str) -> str:
        return draw.COMPRESSION if mode in (name, "column") else draw.MUTED

    draw.rectangle(ax, (-half, 0), (half, skin), fill=fill("skin"), color=None)
    for flat in panel.flats:
        width, thickness, level = (number(size, "A drawing") for size in flat[1:4])
        left, right = (
            (-thickness / 2, thickness / 2)
            if flat.upright
            else {"foot": (-width, 0), "flange": (0, width)}.get(flat.name, (-width / 2, width / 2))
        )
        tall = (width if flat.upright else thickness) / 2
        for x in places:
            draw.rectangle(ax, (x + left, level - tall), (x + right, level + tall), fill=fill(flat.name), color=None)
    if mode == "skin":
        x = np.linspace(-half, half, 60)
        draw.curve(
            ax,
            x,
            skin / 2 + 0.08 * pitch * np.sin(np.pi * (x - places[0]) / pitch),
            color=draw.DEFLECTED,
            width=1.3,
            dashed=True,
        )


def spar(ax: Axes, beam: TensionField, alpha: float, *, bays: int = 3, strength: float = 1) -> None:
    """A cantilever built in on the left, with the folds that a downward load makes, as dark as their ``strength``.

    >>> beam = TensionField(depth=400, pitch=300, thickness=1)
    >>> draw.Picture(lambda ax: draw.scene(ax) or spar(ax, beam, 0.7), alt="A buckled web.").faults()
    []
    """
    d, b = number(beam.depth, "A drawing"), number(beam.pitch, "A drawing")
    length, run = bays * b, d / np.tan(alpha)
    draw.rectangle(ax, (0, 0), (length, d), color=None)
    tops = np.arange(-run, length, d / 5)[1:]
    ends = np.clip(np.column_stack([tops, tops + run]), 0, length)
    folds = np.stack([ends, d - (ends - tops[:, None]) * d / run], axis=-1)
    draw.lines(ax, folds if strength else [], color=draw.tint(draw.TENSION, 0.3 + 0.7 * strength), width=0.95)
    draw.lines(ax, [[(b * i, 0), (b * i, d)] for i in range(1, bays + 1)], width=2.4, layer=3)
    draw.lines(ax, [[(0, y), (length, y)] for y in (0, d)], width=4, layer=3)
    draw.ground(ax, (0, 1.1 * d), (0, -0.1 * d))
