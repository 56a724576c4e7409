"""Drawings of an Airy function: stress contours, edge loads, the stress across a section and the deformed sheet.

``values`` gives a number for each symbol of the function, by name. Formulas are compiled once, so sliders stay quick.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.continuum.airy.displacements import Displacements
from mechlib.continuum.airy.sheet import Airy
from mechlib.continuum.formulas import evaluate
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.units import Units

__all__ = ["against_beam", "contours", "deformed", "edge_loads"]

Values = Mapping[str, float] | None
_NAMES = {"sigma_x": "σ_x", "sigma_y": "σ_y", "tau_xy": "τ_xy"}


def _ranges(sheet: Airy, values: Values) -> np.ndarray:
    return np.array([[evaluate(end, values or {}) for end in sheet.limits(axis)] for axis in (0, 1)])


def _at(formula: Any, points: Any, values: Values) -> np.ndarray:
    return evaluate(formula, {**(values or {}), "x": points[0], "y": points[1]})


def _grid(sheet: Airy, values: Values, counts: tuple[int, int] = (49, 33)) -> list[np.ndarray]:
    lines = (np.linspace(ends[0], ends[1], count) for ends, count in zip(_ranges(sheet, values), counts, strict=True))
    return list(np.meshgrid(*lines))


def _peak(sheet: Airy, *stresses: str, values: Values = None) -> float:
    """The greatest size of the named stresses, or of all three."""
    return max(float(abs(_at(getattr(sheet, name), _grid(sheet, values), values)).max()) for name in stresses or _NAMES)


def contours(ax: Axes, sheet: Airy, stress: str, limit: float, values: Values = None) -> None:
    """The sheet, coloured by "sigma_x", "sigma_y" or "tau_xy" from -limit to +limit.

    >>> bent = Airy(lambda x, y: y**3 / 6, x=(0, 4), y=(-1, 1))
    >>> draw.Picture(lambda ax: contours(ax, bent, "sigma_x", 1), alt="Pure bending.").faults()
    []
    """
    if stress not in _NAMES:
        raise ModelError(f"Choose one of {', '.join(_NAMES)}, not {stress!r}.")
    x, y = _grid(sheet, values)
    found = _at(getattr(sheet, stress), (x, y), values)
    if found.any():
        draw.field(ax, x, y, found, limit)
    draw.rectangle(ax, *_ranges(sheet, values).T, fill=None, layer=2)


def edge_loads(ax: Axes, sheet: Airy, scale: float, values: Values = None, *, spacing: float | None = None) -> None:
    """Arrows for the stresses that must act on the four edges, ``scale`` data units long for each unit of stress.

    >>> bent = Airy(lambda x, y: y**3 / 6, x=(0, 4), y=(-1, 1))
    >>> draw.Picture(lambda ax: edge_loads(ax, bent, 0.5), alt="Two end couples.").faults()
    []
    """
    box = _ranges(sheet, values)
    spacing = spacing or float(np.ptp(box, axis=1).min()) / 7
    edges = [_edge_marks(sheet, box, axis, end, scale, spacing, values) for axis, end in np.ndindex(2, 2)]
    outlines, *arrows = zip(*edges, strict=True)
    draw.lines(ax, [line for line in outlines if len(line)], color=draw.MUTED, width=0.8)
    for ends, color in zip(arrows, (draw.SHEAR, draw.TENSION, draw.COMPRESSION), strict=True):
        draw.arrow(ax, *np.concatenate(ends, axis=1), color=color, width=1.3)


def _edge_marks(
    sheet: Airy, box: np.ndarray, axis: int, end: int, scale: float, spacing: float, values: Values
) -> list[np.ndarray]:
    """The outline of one edge's direct stress; then the tails and tips of its shears, its pulls and its pushes."""
    normal, along = np.eye(2)[axis] * (2 * end - 1), np.eye(2)[1 - axis]
    first, last = box[1 - axis]
    count = int(np.clip(round((last - first) / spacing), 3, 24))
    edge = np.outer(np.linspace(first, last, 4 * count + 1), along) + np.eye(2)[axis] * box[axis, end]
    direct = scale * _at((sheet.sigma_x, sheet.sigma_y)[axis], edge.T, values)
    shear = scale * _at(sheet.tau_xy, edge.T, values)[2::4] * (2 * end - 1)
    sliding = abs(shear) > 0.02 * spacing
    half = np.outer(np.sign(shear) * np.minimum(abs(shear) + 0.3 * spacing, 0.95 * spacing), along)[sliding] / 2
    middles = edge[2::4][sliding] + 0.22 * spacing * normal
    feet = edge + 0.45 * spacing * normal * sliding.any()
    tips = feet + np.outer(abs(direct), normal)
    outwards, lengths = np.array([feet, tips])[:, 2::4], direct[2::4] / spacing
    return [
        tips if abs(direct).max() > 0.006 * spacing else tips[:0],
        np.array([middles - half, middles + half]),
        outwards[:, lengths > 0.12],
        outwards[::-1, lengths < -0.12],
    ]


def against_beam(ax: Axes, cut: Any, x: float, values: Values = None) -> None:
    """On a graph, sigma_x through the depth beside beam theory's straight line. ``cut`` is ``sheet.section()``.

    >>> bent = Airy(lambda x, y: y**3 / 6, x=(0, 4), y=(-1, 1))
    >>> draw.Picture(lambda ax: against_beam(ax, bent.section(), 2), alt="A straight line.").faults()
    []
    """
    first, last = (evaluate(end, values or {}) for end in cut.sheet.limits(1))
    y = np.linspace(first, last, 41)
    draw.diagram_along(ax, np.column_stack([0 * y, y]), _at(cut.sigma, (x, y), values), normal=(1, 0), labels=False)
    draw.curve(ax, _at(cut.sigma_beam, (x, y), values), y, dashed=True, width=1.6, layer=3)


def deformed(ax: Axes, found: Displacements, scale: float, values: Values = None, *, cells: int = 4) -> None:
    """A grid of ``cells`` through the depth, with its displacements times ``scale``, over the undeformed outline.

    >>> from mechlib import Isotropic
    >>> found = Airy(lambda x, y: y**3 / 6, x=(0, 4), y=(-1, 1)).displacements(Isotropic(100, 0.3))
    >>> draw.Picture(lambda ax: deformed(ax, found, 5), alt="A bent grid.").faults()
    []
    """
    box = _ranges(found.sheet, values)
    columns = int(np.clip(round(cells * np.ptp(box[0]) / np.ptp(box[1])), 2, 40))
    x, y = _grid(found.sheet, values, (3 * columns + 1, 3 * cells + 1))
    moved = np.stack([x + scale * _at(found.u, (x, y), values), y + scale * _at(found.v, (x, y), values)], axis=-1)
    rim = np.concatenate([moved[0], moved[:, -1], moved[-1, ::-1], moved[::-1, 0]])
    draw.polygon(ax, rim, fill=draw.tint(draw.DEFLECTED, 0.12), color=draw.DEFLECTED)
    draw.lines(ax, [*moved[::3], *moved[:, ::3].swapaxes(0, 1)], color=draw.DEFLECTED, width=0.8)
    draw.polygon(
        ax,
        np.column_stack([box[0, [0, 1, 1, 0]], box[1, [0, 0, 1, 1]]]),
        fill=None,
        color=draw.MUTED,
        dashed=True,
        layer=2,
    )


def airy_figure(sheet: Airy, units: Units | None, /, **values: float) -> draw.Picture:
    """The edge loads and the three stresses."""
    box, greatest = _ranges(sheet, values), _peak(sheet, values=values) or 1.0
    sides = np.ptp(box, axis=1)
    reach = max(0.45 * sides.min(), 0.08 * sides.max())
    unit = f" ({units.label('F/L^2')})" if units else ""

    def paint(*panels: Axes) -> None:
        for ax in panels:
            draw.scene(ax, box[0] + (-1.3 * reach, 1.3 * reach), box[1] + (-1.6 * reach, 1.2 * reach))
        draw.rectangle(panels[0], *box.T)
        edge_loads(panels[0], sheet, reach / greatest, values, spacing=max(sides.min() / 4, sides.max() / 16))
        draw.note(panels[0], "edge loads" if sheet.compatible else "NOT compatible", "bottom")
        for ax, (stress, name) in zip(panels[1:], _NAMES.items(), strict=True):
            limit = _peak(sheet, stress, values=values)
            contours(ax, sheet, stress, limit, values)
            if limit:
                draw.color_bar(ax, limit, name + unit)
            else:
                draw.note(ax, f"{name} = 0", "bottom")

    height = float(np.clip(9 * (sides[1] + 2.8 * reach) / (sides[0] + 2.6 * reach) + 0.6, 3.6, 6.5))
    return draw.Picture(
        paint, alt="The loads on a sheet's edges, and its three stresses.", panels="AB;CD", size=(9, height)
    )


def displacement_figure(found: Displacements, units: Units | None, /, **values: float) -> draw.Picture:
    """The deformed sheet, magnified."""
    x, y = _grid(found.sheet, values)
    greatest = float(np.hypot(_at(found.u, (x, y), values), _at(found.v, (x, y), values)).max())
    scale = float(f"{0.12 * max(np.ptp(x), np.ptp(y)) / greatest:.1g}") if greatest else 1.0

    def paint(ax: Axes) -> None:
        draw.scene(ax, title=f"Displacements × {significant(scale)}")
        deformed(ax, found, scale, values)

    return draw.Picture(paint, alt="A deformed grid over the sheet's undeformed outline.", size=(8, 3.2))
