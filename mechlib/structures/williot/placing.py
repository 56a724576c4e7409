"""Williot's basic step, repeated: a joint's point lies where two lines cross."""

from collections.abc import Iterator
from itertools import combinations
from typing import Any, NamedTuple

from mechlib.structures.algebra.polynomial import Number

Vector = tuple[Any, Any]


class Line(NamedTuple):
    """Where a joint's point can lie: go from ``start`` along ``direction`` by each change, then turn a right angle."""

    kind: str
    """"bars", "support", or "held" for the line that keeps a bar's direction."""
    source: str
    """The joint from whose point, or from whose support, the line is set out."""
    start: Vector
    direction: Vector
    bars: tuple[str, ...] = ()
    changes: tuple[Number, ...] = ()

    @property
    def end(self) -> Vector:
        """The end of the last heavy segment, through which the dashed line runs."""
        total = sum(self.changes)
        return self.start[0] + total * self.direction[0], self.start[1] + total * self.direction[1]


class Placement(NamedTuple):
    """One step: a joint's point from two lines or, in a rigid body, from the two joints that it ``follows``."""

    joint: str
    point: Vector
    lines: tuple[Line, ...] = ()
    follows: tuple[str, ...] = ()


class Tie(NamedTuple):
    """A bar as seen from one of its ends: ``direction`` runs from the ``other`` end to this one."""

    bar: str
    other: str
    direction: Vector
    change: Number


class Board:
    """The points found so far, and the ties, supports and rigid bodies from which more can be found."""

    def __init__(
        self, structure: Any, ties: dict[str, list[Tie]], given: dict[str, list[Line]], bodies: list[list[str]]
    ) -> None:
        self.algebra, self.places = structure.algebra, structure.points
        self.ties, self.given, self.bodies = ties, given, bodies
        self.placed: dict[str, Placement] = {}

    def fill(self) -> "Board":
        """Place all that can be placed: supports first, and by a chain of bars only when nothing else will do."""
        for joint, lines in self.given.items():
            if joint not in self.placed:
                self._cross(joint, lines)
        while self._sweep() or any(self._cross(it, self.lines(it, chains=True)) for it in self.waiting):
            pass
        return self

    @property
    def waiting(self) -> list[str]:
        return [joint for joint in self.places if joint not in self.placed]

    def lines(self, joint: str, *, chains: bool) -> list[Line]:
        """Every line that a joint has so far."""
        found = [line for tie in self.ties.get(joint, ()) for line in self._along(tie, chains)]
        return sorted([*found, *self.given.get(joint, ())], key=lambda line: len(line.bars) > 1)

    def _sweep(self) -> bool:
        count = len(self.placed)
        for joint in self.waiting:
            if not self._follow(joint):
                self._cross(joint, self.lines(joint, chains=False))
        return len(self.placed) > count

    def _along(self, tie: Tie, chains: bool) -> Iterator[Line]:
        """The line that one tie gives, looking on through bars in the same straight line if need be."""
        bars, changes, way, link = [tie.bar], [tie.change], tie.direction, tie
        while link.other not in self.placed:
            if not chains:
                return
            for line in self.given.get(link.other, ()):
                if not self.cross_product(line.direction, way):
                    yield Line("bars", link.other, line.end, way, tuple(bars), tuple(changes))
                    return
            onward = (it for it in self.ties[link.other] if not self.cross_product(it.direction, way))
            if (further := next((it for it in onward if self._agree(it.direction, way)), None)) is None:
                return
            link, bars, changes = further, [further.bar, *bars], [further.change, *changes]
        yield Line("bars", link.other, self.placed[link.other].point, way, tuple(bars), tuple(changes))

    def _cross(self, joint: str, lines: list[Line]) -> bool:
        for first, second in combinations(lines, 2):
            if determinant := self.cross_product(first.direction, second.direction):
                (a, b), (c, d) = first.direction, second.direction
                p, q = self.dot(first.direction, first.end), self.dot(second.direction, second.end)
                point = self.dot((p, q), (d, -b)) / determinant, self.dot((p, q), (-c, a)) / determinant
                self.placed[joint] = Placement(joint, point, (first, second))
                return True
        return False

    def _follow(self, joint: str) -> bool:
        """Two points of a rigid body fix its rotation, and so all its other points."""
        for body in self.bodies:
            if joint in body and len(known := [it for it in body if it in self.placed][:2]) == 2:
                first, second = (self.placed[it].point for it in known)
                arm, lever = (self.less(self.places[it], self.places[known[0]]) for it in (known[1], joint))
                turn = self.cross_product(arm, self.less(second, first)) / self.dot(arm, arm)
                point = self.less(first, (turn * lever[1], -turn * lever[0]))
                self.placed[joint] = Placement(joint, point, follows=tuple(known))
                return True
        return False

    def _agree(self, first: Vector, second: Vector) -> bool:
        return self.algebra.sign(self.dot(first, second)) == 1

    def dot(self, first: Vector, second: Vector) -> Number:
        return self.algebra.add(first[0] * second[0], first[1] * second[1]) * self.algebra.one

    def cross_product(self, first: Vector, second: Vector) -> Number:
        return self.dot(first, (second[1], -second[0]))

    def less(self, first: Vector, second: Vector) -> Vector:
        return self.algebra.add(first[0], -second[0]), self.algebra.add(first[1], -second[1])
