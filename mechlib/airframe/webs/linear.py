"""Solving equations of statics, and saying why when they have no answer or many."""

from collections.abc import Mapping
from typing import Any, NoReturn, TypeAlias

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, tidy

Equation: TypeAlias = dict[Any, Scalar]


def solve_statics(equations: Mapping[tuple, Equation], size: float, exact: bool) -> dict[tuple, Scalar]:
    """There may be more equations than unknowns, if the loads leave the spare ones idle."""
    unknowns = list(dict.fromkeys(unknown for it in equations.values() for unknown in it if unknown is not None))
    rows = [[it.get(unknown, 0) for unknown in (*unknowns, None)] for it in equations.values()]
    for key, row in zip(equations, rows, strict=True):
        if key[0] == "joint" and not any(tidy(x, 1) != 0 for x in row[:-1]) and row[-1] != 0:
            raise ModelError(
                f"A thin web cannot take a point load. The force at node {key[1]} needs a stiffener along {key[2]}."
            )
    values = _exactly(rows) if exact else _in_floats(np.array(rows, dtype=float), unknowns, list(equations), size)
    return dict(zip(unknowns, values, strict=True))


def _in_floats(rows: np.ndarray, unknowns: list[tuple], keys: list[tuple], size: float) -> list[float]:
    per_force = np.array([1 / size if unknown[0] in ("q", "skin") else 1.0 for unknown in unknowns])
    rows = rows / np.array([size if key[0] == "nose" and key[2] is not None else 1.0 for key in keys])[:, None]
    matrix, right = rows[:, :-1] * per_force, -rows[:, -1]
    forces, _, rank, _ = np.linalg.lstsq(matrix, right, rcond=1e-10)
    if abs(matrix @ forces - right).max() > 1e-8 * abs(right).max():
        _mechanism()
    if rank < len(unknowns):
        _redundant(len(unknowns) - int(rank))
    return (forces * (abs(forces) > 1e-11 * abs(forces).max()) * per_force + 0.0).tolist()


def _exactly(rows: list[list[Scalar]]) -> list[Scalar]:
    import sympy as sp

    reduced, pivots = sp.Matrix(rows).to_DM().to_field().rref()
    count = len(rows[0]) - 1
    if count in pivots:
        _mechanism()
    if len(pivots) < count:
        _redundant(count - len(pivots))
    return [sp.factor(-value) for value in reduced.to_Matrix()[:count, -1]]


def _mechanism() -> NoReturn:
    raise ModelError(
        "This web is a mechanism under these loads. Check that it is held by three reactions or skin flows, that "
        "each bay has its panel, and that each force has stiffeners to carry it."
    )


def _redundant(count: int) -> NoReturn:
    raise ModelError(
        f"Statics alone cannot solve this web: it has {count} more unknowns than equations. Remove a support, a bar "
        "or a panel, or give q for all but three of the skins."
    )
