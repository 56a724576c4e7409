"""A straight tendon: the least force that keeps a beam within its stress limits, and where to put it."""

from dataclasses import dataclass
from itertools import product
from typing import Any

from mechlib.core.errors import ModelError
from mechlib.core.internal import internal
from mechlib.core.results import Result, quantity
from mechlib.core.scalars import Scalar, scalar, tidy
from mechlib.sections.solid.limits import Bound, Limit, bounds, interval, limit_values


@internal("e_p_given")
@dataclass(frozen=True, repr=False)
class Prestress(Result):
    """A tendon at e_p below the normal centre. Any force from F_p to F_p_max keeps within the limits."""

    section: Any
    moments: tuple[Scalar, ...]
    tension: Limit
    compression: Limit
    e_p_given: bool
    F_p: Scalar = quantity("F", "least prestressing force")
    e_p: Scalar = quantity("L", "tendon, below the normal centre")
    F_p_max: Scalar | None = quantity("F", "greatest prestressing force")

    _steps = "mechlib.steps.solid.design:prestress_steps"

    def stress(self, M: Scalar = 0) -> Any:
        """The stress under the least force, where the loads give the sagging moment M."""
        return self.section.prestressed(self.F_p, self.e_p, M)


def least_prestress(section: Any, moments: Any, e_p: Scalar | None, tension: Limit, compression: Limit) -> Prestress:
    if isinstance(moments, str) or not hasattr(moments, "__len__") or not len(moments):
        raise ModelError("List the least and greatest sagging moments along the beam: [0, M] for a simple span.")
    given = [scalar(M, "A moment") for M in moments]
    extras = [*limit_values(tension, compression), *([] if e_p is None else [scalar(e_p, "e_p")])]
    section, values = section.alike(*given, *extras)
    moments, limits = values[: len(given)], bounds(section, tension, compression)
    e = _best_eccentricity(section, moments, limits) if e_p is None else values[-1]
    conditions = [(-it.per_N - it.per_M * e, it.size - it.per_M * M) for it, M in product(limits, moments)]
    forces = interval([*conditions, (-limits[0].per_N * limits[0].sense, 0 * e)], section.judge)
    if forces is None:
        raise ModelError(
            f"No force in a tendon at e_p = {e} keeps every section within the limits. Move the tendon nearer the "
            "normal centre if it causes tension at the ends, or take a deeper section."
        )
    return Prestress(section, moments, tension, compression, e_p is not None, forces[0], e, forces[1])


def _best_eccentricity(section: Any, moments: tuple[Scalar, ...], limits: list[Bound]) -> Scalar:
    """Each limit bounds the tendon's moment F e on one side. The least F is where those bounds first leave a gap."""
    judge = section.judge
    lines = [
        (-it.per_N / it.per_M, M - it.size / it.per_M, judge.sign(it.per_M, 0)) for it, M in product(limits, moments)
    ]
    below, above = ([line for line in lines if line[2] == side] for side in (1, -1))
    gaps = [(low[0] - high[0], high[1] - low[1]) for low, high in product(below, above)]
    size = section.height
    top, bottom = -section.distance_to("top"), section.distance_to("bottom")
    gaps += [(slope - bottom, -start) for slope, start, _ in below] + [
        (top - slope, start) for slope, start, _ in above
    ]
    forces = interval([*gaps, (-size, 0 * size)], judge)
    if forces is None:
        raise ModelError("No tendon keeps this section within the limits: the moments vary too much. Make it deeper.")
    if (F := forces[0]) == 0:
        return 0 * size
    return tidy(judge.greatest([top, *(slope + start / F for slope, start, _ in below)]), size)
