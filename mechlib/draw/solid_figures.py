"""The standard figure of each result of a solid section."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.units import Units, text_quantity
from mechlib.draw import solid
from mechlib.draw.solid import as_float
from mechlib.sections.solid.contact import Contact
from mechlib.sections.solid.kern import Core
from mechlib.sections.solid.limits import Admissible
from mechlib.sections.solid.properties import Measured
from mechlib.sections.solid.shear import Cut, Shear
from mechlib.sections.solid.stress import SectionStress
from mechlib.sections.solid.zones import Zone

STRESS = "F/L^2"


def _unit(units: Units | None, dimension: str = STRESS) -> str:
    return units.fit(0, dimension)[1] if units else ""


def _beside(shape: Measured, gap: float) -> float:
    """The first coordinate at some section sizes to the right of the section."""
    return shape.edge("right") + shape.notation.up * gap * shape.judge.size


def section_figure(shape: Measured, units: Units | None) -> draw.Picture:
    shape = shape.numeric(as_float)

    def paint(ax: Axes) -> None:
        solid.scene(ax, shape)
        solid.section(ax, shape, names=not shape.homogeneous)
        solid.sizes(ax, shape, *(text_quantity(size, "L", units) for size in (shape.width, shape.height)))
        solid.centroid(ax, shape, principal=shape.weighted.uv != 0)

    return draw.Picture(paint, alt="The section to scale, with its axes drawn from its normal centre.", size=(5, 3.6))


def stress_figure(stress: SectionStress, units: Units | None) -> draw.Picture:
    stress = solid.numeric(stress)
    shape, level = stress.section, all(zone.plane.du == 0 and _level(zone) for zone in stress.zones)

    def paint(ax: Axes) -> None:
        solid.scene(ax, shape)
        limit = solid.stress_map(ax, stress)
        solid.centroid(ax, shape, "")
        solid.neutral_axis(ax, stress, reach=0.7)
        if level:
            solid.stress_block(
                ax, stress, _beside(shape, 0.9), 0.5 * shape.judge.size / limit, title="σ", unit=_unit(units)
            )
            return
        for peak in (stress.max, stress.min):
            text, outwards = text_quantity(peak.value, STRESS, units, 3), np.subtract(peak.at, shape.normal_centre)  # type: ignore[arg-type]
            draw.dot(ax, peak.at, text, outwards, color=draw.signed(peak.value))  # type: ignore[arg-type]
        draw.color_bar(ax, limit, f"σ ({_unit(units)})" if units else "σ")

    return draw.Picture(
        paint, alt="The normal stress over the section, with its extremes.", size=(7, 3.6 if level else 4.4)
    )


def _level(zone: Zone) -> bool:
    (left, low), (right, high) = zone.region.box
    if type(zone) is Zone:
        return True
    pairs = [(zone.stress((left, v)), zone.stress((0.3 * left + 0.7 * right, v))) for v in np.linspace(low, high, 4)]
    return all(np.isclose(a, b) for a, b in pairs)


def core_figure(core: Core, units: Units | None) -> draw.Picture:
    shape = core.section.numeric(as_float)

    def paint(ax: Axes, key: Axes) -> None:
        solid.scene(ax, shape)
        draw.scene(key, (0, 1), (0, 1))
        solid.section(ax, shape)
        solid.core(ax, core)
        solid.centroid(ax, shape, "", axes=False)
        for side in ("top", "bottom", "left", "right"):
            radius = text_quantity(core.quantity(f"k_{side}"), "L", units, 3)
            draw.note(key, f"k_{side} = {radius}", color=draw.SHEAR)

    return draw.Picture(paint, alt="The section with its core.", panels=2, widths=(2, 1), size=(6.5, 3.6))


def contact_figure(contact: Contact, units: Units | None) -> draw.Picture:
    stress = solid.numeric(contact.stress)
    shape = stress.section

    def paint(ax: Axes) -> None:
        solid.scene(ax, shape)
        solid.stress_map(ax, stress)
        solid.neutral_axis(ax, stress, "p = 0")
        draw.dot(ax, [as_float(it) for it in contact.through], "F", color=draw.LOAD)
        draw.note(ax, f"p_max = {text_quantity(-stress.min.value, STRESS, units, 3)}", color=draw.COMPRESSION)

    return draw.Picture(paint, alt="The base from above, coloured where it presses on the ground.", size=(5, 4))


def admissible_figure(region: Admissible, units: Units | None) -> draw.Picture:
    corners = np.array([[as_float(value) for value in corner] for corner in region.corners])
    labels = []
    for column, (name, dimension) in enumerate((("N", "F"), ("M", "F*L"))):
        size = np.abs(corners[:, column]).max() or 1.0
        shown, unit = units.fit(size, dimension) if units else (size, "")
        corners[:, column] *= shown / size
        labels.append(f"{name} ({unit})" if unit else name)

    def paint(ax: Axes) -> None:
        draw.graph(ax, xlabel=labels[0], ylabel=labels[1])
        draw.polygon(ax, corners, fill=draw.tint(draw.SHEAR), color=draw.SHEAR)
        draw.dot(ax, corners, color=draw.SHEAR)
        for direction in ((1, 0), (0, 1)):
            draw.endless(ax, (0, 0), direction, dashed=False)

    return draw.Picture(paint, alt="The polygon of admissible normal force and moment.", size=(6, 3.6))


def shear_figure(shear: Shear, units: Units | None) -> draw.Picture:
    shape, peak = shear.section.numeric(as_float), abs(as_float(shear.max.tau))

    def paint(ax: Axes) -> None:
        solid.scene(ax, shape)
        solid.section(ax, shape)
        solid.centroid(ax, shape)
        solid.shear_diagram(ax, shear, _beside(shape, 0.3), 0.6 * shape.judge.size / peak, title="τ", unit=_unit(units))

    return draw.Picture(paint, alt="The section beside its mean shear stress at each level.", size=(7, 3.6))


def cut_figure(cut: Cut, units: Units | None) -> draw.Picture:
    shape = cut.shear.section.numeric(as_float)

    def paint(ax: Axes) -> None:
        solid.scene(ax, shape)
        solid.section(ax, shape)
        solid.cut(ax, cut)
        solid.centroid(ax, shape)
        draw.note(ax, f"shear flow {text_quantity(abs(as_float(cut.flow)), 'F/L', units, 3)}", color=draw.SHEAR)

    return draw.Picture(paint, alt="The section with the sliding part tinted and the cut marked.", size=(5, 3.6))
