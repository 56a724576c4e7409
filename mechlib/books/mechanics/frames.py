"""Frames with x to the right and z down. Rotations phi and couples are anticlockwise on the page."""

from dataclasses import dataclass
from typing import Any, Self

from mechlib.books.mechanics.beams import NOTATION, downwards
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import frame, plane_result
from mechlib.structures.engine.fields import MemberFields
from mechlib.structures.jointed import Name
from mechlib.structures.parts import Restraint
from mechlib.structures.plane import Movement
from mechlib.structures.shares import Shares


def _core_axis(direction: Any) -> Any:
    """The core's name for an axis. An angle is anticlockwise on the page in both."""
    if isinstance(direction, str) and direction == "y":
        raise ModelError('This frame lies in x and z. Write "z", or use mechlib.Frame for x and y.')
    return "y" if isinstance(direction, str) and direction == "z" else direction


@dataclass(frozen=True, repr=False)
class Reaction(Result):
    """What the supports at a joint exert on it."""

    x: Scalar = quantity("F", "force to the right")
    z: Scalar = quantity("F", "force downwards")
    moment: Scalar = quantity("F*L", "couple, anticlockwise")


@dataclass(frozen=True, repr=False)
class Displacement(Result):
    """How a point moves. A hinge has no one rotation, so there ``phi`` is None."""

    u_x: Scalar = quantity("L", "to the right")
    u_z: Scalar = quantity("L", "downwards")
    phi: Scalar | None = quantity("rad", "anticlockwise")


class Member:
    """A member's fields. Its own x runs from its start, and its own z lies to the right of that way."""

    def __init__(self, fields: MemberFields) -> None:
        self._fields = fields

    length = property(lambda self: self._fields.length, doc="Along the member.")
    N = property(lambda self: self._fields.normal, doc="The normal force, positive in tension.")
    V = property(lambda self: self._fields.shear, doc="The shear force, dM/dx.")
    M = property(lambda self: self._fields.moment, doc="The bending moment, positive if it stretches the +z side.")
    kappa = property(lambda self: self._fields.curvature, doc="The curvature.")
    phi = property(lambda self: self._fields.rotation.named("phi"), doc="The rotation, anticlockwise.")
    u = property(lambda self: self._fields.axial_displacement, doc="The displacement along the member.")
    w = property(lambda self: -self._fields.deflection.named("w"), doc="The displacement along its own z.")

    def __repr__(self) -> str:
        return f"Member of length {significant(self.length)}: ask for its N, V, M, kappa, phi, u or w"


@dataclass(frozen=True, repr=False)
class FrameResult(plane_result.FrameResult):
    """Reactions and displacements along x and z, and each member's N, V, M, kappa, phi, u and w."""

    notation = NOTATION

    def reaction(self, joint: str | int) -> Reaction:  # type: ignore[override]
        """The force and moment of the supports at a joint."""
        core = super().reaction(joint)
        return Reaction(core.x, 0 - core.y, core.moment)

    def displacement(self, of: str | int, *, at: Scalar | None = None) -> Displacement:  # type: ignore[override]
        """The movement of a joint or, with ``at``, of a point of a member."""
        core = super().displacement(of, at=at)
        return Displacement(core.x, 0 - core.y, core.rotation)

    def member(self, name: str) -> Member:  # type: ignore[override]
        """A member's fields."""
        return Member(super().member(name))

    def shares(self, of: str | int, direction: str | Scalar, *, at: Scalar | None = None) -> Shares:
        """How much of a displacement along "x", "z" or an angle, or of a "rotation", has each cause."""
        return super().shares(of, _core_axis(direction), at=at)


class Frame(frame.Frame):
    """``mechlib.Frame`` with joints at (x, z), and with loads and settlements positive downwards.

    >>> model = Frame(EI=9000).joints(A=(0, 0), B=(0, -3), C=(2, -3)).members("AB", "BC")
    >>> model.clamp("A").force("C", F_z=10).solve().displacement("C")
    Displacement(u_x = 0.01, u_z = 0.0163, phi = −0.008889 rad)
    """

    _notation = NOTATION

    def joint(self, name: Name, x: Scalar, z: Scalar) -> Self:
        """A joint at (x, z)."""
        return super().joint(name, x, -scalar(z, f"z of joint {name}"))

    def force(  # type: ignore[override]
        self, on: Name, *, F_x: Scalar = 0, F_z: Scalar = 0, at: Scalar | None = None, local: bool = False
    ) -> Self:
        """A force on a joint or, with ``at``, within a member. If ``local``, x and z are that member's own."""
        return super().force(on, Fx=scalar(F_x, "F_x"), Fy=-scalar(F_z, "F_z"), at=at, local=local)

    def distributed(
        self,
        member: str,
        size: Any,
        end_size: Scalar | None = None,
        *,
        direction: str = "z",
        projected: bool = False,
        start: Scalar = 0,
        end: Scalar | None = None,
    ) -> Self:
        """A load per length along the global "x" or "z", "along" the member, or "across" it along its own z."""
        if direction not in ("x", "y", "z", "along", "across"):
            raise ModelError(f'direction must be "x", "z", "along" or "across", but it is {direction!r}.')
        sizes = downwards(size, end_size) if direction in ("z", "across") else (size, end_size)
        direction = _core_axis(direction)
        return super().distributed(member, *sizes, direction=direction, projected=projected, start=start, end=end)

    def solve(self) -> FrameResult:
        """Reactions, displacements and each member's fields. A mechanism raises ModelError."""
        return FrameResult(self, self._solution())

    def _point(self, x: Scalar, y: Scalar) -> tuple[Scalar, Scalar]:
        return x, -scalar(y, "The centre's z")

    def _along(self, direction: str | Scalar, settlement: Movement) -> Restraint:
        return super()._along("y" if direction == "z" else direction, settlement)

    def _across(self, track: str | Scalar, settlement: Movement) -> Restraint:
        return super()._across(_core_axis(track), settlement)

    def _base_movement(self, settlement: Movement) -> tuple[Scalar, Scalar]:
        x, z = super()._base_movement(settlement)
        return x, -z
