"""Symmetry, which lets a hand calculation leave things out."""

import numpy as np

from mechlib.sections.thin.section import ThinWalled


def mirrored(section: ThinWalled, axis: str) -> bool:
    """Whether turning over this coordinate, about the centroid, leaves the section as it was."""
    sketch, theory = section._graph.sketch, section._theory
    centre = complex(*map(sketch.value, theory.centroid))
    points = sketch.outlines(np.array([0.25, 0.75])).ravel()
    places = (np.concatenate([points, sketch.points[theory.has_boom]]) - centre) / sketch.size
    traits = [
        (*((wall.thickness or (1, 1))[::way]), wall.E, wall.G, int(wall.shear_only), wall.developed)
        for wall in theory.walls
        for way in (1, -1)
    ]
    traits += [(boom.area, boom.E, 0, 0, 0, 0) for boom in map(section._booms.get, section.nodes) if boom]
    values = np.array([[sketch.value(value or 0) for value in row] for row in traits])
    images = -places.conj() if axis == "x" else places.conj()
    alike = np.isclose(values[:, None], values[None, :], rtol=1e-9, atol=0).all(axis=2)
    return bool((alike & (np.abs(images[:, None] - places[None, :]) < 1e-9)).any(axis=1).all())
