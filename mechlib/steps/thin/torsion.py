"""Torsion: Bredt-Batho for one cell, equal twist for several, and s t³/3 for open walls."""

import re
from contextlib import suppress
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.scalars import Scalar, sign
from mechlib.core.units import Units
from mechlib.sections.thin.cells import roman
from mechlib.sections.thin.flow import Torsion
from mechlib.sections.thin.multicell import MulticellTorsion
from mechlib.sections.thin.notation import Notation
from mechlib.steps.solution import Steps
from mechlib.steps.thin.cells import Side, Tube, cell_areas, coefficients, deltas, solve_shown, tube_of
from mechlib.steps.thin.pad import FLOW, MOMENT, STRESS, Pad, SectionPad, summed


def torsion_steps(result: Torsion, units: Units | None, *, warping: bool = False, **datum: Any) -> Steps:
    """``warping=True``, or a ``centre`` or ``zero_at`` as for ``warping()``, adds the warping node by node."""
    from mechlib.steps.thin.warping import warping_steps

    if warping or datum:
        return warping_steps(result, units, **datum)
    pad = SectionPad("Torsion", units, result.section, result._theory)
    twist_section(pad, result)
    return pad.done()


def twist_section(pad: SectionPad, result: Torsion) -> Tube:
    """Everything up to the rate of twist."""
    pad.given(MOMENT, T=result.T)
    tube, sized = tube_of(pad), "thickness" not in pad.theory.missing
    if len(tube.areas) == 1 and pad.theory.GJ_open == 0:
        _bredt_batho(pad, tube, sized)
    else:
        stiffness(pad, tube)
        _share_torque(pad, tube)
    if sized:
        _stresses(pad, tube, [leg for leg in pad.own if pad.graph.open[leg.wall]], result)
        _rate_of_twist(pad, tube)
    return tube


def multicell_steps(result: MulticellTorsion, units: Units | None) -> Steps:
    walls, calculus, cells = result.tube.walls, result._calculus, list(result.tube.areas)
    pad, mixed = Pad("Torsion", units, Notation()), len(set(calculus.array(wall.G or 1 for wall in walls))) > 1
    pad.given(MOMENT, T=calculus.convert(result.T))
    if walls[0].G is not None and not mixed:
        pad.given(STRESS, G=walls[0].G)
    sides = []
    named = all(re.fullmatch(r"[A-Za-z0-9]{1,12}", wall.name) for wall in walls)
    named &= not {wall.name for wall in walls} & {"max", *map(roman, range(1, len(cells) + 1))}
    for count, wall in enumerate(walls, 1):
        tag = wall.name if named else str(count)
        pad.given("L", **{f"L_{tag}": wall.length, f"t_{tag}": wall.thickness})
        pad.given(STRESS, symbol=None, **{f"G_{tag}": wall.G or 1})
        label = tag if wall.name == tag else f"{tag} ({as_text(wall.name)})"
        sides.append(
            Side(tag, label, cells.index(wall.inside), None if wall.beyond is None else cells.index(wall.beyond))
        )
    tube = Tube([calculus.neat(area) for area in result.tube.areas.values()], sides, "G" * mixed, calculus)
    if len(cells) == 1:
        _bredt_batho(pad, tube, sized=True)
    else:
        _cells_stiffness(pad, tube, f"{tube.G}J")
        _share_torque(pad, tube)
    _stresses(pad, tube, [], result)
    _rate_of_twist(pad, tube)
    return pad.done()


def _constant(G: str) -> str:
    return "F*L^2" if G else "L^4"


def _bredt_batho(pad: Pad, tube: Tube, sized: bool) -> None:
    pad.step("Shear flow", "It is the same all round the cell. The area is that inside the mid-line.")
    cell_areas(pad, tube)
    pad.let("q", "T/(2*A_cell)", FLOW)
    if sized:
        _one_cell_stiffness(pad, tube)


def _one_cell_stiffness(pad: Pad, tube: Tube) -> None:
    pad.step("Torsional stiffness" if tube.G else "Torsion constant", "Count every wall of the cell once.")
    if not pad.knows("A_cell"):
        cell_areas(pad, tube)
    deltas(pad, tube)
    pad.let(f"{tube.G}J", "4*A_cell**2/delta", _constant(tube.G))


def stiffness(pad: SectionPad, tube: Tube, *, unit_flows: bool = False) -> None:
    """J, or GJ where the walls differ in G."""
    pad.theory.require("thickness", "The torsion constant")
    name, some_open = f"{pad.G}J", bool(pad.graph.open.any())
    if len(tube.areas) == 1 and not some_open and not unit_flows:
        _one_cell_stiffness(pad, tube)
    elif tube.areas:
        _cells_stiffness(pad, tube, f"{name}_closed" if some_open else name)
    if some_open:
        pad.step("Stiffness of the open walls", r"Each is a thin strip, with a torsion constant of $\int t^3\,d<s>/3$.")
        open_walls(pad, whole=not tube.areas)
    if some_open and tube.areas:
        pad.let(name, f"{name}_closed + {name}_open", _constant(pad.G))


def _cells_stiffness(pad: Pad, tube: Tube, name: str) -> None:
    rate = "<twist_rate>" if tube.G else r"G\,<twist_rate>"
    pad.step("The cells and their walls", "Cells are numbered in order from the nose." * (len(tube.areas) > 1))
    cell_areas(pad, tube)
    deltas(pad, tube)
    pad.step(
        "Every cell twists alike",
        rf"Round each cell $\oint <q>\,d<s>/{tube.G}t = 2A\,{rate}$. Write each cell's flow as $<q> = \psi\,{rate}$.",
    )
    cells, dimension = range(len(tube.areas)), "F" if tube.G else "L^2"
    names = [f"psi{tube.suffix(cell)}" for cell in cells]
    if all(side.left is None or side.right is None for side in tube.sides):
        for cell in cells:
            pad.let(names[cell], f"2*{tube.area(cell)}/delta{tube.suffix(cell)}", dimension)
    else:
        pad.say("A web between two cells carries the difference of their flows.")
        labels, right = [f"cell {numeral}" for numeral in tube.numerals], [2 * area for area in tube.areas]
        flows = solve_shown(pad, tube.calculus, labels, coefficients(pad, tube), right, list(map(pad.tex, names)))
        for unknown, flow in zip(names, flows, strict=True):
            pad.state(unknown, flow, dimension)
    pad.say("Each cell carries a torque of $2A<q>$.")
    pad.total(name, [f"2*{tube.area(cell)}*{names[cell]}" for cell in cells], _constant(tube.G))


def open_walls(pad: SectionPad, *, whole: bool = False) -> Scalar:
    """The open walls' part of J, under its own name unless it is the whole."""
    theory, terms = pad.theory, []
    for leg in (leg for leg in pad.own if pad.graph.open[leg.wall]):
        tag, modulus = pad.tag(leg), f"G_{pad.tag(leg)}*" * bool(pad.G)
        if theory.walls[leg.wall].tapered:
            first, last = (f"t_{tag}_{pad.tags[node]}" for node in (leg.source, leg.target))
            pad.given("L", **dict(zip((first, last), theory.walls[leg.wall].thickness or (), strict=True)))
            terms.append(f"{pad.G}J_{tag}")
            pad.let(terms[-1], f"{modulus}L_{tag}*({first} + {last})*({first}**2 + {last}**2)/12", _constant(pad.G))
        else:
            terms.append(f"{modulus}L_{tag}*t_{tag}**3/3")
    return pad.total(f"{pad.G}J" + "_open" * (not whole), terms, _constant(pad.G))


def _share_torque(pad: Pad, tube: Tube) -> None:
    if tube.areas:
        pad.step("Flow round each cell")
    for suffix in map(tube.suffix, range(len(tube.areas))):
        pad.let(f"q{suffix}", f"psi{suffix}*T/{tube.G}J", FLOW)


def _stresses(pad: Any, tube: Tube, open_legs: list[Any], result: Any) -> None:
    notes = [r"In the wall of a cell $\tau = <q>/t$."] * bool(tube.areas)
    surface = rf"{tube.G}t\,<T>/<{tube.G}J>"
    notes += [rf"In an open wall it varies through the thickness, reaching $\pm {surface}$."] * bool(open_legs)
    pad.step("Shear stress", " ".join(notes))
    rows = []
    for side in tube.sides:
        flow = pad.cell(f"q_{side.tag}", summed(tube.net(side, "q")), FLOW)
        thickness = _governing(pad, side.tag, min) if side.delta is not None else f"t_{side.tag}"
        stress = pad.cell(f"tau_{side.tag}", f"{_minus_if(flow)}q_{side.tag}/{thickness}", STRESS)
        rows.append([side.label, flow, pad[thickness], stress])
    for leg in open_legs:
        tag = pad.tag(leg)
        thickness = _governing(pad, tag, max) if pad.theory.walls[leg.wall].tapered else f"t_{tag}"
        formula = f"{_minus_if(pad['T'])}{f'G_{tag}*' * bool(tube.G)}{thickness}*T/{tube.G}J"
        rows.append([pad.label(leg), "", pad[thickness], pad.cell(f"tau_{tag}", formula, STRESS)])
    pad.table(["wall", pad.heading("<q>", FLOW), pad.heading("t", "L"), pad.heading(r"\lvert\tau\rvert", STRESS)], rows)
    with suppress(ModelError):  # With symbols, the greatest may depend on their values.
        pad.state("tau_max", result.tau_max, STRESS)


def _minus_if(value: Scalar) -> str:
    return "-" if sign(value) == -1 else ""


def _governing(pad: SectionPad, tag: str, pick: Any) -> str:
    """The thickness at the end of a tapered wall where its stress is greatest."""
    ends = pad.theory.walls[[pad.tag(leg) for leg in pad.own].index(tag)].thickness or ()
    pad.given("L", **{f"t_{tag}_worst": pick(ends, key=pad.graph.sketch.value)})
    return f"t_{tag}_worst"


def _rate_of_twist(pad: Pad, tube: Tube) -> None:
    if tube.G or pad.knows("G"):
        pad.step("Rate of twist")
        pad.let("twist_rate", "T/GJ" if tube.G else "T/(G*J)", "rad/L")
