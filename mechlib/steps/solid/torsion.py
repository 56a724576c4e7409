"""Worked steps for the torsion of a solid section."""

from mechlib.continuum.formulas import laplacian, neat, plain
from mechlib.continuum.torsion.by_elements import MeshedTorsion
from mechlib.continuum.torsion.by_formula import ExactTorsion
from mechlib.core.formatting import latex_value
from mechlib.core.units import Units
from mechlib.steps.fitting import equation, fit_steps
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

STRESS = "F/L^2"


def exact_steps(result: ExactTorsion, units: Units | None) -> Steps:
    """By the route that gave the result: the stress function, or the warping function."""
    work = Working("Torsion of a solid section", units)
    (_by_warping if result.fitted else _by_membrane)(work, result)
    _twist(work, result)
    if result.fitted:
        work.step("Stresses")
        work.state("tau_zx", result.tau_zx, STRESS, symbol=r"\tau_{zx} = G\theta'\,(\psi_x - y)")
        work.state("tau_zy", result.tau_zy, STRESS, symbol=r"\tau_{zy} = G\theta'\,(\psi_y + x)")
    else:
        work.step("Stresses", r"They are the slopes of $\phi = G\theta'\bar\phi$.")
        work.state("tau_zx", result.tau_zx, STRESS, symbol=r"\tau_{zx} = \partial\phi/\partial y")
        work.state("tau_zy", result.tau_zy, STRESS, symbol=r"\tau_{zy} = -\partial\phi/\partial x")
    where = f", at $({', '.join(map(latex_value, result.peak_at))})$" if result.peak_at else ""
    work.step("Greatest shear stress", rf"It is on the boundary{where}, where it is $G\theta'$ times a length $r$.")
    work.state("r", plain(result.steepest[0], result.in_symbols), "L")
    if result.in_symbols:
        work.state("tau_max", result.tau_max, STRESS)
    else:
        work.let("tau_max", "abs(T)*r/J", STRESS)
    slopes = (
        r"Integrate $\partial w/\partial x = \tau_{zx}/G + y\theta'$ and "
        r"$\partial w/\partial y = \tau_{zy}/G - x\theta'$."
    )
    work.step("Warping", r"$w = \psi\theta'$." if result.fitted else slopes)
    work.state("w", result.w, "L")
    return work.done()


def _by_membrane(work: Working, result: ExactTorsion) -> None:
    work.step("Check the trial function", "It is constant all round the boundary, and so is its Laplacian everywhere.")
    work.say(
        equation("f", result.trial)
        + ", &emsp; "
        + equation(r"\nabla^2f", neat(laplacian(result.trial, *result.boundary.symbols)))
    )
    work.step(
        "Scale it", r"Write $\phi = G\theta'\bar\phi$. Then $\nabla^2\bar\phi = -2$, and $\bar\phi = 0$ on the outline."
    )
    work.say(equation(r"\bar\phi", result.membrane))
    work.step(
        "Torsion constant", "The torque is twice the volume under the stress function, which is flat over any hole."
    )
    work.state("volume", result.J / 2, "L^4", symbol=r"\textstyle\iint\bar\phi\,dA")
    work.let("J", "2*volume", "L^4")


def _by_warping(work: Working, result: ExactTorsion) -> None:
    if fit := result.fitted:
        constants = {symbol: plain(value, result.in_symbols) for symbol, value in fit.constants.items()}
        fit_steps(work, "Fit the warping function " + equation(r"\psi", result.trial), fit, constants)
    work.step("Torsion constant", r"$J = \iint\left[(\psi_y + x)\,x - (\psi_x - y)\,y\right]dA$")
    work.state("J", result.J, "L^4")


def _twist(work: Working, result: ExactTorsion | MeshedTorsion) -> None:
    work.given("F*L", T=result.bar.T)
    work.given(STRESS, G=result.bar.G)
    work.step("Rate of twist")
    work.let("twist_rate", "T/(G*J)", "rad/L", symbol=r"\theta'")


def meshed_steps(result: MeshedTorsion, units: Units | None) -> Steps:
    """There is no hand method for J, so these give the bounds that the mesh found, and go on from there."""
    work = Working("Torsion of a solid section, by finite elements", units)
    work.step("Torsion constant", "On any mesh the stress function gives too low a value, and the warping too high.")
    work.state("J_lower", result.J_lower, "L^4")
    work.state("J_upper", result.J_upper, "L^4")
    work.let("J", "(J_lower + J_upper)/2", "L^4")
    _twist(work, result)
    where = f"$({', '.join(latex_value(it, 3) for it in result.peak_at)})$"
    if result.sharp_corners:
        work.step("Greatest shear stress", f"It has no bound, at the sharp inside corner {where}. Give that a radius.")
    else:
        work.step("Greatest shear stress", f"The stress function is steepest near {where}.")
        work.state("tau_max", result.tau_max, STRESS)
    return work.done()
