"""Steady creep at one temperature, and the relaxation that it causes."""

from dataclasses import dataclass

from mechlib.core.checks import ascending, compare, one_of, pair
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, maths, positive, store


@dataclass(frozen=True)
class Creep:
    """Norton's law: strain rate = B stress^n, on top of the elastic strain. Times are in the unit of the rate.

    >>> bolt = Creep(E=100e3, B=1e-12, n=2)
    >>> round(bolt.relax(200, to=100).time)
    50000
    """

    E: Scalar
    B: Scalar
    n: Scalar

    def __post_init__(self) -> None:
        E, B, n = alike(positive(self.E, "E"), positive(self.B, "B"), positive(self.n, "n"))
        if compare(n, 1) == -1:
            raise ModelError(f"The creep exponent n is 1 or more, but it is {n}.")
        store(self, E=E, B=B, n=n)

    @classmethod
    def from_tests(cls, first: tuple[Scalar, Scalar], second: tuple[Scalar, Scalar], *, E: Scalar) -> "Creep":
        """The law through two tests, each (stress, steady strain rate)."""
        s1, r1, s2, r2 = alike(*pair(first, "stress", "rate"), *pair(second, "stress", "rate"))
        if compare(s1, s2) == 0:
            raise ModelError("The two creep tests must be at different stresses.")
        n = maths(s1).log(r2 / r1) / maths(s1).log(s2 / s1)
        return cls(E, r1 / s1**n, n)

    def rate(self, stress: Scalar) -> Scalar:
        """The steady strain rate."""
        stress, B, n = alike(positive(stress, "stress", or_zero=True), self.B, self.n)
        return B * stress**n

    def strain(self, stress: Scalar, time: Scalar) -> Scalar:
        """The elastic strain and the creep strain together, after a time at constant stress."""
        rate, stress, time, E = alike(self.rate(stress), stress, positive(time, "time", or_zero=True), self.E)
        return stress / E + rate * time

    def relax(self, stress: Scalar, *, time: Scalar | None = None, to: Scalar | None = None) -> "Relaxation":
        """Hold the strain that a stress gives, for a ``time`` or until the stress has fallen ``to`` a value."""
        timed = one_of(time=time, to=to) == "time"
        given = positive(time, "time", or_zero=True) if timed else positive(to, "to")
        start, given, E, B, n = alike(positive(stress, "stress"), given, self.E, self.B, self.n)
        # The share of the stress that would go in unit time, at the first rate.
        pace, module, viscous = E * B * start ** (n - 1), maths(n), compare(n, 1) == 0
        if timed:
            left = module.exp(-pace * given) if viscous else (1 + (n - 1) * pace * given) ** (-1 / (n - 1))
            return Relaxation(self, timed, start, start * left, given)
        ascending("Relaxation only lowers a stress.", to=given, stress=start)
        span = module.log(start / given) if viscous else ((start / given) ** (n - 1) - 1) / (n - 1)
        return Relaxation(self, timed, start, given, span / pace)


@internal("timed")
@dataclass(frozen=True, repr=False)
class Relaxation(Result):
    """A stress that has fallen at constant strain."""

    law: Creep
    timed: bool
    sigma_0: Scalar = quantity("F/L^2", "stress at the start")
    sigma: Scalar = quantity("F/L^2", "stress that is left")
    time: Scalar = quantity("", "time taken")

    _steps = "mechlib.steps.materials:relaxation_steps"
