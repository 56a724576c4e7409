"""The sharp-edged gust on a wing, and the gust lines of a flight envelope."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from mechlib.airframe.air import RHO_0
from mechlib.airframe.flight_data import not_negative, per_radian, store_checked, together
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, number, positive, scalar, sign, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.airframe.flight.envelope import FlightEnvelope


class Corner(NamedTuple):
    """A point of the V-n diagram."""

    V: Scalar
    n: Scalar


def alleviation_factor(value: object, name: str) -> Scalar:
    """The share of a sharp-edged gust's load that a real gust gives."""
    checked = positive(value, name)
    if sign(checked - 1) == 1:
        raise ModelError(f"{name} is a factor of at most 1 on the gust speed, but it is {checked}.")
    return checked


def gust_load_factor(
    V: Scalar, u: Scalar, *, wing_loading: Scalar, lift_slope: Scalar, alleviation: Scalar = 1, rho: Scalar = RHO_0
) -> Scalar:
    """The load factor when a wing in level flight meets an up-gust u. Give equivalent speeds, or true ones and rho.

    >>> round(gust_load_factor(100, 15, wing_loading=1500, lift_slope=4.8), 2)
    3.94
    """
    it = together(
        V=not_negative(V, "V"),
        u=scalar(u, "u"),
        w=positive(wing_loading, "wing_loading"),
        a=per_radian(lift_slope, "lift_slope"),
        F=alleviation_factor(alleviation, "alleviation"),
        rho=positive(rho, "rho"),
    )
    return tidy(1 + it.rho * it.V * it.a * it.F * it.u / (2 * it.w), 1)


@dataclass(frozen=True, repr=False)
class GustEnvelope(Result):
    """The load factors of up- and down-gusts at the cruise and diving speeds. They are not cut off at the stall."""

    envelope: "FlightEnvelope"
    lift_slope: Scalar
    u_C: Scalar
    u_D: Scalar
    alleviation: Scalar

    _steps = "mechlib.steps.flight.airworthiness:gust_envelope_steps"
    _figure = "mechlib.draw.envelope:gust_figure"

    def __post_init__(self) -> None:
        store_checked(self, lift_slope=per_radian, u_C=positive, u_D=positive, alleviation=alleviation_factor)

    def n(self, V: Scalar, u: Scalar) -> Scalar:
        """The load factor at any equivalent airspeed and up-gust speed."""
        wing = {"wing_loading": self.envelope.wing_loading, "lift_slope": self.lift_slope}
        return gust_load_factor(V, u, alleviation=self.alleviation, rho=self.envelope.rho0, **wing)

    @property
    def corners(self) -> dict[str, Corner]:
        """C_up, D_up, D_down and C_down."""
        V_C, V_D = self.envelope.V_C, self.envelope.V_D
        gusts = {
            "C_up": (V_C, self.u_C),
            "D_up": (V_D, self.u_D),
            "D_down": (V_D, -self.u_D),
            "C_down": (V_C, -self.u_C),
        }
        return {name: Corner(V, self.n(V, u)) for name, (V, u) in gusts.items()}

    @property
    def critical(self) -> tuple[str, ...]:
        """The corners that lie beyond the manoeuvre limits for their speed."""
        it = self.envelope
        limits = {"C_up": it.n_max, "D_up": it.n_max_dive, "D_down": it.n_min_dive, "C_down": it.n_min}
        excess = {name: number(at.n - limits[name], "Comparing limits") for name, at in self.corners.items()}
        return tuple(name for name, over in excess.items() if tidy(over, 1) * (1 if "up" in name else -1) > 0)

    def _rows(self) -> list[Row]:
        return [Row(f"n_{name}", at.n, "", f"{name[2:]}-gust at $V_{name[0]}$") for name, at in self.corners.items()]
