"""The two conditions on a bent section: no axial force, which places the neutral axis, and the given moment."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy
from mechlib.sections.plastic.layers import Layer, Profile
from mechlib.sections.solid.geometry.judge import Undecided
from mechlib.sections.solid.geometry.plane import positively


class Response(NamedTuple):
    """A stress, its force and sagging moment, and the integrals of E, Ey and Ey² over what is still elastic."""

    profiles: tuple[Profile, ...]
    N: Scalar
    M: Scalar
    EA: Scalar
    EQ: Scalar
    EI: Scalar


def respond(layers: Sequence[Layer], start: Sequence[Profile], kappa: Scalar, axis: Scalar) -> Response:
    """What a further curvature about a height does to a stress."""
    profiles = tuple(layer.strained(it, kappa, axis) for layer, it in zip(layers, start, strict=True))
    N = M = 0
    core = [0, 0, 0]
    for layer, profile in zip(layers, profiles, strict=True):
        for _, _, force, moment in layer.pieces(profile):
            N, M = N + force, M + moment
        for (low, lower), (high, upper) in pairwise(profile):
            if not layer.yielded(lower, upper):
                core = [total + layer.E * it for total, it in zip(core, layer.between(low, high), strict=True)]
    return Response(profiles, N, M, *core)


def rising_root(
    function: Callable[[float], tuple[float, float]], x: float, low: float, high: float, tolerance: float
) -> float:
    """Newton's method on a rising function that gives its value and slope, kept inside a bracket that may be open."""
    for _ in range(200):
        value, slope = function(x)
        low, high = (x, high) if value < 0 else (low, x)
        if abs(value) <= tolerance or high - low <= 1e-14 * abs(x):
            break
        guess = x - value / slope if slope > 0 else math.nan
        reach = high if high < math.inf else 8 * x
        x = guess if low < guess < reach else (low + reach) / 2
    return x


def _squash_load(layers: Sequence[Layer]) -> Scalar:
    return sum(it.sigma_yp * it.whole[0] for it in layers)


def _extent(layers: Sequence[Layer]) -> tuple[float, float]:
    return min(it.bottom for it in layers), max(it.top for it in layers)


def axis_for(layers: Sequence[Layer], start: Sequence[Profile], kappa: Scalar, guess: Scalar = 0) -> Scalar:
    """The height about which a further curvature adds no axial force."""
    if not layers[0].judge.numeric:
        if layers[0].judge.sign(respond(layers, start, kappa, 0).N):
            raise ModelError("The neutral axis of this section drifts as it yields, which needs numbers, not symbols.")
        return 0

    def force(axis: float) -> tuple[float, float]:
        found = respond(layers, start, kappa, axis)
        return math.copysign(1, kappa) * found.N, abs(kappa) * found.EA

    return rising_root(force, guess, *_extent(layers), 1e-12 * _squash_load(layers))


def curvature_for(layers: Sequence[Layer], start: Sequence[Profile], M: float, change: float) -> tuple[float, float]:
    """The further curvature, and its axis, that bring the moment to M, which differs from the present by ``change``."""
    sense, axis = math.copysign(1, change), 0.0

    def excess(size: float) -> tuple[float, float]:
        nonlocal axis
        axis = axis_for(layers, start, sense * size, axis)
        found = respond(layers, start, sense * size, axis)
        return sense * (found.M - M), found.EI - found.EQ**2 / found.EA if found.EA > 0 else 0.0

    elastic = abs(change) / sum(it.E * it.whole[2] for it in layers)
    return sense * rising_root(excess, elastic, 0.0, math.inf, 1e-11 * abs(change)), axis


def axis_for_front(layer: Layer, start: Sequence[Profile], front: float, side: int) -> float:
    """The neutral axis when the fibre at a height, above it (1) or below it (-1), has just yielded in sagging."""
    from scipy.optimize import brentq

    def force(axis: float) -> float:
        return respond([layer], start, layer.sigma_yp / (layer.E * abs(front - axis)), axis).N

    depth = layer.top - layer.bottom
    return brentq(force, front - side * 1e-10 * depth, layer.bottom if side > 0 else layer.top, xtol=1e-14 * depth)


def equal_force_axis(layers: Sequence[Layer]) -> Scalar:
    """The height with as much yield force below it as above. For one material it halves the area."""
    judge, total = layers[0].judge, _squash_load(layers)

    def excess(height: Scalar) -> Scalar:
        return 2 * sum(it.sigma_yp * it.below(height)[0] for it in layers) - total

    if judge.numeric:
        from scipy.optimize import brentq

        return 0.0 if abs(excess(0.0)) < 1e-12 * total else brentq(excess, *_extent(layers), xtol=1e-14 * judge.size)
    if _symmetric(layers, excess):
        return 0
    corners = [layer.height(v) for layer in layers for part in layer.section.parts for _, v in part.region.corners]
    heights = judge.distinct([tidy(it) for it in (*corners, *(y for it in layers for y in (it.bottom, it.top)))])
    low, high = next(band for band in pairwise(heights) if judge.sign(excess(band[1])) >= 0)
    if judge.sign(excess(high)) == 0:
        return high
    # Between corners, straight sides make the area a quadratic in the height.
    first, middle, last = (tidy(excess(it)) for it in (low, (low + high) / 2, high))
    a, b = tidy(2 * (first + last) - 4 * middle), tidy(4 * middle - 3 * first - last)
    if judge.sign(excess((3 * low + high) / 4) - (a / 16 + b / 4 + first)):
        raise ModelError("The equal-area axis cuts a curved edge, where it has no formula. Use numbers.")
    share = -first / b if a == 0 else (_square_root(b**2 - 4 * a * first) - b) / (2 * a)
    return tidy(low + share * (high - low))


def _symmetric(layers: Sequence[Layer], excess: Callable[[Scalar], Scalar]) -> bool:
    try:
        return layers[0].judge.sign(excess(0)) == 0
    except Undecided:
        return False  # The centroid may lie in one part or another, which need not matter to the equal-area axis.


def _square_root(value: Scalar) -> Scalar:
    import sympy as sp

    return positively(lambda it: sp.sqrt(sp.factor(it)), value)
