"""Thin-walled sections in the mechanics book's axes: y to the left, z down, and points given as (y, z).

These are the core's axes after half a turn, so every formula holds as it stands and only the names change.
"""

from typing import Any, NamedTuple, cast

from mechlib.continuum.tensor import Tensor2
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, maths, sign, tidy
from mechlib.sections.thin import section
from mechlib.sections.thin.bending import Bending as CoreBending
from mechlib.sections.thin.distribution import Distribution, size_of
from mechlib.sections.thin.flow import ShearFlow as CoreShearFlow
from mechlib.sections.thin.flow import Torsion as CoreTorsion
from mechlib.sections.thin.notation import Notation
from mechlib.sections.thin.walls import Point as CorePoint
from mechlib.sections.thin.walls import distance


class Point(NamedTuple):
    """A place in the section, or the two components of a vector."""

    y: Scalar
    z: Scalar


_NAMES = {
    "x": "y",
    "y": "z",
    "x_C": "y_NC",
    "y_C": "z_NC",
    "x_S": "y_SC",
    "y_S": "z_SC",
    "dx": "dy",
    "dy": "dz",
    "Ixx": "I_zz",
    "Iyy": "I_yy",
    "Ixy": "I_yz",
    "EIxx": "EI_zz",
    "EIyy": "EI_yy",
    "EIxy": "EI_yz",
    "Sx": "V_y",
    "Sy": "V_z",
    "Mx": "M_z",
    "My": "M_y",
    "M_xT": "M_zT",
    "Qx": "S_y",
    "Qy": "S_z",
    "kx": "k_y",
    "ky": "k_z",
    "Fx": "R_y",
    "Fy": "R_z",
    "F": "R",
    "q": "s",
    "s": "m",
    "L": "l",
    "w": "u_x",
    "T": "M_t",
    "J": "I_t",
    "GJ": "GI_t",
    "twist_rate": "chi",
    "A_cell": "A_m",
    "C": "NC",
    "S": "SC",
}


def _direction(y: Scalar, z: Scalar, what: str) -> Scalar:
    if y == 0 and z == 0:
        raise ModelError(f"There is no {what}, so it has no direction.")
    # Dividing by one component cancels the symbols that the two share.
    size = size_of(y if y != 0 else z)
    angle = maths(size).atan2(tidy(z / size), tidy(y / size))
    return angle + 2 * maths(angle).pi if sign(angle) == -1 else angle


@internal("Mx", "My", "M_xT")
class Bending(CoreBending):
    """Direct stress. ``curvature`` is (kappa_y, kappa_z), and angles run from +y towards +z."""

    M_y = property(lambda self: self.My, doc="The integral of sigma y, about the normal centre.")
    M_z = property(lambda self: self.Mx, doc="The integral of sigma z, about the normal centre.")
    M_zT = property(lambda self: self.M_xT, doc="The integral of E alpha dT z.")
    kappa_y = property(lambda self: self.curvature.y, doc="The slope of the strain with y.")
    kappa_z = property(lambda self: self.curvature.z, doc="The slope of the strain with z.")

    @property
    def kappa(self) -> Scalar:
        """The size of the curvature."""
        return distance(CorePoint(0, 0), CorePoint(*self.curvature))

    @property
    def alpha_m(self) -> Scalar:
        """The direction of (M_y, M_z), from 0 to 2 pi: the plane of loading."""
        return _direction(self.My, self.Mx, "bending moment")

    @property
    def alpha_k(self) -> Scalar:
        """The direction of (kappa_y, kappa_z), from 0 to 2 pi: the plane of curvature."""
        return _direction(*self._plane[1:], "curvature")


@internal("Sx", "Sy", "T", "q", "torque", "twist_rate")
class ShearFlow(CoreShearFlow):
    """Shear flow and shear stress on the positive face."""

    V_y = property(lambda self: self.Sx, doc="The force along +y.")
    V_z = property(lambda self: self.Sy, doc="The force along +z.")

    @property
    def s(self) -> Distribution:
        """The shear flow."""
        return self.q

    @property
    def M_t(self) -> Scalar:
        """The whole torque about the shear centre, turning y towards z."""
        return self.torque

    @property
    def chi(self) -> Scalar:
        """The twist per unit length."""
        return self.twist_rate


class Torsion(ShearFlow, CoreTorsion):
    """Torsion, with warping along +x."""


@internal("Ixx", "Iyy", "Ixy", "EIxx", "EIyy", "EIxy", "J", "GJ")
class ThinWalled(section.ThinWalled):
    """``mechlib.ThinWalled`` with points as (y, z), and the book's symbols in results, steps and figures.

    >>> channel = ThinWalled.channel(60, 140, thickness=10, web_thickness=7)
    >>> round(channel.shear_centre.y, 2), round(channel.shear(V_z=9350).tau_max, 2)
    (23.58, 10.56)
    """

    notation = Notation(_NAMES, {}, Point, page=-1)
    _Bending, _ShearFlow, _Torsion = Bending, ShearFlow, Torsion

    I_yy = property(lambda self: self.Iyy, doc="The integral of y² dA.")
    I_zz = property(lambda self: self.Ixx, doc="The integral of z² dA.")
    I_yz = property(lambda self: self.Ixy, doc="The integral of y z dA.")
    EI_yy = property(lambda self: self.EIyy, doc="The integral of E y² dA.")
    EI_zz = property(lambda self: self.EIxx, doc="The integral of E z² dA.")
    EI_yz = property(lambda self: self.EIxy, doc="The integral of E y z dA.")
    I_t = property(lambda self: self.J, doc="The torsion constant.")
    GI_t = property(lambda self: self.GJ, doc="The torsional stiffness.")
    I_1 = property(lambda self: self.inertia.major, doc="The greater principal second moment.")
    I_2 = property(lambda self: self.inertia.minor, doc="The lesser principal second moment.")
    EI_1 = property(lambda self: self.stiffness.major, doc="The greater principal stiffness.")
    EI_2 = property(lambda self: self.stiffness.minor, doc="The lesser principal stiffness.")
    y_C = property(lambda self: self.centroid.y, doc="The centroid's y.")
    z_C = property(lambda self: self.centroid.z, doc="The centroid's z.")
    y_NC = property(lambda self: self.normal_centre.y, doc="The normal centre's y.")
    z_NC = property(lambda self: self.normal_centre.z, doc="The normal centre's z.")
    y_SC = property(lambda self: self.shear_centre.y, doc="The shear centre's y.")
    z_SC = property(lambda self: self.shear_centre.z, doc="The shear centre's z.")

    @property
    def alpha_1(self) -> Scalar:
        """The direction of y, from 0 to pi, that makes EI_yy greatest."""
        xx, yy, xy = self._theory.EI
        run = tidy(yy - xx, xx)
        return _direction(run, 2 * xy, "principal direction") / 2 if xy != 0 or run != 0 else run

    @staticmethod
    def _solid() -> Any:
        """The same book's solid section, loaded only by those who need it."""
        from mechlib.books.mechanics.sections import Section

        return Section

    def _tensor(self, xx: Scalar, yy: Scalar, xy: Scalar) -> Tensor2:
        # The book's indices name coordinates, not axes.
        return Tensor2(yy, xx, xy)

    @property
    def centroid(self) -> Any:
        """The centre of the area. Where the parts differ in E, it is not the ``normal_centre``."""
        theory, areas = self._theory, self._theory.t * self._theory.length * self._theory.direct.astype(int)[:, None]
        axes = (theory.x, theory.node_x), (theory.y, theory.node_y)
        return Point(*theory.point(*((theory.total(areas * on) + theory.B @ at) / self.A for on, at in axes)))

    def stress(  # type: ignore[override]
        self, *, M_y: Scalar = 0, M_z: Scalar = 0, N: Scalar = 0, through: Any = None, dT: Any = None
    ) -> Bending:
        """Direct stress. M_y and M_z are the integrals of sigma y and sigma z, so positive M_z sags."""
        return cast(Bending, super().stress(Mx=M_z, My=M_y, N=N, through=through, dT=dT))

    def shear(self, *, V_y: Scalar = 0, V_z: Scalar = 0, through: Any = None, M_t: Scalar = 0) -> ShearFlow:  # type: ignore[override]
        """Shear flow for a force ``through`` a point, or else the shear centre, and any further torque."""
        return cast(ShearFlow, super().shear(Sx=V_y, Sy=V_z, through=through, T=M_t))

    def twist(self, M_t: Scalar) -> Torsion:
        """Stress, twist and warping under a torque that turns y towards z."""
        return cast(Torsion, super().twist(M_t))

    def idealise(self, *, M_y: Scalar = 0, M_z: Scalar = 0, N: Scalar = 0, stress: Any = None) -> Any:  # type: ignore[override]
        """Lump the walls into booms, for the stress pattern of these loads or of {node: stress}."""
        return super().idealise(Mx=M_z, My=M_y, N=N, stress=stress)
