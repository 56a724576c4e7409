"""A section's shape in plain numbers, checked to be one that can exist. Symbols are given trial values."""

import math
import random
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.core.scalars import Scalar, is_symbolic
from mechlib.sections.thin.layout import Layout
from mechlib.sections.thin.walls import Array, Name, Point, Wall, outline

SAME_PLACE = 1e-9
_TRIALS = 40
_ARC_STEP = math.pi / 36


class Sketch:
    """Numeric nodes and walls: enough to find cells and crossings, and to draw."""

    def __init__(self, nodes: dict[Name, Point], walls: tuple[Wall, ...], trial: dict[Any, float]) -> None:
        self.nodes, self.walls, self.trial = nodes, walls, trial
        self.index = {name: index for index, name in enumerate(nodes)}
        self.points = np.array([complex(*point) for point in nodes.values()])
        self.start = np.array([self.index[wall.start] for wall in walls])
        self.end = np.array([self.index[wall.end] for wall in walls])
        self.curved = [index for index, wall in enumerate(walls) if not wall.straight]
        self.chord = self.points[self.end] - self.points[self.start]
        self.size = float(np.abs(self.points - self.points[0]).max())

    def value(self, value: Scalar) -> float:
        """A value of the section, with the trial values put in for its symbols."""
        return _number(value, self.trial)

    def outline(self, index: int, fractions: Array) -> Array:
        """Points along one wall, as complex numbers."""
        wall = self.walls[index]
        return outline(wall, self.nodes[wall.start], self.nodes[wall.end], fractions)

    def outlines(self, fractions: Array) -> Array:
        """Points along every wall, a row for each."""
        points = self.points[self.start, None] + self.chord[:, None] * fractions
        for index in self.curved:
            points[index] = self.outline(index, fractions)
        return points

    @cached_property
    def fault(self) -> str | None:
        """Why no section can have this shape, if that is so."""
        if (short := np.flatnonzero(np.abs(self.chord) <= SAME_PLACE * self.size)).size:
            return f"Wall {self.walls[short[0]].name} starts and ends at one place. Move a node or drop the wall."
        return self._crossing()

    def _crossing(self) -> str | None:
        import shapely

        straight = [index for index, wall in enumerate(self.walls) if wall.straight]
        arcs = [index for index in self.curved if self.walls[index].centre is not None]
        ends = np.stack([self.points[self.start[straight]], self.points[self.end[straight]]], axis=1)
        lines = [*shapely.linestrings(self._snapped(ends)), *(shapely.linestrings(self._polyline(i)) for i in arcs)]
        if len(lines) < 2 or shapely.is_simple(shapely.multilinestrings(lines)):
            return None
        walls = [self.walls[index] for index in straight + arcs]
        for i, j in shapely.STRtree(lines).query(lines, predicate="intersects").T:
            if i < j and (fault := self._meeting(walls[i], walls[j], shapely.intersection(lines[i], lines[j]))):
                return fault
        return None

    def _snapped(self, points: Array) -> Array:
        # An irrational step keeps round coordinates away from the ties of rounding.
        scaled = (points - self.points[0]) / (self.size * SAME_PLACE * math.sqrt(2))
        return np.round(np.stack([scaled.real, scaled.imag], axis=-1))

    def _polyline(self, index: int) -> Array:
        points = self.outline(index, np.linspace(0, 1, 3 + int(abs(self.walls[index].turn) / _ARC_STEP)))
        points[[0, -1]] = self.points[[self.start[index], self.end[index]]]
        return self._snapped(points)

    def _meeting(self, first: Wall, second: Wall, shared: Any) -> str | None:
        import shapely

        ends = [
            {node: self._snapped(self.points[self.index[node]]) for node in (w.start, w.end)} for w in (first, second)
        ]
        common = [p for p in ends[0].values() if any((p == q).all() for q in ends[1].values())]
        # The chords that stand for two touching arcs may overlap next to their node.
        reach = max(
            _ARC_STEP * math.dist(w.centre or (0, 0), self.nodes[w.start]) * (not w.straight) for w in (first, second)
        )
        for point in shapely.get_coordinates(shared):
            if not any(math.dist(point, p) <= 1 + reach / (self.size * SAME_PLACE) for p in common):
                for own, other in ((ends[0], second), (ends[1], first)):
                    for node in (node for node, place in own.items() if math.dist(place, point) < 3):
                        return (
                            f"Node {node} lies on wall {other.name}, which does not name it. To join them, write "
                            f"wall({other.start!r}, {node!r}, {other.end!r})."
                        )
                return f"Walls {first.name} and {second.name} cross. Put a node where they meet, or move one."
        if shared.length > 1 + 2 * reach / (self.size * SAME_PLACE):
            return f"Walls {first.name} and {second.name} lie on top of each other. Make them one, thicker wall."
        return None


def sketch_of(layout: Layout) -> Sketch:
    """The layout in numbers. With symbols, the first trial values that give a possible shape are used."""
    if not layout.walls:
        raise ModelError("This section has no walls yet. Join its nodes with wall(), arc() or curve().")
    symbols = {s for value in layout._scalars for s in getattr(value, "free_symbols", ())} if layout._symbolic else ()
    sketches, chance = [], random.Random(0)
    for attempt in range(_TRIALS if symbols else 1):
        spread = 1.3 + attempt / 4
        trial = {
            s: 0.7 * spread ** chance.uniform(-1, 1) * (-1 if s.is_negative else 1) for s in sorted(symbols, key=str)
        }
        sketches.append(_with_trial(layout, trial) if layout._symbolic else Sketch(layout._nodes, layout.walls, {}))
        if sketches[-1].fault is None:
            return sketches[-1]
    raise ModelError(sketches[0].fault)


def _with_trial(layout: Layout, trial: dict[Any, float]) -> Sketch:
    def point(pair: Point) -> Point:
        return Point(*(_number(value, trial) for value in pair))

    walls = tuple(
        replace(w, centre=w.centre and point(w.centre), turn=_number(w.turn, trial), bulge=_number(w.bulge, trial))
        for w in layout.walls
    )
    return Sketch({name: point(pair) for name, pair in layout._nodes.items()}, walls, trial)


def _number(value: Scalar, trial: dict[Any, float]) -> float:
    if not is_symbolic(value):
        return float(value)
    return complex(value.xreplace({s: trial.get(s, 0.7) for s in value.free_symbols})).real
