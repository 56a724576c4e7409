"""Small results that say where: a peak, a resultant, a line."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, sign, tidy
from mechlib.core.tables import Row
from mechlib.sections.solid.geometry.plane import Plane, Point, along, bearing, dot
from mechlib.sections.solid.notation import Notation


def position_rows(at: Point | None, notation: Notation) -> list[Row]:
    return [Row(axis, value, "L") for axis, value in zip(notation.axes, at or (), strict=False)]


@internal("notation")
@dataclass(frozen=True, repr=False)
class Peak(Result):
    """A greatest or least stress, a point that has it, and that point's part. Symbols may leave the last two open."""

    value: Scalar
    at: Point | None
    part: str | None
    notation: Notation

    def _rows(self) -> list[Row]:
        return [Row("sigma", self.value, "F/L^2"), *position_rows(self.at, self.notation)]


@internal("notation")
@dataclass(frozen=True, repr=False)
class Resultant(Result):
    """The size of a force, the point at which it acts (None if there is no force), and the section that carries it."""

    force: Scalar
    at: Point | None
    region: Any
    notation: Notation

    def _rows(self) -> list[Row]:
        return [Row("R", self.force, "F"), *position_rows(self.at, self.notation)]


@internal("notation", "plane")
@dataclass(frozen=True, repr=False)
class Line(Result):
    """The line on which a strain is zero."""

    plane: Plane
    notation: Notation

    @property
    def point(self) -> Point:
        """Its nearest point to the normal centre."""
        plane = self.plane
        u, v = along(plane.origin, plane.slope, -plane.value / dot(plane.slope, plane.slope))
        return tidy(u, plane.origin[0]), tidy(v, plane.origin[1])

    @property
    def angle(self) -> Scalar:
        """Its direction, anticlockwise from the first axis, in [0, pi)."""
        if self.plane.du == 0:
            return 0 * self.plane.du
        angle = bearing((self.plane.dv, -self.plane.du))
        return angle + maths(angle).pi if sign(angle) == -1 else angle

    @property
    def level(self) -> Scalar:
        """Its second coordinate, if it runs level."""
        if self.plane.du != 0:
            raise ModelError("The neutral axis slopes, so it has no one level. Use its point and its angle.")
        return self.point[1]

    def _rows(self) -> list[Row]:
        return [*position_rows(self.point, self.notation), Row("angle", self.angle, "deg")]
