"""Changing a section's nodes: a new one within a wall, many along every wall, or a slit."""

import itertools
from dataclasses import replace
from typing import Self

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, count, exact, is_symbolic, maths, number, scalar, sign, tidy
from mechlib.sections.thin.layout import Layout, _node_name
from mechlib.sections.thin.walls import Name, Point, Wall


class Editable(Layout):
    """A new node takes the next free number unless it is given a ``node`` name."""

    def split(self, *wall: Name, at: Scalar = 0.5, node: Name | None = None) -> Self:
        """Add a node at a fraction of the way along a wall."""
        (index, forward), new = self._find(wall), self._fresh(node)
        if sign(scalar(at, "at") * (1 - at)) in (0, -1):
            raise ModelError(f"at is a fraction of the wall's length, between 0 and 1, but it is {at}.")
        old = self.walls[index]
        if old.developed is not None:
            raise ModelError(f"Wall {old.name} has no known shape, so no node can be placed within it.")
        fraction = exact(at) if self._symbolic else at
        point, halves = _halves(
            old, self._nodes[old.start], self._nodes[old.end], fraction if forward else 1 - fraction, new
        )
        walls = (*self.walls[:index], *halves, *self.walls[index + 1 :])
        return self._with(_nodes=self._nodes | {new: point}, _walls=walls)

    def divided(self, parts: int) -> Self:
        """Every wall cut into equal parts."""
        section, parts = self, int(number(count(parts, "parts"), "Dividing a wall"))
        for wall in self.walls:
            rest: tuple[Name, ...] = (wall.name,)
            for left in range(parts, 1, -1):
                new = section._fresh(None)
                section, rest = section.split(*rest, at=1 / left, node=new), (f"{new}-{wall.end}",)
        return section

    def slit(self, *where: Name, at: Scalar | None = None, node: Name | None = None) -> Self:
        """Open a slit of no width, which leaves two free edges at one place.

        Give a node at which two walls meet; or a wall and a fraction along it, by default its middle.
        """
        if len(where) == 1 and where[0] in list(self._nodes) and at is None:
            meeting = [index for index, wall in enumerate(self.walls) if where[0] in (wall.start, wall.end)]
            if len(meeting) != 2:
                raise ModelError(f"{len(meeting)} walls meet at node {where[0]}. Name the wall to slit, with at=0.")
            arriving = [index for index in meeting if self.walls[index].end == where[0]]
            return self._detached((arriving or meeting)[-1], where[0], node)
        index, forward = self._find(where)
        if at in (0, 1):
            wall = self.walls[index]
            return self._detached(index, wall.start if forward == (at == 0) else wall.end, node)
        middle = self._fresh(None)
        return self.split(*where, at=0.5 if at is None else at, node=middle)._detached(index + 1, middle, node)

    def _detached(self, index: int, old: Name, name: Name | None) -> Self:
        new, walls = self._fresh(name), list(self.walls)
        wall = walls[index]
        start, end = (new if node == old else node for node in (wall.start, wall.end))
        label = f"{start}-{end}" if wall.name.startswith(f"{wall.start}-{wall.end}") else wall.name
        walls[index] = replace(wall, start=start, end=end, name=label)
        return self._with(_nodes=self._nodes | {new: self._nodes[old]}, _walls=tuple(walls))

    def _fresh(self, name: Name | None) -> Name:
        if name is None:
            return next(free for free in itertools.count(len(self._nodes) + 1) if free not in self._nodes)
        if _node_name(name) in self._nodes:
            raise ModelError(f"There is a node {name} already. Choose another name.")
        return name


def _halves(wall: Wall, a: Point, b: Point, at: Scalar, new: Name) -> tuple[Point, tuple[Wall, Wall]]:
    ax, ay, bx, by, cx, cy, turn, at = alike(*a, *b, *(wall.centre or a), wall.turn, at)
    if wall.centre is None:
        x, y = ax + at * (bx - ax), ay + at * (by - ay)
    else:
        cos, sin = maths(at).cos(turn * at), maths(at).sin(turn * at)
        x, y = cx + (ax - cx) * cos - (ay - cy) * sin, cy + (ax - cx) * sin + (ay - cy) * cos
    first = replace(wall, end=new, name=f"{wall.start}-{new}", turn=turn * at)
    second = replace(wall, start=new, name=f"{new}-{wall.end}", turn=turn * (1 - at))
    if wall.thickness and wall.tapered:
        start, end, share = alike(*wall.thickness, at)
        between = start + share * (end - start)
        first, second = replace(first, thickness=(start, between)), replace(second, thickness=(between, end))
    scale = 0.0 if is_symbolic(x) else abs(bx - ax) + abs(by - ay)
    return Point(tidy(x, scale), tidy(y, scale)), (first, second)
