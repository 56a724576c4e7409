"""The stretches of which a stress-strain curve is made. Stress and strain are positive on all of them."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, number

SAMPLES = 48


class Point(NamedTuple):
    strain: Scalar
    stress: Scalar


ORIGIN = Point(0, 0)


def root(rising: Callable[[float], Scalar], target: Scalar, low: Scalar, high: Scalar | None, guess: float) -> float:
    """Where a rising function meets the target. With no upper end, the search widens from the guess."""
    from scipy.optimize import brentq

    def gap(x: float) -> float:
        return number(rising(x) - target, "Inverting this stress-strain law")

    low, top = number(low, "Inverting this law"), guess if high is None else number(high, "Inverting this law")
    if gap(low) >= 0:
        return low
    for _ in range(200):
        if gap(top) >= 0:
            return brentq(gap, low, top, xtol=1e-300, rtol=1e-14, maxiter=500)
        if high is not None:
            return top
        low, top = top, 2 * top
    raise ModelError("The stress-strain law never reaches this value.")


@dataclass(frozen=True)
class Piece:
    """A subclass gives ``slope`` and either ``stress`` or ``strain``. With no ``end`` the piece goes on for ever."""

    start: Point
    end: Point | None

    def stress(self, strain: Scalar) -> Scalar:
        return root(self.strain, strain, self.start.stress, self.end and self.end.stress, 1.0)

    def strain(self, stress: Scalar) -> Scalar:
        return root(self.stress, stress, self.start.strain, self.end and self.end.strain, 1e-3)

    def slope(self, at: Point) -> Scalar:
        raise NotImplementedError

    def offset_stress(self, offset: Scalar, E: Scalar) -> Scalar:
        """The stress at which the strain exceeds stress/E by the offset."""
        high = self.end and self.end.strain
        return self.stress(root(lambda e: e - self.stress(e) / E, offset, self.start.strain, high, 1e-3))

    def samples(self, last: Point) -> np.ndarray:
        """Rows of strain and stress up to a point of the piece."""
        strains = np.linspace(float(self.start.strain), float(last.strain), SAMPLES)
        return np.array([(strain, self.stress(strain)) for strain in strains.tolist()], float)


@dataclass(frozen=True)
class Straight(Piece):
    """A line. Its slope is kept as rise and run, so that it may be vertical."""

    rise: Scalar
    run: Scalar = 1

    def stress(self, strain: Scalar) -> Scalar:
        strain, e0, s0, rise, run = alike(strain, *self.start, self.rise, self.run)
        return s0 + (strain - e0) * rise / run if run != 0 else s0

    def strain(self, stress: Scalar) -> Scalar:
        stress, e0, s0, rise, run = alike(stress, *self.start, self.rise, self.run)
        return e0 + (stress - s0) * run / rise

    def slope(self, at: Point) -> Scalar:
        rise, run = alike(self.rise, self.run)
        return rise / run if run != 0 else math.inf

    def offset_stress(self, offset: Scalar, E: Scalar) -> Scalar:
        offset, e0, s0, rise, run, compliance = alike(offset, *self.start, self.rise, self.run, 1 / E)
        return s0 + rise * (offset - e0 + s0 * compliance) / (run - rise * compliance)

    def samples(self, last: Point) -> np.ndarray:
        return np.array([self.start, last], float)


@dataclass(frozen=True)
class Parabola(Piece):
    """An arc that is level at one end, the ``crest``, and passes through the other, the ``foot``."""

    crest: Point
    foot: Point

    def stress(self, strain: Scalar) -> Scalar:
        strain, e1, s1, e0, s0 = alike(strain, *self.crest, *self.foot)
        return s1 - (s1 - s0) * ((strain - e1) / (e0 - e1)) ** 2

    def strain(self, stress: Scalar) -> Scalar:
        stress, e1, s1, e0, s0 = alike(stress, *self.crest, *self.foot)
        share = (s1 - stress) / (s1 - s0)
        return e1 + (e0 - e1) * maths(share).sqrt(share if is_symbolic(share) else max(share, 0))

    def slope(self, at: Point) -> Scalar:
        strain, e1, s1, e0, s0 = alike(at.strain, *self.crest, *self.foot)
        return 2 * (s1 - s0) * (e1 - strain) / (e0 - e1) ** 2

    def offset_stress(self, offset: Scalar, E: Scalar) -> Scalar:
        offset, E, e1, s1, e0, s0 = alike(offset, E, *self.crest, *self.foot)
        bend, above = (s1 - s0) / (e0 - e1) ** 2, s1 - E * (e1 - offset)
        return s1 - bend * (2 * above / (E + maths(E).sqrt(E**2 + 4 * bend * above))) ** 2


@dataclass(frozen=True)
class ByStress(Piece):
    """A law that gives the strain for a stress."""

    def samples(self, last: Point) -> np.ndarray:
        # Crowded towards the top, where a little stress brings much strain.
        shares = np.cos(np.linspace(np.pi / 2, 0, 2 * SAMPLES)).round(15)
        stresses = float(self.start.stress) + shares * float(last.stress - self.start.stress)
        return np.array([(self.strain(stress), stress) for stress in stresses.tolist()], float)


@dataclass(frozen=True)
class RambergOsgood(ByStress):
    """strain = stress/E + offset (stress/sigma_0)^n."""

    E: Scalar
    sigma_0: Scalar
    n: Scalar
    offset: Scalar

    def strain(self, stress: Scalar) -> Scalar:
        stress, E, sigma_0, n, offset = alike(stress, self.E, self.sigma_0, self.n, self.offset)
        return stress / E + offset * (stress / sigma_0) ** n

    def slope(self, at: Point) -> Scalar:
        stress, E, sigma_0, n, offset = alike(at.stress, self.E, self.sigma_0, self.n, self.offset)
        return E if stress == 0 else E / (1 + offset * n * E / sigma_0 * (stress / sigma_0) ** (n - 1))

    def offset_stress(self, offset: Scalar, E: Scalar) -> Scalar:
        offset, sigma_0, n, own = alike(offset, self.sigma_0, self.n, self.offset)
        return sigma_0 * (offset / own) ** (1 / n)


@dataclass(frozen=True)
class Rounded(ByStress):
    """A Ramberg-Osgood knee that levels out at f_t, where the plastic strain is ``plastic``."""

    E: Scalar
    f_t: Scalar
    n: Scalar
    plastic: Scalar

    def _left(self, stress: Scalar) -> Scalar:
        """The share of the plastic strain that is still to come."""
        stress, f_t, n = alike(stress, self.f_t, self.n)
        square = 1 - (stress / f_t) ** n
        return maths(square).sqrt(square if is_symbolic(square) else max(square, 0))

    def strain(self, stress: Scalar) -> Scalar:
        stress, E, plastic = alike(stress, self.E, self.plastic)
        return stress / E + plastic * (1 - self._left(stress))

    def slope(self, at: Point) -> Scalar:
        stress, E, f_t, n, plastic = alike(at.stress, self.E, self.f_t, self.n, self.plastic)
        left = self._left(stress)
        return E if stress == 0 else E * left / (left + plastic * n * E / (2 * f_t) * (stress / f_t) ** (n - 1))

    def offset_stress(self, offset: Scalar, E: Scalar) -> Scalar:
        offset, f_t, n, plastic = alike(offset, self.f_t, self.n, self.plastic)
        return f_t * (1 - (1 - offset / plastic) ** 2) ** (1 / n)
