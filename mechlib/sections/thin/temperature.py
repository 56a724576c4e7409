"""The free thermal strain round a section, from a temperature rise given in any of three ways."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import scalar
from mechlib.sections.thin.grid import Grid
from mechlib.sections.thin.walls import Array

Temperature: TypeAlias = Any
"""One value; a function of the two coordinates; or {wall or boom: value}, where a wall's value may be a pair."""


def thermal_strain(grid: Grid, dT: Temperature) -> tuple[Array, Array]:
    """alpha dT along the walls and at the nodes."""
    grid.require("E", "Thermal stress")
    booms = [grid.layout._booms.get(node) for node in grid.layout.nodes]
    carriers = [None if wall.shear_only else wall for wall in grid.walls]
    if any(part and part.alpha is None for part in (*carriers, *booms)):
        raise ModelError("A change of temperature needs the expansion coefficient of every part. Give alpha=...")
    wall_alpha, boom_alpha = (grid.calculus.array(p.alpha if p else 0 for p in parts) for parts in (carriers, booms))
    along, at_nodes = _rise(grid, dT)
    return wall_alpha[:, None] * along, boom_alpha * at_nodes


def _rise(grid: Grid, dT: Temperature) -> tuple[Array, Array]:
    calculus = grid.calculus
    if isinstance(dT, Mapping):
        return _part_by_part(grid, dT)
    if not callable(dT):
        return grid.ones * calculus.convert(dT), 0 * grid.node_x + calculus.convert(dT)

    def checked(x: Any, y: Any) -> Any:
        return scalar(dT(x, y), "dT")

    return calculus.apply(checked, grid.x, grid.y), calculus.apply(checked, grid.node_x, grid.node_y)


def _part_by_part(grid: Grid, rises: Mapping[Any, Any]) -> tuple[Array, Array]:
    """Walls that are left out stay as they were. A boom that is left out takes the mean of the wall ends at it."""
    calculus, index = grid.calculus, grid.graph.sketch.index
    ends = np.hstack([0 * grid.length] * 2)
    for key, value in rises.items():
        if key not in index:
            row, forward = grid.layout._find(key)
            pair = value if isinstance(value, tuple | list) else (value, value)
            if len(pair) != 2:
                raise ModelError(f"A wall's dT is one value, or a pair for its two ends, not {value!r}.")
            ends[row] = calculus.array(pair if forward else pair[::-1])
    at_nodes = calculus.array(
        sum(ends[leg.wall, 0 if leg.forward else 1] for leg in legs) / len(legs) for legs in grid.graph.leaving
    )
    for node in rises.keys() & index.keys():
        if not grid.has_boom[index[node]]:
            raise ModelError(f"dT names node {node}, which has no boom. For a wall, give both its nodes: (1, 2).")
        at_nodes[index[node]] = calculus.convert(scalar(rises[node], f"dT of boom {node}"))
    return ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * calculus.u, at_nodes
