"""Element stiffness matrices. Each is a member's inverted flexibility, so hinges, tapers, shear and arcs all count."""

from dataclasses import dataclass
from functools import reduce
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.matrices import NamedMatrix
from mechlib.structures.algebra.echelon import CONSTANT, Echelon, Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.system import System
from mechlib.structures.notation import label
from mechlib.structures.parts import PLANE

Entries = dict[int, Row]
"""A sparse matrix: row -> column -> value."""

_LETTERS = {"x": "u", "y": "v", "rotation": "theta"}


class Freedoms:
    """The system's columns in the order u, v, theta, joint by joint. ``turn`` is -1 if rotations are clockwise."""

    def __init__(self, system: System, turn: int) -> None:
        self.system, self.algebra, self.turn = system, system.algebra, turn
        keys = [(joint.name, freedom) for joint in system.structure.joints for freedom in PLANE]
        self.keys = [key for key in keys if key in system.columns]
        self.index = {key: index for index, key in enumerate(self.keys)}
        self.names = [f"{_LETTERS[freedom]}_{label(joint)}" for joint, freedom in self.keys]
        self._of_column = list(system.columns)

    def signed(self, values: Any) -> Row:
        """Pairs of a (joint, freedom) and its value in the core signs, as a row in this numbering and these signs."""
        return {self.index[key]: it * (self.turn if key[1] == "rotation" else 1) for key, it in values if it}

    def row(self, mode: int) -> Row:
        return self.signed((self._of_column[column], it) for column, it in self.system.rows[mode].items())

    def add(self, total: Row, row: Row, times: Number = 1) -> None:
        for key, value in row.items():
            total[key] = self.algebra.add(total.get(key, 0), value * times)

    def dot(self, row: Row, values: Row) -> Number:
        return reduce(self.algebra.add, [it * values.get(key, 0) for key, it in row.items()], 0)

    def matrix(self, entries: Entries, rows: list[int], columns: list[int] | None = None) -> NamedMatrix:
        columns = rows if columns is None else columns
        table = [[self.algebra.export(entries.get(i, {}).get(j, 0)) for j in columns] for i in rows]
        return NamedMatrix([self.names[i] for i in rows], [self.names[j] for j in columns], table)

    def column(self, values: Row, rows: list[int]) -> NamedMatrix:
        return NamedMatrix.column([self.names[i] for i in rows], [self.algebra.export(values.get(i, 0)) for i in rows])


def solve_rows(algebra: Any, rows: list[Row]) -> Row:
    echelon = Echelon(algebra, lambda _, value: value.size if algebra.symbolic else -abs(value))
    for row in rows:
        if echelon.add(0, {key: it for key, it in row.items() if it}) is not None:
            raise ModelError(
                "The stiffnesses differ so much that the matrix is singular in round-off. Make the stiffest parts "
                "RIGID, or use the model's own solve()."
            )
    return echelon.solution(algebra.add)


def stiffness_of(freedoms: Freedoms, modes: Any) -> tuple[Entries, Row]:
    """B' F⁻¹ B for the modes that can deform, and the nodal loads that stand for their free deformations."""
    system, entries, loads = freedoms.system, dict[int, Row](), dict[int, Number]()
    elastic = [mode for mode in modes if system.flexibility[mode]]
    for mode in elastic:
        unit = [{**system.flexibility[it], CONSTANT: -system.algebra.one * int(it == mode)} for it in elastic]
        inverse, forces = solve_rows(system.algebra, unit), dict[int, Number]()
        for other in elastic:
            freedoms.add(forces, freedoms.row(other), inverse[other])
        for index, weight in freedoms.row(mode).items():
            freedoms.add(entries.setdefault(index, {}), forces, weight)
        freedoms.add(loads, forces, system.free[mode])
    return entries, loads


@internal("freedoms", "indices", "entries", "equivalent", "of")
@dataclass(frozen=True, repr=False)
class Element:
    """One member: ``K`` and ``loads`` in the global axes, and ``local`` = T K T' in its own."""

    name: str
    freedoms: Freedoms
    indices: list[int]
    entries: Entries
    equivalent: Row

    @classmethod
    def of(cls, freedoms: Freedoms, name: str) -> "Element":
        element, modes = freedoms.system.elements[name]
        keys = [(joint, freedom) for joint in (element.member.start, element.member.end) for freedom in PLANE]
        entries, loads = stiffness_of(freedoms, modes)
        if carried := hasattr(element, "joint_forces") and element.joint_forces()[1]:
            freedoms.add(loads, freedoms.signed(zip(keys, carried, strict=True)), -1)
        touched = {index for mode in modes for index in freedoms.row(mode)} | loads.keys()
        indices = [freedoms.index[key] for key in keys if key in freedoms.index]
        indices = [it for it in indices if it in touched or freedoms.keys[it][1] != "rotation"]
        return cls(name, freedoms, indices, entries, loads)

    @property
    def K(self) -> NamedMatrix:
        """The stiffness matrix in the global axes. What cannot deform adds nothing to it."""
        return self.freedoms.matrix(self.entries, self.indices)

    @property
    def loads(self) -> NamedMatrix:
        """The nodal loads that stand for the member's own loads and imposed deformation."""
        return self.freedoms.column(self.equivalent, self.indices)

    @property
    def T(self) -> NamedMatrix:
        """The matrix that turns global displacements into those along and across the member."""
        return self.freedoms.matrix(self._turning(), self.indices)

    @property
    def local(self) -> NamedMatrix:
        """The stiffness matrix with u along the member and v across it."""
        dot, turning = self.freedoms.dot, self._turning()
        half = {j: {i: dot(row, turning[j]) for i, row in self.entries.items()} for j in self.indices}
        local = {i: {j: dot(turning[i], half[j]) for j in self.indices} for i in self.indices}
        return self.freedoms.matrix(local, self.indices)

    def _turning(self) -> Entries:
        element, index = self.freedoms.system.elements[self.name][0], self.freedoms.index
        if element.member.arc is not None:
            raise ModelError(f"{self.name} is curved, so it has no one set of local axes. Use its K.")
        turning: Entries = {it: {it: 1} for it in self.indices}
        for joint in (element.member.start, element.member.end):
            if (joint, "x") in index:
                u, v = index[joint, "x"], index[joint, "y"]
                turning[u], turning[v] = {u: element.cos, v: element.sin}, {u: -element.sin, v: element.cos}
        return turning

    def _repr_markdown_(self) -> str:
        return self.K._repr_markdown_()

    def __repr__(self) -> str:
        return repr(self.K)
