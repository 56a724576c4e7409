"""The directions that matter in a section bent two ways: the planes of loading and of curvature, and wall forces."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.draw import solid
from mechlib.sections.solid.stress import SectionStress
from mechlib.sections.thin.flow import ShearFlow

__all__ = ["loading_and_curvature", "peaks", "wall_forces"]


def loading_and_curvature(ax: Axes, stress: SectionStress, length: float) -> None:
    """The moment m and the curvature k as arrows from the normal centre, towards the side that they stretch.

    >>> from mechlib import Section
    >>> stress = Section.angle(60, 90, 8).stress(M=1e6)
    >>> draw.Picture(lambda ax: loading_and_curvature(ax, stress, 50), alt="Two arrows.").faults()
    []
    """
    stress = solid.numeric(stress)
    centre = np.array(stress.section.normal_centre)
    arrows = (("m", stress.forces[1:], draw.LOAD, 1.0), ("k", stress.plane.slope, draw.DEFLECTED, 0.8))
    for name, vector, color, share in arrows:
        if size := np.hypot(*vector):
            draw.arrow(ax, centre, centre + np.array(vector) * share * length / size, name, color=color, width=2.4)
    draw.dot(ax, centre, hollow=True)


def peaks(ax: Axes, stress: SectionStress, *, unit: str = "") -> None:
    """Mark and write the greatest and the least stress of a section, or of some of its parts.

    >>> from mechlib import Section
    >>> draw.Picture(lambda ax: peaks(ax, Section.angle(60, 90, 8).stress(M=1e6)), alt="Two values.").faults()
    []
    """
    stress = solid.numeric(stress)
    for value, at in {peak.value: np.array(peak.at) for peak in (stress.max, stress.min)}.items():
        text = f"{significant(value, 3)} {unit}".strip()
        draw.dot(ax, at, text, at - stress.section.normal_centre, color=draw.signed(value))


def wall_forces(ax: Axes, flow: ShearFlow, scale: float = 1.0, *, unit: str = "") -> None:
    """An arrow beside each straight wall, with the size of its force times a scale, such as 1e-3 for kN.

    >>> from mechlib import ThinWalled
    >>> flow = ThinWalled.channel(60, 140, 2).shear(Sy=1e4)
    >>> draw.Picture(lambda ax: wall_forces(ax, flow, 1e-3), alt="Three forces.").faults()
    []
    """
    section = flow.section
    points = {name: np.array(point, float) for name, point in section.nodes.items()}
    middle, size = np.mean(list(points.values()), axis=0), np.ptp(list(points.values()), axis=0).max()
    for wall in (wall for wall in section.walls if wall.straight):
        force, start, end = np.array(flow.force(wall.name), float), points[wall.start], points[wall.end]
        if (strength := np.hypot(*force)) > 1e-9 * np.hypot(float(flow.Sx), float(flow.Sy)):
            outwards = (end - start)[::-1] * (1, -1) / np.hypot(*(end - start))
            outwards *= np.sign(outwards @ ((start + end) / 2 - middle + 1e-6 * size)) or 1
            at, half = (start + end) / 2 + 0.06 * size * outwards, 0.3 * np.hypot(*(end - start)) * force / strength
            draw.arrow(ax, at - half, at + half, color=draw.SHEAR, width=2.2)
            text = f"{significant(strength * scale, 3)} {unit}".strip()
            draw.label(ax, at - 0.6 * half, text, outwards, color=draw.SHEAR)  # A centre often lies at mid-height.
