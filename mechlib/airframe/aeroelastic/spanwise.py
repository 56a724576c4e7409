"""Twist and lift along an elastic wing, in straight flight and in a steady roll."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.airframe.aeroelastic.shapes import Shapes
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, number, scalar, sign, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.airframe.aeroelastic.wing import ElasticWing


def _neat(value: Any, scale: Scalar = 0) -> Any:
    # Simplifying nested trigonometry takes seconds, and factoring gives as good a form.
    if is_symbolic(value):
        return value.factor()
    return value if np.ndim(value) else tidy(float(value), scale)


@internal("load")
@dataclass(frozen=True, repr=False)
class _Flown(Result):
    """A wing at a speed. ``load`` is q a c² s²/GJ. Positions y are from the root: one value or an array."""

    model: "ElasticWing"
    V: Scalar
    load: Scalar

    @property
    def _shapes(self) -> Shapes:
        return Shapes(self.load * self.model.e)

    @property
    def _strip(self) -> Scalar:
        """Lift per unit span for a lift coefficient of 1."""
        return self.model.rho * self.V**2 / 2 * self.model.chord

    @property
    def lambda_s(self) -> Scalar:
        """Lambda times the semi-span: pi/2 at divergence. For a negative e, lambda is found from -e."""
        return _neat(maths(self.load).sqrt(self._shapes.mu * (sign(self.model.e) or 1)))

    def _fraction(self, y: Any) -> Any:
        s = self.model.semi_span
        if np.ndim(y):
            if is_symbolic(s):
                raise ModelError("An array of y needs a wing given in floats. Ask for one position at a time.")
            x = np.array([number(scalar(it, "y"), "An array of y") for it in y]) / s
            outside = bool(np.any(np.abs(x - 0.5) > 0.5 + 1e-9))
        else:
            y, s = alike(scalar(y, "y"), s)
            x = y / s
            outside = -1 in (sign(x), sign(tidy(1 - x, 1e3)))
        if outside:
            raise ModelError(f"y must lie between the root, 0, and the tip, {s}.")
        return x


@dataclass(frozen=True, repr=False)
class WingTwist(_Flown):
    """Straight flight. Twist is positive nose-up."""

    root_incidence: Scalar

    _steps = "mechlib.steps.aeroelastic:wing_twist_steps"
    _figure = "mechlib.draw.aeroelastic:twist_figure"

    def _twist(self, x: Any, times: int = 0) -> Any:
        wing = self.model
        return (
            self.load
            * (wing.e * self.root_incidence + wing.CM0 / wing.lift_slope)
            * self._shapes.under_uniform(x, times)
        )

    def twist(self, y: Any) -> Any:
        """The elastic twist alone."""
        return _neat(self._twist(self._fraction(y)))

    def incidence(self, y: Any) -> Any:
        """The root's incidence plus the twist."""
        return self.root_incidence + self.twist(y)

    def lift(self, y: Any) -> Any:
        """The lift per unit span."""
        return self._strip * self.model.lift_slope * self.incidence(y)

    def torque(self, y: Any) -> Any:
        """GJ times the rate of twist."""
        wing, F = self.model, self._shapes.integral
        per_span = self._strip * wing.chord * (wing.e * wing.lift_slope * self.root_incidence + wing.CM0)
        return _neat(per_span * wing.semi_span * F(1, 1 - self._fraction(y)) / F(0, 1))

    @property
    def rigid_lift(self) -> Scalar:
        """The lift of this side if it did not twist."""
        return _neat(self._strip * self.model.lift_slope * self.model.semi_span * self.root_incidence)

    @property
    def total_lift(self) -> Scalar:
        """The lift of this side."""
        wing = self.model
        return _neat(
            self._strip * wing.lift_slope * wing.semi_span * (self.root_incidence + self._twist(0 * self.V, 1))
        )

    @property
    def root_moment(self) -> Scalar:
        """The bending moment of the lift about the root."""
        mean = self.root_incidence / 2 + self._twist(0 * self.V, 2)
        return _neat(self._strip * self.model.lift_slope * self.model.semi_span**2 * mean)

    def _rows(self) -> list[Row]:
        return [
            Row("theta_tip", self.twist(self.model.semi_span), "deg", "twist at the tip, nose-up"),
            Row("L", self.total_lift, "F", "lift of one side"),
            Row("L_rigid", self.rigid_lift, "F", "the same with no twist"),
            Row("M", self.root_moment, "F*L", "bending moment at the root"),
        ]


@dataclass(frozen=True, repr=False)
class SteadyRoll(_Flown):
    """A roll with no net rolling moment, seen on the wing whose aileron is down. p is positive if that wing rises."""

    xi: Scalar

    _steps = "mechlib.steps.aeroelastic:roll_steps"
    _figure = "mechlib.draw.aeroelastic:roll_figure"

    @property
    def rigid_effectiveness(self) -> Scalar:
        """(p s/V)/xi if the wing did not twist."""
        wing = self.model
        return _neat(3 * wing.aileron_slope * (wing.end**2 - wing.start**2) / (2 * wing.lift_slope))

    @cached_property
    def effectiveness(self) -> Scalar:
        """(p s/V)/xi: the helix angle of the tip for each radian of aileron. It is negative beyond reversal."""
        wing, shapes = self.model, self._shapes
        direct = shapes.integral(0, 1) * (wing.end**2 - wing.start**2) / 2
        rolling = direct - self.load * wing.h * shapes.patch_moment(wing.start, wing.end)
        damping = shapes.integral(2, 1) - shapes.integral(3, 1)
        return _neat(wing.aileron_slope / wing.lift_slope * rolling / damping, self.rigid_effectiveness)

    @property
    def roll_rate(self) -> Scalar:
        """p, in radians a second."""
        return _neat(self.effectiveness * self.xi * self.V / self.model.semi_span)

    def _beyond(self, x: Any, edge: Scalar) -> Any:
        if not is_symbolic(x):
            return x >= edge - 1e-12
        if (side := sign(x - edge)) is None:
            raise ModelError("The aileron's ends split the span into ranges. Give y as a number, or a multiple of s.")
        return side >= 0

    def twist(self, y: Any) -> Any:
        """The twist, positive nose-up."""
        wing, shapes, x = self.model, self._shapes, self._fraction(y)
        edges = [wing.start] if wing.end == 1 else [wing.start, wing.end]
        first, *last = (shapes.under_step(edge, x, self._beyond(x, edge)) for edge in edges)
        aileron = wing.h * wing.aileron_slope / wing.lift_slope * (first - sum(last))
        return _neat(-self.load * self.xi * (wing.e * self.effectiveness * shapes.under_ramp(x) + aileron))

    def lift(self, y: Any) -> Any:
        """The lift per unit span from aileron, twist and rolling together."""
        wing, x = self.model, self._fraction(y)
        covered = 1 * self._beyond(x, wing.start) - (0 if wing.end == 1 else 1 * self._beyond(x, wing.end))
        incidence = self.twist(y) - self.effectiveness * self.xi * x
        return _neat(self._strip * (wing.lift_slope * incidence + wing.aileron_slope * self.xi * covered))

    def _rows(self) -> list[Row]:
        return [
            Row("eta", self.effectiveness, "", r"effectiveness, $(ps/V)/\xi$"),
            Row("eta_rigid", self.rigid_effectiveness, "", "the same with no twist"),
            Row("p", self.roll_rate, "rad/s", "rate of roll"),
        ]
