"""A rod cut into legs, each with its geometry and its loads as functions, in the axes of the rod's start."""

from collections.abc import Sequence
from typing import Any

from mechlib.core.scalars import maths
from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Poly
from mechlib.structures.engine.segments import Segment, Segments
from mechlib.structures.engine.spaces import Matrix, Space
from mechlib.structures.engine.straight import axis_of
from mechlib.structures.parts import Distributed, Imposed, Member, PointLoad, Structure

_DIRECTIONS = ("along", "across", "x", "y", "z", "x_projected", "y_projected")


class Path:
    """A member's line. ``cos`` and ``sin`` give its direction at the start, and ``sense`` is 1 if it turns left."""

    def __init__(self, structure: Structure, member: Member) -> None:
        algebra = self.algebra = structure.algebra
        (x0, y0), (x1, y1) = structure.points[member.start], structure.points[member.end]
        self.chord = algebra.difference(x0, x1), algebra.difference(y0, y1)
        self.radius: Number = None
        if member.arc is None:
            self.length, self.cos, self.sin = axis_of(structure, member)
            return
        x, y, angle = map(algebra.convert, member.arc)
        x, y = algebra.difference(x, x0), algebra.difference(y, y0)
        self.radius, self.sense = algebra.hypot(x, y), algebra.sign(angle)
        self.length = self.radius * angle * self.sense
        self.cos, self.sin = -y * self.sense / self.radius, x * self.sense / self.radius

    def turning(self, start: Number, end: Number) -> tuple[Function, Function]:
        """The direction along a stretch, against that at the member's start."""
        if self.radius is None:
            return Poly([self.algebra.one]), ZERO
        cos, sin = self.algebra.turning(self.radius, start, end)
        return cos, sin.scaled(self.sense)

    def heading(self, at: Number) -> tuple[Number, Number]:
        """The direction at a point, in the global axes."""
        cos, sin = (it(0) for it in self.turning(at, at))
        return self.algebra.add(cos * self.cos, -sin * self.sin), self.algebra.add(cos * self.sin, sin * self.cos)

    def offset(self, at: Number) -> tuple[Number, Number]:
        """A point's place from the start, in the global axes."""
        if self.radius is None:
            return self.cos * at, self.sin * at
        (cos, sin), reach = self.heading(at), self.radius * self.sense
        return self.algebra.add(sin, -self.sin) * reach, self.algebra.add(self.cos, -cos) * reach

    def quarters(self) -> list[Number]:
        """Where an arc runs along a global axis."""
        algebra, (cos, sin) = self.algebra, map(self.algebra.export, (self.cos or 0, self.sin or 0))
        library = maths(cos, sin)
        first, quarter = algebra.convert(library.atan2(sin, cos)) * self.sense, algebra.convert(library.pi) / 2
        places = [(quarter * count - first) * self.radius for count in range(-2, 7)]
        return [it for it in places if algebra.order(0, it) == 1 and algebra.order(it, self.length) != -1]


class Leg(Segment):
    carry: Matrix
    """From a wrench at a point to the same about the rod's start."""
    axes: Matrix
    section: Matrix
    """From the wrench on a cut, taken about the rod's start, to the section forces."""
    loaded: list[Function]
    """The section forces from the loads, when there are none at the rod's start."""

    x = y = z = x_projected = y_projected = ZERO
    points: tuple[PointLoad, ...] = ()


class Legs(Segments):
    """``total`` is what the loads add to the wrench, about the start, between the start and the end."""

    _segment = Leg

    def __init__(self, space: Space, path: Path, member: Member, loads: Sequence[Any]) -> None:
        self._space, self._path, self._last_points = space, path, list[PointLoad]()
        algebra = path.algebra
        # In floats, a quarter turn is as far as the power series go; a projected load changes its formula there too.
        split = path.radius is not None and (not algebra.symbolic or any(getattr(it, "projected", 0) for it in loads))
        super().__init__(algebra, member, loads, path.length, path.cos, path.sin, path.quarters() if split else ())
        if any(getattr(it, "projected", False) for it in loads) and split:
            self.named += path.quarters()
        self.total: list[Number] = [0, 0, 0]
        x, y, legs = 0, 0, list[Any](self.all)
        for leg in legs:
            cos, sin = path.turning(leg.start, leg.end)
            along, across = cos.antiderivative(x), sin.antiderivative(y)
            leg.carry, leg.axes = space.carry(along, across), space.resolve(cos, sin)
            leg.section = self._trimmed(space.times(leg.axes, space.carry(along.scaled(-1), across.scaled(-1))), leg)
            self._add_points(leg.points, leg, 0)
            self._add_spread(leg, cos, sin)
            x, y = along(leg.length), across(leg.length)
        self._add_points(self._last_points, leg, leg.length)

    def _add_jump(self, index: int, load: PointLoad) -> None:
        if index < len(self.all):
            leg: Any = self.all[index]
            leg.points += (load,)
        else:
            self._last_points.append(load)

    def _shares(self, load: Distributed | Imposed) -> dict[str, Number]:
        if isinstance(load, Imposed):
            return super()._shares(load)
        return {load.direction + "_projected" * load.projected: 1}

    def _add_points(self, loads: Sequence[PointLoad], leg: Leg, t: Number) -> None:
        space, path = self._space, self._path
        for load in loads:
            wrench = [*map(self._algebra.convert, load.components)]
            if load.local:
                wrench = space.wrench(space.state(wrench, self._algebra.one, 0), *path.heading(leg.start + t))
            wrench = space.wrench(space.state(wrench, path.cos, path.sin), self._algebra.one, 0)
            carried = space.applied(leg.carry, wrench, t)
            self.total = [self._algebra.add(a, -b) for a, b in zip(self.total, carried, strict=True)]

    def _add_spread(self, leg: Leg, cos: Function, sin: Function) -> None:
        algebra, space, path = self._algebra, self._space, self._path
        for name in ("strain", "curvature", *_DIRECTIONS) if path.radius is not None else ():
            setattr(leg, name, algebra.on_arc(getattr(leg, name), path.radius))
        names = [name for name in _DIRECTIONS if getattr(leg, name)]
        wrench = [Poly([it]) for it in self.total]
        if names:
            ways = [self._way(name, leg, cos, sin) for name in names]
            load = [[space.dot([getattr(leg, name) for name in names], part)] for part in zip(*ways, strict=True)]
            rates = self._trimmed(space.times(leg.carry, self._trimmed(load, leg)), leg)
            wrench = [rate.scaled(-1).antiderivative(it) for (rate,), it in zip(rates, self.total, strict=True)]
            self.total = [algebra.value(it, leg.length, leg.length) for it in wrench]
        leg.loaded = self._trimmed([[space.dot(row, wrench) for row in leg.section]], leg)[0]

    def _way(self, name: str, leg: Leg, cos: Function, sin: Function) -> tuple[Function, ...]:
        """The wrench of a load of 1 per length."""
        path, shadow = self._path, Poly([self._algebra.one])
        named = {"along": (cos, sin, ZERO), "across": (sin.scaled(-1), cos, ZERO), "z": (shadow, ZERO, ZERO)}
        if name in named:
            return named[name]
        x, y = (path.cos, -path.sin) if name[0] == "x" else (path.sin, path.cos)
        if name.endswith("projected"):
            shadow = self._space.mixed((cos, sin), (y, -x))
            shadow = shadow.scaled(self._algebra.sign(shadow(leg.length / 2)))
        return shadow.scaled(x), shadow.scaled(y), ZERO

    def _trimmed(self, matrix: Matrix, leg: Leg) -> Matrix:
        return [[self._algebra.trimmed(it, leg.length) for it in row] for row in matrix]
