"""Worked steps for flexural-torsional buckling."""

from mechlib.core.errors import ModelError
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.stability.twisting import SectionBuckling


def section_steps(result: SectionBuckling, units: Units | None) -> Steps:
    """The three uncoupled loads, and then whatever coupling the section's lack of symmetry brings."""
    work = Working("Buckling of a thin-walled column", units)
    work.given("L", l_e=result.effective_length, l_t=result.torsion_length)
    try:
        _uncoupled(work, result)
    except ModelError:  # Walls of several moduli have stiffnesses, but no plain second moments.
        work = Working("Buckling of a thin-walled column", units)
        work.step("Each mode alone", "The walls differ in modulus, so every property is weighted by it.")
        work.given("L", x_s=result.x_s, y_s=result.y_s)
        work.given("L^2", A=result.section.A)
        work.state("I_0", result.I_0, "L^4")
        for name in ("P_xx", "P_yy", "P_theta"):
            work.state(name, getattr(result, name), "F")
    off_x, off_y, skew = result.x_s != 0, result.y_s != 0, result.P_xy != 0
    if skew and not (off_x or off_y):
        work.step(
            "Principal axes", r"$I_{xy}$ is not zero, so it bends about neither $x$ nor $y$, but the weakest axis."
        )
        work.state("P_xy", result.P_xy, "F")
        work.let("P_least", "(P_xx + P_yy)/2 - sqrt((P_xx - P_yy)**2/4 + P_xy**2)", "F")
        candidates = "P_least, P_theta"
    elif not skew and off_x != off_y:
        offset, coupled, alone = ("x_s", "P_xx", "P_yy") if off_x else ("y_s", "P_yy", "P_xx")
        work.step("Coupling", "The shear centre is off the centroid, so bending across that line comes with twist.")
        work.let("c", f"1 - A*{offset}**2/I_0")
        work.say(
            rf"Take the lesser root of $cP^2 - (P_{{{coupled[2:]}}} + P_\theta)P + P_{{{coupled[2:]}}}P_\theta = 0$."
        )
        total = f"{coupled} + P_theta"
        work.let("P_coupled", f"({total} - sqrt(({total})**2 - 4*c*{coupled}*P_theta))/(2*c)", "F")
        candidates = f"P_coupled, {alone}"
    elif off_x or off_y:
        work.step("Coupling", "With no symmetry about $x$ or $y$, the loads are the three roots of a determinant.")
        work.say(
            r"$\begin{vmatrix} P_{yy} - P & P_{xy} & -Py_s \\ P_{xy} & P_{xx} - P & Px_s \\ "
            r"-Py_s & Px_s & (P_\theta - P)I_0/A \end{vmatrix} = 0, \qquad P_{xy} = \pi^2 EI_{xy}/l_e^2$"
        )
        for rank, load in enumerate(result.loads, 1):
            work.state(f"P_{rank}", load, "F")
        candidates = "P_1, P_2, P_3"
    else:
        candidates = "P_xx, P_yy, P_theta"
    work.step("The least load governs")
    work.let("P_cr", f"min({candidates})", "F")
    return work.done()


def _uncoupled(work: Working, result: SectionBuckling) -> None:
    section = result.section
    work.given("F/L^2", E=section.EA / section.A, G=section.GJ / section.J)
    work.step("Section properties", "About the centroid, on the mid-line.")
    listed = {"A": "L^2", "Ixx": "L^4", "Iyy": "L^4", "Ixy": "L^4", "J": "L^4", "Gamma": "L^6"}
    values = [work.cell(name, getattr(section, name), dimension) for name, dimension in listed.items()]
    values += [work.cell(name, getattr(result, name), "L") for name in ("x_s", "y_s")]
    work.table([f"${it}$" for it in ("A", "I_{xx}", "I_{yy}", "I_{xy}", "J", r"\Gamma", "x_s", "y_s")], [values])
    work.let("I_0", "Ixx + Iyy + A*(x_s**2 + y_s**2)", "L^4")
    work.step("Each mode alone")
    work.let("P_xx", "pi**2*E*Ixx/l_e**2", "F")
    work.let("P_yy", "pi**2*E*Iyy/l_e**2", "F")
    length = "l_e" if result.torsion_length == result.effective_length else "l_t"
    work.let("P_theta", f"A/I_0*(G*J + pi**2*E*Gamma/{length}**2)", "F")
