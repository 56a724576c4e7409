"""Exercises for a24, fuselage frames and wing ribs."""

import math
from collections.abc import Sequence
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.airframe import Rib, StiffenedWeb
from mechlib.airframe.webs.result import StiffenedWebResult
from mechlib.homework import Part, Problem, Range, Slip, exercise

_SIGNS = "Sizes are in mm. Tension is positive, and so is a flow that acts down on a panel's right edge."
_AGAINST = "The skin's flow on the rib balances the loads. This has it acting with them."


def _sketch(
    ax: Axes, web: StiffenedWeb, loads: Sequence[str], sizes: Sequence[tuple[str | int, str | int, float]]
) -> None:
    draw.scene(ax)
    draw.webs.web(ax, web)
    draw.webs.forces(ax, web, loads, length=30)
    for start, end, offset in sizes:
        ends = web.nodes[start], web.nodes[end]
        draw.dimension(ax, *ends, f"{math.dist(*ends):g}", offset=offset)


@exercise(
    "a24-beam", "A web beam", a=Range(500, 800, 100), b=Range(1000, 1400, 100), h=Range(400, 600, 50), W=Range(8, 20, 2)
)
def beam(a: int, b: int, h: int, W: int) -> Problem:
    web = StiffenedWeb(dict(zip("ABCDEF", [(0, h), (a, h), (a + b, h), (a + b, 0), (a, 0), (0, 0)], strict=True)))
    web = web.bar(*"ABCDEFA").bar(*"BE").panel(*"ABEF").panel(*"BCDE").pin("F").roller("D").force("B", Fy=-W * 1e3)
    result = web.solve()
    q_1, q_2 = result.q(1), result.q(2)
    return Problem(
        statement=f"A stiffened web beam is simply supported at F and D. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, web, [f"{W} kN"], [("F", "E", -38), ("E", "D", -38), ("F", "A", 34)]),
        alt="A beam of two panels with a load on top of its middle stiffener.",
        parts=[
            Part(
                "q_1",
                "Flow in panel 1",
                q_1,
                "N/mm",
                hints=["Find the reaction at F. Stiffener AF passes it to the panel."],
                slips=[Slip(W * 1e3 / h, "This is the whole load. The panel carries only the shear force in its bay.")],
            ),
            Part(
                "q_2",
                "Flow in panel 2",
                q_2,
                "N/mm",
                hints=["Which way does stiffener CD push the panel's right edge?"],
                follows=lambda q_1: q_1 - W * 1e3 / h,
            ),
            Part(
                "flange",
                "Load in the top flange at B",
                result.load("B", "A") / 1e3,
                "kN",
                hints=["It starts from zero at A."],
                follows=lambda q_1: -q_1 * a / 1e3,
            ),
            Part(
                "stiffener",
                "Load half-way up stiffener BE",
                result.load("B", "E", at=0.5) / 1e3,
                "kN",
                hints=["It is zero at E."],
                slips=[
                    Slip(-W, "The load is not constant. The stiffener sheds it steadily into the panels."),
                    Slip(-(q_1 + q_2) * h / 2e3, "A bar takes the difference of the two signed flows, not their sum."),
                ],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "a24-inclined",
    "An inclined load",
    inner=Range(300, 500, 50),
    outer=Range(250, 350, 50),
    upper=Range(150, 250, 50),
    lower=Range(150, 250, 50),
    W=Range(6, 12, 1),
    angle=[20, 25, 55, 60, 65],
)
def inclined(inner: int, outer: int, upper: int, lower: int, W: int, angle: int) -> Problem:
    L, h, H, V = inner + outer, upper + lower, W * 1e3 * math.cos(angle * deg), W * 1e3 * math.sin(angle * deg)
    points = [(0, h), (inner, h), (L, h), (L, lower), (inner, lower), (L, 0), (inner, 0), (0, 0)]
    web = StiffenedWeb(dict(zip("ABCDEFGH", points, strict=True))).bar(*"ABCDFGH").bar(*"BEG").bar(*"ED")
    web = web.panel(*"BCDE").panel(*"EDFG").panel(*"ABGH").clamp("A", "H")
    result, swapped = web.force("D", H, -V).solve(), web.force("D", V, -H).solve()
    swap = "The sine and cosine of the load's angle are swapped."
    return Problem(
        statement=f"At D a force of {W} kN pulls away from the wall, {angle}° below the horizontal. {_SIGNS}",
        sketch=lambda ax: _sketch(
            ax, result.model, [f"{W} kN"], [("H", "G", -26), ("G", "F", -26), ("H", "A", 36), ("D", "C", -30)]
        ),
        alt="A cantilever of three panels with an inclined force where two stiffeners meet.",
        parts=[
            Part(
                "q_3",
                "Flow in panel 3",
                result.q(3),
                "N/mm",
                hints=["It spans the whole depth."],
                slips=[Slip(swapped.q(3), swap)],
            ),
            Part(
                "q_1",
                "Flow in panel 1",
                result.q(1),
                "N/mm",
                hints=[
                    "Write the equilibrium of stiffeners ED and CDF.",
                    "The difference $q_1 - q_2$ carries the horizontal component.",
                ],
                slips=[Slip(V / h, "$S/h$ fails in a bay that a stiffener splits."), Slip(swapped.q(1), swap)],
                follows=lambda q_3: q_3 + H * lower / (outer * h),
            ),
            Part(
                "P_A",
                "Load in the top flange at A",
                result.load("A", "B") / 1e3,
                "kN",
                hints=["Walk along the flange from C, or take moments about H."],
                slips=[
                    Slip(
                        V * L / h / 1e3,
                        "This is $M/h$ of the vertical component alone. The flanges share the horizontal one too.",
                    )
                ],
                follows=lambda q_1, q_3: (q_1 * outer + q_3 * inner) / 1e3,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a24-rib", "A rib with a round nose", r=Range(120, 200, 20), c=Range(500, 800, 50), W=Range(8, 16, 1))
def rib(r: int, c: int, W: int) -> Problem:
    def solved(area: float | None) -> StiffenedWebResult:
        web = StiffenedWeb([(c, r), (0, r), (0, -r), (c, -r)]).bar(1, 2, 3, 4, 1).nose(2, 3, area=area)
        return web.panel(1, 2, 3, 4, name="web").skin(1, 2).skin(2, 3, 4).skin(4, 1).force(3, Fy=W * 1e3).solve()

    result = solved(None)
    q, flange = result.skin_flow(2, 3), result.load(2, "nose") / 1e3
    return Problem(
        statement=f"This rib has a semicircular nose, and its wing has booms at 1, 2 and 4 only. Skin flows act on "
        f"the rib, and are positive anticlockwise. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, result.model, [f"{W} kN"], [(2, 1, 24), (4, 1, -30)]),
        alt="A rectangular rib with a semicircular nose and an upward force at the foot of its front stiffener.",
        parts=[
            Part(
                "q_234",
                "Skin flow round the nose and along the bottom",
                q,
                "N/mm",
                hints=[
                    "Take moments about 1. Two of the three flows pass through it.",
                    "The area swept from 1 is the whole rib.",
                ],
                slips=[
                    Slip(-q, _AGAINST),
                    Slip(2 * q, "The moment of a constant flow is $2Aq$, not $Aq$."),
                    Slip(W * 1e3 / (4 * r), "The area of the nose is missing."),
                ],
            ),
            Part(
                "q_41",
                "Skin flow up the rear edge",
                result.skin_flow(4, 1),
                "N/mm",
                hints=["Resolve vertically."],
                slips=[
                    Slip(
                        (q * math.pi * r - W * 1e3) / (2 * r),
                        "The nose's resultant is $q$ times its chord, not its arc.",
                    ),
                    Slip(-result.skin_flow(4, 1), _AGAINST),
                ],
                follows=lambda q_234: q_234 - W * 1e3 / (2 * r),
            ),
            Part(
                "flange",
                "Load in the top flange at 2",
                flange,
                "kN",
                hints=["Cut off the nose, and take moments about 3."],
                slips=[Slip(flange / 2, "The nose flow's moment is $2Aq$, not $Aq$.")],
                follows=lambda q_234: q_234 * math.pi * r / 2e3,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a24-frame", "A fuselage frame, in symbols", n=[2, 3, 4])
@cache
def frame(n: int) -> Problem:
    r, W = sp.symbols("r W", positive=True)
    result = Rib(ThinWalled.tube(radius=r, thickness=1)).force((r / n, 0), Fy=-W).solve()
    right, top = result.q(1), result.q(2)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.thin.section(ax, ThinWalled.tube(radius=1, thickness=1))
        draw.line(ax, [(-1, 0), (1, 0)], color=draw.MUTED, width=3)
        draw.force(ax, (1 / n, 0), (0, -1), "W", length=34)
        draw.dimension(ax, (0, 0), (1 / n, 0), f"r/{n}")

    return Problem(
        statement=f"A floor puts a weight $W$ on a circular frame of radius $r$, at $r/{n}$ to the right of its "
        f"centre. The even skin carries the direct stress. Find its flow on the frame, anticlockwise positive.",
        sketch=sketch,
        alt="A circular frame with a weight on its floor, right of centre.",
        parts=[
            Part(
                "top",
                "At the top, 2",
                top,
                hints=["A weight through the centre would give no flow there."],
                slips=[Slip(2 * top, "The moment of a constant flow is $2Aq$."), Slip(-top, _AGAINST)],
            ),
            Part(
                "right",
                "At the right, 1",
                right,
                hints=[r"A central weight gives $q_0\cos\phi$. Resolve vertically to find $q_0$."],
                slips=[Slip(right - top, "Add the flow that balances the torque."), Slip(-right, _AGAINST)],
            ),
        ],
        solution=lambda: [
            rf"Move $W$ to the centre. Its torque $Wr/{n}$ is balanced by a constant flow $T/2A = {sp.latex(top)}$.",
            r"The force is balanced by $q_0\cos\phi$, with $\phi$ from point 1. "
            r"Its resultant is $\pi r q_0$, so $q_0 = W/\pi r$.",
            rf"At 2 only the first acts. At 1 they add up to ${sp.latex(right)}$.",
        ],
    )
