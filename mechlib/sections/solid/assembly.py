"""Joining sections and cutting holes in them, with the checks that keep the result a possible section."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import product
from typing import Self

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.sections.solid.body import Body
from mechlib.sections.solid.geometry.judge import Check, Evaluate, Judge
from mechlib.sections.solid.geometry.overlay import apart, blur, difference, spot_in
from mechlib.sections.solid.geometry.plane import Point
from mechlib.sections.solid.geometry.region import Region, Tabulated
from mechlib.sections.solid.part import Part


class Assembly(Body):
    def __add__(self, other: Self) -> Self:
        """The two sections bonded into one. They may touch or stand apart, but not overlap."""
        first, second = self._pair(other)
        whole = first._joined(second)
        pairs = product(enumerate(first.parts, 1), enumerate(second.parts, len(first.parts) + 1))
        near = [(a, b) for a, b in pairs if _may_overlap(a[1], b[1], whole.judge)]

        def test(numeric: Callable[[Region], Region]) -> None:
            for (number, part), (other_number, other_part) in near:
                if spot := _overlap(numeric(part.region), numeric(other_part.region)):
                    raise ModelError(
                        f"{_called(part, number).capitalize()} and {_called(other_part, other_number)} overlap"
                        f"{whole._near(spot)}. Move one, or write host.encasing(insert) if one displaces the other."
                    )

        return whole._checked(test) if near else whole

    def __radd__(self, zero: int) -> Self:
        return self if isinstance(zero, int) and zero == 0 else NotImplemented

    def __sub__(self, hole: Self) -> Self:
        """The section less whatever a shape covers of it: a hole, or a notch that crosses the outline."""
        section, hole = self._pair(hole)
        if any(part.tabulated for part in hole.parts):
            raise ModelError("A hole needs an outline. For a tabulated profile, write host.encasing(profile).")
        section = type(self)(section.parts, section._conditions_with(hole))
        for part in hole.parts:
            section = section._without(part.region)
        if not section.parts:
            raise ModelError("The hole takes away the whole section. Make it smaller.")
        return section

    def encasing(self, insert: Self) -> Self:
        """The section with another inside it, which displaces the material in its place: steel in concrete."""
        host, insert = self._pair(insert)
        outlined = [part for part in insert.parts if not part.tabulated]
        host = host - insert._with(outlined) if outlined else host
        parts = list(host.parts)
        for profile in (part.region for part in insert.parts if part.tabulated):
            index = _host_index(parts, profile, host._joined(insert).judge)
            gap = Tabulated(profile.edges, profile.moments.times(-1))
            parts.insert(index + 1, replace(parts[index].reduced_to(gap), displaced=True))
        whole = host._with(parts)._joined(insert)
        if whole.judge.numeric and sum(part.region.moments.A for part in parts) <= 0:
            raise ModelError("The encased profile has a greater area than its host. Check the units of A.")
        return whole

    @classmethod
    def stack(cls, *layers: Self) -> Self:
        """The sections from top to bottom, each touching the one before, with the top at zero."""
        if not layers or not all(isinstance(layer, cls) for layer in layers):
            raise ModelError("stack() takes one or more sections, the top one first.")
        whole = last = layers[0].placed(top=0)
        for layer in layers[1:]:
            last = layer.placed(top=last.edge("bottom"))
            whole += last
        return whole

    def _pair(self, other: Self) -> tuple[Self, Self]:
        if not isinstance(other, Assembly):
            raise ModelError(f"A section can be combined only with another section, not with {other!r}.")
        if other.notation is not self.notation:
            raise ModelError("The two sections use different axes. Import Section from the same place for both.")
        if (self.conditions is None) == (other.conditions is None):
            return self, other
        return (self._exact, other) if self.conditions is None else (self, other._exact)

    def _conditions_with(self, other: Self) -> tuple[object, ...] | None:
        return None if self.conditions is None else tuple(dict.fromkeys(self.conditions + (other.conditions or ())))

    def _joined(self, other: Self) -> Self:
        if len({part.E is None for part in self.parts + other.parts}) > 1:
            raise ModelError("Only some of the parts have a modulus. Give E for every part, or for none.")
        return type(self)(self.parts + other.parts, self._conditions_with(other))

    def _checked(self, test: Callable[[Callable[[Region], Region]], None]) -> Self:
        """Run a test of numeric regions; with symbols, keep it as a condition on their values."""
        if self.conditions is None:
            test(lambda region: region)
            return self

        def trial(evaluate: Evaluate) -> None:
            test(lambda region: region.converted(evaluate))

        return type(self)(self.parts, (*self.conditions, Check(trial)))._possible()

    def _near(self, spot: Point) -> str:
        return f" near ({significant(spot[0], 3)}, {significant(spot[1], 3)})" if self.conditions is None else ""

    def _without(self, hole: Region) -> Self:
        near = [part.region for part in self.parts if not apart(part.region, hole, self.judge)]
        hosts = [region for region in near if not isinstance(region, Tabulated)]

        def within(numeric: Callable[[Region], Region]) -> None:
            if _spill(numeric(hole), [*map(numeric, hosts)]):
                raise ModelError("The hole reaches outside the material, and a tabulated profile cannot take a hole.")

        def meets(numeric: Callable[[Region], Region]) -> None:
            if not any(_overlap(numeric(hole), numeric(host)) for host in hosts):
                raise ModelError("The hole misses the material. Place it with at=..., in the section's own axes.")

        try:
            # Symbols are taken to keep the hole inside, if any values of them do.
            section = self._checked(within)
        except ModelError:
            if len(hosts) < len(near):
                raise
            section = self._checked(meets)
        parts, taken = [], []
        for part in section.parts:
            left, lost = difference(part.region, hole, section.judge) if part.region in hosts else (None, Region(()))
            if left and not lost.empty:
                part = replace(part, region=left, gross=part.gross or part.region, holes=(*part.holes, lost))
                taken.append(lost)
            parts += [] if part.region.empty else [part]
        _require_all_taken(hole, hosts, taken, section.judge)
        return section._with(parts)


def _called(part: Part, number: int) -> str:
    return f"part {number}" + (f" ({part.label})" if part.label else "")


def _may_overlap(first: Part, second: Part, judge: Judge) -> bool:
    # Profiles may nest inside each other's outer corners, so only their centroids are tested against solid parts.
    return not (first.tabulated and second.tabulated) and not apart(first.region, second.region, judge)


def _overlap(first: Region, second: Region) -> Point | None:
    for solid, profile in ((first, second), (second, first)):
        if isinstance(profile, Tabulated):
            import shapely

            centre = profile.moments.centre
            return centre if shapely.contains_xy(solid.shape, *centre) else None
    shared = first.shape.intersection(second.shape)
    return spot_in(shared, blur(first, second), min(first.shape.area, second.shape.area))


def _host_index(parts: Sequence[Part], profile: Region, judge: Judge) -> int:
    points = [profile.moments.centre, *profile.corners]
    for index, part in enumerate(parts):
        if not part.tabulated and all(part.region.covers(point, judge) for point in points):
            return index
    raise ModelError("An encased profile must lie wholly in one part of its host. Move it, or add it with + instead.")


def _spill(hole: Region, hosts: Sequence[Region]) -> float:
    """The traced area of a numeric hole that lies outside the material. A sliver counts as none."""
    outside = hole.shape
    for host in hosts:
        outside = outside.difference(host.shape)
    return outside.area if spot_in(outside, blur(hole, *hosts), hole.shape.area) else 0.0


def _require_all_taken(hole: Region, hosts: Sequence[Region], taken: Sequence[Region], judge: Judge) -> None:
    """Exact edges must account for all that the hole covers. They do not if a crossing of two edges was missed."""
    if list(taken) == [hole]:
        return
    missing = hole.moments.A - sum(region.moments.A for region in taken)
    for evaluate in judge.trials(64):
        if abs(evaluate(missing)) <= 1e-7 * evaluate(hole.moments.A):
            continue
        gap, *material = (region.converted(evaluate) for region in (hole, *hosts))
        spill = _spill(gap, material)
        if not spill or abs(evaluate(missing) - spill) > blur(gap, *material) * gap.shape.length:
            raise ModelError(
                "The hole cannot be cut exactly: it grazes an edge, or has symbols that leave open which edges it "
                "meets. Move it a little, or use numbers."
            )
