"""Pressure under a rigid block, on ground that takes no tension."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, tidy
from mechlib.sections.solid.geometry.edges import roots_between
from mechlib.sections.solid.geometry.judge import SymbolJudge
from mechlib.sections.solid.geometry.plane import Plane, Point, cross, dot, minus, norm
from mechlib.sections.solid.kern import Core
from mechlib.sections.solid.notation import Named, Notation, Quantity
from mechlib.sections.solid.places import Line
from mechlib.sections.solid.stress import SectionStress
from mechlib.sections.solid.zones import Zone

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid

_OVERTURNS = "The force lies on or outside the edge of the base, so the block overturns. Widen it, or add weight."


@internal("settlement")
@dataclass(frozen=True, repr=False)
class Contact(Named):
    """Pressure is positive here. ``stress`` gives the same field with tension positive."""

    section: "Solid"
    force: Scalar
    through: Point
    settlement: Plane
    """The pressure over the modulus. It is negative where the base has lifted."""

    lifted: bool

    _steps = "mechlib.steps.solid.design:contact_steps"
    _figure = "mechlib.draw.solid_figures:contact_figure"
    _quantities = {  # noqa: RUF012
        "e_u": Quantity("L", "eccentricity", lambda it: it.stress.quantity("e_u")),
        "e_v": Quantity("L", "eccentricity", lambda it: it.stress.quantity("e_v")),
        "p_max": Quantity("F/L^2", "greatest pressure", lambda it: tidy(-it.stress.min.value)),
        "p_min": Quantity("F/L^2", "least pressure", lambda it: tidy(-it.stress.max.value)),
        "area": Quantity("L^2", "area in contact", lambda it: it.region.moments.A),
        "length": Quantity("L", "length in contact", lambda it: it._length()),
    }

    @property
    def notation(self) -> Notation:
        return self.section.notation

    @cached_property
    def region(self) -> "Solid":
        """What stays in contact, as a section."""
        return self.section.clipped(self.settlement) if self.lifted else self.section

    @cached_property
    def stress(self) -> SectionStress:
        """The same field as a stress, with tension positive."""
        section, strain = self.section, self.settlement.times(-1)
        u, v = minus(self.through, section.normal_centre)
        forces = tidy(-self.force), tidy(-self.force * u), tidy(-self.force * v)
        if not self.lifted:
            return SectionStress.of(section, strain, forces)
        zones = [
            Zone(index, part.reduced_to(region), strain.times(part.modulus if side > 0 else 0))
            for index, part in enumerate(section.parts)
            for side in (1, -1)
            if not (region := part.region.clipped(self.settlement.as_distance().times(side), section.judge)).empty
        ]
        return SectionStress(section, strain, tuple(zones), forces)

    def at(self, *place: Any) -> Scalar:
        """The pressure at a point, or at a level if it does not vary across the width."""
        return tidy(-self.stress.at(*place))

    @property
    def neutral_axis(self) -> Line | None:
        """The line of zero pressure."""
        return self.stress.neutral_axis

    def _length(self) -> Scalar | None:
        slope, judge = self.settlement.slope, self.section.judge
        if slope[0] == 0 and slope[1] == 0:
            return None
        reach = [dot(slope, point) for part in self.region.parts for point in part.region.outposts(slope, judge)]
        return tidy((judge.greatest(reach) - judge.least(reach)) / judge.norm(slope))


def solve_contact(section: "Solid", force: Scalar, point: Point) -> Contact:
    section.require_outline("The contact pressure")
    u, v = minus(point, section.normal_centre)
    full = section.strain_under(force, force * u, force * v)
    if Core(section, section).contains((u, v)):
        return Contact(section, force, point, full, lifted=False)
    unit = _by_iteration(section, point) if section.judge.numeric else _by_formula(section, point, full.slope)
    centred = Plane(full.origin, unit(full.origin), *unit.slope).times(force)
    return Contact(section, force, point, Plane(full.origin, *map(tidy, centred[1:])), lifted=True)


def _by_iteration(section: "Solid", point: Point) -> Plane:
    """Carry a unit force on what was compressed last time, and repeat. This is Newton's method on the energy."""
    _require_inside(section, point)
    base, settlement = section, None
    for _ in range(400):
        previous, settlement = settlement, base.strain_under(1.0, *minus(point, base.normal_centre))
        change = settlement.plus(previous.times(-1)) if previous else settlement
        sizes = [abs(it(point)) + norm(it.slope) * base.judge.size for it in (change, settlement)]
        if sizes[0] <= 1e-9 * sizes[1]:
            return settlement
        if not (base := section.clipped(settlement)).parts:
            break
    raise ModelError(_OVERTURNS)


def _require_inside(section: "Solid", point: Point) -> None:
    """Seen from a point inside the hull, the material leaves no half of the horizon empty."""
    traced = [it for part in section.parts for edge in part.region.edges for it in edge.sampled()]
    rays = np.array([*traced, *(it for part in section.parts for it in part.region.corners)]) - point
    rays = rays[np.hypot(*rays.T) > 1e-9 * section.judge.size]
    angles = np.sort(np.arctan2(rays[:, 1], rays[:, 0]))
    if np.diff(angles, append=angles[0] + 2 * np.pi).max() > np.pi - 1e-6:
        raise ModelError(_OVERTURNS)


def _by_formula(section: "Solid", point: Point, slope: Point) -> Plane:
    """For a base of straight edges that tilts as it would in full contact: find the one unknown, the contact length."""
    import sympy as sp

    judge, t = section.judge, sp.Dummy("t")
    assert isinstance(judge, SymbolJudge)
    common = next(it for it in slope if it != 0)
    slope = tidy(slope[0] / common * judge.sign(common)), tidy(slope[1] / common * judge.sign(common))
    levels = judge.distinct([dot(slope, minus(it, point)) for part in section.parts for it in part.region.corners])
    straight = all(part.region.straight for part in section.parts)
    if straight and judge.sign(levels[-1]) <= 0:
        raise ModelError(_OVERTURNS)
    for low, high in pairwise(levels if straight else []):
        trial = Plane(point, -low - t * (high - low), *slope)
        regions = [(part.region.clipped(trial, judge.fixing(t, 0.5)), part.modulus) for part in section.parts]
        terms = [it.moments.times(E).resultant(trial, point) for it, E in regions if not it.empty]
        N, M_u, M_v = (sp.factor(sum(column)) for column in zip(*terms, strict=True))
        equation = sp.Poly(sp.numer(sp.factor(dot(slope, (M_u, M_v)))), t).all_coeffs()[::-1]
        for root in roots_between(equation, sp.Rational(-1, 10**6), 1 - sp.Rational(1, 10**6), judge):
            if judge.sign(cross(slope, (M_u, M_v)).subs(t, root)) == 0:
                return trial._replace(value=trial.value.subs(t, root)).times(1 / N.subs(t, root))
    raise ModelError("Lift-off has a formula only for straight edges and a force on a line of symmetry. Use numbers.")
