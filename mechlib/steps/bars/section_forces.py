"""Worked steps for the section forces of a cantilever in space."""

from mechlib.books.mechanics.bars import SectionForces
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

_MOMENTS = {"M_t": "y_#*F_z_# - z_#*F_y_#", "M_y": "y_#*F_x_# - x_#*F_y_#", "M_z": "z_#*F_x_# - x_#*F_z_#"}


def section_force_steps(result: SectionForces, units: Units | None) -> Steps:
    """The loads beyond the cut, moved to it."""
    work = Working("Section forces", units)
    for count, (point, force) in enumerate(result.loads, 1):
        work.given("L", **{f"{axis}_{count}": it for axis, it in zip("xyz", point, strict=True)})
        work.given("F", **{f"F_{axis}_{count}": it for axis, it in zip("xyz", force, strict=True)})

    def summed(term: str) -> str:
        return " + ".join(term.replace("#", str(count + 1)) for count in range(len(result.loads)))

    work.step("Forces", "On the positive face they equal the sum of the loads beyond the cut.")
    for name, axis in (("N", "x"), ("V_y", "y"), ("V_z", "z")):
        work.let(name, summed(f"F_{axis}_#"), "F")
    work.step("Moments", "$M_t$ turns $y$ towards $z$. $M_y$ and $M_z$ stretch the sides $y > 0$ and $z > 0$.")
    for name, term in _MOMENTS.items():
        work.let(name, summed(term), "F*L")
    return work.done()
