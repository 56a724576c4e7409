"""S-N curves: the life at each stress amplitude, at zero mean stress."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from mechlib.core.checks import columns, compare
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, alike, maths, positive, scalar, tidy


@dataclass(frozen=True)
class Slope:
    """A line on log-log axes: N = cycles (amplitude/(S - floor))^k."""

    amplitude: Scalar
    cycles: Scalar
    k: Scalar


@internal("slopes", "floor")
@dataclass(frozen=True)
class SNCurve:
    """Cycles to failure against stress amplitude. Make one with a class method.

    At or below the ``endurance`` limit, if there is one, the life is infinite. An amplitude that is a symbol is taken
    to lie above it.

    >>> curve = SNCurve.basquin(amplitude=100, cycles=1e6, k=4, endurance=60)
    >>> curve.life(200), curve.life(50)
    (62500.0, inf)
    """

    slopes: tuple[Slope, ...]
    endurance: Scalar = 0
    floor: Scalar = 0

    @classmethod
    def basquin(cls, *, amplitude: Scalar, cycles: Scalar, k: Scalar, endurance: Scalar = 0) -> "SNCurve":
        """N S^k constant, through one point: a straight line on log-log axes."""
        slope = Slope(positive(amplitude, "amplitude"), positive(cycles, "cycles"), positive(k, "k"))
        return cls((slope,), positive(endurance, "endurance", or_zero=True))

    @classmethod
    def from_points(cls, amplitudes: Sequence[Scalar], lives: Sequence[Scalar], *, endurance: Scalar = 0) -> "SNCurve":
        """Straight lines on log-log axes between the points, carried on beyond both ends."""
        amplitudes, lives = columns(2, amplitudes=amplitudes, lives=lives)
        points = [(positive(S, "An amplitude"), positive(N, "A life")) for S, N in zip(amplitudes, lives, strict=True)]
        if not any(getattr(S, "free_symbols", None) for S in amplitudes):
            points.sort(key=lambda point: -point[0])
        slopes = []
        for upper, lower in pairwise(points):
            S1, N1, S2, N2 = alike(*upper, *lower)
            if compare(S1, S2) in (0, -1) or compare(N2, N1) in (0, -1):
                raise ModelError(
                    f"A lower amplitude must have a longer life, but the points include {upper} and {lower}. "
                    "Give one mean life for each amplitude."
                )
            slopes.append(Slope(S2, N2, maths(S1).log(N2 / N1) / maths(S1).log(S1 / S2)))
        return cls(tuple(slopes), positive(endurance, "endurance", or_zero=True))

    @classmethod
    def asymptotic(cls, *, endurance: Scalar, C: Scalar) -> "SNCurve":
        """S = endurance (1 + C/√N), which sinks towards the endurance limit without reaching it."""
        endurance, C = alike(positive(endurance, "endurance"), positive(C, "C"))
        return cls((Slope(endurance * C, 1, 2),), endurance, endurance)

    def life(self, amplitude: Scalar) -> Scalar:
        """The cycles to failure at an amplitude."""
        if compare(positive(amplitude, "amplitude", or_zero=True), self.endurance) in (0, -1):
            return math.inf
        slope = self._slope([compare(amplitude, it.amplitude) for it in self.slopes[:-1]])
        S, S0, N0, k, floor = alike(amplitude, slope.amplitude, slope.cycles, slope.k, self.floor)
        try:
            return N0 * (S0 / (S - floor)) ** k
        except OverflowError:
            return math.inf

    def strength(self, cycles: Scalar) -> Scalar:
        """The fatigue strength: the amplitude that lasts for so many cycles."""
        positive(cycles, "cycles")
        slope = self._slope([compare(it.cycles, cycles) for it in self.slopes[:-1]])
        N, S0, N0, k, floor, limit = alike(cycles, slope.amplitude, slope.cycles, slope.k, self.floor, self.endurance)
        amplitude = floor + S0 * (N0 / N) ** (1 / k)
        return limit if compare(amplitude, limit) == -1 else amplitude

    def reduced(self, *, stress: Scalar = 1, life: Scalar = 1) -> "SNCurve":
        """The curve with its stresses and its lives divided by factors, for a notch or for scatter."""
        stress, life = positive(stress, "The factor on stress"), positive(life, "The factor on life")
        slopes = tuple(Slope(_over(it.amplitude, stress), _over(it.cycles, life), it.k) for it in self.slopes)
        return replace(self, slopes=slopes, endurance=_over(self.endurance, stress), floor=_over(self.floor, stress))

    def _slope(self, above_its_foot: list[int | None]) -> Slope:
        for slope, above in zip(self.slopes, above_its_foot, strict=False):
            if above is None:
                raise ModelError("This curve has several slopes, and the symbols leave it open which applies.")
            if above >= 0:
                return slope
        return self.slopes[-1]


def _over(value: Scalar, factor: Scalar) -> Scalar:
    value, factor = alike(value, factor)
    return value / factor


def notch_factor(K_t: Scalar, q: Scalar = 1) -> Scalar:
    """By how much a stress raiser divides the fatigue strength: 1 + q (K_t - 1), for a notch sensitivity q up to 1.

    >>> notch_factor(K_t=3, q=0.75)
    2.5
    """
    K_t, q = alike(scalar(K_t, "K_t"), positive(q, "q", or_zero=True))
    if compare(K_t, 1) == -1 or compare(q, 1) == 1:
        raise ModelError(f"K_t is 1 or more and q lies from 0 to 1, but they are {K_t} and {q}.")
    return tidy(1 + q * (K_t - 1))
