"""A finished Williot or Williot-Mohr diagram."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar
from mechlib.core.tables import Row
from mechlib.structures.notation import label
from mechlib.structures.plane_result import TrussResult
from mechlib.structures.williot.construction import Construction, Correction
from mechlib.structures.williot.placing import Placement, Vector


class Point(NamedTuple):
    """A point of the diagram, or a displacement: to the right and upwards."""

    x: Scalar
    y: Scalar


@internal("placements", "correction")
@dataclass(frozen=True, repr=False)
class WilliotDiagram(Result):
    """The points of the diagram, in the order in which they were found. Each displacement runs from K0 to K'.

    >>> from mechlib import Truss
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(0, 3), C=(4, 0)).bars("AC", "BC").pin("A").pin("B")
    >>> williot_diagram(truss.force("C", Fy=-3).solve()).order
    ('A', 'B', 'C')
    """

    result: Any
    placements: dict[str, Placement]
    correction: Correction | None

    _steps = "mechlib.steps.williot:williot_steps"
    _figure = "mechlib.draw.williot:williot_figure"

    @property
    def order(self) -> tuple[str, ...]:
        """The joints, in the order in which they are placed."""
        return tuple(self.placements)

    @property
    def held(self) -> str | None:
        """The bar whose direction was held, or None if the diagram grew from the supports."""
        return self.correction.held if self.correction else None

    @property
    def theta(self) -> Scalar:
        """The rigid rotation, anticlockwise, that brings the truss back to its supports: the held bar's true one."""
        return self.result.solution.algebra.export(self.correction.theta if self.correction else 0)

    def point(self, joint: str | int) -> Point:
        """K', measured from the pole. If a bar was held, this is only the first-stage displacement w."""
        return self._exported(self.placements[self._name(joint)].point)

    def mohr_point(self, joint: str | int) -> Point:
        """K0: the joint's movement in the correction, reversed. It is the pole if there is no correction."""
        return self._exported(self._offset(joint))

    def displacement(self, joint: str | int) -> Point:
        """The true displacement, from K0 to K'."""
        add, (x0, y0) = self.result.solution.algebra.add, self._offset(joint)
        x, y = self.placements[self._name(joint)].point
        return self._exported((add(x, -x0), add(y, -y0)))

    def _name(self, joint: str | int) -> str:
        return self.result.structure.joint(joint).name

    def _offset(self, joint: str | int) -> Vector:
        return (self.correction.offsets if self.correction else {}).get(self._name(joint), (0, 0))

    def _exported(self, vector: Vector) -> Point:
        return Point(*map(self.result.solution.algebra.export, vector))

    def _rows(self) -> list[Row]:
        rows = [Row("theta", self.theta, "rad", "rigid rotation")] if self.correction else []
        for joint in self.order:
            parts = zip("xy", self.displacement(joint), strict=True)
            rows += [Row(f"u_{axis}_{label(joint)}", it, "L", "displacement") for axis, it in parts if it != 0]
        return rows


def williot_diagram(result: TrussResult, *, hold: str | None = None) -> WilliotDiagram:
    """Construct the joints' displacements from the bars' changes of length alone.

    The diagram grows from the supports if it can. Otherwise, or if ``hold`` names a bar, one bar keeps its direction
    and a rigid rotation corrects the outcome: the Williot-Mohr diagram.

    >>> from mechlib import Truss
    >>> truss = Truss(EA=1000).joints(A=(0, 0), B=(8, 0), C=(4, 3)).bars("AB", "AC", "BC").pin("A").roller("B")
    >>> diagram = williot_diagram(truss.force("C", Fy=-12).solve(), hold="AC")
    >>> round(diagram.theta, 6), round(diagram.displacement("C").y, 6)
    (-0.024, -0.126)
    """
    if not isinstance(result, TrussResult):
        raise ModelError(f"A Williot diagram needs a solved truss, truss.solve(), not a {type(result).__name__}.")
    placements, correction = Construction(result).run(None if hold is None else result._either_way(hold))
    return WilliotDiagram(result, {it.joint: it for it in placements}, correction)
