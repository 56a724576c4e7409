"""Distributed mass, with any point masses: converged modes in numbers, and Rayleigh's and Ritz's estimates."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from mechlib.core.energy import Energy
from mechlib.core.errors import ModelError
from mechlib.structures.dynamics.lumped import NOTHING_MOVES
from mechlib.structures.dynamics.masses import Freedom
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band, edges, is_beam
from mechlib.structures.modal.mesh import ROTATION, Mesh, X, Y, lowest, settled
from mechlib.structures.modal.shapes import Mode, mesh_modes
from mechlib.structures.modal.trial import Trial
from mechlib.structures.parts import Structure


def normal_modes(
    structure: Structure,
    freedoms: Sequence[Freedom],
    mass: Sequence[Band],
    rotary: Sequence[Band],
    count: int,
    free: bool,
) -> tuple[np.ndarray, tuple[Mode, ...]]:
    """Omega squared and the mode, for the lowest that strain the structure."""
    places = [_place(structure, it) for it in freedoms]

    def solve(mesh: Mesh) -> tuple[np.ndarray, tuple[Mode, ...]]:
        if mesh.loose.size and not free:
            Solution(structure.under())
        basis, elastic = np.hstack([mesh.basis, mesh.loose]), mesh.basis.shape[1]
        along, turning = mesh.weights(mass), mesh.weights(rotary)
        if min(along.min(), turning.min()) < 0:
            raise ModelError("A mass or an inertia per length must be zero or more all along.")
        rows = [
            mesh.values(field, basis) * np.sqrt(it)[:, None]
            for field, it in ((X, along), (Y, along), (ROTATION, turning))
            if it.any()
        ]
        for it, (member, at) in zip(freedoms, places, strict=True):
            moved = mesh.joints[it.of] @ basis if at is None else mesh.at(member, np.array([at]), basis)[:, 0]
            rows.append(moved[[it.axis]] * it.size**0.5)
        motion = np.vstack(rows)
        # With nothing to push against, a free structure moves as a rigid body just enough to have no momentum.
        recoil = -np.linalg.lstsq(motion[:, elastic:], motion[:, :elastic], rcond=1e-11)[0]
        mixed = motion[:, :elastic] + motion[:, elastic:] @ recoil
        noise = (
            1e-24 * (along.sum() + sum(it.size for it in freedoms)) * (mesh.size * abs(mesh.basis).max(initial=0)) ** 2
        )
        squares, vectors = lowest(mixed.T @ mixed, count, noise * 1e-4)
        return squares, mesh_modes(mesh, (mesh.basis + mesh.loose @ recoil) @ vectors)

    squares, modes = settled(structure, [*edges([*mass, *rotary]), *(it for it in places if it[1] is not None)], solve)
    if not modes:
        raise ModelError(NOTHING_MOVES)
    return squares, modes


def _place(structure: Structure, freedom: Freedom) -> tuple[str, Any]:
    if is_beam(structure):
        return "", structure.joint(structure.member(freedom.of).start).x + freedom.at
    if freedom.at is not None and not 0 <= freedom.at / structure.length(freedom.of) < 1 + 1e-9:
        raise ModelError(f"The mass at {freedom.at} lies outside member {freedom.of}.")
    return freedom.of, freedom.at


def kinetic_energy(trial: Trial, freedoms: Sequence[Freedom], mass: Sequence[Band], rotary: Sequence[Band]) -> Energy:
    """The greatest kinetic energy, over omega squared."""
    energy = trial.integral(mass, lambda v, m: m * v**2 / 2) + trial.integral(rotary, lambda v, J: J * v.x**2 / 2)
    for it in freedoms:
        energy += trial.point(it.place, it.size, turning=it.turns)
    return energy
