"""The convex hull of exact points."""

from collections.abc import Sequence
from functools import cmp_to_key

from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Point, cross, minus


def convex_hull(points: Sequence[Point], judge: Judge) -> list[Point]:
    """The corners, anticlockwise, with none in the middle of a side. The two coordinates may differ in unit."""
    width, height = (max(it) - min(it) if judge.numeric else 0 for it in zip(*points, strict=True))

    def compare(p: Point, q: Point) -> int:
        return judge.sign(p[0] - q[0], width) or judge.sign(p[1] - q[1], height)

    def half(ordered: Sequence[Point]) -> list[Point]:
        chain: list[Point] = []
        for p in ordered:
            while len(chain) > 1 and not turns_left(chain[-2], chain[-1], p):
                chain.pop()
            chain.append(p)
        return chain[:-1]

    def turns_left(p: Point, q: Point, r: Point) -> bool:
        return judge.sign(cross(minus(q, p), minus(r, p)), width * height / 100) > 0

    ordered = sorted(set(points), key=cmp_to_key(compare))
    ordered = [p for index, p in enumerate(ordered) if index == 0 or compare(p, ordered[index - 1])]
    return half(ordered) + half(ordered[::-1]) or ordered
