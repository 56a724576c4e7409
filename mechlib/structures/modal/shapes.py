"""The shape of a buckling mode or a normal mode."""

from collections.abc import Callable
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, count, is_symbolic, number, scalar, tidy
from mechlib.structures.modal.bands import is_beam, on_beam
from mechlib.structures.modal.mesh import Mesh
from mechlib.structures.parts import PLANE, Structure, is_rigid

Movement = Callable[[str, Any], np.ndarray]
"""From a member's name and distances along it: a row of three movements for each."""


@internal("structure", "curves")
class Mode:
    """A shape, whose size has no meaning. Call it with a beam's position, or a frame's joint, for the movement there.

    On a frame, ``mode("B", "x")`` is a joint's movement and ``mode("AB", "y", at=2)`` that within a member.
    """

    def __init__(self, structure: Structure, movement: Movement, *, to_unit_peak: bool) -> None:
        self.structure, self._movement, self._to_unit_peak = structure, movement, to_unit_peak

    def __call__(self, of: Any, direction: str | None = None, *, at: Scalar | None = None) -> Any:
        structure = self.structure
        freedoms = PLANE if is_beam(structure) else structure.freedoms
        direction = direction or ("y" if "y" in freedoms else freedoms[0])
        if direction not in structure.freedoms:
            raise ModelError(f"direction must be one of {', '.join(structure.freedoms)}, but it is {direction!r}.")
        if np.ndim(of) == 1 and is_beam(structure) and self._to_unit_peak:
            return self._along_beam(of, freedoms.index(direction))
        if np.ndim(of):
            return np.array([self(each, direction, at=at) for each in of])
        if is_beam(structure):
            member, distance = on_beam(structure, of)
        elif at is None:
            joint = structure.joint(of).name
            first = max(structure.members_at(joint), key=lambda it: it.fixity[it.end == joint] != 0)
            member, distance = first.name, 0 if first.start == joint else structure.length(first.name)
        else:
            member, distance = structure.member(of).name, scalar(at, "at")
            if not is_symbolic(distance, length := structure.length(member)) and not 0 <= distance / length < 1 + 1e-9:
                raise ModelError(f"The position {at} lies outside member {member}, which runs from 0 to {length}.")
        value = self._movement(member, [distance])[0, freedoms.index(direction)]
        return tidy(value / self._peak, 1.0) if self._to_unit_peak else tidy(value)

    def _along_beam(self, positions: Any, column: int) -> np.ndarray:
        """Many positions for the price of one on each member."""
        places, values = [on_beam(self.structure, it) for it in positions], np.zeros(len(positions))
        for member in {name for name, _ in places}:
            own = [index for index, (name, _) in enumerate(places) if name == member]
            values[own] = self._movement(member, [places[it][1] for it in own])[:, column]
        return np.array([tidy(it, 1.0) for it in values / self._peak])

    @cached_property
    def curves(self) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        """For drawing: distances along each member, and rows of its three movements, the greatest translation 1."""
        return {name: (at, moves / self._peak) for name, (at, moves) in self._samples.items()}

    @cached_property
    def _samples(self) -> dict[str, tuple[np.ndarray, np.ndarray]]:
        structure, distances = self.structure, {}
        for it in structure.members:
            straight = is_rigid(it.EI) and is_rigid(it.GA) and not it.stretches and not it.arc
            points = 3 if straight else 61 if len(structure.members) == 1 else 25
            distances[it.name] = np.linspace(0, number(structure.length(it.name), "A drawing"), points)
        return {name: (at, np.array(self._movement(name, at), float)) for name, at in distances.items()}

    @cached_property
    def _peak(self) -> float:
        """The greatest translation, signed so that the first clear movement is positive and a slider never flips it."""
        columns = [0, 1] if "y" in self.structure.freedoms else [0]
        moves = np.concatenate([moves[:, columns] for _, moves in self._samples.values()]).ravel()
        peak = abs(moves).max()
        return float(np.copysign(peak, moves[np.argmax(abs(moves) > 0.02 * peak)])) or 1.0

    def __repr__(self) -> str:
        return "Mode(call it with a position or a joint)"


def mesh_modes(mesh: Mesh, vectors: np.ndarray) -> tuple[Mode, ...]:
    """One mode for each column of unknowns."""
    structure = mesh.structure

    def mode(vector: np.ndarray) -> Mode:
        def movement(member: str, at: Any) -> np.ndarray:
            key, origin = ("", structure.joint(structure.member(member).start).x) if is_beam(structure) else (member, 0)
            # Nudged inwards, so that a member's start is never read from its neighbour across a hinge.
            return mesh.at(key, origin + np.maximum(np.array(at, float), 1e-15 * mesh.size), vector)[:3].T

        return Mode(structure, movement, to_unit_peak=True)

    return tuple(map(mode, vectors.T))


def checked_count(modes: object) -> int:
    return int(number(count(modes, "modes"), "The number of modes"))
