"""Exercises for e11: plastic bending and collapse."""

from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Beam, Frame, N_mm, Section, draw, kN_m
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.sections import PlasticSection
from mechlib.structures import collapse, trial_mechanism


@exercise(
    "e11-shape-factor",
    "The shape factor of a T",
    b=Range(80, 140, 10),
    h=Range(160, 240, 20),
    t=[10, 12, 16],
    sigma=[235, 275, 355],
)
def shape_factor(b: int, h: int, t: int, sigma: int) -> Problem:
    tee = Section.tee(b, h, t).placed(bottom=0)
    plastic = PlasticSection(tee, sigma)
    about_centroid = 2 * tee.above(tee.y_C).about((0, tee.y_C)).Qx

    def sketch(ax: Axes) -> None:
        draw.solid.scene(ax, tee)
        draw.solid.section(ax, tee)
        draw.solid.sizes(ax, tee, f"{b} mm", f"{h} mm")
        draw.label(ax, (t / 2, h / 2), f"both {t} mm thick", "right", color=draw.MUTED)

    return Problem(
        statement=f"A T-section of steel that yields at {sigma} MPa is bent about its horizontal axis.",
        sketch=sketch,
        alt="A T-section with its overall sizes.",
        parts=[
            Part(
                "y_p",
                "Height of the plastic neutral axis above the bottom",
                plastic.y_p,
                "mm",
                hints=["At full yield the forces cancel only if the areas above and below are equal."],
                slips=[
                    Slip(tee.y_C, "This is the centroid. The plastic axis halves the area."),
                    Slip(h - plastic.y_p, "This is the depth below the top. Measure from the bottom."),
                ],
            ),
            Part(
                "M_p",
                "Plastic moment, $M_p$",
                plastic.M_p / 1e6,
                "kN*m",
                hints=[
                    "Split the section into rectangles at the plastic axis.",
                    r"$M_p = \sigma_{yp}\sum A\,d$, with every $d$ positive.",
                ],
                slips=[
                    Slip(
                        sigma * about_centroid / 1e6,
                        "This is taken about the centroid, where the forces do not cancel.",
                    ),
                    Slip(plastic.M_yp / 1e6, "This is the moment at first yield."),
                ],
            ),
            Part(
                "S",
                "Shape factor, $S$",
                plastic.shape_factor,
                hints=["$S = M_p/M_{yp}$.", "First yield is at the face that is further from the centroid."],
                slips=[Slip(plastic.Z_p / tee.W_top, "This uses the nearer face. The tip of the web yields first.")],
                follows=lambda M_p: M_p * 1e6 / plastic.M_yp,
            ),
        ],
        solution=lambda: plastic.steps(N_mm),
    )


@exercise(
    "e11-collapse-load", "The collapse load of a propped beam", share=[(1, 2), (1, 3), (2, 3), (1, 4), (2, 5)], n=[1, 2]
)
@cache
def collapse_load(share: tuple[int, int], n: int) -> Problem:
    L, M_p = sp.symbols("L M_p", positive=True)
    part = sp.Rational(*share)
    beam = Beam(L, 1).pin(0).clamp(L).force(part * L, -1)
    found = collapse(beam, M_p, hogging=n * M_p)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.12, 1.12), (-1, 1), equal=False)
        lengths = [f"{it.p if it.p > 1 else ''}L/{it.q}" for it in (part, 1 - part)]
        draw.beam.model(ax, Beam(1, 1).pin(0).clamp(1).force(float(part), -1), labels=["W"], dimensions=lengths)

    return Problem(
        statement="A propped beam has the plastic moment $M_p$"
        + (" in sagging and $2M_p$ in hogging." if n > 1 else " throughout."),
        sketch=sketch,
        alt="A beam with a pin on the left, a clamp on the right and one point load.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "W",
                "The load $W$ at collapse, as a formula",
                found.load_factor,
                hints=[
                    "It takes two hinges: one at the clamp and one under the load.",
                    r"Let the load sink by $\delta$. The hinge under it turns through the sum of the two slopes.",
                ],
                slips=[
                    Slip(M_p / (part * (1 - part) * L), "The hinge at the clamp absorbs work too."),
                    Slip(
                        collapse(beam.clamp(0), M_p, hogging=n * M_p).load_factor,
                        "The pin turns freely, so it absorbs no work.",
                    ),
                ],
            ),
        ],
        solution=found.steps,
    )


@exercise(
    "e11-plastic-design",
    "Sizing a propped beam",
    L=Range(4, 8, 1),
    w=Range(8, 20, 2),
    margin=[1.5, 1.75, 2],
    sigma=[235, 275, 355],
)
def plastic_design(L: int, w: int, margin: float, sigma: int) -> Problem:
    beam, shape = Beam(L, 1).pin(0).clamp(L).distributed(0, L, -w), 1.15
    found = collapse(beam)
    design = found.design(sigma * 1e3, load_factor=margin, shape_factor=shape)
    Z = design.Z * 1e6

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.12 * L, 1.12 * L), (-1, 1), equal=False)
        draw.beam.model(ax, beam, kN_m, dimensions=True)

    return Problem(
        statement=f"A uniform propped beam is to collapse at {margin} times the load shown. "
        f"The steel yields at {sigma} MPa, and the shape factor is {shape}.",
        sketch=sketch,
        alt="A beam with a pin on the left and a clamp on the right, under a uniform load.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "x",
                "Distance of the sagging hinge from the pin",
                found.hinges[0].at,
                "m",
                hints=[
                    "Write the work equation with the hinge at an unknown $x$.",
                    "The true $x$ needs the greatest $M_p$.",
                ],
                slips=[
                    Slip(L / 2, "The beam is not symmetric, so the hinge is not at midspan."),
                    Slip(
                        beam.solve().moment.max().at, "This is the elastic peak. It moves once the clamp has yielded."
                    ),
                ],
            ),
            Part(
                "M_p",
                "Plastic moment at which the load **as shown** just causes collapse",
                found.M_p_required,
                "kN*m",
                hints=[r"$M_p = \dfrac{wLx(L - x)}{2(L + x)}$."],
                slips=[
                    Slip(
                        trial_mechanism(beam, [L / 2, L]).M_p_required,
                        "This has the hinge at midspan, which errs on the unsafe side.",
                    ),
                    Slip(
                        -beam.solve().moment(L),
                        "This is the elastic moment at the clamp. One hinge is not yet collapse.",
                    ),
                ],
            ),
            Part(
                "Z",
                "Elastic section modulus that is needed, $Z$",
                Z,
                "cm^3",
                hints=[r"$Z = \lambda M_p/(S\sigma_{yp})$."],
                slips=[
                    Slip(Z * shape, "This is the plastic modulus. Divide by the shape factor."),
                    Slip(Z / margin, "The load factor is missing."),
                ],
                follows=lambda M_p: 1e3 * margin * M_p / (shape * sigma),
            ),
        ],
        solution=lambda: design.steps(kN_m),
    )


@exercise(
    "e11-springback",
    "Bending a bar to a permanent curve",
    b=Range(20, 40, 5),
    h=[40, 50, 60],
    share=[1.3, 1.35, 1.4],
    L=Range(800, 1400, 200),
)
def springback(b: int, h: int, share: float, L: int) -> Problem:
    plastic = PlasticSection(Section.rectangle(b, h, E=200e3), 300)
    M = round(share * plastic.M_yp / 1e4) * 10
    loaded = plastic.bend(M * 1e3)
    left, elastic = loaded.unloaded(), loaded.M / plastic.section.EIxx * L**2 / 8
    core = h - 2 * loaded.yielded_depth("top")

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.2 * L, 1.2 * L), (-1, 1), equal=False)
        draw.line(ax, [(0, 0), (L, 0)], width=6)
        for x, sense in ((0, -1), (L, 1)):
            draw.couple(ax, (x, 0), sense, "M", facing=(sense, 0))
        draw.dimension(ax, (0, 0), (L, 0), f"{L} mm", -38)
        draw.label(ax, (L / 2, 0), f"{b} mm wide, {h} mm deep", color=draw.MUTED, gap=10)

    def solution() -> list[object]:
        return [
            left.steps(N_mm),
            rf"The core is $2\sigma_{{yp}}/(E\kappa)$ deep, and each deflection is $\kappa L^2/8$ with $L = {L}$ mm.",
        ]

    return Problem(
        statement=rf"A rectangular bar, with $E = 200$ GPa and $\sigma_{{yp}} = 300$ MPa, is bent by "
        f"sagging couples $M = {M}$ N·m, and then released.",
        sketch=sketch,
        alt="A straight bar with equal and opposite couples at its ends.",
        size=(5.6, 2.0),
        parts=[
            Part(
                "core",
                "Depth of the elastic core under load",
                core,
                "mm",
                hints=["With a core of depth $2c$, $M = \\sigma_{yp} b\\,(h^2/4 - c^2/3)$."],
                slips=[Slip(core / 2, "This is $c$, from the axis to one edge of the core.")],
            ),
            Part(
                "loaded",
                "Sag of the middle below the ends, under load",
                loaded.deflection(L),
                "mm",
                hints=[
                    r"The edge of the core is at the yield strain, so $\kappa = \sigma_{yp}/(Ec)$.",
                    r"The sag is $\kappa L^2/8$.",
                ],
                slips=[Slip(elastic, "$M/EI$ holds only below first yield.")],
                follows=lambda core: 300 / (200e3 * core / 2) * L**2 / 8,
            ),
            Part(
                "residual",
                "Sag that is left after release",
                left.deflection(L),
                "mm",
                hints=["Unloading is elastic, with the full $I$."],
                slips=[Slip(elastic, "This is the springback. Take it from the sag under load.")],
                follows=lambda loaded: loaded - elastic,
            ),
            Part(
                "sigma",
                "Residual stress at the top face, tension positive",
                left.stress("top"),
                "MPa",
                hints=["Add the elastic stress of the reversed moment to the stress under load."],
                slips=[
                    Slip(-left.stress("top"), "The top was squashed for good, so the rest of the bar now stretches it.")
                ],
            ),
        ],
        solution=solution,
    )


@exercise(
    "e11-portal-collapse",
    "A portal frame",
    H=Range(30, 50, 5),
    V=Range(50, 80, 10),
    span=[6, 8],
    height=[4, 5],
    M_p=Range(100, 160, 20),
    where=lambda H, V, span, height: 0.65 < H * height / (V * span / 2) < 1.5,
)
def portal_collapse(H: int, V: int, span: int, height: int, M_p: int) -> Problem:
    frame = Frame(1).joints(A=(0, 0), B=(0, height), C=(span / 2, height), D=(span, height), E=(span, 0))
    frame = frame.members("AB", "BC", "CD", "DE").clamp("A").clamp("E").force("B", Fx=H).force("C", Fy=-V)
    beam, sway = (trial_mechanism(frame, list(hinges), M_p).load_factor for hinges in ("BCD", "ABDE"))
    found = collapse(frame, M_p)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, frame, kN_m)
        draw.dimension(ax, (0, 0), (span, 0), f"{span} m", -26)
        draw.dimension(ax, (span, 0), (span, height), f"{height} m", -34)

    return Problem(
        statement=f"Every member has $M_p = {M_p}$ kN·m, and C is at midspan. Both loads grow by the same factor.",
        sketch=sketch,
        alt="A portal frame on clamped feet, pushed sideways at one corner and down at midspan.",
        size=(5.6, 3.4),
        parts=[
            Part(
                "beam",
                "Load factor for hinges at B, C and D",
                beam,
                hints=[r"If B and D turn through $\theta$, C turns through $2\theta$."],
                slips=[Slip(0.75 * beam, r"The hinge at C turns through $2\theta$.")],
            ),
            Part("sway", "Load factor for hinges at A, B, D and E", sway, hints=["Only the sideways load does work."]),
            Part(
                "collapse",
                "The collapse load factor",
                found.load_factor,
                hints=["Add the two mechanisms so that the hinge at B closes.", "The lowest load factor governs."],
                slips=[Slip(min(beam, sway), "A combination of the two mechanisms needs less.")],
            ),
        ],
        solution=lambda: found.steps(kN_m),
    )
