"""The straight line through the first part of a test record."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechlib.core.checks import columns
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import number, positive, tidy


@dataclass(frozen=True, repr=False)
class LineFit(Result):
    """load = slope × movement + intercept, by least squares over the first ``count`` readings."""

    slope: float = quantity("", "load per unit of movement")
    intercept: float = quantity("", "load at no movement")
    count: int = quantity("", "readings fitted")


def record(loads: Sequence[float], movements: Sequence[float]) -> tuple[np.ndarray, np.ndarray]:
    """The readings as arrays."""
    both = columns(2, loads=loads, movements=movements)
    y, x = (np.array([number(value, "Fitting a line") for value in column]) for column in both)
    return y, x


def fit_line(loads: Sequence[float], movements: Sequence[float], *, up_to: float | None = None) -> LineFit:
    """Fit the straight start of a record: loads and extensions, or torques and twists in radians, in test order.

    The fit stops before the first load above ``up_to``. By default it stops where the slope is best determined.

    >>> fit_line([0, 10, 20, 30, 33, 34], [0, 0.1, 0.2, 0.3, 0.5, 0.9])
    LineFit(slope = 100, intercept = 0, count = 4)
    """
    y, x = record(loads, movements)
    if up_to is None:
        count = _straight_count(x, y)
    else:
        above = np.flatnonzero(y > number(positive(up_to, "up_to"), "Fitting a line") * (1 + 1e-12))
        count = int(above[0]) if above.size else len(y)
        if count < 2:
            raise ModelError(f"A line needs two readings, and there are fewer with loads up to {up_to}.")
    x, y = x[:count], y[:count]
    across = x - x.mean()
    if across @ (y - y.mean()) <= 0 or np.ptp(x) == 0:
        raise ModelError("The load must rise with the movement at the start of the record. Give both as positive.")
    slope = float(across @ y / (across @ across))
    return LineFit(slope, tidy(float(y.mean() - slope * x.mean()), float(np.abs(y).max())), count)


def _straight_count(x: np.ndarray, y: np.ndarray) -> int:
    """How many readings give the slope its least relative standard error."""
    end = int(np.argmax(y)) + 1
    if end < 3:
        return 2
    x, y, k = x[:end] - x[0], y[:end] - y[0], np.arange(1.0, end + 1)
    xx, xy, yy = (np.cumsum(a * b) - np.cumsum(a) * np.cumsum(b) / k for a, b in ((x, x), (x, y), (y, y)))
    # A few early readings may line up by luck, so a fit must span a fair part of the load.
    usable = (k >= 3) & (xx > 0) & (xy > 0) & (y >= 0.2 * y.max())
    if not usable.any():
        return 2
    k, xx, xy, yy = k[usable], xx[usable], xy[usable], yy[usable]
    slope, spare = xy / xx, k - 2
    error = np.sqrt((np.maximum(yy * xx / xy**2 - 1, 0) + 1e-8) / spare) * (1 + 4 / spare**2)
    # A long hardening stretch is straight too, but far less steep.
    best = int(np.argmin(np.where(slope >= 0.7 * slope.max(), error, np.inf)))
    return 2 if k[best] == 3 and x[1] > 0 and slope[best] < 0.9 * y[1] / x[1] else int(k[best])
