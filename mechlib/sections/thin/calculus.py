"""Calculus along the walls, for numbers. ``exact.py`` does the same for symbols.

A quantity that varies round the section is an array with a row per wall, holding its values at the Gauss points of
u, the fraction of the wall's length. There are enough points for every polynomial, sine and cosine that thin-wall
theory produces to be integrated and interpolated to round-off, so arcs are true arcs and peaks are true peaks.
"""

import math
from collections.abc import Callable, Iterable
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.polynomial import chebyshev, legendre

from mechlib.core.scalars import ROUND_OFF, Scalar, number, tidy
from mechlib.sections.thin.walls import Array

LEAST_POINTS, MOST_POINTS = 24, 240
_SEARCH = np.linspace(0, 1, 65)
_DENSE_LIMIT = 80


class Calculus:
    """Integrals, values and extremes of arrays sampled at ``u``."""

    exact = False
    cos, sin = np.cos, np.sin

    def __init__(self, count: int) -> None:
        points, weights = legendre.leggauss(count)
        self.u: Array = (points[None, :] + 1) / 2
        self._weights = weights / 2
        self._to_series = np.linalg.inv(chebyshev.chebvander(points, count - 1)).T
        integrated = chebyshev.chebint(self._to_series, lbnd=-1, scl=0.5, axis=1)
        self._running = integrated @ chebyshev.chebvander(points, count).T
        self._slope = np.pad(chebyshev.chebder(self._to_series, scl=2, axis=1), ((0, 0), (0, 1))) @ self._basis(
            self.u[0]
        )
        self._on_search = self._to_series @ self._basis(_SEARCH)

    def _basis(self, fractions: Array) -> Array:
        return np.cos(np.arange(self.u.size)[:, None] * np.arccos(2 * fractions - 1))

    def convert(self, value: Scalar) -> Scalar:
        return number(value, "A result that was worked out in numbers")

    def array(self, values: Iterable[Scalar]) -> Array:
        return np.array(list(values), dtype=float)

    def apply(self, function: Callable[..., Scalar], *arrays: Array) -> Array:
        return np.vectorize(function, otypes=[float])(*arrays)

    def neat(self, value: Scalar, scale: Scalar = 0.0) -> Scalar:
        """A float, with round-off against the scale set to zero."""
        return tidy(value, scale)

    def size(self, values: Array) -> float:
        """The scale against which round-off in these values is judged."""
        return float(np.abs(values).max(initial=0.0))

    def integral(self, values: Array) -> Array:
        """The integral over u of each row."""
        return values @ self._weights

    def running(self, values: Array) -> Array:
        """The integral from the start of each wall."""
        return values @ self._running

    def at(self, values: Array, fractions: Iterable[Scalar]) -> Array:
        """Each row at the same fractions, a column for each."""
        return values @ (self._to_series @ self._basis(self.array(fractions)))

    def is_constant(self, row: Array, scale: Scalar) -> bool:
        return bool(np.ptp(row) <= 100 * ROUND_OFF * scale)

    def solve(self, size: int, rows: Array, columns: Array, entries: Array, right: Array) -> Array:
        """Solve the equations whose coefficients are the sums of the entries at each place."""
        if size <= _DENSE_LIMIT:
            return np.linalg.solve(np.bincount(rows * size + columns, entries, size**2).reshape(size, size), right)
        from scipy.sparse import csc_array
        from scipy.sparse.linalg import spsolve

        return spsolve(csc_array((entries, (rows, columns)), shape=(size, size)), right)

    def highest(self, values: Array) -> list[tuple[int, Scalar, Scalar]]:
        """(row, u, value) for the places that may hold the greatest value."""
        found = values @ self._on_search
        close = 100 * ROUND_OFF * self.size(found)
        best = np.argmax(found >= found.max(axis=1, keepdims=True) - close, axis=1)
        u = np.where(np.ptp(found, axis=1) <= close, 0.5, _SEARCH[best])
        slope = values @ self._slope
        series, slope, bend = (part @ self._to_series for part in (values, slope, slope @ self._slope))
        low, high = np.maximum(u - _SEARCH[1], 0), np.minimum(u + _SEARCH[1], 1)
        for _ in range(3):
            basis = self._basis(u).T
            rise, curvature = (slope * basis).sum(axis=1), (bend * basis).sum(axis=1)
            arched = curvature < -1e4 * close
            u = np.clip(u - np.where(arched, rise, 0) / np.where(arched, curvature, 1), low, high)
        tops = (series * self._basis(u).T).sum(axis=1)
        row = int(np.argmax(tops >= tops.max() - close))
        return [(row, round(float(u[row]), 10) + 0.0, tidy(tops[row], self.size(found)))]

    def zeros(self, row: Array, scale: Scalar) -> list[Scalar]:
        """The fractions, ends aside, at which a row changes sign."""
        found = row @ self._on_search
        clear = np.flatnonzero(np.abs(found) > 100 * ROUND_OFF * scale)
        brackets = [(_SEARCH[i], _SEARCH[j]) for i, j in pairwise(clear) if found[i] * found[j] < 0]
        series = chebyshev.chebtrim(row @ self._to_series, 1e-14 * self.size(found))
        roots = (chebyshev.chebroots(series) + 1) / 2
        return [round(float(roots[np.abs(roots - (low + high) / 2).argmin()].real), 13) for low, high in brackets]


@cache
def _with_points(count: int) -> Calculus:
    return Calculus(count)


def calculus_for(taper: float) -> Calculus:
    """Enough points for 1/t in a wall whose ends differ in thickness by this ratio."""
    if taper <= 1:
        return _with_points(LEAST_POINTS)
    needed = 30 / math.log((math.sqrt(taper) + 1) / max(math.sqrt(taper) - 1, ROUND_OFF))
    return _with_points(min(MOST_POINTS, LEAST_POINTS * math.ceil(needed / LEAST_POINTS)))
