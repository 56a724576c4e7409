"""Two regions laid over each other: whether they overlap, what they share, and what one leaves of the other."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import Any

from mechlib.core.scalars import Scalar, number
from mechlib.sections.solid.geometry.edges import CHORDS_PER_TURN, Arc, Edge, Segment
from mechlib.sections.solid.geometry.judge import TOLERANCE, Judge, Undecided
from mechlib.sections.solid.geometry.plane import Plane, Point, along, cross, dot, minus, norm
from mechlib.sections.solid.geometry.region import Region, size_of, split

_PROBE = 1e-7
_TRIALS = 8


def apart(first: Region, second: Region, judge: Judge) -> bool:
    """Whether the boxes round two regions surely do not overlap."""
    try:
        (low, high), (other_low, other_high) = (it.box if judge.numeric else it.bounds(judge) for it in (first, second))
    except Undecided:
        return False
    gaps = [a[axis] - b[axis] for a, b in ((low, other_high), (other_low, high)) for axis in (0, 1)]
    return any(_surely(lambda gap=gap: judge.sign(gap) >= 0) for gap in gaps)  # type: ignore[misc]


def blur(*regions: Region) -> float:
    """How far the traced shapes of numeric regions may lie from the true ones."""
    chord_error = 2 * (math.pi / CHORDS_PER_TURN) ** 2
    return max(size_of(region.box) * (1e-9 if region.straight else chord_error) for region in regions)


def spot_in(shape: Any, margin: float, whole: float) -> Point | None:
    """A point well inside a shapely geometry; None for a sliver that is no great share of the area ``whole``."""
    inner = shape if shape.area == 0 or shape.area > whole / 2 else shape.buffer(-margin / 2, quad_segs=1)
    return None if inner.area == 0 else inner.representative_point().coords[0]


def difference(region: Region, hole: Region, judge: Judge) -> tuple[Region, Region]:
    """What a hole leaves of a region, and what it takes from it."""
    if judge.numeric and region.shape.contains(hole.shape) and _gap(region, hole) > blur(region, hole):
        return Region(region.edges + hole.reversed().edges), hole
    own, cutting = _parted(region.edges, hole.edges, judge), _parted(hole.edges, region.edges, judge)
    lost = _beside(own, [hole], 1, judge)
    sides = zip(cutting, _beside(cutting, [region], 1, judge), _beside(cutting, [region], -1, judge), strict=True)
    new = [edge for edge, left, right in sides if left and right]
    left = [edge for edge, gone in zip(own, lost, strict=True) if not gone] + [edge.reversed() for edge in new[::-1]]
    return Region(tuple(left)), Region((*(edge for edge, gone in zip(own, lost, strict=True) if gone), *new))


def joints(inner: Sequence[Region], whole: Sequence[Region], judge: Judge) -> list[Edge]:
    """The edges along which some of a section's material meets the rest."""
    others = [edge for region in (*inner, *whole) for edge in region.edges]
    pieces = _parted([edge for region in inner for edge in region.edges], others, judge)
    sides = zip(pieces, _beside(pieces, whole, -1, judge), _beside(pieces, inner, -1, judge), strict=True)
    return [piece for piece, material, own in sides if material and not own]


def length_of(edge: Edge, judge: Judge) -> Scalar:
    first, last = edge.span
    if isinstance(edge, Segment) or (isinstance(edge, Arc) and norm(edge.a) - norm(edge.b) == 0):
        return judge.norm(edge.tangent(first)) * (last - first)
    from scipy.integrate import quad

    numeric = edge.converted(lambda value: number(value, "The length of a curved joint"))
    return quad(lambda t: norm(numeric.tangent(t)), *numeric.span)[0]


def _gap(region: Region, hole: Region) -> float:
    return region.shape.boundary.distance(hole.shape)


def _surely(question: Callable[[], Any]) -> Any:
    try:
        return question()
    except Undecided:
        return None


def _parted(edges: Sequence[Edge], others: Sequence[Edge], judge: Judge) -> list[Edge]:
    """The edges, split wherever another edge begins on one or crosses it."""
    pieces = []
    for edge in edges:
        found: list[Scalar] = []
        for other in others:
            for t in _surely(lambda: _meetings(edge, other, judge)) or ():  # noqa: B023
                if all(judge.sign(t - known, 1.0) for known in found):
                    found.append(t)
        pieces += split(edge, judge.ordered(found, lambda t: t))
    return pieces


def _meetings(edge: Edge, other: Edge, judge: Judge) -> list[Scalar]:
    points = [other.start]
    straight, second = (edge, other) if isinstance(edge, Segment) else (other, edge)
    if isinstance(straight, Segment):
        crossings = [second.at(t) for t in second.crossings(Plane.left_of(*straight), judge)]
        points += [point for point in crossings if _parameters(straight, point, judge)]
    elif judge.numeric and (isinstance(edge, Arc) or isinstance(other, Arc)):
        curve, arc = (edge, other) if isinstance(other, Arc) else (other, edge)
        points += [point for point in _crossings(curve, arc) if _parameters(arc, point, judge)]  # type: ignore[arg-type]
    return [t for point in points for t in _parameters(edge, point, judge)]


def _crossings(curve: Edge, arc: Arc) -> list[Point]:
    """Where a numeric curve passes through the whole ellipse that an arc lies on."""

    def outside(t: float) -> float:
        ray = minus(curve.at(t), arc.centre)
        return math.hypot(cross(ray, arc.a), cross(ray, arc.b)) / abs(cross(arc.a, arc.b)) - 1

    first, last = curve.span
    samples = [first + (last - first) * count / CHORDS_PER_TURN for count in range(CHORDS_PER_TURN + 1)]
    sides = [(t, value > 0) for t in samples if abs(value := outside(t)) > TOLERANCE]
    found = []
    for (low, side), (high, other_side) in pairwise(sides):
        if side != other_side:
            for _ in range(52):
                middle = (low + high) / 2
                low, high = (middle, high) if (outside(middle) > 0) == side else (low, middle)
            found.append(curve.at(low))
    return found


def _parameters(edge: Edge, point: Point, judge: Judge) -> list[Scalar]:
    """Where a point lies on an edge, ends aside."""
    if isinstance(edge, Segment):
        run = edge.tangent(0)
        t = dot(minus(point, edge.start), run) / dot(run, run)
        return [t] if _surely(lambda: judge.same(edge.at(t), point)) and judge.between(t, 0, 1) else []
    lines = Plane(point, 0, 1, 0), Plane(point, 0, 0, 1)
    crossings = [t for line in lines for t in _surely(lambda: edge.crossings(line, judge)) or ()]  # noqa: B023
    return [t for t in crossings if _surely(lambda: judge.same(edge.at(t), point))][:1]  # noqa: B023


def _beside(edges: Sequence[Edge], regions: Sequence[Region], side: int, judge: Judge) -> list[bool]:
    """For each edge, whether the regions have material just to its left (side 1) or right (side -1)."""
    verdicts = set()
    for evaluate in judge.trials(_TRIALS):
        numeric = list(regions) if judge.numeric else [region.converted(evaluate) for region in regions]
        close = Judge(size_of(*(region.box for region in numeric)))
        probes = [_probe(edge.converted(evaluate), side * _PROBE * close.size) for edge in edges]
        verdicts.add(tuple(any(region.covers(probe, close) for region in numeric) for probe in probes))
    if len(verdicts) > 1:
        raise Undecided("which edges lie against which part")
    return list(verdicts.pop())


def _probe(edge: Edge, offset: float) -> Point:
    # Not the middle, where symmetric figures tend to touch.
    t = 0.5377 * edge.span[0] + 0.4623 * edge.span[1]
    du, dv = edge.tangent(t)
    return along(edge.at(t), (-dv, du), offset / math.hypot(du, dv))
