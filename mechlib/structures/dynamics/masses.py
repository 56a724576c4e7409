"""Point masses and rotary inertias, as one record for each way in which one moves."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, scalar, tidy
from mechlib.structures.modal.bands import is_beam, on_beam
from mechlib.structures.parts import PLANE, JointLoad, PointLoad, Structure, is_rigid


@internal("of", "at", "axis", "turns", "words", "unit_load")
class Freedom(NamedTuple):
    """A mass or inertia of this ``size``, given at this ``place``, moving in one ``direction``."""

    of: str
    """A joint or, with ``at``, a member."""
    at: Scalar | None
    axis: int
    direction: str
    size: Scalar
    place: Any

    @property
    def turns(self) -> bool:
        return self.direction.startswith("rotation")

    @property
    def words(self) -> str:
        place = self.place
        if isinstance(place, tuple):
            place = f"{place[0]}, x = {significant(place[1])}"
        elif self.at is not None:
            place = f"x = {significant(place)}"
        way = self.direction.replace("_", " about ") if self.turns else f"along {self.direction}"
        return f"{way}, at {place}"

    @property
    def unit_load(self) -> JointLoad | PointLoad:
        components = tuple(int(axis == self.axis) for axis in range(3))
        return JointLoad(self.of, components) if self.at is None else PointLoad(self.of, self.at, components)


def freedoms_of(structure: Structure, masses: Any, inertias: Any) -> tuple[Freedom, ...]:
    axes, found = PLANE if is_beam(structure) else structure.freedoms, []
    for given, name, turning in ((masses, "masses", False), (inertias, "inertias", True)):
        if given is not None and not isinstance(given, Mapping):
            raise ModelError(
                f'{name} is a dict, such as {{2.5: 40}} on a beam or {{"B": 40}} on a frame, not {given!r}.'
            )
        ways = [it for it in structure.freedoms if it.startswith("rotation") == turning]
        for place, value in (given or {}).items():
            if isinstance(value, list | tuple) and len(value) != len(ways):
                raise ModelError(f"In {name}, give one size, or one for each of {', '.join(ways)}, not {value!r}.")
            where = _located(structure, place)
            if turning and is_beam(structure) and _on_hinge(structure, *where):
                raise ModelError(f"The inertia at x = {place} is on a hinge, whose sides turn apart. Move it to one.")
            for way, size in zip(ways, value if isinstance(value, list | tuple) else [value] * len(ways), strict=True):
                if (size := positive(size, f"Each of the {name}", or_zero=True)) != 0:
                    found.append(Freedom(*where, axes.index(way), way, size, place))
    return tuple(found)


def _located(structure: Structure, place: Any) -> tuple[str, Scalar | None]:
    if is_beam(structure):
        return on_beam(structure, place)
    if isinstance(place, tuple) and len(place) == 2:
        return structure.member(place[0]).name, scalar(place[1], "The position")
    return structure.joint(place).name, None


def _on_hinge(beam: Structure, member: str, at: Scalar) -> bool:
    hinged = member != beam.members[-1].name and not is_rigid(beam.member(member).fixity[1])
    return hinged and tidy(at - beam.length(member), 1e2 * at) == 0
