"""Worked steps for materials: loading and unloading, reading tests, necking and relaxation."""

from mechlib.continuum.materials.creep import Relaxation
from mechlib.continuum.materials.necking import Necking
from mechlib.continuum.materials.specimen import ElasticConstants, Pull, Specimen
from mechlib.continuum.materials.tensile import TensileTest
from mechlib.continuum.materials.unloading import Unloading
from mechlib.core.checks import compare
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

STRESS = "F/L^2"


def _area(work: Working, specimen: Specimen) -> None:
    if specimen.diameter is None:
        work.given("L^2", A=specimen.area)
        return
    work.given("L", d=specimen.diameter, d_i=specimen.bore)
    work.let("A", "pi*d**2/4" if specimen.bore == 0 else "pi*(d**2 - d_i**2)/4", "L^2")


def _other_of_the_pair(work: Working, state: Unloading, wanted: str) -> None:
    """The stress from the strain, or the strain from the stress."""
    side = state.curve.side(state.strain)[1]
    if not state.curve.elastic and side.compliance != 0:
        work.given(STRESS, E=side.E)
    if state.permanent == 0 and not state.curve.elastic and side.compliance != 0:
        work.step("Hooke's law", "The material is still on its straight line.")
        work.let(*(("sigma", "E*eps", STRESS) if wanted == "sigma" else ("eps", "sigma/E")))
    else:
        work.step("Read the curve", "Hooke's law does not reach this far.")
        work.state(*(("sigma", state.stress, STRESS) if wanted == "sigma" else ("eps", state.strain)))


def _split(work: Working, state: Unloading) -> None:
    if state.curve.elastic:
        work.step("Unloading", "The material is elastic, so it returns along its curve.")
        work.let("eps_e", "eps")
    elif state.curve.side(state.strain)[1].compliance == 0:
        work.step("Unloading", "A rigid material recovers nothing.")
        work.state("eps_e", state.recovered)
    else:
        work.step("Unloading", "The way down is parallel to the first straight line.")
        work.let("eps_e", "sigma/E")
    work.let("eps_p", "eps - eps_e")


def unloading_steps(state: Unloading, units: Units | None) -> Steps:
    """The stress at the turning point, then the two parts of the strain."""
    work = Working("Elastic and permanent strain", units)
    work.given(eps=state.strain)
    _other_of_the_pair(work, state, "sigma")
    _split(work, state)
    return work.done()


def pull_steps(pull: Pull, units: Units | None) -> Steps:
    """From the bar to the material and back."""
    work, by_force = Working("A bar under load", units), pull.imposed == "force"
    work.given("L", symbol=r"\ell", l=pull.specimen.length)
    work.step("From the bar to the material")
    _area(work, pull.specimen)
    if by_force:
        work.given("F", F=pull.force)
        work.let("sigma", "F/A", STRESS)
    else:
        work.given("L", symbol=r"\Delta\ell", dl=pull.extension)
        work.let("eps", "dl/l")
    _other_of_the_pair(work, pull.state, "eps" if by_force else "sigma")
    work.step("Back to the bar")
    if by_force:
        work.let("dl", "eps*l", "L", symbol=r"\Delta\ell")
    else:
        work.let("F", "sigma*A", "F")
    if pull.yield_force is not None:
        sense, side = pull.state.curve.side(pull.strain)
        work.given(STRESS, f_y=side.pieces[1].start.stress)
        work.let("F_y", "f_y*A" if sense > 0 else "-f_y*A", "F")
    if pull.permanent != 0:
        _split(work, pull.state)
        work.let("dl_p", "eps_p*l", "L", symbol=r"\Delta\ell_p")
    return work.done()


def tensile_steps(test: TensileTest, units: Units | None) -> Steps:
    """The modulus from the slope, the proof stress between two readings, and the greatest stress."""
    work = Working("Reading a tensile test", units)
    work.given("L", L=test.specimen.length)
    work.step("Young's modulus", f"The slope $k$ of load against extension is fitted to {test.fit.count} readings.")
    _area(work, test.specimen)
    work.state("k", test.fit.slope, "F/L")
    work.let("E", "k*L/A", STRESS)
    if test.crossing is not None:
        work.given(offset=test.offset)
        work.step("Proof stress", "Interpolate between the two readings whose permanent strains $p$ span the offset.")
        for rank, index in enumerate((test.crossing - 1, test.crossing), 1):
            work.given(**{f"e_{rank}": test.strains.item(index)})
            work.given(STRESS, **{f"sigma_{rank}": test.stresses.item(index)})
            work.let(f"p_{rank}", f"e_{rank} - sigma_{rank}/E")
        work.let("sigma_proof", "sigma_1 + (sigma_2 - sigma_1)*(offset - p_1)/(p_2 - p_1)", STRESS)
    work.given("F", P_max=test.sigma_ult * float(test.specimen.area))
    work.step("Greatest stress", "It is the ultimate stress if the record runs past the greatest load.")
    work.let("sigma_ult", "P_max/A", STRESS)
    return work.done()


def constants_steps(result: ElasticConstants, units: Units | None) -> Steps:
    """Two moduli from two slopes, and the other two constants from those."""
    work, specimen = Working("Elastic constants from two tests", units), result.specimen
    work.given("L", L=specimen.length)
    work.given("F/L", symbol=r"(P/\delta)", tension=result.tension)
    work.given("F*L/rad", symbol=r"(T/\theta)", torsion=result.torsion)
    work.step("Tension test", r"The extension is $\delta = PL/(AE)$.")
    _area(work, specimen)
    work.let("E", "tension*L/A", STRESS)
    work.step("Torsion test", r"The twist, in radians, is $\theta = TL/(GJ)$.")
    work.let("J", "pi*d**4/32" if specimen.bore == 0 else "pi*(d**4 - d_i**4)/32", "L^4")
    work.let("G", "torsion*L/J", STRESS)
    work.step("The other constants", "An isotropic material has only two that are independent.")
    work.let("nu", "E/(2*G) - 1")
    work.let("K", "E/(3*(1 - 2*nu))", STRESS)
    return work.done()


def necking_steps(result: Necking, units: Units | None) -> Steps:
    """The strain at which the nominal stress is greatest, and the two stresses there."""
    work, law = Working("The start of necking", units), result.law
    work.given(STRESS, C=law.C)
    work.given(n=law.n)
    found = r"$\ln(1 + e) = n$" if law.logarithmic else "$n(1 + e) = e$"
    work.step("Strain at the greatest load", rf"The slope of $\sigma/(1 + e)$ is zero where {found}.")
    work.let("e", "exp(n) - 1" if law.logarithmic else "n/(1 - n)")
    work.step("True and nominal stress")
    work.let("sigma", "C*n**n" if law.logarithmic else "C*e**n", STRESS)
    work.let("sigma_nom", "sigma/(1 + e)", STRESS)
    return work.done()


def relaxation_steps(result: Relaxation, units: Units | None) -> Steps:
    """The integral of the creep law at constant total strain."""
    work, law = Working("Relaxation", units), result.law
    work.given(STRESS, E=law.E, sigma_0=result.sigma_0)
    work.given(B=law.B, n=law.n)
    viscous = compare(law.n, 1) == 0
    work.step("Creep rate at the start")
    work.let("rate", "B*sigma_0**n", symbol=r"\dot e_0")
    work.step("Integrate at constant strain", r"Creep replaces elastic strain: $\dot\sigma/E + B\sigma^n = 0$.")
    if result.timed:
        work.given(symbol="t", time=result.time)
        left = "exp(-E*rate*time/sigma_0)" if viscous else "(1 + (n - 1)*E*rate*time/sigma_0)**(-1/(n - 1))"
        work.let("sigma", f"sigma_0*{left}", STRESS)
    else:
        work.given(STRESS, sigma=result.sigma)
        span = "log(sigma_0/sigma)" if viscous else "((sigma_0/sigma)**(n - 1) - 1)/(n - 1)"
        work.let("time", f"sigma_0/(E*rate)*({span})", symbol="t")
    return work.done()
