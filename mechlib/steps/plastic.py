"""Worked steps for a section past yield: its two moments, a partly yielded state, and unloading."""

from mechlib.core.formatting import as_text
from mechlib.core.scalars import Scalar, tidy
from mechlib.core.units import Units
from mechlib.sections.plastic.capacity import PlasticSection
from mechlib.sections.plastic.layers import Profile
from mechlib.sections.plastic.state import PlasticState
from mechlib.steps.solution import Steps
from mechlib.steps.working import Working

_YIELD = r"\sigma_{yp}"


def capacity_steps(plastic: PlasticSection, units: Units | None) -> Steps:
    """First yield about the centroid, then full yield about the equal-area axis."""
    work, section, one = Working("Plastic moment and shape factor", units), plastic.section, len(plastic.layers) == 1
    held = " The section is taken to be held against bending sideways." * (section.weighted.uv != 0)
    if one:
        layer = plastic.layers[0]
        work.given("F/L^2", symbol=_YIELD, sigma_yp=layer.sigma_yp)
        work.step("First yield", "The section bends about its centroid, and the further face yields first." + held)
        work.state(section.notation["v_C"], section.centroid[1], "L")
        work.state("I", section.moments.vv, "L^4")
        work.state("y_max", tidy(section.judge.greatest([layer.top, -layer.bottom])), "L")
        work.let("Z", "I/y_max", "L^3")
        work.let("M_yp", "sigma_yp*Z", "F*L")
    else:
        work.step("First yield", "The section bends about its normal centre until one material yields." + held)
        work.state("M_yp", plastic.M_yp, "F*L")
    why = "the axis halves the area" if one else r"the axis halves $\sum\sigma_{yp}A$"
    work.step("The plastic neutral axis", f"Tension and compression must cancel, so {why}.")
    work.state(section.notation["v_p"], plastic.y_p, "L")
    work.step("The plastic moment", "Each piece is at yield throughout, so its force acts at its own centroid.")
    terms = _pieces(work, plastic)
    if one:
        work.let("Z_p", " + ".join(terms), "L^3")
    work.let("M_p", "sigma_yp*Z_p" if one else " + ".join(terms), "F*L")
    work.let("S", "M_p/M_yp")
    return work.done()


def _pieces(work: Working, plastic: PlasticSection) -> list[str]:
    rows, terms, mixed = [], list[str](), len(plastic.layers) > 1
    for side, sense in (("above", 1), ("below", -1)):
        for layer in plastic.layers:
            for part in getattr(layer.section, side)(plastic.y_p).parts:
                count, moments = len(terms) + 1, part.region.moments
                arm = tidy(sense * (layer.height(moments.centre[1]) - plastic.plastic_axis))
                row = [f"{as_text(part.label or 'part')}, {side}", work.cell(f"A_{count}", moments.A, "L^2")]
                row.append(work.cell(f"d_{count}", arm, "L"))
                rows.append([*row, work.cell(f"sigma_{count}", layer.sigma_yp, "F/L^2")] if mixed else row)
                terms.append(f"sigma_{count}*" * mixed + f"A_{count}*d_{count}")
    work.table(["piece", "area, $A$", "distance from the axis, $d$", *[f"${_YIELD}$"] * mixed], rows)
    return terms


def state_steps(state: PlasticState, units: Units | None) -> Steps:
    """The stress block that meets both conditions, and for an unloaded state the springback too."""
    work = Working("Bending past yield" if state.loaded is None else "Bending past yield, and unloading", units)
    _loading(work, state.loaded or state)
    if state.loaded is not None:
        _unloading(work, state.loaded, state)
    return work.done()


def _loading(work: Working, state: PlasticState) -> None:
    plastic, section = state.plastic, state.plastic.section
    work.step("How far has it yielded?", "Compare the moment with those at first yield and at full yield.")
    for name, value in (("M", state.M), ("M_yp", plastic.M_yp), ("M_p", plastic.M_p)):
        work.state(name, value, "F*L")
    work.step(
        "Neutral axis and curvature",
        "Strain is linear over the depth, and stress stops at yield. Adjust the axis until there is no axial force, "
        "and the curvature until the moment is right.",
    )
    work.state(section.notation["v_n"], state.neutral_axis, "L")
    if section.has_modulus and state.bent is not None:
        work.state("kappa", state.kappa, "1/L")
    work.step("Check both conditions", "Moments are about the neutral axis, sagging positive.")
    rows: list[list[Scalar]] = []
    for layer, profile in zip(plastic.layers, state.profiles, strict=True):
        for low, high, force, moment in reversed(list(layer.pieces(profile))):
            count, sense = len(rows) + 1, layer.yielded(*_ends(profile, low, high))
            kind = ("elastic", "yielded in tension", "yielded in compression")[sense]
            force = work.cell(f"N_{count}", tidy(force, 1e3 * layer.sigma_yp * layer.whole[0]), "F")
            moment = work.cell(f"M_{count}", tidy(moment + force * state.axis), "F*L")
            rows.append([kind, layer.level(high), layer.level(low), force, moment])
    work.table(["zone", "from", "to", "force", "moment"], rows)
    squash = sum(it.sigma_yp * it.whole[0] for it in plastic.layers)
    work.state("N", tidy(sum(row[3] for row in rows), 1e4 * squash), "F", symbol=r"\textstyle\sum N")
    work.balance(r"\textstyle\sum M", " + ".join(f"M_{count}" for count in range(1, len(rows) + 1)), "F*L")


def _ends(profile: Profile, low: Scalar, high: Scalar) -> tuple[Scalar, Scalar]:
    return [stress for y, stress in profile if y == low][-1], next(stress for y, stress in profile if y == high)


def _unloading(work: Working, loaded: PlasticState, left: PlasticState) -> None:
    plastic, section = left.plastic, left.plastic.section
    curved, one = section.has_modulus and left.bent is not None, len(plastic.layers) == 1
    if left.profiles != loaded.unloaded(elastic=True).profiles:
        work.step("Unload", "Elastic unloading would take some fibres past yield, so both conditions are solved again.")
        if curved:
            work.state("kappa_r", left.kappa, "1/L")
        for side in ("top", "bottom") if one else ():
            work.state(f"sigma_r_{side}", left.stress(side), "F/L^2", symbol=rf"\sigma_{{r,\text{{{side}}}}}")
        return
    past = " Strictly it is not, since some fibres go past yield." * left.yields_again
    work.step("Unload", "Taking $M$ off is elastic, with the whole section at work." + past)
    if curved:
        work.given("F*L^2", EI=plastic.stiffness)
        work.let("kappa_r", "kappa - M/EI", "1/L")
    for side in ("top", "bottom") if one else ():
        work.given("L^4", I=section.moments.vv)
        work.given("L", symbol=rf"y_\text{{{side}}}", **{f"y_{side}": getattr(plastic.layers[0], side)})
        work.given("F/L^2", symbol=rf"\sigma_\text{{{side}}}", **{f"sigma_{side}": loaded.stress(side)})
        work.let(f"sigma_r_{side}", f"sigma_{side} + M*y_{side}/I", "F/L^2", symbol=rf"\sigma_{{r,\text{{{side}}}}}")
    if one:
        work.say("Here $y$ is the height above the centroid.")
