"""Worked steps for the shear on a cut through a solid section."""

from mechlib.core.scalars import tidy
from mechlib.core.units import Units
from mechlib.sections.solid.shear import Cut, Shear
from mechlib.steps.solid.pad import STRESS, Pad
from mechlib.steps.solution import Steps


def shear_steps(shear: Shear, units: Units | None) -> Steps:
    """The steps for the level cut with the greatest stress."""
    return cut_steps(shear.max, units)


def cut_steps(cut: Cut, units: Units | None) -> Steps:
    section, (V_u, V_v) = cut.shear.section, cut.shear.forces
    work = Pad("Shear on a cut", section, units)
    terms = work.bending_terms(V_u, V_v) or ["vv"]
    axes = [axis for axis in "uv" if axis * 2 in terms]
    work.properties(*terms)
    work.given("F", V_u=V_u, V_v=V_v)
    S = _first_moments(work, cut, axes)
    work.step(
        "Shear flow",
        "The normal force on the sliding part changes along the member, and the force in the cut makes up the change.",
    )
    if work.moments.uv == 0 or "uv" not in terms:
        formula = " - ".join(f"V_{axis}*{S}_{axis}/{work.I}_{axis}{axis}" for axis in axes)
    else:
        work.slopes("c_{}", ("V_u", "V_v"), "1/L^2" if work.with_E else "F/L^4")
        formula = f"c_u*{S}_u - c_v*{S}_v"
    work.let("s", f"-{formula}", "F/L")
    if cut.width != 0:
        direction = "out of the sliding part" if cut.level is None else f"along $+{work.tex('v')}$"
        work.step("Mean shear stress", f"Spread the flow over the whole width of the cut. It is positive {direction}.")
        work.state("b", cut.width, "L")
        work.let("tau", "-s/b" if cut.level is not None and work.notation.up < 0 else "s/b", STRESS)
    return work.done()


def _first_moments(work: Pad, cut: Cut, axes: list[str]) -> str:
    S, sliding = "ES" if work.with_E else "S", cut.sliding
    where = "" if cut.level is None else " Here it is all that lies below the cut."
    work.step(
        "First moment of the sliding part", f"Its lever arm runs from the {work.centre} of the whole section.{where}"
    )
    if cut.level is not None:
        work.state("v_cut", cut.level, "L")
    moments = sliding.weighted if work.with_E else sliding.moments
    work.state(f"{work.A}_a", moments.A, work.dimension(0), symbol=f"{work.A}^a")
    for axis in axes:
        index = "uv".index(axis)
        lever = moments.centre[index] - work.moments.centre[index] if sliding.parts else 0
        work.state(f"d_{axis}", tidy(lever, work.section.judge.size), "L")
        work.let(f"{S}_{axis}", f"{work.A}_a*d_{axis}", work.dimension(1), symbol=work.tex(f"{S}_{axis}") + "^a")
    return S
