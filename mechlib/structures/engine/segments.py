"""A straight member cut into segments, within each of which loads and stiffness follow one formula."""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.structures.algebra.floats import Algebra
from mechlib.structures.algebra.ordering import locate
from mechlib.structures.algebra.polynomial import ZERO, Function, Number, Piece, Poly
from mechlib.structures.parts import Distributed, Imposed, Member, PointLoad, Profile, is_rigid
from mechlib.structures.varying import Varying

STIFFNESSES = ("EI", "EA", "GA")


class Segment:
    """Loads are functions of the distance from its start, in the member's axes. A rigid stiffness is None."""

    along: Function = ZERO
    across: Function = ZERO
    strain: Function = ZERO
    curvature: Function = ZERO
    jump: tuple[Number, Number, Number] | None = None
    """The point load at its start: along, across and couple."""

    def __init__(self, start: Number, end: Number, stiffness: dict[str, Any]) -> None:
        self.start, self.end, self.length, self.stiffness = start, end, end - start, stiffness


class Segments:
    """The segments of one member, and the point load at its very end."""

    _segment = Segment

    def __init__(
        self,
        algebra: Algebra,
        member: Member,
        loads: Sequence[Any],
        length: Number,
        cos: Number,
        sin: Number,
        cuts: Sequence[Number] = (),
    ) -> None:
        self._algebra, self._name, self._length, self._cos, self._sin = algebra, member.name, length, cos, sin
        self.varies = False
        self.last_jump: tuple[Number, Number, Number] | None = None
        stiffness = {"EI": self._number(member.EI), "EA": self._number(member.EA), "GA": self._number(member.GA)}
        self._cuts = [0 * length, length]
        self.named = self._cuts[:]
        """The ends and the positions that the user gave, as against the cuts made to fit a curve."""
        points, spread = [], []
        for load in loads:
            if isinstance(load, PointLoad):
                points.append((self._cut_at(self._position(load.at)), load))
            else:
                spread += self._parts(load)
        stretches = [(*map(self._cut_at, self._range(it.start, it.end)), it) for it in member.stretches]
        for cut in cuts:
            self._cut_at(cut)
        self.all = [self._segment(start, end, stiffness) for start, end in pairwise(self._cuts)]
        for start, end, stretch in stretches:
            given = {name: self._number(it) for name in STIFFNESSES if (it := getattr(stretch, name)) is not None}
            for segment in self._between(start, end):
                segment.stiffness = segment.stiffness | given
        for start, end, target, function in spread:
            for segment in self._between(start, end):
                added, present = function.shifted(segment.start - start), getattr(segment, target)
                setattr(segment, target, added if present is ZERO else self._algebra.sum(added, present))
        for at, load in points:
            self._add_jump(self._cuts.index(at), load)

    def _cut_at(self, position: Number) -> Number:
        """Cut the member here unless it is cut already, and return that cut."""
        index, present = locate(self._algebra, self._cuts, position)
        if not present:
            self._cuts.insert(index, position)
        return self._cuts[index]

    def _add_jump(self, index: int, load: PointLoad) -> None:
        x, y, couple = map(self._algebra.convert, load.components)
        if not load.local:
            x, y = x * self._cos + y * self._sin, y * self._cos - x * self._sin
        along, across, turn = (self.all[index].jump if index < len(self.all) else self.last_jump) or (0, 0, 0)
        if index < len(self.all):
            self.all[index].jump = (along + x, across + y, turn + couple)
        else:
            self.last_jump = (along + x, across + y, turn + couple)

    def _between(self, start: Number, end: Number) -> list[Segment]:
        return self.all[self._cuts.index(start) : self._cuts.index(end)]

    def _number(self, stiffness: Profile) -> Any:
        if isinstance(stiffness, Varying):
            self.varies = True
            return stiffness
        return None if is_rigid(stiffness) else self._algebra.convert(stiffness)

    def _position(self, given: Any) -> Number:
        algebra, position = self._algebra, self._algebra.convert(given)
        if algebra.assume_order(0, position) < 0 or algebra.assume_order(position, self._length) < 0:
            length = significant(algebra.export(self._length), 10)
            raise ModelError(f"The position {given} lies outside member {self._name}, which runs from 0 to {length}.")
        self.named.append(position)
        return position

    def _range(self, start: Any, end: Any) -> tuple[Number, Number]:
        first, last = self._position(start), self._length if end is None else self._position(end)
        if self._algebra.assume_order(first, last) < 0:
            raise ModelError(f"On member {self._name}, the stretch from {start} to {end} must end beyond its start.")
        return first, last

    def _parts(self, load: Distributed | Imposed) -> list[tuple[Number, Number, str, Function]]:
        """Start, end, the attribute of a segment that it adds to, and its function."""
        algebra, (start, end) = self._algebra, self._range(load.start, load.end)
        if algebra.order(start, end) == 0:
            return []
        if isinstance(load.size, Varying):
            pieces = algebra.profile(load.size, start, end)
        else:
            terms = [algebra.convert(load.size)]
            if isinstance(load, Distributed) and load.end_size is not None:
                terms.append((algebra.convert(load.end_size) - terms[0]) / (end - start))
            pieces = [Piece(start, end, Poly(terms))]
        return [
            (self._cut_at(low), self._cut_at(high), target, function.scaled(share))
            for target, share in self._shares(load).items()
            if share
            for low, high, function, _ in pieces
        ]

    def _shares(self, load: Distributed | Imposed) -> dict[str, Number]:
        if isinstance(load, Imposed):
            return {"strain": 1 / self._length} if load.kind == "misfit" else {load.kind: 1}
        if load.direction in ("along", "across"):
            return {load.direction: 1}
        along, across = (self._cos, -self._sin) if load.direction == "x" else (self._sin, self._cos)
        projection = self._algebra.hypot(across, 0) if load.projected else 1
        return {"along": along * projection, "across": across * projection}
