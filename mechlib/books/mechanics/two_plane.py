"""Beams that bend in two planes, with x along the member, y to the left and z down."""

from typing import Any, Self

from mechlib.core.scalars import Scalar
from mechlib.structures.two_plane.model import Member
from mechlib.structures.two_plane.parts import Notation


class TwoPlaneBeam(Member):
    """A beam with a section of this book, solid or thin-walled. Loads act along +y and +z, and do not twist it.

    Its result has the fields u_x, u_y, u_z, N, M_y, M_z, V_y, V_z, kappa_y and kappa_z.

    >>> result = TwoPlaneBeam(3, EI_yy=2, EI_zz=8, EI_yz=-3).clamp(0).force(3, F_z=7).solve()
    >>> round(result.u_y(3), 6), round(result.u_z(3), 6), round(result.M_z(0), 6)
    (27.0, 18.0, -21.0)
    """

    notation = Notation(
        along="x",
        axes=("y", "z"),
        page=-1,
        pairs={
            "deflection": ("u_y", "u_z"),
            "moment": ("M_y", "M_z"),
            "shear": ("V_y", "V_z"),
            "curvature": ("kappa_y", "kappa_z"),
            "force": ("F_y", "F_z"),
        },
        stiffnesses=("EI_yy", "EI_zz", "EI_yz"),
        elongation="u_x",
    )

    def __init__(
        self, length: Scalar, section: Any = None, *, EI_yy: Scalar = None, EI_zz: Scalar = None, EI_yz: Scalar = None
    ) -> None:
        self._begin(length, section, (EI_yy, EI_zz, EI_yz))

    def force(self, at: Scalar, *, F_y: Scalar = 0, F_z: Scalar = 0) -> Self:
        """A point force across the member."""
        return self._point(at, "force", (F_y, F_z))

    def couple(self, at: Scalar, *, M_y: Scalar = 0, M_z: Scalar = 0) -> Self:
        """A couple, signed like the bending moment that it would cause at the tip of a cantilever clamped at x = 0."""
        return self._point(at, "couple", (M_y, M_z))

    def distributed(self, start: Scalar, end: Scalar, *, q_y: Any = 0, q_z: Any = 0) -> Self:
        """A load per length. Each component is one size, a pair for its two ends, or a function of x."""
        return self._spread(start, end, (q_y, q_z))
