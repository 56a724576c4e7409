"""What the booms and the walls each carry at one section of a tapered beam."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from mechlib.airframe.taper.loads import total
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, alike, maths, tidy
from mechlib.core.tables import Row
from mechlib.sections.thin.bending import Bending
from mechlib.sections.thin.distribution import Distribution, size_of
from mechlib.sections.thin.flow import Opened, ShearFlow, known_rows
from mechlib.sections.thin.section import ThinWalled
from mechlib.sections.thin.walls import Array, Name, Point, as_point

if TYPE_CHECKING:
    from mechlib.airframe.taper.beam import TaperedBeam


@dataclass(frozen=True, repr=False)
class BoomLoad(Result):
    """The force in a sloping boom, tension positive, and its three components."""

    Pz: Scalar
    slope: Point

    @property
    def Px(self) -> Scalar:
        """Pz dx/dz."""
        return tidy(self.Pz * self.slope.x)

    @property
    def Py(self) -> Scalar:
        """Pz dy/dz."""
        return tidy(self.Pz * self.slope.y)

    @property
    def P(self) -> Scalar:
        """The force along the boom's own axis."""
        square = tidy(1 + self.slope.x**2 + self.slope.y**2)
        return self.Pz * maths(square).sqrt(square)

    def _rows(self) -> list[Row]:
        return [Row(name, getattr(self, name), "F") for name in ("Px", "Py", "Pz", "P")]


@dataclass(frozen=True, repr=False, eq=False)
class _WallFlow(ShearFlow):
    """A uniform beam's flow, plus one that has no resultant force and causes no twist."""

    extra: Array

    @cached_property
    def q(self) -> Distribution:
        uniform = super().q
        return replace(uniform, _along=uniform._along + self.extra)


@dataclass(frozen=True, repr=False, eq=False)
class TaperedCut(Result):
    """The boom loads and wall flows that add up to a section's forces, in which Sx and Sy act ``through`` a point."""

    model: "TaperedBeam"
    z: Scalar
    section: ThinWalled
    method: str
    Mx: Scalar
    My: Scalar
    N: Scalar
    Sx: Scalar
    Sy: Scalar
    T: Scalar
    through: Point | None

    _steps = "mechlib.steps.taper:taper_steps"
    _figure = "mechlib.draw.taper:cut_figure"

    def __post_init__(self) -> None:
        _ = self._flow  # An impossible load is refused at once.

    @cached_property
    def _zero(self) -> Scalar:
        """A zero that is exact if anything is, which keeps every part of the work on one path."""
        loads = self.Mx, self.My, self.N, self.Sx, self.Sy, self.T, *(self.through or ())
        return alike(0, self.z, self.model.length, *loads, *self.model.root._scalars, *self.model.tip._scalars)[0]

    def _like(self, value: Scalar) -> Scalar:
        return alike(value, self._zero)[0]

    @cached_property
    def _bending(self) -> Bending:
        return self.section.stress(Mx=self._like(self.Mx), My=self.My, N=self.N)

    @property
    def sigma(self) -> Distribution:
        """The spanwise stress, from simple bending of this section."""
        if not self.model._sized:
            raise ModelError("The stress in a spar needs its flange_area.")
        return self._bending.sigma

    @cached_property
    def booms(self) -> dict[Name, BoomLoad]:
        """The load in every boom."""
        forces = self._bending.boom_forces
        return {node: BoomLoad(Pz, Point(*map(self._like, self.model.slope(node)))) for node, Pz in forces.items()}

    def boom(self, node: Name) -> BoomLoad:
        """One boom's ``Px``, ``Py``, ``Pz``, and ``P`` along its axis."""
        if self.section._known(node) not in self.booms:
            raise ModelError(f"Node {node} has no boom. The booms are: {', '.join(map(repr, self.booms)) or 'none'}.")
        return self.booms[node]

    @cached_property
    def Sx_w(self) -> Scalar:
        """What the booms leave of Sx for the walls."""
        return total([self._like(self.Sx), *(-boom.Px for boom in self.booms.values())])

    @cached_property
    def Sy_w(self) -> Scalar:
        """What the booms leave of Sy for the walls."""
        return total([self._like(self.Sy), *(-boom.Py for boom in self.booms.values())])

    def boom_torque(self, about: Any = (0, 0)) -> Scalar:
        """The anticlockwise moment of the booms' Px and Py about a point."""
        terms = []
        for node, boom in self.booms.items():
            x, y = self._arm(node, about)
            terms += [boom.Py * x, -boom.Px * y]
        return total(terms)

    def _arm(self, node: Name, about: Any) -> tuple[Scalar, Scalar]:
        x, y, x_0, y_0 = map(self._like, (*self.section.nodes[node], *as_point(about, "about")))
        return x - x_0, y - y_0

    @cached_property
    def gradients(self) -> dict[Name, Scalar]:
        """dPz/dz in each boom of a section whose walls are shear-only."""
        self.model._method("gradient")
        # With the stress plane held still, a boom's load changes as it grows and as it moves across that plane.
        theory, (_, a, b), own = self._bending._theory, self._bending._plane, {}
        for node, area in self.section.boom_areas.items():
            boom, stiffness = self.booms[node], theory.boom_E[theory.graph.sketch.index[node]] * self._like(area)
            growth = self._like(self.model._rate(self.model.root.boom_areas[node], self.model.tip.boom_areas[node]))
            own[node] = boom.Pz * growth / self._like(area) + stiffness * (a * boom.slope.x + b * boom.slope.y)
        # The plane then changes so that the gradients sum to nothing, and have the walls' shear as their moments.
        arms = {node: self._arm(node, theory.centroid) for node in own}
        My, Mx = (
            total([shear, *(-own[node] * arms[node][axis] for node in own)])
            for axis, shear in enumerate((self.Sx_w, self.Sy_w))
        )
        rest = self.section.stress(Mx=Mx, My=My, N=-total(own.values())).boom_forces
        return {node: total([own[node], rest[node]]) for node in own}

    @cached_property
    def _flow(self) -> ShearFlow:
        theory, extra, T = self._bending._theory, 0, self._like(self.T)
        if self.method == "gradient":
            extra = self._beyond_uniform()
        if self.through is not None:
            arms = theory.swept(*map(self._like, self.through))
            T = total([T, -self.boom_torque(self.through), -theory.total(extra * arms)])
        at = self.through and Point(*map(self._like, self.through))
        return _WallFlow(self.section, self.Sx_w, self.Sy_w, at, T, theory, extra)

    def _beyond_uniform(self) -> Array:
        theory, uniform = self._bending._theory, self.section.stress(Mx=self.Sy_w, My=self.Sx_w).boom_forces
        strains = 0 * theory.node_x
        for node, gradient in self.gradients.items():
            index = theory.graph.sketch.index[node]
            strains[index] = total([gradient, -uniform[node]]) / (theory.boom_E[index] * theory.B[index])
        return theory._closed(theory._opened(0 * theory.ones, strains))

    @property
    def q(self) -> Distribution:
        """The shear flow."""
        return self._flow.q

    @property
    def tau(self) -> Distribution:
        """q/t: the shear stress on the mid-line."""
        return self._flow.tau

    @property
    def twist_rate(self) -> Scalar:
        """The anticlockwise twist per unit length, from the walls' shear strain."""
        return self._flow.twist_rate

    def opened(self, *cuts: Any) -> Opened:
        """The basic and closing flows, as for a uniform section."""
        return self._flow.opened(*cuts)

    def _rows(self) -> list[Row]:
        rows = [Row(name, getattr(self, name), "F*L") for name in ("Mx", "My") if getattr(self, name) != 0]
        for axis in "xy":
            if (walls := getattr(self, f"S{axis}_w")) != 0 or getattr(self, f"S{axis}") != 0:
                rows += [Row(f"S{axis}", getattr(self, f"S{axis}"), "F", "shear force")]
                rows += [Row(f"S{axis}_w", walls, "F", "the walls' share")]
        asked = (
            ("q_max", lambda: size_of(self.q.peak().value), "F/L", "greatest shear flow"),
            ("tau_max", lambda: self._flow.tau_max, "F/L^2", "greatest shear stress"),
            ("twist_rate", lambda: self.twist_rate, "rad/L", "rate of twist"),
        )
        return rows + known_rows(asked)
