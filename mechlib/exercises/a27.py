"""Exercises for a27, torsion bending of open sections."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.airframe import TorsionBending
from mechlib.airframe.constraint.open_beam import TorsionBendingResult
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps.constraint.wire import wire_steps

_MODULI = "Take $E = 70$ GPa and $G = 26$ GPa."
_SIZES = "The sketch gives each wall's mid-line length × thickness, in mm."


def _section(ax: Axes, section: ThinWalled) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section)


def _squared(section: ThinWalled, centre: tuple[float, float] | None = None, zero_at: int | None = None) -> float:
    """What Gamma comes to with the wrong centre or datum, for straight walls."""
    omega = section.sectorial(centre, zero_at=zero_at)
    ends = [
        (omega(wall.start), omega(wall.end), section.length(wall.name) * wall.thickness[0])
        for wall in section.walls
        if wall.thickness
    ]
    return sum(area * (a * a + a * b + b * b) / 3 for a, b, area in ends)


@exercise(
    "a27-constant", "The torsion-bending constant of a Z", d=Range(30, 60, 5), h=Range(70, 120, 10), t=[1.5, 2, 2.5]
)
def constant(d: int, h: int, t: float) -> Problem:
    section = ThinWalled.zed(d, h, t)
    omega = section.sectorial()
    swept = omega(2) - omega(1)
    return Problem(
        statement=f"The shear centre of this Z is at the middle of its web. Start at edge 1, and count anticlockwise "
        f"as positive. {_SIZES}",
        sketch=lambda ax: _section(ax, section),
        alt="A Z-section with its nodes numbered from the top edge.",
        parts=[
            Part(
                "swept",
                "$2A_{R,0}$ at corner 2",
                swept,
                "mm^2",
                hints=["It is the flange's length times its arm about the shear centre."],
                slips=[Slip(swept / 2, "This is the area $A_{R,0}$. Double it.")],
            ),
            Part(
                "omega_1",
                "$2A_R$ at edge 1",
                omega(1),
                "mm^2",
                hints=[
                    "Find the mean of $2A_{R,0}$ over all three walls.",
                    "At edge 1, $2A_R$ is zero minus that mean.",
                ],
                slips=[Slip(-swept, "The web is not at $2A_R = 0$. Measure from the mean.")],
                follows=lambda swept: -swept * (d + h) / (2 * d + h),
            ),
            Part(
                "Gamma",
                r"$\Gamma_R$",
                section.Gamma,
                "mm^6",
                hints=[r"A straight wall that runs from $a$ to $b$ adds $st\,(a^2 + ab + b^2)/3$."],
                slips=[
                    Slip(
                        _squared(section, zero_at=1),
                        "This is the second moment about the start of the wire. Remove the mean.",
                    ),
                    Slip(section.Gamma / 4, "This uses $A_R$. The coordinate is $2A_R$, and it is squared."),
                ],
            ),
        ],
        solution=lambda: wire_steps(section, N_mm),
    )


@exercise(
    "a27-tip-twist",
    "A built-in channel",
    d=Range(30, 50, 5),
    h=Range(60, 100, 10),
    t=[2, 2.5, 3],
    L=Range(600, 1200, 100),
    T=Range(4, 10, 1),
)
def tip_twist(d: int, h: int, t: float, L: int, T: int) -> Problem:
    section = ThinWalled.channel(d, h, t, E=70e3, G=26e3)
    result = TorsionBending(L, section).clamp(0).torque(L, T * 1e3).solve()
    free, mu_L = result.free_twist(L) / deg, result.mu * L
    return Problem(
        statement=f"A channel {L} mm long is built in at one end, and has a torque of {T} N·m at the other. "
        f"{_MODULI} {_SIZES}",
        sketch=lambda ax: _section(ax, section),
        alt="A plain channel with its sizes.",
        parts=[
            Part(
                "Gamma",
                r"$\Gamma_R$",
                section.Gamma,
                "mm^6",
                hints=[
                    "With flanges $d$ wide on a web $h$ deep, the shear centre is $3d^2/(6d + h)$ behind the web.",
                    "By symmetry $2A_R = 0$ at the middle of the web.",
                ],
                slips=[
                    Slip(_squared(section, section.centroid), "This sweeps from the centroid. Use the shear centre."),
                    Slip(section.Gamma / 4, "This uses $A_R$ in place of $2A_R$."),
                ],
            ),
            Part(
                "mu_L",
                r"$\mu L$",
                mu_L,
                "",
                hints=[r"$\mu^2 = GJ/E\Gamma_R$, with $J = \sum st^3/3$."],
                slips=[Slip(mu_L / t, "$J$ goes with $t^3$, not $t$.")],
                follows=lambda Gamma: mu_L * math.sqrt(section.Gamma / abs(Gamma)),
            ),
            Part(
                "twist",
                "Twist of the tip",
                result.twist(L) / deg,
                "deg",
                size_only=True,
                hints=[r"Multiply $TL/GJ$ by $1 - \tanh(\mu L)/\mu L$."],
                slips=[
                    Slip(free, "This is $TL/GJ$, for a beam that warps freely."),
                    Slip(
                        free - result.twist(L) / deg,
                        "This is the twist that the restraint saves. Subtract it from $TL/GJ$.",
                    ),
                ],
                follows=lambda mu_L: free * (1 - math.tanh(mu_L) / mu_L),
            ),
        ],
        solution=lambda: [wire_steps(section, N_mm), result.steps(N_mm)],
    )


@exercise(
    "a27-offset-force",
    "A load at the edge of a flange",
    d=Range(40, 60, 10),
    h=Range(80, 120, 10),
    t=[2.5, 3, 4],
    L=Range(400, 900, 100),
    W=Range(400, 900, 100),
)
def offset_force(d: int, h: int, t: float, L: int, W: int) -> Problem:
    section = ThinWalled.i_section(d, h, t, E=70e3, G=26e3)
    result = TorsionBending(L, section).clamp(0).force(L, Fy=-W, through=(d / 2, 0)).solve()
    bending, warping = result.bending_stress(0)(3), result.warping_stress(0)(3)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.thin.section(ax, section)
        draw.force(ax, (d / 2, h / 2), (0, -1), f"{W} N", length=28)
        draw.dimension(ax, (-d / 2, -h / 2), (d / 2, -h / 2), f"{d}")
        draw.dimension(ax, (-d / 2, -h / 2), (-d / 2, h / 2), f"{h}", offset=34)

    return Problem(
        statement=f"An I-beam cantilever is {L} mm long and {t} mm thick. Seen from the free end, {W} N acts "
        f"downwards at edge 3 of its tip. {_MODULI} Find the stresses at the root, tension positive.",
        sketch=sketch,
        alt="An I-section with a downward force at the right-hand edge of its top flange.",
        parts=[
            Part(
                "bending",
                "Bending stress in the top flange",
                bending,
                "MPa",
                hints=["Move the force to the shear centre, and use $My/I_{xx}$."],
            ),
            Part(
                "warping",
                "Warping stress at edge 3",
                warping,
                "MPa",
                hints=[
                    r"The torque is clockwise, and $\Gamma_R = th^2d^3/24$.",
                    "The torque pushes the tip of the top flange to the right. Which edge does that stretch?",
                ],
                slips=[
                    Slip(-warping, "The top flange bends to the right, so its right-hand edge is compressed."),
                    Slip(warping / math.tanh(result.mu * L), r"The factor $\tanh\mu L$ is missing."),
                ],
            ),
            Part(
                "sigma_1",
                "Total stress at edge 1",
                result.stress(0)(1),
                "MPa",
                hints=["Edges 1 and 3 have opposite warping stresses."],
                slips=[
                    Slip(bending, "This is bending alone. Add the warping stress."),
                    Slip(bending + warping, "This is edge 3. At edge 1 the warping stress has the other sign."),
                ],
                follows=lambda bending, warping: bending - warping,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a27-slit-tube", "A slit tube, in symbols", n=[1, 2, 3])
@cache
def slit_tube(n: int) -> Problem:
    r, t = sp.symbols("r t", positive=True)
    section = ThinWalled.slit_tube(radius=r, thickness=n * t)
    edge = abs(section.sectorial()(1))

    def sketch(ax: Axes) -> None:
        drawn = ThinWalled.slit_tube(radius=1, thickness=1)
        draw.scene(ax)
        draw.thin.section(ax, drawn, names=False)
        draw.thin.centres(ax, drawn, centroid=False)
        draw.dot(ax, (0, 0), hollow=True)
        draw.dimension(ax, (-2, -1), (0, -1), "2r", offset=-14)

    return Problem(
        statement=f"A tube of radius $r$ and thickness ${sp.latex(n * t)}$ is slit along its length. Its shear "
        f"centre S is $2r$ from its middle, opposite the slit.",
        sketch=sketch,
        alt="A slit tube with its shear centre outside it, opposite the slit.",
        parts=[
            Part(
                "edge",
                "Size of $2A_R$ at the slit",
                edge,
                hints=[
                    r"At an angle $\phi$ from the point nearest S, the arm is $r - 2r\cos\phi$.",
                    r"By symmetry $2A_R = 0$ at $\phi = 0$.",
                ],
                slips=[Slip(2 * edge, "This is the whole sweep from one edge to the other. The mean is half-way.")],
            ),
            Part(
                "Gamma",
                r"$\Gamma_R$",
                section.Gamma,
                hints=[r"$2A_R = r^2(\phi - 2\sin\phi)$, and $\phi$ runs from $-\pi$ to $\pi$."],
                slips=[
                    Slip(2 * sp.pi**3 * r**5 * n * t / 3, "This sweeps from the centroid. Use the shear centre."),
                    Slip(section.Gamma / 4, "This uses $A_R$ in place of $2A_R$."),
                ],
            ),
        ],
        solution=lambda: wire_steps(section),
    )


@exercise(
    "a27-step",
    "A step in thickness",
    GJ=Range(8, 16, 2),
    EGamma=Range(3, 6, 1),
    L=Range(600, 1000, 100),
    T=Range(3, 8, 1),
    ratio=[1.5, 2],
)
def step(GJ: int, EGamma: int, L: int, T: int, ratio: float) -> Problem:
    def solved(GJ_times: float, EGamma_times: float) -> TorsionBendingResult:
        beam = TorsionBending(2 * L, GJ=GJ * 1e6, EGamma=EGamma * 1e12).torque(0, -T * 1e3).torque(2 * L, T * 1e3)
        return beam.segment(L, 2 * L, GJ=GJ * 1e6 * GJ_times, EGamma=EGamma * 1e12 * EGamma_times).solve()

    result, linear = solved(ratio**3, ratio), solved(ratio, ratio)
    mu_1, mu_2 = result.mu * L, result.mu * L * ratio
    thin = result.twist_rate(L) / result.free_twist.slope()(0)
    grips = math.tanh(mu_1), ratio * math.tanh(mu_2)
    unweighted = (grips[0] + grips[1] / ratio**3) / sum(grips)
    return Problem(
        statement=f"A beam has two lengths of {L} mm. The first has $GJ = {GJ}$ N·m² and $E\\Gamma_R = {EGamma}$ "
        f"N·m⁴; the walls of the second are {ratio} times as thick. Its ends warp freely, and carry opposite torques "
        f"of {T} N·m.",
        sketch=lambda ax: draw.constraint.span(ax, result.model, texts=("", "T")),
        alt="A beam that is thicker over its second half, with a torque at each end.",
        size=(5.2, 1.6),
        parts=[
            Part(
                "mu_L",
                r"$\mu L$ of the thick length",
                mu_2,
                "",
                hints=[r"How do $J$ and $\Gamma_R$ each change with $t$?"],
                slips=[Slip(mu_1, r"This is the thin length's. $J$ goes with $t^3$, but $\Gamma_R$ only with $t$.")],
            ),
            Part(
                "rate",
                "Rate of twist at the step, over $T/GJ$ of the thin length",
                thin,
                "",
                hints=[
                    r"In each length $\theta' = T/GJ + C\cosh\mu s$, with $s$ from its free end.",
                    r"Match $\theta'$ and $E\Gamma_R\,\theta''$ at the step.",
                ],
                slips=[
                    Slip(
                        unweighted,
                        r"This matches $\theta''$. It is the bimoment $E\Gamma_R\,\theta''$ that is continuous.",
                    )
                ],
            ),
            Part(
                "twist",
                "Twist of one end against the other",
                result.twist(2 * L) / deg,
                "deg",
                size_only=True,
                hints=[r"Integrate $\theta'$ over both lengths."],
                slips=[
                    Slip(
                        result.free_twist(2 * L) / deg,
                        "This is the sum of $TL/GJ$. The two lengths restrain each other.",
                    ),
                    Slip(linear.twist(2 * L) / deg, "This takes $J$ in proportion to $t$. It goes with $t^3$."),
                ],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )
