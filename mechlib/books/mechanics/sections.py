"""Solid sections in the mechanics book's axes: x towards the viewer, y to the left and z down.

An index names the coordinate under the integral. So I_zz, the integral of z² dA, and M_z, that of z sigma dA, belong to
bending in the vertical plane, and M_z is positive when it sags.
"""

from collections.abc import Sequence
from typing import Self, Unpack

from mechlib.core.scalars import Scalar
from mechlib.sections.solid.geometry.plane import Point
from mechlib.sections.solid.notation import Notation
from mechlib.sections.solid.section import Solid
from mechlib.sections.solid.shapes import Options
from mechlib.sections.solid.shear import Shear
from mechlib.sections.solid.stress import SectionStress


class Section(Solid):
    """A solid cross-section whose points are (y, z). Angles run from +y towards +z.

    >>> tee = Section.tee(width=75, height=100, thickness=12)
    >>> round(tee.z_C, 2), round(tee.I_zz)
    (32.99, 1906996)
    >>> hook = tee.stress(N=5e3, through=(0, -100))
    >>> round(hook.M_z), round(hook.at("top"), 2), round(hook.z_na, 2)
    (-664969, 14.06, 7.33)
    """

    notation = Notation(axes=("y", "z"), up=-1, about_axes=False, names={"theta_1": "alpha_1", "s": "s_x"})

    @classmethod
    def profile(
        cls,
        area: Scalar,
        *,
        I_yy: Scalar,
        I_zz: Scalar,
        I_yz: Scalar = 0,
        width: Scalar | None = None,
        height: Scalar | None = None,
        corners: Sequence[Point] | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """A profile from a catalogue, anchored at its centroid. Its size, or its corners from there, give its peaks."""
        return cls._profile((area, I_yy, I_zz, I_yz), (width, height, corners), options)

    def stress(
        self, N: Scalar = 0, M: Scalar = 0, *, M_y: Scalar = 0, M_z: Scalar = 0, through: Point | None = None
    ) -> SectionStress:
        """The stress from N, through the normal centre or another point, and two moments. A bare M is M_z."""
        return self._stress(N, M, M_y, M_z, through)

    def strained(self, eps: Scalar = 0, *, kappa_y: Scalar = 0, kappa_z: Scalar = 0) -> SectionStress:
        """The stress from the strain eps + kappa_y y + kappa_z z, with y and z from the normal centre."""
        return self._strained(eps, kappa_y, kappa_z)

    def shear(self, V_z: Scalar = 0, *, V_y: Scalar = 0) -> Shear:
        """The shear stress from a force along +z and +y on the positive face."""
        return self._shear(V_y, V_z)
