"""Displacements by the moment-area theorems: walk out from a support, adding up what each kink does further on."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, latex_name
from mechlib.steps.members.pad import Equation, Term, negated
from mechlib.steps.members.statics import Action, Point, Statics
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.kinks import kinks_of
from mechlib.structures.notation import label
from mechlib.structures.parts import Member, is_rigid

Path = list[Action]
"""What lies between the first joint and a point: turns about a point, and shifts along a direction."""

_TURN = (0, 0, 1)


class Crossing(NamedTuple):
    """The path into a member, and then its own deformations in the order met, each with the position it ends at."""

    entry: Path
    sense: int
    inside: list[tuple[Number, Action]]


def support_conditions(statics: Statics, movement: Any, times: Term = ()) -> list[Equation]:
    """``movement(joint, direction)`` gives the terms of a joint's displacement, multiplied by ``times``."""
    restraints = [it for support in statics.structure.supports for it in support.restraints]
    equations = []
    for reaction, (_, k, moved) in zip(statics.reactions, restraints, strict=True):
        terms = [
            *movement(reaction.joint, reaction.direction),
            (-reaction.sense, *times, statics.algebra.convert(moved)),
        ]
        terms += [] if is_rigid(k) else [(*times, reaction.name, 1 / statics.algebra.convert(k))]
        x, y, turn = reaction.direction
        what = "Rotation" if turn else "Deflection" if statics.is_beam else "Movement" + " along $x$" * (not y)
        what += f" along ${statics.notation.vertical}$" * (not x and not turn and not statics.is_beam)
        flipped = statics.is_beam and not turn and statics.notation.up < 0
        equations.append(Equation(f"{what} at {as_text(reaction.joint)}", negated(terms) if flipped else terms))
    return equations


class Walk:
    def __init__(self, statics: Statics, cuts: Mapping[str, list[Number]]) -> None:
        self.statics, self.pad, self.algebra, self.structure = statics, statics.pad, statics.algebra, statics.structure
        self.unknowns: dict[str, str] = {}
        self.paths: dict[str, Path] = {}
        self.crossings: dict[str, Crossing] = {}
        self._closures: list[tuple[str, Path, bool]] = []
        self._rows: list[list[Any]] = []
        self._held = {
            (support.joint, direction)
            for support in self.structure.supports
            for direction, k, moved in support.restraints
            if is_rigid(k) and moved == 0
        }
        self._kinks = {
            name: kinks_of(statics.solution.fields(name).curvature, map(self.algebra.export, cuts.get(name, ())))
            for name in statics.solution.system.elements
        }

    def names(self, point: str) -> dict[str, tuple[str, tuple[int, ...]]]:
        """The dimension and direction of each component of a point's movement, by its name."""
        notation, tag = self.statics.notation, label(point)
        names = {f"{notation.rotation}_{tag}": ("rad", _TURN), f"u_x_{tag}": ("L", (1, 0, 0))}
        if self.statics.is_beam:
            del names[f"u_x_{tag}"]
        vertical = notation.deflection if self.statics.is_beam else f"u_{notation.vertical}"
        return names | {f"{vertical}_{tag}": ("L", (0, notation.up, 0))}

    def terms(self, path: Path, point: Point, direction: tuple[Number, ...]) -> list[Term]:
        """A displacement is the moment of the path's turns about the point, if turns are taken for forces."""
        x, y, turn = direction
        terms = []
        for size, (shift_x, shift_y, turns), centre in path:
            right, above = (self.algebra.difference(a, b) for a, b in zip(centre, point, strict=True))
            share = turns * (turn or self.algebra.add(right * y, -above * x)) + shift_x * x + shift_y * y
            terms += [(*size, share)] if share else []
        return terms

    def set_out(self) -> None:
        """The steps that list the kinks and find the unknown starting values."""
        joints = [reaction.joint for reaction in self.statics.reactions]
        root, points = max(joints, key=joints.count), self.structure.points
        self.pad.step(
            "Kinks",
            "Each piece of the curvature diagram acts as a kink: its area, placed at its centroid. A kink turns all "
            f"that lies beyond it, as seen from {as_text(root)}, and moves a point by angle times distance.",
        )
        own = {name: it for name, it in self.names(root).items() if it[0] == "L" or self._turns(root)}
        meeting = self.structure.members_at(root)
        if self.statics.is_beam and not all(is_rigid(it.fixity[it.end == root]) for it in meeting):
            # At a hinge, the joint turns with the member on its right, or else with the support alone.
            suffix = "_right" if len(meeting) > 1 else "_support"
            own = {name + suffix * (it[0] == "rad"): it for name, it in own.items()}
        self.unknowns = {name: dimension for name, (dimension, _) in own.items()}
        self.paths[root] = [Action((name,), direction, points[root]) for name, (_, direction) in own.items()]
        for joint in (reached := [root]):
            for member in self.structure.members_at(joint):
                if member.name not in self.crossings:
                    reached += self._cross(member, joint)
        if self._rows:
            self.pad.table(
                ["member"] * (not self.statics.is_beam) + ["kink", "from", "to", "area", "centroid"], self._rows
            )
        self.pad.step(
            "Starting values, from the supports", "The movement there, less what the support allows, is zero."
        )
        equations = support_conditions(
            self.statics, lambda joint, way: self.terms(self.paths[joint], points[joint], way)
        )
        for joint, path, rigid in self._closures:
            shared = sum(a is b for a, b in zip(path, self.paths[joint], strict=False))
            first, second = path[shared:], self.paths[joint][shared:]
            for way in ((1, 0, 0), (0, 1, 0), _TURN)[: 2 + rigid]:
                both = self.terms(first, points[joint], way) + negated(self.terms(second, points[joint], way))
                equations.append(Equation(f"Both ways round meet at {as_text(joint)}", both))
        if left := self.pad.solve(equations, self.unknowns):
            raise ModelError(f"The supports do not fix {', '.join(left)}.")

    def _turns(self, joint: str) -> bool:
        return (joint, "rotation") in self.statics.solution.system.columns

    def _cross(self, member: Member, joint: str) -> list[str]:
        """Walk along a member from this joint. Returns the far joint, if it is new."""
        statics, name = self.statics, member.name
        element, fields = statics.element(name), statics.solution.fields(name)
        sense, far = (1, member.end) if joint == member.start else (-1, member.start)
        entry = self.paths[joint] + self._at_end(member, sense < 0, sense, joint)
        inside = []
        origin = self.structure.points[member.start][0] if statics.is_beam else 0
        for kink in self._kinks[name][::sense]:
            angle, (start, end, at) = (
                f"kink_{len(self._rows) + 1}",
                map(self.algebra.convert, (kink.start, kink.end, kink.at)),
            )
            symbol = rf"\{'theta' if statics.notation.rotation != 'theta' else 'alpha'}_{{{len(self._rows) + 1}}}"
            shown = [self.algebra.export(it + origin) for it in (start, end, at)]
            area = self.pad.cell(angle, kink.angle, "rad", symbol=symbol)
            self._rows.append([as_text(name)] * (not statics.is_beam) + [f"${symbol}$", *shown[:2], area, shown[2]])
            inside.append((end if sense > 0 else start, Action((sense, angle), _TURN, statics.point(name, at))))
        shifts = {
            "Delta_l": (fields.strain, element.cos, element.sin),
            "slip": (fields.shear_strain, element.sin, -element.cos),
        }
        for letter, (strain, x, y) in shifts.items():
            if (shift := strain.integral()) != 0:
                symbol = rf"{latex_name(letter).replace('_{l}', ' l')}_{{{label(name).replace('_', ',')}}}"
                self.pad.state(f"{letter}_{label(name)}", shift, "L", symbol=symbol)
                inside.append(
                    (element.length * int(sense > 0), Action((sense, f"{letter}_{label(name)}"), (x, y, 0), (0, 0)))
                )
        self.crossings[name] = Crossing(entry, sense, inside)
        path = entry + [action for _, action in inside]
        hinged = element.fixity[sense > 0] is not None and not element.fixity[sense > 0]
        if not hinged or (far not in self.paths and self._turns(far)):
            path += self._at_end(member, sense > 0, sense, far)
        if far in self.paths:
            self._closures.append((far, path, not hinged))
            return []
        self.paths[far] = path
        return [far]

    def _at_end(self, member: Member, end: int, sense: int, joint: str) -> Path:
        """The turn between a member and its joint: none, the give of a spring, or an unknown at a hinge."""
        k, point = self.statics.element(member.name).fixity[end], self.structure.points[joint]
        if k is None:
            return []
        if k:
            return [Action((sense, self.statics.solution.fields(member.name).end_moments()[end], 1 / k), _TURN, point)]
        starting = not any(action.direction[2] for action in self.paths.get(joint, [Action((), _TURN, point)]))
        name = f"{self.statics.notation.rotation if starting else 'gap'}_{label(joint)}"
        name += f"_{label(member.name)}" * (
            name in self.unknowns or (starting and len(self.structure.members_at(joint)) > 1)
        )
        self.unknowns[name] = "rad"
        return [Action((sense if self.statics.is_beam and not starting else 1, name), _TURN, point)]

    def report(self, point: str, path: Path, place: Point, *, turns: bool) -> None:
        """Work out whatever is not yet known of a point's movement."""
        for name, (dimension, direction) in self.names(point).items():
            if name not in self.unknowns and (turns or dimension == "L"):
                held = (point, tuple(map(abs, direction))) in self._held
                self.pad.total(name, [] if held else self.terms(path, place, direction), dimension)

    def report_joints(self) -> None:
        """Every joint's movement and, at a hinge, the rotation of each member's end."""
        for joint, path in self.paths.items():
            place, meeting = self.structure.points[joint], self.structure.members_at(joint)
            loose = [it for it in meeting if self.statics.element(it.name).fixity[it.end == joint] is not None]
            sides = meeting if self.statics.is_beam and loose else [it for it in loose if not it.is_bar]
            self.report(joint, path, place, turns=self._turns(joint) and not (self.statics.is_beam and loose))
            for member in sides:
                entry, sense, inside = self.crossings[member.name]
                to_end = entry + [action for _, action in inside] * ((member.end == joint) == (sense > 0))
                side = ("right", "left")[member.end == joint] if self.statics.is_beam else label(member.name)
                name = f"{self.statics.notation.rotation}_{label(joint)}" + f"_{side}" * (
                    len(meeting) > 1 or self._turns(joint)
                )
                if name not in self.unknowns:
                    self.pad.total(name, self.terms(to_end, place, _TURN), "rad")

    def report_within(self, point: str, member: str, at: Number) -> None:
        """The same for a point of a member that was among the cuts."""
        entry, sense, inside = self.crossings[member]
        passed = [action for reached, action in inside if self.algebra.order(reached, at) * sense >= 0]
        self.report(point, entry + passed, self.statics.point(member, at), turns=True)
