"""Worked steps for a plastic mechanism: the hinges, the equation of virtual work, and the check of the moments."""

from mechlib.core.formatting import as_text, latex_value
from mechlib.core.units import Units
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working
from mechlib.structures.parts import TRANSVERSE
from mechlib.structures.plastic.mechanism import PlasticDesign, PlasticMechanism
from mechlib.structures.virtual.work import Work

_MOST_TERMS = 8


def mechanism_steps(mechanism: PlasticMechanism, units: Units | None) -> Steps:
    """Rotations and movements are per unit of the first hinge's rotation, which cancels."""
    work = Working("A trial mechanism" if mechanism.is_trial else "Plastic collapse", units)
    _virtual_work(work, mechanism)
    work.step("Check the moments", "With every hinge at its capacity, statics gives the moments elsewhere.")
    if mechanism.is_trial and mechanism.statics.algebra.symbolic:
        work.say(r"If any is beyond its capacity, another mechanism has a lower $\lambda$.")
        return work.done()
    overload = work.state("overload", mechanism.overload, symbol=r"\max|M/M_p|")
    if overload < 1 + 1e-6:
        work.say("None is beyond its capacity, so this is the true mechanism.")
    else:
        work.say("That is beyond capacity, so collapse comes sooner. Scaled down, these moments give a safe load.")
        work.let("lambda_safe", "load_factor/overload", symbol=r"\lambda_\text{safe}")
    return work.done()


def design_steps(design: PlasticDesign, units: Units | None) -> Steps:
    """The mechanism, and then the section that it calls for."""
    work = Working("Plastic design", units)
    _virtual_work(work, design.mechanism)
    work.given("F/L^2", symbol=r"\sigma_{yp}", sigma_yp=design.sigma_yp)
    work.given(symbol=r"\lambda_d", margin=design.load_factor)
    work.given(S=design.shape_factor)
    work.step("The section", r"It must not collapse before the loads reach $\lambda_d$ times their given size.")
    work.let("M_p", "margin*M_p_required", "F*L", symbol="M_p")
    work.let("Z_p", "M_p/sigma_yp", "L^3")
    work.let("Z", "Z_p/S", "L^3")
    return work.done()


def _virtual_work(work: Working, mechanism: PlasticMechanism) -> None:
    found = "" if mechanism.is_trial else "Of all mechanisms, this one needs the least load. "
    work.step("The hinges", found + "The parts between them stay straight. Let the first hinge turn through 1.")
    rows = []
    for count, (hinge, site) in enumerate(zip(mechanism.hinges, mechanism.sites, strict=True), 1):
        moment = work.cell(f"M_{count}", hinge.moment * site.sense, "F*L")
        rotation = work.cell(f"theta_{count}", hinge.rotation * site.sense)
        rows.append([as_text(hinge.place), "sagging" if site.sense > 0 else "hogging", moment, rotation])
    work.table(["hinge", "kind", "capacity, $M$", r"rotation, $\theta$"], rows)

    terms = [it for it in mechanism.terms if it.work != 0]
    spread = any(it.kind == "distributed" for it in terms)
    work.step(
        "How far each load moves, its own way", "A spread load works through its resultant on each part." * spread
    )
    rows = []
    for count, term in enumerate(terms, 1):
        force, movement = ("F*L", "") if term.kind == "couple" else ("F", "L")
        sizes = work.cell(f"W_{count}", term.size, force), work.cell(f"delta_{count}", term.movement, movement)
        rows.append([_described(mechanism, term), *sizes])
    work.table(["load", "size, $W$", r"movement, $\delta$"], rows)

    work.step("Virtual work", r"The hinges absorb what the loads supply: $\lambda\sum W\delta = \sum M\theta$.")
    _total(work, "absorbed", "M_{0}*theta_{0}", len(mechanism.hinges), r"\textstyle\sum M\theta")
    _total(work, "supplied", "W_{0}*delta_{0}", len(terms), r"\textstyle\sum W\delta")
    work.let("load_factor", "absorbed/supplied", symbol=r"\lambda")
    work.say(
        r"The loads as given would just turn the hinges if every capacity were divided by $\lambda$. The least is then"
    )
    work.state("M_p_required", mechanism.M_p_required, "F*L", symbol=r"M_{p,\text{req}}")


def _total(work: Working, name: str, term: str, count: int, symbol: str) -> None:
    terms = [term.format(index) for index in range(1, count + 1)]
    if count <= _MOST_TERMS:
        work.let(name, " + ".join(terms), "F*L", symbol=symbol)
    else:
        products = (work[first] * work[second] for first, second in (it.split("*") for it in terms))
        work.state(name, sum(products), "F*L", symbol=symbol)


def _described(mechanism: PlasticMechanism, term: Work) -> str:
    kind = "resultant" if term.kind == "distributed" else term.kind
    if mechanism.structure.freedoms == TRANSVERSE:
        return f"{kind} at $x = {latex_value(term.point[0])}$"
    return f"{kind} at " + ("" if term.at is None else f"${latex_value(term.at)}$ along ") + as_text(term.place)
