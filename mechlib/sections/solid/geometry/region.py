"""A plane region, held as the edges that have it on their left, and what a straight line cuts from it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.sections.solid.geometry.edges import Convert, Edge, Segment
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.moments import Integrals, Moments
from mechlib.sections.solid.geometry.plane import Motion, Plane, Point, cross, dot, minus


@dataclass(frozen=True)
class Region:
    edges: tuple[Edge, ...]

    @classmethod
    def polygon(cls, corners: Sequence[Point]) -> "Region":
        return cls(tuple(Segment(start, end) for start, end in pairwise([*corners, corners[0]])))

    @property
    def empty(self) -> bool:
        return not self.edges

    @cached_property
    def straight(self) -> bool:
        return all(isinstance(edge, Segment) for edge in self.edges)

    @cached_property
    def moments(self) -> Moments:
        # An origin on the region keeps round-off small, however far away the axes are.
        origin = self.edges[0].start
        return Moments.of(Integrals.total(edge.fan(origin) for edge in self.edges), origin)

    @cached_property
    def corners(self) -> list[Point]:
        return [edge.start for edge in self.edges]

    def outposts(self, direction: Point, judge: Judge) -> list[Point]:
        """The points among which any linear function with this gradient has its greatest and least values."""
        if self.straight or (direction[0] == 0 and direction[1] == 0):
            return self.corners
        return self.corners + [point for edge in self.edges for point in edge.turning_points(direction, judge)]

    def bounds(self, judge: Judge) -> tuple[Point, Point]:
        """The least and the greatest coordinates."""
        u, v = [p[0] for p in self.outposts((1, 0), judge)], [p[1] for p in self.outposts((0, 1), judge)]
        return (judge.least(u), judge.least(v)), (judge.greatest(u), judge.greatest(v))

    @cached_property
    def box(self) -> tuple[Point, Point]:
        """The bounds of a numeric region."""
        return self.bounds(Judge(1.0))

    def moved(self, motion: Motion) -> "Region":
        edges = [edge.moved(motion) for edge in self.edges]
        return Region(tuple(edges)).reversed() if motion.flips else Region(tuple(edges))

    def reversed(self) -> "Region":
        return Region(tuple(edge.reversed() for edge in self.edges[::-1]))

    def converted(self, convert: Convert) -> "Region":
        return Region(tuple(edge.converted(convert) for edge in self.edges))

    def clipped(self, line: Plane, judge: Judge) -> "Region":
        """What lies on the positive side of a line."""
        kept, chords = self.cut(line, judge)
        return self if tuple(kept) == self.edges else Region((*kept, *chords))

    def cut(self, line: Plane, judge: Judge) -> tuple[list[Edge], list[Segment]]:
        """The edges on the positive side of a line, and the stretches of the line that close them."""
        kept: list[Edge] = []
        loose: list[tuple[Point, int]] = []
        for edge in self.edges:
            for piece in split(edge, edge.crossings(line, judge)):
                start, end = piece.start, piece.end
                sides = judge.sign(line(start)), judge.sign(line(end))
                if (sides[0] or sides[1] or _side_of_middle(piece, line, judge)) > 0:
                    kept.append(piece)
                    loose += [(p, step) for p, step, side in ((start, -1, sides[0]), (end, 1, sides[1])) if not side]
        chords, depth = [], 0
        for (here, step), (there, _) in pairwise(judge.ordered(loose, lambda it: cross(it[0], line.slope))):
            depth += step
            if depth > 0 and not judge.same(here, there):
                chords.append(Segment(here, there))
        return kept, chords

    def covers(self, point: Point, judge: Judge) -> bool:
        """Whether a point lies inside or on the outline."""
        for side in (1, -1):
            for chord in self.cut(Plane(point, 0, 0, side), judge)[1]:
                if judge.sign(chord.start[0] - point[0]) * judge.sign(chord.end[0] - point[0]) <= 0:
                    return True
        return any(judge.same(point, tip) for tip in self.outposts((0, 1), judge))

    @cached_property
    def loops(self) -> list[np.ndarray]:
        """A numeric region's outlines as arrays of points: anticlockwise round material, clockwise round holes."""
        judge, waiting, loops = Judge(100 * size_of(self.box)), list(self.edges), []
        while waiting:
            chain = [waiting.pop(0)]
            while waiting and not judge.same(end := chain[-1].end, chain[0].start):
                following = 0 if judge.same(end, waiting[0].start) else _nearest(waiting, end)
                chain.append(waiting.pop(following))
            loops.append(np.array([point for edge in chain for point in edge.sampled()], dtype=float))
        return [loop for loop in loops if len(loop) > 2]

    @cached_property
    def shape(self) -> Any:
        """A numeric region as a shapely geometry, its curves traced by short chords."""
        import shapely

        filled = [shapely.make_valid(shapely.polygons(loop), method="structure") for loop in self.loops]
        for other in filled[1:]:
            filled[0] = filled[0].symmetric_difference(other)
        return filled[0] if filled else shapely.Polygon()


@dataclass(frozen=True)
class Tabulated(Region):
    """A profile known by its moments. Its edges, if it has any, only mark its outermost fibres."""

    given: Moments

    @property
    def empty(self) -> bool:
        return False

    @cached_property
    def moments(self) -> Moments:
        return self.given

    @cached_property
    def corners(self) -> list[Point]:
        return [edge.start for edge in self.edges] or [self.given.centre]

    @property
    def has_unknown_outline(self) -> bool:
        return not self.edges and (self.given.uu != 0 or self.given.vv != 0)

    def moved(self, motion: Motion) -> "Tabulated":
        return Tabulated(Region(self.edges).moved(motion).edges, self.given.moved(motion))

    def converted(self, convert: Convert) -> "Tabulated":
        A, (u, v), *second = self.given
        given = Moments(convert(A), (convert(u), convert(v)), *map(convert, second))
        return Tabulated(Region(self.edges).converted(convert).edges, given)

    def clipped(self, line: Plane, judge: Judge) -> Region:
        sides = {judge.sign(line(corner)) for corner in self.corners}
        spread = dot(line.slope, self.given.resultant(line, self.given.centre)[1:])
        # No figure lies wholly within its radius of gyration, and a rectangle reaches root 3 times as far.
        near = self.has_unknown_outline and judge.sign(3 * spread / self.given.A - line(self.given.centre) ** 2, 0) > 0
        if near or {1, -1} <= sides:
            raise ModelError(
                "The line passes through a tabulated profile, and A and I do not tell how much lies on each side. "
                "Build the profile from its plates, for example with Section.i_section."
            )
        return self if 1 in sides else Region(())


def split(edge: Edge, parameters: Sequence[Any]) -> list[Edge]:
    """An edge in pieces, parted at rising parameters."""
    if not parameters:
        return [edge]
    return [edge.piece(first, last) for first, last in pairwise([edge.span[0], *parameters, edge.span[1]])]


def size_of(*boxes: tuple[Point, Point]) -> float:
    """The greater side of the box round numeric boxes."""
    return max(max(high[axis] for _, high in boxes) - min(low[axis] for low, _ in boxes) for axis in (0, 1))


def _side_of_middle(edge: Edge, line: Plane, judge: Judge) -> int:
    if isinstance(edge, Segment):
        return 0
    first, last = edge.span
    return judge.sign(line(edge.at((first + last) / 2))) or judge.sign(line(edge.at((3 * first + last) / 4)))


def _nearest(edges: Sequence[Edge], point: Point) -> int:
    gaps = [minus(edge.start, point) for edge in edges]
    return min(range(len(edges)), key=lambda index: dot(gaps[index], gaps[index]))
