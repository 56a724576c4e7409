"""Exercises for a26, axial constraint and shear lag."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.airframe import FourBoomBox, ShearLag, built_in_flow
from mechlib.homework import Part, Problem, Range, Slip, exercise

_MODULI = "Take $E = 70$ GPa and $G = 26$ GPa."
_SIZES = "The sketch gives each wall's length × thickness, in mm."
_ONE_SHEET = "The central bar is fed by two sheets, so $dP/dz = 2q$."


def _section(ax: Axes, section: ThinWalled) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section)


def _panel(ax: Axes, model: ShearLag, texts: tuple[str, str, str], gap: str) -> None:
    d = model.section.length(1, 2)
    draw.scene(ax)
    draw.constraint.panel(ax, model, unit=1e3)
    for bar, text in enumerate(texts):
        draw.label(ax, (model.length / 2, bar * d), text)
    draw.dimension(ax, (model.length, 0), (model.length, d), gap, offset=-26)


@exercise(
    "a26-built-in",
    "A box at its root",
    a=Range(300, 500, 50),
    b=Range(100, 160, 20),
    covers=[1, 1.2],
    webs=[1.5, 2],
    S=Range(10, 24, 2),
)
def built_in(a: int, b: int, covers: float, webs: float, S: int) -> Problem:
    section = ThinWalled.box(a, b, covers, web_thickness=webs)
    root, free = built_in_flow(section, Sy=S * 1e3, through=(a / 2, 0)), section.shear(Sy=S * 1e3, through=(a / 2, 0))

    def sketch(ax: Axes) -> None:
        _section(ax, section)
        draw.force(ax, (a / 2, b / 2), (0, 1), f"{S} kN", pull=True, length=28)

    return Problem(
        statement=f"The built-in end of this box carries {S} kN upwards along its right-hand web. {_SIZES}",
        sketch=sketch,
        alt="A rectangular box with an upward force along its right-hand web.",
        parts=[
            Part(
                "q_12",
                "Flow in the top cover, from 1 to 2",
                root.q(1, 2),
                "N/mm",
                hints=[
                    "Split the load into a force through the middle and a torque.",
                    r"The torque gives each wall $Gtp\,\theta'$.",
                ],
                slips=[Slip(S * 1e3 / (4 * b), "This is $T/2A$, which needs free warping.")],
            ),
            Part(
                "q_41",
                "Flow in the right-hand web, upwards",
                root.q(4, 1),
                "N/mm",
                hints=["The force through the middle is shared by the webs alone, evenly over their depth."],
                slips=[
                    Slip(free.q(4, 1, at=0.5), "This is ordinary shear flow theory, which fails at a built-in end."),
                    Slip(S * 1e3 / b, "The covers take part of the torque, so the other web helps too."),
                ],
                follows=lambda q_12: S * 1e3 / b - q_12,
            ),
            Part(
                "x_R",
                "Centre of twist, to the right of the middle",
                root.centre_of_twist.x,
                "mm",
                hints=[r"$x_R = -v'/\theta'$."],
            ),
        ],
        solution=lambda: root.steps(N_mm),
    )


@exercise(
    "a26-four-booms",
    "A twisted four-boom box",
    a=Range(400, 600, 50),
    b=Range(120, 180, 20),
    covers=[1, 1.2],
    webs=[1.5, 2],
    B=Range(500, 900, 100),
    L=Range(1200, 2000, 200),
    T=Range(8, 16, 2),
)
def four_booms(a: int, b: int, covers: float, webs: float, B: int, L: int, T: int) -> Problem:
    box = FourBoomBox(L, width=a, height=b, thickness=covers, web_thickness=webs, boom_area=B, E=70e3, G=26e3)
    result = box.clamp(0).torque(L, T * 1e6).solve()
    w_0, swapped = result.free_warping(0), T * 1e6 / (8 * a * b * 26e3) * (b / covers - a / webs)
    return Problem(
        statement=f"A box {L} mm long has a {B} mm² boom at each corner, and is built in at $z = 0$. Its tip, "
        f"nearest you, carries {T} kN·m anticlockwise. {_MODULI} {_SIZES}",
        sketch=lambda ax: _section(ax, box.section),
        alt="A rectangular box with four corner booms, numbered from the top right.",
        parts=[
            Part(
                "w_0",
                "Free warping of boom 1, towards you",
                w_0,
                "mm",
                hints=["$a$ and $t_a$ belong to the covers."],
                slips=[
                    Slip(swapped, "The thicknesses are swapped: $b/t_b$ is the web's."),
                    Slip(-w_0, "This swaps covers and webs. It is $b/t_b - a/t_a$."),
                ],
            ),
            Part("mu_L", r"$\mu L$", result.mu * L, "", hints=[r"$\mu^2 = 8Gt_at_b/[BE(bt_a + at_b)]$."]),
            Part(
                "sigma",
                "Stress in boom 1 at the root, tension positive",
                result.boom_stress(0),
                "MPa",
                hints=[
                    "$w = 0$ at the root, and $w' = 0$ at the tip.",
                    r"$\sigma = Ew'$, and $w'(0) = \mu w_0\tanh\mu L$.",
                ],
                slips=[
                    Slip(
                        70e3 * result.mu * w_0 * math.tanh(result.mu * L / 2),
                        "This has $w = 0$ at the tip too. A free end has $w' = 0$.",
                    )
                ],
                follows=lambda w_0, mu_L: 70e3 * w_0 * mu_L / L * math.tanh(mu_L),
            ),
            Part(
                "twist",
                "Twist of the tip",
                result.twist(L) / deg,
                "deg",
                size_only=True,
                hints=[r"Integrate $\theta' = [4w(bt_a - at_b) + 2T/G]/[ab(bt_a + at_b)]$."],
                slips=[Slip(result.free_twist(L) / deg, "This is $TL/GJ$, which ignores the restraint.")],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "a26-panel",
    "A load on the middle bar",
    A=Range(300, 500, 50),
    B=Range(200, 300, 50),
    d=Range(150, 250, 25),
    t=[0.8, 1, 1.2],
    L=Range(350, 550, 50),
    P=Range(30, 60, 5),
)
def panel(A: int, B: int, d: int, t: float, L: int, P: int) -> Problem:
    model = ShearLag.panel(L, areas=[B, A, B], spacing=d, thickness=t, E=70e3, G=26e3).clamp(L).pull({2: P * 1e3})
    result, share = model.solve(), P * A / (2 * B + A)
    q = result.q(2, 1)(0)
    return Problem(
        statement=f"This panel is {L} mm long, and its sheet is {t} mm thick. {_MODULI}",
        sketch=lambda ax: _panel(ax, model, (f"{B} mm²", f"{A} mm²", f"{B} mm²"), f"{d} mm"),
        alt="A three-bar panel, built in at the right and pulled by its middle bar at the left.",
        parts=[
            Part(
                "mu_L",
                r"$\mu L$",
                result.mu * L,
                "",
                hints=["Differentiate the middle bar's equilibrium, and put in compatibility."],
                slips=[Slip(result.mu * L / math.sqrt(2), _ONE_SHEET)],
            ),
            Part(
                "P_root",
                "Load in the middle bar at the wall",
                result.load(2)(L) / 1e3,
                "kN",
                hints=[
                    "At the wall the flow is zero.",
                    r"The excess over its fair share falls by the factor $\cosh\mu L$.",
                ],
                slips=[
                    Slip(share, "This is its share by area, which it only nears in a long panel."),
                    Slip(
                        share + (P - share) * math.exp(-result.mu * L),
                        "This is for an endless panel. At the wall $q = 0$.",
                    ),
                    Slip(0, "It is the flow that vanishes at a built-in end, not the load."),
                ],
                follows=lambda mu_L: share + (P - share) / math.cosh(min(mu_L, 50)),
            ),
            Part(
                "q",
                "Greatest flow in the sheet",
                abs(q),
                "N/mm",
                size_only=True,
                hints=["It is at the free end."],
                slips=[Slip(2 * abs(q), _ONE_SHEET)],
            ),
        ],
        solution=lambda: [result.steps(N_mm), f"Each sheet takes half of the slope $P'(0)$: ${abs(q):.1f}$ N/mm."],
    )


@exercise(
    "a26-box-beam",
    "The root of a six-boom box",
    A=Range(400, 700, 100),
    B=Range(300, 500, 50),
    d=Range(200, 300, 50),
    h=Range(120, 180, 20),
    L=Range(1000, 1600, 200),
    W=Range(8, 16, 2),
)
def box_beam(A: int, B: int, d: int, h: int, L: int, W: int) -> Problem:
    points = [(d, h / 2), (0, h / 2), (-d, h / 2), (-d, -h / 2), (0, -h / 2), (d, -h / 2)]
    section = ThinWalled.path(points, 1, closed=True, shear_only=True, E=70e3, G=26e3)
    section = section.booms({1: B, 2: A, 3: B, 4: B, 5: A, 6: B})
    result = ShearLag(L, section).clamp(L).force(0, Fy=-W * 1e3).solve()
    simple, corner = (result.elementary.load(boom)(L) / 1e3 for boom in (2, 1))
    return Problem(
        statement=f"A cantilever box {L} mm long has {B} mm² corner booms and {A} mm² middle booms. Its webs share "
        f"{W} kN downwards at the tip. {_MODULI} {_SIZES} Find the loads at the root.",
        sketch=lambda ax: _section(ax, section),
        alt="A rectangular box with three booms in each cover.",
        parts=[
            Part(
                "simple",
                "In boom 2, by simple bending",
                simple,
                "kN",
                hints=["The top cover carries $M/h$, shared by area."],
            ),
            Part(
                "middle",
                "In boom 2, with shear lag",
                result.load(2)(L) / 1e3,
                "kN",
                hints=[
                    "The load is zero at the tip, and its slope is zero at the root.",
                    r"Multiply the simple value by $1 - \tanh(\mu L)/\mu L$.",
                ],
                slips=[Slip(simple, "This shares the load by area. Near the root the middle boom lags.")],
            ),
            Part(
                "corner",
                "In boom 1, with shear lag",
                result.load(1)(L) / 1e3,
                "kN",
                hints=["The three booms still add up to $M/h$."],
                slips=[Slip(corner, "This is simple bending. The corners take what the middle boom does not.")],
                follows=lambda middle: (W * L / h - middle) / 2,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a26-hot-bar", "A hot bar, in symbols", n=[1, 2, 3, 4])
@cache
def hot_bar(n: int) -> Problem:
    B, d, t, E, G, L, alpha, T = sp.symbols("B d t E G L alpha T", positive=True)
    result = (
        ShearLag.panel(L, areas=[B, n * B, B], spacing=d, thickness=t, E=E, G=G)
        .temperature({2: T}, alpha=alpha)
        .solve()
    )
    drawn = ShearLag.panel(700, areas=[1, n, 1], spacing=150, thickness=1, E=1, G=1)
    far = result.elementary.load(2)(0)
    return Problem(
        statement=f"A long, loose panel has edge bars of area $B$ and a middle bar of area ${sp.latex(n * B)}$, on "
        f"sheet of thickness $t$. The moduli are $E$ and $G$. The middle bar, of expansion coefficient $\\alpha$, is "
        f"warmed by $T$.",
        sketch=lambda ax: _panel(ax, drawn, ("B", f"{n * B}, hot".replace("*", ""), "B"), "d"),
        alt="A free three-bar panel whose middle bar is hot.",
        parts=[
            Part(
                "mu_squared",
                r"$\mu^2$",
                result.mu**2,
                hints=["Each edge bar carries minus half of the middle bar's load."],
                slips=[Slip(result.mu**2 / 2, _ONE_SHEET)],
            ),
            Part(
                "P",
                "Load in the middle bar far from the ends, tension positive",
                far,
                hints=["There the flow is steady, so all three bars have the same total strain."],
                slips=[Slip(-E * n * B * alpha * T, "This holds the bar rigidly. The edge bars stretch too.")],
            ),
        ],
        solution=lambda: [
            rf"With $P$ in the middle bar, $P'' = \dfrac{{2Gt}}{{d}}\left(\dfrac{{P}}{{{sp.latex(n * B * E)}}} + "
            rf"\alpha T + \dfrac{{P}}{{2BE}}\right)$.",
            rf"The factor of $P$ is $\mu^2 = {sp.latex(result.mu**2)}$. Far from the ends $P'' = 0$, so "
            rf"$P = {sp.latex(far)}$.",
        ],
    )
