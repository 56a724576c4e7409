"""Taking the load off, and putting it on again."""

from dataclasses import dataclass
from typing import TYPE_CHECKING

from mechlib.core.checks import compare
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, scalar, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.continuum.materials.curve import StressStrain


@internal("of")
@dataclass(frozen=True, repr=False)
class Unloading(Result):
    """The point at which loading stopped, and how its strain divides."""

    curve: "StressStrain"
    strain: Scalar
    stress: Scalar
    recovered: Scalar
    permanent: Scalar

    _steps = "mechlib.steps.materials:unloading_steps"
    _figure = "mechlib.draw.materials:unloading_figure"

    @classmethod
    def of(cls, curve: "StressStrain", strain: Scalar, stress: Scalar) -> "Unloading":
        strain, stress = alike(strain, stress)
        if curve.elastic:
            return cls(curve, strain, stress, strain, 0 * strain)
        sense, side = curve.side(strain)
        recovered = tidy(stress * alike(side.compliance, stress)[0])
        permanent = tidy(strain - recovered, strain)
        if isinstance(permanent, float) and sense * permanent < -1e-9 * abs(strain):
            raise ModelError(
                "Here the curve lies above its initial line, so it cannot unload parallel to that. "
                "If the material springs back along its curve, as rubber does, make it with elastic=True."
            )
        return cls(curve, strain, stress, recovered, permanent)

    def stress_at(self, strain: Scalar) -> Scalar:
        """The stress on the way down or up again. Past the turning point, the first curve resumes."""
        strain = scalar(strain, "strain")
        sense = self.curve.side(self.strain)[0]
        if self.curve.elastic or compare(sense * strain, sense * self.strain) in (0, 1):
            return self.curve.stress(strain)
        if compare(sense * strain, sense * self.permanent) == -1:
            raise ModelError(
                f"The load is all off at a strain of {significant(self.permanent)}. To reach {significant(strain)} it "
                "would have to reverse, and a tensile test does not tell how the material then behaves."
            )
        strain, peak, stress, permanent, recovered = alike(
            strain, self.strain, self.stress, self.permanent, self.recovered
        )
        on_line = tidy(stress * (strain - permanent) / recovered if recovered != 0 else 0 * stress, stress)
        if compare(strain, peak) is not None:
            return on_line
        import sympy as sp

        return sp.Piecewise((on_line, sense * strain <= sense * peak), (self.curve.stress(strain), True))

    def _rows(self) -> list[Row]:
        return [
            Row("sigma", self.stress, "F/L^2", "stress at the turning point"),
            Row("eps", self.strain, "", "total strain"),
            Row("eps_e", self.recovered, "", "elastic strain, recovered"),
            Row("eps_p", self.permanent, "", "plastic strain, permanent"),
        ]
