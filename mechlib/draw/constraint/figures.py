"""The standard figure of each result of axial constraint."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.scalars import deg
from mechlib.core.units import Units
from mechlib.draw.constraint.beams import span, twisted
from mechlib.draw.thin.outline import floats

_COLORS = (draw.INK, draw.HIGHLIGHT, draw.SHEAR, draw.DEFLECTED, draw.REACTION, draw.LOAD)
"""Not those of tension and compression, since a curve may be either."""


def _titled(name: str, dimension: str, units: Units | None) -> str:
    return f"{name} ({units.label(dimension)})" if units else name


def _curves(ax: Axes, profiles: Mapping[str, Any], ylabel: str, units: Units | None) -> None:
    """A name that starts with "--" is dashed."""
    draw.graph(ax, xlabel=_titled("z", "L", units), ylabel=ylabel)
    colors = {name: draw.MUTED if name[:2] == "--" else _COLORS[n % len(_COLORS)] for n, name in enumerate(profiles)}
    for name, profile in profiles.items():
        draw.curve(ax, *profile.sample(), color=colors[name], dashed=name[:2] == "--")
    if 1 < len(colors) <= 8:
        draw.legend(ax, colors)


def _twist_figure(result: Any, units: Units | None, lower: list[tuple[dict, str]], alt: str) -> draw.Picture:
    def paint(*axes: Axes) -> None:
        if result.model.section is None:
            span(axes[0], result.model)
        else:
            magnify = float(f"{0.3 / (np.abs(result.twist.sample()[1]).max() or 0.3):.1g}")
            draw.scene(axes[0], title=f"Twist × {magnify:g}; tension blue")
            twisted(axes[0], result, length=3 * result.model.section._graph.sketch.size, magnify=magnify)
        twists = {"restrained": result.twist * (1 / deg), "--free to warp": result.free_twist * (1 / deg)}
        for ax, (profiles, ylabel) in zip(axes[1:], [(twists, "θ (°)"), *lower], strict=True):
            _curves(ax, profiles, ylabel, units)

    return draw.Picture(paint, alt=alt, panels="AB;CD", size=(9, 5.6))


def open_beam_figure(result: Any, units: Units | None) -> draw.Picture:
    """The twisted beam, its twist, the two shares of its torque, and its bimoment."""
    shares = {"T_J": result.T_J, "T_Γ": result.T_Gamma, "--T": result.torque}
    lower = [(shares, _titled("torque", "F*L", units)), ({"B": result.bimoment}, _titled("bimoment", "F*L^2", units))]
    return _twist_figure(result, units, lower, "An open beam in torsion, with its twist, torques and bimoment.")


def box_figure(result: Any, units: Units | None) -> draw.Picture:
    """The twisted box, its twist, its flows and the stress in its top right boom."""
    lower = [
        ({"covers": result.q_cover, "webs": result.q_web}, _titled("q", "F/L", units)),
        ({"σ": result.boom_stress}, _titled("σ in boom 1", "F/L^2", units)),
    ]
    return _twist_figure(result, units, lower, "A four-boom box in torsion, with its twist, flows and boom stress.")


def lag_figure(result: Any, units: Units | None) -> draw.Picture:
    """Boom loads and wall flows along the span."""
    section = result.model.section

    def paint(left: Axes, right: Axes) -> None:
        loads = {f"boom {draw.literal(boom)}": result.load(boom) for boom in section.nodes}
        flows = {f"wall {draw.literal(wall.name)}": result.q(wall.name) for wall in section.walls}
        _curves(left, loads, _titled("P", "F", units), units)
        _curves(right, flows, _titled("q", "F/L", units), units)

    return draw.Picture(paint, alt="Boom loads and shear flows along a beam with shear lag.", panels=2, size=(9, 3.6))


def built_in_figure(root: Any, units: Units | None) -> draw.Picture:
    """The flow on the section, and the centre of twist if it is near."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, title=_titled("q at the built-in end", "F/L", units))
        draw.thin.section(ax, root.section)
        draw.thin.diagram(ax, root.q)
        with suppress(ModelError):
            centre, sketch = floats(root.centre_of_twist), root.section._graph.sketch
            if abs(complex(*centre) - sketch.points.mean()) < 1.5 * sketch.size:
                draw.dot(ax, centre, "R", color=draw.HIGHLIGHT, size=9)

    return draw.Picture(paint, alt="Shear flow round a section at a built-in end.", size=(7, 4))
