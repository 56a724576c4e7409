"""Worked steps for columns: the buckling load, the beam-column and the tangent modulus."""

from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar, exact, is_symbolic, sign, tidy
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.beam_layout import BeamLoad
from mechlib.structures.modal.bands import is_beam
from mechlib.structures.modal.scaling import root
from mechlib.structures.modal.trial import stretches_of
from mechlib.structures.parts import Distributed, is_rigid
from mechlib.structures.stability.critical import Buckling
from mechlib.structures.stability.imperfect import BeamColumn
from mechlib.structures.stability.inelastic import InelasticBuckling
from mechlib.structures.varying import Varying

_STRESS = "F/L^2"
_CONDITIONS = {
    "pin": "$v = 0$",
    "roller": "$v = 0$",
    "clamp": "$v = 0$ and $v' = 0$",
    "guide": "$v' = 0$",
    "spring": "a side force $-k v$",
    "rotational_spring": "a couple $-k v'$",
}


def axis_letter(along: str) -> str:
    """The letter that steps write for the distance along a beam."""
    if along not in ("x", "z"):
        raise ModelError(f'along must be "x" or "z", but it is {along!r}.')
    return along


def buckling_steps(result: Buckling, units: Units | None, *, along: str = "x") -> Steps:
    """By the characteristic equation where a beam has one, and otherwise from the lowest eigenvalue."""
    work, model, x = Working("Buckling load", units), result.model, axis_letter(along)
    if not is_beam(model.structure):
        _frame_steps(work, result)
        return work.done()
    parts = stretches_of(model, model.structure.algebra, [])
    EI = next((it for *_, it in parts if not is_rigid(it)), None)
    try:
        equation = result.equation() if len(parts) < 6 and [it.size for it in result.compression] == [1] else None
    except ModelError:
        equation = None
    if equation is None:
        work.step(
            "Stiffness against the work of the load", r"No uniform solution fits, so $v$ is a series on each part."
        )
        work.say(rf"Terms are added until the least ratio of strain energy to $\tfrac12\int P\,v'^2\,d{x}$ settles.")
        work.state("P_cr", result.load, "F")
        return work.done()
    work.step(
        "Let it bend", rf"In each part $v = A\cos\mu_i {x} + B\sin\mu_i {x} + C{x} + D$, with $\mu_i^2 = P/EI_i$."
    )
    if len({it for *_, it in parts}) > 1 or EI is None:
        work.table(["from", "to", "$EI_i$"], [[a, b, "rigid: straight" if is_rigid(it) else it] for a, b, it in parts])
    work.step("Conditions", "Parts match in $v$, $v'$, moment and side force; beyond the ends the last two are zero.")
    rows = [[it.at, it.kind.replace("_", " "), _CONDITIONS[it.kind]] for it in model.supports]
    rows += [
        [it.at, "hinge", r"$M = k\,\Delta v'$" if it.k != 0 else "$M = 0$, and $v'$ may jump"] for it in model.hinges
    ]
    work.table([f"${x}$", "part", "condition"], rows)
    work.step("Characteristic equation", "A bent shape exists only if the determinant of the conditions is zero.")
    work.say(rf"$\displaystyle {_in_mu_l(equation.lhs, model.length)} = 0$")
    try:
        load = result.load
    except ModelError:
        return work.done()
    work.step("Lowest root")
    if EI is None:
        work.state("P_cr", load, "F")
        return work.done()
    work.given("L", l=model.length)
    work.given("F*L^2", EI=EI)
    work.state("mu_l", model.length * root(load / EI), symbol=r"(\mu l)")
    work.let("P_cr", "mu_l**2*EI/l**2", "F")
    if len({it for *_, it in parts}) == 1:
        work.let("l_e", "pi*l/mu_l", "L")
    return work.done()


def _in_mu_l(expression: Any, length: Scalar) -> str:
    """As LaTeX. With numbers for the length, it is written in mu l, to four figures."""
    import sympy as sp

    mu, product = sp.Symbol("mu", positive=True), sp.Symbol(r"(\mu l)", positive=True)
    if expression.free_symbols != {mu}:
        return latex_value(expression)
    factors = []
    for factor in sp.Mul.make_args(expression.subs(mu, product / exact(length))):
        factor = factor.as_content_primitive()[1] if factor.is_Add else factor
        largest = max(abs(it.as_coeff_Mul()[0]) for it in sp.Add.make_args(factor))
        factor = sp.expand(factor / largest) if largest > 99 else factor
        factors.append(factor.xreplace({it: sp.Float(it, 4) for it in factor.atoms(sp.Rational) if it.q > 99}))
    return latex_value(sp.Mul(*factors)).replace(r"\left((\mu l) \right)", r"(\mu l)")


def _frame_steps(work: Working, result: Buckling) -> None:
    static, rows = result.model.solve(), []
    work.step("Axial forces", "A first-order analysis under the given loads. All of them then grow by one factor.")
    forces = {it.name: -static.member(it.name).normal.min().value for it in static.structure.members}
    work.table(["member", "compression"], [[as_text(name), force] for name, force in forces.items()])
    work.step(
        "Critical factor", r"The least at which some movement takes no more strain energy than the loads give up."
    )
    factor = work.state("lam", result.factor)
    work.state("P_cr", result.load, "F")
    for name, force in ((name, it) for name, it in forces.items() if sign(it) == 1):
        try:
            rows.append([as_text(name), tidy(force * factor), result.effective_length(name)])
        except ModelError:
            rows.append([as_text(name), tidy(force * factor), "none"])
    work.step("Effective lengths", r"$l_e = \pi\sqrt{EI/P}$ for each uniform member in compression.")
    work.table(["member", "$P$", "$l_e$"], rows)


def beam_column_steps(result: BeamColumn, units: Units | None, *, along: str = "x") -> Steps:
    """A pin-ended member by the standard formulas, added at one P; any other against its first-order moment."""
    work, beam, x = Working("Beam-column", units), result.model, axis_letter(along)
    work.given("F", P=result.P)
    if not _is_standard(result):
        work.step(
            "With and without the thrust", r"Solve $(EI\,v'')'' + P(v + v_0)'' = q$ with the supports' conditions."
        )
        at = exact(beam.length) / 2 if result.symbolic else result.moment.extreme().at
        work.state(x, at, "L")
        work.say("The moment there from the side loads alone, and with the thrust:")
        work.state("M_1", beam.solve().moment(at), "F*L")
        work.state("M", result.moment(at), "F*L")
        work.state("v", result.deflection(at), "L")
        return work.done()
    work.given("L", l=beam.length)
    work.given("F*L^2", EI=beam.EI)
    work.step("How near is buckling?")
    work.let("P_cr", "pi**2*EI/l**2", "F")
    work.let("mu", "sqrt(P/EI)", "1/L")
    work.step("Mid-span moment from each cause", "Each is found with the whole thrust acting. Sagging is positive.")
    terms = _causes(work, result)
    work.step("Add them", "Moments superpose because $P$ is the same for all.")
    work.let("M_mid", " + ".join(terms) or "0", "F*L")
    if not result.symbolic and abs(abs(work["M_mid"]) - result.M_max) > 1e-6 * result.M_max:
        work.say("The moment is greater away from mid-span:")
        work.state("M_max", result.M_max, "F*L")
    return work.done()


def _is_standard(result: BeamColumn) -> bool:
    beam, bow = result.model, result.bow
    held = [(it.joint, it.kind.replace("roller", "pin")) for it in beam.structure.supports]
    uniform = not (beam.stretches or beam.hinges or isinstance(beam.EI, Varying) or is_rigid(beam.EI)) and is_rigid(
        beam.GA
    )
    named = {it.name for it in getattr(bow, "free_symbols", ())}
    sine = isinstance(bow, int | float) or (is_symbolic(bow) and not named & {"x", "z"})
    forces = [it for it in beam.loads if isinstance(it, BeamLoad) and it.couple == 0]
    spread = [it for it in beam.loads if isinstance(it, Distributed) and not isinstance(it.size, Varying)]
    spread = [it for it in spread if (it.start, it.end, it.end_size) == (0, beam.length, None)]
    placed = all(sign(beam.length - 2 * it.at) is not None for it in forces)
    simple = sorted(held) == [("A", "pin"), ("B", "pin")] and len(beam.structure.members) == 1
    return simple and uniform and sine and placed and len(forces + spread) == len(beam.loads) and sign(result.P) == 1


def _causes(work: Working, result: BeamColumn) -> list[str]:
    terms, length = [], result.model.length

    def add(name: str, formula: str) -> None:
        work.let(name, formula, "F*L")
        terms.append(name)

    if any(it != 0 for it in result.eccentricity):
        work.given("L", e=tidy(sum(result.eccentricity) / 2))
        add("M_e", "P*e/cos(mu*l/2)")
    if result.bow != 0:
        work.given("L", a=result.bow)
        add("M_bow", "-P*a/(1 - P/P_cr)")
    if spread := [it.size for it in result.model.loads if isinstance(it, Distributed)]:
        work.given("F/L", w=-sum(spread))
        add("M_w", "w/mu**2*(1/cos(mu*l/2) - 1)")
    for n, load in enumerate((it for it in result.model.loads if isinstance(it, BeamLoad)), 1):
        work.given("F", **{f"W_{n}": -load.force})
        work.given("L", **{f"a_{n}": load.at if sign(length - 2 * load.at) == 1 else length - load.at})
        add(f"M_{n}", f"W_{n}*sin(mu*a_{n})/(2*mu*cos(mu*l/2))")
    return terms


def inelastic_steps(result: InelasticBuckling, units: Units | None) -> Steps:
    """Euler's stress, trial stresses on each side of the root, and the root."""
    work, curve = Working("Tangent-modulus buckling", units), result.curve
    work.given(symbol="(l_e/r)", slenderness=result.slenderness)
    work.given(_STRESS, E=float(curve.compression.E))
    work.step("Try Euler's stress", "It holds only if the curve is still straight there.")
    work.let("sigma_Euler", "pi**2*E/slenderness**2", _STRESS)
    work.step("Trial stresses", r"The column stands while $\sigma$ is below $\pi^2 E_t/(l_e/r)^2$.")
    rows, factor = [], work["sigma_Euler"] / work["E"]
    for stress in (float(f"{result.sigma_cr * it:.3g}") for it in (0.9, 0.97, 1.03)):
        try:
            E_t = float(curve.tangent_modulus(-stress))
        except ModelError:
            E_t = 0.0
        rows.append([stress, E_t, factor * E_t, "stands" if stress < result.sigma_cr else "buckles"])
    work.table([r"$\sigma$", "$E_t$", r"$\pi^2 E_t/(l_e/r)^2$", "verdict"], rows)
    if factor * result.E_t > result.sigma_cr * (1 + 1e-6):
        work.step("A corner of the curve", "The slope drops at once from too stiff to too soft, so it fails there.")
        work.state("sigma_cr", result.sigma_cr, _STRESS)
    else:
        work.step("Close in on the root")
        work.state("E_t", result.E_t, _STRESS)
        work.let("sigma_cr", "pi**2*E_t/slenderness**2", _STRESS)
    if result.area:
        work.given("L^2", A=result.area)
        work.let("P_cr", "sigma_cr*A", "F")
    return work.done()
