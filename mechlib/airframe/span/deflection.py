"""The movement of a point of a Span by the unit-load method, in its three parts."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from mechlib.airframe.span.parts import mixed
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, is_symbolic, tidy
from mechlib.core.tables import Row

if TYPE_CHECKING:
    from mechlib.airframe.span.result import SpanResult


@internal("dimension", "integrals")
@dataclass(frozen=True, repr=False, eq=False)
class SpanDeflection(Result):
    """The three parts of a movement. ``real`` is the beam under its loads, and ``virtual`` under the unit load."""

    real: "SpanResult"
    virtual: "SpanResult"
    at: Scalar
    direction: Any
    of: Any

    _steps = "mechlib.steps.span:deflection_steps"

    @property
    def dimension(self) -> str:
        return "rad" if self.direction == "twist" else "L"

    def integrals(self, first: str, second: str) -> tuple[Scalar, Scalar, Scalar]:
        """Along the span, real times virtual: for one field, for the other, and for both mixed products together."""

        def product(real: str, virtual: str) -> Scalar:
            return (getattr(self.real, real) * getattr(self.virtual, virtual)).integral()

        crossed = mixed((1, 1), (product(first, second), product(second, first)))
        return product(first, first), product(second, second), crossed

    def _weighted(self, flexibility: Any, first: str, second: str) -> Scalar:
        values = alike(flexibility.xx, flexibility.yy, flexibility.xy, *self.integrals(first, second))
        return _total([weight * integral for weight, integral in zip(values[:3], values[3:], strict=True)])

    @cached_property
    def bending(self) -> Scalar:
        """The part from direct strain."""
        return self._weighted(self.real.model.section.bending_flexibility, "My", "Mx")

    @cached_property
    def shear(self) -> Scalar:
        """The part from the flows of forces through the shear centre."""
        return self._weighted(self.real.model.section.shear_flexibility, "Sx", "Sy")

    @cached_property
    def torsion(self) -> Scalar:
        """The part from twist."""
        integral, GJ = alike((self.real.T * self.virtual.T).integral(), self.real.model.section.GJ)
        return tidy(integral / GJ)

    @property
    def total(self) -> Scalar:
        """The whole movement."""
        return _total([self.bending, self.shear, self.torsion])

    def _rows(self) -> list[Row]:
        return [Row(name, getattr(self, name), self.dimension) for name in ("bending", "shear", "torsion", "total")]


def _total(terms: list[Scalar]) -> Scalar:
    return tidy(sum(terms), 0 if is_symbolic(*terms) else max(map(abs, terms)))
