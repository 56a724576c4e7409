"""The bar in extension."""

from dataclasses import dataclass
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, positive, scalar, tidy
from mechlib.structures import building
from mechlib.structures.bars.cross_sections import derived, of_bar
from mechlib.structures.bars.line import Applied, Line, Piece
from mechlib.structures.bars.line_result import LineResult, Symbols, both_ways
from mechlib.structures.engine.solution import Solution
from mechlib.structures.field import Field
from mechlib.structures.parts import RIGID, Imposed


@dataclass(frozen=True, repr=False)
class BarReaction(Result):
    """What the supports at one position exert on the bar."""

    force: Scalar = quantity("F", "along +x")


@dataclass(frozen=True, repr=False)
class ParallelBar(Result):
    """What a parallel member carries. ``stress`` is None if its area is unknown."""

    force: Scalar = quantity("F", "tension positive")
    stress: Scalar | None = quantity("F/L^2", "tension positive")


@dataclass(frozen=True, repr=False)
class BarResult(LineResult):
    """Reactions, and the fields ``normal``, ``stress``, ``strain`` and ``displacement``."""

    symbols = Symbols("N", "eps", "u", "sigma", "E", "A", "F", "q_x", "F", "", "L")

    def reaction(self, at: Scalar) -> BarReaction:
        """The force of the supports at a position."""
        return BarReaction(self._reaction(at))

    @property
    def reactions(self) -> dict[Scalar, BarReaction]:
        """Every reaction by its position."""
        return {x: BarReaction(size) for x, size in self._reactions.items()}

    @property
    def normal(self) -> Field:
        """The normal force, positive in tension."""
        return self._force

    @property
    def strain(self) -> Field:
        """N/EA and any imposed strain."""
        return self._strain

    @property
    def displacement(self) -> Field:
        """The movement along +x."""
        return self._movement

    def elongation(self, start: Scalar | None = None, end: Scalar | None = None) -> Scalar:
        """The change of length of a stretch, or of the whole bar."""
        return self._strain.integral(start, end)

    def parallel(self, name: str) -> ParallelBar:
        """The force and stress in a parallel member."""
        return ParallelBar(*self._parallel(name))

    def load_factor(self, **limits: Scalar) -> Scalar:
        """The factor on all loads that first reaches a limit: stress, tension, compression or displacement."""
        return tidy(1 / self._governing([self._usage(self._limited(name), name, it) for name, it in limits.items()]))

    def least_area(self, **limits: Scalar) -> Scalar:
        """The smallest area that keeps a uniform bar within the limits of ``load_factor``, under the same loads."""
        if (area := self._uniform().constant) is None:
            raise ModelError("To find an area, give the bar its E and any trial area, in place of EA.")
        return tidy(area / self.load_factor(**limits))

    def _limited(self, name: str) -> list[Scalar]:
        senses = {"stress": (1, -1), "tension": (1,), "compression": (-1,)}
        if name == "displacement":
            return both_ways(self._movement)
        if name not in senses:
            raise ModelError(f"{name} is no limit of a bar. Use stress, tension, compression or displacement.")
        return [sense * it for it in self._stress_range() for sense in senses[name]]


class Bar(Line):
    """A bar from x = 0 to x = length. Loads and displacements are positive along +x, and tension is positive.

    Give ``EA``, or ``E`` with an ``area`` or a ``diameter`` and any ``bore``. A size may be a function of x, an
    expression in x, or a pair (start, end) for a straight taper. Each builder returns a new bar.

    >>> result = Bar(length=3000, E=200e3, area=100).clamp(0).clamp(3000).force(1000, 30e3).solve()
    >>> round(result.stress(0)), round(result.reaction(3000).force), round(result.displacement(1000), 6)
    (200, -10000, 1.0)
    """

    kind = "bar"

    def __init__(
        self, length: Scalar, EA: Any = None, *, E: Any = None, area: Any = None, diameter: Any = None, bore: Any = 0
    ) -> None:
        length = positive(length, "length")
        super().__init__(length=length, section=of_bar((0, length), EA, E, area, diameter, bore))

    def clamp(self, at: Scalar, *, settlement: Scalar = 0) -> Self:
        """A support that holds a point. ``settlement`` moves it along +x, as when a gap to a wall has closed."""
        return self._hold(at, RIGID, scalar(settlement, "settlement"))

    def spring(self, at: Scalar, k: Scalar, *, settlement: Scalar = 0) -> Self:
        """A spring to the ground, of k force per length. With k = 0 there is none."""
        return self._hold(at, k, scalar(settlement, "settlement"))

    def stiffness(
        self,
        start: Scalar,
        end: Scalar,
        EA: Any = None,
        *,
        E: Any = None,
        area: Any = None,
        diameter: Any = None,
        bore: Any = 0,
    ) -> Self:
        """Another cross-section between two positions. E stays the bar's unless given; x is still the bar's own."""
        span = self._span(start, end)
        E = self.section.modulus if E is None and EA is None else E
        return self._with(Piece(*span, of_bar(span, EA, E, area, diameter, bore)))

    def parallel(
        self,
        name: str,
        start: Scalar,
        end: Scalar,
        EA: Any = None,
        *,
        E: Any = None,
        area: Any = None,
        diameter: Any = None,
        bore: Any = 0,
        misfit: Scalar = 0,
        alpha: Scalar = 0,
        dT: Scalar = 0,
    ) -> Self:
        """A sleeve, bolt or tendon joined to the bar at two positions, too long by ``misfit``, and warmed by dT."""
        span = self._span(start, end)
        E = self.section.modulus if E is None and EA is None else E
        free = free_elongation(span[1] - span[0], misfit, alpha, dT)
        return self._beside(name, span, of_bar(span, EA, E, area, diameter, bore), free)

    def force(self, at: Scalar, size: Scalar) -> Self:
        """A point force along +x."""
        return self._with(Applied(self._position(at), scalar(size, "The force")))

    def distributed(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """A force per length: uniform, linear from ``size`` to ``end_size``, or a function of x."""
        return self._spread(start, end, size, end_size)

    def strain(self, start: Scalar, end: Scalar, size: Any) -> Self:
        """A strain that needs no force: one value, or a function of x."""
        return self._with(Imposed("", *self._span(start, end), building.intensity(size, "The strain"), "strain"))

    def temperature(self, start: Scalar, end: Scalar, *, alpha: Scalar, dT: Any) -> Self:
        """Warm a stretch by dT: one value, or a function of x."""
        given = scalar(alpha, "alpha"), building.intensity(dT, "dT")
        return self.strain(start, end, derived(lambda alpha, dT: alpha * dT, "dT", *given))

    def solve(self) -> BarResult:
        """Reactions and fields. A bar with no support raises ModelError."""
        return BarResult(self, Solution(self.structure))


def free_elongation(length: Scalar, misfit: Any, alpha: Any, dT: Any) -> Scalar:
    """How much too long a member is before it is joined."""
    misfit, alpha, dT = scalar(misfit, "misfit"), scalar(alpha, "alpha"), scalar(dT, "dT")
    if dT != 0 and alpha == 0:
        raise ModelError("A change of temperature needs alpha beside it, such as alpha=12e-6.")
    return derived(lambda l, misfit, alpha, dT: misfit + alpha * dT * l, "", length, misfit, alpha, dT)
