"""Area, centroid, second moments and stiffnesses, about the centroid or any axes."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any, Self

from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, is_symbolic, maths, radians, sign, tidy
from mechlib.sections.solid.built_up import BuiltUp
from mechlib.sections.solid.cuts import cut_width
from mechlib.sections.solid.geometry.moments import Integrals, Moments
from mechlib.sections.solid.geometry.plane import Plane, Point, point, positively
from mechlib.sections.solid.notation import Named, Notation, Quantity

SIDES = ("top", "bottom", "left", "right")


def _second_moments(prefix: str, dimension: str, of: Callable[[Any], Any]) -> dict[str, Quantity]:
    kind = "bending stiffness" if prefix == "EI" else "second moment"
    return {
        f"{prefix}_uu": Quantity(dimension, f"{kind}, for sideways bending", lambda it: of(it).uu),
        f"{prefix}_vv": Quantity(dimension, f"{kind}, for vertical bending", lambda it: of(it).vv),
        f"{prefix}_uv": Quantity(dimension, "product term", lambda it: of(it).uv),
    }


def _root(square: Scalar) -> Scalar:
    return positively(lambda it: maths(it).sqrt(tidy(it)), square) if is_symbolic(square) else square**0.5


@internal("section", "plain", "weighted")
@dataclass(frozen=True, repr=False)
class AboutAxes(Named):
    """A section's integrals about axes of your choice."""

    section: "Measured"

    _quantities = {  # noqa: RUF012
        "A": Quantity("L^2", "area", lambda it: it.plain.A),
        "S_u": Quantity("L^3", "first moment", lambda it: it.plain.u),
        "S_v": Quantity("L^3", "first moment", lambda it: it.plain.v),
        **_second_moments("I", "L^4", lambda it: it.plain),
        "I_p": Quantity("L^4", "polar moment", lambda it: tidy(it.plain.uu + it.plain.vv)),
        "EA": Quantity("F", "axial stiffness", lambda it: it.weighted.A),
        "ES_u": Quantity("F*L", "weighted first moment", lambda it: it.weighted.u),
        "ES_v": Quantity("F*L", "weighted first moment", lambda it: it.weighted.v),
        **_second_moments("EI", "F*L^2", lambda it: it.weighted),
    }

    _steps = "mechlib.steps.solid.properties:axes_steps"

    @property
    def notation(self) -> Notation:
        return self.section.notation

    @cached_property
    def plain(self) -> Integrals:
        return self._about_origin(self.section.moments)

    @cached_property
    def weighted(self) -> Integrals:
        return self._about_origin(self.section.stiffnesses)

    def _about_origin(self, moments: Moments) -> Integrals:
        size, (A, *rest) = self.section.judge.size, moments.about((0, 0))
        return Integrals(A, *(tidy(value, A * size**power) for value, power in zip(rest, (1, 1, 2, 2, 2), strict=True)))


@internal("moments", "weighted", "has_modulus", "stiffnesses", "require_modulus", "strain_under")
class Measured(BuiltUp):
    _quantities = {  # noqa: RUF012
        "A": Quantity("L^2", "area", lambda it: it.moments.A),
        "u_C": Quantity("L", "centroid", lambda it: it.centroid[0]),
        "v_C": Quantity("L", "centroid", lambda it: it.centroid[1]),
        "S_u": Quantity("L^3", "first moment about the origin", lambda it: AboutAxes(it).plain.u),
        "S_v": Quantity("L^3", "first moment about the origin", lambda it: AboutAxes(it).plain.v),
        **_second_moments("I", "L^4", lambda it: it.moments),
        "I_p": Quantity("L^4", "polar moment", lambda it: tidy(it.moments.uu + it.moments.vv)),
        "I_1": Quantity("L^4", "greater principal value", lambda it: it.inertia.major),
        "I_2": Quantity("L^4", "lesser principal value", lambda it: it.inertia.minor),
        "r_u": Quantity("L", "radius of gyration", lambda it: _root(it.weighted.uu / it.weighted.A)),
        "r_v": Quantity("L", "radius of gyration", lambda it: _root(it.weighted.vv / it.weighted.A)),
        **{
            f"W_{side}": Quantity("L^3", f"section modulus, {side}", lambda it, side=side: it.section_modulus(side))  # type: ignore[misc]
            for side in SIDES
        },
        "EA": Quantity("F", "axial stiffness", lambda it: it.stiffnesses.A),
        "u_NC": Quantity("L", "normal centre", lambda it: it.normal_centre[0]),
        "v_NC": Quantity("L", "normal centre", lambda it: it.normal_centre[1]),
        **_second_moments("EI", "F*L^2", lambda it: it.stiffnesses),
        "EI_1": Quantity("F*L^2", "greater principal value", lambda it: it.stiffness.major),
        "EI_2": Quantity("F*L^2", "lesser principal value", lambda it: it.stiffness.minor),
        "theta_1": Quantity("deg", "direction of the greater", lambda it: it._principal_direction()),
    }

    def _shown(self) -> list[str]:
        prefix = "I" if self.homogeneous else "EI"
        second = [f"{prefix}_{it}" for it in (("vv", "uu", "uv") if self.notation.about_axes else ("uu", "vv", "uv"))]
        keys = ["A", "u_C", "v_C", *second] if self.homogeneous else ["A", "EA", "u_NC", "v_NC", *second]
        if self.weighted.uv != 0:
            return [*keys, f"{prefix}_1", f"{prefix}_2", "theta_1"]
        return [*keys, "W_top", "W_bottom"]

    @cached_property
    def homogeneous(self) -> bool:
        """Whether all parts have the same modulus."""
        return len({part.E for part in self.parts}) <= 1

    @cached_property
    def moments(self) -> Moments:
        """The area, the centroid and the second moments about it."""
        return Moments.total([part.region.moments for part in self.parts])

    @cached_property
    def weighted(self) -> Moments:
        """The same with each area times its modulus, which counts as 1 if none was given."""
        if self.homogeneous:
            return self.moments.times(self.parts[0].modulus) if self.parts else self.moments
        return Moments.total([part.region.moments.times(part.E) for part in self.parts])

    @property
    def has_modulus(self) -> bool:
        return all(part.E is not None for part in self.parts)

    @property
    def stiffnesses(self) -> Moments:
        self.require_modulus("A stiffness")
        return self.weighted

    def require_modulus(self, purpose: str) -> None:
        if not self.has_modulus:
            raise ModelError(f"{purpose} needs the modulus. Give the shape E=..., or use section.made_of(E=...).")

    @property
    def centroid(self) -> Point:
        """The centre of area."""
        if not self.parts:
            raise ModelError("An empty section has no centroid. Its about() gives integrals that are all zero.")
        return self.moments.centre

    @property
    def normal_centre(self) -> Point:
        """Where a normal force causes no bending: the centroid, with each area weighted by its modulus."""
        return self.centroid if self.homogeneous else self.weighted.centre

    @property
    def inertia(self) -> Tensor2:
        """The second moments about the centroid, with their Mohr circle. Its xx is the first axis's own value."""
        return self._tensor(self.moments)

    @property
    def stiffness(self) -> Tensor2:
        """The bending stiffnesses about the normal centre, with their Mohr circle."""
        return self._tensor(self.stiffnesses)

    def _tensor(self, m: Moments) -> Tensor2:
        return Tensor2(m.vv, m.uu, -m.uv) if self.notation.about_axes else Tensor2(m.uu, m.vv, m.uv)

    def _principal_direction(self) -> Scalar:
        tensor = self._tensor(self.weighted)
        parts = tensor.xx, tensor.yy, tensor.xy
        angle = tensor.angle if self.judge.numeric else positively(lambda *it: Tensor2(*it).angle, *parts)
        return angle + maths(angle).pi if not self.notation.about_axes and sign(angle) == -1 else angle

    @property
    def width(self) -> Scalar:
        """The overall size from left to right."""
        return self._extent(0)

    @property
    def height(self) -> Scalar:
        """The overall size from top to bottom."""
        return self._extent(1)

    def _extent(self, axis: int) -> Scalar:
        self.require_outline("Its extent")
        direction = (1 - axis, axis)
        reach = [point[axis] for part in self.parts for point in part.region.outposts(direction, self.judge)]
        if self.judge.numeric:
            return max(reach) - min(reach)
        return self.judge.greatest([high - low for high in set(reach) for low in set(reach)])

    def distance_to(self, side: str) -> Scalar:
        """How far the "top", "bottom", "left" or "right" lies from the normal centre."""
        axis, sense = self.side(side)
        return tidy(sense * (self.edge(side) - self.normal_centre[axis]), self.judge.size)

    def section_modulus(self, side: str) -> Scalar:
        """The second moment over the distance to one side."""
        if not self.homogeneous:
            raise ModelError("A section of several materials has no one section modulus. Use its stress() instead.")
        if (distance := self.distance_to(side)) == 0:
            raise ModelError(f"The section does not reach out to the {side}, so it has no section modulus there.")
        return tidy((self.moments.vv if self.side(side)[0] else self.moments.uu) / distance)

    def width_at(self, level: Scalar) -> Scalar:
        """The length of a level cut through the material. At a step it is the length that both sides share."""
        return cut_width(*self.line(level, "The level"))

    def centred(self) -> Self:
        """The section shifted until its normal centre is the origin."""
        return self.moved((-self.normal_centre[0], -self.normal_centre[1]))

    def about(self, origin: Point = (0, 0), angle: Scalar = 0) -> AboutAxes:
        """First and second moments about axes through a point, turned anticlockwise through an angle."""
        (u, v), angle = point(origin, "origin"), radians(angle, "The angle")
        moved = self.moved((-u, -v))
        return AboutAxes(moved if angle == 0 else moved.rotated(-angle))

    def strain_under(self, N: Scalar, M_u: Scalar, M_v: Scalar) -> Plane:
        """The strain whose stresses integrate to N, and to M_u and M_v about the normal centre."""
        (EA, _, uu, vv, uv), centre = self.weighted, self.normal_centre
        determinant = tidy(uu * vv - uv**2, 1e3 * uu * vv)
        if determinant != 0:
            slope = (vv * M_u - uv * M_v) / determinant, (uu * M_v - uv * M_u) / determinant
        else:
            # All the area lies on one line, and can carry only the moment along it.
            slope = (M_u / (uu + vv), M_v / (uu + vv)) if uu + vv != 0 else (0 * N, 0 * N)
            carried = uu * slope[0] + uv * slope[1], uv * slope[0] + vv * slope[1]
            if any(tidy(a - b, 1e3 * (abs(M_u) + abs(M_v))) != 0 for a, b in zip(carried, (M_u, M_v), strict=True)):
                raise ModelError("The section has no bending stiffness against this moment: a second moment is zero.")
        scale = abs(slope[0]) + abs(slope[1]) if self.judge.numeric else 0
        return Plane(centre, tidy(N / EA), tidy(slope[0], scale), tidy(slope[1], scale))
