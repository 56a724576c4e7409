"""How the walls connect: the cells that they bound, where to cut them, and the order in which flow is summed."""

from collections import deque
from functools import cached_property
from typing import NamedTuple

import numpy as np

from mechlib.core.errors import ModelError
from mechlib.sections.thin.sketch import Sketch
from mechlib.sections.thin.walls import Array


class Leg(NamedTuple):
    """One wall, walked from node ``source`` to node ``target``."""

    wall: int
    forward: bool
    source: int
    target: int


class Graph:
    """``left`` and ``right`` give the cell on each side of each wall. The outside has the number ``cells``."""

    def __init__(self, sketch: Sketch) -> None:
        self.sketch = sketch
        self.leaving: list[list[Leg]] = [[] for _ in sketch.points]
        self.legs: list[Leg] = []
        for wall, (start, end) in enumerate(zip(sketch.start.tolist(), sketch.end.tolist(), strict=True)):
            self.legs += Leg(wall, True, start, end), Leg(wall, False, end, start)
            self.leaving[start].append(self.legs[-2])
            self.leaving[end].append(self.legs[-1])
        self._check_connected()
        self.cells = len(sketch.walls) - len(sketch.points) + 1
        self.loops = self._loops() if self.cells else []
        sides = np.full(len(self.legs), self.cells)
        for cell, loop in enumerate(self.loops):
            sides[loop] = cell
        self.left, self.right = sides[0::2], sides[1::2]
        self.open: Array = self.left == self.right

    def _check_connected(self) -> None:
        names = list(self.sketch.nodes)
        if unused := [str(name) for name, legs in zip(names, self.leaving, strict=True) if not legs]:
            raise ModelError(f"No wall reaches node {', '.join(unused[:10])}. Join it to the rest, or leave it out.")
        if len(reached := {0, *(leg.target for leg in self.tree(0))}) < len(names):
            apart = next(name for index, name in enumerate(names) if index not in reached)
            raise ModelError(
                f"The section is in separate pieces: no walls lead from node {names[0]} to node {apart}. "
                "Walls are joined only where they name the same node."
            )

    def tree(self, root: int, skip: frozenset[int] = frozenset()) -> list[Leg]:
        """Legs that lead outwards from the root to every node, each branch to its end before the next."""
        legs, seen, stack = [], {root}, list(self.leaving[root])
        while stack:
            leg = stack.pop()
            if leg.target not in seen and leg.wall not in skip:
                seen.add(leg.target)
                legs.append(leg)
                stack += self.leaving[leg.target]
        return legs

    def _loops(self) -> list[list[int]]:
        """The legs round each cell, anticlockwise, with the cells in order from left to right."""
        following = self._sharpest_left_turns().tolist()
        loops, seen = [], set()
        for leg in range(len(self.legs)):
            loop = []
            while leg not in seen:
                seen.add(leg)
                loop.append(leg)
                leg = following[leg]
            if loop:
                loops.append(loop)
        if len(loops) != self.cells + 1:
            raise ModelError("Walls of this section cross. Check which way each curve bulges: see clockwise=True.")
        points = self.sketch.outlines(np.linspace(0, 1, 9)) - self.sketch.points[0]
        swept = (points[:, :-1].conj() * points[:, 1:]).imag.sum(axis=1)
        areas, middles = np.stack([swept, -swept], axis=1).ravel().tolist(), np.repeat(points[:, 4], 2).tolist()
        loops.remove(min(loops, key=lambda loop: sum(areas[leg] for leg in loop)))

        def place(loop: list[int]) -> tuple[float, float]:
            middle = sum(middles[leg] for leg in loop) / len(loop) / self.sketch.size
            return round(middle.real, 6), -middle.imag

        return sorted(loops, key=place)

    def _sharpest_left_turns(self) -> Array:
        sketch = self.sketch
        swing, bend = np.zeros((2, len(sketch.walls)))
        for index in sketch.curved:
            wall, chord = sketch.walls[index], abs(sketch.chord[index])
            swing[index] = wall.turn / 2 + np.arctan(6 * wall.bulge / chord**2)
            # Walls that leave a node along one tangent are told apart by their curvature.
            bend[index] = 1e-7 * np.sin(swing[index]) * sketch.size / chord
        heading = np.angle(sketch.chord)
        angles = np.stack([heading - swing + bend, heading + np.pi + swing - bend], axis=1).ravel() % (2 * np.pi)
        sources = np.stack([sketch.start, sketch.end], axis=1).ravel()
        order = np.lexsort((angles, sources))
        first = np.searchsorted(sources[order], sources[order], side="left")
        last = np.searchsorted(sources[order], sources[order], side="right") - 1
        rank = np.arange(len(order))
        clockwise_neighbour = np.empty_like(order)
        clockwise_neighbour[order] = order[np.where(rank == first, last, rank - 1)]
        return clockwise_neighbour[rank ^ 1]

    @cached_property
    def cuts(self) -> list[Leg]:
        """A cut for each cell, at the source of a leg: in the top skin wherever the cell has one."""
        height = self.sketch.outlines(np.array([0.5]))[:, 0].imag.tolist()
        beyond = np.stack([self.right, self.left], axis=1).ravel().tolist()
        entries: list[list[int]] = [[] for _ in range(self.cells + 1)]
        for leg in sorted((leg for loop in self.loops for leg in loop), key=lambda leg: -round(height[leg // 2], 9)):
            entries[beyond[leg]].append(leg)
        cuts, queue = {}, deque([self.cells])
        while queue:
            for leg in entries[queue.popleft()]:
                if (cell := beyond[leg ^ 1]) not in cuts:
                    cuts[cell] = self.legs[leg]
                    queue.append(cell)
        return [cuts[cell] for cell in range(self.cells)]

    def walk(self, cuts: list[Leg]) -> list[Leg]:
        """Every wall, in an order that starts at cuts and free edges and meets each junction's inflows first."""
        edges = [node for node, legs in enumerate(self.leaving) if len(legs) == 1]
        root, skip = cuts[0].source if cuts else edges[-1], frozenset(cut.wall for cut in cuts)
        outwards = self.tree(root, skip)
        if len(cuts) != self.cells or len(skip) != self.cells or len(outwards) != len(self.leaving) - 1:
            raise ModelError(
                f"These cuts do not open the section. It needs {self.cells}, one for each cell, "
                "that leave it in one piece."
            )
        return [*cuts, *(self.legs[2 * leg.wall + leg.forward] for leg in reversed(outwards))]
