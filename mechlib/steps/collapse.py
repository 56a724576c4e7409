"""Worked steps for a plastic mechanism: the hinges, the equation of virtual work, and the check of the moments."""

from mechlib.core.formatting import as_text, latex_value
from mechlib.core.scalars import Scalar, tidy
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
    _movements(work, mechanism, 1, "M", "F*L")
    work.step("Virtual work", r"The hinges absorb what the loads supply: $\lambda\sum W\delta = \sum M\theta$.")
    _totals(work, mechanism, "M", "F*L")
    work.let("load_factor", "absorbed/supplied", symbol=r"\lambda")
    work.say(
        r"The loads as given would just turn the hinges if every capacity were divided by $\lambda$. The least is then"
    )
    work.state("M_p_required", mechanism.M_p_required, "F*L", symbol=r"M_{p,\text{req}}")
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
    work, mechanism = Working("Plastic design", units), design.mechanism
    _movements(work, mechanism, mechanism.M_p_required * mechanism.load_factor, "n", "")
    work.step(
        "Virtual work",
        r"A hinge's capacity is $n$ times the weakest part's $M_p$. Under the loads as given, "
        r"$M_p\sum n\theta = \sum W\delta$.",
    )
    _totals(work, mechanism, "n", "")
    work.let("M_p_required", "supplied/absorbed", "F*L", symbol="M_p")
    work.given("F/L^2", symbol=r"\sigma_{yp}", sigma_yp=design.sigma_yp)
    work.given(symbol=r"\lambda", margin=design.load_factor)
    work.given(S=design.shape_factor)
    work.step("The section", r"It must not collapse before the loads reach $\lambda$ times their given size.")
    work.let("M_p", "margin*M_p_required", "F*L", symbol=r"M_{p,\text{section}}")
    work.let("Z_p", "M_p/sigma_yp", "L^3")
    work.let("Z", "Z_p/S", "L^3")
    return work.done()


def _movements(work: Working, mechanism: PlasticMechanism, unit: Scalar, letter: str, dimension: str) -> None:
    """The tables of hinges and of loads. Capacities are shown as multiples of ``unit``."""
    found = "" if mechanism.is_trial else "Of all mechanisms, this one needs the least load. "
    work.step("The hinges", found + "The parts between them stay straight. Let the first hinge turn through 1.")
    rows = []
    for count, (hinge, site) in enumerate(zip(mechanism.hinges, mechanism.sites, strict=True), 1):
        moment = work.cell(f"{letter}_{count}", tidy(hinge.moment * site.sense / unit), dimension)
        rotation = work.cell(f"theta_{count}", hinge.rotation * site.sense)
        rows.append([as_text(hinge.place), "sagging" if site.sense > 0 else "hogging", moment, rotation])
    work.table(["hinge", "kind", f"capacity, ${letter}$", r"rotation, $\theta$"], rows)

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


def _totals(work: Working, mechanism: PlasticMechanism, letter: str, dimension: str) -> None:
    hinges, loads = len(mechanism.hinges), sum(it.work != 0 for it in mechanism.terms)
    _total(work, "absorbed", letter + "_{0}*theta_{0}", hinges, rf"\textstyle\sum {letter}\theta", dimension)
    _total(work, "supplied", "W_{0}*delta_{0}", loads, r"\textstyle\sum W\delta", "F*L")


def _total(work: Working, name: str, term: str, count: int, symbol: str, dimension: str) -> None:
    terms = [term.format(index) for index in range(1, count + 1)]
    if count <= _MOST_TERMS:
        work.let(name, " + ".join(terms), dimension, symbol=symbol)
    else:
        products = (work[first] * work[second] for first, second in (it.split("*") for it in terms))
        work.state(name, sum(products), dimension, symbol=symbol)


def _described(mechanism: PlasticMechanism, term: Work) -> str:
    kind = "resultant" if term.kind == "distributed" else term.kind
    if mechanism.structure.freedoms == TRANSVERSE:
        return f"{kind} at $x = {latex_value(term.point[0])}$"
    return f"{kind} at " + ("" if term.at is None else f"${latex_value(term.at)}$ along ") + as_text(term.place)
