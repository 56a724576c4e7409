"""A thin-walled beam along its span: loads on any line bend it in two planes, shear its walls and twist it."""

from collections.abc import Mapping
from typing import Any, Self

from mechlib.airframe.span.parts import Line, Loading, Point, Support, point_of, solve_planes, solve_twist
from mechlib.airframe.span.result import SpanResult
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, alike, exact, is_symbolic, positive, scalar, tidy
from mechlib.sections.thin.section import ThinWalled
from mechlib.structures import building
from mechlib.structures.algebra.floats import holds_symbols
from mechlib.structures.two_plane.parts import Hinge
from mechlib.structures.two_plane.wording import measured_along


@internal("unloaded")
class Span(building.Model):
    """A uniform beam from z = 0 to z = length, whose ThinWalled section has E and G. x is right and y up.

    Forces and the deflections u and v are along +x and +y, and torques and the twist theta are anticlockwise seen from
    the far end. A force acts ``through`` a point or a node of the section, or else through the shear centre.

    >>> from mechlib import ThinWalled
    >>> box = ThinWalled.box(300, 100, 1.5, E=70e3, G=27e3)
    >>> result = Span(1000, box).clamp(0).force(1000, Fy=5e3, through=(150, 0)).solve()
    >>> corner = result.unit_load(1000, "up", of=1)
    >>> round(corner.bending, 2), round(corner.shear, 2), round(corner.torsion, 2), round(result.T(0))
    (9.52, 1.12, 0.62, 750000)
    """

    length: Scalar
    section: ThinWalled

    def __init__(self, length: Scalar, section: ThinWalled) -> None:
        if not isinstance(section, ThinWalled) or section.notation.page != 1:
            raise ModelError("A Span needs a mechlib.ThinWalled section. For a solid one, use TwoPlaneBeam.")
        super().__init__(length=positive(length, "length"), section=section)

    def pin(self, at: Scalar, *, free_to_twist: bool = False) -> Self:
        """A simple support, which stops the shear centre moving and, unless told otherwise, the section twisting."""
        return self._with(Support(scalar(at, "The position"), False, not free_to_twist))

    def roller(self, at: Scalar, *, free_to_twist: bool = False) -> Self:
        """The same as a pin, since the beam carries no axial load."""
        return self.pin(at, free_to_twist=free_to_twist)

    def clamp(self, at: Scalar) -> Self:
        """A support that stops deflection, rotation and twist. The section is still taken to warp freely."""
        return self._with(Support(scalar(at, "The position"), True, True))

    def hinge(self, at: Scalar) -> Self:
        """A joint that passes torque but no bending moment."""
        return self._with(Hinge(scalar(at, "The position")))

    def force(self, at: Scalar, *, Fx: Scalar = 0, Fy: Scalar = 0, through: Any = None) -> Self:
        """A point force across the beam."""
        force = scalar(Fx, "Fx"), scalar(Fy, "Fy")
        arms = self._arms(through)
        terms = alike(*arms, *force)
        torque = tidy(terms[0] * terms[2] + terms[1] * terms[3], terms[0] * terms[2])
        return self._with(Point(scalar(at, "The position"), force=force, torque=torque))

    def couple(self, at: Scalar, *, Mx: Scalar = 0, My: Scalar = 0) -> Self:
        """A couple, signed like the bending moment that it would cause at the tip of a cantilever clamped at z = 0."""
        return self._with(Point(scalar(at, "The position"), couple=(scalar(My, "My"), scalar(Mx, "Mx"))))

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """A point torque."""
        return self._with(Point(scalar(at, "The position"), torque=scalar(size, "The torque")))

    def distributed(self, start: Scalar, end: Scalar, *, wx: Any = 0, wy: Any = 0, through: Any = None) -> Self:
        """A force per length. Each component is one size, a pair for its two ends, or a function or expression in z."""
        per_x, per_y = self._arms(through)
        return self._spread(start, end, wx, (1, 0, per_x))._spread(start, end, wy, (0, 1, per_y))

    def distributed_torque(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A torque per length: uniform, linear from ``size`` to ``end_size``, or a function or expression in z."""
        return self._spread(start, end, size if end_size is None else (size, end_size), (0, 0, 1))

    def pressure(self, start: Scalar, end: Scalar, walls: Mapping[tuple[Any, Any], Any]) -> Self:
        """Pressure on walls, as {(1, 2): p}; on a straight wall, a pair for its two ends makes it vary linearly.

        It pushes towards the left of the way from the first node to the second: into a cell, if that is anticlockwise.
        """
        if not isinstance(walls, Mapping) or any(not isinstance(it, tuple) or len(it) != 2 for it in walls):
            raise ModelError("Give the pressure by each wall's two nodes, such as {(1, 2): 0.01, (2, 3): (0.01, 0)}.")
        for wall, value in walls.items():
            pair = tuple(value) if isinstance(value, tuple | list) else (value, value)
            if len(pair) != 2:
                raise ModelError(f"A wall's pressure is one value, or a pair for its two ends, not {value!r}.")
            corners = (it for node in wall for it in point_of(self.section, node, "The wall's node"))
            x, y, x_end, y_end, *sizes = alike(*corners, *(scalar(it, "The pressure") for it in pair))
            dx, dy = x_end - x, y_end - y
            if sizes[0] != sizes[1] and tidy(self.section.length(*wall) ** 2 - dx**2 - dy**2, 1e3 * (dx**2 + dy**2)):
                raise ModelError(
                    f"Wall {wall} is curved, so its pressure must be uniform. Split it into shorter walls."
                )
            for thirds, size in enumerate(sizes, 1):  # Two triangles of pressure, each with its force at a third point.
                centre = x + dx * thirds / 3, y + dy * thirds / 3
                self = self.distributed(start, end, wx=-size * dy / 2, wy=size * dx / 2, through=centre)
        return self

    def solve(self) -> SpanResult:
        """Reactions and fields. A mechanism raises ModelError."""
        parts = self._parts(Support, Hinge, Point, Line)
        symbolic = self.section._symbolic or holds_symbols((self.length, *parts))
        loading = Loading(exact(self.length) if symbolic else self.length, parts)
        with measured_along("z"):
            return SpanResult(self, solve_planes(loading, self.section), solve_twist(loading, self.section))

    def unloaded(self) -> Self:
        """The same beam on the same supports, with no loads."""
        return self._keeping(lambda part: isinstance(part, Support | Hinge))

    def _spread(self, start: Scalar, end: Scalar, size: Any, share: tuple[Scalar, Scalar, Scalar]) -> Self:
        return self._with(Line(scalar(start, "The position"), scalar(end, "The position"), _sizes(size), share))

    def _arms(self, through: Any) -> tuple[Scalar, Scalar]:
        """The torques about the shear centre of unit forces along x and along y."""
        if through is None:
            return 0, 0
        x, y, x_S, y_S = alike(*point_of(self.section, through, "through"), *self.section.shear_centre)
        return tidy(y_S - y, y), tidy(x - x_S, x)

    def __repr__(self) -> str:
        return f"Span(length={self.length}, supports={len(self._parts(Support))}, {self.section!r})"


def _sizes(size: Any) -> tuple[Any, Any]:
    pair = tuple(size) if isinstance(size, tuple | list) else (size, None)
    if len(pair) != 2:
        raise ModelError("A distributed load is one size, a pair for its two ends, or a function of z.")
    first, last = pair
    if is_symbolic(first):  # Beams call the distance along them x.
        first = first.xreplace({it: type(it)("x") for it in first.free_symbols if it.name == "z"})
    building.linear_intensity(first, last)
    return first, last
