"""Sparse Gaussian elimination, a row at a time, that says how a dependent row depends on the earlier ones."""

import heapq
import operator
from collections.abc import Callable
from functools import reduce
from typing import Any, TypeAlias

from mechlib.structures.algebra.polynomial import Number

Row: TypeAlias = dict[int, Number]
"""Column -> coefficient."""

CONSTANT = -1
"""The column of a row's constant term: the row stands for sum(coefficient*unknown) + constant = 0."""


class Echelon:
    """Rows in echelon form. ``cost(column, coefficient)`` is least for the best pivot."""

    def __init__(self, algebra: Any, cost: Callable[[int, Number], Any]) -> None:
        self._algebra, self._cost = algebra, cost
        self._rank_of: dict[int, int] = {}
        self._pivots: list[tuple[int, Number, Row]] = []
        self._sources: list[tuple[int, Row]] = []

    def add(self, label: int, row: Row) -> Row | None:
        """Take a row. If it adds nothing new, return the weights, by label, with which it and others sum to zero."""
        row, used = self._reduced(row)
        columns = [column for column in row if column != CONSTANT]
        if not columns:
            return {label: self._algebra.one, **self._unwound(used)}
        column = min(columns, key=lambda it: self._cost(it, row[it])) if len(columns) > 1 else columns[0]
        self._rank_of[column] = len(self._pivots)
        self._pivots.append((column, 1 / row.pop(column), row))
        self._sources.append((label, used))
        return None

    def _reduced(self, given: Row) -> tuple[Row, Row]:
        row, used, add, rank_of = dict(given), {}, self._algebra.add, self._rank_of
        waiting = sorted(rank_of[column] for column in row if column in rank_of)
        while waiting:
            rank = heapq.heappop(waiting)
            pivot, inverse, rest = self._pivots[rank]
            if pivot not in row:
                continue
            factor = used[rank] = -row.pop(pivot) * inverse
            for column, value in rest.items():
                if column not in row:
                    row[column] = factor * value
                    if column in rank_of:
                        heapq.heappush(waiting, rank_of[column])
                elif total := add(row[column], factor * value):
                    row[column] = total
                else:
                    del row[column]
        return row, used

    def _unwound(self, used: Row) -> Row:
        """Multiples of reduced rows, as multiples of the rows that were given."""
        weights, waiting = {}, sorted(-rank for rank in used)
        while waiting:
            rank = -heapq.heappop(waiting)
            if weight := used.pop(rank):
                label, sources = self._sources[rank]
                weights[label] = weight
                for earlier, factor in sources.items():
                    if earlier not in used:
                        heapq.heappush(waiting, -earlier)
                    used[earlier] = self._algebra.add(used.get(earlier, 0), weight * factor)
        return weights

    def solution(self, add: Callable[[Number, Number], Number] = operator.add) -> Row:
        """The unknowns, by back-substitution, once every column has its pivot."""
        known: Row = {CONSTANT: 1}
        for column, inverse, rest in reversed(self._pivots):
            known[column] = -reduce(add, [value * known[other] for other, value in rest.items()], 0) * inverse
        return known
