"""Points, linear functions of position, and motions."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic, scalar

Point: TypeAlias = tuple[Scalar, Scalar]


def point(value: Any, name: str) -> Point:
    """A checked pair of coordinates."""
    if isinstance(value, str | dict | set) or not hasattr(value, "__len__") or len(value) != 2:
        raise ModelError(f"{name} must be a pair of coordinates, such as (0, 50), but it is {value!r}.")
    return scalar(value[0], name), scalar(value[1], name)


def minus(p: Point, q: Point) -> Point:
    return p[0] - q[0], p[1] - q[1]


def along(p: Point, direction: Point, distance: Scalar) -> Point:
    return p[0] + distance * direction[0], p[1] + distance * direction[1]


def dot(p: Point, q: Point) -> Scalar:
    return p[0] * q[0] + p[1] * q[1]


def cross(p: Point, q: Point) -> Scalar:
    return p[0] * q[1] - p[1] * q[0]


def positively(function: Callable[..., Scalar], *values: Scalar) -> Scalar:
    """A SymPy function of the values, with symbols of no stated sign taken as positive."""
    import sympy as sp

    exprs = [sp.S(value) for value in values]
    twins = {s: sp.Dummy(s.name, positive=True) for it in exprs for s in it.free_symbols if s.is_positive is None}
    return function(*(it.xreplace(twins) for it in exprs)).xreplace({twin: s for s, twin in twins.items()})


def norm(p: Point) -> Scalar:
    if not is_symbolic(*p):
        return math.hypot(*p)
    import sympy as sp

    return positively(lambda u, v: sp.sqrt(sp.factor(sp.trigsimp(u**2 + v**2))), *p)


def bearing(p: Point) -> Scalar:
    """The direction of a vector, in (-pi, pi]."""
    if not is_symbolic(*p):
        return math.atan2(p[1] + 0.0, p[0])
    import sympy as sp

    return positively(lambda u, v: sp.atan2(sp.factor(v), sp.factor(u)), *p)


class Plane(NamedTuple):
    """A linear function of position: a strain, a stress, or the distance from a line."""

    origin: Point
    value: Scalar
    du: Scalar
    dv: Scalar

    def __call__(self, p: Point) -> Scalar:
        return self.value + self.du * (p[0] - self.origin[0]) + self.dv * (p[1] - self.origin[1])

    @classmethod
    def left_of(cls, start: Point, end: Point) -> "Plane":
        """Positive on the left hand of someone who walks from start to end."""
        return cls(start, 0, start[1] - end[1], end[0] - start[0]).as_distance()

    @property
    def slope(self) -> Point:
        return self.du, self.dv

    def times(self, factor: Scalar) -> "Plane":
        return Plane(self.origin, self.value * factor, self.du * factor, self.dv * factor)

    def plus(self, other: "Plane") -> "Plane":
        return Plane(self.origin, self.value + other(self.origin), self.du + other.du, self.dv + other.dv)

    def as_distance(self) -> "Plane":
        """The same zero line and signs. Floats are scaled to be lengths, so that a judge's tolerance applies."""
        return self if is_symbolic(self.du, self.dv) else self.times(1 / math.hypot(self.du, self.dv))

    def converted(self, convert: Callable[[Scalar], Scalar]) -> "Plane":
        return Plane((convert(self.origin[0]), convert(self.origin[1])), *map(convert, self[1:]))


class Motion(NamedTuple):
    """A rigid motion or a reflection: the images of the two unit vectors and of the origin."""

    first: Point = (1, 0)
    second: Point = (0, 1)
    shift: Point = (0, 0)
    flips: bool = False

    def vector(self, p: Point) -> Point:
        return self.first[0] * p[0] + self.second[0] * p[1], self.first[1] * p[0] + self.second[1] * p[1]

    def point(self, p: Point) -> Point:
        return along(self.vector(p), self.shift, 1)

    def about(self, centre: Point) -> "Motion":
        return self._replace(shift=minus(centre, self.vector(centre)))
