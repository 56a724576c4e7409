"""Partitioning the assembled equations, solving them, and going back for the forces."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.matrices import NamedMatrix
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row as TableRow
from mechlib.structures.algebra.echelon import CONSTANT, Row
from mechlib.structures.engine.solution import Solution
from mechlib.structures.notation import label
from mechlib.structures.parts import Distributed, PointLoad
from mechlib.structures.stiffness.elements import Entries, Freedoms, solve_rows

FORCES = {"x": ("R_x", "F"), "y": ("R_y", "F"), "rotation": ("M", "F*L")}


@internal("solution", "bound", "reduced", "values", "of")
@dataclass(frozen=True, repr=False)
class StiffnessResult(Result):
    """The partitioned equations ``K_free`` δ = ``loads_free``, and what follows from solving them.

    >>> from mechlib import Beam
    >>> from mechlib.structures import assemble
    >>> assemble(Beam(2, EI=8).clamp(0).force(2, -3)).solve().reactions
    v_A: 3
    theta_A: 6
    """

    assembly: Any
    solution: Solution
    """The same structure from the main solver, which supplies only the forces in members that cannot deform."""
    bound: Entries
    """Each freedom that is not free, as multiples of the free ones and a constant."""
    reduced: Entries
    values: Row

    _steps = "mechlib.steps.stiffness:stiffness_steps"
    _figure = "mechlib.draw.stiffness:stiffness_figure"

    @classmethod
    def of(cls, assembly: Any) -> "StiffnessResult":
        solution, freedoms = Solution(assembly.structure), assembly.freedoms
        bound = _bound(freedoms)
        spread = {index: bound.get(index, {index: 1}) for index in range(len(freedoms.names))}
        reduced: Entries = {index: {} for index in spread if index not in bound}
        for index, row in assembly._entries.items():
            equation: Row = {CONSTANT: -assembly._loads.get(index, 0)}
            for column, value in row.items():
                freedoms.add(equation, spread[column], value)
            for free, weight in spread[index].items():
                if free != CONSTANT:
                    freedoms.add(reduced[free], equation, weight)
        found = solve_rows(freedoms.algebra, list(reduced.values()))
        return cls(assembly, solution, bound, reduced, {i: freedoms.dot(row, found) for i, row in spread.items()})

    @property
    def free(self) -> tuple[str, ...]:
        """The names of the unknown displacements."""
        return tuple(self._freedoms.names[index] for index in self.reduced)

    @property
    def K_free(self) -> NamedMatrix:
        """What is left of K once the supports and the rigid members have had their say."""
        return self._freedoms.matrix(self.reduced, list(self.reduced))

    @property
    def loads_free(self) -> NamedMatrix:
        """The loads on the free freedoms, less the forces that any imposed movement needs."""
        return self._freedoms.column({i: -row.get(CONSTANT, 0) for i, row in self.reduced.items()}, list(self.reduced))

    @property
    def displacements(self) -> NamedMatrix:
        """Every nodal displacement, by the name of its freedom."""
        return self._freedoms.column(self.values, list(self.values))

    @property
    def reactions(self) -> NamedMatrix:
        """The force or moment of the supports, springs included, along each freedom that they hold."""
        return self._freedoms.column(self._reactions, sorted(self._reactions))

    def end_forces(self, member: str) -> NamedMatrix:
        """What the nodes exert on a member, along its freedoms. A nodal moment is not a sagging moment."""
        return self._freedoms.column(self._end_forces(member), self.assembly.element(member).indices)

    def force(self, bar: str) -> Scalar:
        """The tension in a bar, or in a straight member of a frame that is loaded only at its nodes."""
        freedoms, forces = self._freedoms, self._end_forces(bar)
        if not self._has_one_force(str(bar)):
            raise ModelError(f"{bar} is a beam, an arc or a member with loads of its own. Use end_forces.")
        element = freedoms.system.elements[str(bar)][0]
        along = freedoms.signed(
            {(element.member.end, "x"): element.cos, (element.member.end, "y"): element.sin}.items()
        )
        return freedoms.algebra.export(freedoms.dot(along, forces))

    def _has_one_force(self, member: str) -> bool:
        structure = self.solution.structure
        loaded = any(isinstance(it, Distributed | PointLoad) and it.member == member for it in structure.loads)
        return "x" in structure.freedoms and structure.member(member).arc is None and not loaded

    @property
    def _freedoms(self) -> Freedoms:
        return self.assembly.freedoms

    def _end_forces(self, member: str) -> Row:
        freedoms, element = self._freedoms, self.assembly.element(member)
        forces = {index: freedoms.dot(row, self.values) for index, row in element.entries.items()}
        freedoms.add(forces, element.equivalent, -1)
        freedoms.add(forces, self._rigid_forces(element.name))
        return forces

    def _rigid_forces(self, member: str) -> Row:
        freedoms, forces = self._freedoms, dict[int, Any]()
        for mode in freedoms.system.elements[member][1]:
            if not freedoms.system.flexibility[mode]:
                freedoms.add(forces, freedoms.row(mode), self.solution.sizes[mode])
        return forces

    @cached_property
    def _reactions(self) -> Row:
        freedoms, total = self._freedoms, dict[int, Any]()
        for name, element in self.assembly.elements.items():
            freedoms.add(total, self._end_forces(name))
            freedoms.add(total, element.equivalent)
        for _, loads in self.assembly.springs:
            freedoms.add(total, loads)
        freedoms.add(total, self.assembly._loads, -1)
        held = {index for modes in freedoms.system.reactions.values() for mode in modes for index in freedoms.row(mode)}
        return {index: total.get(index, 0) for index in held}

    def _rows(self) -> list[TableRow]:
        freedoms, rows = self._freedoms, []
        for index, value in self.values.items():
            dimension = "rad" if freedoms.keys[index][1] == "rotation" else "L"
            if value:
                rows.append(TableRow(freedoms.names[index], freedoms.algebra.export(value), dimension, "displacement"))
        for index, value in sorted(self._reactions.items()):
            joint, freedom = freedoms.keys[index]
            name, dimension = FORCES[freedom]
            rows.append(TableRow(f"{name}_{label(joint)}", freedoms.algebra.export(value), dimension, "reaction"))
        bars = [it.name for it in self.solution.structure.members if it.is_bar and self._has_one_force(it.name)]
        return rows + [TableRow(f"S_{label(bar)}", self.force(bar), "F", "bar force") for bar in bars]


def _bound(freedoms: Freedoms) -> Entries:
    """Supports, and members that cannot deform, each take one freedom away: of several, the last."""
    system, bound = freedoms.system, dict[int, Row]()
    for mode in (mode for mode, flexibility in enumerate(system.flexibility) if not flexibility):
        condition: Row = {CONSTANT: -system.free[mode]}
        for index, value in freedoms.row(mode).items():
            freedoms.add(condition, bound.get(index, {index: 1}), value)
        condition = {key: it for key, it in condition.items() if it}
        candidates = [key for key in condition if key != CONSTANT]
        if not candidates:
            continue
        if not system.algebra.symbolic:
            largest = max(abs(condition[key]) for key in candidates)
            candidates = [key for key in candidates if abs(condition[key]) > 1e-4 * largest]
        scale = -system.algebra.one / condition.pop(pivot := max(candidates))
        solved = {key: it * scale for key, it in condition.items()}
        for row in bound.values():
            if weight := row.pop(pivot, 0):
                freedoms.add(row, solved, weight)
        bound[pivot] = solved
    return {index: {key: it for key, it in row.items() if it} for index, row in sorted(bound.items())}
