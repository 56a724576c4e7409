"""A weight that falls on an elastic structure."""

from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, maths, positive, sign, store, tidy
from mechlib.core.tables import Row


@internal("struck")
@dataclass(frozen=True, repr=False)
class Impact(Result):
    """The peak of a blow on a massless, linear structure that moves by ``flexibility`` per unit of force.

    A ``weight`` (a force: m times g) falls through ``height``, and keeps working as the structure gives. ``energy`` is
    any further kinetic energy; for a level blow give that alone. Nothing rebounds and nothing is lost.
    ``model.impact(...)`` finds the flexibility of a beam, frame, truss or grillage for you.

    >>> blow = Impact(flexibility=0.001, weight=10, height=0.12)
    >>> round(blow.factor, 6), round(blow.load, 6), round(blow.deflection, 6)
    (6.0, 60.0, 0.06)
    """

    flexibility: Scalar
    weight: Scalar = 0
    height: Scalar = 0
    energy: Scalar = 0
    struck: Any = field(default=None, compare=False)
    """Given the size of a force, the model that carries it at the point struck."""

    _steps = "mechlib.steps.energy.impact:impact_steps"
    _figure = "mechlib.draw.energy:impact_figure"

    def __post_init__(self) -> None:
        if self.flexibility == 0:
            raise ModelError("The point struck cannot move, so the force would be infinite. Give it some flexibility.")
        names = ("flexibility", "weight", "height", "energy")
        values = alike(*(positive(getattr(self, name), name, or_zero=True) for name in names))
        store(self, **dict(zip(names, values, strict=True)))
        if self.weight == 0 and (self.energy == 0 or self.height != 0):
            raise ModelError("Give the weight that falls, or for a level blow its kinetic energy and no height.")

    @classmethod
    def on_bar(cls, bar: Any, at: Scalar, *, weight: Scalar = 0, height: Scalar = 0, energy: Scalar = 0) -> "Impact":
        """A blow along a ``Bar``, towards its +x: a hanger has its support at x = 0, and a post at its far end."""
        before, after = (it.solve().displacement(at) for it in (bar, bar.force(at, 1)))
        return cls(tidy(after - before, before), weight, height, energy, lambda size: bar.force(at, size))

    @property
    def static(self) -> Scalar:
        """The deflection under the weight at rest."""
        return _short(self.weight * self.flexibility)

    @cached_property
    def load(self) -> Scalar:
        """The equivalent static load: the steady force that would give the peak deflection."""
        if self.weight != 0:
            return self.weight * self.factor
        return maths(self.energy).sqrt(_short(2 * self.energy / self.flexibility))

    @cached_property
    def factor(self) -> Scalar:
        """The peak load, deflection and stress, over those under the weight at rest."""
        if self.weight == 0:
            raise ModelError("A level blow has no weight to compare with, so it has no impact factor. Use its load.")
        return 1 + maths(self.weight).sqrt(1 + _short(2 * (self.height + self.energy / self.weight) / self.static))

    @property
    def deflection(self) -> Scalar:
        """The peak movement of the point struck."""
        return self.load * self.flexibility

    @cached_property
    def peak(self) -> Any:
        """The structure solved at the peak, with any loads that it already carried."""
        if self.struck is None:
            raise ModelError("This impact was given a flexibility and no structure. Use model.impact(...).")
        return self.struck(self.load).solve()

    def height_for(self, load: Scalar) -> Scalar:
        """The height from which the weight would give this equivalent static load."""
        load, weight, flexibility, energy = alike(positive(load, "load"), self.weight, self.flexibility, self.energy)
        if weight == 0:
            raise ModelError("A level blow has no height. Give a weight.")
        height = tidy((load * flexibility * (load / 2 - weight) - energy) / weight, load * flexibility)
        if sign(height) == -1:
            raise ModelError(
                "Even from no height the load is greater: a weight that is let go suddenly acts twice over."
            )
        return height

    def _rows(self) -> list[Row]:
        rows = [
            Row("W_e", self.load, "F", "equivalent static load"),
            Row("delta", self.deflection, "L", "peak deflection"),
        ]
        if self.weight == 0:
            return rows
        return [
            Row("delta_st", self.static, "L", "static deflection"),
            Row("n", self.factor, "", "impact factor"),
            *rows,
        ]


def _short(value: Scalar) -> Scalar:
    return value.factor() if hasattr(value, "factor") else value
