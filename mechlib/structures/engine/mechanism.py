"""Putting a mechanism into words: what folds, what moves, and what would stop it."""

from collections.abc import Sequence

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.system import System
from mechlib.structures.parts import GRID, TRANSVERSE, listed


def mechanism_error(system: System, motion: Sequence[Number]) -> ModelError:
    """The error for a structure that can make this motion without straining."""
    structure = system.structure
    what = "beam" if structure.freedoms == TRANSVERSE else "structure"
    moved = {
        key: motion[column] for key, column in system.columns.items() if not system.algebra.is_zero(motion[column])
    }
    if structure.freedoms == GRID:
        return ModelError(
            f"The grillage is a mechanism: {_named('joint', [*dict.fromkeys(joint for joint, _ in moved)])} can move "
            "or turn without straining it. Add a support: props in one line do not stop it turning about that line."
        )
    moving = [joint.name for joint in structure.joints if (joint.name, "x") in moved or (joint.name, "y") in moved]
    turns = {name: _turn(system, name, moved) for name in system.elements}
    folding = [joint.name for joint in structure.joints if _folds(system, joint.name, turns, moved)]
    if folding and all(member.is_bar for joint in folding for member in structure.members_at(joint)):
        return ModelError(
            f"The structure is a mechanism: {_named('joint', moving)} can move without stretching any bar. Add a bar "
            "or a support; a joint needs two bars that are not in line."
        )
    if folding:
        hinges = _named("the hinge", [structure.place(joint) for joint in folding], " at")
        return ModelError(f"The {what} is a mechanism: it can fold at {hinges}. Add a support, or take out a hinge.")
    if not any(turns.values()):
        sideways, upwards = (any(freedom == axis for _, freedom in moved) for axis in "xy")
        how = "slide" + ("" if sideways and upwards else " sideways" if sideways else " up and down")
    else:
        still = [joint.name for joint in structure.joints if joint.name not in moving]
        how = f"turn about {structure.place(still[0])}" if len(still) == 1 else "move as a rigid body"
    part = "it" if len(moving) >= len(structure.joints) - 1 else f"the part with {_named('joint', moving)}"
    return ModelError(f"The {what} is a mechanism: {part} can {how}, because its supports do not stop that. Add one.")


def _turn(system: System, member: str, moved: dict[tuple[str, str], Number]) -> Number:
    """The rotation of a member as a rigid body."""
    points, (start, end) = system.structure.points, system.structure.member(member)[1:3]
    x, y = (b - a for a, b in zip(points[start], points[end], strict=True))
    u, v = (_change(system, moved.get((start, axis), 0), moved.get((end, axis), 0)) for axis in "xy")
    return _change(system, y * u, x * v) / (x * x + y * y)


def _folds(system: System, joint: str, turns: dict[str, Number], moved: dict[tuple[str, str], Number]) -> bool:
    meeting = [turns[member.name] for member in system.structure.members_at(joint)]
    if (joint, "rotation") in system.columns:
        meeting.append(moved.get((joint, "rotation"), 0))
    return any(_change(system, meeting[0], other) for other in meeting[1:])


def _change(system: System, first: Number, second: Number) -> Number:
    change = system.algebra.add(second, -first)
    return change if system.algebra.symbolic or abs(change) > 1e-6 * abs(first) else 0


def _named(noun: str, names: list[str], preposition: str = "") -> str:
    return f"{noun}{'s' * (len(names) > 1)}{preposition} {listed(names)}"
