"""Hooke's law for an isotropic solid."""

from dataclasses import astuple, dataclass
from typing import overload

from mechlib.continuum.spatial import Strain, Stress
from mechlib.continuum.strain import PlaneStrain
from mechlib.continuum.stress import PlaneStress
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, is_symbolic, positive, scalar, store, tidy
from mechlib.core.tables import Row


@dataclass(frozen=True, repr=False)
class Isotropic(Result):
    """A linear elastic solid: Young's modulus, Poisson's ratio and the coefficient of thermal expansion.

    >>> steel = Isotropic(E=200e3, nu=0.25)
    >>> steel.G, steel.strain(PlaneStress(sigma_x=100)).eps_y
    (80000.0, -0.000125)
    """

    E: Scalar
    nu: Scalar
    alpha: Scalar = 0

    def __post_init__(self) -> None:
        E, nu, alpha = alike(positive(self.E, "E"), scalar(self.nu, "nu"), scalar(self.alpha, "alpha"))
        if not getattr(nu, "free_symbols", None) and not -1 < nu <= 0.5:
            raise ModelError(f"Poisson's ratio must be above -1 and at most 0.5, but nu is {nu}.")
        store(self, E=E, nu=nu, alpha=alpha)

    @classmethod
    def from_moduli(cls, E: Scalar, G: Scalar, alpha: Scalar = 0) -> "Isotropic":
        """The solid with these Young's and shear moduli."""
        E, G = alike(positive(E, "E"), positive(G, "G"))
        return cls(E, tidy(E / (2 * G) - 1, 1.0), alpha)

    @property
    def G(self) -> Scalar:
        """The shear modulus."""
        return tidy(self.E / (2 * (1 + self.nu)))

    @property
    def K(self) -> Scalar:
        """The bulk modulus: mean stress per unit volumetric strain."""
        if 2 * self.nu == 1:
            raise ModelError("With nu = 0.5 the solid keeps its volume, so strain does not fix its mean stress.")
        return tidy(self.E / (3 * (1 - 2 * self.nu)))

    @property
    def lame_lambda(self) -> Scalar:
        """Lamé's first constant."""
        return tidy(3 * self.K * self.nu / (1 + self.nu))

    @overload
    def strain(self, stress: PlaneStress, dT: Scalar = 0) -> PlaneStrain: ...
    @overload
    def strain(self, stress: Stress, dT: Scalar = 0) -> Strain: ...
    def strain(self, stress: PlaneStress | Stress, dT: Scalar = 0) -> PlaneStrain | Strain:
        """The strain under a stress and a rise in temperature. For eps_z in plane stress, pass ``stress.in_3d()``."""
        if isinstance(stress, PlaneStress):
            full = self.strain(stress.in_3d(), dT)
            return PlaneStrain(full.eps_x, full.eps_y, full.gamma_xy)
        if not isinstance(stress, Stress):
            raise ModelError(f"strain() takes a PlaneStress or a Stress, not a {type(stress).__name__}.")
        E, nu, free, *sigma = alike(self.E, self.nu, self._free_strain(dT), *astuple(stress))
        direct = [((1 + nu) * s - nu * sum(sigma[:3])) / E + free for s in sigma[:3]]
        return Strain(*_tidied([*direct, *(2 * (1 + nu) * tau / E for tau in sigma[3:])], free))

    @overload
    def stress(self, strain: PlaneStrain, dT: Scalar = 0) -> PlaneStress: ...
    @overload
    def stress(self, strain: Strain, dT: Scalar = 0) -> Stress: ...
    def stress(self, strain: PlaneStrain | Strain, dT: Scalar = 0) -> PlaneStress | Stress:
        """The stress behind a strain. In-plane strains are taken to lie on a free surface, where sigma_z = 0.

        Where eps_z is held at zero instead, pass a ``Strain``.
        """
        if not isinstance(strain, PlaneStrain | Strain):
            raise ModelError(f"stress() takes a PlaneStrain or a Strain, not a {type(strain).__name__}.")
        flat = isinstance(strain, PlaneStrain)
        coupling = self.E * self.nu / (1 - self.nu**2) if flat else self.lame_lambda
        G, coupling, free, *eps = alike(self.G, coupling, self._free_strain(dT), *astuple(strain))
        elastic = [value - free for value in eps[: 2 if flat else 3]]
        direct = [coupling * sum(elastic) + 2 * G * value for value in elastic]
        values = _tidied([*direct, *(G * gamma for gamma in eps[len(elastic) :])], G * free)
        return PlaneStress(*values) if flat else Stress(*values)

    def _free_strain(self, dT: Scalar) -> Scalar:
        alpha, dT = alike(self.alpha, scalar(dT, "dT"))
        if dT != 0 and alpha == 0:
            raise ModelError("A change of temperature needs the material's alpha: Isotropic(E, nu, alpha=...).")
        return alpha * dT

    def _rows(self) -> list[Row]:
        return [
            Row("E", self.E, "F/L^2", "Young's modulus"),
            Row("nu", self.nu, "", "Poisson's ratio"),
            Row("G", self.G, "F/L^2", "shear modulus"),
        ]


def _tidied(values: list[Scalar], thermal: Scalar) -> list[Scalar]:
    scale = 0.0 if is_symbolic(*values) else max(map(abs, [*values, thermal]))
    return [tidy(value, scale) for value in values]
