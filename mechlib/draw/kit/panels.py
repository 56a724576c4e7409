"""The two kinds of panel: a scene, which shows a thing to scale, and a graph, which has axes."""

from matplotlib.axes import Axes

Limits = tuple[float, float] | None


def scene(ax: Axes, x: Limits = None, y: Limits = None, *, title: str = "", equal: bool = True) -> None:
    """Make the panel a drawing with no axes, showing at least these ranges. Without them it fits what is drawn.

    A range that runs from high to low flips its axis. With ``equal=False`` the ranges are kept exactly, which lines
    a beam up with the diagrams below it.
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
    """
    if "x" in log and ax.get_xscale() != "log":
        ax.set_xscale("log")
    if "y" in log and ax.get_yscale() != "log":
        ax.set_yscale("log")
    ax.xaxis.label.set_text(xlabel)
    ax.yaxis.label.set_text(ylabel)
    _frame(ax, x, y, title, equal)


def _frame(ax: Axes, x: Limits, y: Limits, title: str, equal: bool) -> None:
    ax.title.set_text(title)
    ax.set_aspect("equal" if equal else "auto")
    if x is not None:
        ax.set_xlim(float(x[0]), float(x[1]), emit=False)
    if y is not None:
        ax.set_ylim(float(y[0]), float(y[1]), emit=False)
