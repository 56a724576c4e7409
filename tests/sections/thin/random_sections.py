"""Seeded sections with every feature mixed in: cells, fins, arcs, tapers, booms, shear-only walls and materials."""

import random
from typing import NamedTuple

from mechlib import ThinWalled


class Recipe(NamedTuple):
    nodes: dict
    walls: list
    booms: dict

    def build(self):
        section = ThinWalled(self.nodes, E=70e3, G=26e3)
        for start, end, turn, options in self.walls:
            if turn:
                section = section.arc(start, end, angle=abs(turn), clockwise=turn < 0, **options)
            else:
                section = section.wall(start, end, **options)
        return section.booms(self.booms)

    def shuffled(self, seed):
        """The same section with its nodes and walls in another order, and about half of the walls reversed."""
        rng = random.Random(seed)
        walls = [
            (end, start, -turn, options | {"thickness": options["thickness"][::-1]})
            if rng.random() < 0.5
            else (start, end, turn, options)
            for start, end, turn, options in self.walls
        ]
        return Recipe(
            dict(rng.sample(list(self.nodes.items()), len(self.nodes))), rng.sample(walls, len(walls)), self.booms
        )

    def moved(self, transform, mirror=False):
        nodes = {name: transform(*point) for name, point in self.nodes.items()}
        return Recipe(nodes, [(a, b, -turn if mirror else turn, rest) for a, b, turn, rest in self.walls], self.booms)


def recipe(seed):
    """A spanning tree of a shaken grid, plus none, a few or all of the other edges."""
    rng = random.Random(seed)
    columns, rows = rng.randint(2, 4), rng.randint(2, 3)
    nodes = {
        1 + i * rows + j: (100 * i + rng.uniform(-20, 20), 100 * j + rng.uniform(-20, 20))
        for i in range(columns)
        for j in range(rows)
    }
    edges = [(n, n + rows) for n in nodes if n + rows in nodes] + [(n, n + 1) for n in nodes if n % rows]
    rng.shuffle(edges)
    group, extra, mixed, walls = {n: n for n in nodes}, (0, 0.5, 1)[seed % 3], seed % 2, []
    for start, end in edges:
        if group[start] != group[end] or rng.random() < extra:
            group = {n: group[start] if g == group[end] else g for n, g in group.items()}
            t = rng.uniform(1, 3)
            options = {"thickness": (t, t * rng.choice([1, 1, 1, 0.3, 5])), "shear_only": rng.random() < 0.2}
            options |= {"E": rng.choice([70e3, 200e3]), "G": rng.choice([26e3, 80e3])} if mixed else {}
            walls.append((start, end, rng.choice([0, 0, 0, 0.6, -0.5]), options))
    return Recipe(nodes, walls, {n: rng.uniform(50, 400) for n in rng.sample(list(nodes), 3)})
