"""A rigid piece of wing that turns on a torsion spring at its flexural axis."""

from dataclasses import dataclass, replace

from mechlib.airframe.aeroelastic.speeds import NO_AILERON, below_divergence, critical_speed
from mechlib.airframe.air import RHO_0
from mechlib.airframe.flight_data import chord_fraction, optional, per_radian, store_checked, together
from mechlib.core.checks import one_of
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, positive, radians, scalar, sign, tidy
from mechlib.core.tables import Row


@internal("aileron_slope", "h")
@dataclass(frozen=True, repr=False, kw_only=True)
class WingSection(Result):
    """Its aerodynamic centre lies e times the chord ahead of a spring of stiffness K. Nose-up is positive.

    >>> section = WingSection(area=8, chord=1.6, K=200e3, e=0.15, lift_slope=5.5)
    >>> round(section.divergence_speed, 1), round(section.aileron(lift_slope=3, h=0.25).reversal_speed, 1)
    (175.8, 107.7)
    """

    area: Scalar
    chord: Scalar
    K: Scalar
    e: Scalar
    lift_slope: Scalar
    CM0: Scalar = 0
    rho: Scalar = RHO_0
    aileron_slope: Scalar | None = None
    h: Scalar | None = None

    _steps = "mechlib.steps.aeroelastic:section_steps"

    def __post_init__(self) -> None:
        sizes = dict.fromkeys(("area", "chord", "K", "rho"), positive)
        aileron = {"aileron_slope": optional(positive), "h": optional(chord_fraction)}
        store_checked(self, e=chord_fraction, lift_slope=per_radian, CM0=scalar, **sizes, **aileron)

    def aileron(self, *, lift_slope: Scalar, h: Scalar = None, moment_slope: Scalar = None) -> "WingSection":
        """Add a control surface whose lift, ``lift_slope`` per radian, acts h times the chord behind the spring.

        In place of h give ``moment_slope``, the change of CM0 per radian, which is negative.
        """
        if one_of(h=h, moment_slope=moment_slope) == "moment_slope":
            it = together(m=scalar(moment_slope, "moment_slope"), a2=positive(lift_slope, "lift_slope"), e=self.e)
            h = tidy(-it.m / it.a2 - it.e, it.e)
        return replace(self, aileron_slope=lift_slope, h=h)

    def _speed(self, arm: Scalar) -> Scalar:
        return critical_speed(self.area * self.chord * self.lift_slope * arm / self.K, self.rho)

    @property
    def divergence_speed(self) -> Scalar:
        """The speed at which the twist runs away. It is infinite unless e is positive."""
        return self._speed(self.e)

    @property
    def reversal_speed(self) -> Scalar:
        """The speed at which the aileron gives no lift. If h is negative, the section diverges first."""
        if self.h is None:
            raise ModelError(NO_AILERON)
        return self._speed(tidy(self.e + self.h, self.e))

    def swept_divergence_speed(self, sweep: Scalar, *, K_bending: Scalar, arm: Scalar) -> Scalar:
        """With the flexural axis swept back (forward is negative), and the root also hinged on a spring in bending.

        The lift acts at ``arm`` along the axis from the root, and the chord is measured square to it.
        """
        data = {"K_bending": positive(K_bending, "K_bending"), "arm": positive(arm, "arm")}
        it = together(**vars(self), **data, sweep=radians(sweep, "sweep"))
        cos, sin = maths(it.sweep).cos(it.sweep), maths(it.sweep).sin(it.sweep)
        if sign(tidy(cos, 1)) in (-1, 0):
            raise ModelError("sweep must lie within 90 degrees of straight, in radians: write 30*deg.")
        gain = tidy(it.e * it.chord * cos / it.K - it.arm * sin / it.K_bending, it.e * it.chord / it.K)
        return critical_speed(it.area * it.lift_slope * cos * gain, it.rho)

    def solve(self, V: Scalar, *, incidence: Scalar = 0, xi: Scalar = 0) -> "SectionTwist":
        """Fly at V with this ``incidence`` from zero lift before twisting, and the aileron down by xi."""
        angles = {"alpha": radians(incidence, "incidence"), "xi": radians(xi, "xi")}
        it = together(**vars(self), **angles, V=below_divergence(V, self.divergence_speed))
        if it.xi != 0 and it.h is None:
            raise ModelError(NO_AILERON)
        qS, control = it.rho * it.V**2 * it.area / 2, (it.aileron_slope or 0) * it.xi
        stiffness = it.K - qS * it.chord * it.e * it.lift_slope
        twist = qS * it.chord * (it.CM0 + it.e * it.lift_slope * it.alpha - (it.h or 0) * control) / stiffness
        rigid = qS * (it.lift_slope * it.alpha + control)
        found = twist, tidy(rigid + qS * it.lift_slope * twist, rigid), rigid, it.K / stiffness
        return SectionTwist(self, it.V, it.alpha, it.xi, *map(tidy, found))

    def effectiveness(self, V: Scalar) -> Scalar:
        """The lift that the aileron gives at V, over what it would give on a rigid mounting."""
        if self.h is None:
            raise ModelError(NO_AILERON)
        it = together(**vars(self), V=below_divergence(V, self.divergence_speed))
        load = it.rho * it.V**2 * it.area * it.chord * it.lift_slope / (2 * it.K)
        return tidy((1 - load * (it.e + it.h)) / (1 - load * it.e), 1)

    def _rows(self) -> list[Row]:
        rows = [Row("V_d", self.divergence_speed, "L/s", "divergence speed")]
        return rows if self.h is None else [*rows, Row("V_r", self.reversal_speed, "L/s", "reversal speed")]


@dataclass(frozen=True, repr=False)
class SectionTwist(Result):
    """The twist of a section and its lift. ``amplification`` is 1/(1 - V²/V_d²)."""

    model: WingSection
    V: Scalar
    incidence: Scalar
    xi: Scalar
    twist: Scalar
    lift: Scalar
    rigid_lift: Scalar
    amplification: Scalar

    _steps = "mechlib.steps.aeroelastic:section_twist_steps"
    _figure = "mechlib.draw.aeroelastic:section_figure"

    def _rows(self) -> list[Row]:
        return [
            Row("theta", self.twist, "deg", "twist, nose-up"),
            Row("L", self.lift, "F", "lift"),
            Row("L_rigid", self.rigid_lift, "F", "lift with no twist"),
        ]
