"""A structure's equations: one row for each mode of a member and each restraint, one column for each joint freedom."""

from collections import Counter
from functools import cached_property
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.structures.algebra.echelon import Row
from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.link import Link
from mechlib.structures.engine.rod import Rod
from mechlib.structures.engine.straight import Straight
from mechlib.structures.parts import PLANE, TRANSVERSE, JointLoad, Structure, is_rigid


class System:
    """``rows`` is B, ``flexibility`` is F, and ``free`` holds the deformations when every mode's size is zero."""

    def __init__(self, structure: Structure) -> None:
        self.structure, self.algebra = structure, structure.algebra
        self.freedoms = PLANE if structure.freedoms == TRANSVERSE else structure.freedoms
        self.rows: list[Row] = []
        self.flexibility: list[Row] = []
        self.free: list[Number] = []
        self.kinds: list[str] = []
        self.elements: dict[str, tuple[Any, range]] = {}
        self.reactions: dict[str, list[int]] = {}
        # A joint has a rotation only if something takes a moment from it, so pins need no special treatment.
        moving = [it for it in structure.freedoms if not is_rotation(it)]
        keys = [(joint.name, freedom) for joint in structure.joints for freedom in moving]
        self.columns = {key: index for index, key in enumerate(keys)}
        self._carried: list[tuple[str, str, Number]] = []
        self._add_supports()
        self._add_members()
        self.loads = self._joint_loads()

    def _add_supports(self) -> None:
        convert = self.algebra.convert
        for support in self.structure.supports:
            keys = [(support.joint, freedom) for freedom in self.freedoms]
            for direction, stiffness, movement in support.restraints:
                index = len(self.rows)
                self.reactions.setdefault(support.joint, []).append(index)
                self._add_row("support", keys, [it and -convert(it) for it in direction], -convert(movement))
                self.flexibility.append({} if is_rigid(stiffness) else {index: 1 / convert(stiffness)})

    def _add_members(self) -> None:
        loads: dict[str, list[Any]] = {}
        for load in self.structure.loads:
            if not isinstance(load, JointLoad):
                loads.setdefault(load.member, []).append(load)
        for member in self.structure.members:
            own = loads.get(member.name, ())
            if not own and Link.suits(self.structure, member):
                self._add_link(Link(self.structure, member))
            else:
                element = Straight if member.arc is None and self.freedoms == PLANE else Rod
                self._add_element(element(self.structure, member, own, self._is_bare))

    def _add_element(self, element: Any) -> None:
        member, first = element.member, len(self.rows)
        keys = [(joint, freedom) for joint in (member.start, member.end) for freedom in self.freedoms]
        (of_modes, of_loads), (matrix, free) = element.joint_forces(), element.flexibility()
        for mode, forces, flexibilities, deformation in zip(element.modes, of_modes, matrix, free, strict=True):
            self._add_row(mode.kind, keys, forces, deformation)
            self.flexibility.append({other: it for other, it in enumerate(flexibilities, first) if it})
        self.elements[member.name] = element, range(first, len(self.rows))
        if of_loads:
            self._carried += [(*key, -force) for key, force in zip(keys, of_loads, strict=True) if force]

    def _add_link(self, link: Link) -> None:
        (name, start, end), cos, sin, index = link.member[:3], link.cos, link.sin, len(self.rows)
        start_x, end_x = self.columns[start, "x"], self.columns[end, "x"]
        row = {start_x: -cos, end_x: cos} if cos else {}
        if sin:
            row[start_x + 1], row[end_x + 1] = -sin, sin
        self.rows.append(row)
        self.flexibility.append({index: link.compliance} if link.compliance else {})
        self.free.append(0)
        self.kinds.append("EA")
        self.elements[name] = link, range(index, index + 1)

    def _add_row(self, kind: str, keys: list[tuple[str, str]], forces: Any, deformation: Number) -> None:
        columns, row = self.columns, {}
        for key, force in zip(keys, forces, strict=True):
            if force:
                row[columns.setdefault(key, len(columns))] = force
        self.rows.append(row)
        self.kinds.append(kind)
        self.free.append(deformation)

    def _joint_loads(self) -> list[Number]:
        applied = [
            (load.joint, freedom, self.algebra.convert(size))
            for load in self.structure.loads
            if isinstance(load, JointLoad)
            for freedom, size in zip(self.freedoms, load.components, strict=True)
            if size != 0
        ]
        loads: list[Number] = [0] * len(self.columns)
        for joint, freedom, size in applied + self._carried:
            if (joint, freedom) not in self.columns:
                cure = 'side="left" or "right"' if self.structure.freedoms == TRANSVERSE else "a member and at="
                raise ModelError(
                    f"The couple at {self.structure.place(joint)} acts on a hinge or a pointed tip, which cannot take "
                    f"it. To put it on the member beside a hinge, give {cure}."
                )
            column = self.columns[joint, freedom]
            loads[column] = self.algebra.add(loads[column], size)
        return loads

    def _is_bare(self, joint: str) -> bool:
        """Whether one member's end is all there is at a joint."""
        return self._touching[joint] == 1

    @cached_property
    def _touching(self) -> Counter[str]:
        structure = self.structure
        ends = [joint for member in structure.members for joint in (member.start, member.end)]
        loaded = [it.joint for it in structure.loads if isinstance(it, JointLoad) and any(it.components)]
        return Counter(ends + loaded + [support.joint for support in structure.supports])

    @cached_property
    def weights(self) -> list[float]:
        """In floats, a displacement of each freedom that is comparable with a rotation of 1."""
        return [1.0 if is_rotation(freedom) else self.algebra.size for _, freedom in self.columns]


def is_rotation(freedom: str) -> bool:
    return freedom.startswith("rotation")
