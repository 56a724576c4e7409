"""Materials: stress-strain curves with strain in per cent, and specimens that stretch, neck and break."""

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.continuum.materials.curve import StressStrain
from mechlib.continuum.materials.necking import Hardening, Necking
from mechlib.continuum.materials.specimen import Pull
from mechlib.continuum.materials.tensile import TensileTest
from mechlib.continuum.materials.unloading import Unloading
from mechlib.core.formatting import significant
from mechlib.core.scalars import number
from mechlib.core.units import Units
from mechlib.draw.kit.ink import Point, Stroke, ink
from mechlib.draw.kit.style import Color

__all__ = ["curve", "hardening", "offset_line", "record", "specimen", "unloading"]

_PER_CENT = np.array([100, 1])
_NECK_WIDTH = 0.04


def curve(
    ax: Axes,
    law: StressStrain,
    up_to: float | None = None,
    *,
    color: Color = draw.INK,
    width: float = 2.4,
    dashed: bool = False,
) -> None:
    """The curve as far as a strain (negative for compression), with a cross if it breaks on the way.

    >>> steel = StressStrain.elastic_plastic(210e3, 235)
    >>> draw.Picture(lambda ax: curve(ax, steel, 0.01), alt="A curve.").faults()
    []
    """
    points = law.points(up_to) * _PER_CENT
    draw.line(ax, points, color=color, width=width, dashed=dashed)
    end = law.side(1 if up_to is None else up_to)[1].fracture
    if end is not None and (up_to is None or abs(up_to) >= end.strain):
        arms = np.array([(-1, -1), (1, 1), (np.nan, np.nan), (-1, 1), (1, -1)]) * (2 + width)
        ink(ax, lambda page: [Stroke(page(points[-1]) + arms, color, 0.8 * width)], points[-1], layer=3)


def offset_line(ax: Axes, E: float, offset: float, stress: float, text: str = "") -> None:
    """The line of slope E from an offset strain up to the proof stress, which is marked.

    >>> draw.Picture(lambda ax: offset_line(ax, 70e3, 0.002, 200), alt="An offset line.").faults()
    []
    """
    foot, top, beyond = ((100 * (offset + level / E), level) for level in (0, stress, 1.12 * stress))
    draw.line(ax, [foot, beyond], color=draw.HIGHLIGHT, width=1.6, dashed=True)
    draw.dot(ax, top, text, "below right", color=draw.HIGHLIGHT, size=9)


def unloading(ax: Axes, state: Unloading, share: float = 1.0) -> float:
    """The way up, and the way down until this share of the load is off. Returns the strain that it ends at.

    >>> state = StressStrain.elastic_plastic(210e3, 235).unload(strain=0.004)
    >>> draw.Picture(lambda ax: unloading(ax, state), alt="Loading and unloading.").faults()
    []
    """
    peak, stress = (number(value, "A drawing") for value in (state.strain, state.stress))
    left = (1 - share) * stress
    strain = float(state.curve.strain(left) if state.curve.elastic else peak - share * state.recovered)
    draw.line(ax, state.curve.points(peak) * _PER_CENT, color=draw.TENSION, width=3.2, layer=3)
    if not state.curve.elastic:
        draw.line(ax, [(100 * peak, stress), (100 * strain, left)], color=draw.DEFLECTED, width=2.6, layer=3)
    draw.dot(ax, (100 * strain, left), color=draw.DEFLECTED if share else draw.TENSION, size=10)
    return strain


def specimen(
    ax: Axes,
    strain: float = 0.0,
    *,
    necks_at: float | None = None,
    broken: bool = False,
    at: Point = (0, 0),
    upright: bool = True,
    fill: Color = draw.MATERIAL,
) -> float:
    """A test piece to scale, with ten marked divisions on a gauge length of 1 that starts ``at`` a point.

    It keeps its volume. Strain past ``necks_at`` gathers in a neck, whose shape is a sketch. The heads reach 0.3
    beyond the gauge marks. Returns the gauge length now.

    >>> draw.Picture(lambda ax: specimen(ax, 0.25, necks_at=0.17), alt="A necked specimen.").faults()
    []
    """
    uniform = strain if necks_at is None else min(strain, necks_at)
    place = np.linspace(-0.5, 0.5, 121)
    stretch = 1 + uniform + (strain - uniform) * np.exp(-((place / _NECK_WIDTH) ** 2)) / (_NECK_WIDTH * np.pi**0.5)
    along = np.concatenate([[0], np.cumsum(stretch[1:] + stretch[:-1]) / 2 / 120])
    radius, gap = 0.1 / np.sqrt(stretch), 0.05 * broken
    # One half is drawn, and mirrored about the middle.
    fillet = np.linspace(1, 0, 7)
    head = np.column_stack([-0.03 - 0.1 * fillet, radius[0] + (0.17 - radius[0]) * fillet**2])
    edge = np.vstack([(-0.3, 0.17), head, np.column_stack([along, radius])[:61]])
    marks = np.array([[(along[i], -radius[i]), (along[i], radius[i])] for i in range(0, 61, 12)])

    def far(points: np.ndarray) -> np.ndarray:
        return points * (-1, 1) + (along[-1] + gap, 0)

    def placed(points: np.ndarray) -> np.ndarray:
        return (points[..., ::-1] if upright else points) + np.asarray(at, float)

    sides = [edge, far(edge)] if broken else [np.vstack([edge, far(edge)[::-1]])]
    for side in sides:
        draw.polygon(ax, placed(np.vstack([side, side[::-1] * (1, -1)])), fill=fill)
    draw.lines(ax, placed(np.concatenate([marks, far(marks[:-1])])), color=draw.MUTED, width=0.8)
    return float(along[-1] + gap)


def record(ax: Axes, test: TensileTest) -> None:
    """The readings, solid where they were fitted, with the fitted line and the offset line.

    >>> from mechlib.continuum import Specimen
    >>> test = Specimen(50, area=10).analyse([0, 1e3, 2e3, 2.4e3], [0, 0.05, 0.1, 0.4])
    >>> draw.Picture(lambda ax: record(ax, test), alt="A test record.").faults()
    []
    """
    # The readings stay where they were taken, so the lines start at the test's own zero of strain.
    zero = -test.fit.intercept / test.fit.slope / float(test.specimen.length)
    readings, count = np.column_stack([100 * (test.strains + zero), test.stresses]), test.fit.count
    top = 1.08 * test.sigma_ult
    draw.line(ax, [(100 * zero, 0), (100 * (zero + top / test.E), top)], color=draw.TENSION, width=1.6)
    draw.dot(ax, readings[:count], color=draw.TENSION, size=6)
    if count < len(readings):
        draw.dot(ax, readings[count:], color=draw.MUTED, size=5, hollow=True)
    if test.sigma_proof is not None:
        offset_line(
            ax, test.E, zero + test.offset, test.sigma_proof, f"proof stress {significant(test.sigma_proof, 3)}"
        )


def hardening(ax: Axes, law: Hardening, up_to: float) -> None:
    """The true and the nominal curve against engineering strain. Both are dashed once a neck has formed.

    >>> draw.Picture(lambda ax: hardening(ax, Hardening(700, 0.2), 0.5), alt="Two curves.").faults()
    []
    """
    neck = law.necking()
    peak = number(neck.e, "A drawing")
    before, after = min(peak, up_to) * np.linspace(0, 1, 40) ** 4, np.linspace(peak, max(peak, up_to), 12)
    for stress, color in ((law.true_stress, draw.INK), (law.nominal_stress, draw.TENSION)):
        for strains, dashed in ((before, False), (after, True)):
            stresses = [number(stress(e), "A drawing") for e in strains.tolist()]
            draw.curve(ax, 100 * strains, stresses, color=color, width=1.5 if dashed else 2.6, dashed=dashed)
    draw.dot(ax, (100 * peak, neck.sigma_nom), "necking starts", "below right", color=draw.TENSION, hollow=True, size=9)
    draw.legend(ax, {"true": draw.INK, "nominal": draw.TENSION}, "top left")


def _axes(ax: Axes, units: Units | None) -> None:
    draw.graph(ax, xlabel="strain (%)", ylabel=f"stress ({units.label('F/L^2')})" if units else "stress")


def _reach(law: StressStrain) -> float | None:
    """How far to draw a curve that may have no end."""
    if law.eps_u is not None:
        return None
    return 5 * number(law.eps_y, "A drawing") if law.eps_y else 0.01


def curve_figure(law: StressStrain, units: Units | None, *, up_to: float | None = None) -> draw.Picture:
    """The curve in tension, with its landmarks."""

    def paint(ax: Axes) -> None:
        _axes(ax, units)
        curve(ax, law, _reach(law) if up_to is None else up_to)
        landmarks = {law.f_t: ("f_t", law.eps_t), law.f_y: ("f_y", law.eps_y)}
        for stress, (name, strain) in landmarks.items():
            if strain is not None and (up_to is None or strain <= up_to):
                draw.dot(ax, (100 * strain, stress), f"{name} = {significant(stress)}", "above", color=draw.HIGHLIGHT)

    return draw.Picture(paint, alt="A stress-strain curve with its landmarks.", size=(6.5, 3.6))


def _turning_point(ax: Axes, state: Unloading, units: Units | None) -> None:
    _axes(ax, units)
    curve(ax, state.curve, 1.25 * number(state.strain, "A drawing"), color=draw.FAINT)
    left = unloading(ax, state)
    draw.label(ax, (100 * left, 0), f"{significant(100 * left, 3)}% stays", "below right", color=draw.DEFLECTED)


def unloading_figure(state: Unloading, units: Units | None) -> draw.Picture:
    """The way up and the way down."""
    return draw.Picture(lambda ax: _turning_point(ax, state, units), alt="Loading and unloading.", size=(6.5, 3.6))


def pull_figure(pull: Pull, units: Units | None) -> draw.Picture:
    """The specimen under load, beside its way up and down the curve."""

    def paint(left: Axes, right: Axes) -> None:
        law, strain = pull.state.curve, number(pull.strain, "A drawing")
        draw.scene(left)
        length = specimen(left, strain, necks_at=law.eps_t if law.eps_t != law.eps_y and not law.elastic else None)
        for end, outwards in ((-0.3, -1), (length + 0.3, 1)):
            draw.force(left, (0, end), (0, outwards * strain), "F", pull=strain > 0, length=24)
        _turning_point(right, pull.state, units)

    return draw.Picture(paint, alt="A loaded specimen beside its stress-strain curve.", panels=2, widths=(1, 3))


def tensile_figure(test: TensileTest, units: Units | None) -> draw.Picture:
    """The record with its lines."""

    def paint(ax: Axes) -> None:
        _axes(ax, units)
        record(ax, test)

    return draw.Picture(paint, alt="Test readings, with the fitted line and the offset line.", size=(6.5, 3.6))


def necking_figure(neck: Necking, units: Units | None) -> draw.Picture:
    """The true and nominal curves."""

    def paint(ax: Axes) -> None:
        _axes(ax, units)
        hardening(ax, neck.law, 2 * number(neck.e, "A drawing"))

    return draw.Picture(paint, alt="True and nominal stress, with the start of necking.", size=(6.5, 3.6))
