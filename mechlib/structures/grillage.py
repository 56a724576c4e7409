"""Flat structures under loads square to their plane."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import building
from mechlib.structures.energy.probes import Probe, Way, chosen_way
from mechlib.structures.engine.solution import Solution
from mechlib.structures.engine.straight import axis_of
from mechlib.structures.grillage_result import GrillageResult
from mechlib.structures.jointed import JointedModel, Name, both_ends, extent, point_load
from mechlib.structures.parts import (
    GRID,
    RIGID,
    Distributed,
    JointLoad,
    PointLoad,
    Profile,
    Restraint,
    Structure,
    Support,
)

_WAYS: dict[str, Way] = {
    "down": ((-1, 0, 0), "downwards"),
    "up": ((1, 0, 0), "upwards"),
    "z": ((1, 0, 0), "upwards"),
    "rotation_x": ((0, 1, 0), "about x"),
    "rotation_y": ((0, 0, 1), "about y"),
}


class Grillage(JointedModel):
    """Straight and circular members, rigidly joined in the plan (x, y), that bend and twist under loads along z.

    z is up, and couples and rotations about x and y follow the right-hand rule. ``EI``, ``GJ`` and ``GA`` serve every
    member that is not given its own. A straight member with ``GJ=0`` twists freely.

    >>> crank = Grillage(EI=900, GJ=600).joints(A=(0, 0), B=(3, 0), C=(3, 1)).members("AB", "BC")
    >>> result = crank.clamp("A").force("C", Fz=-3).solve()
    >>> round(result.displacement("C").z, 6), round(result.member("AB").torque(0), 6)
    (-0.046111, -3.0)
    """

    EI: Profile
    GJ: Profile
    GA: Profile
    _freedoms = GRID

    def __init__(self, EI: Any = None, GJ: Any = None, *, GA: Any = RIGID) -> None:
        super().__init__(**{name: self._stiffness(it, name) for name, it in (("EI", EI), ("GJ", GJ), ("GA", GA))})

    def member(
        self, start: Name, end: Name, *, EI: Any = None, GJ: Any = None, GA: Any = None, name: str | None = None
    ) -> Self:
        """A straight member. Each stiffness may be RIGID, a function of x or an expression in x."""
        return self._with(self._member(start, end, name, EI=EI, GJ=GJ, GA=GA))

    def members(self, *ends: Sequence[Name], EI: Any = None, GJ: Any = None, GA: Any = None) -> Self:
        """Several members, each as two one-letter joints ("AB") or as a pair of names."""
        for both in ends:
            self = self.member(*both_ends(both), EI=EI, GJ=GJ, GA=GA)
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
        GJ: Any = None,
        GA: Any = None,
        name: str | None = None,
    ) -> Self:
        """A circular member about a ``centre``, or through an ``angle``: by default anticlockwise in plan."""
        member = self._member(start, end, name, EI=EI, GJ=GJ, GA=GA)
        if member.EA == 0:
            raise ModelError(f"Arc {member.name} cannot carry load without twisting, so its GJ must not be zero.")
        return self._curved(member, centre, angle, clockwise)

    def prop(self, joint: Name, *, settlement: Scalar = 0) -> Self:
        """A support that stops deflection alone. ``settlement`` moves it, upwards if positive."""
        return self._support(joint, "prop", _lifting(RIGID, settlement))

    def spring(self, joint: Name, k: Scalar, *, settlement: Scalar = 0) -> Self:
        """A spring to the ground of k force per length."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self._support(joint, "spring", _lifting(k, settlement))

    def fork(self, joint: Name, about: str | Scalar, *, settlement: Scalar = 0) -> Self:
        """A support that stops deflection, and rotation about "x", "y" or an axis at an angle in plan."""
        held = Restraint((0, *building.unit_vector(about, "about")))
        return self._support(joint, "fork", _lifting(RIGID, settlement), held)

    def clamp(self, joint: Name, *, settlement: Scalar = 0) -> Self:
        """A support that stops deflection and both rotations."""
        return self._support(joint, "clamp", _lifting(RIGID, settlement), Restraint((0, 1, 0)), Restraint((0, 0, 1)))

    def force(self, on: Name, *, Fz: Scalar, at: Scalar | None = None) -> Self:
        """A force, upwards if positive, on a joint or, with ``at``, within a member."""
        return self._with(point_load(on, at, (scalar(Fz, "Fz"), 0, 0)))

    def couple(self, on: Name, *, Mx: Scalar = 0, My: Scalar = 0, at: Scalar | None = None) -> Self:
        """A couple about the x and y axes, on a joint or, with ``at``, within a member."""
        return self._with(point_load(on, at, (0, scalar(Mx, "Mx"), scalar(My, "My"))))

    def distributed(
        self, member: str, size: Any, end_size: Scalar | None = None, *, start: Scalar = 0, end: Scalar | None = None
    ) -> Self:
        """A load per length, upwards if positive: uniform, linear from ``size`` to ``end_size``, or a function of x."""
        return self._with(
            Distributed(str(member), *extent(start, end), *building.linear_intensity(size, end_size), "z")
        )

    def solve(self) -> GrillageResult:
        """Reactions, displacements and each member's fields. A mechanism raises ModelError."""
        return GrillageResult(self, Solution(self.structure))

    @cached_property
    def structure(self) -> Structure:
        """The joints, members, supports and loads. A joint that is free to spin gets an "idle" support."""
        structure = self._assembled()
        idle = [Support(it.name, "idle", (held,)) for it in structure.joints if (held := _spin(structure, it.name))]
        for load in structure.loads:
            _refuse_lost_torque(structure, load, idle)
        return replace(structure, supports=(*structure.supports, *idle)).adopt(structure.algebra)

    def _stiffness(self, value: Any, name: str) -> Profile:
        return 0 if name == "GJ" and value == 0 else super()._stiffness(value, name)

    def _probe(self, of: Any, direction: Any = "down", *, size: Scalar = 1, at: Scalar = None) -> Probe:
        unit, words = chosen_way(direction, _WAYS)
        name = (self.structure.joint(of) if at is None else self.structure.member(of)).name
        where = f"at {of}" if at is None else f"on {of} at x = {significant(at, 6)}"
        return Probe((point_load(name, at, tuple(it * size for it in unit)),), unit[0] == 0, where, words)


def _lifting(k: Scalar, settlement: Scalar) -> Restraint:
    return Restraint((1, 0, 0), k, scalar(settlement, "settlement"))


def _share(structure: Structure, components: Sequence[Scalar], axis: Sequence[Any]) -> Any:
    algebra = structure.algebra
    return algebra.add(*(algebra.convert(it) * own for it, own in zip(components[1:], axis, strict=True)))


def _spin(structure: Structure, joint: str) -> Restraint | None:
    """The restraint that a joint lacks if all its members lie in one line and twist freely."""
    members, algebra = structure.members_at(joint), structure.algebra
    if any(member.EA != 0 for member in members):
        return None
    (cos, sin), *others = [axis_of(structure, member)[1:] for member in members]
    held = [it.direction for support in structure.supports if support.joint == joint for it in support.restraints]
    if any(algebra.add(cos * y, -sin * x) for x, y in others) or any(_share(structure, it, (cos, sin)) for it in held):
        return None
    return Restraint((0, algebra.export(cos), algebra.export(sin)))


def _refuse_lost_torque(structure: Structure, load: Any, idle: list[Support]) -> None:
    if isinstance(load, PointLoad) and structure.member(load.member).EA == 0:
        place, axes = load.member, [axis_of(structure, structure.member(load.member))[1:]]
    elif isinstance(load, JointLoad):
        place, convert = load.joint, structure.algebra.convert
        axes = [tuple(map(convert, it.restraints[0].direction[1:])) for it in idle if it.joint == load.joint]
    else:
        return
    if any(_share(structure, load.components, axis) for axis in axes):
        raise ModelError(f"The couple on {place} twists a member with GJ = 0, which cannot resist it. Give it a GJ.")
