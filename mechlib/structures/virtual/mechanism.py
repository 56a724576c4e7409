"""A mechanism that has been given its unit virtual movement."""

from dataclasses import dataclass
from functools import cached_property, reduce
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar
from mechlib.core.tables import Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.parts import TRANSVERSE, Structure
from mechlib.structures.plane_result import Displacement
from mechlib.structures.virtual.motion import Motion, undecided
from mechlib.structures.virtual.work import Work, works

MEANINGS = {"support": "reaction", "hinge": "bending moment", "slide": "shear force", "stretch": "bar force"}


@internal("motion", "name", "dimension", "structure")
@dataclass(frozen=True, repr=False)
class VirtualMechanism(Result):
    """``value`` is the released force or moment, and ``terms`` is each load's work when the release opens by 1.

    >>> from mechlib import Beam
    >>> from mechlib.structures import virtual_hinge
    >>> mechanism = virtual_hinge(Beam(4, EI=1).pin(0).roller(4).force(1, -8), 2)
    >>> mechanism.value, mechanism.displacement(1).y
    (4.0, -0.5)
    """

    model: Any
    motion: Motion
    name: str
    dimension: str

    _steps = "mechlib.steps.virtual:virtual_steps"
    _figure = "mechlib.draw.virtual:mechanism_figure"

    @property
    def structure(self) -> Structure:
        """The joints, members, supports and loads."""
        return self.motion.system.structure

    @cached_property
    def terms(self) -> tuple[Work, ...]:
        """Each load's ``size``, its ``movement`` its own way, and their product, ``work``."""
        return tuple(works(self.motion))

    @property
    def value(self) -> Scalar:
        """A reaction along its virtual movement, a sagging moment, a shear force (dM/dx) or a tension."""
        algebra = self.motion.algebra
        total = reduce(algebra.add, [algebra.convert(it.work) for it in self.terms], 0)
        return algebra.export(-total if self.motion.release.kind == "support" else total)

    def displacement(self, of: Any, *, at: Scalar | None = None) -> Displacement:
        """The virtual movement, with y up, of a position on a beam, of a joint or, with ``at``, of a member's point."""
        motion, export = self.motion, self.motion.algebra.export
        if at is None and self.structure.freedoms != TRANSVERSE:
            joint = self.structure.joint(of).name
            x, y, rotation = map(export, motion.joints[joint])
            return Displacement(x, y, rotation if (joint, "rotation") in motion.system.columns else None)
        member, position = section_of(self.structure, of, at, motion.release.side)
        part = motion.part_at(member, position)
        x, y = motion.movement(member, part, position)
        return Displacement(export(x), export(y), export(part.rotation))

    def _rows(self) -> list[Row]:
        return [Row(self.name, self.value, self.dimension, MEANINGS[self.motion.release.kind])]


def section_of(structure: Structure, of: Any, at: Scalar | None, side: str) -> tuple[str, Number]:
    """The member and the distance along it, from a position on a beam or from a member's name and ``at``."""
    algebra = structure.algebra
    if structure.freedoms == TRANSVERSE:
        if at is not None:
            raise ModelError("A beam takes the position alone, without at=.")
        at, members = scalar(of, "The position"), list(structure.members)
    elif at is None:
        raise ModelError('In a frame, name the member and the distance along it, as in "AB", at=2.')
    else:
        members = [structure.member(of)]
    found = []
    for member in members:
        origin = structure.points[member.start][0] if structure.freedoms == TRANSVERSE else 0
        position, length = algebra.convert(scalar(at, "at")) - origin, algebra.convert(structure.length(member.name))
        # With one member there is no doubt: to name a position on it is to say that it lies there.
        order = algebra.assume_order if len(members) == 1 else algebra.order
        after, before = order(0 * length, position), order(position, length)
        if -1 not in (after, before):
            if None in (after, before):
                raise undecided(at, algebra.export(origin + (0 if after is None else length)))
            found.append((member.name, 0 * length if after == 0 else length if before == 0 else position))
    if not found:
        raise ModelError(f"The position {at} lies off {'the beam' if structure.freedoms == TRANSVERSE else of}.")
    return found[0 if side == "left" else -1]
