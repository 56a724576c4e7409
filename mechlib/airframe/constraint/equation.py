"""The one equation of axial constraint, (M u')' - K u = -f, with M and K constant on each piece and f a polynomial.

u is the rate of twist of an open beam, the warping of a box, or the size of one pattern of shear lag.
"""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from mechlib.airframe.constraint.profile import Piece, Profile
from mechlib.core.scalars import Scalar, is_symbolic, tidy

_SHORT, _TERMS = 0.1, 12
"""Below this mu times length the exponentials cancel each other, and so many more powers of s do better."""


def solve_equation(
    M: Sequence[Scalar],
    K: Sequence[Scalar],
    f: Profile,
    held: Mapping[int, Scalar],
    pushes: Mapping[int, Scalar] | None = None,
) -> Profile:
    """u is continuous. At each station, by index, it is either ``held`` at a value, or M u' falls by the push there."""
    count, pushes = len(f.pieces), pushes or {}
    shapes = [_solutions(*data) for data in zip(M, K, f.pieces, strict=True)]
    zero = 0 * f.stations[-1]

    def row(index: int, at_end: bool, flux: bool) -> np.ndarray:
        """u or M u' at one end of a piece: the factors of all the constants, then the known part."""
        entries = np.full(2 * count + 1, zero)
        for column, shape in zip((2 * index, 2 * index + 1, -1), shapes[index], strict=True):
            s = shape.length if at_end else 0
            entries[column] = shape.slope()(s) * (M[index] / M[0]) if flux else shape(s)
        return entries

    equations: list[tuple[Any, Scalar]] = []
    for station in range(count + 1):
        sides = [(index, index < station) for index in (station - 1, station) if 0 <= index < count]
        if station in held:
            equations += [(row(*side, False), held[station]) for side in sides]
            continue
        fall = sum(row(*side, True) * (1 if side[1] else -1) for side in sides)
        equations.append((fall, pushes.get(station, 0) / M[0]))
        if len(sides) == 2:
            equations.append((row(*sides[0], False) - row(*sides[1], False), 0))
    gaps = [right - left[-1] if is_symbolic(zero) else tidy(right - left[-1], right) for left, right in equations]
    constants = solve_linear([left[:-1] for left, _ in equations], gaps)
    pieces = (a * constants[2 * n] + b * constants[2 * n + 1] + known for n, (a, b, known) in enumerate(shapes))
    return Profile(f.stations, tuple(pieces))


def solve_linear(matrix: Sequence[Sequence[Scalar]], right: Sequence[Scalar]) -> list[Scalar]:
    """A few simultaneous equations, in numbers or in symbols."""
    if is_symbolic(*right, *matrix[0]):
        from mechlib.airframe.constraint.exact import solved

        return solved([list(row) for row in matrix], right)
    rows = np.array(matrix, dtype=float)
    size = abs(rows).max(axis=1)
    return np.linalg.solve(rows / size[:, None], np.array(right) / size).tolist()


def decay_rate(M: Scalar, K: Scalar) -> Scalar:
    """mu, the root of K/M."""
    if not is_symbolic(M, K):
        return math.sqrt(K / M)
    from mechlib.airframe.constraint.exact import decay

    return decay(K / M)


def particular(K: Scalar, mu: Scalar, f: Piece) -> Piece:
    """The polynomial solution: what is left where no end is near."""
    total = term = f * (1 / K)
    while len(term.powers) > 2:
        term = term.slope().slope() * (1 / mu**2)
        total += term
    return total


def _solutions(M: Scalar, K: Scalar, f: Piece) -> tuple[Piece, Piece, Piece]:
    """Two solutions with no load, and one with it."""
    length, mu = f.length, decay_rate(M, K)
    if mu == 0 or (not is_symbolic(mu) and mu * length < _SHORT):
        starts = Piece(length, (1,)), Piece(length, (0, 1 / length)), f.integral().integral() * (-1 / M)
        first, second, known = (_series(start, mu) for start in starts)
        return first, second, known
    return Piece(length, (), ((mu, 1, 0),)), Piece(length, (), ((mu, 0, 1),)), particular(K, mu, f)


def _series(start: Piece, mu: Scalar) -> Piece:
    if mu == 0:
        return start
    powers = [*start.powers, *[0.0] * _TERMS]
    for n in range(2, len(powers)):
        powers[n] += mu**2 * powers[n - 2] / (n * (n - 1))
    return Piece(start.length, tuple(powers))
