"""Worked steps for the four-boom box."""

from mechlib.airframe.constraint.box import FourBoomBoxResult
from mechlib.core.units import Units
from mechlib.steps.constraint.spanwise import fit_to_ends, held_ends, torque_along, twist_of
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def box_steps(result: FourBoomBoxResult, units: Units | None) -> Steps:
    """Torque, free warping, restrained warping, the boom's stress at z = 0, and the twist."""
    work, box = Working("A four-boom box with restrained warping", units), result.model
    work.given("L", L=box.length, a=box.width, b=box.height, t_a=box.thickness, t_b=box.web_thickness)
    work.given(B=box.boom_area, E=box.E, G=box.G)
    torque_along(work, result)
    work.step("Rate of decay, and free warping at $z = 0$")
    work.let("mu", "sqrt(8*G*t_a*t_b/(B*E*(b*t_a + a*t_b)))", "1/L")
    work.given("F*L", T=result.torque(0))
    work.let("w_0", "T/(8*a*b*G)*(b/t_b - a/t_a)", "L")
    work.let("c", "4*(b*t_a - a*t_b)/(a*b*(b*t_a + a*t_b))", "1/L^2")
    work.say(r"Each unit by which the warping exceeds $w_0$ adds $c$ to the rate of twist.")
    work.step(
        "Warping of the top right boom",
        r"It obeys $w'' - \mu^2 w = -\mu^2 w_0$. A restraint fixes $w$, and a free end has $w' = 0$.",
    )
    fit_to_ends(work, result.warping, "w", "L", held_ends(result))
    work.step("That boom at $z = 0$", "The signs alternate round the corners.")
    work.let("sigma", "E*slope_0", "F/L^2")
    work.let("P", "B*sigma", "F")
    twist_of(work, result, "c*")
    return work.done()
