"""The plastic moment along each member, from one value or from values for members and stretches."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.scalars import Scalar, scalar
from mechlib.structures import building
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import TRANSVERSE, Structure, is_rigid


class Entry(NamedTuple):
    """A plastic moment. A member or an end of None sets no limit to where it applies."""

    member: str | None
    start: Scalar | None
    end: Scalar | None
    size: Scalar


def entries(given: Any, name: str, structure: Structure) -> list[Entry]:
    """What the user gave, checked."""
    if not isinstance(given, Mapping):
        return [Entry(None, None, None, building.stiffness(given, name))]
    return [Entry(*_where(key, name, structure), building.stiffness(size, name)) for key, size in given.items()]


def _where(key: Any, name: str, structure: Structure) -> tuple[str | None, Scalar | None, Scalar | None]:
    if structure.freedoms == TRANSVERSE:
        if isinstance(key, tuple) and len(key) == 2:
            return None, scalar(key[0], "start"), scalar(key[1], "end")
        raise ModelError(f"On a beam, give {name} by stretches, as in {{(0, 2): 30, (2, 5): 60}}, not by {key!r}.")
    if isinstance(key, str):
        return structure.member(key).name, None, None
    if isinstance(key, tuple) and len(key) == 3:
        return structure.member(key[0]).name, scalar(key[1], "start"), scalar(key[2], "end")
    raise ModelError(f'In a frame, give {name} by members, as in {{"AB": 30, ("BC", 0, 2): 60}}, not by {key!r}.')


def origin_of(structure: Structure, member: str) -> Number:
    """What the user's positions exceed the member's own by."""
    return structure.points[structure.member(member).start][0] if structure.freedoms == TRANSVERSE else 0


class Capacities:
    """Where entries overlap, the later one holds."""

    def __init__(self, structure: Structure, given: list[Entry]) -> None:
        self._structure, self._algebra, self._entries = structure, structure.algebra, given
        for member, start, end, _ in given:
            if start is not None:
                length = structure.joints[-1].x if member is None else structure.length(member)
                low, first, last, high = map(self._algebra.convert, (0, start, end, length))
                order = self._algebra.assume_order
                if order(low, first) < 0 or order(first, last) <= 0 or order(last, high) < 0:
                    raise ModelError(
                        f"The stretch from {start} to {end} must run forwards and lie on {member or 'the beam'}, "
                        f"which runs from 0 to {significant(length, 6)}."
                    )

    def steps(self, member: str) -> list[Number]:
        """The positions, in a member's own x, at which its capacity may change. Some may lie beyond its ends."""
        origin, own = origin_of(self._structure, member), self._of(member)
        return [self._algebra.convert(x) - origin for it in own if it.start is not None for x in (it.start, it.end)]

    def over(self, member: str, start: Number, end: Number) -> Number | None:
        """The capacity between two neighbouring steps, or None if it has no limit."""
        algebra, origin = self._algebra, origin_of(self._structure, member)
        for it in reversed(self._of(member)):
            if it.start is None or -1 not in (
                algebra.order(algebra.convert(it.start), start + origin),
                algebra.order(end + origin, algebra.convert(it.end)),
            ):
                return None if is_rigid(it.size) else algebra.convert(it.size)
        if self._structure.member(member).is_bar:
            return None
        first, last = (significant(algebra.export(x + origin), 6) for x in (start, end))
        part = "The beam" if self._structure.freedoms == TRANSVERSE else f"Member {member}"
        raise ModelError(f"{part} has no plastic moment from {first} to {last}. Give one, or math.inf for no limit.")

    def _of(self, member: str) -> list[Entry]:
        return [it for it in self._entries if it.member in (None, member)]
