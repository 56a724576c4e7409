"""Replacing the direct stress in walls by booms at their ends."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text, significant
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar, sign
from mechlib.core.tables import Table
from mechlib.sections.thin.theory import Theory
from mechlib.sections.thin.walls import Array, Boom, Name

if TYPE_CHECKING:
    from mechlib.sections.thin.section import ThinWalled


@dataclass(frozen=True, repr=False, eq=False)
class Idealisation(Result):
    """``section`` has booms and shear-only walls. ``pattern`` is the strain at each node, to any scale."""

    original: "ThinWalled"
    section: "ThinWalled"
    pattern: dict[Name, Scalar]

    _steps = "mechlib.steps.thin.idealisation:idealisation_steps"
    _figure = "mechlib.draw.thin.figures:idealisation_figure"

    @property
    def booms(self) -> dict[Name, Scalar]:
        """The area of each boom."""
        return self.section.boom_areas

    def table(self, units: Any = None) -> Any:
        """The area of each boom."""
        unit = f" ({units.label('L^2')})" if units else ""
        return Table(["boom", "area" + unit], [[as_text(node), area] for node, area in self.booms.items()])


def idealise(section: "ThinWalled", loads: list[Scalar], stress: Any) -> Idealisation:
    """Each wall gives its two ends booms with the same force, and the same moment, as its own linear stress."""
    if (stress is None) == all(load == 0 for load in loads):
        raise ModelError("Booms suit one pattern of stress. Give either a load, such as Mx=1, or stress={node: value}.")
    theory, pattern = _pattern(section, loads, stress)
    calculus, booms = theory.calculus, dict(section._booms)
    stiffness, u = theory.E * theory.t * theory.length, calculus.u
    own = calculus.integral(stiffness * (1 - u) ** 2), calculus.integral(stiffness * u**2)
    shared = calculus.integral(stiffness * u * (1 - u))
    for index, node in enumerate(section.nodes):
        if legs := [leg for leg in theory.graph.leaving[index] if theory.direct[leg.wall]]:
            wall = theory.walls[legs[0].wall]
            boom = booms.get(node, Boom(0, wall.E, wall.alpha))
            pull = theory.add_up(calculus.array(shared[leg.wall] * pattern[leg.target] for leg in legs))
            added = sum(own[not leg.forward][leg.wall] for leg in legs) + _over(pull, pattern[index], node)
            area = calculus.neat(theory.B[index] + added / calculus.convert(boom.E or 1), added)
            booms[node] = replace(boom, area=_possible(area, node))
    walls = tuple(replace(wall, shear_only=True) for wall in section.walls)
    booms = {node: boom for node, boom in booms.items() if boom.area != 0}
    idealised = section._with(_walls=walls, _booms=booms, _defaults=section._defaults | {"shear_only": True})
    return Idealisation(section, idealised, dict(zip(section.nodes, map(calculus.neat, pattern), strict=True)))


def _pattern(section: "ThinWalled", loads: list[Scalar], stress: Any) -> tuple[Theory, Array]:
    if stress is None:
        theory = section._theory_for(*loads)
        Mx, My, N = theory.calculus.array(loads)
        a, b = theory.gradient(My, Mx, "bending moment")
        values = theory.offsets[0][1] * a + theory.offsets[1][1] * b + N / theory.EA
    elif not isinstance(stress, Mapping) or stress.keys() != section.nodes.keys():
        raise ModelError(f"stress must give a value for each node: {', '.join(map(str, section.nodes))}.")
    else:
        given = [scalar(stress[node], f"The stress at node {node}") for node in section.nodes]
        theory = section._theory_for(*given)
        theory.require("thickness", "A boom's area")
        values = theory.calculus.array(given)
    scale = 10 * theory.calculus.size(values)
    return theory, theory.calculus.array(theory.calculus.neat(value, scale) for value in values)


def _over(pull: Scalar, stress: Scalar, node: Name) -> Scalar:
    if pull != 0 and stress == 0:
        raise ModelError(
            f"Node {node} has no stress, so no boom there can carry its walls' share of the force. "
            "Move the node off the neutral axis, or space its neighbours evenly about it."
        )
    return pull / stress if pull != 0 else pull


def _possible(area: Scalar, node: Name) -> Scalar:
    if sign(area) == -1:
        raise ModelError(
            f"The boom at node {node} would need an area of {significant(area)}: it lies much nearer the neutral axis "
            "than a neighbour on the other side. Move the node, or add another."
        )
    return area
