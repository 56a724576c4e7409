"""Exercises for a08, columns."""

import math
from functools import cache
from typing import Any

import numpy as np
import sympy as sp
from matplotlib.axes import Axes

from mechlib import Beam, N_mm, Section, ThinWalled, draw
from mechlib.continuum import StressStrain
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.structures import beam_column, buckling, flexural_torsional_buckling, inelastic_buckling, southwell

_E, _G = 70e3, 26e3
_ALLOY = "Take $E = 70$ GPa."
_THIN = "Take $E = 70$ GPa and $G = 26$ GPa, and use thin-wall properties."
_FREE_TO_WARP = "Its ends are pinned and held against twist, but free to warp."
_L, _EI, _Z = sp.symbols("l EI z", positive=True)
_ENDS = {
    "built in at one end and free at the other": lambda beam: beam.clamp(0),
    "built in at one end and pinned at the other": lambda beam: beam.clamp(0).roller(beam.length),
    "built in at both ends": lambda beam: beam.clamp(0).clamp(beam.length),
}


def _pinned(length: Any, EI: Any) -> Beam:
    return Beam(length, EI).pin(0).roller(length)


def _strut_sketch(ax: Axes, beam: Beam, span: str, *, bow: str = "", at: float = 0.0) -> None:
    """A beam of unit length under a thrust, which acts ``at`` above its axis."""
    draw.scene(ax, (-0.3, 1.3), (-0.32, 0.3))
    if not bow:
        draw.beam.model(ax, beam, labels=["w"] * len(beam.loads))
    else:
        draw.pin(ax, (0, 0))
        draw.roller(ax, (1, 0))
        draw.line(ax, [(0, 0), (1, 0)], color=draw.MUTED, width=1, dashed=True)
        z = np.linspace(0, 1, 31)
        draw.curve(ax, z, 0.12 * np.sin(np.pi * z), color=draw.DEFLECTED, width=2.5)
        draw.label(ax, (0.5, 0.12), bow, color=draw.DEFLECTED)
    for end in (0, 1):
        draw.line(ax, [(end, 0), (end, at)], width=3)
        draw.force(ax, (end, at), (0.5 - end, 0), "P", length=26, gap=10)
    draw.dimension(ax, (0, 0), (1, 0), span, -42)


def _section_sketch(ax: Axes, section: ThinWalled, width: float, height: float, left: float = 0.0) -> None:
    draw.scene(ax, (left - 46, left + width + 36), (-0.6 * height, 0.85 * height))
    draw.thin.section(ax, section, names=False)
    draw.dimension(ax, (left, height / 2), (left + width, height / 2), f"{width} mm", 14)
    draw.dimension(ax, (left + width, -height / 2), (left + width, height / 2), f"{height} mm", -22)
    draw.axes(ax, (left - 42, 0), length=22)


@exercise(
    "a08-euler",
    "A flat bar",
    b=Range(30, 50, 5),
    t=Range(8, 14, 2),
    length=Range(900, 1500, 100),
    ends=list(_ENDS),
)
def euler(b: int, t: int, length: int, ends: str) -> Problem:
    result = buckling(_ENDS[ends](Beam(length, _E * b * t**3 / 12)))
    load, l_e = result.load / 1e3, result.effective_length()
    return Problem(
        statement=f"A bar of {b} by {t} mm is {length} mm long, and {ends}. {_ALLOY}",
        sketch=lambda ax: _strut_sketch(ax, _ENDS[ends](Beam(1, 1)), f"{length} mm"),
        alt=f"A strut, {ends}.",
        parts=[
            Part(
                "l_e",
                "Effective length",
                l_e,
                "mm",
                hints=["Sketch the buckled shape, and find two neighbouring points with no curvature."],
                slips=[Slip(length**2 / l_e, "The factor is upside down. Firmer ends make $l_e$ shorter.")],
            ),
            Part(
                "P_cr",
                "Buckling load",
                load,
                "kN",
                hints=["It bends about the axis with the least $I$.", r"$P = \pi^2 EI/l_e^2$, with $I = bt^3/12$."],
                slips=[
                    Slip(load * (l_e / length) ** 2, "This is the pin-ended load. Use the effective length."),
                    Slip(load * (b / t) ** 2, "This uses the greater second moment. It buckles the easy way."),
                    Slip(load * l_e / length, "The effective-length factor must be squared too."),
                ],
                follows=lambda l_e: math.pi**2 * _E * b * t**3 / 12 / l_e**2 / 1e3,
            ),
        ],
        solution=lambda: [
            f"The least second moment is $bt^3/12 = {b * t**3 / 12:.0f}$ mm⁴.",
            result.steps(N_mm, along="z"),
        ],
    )


@exercise(
    "a08-bowed-tube",
    "A bowed tube",
    d=Range(30, 50, 5),
    t=[1, 1.2, 1.5],
    length=Range(1400, 2000, 100),
    a=Range(2, 5, 1),
    share=[0.5, 0.6, 0.7],
)
def bowed_tube(d: int, t: float, length: int, a: int, share: float) -> Problem:
    area, second_moment = math.pi * d * t, math.pi * d**3 * t / 8
    beam, W = _pinned(length, _E * second_moment), 2 * second_moment / d
    P_cr = buckling(beam).load
    P = round(share * P_cr, -2)
    result = beam_column(beam, P, bow=a)
    v_max, stress = result.offset(length / 2), result.stress(area=area, W=W)
    return Problem(
        statement=f"A pin-ended thin tube, {length} mm long, has a mean diameter of {d} mm and a wall of {t} mm. It is "
        rf"bowed in a half sine wave of height {a} mm, and carries {P / 1e3:g} kN. Use $I = \pi d^3t/8$. {_ALLOY}",
        sketch=lambda ax: _strut_sketch(ax, _pinned(1, 1), f"{length} mm", bow=f"bow {a} mm"),
        alt="A pin-ended strut with an initial bow.",
        parts=[
            Part("P_cr", "Euler load", P_cr / 1e3, "kN", hints=[r"$\pi^2EI/l^2$: the bow does not change it."]),
            Part(
                "v_max",
                "Distance of the middle from the load's line",
                v_max,
                "mm",
                hints=[r"The bow grows by $1/(1 - P/P_{cr})$."],
                slips=[Slip(v_max - a, "This is only the growth. Add the bow that it started with.")],
                follows=lambda P_cr: a / (1 - P / 1e3 / P_cr),
            ),
            Part(
                "sigma",
                "Greatest compressive stress, at the mean radius",
                stress,
                "MPa",
                size_only=True,
                hints=["Add the direct and the bending stress.", r"$M = Pv_{\max}$ and $y = d/2$."],
                slips=[
                    Slip(P / area + P * a / W, "This takes $M = Pa$. The bow has grown under the load."),
                    Slip(stress - P / area, "This is the bending stress alone. Add $P/A$."),
                ],
                follows=lambda v_max: P / area + P * v_max / W,
            ),
        ],
        solution=lambda: [
            result.steps(N_mm),
            rf"So $v_{{\max}} = |M|/P = {v_max:.4g}$ mm, and $\sigma = P/A + |M|y/I = {P / area:.4g} + "
            rf"{result.M_max / W:.4g} = {stress:.4g}$ MPa.",
        ],
    )


@exercise("a08-readings", "Southwell's plot", P_cr=Range(21, 39, 1), a=[0.8, 1.2, 1.5, 1.8, 2.4])
def readings(P_cr: int, a: float) -> Problem:
    loads = [round(P_cr * it) for it in (0.4, 0.75)]
    moved = [round(beam_column(_pinned(math.pi, P_cr), P, bow=a).deflection(math.pi / 2), 3) for P in loads]
    line = southwell(loads, moved)
    return Problem(
        statement=f"A gauge half way up a pin-ended strut reads zero at no load, {moved[0]} mm at {loads[0]} kN and "
        f"{moved[1]} mm at {loads[1]} kN. The strut stays elastic.",
        sketch=lambda ax: _strut_sketch(ax, _pinned(1, 1), "l", bow="a + δ"),
        alt="A bowed strut in a test.",
        parts=[
            Part(
                "P_cr",
                "Buckling load",
                line.load,
                "kN",
                hints=[r"Plot $\delta$ against $\delta/P$.", r"$\delta = P_{cr}(\delta/P) - a$."],
                slips=[Slip(1 / line.load, r"This is the slope of $\delta/P$ against $\delta$. Turn it over.")],
            ),
            Part(
                "a",
                "Initial bow",
                line.bow,
                "mm",
                rtol=0.02,
                hints=["Put either reading back into the line."],
                follows=lambda P_cr: moved[1] * (P_cr / loads[1] - 1),
            ),
        ],
        solution=lambda: (
            rf"The two values of $\delta/P$ are {moved[0] / loads[0]:.4g} and {moved[1] / loads[1]:.4g} "
            rf"mm/kN. The slope of $\delta$ against them is $P_{{cr}} = {line.load:.4g}$ kN, and the line meets "
            rf"$\delta/P = 0$ at $-a = -{line.bow:.3g}$ mm."
        ),
    )


@exercise(
    "a08-tangent",
    "A stocky strut",
    d=Range(30, 40, 2),
    length=Range(280, 380, 20),
    proof=Range(260, 340, 20),
    n=[8, 10, 12, 16],
)
def tangent(d: int, length: int, proof: int, n: int) -> Problem:
    tube, alloy = Section.tube(diameter=d, thickness=2), StressStrain.ramberg_osgood(_E, proof, n)
    result = inelastic_buckling(alloy, length / math.sqrt(tube.Ixx / tube.A), area=tube.A)
    secant = next(it for it in np.arange(proof / 2, 2 * proof, 0.5) if alloy.strain(it) > result.sigma_Euler / _E)
    return Problem(
        statement=f"A pin-ended tube is {length} mm long, with an outside diameter of {d} mm and a 2 mm wall. Its "
        rf"alloy follows $\varepsilon = \sigma/70\,000 + 0.002\,(\sigma/{proof})^{{{n}}}$, with $\sigma$ in MPa.",
        sketch=lambda ax: _strut_sketch(ax, _pinned(1, 1), f"{length} mm"),
        alt="A short pin-ended strut.",
        parts=[
            Part("slenderness", "Slenderness $l/r$", result.slenderness, hints=[r"$r^2 = I/A = (D^2 + d^2)/16$."]),
            Part(
                "sigma_cr",
                "Buckling stress",
                result.sigma_cr,
                "MPa",
                hints=[r"$1/E_t = d\varepsilon/d\sigma$.", r"Try stresses until $\sigma = \pi^2E_t/(l/r)^2$."],
                slips=[
                    Slip(
                        result.sigma_Euler, "This uses the elastic modulus, far beyond the straight part of the curve."
                    ),
                    Slip(float(secant), r"This uses the secant modulus $\sigma/\varepsilon$. Use the slope."),
                ],
            ),
            Part(
                "P_cr",
                "Buckling load",
                result.sigma_cr * tube.A / 1e3,
                "kN",
                hints=["Stress times area."],
                follows=lambda sigma_cr: sigma_cr * tube.A / 1e3,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "a08-side-load",
    "A strut with a side load",
    length=Range(1600, 2000, 100),
    EI=Range(8, 12, 1),
    P=Range(9, 14, 1),
    w=[0.3, 0.4, 0.5, 0.6],
    e=Range(4, 10, 2),
)
def side_load(length: int, EI: int, P: int, w: float, e: int) -> Problem:
    beam = _pinned(length, EI * 1e9).distributed(0, length, -w)
    result, on_axis = beam_column(beam, P * 1e3, eccentricity=e), beam_column(beam, P * 1e3).M_max
    growth = (result.M_max - on_axis) / (P * 1e3 * e)
    best = on_axis / (P * 1e3 * (1 + growth))
    return Problem(
        statement=f"A pin-ended strut, {length} mm long with $EI = {EI}$ kN·m², carries {w} N/mm downwards. A thrust "
        f"of {P} kN acts {e} mm above its axis at both ends.",
        sketch=lambda ax: _strut_sketch(ax, _pinned(1, 1).distributed(0, 1, -1), f"{length} mm", at=0.06),
        alt="A strut with a downward uniform load and a thrust above its axis.",
        parts=[
            Part(
                "M",
                "Moment at mid-span, sagging positive",
                result.M_max / 1e3,
                "N*m",
                hints=[
                    "Both loads sag it. Find each moment with the whole thrust acting.",
                    r"$\mu l/2$ is in radians.",
                ],
                slips=[
                    Slip(P * e + w * length**2 / 8e3, "This is $Pe + wl^2/8$, which ignores the deflection."),
                    Slip(P * e * growth + w * length**2 / 8e3, "The thrust magnifies the side load's moment too."),
                    Slip(on_axis / 1e3 - P * e * growth, "A thrust above the axis sags the strut, so the two add."),
                ],
            ),
            Part(
                "e_best",
                "How far below the axis the thrust should act, for the least peak moment",
                best,
                "mm",
                size_only=True,
                hints=["Make the end moments equal and opposite to the one at mid-span."],
                slips=[
                    Slip(w * length**2 / (16e3 * P), "This balances the first-order moments. Allow for the thrust."),
                    Slip(
                        on_axis / (P * 1e3 * growth), "This cancels the mid-span moment, and leaves more at the ends."
                    ),
                ],
            ),
        ],
        solution=lambda: [
            result.steps(N_mm),
            rf"With the thrust $e$ below the axis, set $M_w - Pe\sec(\mu l/2) = Pe$. That gives $e = {best:.4g}$ mm.",
        ],
    )


@exercise(
    "a08-spring", "The spring for a given load", times=[2, 3, 5, 6], length=Range(800, 1400, 100), EI=Range(2, 6, 1)
)
def spring(times: int, length: int, EI: int) -> Problem:
    free = buckling(Beam(length, EI * 1e9).clamp(0)).load
    mu_l = math.pi / 2 * math.sqrt(times)
    k = times * free * mu_l / length / (mu_l - math.tan(mu_l))
    return Problem(
        statement=f"A cantilever column is {length} mm long, with $EI = {EI}$ kN·m². A spring that holds its tip "
        f"sideways is to make its buckling load {times} times as great.",
        sketch=lambda ax: _strut_sketch(ax, Beam(1, 1).clamp(0).spring(1, 1), f"{length} mm"),
        alt="A cantilever with a spring at its tip, under an end thrust.",
        parts=[
            Part(
                "P_0",
                "Buckling load with no spring",
                free / 1e3,
                "kN",
                hints=["Its effective length is $2l$."],
                slips=[Slip(4 * free / 1e3, "This is the pin-ended load. A cantilever has $l_e = 2l$.")],
            ),
            Part(
                "k",
                "Stiffness of the spring",
                k,
                "N/mm",
                hints=[r"At a cut, $EI\,v'' = P(\delta - v) - k\delta(l - z)$.", r"$k = P\mu/(\mu l - \tan\mu l)$."],
                slips=[Slip(times * free / length, "$k = P/l$ holds a rigid bar on a pin. This column bends.")],
            ),
        ],
        solution=lambda: [
            rf"With no spring, $P_0 = \pi^2EI/4l^2 = {free / 1e3:.4g}$ kN. At {times} times that, "
            rf"$\mu l = \tfrac{{\pi}}{{2}}\sqrt{{{times}}} = {mu_l:.4g}$.",
            r"With a tip sway $\delta$, $v = A\cos\mu z + B\sin\mu z + \delta - k\delta(l - z)/P$. Put $v = v' = 0$ "
            r"at the foot and $v = \delta$ at the tip, and eliminate $A$ and $B$:",
            rf"$k = P\mu/(\mu l - \tan\mu l) = {k:.4g}$ N/mm.",
        ],
    )


_GUESSES = {"$v = z^2$": _Z**2, "$v = z^2(3l - z)$": _Z**2 * (3 * _L - _Z), "$v = z^2(4l - z)$": _Z**2 * (4 * _L - _Z)}


@cache
def _cantilever_estimate(guess: str, energy: str) -> Any:
    return buckling(Beam(_L, _EI).clamp(0), trial=_GUESSES[guess], energy=energy)


@exercise("a08-estimate", "A cantilever by energy", guess=list(_GUESSES))
def estimate(guess: str) -> Problem:
    bent, moment = _cantilever_estimate(guess, "curvature"), _cantilever_estimate(guess, "moment")
    exact = sp.pi**2 * _EI / (4 * _L**2)
    return Problem(
        statement=f"A uniform cantilever column has length $l$ and stiffness $EI$. Estimate its buckling load from the "
        f"shape {guess}, with $z$ from the built-in end. Give formulas.",
        sketch=lambda ax: _strut_sketch(ax, Beam(1, 1).clamp(0), "l"),
        alt="A cantilever under an end thrust.",
        parts=[
            Part(
                "P_curvature",
                r"With $U = \tfrac12\int EI\,(v'')^2 dz$",
                bent.load,
                hints=[r"The load's work is $\tfrac12 P\int v'^2 dz$."],
                slips=[
                    Slip(bent.load / 2, "Both energies carry a factor of a half."),
                    Slip(exact, "This is the exact load. The question asks what this shape gives."),
                ],
            ),
            Part(
                "P_moment",
                r"With $U = \int M^2/2EI\,dz$",
                moment.load,
                hints=["The load has moved with the tip.", r"$M = P\,(v_\text{tip} - v)$."],
                slips=[Slip(bent.load, "This is the other form. Work out $M$ from the load and its lever arm.")],
            ),
        ],
        solution=lambda: [bent.steps(along="z"), moment.steps(along="z"), r"The exact load is $2.467\,EI/l^2$."],
    )


@exercise(
    "a08-reinforced", "A reinforced strut", ratio=[2, 2.5, 3, 4], part=[0.4, 0.5, 0.6], length=Range(1000, 1600, 200)
)
def reinforced(ratio: float, part: float, length: int) -> Problem:
    def column(span: float, EI: float) -> Beam:
        return _pinned(span, EI).stiffness(span * (1 - part) / 2, span * (1 + part) / 2, ratio * EI)

    def sine(z: Any) -> Any:
        return np.sin(np.pi * z / length)

    result, plain = buckling(column(length, 3e9), trial=sine, energy="moment"), buckling(_pinned(length, 3e9)).load
    weight = 1 + part * (ratio - 1)
    return Problem(
        statement=f"A pin-ended strut, {length} mm long, has $EI = 3$ kN·m². Over the middle {100 * part:.0f}% of its "
        f"length, both $EI$ and the weight per length are made {ratio} times as great.",
        sketch=lambda ax: _strut_sketch(ax, column(1, 1), f"{length} mm"),
        alt="A pin-ended strut with a thicker middle.",
        parts=[
            Part(
                "P",
                r"Buckling load, from a half sine wave and $U = \int M^2/2EI\,dz$",
                result.load / 1e3,
                "kN",
                hints=[r"$P = \int v'^2 dz/\int (v^2/EI)\,dz$.", "Split the lower integral where $EI$ changes."],
                slips=[
                    Slip(buckling(column(length, 3e9), trial=sine).load / 1e3, r"This uses $\int EI\,(v'')^2 dz$."),
                    Slip(plain * weight / 1e3, "This averages $EI$. The middle counts for more than the ends."),
                ],
            ),
            Part(
                "gain",
                "That load over the load of a uniform strut of the same weight, with $EI$ in proportion to weight",
                result.load / (plain * weight),
                hints=["The uniform strut has the mean $EI$."],
                slips=[Slip(result.load / plain, "This compares it with the lighter, original strut.")],
                follows=lambda P: 1e3 * P / (plain * weight),
            ),
        ],
        solution=lambda: [
            result.steps(N_mm, along="z"),
            f"The uniform strut has {weight:.3g} times the first $EI$, and buckles at {plain * weight / 1e3:.4g} kN.",
        ],
    )


@exercise(
    "a08-zed", "A Z-section", b=Range(16, 24, 2), h=Range(36, 50, 2), t=[1.2, 1.6, 2], length=Range(900, 1400, 100)
)
def zed(b: int, h: int, t: float, length: int) -> Problem:
    section = ThinWalled.zed(b, h, t, E=_E, G=_G)
    result, factor = flexural_torsional_buckling(section, length), math.pi**2 * _E / length**2
    return Problem(
        statement=f"This Z-section, {t} mm thick, forms a column {length} mm long. {_FREE_TO_WARP} It is too long to "
        f"buckle by twisting. {_THIN}",
        sketch=lambda ax: _section_sketch(ax, section, b, h),
        alt="A Z-section with its flange width and depth.",
        parts=[
            Part(
                "I_least",
                "Least second moment of area",
                result.load / factor,
                "mm^4",
                hints=[
                    "$I_{xy}$ is not zero.",
                    r"$\tfrac12(I_{xx} + I_{yy}) - \sqrt{\tfrac14(I_{xx} - I_{yy})^2 + I_{xy}^2}$.",
                ],
                slips=[Slip(section.Iyy, "This is $I_{yy}$, and $y$ is not a principal axis of a Z.")],
            ),
            Part(
                "P_cr",
                "Buckling load",
                result.load / 1e3,
                "kN",
                hints=["It bends about the weakest axis."],
                slips=[
                    Slip(result.P_yy / 1e3, "This is $P_{yy}$. A Z bends on a slant, about its least principal axis."),
                    Slip(result.P_xx / 1e3, "This is $P_{xx}$. It buckles about the weakest axis."),
                ],
                follows=lambda I_least: factor * I_least / 1e3,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "a08-i-section",
    "Bend or twist?",
    b=Range(50, 70, 5),
    h=Range(30, 40, 5),
    t=[1, 1.2, 1.5],
    length=Range(600, 1000, 100),
)
def i_section(b: int, h: int, t: float, length: int) -> Problem:
    section = ThinWalled.i_section(b, h, t, E=_E, G=_G)
    result = flexural_torsional_buckling(section, length)
    plain = section.GJ * section.A / result.I_0
    change = length * math.sqrt((min(result.P_xx, result.P_yy) - result.P_theta + plain) / plain)
    return Problem(
        statement=f"This I-section, {t} mm thick, forms a column {length} mm long. {_FREE_TO_WARP} "
        rf"$\Gamma = tb^3h^2/24$. {_THIN}",
        sketch=lambda ax: _section_sketch(ax, section, b, h, -b / 2),
        alt="An I-section with its flange width and depth.",
        parts=[
            Part(
                "P_theta",
                "Torsional buckling load",
                result.P_theta / 1e3,
                "kN",
                hints=["The shear centre is at the centroid.", r"$(A/I_0)(GJ + \pi^2E\Gamma/l^2)$."],
                slips=[
                    Slip(plain / 1e3, r"This leaves out the warping term, $\pi^2E\Gamma/l^2$."),
                    Slip((4 * result.P_theta - 3 * plain) / 1e3, "The ends are free to warp, so $l_e = l$."),
                ],
            ),
            Part(
                "l_change",
                "Length at which bending takes over from twisting",
                change,
                "mm",
                rtol=0.02,
                hints=[r"Set $P_\theta$ equal to the lesser flexural load. Check both axes."],
            ),
        ],
        solution=lambda: [
            result.steps(N_mm),
            rf"The loads are equal when $l^2 = \pi^2E\,(I_{{\min}}I_0/A - \Gamma)/GJ$, so $l = {change:.0f}$ mm.",
        ],
    )


@exercise(
    "a08-channel",
    "A channel that twists",
    b=Range(36, 46, 2),
    h=Range(40, 50, 5),
    t=[1.2, 1.5, 1.8],
    length=Range(900, 1300, 100),
)
def channel(b: int, h: int, t: float, length: int) -> Problem:
    section = ThinWalled.channel(b, h, t, E=_E, G=_G)
    result, about_centroid = flexural_torsional_buckling(section, length), section.Ixx + section.Iyy
    return Problem(
        statement=f"This channel, {t} mm thick, forms a column {length} mm long. {_FREE_TO_WARP} Its shear centre is "
        rf"{-section.shear_centre.x:.2f} mm behind the web, and $\Gamma = {section.Gamma / 1e6:.4g}\times10^6$ mm⁶. "
        + _THIN,
        sketch=lambda ax: _section_sketch(ax, section, b, h),
        alt="A channel with its flange width and depth.",
        parts=[
            Part(
                "I_0",
                "Polar second moment about the shear centre",
                result.I_0,
                "mm^4",
                hints=["Find the centroid first: $x_s$ is measured from it.", "$I_0 = I_{xx} + I_{yy} + Ax_s^2$."],
                slips=[
                    Slip(about_centroid, "This is about the centroid. Add $Ax_s^2$."),
                    Slip(
                        about_centroid + section.A * section.shear_centre.x**2,
                        "Measure $x_s$ from the centroid, not the web.",
                    ),
                ],
            ),
            Part(
                "P_theta",
                r"Uncoupled torsional load, $P_\theta$",
                result.P_theta / 1e3,
                "kN",
                hints=[r"$(A/I_0)(GJ + \pi^2E\Gamma/l^2)$, with $J = \sum st^3/3$."],
                slips=[
                    Slip(result.P_theta * result.I_0 / about_centroid / 1e3, "This takes $I_0$ about the centroid.")
                ],
                follows=lambda I_0: result.P_theta * result.I_0 / I_0 / 1e3,
            ),
            Part(
                "P_cr",
                "Buckling load",
                result.load / 1e3,
                "kN",
                hints=["Twist couples with bending about the axis of symmetry.", "Compare the low root with $P_{yy}$."],
                slips=[
                    Slip(result.P_theta / 1e3, "This is the least uncoupled load. Coupling makes it lower still."),
                    Slip(result.P_yy / 1e3, "This is Euler's load. The channel twists before that."),
                ],
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )
