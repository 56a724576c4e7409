"""Worked steps for plies and lay-ups."""

from mechlib.continuum.laminates import Lamina, Laminate
from mechlib.core.units import Units, latex_quantity
from mechlib.steps.solution import Steps
from mechlib.steps.stress import STRESS
from mechlib.steps.working import Working

_TERMS = {"11": (0, 0), "12": (0, 1), "22": (1, 1), "66": (2, 2), "16": (0, 2), "26": (1, 2)}


def lamina_steps(lamina: Lamina, units: Units | None) -> Steps:
    """The rules of mixtures, if the ply came from them, and its stiffness on its own axes."""
    work = Working("A ply", units)
    if mixture := vars(lamina)["mixture"]:
        fibre, matrix, fraction = mixture
        work.given(STRESS, E_f=fibre.E, E_m=matrix.E, G_f=fibre.G, G_m=matrix.G)
        work.given(v_f=fraction, nu_f=fibre.nu, nu_m=matrix.nu)
        work.step("Along the fibres", "Fibre and matrix share one strain, so their stiffnesses add.")
        work.let("v_m", "1 - v_f")
        work.let("E_l", "v_f*E_f + v_m*E_m", STRESS)
        work.let("nu_lt", "v_f*nu_f + v_m*nu_m")
        work.step("Across the fibres, and in shear", "Now they share one stress, so their flexibilities add.")
        work.let("E_t", "1/(v_f/E_f + v_m/E_m)", STRESS)
        work.let("G_lt", "1/(v_f/G_f + v_m/G_m)", STRESS)
        work.let("nu_tl", "nu_lt*E_t/E_l")
        return work.done()
    work.given(STRESS, E_l=lamina.E_l, E_t=lamina.E_t, G_lt=lamina.G_lt)
    work.given(nu_lt=lamina.nu_lt)
    work.step("Stiffness on the ply's own axes")
    work.let("nu_tl", "nu_lt*E_t/E_l")
    work.let("Q_11", "E_l/(1 - nu_lt*nu_tl)", STRESS)
    work.let("Q_22", "E_t/(1 - nu_lt*nu_tl)", STRESS)
    work.let("Q_12", "nu_lt*Q_22", STRESS)
    work.let("Q_66", "G_lt", STRESS)
    return work.done()


def laminate_steps(laminate: Laminate, units: Units | None) -> Steps:
    """Each ply's stiffness on the common axes, their sum, and the moduli of the sheet."""
    work = Working("Stiffness of a lay-up", units)
    work.given("L", t=laminate.thickness)
    work.step("Turn each ply's stiffness to the x and y axes", "Plies that are alike are counted together.")
    thicknesses: dict = {}
    for ply in laminate.plies:
        thicknesses[ply.lamina, ply.angle] = thicknesses.get((ply.lamina, ply.angle), 0) + ply.thickness
    rows = []
    for i, ((lamina, angle), thickness) in enumerate(thicknesses.items(), 1):
        Q = lamina.stiffness(angle)
        terms = [work.cell(f"Q_{term}_{i}", Q[place], STRESS) for term, place in _TERMS.items()]
        rows.append([str(i), f"${latex_quantity(angle, 'deg', None)}$", work.cell(f"t_{i}", thickness, "L"), *terms])
    work.table(["", r"$\theta$", "$t$", *(f"$Q_{{{term}}}$" for term in _TERMS)], rows)
    work.step("Add them up", "All plies share the strain of the mid-plane.")
    for term in _TERMS:
        work.let(f"A_{term}", " + ".join(f"Q_{term}_{i}*t_{i}" for i in range(1, len(rows) + 1)), "F/L")
    if (laminate.B == 0).all() and work["A_16"] == 0 and work["A_26"] == 0:
        work.step("Moduli of the sheet", "Stretching causes neither shear nor bending in this lay-up.")
        work.let("E_x", "(A_11 - A_12**2/A_22)/t", STRESS)
        work.let("E_y", "(A_22 - A_12**2/A_11)/t", STRESS)
        work.let("nu_xy", "A_12/A_22")
        work.let("G_xy", "A_66/t", STRESS)
    else:
        work.step("Moduli of the sheet", "Stretching also shears or bends it, so invert the whole of $A$, $B$ and $D$.")
        for name in ("E_x", "E_y", "nu_xy", "G_xy"):
            work.state(name, getattr(laminate, name), "" if name == "nu_xy" else STRESS)
    return work.done()
