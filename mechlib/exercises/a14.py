"""Exercises for a14, airframe loads."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_m, deg, draw
from mechlib.airframe import Aircraft, FreeBody, Landing, PullOut, Turn
from mechlib.homework import Part, Problem, Range, Slip, exercise

_G = 9.81
_CONSTANTS = r"Take $g = 9.81$ m/s² and $\rho = 1.223$ kg/m³."
_MOMENT_SIGN = "This has $M_0$ nose-up. It is nose-down, so the tail must push down against it."


def _balance_sketch(ax: Axes, ahead: str, behind: str) -> None:
    draw.scene(ax, (-4, 7), (-3.4, 2.9))
    draw.aircraft.side(ax)
    draw.aircraft.centre_of_gravity(ax, (1, 0))
    draw.force(ax, (0, 0), (0, 1), "L", pull=True, length=48)
    draw.force(ax, (5.2, 0.1), (0, 1), "P", length=26)
    draw.force(ax, (1, 0), (0, -1), "nW", pull=True, length=30, color=draw.flight.INERTIA)
    draw.couple(ax, (-1.2, 0), 1, "M_0", radius=15, facing=(-1, 0))
    draw.dimension(ax, (0, -2.1), (1, -2.1), ahead, -8)
    draw.dimension(ax, (1, -2.1), (5.2, -2.1), behind, -8)


@exercise(
    "a14-landing",
    "A heavy landing",
    W=Range(30, 50, 5),
    R=Range(45, 75, 5),
    v=[2.5, 3.0, 3.5],
    tank=[0.8, 1.0, 1.2, 1.5],
    where=lambda W, R: 2.3 <= 2 * R / W <= 3.6,
)
def landing(W: int, R: int, v: float, tank: float) -> Problem:
    result = Landing(W * 1e3, v).solve(reaction=2e3 * R)
    wing = FreeBody().weight(3.5, tank * 1e3).solve(result.n)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-5.6, 5.6), (-3.6, 2.2))
        draw.aircraft.front(ax, wheels=True)
        for side in (-1, 1):
            draw.circle(ax, (5 * side, -0.07), 0.26, fill=draw.tint(draw.HIGHLIGHT), width=1.2)
            draw.force(ax, (1.4 * side, -1.45), (0, 1), f"{R} kN", length=26)
        draw.line(ax, [(1.5, -0.7), (1.5, 1.2)], dashed=True, width=1.2)
        draw.label(ax, (1.5, 1.2), "A")
        draw.dimension(ax, (1.5, 0.5), (5, 0.5), "3.5 m", 6)

    return Problem(
        statement=f"A {W} kN aircraft lands at a sink rate of {v} m/s, with no lift. Each of its two main wheels meets "
        f"a constant reaction of {R} kN. A tip tank weighing {tank} kN lies 3.5 m beyond section A. "
        "Take $g = 9.81$ m/s².",
        sketch=sketch,
        alt="An aircraft with tip tanks from the front, landing on two wheels.",
        parts=[
            Part(
                "a",
                "Upward deceleration",
                result.deceleration,
                "m/s^2",
                hints=["The net force is both reactions less the weight."],
                slips=[Slip(result.n * _G, "The weight still acts. Take it from the reactions first.")],
            ),
            Part(
                "stroke",
                "Distance through which the aircraft sinks",
                result.stroke,
                "m",
                hints=["$v^2 = 2ad$."],
                follows=lambda a: v**2 / (2 * a),
            ),
            Part(
                "M",
                "Size of the bending moment at A due to the tank",
                -wing.moment() / 1e3,
                "kN*m",
                size_only=True,
                hints=["The tank pushes down with its weight and its inertia force.", "That is $n = 1 + a/g$ weights."],
                slips=[
                    Slip(
                        (result.n - 1) * tank * 3.5,
                        "This takes the deceleration in $g$ as the load factor, and so leaves out the weight. Add 1.",
                    ),
                    Slip(tank * 3.5, "This is the moment at rest. Multiply the weight by the load factor."),
                ],
                follows=lambda a: (1 + a / _G) * tank * 3.5,
            ),
        ],
        solution=lambda: [result.steps(N_m), wing.steps(N_m)],
    )


@exercise("a14-turn", "A steep turn", V=Range(80, 110, 5), R=Range(250, 450, 50), V_s=Range(34, 42, 2))
def turn(V: int, R: int, V_s: int) -> Problem:
    banked = Turn(V, radius=R)
    stall = Turn.tightest(V_s, banked.n).V

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-6, 6), (-4, 4))
        draw.flight.turn(ax, Turn(V, bank=50 * deg), weight=2.6, values=False)

    return Problem(
        statement=f"An aircraft flies a level, correctly banked turn of radius {R} m at {V} m/s. In straight flight it "
        f"stalls at {V_s} m/s. Take $g = 9.81$ m/s².",
        sketch=sketch,
        alt="A banked aircraft from the front, with its lift, weight and inertia force.",
        parts=[
            Part(
                "bank",
                r"Bank angle, $\phi$",
                banked.bank / deg,
                "deg",
                hints=["The lift must balance the weight and the inertia force together."],
                slips=[Slip(90 - banked.bank / deg, r"This is from the vertical. $\tan\phi = V^2/(gR)$.")],
            ),
            Part(
                "n",
                "Load factor",
                banked.n,
                hints=["The vertical part of the lift equals the weight."],
                slips=[
                    Slip(math.tan(banked.bank), "This is the inertia force alone. The lift carries the weight too."),
                    Slip(1 + math.tan(banked.bank), "Weight and inertia force are at right angles here."),
                ],
                follows=lambda bank: 1 / math.cos(bank * deg),
            ),
            Part(
                "stall",
                "Stalling speed at this load factor",
                stall,
                "m/s",
                hints=["The greatest lift goes as $V^2$."],
                slips=[Slip(banked.n * V_s, r"It rises as $\sqrt n$.")],
                follows=lambda n: V_s * math.sqrt(abs(n)),
            ),
        ],
        solution=lambda: [
            banked.steps(N_m),
            rf"The stalling speed is ${V_s}\sqrt{{{banked.n:.4g}}} = {stall:.4g}$ m/s.",
        ],
    )


@exercise(
    "a14-pull-out",
    "Tail load in a pull-out",
    W=Range(22, 30, 2),
    V=Range(110, 130, 5),
    R=Range(500, 700, 50),
    dive=[40, 50, 60],
    CM0=[0.06, 0.07, 0.08],
    x=[0.05, 0.1],
)
def pull_out(W: int, V: int, R: int, dive: int, CM0: float, x: float) -> Problem:
    path = PullOut(V, radius=R, dive=dive * deg)

    def plane(CM0: float) -> Aircraft:
        return Aircraft(W * 1e3).wing(area=16, chord=1.6, ahead=x, CM0=CM0).tail(behind=5)

    loads = plane(-CM0).solve(V, path.n, rho=1.223)
    return Problem(
        statement=f"A {W} kN aircraft pulls out of a dive at {V} m/s on a radius of {R} m. Its path is now {dive}° "
        f"below the horizontal. The wing has an area of 16 m², a chord of 1.6 m and a **nose-down** zero-lift moment "
        f"coefficient of {CM0}. Its lift acts {x} m ahead of the CG, and the tail load 5 m behind. Drag and thrust "
        f"give no moment, and the pitch rate is steady. {_CONSTANTS}",
        sketch=lambda ax: _balance_sketch(ax, f"{x} m", "5 m"),
        alt="An aircraft from the side, with lift ahead of its centre of gravity and the tail load behind.",
        parts=[
            Part(
                "n",
                "Load factor",
                path.n,
                hints=["Resolve normal to the path.", r"Only $W\cos\theta$ of the weight lies that way."],
                slips=[
                    Slip(PullOut(V, radius=R).n, r"This is for the bottom of the pull-out. Use $\cos\theta$, not 1."),
                    Slip(V**2 / (_G * R), r"The weight is left out. Add $\cos\theta$."),
                ],
            ),
            Part(
                "P",
                "Tail load, positive up",
                loads.tail_load / 1e3,
                "kN",
                hints=["$L + P = nW$, and the moments about the CG add up to zero.", "$P = (nWx + M_0)/(x + l)$."],
                slips=[
                    Slip(plane(CM0).solve(V, path.n, rho=1.223).tail_load / 1e3, _MOMENT_SIGN),
                    Slip(plane(-CM0 / 1.6).solve(V, path.n, rho=1.223).tail_load / 1e3, "$M_0$ needs the chord too."),
                    Slip(
                        plane(-CM0).solve(V, path.n, rho=1.223, iterate=False).tail_load / 1e3,
                        "This is the first estimate, with $L = nW$. Go round again with $L = nW - P$.",
                    ),
                ],
                follows=lambda n: plane(-CM0).solve(V, n, rho=1.223).tail_load / 1e3,
            ),
            Part(
                "L",
                "Wing lift",
                loads.lift / 1e3,
                "kN",
                hints=["A tail that pushes down gives the wing more to carry."],
                slips=[Slip(path.n * W, "This is wing and tail together.")],
                follows=lambda n, P: n * W - P,
            ),
        ],
        solution=lambda: [path.steps(N_m), loads.steps(N_m)],
    )


@exercise(
    "a14-gust",
    "A gust at altitude",
    W=Range(22, 30, 2),
    V=Range(110, 150, 10),
    rho=[0.66, 0.74, 0.82, 0.91],
    u=Range(8, 14, 2),
)
def gust(W: int, V: int, rho: float, u: int) -> Problem:
    plane = Aircraft(W * 1e3).wing(area=16, chord=1.6, ahead=0, lift_slope=4.8)
    plane = plane.tail(behind=5, area=3.2, lift_slope=3)
    loads, dense = (plane.solve(V, rho=density).gust(u) for density in (rho, 1.223))

    return Problem(
        statement=f"A {W} kN aircraft flies level at {V} m/s in air of density {rho} kg/m³, and meets a sharp-edged "
        f"up-gust of {u} m/s. Both speeds are true. The wing has 16 m² and a lift slope of 4.8/rad; the tailplane has "
        "3.2 m² and 3/rad, downwash included. Both meet the gust at once, and until then the tail carried nothing.",
        sketch=lambda ax: draw.flight.gust_ahead(ax, f"{u} m/s"),
        alt="An aircraft about to enter rising air.",
        parts=[
            Part(
                "delta_L",
                "Increase of wing lift",
                loads.delta_lift / 1e3,
                "kN",
                hints=["The incidence grows by $u/V$.", r"$\Delta L = \frac12\rho V S a u$."],
                slips=[
                    Slip(dense.delta_lift / 1e3, "This pairs true speeds with sea-level density. Use the local one."),
                    Slip(loads.delta_lift / 1e3 / deg, "The slope is per radian, so keep $u/V$ in radians."),
                ],
            ),
            Part(
                "n",
                "Load factor",
                loads.n,
                hints=["The tailplane gains lift in the same way.", r"$n = 1 + (\Delta L + \Delta P)/W$."],
                slips=[
                    Slip(loads.n - 1, "This is the increment. Add the 1 of level flight."),
                    Slip(1 + loads.delta_lift / (W * 1e3), "The tailplane's share is left out."),
                ],
                follows=lambda delta_L: 1 + delta_L * (1 + loads.delta_tail_load / loads.delta_lift) / W,
            ),
        ],
        solution=lambda: loads.steps(N_m),
    )


@exercise(
    "a14-nose-wheel",
    "The nose wheel comes down",
    R=Range(70, 90, 5),
    v=[2.0, 2.5, 3.0],
    mu=[0.2, 0.25, 0.3],
    h=[0.5, 0.6, 0.7],
)
def nose_wheel(R: int, v: float, mu: float, h: float) -> Problem:
    plane = Landing(28e3, v, pitch_inertia=16e3).nose_wheel(ahead=2.2, clearance=h)
    result, smooth = (plane.main_wheels(behind=0.4, below=1.4, friction=it).solve(reaction=R * 1e3) for it in (mu, 0))

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-5, 6), (-3, 3.2))
        draw.flight.landing(ax, result, values=False)

    return Problem(
        statement=f"A 28 kN aircraft with a pitch inertia of 16 000 kg·m² lands at {v} m/s with no lift. Until it "
        f"stops sinking, the main wheels together meet {R} kN upwards and {mu} times that backwards, 0.4 m behind and "
        f"1.4 m below the CG. After that they carry the weight, with the same friction ratio, and the CG keeps its "
        f"height. The nose wheel is 2.2 m ahead of the CG and starts {h} m up. Take $g = 9.81$ m/s².",
        sketch=sketch,
        size=(5.2, 3.2),
        alt="An aircraft touching down on its main wheels, with the nose wheel in the air.",
        parts=[
            Part(
                "pitching",
                "Nose-down acceleration during the stroke",
                -result.pitch_acceleration,
                "rad/s^2",
                size_only=True,
                hints=["Take moments about the CG."],
                slips=[Slip(-smooth.pitch_acceleration, "The friction acts 1.4 m below the CG, and pitches it too.")],
            ),
            Part(
                "t",
                "Time taken by the stroke",
                result.time,
                "s",
                hints=["Find the deceleration from the net upward force."],
                slips=[Slip(v / (result.n * _G), "The weight still acts. The deceleration is $(n - 1)g$.")],
            ),
            Part(
                "v_nose",
                "Speed at which the nose wheel lands",
                result.nose_contact.speed,
                "m/s",
                hints=[
                    "During the stroke the nose wheel sinks with the CG, and further by pitching.",
                    "It falls the rest of the way with a smaller, constant acceleration.",
                ],
                slips=[Slip(-2.2 * result.pitch_rate, "This is its speed as the stroke ends. It still has to fall.")],
            ),
        ],
        solution=lambda: result.steps(N_m),
    )


@exercise("a14-idle-tail", "A tail with nothing to do", n=[2, 3, 4], arms=[12, 15, 20, 24])
@cache
def idle_tail(n: int, arms: int) -> Problem:
    W, M, x = sp.symbols("W M x", positive=True)

    def tail_load(moment: sp.Expr, iterate: bool = True) -> sp.Expr:
        # With q S c = 1, the moment coefficient is the moment.
        plane = Aircraft(W).wing(area=1, chord=1, ahead=x, CM0=moment).tail(behind=arms * x)
        return plane.solve(1, n, rho=2, iterate=iterate).tail_load

    P = tail_load(-M)
    idle = sp.solve(P, x)[0]
    return Problem(
        statement=f"An aircraft of weight $W$ pulls $n = {n}$. The wing's lift acts $x$ ahead of the CG, together with "
        f"a nose-down moment of size $M$, and the tail load acts ${arms}x$ behind the CG. "
        "Answer in terms of $W$, $M$ and $x$.",
        sketch=lambda ax: _balance_sketch(ax, "x", f"{arms}x"),
        alt="An aircraft from the side, with lift ahead of its centre of gravity and the tail load behind.",
        parts=[
            Part(
                "P",
                "Tail load, positive up",
                P,
                hints=["Take moments about the line of the wing's lift, and $L$ drops out."],
                slips=[
                    Slip(tail_load(M), _MOMENT_SIGN),
                    Slip(tail_load(-M, iterate=False), "This takes $L = nW$. The tail carries part of that."),
                ],
            ),
            Part("x_idle", "The $x$ for which the tail carries nothing", idle, hints=["Set $P = 0$."]),
        ],
        solution=lambda: (
            f"Moments about the line of the lift give ${n}Wx - M - {arms + 1}xP = 0$, so $P = {sp.latex(P)}$. This is "
            f"zero when the weight's moment alone balances $M$, at $x = {sp.latex(idle)}$."
        ),
    )
