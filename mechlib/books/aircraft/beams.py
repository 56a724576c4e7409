"""Beams with loads and the deflection v positive downwards. Sagging is positive, so M = -EI v''."""

from dataclasses import dataclass

from mechlib.books.mechanics import beams
from mechlib.core.internal import internal
from mechlib.structures.engine.solution import Solution
from mechlib.structures.notation import Notation

NOTATION = Notation(up=-1, vertical="y", deflection="v", rotation="theta", tension_side=True)


@internal("w", "phi")
@dataclass(frozen=True, repr=False)
class BeamResult(beams.BeamResult):
    """The fields ``M`` and ``v``, and ``slope``, which is dv/dx. Reactions are positive upwards."""

    notation = NOTATION

    v = property(lambda self: self.deflection, doc="The deflection, downwards.")


class Beam(beams.Beam):
    """``mechlib.Beam`` with forces, distributed loads and settlements positive downwards. Couples are anticlockwise.

    >>> round(Beam(length=3, EI=9000).clamp(0).force(3, 10).solve().v(3), 6)
    0.01
    """

    _notation = NOTATION

    def solve(self) -> BeamResult:
        """Reactions and fields. A mechanism raises ModelError."""
        return BeamResult(self, Solution(self.structure))
