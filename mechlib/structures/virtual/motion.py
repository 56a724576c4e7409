"""The geometry of a mechanism: everything stays rigid except at one release, which opens by 1."""

from functools import reduce
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.echelon import CONSTANT, Echelon
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.system import System
from mechlib.structures.parts import PLANE


class Release(NamedTuple):
    """A "support" at a joint that moves along ``direction``, or a "hinge", "slide" or "stretch" in a member."""

    kind: str
    part: str
    at: Number = None
    direction: tuple[Number, ...] = ()
    side: str = "right"


class Part(NamedTuple):
    """A straight length: how its start moves, along and across the member, and how it turns and stretches."""

    start: Number
    end: Number
    along: Number
    across: Number
    rotation: Number
    strain: Number = 0


class Motion:
    """``joints`` has each joint's (x, y, rotation), and ``parts`` has each member's straight lengths."""

    def __init__(self, system: System, release: Release) -> None:
        self.system, self.algebra, self.release = system, system.algebra, release
        algebra, opened = self.algebra, self._opened()
        echelon = Echelon(
            algebra, lambda column, it: it.size if algebra.symbolic else -abs(it) * system.weights[column]
        )
        for mode, row in enumerate(system.rows):
            echelon.add(mode, row | {CONSTANT: -opened[mode]} if opened.get(mode) else row)
        found = echelon.solution(algebra.add)
        self.joints = {
            joint: [found[system.columns[joint, it]] if (joint, it) in system.columns else 0 for it in PLANE]
            for joint in system.structure.points
        }
        self.parts = {name: self._parts(element) for name, (element, _) in system.elements.items()}

    def _opened(self) -> dict[int, Number]:
        """The deformation that goes with each of the system's modes."""
        system, (kind, part, at, direction, _) = self.system, self.release
        if kind == "support":
            along = {system.columns.get((part, freedom)): it for freedom, it in zip(PLANE, direction, strict=True)}
            return {
                mode: reduce(self.algebra.add, [it * along[column] for column, it in system.rows[mode].items()])
                for mode in system.reactions[part]
            }
        element, modes = system.elements[part]
        states = [it.state for it in element.modes] if hasattr(element, "modes") else [(0, self.algebra.one, 0)]
        sizes = [N if kind == "stretch" else V if kind == "slide" else M + V * at for M, N, V in states]
        return dict(zip(modes, sizes, strict=True))

    def _parts(self, element: Any) -> list[Part]:
        add, cos, sin, length = self.algebra.add, element.cos, element.sin, element.length
        ends = [self.joints[joint] for joint in (element.member.start, element.member.end)]
        (along, across), (_, far) = ((add(x * cos, y * sin), add(y * cos, -x * sin)) for x, y, _ in ends)
        kind, at = self.release.kind if self.release.part == element.member.name else "support", self.release.at
        chord = add(far, -across) / length
        if kind in ("support", "stretch"):
            return [Part(0 * length, length, along, across, chord, 1 / length if kind == "stretch" else 0)]
        left = add(chord, (at - length) / length if kind == "hinge" else 1 / length)
        right, level = add(left, int(kind == "hinge")), add(add(across, left * at), -int(kind == "slide"))
        return [Part(0 * length, at, along, across, left), Part(at, length, along, level, right)]

    def part_at(self, member: str, at: Number) -> Part:
        """The part that holds a position. What stands on the cut belongs to the side away from the section."""
        first, *rest = self.parts[member]
        order = self.algebra.order(first.end, at) if rest else -1
        if order is None:
            raise undecided(self.algebra.export(first.end), self.algebra.export(at))
        return rest[0] if order > 0 or (order == 0 and self.release.side == "left") else first

    def movement(self, member: str, part: Part, at: Number) -> tuple[Number, Number]:
        """How a point of a part moves, along the global x and y."""
        element, add = self.system.elements[member][0], self.algebra.add
        along, across = (
            add(part.along, part.strain * (at - part.start)),
            add(part.across, part.rotation * (at - part.start)),
        )
        return add(along * element.cos, -across * element.sin), add(along * element.sin, across * element.cos)


def undecided(first: Any, second: Any) -> Exception:
    return ModelError(
        f"The mechanism depends on whether {first} or {second} comes first along the member. Write the positions as "
        "sums of positive lengths, such as a and a + b."
    )
