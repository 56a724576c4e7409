"""The equations that make every cell of a tube twist alike."""

from functools import cached_property
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.sections.thin.calculus import Calculus
from mechlib.sections.thin.walls import Array

_NUMERALS = (
    *((1000, "M"), (900, "CM"), (500, "D"), (400, "CD"), (100, "C"), (90, "XC"), (50, "L"), (40, "XL")),
    *((10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")),
)


def roman(count: int) -> str:
    """The name of the cell with this number, counted from 1."""
    numeral = ""
    for size, letters in _NUMERALS:
        numeral, count = numeral + letters * (count // size), count % size
    return numeral


def cell_value(values: dict[Any, Scalar], cell: Any) -> Scalar:
    """One cell's entry, or a ModelError that lists the cells."""
    if cell not in values:
        raise ModelError(f"There is no cell {cell!r}. The cells are: {', '.join(map(repr, values)) or 'none'}.")
    return values[cell]


class Cells:
    """Cells numbered from 0, with ``count`` for the outside. Each wall has one on its left and one on its right.

    ``delta`` is each wall's integral of ds/(G t). A cell's flow is anticlockwise, so it runs forwards in the walls
    that have the cell on their left.
    """

    def __init__(self, calculus: Calculus, count: int, left: Array, right: Array, delta: Array) -> None:
        self.calculus, self.count, self.left, self.right, self.delta = calculus, count, left, right, delta

    def round_each(self, per_wall: Array) -> Array:
        """The anticlockwise sum round each cell."""
        sums = np.zeros(self.count + 1, dtype=per_wall.dtype)
        np.add.at(sums, self.left, per_wall)
        np.subtract.at(sums, self.right, per_wall)
        return sums[:-1]

    def in_walls(self, flows: Array) -> Array:
        """The flow in each wall, from a constant flow round each cell."""
        padded = np.append(flows, 0)
        return padded[self.left] - padded[self.right]

    def flows_for(self, loop_integrals: Array) -> Array:
        """The cell flows that give each cell this integral of q ds/(G t)."""
        return self.calculus.solve(self.count, *self._entries, loop_integrals) if self.count else loop_integrals

    @cached_property
    def _entries(self) -> tuple[Array, Array, Array]:
        closed = self.left != self.right
        left, right, delta = self.left[closed], self.right[closed], self.delta[closed]
        rows, columns = np.concatenate([left, right, left, right]), np.concatenate([left, right, right, left])
        inside = (rows < self.count) & (columns < self.count)
        return rows[inside], columns[inside], np.concatenate([delta, delta, -delta, -delta])[inside]
