"""The work that each load does as a mechanism moves."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.pieces import between, integral
from mechlib.structures.algebra.polynomial import Number, Piece
from mechlib.structures.engine.straight import Straight
from mechlib.structures.parts import Distributed, JointLoad, PointLoad
from mechlib.structures.virtual.motion import Motion, undecided


class Work(NamedTuple):
    """A "force", "couple" or "distributed" load of a given size, and how far it moves its own way.

    A distributed load stands for its resultant on one straight part. ``place`` is a joint, or a member with ``at``.
    """

    kind: str
    place: str
    at: Scalar | None
    size: Scalar
    movement: Scalar
    work: Scalar
    point: tuple[Scalar, Scalar]


def works(motion: Motion) -> Iterator[Work]:
    """Temperature, misfit and settlement cause no force in a determinate structure, so they have no term."""
    for load in motion.system.structure.loads:
        if isinstance(load, JointLoad):
            yield from _concentrated(motion, load.joint, None, load.components, motion.joints[load.joint])
        elif isinstance(load, PointLoad):
            yield from _within(motion, load)
        elif isinstance(load, Distributed):
            yield from _distributed(motion, load)


def _term(motion: Motion, kind: str, place: str, at: Number, size: Number, movement: Number) -> Work:
    algebra, points = motion.algebra, motion.system.structure.points
    if at is None:
        x, y = points[place]
    else:
        element = motion.system.elements[place][0]
        x, y = (it + at * way for it, way in zip(points[element.member.start], (element.cos, element.sin), strict=True))
    sense = algebra.sign(size) or 1
    size, movement, work, x, y = map(algebra.export, (size * sense, movement * sense, size * movement, x, y))
    return Work(kind, place, None if at is None else algebra.export(at), size, movement, work, (x, y))


def _concentrated(motion: Motion, place: str, at: Number, sizes: Any, movements: Any) -> Iterator[Work]:
    for kind, size, movement in zip(("force", "force", "couple"), sizes, movements, strict=True):
        if size != 0:
            yield _term(motion, kind, place, at, motion.algebra.convert(size), movement)


def _within(motion: Motion, load: PointLoad) -> Iterator[Work]:
    at, element = motion.algebra.convert(load.at), motion.system.elements[load.member][0]
    part = motion.part_at(load.member, at)
    x, y = motion.movement(load.member, part, at)
    if load.local:
        x, y = (
            motion.algebra.add(x * element.cos, y * element.sin),
            motion.algebra.add(y * element.cos, -x * element.sin),
        )
    return _concentrated(motion, load.member, at, load.components, (x, y, part.rotation))


def _distributed(motion: Motion, load: Distributed) -> Iterator[Work]:
    structure, algebra = motion.system.structure, motion.algebra
    alone = Straight(structure, structure.member(load.member), [load], lambda _: False)
    ways = {"x": (alone.cos, -alone.sin), "y": (alone.sin, alone.cos), "along": (1, 0), "across": (0, 1)}
    along, across = ways[load.direction]
    intensity = [Piece(it.start, it.end, it.along.scaled(along) + it.across.scaled(across)) for it in alone.segments]
    for part in motion.parts[load.member]:
        for piece in intensity:
            if algebra.order(part.end, piece.end) is None:
                raise undecided(algebra.export(part.end), algebra.export(piece.end))
        if algebra.order(part.start, part.end) == 0:
            continue
        own = between(algebra, intensity, part.start, part.end)
        size, moment = integral(algebra, own), integral(algebra, own, part.start)
        level, rise = part.along * along + part.across * across, part.strain * along + part.rotation * across
        middle = (part.start + part.end) / 2
        if algebra.is_zero(size) or (not algebra.symbolic and abs(size * alone.length) < 1e-12 * abs(moment)):
            if not algebra.is_zero(moment):  # Equal and opposite halves make a couple.
                yield _term(motion, "couple", load.member, middle, moment, rise)
        else:
            arm = moment / size
            yield _term(motion, "distributed", load.member, part.start + arm, size, algebra.add(level, rise * arm))
