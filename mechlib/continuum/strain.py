"""In-plane strain at a point, and the rosettes that measure it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, deg, is_symbolic, maths, radians, scalar, store, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True, repr=False)
class PlaneStrain(Result):
    """The strains in the x-y plane. gamma_xy is the engineering shear strain, twice the tensor component.

    It says nothing of eps_z: that is for ``Isotropic.stress`` to settle.

    >>> PlaneStrain(eps_x=7e-4, eps_y=1e-4, gamma_xy=8e-4).gamma_max
    0.001
    """

    eps_x: Scalar = 0
    eps_y: Scalar = 0
    gamma_xy: Scalar = 0

    _steps = "mechlib.steps.strain:plane_strain_steps"
    _figure = "mechlib.draw.stress:strain_figure"

    def __post_init__(self) -> None:
        names = ("eps_x", "eps_y", "gamma_xy")
        store(self, **dict(zip(names, alike(*(scalar(getattr(self, name), name) for name in names)), strict=True)))

    @cached_property
    def tensor(self) -> Tensor2:
        """The strain tensor, whose shear component is gamma_xy / 2."""
        return Tensor2(self.eps_x, self.eps_y, self.gamma_xy / 2)

    @property
    def eps_1(self) -> Scalar:
        """The greater in-plane principal strain."""
        return self.tensor.major

    @property
    def eps_2(self) -> Scalar:
        """The lesser in-plane principal strain."""
        return self.tensor.minor

    @property
    def theta_1(self) -> Scalar:
        """The direction of eps_1, anticlockwise from +x, in (-pi/2, pi/2]."""
        return self.tensor.angle

    @property
    def gamma_max(self) -> Scalar:
        """The greatest in-plane engineering shear strain: the diameter of the circle."""
        return 2 * self.tensor.radius

    def rotated(self, angle: Scalar) -> "PlaneStrain":
        """The same state on turned axes: its eps_x is what a gauge at the angle reads."""
        turned = self.tensor.rotated(angle)
        return PlaneStrain(turned.xx, turned.yy, 2 * turned.xy)

    def _rows(self) -> list[Row]:
        return [
            Row("eps_x", self.eps_x, "", "direct strain along x"),
            Row("eps_y", self.eps_y, "", "direct strain along y"),
            Row("gamma_xy", self.gamma_xy, "", "engineering shear strain"),
            Row("eps_1", self.eps_1, "", "greater principal strain"),
            Row("eps_2", self.eps_2, "", "lesser principal strain"),
            Row("theta_1", self.theta_1, "deg", "direction of the greater"),
            Row("gamma_max", self.gamma_max, "", "greatest in-plane shear strain"),
        ]


@dataclass(frozen=True, repr=False)
class Rosette(Result):
    """Gauge readings at angles from +x, by default 0, 45 and 90 degrees. Four or more are fitted by least squares.

    >>> from mechlib import deg
    >>> round(Rosette([400e-6, 300e-6, -200e-6]).strain.gamma_xy, 9)
    0.0004
    >>> round(Rosette([100e-6] * 3, angles=[0, 60 * deg, 120 * deg]).strain.eps_1, 9)
    0.0001
    """

    readings: Sequence[Scalar]
    angles: Sequence[Scalar] = (0, 45 * deg, 90 * deg)

    _steps = "mechlib.steps.strain:rosette_steps"
    _figure = "mechlib.draw.stress:rosette_figure"

    def __post_init__(self) -> None:
        count = len(self.readings)
        if count < 3 or count != len(self.angles):
            raise ModelError(
                f"A rosette needs three or more readings and an angle for each, but it has {count} readings and "
                f"{len(self.angles)} angles."
            )
        values = alike(
            *(scalar(reading, "A gauge reading") for reading in self.readings),
            *(radians(angle, "A gauge angle") for angle in self.angles),
        )
        store(self, readings=values[:count], angles=values[count:])
        store(self, _strain=self._fit())

    @property
    def strain(self) -> PlaneStrain:
        """The state of strain that gives these readings."""
        return vars(self)["_strain"]

    def _fit(self) -> PlaneStrain:
        m = maths(*self.angles)
        rows = [[m.cos(a) ** 2, m.sin(a) ** 2, m.sin(a) * m.cos(a)] for a in self.angles]
        if is_symbolic(*self.readings):
            matrix = m.Matrix(rows)
            if matrix.rank(simplify=not all(entry.is_Rational for entry in matrix)) == 3:
                solve = matrix.LUsolve if len(rows) == 3 else matrix.solve_least_squares
                return PlaneStrain(*map(tidy, solve(m.Matrix(self.readings))))
        else:
            fitted, _, rank, _ = np.linalg.lstsq(rows, self.readings, rcond=1e-9)
            if rank == 3:
                return PlaneStrain(*(tidy(value, max(map(abs, self.readings))) for value in fitted))
        raise ModelError("The gauges lie along fewer than three different lines. Turn one that is parallel to another.")

    def _rows(self) -> list[Row]:
        return self.strain._rows()
