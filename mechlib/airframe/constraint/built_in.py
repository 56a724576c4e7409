"""Shear flow at a built-in end, where the section can neither warp nor change its shape."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar
from mechlib.core.tables import Row
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import known_rows
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.theory import Theory
from mechlib.sections.thin.walls import Array, Point, as_point


class Sliding:
    """A section moves by u, v and theta. ``slides`` is how far each moves a wall along itself, times its length.

    ``stiffness`` turns their rates into Sx, Sy and the torque about the origin, while the section cannot warp.
    """

    def __init__(self, theory: Theory, slides: Sequence[Array], weight: Array) -> None:
        self.theory, self.slides, neat = theory, slides, theory.calculus.neat
        self.stiffness = np.array([[theory.total(weight * a * b) for b in slides] for a in slides])
        # Gauss-Jordan, skipping a movement that strains no wall in a new way, such as a flat panel leaving its plane.
        table, self.kept = np.hstack([self.stiffness, 0 * self.stiffness + np.eye(3, dtype=int)]), []
        force = 1e2 * (self.stiffness[0, 0] + self.stiffness[1, 1])
        for n, scale in enumerate((force, force, 1e2 * self.stiffness[2, 2] + force * theory.graph.sketch.size**2)):
            if neat(table[n, n], scale) != 0:
                pivot = table[n] / table[n, n]
                table = table - np.outer(table[:, n], pivot)
                table[n] = pivot
                table = theory.calculus.apply(neat, table) if theory.calculus.exact else table
                self.kept.append(n)
        self.flexibility = table[:, 3:] * np.isin(range(3), self.kept).astype(int)[:, None]

    def rates(self, load: Array) -> Array:
        """u', v' and theta' for Sx, Sy and T."""
        calculus, size = self.theory.calculus, self.theory.graph.sketch.size
        rates, arms = self.flexibility @ load, np.array([1, 1, size])
        scale = 1e4 * calculus.size(load / arms)
        if any(
            calculus.neat(gap, scale * arm) != 0 for gap, arm in zip(self.stiffness @ rates - load, arms, strict=True)
        ):
            raise ModelError(
                "Shear flow cannot carry this load: the walls are all parallel, or their lines all meet at one point. "
                "Load it along the walls or through that point, or add a wall."
            )
        scale = calculus.size(rates * arms)
        return calculus.array(calculus.neat(rate, scale / arm) for rate, arm in zip(rates, arms, strict=True))


def about_origin(Sx: Scalar, Sy: Scalar, through: Any, T: Scalar, section: ThinWalled) -> Scalar:
    """The torque of a force ``through`` a point, or else through the shear centre, and of T."""
    if Sx == 0 and Sy == 0:
        return T
    x, y = section.shear_centre if through is None else as_point(through, "through")
    return T + Sy * x - Sx * y


def built_in_flow(
    section: ThinWalled, *, Sx: Scalar = 0, Sy: Scalar = 0, through: Any = None, T: Scalar = 0
) -> "BuiltInFlow":
    """The flows at a built-in end, for a force ``through`` a point (or else the shear centre) and a further torque T.

    >>> root = built_in_flow(ThinWalled.box(300, 100, 1), T=6e6)
    >>> round(root.q(1, 2)), round(root.q(2, 3))
    (50, 150)
    """
    if not isinstance(section, ThinWalled):
        raise ModelError(f"section must be a ThinWalled, but it is {section!r}.")
    if shapeless := [wall.name for wall in section.walls if wall.developed is not None]:
        raise ModelError(f"The flow at a built-in end follows the shape of wall {shapeless[0]}. Make it of arcs.")
    Sx, Sy, T = scalar(Sx, "Sx"), scalar(Sy, "Sy"), scalar(T, "T")
    loads = Sx, Sy, about_origin(Sx, Sy, through, T, section)
    theory = section._theory_for(*loads)
    theory.require("thickness", "The flow at a built-in end")
    sliding = Sliding(theory, (theory.dx, theory.dy, theory.swept(0, 0)), theory.G * theory.t / theory.length)
    load = theory.calculus.array(loads)
    return BuiltInFlow(section, tuple(load), tuple(sliding.rates(load)), sliding)


@dataclass(frozen=True, repr=False, eq=False)
class BuiltInFlow(Result):
    """The flows add up to the load, but need not balance at a junction or vanish at a free edge."""

    section: ThinWalled
    _resultants: tuple[Scalar, ...]
    _rates: tuple[Scalar, ...]
    _sliding: Sliding

    _steps = "mechlib.steps.constraint.built_in:built_in_steps"
    _figure = "mechlib.draw.constraint.figures:built_in_figure"

    @cached_property
    def q(self) -> Distribution:
        """The shear flow, which is constant along a straight, even wall."""
        theory = self._sliding.theory
        slide = sum(its * rate for its, rate in zip(self._sliding.slides, self._rates, strict=True))
        return Distribution(self.section, "q", "F/L", theory.G * theory.t * slide / theory.length, directed=True)

    @property
    def tau(self) -> Distribution:
        """q/t."""
        return Distribution(self.section, "tau", "F/L^2", self.q._along / self._sliding.theory.t, directed=True)

    @property
    def twist_rate(self) -> Scalar:
        """The anticlockwise twist per unit length."""
        self._sliding.theory.require("G", "The rate of twist")
        return self._rates[2]

    @property
    def centre_of_twist(self) -> Point:
        """The point about which the sections next to the end turn."""
        u, v, theta = self._rates
        if theta == 0:
            raise ModelError("This load moves the section without turning it, so there is no centre of twist.")
        return self._sliding.theory.point(-v / theta, u / theta)

    def _rows(self) -> list[Row]:
        asked = (
            ("q_max", lambda: abs(self.q.peak().value), "F/L", "greatest shear flow"),
            ("x_R", lambda: self.centre_of_twist.x, "L", "centre of twist"),
            ("y_R", lambda: self.centre_of_twist.y, "L", "centre of twist"),
            ("twist_rate", lambda: self.twist_rate, "rad/L", "rate of twist"),
        )
        return known_rows(asked)
