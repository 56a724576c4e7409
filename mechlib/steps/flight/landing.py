"""Worked steps for a landing, and for the inertia loads on a part."""

from mechlib.airframe.flight.free_body import CutLoads
from mechlib.airframe.flight.landing import Touchdown
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working


def landing_steps(result: Touchdown, units: Units | None) -> Steps:
    """Vertical motion, then pitching and the nose wheel if the model has them."""
    it, work = result.data, Working("Landing", units)
    work.given("F", W=it.weight, L=it.lift)
    work.given("L/s", v=it.sink_rate)
    work.given("L/s^2", g=it.g)
    if result.given == "stroke":
        work.given("L", d=it.stroke)
        work.step("Deceleration", "A constant force stops the sinking within the stroke.")
        work.let("a", "v**2/(2*d)", "L/s^2")
        work.let("t", "v/a", "s")
        work.step("Load factor and reaction", "Each mass is held up against gravity as well as stopped.")
        work.let("n", "1 + a/g")
        work.let("R", "n*W - L", "F")
    else:
        work.given("F", R=result.reaction)
        work.step("Load factor", "It is all the upward force, over the weight.")
        work.let("n", "(R + L)/W")
        work.step("Deceleration, time and stroke", "One $g$ of the load factor only holds the aircraft up.")
        work.let("a", "(n - 1)*g", "L/s^2")
        work.let("t", "v/a", "s")
        work.let("d", "v**2/(2*a)", "L")
    if it.pitch_inertia is not None:
        _pitching(work, result)
    if it.ahead is not None:
        _nose_wheel(work, result)
    return work.done()


def _pitching(work: Working, result: Touchdown) -> None:
    it = result.data
    work.given("L", x=it.behind, z=it.below)
    work.given("F*L*s^2", I=it.pitch_inertia)
    work.given(mu=it.friction)
    work.step("Moments about the CG", "Nose-up is positive. The reaction and the friction both pitch the nose down.")
    work.let("pitching", "-R*(x + mu*z)/I", "rad/s^2", symbol=r"\ddot\theta")
    work.let("omega", "pitching*t", "rad/s")


def _nose_wheel(work: Working, result: Touchdown) -> None:
    work.given("L", b=result.data.ahead, h=result.data.clearance)
    if result.nose_contact.during_stroke:
        work.step("The nose wheel lands during the stroke", "It sinks with the CG, and the pitching adds to that.")
        work.let("a_nose", "-b*pitching - a", "L/s^2")
        work.let("v_nose", "sqrt(v**2 + 2*a_nose*h)", "L/s")
        work.let("t_nose", "2*h/(v + v_nose)", "s")
        return
    work.step("The nose wheel at the end of the stroke", "It has sunk with the CG, and further by pitching.")
    work.let("h_1", "d - b*pitching*t**2/2", "L")
    work.let("v_1", "-b*omega", "L/s")
    work.step("The rest of its fall", "The CG keeps its height, and the wheels' forces drop in the ratio $(W - L)/R$.")
    work.let("a_nose", "-b*pitching*(W - L)/R", "L/s^2")
    work.let("v_nose", "sqrt(v_1**2 + 2*a_nose*(h - h_1))", "L/s")
    work.let("t_nose", "t + 2*(h - h_1)/(v_1 + v_nose)", "s")


def free_body_steps(result: CutLoads, units: Units | None) -> Steps:
    """Each weight times its load factor, then forces and moments about the cut."""
    work = Working("Loads at the cut", units)
    work.given(n=result.n)
    swinging = result.n_gradient != 0
    work.given("1/L", symbol=r"n'", gradient=result.n_gradient)
    if any(item.is_weight for item in result.items):
        growth = r" The load factor grows outwards by $n' = \ddot\theta/g$." if swinging else ""
        work.step("Inertia loads", "Each weight acts downwards, times the load factor." + growth)
    moments = []
    for i, item in enumerate(result.items, 1):
        work.given("L", **{f"x_{i}": (item.start + item.end) / 2, f"b_{i}": item.end - item.start})
        work.given("F", **{f"{'W' if item.is_weight else 'F'}_{i}": item.size})
        moments.append(f"F_{i}*x_{i}")
        if item.is_weight:
            work.let(f"F_{i}", f"-(n + gradient*x_{i})*W_{i}" if swinging else f"-n*W_{i}", "F")
            if swinging and item.end != item.start:
                moments[-1] += f" - gradient*W_{i}*b_{i}**2/12"
    work.step("Statics", "Upward forces are positive, and so is a moment that bends the far end up.")
    work.let("S", " + ".join(f"F_{i}" for i in range(1, len(moments) + 1)), "F")
    work.let("M", " + ".join(moments), "F*L")
    return work.done()
