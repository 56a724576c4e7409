"""A flat structure of bars and shear panels, built up part by part."""

import copy
from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any, NamedTuple, Self

from mechlib.airframe.webs.result import StiffenedWebResult
from mechlib.airframe.webs.statics import Statics
from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.scalars import Scalar, positive, radians, scalar, sign
from mechlib.sections.thin.walls import Name, Point, as_point


class Nose(NamedTuple):
    start: Name
    end: Name
    area: Scalar | None
    angle: Scalar


@internal("bars", "walls", "panels", "noses", "skins", "supports", "forces")
class StiffenedWeb:
    """Bars take direct load and each panel one shear flow. It must be statically determinate, so it needs no sizes.

    Give the nodes as {name: point}, or as a list that is numbered from 1; x is right and y up. A panel's flow is
    positive when it acts down on the panel's right edge and up on its left.

    >>> web = StiffenedWeb({"A": (0, 200), "B": (500, 200), "C": (500, 0), "D": (0, 0)})
    >>> result = web.bar("A", "B", "C", "D").panel("A", "B", "C", "D").clamp("A", "D").force("C", Fy=-4e3).solve()
    >>> round(result.q(1)), round(result.load("A", "B"))
    (20, 10000)
    """

    def __init__(self, nodes: Mapping[Name, Any] | Sequence[Any]) -> None:
        if isinstance(nodes, str) or not hasattr(nodes, "__len__"):
            raise ModelError(f"The nodes are given as {{name: point}} or as a list of points, but they are {nodes!r}.")
        named = nodes.items() if isinstance(nodes, Mapping) else enumerate(nodes, 1)
        self.nodes: dict[Any, Point] = {name: as_point(point, f"Node {name}") for name, point in named}
        self.bars: tuple[tuple[Name, Name], ...] = ()
        self.walls: tuple[tuple[Name, Name], ...] = ()
        self.panels: Mapping[Name, tuple[Name, ...]] = {}
        self.noses: Mapping[Name, Nose] = {}
        self.skins: Mapping[tuple[Name, ...], Scalar | None] = {}
        self.supports: Mapping[Name, str] = {}
        self.forces: tuple[tuple[Name, Scalar, Scalar], ...] = ()

    @classmethod
    def beam(cls, stations: Sequence[Scalar], depth: Any) -> Self:
        """Flanges T1, T2 ... above B1, B2 ... on y = 0, with a stiffener at each x and panels 1, 2 ... between them.

        ``depth`` is one value, or one for each station.
        """
        depths = list(depth) if isinstance(depth, list | tuple) else [depth] * len(stations)
        if len(stations) < 2 or len(depths) != len(stations):
            raise ModelError("A beam needs two or more stations, and one depth or a depth for each.")
        if any(sign(scalar(b, "A station") - scalar(a, "A station")) in (0, -1) for a, b in pairwise(stations)):
            raise ModelError(f"The stations must increase from left to right, but they are {list(stations)}.")
        top, bottom = ([f"{row}{n + 1}" for n in range(len(stations))] for row in "TB")
        nodes: dict[Name, Any] = {}
        for upper, lower, x, y in zip(top, bottom, stations, depths, strict=True):
            nodes |= {upper: (x, positive(y, "depth")), lower: (x, 0)}
        web = cls(nodes).bar(*top).bar(*bottom)
        for upper, lower in zip(top, bottom, strict=True):
            web = web.bar(upper, lower)
        for n in range(len(stations) - 1):
            web = web.panel(top[n], top[n + 1], bottom[n + 1], bottom[n])
        return web

    def bar(self, *nodes: Name) -> Self:
        """Run a flange or stiffener through these nodes. Name every node at which it meets another bar."""
        bars = list(self.bars)
        for pair in pairwise(self._path(nodes, "A bar")):
            if pair in bars or pair[::-1] in bars:
                raise ModelError(f"There is already a bar from {pair[0]} to {pair[1]}.")
            bars.append(pair)
        return self._with(bars=tuple(bars))

    def panel(self, *corners: Name, name: Name | None = None) -> Self:
        """Add a web with four corners, named in order round it. Panels are numbered from 1 unless they are named."""
        if len(set(corners)) != 4 or len(corners) != 4:
            raise ModelError(f"A shear panel has four different corners, but these are {corners}.")
        name = self._new_name(len(self.panels) + 1 if name is None else name)
        return self._with(panels={**self.panels, name: self._path(corners, "A panel")})

    def nose(
        self, start: Name, end: Name, *, area: Scalar | None = None, angle: Scalar = 0, name: Name = "nose"
    ) -> Self:
        """Add a web whose curved flange runs anticlockwise from start to end: a semicircle, unless its area is given.

        The flange leaves the two nodes square to the line between them, or closing in by ``angle``.
        """
        self._path((start, end), "A nose")
        nose = Nose(start, end, None if area is None else positive(area, "area"), radians(angle, "angle"))
        return self._with(noses={**self.noses, self._new_name(name): nose})

    def skin(self, *nodes: Name, q: Scalar | None = None) -> Self:
        """A skin holds these edges with one flow, which acts on the rib from the first node towards the last.

        Statics can find up to three such flows. Give ``q`` for any others, from ``Rib``.
        """
        if self._path(nodes, "A skin") in self.skins:
            raise ModelError(f"There is already a skin along {nodes}.")
        return self._with(skins={**self.skins, nodes: None if q is None else scalar(q, "q")})

    def pin(self, node: Name) -> Self:
        """Hold a node both ways."""
        return self._held(node, "xy")

    def roller(self, node: Name, holds: str = "y") -> Self:
        """Hold a node along "y" or "x" only."""
        if holds not in ("x", "y"):
            raise ModelError(f'A roller holds "x" or "y", not {holds!r}.')
        return self._held(node, holds)

    def clamp(self, *nodes: Name) -> Self:
        """Build in the edge through these nodes. The wall takes the panel's shear, in place of any bar there."""
        web = self._with(walls=(*self.walls, *pairwise(self._path(nodes, "A built-in edge"))))
        for node in nodes:
            web = web.pin(node)
        return web

    def force(self, node: Name, Fx: Scalar = 0, Fy: Scalar = 0) -> Self:
        """Apply a force at a node."""
        return self._with(forces=(*self.forces, (self._known(node), scalar(Fx, "Fx"), scalar(Fy, "Fy"))))

    def solve(self) -> StiffenedWebResult:
        """Find the reactions, the skin and panel flows, and the load at each end of each bar."""
        statics = Statics(self)
        return StiffenedWebResult(self, statics, statics.solve())

    def __repr__(self) -> str:
        return f"StiffenedWeb({len(self.nodes)} nodes, {len(self.bars)} bars, {len(self.panels)} panels)"

    def _with(self, **changes: Any) -> Self:
        changed = copy.copy(self)
        vars(changed).update(changes)
        return changed

    def _held(self, node: Name, ways: str) -> Self:
        if self._known(node) in self.supports:
            raise ModelError(f"Node {node} already has a support.")
        return self._with(supports={**self.supports, node: ways})

    def _known(self, node: Name) -> Name:
        if node not in list(self.nodes):
            raise ModelError(f"There is no node {node!r}. The nodes are {', '.join(map(str, self.nodes))}.")
        return node

    def _path(self, nodes: tuple[Name, ...], what: str) -> tuple[Name, ...]:
        if len(nodes) < 2:
            raise ModelError(f"{what} needs two or more nodes, but it has {len(nodes)}.")
        for a, b in pairwise(map(self._known, nodes)):
            if self.nodes[a] == self.nodes[b]:
                raise ModelError(f"{what} has no length between nodes {a} and {b}.")
        return nodes

    def _new_name(self, name: Name) -> Name:
        if name in self.panels or name in self.noses:
            raise ModelError(f"There is already a panel named {name!r}. Give this one another name=...")
        return name
