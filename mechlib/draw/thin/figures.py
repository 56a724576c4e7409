"""The standard figure of each thin-walled result."""

from contextlib import suppress
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.units import Units
from mechlib.draw.thin.diagrams import diagram, surface_stress
from mechlib.draw.thin.outline import centres, floats, load, neutral_axis, pairs, section
from mechlib.draw.thin.space import twisted
from mechlib.sections.thin.bending import Bending
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import ShearFlow, Torsion
from mechlib.sections.thin.idealisation import Idealisation
from mechlib.sections.thin.section import ThinWalled

_SIZE = (7.0, 4.4)
_NAMED_UP_TO = 24


def _outline(
    ax: Axes, thin: ThinWalled, title: str = "", *, centroid: bool = False, shear_centre: bool = False
) -> None:
    draw.scene(ax, title=title)
    section(ax, thin, names=len(thin.nodes) <= _NAMED_UP_TO)
    # A section may lack the data for one centre or both, and is still worth drawing.
    for wanted in dict.fromkeys((shear_centre, False)):
        with suppress(ModelError):
            _ = thin.shear_centre if wanted else None
            return centres(ax, thin, centroid=centroid, shear_centre=wanted)
    return None


def _titled(name: str, dimension: str, units: Units | None) -> str:
    return f"{name} ({units.label(dimension)})" if units and dimension else name


def section_figure(thin: ThinWalled, units: Units | None) -> draw.Picture:
    """The section with its node names, centroid and shear centre."""

    def paint(ax: Axes) -> None:
        _outline(ax, thin, centroid=True, shear_centre=True)
        points, size = pairs(thin._graph.sketch.outlines(np.linspace(0, 1, 5))).reshape(-1, 2), thin._graph.sketch.size
        corner = (points * thin.notation.page).min(axis=0) - 0.15 * size
        ways: dict[str, Any] = {thin.notation("x"): (1, 0), thin.notation("y"): (0, 1)}
        draw.axes(ax, corner * thin.notation.page, length=26, **ways)

    return draw.Picture(paint, alt="A thin-walled section with its centroid and shear centre.", size=_SIZE)


def distribution_figure(values: Distribution, units: Units | None, **options: Any) -> draw.Picture:
    """The distribution on its section. The options are those of ``draw.thin.diagram``."""
    name = {"sigma": "σ", "tau": "τ", "omega": "ω", "eps": "ε"}.get(values.name, values.name)

    def paint(ax: Axes) -> None:
        _outline(ax, values.section, _titled(name, values.dimension, units))
        diagram(ax, values, **options)

    return draw.Picture(paint, alt=f"The distribution of {values.name} round a thin-walled section.", size=_SIZE)


def bending_figure(bent: Bending, units: Units | None) -> draw.Picture:
    """Direct stress and the neutral axis."""

    def paint(ax: Axes) -> None:
        _outline(ax, bent.section, _titled("Direct stress σ", "F/L^2", units), centroid=True)
        diagram(ax, bent.sigma)
        neutral_axis(ax, bent, "")
        if any(floats(bent._plane[1:])):
            draw.legend(ax, {"--neutral axis" if bent.dT is None else "--zero strain": draw.HIGHLIGHT}, "top left")

    return draw.Picture(paint, alt="Direct stress along the walls of a section, and its neutral axis.", size=_SIZE)


def flow_figure(flow: ShearFlow, units: Units | None, *, stress: bool = False) -> draw.Picture:
    """The flow, or with ``stress`` the mid-line shear stress, with the load and the two centres."""
    title = ("Shear stress τ", "F/L^2") if stress else (f"Shear flow {flow.q.name}", "F/L")

    def paint(ax: Axes) -> None:
        _outline(ax, flow.section, _titled(*title, units), centroid=True, shear_centre=True)
        diagram(ax, flow.tau if stress else flow.q)
        force = abs(complex(*floats((flow.Sx, flow.Sy))))
        load(ax, flow, "" if not force else units.show(force, "F", 3) if units else significant(force, 3))

    return draw.Picture(paint, alt=f"{title[0]} along the walls of a section, with the load.", size=_SIZE)


def torsion_figure(result: Torsion, units: Units | None, *, centre: Any = None, zero_at: Any = None) -> draw.Picture:
    """Shear stress beside the twisted and warped beam, or the flow alone if that is all that can be known."""
    thin = result.section
    if "thickness" in result._theory.missing:
        return flow_figure(result, units)

    def paint(left: Axes, right: Axes | None = None) -> None:
        _outline(left, thin, _titled("Shear stress τ", "F/L^2", units))
        limit = floats([result.tau_max])[0]
        diagram(left, result.tau, limit=limit)
        surface_stress(left, result, limit=limit)
        load(left, result)
        if right and warping:
            size, peak = thin._graph.sketch.size, abs(floats([warping.peak().value])[0])
            magnify = float(f"{0.1 * size / peak:.1g}") if peak else 1
            draw.scene(right, title=f"Warping × {significant(magnify)}" if peak else "No warping")
            angle = 0.25 * ((floats([result.T])[0] > 0) * 2 - 1)
            twisted(right, thin, 1.2 * size, angle, warping, magnify=magnify, centre=centre)
            draw.note(right, "twist not to scale", "bottom right", color=draw.MUTED, size=10)

    warping = None
    if centre is not None or zero_at is not None:
        warping = result.warping(centre, zero_at=zero_at)
    else:
        with suppress(ModelError):  # Without G there is no warping to show.
            warping = result.warping()
    if warping is None:
        return draw.Picture(paint, alt="Shear stress in a twisted section.", size=_SIZE)
    return draw.Picture(paint, alt="Shear stress in a twisted section, beside the warped beam.", panels=2)


def idealisation_figure(model: Idealisation, units: Units | None) -> draw.Picture:
    """The real section beside its booms."""

    def paint(left: Axes, right: Axes) -> None:
        _outline(left, model.original, "Real section")
        draw.scene(right, title=_titled("Boom areas", "L^2", units))
        section(right, model.section, names=False, width=3)
        sketch = model.section._graph.sketch
        for node, area in list(model.booms.items())[:_NAMED_UP_TO]:
            point = sketch.points[sketch.index[node]]
            draw.label(right, pairs(point), significant(floats([area])[0]), pairs(point - sketch.points.mean()), gap=9)

    return draw.Picture(paint, alt="A section beside the booms that stand for it.", panels=2)
