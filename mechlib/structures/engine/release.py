"""Choosing the redundants as a student would, so that the rest is statically determinate."""

from mechlib.structures.algebra.echelon import Echelon, Row
from mechlib.structures.engine.system import System
from mechlib.structures.parts import is_rigid


def redundant_states(system: System, last: tuple[int, ...] = ()) -> dict[int, Row]:
    """For each redundant mode, the size of every mode when it is 1 and the other redundants and the loads are zero.

    Members are kept before bars, and of the supports a clamp, then the outermost, then springs. The modes in ``last``
    are the first to be released.
    """
    structure, algebra = system.structure, system.algebra
    members = sorted(structure.members, key=lambda member: member.is_bar)
    restraints = [(support, it) for support in structure.supports for it in support.restraints]
    rank = {joint.name: index for index, joint in enumerate(structure.joints)}
    supported = [rank[support.joint] for support in structure.supports]

    def preference(mode: int) -> tuple[int, ...]:
        (joint, _, together), restraint = restraints[mode]
        inner = min(supported) < rank[joint] < max(supported)
        return not is_rigid(restraint.stiffness), -len(together), inner, rank[joint]

    order = [mode for member in members for mode in system.elements[member.name][1]]
    order += sorted(range(len(restraints)), key=preference)
    order = [*(mode for mode in order if mode not in last), *last]
    echelon = Echelon(algebra, lambda column, it: it.size if algebra.symbolic else -abs(it) * system.weights[column])
    return {mode: state for mode in order if (state := echelon.add(mode, system.rows[mode]))}
