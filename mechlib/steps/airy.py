"""Worked steps for an Airy function and its displacements."""

from typing import Any

from mechlib.continuum.airy.displacements import Displacements
from mechlib.continuum.airy.sheet import Airy
from mechlib.continuum.formulas import laplacian, neat, plain
from mechlib.core.formatting import latex_value
from mechlib.core.scalars import exact
from mechlib.core.units import Units
from mechlib.steps.fitting import equation, fit_steps
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

STRESS = "F/L^2"
_STRESSES = {
    "sigma_x": r"\sigma_x = \frac{\partial^2\phi}{\partial y^2}",
    "sigma_y": r"\sigma_y = \frac{\partial^2\phi}{\partial x^2}",
    "tau_xy": r"\tau_{xy} = -\frac{\partial^2\phi}{\partial x\,\partial y}",
}


def airy_steps(sheet: Airy, units: Units | None, *, at: Any = None) -> Steps:
    """The fit if there was one, or else the check and the edges. ``at`` adds the stresses at a point."""
    work = Working("Stresses from an Airy function", units)
    if sheet.fitted:
        trial, fit = sheet.fitted
        work.step("Stresses of the trial function")
        work.say(", &emsp; ".join(equation(left, getattr(trial, name)) for name, left in _STRESSES.items()))
        fit_steps(work, "Fit the constants", fit, sheet.constants)
    else:
        _compatibility(work, sheet)
    work.step("Stresses")
    for name, left in _STRESSES.items():
        work.state(name, getattr(sheet, name), STRESS, symbol=left)
    if sheet.x and sheet.y and not sheet.fitted:
        work.step("What the edges carry", "Put each edge's coordinate in, and integrate along it for the resultants.")
        table = sheet.edges()
        work.table(table.headings, table.rows)
    if sheet.y:
        _resultants(work, sheet)
    if at is not None:
        work.step(f"At the point $({latex_value(at[0])}, {latex_value(at[1])})$")
        for name in _STRESSES:
            work.state(f"{name}_P", getattr(sheet.at(*at), name), STRESS)
    return work.done()


def _compatibility(work: Working, sheet: Airy) -> None:
    work.step("Is it compatible?", equation(r"\phi", sheet.phi))
    for letters in ("xxxx", "xxyy", "yyyy"):
        derivative = sheet.phi.diff(*(sheet.symbols["xy".index(letter)] for letter in letters))
        work.state(f"phi_{letters}", neat(derivative), symbol=rf"\phi_{{{letters}}}")
    formula, symbol = "phi_xxxx + 2*phi_xxyy + phi_yyyy", r"\nabla^4\phi"
    if sheet.material and sheet.dT != 0:
        heat = exact(sheet.material.E) * exact(sheet.material.alpha) * laplacian(sheet.dT, *sheet.symbols)
        work.state("heat", neat(heat), symbol=r"E\alpha\nabla^2T")
        formula, symbol = formula + " + heat", symbol + r" + E\alpha\nabla^2T"
    work.let("biharmonic", formula, symbol=symbol)
    work.say(
        "It is zero, so the strains fit together." if sheet.compatible else "It is not zero: **no** such field exists."
    )


def _resultants(work: Working, sheet: Airy) -> None:
    cut = sheet.section()
    work.step("Resultants at any section, and beam theory", "The arm $y$ is measured from mid-depth.")
    work.state("N", cut.N, "F", symbol=r"N = t\int\sigma_x\,dy")
    work.state("S", cut.S, "F", symbol=r"S = t\int\tau_{xy}\,dy")
    work.state("M", cut.M, "F*L", symbol=r"M = t\int\sigma_x\,y\,dy")
    work.state("sigma_beam", cut.sigma_beam, STRESS, symbol=r"N/A + My/I")
    work.state("correction", neat(cut.sigma - cut.sigma_beam), STRESS, symbol=r"\sigma_x - (N/A + My/I)")


def displacement_steps(found: Displacements, units: Units | None, *, at: Any = None) -> Steps:
    """Strains, their integrals, and the restraints. ``at`` adds the movement of a point."""
    work = Working("Displacements from stresses", units)
    work.step("Strains, by Hooke's law")
    for name in ("eps_x", "eps_y", "gamma_xy"):
        work.state(name, plain(getattr(found.strain, name), found.sheet.in_symbols))
    work.step(
        "Integrate",
        r"$u = \int\varepsilon_x\,dx + f(y)$ and $v = \int\varepsilon_y\,dy + g(x)$. Putting them into $\gamma_{xy}$ "
        r"fixes $f$ and $g$ but for a shift $(u_0, v_0)$ and a rigid turn $\omega$.",
    )
    for name, general in zip("uv", found.general, strict=True):
        work.say(equation(name, general))
    fit_steps(work, "Apply the restraints", found.restraints, found.restraints.constants)
    work.step("Displacements")
    work.state("u", found.u, "L")
    work.state("v", found.v, "L")
    if at is not None:
        moved = found.at(*at)
        work.step(f"At the point $({latex_value(at[0])}, {latex_value(at[1])})$")
        work.state("u_P", moved.u, "L")
        work.state("v_P", moved.v, "L")
        work.state("direction", moved.direction, "deg")
    return work.done()
