"""A solved grillage."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, scalar
from mechlib.core.tables import Row
from mechlib.structures.energy.unit_load import UnitLoad, unit_load
from mechlib.structures.jointed_result import JointedResult
from mechlib.structures.notation import Notation, label


@dataclass(frozen=True, repr=False)
class GridReaction(Result):
    """What the supports at a joint exert on it."""

    z: Scalar = quantity("F", "force upwards")
    moment_x: Scalar = quantity("F*L", "couple about x")
    moment_y: Scalar = quantity("F*L", "couple about y")


@dataclass(frozen=True, repr=False)
class GridDisplacement(Result):
    """How a point moves."""

    z: Scalar = quantity("L", "upwards")
    rotation_x: Scalar = quantity("rad", "about x")
    rotation_y: Scalar = quantity("rad", "about y")


class GridMember:
    """A member's fields, against the distance from its start. Sagging is positive and deflection is up.

    ``torque`` and ``twist`` are right-handed about the way from the start to the end.
    """

    def __init__(self, fields: Any) -> None:
        self._fields = fields

    length = property(lambda self: self._fields.length, doc="Along the member.")
    moment = property(lambda self: self._fields.moment, doc="The bending moment.")
    shear = property(lambda self: self._fields.shear, doc="The shear force, V = dM/dx.")
    torque = property(lambda self: self._fields.normal.named("T", "F*L"), doc="The twisting moment.")
    deflection = property(lambda self: self._fields.deflection.named("w"), doc="The deflection, upwards.")
    slope = property(lambda self: self._fields.slope, doc="The slope along the member.")
    twist = property(lambda self: self._fields.axial_displacement.named("phi", "rad"), doc="The angle of twist.")

    def __repr__(self) -> str:
        return f"Member of length {significant(self.length)}: ask for its moment, torque, shear, deflection or twist"


@dataclass(frozen=True, repr=False)
class GrillageResult(JointedResult):
    """Reactions and displacements in the global axes, and each member's fields in its own."""

    notation = Notation(vertical="z", deflection="w")
    _steps = "mechlib.steps.grillage:grillage_steps"
    _figure = "mechlib.draw.grillage:grillage_figure"

    def reaction(self, joint: str | int) -> GridReaction:
        """The force and couples of the supports at a joint."""
        return GridReaction(*self._reaction(joint))

    @property
    def reactions(self) -> dict[str, GridReaction]:
        """Every reaction, by its joint."""
        return {joint: self.reaction(joint) for joint in self._supported}

    def member(self, name: str) -> GridMember:
        """A member's fields: ``moment``, ``torque``, ``shear``, ``deflection``, ``slope`` and ``twist``."""
        return GridMember(self._fields(name))

    def displacement(self, of: str | int, *, at: Scalar | None = None) -> GridDisplacement:
        """The movement of a joint or, with ``at``, of a point of a member."""
        if at is not None:
            return GridDisplacement(*self._fields(of).movement(scalar(at, "at")))
        return GridDisplacement(
            *map(self.solution.algebra.export, self.solution.movement(self.structure.joint(of).name))
        )

    def unit_load(self, of: str | int, direction: str = "down", *, at: Scalar | None = None) -> UnitLoad:
        """The movement "down" or "up", or the "rotation_x" or "rotation_y", by the unit-load method."""
        return unit_load(self, self.model._probe(of, direction, at=at))

    def _rows(self) -> list[Row]:
        rows = []
        for joint, it in self.reactions.items():
            parts = (("R", it.z, "F"), ("T_x", it.moment_x, "F*L"), ("T_y", it.moment_y, "F*L"))
            rows += [Row(f"{name}_{label(joint)}", size, unit, "reaction") for name, size, unit in parts if size != 0]
        moved = {joint.name: self.displacement(joint.name).z for joint in self.structure.joints[:30]}
        return rows + [
            Row(f"w_{label(joint)}", it, "L", "deflection, upwards") for joint, it in moved.items() if it != 0
        ]
