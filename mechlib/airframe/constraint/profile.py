"""A quantity along the span, in closed form: on each piece, a polynomial and terms that die away from its ends."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, zip_longest
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, exact, is_symbolic, number, scalar, sign, tidy

SAME_PLACE = 1e-9


def neat(value: Scalar, scale: Scalar = 0.0) -> Scalar:
    """A float without its round-off, or a tidy expression."""
    if not is_symbolic(value):
        return tidy(value, scale)
    from mechlib.airframe.constraint.exact import finished

    return finished(value)


@dataclass(frozen=True)
class Piece:
    """Coefficients of powers of s, the distance from the piece's start, and a (mu, a, b) for each rate of decay.

    In symbols a and b multiply cosh(mu s) and sinh(mu s). In numbers they multiply exp(-mu s) and
    exp(-mu (length - s)), which neither overflow nor cancel however long the piece is.
    """

    length: Scalar
    powers: tuple[Scalar, ...] = ()
    waves: tuple[tuple[Scalar, Scalar, Scalar], ...] = ()

    def __call__(self, s: Any) -> Any:
        total = 0 * s * self.length
        for coefficient in reversed(self.powers):
            total = total * s + coefficient
        for mu, a, b in self.waves:
            if isinstance(self.length, float):
                total = total + a * np.exp(-mu * s) + b * np.exp(mu * (s - self.length))
            else:
                import sympy as sp

                total = total + a * sp.cosh(mu * s) + b * sp.sinh(mu * s)
        return total

    def __add__(self, other: "Piece") -> "Piece":
        waves = {mu: (a, b) for mu, a, b in self.waves}
        for mu, a, b in other.waves:
            first, second = waves.get(mu, (0, 0))
            waves[mu] = first + a, second + b
        powers = tuple(a + b for a, b in zip_longest(self.powers, other.powers, fillvalue=0))
        return Piece(self.length, powers, tuple((mu, a, b) for mu, (a, b) in waves.items()))

    def __mul__(self, factor: Scalar) -> "Piece":
        waves = tuple((mu, a * factor, b * factor) for mu, a, b in self.waves)
        return Piece(self.length, tuple(c * factor for c in self.powers), waves)

    def slope(self) -> "Piece":
        return Piece(self.length, tuple(n * c for n, c in enumerate(self.powers))[1:], self._waves(1))

    def integral(self, start: Scalar = 0) -> "Piece":
        """The integral that has the value ``start`` at s = 0."""
        unit = self.length**0
        rising = Piece(self.length, (0, *(c * unit / n for n, c in enumerate(self.powers, 1))), self._waves(-1))
        return rising + Piece(self.length, (start - rising(0),))

    def _waves(self, order: int) -> tuple[tuple[Scalar, Scalar, Scalar], ...]:
        if isinstance(self.length, float):
            return tuple((mu, -a * mu**order, b * mu**order) for mu, a, b in self.waves)
        return tuple((mu, b * mu**order, a * mu**order) for mu, a, b in self.waves)


@internal("stations", "pieces", "steps", "everywhere", "piece_at", "raw", "scaled", "integral")
@dataclass(frozen=True, repr=False)
class Profile:
    """Call it with a position z, or with a symbol for the formula. At a jump, ``side="left"`` looks just before z."""

    stations: tuple[Scalar, ...]
    pieces: tuple[Piece, ...]

    @classmethod
    def steps(cls, stations: Sequence[Scalar], values: Iterable[Scalar]) -> "Profile":
        """A constant on each piece."""
        spans = zip(pairwise(stations), values, strict=False)
        return cls(tuple(stations), tuple(Piece(end - start, (value,)) for (start, end), value in spans))

    @classmethod
    def everywhere(cls, stations: Sequence[Scalar], value: Scalar = 0) -> "Profile":
        return cls.steps(stations, [value] * len(stations))

    def __call__(self, z: Scalar, side: str = "right") -> Scalar:
        if is_symbolic(self.stations[-1]):
            from mechlib.airframe.constraint.exact import value_of

            return value_of(self, exact(scalar(z, "z")), side)
        z = number(scalar(z, "z"), "A result that was worked out in numbers")
        index = self.piece_at(z, side)
        assert index is not None
        piece = self.pieces[index]
        s = min(max(z - self.stations[index], 0.0), piece.length)
        terms = [c * piece.length**n for n, c in enumerate(piece.powers)]
        terms += [c for _, *pair in piece.waves for c in pair]
        return tidy(piece(s), max(map(abs, terms), default=0.0))

    def piece_at(self, z: Scalar, side: str = "right") -> int | None:
        """Which piece holds z, or None if that depends on the symbols."""
        if side not in ("left", "right"):
            raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
        length, last = self.stations[-1], len(self.pieces) - 1
        past = [compare(z, station, length) for station in self.stations]
        if past[0] == -1 or past[-1] == 1:
            raise ModelError(f"z = {z} is off the beam, which runs from 0 to {length}.")
        if 0 in past:
            return min(max(past.index(0) - (side == "left"), 0), last)
        return None if None in past[1:-1] else past[1:-1].count(1)

    def raw(self, index: int, side: str = "right") -> Scalar:
        """The untidied value at one of the stations."""
        if index == len(self.pieces) or (side == "left" and index > 0):
            return self.pieces[index - 1](self.pieces[index - 1].length)
        return self.pieces[index](0)

    def __add__(self, other: "Profile") -> "Profile":
        if other.stations != self.stations:
            raise ModelError("Only results of the same solved beam can be added.")
        return replace(self, pieces=tuple(a + b for a, b in zip(self.pieces, other.pieces, strict=True)))

    def __sub__(self, other: "Profile") -> "Profile":
        return self + other * -1

    def __mul__(self, factor: Scalar) -> "Profile":
        return self.scaled([factor] * len(self.pieces))

    __rmul__ = __mul__
    __array_ufunc__ = None

    def scaled(self, factors: Iterable[Scalar]) -> "Profile":
        """Each piece times its own factor."""
        return replace(self, pieces=tuple(piece * factor for piece, factor in zip(self.pieces, factors, strict=True)))

    def slope(self) -> "Profile":
        """The derivative with z."""
        return replace(self, pieces=tuple(piece.slope() for piece in self.pieces))

    def integral(self, zero_at: int = 0) -> "Profile":
        """The integral with z, from the station of this index."""
        pieces: list[Piece] = []
        for piece in self.pieces:
            pieces.append(piece.integral(pieces[-1](pieces[-1].length) if pieces else 0))
        total = replace(self, pieces=tuple(pieces))
        return total - Profile.everywhere(self.stations, total.raw(zero_at)) if zero_at else total

    def sample(self, points: int = 41) -> tuple[np.ndarray, np.ndarray]:
        """Positions and values for a graph, closer together near the ends of each piece, where they change fastest."""
        stations = [number(station, "A graph") for station in self.stations]
        fractions = (1 - np.cos(np.linspace(0, np.pi, points))) / 2
        places, values = [], []
        for (start, end), piece in zip(pairwise(stations), self.pieces, strict=True):
            s = fractions * (end - start)
            places.append(start + s)
            values.append([number(neat(piece(x)), "A graph") for x in s] if is_symbolic(piece.length) else piece(s))
        found = np.concatenate(values)
        return np.concatenate(places), found * (abs(found) > 1e-11 * abs(found).max())

    def __repr__(self) -> str:
        return f"Profile({self(0)} at z = 0, {self(self.stations[-1])} at z = {self.stations[-1]})"


def compare(a: Scalar, b: Scalar, length: Scalar) -> int | None:
    """The sign of a - b, where positions that differ by round-off are the same."""
    return sign(a - b) if is_symbolic(a, b, length) or abs(a - b) > SAME_PLACE * length else 0
