"""The V-n diagram: the manoeuvre envelope, its factored outlines and its gust lines."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.flight.envelope import FlightEnvelope
from mechlib.airframe.flight.gusts import GustEnvelope
from mechlib.core.scalars import number
from mechlib.core.units import Units
from mechlib.draw.kit.style import Color

__all__ = ["factored", "gust_lines", "outline"]

_OUTSIDE = {"A": "above left", "C": "above", "D1": "right", "D2": "right", "E": "below", "F": "below left"}
_INSIDE = _OUTSIDE | {"A": "below right", "C": "below left", "E": "above left", "F": "above right"}


def outline(ax: Axes, envelope: FlightEnvelope, *, fill: bool = True, corners: bool = True) -> None:
    """The envelope of limit loads, on a graph of n against V.

    >>> limits = FlightEnvelope(weight=24e3, area=16, CL_max=1.4, CL_min=-0.9, n_max=6, n_min=-3, V_D=150, V_C=120)
    >>> draw.Picture(lambda ax: outline(ax, limits), alt="A flight envelope.").faults()
    []
    """
    shade = draw.tint(draw.MUTED, 0.12) if fill else None
    draw.polygon(ax, envelope.outline(), fill=shade, color=draw.INK, width=2, layer=1.6)
    for name, corner in envelope.corners.items() if corners else ():
        draw.dot(ax, corner, name.replace("D", "D_"), (_INSIDE if fill else _OUTSIDE)[name], size=5)


def factored(ax: Axes, envelope: FlightEnvelope, factor: float, *, color: Color = draw.LOAD) -> None:
    """The outline with every load multiplied by a proof or ultimate factor.

    >>> limits = FlightEnvelope(weight=24e3, area=16, CL_max=1.4, CL_min=-0.9, n_max=6, n_min=-3, V_D=150, V_C=120)
    >>> draw.Picture(lambda ax: factored(ax, limits, 1.5), alt="The ultimate loads.").faults()
    []
    """
    draw.polygon(ax, envelope.outline() * (1, factor), fill=None, color=color, width=1.6, dashed=True, layer=1.5)


def gust_lines(ax: Axes, gusts: GustEnvelope, *, values: bool = True) -> None:
    """Lines from n = 1 to the four gust cases. A case beyond the manoeuvre limits is marked in the colour of a load.

    >>> limits = FlightEnvelope(weight=24e3, area=16, CL_max=1.4, CL_min=-0.9, n_max=6, n_min=-3, V_D=150, V_C=120)
    >>> gusts = limits.gusts(lift_slope=5, u_C=15, u_D=7.5)
    >>> draw.Picture(lambda ax: gust_lines(ax, gusts), alt="Gust lines.").faults()
    []
    """
    corners = {name: [number(it, "A drawing") for it in corner] for name, corner in gusts.corners.items()}
    draw.lines(ax, [[(0, 1), corners[name]] for name in ("D_up", "D_down")], color=draw.HIGHLIGHT, width=1, dashed=True)
    draw.polygon(ax, [(0, 1), *corners.values()], fill=None, color=draw.HIGHLIGHT, width=2, layer=2)
    critical = gusts.critical
    for name, (V, n) in corners.items():
        side = "right" if name[0] == "D" else "above" if n > 1 else "below"
        text = f"{n:.2f}".replace("-", "−") if values else ""
        draw.dot(ax, (V, n), text, side, color=draw.LOAD if name in critical else draw.HIGHLIGHT)


def _frame(ax: Axes, points: np.ndarray, units: Units | None) -> None:
    (_, low), (fastest, high) = points.min(axis=0), points.max(axis=0)
    room, unit = 0.14 * (high - low), f" ({units.label('L/s')})" if units else ""
    draw.graph(ax, (0, 1.14 * fastest), (low - room, high + room), f"equivalent airspeed V{unit}", "load factor n")


def envelope_figure(envelope: FlightEnvelope, units: Units | None) -> draw.Picture:
    """The envelope with its corners."""

    def paint(ax: Axes) -> None:
        _frame(ax, envelope.outline(), units)
        outline(ax, envelope)
        draw.dot(ax, (envelope.V_s, 1), "V_s", "above left", hollow=True)

    return draw.Picture(paint, alt="The flight envelope: load factor against equivalent airspeed.", size=(7, 4))


def gust_figure(gusts: GustEnvelope, units: Units | None) -> draw.Picture:
    """The gust lines over the manoeuvre envelope."""

    def paint(ax: Axes) -> None:
        _frame(ax, np.vstack([gusts.envelope.outline(), np.array(list(gusts.corners.values()), float)]), units)
        outline(ax, gusts.envelope, corners=False)
        gust_lines(ax, gusts)

    return draw.Picture(paint, alt="Gust lines over the flight envelope.", size=(7, 4))
