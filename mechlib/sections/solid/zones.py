"""A zone is a part, or a piece of one, over which the stress follows one formula."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.sections.solid.geometry.edges import Convert
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Plane, Point
from mechlib.sections.solid.geometry.region import Region
from mechlib.sections.solid.part import Part

Forces = tuple[Scalar, Scalar, Scalar]
"""The integrals of a stress, and of u and v times it."""


@dataclass(frozen=True)
class Zone:
    index: int
    """Which of the section's parts this is, or is a piece of."""

    part: Part
    plane: Plane

    @property
    def region(self) -> Region:
        return self.part.region

    def stress(self, point: Point) -> Scalar:
        return self.plane(point)

    def candidates(self, judge: Judge) -> list[Point]:
        """The points among which the stress is greatest and least."""
        return self.region.outposts(self.plane.slope, judge)

    def forces(self, origin: Point) -> Forces:
        return self.region.moments.resultant(self.plane, origin)

    def where_positive(self, judge: Judge) -> list["Zone"]:
        plane = self.plane
        if plane.du == 0 and plane.dv == 0:
            return [self] if judge.sign(plane.value, 0) > 0 else []
        region = self.region.clipped(plane.as_distance(), judge)
        return [] if region.empty else [replace(self, part=self.part.reduced_to(region))]

    def times(self, factor: Scalar) -> Self:
        return replace(self, plane=self.plane.times(factor))

    def strained(self, strain: Plane) -> Self:
        return replace(self, plane=self.plane.plus(strain.times(self.part.modulus)))

    def converted(self, convert: Convert) -> Self:
        return replace(self, part=self.part.converted(convert), plane=self.plane.converted(convert))


def total_forces(zones: Sequence[Zone], origin: Point) -> Forces:
    N, M_u, M_v = map(sum, zip((0, 0, 0), *(zone.forces(origin) for zone in zones), strict=True))
    return N, M_u, M_v


def zones_at(zones: Sequence[Zone], point: Point, judge: Judge) -> list[Zone]:
    """The zones whose material is at a point. A point typed to three figures may lie just outside them."""
    real = [zone for zone in zones if not zone.part.displaced]
    if found := [zone for zone in real if zone.region.covers(point, judge)]:
        return found
    if found := [zone for zone in real if getattr(zone.region, "has_unknown_outline", False)]:
        return found
    if not is_symbolic(*point):
        import shapely

        found = [zone for zone in real if zone.region.shape.distance(shapely.Point(point)) < 2e-3 * judge.size]
    if not found:
        raise ModelError(
            f"There is no material at ({point[0]}, {point[1]}). Points are in the axes that the section was drawn "
            "in; section.centred() moves the origin to the normal centre."
        )
    return found
