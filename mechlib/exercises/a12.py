"""Exercises for a12, structural components and riveted joints."""

import math

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, draw
from mechlib.airframe import RivetedJoint, RivetGroup
from mechlib.homework import Part, Problem, Range, Slip, exercise

_PROJECTED = "Bearing acts on the hole as seen from the front, $d$ by $t$"


def _edge_view(ax: Axes, rivets: int, planes: int) -> None:
    draw.scene(ax)
    draw.rivets.seam_section(ax, rivets=rivets, planes=planes)


@exercise("a12-lap-joint", "How will it fail?", t=[1.0, 1.2, 2.0, 2.5], d=[4.0, 4.5, 5.0], b=Range(20, 30, 2))
def lap_joint(t: float, d: float, b: int) -> Problem:
    joint = RivetedJoint(thickness=t, diameter=d, pitch=b, rivets=2, sigma_t=420, tau=280, sigma_b=620)
    shear, bearing, tearing = (joint.strengths[mode] / 1e3 for mode in ("rivet shear", "bearing", "tearing"))
    return Problem(
        statement=f"Two skins {t:g} mm thick are lapped with two rows of {d:g} mm rivets, one behind the other, at a "
        f"pitch of {b} mm. The rivets shear at 280 MPa. The skin fails at 420 MPa in tension and 620 MPa in bearing, "
        "and its edge is far enough away. Give the failing loads for one pitch.",
        sketch=lambda ax: _edge_view(ax, 2, 1),
        size=(5.2, 1.4),
        alt="A lap joint with two rivets, seen from its edge.",
        parts=[
            Part(
                "shear",
                "Rivet shear",
                shear,
                "kN",
                hints=["Each rivet of a lap joint is cut once."],
                slips=[Slip(shear / 2, "This is one rivet. Each pitch has two.")],
            ),
            Part(
                "bearing",
                "Bearing",
                bearing,
                "kN",
                hints=[f"{_PROJECTED}."],
                slips=[
                    Slip(bearing * math.pi, rf"{_PROJECTED}, not on its whole wall, $\pi dt$."),
                    Slip(bearing * math.pi * d / (4 * t), f"{_PROJECTED}, not on the rivet's cross-section."),
                ],
            ),
            Part(
                "tearing",
                "Tearing",
                tearing,
                "kN",
                hints=["A cut across the skin meets one hole in each pitch."],
                slips=[
                    Slip(tearing * (b - 2 * d) / (b - d), "The rivets stand in line, so a cut meets only one hole.")
                ],
            ),
            Part(
                "efficiency",
                "Efficiency",
                100 * joint.efficiency,
                "%",
                hints=["Divide the least of the three by the strength of a pitch with no hole."],
                slips=[Slip(100 * (b - d) / b, "$(b - d)/b$ is the efficiency only when tearing governs.")],
                follows=lambda shear, bearing, tearing: 1e5 * min(shear, bearing, tearing) / (420 * t * b),
            ),
        ],
        solution=lambda: joint.steps(N_mm),
    )


@exercise("a12-butt-joint", "A balanced butt joint", t=[2.0, 2.5, 3.0], d=[3.5, 4.0, 4.5], tau=Range(280, 360, 20))
def butt_joint(t: float, d: float, tau: int) -> Problem:
    def balanced(rivets: int, planes: int) -> RivetedJoint:
        return RivetedJoint(thickness=t, diameter=d, rivets=rivets, planes=planes, sigma_t=440, tau=tau)

    joint = balanced(2, 2)
    return Problem(
        statement=f"Plates {t:g} mm thick butt between two straps, with two {d:g} mm rivets in line in each pitch "
        f"on each side. The rivets shear at {tau} MPa and the plate tears at 440 MPa. Nothing else is critical.",
        sketch=lambda ax: _edge_view(ax, 2, 2),
        size=(5.2, 1.4),
        alt="A butt joint with two straps and two rivets on each side.",
        parts=[
            Part(
                "pitch",
                "Pitch at which both fail together",
                joint.pitch,
                "mm",
                hints=[
                    "Count the planes that must shear for one plate to pull out.",
                    r"Equate that load to $\sigma_t t(b - d)$.",
                ],
                slips=[
                    Slip(balanced(2, 1).pitch, "With two straps, each rivet is in double shear."),
                    Slip(balanced(4, 2).pitch, "Count the rivets on one side of the butt only."),
                    Slip(joint.pitch - d, "This is the plate between two holes. Add a diameter."),
                ],
            ),
            Part(
                "efficiency",
                "Efficiency",
                100 * joint.efficiency,
                "%",
                hints=["What fraction of the plate is left?"],
                follows=lambda pitch: 100 * (pitch - d) / pitch,
            ),
        ],
        solution=lambda: joint.steps(N_mm),
    )


def _group_sketch(ax: Axes, group: RivetGroup, reach: float, load: str, sizes: tuple[str, str]) -> None:
    (left, top), (right, bottom) = group.points[0], group.points[-1]
    margin = 0.18 * reach
    draw.scene(ax)
    draw.rectangle(ax, (left - margin, bottom - margin), (reach + margin, top + margin))
    draw.rivets.group(ax, group)
    draw.force(ax, (reach, top + margin), (0, -1), load, length=28)
    draw.dimension(ax, (0, bottom - margin), (reach, bottom - margin), sizes[0], -12)
    if top != bottom:
        draw.dimension(ax, (left - margin, 0), (left - margin, top), sizes[1], 12)
    else:
        draw.dimension(ax, (0, top + margin), (right, top + margin), sizes[1], 12)


@exercise("a12-bracket", "The worst rivet", P=Range(8, 18, 2), spacing=Range(25, 40, 5), e=Range(60, 100, 10))
def bracket(P: int, spacing: int, e: int) -> Problem:
    group = RivetGroup.grid(2, 3, spacing)
    forces = group.solve(Fy=-P * 1e3, through=(e, 0))
    direct, turning = P / 6, math.hypot(*forces.turning[0]) / 1e3
    short_arm = group.solve(Fy=-P * 1e3, through=(e - spacing / 2, 0))
    return Problem(
        statement=f"Six equal rivets in single shear stand on a square grid of {spacing} mm. A load of {P} kN acts "
        f"{e} mm from their centroid. Allow 300 MPa in the rivets.",
        sketch=lambda ax: _group_sketch(ax, group, e, f"{P} kN", (f"{e}", f"{spacing}")),
        alt="A plate on two columns of three rivets, loaded downwards to their right.",
        parts=[
            Part(
                "turning",
                "Force on a corner rivet from the moment alone",
                turning,
                "kN",
                size_only=True,
                hints=[r"Find $\sum r^2$ about the centroid.", r"$S = Per/\sum r^2$."],
                slips=[
                    Slip(
                        math.hypot(*short_arm.turning[0]) / 1e3, "The arm runs to the centroid, not the nearest rivet."
                    )
                ],
            ),
            Part(
                "greatest",
                "Greatest resultant on a rivet",
                forces.greatest / 1e3,
                "kN",
                size_only=True,
                hints=[
                    "Draw both shares on rivet 2.",
                    "Resolve the moment's share, then add $P/6$ to its vertical part.",
                ],
                slips=[
                    Slip(direct + turning, "The two shares point different ways. Add them as vectors."),
                    Slip(math.hypot(direct, turning), "The shares are not at right angles. Resolve them first."),
                    Slip(direct, "This is the direct share alone. The load also has a moment."),
                ],
                follows=lambda turning: math.hypot(direct + turning / 5**0.5, 2 * turning / 5**0.5),
            ),
            Part(
                "diameter",
                "Least rivet diameter",
                forces.diameter(300),
                "mm",
                hints=[r"$\tau\pi d^2/4 = S_{\max}$."],
                follows=lambda greatest: forces.diameter(300) * math.sqrt(abs(greatest) * 1e3 / forces.greatest),
            ),
        ],
        solution=lambda: forces.steps(N_mm, tau=300),
    )


@exercise("a12-row-of-three", "A row of three, in symbols", k=[2, 3, 4])
def row_of_three(k: int) -> Problem:
    P, a = sp.symbols("P a", positive=True)
    forces = RivetGroup.grid(3, 1, a).solve(Fy=-P, through=(k * a, 0))
    return Problem(
        statement=f"Three equal rivets stand in a row, $a$ apart. A load $P$ acts across the row, ${k}a$ from the "
        "middle one. Give the size of each force in terms of $P$.",
        sketch=lambda ax: _group_sketch(ax, RivetGroup.grid(3, 1, 1), k, "P", (f"{k}a", "a")),
        size=(5.2, 2.2),
        alt="A strip on three rivets in a row, loaded beyond them.",
        parts=[
            Part(
                "near",
                "Force on rivet 3",
                forces.sizes[2],
                hints=[r"The middle rivet adds nothing to $\sum r^2$."],
                slips=[Slip(k * P / 2, "This is the moment's share. Add the direct one.")],
            ),
            Part(
                "far",
                "Force on rivet 1",
                forces.sizes[0],
                hints=["On this side the two shares oppose each other."],
                slips=[Slip(forces.sizes[2], "Here the moment pushes against the load, so subtract.")],
            ),
        ],
        solution=lambda: forces.steps(),
    )
