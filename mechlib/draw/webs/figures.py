"""The standard figures of a stiffened web and of a rib."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.units import Units
from mechlib.draw.thin.outline import floats
from mechlib.draw.webs.stiffened import bar_loads, flows, forces


def web_figure(result: Any, units: Units | None) -> draw.Picture:
    """Panel flows beside bar loads."""
    flow, force = (f" ({units.label(dimension)})" if units else "" for dimension in ("F/L", "F"))

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left, title=f"Flows{flow}")
        flows(left, result, names=True)
        forces(left, result.model)
        draw.scene(right, title=f"Bar loads{force}")
        bar_loads(right, result)

    width, height = np.ptp([floats(point) for point in result.model.nodes.values()], axis=0)
    panels, size = ("A;B", (9, 5)) if width > 3 * height else ("AB", (11, 3.4))
    return draw.Picture(paint, alt="The panel flows and bar loads of a stiffened web.", panels=panels, size=size)


def rib_figure(result: Any, units: Units | None) -> draw.Picture:
    """The loads, and the flow that balances them."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, title="Flow on the rib" + (f" ({units.label('F/L')})" if units else ""))
        draw.thin.section(ax, result.model.section)
        draw.thin.diagram(ax, result.q)
        for at, *force in result.model.forces:
            draw.force(ax, floats(at), floats(force))

    return draw.Picture(paint, alt="A rib with its loads and the shear flow that holds it.", size=(7, 4))
