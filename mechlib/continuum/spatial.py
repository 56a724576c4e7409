"""Stress and strain at a point in three dimensions."""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from functools import cached_property
from typing import ClassVar, Self

import numpy as np

from mechlib.continuum.tensor import Tensor2
from mechlib.core.checks import extreme_index
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, number, scalar, sign, store, tidy
from mechlib.core.tables import Row

_PLACES = ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (2, 0))


class _Tensor3(Result):
    """Six components in the order xx, yy, zz, xy, yz, zx."""

    _shear_factor: ClassVar[int] = 1

    def __post_init__(self) -> None:
        names = [field.name for field in fields(self)]  # type: ignore[arg-type]
        values = alike(*(scalar(getattr(self, name), name) for name in names))
        matrix = np.empty((3, 3), dtype=object if is_symbolic(*values) else float)
        for (i, j), value in zip(_PLACES, values, strict=True):
            matrix[i, j] = matrix[j, i] = value if i == j else value / self._shear_factor
        store(self, _matrix=matrix, **dict(zip(names, values, strict=True)))

    @property
    def matrix(self) -> np.ndarray:
        """The 3x3 tensor."""
        return vars(self)["_matrix"].copy()

    @property
    def _scale(self) -> float:
        return 0.0 if self.matrix.dtype == object else float(np.abs(self.matrix).max())

    @property
    def invariants(self) -> tuple[Scalar, Scalar, Scalar]:
        """The trace, the sum of the principal minors, and the determinant."""
        (xx, xy, zx), (_, yy, yz), (_, _, zz) = self.matrix
        second = xx * yy + yy * zz + zz * xx - xy**2 - yz**2 - zx**2
        third = xx * yy * zz + 2 * xy * yz * zx - xx * yz**2 - yy * zx**2 - zz * xy**2
        return tidy(xx + yy + zz, self._scale), tidy(second, self._scale**2), tidy(third, self._scale**3)

    @cached_property
    def principal(self) -> tuple[Scalar, Scalar, Scalar]:
        """The principal values, greatest first."""
        if self.matrix.dtype != object:
            low, middle, high = (tidy(value, self._scale) for value in np.linalg.eigvalsh(self.matrix))
            return high, middle, low
        import sympy as sp

        roots = self._exact_roots()
        first, last = extreme_index(roots), extreme_index(roots, -1)
        high = sp.Max(*roots, evaluate=False) if first is None else roots[first]
        low = sp.Min(*roots, evaluate=False) if last is None else roots[last]
        return high, sp.expand(sum(roots) - high - low), low

    def _exact_roots(self) -> list[Scalar]:
        m = self.matrix
        for i, j, k in ((0, 1, 2), (1, 2, 0), (2, 0, 1)):
            if m[i, k] == 0 and m[j, k] == 0:
                plane = Tensor2(m[i, i], m[j, j], m[i, j])
                return [*((m[i, i], m[j, j]) if m[i, j] == 0 else (plane.major, plane.minor)), m[k, k]]
        import sympy as sp

        first, second, third = self.invariants
        s = sp.Dummy()
        roots = sp.roots(s**3 - first * s**2 + second * s - third, s, cubics=False, multiple=True)
        if len(roots) < 3:
            raise ModelError("These principal values solve a cubic that does not factorise. Give plain numbers.")
        return roots

    @property
    def directions(self) -> np.ndarray:
        """The principal directions as the rows of a right-handed rotation, in the order of ``principal``."""
        matrix = [[number(value, "Finding principal directions") for value in row] for row in self.matrix]
        axes = np.linalg.eigh(matrix)[1].T[::-1]
        axes = axes * np.sign(axes[range(3), np.abs(axes).argmax(axis=1)])[:, None]
        return np.array([axes[0], axes[1], np.cross(axes[0], axes[1])]) + 0.0

    def rotated(self, axes: Sequence[Sequence[Scalar]]) -> Self:
        """The components on new axes, given as three perpendicular vectors of any length."""
        if len(axes) != 3:
            raise ModelError(f"Give three new axes, not {len(axes)}.")
        turn, matrix = _same_kind(np.array([_unit(axis) for axis in axes]), self.matrix)
        if any(sign(tidy(turn[i] @ turn[j], 1e6)) not in (0, None) for i, j in _PLACES[3:]):
            raise ModelError("The three new axes must be at right angles to each other.")
        turned = turn @ matrix @ turn.T
        values = (turned[i, j] * (1 if i == j else self._shear_factor) for i, j in _PLACES)
        return type(self)(*(tidy(value, self._scale) for value in values))


def _unit(vector: Sequence[Scalar]) -> np.ndarray:
    parts = alike(*(scalar(part, "A direction's component") for part in vector))
    if len(parts) != 3 or all(part == 0 for part in parts):
        raise ModelError(f"A direction needs three components, not all zero, but it is {tuple(vector)}.")
    length = maths(*parts).sqrt(tidy(sum(part**2 for part in parts)))
    return np.array([part / length for part in parts])


def _same_kind(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    both = np.array(alike(*first.flat, *second.flat))
    return both[: first.size].reshape(first.shape), both[first.size :].reshape(second.shape)


@dataclass(frozen=True, repr=False)
class Traction(Result):
    """The stress on one plane: the whole vector, its direct part and the size of its shear part.

    >>> Stress(sigma_x=100).on_plane((1, 1, 0))
    Traction(sigma_n = 50, tau = 50)
    """

    vector: tuple[Scalar, ...]
    sigma_n: Scalar = quantity("F/L^2", "direct stress")
    tau: Scalar = quantity("F/L^2", "shear stress")


@dataclass(frozen=True, repr=False)
class Stress(_Tensor3):
    """A general state of stress, tension positive.

    >>> state = Stress(sigma_x=50, sigma_y=-10, sigma_z=20, tau_xy=40)
    >>> [round(value) for value in state.principal], round(state.tresca)
    ([70, 20, -30], 100)
    """

    sigma_x: Scalar = 0
    sigma_y: Scalar = 0
    sigma_z: Scalar = 0
    tau_xy: Scalar = 0
    tau_yz: Scalar = 0
    tau_zx: Scalar = 0

    _steps = "mechlib.steps.stress:stress_steps"
    _figure = "mechlib.draw.stress:three_circles_figure"

    @property
    def mean(self) -> Scalar:
        """The hydrostatic part: a third of the trace."""
        return self.invariants[0] / 3

    @property
    def tresca(self) -> Scalar:
        """The Tresca equivalent stress: greatest minus least principal stress."""
        return tidy(self.principal[0] - self.principal[2], self._scale)

    @property
    def tau_max(self) -> Scalar:
        """The greatest shear stress on any plane."""
        return self.tresca / 2

    @property
    def von_mises(self) -> Scalar:
        """The von Mises equivalent stress."""
        x, y, z = self.sigma_x, self.sigma_y, self.sigma_z
        shear = self.tau_xy**2 + self.tau_yz**2 + self.tau_zx**2
        return maths(x).sqrt(tidy(((x - y) ** 2 + (y - z) ** 2 + (z - x) ** 2) / 2 + 3 * shear))

    def on_plane(self, normal: Sequence[Scalar]) -> Traction:
        """The stress on the plane with this normal, which may have any length."""
        unit, matrix = _same_kind(_unit(normal), self.matrix)
        vector = matrix @ unit
        direct = vector @ unit
        across = vector - direct * unit
        shear = maths(direct).sqrt(tidy(across @ across))
        return Traction(
            tuple(tidy(v, self._scale) for v in vector), tidy(direct, self._scale), tidy(shear, self._scale)
        )

    def _rows(self) -> list[Row]:
        rows = [Row(f"sigma_{i}", value, "F/L^2", "principal stress") for i, value in enumerate(self.principal, 1)]
        return [
            *rows,
            Row("tau_max", self.tau_max, "F/L^2", "greatest shear"),
            Row("sigma_Tresca", self.tresca, "F/L^2", "Tresca stress"),
            Row("sigma_Mises", self.von_mises, "F/L^2", "von Mises stress"),
        ]


@dataclass(frozen=True, repr=False)
class Strain(_Tensor3):
    """A general state of strain, extension positive, with engineering shear strains.

    >>> Strain(gamma_xy=2e-3).principal
    (0.001, 0.0, -0.001)
    """

    eps_x: Scalar = quantity("", "direct strain along x", default=0)
    eps_y: Scalar = quantity("", "direct strain along y", default=0)
    eps_z: Scalar = quantity("", "direct strain along z", default=0)
    gamma_xy: Scalar = quantity("", "shear strain", default=0)
    gamma_yz: Scalar = quantity("", "shear strain", default=0)
    gamma_zx: Scalar = quantity("", "shear strain", default=0)

    _shear_factor = 2

    @property
    def volumetric(self) -> Scalar:
        """The change of volume per unit volume."""
        return self.invariants[0]
