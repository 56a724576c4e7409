"""The closing flow of each cell: from zero twist, or from equal twist and the moment of the load."""

from mechlib.steps.thin.basic_flow import Run
from mechlib.steps.thin.cells import Tube, cell_areas, coefficients, deltas, solve_shown
from mechlib.steps.thin.pad import FLOW, SectionPad
from mechlib.steps.thin.torsion import open_walls


def loop_integrals(pad: SectionPad, tube: Tube, runs: list[Run]) -> None:
    """Each cell's area, its delta, and the anticlockwise integral of q_b ds/t round it."""
    if not pad.knows(f"delta{tube.suffix(0)}"):
        cell_areas(pad, tube)
        deltas(pad, tube)
    for cell in range(len(tube.areas)):
        terms = []
        for run in (run for run in runs if not pad.graph.open[run.leg.wall]):
            sides = pad.graph.left[run.leg.wall], pad.graph.right[run.leg.wall]
            if cell in sides:
                terms.append(f"{'' if (cell == sides[0]) == run.leg.forward else '-'}gap_{run.tag}")
        which = rf"_\mathrm{{{tube.numerals[cell]}}}" if len(tube.areas) > 1 else ""
        symbol = pad.prose(rf"\oint{which} \frac{{<q_b>}}{{{pad.G}t}}\,d<s>")
        pad.total(f"gap_loop{tube.suffix(cell)}", terms, "L" if pad.G else FLOW, symbol=symbol)


def close_without_twist(pad: SectionPad, tube: Tube, runs: list[Run]) -> None:
    pad.step(
        "Closing flow for no twist",
        rf"A constant anticlockwise flow $<q_s0>$ is added round each cell to make $\oint <q>\,d<s>/{pad.G}t = 0$.",
    )
    loop_integrals(pad, tube, runs)
    cells = range(len(tube.areas))
    if all(side.left is None or side.right is None for side in tube.sides):
        for suffix in map(tube.suffix, cells):
            pad.let(f"q_s0{suffix}", f"-gap_loop{suffix}/delta{suffix}", FLOW)
        return
    pad.say("A web between two cells carries the difference of their closing flows, which couples the equations.")
    names, labels = [f"q_s0{tube.suffix(cell)}" for cell in cells], [f"cell {name}" for name in tube.numerals]
    right = [-pad[f"gap_loop{tube.suffix(cell)}"] for cell in cells]
    flows = solve_shown(pad, pad.calculus, labels, coefficients(pad, tube), right, list(map(pad.tex, names)))
    for name, flow in zip(names, flows, strict=True):
        pad.state(name, flow, FLOW)


def close_by_moments(pad: SectionPad, tube: Tube, runs: list[Run]) -> None:
    """M_load and M_b are known."""
    if len(tube.areas) > 1 or pad.theory.GJ_open != 0:
        _close_together(pad, tube, runs)
        return
    pad.step("Closing flow", "A constant anticlockwise flow $<q_s0>$ has the moment $2<A_cell><q_s0>$ about any point.")
    cell_areas(pad, tube)
    pad.let("q_s0", "(M_load - M_b)/(2*A_cell)", FLOW)
    if not {"G", "thickness"} & pad.theory.missing.keys():
        pad.step("Rate of twist", r"$\displaystyle <twist_rate> = \frac{1}{2<A_cell>}\oint \frac{<q>}{Gt}\,d<s>$")
        deltas(pad, tube)
        loop_integrals(pad, tube, runs)
        pad.let("twist_rate", f"(gap_loop + q_s0*delta)/(2*A_cell{'' if pad.G else '*G'})", "rad/L")


def _close_together(pad: SectionPad, tube: Tube, runs: list[Run]) -> None:
    rate = pad.tex("twist_rate") if pad.G else rf"G\,{pad.tex('twist_rate')}"
    pad.step(
        "Closing flows",
        rf"Every cell twists at one rate, $\oint <q>\,d<s>/{pad.G}t = 2A\,{rate}$, and the moments of all the flows "
        "add up to that of the load.",
    )
    loop_integrals(pad, tube, runs)
    if pad.graph.open.any():
        pad.say("The walls outside the cells resist a little of the twist too.")
    stiffness = open_walls(pad) if pad.graph.open.any() else 0
    cells, areas = range(len(tube.areas)), [2 * area for area in tube.areas]
    matrix = [[*row, -area] for row, area in zip(coefficients(pad, tube), areas, strict=True)] + [[*areas, stiffness]]
    right = [*(-pad[f"gap_loop{tube.suffix(cell)}"] for cell in cells), pad["M_load"] - pad["M_b"]]
    names, labels = [f"q_s0{tube.suffix(cell)}" for cell in cells], [*(f"cell {n}" for n in tube.numerals), "moments"]
    *flows, twist = solve_shown(pad, pad.calculus, labels, matrix, right, [*map(pad.tex, names), rate])
    for name, flow in zip(names, flows, strict=True):
        pad.state(name, flow, FLOW)
    pad.state("twist_rate" if pad.G else "G_twist_rate", twist, "rad/L" if pad.G else "F/L^3", symbol=rate)
    if pad.knows("G"):
        pad.let("twist_rate", "G_twist_rate/G", "rad/L")
