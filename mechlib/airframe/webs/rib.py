"""A wing rib or fuselage frame in any shell: the flow that holds it, and what a cut through it carries."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, number, scalar, tidy
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.flow import ShearFlow
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Point, as_point


@internal("forces")
@dataclass(frozen=True)
class Rib:
    """A rib or frame that fills a closed ``ThinWalled`` section, and passes point loads into it.

    >>> frame = Rib(ThinWalled.tube(radius=1000, thickness=1)).force((0, -1000), Fy=-10e3).solve()
    >>> round(frame.q(1), 2)
    3.18
    """

    section: ThinWalled
    forces: tuple[tuple[Point, Scalar, Scalar], ...] = ()

    def __post_init__(self) -> None:
        if not isinstance(self.section, ThinWalled) or not self.section.cell_areas:
            raise ModelError("A rib or frame needs a closed ThinWalled section to hold it.")

    def force(self, at: Any, Fx: Scalar = 0, Fy: Scalar = 0) -> Self:
        """Apply a force at a point."""
        return replace(self, forces=(*self.forces, (as_point(at, "at"), scalar(Fx, "Fx"), scalar(Fy, "Fy"))))

    def solve(self) -> "RibResult":
        """Find the flow with which the shell holds it."""
        Sx, Sy = -sum(Fx for _, Fx, _ in self.forces), -sum(Fy for _, _, Fy in self.forces)
        moment = sum(at.x * Fy - at.y * Fx for at, Fx, Fy in self.forces)
        return RibResult(self, self.section.shear(Sx=Sx, Sy=Sy, through=(0, 0), T=-moment))


@internal("slopes")
@dataclass(frozen=True, repr=False)
class RibCut(Result):
    """What the right-hand part puts on the left. M is sagging, about the point midway between the flanges."""

    x: float
    top: Point
    bottom: Point
    N: float = quantity("F", "direct force")
    S: float = quantity("F", "shear force, downwards")
    M: float = quantity("F*L", "bending moment")
    P_top: float = quantity("F", "load in the top flange")
    P_bottom: float = quantity("F", "load in the bottom flange")
    q: float = quantity("F/L", "flow in the web")
    slopes: tuple[float, float] = (0.0, 0.0)

    _steps = "mechlib.steps.rib:cut_steps"


@dataclass(frozen=True, repr=False, eq=False)
class RibResult(Result):
    """``q`` acts on the rib, so it balances the loads. It is the jump in the shell's own flow across the rib."""

    model: Rib
    _flow: ShearFlow

    _steps = "mechlib.steps.rib:rib_steps"
    _figure = "mechlib.draw.webs.figures:rib_figure"

    @property
    def q(self) -> Distribution:
        """The flow on the rib from each skin and spar web."""
        return self._flow.q

    def cut(self, x: Scalar, side: str = "left") -> RibCut:
        """Cut upright through a rib that has a full web, just to one side of x. Its flanges follow the skin."""
        if side not in ("left", "right"):
            raise ModelError(f'side must be "left" or "right", but it is {side!r}.')
        x, theory = number(scalar(x, "x"), "A cut"), self.model.section._theory
        place = x + (1e-8 if side == "right" else -1e-8) * theory.graph.sketch.size
        (Fx, Fy, moment), crossings = self._left_of(place)
        if len(crossings) < 2:
            raise ModelError(f"The line x = {x} misses the rib. At one of its ends, try the other side=...")
        (low, low_slope), *_, (high, high_slope) = sorted(crossings)
        depth, M = high - low, x * Fy - (high + low) / 2 * Fx - moment
        top, bottom = -Fx / 2 - M / depth, -Fx / 2 + M / depth
        loads = top * np.hypot(1, high_slope), bottom * np.hypot(1, low_slope)
        web, scale = Fy + top * high_slope + bottom * low_slope, 1e5 * max(map(abs, (Fx, Fy, top, bottom)))
        N, S, P_top, P_bottom = (tidy(force, scale) for force in (-Fx, Fy, *loads))
        ends = Point(x, high), Point(x, low)
        slopes = tidy(high_slope, 1e5), tidy(low_slope, 1e5)
        return RibCut(x, *ends, N, S, tidy(M, scale * depth), P_top, P_bottom, tidy(web, scale) / depth, slopes)

    @cached_property
    def _running(self) -> np.ndarray:
        """The force and the moment about the origin that each wall's flow has built up from its start."""
        theory = self.model.section._theory
        q = self.q.sampled(number(u, "A cut") for u in np.ravel(self._numeric.u))
        return np.array([theory.calculus.running(q * part) for part in (theory.dx, theory.dy, theory.swept(0, 0))])

    @property
    def _numeric(self) -> Any:
        if (calculus := self.model.section._theory.calculus).exact:
            raise ModelError("A cut needs numbers. For formulas, describe the rib as a StiffenedWeb.")
        return calculus

    def _left_of(self, x: float) -> tuple[np.ndarray, list[tuple[float, float]]]:
        """The force and moment on the part left of x, and the height and slope of each wall that crosses it."""
        theory, calculus = self.model.section._theory, self._numeric
        total, crossings = np.zeros(3), list[tuple[float, float]]()
        for at, *force in self.model.forces:
            px, py, Fx, Fy = (number(value, "A cut") for value in (*at, *force))
            total += np.array([Fx, Fy, px * Fy - py * Fx]) * (px < x)
        for row, wall in enumerate(theory.walls):
            if (
                wall.developed is not None
                and 0 < (theory.graph.sketch.outline(row, np.linspace(0, 1, 33)).real < x).sum() < 33
            ):
                raise ModelError(f"The shape of wall {wall.name} is not known, so it cannot be cut. Make it of arcs.")
            cuts = np.array([0, *calculus.zeros(theory.x[row] - x, 0), 1])
            left = calculus.at(theory.x[row], (cuts[1:] + cuts[:-1]) / 2) < x
            total += np.diff(calculus.at(self._running[:, row], cuts)) @ left
            y, dx, dy = (calculus.at(part[row], cuts[1:-1]) for part in (theory.y, theory.dx, theory.dy))
            crossings += zip(y.tolist(), (dy / dx).tolist(), strict=True)
        return total, crossings

    def table(self, units: Any = None) -> Any:
        """The flow at the start, middle and end of each wall."""
        return self.q.table(units)
