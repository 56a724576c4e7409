"""Free-body diagrams of an aircraft: in symmetric flight, in a turn and on landing."""

from collections.abc import Callable

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.airframe.flight.balance import FlightLoads
from mechlib.airframe.flight.landing import Touchdown
from mechlib.airframe.flight.manoeuvres import Turn
from mechlib.core.scalars import number
from mechlib.core.units import Units, text_quantity
from mechlib.draw import aircraft
from mechlib.draw.aerofoil import Pose
from mechlib.draw.kit.ink import Point
from mechlib.draw.kit.style import Color

__all__ = ["INERTIA", "free_body", "landing", "turn"]

INERTIA = draw.HIGHLIGHT
"""The colour of weights and inertia forces."""


def _forces(ax: Axes, units: Units | None, limit: float, values: bool) -> Callable[..., None]:
    """A way to draw forces that are 85 points long at the limit and never too short to see."""

    def force(at: Point, way: Point, name: str, size: float, color: Color = draw.LOAD, pull: bool = True) -> None:
        size = number(size, "A drawing")
        text = f"{name} = {text_quantity(size, 'F', units, 3)}" if values else name
        length = 26 + 59 * min(abs(size) / limit, 1.2)
        draw.force(ax, at, np.sign(size) * np.asarray(way), text, length=length, pull=pull, gap=0, color=color)

    return force


def free_body(
    ax: Axes, loads: FlightLoads, units: Units | None = None, *, limit: float | None = None, values: bool = True
) -> Pose:
    """The side view with the flight path level, in the drawing's own metres and with the wing's lift at x = 0.

    A force of size ``limit`` has the longest arrow. The CG lies where it does between the wing and the tail.

    >>> from mechlib.airframe import Aircraft
    >>> loads = Aircraft(24e3).wing(area=16, chord=1.6, ahead=0.2).tail(behind=5).solve(V=100, n=4)
    >>> draw.Picture(lambda ax: free_body(ax, loads), alt="A pull-up.").faults()
    []
    """
    it = loads.data
    ahead, below, behind, weight = (number(size, "A drawing") for size in (it.ahead, it.below, it.behind, it.weight))
    scale, tilt = aircraft.TAIL / (ahead + behind), np.clip(number(loads.incidence or 0, "A drawing"), -0.35, 0.35)
    pose = aircraft.side(ax, Pose(angle=-tilt))
    centre, wing = pose((ahead * scale, 0)), pose((0, -below * scale))
    force = _forces(ax, units, limit or max(abs(number(loads.lift, "A drawing")), weight), values)
    aircraft.centre_of_gravity(ax, centre)
    force(wing, (0, 1), "L", loads.lift)
    force(pose((aircraft.TAIL, 0.1)), (0, 1), "P", loads.tail_load, pull=bool(loads.tail_load < 0))
    force(centre, (0, -1), "nW", loads.n * weight, INERTIA)
    force(pose((1.5, -0.46)), (1, 0), "D", loads.drag)
    force(pose((-3.4, 0)), (-1, 0), "T", loads.thrust)
    moment = number(loads.M0, "A drawing")
    draw.couple(ax, pose((-1.2, 0)), -moment, "M_0", radius=17, facing=(-1, 0))
    return pose


def flight_figure(loads: FlightLoads, units: Units | None) -> draw.Picture:
    """The free-body diagram."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, (-6, 7.5), (-3, 3))
        free_body(ax, loads, units)

    return draw.Picture(paint, alt="An aircraft from the side, with its lift, tail load and weight.", size=(8, 3.6))


def turn(ax: Axes, banked: Turn, *, weight: float = 1.5, values: bool = True) -> None:
    """The front view about (0, 0), turning to our left. The forces are to scale: ``weight`` is the length of W.

    >>> draw.Picture(lambda ax: turn(ax, Turn(80, n=2)), alt="A banked aircraft.").faults()
    []
    """
    bank, n = number(banked.bank, "A drawing"), number(banked.n, "A drawing")
    outwards = weight * np.tan(bank)
    aircraft.front(ax, Pose(angle=bank), faint=True)
    corners = [(0, -weight), (outwards, -weight), (outwards, 0)]
    draw.lines(ax, [corners, [(0, 0), corners[1]]], color=draw.MUTED, width=1, dashed=True)
    draw.arrow(ax, (0, 0), (-outwards, weight), f"{n:.2f} W" if values else "nW", color=draw.LOAD, width=2.4)
    draw.arrow(ax, (0, 0), (0, -weight), "W", color=INERTIA, width=2.2)
    draw.arrow(ax, (0, 0), (outwards, 0), "WV²/gR", color=INERTIA, width=2.2)
    draw.line(ax, [(-4.5, 0), (0, 0)], color=draw.MUTED, width=0.9, dashed=True, layer=0.5)
    draw.angle(ax, (0, 0), np.pi, np.pi + bank, f"{np.degrees(bank):.0f}°" if values else "φ", radius=48)


def turn_figure(banked: Turn, units: Units | None) -> draw.Picture:
    """The banked aircraft and its forces."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, (-6, 6), (-5.2, 5.2))
        turn(ax, banked, weight=4.2 / number(banked.n, "A drawing"))

    return draw.Picture(
        paint, alt="A banked aircraft from the front, with its lift, weight and inertia force.", size=(6, 4)
    )


def gust_ahead(ax: Axes, text: str) -> None:
    """A whole scene: the aircraft about to fly into rising air."""
    draw.scene(ax, (-8, 6.5), (-2.6, 2.4))
    aircraft.side(ax)
    draw.distributed(ax, (-7.5, 0.3), (-4.3, 0.3), 32, text, direction=(0, 1), color=draw.INK)


def landing(ax: Axes, result: Touchdown, units: Units | None = None, *, values: bool = True) -> Pose:
    """The side view as the main wheels touch at (0, 0). The wheels stand where the drawing has them.

    >>> from mechlib.airframe import Landing
    >>> touchdown = Landing(24e3, sink_rate=3).solve(stroke=0.25)
    >>> draw.Picture(lambda ax: landing(ax, touchdown), alt="A landing.").faults()
    []
    """
    it = result.data
    pose = aircraft.side(ax, Pose(angle=-0.14, pivot=aircraft.MAIN_WHEEL), wheels=True)
    centre = pose((-0.2, 0))
    force = _forces(ax, units, 1.15 * number(result.n * it.weight, "A drawing"), values)
    draw.ground(ax, (-4.5, 0), (5.5, 0))
    aircraft.centre_of_gravity(ax, centre)
    force(centre, (0, -1), "nW", result.n * it.weight, INERTIA)
    force(centre + np.array([0, 0.9]), (0, 1), "L", it.lift)
    force((0, 0.1), (1, 0), "μR", it.friction * result.reaction, draw.REACTION)
    force((0, 0), (0, 1), "R", result.reaction, draw.REACTION, pull=False)
    return pose


def landing_figure(result: Touchdown, units: Units | None) -> draw.Picture:
    """The aircraft on its main wheels."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, (-5, 6), (-2.7, 3.8))
        landing(ax, result, units)

    return draw.Picture(paint, alt="An aircraft touching down on its main wheels, with the forces on it.", size=(7, 4))
