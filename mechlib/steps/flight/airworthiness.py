"""Worked steps for factored loads and for the flight envelope."""

from mechlib.airframe.flight.envelope import FlightEnvelope
from mechlib.airframe.flight.factors import StrengthCheck
from mechlib.airframe.flight.gusts import GustEnvelope
from mechlib.core.scalars import is_symbolic
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

SPEED, DENSITY = "L/s", "F*s^2/L^4"


def strength_steps(check: StrengthCheck, units: Units | None) -> Steps:
    """The factored loads, and a reserve factor against each strength."""
    work = Working("Reserve factor", units)
    work.given("F", P_limit=check.limit_load)
    work.given(j_proof=check.proof_factor, j_ultimate=check.ultimate_factor)
    work.step("Factor the limit load", "Each factor $j$ is applied once, to the limit load.")
    work.let("P_proof", "j_proof*P_limit", "F")
    work.let("P_ultimate", "j_ultimate*P_limit", "F")
    if not check.reserve_factors:
        return work.done()
    work.step("Divide each strength by its own load")
    for kind in check.reserve_factors:
        work.given("F", **{f"S_{kind}": getattr(check, f"{kind}_strength")})
        work.let(f"RF_{kind}", f"S_{kind}/P_{kind}")
    names = [f"RF_{kind}" for kind in check.reserve_factors]
    work.step("Reserve factor and margin of safety", "The least reserve factor is the one that counts.")
    work.let("RF", names[0] if len(names) == 1 else f"min({', '.join(names)})")
    work.let("MS", "RF - 1")
    if not is_symbolic(check.margin):
        work.say(f"The part **{'passes' if check.passes else 'fails'}**, and the {check.governed_by} check governs.")
    return work.done()


def _wing_loading(title: str, envelope: FlightEnvelope, units: Units | None) -> Working:
    work = Working(title, units)
    work.given("F", W=envelope.weight)
    work.given("L^2", S=envelope.area)
    work.given(DENSITY, rho_0=envelope.rho0)
    work.step("Wing loading")
    work.let("w", "W/S", "F/L^2")
    return work


def envelope_steps(envelope: FlightEnvelope, units: Units | None) -> Steps:
    """Stalling and corner speeds, and the table of corners."""
    work = _wing_loading("Flight envelope", envelope, units)
    work.given(C_L_max=envelope.CL_max, C_L_min=envelope.CL_min, n_min=envelope.n_min)
    work.given(symbol="n_1", n_max=envelope.n_max)
    work.step("Stalling and corner speeds", "The most lift grows as $V^2$, so the speed for $n_1$ goes as its root.")
    work.let("V_s", "sqrt(2*w/(rho_0*C_L_max))", SPEED)
    work.let("V_A", "V_s*sqrt(n_max)", SPEED)
    work.step("The same for downward lift")
    work.let("V_F", "sqrt(2*n_min*w/(rho_0*C_L_min))", SPEED)
    work.step("Corner points")
    corners = envelope.corners
    if any(name not in corners or corners[name].n != n for name, n in (("A", envelope.n_max), ("F", envelope.n_min))):
        work.say("A corner speed lies beyond $V_C$, so that stall curve runs on until it meets the limit, or $V_D$.")
    unit = f" ({units.label(SPEED)})" if units else ""
    work.table(
        ["corner", *corners],
        [[f"$V${unit}", *(V for V, _ in corners.values())], ["$n$", *(n for _, n in corners.values())]],
    )
    return work.done()


def gust_envelope_steps(gusts: GustEnvelope, units: Units | None) -> Steps:
    """The increment of load factor at the cruise and diving speeds."""
    work = _wing_loading("Gust lines", gusts.envelope, units)
    work.given(a=gusts.lift_slope, F=gusts.alleviation)
    work.given(SPEED, V_C=gusts.envelope.V_C, V_D=gusts.envelope.V_D, u_C=gusts.u_C, u_D=gusts.u_D)
    for letter, name in (("C", "cruise"), ("D", "diving")):
        work.step(f"At the {name} speed", "The gust adds to the 1 of level flight." if letter == "C" else "")
        work.let(f"dn_{letter}", f"rho_0*V_{letter}*a*F*u_{letter}/(2*w)", symbol=rf"\Delta n_{letter}")
        work.let(f"n_{letter}_up", f"1 + dn_{letter}")
        work.let(f"n_{letter}_down", f"1 - dn_{letter}")
    return work.done()
