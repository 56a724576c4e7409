"""A zone is a part, or a piece of one, over which the stress follows one formula."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.sections.solid.geometry.edges import Convert
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Plane, Point
from mechlib.sections.solid.geometry.region import Region
from mechlib.sections.solid.part import Part
from mechlib.sections.solid.properties import Measured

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


def resultants(zones: Sequence[Zone], section: Measured) -> Forces:
    """N, and the moments about the normal centre, without their round-off."""
    size, centre = section.judge.size, section.normal_centre
    N, M_u, M_v = map(sum, zip((0, 0, 0), *(zone.forces(centre) for zone in zones), strict=True))
    if not section.judge.numeric:
        return tidy(exact(N)), tidy(exact(M_u)), tidy(exact(M_v))
    scale = sum(abs(zone.forces(centre)[0]) for zone in zones) + (abs(M_u) + abs(M_v)) / size
    return tidy(N, scale), tidy(M_u, scale * size), tidy(M_v, scale * size)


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


def zones_at_level(zones: Sequence[Zone], level: Scalar, judge: Judge, linear: bool) -> Sequence[Zone]:
    if linear and is_symbolic(level):
        return zones
    real = [zone for zone in zones if not zone.part.displaced]
    spans = [[corner[1] for corner in zone.region.bounds(judge)] for zone in real]
    within = [judge.sign(level - low) >= 0 and judge.sign(high - level) >= 0 for low, high in spans]
    found = [zone for zone, inside in zip(real, within, strict=True) if inside]
    if not (found := found or [zone for zone in real if getattr(zone.region, "has_unknown_outline", False)]):
        raise ModelError(
            f"There is no material at the level {level}. Levels are in the axes that the section was drawn in; "
            "section.centred() moves the origin to the normal centre."
        )
    return found
