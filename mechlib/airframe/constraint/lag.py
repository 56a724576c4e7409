"""Shear lag: booms joined by sheets, as a flat panel or as any idealised section."""

from collections.abc import Mapping, Sequence
from itertools import accumulate
from typing import Any, Self

from mechlib.airframe.constraint.built_in import about_origin
from mechlib.airframe.constraint.lag_result import ShearLagResult
from mechlib.airframe.constraint.lag_system import LagSystem
from mechlib.airframe.constraint.profile import compare
from mechlib.airframe.constraint.span import Load, Spanwise
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Name, per_wall


@internal("root", "pulls", "edge_loads", "forces", "strains", "stresses", "unsized")
class ShearLag(Spanwise):
    """A uniform length of an idealised section, with a boom at every node, built in at either end or at neither.

    Booms take direct stress and walls only shear. The section keeps its shape, and the beam is free to bend and twist.

    >>> panel = ShearLag.panel(600, areas=[300, 200, 300], spacing=150, thickness=1, E=70e3, G=26e3)
    >>> result = panel.clamp(600).pull({1: 20e3, 3: 20e3}).solve()
    >>> round(result.load(2)(600)), round(result.elementary.load(2)(600))
    (9364, 10000)
    """

    root: Scalar | None = None
    pulls: tuple[tuple[Mapping[Name, Scalar], Scalar | None], ...] = ()
    edge_loads: tuple[tuple[Mapping[Name, Scalar], Load], ...] = ()
    forces: tuple[tuple[tuple[Scalar, Scalar, Scalar], Load], ...] = ()
    strains: tuple[Mapping[Name, Scalar], ...] = ()

    def __init__(self, length: Scalar, section: ThinWalled) -> None:
        super().__init__(length)
        if not isinstance(section, ThinWalled) or not all(wall.shear_only for wall in section.walls):
            raise ModelError("Shear lag needs a ThinWalled section with shear_only=True and booms. See its idealise().")
        if bare := [node for node in section.nodes if node not in section.boom_areas]:
            raise ModelError(f"Shear lag needs a boom at every node, and node {bare[0]} has none.")
        for what in ("thickness", "E", "G"):
            section._theory.require(what, "Shear lag")
        self.section = section
        self.stresses: Mapping[Name, Scalar] = {}
        self.unsized: tuple[Name, ...] = ()

    @classmethod
    def panel(
        cls, length: Scalar, *, areas: Sequence[Scalar | None], spacing: Any, thickness: Any, E: Scalar, G: Any
    ) -> Self:
        """A flat panel with bars 1, 2, 3 ... from y = 0 upwards. Spacing, thickness and G may list one per sheet.

        Write None for the area of a bar that is to be sized by ``design``.
        """
        if isinstance(areas, str | Mapping) or not hasattr(areas, "__len__") or len(areas) < 2:
            raise ModelError(f"areas must list two or more bars, but it is {areas!r}.")
        gaps = [positive(gap, "spacing") for gap in per_wall(spacing, len(areas) - 1, "spacing")]
        section = ThinWalled.path([(0, y) for y in accumulate(gaps, initial=0)], thickness, E=E, G=G, shear_only=True)
        section = section.booms({bar: 1 if area is None else area for bar, area in enumerate(areas, 1)})
        return cls(length, section)._with(unsized=tuple(bar for bar, area in enumerate(areas, 1) if area is None))

    def clamp(self, at: Scalar) -> Self:
        """Build in one end. A plane of symmetry acts in the same way."""
        if self.root is not None:
            raise ModelError("Only one end can be built in. For a symmetrical beam, take half and clamp its middle.")
        return self._with(root=self._end(at, "a clamp"))

    def pull(self, loads: Mapping[Name, Scalar], *, end: Scalar | None = None) -> Self:
        """Put {boom: tension} on every free end, or only on the one at z = ``end``."""
        end = None if end is None else self._end(end, "a pull")
        return self._with(pulls=(*self.pulls, (self._per_boom(loads, "The pull"), end)))

    def edge_load(self, loads: Mapping[Name, Scalar], start: Scalar = 0, end: Scalar | None = None) -> Self:
        """Apply {boom: load per unit length} along the booms, positive towards the free end (z = 0, if both are)."""
        spread = self._spread(start, self.length if end is None else end, 1)
        return self._with(edge_loads=(*self.edge_loads, (self._per_boom(loads, "The edge load"), spread)))

    def force(self, at: Scalar, *, Fx: Scalar = 0, Fy: Scalar = 0, through: Any = None) -> Self:
        """Apply a force across the beam, ``through`` a point or else the shear centre."""
        return self._across(Load(self._position(at, "a force"), 1), scalar(Fx, "Fx"), scalar(Fy, "Fy"), through, 0)

    def torque(self, at: Scalar, size: Scalar) -> Self:
        """Apply a torque at one section, anticlockwise seen from +z."""
        return self._across(Load(self._position(at, "a torque"), 1), 0, 0, None, scalar(size, "The torque"))

    def distributed_torque(self, start: Scalar, end: Scalar, size: Any, end_size: Scalar | None = None) -> Self:
        """Apply a torque per unit length: even, varying linearly to ``end_size``, or a smooth function of z."""
        return self._across(self._spread(start, end, size, end_size), 0, 0, None, 1)

    def distributed(self, start: Scalar, end: Scalar, *, wx: Scalar = 0, wy: Scalar = 0, through: Any = None) -> Self:
        """Apply an even force per unit length across the beam, ``through`` a point or else the shear centre."""
        return self._across(self._spread(start, end, 1), scalar(wx, "wx"), scalar(wy, "wy"), through, 0)

    def temperature(self, dT: Mapping[Name, Scalar], *, alpha: Scalar) -> Self:
        """Warm some booms along their whole length: {boom: rise in temperature}."""
        strains = {boom: scalar(alpha, "alpha") * rise for boom, rise in self._per_boom(dT, "dT").items()}
        return self._with(strains=(*self.strains, strains))

    def design(self, stresses: Mapping[Name, Scalar]) -> Self:
        """Make booms work at {boom: stress} everywhere. The result's ``area`` then gives the taper that does it."""
        return self._with(stresses={**self.stresses, **self._per_boom(stresses, "The stress")})

    def solve(self) -> ShearLagResult:
        """Find the boom loads, the flows and the movements."""
        if missing := [bar for bar in self.unsized if bar not in self.stresses]:
            raise ModelError(f"Bar {missing[0]} has no area. Give it one, or give it a stress with design().")
        return ShearLagResult(self, LagSystem(self), True)

    def _across(self, load: Load, Sx: Scalar, Sy: Scalar, through: Any, T: Scalar) -> Self:
        parts = Sx, Sy, about_origin(Sx, Sy, through, T, self.section)
        return self._with(forces=(*self.forces, (parts, load)))

    def _end(self, z: Scalar, what: str) -> Scalar:
        z = self._position(z, what)
        if 0 not in (compare(z, 0, self.length), compare(z, self.length, self.length)):
            raise ModelError(f"The position of {what} must be an end, 0 or {self.length}, but it is {z}.")
        return z

    def _per_boom(self, values: Mapping[Name, Scalar], what: str) -> dict[Name, Scalar]:
        if not isinstance(values, Mapping):
            raise ModelError(f"{what} is given as {{boom: value}}, but it is {values!r}.")
        return {self.section._known(boom): scalar(value, f"{what} of boom {boom}") for boom, value in values.items()}
