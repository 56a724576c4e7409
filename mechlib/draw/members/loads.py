"""Loads as arrows that point the way they act, with lengths that follow their sizes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes

from mechlib import draw
from mechlib.core.units import Units, text_quantity
from mechlib.draw.members.supports import floats
from mechlib.structures.parts import Distributed, Imposed
from mechlib.structures.varying import Varying

Limits = tuple[float | None, float | None]
"""The force, and the load per length, that get a full-length arrow. None stands for the largest there is."""


class Concentrated(NamedTuple):
    at: np.ndarray
    force: np.ndarray
    couple: float
    pull: bool = False
    aside: tuple[float, float] = (0, -1)
    """Where the couple is drawn if a spread load is in its way."""


class Spread(NamedTuple):
    start: np.ndarray
    end: np.ndarray
    sizes: np.ndarray
    direction: np.ndarray


class Curved(NamedTuple):
    """A load spread along an arc: its size at each point, and an arrow there for the largest size, in data units."""

    points: np.ndarray
    sizes: np.ndarray
    arrows: np.ndarray
    given: np.ndarray
    """The sizes for the label."""


class Note(NamedTuple):
    at: np.ndarray
    text: str


def sizes_along(load: Distributed, start: float, end: float) -> np.ndarray:
    if isinstance(load.size, Varying):
        return floats(*map(load.size, np.linspace(start, end, 25).tolist()))
    return floats(load.size, load.size if load.end_size is None else load.end_size)


def imposed_note(load: Imposed, at: np.ndarray, units: Units | None) -> Note:
    symbol, dimension = {"curvature": ("κ_T", "1/L"), "strain": ("ε_T", ""), "misfit": ("Δl", "L")}[load.kind]
    if isinstance(load.size, Varying):
        return Note(at, f"{symbol}(x)")
    return Note(at, f"{symbol} = {text_quantity(floats(load.size)[0], dimension, units, 3)}" * (load.size != 0))


def draw_loads(
    ax: Axes,
    loads: Sequence[Concentrated | Spread | Curved | Note],
    units: Units | None,
    limits: Limits,
    labels: Sequence[str] | None,
) -> None:
    """``labels`` has a text for each load in turn, to stand in place of its size."""
    spreads = [it for it in loads if isinstance(it, Spread)]
    force = limits[0] or max([np.hypot(*it.force) for it in loads if isinstance(it, Concentrated)], default=1) or 1
    intensity = (
        limits[1] or max([np.abs(it.sizes).max() for it in loads if isinstance(it, Spread | Curved)], default=1) or 1
    )
    stacked: list[tuple[Spread, float]] = []
    for index, load in enumerate(loads):
        own = None if labels is None else labels[index] if index < len(labels) else ""
        if isinstance(load, Note):
            if text := load.text if own is None else own:
                draw.label(ax, load.at, text, "below", color=draw.HIGHLIGHT, gap=7)
        elif isinstance(load, Curved):
            _draw_curved(ax, load, intensity, _spread_text(load.given, units) if own is None else own)
        elif isinstance(load, Spread):
            peak = np.abs(load.sizes).max()
            lengths = load.sizes / (peak or 1) * (8 + 16 * min(peak / intensity, 1.3))
            gap = max([top for other, top in stacked if _overlap(load, other)], default=0) + 3
            stacked.append((load, gap + np.abs(lengths).max()))
            text = _spread_text(load.sizes, units) if own is None else own
            draw.distributed(ax, load.start, load.end, lengths, direction=load.direction, gap=gap)
            if text and peak:
                share = _free_share(load, [it.at for it in loads if isinstance(it, Concentrated)])
                height = np.abs(np.interp([share - 0.1, share + 0.1], np.linspace(0, 1, len(lengths)), lengths)).max()
                at = load.start + share * (load.end - load.start)
                draw.label(ax, at, text, -load.direction, color=draw.LOAD, gap=gap + height + 3)
        else:
            size = np.hypot(*load.force)
            covered = _covers(spreads, load)
            length = (34 if covered else 18) + (16 if covered else 26) * min(size / force, 1.3)
            text = text_quantity(size, "F", units, 3) if own is None else own
            draw.force(ax, load.at, load.force, text, length=length, pull=load.pull, gap=3)
            text = text_quantity(abs(load.couple), "F*L", units, 3) if own is None else own
            draw.couple(ax, load.at, load.couple, text, facing=load.aside if covered else (0, 1))


def _draw_curved(ax: Axes, load: Curved, intensity: float, text: str) -> None:
    shown = np.abs(load.sizes) > 0.08 * intensity
    if shown.any():
        tails = load.points - load.arrows * np.clip(load.sizes / intensity, -1.3, 1.3)[:, None]
        draw.arrow(ax, tails[shown], load.points[shown], color=draw.LOAD, width=1.2)
        peaks = np.flatnonzero(np.abs(load.sizes) >= np.abs(load.sizes).max() * (1 - 1e-9))
        index = peaks[len(peaks) // 3]
        draw.label(ax, tails[index], text, tails[index] - load.points[index], color=draw.LOAD)


def _free_share(load: Spread, taken: list[np.ndarray]) -> float:
    """How far along a spread load its label goes: by its peak, unless a point load stands there."""
    sizes, length = np.abs(load.sizes), np.hypot(*(load.end - load.start))
    peak = float(np.linspace(0.15, 0.85, len(sizes))[sizes >= sizes.max() * (1 - 1e-9)].mean())

    def room(share: float) -> float:
        at = load.start + share * (load.end - load.start)
        return min([0.2, *(np.hypot(*(at - other)) / length for other in taken)])

    return max((peak, 0.25, 0.75, 0.5), key=room)


def _covers(spreads: list[Spread], load: Concentrated) -> bool:
    way = load.force if load.force.any() else floats(0, -1)
    return any(_overlap(Spread(load.at, load.at, way, way), it, 1e-9) for it in spreads)


def _overlap(first: Spread, second: Spread, slack: float = -1e-9) -> bool:
    """Whether two loads stand on the same side of the same stretch of line."""
    way = second.end - second.start
    offsets = np.array([first.start, first.end]) - second.start
    along, across = offsets @ way / (way @ way), offsets @ (-way[1], way[0]) / (way @ way)
    in_line = np.abs(across).max() < 1e-9 and first.direction @ second.direction > 0
    return bool(in_line and along.max() > -slack and along.min() < 1 + slack)


def _spread_text(sizes: np.ndarray, units: Units | None) -> str:
    peak = text_quantity(np.abs(sizes).max(), "F/L", units, 3)
    if len(sizes) == 2 and sizes.all() and sizes[0] != sizes[1]:
        return f"{text_quantity(abs(sizes[0]), '', None, 3)} to {text_quantity(abs(sizes[1]), 'F/L', units, 3)}"
    return peak


def round_scale(wanted: float) -> float:
    """The largest of 1, 2 and 5 times a power of ten that does not exceed the wanted scale."""
    power = 10.0 ** np.floor(np.log10(wanted))
    return float(power * max(step for step in (1, 2, 5) if step * power <= wanted * (1 + 1e-9)))
