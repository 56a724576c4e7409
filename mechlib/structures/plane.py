"""What Frame and Truss share: pin-ended bars, supports, and loads on the joints."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.functions import is_callable
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import building
from mechlib.structures.energy import nonlinear
from mechlib.structures.energy.nonlinear import Law, Play
from mechlib.structures.energy.probes import Probe, plane_way
from mechlib.structures.engine.solution import Solution
from mechlib.structures.engine.straight import axis_of
from mechlib.structures.jointed import JointedModel, Name, both_ends, checked_name, extent, member_names, pair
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
    listed,
    look_up,
)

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


class PlaneModel(JointedModel):
    """A model that is loaded in its own plane."""

    EA: Profile
    _notation = Notation()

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

    def force(self, on: Name, *, Fx: Scalar = 0, Fy: Scalar = 0) -> Self:
        """A force on a joint."""
        return self._with(JointLoad(checked_name(on), (scalar(Fx, "Fx"), scalar(Fy, "Fy"), 0)))

    def strain(self, member: str, size: Any, *, start: Scalar = 0, end: Scalar | None = None) -> Self:
        """A strain that needs no force."""
        return self._with(Imposed(str(member), *extent(start, end), building.intensity(size, "The strain"), "strain"))

    def temperature(self, member: str, *, alpha: Scalar, dT: Scalar) -> Self:
        """Warm a member by dT."""
        return self.strain(member, scalar(alpha, "alpha") * scalar(dT, "dT"))

    def misfit(self, member: str, size: Scalar) -> Self:
        """Make a member too long by this much, or too short if it is negative."""
        return self._with(Imposed(str(member), 0, None, scalar(size, "The misfit"), "misfit"))

    def play(self, bar: str, *, tension: Scalar = 0, compression: Scalar = 0) -> Self:
        """A bar that takes no force until its ends have moved this far apart, or together.

        A wire has ``compression=math.inf``.
        """
        sizes = (
            building.stiffness(it, f"The play in {way}", or_zero=True)
            for it, way in ((tension, "tension"), (compression, "compression"))
        )
        return self._with(Play(str(bar), *sizes))

    def nonlinear(self, bar: str, strain: Callable[[Scalar], Scalar]) -> Self:
        """An elastic bar whose whole strain is this function of its force. Its EA serves only as a first guess."""
        if not is_callable(strain):
            raise ModelError(
                f"The strain of bar {bar} must be a function of its force, as in lambda N: N/EA + (N/c)**3."
            )
        return self._with(Law(str(bar), strain))

    def compatibility(self, redundants: Mapping[str, Any]) -> list[Any]:
        """The rate of change of the complementary energy with each redundant bar force, which must be zero.

        Give a SymPy symbol for each such force, by its bar: ``compatibility({"AC": R})``.
        """
        if not isinstance(redundants, Mapping):
            raise ModelError('Give a symbol for each redundant bar force, as in compatibility({"AC": R}).')
        return nonlinear.compatibility(self.structure, self._parts(Play, Law), dict(redundants))

    def _solution(self) -> Solution:
        return Solution(nonlinear.settled(self.structure, self._parts(Play, Law)))

    def _require_linear(self, what: str) -> None:
        if bars := [it.bar for it in self._parts(Play, Law)]:
            raise ModelError(f"{what} needs a linear structure, which {listed(bars)} spoils with its play or its law.")

    def _beyond_hooke(self, result: Any) -> dict[str, tuple[Any, Any]]:
        return nonlinear.beyond_hooke(result.solution, self._parts(Play, Law))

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

    def _amended(self, members: dict[str, Any], joints: dict[str, Joint]) -> dict[str, Any]:
        """The members with their hinges and their stretches of other stiffness."""
        for name, stretch in self._parts(OwnStiffness):
            member = look_up(members, name, "member")
            members[name] = member._replace(stretches=(*member.stretches, stretch))
        releases: dict[tuple[str, str | None], Scalar] = {}
        for joint, name, k in self._parts(Release):
            look_up(joints, joint, "joint")
            if name is not None and joint not in look_up(members, name, "member")[1:3]:
                raise ModelError(f"Member {name} does not end at joint {joint}, so it cannot be hinged there.")
            releases[joint, name] = k
        for name, member in members.items() if releases else ():
            ends = zip((member.start, member.end), member.fixity, strict=True)
            fixity = tuple(releases.get((joint, name), releases.get((joint, None), own)) for joint, own in ends)
            members[name] = member._replace(fixity=fixity)
        return members
