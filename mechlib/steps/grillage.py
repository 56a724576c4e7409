"""Worked steps for a grillage: redundants, reactions, moments and torques, and deflections."""

from mechlib.core.units import Units
from mechlib.steps.members.pad import Pad
from mechlib.steps.members.redundants import find_redundants
from mechlib.steps.members.statics import statics_of
from mechlib.steps.members.tables import formula_table
from mechlib.steps.solution import Steps
from mechlib.structures.grillage_result import GrillageResult
from mechlib.structures.notation import label


def grillage_steps(result: GrillageResult, units: Units | None) -> Steps:
    """Each deflection is stated: ``result.unit_load(joint).steps()`` writes one out."""
    solution, structure = result.solution, result.structure
    pad = Pad("Forces and deflections of a grillage", units, solution.algebra)
    statics = statics_of(pad, solution, result.notation)
    statics.find_reactions(find_redundants(statics, integrals=True))
    pad.step(
        "Forces in the members",
        "Cut a member and balance one part. Sagging is positive, and so is a torque that points out of the cut face.",
    )
    members = {it.name: result.member(it.name) for it in structure.members}
    kinds = {"V": "shear", "M": "moment", "T": "torque"}
    columns = {letter: {name: getattr(it, kind) for name, it in members.items()} for letter, kind in kinds.items()}
    formula_table(pad, structure, columns, solution)
    pad.step("Deflections of the joints", r"With a unit load at each in turn, $w = \int (M M_1/EI + T T_1/GJ)\,ds$.")
    for joint in structure.points:
        pad.state(f"w_{label(joint)}", result.displacement(joint).z, "L")
    return pad.done()
