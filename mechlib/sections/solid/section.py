"""The solid section, and the questions that can be put to it."""

from collections.abc import Mapping, Sequence
from typing import Any, Self, Unpack

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, positive, scalar, tidy
from mechlib.sections.solid.body import Which
from mechlib.sections.solid.contact import Contact, solve_contact
from mechlib.sections.solid.geometry.plane import Plane, Point, point
from mechlib.sections.solid.inverse import fit
from mechlib.sections.solid.kern import Core, eccentricity_for
from mechlib.sections.solid.limits import Admissible, Limit, limit_values
from mechlib.sections.solid.prestress import Prestress, least_prestress
from mechlib.sections.solid.properties import Measured
from mechlib.sections.solid.shapes import Options
from mechlib.sections.solid.shear import Shear
from mechlib.sections.solid.stress import Applied, SectionStress
from mechlib.sections.solid.temperature import Heated, Rise, heat


class Solid(Measured):
    """All that is the same in every notation. A subclass adds the calls whose arguments carry a book's names."""

    _steps = "mechlib.steps.solid.properties:property_steps"
    _figure = "mechlib.draw.solid_figures:section_figure"

    def _stress(self, N: Scalar, M: Scalar, M_u: Scalar, M_v: Scalar, through: Point | None) -> SectionStress:
        loads = self._checked_loads(N=N, M=M, M_u=M_u, M_v=M_v)
        if loads[1] != 0 and loads[3] != 0:
            raise ModelError(self.notation.spell("M and M_v both bend in the vertical plane. Give one of them."))
        section, (N, M, M_u, M_v, *where) = self.alike(*loads, *(() if through is None else point(through, "through")))
        centre, M_v = section.normal_centre, M_v - self.notation.up * M
        u, v = where or centre
        lever = tidy(u - centre[0], section.judge.size), tidy(v - centre[1], section.judge.size)
        forces = N, tidy(M_u + N * lever[0], M_u), tidy(M_v + N * lever[1], M_v)
        applied = Applied(M_u, M_v, (u, v)) if where else None
        return SectionStress.of(section, section.strain_under(*forces), forces, applied)

    def _strained(self, eps: Scalar, kappa_u: Scalar, kappa_v: Scalar) -> SectionStress:
        self.require_modulus("A stress from a strain")
        section, values = self.alike(*self._checked_loads(eps=eps, kappa_u=kappa_u, kappa_v=kappa_v))
        return SectionStress.of(section, Plane(section.normal_centre, *values))

    def _shear(self, V_u: Scalar, V_v: Scalar) -> Shear:
        section, (V_u, V_v) = self.alike(*self._checked_loads(V_u=V_u, V_v=V_v))
        return Shear(section, (V_u, V_v))

    def _checked_loads(self, **loads: Scalar) -> list[Scalar]:
        return [scalar(value, self.notation[key]) for key, value in loads.items()]

    def stress_from(
        self,
        stresses: Mapping[Any, Scalar] | None = None,
        *,
        strains: Mapping[Any, Scalar] | None = None,
        neutral_axis: Any = None,
        **forces: Scalar,
    ) -> SectionStress:
        """The whole stress field, and so its forces, from three facts about it.

        Readings are at points, or all at levels ("top" and "bottom" too), and then two are enough. Where materials
        meet, add the part to the point: ``(0, 50, "steel")``. The neutral axis is a level or two points, and counts
        as two facts. N or a moment, given by name, counts as one.
        """
        return fit(self, stresses, strains, neutral_axis, forces)

    def eccentricity_for(self, neutral_axis: Scalar | Sequence[Point]) -> Point:
        """Where, from the normal centre, a normal force has this neutral axis: a level, or two points."""
        return eccentricity_for(*self.line(neutral_axis, "neutral_axis"))

    def core(self, *which: Which) -> Core:
        """The centres of force that keep the whole section, or only the parts named, free of tension."""
        material = self.part(*which) if which else self
        material.require_outline("The core")
        return Core(self, material)

    def prestressed(self, F_p: Scalar, e_p: Scalar = 0, M: Scalar = 0) -> SectionStress:
        """The stress from a tendon at e_p below the normal centre, where the loads give the sagging moment M."""
        section, (F_p, e_p, M) = self.alike(positive(F_p, "F_p", or_zero=True), scalar(e_p, "e_p"), scalar(M, "M"))
        u, v = section.normal_centre
        return section._stress(-F_p, M, 0, 0, (u, v - self.notation.up * e_p))

    def least_prestress(
        self, moments: Sequence[Scalar], e_p: Scalar | None = None, *, tension: Limit = 0, compression: Limit = None
    ) -> Prestress:
        """The least force in a straight tendon that suits all these sagging moments: [0, M] for a simple span.

        With no e_p, the best place within the depth is found too. By default no tension is allowed.
        """
        return least_prestress(self, moments, e_p, tension, compression)

    def admissible(self, tension: Limit, compression: Limit) -> Admissible:
        """The region of N and sagging M that keeps within two limits: positive sizes, or {part: size}."""
        if tension is None or compression is None:
            raise ModelError("The region needs both limits. Write tension=0 for a material that takes none.")
        return Admissible(self.alike(*limit_values(tension, compression))[0], tension, compression)

    def contact(self, force: Scalar, through: Point) -> Contact:
        """The pressure under a rigid base of this shape, pressed down by a force at a point, with no tension."""
        section, (force, u, v) = self.alike(positive(force, "The force, which presses,"), *point(through, "through"))
        return solve_contact(section, force, (u, v))

    def heated(self, dT: Rise | Mapping[Which, Rise]) -> Heated:
        """The free deformation and the self-balancing stress from a rise in temperature.

        dT is one value; or (level, rise) pairs, joined by straight lines and constant beyond the ends; or a function
        of the two coordinates; or a dict of these by part, in which the parts left out keep their temperature.
        """
        return heat(self, dT)


class Section(Solid):
    """A solid cross-section, with x to the right and y up. Build it from shapes with + and -.

    Ixx, Iyy and Ixy are the integrals of y², x² and xy about the centroid.

    >>> tee = Section.tee(width=75, height=100, thickness=12)
    >>> tee.A, round(tee.y_C, 2), round(tee.Ixx)
    (1956.0, -32.99, 1906996)
    >>> round(tee.stress(N=5e3, M=1e6).at("bottom"), 1)
    37.7
    >>> plate = Section.rectangle(900, 500) - Section.circle(radius=150, at=(200, 0))
    >>> round(plate.x_C, 2)
    -37.27
    """

    @classmethod
    def profile(
        cls,
        area: Scalar,
        Ixx: Scalar,
        Iyy: Scalar,
        Ixy: Scalar = 0,
        *,
        width: Scalar | None = None,
        height: Scalar | None = None,
        corners: Sequence[Point] | None = None,
        **options: Unpack[Options],
    ) -> Self:
        """A profile from a catalogue, anchored at its centroid. Its size, or its corners from there, give its peaks."""
        return cls._profile((area, Iyy, Ixx, Ixy), (width, height, corners), options)

    def stress(
        self, N: Scalar = 0, M: Scalar = 0, *, Mx: Scalar = 0, My: Scalar = 0, through: Point | None = None
    ) -> SectionStress:
        """The stress from a tensile force N, through the normal centre or another point, and a sagging moment M.

        For two planes use Mx and My, the integrals of y and of x times the stress, as in ThinWalled. So Mx is -M.
        """
        return self._stress(N, M, My, Mx, through)

    def strained(self, eps: Scalar = 0, *, kappa_x: Scalar = 0, kappa_y: Scalar = 0) -> SectionStress:
        """The stress from the strain eps + kappa_x y + kappa_y x, with x and y from the normal centre."""
        return self._strained(eps, kappa_y, kappa_x)

    def shear(self, Sy: Scalar = 0, *, Sx: Scalar = 0) -> Shear:
        """The shear stress from a force along +y and +x on the face in view."""
        return self._shear(Sx, Sy)
