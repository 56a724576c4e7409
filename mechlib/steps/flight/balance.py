"""Worked steps for the balance of an aircraft, and for a gust."""

from types import SimpleNamespace

from mechlib.airframe.flight.balance import Balance, FlightLoads, GustLoads, estimate, is_linear
from mechlib.core.scalars import deg
from mechlib.core.units import Units
from mechlib.steps.flight.airworthiness import DENSITY, SPEED
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

_PASSES_SHOWN = 4


def _begin(title: str, loads: FlightLoads, units: Units | None) -> Working:
    it, work = loads.data, Working(title, units)
    work.given("F", W=it.weight)
    work.given("L^2", S=it.area)
    work.given("L", c=it.chord, x=it.ahead, z=it.below, l=it.behind, z_T=it.thrust_below)
    work.given(SPEED, V=it.V)
    work.given(DENSITY, rho=it.rho)
    work.given("deg", theta=it.dive, alpha_0=it.alpha_0)
    work.given(C_M0=it.CM0, C_D0=it.CD0, k=it.k, **({} if it.lift_slope is None else {"a": it.lift_slope}))
    if it.pitch_inertia is not None:
        work.given("F*L*s^2", I=it.pitch_inertia)
    work.step("Dynamic pressure")
    work.let("q", "rho*V**2/2", "F/L^2")
    return work


def _has_drag(it: SimpleNamespace) -> bool:
    return bool(it.CD0 != 0 or it.k != 0)


def _coefficients(work: Working, it: SimpleNamespace) -> None:
    work.let("C_L", "L/(q*S)")
    if it.lift_slope is not None:
        work.let("alpha", "C_L/a" + " + alpha_0" * bool(it.alpha_0 != 0), "deg")
    if _has_drag(it):
        work.let("D", "q*S*(C_D0 + k*C_L**2)", "F")


def _other_moments(loads: Balance) -> str:
    """Every nose-up moment but those of the lift and the tail load."""
    it = loads.data
    terms = {
        " + M_0": it.CM0 != 0,
        " - D*z_w" if loads.rotate_arms else " - D*z": _has_drag(it) and loads.drag_arm != 0,
        " + T*z_T": loads.thrust != 0 and it.thrust_below != 0,
        " - I*pitching": it.pitch_acceleration != 0,
    }
    return "".join(term for term, present in terms.items() if present)


def balance_steps(loads: Balance, units: Units | None) -> Steps:
    """Two equations in lift and tail load: solved together if they are linear, or else by repeated estimates."""
    it, work = loads.data, _begin("Wing lift and tail load", loads, units)
    work.given(n=it.n)
    work.given("rad/s^2", symbol=r"\ddot\theta", pitching=it.pitch_acceleration)
    if it.thrust is not None:
        work.given("F", T=it.thrust)
    if it.CM0 != 0:
        work.step("Zero-lift moment", "Nose-up is positive.")
        work.let("M_0", "q*S*c*C_M0", "F*L")
    others = _other_moments(loads)
    direct = is_linear(it, loads.rotate_arms) and "D" not in others and (it.thrust is not None or "T" not in others)
    if loads.iterated and direct:
        work.step("Forces and moments", "Put $L = nW - P$ into the moments about the CG, and solve for $P$.")
        work.let("P", f"(n*W*x{others})/(x + l)", "F")
        work.let("L", "n*W - P", "F")
        work.step("Wing")
        _coefficients(work, it)
        _thrust(work, it)
    else:
        _trial_lift(work, loads, units)
        _coefficients(work, it)
        _thrust(work, it)
        _tail_load(work, loads, others)
    _inertia_force(work, loads)
    return work.done()


def _trial_lift(work: Working, loads: Balance, units: Units | None) -> None:
    it = loads.data
    if not loads.iterated:
        work.step("First estimate", "The tail load is small, so give all the lift to the wing.")
        work.let("L", "n*W", "F")
        return
    work.step(
        "Estimate and repeat", "Start from $L = nW$, find $P$ from moments, and go round again with $L = nW - P$."
    )
    if isinstance(it.n, float) and abs(it.ahead) < 0.6 * it.behind:
        rows, lift, unit = [], it.n * it.weight, f" ({units.force})" if units else ""
        for count in range(1, _PASSES_SHOWN + 1):
            trial = estimate(it, lift, loads.rotate_arms)
            middle = trial.incidence / deg if trial.incidence is not None and loads.rotate_arms else trial.drag
            rows.append([count, lift, trial.CL, middle, trial.tail_load])
            lift = it.n * it.weight - trial.tail_load
        middle = r"$\alpha$ (°)" if loads.rotate_arms else f"$D${unit}"
        work.table(["pass", f"$L${unit}", "$C_L$", middle, f"$P${unit}"], rows)
    work.step("The last pass in full")
    work.state("L", loads.lift, "F")


def _thrust(work: Working, it: SimpleNamespace) -> None:
    if it.thrust is None:
        work.let("T", "D" * _has_drag(it) + " - W*sin(theta)" * bool(it.dive != 0) or "0", "F")


def _tail_load(work: Working, loads: Balance, others: str) -> None:
    if loads.rotate_arms:
        work.step("Turn the arms through the incidence", "They must lie along and across the flight path.")
        work.let("x_w", "x*cos(alpha) + z*sin(alpha)", "L")
        work.let("z_w", "z*cos(alpha) - x*sin(alpha)", "L")
        work.let("l_w", "l*cos(alpha)", "L")
    work.step("Moments about the CG")
    work.let("P", f"(L*x_w{others})/l_w" if loads.rotate_arms else f"(L*x{others})/l", "F")
    if loads.iterated:
        work.balance("n", "(L + P)/W")


def _inertia_force(work: Working, loads: FlightLoads) -> None:
    it = loads.data
    along = "D" * _has_drag(it) + " - T" * bool(loads.thrust != 0)
    if along and loads.f != 0:
        work.step(
            "Along the path",
            "What is left over slows the aircraft, and throws each mass forwards with $f$ times its weight.",
        )
        work.let("f", f"({along})/W" + " - sin(theta)" * bool(it.dive != 0))


def gust_steps(loads: GustLoads, units: Units | None) -> Steps:
    """The change of incidence, the changes of lift that it brings, and the new load factor."""
    it, work, before = loads.data, _begin("Sharp-edged gust", loads, units), loads.before
    work.given(SPEED, u=it.u)
    work.given("F", L_0=before.lift, P_0=before.tail_load, T=before.thrust)
    work.given(n_0=before.n, F=it.alleviation)
    work.step("Change of incidence", "It is in radians, like the slopes.")
    work.let("d_alpha", "u/V" if it.alleviation == 1 else "F*u/V", "rad", symbol=r"\Delta\alpha")
    work.step("Changes of lift")
    work.let("L_gust", "q*S*a*d_alpha", "F", symbol=r"\Delta L")
    felt = it.tail_area is not None
    if felt:
        work.given("L^2", S_T=it.tail_area)
        work.given(a_T=it.tail_slope)
        work.given(symbol=r"\varepsilon_\alpha", downwash=it.downwash)
        work.let("P_gust", f"q*S_T*a_T*{'(1 - downwash)*' * bool(it.downwash != 0)}d_alpha", "F", symbol=r"\Delta P")
    work.step("Add them to the loads before the gust")
    work.let("L", "L_0 + L_gust", "F")
    work.let("P", "P_0 + P_gust" if felt else "P_0", "F")
    work.let("n", "n_0 + (L_gust + P_gust)/W" if felt else "n_0 + L_gust/W")
    if _has_drag(it):
        work.step("New drag")
        _coefficients(work, it)
    _inertia_force(work, loads)
    return work.done()
