"""What Frame and Truss share: named joints in the plane, pin-ended bars, supports, and loads on the joints."""

import numbers
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import building
from mechlib.structures.energy.kinds import Counting, counted
from mechlib.structures.energy.methods import EnergyModel
from mechlib.structures.energy.probes import Probe, plane_way
from mechlib.structures.engine.straight import axis_of
from mechlib.structures.notation import Notation
from mechlib.structures.parts import (
    RIGID,
    Imposed,
    Joint,
    JointLoad,
    Member,
    PointLoad,
    Profile,
    Restraint,
    Stretch,
    Structure,
    Support,
    listed,
    look_up,
)

Name = str | int
Movement = Any
"""How far a support's base moves: upwards, or as a pair (x, y)."""


class Release(NamedTuple):
    """A hinge at a joint, for one member or, with None, for all that meet there."""

    joint: str
    member: str | None
    k: Scalar


class OwnStiffness(NamedTuple):
    member: str
    stretch: Stretch


class PlaneModel(EnergyModel):
    """Joints are named by a string or a whole number, and a member from A to B is "AB" unless it is given a name."""

    EA: Profile
    _notation = Notation()

    def joint(self, name: Name, x: Scalar, y: Scalar) -> Self:
        """A joint at (x, y)."""
        name = checked_name(name)
        return self._with(Joint(name, scalar(x, f"x of joint {name}"), scalar(y, f"y of joint {name}")))

    def joints(self, **points: Sequence[Scalar]) -> Self:
        """Several joints, as in ``joints(A=(0, 0), B=(4, 3))``."""
        for name, point in points.items():
            self = self.joint(name, *pair(point, f"Joint {name} must be a pair of coordinates"))
        return self

    def bar(self, start: Name, end: Name, *, EA: Any = None, name: str | None = None) -> Self:
        """A pin-ended bar, which stays straight. Its EA may be RIGID, or a function of the distance from its start."""
        EA = self.EA if EA is None else building.section_stiffness(EA, "EA")
        names = member_names(start, end, name)
        if EA is None:
            raise ModelError(
                f"Bar {names[0]} has no EA. Give it one, or the model one. For forces alone, EA=1 will do."
            )
        return self._with(Member(*names, RIGID, EA, RIGID, (0, 0)))

    def bars(self, *ends: Sequence[Name], EA: Any = None) -> Self:
        """Several bars, each as two one-letter joints ("AB") or as a pair of names."""
        for both in ends:
            self = self.bar(*both_ends(both), EA=EA)
        return self

    def pin(self, joint: Name, *, settlement: Movement = 0) -> Self:
        """A support that holds a joint in place. ``settlement`` moves it: upwards, or by a pair (x, y)."""
        return self._support(joint, "pin", self._along("x", settlement), self._along("y", settlement))

    def roller(self, joint: Name, *, track: str | Scalar = "x", settlement: Movement = 0) -> Self:
        """A support that rolls along "x", "y" or a track at an angle. It can pull as well as push."""
        return self._support(joint, "roller", self._across(track, settlement))

    def spring(self, joint: Name, k: Scalar, *, direction: str | Scalar = "y", settlement: Movement = 0) -> Self:
        """A spring to the ground of k force per length, along "x", "y" or an angle. With k = 0 there is none."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self._support(joint, "spring", self._along(direction, settlement)._replace(stiffness=k))

    def force(self, joint: Name, *, x: Scalar = 0, y: Scalar = 0) -> Self:
        """A force on a joint."""
        return self._with(JointLoad(checked_name(joint), (scalar(x, "The force's x"), scalar(y, "The force's y"), 0)))

    def strain(self, member: str, size: Any, *, start: Scalar = 0, end: Scalar | None = None) -> Self:
        """A strain that needs no force."""
        return self._with(Imposed(str(member), *extent(start, end), building.intensity(size, "The strain"), "strain"))

    def temperature(self, member: str, *, alpha: Scalar, dT: Scalar) -> Self:
        """Warm a member by dT."""
        return self.strain(member, scalar(alpha, "alpha") * scalar(dT, "dT"))

    def misfit(self, member: str, length: Scalar) -> Self:
        """Make a member too long by this much, or too short if it is negative."""
        return self._with(Imposed(str(member), 0, None, scalar(length, "The misfit"), "misfit"))

    @cached_property
    def structure(self) -> Structure:
        """The joints, members, supports and loads, with every name checked."""
        joints, members = _by_name(self._parts(Joint), "joint"), _by_name(self._members(), "member")
        if not members:
            raise ModelError(f"The {type(self).__name__.lower()} has no members yet.")
        used = {look_up(joints, name, "joint").name for it in members.values() for name in (it.start, it.end)}
        if loose := [name for name in joints if name not in used]:
            raise ModelError(f"No member reaches joint {listed(loose)}. Connect it, or leave it out.")
        supports, loads = self._parts(Support), self._loads()
        for part in (*supports, *loads):
            look_up(*((joints, part.joint, "joint") if hasattr(part, "joint") else (members, part.member, "member")))
        structure = Structure(tuple(joints.values()), tuple(_amended(members, self, joints).values()), supports, loads)
        return counted(structure, self._parts(Counting))

    def _probe(
        self, of: Any, direction: Any = "down", *, size: Scalar = 1, at: Scalar = None, relative_to: Name | None = None
    ) -> Probe:
        structure = self.structure
        other = None if relative_to is None else structure.joint(relative_to).name
        if isinstance(direction, str) and direction == "apart":
            if other is None or at is not None or other == str(of):
                raise ModelError('Two joints move "apart". Name both, as in unit_load("A", "apart", relative_to="B").')
            _, *axis = axis_of(structure, Member(f"{other}-{of}", other, structure.joint(of).name, RIGID))
            unit, words = (*map(structure.algebra.export, axis), 0), "apart"
        else:
            unit, words = plane_way(direction, self._notation)
        parts: list[Any] = [JointLoad(other, tuple(-it * size for it in unit))] if other else []
        if at is None:
            parts.append(JointLoad(structure.joint(of).name, tuple(it * size for it in unit)))
        else:
            parts.append(PointLoad(structure.member(str(of)).name, scalar(at, "at"), tuple(it * size for it in unit)))
        where = f"at {of}" if at is None else f"on {of} at x = {significant(at, 6)}"
        return Probe(tuple(parts), unit[2] != 0, where + f" (and the opposite at {other})" * bool(other), words)

    def _members(self) -> tuple[Any, ...]:
        return self._parts(Member)

    def _loads(self) -> tuple[Any, ...]:
        return tuple(
            [part for part in self._log[: self._count] if hasattr(part, "components") or hasattr(part, "size")]
        )

    def _support(self, joint: Name, kind: str, *restraints: Restraint) -> Self:
        return self if restraints[0].stiffness == 0 else self._with(Support(checked_name(joint), kind, restraints))

    def _along(self, direction: str | Scalar, settlement: Movement) -> Restraint:
        return self._restraint(building.unit_vector(direction, "direction"), settlement)

    def _across(self, track: str | Scalar, settlement: Movement) -> Restraint:
        x, y = building.unit_vector(track, "track")
        return self._restraint((1, 0) if x == 0 else (-y, x), settlement)

    def _restraint(self, direction: tuple[Scalar, Scalar], settlement: Movement) -> Restraint:
        x, y = direction
        u, v = self._base_movement(settlement)
        return Restraint((x, y, 0), RIGID, x * u + y * v)

    def _base_movement(self, settlement: Movement) -> tuple[Scalar, Scalar]:
        moved = settlement if isinstance(settlement, Sequence) and not isinstance(settlement, str) else (0, settlement)
        u, v = pair(moved, "settlement must be one number or a pair")
        return scalar(u, "settlement"), scalar(v, "settlement")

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


def _amended(members: dict[str, Any], model: PlaneModel, joints: dict[str, Joint]) -> dict[str, Any]:
    """The members with their hinges and their stretches of other stiffness."""
    for name, stretch in model._parts(OwnStiffness):
        member = look_up(members, name, "member")
        members[name] = member._replace(stretches=(*member.stretches, stretch))
    releases: dict[tuple[str, str | None], Scalar] = {}
    for joint, name, k in model._parts(Release):
        look_up(joints, joint, "joint")
        if name is not None and joint not in look_up(members, name, "member")[1:3]:
            raise ModelError(f"Member {name} does not end at joint {joint}, so it cannot be hinged there.")
        releases[joint, name] = k
    for name, member in members.items() if releases else ():
        ends = zip((member.start, member.end), member.fixity, strict=True)
        fixity = tuple(releases.get((joint, name), releases.get((joint, None), own)) for joint, own in ends)
        members[name] = member._replace(fixity=fixity)
    return members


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


def extent(start: Scalar, end: Scalar | None) -> tuple[Scalar, Scalar | None]:
    return scalar(start, "start"), None if end is None else scalar(end, "end")
