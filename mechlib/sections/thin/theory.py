"""Thin-wall theory on a grid: stiffnesses, shear flow, shear centre, torsion and warping."""

from functools import cached_property

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.cells import Cells
from mechlib.sections.thin.grid import Grid
from mechlib.sections.thin.walls import Array, Point

_FLAT = 1e-11
"""The ratio of least to greatest bending stiffness below which all material counts as lying on one line."""


class Theory(Grid):
    """Everything about a section that does not depend on its load. Stiffnesses include the moduli."""

    @cached_property
    def EA(self) -> Scalar:
        if self.direct.any():
            self.require("thickness", "Direct stress")
        if shapeless := [wall.name for wall in self.walls if wall.developed is not None and not wall.shear_only]:
            raise ModelError(
                f"Wall {shapeless[0]} has no known shape, so its direct stress cannot be found. Make it an arc, or "
                "give it shear_only=True."
            )
        if not self.direct.any() and not self.has_boom.any():
            raise ModelError("Nothing in this section carries direct stress: its walls are shear-only. Add booms.")
        return self.weighted(1, 1)

    @cached_property
    def centroid(self) -> Point:
        x, y = self.weighted(self.x, self.node_x) / self.EA, self.weighted(self.y, self.node_y) / self.EA
        return self.point(x, y)

    def point(self, x: Scalar, y: Scalar) -> Point:
        size = self.graph.sketch.size
        return Point(self.calculus.neat(x, size), self.calculus.neat(y, size))

    @cached_property
    def offsets(self) -> tuple[tuple[Array, Array], tuple[Array, Array]]:
        """x and y from the centroid, each along the walls and at the nodes."""
        x, y = self.centroid
        return (self.x - x, self.node_x - x), (self.y - y, self.node_y - y)

    @cached_property
    def EI(self) -> tuple[Scalar, Scalar, Scalar]:
        """The integrals of E y², E x² and E x y."""
        (x, node_x), (y, node_y) = self.offsets
        xx, yy = self.weighted(y * y, node_y * node_y), self.weighted(x * x, node_x * node_x)
        neat, xy = self.calculus.neat, self.weighted(x * y, node_x * node_y)
        return neat(xx, yy), neat(yy, xx), neat(xy, xx + yy)

    @cached_property
    def determinant(self) -> Scalar:
        """Zero if the material that carries direct stress lies on one line."""
        xx, yy, xy = self.EI
        determinant = self.calculus.neat(xx * yy - xy**2)
        return determinant if self.calculus.exact or determinant > _FLAT * (xx + yy) ** 2 else 0.0

    def gradient(self, along_x: Scalar, along_y: Scalar, load: str | None = None) -> tuple[Scalar, Scalar]:
        """The slopes of the strain whose stresses have these first moments with x and with y.

        Material on one line can take only the part along that line. If the load is named, any other is refused.
        """
        (xx, yy, xy), neat = self.EI, self.calculus.neat
        if self.determinant != 0:
            pairs = (along_x * xx, along_y * xy), (along_y * yy, along_x * xy)
            a, b = (neat(neat(first - second, first) / self.determinant) for first, second in pairs)
            return a, b
        square = (xx + yy) ** 2 if xx + yy != 0 else 1
        a, b = neat((along_x * yy + along_y * xy) / square), neat((along_x * xy + along_y * xx) / square)
        scale = 1e4 * self.calculus.size(np.array([along_x, along_y]))
        if load and (neat(a * yy + b * xy - along_x, scale) != 0 or neat(a * xy + b * xx - along_y, scale) != 0):
            raise ModelError(
                f"The section cannot carry this {load}: all its material that takes direct stress lies on one line, "
                "and it has no bending stiffness across that line. Load it along the line, or add booms off it."
            )
        return a, b

    @cached_property
    def cells(self) -> Cells:
        graph = self.graph
        if graph.cells > 1:
            self.require("thickness", "Sharing flow between cells")
        return Cells(self.calculus, graph.cells, graph.left, graph.right, self.calculus.integral(self.compliance))

    @cached_property
    def compliance(self) -> Array:
        """ds/(G t) per unit u in the walls of cells, and nothing in open walls."""
        compliance, closed = 0 * self.ones, ~self.graph.open
        compliance[closed] = self.length[closed] / (self.G[closed] * self.t[closed])
        return compliance

    @cached_property
    def cell_areas(self) -> Array:
        graph, swept = self.graph, self.calculus.integral(self.swept(self.node_x[0], self.node_y[0]))
        areas = Cells(self.calculus, graph.cells, graph.left, graph.right, swept).round_each(swept / 2)
        return self.calculus.array(map(self.calculus.neat, areas))

    @cached_property
    def twist_flows(self) -> Array:
        """The flow round each cell at unit rate of twist."""
        return self.cells.flows_for(2 * self.cell_areas)

    @cached_property
    def GJ_closed(self) -> Scalar:
        return self.add_up(2 * self.cell_areas * self.twist_flows)

    @cached_property
    def GJ_open(self) -> Scalar:
        """Walls of no given thickness are taken to be too thin to count."""
        rows = self.graph.open & ("thickness" not in self.missing)
        return self.total((self.G * self.t**3 * self.length / 3)[rows])

    @cached_property
    def GJ(self) -> Scalar:
        return self.calculus.neat(self.GJ_closed + self.GJ_open)

    @cached_property
    def untwisted(self) -> tuple[Array, Array]:
        """The flows, with no twist, where the strain grows along the span at unit rate times x, and times y."""
        first, second = (self._closed(self._opened(along, at_nodes)) for along, at_nodes in self.offsets)
        return first, second

    def _opened(self, along: Array, at_nodes: Array) -> Array:
        source = -self._wall_stiffness * along
        gains, leaving = self.calculus.integral(source).tolist(), (-self._boom_stiffness * at_nodes).tolist()
        starts = [0] * len(gains)
        for count, (wall, forward, source_node, target) in enumerate(self._walk):
            entering = 0 if count < self.graph.cells else leaving[source_node]
            leaving[target] += entering + gains[wall]
            starts[wall] = entering if forward else -entering - gains[wall]
        column = self.calculus.array(map(self.calculus.neat, starts) if self.calculus.exact else starts)
        return column[:, None] + self.calculus.running(source)

    @cached_property
    def _walk(self) -> list:
        return self.graph.walk(self.graph.cuts)

    def _closed(self, flow: Array) -> Array:
        if not self.graph.cells:
            return flow
        gaps = self.cells.round_each(self.calculus.integral(flow * self.compliance))
        return flow - self.cells.in_walls(self.cells.flows_for(gaps))[:, None]

    def flow_through_shear_centre(self, Sx: Scalar, Sy: Scalar, load: str | None = None) -> Array:
        (a, b), (with_x, with_y) = self.gradient(Sx, Sy, load), self.untwisted
        return with_x * a + with_y * b

    @cached_property
    def shear_centre(self) -> Point:
        x, y = self.centroid
        arm = self.swept(x, y)
        with_x, with_y = (self.total(flow * arm) for flow in self.untwisted)
        # The stiffness is symmetric, so this gives the moments of unit forces along x and along y.
        of_Sx, of_Sy = self.gradient(with_x, with_y)
        return self.point(x + of_Sy, y - of_Sx)

    def sectorial(self, pole: Point) -> tuple[Array, Array]:
        """Minus the warping per unit rate of twist, along the walls and at the nodes, from zero at the first node."""
        slope = self.swept(*pole) - self.cells.in_walls(self.twist_flows)[:, None] * self.compliance
        gains, at_nodes = self.calculus.integral(slope), 0 * self.node_x
        for wall, forward, source, target in self.graph.tree(0):
            at_nodes[target] = self.calculus.neat(at_nodes[source] + (gains[wall] if forward else -gains[wall]))
        return at_nodes[self.start, None] + self.calculus.running(slope), at_nodes

    def mean(self, along: Array, at_nodes: Array) -> Scalar:
        """The mean over the material that carries direct stress or, if there is none, over the walls."""
        if (stiffness := self.weighted(1, 1)) != 0:
            return self.calculus.neat(self.weighted(along, at_nodes) / stiffness)
        return self.calculus.neat(self.total(along * self.t * self.length) / self.total(self.t * self.length))
