"""Drawings of plates, all seen from above: x runs right, y towards the viewer or down the page, and z downwards."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from numpy.typing import ArrayLike

from mechlib import draw
from mechlib.continuum.formulas import evaluate
from mechlib.continuum.plates.deflection import Deflection, Sampled
from mechlib.continuum.plates.model import EDGES, PlateModel
from mechlib.continuum.plates.moments import PlateMoments
from mechlib.continuum.tensor import Tensor2
from mechlib.core.formatting import significant
from mechlib.core.scalars import deg, number
from mechlib.core.units import Units
from mechlib.draw.kit.shapes import circle_points
from mechlib.draw.kit.style import Color

__all__ = ["circle", "contours", "element", "page", "plan", "sheet", "triad"]

_VIEW = draw.View(azimuth=24 * deg, elevation=30 * deg, up="z")
_FLIP = np.array([1, -1, -1])
_DOWN = np.array([0, 0, 1.0])


def page(points: ArrayLike) -> np.ndarray:
    """Points or directions (x, y, z) of a plate, as they fall on the scene of a three-dimensional drawing.

    >>> page((0, 0, 1)).round(2).tolist()
    [0.0, -0.87]
    """
    return _VIEW(np.asarray(points, float) * _FLIP)


def triad(ax: Axes, at: ArrayLike) -> None:
    """The plate's three axes, at a point of the scene.

    >>> draw.Picture(lambda ax: draw.scene(ax, (-1, 1), (-1, 1)) or triad(ax, (0, 0)), alt="Three axes.").faults()
    []
    """
    draw.axes(ax, at, length=30, x=page((1, 0, 0)), y=page((0, 1, 0)), z=page(_DOWN))


def sheet(ax: Axes, x: ArrayLike, y: ArrayLike, w: ArrayLike, scale: float, limit: float) -> None:
    """A grid deflected by ``scale`` times w, over its flat outline. The shade deepens with |w|, up to ``limit``.

    >>> from mechlib.continuum import Plate
    >>> sag = Plate(2, 1, D=1, nu=0.3).pressure(1).solve().sample("w", 11)
    >>> draw.Picture(lambda ax: sheet(ax, *sag, scale=20, limit=0.01), alt="A sagging plate.").faults()
    []
    """
    x, y, w = np.broadcast_arrays(x, y, w)
    draw.surface(
        ax, _VIEW, np.stack([x, y, scale * w], axis=-1) * _FLIP, values=abs(w), limit=limit, color=draw.DEFLECTED
    )
    draw.line(ax, page(_rim(np.stack([x, y, 0 * w], axis=-1))), color=draw.INK, width=1, dashed=True)


def _rim(grid: np.ndarray) -> np.ndarray:
    return np.concatenate([grid[0], grid[:, -1], grid[-1, ::-1], grid[::-1, 0]])


def element(
    ax: Axes, moments: PlateMoments, angle: float = 0.0, *, limit: float | None = None, names: tuple[str, ...] = ()
) -> None:
    """A square of plate of half-side 1, turned through the angle, with its moments as they really act.

    A moment of ``limit`` gets the longest arrow. ``names`` label the bending on the first and second faces, and the
    twisting on the first. It needs about 2.3 across and 1.5 up, each way.

    >>> draw.Picture(lambda ax: element(ax, PlateMoments(80, -20, 40)), alt="An element of plate.").faults()
    []
    """
    turned = _floats(moments).rotated(angle)
    limit = limit or max(abs(turned.M_1), abs(turned.M_2)) or 1.0
    normal, along = np.array([np.cos(angle), np.sin(angle), 0]), np.array([-np.sin(angle), np.cos(angle), 0])
    faces = [(normal, along, turned.Mx, turned.Mxy), (along, -normal, turned.My, -turned.Mxy)]
    faces += [(-n, -t, bending, twisting) for n, t, bending, twisting in faces]
    draw.polygon(ax, page([n + t - 0.1 * _DOWN for n, t, *_ in faces]), layer=1.2)
    for index, (n, t, bending, twisting) in enumerate(faces):
        if _VIEW.nearness(n * _FLIP) > 0:
            side = [n + across * t + 0.1 * down * _DOWN for across, down in ((1, 1), (1, -1), (-1, -1), (-1, 1))]
            draw.polygon(ax, page(side), fill=draw.FAINT, layer=1.1)
        labels = [*names, "", "", ""] if index < 2 else ["", "", ""]
        _turning(ax, 1.15 * n - 0.5 * t, n, -_DOWN, bending / limit, draw.signed(bending), labels[index % 2])
        _turning(ax, 1.2 * n + 0.4 * t, -_DOWN, t, twisting / limit, draw.SHEAR, "" if index else labels[2])


def _turning(ax: Axes, centre: Any, middle: Any, onwards: Any, size: float, color: Color, text: str) -> None:
    """An arc that passes the side ``middle`` of its centre, going ``onwards`` if the size is positive."""
    if abs(size) > 1e-3:
        turn = np.sign(size) * np.linspace(-1.45, 1.45, 25)[:, None]
        radius = 0.14 + 0.3 * min(abs(size), 1.2)
        arc = page(centre + radius * (np.cos(turn) * middle + np.sin(turn) * onwards))
        draw.line(ax, arc[:-1], color=color, width=2.2, layer=3)
        heading = arc[-1] - arc[-4]
        draw.force(ax, arc[-1] + 0.03 * heading / np.hypot(*heading), heading, length=14, gap=0, color=color)
        if text:
            draw.label(ax, page(centre + radius * centre / np.linalg.norm(centre)), text, page(centre), color=color)


def _floats(moments: PlateMoments) -> PlateMoments:
    return PlateMoments(*(number(it, "A drawing") for it in (moments.Mx, moments.My, moments.Mxy)))


def circle(ax: Axes, moments: PlateMoments, angle: float | None = None, **options: Any) -> None:
    """Mohr's circle, with Mt plotted downwards so that it turns as the plate does when seen from above.

    >>> draw.Picture(lambda ax: circle(ax, PlateMoments(80, -20, 40)), alt="A circle of moments.").faults()
    []
    """
    moments = _floats(moments)
    # Mt has the opposite sign to a shear stress, so this is the circle of the plate's mirror image.
    mirrored = Tensor2(moments.Mx, moments.My, moments.Mxy)
    draw.stress.mohr_circle(ax, mirrored, symbols=("M", "M_t"), ranks=("I", "II"), **options)
    if angle is not None:
        turned = moments.rotated(angle)
        draw.line(ax, [(turned.Mx, turned.Mxy), (turned.My, -turned.Mxy)], color=draw.HIGHLIGHT, width=2)
        draw.dot(
            ax, (turned.Mx, turned.Mxy), "n", (turned.Mx - turned.My, 2 * turned.Mxy), color=draw.HIGHLIGHT, size=10
        )


def plan(ax: Axes, plate: PlateModel, values: Mapping[str, float] | None = None, *, fill: Color | None = None) -> None:
    """The outline, with a dashed line inside each simple edge, hatching on clamped ones, props and point loads.

    Give the scene a range of y that runs from high to low.

    >>> from mechlib.continuum import Plate
    >>> draw.Picture(lambda ax: plan(ax, Plate(2, 1, D=1, nu=0.3).edges(x0="clamped")), alt="A plate.").faults()
    []
    """

    def floats(points: Any) -> np.ndarray:
        return np.array([[evaluate(it, values or {}) for it in point] for point in points])

    box = floats(plate.box)
    inset, middle = 0.04 * np.ptp(box, axis=1).min(), box.mean(axis=1)
    if plate.elliptical:
        draw.polygon(ax, circle_points() * box[:, 1], fill=fill, layer=1 if fill else 2)
        runs = [(circle_points() * box[:, 1], circle_points(), plate.supports[0])]
    else:
        draw.rectangle(ax, *box.T, fill=fill, layer=1 if fill else 2)
        runs = []
        for (axis, end), kind in zip(EDGES.values(), plate.supports, strict=True):
            ends = np.array([(box[axis, end], it)[:: 1 - 2 * axis] for it in box[1 - axis]])
            runs.append((ends, np.sign(ends - middle) if kind == "simple" else np.eye(2)[axis] * (2 * end - 1), kind))
    for edge, outwards, kind in runs:
        if kind == "simple":
            draw.line(ax, edge - inset * outwards, width=0.9, dashed=True)
        elif kind == "clamped":
            band = np.concatenate([edge, (edge + 1.5 * inset * outwards)[::-1]])
            draw.polygon(ax, band, fill=None, color=draw.MUTED, width=0, hatch="/////")
    for patch in (floats(it.box) for it in plate.pressures if it.box != plate.box):
        draw.rectangle(ax, *patch.T, fill=None, color=draw.LOAD, layer=3)
    for points, color in ((plate.props, draw.REACTION), ([it[:2] for it in plate.forces], draw.LOAD)):
        if points:
            draw.dot(ax, floats(points), color=color, size=10)


def contours(ax: Axes, sampled: Sampled, limit: float, *, color: Color | None = None) -> None:
    """Bands of a quantity from ``result.sample(...)``: from -limit to +limit, or from zero in one ``color``.

    >>> from mechlib.continuum import Plate
    >>> sag = Plate(2, 1, D=1, nu=0.3).pressure(1).solve().sample("w", 11)
    >>> draw.Picture(lambda ax: contours(ax, sag, 0.01), alt="Contours of deflection.").faults()
    []
    """
    values = np.where(abs(sampled.values) > 1e-9 * limit, sampled.values, 1e-9 * limit)
    draw.field(ax, sampled.x, sampled.y, values, limit, color=color)


def moment_figure(moments: PlateMoments, units: Units | None, *, angle: float | None = None) -> draw.Picture:
    """The element beside its circle."""

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left)
        element(left, moments, angle or 0.0, names=("M_n", "", "M_t") if angle else ("M_x", "M_y", "M_xy"))
        triad(left, (-2.1, -1.1))
        circle(right, moments, angle, unit=units.label("F*L/L") if units else "")

    return draw.Picture(paint, alt="An element of plate with its moments, beside their Mohr circle.", panels=2)


def deflection_figure(result: Deflection, units: Units | None, /, **values: float) -> draw.Picture:
    """The deflected plate, and both bending moments in plan."""
    x, y, w = result.sample("total", 21, **values)
    peak, (length, width) = float(abs(w).max()), (np.ptp(x), np.ptp(y))
    scale = float(f"{0.25 * min(length, width) / peak:.1g}") if peak else 1.0
    moments = {f"M_{axis}": result.sample(f"M{axis}", 40, **values) for axis in "xy"}
    limit = max(float(abs(it.values).max()) for it in moments.values()) or 1.0
    unit = f" ({units.label('F*L/L')})" if units else ""

    def paint(space: Axes, *plans: Axes) -> None:
        draw.scene(space, title=f"Deflection × {significant(scale)}")
        sheet(space, x, y, w, scale, peak or 1.0)
        for ax, (name, sampled) in zip(plans, moments.items(), strict=True):
            margin = 0.08 * min(length, width)
            draw.scene(ax, (x.min() - margin, x.max() + margin), (y.max() + 0.3 * width + margin, y.min() - margin))
            contours(ax, sampled, limit)
            plan(ax, result.plate, values)
            draw.color_bar(ax, limit, name + unit)

    alt = "A deflected plate, and contours of its two bending moments."
    return draw.Picture(paint, alt=alt, panels=3, size=(10, 3.2), widths=(4, 3, 3))
