"""The two kinds of panel: a scene, which shows a thing to scale, and a graph, which has axes."""

import math
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.ticker import LogFormatterSciNotation

from mechlib.core.formatting import SUPERSCRIPTS

Limits = tuple[float, float] | None


def scene(ax: Axes, x: Limits = None, y: Limits = None, *, title: str = "", equal: bool = True) -> None:
    """Make the panel a drawing with no axes, showing at least these ranges. Without them it fits what is drawn.

    A range that runs from high to low flips its axis. With ``equal=False`` the ranges are kept exactly, which lines
    a beam up with the diagrams below it.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> scene(ax, (0, 4), (1, -1))
    >>> ax.axison, bool(ax.yaxis_inverted()), ax.get_aspect()
    (False, True, 1.0)
    """
    ax.set_axis_off()
    _frame(ax, x, y, title, equal)


def graph(
    ax: Axes,
    x: Limits = None,
    y: Limits = None,
    xlabel: str = "",
    ylabel: str = "",
    *,
    title: str = "",
    equal: bool = False,
    log: str = "",
) -> None:
    """Make the panel a graph. Fix the ranges where you can, so that a doubled load looks doubled.

    ``log`` is "x", "y" or "xy". ``equal`` keeps circles round.

    >>> from matplotlib.figure import Figure
    >>> ax = Figure().subplots()
    >>> graph(ax, (1e3, 1e7), (0, 400), "cycles", "σ_a (MPa)", log="x")
    >>> ax.get_xscale(), ax.viewLim.intervaly
    ('log', array([  0., 400.]))
    """
    if "x" in log and ax.get_xscale() != "log":
        ax.set_xscale("log")
        _plain_powers(ax.xaxis)
    if "y" in log and ax.get_yscale() != "log":
        ax.set_yscale("log")
        _plain_powers(ax.yaxis)
    ax.xaxis.label.set_text(xlabel)
    ax.yaxis.label.set_text(ylabel)
    _frame(ax, x, y, title, equal)


def _frame(ax: Axes, x: Limits, y: Limits, title: str, equal: bool) -> None:
    ax.title.set_text(title)
    if ax.get_aspect() != (1 if equal else "auto"):
        ax.set_aspect("equal" if equal else "auto")
    for name, limits in (("x", x), ("y", y)):
        if limits is not None:
            set_range(ax, name, float(limits[0]), float(limits[1]))


def set_range(ax: Any, name: str, start: float, end: float, *, leave_open: bool = False) -> None:
    """``set_xlim`` or ``set_ylim``, without its many checks where plain numbers need none."""
    axis = getattr(ax, f"{name}axis")
    distinct = 1e-9 * max(abs(start), abs(end), 1e-200) < abs(end - start) < math.inf
    if distinct and axis.get_scale() == "linear":
        setattr(ax.viewLim, f"interval{name}", (start, end))
        getattr(ax, f"set_autoscale{name}_on")(leave_open)
    else:
        getattr(ax, f"set_{name}lim")(start, end, emit=False, auto=leave_open)


class _PlainPowers(LogFormatterSciNotation):
    """Labels the ticks that matplotlib would, without mathtext, which is slow to start."""

    def __call__(self, x: float, pos: int | None = None) -> str:
        if not super().__call__(x, pos):
            return ""
        size, power = f"{x:.0e}".split("e")
        if -3 < int(power) < 3:
            return f"{x:g}"
        return f"{size}×10{str(int(power)).translate(SUPERSCRIPTS)}".removeprefix("1×")


def _plain_powers(axis: Axis) -> None:
    axis.set_major_formatter(_PlainPowers())
    axis.set_minor_formatter(_PlainPowers(labelOnlyBase=False))
