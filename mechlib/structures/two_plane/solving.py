"""Two planes as two Beams of unit stiffness.

The stiffness tensor times the deflection obeys p'' = -M in each plane separately, so a support that acts both ways
keeps the planes apart. Any other support is taken as one that does, and is then moved until its reaction is right.
"""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, tidy
from mechlib.structures.algebra.floats import SAME_POSITION, holds_symbols
from mechlib.structures.beam import Beam
from mechlib.structures.beam_result import BeamResult
from mechlib.structures.parts import is_rigid
from mechlib.structures.two_plane.parts import Anchor, Heat, Hinge, Hold, Pair, PointLoad

Place = tuple[Scalar, bool]
"""A position, and whether it is the rotation there that is held."""


class Play(NamedTuple):
    """A direction in which a support gives way."""

    place: Place
    direction: Pair


def solve_planes(member: Any) -> tuple[BeamResult, BeamResult]:
    parts = member._parts(Hold, Hinge, Anchor) + member.loads
    symbolic = holds_symbols((member.length, member.stiffness, *parts))
    planes = _Planes(member, exact(member.length) if symbolic else member.length)
    held = planes.solved(0, {}), planes.solved(1, {})
    plays = [Play(place, way) for place, holds in planes.holds.items() for way in _free_ways(holds)]
    if not plays:
        return held
    moves: dict[Place, Pair] = {}
    for play, size in zip(plays, _movements(planes, held, plays), strict=True):
        old, unit = moves.get(play.place, (0, 0)), planes.stiffness.times(play.direction)
        moves[play.place] = (tidy(old[0] + size * unit[0]), tidy(old[1] + size * unit[1]))
    first, second = (planes.solved(axis, {place: it[axis] for place, it in moves.items()}) for axis in (0, 1))
    return first, second


class _Planes:
    def __init__(self, member: Any, length: Scalar) -> None:
        self.member, self.length, self.symbolic = member, length, is_symbolic(length)
        self.stiffness = type(member.stiffness)(*map(exact, member.stiffness)) if self.symbolic else member.stiffness
        self.holds: dict[Place, list[Hold]] = {}
        for hold in member.holds:
            at = next((at for at, _ in self.holds if self._same(at, hold.at)), hold.at)
            direction = tuple(map(exact, hold.direction)) if self.symbolic else hold.direction
            self.holds.setdefault((at, hold.turns), []).append(hold._replace(direction=direction))

    def _same(self, first: Scalar, second: Scalar) -> bool:
        if self.symbolic:
            return bool(tidy(exact(first - second)) == 0)
        return bool(abs(first - second) <= SAME_POSITION * self.length)

    def solved(self, axis: int | None, moves: Mapping[Place, Scalar]) -> BeamResult:
        """One plane with its supports moved; for no axis, with its loads at zero."""
        beam = Beam(self.length, 1)
        for place in self.holds:
            at, move = place[0], moves.get(place, 0)
            beam = beam.guide(at, rotation=move) if place[1] else beam.pin(at, settlement=move)
        for hinge in self.member._parts(Hinge):
            beam = beam.hinge(hinge.at)
        for load in self.member.loads:
            beam = self._loaded(beam, load, axis)
        return beam.solve()

    def _loaded(self, beam: Beam, load: Any, axis: int | None) -> Beam:
        # A load of zero is still placed, so that every plane knows the same of the order of symbolic positions.
        if isinstance(load, PointLoad):
            force, couple = (0, 0) if axis is None else (load.force[axis], load.couple[axis])
            beam = beam.force(load.at, force)
            return beam.couple(load.at, -couple) if couple != 0 else beam
        if axis is None:
            return beam.distributed(load.start, load.end, 0)
        if isinstance(load, Heat):
            return beam.curvature(load.start, load.end, -tidy(self.stiffness.times(load.curvature)[axis]))
        return beam.distributed(load.start, load.end, *load.sizes[axis])


def _free_ways(holds: Sequence[Hold]) -> list[Pair]:
    rigid = [hold.direction for hold in holds if is_rigid(hold.k)]
    if not rigid:
        return [(1, 0), (0, 1)]
    across = (-rigid[0][1], rigid[0][0])
    return [across] if all(tidy(dot(across, way), 1.0) == 0 for way in rigid) else []


def dot(first: Pair, second: Pair) -> Scalar:
    return first[0] * second[0] + first[1] * second[1]


def _reaction(result: BeamResult, place: Place) -> Scalar:
    reaction = result.reaction(place[0])
    return reaction.moment if place[1] else reaction.force


def _movements(planes: _Planes, held: Pair, plays: list[Play]) -> list[Scalar]:
    """How far each support gives way, so that it pushes that way with nothing but its springs."""
    moved = {place: planes.solved(None, {place: 1}) for place in dict.fromkeys(play.place for play in plays)}

    def stiffness(here: Play, there: Play) -> Scalar:
        bending = _reaction(moved[there.place], here.place) * dot(
            here.direction, planes.stiffness.times(there.direction)
        )
        springs = [it for it in planes.holds[here.place] if here.place == there.place and not is_rigid(it.k)]
        return bending + sum(it.k * dot(it[2], here.direction) * dot(it[2], there.direction) for it in springs)

    matrix = [[stiffness(here, there) for there in plays] for here in plays]
    pushes = [-dot(play.direction, (_reaction(held[0], play.place), _reaction(held[1], play.place))) for play in plays]
    found = _exactly(matrix, pushes) if planes.symbolic else _in_floats(matrix, pushes, planes, plays)
    if found is None:
        raise ModelError(
            "The beam is a mechanism: its one-way supports leave it free to move another way without bending. Add a "
            "support, or leave out along=..."
        )
    return found


def _in_floats(matrix: list, pushes: list, planes: _Planes, plays: list[Play]) -> list[Scalar] | None:
    least = min(planes.stiffness[:2])
    usual = [least / planes.length ** (1 if play.place[1] else 3) for play in plays]
    scale = np.maximum(np.diagonal(matrix), usual) ** -0.5
    if np.linalg.eigvalsh(np.array(matrix) * np.outer(scale, scale))[0] < 1e-11:
        return None
    return list(np.linalg.solve(matrix, pushes).tolist())


def _exactly(matrix: list, pushes: list) -> list[Scalar] | None:
    import sympy as sp

    system = sp.Matrix(matrix).applyfunc(lambda it: tidy(exact(it)))
    if tidy(system.det(method="berkowitz")) == 0:
        return None
    return [tidy(it) for it in system.LUsolve(sp.Matrix(pushes), iszerofunc=lambda it: tidy(it) == 0)]
