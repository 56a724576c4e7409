"""The strain plane of a section, and the normal stress that goes with it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple, Self

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, exact, is_symbolic, maths, scalar, sign, tidy
from mechlib.sections.solid.body import Which
from mechlib.sections.solid.geometry.plane import Plane, Point, along, bearing, norm
from mechlib.sections.solid.limits import Limit, load_factor
from mechlib.sections.solid.notation import Named, Notation, Quantity
from mechlib.sections.solid.places import Line, Peak, Resultant
from mechlib.sections.solid.superposition import superposed
from mechlib.sections.solid.zones import Forces, Zone, resultants, zones_at, zones_at_level

if TYPE_CHECKING:
    from mechlib.sections.solid.section import Solid


class Jump(ModelError):
    """The stress was asked for where it has two values."""


class Applied(NamedTuple):
    """The load as it was given, for the worked steps: two moments, and the point at which N acts."""

    M_u: Scalar
    M_v: Scalar
    at: Point


def _direction(vector: Point) -> Scalar | None:
    if vector[0] == 0 and vector[1] == 0:
        return None
    angle = bearing(vector)
    return angle + 2 * maths(angle).pi if sign(angle) == -1 else angle


def _ratio(top: Scalar, bottom: Scalar) -> Scalar | None:
    return None if bottom == 0 else tidy(top / bottom)


@internal(
    "plane",
    "zones",
    "forces",
    "applied",
    "whole",
    "from_strain",
    "of",
    "linear",
    "scale",
    "alike",
    "material",
    "fibres",
    "elastic_only",
)
@dataclass(frozen=True, repr=False)
class SectionStress(Named):
    """Tension is positive. Points are in the section's axes; eccentricities and intercepts are from the normal centre.

    Stresses add and scale: ``1.2*dead + 1.5*live``.
    """

    section: "Solid"
    plane: Plane
    """The strain, about the normal centre. With no modulus given, it is the stress."""

    zones: tuple[Zone, ...]
    forces: Forces
    applied: Applied | None = None
    whole: bool = True
    from_strain: bool = False
    """Whether the strain was given and the forces follow, which turns the worked steps round."""

    _steps = "mechlib.steps.solid.stress:stress_steps"
    _figure = "mechlib.draw.solid_figures:stress_figure"
    _quantities = {  # noqa: RUF012
        "N": Quantity("F", "normal force", lambda it: it.forces[0]),
        "M_u": Quantity("F*L", "sideways bending moment", lambda it: it.forces[1]),
        "M_v": Quantity("F*L", "vertical bending moment", lambda it: it.forces[2]),
        "M": Quantity("F*L", "sagging moment", lambda it: tidy(-it.notation.up * it.forces[2])),
        "e_u": Quantity("L", "eccentricity", lambda it: _ratio(it.forces[1], it.forces[0])),
        "e_v": Quantity("L", "eccentricity", lambda it: _ratio(it.forces[2], it.forces[0])),
        "eps": Quantity("", "strain at the normal centre", lambda it: it._strain.value),
        "kappa_u": Quantity("1/L", "sideways curvature", lambda it: it._strain.du),
        "kappa_v": Quantity("1/L", "vertical curvature", lambda it: it._strain.dv),
        "kappa": Quantity("1/L", "size of the curvature", lambda it: norm(it._strain.slope)),
        "radius": Quantity("L", "radius of curvature", lambda it: _ratio(1, norm(it._strain.slope))),
        "alpha_m": Quantity("deg", "plane of loading", lambda it: _direction(it.forces[1:])),
        "alpha_k": Quantity("deg", "plane of curvature", lambda it: _direction(it.plane.slope)),
        "u_na": Quantity("L", "neutral axis, from the normal centre", lambda it: _ratio(-it.plane.value, it.plane.du)),
        "v_na": Quantity("L", "neutral axis, from the normal centre", lambda it: _ratio(-it.plane.value, it.plane.dv)),
        "sigma_max": Quantity("F/L^2", "greatest stress", lambda it: it.max.value),
        "sigma_min": Quantity("F/L^2", "least stress", lambda it: it.min.value),
        "sigma_top": Quantity("F/L^2", "stress at the top", lambda it: it.at("top")),
        "sigma_bottom": Quantity("F/L^2", "stress at the bottom", lambda it: it.at("bottom")),
    }

    @classmethod
    def of(cls, section: "Solid", strain: Plane, forces: Forces | None = None, applied: Applied | None = None) -> Self:
        """The stress that a strain causes; ``forces`` are its resultants, if they are known already."""
        zones = tuple(Zone(index, part, strain.times(part.modulus)) for index, part in enumerate(section.parts))
        return cls(section, strain, zones, forces or resultants(zones, section), applied, from_strain=not forces)

    @property
    def notation(self) -> Notation:
        return self.section.notation

    def _shown(self) -> list[str]:
        if self.plane.du == 0 and self.forces[1] == 0:
            level = ["sigma_top", "sigma_bottom"] if self.linear else ["sigma_max", "sigma_min"]
            return ["N", "M_v", "eps", "kappa_v", *level, "v_na"]
        return ["N", "M_u", "M_v", "eps", "kappa_u", "kappa_v", "sigma_max", "sigma_min", "u_na", "v_na"]

    @property
    def _strain(self) -> Plane:
        self.section.require_modulus("A strain or curvature")
        return self.plane

    @cached_property
    def linear(self) -> bool:
        """Whether one plane gives the stress everywhere."""
        return all(type(zone) is Zone for zone in self.zones) and len({zone.plane for zone in self.zones}) == 1

    @cached_property
    def scale(self) -> float:
        """A stress against which round-off is small."""
        size = self.section.judge.size
        planes = [self.plane.times(zone.part.modulus) for zone in self.zones] if self.section.judge.numeric else []
        return max((abs(it.value) + (abs(it.du) + abs(it.dv)) * size for it in planes), default=0.0)

    def alike(self, *values: Scalar) -> tuple[Self, tuple[Scalar, ...]]:
        """This result and some values: all exact if any of them is, or else all floats."""
        section, values = self.section.alike(*values)
        if section is self.section:
            return self, values
        N, M_u, M_v = map(exact, self.forces)
        if type(self) is SectionStress and self.whole:
            return self.of(section, section.strain_under(N, M_u, M_v), (N, M_u, M_v)), values
        plane, zones = self.plane.converted(exact), tuple(zone.converted(exact) for zone in self.zones)
        return replace(self, section=section, plane=plane, zones=zones, forces=(N, M_u, M_v), applied=None), values

    def part(self, *which: Which) -> "SectionStress":
        """The stress in some parts alone: their peaks, and their share of N and of the moments."""
        chosen = self.section.select(*which)
        zones = tuple(zone for zone in self.zones if zone.index in chosen)
        return SectionStress(self.section, self.plane, zones, resultants(zones, self.section), whole=False)

    def at(self, *place: Any) -> Scalar:
        """The stress at a point; or, if it does not vary across the width, at a level, the "top" or the "bottom"."""
        stress, point, level = self._located(place)
        zones: Sequence[Zone] = stress.zones
        if level:
            zones = zones_at_level(zones, point[1], stress.section.judge, stress.linear)
        elif not (stress.linear and is_symbolic(*point)):
            zones = zones_at(zones, point, stress.section.judge)
        values = [tidy(zone.stress(point), self.scale) for zone in (zones[:1] if stress.linear else zones)]
        if any(tidy(value - values[0], 1e3 * self.scale) != 0 for value in values):
            raise Jump("The stress jumps here, between two parts. Choose one first: stress.part(1).at(...).")
        return values[0]

    def strain(self, *place: Any) -> Scalar:
        """The strain at a point or level, as for ``at``."""
        stress, point, _ = self._located(place)
        return tidy(stress._strain(point), self.scale / self.zones[0].part.modulus)

    def _located(self, place: Sequence[Any]) -> tuple[Self, Point, bool]:
        if len(place) == 1 and not isinstance(place[0], str) and hasattr(place[0], "__len__"):
            place = place[0]
        if len(place) == 2:
            stress, (u, v) = self.alike(*(scalar(value, "A coordinate") for value in place))
            return stress, (u, v), False
        if len(place) != 1 or any(zone.plane.du != 0 or type(zone) is not Zone for zone in self.zones):
            raise ModelError("Give both coordinates of a point. A level will do only for a stress that is level too.")
        level = place[0]
        if isinstance(level, str):
            if level not in ("top", "bottom"):
                raise ModelError(f'A level is a number, "top" or "bottom", not {level!r}.')
            level = self.material.edge(level)
        stress, (level,) = self.alike(scalar(level, "The level"))
        return stress, (stress.plane.origin[0], level), True

    @cached_property
    def material(self) -> "Solid":
        """The parts that this stress covers, as a section."""
        return self.section if self.whole else self.section._with(zone.part for zone in self.zones)

    @cached_property
    def fibres(self) -> list[tuple[Zone, Point, Scalar]]:
        """The points that may have the greatest or least stress, each with its zone and its stress."""
        self.section.require_outline("A greatest or least stress")
        judge = self.section.judge
        unknown = [zone for zone in self.zones if getattr(zone.region, "has_unknown_outline", False)]
        if unknown and len(unknown) == len(self.zones):
            raise ModelError("The peak stress in a profile needs its outline: give its width and height, or corners.")
        zones = (zone for zone in self.zones if not zone.part.displaced and zone not in unknown)
        return [(zone, point, zone.stress(point)) for zone in zones for point in zone.candidates(judge)]

    def _peak(self, sense: int, size_only: bool = False) -> Peak:
        judge, fibres = self.section.judge, self.fibres
        senses = (1, -1) if size_only else (sense,)
        winners = judge.winners([factor * value for factor in senses for _, _, value in fibres])
        zone, (u, v), value = fibres[winners[0] % len(fibres)]
        if len(winners) == 1:
            at = tidy(u, judge.size), tidy(v, judge.size)
            return Peak(tidy(value, self.scale), at, zone.part.label, self.notation)
        if size_only:
            raise ModelError("The symbols leave open whether tension or compression is the greater. Use max and min.")
        values = [value for _, _, value in fibres]
        return Peak(judge.greatest(values) if sense > 0 else judge.least(values), None, None, self.notation)

    @cached_property
    def max(self) -> Peak:
        """The greatest stress and where it is."""
        return self._peak(1)

    @cached_property
    def min(self) -> Peak:
        """The least stress, which is the greatest compression if there is any, and where it is."""
        return self._peak(-1)

    @property
    def peak(self) -> Peak:
        """The stress of greatest size, with its sign, and where it is."""
        return self._peak(1, size_only=True)

    @property
    def neutral_axis(self) -> Line | None:
        """The line of zero strain, which may miss the section. It is None if the strain is uniform."""
        return None if self.plane.du == 0 and self.plane.dv == 0 else Line(self.plane, self.notation)

    @property
    def centre_of_force(self) -> Point | None:
        """Where N alone would cause this stress. It is None if N is zero."""
        return self._acting_at(self.forces)

    def _acting_at(self, forces: Forces) -> Point | None:
        if forces[0] == 0:
            return None
        u, v = along(self.plane.origin, forces[1:], 1 / forces[0])
        return tidy(u, self.section.judge.size), tidy(v, self.section.judge.size)

    def _resultant(self, sense: int) -> Resultant:
        zones = [piece for zone in self.zones for piece in zone.times(sense).where_positive(self.section.judge)]
        forces = resultants(zones, self.section)
        return Resultant(forces[0], self._acting_at(forces), self.section._with(it.part for it in zones), self.notation)

    @property
    def tension(self) -> Resultant:
        """The resultant of the tensile stresses."""
        return self._resultant(1)

    @property
    def compression(self) -> Resultant:
        """The resultant of the compressive stresses, as a positive size."""
        return self._resultant(-1)

    def load_factor(
        self, tension: Limit = None, compression: Limit = None, *, on_top_of: "SectionStress | None" = None
    ) -> Scalar:
        """The greatest multiple of this load that keeps within limits: sizes, or {part: size}, or None for no limit.

        ``on_top_of`` is the stress from loads that stay as they are, such as the weight when this is the wind.
        """
        return load_factor(self, on_top_of, tension, compression)

    def __mul__(self, factor: Scalar) -> "SectionStress":
        stress, (factor,) = self.alike(scalar(factor, "The factor"))
        N, M_u, M_v = (tidy(factor * value) for value in stress.forces)
        zones = tuple(zone.times(factor) for zone in stress.zones)
        return SectionStress(stress.section, stress.plane.times(factor), zones, (N, M_u, M_v), None, stress.whole)

    __rmul__ = __mul__

    def __neg__(self) -> "SectionStress":
        return self * -1

    def __sub__(self, other: "SectionStress") -> "SectionStress":
        return self + -other

    def __add__(self, other: "SectionStress") -> "SectionStress":
        if not isinstance(other, SectionStress):
            return NotImplemented
        return superposed(SectionStress, self, other)

    def elastic_only(self) -> bool:
        """Whether this is the whole section's stress, and everywhere E times the strain."""

        def free(zone: Zone) -> bool:
            pairs = zip(zone.plane[1:], self.plane.times(zone.part.modulus)[1:], strict=True)
            return type(zone) is Zone and all(tidy(a - b, 1e3 * b) == 0 for a, b in pairs)

        return self.whole and len(self.zones) == len(self.section.parts) and all(map(free, self.zones))
