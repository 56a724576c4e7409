"""Exercises for m08, deformation due to bending."""

import math
from collections.abc import Callable, Sequence

import sympy as sp
from matplotlib.axes import Axes

from mechlib import deg, draw, kN_m
from mechlib.books.mechanics import Beam, Frame, estimate_deflection, forget_me_not
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working

_SIGNS = r" Take $w$ positive downwards and $\varphi$ anticlockwise."
_FRAME_SIGNS = r" The members do not stretch. Take $x$ to the right, $z$ downwards and $\varphi$ anticlockwise."
_WRONG_WAY = r"This is $+dw/dx$. Here $\varphi = -dw/dx$, which is positive anticlockwise."
_MEGA = "This is what you get with $EI$ left in MN·m² beside forces in kN. 1 MN·m² is 1000 kN·m²."


def _sketch(
    beam: Beam, labels: Sequence[str] | None = None, lengths: Sequence[str] | None = None, **stiffness_at: float
) -> Callable[[Axes], None]:
    def paint(ax: Axes) -> None:
        draw.scene(ax, (-0.12 * beam.length, 1.12 * beam.length), (-1, 1), equal=False)
        draw.beam.model(ax, beam, kN_m, labels=labels, names=True, dimensions=lengths or True)
        for text, x in stiffness_at.items():
            draw.label(ax, (x, 0), text, gap=7)

    return paint


@exercise(
    "m08-tail-wagging",
    "A cantilever loaded short of its tip",
    F=Range(10, 30, 2),
    a=[2, 2.5, 3],
    b=[1, 1.5, 2],
    EI=[6, 8, 10, 12],
)
def tail_wagging(F: int, a: float, b: float, EI: int) -> Problem:
    beam = Beam(a + b, EI * 1000).clamp(0).force(a, F)
    result = beam.solve()
    under, turn = result.w(a) * 1e3, result.phi(a)

    def solution() -> Steps:
        work = Working("Forget-me-not 2, then tail-wagging", kN_m)
        work.given("F", F=F)
        work.given("L", a=a, b=b)
        work.given("F*L^2", symbol="EI", EI=EI * 1000)
        work.step("AC is a cantilever with a tip force", "It turns clockwise, so the rotation is negative.")
        work.let("phi_C", "-F*a**2/(2*EI)", "rad")
        work.let("w_C", "F*a**3/(3*EI)", "L")
        work.step("CB stays straight, and follows the rotation at C")
        work.let("w_B", "w_C - phi_C*b", "L")
        return work.done()

    return Problem(
        statement=f"A cantilever AB with $EI = {EI}$ MN·m² carries {F} kN at C." + _SIGNS,
        sketch=_sketch(beam),
        alt="A cantilever with a force part of the way along it.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_C",
                r"Rotation at C, $\varphi_C$",
                turn,
                "rad",
                hints=[
                    "Only AC bends, and it is a standard case.",
                    r"Its size is $Fa^2/(2EI)$. Which way does it turn?",
                ],
                slips=[Slip(-turn, _WRONG_WAY), Slip(turn * 1e3, _MEGA)],
            ),
            Part(
                "w_B",
                "Deflection of the tip, $w_B$",
                result.w(a + b) * 1e3,
                "mm",
                hints=["Find the deflection at C first.", "CB is straight but tilted: add its length times the tilt."],
                slips=[
                    Slip(under, "This is the deflection at C. Add the tail-wagging of CB, its length times its tilt."),
                    Slip(
                        under - turn / deg * b * 1e3, "The tilt went in as degrees. Length times angle needs radians."
                    ),
                    Slip(
                        forget_me_not(2, F, a + b, EI * 1000).w * 1e3, "This is for a force at the tip. It acts at C."
                    ),
                ],
                follows=lambda phi_C: under - phi_C * b * 1e3,
            ),
        ],
        solution=solution,
    )


@exercise("m08-end-couple", "A couple on a simple span", T=Range(30, 90, 10), L=[4, 5, 6, 8], EI=[8, 10, 12, 15])
def end_couple(T: int, L: int, EI: int) -> Problem:
    beam = Beam(L, EI * 1000).pin(0).roller(L).couple(L, T)
    result = beam.solve()
    peak, swapped = result.w.max(), "The end with the couple turns by $TL/(3EI)$, and the far end by half of that."
    return Problem(
        statement=f"A simple span with $EI = {EI}$ MN·m² carries an anticlockwise couple of {T} kN·m at B." + _SIGNS,
        sketch=_sketch(beam),
        alt="A simply supported beam with a couple at its right-hand end.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_A",
                r"Rotation at A, $\varphi_A$",
                result.phi(0),
                "rad",
                hints=[
                    r"$M = Tx/L$. Integrate $EIw'' = -M$ twice.",
                    "Both constants follow from $w = 0$ at A and at B.",
                ],
                slips=[Slip(-result.phi(0), _WRONG_WAY), Slip(-result.phi(L), swapped)],
            ),
            Part(
                "x",
                "Distance from A to the largest deflection",
                peak.at,
                "m",
                hints=[r"Solve $\varphi(x) = 0$."],
                slips=[Slip(L / 2, "Only a symmetric load puts it at midspan. Find where the rotation is zero.")],
            ),
            Part(
                "w_max",
                r"Largest deflection, $w_{\max}$",
                peak.value * 1e3,
                "mm",
                hints=["Put that position into $w(x)$."],
                slips=[
                    Slip(result.w(L / 2) * 1e3, "This is the midspan value from the table, which is a little less."),
                    Slip(peak.value * 1e6, _MEGA),
                ],
                follows=lambda x: result.w(min(max(x, 0), L)) * 1e3,
            ),
        ],
        solution=lambda: result.steps(kN_m),
    )


@exercise(
    "m08-overhang",
    "A balcony",
    q=Range(4, 12, 2),
    F=Range(14, 30, 2),
    L=[4, 5, 6],
    c=[1.5, 2],
    EI=[6, 8, 10],
    where=lambda q, F, L, c: abs(q * L**2 / (8 * F * c) - 1) > 0.2 and abs(q * L**3 / (8 * F * c * (L + c)) - 1) > 0.2,
)
def overhang(q: int, F: int, L: int, c: float, EI: int) -> Problem:
    bare = Beam(L + c, EI * 1000).pin(0).roller(L)
    beam = bare.distributed(0, L, q).force(L + c, F)
    result, span_load = beam.solve(), bare.distributed(0, L, q).solve().phi(L)
    own = forget_me_not(2, F, c, EI * 1000).w * 1e3

    def solution() -> Steps:
        work = Working("Split the beam at B", kN_m)
        work.given("F", F=F)
        work.given("F/L", q=q)
        work.given("L", L=L, c=c)
        work.given("F*L^2", symbol="EI", EI=EI * 1000)
        work.step("The span: cases 6 and 4", "The overhang acts on it as a clockwise couple.")
        work.let("T", "F*c", "F*L")
        work.let("phi_B", "q*L**3/(24*EI) - T*L/(3*EI)", "rad")
        work.step("The overhang: tail-wagging, and case 2")
        work.let("w_C", "-phi_B*c + F*c**3/(3*EI)", "L")
        return work.done()

    return Problem(
        statement=f"A floor beam AB runs on to form a balcony BC, with $EI = {EI}$ MN·m² throughout." + _SIGNS,
        sketch=_sketch(beam),
        alt="A beam with a uniform load on its span and a force on the tip of its overhang.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_B",
                r"Rotation at B, $\varphi_B$",
                result.phi(L),
                "rad",
                hints=[
                    "Cut off the overhang, and replace it by a couple at B.",
                    "Add cases 6 and 4, with their signs.",
                ],
                slips=[
                    Slip(-result.phi(L), _WRONG_WAY),
                    Slip(span_load, "This is from the load on the span alone. The overhang puts a couple on B too."),
                    Slip((result.phi(L) + span_load) / 2, "The couple acts at B, so use $TL/(3EI)$, not $TL/(6EI)$."),
                ],
            ),
            Part(
                "w_C",
                "Deflection of the tip, $w_C$",
                result.w(L + c) * 1e3,
                "mm",
                hints=["The overhang is a cantilever whose root has turned.", r"$w_C = -\varphi_B\,c + Fc^3/(3EI)$."],
                slips=[
                    Slip(own, "This treats B as a clamp. B turns, and the overhang wags with it."),
                    Slip(result.w(L + c) * 1e3 - own, "This is the tail-wagging alone. The overhang bends as well."),
                ],
                follows=lambda phi_B: own - phi_B * c * 1e3,
            ),
        ],
        solution=solution,
    )


@exercise("m08-propped", "A propped beam under a rising load", n=[1, 2, 3, 4, 5])
def propped(n: int) -> Problem:
    q, L, EI = sp.symbols("q L EI", positive=True)
    peak = str(n * q).replace("*", "")
    result = Beam(L, EI).clamp(0).roller(L).distributed(0, L, 0, n * q).solve()
    simple = Beam(L, EI).pin(0).roller(L).distributed(0, L, 0, n * q).solve()
    mirrored = Beam(L, EI).clamp(0).roller(L).distributed(0, L, n * q, 0).solve()
    x = sp.Symbol("x")

    def solution() -> Steps:
        work = Working("The fourth-order equation")
        work.step(
            "Integrate four times",
            rf"The clamp removes two constants, leaving "
            rf"$EIw = {sp.latex(n * q * x**5 / (120 * L))} + C_1x^3 + C_2x^2$. "
            "At B, $w = 0$ and $w'' = 0$ fix the other two:",
        )
        work.state("w", result.w(x))
        work.step("Differentiate", r"$\varphi = -w'$, $M = -EIw''$ and $V = M'$.")
        for name, field in (("phi", result.phi), ("M", result.M), ("V", result.V)):
            work.state(name, field(x))
        work.step("Read off the ends", "The reaction at B is $-V$ there.")
        for name, value in (("R_B", -result.V(L)), ("M_A", result.M(0)), ("phi_B", result.phi(L))):
            work.state(name, value)
        return work.done()

    backwards = "This is for a load that is greatest at the clamp. Here it is zero there."
    return Problem(
        statement=f"A beam of length $L$ and stiffness $EI$ is clamped at A and propped at B. Its load rises from "
        f"nothing at A to ${peak}$ per length at B. Answer in terms of $q$, $L$ and $EI$." + _SIGNS,
        sketch=_sketch(Beam(4, 1).clamp(0).roller(4).distributed(0, 4, 0, 1), [peak], ["L"]),
        alt="A propped cantilever under a triangular load that is greatest at the prop.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "R_B",
                "Upward reaction at B",
                result.reaction(L).force,
                hints=[
                    rf"Integrate $EIw'''' = {peak}\,x/L$ four times.",
                    "At A, $w = 0$ and $w' = 0$. At B, $w = 0$ and $w'' = 0$. The reaction is $-V$ at B.",
                ],
                slips=[
                    Slip(simple.reaction(L).force, "This is for a simple span. The clamp draws more of the load to A."),
                    Slip(mirrored.reaction(L).force, backwards),
                ],
            ),
            Part(
                "M_A",
                "Bending moment at A, sagging positive",
                result.M(0),
                hints=["$M = -EIw''$, or take moments about A."],
                slips=[Slip(mirrored.M(0), backwards)],
                follows=lambda R_B: R_B * L - n * q * L**2 / 3,
            ),
            Part(
                "phi_B",
                r"Rotation at B, $\varphi_B$",
                result.phi(L),
                hints=[r"$\varphi = -w'$."],
                slips=[Slip(-result.phi(L), _WRONG_WAY)],
            ),
        ],
        solution=solution,
    )


@exercise(
    "m08-sunshine", "A deck in the sun", dT=Range(10, 24, 2), h=[0.4, 0.5, 0.8], L=[9, 12, 15], EI=Range(200, 600, 100)
)
def sunshine(dT: int, h: float, L: int, EI: int) -> Problem:
    free = Beam(2 * L, EI * 1000).pin(0).roller(2 * L).temperature(0, 2 * L, alpha=1e-5, height=h, top=dT)
    beam = free.roller(L)
    result, kappa = beam.solve(), free.solve().kappa(0)
    return Problem(
        statement=rf"A strip of deck, {h} m deep with $EI = {EI}$ MN·m² and $\alpha = 10^{{-5}}$/K, is held down on "
        f"three supports. Its top becomes {dT} K warmer than its underside. Leave its weight out." + _SIGNS,
        sketch=_sketch(beam, [f"top {dT} K warmer"]),
        alt="A beam continuous over two equal spans, warmer on top.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "kappa_T",
                r"Thermal curvature, $\kappa_T$",
                kappa,
                "1/m",
                hints=[r"$\kappa_T = \alpha\,dT/dz$, and $z$ runs downwards."],
                slips=[Slip(-kappa, "A warmer top makes the beam arch upwards, which is a negative curvature.")],
            ),
            Part(
                "M_B",
                "Bending moment over B, sagging positive",
                result.M(L),
                "kN*m",
                hints=[
                    "By symmetry B does not turn, so BC is clamped at B and propped at C.",
                    r"With no load $w$ is a cubic. At C, $M = 0$ means $w'' = -\kappa_T$, not $w'' = 0$.",
                ],
                slips=[
                    Slip(-EI * 1000 * kappa, "This is for a beam kept quite straight. Its ends A and C can turn."),
                    Slip(result.M(L) / 1000, _MEGA),
                ],
                follows=lambda kappa_T: result.M(L) * kappa_T / kappa,
            ),
            Part(
                "x",
                "Distance from B to the inflection in BC",
                result.inflections[-1] - L,
                "m",
                hints=[r"The curvature is $M/EI + \kappa_T$, and $M$ falls linearly from B to C."],
                slips=[Slip(L, r"There $M = 0$, but the beam is still curved by $\kappa_T$.")],
            ),
        ],
        solution=lambda: [
            result.steps(kN_m),
            rf"The curvature $M/EI + \kappa_T$ is zero where $M$ has fallen to two thirds of $M_B$, "
            f"at ${L / 3:g}$ m from B.",
        ],
    )


@exercise("m08-stepped", "A cantilever with a stiffer root", n=[2, 3, 4], k=[1, 2, 3])
def stepped(n: int, k: int) -> Problem:
    F, a, EI = sp.symbols("F a EI", positive=True)
    uniform = Beam((k + 1) * a, EI).clamp(0).force((k + 1) * a, F)
    result, plain = uniform.stiffness(0, k * a, n * EI).solve(), uniform.solve()
    tip, root = (k + 1) * a, str(k * a).replace("*", "")
    from_clamp = sp.factor(-sum(kink.angle * kink.at for kink in result.kinks()))
    unstepped = "This uses the $M$ diagram with one $EI$. Divide each part by its own stiffness."
    drawn = Beam(k + 1, 1).clamp(0).stiffness(0, k, n).force(k + 1, 1)
    return Problem(
        statement=f"A cantilever has the stiffness ${n}EI$ from A to C, and $EI$ from C to its tip B. Use the "
        "moment-area theorems, and answer in terms of $F$, $a$ and $EI$." + _SIGNS,
        sketch=_sketch(drawn, ["F"], [root, "a"], **{f"{n}EI": k / 2, "EI": k + 0.5}),
        alt="A cantilever that is stiffer near its clamp, with a force at its tip.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_B",
                r"Rotation of the tip, $\varphi_B$",
                result.phi(tip),
                hints=["Draw $M/EI$. It jumps at C.", "The rotation is its area: a trapezium and a triangle."],
                slips=[Slip(plain.phi(tip), unstepped), Slip(-result.phi(tip), _WRONG_WAY)],
            ),
            Part(
                "w_B",
                "Deflection of the tip, $w_B$",
                result.w(tip),
                hints=[
                    "Split the trapezium into two triangles.",
                    "Multiply each area by its centroid's distance from B.",
                ],
                slips=[
                    Slip(plain.w(tip), unstepped),
                    Slip(from_clamp, "These distances are from the clamp. Measure from each kink to B."),
                ],
            ),
        ],
        solution=lambda: result.steps(method="moment-area"),
    )


@exercise(
    "m08-parabola", "A load on the root of a cantilever", q=Range(6, 20, 2), a=[2, 3, 4], b=[1, 1.5, 2], EI=[12, 15, 20]
)
def parabola(q: int, a: int, b: float, EI: int) -> Problem:
    beam = Beam(a + b, EI * 1000).clamp(0).distributed(0, a, q)
    result = beam.solve()
    (kink,) = result.kinks()
    lever = a + b - kink.at
    shapes = {2: "a full parabola, $2bh/3$", 1.5: "a triangle, $bh/2$"}

    def areas(right: float) -> list[Slip]:
        return [
            Slip(right * n, f"This uses the area of {it}. This parabola is hollow: $bh/3$.") for n, it in shapes.items()
        ]

    return Problem(
        statement=f"A cantilever with $EI = {EI}$ MN·m² is loaded from A to C only. Use one kink." + _SIGNS,
        sketch=_sketch(beam),
        alt="A cantilever with a uniform load on the part next to its clamp.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_B",
                r"Rotation of the tip, $\varphi_B$",
                result.phi(a + b),
                "rad",
                hints=["$M/EI$ is a parabola from A to C, level at C, and zero beyond."],
                slips=[*areas(kink.angle), Slip(-kink.angle, _WRONG_WAY)],
            ),
            Part(
                "w_B",
                "Deflection of the tip, $w_B$",
                result.w(a + b) * 1e3,
                "mm",
                hints=["The centroid lies a quarter of the base from the tall side."],
                slips=[
                    *areas(result.w(a + b) * 1e3),
                    Slip(-kink.angle * kink.at * 1e3, "This lever runs from the kink to A. It must run to B."),
                    Slip(result.w(a) * 1e3, "This is the deflection at C. The lever runs on to B."),
                ],
                follows=lambda phi_B: -phi_B * lever * 1e3,
            ),
        ],
        solution=lambda: result.steps(kN_m, method="moment-area"),
    )


@exercise(
    "m08-conjugate",
    "End rotations, and a quick estimate",
    F=Range(20, 60, 5),
    a=[4, 5, 6],
    b=[1, 1.5, 2],
    EI=[10, 12, 15],
)
def conjugate(F: int, a: int, b: float, EI: int) -> Problem:
    beam = Beam(a + b, EI * 1000).pin(0).roller(a + b).force(a, F)
    result = beam.solve()
    area = result.kappa.integral()
    return Problem(
        statement=f"A simple span with $EI = {EI}$ MN·m² carries {F} kN at C." + _SIGNS,
        sketch=_sketch(beam),
        alt="A simply supported beam with a force near its right-hand support.",
        size=(5.6, 2.2),
        parts=[
            Part(
                "phi_A",
                r"Rotation at A, $\varphi_A$",
                result.phi(0),
                "rad",
                hints=[
                    "Load the span with $M/EI$, as two triangles.",
                    "The reaction at A is the size of the rotation.",
                ],
                slips=[
                    Slip(-result.phi(0), _WRONG_WAY),
                    Slip(-result.phi(a + b), "This is the reaction at B. For the one at A, take moments about B."),
                    Slip(-area / 2, "The ends share the area equally only if the diagram is symmetric."),
                ],
            ),
            Part(
                "estimate",
                "The estimate of the largest deflection from the area of $M/EI$",
                estimate_deflection(result) * 1e3,
                "mm",
                hints=["Multiply the area by a sixth of the span."],
            ),
            Part(
                "w_max",
                "The exact largest deflection",
                result.w.max().value * 1e3,
                "mm",
                hints=[
                    r"Go out from A until the area of $M/EI$ has used up $\varphi_A$. There the beam is level.",
                    "That area is one triangle. Its moment about A is the deflection.",
                ],
                slips=[
                    Slip(result.w(a) * 1e3, "This is the deflection under the force. The largest lies nearer midspan."),
                    Slip(result.w((a + b) / 2) * 1e3, "This is the deflection at midspan: close, but not the largest."),
                ],
            ),
        ],
        solution=lambda: [
            result.steps(kN_m, method="moment-area"),
            f"The kinks add up to ${area:.4g}$, and a sixth of the span times that is "
            f"${estimate_deflection(result) * 1e3:.4g}$ mm.",
        ],
    )


def _frame_sketch(
    frame: Frame, *spans: tuple[tuple[float, float], tuple[float, float], float]
) -> Callable[[Axes], None]:
    def paint(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, frame, kN_m)
        for start, end, offset in spans:
            draw.dimension(ax, start, end, f"{math.dist(start, end):g} m", offset)

    return paint


@exercise(
    "m08-inclined", "A leaning post", F=Range(4, 16, 2), lean=[(3, 4), (1.5, 2), (2.4, 3.2), (2, 1.5)], EI=[12, 15, 20]
)
def inclined(F: int, lean: tuple[float, float], EI: int) -> Problem:
    run, rise = lean
    frame = Frame(EI * 1000).joints(A=(0, 0), B=(run, -rise)).members("AB").clamp("A").force("B", F_z=F)
    result = frame.solve()
    tip, short = result.displacement("B"), run / math.hypot(run, rise)
    projected = "This takes the horizontal projection as the base of the $M/EI$ diagram. Its base is the post's length."
    return Problem(
        statement=f"A leaning post with $EI = {EI}$ MN·m² is clamped at A." + _FRAME_SIGNS,
        sketch=_frame_sketch(frame, ((0, 0), (run, 0), -22), ((run, 0), (run, rise), -30)),
        alt="An inclined cantilever with a vertical force at its tip.",
        size=(5.2, 3.2),
        parts=[
            Part(
                "phi_B",
                r"Rotation at B, $\varphi_B$",
                tip.phi,
                "rad",
                hints=["The moment at A is the force times the horizontal distance.", "$M/EI$ is a triangle along AB."],
                slips=[Slip(result.rotation("B") * short, projected)],
            ),
            Part(
                "u_z",
                "Downward movement of B, $u_z$",
                tip.u_z * 1e3,
                "mm",
                hints=["The kink lies a third of the way up.", "Multiply it by its horizontal distance from B."],
                slips=[
                    Slip(tip.u_z * 1e3 * short, projected),
                    Slip(tip.u_x * 1e3, "This uses the vertical distance, which gives the horizontal movement."),
                    Slip(
                        tip.u_z * 1e3 / short, "This is the whole movement, square to the post. Take its vertical part."
                    ),
                ],
                follows=lambda phi_B: -phi_B * run * 2 / 3 * 1e3,
            ),
            Part(
                "u_x",
                "Movement of B to the right, $u_x$",
                tip.u_x * 1e3,
                "mm",
                hints=["The same kink, times its vertical distance from B."],
                slips=[Slip(tip.u_x * 1e3 * short, projected)],
                follows=lambda phi_B: -phi_B * rise * 2 / 3 * 1e3,
            ),
        ],
        solution=lambda: result.steps(kN_m),
    )


@exercise(
    "m08-three-hinged",
    "A three-hinged frame that sways",
    F=Range(12, 36, 4),
    h=[3, 4],
    left=[4, 5, 6],
    right=[2, 3],
    EI=[8, 10, 12],
)
def three_hinged(F: int, h: int, left: int, right: int, EI: int) -> Problem:
    span = left + right
    frame = Frame(EI * 1000).joints(A=(0, 0), C=(0, -h), S=(left, -h), D=(span, -h), B=(span, 0))
    frame = frame.members("AC", "CS", "SD", "DB").hinge("S").pin("A").pin("B").force("S", F_z=F)
    result = frame.solve()
    hinge, turn = result.displacement("S"), result.rotation("A")
    leg, girder = (result.member(name).kappa.integral() for name in ("AC", "CS"))
    return Problem(
        statement=f"This frame has pins at A and B, a hinge at S, and $EI = {EI}$ MN·m² throughout." + _FRAME_SIGNS,
        sketch=_frame_sketch(frame, ((0, 0), (left, 0), -34), ((left, 0), (span, 0), -34), ((0, 0), (0, h), 34)),
        alt="A portal frame on two pins, with a force on a hinge in its girder.",
        size=(5.6, 3.4),
        parts=[
            Part(
                "M_C",
                "Size of the moment in the corner C",
                abs(result.member("CS").M(0)),
                "kN*m",
                size_only=True,
                hints=["Find the vertical reactions from the whole frame, then take moments about S for one half."],
            ),
            Part(
                "phi_A",
                r"Rotation at A, $\varphi_A$",
                turn,
                "rad",
                hints=[
                    "There are four triangles of $M/EI$, so four kinks.",
                    r"Write $u_x$ and $u_z$ of S from A, with $\varphi_A$ unknown, and again from B. They must agree.",
                ],
            ),
            Part(
                "u_z",
                "Downward movement of S",
                hinge.u_z * 1e3,
                "mm",
                hints=["Add each angle between A and S times its horizontal distance from S."],
                slips=[
                    Slip((hinge.u_z + turn * left) * 1e3, r"This treats A as a clamp. Add what $\varphi_A$ does."),
                    Slip((hinge.u_z + leg * left) * 1e3, "The kink in the leg is missing. It tilts the girder too."),
                ],
                follows=lambda phi_A: -(phi_A + leg + girder * 2 / 3) * left * 1e3,
            ),
        ],
        solution=lambda: result.steps(kN_m),
    )
