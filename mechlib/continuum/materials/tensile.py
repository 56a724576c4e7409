"""What the readings of a tensile test say about the material."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from mechlib.continuum.materials.curve import StressStrain
from mechlib.continuum.materials.fitting import LineFit, fit_line, record
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import number, positive

if TYPE_CHECKING:
    from mechlib.continuum.materials.specimen import Specimen


@internal("of", "crossing")
@dataclass(frozen=True, repr=False, eq=False)
class TensileTest(Result):
    """Strains count from where the fitted line meets zero load, which removes slack in the grips.

    ``crossing`` is the first reading past the offset line. If there is none, there is no proof stress either.
    """

    specimen: "Specimen"
    fit: LineFit
    offset: float
    strains: np.ndarray
    stresses: np.ndarray
    crossing: int | None
    E: float = quantity("F/L^2", "Young's modulus")
    sigma_fit: float = quantity("F/L^2", "greatest stress on the fitted part")
    sigma_proof: float | None = quantity("F/L^2", "proof stress")
    sigma_ult: float = quantity("F/L^2", "greatest stress read")
    e_last: float = quantity("", "strain at the last reading")

    _steps = "mechlib.steps.materials:tensile_steps"
    _figure = "mechlib.draw.materials:tensile_figure"

    @classmethod
    def of(
        cls,
        specimen: "Specimen",
        loads: Sequence[float],
        extensions: Sequence[float],
        up_to: float | None,
        offset: float,
    ) -> "TensileTest":
        sizes = specimen.area, specimen.length, positive(offset, "offset")
        area, length, offset = (number(size, "Reading a test") for size in sizes)
        forces, movements = record(loads, extensions)
        fit = fit_line(forces.tolist(), movements.tolist(), up_to=up_to)
        strains, stresses = (movements + fit.intercept / fit.slope) / length, forces / area
        E = fit.slope * length / area
        past = strains - stresses / E - offset
        crossings = np.flatnonzero((past[:-1] < 0) & (past[1:] >= 0)) + 1
        at = int(crossings[0]) if crossings.size else None
        proof = None if at is None else float(np.interp(0, past[at - 1 : at + 1], stresses[at - 1 : at + 1]))
        read = float(stresses[: fit.count].max()), proof, float(stresses.max()), float(strains[-1])
        return cls(specimen, fit, offset, strains, stresses, at, E, *read)

    @property
    def curve(self) -> StressStrain:
        """The fitted line, then the later readings. Any that scatter puts above the line, or backwards, is dropped."""
        points = [(self.sigma_fit / self.E, self.sigma_fit)]
        for strain, stress in zip(self.strains[self.fit.count :], self.stresses[self.fit.count :], strict=True):
            if strain > points[-1][0] * (1 + 1e-9) and 0 <= stress <= self.E * strain:
                points.append((strain, stress))
        return StressStrain.from_points(*zip(*points, strict=True))
