"""Exercises for a11, materials."""

import math

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, Table, deg, draw
from mechlib.airframe import Cycle, Spectrum
from mechlib.continuum import Hardening, Specimen, StressStrain
from mechlib.homework import Part, Problem, Range, Slip, exercise


@exercise(
    "a11-damage",
    "How much life is left?",
    severe=Range(2000, 8000, 1000),
    medium=Range(30_000, 90_000, 10_000),
    mild=Range(400_000, 1_200_000, 200_000),
)
def damage(severe: int, medium: int, mild: int) -> Problem:
    counts, lives = (severe, medium, mild), (20_000, 300_000, 20_000_000)
    loading = Spectrum()
    for count, life in zip(counts, lives, strict=True):
        loading = loading.level(count, life=life)
    result = loading.solve()
    rows = [[name, *pair] for name, *pair in zip(("severe", "medium", "mild"), counts, lives, strict=True)]

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-0.1, 3.1), (-3.3, 4.3), equal=False)
        draw.fatigue.block(ax, {"severe": Cycle(-3, 3), "medium": Cycle(-2, 2), "mild": Cycle(-1, 1)})

    return Problem(
        statement="A fitting has had these cycles, at three levels with known lives.\n\n"
        + Table(["level", "cycles applied", "life at that level"], rows)._repr_markdown_(),
        sketch=sketch,
        alt="Stress cycles of three sizes.",
        size=(5.2, 2),
        parts=[
            Part(
                "D",
                "Damage so far",
                result.damage,
                hints=["Each level uses its own share of the life, $n/N$."],
                slips=[Slip(sum(counts) / sum(lives), r"This is $\sum n/\sum N$. Divide level by level, then add.")],
            ),
            Part("survives", "Is it expected to be unbroken?", result.survives, hints=["Compare the damage with 1."]),
            Part(
                "further",
                "Further severe cycles until failure is expected",
                result.remaining(lives[0]),
                "cycles",
                hints=["The share of the life that is left is $1 - D$."],
                slips=[Slip(lives[0] - severe, "The medium and mild cycles have used some of the life too.")],
                follows=lambda D: lives[0] * (1 - D),
            ),
        ],
        solution=lambda: [
            result.steps(),
            f"A share of {1 - result.damage:.4g} is left, which is {result.remaining(lives[0]):.0f} severe cycles.",
        ],
    )


def _pulled_and_twisted(ax: Axes, length: int, d: int) -> None:
    draw.scene(ax)
    for height, load, heads in ((0.5, "P", 1), (0, "T", 2)):
        draw.materials.specimen(ax, at=(0, height), upright=False)
        for end, outwards in ((-0.3, -1), (1.3, 1)):
            draw.force(ax, (end, height), (outwards, 0), load, pull=True, heads=heads)
    draw.dimension(ax, (0, -0.1), (1, -0.1), f"{length} mm", -16)
    draw.label(ax, (0.5, 0.6), f"diameter {d} mm")


@exercise(
    "a11-constants",
    "Four constants from two tests",
    d=Range(12, 20, 2),
    length=[100, 150, 200],
    metal=[(71, 26.7), (113, 42.6), (200, 77.5), (207, 80.2)],
)
def constants(d: int, length: int, metal: tuple[int, float]) -> Problem:
    bar, J = Specimen(length, diameter=d), math.pi * d**4 / 32
    # Readings as an instrument would give them, in kN/mm and N·m per degree.
    pull, twist = (float(f"{slope / length:.4g}") for slope in (metal[0] * bar.area, metal[1] * J * deg))
    found = bar.constants(tension=pull * 1e3, torsion=twist * 1e3 / deg)
    E, G = found.E / 1e3, found.G / 1e3
    wrong_J = r"Torsion needs the polar moment, $J = \pi d^4/32$, not $\pi d^4/64$."
    return Problem(
        statement=f"A round bar of {d} mm diameter is tested over a gauge length of {length} mm. The straight parts "
        f"of its records have slopes of {pull:g} kN per mm of extension, and {twist:g} N·m per **degree** of twist.",
        sketch=lambda ax: _pulled_and_twisted(ax, length, d),
        alt="A specimen pulled, and the same specimen twisted.",
        parts=[
            Part("E", "Young's modulus, $E$", E, "GPa", hints=[r"$E = (P/\delta)\,L/A$."]),
            Part(
                "G",
                "Shear modulus, $G$",
                G,
                "GPa",
                hints=["Turn the slope into N·mm per radian.", r"$G = (T/\theta)\,L/J$, with $J = \pi d^4/32$."],
                slips=[
                    Slip(G * deg, "The twist is still in degrees. A radian takes 57.3 times the torque."),
                    Slip(2 * G, wrong_J),
                ],
            ),
            Part(
                "nu",
                r"Poisson's ratio, $\nu$",
                found.nu,
                rtol=0.02,
                hints=[r"$G = E/(2(1 + \nu))$. Keep four figures in $E$ and $G$."],
                slips=[Slip(E / (4 * G) - 1, rf"A negative $\nu$ means that $G$ is too large. {wrong_J}")],
                follows=lambda E, G: E / (2 * G) - 1,
            ),
            Part(
                "K",
                "Bulk modulus, $K$",
                found.K / 1e3,
                "GPa",
                rtol=0.03,
                hints=[r"$K = E/(3(1 - 2\nu))$."],
                follows=lambda E, nu: E / (3 * (1 - 2 * nu)),
            ),
        ],
        solution=lambda: [
            f"The torsion slope is {twist:g} × 1000 × 180/π = {found.torsion:.0f} N·mm per radian.",
            found.steps(N_mm),
        ],
    )


@exercise("a11-record", "Proof stress from readings", proof=Range(300, 480, 20), area=[50, 80, 100], E=[69, 71, 73])
def record(proof: int, area: int, E: int) -> Problem:
    bar, alloy = Specimen(100, area=area), StressStrain.ramberg_osgood(E * 1e3, proof, 16)
    loads = [round(share * proof * area, -2) for share in (0, 0.3, 0.6, 0.9, 0.98, 1.03, 1.06)]
    extensions = [round(bar.pull(alloy, force=load).extension, 3) for load in loads]
    test = bar.analyse(loads, extensions, up_to=loads[2])
    readings = Table(["load (kN)", *(f"{load / 1e3:g}" for load in loads)], [["extension (mm)", *extensions]])
    secant = bar.analyse(loads[::6], extensions[::6]).E

    def sketch(ax: Axes) -> None:
        draw.graph(ax, (-0.05, 1.4), (-2, 1.15e-3 * loads[-1]), "extension (mm)", "load (kN)")
        draw.dot(ax, [(extension, load / 1e3) for load, extension in zip(loads, extensions, strict=True)])

    return Problem(
        statement=f"An alloy specimen has an area of {area} mm² and a gauge length of 100 mm. Join its readings by "
        "straight lines.\n\n" + readings._repr_markdown_(),
        sketch=sketch,
        alt="Seven readings of load against extension, which start straight and bend over.",
        parts=[
            Part(
                "E",
                "Young's modulus, $E$",
                test.E / 1e3,
                "GPa",
                hints=["Use only the readings that lie on a straight line through the origin."],
                slips=[
                    Slip(secant / 1e3, "This uses the last reading, which is far past the straight part."),
                    Slip(bar.analyse(loads, extensions, up_to=loads[-1]).E / 1e3, "Fit only the straight part."),
                ],
            ),
            Part(
                "proof",
                "0.2% proof stress",
                test.sigma_proof,
                "MPa",
                hints=[
                    r"Work out the permanent strain, $e - \sigma/E$, at each of the later readings.",
                    "Interpolate between the two on either side of 0.002.",
                ],
                slips=[Slip(test.curve.stress(0.002), "This is at a total strain of 0.2%, not a permanent one.")],
            ),
        ],
        solution=lambda: test.steps(N_mm),
    )


@exercise("a11-necking", "The start of necking", k=[3, 4, 5, 6], C=Range(500, 900, 50))
def necking(k: int, C: int) -> Problem:
    symbol, e = sp.symbols("C e", positive=True)
    law = Hardening(symbol, sp.Rational(1, k))
    neck = Hardening(C, 1 / k).necking()

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        for height, strain, name in ((0.45, 0, "at the start"), (0, 0.3, "at a strain e")):
            draw.materials.specimen(ax, strain, at=(0, height), upright=False)
            draw.label(ax, (-0.3, height), name, "left")

    return Problem(
        statement=rf"A bar keeps its volume, and its true stress is $\sigma = Ce^{{1/{k}}}$, where $e$ is the "
        "engineering strain.",
        sketch=sketch,
        alt="A specimen before the test, and stretched uniformly.",
        size=(5.2, 2),
        parts=[
            Part(
                "nominal",
                "Nominal stress, in terms of $C$ and $e$",
                law.nominal_stress(e),
                hints=["The length grows by the factor $1 + e$, and the area shrinks by the same factor."],
                slips=[Slip(law.true_stress(e) * (1 + e), "The original area is the larger one, so divide.")],
            ),
            Part(
                "e_neck",
                "Strain at the greatest load",
                neck.e,
                hints=["The load is proportional to the nominal stress. Set its derivative to zero."],
                slips=[Slip(1 / k, "The answer $n$ is for a law in logarithmic strain. This one is in $e$.")],
            ),
            Part(
                "sigma_ult",
                f"Ultimate stress, if $C = {C}$ MPa",
                neck.sigma_nom,
                "MPa",
                hints=["The ultimate stress is a nominal stress."],
                slips=[Slip(neck.sigma, "This is the true stress. Divide by $1 + e$.")],
                follows=lambda e_neck: neck.law.nominal_stress(e_neck),
            ),
        ],
        solution=lambda: [
            rf"The area is $A/(1 + e)$, so the nominal stress is ${sp.latex(law.nominal_stress(e))}$.",
            neck.steps(N_mm),
        ],
    )
