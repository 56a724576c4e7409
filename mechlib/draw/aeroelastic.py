"""A wing section on its spring, and a whole wing twisting under its air load."""

from collections.abc import Callable, Iterator

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw
from mechlib.airframe.aeroelastic.section import SectionTwist
from mechlib.airframe.aeroelastic.spanwise import SteadyRoll, WingTwist
from mechlib.airframe.aeroelastic.wing import ElasticWing
from mechlib.core.scalars import deg, number
from mechlib.core.units import Units
from mechlib.draw import aerofoil
from mechlib.draw.aerofoil import Pose
from mechlib.draw.kit.ink import Stroke, ToPage, closed, ink, joined, left_of

__all__ = ["section_loads", "sprung_section", "wing_view"]

_STRIPS = 10
_SPAN = np.array([1.5, -0.9])
"""From root to tip on the page, in chords. The projection is oblique, so each section keeps its shape and angle."""


def sprung_section(
    ax: Axes, e: float, incidence: float = 0, twist: float = 0, *, aileron: float | None = None, wind: bool = True
) -> Pose:
    """A section of unit chord on a spring at (0, 0), over its untwisted outline. Its pose places (x/c, 0).

    >>> draw.Picture(lambda ax: sprung_section(ax, 0.15, twist=0.1), alt="A twisted section.").faults()
    []
    """
    pivot = 0.25 + e
    if twist:
        aerofoil.section(ax, incidence=incidence, pivot=pivot, ghost=True)
    color = draw.DEFLECTED if twist else draw.INK
    pose = aerofoil.section(ax, incidence=incidence + twist, pivot=pivot, aileron=aileron, color=color)
    draw.coil(ax, (0, 0))
    draw.dot(ax, pose((0.25, 0)), color=draw.LOAD, size=5)
    if wind:
        aerofoil.wind(ax, (-pivot - 0.06, 0), 0.14)
    return pose


def section_loads(ax: Axes, result: SectionTwist, *, limit: float | None = None) -> Pose:
    """The twisted section with its lifts. A lift of size ``limit`` has an arrow 70 points long.

    >>> from mechlib.airframe import WingSection
    >>> flown = WingSection(area=8, chord=1.6, K=200e3, e=0.15, lift_slope=5.5).solve(120, incidence=0.05)
    >>> draw.Picture(lambda ax: section_loads(ax, flown), alt="A section and its lift.").faults()
    []
    """
    section = result.model
    e, incidence, twist, xi = (number(it, "A drawing") for it in (section.e, result.incidence, result.twist, result.xi))
    control = float(section.rho * result.V**2 / 2 * section.area * (section.aileron_slope or 0) * xi)
    main = number(result.lift, "A drawing") - control
    pose = sprung_section(ax, e, incidence, twist, aileron=None if section.h is None else xi)
    scale = 70 / (limit or max(abs(main), abs(control)) or 1)
    for place, size, name, color in (
        (0.25, main, "L", draw.LOAD),
        (0.25 + e + float(section.h or 0), control, "L_ξ", draw.HIGHLIGHT),
    ):
        draw.force(ax, pose((place, 0)), (0, size), name, length=min(8 + scale * abs(size), 85), pull=True, color=color)
    return pose


def section_figure(result: SectionTwist, units: Units | None) -> draw.Picture:
    """The twisted section."""

    def paint(ax: Axes) -> None:
        draw.scene(ax, (-0.75, 0.8), (-0.4, 0.4), title=f"Twist {number(result.twist, 'A drawing') / deg:.2f}°")
        section_loads(ax, result)

    return draw.Picture(paint, alt="An aerofoil twisted on its spring, with its lift.", size=(6, 3.4))


def wing_view(
    ax: Axes,
    e: float,
    twist: Callable[[np.ndarray], ArrayLike] = np.zeros_like,
    lift: Callable[[np.ndarray], ArrayLike] | None = None,
    *,
    aileron: tuple[float, float] | None = None,
) -> Callable[..., np.ndarray]:
    """A wing of unit chord seen from beyond its tip, filling about (-0.7, 2.3) by (-1.2, 0.5) of a scene.

    ``twist`` (radians) and ``lift`` (arrow lengths, in chords) are functions of y/s. The function that it returns takes
    (x/c, y/s) on the untwisted wing to the scene.

    >>> draw.Picture(lambda ax: wing_view(ax, 0.15, lambda y: 0.2 * y), alt="A twisted wing.").faults()
    []
    """
    stations, pivot = np.linspace(0, 1, _STRIPS + 1), 0.25 + e
    angles = np.asarray(twist(stations), float)

    def rib(points: ArrayLike, station: float, angle: float) -> np.ndarray:
        return Pose(station * _SPAN, -angle, pivot=(pivot, 0))(np.atleast_2d(points))

    ribs = np.array([rib(aerofoil.outline(count=13), *it) for it in zip(stations, angles, strict=True)])
    draw.polygon(
        ax,
        rib([(-0.12, -0.18), (1.12, -0.18), (1.12, 0.22), (-0.12, 0.22)], 0, 0),
        fill="white",
        color=draw.MUTED,
        width=0.8,
        hatch="///",
        layer=0.5,
    )
    _skin(ax, ribs, draw.DEFLECTED if angles.any() else draw.INK)
    if aileron:
        ends = np.linspace(*aileron, 6)
        edges = np.array([rib([(aerofoil.HINGE, 0.046), (1, 0)], y, np.interp(y, stations, angles)) for y in ends])
        draw.polygon(ax, [*edges[:, 0], *edges[::-1, 1]], fill=draw.tint(draw.HIGHLIGHT, 0.5), width=0.8, layer=1.3)
    if angles.any():
        draw.polygon(ax, rib(aerofoil.outline(), 1, 0), fill=None, color=draw.MUTED, width=1, dashed=True, layer=1.4)
    draw.line(ax, [rib((pivot, 0), y, 0)[0] for y in (0, 1)], width=1, dashed=True)
    if lift is not None:
        feet = np.array([rib((0.25, 0.07), *it)[0] for it in zip(stations, angles, strict=True)])
        tips = feet + np.outer(np.asarray(lift(stations), float), (0, 1))
        draw.arrow(ax, feet, tips, color=draw.LOAD, width=1.1)
        draw.line(ax, tips, color=draw.LOAD, width=1.2)
    return lambda x, y: rib((x, 0), y, 0)[0]


def _skin(ax: Axes, ribs: np.ndarray, color: str) -> None:
    across, each = ribs @ left_of(_SPAN), np.arange(len(ribs))
    near, far = ribs[each, across.argmin(axis=1)], ribs[each, across.argmax(axis=1)]
    light, dark, seam = (draw.tint(color, strength) for strength in (0.1, 0.3, 0.5))

    def strokes(page: ToPage) -> Iterator[Stroke]:
        # Each strip of skin hides the far half of its rib, which leaves a seam on the half that faces us.
        for i, rib in enumerate(ribs[:-1]):
            yield closed([page(rib)], color=seam, width=0.8, fill=light)
            yield closed([page([near[i], near[i + 1], far[i + 1], far[i]])], color=light, width=0.5, fill=light)
        yield Stroke(joined([page(near), page(far)]), color, 1.3)
        yield closed([page(ribs[-1])], color=color, width=1.5, fill=dark)

    ink(ax, strokes, ribs.reshape(-1, 2), layer=1.2)


def _span_graph(ax: Axes, wing: ElasticWing, units: Units | None, ylabel: str) -> np.ndarray:
    span = number(wing.semi_span, "A drawing")
    draw.graph(ax, (0, span), None, f"y ({units.length})" if units else "y", ylabel)
    return np.linspace(0, span, 201)


def _along_span(result: WingTwist | SteadyRoll, units: Units | None, alt: str) -> draw.Picture:
    def paint(left: Axes, right: Axes) -> None:
        y = _span_graph(left, result.model, units, "twist θ (°)")
        draw.diagram(left, y, result.twist(y) / deg, color=draw.DEFLECTED)
        _span_graph(right, result.model, units, f"lift ({units.label('F/L')})" if units else "lift per unit span")
        draw.diagram(right, y, result.lift(y), color=draw.LOAD)

    return draw.Picture(paint, alt=alt, panels=2, size=(9, 3.2))


def twist_figure(result: WingTwist, units: Units | None) -> draw.Picture:
    """Twist and lift along the span."""
    return _along_span(result, units, "The twist and the lift from root to tip.")


def roll_figure(result: SteadyRoll, units: Units | None) -> draw.Picture:
    """Twist and lift along the wing whose aileron is down."""
    return _along_span(result, units, "The twist and the lift from root to tip, in a steady roll.")
