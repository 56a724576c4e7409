"""In numbers: the load factors at which the work of the axial forces uses up a structure's stiffness."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.structures.engine.solution import Solution
from mechlib.structures.modal.bands import Band, edges, is_beam
from mechlib.structures.modal.mesh import ACROSS, SLOPE, Mesh, lowest, settled
from mechlib.structures.modal.shapes import Mode, mesh_modes
from mechlib.structures.parts import Structure
from mechlib.structures.varying import Varying

CANNOT_BUCKLE = (
    "It cannot buckle under these loads: nothing that is in compression is free to bend or sway. Check the sense of "
    "the loads, and that the compressed members are not RIGID."
)


def compression_in(structure: Structure) -> tuple[Band, ...]:
    """The compression along each member of a frame under its own loads."""
    solution, bands = Solution(structure), []
    for member in structure.members:
        for start, end, force, _ in solution.fields(member.name).normal.pieces:
            varying = Varying(lambda x, force=force: -force(x), "N", False, -start)  # type: ignore[misc]
            bands.append(Band(member.name, start, end, varying if force.derivative() else -force(0)))
    return tuple(bands)


def unit_basis(mesh: Mesh, foundation: Sequence[Band]) -> np.ndarray:
    """Movements of unit stiffness, with the foundation's counted. A mechanism is refused."""
    if not foundation:
        if mesh.loose.size:
            Solution(mesh.structure.under())
        return mesh.basis
    basis = np.hstack([mesh.basis, mesh.loose])
    across, weights = mesh.values(ACROSS, basis), mesh.weights(foundation)
    if weights.min() < 0:
        raise ModelError("foundation must be zero or more all along.")
    stiffness = across.T * weights @ across + np.diag(np.arange(basis.shape[1]) < mesh.basis.shape[1])
    scale = np.maximum(stiffness.diagonal(), 1e-20 * weights.sum() * mesh.size**2) ** -0.5
    sizes, vectors = np.linalg.eigh(stiffness * np.outer(scale, scale))
    if sizes[0] < 1e-11:
        Solution(mesh.structure.under())
    return basis * scale @ vectors / np.sqrt(sizes)


def critical_factors(
    structure: Structure, compression: Sequence[Band], foundation: Sequence[Band], count: int
) -> tuple[np.ndarray, tuple[Mode, ...]]:
    """The lowest factors on a beam's compression, or on a frame's own loads, and their modes."""
    compression = compression if is_beam(structure) else compression_in(structure)

    def solve(mesh: Mesh) -> tuple[np.ndarray, tuple[Mode, ...]]:
        basis = unit_basis(mesh, foundation)
        slopes, weights = mesh.values(SLOPE, basis), mesh.weights(compression)
        noise = 1e-24 * abs(weights).sum() * abs(basis).max(initial=0) ** 2
        factors, vectors = lowest(slopes.T * weights @ slopes, count, noise)
        return factors, mesh_modes(mesh, basis @ vectors)

    factors, modes = settled(structure, edges([*compression, *foundation]), solve)
    if not modes:
        raise ModelError(CANNOT_BUCKLE)
    return factors, modes


def greatest(bands: Sequence[Band], member: str) -> float:
    """The greatest compression in one member, or in a whole beam."""
    own = [it for it in bands if it.member == member]
    marks = sorted({at for _, at in edges(own)})
    places = [a + (b - a) * t for a, b in pairwise(marks) for t in np.linspace(1e-12, 1 - 1e-12, 33)]
    sizes = [
        sum(it.size(x) if isinstance(it.size, Varying) else it.size for it in own if it.start <= x <= it.end)
        for x in places
    ]
    return float(max(sizes, default=0.0))
