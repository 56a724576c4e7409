"""What a function left in a panel, and taking it out again far more quickly than ``ax.clear`` does."""

from itertools import takewhile
from typing import Any

from matplotlib.axes import Axes
from matplotlib.spines import Spine
from matplotlib.transforms import Bbox

from mechlib.draw.kit.ink import Quiet
from mechlib.draw.kit.panels import set_range
from mechlib.draw.kit.style import SERIES


def content(ax: Axes) -> list[Any]:
    """The artists that were added to a panel, in that order."""
    added = list(takewhile(lambda artist: not isinstance(artist, Spine), ax.get_children()))
    return [*added, legend] if (legend := ax.get_legend()) else added


def clear(ax: Axes) -> None:
    """Remove the content and the titles, and open the ranges. Scales and ticks stay as they are."""
    artists = content(ax)
    for artist in artists:
        artist.remove()
    if not all(isinstance(artist, Quiet) for artist in artists):
        ax.containers.clear()
        ax.set_prop_cycle(color=SERIES)
    for text in (ax.title, ax.xaxis.label, ax.yaxis.label):
        text.set_text("")
    ax.axison = True
    # Reading the view first settles any rescaling that matplotlib has pending.
    ax.viewLim.get_points()
    ax.dataLim.set(Bbox.null())
    ax.ignore_existing_data_limits = True
    for name in "xy":
        # From 1 to 10 suits linear and logarithmic axes alike, and undoes any flip.
        set_range(ax, name, 1, 10, leave_open=True)
