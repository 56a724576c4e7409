"""Riveted joints: the ways in which a seam fails, and the forces in a group under an eccentric load.

Plates are rigid and rivets elastic. There is no friction or stress concentration, and a hole is as wide as its rivet.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from mechlib.core.checks import extreme_index
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, count, is_symbolic, maths, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

Pair = tuple[Scalar, Scalar]


def _weakest(loads: Sequence[Scalar]) -> int:
    if (index := extreme_index(loads, -1)) is None:
        raise ModelError("The weakest mode depends on the values of the symbols. Give numbers, or read strengths.")
    return index


@dataclass(frozen=True, repr=False, kw_only=True)
class RivetedJoint(Result):
    """One pitch of a seam, on one side of the joint. With no ``pitch``, it takes the one at which the plate tears just
    as the rivets give way.

    ``sigma_t`` is the plate's strength in tension and ``tau`` the rivets' in shear. Bearing is checked if ``sigma_b``
    is given, and shear-out if ``edge_distance`` (from a rivet's centre) and ``tau_plate`` are. ``rivets`` stand one
    behind the other in each pitch.

    >>> joint = RivetedJoint(thickness=2, diameter=4, pitch=20, rivets=2, sigma_t=400, tau=300, sigma_b=700)
    >>> joint.mode, round(joint.efficiency, 2)
    ('rivet shear', 0.47)
    """

    thickness: Scalar
    diameter: Scalar
    sigma_t: Scalar
    tau: Scalar
    pitch: Scalar = None
    rivets: Scalar = 1
    planes: Scalar = 1
    sigma_b: Scalar = None
    edge_distance: Scalar = None
    tau_plate: Scalar = None

    _steps = "mechlib.steps.rivets:joint_steps"

    def __post_init__(self) -> None:
        if (self.edge_distance is None) != (self.tau_plate is None):
            raise ModelError("Shear-out needs both edge_distance and the plate's shear strength, tau_plate.")
        optional = ("pitch", "sigma_b", "edge_distance", "tau_plate")
        given = {
            name: (count if name in ("rivets", "planes") else positive)(value, name)
            for name, value in vars(self).items()
            if value is not None or name not in optional
        }
        store(self, _balanced=self.pitch is None, **dict(zip(given, alike(*given.values()), strict=True)))
        if self.edge_distance is not None and sign(2 * self.edge_distance - self.diameter) in (0, -1):
            raise ModelError(f"An edge distance of {self.edge_distance} puts the hole through the edge of the plate.")
        if self.pitch is None:
            limits = list(self._at_the_rivets.values())
            least = limits[_weakest(limits)]
            store(self, pitch=tidy(self.diameter + least / (self.sigma_t * self.thickness)))
        if sign(self.pitch - self.diameter) in (0, -1):
            raise ModelError(f"The pitch, {self.pitch}, must exceed the diameter, {self.diameter}, or the holes meet.")

    @property
    def _at_the_rivets(self) -> dict[str, Scalar]:
        d, t = self.diameter, self.thickness
        each = {"rivet shear": self.planes * self.tau * maths(d).pi * d**2 / 4}
        if self.sigma_b is not None:
            each["bearing"] = self.sigma_b * t * d
        if self.edge_distance is not None:
            each["shear-out"] = 2 * self.edge_distance * t * self.tau_plate
        return {mode: tidy(self.rivets * load) for mode, load in each.items()}

    @property
    def strengths(self) -> dict[str, Scalar]:
        """The load per pitch at which each checked mode occurs."""
        return {**self._at_the_rivets, "tearing": tidy(self.sigma_t * self.thickness * (self.pitch - self.diameter))}

    @property
    def mode(self) -> str:
        """The mode that occurs first."""
        strengths = self.strengths
        return list(strengths)[_weakest(list(strengths.values()))]

    @property
    def load(self) -> Scalar:
        """The load per pitch at which the joint fails."""
        return self.strengths[self.mode]

    @property
    def efficiency(self) -> Scalar:
        """The joint's strength as a fraction of the plate's without holes."""
        return tidy(self.load / (self.sigma_t * self.thickness * self.pitch))

    def _rows(self) -> list[Row]:
        names = {"rivet shear": "P_s", "bearing": "P_b", "shear-out": "P_e", "tearing": "P_t"}
        return [
            Row("b", self.pitch, "L", "pitch"),
            *(Row(names[mode], load, "F", mode) for mode, load in self.strengths.items()),
            Row("eta", self.efficiency, "", "efficiency"),
        ]


@dataclass(frozen=True)
class RivetGroup:
    """Rivets at points (x, y), numbered from 1. They are equal unless ``areas`` says how they compare.

    >>> group = RivetGroup.grid(2, 2, 40)
    >>> round(group.solve(Fy=-8000, through=(80, 0)).greatest)
    7211
    """

    points: Sequence[Pair]
    areas: Sequence[Scalar] | None = None

    def __post_init__(self) -> None:
        points = tuple(_pair(point, "A rivet's position") for point in self.points)
        areas = tuple(positive(area, "An area") for area in ([1] * len(points) if self.areas is None else self.areas))
        if not points or len(areas) != len(points):
            raise ModelError(f"A group needs rivets, and an area for each: it has {len(points)} and {len(areas)}.")
        if len(set(points)) < len(points):
            raise ModelError("Two rivets stand in the same place. Move or remove one.")
        store(self, points=points, areas=areas)

    @classmethod
    def grid(cls, columns: int, rows: int, spacing: Scalar, row_spacing: Scalar = None) -> "RivetGroup":
        """A rectangular pattern about the origin, numbered along each row from the top left."""
        across, down = int(count(columns, "columns")), int(count(rows, "rows"))
        dx, dy = alike(
            positive(spacing, "spacing"), positive(spacing if row_spacing is None else row_spacing, "row_spacing")
        )
        return cls(
            [(dx * (2 * i + 1 - across) / 2, dy * (down - 1 - 2 * j) / 2) for j in range(down) for i in range(across)]
        )

    def solve(
        self, *, Fx: Scalar = 0, Fy: Scalar = 0, through: Pair | None = None, couple: Scalar = 0
    ) -> "RivetForces":
        """Share out a force ``through`` a point, by default the centroid, and an anticlockwise couple."""
        loads = (
            scalar(Fx, "Fx"),
            scalar(Fy, "Fy"),
            scalar(couple, "couple"),
            *_pair((0, 0) if through is None else through, "through"),
        )
        size = len(self.points)
        x, y, couple, ax, ay, *rest = alike(*loads, *(self.areas or ()), *(c for point in self.points for c in point))
        weights, xs, ys = rest[:size], rest[size::2], rest[size + 1 :: 2]
        reach = 0 if is_symbolic(x) else max(map(abs, [*xs, *ys]))
        cx, cy = (tidy(sum(w * c for w, c in zip(weights, cs, strict=True)) / sum(weights), reach) for cs in (xs, ys))
        arms = [(tidy(px - cx, reach), tidy(py - cy, reach)) for px, py in zip(xs, ys, strict=True)]
        line = (cx, cy) if through is None else (ax, ay)
        moment = tidy(couple + (line[0] - cx) * y - (line[1] - cy) * x, reach * (abs(x) + abs(y)))
        polar = tidy(sum(w * (u**2 + v**2) for w, (u, v) in zip(weights, arms, strict=True)))
        if polar == 0 and moment != 0:
            raise ModelError("One rivet cannot resist a moment. Add another, or put the load through it.")
        rate = moment / polar if polar != 0 else moment
        direct = tuple((tidy(w * x / sum(weights)), tidy(w * y / sum(weights))) for w in weights)
        turning = tuple((tidy(-w * rate * v), tidy(w * rate * u)) for w, (u, v) in zip(weights, arms, strict=True))
        return RivetForces(self, (x, y), line, couple, (cx, cy), direct, turning, moment, polar)


def _pair(point: Sequence[Scalar], name: str) -> Pair:
    if not hasattr(point, "__len__") or len(point) != 2:
        raise ModelError(f"{name} must be a pair (x, y), but it is {point!r}.")
    return scalar(point[0], name), scalar(point[1], name)


@dataclass(frozen=True, repr=False)
class RivetForces(Result):
    """What the loaded plate puts on each rivet: its ``direct`` share and its share from ``turning``, as (x, y)."""

    group: RivetGroup
    load: Pair
    through: Pair
    couple: Scalar
    centroid: Pair
    direct: tuple[Pair, ...]
    turning: tuple[Pair, ...]
    moment: Scalar = quantity("F*L", "moment about the centroid, anticlockwise")
    sum_r2: Scalar = quantity("L^2", "sum of squared radii, each times its rivet's area")

    _steps = "mechlib.steps.rivets:group_steps"
    _figure = "mechlib.draw.rivets:group_figure"

    @cached_property
    def vectors(self) -> tuple[Pair, ...]:
        """Each rivet's whole force as (x, y)."""
        pairs = zip(self.direct, self.turning, strict=True)
        return tuple((tidy(a[0] + b[0], a[0]), tidy(a[1] + b[1], a[1])) for a, b in pairs)

    @cached_property
    def sizes(self) -> tuple[Scalar, ...]:
        """The size of each rivet's force."""
        return tuple(tidy(maths(x).sqrt(tidy(x**2 + y**2))) for x, y in self.vectors)

    @cached_property
    def worst(self) -> int:
        """The number, from 1, of the first rivet that carries most."""
        if (index := extreme_index([tidy(x**2 + y**2) for x, y in self.vectors])) is None:
            raise ModelError("The worst rivet depends on the values of the symbols. Give numbers, or read sizes.")
        return index + 1

    @property
    def greatest(self) -> Scalar:
        """The force on the worst rivet."""
        return self.sizes[self.worst - 1]

    def diameter(self, tau: Scalar, planes: int = 1) -> Scalar:
        """The diameter at which the worst rivet reaches this shear stress."""
        force, tau, planes = alike(self.greatest, positive(tau, "tau"), count(planes, "planes"))
        return tidy(maths(force).sqrt(4 * force / (maths(force).pi * tau * planes)))

    def thickness(self, sigma_b: Scalar, diameter: Scalar) -> Scalar:
        """The thickness at which the plate behind the worst rivet reaches this bearing stress."""
        force, sigma_b, diameter = alike(self.greatest, positive(sigma_b, "sigma_b"), positive(diameter, "diameter"))
        return tidy(force / (sigma_b * diameter))

    def _rows(self) -> list[Row]:
        return [
            *super()._rows(),
            *(Row(f"S_{i}", size, "F", f"force on rivet {i}") for i, size in enumerate(self.sizes, 1)),
        ]
