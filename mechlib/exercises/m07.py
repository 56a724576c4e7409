"""Exercises for m07, the deformation of trusses. Models are in kN and mm."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise, takewhile

import sympy as sp
from matplotlib.axes import Axes

from mechlib import RIGID, Truss, Units, draw
from mechlib.core.scalars import Scalar
from mechlib.homework import Part, Problem, Range, Slip, exercise
from mechlib.steps import Steps, Working
from mechlib.structures import sized_for_strain, williot_diagram
from mechlib.structures.williot.diagram import WilliotDiagram

_UNITS = Units("kN", "mm")
_SIGNS = "Take $u_x$ to the right and $u_y$ upwards."
_TRIANGLE = [(3, 4), (4, 3), (2.4, 1.8), (1.8, 2.4), (3.6, 1.5), (2, 1.5)]


def _truss(EA: float, **metres: tuple[float, float]) -> Truss:
    return Truss(EA).joints(**{name: (round(1000 * x), round(1000 * y)) for name, (x, y) in metres.items()})


def _sketch(
    ax: Axes,
    truss: Truss,
    xs: Sequence[float],
    ys: Sequence[float],
    *,
    labels: Sequence[str] | None = None,
    text: str = "",
) -> None:
    """The truss, dimensioned between these coordinates in metres. ``text`` replaces every dimension."""
    draw.scene(ax)
    draw.frame.model(ax, truss, _UNITS, labels=labels)
    hanging = any(hasattr(load, "joint") for load in truss.structure.loads)
    low, left = 1000 * min(ys), 1000 * min(xs)
    for a, b in pairwise(xs):
        draw.dimension(ax, (1000 * a, low), (1000 * b, low), text or f"{b - a:.3g} m", -80 if hanging else -42)
    for a, b in pairwise(ys):
        draw.dimension(ax, (left, 1000 * a), (left, 1000 * b), text or f"{b - a:.3g} m", 44)


def _solution(diagram: WilliotDiagram) -> Steps:
    """The bar forces joint by joint, and then the construction."""
    units = None if diagram.result.solution.algebra.symbolic else _UNITS
    solved, construction = diagram.result.steps(units), diagram.steps(units)
    forces = tuple(takewhile(lambda step: step.title != "Changes of length", solved.steps))
    return replace(construction, steps=forces + construction.steps)


@exercise("m07-bar-ends", "A bar whose ends have moved", shape=_TRIANGLE, u=Range(3, 6, 1), v=Range(-2, -0.5, 0.5))
def bar_ends(shape: tuple[float, float], u: int, v: float) -> Problem:
    (x, y), EA = shape, 50e3
    bar = _truss(EA, I=(0, 0), K=(x, y)).bars("IK")
    result = bar.pin("I", settlement=(-1, -1)).pin("K", settlement=(u, v + 1)).solve()
    change, length = result.elongation("IK"), result.structure.length("IK")

    def sketch(ax: Axes) -> None:
        _sketch(ax, bar, (0, x), (0, y))

    def solution() -> Steps:
        work = Working("Change of length from the end displacements", _UNITS)
        work.given("L", x=1000 * x, y=1000 * y, u_x_I=-1, u_y_I=-1, u_x_K=u, u_y_K=v + 1)
        work.given("F", EA=EA)
        work.step("Only the relative movement along the bar counts")
        work.let("l", "sqrt(x**2 + y**2)", "L")
        work.let("Delta_l", "(u_x_K - u_x_I)*x/l + (u_y_K - u_y_I)*y/l", "L", symbol=r"\Delta l")
        work.step("Hooke's law")
        work.let("N", "EA*Delta_l/l", "F")
        return work.done()

    return Problem(
        statement=f"Bar IK of a truss has $EA = 50$ MN. Under load, joint I moves by $(u_x, u_y) = (-1, -1)$ mm and "
        f"joint K by $({u}, {v + 1:g})$ mm. {_SIGNS}",
        sketch=sketch,
        size=(5.2, 3.2),
        alt="A sloping bar from I up to K, with its width and height.",
        parts=[
            Part(
                "dl",
                r"Change of length, $\Delta l$",
                change,
                "mm",
                hints=["Subtract I's displacement from K's.", "Take the component of that along the bar."],
                slips=[
                    Slip(
                        math.hypot(u + 1, v + 2),
                        "This is the whole relative movement. Its part across the bar only turns it.",
                    )
                ],
            ),
            Part(
                "N",
                "Force in the bar, tension positive",
                result.force("IK"),
                "kN",
                hints=[r"$N = EA\,\Delta l/l$, with both lengths in the same unit."],
                slips=[Slip(1000 * result.force("IK"), r"You have $l$ in m and $\Delta l$ in mm.")],
                follows=lambda dl: EA * dl / length,
            ),
        ],
        solution=solution,
    )


@exercise("m07-bracket", "A two-bar bracket", shape=_TRIANGLE, F=Range(30, 90, 6), EA=Range(40, 100, 10))
def bracket(shape: tuple[float, float], F: int, EA: int) -> Problem:
    x, y = shape
    frame = _truss(1e3 * EA, A=(0, 0), B=(0, y), C=(x, 0)).bars("AC", "BC").pin("A").pin("B")
    truss = frame.force("C", Fy=-F)
    result = truss.solve()
    diagram, strut, tie = williot_diagram(result), result.elongation("AC"), result.elongation("BC")
    cos, sin = x / math.hypot(x, y), y / math.hypot(x, y)
    lengthened = frame.misfit("AC", -strut).misfit("BC", tie).solve()
    return Problem(
        statement=f"Both bars of this bracket have $EA = {EA}$ MN, and it carries {F} kN at C. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, truss, (0, x), (0, y)),
        size=(5.2, 3.4),
        alt="A horizontal strut AC and a sloping tie BC, pinned to a wall and loaded downwards at C.",
        parts=[
            Part(
                "dl_BC",
                "Change of length of BC",
                tie,
                "mm",
                hints=["Only BC can carry the vertical load at C.", r"$\Delta l = N\,l/EA$; 1 MN is 1000 kN."],
            ),
            Part(
                "u_x",
                "$u_x$ of C",
                diagram.displacement("C").x,
                "mm",
                hints=["AC is horizontal, so its dashed line is vertical: it fixes $u_x$ on its own."],
                slips=[
                    Slip(
                        strut + tie * cos, r"You added the two $\Delta l$ as vectors. Cross the dashed lines instead."
                    ),
                    Slip(-strut, "AC is in compression. Its shortening points back towards A."),
                ],
            ),
            Part(
                "u_y",
                "$u_y$ of C",
                diagram.displacement("C").y,
                "mm",
                hints=[r"With $\mathbf{e}$ the unit vector from B to C, $e_x u_x + e_y u_y = \Delta l_{BC}$."],
                slips=[
                    Slip(-tie * sin, r"You added the two $\Delta l$ as vectors. That needs bars at right angles."),
                    Slip(lengthened.displacement("C").y, "You drew the shortening of AC as a lengthening."),
                ],
                follows=lambda dl_BC, u_x: (u_x * cos - dl_BC) / sin,
            ),
        ],
        solution=lambda: _solution(diagram),
    )


@exercise(
    "m07-cantilever",
    "A cantilever truss with an idle bar",
    shape=_TRIANGLE[2:],
    F=Range(12, 36, 3),
    EA=Range(40, 90, 10),
)
def cantilever(shape: tuple[float, float], F: int, EA: int) -> Problem:
    x, y = shape
    frame = _truss(1e3 * EA, A=(0, y), B=(0, 0), C=(x, y), D=(x, 0), E=(2 * x, 0))
    frame = frame.bars("AC", "BC", "BD", "CD", "CE", "DE").pin("A").pin("B")
    truss = frame.force("E", Fy=-F)
    result = truss.solve()
    diagram = williot_diagram(result)
    from_the_pole = frame.misfit("CE", result.elongation("CE")).misfit("DE", result.elongation("DE")).solve()
    return Problem(
        statement=f"Every bar has $EA = {EA}$ MN, and {F} kN hangs at E. Draw the Williot diagram. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, truss, (0, x, 2 * x), (0, y)),
        size=(5.6, 3.2),
        alt="A two-bay cantilever truss, pinned to a wall at A and B and loaded at its tip E.",
        parts=[
            Part(
                "u_y_C",
                "$u_y$ of C",
                diagram.displacement("C").y,
                "mm",
                hints=[r"Tabulate $N$ and $\Delta l$ first.", "C is tied to the two fixed joints, so it comes first."],
            ),
            Part(
                "u_y_D",
                "$u_y$ of D",
                diagram.displacement("D").y,
                "mm",
                hints=["CD has no heavy segment, but it still has a dashed line, through C′."],
                slips=[Slip(0, "CD carries no force, so it keeps its length: D must follow C down.")],
                follows=lambda u_y_C: u_y_C,
            ),
            Part(
                "u_y_E",
                "$u_y$ of E",
                diagram.displacement("E").y,
                "mm",
                hints=["Set out CE from C′ and DE from D′."],
                slips=[
                    Slip(
                        from_the_pole.displacement("E").y,
                        "You started both segments at the pole. Start them at C′ and D′.",
                    )
                ],
            ),
        ],
        solution=lambda: _solution(diagram),
    )


@exercise("m07-settlement", "A support sinks", span=Range(6, 12, 2), height=Range(1.5, 2.5, 0.5), sink=Range(18, 60, 6))
def settlement(span: int, height: float, sink: int) -> Problem:
    truss = _truss(1e5, A=(0, 0), B=(span, 0), C=(span / 2, height)).bars("AB", "AC", "BC").pin("A")
    diagram = williot_diagram(truss.roller("B", settlement=-sink).solve(), hold="AB")
    moved, swapped = (
        diagram.displacement("C"),
        "The lever arms are swapped: $u_x$ takes the height, and $u_y$ the width.",
    )
    return Problem(
        statement=f"The roller at B of this unloaded roof truss sinks by {sink} mm. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, truss.roller("B"), (0, span / 2, span), (0, height)),
        alt="A triangular truss on a pin at A and a roller at B, with its apex at C.",
        parts=[
            Part(
                "theta",
                r"Rotation of the truss, anticlockwise positive",
                diagram.theta,
                "rad",
                hints=["The truss is statically determinate, so no bar changes length. It turns about A."],
                slips=[Slip(1000 * diagram.theta, "You divided millimetres by metres.")],
            ),
            Part(
                "u_x",
                "$u_x$ of C",
                moved.x,
                "mm",
                hints=[r"$u_x = -\theta\,y$, with $y$ measured from A."],
                slips=[Slip(-moved.y, swapped)],
                follows=lambda theta: -theta * 1000 * height,
            ),
            Part(
                "u_y",
                "$u_y$ of C",
                moved.y,
                "mm",
                hints=[r"$u_y = \theta\,x$."],
                slips=[Slip(-moved.x, swapped)],
                follows=lambda theta: theta * 500 * span,
            ),
        ],
        solution=lambda: diagram.steps(_UNITS),
    )


@exercise(
    "m07-turnbuckle",
    "Lifting a ridge with a turnbuckle",
    span=Range(8, 14, 2),
    height=Range(1.5, 3, 0.5),
    lift=Range(10, 40, 5),
)
def turnbuckle(span: int, height: float, lift: int) -> Problem:
    truss = _truss(RIGID, A=(0, 0), B=(span, 0), C=(span / 2, height)).bars("AB", "AC", "BC").pin("A").roller("B")
    per_millimetre = williot_diagram(truss.misfit("AB", 1).solve())
    change = lift / per_millimetre.displacement("C").y

    def solution() -> list[object]:
        work = Working("Scale the diagram", _UNITS)
        work.given("L", lift=lift, u_y_C=per_millimetre.displacement("C").y, u_x_C=per_millimetre.displacement("C").x)
        work.step("Displacements are proportional to the change of length, which was 1 mm")
        work.let("factor", "lift/u_y_C")
        work.let("u_x", "factor*u_x_C", "L")
        return ["First try lengthening AB by 1 mm.", per_millimetre.steps(_UNITS), work.done()]

    return Problem(
        statement=f"The ridge C is {lift} mm too low. A turnbuckle changes the length of the tie AB. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, truss.misfit("AB", 1), (0, span / 2, span), (0, height), labels=["turnbuckle"]),
        alt="A triangular truss with a turnbuckle in its horizontal tie.",
        parts=[
            Part(
                "dl",
                "Change of length of AB that lifts C into place, lengthening positive",
                change,
                "mm",
                hints=["Draw the diagram for a change of 1 mm, then scale it.", "The rafters have dashed lines only."],
                slips=[
                    Slip(change / 2, "This is how far each eave moves towards the middle. The tie loses twice that.")
                ],
            ),
            Part(
                "u_x",
                "$u_x$ of C",
                change * per_millimetre.displacement("C").x,
                "mm",
                hints=["A stays where it is, and C stays over the middle of AB."],
                follows=lambda dl: dl / 2,
            ),
        ],
        solution=solution,
    )


@exercise(
    "m07-mohr",
    "A Williot-Mohr diagram",
    bay=[3, 4, 5, 6],
    height=[2, 2.5, 3],
    per_mille=[0.5, 0.6, 0.8, 1],
    where=lambda bay, height: bay != 2 * height,
)
def mohr(bay: int, height: float, per_mille: float) -> Problem:
    truss = _truss(1e5, A=(0, 0), C=(bay, 0), B=(2 * bay, 0), D=(bay / 2, height), E=(1.5 * bay, height))
    truss = truss.bars("AD", "AC", "DC", "DE", "CE", "CB", "EB").pin("A").roller("B").force("C", Fy=-100)
    diagram = williot_diagram(sized_for_strain(truss, per_mille / 1000).solve(), hold="AD")
    first, (u_x, u_y), zero = diagram.point("E"), diagram.displacement("E"), diagram.mohr_point("E")
    unfinished = "This is the first-stage value, read from the pole. Read from $E_0$ to E′."
    wrong_way = "You turned the truss the wrong way, which doubles the gap at the roller."
    return Problem(
        statement=f"Under the load $F$, every bar has a strain of size {per_mille:g}‰, with the sign of its force. "
        "D and E lie over the middles of the bays. "
        f"Remove the roller, hold the direction of AD, and then correct. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, truss, (0, bay, 2 * bay), (0, height), labels=["F"]),
        size=(5.6, 3.3),
        alt="A two-bay Warren truss on a pin and a roller, loaded at the middle of its bottom chord.",
        parts=[
            Part(
                "w_y_B",
                "Height of B′ above the pole",
                diagram.point("B").y,
                "mm",
                hints=["The top chord and the two end diagonals shorten; the rest lengthen.", "Place D, C, E, then B."],
            ),
            Part(
                "theta",
                r"Correcting rotation $\theta$, anticlockwise positive",
                diagram.theta,
                "rad",
                hints=["It must bring B back down to its track."],
                slips=[Slip(-diagram.theta, wrong_way)],
                follows=lambda w_y_B: -w_y_B / (2000 * bay),
            ),
            Part(
                "u_x_E",
                "$u_x$ of E",
                u_x,
                "mm",
                hints=[r"$u_x = w_x - \theta\,y$."],
                slips=[Slip(first.x, unfinished), Slip(first.x + zero.x, wrong_way)],
                follows=lambda theta: first.x - theta * 1000 * height,
            ),
            Part(
                "u_y_E",
                "$u_y$ of E",
                u_y,
                "mm",
                hints=[r"$u_y = w_y + \theta\,x$."],
                slips=[
                    Slip(first.y, unfinished),
                    Slip(first.y + zero.y, wrong_way),
                    Slip(-u_y, "You read from E′ to $E_0$. Read the other way."),
                ],
                follows=lambda theta: first.y + theta * 1500 * bay,
            ),
        ],
        solution=lambda: diagram.steps(_UNITS),
    )


@exercise("m07-formula", "A bracket in symbols", k=[1, 2, 3, 4])
def formula(k: int) -> Problem:
    F, a, EA = sp.symbols("F a EA", positive=True)

    def build(load: Scalar, side: Scalar, stiffness: Scalar) -> Truss:
        truss = Truss(stiffness).joints(A=(0, 0), B=(0, side), C=(side, 0)).bars("BC")
        return truss.bars("AC", EA=k * stiffness).pin("A").pin("B").force("C", Fy=-load)

    diagram = williot_diagram(build(F, a, EA).solve())
    tie = diagram.result.elongation("BC")
    return Problem(
        statement=f"The tie BC has stiffness $EA$, and the strut AC has ${sp.latex(k * EA)}$. Answer in terms of $F$, "
        f"$a$ and $EA$. {_SIGNS}",
        sketch=lambda ax: _sketch(ax, build(1, 1000, 1), (0, 1), (0, 1), labels=["F"], text="a"),
        size=(5.2, 3.4),
        alt="A horizontal strut and a tie at 45 degrees, loaded downwards where they meet.",
        parts=[
            Part("u_x", "$u_x$ of C", diagram.displacement("C").x, hints=["It is the change of length of AC."]),
            Part(
                "u_y",
                "$u_y$ of C",
                diagram.displacement("C").y,
                hints=[r"BC is $a\sqrt2$ long and carries $F\sqrt2$.", r"$(u_x - u_y)/\sqrt2 = \Delta l_{BC}$."],
                slips=[Slip(-tie / sp.sqrt(2), r"You added the two $\Delta l$ as vectors. Cross the dashed lines.")],
                follows=lambda u_x: u_x - sp.sqrt(2) * tie,
            ),
        ],
        solution=lambda: _solution(diagram),
    )
