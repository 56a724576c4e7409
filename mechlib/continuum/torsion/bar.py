"""A prismatic bar under a uniform torque."""

from dataclasses import KW_ONLY, dataclass
from typing import Any

from mechlib.continuum.torsion import by_elements, by_formula
from mechlib.core.errors import ModelError
from mechlib.core.functions import Function
from mechlib.core.scalars import Scalar, positive, scalar, store
from mechlib.sections.solid.body import Body
from mechlib.sections.solid.section import Section


@dataclass(frozen=True)
class SolidTorsion:
    """A bar of shear modulus G that is free to warp, under a torque T anticlockwise about +z.

    The section is a ``Section``, or the corners of a polygon.

    >>> square = SolidTorsion([(0, 0), (10, 0), (10, 10), (0, 10)], T=1000, G=26e3).solve()
    >>> round(square.J), round(square.tau_max, 1)
    (1406, 4.8)
    """

    section: Any
    _: KW_ONLY
    T: Scalar
    G: Scalar

    def __post_init__(self) -> None:
        section = _section(self.section)
        if not section.parts or not section.homogeneous:
            raise ModelError("This theory of torsion needs a section of one material, with one E or none.")
        store(self, section=section, T=scalar(self.T, "T"), G=positive(self.G, "G"))

    def solve(self, tolerance: float = 1e-4) -> by_elements.MeshedTorsion:
        """By finite elements, refined until the upper and lower bounds on J differ by less than this fraction."""
        return by_elements.solve(self, tolerance)

    def by_stress_function(self, phi: Function) -> by_formula.ExactTorsion:
        """Exactly, from a function of x and y that is constant round the boundary. Its scale is found for you."""
        return by_formula.from_stress_function(self, phi)

    def by_warping_function(self, psi: Function, *unknowns: Any) -> by_formula.ExactTorsion:
        """Exactly, from the warping per unit rate of twist about the origin, with any constants to be fitted."""
        return by_formula.from_warping_function(self, psi, unknowns)


def _section(shape: object) -> Any:
    if isinstance(shape, Body):
        return shape
    if isinstance(shape, str) or not hasattr(shape, "__iter__") or not all(hasattr(it, "__len__") for it in shape):
        raise ModelError(
            f"Give a Section, or a list of corners (x, y), not {type(shape).__name__}. A ThinWalled has twist()."
        )
    return Section.polygon([tuple(corner) for corner in shape])
