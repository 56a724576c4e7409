"""Exercises for a13, airworthiness."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_m, N_mm, draw
from mechlib.airframe import FlightEnvelope, StrengthCheck, equivalent_airspeed, stall_speed
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_SEA_LEVEL = r"$\rho_0 = 1.225$ kg/m³"


def _envelope(weight: float, area: float, CL_max: float = 1.5, n_max: float = 3.8, V_C: float = 110) -> FlightEnvelope:
    limits = {"n_max": n_max, "n_min": -0.4 * n_max, "V_C": V_C, "V_D": 1.25 * V_C}
    return FlightEnvelope(weight=weight, area=area, CL_max=CL_max, CL_min=-1, **limits)


def _bare_envelope(ax: Axes) -> None:
    shape = _envelope(24e3, 16)
    draw.scene(ax, (-22, 175), (-2.6, 5.4), equal=False)
    draw.envelope.outline(ax, shape, corners=False)
    draw.arrow(ax, (0, 0), (160, 0), "V", color=draw.MUTED, width=1)
    draw.arrow(ax, (0, -2), (0, 4.5), "n", color=draw.MUTED, width=1)
    draw.dot(ax, shape.corners["A"], "(V_A, n_1)", "above")
    draw.dot(ax, (shape.V_s, 1), "(V_s, 1)", "above left", hollow=True)


def _lug(ax: Axes, load: int) -> None:
    draw.scene(ax)
    draw.circle(ax, (3, 0), 1, fill=draw.MATERIAL)
    draw.polygon(ax, [(3, -1), (0, -1.4), (0, 1.4), (3, 1)], color=None, layer=1.1)
    draw.lines(ax, [[(0, 1.4 * side), (3.1, side)] for side in (-1, 1)], width=1.8)
    draw.circle(ax, (3, 0), 0.42, fill="white", layer=1.2)
    draw.ground(ax, (0, 1.8), (0, -1.8))
    draw.force(ax, (3.42, 0), (1, 0), f"limit load {load} kN", pull=True, length=55)


@exercise(
    "a13-reserve",
    "Is the lug strong enough?",
    limit=Range(36, 52, 4),
    ultimate=Range(85, 105, 5),
    proof=Range(44, 64, 2),
    where=lambda limit, ultimate, proof: abs(proof / (1.125 * limit) - 1) > 0.07 and proof / 1.125 < ultimate / 1.6,
)
def reserve(limit: int, ultimate: int, proof: int) -> Problem:
    strengths = {"ultimate_strength": ultimate * 1e3, "proof_strength": proof * 1e3}
    check = StrengthCheck(limit * 1e3, proof_factor=1.125, **strengths)
    factor = check.reserve_factors["ultimate"]
    return Problem(
        statement=f"A wing attachment lug has a limit load of {limit} kN. In tests its hole stretches harmfully at "
        f"{proof} kN, and it breaks at {ultimate} kN. The proof factor is 1.125 and the ultimate factor is 1.5.",
        sketch=lambda ax: _lug(ax, limit),
        alt="A lug pulled through its hole.",
        parts=[
            Part(
                "P_ultimate",
                "Ultimate load",
                check.ultimate_load / 1e3,
                "kN",
                hints=["It is a requirement, so it comes from the limit load and not from the test."],
                slips=[
                    Slip(1.5 * check.proof_load / 1e3, "The factors do not stack. Each multiplies the limit load."),
                    Slip(ultimate, "This is the lug's strength. The ultimate load is what it is asked to carry."),
                ],
            ),
            Part(
                "RF_ultimate",
                "Reserve factor against breaking",
                factor,
                hints=["Strength over factored load."],
                slips=[
                    Slip(1.5 * factor, "The ultimate factor is left out. Divide by the ultimate load."),
                    Slip(factor / 1.5, "The ultimate factor has gone in twice."),
                    Slip(factor - 1, "This is the margin. The reserve factor is 1 more."),
                ],
                follows=lambda P_ultimate: ultimate / P_ultimate,
            ),
            Part(
                "margin",
                "Margin of safety of the lug, taking both checks",
                check.margin,
                rtol=0.03,
                hints=["Find the reserve factor against distortion too.", "Take the smaller one, and subtract 1."],
                slips=[
                    Slip(check.reserve_factor, "This is the reserve factor. The margin is 1 less."),
                    Slip(factor - 1, "This is the margin against breaking. The proof check gives less."),
                ],
            ),
            Part("passes", "Does the lug pass?", check.passes, hints=["The margin must not be negative."]),
        ],
        solution=lambda: check.steps(N_mm),
    )


@exercise(
    "a13-corner",
    "The corner of the envelope",
    W=Range(18, 30, 2),
    S=Range(15, 20, 1),
    CL=[1.3, 1.4, 1.5, 1.6],
    n1=[3.8, 4.4, 6.0],
    V=Range(50, 65, 5),
)
def corner(W: int, S: int, CL: float, n1: float, V: int) -> Problem:
    envelope = _envelope(W * 1e3, S, CL, n1, V_C=130)
    most = envelope.stall_factor(V)

    def at_speed() -> Steps:
        work = Working("", N_m)
        work.given("L/s", V=V, V_s=envelope.V_s)
        work.step(f"At {V} m/s", "This is below $V_A$, so the stall sets the limit.")
        work.let("n", "(V/V_s)**2")
        return work.done()

    return Problem(
        statement=rf"An aircraft weighs {W} kN and has {S} m² of wing, with $C_{{L,\max}} = {CL}$. Its limit load "
        f"factor is $n_1 = {n1}$. Speeds are equivalent airspeeds, and {_SEA_LEVEL}.",
        sketch=_bare_envelope,
        alt="A flight envelope with the stalling speed and the corner marked.",
        parts=[
            Part(
                "V_s",
                "Stalling speed in level flight, $V_s$",
                envelope.V_s,
                "m/s",
                hints=[r"Set $\frac12\rho_0 V^2 S C_{L,\max}$ equal to the weight, in newtons."],
                slips=[Slip(envelope.V_s / math.sqrt(2), "The ½ of the dynamic pressure is missing.")],
            ),
            Part(
                "V_A",
                "Corner speed, $V_A$",
                envelope.V_A,
                "m/s",
                hints=["The wing must now lift $n_1 W$ at the same lift coefficient."],
                slips=[
                    Slip(n1 * envelope.V_s, r"Lift goes as $V^2$, so $V_A = V_s\sqrt{n_1}$. The root is missing."),
                    Slip(envelope.V_A * math.sqrt(1.5), "The envelope shows limit loads: leave out the factor of 1.5."),
                ],
                follows=lambda V_s: V_s * math.sqrt(n1),
            ),
            Part(
                "n",
                f"Greatest load factor that the pilot can reach at {V} m/s",
                most,
                hints=["Is this speed above or below the corner?", "On the stall curve, $n = (V/V_s)^2$."],
                slips=[
                    Slip(n1, "The structure could take this, but the wing stalls first."),
                    Slip(V / envelope.V_s, "Lift goes as the square of the speed."),
                ],
                follows=lambda V_s: (V / V_s) ** 2,
            ),
        ],
        solution=lambda: envelope.steps(N_m) + at_speed(),
    )


@exercise(
    "a13-altitude",
    "A turn at altitude",
    air=[(5, 0.736), (6, 0.660), (7, 0.590), (8, 0.525)],
    V=Range(90, 110, 5),
    w=Range(1400, 1800, 100),
    n=[2.0, 2.5, 3.0, 3.5],
    where=lambda air, V, w, n: abs(0.75 * air[1] * V**2 / (w * n) - 1) > 0.04 and 0.75 * air[1] * V**2 < 4.3 * w,
)
def altitude(air: tuple[int, float], V: int, w: int, n: float) -> Problem:
    height, rho = air
    envelope, V_E = _envelope(16 * w, 16, n_max=4.4), equivalent_airspeed(V, rho)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-8.5, 6.5), (-2, 3.2))
        draw.aircraft.side(ax, draw.aerofoil.Pose(angle=-0.15))
        draw.aerofoil.wind(ax, (-4.6, 0), 2.2, f"{V} m/s true")
        draw.force(ax, (0, 0), (0, 1), f"{n} W ?", pull=True, length=50)

    def solution() -> Steps:
        work = Working("A point on the envelope", N_m)
        work.given(V=V, rho=rho, rho_0=1.225, w=w, C_L_max=1.5)
        work.step("Equivalent airspeed")
        work.let("V_E", "V*sqrt(rho/rho_0)", "L/s")
        work.step("The stall curve at that speed", f"Compare it with the {n} that the pilot wants.")
        work.let("n_stall", "rho_0*V_E**2*C_L_max/(2*w)")
        return work.done()

    return Problem(
        statement=rf"An aircraft with a wing loading of {w} N/m², $C_{{L,\max}} = 1.5$ and $n_1 = 4.4$ flies at a true "
        rf"airspeed of {V} m/s at {height} km, where $\rho = {rho}$ kg/m³ ({_SEA_LEVEL}). The pilot wants $n = {n}$.",
        sketch=sketch,
        alt="An aircraft pulling up, with its true airspeed.",
        parts=[
            Part(
                "V_E",
                "Equivalent airspeed",
                V_E,
                "m/s",
                hints=[r"It gives the same $\frac12\rho V^2$ at sea level."],
                slips=[
                    Slip(V * rho / 1.225, "The density ratio goes under a root."),
                    Slip(V**2 / V_E, "The ratio is upside down. In thin air, equivalent is less than true."),
                ],
            ),
            Part(
                "n_stall",
                "Load factor at which the wing stalls",
                envelope.stall_factor(V_E),
                hints=[r"$n = \rho_0 V_E^2 C_{L,\max}/(2W/S)$."],
                slips=[
                    Slip(envelope.stall_factor(V), "This pairs the true airspeed with sea-level density."),
                    Slip(
                        envelope.stall_factor(V_E) * rho / 1.225, "This pairs equivalent airspeed with local density."
                    ),
                ],
                follows=lambda V_E: envelope.stall_factor(abs(V_E)),
            ),
            Part("inside", f"Is $n = {n}$ inside the envelope at this speed?", envelope.contains(V_E, n)),
        ],
        solution=solution,
    )


@exercise(
    "a13-gust-or-pilot",
    "The gust or the pilot?",
    w=Range(800, 1600, 100),
    V_C=Range(85, 100, 5),
    a=[4.5, 4.8, 5.0, 5.2],
)
def gust_or_pilot(w: int, V_C: int, a: float) -> Problem:
    envelope = _envelope(16 * w, 16, V_C=V_C)
    gusts = envelope.gusts(lift_slope=a, u_C=15, u_D=7.5, alleviation=0.7)
    n = gusts.corners["C_up"].n
    check = StrengthCheck(max(n, envelope.n_max))

    return Problem(
        statement=f"An aircraft with a wing loading of {w} N/m² and a lift slope of {a}/rad has $n_1 = 3.8$. At its "
        f"cruise speed of {V_C} m/s it must also stand an up-gust of 15 m/s, with an alleviation factor of 0.7. Speeds "
        f"are equivalent, {_SEA_LEVEL}, and the ultimate factor is 1.5.",
        sketch=lambda ax: draw.flight.gust_ahead(ax, "15 m/s"),
        alt="An aircraft about to enter rising air.",
        parts=[
            Part(
                "n_gust",
                "Load factor in the gust",
                n,
                hints=[r"$\Delta n = \rho_0 V a F u/(2W/S)$.", "The aircraft already had $n = 1$."],
                slips=[
                    Slip(n - 1, "This is the increment. Add the 1 of level flight."),
                    Slip(1 + (n - 1) / 0.7, "The alleviation factor is left out."),
                ],
            ),
            Part(
                "n_ultimate",
                "Load factor that the wing must carry at this speed without collapse",
                check.ultimate_load,
                hints=["The limit load is the worse of the two cases. They do not add."],
                slips=[
                    Slip(check.limit_load, "This is the limit load. The ultimate factor is left out."),
                    Slip(1.5 * check.ultimate_load, "The ultimate factor has gone in twice."),
                    Slip(1.5 * min(n, 3.8), "This is the milder of the two cases."),
                ],
                follows=lambda n_gust: 1.5 * max(n_gust, 3.8),
            ),
        ],
        solution=lambda: [
            gusts.steps(N_m),
            f"At $V_C$ the {'gust' if n > 3.8 else 'manoeuvre'} is worse, so the ultimate load factor is "
            rf"$1.5 \times {check.limit_load:.4g} = {check.ultimate_load:.4g}$.",
        ],
    )


@exercise("a13-overweight", "An overweight aircraft", percent=[10, 20, 25, 50])
@cache
def overweight(percent: int) -> Problem:
    w, C, n, rho = sp.symbols("w C n rho", positive=True)
    growth = 1 + sp.Rational(percent, 100)
    allowed = n / growth

    def solution() -> Steps:
        work = Working("The same wing, with more weight")
        work.given(w=w, C=C, n=n, rho=rho, r=growth)
        work.step("The limit lift stays the same", "The weight has grown by a factor $r$.")
        work.let("n_new", "n/r")
        work.step("So the speed at which the wing can give that lift stays the same too")
        work.let("V_A", "sqrt(2*n_new*r*w/(rho*C))")
        return work.done()

    return Problem(
        statement=r"A wing with a greatest lift coefficient $C$ was built for a wing loading $w$ and a limit load "
        rf"factor $n$. For a ferry flight the aircraft is {percent}% heavier, and the wing's lift must not exceed its "
        r"old limit. Answer in terms of $w$, $C$, $n$ and the density $\rho$ (type `rho`).",
        sketch=_bare_envelope,
        alt="A flight envelope with the stalling speed and the corner marked.",
        parts=[
            Part(
                "n_new",
                "New limit load factor",
                allowed,
                hints=["The wing feels the lift $nW$, and not $n$ itself."],
                slips=[Slip(n * growth, "More weight leaves less room for manoeuvre, not more.")],
            ),
            Part(
                "V_A",
                "New corner speed",
                stall_speed(growth * w, 1, C, n=allowed, rho=rho),
                hints=["Use the new wing loading and the new limit together."],
                slips=[
                    Slip(stall_speed(growth * w, 1, C, n=n, rho=rho), "This keeps the old limit with the new weight."),
                    Slip(allowed * stall_speed(growth * w, 1, C, rho=rho), "The load factor goes under the root too."),
                ],
                follows=lambda n_new: sp.sqrt(2 * n_new * growth * w / (rho * C)),
            ),
        ],
        solution=solution,
    )
