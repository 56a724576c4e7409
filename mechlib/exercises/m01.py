"""Exercises for m01, material behaviour."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, draw
from mechlib.continuum import Specimen, StressStrain, typical_material
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_IN_GPA = "$E$ went in as GPa, under a stress in MPa. Write 210 GPa as 210 000 MPa."


def _strain_slips(strain: float) -> list[Slip]:
    return [
        Slip(100 * strain, "This is the strain in per cent. Type the % sign, or divide by 100."),
        Slip(10 * strain, "Per cent and per mille are mixed up: 1% is 0.01, and 1‰ is 0.001."),
        Slip(strain / 10, "Per mille and per cent are mixed up: 1‰ is 0.001, and 1% is 0.01."),
    ]


def _bar(ax: Axes, length: str, section: str) -> None:
    draw.scene(ax)
    draw.rectangle(ax, (0, -0.3), (6, 0.3))
    draw.force(ax, (0, 0), (-1, 0), "F", pull=True)
    draw.force(ax, (6, 0), (1, 0), "F", pull=True)
    draw.dimension(ax, (0, -0.3), (6, -0.3), length, -18)
    draw.label(ax, (3, 0.3), section)


@exercise(
    "m01-first-yield",
    "A tie at first yield",
    grade=["Fe 360", "Fe 430", "Fe 510"],
    d=Range(10, 24, 2),
    length=Range(1500, 4500, 500),
)
def first_yield(grade: str, d: int, length: int) -> Problem:
    steel, tie = typical_material(grade).curve, Specimen(length, diameter=d)
    pull = tie.pull(steel, extension=steel.eps_y * length)
    at_fracture = "This uses $f_t$, at which the steel breaks. It starts to yield at $f_y$."

    def solution() -> Steps:
        work = Working("A tie at first yield", N_mm)
        work.given("F/L^2", f_y=steel.f_y, E=steel.E)
        work.given("L", d=d)
        work.given("L", symbol=r"\ell", l=length)
        work.step("The material", "Hooke's law holds up to $f_y$. Put $E$ in MPa.")
        work.let("eps_y", "f_y/E")
        work.step("The bar")
        work.let("dl", "eps_y*l", "L", symbol=r"\Delta\ell")
        work.let("F_y", "f_y*pi*d**2/4", "F")
        return work.done()

    return Problem(
        statement=f"A round tie, {length / 1e3:g} m long and {d} mm in diameter, is made of {grade}: $E = 210$ GPa, "
        f"$f_y = {steel.f_y:g}$ MPa and $f_t = {steel.f_t:g}$ MPa. It is pulled until it just starts to yield.",
        sketch=lambda ax: _bar(ax, f"{length / 1e3:g} m", f"diameter {d} mm"),
        alt="A bar pulled at both ends.",
        size=(5.2, 1.6),
        parts=[
            Part(
                "eps_y",
                r"Strain, $\varepsilon_y$",
                pull.strain,
                hints=["Hooke's law still holds, just.", r"$\varepsilon_y = f_y/E$, with both in MPa."],
                slips=[
                    Slip(1000 * pull.strain, _IN_GPA + " If you meant per mille, say so."),
                    Slip(steel.f_t / steel.E, at_fracture),
                    *_strain_slips(pull.strain),
                ],
            ),
            Part(
                "dl",
                r"Elongation, $\Delta\ell$",
                pull.extension,
                "mm",
                hints=["Strain is elongation per unit of length."],
                slips=[Slip(100 * pull.extension, "A percentage was used as a plain strain. Divide it by 100 first.")],
                follows=lambda eps_y: eps_y * length,
            ),
            Part(
                "F_y",
                "Force, $F_y$",
                pull.force / 1e3,
                "kN",
                hints=[r"Force is stress times area, and $A = \pi d^2/4$."],
                slips=[
                    Slip(steel.f_t * tie.area / 1e3, at_fracture),
                    Slip(4 * pull.force / 1e3, r"The diameter was used as a radius. $A = \pi d^2/4$."),
                ],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m01-from-a-test",
    "From a test to the material",
    A=Range(80, 160, 20),
    length=[80, 120, 150, 200],
    f_y=Range(250, 350, 25),
    f_t=Range(420, 500, 20),
    E=[195, 200, 205, 210],
    percent=Range(20, 26, 2),
)
def from_a_test(A: int, length: int, f_y: int, f_t: int, E: int, percent: int) -> Problem:
    eps_u, bar = percent / 100, Specimen(length, area=A)
    steel = StressStrain.from_landmarks(E=E * 1e3, f_y=f_y, eps_pl=0.025, f_t=f_t, eps_t=0.7 * eps_u, eps_u=eps_u)
    early = round(bar.pull(steel, force=15e3).extension, 4)
    top, last = (bar.pull(steel, extension=strain * length) for strain in (steel.eps_t, eps_u))
    modulus = bar.analyse([0, 15e3], [0, early]).E

    def sketch(ax: Axes) -> None:
        draw.graph(ax, (-1, 1.15 * last.extension), (0, 1.25e-3 * top.force), "Δℓ (mm)", "F (kN)")
        draw.line(ax, steel.points() * (length, A / 1e3), color=draw.TENSION)
        draw.dot(ax, (early, 15), f"15 kN at {early} mm", "right")
        draw.dot(ax, (top.extension, top.force / 1e3), f"{top.force / 1e3:g} kN", "above")
        draw.dot(ax, (last.extension, last.force / 1e3), f"{last.force / 1e3:.1f} kN at {last.extension:g} mm", "below")

    def solution() -> Steps:
        work = Working("From the bar to the material", N_mm)
        work.given("F", F=15e3, F_max=top.force)
        work.given("L^2", A=A)
        for name, symbol, value in (("l", "", length), ("dl", r"\Delta", early), ("dl_u", r"\Delta", last.extension)):
            work.given("L", symbol=symbol + r"\ell" + name[2:], **{name: value})
        work.step("Stiffness", "Use a point on the first straight line.")
        work.let("sigma", "F/A", "F/L^2")
        work.let("eps", "dl/l")
        work.let("E", "sigma/eps", "F/L^2")
        work.step("Strength and ductility")
        work.let("f_t", "F_max/A", "F/L^2")
        work.let("eps_u", "dl_u/l")
        return work.done()

    return Problem(
        statement=rf"A steel specimen has $A = {A}$ mm² and $\ell = {length}$ mm. At 15 kN, before it yields, it has "
        f"stretched by {early} mm. The force peaks at {top.force / 1e3:g} kN, and has fallen to "
        f"{last.force / 1e3:.1f} kN when the specimen breaks, at an elongation of {last.extension:g} mm.",
        sketch=sketch,
        alt="Force against elongation, with an early point, the peak and the fracture marked.",
        parts=[
            Part(
                "E",
                "Modulus of elasticity, $E$",
                modulus / 1e3,
                "GPa",
                hints=["Turn the first reading into a stress and a strain.", r"$E = \sigma/\varepsilon$."],
                slips=[Slip(modulus / 1e5, "The strain went in as a percentage. Use the plain number.")],
            ),
            Part(
                "f_t",
                "Tensile strength, $f_t$",
                top.stress,
                "MPa",
                hints=["Divide by the original area."],
                slips=[Slip(last.stress, "This is the stress at fracture. The strength is the top of the curve.")],
            ),
            Part(
                "eps_u",
                r"Strain at fracture, $\varepsilon_u$",
                100 * last.strain,
                "%",
                hints=["Divide the last elongation by the original length."],
                slips=[Slip(percent / (1 + eps_u), "This divides by the final length. Use the original one.")],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m01-proof-stress",
    "Proof stress from a curve",
    f_02=Range(190, 290, 20),
    n=[6, 7, 8],
    percent=[0.8, 0.9, 1.0],
)
def proof_stress(f_02: int, n: int, percent: float) -> Problem:
    alloy = StressStrain.ramberg_osgood(70e3, f_02, n)
    state = alloy.unload(strain=percent / 100)

    def sketch(ax: Axes) -> None:
        draw.graph(ax, (0, 1.1), (0, 360), "ε (%)", "σ (MPa)")
        draw.lines(ax, [[(x / 10, 0), (x / 10, 360)] for x in range(12)], color=draw.FAINT, width=0.5)
        draw.lines(ax, [[(0, y), (1.1, y)] for y in range(0, 361, 20)], color=draw.FAINT, width=0.5)
        draw.materials.curve(ax, alloy, 0.011, color=draw.TENSION, width=2)
        draw.dot(ax, (percent, state.stress), "P", "below")

    return Problem(
        statement=f"The graph is the start of a test on an aluminium alloy with $E = 70$ GPa. At P the strain is "
        f"{percent}% and the stress is {state.stress:.0f} MPa. A reading within 4% counts as right.",
        sketch=sketch,
        alt="A stress-strain curve with no plateau, on a grid of 0.1 per cent by 20 MPa.",
        size=(5.6, 3.8),
        parts=[
            Part(
                "f_02",
                "Proof stress, $f_{0.2}$",
                alloy.proof_stress(),
                "MPa",
                rtol=0.04,
                hints=[
                    "Lay a straight edge parallel to the start of the curve, from 0.2% on the strain axis.",
                    "That line passes through 0.6% at 280 MPa.",
                ],
                slips=[
                    Slip(
                        alloy.stress(0.002),
                        "This is the stress at a total strain of 0.2%, close to $0.002E$. Follow the offset line.",
                    ),
                    Slip(0.002 * alloy.E, "$0.002E$ knows nothing of the curve. Find where the offset line meets it."),
                ],
            ),
            Part(
                "eps_p",
                r"Permanent strain after unloading from P, $\varepsilon_p$",
                100 * state.permanent,
                "%",
                hints=["The way down has the slope $E$.", r"$\varepsilon_p = \varepsilon - \sigma/E$."],
                slips=[
                    Slip(percent, r"This is the total strain. The elastic part, $\sigma/E$, comes back."),
                    Slip(100 * state.recovered, "This is the part that comes back. The rest stays."),
                    Slip(percent - f_02 / 700, "What comes back depends on the stress at P, not on the proof stress."),
                ],
            ),
        ],
        solution=lambda: [
            rf"The line $\sigma = E(\varepsilon - 0.002)$ meets the curve at {alloy.proof_stress():.0f} MPa, where the "
            f"total strain is {100 * alloy.strain(f_02):.2f}%.",
            state.steps(N_mm),
        ],
    )


@exercise("m01-spring-back", "Spring-back after hardening", k=[3, 4, 5, 6], softer=[4, 5, 8, 10])
def spring_back(k: int, softer: int) -> Problem:
    E, f_y = sp.symbols("E f_y", positive=True)
    state = StressStrain.elastic_plastic(E, f_y, E_t=E / softer).unload(strain=k * f_y / E)

    def sketch(ax: Axes) -> None:
        shape = StressStrain.elastic_plastic(100, 1, E_t=100 / softer).points(k / 100) * (100, 1)
        draw.scene(ax, (-0.9, k + 1), (-0.5, shape[-1, 1] + 0.7), equal=False)
        draw.arrow(ax, (0, 0), (k + 0.6, 0), "ε", color=draw.MUTED, width=1.2)
        draw.arrow(ax, (0, 0), (0, shape[-1, 1] + 0.3), "σ", color=draw.MUTED, width=1.2)
        draw.line(ax, shape, color=draw.TENSION, width=2.4)
        draw.lines(ax, [[(0, 1), (1, 1), (1, 0)], [shape[-1], (k, 0)]], color=draw.MUTED, width=0.8, dashed=True)
        draw.label(ax, (0, 1), "f_y", "left")
        draw.label(ax, (1, 0), "ε_y", "below")
        draw.label(ax, (k, 0), f"{k} ε_y", "below")
        draw.label(ax, shape[-2:].mean(axis=0), f"slope E/{softer}", "above left")

    def solution() -> Steps:
        work = Working("Spring-back after hardening")
        work.given(E=E, f_y=f_y)
        work.step("Up the second line", r"It starts at $\varepsilon_y$, where the stress is $f_y$.")
        work.let("eps_y", "f_y/E")
        work.let("sigma", f"f_y + E/{softer}*({k}*eps_y - eps_y)")
        work.step("Down with the slope $E$")
        work.let("eps_p", f"{k}*eps_y - sigma/E")
        return work.done()

    return Problem(
        statement=f"A metal follows Hooke's law up to $f_y$, and then a second straight line of slope $E/{softer}$. It "
        f"is stretched to {k} times its yield strain, and unloaded. Answer in terms of $E$ and $f_y$ (type `f_y`).",
        sketch=sketch,
        alt="A stress-strain curve of two straight lines.",
        parts=[
            Part(
                "sigma",
                "Greatest stress reached",
                state.stress,
                hints=[rf"The second line covers a strain of ${k - 1}\varepsilon_y$."],
                slips=[
                    Slip(k * f_y, "Hooke's law stops at $f_y$."),
                    Slip(f_y + k * f_y / softer, r"The second line starts at $\varepsilon_y$, not at zero strain."),
                ],
            ),
            Part(
                "eps_p",
                r"Permanent strain, $\varepsilon_p$",
                state.permanent,
                hints=["Unloading has the slope of the first line."],
                slips=[
                    Slip(state.strain, r"This is the total strain. Subtract the part that comes back, $\sigma/E$."),
                    Slip(state.strain - f_y / E, r"More than $\varepsilon_y$ comes back: the stress is above $f_y$."),
                ],
                follows=lambda sigma: state.strain - sigma / E,
            ),
        ],
        solution=solution,
    )
