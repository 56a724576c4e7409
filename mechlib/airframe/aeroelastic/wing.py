"""A straight, uniform wing, built in at its root, that twists under its own air load."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

from mechlib.airframe.aeroelastic.shapes import LEAST_MU, Shapes
from mechlib.airframe.aeroelastic.spanwise import SteadyRoll, WingTwist
from mechlib.airframe.aeroelastic.speeds import NO_AILERON, below_divergence, critical_speed
from mechlib.airframe.air import RHO_0
from mechlib.airframe.flight_data import chord_fraction, optional, per_radian, store_checked
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, exact, is_symbolic, maths, number, positive, radians, scalar, sign
from mechlib.core.tables import Row


@internal("aileron_slope", "h", "start", "end")
@dataclass(frozen=True, repr=False, kw_only=True)
class ElasticWing(Result):
    """One side of a wing. Its aerodynamic centres lie e times the chord ahead of the flexural axis.

    >>> wing = ElasticWing(semi_span=5, chord=1.6, GJ=500e3, e=0.15, lift_slope=5.5)
    >>> round(wing.divergence_speed, 1), round(wing.solve(V=150, incidence=0.02).twist(5), 4)
    (195.3, 0.0361)
    >>> round(wing.aileron(start=0.6, lift_slope=3, h=0.25).reversal_speed, 1)
    121.4
    """

    semi_span: Scalar
    chord: Scalar
    GJ: Scalar
    e: Scalar
    lift_slope: Scalar
    CM0: Scalar = 0
    rho: Scalar = RHO_0
    aileron_slope: Scalar = None
    h: Scalar = None
    start: Scalar = 0
    end: Scalar = 1

    _steps = "mechlib.steps.aeroelastic:wing_steps"

    def __post_init__(self) -> None:
        sizes = dict.fromkeys(("semi_span", "chord", "GJ", "rho"), positive)
        aileron = {"aileron_slope": optional(positive), "h": optional(chord_fraction), "start": scalar, "end": scalar}
        store_checked(self, e=chord_fraction, lift_slope=per_radian, CM0=scalar, **sizes, **aileron)
        if -1 in (sign(self.start), sign(1 - self.end)) or sign(self.end - self.start) in (-1, 0):
            raise ModelError(
                "The aileron's start and end are fractions of the semi-span, with 0 <= start < end <= 1, "
                f"but they are {self.start} and {self.end}."
            )

    def aileron(self, *, start: Scalar, lift_slope: Scalar, h: Scalar, end: Scalar = 1) -> "ElasticWing":
        """Fit ailerons between two fractions of the semi-span. Their lift acts h chords behind the flexural axis."""
        return replace(self, aileron_slope=positive(lift_slope, "lift_slope"), h=scalar(h, "h"), start=start, end=end)

    @property
    def _flexibility(self) -> Scalar:
        """(lambda s)² for e = 1 and a dynamic pressure of 1."""
        return self.lift_slope * self.chord**2 * self.semi_span**2 / self.GJ

    @cached_property
    def divergence_speed(self) -> Scalar:
        """The speed at which lambda s is pi/2. It is infinite unless e is positive."""
        return critical_speed(4 * self.e * self._flexibility / maths(self.e).pi ** 2, self.rho)

    @cached_property
    def reversal_speed(self) -> Scalar:
        """The speed at which the ailerons give no roll. It is infinite if they work right up to divergence."""
        if self.h is None:
            raise ModelError(NO_AILERON)
        e, h, start, end = (number(it, "The reversal speed") for it in (self.e, self.h, self.start, self.end))
        load = _reversal_load(e, h, start, end)
        if math.isinf(load):
            return critical_speed(0, self.rho)
        return critical_speed(self._flexibility, self.rho) * math.sqrt(load)

    def solve(self, V: Scalar, *, incidence: Scalar = 0) -> WingTwist:
        """Fly straight at V, with the root at this ``incidence`` from zero lift."""
        return WingTwist(*self._flown(V, radians(incidence, "incidence")))

    def roll(self, V: Scalar, *, xi: Scalar = 1) -> SteadyRoll:
        """Roll steadily at V, with this wing's aileron down by xi and the other's up. By default, per radian of xi."""
        if self.h is None:
            raise ModelError(NO_AILERON)
        return SteadyRoll(*self._flown(V, radians(xi, "xi")))

    def _flown(self, V: Scalar, angle: Scalar) -> tuple["ElasticWing", Scalar, Scalar, Scalar]:
        V, angle, _ = alike(below_divergence(V, self.divergence_speed), angle, self.rho)
        wing = replace(self, rho=exact(self.rho)) if is_symbolic(V) else self
        return wing, V, wing.rho * V**2 / 2 * wing._flexibility, angle

    def _rows(self) -> list[Row]:
        rows = [Row("V_d", self.divergence_speed, "L/s", "divergence speed")]
        if self.h is None or any(getattr(it, "free_symbols", None) for it in (self.e, self.h, self.start, self.end)):
            return rows
        return [*rows, Row("V_r", self.reversal_speed, "L/s", "reversal speed")]


def _reversal_load(e: float, h: float, start: float, end: float) -> float:
    """The value of q a c² s²/GJ at which the twist cancels the ailerons' rolling moment."""
    from scipy.optimize import brentq

    def rolling(load: float) -> float:
        shapes = Shapes(load * e)
        return shapes.integral(0, 1) * (end**2 - start**2) / 2 - load * h * shapes.patch_moment(start, end)

    if min(h, e + h) <= 1e-12:
        return math.inf
    high = 1 / (e + h)
    while high * e >= LEAST_MU:
        high = min(high, math.pi**2 / (4 * e)) if e > 0 else high
        if rolling(high) < 0:
            return brentq(rolling, 0, high, xtol=1e-14, rtol=1e-14)
        high *= 2
    return math.inf
