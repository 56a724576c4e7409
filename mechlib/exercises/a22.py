"""Exercises for a22, fuselages."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, draw
from mechlib.airframe import FramedOpening, fuselage_section
from mechlib.homework import Part, Problem, Range, Slip, exercise

_SKIN = "The skin carries shear only."


def _sketch(ax: Axes, section: ThinWalled, load: str = "", offset: float = 0) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    if load:
        draw.force(ax, (offset, 0), (0, 1), load, pull=True, length=26, gap=0)
        draw.dot(ax, (0, 0), hollow=True)
    right, bottom = max(x for x, _ in section.nodes.values()), min(y for _, y in section.nodes.values())
    draw.axes(ax, (1.5 * right, bottom), length=26)


@exercise(
    "a22-bending",
    "Stringer stresses",
    r=Range(500, 900, 50),
    n=[8, 12],
    B=Range(100, 250, 25),
    M=Range(40, 90, 10),
)
def bending(r: int, n: int, B: int, M: int) -> Problem:
    section = fuselage_section(r, n, B)
    bent = section.stress(Mx=M * 1e6)
    return Problem(
        statement=f"A circular fuselage of radius {r} mm has {n} evenly spaced booms of {B} mm². It carries "
        f"$M_x = {M}$ kN·m, which stretches the top. {_SKIN}",
        sketch=lambda ax: _sketch(ax, section),
        alt="A circular section with booms numbered anticlockwise from the top.",
        parts=[
            Part(
                "Ixx",
                "Second moment, $I_{xx}$",
                section.Ixx,
                "mm^4",
                hints=[r"$I_{xx} = \sum By^2$. Use the symmetry."],
                slips=[Slip(n * B * r**2, "This puts every boom at the full radius. Use each one's height $y$.")],
            ),
            Part(
                "sigma_2",
                "Stress in boom 2",
                bent.sigma(2),
                "MPa",
                hints=[r"$\sigma_z = M_x y/I_{xx}$. Keep four figures in $M_x/I_{xx}$."],
                slips=[Slip(bent.sigma(1), "This is the stress at the crown. Boom 2 is lower.")],
                follows=lambda Ixx: bent.sigma(2) * section.Ixx / Ixx,
            ),
        ],
        solution=lambda: bent.steps(N_mm),
    )


@exercise("a22-formula", "Flow as a formula", n=[4, 6], share=[2, 3, 4])
def formula(n: int, share: int) -> Problem:
    S, r, B = sp.symbols("S r B", positive=True)
    section = fuselage_section(r, n, B)
    flow, symmetric = section.shear(Sy=S, through=(r / share, 0)), section.shear(Sy=S, through=(0, 0)).q(n, 1)
    torque = section.twist(S * r / share).q(n, 1)
    return Problem(
        statement=f"A circular fuselage of radius $r$ has {n} equal booms. A force $S$ acts upwards, $r/{share}$ to "
        f"the right of the centre. {_SKIN}",
        sketch=lambda ax: _sketch(ax, fuselage_section(1, n, 1), "S", 1 / share),
        alt="A circular section with an upward force to the right of its centre.",
        parts=[
            Part(
                "q_T",
                "Anticlockwise flow due to the torque",
                torque,
                hints=["Move the force to the centre, and add its moment."],
                slips=[Slip(2 * torque, "The moment of a constant flow is $2Aq$, not $Aq$.")],
            ),
            Part(
                "q",
                f"Whole flow from boom {n} to boom 1",
                flow.q(n, 1),
                hints=["With the force at the centre, the step at boom 1 is shared equally by its two panels."],
                slips=[
                    Slip(symmetric, "This is for a force through the centre. Add the torque's flow."),
                    Slip(symmetric - torque, "The torque is anticlockwise, so on the right it adds to the flow."),
                ],
            ),
        ],
        solution=lambda: flow.steps(cuts=[(1, 2)], about=(0, 0)),
    )


@exercise(
    "a22-offset-shear",
    "An offset shear force",
    r=Range(400, 600, 50),
    side=Range(300, 500, 50),
    S=Range(30, 80, 10),
    e=Range(200, 350, 50),
)
def offset_shear(r: int, side: int, S: int, e: int) -> Problem:
    section = fuselage_section(r, 6, 200, side=side)
    flow, A = section.shear(Sy=S * 1e3, through=(e, 0)), section.cell_areas["I"]
    centred, torque = section.shear(Sy=S * 1e3, through=(0, 0)).q, section.twist(S * 1e3 * e).q(1, 2)
    polygon = ThinWalled(section.nodes, shear_only=True).wall(*section.nodes, 1).booms(200)
    chords, basic = polygon.shear(Sy=S * 1e3, through=(e, 0)).q, flow.opened((1, 2)).q_b

    def side_flow(name: str, prompt: str, wall: tuple[int, int], way: int) -> Part:
        return Part(
            name,
            prompt,
            flow.q(*wall),
            "N/mm",
            hints=["Find the flow for a force through the centre.", r"Then add $T/2A$ anticlockwise."],
            slips=[
                Slip(centred(*wall), "This ignores the offset, which adds a torque."),
                Slip(centred(*wall) - way * torque, "The torque's flow is the wrong way round, which swaps the sides."),
                Slip(centred(*wall) + 2 * way * torque, "The torque's flow is $T/2A$, not $T/A$."),
                Slip(basic(*wall), "This is the basic flow for a cut in panel 1–2. Add the closing flow."),
                Slip(chords(*wall), "This uses the polygon through the booms. The skin is curved."),
            ],
        )

    return Problem(
        statement=f"Two semicircles of radius {r} mm are joined by flat sides {side} mm high. Each boom has an area of "
        f"200 mm². A force of {S} kN acts upwards, {e} mm to the right of the centre. {_SKIN}",
        sketch=lambda ax: _sketch(ax, section, f"{S} kN", e),
        size=(5.2, 3.4),
        alt="A flat-sided section with six booms and an upward force to the right of its centre.",
        parts=[
            Part(
                "A",
                "Area of the cell",
                A,
                "mm^2",
                hints=["A circle and a rectangle."],
                slips=[Slip(polygon.cell_areas["I"], "This is the polygon through the booms. The skin is curved.")],
            ),
            side_flow("q_56", "Flow up the right side, from 5 to 6", (5, 6), 1),
            side_flow("q_32", "Flow up the left side, from 3 to 2", (3, 2), -1),
        ],
        solution=lambda: flow.steps(N_mm, cuts=[(1, 2)], about=(0, 0)),
    )


def _window_sketch(ax: Axes, opening: FramedOpening) -> None:
    x, y, right, top = (size / 2 for size in (opening.width, opening.height, opening.bay_width, opening.bay_height))
    draw.scene(ax)
    draw.cutouts.opening(ax, opening, flows=False)
    draw.label(ax, (0, 0), f"{2 * x:.0f}\n×\n{2 * y:.0f}", "centre", size=10)
    draw.dimension(ax, (-right, -top), (right, -top), f"{2 * right:.0f}")
    draw.dimension(ax, (right, -top), (right, top), f"{2 * top:.0f}")


@exercise(
    "a22-window",
    "A row of windows",
    q=Range(20, 60, 5),
    pitch=Range(480, 560, 20),
    width=Range(220, 280, 20),
    height=Range(280, 360, 20),
    band=Range(750, 900, 50),
)
def window(q: int, pitch: int, width: int, height: int, band: int) -> Problem:
    opening = FramedOpening(q, width, height, pitch, band)
    return Problem(
        statement=f"Windows {width} mm wide and {height} mm high are cut at a pitch of {pitch} mm, in a band of skin "
        f"{band} mm high. Without them it would carry {q} N/mm. Stringers and frames line their edges.",
        sketch=lambda ax: _window_sketch(ax, opening),
        size=(5.2, 3.4),
        alt="One window with the eight panels round it.",
        parts=[
            Part(
                "q_beside",
                "Flow between two windows",
                opening.q_beside,
                "N/mm",
                hints=["Cut along the row. The skin that is left carries the same force."],
                slips=[Slip(opening.q_above, "This is the flow above a window. Use the widths, not the heights.")],
            ),
            Part(
                "q_corner",
                "Flow in a corner panel",
                opening.q_corner,
                "N/mm",
                scale=q,
                hints=["Cut upright between two windows. The three panels together carry $q$ times the band's height."],
                slips=[Slip(q, "The panel between the windows takes more than its share, so the corners take less.")],
                follows=lambda q_beside: (q * band - q_beside * height) / (band - height),
            ),
        ],
        solution=lambda: opening.steps(N_mm),
    )
