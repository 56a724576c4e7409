"""One element whose nodes have moved."""

from dataclasses import dataclass
from typing import Any

from mechlib.continuum.strain import PlaneStrain
from mechlib.continuum.stress import PlaneStress
from mechlib.core.internal import internal
from mechlib.core.matrices import NamedMatrix
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, tidy
from mechlib.core.tables import Row


@internal("values")
@dataclass(frozen=True, repr=False)
class Deformed(Result):
    """Fields within the element, each at a point (x, y) or, with no point, at the centre."""

    element: Any
    values: tuple[Scalar, ...]

    _steps = "mechlib.steps.elements:deformed_steps"
    _figure = "mechlib.draw.elements:deformed_figure"

    def displacement(self, x: Scalar = None, y: Scalar = None) -> NamedMatrix:
        """The displacements "u" and "v"."""
        weights = self.element.shape_functions(x, y)
        return NamedMatrix.column(("u", "v"), [_dot(weights, self.values[first::2]) for first in (0, 1)])

    def strain(self, x: Scalar = None, y: Scalar = None) -> PlaneStrain:
        """B times the nodal displacements."""
        return PlaneStrain(*self._times(self.element.B(x, y)))

    def stress(self, x: Scalar = None, y: Scalar = None) -> PlaneStress:
        """The stresses in the plane: D B times the nodal displacements."""
        return PlaneStress(*self._times(self.element.DB(x, y)))

    @property
    def forces(self) -> NamedMatrix:
        """The nodal forces that hold the element in this shape."""
        return NamedMatrix.column(self.element.freedoms, self._times(self.element.K))

    def _times(self, matrix: NamedMatrix) -> list[Scalar]:
        return [_dot(row, self.values) for row in matrix.entries]

    def _rows(self) -> list[Row]:
        rows = []
        for matrix, dimension in ((self.element.B(), ""), (self.element.DB(), "F/L^2")):
            rows += [Row(*it, dimension, "at the centre") for it in zip(matrix.rows, self._times(matrix), strict=True)]
        return rows


def _dot(first: Any, second: Any) -> Scalar:
    terms = [a * b for a, b in zip(first, second, strict=True)]
    return tidy(sum(terms), 0.0 if is_symbolic(*terms) else max(map(abs, terms)))
