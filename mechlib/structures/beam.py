"""The straight beam."""

from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar
from mechlib.structures import building
from mechlib.structures.algebra.floats import SAME_POSITION
from mechlib.structures.beam_layout import BeamHinge, BeamLoad, BeamSupport, lay_out, named_points, off_the_beam
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.energy.kinds import Counting, counted
from mechlib.structures.energy.methods import EnergyModel
from mechlib.structures.energy.probes import Probe, plane_way
from mechlib.structures.engine.solution import Solution
from mechlib.structures.notation import Notation
from mechlib.structures.parts import RIGID, Distributed, Imposed, Profile, Restraint, Stretch, Structure

if TYPE_CHECKING:
    from mechlib.structures.energy.ritz import RitzBeam


_UP, _TURN = (0, 1, 0), (0, 0, 1)


@internal("structure", "supports", "hinges", "stretches", "loads")
class Beam(EnergyModel):
    """A beam from x = 0 to x = length. Forces and deflections are positive up, couples and slopes anticlockwise.

    ``EI``, and the shear stiffness ``GA`` if it is to count, may be RIGID, a function of x or an expression in x.
    Each builder returns a new beam.

    >>> result = Beam(length=6, EI=8000).pin(0).roller(4).force(6, -20).solve()
    >>> round(result.reaction(4).force, 6), round(result.deflection(6), 6)
    (30.0, -0.02)
    """

    length: Scalar
    EI: Profile
    GA: Profile
    _notation = Notation()

    def __init__(self, length: Scalar, EI: Any, *, GA: Any = RIGID) -> None:
        if EI is None or GA is None:
            raise ModelError("A beam needs a stiffness. If only its forces matter, give EI=1.")
        EI, GA = building.section_stiffness(EI, "EI"), building.section_stiffness(GA, "GA")
        super().__init__(length=positive(length, "length"), EI=EI, GA=GA)

    def pin(self, at: Scalar, *, settlement: Scalar = 0) -> Self:
        """A support that stops deflection. ``settlement`` moves it, upwards if positive."""
        return self._support(at, "pin", Restraint(_UP, RIGID, scalar(settlement, "settlement")))

    def roller(self, at: Scalar, *, settlement: Scalar = 0) -> Self:
        """The same as a pin, since a beam carries no axial load; it is drawn as a roller."""
        return self._support(at, "roller", Restraint(_UP, RIGID, scalar(settlement, "settlement")))

    def clamp(self, at: Scalar, *, settlement: Scalar = 0, rotation: Scalar = 0) -> Self:
        """A support that stops deflection and rotation, or imposes them."""
        held = Restraint(_UP, RIGID, scalar(settlement, "settlement"))
        return self._support(at, "clamp", held, Restraint(_TURN, RIGID, scalar(rotation, "rotation")))

    def guide(self, at: Scalar, *, rotation: Scalar = 0) -> Self:
        """A support that stops rotation but slides up and down, as at a line of symmetry."""
        return self._support(at, "guide", Restraint(_TURN, RIGID, scalar(rotation, "rotation")))

    def spring(self, at: Scalar, k: Scalar, *, settlement: Scalar = 0) -> Self:
        """A spring under the beam, of k force per length. ``settlement`` moves its foot. With k = 0 there is none."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self._support(at, "spring", Restraint(_UP, k, scalar(settlement, "settlement")))

    def rotational_spring(self, at: Scalar, k: Scalar, *, rotation: Scalar = 0) -> Self:
        """A spring to the ground of k moment per radian. It does not stop deflection: add a pin for that."""
        k = building.stiffness(k, "The spring's stiffness", or_zero=True)
        return self._support(at, "rotational_spring", Restraint(_TURN, k, scalar(rotation, "rotation")))

    def hinge(self, at: Scalar, *, k: Scalar = 0) -> Self:
        """A joint that passes no moment or, with k, one that resists k moment per radian."""
        return self._with(BeamHinge(self._on_beam(at), building.stiffness(k, "The hinge's stiffness", or_zero=True)))

    def stiffness(self, start: Scalar, end: Scalar, EI: Any = None, *, GA: Any = None) -> Self:
        """Another EI or GA between two positions. A function still takes x from the left end of the beam."""
        EI, GA = building.section_stiffness(EI, "EI"), building.section_stiffness(GA, "GA")
        return self._with(Stretch(self._on_beam(start), self._on_beam(end), EI, None, GA))

    def force(self, at: Scalar, size: Scalar) -> Self:
        """A point force."""
        return self._with(BeamLoad(self._on_beam(at), scalar(size, "The force"), 0))

    def couple(self, at: Scalar, size: Scalar, *, side: str | None = None) -> Self:
        """A point couple. At a hinge, ``side`` says whether it acts on the "left" or the "right" part."""
        if side not in (None, "left", "right"):
            raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
        return self._with(BeamLoad(self._on_beam(at), 0, scalar(size, "The couple"), side))

    def distributed(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A load per length: uniform, linear from ``size`` to ``end_size``, or a function of the beam's x."""
        sizes = building.linear_intensity(size, end_size)
        return self._with(Distributed("", self._on_beam(start), self._on_beam(end), *sizes))

    def curvature(self, start: Scalar, end: Scalar, size: Any) -> Self:
        """A curvature that needs no moment, sagging if positive."""
        size = building.intensity(size, "The curvature")
        return self._with(Imposed("", self._on_beam(start), self._on_beam(end), size, "curvature"))

    def temperature(
        self, start: Scalar, end: Scalar, *, alpha: Scalar, height: Scalar, top: Scalar = 0, bottom: Scalar = 0
    ) -> Self:
        """The curvature from warming the top and bottom faces, ``height`` apart, by different amounts."""
        return self.curvature(start, end, building.thermal_curvature(alpha, top, bottom, height))

    def solve(self) -> BeamResult:
        """Reactions and fields. A mechanism raises ModelError."""
        return BeamResult(self, Solution(self.structure))

    def ritz(self, shapes: Any) -> "RitzBeam":
        """The mix of trial shapes with the least total potential energy. Each is a function, or an expression in x."""
        from mechlib.structures.energy.ritz import ritz

        return ritz(self, shapes)

    @cached_property
    def structure(self) -> Structure:
        """The beam as members between joints A, B, C, ... at its ends, supports and hinges."""
        return counted(lay_out(self), self._parts(Counting))

    @cached_property
    def points(self) -> dict[str, Scalar]:
        """From left to right, the joints and, under the next letters, wherever a load or a stiffness changes."""
        return named_points(self)

    @property
    def supports(self) -> tuple[BeamSupport, ...]:
        """The supports as they were given."""
        return self._parts(BeamSupport)

    @property
    def hinges(self) -> tuple[BeamHinge, ...]:
        """The hinges as they were given."""
        return self._parts(BeamHinge)

    @property
    def stretches(self) -> tuple[Stretch, ...]:
        """The lengths with a stiffness of their own."""
        return self._parts(Stretch)

    @property
    def loads(self) -> tuple[BeamLoad | Distributed | Imposed, ...]:
        """The loads as they were given, in the core signs."""
        return self._parts(BeamLoad, Distributed, Imposed)

    def _support(self, at: Scalar, kind: str, *restraints: Restraint) -> Self:
        support = BeamSupport(self._on_beam(at), kind, restraints)
        return self if restraints[0].stiffness == 0 else self._with(support)

    def _probe(self, of: Any, direction: Any = "down", *, size: Scalar = 1, side: str | None = None) -> Probe:
        (x, force, couple), words = plane_way(direction, self._notation)
        if x != 0:
            raise ModelError('A beam moves "up" or "down", and turns "clockwise" or "anticlockwise".')
        if side not in (None, "left", "right"):
            raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
        load = BeamLoad(self._on_beam(of), force * size, couple * size, side)
        return Probe((load,), couple != 0, f"at x = {significant(load.at, 6)}", words)

    def _on_beam(self, at: Scalar) -> Scalar:
        position = scalar(at, "The position")
        plain = type(position) in (int, float) and type(self.length) in (int, float)
        if plain and not -SAME_POSITION <= position / self.length <= 1 + SAME_POSITION:
            raise off_the_beam(position, self.length)
        return position

    def __repr__(self) -> str:
        counts = {"supports": self.supports, "hinges": self.hinges, "loads": self.loads}
        return f"Beam(length={self.length}, {', '.join(f'{name}={len(parts)}' for name, parts in counts.items())})"
