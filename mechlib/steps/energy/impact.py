"""Worked steps for a blow on an elastic structure."""

from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.energy.impact import Impact


def impact_steps(blow: Impact, units: Units | None) -> Steps:
    """From the flexibility to the equivalent static load and the peak deflection."""
    work = Working("Impact, by energy", units)
    work.given("F", W=blow.weight)
    work.given("L", h=blow.height)
    work.given("F*L", K=blow.energy)
    work.step("The flexibility at the point struck", "This is its movement under a steady force of 1.")
    work.state("f", blow.flexibility, "L/F")
    if blow.weight == 0:
        work.step("Energy balance", r"All the kinetic energy is stored: $K = \tfrac12 f\,W_e^2$.")
        work.let("W_e", "sqrt(2*K/f)", "F")
    else:
        work.let("delta_st", "W*f", "L")
        moving = blow.energy != 0
        work.step(
            "Energy balance",
            rf"The weight works through $h + \delta$, so ${'K + ' * moving}W(h + \delta) = \tfrac12\delta^2/f$. With "
            r"$\delta = n\,\delta_\mathrm{st}$ this is a quadratic in $n$, and its greater root is the peak.",
        )
        work.let("n", f"1 + sqrt(1 + 2*{'(h + K/W)' if moving else 'h'}/delta_st)")
        work.let("W_e", "n*W", "F")
    work.step("The peak", "Every force, stress and movement is that under a steady load $W_e$.")
    work.let("delta", "f*W_e", "L")
    return work.done()
