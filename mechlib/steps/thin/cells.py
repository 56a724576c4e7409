"""What the working of torsion and of shear have in common: each cell's area, its delta, and its twist equation."""

from typing import Any, NamedTuple

import numpy as np

from mechlib.core.formatting import latex_value
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.calculus import Calculus
from mechlib.sections.thin.cells import roman
from mechlib.steps.thin.pad import Pad, SectionPad, series


class Side(NamedTuple):
    """A wall of a cell. ``left`` and ``right`` are cells counted from 0, or None for the outside."""

    tag: str
    label: str
    left: int | None
    right: int | None
    delta: Scalar | None = None
    """The integral of ds/t, or ds/(G t), where the wall tapers."""


class Tube(NamedTuple):
    """Cells and their walls. ``G`` is that letter if the walls differ in it."""

    areas: list[Scalar]
    sides: list[Side]
    G: str
    calculus: Calculus

    @property
    def numerals(self) -> list[str]:
        return [roman(cell + 1) for cell in range(len(self.areas))]

    def suffix(self, cell: int) -> str:
        """A single cell needs no number."""
        return f"_{roman(cell + 1)}" if len(self.areas) > 1 else ""

    def area(self, cell: int) -> str:
        return f"A_{roman(cell + 1)}" if len(self.areas) > 1 else "A_cell"

    def net(self, side: Side, name: str, way: int = 1) -> list[str]:
        """The terms that the cells' flows, of this name, add to a wall."""
        cells = ((side.left, way), (side.right, -way))
        return [f"{'-' * (sense < 0)}{name}{self.suffix(cell)}" for cell, sense in cells if cell is not None]


def tube_of(pad: SectionPad) -> Tube:
    theory, graph = pad.theory, pad.graph
    sides = []
    for leg in (leg for leg in pad.own if not graph.open[leg.wall]):
        left, right = (
            None if side[leg.wall] == graph.cells else int(side[leg.wall]) for side in (graph.left, graph.right)
        )
        delta = pad.integral(compliance(pad), leg.wall) if theory.walls[leg.wall].tapered else None
        sides.append(Side(pad.tag(leg), pad.label(leg), left, right, delta))
    return Tube([pad.calculus.neat(area) for area in theory.cell_areas], sides, pad.G, pad.calculus)


def compliance(pad: SectionPad) -> Any:
    """ds/t per unit u, with G in it only where the walls differ."""
    return pad.theory.compliance * (1 if pad.G else pad.theory.G[0, 0])


def cell_areas(pad: Pad, tube: Tube) -> None:
    for cell, area in enumerate(tube.areas):
        pad.state(tube.area(cell), area, "L^2")


def deltas(pad: Pad, tube: Tube) -> None:
    """Each wall's delta in a table, then the sum round each cell and along each web between two."""
    dimension, several = "L^2/F" if tube.G else "", len(tube.areas) > 1
    rows = []
    for side in tube.sides:
        formula = f"L_{side.tag}/(G_{side.tag}*t_{side.tag})" if tube.G else f"L_{side.tag}/t_{side.tag}"
        delta = pad.cell(f"delta_{side.tag}", formula if side.delta is None else side.delta, dimension)
        cells = ", ".join(roman(cell + 1) for cell in sorted({side.left, side.right} - {None}))  # type: ignore[operator, type-var]
        thickness = pad[f"t_{side.tag}"] if side.delta is None else "tapered"
        rows.append(
            [
                side.label,
                cells * several,
                pad[f"L_{side.tag}"],
                thickness,
                pad[f"G_{side.tag}"] if tube.G else "",
                delta,
            ]
        )
    sizes = pad.heading("<L>", "L"), pad.heading("t", "L"), pad.heading("G", "F/L^2")
    pad.table(["wall", "cells", *sizes, pad.heading(rf"\delta = \int d<s>/{tube.G}t", dimension)], rows)
    for cell in range(len(tube.areas)):
        round_cell = [f"delta_{side.tag}" for side in tube.sides if cell in (side.left, side.right)]
        pad.total(f"delta{tube.suffix(cell)}", round_cell, dimension)


def coefficients(pad: Pad, tube: Tube) -> list[list[Scalar]]:
    """What each cell's flow adds to each cell's loop integral."""
    count = len(tube.areas)
    matrix = [
        [pad[f"delta{tube.suffix(row)}"] if row == column else 0 for column in range(count)] for row in range(count)
    ]
    for side in tube.sides:
        if side.left is not None and side.right is not None:
            matrix[side.left][side.right] -= pad[f"delta_{side.tag}"]
            matrix[side.right][side.left] -= pad[f"delta_{side.tag}"]
    return matrix


def solve_shown(
    pad: Pad, calculus: Calculus, labels: list[str], matrix: Any, right: list[Any], unknowns: list[str]
) -> Any:
    """Write out linear equations, one for each label, and return their solution."""
    lines = []
    for label, row, value in zip(labels, matrix, right, strict=True):
        terms = series(zip(map(calculus.neat, row), unknowns, strict=True))
        lines.append(rf"&\text{{{label}:}} & {terms} &= {latex_value(calculus.neat(value))}")
    pad.say(r"$\displaystyle \begin{aligned} " + r" \\ ".join(lines) + r" \end{aligned}$")
    size = len(unknowns)
    rows, columns = np.divmod(np.arange(size**2), size)
    found = calculus.solve(
        size, rows, columns, calculus.array(value for row in matrix for value in row), calculus.array(right)
    )
    return [calculus.neat(value) for value in found]
