"""A thin-walled section as the meshed solid that sectionproperties solves."""

import numpy as np
import shapely


def meshed(section, mesh_size):
    """The walls' outline at their one thickness, solved for its geometric and warping properties."""
    from sectionproperties.analysis import Section
    from sectionproperties.pre import Geometry

    lines = [[section.point(w.name, at=u) for u in np.linspace(0, 1, 2 if w.straight else 25)] for w in section.walls]
    merged = shapely.line_merge(shapely.multilinestrings([shapely.linestrings(np.round(line, 9)) for line in lines]))
    outline = merged.buffer(section.walls[0].thickness[0] / 2, cap_style="flat", join_style="mitre")
    solid = Section(Geometry(outline.simplify(1e-9)).create_mesh(mesh_size))
    solid.calculate_geometric_properties()
    solid.calculate_warping_properties()
    return solid
