"""Boom loads and shear flow at one section of a tapered beam."""

from typing import Any, ClassVar

from mechlib.airframe.taper.cut import TaperedCut
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.sections.thin.graph import Leg
from mechlib.steps.solution import Steps
from mechlib.steps.thin.basic_flow import Run, basic_flow, wall_integrals
from mechlib.steps.thin.cells import tube_of
from mechlib.steps.thin.closing import close_by_moments, close_without_twist
from mechlib.steps.thin.pad import FLOW, MOMENT, STRESS, SectionPad, summed
from mechlib.steps.thin.properties import section_properties, slopes
from mechlib.steps.thin.shear import _final_flows, _legs, _take_moments, _twist_of_open_section, with_nodes_at


class _TaperPad(SectionPad):
    """The uniform beam's steps read Sx and Sy, which here are the walls' shares."""

    _SYMBOLS: ClassVar[dict[str, str]] = {
        **{f"S{axis}{end}": f"S_{{{axis},w}}" for axis in "xy" for end in ("", "_w")},
        **{f"S{axis}_all": f"S_{axis}" for axis in "xy"},
    }

    def word(self, name: str) -> str:
        return {"Sx": "Sx_w", "Sy": "Sy_w", "Sx_all": "Sx", "Sy_all": "Sy"}.get(name) or super().word(name)

    def let(self, name: str, formula: str, dimension: str = "", *, symbol: str | None = None) -> Scalar:
        bending = self.again and name in ("kx", "ky")  # The letter k is needed again for the flow.
        return super().let(name, formula, dimension, symbol=f"c_{name[1]}" if bending else symbol)

    def tex(self, name: str) -> str:
        head, _, tag = name.partition("_")
        if head in ("Px", "Py", "Pz"):
            return f"P_{{{head[1]},{tag}}}"
        if head in ("dxdz", "dydz", "dPdz"):
            return rf"\frac{{d{head[1]}_{{{tag}}}}}{{dz}}"
        return self._SYMBOLS.get(name) or super().tex(name)


def taper_steps(cut: TaperedCut, units: Units | None, *, cuts: Any = (), about: Any = None) -> Steps:
    """``cuts`` names a wall of each cell, and ``about`` the node or point to take moments about."""
    section, places = with_nodes_at(cut.section, cuts)
    if section is not cut.section:
        raise ModelError("Cut each cell of a tapered beam next to a node, as in cuts=[(1, 2)].")
    pad = _TaperPad("Tapered beam", units, section, cut._flow._theory)
    _resultants(pad, cut)
    two_flanges = len(section.walls) == 1 and len(cut.booms) == 2 and section.walls[0].straight
    upright = len({point.x for point in section.nodes.values()}) == 1
    if two_flanges and upright and section.walls[0].shear_only and cut.N == 0 and cut._flow._torque == 0:
        _spar(pad, cut)
        return pad.done()
    section_properties(pad)
    _spanwise_loads(pad, cut)
    _shares(pad, cut)
    runs = (
        _by_gradients(pad, cut, _legs(pad, places)) if cut.method == "gradient" else basic_flow(pad, _legs(pad, places))
    )
    tube, basic = tube_of(pad), cut.opened(*places).q_b._along
    if cut.through is not None or cut.T != 0:
        centre = _take_moments(pad, runs, basic, about, twist="thickness" not in pad.theory.missing)
        _moment_left_to_walls(pad, cut, centre)
        close_by_moments(pad, tube, runs) if tube.areas else _twist_of_open_section(pad)
    elif tube.areas:
        pad.step("Integrals along each wall")
        wall_integrals(pad, runs, basic, None, twist=True)
        close_without_twist(pad, tube, runs)
    _final_flows(pad, cut._flow, tube, runs)
    return pad.done()


def _resultants(pad: SectionPad, cut: TaperedCut) -> None:
    forces = {"Mx": cut.Mx, "My": cut.My, "N": cut.N, "Sx_all": cut.Sx, "Sy_all": cut.Sy, "T_0": cut.T}
    if cut.model.loads:
        pad.step("Forces at the section", "Add up the loads outboard of it. An upward load gives a negative $<Mx>$.")
    for name, value in forces.items():
        dimension, value = MOMENT if name[0] in "MT" else "F", cut._like(value)
        if cut.model.loads and (value != 0 or name == "Sy_all"):
            pad.state(name, value, dimension)
        else:
            pad.given(dimension, **{name: value})


def _tag(pad: SectionPad, node: Any) -> str:
    return pad.tags[pad.names.index(node)]


def _spar(pad: SectionPad, cut: TaperedCut) -> None:
    top, bottom = sorted(cut.booms, key=lambda node: -pad.graph.sketch.nodes[node].y)
    upper, lower = _tag(pad, top), _tag(pad, bottom)
    pad.step("Flange loads", "The two flanges carry the moment as a couple, over the depth $h_z$ at this section.")
    pad.state("h_z", pad.calculus.neat(pad.theory.length[0, 0]), "L")
    pad.let(f"Pz_{upper}", "Mx/h_z", "F")
    pad.let(f"Pz_{lower}", "-Mx/h_z", "F")
    _shares(pad, cut)
    pad.step("Flow in the web", "It is the same at every height, and positive upwards.")
    pad.let(f"q_{lower}{upper}", "Sy_w/h_z", FLOW)


def _spanwise_loads(pad: SectionPad, cut: TaperedCut) -> None:
    pad.again = "_bending"
    plane = r"\varepsilon" if pad.E else r"\sigma_z"
    axial = f"N/{pad.E}A + " * (cut.N != 0)
    pad.step(
        "Spanwise loads", f"Simple bending of this section: ${plane} = {axial}c_x x + c_y y$ and $P_z = \\sigma_z B$."
    )
    axes, rows = slopes(pad, "My", "Mx", "1/L" if pad.E else "F/L^3"), []
    for node, area in cut.section.boom_areas.items():
        tag, index = _tag(pad, node), pad.names.index(node)
        strain = axial + summed(f"k{axis}*{axis}_n_{tag}" for axis in axes)
        pad.given(STRESS, **{f"E_boom_{tag}": pad.calculus.neat(pad.theory.boom_E[index])})
        pad.given("L^2", **{f"B_{tag}": area})
        stress = pad.cell(f"sigma_{tag}", f"E_boom_{tag}*({strain})" if pad.E else strain, STRESS)
        rows.append([pad.node(index), area, stress, pad.cell(f"Pz_{tag}", f"sigma_{tag}*B_{tag}", "F")])
    if rows:
        pad.table(["boom", pad.heading("B", "L^2"), pad.heading(r"\sigma_z", STRESS), pad.heading("P_z", "F")], rows)
    pad.again = ""


def _shares(pad: SectionPad, cut: TaperedCut) -> None:
    pad.step(
        "What the booms carry across the span",
        r"$P_x = P_z\,dx/dz$ and $P_y = P_z\,dy/dz$. Along a boom, $P = P_z\sqrt{1 + (dx/dz)^2 + (dy/dz)^2}$.",
    )
    sloping = [axis for axis in "xy" if any(getattr(boom.slope, axis) != 0 for boom in cut.booms.values())]
    rows = []
    for node, boom in cut.booms.items():
        tag, row = _tag(pad, node), [pad.node(pad.names.index(node))]
        for axis in "xy":
            pad.given(**{f"d{axis}dz_{tag}": getattr(boom.slope, axis)})
            across = pad.cell(f"P{axis}_{tag}", f"Pz_{tag}*d{axis}dz_{tag}", "F")
            row += [pad[f"d{axis}dz_{tag}"], across] if axis in sloping else ["", ""]
        rows.append([*row, pad.cell(f"P_{tag}", f"Pz_{tag}*sqrt(1 + dxdz_{tag}**2 + dydz_{tag}**2)", "F")])
    if rows:
        columns = ["$dx/dz$", pad.heading("P_x", "F"), "$dy/dz$", pad.heading("P_y", "F"), pad.heading("P", "F")]
        pad.table(["boom", *columns], rows)
    pad.step("Shear force left to the walls")
    for axis in "xy":
        if axis in sloping:
            terms = [f"P{axis}_{_tag(pad, node)}" for node in cut.booms]
            pad.total(f"booms_{axis}", terms, "F", symbol=rf"\sum P_{axis}")
        shown = axis in sloping or pad[f"S{axis}_all"] != 0 or axis == "y"
        (pad.let if shown else pad.cell)(f"S{axis}_w", f"S{axis}_all" + f" - booms_{axis}" * (axis in sloping), "F")


def _by_gradients(pad: SectionPad, cut: TaperedCut, cuts: list[Leg]) -> list[Run]:
    pad.step(
        "How the boom loads change along the span",
        "Differentiate $P_z$, with the moments, the places of the booms and their areas all varying.",
    )
    rows = [
        [pad.node(pad.names.index(node)), pad.cell(f"dPdz_{_tag(pad, node)}", gradient, FLOW)]
        for node, gradient in cut.gradients.items()
    ]
    pad.table(["boom", pad.heading("dP_z/dz", FLOW)], rows)
    start = f"the cut in {' and '.join(f'wall {pad.label(leg)}' for leg in cuts)}" if cuts else "a free edge"
    pad.step("Flow, wall by wall", f"Start from {start}. The flow steps by $-dP_z/dz$ at each boom.")
    runs: list[Run] = []
    for leg in pad.graph.walk(cuts):
        inflows = [run.last for run in runs if run.leg.target == leg.source]
        inflows += [f"-dPdz_{pad.tags[leg.source]}"] * bool(pad.theory.has_boom[leg.source])
        name = f"{'q_b' if cuts else 'q'}_{pad.tag(leg)}"
        pad.let(name, "0" if leg in cuts else summed(inflows), FLOW)
        runs.append(Run(leg, pad.tag(leg), name, name))
    return runs


def _moment_left_to_walls(pad: SectionPad, cut: TaperedCut, centre: Any) -> None:
    symbol = r"M_\text{walls}"
    if cut.through is None:
        pad.step("Moment left to the walls", "It is $T$, plus the moment of the flows that cause no twist.")
        pad.state("M_load", pad.theory.total(cut.q._along * pad.theory.swept(*centre)), MOMENT, symbol=symbol)
        return
    pad.step(
        "Moment left to the walls",
        r"The force passes through $(x_P, y_P)$. The booms, at $(\xi, \eta)$ from the moment centre, take a share too.",
    )
    pad.given("L", x_P=cut.through.x, y_P=cut.through.y)
    terms = []
    for node in cut.booms:
        tag = _tag(pad, node)
        pad.given("L", **dict(zip((f"xi_{tag}", f"eta_{tag}"), cut._arm(node, centre), strict=True)))
        terms += [f"Py_{tag}*xi_{tag}"] * (pad[f"Py_{tag}"] != 0 and pad[f"xi_{tag}"] != 0)
        terms += [f"-Px_{tag}*eta_{tag}"] * (pad[f"Px_{tag}"] != 0 and pad[f"eta_{tag}"] != 0)
    pad.total("M_booms", terms, MOMENT, symbol=r"M_\text{booms}")
    applied = {"Sy_all*(x_P - x_0)": cut.Sy, "-Sx_all*(y_P - y_0)": cut.Sx, "T_0": cut.T, "-M_booms": 1}
    pad.let("M_load", summed(term for term, load in applied.items() if load != 0), MOMENT, symbol=symbol)
