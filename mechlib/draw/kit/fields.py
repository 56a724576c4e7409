"""A quantity over an area, in bands of colour."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, TransformedPath
from numpy.typing import ArrayLike

from mechlib.core.formatting import significant
from mechlib.draw.kit.ink import Ink, Stroke, ToPage, closed, finite_points, ink
from mechlib.draw.kit.labels import add_label
from mechlib.draw.kit.placing import Label
from mechlib.draw.kit.shapes import turning
from mechlib.draw.kit.style import COMPRESSION, INK, TENSION, TEXT_SIZE, Color, tint

BANDS = 7
"""Bands on each side of zero."""


@lru_cache(maxsize=32)
def band_colors(color: Color | None) -> tuple[Color, ...]:
    """From -limit to +limit in the colours of compression and tension, or from zero to the limit in one colour."""
    strengths = np.linspace(0.07, 0.92, BANDS).tolist()
    below = [] if color else [tint(COMPRESSION, strength) for strength in strengths[::-1]]
    return (*below, *(tint(color or TENSION, strength) for strength in strengths))


def band_edges(limit: float, color: Color | None) -> np.ndarray:
    """The values at which the colour changes. The outer bands take whatever lies beyond the limit."""
    return np.linspace(0 if color else -limit, limit, (1 if color else 2) * BANDS + 1)[1:-1]


def field(
    ax: Axes,
    x: ArrayLike,
    y: ArrayLike,
    values: ArrayLike,
    limit: float,
    *,
    color: Color | None = None,
    outline: ArrayLike | None = None,
    holes: Sequence[ArrayLike] = (),
) -> Ink:
    """Filled contours of values on a grid (as from ``np.meshgrid``; it may be curved), cut to an outline if given.

    Colours run from -limit to +limit, or from zero if one ``color`` is given. Hold the limit still under a slider.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> x, y = np.meshgrid(np.linspace(0, 8, 9), np.linspace(-2, 2, 5))
    >>> field(ax, x, y, x * y, limit=16).reach
    (0, -2, 8, 2)
    """
    from contourpy import FillType, contour_generator

    xs, ys, zs = (np.array(part, float) for part in np.broadcast_arrays(x, y, values))
    finite_points(np.column_stack([zs.ravel(), zs.ravel()]))
    generator = contour_generator(xs, ys, zs, fill_type=FillType.ChunkCombinedCode)
    edges = [-np.inf, *band_edges(limit or 1.0, color), np.inf]
    found: list[Any] = [generator.filled(low, high) for low, high in pairwise(edges)]
    bands = [(p[0], c[0], shade) for (p, c), shade in zip(found, band_colors(color), strict=True) if p[0] is not None]
    rings = [] if outline is None else [turning(finite_points(outline), 1)]
    rings += [turning(finite_points(hole), -1) for hole in holes]

    def strokes(page: ToPage) -> list[Stroke]:
        if rings:
            cut = closed([page(ring) for ring in rings])
            artist.mask = TransformedPath(Path(cut.points, cut.codes), Affine2D().scale(ax.figure.dpi / 72))
        return [Stroke(page(points), shade, 0.4, shade, codes=codes) for points, codes, shade in bands]

    artist = ink(ax, strokes, rings[0] if rings else np.column_stack([xs.ravel(), ys.ravel()]), layer=1.1)
    artist.banded = True
    return artist


def color_bar(ax: Axes, limit: float, text: str, *, color: Color | None = None) -> None:
    """The key to ``field`` or ``surface``, along the bottom of a scene. Leave about 35 points free for it.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> color_bar(ax, 150, "σ_x (MPa)")
    >>> [words.text for words in ax.artists[1:]]
    ['−150', '150', 'σ_x (MPa)']
    """

    def strokes(page: ToPage) -> list[Stroke]:
        left, bottom, width, _ = np.array(ax.bbox.bounds) * 72 / ax.figure.dpi
        return _bar(left + 0.3 * width, left + 0.7 * width, bottom + 18, color)

    ink(ax, strokes, np.empty((0, 2)), layer=7, clip=True)
    lift = 22.5 * ax.figure.dpi / 72 / ax.bbox.height
    low = significant(0 if color else -limit, 3)
    for words, at, side in (
        (low, (0.3, lift), "left"),
        (significant(limit, 3), (0.7, lift), "right"),
        (text, (0.5, 0), "above"),
    ):
        add_label(ax, Label(words, at, side, size=TEXT_SIZE - 1, gap=2, kind="caption"))


@lru_cache(maxsize=16)
def _bar(left: float, right: float, low: float, color: Color | None) -> list[Stroke]:
    def box(start: float, end: float, **look: Any) -> Stroke:
        return closed([np.array([(start, low), (end, low), (end, low + 9), (start, low + 9)])], **look)

    shades = band_colors(color)
    bands = zip(pairwise(np.linspace(left, right, len(shades) + 1)), shades, strict=True)
    return [*(box(*ends, color=None, fill=shade) for ends, shade in bands), box(left, right, color=INK, width=0.6)]
