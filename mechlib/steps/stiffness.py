"""Worked steps for the stiffness method: elements, assembly, partition, solution, reactions and member forces."""

from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.matrices import NamedMatrix
from mechlib.core.units import Units
from mechlib.steps.formula import typeset
from mechlib.steps.members.pad import Pad, Term
from mechlib.steps.solution import Steps
from mechlib.structures.algebra.echelon import CONSTANT
from mechlib.structures.notation import label
from mechlib.structures.parts import listed
from mechlib.structures.stiffness.solving import FORCES, StiffnessResult

_LARGEST = 15
"""The most rows that a matrix is written out with, and the most elements that are."""


def stiffness_steps(result: StiffnessResult, units: Units | None) -> Steps:
    """Every matrix is shown, with the freedom of each row beside it."""
    return _Writer(result, units).write()


class _Writer:
    def __init__(self, result: StiffnessResult, units: Units | None) -> None:
        self.result, self.assembly, self.units = result, result.assembly, units
        self.freedoms, self.structure = self.assembly.freedoms, self.assembly.structure
        self.pad, self.export = (
            Pad("The stiffness method", units, self.structure.algebra),
            self.structure.algebra.export,
        )

    def write(self) -> Steps:
        self._elements()
        self._assembly()
        self._partition()
        self._reactions()
        self._member_forces()
        return self.pad.done()

    def _show(self, symbol: str, matrix: NamedMatrix) -> None:
        large = len(matrix.rows) > _LARGEST
        self.pad.say(
            f"${symbol}$ has {len(matrix.rows)} rows." if large else rf"$\displaystyle {symbol} = {matrix.latex()}$"
        )

    def _elements(self) -> None:
        pad, turning = self.pad, any(freedom == "rotation" for _, freedom in self.freedoms.keys)
        text = "$u$ is to the right and " * ("x" in self.structure.freedoms)
        text += "$v$ is upwards. Columns run in the same order as rows."
        text += f" Rotations and moments are {'anti' * (self.freedoms.turn > 0)}clockwise." * turning
        pad.step(
            "Element matrices", text + (f" Units are {self.units.force} and {self.units.length}." if self.units else "")
        )
        if len(self.assembly.elements) > _LARGEST:
            pad.say(f"There are {len(self.assembly.elements)} elements. `assembly.element(name)` shows any of them.")
            return
        for name, element in self.assembly.elements.items():
            own = self.freedoms.system.elements[name][0]
            symbol = rf"[{latex_name(f'K_{label(name)}')}]"
            if "x" not in self.structure.freedoms:
                ends = [latex_value(self.structure.joint(it).x) for it in (own.member.start, own.member.end)]
                pad.say(f"{as_text(name)} runs from $x = {ends[0]}$ to ${ends[1]}$.")
            elif own.member.arc is None:
                length, cos, sin = (latex_value(self.export(it)) for it in (own.length, own.cos, own.sin))
                pad.say(rf"{as_text(name)} has length ${length}$, with $\lambda = {cos}$ and $\mu = {sin}$.")
                if own.sin and not own.member.is_bar:
                    self._show(r"[\bar K]", element.local)
                    symbol += r" = [T]^T[\bar K][T]"
            self._show(symbol, element.K)
            if any(element.equivalent.values()):
                self._show(r"\text{equivalent nodal loads}", element.loads)

    def _assembly(self) -> None:
        springs = sorted({self.freedoms.names[index] for entries, _ in self.assembly.springs for index in entries})
        text = "Add the entries that share a row and a column."
        text += f" Springs add their stiffness at {_symbols(springs)}." * bool(springs)
        text += " Distributed loads are shared between the nodes as plain forces." * self.assembly.lumped
        self.pad.step("Assemble", text)
        self._show("[K]", self.assembly.K)

    def _partition(self) -> None:
        pad, result, names = self.pad, self.result, self.freedoms.names
        pad.step("Keep the free rows and columns")
        if still := [names[index] for index, row in result.bound.items() if not row]:
            pad.say(f"Held at zero, by a support or by a member that cannot deform: {_symbols(still)}.")
        for index, row in result.bound.items():
            if not row:
                pad.given(self._dimension(index), **{names[index]: self.export(0)})
            elif row.keys() == {CONSTANT}:
                pad.state(names[index], self.export(row[CONSTANT]), self._dimension(index))
            else:
                symbols = {name: latex_name(name) for name in result.free}
                formula = pad._formula(self._tied(index))
                tie = typeset(formula, symbols | {name: it.symbol for name, it in pad._known.items()}, filled_in=False)
                pad.say(f"${latex_name(names[index])} = {tie}$, so its row and column join theirs in that proportion.")
        if 0 < len(result.free) <= _LARGEST:
            unknowns = r" \\ ".join(map(latex_name, result.free))
            product = rf"{result.K_free.latex(names=False)}\begin{{bmatrix}} {unknowns} \end{{bmatrix}}"
            pad.say(rf"$\displaystyle {product} = {result.loads_free.latex(names=False)}$")
        pad.step("Solve for the displacements", "" if result.free else "None is free.")
        for index in result.reduced:
            pad.state(names[index], self.export(result.values[index]), self._dimension(index))
        for index, row in result.bound.items():
            if row.keys() - {CONSTANT}:
                pad.total(names[index], self._tied(index), self._dimension(index))

    def _tied(self, index: int) -> list[Term]:
        row, names = self.result.bound[index], self.freedoms.names
        return [(it,) if key == CONSTANT else (it, names[key]) for key, it in row.items()]

    def _reactions(self) -> None:
        result, assembly, freedoms = self.result, self.assembly, self.freedoms
        rigid: dict[int, object] = {}
        for name in assembly.elements:
            freedoms.add(rigid, result._rigid_forces(name))
        text = r"Each is its row of $[K]\{\delta\}$, less the load on that row."
        text += " A spring's own term is left out." * any(entries for entries, _ in assembly.springs)
        text += " Members that cannot deform add forces that come from equilibrium." * any(rigid.values())
        self.pad.step("Reactions from the restrained rows", text)
        for index in sorted(result._reactions):
            row, rest = dict(assembly._entries[index]), [-assembly._loads.get(index, 0), rigid.get(index, 0)]
            for entries, loads in assembly.springs:
                freedoms.add(row, entries.get(index, {}), -1)
                rest.append(loads.get(index, 0))
            terms: list[Term] = [(it, freedoms.names[key]) for key, it in sorted(row.items())]
            joint, freedom = freedoms.keys[index]
            name, dimension = FORCES[freedom]
            self.pad.total(f"{name}_{label(joint)}", [*terms, *((it,) for it in rest)], dimension)

    def _member_forces(self) -> None:
        pad, system, names, index = self.pad, self.freedoms.system, self.freedoms.names, self.freedoms.index
        pad.step("Forces in the members")
        for member in self.structure.members:
            (own, modes), tag = system.elements[member.name], label(member.name)
            flexibility = member.is_bar and len(modes) == 1 and system.flexibility[modes[0]].get(modes[0])
            if flexibility and not any(self.assembly.element(member.name).equivalent.values()):
                terms: list[Term] = [
                    (1 / flexibility, cosine * sense, names[index[joint, axis]])
                    for axis, cosine in (("x", own.cos), ("y", own.sin))
                    for joint, sense in ((member.end, 1), (member.start, -1))
                ]
                pad.total(f"S_{tag}", terms, "F")
            elif member.is_bar and self.result._has_one_force(member.name):
                pad.state(f"S_{tag}", self.result.force(member.name), "F")
            elif len(self.structure.members) <= _LARGEST:
                self._show(rf"\{{{latex_name(f'F_{tag}')}\}}", self.result.end_forces(member.name))

    def _dimension(self, index: int) -> str:
        return "rad" if self.freedoms.keys[index][1] == "rotation" else "L"


def _symbols(names: list[str]) -> str:
    return listed([f"${latex_name(name)}$" for name in names], 20)
