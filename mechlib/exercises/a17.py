"""Exercises for a17, shear of beams."""

from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.sections.thin.flow import ShearFlow

_MID_LINES = "The sketch gives each wall's mid-line length × thickness, in mm."
_OPPOSED = "The size is right. The flows add up to the load, they do not oppose it, so the sign is the other one."
_WRONG_SIDE = "Right distance, wrong side. The flows have the same moment as the load; they do not balance it."


def _sketch(ax: Axes, section: ThinWalled, flow: ShearFlow | None = None, texts: Any = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    if flow:
        draw.thin.load(ax, flow, N_mm.show(flow.Sy, "F"), length=22)
    xs, ys = zip(*section.nodes.values(), strict=True)
    draw.axes(ax, (max(xs) + 0.32 * (max(xs) - min(xs) + max(ys) - min(ys)), min(ys)), length=26)


@exercise(
    "a17-channel",
    "Flow and shear centre of a channel",
    b=Range(50, 90, 10),
    h=Range(100, 200, 20),
    t=[1.5, 2, 2.5, 3],
    S=Range(4, 12, 1),
)
def channel(b: int, h: int, t: float, S: int) -> Problem:
    section = ThinWalled.channel(b, h, t)
    flow, x_S = section.shear(Sy=S * 1e3), section.shear_centre.x
    corner, middle = flow.q(2), flow.q(2, 3, at=0.5)
    return Problem(
        statement=rf"A channel carries $S_y = {S}$ kN upwards through its shear centre. Flow is positive in the "
        f"direction 1–2–3–4. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A channel with its flanges to the right, numbered from the top edge.",
        parts=[
            Part(
                "Ixx",
                "Second moment, $I_{xx}$",
                section.Ixx,
                "mm^4",
                hints=["A flange has only its parallel-axis term, $bt\\,(h/2)^2$."],
                slips=[Slip(t * h**3 / 12, "This is the web alone. Add each flange's area times $(h/2)^2$.")],
            ),
            Part(
                "q_2",
                "Flow at corner 2",
                corner,
                "N/mm",
                hints=["Start from the free edge, 1.", r"$q = -(S_y/I_{xx})\int ty\,ds$, with $y = h/2$ all the way."],
                slips=[Slip(-corner, _OPPOSED)],
                follows=lambda Ixx: corner * section.Ixx / Ixx,
            ),
            Part(
                "q_mid",
                "Flow at the middle of the web",
                middle,
                "N/mm",
                hints=["Add the first moment of the top half of the web to that of the flange."],
                slips=[
                    Slip(middle - corner, "This starts again from zero at the corner. The flange's flow carries on."),
                    Slip(-S * 1e3 / h, "This is the mean flow in the web. The peak is higher."),
                ],
                follows=lambda Ixx, q_2: q_2 + (middle - corner) * section.Ixx / Ixx,
            ),
            Part(
                "x_S",
                "Shear centre, measured from the web and positive to the right",
                x_S,
                "mm",
                hints=["Take moments about corner 3: only the top flange counts.", "Its flow is a triangle."],
                slips=[
                    Slip(-x_S, _WRONG_SIDE),
                    Slip(section.centroid.x, "This is the centroid. The shear centre lies behind the web."),
                    Slip(2 * x_S, "The flange force is the area of a triangle, $q_2b/2$."),
                ],
                follows=lambda q_2: x_S * q_2 / corner,
            ),
        ],
        solution=lambda: flow.steps(N_mm, about=3),
    )


@exercise(
    "a17-branches",
    "An I-section with its web off centre",
    left=Range(20, 35, 5),
    right=Range(50, 80, 10),
    h=Range(100, 160, 20),
    S=Range(5, 15, 1),
)
def branches(left: int, right: int, h: int, S: int) -> Problem:
    nodes = [(x, y) for y in (h / 2, -h / 2) for x in (-left, 0, right)]
    section = ThinWalled(nodes, thickness=3).wall(1, 2, 3).wall(4, 5, 6).wall(2, 5, thickness=2)
    flow, x_S = section.shear(Sy=S * 1e3), section.shear_centre.x
    top, one_branch = flow.q(5, 2, at=1), "This counts one side of the flange. Both branches feed the junction."
    same_way = x_S * (right**2 + left**2) / (right**2 - left**2)
    return Problem(
        statement=f"A web {h} mm deep and 2 mm thick joins two flanges 3 mm thick, each of which reaches {left} mm to "
        f"its left and {right} mm to its right. The beam carries $S_y = {S}$ kN upwards through its shear centre.",
        sketch=lambda ax: _sketch(ax, section, texts={(1, 2): str(left), (2, 3): str(right), (2, 5): str(h)}),
        alt="An I-section whose flanges reach further to the right of the web than to the left.",
        parts=[
            Part(
                "q_top",
                "Flow at the top of the web, positive upwards",
                top,
                "N/mm",
                hints=["Find the flow that each side of the top flange takes away from node 2."],
                slips=[Slip(flow.q(2, 3, at=0), one_branch), Slip(flow.q(2, 1, at=0), one_branch)],
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                flow.tau_max,
                "MPa",
                size_only=True,
                hints=["The flow peaks where the web crosses the neutral axis."],
                slips=[Slip(abs(flow.q.peak().value), "This is the flow, in N/mm. Divide by the web's thickness.")],
                follows=lambda q_top: flow.tau_max * q_top / top,
            ),
            Part(
                "x_S",
                "Shear centre, measured from the web and positive to the right",
                x_S,
                "mm",
                hints=["Take moments about node 5.", "The two parts of the top flange push opposite ways."],
                slips=[
                    Slip(-x_S, _WRONG_SIDE),
                    Slip(same_way, "The two parts of a flange carry opposite forces. Subtract them."),
                ],
            ),
        ],
        solution=lambda: flow.steps(N_mm, about=5),
    )


@exercise("a17-zed", "A Z-section", b=Range(40, 70, 10), h=Range(100, 160, 20), t=[1.5, 2, 2.5], S=Range(3, 9, 1))
def zed(b: int, h: int, t: float, S: int) -> Problem:
    section = ThinWalled.zed(b, h, t)
    flow = section.shear(Sy=S * 1e3)
    # The symmetrical formula gives the true flow for a load that has this false sideways part.
    naive = section.shear(Sx=S * 1e3 * section.Ixy / section.Ixx, Sy=S * 1e3)
    no_product = r"This is $-(S_y/I_{xx})\int ty\,ds$, which holds only if $I_{xy} = 0$."
    return Problem(
        statement=rf"A Z-section carries $S_y = {S}$ kN upwards through the middle of its web, which is its shear "
        f"centre. Flow is positive in the direction 1–2–3–4. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section, flow),
        alt="A Z-section, top flange to the right, with an upward force along its web.",
        parts=[
            Part(
                "Ixy",
                "Product moment, $I_{xy}$",
                section.Ixy,
                "mm^4",
                hints=["Each flange gives its area times the $x$ and $y$ of its own middle."],
                slips=[Slip(-section.Ixy, "Both flanges lie where $xy$ is positive.")],
            ),
            Part(
                "q_2",
                "Flow at corner 2",
                flow.q(2),
                "N/mm",
                hints=[r"With $S_x = 0$, $q = \frac{S_y}{D}\left(I_{xy}\int tx\,ds - I_{yy}\int ty\,ds\right)$."],
                slips=[Slip(naive.q(2), no_product), Slip(-flow.q(2), _OPPOSED)],
            ),
            Part(
                "s_zero",
                "Distance from edge 1 to where the flange's flow changes sign",
                flow.q.zeros(1, 2)[0],
                "mm",
                hints=["The flange's flow is a parabola in $s$, and its total force must be zero."],
                slips=[Slip(flow.q.maximum(1, 2).s, "Here the flow is stationary, on the neutral axis. Go further.")],
            ),
            Part(
                "q_mid",
                "Flow at the middle of the web",
                flow.q(2, 3, at=0.5),
                "N/mm",
                hints=["Carry on from corner 2. In the web $x = 0$."],
                slips=[Slip(naive.q(2, 3, at=0.5), no_product)],
                follows=lambda q_2: q_2 + flow.q(2, 3, at=0.5) - flow.q(2),
            ),
        ],
        solution=lambda: flow.steps(N_mm),
    )


@exercise("a17-slit-box", "A slit box, in symbols", wide=[1, 2, 3], deep=[2, 4])
def slit_box(wide: int, deep: int) -> Problem:
    a, t = sp.symbols("a t", positive=True)

    def box(size: Any, thickness: Any) -> ThinWalled:
        b, h = wide * size, deep * size
        return ThinWalled.path(
            [(b, 0), (b, h / 2), (0, h / 2), (0, -h / 2), (b, -h / 2), (b, 0)], thickness, closed=False
        )

    section, texts = box(a, t), {(2, 3): f"{wide}a".removeprefix("1"), (3, 4): f"{deep}a"}
    x_S = section.shear_centre.x
    return Problem(
        statement="A rectangular box of uniform thickness $t$ is slit along the middle of its right-hand wall. "
        "Answer in terms of $a$ and $t$.",
        sketch=lambda ax: _sketch(ax, box(1, 1), texts=texts),
        alt="A rectangular box with a narrow slit half way up its right-hand wall.",
        parts=[
            Part("Ixx", "Second moment, $I_{xx}$", section.Ixx, hints=["A slit of no width removes no material."]),
            Part(
                "x_S",
                "Shear centre, measured from the left-hand wall and positive to the right",
                x_S,
                hints=[
                    "The section is open, so the flow is zero at both edges of the slit.",
                    "About the middle of the left-hand wall, the two lips and the two flanges all turn the same way.",
                ],
                slips=[
                    Slip(wide * a / 2, "This is the shear centre of the closed box. The slit lets no flow pass."),
                    Slip(-x_S, _WRONG_SIDE),
                    Slip(ThinWalled.channel(wide * a, deep * a, t).shear_centre.x, "This leaves out the two lips."),
                ],
            ),
        ],
        solution=lambda: section.steps(find="shear_centre", about=(0, 0)),
    )


@exercise(
    "a17-offset-load",
    "A closed box, loaded off centre",
    b=Range(200, 320, 40),
    h=Range(80, 140, 20),
    e=Range(40, 80, 10),
    t=[1.2, 1.6, 2],
    S=Range(10, 24, 2),
)
def offset_load(b: int, h: int, e: int, t: float, S: int) -> Problem:
    section = ThinWalled.box(b, h, t, G=26e3)
    flow, untwisted = section.shear(Sy=S * 1e3, through=(e, 0)), section.shear(Sy=S * 1e3)
    q_b, _, closing = flow.opened((1, 2))
    q_s0, basic, rate = closing["I"], q_b(4, 1, at=0.5), flow.twist_rate * 1e3 / deg
    return Problem(
        statement=rf"A box ($G = 26$ GPa) carries $S_y = {S}$ kN upwards, {e} mm to the right of its centre. Cut it "
        f"at corner 1. Flow and twist are positive anticlockwise. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section, flow, {(2, 3): f"{h} × {t}", (3, 4): f"{b} × {t}"}),
        alt="A rectangular box with an upward force to the right of its centre.",
        parts=[
            Part(
                "q_b",
                "Basic flow at corner 2",
                q_b(2),
                "N/mm",
                hints=["With the cut at 1, the top wall is just like the flange of a channel."],
                slips=[Slip(-q_b(2), _OPPOSED)],
            ),
            Part(
                "q_s0",
                "Closing flow, $q_{s,0}$",
                q_s0,
                "N/mm",
                hints=[
                    "The moment of all the flows equals the moment of the load, about any point.",
                    "About corner 1, only walls 2–3 and 3–4 have an arm.",
                ],
                slips=[
                    Slip(2 * q_s0, "A constant flow has the moment $2Aq$, not $Aq$."),
                    Slip(untwisted.q(1), "This makes the twist zero, but the load is not at the shear centre."),
                ],
            ),
            Part(
                "q_right",
                "Flow at the middle of the right-hand web",
                flow.q(4, 1, at=0.5),
                "N/mm",
                hints=["Add the closing flow to the basic flow there."],
                slips=[Slip(basic, "This is the basic flow alone. Add $q_{s,0}$.")],
                follows=lambda q_s0: basic + q_s0,
            ),
            Part(
                "twist_rate",
                "Rate of twist",
                rate,
                "deg/m",
                hints=["Only the torque about the shear centre twists the box, and its flow is $T/2A$."],
                slips=[Slip(2 * rate, r"Divide $\oint q\,ds/Gt$ by $2A$, not $A$.")],
            ),
        ],
        solution=lambda: flow.steps(N_mm, cuts=[(1, 2)], about=1),
    )


@exercise(
    "a17-unequal-webs",
    "Shear centre of a closed box",
    b=Range(240, 360, 40),
    h=Range(100, 140, 20),
    front=[3, 3.5, 4],
    rear=[1.8, 2, 2.2],
    S=Range(20, 40, 5),
)
def unequal_webs(b: int, h: int, front: float, rear: float, S: int) -> Problem:
    section = ThinWalled.path([(b, h / 2), (0, h / 2), (0, -h / 2), (b, -h / 2)], [1, front, 1, rear], closed=True)
    flow = section.shear(Sy=S * 1e3)
    q_b, _, closing = flow.opened((1, 2))
    q_s0, x_S, peak = closing["I"], section.shear_centre.x, flow.q.peak()
    unweighted = -sum(q_b.mean(wall.name) * section.length(wall.name) for wall in section.walls) / section.length()
    per_flow = 2 * b * h / (S * 1e3)
    return Problem(
        statement=rf"A wing box of one material carries $S_y = {S}$ kN upwards through its shear centre. Cut it at "
        f"corner 1, and take flow as positive anticlockwise. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A rectangular box with thin covers, a thick web on the left and a thinner one on the right.",
        parts=[
            Part(
                "q_s0",
                "Closing flow, $q_{s,0}$",
                q_s0,
                "N/mm",
                hints=["The load does not twist the box.", r"$q_{s,0} = -\oint (q_b/t)\,ds \,/ \oint ds/t$."],
                slips=[Slip(unweighted, "The thicknesses differ, so $1/t$ must stay inside both integrals.")],
            ),
            Part(
                "x_S",
                "Shear centre, measured from the left-hand web",
                x_S,
                "mm",
                hints=["Now take moments of the whole flow, $q_b + q_{s,0}$."],
                slips=[
                    Slip(x_S - per_flow * q_s0, "This is the moment of $q_b$ alone. Add $2Aq_{s,0}$."),
                    Slip(section.centroid.x, "This is the centroid."),
                ],
                follows=lambda q_s0: x_S + per_flow * (q_s0 - closing["I"]),
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                flow.tau_max,
                "MPa",
                size_only=True,
                hints=["Find the greatest $q/t$ in each wall in turn."],
                slips=[
                    Slip(
                        flow.peak_stress(str(peak.wall)).value,
                        "This is where the flow peaks. A thinner wall is worse off.",
                    )
                ],
            ),
        ],
        solution=lambda: flow.steps(N_mm, cuts=[(1, 2)], about=3),
    )
