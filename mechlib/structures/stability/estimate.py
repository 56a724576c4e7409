"""The energy estimate of a beam's buckling load."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.energy import Energy, RitzSolution
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, tidy
from mechlib.core.tables import Row
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band
from mechlib.structures.modal.trial import Trial, quotient
from mechlib.structures.parts import is_rigid
from mechlib.structures.stability.eigenproblem import greatest
from mechlib.structures.varying import Varying


@internal("compression", "foundation", "above", "below")
@dataclass(frozen=True, repr=False, eq=False)
class BucklingEstimate(Result):
    """An upper bound on the buckling load. ``mode`` is the best mix of the trial shapes."""

    model: Any
    compression: tuple[Band, ...]
    foundation: tuple[Band, ...]
    energy: str
    above: Energy
    below: Energy
    """The factor is the least ratio of ``above`` to this."""
    mode: RitzSolution

    _steps = "mechlib.steps.estimates:buckling_estimate_steps"

    @property
    def factor(self) -> Scalar:
        """The estimated factor on the compression that was given."""
        return self.mode.value

    @property
    def load(self) -> Scalar:
        """The estimated buckling load."""
        first, *others = self.compression
        if not others and not isinstance(first.size, Varying):
            return tidy(self.factor * first.size)
        if is_symbolic(self.factor):
            raise ModelError("With symbols and a compression that varies, ask for the factor on that compression.")
        return self.factor * greatest(self.compression, "")

    def quotient(self, *amplitudes: Any) -> Any:
        """The ``factor`` for a mix of your own: one amplitude, or an array of them, for each trial shape."""
        return quotient(self.above, self.below, amplitudes)

    def _rows(self) -> list[Row]:
        if [it.size for it in self.compression] == [1]:
            return [Row("P_cr", self.load, "F", "estimate, from above")]
        return [Row("lam", self.factor, "", "factor on the compression, from above")]


def estimated(
    beam: Any, shapes: Any, compression: tuple[Band, ...], foundation: tuple[Band, ...], energy: str
) -> BucklingEstimate:
    if energy not in ("curvature", "moment"):
        raise ModelError(f'energy must be "curvature" or "moment", but it is {energy!r}.')
    trial = Trial(beam, shapes, compression, foundation)
    if not foundation:
        Solution(beam.structure.under())
    if energy == "curvature":
        above, below = trial.strain_energy(foundation), trial.integral(compression, lambda v, P: P * v.x**2 / 2)
    else:
        # The lever arm of the load is the distance from its line, which passes through a pin or through the free end.
        levels, P = trial.ritz.values([_on_load_line(trial, compression, foundation)]), compression[0].size
        arms = trial.space([_lowered(*it) for it in zip(trial.ritz.shapes, levels, strict=True)])
        above = trial.integral(compression, lambda v, P: P * v.x**2 / 2, arms)
        below = trial.integral(trial.flexible(), lambda v, EI: P**2 * v**2 / (2 * EI), arms)
    best = above.lowest(below)
    mode = RitzSolution(trial.ritz, best.amplitudes, best.value)
    return BucklingEstimate(beam, compression, foundation, energy, above, below, mode)


def _lowered(shape: Any, level: Scalar) -> Any:
    return shape - level if is_symbolic(shape) else lambda x: shape(x) - level


def _on_load_line(trial: Trial, compression: tuple[Band, ...], foundation: tuple[Band, ...]) -> Scalar:
    structure, length = trial.beam.structure, trial.beam.length
    held = sorted((it.joint, it.kind.replace("roller", "pin")) for it in structure.supports)
    ends = {(("A", "pin"), ("B", "pin")): 0, (("A", "clamp"),): length, (("B", "clamp"),): 0}
    uniform = [(*it[1:3], isinstance(it.size, Varying)) for it in compression] == [(0, structure.joints[-1].x, False)]
    whole = len(structure.members) == 1 and all(map(is_rigid, structure.members[0].fixity))
    if tuple(held) not in ends or not uniform or not whole or foundation:
        raise ModelError(
            "The moment is P times the offset only in a pin-ended column or a cantilever under an end load, with no "
            'springs or foundation. Use energy="curvature".'
        )
    return ends[tuple(held)]
