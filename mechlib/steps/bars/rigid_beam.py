"""Worked steps for a rigid beam on hangers: by statics where that is enough, and else from how the beam can move."""

from typing import Any

from mechlib.core.formatting import as_text, latex_name, latex_value
from mechlib.core.units import Units
from mechlib.steps.members.pad import Equation, Pad, Term
from mechlib.steps.solution import Steps
from mechlib.structures.bars.rigid_beam import Hanger, RigidBeamResult
from mechlib.structures.parts import Distributed


def rigid_beam_steps(result: RigidBeamResult, units: Units | None) -> Steps:
    """Hangers are numbered in the order given: N_1, Delta_l_1, and so on."""
    sheet = _Sheet(result, units)
    sheet.data()
    if result.redundancy:
        sheet.by_movement()
    else:
        sheet.by_statics()
    sized = {i: it.section.constant for i, it in sheet.hangers.items() if it.section.constant is not None}
    if sized:
        sheet.step("Stresses")
    for i, area in sized.items():
        sheet.given("L^2", **{f"A_{i}": area})
        sheet.let(f"sigma_{i}", f"N_{i}/A_{i}", "F/L^2")
    return sheet.done()


class _Sheet(Pad):
    def __init__(self, result: RigidBeamResult, units: Units | None) -> None:
        super().__init__("A rigid beam on hangers", units, result.on_springs.solution.algebra)
        self.result, self.notation, self.bare = result, result.model.notation, result.model.bare
        self.hangers: dict[int, Hanger] = dict(enumerate(result.model.hangers, 1))
        self.level, self.tilt = f"{self.notation.deflection}_0", self.notation.rotation
        self.movements = {self.level: "L", self.tilt: "rad"}
        self.held = {f"{'R' if it.kind == 'pin' else 'T'}_{i}": it for i, it in enumerate(self.bare.supports, 1)}
        self.reactions = {name: "F" if it.kind == "pin" else "F*L" for name, it in self.held.items()}

    def data(self) -> None:
        self.step("Stiffness of each hanger")
        rows = [[f"{i}", as_text(it.name), it.kind, it.at, it.length] for i, it in self.hangers.items()]
        self.table(["number", "name", "kind", "$x$", "$l$"], rows)
        for i, it in self.hangers.items():
            self.given("F", **{f"EA_{i}": it.section.stiffness})
            self.given("L", **{f"l_{i}": it.length})
            self.let(f"k_{i}", f"EA_{i}/l_{i}", "F/L")
            if it.free != 0:
                self.state(f"Delta_l_0_{i}", it.free, "L", symbol=rf"\Delta l_{{0,{i}}}")

    def by_statics(self) -> None:
        self.step("Forces", "Two equations of equilibrium are enough for two unknowns. Tension is positive.")
        forces: dict[int, list[Term]] = {i: [(f"N_{i}",)] for i in self.hangers}
        self.solve(self._equilibrium(forces), {f"N_{i}": "F" for i in self.hangers} | self.reactions)
        self.step("Changes of length")
        for i in self.hangers:
            self.let(f"Delta_l_{i}", f"N_{i}/k_{i}" + self._free(i, "+"), "L", symbol=rf"\Delta l_{{{i}}}")
        self.step("Movement of the beam", self._straight())
        fits = [Equation(f"Hanger {i}", [*self._elongation(i), (-1, f"Delta_l_{i}")]) for i in self.hangers]
        self.solve(self._support_conditions() + fits, self.movements)

    def by_movement(self) -> None:
        self.step("Movement of the beam", f"Equilibrium alone cannot find the forces. {self._straight()}")
        self.say(r"Each force is $k$ times the hanger's elastic change of length. With those in the equations,")
        forces = {}
        for i, it in self.hangers.items():
            elastic = self._elongation(i) + [(-1, f"Delta_l_0_{i}")] * bool(it.free != 0)
            forces[i] = [(f"k_{i}", *term) for term in elastic]
        self.solve(self._support_conditions() + self._equilibrium(forces), self.movements | self.reactions)
        self.step("Changes of length, and forces", "Tension is positive.")
        for i in self.hangers:
            self.total(f"Delta_l_{i}", self._elongation(i), "L", symbol=rf"\Delta l_{{{i}}}")
            self.let(f"N_{i}", f"k_{i}*(Delta_l_{i}{self._free(i, '-')})", "F")

    def _straight(self) -> str:
        level, sense = latex_name(self.level), "+" if self.notation.up > 0 else "-"
        return f"The beam stays straight: ${self.notation.deflection} = {level} {sense} {latex_name(self.tilt)} x$."

    def _free(self, i: int, sign: str) -> str:
        return f" {sign} Delta_l_0_{i}" if self.hangers[i].free != 0 else ""

    def _rise(self, at: Any) -> list[Term]:
        return [(self.notation.up, self.level), (self.algebra.convert(at), self.tilt)]

    def _elongation(self, i: int) -> list[Term]:
        return [(-self.hangers[i].side, *term) for term in self._rise(self.hangers[i].at)]

    def _support_conditions(self) -> list[Equation]:
        return [
            Equation("At the pin", [*self._rise(it.at), (-self.algebra.convert(it.restraints[0].movement),)])
            if it.kind == "pin"
            else Equation("The guide allows no tilt", [(self.tilt,)])
            for it in self.held.values()
        ]

    def _equilibrium(self, forces: dict[int, list[Term]]) -> list[Equation]:
        """Moments about the first pin or else the first hanger, and forces upwards."""
        convert = self.algebra.convert
        pivot = convert(next((it.at for it in self.held.values() if it.kind == "pin"), self.hangers[1].at))
        lifts = [((it.side, *term), convert(it.at)) for i, it in self.hangers.items() for term in forces[i]]
        lifts += [((name,), convert(it.at)) for name, it in self.held.items() if it.kind == "pin"]
        couples: list[Term] = [(name,) for name, it in self.held.items() if it.kind != "pin"]
        for load in self.bare.loads:
            if not isinstance(load, Distributed):
                lifts.append(((convert(load.force),), convert(load.at)))
                couples.append((convert(load.couple),))
        if any(isinstance(load, Distributed) for load in self.bare.loads):
            spread = self.result.on_springs.load * self.notation.up
            lifts.append(((convert(spread.integral()),), pivot))
            couples.append((convert(spread.integral(about=self.algebra.export(pivot))),))
        moments = [(*term, self.algebra.add(at, -pivot)) for term, at in lifts] + couples
        upwards = [term for term, _ in lifts]
        about = f"Moments about $x = {latex_value(self.algebra.export(pivot))}$"
        return [Equation(about, moments), Equation("Vertical forces", upwards)]
