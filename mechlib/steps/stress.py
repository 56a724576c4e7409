"""Worked steps for stress at a point."""

from mechlib.continuum.spatial import Stress
from mechlib.continuum.stress import PlaneStress
from mechlib.core.scalars import Scalar, is_symbolic, radians
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

STRESS = "F/L^2"


def plane_stress_steps(
    state: PlaneStress, units: Units | None, *, angle: Scalar | None = None, roman: bool = False
) -> Steps:
    """Mohr's circle by calculation. ``angle`` adds the stresses on that plane; ``roman`` writes sigma_I, sigma_II."""
    work = Working("Principal stresses", units)
    work.given(STRESS, sigma_x=state.sigma_x, sigma_y=state.sigma_y, tau_xy=state.tau_xy)
    work.step("Centre and radius of Mohr's circle")
    work.let("centre", "(sigma_x + sigma_y)/2", STRESS, symbol="C")
    work.let("radius", "sqrt((sigma_x - sigma_y)**2 + 4*tau_xy**2)/2", STRESS, symbol="R")
    principal_values(work, r"\sigma", "sigma", STRESS, roman)
    work.step("Greatest in-plane shear", "It acts on the planes at 45° to the principal ones.")
    work.let("tau_max", "(sigma_1 - sigma_2)/2", STRESS)
    principal_direction(work, "2*tau_xy, sigma_x - sigma_y", roman)
    if angle is not None:
        work.given("deg", theta=radians(angle, "angle"))
        work.step("Stresses on the inclined plane", r"Its normal lies at $\theta$ anticlockwise from $x$.")
        work.let("sigma_n", "sigma_x*cos(theta)**2 + sigma_y*sin(theta)**2 + tau_xy*sin(2*theta)", STRESS)
        work.let("tau_nt", "tau_xy*cos(2*theta) - (sigma_x - sigma_y)/2*sin(2*theta)", STRESS)
    return work.done()


def principal_values(work: Working, letter: str, name: str, dimension: str, roman: bool) -> None:
    """The two ends of a circle whose centre and radius are known."""
    work.step("Principal values", "They lie where the circle crosses the direct axis.")
    work.let(f"{name}_1", "centre + radius", dimension, symbol=f"{letter}_{{I}}" if roman else None)
    work.let(f"{name}_2", "centre - radius", dimension, symbol=f"{letter}_{{II}}" if roman else None)


def principal_direction(work: Working, rise_and_run: str, roman: bool) -> None:
    """Half the angle round the circle from the x point to the greater principal value."""
    symbol = r"\theta_{I}" if roman else None
    if work["radius"] == 0:
        work.step("Principal direction", "The circle is a point, so every direction is principal. Take $x$.")
        work.state("theta_1", work["radius"], "deg", symbol=symbol)
        return
    work.step(
        "Principal direction",
        "The signs of both arguments fix the quadrant. A plain arctangent of their ratio is 90° out when the second "
        "is negative.",
    )
    work.let("theta_1", f"atan2({rise_and_run})/2", "deg", symbol=symbol)


def stress_steps(state: Stress, units: Units | None) -> Steps:
    """Invariants, the cubic, and the two yield criteria."""
    work = Working("Principal stresses in three dimensions", units)
    work.given(STRESS, sigma_x=state.sigma_x, sigma_y=state.sigma_y, sigma_z=state.sigma_z)
    work.given(STRESS, tau_xy=state.tau_xy, tau_yz=state.tau_yz, tau_zx=state.tau_zx)
    work.step("Invariants")
    work.let("I_1", "sigma_x + sigma_y + sigma_z", STRESS)
    work.let(
        "I_2", "sigma_x*sigma_y + sigma_y*sigma_z + sigma_z*sigma_x - tau_xy**2 - tau_yz**2 - tau_zx**2", "F^2/L^4"
    )
    work.let(
        "I_3",
        "sigma_x*sigma_y*sigma_z + 2*tau_xy*tau_yz*tau_zx - sigma_x*tau_yz**2 - sigma_y*tau_zx**2 - sigma_z*tau_xy**2",
        "F^3/L^6",
    )
    work.step("Principal stresses", r"They are the roots of $\sigma^3 - I_1\sigma^2 + I_2\sigma - I_3 = 0$.")
    for rank, value in enumerate(state.principal, 1):
        work.state(f"sigma_{rank}", value, STRESS)
    if not is_symbolic(state.sigma_x):
        work.balance("I_1", "sigma_1 + sigma_2 + sigma_3", STRESS)
    work.step("Greatest shear and equivalent stresses")
    work.let("tau_max", "(sigma_1 - sigma_3)/2", STRESS)
    work.let("tresca", "sigma_1 - sigma_3", STRESS, symbol=r"\sigma_\mathrm{Tresca}")
    work.let("von_mises", "sqrt(I_1**2 - 3*I_2)", STRESS, symbol=r"\sigma_\mathrm{Mises}")
    return work.done()
