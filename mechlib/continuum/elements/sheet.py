"""A rectangular sheet, meshed evenly with triangles or rectangles. Numbers only."""

from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from mechlib.continuum.elements.shapes import RectangleElement, TriangleElement
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, number, positive, scalar, store, tidy
from mechlib.core.tables import Row

_EDGES: dict[str, Any] = {"left": np.s_[0, :], "right": np.s_[-1, :], "bottom": np.s_[:, 0], "top": np.s_[:, -1]}
_CORNERS = np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
_PATTERNS = {"triangle": (TriangleElement, [[0, 1, 2], [0, 2, 3]]), "rectangle": (RectangleElement, [[0, 1, 2, 3]])}
_MOST_CELLS = 100_000


@internal("holds", "tractions")
@dataclass(frozen=True)
class Sheet:
    """A sheet from x = 0 to ``length`` and y = -height/2 to height/2. Its edges are left, right, bottom and top.

    >>> from mechlib.continuum import elasticity_matrix
    >>> sheet = Sheet(100, 20, elasticity_matrix(1000, 0)).clamp("left").traction("right", sigma=5)
    >>> round(sheet.solve(4, 2).displacement(100, 0)[0], 9)
    0.5
    """

    length: float
    height: float
    D: Any
    thickness: float = 1
    holds: tuple[tuple[Any, str], ...] = ()
    tractions: tuple[tuple[str, Any, Any], ...] = ()
    """Each edge with its stresses along x and along y."""

    def __post_init__(self) -> None:
        sizes = {
            name: number(positive(getattr(self, name), name), "A mesh") for name in ("length", "height", "thickness")
        }
        D = RectangleElement(_CORNERS, self.D).D
        if np.linalg.eigvalsh([[number(it, "A mesh") for it in row] for row in D.entries]).min() <= 0:
            raise ModelError("D must be positive definite, or some strain would store no energy. Check its entries.")
        store(self, D=D, **sizes)

    def clamp(self, edge: str) -> Self:
        """Hold every node of an edge in place."""
        return replace(self, holds=(*self.holds, (_edge(edge), "xy")))

    def roller(self, edge: str) -> Self:
        """Let an edge slide along itself only, as on a line of symmetry."""
        return replace(self, holds=(*self.holds, (_edge(edge), "x" if edge in ("left", "right") else "y")))

    def pin(self, x: Scalar, y: Scalar) -> Self:
        """Hold one node in place."""
        return replace(self, holds=(*self.holds, (_inside(self, x, y), "xy")))

    def traction(self, edge: str, *, sigma: Any = 0, tau: Any = 0) -> Self:
        """Stresses applied to an edge: ``sigma`` pulls on it, and ``tau`` has the sign of tau_xy.

        Each is a number, or a function of the coordinate along the edge.
        """
        sizes = [it if callable(it) else number(scalar(it, "The traction"), "A mesh") for it in (sigma, tau)]
        along_x, along_y = sizes if _edge(edge) in ("left", "right") else sizes[::-1]
        return replace(self, tractions=(*self.tractions, (edge, along_x, along_y)))

    def solve(self, columns: int, rows: int, element: str = "rectangle") -> "SheetResult":
        """Mesh with so many cells along and up, each a "rectangle" or split into a pair of the kind "triangle"."""
        from scipy.sparse import coo_array
        from scipy.sparse.linalg import spsolve

        if element not in _PATTERNS:
            raise ModelError(f'element must be "triangle" or "rectangle", but it is {element!r}.')
        if (
            not all(isinstance(it, int | np.integer) and it > 0 for it in (columns, rows))
            or columns * rows > _MOST_CELLS
        ):
            raise ModelError(f"columns and rows must be whole numbers from 1, for at most {_MOST_CELLS:,} cells.")
        xs, ys = np.linspace(0, self.length, columns + 1), np.linspace(-0.5, 0.5, rows + 1) * self.height
        points = np.stack(np.meshgrid(xs, ys, indexing="ij"), axis=-1).reshape(-1, 2)
        grid = np.arange(len(points)).reshape(columns + 1, rows + 1)
        corners = grid[:-1, :-1].reshape(-1, 1) + _CORNERS @ (rows + 1, 1)
        kind, patterns = _PATTERNS[element]
        # Every cell is alike, so one element of each pattern serves them all.
        D = np.array(self.D.entries, float)
        models = [kind((_CORNERS * (xs[1], ys[1] - ys[0]))[it], D, self.thickness) for it in patterns]
        cells = np.array([corners[:, it] for it in patterns])
        freedoms = (2 * cells[..., None] + np.array([0, 1])).reshape(len(patterns), len(corners), -1)
        blocks = np.array([it.K.matrix for it in models])[:, None]
        values, i, j = (it.ravel() for it in np.broadcast_arrays(blocks, freedoms[..., None], freedoms[:, :, None]))
        free, moves = np.flatnonzero(~self._held(points, grid)), np.zeros(points.size)
        if len(free):
            K = coo_array((values, (i, j))).tocsc()
            moves[free] = spsolve(K[free][:, free], self._loads(points, grid)[free])
        stresses = np.concatenate([moves[own] @ it.DB().matrix.T for it, own in zip(models, freedoms, strict=True)])
        return SheetResult(self, points, np.concatenate(list(cells)), moves.reshape(-1, 2), stresses, len(free))

    def _held(self, points: np.ndarray, grid: np.ndarray) -> np.ndarray:
        held = np.zeros(points.shape, bool)
        for where, axes in self.holds:
            near = isinstance(where, tuple) and np.abs(points - where).max(axis=1) < 1e-9 * self.length
            nodes = grid[_EDGES[where]] if isinstance(where, str) else np.flatnonzero(near)
            if not len(nodes):
                raise ModelError(f"This mesh has no node at the pin, {where}. Change the numbers of columns and rows.")
            held[nodes] |= np.array(["x" in axes, "y" in axes])
        turning = points[:, ::-1] * (-1, 1) / self.length
        motions = np.column_stack([np.tile(np.eye(2), (len(points), 1)), turning.ravel()])[held.ravel()]
        if len(motions) < 3 or np.linalg.matrix_rank(motions) < 3:
            raise ModelError("The sheet is a mechanism: it can move as a rigid body. Add a clamp, a roller or a pin.")
        return held.ravel()

    def _loads(self, points: np.ndarray, grid: np.ndarray) -> np.ndarray:
        """Nodal forces that do the same work as the tractions."""
        loads, (roots, weights) = np.zeros(points.shape), np.polynomial.legendre.leggauss(4)
        shares = (roots + 1) / 2
        for edge, *sizes in self.tractions:
            nodes = grid[_EDGES[edge]]
            along = points[nodes, int(edge in ("left", "right"))]
            at, area = along[:-1, None] + shares * (along[1] - along[0]), (along[1] - along[0]) * self.thickness
            outwards = -1 if edge in ("left", "bottom") else 1
            for axis, size in enumerate(sizes):
                found = [
                    number(scalar(size(it) if callable(size) else size, "The traction"), "A mesh") for it in at.flat
                ]
                forces = outwards * np.reshape(found, at.shape) * weights * area / 2
                loads[nodes[:-1], axis] += forces @ (1 - shares)
                loads[nodes[1:], axis] += forces @ shares
        return loads.ravel()


@dataclass(frozen=True, repr=False, eq=False)
class SheetResult(Result):
    """The nodes' ``points`` and ``moves``, each element's nodes in ``cells``, and the ``stresses`` at its centre."""

    sheet: Sheet
    points: np.ndarray
    cells: np.ndarray
    moves: np.ndarray
    stresses: np.ndarray
    unknowns: int

    _figure = "mechlib.draw.elements:sheet_figure"

    def element_at(self, x: Scalar, y: Scalar) -> Any:
        """The deformed element that holds a point. On a boundary, it is one of those that meet there."""
        corners = self.points[self.cells]
        sides, reach = np.roll(corners, -1, axis=1) - corners, np.array(_inside(self.sheet, x, y)) - corners
        nodes = self.cells[(sides[..., 0] * reach[..., 1] - sides[..., 1] * reach[..., 0]).min(axis=1).argmax()]
        kind = TriangleElement if len(nodes) == 3 else RectangleElement
        return kind(self.points[nodes], np.array(self.sheet.D.entries, float), self.sheet.thickness).deform(
            self.moves[nodes]
        )

    def displacement(self, x: Scalar, y: Scalar) -> Any:
        """The displacements "u" and "v" at a point."""
        return self.element_at(x, y).displacement(x, y)

    def stress(self, x: Scalar, y: Scalar) -> Any:
        """The stress at a point, from one element's own field. It jumps between elements."""
        return self.element_at(x, y).stress(x, y)

    def _rows(self) -> list[Row]:
        peaks = [tidy(it[np.abs(it).argmax()], np.abs(self.moves).max()) for it in self.moves.T]
        rows = [Row("elements", len(self.cells)), Row("unknowns", self.unknowns)]
        return rows + [Row(f"{name}_extreme", it, "L") for name, it in zip("uv", peaks, strict=True)]


def _edge(edge: str) -> str:
    if not isinstance(edge, str) or edge not in _EDGES:
        raise ModelError(f"edge must be one of {', '.join(_EDGES)}, but it is {edge!r}.")
    return edge


def _inside(sheet: Sheet, x: Scalar, y: Scalar) -> tuple[float, float]:
    x, y = number(scalar(x, "x"), "A mesh"), number(scalar(y, "y"), "A mesh")
    if max(abs(x / sheet.length - 0.5), abs(y / sheet.height)) > 0.5 + 1e-12:
        raise ModelError(
            f"({x:g}, {y:g}) is off the sheet: x runs from 0 to {sheet.length:g}, and y within ±{sheet.height / 2:g}."
        )
    return x, y
