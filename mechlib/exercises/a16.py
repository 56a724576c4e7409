"""Exercises for a16, bending of thin-walled beams."""

import math
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Beam, N_mm, ThinWalled, deg, draw, kN_m
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.structures import TwoPlaneBeam

_MID_LINES = "The sketch gives each wall's mid-line length × thickness, in mm."
_SIGNS = "Positive $M_x$ stretches the top and positive $M_y$ the right-hand side. Tension is positive."
_SIMPLE = "This is the formula for $I_{xy} = 0$, and this section has no axis of symmetry."


def _sketch(ax: Axes, section: ThinWalled, texts: Any = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    xs, ys = zip(*section.nodes.values(), strict=True)
    draw.axes(ax, (max(xs) + 0.25 * (max(xs) - min(xs) + max(ys) - min(ys)), min(ys)), length=26)


@exercise("a16-properties", "Second moments of an angle", b=Range(30, 60, 5), h=Range(70, 120, 10), t=[1.5, 2, 2.5])
def properties(b: int, h: int, t: float) -> Problem:
    section = ThinWalled.angle(b, h, t)
    y_C, own = section.centroid.y, t * h**3 / 12
    return Problem(
        statement=f"Find the properties of this thin angle about axes through its centroid. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="An L-shaped section with a tall upright leg.",
        parts=[
            Part(
                "y_C",
                "Height of the centroid above the corner",
                y_C,
                "mm",
                hints=["Put each wall's area at its middle, and take moments about the bottom leg."],
                slips=[Slip(h / 2, "This is the upright leg alone. The bottom leg has area too.")],
            ),
            Part(
                "Ixx",
                "$I_{xx}$",
                section.Ixx,
                "mm^4",
                hints=["Each wall gives its own second moment, plus its area times its offset squared."],
                slips=[
                    Slip(own, "The parallel-axis terms are missing: neither leg is centred on the centroid."),
                    Slip(section.Ixx + 3 * own, "$a^3t/3$ is about a wall's end. About its middle, use $a^3t/12$."),
                    Slip(4 * own, "This is about the bottom leg. Move it to the centroid."),
                ],
            ),
            Part(
                "Ixy",
                r"$I_{xy} = \int xy\,dA$",
                section.Ixy,
                "mm^4",
                hints=["A level or upright wall has none of its own.", "Add area × $x$ × $y$ for each wall's middle."],
                slips=[Slip(-section.Ixy, "The legs lie up-left and down-right of the centroid, where $xy < 0$.")],
            ),
        ],
        solution=lambda: section.steps(N_mm, find="properties"),
    )


def _leaning(flange: int, lean: int, a: Any, t: Any) -> ThinWalled:
    corner, edge = 3 * lean * a, (3 + flange) * lean * a
    return ThinWalled.path([(edge, 4 * a), (corner, 4 * a), (-corner, -4 * a), (-edge, -4 * a)], t)


@exercise("a16-sloping-web", "A sloping web, in symbols", flange=[2, 4, 6], lean=[1, -1])
def sloping_web(flange: int, lean: int) -> Problem:
    a, t = sp.symbols("a t", positive=True)
    section = _leaning(flange, lean, a, t)
    web = ThinWalled.path([section.nodes[2], section.nodes[3]], t)
    texts = {(1, 2): f"{flange}a", (2, 3): "10a", (3, 4): f"{flange}a"}
    return Problem(
        statement=f"The web rises $8a$ in a run of $6a$. Each flange is ${flange}a$ wide, and all walls have the "
        "thickness $t$. Give formulas for the second moments about the centroid.",
        sketch=lambda ax: _sketch(ax, _leaning(flange, lean, 1, 0.1), texts),
        alt="A Z-section whose web slopes.",
        parts=[
            Part(
                "Ixx",
                "$I_{xx}$",
                section.Ixx,
                hints=[r"A wall of length $l$ at $\beta$ to $x$ has $(l^3t/12)\sin^2\beta$ of its own."],
                slips=[
                    Slip(web.Ixx, "This is the web alone. Add each flange's area times its height squared."),
                    Slip(section.Ixx - web.Ixx + t * (8 * a) ** 3 / 12, "The web has $10at$ of area, and not $8at$."),
                ],
            ),
            Part(
                "Ixy",
                "$I_{xy}$",
                section.Ixy,
                hints=[r"The web has $(l^3t/12)\sin\beta\cos\beta$ of its own."],
                slips=[
                    Slip(section.Ixy - web.Ixy, "This is the flanges alone. A sloping wall has its own $I_{xy}$."),
                    Slip(-section.Ixy, "This is the mirror image. Material up-right and down-left has $xy > 0$."),
                ],
            ),
        ],
        solution=lambda: section.steps(find="properties"),
    )


def _peak_is_not_highest(b: int, h: int, Mx: int, My: int) -> bool:
    sigma = ThinWalled.angle(b, h, 2).stress(Mx=Mx, My=My).sigma
    return 0.15 < abs(sigma(1) / sigma.peak().value) < 0.85


@exercise(
    "a16-stress",
    "Stress and the neutral axis",
    b=Range(40, 60, 5),
    h=Range(70, 100, 10),
    Mx=Range(100, 250, 25),
    My=Range(-260, -140, 20),
    where=_peak_is_not_highest,
)
def stress(b: int, h: int, Mx: int, My: int) -> Problem:
    section = ThinWalled.angle(b, h, 2)
    bent, flipped = (section.stress(Mx=Mx * 1e3, My=way * My * 1e3) for way in (1, -1))
    x, y = -section.centroid.x, h - section.centroid.y
    right_handed = "You have reversed $M_y$. It is not a right-hand component: a positive one stretches $x > 0$."
    return Problem(
        statement=f"The angle carries $M_x = {Mx}$ N·m and $M_y = {My}$ N·m. {_SIGNS} {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="An L-shaped section with nodes 1 at the top, 2 at the corner and 3 to the right.",
        parts=[
            Part(
                "sigma_1",
                "Stress at node 1",
                bent.sigma(1),
                "MPa",
                hints=["Find the centroid and all three second moments.", "Measure $x$ and $y$ from the centroid."],
                slips=[
                    Slip(1e3 * (Mx * y / section.Ixx + My * x / section.Iyy), _SIMPLE),
                    Slip(flipped.sigma(1), right_handed),
                ],
            ),
            Part(
                "alpha",
                r"Angle of the neutral axis, $\alpha$, clockwise from $x$",
                -bent.neutral_axis / deg,
                "deg",
                period=180,
                hints=[r"$\tan\alpha = (M_yI_{xx} - M_xI_{xy})/(M_xI_{yy} - M_yI_{xy})$."],
                slips=[
                    Slip(math.atan(My / Mx) / deg, "This is the moment's own axis. The section bends about another."),
                    Slip(bent.neutral_axis / deg, "This is measured anticlockwise."),
                ],
            ),
            Part(
                "sigma_peak",
                "The stress of greatest size, with its sign",
                bent.sigma.peak().value,
                "MPa",
                hints=["Sketch the neutral axis. Which node is furthest from it?"],
                slips=[
                    Slip(bent.sigma(1), "Node 1 has the greatest $y$, but is not the furthest from the neutral axis."),
                    Slip(flipped.sigma.peak().value, right_handed),
                ],
            ),
        ],
        solution=lambda: bent.steps(N_mm),
    )


@exercise(
    "a16-patch", "A patch of load", start=[0.5, 1, 1.5], end=[2, 2.5], w=Range(4, 12, 2), EI=Range(600, 1200, 200)
)
def patch(start: float, end: float, w: int, EI: int) -> Problem:
    beam = Beam(6, EI).pin(0).roller(6).distributed(start, end, -w)
    result = beam.solve()
    R_A, v = result.reaction(0).force, 1e3 * result.deflection(3)

    def uncancelled(z: float) -> float:
        return R_A * z**3 / 6 - w * (z - start) ** 4 / 24

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.5, 6.5), (-1, 1), equal=False)
        draw.beam.model(ax, beam, kN_m, dimensions=True)

    cancel = f"Your load runs on to the end of the beam. Cancel it with an upward one from $z = {end}$ m."
    return Problem(
        statement=f"A simple span of 6 m, with $EI = {EI}$ kN·m², carries {w} kN/m downwards from $z = {start}$ m to "
        f"$z = {end}$ m. Forces and $v$ are positive upwards.",
        sketch=sketch,
        alt="A simply supported beam with a uniform load on part of its left half.",
        parts=[
            Part("R_A", "Reaction at $z = 0$", R_A, "kN", hints=["Take moments about the other support."]),
            Part(
                "C_1",
                r"$EI\,v'$ at $z = 0$",
                EI * result.slope(0),
                "kN*m^2",
                hints=[
                    "The moment has three terms, two of them in brackets.",
                    "Integrate twice; $v = 0$ at both ends.",
                ],
                slips=[Slip(-uncancelled(6) / 6, cancel)],
            ),
            Part(
                "v",
                "Deflection at midspan",
                v,
                "mm",
                hints=["Both brackets are open at $z = 3$ m."],
                slips=[Slip(1e3 * (uncancelled(3) - uncancelled(6) / 2) / EI, cancel)],
                follows=lambda C_1: v + 3e3 * (C_1 / EI - result.slope(0)),
            ),
        ],
        solution=lambda: result.steps(kN_m, method="macaulay", at=3),
    )


@exercise(
    "a16-zed",
    "A Z-section cantilever",
    b=Range(40, 60, 5),
    h=Range(100, 140, 10),
    L=Range(800, 1400, 200),
    W=Range(300, 700, 100),
)
def zed(b: int, h: int, L: int, W: int) -> Problem:
    section = ThinWalled.zed(b, h, 2, E=70e3)
    beam = TwoPlaneBeam(L, section).clamp(0).force(L, Fy=-W)
    free, linked = beam.solve(), beam.roller(L, along="x").solve()
    return Problem(
        statement=f"A cantilever {L} mm long, with $E = 70$ GPa, has {W} N acting downwards along its web at the tip. "
        f"The sketch is seen from the tip. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A Z-section with its top flange to the right.",
        parts=[
            Part(
                "v",
                "Tip deflection $v$, upwards",
                free.v(L),
                "mm",
                hints=["$M_x = W(L - z)$ and $M_y = 0$.", "$v'' = -M_xI_{yy}/ED$."],
                slips=[Slip(linked.v(L), _SIMPLE)],
            ),
            Part(
                "u",
                "Tip deflection $u$, to the right",
                free.u(L),
                "mm",
                hints=["$u'' = M_xI_{xy}/ED$, so $u/v = -I_{xy}/I_{yy}$."],
                slips=[Slip(0, _SIMPLE), Slip(-free.u(L), "Check the sign of $I_{xy}$: here it is positive.")],
                follows=lambda v: -v * section.Ixy / section.Iyy,
            ),
            Part(
                "link",
                "A link now stops the tip moving sideways. Its force on the beam, to the right",
                linked.reaction(L).Fx,
                "N",
                hints=["It adds $M_y = -F(L - z)$.", "For $u = 0$ you need $M_xI_{xy} = M_yI_{xx}$."],
                slips=[Slip(-W * section.Ixy / section.Iyy, "Divide by $I_{xx}$, and not by $I_{yy}$.")],
            ),
        ],
        solution=lambda: [section.steps(N_mm, find="properties"), free.steps(N_mm, at=L), linked.steps(N_mm, at=L)],
    )


@exercise("a16-hot-flange", "A hot flange", b=Range(40, 80, 10), h=Range(100, 160, 20), dT=Range(40, 100, 10))
def hot_flange(b: int, h: int, dT: int) -> Problem:
    section = ThinWalled.i_section(b, h, 2, E=70e3, alpha=23e-6)
    hot, held = section.stress(dT={(1, 2): dT, (2, 3): dT}), 70e3 * 23e-6 * dT
    return Problem(
        statement=f"A free I-beam has flanges {b} mm wide, {h} mm apart. The top flange is warmed by {dT} K. "
        rf"$E = 70$ GPa and $\alpha = 23 \times 10^{{-6}}$ per K. All walls are 2 mm thick. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, section, {(1, 2): f"{b / 2:g}", (2, 3): f"{b / 2:g}", (2, 5): str(h)}),
        alt="An I-section with equal flanges.",
        parts=[
            Part(
                "N_T", "Thermal force, $N_T$", hot.N_T / 1e3, "kN", hints=[r"$E\alpha\,\Delta T$ times the hot area."]
            ),
            Part(
                "M_xT",
                "Thermal moment, $M_{xT}$",
                hot.M_xT / 1e3,
                "N*m",
                hints=["It is the moment of $N_T$ about the centroid."],
                slips=[Slip(2 * hot.M_xT / 1e3, "The arm is measured from the centroid.")],
                follows=lambda N_T: N_T * h / 2,
            ),
            Part(
                "sigma",
                "Stress in the hot flange",
                hot.sigma(1),
                "MPa",
                hints=["Load the section with $N_T$ and $M_{xT}$.", r"Then take off $E\alpha\,\Delta T$."],
                slips=[
                    Slip(hot.sigma(1) + held, r"You still have to take off $E\alpha\,\Delta T$."),
                    Slip(-held, "This is for a beam that can neither grow nor bend."),
                    Slip(hot.N_T / section.A - held, "The beam is free to bend too: add $M_{xT}y/I_{xx}$."),
                ],
            ),
        ],
        solution=lambda: hot.steps(N_mm),
    )
