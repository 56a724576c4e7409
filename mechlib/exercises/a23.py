"""Exercises for a23, wings."""

from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, deg, draw
from mechlib.airframe import CutOutBox, TaperedBeam
from mechlib.homework import Part, Problem, Range, Slip, exercise

_BOOMS = "Booms carry all the direct stress."
_SIZES = "The sketch gives each wall's length × thickness, in mm."
_TIP = "Right and anticlockwise are as you see them when you look at the tip, so the left spar is the near one."


def _sketch(ax: Axes, section: ThinWalled, texts: Any = None, load: str = "", x: float = 0) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section)
    draw.thin.sizes(ax, section, texts)
    if load:
        draw.force(ax, (x, -0.3 * section.nodes[1].y), (0, 1), load, pull=True, length=20, gap=0)


def _box_sketch(ax: Axes, box: CutOutBox) -> None:
    draw.scene(ax)
    draw.cutouts.box(ax, box)


def _two_cells(front: float, rear: float, depth: float, web: float = 2) -> ThinWalled:
    top = [(0, depth / 2), (front, depth / 2), (front + rear, depth / 2)]
    section = ThinWalled(top + [(x, -y) for x, y in top[::-1]], thickness=1, shear_only=True).wall(3, 2, 1)
    section = section.wall(6, 5, 4).wall(1, 6, thickness=2).wall(5, 2, thickness=web).wall(4, 3, thickness=1.5)
    return section.booms({1: 600, 6: 600, 2: 900, 5: 900, 3: 300, 4: 300})


@exercise(
    "a23-three-booms",
    "A three-boom shell",
    h=Range(160, 240, 20),
    c=Range(400, 600, 50),
    S=Range(8, 20, 2),
    e=Range(80, 200, 20),
)
def three_booms(h: int, c: int, S: int, e: int) -> Problem:
    nose = 0.6 * h**2
    shell = ThinWalled([(0, h / 2), (0, -h / 2), (c, 0)], shear_only=True).booms(400)
    shell = shell.curve(1, 2, length=2 * h, area=nose).wall(2, 3, 1)
    flow = shell.shear(Sy=S * 1e3, through=(e, 0))
    straight = ThinWalled(shell.nodes, shear_only=True).booms(400).wall(1, 2, 3, 1).shear(Sy=S * 1e3, through=(e, 0))
    return Problem(
        statement=f"Booms 1 and 2 are {h} mm apart, and boom 3 is {c} mm behind the middle of the line between them. "
        f"The nose encloses {nose:.0f} mm² ahead of that line, and there is no web. A force of {S} kN acts upwards, "
        f"{e} mm behind the line. {_BOOMS}",
        sketch=lambda ax: _sketch(ax, shell, {(1, 2): "nose"}, f"{S} kN", e),
        alt="A single cell with a curved nose, two booms behind the nose and one at the trailing edge.",
        parts=[
            Part(
                "q_23",
                "Flow from 2 to 3",
                flow.q(2, 3),
                "N/mm",
                hints=[
                    "Horizontal balance makes $q_{23} = q_{31}$. Write the vertical balance and a moment equation.",
                    "A constant flow has the resultant $q$ × chord, and the moment $2Aq$.",
                ],
                slips=[Slip(straight.q(2, 3), "This treats the nose as flat. Its bulge adds to the swept area.")],
            ),
            Part(
                "q_21",
                "Flow round the nose, from 2 to 1",
                flow.q(2, 1),
                "N/mm",
                hints=["The vertical forces add up to the load."],
                follows=lambda q_23: S * 1e3 / h - q_23,
            ),
        ],
        solution=lambda: flow.steps(N_mm, cuts=[(3, 1)], about=(0, 0)),
    )


@exercise(
    "a23-bending",
    "Boom stresses in a wing box",
    b=Range(500, 700, 50),
    front=Range(240, 300, 20),
    rear=Range(120, 180, 20),
    Mx=Range(30, 60, 5),
    My=Range(8, 16, 2),
)
def bending(b: int, front: int, rear: int, Mx: int, My: int) -> Problem:
    section = ThinWalled([(0, front), (0, 0), (b, 0), (b, rear)], shear_only=True).wall(1, 2, 3, 4, 1)
    section = section.booms({1: 900, 2: 900, 3: 600, 4: 600})
    bent, (_, y_C) = section.stress(Mx=-Mx * 1e6, My=-My * 1e6), section.centroid
    return Problem(
        statement=f"Booms 1 and 2 have an area of 900 mm², and booms 3 and 4 of 600 mm². With $x$ right and $y$ up, "
        f"the section carries $M_x = -{Mx}$ kN·m and $M_y = -{My}$ kN·m. {_BOOMS}",
        sketch=lambda ax: _sketch(ax, section, {(1, 2): f"{front}", (2, 3): f"{b} mm", (3, 4): f"{rear}"}),
        alt="A four-boom box with a flat bottom and a sloping top.",
        parts=[
            Part(
                "Ixy",
                "Product moment, $I_{xy}$",
                section.Ixy,
                "mm^4",
                hints=[r"Find the centroid first. Then $I_{xy} = \sum Bxy$."],
            ),
            Part(
                "sigma_4",
                "Stress in boom 4",
                bent.sigma(4),
                "MPa",
                hints=["The section has no axis of symmetry, so use the whole bending formula."],
                slips=[
                    Slip(-Mx * 1e6 * (rear - y_C) / section.Ixx, "This is $M_x y/I_{xx}$. Keep $I_{xy}$ and $M_y$."),
                    Slip(section.stress(Mx=-Mx * 1e6).sigma(4), "This leaves out $M_y$."),
                ],
            ),
        ],
        solution=lambda: bent.steps(N_mm),
    )


@exercise(
    "a23-torsion",
    "The greatest torque on two cells",
    front=Range(300, 400, 20),
    rear=Range(160, 240, 20),
    h=Range(160, 200, 20),
    t=[0.5, 0.6],
    allowed=Range(80, 120, 10),
)
def torsion(front: int, rear: int, h: int, t: float, allowed: int) -> Problem:
    def tube_with(web_G: float) -> ThinWalled:
        top = [(0, h / 2), (front, h / 2), (front + rear, h / 2)]
        tube = ThinWalled(top + [(x, -y) for x, y in top[::-1]], thickness=1.6, G=26e3).wall(2, 1, 6, 5)
        return (
            tube.wall(5, 2, thickness=1.2)
            .wall(5, 4, thickness=1)
            .wall(3, 2, thickness=1)
            .wall(4, 3, thickness=t, G=web_G)
        )

    tube = tube_with(13e3)
    result, one_G = tube.twist(10e6), tube_with(26e3).twist(10e6)
    q_I, q_II = result.cell_flows.values()
    return Problem(
        statement=f"This tube carries an anticlockwise torque of 10 kN·m. Wall 3–4 has $G = 13$ GPa, and the others "
        f"have $G = 26$ GPa. {_SIZES}",
        sketch=lambda ax: _sketch(ax, tube),
        size=(6, 2.8),
        alt="A rectangular tube with two cells, of which the right one has thinner walls.",
        parts=[
            Part(
                "q_II",
                "Flow round the right-hand cell",
                q_II,
                "N/mm",
                hints=["Both cells twist at one rate.", r"Use $t^* = tG/G_\text{ref}$ for wall 3–4."],
                slips=[
                    Slip(10e6 / (2 * (front + rear) * h), "This gives both cells one flow. They must twist equally."),
                    Slip(one_G.cell_flow("II"), "This uses $t$ for wall 3–4 in the twist equation. Use $t^*$."),
                ],
            ),
            Part(
                "q_52",
                "Flow up the middle web",
                result.q(5, 2),
                "N/mm",
                hints=[r"The other cell's flow follows from $T = \sum 2Aq$."],
                slips=[Slip(q_I + q_II, "The two cells' flows run opposite ways in the web, so they subtract.")],
                follows=lambda q_II: (10e6 / (2 * h) - q_II * rear) / front - q_II,
            ),
            Part(
                "rate",
                "Rate of twist",
                result.twist_rate * 1e3 / deg,
                "deg/m",
                hints=["Go round either cell."],
                slips=[Slip(one_G.twist_rate * 1e3 / deg, "This takes all the walls to have the same $G$.")],
            ),
            Part(
                "T_max",
                f"Greatest torque, if no wall may exceed {allowed} MPa",
                10 * allowed / result.tau_max,
                "kN*m",
                hints=["Find $q/t$ in every wall, and scale the torque."],
                slips=[
                    Slip(
                        10 * allowed * 1.6 / q_I, "This checks the cell with the greater flow. A thinner wall governs."
                    ),
                    Slip(
                        10 * allowed * t / 2 / q_II, "Stress is $q/t$ with the real thickness. $t^*$ is only for twist."
                    ),
                ],
                follows=lambda q_II: 10 * allowed * t / q_II,
            ),
        ],
        solution=lambda: [
            result.steps(N_mm),
            rf"Stress is proportional to torque, so $T_{{\max}} = 10 \times {allowed}/{result.tau_max:.4g}$ kN·m.",
        ],
    )


@exercise(
    "a23-shear-centre",
    "Shear centre of two cells",
    front=Range(250, 350, 50),
    rear=Range(400, 500, 50),
    h=Range(180, 260, 20),
    web=[1.5, 2, 2.5, 3],
    S=Range(20, 60, 10),
)
def shear_centre(front: int, rear: int, h: int, web: float, S: int) -> Problem:
    section = _two_cells(front, rear, h, web)
    flow, x_S, cuts = section.shear(Sy=S * 1e3), section.shear_centre.x, [(2, 1), (3, 2)]
    basic, _, closing = flow.opened(*cuts)
    closing_arm = sum(2 * section.cell_areas[cell] * q for cell, q in closing.items()) / (S * 1e3)
    return Problem(
        statement=f"A force of {S} kN acts upwards through the shear centre. Booms 1 and 6 have an area of 600 mm², "
        f"2 and 5 of 900 mm², and 3 and 4 of 300 mm². {_BOOMS} {_SIZES}",
        sketch=lambda ax: _sketch(ax, section),
        size=(6, 2.8),
        alt="A rectangular two-cell section with six booms.",
        parts=[
            Part(
                "q_52",
                "Flow up the middle web",
                flow.q(5, 2),
                "N/mm",
                hints=["Cut both top panels: only the webs then have a basic flow.", "Neither cell twists."],
                slips=[
                    Slip(basic(5, 2), "This is the basic flow. Add the closing flows."),
                    Slip(basic(5, 2) + sum(closing.values()), "In a shared web the two closing flows subtract."),
                ],
            ),
            Part(
                "x_S",
                "Shear centre, to the right of web 1–6",
                x_S,
                "mm",
                hints=["Take moments about boom 6."],
                slips=[
                    Slip(x_S - closing_arm, "This is the moment of $q_b$ alone. Add $2Aq_{s,0}$ for each cell."),
                    Slip(closing_arm, "This leaves out the moment of $q_b$."),
                    Slip(x_S - closing_arm / 2, "A closing flow has the moment $2Aq_{s,0}$, not $Aq_{s,0}$."),
                ],
            ),
        ],
        solution=lambda: flow.steps(N_mm, cuts=cuts, about=6),
    )


def _wing_sketch(left: Axes, right: Axes, beam: TaperedBeam) -> None:
    draw.scene(left)
    draw.taper.beam(left, beam, names=False)
    _sketch(right, beam.root)


@exercise(
    "a23-taper",
    "A tapered two-cell wing",
    root=Range(260, 320, 20),
    tip=Range(140, 200, 20),
    M=Range(30, 50, 5),
    S=Range(25, 40, 5),
)
def taper(root: int, tip: int, M: int, S: int) -> Problem:
    beam = TaperedBeam(_two_cells(300, 400, root), _two_cells(300, 400, tip), 2000)
    cut = beam.cut(0, Mx=-M * 1e6, Sy=S * 1e3, through=(0, 0))
    whole, no_booms = (cut.section.shear(Sy=force, through=(0, 0)).q(6, 1) for force in (cut.Sy, cut.Sy_w))
    return Problem(
        statement=f"This wing's depth falls symmetrically to {tip} mm, 2000 mm outboard of the section shown. There it "
        f"carries $M_x = -{M}$ kN·m and $S_y = {S}$ kN in the plane of web 1–6. Booms 1 and 6 have an area of 600 mm², "
        f"2 and 5 of 900 mm², and 3 and 4 of 300 mm². {_BOOMS} {_SIZES}",
        sketch=lambda left, right: _wing_sketch(left, right, beam),
        panels=2,
        size=(8.5, 2.8),
        alt="A two-cell box that tapers in depth, beside its larger section.",
        parts=[
            Part(
                "S_w",
                "Shear force left to the walls",
                cut.Sy_w / 1e3,
                "kN",
                hints=[r"$S_{y,w} = S_y - \sum P_z\,dy/dz$."],
                slips=[
                    Slip(S, "The sloping booms carry some of the shear force."),
                    Slip(2 * S - cut.Sy_w / 1e3, "The booms' share is to be taken off, not added."),
                ],
            ),
            Part(
                "q_61",
                "Flow up the left web",
                cut.q(6, 1),
                "N/mm",
                hints=["Both cells twist equally.", "The moment equation includes each boom's $P_y$."],
                slips=[
                    Slip(whole, "This gives the walls the whole shear force."),
                    Slip(no_booms, "The booms' $P_y$ has a moment too."),
                ],
            ),
        ],
        solution=lambda: cut.steps(N_mm, cuts=[(2, 1), (3, 2)], about=6),
    )


@exercise(
    "a23-cut-out",
    "An open bay at the root",
    b=Range(400, 600, 50),
    h=Range(160, 240, 20),
    first=Range(400, 700, 100),
    second=Range(500, 800, 100),
    W=Range(3, 8, 1),
    e=Range(100, 180, 20),
)
def cut_out(b: int, h: int, first: int, second: int, W: int, e: int) -> Problem:
    whole = CutOutBox(b, h, [first, second]).force(first + second, Fy=W * 1e3, through=e)
    result, covered = whole.cut_out(1).solve(), whole.solve()
    held_at_root = whole.cut_out(1).solve(inflection=0)
    return Problem(
        statement=f"A box is {b} mm wide and {h} mm deep. Bay 1 is {first} mm long and has no covers; bay 2 is "
        f"{second} mm long. A tip force of {W} kN acts upwards, {e} mm to the right of the centre. The spars share the "
        f"shear force equally, and the torque's flange loads vanish at the middle of bay 1. {_TIP}",
        sketch=lambda ax: _box_sketch(ax, result.model),
        alt="A two-bay box whose root bay has no covers, with a force at its tip.",
        parts=[
            Part(
                "q_right",
                "Flow up the right web in bay 1",
                result.bay(1).q_right,
                "N/mm",
                hints=["The two webs alone carry both the force and the torque."],
                slips=[Slip(covered.bay(1).q_right, "$T/2A$ needs a closed cell. Here the webs carry $T/b$ each.")],
            ),
            Part(
                "P_right",
                "Load in the top right flange at the middle rib, tension positive",
                result.rib(1).P_right / 1e3,
                "kN",
                hints=["Add the loads due to bending and to the torque."],
                slips=[
                    Slip(
                        covered.rib(1).P_right / 1e3, "This is ordinary bending alone. The torque bends the spars too."
                    ),
                    Slip(result.rib(1).P_left / 1e3, "This is the left flange: the torque's part has the other sign."),
                    Slip(held_at_root.rib(1).P_right / 1e3, "The torque's part builds up over only half of the bay."),
                ],
            ),
            Part(
                "q_cover",
                "Anticlockwise flow in the covers of bay 2",
                result.bay(2).q_cover,
                "N/mm",
                hints=["The torque's flange load must fall to nothing at the tip."],
                slips=[Slip(covered.bay(2).q_cover, "This is $T/2A$. The cut-out disturbs the next bay as well.")],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise("a23-formula", "A cut-out between two closed bays", ratio=[1, 2, 3, 4])
def formula(ratio: int) -> Problem:
    T, b, h, a = sp.symbols("T b h a", positive=True)
    result = CutOutBox(b, h, [ratio * a, a, ratio * a]).cut_out(2).torque((2 * ratio + 1) * a, T).solve()
    drawn = CutOutBox(1.2, 0.6, [ratio, 1, ratio]).cut_out(2).torque(2 * ratio + 1, 1)
    return Problem(
        statement=f"A box $b$ wide and $h$ deep carries an anticlockwise torque $T$. The open bay is $a$ long, and "
        f"each closed bay is ${sp.latex(ratio * a)}$ long. The flange loads vanish at the middle of the opening and at "
        f"both ends of the box. {_TIP}",
        sketch=lambda ax: _box_sketch(ax, drawn),
        alt="A three-bay box whose middle bay has no covers, with a torque at its tip.",
        parts=[
            Part(
                "P",
                "Tension in the top right flange at the outboard end of the opening",
                result.rib(2).P_right,
                hints=["The web's flow feeds the flange, from nothing at the middle of the bay."],
                slips=[Slip(2 * result.rib(2).P_right, "The load builds up over only half of the bay.")],
            ),
            Part(
                "q_cover",
                "Anticlockwise flow in the covers of bay 3",
                result.bay(3).q_cover,
                hints=["The torque gives the sum of the cover and web flows. The flange gives their difference."],
                slips=[
                    Slip(T / (2 * b * h), "This is $T/2A$. The flange load has to die away in this bay."),
                    Slip(result.bay(3).q_right, "This is the flow in the webs."),
                ],
            ),
        ],
        solution=lambda: result.steps(),
    )
