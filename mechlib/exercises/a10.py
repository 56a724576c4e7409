"""Exercises for a10, structural vibration."""

import math
from functools import cache
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Beam, Frame, Grillage, N_m, N_mm, ThinWalled, draw
from mechlib.core.formatting import latex_value
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.structures import vibration

_L, _EI, _M, _Z = sp.symbols("l EI m z", positive=True)
_QUADRATIC = (
    r"With $\lambda = 1/\omega^2$, solve $(m_1\delta_{11} - \lambda)(m_2\delta_{22} - \lambda) = m_1m_2\delta_{12}^2$."
)
_SWAPPED = r"This is the other mode. The roots are $1/\omega^2$, so the greater root gives the lower frequency."
_UNCOUPLED = r"This treats one freedom alone. The cross flexibility $\delta_{12}$ couples the two."


def _unit_slips(f: float, *, millimetres: bool) -> list[Slip]:
    slips = [Slip(math.tau * f, r"This is $\omega$, in rad/s. Divide by $2\pi$.")]
    return slips + [Slip(f / math.sqrt(1000), "With N and mm, a mass must be in tonnes, not kilograms.")] * millimetres


def _frequency_parts(result: Any, *, millimetres: bool) -> list[Part]:
    """Both frequencies of a system with two freedoms."""
    alone = sorted(1 / math.sqrt(m * result.flexibility[i, i]) / math.tau for i, m in enumerate(result.masses))
    return [
        Part(
            f"f_{rank + 1}",
            f"{word} natural frequency",
            result.frequencies[rank],
            "Hz",
            hints=["Find all three flexibilities first.", _QUADRATIC],
            slips=[
                *_unit_slips(result.frequencies[rank], millimetres=millimetres),
                Slip(result.frequencies[1 - rank], _SWAPPED),
                Slip(alone[rank], _UNCOUPLED),
                Slip(
                    1 / result.omegas[rank] / math.tau, r"The roots of $[\delta][m]$ are $1/\omega^2$, not $\omega^2$."
                ),
            ],
        )
        for rank, word in enumerate(("Lower", "Higher"))
    ]


def _mass(ax: Axes, at: Any, text: str) -> None:
    draw.dot(ax, at, color=draw.HIGHLIGHT, size=17)
    draw.label(ax, at, text, color=draw.HIGHLIGHT, gap=11)


def _beam_sketch(ax: Axes, beam: Beam, masses: dict[float, str], marks: dict[float, str]) -> None:
    """``marks`` gives the far end of each dimension, and its text."""
    draw.scene(ax, (-0.12 * beam.length, 1.14 * beam.length), (-0.28 * beam.length, 0.2 * beam.length))
    draw.beam.model(ax, beam)
    for at, text in masses.items():
        _mass(ax, (at, 0), text)
    for start, (end, text) in zip([0, *marks], marks.items(), strict=False):
        draw.dimension(ax, (start, 0), (end, 0), text, -42)


@exercise(
    "a10-one-mass",
    "A pump on a beam",
    mass=Range(20, 60, 5),
    a=Range(400, 700, 50),
    b=Range(800, 1200, 100),
    second_moment=Range(20, 60, 5),
)
def one_mass(mass: int, a: int, b: int, second_moment: int) -> Problem:
    beam = Beam(a + b, 70e3 * second_moment * 1e4).pin(0).roller(a + b)
    result = vibration(beam, {a: mass / 1e3})
    return Problem(
        statement=f"A pump of {mass} kg sits on a light, simply supported beam, with $E = 70$ GPa and "
        rf"$I = {second_moment}\times10^4$ mm⁴. It is {a} mm from one support and {b} mm from the other.",
        sketch=lambda ax: _beam_sketch(ax, beam, {a: f"{mass} kg"}, {a: f"{a} mm", a + b: f"{b} mm"}),
        alt="A simply supported beam with one mass.",
        parts=[
            Part(
                "delta",
                "Flexibility at the pump",
                result.flexibility[0, 0],
                "mm/N",
                hints=[r"Put a unit load there, and find $\int M^2/EI\,dz$.", "It comes to $a^2b^2/3EIl$."],
                slips=[Slip((a + b) ** 3 / (48 * beam.EI), "$l^3/48EI$ is for a load at mid-span.")],
            ),
            Part(
                "f",
                "Natural frequency",
                result.frequency,
                "Hz",
                hints=[r"$\omega^2 = 1/m\delta$. Mind the unit of mass."],
                slips=[
                    *_unit_slips(result.frequency, millimetres=True),
                    Slip(result.frequency / math.sqrt(9810), "This uses the weight in place of the mass."),
                ],
                follows=lambda delta: 1 / math.sqrt(mass / 1e3 * delta) / math.tau,
            ),
        ],
        solution=lambda: result.steps(N_mm, along="z"),
    )


@exercise(
    "a10-two-masses",
    "An overhanging beam",
    m_1=Range(40, 80, 10),
    m_2=Range(15, 30, 5),
    span=[2, 2.4, 3],
    overhang=[0.6, 0.8, 1],
    EI=Range(40, 90, 10),
)
def two_masses(m_1: int, m_2: int, span: float, overhang: float, EI: int) -> Problem:
    end = span + overhang
    beam = Beam(end, EI * 1e3).pin(0).roller(span)
    result = vibration(beam, {span / 2: m_1, end: m_2})
    marks = {span / 2: f"{span / 2:g} m", span: f"{span / 2:g} m", end: f"{overhang} m"}
    ratio = result.amplitudes[0][1]
    return Problem(
        statement=f"A light beam with $EI = {EI}$ kN·m² spans {span} m and overhangs by {overhang} m. It carries "
        f"$m_1 = {m_1}$ kg at mid-span and $m_2 = {m_2}$ kg at the free end. Count both movements positive upwards.",
        sketch=lambda ax: _beam_sketch(ax, beam, {span / 2: "m_1", end: "m_2"}, marks),
        alt="An overhanging beam with a mass at mid-span and one at the tip.",
        parts=[
            *_frequency_parts(result, millimetres=False),
            Part(
                "ratio",
                "$v_2/v_1$ in the lower mode",
                ratio,
                rtol=0.02,
                hints=[r"Put the greater $\lambda$ into $(m_1\delta_{11} - \lambda)v_1 + m_2\delta_{12}v_2 = 0$."],
                slips=[
                    Slip(-ratio, r"Lifting the span lowers the tip, so $\delta_{12}$ is negative."),
                    Slip(result.amplitudes[1][1], _SWAPPED),
                ],
            ),
        ],
        solution=lambda: result.steps(N_m, along="z"),
    )


@exercise(
    "a10-box",
    "A short box beam",
    h=Range(200, 300, 20),
    B=Range(600, 1000, 100),
    t=[0.8, 1, 1.2],
    length=Range(1000, 1500, 100),
    weight=Range(3, 6, 1),
)
def box(h: int, B: int, t: float, length: int, weight: int) -> Problem:
    section = ThinWalled.box(2 * h, h, t, E=70e3, G=26e3, shear_only=True).booms(dict.fromkeys((1, 2, 3, 4), B))
    beam, mass = Beam(length, section.EIxx, GA=1 / section.shear_flexibility.yy).clamp(0), weight * 1e3 / 9810
    result, shares = vibration(beam, {length: mass}), beam.force(length, 1).solve().shares(length)

    def sketch(left: Axes, right: Axes) -> None:
        _beam_sketch(left, beam, {length: f"{weight} kN"}, {length: f"{length} mm"})
        draw.scene(right, (-1.3 * h, 2.1 * h), (-h, h))
        draw.thin.section(right, section, names=False)
        draw.dimension(right, (h, -h / 2), (h, h / 2), f"{h} mm", -16)

    return Problem(
        statement=f"A light cantilever box, {length} mm long and {h} mm deep, has four booms of {B} mm² that carry "
        f"all direct stress, and walls {t} mm thick. A weight of {weight} kN is fixed at the centre of its tip. Take "
        "$E = 70$ GPa, $G = 26$ GPa and $g = 9.81$ m/s².",
        sketch=sketch,
        panels=2,
        size=(6.4, 2.4),
        alt="A cantilever with a tip weight, and its four-boom section.",
        parts=[
            Part(
                "bending",
                "Vertical flexibility from bending",
                shares.bending,
                "mm/N",
                hints=["$l^3/3EI$, with $I = 4B(h/2)^2$."],
            ),
            Part(
                "shear",
                "Vertical flexibility from shear",
                shares.shear,
                "mm/N",
                hints=["Each web carries half of the unit load.", r"$l\oint q^2/Gt\,ds$."],
                slips=[Slip(2 * shares.shear, "There are two webs, so $q = 1/2h$ in each.")],
            ),
            Part(
                "f",
                "Natural frequency",
                result.frequency,
                "Hz",
                hints=["Add the flexibilities, and divide the weight by $g = 9810$ mm/s²."],
                slips=[
                    *_unit_slips(result.frequency, millimetres=True),
                    Slip(
                        vibration(beam.counting("bending"), {length: mass}).frequency, "This leaves out shear strain."
                    ),
                    Slip(result.frequency / math.sqrt(9810), "This uses the weight in place of the mass."),
                ],
                follows=lambda bending, shear: 1 / math.sqrt(mass * (bending + shear)) / math.tau,
            ),
        ],
        solution=lambda: [
            f"$I = {latex_value(section.Ixx)}$ mm⁴, and the webs give $GA = 2Ght = {latex_value(beam.GA)}$ N.",
            result.steps(N_mm, along="z"),
        ],
    )


@cache
def _estimate(n: int, shape: str, *, point: bool = True) -> Any:
    trial = sp.sin(sp.pi * _Z / _L) if "sin" in shape else _Z * (_L - _Z)
    return vibration(
        Beam(_L, _EI).pin(0).roller(_L), {_L / 2: n * _M * _L * int(point)}, mass_per_length=_M, trial=trial
    )


@exercise("a10-rayleigh", "Rayleigh's estimate", n=[1, 2, 3, 4], shape=[r"$V = \sin(\pi z/l)$", "$V = z(l - z)$"])
def rayleigh(n: int, shape: str) -> Problem:
    result, name = _estimate(n, shape), f"{n if n > 1 else ''}ml"
    return Problem(
        statement=f"A simply supported beam has length $l$, stiffness $EI$ and a mass $m$ per unit length. A point "
        f"mass ${name}$ sits at mid-span. Use the shape {shape}.",
        sketch=lambda ax: _beam_sketch(ax, Beam(1, 1).pin(0).roller(1), {0.5: name}, {0.5: "l/2", 1: "l/2"}),
        alt="A simply supported beam with a mass at its middle.",
        parts=[
            Part(
                "omega_squared",
                r"A formula for $\omega^2$",
                result.omega_squared[0],
                hints=[
                    r"The top of the quotient is $\int EI\,(V'')^2dz$.",
                    "The point mass adds $MV^2$ to the bottom.",
                ],
                slips=[Slip(_estimate(n, shape, point=False).omega_squared[0], "This leaves out the point mass.")],
            ),
            Part(
                "bound",
                "The true frequency is",
                "lower",
                choices=["lower", "higher"],
                hints=["Holding a structure in a shape that is not its own adds stiffness."],
            ),
        ],
        solution=lambda: result.steps(along="z"),
    )


@exercise(
    "a10-bracket",
    "A mass on a bracket",
    post=[0.5, 0.6, 0.8],
    arm=[0.4, 0.5, 0.6],
    EI=Range(2, 5, 1),
    times=[2, 3],
    mass=Range(6, 14, 2),
)
def bracket(post: float, arm: float, EI: int, times: int, mass: int) -> Problem:
    frame = Frame(EI * 1e3).joints(A=(0, 0), B=(0, post), C=(arm, post)).member("A", "B", EI=times * EI * 1e3)
    frame = frame.members("BC").clamp("A")
    result = vibration(frame, {"C": mass})

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.5, 0.9), (-0.12, post + 0.3))
        draw.frame.model(ax, frame)
        draw.dot(ax, (arm, post), color=draw.HIGHLIGHT, size=13)
        draw.dimension(ax, (0, 0), (0, post), f"{post} m", 36)
        draw.dimension(ax, (0, post), (arm, post), f"{arm} m", 26)

    return Problem(
        statement=f"A light bracket carries {mass} kg at C, and vibrates in its own plane. The arm BC has $EI = {EI}$ "
        f"kN·m², and the post AB {times} times that.",
        sketch=sketch,
        alt="A post with a horizontal arm, and a mass at the arm's end.",
        parts=_frequency_parts(result, millimetres=False),
        solution=lambda: result.steps(N_m),
    )


@exercise(
    "a10-crank",
    "A cranked tube",
    AB=Range(400, 600, 50),
    BC=Range(200, 300, 50),
    mass=Range(8, 16, 2),
    r=Range(80, 140, 20),
    EI=Range(500, 900, 100),
)
def crank(AB: int, BC: int, mass: int, r: int, EI: int) -> Problem:
    tube = Grillage(EI * 1e6, 0.8 * EI * 1e6).joints(A=(0, 0), B=(AB, 0), C=(AB, BC)).members("AB", "BC").clamp("A")
    result = vibration(tube, {"C": mass / 1e3}, inertias={"C": (mass / 1e3 * r**2, 0)})

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-120, AB + 260), (-120, BC + 90), title="Seen from above")
        draw.line(ax, [(0, 0), (AB, 0), (AB, BC)], width=3.5)
        draw.clamp(ax, (0, 0))
        draw.label(ax, (0, 0), "A", "above right")
        draw.label(ax, (AB, 0), "B", "above left")
        _mass(ax, (AB, BC), "C")
        draw.dimension(ax, (0, 0), (AB, 0), f"{AB} mm", -24)
        draw.dimension(ax, (AB, 0), (AB, BC), f"{BC} mm", -24)

    return Problem(
        statement=rf"A light, horizontal, cranked tube has $EI = {EI}\times10^6$ N·mm² and $GJ = 0.8\,EI$. It "
        f"carries {mass} kg at C, with a radius of gyration of {r} mm about an axis parallel to AB. It vibrates "
        "vertically; ignore other rotary inertia.",
        sketch=sketch,
        alt="An L-shaped tube in plan, built in at A, with a mass at C.",
        parts=[
            Part(
                "delta_11",
                "Deflection of C under a unit vertical force there",
                result.flexibility[0, 0],
                "mm/N",
                hints=["Both legs bend, and AB twists."],
                slips=[Slip((AB**3 + BC**3) / (3e6 * EI), "This leaves out the twist of AB.")],
            ),
            *_frequency_parts(result, millimetres=True),
        ],
        solution=lambda: result.steps(N_mm),
    )
