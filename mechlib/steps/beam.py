"""Worked steps for a beam: reactions, the moment along it, and the deflected line."""

from contextlib import suppress
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import latex_name, latex_value
from mechlib.core.units import Units
from mechlib.steps.macaulay import macaulay_steps
from mechlib.steps.members.pad import Pad, Term
from mechlib.steps.members.redundants import find_redundants
from mechlib.steps.members.statics import Statics
from mechlib.steps.members.tables import field_rows, show_rows
from mechlib.steps.members.walk import Walk, support_conditions
from mechlib.steps.solution import Steps
from mechlib.structures.algebra.ordering import locate
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.beam_result import BeamResult, opposite_peak_rows
from mechlib.structures.parts import Imposed, is_rigid
from mechlib.structures.varying import Varying


def beam_steps(result: BeamResult, units: Units | None, *, method: str = "integration", at: Any = None) -> Steps:
    """``method`` finds the deflections by "integration", "moment-area" or "macaulay", which alone takes ``at``."""
    if method not in ("integration", "moment-area", "macaulay"):
        raise ModelError(f'method must be "integration", "moment-area" or "macaulay", but it is {method!r}.')
    if method == "macaulay":
        return macaulay_steps(result, units, at=at)
    if at is not None:
        raise ModelError(f'at= is for method="macaulay". The {method} steps give every named point of the beam.')
    working = _BeamWorking(result, units)
    working.name_points()
    working.statics.find_reactions(find_redundants(working.statics))
    working.section_forces()
    if method == "integration":
        working.integrate()
    else:
        working.moment_area()
    working.largest_deflection()
    return working.pad.done()


class _BeamWorking:
    def __init__(self, result: BeamResult, units: Units | None) -> None:
        self.shown, self.core = result, BeamResult(result.model, result.solution)
        self.beam, self.notation, self.algebra = result.model, result.notation, result.solution.algebra
        self.pad = Pad("Forces and deflections of a beam", units, self.algebra)
        self.statics = Statics(self.pad, result.solution, self.notation)
        self.points = {name: self.algebra.convert(x) for name, x in self.beam.points.items()}
        self.rotation, self.deflection = self.notation.rotation, self.notation.deflection

    def name_points(self) -> None:
        self.pad.step("Name the points")
        self.pad.say(", ".join(f"{name} at $x = {latex_value(x)}$" for name, x in self.beam.points.items()) + ".")

    def _on_member(self, x: Number, side: str) -> tuple[str, Number]:
        structure = self.statics.structure
        starts = [structure.points[member.start][0] for member in structure.members]
        index, on_joint = locate(self.algebra, starts, x)
        index = max(index - (not on_joint or side == "left"), 0)
        return structure.members[index].name, x - starts[index]

    def _sides(self, name: str, field: Any) -> list[tuple[str, str]]:
        """A suffix and a side for each value that a field has at a point."""
        at = self.beam.points[name]
        if field(at, "left") != field(at, "right") and self.algebra.add(*self._both(field, at)):
            return [("_left", "left"), ("_right", "right")]
        return [("", "right" if self.algebra.order(0, self.points[name]) == 0 else "left")]

    def _both(self, field: Any, at: Any) -> tuple[Number, Number]:
        return self.algebra.convert(field(at, "right")), -self.algebra.convert(field(at, "left"))

    def section_forces(self) -> None:
        pad, core = self.pad, self.core
        pad.step(
            "Shear force and bending moment", "Cut the beam and balance one part. Sagging is positive, and $V = dM/dx$."
        )
        show_rows(pad, ["stretch", "$V$", "$M$"], field_rows([core.shear, core.moment]))
        for name, x in self.points.items():
            for suffix, side in self._sides(name, core.moment):
                pad.total(f"M_{name}{suffix}", self.statics.section(*self._on_member(x, side), side, "M") or [], "F*L")
        for name, at in self.beam.points.items():
            for suffix, side in self._sides(name, core.shear):
                pad.cell(f"V_{name}{suffix}", core.shear(at, side), "F")
        with suppress(ModelError):
            peak = core.moment.extreme()
            pad.say(f"The largest moment is at $x = {latex_value(peak.at)}$:")
            pad.cell("x_M", peak.at, "L")
            pad.state("M_extreme", peak.value, "F*L")
        if rows := opposite_peak_rows(core.moment):
            moment, place = rows
            pad.say(f"The {moment.meaning} is at $x = {latex_value(place.value)}$:")
            pad.cell(place.name, place.value, "L")
            pad.state(moment.name, moment.value, "F*L")

    def integrate(self) -> None:
        """Integrate the curvature twice. With one EI throughout, it is kept on the left as is usual."""
        pad, beam, up = self.pad, self.beam, self.notation.up
        uniform = not (beam.stretches or is_rigid(beam.EI) or isinstance(beam.EI, Varying))
        self.over: Term = ("EI",) if uniform else ()
        if uniform:
            pad.given("F*L^2", symbol="EI", EI=beam.EI)
        scale = beam.EI if uniform else 1
        self.first = (self.core.curvature * scale).antiderivative()
        sheared = (
            (self.core.slope - self.core.rotation) * scale
            if self.core.slope.pieces != self.core.rotation.pieces
            else None
        )
        self.second = (self.first + sheared if sheared else self.first).antiderivative() * up
        self.dimensions = ("F*L^2", "F*L^3") if uniform else ("rad", "L")
        hinged = [it.end for it in self.statics.structure.members[:-1] if not is_rigid(it.fixity[1])]
        self.hinges = {name: self.points[name] for name in hinged}
        pad.step("Integrate twice", self._rule(uniform, bool(sheared)))
        show_rows(pad, ["stretch", "$f(x)$", "$g(x)$"], field_rows([self.first, self.second]))
        rows = []
        for name, at in beam.points.items():
            first = r"$\infty$"
            with suppress(ModelError):
                first = pad.cell(f"f_{name}", self.first(at), self.dimensions[0])
            rows.append([name, first, pad.cell(f"g_{name}", self.second(at), self.dimensions[1])])
        pad.table(["point", "$f$", "$g$"], rows)
        self._constants()
        self._results()

    def _rule(self, uniform: bool, sheared: bool) -> str:
        turn, minus, EI = latex_name(self.rotation), "-" * (self.notation.up < 0), r"EI\," * uniform
        heated = any(isinstance(load, Imposed) for load in self.beam.loads)
        curvature = ("M" if uniform else "M/EI") + rf" + {EI}\kappa_T" * heated
        slope = f"{minus}{turn}" + rf" {'+' if minus else '-'} V/GA" * sheared
        text = (
            rf"Start from ${EI}{turn}' = {curvature}$ and ${self.deflection}' = {slope}$. Integrate from the left end, "
            "carrying the values on across each break so that the beam stays smooth: "
            rf"${EI}{turn} = f(x) + C_1$ and ${EI}{self.deflection} = g(x) {minus or '+'} C_1 x + C_2$."
        )
        return text + " Beyond a hinge, its gap adds to the rotation." * bool(self.hinges)

    def _terms(self, point: str, turning: bool, side: str = "left") -> list[Term]:
        """EI times the rotation, or the deflection in the notation's sense."""
        x, up = self.points[point], self.notation.up
        terms: list[Term] = [(f"f_{point}",), ("C_1",)] if turning else [(f"g_{point}",), (up, "C_1", x), ("C_2",)]
        for hinge, at in self.hinges.items():
            if self.algebra.order(at, x) > 0 or (hinge == point and side == "right"):
                terms.append((*self.over, f"gap_{hinge}") + (() if turning else (up, x - at)))
        return terms

    def _constants(self) -> None:
        pad, unknowns = self.pad, dict(zip(("C_1", "C_2"), self.dimensions, strict=True))
        pad.step("Constants, from the supports")
        held = {reaction.joint for reaction in self.statics.reactions if reaction.direction[2]}
        for name in (it for it in self.points if it in self.hinges or it in held):
            member = self.statics.structure.members_at(name)[0]
            k = self.statics.element(member.name).fixity[member.end == name]
            if k:
                moment = self.statics.solution.fields(member.name).end_moments()[member.end == name]
                pad.total(f"gap_{name}", [(moment,)], "rad", over=(k,))
            elif k is not None:
                unknowns[f"gap_{name}"] = "rad"

        def movement(joint: str, direction: tuple[Number, ...]) -> list[Term]:
            if not direction[2]:
                return [(self.notation.up, *term) for term in self._terms(joint, False)]
            member = self.statics.structure.members_at(joint)[0]
            if self.statics.element(member.name).fixity[member.end == joint] is None:
                return self._terms(joint, True)
            return [*self._terms(joint, True), (*self.over, 1 if member.end == joint else -1, f"gap_{joint}")]

        pad.solve(support_conditions(self.statics, movement, self.over), unknowns)

    def _results(self) -> None:
        pad, turn = self.pad, latex_name(self.rotation)
        pad.step("The deflected beam")
        scale, EI = (self.beam.EI, r"EI\,") if self.over else (1, "")
        rows = field_rows([self.core.rotation * scale, self.shown.deflection * scale])
        show_rows(pad, ["stretch", f"${EI}{turn}$", f"${EI}{self.deflection}$"], rows)
        for name in self.points:
            for side in ("left", "right") if name in self.hinges else ("",):
                with suppress(KeyError):  # A pointed tip may turn without limit, and then has no f.
                    tag = f"{self.rotation}_{name}_{side}".rstrip("_")
                    pad.total(tag, self._terms(name, True, side), "rad", over=self.over)
            pad.total(f"{self.deflection}_{name}", self._terms(name, False), "L", over=self.over)

    def moment_area(self) -> None:
        parts = (self.beam, *self.beam.stretches)
        if any(part.GA is not None and not is_rigid(part.GA) for part in parts):
            raise ModelError('The moment-area theorems leave out shear strain. Use method="integration".')
        inner = {
            name: self._on_member(x, "right")
            for name, x in self.points.items()
            if name not in self.statics.structure.points
        }
        cuts: dict[str, list[Number]] = {}
        for member, at in inner.values():
            cuts.setdefault(member, []).append(at)
        walk = Walk(self.statics, cuts)
        walk.set_out()
        self.pad.step("Rotations and deflections")
        walk.report_joints()
        for name, (member, at) in inner.items():
            walk.report_within(name, member, at)

    def largest_deflection(self) -> None:
        with suppress(ModelError):
            peak = self.shown.deflection.extreme()
            self.pad.step("Largest deflection", "It lies where the slope is zero, or else at an end or a hinge.")
            self.pad.state(f"x_{self.deflection}", peak.at, "L")
            self.pad.state(f"{self.deflection}_extreme", peak.value, "L")
