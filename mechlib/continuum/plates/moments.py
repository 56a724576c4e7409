"""The moments at a point of a plate."""

from dataclasses import dataclass
from functools import cached_property

from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.stress import PlaneStress
from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, positive, scalar, sign, store, tidy
from mechlib.core.tables import Row

MOMENT = "F*L/L"


@dataclass(frozen=True, repr=False)
class PlateMoments(Result):
    """Bending and twisting moments per unit length. Angles are in radians, from x towards y.

    Signs are Megson's, with z downwards. Positive Mx and My stretch the lower face, and Mx causes sigma_x: it is not a
    moment about x. Positive Mxy goes with a negative tau_xy on that face.

    >>> moments = PlateMoments(Mx=700, My=100, Mxy=400, thickness=5)
    >>> moments.M_1, moments.M_2, moments.stress().sigma_1
    (900.0, -100.0, 216.0)
    """

    Mx: Scalar = 0
    My: Scalar = 0
    Mxy: Scalar = 0
    thickness: Scalar | None = None

    _steps = "mechlib.steps.plates:moment_steps"
    _figure = "mechlib.draw.plates:moment_figure"

    def __post_init__(self) -> None:
        Mx, My, Mxy = alike(scalar(self.Mx, "Mx"), scalar(self.My, "My"), scalar(self.Mxy, "Mxy"))
        store(self, Mx=Mx, My=My, Mxy=Mxy)
        if self.thickness is not None:
            store(self, thickness=positive(self.thickness, "thickness"))

    @cached_property
    def tensor(self) -> Tensor2:
        """The integrals of z times the stresses, which transform as stresses do. Its xy is minus Mxy."""
        return Tensor2(self.Mx, self.My, tidy(-self.Mxy))

    @property
    def M_1(self) -> Scalar:
        """The greater principal moment."""
        return self.tensor.major

    @property
    def M_2(self) -> Scalar:
        """The lesser principal moment."""
        return self.tensor.minor

    @property
    def alpha_1(self) -> Scalar:
        """The direction of the normal to the section that carries M_1, in (-pi/2, pi/2]."""
        return self.tensor.angle

    @property
    def Mt_max(self) -> Scalar:
        """The greatest twisting moment, on the sections at 45° to the principal ones."""
        return self.tensor.radius

    def rotated(self, angle: Scalar) -> "PlateMoments":
        """The same on turned axes: its Mx and Mxy are Mn and Mt on the section whose normal is at the angle."""
        turned = self.tensor.rotated(angle)
        return PlateMoments(turned.xx, turned.yy, tidy(-turned.xy), self.thickness)

    def stress(self, z: Scalar | None = None) -> PlaneStress:
        """The stresses at z below the mid-plane; by default on the lower face. The upper face has their opposite."""
        if self.thickness is None:
            raise ModelError("Stresses need the plate's thickness: add thickness=... .")
        thickness, depth = alike(self.thickness, self.thickness / 2 if z is None else scalar(z, "z"))
        if -1 in (sign(tidy(thickness / 2 + side * depth, thickness)) for side in (1, -1)):
            raise ModelError(f"z = {z} is outside the plate, whose faces are at ±{thickness / 2}.")
        tensor = self.tensor * (12 * depth / thickness**3)
        return PlaneStress(tidy(tensor.xx), tidy(tensor.yy), tidy(tensor.xy))

    def curvature(self, D: Scalar, nu: Scalar) -> Tensor2:
        """The sagging curvatures -w_xx, -w_yy and -w_xy, for a flexural rigidity and Poisson's ratio."""
        Mx, My, Mxy, D, nu = alike(self.Mx, self.My, self.Mxy, positive(D, "D"), Isotropic(1, nu).nu)
        return Tensor2(*(tidy(it / (D * (1 - nu**2))) for it in (Mx - nu * My, My - nu * Mx, -(1 + nu) * Mxy)))

    def _rows(self) -> list[Row]:
        rows = [
            Row("Mx", self.Mx, MOMENT, "bending moment that causes stress along x"),
            Row("My", self.My, MOMENT, "bending moment that causes stress along y"),
            Row("Mxy", self.Mxy, MOMENT, "twisting moment"),
            Row("M_1", self.M_1, MOMENT, "greater principal moment"),
            Row("M_2", self.M_2, MOMENT, "lesser principal moment"),
            Row("alpha_1", self.alpha_1, "deg", "normal of the section with the greater"),
        ]
        if self.thickness is not None:
            face = self.stress()
            rows.append(Row("sigma_1", face.sigma_1, "F/L^2", "greater principal stress on the lower face"))
            rows.append(Row("sigma_2", face.sigma_2, "F/L^2", "lesser principal stress on the lower face"))
        return rows
