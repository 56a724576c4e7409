"""Thin-walled sections: the section itself, flow and stress along its walls, and twist and warping in 3D.

Points are in the section's own coordinates. For the mechanics book's y and z, both axes of the panel are reversed.
"""

from mechlib.draw.thin.diagrams import diagram, sizes, surface_stress
from mechlib.draw.thin.forces import wall_forces
from mechlib.draw.thin.outline import centres, load, neutral_axis, section, swept
from mechlib.draw.thin.space import twisted

__all__ = [
    "centres",
    "diagram",
    "load",
    "neutral_axis",
    "section",
    "sizes",
    "surface_stress",
    "swept",
    "twisted",
    "wall_forces",
]
