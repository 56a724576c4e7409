"""Exercises for m04, members subject to bending and extension."""

import math
from functools import cache

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, deg, draw, kN_m
from mechlib.books.mechanics import Beam, Section
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

STRESS = "F/L^2"


def _section_sketch(ax: Axes, section: Section, note: str = "") -> None:
    draw.solid.scene(ax, section)
    draw.solid.section(ax, section)
    draw.solid.sizes(ax, section)
    draw.note(ax, f"{note}sizes in mm", "bottom", color=draw.MUTED)


def _span_sketch(ax: Axes, span: float, load: str, end: float | None = None, depth: float = 0.0) -> None:
    draw.scene(ax)
    end = end or span
    draw.rectangle(ax, (0, 0), (end, depth or end / 60))
    draw.pin(ax, (0, 0))
    draw.roller(ax, (span, 0))
    draw.distributed(ax, (0, depth or end / 60), (end, depth or end / 60), text=load)
    for start, stop in ((0, span), (span, end))[: 1 + (end > span)]:
        draw.dimension(ax, (start, 0), (stop, 0), f"{stop - start:g} m", -36)


def _simple_span(span: float, q: float) -> float:
    return Beam(span, EI=1).pin(0).roller(span).distributed(0, span, q).solve().M.max().value


@exercise(
    "m04-gauges",
    "Two strain gauges",
    b=Range(20, 50, 10),
    h=Range(60, 120, 20),
    top=Range(-350, -150, 50),
    bottom=Range(500, 900, 50),
)
def gauges(b: int, h: int, top: int, bottom: int) -> Problem:
    bar = Section.rectangle(b, h, E=210e3)
    stress = bar.stress_from(strains={"top": top * 1e-6, "bottom": bottom * 1e-6})
    unsigned = bar.stress_from(strains={"top": -top * 1e-6, "bottom": bottom * 1e-6})
    signs = "This takes the difference of the sizes. The top reading is negative, so the difference is their sum."

    def sketch(ax: Axes) -> None:
        _section_sketch(ax, bar)
        for z, reading in ((-h / 2, top), (h / 2, bottom)):
            draw.dot(
                ax, (-b / 2, z), f"ε = {reading} × 10^{{-6}}".replace("= -", "= −"), "right", color=draw.signed(reading)
            )

    def plane() -> Steps:
        work = Working("The strain diagram", N_mm)
        work.given(eps_top=top * 1e-6, eps_bottom=bottom * 1e-6)
        work.given("L", h=h)
        work.step("Its middle and its slope")
        work.let("eps", "(eps_top + eps_bottom)/2")
        work.let("kappa_z", "(eps_bottom - eps_top)/h", "1/L")
        work.let("R", "1/kappa_z", "L")
        return work.done()

    return Problem(
        statement=rf"Gauges on a steel bar, {b} mm wide and {h} mm deep, read ${top}\times10^{{-6}}$ on top and "
        rf"${bottom}\times10^{{-6}}$ underneath. $E = 210$ GPa.",
        sketch=sketch,
        alt="A rectangular section with a strain reading at its top and its bottom.",
        parts=[
            Part(
                "R",
                "Radius of curvature, $R$",
                stress.radius / 1e3,
                "m",
                hints=["The curvature is the slope of the strain diagram.", r"$R = 1/|\kappa_z|$."],
                slips=[
                    Slip(unsigned.radius / 1e3, signs),
                    Slip(stress.radius / 2e3, "The gauges are $h$ apart, not $h/2$."),
                ],
            ),
            Part(
                "N",
                "Normal force, $N$",
                stress.N / 1e3,
                "kN",
                hints=[r"$N = EA\,\varepsilon$, with $\varepsilon$ the strain at mid-depth."],
                slips=[Slip(unsigned.N / 1e3, "The top reading is negative: keep its sign in the mean.")],
            ),
            Part(
                "M_z",
                "Bending moment, $M_z$ (sagging positive)",
                stress.M_z / 1e6,
                "kN*m",
                hints=[r"$M_z = EI_{zz}\,\kappa_z$."],
                slips=[
                    Slip(unsigned.M_z / 1e6, signs),
                    Slip(
                        stress.M_z / 1e6 * bar.I_yy / bar.I_zz, "This uses $b^3h/12$. The depth is cubed in $I_{zz}$."
                    ),
                ],
                follows=lambda R: bar.EI_zz / R / 1e9,
            ),
        ],
        solution=lambda: [plane(), stress.steps(N_mm)],
    )


@exercise(
    "m04-clamp",
    "The back of a clamp",
    b=Range(40, 60, 10),
    h=Range(50, 80, 10),
    t=[8, 10],
    F=Range(4, 12, 1),
    reach=Range(50, 90, 10),
)
def clamp(b: int, h: int, t: int, F: int, reach: int) -> Problem:
    tee = Section.tee(b, h, t)
    stress = tee.stress(F * 1e3, through=(0, -reach))
    levers = {"the flange's face": reach, "mid-depth": reach + h / 2}
    wrong = {where: tee.stress(F * 1e3, -F * 1e3 * lever) for where, lever in levers.items()}

    def measured(where: str) -> str:
        return f"This is what you get with the eccentricity measured from {where}. Measure it from the normal centre."

    def fibre(side: str, prompt: str) -> Part:
        return Part(
            f"sigma_{side}",
            prompt,
            stress.at(side),
            "MPa",
            hints=[r"$\sigma = N/A + M_z z/I_{zz}$, with $z$ from the normal centre and negative above it."],
            slips=[
                *(Slip(it.at(side), measured(where)) for where, it in wrong.items()),
                Slip(tee.stress(M=stress.M_z).at(side), "This is the bending part alone. Add $N/A$."),
            ],
            follows=lambda M_z: tee.stress(F * 1e3, M_z * 1e3).at(side),
        )

    def sketch(ax: Axes) -> None:
        draw.solid.scene(ax, tee)
        draw.solid.section(ax, tee)
        draw.solid.sizes(ax, tee, width="")
        draw.dimension(ax, (b / 2, h), (-b / 2, h), str(b), -10)
        draw.dot(ax, (0, -reach), "F", "left", color=draw.LOAD)
        draw.dimension(ax, (-b / 2, -reach), (-b / 2, 0), str(reach), 14)
        draw.label(ax, (-t / 2, h / 2), f"walls {t} thick", "right", color=draw.MUTED)

    return Problem(
        statement=f"The back of a screw clamp is a T, {b} mm wide and {h} mm deep overall, with flange and web {t} mm "
        f"thick. The screw puts a tensile force of {F} kN on it, {reach} mm above the face of the flange. "
        "Tension and sagging are positive.",
        sketch=sketch,
        alt="A T-section, with the point of the force above its flange.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "M_z",
                "Bending moment, $M_z$",
                stress.M_z / 1e3,
                "N*m",
                hints=["Find the normal centre first.", "$M_z = N e_z$, and $z$ points down."],
                slips=[Slip(it.M_z / 1e3, measured(where)) for where, it in wrong.items()],
            ),
            fibre("top", "Stress at the face of the flange"),
            fibre("bottom", "Stress at the tip of the web"),
            Part(
                "z_na",
                "Neutral axis, $z_{na}$, below the normal centre",
                stress.z_na,
                "mm",
                hints=[r"Set $\sigma(z) = 0$."],
                slips=[Slip(0, "It passes through the normal centre only if $N = 0$.")],
                follows=lambda M_z: tee.stress(F * 1e3, M_z * 1e3).z_na,
            ),
        ],
        solution=lambda: [tee.steps(N_mm), stress.steps(N_mm)],
    )


@exercise(
    "m04-planks", "A glued girder", span=Range(10, 18, 2), q=Range(4, 9, 0.5), b=[140, 160, 180], plank=[32, 38, 45]
)
def planks(span: int, q: float, b: int, plank: int) -> Problem:
    M = _simple_span(span * 1e3, 1.5 * q + 1.2 * 0.8)
    W = M / 18

    def depth_for(W: float) -> float:
        return math.sqrt(W / Section.rectangle(b, 1).W_bottom)

    def count_for(depth: float) -> int:
        return math.ceil(depth / plank - 1e-9)

    def solution() -> Steps:
        work = Working("Sizing the girder", N_mm)
        work.given("F/L", q=q, g=0.8)
        work.given("L", l=span * 1e3, b=b, t=plank)
        work.given(STRESS, f=18)
        work.step("Design moment")
        work.let("M", "(1.5*q + 1.2*g)*l**2/8", "F*L")
        work.step("Depth needed", "For a rectangle, $W = bh^2/6$.")
        work.let("W", "M/f", "L^3")
        work.let("h", "sqrt(6*W/b)", "L")
        work.step("Planks", f"Round up, to {count_for(depth_for(W))}: with one plank fewer it is overstressed.")
        work.let("n", "h/t")
        return work.done()

    return Problem(
        statement=f"A girder of planks, each {b} mm wide and {plank} mm thick, spans {span} m. It carries {q:g} kN/m "
        "with a load factor of 1.5, and its own weight, taken as 0.8 kN/m, with a factor of 1.2. The design strength "
        "is 18 MPa.",
        sketch=lambda ax: _span_sketch(ax, span, f"{q:g} kN/m and self-weight", depth=span / 16),
        alt="A simply supported girder under a uniform load.",
        size=(5.2, 2),
        parts=[
            Part(
                "W",
                "Section modulus needed, $W$",
                W,
                "mm^3",
                hints=["Factor each load, then use $M = ql^2/8$.", "$W = M/f$."],
                slips=[
                    Slip(_simple_span(span * 1e3, q + 0.8) / 18, "The load factors are missing."),
                    Slip(_simple_span(span * 1e3, 1.5 * q) / 18, "The self-weight is missing."),
                ],
            ),
            Part(
                "h",
                "Least depth, $h$",
                depth_for(W),
                "mm",
                hints=["$W = bh^2/6$."],
                slips=[
                    Slip((12 * W / b) ** (1 / 3), "This sets $bh^3/12$ equal to $W$. That is $I$; divide it by $h/2$.")
                ],
                follows=lambda W: depth_for(W),
            ),
            Part(
                "n",
                "Number of planks",
                count_for(depth_for(W)),
                whole=True,
                hints=["The depth may be more than the least, but never less."],
                slips=[Slip(count_for(depth_for(W)) - 1, "This is rounded down, so the girder is too weak. Round up.")],
                follows=lambda h: count_for(h),
            ),
        ],
        solution=solution,
    )


@exercise(
    "m04-overhang",
    "A T-beam with an overhang",
    span=[4, 4.5, 5],
    tail=[1.2, 1.3, 1.4],
    q=Range(4, 8, 1),
    b=Range(140, 180, 20),
    h=Range(140, 180, 20),
)
def overhang(span: float, tail: float, q: int, b: int, h: int) -> Problem:
    tee, length = Section.tee(b, h, 20), round(span + tail, 6)
    moment = Beam(length, EI=1).pin(0).roller(span).distributed(0, length, q).solve().M
    sagging, hogging = moment.max(), moment.min()
    field, support = (tee.stress(M=it.value * 1e6) for it in (sagging, hogging))
    swapped = (
        "This has $W_{z;t}$ and $W_{z;b}$ exchanged. The tip of the web is the farther fibre, with the smaller $W$."
    )
    worst, other = sorted((field.min.value, support.min.value))

    def sketch(*panels: Axes) -> None:
        left, right = panels
        _span_sketch(left, span, f"{q} kN/m", length)
        _section_sketch(right, tee, "walls 20 thick\n")

    def moments() -> Steps:
        work = Working("The two extreme moments", kN_m)
        work.given("F/L", q=q)
        work.given("L", l=span, a=tail)
        work.step("Over the support, and where the shear force is zero")
        work.let("M_min", "-q*a**2/2", "F*L")
        work.let("R_A", "q*l/2 + M_min/l", "F")
        work.let("M_max", "R_A**2/(2*q)", "F*L")
        return work.done()

    return Problem(
        statement=f"A T-beam, {b} mm wide and {h} mm deep with walls 20 mm thick, has its flange on top. It spans "
        f"{span:g} m, overhangs by {tail:g} m, and carries {q} kN/m all along. Tension is positive.",
        sketch=sketch,
        panels=2,
        size=(6.8, 2.4),
        alt="A beam with an overhang under a uniform load, beside its T-section.",
        parts=[
            Part(
                "M_max",
                "Greatest sagging moment",
                sagging.value,
                "kN*m",
                hints=["Find the left reaction, then the place where the shear force is zero."],
                slips=[Slip(_simple_span(span, q), "This is $ql^2/8$. The overhang lifts the span and lessens it.")],
            ),
            Part(
                "tension",
                "Greatest tensile stress in the beam",
                max(field.max.value, support.max.value),
                "MPa",
                hints=["Work out both fibres, both in the span and over the support."],
                slips=[Slip(-field.min.value, swapped)],
                follows=lambda M_max: max(tee.stress(M=M_max * 1e6).max.value, support.max.value),
            ),
            Part(
                "compression",
                "Greatest compressive stress in the beam",
                worst,
                "MPa",
                size_only=True,
                hints=["Over the support the tip of the web is in compression."],
                slips=[
                    Slip(
                        other,
                        "Check both the span and the support: the smaller moment can govern.",
                    ),
                    Slip(field.max.value, swapped),
                ],
            ),
        ],
        solution=lambda: [
            moments(),
            tee.steps(N_mm, moduli=True),
            "**In the span**",
            field.steps(N_mm),
            "**Over the support**",
            support.steps(N_mm),
        ],
    )


@exercise(
    "m04-purlin",
    "A purlin on a sloping roof",
    b=Range(60, 90, 10),
    h=Range(160, 220, 20),
    slope=Range(15, 35, 5),
    M=Range(1.5, 3, 0.5),
)
def purlin(b: int, h: int, slope: int, M: float) -> Problem:
    timber, alpha = Section.rectangle(b, h), slope * deg
    M_y, M_z = M * 1e6 * math.sin(alpha), M * 1e6 * math.cos(alpha)
    stress, swapped = timber.stress(M_y=M_y, M_z=M_z), timber.stress(M_y=M_z, M_z=M_y)
    corners = {"A": (b / 2, h / 2), "B": (-b / 2, h / 2)}
    indices = "This exchanges $M_y$ and $M_z$. The index is the coordinate in the integral, not an axis of rotation."

    def sketch(ax: Axes) -> None:
        tilted = timber.rotated(alpha)
        draw.solid.scene(ax, tilted)
        draw.solid.section(ax, tilted)
        cos, sin = math.cos(alpha), math.sin(alpha)
        draw.axes(ax, (0, 0), length=44, color=draw.INK, y=(cos, sin), z=(-sin, cos))
        draw.force(ax, (0, 0), (0, 1), "load", length=75)
        for name, (y, z) in corners.items():
            draw.dot(ax, (y * cos - z * sin, y * sin + z * cos), name, (y, z))
        foot = (1.3 * b * cos - h / 2 * sin, 1.3 * b * sin + h / 2 * cos)
        draw.line(ax, [foot, (-1.3 * b * cos - h / 2 * sin, -1.3 * b * sin + h / 2 * cos)], color=draw.MUTED)
        draw.label(ax, foot, f"roof, {slope}°", "left", color=draw.MUTED)

    def corner(name: str) -> Part:
        where = corners[name]
        return Part(
            f"sigma_{name}",
            f"Stress at corner {name}",
            stress.at(where),
            "MPa",
            hints=[r"$M_y = M\sin\alpha$ and $M_z = M\cos\alpha$.", r"$\sigma = M_y y/I_{yy} + M_z z/I_{zz}$."],
            slips=[
                Slip(swapped.at(where), indices),
                Slip(
                    timber.stress(M_y=-M_y, M_z=M_z).at(where),
                    "The $M_y$ term has the wrong sign. Both terms are added.",
                ),
                Slip(timber.stress(M_z=M_z).at(where), "The sideways moment $M_y$ is missing."),
            ],
        )

    return Problem(
        statement=f"A timber purlin, {b} mm by {h} mm, stands square to a roof sloping at {slope}°. A vertical load "
        f"gives it a sagging moment of {M:g} kN·m in the vertical plane. Tension is positive.",
        sketch=sketch,
        alt="A rectangle tilted with the roof, under a vertical load, with its lower corners marked A and B.",
        parts=[
            corner("A"),
            corner("B"),
            Part(
                "alpha_na",
                "Direction of the neutral axis, from $+y$ towards $+z$",
                stress.neutral_axis.angle / deg,  # type: ignore[union-attr]
                "deg",
                period=180,
                hints=[r"Set $\sigma = 0$ and solve for $z/y$."],
                slips=[Slip(-slope, "This is square to the load, which holds only if $I_{yy} = I_{zz}$.")],
            ),
        ],
        solution=lambda: [
            rf"Resolve the moment on the purlin's own axes: $M_y = M\sin{slope}^\circ$, $M_z = M\cos{slope}^\circ$.",
            stress.steps(N_mm, points=corners),
        ],
    )


@exercise("m04-notch", "A strip with a notch", n=[3, 4, 5, 6])
@cache
def notch(n: int) -> Problem:
    F, a, t = sp.symbols("F a t", positive=True)
    left = Section.block((-t / 2, a), (t / 2, n * a))
    stress = left.stress(F, through=(0, n * a / 2))

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        w = 2.2 * n
        draw.polygon(ax, [(-w, 0), (w, 0), (w, n), (n, n), (n - 1, n - 1), (1 - n, n - 1), (-n, n), (-w, n)])
        for end in (-1, 1):
            draw.force(ax, (end * w, n / 2), (end, 0), "F", pull=True)
        draw.dimension(ax, (-0.75 * w, 0), (-0.75 * w, n), f"{n}a", 1)
        draw.dimension(ax, (0, 0), (0, n - 1), f"{n - 1}a", 1)

    return Problem(
        statement=f"A strip, ${n}a$ deep and $t$ thick, is pulled by a force $F$ along its middle. A long notch, $a$ "
        "deep, is cut in its top edge. Answer for the middle of the notch, in terms of $F$, $a$ and $t$.",
        sketch=sketch,
        size=(5.2, 1.8),
        alt="A strip in tension with a long notch in its top edge.",
        parts=[
            Part(
                "M_z",
                "Bending moment, $M_z$ (sagging positive)",
                stress.M_z,
                hints=["The force stays where it was, but the normal centre moves down."],
                slips=[Slip(-F * a, "The normal centre moves by half the depth of the notch.")],
            ),
            Part(
                "sigma_top",
                "Stress at the floor of the notch",
                stress.at("top"),
                hints=[r"$\sigma_t = N/A - M_z/W$, both for what is left of the section."],
                slips=[Slip(left.stress(F).at("top"), "This is $N/A$ alone. The force is now eccentric.")],
                follows=lambda M_z: F / left.A - M_z / left.W_top,
            ),
        ],
        solution=lambda: stress.steps(),
    )


@exercise("m04-core", "The core of a T", b=Range(400, 700, 100), h=Range(500, 800, 100), t=[100, 120, 150])
def core(b: int, h: int, t: int) -> Problem:
    tee = Section.tee(b, h, t)
    region = tee.core()

    def radius(name: str, prompt: str, value: float, other: float, hint: str) -> Part:
        crossed = "This is the other radius. A force above the centre unloads the bottom fibre, so the indices cross."
        slips = [Slip(other, crossed), Slip(h / 6, "$h/6$ holds for a rectangle only.")]
        return Part(name, prompt, value, "mm", size_only=True, hints=[hint], slips=slips)

    return Problem(
        statement=f"A masonry pier is a T, {b} mm wide and {h} mm deep, with flange and web {t} mm thick. How far from "
        "the normal centre may a compressive force act without causing tension?",
        sketch=lambda ax: _section_sketch(ax, tee, f"walls {t} thick\n"),
        alt="A T-section with its flange on top.",
        parts=[
            radius("k_t", "Towards the flange, $k_t$", region.k_top, region.k_bottom, "$k_t = W_{z;b}/A$."),
            radius("k_b", "Towards the tip of the web, $k_b$", region.k_bottom, region.k_top, "$k_b = W_{z;t}/A$."),
            Part(
                "k_y",
                "Sideways",
                region.k_left,
                "mm",
                size_only=True,
                hints=["Now the tip of the flange is the critical fibre, and $I_{yy}$ counts."],
                slips=[
                    Slip(region.k_left * tee.I_zz / tee.I_yy, "This uses $I_{zz}$. Sideways bending needs $I_{yy}$.")
                ],
            ),
        ],
        solution=lambda: [tee.steps(N_mm), region.steps(N_mm)],
    )


@exercise(
    "m04-prestress",
    "A prestressed lintel",
    b=Range(150, 250, 50),
    h=Range(360, 480, 60),
    span=Range(4, 6, 0.5),
    q=Range(6, 10, 1),
)
def prestress(b: int, h: int, span: float, q: int) -> Problem:
    lintel, M = Section.rectangle(b, h), _simple_span(span * 1e3, q)
    design = lintel.least_prestress([0, M])

    def sketch(ax: Axes) -> None:
        _span_sketch(ax, span, f"{q} kN/m", depth=span / 10)
        draw.line(ax, [(0, span / 30), (span, span / 30)], width=2.5)
        for x, inwards in ((0, 1), (span, -1)):
            draw.force(ax, (x, span / 30), (inwards, 0), "F_p", length=30)

    return Problem(
        statement=f"A concrete beam, {b} mm wide and {h} mm deep, spans {span:g} m under {q} kN/m, its own weight "
        "included. A straight tendon is to keep every section free of tension with as small a force as possible.",
        sketch=sketch,
        size=(5.2, 2),
        alt="A simply supported beam with a straight tendon below its axis.",
        parts=[
            Part(
                "e_p",
                "Distance of the tendon below the axis, $e_p$",
                design.e_p,
                "mm",
                hints=["Lower is better at midspan. Which section objects?", "At the ends the tendon acts alone."],
                slips=[
                    Slip(h / 2, "That suits midspan, but cracks the top at the ends, where the load gives no moment.")
                ],
            ),
            Part(
                "F_p",
                "Least force, $F_p$",
                design.F_p / 1e3,
                "kN",
                hints=["Set the bottom stress at midspan to zero.", "$F_p = M/(k_t + e_p)$."],
                slips=[
                    Slip(
                        lintel.least_prestress([0, M], e_p=0).F_p / 1e3,
                        "This leaves out the tendon's own moment $-F_p e_p$, as if it lay on the axis.",
                    )
                ],
                follows=lambda e_p: M / (lintel.core().k_top + e_p) / 1e3,
            ),
            Part(
                "sigma_top",
                "Stress at the top, at midspan (tension positive)",
                design.stress(M).at("top"),
                "MPa",
                hints=["With zero at the bottom, the diagram is a triangle whose mean is $-F_p/A$."],
                slips=[
                    Slip(lintel.prestressed(design.F_p, 0, M).at("top"), "The tendon's moment is missing."),
                    Slip(
                        lintel.prestressed(design.F_p, -design.e_p, M).at("top"),
                        "The tendon's moment hogs; this adds it as sagging.",
                    ),
                ],
                follows=lambda e_p, F_p: lintel.stress(-F_p * 1e3, M - F_p * 1e3 * e_p).at("top"),
            ),
        ],
        solution=lambda: [f"At midspan $M = ql^2/8 = {M / 1e6:.4g}$ kN·m; at the ends it is zero.", design.steps(N_mm)],
    )


def _tower_sketch(ax: Axes, a: float, height: float, texts: tuple[str, str, str, str]) -> None:
    weight, wind, side, lever = texts
    draw.scene(ax)
    draw.rectangle(ax, (-a / 2, 0), (a / 2, a / 8))
    draw.rectangle(ax, (-a / 10, a / 8), (a / 10, height * 1.1))
    draw.ground(ax, (-0.8 * a, 0), (0.8 * a, 0))
    draw.force(ax, (0, height * 1.1), (0, -1), weight, length=28)
    draw.force(ax, (-a / 10, height), (1, 0), wind)
    draw.dimension(ax, (-a / 2, 0), (a / 2, 0), side, -18)
    draw.dimension(ax, (0.8 * a, 0), (0.8 * a, height), lever, -10)


@exercise(
    "m04-footing",
    "A footing that lifts",
    a=Range(3, 5, 0.5),
    F=Range(300, 600, 50),
    H=Range(40, 120, 10),
    height=Range(5, 8, 1),
    where=lambda a, F, H, height: 0.26 < H * height / F / a < 0.38,
)
def footing(a: float, F: int, H: int, height: int) -> Problem:
    plate, e = Section.rectangle(a, a), H * height / F
    contact, linear = plate.contact(F, through=(0, e)), plate.stress(-F, through=(0, e))
    return Problem(
        statement=f"A mast stands on a rigid square plate of side {a:g} m. The whole weighs {F} kN. The wind pushes "
        f"with {H} kN, parallel to a side, at {height} m above the ground. The soil takes no tension.",
        sketch=lambda ax: _tower_sketch(ax, a, height, (f"{F} kN", f"{H} kN", f"{a:g} m", f"{height} m")),
        size=(5.2, 3.2),
        alt="A mast on a plate, with its weight and a wind force.",
        parts=[
            Part(
                "e",
                "Eccentricity of the resultant, $e$",
                e,
                "m",
                hints=["Divide the overturning moment by the weight."],
            ),
            Part(
                "c",
                "Length in contact, $c$",
                contact.length,
                "m",
                hints=["Compare $e$ with $a/6$.", "The triangle of pressure has its centroid under the force."],
                slips=[
                    Slip(
                        a / 2 - linear.z_na,
                        "This is where the linear formula gives zero, but it counts on tension.",
                    ),
                    Slip(
                        contact.length / 3, "This is the distance from the force to the edge: a third of the triangle."
                    ),
                ],
                follows=lambda e: 3 * (a / 2 - e),
            ),
            Part(
                "p_max",
                "Greatest pressure",
                contact.p_max,
                "kPa",
                size_only=True,
                hints=["The volume of the wedge of pressure equals the weight."],
                slips=[
                    Slip(-linear.min.value, "This is $F/A + T/W$, which holds only while the force is in the core."),
                    Slip(
                        contact.p_max / 2,
                        "This is the mean over the contact area. The peak is twice that.",
                    ),
                ],
                follows=lambda c: 2 * F / (a * c),
            ),
        ],
        solution=lambda: [f"The resultant meets the ground at $e = Hh/F = {e:.4g}$ m.", contact.steps(kN_m)],
    )


@exercise("m04-chimney", "A chimney in the wind", n=[2, 3, 4, 5])
@cache
def chimney(n: int) -> Problem:
    G, R, h = sp.symbols("G R h", positive=True)
    ring = Section.tube(diameter=2 * R, thickness=R / n)
    k = ring.core().k_top
    bore = sp.latex(R * (n - 1) / n)
    H = ring.stress(M=h).load_factor(tension=0, on_top_of=ring.stress(-G))

    def sketch(*panels: Axes) -> None:
        left, right = panels
        draw.scene(left)
        draw.rectangle(left, (-0.5, 0), (0.5, 6))
        draw.ground(left, (-1.5, 0), (1.5, 0))
        draw.force(left, (-0.5, 3), (1, 0), "H")
        draw.force(left, (0, 3), (0, -1), "G", pull=True)
        draw.dimension(left, (1.5, 0), (1.5, 3), "h", -8)
        shape = Section.tube(diameter=2, thickness=1 / n)
        draw.solid.scene(right, shape)
        draw.solid.section(right, shape)
        draw.arrow(right, (0, 0), (-0.6, -0.8), "R")

    def solution() -> Steps:
        work = Working("The core of a ring")
        work.given(G=G, R=R, h=h)
        work.step("Section")
        work.state("r", R * (n - 1) / n)
        work.let("A", "pi*(R**2 - r**2)")
        work.let("I", "pi*(R**4 - r**4)/4")
        work.step("The resultant may reach the edge of the core", "Its eccentricity is $Hh/G$.")
        work.let("k", "I/(A*R)")
        work.let("H", "G*k/h")
        return work.done()

    return Problem(
        statement=f"A brick chimney weighs $G$. At its foot the outer radius is $R$ and the inner radius ${bore}$. The "
        "wind pushes with a force $H$ at a height $h$. The joints take no tension. Answer with $G$, $R$ and $h$.",
        sketch=sketch,
        panels=2,
        alt="A chimney with its weight and the wind, beside its ring section.",
        parts=[
            Part(
                "k",
                "Radius of the core, $k$",
                k,
                hints=["$k = W/A$.", r"$I = \pi(R^4 - r^4)/4$."],
                slips=[
                    Slip(R / 4, "This is for a solid disc. The bore takes away more area than stiffness."),
                    Slip(2 * k, "This uses $I_p$. Bending needs half of it."),
                ],
            ),
            Part(
                "H",
                "Greatest $H$ with no joint opening",
                H,
                hints=["The resultant lies at $e = Hh/G$."],
                follows=lambda k: G * k / h,
            ),
        ],
        solution=solution,
    )
