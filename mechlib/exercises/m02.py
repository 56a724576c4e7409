"""Exercises for m02, the bar in extension."""

import sympy as sp
from matplotlib.axes import Axes

from mechlib import N_mm, draw, kN_m
from mechlib.books.mechanics import Bar, RigidBeam
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_SHORTENS = "The size is right, but the bar shortens: with $x$ upwards, that is negative."


def _lying(ax: Axes, bar: Bar, labels: list[str], dimensions: list[str]) -> None:
    draw.scene(ax, (-0.12 * bar.length, 1.2 * bar.length), (-6, 4), equal=False)
    draw.bar.model(ax, bar, labels=labels, names=True, dimensions=dimensions)


def _standing(ax: Axes, bar: Bar, labels: list[str], dimensions: list[str]) -> None:
    draw.scene(ax, (-13, 13), (-0.08 * bar.length, 1.3 * bar.length), equal=False)
    draw.bar.model(ax, bar, upright=True, labels=labels, names=True, dimensions=dimensions)


@exercise("m02-wire", "A wire in tension", d=[4, 5, 6, 8], length=Range(6, 15, 1), F=Range(1.5, 3, 0.25))
def wire(d: int, length: int, F: float) -> Problem:
    bar = Bar(length * 1000, E=210e3, diameter=d).clamp(0).force(length * 1000, F * 1e3)
    result = bar.solve()
    as_radius = r"This takes the diameter for the radius. $A = \pi d^2/4$."
    return Problem(
        statement=f"A steel wire ($E = 210$ GPa) of {d} mm diameter and {length} m length is pulled with {F:g} kN.",
        sketch=lambda ax: _lying(ax, bar, [f"{F:g} kN"], [f"{length} m"]),
        alt="A wire fixed at one end and pulled at the other.",
        size=(5.2, 2),
        parts=[
            Part(
                "sigma",
                r"Stress, $\sigma$",
                result.sigma(0),
                "MPa",
                hints=[r"$\sigma = N/A$. Newtons and millimetres give MPa."],
                slips=[Slip(result.sigma(0) / 4, as_radius)],
            ),
            Part(
                "dl",
                r"Change of length, $\Delta l$",
                result.elongation(),
                "mm",
                hints=[r"Find the strain from Hooke's law.", r"$\Delta l = \varepsilon l$, with $l$ in mm."],
                slips=[Slip(result.elongation() / 4, as_radius)],
                follows=lambda sigma: sigma / 210 * length,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "m02-column",
    "A column of two storeys",
    floor=Range(300, 600, 50),
    roof=Range(120, 240, 20),
    lower=Range(900, 1500, 100),
    upper=Range(300, 600, 50),
    height=[3, 3.5, 4],
)
def column(floor: int, roof: int, lower: int, upper: int, height: float) -> Problem:
    def loaded(at_floor: float) -> Bar:
        bar = Bar.stepped([5, height], EA=[lower * 1e3, upper * 1e3]).clamp(0)
        return bar.force(5, -at_floor).force(5 + height, -roof)

    result, own_load_only = loaded(floor).solve(), loaded(floor - roof).solve()
    u_B, u_C = (1e3 * result.u(x) for x in (5, 5 + height))
    beyond = "This gives AB only its own floor's load. It carries everything above the cut."
    return Problem(
        statement=f"A column has $EA = {lower}$ MN in AB and {upper} MN in BC. "
        f"The floor at B brings {floor} kN and the "
        f"roof at C {roof} kN. Tension and upward displacement are positive.",
        sketch=lambda ax: _standing(ax, loaded(floor), [f"{floor} kN", f"{roof} kN"], ["5 m", f"{height:g} m"]),
        alt="A stepped column with a downward load at its floor and another at its roof.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "N",
                "Normal force in AB",
                result.N(0),
                "kN",
                hints=["Cut AB, and balance the part above the cut."],
                slips=[Slip(own_load_only.N(0), beyond), Slip(-result.N(0), "Compression is negative.")],
            ),
            Part(
                "u_B",
                "Displacement of B",
                u_B,
                "mm",
                hints=[r"It is $\Delta l$ of AB, $Nl/EA$."],
                slips=[
                    Slip(1e3 * own_load_only.u(5), beyond),
                    Slip(-u_B, _SHORTENS),
                    Slip(1e3 * u_B, "$N$ is in kN and $EA$ in MN. Put them in the same unit."),
                ],
                follows=lambda N: 5 * N / lower,
            ),
            Part(
                "u_C",
                "Displacement of C",
                u_C,
                "mm",
                hints=["C rides down with B, and BC shortens too."],
                slips=[
                    Slip(u_C - u_B, "This is the shortening of BC alone. Add the movement of B."),
                    Slip(1e3 * own_load_only.u(5 + height), beyond),
                ],
                follows=lambda u_B: u_B + 1e3 * result.elongation(5, 5 + height),
            ),
        ],
        solution=lambda: result.steps(kN_m),
    )


@exercise(
    "m02-three-rods",
    "Three rods in parallel",
    steel=Range(100, 200, 25),
    alloy=Range(300, 500, 50),
    short=[1.2, 1.5, 1.6],
    F=Range(40, 70, 5),
)
def three_rods(steel: int, alloy: int, short: float, F: int) -> Problem:
    def hung(middle_length: float) -> RigidBeam:
        beam = RigidBeam(4000).rod(0, 2000, E=210e3, area=steel, name="left")
        beam = beam.rod(2000, middle_length, E=70e3, area=alloy, name="middle")
        return beam.rod(4000, 2000, E=210e3, area=steel, name="right").force(2000, F * 1e3)

    beam = hung(short * 1e3)
    result = beam.solve()

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-300, 5000), (-1200, 2200), equal=False)
        draw.rigid_beam.model(ax, beam, N_mm, labels=["steel\n2 m", f"aluminium\n{short:g} m", "steel\n2 m"])

    return Problem(
        statement=f"A rigid beam hangs from two steel rods (each {steel} mm², $E = 210$ GPa, 2 m long) and, midway "
        f"between them, an aluminium one ({alloy} mm², $E = 70$ GPa, {short:g} m long). "
        f"It carries {F} kN at its middle.",
        sketch=sketch,
        alt="A beam on three rods, the middle one shorter, with a central load.",
        parts=[
            Part(
                "w",
                "How far the beam sinks",
                result.deflection(0),
                "mm",
                hints=["By symmetry it stays level, so all three rods stretch alike.", r"$w = F/\sum (EA/l)$."],
            ),
            Part(
                "N",
                "Force in the aluminium rod",
                result.force("middle") / 1e3,
                "kN",
                hints=["It is that rod's $EA/l$ times its change of length."],
                slips=[
                    Slip(F / 3, "The rods share a displacement, not a force. The load divides as $EA/l$."),
                    Slip(F * alloy / (alloy + 2 * steel), "This shares the load by area alone. Use $EA/l$."),
                    Slip(hung(2000).solve().force("middle") / 1e3, "This shares by $EA$. A shorter rod is stiffer."),
                ],
                follows=lambda w: 0.07 * alloy * w / short,
            ),
        ],
        solution=lambda: result.steps(N_mm),
    )


@exercise(
    "m02-prestress",
    "The stroke of a jack",
    length=Range(8, 16, 2),
    concrete=Range(1500, 2400, 100),
    tendon=Range(120, 200, 10),
    P=Range(600, 900, 50),
)
def prestress(length: int, concrete: int, tendon: int, P: int) -> Problem:
    stretch, squeeze = (
        1e3 * Bar(length, EA * 1e3).clamp(0).force(length, force).solve().elongation()
        for EA, force in ((tendon, P), (concrete, -P))
    )

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-1, 12.5), (-2.2, 1.6), equal=False)
        draw.rectangle(ax, (0, -0.7), (10, 0.7))
        draw.rectangle(ax, (-0.15, -0.4), (0, 0.4), fill=draw.INK)
        draw.rectangle(ax, (10, -0.35), (11, 0.35), fill=draw.tint(draw.HIGHLIGHT))
        draw.line(ax, [(0, 0), (11.3, 0)], color=draw.TENSION, width=2.6)
        draw.label(ax, (5, 0), "tendon", color=draw.TENSION)
        draw.label(ax, (10.6, 0.35), "jack", "above right")
        draw.dimension(ax, (0, -0.7), (10, -0.7), f"{length} m", -14)

    def solution() -> Steps:
        work = Working("Prestressing a beam", kN_m)
        work.given("F", P=P, EA_t=tendon * 1e3, EA_c=concrete * 1e3)
        work.given("L", l=length)
        work.step("The jack pulls the tendon and pushes the concrete, with the same force")
        work.let("dl_t", "P*l/EA_t", "L", symbol=r"\Delta l_t")
        work.let("dl_c", "-P*l/EA_c", "L", symbol=r"\Delta l_c")
        work.step("The stroke is the gap that opens between their ends")
        work.let("s", "dl_t - dl_c", "L")
        return work.done()

    return Problem(
        statement=f"A tendon ($EA = {tendon}$ MN) runs freely along the axis of a concrete beam {length} m long "
        f"($EA = {concrete}$ MN). A jack that bears on the beam's end pulls it to {P} kN.",
        sketch=sketch,
        alt="A beam with a central tendon, anchored at one end and jacked at the other.",
        size=(5.2, 2),
        parts=[
            Part(
                "concrete",
                "Change of length of the concrete, lengthening positive",
                squeeze,
                "mm",
                hints=["The concrete carries the tendon's force, in compression."],
                slips=[Slip(1e3 * squeeze, "The force is in kN and $EA$ in MN. Put them in the same unit.")],
            ),
            Part(
                "stroke",
                "Stroke of the jack",
                stretch - squeeze,
                "mm",
                hints=["The tendon's end moves one way, and the beam's end the other."],
                slips=[
                    Slip(stretch, "This is the tendon's lengthening alone. The concrete gives way as well."),
                    Slip(stretch + squeeze, "The shortening of the concrete adds to the stroke."),
                ],
                follows=lambda concrete: stretch - concrete,
            ),
        ],
        solution=solution,
    )


@exercise("m02-own-weight", "A column under its own weight", n=[1, 2, 3, 4])
def own_weight(n: int) -> Problem:
    G, l, EA = sp.symbols("G l EA", positive=True)
    result = Bar(l, EA).clamp(0).distributed(0, l, -G / l).force(l, -n * G).solve()
    drawn = Bar(1, 1).clamp(0).distributed(0, 1, -1).force(1, -1)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-13, 13), (-0.08, 1.35), equal=False)
        draw.bar.model(ax, drawn, upright=True, labels=["weight G", f"{n * G}".replace("*", "")])
        draw.dimension(ax, (-1, 0), (-1, 1), "l", 20)

    return Problem(
        statement=f"A prismatic column of height $l$, stiffness $EA$ and weight $G$ carries ${sp.latex(n * G)}$ on its "
        "top. Answer in terms of $G$, $l$ and $EA$, with tension and upward displacement positive.",
        sketch=sketch,
        alt="A column with its weight spread along it and a load on top.",
        parts=[
            Part("N", "Normal force at half height", result.N(l / 2), hints=["How much lies above that cut?"]),
            Part(
                "u",
                "Displacement of the top",
                result.u(l),
                hints=["It is the area under the strain diagram.", "$N$ is linear, so its mean is at half height."],
                slips=[
                    Slip(result.N(0) * l / EA, "This puts the whole weight on the top. Spread out, it counts half."),
                    Slip(-result.u(l), _SHORTENS),
                ],
                follows=lambda N: N * l / EA,
            ),
        ],
        solution=result.steps,
    )


@exercise("m02-cone", "A tapered plinth", k=[2, 3, 4, 5])
def cone(k: int) -> Problem:
    F, l, E, a, x = sp.symbols("F l E a x", positive=True)

    def shortening(side: sp.Expr) -> sp.Expr:
        return Bar(l, E=E, area=side**2).clamp(0).force(l, -F).solve().elongation()

    side = a * (k - (k - 1) * x / l)
    dl = shortening(side)

    def sketch(ax: Axes) -> None:
        draw.scene(ax, (-4, 4), (-0.3, 1.4), equal=False)
        draw.bar.model(ax, Bar(1, E=1, diameter=(k, 1)).clamp(0).force(1, -1), upright=True, labels=["F"])
        draw.dimension(ax, (-1, 0), (-1, 1), "l", 24)
        draw.dimension(ax, (-1, 0), (1, 0), f"{k}a", -16)
        draw.label(ax, (-1 / k, 1), "a", "above left", color=draw.MUTED)

    def solution() -> Steps:
        work = Working("A tapered plinth")
        work.step("Side and strain at a height x", "The normal force is $-F$ throughout.")
        work.given(F=F, E=E)
        work.state("b", sp.factor(side))
        work.let("eps", "-F/(E*b**2)")
        work.step(
            "Area under the strain diagram", rf"With $b$ as the variable, $dx = -l\,db/({sp.latex((k - 1) * a)})$."
        )
        work.given(l=l, a=a)
        work.let("dl", f"-F*l/(E*{k - 1}*a)*(1/a - 1/({k}*a))", symbol=r"\Delta l")
        return work.done()

    return Problem(
        statement=f"A weightless plinth of height $l$ and modulus $E$ is square in section. "
        "Its side runs linearly from "
        f"${k}a$ at the base to $a$ at the top, where a force $F$ presses on it.",
        sketch=sketch,
        alt="A plinth that narrows towards its loaded top.",
        parts=[
            Part(
                "dl",
                r"Change of length, lengthening positive, in terms of $F$, $l$, $E$ and $a$",
                dl,
                hints=["Write the side as a function of $x$.", r"Integrate $N/EA$ from 0 to $l$."],
                slips=[
                    Slip(shortening((k + 1) * a / 2), "This uses the mean side. The thin part counts for more."),
                    Slip(shortening(a), "This uses the top section all the way down."),
                    Slip(shortening(k * a), "This uses the base section all the way up."),
                ],
            )
        ],
        solution=solution,
    )


@exercise("m02-between-walls", "A bar between walls", length=[3, 4, 5, 6], q=Range(30, 90, 6), EA=Range(40, 90, 10))
def between_walls(length: int, q: int, EA: int) -> Problem:
    free = Bar(length, EA * 1e3).clamp(0).distributed(0, length, 0, q)
    bar = free.clamp(length)
    result = bar.solve()
    peak, total = result.u.max(), result.q_x.integral()
    return Problem(
        statement=f"A bar with $EA = {EA}$ MN is held at both ends. Its load $q_x$ grows linearly from zero at A "
        f"($x = 0$) to {q} kN/m at B ($x = {length}$ m).",
        sketch=lambda ax: _lying(ax, bar, [f"{q} kN/m"], [f"{length} m"]),
        alt="A bar between two walls, with an axial load that grows towards the right.",
        size=(5.2, 2),
        parts=[
            Part(
                "N_A",
                "Normal force at A",
                result.N(0),
                "kN",
                hints=[
                    "Integrate $N' = -q_x$, keeping $N_A$ as the constant.",
                    r"The ends stay put: $\int N\,dx = 0$.",
                ],
                slips=[
                    Slip(-result.N(0), "The sign is lost: $EA\\,u'' = -q_x$. The load pulls the bar away from A."),
                    Slip(total, "This leaves B free. The wall there takes a share."),
                    Slip(total / 2, "The load lies nearer to B, so the walls do not share it equally."),
                ],
            ),
            Part(
                "x",
                "Position of the greatest displacement",
                peak.at,
                "m",
                hints=["$u$ peaks where its slope, $N/EA$, is zero."],
                follows=lambda N_A: abs(2 * length * N_A / q) ** 0.5,
            ),
            Part(
                "u",
                "Greatest displacement",
                1e3 * peak.value,
                "mm",
                hints=["It is the area under the strain diagram, from A to that point."],
                follows=lambda N_A, x: (N_A * x - q * x**3 / (6 * length)) / EA,
            ),
        ],
        solution=lambda: [
            result.steps(kN_m),
            rf"$N$ is zero at $x = l/\sqrt3 = {peak.at:.4g}$ m. The area of $N/EA$ up to there gives the greatest $u$:",
            result.u._repr_markdown_(),
        ],
    )
