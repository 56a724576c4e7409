"""The constant-strain triangle and the four-node rectangle: their shape functions."""

from dataclasses import dataclass

import numpy as np

from mechlib.continuum.elements.element import PlaneElement
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy


@dataclass(frozen=True, repr=False)
class TriangleElement(PlaneElement):
    """The constant-strain triangle: u and v are each a polynomial in 1, x and y.

    >>> from mechlib.continuum import elasticity_matrix
    >>> TriangleElement([(0, 0), (2, 0), (0, 1)], elasticity_matrix(75, 0.25)).B()
    eps_x: −0.5, 0, 0.5, 0, 0, 0
    eps_y: 0, −1, 0, 0, 0, 1
    gamma_xy: −1, −0.5, 0, 0.5, 1, 0
    """

    count = 3

    def _shapes(self, x: Scalar, y: Scalar) -> list[tuple[Scalar, Scalar, Scalar]]:
        shapes = []
        for node in range(3):
            (x1, y1), (x2, y2) = self.nodes[node - 2], self.nodes[node - 1]
            along_x, along_y = (y1 - y2) / (2 * self._signed_area), (x2 - x1) / (2 * self._signed_area)
            shapes.append((along_x * (x - x1) + along_y * (y - y1), along_x, along_y))
        return shapes


@dataclass(frozen=True, repr=False)
class RectangleElement(PlaneElement):
    """The four-node rectangle with sides along the axes: u and v are each a polynomial in 1, x, y and xy.

    >>> from mechlib.continuum import elasticity_matrix
    >>> square = RectangleElement([(0, 0), (2, 0), (2, 2), (0, 2)], elasticity_matrix(75, 0.25))
    >>> square.deform([(0, 0), (0, 0), (0.02, 0), (0, 0)]).strain(2, 2).eps_x
    0.01
    """

    count = 4

    def _shapes(self, x: Scalar, y: Scalar) -> list[tuple[Scalar, Scalar, Scalar]]:
        shapes = []
        for node, (own_x, own_y) in enumerate(self.nodes):
            far_x, far_y = self.nodes[node - 2]
            across, up = (x - far_x) / (own_x - far_x), (y - far_y) / (own_y - far_y)
            shapes.append((across * up, up / (own_x - far_x), across / (own_y - far_y)))
        return shapes

    def _sides(self) -> list[tuple[Scalar, Scalar]]:
        return [(self.nodes[0][0], self.centre[1]), (self.centre[0], self.nodes[0][1])]

    def _check_shape(self) -> None:
        sides = [np.subtract(np.array(self.nodes[i], object), self.nodes[i - 1]) for i in range(4)]
        moves = [
            "".join(axis for axis, it in zip("xy", side, strict=True) if tidy(it, self._size) != 0) for side in sides
        ]
        if moves not in (["x", "y", "x", "y"], ["y", "x", "y", "x"]):
            raise ModelError(
                "A rectangle's nodes must run round it in order, with its sides along x and y. For any other shape, "
                "use triangles."
            )
