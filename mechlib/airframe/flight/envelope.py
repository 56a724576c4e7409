"""The flight envelope, or V-n diagram, of limit loads. Speeds are equivalent airspeeds."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechlib.airframe.air import RHO_0
from mechlib.airframe.flight.gusts import Corner, GustEnvelope
from mechlib.airframe.flight_data import Check, negative, not_negative, optional, store_checked, together
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, number, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

_ON_THE_LINE = 1e-9


def stall_speed(weight: Scalar, area: Scalar, CL_max: Scalar, *, n: Scalar = 1, rho: Scalar = RHO_0) -> Scalar:
    """The least speed at which the wing can lift n times the weight: equivalent, or true if the local rho is given.

    >>> round(stall_speed(24e3, 16, 1.5), 1), round(stall_speed(24e3, 16, 1.5, n=4), 1)
    (40.4, 80.8)
    """
    data = {"weight": weight, "area": area, "CL_max": CL_max, "n": n, "rho": rho}
    it = together(**{name: positive(value, name) for name, value in data.items()})
    return tidy(maths(it.n).sqrt(2 * it.n * it.weight / (it.rho * it.area * it.CL_max)))


@dataclass(frozen=True, repr=False, kw_only=True)
class FlightEnvelope(Result):
    """The speeds and load factors for which an aircraft is built. CL_min and n_min are negative.

    If ``n_max_dive`` or ``n_min_dive`` is given, that limit changes to it in a straight line from V_C to V_D.

    >>> plane = FlightEnvelope(weight=24e3, area=16, CL_max=1.5, CL_min=-1, n_max=4.4, n_min=-1.8, V_D=140)
    >>> round(plane.V_A, 1), plane.region(60, 3), plane.region(100, 3)
    (84.8, 'stalled', 'inside')
    """

    weight: Scalar
    area: Scalar
    CL_max: Scalar
    CL_min: Scalar
    n_max: Scalar
    n_min: Scalar
    V_D: Scalar
    V_C: Scalar = None
    n_max_dive: Scalar = None
    n_min_dive: Scalar = None
    rho0: Scalar = RHO_0

    _steps = "mechlib.steps.flight.airworthiness:envelope_steps"
    _figure = "mechlib.draw.envelope:envelope_figure"

    def __post_init__(self) -> None:
        checks: dict[str, Check] = dict.fromkeys(("weight", "area", "CL_max", "n_max", "V_D", "rho0"), positive)
        checks |= {"V_C": optional(positive), "n_max_dive": optional(positive), "n_min_dive": optional(scalar)}
        store_checked(self, CL_min=negative, n_min=negative, **checks)
        defaults = {"V_C": self.V_D, "n_max_dive": self.n_max, "n_min_dive": self.n_min}
        store(self, **{name: value for name, value in defaults.items() if getattr(self, name) is None})
        reduced = self.n_max_dive != self.n_max or self.n_min_dive != self.n_min
        if sign(self.V_D - self.V_C) == -1 or (reduced and self.V_C == self.V_D):
            raise ModelError("Give a cruise speed V_C below the diving speed V_D: the limits change between the two.")
        if -1 in (sign(self.n_max - self.n_max_dive), sign(self.n_max_dive - 1)):
            raise ModelError("Level flight needs n = 1, so the limits must satisfy 1 <= n_max_dive <= n_max.")
        if -1 in (sign(self.n_min_dive - self.n_min), sign(-self.n_min_dive)):
            raise ModelError(f"n_min_dive must lie between n_min and zero, but it is {self.n_min_dive}.")
        if sign(self.V_C - self.V_s) in (-1, 0):
            raise ModelError(
                f"This aircraft stalls at {significant(self.V_s)}, so it cannot fly level at {significant(self.V_C)}. "
                "Check the weight, the wing area and the units."
            )

    @property
    def wing_loading(self) -> Scalar:
        """W/S."""
        return tidy(self.weight / self.area)

    def _stalls_at(self, n: Scalar, CL: Scalar) -> Scalar:
        return stall_speed(self.weight, self.area, CL, n=n, rho=self.rho0)

    @cached_property
    def V_s(self) -> Scalar:
        """The stalling speed in level flight."""
        return self._stalls_at(1, self.CL_max)

    @property
    def V_s_inverted(self) -> Scalar:
        """The stalling speed at n = -1."""
        return self._stalls_at(1, -self.CL_min)

    @property
    def V_A(self) -> Scalar:
        """The corner speed, at which the wing stalls at n_max."""
        return self._stalls_at(self.n_max, self.CL_max)

    @property
    def V_F(self) -> Scalar:
        """The speed at which the wing stalls at n_min."""
        return self._stalls_at(-self.n_min, -self.CL_min)

    @cached_property
    def corners(self) -> dict[str, Corner]:
        """A, C, D1, D2, E and F, clockwise. One that the stall cuts off, or that lies on no bend, is left out."""
        above = self._side(("A", "C", "D1"), self.V_A, self.n_max, self.n_max_dive)
        below = self._side(("F", "E", "D2"), self.V_F, self.n_min, self.n_min_dive)
        return above | dict(reversed(below.items()))

    def _side(self, names: tuple[str, str, str], V_stall: Scalar, n: Scalar, n_dive: Scalar) -> dict[str, Corner]:
        stall, cruise, dive = names
        end, k = {dive: Corner(self.V_D, n_dive)}, n / V_stall**2
        if sign(V_stall - self.V_C) not in (0, 1):
            return {stall: Corner(V_stall, n)} | ({cruise: Corner(self.V_C, n)} if n_dive != n else {}) | end
        if sign(self.V_D**2 - n_dive / k) != 1:
            return {dive: Corner(self.V_D, tidy(k * self.V_D**2))}
        # The stall curve n = k V^2 meets the limit on its slope.
        slope = (n_dive - n) / (self.V_D - self.V_C)
        V = slope / (2 * k) + maths(k).sqrt((slope / (2 * k)) ** 2 + (n - slope * self.V_C) / k)
        return {stall: Corner(tidy(V), tidy(k * V**2))} | end

    def stall_factor(self, V: Scalar, *, inverted: bool = False) -> Scalar:
        """The load factor at which the wing stalls at this speed."""
        it = together(V=not_negative(V, "V"), CL=self.CL_min if inverted else self.CL_max, rho=self.rho0)
        return tidy(it.rho * it.V**2 * it.CL / (2 * self.wing_loading))

    def limit_factor(self, V: Scalar, *, inverted: bool = False) -> float:
        """The load factor that the structure is built for at this speed, whether or not the wing can reach it."""
        limits = (self.n_min, self.n_min_dive) if inverted else (self.n_max, self.n_max_dive)
        V, V_C, V_D, *ends = (number(it, "A limit") for it in (not_negative(V, "V"), self.V_C, self.V_D, *limits))
        if V > V_D * (1 + _ON_THE_LINE):
            raise ModelError(f"The envelope ends at V_D = {significant(V_D)}, so it has no limit at {significant(V)}.")
        return float(np.interp(V, (V_C, V_D), ends))

    def region(self, V: Scalar, n: Scalar) -> str:
        """Where a point lies: "inside" (the edge included), "too fast", "stalled" or "overloaded"."""
        V, n, V_D = (number(it, "Placing a point") for it in (not_negative(V, "V"), scalar(n, "n"), self.V_D))
        if V > V_D * (1 + _ON_THE_LINE):
            return "too fast"
        for verdict, bound in (("stalled", self.stall_factor), ("overloaded", self.limit_factor)):
            if abs(n) > abs(number(bound(V, inverted=n < 0), "Placing a point")) + _ON_THE_LINE:
                return verdict
        return "inside"

    def contains(self, V: Scalar, n: Scalar) -> bool:
        """Whether a point lies inside the envelope or on its edge."""
        return self.region(V, n) == "inside"

    def outline(self) -> np.ndarray:
        """Rows of (V, n) clockwise round the edge, from the origin."""
        corners = np.array([[number(it, "An outline") for it in corner] for corner in self.corners.values()])
        share = np.linspace(0, 1, 30, endpoint=False)
        parabola = np.column_stack([share, share**2])
        return np.concatenate([parabola * corners[0], corners, parabola[::-1] * corners[-1]])

    def gusts(self, *, lift_slope: Scalar, u_C: Scalar, u_D: Scalar, alleviation: Scalar = 1) -> GustEnvelope:
        """The gust lines, for equivalent gust speeds u_C at the cruise speed and u_D at the diving speed."""
        return GustEnvelope(self, lift_slope, u_C, u_D, alleviation)

    def _rows(self) -> list[Row]:
        return [
            Row("V_s", self.V_s, "L/s", "stalling speed"),
            Row("V_A", self.V_A, "L/s", "corner speed"),
            Row("V_s_inverted", self.V_s_inverted, "L/s", "stalling speed, inverted"),
            Row("V_F", self.V_F, "L/s", "corner speed, inverted"),
        ]
