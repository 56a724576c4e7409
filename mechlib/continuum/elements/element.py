"""What every plane element has, in numbers or symbols: the matrices A, B, C, D and K."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, ClassVar

import numpy as np

from mechlib.continuum.elements.deformed import Deformed
from mechlib.continuum.hooke import Isotropic
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.matrices import NamedMatrix
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, exact, is_symbolic, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

STRAINS = ("eps_x", "eps_y", "gamma_xy")
STRESSES = ("sigma_x", "sigma_y", "tau_xy")


def elasticity_matrix(E: Scalar, nu: Scalar, plane: str = "stress") -> NamedMatrix:
    """D, which turns (eps_x, eps_y, gamma_xy) into stresses: plane "stress" for a thin sheet, or plane "strain".

    >>> elasticity_matrix(75, 0.25)
    sigma_x: 80, 20, 0
    sigma_y: 20, 80, 0
    tau_xy: 0, 0, 30
    """
    if plane not in ("stress", "strain"):
        raise ModelError(f'plane must be "stress" or "strain", but it is {plane!r}.')
    material = Isotropic(E, nu)
    (E, nu), G = alike(material.E, material.nu), material.G
    cross = E * nu / (1 - nu**2) if plane == "stress" else material.lame_lambda
    return named(STRESSES, STRAINS, [[cross + 2 * G, cross, 0 * G], [cross, cross + 2 * G, 0 * G], [0 * G, 0 * G, G]])


def named(rows: Sequence[str], columns: Sequence[str], entries: Any) -> NamedMatrix:
    flat = alike(*np.ravel(np.array(entries, object)))
    scale = 0.0 if is_symbolic(*flat) else max(map(abs, flat))
    tidied = {it: tidy(it, scale * 1e-3) for it in set(flat)}
    return NamedMatrix(rows, columns, np.array([tidied[it] for it in flat], object).reshape(len(rows), -1).tolist())


def checked_rows(given: Any, count: int, width: int, name: str, rule: str) -> list[list[Scalar]]:
    given = getattr(given, "entries", given)
    try:
        rows = [list(row) for row in (given.tolist() if hasattr(given, "tolist") else given)]
    except TypeError:
        rows = []
    if len(rows) != count or any(len(row) != width for row in rows):
        raise ModelError(f"{name} must be {rule}, but it is {given!r}.")
    return [[scalar(it, f"Each value in {name}") for it in row] for row in rows]


@internal("count")
@dataclass(frozen=True, repr=False)
class PlaneElement(Result):
    """Freedoms run u_1, v_1, u_2, v_2, ... and strains are eps_x, eps_y and the engineering gamma_xy."""

    nodes: Any
    D: Any
    thickness: Scalar = 1

    count: ClassVar[int]
    _steps = "mechlib.steps.elements:element_steps"
    _figure = "mechlib.draw.elements:element_figure"

    def __post_init__(self) -> None:
        nodes = checked_rows(self.nodes, self.count, 2, "nodes", f"{self.count} pairs (x, y)")
        D = checked_rows(self.D, 3, 3, "D", "a 3 by 3 matrix, such as elasticity_matrix(E, nu)")
        thickness, *values = alike(positive(self.thickness, "thickness"), *(it for row in nodes + D for it in row))
        points, matrix = np.array(values[:-9], object).reshape(-1, 2), named(STRESSES, STRAINS, values[-9:])
        if any(tidy(matrix[i, j] - matrix[j, i], matrix[i, j]) != 0 for i in range(3) for j in range(i)):
            raise ModelError("D must be symmetric. Check its entries either side of the diagonal.")
        store(self, nodes=tuple(map(tuple, points)), D=matrix, thickness=thickness)
        self._check_shape()

    @property
    def freedoms(self) -> list[str]:
        """The names of the nodal displacements."""
        return [f"{letter}_{node}" for node in range(1, self.count + 1) for letter in "uv"]

    @property
    def centre(self) -> tuple[Scalar, Scalar]:
        """The centroid."""
        x, y = (tidy(sum(values) / self.count) for values in zip(*self.nodes, strict=True))
        return x, y

    @property
    def area(self) -> Scalar:
        """The area, whichever way round the nodes run."""
        return tidy(self._signed_area * (sign(self._signed_area) or 1))

    @property
    def A(self) -> NamedMatrix:
        """The nodal displacements for each coefficient alpha: those of u's polynomial, then those of v's."""
        blank = [0 * self.thickness] * self.count
        rows = [row for it in self.nodes for row in (self._terms(*it)[0] + blank, blank + self._terms(*it)[0])]
        return named(self.freedoms, self._alphas, rows)

    def C(self, x: Scalar = None, y: Scalar = None) -> NamedMatrix:
        """The strains for each coefficient alpha, at a point or at the centre."""
        return named(STRAINS, self._alphas, self._C(*self._point(x, y)))

    def B(self, x: Scalar = None, y: Scalar = None) -> NamedMatrix:
        """The strains for each nodal displacement, C A⁻¹, at a point or at the centre."""
        return named(STRAINS, self.freedoms, self._B(*self._point(x, y)))

    def DB(self, x: Scalar = None, y: Scalar = None) -> NamedMatrix:
        """The stresses for each nodal displacement, at a point or at the centre."""
        return named(STRESSES, self.freedoms, np.array(self.D.entries, object) @ self._B(*self._point(x, y)))

    def shape_functions(self, x: Scalar = None, y: Scalar = None) -> tuple[Scalar, ...]:
        """How much of each node's displacement reaches a point."""
        return tuple(tidy(it, 1.0) for it, _, _ in self._shapes(*self._point(x, y)))

    @cached_property
    def K(self) -> NamedMatrix:
        """The stiffness matrix: the volume integral of B' D B, taken exactly."""
        return named(self.freedoms, self.freedoms, self._integral(self._B))

    @cached_property
    def K_alpha(self) -> NamedMatrix:
        """The volume integral of C' D C: the stiffness in terms of the coefficients alpha."""
        return named(self._alphas, self._alphas, self._integral(self._C))

    def deform(self, displacements: Any) -> Deformed:
        """The strains and stresses when the nodes move by these pairs (u, v), in the unit of the coordinates."""
        moves = checked_rows(displacements, self.count, 2, "displacements", f"{self.count} pairs (u, v)")
        values = alike(self.thickness, *(it for move in moves for it in move))[1:]
        exactly = type(self)(self.nodes, self.D, exact(self.thickness)) if is_symbolic(*values) else self
        return Deformed(self if is_symbolic(self.thickness) else exactly, values)

    @property
    def _alphas(self) -> list[str]:
        return [f"alpha_{index + 1}" for index in range(2 * self.count)]

    @cached_property
    def _signed_area(self) -> Scalar:
        (x0, y0), (x1, y1), (x2, y2) = self.nodes[:3]
        return ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) * (self.count - 2) / 2

    @property
    def _size(self) -> float:
        return 0.0 if is_symbolic(self.thickness) else float(np.ptp(np.array(self.nodes, float), axis=0).max())

    def _point(self, x: Scalar, y: Scalar) -> tuple[Scalar, ...]:
        if x is None and y is None:
            return self.centre
        point = alike(self.thickness, scalar(x, "x"), scalar(y, "y"))[1:]
        weights = [it for it, _, _ in self._shapes(*point)]
        if any(not getattr(it, "free_symbols", None) and it < -1e-9 for it in weights):
            raise ModelError(f"The point ({x}, {y}) lies outside the element, whose field means nothing there.")
        return point

    def _terms(self, x: Scalar, y: Scalar) -> list[list[Scalar]]:
        """The polynomial's terms, and their slopes along x and along y."""
        return [row[: self.count] for row in ([1, x, y, x * y], [0, 1, 0, y], [0, 0, 1, x])]

    def _C(self, x: Scalar, y: Scalar) -> np.ndarray:
        (_, along_x, along_y), blank = self._terms(x, y), [0 * self.thickness] * self.count
        return np.array([along_x + blank, blank + along_y, along_y + along_x], object)

    def _B(self, x: Scalar, y: Scalar) -> np.ndarray:
        return np.hstack([np.array([[dx, 0], [0, dy], [dy, dx]], object) for _, dx, dy in self._shapes(x, y)])

    def _integral(self, strains: Callable[[Scalar, Scalar], np.ndarray]) -> np.ndarray:
        """Strains are linear, so the centre and the rise to each side give the integral of their square exactly."""
        D, middle = np.array(self.D.entries, object), strains(*self.centre)
        rises = [strains(*side) - middle for side in self._sides()]
        return (middle.T @ D @ middle + sum(it.T @ D @ it / 3 for it in rises)) * (self.area * self.thickness)

    def _sides(self) -> list[tuple[Scalar, Scalar]]:
        return []

    def _shapes(self, x: Scalar, y: Scalar) -> list[tuple[Scalar, Scalar, Scalar]]:
        """Each node's shape function, and its slopes along x and along y."""
        raise NotImplementedError

    def _check_shape(self) -> None:
        if tidy(self._signed_area, self._size**2) == 0:
            raise ModelError("The nodes lie in one straight line, so the element has no area.")

    def _rows(self) -> list[Row]:
        return [Row("area", self.area, "L^2"), Row("t", self.thickness, "L")]
