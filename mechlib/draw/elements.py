"""Plane elements: one with its nodes and its strain, or a whole mesh with its stress."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.units import Units
from mechlib.draw.kit.fields import band_colors, band_edges
from mechlib.draw.kit.ink import closed, ink
from mechlib.draw.members.loads import round_scale
from mechlib.draw.members.supports import floats

__all__ = ["deformed", "element", "mesh"]

_SYMBOLS = {"eps_x": "ε_x", "eps_y": "ε_y", "gamma_xy": "γ_xy", "sigma_x": "σ_x", "sigma_y": "σ_y", "tau_xy": "τ_xy"}


def _corners(shape: Any) -> np.ndarray:
    return np.array([floats(*node) for node in shape.nodes])


def _nodes(ax: Axes, corners: np.ndarray, texts: list[str]) -> None:
    draw.dot(ax, corners)
    for corner, text in zip(corners, texts, strict=True):
        draw.label(ax, corner, text, corner - corners.mean(axis=0), gap=7)


def _index(of: str, names: list[str]) -> int:
    if of not in names:
        raise ModelError(f"of must be one of {', '.join(names)}, but it is {of!r}.")
    return names.index(of)


def element(ax: Axes, shape: Any, *, coordinates: bool = True) -> None:
    """A triangle or rectangle with its nodes numbered.

    >>> from mechlib.continuum import TriangleElement, elasticity_matrix
    >>> shape = TriangleElement([(0, 0), (2, 0), (0, 1)], elasticity_matrix(1, 0.3))
    >>> draw.Picture(lambda ax: element(ax, shape), alt="A triangle.").faults()
    []
    """
    corners = _corners(shape)
    draw.polygon(ax, corners)
    places = [f" ({significant(x)}, {significant(y)})" * coordinates for x, y in corners]
    _nodes(ax, corners, [f"{node}{place}" for node, place in enumerate(places, 1)])


def deformed(ax: Axes, state: Any, of: str, limit: float, scale: float) -> np.ndarray:
    """An element moved ``scale`` times as far, coloured by a strain or stress such as "eps_x" up to ``limit``.

    Returns that quantity at the nodes.

    >>> from mechlib.continuum import TriangleElement, elasticity_matrix
    >>> shape = TriangleElement([(0, 0), (2, 0), (0, 1)], elasticity_matrix(1, 0.3))
    >>> state = shape.deform([(0, 0), (0.1, 0), (0, 0)])
    >>> draw.Picture(lambda ax: print(deformed(ax, state, "eps_x", 0.1, 2)), alt="A stretched triangle.").faults()
    [0.05 0.05 0.05]
    []
    """
    shape, index = state.element, _index(of, list(_SYMBOLS))
    corners, values = _corners(shape), floats(*state.values)
    at_nodes = np.array([floats(*shape._B(*node).flat).reshape(3, -1) @ values for node in shape.nodes])
    if index >= 3:
        at_nodes = at_nodes @ np.array([floats(*row) for row in shape.D.entries])
    at_nodes, moved = at_nodes[:, index % 3], corners + scale * values.reshape(-1, 2)
    at_nodes[np.abs(at_nodes) < 1e-9 * limit] = 0
    draw.polygon(ax, corners, fill=None, color=draw.MUTED, width=1.0, dashed=True, layer=1.5)
    bands, fill = np.digitize(at_nodes, band_edges(limit, None)), None
    if np.ptp(bands):
        s, t = np.meshgrid(*[np.linspace(0, 1, 9)] * 2)
        weights = np.stack([(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t], axis=-1)
        data = weights @ np.column_stack([moved, at_nodes])[[0, 1, 2, len(moved) - 1]]
        draw.field(ax, data[..., 0], data[..., 1], data[..., 2], limit)
    elif at_nodes.any():
        fill = band_colors(None)[bands[0]]
    draw.polygon(ax, moved, fill=fill, color=draw.DEFLECTED, width=2.2, layer=1.2)
    _nodes(ax, moved, [str(node + 1) for node in range(len(moved))])
    return at_nodes


def mesh(ax: Axes, result: Any, limit: float, scale: float, of: str = "sigma_x") -> None:
    """A solved sheet, moved ``scale`` times as far, with each element coloured by the stress at its centre.

    >>> from mechlib.continuum import Sheet, elasticity_matrix
    >>> result = Sheet(100, 20, elasticity_matrix(1000, 0.3)).clamp("left").traction("right", tau=-1).solve(8, 2)
    >>> draw.Picture(lambda ax: mesh(ax, result, 30, 1), alt="A bent sheet.").faults()
    []
    """
    cells, sheet = (result.points + scale * result.moves)[result.cells], result.sheet
    # The nudge puts a stress of zero in one band, whatever its round-off.
    bands = np.digitize(result.stresses[:, _index(of, list(_SYMBOLS)[3:])] + 1e-7 * limit, band_edges(limit, None))
    shades, width = band_colors(None), 0.8 if len(cells) < 150 else 0.35

    def strokes(page: Any) -> list[Any]:
        drawn = page(cells.reshape(-1, 2)).reshape(cells.shape)
        return [
            closed(list(drawn[bands == it]), color=draw.INK, width=width, fill=shades[it]) for it in np.unique(bands)
        ]

    box = np.array([(0, -0.5), (1, -0.5), (1, 0.5), (0, 0.5)]) * (sheet.length, sheet.height)
    draw.polygon(ax, box, fill=None, color=draw.MUTED, width=1.0, dashed=True, layer=0.9)
    ink(ax, strokes, cells.reshape(-1, 2), layer=1)
    for where, axes in sheet.holds:
        if isinstance(where, tuple):
            draw.pin(ax, where)
            continue
        side = ("bottom", "right", "top", "left").index(where)
        start, end = box[side], box[(side + 1) % 4]
        if axes == "xy":
            draw.ground(ax, start, end)
        for share in (0.15, 0.85) if axes != "xy" else ():
            draw.roller(ax, start + share * (end - start), np.sign((end - start)[::-1] * (1, -1)))


def element_figure(shape: Any, units: Units | None) -> draw.Picture:
    """The element with its nodes."""
    _corners(shape)

    def paint(ax: Axes) -> None:
        draw.scene(ax)
        element(ax, shape)

    return draw.Picture(paint, alt="An element with its numbered nodes.", size=(6, 3.4))


def deformed_figure(state: Any, units: Units | None, of: str = "sigma_x") -> draw.Picture:
    """The deformed element, coloured by one strain or stress."""
    shape, index, largest = state.element, _index(of, list(_SYMBOLS)), np.abs(floats(*state.values)).max()
    states = [(state.strain if index < 3 else state.stress)(*node) for node in shape.nodes]
    limit = np.abs(floats(*(getattr(it, of) for it in states))).max() or 1.0
    scale = round_scale(0.2 * np.ptp(_corners(shape), axis=0).min() / largest) if largest else 1.0
    return _coloured(lambda ax: deformed(ax, state, of, limit, scale), of, limit, scale, units, "element")


def sheet_figure(result: Any, units: Units | None, of: str = "sigma_x") -> draw.Picture:
    """The deformed mesh, coloured by one stress."""
    limit, largest = np.abs(result.stresses[:, _index(of, list(_SYMBOLS)[3:])]).max() or 1.0, np.abs(result.moves).max()
    scale = round_scale(0.12 * max(result.sheet.length, result.sheet.height) / largest) if largest else 1.0
    return _coloured(lambda ax: mesh(ax, result, limit, scale, of), of, limit, scale, units, "mesh")


def _coloured(body: Any, of: str, limit: float, scale: float, units: Units | None, what: str) -> draw.Picture:
    unit = f" ({units.label('F/L^2')})" if units and of in list(_SYMBOLS)[3:] else ""

    def paint(ax: Axes, key: Axes) -> None:
        draw.scene(ax, title=f"displacements × {significant(scale, 3)}")
        body(ax)
        draw.scene(key, (0, 1), (0, 1), equal=False)
        draw.color_bar(key, limit, _SYMBOLS[of] + unit)

    return draw.Picture(
        paint, alt=f"A deformed {what}, coloured by {_SYMBOLS[of]}.", panels="A;B", heights=(6, 1), size=(8, 4.4)
    )
