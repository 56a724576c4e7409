"""Solving equilibrium and compatibility together, exactly or in floats, or finding the motion that strains nothing."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from operator import mul
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.echelon import CONSTANT, Echelon, Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.system import System

Entries = tuple[list[int], list[int], list[float]]
"""The rows, columns and values of a sparse matrix."""

_TOO_WIDE = "The sizes in this model span too many powers of ten. Give RIGID for its stiffest parts."
_SPREAD = np.full(3, 1e-14)
_LARGEST_DENSE = 100
_STRAIN_FREE = 1e-11
"""A motion of size 1 that strains nothing by more than this is a mechanism. Only the geometry enters."""


class Mechanism(Exception):
    """Carries a displacement for each column that deforms no member and moves no support."""

    def __init__(self, motion: Sequence[Number]) -> None:
        self.motion = motion


def solve_exactly(system: System, modes: list[int]) -> tuple[list[Number], list[Number]]:
    """The sizes of the given modes, and the displacements. Taking equilibrium first makes this the force method."""
    shift = len(system.rows)
    balances: list[Row] = [{CONSTANT: -load} if load else {} for load in system.loads]
    for mode in modes:
        for column, value in system.rows[mode].items():
            balances[column][mode] = value
    equations = Echelon(
        system.algebra, lambda column, it: (column < shift, it.size, system.kinds[column % shift] != "support")
    )
    for column in sorted(range(len(balances)), key=lambda it: len(balances[it])):
        if motion := equations.add(column, balances[column]):
            raise Mechanism([motion.get(it, 0) for it in range(len(balances))])
    for mode in sorted(modes, key=lambda it: bool(system.flexibility[it])):
        row = {shift + column: -value for column, value in system.rows[mode].items()} | system.flexibility[mode]
        equations.add(mode, row | {CONSTANT: system.free[mode]} if system.free[mode] else row)
    known = equations.solution()
    return [known[mode] for mode in modes], [known[shift + column] for column in range(len(balances))]


def solve_in_floats(system: System, modes: list[int]) -> tuple[list[float], list[float]]:
    """The same, scaled so that neither the units nor the stiffnesses bear on whether it is called a mechanism."""
    count, weights = len(modes), system.weights
    size = count + len(weights)
    scales, (rows, columns, values) = _geometry(system, modes)
    geometric, place = len(values), dict(zip(modes, range(count), strict=True))
    for i, mode in enumerate(modes):
        for other, value in system.flexibility[mode].items():
            if other >= mode:
                rows.append(i)
                columns.append(place[other])
                values.append(value * scales[i] * scales[place[other]])
    softest = 100 * max(values[geometric:], default=0.01)
    values[geometric:] = [-it / softest for it in values[geometric:]]
    matrix = _symmetric(size, rows, columns, values)
    inverse = _inverse(matrix)
    # Under arbitrary loads, a mechanism moves by the reciprocal of round-off.
    if inverse is None or not np.abs(inverse(_noise(size))).max() < 1e10:
        _refuse_mechanism((rows[:geometric], columns[:geometric], values[:geometric]), count, weights)
    if inverse is None:
        raise ModelError(_TOO_WIDE)
    given = [system.free[mode] * scale / softest for mode, scale in zip(modes, scales, strict=True)]
    found = _refined(matrix, inverse, np.array([*given, *map(mul, system.loads, weights)]))
    return [*map(mul, found, scales)], [it * softest for it in map(mul, found[count:], weights)]


def _geometry(system: System, modes: list[int]) -> tuple[list[float], Entries]:
    """B, with lengths in units of the structure's size and each row scaled to a largest entry of 1."""
    scales, rows, columns, values = [], [], [], []
    count, weights = len(modes), system.weights
    for index, mode in enumerate(modes):
        row, largest = system.rows[mode].items(), 0.0
        for column, value in row:
            if (entry := abs(value) * weights[column]) > largest:
                largest = entry
        for column, value in row:
            rows.append(index)
            columns.append(count + column)
            values.append(value * weights[column] / largest)
        scales.append(1 / largest)
    return scales, (rows, columns, values)


def _refined(matrix: Any, inverse: Callable[..., np.ndarray], given: np.ndarray) -> list[float]:
    """The solution, with zero for each unknown that is no larger than the error that round-off could put in it."""
    found = inverse(given)
    found += inverse(given - matrix.dot(found))
    doubts = np.abs(inverse((_noise(len(given)).T * abs(matrix).dot(np.abs(found))).T)).dot(_SPREAD).tolist()
    values = found.tolist()
    if not math.isfinite(sum(values)):
        raise ModelError(_TOO_WIDE)
    floor = 1e-28 * max(map(abs, values))
    return [value if abs(value) > doubt + floor else 0.0 for value, doubt in zip(values, doubts, strict=True)]


def _refuse_mechanism(geometry: Entries, count: int, weights: list[float]) -> None:
    """Inverse iteration finds the motion that strains least; the verdict rests on the strains it really causes."""
    size = count + len(weights)
    (rows, columns, values), shift = geometry, [1e-13] * count + [-1e-13] * len(weights)
    matrix = _symmetric(size, [*rows, *range(size)], [*columns, *range(size)], values + shift)
    inverse, motion = _inverse(matrix), _noise(size)[:, 0].copy()
    for _ in range(3):
        motion[:count] = 0
        motion = motion if inverse is None else inverse(motion)
        motion /= np.abs(motion[count:]).max()
    motion[:count] = 0
    if np.abs((matrix @ motion)[:count]).max() < _STRAIN_FREE:
        raise Mechanism((np.where(np.abs(motion[count:]) > 1e-8, motion[count:], 0) * weights).tolist())


def _symmetric(size: int, rows: list[int], columns: list[int], values: list[float]) -> Any:
    """The symmetric matrix with these entries on and above its diagonal."""
    i, j, entries = np.array(rows), np.array(columns), np.array(values)
    if size <= _LARGEST_DENSE:
        matrix = np.zeros((size, size))
        matrix[i, j] = matrix[j, i] = entries
        return matrix
    from scipy.sparse import csc_array

    off = i != j
    i, j, entries = np.concatenate([i, j[off]]), np.concatenate([j, i[off]]), np.concatenate([entries, entries[off]])
    order, starts = np.argsort(j * size + i), np.concatenate([[0], np.bincount(j, minlength=size).cumsum()])
    return csc_array((entries[order], i[order].astype(np.intc), starts.astype(np.intc)), shape=(size, size))


def _inverse(matrix: Any) -> Callable[..., np.ndarray] | None:
    try:
        if isinstance(matrix, np.ndarray):
            return np.linalg.inv(matrix).dot
        from scipy.sparse.linalg import splu

        return splu(matrix).solve
    except (np.linalg.LinAlgError, RuntimeError):
        return None


@lru_cache(maxsize=8)
def _noise(size: int) -> np.ndarray:
    """Three fixed columns of arbitrary numbers, to stand for round-off."""
    return np.sin(np.arange(1, 3 * size + 1) ** 2.0).reshape(size, 3)
