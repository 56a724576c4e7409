"""A torsion solution at a point, and over a whole mesh."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.continuum.torsion.relief import Relief
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar

_SIDES = np.array([[0, 1], [1, 2], [0, 2]])
_QUARTERS = np.array([[0, 3, 5], [1, 4, 3], [2, 5, 4], [3, 4, 5]])
_SHARES = np.concatenate([np.eye(3), np.eye(3)[_SIDES].mean(axis=1)])


@dataclass(frozen=True, repr=False)
class TorsionPoint(Result):
    """The solution at one point of the section."""

    tau_zx: Scalar = quantity("F/L^2", "shear stress along x")
    tau_zy: Scalar = quantity("F/L^2", "shear stress along y")
    tau: Scalar = quantity("F/L^2", "resultant shear stress")
    phi: Scalar = quantity("F/L", "stress function")
    w: Scalar = quantity("L", "warping, along +z")


@internal("rings", "relief", "rim_stress")
@dataclass(frozen=True, eq=False)
class TorsionField:
    """Numbers at the nodes of six-node triangles (corners, then the middles of sides 01, 12 and 02), for drawing.

    ``shape`` is the section as a shapely polygon.
    """

    shape: Any
    points: np.ndarray
    elements: np.ndarray
    phi: np.ndarray
    w: np.ndarray
    tau_zx: np.ndarray
    tau_zy: np.ndarray

    @property
    def tau(self) -> np.ndarray:
        """The size of the shear stress."""
        return np.hypot(self.tau_zx, self.tau_zy)

    @cached_property
    def triangles(self) -> np.ndarray:
        """Each element as four plain triangles."""
        return self.elements[:, _QUARTERS].reshape(-1, 3)

    @cached_property
    def rings(self) -> list[np.ndarray]:
        """The outline and then the holes, each with the material on its left and its first point repeated last."""
        return [np.array(ring.coords) for ring in (self.shape.exterior, *self.shape.interiors)]

    @cached_property
    def relief(self) -> Relief:
        """The size of phi, for its contours. Few, large elements are split again, so that the lines are smooth."""
        if len(self.elements) > 250:
            return Relief(self.points, self.triangles, abs(self.phi))
        points, elements = quadratic_nodes(self.points, self.triangles)
        middles = _SHARES[_QUARTERS[:, _SIDES]].mean(axis=2).reshape(-1, 3)
        heights = np.resize(self.phi, len(points))
        heights[elements[:, 3:].ravel()] = (self.phi[self.elements] @ _weights(*middles.T).T).ravel()
        return Relief(points, elements[:, _QUARTERS].reshape(-1, 3), abs(heights))

    @cached_property
    def rim_stress(self) -> tuple[np.ndarray, np.ndarray]:
        """The distance round the outline of each node on it, and the size of the shear stress there."""
        import shapely

        rim, points = self.shape.exterior, shapely.points(self.points)
        nodes = shapely.dwithin(rim, points, 1e-7 * rim.length)
        return shapely.line_locate_point(rim, points[nodes]), self.tau[nodes]

    def interpolated(self, values: np.ndarray, points: Any) -> np.ndarray:
        """Nodal values (or rows of them) at points, each in the element that holds it or else the nearest."""
        corners, places = self.points[self.elements[:, :3]], np.asarray(points, float).reshape(-1, 2)
        inverse = np.linalg.inv(np.concatenate([corners, np.ones((len(corners), 3, 1))], axis=2))
        shares = (np.column_stack([places, np.ones(len(places))]) @ inverse).transpose(2, 1, 0)
        holder = np.minimum(np.minimum(shares[0], shares[1]), shares[2]).argmax(axis=1)
        weights = _weights(*shares[:, np.arange(len(places)), holder])
        return (values[..., self.elements[holder]] * weights).sum(axis=-1)


def _weights(a: np.ndarray, b: np.ndarray, c: np.ndarray) -> np.ndarray:
    """The six shape functions, at points given by their shares of the three corners."""
    return np.column_stack([a * (2 * a - 1), b * (2 * b - 1), c * (2 * c - 1), 4 * a * b, 4 * b * c, 4 * a * c])


def quadratic_nodes(points: np.ndarray, triangles: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """A mesh of plain triangles with a node added in the middle of each side."""
    sides = np.sort(triangles[:, _SIDES], axis=2)
    keys, index = np.unique(sides[..., 0] * len(points) + sides[..., 1], return_inverse=True)
    middles = (points[keys // len(points)] + points[keys % len(points)]) / 2
    return np.concatenate([points, middles]), np.column_stack([triangles, len(points) + index.reshape(-1, 3)])
