"""Worked steps for plate buckling, stiffened panels and tension fields."""

from mechlib.airframe.panels import StiffenedPanel
from mechlib.airframe.tension_field import TensionFieldResult
from mechlib.continuum.plates import energy
from mechlib.continuum.plates.buckling import PlateBuckling
from mechlib.core.formatting import as_text
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.stress import STRESS
from mechlib.steps.working import Working


def plate_steps(result: PlateBuckling, units: Units | None) -> Steps:
    """The coefficient, from the best sine mode or from the energy balance, and the load that it gives."""
    plate, (Nx, Ny, _) = result.plate, result.forces
    work = Working("Buckling of a plate", units)
    work.given("L", a=plate.length, b=plate.width)
    if plate.E is None:
        work.given("F*L", D=plate.D)
    else:
        work.given(STRESS, E=plate.E)
        work.given("L", t=plate.thickness)
        work.given(nu=plate.nu)
        work.step("Flexural rigidity")
        work.let("D", "E*t**3/(12*(1 - nu**2))", "F*L")
    if result.ritz is not None:
        _by_energy(work, result)
    elif Ny == 0:
        work.step("Half-waves along the load", "Try the whole numbers around $a/b$. The least coefficient governs.")
        for m in range(max(1, result.m - 1), result.m + 2):
            work.let(f"k_{m}", f"({m}*b/a + a/({m}*b))**2" if m > 1 else "(b/a + a/b)**2")
        work.state("m", result.m)
        work.let("k", f"k_{result.m}")
    else:
        work.step("Half-waves each way", "These are the whole numbers that give the least load.")
        lead = result.N_cr / result.factor
        work.given(m=result.m, n=result.n, r_x=Nx / lead, r_y=Ny / lead)
        work.say(f"$m = {result.m}$ and $n = {result.n}$. The two forces are in the ratio $r_x : r_y$.")
        work.let("k", "((m*b/a)**2 + n**2)**2/(r_x*(m*b/a)**2 + r_y*n**2)")
    work.step("Buckling load")
    work.let("N_cr", "k*pi**2*D/b**2", "F/L")
    if plate.E is not None:
        work.let("sigma_cr", "N_cr/t", STRESS)
    return work.done()


def _by_energy(work: Working, result: PlateBuckling) -> None:
    assert result.ritz is not None
    trial, amplitudes = result.ritz.trial, result.ritz.amplitudes
    lead = result.N_cr / result.factor
    per_load = energy.in_plane_work(trial, *(force / abs(lead) for force in result.forces))
    work.step(
        "Balance the energies",
        "For the best mix of the trial shapes, $U$ is the bending energy and $T$ the work done by a unit edge load. "
        "The plate buckles when the load can pay for the bending.",
    )
    for name, term in (("U", energy.bending(result.plate, trial)), ("T", per_load)):
        work.state(name, amplitudes @ term.matrix @ amplitudes / 2)
    work.let("k", "(U/T)*b**2/(pi**2*D)")


def panel_steps(panel: StiffenedPanel, units: Units | None) -> Steps:
    """Local buckling of each flat, the strip as a column, and the load at the first of them."""
    work = Working("A stiffened panel", units)
    work.given(STRESS, E=panel.E)
    work.given("L", b=panel.pitch, t=panel.thickness, l=panel.length)
    strip = dict(enumerate(panel.strip, 1))
    names = "; ".join(f"{i}: {as_text(flat.name)}" for i, flat in strip.items())
    work.step("Local buckling", f"Each flat is a long plate ({names}).")
    for i, flat in strip.items():
        work.given("L", **{f"b_{i}": flat.width, f"t_{i}": flat.thickness, f"y_{i}": flat.level})
        work.given(**{f"K_{i}": flat.K})
        work.let(f"sigma_{i}", f"K_{i}*E*(t_{i}/b_{i})**2" if i > 1 else "K_1*E*(t/b)**2", STRESS)
    work.step("One strip as a column", "Heights are measured from the outer face of the skin.")
    for i in strip:
        work.cell(f"A_{i}", f"b_{i}*t_{i}", "L^2")
    work.let("A", " + ".join(f"A_{i}" for i in strip), "L^2")
    work.let("y_C", f"({' + '.join(f'A_{i}*y_{i}' for i in strip)})/A", "L")
    for i, flat in strip.items():
        work.let(f"I_{i}", f"A_{i}*({'b' if flat.upright else 't'}_{i}**2/12 + (y_{i} - y_C)**2)", "L^4")
    work.let("I", " + ".join(f"I_{i}" for i in strip), "L^4")
    work.let("sigma_column", "pi**2*E*I/(A*l**2)", STRESS)
    work.step("Load at first buckling", "The stiffeners carry the same stress as the skin, so smear them over it.")
    work.let("t_bar", f"t + ({' + '.join(f'A_{i}' for i in strip if i > 1)})/b", "L", symbol=r"\bar t")
    work.let("N", f"t_bar*min(sigma_column, {', '.join(f'sigma_{i}' for i in strip)})", "F/L")
    return work.done()


def tension_field_steps(result: TensionFieldResult, units: Units | None) -> Steps:
    """The angle of the folds, the web's tension, and what it does to the flanges and stiffeners."""
    beam, complete = result.beam, result.k == 1
    work = Working("A tension-field beam", units)
    work.given("L", d=beam.depth, b=beam.pitch, t=beam.thickness)
    work.given("L^2", A_F=beam.flange_area or 0, A_S=beam.stiffener_area or 0)
    work.given("F", W=result.shear)
    work.given("F*L", M=result.moment)
    work.step("Shear in the web")
    work.let("tau", "W/(t*d)", STRESS)
    if "k" in result.given:
        work.given(k=result.k)
    else:
        work.given(STRESS, E=beam.E)
        work.given(K=beam.K)
        work.let("tau_cr", "K*E*(t/b)**2", STRESS)
        work.let("k", "tanh(log10(max(tau/tau_cr, 1))/2)")
    if "alpha" in result.given:
        work.given("deg", alpha=result.alpha)
    else:
        work.step("Angle of the folds", r"The ratio is $\tan^4\alpha$, so take the fourth root.")
        above, below = "1" + " + t*d/(2*A_F)" * bool(beam.flange_area), "1" + " + t*b/A_S" * bool(beam.stiffener_area)
        work.let("alpha", f"atan((({above})/({below}))**(1/4))", "deg")
    k = "" if complete else "k*"
    work.step("Tension along the folds")
    work.let("sigma_t", f"2*{k}tau/sin(2*alpha)" + " + (1 - k)*tau*sin(2*alpha)" * (not complete), STRESS)
    work.step("Flanges", "The web's pull along the beam compresses both, and its pull across bends them.")
    work.let("F_compression", f"M/d + {k}W/(2*tan(alpha))", "F", symbol="F_C")
    work.let("F_tension", f"M/d - {k}W/(2*tan(alpha))", "F", symbol="F_T")
    work.let("M_flange", f"{k}W*b**2*tan(alpha)/(12*d)", "F*L")
    work.step("Stiffeners", "They hold the flanges apart.")
    helped = not complete and beam.stiffener_area is not None
    formula = "A_S*k*tau*tan(alpha)/(A_S/(t*b) + 0.5*(1 - k))" if helped else f"{k}W*b*tan(alpha)/d"
    work.let("P_stiffener", formula, "F", symbol="P")
    return work.done()
