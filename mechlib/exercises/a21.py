"""Exercises for a21, wing spars and box beams."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, ThinWalled, draw
from mechlib.airframe import TaperedBeam
from mechlib.homework import Part, Problem, Range, Slip, exercise

_NO_TAPER = "This gives the web the whole shear force. The sloping flanges carry some of it."
_ADDED = "The flanges' share has been added to the shear force. It is to be taken off."
_BOX = "Booms carry all the direct stress. The section is drawn as seen from the tip, with x right and y up."


def _spar_sketch(ax: Axes, spar: TaperedBeam, load: str, sizes: tuple[str, ...] = (), z: float | None = None) -> None:
    L, (top, bottom), (tip_top, tip_bottom) = spar.length, spar.root.nodes.values(), spar.tip.nodes.values()
    root, tip, span = sizes or (f"{top.y - bottom.y:.0f}", f"{tip_top.y - tip_bottom.y:.0f}", f"{L} mm")
    draw.scene(ax)
    draw.taper.side(ax, spar)
    draw.dimension(ax, (0, bottom.y), (0, top.y), root, 22)
    draw.dimension(ax, (L, tip_bottom.y), (L, tip_top.y), tip, -22)
    draw.dimension(ax, (0, bottom.y), (L, bottom.y), span, -28)
    if spar.loads[0].spread:
        draw.distributed(ax, (0, top.y), (L, tip_top.y), 20, load)
    else:
        draw.force(ax, (L, tip_top.y), (0, 1), load, pull=True, length=30)
    if z is not None:
        draw.line(ax, [(z, bottom.y), (z, top.y)], color=draw.HIGHLIGHT, dashed=True)


def _box_sketch(left: Axes, right: Axes, beam: TaperedBeam) -> None:
    draw.scene(left)
    draw.taper.beam(left, beam, names=False)
    draw.scene(right, title="The root")
    draw.thin.section(right, beam.root)
    draw.thin.sizes(right, beam.root, {wall.name: f"{beam.root.length(wall.name):.0f}" for wall in beam.root.walls[:2]})
    draw.force(right, beam.loads[0].through or (0, 0), (0, 1), pull=True, length=22, gap=0)


def _four_booms(width: float, depth: float, left: float, right: float) -> ThinWalled:
    points = [(0, depth / 2), (0, -depth / 2), (width, -depth / 2), (width, depth / 2)]
    return ThinWalled(points, shear_only=True).wall(1, 2, 3, 4, 1).booms({1: left, 2: left, 3: right, 4: right})


@exercise(
    "a21-spar",
    "A spar with one sloping flange",
    L=Range(1200, 1800, 200),
    root=Range(480, 600, 20),
    tip=Range(140, 220, 20),
    w=Range(8, 20, 2),
    z=Range(300, 600, 100),
)
def spar(L: int, root: int, tip: int, w: int, z: int) -> Problem:
    beam = TaperedBeam.spar(L, root, tip, level="top").distributed(0, L, wy=-w)
    cut = beam.cut(z)
    h, lower = cut.section.length(), cut.boom(2)
    return Problem(
        statement=f"This spar carries {w} N/mm downwards. Its top flange is level, and its web carries shear only. "
        f"Consider the section {z} mm from the root. Depths are in mm.",
        sketch=lambda ax: _spar_sketch(ax, beam, f"{w} N/mm", z=z),
        alt="A cantilever spar with a level top flange, a sloping bottom flange and an even load.",
        parts=[
            Part(
                "P_top",
                "Load in the top flange, tension positive",
                cut.boom(1).P / 1e3,
                "kN",
                hints=["Find the moment of the load outboard of the section, and the depth there."],
                slips=[Slip(cut.Mx / root / 1e3, "This uses the depth at the root. Use the depth at the section.")],
            ),
            Part(
                "P_bottom",
                "Load along the bottom flange",
                lower.P / 1e3,
                "kN",
                rtol=0.005,
                hints=["Its spanwise component balances the top flange."],
                slips=[
                    Slip(lower.Pz / 1e3, "This is the spanwise component. The load along a sloping flange is more.")
                ],
                follows=lambda P_top: -P_top * lower.P / lower.Pz,
            ),
            Part(
                "q",
                "Size of the shear flow in the web",
                cut.q(1, 2),
                "N/mm",
                size_only=True,
                hints=[r"The bottom flange carries $P_y = P_z\,dy/dz$.", "The rest is spread over the depth."],
                slips=[Slip(-cut.Sy / h, _NO_TAPER), Slip(-(cut.Sy + lower.Py) / h, _ADDED)],
                follows=lambda P_top: (-cut.Sy - P_top * 1e3 * lower.slope.y) / h,
            ),
        ],
        solution=lambda: cut.steps(N_mm),
    )


@exercise("a21-formula", "Web flow as a formula", ratio=[2, 3, 4, 5], place=["at the root", "at midspan"])
def formula(ratio: int, place: str) -> Problem:
    W, L, h = sp.symbols("W L h", positive=True)
    cut = TaperedBeam.spar(L, ratio * h, h).force(L, Fy=W).cut(0 if place == "at the root" else L / 2)
    depth, drawn = cut.section.length(), TaperedBeam.spar(14, ratio, 1).force(14, Fy=1)
    return Problem(
        statement=f"A spar tapers symmetrically from a depth of ${ratio}h$ to $h$, and carries $W$ upwards at its tip. "
        f"The web takes shear only. Consider the section {place}.",
        sketch=lambda ax: _spar_sketch(ax, drawn, "W", (f"{ratio}h", "h", "L")),
        alt="A symmetrically tapered cantilever with a force at its tip.",
        parts=[
            Part(
                "Pz",
                "Spanwise load in the top flange, tension positive",
                cut.boom(1).Pz,
                hints=["An upward load compresses the top."],
            ),
            Part(
                "q",
                "Shear flow in the web, upwards",
                cut.q(2, 1),
                hints=["Each flange has half of the change of depth.", r"$q = (S_y - \sum P_z\,dy/dz)/\text{depth}$."],
                slips=[
                    Slip(W / depth, _NO_TAPER),
                    Slip((2 * W - cut.Sy_w) / depth, _ADDED),
                    Slip((2 * cut.Sy_w - W) / depth, "Each flange has only half of the change of depth as its rise."),
                ],
            ),
        ],
        solution=lambda: cut.steps(),
    )


@exercise(
    "a21-effective-web",
    "A web that carries direct stress",
    root=Range(360, 480, 20),
    tip=Range(160, 240, 20),
    B=Range(300, 600, 50),
    t=[1.6, 2, 2.5],
    W=Range(15, 30, 5),
)
def effective_web(root: int, tip: int, B: int, t: float, W: int) -> Problem:
    beam = TaperedBeam.spar(1800, root, tip, flange_area=B, thickness=t, shear_only=False).force(1800, Fy=W * 1e3)
    cut = beam.cut(600)
    h, peak = cut.section.length(), cut.q(2, 1, at=0.5)
    return Problem(
        statement=f"Each flange of this spar has an area of {B} mm². The web is {t} mm thick and carries direct stress "
        "too. Consider the section 600 mm from the root, and resolve only the flange loads for taper.",
        sketch=lambda ax: _spar_sketch(ax, beam, f"{W} kN", z=600),
        alt="A symmetrically tapered cantilever with an upward force at its tip.",
        parts=[
            Part(
                "Pz",
                "Spanwise load in the bottom flange",
                cut.boom(2).Pz / 1e3,
                "kN",
                hints=[r"$I_{xx} = 2B(h/2)^2 + th^3/12$, and $P_z = \sigma_z B$."],
                slips=[Slip(-cut.Mx / h / 1e3, "This leaves the whole moment to the flanges. The web takes some.")],
            ),
            Part(
                "S_w",
                "Shear force in the web",
                cut.Sy_w / 1e3,
                "kN",
                hints=["Both flanges slope, and both help."],
                slips=[Slip(W, _NO_TAPER), Slip(2 * W - cut.Sy_w / 1e3, _ADDED)],
                follows=lambda Pz: W - Pz * (root - tip) / 1800,
            ),
            Part(
                "q_max",
                "Greatest shear flow",
                peak,
                "N/mm",
                size_only=True,
                hints=["It is at mid-depth. Take the first moment of one flange and half of the web."],
                slips=[
                    Slip(cut.Sy_w / h, "This is the mean flow. An effective web has a parabola on a constant base."),
                    Slip(cut.q(2, 1, at=0), "This is the flow at the web's edge."),
                ],
                follows=lambda S_w: peak * S_w * 1e3 / cut.Sy_w,
            ),
        ],
        solution=lambda: cut.steps(N_mm),
    )


@exercise(
    "a21-box",
    "A tapered box with an offset load",
    b=Range(400, 600, 50),
    root=Range(280, 360, 20),
    tip=Range(120, 180, 20),
    areas=[(900, 450), (1000, 400), (800, 500)],
    W=Range(20, 50, 5),
    e=Range(30, 90, 10),
)
def box(b: int, root: int, tip: int, areas: tuple[int, int], W: int, e: int) -> Problem:
    beam = TaperedBeam(_four_booms(b, root, *areas), _four_booms(b, tip, *areas), 2000)
    beam = beam.force(2000, Fy=W * 1e3, through=(e, 0))
    cut = beam.cut(800)
    no_booms = cut.section.shear(Sy=cut.Sy_w, through=(e, 0)).q
    untapered = cut.section.shear(Sy=cut.Sy, through=(e, 0)).q
    forgot = "This takes the torque as the panels' shear force times the load's arm. Include the moment of the booms."
    return Problem(
        statement=f"A box 2000 mm long and {b} mm wide tapers symmetrically in depth, from {root} mm to {tip} mm. "
        f"Booms 1 and 2 have an area of {areas[0]} mm², and booms 3 and 4 of {areas[1]} mm². A tip force of {W} kN "
        f"acts upwards, {e} mm to the right of web 1–2. Consider the section 800 mm from the root. {_BOX}",
        sketch=lambda left, right: _box_sketch(left, right, beam),
        panels=2,
        size=(7, 2.8),
        alt="A tapered four-boom box with a tip force, beside its root section.",
        parts=[
            Part(
                "S_w",
                "Shear force left to the panels",
                cut.Sy_w / 1e3,
                "kN",
                hints=[r"Find each $P_z$, and then $\sum P_z\,dy/dz$."],
                slips=[
                    Slip(W, "The sloping booms carry some of the shear force."),
                    Slip(2 * cut.Sy_w / 1e3 - W, "Each boom has only half of the change of depth as its rise."),
                ],
            ),
            Part(
                "q_41",
                "Flow in the top cover, from 4 to 1",
                cut.q(4, 1),
                "N/mm",
                hints=["Cut this cover, so that its flow is $q_{s,0}$.", "Take moments about boom 2, booms included."],
                slips=[Slip(no_booms(4, 1), forgot)],
            ),
            Part(
                "q_21",
                "Flow in the left web, from 2 to 1",
                cut.q(2, 1),
                "N/mm",
                hints=["Step past boom 1 by $-(S_{y,w}/I_{xx})B_1y_1$."],
                slips=[Slip(no_booms(2, 1), forgot), Slip(untapered(2, 1), "This is the flow with no taper.")],
                follows=lambda S_w, q_41: (cut.q(2, 1) + cut.q(4, 1)) * S_w * 1e3 / cut.Sy_w - q_41,
            ),
        ],
        solution=lambda: cut.steps(N_mm, cuts=[(4, 1)], about=2),
    )
