"""The algebra of floats, and the choice between it and the exact one."""

import math
import sys
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from typing import Any, TypeAlias

from mechlib.core.scalars import ROUND_OFF, Scalar, is_symbolic, number
from mechlib.structures.algebra import fitting
from mechlib.structures.algebra.polynomial import Piece, Poly
from mechlib.structures.varying import Varying

Algebra: TypeAlias = Any
"""Floats, or Exact, which has the same methods."""

SAME_POSITION = 1e-10


class Floats:
    """Arithmetic in floats for a model of a given size, within whose round-off two positions are one."""

    symbolic = False
    one = 1.0

    def __init__(self, size: float) -> None:
        self.size, self.tolerance = size, SAME_POSITION * size

    def convert(self, value: Scalar) -> float:
        try:
            return float(value)
        except TypeError:
            return number(value, "A result that was solved with numbers")

    def export(self, value: float) -> float:
        return float(value) + 0.0

    expression = export

    def sign(self, value: float) -> int:
        return (value > 0) - (value < 0)

    def order(self, first: float, second: float) -> int:
        """1 if the second position lies beyond the first, -1 if before it, 0 if they are the same."""
        gap = second - first
        return (gap > self.tolerance) - (gap < -self.tolerance)

    assume_order = order

    def difference(self, first: float, second: float) -> float:
        """The distance from one coordinate to another, without round-off where they are the same."""
        return second - first if abs(second - first) > ROUND_OFF * self.size else 0.0

    def hypot(self, x: float, y: float) -> float:
        return math.hypot(x, y)

    def add(self, first: float, second: float) -> float:
        """A sum that is exactly zero if its terms cancel."""
        total = first + second
        return total if abs(total) > SAME_POSITION * abs(first) else 0.0

    def sum(self, first: Poly, second: Poly) -> Poly:
        """The same for two functions."""
        if not first.terms or not second.terms:
            return first if first.terms else second
        pairs = zip_longest(first.terms, second.terms, fillvalue=0.0)
        return Poly([total if abs(total := a + b) > SAME_POSITION * abs(a) else 0.0 for a, b in pairs])

    def is_zero(self, value: float) -> bool:
        return not value

    def value(self, function: Poly, t: float, length: float) -> float:
        """A piece's value, without the round-off that its terms leave."""
        value = function(t)
        return value if abs(value) > ROUND_OFF * fitting.bound(function, length) else 0.0

    def cleaned(self, pieces: list[Piece], scale: float = 0.0) -> list[Piece]:
        """The pieces without terms that are round-off against the whole of them, or against the scale."""
        span = pieces[-1].end - pieces[0].start
        scale = max(scale, *[fitting.bound(it.function, it.end - it.start) for it in pieces if it.spike is None])
        return [Piece(start, end, fitting.cleaned(f, span, scale), spike) for start, end, f, spike in pieces]

    def roots(self, function: Poly, length: float) -> list[float]:
        """Where a polynomial crosses or touches zero, from 0 to length inclusive."""
        scale = fitting.bound(function, length)
        if not any(function.terms[1:]) or abs(function.terms[0]) > scale * (0.5 + SAME_POSITION):
            return []
        knots = sorted({0.0, length, *self.roots(function.derivative(), length)})
        values = [value if abs(value) > ROUND_OFF * scale else 0.0 for value in map(function, knots)]
        found = [0.0] if not values[0] else []
        for (low, at_low), (high, at_high) in pairwise(zip(knots, values, strict=True)):
            if at_low and at_high and (at_low < 0) != (at_high < 0):
                found.append(_bracketed_root(function, low, high))
            elif at_low and not at_high:
                found.append(high)
            elif high == length and not at_high and found[-1]:
                found[-1] = high
        return found

    def trimmed(self, function: Poly, length: float) -> Poly:
        """A power series without the terms that cannot change its last figure."""
        return fitting.cleaned(function, length, 1e-4 * fitting.bound(function, length))

    def turning(self, radius: float, start: float, end: float) -> tuple[Poly, Poly]:
        """The cosine and sine of x/radius, as power series in the distance beyond ``start``.

        Unlike the closed forms, they keep their figures on a very flat arc.
        """
        cos, sin = (it if abs(it) > 1e-15 else 0.0 for it in (math.cos(start / radius), math.sin(start / radius)))
        terms, reach = [(cos, sin)], 1.0
        while reach > 1e-17 * min((end - start) / radius, 1) ** 2 and end > start:
            reach *= (end - start) / radius / len(terms)
            terms.append((-terms[-1][1] / radius / len(terms), terms[-1][0] / radius / len(terms)))
        return Poly([it[0] for it in terms]), Poly([it[1] for it in terms])

    def on_arc(self, function: Poly, radius: float) -> Poly:
        return function

    profile = staticmethod(fitting.profile)
    divided = staticmethod(fitting.divided)
    vanishes = staticmethod(fitting.vanishes)


def _bracketed_root(function: Poly, low: float, high: float) -> float:
    """Newton's method, kept inside the bracket by bisection."""
    derivative, rising, t = function.derivative(), function(low) < 0, (low + high) / 2
    for _ in range(100):
        value, slope = function(t), derivative(t)
        low, high = (t, high) if (value < 0) == rising else (low, t)
        step = t - value / slope if slope else math.inf
        if abs(step - t) <= 4e-16 * t:
            break
        t = step if low < step < high else (low + high) / 2
    return t


def holds_symbols(records: Sequence[Any]) -> bool:
    """Whether any value in these nested tuples is, or varies as, a SymPy expression."""
    if "sympy" not in sys.modules:
        return False
    for value in records:
        kind = type(value)
        if kind is float or kind is str or kind is int or kind is bool or value is None:
            continue
        if holds_symbols(value) if isinstance(value, tuple) else _is_symbolic(value):
            return True
    return False


def _is_symbolic(value: object) -> bool:
    return value.symbolic if isinstance(value, Varying) else is_symbolic(value)


def exact_algebra(assumed: Sequence[Scalar] = ()) -> Algebra:
    """A fresh exact algebra, in which these expressions are known to be positive."""
    from mechlib.structures.algebra.exact import Exact

    return Exact(assumed)
