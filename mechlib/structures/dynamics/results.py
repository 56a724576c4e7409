"""Natural frequencies, however they were found."""

from dataclasses import dataclass
from typing import Any, ClassVar

from mechlib.core.energy import Energy
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths
from mechlib.core.tables import Row
from mechlib.structures.dynamics.masses import Freedom
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band
from mechlib.structures.modal.scaling import root
from mechlib.structures.modal.trial import quotient


@internal("mass_per_length")
@dataclass(frozen=True, repr=False, eq=False)
class Vibration(Result):
    """Plural names run from the lowest mode up, and the singular ones give the lowest."""

    model: Any
    freedoms: tuple[Freedom, ...]
    mass_per_length: tuple[Band, ...]
    omega_squared: tuple[Scalar, ...]
    _shapes: tuple[Any, ...]

    _steps = "mechlib.steps.vibration:spread_steps"
    _figure: ClassVar[str | None] = "mechlib.draw.modes:vibration_figure"

    @property
    def omegas(self) -> tuple[Scalar, ...]:
        """In radians per second."""
        return tuple(map(root, self.omega_squared))

    @property
    def frequencies(self) -> tuple[Scalar, ...]:
        """In cycles per second."""
        return tuple(it / (2 * maths(it).pi) for it in self.omegas)

    @property
    def modes(self) -> tuple[Any, ...]:
        """The shapes. Call one with a position or a joint."""
        if self.model is None:
            raise ModelError("A matrix of flexibilities gives the amplitudes of its masses, and no shape between them.")
        if not self._shapes:
            raise ModelError("These shapes need numbers. Give the model with 1 for its length, its EI and its mass.")
        return self._shapes

    omega = property(lambda self: self.omegas[0], doc="The lowest, in radians per second.")
    frequency = property(lambda self: self.frequencies[0], doc="The lowest, in cycles per second.")
    mode = property(lambda self: self.modes[0], doc="The first shape.")

    def _rows(self) -> list[Row]:
        rows = []
        for rank, (omega, f) in enumerate(zip(self.omegas, self.frequencies, strict=True), 1):
            rows += [Row(f"omega_{rank}", omega, "rad/s", f"mode {rank}"), Row(f"f_{rank}", f, "Hz")]
        return rows


@internal("unit_solutions")
@dataclass(frozen=True, repr=False, eq=False)
class LumpedVibration(Vibration):
    """``flexibility``, ``masses`` and each mode's ``amplitudes`` follow ``freedoms``, which omits those held still."""

    flexibility: Any
    masses: tuple[Scalar, ...]
    amplitudes: tuple[tuple[Scalar, ...], ...]
    unit_solutions: tuple[Solution, ...]

    _steps = "mechlib.steps.vibration:lumped_steps"


@internal("strain", "kinetic")
@dataclass(frozen=True, repr=False, eq=False)
class VibrationEstimate(Vibration):
    """Upper bounds, from the greatest strain energy and the greatest kinetic energy over omega squared."""

    strain: Energy
    kinetic: Energy

    _steps = "mechlib.steps.estimates:vibration_estimate_steps"
    _figure = None

    def quotient(self, *amplitudes: Any) -> Any:
        """Omega squared for a mix of your own: one amplitude, or an array of them, for each trial shape."""
        return quotient(self.strain, self.kinetic, amplitudes)
