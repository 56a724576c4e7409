"""Exercises for a19, combined open and closed sections."""

from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.homework import Part, Problem, Range, Slip, exercise

_MID_LINES = "The sketch gives mid-line length × thickness, in mm, and the section is symmetrical."


def _twin(b: int, h: int, plate: int, t: float, t_plate: float) -> ThinWalled:
    right = [(plate / 2, h), (plate / 2, 0), (plate / 2 + b, 0), (plate / 2 + b, h)]
    section = ThinWalled(right + [(-x, y) for x, y in right], thickness=t, G=26e3)
    return section.wall(1, 2, 3, 4, 1).wall(5, 6, 7, 8, 5).wall(5, 1, thickness=t_plate)


def _sketch(ax: Axes, section: ThinWalled, texts: dict[Any, str]) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)


def _twin_sizes(b: int, h: int, plate: int, t: float, t_plate: float) -> dict[Any, str]:
    return {(2, 3): f"{b} × {t}", (3, 4): f"{h} × {t}", (5, 1): f"{plate} × {t_plate}"}


@exercise(
    "a19-torsion",
    "Two cells share a torque",
    b=Range(120, 180, 20),
    h=Range(100, 160, 20),
    plate=Range(200, 300, 50),
    t_plate=[2.5, 3, 4],
    T=Range(3, 8, 1),
)
def torsion(b: int, h: int, plate: int, t_plate: float, T: int) -> Problem:
    sizes = b, h, plate, 1.5, t_plate
    section = _twin(*sizes)
    twisted = section.twist(T * 1e6)
    rate, q, tau = twisted.twist_rate * 1e3 / deg, twisted.cell_flow(), twisted.peak_stress(5, 1).value
    return Problem(
        statement=f"Two boxes and a plate, with $G = 26$ GPa, twist as one under {T} kN·m. {_MID_LINES}",
        sketch=lambda ax: _sketch(ax, section, _twin_sizes(*sizes)),
        alt="Two rectangular cells joined at the top by a plate.",
        parts=[
            Part(
                "GJ",
                "Torsional stiffness, $GJ$",
                section.GJ,
                "N*mm^2",
                hints=[r"Add $4A^2G/\oint ds/t$ for each cell, and $Gst^3/3$ for the plate."],
                slips=[
                    Slip(2 * section.GJ, "This has both cells' area with one perimeter. Work out one, and double it."),
                    Slip(section.GJ / 2, "This is one cell. There are two."),
                    Slip(section.GJ / (1 + plate / t_plate / (2 * (b + h) / 1.5)), "The plate is part of no loop."),
                ],
            ),
            Part(
                "twist_rate",
                "Rate of twist",
                rate,
                "deg/m",
                size_only=True,
                hints=["$T/GJ$ is in radians per millimetre."],
                follows=lambda GJ: rate * section.GJ / GJ,
            ),
            Part(
                "q",
                "Shear flow in each cell",
                q,
                "N/mm",
                size_only=True,
                hints=["How much of the torque does one cell take?"],
                slips=[Slip(2 * q, "This gives one cell the whole torque. Each takes half.")],
            ),
            Part(
                "tau_plate",
                "Greatest shear stress in the plate",
                tau,
                "MPa",
                size_only=True,
                hints=["The cells decide how far the plate twists.", r"$\tau = Gt\,d\theta/dz$."],
                slips=[
                    Slip(tau * section.GJ / section.GJ_open, "This gives the plate the whole torque."),
                    Slip(q / t_plate, "The cells' flows go round the cells. None enters the plate."),
                ],
                follows=lambda twist_rate: tau * twist_rate / rate,
            ),
        ],
        solution=lambda: twisted.steps(N_mm),
    )


def _finned(wide: int, fin: int, a: Any, t: Any) -> ThinWalled:
    points = [(wide * a, a), (0, a), (0, 0), (wide * a, 0), ((wide + fin) * a, a)]
    return ThinWalled(points, thickness=t, G=1).wall(1, 2, 3, 4, 1).wall(1, 5, thickness=3 * t)


@exercise("a19-fin", "A cell with a fin, in symbols", wide=[1, 2, 3], fin=[1, 2])
def fin(wide: int, fin: int) -> Problem:
    a, t = sp.symbols("a t", positive=True)
    section = _finned(wide, fin, a, t)
    twisted, width, reach = section.twist(sp.Symbol("T", positive=True)), sp.latex(wide * a), sp.latex(fin * a)
    ratio = sp.cancel(twisted.tau_open(1, 5) / twisted.tau(1, 2))
    texts = {(1, 2): f"{width} × t", (2, 3): "a × t", (1, 5): f"{reach} × 3t"}
    return Problem(
        statement=f"A cell of ${width}$ by $a$ has walls of thickness $t$. Its fin is ${reach}$ wide and $3t$ thick, "
        "of the same material. The section is twisted.",
        sketch=lambda ax: _sketch(ax, _finned(wide, fin, 1, 0.02), {k: v.replace(" a", "a") for k, v in texts.items()}),
        alt="A rectangular cell with a thick fin at its top right corner.",
        parts=[
            Part(
                "torques",
                "The fin's torque divided by the cell's",
                sp.cancel(section.GJ_open / section.GJ_closed),
                hints=["They have the same rate of twist, so this is the ratio of their stiffnesses."],
                slips=[Slip(sp.cancel(section.GJ_open / section.GJ_closed) / 27, "The fin's thickness is $3t$.")],
            ),
            Part(
                "stresses",
                "The fin's greatest stress divided by the cell's",
                ratio,
                hints=[r"Write both with $d\theta/dz$.", r"In the cell, $q = 2AG\,(d\theta/dz)/\oint ds/t$."],
                slips=[Slip(sp.Rational(1, 3), "The fin does not carry the cell's flow.")],
            ),
        ],
        solution=lambda: [
            twisted.steps(),
            f"Divide the fin's values by the cell's: the stresses give ${sp.latex(ratio)}$.",
        ],
    )


@exercise(
    "a19-shear",
    "Shear of two cells and a plate",
    b=Range(100, 160, 20),
    h=Range(120, 180, 20),
    plate=Range(240, 360, 40),
    S=Range(20, 50, 5),
)
def shear(b: int, h: int, plate: int, S: int) -> Problem:
    sizes, cuts = (b, h, plate, 2, 2), [(3, 4, 0.5), (7, 8, 0.5)]
    section, box = _twin(*sizes), ThinWalled.box(b, h, 2)
    flow = section.shear(Sy=S * 1e3)
    q_s0, inner, forgotten = flow.opened(*cuts).q_s0["II"], flow.q(2, 1, at=0.5), "The plate counts too."

    def sketch(ax: Axes) -> None:
        _sketch(ax, section, _twin_sizes(*sizes))
        draw.force(ax, (0, 0.1 * h), (0, 1), f"{S} kN", pull=True, length=24)

    return Problem(
        statement=f"A force of {S} kN acts upwards along the axis of symmetry. {_MID_LINES} Work with the right-hand "
        "cell, and cut it at the middle of wall 3–4.",
        sketch=sketch,
        alt="Two rectangular cells joined at the top by a plate, with an upward force between them.",
        parts=[
            Part(
                "Ixx",
                "$I_{xx}$ about the centroid",
                section.Ixx,
                "mm^4",
                hints=["The plate lifts the centroid above the middle of the cells."],
                slips=[
                    Slip(2 * box.Ixx, forgotten),
                    Slip(2 * box.Ixx + plate * h**2 / 2, "This is about mid-depth. The plate lifts the centroid."),
                ],
            ),
            Part(
                "q_plate",
                "Flow in the plate next to node 1, positive to the right",
                flow.q(5, 1, at=1),
                "N/mm",
                hints=["Start from $q = 0$ on the axis of symmetry."],
                slips=[Slip(2 * flow.q(5, 1, at=1), "Only half of the plate lies between the axis and node 1.")],
                follows=lambda Ixx: flow.q(5, 1, at=1) * section.Ixx / Ixx,
            ),
            Part(
                "q_s0",
                "Closing flow, anticlockwise",
                q_s0,
                "N/mm",
                hints=["Add the plate's flow to $q_b$ at node 1.", r"$q_{s,0} = -\oint q_b\,ds\,/\oint ds$."],
                slips=[
                    Slip(-q_s0, r"The closing flow cancels $\oint q_b\,ds$, so it has the opposite sign."),
                    Slip(q_s0 / (1 + plate / (2 * (b + h))), "The loop goes round the cell alone, without the plate."),
                    Slip(q_s0 / (1 + plate / (4 * (b + h))), "The loop goes round the cell alone, without the plate."),
                ],
            ),
            Part(
                "q_inner",
                "Flow at the middle of the inner web, positive upwards",
                inner,
                "N/mm",
                hints=["An anticlockwise flow runs down this web."],
                slips=[
                    Slip(inner + 2 * q_s0, "You added the closing flow the wrong way: it runs down this web."),
                    Slip(inner + q_s0, "This is $q_b$. Add the closing flow."),
                ],
                follows=lambda q_s0: flow.opened(*cuts).q_b(2, 1, at=0.5) - q_s0,
            ),
        ],
        solution=lambda: flow.steps(N_mm, cuts=cuts),
    )
