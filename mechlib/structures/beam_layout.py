"""A beam, described by positions along it, as members and joints."""

from itertools import count, pairwise
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.algebra.floats import Algebra, Floats, exact_algebra, holds_symbols
from mechlib.structures.algebra.ordering import in_order, locate
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import (
    RIGID,
    TRANSVERSE,
    Distributed,
    Joint,
    JointLoad,
    Member,
    PointLoad,
    Restraint,
    Stretch,
    Structure,
    Support,
    is_rigid,
)
from mechlib.structures.varying import Varying


class BeamSupport(NamedTuple):
    at: Scalar
    kind: str
    restraints: tuple[Restraint, ...]


class BeamHinge(NamedTuple):
    at: Scalar
    k: Scalar


class BeamLoad(NamedTuple):
    """A point force or couple."""

    at: Scalar
    force: Scalar
    couple: Scalar
    side: str | None = None


def letter(index: int) -> str:
    """A to Z, then A1 to Z1, and so on."""
    return chr(ord("A") + index % 26) + (str(index // 26) if index >= 26 else "")


def off_the_beam(position: Scalar, length: Scalar) -> ModelError:
    return ModelError(f"x = {position} lies off the beam, which runs from 0 to {length}.")


def lay_out(beam: Any) -> Structure:
    """Joints at the ends, supports and hinges, and a member from each to the next with its share of the rest."""
    supports, hinges, stretches, loads = beam.supports, beam.hinges, beam.stretches, beam.loads
    symbolic = holds_symbols((beam.length, beam.EI, beam.GA, *loads, *supports, *hinges, *stretches))
    algebra: Algebra = exact_algebra() if symbolic else Floats(beam.length)
    if symbolic:
        _assume_on_beam(algebra, beam.length, [*supports, *hinges, *stretches, *loads])
    layout = _Layout(algebra, [0, beam.length, *[part.at for part in (*supports, *hinges)]])
    fixity = layout.fixity(hinges, supports)
    own: list[list[Stretch]] = [[] for _ in layout.names]
    for stretch in stretches:
        for index, start, end in layout.shares(stretch):
            own[index].append(Stretch(start, end, *[layout.local(it, index) for it in stretch[2:]]))
    members = [
        Member(
            name, a.name, b.name, layout.local(beam.EI, i), RIGID, layout.local(beam.GA, i), fixity[i], tuple(own[i])
        )
        for i, (name, (a, b)) in enumerate(zip(layout.names, pairwise(layout.joints), strict=True))
    ]
    structure = Structure(
        tuple(layout.joints),
        tuple(members),
        tuple([Support(layout.joints[layout.index(it.at)].name, it.kind, it.restraints) for it in supports]),
        tuple([part for load in loads for part in layout.loads(load, fixity)]),
        TRANSVERSE,
        tuple(algebra.assumed) if symbolic else (),
    )
    return structure.adopt(algebra)


def named_points(beam: Any) -> dict[str, Scalar]:
    structure = beam.structure
    algebra, joints = structure.algebra, [x for x, _ in structure.points.values()]
    changes = [algebra.convert(x) for part in (*beam.loads, *beam.stretches) for x in _positions(part)]
    points, spare = {}, map(letter, count(len(joints)))
    for x in in_order(algebra, joints + changes):
        index, on_joint = locate(algebra, joints, x)
        points[letter(index) if on_joint else next(spare)] = algebra.export(x)
    return points


def _positions(part: Any) -> list[Scalar]:
    return [part.at] if hasattr(part, "at") else [part.start, part.end]


def _assume_on_beam(algebra: Algebra, length: Scalar, parts: list[Any]) -> None:
    """To put a load at a on a beam of length L is to say that a < L."""
    for part in parts:
        positions = _positions(part)
        for given, position in zip(positions, map(algebra.convert, positions), strict=True):
            if algebra.assume_order(0, position) < 0 or algebra.assume_order(position, algebra.convert(length)) < 0:
                raise off_the_beam(given, length)
        algebra.assume_order(algebra.convert(positions[0]), algebra.convert(positions[-1]))


class _Layout:
    def __init__(self, algebra: Algebra, positions: list[Scalar]) -> None:
        self.algebra = algebra
        self.cuts = in_order(algebra, map(algebra.convert, positions))
        self.joints = [Joint(letter(index), algebra.expression(x), 0) for index, x in enumerate(self.cuts)]
        self.names = [start.name + end.name for start, end in pairwise(self.joints)]

    def index(self, at: Scalar) -> int:
        return locate(self.algebra, self.cuts, self.algebra.convert(at))[0]

    def local(self, value: Any, member: int) -> Any:
        return value.measured_from(self.joints[member].x) if isinstance(value, Varying) else value

    def fixity(self, hinges: tuple[BeamHinge, ...], supports: tuple[BeamSupport, ...]) -> list[tuple[Scalar, Scalar]]:
        springs = {self.index(hinge.at): hinge.k for hinge in hinges if not is_rigid(hinge.k)}
        for support in supports if springs else ():
            index = self.index(support.at)
            if index in springs and 0 < index < len(self.names) and support.restraints[-1].direction[2]:
                raise ModelError(
                    f"The {support.kind.replace('_', ' ')} at x = {support.at} stands on a hinge, so it is not clear "
                    "which side it holds. Move one of them, or use a Frame, where a hinge names its member."
                )
        # A spring hinge goes on the member to its left, and a free one on both, so that its joint has no rotation.
        starts = {index: k for index, k in springs.items() if k == 0 or index == 0}
        return [(starts.get(index, RIGID), springs.get(index + 1, RIGID)) for index in range(len(self.names))]

    def shares(self, part: Any) -> list[tuple[int, Scalar, Scalar]]:
        """Each member that a stretch covers, and from where to where along that member."""
        algebra, cuts = self.algebra, self.cuts
        start, end = algebra.convert(part.start), algebra.convert(part.end)
        order = algebra.order(start, end)
        if order == -1:
            raise ModelError(f"The stretch from x = {part.start} to x = {part.end} must end to the right of its start.")
        (first, on_joint), last = locate(algebra, cuts, start), locate(algebra, cuts, end)[0]
        first -= not on_joint
        bounds = pairwise([start, *cuts[first + 1 : last], end]) if order else ()
        return [
            (index, algebra.expression(low - cuts[index]), algebra.expression(high - cuts[index]))
            for index, (low, high) in enumerate(bounds, first)
        ]

    def loads(self, load: Any, fixity: list[tuple[Scalar, Scalar]]) -> list[Any]:
        if isinstance(load, BeamLoad):
            return [self._point_load(load, fixity)]
        parts = []
        for index, start, end in self.shares(load):
            sizes: tuple[Any, ...] = (self.local(load.size, index), load[4])
            if isinstance(load, Distributed) and load.end_size is not None:
                sizes = tuple(self._size_at(load, self.cuts[index] + self.algebra.convert(x)) for x in (start, end))
            parts.append(type(load)(self.names[index], start, end, *sizes))
        return parts

    def _size_at(self, load: Distributed, x: Number) -> Scalar:
        start, end, size, end_size = map(self.algebra.convert, load[1:5])
        return self.algebra.expression(size + (end_size - size) * (x - start) / (end - start))

    def _point_load(self, load: BeamLoad, fixity: list[tuple[Scalar, Scalar]]) -> JointLoad | PointLoad:
        position, components = self.algebra.convert(load.at), (0, load.force, load.couple)
        index, on_joint = locate(self.algebra, self.cuts, position)
        inside = 0 < index < len(self.names)
        if on_joint and inside and load.couple != 0 and load.side is None and not is_rigid(fixity[index - 1][1]):
            raise ModelError(
                f'The couple at x = {load.at} acts on a hinge. Say which part takes it: side="left" or "right".'
            )
        if on_joint and load.side is None:
            return JointLoad(self.joints[index].name, components)
        member = min(max(index - (not on_joint or load.side == "left"), 0), len(self.names) - 1)
        return PointLoad(self.names[member], self.algebra.expression(position - self.cuts[member]), components)
