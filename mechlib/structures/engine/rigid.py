"""Rigid parts that hold each other, like an inextensible beam between two pins, carry forces that no strain decides.

They get the forces of the limit in which all are equally stiff, and far stiffer in extension than in bending.
"""

from typing import Any

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.echelon import CONSTANT, Echelon, Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.system import System
from mechlib.structures.parts import listed

_KINDS = ("support", "EA", "EI")


def self_stresses(system: System) -> dict[int, Row]:
    """For each rigid mode that only repeats others: the sizes of rigid modes that balance each other with it."""
    algebra, states = system.algebra, {}
    rigid = [mode for mode, flexibility in enumerate(system.flexibility) if not flexibility]
    if algebra.symbolic:
        echelon = Echelon(algebra, lambda _, value: value.size)
    else:
        echelon = Echelon(algebra, lambda column, value: -abs(value) * system.weights[column])
    for mode in sorted(rigid, key=lambda it: _KINDS.index(system.kinds[it])):
        if state := echelon.add(mode, system.rows[mode]):
            _require_fit(system, state)
            states[mode] = state
    return states


def _require_fit(system: System, state: Row) -> None:
    if not _total(system.algebra, [size * system.free[mode] for mode, size in state.items()]):
        return
    place = system.structure.place
    members = [it.member for it, modes in system.elements.values() if any(mode in state for mode in modes)]
    if not members:
        joint = next(joint for joint, modes in system.reactions.items() if any(mode in state for mode in modes))
        raise ModelError(f"Two supports at {place(joint)} move it by different amounts. Keep one.")
    parts = listed([f"from {place(member.start)} to {place(member.end)}" for member in members])
    stiffness = "EI" if any(system.kinds[mode] == "EI" for mode in state) else "EA"
    raise ModelError(
        f"The imposed movement or strain would need an infinite force, because the structure {parts} cannot deform. "
        f"Give it a finite {stiffness}."
    )


def share(system: System, states: dict[int, Row], sizes: list[Number]) -> None:
    """Add to the sizes of the modes the self-stresses that make the stand-in strain energy least."""
    for kind in ("EI", "EA"):
        if chosen := [state for mode, state in states.items() if system.kinds[mode] == kind]:
            for state, amount in zip(chosen, _amounts(system, kind, chosen, sizes), strict=True):
                for mode, size in state.items():
                    sizes[mode] = system.algebra.add(sizes[mode], amount * size)


def _amounts(system: System, kind: str, states: list[Row], sizes: list[Number]) -> list[Number]:
    algebra = system.algebra
    holding: dict[int, Row] = {}
    for index, state in enumerate(states):
        for mode, size in state.items():
            holding.setdefault(mode, {})[index] = size
    terms: list[dict[int, list[Number]]] = [{} for _ in states]
    for element, modes in system.elements.values():
        if not any(mode in holding for mode in modes):
            continue
        for mode, flexibilities, free in zip(modes, *element.flexibility(stand_in=kind), strict=True):
            for index, size in holding.get(mode, {}).items():
                terms[index].setdefault(CONSTANT, []).append(size * free)
                for other, flexibility in zip(modes, flexibilities, strict=True):
                    for column, amount in {CONSTANT: sizes[other], **holding.get(other, {})}.items():
                        terms[index].setdefault(column, []).append(size * flexibility * amount)
    # The equations are positive definite, so their diagonal is always a sound pivot.
    equations = Echelon(algebra, lambda column, _: column)
    for index, row in enumerate(terms):
        equations.add(index, {column: total for column, parts in row.items() if (total := _total(algebra, parts))})
    known = equations.solution()
    return [known[index] for index in range(len(states))]


def _total(algebra: Any, parts: list[Number]) -> Number:
    total = 0
    for part in parts:
        total = algebra.add(total, part)
    return total
