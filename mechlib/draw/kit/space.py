"""Three dimensions on a flat scene: quicker than matplotlib's 3D axes, and the rest of the kit still works."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PolyCollection
from matplotlib.colors import to_rgb
from numpy.typing import ArrayLike

from mechlib.core.scalars import deg
from mechlib.draw.kit.fields import band_colors, band_edges
from mechlib.draw.kit.ink import finite_points, make_room
from mechlib.draw.kit.style import MATERIAL, MUTED, Color

SURFACE = "_surface"
"""The label by which a surface is told from other collections."""


@dataclass(frozen=True)
class View:
    """A parallel projection. With both angles zero, x runs right, y up and z towards the viewer.

    ``azimuth`` moves the eye towards +x and ``elevation`` raises it. With ``up="z"``, z is up and y runs away.

    >>> View(azimuth=0, elevation=0)([3, 4, 5])
    array([3., 4.])
    """

    azimuth: float = 35 * deg
    elevation: float = 20 * deg
    up: str = "y"

    @cached_property
    def _axes(self) -> np.ndarray:
        if self.up not in ("y", "z"):
            raise ValueError(f'up must be "y" or "z", not {self.up!r}.')
        right = np.array([np.cos(self.azimuth), 0, -np.sin(self.azimuth)])
        eye = np.cos(self.elevation) * np.array([-right[2], np.tan(self.elevation), right[0]])
        axes = np.column_stack([right, np.cross(eye, right), eye])
        return axes if self.up == "y" else axes[[0, 2, 1]] * [[1], [-1], [1]]

    def __call__(self, points: ArrayLike) -> np.ndarray:
        """Points or directions (..., 3) as they fall on the scene (..., 2)."""
        return np.asarray(points, float) @ self._axes[:, :2]

    def nearness(self, points: ArrayLike) -> np.ndarray:
        """How far the points lie towards the eye."""
        return np.asarray(points, float) @ self._axes[:, 2]


def surface(
    ax: Axes,
    view: View,
    *grids: ArrayLike,
    values: ArrayLike | list[ArrayLike] | None = None,
    limit: float = 1.0,
    color: Color | None = None,
    mesh: Color | None = MUTED,
) -> PolyCollection:
    """Sheets of points, each of shape (rows, columns, 3), shaded and with the nearer hiding the farther.

    ``values`` (one array per sheet) colours them as ``field`` does. A few hundred facets keep a slider quick.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> x, z = np.meshgrid(np.linspace(0, 4, 5), np.linspace(0, 2, 3))
    >>> len(surface(ax, View(), np.dstack([x, 0.1 * x * z, z])).get_paths())  # facets
    8
    """
    facets = np.concatenate([_facets(np.asarray(grid, float)) for grid in grids])
    if values is None:
        shades = np.tile(to_rgb(color or MATERIAL), (len(facets), 1))
    else:
        sheets = values if isinstance(values, list) else [values]
        means = np.concatenate([_facets(np.asarray(sheet, float)[..., None]).mean(axis=(1, 2)) for sheet in sheets])
        shades = np.array([to_rgb(shade) for shade in band_colors(color)])[np.digitize(means, band_edges(limit, color))]
    normals = np.cross(facets[:, 2] - facets[:, 0], facets[:, 3] - facets[:, 1])
    light = view._axes @ np.array([-0.36, 0.64, 0.68])
    lit = np.abs(normals @ light) / np.maximum(np.linalg.norm(normals, axis=1), 1e-300)
    order = np.argsort(view.nearness(facets.mean(axis=1)))
    faces, outlines = (shades * (0.78 + 0.22 * np.minimum(lit, 1))[:, None])[order], view(facets[order])
    collection = PolyCollection(outlines, facecolors=faces, edgecolors=mesh or faces, linewidths=0.35, zorder=1.2)  # type: ignore[arg-type]
    collection.set_label(SURFACE)
    ax.add_collection(collection, autolim=False)
    make_room(ax, finite_points(outlines))
    return collection


def _facets(grid: np.ndarray) -> np.ndarray:
    corners = (grid[:-1, :-1], grid[1:, :-1], grid[1:, 1:], grid[:-1, 1:])
    return np.stack(corners, axis=2).reshape(-1, 4, grid.shape[-1])
