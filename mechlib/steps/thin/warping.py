"""Warping node by node, and the warping constant."""

from typing import Any

from mechlib.core.formatting import latex_value
from mechlib.core.units import Units
from mechlib.sections.thin.flow import Torsion
from mechlib.sections.thin.graph import Leg
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Point, as_point
from mechlib.steps.solution import Steps
from mechlib.steps.thin.cells import Tube, tube_of
from mechlib.steps.thin.pad import SectionPad, summed
from mechlib.steps.thin.properties import area_dimension, name_areas, parts_of
from mechlib.steps.thin.shear import with_nodes_at
from mechlib.steps.thin.torsion import stiffness, twist_section


def warping_steps(result: Torsion, units: Units | None, *, centre: Any = None, zero_at: Any = None) -> Steps:
    section, warping = result.section, result.warping(centre, zero_at=zero_at)
    if isinstance(zero_at, tuple | list):
        section, [(name, end)] = with_nodes_at(section, [zero_at])
        wall = section.walls[section._find(name)[0]]
        zero_at, result = wall.end if end else wall.start, ThinWalled.twist(section, result.T)
    pad = SectionPad("Torsion and warping", units, section, section._theory_for(result.T, *(centre or ())))
    tube, start = twist_section(pad, result), 0 if zero_at is None else pad.graph.sketch.index[zero_at]
    strain = r"$<q>\,\delta$" if pad.G else r"$<q>\,\delta/G$"
    pad.step(
        "Warping",
        r"Along a wall $<w>$ falls by $2A\,<twist_rate>$, where $A$ is the area swept from the centre of twist"
        + f", and rises by the wall's shear strain, {strain}." * bool(tube.areas)
        + "." * (not tube.areas),
    )
    legs, head = _swept_areas(pad, centre, start), "w_rel" if zero_at is None else "w"
    pad.let(f"{head}_{pad.tags[start]}", "0", "L")
    for leg in legs:
        shear = _cell_term(pad, tube, leg, "q", 1) + "/G" * (not pad.G) if not pad.graph.open[leg.wall] else ""
        terms = [f"{head}_{pad.tags[leg.source]}", f"-2*A_swept_{pad.tag(leg)}*twist_rate", *[shear] * bool(shear)]
        pad.let(f"{head}_{pad.tags[leg.target]}", summed(terms), "L")
    if zero_at is None:
        pad.step("Datum", "Warping is measured from the mean plane of the section. Subtract the mean over the area.")
        pad.state("w_mean", -warping(pad.names[start]), "L")
        for tag in pad.tags:
            pad.let(f"w_{tag}", f"w_rel_{tag} - w_mean", "L")
    return pad.done()


def _swept_areas(pad: SectionPad, centre: Any, start: int) -> list[Leg]:
    pole = pad.theory.shear_centre if centre is None else Point(*pad.calculus.array(as_point(centre, "centre")))
    where = "the shear centre, " if centre is None else ""
    pad.say(rf"Sweep from {where}$({latex_value(pole.x)},\ {latex_value(pole.y)})$, anticlockwise positive.")
    legs, swept = pad.graph.tree(start), pad.theory.swept(*pole)
    areas = [pad.calculus.neat(pad.integral(swept, leg.wall) * (1 if leg.forward else -1) / 2) for leg in legs]
    rows = []
    for leg, area in zip(legs, areas, strict=True):
        symbol = f"A_{{{pad.tag(leg).replace('_', ',')}}}"
        rows.append([pad.label(leg), pad.cell(f"A_swept_{pad.tag(leg)}", area, "L^2", symbol=symbol)])
    pad.table(["wall", pad.heading(r"\text{swept area } A", "L^2")], rows)
    return legs


def _cell_term(pad: SectionPad, tube: Tube, leg: Leg, name: str, way: int) -> str:
    """A wall's net flow of this name, along the leg or against it, times its delta."""
    side = next(side for side in tube.sides if side.tag == pad.tag(pad.own[leg.wall]))
    terms = tube.net(side, name, way if leg.forward else -way)
    return (terms[0] if len(terms) == 1 else f"({summed(terms)})") + f"*delta_{side.tag}"


def warping_constant_steps(section: ThinWalled, units: Units | None) -> Steps:
    """The wire analogy: sweep from one edge, then take the second moment about the mean."""
    theory = section._theory
    _ = section._warping_stiffness
    pad = SectionPad("Warping constant", units, section, theory)
    tube = tube_of(pad)
    if tube.areas:
        stiffness(pad, tube, unit_flows=True)
    start = next((node for node, legs in enumerate(pad.graph.leaving) if len(legs) == 1), 0)
    pad.step(
        "Sectorial coordinate",
        rf"$\omega_0$ is twice the area swept from node {pad.node(start)}, carried through each junction."
        + r" In the wall of a cell, subtract $\psi\,\delta$." * bool(tube.areas),
    )
    legs = _swept_areas(pad, None, start)
    pad.let(f"omega_0_{pad.tags[start]}", "0", "L^2")
    for leg in legs:
        terms = [f"omega_0_{pad.tags[leg.source]}", f"2*A_swept_{pad.tag(leg)}"]
        terms += [] if pad.graph.open[leg.wall] else [_cell_term(pad, tube, leg, "psi", -1)]
        pad.let(f"omega_0_{pad.tags[leg.target]}", summed(terms), "L^2")
    _mean_and_second_moment(pad, section.sectorial(zero_at=pad.names[start])._along)
    return pad.done()


def _mean_and_second_moment(pad: SectionPad, omega: Any) -> None:
    area, parts, rows = f"{pad.E}A", parts_of(pad), []
    pad.step(
        "Mean and second moment",
        r"Along a straight, even wall whose ends have the values $a$ and $b$, the means of $\omega_0$ and "
        r"$\omega_0^2$ are $(a + b)/2$ and $(a^2 + ab + b^2)/3$.",
    )
    name_areas(pad)
    for part in parts:
        if part.leg is None:
            a = f"omega_0_{part.place.removeprefix('n_')}"
            sums = f"{part.area}*{a}", f"{part.area}*{a}**2"
        elif (wall := pad.theory.walls[part.leg.wall]).straight and not wall.tapered:
            a, b = (f"omega_0_{pad.tags[node]}" for node in (part.leg.source, part.leg.target))
            sums = f"{part.area}*({a} + {b})/2", f"{part.area}*({a}**2 + {a}*{b} + {b}**2)/3"
        else:
            weight = pad.theory.t * pad.theory.length * (pad.theory.E if pad.E else 1)
            sums = pad.integral(weight * omega, part.leg.wall), pad.integral(weight * omega**2, part.leg.wall)
        first = pad.cell(f"first_{part.place}", sums[0], area_dimension(pad, 2))
        rows.append(
            [part.label, pad[part.area], first, pad.cell(f"second_{part.place}", sums[1], area_dimension(pad, 4))]
        )
    integrals = [rf"\int {pad.E}\omega_0{power}\,dA" for power in ("", "^2")]
    pad.table(["part", f"${area}$", *(f"${integral}$" for integral in integrals)], rows)
    pad.total(area, [part.area for part in parts], area_dimension(pad))
    for name, integral, power in zip(("first", "second"), integrals, (2, 4), strict=True):
        terms = summed(f"{name}_{part.place}" for part in parts)
        pad.cell(f"{name}_moment", terms, area_dimension(pad, power), symbol=rf"\textstyle{integral}")
    pad.let("omega_mean", f"first_moment/{area}", "L^2")
    for tag in pad.tags:
        pad.cell(f"omega_{tag}", f"omega_0_{tag} - omega_mean", "L^2")
    values = [[pad.node(node), pad[f"omega_{tag}"]] for node, tag in enumerate(pad.tags)]
    pad.table(["node", pad.heading(r"\omega = \omega_0 - \omega_\mathrm{mean}", "L^2")], values)
    pad.let(f"{pad.E}Gamma", f"second_moment - {area}*omega_mean**2", area_dimension(pad, 4), symbol=pad.E + r"\Gamma")
