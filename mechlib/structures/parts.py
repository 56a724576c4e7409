"""What a model is made of. ``model.structure`` gives these read-only records for a Beam, a Frame or a Truss alike.

All are in the core signs and hold the user's own numbers or expressions. A member's own x runs from its start to its
end, and its own y is that direction turned a quarter turn anticlockwise.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.floats import Algebra, Floats, exact_algebra, holds_symbols

RIGID = math.inf
"""The stiffness of a part that does not deform at all. It is treated exactly, not as a large number."""

PLANE = ("x", "y", "rotation")
TRANSVERSE = ("y", "rotation")
GRID = ("z", "rotation_x", "rotation_y")

Profile: TypeAlias = Any
"""A Scalar, or a Varying to be called with the distance along the member."""


class Joint(NamedTuple):
    name: str
    x: Scalar
    y: Scalar


class Stretch(NamedTuple):
    """A length of a member with a stiffness of its own. None keeps the member's; a later stretch overrides."""

    start: Scalar
    end: Scalar
    EI: Profile = None
    EA: Profile = None
    GA: Profile = None


class Arc(NamedTuple):
    """The centre of a circular member, and the angle that it turns through, anticlockwise if positive."""

    x: Scalar
    y: Scalar
    angle: Scalar


class Member(NamedTuple):
    """A member between two joints, which are given by name. In a grillage, ``EA`` holds GJ."""

    name: str
    start: str
    end: str
    EI: Profile
    EA: Profile = RIGID
    GA: Profile = RIGID
    fixity: tuple[Scalar, Scalar] = (RIGID, RIGID)
    """The rotational stiffness between each end and its joint: RIGID, 0 for a hinge, or that of a spring."""
    stretches: tuple[Stretch, ...] = ()
    arc: Arc | None = None

    @property
    def is_bar(self) -> bool:
        """Whether it is pin-ended and stays straight."""
        return (
            self.fixity == (0, 0)
            and is_rigid(self.EI)
            and self.arc is None
            and (not self.stretches or all(it.EI is None for it in self.stretches))
        )


class Restraint(NamedTuple):
    """One reaction. It acts along a unit direction in (x, y, rotation), along which its base moves by ``movement``."""

    direction: tuple[Scalar, ...]
    stiffness: Scalar = RIGID
    movement: Scalar = 0


class Support(NamedTuple):
    """``kind`` is pin, roller, clamp, guide, spring or rotational_spring."""

    joint: str
    kind: str
    restraints: tuple[Restraint, ...]


class JointLoad(NamedTuple):
    """A force and a couple on a joint, as (x, y, couple)."""

    joint: str
    components: tuple[Scalar, ...]


class PointLoad(NamedTuple):
    """A force and a couple within a member, as (x, y, couple) in the global axes or, if local, in the member's."""

    member: str
    at: Scalar
    components: tuple[Scalar, ...]
    local: bool = False


class Distributed(NamedTuple):
    """A load along "x", "y", "along" or "across" a member, per length of it or of its projection square to the load.

    It runs linearly from ``size`` to ``end_size``, or is ``size`` throughout if that is None. An ``end`` of None is
    the member's.
    """

    member: str
    start: Scalar
    end: Scalar | None
    size: Profile
    end_size: Scalar | None = None
    direction: str = "y"
    projected: bool = False


class Imposed(NamedTuple):
    """A deformation free of stress: a "strain", a sagging "curvature", or a "misfit" by which a member is too long."""

    member: str
    start: Scalar
    end: Scalar | None
    size: Profile
    kind: str


Load: TypeAlias = JointLoad | PointLoad | Distributed | Imposed


@dataclass(frozen=True)
class Structure:
    """Joints, members, supports and loads. ``freedoms`` lacks "x" for a beam, which has no axial behaviour."""

    joints: tuple[Joint, ...]
    members: tuple[Member, ...]
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    freedoms: tuple[str, ...] = PLANE
    assumed: tuple[Scalar, ...] = ()
    """Expressions known to be positive, such as L - a for a load at a on a beam of length L."""

    def joint(self, name: str | int) -> Joint:
        """The joint of this name."""
        return look_up(self._joints, name, "joint")

    def member(self, name: str) -> Member:
        """The member of this name."""
        return look_up(self._members, name, "member")

    def members_at(self, joint: str) -> list[Member]:
        """The members that start or end at a joint."""
        return list(self._meeting.get(joint, ()))

    def length(self, member: str) -> Scalar:
        """The length of a member."""
        (x0, y0), (x1, y1) = (self.points[joint] for joint in self.member(member)[1:3])
        if (arc := self.member(member).arc) is not None:
            x, y, angle = map(self.algebra.convert, arc)
            return self.algebra.export(self.algebra.hypot(x0 - x, y0 - y) * self.algebra.hypot(angle, 0))
        return self.algebra.export(self.algebra.hypot(x1 - x0, y1 - y0))

    def under(self, *loads: Load) -> "Structure":
        """The same structure with these loads alone, and no movement of its supports."""
        still = [it._replace(restraints=tuple(r._replace(movement=0) for r in it.restraints)) for it in self.supports]
        return replace(self, supports=tuple(still), loads=loads)

    def adopt(self, algebra: Algebra) -> "Structure":
        """Have a structure that was just made use an existing algebra, so that the numbers of both can be mixed."""
        for fact in self.assumed:
            algebra.assume_order(0, algebra.convert(fact))
        self.__dict__["algebra"] = algebra
        return self

    def place(self, joint: str) -> str:
        """A joint as the user knows it: by its position on a beam, otherwise by its name."""
        return f"x = {significant(self.joint(joint).x, 6)}" if self.freedoms == TRANSVERSE else joint

    @cached_property
    def algebra(self) -> Algebra:
        """The arithmetic that this structure is solved in: floats, or exact if it holds any SymPy value."""
        if holds_symbols((self.loads, self.joints, self.members, self.supports)):
            return exact_algebra(self.assumed)
        _, xs, ys = zip(*self.joints, strict=True)
        return Floats(math.hypot(max(xs) - min(xs), max(ys) - min(ys)))

    @cached_property
    def points(self) -> dict[str, tuple[Any, Any]]:
        """Each joint's coordinates in the algebra's own numbers."""
        convert = self.algebra.convert
        return {name: (convert(x), convert(y)) for name, x, y in self.joints}

    @cached_property
    def _joints(self) -> dict[str, Joint]:
        return {joint.name: joint for joint in self.joints}

    @cached_property
    def _members(self) -> dict[str, Member]:
        return {member.name: member for member in self.members}

    @cached_property
    def _meeting(self) -> dict[str, list[Member]]:
        meeting: dict[str, list[Member]] = {}
        for member in self.members:
            meeting.setdefault(member.start, []).append(member)
            meeting.setdefault(member.end, []).append(member)
        return meeting


def require_straight(structure: Structure, what: str) -> None:
    """For methods that know only straight members, loaded in their plane."""
    if structure.freedoms == GRID:
        raise ModelError(f"{what} is for beams, frames and trusses, not for a grillage.")
    if curved := [member.name for member in structure.members if member.arc is not None]:
        raise ModelError(f"{what} is for straight members. Replace the arc {listed(curved)} by a chain of chords.")


def is_rigid(stiffness: Profile) -> bool:
    return type(stiffness) is float and stiffness == RIGID


def look_up(known: dict[str, Any], name: object, kind: str) -> Any:
    """The thing of this name, or an error that lists the names there are."""
    if (found := known.get(str(name))) is None:
        names = listed(list(known), 20) or "none"
        turned = "-".join(reversed(str(name).split("-"))) if "-" in str(name) else str(name)[::-1]
        hint = f" Its direction sets its signs, so write {turned!r}." * (kind == "member" and turned in known)
        raise ModelError(f"There is no {kind} named {name!r}. The {kind}s are {names}.{hint}")
    return found


def listed(names: list[str], most: int = 6) -> str:
    """Names as in a sentence: A, B and C."""
    if len(names) > most:
        names = [*names[:most], f"{len(names) - most} more"]
    return " and ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
