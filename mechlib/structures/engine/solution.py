"""Solving a structure, and the solved structure from which every result is read."""

import copy
import gc
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine import rigid
from mechlib.structures.engine.equations import Mechanism, solve_exactly, solve_in_floats
from mechlib.structures.engine.mechanism import mechanism_error
from mechlib.structures.engine.release import redundant_states
from mechlib.structures.engine.system import System
from mechlib.structures.parts import GRID, TRANSVERSE, Structure


class Solution:
    """Solves on construction. ``sizes`` and ``displacements`` are in the algebra's own numbers.

    If ``released``, every redundant is set to zero, and what is solved is the determinate structure that is left.
    """

    def __init__(self, structure: Structure, *, released: bool = False) -> None:
        if not structure.supports:
            what = "beam" if structure.freedoms == TRANSVERSE else "structure"
            pair = "three props" if structure.freedoms == GRID else "a pin and a roller"
            raise ModelError(f"The {what} has no supports, so it is a mechanism. Add a clamp, or {pair}.")
        self.structure, self.algebra = structure, structure.algebra
        self._fields: dict[str, Any] = {}
        # A large model makes many objects and no cycles: sweeping them for garbage meanwhile doubles the time.
        pause = len(structure.members) > 300 and gc.isenabled()
        try:
            if pause:
                gc.disable()
            self._solve(released)
        finally:
            if pause:
                gc.enable()

    def _solve(self, released: bool) -> None:
        self.displacements: list[Number]
        system = self.system = System(self.structure)
        states = redundant_states(system) if released else rigid.self_stresses(system)
        modes = [mode for mode in range(len(system.rows)) if mode not in states]
        try:
            found, self.displacements = (solve_exactly if self.algebra.symbolic else solve_in_floats)(system, modes)
        except Mechanism as mechanism:
            raise mechanism_error(system, mechanism.motion) from None
        self.sizes: list[Number] = [0] * len(system.rows)
        for mode, size in zip(modes, found, strict=True):
            self.sizes[mode] = size
        if not released:
            rigid.share(system, states, self.sizes)

    def with_stiffness_of(self, structure: Structure) -> "Solution":
        """The same forces in a structure that differs only in its stiffnesses. Its displacements are not solved."""
        twin = copy.copy(self)
        twin.structure, twin.system, twin._fields = structure, System(structure), {}
        return twin

    @property
    def redundancy(self) -> int:
        """The degree of statical indeterminacy."""
        return len(self.system.rows) - len(self.system.columns)

    def reaction(self, joint: str) -> list[Scalar]:
        """What the supports exert on a joint, along each of its three freedoms."""
        system = self.system
        totals: dict[int | None, Number] = {}
        for mode in system.reactions[joint]:
            for column, value in system.rows[mode].items():
                totals[column] = self.algebra.add(totals.get(column, 0), -value * self.sizes[mode])
        return [self.algebra.export(totals.get(system.columns.get((joint, it)), 0)) for it in system.freedoms]

    def movement(self, joint: str) -> list[Number]:
        """A joint's displacement along each of its three freedoms, with 0 for one that it lacks."""
        columns = [self.system.columns.get((joint, freedom)) for freedom in self.system.freedoms]
        return [0 if column is None else self.displacements[column] for column in columns]

    def fields(self, member: str) -> Any:
        """The fields along a member."""
        if member not in self._fields:
            element, modes = self.system.elements[member]
            movements = self.movement(element.member.start) + self.movement(element.member.end)
            self._fields[member] = element.fields(self.sizes[modes.start : modes.stop], movements)
        return self._fields[member]
