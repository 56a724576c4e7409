"""What every model with named joints shares: the joints, and putting the parts together with their names checked."""

import numbers
from collections.abc import Sequence
from functools import cached_property
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import arcs, building
from mechlib.structures.algebra.floats import holds_symbols
from mechlib.structures.energy.kinds import Counting, counted
from mechlib.structures.energy.methods import EnergyModel
from mechlib.structures.parts import (
    PLANE,
    Joint,
    JointLoad,
    Member,
    PointLoad,
    Profile,
    Restraint,
    Structure,
    Support,
    listed,
    look_up,
)

Name = str | int


@internal("structure")
class JointedModel(EnergyModel):
    """Joints are named by a string or a whole number, and a member from A to B is "AB" unless it is given a name."""

    _freedoms: tuple[str, ...] = PLANE
    _on_a_member = "To load it, give at=, the distance from its start."

    def joint(self, name: Name, x: Scalar, y: Scalar) -> Self:
        """A joint at (x, y)."""
        name = checked_name(name)
        return self._with(Joint(name, scalar(x, f"x of joint {name}"), scalar(y, f"y of joint {name}")))

    def joints(self, **points: Sequence[Scalar]) -> Self:
        """Several joints, as in ``joints(A=(0, 0), B=(4, 3))``."""
        for name, point in points.items():
            self = self.joint(name, *pair(point, f"Joint {name} must be a pair of coordinates"))
        return self

    @property
    def points(self) -> dict[str, tuple[Scalar, Scalar]]:
        """The coordinates of each joint, as they were given."""
        return {name: self._point(x, y) for name, x, y in self._parts(Joint)}

    @cached_property
    def structure(self) -> Structure:
        """The joints, members, supports and loads, with every name checked."""
        return self._assembled()

    def _assembled(self) -> Structure:
        joints, members = _by_name(self._parts(Joint), "joint"), _by_name(self._members(), "member")
        if not members:
            raise ModelError(f"The {type(self).__name__.lower()} has no members yet.")
        used = {look_up(joints, name, "joint").name for it in members.values() for name in (it.start, it.end)}
        if loose := [name for name in joints if name not in used]:
            raise ModelError(f"No member reaches joint {listed(loose)}. Connect it, or leave it out.")
        supports, loads = self._parts(Support), self._loads()
        for load in loads:
            if isinstance(load, JointLoad) and load.joint in members and load.joint not in joints:
                raise ModelError(f"{load.joint} is a member, not a joint. {self._on_a_member}")
        for part in (*supports, *loads):
            look_up(*((joints, part.joint, "joint") if hasattr(part, "joint") else (members, part.member, "member")))
        if curved := [it for it in members.values() if it.arc is not None]:
            symbolic = holds_symbols(self._log[: self._count])
            members |= {it.name: arcs.resolved(it, joints[it.start], joints[it.end], symbolic) for it in curved}
        members = self._amended(members, joints)
        structure = Structure(tuple(joints.values()), tuple(members.values()), supports, loads, self._freedoms)
        return counted(structure, self._parts(Counting))

    def _amended(self, members: dict[str, Any], joints: dict[str, Joint]) -> dict[str, Any]:
        return members

    def _members(self) -> tuple[Any, ...]:
        return self._parts(Member)

    def _loads(self) -> tuple[Any, ...]:
        return tuple(
            [part for part in self._log[: self._count] if hasattr(part, "components") or hasattr(part, "size")]
        )

    def _point(self, x: Scalar, y: Scalar) -> tuple[Scalar, Scalar]:
        """From the model's coordinates to the core's, or back again."""
        return x, y

    def _stiffness(self, value: Any, name: str) -> Profile:
        return building.section_stiffness(value, name)

    def _member(self, start: Name, end: Name, name: str | None, **given: Any) -> Member:
        """A member that bends, with the model's own stiffness wherever it is given none."""
        names = member_names(start, end, name)
        own = {key: getattr(self, key) if it is None else self._stiffness(it, key) for key, it in given.items()}
        if missing := [key for key, it in own.items() if it is None]:
            whole = type(self).__name__
            raise ModelError(f"Member {names[0]} has no {missing[0]}. Give it one, or give one to the {whole}.")
        return Member(*names, *own.values())

    def _curved(self, member: Member, centre: Sequence[Scalar] | None, angle: Scalar | None, clockwise: bool) -> Self:
        place = None if centre is None else self._point(*pair(centre, "The centre must be a pair of coordinates"))
        return self._with(member._replace(arc=arcs.requested(place, angle, clockwise)))

    def _support(self, joint: Name, kind: str, *restraints: Restraint) -> Self:
        return self if restraints[0].stiffness == 0 else self._with(Support(checked_name(joint), kind, restraints))

    def __repr__(self) -> str:
        counts = {"joints": self._parts(Joint), "members": self._members(), "supports": self._parts(Support)}
        counts["loads"] = self._loads()
        return f"{type(self).__name__}({', '.join(f'{name}={len(parts)}' for name, parts in counts.items())})"


def _by_name(parts: tuple[Any, ...], kind: str) -> dict[str, Any]:
    named: dict[str, Any] = {}
    for part in parts:
        if named.setdefault(part.name, part) is not part:
            raise ModelError(f"Two {kind}s are named {part.name}. Give each its own name.")
    return named


def checked_name(name: object) -> str:
    if type(name) is int or (isinstance(name, (str, numbers.Integral)) and name != "" and type(name) is not bool):
        return str(name)
    raise ModelError(f'A joint or member is named by a string such as "A" or by a whole number, not by {name!r}.')


def member_names(start: Name, end: Name, name: str | None) -> tuple[str, str, str]:
    """The member's name and those of its joints. Longer names are joined by a hyphen, as in "10-11"."""
    start, end = checked_name(start), checked_name(end)
    return checked_name(name) if name is not None else start + "-" * (len(start + end) > 2) + end, start, end


def both_ends(both: Sequence[Name]) -> tuple[Name, Name]:
    ends = both.split("-") if isinstance(both, str) and "-" in both else both
    return pair(ends, 'A member is given by its two joints, as "AB", "10-11" or ("A", "B")')


def pair(given: Any, rule: str) -> tuple[Any, Any]:
    try:
        first, second = given
    except (TypeError, ValueError):
        raise ModelError(f"{rule}, but it is {given!r}.") from None
    return first, second


def point_load(on: Name, at: Scalar | None, components: tuple[Scalar, ...], local: bool = False) -> Any:
    """A load on a joint or, with ``at``, within a member."""
    if at is None:
        return JointLoad(checked_name(on), components)
    return PointLoad(checked_name(on), scalar(at, "at"), components, bool(local))


def extent(start: Scalar, end: Scalar | None) -> tuple[Scalar, Scalar | None]:
    return scalar(start, "start"), None if end is None else scalar(end, "end")
