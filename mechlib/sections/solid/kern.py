"""The core: the centres of force that leave the stress all of one sign."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, number, radians, tidy
from mechlib.sections.solid.geometry.edges import Arc, cos_sin
from mechlib.sections.solid.geometry.hull import convex_hull
from mechlib.sections.solid.geometry.plane import Plane, Point, point
from mechlib.sections.solid.geometry.region import Region
from mechlib.sections.solid.notation import Named, Notation, Quantity
from mechlib.sections.solid.properties import SIDES

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid


def eccentricity_for(section: "Solid", line: Plane) -> Point:
    """Where, from the normal centre, a normal force makes this line the neutral axis."""
    centre = section.normal_centre
    if section.judge.sign(line(centre)) == 0:
        raise ModelError("A neutral axis through the normal centre means pure bending, which has no centre of force.")
    N, M_u, M_v = section.weighted.resultant(line, centre)
    return tidy(M_u / N, section.judge.size), tidy(M_v / N, section.judge.size)


@internal("material")
@dataclass(frozen=True, repr=False)
class Core(Named):
    """Its points are eccentricities, measured from the normal centre."""

    section: "Solid"
    material: "Solid"
    """The parts that must keep one sign."""

    _steps = "mechlib.steps.solid.design:core_steps"
    _figure = "mechlib.draw.solid_figures:core_figure"
    _quantities = {  # noqa: RUF012
        f"k_{side}": Quantity("L", f"core radius, {side}", lambda it, side=side: it._radius_to(side))  # type: ignore[misc]
        for side in SIDES
    }

    @property
    def notation(self) -> Notation:
        return self.section.notation

    def _outposts(self, section: "Solid", direction: Point) -> list[Point]:
        material = self.material if section is self.section else self.material._exact
        return [it for part in material.parts for it in part.region.outposts(direction, section.judge)]

    def _reach(self, section: "Solid", direction: Point) -> Scalar:
        """The multiple of an eccentricity at which the first fibre falls to zero stress; None if none ever does."""
        zero, one = section.alike(0, 1)[1]
        bending = section.strain_under(zero, *direction)
        least = section.judge.least([bending(it) for it in self._outposts(section, bending.slope)])
        if section.judge.sign(least, section.judge.size * (abs(bending.du) + abs(bending.dv))) >= 0:
            return None
        return tidy(-one / (section.weighted.A * least))

    def _radius_along(self, section: "Solid", direction: Point) -> Scalar:
        if (radius := self._reach(section, direction)) is None:
            raise ModelError("The core has no end in this direction: a force there never turns this part's stress.")
        return radius

    def _radius_to(self, side: str) -> Scalar:
        axis, sense = self.section.side(side)
        u, v = self.section.alike(*((0, sense) if axis else (sense, 0)))[1]
        return self._radius_along(self.section, (u, v))

    def radius(self, angle: Scalar) -> Scalar:
        """How far the core reaches from the normal centre, in a direction anticlockwise from the first axis."""
        section, (angle,) = self.section.alike(radians(angle, "The angle"))
        return self._radius_along(section, cos_sin(angle))

    def contains(self, eccentricity: Point) -> bool:
        """Whether a force this far from the normal centre lies in the core or on its edge."""
        section, (u, v) = self.section.alike(*point(eccentricity, "The eccentricity"))
        reach = None if u == 0 and v == 0 else self._reach(section, (u, v))
        return reach is None or section.judge.sign(reach - 1, 1.0) >= 0

    @cached_property
    def sides(self) -> list[tuple[Point, Point]]:
        """The straight lines from corner to corner that touch the material without cutting it, anticlockwise."""
        judge = self.section.judge
        hull = convex_hull([corner for part in self.material.parts for corner in part.region.corners], judge)
        sides = list(pairwise([*hull, hull[0]])) if len(hull) > 1 else []
        if all(part.region.straight for part in self.material.parts):
            return sides
        lines = [Plane.left_of(*side) for side in sides]
        clear = [all(judge.sign(it(p)) >= 0 for p in self._outposts(self.section, it.slope)) for it in lines]
        return [side for side, touches in zip(sides, clear, strict=True) if touches]

    @cached_property
    def corners(self) -> list[Point]:
        """The corner that belongs to each of ``sides``. A curved outline has a curved core between them."""
        lines = [Plane.left_of(*side) for side in self.sides]
        self._require_closed([self.section.judge.sign(line(self.section.normal_centre)) for line in lines])
        return [eccentricity_for(self.section, line) for line in lines]

    def _require_closed(self, clearances: list[Scalar]) -> None:
        if any(clearance <= 0 for clearance in clearances):
            raise ModelError(
                "This part does not surround the normal centre, so its core is open on one side and has no outline. "
                "Use contains() or radius()."
            )

    @cached_property
    def outline(self) -> np.ndarray:
        """Points round the core, for drawing: its corners, and one for each degree of a curved outline."""
        material = self.material.numeric(lambda value: number(value, "The outline of a core"))
        if all(part.region.straight for part in material.parts):
            return np.array(self.corners, dtype=float)
        (EA, centre, uu, vv, uv) = self.section.numeric(float).weighted
        inward = [Plane.left_of(*side).converted(float).slope for side in self.sides]
        angles = np.unique([*np.linspace(-math.pi, math.pi, 361)[1:], *(math.atan2(v, u) for u, v in inward)])
        normals = np.column_stack([np.cos(angles), np.sin(angles)])
        depths = -np.min([_least_along(part.region, normals) for part in material.parts], axis=0) + normals @ centre
        self._require_closed(depths.tolist())
        return normals @ np.array([[uu, uv], [uv, vv]]) / (EA * depths[:, None])


def _least_along(region: Region, normals: np.ndarray) -> np.ndarray:
    """For each direction, the least of the region's points along it."""
    least = (np.array(region.corners) @ normals.T).min(axis=0)
    for edge in region.edges:
        if isinstance(edge, Arc):
            p, q = normals @ edge.a, normals @ edge.b
            on_arc = (np.arctan2(-q, -p) - edge.first) % math.tau <= edge.last - edge.first
            least = np.where(on_arc, np.minimum(least, normals @ edge.centre - np.hypot(p, q)), least)
        else:
            least = np.minimum(least, (np.array(edge.sampled()) @ normals.T).min(axis=0))
    return least
