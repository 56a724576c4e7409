"""Seeded random sections, and a brute-force grid over them that shares no code with the exact integrals."""

import math
import random

import numpy as np
import shapely

from mechlib import Section


def star(rng, count=7):
    """Corners of a simple polygon, seldom convex, that holds the disc of radius 25 about the origin."""
    angles = [(k + rng.uniform(-0.2, 0.2)) * math.tau / count for k in range(count)]
    return [((r := rng.uniform(45, 100)) * math.cos(angle), r * math.sin(angle)) for angle in angles]


def random_section(seed):
    """By turns a polygon with a hole, two materials, arcs with a notch, and a fillet; anywhere and at any angle."""
    rng = random.Random(seed)
    size = rng.uniform
    section = [
        lambda: Section.polygon(star(rng), E=7) - Section.circle(radius=size(5, 15), at=(size(-6, 6), size(-6, 6))),
        lambda: (
            Section.tee(size(60, 120), size(60, 120), size(10, 25), E=2)
            + Section.sector(size(15, 30), 0, math.pi, E=size(3, 9))
        ),
        lambda: Section.ellipse(size(80, 150), size(80, 150), E=3) - Section.block((0, 0), (size(8, 25), size(8, 25))),
        lambda: Section.i_section(size(60, 120), size(80, 150), size(8, 15), size(8, 15), root_radius=12, E=5),
    ][seed % 4]()
    return section.made_of(alpha=1e-3).rotated(size(-3, 3)).moved((size(-300, 300), size(-300, 300)))


def grid(section, count=500):
    """x, y, E and the area of the cells whose centres lie in the material."""
    (left, bottom), (right, top) = section.bounds
    steps = (np.arange(count) + 0.5) / count
    x, y = (it.ravel() for it in np.meshgrid(left + (right - left) * steps, bottom + (top - bottom) * steps))
    E = np.zeros_like(x)
    for part in section.parts:
        E[shapely.contains_xy(part.region.shape, x, y)] = part.modulus
    return x[E > 0], y[E > 0], E[E > 0], (right - left) * (top - bottom) / count**2
