"""Worked steps for a bar or a shaft: equilibrium, Hooke's law and compatibility, segment by segment."""

from itertools import pairwise

from mechlib.core.formatting import as_text, latex_name
from mechlib.core.units import Units
from mechlib.steps.bars.sheet import Sheet, is_plain, tagged
from mechlib.steps.members.pad import Equation, Term, negated
from mechlib.steps.solution import Steps
from mechlib.structures.algebra.polynomial import Poly
from mechlib.structures.bars.cross_sections import CrossSection
from mechlib.structures.bars.line_result import LineResult, Segment
from mechlib.structures.field import Field
from mechlib.structures.parts import Distributed, Imposed, is_rigid
from mechlib.structures.varying import Varying


def line_steps(result: LineResult, units: Units | None) -> Steps:
    """Points are lettered from x = 0, so the values have names such as N_AB, Delta_l_AB and u_B."""
    sheet = Sheet(result, units)
    _data(sheet)
    _reactions(sheet)
    _forces(sheet)
    if all(it.section.stress_per_strain is not None for it in sheet.segments):
        _stresses(sheet)
    _deformations(sheet)
    _movements(sheet)
    return sheet.done()


def _data(sheet: Sheet) -> None:
    sheet.step("Fields and their stiffness", "A new field begins at each support, load and change of section.")
    sheet.table(["point", *sheet.points], [["$x$", *sheet.model.points.values()]])
    for tag, section in {sheet.section_tag(it): it.section for it in sheet.segments}.items():
        if is_plain(section):
            sheet.write_section(tag, section)
        else:
            sheet.say(f"{tag or 'The ' + sheet.model.kind} {'is rigid' if is_rigid(section.stiffness) else 'tapers'}.")
    for count, it in enumerate(sheet.model.parallels, 1):
        first, last = (sheet.points[sheet.index(at)] for at in (it.start, it.end))
        sheet.say(f"Member {count}, {as_text(it.name)}, runs beside {first}{last} and carries $X_{{{count}}}$.")
        if is_plain(it.section):
            sheet.write_section(str(count), it.section)
    if loaded := [it for it in sheet.segments if sheet.acting_on(it, Distributed)]:
        sheet.step("Resultants of the distributed load", "Each is the area under the load diagram.")
        for segment in loaded:
            sheet.write_spread_load(segment)
    if strained := [it for it in sheet.segments if sheet.acting_on(it, Imposed)]:
        sheet.step("Free deformation", "Temperature and misfit give this much with no force at all.")
        for segment in strained:
            sheet.write_free_change(segment)


def _reactions(sheet: Sheet) -> None:
    dimension, result = sheet.symbols.force_dimension, sheet.result
    solved = {f"R_{sheet.points[point]}": result._reaction(hold.at) for point, hold in sheet.holds.items()}
    balance = Equation("Equilibrium of the whole", [*((name,) for name in solved), *sheet.loads_beyond(-1)])
    solved |= {f"X_{i}": result._parallel(it.name)[0] for i, it in enumerate(sheet.model.parallels, 1)}
    conditions = _compatibility(sheet) if len(solved) > 1 else []
    sense = "along" if sheet.is_bar else "about"
    sheet.step("Compatibility and equilibrium" if conditions else "Reaction", f"Reactions are positive {sense} $+x$.")
    for name in sheet.solve([*conditions, balance], dict.fromkeys(solved, dimension)):
        sheet.say("Rigid parts hold each other here, and share the force as if they were equally stiff.")
        sheet.state(name, solved[name], dimension)


def _compatibility(sheet: Sheet) -> list[Equation]:
    """One equation for each pair of neighbouring supports, and one for each parallel member."""
    force, stiffness = latex_name(sheet.symbols.force), latex_name(sheet.symbols.stiffness)
    sheet.step(
        "Flexibilities",
        f"Equilibrium alone cannot find the forces. Each field deforms by its flexibility $f = \\int dx/{stiffness}$ "
        f"times the ${force}$ at its far end. Of that, ${latex_name(sheet.symbols.force + '_0')}$ comes from the loads "
        "beyond it, and the rest from the unknowns.",
    )
    gaps = [
        (first, last, [*negated(sheet.support_movement(last)), *sheet.support_movement(first)], "fits its supports")
        for first, last in pairwise(sheet.holds)
    ]
    for i, it in enumerate(sheet.model.parallels, 1):
        length = sheet.note("l", str(i), sheet.exact(it.end - it.start), "L")
        given = f"{length}/{tagged(sheet.symbols.stiffness, str(i))}" if is_plain(it.section) else 0
        sheet.write("f", str(i), given, _flexibility_dimension(sheet))
        own: list[Term] = [(-1, f"X_{i}", f"f_{i}"), (-sheet.algebra.convert(it.free),)]
        gaps.append((sheet.index(it.start), sheet.index(it.end), own, f"deforms as member {i} does"))
    covered = sorted({index for first, last, _, _ in gaps for index in range(first, last)})
    changes = {index: _change_in_unknowns(sheet, index) for index in covered}
    return [
        Equation(
            f"{sheet.points[first]}{sheet.points[last]} {reason}",
            [*(term for index in range(first, last) for term in changes[index]), *rest],
        )
        for first, last, rest, reason in gaps
    ]


def _flexibility_dimension(sheet: Sheet) -> str:
    return "L/F" if sheet.is_bar else "rad/(F*L)"


def _change_in_unknowns(sheet: Sheet, index: int) -> list[Term]:
    segment, symbols, algebra = sheet.segments[index], sheet.symbols, sheet.algebra
    name, stiffness = segment.name, segment.section.stiffness
    terms: list[Term] = [(f"{sheet.change}_0_{name}",)] if sheet.acting_on(segment, Imposed) else []
    if is_rigid(stiffness):
        return terms
    if isinstance(stiffness, Varying):
        span = algebra.convert(segment.start), algebra.convert(segment.end)
        given = Field(algebra, algebra.divided(Poly([algebra.one]), stiffness, *span, (False, False))).integral()
    else:
        given = f"l_{name}/{tagged(symbols.stiffness, sheet.section_tag(segment))}"
    flexibility = sheet.write("f", name, given, _flexibility_dimension(sheet))
    if beyond := sheet.loads_beyond(index):
        sheet.write(symbols.force + "_0", name, beyond, symbols.force_dimension)
        terms.append((f"{symbols.force}_0_{name}", f"f_{name}"))
    if sheet.acting_on(segment, Distributed):
        sheet.say(f"The load on {name} itself adds")
        own = f"Q_{name}*f_{name}/2"
        if not sheet.is_simple(segment):
            whole = sheet.area(sheet.result._elastic_strain, segment)
            own = sheet.exact(whole - flexibility * sheet.result._force(segment.end, "left"))
        sheet.write(sheet.change + "_Q", name, own, symbols.movement_dimension)
        terms.append((f"{sheet.change}_Q_{name}",))
    return terms + [(*term, f"f_{name}") for term in sheet.restraints_beyond(index)]


def _forces(sheet: Sheet) -> None:
    force, dimension = sheet.symbols.force, sheet.symbols.force_dimension
    sheet.step("Normal forces" if sheet.is_bar else "Torques", "Cut each field, and add everything beyond the cut.")
    for index, segment in enumerate(sheet.segments):
        beyond = sheet.loads_beyond(index) + sheet.restraints_beyond(index)
        near, far = _force_names(sheet, index)
        sheet.write(far, segment.name, beyond, dimension)
        if near != far:
            sheet.write(near, segment.name, f"{far}_{segment.name} + Q_{segment.name}", dimension)
    if any(sheet.acting_on(it, Distributed) for it in sheet.segments):
        sheet.say(rf"In between, $d{latex_name(force)}/dx = -{latex_name(sheet.symbols.spread)}$:")
        sheet.say(sheet.result._force._repr_markdown_())


def _force_names(sheet: Sheet, index: int) -> list[str]:
    """At the near and the far end of a segment; one name if the force is constant."""
    varies, force = sheet.acting_on(sheet.segments[index], Distributed), sheet.symbols.force
    return [f"{force}_{point}" if varies else force for point in sheet.points[index : index + 2]]


def _stresses(sheet: Sheet) -> None:
    symbols = sheet.symbols
    sheet.step("Stresses", "" if sheet.is_bar else "These are the greatest on each cross-section.")
    for index, segment in enumerate(sheet.segments):
        section, tag, (near, far) = segment.section, sheet.section_tag(segment), _force_names(sheet, index)
        ends = zip(sheet.points[index:], (near, far), (segment.start, segment.end), ("right", "left"), strict=False)
        for point, force, at, side in ends:
            constant_stress = near == far and is_plain(section)
            value = _stress_formula(sheet, f"{force}_{segment.name}", section, tag) or sheet.result.stress(at, side)
            sheet.write(tagged(symbols.stress, "" if constant_stress else point), segment.name, value, "F/L^2")
            if constant_stress:
                break
    for i, it in enumerate(sheet.model.parallels, 1):
        if (stress := sheet.result._parallel(it.name)[1]) is not None:
            sheet.write(symbols.stress, str(i), _stress_formula(sheet, f"X_{i}", it.section, str(i)) or stress, "F/L^2")


def _stress_formula(sheet: Sheet, force: str, section: CrossSection, tag: str) -> str | None:
    """None unless the cross-section is uniform and, in a shaft, round."""
    if not is_plain(section) or not (sheet.is_bar or section.diameter is not None):
        return None
    radius = "" if sheet.is_bar else f"*({tagged('d', tag)}/2)"
    return f"{force}{radius}/{tagged(sheet.symbols.constant, tag)}"


def _deformations(sheet: Sheet) -> None:
    force, stiffness = latex_name(sheet.symbols.force), latex_name(sheet.symbols.stiffness)
    title = "Changes of length" if sheet.is_bar else "Twist of each field"
    sheet.step(title, rf"Each is the area under the strain diagram, $\int {force}/{stiffness}\ dx$.")
    for index, segment in enumerate(sheet.segments):
        value = (
            _change(sheet, index, segment) if sheet.is_simple(segment) else sheet.area(sheet.result._strain, segment)
        )
        sheet.write(sheet.change, segment.name, value, sheet.symbols.movement_dimension)


def _change(sheet: Sheet, index: int, segment: Segment) -> str:
    name, (near, far) = segment.name, _force_names(sheet, index)
    mean = f"{near}_{name}" if near == far else f"({near}_{name} + {far}_{name})/2"
    free = f" + {sheet.change}_0_{name}" if sheet.acting_on(segment, Imposed) else ""
    return f"{mean}*l_{name}/{tagged(sheet.symbols.stiffness, sheet.section_tag(segment))}{free}"


def _movements(sheet: Sheet) -> None:
    first, dimension = next(iter(sheet.holds)), sheet.symbols.movement_dimension
    names = [f"{sheet.symbols.movement}_{point}" for point in sheet.points]
    changes = [f"{sheet.change}_{it.name}" for it in sheet.segments]
    check = " As a check, you should meet each further support where it is." if len(sheet.holds) > 1 else ""
    title = "Displacements" if sheet.is_bar else "Rotations"
    sheet.step(
        title, f"Start at the support {sheet.points[first]}, and add the fields' changes with their signs.{check}"
    )
    sheet.total(names[first], sheet.support_movement(first), dimension)
    for index in range(first, len(changes)):
        sheet.let(names[index + 1], f"{names[index]} + {changes[index]}", dimension)
    for index in reversed(range(first)):
        sheet.let(names[index], f"{names[index + 1]} - {changes[index]}", dimension)
