"""Shear flow under a given load, and the shear centre."""

from contextlib import suppress
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar, sign
from mechlib.core.units import Units
from mechlib.sections.thin.flow import ShearFlow
from mechlib.sections.thin.graph import Leg
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Point, as_point
from mechlib.steps.solution import Steps
from mechlib.steps.thin.basic_flow import Run, basic_flow, wall_integrals
from mechlib.steps.thin.cells import Tube, tube_of
from mechlib.steps.thin.closing import close_by_moments, close_without_twist
from mechlib.steps.thin.pad import FLOW, MOMENT, STRESS, SectionPad, summed
from mechlib.steps.thin.properties import section_properties
from mechlib.steps.thin.symmetry import mirrored
from mechlib.steps.thin.torsion import open_walls, torsion_steps


def shear_steps(flow: ShearFlow, units: Units | None, *, cuts: Any = (), about: Any = None) -> Steps:
    """``cuts`` lists a cut for each cell, as for ``opened``. ``about`` is the node or point to take moments about.

    For a force along one axis through the shear centre, giving ``about`` also finds that centre's coordinate.
    """
    if not flow._sheared:
        return torsion_steps(ThinWalled.twist(flow.section, flow.T), units)
    section, places = with_nodes_at(flow.section, cuts)
    if section is not flow.section:
        flow = ThinWalled.shear(section, Sx=flow.Sx, Sy=flow.Sy, through=flow.through, T=flow.T)
    pad = SectionPad("Shear flow", units, section, flow._theory)
    section_properties(pad, (flow.Sx != 0, flow.Sy != 0))
    pad.given("F", Sx=flow.Sx, Sy=flow.Sy)
    runs, tube = basic_flow(pad, _legs(pad, places)), tube_of(pad)
    basic = flow.opened(*places).q_b._along
    if flow.through is not None or flow.T != 0:
        centre = _take_moments(pad, runs, basic, about, twist="thickness" not in pad.theory.missing)
        _moment_of_load(pad, flow, centre)
        close_by_moments(pad, tube, runs) if tube.areas else _twist_of_open_section(pad)
    elif about is not None and (flow.Sx == 0 or flow.Sy == 0):
        _locate(pad, tube, runs, basic, about, "x" if flow.Sx == 0 else "y")
    elif tube.areas:
        pad.step("Integrals along each wall")
        wall_integrals(pad, runs, basic, None, twist=True)
        close_without_twist(pad, tube, runs)
    _final_flows(pad, flow, tube, runs)
    return pad.done()


def shear_centre_steps(section: ThinWalled, units: Units | None, *, cuts: Any = (), about: Any = None) -> Steps:
    """A unit force along each axis in turn, unless symmetry gives that coordinate."""
    _ = section.shear_centre
    symmetric = {axis: mirrored(section, axis) for axis in "xy"}
    section, places = with_nodes_at(section, cuts)
    pad = SectionPad("Shear centre", units, section, section._theory)
    section_properties(pad, (not symmetric["y"], not symmetric["x"]) if not all(symmetric.values()) else None)
    tube, (xx, yy, xy) = tube_of(pad), pad.theory.EI
    if pad.theory.determinant == 0 and xy != 0:
        raise ModelError("All the material lies on one sloping line. Turn the section so that the line is an axis.")
    for axis, across, load, stiffness in (("x", "y", (0, 1), xx), ("y", "x", (1, 0), yy)):
        if stiffness == 0 or symmetric[axis]:
            reason = f"takes no force along $<{across}>$" if stiffness == 0 else "is symmetric"
            pad.step(f"The coordinate $<{axis}_S>$", f"The section {reason}, so this is the centroid's own.")
            pad.let(f"{axis}_S", f"{axis}_C", "L")
            continue
        pad.again = "_again" if pad.knows("Sx") else ""
        pad.given("F", **dict(zip(("Sx", "Sy"), map(pad.calculus.neat, load), strict=True)))
        pad.step(
            f"A unit force along $<{across}>$", f"Put $<S{across}> = 1$ through the shear centre to find $<{axis}_S>$."
        )
        runs = basic_flow(pad, _legs(pad, places))
        basic = ThinWalled.shear(section, Sx=load[0], Sy=load[1]).opened(*places).q_b._along
        _locate(pad, tube, runs, basic, about, axis)
    return pad.done()


def _locate(pad: SectionPad, tube: Tube, runs: list[Run], basic: Any, about: Any, axis: str) -> None:
    """One coordinate of the shear centre, from the flows of a force across that axis."""
    _take_moments(pad, runs, basic, about, twist=True)
    if tube.areas:
        close_without_twist(pad, tube, runs)
    pad.step("Where the force acts", "The flows add up to the force, so their moment is its moment.")
    moment = summed(["M_b", *(f"2*{tube.area(cell)}*q_s0{tube.suffix(cell)}" for cell in range(len(tube.areas)))])
    pad.let(f"{axis}_S", f"x_0 + ({moment})/Sy" if axis == "x" else f"y_0 - ({moment})/Sx", "L")


def with_nodes_at(section: ThinWalled, cuts: Any) -> tuple[ThinWalled, list[Any]]:
    """The section with a node at each place that lies within a wall, and those places as the ends of walls."""
    if not isinstance(cuts, list | tuple) or any(not isinstance(cut, tuple | list | str) for cut in cuts):
        raise ModelError(f"cuts is a list with a wall for each cell, such as [(1, 2)] or [(1, 2, 0.5)], not {cuts!r}.")
    places = []
    for cut in cuts:
        leg, fraction = section._cut(section._theory, cut)
        wall = section.walls[leg.wall]
        if sign(fraction * (1 - fraction)) == 0:
            places.append((wall.name, fraction))
        else:
            section = section.split(wall.name, at=fraction)
            places.append((section.walls[leg.wall + leg.forward].name, int(not leg.forward)))
    return section, places


def _legs(pad: SectionPad, places: list[Any]) -> list[Leg]:
    return [pad.graph.legs[2 * pad.section._find(name)[0] + int(end)] for name, end in places] or pad.graph.cuts


def _take_moments(pad: SectionPad, runs: list[Run], basic: Any, about: Any, *, twist: bool) -> Point:
    theory, sketch = pad.theory, pad.graph.sketch
    if about is None:
        arms = (sketch.chord.conj()[None, :] * (sketch.points[:, None] - sketch.points[sketch.start])).imag
        in_line = (np.abs(arms) < 1e-9 * sketch.size**2) & [wall.straight for wall in theory.walls]
        about = pad.names[int(np.argmax(in_line @ np.abs(sketch.chord).round(9)))]
    if isinstance(about, tuple | list):
        centre, where = Point(*pad.calculus.array(as_point(about, "about"))), "the point"
    else:
        node = sketch.index[pad.section._known(about)]
        centre, where = Point(theory.node_x[node], theory.node_y[node]), f"node {pad.node(node)}, at"
    pad.given("L", x_0=pad.calculus.neat(centre.x), y_0=pad.calculus.neat(centre.y))
    pad.step(
        "Moment of these flows",
        rf"Take moments about {where} $(<x_0>, <y_0>) = ({latex_value(centre.x)},\ {latex_value(centre.y)})$. "
        "The arm $p$ is positive where a wall's flow turns anticlockwise about it.",
    )
    wall_integrals(pad, runs, basic, centre, twist=twist)
    turning = [f"M_{run.tag}" for run in runs if pad[f"M_{run.tag}"] != 0]
    pad.total("M_b", turning, MOMENT, symbol=None if pad.graph.cells else r"M_\text{flows}")
    return centre


def _moment_of_load(pad: SectionPad, flow: ShearFlow, centre: Point) -> None:
    x, y = flow.through or pad.theory.shear_centre
    pad.given("L", symbol=pad.prose("<x>_P"), x_P=x)
    pad.given("L", symbol=pad.prose("<y>_P"), y_P=y)
    pad.given(MOMENT, T_0=flow.T)
    pad.say(f"The force passes through {'the point' if flow.through else 'the shear centre,'} $(<x>_P, <y>_P)$.")
    terms = {"Sy*(x_P - x_0)": flow.Sy, "-Sx*(y_P - y_0)": flow.Sx, "T_0": flow.T}
    pad.let("M_load", summed(term for term, load in terms.items() if load != 0), MOMENT)


def _twist_of_open_section(pad: SectionPad) -> None:
    pad.step(
        "Torque about the shear centre", "The flows cannot change, so what is left of the moment twists the walls."
    )
    if pad.let("T", "M_load - M_b", MOMENT) != 0 and "thickness" not in pad.theory.missing:
        open_walls(pad, whole=True)
        if pad.G or pad.knows("G"):
            pad.let("twist_rate", "T/GJ" if pad.G else "T/(G*J)", "rad/L")


def _final_flows(pad: SectionPad, flow: ShearFlow, tube: Tube, runs: list[Run]) -> None:
    sides, sized = {side.tag: side for side in tube.sides}, "thickness" not in pad.theory.missing
    twisted = sized and flow._torque != 0 and pad.graph.open.any()
    notes = ["Add the closing flows to the basic flow."] * bool(tube.areas)
    notes += ["The flow is stationary where a wall crosses the neutral axis."] * bool(pad.theory.direct.any())
    notes += [r"Twisting adds $\tau_t = Gt\,<twist_rate>$ on one face of an open wall."] * bool(twisted)
    pad.step("Flows and stresses" if sized else "Flows", " ".join(notes))
    rows = []
    for run in runs:
        side = sides.get(pad.tag(pad.own[run.leg.wall]))
        closing = tube.net(side, "q_s0", 1 if run.leg.forward else -1) if side else []
        ends = [
            pad.cell(name.replace("q_b", "q", 1), summed([name, *closing]), FLOW) if tube.areas else pad[name]
            for name in dict.fromkeys((run.first, run.last))
        ]
        rows.append([pad.label(run.leg), *[*ends, ""][:2], *_peaks(pad, flow, run, sized, twisted)])
    varies = pad.theory.direct.any()
    headings = (
        (r"<q>\text{ at start}" if varies else "<q>", FLOW),
        (r"<q>\text{ at end}", FLOW),
        (r"\text{peak }<q>", FLOW),
    )
    headings += (r"\text{at }<s>", "L"), (r"\tau_t", STRESS), (r"\text{peak }\tau", STRESS)  # type: ignore[assignment]
    pad.table(["wall", *(pad.heading(*heading) for heading in headings)], rows)
    with suppress(ModelError):  # With symbols, the greatest may depend on their values.
        pad.state("tau_max", flow.tau_max, STRESS) if sized else None
    pad.say("Check: the forces in the walls add up to the load.")
    for index, axis in enumerate("xy"):
        forces = [flow.force(wall.name)[index] for wall in pad.theory.walls]
        pad.given("F", **{f"F{axis}_{pad.tag(leg)}": force for leg, force in zip(pad.own, forces, strict=True)})
        carrying = [f"F{axis}_{pad.tag(leg)}" for leg, force in zip(pad.own, forces, strict=True) if force != 0]
        pad.total(f"F{axis}", carrying, "F", symbol=pad.prose(rf"\sum <F>_<{axis}>"))


def _peaks(pad: SectionPad, flow: ShearFlow, run: Run, sized: bool, twisted: bool) -> list[Scalar]:
    wall, cells = pad.theory.walls[run.leg.wall], ["", "", "", ""]
    with suppress(ModelError):
        if run.first != run.last:
            peak, length = flow.q.peak(wall.name), pad.theory.length[run.leg.wall, 0]
            cells[:2] = (
                (peak.value, peak.s) if run.leg.forward else (-peak.value, pad.calculus.neat(length - peak.s, length))
            )
        if twisted and pad.graph.open[run.leg.wall]:
            cells[2] = flow.tau_open.peak(wall.name).value
        if sized:
            cells[3] = flow.peak_stress(wall.name).value
    return cells
