"""The connectors of a built-up beam, and the share of the shear flow that each one takes."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.units import Units
from mechlib.structures.seam import Connectors

__all__ = ["connectors", "shares"]


def connectors(ax: Axes, layout: Connectors, low: float, high: float) -> None:
    """A stroke between two heights at each connector of one row.

    >>> from mechlib import Beam
    >>> from mechlib.structures import Seam
    >>> layout = Seam(Beam(4, 1).pin(0).roller(4).force(1, -10).solve().shear, 5).connectors(8)
    >>> draw.Picture(lambda ax: connectors(ax, layout, -0.1, 0.1), alt="Ten dowels.").faults()
    []
    """
    places = [x for run in layout.runs for x in run.positions]
    draw.lines(ax, [[(x, low), (x, high)] for x in places], color=draw.REACTION, width=2.4 if len(places) < 60 else 1)


def shares(ax: Axes, layout: Connectors, *, unit: str = "") -> None:
    """The shear flow along the beam, ruled into the equal areas that the connectors carry.

    >>> from mechlib import Beam
    >>> from mechlib.structures import Seam
    >>> layout = Seam(Beam(4, 1).pin(0).roller(4).force(1, -10).solve().shear, 5).connectors(8)
    >>> draw.Picture(lambda ax: shares(ax, layout, unit="kN/m"), alt="Ten shares.").faults()
    []
    """
    x, flow = layout.seam.flow.sample()
    draw.diagram(ax, x, flow, color=draw.SHEAR, unit=unit)
    edges = np.array([edge for run in layout.runs for edge in run.edges[1:-1]])
    rules = [[(edge, 0), (edge, height)] for edge, height in zip(edges, np.interp(edges, x, flow), strict=True)]
    draw.lines(ax, rules, color=draw.SHEAR, width=0.8)


def connector_figure(layout: Connectors, units: Units | None) -> draw.Picture:
    """One row of connectors above the shear flow."""
    flow = layout.seam.flow
    first, last, peak = float(flow.breaks[0]), float(flow.breaks[-1]), abs(float(flow.extreme().value)) or 1.0
    span = (first - 0.06 * (last - first), last + 0.06 * (last - first))
    captions = (f"x ({units.length})", f"s ({units.label('F/L')})") if units else ("x", "s")

    def paint(top: Axes, bottom: Axes) -> None:
        draw.scene(top, span, (-1.2, 1.2), equal=False, title="One row of connectors")
        for side in (-1, 1):
            draw.rectangle(top, (first, 0), (last, side))
        connectors(top, layout, -0.6, 0.6)
        draw.graph(bottom, span, (-1.4 * peak, 1.4 * peak), *captions)
        shares(bottom, layout)

    alt = "Connectors along a beam, above the equal shares of the shear flow that they carry."
    return draw.Picture(paint, alt=alt, panels="A;B", heights=(1, 3), size=(9, 3.6))
