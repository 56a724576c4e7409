"""Exercises for a03, torsion of solid sections."""

import math
from functools import cache
from typing import Any

import numpy as np
import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, Section, ThinWalled, deg, draw
from mechlib.continuum import SolidTorsion
from mechlib.continuum.formulas import evaluate
from mechlib.draw.kit.shapes import circle_points
from mechlib.homework import Part, Problem, Range, Slip, exercise

x, y = sp.symbols("x y", real=True)
a, b, c, T, G = sp.symbols("a b c T G", positive=True)
_POLAR = "This uses the polar moment, which is $J$ only for a circle."
_NO_TWO = r"The 2 in $T = 2\iint\phi\,dA$ is missing."


def _ellipse(major: Any, minor: Any, torque: Any = T, modulus: Any = G) -> SolidTorsion:
    return SolidTorsion(Section.ellipse(2 * major, 2 * minor).assuming(a > b), T=torque, G=modulus)


@cache
def _any_ellipse() -> Any:
    return _ellipse(a, b).by_stress_function(x**2 / a**2 + y**2 / b**2)


def _oval(ax: Axes, ratio: float, width: str, height: str) -> None:
    draw.scene(ax)
    draw.polygon(ax, circle_points() * (ratio, 1))
    draw.dimension(ax, (-ratio, -1), (ratio, -1), width, -10)
    draw.dimension(ax, (ratio, -1), (ratio, 1), height, -12)
    draw.axes(ax, (0, 0), length=22)
    draw.couple(ax, (0, 0), 1, "T", radius=26, facing=(-1, -0.3))


def _whole_twist(twist: float, length: int) -> str:
    return rf"Over {length} mm the twist is ${length}\,\theta' = {twist * deg:.4g}$ rad, or {twist:.4g}°."


def _twist_part(twist: float, J: float, length: int, slips: list[Slip]) -> Part:
    twist_times_J = twist * J
    return Part(
        "theta",
        f"Angle of twist over {length} mm",
        twist,
        "deg",
        hints=[r"$\theta = TL/(GJ)$ is in radians, with $T$ in N·mm."],
        slips=slips,
        follows=lambda J: twist_times_J / J,
    )


@exercise(
    "a03-ellipse",
    "An elliptical shaft",
    width=Range(50, 80, 10),
    height=Range(24, 36, 4),
    T=Range(200, 500, 50),
    length=Range(600, 1200, 200),
)
def ellipse(width: int, height: int, T: int, length: int) -> Problem:
    given, bar = {"a": width / 2, "b": height / 2, "T": T * 1e3, "G": 26e3}, _any_ellipse()
    J, peak, rate = (evaluate(it, given) for it in (bar.J, bar.tau_max, bar.twist_rate))
    tip = evaluate(bar.tau_zy, {**given, "x": width / 2})
    moments = Section.ellipse(width, height).inertia
    polar, twist = moments.xx + moments.yy, rate * length / deg
    full_axes = "This uses the full axes. The formulas take semi-axes."
    trial = 4 * x**2 / width**2 + 4 * y**2 / height**2 - 1
    return Problem(
        statement=f"A solid aluminium shaft ($G = 26$ GPa) is an ellipse {width} mm wide and {height} mm deep. It is "
        f"{length} mm long and carries {T} N·m.",
        sketch=lambda ax: _oval(ax, width / height, f"{width} mm", f"{height} mm"),
        alt="An ellipse with its two full axes and a torque.",
        parts=[
            Part(
                "J",
                "Torsion constant, $J$",
                J,
                "mm^4",
                hints=[r"$J = \pi a^3b^3/(a^2 + b^2)$."],
                slips=[Slip(polar, _POLAR), Slip(16 * J, full_axes), Slip(J / 2, _NO_TWO)],
            ),
            _twist_part(twist, J, length, [Slip(twist * J / polar, _POLAR)]),
            Part(
                "tau_max",
                "Greatest shear stress",
                peak,
                "MPa",
                hints=[
                    "Where would a soap film be steepest?",
                    r"$\tau_{\max} = 2T/(\pi ab^2)$, with $b$ the shorter semi-axis.",
                ],
                slips=[
                    Slip(tip, "This is the stress at the far tips. The peak is at the ends of the short axis."),
                    Slip(peak / 8, full_axes),
                ],
            ),
        ],
        solution=lambda: [
            _ellipse(width / 2, height / 2, T * 1e3, 26e3).by_stress_function(trial).steps(N_mm),
            _whole_twist(twist, length),
        ],
    )


@exercise(
    "a03-open-section",
    "A thin I-section",
    flange=Range(40, 70, 10),
    web=Range(80, 120, 10),
    t_f=[3, 3.5, 4],
    t_w=[2, 2.5],
    T=Range(10, 25, 5),
)
def open_section(flange: int, web: int, t_f: float, t_w: float, T: int) -> Problem:
    twisted = ThinWalled.i_section(flange, web, t_f, web_thickness=t_w, G=26e3).twist(T * 1e3)
    J, peak = T * 1e3 / (26e3 * twisted.twist_rate), twisted.tau_max

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.polygon(ax, np.array(Section.i_section(flange, web + t_f, t_f, t_w).shape().exterior.coords), width=1)
        draw.dimension(ax, (-flange / 2, web / 2), (flange / 2, web / 2), f"{flange} × {t_f} mm", 12)
        draw.dimension(ax, (flange / 2, -web / 2), (flange / 2, web / 2), f"{web} × {t_w} mm", -16)
        draw.couple(ax, (0, 0), 1, "T", radius=26, facing=(-1, 0))

    return Problem(
        statement=f"An I-section ($G = 26$ GPa) has two flanges of {flange} × {t_f} mm and a web of {web} × {t_w} mm. "
        f"It is free to warp and carries {T} N·m. Treat its walls as thin strips.",
        sketch=sketch,
        alt="A thin-walled I-section under a torque.",
        parts=[
            Part(
                "J",
                "Torsion constant, $J$",
                J,
                "mm^4",
                hints=["Add up $st^3/3$ for the three strips."],
                slips=[Slip(J / 4, "This uses $st^3/12$, a second moment of area. Torsion needs $st^3/3$.")],
            ),
            _twist_part(twisted.twist_rate * 500 / deg, J, 500, []),
            Part(
                "tau_max",
                "Greatest shear stress",
                peak,
                "MPa",
                hints=[r"In each strip $\tau = Tt/J$."],
                slips=[
                    Slip(peak / 2, "This uses $t/2$. The formula takes the whole thickness."),
                    Slip(
                        peak * t_w / t_f,
                        "This is in the web. All strips twist alike, so the thickest has the most stress.",
                    ),
                ],
                follows=lambda J: T * 1e3 * t_f / J,
            ),
        ],
        solution=lambda: [twisted.steps(N_mm), _whole_twist(twisted.twist_rate * 500 / deg, 500)],
    )


@cache
def _triangle(height: Any, torque: Any = T, modulus: Any = G) -> Any:
    third = sp.S(height) / 3
    corners = [(2 * third, 0), (-third, sp.sqrt(3) * third), (-third, -sp.sqrt(3) * third)]
    return SolidTorsion(corners, T=torque, G=modulus).by_stress_function(
        (x + third) * ((x - 2 * third) ** 2 - 3 * y**2)
    )


def _triangle_sketch(ax: Axes, height: str) -> None:
    draw.scene(ax)
    draw.polygon(ax, [(2, 0), (-1, 3**0.5), (-1, -(3**0.5))])
    draw.axes(ax, (0, 0), length=22)
    draw.dimension(ax, (-1, -(3**0.5)), (2, -(3**0.5)), height, -10)


@exercise("a03-triangle", "How much can a triangular bar take?", h=Range(24, 45, 3), limit=Range(60, 120, 10))
def triangle(h: int, limit: int) -> Problem:
    unit, side = _triangle(3, 1, 1), 2 * h / math.sqrt(3)
    J, J_side = (float(unit.J) * (size / 3) ** 4 for size in (h, side))
    torque, torque_side = (1e-3 * limit / float(unit.tau_max) * (size / 3) ** 3 for size in (h, side))
    mixed = "This puts the side where the formula wants the height."
    return Problem(
        statement=f"A steel bar ($G = 80$ GPa) is an equilateral triangle of side {side:.2f} mm. Its shear stress must "
        f"not exceed {limit} MPa.",
        sketch=lambda ax: _triangle_sketch(ax, "h"),
        alt="An equilateral triangle with its height marked.",
        parts=[
            Part(
                "J",
                "Torsion constant, $J$",
                J,
                "mm^4",
                hints=[r"Find the height first. $J = h^4/(15\sqrt3)$."],
                slips=[Slip(J_side, mixed), Slip(J / 2, _NO_TWO), Slip(side**4 / (16 * math.sqrt(3)), _POLAR)],
            ),
            Part(
                "T",
                "Greatest torque",
                torque,
                "N*m",
                hints=[r"At the middle of a side, $\tau = Th/(2J)$."],
                slips=[
                    Slip(torque_side, mixed),
                    Slip(0.75 * torque, "This takes the stress as $Tr/J$ at a corner, where in fact there is none."),
                ],
                follows=lambda J: 2e-3 * limit * J / h,
            ),
        ],
        solution=lambda: [
            rf"The height is $h = {side:.2f} \times \sqrt3/2 = {h}$ mm. $T = 2J\tau/h$ brings the stress to its limit:",
            _triangle(h, round(torque * 1e3), 80e3).steps(N_mm),
        ],
    )


@exercise("a03-stress-function", "From a stress function to the stress", n=[1, 2, 3])
def stress_function(n: int) -> Problem:
    bar, near = _triangle(3 * n * c), n * c
    edge = bar.at(-near, y).tau_zy
    rate, scale = sp.Symbol("theta", positive=True), sp.factor(bar.membrane / bar.trial)
    return Problem(
        statement=rf"The function "
        rf"$\phi = k\,(x + {sp.latex(near)})\left[(x - {sp.latex(2 * near)})^2 - 3y^2\right]$ is "
        r"zero on the sides of an equilateral triangle. The bar has a shear modulus $G$ and carries a "
        r"torque $T$. Write "
        r"`theta` for its twist per unit length, $\theta'$.",
        sketch=lambda ax: _triangle_sketch(ax, f"{3 * n}c"),
        alt="An equilateral triangle with the origin at its centroid.",
        parts=[
            Part(
                "k",
                r"$k$, in terms of $G$, $\theta'$ and $c$",
                G * rate * scale,
                hints=[r"$\nabla^2\phi = -2G\theta'$."],
            ),
            Part(
                "J",
                "Torsion constant, in terms of $c$",
                bar.J,
                hints=[r"Integrate over $y$ first, between $\pm(" + sp.latex(2 * near) + r" - x)/\sqrt3$."],
                slips=[Slip(bar.J / 2, _NO_TWO)],
            ),
            Part(
                "tau",
                rf"$\tau_{{zy}}$ along the side $x = -{sp.latex(near)}$, in terms of $T$, $c$ and $y$",
                edge,
                hints=[r"Replace $G\theta'$ by $T/J$. On this side only the derivative of the first bracket survives."],
                slips=[Slip(-edge, r"Mind the sign: $\tau_{zy} = -\partial\phi/\partial x$."), Slip(2 * edge, _NO_TWO)],
            ),
        ],
        solution=lambda: [
            bar.steps(),
            rf"So $k = {sp.latex(scale)}\,G\theta'$, and on that side $\tau_{{zy}} = {sp.latex(edge)}$.",
        ],
    )


@cache
def _saddle(n: int) -> Any:
    k = sp.Symbol("k")
    return _ellipse(n * b, b).by_warping_function(k * x * y, k)


@exercise("a03-warping", "Fit a warping function", n=[2, 3, 4])
def warping(n: int) -> Problem:
    bar = _saddle(n)
    k, polar = bar.psi / (x * y), sp.pi * n * (n**2 + 1) * b**4 / 4
    w = bar.at(n * b / 2, b / 2).w
    return Problem(
        statement=rf"A bar has the section $x^2/({n}b)^2 + y^2/b^2 \le 1$, a shear modulus $G$ and an anticlockwise "
        r"torque $T$. Its warping is $w = \psi\theta'$, with $\psi = kxy$.",
        sketch=lambda ax: _oval(ax, n, f"{2 * n}b", "2b"),
        alt="An ellipse with its axes and a torque.",
        parts=[
            Part(
                "k",
                "$k$",
                float(k),
                "",
                hints=[
                    r"No stress crosses the boundary: $(\psi_x - y)\,l + (\psi_y + x)\,m = 0$.",
                    rf"The normal $(l, m)$ is along $(x/{n * n},\ y)$.",
                ],
            ),
            Part(
                "J",
                "Torsion constant, in terms of $b$",
                bar.J,
                hints=[r"$J = (1 + k)\iint x^2\,dA + (1 - k)\iint y^2\,dA$."],
                slips=[Slip(polar, _POLAR)],
            ),
            Part(
                "w",
                rf"$w$ at $({sp.latex(n * b / 2)}, {sp.latex(b / 2)})$, in terms of $T$, $G$ and $b$",
                w,
                hints=[r"$\theta' = T/(GJ)$."],
                slips=[Slip(w * bar.J / polar, _POLAR)],
            ),
        ],
        solution=lambda: [bar.steps(), f"At the given point, $w = {sp.latex(w)}$."],
    )
