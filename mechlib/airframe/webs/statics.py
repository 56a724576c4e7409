"""The equilibrium of every joint, bar and nose of a stiffened web.

An equation is {unknown: factor}, with its known part under None, and adds up to zero. Its key says whose it is.
The unknowns are ("q", panel), ("skin", nodes), ("R", node, axis) and ("P", at node, towards node).
"""

import math
from collections import defaultdict
from itertools import pairwise
from typing import Any

import numpy as np

from mechlib.airframe.webs.linear import Equation, solve_statics
from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, exact, is_symbolic, maths, sign, tidy
from mechlib.sections.thin.walls import Array, Name, distance


def cross(a: Array, b: Array) -> Scalar:
    return a[0] * b[1] - a[1] * b[0]


class Statics:
    """``outside`` lists the loads, reactions and skin flows as (unknown, force, moment about the origin)."""

    def __init__(self, web: Any) -> None:
        self.web = web
        data = [*(x for point in web.nodes.values() for x in point), *(x for force in web.forces for x in force[1:])]
        self.exact = is_symbolic(*data, *web.skins.values(), *(x for nose in web.noses.values() for x in nose[2:]))
        self.convert = exact if self.exact else float
        self.at: dict[Name, Array] = {
            name: np.array([self.convert(x) for x in point]) for name, point in web.nodes.items()
        }
        self.bars = [bar for bar in web.bars if bar not in web.walls and bar[::-1] not in web.walls]
        if not self.bars:
            raise ModelError("This web has no bars. Join its nodes with bar(...).")
        self.size = 1.0 if self.exact else float(np.ptp(list(self.at.values()), axis=0).max())
        self.neighbours: dict[Name, list[Name]] = defaultdict(list)
        for a, b in (*self.bars, *web.walls):
            self.neighbours[a].append(b)
            self.neighbours[b].append(a)
        self.equations: dict[tuple, Equation] = defaultdict(lambda: defaultdict(int))
        self.outside: list[tuple[Any, Array, Scalar]] = []
        self._add_bars_and_loads()
        for name, corners in web.panels.items():
            self._add_panel(name, corners)
        for name, nose in web.noses.items():
            self._add_nose(name, nose)
        for nodes, q in web.skins.items():
            self._add_skin(nodes, *((("skin", nodes), 1) if q is None else (None, self.convert(q))))

    def solve(self) -> dict[tuple, Scalar]:
        return solve_statics(self.equations, self.size, self.exact)

    def length(self, a: Name, b: Name) -> Scalar:
        return distance(self.at[a], self.at[b])

    def unit(self, a: Name, b: Name) -> Array:
        return (self.at[b] - self.at[a]) / self.length(a, b)

    def in_line(self, a: Name, b: Name, c: Name) -> bool:
        return bool(tidy(cross(self.at[b] - self.at[a], self.at[c] - self.at[a]), 1e3 * self.size**2) == 0)

    def chain(self, start: Name, end: Name) -> list[Name]:
        """The nodes along the straight line of bars from start to end."""
        paths = [[start]]
        for path in paths:
            if path[-1] == end and len(path) > 1:
                return path
            paths += [[*path, n] for n in self.neighbours[path[-1]] if n not in path and self.in_line(start, end, n)]
        raise ModelError(
            f"No straight line of bars runs from {start} to {end}. Add it with bar(...), naming each node."
        )

    def nose_area(self, nose: Any) -> Scalar:
        semicircle = self.convert(math.pi) * self.length(nose.start, nose.end) ** 2 / 8
        return semicircle if nose.area is None else self.convert(nose.area)

    def _on_joint(self, node: Name, unknown: Any, force: Array) -> None:
        for axis, part in zip("xy", force, strict=True):
            self.equations["joint", node, axis][unknown] += part

    def _on_edge(self, start: Name, end: Name, unknown: Any, flow: Scalar) -> None:
        """A flow that drags the bars from start towards end."""
        for a, b in pairwise(self.chain(start, end)):
            for bar, way in (((a, b), 1), ((b, a), -1)):
                if bar in self.bars:
                    self.equations["bar", *bar][unknown] += way * flow * self.length(a, b)

    def _add_bars_and_loads(self) -> None:
        for a, b in self.bars:
            self.equations["bar", a, b].update({("P", b, a): 1, ("P", a, b): -1})
            self._on_joint(a, ("P", a, b), self.unit(a, b))
            self._on_joint(b, ("P", b, a), self.unit(b, a))
        actions: list[tuple] = [(node, None, force) for node, *force in self.web.forces]
        for node, ways in self.web.supports.items():
            actions += [(node, ("R", node, axis), (int(axis == "x"), int(axis == "y"))) for axis in ways]
        for node, unknown, parts in actions:
            force = np.array([self.convert(part) for part in parts])
            self._on_joint(node, unknown, force)
            self.outside.append((unknown, force, cross(self.at[node], force)))

    def edge_flows(self, corners: tuple[Name, ...]) -> list[tuple[Name, Name, Scalar]]:
        """The mean flow on each edge of a panel for q = 1. In a parallelogram all four are of the same size."""
        points = [self.at[corner] for corner in corners]
        edges = [points[(n + 1) % 4] - points[n] for n in range(4)]
        areas = [tidy(cross(edges[n - 1], edges[n]), 1e3 * self.size**2) for n in range(4)]
        if (turns := {sign(area) for area in areas} - {None}) not in ({1}, {-1}):
            raise ModelError(f"The corners {corners} must go in order round a convex panel.")
        mean = _root(math.prod(areas))
        upright = int(not self._steeper(edges[0] - edges[2], edges[1] - edges[3]))
        way = 1 if turns == {1} else -1
        sizes = [areas[(n + 2) % 4] * areas[(n + 3) % 4] / mean * (-way if n % 2 == upright else way) for n in range(4)]
        return [(corners[n], corners[(n + 1) % 4], tidy(sizes[n])) for n in range(4)]

    def _steeper(self, a: Array, b: Array) -> bool:
        steeper = sign((a[1] * b[0]) ** 2 - (b[1] * a[0]) ** 2)
        if steeper is None:
            raise ModelError("Which edges of a panel are its upright ones depends on the symbols. Give it numbers.")
        return steeper >= 0

    def _add_panel(self, name: Name, corners: tuple[Name, ...]) -> None:
        for start, end, flow in self.edge_flows(corners):
            self._on_edge(start, end, ("q", name), -flow)

    def _add_nose(self, name: Name, nose: Any) -> None:
        along, chord, angle = self.unit(nose.start, nose.end), self.length(*nose[:2]), self.convert(nose.angle)
        cos, sin = maths(angle).cos(angle), maths(angle).sin(angle)
        for node, other, way in ((nose.start, nose.end, 1), (nose.end, nose.start, -1)):
            load = ("P", node, ("nose", name))
            self._on_joint(node, load, np.array([along[1], -along[0]]) * cos + along * (way * sin))
            self.equations["nose", name, other][load] = -way * chord * cos
            self.equations["nose", name, None][load] = -way * sin
        upright = 1 if self._steeper(along, np.array([1, 1])) else -1
        self.equations["nose", name, None]["q", name] = upright * chord
        self._on_edge(nose.start, nose.end, ("q", name), -upright)

    def nose_between(self, a: Name, b: Name) -> Name | None:
        return next((name for name, nose in self.web.noses.items() if {a, b} == set(nose[:2])), None)

    def _add_skin(self, nodes: tuple[Name, ...], unknown: Any, flow: Scalar) -> None:
        for a, b in pairwise(nodes):
            force, couple = (self.at[b] - self.at[a]) * flow, 0
            if (name := self.nose_between(a, b)) is None:
                self._on_edge(a, b, unknown, flow)
            else:
                nose = self.web.noses[name]
                forward = flow if a == nose.start else -flow
                couple = 2 * self.nose_area(nose) * forward
                for about, part in ((a, couple), (b, couple), (None, forward * self.length(a, b))):
                    self.equations["nose", name, about][unknown] += part
            self.outside.append((unknown, force, cross(self.at[a], force) + couple))


def _root(square: Scalar) -> Scalar:
    if not is_symbolic(square):
        return math.sqrt(square)
    from mechlib.sections.thin.exact import root

    return root(square)
