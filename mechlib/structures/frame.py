"""The plane frame."""

from collections.abc import Sequence
from typing import Any, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import arcs, building
from mechlib.structures.jointed import Name, both_ends, checked_name, extent, point_load
from mechlib.structures.parts import (
    RIGID,
    Distributed,
    Imposed,
    Member,
    Profile,
    Restraint,
    Stretch,
)
from mechlib.structures.plane import Movement, OwnStiffness, PlaneModel, Release
from mechlib.structures.plane_result import FrameResult


class Ring(NamedTuple):
    members: tuple[str, ...]


class Frame(PlaneModel):
    """Straight and circular members, rigidly joined unless hinged. x is to the right, y up, rotations anticlockwise.

    ``EI``, ``EA`` and ``GA`` serve every member that is not given its own; by default members neither stretch nor
    shear. Positions on a member, and functions of x, are measured along it from its start.

    >>> frame = Frame(EI=9000).joints(A=(0, 0), B=(0, 3), C=(2, 3)).members("AB", "BC")
    >>> result = frame.clamp("A").force("C", Fy=-10).solve()
    >>> round(result.displacement("C").x, 6), round(result.member("BC").moment(0), 6)
    (0.01, -20.0)
    """

    EI: Profile
    GA: Profile

    def __init__(self, EI: Any = None, *, EA: Any = RIGID, GA: Any = RIGID) -> None:
        given = {"EI": EI, "EA": EA, "GA": GA}
        super().__init__(**{name: building.section_stiffness(value, name) for name, value in given.items()})

    def member(
        self, start: Name, end: Name, *, EI: Any = None, EA: Any = None, GA: Any = None, name: str | None = None
    ) -> Self:
        """A member that bends. Each stiffness may be RIGID, a function of x or an expression in x."""
        return self._with(self._member(start, end, name, EI=EI, EA=EA, GA=GA))

    def members(self, *ends: Sequence[Name], EI: Any = None, EA: Any = None, GA: Any = None) -> Self:
        """Several members, each as two one-letter joints ("AB") or as a pair of names."""
        for both in ends:
            self = self.member(*both_ends(both), EI=EI, EA=EA, GA=GA)
        return self

    def arc(
        self,
        start: Name,
        end: Name,
        *,
        centre: Sequence[Scalar] | None = None,
        angle: Scalar | None = None,
        clockwise: bool = False,
        EI: Any = None,
        EA: Any = None,
        GA: Any = None,
        name: str | None = None,
    ) -> Self:
        """A slender circular member about a ``centre``, or through an ``angle``. By default it runs anticlockwise.

        Positions on it are distances along it: the radius times the angle from its start.
        """
        return self._curved(self._member(start, end, name, EI=EI, EA=EA, GA=GA), centre, angle, clockwise)

    def ring(
        self, *joints: Name, centre: Sequence[Scalar] = (0, 0), EI: Any = None, EA: Any = None, GA: Any = None
    ) -> Self:
        """A closed circle of arcs, through two or more joints that are listed anticlockwise."""
        if len(joints) < 2:
            raise ModelError("A ring needs at least two joints.")
        for start, end in zip(joints, (*joints[1:], joints[0]), strict=True):
            self = self.arc(start, end, centre=centre, EI=EI, EA=EA, GA=GA)
        return self._with(Ring(tuple(it.name for it in self._parts(Member)[-len(joints) :])))

    def stiffness(
        self, member: str, start: Scalar, end: Scalar, EI: Any = None, *, EA: Any = None, GA: Any = None
    ) -> Self:
        """Another stiffness for part of a member."""
        own = [building.section_stiffness(value, name) for name, value in (("EI", EI), ("EA", EA), ("GA", GA))]
        return self._with(OwnStiffness(str(member), Stretch(*extent(start, end), *own)))

    def hinge(self, joint: Name, member: str | None = None, *, k: Scalar = 0) -> Self:
        """Hinge every member at a joint, or only the one named. That one may be held by a spring of k per radian."""
        k = building.stiffness(k, "The hinge's stiffness", or_zero=True)
        if member is None and k != 0:
            raise ModelError(
                'A hinge with a spring joins one member to its joint. Name it, as in hinge("B", "AB", k=k).'
            )
        return self._with(Release(checked_name(joint), None if member is None else str(member), k))

    def clamp(self, joint: Name, *, settlement: Movement = 0, rotation: Scalar = 0) -> Self:
        """A support that stops all movement of a joint, or imposes it."""
        held = self._along("x", settlement), self._along("y", settlement)
        return self._support(joint, "clamp", *held, _turning(RIGID, rotation))

    def guide(self, joint: Name, *, track: str | Scalar = "x", settlement: Movement = 0, rotation: Scalar = 0) -> Self:
        """A support that slides along "x", "y" or a track at an angle, and stops rotation."""
        return self._support(joint, "guide", self._across(track, settlement), _turning(RIGID, rotation))

    def rotational_spring(self, joint: Name, k: Scalar, *, rotation: Scalar = 0) -> Self:
        """A spring to the ground of k moment per radian. It does not hold the joint in place: add a pin for that."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self._support(joint, "rotational_spring", _turning(k, rotation))

    def force(self, on: Name, *, Fx: Scalar = 0, Fy: Scalar = 0, at: Scalar | None = None, local: bool = False) -> Self:
        """A force on a joint or, with ``at``, within a member. If ``local``, Fx is along it and Fy across it."""
        if local and at is None:
            raise ModelError("A local force needs a member's axes. Name the member, and give at=.")
        return self._with(point_load(on, at, (scalar(Fx, "Fx"), scalar(Fy, "Fy"), 0), local))

    def couple(self, on: Name, size: Scalar, *, at: Scalar | None = None) -> Self:
        """A couple on a joint or, with ``at``, within a member."""
        return self._with(point_load(on, at, (0, 0, scalar(size, "The couple"))))

    def distributed(
        self,
        member: str,
        size: Any,
        end_size: Scalar | None = None,
        *,
        direction: str = "y",
        projected: bool = False,
        start: Scalar = 0,
        end: Scalar | None = None,
    ) -> Self:
        """A load per length: uniform, linear from ``size`` to ``end_size``, or a function of x.

        It acts along the global "x" or "y", or "along" or "across" the member. If ``projected``, it is per length of
        the member's shadow square to the load, as snow is.
        """
        if direction not in ("x", "y", "along", "across"):
            raise ModelError(f'direction must be "x", "y", "along" or "across", but it is {direction!r}.')
        if projected and direction not in ("x", "y"):
            raise ModelError('A projected load acts along "x" or "y".')
        sizes = building.linear_intensity(size, end_size)
        return self._with(Distributed(str(member), *extent(start, end), *sizes, direction, bool(projected)))

    def curvature(self, member: str, size: Any, *, start: Scalar = 0, end: Scalar | None = None) -> Self:
        """A curvature that needs no moment. If positive, it sags as seen with the member's start on the left."""
        size = building.intensity(size, "The curvature")
        return self._with(Imposed(str(member), *extent(start, end), size, "curvature"))

    def temperature(
        self, member: str, *, alpha: Scalar, dT: Scalar = 0, top: Scalar = 0, bottom: Scalar = 0, height: Scalar = None
    ) -> Self:
        """Warm a member by dT, and its faces, ``height`` apart, by ``top`` and ``bottom`` more.

        The top is as seen with the member's start on the left, and its axis is taken to lie midway between the faces.
        """
        mean = (scalar(top, "top") + scalar(bottom, "bottom")) / 2
        warmed = super().temperature(member, alpha=alpha, dT=scalar(dT, "dT") + mean)
        return (
            warmed
            if top == bottom
            else warmed.curvature(member, building.thermal_curvature(alpha, top, bottom, height))
        )

    def solve(self) -> FrameResult:
        """Reactions, displacements and each member's fields. A mechanism raises ModelError."""
        return FrameResult(self, self._solution())

    def _amended(self, members: dict[str, Any], joints: dict[str, Any]) -> dict[str, Any]:
        for ring in self._parts(Ring):
            arcs.require_one_turn([members[name] for name in ring.members])
        return super()._amended(members, joints)


def _turning(k: Scalar, rotation: Scalar) -> Restraint:
    return Restraint((0, 0, 1), k, scalar(rotation, "rotation"))
