"""Thin-walled sections: against a meshed model, against the time to draw a frame, and as they grow."""

import math

from mechlib import ThinWalled, draw
from mechlib.draw.canvas import Canvas, Sheet, encode
from tests.benchmarks.measure import Measure, best_times
from tests.sections.thin.meshed import meshed


def wing(cells):
    """A lens of this many cells, with a boom at each node and three walls to a cell."""
    top = [(100 * i, 40 + 10 * cells * math.sin(math.pi * (i + 1) / (cells + 2))) for i in range(cells + 1)]
    section = ThinWalled(top + [(x, -0.6 * y) for x, y in top], thickness=1.5, G=26e3)
    section = section.wall(*range(1, cells + 2)).wall(*range(cells + 2, 2 * cells + 3)).booms(200)
    for node in range(1, cells + 2):
        section = section.wall(node, node + cells + 1, thickness=2.5)
    return section


def solve(cells):
    """From the coordinates to the flows, the shear centre and the rate of twist."""
    flow = wing(cells).shear(Sy=50e3, through=(250, 0))
    return flow, flow.section.shear_centre, flow.twist_rate


def run():
    channel = ThinWalled.channel(60, 140, 2)
    ours, theirs = best_times(
        lambda: [ThinWalled.channel(60, 140, 2).shear_centre for _ in range(20)], lambda: meshed(channel, 0), rounds=4
    )
    elements = len(meshed(channel, 0).elements)
    flow, canvas = solve(10)[0], Canvas(Sheet())

    def paint(ax):
        draw.scene(ax)
        draw.thin.section(ax, flow.section)
        draw.thin.diagram(ax, flow.q)
        draw.thin.centres(ax, flow.section)
        draw.thin.load(ax, flow, "50 kN")

    def frame():
        canvas.paint(paint)
        encode(canvas.image(), "jpeg")

    solving, drawing = best_times(lambda: solve(10), frame, repeats=10)
    small, large = best_times(lambda: solve(33), lambda: solve(333), repeats=3)
    return [
        Measure(
            "a channel's shear centre, times as fast as sectionproperties",
            20 * theirs / ours,
            f"{ours * 50:.2f} ms against {theirs * 1e3:.0f} ms for its coarsest mesh ({elements} elements)",
            at_least=50,
        ),
        Measure(
            "a 10-cell wing, time to solve over time to draw",
            solving / drawing,
            f"{solving * 1e3:.2f} ms against {drawing * 1e3:.1f} ms",
            at_most=0.2,
        ),
        Measure(
            "time from 100 to 1,000 walls", large / small, f"{small * 1e3:.1f} ms to {large * 1e3:.1f} ms", at_most=15
        ),
    ]
