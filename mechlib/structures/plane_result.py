"""A solved frame or truss."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, maths, scalar, tidy
from mechlib.core.tables import Row
from mechlib.structures.building import unit_vector
from mechlib.structures.energy.unit_load import UnitLoad, unit_load
from mechlib.structures.engine.fields import MemberFields
from mechlib.structures.engine.link import Link
from mechlib.structures.jointed_result import JointedResult
from mechlib.structures.notation import Notation, label
from mechlib.structures.parts import JointLoad, PointLoad, listed
from mechlib.structures.shares import Shares, shares_of


@dataclass(frozen=True, repr=False)
class Reaction(Result):
    """What the supports at a joint exert on it."""

    x: Scalar = quantity("F", "force to the right")
    y: Scalar = quantity("F", "force upwards")
    moment: Scalar = quantity("F*L", "couple, anticlockwise")


@dataclass(frozen=True, repr=False)
class Displacement(Result):
    """How a point moves. A hinge has no one rotation, so there ``rotation`` is None."""

    x: Scalar = quantity("L", "to the right")
    y: Scalar = quantity("L", "upwards")
    rotation: Scalar | None = quantity("rad", "anticlockwise")

    @property
    def size(self) -> Scalar:
        """The distance moved."""
        return tidy(maths(self.x, self.y).sqrt(self.x**2 + self.y**2))


@dataclass(frozen=True, repr=False)
class PlaneResult(JointedResult):
    """What a solved frame and a solved truss have in common."""

    notation = Notation()
    _steps = "mechlib.steps.frame:frame_steps"
    _figure = "mechlib.draw.frame:frame_figure"

    def reaction(self, joint: str | int) -> Reaction:
        """The force and moment of the supports at a joint."""
        return Reaction(*self._reaction(joint))

    @property
    def reactions(self) -> dict[str, Reaction]:
        """Every reaction, by its joint."""
        return {joint: self.reaction(joint) for joint in self._supported}

    def member(self, name: str) -> MemberFields:
        """A member's fields: ``normal``, ``shear``, ``moment``, ``rotation``, ``deflection`` and more."""
        return self._fields(name)

    def force(self, member: str) -> Scalar:
        """The normal force in a bar, or in any member along which it is constant. "BA" will do for "AB"."""
        name = self._either_way(member)
        element, modes = self.solution.system.elements[name]
        if isinstance(element, Link):
            return self.solution.algebra.export(self.solution.sizes[modes.start])
        normal = self._fields(name).normal
        may_vary = len(normal.pieces) > 1 or normal.pieces[0].function.derivative()
        if may_vary and normal.max().value != normal.min().value:
            raise ModelError(f'The normal force varies along {name}. Ask for member("{name}").normal(x).')
        return normal(0)

    def elongation(self, member: str) -> Scalar:
        """A member's change of length, temperature and misfit included."""
        return self._fields(self._either_way(member)).elongation

    def displacement(self, of: str | int, *, at: Scalar | None = None) -> Displacement:
        """The movement of a joint or, with ``at``, of a point of a member."""
        algebra = self.solution.algebra
        if at is not None:
            return Displacement(*self._fields(str(of)).movement(scalar(at, "at")))
        name = self.structure.joint(of).name
        x, y, rotation = map(algebra.export, self.solution.movement(name))
        if (name, "rotation") in self.solution.system.columns:
            return Displacement(x, y, rotation)
        only, *others = self.structure.members_at(name)
        try:
            return Displacement(x, y, None if others or only.is_bar else self.rotation(name, only.name))
        except ModelError:
            return Displacement(x, y, None)  # A pointed tip may turn without limit.

    def rotation(self, joint: str | int, member: str | None = None) -> Scalar:
        """The rotation of a joint or, at a hinge, of the end of the member named."""
        name = self.structure.joint(joint).name
        meeting = [it.name for it in self.structure.members_at(name)]
        if member is None and (name, "rotation") in self.solution.system.columns:
            return self.solution.algebra.export(self.solution.movement(name)[2])
        chosen = meeting[0] if member is None and len(meeting) == 1 else member and self._either_way(member)
        if chosen not in meeting:
            raise ModelError(f"At joint {name}, say which member's rotation you want: {listed(meeting)} meet there.")
        fields = self._fields(chosen)
        return fields.rotation(0 if self.structure.member(chosen).start == name else fields.length)

    def gap(self, joint: str | int) -> Scalar:
        """The jump in rotation at a hinge between two members: that of the later one less that of the earlier."""
        meeting = [it.name for it in self.structure.members_at(self.structure.joint(joint).name) if not it.is_bar]
        if len(meeting) != 2:
            raise ModelError(f"A gap lies between two members, but {len(meeting)} meet at {joint}. Use rotation().")
        algebra = self.solution.algebra
        first, second = (algebra.convert(self.rotation(joint, member)) for member in meeting)
        return algebra.export(algebra.add(second, -first))

    def shares(self, of: str | int, direction: str | Scalar, *, at: Scalar | None = None) -> Shares:
        """How much of a displacement along "x", "y" or an angle, or of a "rotation", has each cause."""
        turning = isinstance(direction, str) and direction == "rotation"
        unit = (0, 0, 1) if turning else (*unit_vector(direction, "direction"), 0)
        unit = (0, self.notation.up, 0) if isinstance(direction, str) and direction == "y" else unit
        if at is None:
            load: Any = JointLoad(self.structure.joint(of).name, unit)
        else:
            load = PointLoad(self.structure.member(str(of)).name, scalar(at, "at"), unit)
        return shares_of(self.solution, self.structure.under(load), "rad" if turning else "L")

    def unit_load(
        self,
        of: str | int,
        direction: str | Scalar = "down",
        *,
        at: Scalar | None = None,
        relative_to: str | int | None = None,
    ) -> UnitLoad:
        """The movement of a joint or, with ``at``, of a point of a member, by the unit-load method.

        ``direction`` is "right", "left", "up", "down", "clockwise", "anticlockwise", an axis or an angle. With
        ``relative_to`` an opposite unit load acts on that joint, and the direction may also be "apart".
        """
        return unit_load(self, self.model._probe(of, direction, at=at, relative_to=relative_to))

    def _either_way(self, member: str) -> str:
        name, known = str(member), self.solution.system.elements
        if name in known:
            return name
        turned = "-".join(reversed(name.split("-"))) if "-" in name else name[::-1]
        if turned in known and turned.startswith(self.structure.member(turned).start):
            return turned
        return self.structure.member(name).name

    def _rows(self) -> list[Row]:
        rows, (up, vertical, _, turn, *_) = [], self.notation
        for joint in self.solution.system.reactions:
            held = [r.direction for it in self.structure.supports if it.joint == joint for r in it.restraints]
            x, y, moment = self.solution.reaction(joint)
            parts = (("R_x", x, "F"), (f"R_{vertical}", y * up, "F"), ("T", moment, "F*L"))
            for index, (name, value, dimension) in enumerate(parts):
                if any(direction[index] != 0 for direction in held):
                    rows.append(Row(f"{name}_{label(joint)}", value, dimension, "reaction"))
        bars = [it.name for it in self.structure.members if it.is_bar]
        rows += [Row(f"N_{label(bar)}", self._fields(bar).normal(0), "F", "bar force") for bar in bars[:_MOST_ROWS]]
        for joint, _, _ in self.structure.joints[:_MOST_ROWS]:
            moved = PlaneResult.displacement(self, joint)
            parts = (("u_x", moved.x, "L"), (f"u_{vertical}", moved.y * up, "L"), (turn, moved.rotation, "rad"))
            rows += [Row(f"{name}_{label(joint)}", it, unit, "displacement") for name, it, unit in parts if it]
        return rows


_MOST_ROWS = 30


@dataclass(frozen=True, repr=False)
class FrameResult(PlaneResult):
    """Reactions and displacements in the global axes, and each member's fields in its own."""


@dataclass(frozen=True, repr=False)
class TrussResult(PlaneResult):
    """Bar forces, reactions and displacements."""

    @property
    def forces(self) -> dict[str, Scalar]:
        """The force in every member, by its name."""
        return {member.name: self.force(member.name) for member in self.structure.members}
