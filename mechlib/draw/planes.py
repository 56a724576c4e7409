"""The directions that matter in a section bent two ways: the planes of loading and of curvature."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.draw import solid
from mechlib.sections.solid.stress import SectionStress

__all__ = ["loading_and_curvature", "peaks"]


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
