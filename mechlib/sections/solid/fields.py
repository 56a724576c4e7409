"""Stress that is not a plane, from a temperature given as a function of position."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.sections.solid.geometry.edges import Convert
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Plane, Point
from mechlib.sections.solid.geometry.region import Region, size_of
from mechlib.sections.solid.part import Part
from mechlib.sections.solid.zones import Forces, Zone

Field = Callable[[Scalar, Scalar], Scalar]


@dataclass(frozen=True)
class FieldZone(Zone):
    """The stress is the plane plus factor * field. ``integrals`` are the field's, about the plane's origin."""

    field: Field
    factor: Scalar
    integrals: Forces

    @classmethod
    def of(cls, index: int, part: Part, plane: Plane, field: Field, factor: Scalar) -> Zone:
        region, origin = part.region, plane.origin
        if linear := _as_plane(field, region, origin):
            return Zone(index, part, plane.plus(linear.times(factor)))
        if part.tabulated:
            raise ModelError("Over a tabulated profile the temperature must be linear. Build the profile from plates.")
        integrals = _exact_integrals if is_symbolic(*origin) else _numeric_integrals
        return cls(index, part, plane, field, factor, integrals(field, region, origin))

    def stress(self, point: Point) -> Scalar:
        value = self.field(*point)
        return self.plane(point) + self.factor * (exact(value) if is_symbolic(self.factor) else value)

    def forces(self, origin: Point) -> Forces:
        pairs = zip(super().forces(origin), self.integrals, strict=True)
        N, M_u, M_v = (plane + self.factor * field for plane, field in pairs)
        return N, M_u, M_v

    def candidates(self, judge: Judge) -> list[Point]:
        if not judge.numeric:
            raise ModelError("The peak of a curved stress field needs numbers. at() gives its formula at any point.")
        return [_highest(lambda point, sense=sense: sense * self.stress(point), self.region) for sense in (1, -1)]  # type: ignore[misc]

    def where_positive(self, judge: Judge) -> list[Zone]:
        raise ModelError("The resultants need a stress of straight pieces. Give dT as (level, rise) pairs.")

    def times(self, factor: Scalar) -> Self:
        return replace(self, plane=self.plane.times(factor), factor=self.factor * factor)

    def converted(self, convert: Convert) -> Self:
        N, M_u, M_v = map(convert, self.integrals)
        return replace(super().converted(convert), factor=convert(self.factor), integrals=(N, M_u, M_v))


def _as_plane(field: Field, region: Region, origin: Point) -> Plane | None:
    if is_symbolic(*origin):
        u, v, formula = _formula(field)
        du, dv = tidy(formula.diff(u)), tidy(formula.diff(v))
        return (
            None if du.has(u, v) or dv.has(u, v) else Plane(origin, formula.subs({u: origin[0], v: origin[1]}), du, dv)
        )
    if not region.edges:
        return Plane(origin, float(field(*region.moments.centre)), 0.0, 0.0)
    points = _grid(region)
    values = np.array([field(u, v) for u, v in points.tolist()], dtype=float)
    if not np.isfinite(values).all():
        raise ModelError("The temperature function must give a finite number at every point of the section.")
    size, scale = size_of(region.box), np.abs(values).max()
    matrix = np.column_stack([np.ones(len(points)), (points - origin) / size])
    fitted = np.linalg.lstsq(matrix, values)[0]
    value, du, dv = (tidy(it, scale) for it in fitted.tolist())
    return (
        Plane(origin, value, du / size, dv / size) if np.abs(matrix @ fitted - values).max() <= 1e-12 * scale else None
    )


def _formula(field: Field) -> tuple[Scalar, Scalar, Scalar]:
    import sympy as sp

    u, v = sp.Dummy("u", real=True), sp.Dummy("v", real=True)
    try:
        return u, v, exact(field(u, v))
    except TypeError:
        raise ModelError(
            "With symbols, the temperature function must be one SymPy formula. Give a field in pieces as "
            "(level, rise) pairs, or part by part in a dict."
        ) from None


def _exact_integrals(field: Field, region: Region, origin: Point) -> Forces:
    """By Green's theorem: integrate across, then round the outline."""
    import sympy as sp

    (u, v, formula), t, totals = _formula(field), sp.Dummy("t", real=True), []
    for weight in (1, u - origin[0], v - origin[1]):
        across = sp.integrate(weight * formula, u)
        along = ((across.subs(dict(zip((u, v), it.at(t), strict=True))) * it.tangent(t)[1], it) for it in region.edges)
        totals.append(tidy(sum(sp.integrate(sp.expand(term), (t, *edge.span)) for term, edge in along)))
    return totals[0], totals[1], totals[2]


def _numeric_integrals(field: Field, region: Region, origin: Point) -> Forces:
    """Chord by chord, so that the function is asked only about points in the material."""
    from scipy.integrate import quad_vec

    size = size_of(region.box)
    judge = Judge(size)

    def across(v: float) -> np.ndarray:
        def terms(u: float) -> np.ndarray:
            return field(u, v) * np.array([1, (u - origin[0]) / size, (v - origin[1]) / size])

        chords = region.cut(Plane((0.0, v), 0, 0, 1), judge)[1]
        return sum((quad_vec(terms, it.start[0], it.end[0], epsrel=1e-9, limit=60)[0] for it in chords), np.zeros(3))

    def band(low: float, high: float) -> np.ndarray:
        # The cosine smooths the square-root growth of a chord from the top of a circle.
        half = (high - low) / 2
        return quad_vec(
            lambda t: across(low + half * (1 - np.cos(t))) * half * np.sin(t), 0, np.pi, epsrel=1e-8, limit=60
        )[0]

    levels = judge.distinct([v for _, v in region.outposts((0, 1), judge)])
    N, M_u, M_v = np.sum([band(low, high) for low, high in pairwise(levels)], axis=0).tolist()
    return N, M_u * size, M_v * size


def _grid(region: Region, window: tuple[np.ndarray, np.ndarray] | None = None) -> np.ndarray:
    """Points in the material and on its outline: the corners, and rows across the chords."""
    (low, high), judge = window or np.array(region.box), Judge(size_of(region.box))
    points = [] if window else [*region.outposts((0, 1), judge), *region.outposts((1, 0), judge)]
    for v in np.linspace(low[1], high[1], 9 if window else 41).tolist():
        for chord in (it for side in (1, -1) for it in region.cut(Plane((0.0, v), 0, 0, side), judge)[1]):
            left, right = (
                max(low[0], min(chord.start[0], chord.end[0])),
                min(high[0], max(chord.start[0], chord.end[0])),
            )
            points += [(u, v) for u in np.linspace(left, right, 9).tolist()] if left <= right else []
    return np.array(points).reshape(-1, 2)


def _highest(function: Callable[[Point], float], region: Region) -> Point:
    """Search a grid, and then ever finer grids round the best point."""
    best = max(map(tuple, _grid(region).tolist()), key=function)
    reach = np.ptp(region.box, axis=0) / 4
    for _ in range(16):
        best = max([best, *map(tuple, _grid(region, (best - reach, best + reach)).tolist())], key=function)
        reach = reach / 2.5
    return best
