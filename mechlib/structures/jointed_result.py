"""What a solved frame, truss and grillage have in common."""

from dataclasses import dataclass
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar
from mechlib.structures.energy.methods import EnergyResult
from mechlib.structures.parts import listed


@dataclass(frozen=True, repr=False)
class JointedResult(EnergyResult):
    """A result that is read by the names of its joints and members."""

    @property
    def _supported(self) -> list[str]:
        return list(dict.fromkeys(it.joint for it in self.structure.supports if it.kind != "idle"))

    def _reaction(self, joint: str | int) -> list[Scalar]:
        name = self.structure.joint(joint).name
        if name not in self._supported:
            raise ModelError(f"Joint {name} has no support. The supports are at {listed(self._supported, 20)}.")
        return self.solution.reaction(name)

    def _fields(self, member: str | int) -> Any:
        return self.solution.fields(self.structure.member(str(member)).name)
