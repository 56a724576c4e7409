"""Stress limits: the load that reaches them, and the region of N and M that keeps within them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, positive, scalar, tidy
from mechlib.core.tables import Row
from mechlib.sections.solid.geometry.hull import convex_hull
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.plane import Point, cross

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid
    from mechlib.sections.solid.stress import SectionStress

Limit: TypeAlias = Any
"""A size; or a dict from parts to sizes; or None for no limit."""


def limit_values(*limits: Limit) -> list[Scalar]:
    """Every size in these limits, checked."""
    given = [size for it in limits if it is not None for size in (it.values() if isinstance(it, Mapping) else [it])]
    if not given:
        raise ModelError("Give a limit for the tension, the compression or both, each as a positive size.")
    return [positive(size, "A stress limit, which is a size,", or_zero=True) for size in given]


def limits_by_part(section: "Solid", tension: Limit, compression: Limit) -> list[tuple[int, int, Scalar]]:
    """The index of a part, 1 for tension or -1 for compression, and the size that it may reach."""
    found = []
    for sense, limit in ((1, tension), (-1, compression)):
        if isinstance(limit, Mapping):
            found += [(index, sense, size) for which, size in limit.items() for index in section.select(which)]
        elif limit is not None:
            found += [(index, sense, limit) for index in range(len(section.parts))]
    found = [it for it in found if not section.parts[it[0]].displaced]
    if any(getattr(section.parts[index].region, "has_unknown_outline", False) for index, _, _ in found):
        raise ModelError("A limit on a profile needs its outline: give its width and height, or corners.")
    return [(index, sense, section.alike(size)[1][0]) for index, sense, size in found]


def load_factor(load: "SectionStress", fixed: "SectionStress | None", tension: Limit, compression: Limit) -> Scalar:
    if fixed is not None and not hasattr(fixed, "zones"):
        raise ModelError(f"on_top_of must be a stress, such as section.stress(N=-100), but it is {fixed!r}.")
    load = load.alike(*limit_values(tension, compression), *(fixed.forces if fixed else ()))[0]
    judge, limits = load.section.judge, limits_by_part(load.section, tension, compression)
    fixed = 0 * load if fixed is None else fixed.alike(*load.forces)[0]
    if fixed.section.parts != load.section.parts:
        raise ModelError("on_top_of must be a stress in the same section.")
    spare = (size - sense * it for index, sense, size in limits for zone, _, it in fixed.fibres if zone.index == index)
    if any(judge.surely_negative(value, fixed.scale) for value in spare):
        raise ModelError("The fixed loads alone already pass a limit, so nothing can be added to them.")
    if not judge.numeric:
        if cross(load.plane.slope, fixed.plane.slope) != 0 and not all(it.region.straight for it in load.zones):
            raise ModelError("Loads that bend a curved section in different planes need numbers.")
        return _least_factor(load, fixed, fixed.fibres + load.fibres, limits)
    factor = _least_factor(load, fixed, load.fibres, limits)
    for _ in range(60 if fixed.scale else 0):
        # The critical point of a curved outline moves as the load grows, so look for it again.
        better = _least_factor(load, fixed, load.fibres + (fixed + factor * load).fibres, limits)
        if better >= factor * (1 - 1e-13):
            break
        factor = better
    return factor


def _least_factor(
    load: "SectionStress", fixed: "SectionStress", fibres: Sequence[Any], limits: Sequence[tuple[int, int, Scalar]]
) -> Scalar:
    judge, factors = load.section.judge, []
    for zone, point, _ in fibres:
        rate, start = (_stress_in(it, zone.index, point) for it in (load, fixed))
        for index, sense, size in limits:
            if index == zone.index and rate is not None and judge.sign(sense * rate, load.scale) > 0:
                factors.append((size - sense * (start or 0)) / (sense * rate))
    if not factors:
        raise ModelError("This load never reaches the limits, however great it is. Give a limit for the other sign.")
    return max(min(factors), 0.0) if judge.numeric else judge.least(factors)


def _stress_in(stress: "SectionStress", index: int, point: Point) -> Scalar | None:
    zones = [zone for zone in stress.zones if zone.index == index]
    zones = [zone for zone in zones if zone.region.covers(point, stress.section.judge)] if len(zones) > 1 else zones
    return zones[0].stress(point) if zones else None


class Bound(NamedTuple):
    """One fibre's limit: per_N * N + per_M * M <= size, with M sagging."""

    per_N: Scalar
    per_M: Scalar
    size: Scalar
    sense: int


def bounds(section: "Solid", tension: Limit, compression: Limit) -> list[Bound]:
    """The limits on the outermost fibres of each material."""
    judge, (zero, one) = section.judge, section.alike(0, 1)[1]
    stretch, bend = section.strain_under(one, zero, zero), section.strain_under(zero, zero, -section.notation.up * one)
    strains: dict[tuple[Scalar, int, Scalar], list[Scalar]] = {}
    for index, sense, size in limits_by_part(section, tension, compression):
        part = section.parts[index]
        strains.setdefault((part.modulus, sense, size), []).extend(
            bend(it) for it in part.region.outposts(bend.slope, judge)
        )
    return [
        Bound(tidy(sense * E * stretch.value), tidy(sense * E * pick(values)), size, sense)
        for (E, sense, size), values in strains.items()
        for pick in (judge.greatest, judge.least)
    ]


def interval(conditions: Sequence[tuple[Scalar, Scalar]], judge: Judge) -> tuple[Scalar | None, Scalar | None] | None:
    """The range of x for which every rate * x <= room. An open end is None, and so is a range that is empty."""
    scale = max(abs(rate) for rate, _ in conditions) if judge.numeric else 0
    signs = [judge.sign(rate, scale) for rate, _ in conditions]
    spare = max(abs(room) for _, room in conditions) if judge.numeric else 0
    if any(
        sense == 0 and judge.surely_negative(room, spare) for sense, (_, room) in zip(signs, conditions, strict=True)
    ):
        return None
    lows, highs = (
        [room / rate for sense, (rate, room) in zip(signs, conditions, strict=True) if sense == side]
        for side in (-1, 1)
    )
    low, high = tidy(judge.greatest(lows)) if lows else None, tidy(judge.least(highs)) if highs else None
    if low is not None and high is not None and judge.surely_negative(high - low, abs(high) + abs(low)):
        return None
    return low, high


@dataclass(frozen=True, repr=False)
class Admissible(Result):
    """The pairs of N and sagging moment M that keep every fibre within its limits."""

    section: "Solid"
    tension: Limit
    compression: Limit

    _figure = "mechlib.draw.solid_figures:admissible_figure"

    @cached_property
    def corners(self) -> list[Point]:
        """The corners (N, M) of the region, anticlockwise."""
        judge, limits, found = self.section.judge, bounds(self.section, self.tension, self.compression), []
        scale = max(bound.size for bound in limits) if judge.numeric else 0
        for a, b in combinations(limits, 2):
            if judge.sign(determinant := cross(a[:2], b[:2]), abs(a.per_N * b.per_M)) == 0:
                continue
            terms = (a.size * b.per_M, b.size * a.per_M), (a.per_N * b.size, b.per_N * a.size)
            N, M = (tidy((first - second) / determinant, first / determinant) for first, second in terms)
            if all(judge.sign(it.per_N * N + it.per_M * M - it.size, scale) <= 0 for it in limits):
                found.append((N, M))
        return convex_hull(found, judge)

    def moments(self, N: Scalar) -> tuple[Scalar, Scalar]:
        """The least and the greatest M that may go with a normal force."""
        section, (N,) = self.section.alike(scalar(N, "N"))
        limits = bounds(section, self.tension, self.compression)
        found = interval([(it.per_M, it.size - it.per_N * N) for it in limits], section.judge)
        if found is None:
            raise ModelError(f"N = {N} passes a stress limit, whatever the moment.")
        return found

    def contains(self, N: Scalar, M: Scalar) -> bool:
        """Whether every fibre keeps within its limits."""
        section, (N, M) = self.section.alike(scalar(N, "N"), scalar(M, "M"))
        limits = bounds(section, self.tension, self.compression)
        return all(
            section.judge.sign(it.per_N * N + it.per_M * M - it.size, abs(it.per_N * N) + it.size) <= 0 for it in limits
        )

    def _rows(self) -> list[Row]:
        return [
            Row(f"{name}_{count}", value, dimension, f"corner {count}")
            for count, corner in enumerate(self.corners, 1)
            for name, value, dimension in zip("NM", corner, ("F", "F*L"), strict=True)
        ]
