"""Exercises for e11: deflections by energy, and impact."""

import math
from functools import cache
from typing import Any

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Bar, Beam, Frame, N_m, N_mm, draw, kN_m
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.structures import Impact

_G = 9.81
_HALF = r"This is $U/W$. The deflection is $\partial U/\partial W$, and differentiating $W^2$ brings down a 2."
_NO_RADIUS = r"One factor $R$ is missing: along an arc $ds = R\,d\theta$."
_TOO_EARLY = r"Setting the dummy force to zero before differentiating loses it. Find $\partial M/\partial P$ first."
_NO_SINKING = r"The weight goes on working while the structure gives: it falls through $h + \delta$, not $h$."
_MASS = "The mass went in as a force. The weight is $mg$."
_IDEAL = r" Take $g = 9.81$ m/s², and let no energy be lost."


@exercise("e11-stepped", "A stepped cantilever", n=[2, 3, 4], parts=[2, 3])
@cache
def stepped(n: int, parts: int) -> Problem:
    W, L, EI = sp.symbols("W L EI", positive=True)
    work = Beam(L, EI).clamp(0).stiffness(0, L / parts, n * EI).force(L, -W).solve().unit_load(L)
    swapped = Beam(L, EI).clamp(0).stiffness(L - L / parts, L, n * EI).force(L, -W).solve().unit_load(L)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.15, 1.15), (-1, 1), equal=False)
        beam = Beam(1, 1).clamp(0).stiffness(0, 1 / parts, n).force(1, -1)
        draw.beam.model(ax, beam, labels=["W"], dimensions=[f"L/{parts}", "L/2" if parts == 2 else "2L/3"])
        draw.label(ax, (0.5 / parts, 0), f"{n}EI", gap=8)
        draw.label(ax, (0.5 + 0.5 / parts, 0), "EI", gap=8)

    return Problem(
        statement="A cantilever of length $L$ is stiffened near its root, and carries $W$ at its tip.",
        sketch=sketch,
        alt="A cantilever that is thicker near its root.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "delta",
                "Downward deflection of the tip, as a formula",
                work.value,
                hints=[
                    "Measure $s$ from the tip, so that $M = -Ws$ throughout.",
                    "Split the integral where $EI$ changes.",
                ],
                slips=[
                    Slip(work.value / 2, _HALF),
                    Slip(swapped.value, "With $s$ from the tip, the stiff part comes last."),
                ],
            )
        ],
        solution=lambda: work.steps(method="castigliano"),
    )


@exercise("e11-quadrant", "A curved bracket", W=Range(100, 400, 50), R=Range(200, 400, 50), EI=[400, 600, 800])
def quadrant(W: int, R: int, EI: int) -> Problem:
    model = Frame(EI * 1e6).joints(A=(0, R), B=(-R, 0)).arc("A", "B", centre=(0, 0)).clamp("B").force("A", Fy=-W)
    down, right = (model.solve().unit_load("A", way) for way in ("down", "right"))

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model, N_mm)
        draw.arrow(ax, (0, 0), (-0.7 * R, 0.7 * R), color=draw.MUTED)
        draw.dot(ax, (0, 0), f"R = {R} mm", "right", color=draw.MUTED, size=4)

    return Problem(
        statement=f"A thin quarter circle with $EI = {EI}$ N·m² is built in at B and carries {W} N at A.",
        sketch=sketch,
        alt="A quarter circle that rises from a clamp, loaded downwards at its tip.",
        parts=[
            Part(
                "down",
                "Movement of A, downwards",
                down.value,
                "mm",
                hints=[r"At an angle $\theta$ from A, the lever arm of $W$ is $R\sin\theta$."],
                slips=[Slip(down.value / R, _NO_RADIUS), Slip(down.value / 2, _HALF)],
            ),
            Part(
                "right",
                "Movement of A, to the right",
                right.value,
                "mm",
                hints=["Add a dummy force $P$ to the right.", r"Its lever arm is $R(1 - \cos\theta)$."],
                slips=[Slip(0, _TOO_EARLY), Slip(right.value / R, _NO_RADIUS)],
            ),
        ],
        solution=lambda: [it.steps(N_mm, method="castigliano") for it in (down, right)],
    )


@exercise("e11-clip", "A spring clip", W=Range(4, 12, 2), b=Range(20, 40, 5), R=[8, 10, 12], d=[2, 2.5])
def clip(W: int, b: int, R: int, d: float) -> Problem:
    model = Frame(200e3 * math.pi * d**4 / 64).joints(A=(-b, R), B=(0, R), C=(0, -R), D=(-b, -R)).members("AB")
    model = model.arc("B", "C", centre=(0, 0), clockwise=True).members("CD").clamp("D")
    work = model.force("A", Fy=W).solve().unit_load("A", "apart", relative_to="D")
    bend = work.members["BC"]

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.outline(ax, model)
        for way in (1, -1):
            draw.force(ax, (-b, way * R), (0, way), f"{W} N", pull=True, length=24)
        draw.dimension(ax, (-b, -R), (0, -R), f"{b} mm", 14)
        draw.arrow(ax, (0, 0), (R, 0), f"R = {R} mm", color=draw.MUTED)

    return Problem(
        statement=f"A clip is bent from round steel wire {d} mm thick, with $E = 200$ GPa. Two forces pull it open.",
        sketch=sketch,
        alt="A U-shaped clip, pulled open at its tips.",
        parts=[
            Part(
                "opening",
                "Increase in the gap between the tips",
                work.value,
                "mm",
                hints=[
                    "Hold the middle of the bend still, and work on one half.",
                    r"On the bend, $M = W(b + R\sin\theta)$.",
                ],
                slips=[
                    Slip(work.value / 2, "This is the movement of one tip. The other moves as far."),
                    Slip(work.value - bend + bend / R, _NO_RADIUS),
                ],
            )
        ],
        solution=lambda: work.steps(N_mm),
    )


@exercise("e11-propped-frame", "Propping a gallows", w=Range(2, 8, 2), b=[2, 2.5, 3], h=[3, 3.5, 4], EI=[8, 10, 12])
def propped_frame(w: int, b: float, h: float, EI: int) -> Problem:
    model = Frame(EI * 1e3).joints(A=(b, h), B=(0, h), C=(0, 0)).members("AB", "BC").clamp("C").distributed("AB", -w)
    free, propped = model.solve().unit_load("A"), model.roller("A").solve()
    force = propped.reaction("A").y

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model, kN_m)
        draw.dimension(ax, (0, h), (b, h), f"{b} m", -20)
        draw.dimension(ax, (0, 0), (0, h), f"{h} m", 30)

    return Problem(
        statement=f"Both members have $EI = {EI}$ MN·m². Count bending only.",
        sketch=sketch,
        alt="A post with a level arm that carries a uniform load.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "delta",
                "Downward deflection of A",
                free.value * 1e3,
                "mm",
                hints=["Add a dummy force at A.", "The post carries a constant moment."],
                slips=[
                    Slip(free.members["AB"] * 1e3, "This is the arm alone. The post bends too."),
                    Slip(0, _TOO_EARLY),
                ],
            ),
            Part(
                "X",
                "The force in a vertical prop that stops A from sinking",
                force,
                "kN",
                hints=[r"Keep the dummy force, call it $X$, and set $\partial U/\partial X = 0$."],
                slips=[Slip(3 * w * b / 8, "That is for a rigid wall at B. Here the post lets B turn.")],
                follows=lambda delta: force * delta / (free.value * 1e3),
            ),
        ],
        solution=lambda: [
            free.steps(kN_m, method="castigliano"),
            propped.steps(kN_m, displacements=False, integrals=True),
        ],
    )


def _dropped(blow: Impact) -> tuple[float, float]:
    """The equivalent load without the work through the deflection, and with the mass taken for the weight."""
    return Impact(blow.flexibility, energy=blow.weight * blow.height).load, Impact(
        blow.flexibility, blow.weight / _G, blow.height
    ).load


def _load_part(blow: Impact, hint: str, *slips: Slip) -> Part:
    short, light = _dropped(blow)
    return Part(
        "W_e",
        "Equivalent static load, $W_e$",
        blow.load / 1e3,
        "kN",
        hints=[hint, r"$\delta_\mathrm{st} = mgf$, and $W_e = mg\,(1 + \sqrt{1 + 2h/\delta_\mathrm{st}})$."],
        slips=[Slip(short / 1e3, _NO_SINKING), Slip(light / 1e3, _MASS), *slips],
    )


@exercise("e11-rod", "A weight on a stepped rod", m=Range(40, 80, 10), h=[2, 3, 4], thick=[400, 500], thin=[200, 250])
def rod(m: int, h: int, thick: int, thin: int) -> Problem:
    bar = Bar(2500, E=200e3, area=thick).stiffness(1500, 2500, area=thin).clamp(0)
    blow = Impact.on_bar(bar, 2500, weight=m * _G, height=h)

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.ground(ax, (0.5, 0), (-0.5, 0))
        for half, top, bottom, area in ((0.09, 0, -1.5, thick), (0.05, -1.5, -2.5, thin)):
            draw.rectangle(ax, (-half, top), (half, bottom))
            draw.dimension(ax, (0, bottom), (0, top), f"{top - bottom:g} m", 42)
            draw.label(ax, (half, top - 0.25), f"{area} mm²", "right")
        draw.rectangle(ax, (-0.35, -2.5), (0.35, -2.58))
        draw.energy.weight(ax, (0, -2.3), (0.56, 0.26), f"{m} kg")

    return Problem(
        statement=f"A mass of {m} kg falls {h} mm on to the collar of a steel rod with $E = 200$ GPa." + _IDEAL,
        sketch=sketch,
        alt="A hanging rod in two thicknesses, with a mass above its collar.",
        size=(5.2, 3.2),
        parts=[
            _load_part(blow, "The two parts carry the same force, so their flexibilities $l/(EA)$ add."),
            Part(
                "sigma",
                "Greatest stress",
                blow.peak.stress(2000),
                "MPa",
                hints=["It is in the thinner part."],
                slips=[Slip(blow.peak.stress(500), "This is in the thick part. The thin part carries the same force.")],
                follows=lambda W_e: W_e * 1e3 / thin,
            ),
        ],
        solution=lambda: [blow.steps(N_mm), rf"$\sigma = W_e/A = {blow.peak.stress(2000):.4g}$ MPa in the thin part."],
    )


@exercise("e11-column", "A blow on a reinforced post", m=Range(200, 500, 100), h=[1, 2, 3], steel=[1200, 1600, 2000])
def column(m: int, h: int, steel: int) -> Problem:
    post = Bar(3000, E=25e3, area=20e3).parallel("steel", 0, 3000, E=200e3, area=steel).clamp(3000)
    blow = Impact.on_bar(post, 0, weight=m * _G, height=h)
    series = Impact(3000 / (25e3 * 20e3) + 3000 / (200e3 * steel), m * _G, h)
    stress = blow.peak.parallel("steel").stress

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.ground(ax, (-0.8, 0), (0.8, 0))
        draw.rectangle(ax, (-0.25, 0), (0.25, 3))
        draw.lines(ax, [[(x, 0), (x, 3)] for x in (-0.15, 0.15)], width=2)
        draw.dimension(ax, (0, 0), (0, 3), "3 m", 36)
        draw.energy.weight(ax, (0, 3.3), (0.7, 0.45), f"{m} kg")

    return Problem(
        statement=f"A post has 20 000 mm² of concrete ($E = 25$ GPa) and {steel} mm² of steel "
        f"($E = 200$ GPa). A mass of "
        f"{m} kg is dropped {h} mm on to it." + _IDEAL,
        sketch=sketch,
        alt="A concrete post with steel bars, under a falling mass.",
        size=(5.2, 3.2),
        parts=[
            _load_part(
                blow,
                "Steel and concrete shorten together, so their stiffnesses $EA/l$ add.",
                Slip(
                    series.load / 1e3, "You added flexibilities, as for parts in series. Side by side, stiffnesses add."
                ),
            ),
            Part(
                "sigma",
                "Peak stress in the steel, tension positive",
                stress,
                "MPa",
                hints=[r"Both materials have the strain $\delta/l$."],
                slips=[Slip(-blow.load / steel, "The concrete takes a share of the load too.")],
                follows=lambda W_e: stress * W_e * 1e3 / blow.load,
            ),
        ],
        solution=lambda: [blow.steps(N_mm), rf"$\sigma = -E_s\,\delta/l = {stress:.4g}$ MPa."],
    )


def _sketch_drop(ax: Axes, beam: Beam, at: float, mass: str, lengths: Any) -> None:
    draw.scene(ax, (-0.15 * beam.length, 1.2 * beam.length), (-1, 1), equal=False)
    draw.beam.model(ax, beam, N_m, dimensions=lengths)
    draw.energy.weight(ax, (at, 0.45), (0.09 * beam.length, 0.35), mass)


@exercise(
    "e11-sprung-beam", "A beam on springs", m=Range(40, 100, 20), h=Range(20, 60, 10), EI=[200, 300], k=[200, 300, 400]
)
def sprung_beam(m: int, h: int, EI: int, k: int) -> Problem:
    beam, drop = Beam(3, EI * 1e3), {"weight": m * _G, "height": h / 1e3}
    sprung = beam.spring(0, k * 1e3).spring(3, k * 1e3)
    blow, hard = sprung.impact(1.5, **drop), beam.pin(0).roller(3).impact(1.5, **drop)
    whole = Impact(hard.flexibility + 2 / (k * 1e3), m * _G, h / 1e3)
    return Problem(
        statement=f"A beam with $EI = {EI}$ kN·m² rests on two springs of {k} kN/m each. A mass "
        f"of {m} kg falls {h} mm on "
        "to its middle." + _IDEAL,
        sketch=lambda ax: _sketch_drop(ax, sprung, 1.5, f"{m} kg", True),
        alt="A beam on two springs, under a falling mass.",
        size=(5.6, 2.4),
        parts=[
            _load_part(
                blow,
                "Each spring takes half the load, and midspan sinks by their mean: $f = l^3/(48EI) + 1/(2k)$.",
                Slip(hard.load / 1e3, "This is for rigid supports. The springs add flexibility, and soften the blow."),
                Slip(
                    whole.load / 1e3,
                    "Each spring adds a quarter of its flexibility: half the load, and half the sinking.",
                ),
            ),
            Part(
                "delta",
                "Peak movement of midspan",
                blow.deflection * 1e3,
                "mm",
                hints=[r"$\delta = f\,W_e$."],
                slips=[
                    Slip(blow.load * hard.flexibility * 1e3, "This is the bending alone. The springs sink as well.")
                ],
                follows=lambda W_e: W_e * 1e6 * blow.flexibility,
            ),
        ],
        solution=lambda: [sprung.force(1.5, -1).solve().unit_load(1.5).steps(N_m, statics=False), blow.steps(N_m)],
    )


@exercise("e11-safe-height", "How far may it fall?", n=[3, 4, 5, 6], kind=["cantilever", "simple span"])
@cache
def safe_height(n: int, kind: str) -> Problem:
    W, L, EI = sp.symbols("W L EI", positive=True)

    def struck(length: Any, stiffness: Any) -> tuple[Beam, Any]:
        beam = Beam(length, stiffness)
        return (beam.clamp(0), length) if kind == "cantilever" else (beam.pin(0).roller(length), length / 2)

    beam, at = struck(L, EI)
    blow = beam.impact(at, weight=W)
    height = blow.height_for(n * W)
    return Problem(
        statement=f"A {kind} of length $L$ and stiffness $EI$ can safely carry {n} times the "
        f"weight $W$, if that is put "
        f"gently on its {'tip' if kind == 'cantilever' else 'middle'}.",
        sketch=lambda ax: _sketch_drop(ax, *struck(1, 1), "W", ["L"]),
        alt=f"A {kind} under a falling weight.",
        size=(5.6, 2.4),
        parts=[
            Part(
                "h",
                "The greatest height from which $W$ may be dropped there, as a formula",
                height,
                hints=[
                    rf"At the limit, $\delta = {n}\,\delta_\mathrm{{st}}$.",
                    r"$W(h + \delta) = \tfrac12 W_e\,\delta$.",
                ],
                slips=[Slip(n**2 * blow.static / 2, _NO_SINKING)],
            )
        ],
        solution=lambda: (
            rf"At rest, $\delta_\mathrm{{st}} = {sp.latex(blow.static)}$. At the limit the load "
            rf"and the deflection are both "
            rf"{n} times their static values, so $W(h + {n}\,\delta_\mathrm{{st}}) = \tfrac12 \cdot {n}W \cdot "
            rf"{n}\,\delta_\mathrm{{st}}$, and $h = {sp.latex(height)}$."
        ),
    )
