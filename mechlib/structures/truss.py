"""The plane pin-jointed truss."""

from itertools import pairwise
from typing import Any, Self

from mechlib.core.errors import ModelError
from mechlib.structures import building
from mechlib.structures.jointed import Name, member_names
from mechlib.structures.parts import RIGID, Member
from mechlib.structures.plane import PlaneModel
from mechlib.structures.plane_result import TrussResult


class Truss(PlaneModel):
    """Pin-ended bars between named joints, with x to the right, y up and tension positive.

    ``EA`` serves every bar that is not given its own. Each builder returns a new truss.

    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC")
    >>> result = truss.pin("A").roller("B").force("C", Fy=-12).solve()
    >>> round(result.force("AC"), 6), round(result.displacement("B").x, 6)
    (-10.0, 0.064)
    """

    _on_a_member = "A truss is loaded at its joints; a Frame takes loads between them."

    def __init__(self, EA: Any = None) -> None:
        super().__init__(EA=building.section_stiffness(EA, "EA"))

    def rigid(self, *joints: Name) -> Self:
        """One body that neither bends nor stretches, running through these joints in turn. Bars are pinned to it."""
        if len(joints) < 2:
            raise ModelError("A rigid body needs at least two joints.")
        fixity = [0, *[RIGID] * (len(joints) - 2), 0]
        links = zip(pairwise(joints), pairwise(fixity), strict=True)
        return self._with(*[Member(*member_names(*ends, None), RIGID, fixity=held) for ends, held in links])

    def solve(self) -> TrussResult:
        """Bar forces, reactions and displacements. A mechanism raises ModelError."""
        return TrussResult(self, self._solution())
