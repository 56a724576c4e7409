"""Regions from corners, arcs and formulas, refusing outlines that enclose nothing or cross themselves."""

import re
from collections.abc import Mapping, Sequence
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, maths, sign, tidy
from mechlib.sections.solid.geometry.edges import Arc, Curve, Edge, Segment, cos_sin
from mechlib.sections.solid.geometry.plane import Point, along, minus
from mechlib.sections.solid.geometry.region import Region, size_of


def outline(corners: Sequence[Point], arcs: Mapping[int, Scalar] | None = None) -> Region:
    """The edges from corner to corner. Those listed in ``arcs`` turn anticlockwise through the given angle."""
    edges: list[Edge] = []
    for index, start in enumerate(corners):
        end, turn = corners[(index + 1) % len(corners)], (arcs or {}).get(index, 0)
        if any(tidy(a - b, a) != 0 for a, b in zip(start, end, strict=True)):
            edges.append(Segment(start, end) if turn == 0 else _arc(start, end, turn))
    return Region(tuple(edges))


def _arc(start: Point, end: Point, turn: Scalar) -> Arc:
    (du, dv), (cos, sin) = minus(end, start), cos_sin(turn / 2)
    if sin == 0:
        raise ModelError("An arc between two corners must turn through less than a full circle.")
    centre = along((start[0] + du / 2, start[1] + dv / 2), (-dv, du), cos / sin / 2)
    sense, (u, v) = sign(turn) or 1, minus(start, centre)
    return Arc(centre, (u, v), (-sense * v, sense * u), 0 * turn, sense * turn)


def ellipse(a: Scalar, b: Scalar) -> Region:
    zero = 0 * a
    return Region((Arc((zero, zero), (a, zero), (zero, b), zero, 2 * maths(a).pi),))


def sector(radius: Scalar, inner: Scalar, start: Scalar, end: Scalar) -> Region:
    zero = 0 * radius
    outer, bore = (Arc((zero, zero), (r, zero), (zero, r), start, end) for r in (radius, inner))
    sides = Segment(outer.end, bore.end), Segment(bore.start, outer.start)
    if tidy(end - start - 2 * maths(end).pi, 1.0) == 0:
        return Region((outer,) if inner == 0 else (outer, bore.reversed()))
    return Region((outer, *sides) if inner == 0 else (outer, sides[0], bore.reversed(), sides[1]))


def under(heights: Sequence[Scalar], start: Scalar, end: Scalar) -> Region:
    """Between the first axis and a polynomial of t, given by its coefficients, as t runs from 0 to 1."""
    zero = 0 * (start + end)
    runs = [start, end - start, *[zero] * len(heights)]
    curve = Curve(tuple(zip(runs, [*heights, zero], strict=False)), zero, zero + 1)
    sides = Segment(curve.start, (start, zero)), Segment((end, zero), curve.end)
    left, right = ([side] if tidy(side.start[1] - side.end[1], end - start) != 0 else [] for side in sides)
    return Region((*left, Segment((start, zero), (end, zero)), *right, curve.reversed()))


def require_simple(region: Region) -> None:
    """Refuse a numeric outline that encloses nothing, or crosses or touches itself."""
    import shapely

    points = [point for edge in region.edges for point in edge.sampled()]
    if len(points) < 3 or shapely.multipoints(points).convex_hull.area <= 1e-12 * size_of(region.box) ** 2:
        raise ModelError("The corners enclose no area: they lie on one line. Give three or more that do not.")
    reason: Any = shapely.is_valid_reason(shapely.polygons(points))
    if found := re.search(r"\[(\S+) (\S+)\]", reason):
        where = ", ".join(significant(float(value), 3) for value in found.groups())
        raise ModelError(
            f"The outline crosses or touches itself near ({where}). List the corners in order round the edge, and "
            "cut any hole with section - hole."
        )
