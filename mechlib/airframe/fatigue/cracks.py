"""Cracks in linear elastic fracture mechanics, opening mode: stress intensity, fracture and growth."""

import math
from dataclasses import dataclass

import numpy as np

from mechlib.airframe.fatigue.cycles import Cycle, checked_cycle
from mechlib.continuum.materials.pieces import root
from mechlib.core.checks import ascending, compare, one_of
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, maths, number, positive, sign, store

SAME_UNITS = "K has the units of stress × √length: 1 MPa·√m is 31.62 N/mm^1.5."


@dataclass(frozen=True)
class Paris:
    """The growth law da/dN = C (ΔK)^n. C is tied to the units of length and of K.

    >>> Paris(C=1e-12, n=3).rate(1000)
    0.001
    """

    C: Scalar
    n: Scalar

    def __post_init__(self) -> None:
        C, n = alike(positive(self.C, "C"), positive(self.n, "n"))
        store(self, C=C, n=n)

    def rate(self, delta_K: Scalar) -> Scalar:
        """The growth in one cycle."""
        delta_K, C, n = alike(positive(delta_K, "delta_K", or_zero=True), self.C, self.n)
        return C * delta_K**n


@dataclass(frozen=True)
class Crack:
    """A crack with K = alpha S √(πa), where S is the stress far from it, on the gross section.

    ``a`` is the depth of an edge crack, or half the length of a central one. A ``width`` is for a central crack in a
    strip: alpha is then multiplied by √sec(πa/width), and the results need numbers.

    >>> round(Crack.central(length=20).fracture_stress(toughness=1000), 1)
    178.4
    """

    a: Scalar
    alpha: Scalar = 1
    width: Scalar | None = None

    def __post_init__(self) -> None:
        store(self, a=positive(self.a, "The crack size"), alpha=positive(self.alpha, "alpha"))
        if self.width is not None:
            ascending(**{"the crack's length": 2 * self.a, "The width": positive(self.width, "width")})

    @classmethod
    def central(cls, *, length: Scalar, width: Scalar | None = None) -> "Crack":
        """A crack through a sheet, by its whole length from tip to tip. With no width the sheet is very wide."""
        return cls(positive(length, "length") / 2, 1, width)

    @classmethod
    def edge(cls, *, depth: Scalar) -> "Crack":
        """A crack running in from the edge of a wide plate, for which alpha is 1.12."""
        return cls(positive(depth, "depth"), 1.12)

    def intensity(self, stress: Scalar, a: Scalar | None = None) -> Scalar:
        """The stress intensity factor K under a tension, at the present size or another."""
        size = self.a if a is None else Crack(a, self.alpha, self.width).a
        S, a, alpha, width = alike(positive(stress, "stress", or_zero=True), size, self.alpha, self.width or 1)
        module = maths(S)
        narrowness = 1 if self.width is None else module.cos(module.pi * a / width)
        return alpha * S * module.sqrt(module.pi * a / narrowness)

    def fracture_stress(self, toughness: Scalar) -> Scalar:
        """The stress at which K reaches the toughness."""
        toughness, unit_stress = alike(positive(toughness, "toughness"), 1)
        toughness, per_unit_stress = alike(toughness, self.intensity(unit_stress))
        return toughness / per_unit_stress

    def critical_size(self, stress: Scalar, toughness: Scalar) -> Scalar:
        """The value of ``a`` at which this stress breaks the part."""
        S, K_c, alpha = alike(positive(stress, "The peak stress"), positive(toughness, "toughness"), self.alpha)
        in_wide_sheet = (K_c / (alpha * S)) ** 2 / maths(S).pi
        if self.width is None:
            return in_wide_sheet
        wide, width = (number(value, "A crack in a strip") for value in (in_wide_sheet, self.width))
        return root(lambda a: a - wide * math.cos(math.pi * a / width), 0, 0, width / 2, 1)

    def grow(self, cycle: Cycle, law: Paris, *, toughness: Scalar | None = None, to: Scalar | None = None) -> "Growth":
        """The cycles until the peak stress breaks a part of this ``toughness``, or until ``a`` grows ``to`` a size.

        Compression closes the crack, so only the tensile part of the cycle counts.
        """
        if not isinstance(law, Paris):
            raise ModelError(f"The growth law must be Paris(C, n), not {law!r}.")
        if sign(checked_cycle(cycle).S_max) in (0, -1) or cycle.range == 0:
            raise ModelError("This cycle never opens and closes the crack, so it does not grow.")
        delta_S = cycle.S_max if sign(cycle.S_min) == -1 else cycle.range
        if one_of(toughness=toughness, to=to) == "to":
            a_f = Crack(to, self.alpha, self.width).a
            ascending(**{"its size now": self.a, "The size to grow to": a_f})
        elif compare(a_f := self.critical_size(cycle.S_max, toughness), self.a) in (0, -1):
            raise ModelError(
                f"The part breaks at the first peak: its critical size is {significant(a_f)}, and the crack is "
                f"{significant(self.a)} already. {SAME_UNITS}"
            )
        return Growth(self, cycle, law, toughness, delta_S, self.a, a_f, _cycles(self, delta_S, law, a_f))


def _cycles(crack: Crack, delta_S: Scalar, law: Paris, a_f: Scalar) -> Scalar:
    if crack.width is not None:
        from scipy.integrate import quad

        def per_log_size(log_a: float) -> float:
            return number(math.exp(log_a) / law.rate(crack.intensity(delta_S, math.exp(log_a))), "A crack in a strip")

        ends = (math.log(number(a, "A crack in a strip")) for a in (crack.a, a_f))
        return quad(per_log_size, *ends, epsabs=0, epsrel=1e-10)[0]
    a_i, a_f, alpha, delta_S, C, n = alike(crack.a, a_f, crack.alpha, delta_S, law.C, law.n)
    module, power = maths(n), 1 - n / 2
    pace = C * (alpha * delta_S * module.sqrt(module.pi)) ** n
    if compare(n, 2) == 0:
        return module.log(a_f / a_i) / pace
    if module is math:  # expm1 keeps its figures as n nears 2
        return a_i**power * math.expm1(power * math.log(a_f / a_i)) / (power * pace)
    return (a_i**power - a_f**power) / ((n / 2 - 1) * pace)


@dataclass(frozen=True, repr=False)
class Growth(Result):
    """A crack that grows from a_i to a_f."""

    crack: Crack
    cycle: Cycle
    law: Paris
    toughness: Scalar | None
    delta_S: Scalar
    a_i: Scalar = quantity("L", "size at the start")
    a_f: Scalar = quantity("L", "size at the end")
    cycles: Scalar = quantity("", "cycles of growth")

    _steps = "mechlib.steps.fatigue:growth_steps"
    _figure = "mechlib.draw.fatigue:growth_figure"

    def cycles_to(self, a: Scalar) -> Scalar:
        """The cycles that the crack takes to reach a size on its way."""
        if compare(positive(a, "a"), self.a_i) == -1 or compare(a, self.a_f) == 1:
            raise ModelError(f"The crack grows from {significant(self.a_i)} to {significant(self.a_f)}, not to {a}.")
        return _cycles(self.crack, self.delta_S, self.law, a)

    def size_after(self, cycles: Scalar) -> Scalar:
        """The value of ``a`` after so many cycles."""
        if compare(positive(cycles, "cycles", or_zero=True), self.cycles) == 1:
            raise ModelError(f"The growth ends after {significant(self.cycles)} cycles, before {significant(cycles)}.")
        if self.crack.width is not None:
            return root(self.cycles_to, cycles, self.a_i, self.a_f, 1)
        a_i, a_f, share, whole, n = alike(self.a_i, self.a_f, cycles, self.cycles, self.law.n)
        share, power = share / whole, 1 - n / 2
        if compare(n, 2) == 0:
            return a_i * (a_f / a_i) ** share
        return ((1 - share) * a_i**power + share * a_f**power) ** (1 / power)

    def points(self, count: int = 60) -> np.ndarray:
        """Rows of cycles and size, to draw."""
        sizes = np.geomspace(number(self.a_i, "A drawing"), number(self.a_f, "A drawing"), count)
        cycles = [number(_cycles(self.crack, self.delta_S, self.law, a), "A drawing") for a in sizes.tolist()]
        return np.column_stack([cycles, sizes])
