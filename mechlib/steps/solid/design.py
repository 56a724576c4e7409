"""Worked steps for keeping a section free of tension: the core, prestress, and the pressure under a footing."""

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy
from mechlib.core.units import Units
from mechlib.sections.solid.contact import Contact
from mechlib.sections.solid.geometry.plane import Plane
from mechlib.sections.solid.kern import Core
from mechlib.sections.solid.prestress import Prestress
from mechlib.steps.solid.pad import STRESS, Pad
from mechlib.steps.solution import Steps

OPPOSITE = {"top": "bottom", "bottom": "top", "left": "right", "right": "left"}


def core_steps(core: Core, units: Units | None) -> Steps:
    work = Pad("The core", core.section, units)
    work.properties("A", "uu", "vv", *(["uv"] if work.moments.uv != 0 else []))
    if core.corners:
        _corners(work, core)
    work.step("Core radii", "A force at the edge of the core brings the stress at the opposite side to zero.")
    for side, other in OPPOSITE.items():
        if work.moments.uv != 0 or core.material is not core.section:
            work.state(f"k_{side}", core.quantity(f"k_{side}"), "L")
        else:
            work.given("L", **{f"e_{other}": core.section.distance_to(other)})
            work.let(f"k_{side}", f"{work.I}_{'vv' if core.section.side(side)[0] else 'uu'}/({work.A}*e_{other})", "L")
    return work.done()


def _corners(work: Pad, core: Core) -> None:
    A, I, u, v = work.A, work.I, work.tex("u"), work.tex("v")
    skew = work.moments.uv != 0

    def law(own: str, other: str) -> str:
        second = rf" + {work.tex(f'{I}_uv')}/{work.tex(other)}_1" if skew else ""
        return rf"{work.tex(f'e_{own}')} = -({work.tex(f'{I}_{own}{own}')}/{work.tex(own)}_1{second})/{A}"

    work.step(
        "One corner for each side",
        f"Take each straight line that touches the section, without cutting it, as the neutral axis. If it crosses the "
        f"axes through the {work.centre} at ${u}_1$ and ${v}_1$, the force acts at "
        f"${law('u', 'v')}$, ${law('v', 'u')}$.",
    )
    rows = []
    for n, side in enumerate(core.sides, 1):
        line = Plane.left_of(*side)
        size = 1.0 if core.section.judge.numeric else 0
        slopes = {axis: slope for axis, slope in zip("uv", line.slope, strict=True) if tidy(slope, size) != 0}
        cuts = {
            it: work.cell(f"{it}_{n}", tidy(-line(work.moments.centre) / slope), "L") for it, slope in slopes.items()
        }
        row: list[Scalar] = [str(n), *(cuts.get(axis, r"$\infty$") for axis in "uv")]
        for axis in "uv":
            terms = [f"{I}_{''.join(sorted(axis + it))}/{it}_{n}" for it in cuts if skew or it == axis]
            row.append(work.cell(f"e_{axis}_{n}", f"-({' + '.join(terms)})/{A}" if terms else "0", "L"))
        rows.append(row)
    work.table(
        ["side", *(work.heading(it, "L") for it in (f"{u}_1", f"{v}_1", work.tex("e_u"), work.tex("e_v")))], rows
    )


def prestress_steps(design: Prestress, units: Units | None) -> Steps:
    section, judge = design.section, design.section.judge
    work = Pad("Least prestress", section, units)
    if work.with_E or work.moments.uv != 0:
        raise ModelError(
            "These steps suit one material bent in a principal plane. design.stress(M).steps() checks any."
        )
    work.step("Section moduli and core radii", "The upper radius goes with the bottom fibre, and the other way round.")
    work.state("A", work.moments.A, "L^2")
    for side in ("bottom", "top"):
        work.state(f"W_{side}", section.section_modulus(side), "L^3")
        work.let(f"k_{OPPOSITE[side]}", f"W_{side}/A", "L")
    work.given("F*L", M_max=judge.greatest(design.moments), M_min=judge.least(design.moments))
    _least_force(work, design)
    work.step("Check both fibres", "The tendon gives $N = -F_p$ and a hogging moment $F_p e_p$. Tension is positive.")
    for case in ("max", "min")[: 1 + (work["M_max"] != work["M_min"])]:
        work.let(f"sigma_top_{case}", f"-F_p/A - (M_{case} - F_p*e_p)/W_top", STRESS)
        work.let(f"sigma_bottom_{case}", f"-F_p/A + (M_{case} - F_p*e_p)/W_bottom", STRESS)
    return work.done()


def _least_force(work: Pad, design: Prestress) -> None:
    def equal(first: Scalar, second: Scalar) -> bool:
        return tidy(first - second, 1e3 * second) == 0

    allowed = (
        design.section.alike(design.tension)[1][0] if design.tension and not isinstance(design.tension, dict) else 0
    )
    work.given(STRESS, f_t=allowed)
    low, high = work["M_min"] + allowed * work["W_top"], work["M_max"] - allowed * work["W_bottom"]
    least, most = ("(M_min + f_t*W_top)", "(M_max - f_t*W_bottom)") if allowed != 0 else ("M_min", "M_max")
    F_p, e_p = design.F_p, design.e_p
    bottom, top = equal(F_p * (work["k_top"] + e_p), high), equal(F_p * (e_p - work["k_bottom"]), low)
    if bottom and top and not design.e_p_given and F_p != 0:
        work.step("Least force", "The bottom reaches its limit under the greatest moment, and the top under the least.")
        work.let("F_p", f"({most} - {least})/(k_top + k_bottom)", "F")
        work.let("e_p", f"k_bottom + {least}/F_p", "L")
        return
    work.step(
        "Least force", "" if design.e_p_given else "The tendon lies as far out as the limits and the depth allow."
    )
    work.state("e_p", e_p, "L")
    if bottom and high != 0:
        work.say("The bottom fibre, under the greatest moment, governs.")
        work.let("F_p", f"{most}/(k_top + e_p)", "F")
    elif top and low != 0:
        work.say("The top fibre, under the least moment, governs.")
        work.let("F_p", f"{least}/(e_p - k_bottom)", "F")
    else:
        work.say("None is needed." if F_p == 0 else "The limit on compression governs.")
        work.state("F_p", F_p, "F")


def contact_steps(contact: Contact, units: Units | None) -> Steps:
    section, work = contact.section, Pad("Pressure under a rigid base", contact.section, units)
    eccentricity = {axis: contact.quantity(f"e_{axis}") for axis in "uv" if contact.quantity(f"e_{axis}") != 0}
    work.given("F", F=contact.force)
    work.step("Is the force inside the core?", "Pressure counts as positive here.")
    for axis, value in eccentricity.items():
        work.state(f"e_{axis}", value, "L")
    work.say("It is outside, so part of the base lifts off." if contact.lifted else "It is, so the whole base presses.")
    if not contact.lifted:
        return work.done() + _full_contact(contact, list(eccentricity), units)
    rectangle = section.homogeneous and tidy(section.width * section.height - section.moments.A, section.moments.A) == 0
    if rectangle and len(eccentricity) == 1:
        (axis,) = eccentricity
        a, b = (section.width, section.height)[:: 1 if axis == "u" else -1]
        work.given("L", a=a, b=b, e=eccentricity[axis] * section.judge.sign(eccentricity[axis]))
        work.step("A triangle of pressure", "Its resultant lies under the force, a third of the way along it.")
        work.let("length", "3*(a/2 - e)", "L", symbol="c")
        work.let("p_max", "2*F/(b*length)", STRESS)
        return work.done()
    work.step(
        "Find the line of zero pressure",
        "Guess it, carry the force on the pressed area alone, take that area's neutral axis as the next guess, and "
        "repeat. It settles where the resultant of the pressure lies under the force.",
    )
    work.state("length", contact.quantity("length"), "L", symbol="c")
    work.state("area", contact.quantity("area"), "L^2", symbol=r"A_\mathrm{contact}")
    work.state("p_max", contact.quantity("p_max"), STRESS)
    return work.done()


def _full_contact(contact: Contact, axes: list[str], units: Units | None) -> Steps:
    work, stress = Pad("", contact.section, units), contact.stress
    if work.with_E or work.moments.uv != 0 or stress.min.at is None:
        return stress.steps(units)
    work.given("F", F=contact.force)
    work.given("L", **{f"e_{axis}": contact.quantity(f"e_{axis}") for axis in axes})
    work.properties("A", *(axis * 2 for axis in axes))
    work.step("Pressure at the edges", "Coordinates are measured from the centre of the base.")
    for name, peak in (("max", stress.min), ("min", stress.max)):
        for axis, value, centre in zip("uv", peak.at or (), work.moments.centre, strict=True):
            work.given("L", symbol=work.tex(axis), **{f"{axis}_{name}": tidy(value - centre)})
        work.let(f"p_{name}", " + ".join(["F/A", *(f"F*e_{it}*{it}_{name}/I_{it}{it}" for it in axes)]), STRESS)
    return work.done()
