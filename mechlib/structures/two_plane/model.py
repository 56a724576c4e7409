"""Building a two-plane beam."""

from typing import Any, ClassVar, Self

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar
from mechlib.structures import building
from mechlib.structures.parts import RIGID
from mechlib.structures.two_plane.parts import (
    Anchor,
    Heat,
    Hinge,
    Hold,
    Notation,
    Pair,
    PointLoad,
    Spread,
    Stiffness,
    free_deformation,
    stiffness_of,
)
from mechlib.structures.two_plane.result import TwoPlaneResult
from mechlib.structures.two_plane.solving import solve_planes
from mechlib.structures.two_plane.wording import measured_along

Along = str | Scalar | None
"""The letter of one of the section's axes, or an angle from the first towards the second. None is both ways."""


@internal("notation", "stiffness", "holds", "loads", "altered")
class Member(building.Model):
    """All that is the same in every notation. A subclass adds the calls whose arguments carry a book's names."""

    notation: ClassVar[Notation]
    length: Scalar
    section: Any
    stiffness: Stiffness

    def _begin(self, length: Scalar, section: Any, given: tuple[Any, Any, Any]) -> None:
        stiffness = stiffness_of(section, given, self.notation)
        super().__init__(length=positive(length, "length"), section=section, stiffness=stiffness)

    def pin(self, at: Scalar) -> Self:
        """A support that stops all movement, lengthwise too, but no rotation."""
        return self.roller(at)._with(Anchor(at))

    def roller(self, at: Scalar, *, along: Along = None) -> Self:
        """A support that stops deflection: both ways, or like a link only ``along`` one direction."""
        return self._held(at, False, along)

    def clamp(self, at: Scalar, *, along: Along = None) -> Self:
        """A support that stops deflection and rotation: in one plane if ``along`` is given, or else every movement."""
        held = self._held(at, False, along)._held(at, True, along)
        return held._with(Anchor(at)) if along is None else held

    def spring(self, at: Scalar, k: Scalar, *, along: Along = None) -> Self:
        """A spring of k force per length, both ways or ``along`` one direction."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self if k == 0 else self._held(at, False, along, k)

    def hinge(self, at: Scalar) -> Self:
        """A joint that passes no moment in either plane."""
        return self._with(Hinge(scalar(at, "The position")))

    def axial(self, at: Scalar, size: Scalar, *, through: Pair | None = None) -> Self:
        """A force along the member, towards its far end, at the normal centre or ``through`` a point of the section."""
        size, arm = scalar(size, "The force"), (0, 0)
        if through is not None:
            if not isinstance(through, tuple | list) or len(through) != 2:
                raise ModelError(f"through must be a point of the section, such as (20, 50), but it is {through!r}.")
            centre = self._section_for("A force through a point").normal_centre
            arm = (scalar(through[0], "through") - centre[0], scalar(through[1], "through") - centre[1])
        return self._with(PointLoad(scalar(at, "The position"), couple=(size * arm[0], size * arm[1]), axial=size))

    def temperature(self, start: Scalar, end: Scalar, dT: Any) -> Self:
        """A rise in temperature between two positions, given over the section in any form that the section takes."""
        free = free_deformation(self._section_for("A temperature field"), dT)
        return self._with(Heat(scalar(start, "The position"), scalar(end, "The position"), dT, *free))

    def solve(self) -> TwoPlaneResult:
        """Reactions and fields. A mechanism raises ModelError."""
        with measured_along(self.notation.along):
            return TwoPlaneResult(self, solve_planes(self))

    @property
    def holds(self) -> tuple[Hold, ...]:
        """The supports, one reaction at a time."""
        return self._parts(Hold)

    @property
    def loads(self) -> tuple[PointLoad | Spread | Heat, ...]:
        """The loads as they were given."""
        return self._parts(PointLoad, Spread, Heat)

    def altered(self, holds: Any, loads: Any) -> Self:
        """The same member on other holds and under other loads."""
        bare = object.__new__(type(self))
        building.Model.__init__(bare, **self._settings)
        return bare._with(*self._parts(Hinge, Anchor), *holds, *loads)

    def _held(self, at: Scalar, turns: bool, along: Along, k: Scalar = RIGID) -> Self:
        ways: dict[str, Pair] = dict(zip(self.notation.axes, ((1, 0), (0, 1)), strict=True))
        if isinstance(along, str):
            if along not in ways:
                raise ModelError('along must be "{}", "{}" or an angle, but it is {!r}.'.format(*ways, along))
            ways = {along: ways[along]}
        elif along is not None:
            ways = {"": building.unit_vector(along, "along")}
        return self._with(*(Hold(scalar(at, "The position"), turns, way, k) for way in ways.values()))

    def _section_for(self, purpose: str) -> Any:
        if self.section is None:
            raise ModelError(f"{purpose} needs the section itself. Give the beam one in place of its stiffnesses.")
        return self.section

    def _point(self, at: Scalar, kind: str, sizes: Pair) -> Self:
        first, second = (scalar(size, f"The {kind}") for size in sizes)
        pair: dict[str, Any] = {kind: (first, second)}
        return self._with(PointLoad(scalar(at, "The position"), **pair))

    def _spread(self, start: Scalar, end: Scalar, sizes: Pair) -> Self:
        ends = [tuple(it) if isinstance(it, tuple | list) else (it, None) for it in sizes]
        if any(len(it) != 2 for it in ends):
            raise ModelError("A distributed load is one size, a pair for its two ends, or a function of the position.")
        first, second = (building.linear_intensity(*it) for it in ends)
        return self._with(Spread(scalar(start, "The position"), scalar(end, "The position"), (first, second)))

    def __repr__(self) -> str:
        return f"TwoPlaneBeam(length={self.length}, reactions={len(self.holds)}, loads={len(self.loads)})"


class TwoPlaneBeam(Member):
    """A beam along z whose section, solid or thin-walled, has x to the right and y up. Loads do not twist it.

    Forces and the deflections u and v are along +x and +y. Mx and My stretch the sides y > 0 and x > 0.

    >>> result = TwoPlaneBeam(3, EIxx=8, EIyy=2, EIxy=-3).clamp(0).force(3, Fy=-7).solve()
    >>> round(result.u(3), 6), round(result.v(3), 6), round(result.Mx(0), 6)
    (-27.0, -18.0, 21.0)
    """

    notation = Notation(
        along="z",
        axes=("x", "y"),
        page=1,
        pairs={
            "deflection": ("u", "v"),
            "moment": ("My", "Mx"),
            "shear": ("Sx", "Sy"),
            "curvature": ("kappa_y", "kappa_x"),
            "force": ("Fx", "Fy"),
        },
        stiffnesses=("EIyy", "EIxx", "EIxy"),
        elongation="w",
    )

    def __init__(
        self, length: Scalar, section: Any = None, *, EIxx: Scalar = None, EIyy: Scalar = None, EIxy: Scalar = None
    ) -> None:
        self._begin(length, section, (EIyy, EIxx, EIxy))

    def force(self, at: Scalar, *, Fx: Scalar = 0, Fy: Scalar = 0) -> Self:
        """A point force across the member."""
        return self._point(at, "force", (Fx, Fy))

    def couple(self, at: Scalar, *, Mx: Scalar = 0, My: Scalar = 0) -> Self:
        """A couple, signed like the bending moment that it would cause at the tip of a cantilever clamped at z = 0."""
        return self._point(at, "couple", (My, Mx))

    def distributed(self, start: Scalar, end: Scalar, *, wx: Any = 0, wy: Any = 0) -> Self:
        """A load per length. Each component is one size, a pair for its two ends, or a Python function of z."""
        return self._spread(start, end, (wx, wy))
