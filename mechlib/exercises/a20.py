"""Exercises for a20, structural idealisation."""

from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, draw
from mechlib.airframe import Span
from mechlib.homework import Part, Problem, Range, Slip, exercise

_MID_LINES = "The sketch gives each wall's mid-line length × thickness, in mm."
_IDEAL = "The booms carry all the direct stress."


def _sketch(ax: Axes, section: ThinWalled, texts: Any = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section, width=2)
    draw.thin.sizes(ax, section, texts)


@exercise(
    "a20-booms",
    "Boom areas",
    b=Range(200, 400, 50),
    h=Range(120, 180, 30),
    covers=[1, 1.2, 1.6],
    webs=[2, 2.5, 3],
    angle=Range(100, 250, 50),
)
def booms(b: int, h: int, covers: float, webs: float, angle: int) -> Problem:
    bare = ThinWalled.box(b, h, covers, web_thickness=webs)
    real = bare.booms(dict.fromkeys((1, 2, 3, 4), angle))
    model = real.idealise(Mx=1)
    B, Ixx = model.booms[1], model.section.Ixx
    return Problem(
        statement=f"A box has an angle of {angle} mm² in each corner. Replace it by four booms. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, real),
        alt="A rectangular box with a stiffener at each corner.",
        parts=[
            Part(
                "B",
                "Area of each boom, for bending about the horizontal axis",
                B,
                "mm^2",
                hints=["A boom takes a share of one cover and one web.", "Their stress ratios are $+1$ and $-1$."],
                slips=[
                    Slip(B + webs * h / 3, "The web is in pure bending, so it gives $tb/6$, and not $tb/2$."),
                    Slip(B - angle, "Add the angle's own area."),
                ],
            ),
            Part(
                "Ixx",
                "$I_{xx}$ of the idealised section",
                Ixx,
                "mm^4",
                hints=[r"$\sum By^2$."],
                slips=[Slip(Ixx + bare.Ixx, "The skin is already in the booms. Do not count it again.")],
                follows=lambda B: B * h**2,
            ),
            Part(
                "B_sideways",
                "Area of each boom, for bending about the vertical axis",
                real.idealise(My=1).booms[1],
                "mm^2",
                hints=["Now the webs are evenly stressed."],
                slips=[Slip(B, "Boom areas depend on the load case. The covers and webs have changed roles.")],
            ),
        ],
        solution=lambda: [model.steps(N_mm), model.section.steps(N_mm), real.idealise(My=1).steps(N_mm)],
    )


def _nose(reach: int, r: Any, B: Any) -> ThinWalled:
    section = ThinWalled([(reach * r, r), (0, r), (0, -r), (reach * r, -r)], shear_only=True)
    return section.wall(1, 2).arc(2, 3, centre=(0, 0)).wall(3, 4).booms({1: B, 2: 2 * B, 3: 2 * B, 4: B})


@exercise("a20-nose", "An open nose, in symbols", reach=[1, 2, 3])
def nose(reach: int) -> Problem:
    r, B, S = sp.symbols("r B S", positive=True)
    section = _nose(reach, r, B)
    flow, e = section.shear(Sy=S), -section.shear_centre.x
    texts = {(1, 2): f"{reach}r".removeprefix("1"), (2, 3): "radius r"}
    return Problem(
        statement="Booms 2 and 3 have the area $2B$, and are joined by a semicircle of radius $r$. Booms 1 and 4 have "
        f"the area $B$, and lie ${sp.latex(reach * r)}$ behind them. {_IDEAL} An upward force $S$ acts at the shear "
        "centre.",
        sketch=lambda ax: _sketch(ax, _nose(reach, 50, 200), texts),
        alt="A semicircular nose with two flat panels behind it, open at the back.",
        parts=[
            Part(
                "q_43",
                "Flow from 4 to 3",
                flow.q(4, 3),
                hints=["Start at the free edge, and pass boom 4.", "$I_{xx} = 6Br^2$."],
                symbols=[B],
            ),
            Part(
                "q_32",
                "Flow in the nose, from 3 to 2",
                flow.q(3, 2),
                hints=["The nose alone carries the vertical force."],
                slips=[Slip(S / (sp.pi * r), "The resultant is the flow times the chord, not times the arc.")],
            ),
            Part(
                "e",
                "Distance of the shear centre to the left of booms 2 and 3",
                e,
                hints=["Take moments about the centre of the semicircle.", "The nose gives $2Aq$."],
                slips=[
                    Slip(sp.expand(e - sp.pi * r / 2), "You took the nose's force along its chord. Use $2Aq$."),
                    Slip(sp.expand(e - sp.pi * r / 4), "The nose's moment is $2Aq$, and not $Aq$."),
                    Slip(sp.pi * r / 2, "The flat panels have a moment too."),
                ],
            ),
        ],
        solution=lambda: [flow.steps(), section.steps(find="shear_centre", about=(0, 0))],
    )


@exercise(
    "a20-box",
    "The shear centre of a box",
    b=Range(200, 400, 50),
    h=Range(100, 200, 50),
    left=Range(500, 900, 100),
    right=Range(200, 400, 100),
    web=[2.5, 3, 4],
    S=Range(10, 30, 5),
)
def closed_box(b: int, h: int, left: int, right: int, web: float, S: int) -> Problem:
    def box(thickness: Any) -> ThinWalled:
        corners = [(b, h / 2), (0, h / 2), (0, -h / 2), (b, -h / 2)]
        section = ThinWalled.path(corners, thickness, closed=True, shear_only=True)
        return section.booms({1: right, 2: left, 3: left, 4: right})

    section, even = box([1, web, 1, 1]), box(1)
    flow, weights = section.shear(Sy=S * 1e3), "The thicknesses differ, so weight each wall by $L/t$."
    return Problem(
        statement=f"The left booms are {left} mm² each and the right ones {right} mm². {_IDEAL} A force of {S} kN acts "
        f"upwards through the shear centre. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A four-boom box with heavier booms and a thicker web on the left.",
        parts=[
            Part(
                "q_right",
                "Flow in the right web, upwards",
                flow.q(4, 1),
                "N/mm",
                hints=["Cut the top cover. Then only the webs have a $q_b$.", r"Close it with $\sum qL/t = 0$."],
                slips=[
                    Slip(even.shear(Sy=S * 1e3).q(4, 1), weights),
                    Slip(flow.opened((1, 2)).q_b(4, 1), "This is $q_b$. Add the closing flow."),
                ],
            ),
            Part(
                "x_S",
                "Distance of the shear centre from the left web",
                section.shear_centre.x,
                "mm",
                hints=["Take moments about boom 3. The top cover and the right web have arms."],
                slips=[
                    Slip(even.shear_centre.x, weights),
                    Slip(flow.q(4, 1) * h * b / (S * 1e3), "The covers carry the closing flow, and have a moment too."),
                ],
            ),
        ],
        solution=lambda: [flow.steps(N_mm, cuts=[(1, 2)]), section.steps(N_mm, find="shear_centre", cuts=[(1, 2)])],
    )


@exercise(
    "a20-effective",
    "A web that still takes direct stress",
    h=Range(200, 300, 50),
    t=[2, 2.5, 3],
    B=Range(200, 400, 50),
    S=Range(10, 30, 5),
)
def effective_web(h: int, t: float, B: int, S: int) -> Problem:
    section = ThinWalled.path([(0, h / 2), (0, -h / 2)], t).booms({1: B, 2: B})
    flow, lumped = section.shear(Sy=S * 1e3), S * 1e3 / h
    edge, middle = flow.q(2, 1, at=0), flow.q(2, 1, at=0.5)
    return Problem(
        statement=f"A spar has two booms of {B} mm², and a web that is fully effective in direct stress. It carries a "
        f"shear force of {S} kN. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="An upright web with a boom at each end.",
        parts=[
            Part(
                "q_edge",
                "Flow in the web next to a boom",
                edge,
                "N/mm",
                size_only=True,
                hints=["$I_{xx}$ counts the booms and the web."],
                slips=[Slip(lumped, "This leaves the web out of $I_{xx}$. Here it is effective.")],
            ),
            Part(
                "q_middle",
                "Flow at the middle of the web",
                middle,
                "N/mm",
                size_only=True,
                hints=[r"Add $(S_y/I_{xx})\int t_Dy\,ds$ over half of the web."],
                slips=[Slip(lumped, "This is the mean flow."), Slip(middle - edge, "Start from the boom's step.")],
                follows=lambda q_edge: q_edge * middle / edge,
            ),
        ],
        solution=lambda: flow.steps(N_mm),
    )


@exercise(
    "a20-deflection",
    "Deflection of a corner",
    b=Range(200, 300, 50),
    h=Range(100, 140, 20),
    B=Range(300, 600, 100),
    L=Range(600, 1000, 100),
    W=Range(4, 10, 2),
)
def deflection(b: int, h: int, B: int, L: int, W: int) -> Problem:
    section = ThinWalled.box(b, h, 1, E=70e3, G=27e3, shear_only=True).booms(dict.fromkeys((1, 2, 3, 4), B))
    result = Span(L, section).clamp(0).force(L, Fy=W * 1e3, through=1).solve()
    tip = result.unit_load(L, "up", of=2)

    def sketch(ax: Axes) -> None:
        _sketch(ax, section, {(1, 2): f"{b} × 1", (2, 3): f"{h} × 1"})
        draw.force(ax, (b / 2, h / 2), (0, 1), f"{W} kN", pull=True, length=28)

    return Problem(
        statement=f"A cantilever {L} mm long has four booms of {B} mm² and 1 mm walls, with $E = 70$ GPa and $G = 27$ "
        f"GPa. {_IDEAL} At the tip, {W} kN acts upwards along the right web. Find the upward deflection there of boom "
        "2, on the left.",
        sketch=sketch,
        alt="A four-boom box with an upward force along its right web.",
        parts=[
            Part("bending", "The part from bending", tip.bending, "mm", hints=["$WL^3/3EI_{xx}$."]),
            Part(
                "shear",
                "The part from shear",
                tip.shear,
                "mm",
                hints=["Move both forces to the shear centre. Each web then takes half."],
                slips=[Slip(2 * tip.shear, "There are two webs, each with half of the force.")],
            ),
            Part(
                "torsion",
                "The part from torsion",
                tip.torsion,
                "mm",
                hints=["$T_0T_1L/GJ$, with both torques about the shear centre."],
                slips=[Slip(-tip.torsion, "Boom 2 is on the far side of the shear centre, so the twist lowers it.")],
            ),
            Part(
                "total",
                "The whole deflection",
                tip.total,
                "mm",
                hints=["Add the three, with their signs."],
                slips=[
                    Slip(tip.bending, "This is bending alone."),
                    Slip(tip.total - 2 * tip.torsion, "The twist lowers boom 2, so that part subtracts."),
                ],
                follows=lambda bending, shear, torsion: bending + shear + torsion,
            ),
        ],
        solution=lambda: tip.steps(N_mm),
    )
