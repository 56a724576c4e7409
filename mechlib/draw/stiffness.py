"""A stiffness matrix as a map of colours."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.errors import ModelError
from mechlib.core.formatting import significant
from mechlib.core.matrices import NamedMatrix
from mechlib.core.units import Units
from mechlib.draw.frame import outline
from mechlib.draw.kit.ink import closed, ink
from mechlib.draw.members import supports
from mechlib.draw.members.supports import floats

__all__ = ["matrix"]

_MOST_NAMED = 16


def matrix(
    ax: Axes,
    K: NamedMatrix,
    *,
    limit: float | None = None,
    marked: Sequence[str] = (),
    free: Sequence[str] | None = None,
    values: bool = False,
) -> None:
    """Fill a scene with the entries: blue if positive and orange if negative, at full strength from ``limit``.

    Entries between the ``marked`` freedoms are outlined. If ``free`` is given, the other names are greyed.

    >>> from mechlib import Beam
    >>> from mechlib.structures import assemble
    >>> draw.Picture(lambda ax: matrix(ax, assemble(Beam(2, 1)).K, values=True), alt="A matrix.").faults()
    []
    """
    if list(K.rows) != list(K.columns):
        raise ModelError("The map shows a stiffness matrix, whose rows and columns are the same freedoms.")
    entries, count = np.array([floats(*row) for row in K.entries]), len(K.rows)
    strengths = np.sign(entries) * np.ceil(8 * np.minimum(np.abs(entries) / (limit or np.abs(entries).max() or 1), 1))
    square = np.array([(0, 0), (1, 0), (1, -1), (0, -1)])
    cells = {
        level: [square + np.array((j, -i)) for i, j in np.argwhere(strengths == level)]
        for level in np.unique(strengths)
        if level
    }

    def strokes(page: Any) -> list[Any]:
        shades = {level: draw.tint(draw.signed(level), 0.06 + abs(level) * 0.085) for level in cells}
        return [closed([page(it) for it in own], color=None, fill=shades[level]) for level, own in cells.items()]

    ink(ax, strokes, square * count, layer=1)
    grid = [line for i in range(count + 1) for line in ([(i, 0), (i, -count)], [(0, -i), (count, -i)])]
    draw.lines(ax, grid, color=draw.FAINT, width=0.6)
    if chosen := [K.rows.index(name) for name in marked]:
        boxes = [square[[0, 1, 2, 3, 0]] + np.array((j, -i)) for i in chosen for j in chosen]
        draw.lines(ax, boxes, width=1.6, layer=2.2)
    for index, name in enumerate(K.rows if count <= _MOST_NAMED else ()):
        letter, joint = name.split("_", 1)
        text, loose = f"{letter.replace('theta', 'θ')}_{{{joint}}}", free is None or name in free
        for at, side in (((0, -index - 0.5), "left"), ((index + 0.5, 0), "above")):
            draw.label(
                ax,
                at,
                text,
                side,
                color=draw.INK if loose else draw.MUTED,
                gap=3,
                size=11,
                bold=loose and free is not None,
            )
    for i, j in np.argwhere(entries) if values else ():
        draw.label(ax, (j + 0.5, -i - 0.5), significant(entries[i, j], 3), "centre", size=10)


def stiffness_figure(result: Any, units: Units | None) -> draw.Picture:
    """The nodes and elements, beside the pattern of the assembled matrix."""
    structure, K = result.assembly.structure, result.assembly.K
    floats(*(it for row in K.entries for it in row))  # Symbols are refused now, not when the picture shows.

    def paint(left: Axes, right: Axes) -> None:
        draw.scene(left, title="Nodes and elements")
        outline(left, structure)
        supports.supports(left, structure)
        draw.dot(left, np.array(list(supports.places_of(structure).values())))
        supports.hinges(left, structure)
        supports.names(left, structure)
        draw.scene(right, title="K, with its free part outlined")
        matrix(right, K, marked=result.free, free=result.free)

    return draw.Picture(paint, alt="A structure's nodes, and its stiffness matrix as a map of colours.", panels=2)
