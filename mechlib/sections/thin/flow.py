"""Shear flow, shear stress and twist under a shear force, a torque, or both."""

from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.sections.thin.cells import cell_value, roman
from mechlib.sections.thin.distribution import Distribution, Extreme, greatest, size_of
from mechlib.sections.thin.theory import Theory
from mechlib.sections.thin.walls import Array, Name, Point

if TYPE_CHECKING:
    from mechlib.sections.thin.section import ThinWalled


class Opened(NamedTuple):
    """A flow in the two parts that a hand calculation finds. ``q_s0`` has each cell's anticlockwise closing flow."""

    q_b: Distribution
    closing: Distribution
    q_s0: dict[str, Scalar]


@dataclass(frozen=True, repr=False, eq=False)
class ShearFlow(Result):
    """The stresses that add up to forces Sx and Sy ``through`` a point, and a further anticlockwise torque T."""

    section: "ThinWalled"
    Sx: Scalar
    Sy: Scalar
    through: Point | None
    T: Scalar
    _theory: Theory

    _steps = "mechlib.steps.thin.shear:shear_steps"
    _figure = "mechlib.draw.thin.figures:flow_figure"

    def __post_init__(self) -> None:
        theory = self._theory
        if self._sheared and self.through is None and theory.graph.cells:
            theory.require("thickness", "The shear centre of a closed section")
        if self._torque != 0 and theory.GJ == 0:
            raise ModelError(
                f"The load has a torque of {self._torque} about the shear centre, which open walls of no thickness "
                "cannot carry. Leave out through=... to load it through the shear centre, or give the thickness."
            )
        _ = self.q

    @property
    def _sheared(self) -> bool:
        return self.Sx != 0 or self.Sy != 0

    @cached_property
    def _torque(self) -> Scalar:
        theory = self._theory
        if self.through is None or not self._sheared:
            return theory.calculus.neat(self.T)
        x, y = theory.point(*(mine - centre for mine, centre in zip(self.through, theory.shear_centre, strict=True)))
        return theory.add_up(theory.calculus.array([self.T, self.Sy * x, -self.Sx * y]))

    @cached_property
    def _rate(self) -> Scalar:
        return self._theory.calculus.neat(self._torque / self._theory.GJ) if self._torque != 0 else self._torque

    @property
    def torque(self) -> Scalar:
        """The whole torque about the shear centre."""
        if self._sheared and self._theory.graph.cells:
            self._theory.require("thickness", "The shear centre of a closed section")
        return self._torque

    @property
    def twist_rate(self) -> Scalar:
        """The anticlockwise twist per unit length."""
        for what in ("thickness", "G"):
            self._theory.require(what, "The rate of twist")
        return self._rate

    @cached_property
    def q(self) -> Distribution:
        """The shear flow."""
        theory, flow = self._theory, 0 * self._theory.ones
        if self._sheared:
            flow = theory.flow_through_shear_centre(self.Sx, self.Sy, "shear force")
        if self._torque != 0 and theory.graph.cells:
            flow = flow + theory.cells.in_walls(theory.twist_flows * self._rate)[:, None]
        return Distribution(self.section, self.section.notation("q"), "F/L", flow, directed=True)

    @cached_property
    def tau(self) -> Distribution:
        """q/t: the shear stress on the mid-line."""
        self._theory.require("thickness", "Shear stress")
        return replace(self.q, name="tau", dimension="F/L^2", _along=self.q._along / self._theory.t)

    @cached_property
    def tau_open(self) -> Distribution:
        """G t times the rate of twist: the surface stress that twisting adds in walls which belong to no cell."""
        theory = self._theory
        theory.require("thickness", "Shear stress")
        values = theory.G * theory.t * self._rate * theory.graph.open.astype(int)[:, None]
        return Distribution(self.section, "tau", "F/L^2", values)

    def peak_stress(self, *wall: Name) -> Extreme:
        """The greatest size of shear stress, on either surface of one wall or of any."""
        ways = (1, -1) if self._torque != 0 and self._theory.graph.open.any() else (0,)
        faces = [replace(self.tau, _along=self.tau._along + way * self.tau_open._along) for way in ways]
        top = greatest([face.peak(*wall) for face in faces], lambda peak: size_of(peak.value))
        return replace(top, value=size_of(top.value))

    @property
    def tau_max(self) -> Scalar:
        """The greatest size of shear stress anywhere."""
        return self.peak_stress().value

    def force(self, *wall: Name) -> Any:
        """The two components of the force that one wall carries."""
        (row, _), theory = self.section._find(wall), self._theory
        scale = theory.calculus.size(self.q._along) * theory.calculus.size(theory.length)
        parts = (theory.calculus.integral((self.q._along * slope)[[row]])[0] for slope in (theory.dx, theory.dy))
        return self.section.notation.point(*(theory.calculus.neat(part, scale) for part in parts))

    def opened(self, *cuts: Any) -> Opened:
        """The basic and closing flows, for a cut in each cell: a wall's nodes and a fraction along it, as (1, 2, 0.5).

        With no fraction the cut is next to the first node. With no cuts, they are those of the worked steps.
        """
        theory, graph, calculus = self._theory, self._theory.graph, self._theory.calculus
        places = [self.section._cut(theory, cut) for cut in cuts] or [(leg, int(not leg.forward)) for leg in graph.cuts]
        graph.walk([leg for leg, _ in places])
        at_cut = {leg.wall: calculus.at(self.q._along[leg.wall], [u])[0] for leg, u in places}
        closing = {graph.cells: calculus.neat(0)}
        while len(closing) <= graph.cells:
            for row, flow in at_cut.items():
                left, right = graph.left[row], graph.right[row]
                if (left in closing) != (right in closing):
                    cell, value = (right, closing[left] - flow) if left in closing else (left, closing[right] + flow)
                    closing[cell] = calculus.neat(value, self.q._scale)
        flows = calculus.array(closing[cell] for cell in range(graph.cells))
        constant = replace(self.q, _along=theory.cells.in_walls(flows)[:, None] * theory.ones)
        return Opened(self.q - constant, constant, {roman(cell + 1): closing[cell] for cell in range(graph.cells)})

    def _rows(self) -> list[Row]:
        asked = (
            ("T", lambda: self.torque, "F*L", "torque about the shear centre"),
            ("q_max", lambda: size_of(self.q.peak().value), "F/L", "greatest shear flow"),
            ("tau_max", lambda: self.tau_max, "F/L^2", "greatest shear stress"),
            ("twist_rate", lambda: self.twist_rate, "rad/L", "rate of twist"),
        )
        return self.section.notation.rows(known_rows(asked))


@dataclass(frozen=True, repr=False, eq=False)
class Torsion(ShearFlow):
    """A section under a torque alone, free to warp."""

    _steps = "mechlib.steps.thin.torsion:torsion_steps"
    _figure = "mechlib.draw.thin.figures:torsion_figure"

    @cached_property
    def cell_flows(self) -> dict[str, Scalar]:
        """The anticlockwise flow round each cell."""
        flows: Array = self._theory.twist_flows * self._rate
        return {roman(cell): self._theory.calculus.neat(flow) for cell, flow in enumerate(flows, 1)}

    def cell_flow(self, cell: str = "I") -> Scalar:
        """The anticlockwise flow round one cell. Cells are named I, II, III ... from left to right."""
        return cell_value(self.cell_flows, cell)

    def warping(self, centre: Any = None, *, zero_at: Any = None) -> Distribution:
        """The movement along the span. See ``ThinWalled.sectorial`` for the centre of twist and the datum."""
        omega = self.section._sectorial(centre, zero_at, self.twist_rate)
        return replace(omega * -self.twist_rate, name=self.section.notation("w"), dimension="L")


def known_rows(asked: Any) -> list[Row]:
    """Rows for those values that the data given are enough to find."""
    rows = []
    for name, find, dimension, meaning in asked:
        with suppress(ModelError):
            rows.append(Row(name, find(), dimension, meaning))
    return rows
