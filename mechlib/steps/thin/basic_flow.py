"""The basic shear flow, wall by wall from the cuts and free edges, and the integrals that close it."""

from typing import Any, NamedTuple

from mechlib.core.scalars import Scalar
from mechlib.sections.thin.graph import Leg
from mechlib.sections.thin.walls import Point
from mechlib.steps.thin.cells import compliance
from mechlib.steps.thin.pad import FLOW, MOMENT, SectionPad, series, summed
from mechlib.steps.thin.properties import bent_axes, boom_part, slopes, wall_part


class Run(NamedTuple):
    """A wall as it was walked, with the names of the flow at its two ends: one name if the flow is constant."""

    leg: Leg
    tag: str
    first: str
    last: str


def basic_flow(pad: SectionPad, cuts: list[Leg]) -> list[Run]:
    """Two steps: the flow's coefficients for the loads Sx and Sy, then the walk."""
    head, thickness, boom = "q_b" if cuts else "q", f"{pad.E}t", f"{pad.E}B"
    walls = rf"\int_0^<s> {thickness}\,AXIS\,d<s>" * bool(pad.theory.direct.any())
    booms = rf"\sum {boom}\,AXIS" * bool(pad.theory.has_boom.any())
    moment = rf"\left({walls} + {booms}\right)" if walls and booms else walls + booms
    terms = " + ".join(f"k_<{axis}> " + moment.replace("AXIS", f"<{axis}>") for axis in bent_axes(pad, "Sx", "Sy"))
    pad.step("How the flow builds up", rf"From a point where it is zero, $\displaystyle <{head}> = {terms}$.")
    axes = slopes(pad, "Sx", "Sy", "1/L^2" if pad.E else "F/L^4", "-")
    if cuts:
        places = "; ".join(f"wall {pad.label(cut)} next to node {pad.node(cut.source)}" for cut in cuts)
        pad.step("Cut each cell, and find the basic flow", f"Cut {places}. The basic flow $<q_b>$ is zero at a cut.")
    else:
        pad.step("Flow, wall by wall", "Start from a free edge, where the flow is zero.")
    pad.say("What flows into a node flows out of it. The first two subscripts give the positive direction.")
    runs: list[Run] = []
    for leg in pad.graph.walk(cuts):
        inflows = [] if leg in cuts else [run.last for run in runs if run.leg.target == leg.source]
        if pad.theory.has_boom[leg.source] and leg not in cuts:
            part = boom_part(pad, leg.source)
            inflows += [f"k{axis}*{part.area}*{axis}_{part.place}" for axis in axes]
        runs.append(_along_wall(pad, leg, head, inflows, axes))
    return runs


def _along_wall(pad: SectionPad, leg: Leg, head: str, inflows: list[str], axes: list[str]) -> Run:
    tag = pad.tag(leg)
    if not pad.theory.direct[leg.wall]:
        pad.let(f"{head}_{tag}", summed(inflows), FLOW)
        return Run(leg, tag, f"{head}_{tag}", f"{head}_{tag}")
    first, last = (f"{head}_{tag}_{pad.tags[node]}" for node in (leg.source, leg.target))
    part, wall = wall_part(pad, leg.wall), pad.theory.walls[leg.wall]
    variable = r"\phi" if wall.centre else "<s>"
    pad.say(f"*Wall {pad.label(leg)}*, with ${variable}$ from node {pad.node(leg.source)}:")
    pad.let(first, summed(inflows), FLOW)
    if not (wall.centre and wall.tapered):
        growth = _round_arc(pad, leg) if wall.centre else _along_line(pad, leg)
        pad.say(rf"$\displaystyle <{head}_{tag}>({variable}) = {series([(pad[first], ''), *growth])}$")
    pad.let(last, summed([first, *(f"k{axis}*{part.area}*{axis}_{part.place}" for axis in axes)]), FLOW)
    return Run(leg, tag, first, last)


def _rate_at(pad: SectionPad, node: int) -> Scalar:
    return pad["kx"] * pad[f"x_n_{pad.tags[node]}"] + pad["ky"] * pad[f"y_n_{pad.tags[node]}"]


def _stiffness(pad: SectionPad, leg: Leg) -> Any:
    """The thickness at the leg's two ends, times E where the parts differ."""
    ends = pad.theory.walls[leg.wall].thickness or ()
    return pad.calculus.array(ends if leg.forward else ends[::-1]) * (pad.theory.E[leg.wall, 0] if pad.E else 1)


def _along_line(pad: SectionPad, leg: Leg) -> list[tuple[Scalar, str]]:
    (t0, t1), length, neat = _stiffness(pad, leg), pad.theory.length[leg.wall, 0], pad.calculus.neat
    scale = (abs(pad["kx"]) + abs(pad["ky"])) * pad.graph.sketch.size
    start, end = (neat(_rate_at(pad, node), scale) for node in (leg.source, leg.target))
    rise, taper = neat(end - start, scale) / length, (t1 - t0) / length
    return [
        (neat(t0 * start), "<s>"),
        (neat((t0 * rise + taper * start) / 2), "<s>^2"),
        (neat(taper * rise / 3), "<s>^3"),
    ]


def _round_arc(pad: SectionPad, leg: Leg) -> list[tuple[Scalar, str]]:
    wall, neat, kx, ky = pad.theory.walls[leg.wall], pad.calculus.neat, pad["kx"], pad["ky"]
    x, y, turn = pad.calculus.array([*(wall.centre or ()), wall.turn])
    own_sense = 1 if pad.graph.sketch.walls[leg.wall].turn > 0 else -1
    across, up = pad.theory.node_x[leg.source] - x, pad.theory.node_y[leg.source] - y
    factor = _stiffness(pad, leg)[0] * pad.theory.length[leg.wall, 0] / (own_sense * turn)
    parts = (
        (kx * (x - pad["x_C"]) + ky * (y - pad["y_C"]), r"\phi"),
        (kx * across + ky * up, r"\sin\phi"),
        ((ky * across - kx * up) * own_sense * (1 if leg.forward else -1), r"(1 - \cos\phi)"),
    )
    scale = (abs(kx) + abs(ky)) * pad.graph.sketch.size
    return [(neat(factor * neat(value, scale)), symbol) for value, symbol in parts]


def wall_integrals(pad: SectionPad, runs: list[Run], basic: Any, centre: Point | None, *, twist: bool) -> None:
    """A table of each wall's F (the integral of its flow), M (its moment about the centre) and gap (F/t)."""
    theory, head = pad.theory, "q_b" if pad.graph.cells else "q"
    rows = []
    for run in runs:
        row, way = run.leg.wall, 1 if run.leg.forward else -1
        force = pad.cell(f"F_{run.tag}", _force(pad, run, basic), "F")
        moments = _moment(pad, run, basic, centre) if centre else ["", "", ""]
        gap: Scalar = ""
        if twist and not pad.graph.open[row]:
            own = pad.tag(pad.own[row])
            gap = f"F_{run.tag}/(G_{own}*t_{own})" if pad.G else f"F_{run.tag}/t_{own}"
            gap = way * pad.integral(basic * compliance(pad), row) if theory.walls[row].tapered else gap
            gap = pad.cell(f"gap_{run.tag}", gap, "L" if pad.G else FLOW, symbol=_gap_symbol(pad, run.tag))
        rows.append([pad.label(run.leg), force, *moments, gap])
    headings = (
        (rf"<F> = \int <{head}>\,d<s>", "F"),
        ("p", "L"),
        (r"A_\text{swept}", "L^2"),
        (rf"M = \int p\,<{head}>\,d<s>", MOMENT),
        (rf"\int <{head}>\,d<s>/{pad.G}t", "L" if pad.G else FLOW),
    )
    pad.table(["wall", *(pad.heading(*heading) for heading in headings)], rows)


def _gap_symbol(pad: SectionPad, tag: str) -> str:
    return pad.prose(rf"\frac{{<F_{tag}>}}{{{pad.G}t}}")


def _force(pad: SectionPad, run: Run, basic: Any) -> Scalar:
    row, wall, own = run.leg.wall, pad.theory.walls[run.leg.wall], pad.tag(pad.own[run.leg.wall])
    if run.first == run.last:
        return f"{run.first}*L_{own}"
    if wall.straight and not wall.tapered:
        sag = f"{wall_part(pad, row).area}*(kx*dx_{own} + ky*dy_{own})/12"
        return f"L_{own}*(({run.first} + {run.last})/2 {'-' if run.leg.forward else '+'} {sag})"
    return pad.integral(basic * pad.theory.length, row) * (1 if run.leg.forward else -1)


def _moment(pad: SectionPad, run: Run, basic: Any, centre: Point) -> list[Scalar]:
    row, swept = run.leg.wall, pad.theory.swept(*centre)
    twice_area = pad.integral(swept, row) * (1 if run.leg.forward else -1)
    if pad.theory.walls[row].straight:
        pad.given("L", **{f"p_{run.tag}": pad.calculus.neat(twice_area / pad.theory.length[row, 0])})
        return [pad[f"p_{run.tag}"], "", pad.cell(f"M_{run.tag}", f"p_{run.tag}*F_{run.tag}", MOMENT)]
    if run.first == run.last:
        pad.given("L^2", **{f"A_swept_{run.tag}": pad.calculus.neat(twice_area / 2)})
        return ["", pad[f"A_swept_{run.tag}"], pad.cell(f"M_{run.tag}", f"2*A_swept_{run.tag}*{run.first}", MOMENT)]
    return ["varies", "", pad.cell(f"M_{run.tag}", pad.integral(basic * swept, row), MOMENT)]
