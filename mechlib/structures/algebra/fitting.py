"""In floats, a function that is no polynomial becomes polynomial pieces that match it to about twelve figures."""

import math
from collections.abc import Callable
from functools import cache

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.polynomial import Piece, Poly
from mechlib.structures.varying import Varying

_DEGREE = 12
_SLIVER = 2.0**-20
"""The share of a piece, at a pointed tip, where a power law stands in for a function that is mostly round-off."""


def bound(function: Poly, length: float) -> float:
    """A size that the polynomial does not exceed between 0 and length."""
    total = 0.0
    for term in reversed(function.terms):
        total = total * length + abs(term)
    return total


def cleaned(function: Poly, length: float, scale: float) -> Poly:
    """The polynomial without the terms that are round-off against the scale."""
    terms, floor = [], 1e-13 * scale
    for term in function.terms:
        terms.append(term if abs(term) > floor else 0.0)
        floor /= length
    while terms and not terms[-1]:
        terms.pop()
    return Poly(terms)


def profile(size: Varying, start: float, end: float) -> list[Piece]:
    """A varying load between two positions."""
    return _fitted(size, start, end, size.name)


def vanishes(stiffness: Varying, at: float, towards: float) -> bool:
    """Whether a stiffness falls to zero at one end of a stretch whose other end is ``towards``."""
    nearby, middle = stiffness(at + 1e-9 * (towards - at)), stiffness((at + towards) / 2)
    try:
        return abs(stiffness(at)) <= max(1e-2 * nearby, 1e-13 * middle)
    except ModelError:
        return True  # The root of a round-off just below zero.


def divided(force: Poly, stiffness: Varying, start: float, end: float, tips: tuple[bool, bool]) -> list[Piece]:
    """A section force over a varying stiffness, which is zero at the ends marked as tips."""
    length = end - start
    if all(tips):
        middle = start + length / 2
        second = divided(force.shifted(length / 2), stiffness, middle, end, (False, True))
        return divided(force, stiffness, start, middle, (True, False)) + second
    # Written about the tip, the force keeps its figures where both it and the stiffness are tiny.
    origin = end if tips[1] else start
    about_tip = cleaned(force.shifted(origin - start), length, bound(force, length))

    def strain(x: float) -> float:
        if (value := stiffness(x)) <= 0:
            raise ModelError(f"{stiffness.name} must be greater than zero, but is {value:.4g} at x = {x:.4g}.")
        return about_tip(x - origin) / value

    if not any(tips):
        return _fitted(strain, start, end, stiffness.name)
    if smooth := _fit(strain, start, end, reach=0.99):
        return [smooth]
    edge = origin + (-length if tips[1] else length) * _SLIVER
    if tips[1]:
        return [*_fitted(strain, start, edge, stiffness.name, 1e-9), _sliver(strain, origin, edge, stiffness.name)]
    return [_sliver(strain, origin, edge, stiffness.name), *_fitted(strain, edge, end, stiffness.name, 1e-9)]


def _sliver(strain: Callable[[float], float], tip: float, edge: float, name: str) -> Piece:
    """A straight line with the area, and the first moment about the tip, of the power law that the strain follows."""
    outer, inner, width = strain(edge), strain((tip + edge) / 2), abs(edge - tip)
    power = round(math.log2(outer / inner), 4) if outer * inner > 0 else 0.0
    if power <= -2:
        raise ModelError(f"{name} falls to zero so fast that the tip would move without limit. Blunt the tip.")
    moment = outer / (power + 2)
    area = outer / (power + 1) if power > -1 else 2 * moment
    at_tip, rise = 4 * area - 6 * moment, 12 * moment - 6 * area
    line = Poly([at_tip, rise / width]) if tip < edge else Poly([at_tip + rise, -rise / width])
    return Piece(min(tip, edge), max(tip, edge), line, power if power < 0 else None)


def _fitted(f: Callable[[float], float], start: float, end: float, name: str, tolerance: float = 1e-12) -> list[Piece]:
    pieces: list[Piece] = []
    floor = max(abs(f(start + share * (end - start))) for share in (0.13, 0.37, 0.5, 0.71, 0.94))
    pending = [(start, end)]
    while pending:
        low, high = pending.pop()
        if piece := _fit(f, low, high, tolerance=tolerance, floor=floor):
            pieces.append(piece)
        elif high - low < 2e-9 * (end - start):
            pieces.append(Piece(low, high, Poly([f((low + high) / 2)])))
        else:
            pending += [((low + high) / 2, high), (low, (low + high) / 2)]
        if len(pieces) > 500:
            raise ModelError(f"{name} is too rough to integrate. Give it in smooth stretches, each on its own.")
    return pieces


def _fit(
    f: Callable[[float], float],
    start: float,
    end: float,
    *,
    reach: float = 1 - 1e-9,
    tolerance: float = 1e-12,
    floor: float = 0.0,
) -> Piece | None:
    """The Chebyshev interpolant, if its last terms are negligible."""
    nodes, to_series, to_powers = _basis(reach)
    series = to_series @ [f(start + node * (end - start)) for node in nodes]
    scale = max(np.abs(series).max(), floor)
    if np.abs(series[-3:]).max() > tolerance * scale:
        return None
    kept = np.flatnonzero(np.abs(series) > 0.02 * tolerance * scale).max(initial=-1) + 1
    terms = to_powers[:kept, :kept] @ series[:kept] / (end - start) ** np.arange(kept)
    return Piece(start, end, cleaned(Poly(terms.tolist()), end - start, scale))


@cache
def _basis(reach: float) -> tuple[list[float], np.ndarray, np.ndarray]:
    nodes = reach * np.cos(np.linspace(0, math.pi, _DEGREE + 1))
    to_powers = np.zeros((_DEGREE + 1, _DEGREE + 1))
    for degree in range(_DEGREE + 1):
        shape = np.polynomial.Chebyshev.basis(degree, domain=[0, 1])
        to_powers[: degree + 1, degree] = shape.convert(kind=np.polynomial.Polynomial).coef
    return ((nodes + 1) / 2).tolist(), np.linalg.inv(np.polynomial.chebyshev.chebvander(nodes, _DEGREE)), to_powers
