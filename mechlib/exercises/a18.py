"""Exercises for a18, torsion of beams."""

from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, Shaft, ThinWalled, deg, draw
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_MID_LINES = "The sketch gives each wall's mid-line length × thickness, in mm."
_PER_METRE = 1e3 / deg


def _sketch(ax: Axes, section: ThinWalled, texts: Any = None, *, torque: bool = True) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    if torque:
        draw.thin.load(ax, section.twist(1), "T")


@exercise(
    "a18-box",
    "A closed box",
    a=Range(200, 400, 50),
    b=Range(100, 160, 20),
    covers=[1, 1.2, 1.5],
    webs=[2, 2.5, 3],
    T=Range(3, 8, 1),
)
def box(a: int, b: int, covers: float, webs: float, T: int) -> Problem:
    section = ThinWalled.box(a, b, covers, web_thickness=webs, G=26e3)
    twisted = section.twist(T * 1e6)
    q, rate = twisted.q(1, 2), twisted.twist_rate * _PER_METRE
    return Problem(
        statement=f"A box with $G = 26$ GPa carries a torque of {T} kN·m. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A rectangular box with thin covers and thicker webs, under an anticlockwise torque.",
        parts=[
            Part(
                "q",
                "Shear flow",
                q,
                "N/mm",
                size_only=True,
                hints=["It is the same in every wall.", "$q = T/2A$, with $T$ in N·mm."],
                slips=[
                    Slip(2 * q, "This is $T/A$. The moment of a constant flow is $2Aq$."),
                    Slip(T * 1e6 / (2 * section.A), "This uses the area of the metal. Use the area that it encloses."),
                ],
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                twisted.tau_max,
                "MPa",
                size_only=True,
                hints=["The same flow has to pass through every wall."],
                slips=[Slip(twisted.tau(2, 3), "This is the thickest wall. In a cell the thinnest is worst.")],
                follows=lambda q: q / covers,
            ),
            Part(
                "J",
                "Torsion constant, $J$",
                section.J,
                "mm^4",
                hints=[r"$J = 4A^2/\oint ds/t$."],
                slips=[
                    Slip(2 * section.J, "There are two covers and two webs. Count all four."),
                    Slip(section.Ixx + section.Iyy, "This is the polar second moment, which is $J$ only for a circle."),
                    Slip(section.slit(1).J, r"$\sum st^3/3$ is for open sections."),
                ],
            ),
            Part(
                "twist_rate",
                "Rate of twist",
                rate,
                "deg/m",
                size_only=True,
                hints=["$T/GJ$ is in radians per millimetre."],
                slips=[Slip(rate * deg, "This is in radians per metre.")],
                follows=lambda J: rate * section.J / J,
            ),
        ],
        solution=lambda: twisted.steps(N_mm),
    )


@exercise(
    "a18-open",
    "An open section",
    b=Range(30, 60, 10),
    h=Range(80, 120, 10),
    flanges=[3, 3.5, 4],
    web=[1.5, 2, 2.5],
    T=Range(10, 24, 2),
)
def open_section(b: int, h: int, flanges: float, web: float, T: int) -> Problem:
    section = ThinWalled.zed(b, h, flanges, web_thickness=web, G=26e3)
    twisted = section.twist(T * 1e3)
    tau, rate = twisted.tau_max, twisted.twist_rate * _PER_METRE
    return Problem(
        statement=f"A Z-section with $G = 26$ GPa carries a torque of {T} N·m and is free to warp. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section, torque=False),
        alt="A Z-section whose flanges are thicker than its web.",
        parts=[
            Part(
                "J",
                "Torsion constant, $J$",
                section.J,
                "mm^4",
                hints=["Add up the three strips. How they are arranged makes no difference."],
                slips=[
                    Slip(section.Ixx + section.Iyy, "This is the polar second moment, which is $J$ only for a circle."),
                    Slip(section.J / 4, "A strip gives $st^3/3$. The 12 belongs to bending."),
                ],
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                tau,
                "MPa",
                size_only=True,
                hints=["The surface stress in each wall is $tT/J$."],
                slips=[
                    Slip(
                        twisted.tau_open(2, 3), "This is the thinnest wall. In an open section the thickest is worst."
                    ),
                    Slip(tau / 2, "Use the whole thickness in $tT/J$, not half of it."),
                ],
                follows=lambda J: tau * section.J / J,
            ),
            Part(
                "twist_rate",
                "Rate of twist",
                rate,
                "deg/m",
                size_only=True,
                hints=["$T/GJ$ is in radians per millimetre."],
                follows=lambda J: rate * section.J / J,
            ),
        ],
        solution=lambda: twisted.steps(N_mm),
    )


@exercise("a18-slit-box", "Closed against slit, in symbols", wide=[1, 2, 3, 4])
def slit_box(wide: int) -> Problem:
    a, t = sp.symbols("a t", positive=True)
    closed = ThinWalled.box(wide * a, a, t)
    slit, texts = closed.slit(4, 1), {(1, 2): f"{wide}a".removeprefix("1"), (2, 3): "a"}
    T = sp.Symbol("T", positive=True)
    before, after = closed.twist(T), slit.twist(T)
    return Problem(
        statement="A rectangular tube of uniform thickness $t$ cracks along its whole length, as sketched. Answer in "
        "terms of $a$ and $t$.",
        sketch=lambda ax: _sketch(ax, ThinWalled.box(wide, 1, 1).slit(4, 1), texts),
        alt="A rectangular tube with a slit in its right-hand wall.",
        parts=[
            Part(
                "J_closed",
                "$J$ before the crack",
                closed.J,
                hints=[r"$J = 4A^2/\oint ds/t$."],
                slips=[Slip(2 * closed.J, "The loop integral takes in all four walls.")],
            ),
            Part("J_open", "$J$ after it", slit.J, hints=["It is now one long strip, folded."]),
            Part(
                "ratio",
                "Greatest stress after the crack, divided by that before, for the same torque",
                after.tau_max / before.tau_max,
                hints=["Before, $\\tau = T/2At$. After, $\\tau = tT/J$."],
                slips=[Slip(closed.J / slit.J, "This is the ratio of the twists. The stress formulas differ too.")],
            ),
        ],
        solution=lambda: ["Before:", before.steps(), "After:", after.steps(), "Divide the two greatest stresses."],
    )


@exercise(
    "a18-cantilever",
    "A wing box under spread torque",
    length=Range(2000, 3500, 500),
    a=Range(500, 800, 100),
    b=Range(160, 240, 20),
    m=Range(4, 9, 1),
)
def cantilever(length: int, a: int, b: int, m: int) -> Problem:
    section = ThinWalled.box(a, b, 1.5, web_thickness=2.5, G=[18e3, 27e3] * 2)
    beam = Shaft(length, section=section).clamp(0).distributed_torque(0, length, m * 1e3).solve()
    root, theta = section.twist(beam.torque(0)), beam.rotation(length) / deg

    def along_the_span() -> Steps:
        work = Working("Twist of the tip", N_mm)
        work.given("F", m=m * 1e3)
        work.given("L", L=length)
        work.given("F*L^2", GJ=section.GJ)
        work.step("Area under the torque diagram", "It is a triangle, from $mL$ at the root to nothing at the tip.")
        work.let("theta_tip", "m*L**2/(2*GJ)", "deg")
        return work.done()

    return Problem(
        statement=f"A cantilever {length} mm long has this section, with $G = 18$ GPa in the covers and 27 GPa in the "
        f"webs. A torque of {m} N·m acts on each millimetre of its length. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="The section of a wide, shallow box under an anticlockwise torque.",
        parts=[
            Part(
                "tau_max",
                "Greatest shear stress",
                root.tau_max,
                "MPa",
                size_only=True,
                hints=["The root carries the torque of the whole length.", "The flow does not depend on $G$."],
                slips=[Slip(root.tau(2, 3), "This is the stress in the webs. The covers are thinner.")],
            ),
            Part(
                "GJ",
                "Torsional stiffness, $GJ$",
                section.GJ,
                "N*mm^2",
                hints=[r"$GJ = 4A^2/\oint ds/Gt$, with each wall's own $G$."],
                slips=[
                    Slip(2 * section.GJ, "There are two covers and two webs. Count all four."),
                    Slip(
                        ThinWalled.box(a, b, 1.5, web_thickness=2.5, G=22.5e3).GJ,
                        "This uses the mean modulus. Keep each $G$ inside the loop integral.",
                    ),
                ],
            ),
            Part(
                "theta_tip",
                "Twist of the tip",
                theta,
                "deg",
                size_only=True,
                hints=["Draw the torque diagram. The twist is its area divided by $GJ$."],
                slips=[Slip(2 * theta, "This has the root torque acting all the way. It falls to zero at the tip.")],
                follows=lambda GJ: theta * section.GJ / GJ,
            ),
        ],
        solution=lambda: [f"At the root, $T = mL = {m * length / 1e3:g}$ kN·m.", root.steps(N_mm) + along_the_span()],
    )


@exercise(
    "a18-box-warping",
    "Warping of a box",
    a=Range(300, 500, 50),
    b=Range(100, 160, 20),
    covers=[1, 1.2],
    webs=[2, 2.5],
    T=Range(6, 14, 2),
)
def box_warping(a: int, b: int, covers: float, webs: float, T: int) -> Problem:
    section = ThinWalled.box(a, b, covers, web_thickness=webs, G=26e3)
    twisted = section.twist(T * 1e6)
    rate, w = twisted.twist_rate, twisted.warping()(1)
    tilt = section.swept_area(4, 1) * rate  # Twice the area swept along half of the web.
    return Problem(
        statement=f"A box with $G = 26$ GPa twists about its centre under an anticlockwise torque of {T} kN·m. Warping "
        f"is positive towards you. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A wide rectangular box under an anticlockwise torque, with corner 1 at the top right.",
        parts=[
            Part(
                "twist_rate",
                "Rate of twist",
                rate * 1e3,
                "rad/m",
                hints=[r"$d\theta/dz = (T/4A^2)\oint ds/Gt$."],
                slips=[Slip(rate * 500, "There are two covers and two webs. Count all four.")],
            ),
            Part(
                "w_1",
                "Warping of corner 1",
                w,
                "mm",
                hints=[
                    "By symmetry $w = 0$ at the middle of each wall. Start from the middle of web 4–1.",
                    r"Up to the corner, add $q\,(b/2)/Gt$ and subtract $2A_{0s}\,d\theta/dz$.",
                ],
                slips=[
                    Slip(-tilt, "This is the rule for open sections. In a cell the shear strain counts too."),
                    Slip(w + tilt / 2, r"The twist term is $2A_{0s}\,d\theta/dz$. The 2 is missing."),
                    Slip(2 * w, "This is the change along the whole web. The zero is at its middle."),
                ],
                follows=lambda twist_rate: w + tilt * (1 - twist_rate / (rate * 1e3)),
            ),
            Part(
                "t_covers",
                "Thickness of covers that would stop the warping, with the webs as they are",
                webs * a / b,
                "mm",
                hints=["There is no warping if $pGt$ is the same for every wall."],
                slips=[Slip(webs * b / a, "The covers are nearer to the centre, so they must be the thicker.")],
            ),
        ],
        solution=lambda: [
            twisted.steps(N_mm, zero_at=(4, 1, 0.5)),
            f"The arm $p$ is {b / 2:g} mm for a cover and {a / 2:g} mm for a web. For equal $pt$ the covers must be "
            f"{a}/{b} times as thick as the webs.",
        ],
    )


@exercise(
    "a18-channel-warping",
    "Warping about a hinge line",
    b=Range(40, 60, 5),
    h=Range(70, 110, 10),
    e=Range(25, 35, 5),
    t=[2, 2.5, 3],
    T=Range(8, 16, 2),
    where=lambda b, e: b >= e + 10,
)
def channel_warping(b: int, h: int, e: int, t: float, T: int) -> Problem:
    section, middle = ThinWalled.channel(b, h, t, G=26e3), (3, 2, 0.5)
    twisted = section.twist(T * 1e3)
    w, free, rate = twisted.warping((-e, 0)), twisted.warping(), twisted.twist_rate * 1e3
    no_two = r"$w = -2A_R\,d\theta/dz$. The 2 is missing."
    from_S = "This sweeps from the shear centre. Here the centre of twist is R."

    def sketch(ax: Axes) -> None:
        _sketch(ax, section, {(1, 2): f"{b} × {t:g}", (3, 4): f"{b} × {t:g}"}, torque=False)
        draw.dot(ax, (-e, 0), "R", "left", color=draw.REACTION)
        draw.dimension(ax, (-e, 0), (0, 0), str(e), 12)
        draw.label(ax, (0, 0), f"{h} × {t:g}", "right", size=11)
        draw.couple(ax, (b + 30, 0), 1, "T")

    return Problem(
        statement=f"A channel with $G = 26$ GPa is made to twist about R, {e} mm behind the middle of its web, by an "
        f"anticlockwise torque of {T} N·m. Warping is positive towards you. {_MID_LINES}",
        sketch=sketch,
        alt="A channel with a centre of twist R behind its web, under an anticlockwise torque.",
        parts=[
            Part("twist_rate", "Rate of twist", rate, "rad/m", hints=[r"$T/GJ$, with $J = \sum st^3/3$."]),
            Part(
                "w_2",
                "Warping of corner 2",
                w(2),
                "mm",
                hints=["$w = 0$ at the middle of the web.", "Going up the web, the ray from R turns anticlockwise."],
                slips=[Slip(w(2) / 2, no_two), Slip(free(2), from_S)],
                follows=lambda twist_rate: w(2) * twist_rate / rate,
            ),
            Part(
                "w_1",
                "Warping of edge 1",
                w(1),
                "mm",
                hints=["Carry on from corner 2. Along the flange the ray turns back."],
                slips=[
                    Slip(2 * w(2) - w(1), "Along the flange the ray turns clockwise, so that area is negative."),
                    Slip(w(1) - w(2), "This is the change along the flange. Add the warping of corner 2."),
                    Slip(w(1) / 2, no_two),
                    Slip(free(1), from_S),
                ],
                follows=lambda twist_rate, w_2: w_2 + (w(1) - w(2)) * twist_rate / rate,
            ),
        ],
        solution=lambda: twisted.steps(N_mm, centre=(-e, 0), zero_at=middle),
    )


@exercise(
    "a18-offset-force",
    "A force beside the shear centre",
    b=Range(60, 90, 10),
    h=Range(60, 100, 10),
    e=Range(10, 20, 2),
    t=[3, 3.5, 4],
    S=Range(1000, 2000, 250),
)
def offset_force(b: int, h: int, e: int, t: float, S: int) -> Problem:
    section = ThinWalled.angle(b, h, t)
    flow, centred = section.shear(Sy=S, through=(e, 0)), section.shear(Sy=S)
    torsion, bending = flow.tau_open(1, 2), centred.tau_max

    def sketch(ax: Axes) -> None:
        _sketch(ax, section, torque=False)
        draw.thin.load(ax, flow, f"{S} N")

    return Problem(
        statement=f"An angle carries {S} N upwards, {e} mm to the right of its upright leg. It is free to warp. "
        f"{_MID_LINES}",
        sketch=sketch,
        alt="An angle section with an upward force a little to the right of its upright leg.",
        parts=[
            Part(
                "T",
                "Torque about the shear centre, anticlockwise positive",
                flow.torque / 1e3,
                "N*m",
                hints=["The forces in both legs pass through one point."],
                slips=[
                    Slip(S * (e - section.centroid.x) / 1e3, "This arm is from the centroid. Use the shear centre.")
                ],
            ),
            Part(
                "tau_torque",
                "Surface stress from that torque",
                torsion,
                "MPa",
                size_only=True,
                hints=[r"$\tau = tT/J$ with $J = \sum st^3/3$."],
                follows=lambda T: abs(torsion * T * 1e3 / flow.torque),
            ),
            Part(
                "tau_force",
                "Greatest stress from the force at the shear centre",
                bending,
                "MPa",
                size_only=True,
                hints=[
                    "An angle has a product moment, so use the full formula of a17.",
                    "It peaks in the upright leg.",
                ],
                slips=[
                    Slip(
                        section.shear(Sx=S * section.Ixy / section.Ixx, Sy=S).tau_max,
                        "This leaves out $I_{xy}$, which is not zero for an angle.",
                    )
                ],
            ),
            Part(
                "tau_max",
                "Greatest shear stress in all",
                flow.tau_max,
                "MPa",
                size_only=True,
                hints=["On one face of the wall the two stresses point the same way."],
                slips=[Slip(torsion, "This is the torque's share alone. Add $q/t$ at the same point.")],
                follows=lambda tau_torque, tau_force: tau_torque + tau_force,
            ),
        ],
        solution=lambda: flow.steps(N_mm),
    )
