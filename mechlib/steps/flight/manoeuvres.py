"""Worked steps for a pull-out and for a banked turn."""

from mechlib.airframe.flight.manoeuvres import PullOut, Turn
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def _begin(title: str, path: PullOut | Turn, units: Units | None) -> Working:
    work = Working(title, units)
    work.given("L/s", V=path.V)
    work.given("L/s^2", g=path.g)
    name, dimension = {"radius": ("R", "L"), "n": ("n", ""), "bank": ("phi", "deg")}[path.given]
    work.given(dimension, symbol=r"\phi" if name == "phi" else None, **{name: getattr(path, path.given)})
    return work


def pull_out_steps(path: PullOut, units: Units | None) -> Steps:
    """Forces normal to the path, then the pitch rate."""
    work = _begin("Pull-out", path, units)
    work.given("deg", theta=path.dive)
    work.step("Resolve normal to the path", r"The lift $nW$ bends the path and also carries $W\cos\theta$.")
    if path.given == "radius":
        work.let("n", "V**2/(g*R) + cos(theta)")
    else:
        work.let("R", "V**2/(g*(n - cos(theta)))", "L")
    work.step("Pitch rate")
    work.let("omega", "V/R", "rad/s")
    return work.done()


def turn_steps(turn: Turn, units: Units | None) -> Steps:
    """The triangle of forces, then the rates of rotation."""
    work = _begin("Correctly banked turn", turn, units)
    work.step("Triangle of forces", r"$nW\cos\phi$ carries the weight, and $nW\sin\phi$ bends the path.")
    if turn.given != "bank":
        work.let("phi", "atan(V**2/(g*R))" if turn.given == "radius" else "acos(1/n)", "deg", symbol=r"\phi")
    if turn.given != "n":
        work.let("n", "1/cos(phi)")
    if turn.given != "radius":
        work.let("R", "V**2/(g*tan(phi))", "L")
    work.step("Rates of rotation", "The aircraft turns about the vertical. Resolve that on to its own axes.")
    work.let("omega", "V/R", "rad/s")
    work.let("omega_yaw", "omega*cos(phi)", "rad/s")
    work.let("omega_pitch", "omega*sin(phi)", "rad/s")
    return work.done()
