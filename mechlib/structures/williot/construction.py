"""The whole construction: straight from the supports, or from a held bar with a rigid correction afterwards."""

from itertools import combinations
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.echelon import CONSTANT, Echelon
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import is_rigid, listed
from mechlib.structures.williot.placing import Board, Line, Placement, Tie, Vector


class Correction(NamedTuple):
    """The rigid movement that puts the held part back on its supports: ``shift``, and ``theta`` about ``centre``."""

    held: str
    centre: str
    shift: Vector
    theta: Number
    closing: tuple[tuple[str, Line], ...]
    """The three conditions that fix it: each a joint, and a line on which that joint's true displacement must end."""
    after: int
    """How many points are placed before it is found."""
    offsets: dict[str, Vector]
    """The points K0: the movement of each joint that shares it, reversed."""


class Construction:
    def __init__(self, result: Any) -> None:
        self.result, self.structure, self.algebra = result, result.structure, result.solution.algebra
        self.bodies = self._bodies()
        self.ties: dict[str, list[Tie]] = {joint: [] for joint in self.structure.points}
        for member in self.structure.members:
            self._tie(member.name, member.start, member.end, self.algebra.convert(result.elongation(member.name)))
        for body in self.bodies:
            for start, end in combinations(body, 2):
                if all(tie.other != end for tie in self.ties[start]):
                    self._tie(f"{start}-{end}", start, end, 0)
        self.supports = self._support_lines()

    def run(self, hold: str | None) -> tuple[list[Placement], Correction | None]:
        direct = Board(self.structure, self.ties, self.supports, self.bodies).fill()
        if hold is None and not direct.waiting:
            return list(direct.placed.values()), None
        members = sorted(self.structure.members, key=lambda it: not direct.placed.keys() & {it.start, it.end})
        tried: list[set[str]] = []
        for member in members if hold is None else [self.structure.member(hold)]:
            if not any(part >= {member.start, member.end} for part in tried):
                first = (
                    member.end if member.end in direct.placed and member.start not in direct.placed else member.start
                )
                part = self._held_part(member.name, first)
                if found := self._corrected(part, member.name):
                    return found
                tried.append(set(part.placed))
        if hold is not None:
            raise ModelError(
                f"With {hold} held, Williot's construction reaches only {listed(list(part.placed))}, and cannot go on "
                "from there. Hold another bar, or leave hold out to have one chosen."
            )
        raise ModelError(
            f"Williot's construction cannot place {listed(direct.waiting)}: no joint is tied by two bars to joints "
            "already placed, and holding one bar does not help. That happens in a three-hinged, compound or complex "
            "truss. Read the displacements from result.displacement(joint)."
        )

    def _held_part(self, bar: str, first: str) -> Board:
        tie = next(it for it in self.ties[first] if it.bar == bar)
        (x, y), one = tie.direction, self.algebra.one
        board = Board(self.structure, self.ties, {}, self.bodies)
        board.placed[first] = Placement(first, (0 * one, 0 * one))
        line = Line("bars", first, (0, 0), (-x, -y), (bar,), (tie.change,))
        board.placed[tie.other] = Placement(tie.other, line.end, (line, Line("held", first, (0, 0), (y, -x))))
        return board.fill()

    def _corrected(self, part: Board, held: str) -> tuple[list[Placement], Correction] | None:
        inside = set(part.placed)
        outer = {joint: [it for it in ties if not {joint, it.other} <= inside] for joint, ties in self.ties.items()}
        ground = Board(self.structure, outer, self.supports, [it for it in self.bodies if not set(it) <= inside]).fill()
        centre = next((it for it in part.placed if it in ground.placed), next(iter(part.placed)))
        if (movement := self._rigid_movement(part, ground, centre)) is None:
            return None
        closing, (x, y, theta) = movement
        before = [it for joint, it in ground.placed.items() if joint not in inside]
        offsets = {}
        for joint in part.places.keys() - {it.joint for it in before}:
            arm = part.less(part.places[joint], part.places[centre])
            offsets[joint] = part.less((theta * arm[1], -theta * arm[0]), (x, y))
        # Joints that hang on the corrected part are placed last, with what holds them set out from their own K0.
        rest = [joint for joint in part.waiting if joint in offsets]
        part.given = {
            it: [_moved(line, offsets[it]) for line in ground.lines(it, chains=False) if line.source not in inside]
            for it in rest
        }
        part.ties = {
            it: [tie for tie in self.ties[it] if tie.other in offsets] if it in rest else [] for it in self.ties
        }
        part.bodies = [body for body in self.bodies if all(it in offsets for it in body)]
        if any(joint in offsets for joint in part.fill().waiting):
            return None
        correction = Correction(held, centre, (x, y), theta, closing, len(before) + len(inside), offsets)
        return [*before, *part.placed.values()], correction

    def _rigid_movement(self, part: Board, ground: Board, centre: str) -> tuple[Any, list[Number]] | None:
        echelon = Echelon(self.algebra, lambda column, _: column)
        closing: list[tuple[str, Line]] = []
        for joint in dict.fromkeys([centre, *part.placed]):
            arm = part.less(part.places[joint], part.places[centre])
            for line in ground.lines(joint, chains=True):
                gap = part.dot(line.direction, part.less(part.placed[joint].point, line.end))
                row = {**dict(enumerate(line.direction)), 2: part.cross_product(arm, line.direction), CONSTANT: gap}
                if len(closing) < 3 and echelon.add(0, {key: it for key, it in row.items() if it}) is None:
                    closing.append((joint, line))
        if len(closing) < 3:
            return None
        found = echelon.solution(self.algebra.add)
        return tuple(closing), [found[0], found[1], found[2]]

    def _tie(self, name: str, start: str, end: str, change: Number) -> None:
        algebra, (x0, y0), (x1, y1) = self.algebra, self.structure.points[start], self.structure.points[end]
        x, y = algebra.difference(x0, x1), algebra.difference(y0, y1)
        length = algebra.hypot(x, y)
        self.ties[end].append(Tie(name, start, (x / length, y / length), change))
        self.ties[start].append(Tie(name, end, (-x / length, -y / length), change))

    def _bodies(self) -> list[list[str]]:
        """The joints of each rigid body."""
        groups: list[list[Any]] = []
        for member in self.structure.members:
            if member.is_bar:
                continue
            if self.result.elongation(member.name) != 0:
                raise ModelError(
                    f"{member.name} is part of a rigid body, so the diagram cannot take its change of length."
                )
            touching = [it for it in groups if any(_stiff_ends(member) & _stiff_ends(other) for other in it)]
            groups = [*(it for it in groups if it not in touching), [*(m for it in touching for m in it), member]]
        return [list(dict.fromkeys(joint for it in group for joint in (it.start, it.end))) for group in groups]

    def _support_lines(self) -> dict[str, list[Line]]:
        solution, convert = self.result.solution, self.algebra.convert
        modes = {joint: iter(own) for joint, own in solution.system.reactions.items()}
        lines: dict[str, list[Line]] = {}
        for joint, _, restraints in self.structure.supports:
            for (x, y, _), k, movement in restraints:
                force = solution.sizes[next(modes[joint])]
                change = convert(movement) - (0 if is_rigid(k) else force / convert(k))
                line = Line("support", joint, (0, 0), (convert(x), convert(y)), (), (change,))
                lines.setdefault(joint, []).append(line)
        return lines


def _stiff_ends(member: Any) -> set[str]:
    return {joint for joint, fixity in zip((member.start, member.end), member.fixity, strict=True) if is_rigid(fixity)}


def _moved(line: Line, offset: Vector) -> Line:
    return line._replace(start=(line.start[0] + offset[0], line.start[1] + offset[1]))
