"""A section as arrays with a row per wall, on which one set of formulas serves both numbers and symbols."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.calculus import Calculus, calculus_for
from mechlib.sections.thin.graph import Graph
from mechlib.sections.thin.layout import Layout
from mechlib.sections.thin.walls import Array, Point, distance


class Grid:
    """Positions, thicknesses and moduli along every wall. ``dx`` and ``dy`` are slopes against the fraction u.

    A modulus or thickness that was never given is held as 1, and ``require`` guards what would depend on it.
    """

    def __init__(self, layout: Layout, graph: Graph, exact: bool) -> None:
        self.layout, self.graph, self.walls = layout, graph, layout.walls
        self.start, self.end = graph.sketch.start, graph.sketch.end
        self.calculus = _calculus(layout, exact)
        self.node_x, self.node_y = (self.calculus.array(axis) for axis in zip(*layout.nodes.values(), strict=True))
        self._trace_walls()
        self._take_materials()
        self._check_thin_ends()

    def _trace_walls(self) -> None:
        u, array = self.calculus.u, self.calculus.array
        self._anchor_x, self._anchor_y = self.node_x[self.start, None], self.node_y[self.start, None]
        run, rise = self.node_x[self.end, None] - self._anchor_x, self.node_y[self.end, None] - self._anchor_y
        self.ones = 0 * run + 0 * u + 1
        self.x, self.y = self._anchor_x + run * u, self._anchor_y + rise * u
        self.dx, self.dy = run * self.ones, rise * self.ones
        self.length = self._lengths(run, rise)
        self._own_sweep = 0 * run
        for row in self.graph.sketch.curved:
            wall = self.walls[row]
            if wall.centre is None:
                self.length[row], self._own_sweep[row] = array([wall.developed, 2 * wall.bulge])
            else:
                self._trace_arc(row, *array([*wall.centre, wall.turn]))

    def _lengths(self, run: Array, rise: Array) -> Array:
        if not self.calculus.exact:
            return np.hypot(run, rise)
        return self.calculus.apply(lambda x, y: distance(Point(0, 0), Point(x, y)), run, rise)

    def _trace_arc(self, row: int, x: Scalar, y: Scalar, turn: Scalar) -> None:
        across, up = self._anchor_x[row, 0] - x, self._anchor_y[row, 0] - y
        cos, sin = self.calculus.cos(self.calculus.u[0] * turn), self.calculus.sin(self.calculus.u[0] * turn)
        offset_x, offset_y = cos * across - sin * up, sin * across + cos * up
        self.x[row], self.y[row], self.dx[row], self.dy[row] = (
            offset_x + x,
            offset_y + y,
            -offset_y * turn,
            offset_x * turn,
        )
        radius = distance(Point(0, 0), Point(across, up))
        self.length[row] = radius * turn * (1 if self.graph.sketch.walls[row].turn > 0 else -1)
        self._anchor_x[row], self._anchor_y[row], self._own_sweep[row] = x, y, radius**2 * turn

    def _take_materials(self) -> None:
        array, walls, booms = self.calculus.array, self.walls, self.layout._booms
        self.missing: dict[str, str] = {}
        names = [f"wall {wall.name}" for wall in walls]
        ends = self._given("thickness", [wall.thickness for wall in walls], names, (1, 1))
        first, last = (array(end)[:, None] for end in zip(*ends, strict=True))
        self.t = first + (last - first) * self.calculus.u
        self.G = array(self._given("G", [wall.G for wall in walls], names, 1))[:, None]
        self.direct = np.array([not wall.shear_only for wall in walls])
        carriers: list[Any] = [*(wall for wall in walls if not wall.shear_only), *booms.values()]
        names = [*(f"wall {wall.name}" for wall in walls if not wall.shear_only), *(f"boom {node}" for node in booms)]
        self.moduli = self._given("E", [carrier.E for carrier in carriers], names, 1)
        self.E = array(0 if wall.shear_only else 1 if wall.E is None else wall.E for wall in walls)[:, None]
        at_nodes = [booms.get(node) for node in self.layout.nodes]
        self.has_boom = np.array([boom is not None for boom in at_nodes])
        self.B = array(boom.area if boom else 0 for boom in at_nodes)
        self.boom_E = array(0 if boom is None else 1 if boom.E is None else boom.E for boom in at_nodes)
        self._wall_stiffness, self._boom_stiffness = self.E * self.t * self.length, self.boom_E * self.B

    def _given(self, what: str, values: Sequence[Any], names: list[str], stand_in: Any) -> list[Any]:
        absent = [name for name, value in zip(names, values, strict=True) if value is None]
        if 0 < len(absent) < len(values):
            raise ModelError(f"{what} is given for some parts but not for {absent[0]}. Give it for all, or for none.")
        if absent:
            self.missing[what] = absent[0]
        return [stand_in] * len(values) if absent else list(values)

    def _check_thin_ends(self) -> None:
        for row, wall in enumerate(self.walls):
            if wall.tapered and wall.thickness:
                for node, thickness in zip((self.start[row], self.end[row]), wall.thickness, strict=True):
                    if thickness == 0 and (len(self.graph.leaving[node]) > 1 or self.has_boom[node]):
                        raise ModelError(f"Wall {wall.name} has zero thickness where it joins the rest of the section.")

    def require(self, what: str, purpose: str) -> None:
        """Refuse a question that needs a thickness or modulus which was not given."""
        if what in self.missing:
            cure = ", or shear_only=True if booms carry all the direct stress" if purpose == "Direct stress" else ""
            raise ModelError(f"{purpose} needs {what}, and {self.missing[what]} has none. Give {what}=...{cure}.")

    def swept(self, x: Scalar, y: Scalar) -> Array:
        """p ds/du: twice the rate at which a ray from (x, y) sweeps area, anticlockwise positive."""
        return self._own_sweep + (self._anchor_x - x) * self.dy - (self._anchor_y - y) * self.dx

    def add_up(self, terms: Array) -> Scalar:
        """A sum, with its round-off set to zero."""
        return self.calculus.neat(terms.sum(), 10 * self.calculus.size(terms))

    def total(self, values: Array) -> Scalar:
        """The sum over the walls of the integral over u."""
        return self.calculus.neat(self.calculus.integral(values).sum(), 10 * self.calculus.size(values))

    def weighted(self, along: Array, at_nodes: Array) -> Scalar:
        """The integral of E times a quantity over the material that carries direct stress."""
        walls, booms = self._wall_stiffness * along, self._boom_stiffness * at_nodes
        scale = 10 * (self.calculus.size(walls) + self.calculus.size(booms))
        return self.calculus.neat(self.calculus.integral(walls).sum() + booms.sum(), scale)


def _calculus(layout: Layout, exact: bool) -> Calculus:
    if exact:
        from mechlib.sections.thin.exact import ExactCalculus

        return ExactCalculus()
    ends = [wall.thickness for wall in layout.walls if wall.thickness and min(wall.thickness) > 0]
    return calculus_for(max((max(pair) / min(pair) for pair in ends), default=1.0))
