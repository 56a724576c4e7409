"""What a two-plane beam is made of. A pair holds the components along the section's first and second axes."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeAlias

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, alike, positive, scalar, sign, tidy
from mechlib.sections.solid.section import Solid
from mechlib.sections.thin.section import ThinWalled
from mechlib.structures.parts import RIGID

Pair: TypeAlias = tuple[Any, Any]


class Notation(NamedTuple):
    """A book's names. Both books have the same formulas once a moment is named after the side that it stretches."""

    along: str
    axes: Pair
    page: int
    """1 if the section's axes point right and up; -1 if they point left and down."""

    pairs: Mapping[str, Pair]
    stiffnesses: tuple[str, str, str]
    """The integrals of E times: the first coordinate squared, the second squared, and their product."""

    elongation: str


class Stiffness(NamedTuple):
    first: Scalar
    second: Scalar
    product: Scalar

    @property
    def determinant(self) -> Scalar:
        return tidy(self.first * self.second - self.product**2, 1e3 * self.first * self.second)

    def times(self, vector: Pair) -> Pair:
        return self.first * vector[0] + self.product * vector[1], self.product * vector[0] + self.second * vector[1]

    @property
    def inverse(self) -> "Stiffness":
        determinant = self.determinant
        return Stiffness(*(tidy(it / determinant) for it in (self.second, self.first, -self.product)))


class Hold(NamedTuple):
    """One reaction: a force along a unit direction or, if it ``turns``, a couple in that plane."""

    at: Scalar
    turns: bool
    direction: Pair
    k: Scalar = RIGID


class Anchor(NamedTuple):
    """A support that holds the member lengthwise."""

    at: Scalar


class Hinge(NamedTuple):
    at: Scalar


class PointLoad(NamedTuple):
    at: Scalar
    force: Pair = (0, 0)
    couple: Pair = (0, 0)
    axial: Scalar = 0


class Spread(NamedTuple):
    """Each of the two sizes is (size, end_size), as Beam takes them."""

    start: Scalar
    end: Scalar
    sizes: Pair


class Heat(NamedTuple):
    start: Scalar
    end: Scalar
    dT: Any
    eps: Scalar
    curvature: Pair


def stiffness_of(section: Any, given: tuple[Any, Any, Any], notation: Notation) -> Stiffness:
    """The bending stiffnesses of a section, or else those that were given by name."""
    names = notation.stiffnesses
    by_name = f"{names[0]}, {names[1]} and {names[2]}"
    if section is not None:
        if not isinstance(section, Solid | ThinWalled):
            raise ModelError(f"The section must be a Section or a ThinWalled. Or leave it out, and give {by_name}.")
        if any(it is not None for it in given):
            raise ModelError(f"Give either a section or {by_name}, not both.")
        if (section.notation.up if isinstance(section, Solid) else section.notation.page) != notation.page:
            raise ModelError("The section and the beam have different axes. Import both from the same book.")
        given = (getattr(section, names[0]), getattr(section, names[1]), getattr(section, names[2]))
    if given[0] is None or given[1] is None:
        raise ModelError(f"The beam needs a section with its modulus, or else {by_name}.")
    product = 0 if given[2] is None else scalar(given[2], names[2])
    stiffness = Stiffness(*alike(positive(given[0], names[0]), positive(given[1], names[1]), product))
    if sign(stiffness.determinant) in (0, -1):
        raise ModelError(
            f"{names[2]}**2 must be less than {names[0]}*{names[1]}, or the beam would bend one way with no moment."
        )
    return stiffness


def free_deformation(section: Any, dT: Any) -> tuple[Scalar, Pair]:
    """The strain at the normal centre, and the two curvatures, of a heated member that nothing holds."""
    if isinstance(section, Solid):
        plane = section.heated(dT).plane
        return plane.value, plane.slope
    bent = section.stress(dT=dT)
    return bent.eps, tuple(bent.curvature)
