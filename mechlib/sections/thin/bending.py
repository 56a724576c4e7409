"""Direct stress from bending moments, an axial force and a change of temperature."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, maths, scalar, tidy
from mechlib.core.tables import Row
from mechlib.sections.thin.distribution import Distribution
from mechlib.sections.thin.temperature import Temperature, thermal_strain
from mechlib.sections.thin.theory import Theory
from mechlib.sections.thin.walls import Array, Name

if TYPE_CHECKING:
    from mechlib.sections.thin.section import ThinWalled


@dataclass(frozen=True, repr=False, eq=False)
class Bending(Result):
    """Direct stress in a thin-walled section. Mx and My are the integrals of sigma y and sigma x about the centroid."""

    section: "ThinWalled"
    Mx: Scalar
    My: Scalar
    N: Scalar
    dT: Temperature | None
    _theory: Theory

    _steps = "mechlib.steps.thin.bending:bending_steps"
    _figure = "mechlib.draw.thin.figures:bending_figure"

    def __post_init__(self) -> None:
        _ = self._plane  # An impossible load is refused at once.

    @cached_property
    def _free_strain(self) -> tuple[Array, Array]:
        return (0, 0) if self.dT is None else thermal_strain(self._theory, self.dT)

    @cached_property
    def _thermal(self) -> tuple[Scalar, ...]:
        theory, (along, at_nodes) = self._theory, self._free_strain
        if self.dT is None:
            return (theory.calculus.neat(0),) * 3
        return tuple(theory.weighted(along * arm, at_nodes * node_arm) for arm, node_arm in ((1, 1), *theory.offsets))

    @cached_property
    def _plane(self) -> tuple[Scalar, Scalar, Scalar]:
        theory, (force, with_x, with_y) = self._theory, self._thermal
        slopes = theory.gradient(self.My + with_x, self.Mx + with_y, "bending moment")
        return theory.calculus.neat((self.N + force) / theory.EA), *slopes

    @cached_property
    def _strain(self) -> tuple[Array, Array]:
        (x, node_x), (y, node_y), (mean, a, b) = *self._theory.offsets, self._plane
        return x * a + y * b + mean, node_x * a + node_y * b + mean

    @property
    def N_T(self) -> Scalar:
        """The thermal force: the integral of E alpha dT."""
        return self._thermal[0]

    @property
    def M_xT(self) -> Scalar:
        """The integral of E alpha dT y."""
        return self._thermal[2]

    @property
    def M_yT(self) -> Scalar:
        """The integral of E alpha dT x."""
        return self._thermal[1]

    @property
    def eps(self) -> Scalar:
        """The strain at the centroid."""
        self._theory.require("E", "Strain")
        return self._plane[0]

    @property
    def curvature(self) -> Any:
        """The slopes of the strain with x and with y. They are -u'' and -v''."""
        self._theory.require("E", "Curvature")
        return self.section.notation.point(*self._plane[1:])

    @property
    def strain(self) -> Distribution:
        """The total strain, which is continuous from one material to the next."""
        self._theory.require("E", "Strain")
        return Distribution(self.section, "eps", "", *self._strain)

    @cached_property
    def sigma(self) -> Distribution:
        """The direct stress, tension positive."""
        theory = self._theory
        along, at_nodes = (total - free for total, free in zip(self._strain, self._free_strain, strict=True))
        if self.dT is not None and not theory.calculus.exact:
            # A field that only bends the beam leaves no stress, rather than round-off.
            noise = 1e-11 * max(map(theory.calculus.size, self._strain))
            along, at_nodes = along * (abs(along) > noise), at_nodes * (abs(at_nodes) > noise)
        return Distribution(self.section, "sigma", "F/L^2", theory.E * along, theory.boom_E * at_nodes)

    @property
    def boom_forces(self) -> dict[Name, Scalar]:
        """The force along the span in each boom, tension positive."""
        calculus, areas = self._theory.calculus, self.section.boom_areas
        return {node: calculus.neat(self.sigma(node) * calculus.convert(area)) for node, area in areas.items()}

    @property
    def neutral_axis(self) -> Scalar:
        """The direction of the line of zero strain, anticlockwise from the first axis, in (-pi/2, pi/2]."""
        _, a, b = self._plane
        if a == 0 and b == 0:
            raise ModelError("The section is not bent, so it has no neutral axis.")
        return maths(a).pi / 2 if tidy(b, a) == 0 else tidy(maths(a).atan(self._theory.calculus.neat(-a / b)), 1.0)

    def _rows(self) -> list[Row]:
        rows = []
        if self.dT is not None:
            rows += [Row("N_T", self.N_T, "F", "thermal force")]
            rows += [Row(name, getattr(self, name), "F*L", "thermal moment") for name in ("M_xT", "M_yT")]
        if any(slope != 0 for slope in self._plane[1:]):
            rows.append(Row("neutral_axis", self.neutral_axis, "deg", "neutral axis, anticlockwise"))
        try:
            rows.append(Row("sigma_max", self.sigma.maximum().value, "F/L^2", "greatest stress"))
            rows.append(Row("sigma_min", self.sigma.minimum().value, "F/L^2", "least stress"))
        except ModelError:  # With symbols, the greatest may depend on their values.
            pass
        return self.section.notation.rows(rows)


def temperatures_in(section: "ThinWalled", dT: Temperature | None) -> list[Scalar]:
    """A sample of the values in a temperature field, to tell numbers from symbols."""
    if callable(dT):
        return [dT(*next(iter(section.nodes.values())))]
    values = dT.values() if isinstance(dT, Mapping) else [] if dT is None else [dT]
    return [scalar(end, "dT") for value in values for end in (value if isinstance(value, tuple | list) else [value])]
