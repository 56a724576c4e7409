"""Exercises for a04, virtual work."""

from collections.abc import Sequence

import sympy as sp
from matplotlib.axes import Axes

from mechlib import Truss, draw, kN_m
from mechlib.books.aircraft import Beam
from mechlib.core.scalars import Scalar
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.structures import release_support, stretch_bar, virtual_hinge

_PEAK = "You moved the whole distributed load by its greatest displacement. Use the mean."
_ONE_SIDE = "You used the rotation of one side. The moment works through the sum of both."


def _sketch(ax: Axes, beam: Beam, labels: Sequence[str] | None = None, dimensions: bool | Sequence[str] = True) -> None:
    draw.scene(ax, (-0.14 * beam.length, 1.14 * beam.length), (-1, 1.2), equal=False)
    draw.beam.model(ax, beam, kN_m, labels=labels, names=True, dimensions=dimensions)


def _marked(beam: Beam, at: Scalar) -> Beam:
    """The beam with a named point at a position."""
    return beam.force(at, 0)


@exercise(
    "a04-reactions",
    "Reactions, one at a time",
    L=Range(6, 10, 1),
    a=Range(1, 2.5, 0.5),
    W=Range(20, 60, 5),
    w=Range(2, 8, 1),
)
def reactions(L: int, a: float, W: int, w: int) -> Problem:
    beam = Beam(L, 1).pin(0).roller(L).force(a, W).distributed(0, L, w)
    left, right = release_support(beam, 0), release_support(beam, L)
    exchanged = "This is the other reaction. Measure each lever from the support that stays put."
    return Problem(
        statement=f"This beam carries {W} kN at {a:g} m from A, and {w} kN/m over its span of {L} m. Find each "
        "reaction, upwards positive, from a virtual displacement of its own.",
        sketch=lambda ax: _sketch(ax, beam),
        alt="A simply supported beam with a point load near its left end and a uniform load.",
        parts=[
            Part(
                name,
                f"${name}$",
                own.value,
                "kN",
                hints=[
                    f"Lift {name[-1]} by 1, so that the beam turns about {pivot}.",
                    "The distributed load rises by ½ on average.",
                ],
                slips=[Slip(other.value, exchanged), Slip(own.value + w * L / 2, _PEAK)],
            )
            for name, pivot, own, other in (("R_A", "B", left, right), ("R_B", "A", right, left))
        ],
        solution=lambda: [left.steps(kN_m), right.steps(kN_m)],
    )


@exercise("a04-cantilever", "A built-in end", L=Range(3, 6, 1), a=Range(1, 2, 0.5), W=Range(4, 16, 2), w=Range(2, 6, 1))
def cantilever(L: int, a: float, W: int, w: int) -> Problem:
    beam = Beam(L, 1).clamp(0).force(L, W).distributed(a, L, w)
    lifted, turned = release_support(beam, 0), release_support(beam, 0, "rotation")
    return Problem(
        statement=f"A cantilever {L} m long carries {W} kN at its tip, and {w} kN/m over its outer {L - a:g} m.",
        sketch=lambda ax: _sketch(ax, beam),
        alt="A cantilever with a tip load and a uniform load on its outer part.",
        parts=[
            Part(
                "R_A",
                "Support force, upwards positive",
                lifted.value,
                "kN",
                hints=["Lift the whole beam without turning it."],
            ),
            Part(
                "M_A",
                "Support moment on the beam, anticlockwise positive",
                turned.value,
                "kN*m",
                hints=["Turn the beam about A by 1 radian, in the linear sense: a point at $x$ rises by $x$."],
                slips=[Slip(W * L + w * (L - a) * L, _PEAK)],
            ),
        ],
        solution=lambda: [lifted.steps(kN_m), turned.steps(kN_m)],
    )


@exercise(
    "a04-hinge",
    "A moment without the reactions",
    L=Range(7, 10, 1),
    s=Range(2, 3, 0.5),
    c=Range(1, 2, 0.5),
    W=Range(30, 60, 5),
    P=Range(4, 12, 2),
)
def hinge(L: int, s: float, c: float, W: int, P: int) -> Problem:
    beam = Beam(L + c, 1).pin(0).roller(L).force(L - 2, W).force(L + c, P)
    mechanism = virtual_hinge(beam, s)
    sides = [abs(mechanism.displacement(x).rotation or 0) for x in (0, L)]
    tip = mechanism.terms[-1]
    return Problem(
        statement=f"Put a virtual hinge at D, {s:g} m from A, and give it a relative rotation of 1.",
        sketch=lambda ax: _sketch(ax, _marked(beam, s)),
        size=(6, 2.8),
        alt="A beam with an overhang, loaded within its span and at its tip.",
        parts=[
            Part(
                "drop",
                "How far the hinge drops for each radian of relative rotation",
                -mechanism.displacement(s).y,
                "m",
                hints=[r"If it drops by $\Delta$, the two sides turn by $\Delta/a$ and $\Delta/b$."],
                slips=[Slip(s, _ONE_SIDE), Slip(L - s, _ONE_SIDE)],
            ),
            Part(
                "M",
                "Bending moment at D, sagging positive",
                mechanism.value,
                "kN*m",
                hints=[
                    "Find each load's movement by similar triangles.",
                    "The tip goes up, so its load does negative work.",
                ],
                slips=[
                    *(Slip(mechanism.value / side, _ONE_SIDE) for side in sides),
                    Slip(mechanism.value - 2 * tip.work, "The tip rises against its load, so that work is negative."),
                ],
                follows=lambda drop: drop * mechanism.value / -mechanism.displacement(s).y,
            ),
        ],
        solution=lambda: mechanism.steps(kN_m),
    )


@exercise(
    "a04-truss",
    "Two bars of a truss",
    shape=[(2, 1.5), (1.5, 2), (2.4, 1), (2, 2), (3, 1.6)],
    P=Range(10, 30, 5),
    Q=Range(12, 40, 4),
)
def truss(shape: tuple[float, float], P: int, Q: int) -> Problem:
    a, h = shape
    model = (
        Truss(1).joints(A=(0, h), B=(0, 0), C=(a, h), D=(a, 0), E=(2 * a, 0)).bars("AC", "AD", "BD", "CD", "CE", "DE")
    )
    model = model.pin("A").pin("B").force("E", Fy=-P).force("D", Fy=-Q)
    chord, diagonal = stretch_bar(model, "AC"), stretch_bar(model, "AD")
    sine = h / model.structure.length("AD")

    def sketch(ax: Axes) -> None:
        draw.scene(ax)
        draw.frame.model(ax, model, kN_m)
        for x in (0, a):
            draw.dimension(ax, (x, h), (x + a, h), f"{a:g} m", 30)
        draw.dimension(ax, (0, 0), (0, h), f"{h:g} m", 44)

    return Problem(
        statement="Find each force, tension positive, by giving that bar alone a virtual stretch of 1.",
        sketch=sketch,
        size=(5.6, 3.4),
        alt="A two-bay cantilever truss with downward loads at D and E.",
        parts=[
            Part(
                "F_AC",
                "Force in the top chord AC",
                chord.value,
                "kN",
                hints=[
                    "Triangle ABD cannot move, so CDE turns about D.",
                    "C moves 1 to the right. How far does E drop?",
                ],
                slips=[Slip(chord.value + Q * a / h, "D does not move in this mechanism, so its load does no work.")],
            ),
            Part(
                "F_AD",
                "Force in the diagonal AD",
                diagonal.value,
                "kN",
                hints=[
                    "The two chords stay parallel, so CDE drops without turning.",
                    "The stretch is the drop's component along AD.",
                ],
                slips=[
                    Slip(
                        diagonal.value * sine**2,
                        "You resolved the wrong way. The drop is larger than the stretch: divide by the sine.",
                    )
                ],
            ),
        ],
        solution=lambda: [chord.steps(kN_m), diagonal.steps(kN_m)],
    )


@exercise(
    "a04-unit-load",
    "A deflection by unit load",
    L=Range(6, 9, 1),
    a=Range(1.5, 2.5, 0.5),
    w=Range(4, 12, 2),
    EI=Range(12, 30, 2),
)
def unit_load(L: int, a: float, w: int, EI: int) -> Problem:
    beam = Beam(L, 1000 * EI).pin(0).roller(L).distributed(0, L, w)
    result = beam.solve()
    work = result.unit_load(a)
    unsplit = result.curvature.integral(about=0) * work.unit.reaction(0).force
    return Problem(
        statement=f"This beam has $EI = {EI}$ MN·m². Find the deflection of C, counting bending only.",
        sketch=lambda ax: _sketch(ax, _marked(beam, a)),
        alt="A simply supported beam under a uniform load, with a point C in its left half.",
        parts=[
            Part(
                "M_1",
                "Moment at C for each unit of a downward load there",
                work.unit.moment(a),
                "m",
                hints=["It is $ab/L$."],
            ),
            Part(
                "v",
                "Deflection of C, downwards positive",
                1000 * work.value,
                "mm",
                hints=["$M_A = wx(L - x)/2$.", "$M_1$ has a corner at C, so integrate each side separately."],
                slips=[
                    Slip(1000 * unsplit, "You kept one expression for $M_1$ along the whole span. It changes at C."),
                    Slip(
                        500 * work.value, "The ½ belongs to strain energy. The unit load acts at full size throughout."
                    ),
                ],
            ),
        ],
        solution=lambda: work.steps(kN_m, real="A"),
    )


@exercise("a04-formula", "An overhang, in symbols", n=[2, 3, 4, 5])
def formula(n: int) -> Problem:
    W, a, EI = sp.symbols("W a EI", positive=True)

    def build(load: Scalar, overhang: Scalar, stiffness: Scalar) -> Beam:
        return Beam((n + 1) * overhang, stiffness).pin(0).roller(n * overhang).force((n + 1) * overhang, load)

    beam = build(W, a, EI)
    reaction, work = release_support(beam, n * a), beam.solve().unit_load((n + 1) * a)
    return Problem(
        statement="This beam has a bending stiffness $EI$. Answer in terms of $W$, $a$ and $EI$.",
        sketch=lambda ax: _sketch(ax, build(1, 1, 1), ["W"], [f"{n}a", "a"]),
        alt="A beam on two supports with a load at the tip of its overhang.",
        parts=[
            Part("R_B", "Reaction at B, upwards positive", reaction.value, hints=["Lift B by 1. How far does C rise?"]),
            Part(
                "v",
                "Deflection of C, downwards positive",
                work.value,
                hints=[
                    "The unit load goes where $W$ is, so $M_A = W M_1$.",
                    r"A triangle of height $a$ and length $l$ has $\int M_1^2\,dx = a^2 l/3$.",
                ],
                slips=[
                    Slip(work.members["BC"], "This counts the overhang alone. The span bends too."),
                    Slip(work.value / 2, "The ½ belongs to strain energy, not to virtual work."),
                ],
            ),
        ],
        solution=lambda: [reaction.steps(), work.steps(real="A")],
    )
