"""Worked steps for a joint along a built-up beam, and for its connectors."""

from mechlib.core.formatting import latex_value
from mechlib.core.scalars import sign
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.seam import Connectors, Seam


def _ratio(work: Working, seam: Seam) -> None:
    work.step("Flow per unit of shear force", "It depends on the section and the sliding part alone.")
    cut = seam.cut
    if cut is None or not cut.shear.section.homogeneous or cut.shear.rate.du != 0:
        work.state("c", seam.ratio, "1/L")
        return
    S, I = cut.quantity("S_v"), cut.shear.section.quantity("I_vv")
    work.state("S", S * (sign(S) or 1), "L^3", symbol="S^a")
    work.state("I", I, "L^4")
    work.let("c", "S/I", "1/L")


def seam_steps(seam: Seam, units: Units | None) -> Steps:
    work, peak = Working("Shear in a joint", units), seam.shear.extreme()
    _ratio(work, seam)
    work.step("Greatest flow", f"The shear force is greatest at $x = {latex_value(peak.at)}$.")
    work.state("V", peak.value * (sign(peak.value) or 1), "F")
    work.let("s_max", "c*V", "F/L")
    if any(row.name == "tau_max" for row in seam.table().rows):
        work.step("Mean stress", "Spread the flow over the whole width of the joint.")
        work.state("b", seam.width, "L")
        work.let("tau_max", "s_max/b", "F/L^2")
    return work.done()


def connector_steps(connectors: Connectors, units: Units | None) -> Steps:
    work, seam = Working("Connectors", units), connectors.seam
    _ratio(work, seam)
    work.given("F", symbol=r"\bar F", capacity=connectors.capacity)
    work.given(rows=connectors.rows)
    for i, run in enumerate(connectors.runs, 1):
        why = "The force on the joint follows the change in bending moment. Round each row up." * (i == 1)
        work.step(f"From $x = {latex_value(run.start)}$ to $x = {latex_value(run.end)}$", why)
        work.state(f"dM_{i}", abs(seam.shear.integral(run.start, run.end)), "F*L", symbol=rf"\Delta M_{{{i}}}")
        work.let(f"R_{i}", f"c*dM_{i}", "F")
        work.let(f"needed_{i}", f"R_{i}/(rows*capacity)")
        work.state(f"n_{i}", run.per_row)
        work.let(f"F_{i}", f"R_{i}/(rows*n_{i})", "F")
    work.step("All rows together")
    work.let("n", f"rows*({' + '.join(f'n_{i + 1}' for i in range(len(connectors.runs))) or 0})")
    return work.done()
