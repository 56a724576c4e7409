"""Worked steps for a Williot diagram: the table of length changes, the joints in turn, and the rigid correction."""

from mechlib.core.formatting import as_text
from mechlib.core.units import Units
from mechlib.steps.members.pad import Equation, Pad, Term, negated
from mechlib.steps.solution import Steps
from mechlib.structures.notation import label
from mechlib.structures.parts import Imposed, is_rigid, listed
from mechlib.structures.varying import Varying
from mechlib.structures.williot.construction import Correction
from mechlib.structures.williot.diagram import WilliotDiagram
from mechlib.structures.williot.placing import Line, Placement


def williot_steps(diagram: WilliotDiagram, units: Units | None) -> Steps:
    """Each crossing of two dashed lines is written as its two equations."""
    return _Writer(diagram, units).write()


class _Writer:
    def __init__(self, diagram: WilliotDiagram, units: Units | None) -> None:
        self.diagram, self.units, self.structure = diagram, units, diagram.result.structure
        self.pad = Pad("Displacements by Williot's construction", units, diagram.result.solution.algebra)
        self.corrected = diagram.correction.offsets if diagram.correction else {}
        self.bars = {member.name for member in self.structure.members if member.is_bar}

    def write(self) -> Steps:
        self._length_changes()
        placements, correction = list(self.diagram.placements.values()), self.diagram.correction
        first = correction.after if correction else len(placements)
        for placement in placements[:first]:
            self._place(placement, "w" if placement.joint in self.corrected else "u")
        if correction:
            self._rotation(correction)
            self._corrected_table(correction, [it.joint for it in placements[:first] if it.joint in self.corrected])
        for placement in placements[first:]:
            self._place(placement, "u")
        return self.pad.done()

    def _heading(self, symbol: str, dimension: str) -> str:
        return f"${symbol}$" + (f" ({self.units.label(dimension)})" if self.units else "")

    def _length_changes(self) -> None:
        pad, result, rows = self.pad, self.diagram.result, []
        imposed = {load.member for load in self.structure.loads if isinstance(load, Imposed)}
        pad.step(
            "Changes of length",
            r"Equilibrium of the joints gives each $N$, positive in tension. Then $\Delta l = N\,l/EA$"
            + (", plus what is imposed." if imposed else "."),
        )
        for member in (it for it in self.structure.members if it.is_bar):
            tag, length, EA = label(member.name), self.structure.length(member.name), member.EA
            force = pad.cell(f"N_{tag}", result.force(member.name), "F")
            words = "rigid" if is_rigid(EA) else "varies" if isinstance(EA, Varying) else ""
            change = result.elongation(member.name)
            if not words and member.name not in imposed:
                pad.given("L", **{f"l_{tag}": length})
                pad.given("F", **{f"EA_{tag}": EA})
                change = f"N_{tag}*l_{tag}/EA_{tag}"
            change = pad.cell(f"Delta_l_{tag}", change, "L", symbol=rf"\Delta l_{{{tag.replace('_', ',')}}}")
            rows.append([as_text(member.name), force, length, words or EA, change])
        columns = (("N", "F"), ("l", "L"), ("EA", "F"), (r"\Delta l", "L"))
        pad.table(["bar", *(self._heading(*it) for it in columns)], rows)

    def _place(self, placement: Placement, letter: str) -> None:
        pad, joint, lines = self.pad, placement.joint, placement.lines
        names, shown = _names(letter, joint), as_text(joint)
        point = self.diagram.point(joint) if letter == "w" else self.diagram.displacement(joint)
        if not placement.follows and all(it.kind == "support" for it in lines) and not any(point):
            why = "is fixed, so its point" if lines else "is taken as fixed for now, so its point"
            pad.step(f"Joint {shown} {why} is the pole")
            for name, value in zip(names, point, strict=True):
                pad.cell(name, value, "L")
            return
        pad.step(f"Place {shown}′")
        if placement.follows:
            self._follow(placement, letter)
            return
        equations = [Equation(self._caption(it), self._condition(it, joint, letter)) for it in lines]
        pad.solve(equations, dict.fromkeys(names, "L"))

    def _follow(self, placement: Placement, letter: str) -> None:
        pad, (first, second) = self.pad, placement.follows
        (x0, y0), (x1, y1), (x, y) = (self.structure.points[it] for it in (first, second, placement.joint))
        (u0, v0), (u1, v1), (u, v) = (_names(letter, it) for it in (first, second, placement.joint))
        for joint in (it for it in placement.follows if _names(letter, it)[0] not in pad._known):
            # A joint of the held part, which the supports have fixed already.
            pad.given("L", **dict(zip(_names(letter, joint), self.diagram.displacement(joint), strict=True)))
        pad.say(f"It is in one rigid body with {as_text(first)} and {as_text(second)}, whose points fix the rotation.")
        turn, (dx, dy) = f"phi_{label(placement.joint)}", (x1 - x0, y1 - y0)
        pad.total(turn, [(dx, v1), (-dx, v0), (-dy, u1), (dy, u0)], "rad", over=(dx * dx + dy * dy,))
        pad.total(u, [(u0,), (turn, y0 - y)], "L")
        pad.total(v, [(v0,), (turn, x - x0)], "L")

    def _caption(self, line: Line) -> str:
        if line.kind != "bars":
            return (
                "The support"
                if line.kind == "support"
                else f"{as_text(self.diagram.held)} is held, so it does not turn"
            )
        through = listed([as_text(bar) for bar in line.bars]) + " in one line" * (len(line.bars) > 1)
        return f"From {as_text(line.source)}, along {through}"

    def _condition(self, line: Line, joint: str, letter: str) -> list[Term]:
        return [*zip(line.direction, _names(letter, joint), strict=True), *negated(self._reach(line, letter))]

    def _reach(self, line: Line, letter: str) -> list[Term]:
        """How far from the pole a line lies, along its own direction."""
        if line.kind == "support":
            return [(it,) for it in line.changes]
        changes = [(f"Delta_l_{label(bar)}",) for bar in line.bars if bar in self.bars]
        source = _names(letter, line.source)
        if source[0] in self.pad._known:
            return [*zip(line.direction, source, strict=True), *changes]
        moved = self.diagram.displacement(line.source)  # Along this line, its support says how far it moves.
        return [(sum(e * self.pad.algebra.convert(it) for e, it in zip(line.direction, moved, strict=True)),), *changes]

    def _rotation(self, correction: Correction) -> None:
        pad, centre, slides = self.pad, correction.centre, any(correction.shift)
        pad.step(
            "Turn the truss back on to its supports",
            rf"Add a rigid rotation $\theta$ about {as_text(centre)}, anticlockwise"
            + (", and a shift $(t_x, t_y)$. " if slides else ". ")
            + r"It moves a joint by $(-\theta\,\Delta y,\ \theta\,\Delta x)$, with undeformed lever arms.",
        )
        equations = []
        for joint, line in correction.closing:
            (dx, dy), (ex, ey) = self._arm(joint, centre), line.direction
            terms: list[Term] = [*zip(line.direction, _names("w", joint), strict=True)]
            terms += [(pad.algebra.add(ey * dx, -ex * dy), "theta"), *[(ex, "t_x"), (ey, "t_y")] * slides]
            equations.append(Equation(f"At {as_text(joint)}", [*terms, *negated(self._reach(line, "u"))]))
        pad.solve(equations, ({"t_x": "L", "t_y": "L"} if slides else {}) | {"theta": "rad"})

    def _corrected_table(self, correction: Correction, joints: list[str]) -> None:
        pad, slides, rows = self.pad, any(correction.shift), []
        pad.step("Add the two stages", "In the Williot-Mohr diagram, each $u$ is the arrow from $K_0$ to $K'$.")
        for joint in joints:
            tag, arms, turned, total = label(joint), self._arm(joint, correction.centre), [], []
            pad.given("L", **{f"{axis}_{tag}": pad.algebra.export(it) for axis, it in zip("xy", arms, strict=True)})
            for axis, rotation in (("x", f"-theta*y_{tag}"), ("y", f"theta*x_{tag}")):
                turned.append(pad.cell(f"r_{axis}_{tag}", rotation + f" + t_{axis}" * slides, "L"))
                total.append(pad.cell(f"u_{axis}_{tag}", f"w_{axis}_{tag} + r_{axis}_{tag}", "L"))
            rows.append([as_text(joint), *(pad[it] for it in _names("w", joint)), *turned, *total])
        rigid = ("t_x" * slides + r"-\theta\,\Delta y", "t_y + " * slides + r"\theta\,\Delta x")
        pad.table(["joint", *(self._heading(it, "L") for it in ("w_x", "w_y", *rigid, "u_x", "u_y"))], rows)

    def _arm(self, joint: str, centre: str) -> list[float]:
        ends = zip(self.structure.points[centre], self.structure.points[joint], strict=True)
        return [self.pad.algebra.difference(*it) for it in ends]


def _names(letter: str, joint: str) -> tuple[str, str]:
    return f"{letter}_x_{label(joint)}", f"{letter}_y_{label(joint)}"
