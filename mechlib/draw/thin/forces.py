"""The resultant of the flow in each wall."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.formatting import significant
from mechlib.sections.thin.flow import ShearFlow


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
