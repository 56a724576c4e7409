"""Worked steps for divergence, twist and aileron effectiveness."""

from mechlib.airframe.aeroelastic.section import SectionTwist, WingSection
from mechlib.airframe.aeroelastic.spanwise import SteadyRoll, WingTwist
from mechlib.airframe.aeroelastic.speeds import is_finite
from mechlib.airframe.aeroelastic.wing import ElasticWing
from mechlib.core.scalars import Scalar, sign
from mechlib.core.units import Units
from mechlib.steps.flight.airworthiness import DENSITY, SPEED
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

_NO_DIVERGENCE = "The aerodynamic centre is not ahead of the flexural axis, so there is no divergence."


def _begin(title: str, model: WingSection | ElasticWing, units: Units | None, V: Scalar = None) -> Working:
    work = Working(title, units)
    work.given("L", c=model.chord)
    work.given(DENSITY, rho=model.rho)
    work.given(e=model.e, a=model.lift_slope, C_M0=model.CM0)
    if model.h is not None:
        work.given(h=model.h, a_2=model.aileron_slope)
    if isinstance(model, WingSection):
        work.given("L^2", S=model.area)
        work.given("F*L/rad", K=model.K)
    else:
        work.given("L", s=model.semi_span)
        work.given("F*L^2", GJ=model.GJ)
        work.given(k=model.start, k_2=model.end)
    if V is not None:
        work.given(SPEED, V=V)
        work.step("Dynamic pressure")
        work.let("q", "rho*V**2/2", "F/L^2")
    return work


def section_steps(section: WingSection, units: Units | None, *, V: Scalar = None) -> Steps:
    """The critical speeds of a section. ``V`` adds the aileron's effectiveness at that speed."""
    work = _begin("Critical speeds of a section", section, units)
    diverges = is_finite(section.divergence_speed)
    work.step("Divergence", "The air's moment per radian of twist equals the spring's." if diverges else _NO_DIVERGENCE)
    if diverges:
        work.let("V_d", "sqrt(2*K/(rho*S*e*c*a))", SPEED)
    if section.h is not None and is_finite(section.reversal_speed):
        work.step("Reversal", "The lift lost by twisting equals the aileron's own.")
        work.let("V_r", "sqrt(2*K/(rho*S*(e + h)*c*a))", SPEED)
    if V is not None:
        section.effectiveness(V)
        work.given(SPEED, V=V)
        work.step("Effectiveness, against a rigid mounting")
        gain = "1 - V**2/V_r**2" if is_finite(section.reversal_speed) else "1 - rho*V**2*S*(e + h)*c*a/(2*K)"
        work.let("eta", f"({gain})/({'1 - V**2/V_d**2' if diverges else '1 - rho*V**2*S*e*c*a/(2*K)'})")
    return work.done()


def section_twist_steps(result: SectionTwist, units: Units | None) -> Steps:
    """Moments about the spring, then the lift."""
    work = _begin("Twist of a section", result.model, units, result.V)
    work.given("rad", alpha_0=result.incidence, xi=result.xi)
    deflected = bool(result.xi != 0)
    work.step("Moments about the flexural axis", "The twist adds lift, so it appears on both sides. Collect it.")
    work.let("theta", f"q*S*c*(C_M0 + e*a*alpha_0{' - h*a_2*xi' * deflected})/(K - q*S*e*c*a)", "rad")
    work.step("Lift")
    work.let("L", f"q*S*(a*(alpha_0 + theta){' + a_2*xi' * deflected})", "F")
    return work.done()


def wing_steps(wing: ElasticWing, units: Units | None) -> Steps:
    """The divergence speed, and the reversal speed if there are ailerons."""
    work = _begin("Critical speeds of a uniform wing", wing, units)
    diverges = is_finite(wing.divergence_speed)
    work.step("Divergence", r"The twist has no bound at $\lambda s = \pi/2$." if diverges else _NO_DIVERGENCE)
    if diverges:
        work.let("V_d", "sqrt(pi**2*GJ/(2*rho*e*c**2*s**2*a))", SPEED)
    if wing.h is None:
        return work.done()
    if not is_finite(wing.reversal_speed):
        work.step("Reversal", "The ailerons keep their sense at every speed at which the wing is stable.")
    elif diverges:
        work.step("Reversal", r"Find by trial the least $\lambda s$ at which the effectiveness is zero.")
        work.state("lambda_s", wing.roll(wing.reversal_speed).lambda_s, symbol=r"(\lambda s)_r")
        work.let("V_r", "V_d*lambda_s/(pi/2)", SPEED)
    else:
        work.step("Reversal", "Find by trial the speed at which the effectiveness is zero.")
        work.state("V_r", wing.reversal_speed, SPEED)
    return work.done()


def _wavenumber(work: Working, flown: WingTwist | SteadyRoll) -> str | None:
    """Write lambda, and return the ending of its functions: "" or "h". None if the twist does not feed itself."""
    sense = sign(flown.load * flown.model.e)
    if sense == 0:
        return None
    work.step("The wing's parameter", "With $e$ negative, the functions are hyperbolic." if sense == -1 else "")
    work.let("lam", f"sqrt({'-' * (sense == -1)}q*e*a*c**2/GJ)", "1/L")
    work.balance(r"\lambda s", "lam*s")
    return "h" * (sense == -1)


def wing_twist_steps(result: WingTwist, units: Units | None) -> Steps:
    """The twist at the tip, and the lift of one side."""
    work = _begin("Twist of a uniform wing", result.model, units, result.V)
    work.given("rad", alpha_0=result.root_incidence)
    h = _wavenumber(work, result)
    work.step("Twist at the tip", "It is zero at the root, and has no slope at the tip.")
    if h is None:
        work.let("theta_tip", "q*c**2*C_M0*s**2/(2*GJ)", "rad")
        mean = "2*theta_tip/3"
    else:
        work.let("beta", "C_M0/(e*a) + alpha_0", "rad")
        work.let("theta_tip", f"beta*(1/cos{h}(lam*s) - 1)", "rad")
        mean = f"beta*(tan{h}(lam*s)/(lam*s) - 1)"
    work.step("Lift of one side", "It follows from the mean twist along the span.")
    work.let("theta_mean", mean, "rad")
    work.let("L", "q*c*s*a*(alpha_0 + theta_mean)", "F")
    return work.done()


def roll_steps(result: SteadyRoll, units: Units | None) -> Steps:
    """The three terms of the rolling moment, and their balance."""
    work = _begin("Aileron effectiveness", result.model, units, result.V)
    work.given("rad", xi=result.xi)
    h, to_tip = _wavenumber(work, result), result.model.end == 1
    end = "1" if to_tip else "k_2"
    work.step("Rolling moments", "$A$ is the aileron's own, $B$ the loss by twisting and $C$ the damping of the roll.")
    work.let("A", "(1 - k**2)/2" if to_tip else "(k_2**2 - k**2)/2")
    if h is None:
        work.let("B", f"q*a*c**2*s**2*h/GJ*(A/2 - ({end}{'**4' * (not to_tip)} - k**4)/24)")
        work.let("C", "1/3")
    else:
        edges = f"cos{h}(k*lam*s) - cos{h}({'k_2*' * (not to_tip)}lam*s)"
        work.let("B", f"h/e*({'-' * bool(h)}({edges})/((lam*s)**2*cos{h}(lam*s)) - A)")
        work.let("C", f"({'lam*s - tanh(lam*s)' if h else 'tan(lam*s) - lam*s'})/(lam*s)**3")
    work.step("Steady roll", r"The moments balance. The effectiveness is $\eta = (ps/V)/\xi$.")
    work.let("eta_rigid", "3*A*a_2/a")
    work.let("eta", "a_2*(A - B)/(a*C)")
    work.let("p", "eta*xi*V/s", "rad/s")
    return work.done()
