"""The three kinds of edge. Each integrates exactly over the fan of rays that join it to an origin."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

from mechlib.core.scalars import Scalar, is_symbolic, maths, tidy
from mechlib.sections.solid.geometry.judge import Judge
from mechlib.sections.solid.geometry.moments import Integrals
from mechlib.sections.solid.geometry.plane import Motion, Plane, Point, along, cross, dot, minus

Convert: TypeAlias = Callable[[Scalar], Scalar]
CHORDS_PER_TURN = 256


def _converted(points: Sequence[Point], convert: Convert) -> list[Point]:
    return [(convert(u), convert(v)) for u, v in points]


class Segment(NamedTuple):
    start: Point
    end: Point

    @property
    def span(self) -> tuple[Scalar, Scalar]:
        return 0, 1

    def at(self, t: Scalar) -> Point:
        return self.end if t == 1 else along(self.start, minus(self.end, self.start), t)

    def tangent(self, t: Scalar) -> Point:
        return minus(self.end, self.start)

    def piece(self, first: Scalar, last: Scalar) -> "Segment":
        return Segment(self.at(first), self.at(last))

    def reversed(self) -> "Segment":
        return Segment(self.end, self.start)

    def moved(self, motion: Motion) -> "Segment":
        return Segment(motion.point(self.start), motion.point(self.end))

    def converted(self, convert: Convert) -> "Segment":
        return Segment(*_converted(self, convert))

    def fan(self, origin: Point) -> Sequence[Scalar]:
        (a, b), (c, d) = minus(self.start, origin), minus(self.end, origin)
        twice = a * d - b * c
        second = a * a + a * c + c * c, b * b + b * d + d * d, a * (2 * b + d) + c * (b + 2 * d)
        first = twice * (a + c) / 6, twice * (b + d) / 6
        return twice / 2, *first, twice * second[0] / 12, twice * second[1] / 12, twice * second[2] / 24

    def crossings(self, line: Plane, judge: Judge) -> list[Scalar]:
        """The parameters, ends aside, at which the edge passes through a line."""
        first, last = line(self.start), line(self.end)
        return [first / (first - last)] if judge.sign(first) * judge.sign(last) < 0 else []

    def turning_points(self, direction: Point, judge: Judge) -> list[Point]:
        """The points, ends aside, at which the edge runs square to a direction."""
        return []

    def sampled(self) -> list[Point]:
        """Points that trace the edge, without its last."""
        return [self.start]


class Arc(NamedTuple):
    """centre + a cos t + b sin t, with t rising from first to last by a turn at most."""

    centre: Point
    a: Point
    b: Point
    first: Scalar
    last: Scalar

    @property
    def start(self) -> Point:
        return self.at(self.first)

    @property
    def end(self) -> Point:
        return self.at(self.last)

    @property
    def span(self) -> tuple[Scalar, Scalar]:
        return self.first, self.last

    def at(self, t: Scalar) -> Point:
        cos, sin = cos_sin(t)
        return along(along(self.centre, self.a, cos), self.b, sin)

    def tangent(self, t: Scalar) -> Point:
        cos, sin = cos_sin(t)
        return along(along((0, 0), self.a, -sin), self.b, cos)

    def piece(self, first: Scalar, last: Scalar) -> "Arc":
        return Arc(self.centre, self.a, self.b, first, last)

    def reversed(self) -> "Arc":
        return Arc(self.centre, self.a, (-self.b[0], -self.b[1]), -self.last, -self.first)

    def moved(self, motion: Motion) -> "Arc":
        return Arc(motion.point(self.centre), motion.vector(self.a), motion.vector(self.b), self.first, self.last)

    def converted(self, convert: Convert) -> "Arc":
        centre, a, b = _converted((self.centre, self.a, self.b), convert)
        return Arc(centre, a, b, convert(self.first), convert(self.last))

    def fan(self, origin: Point) -> Sequence[Scalar]:
        (c0, s0), (c1, s1), turn = cos_sin(self.first), cos_sin(self.last), self.last - self.first
        swing = s1 * c1 - s0 * c0
        second = (turn + swing) / 8, (turn - swing) / 8, (s1 * s1 - s0 * s0) / 8
        unit_sector = Integrals(turn / 2, (s1 - s0) / 3, (c0 - c1) / 3, *second)
        sector = unit_sector.mapped(self.a, self.b).shifted(*minus(self.centre, origin))
        radii = Segment(self.start, self.centre).fan(origin), Segment(self.centre, self.end).fan(origin)
        return Integrals.total([[cross(self.a, self.b) * value for value in sector], *radii])

    def crossings(self, line: Plane, judge: Judge) -> list[Scalar]:
        wave = dot(line.slope, self.a), dot(line.slope, self.b)
        mean, amplitude = line(self.centre), judge.norm(wave)
        if judge.sign(mean + amplitude) <= 0 or judge.sign(mean - amplitude) >= 0:
            return []
        half = maths(mean, amplitude).acos(tidy(-mean / amplitude))
        found = [t for side in (-1, 1) for t in self._within(judge.bearing(wave) + side * half, judge)]
        return judge.ordered(found, lambda t: t)

    def turning_points(self, direction: Point, judge: Judge) -> list[Point]:
        wave = dot(direction, self.a), dot(direction, self.b)
        amplitude = judge.norm(wave)
        reach = along(along((0, 0), self.a, wave[0] / amplitude), self.b, wave[1] / amplitude)
        whole = self.last - self.first == 2 * maths(self.last).pi
        return [
            along(self.centre, reach, side)
            for side in (1, -1)
            if whole or self._within(judge.bearing((side * wave[0], side * wave[1])), judge)
        ]

    def _within(self, angle: Scalar, judge: Judge) -> list[Scalar]:
        turn = 2 * maths(angle, self.last).pi
        return [angle + k * turn for k in range(-3, 4) if judge.between(angle + k * turn, self.first, self.last)]

    def sampled(self) -> list[Point]:
        count = max(4, math.ceil((self.last - self.first) / math.tau * CHORDS_PER_TURN))
        t = np.linspace(self.first, self.last, count, endpoint=False)[:, None]
        return (self.centre + np.cos(t) * self.a + np.sin(t) * self.b).tolist()


class Curve(NamedTuple):
    """The polynomial sum(coefficients[k] * t**k), with t rising from first to last."""

    coefficients: tuple[Point, ...]
    first: Scalar
    last: Scalar

    @property
    def start(self) -> Point:
        return self.at(self.first)

    @property
    def end(self) -> Point:
        return self.at(self.last)

    @property
    def span(self) -> tuple[Scalar, Scalar]:
        return self.first, self.last

    def at(self, t: Scalar) -> Point:
        u, v = zip(*self.coefficients, strict=True)
        return _value(u, t), _value(v, t)

    def tangent(self, t: Scalar) -> Point:
        u, v = zip(*self.coefficients, strict=True)
        return _value(_slope(u), t), _value(_slope(v), t)

    def piece(self, first: Scalar, last: Scalar) -> "Curve":
        return Curve(self.coefficients, first, last)

    def reversed(self) -> "Curve":
        backwards = tuple((u, v) if k % 2 == 0 else (-u, -v) for k, (u, v) in enumerate(self.coefficients))
        return Curve(backwards, -self.last, -self.first)

    def moved(self, motion: Motion) -> "Curve":
        return Curve((motion.point(self.coefficients[0]), *map(motion.vector, self.coefficients[1:])), *self.span)

    def converted(self, convert: Convert) -> "Curve":
        return Curve(tuple(_converted(self.coefficients, convert)), convert(self.first), convert(self.last))

    def fan(self, origin: Point) -> Sequence[Scalar]:
        u, v = zip(minus(self.coefficients[0], origin), *self.coefficients[1:], strict=True)
        sweep = [a - b for a, b in zip(_product(u, _slope(v)), _product(v, _slope(u)), strict=True)]
        integrands = ([1], 2), (u, 3), (v, 3), (_product(u, u), 4), (_product(v, v), 4), (_product(u, v), 4)
        return [self._integral(_product(integrand, sweep)) / share for integrand, share in integrands]

    def _integral(self, terms: Sequence[Scalar]) -> Scalar:
        return sum(term * (self.last**k - self.first**k) / k for k, term in enumerate(terms, 1))

    def crossings(self, line: Plane, judge: Judge) -> list[Scalar]:
        heights = [line(self.coefficients[0]), *(dot(line.slope, it) for it in self.coefficients[1:])]
        return roots_between(heights, self.first, self.last, judge)

    def turning_points(self, direction: Point, judge: Judge) -> list[Point]:
        rates = _slope([dot(direction, it) for it in self.coefficients])
        return [self.at(t) for t in roots_between(rates, self.first, self.last, judge)]

    def sampled(self) -> list[Point]:
        return [self.at(t) for t in np.linspace(self.first, self.last, CHORDS_PER_TURN // 2, endpoint=False).tolist()]


Edge: TypeAlias = Segment | Arc | Curve


def cos_sin(angle: Scalar) -> Point:
    """Exactly zero at the quarter turns, so that symmetry survives."""
    module = maths(angle)
    cos, sin = module.cos(angle), module.sin(angle)
    return (tidy(cos, 1e-3), tidy(sin, 1e-3)) if module is math else (cos, sin)


def roots_between(terms: Sequence[Scalar], low: Scalar, high: Scalar, judge: Judge) -> list[Scalar]:
    """The real roots, in order, of the polynomial with these coefficients (the constant first) in an open range."""
    if is_symbolic(*terms):
        import sympy as sp

        t = sp.Dummy("t")
        found = sp.solve(sp.factor(_value(terms, t)), t, simplify=False)
    else:
        cleaned = [tidy(term, max(map(abs, terms))) for term in reversed(terms)]
        found = [root.real for root in np.roots(cleaned).astype(complex).tolist() if abs(root.imag) < 1e-9]
    return judge.ordered([root for root in found if judge.between(root, low, high)], lambda root: root)


def _value(terms: Sequence[Scalar], t: Scalar) -> Scalar:
    return sum(term * t**k for k, term in enumerate(terms))


def _slope(terms: Sequence[Scalar]) -> list[Scalar]:
    return [k * term for k, term in enumerate(terms)][1:]


def _product(a: Sequence[Scalar], b: Sequence[Scalar]) -> list[Scalar]:
    return [sum(a[i] * b[k - i] for i in range(len(a)) if 0 <= k - i < len(b)) for k in range(len(a) + len(b) - 1)]
