"""Worked steps for torsion bending."""

from mechlib.airframe.constraint.open_beam import TorsionBendingResult
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar
from mechlib.core.units import Units
from mechlib.steps.constraint.spanwise import fit_to_ends, held_ends, torque_along, twist_of
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def torsion_bending_steps(result: TorsionBendingResult, units: Units | None, *, at: Scalar | None = None) -> Steps:
    """Constants, torque, rate of twist, twist, and the stresses at one section: by default, at the first restraint."""
    work, model = Working("Torsion bending", units), result.model
    work.given("L", L=model.length)
    work.step("Stiffnesses")
    for count, part in enumerate(dict.fromkeys(part[3:] for part in result._parts)):
        tag = f"_{count + 1}" * bool(count)
        work.state(f"GJ{tag}", part[0], "F*L^2", symbol=f"GJ{tag}")
        work.state(f"EGamma{tag}", part[1], "F*L^4", symbol=rf"E\Gamma_{{R{tag[1:]}}}")
        if part[1] != 0:
            work.let(f"mu{tag}", f"sqrt(GJ{tag}/EGamma{tag})", "1/L")
    torque_along(work, result)
    if work["EGamma"] == 0:
        work.step("Twist", r"This section does not warp, so restraint changes nothing: $\theta = \int T\,dz/GJ$.")
        work.state("theta", result.twist(model.length) - result.twist(0), "deg")
        return work.done()
    work.step(
        "Rate of twist",
        r"It obeys $T = GJ\,\theta' - E\Gamma_R\,\theta'''$. Restrained warping fixes $\theta'$, and a free end has "
        r"$\theta'' = 0$."
        + r" Where two lengths meet, $\theta'$ and $E\Gamma_R\,\theta''$ are continuous."
        * (len(result._parts) > 1),
    )
    fit_to_ends(work, result.twist_rate, r"\theta'", "rad/L", held_ends(result))
    twist_of(work, result)
    if model.section is not None:
        restraints = [it.z for it in model.supports if it.warping is not None] or [*result._stations.z[1:-1], 0]
        _stresses(work, result, restraints[0] if at is None else at, units)
    return work.done()


def _stresses(work: Working, result: TorsionBendingResult, z: Scalar, units: Units | None) -> None:
    work.step(
        f"Direct stress at $z = {latex_value(z)}$",
        r"The bimoment is $B = -E\Gamma_R\,\theta''$, and $\sigma_\Gamma = -2A_R\,E\,\theta'' = 2A_R\,B/\Gamma_R$.",
    )
    if z == 0:
        work.let("B", "-EGamma*slope_0", "F*L^2")
    else:
        work.state("B", result.bimoment(z), "F*L^2")
    bent, omega = bool(result.model.forces), result._omega(z, "right")[0]
    if bent:
        work.say("The forces, moved to the shear centre, bend the beam as well:")
        for name, moment in zip(("M_x", "M_y"), result._moments(z, "right"), strict=True):
            work.state(name, moment, "F*L")
    parts = [result.warping_stress(z), *((result.bending_stress(z), result.stress(z)) if bent else ())]
    section, rows = omega.section, []
    for count, node in enumerate(section.nodes, 1):
        wall = next((it for it in section.walls if node in (it.start, it.end) and not it.shear_only), None)
        if wall is not None or node in section.boom_areas:
            values = [part(wall.name, at=int(node == wall.end)) if wall else part(node) for part in parts]
            work.cell(f"sigma_{node if str(node).isalnum() else count}", values[-1], "F/L^2")
            rows.append([as_text(node), omega(node), *values])
    area, stress = (f" ({units.label(dimension)})" if units else "" for dimension in ("L^2", "F/L^2"))
    headings = [rf"$\sigma_\Gamma${stress}", f"bending{stress}", f"total{stress}"]
    work.table(["node", f"$2A_R${area}", *headings[: len(parts)]], rows)
