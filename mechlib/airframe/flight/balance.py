"""The forces on an aircraft in a symmetric manoeuvre, and just after it meets a sharp-edged gust."""

import math
from dataclasses import dataclass, field, replace
from types import SimpleNamespace
from typing import TYPE_CHECKING, Any, NamedTuple

from mechlib.airframe.flight.gusts import alleviation_factor
from mechlib.airframe.flight_data import together
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, maths, scalar, sign, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.airframe.flight.aircraft import Aircraft

_MOST_PASSES = 200


class Condition(NamedTuple):
    """How the aircraft is flown. A thrust of None holds the speed."""

    V: Scalar
    n: Scalar
    rho: Scalar
    dive: Scalar
    thrust: Scalar | None
    pitch_acceleration: Scalar


@internal("data", "rotate_arms", "iterated")
@dataclass(frozen=True, repr=False)
class FlightLoads(Result):
    """Forces normal to and along the flight path. The arms are those along and across that path."""

    data: SimpleNamespace = field(compare=False)
    rotate_arms: bool
    n: Scalar
    lift: Scalar
    tail_load: Scalar
    CL: Scalar
    incidence: Scalar | None
    drag: Scalar
    thrust: Scalar
    M0: Scalar
    lift_arm: Scalar
    drag_arm: Scalar
    tail_arm: Scalar
    pitch_acceleration: Scalar | None

    _figure = "mechlib.draw.flight:flight_figure"

    @property
    def f(self) -> Scalar:
        """The forward inertia force over the weight: positive when the aircraft is slowing down."""
        along = (self.drag - self.thrust) / self.data.weight
        return tidy(along - maths(self.data.dive).sin(self.data.dive), along)

    @property
    def pitching_moment(self) -> Scalar:
        """The nose-up moment of all the air loads and the thrust about the CG."""
        tail = self.tail_load * self.tail_arm
        wing = self.lift * self.lift_arm - self.drag * self.drag_arm + self.M0
        return tidy(wing + self.thrust * self.data.thrust_below - tail, tail)

    def n_at(self, ahead: Scalar) -> Scalar:
        """The load factor on a mass this far ahead of the CG. Behind it, the distance is negative."""
        if self.pitch_acceleration is None:
            raise ModelError("The gust pitches the aircraft, so this needs Aircraft(weight, pitch_inertia=...).")
        it = together(n=self.n, x=scalar(ahead, "ahead"), rate=self.pitch_acceleration, g=self.data.g)
        return tidy(it.n + it.x * it.rate / it.g, it.n)

    def _rows(self) -> list[Row]:
        rows = [
            Row("n", self.n, "", "load factor"),
            Row("L", self.lift, "F", "wing lift"),
            Row("P", self.tail_load, "F", "tail load, upwards"),
            Row("C_L", self.CL, "", "lift coefficient"),
            Row("alpha", self.incidence, "deg", "incidence"),
            Row("D", self.drag or None, "F", "drag"),
            Row("T", self.thrust or None, "F", "thrust"),
            Row("f", self.f or None, "", "forward inertia force over weight"),
        ]
        return [row for row in rows if row.value is not None]


@dataclass(frozen=True, repr=False)
class Balance(FlightLoads):
    """An aircraft whose tail load gives it the pitch acceleration that was asked for."""

    iterated: bool = True

    _steps = "mechlib.steps.flight.balance:balance_steps"

    def gust(self, u: Scalar, *, alleviation: Scalar = 1) -> "GustLoads":
        """The loads as wing and tail meet an up-gust together. u is equivalent or true, as the airspeed was."""
        if self.data.lift_slope is None:
            raise ModelError("A gust changes the incidence, so the wing needs a slope: .wing(..., lift_slope=...).")
        gust = {"u": scalar(u, "u"), "alleviation": alleviation_factor(alleviation, "alleviation")}
        it = together(**vars(self.data), **gust, L=self.lift, P=self.tail_load, T=self.thrust)
        turn = it.alleviation * it.u / it.V
        dL = tidy(it.q * it.area * it.lift_slope * turn)
        dP = tidy(0 * turn if it.tail_area is None else it.q * it.tail_area * it.tail_slope * (1 - it.downwash) * turn)
        # The air has turned and the aircraft has not, so the arms stay as they were.
        changed: dict[str, Any] = _wing_forces(it, it.L + dL)
        changed |= {"tail_load": tidy(it.P + dP, dP), "thrust": it.T, "data": it}
        changed["n"] = tidy(it.n + (dL + dP) / it.weight, it.n)
        kept = {name: value for name, value in vars(self).items() if name != "iterated"}
        loads = GustLoads(**kept | changed, before=self, delta_lift=dL, delta_tail_load=dP)
        pitching = None if it.pitch_inertia is None else tidy(loads.pitching_moment / it.pitch_inertia)
        return replace(loads, pitch_acceleration=pitching)


@dataclass(frozen=True, repr=False)
class GustLoads(FlightLoads):
    """The loads in a sharp-edged gust, before the aircraft has had time to rise or pitch."""

    before: Balance
    delta_lift: Scalar
    delta_tail_load: Scalar

    _steps = "mechlib.steps.flight.balance:gust_steps"

    def _rows(self) -> list[Row]:
        changes = [
            Row("L_gust", self.delta_lift, "F", "change of wing lift"),
            Row("P_gust", self.delta_tail_load, "F", "change of tail load"),
        ]
        return [*changes, *super()._rows()]


def balanced(aircraft: "Aircraft", condition: Condition, rotate_arms: bool, iterate: bool) -> Balance:
    """Share n W between wing and tail so that the moments about the CG balance."""
    it = _data(aircraft, condition)
    if rotate_arms and it.lift_slope is None:
        raise ModelError("rotate_arms needs the incidence, so give the wing a slope: .wing(..., lift_slope=...).")
    linear = is_linear(it, rotate_arms)
    if iterate and is_symbolic(it.n) and not linear:
        raise ModelError("This balance has no closed form. Give floats throughout, or iterate=False for an estimate.")
    loads = estimate(it, it.n * it.weight, rotate_arms)
    if not iterate:
        return replace(loads, iterated=False)
    for _ in range(_MOST_PASSES):
        # This correction is exact in one pass if the balance is linear.
        surplus = loads.lift + loads.tail_load - it.n * it.weight
        loads = estimate(it, loads.lift - surplus * loads.tail_arm / (loads.lift_arm + loads.tail_arm), rotate_arms)
        if linear or abs(surplus) <= 1e-13 * (it.weight + abs(loads.lift)):
            return loads
        if not abs(loads.CL) < 1e3:
            break
    raise ModelError("No tail load balances this aircraft. Check the speed, the distances and the units.")


def is_linear(it: SimpleNamespace, rotate_arms: bool) -> bool:
    """Whether the lift's own moment is the only one that changes with the lift."""
    drag_pitches = it.below != 0 or (it.thrust is None and it.thrust_below != 0)
    return not rotate_arms and not (it.k != 0 and drag_pitches)


def _data(aircraft: "Aircraft", condition: Condition) -> SimpleNamespace:
    wing, tail = aircraft.main_wing, aircraft.tailplane
    if wing is None or tail is None:
        raise ModelError("The aircraft needs .wing(area=..., chord=..., ahead=...) and .tail(behind=...).")
    own = {name: value for name, value in vars(aircraft).items() if name not in ("main_wing", "tailplane")}
    rear = {"behind": tail.behind, "tail_area": tail.area, "tail_slope": tail.lift_slope, "downwash": tail.downwash}
    it = together(**own, **vars(wing), **rear, **condition._asdict())
    if sign(it.ahead + it.behind) in (-1, 0):
        raise ModelError("The tail must lie behind the wing: ahead + behind must be greater than zero.")
    if it.pitch_acceleration != 0 and it.pitch_inertia is None:
        raise ModelError("A pitch acceleration needs the moment of inertia: Aircraft(weight, pitch_inertia=...).")
    it.q = it.rho * it.V**2 / 2
    return it


def _wing_forces(it: SimpleNamespace, lift: Scalar) -> dict[str, Scalar]:
    CL = lift / (it.q * it.area)
    incidence = None if it.lift_slope is None else tidy(CL / it.lift_slope + it.alpha_0)
    drag = it.q * it.area * (it.CD0 + it.k * CL**2)
    return {"lift": tidy(lift), "CL": tidy(CL), "incidence": incidence, "drag": tidy(drag)}


def estimate(it: SimpleNamespace, lift: Scalar, rotate_arms: bool) -> Balance:
    """The forces that go with a trial wing lift, and the tail load that balances their moments."""
    forces, of = _wing_forces(it, lift), maths(lift)
    alpha = forces["incidence"] if rotate_arms else 0
    if not is_symbolic(alpha) and abs(alpha) > math.pi / 4:
        raise ModelError("This needs an incidence of over 45 degrees: the wing has stalled. Check speed and units.")
    cos, sin = of.cos(alpha), of.sin(alpha)
    ahead, below, behind = it.ahead * cos + it.below * sin, it.below * cos - it.ahead * sin, it.behind * cos
    thrust = tidy(forces["drag"] - it.weight * of.sin(it.dive)) if it.thrust is None else it.thrust
    M0, inertia = tidy(it.q * it.area * it.chord * it.CM0), (it.pitch_inertia or 0) * it.pitch_acceleration
    moment = lift * ahead - forces["drag"] * below + thrust * it.thrust_below + M0 - inertia
    rest = {"tail_load": tidy(moment / behind, M0 / behind), "thrust": thrust, "M0": M0}
    arms = {"lift_arm": ahead, "drag_arm": below, "tail_arm": behind}
    return Balance(it, rotate_arms, it.n, pitch_acceleration=it.pitch_acceleration, **forces, **rest, **arms)
