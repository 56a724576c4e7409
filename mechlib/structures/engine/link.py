"""A uniform pin-ended bar with no load of its own: a straight member cut down to what a large truss needs."""

from collections.abc import Sequence
from typing import Any

from mechlib.structures.algebra.polynomial import Number
from mechlib.structures.engine.straight import Straight, axis_of
from mechlib.structures.parts import Member, Structure, is_rigid
from mechlib.structures.varying import Varying


class Link:
    __slots__ = ("_structure", "compliance", "cos", "length", "member", "sin")
    fixity = (0, 0)

    def __init__(self, structure: Structure, member: Member) -> None:
        self._structure, self.member = structure, member
        self.length, self.cos, self.sin = axis_of(structure, member)
        self.compliance = 0 if is_rigid(member.EA) else self.length / structure.algebra.convert(member.EA)

    @staticmethod
    def suits(structure: Structure, member: Any) -> bool:
        plain = type(member) is Member and member.is_bar and not member.stretches
        return plain and not isinstance(member.EA, Varying) and "x" in structure.freedoms

    def flexibility(self, stand_in: str) -> tuple[list[list[Number]], list[Number]]:
        return [[self.length if stand_in == "EA" else 0]], [0]

    def fields(self, sizes: Sequence[Number], movements: Sequence[Number]) -> Any:
        return Straight(self._structure, self.member, (), lambda _: False).fields(sizes, movements)
