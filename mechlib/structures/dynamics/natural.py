"""The one call for natural frequencies, which chooses among the flexibility method, converged modes and an estimate."""

from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic, positive, scalar, tidy
from mechlib.structures.dynamics import lumped, spread
from mechlib.structures.dynamics.masses import Freedom, freedoms_of
from mechlib.structures.dynamics.results import LumpedVibration, Vibration, VibrationEstimate
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import bands_of, structure_of
from mechlib.structures.modal.scaling import in_symbols, power_laws
from mechlib.structures.modal.shapes import checked_count
from mechlib.structures.modal.trial import Trial


def vibration(
    model: Any,
    masses: Any = None,
    *,
    inertias: Any = None,
    mass_per_length: Any = 0,
    inertia_per_length: Any = 0,
    modes: int | None = None,
    trial: Any = None,
    free: bool = False,
) -> Any:
    """Natural frequencies and modes of a Beam, Frame, Truss or Grillage. Its loads play no part.

    ``masses`` and rotary ``inertias`` are dicts by position, by joint, or by (member, distance). ``mass_per_length``
    is a number, a function of x, a list of (start, end, size) on a beam, or a dict by member. With ``trial``, one
    shape or a list, the answer is Rayleigh's or Ritz's estimate. With ``free``, the model may lack supports.
    The model may also be a matrix of flexibilities, with a list of masses. With N and mm, masses are in tonnes.

    >>> from mechlib import Beam
    >>> cantilever = Beam(length=2, EI=2400).clamp(0)
    >>> round(vibration(cantilever, {2: 9}).omega, 6), round(vibration(cantilever, mass_per_length=1.5).omega, 2)
    (10.0, 35.16)
    """
    count = None if modes is None else checked_count(modes)
    if isinstance(model, list | tuple) or hasattr(model, "shape"):
        if inertias or mass_per_length != 0 or inertia_per_length != 0 or trial is not None or free:
            raise ModelError("A matrix of flexibilities takes only a list of masses, with any inertias among them.")
        return _from_matrix(model, masses, count)
    structure = structure_of(model)
    model._require_linear("Vibration")
    freedoms = freedoms_of(structure, masses, inertias)
    mass = bands_of(structure, mass_per_length, "mass_per_length")
    rotary = bands_of(structure, inertia_per_length, "inertia_per_length")
    if not (freedoms or mass or rotary):
        raise ModelError("There is no mass to vibrate. Give masses={position or joint: mass}, or mass_per_length.")
    if trial is not None:
        if free:
            raise ModelError("A trial shape needs a supported beam. Leave out trial= for the modes of a free one.")
        Solution(structure.under())
        space = Trial(model, trial, freedoms, mass, rotary)
        strain, kinetic = space.strain_energy(), spread.kinetic_energy(space, freedoms, mass, rotary)
        found = strain.modes(kinetic)[:count]
        return VibrationEstimate(model, freedoms, mass, tuple(it.value for it in found), found, strain, kinetic)
    if not (mass or rotary or free):
        return _lumped(model, freedoms, count)
    problem = structure.under(), freedoms, mass, rotary, count or 3, free
    if not in_symbols(*problem):
        squares, shapes = spread.normal_modes(*problem)
        return Vibration(model, freedoms, mass, tuple(squares.tolist()), shapes)
    if not (formulas := power_laws(lambda *it: spread.normal_modes(*it)[0], *problem)):
        raise ModelError(
            "These frequencies depend on ratios of the symbols, and have no closed form. Write each length, mass and "
            "spring as a multiple of l, m*l or EI/l**3; or give trial= for an estimate."
        )
    return Vibration(model, freedoms, mass, formulas, ())


def _lumped(model: Any, freedoms: tuple[Freedom, ...], count: int | None) -> LumpedVibration:
    solved = zip(freedoms, lumped.unit_solutions(model.structure, freedoms), strict=True)
    moving = [(it, solution) for it, solution in solved if lumped.movement_at(solution, it) != 0]
    if not moving:
        raise ModelError(lumped.NOTHING_MOVES)
    freedoms, solutions = zip(*moving, strict=True)
    delta = _matrix([[lumped.movement_at(solution, it) for solution in solutions] for it in freedoms])
    masses = tuple(it.size for it in freedoms)
    squares, amplitudes = zip(*lumped.roots(delta, masses)[:count], strict=True)
    forces = [np.array(shape) * masses * square for square, shape in zip(squares, amplitudes, strict=True)]
    shapes = lumped.modes_of(model.structure, solutions, forces)
    return LumpedVibration(model, freedoms, (), squares, shapes, delta, masses, amplitudes, solutions)


def _from_matrix(given: Any, masses: Any, count: int | None) -> LumpedVibration:
    table = np.array(given.tolist() if hasattr(given, "tolist") else given, object)
    if not isinstance(masses, list | tuple | np.ndarray) or not len(masses) or table.shape != (len(masses),) * 2:
        raise ModelError("Give a square matrix of flexibilities, and a list with one mass for each of its rows.")
    rows = [[scalar(it, "A flexibility") for it in row] for row in table]
    for i, row in enumerate(rows):
        positive(row[i], "A flexibility on the diagonal")
        if any(tidy(it - rows[j][i], 1e6 * it) != 0 for j, it in enumerate(row)):
            raise ModelError("The flexibilities must be symmetric, delta_ij = delta_ji, by the reciprocal theorem.")
    delta, sizes = _matrix(rows), tuple(positive(it, "A mass") for it in masses)
    squares, amplitudes = zip(*lumped.roots(delta, sizes)[:count], strict=True)
    return LumpedVibration(None, (), (), squares, (), delta, sizes, amplitudes, ())


def _matrix(rows: list[list[Scalar]]) -> Any:
    if not is_symbolic(*(it for row in rows for it in row)):
        return np.array(rows, float)
    import sympy as sp

    return sp.Matrix(rows)
