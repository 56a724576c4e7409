"""A stress cycle, and the effect of its mean stress. Tension is positive."""

from dataclasses import dataclass
from typing import Any

from mechlib.continuum.materials.pieces import root
from mechlib.core.checks import ascending, compare, one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, maths, number, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True, repr=False)
class Cycle(Result):
    """A stress that swings between two values.

    >>> cycle = Cycle(S_min=20, S_max=100)
    >>> cycle.amplitude, cycle.mean, cycle.range, cycle.R
    (40.0, 60.0, 80.0, 0.2)
    """

    S_min: Scalar
    S_max: Scalar

    def __post_init__(self) -> None:
        low, high = alike(scalar(self.S_min, "S_min"), scalar(self.S_max, "S_max"))
        if compare(low, high) == 1:
            raise ModelError(f"S_min ({self.S_min}) is above S_max ({self.S_max}). Give the lower stress first.")
        store(self, S_min=low, S_max=high)

    @classmethod
    def about(cls, mean: Scalar, *, amplitude: Scalar) -> "Cycle":
        """The cycle that swings by the amplitude each way from the mean."""
        mean, amplitude = alike(scalar(mean, "mean"), positive(amplitude, "amplitude", or_zero=True))
        return cls(tidy(mean - amplitude, mean), tidy(mean + amplitude, mean))

    @property
    def range(self) -> Scalar:
        """From trough to peak."""
        return tidy(self.S_max - self.S_min)

    @property
    def amplitude(self) -> Scalar:
        """Half the range."""
        return tidy(self.range / 2)

    @property
    def mean(self) -> Scalar:
        """Half way between trough and peak."""
        return tidy((self.S_max + self.S_min) / 2, self.S_max)

    @property
    def R(self) -> Scalar:
        """The stress ratio, S_min/S_max: -1 for full reversal, 0 from zero to a peak."""
        if self.S_max == 0:
            raise ModelError("This cycle peaks at zero stress, so it has no stress ratio.")
        return tidy(self.S_min / self.S_max)

    def _rows(self) -> list[Row]:
        return [
            Row("S_min", self.S_min, "F/L^2", "least stress"),
            Row("S_max", self.S_max, "F/L^2", "greatest stress"),
            Row("S_m", self.mean, "F/L^2", "mean"),
            Row("S_a", self.amplitude, "F/L^2", "amplitude"),
            Row("S_r", self.range, "F/L^2", "range"),
        ]


def checked_cycle(cycle: Any) -> Cycle:
    """Refuse a bare number, which might be an amplitude, a range or a peak."""
    if not isinstance(cycle, Cycle):
        raise ModelError(f"Give the stress as Cycle(S_min, S_max) or Cycle.about(mean, amplitude=...), not {cycle!r}.")
    return cycle


@dataclass(frozen=True)
class MeanStress:
    """The rule S_a = S_a0 (1 - (S_m/S_ult)^m). A compressive mean is given no credit: it counts as zero.

    >>> round(MeanStress.goodman(S_ult=600).allowable(200, R=0).range)
    300
    """

    S_ult: Scalar
    m: Scalar = 1

    def __post_init__(self) -> None:
        S_ult, m = alike(positive(self.S_ult, "S_ult"), positive(self.m, "m"))
        store(self, S_ult=S_ult, m=m)

    @classmethod
    def goodman(cls, S_ult: Scalar) -> "MeanStress":
        """The straight line, m = 1. With the yield stress for S_ult it is Soderberg's."""
        return cls(S_ult, 1)

    @classmethod
    def gerber(cls, S_ult: Scalar) -> "MeanStress":
        """The parabola, m = 2."""
        return cls(S_ult, 2)

    def factor(self, mean: Scalar) -> Scalar:
        """The share of the zero-mean amplitude that is left at this mean stress."""
        mean, S_ult, m = alike(scalar(mean, "mean"), self.S_ult, self.m)
        if compare(mean, S_ult) in (0, 1):
            raise ModelError(
                f"A mean stress of {significant(mean)} reaches S_ult = {significant(S_ult)}: the part breaks at once."
            )
        return 1 - (0 * mean if sign(mean) == -1 else mean / S_ult) ** m

    def equivalent(self, cycle: Cycle) -> Scalar:
        """The amplitude at zero mean that gives the same life as this cycle."""
        if compare(checked_cycle(cycle).S_max, self.S_ult) == 1:
            raise ModelError(
                f"The peak of {significant(cycle.S_max)} is above S_ult = {significant(self.S_ult)}: "
                "the part breaks on the first cycle."
            )
        amplitude, factor = alike(cycle.amplitude, self.factor(cycle.mean))
        return tidy(amplitude / factor)

    def allowable(self, S_a0: Scalar, *, R: Scalar | None = None, mean: Scalar | None = None) -> "Allowable":
        """The cycle, of stress ratio ``R`` or about a ``mean``, that lasts as long as ±S_a0 does.

        Its peak is not checked against yield or S_ult. Gerber's parabola allows peaks above both at a high mean.
        """
        ascending(S_a0=positive(S_a0, "S_a0"), S_ult=self.S_ult)
        if one_of(R=R, mean=mean) == "mean":
            S_a0, mean, factor = alike(S_a0, scalar(mean, "mean"), self.factor(mean))
            amplitude = S_a0 * factor
        else:
            S_a0, R, S_ult, m = alike(S_a0, scalar(R, "R"), self.S_ult, self.m)
            if compare(R, 1) in (0, 1):
                raise ModelError(f"R = S_min/S_max must be below 1 for a cycle with a tensile peak, but it is {R}.")
            amplitude = _on_load_line(S_a0, S_ult, m, (1 + R) / (1 - R))
            mean = amplitude * (1 + R) / (1 - R)
        return Allowable(tidy(mean - amplitude, amplitude), tidy(mean + amplitude, amplitude), self, S_a0, R)


def _on_load_line(S_a0: Scalar, S_ult: Scalar, m: Scalar, lean: Scalar) -> Scalar:
    """The amplitude at which the rule meets the line mean = lean × amplitude."""
    if sign(lean) in (0, -1):
        return S_a0
    ratio = lean * S_a0 / S_ult
    if m == 1:
        return S_a0 / (1 + ratio)
    if m == 2:
        return 2 * S_a0 / (1 + maths(ratio).sqrt(1 + 4 * ratio**2))
    ratio, m = (number(value, "A rule with m other than 1 or 2") for value in (ratio, m))
    return S_a0 * root(lambda share: share + (ratio * share) ** m, 1, 0, 1, 1)


@internal("about", "ratio")
@dataclass(frozen=True, repr=False)
class Allowable(Cycle):
    """The greatest cycle that a mean-stress rule allows."""

    rule: MeanStress
    S_a0: Scalar
    ratio: Scalar | None

    _steps = "mechlib.steps.fatigue:allowable_steps"
    _figure = "mechlib.draw.fatigue:allowable_figure"

    def __post_init__(self) -> None:
        """The rule has made the stresses, so they need no checking."""
