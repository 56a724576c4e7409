"""The flows, bar loads and reactions of a stiffened web."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from mechlib.airframe.webs.statics import Statics
from mechlib.core.errors import ModelError
from mechlib.core.formatting import as_text
from mechlib.core.results import Result
from mechlib.core.scalars import Scalar, scalar, sign, tidy
from mechlib.core.tables import Table
from mechlib.core.units import Units
from mechlib.sections.thin.walls import Name, Point


@dataclass(frozen=True, repr=False, eq=False)
class StiffenedWebResult(Result):
    """Tension is positive, and so is a flow that acts down on a panel's right edge."""

    model: Any
    _statics: Statics
    _values: dict[tuple, Scalar]

    _steps = "mechlib.steps.webs:web_steps"
    _figure = "mechlib.draw.webs.figures:web_figure"

    @property
    def flows(self) -> dict[Name, Scalar]:
        """Every panel's flow."""
        return {name: self._values["q", name] for name in (*self.model.panels, *self.model.noses)}

    def q(self, panel: Name) -> Scalar:
        """The flow in a panel: the mean, if it tapers; and in a nose, the mean along its straight edge."""
        if panel not in list(self.flows):
            raise ModelError(f"There is no panel {panel!r}. The panels are {', '.join(map(str, self.flows))}.")
        return self.flows[panel]

    def load(self, node: Name, towards: Name, *, at: Scalar = 0) -> Scalar:
        """The load in the bar from a node towards the next node or a nose: there, or a fraction ``at`` along it."""
        if ("P", node, ("nose", towards)) in self._values and at == 0:
            return self._values["P", node, ("nose", towards)]
        if ("P", node, towards) not in self._values:
            others = [str(key[2]) for key in self._values if key[:2] == ("P", node) and key[2] in self.model.nodes]
            raise ModelError(
                f"No bar joins {node} to {towards}. Bars leave {node} towards: {', '.join(others) or 'none'}."
            )
        if -1 in (sign(scalar(at, "at")), sign(1 - at)):
            raise ModelError(f"at is a fraction from 0 to 1, but it is {at}.")
        first, last = self._values["P", node, towards], self._values["P", towards, node]
        return first if at == 0 else tidy(first + (last - first) * at, first)

    def reaction(self, node: Name) -> Point:
        """The force of a support on the web. A built-in edge takes the panel's shear besides."""
        if node not in self.model.supports:
            raise ModelError(f"Node {node} has no support.")
        return Point(*(self._values.get(("R", node, axis), self._statics.convert(0)) for axis in "xy"))

    def skin_flow(self, start: Name, end: Name) -> Scalar:
        """The flow that a skin puts on the rib between two of its nodes, positive from start towards end."""
        for nodes, given in self.model.skins.items():
            for pair, way in (((start, end), 1), ((end, start), -1)):
                if pair in (*pairwise(nodes), (nodes[0], nodes[-1])):
                    return way * self._values.get(("skin", nodes), given)
        raise ModelError(f"No skin runs from {start} to {end}.")

    def table(self, units: Units | None = None) -> Any:
        """Each panel's and skin's flow, and the load at both ends of each bar."""
        flow, force = (f" ({units.label(dimension)})" if units else "" for dimension in ("F/L", "F"))
        rows = [[f"panel {as_text(name)}", q, "", ""] for name, q in self.flows.items()]
        rows += [[f"skin {_joined(nodes)}", self.skin_flow(*nodes[:2]), "", ""] for nodes in self.model.skins]
        rows += [[f"bar {_joined(bar)}", "", self.load(*bar), self.load(*bar[::-1])] for bar in self._statics.bars]
        return Table(["", f"flow{flow}", f"load at first node{force}", f"at second{force}"], rows)


def _joined(nodes: tuple[Name, ...]) -> str:
    return "–".join(map(as_text, nodes))
