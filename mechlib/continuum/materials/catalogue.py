"""Round figures for common materials, in MPa and kg/m³. They are for teaching, not for design."""

from dataclasses import dataclass
from functools import cache

import numpy as np

from mechlib.continuum.materials.branch import Branch
from mechlib.continuum.materials.curve import StressStrain
from mechlib.continuum.materials.pieces import ORIGIN, Parabola, Point, Straight
from mechlib.core.errors import ModelError
from mechlib.core.results import Result
from mechlib.core.tables import Row

# Density, E, f_y, eps_pl, f_t, eps_t, eps_u.
_WITH_PLATEAU = {
    "Fe 360": (7850, 210e3, 235, 0.02, 360, 0.17, 0.25),
    "Fe 430": (7850, 210e3, 275, 0.018, 430, 0.15, 0.22),
    "Fe 510": (7850, 210e3, 355, 0.015, 510, 0.135, 0.20),
}
# Density, E, f_02, f_t, eps_t, eps_u, and the stress at fracture over f_t.
_WITHOUT_PLATEAU = {
    "Fe 600": (7850, 210e3, 420, 600, 0.10, 0.15, 0.9),
    "prestressing steel": (7850, 210e3, 1600, 1860, 0.04, 0.05, 0.95),
    "aluminium": (2700, 70e3, 200, 260, 0.08, 0.12, 0.85),
    "2024-T3": (2780, 73e3, 340, 480, 0.15, 0.18, 0.95),
    "7075-T6": (2810, 72e3, 500, 570, 0.09, 0.11, 0.95),
    "Ti-6Al-4V": (4430, 114e3, 880, 950, 0.08, 0.14, 0.85),
    "4340 steel": (7850, 205e3, 1500, 1800, 0.05, 0.10, 0.8),
}
# Density, E, and the strengths in tension and compression; the composites along their fibres.
_BRITTLE = {
    "glass": (2500, 70e3, 50, 800),
    "acrylic": (1190, 3e3, 70, 110),
    "glass-epoxy": (2000, 40e3, 1000, 600),
    "carbon-epoxy": (1600, 135e3, 1500, 1200),
}


@dataclass(frozen=True, repr=False)
class Material(Result):
    """A named material with its curve in MPa and its density in kg/m³."""

    name: str
    density: float
    curve: StressStrain

    @property
    def specific_strength(self) -> float:
        """Tensile strength over density, in kN·m/kg."""
        return 1e3 * (self.curve.f_t or 0) / self.density

    @property
    def specific_stiffness(self) -> float:
        """E over density, in MN·m/kg."""
        return self.curve.E / self.density

    def _rows(self) -> list[Row]:
        in_mpa = [row._replace(dimension="MPa") if row.dimension else row for row in self.curve._rows()]
        return [*in_mpa, Row("rho", self.density, "kg/m^3", "density")]


def _concrete() -> StressStrain:
    top = Point(0.002, 30.0)
    crushing = Branch((Parabola(ORIGIN, top, top, ORIGIN), Straight(top, Point(0.0035, 30.0), 0)))
    return StressStrain(StressStrain.linear(30e3, 3).tension, crushing)


def _rubber() -> StressStrain:
    # Soft coiled chains, which stiffen again as they straighten.
    stretch = 1 + np.linspace(0.15, 8, 60)
    stresses = 0.5 * (stretch - stretch**-2) / (1 - (stretch**2 + 2 / stretch - 3) / 100)
    return StressStrain.from_points((stretch - 1).tolist(), stresses.tolist(), elastic=True)


@cache
def _catalogue() -> dict[str, Material]:
    wood = StressStrain.linear(11e3, 80).in_compression(StressStrain.elastic_plastic(11e3, 40, eps_u=0.012))
    found = [Material("rubber", 950, _rubber()), Material("concrete", 2400, _concrete()), Material("wood", 450, wood)]
    for name, (density, E, f_y, eps_pl, f_t, eps_t, eps_u) in _WITH_PLATEAU.items():
        curve = StressStrain.from_landmarks(E=E, f_y=f_y, eps_pl=eps_pl, f_t=f_t, eps_t=eps_t, eps_u=eps_u)
        found.append(Material(name, density, curve))
    for name, (density, E, f_02, f_t, eps_t, eps_u, left) in _WITHOUT_PLATEAU.items():
        curve = StressStrain.from_landmarks(E=E, f_02=f_02, f_t=f_t, eps_t=eps_t, eps_u=eps_u, f_u=left * f_t)
        found.append(Material(name, density, curve))
    for name, (density, E, f_t, f_c) in _BRITTLE.items():
        found.append(Material(name, density, StressStrain.linear(E, f_t).in_compression(StressStrain.linear(E, f_c))))
    return {_key(material.name): material for material in found}


def _key(name: object) -> str:
    return "".join(filter(str.isalnum, str(name).lower())).replace("aluminum", "aluminium")


def typical_material(name: str) -> Material:
    """A common material, with its ``curve`` in MPa and ``density`` in kg/m³: for teaching, not for design.

    A name that is not known lists those that are.

    >>> typical_material("Fe 360").curve.f_y
    235.0
    """
    if _key(name) not in _catalogue():
        known = ", ".join(material.name for material in _catalogue().values())
        raise ModelError(f"There are no typical figures for {name!r}. Choose from: {known}.")
    return _catalogue()[_key(name)]
