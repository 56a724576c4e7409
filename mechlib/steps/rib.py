"""Worked steps for the flow round a rib or frame, and for a cut through it."""

from mechlib.airframe.webs.rib import RibCut, RibResult
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def rib_steps(result: RibResult, units: Units | None, **options: object) -> Steps:
    """The loads, reversed, are a shear force and a torque on the section. The options are those of its steps."""
    work, forces = Working("The flow that holds a rib or frame", units), result.model.forces
    for n, (at, Fx, Fy) in enumerate(forces, 1):
        work.given("L", **{f"x_{n}": at.x, f"y_{n}": at.y})
        work.given("F", **{f"X_{n}": Fx, f"Y_{n}": Fy})
    work.step("Reverse the loads", "The flow on the rib must add up to these forces, and this moment about the origin.")
    numbers = range(1, len(forces) + 1)
    for name, term, dimension in (
        ("S_x", "X_{0}", "F"),
        ("S_y", "Y_{0}", "F"),
        ("M_0", "x_{0}*Y_{0} - y_{0}*X_{0}", "F*L"),
    ):
        work.let(name, f"-({' + '.join(map(term.format, numbers)) or 0})", dimension)
    return work.done() + result._flow.steps(units, **options)


def cut_steps(cut: RibCut, units: Units | None) -> Steps:
    """Flange loads from the moment, then the web's flow from what the flanges leave of the shear."""
    work = Working("A cut through a rib", units)
    work.step("The free body", "Add up the loads and skin flows left of the cut, with moments about its middle.")
    for name, value, dimension in (("N", cut.N, "F"), ("S", cut.S, "F"), ("M", cut.M, "F*L")):
        work.state(name, value, dimension)
    work.state("h", cut.top.y - cut.bottom.y, "L")
    work.given(m_top=cut.slopes[0], m_bottom=cut.slopes[1])
    work.step("Flanges", "$H$ is the horizontal part of a flange's load, and $m$ its slope.")
    for flange, way in (("top", "-"), ("bottom", "+")):
        work.let(f"H_{flange}", f"N/2 {way} M/h", "F")
        work.let(f"P_{flange}", f"H_{flange}*sqrt(1 + m_{flange}**2)", "F")
    work.step("Web", "Sloping flanges carry some of the shear force.")
    work.let("q", "(S + H_top*m_top + H_bottom*m_bottom)/h", "F/L")
    return work.done()
