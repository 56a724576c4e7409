"""Labels, notes and legends. They are placed together after all else is drawn, so that none covers another."""

import textwrap
from collections.abc import Mapping

from matplotlib.axes import Axes

from mechlib.draw.kit.ink import Point, finite_points
from mechlib.draw.kit.placing import SIDES, Label, Placer
from mechlib.draw.kit.style import INK, LOAD, TEXT_SIZE, Color


def add_label(ax: Axes, artist: Label) -> Label:
    """Hand a label to the figure's placer."""
    figure = ax.figure
    if not any(isinstance(other, Placer) for other in figure.artists):
        figure.add_artist(Placer())
    ax.add_artist(artist)
    return artist


def label(
    ax: Axes,
    at: Point,
    text: str,
    side: str | Point = "above",
    *,
    color: Color = INK,
    size: float = TEXT_SIZE,
    gap: float = 5,
    bold: bool = False,
) -> Label:
    """Write text beside a point, ``gap`` points away. If that side is taken, the nearest free one is used.

    ``side`` is "above", "below left", "right", "centre" and so on, or a direction (dx, dy) in the data.
    Write σ_xy and m^4 for subscripts and superscripts. Maths between dollar signs works too; keep numbers that
    change outside it.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> label(ax, (4, 0), "σ_xy", "below").at
    array([4., 0.])
    """
    if isinstance(side, str) and side not in SIDES:
        raise ValueError(f"side must be a direction (dx, dy) or one of {', '.join(SIDES)}, not {side!r}.")
    return add_label(ax, Label(str(text), finite_points(at)[0], side, color=color, size=size, gap=gap, bold=bold))


def note(ax: Axes, text: str, where: str = "top left", *, color: Color = INK, size: float = TEXT_SIZE) -> Label:
    """Write a read-out inside the panel, at "top left", "bottom", "right" and so on. Notes in one corner stack.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> note(ax, "M = 48 kN·m", "bottom right").at  # as shares of the panel
    (1.0, 0.0)
    """
    words = set(where.split())
    if not words or not words <= {"top", "bottom", "left", "right", "centre"}:
        raise ValueError(
            f'where must be made of top, bottom, left, right or centre, such as "top left", not {where!r}.'
        )
    corner = tuple(
        0.5 + 0.5 * ((high in words) - (low in words)) for low, high in (("left", "right"), ("bottom", "top"))
    )
    return add_label(ax, Label(text, corner, "centre", color=color, size=size, kind="note"))


def legend(ax: Axes, entries: Mapping[str, Color], where: str = "top right") -> list[Label]:
    """Name the colours of a panel. Start an entry with "--" if its line is dashed.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> [entry.text for entry in legend(ax, {"exact": INK, "-- thin wall": LOAD})]
    ['━━ exact', '╍╍ thin wall']
    """
    items = list(entries.items())[:: -1 if "bottom" in where else 1]
    marked = ((f"╍╍ {text[2:].strip()}" if text.startswith("--") else f"━━ {text}", color) for text, color in items)
    return [note(ax, text, where, color=color, size=TEXT_SIZE - 1) for text, color in marked]


def message(ax: Axes, sentence: str) -> Label:
    """Say, in the middle of a panel, why there is nothing to draw for these settings.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> message(ax, "The hole is wider than the plate.").at
    (0.5, 0.5)
    """
    letters = max(16, int(ax.bbox.width / ax.figure.dpi * 72 / (0.6 * TEXT_SIZE)))
    text = "\n".join(textwrap.fill(line, letters) for line in sentence.splitlines())
    return note(ax, text, "centre", color=LOAD)
