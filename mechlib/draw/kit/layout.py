"""Where the panels go. Margins follow from what a panel has, not from its numbers, so nothing shifts under a slider."""

import re
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import AutoLocator, LogLocator, ScalarFormatter

from mechlib.draw.kit.glyphs import outline
from mechlib.draw.kit.labels import add_label
from mechlib.draw.kit.placing import Label
from mechlib.draw.kit.style import FAINT, INK, MUTED, SERIES, TEXT_SIZE

TICK_SIZE = TEXT_SIZE - 1.5
_PAD, _CAPTION, _NUMBERS_WIDE, _NUMBERS_HIGH = 7.0, 19.0, 40.0, 19.0
_RAISED = str.maketrans("-−0123456789", "⁻⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class _Numbers(ScalarFormatter):
    """Tick labels with a common factor such as ×10⁶, in plain text: mathtext would take longer than all the rest."""

    def get_offset(self) -> str:
        factor = super().get_offset()
        return f"×10{factor[2:].translate(_RAISED)}" if re.fullmatch(r"1e[-−]?\d+", factor) else factor


def make_panels(figure: Figure, panels: int | str, widths: Any, heights: Any) -> list[Axes]:
    """A row of that many panels, or a mosaic such as "AB;CC", in alphabetical order."""
    mosaic = panels if isinstance(panels, str) else "ABCDEFGHIJKL"[:panels]
    spacing = {"left": 0, "right": 1, "bottom": 0, "top": 1, "wspace": 0, "hspace": 0}
    named = figure.subplot_mosaic(mosaic, width_ratios=widths, height_ratios=heights, gridspec_kw=spacing)
    for ax in named.values():
        ax.set_facecolor("white")
        ax.spines[["top", "right"]].set_visible(False)
        ax.spines[["left", "bottom"]].set_color(MUTED)
        ax.tick_params(labelsize=TICK_SIZE, color=MUTED, labelcolor=INK)
        ax.grid(color=FAINT, linewidth=0.5, alpha=0.55)
        ax.set_axisbelow(True)
        ax.margins(0.04, 0.14)
        ax.locator_params(nbins=6, steps=[1, 2, 5, 10])
        for axis in (ax.xaxis, ax.yaxis):
            axis.set_major_formatter(_Numbers(useOffset=False, useMathText=False))
            axis.isDefault_majfmt = True  # so that names or dates may still bring their own
        ax.ticklabel_format(scilimits=(-4, 5))
        ax.set_prop_cycle(color=SERIES)
    return [named[name] for name in sorted(named)]


def set_ticks(axis: Any) -> tuple[str, ...] | None:
    """The tick labels of an axis if the author chose them, or else None."""
    if isinstance(axis.get_major_locator(), AutoLocator | LogLocator):
        return None
    return tuple(axis.get_major_formatter().format_ticks(axis.get_majorticklocs()))


def space_ticks(ax: Axes) -> None:
    """Settle the panel's shape, and give it no more ticks than it has room to label."""
    if not _has_its_shape(ax):
        ax.apply_aspect()
    if ax.axison:
        sizes = [side * 72 / ax.figure.dpi for side in ax.bbox.size]
        for axis, size, room in zip((ax.xaxis, ax.yaxis), sizes, (38, 16), strict=True):
            if isinstance(locator := axis.get_major_locator(), AutoLocator):
                locator.set_params(nbins=min(max(int(size / room), 2), 6))


def _has_its_shape(ax: Any) -> bool:
    """Whether the panel fills its place, with ranges that leave its aspect nothing to change."""
    if ax.get_box_aspect() is not None or not ax.get_xscale() == ax.get_yscale() == "linear":
        return False
    place, now = _place(ax), ax.bbox.get_points().ravel().tolist()
    (x0, y0), (x1, y1) = ax.viewLim.get_points().tolist()
    width, height = ax.figure.bbox.get_points()[1].tolist()
    if any(abs(a * side - b) > 1e-6 for a, b, side in zip(place, now, (width, height) * 2, strict=True)):
        return False
    shown = abs((x1 - x0) * (now[3] - now[1]) / ((y1 - y0) * (now[2] - now[0])))
    return bool(ax.get_aspect() == "auto" or abs(shown - ax.get_aspect()) < 1e-9)


def _place(ax: Axes) -> list[float]:
    return ax.get_position(original=True).get_points().ravel().tolist()


def arrange(axes: list[Axes], cells: list[tuple[float, ...]], size: tuple[float, float]) -> list[tuple[float, float]]:
    """Give each panel its cell less its margins, and turn its title and axis labels into quick captions.

    Returns the panels' sizes in points.
    """
    margins, sizes = [_margins(ax) for ax in axes], []
    for ax, cell, (left, bottom, right, top) in zip(axes, cells, margins, strict=True):
        # Panels stacked in one column share their sides, so a beam lines up with its diagrams.
        column = [m for other, m in zip(cells, margins, strict=True) if other[::2] == cell[::2]]
        left, right = max(m[0] for m in column), max(m[2] for m in column)
        width, height = 72 * size[0], 72 * size[1]
        x, y = cell[0] + left / width, cell[1] + bottom / height
        across, up = max(cell[2] - right / width - x, 0.02), max(cell[3] - top / height - y, 0.02)
        if any(abs(a - b) > 1e-9 for a, b in zip(_place(ax), (x, y, x + across, y + up), strict=True)):
            ax.set_position((x, y, across, up))
        _captions(ax, left)
        sizes.append((across * width, up * height))
    return sizes


def _margins(ax: Axes) -> tuple[float, float, float, float]:
    top = _PAD + _lines(ax.title.get_text()) * (_CAPTION + 1)
    if not ax.axison:
        return _PAD, _PAD, _PAD, top
    down, across = set_ticks(ax.yaxis), set_ticks(ax.xaxis)
    wide = _NUMBERS_WIDE if down is None else max((outline(text).width * TICK_SIZE + 9 for text in down), default=0)
    high = _NUMBERS_HIGH * (1 if across is None else max(map(_lines, across), default=0))
    left = _PAD + wide + _lines(ax.get_ylabel()) * _CAPTION
    return left, _PAD + high + _lines(ax.get_xlabel()) * (_CAPTION - 3), _PAD + 9, top + 4


def _lines(text: str) -> int:
    return len(text.splitlines())


def _captions(ax: Axes, left_margin: float) -> None:
    if title := ax.title.get_text():
        add_label(ax, Label(title, (0.5, 1), "above", size=TEXT_SIZE + 1, gap=4, kind="caption"))
    if ax.axison and (text := ax.get_xlabel()):
        across = set_ticks(ax.xaxis)
        gap = 2 + _NUMBERS_HIGH * (1 if across is None else max(map(_lines, across), default=0))
        add_label(ax, Label(text, (0.5, 0), "below", gap=gap, kind="caption"))
    if ax.axison and (text := ax.get_ylabel()):
        gap = left_margin - _PAD - _lines(text) * _CAPTION + 4
        add_label(ax, Label(text, (0, 0.5), "left", gap=gap, kind="caption", upright=True))
    for text_artist in (ax.title, ax.xaxis.label, ax.yaxis.label):
        text_artist.set_text("")
