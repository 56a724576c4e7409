"""The area, centroid and second moments of a figure: one row of the parallel-axis table."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from mechlib.core.scalars import Scalar, is_symbolic, tidy
from mechlib.sections.solid.geometry.plane import Motion, Plane, Point, minus


class Integrals(NamedTuple):
    """The integrals of 1, u, v, u², v² and uv over a figure, with u and v measured from some origin."""

    A: Scalar
    u: Scalar
    v: Scalar
    uu: Scalar
    vv: Scalar
    uv: Scalar

    @classmethod
    def total(cls, terms: Iterable[Sequence[Scalar]]) -> "Integrals":
        return cls(*map(sum, zip((0,) * 6, *terms, strict=True)))

    def shifted(self, du: Scalar, dv: Scalar) -> "Integrals":
        """The integrals of the same figure, moved."""
        A, u, v, uu, vv, uv = self
        moved_u, moved_v = u + A * du, v + A * dv
        second = uu + (u + moved_u) * du, vv + (v + moved_v) * dv, uv + u * dv + moved_v * du
        return Integrals(A, moved_u, moved_v, *second)

    def mapped(self, a: Point, b: Point) -> "Integrals":
        """The integrals of the image under the linear map with columns a and b, before its change of area."""
        A, u, v, uu, vv, uv = self

        def second(i: int, j: int) -> Scalar:
            return a[i] * a[j] * uu + b[i] * b[j] * vv + (a[i] * b[j] + a[j] * b[i]) * uv

        return Integrals(A, a[0] * u + b[0] * v, a[1] * u + b[1] * v, second(0, 0), second(1, 1), second(0, 1))


class Moments(NamedTuple):
    """An area, its centroid, and the integrals of u², v² and uv measured from that centroid."""

    A: Scalar
    centre: Point
    uu: Scalar
    vv: Scalar
    uv: Scalar

    @classmethod
    def of(cls, integrals: Integrals, origin: Point) -> "Moments":
        A, u, v, uu, vv, uv = map(tidy, integrals) if is_symbolic(integrals.A) else integrals
        if A == 0:
            return cls(A, origin, A, A, A)
        du, dv = u / A, v / A
        uu, vv, uv = uu - u * du, vv - v * dv, uv - u * dv
        if is_symbolic(A):
            return cls(A, (tidy(origin[0] + du), tidy(origin[1] + dv)), tidy(uu), tidy(vv), tidy(uv))
        size = abs((uu + vv) / A) ** 0.5
        return cls(A, (tidy(origin[0] + du, size), tidy(origin[1] + dv, size)), uu, vv, tidy(uv, uu + vv))

    @classmethod
    def total(cls, terms: Sequence["Moments"]) -> "Moments":
        if len(terms) == 1:
            return terms[0]
        origin = terms[0].centre if terms else (0, 0)
        return cls.of(Integrals.total(term.about(origin) for term in terms), origin)

    def about(self, origin: Point) -> Integrals:
        return Integrals(self.A, 0, 0, self.uu, self.vv, self.uv).shifted(*minus(self.centre, origin))

    def times(self, weight: Scalar) -> "Moments":
        return Moments(self.A * weight, self.centre, self.uu * weight, self.vv * weight, self.uv * weight)

    def moved(self, motion: Motion) -> "Moments":
        turned = self.about(self.centre).mapped(motion.first, motion.second)
        return Moments(self.A, motion.point(self.centre), *turned[3:])

    def resultant(self, stress: Plane, origin: Point) -> tuple[Scalar, Scalar, Scalar]:
        """The integrals of a stress, and of u and v times that stress."""
        force, (u, v) = self.A * stress(self.centre), minus(self.centre, origin)
        return (
            force,
            force * u + self.uu * stress.du + self.uv * stress.dv,
            force * v + self.uv * stress.du + self.vv * stress.dv,
        )
