"""Exercises for m05, shear forces and shear stresses due to bending."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, draw
from mechlib.books.mechanics import Beam, Section, ThinWalled
from mechlib.books.mechanics.beams import BeamResult
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working
from mechlib.structures import Seam, bolted_joint, punching

_MEAN = "This is $V/A$, the mean. The stress is zero at the top and the bottom, so the peak is higher."
_CENTRE_LINES = "Sizes are between centre lines; treat the walls as thin."


def _simple_span(length: float, q: float) -> BeamResult:
    return Beam(length, EI=1).pin(0).roller(length).distributed(0, length, q).solve()


def _span_sketch(ax: Axes, result: BeamResult, load: str) -> None:
    length = result.model.length
    draw.scene(ax, (-0.12 * length, 1.12 * length), (-1, 1), equal=False)
    draw.beam.model(ax, result.model, N_mm, labels=[load], dimensions=True)


def _solid_sketch(ax: Axes, section: Section, width: str | None = None, height: str | None = None) -> None:
    draw.solid.scene(ax, section)
    draw.solid.section(ax, section)
    draw.solid.sizes(ax, section, width, height)


def _thin_sketch(ax: Axes, section: ThinWalled, texts: dict | None = None) -> None:
    draw.scene(ax)
    draw.thin.section(ax, section, names=False)
    draw.thin.sizes(ax, section, texts)


@exercise(
    "m05-joist",
    "The safe load on a joist",
    b=Range(60, 100, 10),
    h=Range(200, 280, 20),
    span=Range(1.6, 4.4, 0.4),
    where=lambda h, span: not 10.5 < 1000 * span / h < 13.5,
)
def joist(b: int, h: int, span: float) -> Problem:
    section, unit = Section.rectangle(b, h), _simple_span(1000 * span, 1)
    by_shear, by_bending = 1 / section.shear(unit.V(0)).tau_max, 12 / section.stress(M=unit.M(500 * span)).sigma_max

    def sketch(left: Axes, right: Axes) -> None:
        _span_sketch(left, unit, "q")
        _solid_sketch(right, section)

    def solution() -> Steps:
        work = Working("Two limits", N_mm)
        work.given("L", b=b, h=h, l=1000 * span)
        work.given("F/L^2", symbol=r"\bar\tau", tau=1)
        work.given("F/L^2", symbol=r"\bar\sigma", sigma=12)
        work.step("Shear, beside a support", r"There $V = ql/2$ and $\tau_{\max} = 1.5\,V/A$.")
        work.let("V", "tau*b*h/1.5", "F")
        work.let("q_shear", "2*V/l", "F/L")
        work.step("Bending, at midspan", "There $M = ql^2/8$. The smaller load governs.")
        work.let("M", "sigma*b*h**2/6", "F*L")
        work.let("q_bending", "8*M/l**2", "F/L")
        return work.done()

    return Problem(
        statement=rf"A timber joist, {b} mm wide and {h} mm deep, is simply supported over {span:g} m. It may take "
        r"$\bar\tau = 1$ MPa and $\bar\sigma = 12$ MPa. Find the uniform load $q$ that each limit allows.",
        sketch=sketch,
        panels=2,
        alt="A simple span under a uniform load, and its rectangular section.",
        parts=[
            Part(
                "q_shear",
                "Load allowed by shear",
                by_shear,
                "kN/m",
                hints=["The shear force is greatest beside a support.", r"A rectangle peaks at $1.5\,V/A$."],
                slips=[Slip(1.5 * by_shear, _MEAN), Slip(by_shear / 2, "Each support takes only half the load.")],
            ),
            Part("q_bending", "Load allowed by bending", by_bending, "kN/m", hints=["$M = ql^2/8$ and $W = bh^2/6$."]),
            Part(
                "governs",
                "Which limit governs?",
                "shear" if by_shear < by_bending else "bending",
                choices=["shear", "bending"],
                hints=["The one that is reached first."],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m05-t-beam",
    "Shear stress in a T-beam",
    width=Range(400, 600, 50),
    web=Range(150, 250, 50),
    height=Range(450, 600, 50),
    V=Range(60, 140, 10),
)
def t_beam(width: int, web: int, height: int, V: int) -> Problem:
    tee = Section.tee(width, height, 100, web)
    shear, flange = tee.shear(V * 1e3), tee.part("flange")
    joint = shear.at(100, "below")
    S_about_cut = flange.A * 50

    def sketch(ax: Axes) -> None:
        _solid_sketch(ax, tee)
        draw.dimension(ax, (-width / 2, 0), (-width / 2, 100), "100", 14)
        draw.dimension(ax, (web / 2, height), (-web / 2, height), str(web), -12)

    return Problem(
        statement=f"A T-beam is {height} mm deep overall. Its flange is {width} × 100 mm and its web is {web} mm wide. "
        rf"NC lies {tee.z_NC:.1f} mm below the top, and $I_{{zz}} = {tee.I_zz / 1e6:.0f}\times10^6$ mm⁴. "
        f"It carries $V_z = {V}$ kN.",
        sketch=sketch,
        alt="A T-section with its dimensions.",
        parts=[
            Part(
                "S",
                "Size of $S_z^a$ for the flange",
                joint.S_z,
                "mm^3",
                size_only=True,
                hints=["Area times the distance from its own centroid to NC."],
                slips=[Slip(S_about_cut, "This is about the cut or the top edge. The lever arm runs from NC.")],
            ),
            Part(
                "tau_joint",
                "Shear stress at the top of the web",
                joint.tau,
                "MPa",
                size_only=True,
                hints=["The cut passes through the web."],
                slips=[Slip(shear.at(100, "above").tau, "This uses the flange's width. Only the web crosses the cut.")],
                follows=lambda S: V * 1e3 * abs(S) / (web * tee.I_zz),
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                shear.tau_max,
                "MPa",
                size_only=True,
                hints=["Cut at the level of NC.", "The piece below that cut is a plain rectangle."],
                slips=[
                    Slip(V * 1e3 / tee.A, _MEAN),
                    Slip(1.5e3 * V / tee.A, r"$1.5\,V/A$ holds for a rectangle. Work out $S_z^a$."),
                ],
            ),
        ],
        solution=lambda: [joint.steps(N_mm), "The stress peaks at the level of NC:", shear.steps(N_mm)],
    )


@exercise(
    "m05-welds",
    "The welds of a plate girder",
    width=Range(200, 300, 25),
    height=Range(500, 800, 50),
    throat=[3, 4, 6],
    V=Range(250, 500, 50),
)
def welds(width: int, height: int, throat: int, V: int) -> Problem:
    girder = Section.i_section(width, height, 20, 10)
    cut = girder.shear(V * 1e3).on("bottom flange")
    flow = abs(cut.flow)

    def sketch(ax: Axes) -> None:
        _solid_sketch(ax, girder)
        for y, z in ((1, 1), (1, -1), (-1, 1), (-1, -1)):
            root = height / 2 - 20
            fillet = [(5 * y, root * z), (30 * y, root * z), (5 * y, (root - 25) * z)]
            draw.polygon(ax, fillet, fill=draw.SHEAR, color=None)
        draw.label(ax, (-30, height / 2 - 60), "welds, enlarged", "right", color=draw.SHEAR)

    def in_throats() -> Steps:
        work = Working("The welds", N_mm)
        work.given("F/L", s=flow)
        work.given("L", a=throat)
        work.step("Two throats share the flow")
        work.let("tau_weld", "s/(2*a)", "F/L^2")
        return work.done()

    return Problem(
        statement=f"A girder {height} mm deep overall has flanges of {width} × 20 mm and a 10 mm web. Each flange is "
        f"held by two fillet welds with a throat of {throat} mm. The shear force is {V} kN.",
        sketch=sketch,
        alt="An I-section with a fillet weld in each of its four corners.",
        parts=[
            Part(
                "s",
                "Shear flow between a flange and the web",
                flow,
                "N/mm",
                size_only=True,
                hints=["The sliding part is one flange.", "$I_{zz}$ is that of the whole girder."],
                slips=[
                    Slip(flow * girder.I_zz / girder.part("web").I_zz, "This uses $I$ of the web alone. Take it all."),
                    Slip(V * 1e3 * width * 20 * 10 / girder.I_zz, "$S_z^a$ is taken about NC, not about the joint."),
                ],
            ),
            Part(
                "tau",
                "Shear stress in a weld",
                flow / (2 * throat),
                "MPa",
                size_only=True,
                hints=["A weld is weakest across its throat."],
                slips=[
                    Slip(flow / throat, "This gives the whole flow to one weld. There are two."),
                    Slip(abs(cut.tau), "This is the stress in the web. The welds have the width $2a$."),
                ],
                follows=lambda s: abs(s) / (2 * throat),
            ),
        ],
        solution=lambda: cut.steps(N_mm) + in_throats(),
    )


@exercise(
    "m05-nails",
    "Nailing a flange to its web",
    span=Range(3, 5, 0.5),
    q=Range(1.5, 3, 0.5),
    depth=Range(175, 250, 25),
    capacity=Range(500, 900, 100),
)
def nails(span: float, q: float, depth: int, capacity: int) -> Problem:
    tee, result = Section.tee(200, depth + 40, 40, 70), _simple_span(1000 * span, q)
    seam = Seam(result.V, tee.shear(1).on("flange"))
    layout, half, peak = seam.connectors(capacity, rows=2), seam.force(0, 500 * span), seam.flow(0)

    def sketch(left: Axes, right: Axes) -> None:
        _span_sketch(left, result, f"{q:g} kN/m")
        _solid_sketch(right, tee)
        draw.lines(right, [[(y, 0), (y, 90)] for y in (-16, 16)], color=draw.REACTION, width=2)

    return Problem(
        statement=f"A plank of 200 × 40 mm is nailed on a joist 70 mm wide and {depth} mm deep, with two rows of "
        rf"nails that take {capacity} N each. The T has $I_{{zz}} = {tee.I_zz / 1e6:.2f}\times10^6$ mm⁴ about a normal "
        f"centre {tee.z_NC:.2f} mm below the top. It spans {span:g} m under {q:g} kN/m.",
        sketch=sketch,
        panels=2,
        alt="A simple span under a uniform load, and its nailed T-section.",
        parts=[
            Part(
                "R",
                "Force that crosses the joint in half the span",
                half / 1e3,
                "kN",
                size_only=True,
                hints=[r"$R = \Delta M\,S_z^a/I_{zz}$."],
                slips=[Slip(peak * span / 2, "This takes the peak flow all along. It falls to zero at midspan.")],
            ),
            Part(
                "spacing",
                "Greatest spacing in a row, for the flow at a support",
                2 * capacity / peak,
                "mm",
                hints=["A pair of nails carries the flow over one spacing."],
                slips=[Slip(capacity / peak, "This gives the whole flow to one row. There are two.")],
            ),
            Part(
                "count",
                "Least number of nails in the whole beam, if all carry the same",
                layout.count,
                "nails",
                whole=True,
                hints=["Count one row in one half of the span, and round up.", "There are four such half rows."],
                slips=[
                    Slip(math.ceil(2 * half / capacity), "You rounded once. Each half of each row needs whole nails."),
                    Slip(layout.count // 2, "This is one half of the span, or one row."),
                    Slip(4 * math.ceil(half / capacity), "This gives the whole force to each row. The two share it."),
                ],
                follows=lambda R: 4 * math.ceil(abs(R) * 1e3 / (2 * capacity) - 1e-9),
            ),
        ],
        solution=lambda: [
            layout.steps(N_mm),
            seam.steps(N_mm),
            rf"The spacing is $2\bar F/s_{{\max}} = {2 * capacity / peak:.4g}$ mm.",
        ],
    )


@exercise(
    "m05-triangle", "A triangular bar", half=[1, 2, 3, 4], height=[3, 4, 6], where=lambda half, height: half < height
)
@cache
def triangle(half: int, height: int) -> Problem:
    V, a = sp.symbols("V a", positive=True)
    section = Section.triangle(2 * half * a, height * a).placed(top=0)
    shear = section.shear(V)
    at_centre = shear.at(section.z_NC)
    return Problem(
        statement=f"A bar's section is an isosceles triangle, apex up, with base ${2 * half}a$ and height ${height}a$. "
        "It carries a vertical shear force $V$. Answer in terms of $V$ and $a$.",
        sketch=lambda ax: _solid_sketch(ax, Section.triangle(2 * half, height), f"{2 * half}a", f"{height}a"),
        alt="An isosceles triangle with its apex up.",
        parts=[
            Part(
                "tau_NC",
                "Vertical shear stress at the level of NC",
                at_centre.tau,
                size_only=True,
                hints=["The part above the cut is a smaller triangle.", "$I_{zz} = bh^3/36$."],
                slips=[Slip(V / section.A, _MEAN)],
            ),
            Part(
                "tau_max",
                "Greatest vertical shear stress",
                shear.tau_max,
                size_only=True,
                hints=["Write $S_z^a/b^a$ for a cut at any depth below the apex, and find its peak."],
                slips=[
                    Slip(at_centre.tau, "The flow peaks at NC, but the section is narrower higher up."),
                    Slip(V / section.A, _MEAN),
                ],
            ),
            Part(
                "tau_edge",
                "Greatest full stress along a sloping edge",
                shear.max.tau_edge,
                size_only=True,
                hints=["The stress runs along the edge, and you know its vertical component."],
                slips=[Slip(shear.tau_max, r"This is the vertical component. Divide it by $\cos\beta$.")],
            ),
        ],
        solution=lambda: [
            at_centre.steps(),
            r"At a depth $c$ below the apex, $\tau_v = 12Vc(h - c)/(bh^3)$, which peaks at mid-height:",
            shear.steps(),
            rf"The edge leans at $\tan\beta = {sp.latex(sp.Rational(half, height))}$, and "
            rf"$\tau_\mathrm{{edge}} = \tau_v/\cos\beta = {sp.latex(shear.max.tau_edge)}$.",
        ],
    )


def _bolts_sketch(ax: Axes) -> None:
    draw.scene(ax)
    draw.rectangle(ax, (-2, -0.3), (4, 0.3))
    draw.force(ax, (4, 0), (1, 0), "F", pull=True)
    for side in (-1, 1):
        draw.rectangle(ax, (-4, 0.3 * side), (2, 0.75 * side))
        draw.force(ax, (-4, 0.52 * side), (-1, 0), "F/2", pull=True, length=26)
        draw.rectangle(ax, (side - 0.25, -0.75), (side + 0.25, 0.75), fill=draw.FAINT, layer=2)
        for end in (-1, 1):
            draw.rectangle(ax, (side - 0.45, 0.75 * end), (side + 0.45, 1.05 * end), fill=draw.FAINT)


@exercise("m05-bolts", "Two bolts in double shear", F=Range(60, 120, 10), d=[12, 16, 20], centre=[10, 12], outer=[7, 8])
def bolts(F: int, d: int, centre: int, outer: int) -> Problem:
    joint = bolted_joint(F * 1e3, diameter=d, thicknesses=[outer, centre, outer], bolts=2)
    return Problem(
        statement=f"A strip {centre} mm thick is held between two strips, each {outer} mm thick, by two bolts of "
        f"{d} mm diameter. The joint carries $F = {F}$ kN, without friction.",
        sketch=_bolts_sketch,
        alt="A strip held between two others by two bolts.",
        parts=[
            Part(
                "tau",
                "Mean shear stress in a bolt",
                joint.tau,
                "MPa",
                hints=["Count the bolt sections that must shear before the middle strip comes out."],
                slips=[Slip(2 * joint.tau, "There are two bolts, and each is sheared on two planes: four areas.")],
            ),
            Part(
                "bearing",
                "Greatest bearing stress",
                max(joint.bearing),
                "MPa",
                size_only=True,
                hints=["Use the projected area $d\\,t$.", "Compare the middle strip with the outer pair."],
                slips=[
                    Slip(min(joint.bearing), "This is on an outer strip. The middle one is pressed harder."),
                    Slip(max(joint.bearing) / math.pi, "Bearing uses the projected area $d\\,t$, with no $\\pi$."),
                ],
            ),
        ],
        solution=lambda: joint.steps(N_mm),
    )


@exercise(
    "m05-punch",
    "Punching a hole",
    d=Range(14, 30, 2),
    t=Range(3, 8, 1),
    tau=Range(250, 350, 25),
    where=lambda d, t: d != 4 * t,
)
def punch(d: int, t: int, tau: int) -> Problem:
    result = punching(d, thickness=t, tau=tau)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.rectangle(ax, (-1.6 * d, -t), (1.6 * d, 0))
        draw.rectangle(ax, (-d / 2, 0), (d / 2, 0.6 * d), fill=draw.FAINT)
        for side in (-1, 1):
            draw.ground(ax, *sorted([(side * d / 2, -t), (side * 1.6 * d, -t)]))
        draw.force(ax, (0, 0.6 * d), (0, -1), "F", length=28)
        draw.dimension(ax, (-d / 2, -t), (d / 2, -t), f"{d} mm", -18)

    return Problem(
        statement=f"A round punch of {d} mm diameter is to pierce a plate {t} mm thick, which shears at {tau} MPa.",
        sketch=sketch,
        alt="A punch on a plate over a die.",
        parts=[
            Part(
                "F",
                "Force on the punch",
                result.force / 1e3,
                "kN",
                hints=["The sheared surface is the side of the slug that falls out."],
                slips=[
                    Slip(tau * result.area / 1e3, r"This is the face of the slug. Its side has the area $\pi d\,t$.")
                ],
            ),
            Part(
                "p",
                "Pressure under the punch",
                result.pressure,
                "MPa",
                size_only=True,
                hints=["Now use the face."],
                follows=lambda F: F * 1e3 / result.area,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "m05-box",
    "A box girder",
    b=Range(200, 300, 20),
    h=Range(320, 480, 40),
    t_f=[12, 14, 15],
    t_w=[8, 10],
    V=Range(100, 250, 25),
)
def box(b: int, h: int, t_f: int, t_w: int, V: int) -> Problem:
    section = ThinWalled.box(b, h, t_f, web_thickness=t_w)
    flow = section.shear(V_z=V * 1e3)
    in_flange, in_web = abs(flow.tau(1, 2, at=1)), abs(flow.tau(2, 3, at=0))
    one_wall = "This gives the flow of a double cut to one wall. The width is $2t$."

    def solution() -> Steps:
        work = Working("A symmetric double cut", N_mm)
        work.given("L", b=b, h=h, t_f=t_f, t_w=t_w)
        work.given("F", V_z=V * 1e3)
        work.step("Second moment")
        work.let("I_zz", "2*t_w*h**3/12 + 2*b*t_f*(h/2)**2", "L^4")
        work.step(
            "Cut at two corners", "The sliding part is one flange. The flow is the same on both sides of a corner."
        )
        work.let("S_corner", "b*t_f*h/2", "L^3")
        work.let("tau_flange", "V_z*S_corner/(2*t_f*I_zz)", "F/L^2")
        work.let("tau_web", "tau_flange*t_f/t_w", "F/L^2")
        work.step("Cut both webs at the level of NC")
        work.let("S_NC", "S_corner + 2*t_w*(h/2)*(h/4)", "L^3")
        work.let("tau_max", "V_z*S_NC/(2*t_w*I_zz)", "F/L^2")
        return work.done()

    return Problem(
        statement=f"A box has flanges of {b} × {t_f} mm and webs of {h} × {t_w} mm. It carries $V_z = {V}$ kN in its "
        f"plane of symmetry. {_CENTRE_LINES}",
        sketch=lambda ax: _thin_sketch(ax, section),
        alt="A rectangular box with the sizes of its walls.",
        parts=[
            Part(
                "flange",
                "Stress in a flange, at the corner",
                in_flange,
                "MPa",
                size_only=True,
                hints=["Cut the flange at both corners."],
                slips=[Slip(2 * in_flange, one_wall)],
            ),
            Part(
                "web",
                "Stress in a web, at the corner",
                in_web,
                "MPa",
                size_only=True,
                hints=["What runs into the corner runs out of it."],
                slips=[Slip(in_flange, r"It is the flow $\tau t$ that turns the corner unchanged, not the stress.")],
                follows=lambda flange: abs(flange) * t_f / t_w,
            ),
            Part(
                "tau_max",
                "Greatest shear stress",
                flow.tau_max,
                "MPa",
                size_only=True,
                hints=["Cut both webs at the level of NC."],
                slips=[Slip(2 * flow.tau_max, one_wall), Slip(V * 1e3 / section.A, _MEAN)],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m05-channel",
    "The shear centre of a channel",
    b=Range(60, 100, 10),
    h=Range(160, 260, 20),
    t_f=[9, 10, 12],
    t_w=[5, 6, 7],
    V=Range(20, 60, 10),
)
def channel(b: int, h: int, t_f: int, t_w: int, V: int) -> Problem:
    section = ThinWalled.channel(b, h, t_f, web_thickness=t_w)
    flow, e, y_NC = section.shear(V_z=V * 1e3), section.shear_centre.y, section.normal_centre.y
    H = abs(flow.force(1, 2).y) / 1e3

    def sketch(ax: Axes) -> None:
        _thin_sketch(ax, section)
        draw.axes(ax, (-1.9 * b, 0), y=(1, 0), z=(0, 1))

    return Problem(
        statement=f"A channel has a web of {h} × {t_w} mm and flanges of {b} × {t_f} mm. It carries $V_z = {V}$ kN "
        f"without twisting. {_CENTRE_LINES}",
        sketch=sketch,
        alt="A channel that opens to the right, with y to the left and z down.",
        parts=[
            Part(
                "H",
                "Force in one flange",
                H,
                "kN",
                size_only=True,
                hints=["The flow grows linearly from the free edge to the corner."],
                slips=[Slip(2 * H, "This takes the corner's flow all along the flange. The diagram is a triangle.")],
            ),
            Part(
                "y_SC",
                "Distance of the shear centre from the web, positive to the left",
                e,
                "mm",
                hints=["Take moments about a point on the web.", "The two flange forces are a couple."],
                slips=[
                    Slip(y_NC, "This is the normal centre. A load there twists a channel."),
                    Slip(-e, "That is the flange side. The shear centre lies behind the web."),
                    Slip(e - y_NC, "This is measured from NC. The question asks for the distance from the web."),
                ],
                follows=lambda H: abs(H) * h / V,
            ),
        ],
        solution=lambda: [
            flow.steps(N_mm),
            rf"A flange's triangle of flow adds up to $H = {H:.4g}$ kN. Moments about the web then give "
            rf"$y_\mathrm{{SC}} = Hh/V_z = {e:.4g}$ mm.",
        ],
    )


@exercise("m05-unequal-i", "An I with unequal flanges", tall=[4, 5, 6], short=[2, 3])
@cache
def unequal_i(tall: int, short: int) -> Problem:
    V, a, b, t = sp.symbols("V a b t", positive=True)

    def built(a: sp.Expr, b: sp.Expr, t: sp.Expr) -> ThinWalled:
        nodes = [(y, side * size * a / 2) for y, size in ((0, tall), (-b, short)) for side in (-1, 0, 1)]
        return ThinWalled(nodes, thickness=t).wall(1, 2, 3).wall(4, 5, 6).wall(2, 5)

    section = built(a, b, t)
    share, distance = 2 * section.shear(V_z=V).force(4, 5).z, -section.shear_centre.y

    def sketch(ax: Axes) -> None:
        _thin_sketch(ax, built(1, 5, 1), {(2, 5): "b"})
        draw.dimension(ax, (0, tall / 2), (0, -tall / 2), f"{tall}a", 14)
        draw.dimension(ax, (-5, short / 2), (-5, -short / 2), f"{short}a", -14)

    def solution() -> Steps:
        work = Working("Sharing the shear force")
        work.given(V=V, a=a, b=b, t=t)
        work.step("Only the uprights count", "The level wall lies on the neutral axis, so it carries no flow.")
        work.let("I_tall", f"t*({tall}*a)**3/12")
        work.let("I_short", f"t*({short}*a)**3/12")
        work.let("R", "V*I_short/(I_tall + I_short)")
        work.step("Moments about the taller upright")
        work.let("e", "R*b/V")
        return work.done()

    return Problem(
        statement=f"Two uprights, ${tall}a$ and ${short}a$ high, are joined at mid-height by a wall $b$ long. "
        "All walls have the same small thickness. A vertical force $V$ acts through the shear centre.",
        sketch=sketch,
        alt="An I-section on its side, with the taller upright on the left.",
        parts=[
            Part(
                "R",
                "Force in the shorter upright",
                share,
                size_only=True,
                hints=["Each upright has a parabola of flow, and both bend with the same curvature."],
                slips=[Slip(V * short / (tall + short), "This shares $V$ by area. It divides as the second moments.")],
            ),
            Part(
                "e",
                "Distance from the taller upright to the shear centre",
                distance,
                size_only=True,
                hints=["Take moments about the taller upright."],
                slips=[Slip(b - distance, "This is the distance from the shorter upright.")],
                follows=lambda R: R * b / V,
            ),
        ],
        solution=solution,
    )
