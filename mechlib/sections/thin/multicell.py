"""Torsion of a tube known only by the areas of its cells and the lengths of its walls."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple, Self

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, is_symbolic, positive, scalar, store
from mechlib.core.tables import Row
from mechlib.sections.thin.calculus import Calculus, calculus_for
from mechlib.sections.thin.cells import Cells, cell_value, roman
from mechlib.sections.thin.distribution import greatest, size_of
from mechlib.sections.thin.flow import known_rows


class CellWall(NamedTuple):
    name: str
    inside: Any
    beyond: Any
    length: Scalar
    thickness: Scalar
    G: Scalar | None


@internal("walls")
@dataclass(frozen=True)
class Multicell:
    """A tube of one or more cells with no coordinates. Give {cell: area}, or a list of areas for cells I, II, III ...

    >>> tube = Multicell([20e3, 40e3]).wall("I", length=400, thickness=1).wall("II", length=600, thickness=1)
    >>> round(tube.wall("I", "II", length=200, thickness=2).twist(1e6).cell_flow("II"), 2)
    8.87
    """

    areas: Any
    G: Scalar | None = None
    walls: tuple[CellWall, ...] = ()

    def __post_init__(self) -> None:
        listed = isinstance(self.areas, list | tuple)
        named = {roman(count): area for count, area in enumerate(self.areas, 1)} if listed else self.areas
        if not isinstance(named, Mapping) or not named:
            raise ModelError(f"Give the cells as {{name: area}} or as a list of areas, not as {self.areas!r}.")
        store(self, areas={cell: positive(area, f"The area of cell {cell}") for cell, area in named.items()})
        store(self, G=None if self.G is None else positive(self.G, "G"))

    def wall(
        self, cell: Any, beyond: Any = None, *, length: Scalar, thickness: Scalar, G: Any = None, name: Any = None
    ) -> Self:
        """Add a wall between a cell and the outside, or another cell. Its flow is anticlockwise round the first."""
        for side in (cell,) if beyond is None else (cell, beyond):
            cell_value(self.areas, side)
        label = str(len(self.walls) + 1 if name is None else name)
        if cell == beyond:
            raise ModelError(f"Wall {label} has cell {cell} on both sides. Name the cell beyond it, or none.")
        if any(wall.name == label for wall in self.walls):
            raise ModelError(f"Two walls are named {label!r}. Give each a name of its own.")
        sizes = positive(length, f"The length of wall {label}"), positive(thickness, f"The thickness of wall {label}")
        wall = CellWall(label, cell, beyond, *sizes, self.G if G is None else positive(G, "G"))
        return replace(self, walls=(*self.walls, wall))

    def twist(self, T: Scalar) -> "MulticellTorsion":
        """The flows under an anticlockwise torque."""
        reached: set[Any] = {None}
        for _ in self.areas:
            reached |= {side for wall in self.walls if reached & {*wall[1:3]} for side in wall[1:3]}
        if loose := [cell for cell in self.areas if cell not in reached]:
            raise ModelError(f"No chain of walls leads from cell {loose[0]} to the outside. Add its walls.")
        if len({wall.G is None for wall in self.walls}) > 1:
            raise ModelError("G is given for some walls only. Give it for all, or for none.")
        return MulticellTorsion(self, scalar(T, "T"))


@dataclass(frozen=True, repr=False, eq=False)
class MulticellTorsion(Result):
    """A ``Multicell`` under a torque. Walls that were given no name are numbered from 1."""

    tube: Multicell
    T: Scalar

    _steps = "mechlib.steps.thin.torsion:multicell_steps"

    @cached_property
    def _calculus(self) -> Calculus:
        if not is_symbolic(self.T, *self.tube.areas.values(), *(value for wall in self.tube.walls for value in wall)):
            return calculus_for(1)
        from mechlib.sections.thin.exact import ExactCalculus

        return ExactCalculus()

    @cached_property
    def _unit_twist(self) -> tuple[Any, Scalar]:
        array, walls, sides = self._calculus.array, self.tube.walls, [*self.tube.areas, None]
        left, right = (np.array([sides.index(wall[side]) for wall in walls]) for side in (1, 2))
        delta = array(w.length for w in walls) / array(w.thickness for w in walls) / array(w.G or 1 for w in walls)
        areas = array(self.tube.areas.values())
        flows = Cells(self._calculus, len(areas), left, right, delta).flows_for(2 * areas)
        return flows, self._calculus.neat((2 * areas * flows).sum())

    @cached_property
    def cell_flows(self) -> dict[Any, Scalar]:
        """The anticlockwise flow round each cell."""
        (flows, stiffness), calculus = self._unit_twist, self._calculus
        scaled = map(calculus.neat, flows * calculus.convert(self.T) / stiffness)
        return dict(zip(self.tube.areas, scaled, strict=True))

    def cell_flow(self, cell: Any = "I") -> Scalar:
        """The anticlockwise flow round one cell."""
        return cell_value(self.cell_flows, cell)

    def q(self, wall: Any) -> Scalar:
        """The flow in a wall, anticlockwise round the first cell that was given for it."""
        found = self._wall(wall)
        inside = self.cell_flows[found.inside]
        return self._calculus.neat(inside - self.cell_flows.get(found.beyond, 0), inside)

    def tau(self, wall: Any) -> Scalar:
        """The shear stress in a wall."""
        return self._calculus.neat(self.q(wall) / self._calculus.convert(self._wall(wall).thickness))

    @property
    def critical_wall(self) -> str:
        """The wall with the greatest shear stress."""
        return greatest([wall.name for wall in self.tube.walls], lambda name: size_of(self.tau(name)))

    @property
    def tau_max(self) -> Scalar:
        """The greatest size of shear stress."""
        return size_of(self.tau(self.critical_wall))

    @property
    def GJ(self) -> Scalar:
        """The torsional stiffness."""
        if self.tube.walls[0].G is None:
            raise ModelError("The stiffness and the rate of twist need G. Give G=..., or ask for J.")
        return self._unit_twist[1]

    @property
    def J(self) -> Scalar:
        """The torsion constant."""
        if len(moduli := set(self._calculus.array(wall.G or 1 for wall in self.tube.walls))) > 1:
            raise ModelError("The walls differ in G, so ask for GJ, not J.")
        return self._calculus.neat(self._unit_twist[1] / moduli.pop())

    @property
    def twist_rate(self) -> Scalar:
        """The anticlockwise twist per unit length."""
        return self._calculus.neat(self._calculus.convert(self.T) / self.GJ)

    def _wall(self, name: Any) -> CellWall:
        for wall in self.tube.walls:
            if wall.name == str(name):
                return wall
        raise ModelError(f"There is no wall {name!r}. The walls are {', '.join(w.name for w in self.tube.walls)}.")

    def _rows(self) -> list[Row]:
        flows = enumerate(self.cell_flows.items(), 1)
        rows = [
            Row(f"q_{roman(count)}", flow, "F/L", f"flow round cell {as_text(cell)}") for count, (cell, flow) in flows
        ]
        return rows + known_rows(
            (
                ("tau_max", lambda: self.tau_max, "F/L^2", "greatest shear stress"),
                ("J", lambda: self.J, "L^4", "torsion constant"),
                ("GJ", lambda: self.GJ, "F*L^2", "torsional stiffness"),
                ("twist_rate", lambda: self.twist_rate, "rad/L", "rate of twist"),
            )
        )
