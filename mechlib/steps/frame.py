"""Worked steps for a frame or a truss: reactions, member forces and displacements."""

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.units import Units
from mechlib.steps.members.pad import Equation, Pad, Term, checked_letter
from mechlib.steps.members.redundants import find_redundants, state_extra_extensions
from mechlib.steps.members.statics import Statics, force_terms
from mechlib.steps.members.tables import formula_table
from mechlib.steps.members.walk import Walk, support_conditions
from mechlib.steps.solution import Steps
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.notation import label
from mechlib.structures.parts import Distributed, PointLoad, is_rigid
from mechlib.structures.plane_result import PlaneResult
from mechlib.structures.varying import Varying


def frame_steps(
    result: PlaneResult,
    units: Units | None,
    *,
    displacements: bool = True,
    integrals: bool = False,
    bar_force: str = "N",
) -> Steps:
    """A truss is solved joint by joint, and a frame by cuts and the moment-area theorems.

    With ``displacements=False`` the steps stop at the forces. ``integrals`` lists each member's part in the gaps at
    the redundants. ``bar_force`` is the letter of a normal force, for a book that writes F.
    """
    structure = result.structure
    loaded_bars = any(isinstance(load, Distributed | PointLoad) for load in structure.loads)
    turning = any(freedom == "rotation" for _, freedom in result.solution.system.columns)
    is_truss = all(member.is_bar for member in structure.members) and not loaded_bars and not turning
    pad = Pad(
        f"Forces {'and displacements of' if displacements else 'in'} a {'truss' if is_truss else 'frame'}",
        units,
        result.solution.algebra,
    )
    statics = Statics(pad, result.solution, result.notation._replace(normal=checked_letter(bar_force, "bar_force")))
    state_extra_extensions(pad, result)
    redundants = find_redundants(statics, integrals=integrals)
    if is_truss:
        _bar_forces(statics, redundants)
    else:
        statics.find_reactions(redundants)
        _member_forces(statics, redundants)
    if displacements:
        (_truss_displacements if is_truss else _frame_displacements)(statics)
    return pad.done()


def _member_forces(statics: Statics, redundants: set[str]) -> None:
    pad, structure, N = statics.pad, statics.structure, statics.notation.normal
    pad.step(
        "Forces in the members",
        "Cut a member and balance one part. Each member has its own $x$, from its first joint; seen with that joint on "
        "the left, sagging is positive. Tension is positive."
        + r" On an arc, $\theta$ is the angle from its first joint."
        * any(it.arc for it in structure.members),
    )
    fields = {member.name: statics.solution.fields(member.name) for member in structure.members}
    kinds = {"N": "normal", "V": "shear", "M": "moment"}
    formula_table(
        pad,
        structure,
        {N if it == "N" else it: {name: getattr(own, kinds[it]) for name, own in fields.items()} for it in kinds},
        statics.solution,
    )
    for member in structure.members:
        name, length = member.name, statics.element(member.name).length
        wanted = [("N", f"{N}_{label(name)}", 0 * length, "right")] if member.is_bar or not is_rigid(member.EA) else []
        for joint, at, side in (
            () if member.is_bar else ((member.start, 0 * length, "right"), (member.end, length, "left"))
        ):
            wanted.append(("M", f"M_{label(name)}_{label(joint)}", at, side))
        for which, symbol, at, side in (it for it in wanted if it[1] not in redundants):
            terms, dimension = statics.section(name, at, side, which), "F*L" if which == "M" else "F"
            if terms is None:
                pad.state(symbol, getattr(fields[name], kinds[which])(statics.algebra.export(at)), dimension)
            else:
                pad.total(symbol, terms, dimension)


def _frame_displacements(statics: Statics) -> None:
    structure, algebra = statics.structure, statics.algebra
    cuts: dict[str, list[Number]] = {}
    for load in structure.loads:
        if isinstance(load, PointLoad):
            cuts.setdefault(load.member, []).append(algebra.convert(load.at))
    if any(member.arc for member in structure.members):
        _stated_displacements(statics, "A unit load along each in turn gives")
        return
    try:
        walk = Walk(statics, cuts)
    except ModelError:
        _stated_displacements(statics)  # The curvature towards a pointed tip may have no finite area.
        return
    walk.set_out()
    statics.pad.step("Rotations and displacements of the joints")
    walk.report_joints()


def _stated_displacements(
    statics: Statics, how: str = "Integrating the curvature twice along each member gives"
) -> None:
    statics.pad.step("Displacements of the joints", how)
    for joint in statics.structure.points:
        x, y, _ = statics.solution.movement(joint)
        for name, value in zip(_movement_names(statics, joint), (x, y * statics.notation.up), strict=True):
            statics.pad.state(name, statics.algebra.export(value), "L")


def _movement_names(statics: Statics, joint: str) -> tuple[str, str]:
    return f"u_x_{label(joint)}", f"u_{statics.notation.vertical}_{label(joint)}"


def _bar_forces(statics: Statics, redundants: set[str]) -> None:
    pad, structure, N = statics.pad, statics.structure, statics.notation.normal
    unknowns = {it.name: "F" for it in statics.reactions if it.name not in redundants}
    if len(unknowns) == 3:
        statics.find_reactions(redundants)
        unknowns = {}
    pad.step("Bar forces, joint by joint", "Take every bar to be in tension, so that it pulls on its joints.")
    unknowns |= {name: "F" for it in structure.members if (name := f"{N}_{label(it.name)}") not in redundants}
    equations = []
    for joint in structure.points:
        for x, y, way in ((1, 0, "to the right"), (0, 1, "upwards")):
            terms = force_terms(statics.on({joint}), x, y)
            for member in structure.members_at(joint):
                bar, sense = statics.element(member.name), 1 if member.start == joint else -1
                terms.append((f"{N}_{label(member.name)}", (bar.cos * x + bar.sin * y) * sense))
            equations.append(Equation(f"Joint {as_text(joint)}, {way}", terms))
    pad.solve(equations, unknowns)


def _truss_displacements(statics: Statics) -> None:
    pad, structure, up = statics.pad, statics.structure, statics.notation.up

    def movement(joint: str, direction: tuple[Number, ...]) -> list[Term]:
        return list(zip(_movement_names(statics, joint), (direction[0], direction[1] * up), strict=True))

    pad.step("Changes of length", rf"$\Delta l = {statics.notation.normal}\,l/EA$, and any imposed change.")
    equations = support_conditions(statics, movement)
    for member in structure.members:
        bar, tag = statics.element(member.name), label(member.name)
        fields, symbol = statics.solution.fields(member.name), rf"\Delta l_{{{tag.replace('_', ',')}}}"
        if (
            is_rigid(member.EA)
            or isinstance(member.EA, Varying)
            or member.stretches
            or fields.strain is not fields.elastic_strain
        ):
            pad.state(f"Delta_l_{tag}", fields.elongation, "L", symbol=symbol)
        else:
            over = (statics.algebra.convert(member.EA),)
            pad.total(
                f"Delta_l_{tag}", [(f"{statics.notation.normal}_{tag}", bar.length)], "L", over=over, symbol=symbol
            )
        terms = [*movement(member.end, (bar.cos, bar.sin)), *movement(member.start, (-bar.cos, -bar.sin))]
        equations.append(Equation(f"Bar {as_text(member.name)}", [*terms, (-1, f"Delta_l_{tag}")]))
    pad.step("Displacements of the joints", "Along each bar, its ends move apart by its change of length.")
    pad.solve(equations, {name: "L" for joint in structure.points for name in _movement_names(statics, joint)})
