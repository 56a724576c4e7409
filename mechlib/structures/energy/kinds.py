"""The ways in which a member stores energy, and leaving some of them out."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.structures.parts import GRID, RIGID, Structure, listed


class Kind(NamedTuple):
    """A kind of strain energy: its symbols, and the fields of a solved member that hold its force and its strain."""

    name: str
    letter: str
    stiffness: str
    force: str
    strain: str
    imposed: str | None = None

    @property
    def slot(self) -> str:
        """The field of a member that holds the stiffness."""
        return "EA" if self.stiffness == "GJ" else self.stiffness


BENDING = Kind("bending", "M", "EI", "moment", "elastic_curvature", "curvature")
AXIAL = Kind("axial", "N", "EA", "normal", "elastic_strain", "strain")
SHEAR = Kind("shear", "V", "GA", "shear", "shear_strain")
TORSION = Kind("torsion", "T", "GJ", "normal", "elastic_strain")
"""Out of the plane, the torque takes the place that the normal force has within it."""

NAMES = ("bending", "axial", "shear", "torsion")


class Counting(NamedTuple):
    """The part of a model that says which energies count."""

    names: tuple[str, ...]


def kinds_in(structure: Structure) -> tuple[Kind, ...]:
    return BENDING, TORSION if structure.freedoms == GRID else AXIAL, SHEAR


def checked_names(names: Sequence[object]) -> tuple[str, ...]:
    if not names or any(name not in NAMES for name in names):
        raise ModelError(f"Name one or more of the energies {listed([*map(repr, NAMES)])}, not {list(names)!r}.")
    return tuple(map(str, names))


def counted(structure: Structure, choices: Sequence[Counting]) -> Structure:
    """The structure, rigid against whatever the latest choice leaves out."""
    if not choices:
        return structure
    dropped = [kind.slot for kind in kinds_in(structure) if kind.name not in choices[-1].names]

    def stiffened(part: Any) -> Any:
        # A member with GJ = 0 carries no torque, whether or not torsion is counted.
        return part._replace(**{name: RIGID for name in dropped if getattr(part, name, None) not in (None, 0)})

    members = [stiffened(it)._replace(stretches=tuple(map(stiffened, it.stretches))) for it in structure.members]
    return replace(structure, members=tuple(members)).adopt(structure.algebra)
