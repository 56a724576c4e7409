"""Plane stress at a point."""

from dataclasses import dataclass
from functools import cached_property

from mechlib.continuum.spatial import Stress
from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, maths, positive, radians, scalar, sign, store, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True, repr=False)
class PlaneStress(Result):
    """Plane stress. Tension is positive, and positive tau_xy acts along +y on the +x face.

    Angles are in radians, anticlockwise from +x to the normal of a plane.

    >>> from mechlib import deg
    >>> state = PlaneStress(sigma_x=80, sigma_y=0, tau_xy=45)
    >>> round(state.sigma_1, 1), round(state.theta_1 / deg, 1)
    (100.2, 24.2)
    """

    sigma_x: Scalar = 0
    sigma_y: Scalar = 0
    tau_xy: Scalar = 0

    _steps = "mechlib.steps.stress:plane_stress_steps"
    _figure = "mechlib.draw.stress:stress_figure"

    def __post_init__(self) -> None:
        names = ("sigma_x", "sigma_y", "tau_xy")
        store(self, **dict(zip(names, alike(*(scalar(getattr(self, name), name) for name in names)), strict=True)))

    @classmethod
    def from_tensor(cls, tensor: Tensor2) -> "PlaneStress":
        """The state with these tensor components."""
        return cls(tensor.xx, tensor.yy, tensor.xy)

    @classmethod
    def on_axes(cls, angle: Scalar, sigma_x: Scalar = 0, sigma_y: Scalar = 0, tau_xy: Scalar = 0) -> "PlaneStress":
        """The state that has the given components on axes turned through the angle."""
        return cls(sigma_x, sigma_y, tau_xy).rotated(-radians(angle, "The angle"))

    @classmethod
    def from_circle(cls, sigma_1: Scalar, tau_max: Scalar, tau_xy: Scalar) -> "PlaneStress":
        """The state with this circle and shear stress, taking sigma_x >= sigma_y. Swap those two for the other."""
        sigma_1, tau_max, tau_xy = alike(
            scalar(sigma_1, "sigma_1"), positive(tau_max, "tau_max", or_zero=True), scalar(tau_xy, "tau_xy")
        )
        square = tidy(tau_max**2 - tau_xy**2, tau_max**2)
        if sign(square) == -1:
            raise ModelError(
                f"tau_xy = {tau_xy} is larger in size than tau_max = {tau_max}, the greatest of any plane."
            )
        offset = maths(square).sqrt(square)
        return cls(sigma_1 - tau_max + offset, sigma_1 - tau_max - offset, tau_xy)

    @classmethod
    def from_radius(cls, sigma_x: Scalar, sigma_y: Scalar, tau_max: Scalar) -> "PlaneStress":
        """The state with these direct stresses and this greatest in-plane shear, taking tau_xy >= 0."""
        direct, tau_max = alike(cls(sigma_x, sigma_y).tau_max, positive(tau_max, "tau_max", or_zero=True))
        square = tidy(tau_max**2 - direct**2, tau_max**2)
        if sign(square) == -1:
            raise ModelError(f"tau_max = {tau_max} is too small: the direct stresses alone give {direct}.")
        return cls(sigma_x, sigma_y, maths(square).sqrt(square))

    @classmethod
    def on_shaft(
        cls, diameter: Scalar, *, moment: Scalar = 0, torque: Scalar = 0, axial: Scalar = 0, bore: Scalar = 0
    ) -> "PlaneStress":
        """The surface of a round shaft along x, at the fibre that a positive moment stretches most."""
        outer, inner, moment, torque, axial = alike(
            positive(diameter, "diameter"),
            positive(bore, "bore", or_zero=True),
            scalar(moment, "moment"),
            scalar(torque, "torque"),
            scalar(axial, "axial"),
        )
        if sign(outer - inner) in (0, -1):
            raise ModelError(f"The bore, {bore}, must be smaller than the diameter, {diameter}.")
        area = maths(outer).pi * (outer**2 - inner**2) / 4
        modulus = area * (outer**2 + inner**2) / (8 * outer)
        return cls(tidy(axial / area + moment / modulus), 0, tidy(torque / (2 * modulus)))

    @cached_property
    def tensor(self) -> Tensor2:
        """The stress tensor, which holds the Mohr circle."""
        return Tensor2(self.sigma_x, self.sigma_y, self.tau_xy)

    @property
    def sigma_1(self) -> Scalar:
        """The greater in-plane principal stress."""
        return self.tensor.major

    @property
    def sigma_2(self) -> Scalar:
        """The lesser in-plane principal stress."""
        return self.tensor.minor

    @property
    def theta_1(self) -> Scalar:
        """The direction of sigma_1, in (-pi/2, pi/2]."""
        return self.tensor.angle

    @property
    def tau_max(self) -> Scalar:
        """The greatest in-plane shear stress. ``in_3d().tau_max`` counts planes out of the page too."""
        return self.tensor.radius

    @property
    def von_mises(self) -> Scalar:
        """The von Mises equivalent stress."""
        return self.in_3d().von_mises

    @property
    def tresca(self) -> Scalar:
        """The Tresca equivalent stress, with the zero out-of-plane stress counted."""
        # With symbols this product often has a sign when the principal stresses, which hold a root, do not.
        if sign(self.sigma_x * self.sigma_y - self.tau_xy**2) == -1:
            return 2 * self.tau_max
        return self.in_3d().tresca

    def rotated(self, angle: Scalar) -> "PlaneStress":
        """The same state on turned axes: its sigma_x and tau_xy act on the plane whose normal is at the angle."""
        return self.from_tensor(self.tensor.rotated(angle))

    def planes_with(self, sigma_n: Scalar) -> tuple[Scalar, Scalar]:
        """The normals of the two planes that carry this direct stress."""
        return self.tensor.directions_with(sigma_n)

    def in_3d(self) -> Stress:
        """The same state with its zero z components."""
        return Stress(sigma_x=self.sigma_x, sigma_y=self.sigma_y, tau_xy=self.tau_xy)

    def __add__(self, other: "PlaneStress") -> "PlaneStress":
        return self.from_tensor(self.tensor + other.tensor) if isinstance(other, PlaneStress) else NotImplemented

    def __mul__(self, factor: Scalar) -> "PlaneStress":
        return self.from_tensor(self.tensor * factor)

    __rmul__ = __mul__

    def _rows(self) -> list[Row]:
        return [
            Row("sigma_x", self.sigma_x, "F/L^2", "direct stress along x"),
            Row("sigma_y", self.sigma_y, "F/L^2", "direct stress along y"),
            Row("tau_xy", self.tau_xy, "F/L^2", "shear stress"),
            Row("sigma_1", self.sigma_1, "F/L^2", "greater principal stress"),
            Row("sigma_2", self.sigma_2, "F/L^2", "lesser principal stress"),
            Row("theta_1", self.theta_1, "deg", "direction of the greater"),
            Row("tau_max", self.tau_max, "F/L^2", "greatest in-plane shear"),
        ]
