"""A solved Span."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mechlib.airframe.span.deflection import SpanDeflection
from mechlib.airframe.span.parts import Planes, Point, Support, mixed
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, exact, is_symbolic, scalar
from mechlib.core.tables import Row
from mechlib.sections.thin.bending import Bending
from mechlib.sections.thin.flow import ShearFlow
from mechlib.structures import building
from mechlib.structures.bars.shaft import ShaftResult
from mechlib.structures.field import Field
from mechlib.structures.two_plane.result import Components
from mechlib.structures.two_plane.wording import field_along, measured_along

_WAYS = {"right": (1, 0), "x": (1, 0), "up": (0, 1), "y": (0, 1), "left": (-1, 0), "down": (0, -1)}


@dataclass(frozen=True, repr=False, eq=False)
class SpanResult(Result):
    """Fields, each called with a position z. Deflections and the torque are those at the shear centre."""

    model: Any
    _planes: Planes
    _shaft: ShaftResult

    _steps = "mechlib.steps.span:span_steps"
    _figure = "mechlib.draw.span:span_figure"

    @cached_property
    def Mx(self) -> Field:
        """The bending moment that stretches the side y > 0."""
        return field_along("z", (-self._planes.fields("moment")[1]).named("M_x", "F*L"))

    @cached_property
    def My(self) -> Field:
        """The bending moment that stretches the side x > 0."""
        return field_along("z", (-self._planes.fields("moment")[0]).named("M_y", "F*L"))

    @cached_property
    def Sx(self) -> Field:
        """The shear force dMy/dz: the sum of the forces along x beyond the cut."""
        return field_along("z", (-self._planes.fields("shear")[0]).named("S_x", "F"))

    @cached_property
    def Sy(self) -> Field:
        """The shear force dMx/dz: the sum of the forces along y beyond the cut."""
        return field_along("z", (-self._planes.fields("shear")[1]).named("S_y", "F"))

    @property
    def T(self) -> Field:
        """The torque about the shear centre of all that lies beyond the cut."""
        return field_along("z", self._shaft.torque)

    @cached_property
    def u(self) -> Field:
        """The deflection along x, from bending and shear."""
        return field_along("z", self._planes.deflections[0].named("u", "L"))

    @cached_property
    def v(self) -> Field:
        """The deflection along y, from bending and shear."""
        return field_along("z", self._planes.deflections[1].named("v", "L"))

    @property
    def theta(self) -> Field:
        """The twist, in radians."""
        return field_along("z", self._shaft.rotation)

    def reaction(self, at: Scalar) -> Components:
        """What the support at a position exerts, named and signed as loads are: Fx, Fy, My, Mx and T."""
        with measured_along("z"):
            Fx, Fy = self._planes.values(lambda beam: beam.reaction(at).force)
        My, Mx = self._planes.values(lambda beam: -beam.reaction(at).moment)
        holds = (it.at for it in self.model._parts(Support) if it.stops_twist)
        held = any(mixed((1, -1), (place, at)) == 0 for place in holds)
        T = self._shaft.reaction(at).torque if held else 0
        rows = Row("Fx", Fx, "F"), Row("Fy", Fy, "F"), Row("My", My, "F*L"), Row("Mx", Mx, "F*L"), Row("T", T, "F*L")
        return Components(rows)

    @property
    def reactions(self) -> dict[Scalar, Components]:
        """Every reaction by its position, in order."""
        return {at: self.reaction(at) for at in self._planes.beams[0].reactions}

    def displacement(self, at: Scalar, of: Any = None) -> Components:
        """u, v and theta ``of`` a point or node of the section at a position; by default, of its shear centre."""
        theta, (per_x, per_y) = self.theta(at), self.model._arms(of)
        u, v = mixed((1, per_x), (self.u(at), theta)), mixed((1, per_y), (self.v(at), theta))
        return Components((Row("u", u, "L"), Row("v", v, "L"), Row("theta", theta, "deg")))

    def unit_load(self, at: Scalar, direction: Any = "up", *, of: Any = None) -> SpanDeflection:
        """The movement of a point or node, split into its parts from bending, shear and torsion.

        The direction is "up", "down", "left", "right", an angle from x, or "twist" for the anticlockwise rotation.
        """
        bare, at = self.model.unloaded(), scalar(at, "The position")
        if isinstance(direction, str) and direction not in (*_WAYS, "twist"):
            raise ModelError(f'direction is "up", "down", "left", "right", "twist" or an angle, not {direction!r}.')
        if is_symbolic(self._planes.loading.length):  # The unit load's case is then exact too.
            bare = bare.torque(at, exact(0))
        if direction == "twist":
            unit = bare.torque(at, 1)
        else:
            Fx, Fy = _WAYS[direction] if isinstance(direction, str) else building.unit_vector(direction, "direction")
            unit = bare.force(at, Fx=Fx, Fy=Fy, through=of)
        virtual = unit.solve()
        symbolic = is_symbolic(virtual._planes.loading.length)
        real = self.model._with(Point(exact(at))).solve() if symbolic else self
        return SpanDeflection(real, virtual, at, direction, of)

    def stress(self, at: Scalar, side: str = "right") -> Bending:
        """The direct stress over the section at a position."""
        return self.model.section.stress(Mx=self.Mx(at, side), My=self.My(at, side))

    def shear(self, at: Scalar, side: str = "right") -> ShearFlow:
        """The shear flow over the section at a position, torsion included."""
        return self.model.section.shear(Sx=self.Sx(at, side), Sy=self.Sy(at, side), T=self.T(at, side))

    def _rows(self) -> list[Row]:
        rows = [
            row._replace(meaning=f"reaction at z = {significant(at)}")
            for at, reaction in self.reactions.items()
            for row in reaction.rows
            if row.value != 0
        ]
        for field in (self.u, self.v, self.theta):
            try:
                top = field.extreme()
            except ModelError:  # With symbols, the place of the greatest may depend on their ratios.
                continue
            dimension, meaning = field.dimension.replace("rad", "deg"), f"largest, at z = {significant(top.at)}"
            rows += [Row(field.name, top.value, dimension, meaning)] * (top.value != 0)
        return rows
