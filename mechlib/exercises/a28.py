"""Exercises for a28, divergence and aileron reversal."""

import math
from dataclasses import replace
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_m, deg, draw
from mechlib.airframe import ElasticWing, WingSection
from mechlib.homework import Part, Problem, Range, Slip, exercise

_DENSITY = r"Take $\rho = 1.225$ kg/m³."
_FROM_THE_NOSE = "This measures $e$ from the leading edge. It runs from the aerodynamic centre to the flexural axis."
_AS_A_LENGTH = "This puts the distance in metres for $e$, which is a fraction of the chord."


def _section_sketch(ax: Axes, e: float, ahead: str, behind: str = "", h: float = 0.25) -> None:
    draw.scene(ax, (-0.68, 0.7), (-0.36, 0.3))
    draw.aeroelastic.sprung_section(ax, e, aileron=0.3 if behind else None)
    draw.force(ax, (-e, 0), (0, 1), "L", pull=True, length=42)
    draw.dimension(ax, (-e, -0.16), (0, -0.16), ahead, -8)
    if behind:
        draw.force(ax, (h, 0), (0, 1), "L_ξ", pull=True, length=32, color=draw.HIGHLIGHT)
        draw.dimension(ax, (0, -0.16), (h, -0.16), behind, -8)


def _wing_sketch(ax: Axes, span: str, chord: str, aileron: tuple[float, float] | None = None) -> None:
    draw.scene(ax, (-0.9, 2.4), (-1.35, 0.3))
    place = draw.aeroelastic.wing_view(ax, 0.15, aileron=aileron)
    draw.dimension(ax, place(0, 0), place(0, 1), span, -20)
    draw.dimension(ax, place(0, 1), place(1, 1), chord, -14)


@exercise(
    "a28-section",
    "A model in a wind tunnel",
    K=Range(200, 400, 50),
    c=[0.3, 0.4, 0.5],
    axis=[35, 40, 45],
    fraction=[0.6, 0.7, 0.8],
)
def section(K: int, c: float, axis: int, fraction: float) -> Problem:
    model = WingSection(area=0.6, chord=c, K=K, e=(axis - 25) / 100, lift_slope=5.7)
    V = round(fraction * model.divergence_speed)
    result = model.solve(V, incidence=3 * deg)
    return Problem(
        statement=f"A rigid model of area 0.6 m² and chord {c} m turns on a spring of {K} N·m/rad at {axis}% of its "
        f"chord. Its section is symmetrical, with the aerodynamic centre at 25% and a lift slope of 5.7/rad. With the "
        f"wind off, its incidence is 3°. {_DENSITY}",
        sketch=lambda ax: _section_sketch(ax, model.e, "ec"),
        alt="An aerofoil on a torsion spring behind its aerodynamic centre.",
        parts=[
            Part(
                "V_d",
                "Divergence speed",
                model.divergence_speed,
                "m/s",
                hints=["Compare the air's moment per radian of twist with the spring's.", r"$q_d S\,ec\,a = K$."],
                slips=[
                    Slip(replace(model, e=axis / 100).divergence_speed, _FROM_THE_NOSE),
                    Slip(replace(model, e=model.e * c).divergence_speed, _AS_A_LENGTH),
                ],
            ),
            Part(
                "theta",
                f"Twist at {V} m/s",
                result.twist / deg,
                "deg",
                rtol=0.02,
                hints=[r"The total incidence is $\alpha_0/(1 - V^2/V_d^2)$."],
                slips=[
                    Slip(result.twist / deg + 3, "This is the total incidence. Take away the 3° that it began with."),
                    Slip(result.twist / deg / result.amplification, "The twist adds lift, and so more twist."),
                ],
                follows=lambda V_d: 3 / ((V_d / V) ** 2 - 1),
            ),
        ],
        solution=lambda: model.steps(N_m) + result.steps(N_m),
    )


@exercise(
    "a28-wing",
    "Divergence of a whole wing",
    span=Range(12, 16, 1),
    c=[1.4, 1.6, 1.8],
    GJ=Range(200, 400, 50),
    e=[0.1, 0.12, 0.15],
    slope=[0.085, 0.09, 0.095],
)
def wing(span: int, c: float, GJ: int, e: float, slope: float) -> Problem:
    model = ElasticWing(semi_span=span / 2, chord=c, GJ=GJ * 1e3, e=e, lift_slope=slope / deg)
    V_d = model.divergence_speed
    V = 10 * round(0.065 * V_d)
    result = model.solve(V, incidence=2 * deg)
    twist = result.twist(span / 2) / deg
    return Problem(
        statement=f"A straight, uniform wing measures {span} m from tip to tip, with a chord of {c} m and $GJ = {GJ}$ "
        f"kN·m². The aerodynamic centres lie {e * c:.3g} m ahead of the flexural axis. The lift slope is {slope} per "
        f"degree and $C_{{M0}} = 0$. Take each side as built in on the centre line. {_DENSITY}",
        sketch=lambda ax: _wing_sketch(ax, "s", f"{c} m"),
        alt="One side of a straight wing, built in at its root.",
        parts=[
            Part(
                "V_d",
                "Divergence speed",
                V_d,
                "m/s",
                hints=[
                    r"Divergence comes at $\lambda s = \pi/2$.",
                    r"$\lambda^2 = \rho V^2 e a c^2/(2GJ)$, in radians.",
                ],
                slips=[
                    Slip(V_d / 2, "This uses the whole span. $s$ is the semi-span."),
                    Slip(replace(model, e=e * c).divergence_speed, _AS_A_LENGTH),
                    Slip(V_d / math.sqrt(deg), "This leaves the lift slope per degree. Multiply it by 57.3."),
                    Slip(
                        WingSection(
                            area=c * span / 2, chord=c, K=2e3 * GJ / span, e=e, lift_slope=slope / deg
                        ).divergence_speed,
                        r"This is the section formula with $K = GJ/s$, as if all the load were at the tip. Spread "
                        r"along the span, it gives a speed $\pi/2$ times as high.",
                    ),
                ],
            ),
            Part(
                "theta",
                f"Twist of the tip at {V} m/s, with the root at 2° from zero lift",
                twist,
                "deg",
                rtol=0.02,
                hints=[r"$\lambda s = (\pi/2)\,V/V_d$.", r"$\theta = \alpha_0(1/\cos\lambda s - 1)$ at the tip."],
                slips=[Slip(twist + 2, "This is the tip's total incidence. Take away the 2° of the root.")],
                follows=lambda V_d: 2 / math.cos(math.pi / 2 * V / V_d) - 2,
            ),
        ],
        solution=lambda: model.steps(N_m) + result.steps(N_m),
    )


@exercise(
    "a28-reversal",
    "Reversal of a section",
    K=Range(250, 450, 50),
    e=[0.1, 0.12, 0.15],
    h=[0.2, 0.25, 0.3],
    V=Range(70, 90, 10),
)
def reversal(K: int, e: float, h: float, V: int) -> Problem:
    model = WingSection(area=8, chord=1.5, K=K * 1e3, e=e, lift_slope=5.5).aileron(lift_slope=3, h=h)
    V_d, V_r = model.divergence_speed, model.reversal_speed
    return Problem(
        statement=f"A rigid section of area 8 m² and chord 1.5 m sits on a spring of {K} kN·m/rad. Its lift slope is "
        f"5.5/rad, with the aerodynamic centre ${e}c$ ahead of the spring. The aileron gives 3/rad, acting ${h}c$ "
        f"behind the spring. {_DENSITY}",
        sketch=lambda ax: _section_sketch(ax, e, f"{e}c", f"{h}c", h),
        alt="An aerofoil on a torsion spring, with its aileron down.",
        parts=[
            Part(
                "V_r",
                "Reversal speed",
                V_r,
                "m/s",
                hints=[
                    "At reversal the two lifts are equal and opposite, so they form a couple.",
                    "Its arm is $(e + h)c$.",
                ],
                slips=[
                    Slip(
                        V_r * math.sqrt((e + h) / h), "The lift lost by twisting has a moment too. The arm is $e + h$."
                    ),
                    Slip(V_r * math.sqrt(5.5 / 3), "The aileron's slope cancels. It is the wing's that stays."),
                    Slip(V_d, "This is the divergence speed."),
                ],
            ),
            Part(
                "eta",
                f"Effectiveness at {V} m/s, as a fraction of the rigid value",
                model.effectiveness(V),
                hints=["You need the divergence speed too.", "$(1 - V^2/V_r^2)/(1 - V^2/V_d^2)$."],
                slips=[Slip(1 - (V / V_r) ** 2, "The divisor $1 - V^2/V_d^2$ is missing.")],
                follows=lambda V_r: (1 - (V / V_r) ** 2) / (1 - (V / V_d) ** 2),
            ),
        ],
        solution=lambda: model.steps(N_m, V=V),
    )


@exercise(
    "a28-roll", "Rate of roll", k=[0.5, 0.6, 0.7], GJ=Range(500, 800, 100), V=Range(70, 90, 10), xi=Range(6, 12, 2)
)
def roll(k: float, GJ: int, V: int, xi: int) -> Problem:
    model = ElasticWing(semi_span=5, chord=1.6, GJ=GJ * 1e3, e=0.15, lift_slope=5.5)
    result = model.aileron(start=k, lift_slope=3, h=0.25).roll(V, xi=xi * deg)
    angle = result.lambda_s
    damping = (math.tan(angle) - angle) / angle**3
    return Problem(
        statement=rf"A uniform wing has $s = 5$ m, $c = 1.6$ m, $GJ = {GJ}$ kN·m², $e = 0.15$ and $a_1 = 5.5$/rad. Its "
        rf"ailerons run from ${k}s$ to the tips, with $a_2 = 3$/rad and $h = 0.25$. They are moved {xi}° each way at "
        f"{V} m/s, and the roll becomes steady. {_DENSITY}",
        sketch=lambda ax: _wing_sketch(ax, "5 m", "1.6 m", (k, 1)),
        alt="One side of a straight wing, with an aileron on its outer part.",
        parts=[
            Part(
                "rigid",
                r"Effectiveness $(ps/V)/\xi$ if the wing were rigid",
                result.rigid_effectiveness,
                hints=["Rolling takes $py/V$ from the incidence. Set the net rolling moment to zero."],
                slips=[
                    Slip(2 * 3 / 5.5 * (1 - k), "This balances the lifts. Balance their moments: weight each by $y$.")
                ],
            ),
            Part(
                "eta",
                "Effectiveness of the elastic wing",
                result.effectiveness,
                rtol=0.02,
                hints=[r"Find $\lambda s$, then $A$, $B$ and $C$ as in the worked example. Keep five figures."],
                slips=[
                    Slip(
                        result.effectiveness * 3 * damping,
                        "The roll's own lift twists the wing too, so $C$ exceeds 1/3.",
                    ),
                    Slip(result.effectiveness * damping, "The damping $py/V$ is left out. Divide by $C$."),
                    Slip(result.rigid_effectiveness, "This leaves out the twist."),
                ],
            ),
            Part(
                "p",
                "Rate of roll",
                result.roll_rate / deg,
                "deg/s",
                rtol=0.02,
                hints=[r"$p = \eta\,\xi V/s$."],
                slips=[Slip(result.roll_rate / deg / 2, "This uses the whole span. $s$ is the semi-span.")],
                follows=lambda eta: eta * xi * V / 5,
            ),
        ],
        solution=lambda: result.steps(N_m),
    )


@exercise("a28-stiffness", "How stiff must it be?", margin=[20, 25, 50], parts=[5, 8, 10])
@cache
def stiffness(margin: int, parts: int) -> Problem:
    s, c, a, rho, V, GJ = sp.symbols("s c a rho V GJ", positive=True)
    model = ElasticWing(semi_span=s, chord=c, GJ=GJ, e=sp.Rational(1, parts), lift_slope=a, rho=rho)
    factor = 1 + sp.Rational(margin, 100)
    needed = GJ * (factor * V / model.divergence_speed) ** 2
    return Problem(
        statement=f"A uniform wing has a semi-span $s$, a chord $c$ and a lift slope $a$. Its aerodynamic centres lie "
        rf"$c/{parts}$ ahead of the flexural axis. It must not diverge until {margin}% above its diving speed $V$. "
        r"Answer in terms of these and the density $\rho$ (type `rho` and `pi`).",
        sketch=lambda ax: _wing_sketch(ax, "s", "c"),
        alt="One side of a straight wing, built in at its root.",
        parts=[
            Part(
                "GJ",
                "Least torsional stiffness, $GJ$",
                needed,
                hints=[r"Put the raised speed into $\lambda s = \pi/2$."],
                slips=[
                    Slip(needed / factor, "The margin is on the speed, so it is squared too."),
                    Slip(needed * sp.pi**2 / 4, "This is the section formula with $K = GJ/s$. The load is spread."),
                ],
            )
        ],
        solution=lambda: [
            model.steps(),
            f"Set $V_d = {sp.latex(factor * V)}$ and solve: $GJ = {sp.latex(needed)}$.",
        ],
    )
