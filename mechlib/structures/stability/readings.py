"""The buckling load of a real column, from a test that stops well short of it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from mechlib.continuum.materials.fitting import record
from mechlib.core.errors import ModelError
from mechlib.core.results import Result, quantity


@dataclass(frozen=True, repr=False)
class Southwell(Result):
    """The line deflection = load × (deflection/P) - bow."""

    load: float = quantity("F", "buckling load: the slope")
    bow: float = quantity("L", "initial bow: minus the intercept")


def southwell(loads: Sequence[float], deflections: Sequence[float]) -> Southwell:
    """Fit Southwell's line to loads and the deflections that they add. Readings at no load are passed over.

    >>> southwell([20, 50, 80], [0.5, 2, 8])
    Southwell(load = 100, bow = 2)
    """
    P, moved = record(loads, deflections)
    if (P < 0).any():
        raise ModelError("Give the compressive loads as positive.")
    P, moved = P[P > 0], moved[P > 0]
    ratios = moved / P
    if len(P) < 2 or np.ptp(ratios) <= 1e-9 * abs(ratios).max():
        raise ModelError("Southwell's line needs two or more loads, with deflections that grow faster than the load.")
    slope, intercept = np.polyfit(ratios, moved, 1)
    if slope <= 0:
        raise ModelError("The deflections do not grow faster than the load, so these readings show no buckling.")
    return Southwell(float(slope), float(-intercept))
