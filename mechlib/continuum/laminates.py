"""Fibre-reinforced plies and stacks of them, by classical lamination theory.

l is along the fibres and t across them. Angles run anticlockwise from x to the fibres, and z from the mid-plane up.
"""

from collections.abc import Sequence
from dataclasses import astuple, dataclass, replace
from functools import cached_property

import numpy as np

from mechlib.continuum.hooke import Isotropic
from mechlib.continuum.strain import PlaneStrain
from mechlib.continuum.stress import PlaneStress
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, alike, is_symbolic, maths, positive, radians, scalar, sign, store, tidy
from mechlib.core.tables import Row


def _tidied(matrix: np.ndarray, scale: Scalar = None) -> np.ndarray:
    if matrix.dtype == object:
        return np.vectorize(tidy, otypes=[object])(matrix)
    return np.where(np.abs(matrix) <= 1e-12 * (np.abs(matrix).max() if scale is None else scale), 0.0, matrix)


def _inverse(matrix: np.ndarray) -> np.ndarray:
    if matrix.dtype != object:
        return np.linalg.inv(matrix)
    import sympy as sp

    return np.array(sp.Matrix(matrix).inv(method="ADJ"))


@dataclass(frozen=True, repr=False)
class Lamina(Result):
    """An orthotropic ply in plane stress. ``nu_lt`` is its contraction across the fibres per unit stretch along them.

    >>> ply = Lamina.mixed(Isotropic(230e3, 0.2), Isotropic(3.5e3, 0.35), fraction=0.6)
    >>> round(ply.E_l), round(ply.E_t)
    (139400, 8555)
    """

    E_l: Scalar = quantity("F/L^2", "modulus along the fibres")
    E_t: Scalar = quantity("F/L^2", "modulus across them")
    G_lt: Scalar = quantity("F/L^2", "shear modulus")
    nu_lt: Scalar = quantity("", "major Poisson's ratio")

    _steps = "mechlib.steps.laminates:lamina_steps"

    def __post_init__(self) -> None:
        moduli = (positive(getattr(self, name), name) for name in ("E_l", "E_t", "G_lt"))
        E_l, E_t, G_lt, nu_lt = alike(*moduli, scalar(self.nu_lt, "nu_lt"))
        if not getattr(E_l * E_t * nu_lt, "free_symbols", None) and nu_lt**2 * E_t >= E_l:
            raise ModelError(f"nu_lt = {nu_lt} would let the ply give out energy: its square must be below E_l/E_t.")
        store(self, E_l=E_l, E_t=E_t, G_lt=G_lt, nu_lt=nu_lt, mixture=None)

    @classmethod
    def mixed(cls, fibre: Isotropic, matrix: Isotropic, fraction: Scalar) -> "Lamina":
        """By the rules of mixtures, with the fibres taking this fraction of the cross-section."""
        if not (isinstance(fibre, Isotropic) and isinstance(matrix, Isotropic)):
            raise ModelError("Give the fibre and the matrix each as Isotropic(E, nu).")
        v, *data = alike(
            positive(fraction, "fraction", or_zero=True), *(x for m in (fibre, matrix) for x in (m.E, m.G, m.nu))
        )
        if sign(1 - v) == -1:
            raise ModelError(f"The fibre fraction runs from 0 to 1, but it is {fraction}. For 60%, write 0.6.")
        E_f, G_f, nu_f, E_m, G_m, nu_m = data
        values = (
            v * E_f + (1 - v) * E_m,
            1 / (v / E_f + (1 - v) / E_m),
            1 / (v / G_f + (1 - v) / G_m),
            v * nu_f + (1 - v) * nu_m,
        )
        made = cls(*map(tidy, values))
        store(made, mixture=(fibre, matrix, v))
        return made

    @property
    def nu_tl(self) -> Scalar:
        """The minor Poisson's ratio."""
        return tidy(self.nu_lt * self.E_t / self.E_l)

    def stiffness(self, angle: Scalar = 0) -> np.ndarray:
        """The matrix Q from (eps_x, eps_y, gamma_xy) to (sigma_x, sigma_y, tau_xy), with the fibres at this angle."""
        angle, E_l, E_t, G, nu = alike(radians(angle, "The ply angle"), *astuple(self))
        c, s, k = maths(angle).cos(angle), maths(angle).sin(angle), 1 / (1 - nu**2 * E_t / E_l)
        own = np.array([[k * E_l, k * nu * E_t, 0], [k * nu * E_t, k * E_t, 0], [0, 0, G]])
        to_fibres = np.array([[c**2, s**2, c * s], [s**2, c**2, -c * s], [-2 * c * s, 2 * c * s, c**2 - s**2]])
        return _tidied(to_fibres.T @ own @ to_fibres)


@dataclass(frozen=True)
class Ply:
    """One layer of a laminate."""

    lamina: Lamina
    angle: Scalar
    thickness: Scalar


@dataclass(frozen=True, repr=False)
class Laminate(Result):
    """Plies from the bottom up. Its moduli are those of a sheet that is free to shear and curl as it likes.

    >>> from mechlib import deg
    >>> carbon = Lamina(E_l=140e3, E_t=10e3, G_lt=5e3, nu_lt=0.3)
    >>> skin = Laminate().add(carbon, [45 * deg, -45 * deg], 0.125).mirrored()
    >>> round(skin.E_x), round(skin.G_xy)
    (17740, 36233)
    """

    plies: tuple[Ply, ...] = ()

    _steps = "mechlib.steps.laminates:laminate_steps"

    def add(self, lamina: Lamina, angles: Scalar | Sequence[Scalar], thickness: Scalar) -> "Laminate":
        """Lay a ply of this thickness on top for each angle."""
        if not isinstance(lamina, Lamina):
            raise ModelError(f"A ply is made of a Lamina, not of {lamina!r}.")
        each = angles if isinstance(angles, list | tuple | np.ndarray) else [angles]
        added = (Ply(lamina, radians(angle, "A ply angle"), positive(thickness, "thickness")) for angle in each)
        return replace(self, plies=(*self.plies, *added))

    def mirrored(self) -> "Laminate":
        """The symmetric lay-up of which these plies are the lower half."""
        return replace(self, plies=self.plies + self.plies[::-1])

    @cached_property
    def _layers(self) -> list[tuple[np.ndarray, Scalar, Scalar]]:
        """Each ply's Q, and the z of its bottom and top."""
        if not self.plies:
            raise ModelError("The laminate has no plies. Add some with .add(lamina, angles, thickness).")
        data = alike(*(value for ply in self.plies for value in (ply.thickness, ply.angle, *astuple(ply.lamina))))
        faces = np.cumsum(np.array([-sum(data[::6]) / 2, *data[::6]]))
        return [
            (ply.lamina.stiffness(a), faces[i], faces[i + 1])
            for i, (ply, a) in enumerate(zip(self.plies, data[1::6], strict=True))
        ]

    @property
    def thickness(self) -> Scalar:
        """The thickness of the whole stack."""
        return tidy(2 * self._layers[-1][2])

    def _moment(self, power: int) -> np.ndarray:
        total = np.sum([Q * (top**power - bottom**power) / power for Q, bottom, top in self._layers], axis=0)
        size = None if total.dtype == object else max(Q.max() for Q, *_ in self._layers) * self.thickness**power
        return _tidied(total, size)

    @property
    def A(self) -> np.ndarray:
        """Force per width for unit strains of the mid-plane."""
        return self._moment(1)

    @property
    def B(self) -> np.ndarray:
        """The coupling of stretching with bending, which is zero for a symmetric lay-up."""
        return self._moment(2)

    @property
    def D(self) -> np.ndarray:
        """Moment per width for unit curvatures."""
        return self._moment(3)

    @cached_property
    def _compliance(self) -> np.ndarray:
        A, B, D = self.A, self.B, self.D
        if (B == 0).all():
            return np.block([[_inverse(A), B], [B, _inverse(D)]])
        return _inverse(np.block([[A, B], [B, D]]))

    @property
    def E_x(self) -> Scalar:
        """The modulus along x: what a thin-walled beam calls E_Z, if x runs along the beam."""
        return tidy(1 / (self._compliance[0, 0] * self.thickness))

    @property
    def E_y(self) -> Scalar:
        """The modulus along y."""
        return tidy(1 / (self._compliance[1, 1] * self.thickness))

    @property
    def G_xy(self) -> Scalar:
        """The shear modulus."""
        return tidy(1 / (self._compliance[2, 2] * self.thickness))

    @property
    def nu_xy(self) -> Scalar:
        """The contraction along y per unit stretch along x."""
        return tidy(-self._compliance[0, 1] / self._compliance[0, 0])

    def solve(
        self, *, Nx: Scalar = 0, Ny: Scalar = 0, Nxy: Scalar = 0, Mx: Scalar = 0, My: Scalar = 0, Mxy: Scalar = 0
    ) -> "LaminateResult":
        """The response to forces and moments per unit width. A positive Mx stretches the top along x."""
        loads = {"Nx": Nx, "Ny": Ny, "Nxy": Nxy, "Mx": Mx, "My": My, "Mxy": Mxy}
        values = np.array(alike(*(scalar(load, name) for name, load in loads.items()), *self._compliance.flat))
        response = values[6:].reshape(6, 6) @ values[:6]
        size = 0 if is_symbolic(values[0]) else max(*np.abs(response[:3]), *np.abs(response[3:]) * self.thickness)
        curvature = PlaneStrain(*_tidied(response[3:], size / self.thickness))
        return LaminateResult(self, PlaneStrain(*_tidied(response[:3], size)), curvature)

    def _rows(self) -> list[Row]:
        moduli = [Row(name, getattr(self, name), "F/L^2") for name in ("E_x", "E_y", "G_xy")]
        return [Row("t", self.thickness, "L"), *moduli, Row("nu_xy", self.nu_xy)] if self.plies else []


@dataclass(frozen=True, repr=False)
class LaminateResult(Result):
    """The ``strain`` of the mid-plane, and the ``curvature``: the rate at which each strain grows with z."""

    laminate: Laminate
    strain: PlaneStrain
    curvature: PlaneStrain

    def stress(self, ply: int, at: Scalar = 0.5) -> PlaneStress:
        """The stress in a ply (1 is the lowest) on its own axes, so sigma_x is along its fibres.

        ``at`` runs from 0 at the ply's bottom to 1 at its top.
        """
        plies = self.laminate.plies
        if ply not in range(1, len(plies) + 1) or sign(1 - positive(at, "at", or_zero=True)) == -1:
            raise ModelError(f"Give a ply from 1 to {len(plies)}, and a place in it from 0 to 1.")
        Q, bottom, top = self.laminate._layers[ply - 1]
        at, bottom, top, *values = alike(at, bottom, top, *astuple(self.strain), *astuple(self.curvature), *Q.flat)
        strain = np.array(values[:3]) + (bottom + at * (top - bottom)) * np.array(values[3:6])
        return PlaneStress(*(np.reshape(values[6:], (3, 3)) @ strain)).rotated(plies[ply - 1].angle)

    def _rows(self) -> list[Row]:
        bent = [
            Row(f"kappa_{axes}", v, "1/L") for axes, v in zip(("x", "y", "xy"), astuple(self.curvature), strict=True)
        ]
        return [*(Row(row.name, row.value) for row in self.strain._rows()[:3]), *bent]
